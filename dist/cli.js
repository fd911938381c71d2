#!/usr/bin/env node
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { $ as isHigher, A as renderAllNotes, At as remembered, B as repositoryLayout, Bt as Refusal, C as applyReplacements, Ct as joinPath, D as describeLevel, Dt as groupBy, E as warningsOf, Et as distinct, F as packageLayout, Ft as isNumeric, G as isStable, H as projectFilesOf, Ht as messageOf, I as prefixesInUse, It as failedChecks, J as prefixOf, K as namesOf, L as prefixesToTry, Lt as hasFailed, M as hasChecks, Mt as count, N as batched, Nt as escapeForLog, O as describePlanOnly, Ot as isPresent, P as findProject, Pt as quote, Q as lintTitle, R as isRefName, Rt as singleRelease, S as readLayout, St as fileNameOf, T as STRATEGIES, Tt as parentOf, U as aliasesOf, Ut as unlessFileFault, V as ownerOf, Vt as UsageError, W as AUTO_PREFIXES, X as versionTags, Y as stageOf, Z as versionTagsOf, _ as isAbove, _t as keysAt, a as shallowRefusal, at as unscoped, b as CommitGraph, bt as isTable, c as readSettings, ct as isLockFile, d as PLAN, dt as require_dist, et as RELEASING_TYPES, f as SETTING_LIST, ft as isAuxiliaryFolder, g as levelBetween, gt as itemsAt, h as planCommit, ht as decodeFile, i as readShallow, it as packageOf, j as stepOf, jt as listLines, k as describeReason, kt as once, l as DEFAULTS, lt as isStructured, m as runPipeline, mt as firstField, n as workingTree, nt as shasAmong, o as cloneTrees, ot as parentsFirst, p as flag, pt as matchingFolders, q as placeTags, r as outputsOf, rt as short, s as readCommits, st as manifestsIn, t as openClone, tt as dayOf, u as INPUT_NAMES, ut as parseDocument, v as isReleaseTitle, vt as textAt, w as editListedFile, wt as normalizePath, x as readEditable, xt as deepestHolder, y as changeOf, yt as dig, z as nearestOf, zt as Git } from "./chunks/clone-host.js";
import { parseArgs } from "node:util";
import { isUtf8 } from "node:buffer";
// src/cli/help.ts
const COMMANDS = {
	next: { help: "Print the next version of this clone" },
	notes: { help: "Print its release notes" },
	tag: { help: "Tag it, in this clone only" },
	prepare: { help: "Make the release's edits in the working tree; --dry-run prints a diff" },
	check: { help: "Run the checks of --tools and --requires" },
	lint: {
		argument: "FILE",
		help: "Judge a commit message's title, as pr-title does"
	},
	query: {
		argument: "FUNCTION ARG…",
		help: "Call a semver function: query maxSatisfying @tags ^1.2"
	},
	audit: { help: "Replay past releases, and list where the version would differ" },
	init: { help: "Find the settings that reproduce the newest releases, and print a workflow" }
};
const CLI_FLAGS = {
	json: {
		type: "boolean",
		...flag("", "Print the answer, or every output, as JSON", [
			...PLAN,
			"query",
			"audit",
			"init"
		])
	},
	explain: {
		type: "boolean",
		...flag("", "Say why, on standard error", [
			"next",
			"notes",
			"tag",
			"prepare"
		])
	},
	title: {
		type: "string",
		...flag("TEXT", "For lint: this title, instead of a file", ["lint"])
	},
	write: {
		type: "boolean",
		...flag("", "For init: save the workflow, unless its file exists", ["init"])
	},
	branch: {
		type: "string",
		...flag("NAME", "The branch to plan as", PLAN)
	}
};
const FLAGS = [...Object.entries(CLI_FLAGS).map(([name, cli]) => ({
	name,
	...cli
})), ...SETTING_LIST.flatMap(({ name, kind, cli }) => typeof cli === "string" ? [] : {
	name,
	...cli,
	repeats: kind.repeats
})];
const spaced = (...words) => words.filter(Boolean).join(" ");
const row = (usage, help) => `  ${usage.padEnd(27)} ${help}`;
function helpFor(command) {
	const commandRows = Object.entries(COMMANDS).map(([name, { argument, help }]) => row(spaced(name, argument), help));
	const flagRows = FLAGS.filter(({ commands }) => !command || commands.includes(command)).map(({ name, argument, repeats, help }) => row(spaced(`--${name}`, argument, repeats && "*"), help));
	return [
		`Usage: tagwright ${command ? spaced(command, COMMANDS[command].argument) : "COMMAND"} [FLAGS]`,
		command ? `${COMMANDS[command].help}.` : ["Commands", ...commandRows].join("\n"),
		["Flags (repeat one marked * to give several lines)", ...flagRows].join("\n"),
		...command ? [] : [row("-h, --help, -v, --version", "After a command, --help shows its own flags")],
		"Exit codes: 0 done, 1 a failed check or a refusal, 2 bad usage."
	].join("\n\n");
}
// src/cli/arguments.ts
const SWITCHES = SETTING_LIST.filter(({ kind }) => kind.choices?.includes("true"));
const SWITCH_VALUES = SWITCHES.flatMap(({ kind }) => kind.choices);
const OPTIONS = {
	...Object.fromEntries(INPUT_NAMES.map((name) => [name, {
		type: "string",
		multiple: true
	}])),
	...CLI_FLAGS,
	help: {
		type: "boolean",
		short: "h"
	},
	version: {
		type: "boolean",
		short: "v"
	}
};
function readArguments(argv) {
	const { args, warnings } = normalized(argv);
	const { values, positionals } = parse(args);
	const [name, ...words] = positionals;
	const commands = Object.keys(COMMANDS);
	const command = commands.find((known) => known === (name === "help" ? words[0] : name));
	if (values.help || name === "help") return { help: command };
	if (values.version) return "version";
	if (!command) {
		const fault = name === void 0 ? "No command is given" : `There is no command ${quote(name)}`;
		throw new UsageError(`${fault}. Use one of ${commands.join(", ")}.`);
	}
	if (!COMMANDS[command].argument && words[0] !== void 0) throw new UsageError(`${command} takes only flags, but got ${quote(words[0])}. Put quotes around a value that holds spaces.`);
	const inputs = inputsOf(values);
	if (command === "check" || command === "query") inputs.mode = command;
	if (command === "query" && words.length > 0) inputs.query = words.length === 1 ? words.join() : words.map(shellQuoted).join(" ");
	const { json = false, explain = false, write = false, title } = values;
	const branch = values.branch?.replace(/^refs\/heads\//, "") || void 0;
	if (branch && !isRefName(branch)) throw new UsageError(`--branch: ${quote(branch)}: expected the name of a branch.`);
	return {
		command,
		inputs,
		warnings,
		words,
		json,
		explain,
		write,
		branch,
		title
	};
}
function inputsOf(values) {
	const inputs = {};
	for (const { name, kind, cli, default: defaultText } of SETTING_LIST) {
		const texts = values[name];
		if (!Array.isArray(texts)) continue;
		inputs[name] = kind.repeats ? texts.join("\n") : String(texts.at(-1));
		if (cli === "refused" && inputs[name] !== defaultText) throw new UsageError(`--${name} works only in the action: the CLI never calls GitHub, and its command sets the mode.`);
	}
	return inputs;
}
function normalized(argv) {
	const known = Object.keys(OPTIONS);
	const warnings = [];
	const end = argv.includes("--") ? argv.indexOf("--") : argv.length;
	return {
		args: argv.map((arg, index) => {
			const [, typed, value = ""] = index < end && /^--([^=]+)(=.*)?$/s.exec(arg) || [];
			if (typed === void 0) return arg;
			const name = typed.replaceAll("_", "-");
			if (!known.includes(name)) throw new UsageError(`Unknown option '--${typed}'. The nearest is --${nearestOf(name, known)}.`);
			if (name !== typed) warnings.push({
				kind: "underscored-input",
				given: typed,
				meant: name
			});
			return `--${name}${value === "" && SWITCHES.some((setting) => setting.name === name) && !SWITCH_VALUES.includes(argv[index + 1]?.toLowerCase()) ? "=true" : value}`;
		}),
		warnings
	};
}
function parse(args) {
	try {
		return parseArgs({
			args,
			options: OPTIONS,
			allowPositionals: true
		});
	} catch (cause) {
		throw new UsageError(`${messageOf(cause).replace(/\.\s+To specify a positional.*|\.$/s, "")}.`, { cause });
	}
}
function shellQuoted(word) {
	return /^[^\s"'\\]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;
}
// src/adopt/replay/replay.ts
const KEPT_COMMITS = 64;
var Replayer = class {
	past;
	#kept = new Map();
	constructor(past) {
		this.past = past;
	}
	async replay(release, settings) {
		let layout;
		try {
			layout = settings.packages ? await this.#layoutAt(release, settings) : repositoryLayout(settings);
			const channel = {
				stage: release.stage,
				series: void 0,
				planOnlyReason: void 0
			};
			const request = {
				head: release.plannedAt,
				channel,
				policy: settings,
				isRerun: false
			};
			const { history, files } = this.#stateAt(release);
			const reader = {
				history,
				historyAt: (plannedAt) => this.past.before({
					...release,
					plannedAt
				}),
				files: STRATEGIES[settings.strategy].editsFiles ? files() : void 0
			};
			const { plan } = await planCommit(reader, settings, layout, request);
			return {
				release,
				layout,
				plans: plan.releases,
				refusal: void 0
			};
		} catch (refusal) {
			if (refusal instanceof Refusal) return {
				release,
				layout,
				plans: [],
				refusal
			};
			throw refusal;
		}
	}
	#stateAt(release) {
		if (this.#kept.size > KEPT_COMMITS) this.#kept.clear();
		return remembered(this.#kept, release, () => {
			const history = this.past.before(release);
			return {
				history,
				files: once(() => history.filesAt(release.plannedAt)),
				projects: new Map()
			};
		});
	}
	async #layoutAt(release, settings) {
		const { history, files, projects } = this.#stateAt(release);
		const names = history.tagNames([]);
		const { packages } = await remembered(projects, JSON.stringify([settings.packages, settings.tagPrefix]), async () => {
			const folders = await projectFilesOf(files()).folders();
			const existed = (line) => line.kind === "named" ? folders.has(line.path) : line.kind !== "glob" || matchingFolders(line.glob, folders).length > 0;
			return findProject({
				...settings,
				packages: settings.packages?.filter(existed)
			}, projectFilesOf(files()), names);
		});
		return packageLayout(packages, settings, await names, true);
	}
};
function reads(line, { prefix, spelling, version }) {
	return line.prefixes.includes(prefix) && (!spelling || line.isAuto === true) && (line.admits?.(version) ?? true);
}
// src/adopt/replay/report.ts
function describeDifference({ tag: published, others, plan, refusal }) {
	if (refusal) return `it would have refused: ${refusal.message}`;
	if (!plan) return "no package or prefix reads this tag";
	const { tag, base, bump, status } = plan;
	const cause = describeReason(plan.reason);
	if (!tag) return cause;
	if (status === "existing") return `nothing lies between ${tag.name} and this release commit`;
	const twin = others.find(({ version }) => version.compare(tag.version) === 0);
	if (twin) return `the commit has ${twin.name} too, and only release-as gives a commit a second tag`;
	if (tag.version.compare(published.version) === 0) return `it would be tagged ${tag.name} (see tag-prefix)`;
	if (tag.version.release.compare(published.version.release) === 0) return describeCounter(published, plan);
	return base ? `${bump} after ${base.name}, because of ${cause}` : `a first release (see initial-version), because of ${cause}`;
}
function describeCounter(published, { notesChanges, base }) {
	const [stage = "", counter = "", ...more] = published.version.prerelease;
	if (isNumeric(stage) || !isNumeric(counter) || more.length > 0) return `Tagwright writes a prerelease as STAGE.N, and not as ${published.version.prerelease.join(".")}`;
	return notesChanges.since === base || notesChanges.since?.version.release.compare(published.version.release) !== 0 ? "only the prerelease counter differs (see prerelease-start)" : `the counter does not follow that of ${notesChanges.since?.name}`;
}
const differenceLine = ({ tag, planned, reason }) => `${tag} would be ${planned || "no release"}: ${reason}`;
function scoreLine({ agreed, total }) {
	return `Tagwright agrees with ${agreed} of ${count(total, "release")} (${Math.floor(agreed / total * 1e3) / 10}%).`;
}
function renderAudit(audit) {
	const { total, differences, unread, newestUnread } = audit;
	const skipped = unread ? [`It did not read ${count(unread, "version tag")}, such as ${newestUnread}. "tagwright init" finds the settings that read them.`] : [];
	if (total === 0) return ["There are no version tags to replay. If yours have a prefix, give it as --tag-prefix.", ...skipped].join("\n");
	return [
		...differences.map(differenceLine),
		...differences.length > 0 ? [""] : [],
		scoreLine(audit),
		...skipped
	].join("\n");
}
// src/adopt/replay/compare.ts
function verdictsOf(replay) {
	return replay.release.tags.map((tag) => {
		const releasable = replay.layout?.releasables.find((line) => reads(line, tag));
		const plan = replay.plans.find((other) => other.releasable === releasable);
		return {
			tag,
			replay,
			releasable,
			plan,
			agrees: plan?.status === "planned" && plan.tag?.version.compare(tag.version) === 0
		};
	});
}
function differenceOf(verdict) {
	const { tag, plan } = verdict;
	return {
		tag: tag.name,
		sha: tag.sha,
		published: String(tag.version),
		planned: String(plan?.status === "planned" && plan.tag?.version || ""),
		previousTag: plan?.base?.name ?? "",
		reason: describeDifference({
			...verdict,
			...verdict.replay,
			others: verdict.replay.release.tags.filter((other) => other !== tag && verdict.releasable && reads(verdict.releasable, other))
		})
	};
}
// src/adopt/replay/audit.ts
async function auditReleases(past, settings, today, onProgress) {
	const replayer = new Replayer(past);
	const isReadToday = (tag) => today.releasables.some((line) => reads(line, tag));
	const differences = [];
	const unread = [];
	let total = 0;
	for (const [index, release] of past.releases.entries()) {
		onProgress(index + 1, past.releases.length);
		const judged = (settings.packages !== void 0 || release.tags.some(isReadToday) ? verdictsOf(await replayer.replay(release, settings)) : []).filter(({ releasable, tag }) => releasable || isReadToday(tag));
		total += judged.length;
		differences.push(...judged.filter(({ agrees }) => !agrees).map(differenceOf));
		unread.push(...namesOf(release.tags.filter((tag) => !judged.some((verdict) => verdict.tag === tag))));
	}
	return {
		total,
		agreed: total - differences.length,
		differences,
		...unread.length > 0 && {
			unread: unread.length,
			newestUnread: unread.at(-1)
		}
	};
}
// src/adopt/replay/past-releases.ts
var PastReleases = class {
	releases;
	#commits;
	#graph;
	#lines;
	#trees;
	constructor(commits, lines, trees) {
		this.#commits = new Map(commits.map((commit) => [commit.sha, commit]));
		this.#graph = new CommitGraph(commits);
		this.#trees = trees;
		const order = parentsFirst(this.#commits.keys(), (sha) => this.#parentsOf(sha));
		this.#lines = lines.map((tags) => ({
			tags,
			bases: once(() => this.#basesOf(tags, order))
		}));
		const groups = groupBy(lines.flatMap((tags) => tags.toReversed()), ({ sha, version }) => `${sha} ${stageOf(version)}`);
		this.releases = [...groups.values()].map((tags) => this.#releaseOf(tags)).sort((a, b) => a.time - b.time);
	}
	commit(sha) {
		return this.#commits.get(sha);
	}
	before(release) {
		const reached = [];
		const elsewhere = [];
		const later = once(() => this.#graph.progeny(release.sha));
		const { plannedAt } = release;
		const starts = plannedAt === release.sha ? this.#parentsOf(plannedAt) : [plannedAt];
		for (const { tags, bases } of this.#lines) {
			const position = Math.min(tags.length, ...starts.map((sha) => bases().get(sha) ?? tags.length));
			const base = tags[position];
			const range = once(() => new Set(this.#range(base?.sha, plannedAt).map(({ sha }) => sha)));
			if (base) reached.push(base);
			for (let index = 0; index < position; index++) {
				const tag = tags[index];
				if (tag.sha === release.sha) {
					if (!release.tags.includes(tag) && release.tags.some(({ version }) => tag.version.compare(version) < 0)) (plannedAt === tag.sha ? reached : elsewhere).push(tag);
				} else if (!isStable(tag) && range().has(tag.sha)) reached.push(tag);
				else if (tag.time < release.time && !later().has(tag.sha)) elsewhere.push(tag);
			}
		}
		return this.#view(plannedAt, reached, elsewhere);
	}
	#releaseOf(tags) {
		const { sha, version } = tags[0];
		const commit = this.#commits.get(sha);
		const change = commit && changeOf(commit);
		const parent = change && isReleaseTitle(change) && !change.releaseAs ? commit.parents[0] : void 0;
		return {
			sha,
			tags,
			stage: stageOf(version),
			time: Math.min(...tags.map(({ time }) => time)),
			plannedAt: parent ?? sha
		};
	}
	#parentsOf(sha) {
		return this.#commits.get(sha)?.parents ?? [];
	}
	#basesOf(tags, order) {
		const bases = new Map(tags.flatMap((tag, index) => isStable(tag) ? [[tag.sha, index]] : []).reverse());
		for (const sha of order) {
			const position = Math.min(...[sha, ...this.#parentsOf(sha)].map((commitSha) => bases.get(commitSha) ?? tags.length));
			if (position < tags.length) bases.set(sha, position);
		}
		return bases;
	}
	#range(base, head) {
		return (base === void 0 ? [...this.#graph.ancestry(head).members] : this.#graph.range(base, head) ?? []).flatMap((sha) => this.#commits.get(sha) ?? []);
	}
	#nearest(head, count) {
		const shas = new Set([head]);
		const commits = [];
		for (const sha of shas) {
			if (commits.length === count) return {
				commits,
				complete: false
			};
			commits.push(this.#commits.get(sha));
			for (const parent of this.#parentsOf(sha)) shas.add(parent);
		}
		return {
			commits,
			complete: true
		};
	}
	#view(head, reached, elsewhere) {
		const commits = new Map([...reached, ...elsewhere].map(({ name, sha }) => [name, sha]));
		const reachedNames = new Set(namesOf(reached));
		const locate = (names, isWanted) => new Map(names.map((name) => [name, commits.get(name) ?? ""]).filter(([, sha]) => isWanted(sha)));
		return {
			...this.#trees,
			rangeLimit: Number.POSITIVE_INFINITY,
			head: async () => ({
				sha: head,
				branch: void 0,
				defaultBranch: void 0
			}),
			tagNames: async () => [...commits.keys()],
			locate: async (names) => locate(names, Boolean),
			tagsOn: async (shas, names) => locate(names, (sha) => shas.has(sha)),
			firstAncestors: async (lists) => lists.map((names) => names.find((name) => reachedNames.has(name))),
			descendants: async () => new Set(),
			ancestorsAmong: async (shas) => shasAmong(shas, this.#graph.ancestry(head).members),
			ranges: async (bases) => bases.map((base) => ({
				commits: this.#range(base, head),
				complete: true
			})),
			newest: async (count) => this.#nearest(head, count)
		};
	}
};
// src/adopt/replay/read-releases.ts
async function readPastReleases(git, history) {
	const names = await history.tagNames([]);
	const prefixes = distinct([...AUTO_PREFIXES, ...names.map(prefixOf).filter(isPresent)]);
	const lines = [...versionTagsOf(names, prefixes.map((prefix) => ({
		prefixes: [prefix],
		isAuto: true
	}))).values()];
	const [located, dates] = await Promise.all([history.locate(lines.flatMap(namesOf)), git.lines([
		"for-each-ref",
		"--format=%(refname:lstrip=2) %(creatordate:unix)",
		"refs/tags"
	])]);
	const times = new Map(dates.map((line) => line.split(" ")));
	return new PastReleases(await readCommits(git, distinct(located.values()), "--max-count=-1"), lines.map((tags) => placeTags(tags, located).map((tag) => ({
		...tag,
		time: Number(times.get(tag.name))
	}))).filter(({ length }) => length > 0), remembering(cloneTrees(git)));
}
function remembering(trees) {
	const each = (keyOf, askAll) => {
		const answers = new Map();
		const ask = batched(askAll);
		return (questions) => Promise.all(questions.map((question) => remembered(answers, keyOf(question), () => ask(question))));
	};
	const whole = {
		roots: [""],
		looksInside: () => true
	};
	return {
		changedPaths: each(({ after }) => after, (steps) => trees.changedPaths(steps, whole)),
		hasFolders: each(({ sha, path }) => `${sha}:${path}`, trees.hasFolders),
		filesAt: trees.filesAt
	};
}
// ../../main/node_modules/diff/libesm/diff/base.js
var Diff = class {
	diff(oldStr, newStr, options = {}) {
		let callback;
		if (typeof options === "function") {
			callback = options;
			options = {};
		} else if ("callback" in options) callback = options.callback;
		const oldString = this.castInput(oldStr, options);
		const newString = this.castInput(newStr, options);
		const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
		const newTokens = this.removeEmpty(this.tokenize(newString, options));
		return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
	}
	diffWithOptionsObj(oldTokens, newTokens, options, callback) {
		var _a;
		const done = (value) => {
			value = this.postProcess(value, options);
			if (callback) {
				setTimeout(function() {
					callback(value);
				}, 0);
				return;
			} else return value;
		};
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let editLength = 1;
		let maxEditLength = newLen + oldLen;
		if (options.maxEditLength != null) maxEditLength = Math.min(maxEditLength, options.maxEditLength);
		const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : 1e400;
		const abortAfterTimestamp = Date.now() + maxExecutionTime;
		const bestPath = [{
			oldPos: -1,
			lastComponent: void 0
		}];
		let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
		if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
		let minDiagonalToConsider = -1e400, maxDiagonalToConsider = 1e400;
		const execEditLength = () => {
			for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
				let basePath;
				const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
				if (removePath) bestPath[diagonalPath - 1] = void 0;
				let canAdd = false;
				if (addPath) {
					const addPathNewPos = addPath.oldPos - diagonalPath;
					canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
				}
				const canRemove = removePath && removePath.oldPos + 1 < oldLen;
				if (!canAdd && !canRemove) {
					bestPath[diagonalPath] = void 0;
					continue;
				}
				if (!canRemove || canAdd && removePath.oldPos < addPath.oldPos) basePath = this.addToPath(addPath, true, false, 0, options);
				else basePath = this.addToPath(removePath, false, true, 1, options);
				newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
				if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
				else {
					bestPath[diagonalPath] = basePath;
					if (basePath.oldPos + 1 >= oldLen) maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
					if (newPos + 1 >= newLen) minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
				}
			}
			editLength++;
		};
		if (callback) (function exec() {
			setTimeout(function() {
				if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) return callback(void 0);
				if (!execEditLength()) exec();
			}, 0);
		})();
		else while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
			const ret = execEditLength();
			if (ret) return ret;
		}
	}
	addToPath(path, added, removed, oldPosInc, options) {
		const last = path.lastComponent;
		if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: last.count + 1,
				added,
				removed,
				previousComponent: last.previousComponent
			}
		};
		else return {
			oldPos: path.oldPos + oldPosInc,
			lastComponent: {
				count: 1,
				added,
				removed,
				previousComponent: last
			}
		};
	}
	extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
		const newLen = newTokens.length, oldLen = oldTokens.length;
		let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
		while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
			newPos++;
			oldPos++;
			commonCount++;
			if (options.oneChangePerToken) basePath.lastComponent = {
				count: 1,
				previousComponent: basePath.lastComponent,
				added: false,
				removed: false
			};
		}
		if (commonCount && !options.oneChangePerToken) basePath.lastComponent = {
			count: commonCount,
			previousComponent: basePath.lastComponent,
			added: false,
			removed: false
		};
		basePath.oldPos = oldPos;
		return newPos;
	}
	equals(left, right, options) {
		if (options.comparator) return options.comparator(left, right);
		else return left === right || !!options.ignoreCase && left.toLowerCase() === right.toLowerCase();
	}
	removeEmpty(array) {
		const ret = [];
		for (let i = 0; i < array.length; i++) if (array[i]) ret.push(array[i]);
		return ret;
	}
	castInput(value, options) {
		return value;
	}
	tokenize(value, options) {
		return Array.from(value);
	}
	join(chars) {
		return chars.join("");
	}
	postProcess(changeObjects, options) {
		return changeObjects;
	}
	get useLongestToken() {
		return false;
	}
	buildValues(lastComponent, newTokens, oldTokens) {
		const components = [];
		let nextComponent;
		while (lastComponent) {
			components.push(lastComponent);
			nextComponent = lastComponent.previousComponent;
			delete lastComponent.previousComponent;
			lastComponent = nextComponent;
		}
		components.reverse();
		const componentLen = components.length;
		let componentPos = 0, newPos = 0, oldPos = 0;
		for (; componentPos < componentLen; componentPos++) {
			const component = components[componentPos];
			if (!component.removed) {
				if (!component.added && this.useLongestToken) {
					let value = newTokens.slice(newPos, newPos + component.count);
					value = value.map(function(value, i) {
						const oldValue = oldTokens[oldPos + i];
						return oldValue.length > value.length ? oldValue : value;
					});
					component.value = this.join(value);
				} else component.value = this.join(newTokens.slice(newPos, newPos + component.count));
				newPos += component.count;
				if (!component.added) oldPos += component.count;
			} else {
				component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
				oldPos += component.count;
			}
		}
		return components;
	}
};
// ../../main/node_modules/diff/libesm/diff/character.js
var CharacterDiff = class extends Diff {};
new CharacterDiff();
// ../../main/node_modules/diff/libesm/util/string.js
function longestCommonPrefix(str1, str2) {
	let i = 0;
	for (; i < str1.length && i < str2.length; i++) if (str1[i] != str2[i]) return str1.slice(0, i);
	return str1.slice(0, i);
}
function longestCommonSuffix(str1, str2) {
	let i;
	if (!str1 || !str2 || str1[str1.length - 1] != str2[str2.length - 1]) return "";
	for (i = 0; i < str1.length && i < str2.length; i++) if (str1[str1.length - (i + 1)] != str2[str2.length - (i + 1)]) return str1.slice(-i);
	return str1.slice(-i);
}
function replacePrefix(string, oldPrefix, newPrefix) {
	if (string.slice(0, oldPrefix.length) != oldPrefix) throw Error(`string ${JSON.stringify(string)} doesn't start with prefix ${JSON.stringify(oldPrefix)}; this is a bug`);
	return newPrefix + string.slice(oldPrefix.length);
}
function replaceSuffix(string, oldSuffix, newSuffix) {
	if (!oldSuffix) return string + newSuffix;
	if (string.slice(-oldSuffix.length) != oldSuffix) throw Error(`string ${JSON.stringify(string)} doesn't end with suffix ${JSON.stringify(oldSuffix)}; this is a bug`);
	return string.slice(0, -oldSuffix.length) + newSuffix;
}
function removePrefix(string, oldPrefix) {
	return replacePrefix(string, oldPrefix, "");
}
function removeSuffix(string, oldSuffix) {
	return replaceSuffix(string, oldSuffix, "");
}
function maximumOverlap(string1, string2) {
	return string2.slice(0, overlapCount(string1, string2));
}
function overlapCount(a, b) {
	let startA = 0;
	if (a.length > b.length) startA = a.length - b.length;
	let endB = b.length;
	if (a.length < b.length) endB = a.length;
	const map = Array(endB);
	let k = 0;
	map[0] = 0;
	for (let j = 1; j < endB; j++) {
		if (b[j] == b[k]) map[j] = map[k];
		else map[j] = k;
		while (k > 0 && b[j] != b[k]) k = map[k];
		if (b[j] == b[k]) k++;
	}
	k = 0;
	for (let i = startA; i < a.length; i++) {
		while (k > 0 && a[i] != b[k]) k = map[k];
		if (a[i] == b[k]) k++;
	}
	return k;
}
function segment(string, segmenter) {
	const parts = [];
	for (const segmentObj of Array.from(segmenter.segment(string))) {
		const segment = segmentObj.segment;
		if (parts.length && /\s/.test(parts[parts.length - 1]) && /\s/.test(segment)) parts[parts.length - 1] += segment;
		else parts.push(segment);
	}
	return parts;
}
function trailingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[1];
	let i;
	for (i = string.length - 1; i >= 0; i--) if (!string[i].match(/\s/)) break;
	return string.substring(i + 1);
}
function leadingWs(string, segmenter) {
	if (segmenter) return leadingAndTrailingWs(string, segmenter)[0];
	const match = string.match(/^\s*/);
	return match ? match[0] : "";
}
function leadingAndTrailingWs(string, segmenter) {
	if (!segmenter) return [leadingWs(string), trailingWs(string)];
	if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
	const segments = segment(string, segmenter);
	const firstSeg = segments[0];
	const lastSeg = segments[segments.length - 1];
	return [/\s/.test(firstSeg) ? firstSeg : "", /\s/.test(lastSeg) ? lastSeg : ""];
}
// ../../main/node_modules/diff/libesm/diff/word.js
const extendedWordChars = "a-zA-Z0-9_\\u{AD}\\u{C0}-\\u{D6}\\u{D8}-\\u{F6}\\u{F8}-\\u{2C6}\\u{2C8}-\\u{2D7}\\u{2DE}-\\u{2FF}\\u{1E00}-\\u{1EFF}";
const tokenizeIncludingWhitespace = new RegExp(`[${extendedWordChars}]+|\\s+|[^${extendedWordChars}]`, "ug");
var WordDiff = class extends Diff {
	equals(left, right, options) {
		if (options.ignoreCase) {
			left = left.toLowerCase();
			right = right.toLowerCase();
		}
		return left.trim() === right.trim();
	}
	tokenize(value, options = {}) {
		let parts;
		if (options.intlSegmenter) {
			const segmenter = options.intlSegmenter;
			if (segmenter.resolvedOptions().granularity != "word") throw new Error("The segmenter passed must have a granularity of \"word\"");
			parts = segment(value, segmenter);
		} else parts = value.match(tokenizeIncludingWhitespace) || [];
		const tokens = [];
		let prevPart = null;
		parts.forEach((part) => {
			if (/\s/.test(part)) {
				if (prevPart == null) tokens.push(part);
				else tokens.push(tokens.pop() + part);
			} else if (prevPart != null && /\s/.test(prevPart)) {
				if (tokens[tokens.length - 1] == prevPart) tokens.push(tokens.pop() + part);
				else tokens.push(prevPart + part);
			} else tokens.push(part);
			prevPart = part;
		});
		return tokens;
	}
	join(tokens) {
		return tokens.map((token, i) => {
			if (i == 0) return token;
			else return token.replace(/^\s+/, "");
		}).join("");
	}
	postProcess(changes, options) {
		if (!changes || options.oneChangePerToken) return changes;
		let lastKeep = null;
		let insertion = null;
		let deletion = null;
		changes.forEach((change) => {
			if (change.added) insertion = change;
			else if (change.removed) deletion = change;
			else {
				if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, change, options.intlSegmenter);
				lastKeep = change;
				insertion = null;
				deletion = null;
			}
		});
		if (insertion || deletion) dedupeWhitespaceInChangeObjects(lastKeep, deletion, insertion, null, options.intlSegmenter);
		return changes;
	}
};
new WordDiff();
function dedupeWhitespaceInChangeObjects(startKeep, deletion, insertion, endKeep, segmenter) {
	if (deletion && insertion) {
		const [oldWsPrefix, oldWsSuffix] = leadingAndTrailingWs(deletion.value, segmenter);
		const [newWsPrefix, newWsSuffix] = leadingAndTrailingWs(insertion.value, segmenter);
		if (startKeep) {
			const commonWsPrefix = longestCommonPrefix(oldWsPrefix, newWsPrefix);
			startKeep.value = replaceSuffix(startKeep.value, newWsPrefix, commonWsPrefix);
			deletion.value = removePrefix(deletion.value, commonWsPrefix);
			insertion.value = removePrefix(insertion.value, commonWsPrefix);
		}
		if (endKeep) {
			const commonWsSuffix = longestCommonSuffix(oldWsSuffix, newWsSuffix);
			endKeep.value = replacePrefix(endKeep.value, newWsSuffix, commonWsSuffix);
			deletion.value = removeSuffix(deletion.value, commonWsSuffix);
			insertion.value = removeSuffix(insertion.value, commonWsSuffix);
		}
	} else if (insertion) {
		if (startKeep) {
			const ws = leadingWs(insertion.value, segmenter);
			insertion.value = insertion.value.substring(ws.length);
		}
		if (endKeep) {
			const ws = leadingWs(endKeep.value, segmenter);
			endKeep.value = endKeep.value.substring(ws.length);
		}
	} else if (startKeep && endKeep) {
		const newWsFull = leadingWs(endKeep.value, segmenter), [delWsStart, delWsEnd] = leadingAndTrailingWs(deletion.value, segmenter);
		const newWsStart = longestCommonPrefix(newWsFull, delWsStart);
		deletion.value = removePrefix(deletion.value, newWsStart);
		const newWsEnd = longestCommonSuffix(removePrefix(newWsFull, newWsStart), delWsEnd);
		deletion.value = removeSuffix(deletion.value, newWsEnd);
		endKeep.value = replacePrefix(endKeep.value, newWsFull, newWsEnd);
		startKeep.value = replaceSuffix(startKeep.value, newWsFull, newWsFull.slice(0, newWsFull.length - newWsEnd.length));
	} else if (endKeep) {
		const endKeepWsPrefix = leadingWs(endKeep.value, segmenter);
		const overlap = maximumOverlap(trailingWs(deletion.value, segmenter), endKeepWsPrefix);
		deletion.value = removeSuffix(deletion.value, overlap);
	} else if (startKeep) {
		const overlap = maximumOverlap(trailingWs(startKeep.value, segmenter), leadingWs(deletion.value, segmenter));
		deletion.value = removePrefix(deletion.value, overlap);
	}
}
var WordsWithSpaceDiff = class extends Diff {
	tokenize(value) {
		const regex = new RegExp(`(\\r?\\n)|[${extendedWordChars}]+|[^\\S\\n\\r]+|[^${extendedWordChars}]`, "ug");
		return value.match(regex) || [];
	}
};
new WordsWithSpaceDiff();
// ../../main/node_modules/diff/libesm/diff/line.js
var LineDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
	}
	equals(left, right, options) {
		if (options.ignoreWhitespace) {
			if (!options.newlineIsToken || !left.includes("\n")) left = left.trim();
			if (!options.newlineIsToken || !right.includes("\n")) right = right.trim();
		} else if (options.ignoreNewlineAtEof && !options.newlineIsToken) {
			if (left.endsWith("\n")) left = left.slice(0, -1);
			if (right.endsWith("\n")) right = right.slice(0, -1);
		}
		return super.equals(left, right, options);
	}
};
const lineDiff = new LineDiff();
function diffLines(oldStr, newStr, options) {
	return lineDiff.diff(oldStr, newStr, options);
}
function tokenize(value, options) {
	if (options.stripTrailingCr) value = value.replace(/\r\n/g, "\n");
	const retLines = [], linesAndNewlines = value.split(/(\n|\r\n)/);
	if (!linesAndNewlines[linesAndNewlines.length - 1]) linesAndNewlines.pop();
	for (let i = 0; i < linesAndNewlines.length; i++) {
		const line = linesAndNewlines[i];
		if (i % 2 && !options.newlineIsToken) retLines[retLines.length - 1] += line;
		else retLines.push(line);
	}
	return retLines;
}
// ../../main/node_modules/diff/libesm/diff/sentence.js
function isSentenceEndPunct(char) {
	return char == "." || char == "!" || char == "?";
}
var SentenceDiff = class extends Diff {
	tokenize(value) {
		var _a;
		const result = [];
		let tokenStartI = 0;
		for (let i = 0; i < value.length; i++) {
			if (i == value.length - 1) {
				result.push(value.slice(tokenStartI));
				break;
			}
			if (isSentenceEndPunct(value[i]) && value[i + 1].match(/\s/)) {
				result.push(value.slice(tokenStartI, i + 1));
				i = tokenStartI = i + 1;
				while ((_a = value[i + 1]) === null || _a === void 0 ? void 0 : _a.match(/\s/)) i++;
				result.push(value.slice(tokenStartI, i + 1));
				tokenStartI = i + 1;
			}
		}
		return result;
	}
};
new SentenceDiff();
// ../../main/node_modules/diff/libesm/diff/css.js
var CssDiff = class extends Diff {
	tokenize(value) {
		return value.split(/([{}:;,]|\s+)/);
	}
};
new CssDiff();
// ../../main/node_modules/diff/libesm/diff/json.js
var JsonDiff = class extends Diff {
	constructor() {
		super(...arguments);
		this.tokenize = tokenize;
	}
	get useLongestToken() {
		return true;
	}
	castInput(value, options) {
		const { undefinedReplacement, stringifyReplacer = (k, v) => typeof v === "undefined" ? undefinedReplacement : v } = options;
		return typeof value === "string" ? value : JSON.stringify(canonicalize(value, null, null, stringifyReplacer), null, "  ");
	}
	equals(left, right, options) {
		return super.equals(left.replace(/,([\r\n])/g, "$1"), right.replace(/,([\r\n])/g, "$1"), options);
	}
};
new JsonDiff();
function canonicalize(obj, stack, replacementStack, replacer, key) {
	stack = stack || [];
	replacementStack = replacementStack || [];
	if (replacer) obj = replacer(key === void 0 ? "" : key, obj);
	let i = 0;
	for (; i < stack.length; i += 1) if (stack[i] === obj) return replacementStack[i];
	let canonicalizedObj;
	if ("[object Array]" === Object.prototype.toString.call(obj)) {
		stack.push(obj);
		canonicalizedObj = new Array(obj.length);
		replacementStack.push(canonicalizedObj);
		for (i = 0; i < obj.length; i += 1) canonicalizedObj[i] = canonicalize(obj[i], stack, replacementStack, replacer, String(i));
		stack.pop();
		replacementStack.pop();
		return canonicalizedObj;
	}
	if (obj && obj.toJSON) obj = obj.toJSON();
	if (typeof obj === "object" && obj !== null) {
		stack.push(obj);
		canonicalizedObj = {};
		replacementStack.push(canonicalizedObj);
		const sortedKeys = [];
		let key;
		for (key in obj) if (Object.prototype.hasOwnProperty.call(obj, key)) sortedKeys.push(key);
		sortedKeys.sort();
		for (i = 0; i < sortedKeys.length; i += 1) {
			key = sortedKeys[i];
			canonicalizedObj[key] = canonicalize(obj[key], stack, replacementStack, replacer, key);
		}
		stack.pop();
		replacementStack.pop();
	} else canonicalizedObj = obj;
	return canonicalizedObj;
}
// ../../main/node_modules/diff/libesm/diff/array.js
var ArrayDiff = class extends Diff {
	tokenize(value) {
		return value.slice();
	}
	join(value) {
		return value;
	}
	removeEmpty(value) {
		return value;
	}
};
new ArrayDiff();
// ../../main/node_modules/diff/libesm/patch/create.js
function needsQuoting(s) {
	for (let i = 0; i < s.length; i++) if (s[i] < " " || s[i] > "~" || s[i] === "\"" || s[i] === "\\") return true;
	return false;
}
function quoteFileNameIfNeeded(s) {
	if (!needsQuoting(s)) return s;
	let result = "\"";
	const bytes = new TextEncoder().encode(s);
	let i = 0;
	while (i < bytes.length) {
		const b = bytes[i];
		if (b === 7) result += "\\a";
		else if (b === 8) result += "\\b";
		else if (b === 9) result += "\\t";
		else if (b === 10) result += "\\n";
		else if (b === 11) result += "\\v";
		else if (b === 12) result += "\\f";
		else if (b === 13) result += "\\r";
		else if (b === 34) result += "\\\"";
		else if (b === 92) result += "\\\\";
		else if (b >= 32 && b <= 126) result += String.fromCharCode(b);
		else result += "\\" + b.toString(8).padStart(3, "0");
		i++;
	}
	result += "\"";
	return result;
}
const INCLUDE_HEADERS = {
	includeIndex: true,
	includeUnderline: true,
	includeFileHeaders: true
};
const FILE_HEADERS_ONLY = {
	includeIndex: false,
	includeUnderline: false,
	includeFileHeaders: true
};
function structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
	let optionsObj;
	if (!options) optionsObj = {};
	else if (typeof options === "function") optionsObj = { callback: options };
	else optionsObj = options;
	if (typeof optionsObj.context === "undefined") optionsObj.context = 4;
	const context = optionsObj.context;
	if (optionsObj.newlineIsToken) throw new Error("newlineIsToken may not be used with patch-generation functions, only with diffing functions");
	if (!optionsObj.callback) return diffLinesResultToPatch(diffLines(oldStr, newStr, optionsObj));
	else {
		const { callback } = optionsObj;
		diffLines(oldStr, newStr, Object.assign(Object.assign({}, optionsObj), { callback: (diff) => {
			const patch = diffLinesResultToPatch(diff);
			callback(patch);
		} }));
	}
	function diffLinesResultToPatch(diff) {
		if (!diff) return;
		diff.push({
			value: "",
			lines: []
		});
		function contextLines(lines) {
			return lines.map(function(entry) {
				return " " + entry;
			});
		}
		const hunks = [];
		let oldRangeStart = 0, newRangeStart = 0, curRange = [], oldLine = 1, newLine = 1;
		for (let i = 0; i < diff.length; i++) {
			const current = diff[i], lines = current.lines || splitLines(current.value);
			current.lines = lines;
			if (current.added || current.removed) {
				if (!oldRangeStart) {
					const prev = diff[i - 1];
					oldRangeStart = oldLine;
					newRangeStart = newLine;
					if (prev) {
						curRange = context > 0 ? contextLines(prev.lines.slice(-context)) : [];
						oldRangeStart -= curRange.length;
						newRangeStart -= curRange.length;
					}
				}
				for (const line of lines) curRange.push((current.added ? "+" : "-") + line);
				if (current.added) newLine += lines.length;
				else oldLine += lines.length;
			} else {
				if (oldRangeStart) {
					if (lines.length <= context * 2 && i < diff.length - 2) for (const line of contextLines(lines)) curRange.push(line);
					else {
						const contextSize = Math.min(lines.length, context);
						for (const line of contextLines(lines.slice(0, contextSize))) curRange.push(line);
						const hunk = {
							oldStart: oldRangeStart,
							oldLines: oldLine - oldRangeStart + contextSize,
							newStart: newRangeStart,
							newLines: newLine - newRangeStart + contextSize,
							lines: curRange
						};
						hunks.push(hunk);
						oldRangeStart = 0;
						newRangeStart = 0;
						curRange = [];
					}
				}
				oldLine += lines.length;
				newLine += lines.length;
			}
		}
		for (const hunk of hunks) for (let i = 0; i < hunk.lines.length; i++) if (hunk.lines[i].endsWith("\n")) hunk.lines[i] = hunk.lines[i].slice(0, -1);
		else {
			hunk.lines.splice(i + 1, 0, "\\ No newline at end of file");
			i++;
		}
		return {
			oldFileName,
			newFileName,
			oldHeader,
			newHeader,
			hunks
		};
	}
}
function formatPatch(patch, headerOptions) {
	var _a, _b, _c, _d, _e, _f;
	if (!headerOptions) headerOptions = INCLUDE_HEADERS;
	if (Array.isArray(patch)) {
		if (patch.length > 1 && !headerOptions.includeFileHeaders && !patch.every((p) => p.isGit)) throw new Error("Cannot omit file headers on a multi-file patch. (The result would be unparseable; how would a tool trying to apply the patch know which changes are to which file?)");
		return patch.map((p) => formatPatch(p, headerOptions)).join("\n");
	}
	const ret = [];
	if (patch.isGit) {
		headerOptions = INCLUDE_HEADERS;
		if (!patch.oldFileName) throw new Error("oldFileName must be specified for Git patches");
		if (!patch.newFileName) throw new Error("newFileName must be specified for Git patches");
		let gitOldName = patch.oldFileName;
		let gitNewName = patch.newFileName;
		if (patch.isCreate && gitOldName === "/dev/null") gitOldName = gitNewName.replace(/^b\//, "a/");
		else if (patch.isDelete && gitNewName === "/dev/null") gitNewName = gitOldName.replace(/^a\//, "b/");
		ret.push("diff --git " + quoteFileNameIfNeeded(gitOldName) + " " + quoteFileNameIfNeeded(gitNewName));
		if (patch.isDelete) ret.push("deleted file mode " + ((_a = patch.oldMode) !== null && _a !== void 0 ? _a : "100644"));
		if (patch.isCreate) ret.push("new file mode " + ((_b = patch.newMode) !== null && _b !== void 0 ? _b : "100644"));
		if (patch.oldMode && patch.newMode && !patch.isDelete && !patch.isCreate) {
			ret.push("old mode " + patch.oldMode);
			ret.push("new mode " + patch.newMode);
		}
		if (patch.isRename) {
			ret.push("rename from " + quoteFileNameIfNeeded(((_c = patch.oldFileName) !== null && _c !== void 0 ? _c : "").replace(/^a\//, "")));
			ret.push("rename to " + quoteFileNameIfNeeded(((_d = patch.newFileName) !== null && _d !== void 0 ? _d : "").replace(/^b\//, "")));
		}
		if (patch.isCopy) {
			ret.push("copy from " + quoteFileNameIfNeeded(((_e = patch.oldFileName) !== null && _e !== void 0 ? _e : "").replace(/^a\//, "")));
			ret.push("copy to " + quoteFileNameIfNeeded(((_f = patch.newFileName) !== null && _f !== void 0 ? _f : "").replace(/^b\//, "")));
		}
	} else {
		if (headerOptions.includeIndex && patch.oldFileName == patch.newFileName && patch.oldFileName !== void 0) ret.push("Index: " + patch.oldFileName);
		if (headerOptions.includeUnderline) ret.push("===================================================================");
	}
	const hasHunks = patch.hunks.length > 0;
	if (headerOptions.includeFileHeaders && patch.oldFileName !== void 0 && patch.newFileName !== void 0 && (!patch.isGit || hasHunks)) {
		ret.push("--- " + quoteFileNameIfNeeded(patch.oldFileName) + (patch.oldHeader ? "	" + patch.oldHeader : ""));
		ret.push("+++ " + quoteFileNameIfNeeded(patch.newFileName) + (patch.newHeader ? "	" + patch.newHeader : ""));
	}
	for (let i = 0; i < patch.hunks.length; i++) {
		const hunk = patch.hunks[i];
		const oldStart = hunk.oldLines === 0 ? hunk.oldStart - 1 : hunk.oldStart;
		const newStart = hunk.newLines === 0 ? hunk.newStart - 1 : hunk.newStart;
		ret.push("@@ -" + oldStart + "," + hunk.oldLines + " +" + newStart + "," + hunk.newLines + " @@");
		for (const line of hunk.lines) ret.push(line);
	}
	return ret.join("\n") + "\n";
}
function createTwoFilesPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options) {
	if (typeof options === "function") options = { callback: options };
	if (!(options === null || options === void 0 ? void 0 : options.callback)) {
		const patchObj = structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, options);
		if (!patchObj) return;
		return formatPatch(patchObj, options === null || options === void 0 ? void 0 : options.headerOptions);
	} else {
		const { callback } = options;
		structuredPatch(oldFileName, newFileName, oldStr, newStr, oldHeader, newHeader, Object.assign(Object.assign({}, options), { callback: (patchObj) => {
			if (!patchObj) callback(void 0);
			else callback(formatPatch(patchObj, options.headerOptions));
		} }));
	}
}
function splitLines(text) {
	const hasTrailingNl = text.endsWith("\n");
	const result = text.split("\n").map((line) => line + "\n");
	if (hasTrailingNl) result.pop();
	else result.push(result.pop().slice(0, -1));
	return result;
}
// src/render/diff.ts
function renderDiff(files) {
	return files.map(patchOf).join("").replace(/\n$/, "");
}
function patchOf({ path, before, text, bytes }) {
	return createTwoFilesPatch(before ? `a/${path}` : "/dev/null", `b/${path}`, before ? asStored(before.text, before.encode(before.text)) : "", asStored(text, bytes), void 0, void 0, {
		context: 3,
		headerOptions: FILE_HEADERS_ONLY
	});
}
const asStored = (text, bytes) => isUtf8(bytes) && !bytes.includes(0) ? Buffer.from(bytes).toString() : text;
// src/render/explain.ts
function headline({ status, tag, bump, reason, releasable }, outcome) {
	const { isPreview, planOnlyReason } = outcome;
	const cause = describeReason(reason);
	const lead = releasable.name === "" ? "" : `${releasable.name}: `;
	if (!tag) return `${lead}${isPreview ? "Merging this releases nothing" : "Nothing to release"}: ${cause}.`;
	if (status === "existing") return `${lead}This commit is already released as ${tag.name}.`;
	const what = `${isPreview ? tag.version : tag.name} (${bump}), because of ${cause}.`;
	if (isPreview) return `${lead}${previewLead(outcome)} ${what}`;
	if (status === "proposed") return `${lead}Proposed ${what}`;
	return status === "created" ? `${lead}Released ${what}` : `${lead}Planned ${what}${planOnlyReason ? ` Nothing is written: ${describePlanOnly(planOnlyReason)}.` : ""}`;
}
function previewLead({ branchPlanOnlyReason }) {
	return branchPlanOnlyReason ? `Merging this releases nothing yet: ${describePlanOnly(branchPlanOnlyReason)}. On a release branch, it would release` : "Merging this releases";
}
function baseLine({ base, changes }) {
	const commits = count(changes.read, "commit");
	if (!base) return `There is no base: this is the first release, from ${changes.complete ? "" : "the newest "}${commits}.`;
	return `The base is ${base.name} (${short(base.sha)}), ${changes.complete ? commits : "too many commits to read"} back.`;
}
function groupedEntries({ changes, reason }) {
	const deciding = reason.kind === "commits" ? reason.entries : reason.kind === "footer" ? [reason.entry] : [];
	const decided = new Set(deciding);
	const others = changes.entries.filter((entry) => !decided.has(entry));
	const rowsOf = (entries) => entries.map((entry) => ({
		entry,
		verdict: describeLevel(entry)
	}));
	return [
		{
			heading: "Decided the bump",
			rows: rowsOf(deciding)
		},
		{
			heading: deciding.length > 0 ? "Also counted" : "Counted",
			rows: rowsOf(others.filter(({ level }) => level !== "none"))
		},
		{
			heading: "Ignored",
			rows: rowsOf(others.filter(({ level }) => level === "none"))
		},
		{
			heading: "Changed what it ships with",
			rows: changes.indirect.map(({ entry, via }) => ({
				entry,
				verdict: `changes ${via}: a patch with dependents: always`
			}))
		}
	].filter(({ rows }) => rows.length > 0);
}
function strayEntries({ releases }) {
	const shipped = new Set(releases.flatMap(({ changes }) => changes.indirect.map(({ entry }) => entry.commit.sha)));
	const strays = releases.flatMap(({ changes }) => changes.strays.map(({ entry }) => entry)).filter(({ commit }) => !shipped.has(commit.sha));
	const rows = [...new Map(strays.map((entry) => [`${entry.commit.sha} ${entry.change.title}`, {
		entry,
		verdict: describeLevel(entry)
	}])).values()];
	return rows.length > 0 ? [{
		heading: "Reached no released package",
		rows
	}] : [];
}
// src/cli/print.ts
function answer(text) {
	if (text !== "") process.stdout.write(`${text}\n`);
}
function remark(text) {
	if (text !== "") process.stderr.write(`${escapeForLog(text)}\n`);
}
function printOutcome(outcome, printing) {
	const { command, json, webUrl } = printing;
	printRemarks(outcome, printing);
	const files = command === "prepare" ? { files: editedPaths(outcome) } : {};
	if (json) answer(JSON.stringify({
		...outputsOf(outcome, webUrl),
		...files
	}, void 0, 2));
	else if (command === "check" || !hasFailed(outcome)) answer(plainAnswer(outcome, printing));
}
const editedPaths = ({ edits = [], commandChanges }) => distinct([...edits, ...commandChanges].map(({ path }) => path)).sort();
function printRemarks(outcome, { command, explain }) {
	const told = command === "tag" ? outcome : {
		...outcome,
		planOnlyReason: void 0
	};
	if (explain) remark(explanation(told));
	else if (command === "tag" || command === "prepare" || command !== "check" && outcome.releases.every(({ tag }) => !tag)) remark(headlines(told));
	for (const warning of warningsOf(outcome)) remark(`warning: ${warning}`);
	for (const { message } of failedChecks(outcome)) remark(`error: ${message}`);
	if (outcome.refusal) remark(`error: ${outcome.refusal.message}`);
}
function plainAnswer(outcome, { command, dryRun, webUrl }) {
	if (command === "query") return outcome.result;
	if (command === "check") {
		const unfailed = outcome.checks.filter(({ verdict }) => verdict !== "failed");
		return escapeForLog(unfailed.map(({ verdict, message }) => verdict === "passed" ? `ok: ${message}` : message).join("\n"));
	}
	if (command === "prepare") return dryRun ? renderDiff(outcome.edits ?? []) : editedPaths(outcome).join("\n");
	if (command === "notes") return renderAllNotes(outcome.releases, webUrl);
	const isSingle = singleRelease(outcome) !== void 0;
	return outcome.releases.flatMap((release) => {
		const { tag, releasable } = release;
		if (!tag) return [];
		if (command === "tag") return release.status === "planned" && !dryRun ? [] : [tag.name, ...release.floating ?? []];
		return isSingle ? String(tag.version) : `${releasable.name} ${tag.version}`;
	}).join("\n");
}
function headlines(outcome) {
	return outcome.releases.map((release) => headline(release, outcome)).join("\n");
}
function explanation(outcome) {
	const linesOf = ({ heading, rows }) => [`${heading}:`, ...rows.map(({ entry, verdict }) => `  ${short(entry.commit.sha)} ${entry.change.title} [${verdict}]`)];
	return [...outcome.releases.map((release) => [
		headline(release, outcome),
		baseLine(release),
		...groupedEntries(release).flatMap(linesOf)
	]), ...strayEntries(outcome).map(linesOf)].map((lines) => lines.join("\n")).join("\n\n");
}
// src/cli/progress.ts
const CLEAR_LINE = "\r\x1B[K";
const UPDATE_MS = 100;
async function withProgress(work) {
	const write = (text) => process.stderr.isTTY && process.stderr.write(CLEAR_LINE + text);
	let shownAt = 0;
	write("Reading history…");
	try {
		return await work((text) => {
			if (Date.now() - shownAt < UPDATE_MS) return;
			shownAt = Date.now();
			write(text);
		});
	} finally {
		write("");
	}
}
// src/cli/audit.ts
async function runAudit(git, host, settings, json) {
	const audit = await withProgress(async (show) => {
		const history = host.history({ ref: settings.ref }, "");
		const [{ sha }, shallow] = await Promise.all([history.head(), readShallow(git)]);
		if (shallow.size > 0) throw shallowRefusal();
		const { layout } = await readLayout(settings, history, async () => host.commitFiles(sha));
		return auditReleases(await readPastReleases(git, history), settings, layout, (done, total) => show(`Replaying release ${done} of ${total}…`));
	});
	answer(json ? JSON.stringify(audit, void 0, 2) : escapeForLog(renderAudit(audit)));
}
// src/adopt/init/trials.ts
var Trials = class {
	sample;
	#replayer;
	#published;
	#onTrial;
	#replays = new Map();
	constructor(past, onTrial) {
		this.sample = past.releases.filter(({ stage }) => stage === void 0).slice(-20);
		this.#replayer = new Replayer(past);
		this.#published = new Set(past.releases.flatMap(({ tags }) => namesOf(tags)));
		this.#onTrial = onTrial;
	}
	async run(inputs, releases = this.sample) {
		const settings = validSettings(inputs);
		if (!settings) return void 0;
		this.#onTrial();
		const replay = (release) => remembered(this.#replays, release.sha + JSON.stringify(inputs), () => this.#replayer.replay(release, settings));
		const replays = await Promise.all(releases.map(replay));
		const verdicts = replays.flatMap(verdictsOf);
		const isHit = ({ agrees, plan, tag }) => agrees && plan?.tag?.prefix === tag.prefix;
		const made = new Set(verdicts.map(({ plan }) => plan));
		const extras = replays.flatMap(({ plans }) => plans.filter((plan) => plan.status === "planned" && !made.has(plan) && !this.#published.has(plan.tag?.name ?? "")));
		return {
			inputs,
			verdicts,
			hits: verdicts.filter(isHit),
			misses: verdicts.filter((verdict) => !isHit(verdict)),
			extras: new Map(extras.map((plan) => [plan.tag?.name ?? "", plan]))
		};
	}
};
function validSettings(inputs) {
	try {
		return readSettings(inputs);
	} catch (error) {
		if (error instanceof UsageError) return void 0;
		throw error;
	}
}
const sizeOf = (inputs) => Object.values(inputs).flatMap((text) => listLines(text)).length;
function withSetting(inputs, name, text) {
	const isList = [
		"rules",
		"packages",
		"paths",
		"version-groups",
		"version-files"
	].includes(name);
	return {
		...inputs,
		[name]: isList && inputs[name] ? distinct([...inputs[name].split("\n"), text]).join("\n") : text
	};
}
// src/adopt/init/layouts.ts
async function layoutToday(inputs, { files, tagNames }) {
	const settings = validSettings(inputs);
	try {
		if (!settings?.packages) return settings && repositoryLayout(settings);
		return packageLayout((await findProject(settings, files, Promise.resolve(tagNames))).packages, settings, tagNames);
	} catch (error) {
		if (error instanceof Refusal) return void 0;
		throw error;
	}
}
async function candidateLayouts(tags, head) {
	const prefixes = distinct(tags.map(({ prefix }) => prefix).reverse());
	const lineOf = (list) => ({ "tag-prefix": list.map((prefix) => prefix || "none").join("\n") });
	const isOneLine = tags.every((tag, index) => index === 0 || isAbove(tag.version, tags[index - 1]?.version));
	const single = prefixes.every((prefix) => AUTO_PREFIXES.includes(prefix)) ? [] : [lineOf(prefixes.slice(0, 1)), ...isOneLine ? [lineOf(prefixes)] : []];
	if (prefixes.every((prefix) => ownerOf(prefix) === "")) return [{}];
	const auto = { packages: "auto" };
	return [
		{},
		...single,
		auto,
		await withUnreadPrefixes(auto, tags, head),
		await withUnreadPrefixes({}, tags, head)
	];
}
async function withUnreadPrefixes(inputs, tags, head) {
	const layout = inputs.packages ? await layoutToday(inputs, head) : void 0;
	const folders = [...await head.files.folders()].sort((a, b) => a.split("/").length - b.split("/").length);
	const unread = tags.filter((tag) => !layout?.releasables.some((line) => reads(line, tag)));
	const listed = [];
	const prefixLines = [];
	const packageLines = [];
	for (const [prefix, prefixTags] of groupBy(unread, ({ prefix }) => prefix)) {
		const owner = ownerOf(prefix);
		const path = head.hints.components.find(({ name }) => name !== void 0 && unscoped(name) === unscoped(owner))?.path ?? layout?.packages.find((known) => aliasesOf(known).includes(owner))?.path ?? await folderThatDeclared(prefixTags, layout?.packages ?? [], head) ?? folders.find((folder) => folder === owner || owner !== "" && fileNameOf(folder) === unscoped(owner) && !isAuxiliaryFolder(folder));
		if (path === void 0 || !folders.includes(path)) continue;
		const known = layout?.releasables.find((releasable) => releasable.path === path)?.package;
		const found = known ?? packageOf(path, await manifestsIn(head.files, path).catch((error) => unlessFileFault(error) ?? []));
		if (found.name === "") packageLines.push(`${owner || "root"} = .`);
		else if (!known) listed.push(path);
		if (found.name !== "" && !prefixesToTry(found, []).includes(prefix)) prefixLines.unshift(`${found.name} = ${prefix || "none"}`);
	}
	const packages = [
		inputs.packages,
		...asGlobs(distinct(listed), folders, head.hints),
		...packageLines
	].filter(Boolean).join("\n");
	return {
		...packages && { packages },
		...prefixLines.length > 0 && { "tag-prefix": prefixLines.join("\n") }
	};
}
async function folderThatDeclared(tags, packages, head) {
	const declared = async ({ manifests: [manifest] }, { sha, version }) => {
		return (await manifest?.ecosystem.readManifest(head.filesAt(sha), manifest.path).catch(unlessFileFault))?.version?.compare(version) === 0;
	};
	const fits = await Promise.all(packages.map(async (owner) => (await Promise.all(tags.map((tag) => declared(owner, tag)))).every(Boolean)));
	const [only, second] = packages.filter((_, index) => fits[index]);
	return second ? void 0 : only?.path;
}
function asGlobs(paths, folders, { components }) {
	const released = new Set([...paths, ...components.map(({ path }) => path)]);
	return [...groupBy(paths, parentOf)].flatMap(([parent, children]) => {
		const siblings = folders.filter((folder) => folder !== "" && parentOf(folder) === parent);
		return parent !== "" && siblings.length > 1 && (children.length > 1 || siblings.every((folder) => released.has(folder))) ? `${parent}/*` : children.map((path) => path.includes("/") ? path : `./${path}`);
	});
}
// src/adopt/init/release-files.ts
const MAX_FILES = 200;
const CHANGELOG = /^(?:changelog|changes|history|news|releases?|release[-_]notes)(?:\.md)?$/i;
async function findReleaseFiles(sample, past, evidence) {
	const { layout, history, files, onDisk } = evidence;
	const made = sample.filter(({ sha, plannedAt }) => sha !== plannedAt).flatMap((release) => {
		const commit = past.commit(release.sha);
		return commit ? {
			release,
			commit
		} : [];
	});
	if (!layout || made.length === 0 || made.length * 2 < sample.length) return {};
	const changed = await history.changedPaths(made.map(({ commit }) => stepOf(commit)), {
		roots: [""],
		looksInside: () => true
	});
	if (changed.flat().length === 0) return {};
	const strategy = made.filter(({ commit }) => changeOf(commit).pullRequest !== void 0 || commit.parents.length > 1).length * 2 >= made.length ? "pull-request" : "commit";
	const folders = new Set(layout.releasables.map(({ path }) => path));
	const ownPath = (path) => path.slice((deepestHolder(path, folders)?.length || -1) + 1);
	const changelogs = changed.flat().filter((path) => CHANGELOG.test(fileNameOf(path)) && deepestHolder(path, folders) !== void 0).map(ownPath);
	const [changelog = "none"] = [...groupBy(changelogs, (path) => path)].sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
	const settings = {
		versionFiles: [],
		changelog: void 0,
		released: made.flatMap(({ release }) => release.tags.map(({ version }) => version)).reverse()
	};
	const project = await readEditable(files, layout, settings, true).catch(unlessFileFault);
	const managed = new Set([...project?.versioned.values() ?? []].flatMap(({ manifests, repeats }) => [...manifests.flatMap(({ versionFields }) => versionFields), ...repeats.map(({ field }) => field)].map(({ source }) => source.path)));
	for (const { path } of project?.packages.flatMap(({ manifests }) => manifests) ?? []) managed.add(path);
	const present = new Set(await files.list());
	const recent = distinct(changed.slice(-8).flat()).filter((path) => present.has(path) && !managed.has(path) && !isLockFile(path) && !CHANGELOG.test(fileNameOf(path)));
	const listed = await Promise.all(recent.slice(0, MAX_FILES).map((path) => lineFor(path, made.filter((_, index) => changed[index]?.includes(path)).map(({ release }) => release), evidence, folders)));
	const links = changelog === "none" ? [] : await onDisk.linksAmong?.([...folders].map((folder) => joinPath(folder, changelog))) ?? [];
	const versionFiles = [...listed.filter(isPresent).sort(), ...links.map((path) => `!${path}`)].join("\n");
	return {
		strategy,
		...versionFiles && { "version-files": versionFiles },
		...changelog !== DEFAULTS.changelog && { changelog }
	};
}
async function lineFor(path, releases, { layout, filesAt, tagNames }, folders) {
	const folder = deepestHolder(path, folders);
	const owner = layout?.releasables.find((releasable) => releasable.path === folder);
	if (!owner || /release-please/.test(path)) return void 0;
	const reproduces = async ({ sha, plannedAt, tags, time }) => {
		const tag = tags.find((candidate) => reads(owner, candidate));
		const [source, after] = await Promise.all([filesAt(plannedAt).source(path), filesAt(sha).source(path)]);
		if (!tag || !source || !after) return false;
		const older = versionTags(tagNames, owner).filter(({ version }) => version.compare(tag.version) < 0);
		const change = {
			version: tag.version,
			previous: older.slice(0, 2).map(({ version }) => version),
			date: dayOf(time)
		};
		return applyReplacements(editListedFile({
			source,
			key: void 0,
			isOptional: true
		}, change, false))[0]?.text === after.text;
	};
	return (await Promise.all(releases.slice(-2).map((release) => reproduces(release).catch((error) => error instanceof Refusal ? false : Promise.reject(error))))).every(Boolean) ? path : void 0;
}
const supportOf = (verdicts) => new Set(verdicts.map(({ tag }) => tag.sha)).size;
function candidatesFor(trial, { settings }) {
	const planned = trial.misses.filter(({ plan }) => plan);
	const when = (holds, name, ...texts) => planned.some(({ plan }) => plan && holds(plan)) ? texts.map((text) => [name, text]) : [];
	const found = [
		...when(({ base }) => base?.version.major === 0, "zero-major", "shift", "graduate"),
		...when(({ releasable }) => releasable.package !== void 0, "dependents", "outside", "always"),
		...when(({ changes }) => changes.entries.some(({ change }) => change.squash), "squash-bodies", "true", "all"),
		...groupsIn(trial).map((text) => ["version-groups", text]),
		...rulesFor(planned).map((text) => ["rules", text])
	];
	const isTried = (name) => [
		"zero-major",
		"dependents",
		"squash-bodies",
		"version-groups",
		"rules",
		"paths"
	].includes(name);
	const hinted = settings.flatMap(([name, text]) => isTried(name) && name !== "rules" ? {
		name,
		text,
		isHinted: true
	} : []);
	const isHinted = (name, text) => settings.some((hint) => hint[0] === name && hint[1] === text);
	const all = [...found.map(([name, text]) => ({
		name,
		text,
		isHinted: isHinted(name, text)
	})), ...hinted];
	return [...new Map(all.map((candidate) => [`${candidate.name} ${candidate.text}`, candidate])).values()];
}
function rulesFor(misses) {
	const proposals = misses.flatMap((verdict) => {
		const { plan, tag } = verdict;
		if (!plan?.base || !isAbove(tag.version, plan.base.version)) return [];
		const needed = levelBetween(plan.base.version, tag.version);
		const isTooLow = isHigher(needed, plan.bump);
		const keys = plan.changes.entries.filter(({ level, excluded, change }) => !excluded && !change.breaking && (isTooLow || isHigher(level, needed))).flatMap(({ change: { header } }) => header ? [header.type, ...header.scope ? [`${header.type}(${header.scope.toLowerCase()})`] : []] : []);
		const all = isTooLow && needed === "patch" ? [...keys, "*"] : keys;
		return needed === "major" ? [] : distinct(all).map((key) => ({
			text: `${key} = ${needed}`,
			verdict
		}));
	});
	return [...groupBy(proposals, ({ text }) => text)].filter(([, group]) => supportOf(group.map(({ verdict }) => verdict)) >= 2).map(([text]) => text);
}
function groupsIn({ verdicts }) {
	const byPackage = groupBy(verdicts.filter(({ releasable }) => releasable?.package), ({ releasable }) => releasable?.name ?? "");
	return [...groupBy(byPackage, ([, group]) => group.map(({ tag }) => `${tag.sha} ${tag.version}`).join()).values()].filter((members) => members.length > 1 && supportOf(members[0]?.[1] ?? []) >= 2).map((members) => members.map(([name]) => name).sort().join(" "));
}
function improves(next, current, { name, isHinted }) {
	const had = new Set(current.hits.map(({ tag }) => tag));
	const gain = next.hits.length - current.hits.length;
	const support = supportOf(next.hits.filter(({ tag }) => !had.has(tag)));
	const isSparing = next.extras.size - current.extras.size <= gain * MAX_EXTRAS_FOR_A_HIT;
	return gain > 0 && isSparing && support >= (isHinted && name !== "rules" ? 1 : 2);
}
const MAX_EXTRAS_FOR_A_HIT = 3;
// src/adopt/init/search.ts
async function findSettings(trials, head) {
	const { hints } = head;
	const tags = trials.sample.flatMap(({ tags }) => tags);
	const best = tags.length > 0 ? await search(trials, await bestLayout(trials, tags, head), head) : void 0;
	const inputs = best?.inputs ?? await settingsFromHints(head);
	const untried = hints.settings.filter(([name]) => name === "branches" || name === "prerelease-start");
	const trusted = {
		...inputs,
		...Object.fromEntries(untried)
	};
	return {
		inputs: validSettings(trusted) ? trusted : inputs,
		agreed: best?.hits.length ?? 0,
		total: tags.length,
		differences: best?.misses.map(differenceOf) ?? [],
		extras: [...best?.extras.keys() ?? []],
		unmatched: hints.unmatched
	};
}
const byMerit = (a, b) => b.hits.length - a.hits.length || a.extras.size - b.extras.size || sizeOf(a.inputs) - sizeOf(b.inputs);
async function bestLayout(trials, tags, head) {
	const results = [];
	for (const inputs of await candidateLayouts(tags, head)) {
		const trial = await layoutToday(inputs, head) && await trials.run(inputs);
		if (trial) results.push(trial);
	}
	const readBy = ({ verdicts }) => verdicts.filter(({ plan }) => plan).length;
	return results.sort((a, b) => readBy(b) - readBy(a) || b.hits.length - a.hits.length || sizeOf(a.inputs) - sizeOf(b.inputs))[0];
}
async function search(trials, start, head) {
	let current = start;
	const steps = [];
	for (;;) {
		const missed = distinct(current.misses.map(({ replay }) => replay.release));
		const known = new Set(current.hits.map(({ tag }) => tag));
		const options = [];
		for (const candidate of candidatesFor(current, head.hints)) {
			const inputs = withSetting(current.inputs, candidate.name, candidate.text);
			const trial = (await trials.run(inputs, missed))?.hits.some(({ tag }) => !known.has(tag)) && await layoutToday(inputs, head) ? await trials.run(inputs) : void 0;
			if (trial && improves(trial, current, candidate)) options.push({
				trial,
				candidate
			});
		}
		const [next] = options.sort((a, b) => byMerit(a.trial, b.trial) || Number(b.candidate.isHinted) - Number(a.candidate.isHinted));
		if (!next) break;
		steps.push(next.candidate);
		current = next.trial;
	}
	for (const step of steps.slice(0, -1)) {
		const rest = steps.filter((other) => other !== step);
		const trial = await trials.run(rest.reduce((inputs, { name, text }) => withSetting(inputs, name, text), start.inputs));
		if (!trial || byMerit(trial, current) > 0) continue;
		steps.splice(steps.indexOf(step), 1);
		current = trial;
	}
	return withoutUnreleased(trials, current, head);
}
async function withoutUnreleased(trials, current, head) {
	const inUse = prefixesInUse(head.tagNames);
	const today = (await layoutToday(current.inputs, head))?.releasables ?? [];
	const passedOver = distinct(current.verdicts.map(({ replay }) => replay)).flatMap(({ plans }) => plans.filter(({ tag }) => tag).map(({ releasable }) => releasable.path));
	const configured = new Set(head.hints.components.map(({ path }) => path));
	const never = today.filter(({ path, prefixes, package: owner }) => owner && !configured.has(path) && !prefixes.some((prefix) => inUse.has(prefix)) && passedOver.filter((other) => other === path).length >= 2);
	const inputs = never.reduce((kept, { path }) => withSetting(kept, "packages", `!${path || "."}`), current.inputs);
	const trial = never.length > 0 && await layoutToday(inputs, head) ? await trials.run(inputs) : void 0;
	return trial && trial.hits.length >= current.hits.length ? trial : current;
}
async function settingsFromHints(head) {
	const { settings, components } = head.hints;
	const auto = await layoutToday({ packages: "auto" }, head);
	const prefixes = [...prefixesInUse(head.tagNames)];
	const isOneLine = settings.some(([name, text]) => name === "packages" && text === "") || components.length === 1 || prefixes.length > 0 && prefixes.every((prefix) => ownerOf(prefix) === "");
	const listed = components.length > 1 ? components.map(({ path, name }) => name && path === "" ? `${name} = .` : `./${path}`).join("\n") : "";
	const packages = !isOneLine && (listed || (auto?.releasables.length ?? 0) > 1 && "auto") || "";
	let inputs = packages && await layoutToday({ packages }, head) ? { packages } : {};
	for (const [name, text] of settings) {
		const input = INPUT_NAMES.find((known) => known === name && known !== "packages" && text !== DEFAULTS[known]);
		const next = input && withSetting(inputs, input, text);
		if (next && await layoutToday(next, head)) inputs = next;
	}
	return inputs;
}
// src/adopt/init/workflow.ts
var import_dist = require_dist();
function renderWorkflow(inputs, branches) {
	const step = {
		uses: "OWNER/tagwright@v1",
		...Object.keys(inputs).length > 0 && { with: inputs }
	};
	const workflow = {
		name: "Release",
		on: { push: { branches } },
		permissions: {
			contents: "write",
			...inputs.strategy === "pull-request" && { "pull-requests": "write" }
		},
		concurrency: "release-${{ github.ref }}",
		jobs: { release: {
			"runs-on": "ubuntu-latest",
			steps: [step]
		} }
	};
	return (0, import_dist.stringify)(workflow, { lineWidth: 0 });
}
// src/adopt/other-tools/hints.ts
const listAt = (config, keys) => itemsAt(config, keys).map((item) => config.get(item));
const isOn = (value) => String(value) === "true";
function noEqual(config, hints, above, keys) {
	for (const key of keys.split(" ")) if (above.some((table) => ![
		"undefined",
		"false",
		"",
		"null"
	].includes(String(config.get([...table, key]))))) hints.unmatched.push(`${config.path}: ${key}`);
}
// src/adopt/other-tools/changesets.ts
const changesets = (config, hints) => {
	hints.settings.push(["packages", "auto"], ["dependents", "outside"]);
	for (const group of listAt(config, ["fixed"])) hints.settings.push(["version-groups", [group].flat().join(" ")]);
	hints.unmatched.push(`${config.path}: changeset files, since levels come from commits`);
	noEqual(config, hints, [[]], "linked ignore");
};
// src/adopt/other-tools/lerna.ts
const lerna = (config, hints) => {
	if (config.get(["version"]) === "independent") hints.settings.push(["packages", "auto"], ["dependents", "always"]);
	else hints.settings.push(["packages", ""]);
	hints.settings.push(["rules", "* = patch"]);
	const tables = [
		[],
		["command", "version"],
		["command", "publish"]
	];
	const ignored = tables.flatMap((table) => listAt(config, [...table, "ignoreChanges"]));
	if (ignored.length > 0) hints.settings.push(["paths", ignored.map((glob) => `!${glob}`).join("\n")]);
	noEqual(config, hints, tables, "forcePublish signGitTag");
};
// src/adopt/other-tools/release-please.ts
const releasePlease = (config, hints) => {
	const paths = keysAt(config, ["packages"]);
	const tables = [[], ...paths.map((path) => ["packages", path])];
	const anyHas = (key) => tables.some((table) => isOn(config.get([...table, key])));
	hints.settings.push(["zero-major", anyHas("bump-patch-for-minor-pre-major") ? "shift" : anyHas("bump-minor-pre-major") ? "cap" : "graduate"]);
	const sections = tables.flatMap((table) => listAt(config, [...table, "changelog-sections"])).filter((section) => !isOn(dig(section, ["hidden"])));
	const types = distinct(sections.map((section) => String(dig(section, ["type"])))).filter((type) => ![...RELEASING_TYPES, "revert"].includes(type));
	hints.settings.push(...types.map((type) => ["rules", `${type} = patch`]), ["squash-bodies", "all"]);
	for (const plugin of listAt(config, ["plugins"])) {
		const type = String(dig(plugin, ["type"]) ?? plugin);
		const components = dig(plugin, ["components"]);
		if (type.endsWith("-workspace")) hints.settings.push(["dependents", "always"]);
		else if (Array.isArray(components)) hints.settings.push(["version-groups", components.join(" ")]);
		else hints.unmatched.push(`${config.path}: the plugin ${type}`);
	}
	for (const path of paths) {
		const name = firstField(config, [[
			"packages",
			path,
			"component"
		], [
			"packages",
			path,
			"package-name"
		]])?.text;
		hints.components.push({
			path: normalizePath(path) ?? "",
			name
		});
	}
	noEqual(config, hints, tables, "separate-pull-requests pull-request-title-pattern draft-pull-request signoff extra-label changelog-type");
};
// src/adopt/other-tools/semantic-release.ts
function semanticRelease(config, hints, top = []) {
	const format = textAt(config, [...top, "tagFormat"]);
	const [, prefix] = /^([^$]*)\$\{version\}$/.exec(format ?? "") ?? [];
	if (prefix !== void 0) hints.settings.push(["tag-prefix", prefix || "none"]);
	else if (format) hints.unmatched.push(`${config.path}: a tagFormat with text after the version`);
	hints.settings.push(["initial-version", "1.0.0"]);
	const branches = listAt(config, [...top, "branches"]).map((branch) => {
		const [name, stage] = [String(dig(branch, ["name"]) ?? branch), dig(branch, ["prerelease"])];
		if (dig(branch, ["channel"]) !== void 0) hints.unmatched.push(`${config.path}: distribution channels`);
		return stage && String(stage) !== "false" ? `${name} = ${isOn(stage) || String(stage).includes("$") ? "{branch}" : stage}` : name;
	});
	if (branches.length > 0) hints.settings.push(["branches", branches.join("\n")]);
	if (branches.some((line) => line.includes("="))) hints.settings.push(["prerelease-start", "1"]);
	const plugins = listAt(config, [...top, "plugins"]).map((plugin) => [plugin].flat());
	const rules = [
		config.get([...top, "releaseRules"]),
		config.get([
			...top,
			"analyzeCommits",
			"releaseRules"
		]),
		...plugins.map(([, options]) => dig(options, ["releaseRules"]))
	];
	for (const rule of rules.flat().filter(isTable)) {
		const { type, scope, release, ...more } = rule;
		const level = String(release).replace(/^(?:false|null)$/, "none");
		if (type && Object.keys(more).length === 0) hints.settings.push(["rules", `${type}${scope ? `(${scope})` : ""} = ${level}`]);
		else if (!more.breaking && !more.revert) hints.unmatched.push(`${config.path}: the rule ${JSON.stringify(rule)}`);
	}
	for (const [name] of plugins) if (!/^@semantic-release\/(?:commit-analyzer|release-notes-generator|github|changelog|git)$/.test(String(name))) hints.unmatched.push(`${config.path}: the plugin ${name}`);
}
// src/adopt/other-tools/index.ts
const READERS = [
	[/^(?:[^/]+\/){0,2}\.?release-please-config\.json$/, releasePlease],
	[/^(?:\.config\/|\.)releaserc(?:\.json|\.ya?ml)?$/, semanticRelease],
	[/^package\.json$/, (config, hints) => isTable(config.get(["release"])) && semanticRelease(config, hints, ["release"])],
	[/^\.changeset\/config\.json$/, changesets],
	[/^lerna\.json$/, lerna]
];
async function readToolHints(files) {
	const hints = {
		settings: [],
		components: [],
		unmatched: []
	};
	for (const path of await files.list()) {
		if (/^(?:\.releaserc|release\.config)\.[cm]?[jt]s$/.test(path)) hints.unmatched.push(`${path}: it is code, which is not run`);
		const read = READERS.find(([name]) => name.test(path))?.[1];
		const source = read && !isAuxiliaryFolder(parentOf(path).replace(/^\./, "")) ? await files.source(path) : void 0;
		try {
			if (source) read?.({
				...parseDocument(isStructured(path) ? source : {
					...source,
					path: `${path}.yaml`
				}),
				path
			}, hints);
		} catch (error) {
			unlessFileFault(error);
			hints.unmatched.push(`${path}: it does not parse`);
		}
	}
	return {
		...hints,
		unmatched: distinct(hints.unmatched)
	};
}
// src/cli/init.ts
const WORKFLOW = ".github/workflows/release.yml";
async function runInit(git, host, { json, write, inputs: flags }) {
	const history = host.history({ ref: flags.ref }, "");
	const [head, shallow, tagNames] = await Promise.all([
		history.head(),
		readShallow(git),
		history.tagNames([])
	]);
	if (shallow.size > 0) remark("warning: This clone is shallow, so no release is replayed. Run \"git fetch --unshallow --tags\", and then init again.");
	const findings = await withProgress(async (show) => {
		const files = projectFilesOf(host.commitFiles(head.sha));
		const past = shallow.size > 0 ? new PastReleases([], [], history) : await readPastReleases(git, history);
		const filesAt = (sha) => projectFilesOf(host.commitFiles(sha));
		let tried = 0;
		const trials = new Trials(past, () => show(`Trying settings… (${++tried})`));
		const headState = {
			files,
			tagNames,
			hints: await readToolHints(files),
			filesAt
		};
		const found = await findSettings(trials, headState);
		const releaseFiles = await findReleaseFiles(trials.sample, past, {
			...headState,
			layout: await layoutToday(found.inputs, headState),
			history,
			onDisk: workingTree(host.workspace)
		});
		return {
			...found,
			inputs: {
				...found.inputs,
				...releaseFiles
			}
		};
	});
	const { inputs } = findings;
	const listed = readSettings(inputs).branches?.map(({ glob }) => /[^\w./*-]/.test(glob) ? "**" : glob);
	const workflow = renderWorkflow(inputs, distinct(listed ?? [head.defaultBranch ?? head.branch ?? "main"]));
	if (write) save(join(host.workspace, WORKFLOW), workflow);
	answer(json ? JSON.stringify(findings, void 0, 2) : `${workflow}\n${escapeForLog(report(findings).join("\n")).replaceAll(/^/gm, "# ")}`);
}
function report(findings) {
	const { total, differences, extras, unmatched } = findings;
	return [
		total > 0 ? scoreLine(findings) : "There are no releases to try these settings on.",
		...differences.map(differenceLine),
		...extras.length > 0 ? [`It would also have made ${count(extras.length, "tag")} that the project never did, such as ${extras.at(-1)}.`] : [],
		...unmatched.map((what) => `No equal here: ${what}`)
	];
}
function save(file, workflow) {
	try {
		mkdirSync(dirname(file), { recursive: true });
		writeFileSync(file, workflow, { flag: "wx" });
	} catch (cause) {
		const problem = existsSync(file) ? "exists, and is never overwritten" : `cannot be written: ${messageOf(cause)}`;
		throw new Refusal(`${WORKFLOW} ${problem}. Run init without --write, and save its output under another name.`, { cause });
	}
	remark(`Saved ${WORKFLOW}. Put the action's owner in place of OWNER.`);
}
// src/cli/lint.ts
const GENERATED = /^(?:Merge |(?:fixup|squash|amend)! )/;
function titleInFile(text) {
	const [message = ""] = text.split(/^. -+ >8 -+\r?$/m);
	return message.split(/\r\n?|\n/).find((line) => line.trim() !== "" && !line.startsWith("#"))?.trim() ?? "";
}
function runLint({ words, title: titleFlag }, { rules }) {
	const [file] = words;
	if (words.length + (titleFlag === void 0 ? 0 : 1) !== 1) throw new UsageError("lint takes one FILE, or --title TEXT.");
	const title = titleFlag ?? titleInFile(readMessage(file ?? ""));
	if (titleFlag === void 0 && GENERATED.test(title)) return true;
	const { verdict, message } = lintTitle(title, rules);
	if (verdict === "failed") remark(`error: ${message}`);
	return verdict !== "failed";
}
function readMessage(file) {
	try {
		return decodeFile(file, readFileSync(file === "-" ? 0 : file)).text;
	} catch (cause) {
		throw new Refusal(`${quote(file)} cannot be read: ${messageOf(cause)}. Give the file that holds the message.`, { cause });
	}
}
// src/cli/main.ts
const DONE = 0;
const REFUSED = 1;
const BAD_USAGE = 2;
const WRITES = {
	tag: "tags",
	prepare: "files"
};
async function main(argv) {
	try {
		const invocation = readArguments(argv);
		if (invocation === "version") answer(ownVersion());
		else if ("help" in invocation) answer(helpFor(invocation.help));
		else if (!await execute(invocation)) return REFUSED;
		return DONE;
	} catch (error) {
		if (!(error instanceof Refusal)) throw error;
		remark(`error: ${error.message}${error instanceof UsageError ? "\nSee \"tagwright --help\"." : ""}`);
		return error instanceof UsageError ? BAD_USAGE : REFUSED;
	}
}
function ownVersion() {
	const manifest = join(fileURLToPath(import.meta.url), "../../package.json");
	return JSON.parse(readFileSync(manifest, "utf8")).version;
}
async function execute(invocation) {
	const { command, inputs, json } = invocation;
	const settings = readSettings(inputs);
	if (command === "lint") return runLint(invocation, settings);
	if (command === "check" && settings.prTitle) throw new UsageError("--pr-title needs a pull request, which a clone does not have. Use \"tagwright lint --title TEXT\".");
	if (command === "check" && !hasChecks(settings)) throw new UsageError("check has nothing to check. Give --tools or --requires, such as --tools auto.");
	const git = new Git(process.cwd());
	const { host, trigger } = await openClone(git, {
		settings,
		writes: WRITES[command],
		branch: invocation.branch,
		needsLinks: command === "notes" || command === "prepare" || json && (command === "next" || command === "tag"),
		log: remark
	});
	if (command === "audit") return runAudit(git, host, settings, json).then(() => true);
	if (command === "init") return runInit(git, host, invocation).then(() => true);
	const warnings = [...invocation.warnings, ...pathWarnings(inputs, host.workspace)];
	const outcome = await runPipeline(settings, host, {
		...trigger,
		warnings
	});
	printOutcome(outcome, {
		...invocation,
		dryRun: settings.dryRun,
		webUrl: host.webUrl
	});
	return !hasFailed(outcome);
}
function pathWarnings({ paths = "" }, top) {
	const folder = relative(top, process.cwd()).replaceAll(sep, "/");
	return folder !== "" && /^\.\/?(?:\*.*)?$/m.test(paths) ? [{
		kind: "path-from-top",
		text: folder
	}] : [];
}
// src/cli/index.ts
process.stdout.on("error", (error) => {
	if (error.code === "EPIPE") return;
	process.exitCode = 1;
	process.stderr.write(`error: The answer could not be written: ${error.message}.\n`);
});
process.stderr.on("error", () => {});
const code = await main(process.argv.slice(2));
process.exitCode ||= code;
export {};
