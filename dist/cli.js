#!/usr/bin/env node
import { n as __exportAll } from "./chunks/rolldown-runtime.js";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { spawn } from "node:child_process";
import { A as byPrecedence, B as Refusal, C as assemble, D as scanPrerelease, L as SemVerError, M as isNumeric, O as tryVersion, P as Scanner, R as argumentError, S as Version, T as requireVersion, U as expected, V as UsageError, W as messageOf, b as quote, g as once, j as byPrecedenceThenBuild, k as byNumbers, o as normalizePath, p as groupBy, v as count, w as grammarOf } from "./chunks/paths.js";
import { C as nextVersion, S as STAGES, _ as newestFirst, a as readCommits, b as tagStartOf, c as planRelease, f as classify, g as isWholeHistory, h as CommitGraph, i as readChangedPaths, l as gatherFacts, m as isInLine, n as shallowRefusal, o as readParents, p as channelOf, r as commitFiles, s as readTags, t as readShallow, u as readPathPattern, v as readWorkspace, w as inc, x as isRefName, y as repositoryLine } from "./chunks/shallow.js";
import { D as requireList, O as rsort, T as versionTags, _ as isTwoPart, a as failedChecks, g as isStable, i as renderNotes, k as sort, n as printOutcome, o as hasFailed, r as remark, t as answer$1, v as namesOf, y as placeTags } from "./chunks/print.js";
import { i as findingOf, n as mergeResultsOf } from "./chunks/merge-result.js";
import { A as VersionSet, C as printNpmRange, D as Comparator, E as clauseSet, I as floorOf, L as successor, M as holds, N as LOWEST, O as constants, S as Range, T as parseIntervals, _ as isNpmText, b as versionGrammar, g as forgivesBadInput, h as detectDialect, i as readWrittenVersion, j as between, k as endOf, m as compile, v as parseRange, w as Interval, x as VersionReq, y as tryCompile } from "./chunks/written-versions.js";
import { S as unquoted, _ as mismatch, b as listLines, c as counterexample, d as intersection, f as intersects, g as union, h as subset, l as difference, m as outside, n as readToolLine, p as ltr, u as gtr, x as splitWords, y as readConstraint } from "./chunks/tool-line.js";
import { f as shasAmong, s as LEVELS } from "./chunks/change.js";
import { parseArgs } from "node:util";
// src/git/git.ts
var Git = class {
	#folder;
	constructor(folder) {
		this.#folder = folder;
	}
	resolve(path) {
		return resolve(this.#folder, path);
	}
	run(args, inputLines = []) {
		return new Promise((settle, reject) => {
			const child = spawn("git", args, {
				cwd: this.#folder,
				env: {
					...process.env,
					GIT_FLUSH: "0",
					LC_ALL: "C"
				}
			});
			const stdout = [];
			const stderr = [];
			child.stdout.on("data", (chunk) => stdout.push(chunk));
			child.stderr.on("data", (chunk) => stderr.push(chunk));
			child.on("error", (cause) => reject(new Refusal(`Could not run git: ${cause.message}. Install it, or add it to PATH.`, { cause })));
			child.on("close", (code) => settle({
				code,
				stdout: Buffer.concat(stdout),
				stderr: Buffer.concat(stderr).toString().trim()
			}));
			child.stdin.on("error", () => {});
			child.stdin.end(inputLines.map((line) => `${line}\n`).join(""));
		});
	}
	async bytes(args, inputLines) {
		const result = await this.run(args, inputLines);
		if (result.code !== 0) throw gitFailure(args, result);
		return result.stdout;
	}
	async lines(args, inputLines) {
		return splitLines(await this.bytes(args, inputLines));
	}
	async optionalLines(args) {
		const result = await this.run(args);
		if (result.code !== 0 && result.code !== 1) throw gitFailure(args, result);
		return splitLines(result.stdout);
	}
};
function splitLines(output) {
	return output.toString().split("\n").filter(Boolean);
}
function gitFailure(args, { stderr }) {
	if (/not a git repository/i.test(stderr)) return new Refusal("This folder is not in a git repository. Run tagwright inside a clone.");
	return new Refusal(`git ${args[0]} failed: ${stderr || "it gave no reason"}`);
}
// src/git/head.ts
async function readHead(git, given, hints = {}) {
	const ref = given === "HEAD" ? void 0 : given;
	const refs = (await git.lines([
		"for-each-ref",
		"--format=%(HEAD) %(refname) %(objectname) %(symref)",
		"refs/heads",
		"refs/remotes"
	])).map((line) => {
		const [name = "", sha = "", target = ""] = line.slice(2).split(" ");
		return {
			name,
			sha,
			target,
			isCurrent: line.startsWith("*")
		};
	});
	const current = refs.find(({ isCurrent }) => isCurrent);
	const candidates = [
		ref,
		`refs/heads/${ref}`,
		`refs/remotes/${ref}`,
		`refs/remotes/origin/${ref}`
	];
	const named = ref === void 0 ? current : candidates.flatMap((name) => refs.filter((other) => other.name === name))[0];
	const sha = named?.sha ?? (await git.optionalLines([
		"rev-parse",
		"--verify",
		"--quiet",
		"--end-of-options",
		`${ref ?? "HEAD"}^{commit}`
	]))[0];
	if (!sha) throw new Refusal(ref === void 0 ? "The repository is empty. Make a first commit, then run again." : `This clone has no branch, tag or commit ${quote(ref)}. Correct --ref, or fetch it first.`);
	const branchOf = (name) => name?.replace(/^refs\/(?:heads|remotes\/[^/]+)\//, "");
	const own = hints.named ?? branchOf(named?.target || (named ?? current)?.name);
	const detached = own === void 0 ? hints.detached : void 0;
	const branch = own ?? detached?.branch;
	const names = new Set([...refs.map(({ name }) => branchOf(name)), branch]);
	const [only] = refs.length === 1 && refs[0]?.name.startsWith("refs/heads/") ? names : [];
	return {
		sha,
		branch,
		defaultBranch: hints.detached?.defaultBranch ?? branchOf(refs.find(({ name }) => name === "refs/remotes/origin/HEAD")?.target || void 0) ?? [
			"main",
			"master",
			"trunk"
		].find((name) => names.has(name)) ?? (STAGES.includes(only ?? "") ? void 0 : only),
		isProposed: detached?.isProposed
	};
}
async function readWebUrl(git) {
	const [remote = ""] = await git.optionalLines([
		"config",
		"--get",
		"remote.origin.url"
	]);
	return webUrlOf(remote);
}
function webUrlOf(remote) {
	const [, host = "", path] = /^(?:[\w+]+:\/\/)?(?:[^/]*@)?([\w.-]+)(?::\d+)?[:/]\/?([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(remote) ?? [];
	if (!/github|\.ghe\./.test(host)) return void 0;
	return `https://${!host.includes(".") || /(?:^|\.)github\.com(?:[-_][\w.-]*)?$/.test(host) ? "github.com" : host}/${path}`;
}
// src/run/checking.ts
function startChecks(settings, host, context) {
	const { tools, requires, prTitle, rules, token } = settings;
	if (!hasChecks(settings)) return async () => [];
	const started = import("./chunks/checks.js").then((checks) => {
		const files = new checks.ProjectFiles(workspaceFiles(host, checks.diskFiles(host.workspace), context));
		const environment = {
			folder: host.workspace,
			variables: checks.toolVariables(process.env, token)
		};
		const checkTitle = async () => {
			const proposal = await context.proposal();
			return proposal ? checks.checkTitle(proposal.pullRequest, proposal.commits, rules) : [checks.NO_PULL_REQUEST];
		};
		const titleResults = prTitle ? checkTitle().catch((error) => [{
			...checks.NO_PULL_REQUEST,
			...findingOf(error)
		}]) : [];
		return {
			checks,
			files,
			toolResults: checks.checkTools(tools, files, environment),
			titleResults
		};
	});
	return async ({ plans, packages }) => {
		const { checks, files, toolResults, titleResults } = await started;
		const requirementResults = requires.map((requirement) => checks.checkRequirement(requirement, {
			files,
			plans,
			packages
		}));
		return (await Promise.all([
			toolResults,
			...requirementResults,
			titleResults
		])).flat();
	};
}
function workspaceFiles(host, disk, context) {
	let isCheckout = host.hasCheckout;
	return { async read(paths) {
		const contents = await disk.read(paths);
		isCheckout ||= contents.some((content) => content !== void 0);
		return isCheckout ? contents : (await context.files()).read(paths);
	} };
}
const hasChecks = ({ tools, requires, prTitle }) => tools.length > 0 || requires.length > 0 || prTitle;
// src/checks/requirement-line.ts
function readRequirement(line) {
	if (/^workspace$/i.test(line)) return { kind: "workspace" };
	const [, written, rest] = /^(?![<>=^~[(])((?:"[^"]*"|[^\s"])+)\s+(\S.*)$/.exec(line) ?? [];
	if (!written || !rest) throw new Refusal("expected \"workspace\", or next, a version or a file, then a range");
	const range = unquoted(rest).replace(/^(?:next|compatible)$/i, (word) => word.toLowerCase());
	if (/^next$/i.test(written)) return {
		kind: "next",
		constraint: range === "compatible" ? range : readConstraint(range)
	};
	if (/^v?\d+(?:\.\d+)*(?:[-+][^/#]*)?$/.test(written)) return {
		kind: "version",
		version: readWrittenVersion(written) ?? requireVersion(written, "npm"),
		constraint: readConstraint(range)
	};
	const [, file = "", key] = /^([^#]*)(?:#(.*))?$/.exec(written) ?? [];
	const path = normalizePath(file.replaceAll("\"", "").replaceAll("\\", "/"));
	if (!path) throw new Refusal("expected a relative path that stays inside the workspace");
	if (key === "") throw new Refusal("expected a key after \"#\", such as dependencies.react");
	return {
		kind: "file",
		subject: written,
		path,
		key,
		constraint: range === "next" ? range : readConstraint(range)
	};
}
function needsPlan(requirement) {
	return requirement.kind !== "version" && (requirement.kind !== "file" || requirement.constraint === "next");
}
// src/run/outcome.ts
const NOTHING = {
	sha: "",
	releases: [],
	packages: [],
	planOnlyReason: void 0,
	isPreview: false,
	branchPlanOnlyReason: void 0,
	checks: [],
	warnings: [],
	result: "",
	refusal: void 0
};
function refused(outcome, error) {
	if (error instanceof Refusal) return {
		...outcome,
		refusal: error
	};
	throw error;
}
// src/run/publishing.ts
const MAX_CONFLICTS = 25;
async function publishAll(run, planning, planned, isWanted = () => true) {
	const { settings, host, context, runChecks } = run;
	const releases = [...planned.releases];
	let { checks } = planned;
	try {
		const publisher = host.publisher();
		for (let at = 0, conflicts = 0; at < releases.length;) {
			const plan = releases[at];
			const record = (release) => releases.splice(at, 1, release);
			if (!isWanted(plan) || await publishOne(run, publisher, plan, planning.sha, record)) {
				at++;
				conflicts = 0;
				continue;
			}
			if (++conflicts > MAX_CONFLICTS) throw new Refusal(`Other runs keep taking the next version, last ${plan.tag?.name}. Run the job again.`);
			host.log(`Another run has taken ${plan.tag?.name}. Planning again.`);
			const renewed = (await context.replan(planning)).slice(at, settings.bump === "promote" ? at + 1 : void 0);
			releases.splice(at, renewed.length, ...renewed);
			checks = await runChecks({
				plans: releases,
				packages: planning.packages
			});
			if (failedChecks({ checks }).length > 0) return {
				...planned,
				releases,
				checks,
				planOnlyReason: { kind: "failed-check" }
			};
		}
		return {
			...planned,
			releases,
			checks
		};
	} catch (error) {
		return refused({
			...planned,
			releases,
			checks,
			planOnlyReason: { kind: "failed-run" }
		}, error);
	}
}
async function publishOne({ settings, host }, publisher, plan, sha, record) {
	const { tag, releasable } = plan;
	if (!tag) return true;
	const { annotated, floating, githubRelease } = settings;
	const notes = (maxBytes) => renderNotes(plan, host.webUrl, maxBytes);
	const publication = {
		tag,
		sha,
		line: releasable,
		annotated,
		floating,
		githubRelease,
		notes
	};
	const isNew = plan.status === "planned";
	if (isNew && !await publisher.createTag(publication)) return false;
	const tagged = {
		...plan,
		status: isNew ? "created" : plan.status
	};
	record(tagged);
	record({
		...tagged,
		...await publisher.complete(publication, isNew)
	});
	return true;
}
// src/semver/dialects/x-range.ts
function prereleaseXRange(text) {
	if (typeof text !== "string" || text.length > 256) return null;
	return tryVersion(/^(v?\d+\.\d+\.\d+-(?:alpha|beta|rc))\.[x*]$/i.exec(text.trim())?.[1], "npm");
}
function isNumberXRange(text) {
	return /^v?(?:\d+\.){0,2}[x*](?:\.[x*]){0,2}$/i.test(text.trim());
}
// src/semver/dialects/validation.ts
function validRange(range, options) {
	const compiled = typeof range === "string" ? tryCompile(range, options) : null;
	if (!compiled) return null;
	const { dialect, text } = options?.dialect === "auto" ? detectDialect(range) : {
		dialect: options?.dialect,
		text: range
	};
	if (dialect === "cargo") return VersionReq.parse(text).toString();
	if (dialect === "plain") return Range.parse(text).toString();
	if (dialect === "interval") return parseIntervals(text, true).join(", ");
	return options?.dialect === "auto" && !tryCompile(text, {
		...options,
		dialect
	}) ? compiled.set.toString() : printNpmRange(compiled.clauses);
}
function validVersionOrRange(input, options = {}) {
	if (typeof input !== "string") throw argumentError("input", input, "a version or a range");
	if (options.disallowRanges && (options.disallowVersions || options.onlyXRange)) throw argumentError("option", "disallowRanges", "it without disallowVersions and onlyXRange");
	try {
		return normalize(input, options);
	} catch (error) {
		if (options.throwIfInvalid || !(error instanceof SemVerError)) throw error;
		return null;
	}
}
function normalize(input, options) {
	const grammar = versionGrammar(options);
	if (options.disallowRanges) return requireVersion(input, grammar).version;
	const version = tryVersion(input, grammar);
	if (version && options.disallowVersions) throw argumentError("range", input, "a range that is not a version");
	if (options.onlyXRange) {
		const stage = prereleaseXRange(input);
		if (stage) return version?.version ?? `${stage}.x`;
		if (!isNumberXRange(input)) throw argumentError("range", input, "an x-range such as 1.x or 1.2.*");
	}
	if (version) return version.version;
	compile(input, options);
	return validRange(input, options);
}
// src/semver/sets/extremes.ts
function minVersion(range, options) {
	const isNpm = isNpmText(range, options);
	const stage = isNpm && !options?.compat ? prereleaseXRange(range) : null;
	if (stage) return successor(stage);
	const { set, clauses } = compile(range, options);
	const lowest = set.min();
	if (!isNpm || !lowest?.isPrerelease || !holds(set, lowest.release)) return lowest;
	const spelledOut = clauses.flat().some(({ operator, version }) => {
		return operator !== 2 && version.isPrerelease && version.release.compare(lowest.release) === 0;
	});
	const startsAtZero = options?.compat && byPrecedence(lowest, LOWEST) === 0;
	return options?.includePrerelease && !spelledOut || startsAtZero ? lowest.release : lowest;
}
function upperBound(range, options) {
	const compiled = (forgivesBadInput(options) ? tryCompile : compile)(range, options);
	if (!compiled) return null;
	const ceiling = ceilingOf(compiled);
	if (ceiling === null) return "*";
	const { operator, version } = ceiling;
	if (operator !== 2 || options?.stripOperators) return version.version;
	const floor = floorOf(version.major, version.minor, version.patch);
	return `<${(!version.isPrerelease && compiled.set.intersection(between(floor, version)).isEmpty() ? floor : version).version}`;
}
function xSort(versionsAndRanges, options) {
	return [...new Set(requireList(versionsAndRanges))].map((text) => ({
		text,
		...topOf(text, options)
	})).sort((a, b) => byEnd(a.end, b.end) || Number(a.isRange) - Number(b.isRange)).map(({ text }) => text);
}
function topOf(text, options) {
	const stage = prereleaseXRange(text);
	if (stage) return {
		end: assemble(stage.major, stage.minor, stage.patch, [`${stage.prerelease[0]}-`]),
		isRange: true
	};
	const version = tryVersion(text, "npm");
	if (version) return {
		end: successor(version),
		isRange: false
	};
	const ceiling = ceilingOf(compile(text, options));
	return {
		end: ceiling && endOf(ceiling),
		isRange: true
	};
}
function ceilingOf({ clauses, set }) {
	const capOf = (clause) => clause.filter(endOf).sort(byCap)[0] ?? null;
	const live = clauses.filter((clause) => !set.intersection(clauseSet(clause, "byOrder")).isEmpty());
	const caps = (live.length > 0 ? live : clauses).map(capOf);
	return caps.length === 0 ? ceilingOf(compile("<0.0.0-0", void 0)) : caps.sort(byCap).at(-1) ?? null;
}
function byCap(a, b) {
	return byEnd(a && endOf(a), b && endOf(b));
}
function byEnd(a, b) {
	return a && b ? byPrecedence(a, b) : Number(a === null) - Number(b === null);
}
// src/semver/sets/matching.ts
function satisfies(version, range, options) {
	if (!forgivesBadInput(options)) return holds(parseRange(range, options), requireVersion(version, versionGrammar(options)));
	const set = range instanceof VersionSet ? range : tryCompile(range, options)?.set;
	const parsed = tryVersion(version, grammarOf(options));
	return set !== void 0 && parsed !== null && holds(set, parsed);
}
function maxSatisfying(versions, range, options) {
	const order = options?.compat ? byPrecedence : byPrecedenceThenBuild;
	const found = best(versions, range, options, order);
	if (found !== null || options?.compat || !isNpmText(range, options)) return found;
	return best((tryCompile(range, options)?.clauses ?? []).flatMap((clause) => clause.filter(({ operator, version }) => operator === 2 && !version.isPrerelease).flatMap(({ version: limit }) => versions.filter((candidate) => {
		const parsed = tryVersion(candidate, versionGrammar(options));
		return parsed && byNumbers(parsed, limit) === 0 && clause.every((bound) => bound.test(parsed));
	}))), VersionSet.ALL, options, order);
}
function minSatisfying(versions, range, options) {
	return best(versions, range, options, (a, b) => byPrecedence(b, a));
}
function best(versions, range, options, order) {
	const set = (forgivesBadInput(options) && !options?.throwIfInvalid ? tryCompile : compile)(range, options)?.set;
	const read = options?.throwIfInvalid ? requireVersion : tryVersion;
	const grammar = versionGrammar(options);
	let leader;
	for (const item of requireList(versions)) {
		const version = read(item, grammar);
		if (set && version && holds(set, version) && (!leader || order(version, leader.version) > 0)) leader = {
			item,
			version
		};
	}
	return leader?.item ?? null;
}
function simplifyRange(versions, range, options) {
	const sorted = sort(versions, options);
	const admitted = sorted.map((version) => satisfies(version, range, options));
	const alternatives = [];
	for (let first = admitted.indexOf(true); first >= 0;) {
		const end = admitted.indexOf(false, first);
		if (end < 0) alternatives.push(first === 0 ? "*" : `>=${sorted[first]}`);
		else if (end === first + 1) alternatives.push(`${sorted[first]}`);
		else alternatives.push(first === 0 ? `<=${sorted[end - 1]}` : `${sorted[first]} - ${sorted[end - 1]}`);
		first = end < 0 ? -1 : admitted.indexOf(true, end);
	}
	const simple = alternatives.join(" || ") || "<0.0.0-0";
	const asNpm = {
		...options,
		dialect: "npm"
	};
	return sorted.every((version, at) => satisfies(version, simple, asNpm) === admitted[at]) && simple.length < String(range).length ? simple : String(range);
}
// src/semver/versions/coerce.ts
const NUMBER = String.raw`\d{1,16}(?!\d)`;
const IDENTIFIER = String.raw`(?:\d*[a-zA-Z-][\da-zA-Z-]*|(?:0|[1-9]\d*)(?!\d))`;
const NUMBERS = String.raw`^(${NUMBER})(?:\.(${NUMBER}))?(?:\.(${NUMBER}))?`;
const SUFFIXES = String.raw`((?:-${IDENTIFIER}(?:\.${IDENTIFIER})*)?(?:\+[\da-zA-Z-]+(?:\.[\da-zA-Z-]+)*)?)`;
const BARE = new RegExp(NUMBERS);
const SUFFIXED = new RegExp(NUMBERS + SUFFIXES);
function coerce(text, options) {
	if (text instanceof Version) return text;
	if (typeof text !== "string" && typeof text !== "number") return null;
	const source = String(text);
	const pattern = options?.includePrerelease ? SUFFIXED : BARE;
	let found;
	let foundEnd = -1;
	for (const { index } of source.matchAll(/\d+/g)) {
		const match = pattern.exec(source.slice(index, index + 256 + 1));
		if (!match || index + match[0].length === foundEnd) continue;
		found = match;
		foundEnd = index + match[0].length;
		if (!options?.rtl || foundEnd >= source.length - 1) break;
	}
	if (!found) return null;
	const [, major, minor = "0", patch = "0", suffixes = ""] = found;
	return tryVersion(`${major}.${minor}.${patch}${suffixes}`, grammarOf(options));
}
// src/semver/versions/comparisons.ts
const compare = (a, b, options) => byPrecedence(requireVersion(a, grammarOf(options)), requireVersion(b, grammarOf(options)));
const compareBuild = (a, b, options) => byPrecedenceThenBuild(requireVersion(a, grammarOf(options)), requireVersion(b, grammarOf(options)));
const compareLoose = (a, b) => compare(a, b, { loose: true });
const rcompare = (a, b, options) => compare(b, a, options);
const eq = (a, b, options) => compare(a, b, options) === 0;
const neq = (a, b, options) => compare(a, b, options) !== 0;
const gt = (a, b, options) => compare(a, b, options) > 0;
const gte = (a, b, options) => compare(a, b, options) >= 0;
const lt = (a, b, options) => compare(a, b, options) < 0;
const lte = (a, b, options) => compare(a, b, options) <= 0;
const textOf = (version) => typeof version === "string" ? version : version?.version;
const BY_SIGN = new Map([
	["<", lt],
	["<=", lte],
	[">", gt],
	[">=", gte],
	["", eq],
	["=", eq],
	["==", eq],
	["!=", neq],
	["===", (a, b) => textOf(a) === textOf(b)],
	["!==", (a, b) => textOf(a) !== textOf(b)]
]);
function cmp(a, sign, b, options) {
	const comparison = BY_SIGN.get(sign);
	if (!comparison) throw argumentError("comparator", sign, "one of <, <=, >, >=, =, ==, !=, === and !==");
	return comparison(a, b, options);
}
const diff = (a, b, options) => {
	const first = requireVersion(a, grammarOf(options));
	const second = requireVersion(b, grammarOf(options));
	const order = byPrecedence(first, second);
	if (order === 0) return null;
	const [low, high] = order < 0 ? [first, second] : [second, first];
	if (low.isPrerelease && !high.isPrerelease) {
		if (low.minor === 0 && low.patch === 0) return "major";
		if (byNumbers(low, high) === 0) return low.patch === 0 ? "minor" : "patch";
	}
	const part = [
		"major",
		"minor",
		"patch"
	].find((name) => low[name] !== high[name]);
	if (!part) return "prerelease";
	return high.isPrerelease ? `pre${part}` : part;
};
// src/semver/versions/compatibility.ts
const MAX_U32 = 0xffffffff;
function isCompatible(user, library) {
	const wanted = requireVersion(user, "loose");
	const offered = requireVersion(library, "loose");
	const apiLevel = wanted.major === 0 ? "patch" : "minor";
	return isLooselyCompatible(wanted, offered) && wanted[apiLevel] <= offered[apiLevel];
}
function isLooselyCompatible(a, b) {
	const first = requireVersion(a, "loose");
	const second = requireVersion(b, "loose");
	return first.major === second.major && (first.major > 0 || first.minor === second.minor);
}
function parseVersionNumber(text) {
	if (typeof text !== "string") throw argumentError("version", text, "a string");
	const scanner = new Scanner(text);
	const part = (last) => {
		const start = scanner.position;
		const value = scanner.number(true);
		if (value > MAX_U32) scanner.fail(`a number up to ${MAX_U32}`, "overflow", start);
		if (!last && !scanner.take(46)) scanner.fail("\".\"");
		return value;
	};
	const version = new Version(part(false), part(false), part(true));
	scanPrerelease(scanner, false);
	scanner.build();
	scanner.limitVersion(0);
	if (!scanner.atEnd) scanner.fail("the end of the version");
	scanner.throwIfFaulty("version", "INVALID_VERSION");
	return version;
}
// src/semver/versions/reading.ts
function parse$1(version, options) {
	return tryVersion(version, grammarOf(options));
}
function valid(version, options) {
	return parse$1(version, options)?.version ?? null;
}
function clean(version, options) {
	return valid(typeof version === "string" ? version.trim().replace(/^[=v]+/, "") : version, options);
}
function major(version, options) {
	return requireVersion(version, grammarOf(options)).major;
}
function minor(version, options) {
	return requireVersion(version, grammarOf(options)).minor;
}
function patch(version, options) {
	return requireVersion(version, grammarOf(options)).patch;
}
function prerelease(version, options) {
	const parsed = parse$1(version, options);
	return parsed?.isPrerelease ? parsed.prerelease.map((part) => isNumeric(part) ? Number(part) : part) : null;
}
// src/semver/versions/version-map.ts
var VersionMap = class VersionMap {
	#entries = new Map();
	#groups = new Map();
	constructor(entries = []) {
		for (const [version, value] of entries) this.insert(version, value);
	}
	get size() {
		return this.#entries.size;
	}
	insert(version, value) {
		const key = requireVersion(version, "npm");
		const previous = this.#entries.get(String(key));
		this.#entries.set(String(key), [key, value]);
		if (previous) return previous[1];
		const group = this.#groups.get(groupOf(key)) ?? [];
		group.splice(group.findLastIndex((other) => byPrecedenceThenBuild(other, key) < 0) + 1, 0, key);
		this.#groups.set(groupOf(key), group);
		return null;
	}
	tryInsert(version, value) {
		if (this.#exact(version)) return false;
		this.insert(version, value);
		return true;
	}
	remove(version) {
		const entry = this.#exact(version);
		if (!entry) return null;
		const [key, value] = entry;
		this.#entries.delete(String(key));
		const rest = (this.#groups.get(groupOf(key)) ?? []).filter((other) => String(other) !== String(key));
		if (rest.length > 0) this.#groups.set(groupOf(key), rest);
		else this.#groups.delete(groupOf(key));
		return value;
	}
	get(version) {
		return this.getVersion(version)?.[1] ?? null;
	}
	getVersion(version) {
		const key = requireVersion(version, "npm");
		const alternate = key.build.length === 0 ? this.#groups.get(groupOf(key))?.at(-1) : void 0;
		return this.#exact(key.isPrerelease ? key : alternate ?? key);
	}
	getExact(version) {
		return this.#exact(version)?.[1] ?? null;
	}
	getOrLatest(version) {
		return this.getOrLatestVersion(version)?.[1] ?? null;
	}
	getOrLatestVersion(version) {
		return version === void 0 || version === null ? this.getLatest() : this.getVersion(version);
	}
	getLatest() {
		const tops = [...this.#groups.values()].map((group) => group.at(-1));
		if (tops.length === 0) return null;
		return this.#exact(tops.reduce((top, other) => byPrecedenceThenBuild(other, top) > 0 ? other : top));
	}
	clone() {
		return new VersionMap(this);
	}
	[Symbol.iterator]() {
		return [...this.#entries.values()].map((entry) => [...entry]).sort(([a], [b]) => byPrecedenceThenBuild(a, b)).values();
	}
	#exact(version) {
		const entry = this.#entries.get(String(requireVersion(version, "npm")));
		return entry ? [...entry] : null;
	}
};
function groupOf(version) {
	if (version.isPrerelease || version.major === 0 && version.minor === 0) return version.version;
	return version.major > 0 ? `${version.major}` : `0.${version.minor}`;
}
// src/semver/index.ts
var semver_exports = __exportAll({
	Comparator: () => Comparator,
	Interval: () => Interval,
	Range: () => Range,
	SemVerError: () => SemVerError,
	Version: () => Version,
	VersionMap: () => VersionMap,
	VersionReq: () => VersionReq,
	VersionSet: () => VersionSet,
	clean: () => clean,
	cmp: () => cmp,
	coerce: () => coerce,
	compare: () => compare,
	compareBuild: () => compareBuild,
	compareLoose: () => compareLoose,
	constants: () => constants,
	counterexample: () => counterexample,
	diff: () => diff,
	difference: () => difference,
	eq: () => eq,
	errors: () => SemVerError,
	gt: () => gt,
	gte: () => gte,
	gtr: () => gtr,
	inc: () => inc,
	intersection: () => intersection,
	intersects: () => intersects,
	isCompatible: () => isCompatible,
	isLooselyCompatible: () => isLooselyCompatible,
	lt: () => lt,
	lte: () => lte,
	ltr: () => ltr,
	major: () => major,
	maxSatisfying: () => maxSatisfying,
	minSatisfying: () => minSatisfying,
	minVersion: () => minVersion,
	minor: () => minor,
	mismatch: () => mismatch,
	neq: () => neq,
	nextVersion: () => nextVersion,
	outside: () => outside,
	parse: () => parse$1,
	parseRange: () => parseRange,
	parseVersionNumber: () => parseVersionNumber,
	patch: () => patch,
	prerelease: () => prerelease,
	rcompare: () => rcompare,
	rsort: () => rsort,
	satisfies: () => satisfies,
	simplifyRange: () => simplifyRange,
	sort: () => sort,
	subset: () => subset,
	union: () => union,
	upperBound: () => upperBound,
	valid: () => valid,
	validRange: () => validRange,
	validVersionOrRange: () => validVersionOrRange,
	xSort: () => xSort
});
// src/run/query.ts
const INCREMENTS = "major, minor, patch, premajor, preminor, prepatch, prerelease, or release for a prerelease";
const TAGS = "@tags";
const FUNCTIONS = new Map(Object.entries({
	VERSION: "clean coerce major minor parse parseVersionNumber patch prerelease valid",
	"VERSION VERSION": "compare compareBuild compareLoose diff eq gt gte isCompatible isLooselyCompatible lt lte neq rcompare",
	"VERSION SIGN VERSION": "cmp",
	"VERSION INCREMENT [IDENTIFIER] [BASE]": "inc",
	"VERSION [STEP]": "nextVersion",
	"VERSION RANGE": "gtr ltr mismatch satisfies",
	"VERSION RANGE DIRECTION": "outside",
	RANGE: "minVersion parseRange upperBound validRange validVersionOrRange",
	"RANGE RANGE": "counterexample difference intersection subset union",
	"RANGE [RANGE]": "intersects",
	"VERSIONS…": "rsort sort xSort",
	"VERSIONS… RANGE": "maxSatisfying minSatisfying simplifyRange"
}).flatMap(([signature, names]) => names.split(" ").map((name) => [name, signature.split(" ")])));
const OPTIONS = "dialect loose includePrerelease compat rtl throwIfInvalid stripOperators disallowRanges disallowVersions onlyXRange".split(" ");
function readQuery(text) {
	const [name = "", ...rest] = splitWords(text);
	const parameters = FUNCTIONS.get(name) ?? expected(`one of these functions first: ${[...FUNCTIONS.keys()].sort().join(", ")}`);
	const isOption = (word) => /^(?:[a-z]{2,}=|\{)/i.test(word);
	const words = rest.filter((word) => !isOption(word));
	const takesList = parameters[0] === "VERSIONS…";
	const required = parameters.filter((parameter) => !parameter.startsWith("[")).length;
	const listEnd = takesList ? words.length - parameters.length + 1 : 0;
	if (words.length < required || !takesList && words.length > parameters.length || words.includes(TAGS, listEnd)) expected(`${name} ${parameters.join(" ")}, with quotes around an argument that holds spaces`);
	return {
		name,
		words,
		options: {
			dialect: "auto",
			...Object.fromEntries(rest.filter(isOption).flatMap(readOptions))
		}
	};
}
function readOptions(word) {
	const [name = "", value] = word.split("=", 2);
	return (word.startsWith("{") ? Object.entries(readJson(word)) : [[name, value]]).map(([key, given]) => {
		if (!OPTIONS.includes(key)) expected(`options among ${OPTIONS.join(", ")}`);
		if (key === "dialect") return [key, given];
		return [key, /^(?:true|false)$/.test(String(given)) ? String(given) === "true" : expected(`${key}=true or ${key}=false`)];
	});
}
function readJson(word) {
	try {
		return JSON.parse(word);
	} catch {
		return expected(`JSON inside single quotes, not ${quote(word)}`);
	}
}
const usesTags = ({ words }) => words.includes(TAGS);
function answerQuery(query, tagVersions) {
	let answer;
	try {
		answer = Reflect.apply(Reflect.get(semver_exports, query.name), void 0, argumentsOf(query, tagVersions));
	} catch (cause) {
		if (cause instanceof SemVerError) throw new Refusal(`query: ${cause.message}.`, { cause });
		throw cause;
	}
	if (query.name === "inc" && answer === null) throw new Refusal(`query: inc has no answer for ${quote(query.words.join(" "))}. It takes a version, then one of ${INCREMENTS}.`);
	return Array.isArray(answer) || answer?.constructor === Object ? JSON.stringify(answer) : String(answer ?? "");
}
function argumentsOf({ name, words, options }, tagVersions) {
	const parameters = FUNCTIONS.get(name) ?? [];
	if (name === "nextVersion") return [...words];
	if (name === "inc") return [
		words[0],
		words[1],
		options,
		words[2],
		words[3] === "false" ? false : words[3]
	];
	if (parameters[0] !== "VERSIONS…") return [...words, options];
	const listEnd = words.length - parameters.length + 1;
	return [
		words.slice(0, listEnd).flatMap((word) => {
			if (word === TAGS) return tagVersions;
			return /^\[\s*["\]]/.test(word) ? Object.values(readJson(word)) : [word];
		}),
		...words.slice(listEnd),
		options
	];
}
// src/history/after-merge.ts
const MERGED = "the merged pull request";
function forkPoint(commits) {
	const own = new Set(commits.map(({ sha }) => sha));
	return commits.flatMap(({ parents }) => parents).find((sha) => !own.has(sha));
}
function afterMerge(history, tip, result, headSha, fork) {
	const { method, message, commits } = result;
	const isMerge = method === "merge";
	const written = message === void 0 ? [] : [{
		sha: MERGED,
		parents: isMerge ? [tip, headSha] : [tip],
		message,
		time: Number.MAX_SAFE_INTEGER,
		pending: true
	}];
	const own = new Set(commits.map(({ sha }) => sha));
	const real = (shas) => new Set([...shas].filter((sha) => sha !== "the merged pull request" && (isMerge || !own.has(sha))));
	const extended = (range, base) => {
		const released = base !== void 0 && own.has(base) ? new CommitGraph(commits).ancestry(base).members : void 0;
		return {
			commits: [...[...written, ...commits.filter(({ sha }) => !released?.has(sha))], ...range.commits],
			complete: range.complete
		};
	};
	return {
		rangeLimit: history.rangeLimit,
		head: () => history.head(),
		tagNames: (prefixes) => history.tagNames(prefixes),
		locate: (tags) => history.locate(tags),
		tagsOn: (shas, tags) => history.tagsOn(real(shas), tags),
		async firstAncestors(lists) {
			const [found, merged] = await Promise.all([history.firstAncestors(lists), history.tagsOn(real(own), lists.flat())]);
			return lists.map((tags, at) => tags.find((tag) => tag === found[at] || merged.has(tag)));
		},
		descendants: async () => new Set(),
		ancestorsAmong: (shas) => history.ancestorsAmong(shas),
		ranges: async (bases) => (await history.ranges(bases, tip)).map((range, at) => extended(range, bases[at])),
		newest: async (count) => extended(await history.newest(count)),
		changedPaths: (steps, scope) => history.changedPaths(steps.map((step) => step.after === "the merged pull request" ? {
			before: fork ?? headSha,
			after: headSha
		} : step), scope)
	};
}
// src/plan/preview.ts
async function previewMerge(history, layout, request, { pullRequest, commits }) {
	const merged = {
		...request,
		head: MERGED
	};
	const fork = forkPoint(commits);
	const results = mergeResultsOf(pullRequest, commits);
	const options = [];
	for (const result of results) {
		const future = afterMerge(history, request.head, result, pullRequest.headSha, fork);
		const facts = await gatherFacts(future, layout, merged);
		options.push(...facts.map((own) => ({
			method: result.method,
			plan: planRelease(own, merged)
		})));
	}
	return [...groupBy(options, ({ plan }) => plan.releasable.name).values()].map(highest).map((plan, at) => at === 0 ? {
		...plan,
		warnings: [...plan.warnings, ...droppedBySquash(results, commits, request)]
	} : plan);
}
function highest(options) {
	const { plan } = options.reduce((best, other) => {
		const [top, next] = [best.plan.tag?.version, other.plan.tag?.version];
		return next && (!top || next.compare(top) > 0) ? other : best;
	});
	if (options.every((option) => option.plan.tag?.name === plan.tag?.name)) return plan;
	const results = options.map(({ method, plan }) => ({
		method,
		version: plan.tag?.version
	}));
	return {
		...plan,
		warnings: [...plan.warnings, {
			kind: "merge-methods-differ",
			results
		}]
	};
}
function droppedBySquash(results, commits, { policy }) {
	const message = results.find(({ method }) => method === "squash")?.message;
	const breakingIn = (list) => classify(list, policy).find(({ change, excluded }) => change.breaking && !excluded);
	const entry = breakingIn(commits);
	return entry && message !== void 0 && !breakingIn([{
		sha: "the merged pull request",
		parents: [],
		message,
		time: 0
	}]) ? [{
		kind: "squash-drops-breaking",
		entry
	}] : [];
}
// src/run/run-context.ts
var RunContext = class {
	#settings;
	#host;
	#trigger;
	#willPlan;
	constructor(settings, host, trigger, willPlan) {
		this.#settings = settings;
		this.#host = host;
		this.#trigger = trigger;
		this.#willPlan = willPlan;
	}
	#pullRequest = once(async () => this.#host.pullRequest?.());
	#history = once(async () => {
		const pullRequest = await this.#pullRequest();
		const revision = pullRequest ? { ref: `refs/heads/${pullRequest.baseBranch}` } : this.#trigger.revision;
		return this.#host.history(revision, this.#willPlan ? tagStartOf(this.#settings) : void 0);
	});
	proposal = once(async () => {
		const pullRequest = await this.#pullRequest();
		if (!pullRequest) return void 0;
		const history = await this.#history();
		const [range] = await history.ranges([(await history.head()).sha], pullRequest.headSha);
		if (range?.complete) return {
			pullRequest,
			commits: newestFirst(range.commits)
		};
		throw new Refusal("The pull request has more than 10,000 commits, which is more than the API gives. Split it.");
	});
	files = once(async () => {
		const { revision } = this.#trigger;
		const known = (await this.#pullRequest())?.filesSha ?? ("sha" in revision ? revision.sha : void 0);
		return this.#host.commitFiles(known ?? (await (await this.#history()).head()).sha);
	});
	async plan() {
		const history = await this.#history();
		const workspaceRead = readWorkspace(this.#settings, this.files);
		workspaceRead.catch(() => {});
		const [head, proposal] = await Promise.all([history.head(), this.proposal()]);
		const workspace = await workspaceRead;
		const { branch, planOnlyReason, isRerun, tag } = this.#trigger;
		const channel = channelOf(head.branch ?? branch, head.defaultBranch, this.#settings);
		const request = {
			head: head.sha,
			channel,
			policy: this.#settings,
			isRerun,
			eventTag: tag
		};
		const proposed = head.isProposed ? { kind: "ci-pull-request" } : void 0;
		const isDetached = channel.planOnlyReason?.kind === "no-branch" && this.#trigger.isInClone && !tag && !this.#settings.releaseAs;
		const warnings = [...workspace.warnings, ...isDetached ? [{ kind: "detached-head" }] : []];
		const plans = proposal ? await previewMerge(history, workspace.layout, request, proposal) : await planAll(history, workspace, request);
		const sha = proposal?.pullRequest.headSha ?? head.sha;
		return {
			...workspace,
			warnings,
			request,
			sha,
			plans,
			planOnlyReason: planOnlyReason ?? proposed ?? channel.planOnlyReason
		};
	}
	replan(planning) {
		const { request } = planning;
		return planAll(this.#host.history({ sha: request.head }, tagStartOf(this.#settings)), planning, {
			...request,
			isRerun: true
		});
	}
};
async function planAll(history, { layout }, request) {
	return (await gatherFacts(history, layout, request)).map((facts) => planRelease(facts, request));
}
// src/run/pipeline.ts
async function runPipeline(settings, host, trigger) {
	const isIdle = settings.mode === "check" && !hasChecks(settings) && !settings.comment;
	const start = {
		...NOTHING,
		warnings: [...trigger.warnings ?? [], ...isIdle ? [{ kind: "nothing-to-check" }] : []]
	};
	if (settings.query) return answer(settings.query, settings, host, trigger).then((result) => ({
		...start,
		result
	}), (error) => refused(start, error));
	const isPreview = host.pullRequest !== void 0;
	const willPlan = settings.mode === "release" || settings.requires.some(needsPlan) || settings.comment && isPreview;
	const context = new RunContext(settings, host, trigger, willPlan);
	const runChecks = startChecks(settings, host, context);
	let planning;
	let outcome = {
		...start,
		isPreview
	};
	try {
		planning = willPlan ? await context.plan() : void 0;
	} catch (error) {
		outcome = refused(outcome, error);
	}
	outcome = {
		...outcome,
		checks: await runChecks(planning ?? {
			plans: [],
			packages: []
		})
	};
	if (!planning) return outcome;
	const { sha, plans, packages, request, warnings } = planning;
	const branchPlanOnlyReason = request.channel.planOnlyReason;
	outcome = {
		...outcome,
		sha,
		releases: plans,
		packages,
		branchPlanOnlyReason,
		warnings: [...start.warnings, ...warnings]
	};
	const run = {
		settings,
		host,
		context,
		runChecks
	};
	const ownReason = settingsReason(settings, outcome);
	const planOnlyReason = planning.planOnlyReason ?? ownReason;
	if (!planOnlyReason) return publishAll(run, planning, outcome);
	const completes = trigger.isTagPush && !ownReason;
	const isPushed = ({ status, tag }) => status === "existing" && tag?.name === trigger.tag;
	return completes && plans.some(isPushed) ? publishAll(run, planning, {
		...outcome,
		planOnlyReason
	}, isPushed) : {
		...outcome,
		planOnlyReason
	};
}
function settingsReason({ mode, dryRun }, outcome) {
	if (hasFailed(outcome)) return { kind: "failed-check" };
	if (mode === "check") return { kind: "check-mode" };
	return dryRun ? { kind: "dry-run" } : void 0;
}
async function answer(query, settings, host, { revision }) {
	if (!usesTags(query)) return answerQuery(query, []);
	const history = host.history(revision, tagStartOf(settings));
	const line = repositoryLine(settings);
	const [names] = await Promise.all([history.tagNames(line.prefixes), host.requireAllTags?.()]);
	const tags = versionTags(names, line).reverse();
	const commits = await history.locate(namesOf(tags));
	return answerQuery(query, [...new Set(tags.filter(({ name }) => commits.has(name)).map(({ version }) => String(version)))]);
}
// node_modules/fastest-levenshtein/esm/mod.js
const peq = new Uint32Array(65536);
const myers_32 = (a, b) => {
	const n = a.length;
	const m = b.length;
	const lst = 1 << n - 1;
	let pv = -1;
	let mv = 0;
	let sc = n;
	let i = n;
	while (i--) peq[a.charCodeAt(i)] |= 1 << i;
	for (i = 0; i < m; i++) {
		let eq = peq[b.charCodeAt(i)];
		const xv = eq | mv;
		eq |= (eq & pv) + pv ^ pv;
		mv |= ~(eq | pv);
		pv &= eq;
		if (mv & lst) sc++;
		if (pv & lst) sc--;
		mv = mv << 1 | 1;
		pv = pv << 1 | ~(xv | mv);
		mv &= xv;
	}
	i = n;
	while (i--) peq[a.charCodeAt(i)] = 0;
	return sc;
};
const myers_x = (b, a) => {
	const n = a.length;
	const m = b.length;
	const mhc = [];
	const phc = [];
	const hsize = Math.ceil(n / 32);
	const vsize = Math.ceil(m / 32);
	for (let i = 0; i < hsize; i++) {
		phc[i] = -1;
		mhc[i] = 0;
	}
	let j = 0;
	for (; j < vsize - 1; j++) {
		let mv = 0;
		let pv = -1;
		const start = j * 32;
		const vlen = Math.min(32, m) + start;
		for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
		for (let i = 0; i < n; i++) {
			const eq = peq[a.charCodeAt(i)];
			const pb = phc[i / 32 | 0] >>> i & 1;
			const mb = mhc[i / 32 | 0] >>> i & 1;
			const xv = eq | mv;
			const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
			let ph = mv | ~(xh | pv);
			let mh = pv & xh;
			if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
			if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
			ph = ph << 1 | pb;
			mh = mh << 1 | mb;
			pv = mh | ~(xv | ph);
			mv = ph & xv;
		}
		for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
	}
	let mv = 0;
	let pv = -1;
	const start = j * 32;
	const vlen = Math.min(32, m - start) + start;
	for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] |= 1 << k;
	let score = m;
	for (let i = 0; i < n; i++) {
		const eq = peq[a.charCodeAt(i)];
		const pb = phc[i / 32 | 0] >>> i & 1;
		const mb = mhc[i / 32 | 0] >>> i & 1;
		const xv = eq | mv;
		const xh = ((eq | mb) & pv) + pv ^ pv | eq | mb;
		let ph = mv | ~(xh | pv);
		let mh = pv & xh;
		score += ph >>> m - 1 & 1;
		score -= mh >>> m - 1 & 1;
		if (ph >>> 31 ^ pb) phc[i / 32 | 0] ^= 1 << i;
		if (mh >>> 31 ^ mb) mhc[i / 32 | 0] ^= 1 << i;
		ph = ph << 1 | pb;
		mh = mh << 1 | mb;
		pv = mh | ~(xv | ph);
		mv = ph & xv;
	}
	for (let k = start; k < vlen; k++) peq[b.charCodeAt(k)] = 0;
	return score;
};
const distance = (a, b) => {
	if (a.length < b.length) {
		const tmp = b;
		b = a;
		a = tmp;
	}
	if (b.length === 0) return a.length;
	if (a.length <= 32) return myers_32(a, b);
	return myers_x(a, b);
};
const closest = (str, arr) => {
	let min_distance = 1e400;
	let min_index = 0;
	for (let i = 0; i < arr.length; i++) {
		const dist = distance(str, arr[i]);
		if (dist < min_distance) {
			min_distance = dist;
			min_index = i;
		}
	}
	return arr[min_index];
};
// src/support/nearest.ts
function nearestOf(typed, names) {
	const text = typed.slice(0, 100).toLowerCase();
	return text.length > 2 && names.find((name) => name.startsWith(text)) || closest(text, names);
}
// src/run/settings/inputs.ts
const DEFAULTS = {
	token: "",
	mode: "release",
	"dry-run": "false",
	ref: "",
	"tag-prefix": "auto",
	branches: "",
	prerelease: "",
	"prerelease-start": "0",
	bump: "auto",
	"min-bump": "",
	"release-as": "",
	rules: "",
	sections: "",
	"squash-bodies": "false",
	"initial-version": "0.1.0",
	"zero-major": "cap",
	"build-metadata": "",
	paths: "",
	packages: "",
	annotated: "false",
	"floating-tags": "",
	"github-release": "false",
	tools: "",
	requires: "",
	"pr-title": "false",
	comment: "false",
	query: ""
};
const INPUT_NAMES = Object.keys(DEFAULTS);
// src/run/settings/values.ts
function oneOf(...choices) {
	const listed = `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
	return (text) => choices.find((choice) => choice === text.toLowerCase()) ?? expected(listed);
}
const readBoolean = (text) => oneOf("true", "false")(text) === "true";
function readCounter(text) {
	return /^\d{1,15}$/.test(text) ? Number(text) : expected("a whole number, such as 0 or 1");
}
function readVersion(text) {
	return tryVersion(text, "npm") ?? expected("a full semantic version, such as 1.2.3 or 2.0.0-rc.1");
}
function readStableVersion(text) {
	const version = tryVersion(text, "npm");
	return version && String(version) === version.release.version ? version : expected("a stable version, such as 1.0.0");
}
function readStage(text) {
	if (/^(?:stable|none|no)$/i.test(text)) return void 0;
	const isOtherWord = /^(?:\d+|true|false|yes|y|n|on|off|null|undefined|auto)$/i.test(text);
	if (!(/^(?:[\da-z-]|\{branch\})+$/i.test(text) && text.length <= 100 && !isOtherWord)) expected("a stage name of letters, digits and hyphens, such as beta, or none");
	return text.replaceAll(/\{branch\}/gi, "{branch}");
}
function readBuildMetadata(text) {
	return (text.endsWith(".lock") ? null : tryVersion(`0.0.0+${text}`, "strict"))?.build ?? expected("letters, digits and hyphens, with dots between, such as build.42");
}
function readRef(text) {
	return isRefName(text.replace(/(?:[~^]\d*){1,20}$/, "")) ? text : expected("a branch, a tag or a commit SHA");
}
function addressed(read) {
	return (line) => {
		const [key, value] = splitAssignment(line);
		if (value === void 0) return {
			package: void 0,
			value: read(line)
		};
		return {
			package: readName(key),
			value: read(value)
		};
	};
}
function readName(text) {
	return /^[^\s"'`,]+$/.test(text) ? text : expected("a package's name, with no quotes");
}
function readTagPrefix(text) {
	if (/^auto$/i.test(text)) return void 0;
	if (/^none$/i.test(text)) return "";
	const sample = `${text.replaceAll(/\{(?:name|path)\}/g, "name")}1.0.0`;
	return isRefName(sample) && !/[{}"'`$,<>|]|^refs\/|^(?:true|false|null|undefined)1/i.test(sample) ? text : expected("auto, none, or text with no quotes that can begin a git tag, such as v, app/v or {name}@");
}
const readLevel = oneOf(...LEVELS);
function readSection(line) {
	const [type, heading] = splitAssignment(line);
	if (!heading || !/^[a-z][\w-]*$/i.test(type)) return expected("TYPE = HEADING, or TYPE = none");
	return [type.toLowerCase(), /^none$/i.test(heading) ? void 0 : unquoted(heading)];
}
function splitAssignment(line) {
	const [, key = line, value] = /^([^=]*)=(.*)$/.exec(line) ?? [];
	return [key.trim(), value?.trim()];
}
function readBranchRule(line) {
	const [glob, stage] = splitAssignment(line);
	const outsideGroups = glob.replaceAll(/\{[^{}]*\}|\([^()]*\)/g, "");
	if (!/^[^\s!]\S*$/.test(glob) || /[,|]/.test(outsideGroups.replace(/\{.*\}/, "")) || /^\[[^\]]*\]$|^[\^/]|\$$|\/$|[:"'`\\]|(?:^|\/)\.[*+]/.test(glob)) expected("GLOB or GLOB = STAGE, one a line and with no quotes, such as \"release/*\" or \"next = beta\"");
	return {
		glob: glob.replace(/^refs\/heads\//, ""),
		stage: stage === void 0 ? void 0 : readStage(stage)
	};
}
function readRule(line) {
	const [key, text] = splitAssignment(line.toLowerCase());
	const level = LEVELS.find((name) => name === text);
	if (level && /^(?:\*|[a-z][\w-]*(?:\([^()]+\))?)$/.test(key)) return [key, level];
	return expected("TYPE = LEVEL, TYPE(SCOPE) = LEVEL or * = LEVEL, where LEVEL is none, patch, minor or major");
}
function plainPath(text) {
	const path = unquoted(text.trim());
	if (/,[\s!]|^- |^\[.*\]$|["']$/.test(path) || path === text.trim() && /^["']/.test(path)) expected("one path a line, with no commas, dashes or brackets");
	return path.replaceAll(/\\(?![[\](){}?!])/g, "/");
}
function readPath(line) {
	const [, mark = "", rest = ""] = /^(!?)(.*)$/s.exec(unquoted(line)) ?? [];
	return (rest.trim() === "" ? void 0 : readPathPattern(mark + plainPath(rest))) ?? expected("a folder or glob inside the repository");
}
function readPackage(line) {
	const [name, written] = splitAssignment(line);
	const path = written ? normalizePath(plainPath(written)) : void 0;
	return path !== void 0 && isRefName(readName(name)) ? {
		name,
		path
	} : expected("\"auto\" alone, or NAME = PATH with a folder inside the repository");
}
function readFloatingKinds(line) {
	return line.split(/[\s,]+/).filter(Boolean).flatMap((word) => {
		const kind = oneOf("major", "minor", "both")(word);
		return kind === "both" ? ["major", "minor"] : [kind];
	});
}
// src/run/settings/settings.ts
const MAX_LINE_LENGTH = 5e3;
const MAX_FAULTS = 50;
function readSettings(inputs) {
	const faults = [];
	const textOf = (name) => inputs[name]?.trim() || DEFAULTS[name];
	const attempt = (place, text, read) => {
		try {
			if (text.length > MAX_LINE_LENGTH && place !== "query") expected(`at most ${count(MAX_LINE_LENGTH, "character")}`);
			return [read(text)];
		} catch (error) {
			if (!(error instanceof Refusal || error instanceof SemVerError)) throw error;
			faults.push(`${place}: ${quote(text)}: ${error.message}.`);
			return [];
		}
	};
	const optional = (name, read) => textOf(name) === "" ? void 0 : attempt(name, textOf(name), read)[0];
	const one = (name, read) => optional(name, read) ?? read(DEFAULTS[name]);
	const list = (name, read) => {
		const hasLines = name !== "tag-prefix" || textOf(name).includes("\n");
		return listLines(inputs[name] ?? "").flatMap(({ text, line }) => attempt(hasLines ? `${name}, line ${line}` : name, text, read));
	};
	const unlessEmpty = (items) => items.length > 0 ? items : void 0;
	const findsPackages = listLines(textOf("packages")).map(({ text }) => text).join().toLowerCase() === "auto";
	const settings = {
		token: textOf("token"),
		mode: one("mode", oneOf("release", "check", "query")),
		dryRun: one("dry-run", readBoolean),
		ref: optional("ref", readRef),
		tagPrefix: list("tag-prefix", addressed(readTagPrefix)),
		branches: unlessEmpty(list("branches", readBranchRule)),
		prerelease: optional("prerelease", readStage),
		prereleaseStart: one("prerelease-start", readCounter),
		bump: one("bump", oneOf("auto", "patch", "minor", "major", "promote")),
		minBump: list("min-bump", addressed(readLevel)),
		releaseAs: optional("release-as", readVersion),
		rules: new Map(list("rules", readRule)),
		sections: new Map(list("sections", readSection)),
		squashBodies: one("squash-bodies", oneOf("true", "false", "all")),
		initialVersion: one("initial-version", readStableVersion),
		zeroMajor: one("zero-major", oneOf("cap", "shift", "graduate")),
		buildMetadata: optional("build-metadata", readBuildMetadata) ?? [],
		paths: list("paths", readPath),
		packages: findsPackages ? "auto" : unlessEmpty(list("packages", readPackage)),
		annotated: one("annotated", readBoolean),
		floating: [...new Set(list("floating-tags", readFloatingKinds).flat())],
		githubRelease: RELEASE_KINDS[one("github-release", oneOf("true", "false", "draft"))],
		tools: list("tools", readToolLine),
		requires: list("requires", readRequirement),
		prTitle: one("pr-title", readBoolean),
		comment: one("comment", readBoolean),
		query: optional("query", readQuery)
	};
	faults.push(...conflicts(settings, textOf));
	if (faults.length === 0) return settings;
	throw new UsageError(faults.length === 1 ? faults.join() : [`${faults.length} settings cannot be used:`, ...faults.slice(0, MAX_FAULTS)].join("\n- "));
}
const RELEASE_KINDS = {
	true: "published",
	false: "none",
	draft: "draft"
};
function conflicts({ mode, token, tagPrefix, minBump, requires, releaseAs, buildMetadata }, textOf) {
	const hasPackages = listLines(textOf("packages")).length > 0;
	const general = tagPrefix.filter((line) => line.package === void 0);
	const byPackage = Object.entries({
		"tag-prefix": tagPrefix,
		"min-bump": minBump
	});
	return [
		[/[^\x21-\x7e]/.test(token), "token: it holds a space, a line break or another character that no token has."],
		[mode === "query" && textOf("query") === "", "query: mode: query needs one, such as \"satisfies 1.4.0 ^1.2\"."],
		[textOf("mode").toLowerCase() !== "query" && textOf("query") !== "", `query: ${quote(textOf("query"))} needs mode: query.`],
		[!hasPackages && tagPrefix.some(({ value }) => value?.includes("{")), `tag-prefix: ${quote(textOf("tag-prefix"))}: {name} and {path} need the packages setting.`],
		[general.length > 1 && general.some(({ value }) => value === void 0), `tag-prefix: ${quote(textOf("tag-prefix"))}: auto cannot stand beside other prefixes. List them all, the one to write first.`],
		...byPackage.map(([name, lines]) => [!hasPackages && lines.some((line) => line.package !== void 0), `${name}: a line PACKAGE = … needs the packages setting.`]),
		[!hasPackages && requires.some(({ kind }) => kind === "workspace"), "requires: \"workspace\" needs the packages setting, such as packages: auto."],
		[Boolean(releaseAs?.build.length) && buildMetadata.length > 0, `release-as: "${releaseAs}" has build metadata, and so does build-metadata. Keep one.`]
	].filter(([isBroken]) => isBroken).map(([, fault]) => fault);
}
// src/cli/help.ts
const PLANNING = "ref branch tag-prefix branches prerelease prerelease-start bump min-bump release-as rules squash-bodies initial-version zero-major build-metadata paths packages";
const COMMANDS = {
	next: [
		"",
		"Print the next version of this clone",
		`json explain ${PLANNING} tools requires`
	],
	notes: [
		"",
		"Print its release notes",
		`json explain ${PLANNING} sections`
	],
	tag: [
		"",
		"Tag it, in this clone only",
		`json explain ${PLANNING} annotated floating-tags dry-run tools requires`
	],
	check: [
		"",
		"Run the checks of --tools and --requires",
		`json tools requires ${PLANNING}`
	],
	lint: [
		"FILE",
		"Judge a commit message's title, as pr-title does",
		"title rules"
	],
	query: [
		"FUNCTION ARG…",
		"Call a semver function: query maxSatisfying @tags ^1.2",
		"json tag-prefix"
	],
	audit: [
		"",
		"Replay past releases, and list where the version would differ",
		"json ref tag-prefix prerelease-start rules squash-bodies initial-version zero-major paths packages"
	]
};
const FLAGS = [
	["--json", "Print the answer, or every output, as JSON"],
	["--explain", "Say why, on standard error"],
	["--title TEXT", "For lint: this title, instead of a file"],
	["--ref REF", "Another commit or branch"],
	["--branch NAME", "The branch to plan as"],
	["--tag-prefix TEXT *", "auto (default), none, or literal text; then former prefixes"],
	["--branches 'GLOB = STAGE' *", "Release branches; without a stage they are stable"],
	["--prerelease STAGE", "Release this stage on any branch"],
	["--prerelease-start N", "The first counter (default 0)"],
	["--bump LEVEL", "auto (default), patch, minor, major or promote"],
	["--min-bump LEVEL *", "At least this level; or 'PACKAGE = LEVEL'"],
	["--release-as VERSION", "An exact version"],
	["--rules 'TYPE = LEVEL' *", "Levels by type, TYPE(SCOPE), or * for any other commit"],
	["--sections 'TYPE = TEXT' *", "Headings of the notes; none hides a type"],
	["--squash-bodies [all]", "Count \"* feat: …\" entries under other titles, or under all"],
	["--initial-version X.Y.Z", "The first release (default 0.1.0)"],
	["--zero-major RULE", "Below 1.0.0: cap (default), shift or graduate"],
	["--build-metadata TEXT", "Text after +"],
	["--paths GLOB *", "Count only commits that touch these; ! excludes"],
	["--packages 'NAME = PATH' *", "Or auto, or a glob of folders; ! excludes"],
	["--annotated", "Make annotated tags"],
	["--floating-tags KIND *", "Also move v1 (major) or v1.2 (minor)"],
	["--dry-run", "Write nothing"],
	["--tools 'NAME RANGE' *", "Or auto, for what the project's files declare"],
	["--requires 'WHAT RANGE' *", "Such as 'next <2' or 'package.json next'"]
];
const nameOf = (usage) => usage.slice(2).split(" ")[0] ?? "";
const rows = (list) => list.map(([usage, meaning]) => `  ${usage.padEnd(27)} ${meaning}`).join("\n");
const LIST_FLAGS = FLAGS.filter(([usage]) => usage.endsWith("*")).map(([usage]) => nameOf(usage));
function helpFor(command) {
	const commands = Object.entries(COMMANDS).map(([name, [args, meaning]]) => [`${name} ${args}`, meaning]);
	const [args, meaning, names] = command ? COMMANDS[command] : [];
	return [
		`Usage: tagwright ${command ? `${command} ${args}`.trim() : "COMMAND"} [FLAGS]`,
		meaning ? `${meaning}.` : `Commands\n${rows(commands)}`,
		`Flags (repeat one marked * to give several lines)\n${rows(FLAGS.filter(([usage]) => names?.split(" ").includes(nameOf(usage)) ?? true))}`,
		...command ? [] : ["  -h, --help, -v, --version   After a command, --help shows its own flags"],
		"Exit codes: 0 done, 1 a failed check or a refusal, 2 bad usage."
	].join("\n\n");
}
// src/cli/arguments.ts
const ACTION_ONLY = [
	"token",
	"mode",
	"github-release"
];
const SWITCHES = INPUT_NAMES.filter((name) => DEFAULTS[name] === "false").map((name) => `--${name}`);
const OWN_OPTIONS = {
	json: { type: "boolean" },
	explain: { type: "boolean" },
	branch: { type: "string" },
	title: { type: "string" },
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
	if (COMMANDS[command][0] === "" && words[0] !== void 0) throw new UsageError(`${command} takes only flags, but got ${quote(words[0])}. Put quotes around a value that holds spaces.`);
	const inputs = inputsOf(values);
	if (command === "check" || command === "query") inputs.mode = command;
	if (command === "query" && words.length > 0) inputs.query = words.length === 1 ? words.join() : words.map(shellQuoted).join(" ");
	const { json = false, explain = false, title } = values;
	const branch = values.branch?.replace(/^refs\/heads\//, "") || void 0;
	if (branch && !isRefName(branch)) throw new UsageError(`--branch: ${quote(branch)}: expected the name of a branch.`);
	return {
		command,
		inputs,
		warnings,
		words,
		json,
		explain,
		branch,
		title
	};
}
function inputsOf(values) {
	const inputs = {};
	for (const input of INPUT_NAMES) {
		const given = values[input];
		if (!Array.isArray(given)) continue;
		if (ACTION_ONLY.includes(input) && given.at(-1) !== DEFAULTS[input]) throw new UsageError(`--${input} works only in the action: the CLI never calls GitHub, and its command sets the mode.`);
		inputs[input] = LIST_FLAGS.includes(input) ? given.join("\n") : String(given.at(-1));
	}
	return inputs;
}
function normalized(argv) {
	const known = [...INPUT_NAMES, ...Object.keys(OWN_OPTIONS)];
	const warnings = [];
	const end = argv.includes("--") ? argv.indexOf("--") : argv.length;
	return {
		args: argv.map((arg, at) => {
			const [, given, value = ""] = at < end && /^--([^=]+)(=.*)?$/s.exec(arg) || [];
			if (given === void 0) return arg;
			const name = given.replaceAll("_", "-");
			if (!known.includes(name)) throw new UsageError(`Unknown option '--${given}'. The nearest is --${nearestOf(name, known)}.`);
			if (name !== given) warnings.push({
				kind: "underscored-input",
				given,
				meant: name
			});
			return `--${name}${value === "" && SWITCHES.includes(`--${name}`) && !/^(?:true|false|draft|all)$/i.test(argv[at + 1] ?? "") ? "=true" : value}`;
		}),
		warnings
	};
}
function parse(args) {
	const settings = Object.fromEntries(INPUT_NAMES.map((name) => [name, {
		type: "string",
		multiple: true
	}]));
	try {
		return parseArgs({
			args,
			options: {
				...settings,
				...OWN_OPTIONS
			},
			allowPositionals: true
		});
	} catch (cause) {
		throw new UsageError(`${messageOf(cause).replace(/\.\s+To specify a positional.*|\.$/s, "")}.`, { cause });
	}
}
function shellQuoted(word) {
	return /^[^\s"'\\]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;
}
// src/cli/ci-systems.ts
const fromRef = (ref = "", source) => ({
	branch: (ref.startsWith("refs/pull/") ? source : /^refs\/heads\/(.+)/.exec(ref)?.[1])?.replace(/^refs\/heads\//, ""),
	tag: /^refs\/tags\/(.+)/.exec(ref)?.[1],
	isProposed: ref.startsWith("refs/pull/")
});
const SYSTEMS = [
	(env) => ({
		branch: env.CI_COMMIT_BRANCH ?? env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME ?? env.CI_COMMIT_REF_NAME,
		defaultBranch: env.CI_DEFAULT_BRANCH,
		tag: env.CI_COMMIT_TAG,
		isProposed: Boolean(env.CI_MERGE_REQUEST_IID ?? env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME ?? env.CI_EXTERNAL_PULL_REQUEST_IID)
	}),
	(env) => ({
		branch: env.CIRCLE_BRANCH,
		tag: env.CIRCLE_TAG,
		isProposed: Boolean(env.CIRCLE_PR_NUMBER)
	}),
	(env) => fromRef(env.BUILD_SOURCEBRANCH, env.SYSTEM_PULLREQUEST_SOURCEBRANCH),
	(env) => ({
		branch: env.BUILDKITE_BRANCH,
		defaultBranch: env.BUILDKITE_PIPELINE_DEFAULT_BRANCH,
		tag: env.BUILDKITE_TAG,
		isProposed: (env.BUILDKITE_PULL_REQUEST ?? "false") !== "false"
	}),
	(env) => ({
		branch: env.BITBUCKET_BRANCH,
		tag: env.BITBUCKET_TAG,
		isProposed: Boolean(env.BITBUCKET_PR_ID)
	}),
	(env) => fromRef(env.GITHUB_REF, env.GITHUB_HEAD_REF),
	(env) => ({
		branch: env.CHANGE_BRANCH ?? env.BRANCH_NAME ?? env.GIT_LOCAL_BRANCH ?? env.GIT_BRANCH?.replace(/^(?:refs\/heads\/|(?:refs\/remotes\/)?origin\/)/, ""),
		tag: env.BRANCH_NAME === env.TAG_NAME ? env.TAG_NAME : void 0,
		isProposed: Boolean(env.CHANGE_ID ?? env.ghprbPullId)
	})
];
function readBuild(variables) {
	const env = Object.fromEntries(Object.entries(variables).filter(([, value]) => value));
	const build = SYSTEMS.map((read) => read(env)).find(({ branch, tag, isProposed }) => branch || tag || isProposed);
	return build?.tag ? {
		...build,
		branch: void 0
	} : build;
}
// src/git/clone-history.ts
const FIRST_LOOK = 300;
function cloneHistory(git, ref, hints) {
	const graph = new CommitGraph();
	const commits = new Map();
	const tagsRead = readTags(git);
	const opened = Promise.all([readHead(git, ref, hints), readShallow(git)]).then(async ([head, shallow]) => {
		const extend = async (revisions, count) => graph.add((await readParents(git, revisions, count)).filter(({ sha }) => !shallow.has(sha)));
		await extend([head.sha], FIRST_LOOK);
		return {
			head,
			shallow,
			extend
		};
	});
	for (const reading of [tagsRead, opened]) reading.catch(() => {});
	let wholeRead;
	const readWhole = async () => {
		const { head, extend } = await opened;
		wholeRead ??= extend([head.sha]);
		await wholeRead;
	};
	const keep = (read) => {
		for (const commit of read) if (!commits.has(commit.sha)) commits.set(commit.sha, commit);
		return read.map(({ sha }) => commits.get(sha));
	};
	const targetsOf = async (names, isWanted) => {
		const tags = await tagsRead;
		const targets = new Map();
		for (const name of names) {
			const sha = tags.get(name);
			if (sha && isWanted(sha)) targets.set(name, sha);
		}
		return targets;
	};
	const locate = async (names) => {
		const unseen = [...new Set((await targetsOf(names, (sha) => !graph.has(sha))).values())];
		const types = unseen.length > 0 ? await git.lines(["cat-file", "--batch-check=%(objecttype)"], unseen) : [];
		const notCommits = new Set(unseen.filter((_, at) => types[at] !== "commit"));
		return targetsOf(names, (sha) => !notCommits.has(sha));
	};
	const refuseIfHidden = async (passedOver, unread) => {
		const shas = [...(await locate(passedOver)).values()];
		if (shas.length === 0) return;
		await (await opened).extend(shas);
		for (const cut of unread) {
			const later = graph.progeny(cut);
			if (shas.some((sha) => !later.has(sha))) throw shallowRefusal();
		}
	};
	return {
		rangeLimit: Number.POSITIVE_INFINITY,
		head: async () => (await opened).head,
		tagNames: async () => [...(await tagsRead).keys()],
		locate,
		tagsOn: (shas, names) => targetsOf(names, (sha) => shas.has(sha)),
		async firstAncestors(lists) {
			if (lists.every((names) => names.length === 0)) return lists.map(() => void 0);
			const [tags, { head }] = await Promise.all([tagsRead, opened]);
			const search = () => {
				const { members, unread } = graph.ancestry(head.sha);
				const found = lists.map((names) => names.findIndex((name) => members.has(tags.get(name) ?? "")));
				const passedOver = lists.flatMap((names, at) => found[at] === -1 ? names : names.slice(0, found[at]));
				return {
					found,
					passedOver,
					unread,
					isProven: passedOver.length === 0 || unread.length === 0
				};
			};
			const firstLook = search();
			const { found, passedOver, unread, isProven } = firstLook.isProven ? firstLook : await readWhole().then(search);
			if (!isProven) await refuseIfHidden(passedOver, unread);
			return lists.map((names, at) => names[found[at]]);
		},
		async descendants(names) {
			const [located, { head, extend }] = await Promise.all([locate(names), opened]);
			if (located.size === 0) return new Set();
			await extend([...located.values(), `^${head.sha}`]);
			const later = graph.progeny(head.sha);
			return new Set([...located].filter(([, sha]) => sha !== head.sha && later.has(sha)).map(([name]) => name));
		},
		async ancestorsAmong(shas) {
			await readWhole();
			return shasAmong(shas, graph.ancestry((await opened).head.sha).members);
		},
		async ranges(bases, head) {
			const prove = () => bases.map((base) => graph.range(base, head));
			let ranges = prove();
			if (ranges.includes(void 0)) {
				await (await opened).extend([head, ...bases]);
				ranges = prove();
			}
			if (ranges.includes(void 0)) throw shallowRefusal();
			const unread = [...new Set(ranges.flatMap((shas) => shas ?? []))].filter((sha) => !commits.has(sha));
			keep(await readCommits(git, unread, "--no-walk"));
			return ranges.map((shas = []) => ({
				commits: shas.map((sha) => commits.get(sha)),
				complete: true
			}));
		},
		async newest(count, mayBeCut) {
			const { head, shallow } = await opened;
			if (shallow.size > 0 && !mayBeCut) {
				await readWhole();
				if (graph.ancestry(head.sha).unread.length > 0) throw shallowRefusal();
			}
			const read = keep(await readCommits(git, [head.sha], `--max-count=${Number.isFinite(count) ? count : -1}`));
			return {
				commits: read,
				complete: isWholeHistory(read, head.sha)
			};
		},
		changedPaths: (steps) => readChangedPaths(git, steps)
	};
}
// src/plan/publication.ts
function floatingTagsOf({ tag, floating }) {
	if (!isStable(tag)) return [];
	const { major, minor } = tag.version;
	return floating.map((kind) => kind === "major" ? {
		name: `${tag.prefix}${major}`,
		line: {
			major,
			minor: void 0
		}
	} : {
		name: `${tag.prefix}${major}.${minor}`,
		line: {
			major,
			minor
		}
	});
}
function stableTagsIn(tags, line) {
	return tags.filter((tag) => isStable(tag) && !(line && isTwoPart(tag)) && isInLine(tag.version, line));
}
function mayBeRelease({ line }, current, placed, own) {
	if (line.minor === void 0 || !current) return false;
	return !placed.some(({ name, sha, version }) => sha === current || version.patch === 0 && name !== own.name);
}
// src/git/clone-publisher.ts
function clonePublisher(git) {
	return {
		async createTag({ tag, sha, annotated }) {
			const kind = annotated ? ["--annotate", `--message=${tag.name}`] : ["--no-sign"];
			await git.bytes([
				"tag",
				...kind,
				"--end-of-options",
				tag.name,
				sha
			]);
			return true;
		},
		async complete(publication) {
			const done = {
				floating: [],
				kept: []
			};
			const wanted = floatingTagsOf(publication);
			if (wanted.length === 0) return done;
			const history = cloneHistory(git, publication.sha);
			const tags = versionTags(await history.tagNames(publication.line.prefixes), publication.line);
			for (const floating of wanted) {
				const { name, line } = floating;
				const inLine = stableTagsIn(tags, line);
				const commits = await history.locate([name, ...namesOf(inLine)]);
				const placed = placeTags(inLine, commits);
				if (mayBeRelease(floating, commits.get(name), placed, publication.tag)) {
					done.kept.push(name);
					continue;
				}
				const highest = placed[0]?.sha ?? publication.sha;
				await git.bytes([
					"update-ref",
					`refs/tags/${name}`,
					highest
				]);
				if (highest === publication.sha) done.floating.push(name);
			}
			return done;
		}
	};
}
// src/cli/clone-host.ts
function cloneHost(git, { webUrl, hints, log }) {
	const folder = git.resolve(".");
	return {
		history: (revision) => cloneHistory(git, "sha" in revision ? revision.sha : revision.ref, hints),
		commitFiles: (sha) => commitFiles(git, sha),
		publisher: () => clonePublisher(git),
		async requireAllTags() {
			if ((await readShallow(git)).size > 0) throw shallowRefusal("it may lack tags");
		},
		workspace: topOfClone(folder) ?? folder,
		hasCheckout: true,
		webUrl,
		log
	};
}
function cloneTrigger({ ref }, writes) {
	return {
		revision: { ref },
		branch: void 0,
		planOnlyReason: writes ? void 0 : { kind: "reading-command" },
		isRerun: false,
		isInClone: true
	};
}
function topOfClone(folder) {
	if (existsSync(join(folder, ".git"))) return folder;
	return dirname(folder) === folder ? void 0 : topOfClone(dirname(folder));
}
// src/cli/main.ts
const DONE = 0;
const REFUSED = 1;
const BAD_USAGE = 2;
async function main(argv) {
	try {
		const invocation = readArguments(argv);
		if (invocation === "version") answer$1(ownVersion());
		else if ("help" in invocation) answer$1(helpFor(invocation.help));
		else if (!await execute(invocation)) return REFUSED;
		return DONE;
	} catch (error) {
		if (!(error instanceof Refusal)) throw error;
		remark(`error: ${error.message}${error instanceof UsageError ? "\nSee \"tagwright --help\"." : ""}`);
		return error instanceof UsageError ? BAD_USAGE : REFUSED;
	}
}
function ownVersion() {
	return JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version;
}
async function execute(invocation) {
	const { command, inputs, json } = invocation;
	const settings = readSettings(inputs);
	if (command === "lint") return (await import("./chunks/lint.js")).runLint(invocation, settings);
	if (command === "check" && settings.prTitle) throw new UsageError("--pr-title needs a pull request, which a clone does not have. Use \"tagwright lint --title TEXT\".");
	if (command === "check" && !hasChecks(settings)) throw new UsageError("check has nothing to check. Give --tools or --requires, such as --tools auto.");
	const git = new Git(process.cwd());
	const build = readBuild(process.env);
	const webUrl = command === "notes" || json && (command === "next" || command === "tag") ? await readWebUrl(git) : void 0;
	const host = cloneHost(git, {
		webUrl,
		hints: {
			named: invocation.branch,
			detached: build
		},
		log: remark
	});
	if (command === "audit") {
		await (await import("./chunks/audit.js")).runAudit(git, host, settings, json);
		return true;
	}
	const outcome = await runPipeline(settings, host, {
		...cloneTrigger(settings, command === "tag"),
		tag: invocation.branch ? void 0 : build?.tag,
		warnings: [...invocation.warnings, ...pathWarnings(inputs, host.workspace)]
	});
	printOutcome(outcome, {
		...invocation,
		dryRun: settings.dryRun,
		webUrl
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
