#!/usr/bin/env node
import { spawn } from "node:child_process";
import { dirname, join, resolve } from "node:path";
import { A as urlPath, B as VersionReq, Ct as expected, D as normalizePath, E as lineage, Et as __toESM, F as forgivesBadInput, G as clauseSet, H as printNpmRange, I as isNpmText, J as endOf, K as Comparator, L as parseRange, N as compile, O as parentOf, P as detectDialect, Q as LOWEST, R as tryCompile, S as deepestHolder, Tt as __exportAll, U as Interval, V as Range, W as parseIntervals, X as between, Y as VersionSet, Z as holds, _t as SemVerError, at as quote, b as once, bt as Refusal, c as reach, ct as grammarOf, dt as tryVersion, f as readWrittenVersion, ft as byNumbers, gt as Scanner, ht as isNumeric, i as groupBy, it as escapeForLog, lt as requireVersion, mt as byPrecedenceThenBuild, n as pooled, nt as successor, o as require_picomatch, ot as Version, pt as byPrecedence, q as constants, rt as count, s as parentsFirst, st as assemble, t as batched, tt as floorOf, ut as scanPrerelease, vt as argumentError, w as isWithin, wt as messageOf, x as remembered, xt as UsageError, z as versionGrammar } from "./chunks/batching.js";
import { C as withoutPullRequest, D as findingOf, F as short, M as listLines, N as splitWords, P as unquoted, S as readChange, T as undecorated, _ as ltr, b as union, f as counterexample, g as intersects, h as intersection, j as readConstraint, m as gtr, p as difference, r as readToolLine, t as sizeRefusal, u as mergeResultsOf, v as outside, x as mismatch, y as subset } from "./chunks/limits.js";
import { parseArgs } from "node:util";
import { readFile } from "node:fs/promises";
import { existsSync } from "node:fs";
// package.json
var version = "1.0.0";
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
// src/semver/versions/increments.ts
function raise({ major, minor, patch }, part) {
	if (part === "major") return new Version(major + 1, 0, 0);
	return part === "minor" ? new Version(major, minor + 1, 0) : new Version(major, minor, patch + 1);
}
function inc(version, increment, ...rest) {
	const [options, identifier, base] = typeof rest[0] === "string" ? [void 0, ...rest] : rest;
	const parsed = tryVersion(version, grammarOf(options));
	try {
		return (parsed && incremented(parsed, increment, identifier ?? "", base))?.version ?? null;
	} catch (error) {
		if (error instanceof SemVerError) return null;
		throw error;
	}
}
function incremented(version, increment, name, base) {
	const prereleaseOf = ({ major, minor, patch }, current) => {
		const prerelease = nextIdentifiers(current, name, base);
		return prerelease && new Version(major, minor, patch, { prerelease });
	};
	switch (increment) {
		case "major":
		case "minor":
		case "patch": return prepares(version, increment) ? version.release : raise(version, increment);
		case "premajor":
		case "preminor":
		case "prepatch": return prereleaseOf(raise(version, increment.slice(3)), []);
		case "prerelease": return prereleaseOf(version.isPrerelease ? version : raise(version, "patch"), version.prerelease);
		case "release": return version.isPrerelease ? version.release : null;
		default: return null;
	}
}
function prepares({ isPrerelease, minor, patch }, part) {
	return isPrerelease && (part === "patch" || patch === 0 && (part === "minor" || minor === 0));
}
function nextIdentifiers(current, name, base) {
	if (name.includes("+") || base === false && name === "") return null;
	const first = Number(base) ? "1" : "0";
	const counter = current.findLastIndex(isNumeric);
	if (counter < 0 && base === false && name === current.join(".")) return null;
	const raised = counter < 0 ? [...current, first] : current.with(counter, String(Number(current[counter]) + 1));
	if (name === "") return raised;
	const named = name.split(".");
	if (named.every((part, at) => part === raised[at]) && isNumeric(raised[named.length] ?? "")) return raised;
	return base === false ? named : [...named, first];
}
// src/semver/versions/stages.ts
const STAGES = [
	"alpha",
	"beta",
	"rc"
];
const RELEASE_STEPS = [
	"major",
	"minor",
	"patch",
	"premajor",
	"preminor",
	"prepatch"
];
const PRERELEASE_STEPS = [
	"prerelease",
	"pretype",
	...STAGES,
	"gold"
];
function prereleaseOf({ major, minor, patch }, stage, counter) {
	return new Version(major, minor, patch, { prerelease: [stage, counter] });
}
function nextVersion(current, step) {
	const version = requireVersion(current, "npm");
	const allowed = version.isPrerelease ? PRERELEASE_STEPS : RELEASE_STEPS;
	const chosen = step ?? (version.isPrerelease ? "prerelease" : "patch");
	if (!allowed.includes(chosen)) throw argumentError("increment", chosen, `one of ${allowed.join(", ")} for ${version}`);
	if (!version.isPrerelease) {
		const raised = raise(version, chosen.replace(/^pre/, ""));
		return String(chosen.startsWith("pre") ? prereleaseOf(raised, "alpha", 0) : raised);
	}
	if (chosen === "prerelease") return String(countedOn(version));
	const lead = String(current).trim().startsWith("v") ? "v" : "";
	const build = version.build.length > 0 ? `+${version.build.join(".")}` : "";
	return lead + movedTo(version, chosen === "pretype" ? followingStage(version) : chosen) + build;
}
function countedOn(version) {
	const { major, minor, patch, prerelease } = version;
	const name = prerelease.slice(0, -1);
	const counter = prerelease.at(-1) ?? "";
	if (name.length > 1 || name.some(isNumeric) || !isNumeric(counter)) throw argumentError("version", String(version), "a prerelease such as \"beta.1\"");
	return new Version(major, minor, patch, { prerelease: [...name, Number(counter) + 1] });
}
function followingStage(version) {
	const [stage = "", counter = "", ...more] = version.prerelease;
	if (!STAGES.includes(stage) || !isNumeric(counter) || more.length > 0) throw argumentError("version", String(version), "a prerelease alpha.N, beta.N or rc.N");
	return STAGES[STAGES.indexOf(stage) + 1] ?? "gold";
}
function movedTo(version, stage) {
	if (stage === "gold") return version.release;
	const moved = prereleaseOf(version, stage, 0);
	if (STAGES.some((known) => version.prerelease[0]?.startsWith(known)) && moved.compare(version) > 0) return moved;
	throw argumentError("increment", stage, `a stage after that of ${version}, along alpha, beta, rc, gold`);
}
// src/git/head.ts
async function readHead(git, ref) {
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
	const names = new Set(refs.map(({ name }) => branchOf(name)));
	const [only] = refs.length === 1 ? names : [];
	const defaultBranch = branchOf(refs.find(({ name }) => name === "refs/remotes/origin/HEAD")?.target || void 0) ?? [
		"main",
		"master",
		"trunk"
	].find((name) => names.has(name)) ?? (STAGES.includes(only ?? "") ? void 0 : only);
	return {
		sha,
		branch: branchOf(named?.target || (named ?? current)?.name),
		defaultBranch
	};
}
async function readWebUrl(git) {
	const [remote = ""] = await git.optionalLines([
		"config",
		"--get",
		"remote.origin.url"
	]);
	const [, host, path] = /^(?:\w+:\/\/)?(?:[^/]*@)?([\w.-]+)(?::\d+)?[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(remote) ?? [];
	return host && /github|\.ghe\./.test(host) ? `https://${host}/${path}` : void 0;
}
// src/semver/versions/sorting.ts
function sort(versions, options) {
	const grammar = grammarOf(options);
	return sortBy(requireList(versions), (item) => requireVersion(item, grammar));
}
function rsort(versions, options) {
	return sort(requireList(versions).toReversed(), options).reverse();
}
function requireList(list) {
	if (Array.isArray(list)) return list;
	throw argumentError("list", list, "an array");
}
function sortBy(items, versionOf) {
	const versions = items.map(versionOf);
	const keys = coarseKeys(versions);
	const order = radixOrder(keys);
	const byVersion = (a, b) => byPrecedenceThenBuild(versions[a], versions[b]);
	for (let start = 0, end = 1; start < order.length; start = end++) {
		const key = keys[order[start]];
		while (end < order.length && keys[order[end]] === key) end++;
		if (end - start > 1) sortStretch(order, start, end, byVersion);
	}
	const sorted = new Array(items.length);
	for (let at = 0; at < order.length; at++) sorted[at] = items[order[at]];
	return sorted;
}
const KEY_BITS = 11;
const BUCKETS = 2048;
const SMALL_LIST = 64;
function coarseKeys(versions) {
	const keys = new Uint32Array(versions.length);
	if (versions.length <= SMALL_LIST) return keys;
	for (let at = 0; at < versions.length; at++) {
		const { major, minor, patch, prerelease } = versions[at];
		if (major >= 4095) keys[at] = 0xffffffff;
		else if (minor >= 1023) keys[at] = major << 20 | 0xfffff;
		else if (patch >= 511) keys[at] = major << 20 | minor << 10 | 1023;
		else keys[at] = major << 20 | minor << 10 | patch << 1 | (prerelease.length === 0 ? 1 : 0);
	}
	return keys;
}
function radixOrder(keys) {
	let order = keys.map((_, at) => at);
	if (keys.length <= SMALL_LIST) return order;
	let next = new Uint32Array(keys.length);
	for (let shift = 0; shift < 32; shift += KEY_BITS) {
		const starts = new Uint32Array(2049);
		for (let at = 0; at < keys.length; at++) starts[(keys[at] >>> shift) % BUCKETS + 1]++;
		for (let bucket = 1; bucket < BUCKETS; bucket++) starts[bucket] += starts[bucket - 1];
		for (let at = 0; at < order.length; at++) {
			const index = order[at];
			next[starts[(keys[index] >>> shift) % BUCKETS]++] = index;
		}
		[order, next] = [next, order];
	}
	return order;
}
function sortStretch(order, start, end, compare) {
	if (end - start > 12) {
		order.set(Array.from(order.subarray(start, end)).sort(compare), start);
		return;
	}
	for (let at = start + 1; at < end; at++) {
		const moving = order[at];
		let slot = at;
		for (; slot > start && compare(order[slot - 1], moving) > 0; slot--) order[slot] = order[slot - 1];
		order[slot] = moving;
	}
}
// src/history/version-tags.ts
const AUTO_PREFIXES = ["v", ""];
function versionTagsOf(names, owners) {
	const lists = new Map(owners.map((owner) => [owner, []]));
	const byPrefix = new Map([...lists].flatMap(([{ prefixes }, list]) => prefixes.map((prefix) => [prefix, list])));
	const lengths = [...new Set([...byPrefix.keys()].map((prefix) => prefix.length))];
	for (const name of names.toSorted()) for (const length of lengths) {
		const prefix = name.slice(0, length);
		const list = byPrefix.get(prefix);
		const version = list && tryVersion(name.slice(length), "strict");
		if (version) list.push({
			name,
			prefix,
			version
		});
	}
	return new Map([...lists].map(([owner, tags]) => [owner, sortBy(tags, (tag) => tag.version).reverse()]));
}
function versionTags(names, prefixes) {
	return [...versionTagsOf(names, [{ prefixes }]).values()].flat();
}
function splitTag(name) {
	const start = name.search(/(?<!\d)\d+\.\d+\.\d/);
	const version = start < 0 ? null : tryVersion(name.slice(start), "strict");
	return version ? {
		name,
		prefix: name.slice(0, start),
		version
	} : void 0;
}
function stageOf(version) {
	return version.prerelease[0];
}
const isStable = (tag) => !tag.version.isPrerelease;
function tagsAbove(tags, floor) {
	const end = floor ? tags.findIndex(({ version }) => version.compare(floor.version) <= 0) : -1;
	return end < 0 ? tags : tags.slice(0, end);
}
function tagsBelow(tags, ceiling) {
	return ceiling ? tags.filter(({ version }) => version.compare(ceiling.version) < 0) : tags;
}
const namesOf = (tags) => tags.map(({ name }) => name);
function placeTags(tags, commits) {
	return tags.flatMap((tag) => {
		const sha = commits.get(tag.name);
		return sha === void 0 ? [] : [{
			...tag,
			sha
		}];
	});
}
// src/plan/policy.ts
function unscoped(packageName) {
	return packageName.replace(/^@[^/]*\//, "");
}
function packagePrefix(template, name) {
	return template.replaceAll("{name}@", () => `${name}@`).replaceAll("{name}", () => unscoped(name));
}
// src/plan/foreign-tags.ts
const SEPARATOR = /[-_/@]v?$/;
function foreignTagFinder(names, releasables) {
	let highest;
	return ({ name, path }) => {
		highest ??= highestByOwner(names, new Set(releasables.flatMap(({ prefixes }) => prefixes)));
		return (name === "" ? [...highest.keys()] : [
			name,
			unscoped(name),
			path || name
		]).flatMap((owner) => highest?.get(owner) ?? []).sort(highestFirst)[0];
	};
}
const ownerOf = (prefix) => prefix.replace(SEPARATOR, "");
const highestFirst = (a, b) => b.version.compare(a.version) || (a.name < b.name ? -1 : 1);
function highestByOwner(names, read) {
	const highest = new Map();
	for (const name of names) {
		const tag = splitTag(name);
		if (!tag || read.has(tag.prefix)) continue;
		const owner = ownerOf(tag.prefix);
		const rival = highest.get(owner);
		if (!rival || highestFirst(tag, rival) < 0) highest.set(owner, tag);
	}
	return highest;
}
// src/render/reasons.ts
function describeEntry({ commit, change }) {
	return commit.pending ? quote(change.title) : `${quote(change.title)} (${short(commit.sha)})`;
}
function describeReason(reason) {
	switch (reason.kind) {
		case "already-tagged": return "the commit has this tag already";
		case "superseded": return `${reason.by} already contains this commit`;
		case "no-level": return `no commit ${reason.since ? `since ${reason.since} ` : ""}has a level`;
		case "nothing-to-promote": return "there is no prerelease to promote";
		case "release-as": return "the setting release-as";
		case "bump": return `the setting bump: ${reason.level}`;
		case "footer": return `the Release-As footer of ${describeEntry(reason.entry)}`;
		case "prerelease": return `the prerelease ${reason.tag}`;
		case "promotion": return `the promotion of ${reason.tag}`;
		case "commits": {
			const { entries, lowered } = reason;
			const others = entries.length > 1 ? ` and ${entries.length - 1} more` : "";
			const lowering = lowered ? `, which zero-major: ${lowered.rule} makes ${lowered.to} below 1.0.0` : "";
			return `${describeEntry(entries[0])}${others}${lowering}`;
		}
	}
}
const PLAN_ONLY = {
	"no-branch": "the commit is on no branch",
	"pull-request": "a pull request only plans",
	"merge-queue": "a merge queue only plans",
	"follows-pull-request": "the run that this follows was for a pull request or a fork",
	"deleted-ref": "the push deleted a branch or tag",
	"tag-event": "a tag event only plans",
	"event-without-branch": "the event is for no branch",
	"reading-command": "only \"tagwright tag\" writes",
	"check-mode": "the mode is check",
	"dry-run": "this is a dry run",
	"failed-check": "a check failed",
	"failed-run": "the run failed"
};
function describePlanOnly(reason) {
	return reason.kind === "not-a-release-branch" ? `${quote(reason.branch)} is not a release branch (see the branches setting)` : PLAN_ONLY[reason.kind];
}
// src/render/warnings.ts
function describeWarning(warning) {
	switch (warning.kind) {
		case "other-prefix": return otherPrefix(warning.tag, warning.releasable);
		case "ignored-footer": {
			const { entry, why } = warning;
			const cause = typeof why === "string" ? {
				malformed: "it must be X.Y.Z",
				overridden: "the bump setting replaces what commits say"
			}[why] : `it is not above ${why.notAbove}`;
			return `The footer ${quote(`Release-As: ${entry.change.releaseAs}`)} of ${short(entry.commit.sha)} is ignored: ${cause}.`;
		}
		case "uncounted-entries": {
			const { entries } = warning;
			const others = entries.length > 1 ? `, as do ${entries.length - 1} more` : "";
			return `${describeEntry(entries[0])} lists Conventional Commits under a title that is not one${others}. They are not counted; set squash-bodies: true to count them.`;
		}
		case "shipped-elsewhere": return `${warning.target} has shipped elsewhere, so this prerelease moves on to ${warning.movedTo}.`;
		case "step-back": return `${warning.version} is a step back: ${warning.higher} exists, and sorts above it.`;
		case "merge-methods-differ": return `The version depends on how this is merged: ${warning.results.map(({ method, version }) => `${method} gives ${version ?? "no release"}`).join(", ")}. Make the title and the commits agree.`;
	}
}
function otherPrefix({ name, prefix }, releasable) {
	const lead = `Versions exist under another prefix, such as ${name}. To continue from them, set tag-prefix:`;
	if (releasable.name === "") return `${lead} ${prefix || "none"}`;
	const owner = ownerOf(prefix);
	const template = `{name}${prefix.slice(owner.length)}`;
	return `${lead} "${template}"${packagePrefix(template, releasable.name) === prefix ? "" : `, and list the package as "${owner} = ${releasable.path || "."}"`}`;
}
// src/render/outcome.ts
function failedChecks({ checks }) {
	return checks.filter(({ verdict }) => verdict === "failed");
}
function hasFailed(outcome) {
	return outcome.refusal !== void 0 || failedChecks(outcome).length > 0;
}
function warningsOf({ releases }) {
	return releases.flatMap(({ releasable, warnings }) => warnings.map((warning) => labelled(releasable, describeWarning(warning))));
}
function singleRelease({ releases: [first] }) {
	return first?.releasable.name === "" ? first : void 0;
}
function labelled({ name }, text) {
	return name === "" ? text : `${name}: ${text}`;
}
// src/checks/requirement-line.ts
function readRequirement(line) {
	if (line === "workspace") return { kind: "workspace" };
	const [, written, rest] = /^(?![<>=^~[(])((?:"[^"]*"|[^\s"])+)\s+(\S.*)$/.exec(line) ?? [];
	if (!written || !rest) throw new Refusal("expected \"workspace\", or next, a version or a file, then a range");
	const range = unquoted(rest);
	if (written === "next") return {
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
// src/run/checking.ts
function startChecks(settings, host, context) {
	const { tools, requires, prTitle, rules, token } = settings;
	if (tools.length === 0 && requires.length === 0 && !prTitle) return async () => [];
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
// src/run/outcome.ts
const NOTHING = {
	sha: "",
	releases: [],
	packages: [],
	planOnlyReason: void 0,
	isPreview: false,
	branchPlanOnlyReason: void 0,
	checks: [],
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
// src/render/markdown.ts
const ENTITIES = {
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;"
};
function plain(text) {
	const pieces = text.replaceAll(/[\s\p{Cc}]+/gu, " ").trim().split(/(`+)/);
	const closers = matchingRuns(pieces);
	let markdown = "";
	for (let at = 0; at < pieces.length; at++) {
		const closer = closers.get(at);
		if (closer === void 0) {
			markdown += escaped(pieces[at]);
			continue;
		}
		const endsInLink = /:\/\/|www\./i.test(pieces[at - 1]?.split(" ").at(-1) ?? "");
		markdown += (endsInLink ? " " : "") + pieces.slice(at, closer + 1).join("");
		at = closer;
	}
	return markdown.replace(/^[#+=-]/, "\\$&").replace(/^(\d+)([.)](?: |$))/, "$1\\$2");
}
function matchingRuns(pieces) {
	const closers = new Map();
	const next = new Map();
	for (let at = pieces.length - 2; at > 0; at -= 2) {
		const closer = next.get(pieces[at]);
		if (closer !== void 0) closers.set(at, closer);
		next.set(pieces[at], at);
	}
	return closers;
}
function escaped(text) {
	return text.replaceAll(/[\\`*[\]~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&").replaceAll(/[&<>]/g, (char) => ENTITIES[char] ?? char).replaceAll(/@(?=[\w\\])/g, "@&#8203;");
}
function backticksAround(text, atLeast) {
	const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
	return "`".repeat(Math.max(atLeast, longest + 1));
}
function code(text) {
	const line = text.replaceAll(/[\s\p{Cc}]+/gu, " ");
	const marks = backticksAround(line, 1);
	return marks.length > 1 ? `${marks} ${line} ${marks}` : `${marks}${line}${marks}`;
}
function codeBlock(text) {
	const marks = backticksAround(text, 3);
	return `${marks}\n${text}\n${marks}`;
}
function link(label, url) {
	return url ? `[${label}](${url.replaceAll("(", "%28").replaceAll(")", "%29")})` : label;
}
function truncateTo(blocks, maxBytes, ending) {
	const whole = blocks.join("") + ending(0);
	if (Buffer.byteLength(whole) <= maxBytes) return whole;
	let room = maxBytes - Buffer.byteLength(ending(blocks.length));
	const end = blocks.findIndex((block) => {
		room -= Buffer.byteLength(block);
		return room < 0;
	});
	const kept = end < 0 ? blocks : blocks.slice(0, end);
	return kept.join("") + ending(blocks.length - kept.length);
}
// src/render/links.ts
function commitLink({ sha, pending }, webUrl) {
	return pending ? "this pull request" : link(short(sha), webUrl && `${webUrl}/commit/${sha}`);
}
function pullRequestLink(number, webUrl) {
	return link(`#${number}`, webUrl && `${webUrl}/pull/${number}`);
}
function historyUrl(from, to, webUrl) {
	if (!webUrl) return void 0;
	return from ? `${webUrl}/compare/${urlPath(from)}...${urlPath(to)}` : `${webUrl}/commits/${urlPath(to)}`;
}
// src/render/notes.ts
const BREAKING = "Breaking changes";
const OTHER = "Other changes";
const HEADINGS = new Map([
	["feat", "Features"],
	["feature", "Features"],
	["fix", "Fixes"],
	["perf", "Performance"],
	["revert", "Reverts"]
]);
const SECTIONS = [
	BREAKING,
	...new Set(HEADINGS.values()),
	OTHER
];
const MAX_BREAKING_TEXT = 1e4;
function renderNotes({ tag, notesChanges }, webUrl, maxBytes = Number.POSITIVE_INFINITY) {
	if (!tag) return "";
	const listed = notesChanges.entries.filter(({ level }) => level !== "none");
	const blocks = SECTIONS.flatMap((section) => listed.filter((entry) => sectionOf(entry) === section).map((entry, at) => `${at === 0 ? `\n### ${section}\n\n` : ""}${item(entry, webUrl)}\n`));
	const allChanges = link(code(notesChanges.since ? `${notesChanges.since.name}...${tag.name}` : tag.name), historyUrl(notesChanges.since?.name, tag.name, webUrl));
	const unread = notesChanges.read > 0 ? `These notes were cut after the newest ${count(notesChanges.read, "commit")}.` : "These notes were cut: the range has too many commits to list.";
	const ending = (leftOut) => [
		...leftOut > 0 ? [`…and ${count(leftOut, "more change")}, cut to fit.`] : [],
		...notesChanges.complete ? [] : [unread],
		`**All changes:** ${allChanges}`
	].map((line) => `\n${line}\n`).join("");
	return truncateTo(blocks, maxBytes, ending).trim();
}
function sectionOf({ change }) {
	return change.breaking ? BREAKING : HEADINGS.get(change.header?.type ?? "") ?? OTHER;
}
function item({ commit, change }, webUrl) {
	const { header, title, pullRequest, breakingNotes } = change;
	const scope = header?.scope ? `**${plain(header.scope)}:** ` : "";
	const subject = plain(withoutPullRequest(header?.subject ?? title));
	const links = [...pullRequest === void 0 ? [] : [pullRequestLink(pullRequest, webUrl)], ...commit.pending && pullRequest !== void 0 ? [] : [commitLink(commit, webUrl)]];
	const indented = shortened(breakingNotes).map(({ isCode, text }) => isCode ? codeBlock(text) : prose(text)).map((block) => `\n\n${block.replaceAll(/^/gm, "  ")}`);
	return `- ${scope}${subject} (${links.join(", ")})${indented.join("")}`;
}
function prose(text) {
	const [lead = "", ...items] = text.split(/(?:^|\n) *[-*] /);
	return [plain(lead), ...items.map((entry) => `- ${plain(entry)}`)].filter(Boolean).join("\n");
}
function shortened(paragraphs) {
	let room = MAX_BREAKING_TEXT;
	return paragraphs.flatMap(({ isCode, text }) => {
		const allowed = room;
		room -= text.length;
		if (allowed <= 0) return [];
		return [{
			isCode,
			text: room < 0 ? `${text.slice(0, allowed)}…` : text
		}];
	});
}
// src/run/publishing.ts
const MAX_CONFLICTS = 25;
async function publishAll(run, planning, planned) {
	const { settings, host, context, runChecks } = run;
	const releases = [...planned.releases];
	let { checks } = planned;
	try {
		const publisher = host.publisher();
		for (let at = 0, conflicts = 0; at < releases.length;) {
			const plan = releases[at];
			const record = (release) => releases.splice(at, 1, release);
			if (await publishOne(run, publisher, plan, planning.sha, record)) {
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
		prefixes: releasable.prefixes,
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
		url: await publisher.complete(publication, isNew)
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
// src/support/ref-names.ts
function isRefName(name) {
	return name !== "" && name !== "@" && !/^[-/]|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(?:^|\/)\.|\.lock(?:\/|$)|[./]$/u.test(name);
}
// src/run/releasables.ts
function repositoryPrefixes({ tagPrefix }) {
	return tagPrefix === void 0 ? AUTO_PREFIXES : [tagPrefix];
}
function tagStartOf({ tagPrefix }) {
	return tagPrefix?.split("{name}")[0] ?? "";
}
async function readWorkspace(settings, filesOf) {
	const { packages: listed, paths, initialVersion } = settings;
	const files = listed || paths.length > 0 ? await filesOf() : void 0;
	const packages = files && listed ? await (await import("./chunks/discover.js")).discoverPackages(files, listed) : [];
	if (files) await requireMatches(settings, files);
	return {
		layout: {
			releasables: listed ? packageReleasables(packages, settings) : [{
				name: "",
				path: "",
				prefixes: repositoryPrefixes(settings),
				initialVersion
			}],
			unreleased: packages.filter(({ isPrivate }) => isPrivate).map(({ path }) => path),
			paths
		},
		packages
	};
}
async function requireMatches({ paths }, files) {
	const includes = paths.filter(({ excludes }) => !excludes);
	const present = includes.length > 0 ? await files.list() : [];
	const unmatched = includes.filter(({ covers }) => !present.some((path) => covers(path)));
	if (unmatched.length === 0) return;
	throw new Refusal(unmatched.map(({ text }) => `paths: ${quote(text)} matches no file in this commit. Correct or remove it.`).join("\n"));
}
function packageReleasables(packages, { tagPrefix = "{name}-v", initialVersion, releaseAs }) {
	const owners = new Map();
	const released = packages.filter(({ isPrivate }) => !isPrivate);
	if (releaseAs && released.length > 1) throw new Refusal(`release-as: "${releaseAs}" would give that version to all ${released.length} packages. For this run, list only one in packages, or use a Release-As footer.`);
	return released.map((member) => {
		const { name, path, version } = member;
		const prefix = packagePrefix(tagPrefix, name);
		const other = owners.get(prefix);
		if (other) throw new Refusal(`The packages ${other.name} (${other.path}) and ${name} (${path}) would share the tag prefix ${quote(prefix)}. ` + sharedPrefixRemedy(other.name === name, tagPrefix));
		if (!isRefName(`${prefix}1.0.0`)) throw new Refusal(`The package ${quote(name)} (${path}) gives no valid tag prefix. Give it another name in packages.`);
		owners.set(prefix, member);
		const declared = version && version.release.version !== "0.0.0" ? version.release : void 0;
		return {
			name,
			path,
			prefixes: [prefix],
			initialVersion: declared ?? initialVersion
		};
	});
}
function sharedPrefixRemedy(shareName, tagPrefix) {
	if (shareName) return "List them in packages as NAME = PATH, each with a name of its own.";
	return tagPrefix.includes("{name}") ? "Set tag-prefix: \"{name}@\", which keeps the scope, or give them other names in packages." : "Put {name} in tag-prefix, as in \"{name}-v\".";
}
// src/history/commit-graph.ts
var CommitGraph = class {
	#parents = new Map();
	#index;
	constructor(commits = []) {
		this.add(commits);
	}
	add(commits) {
		for (const { sha, parents } of commits) this.#parents.set(sha, parents);
		this.#index = void 0;
	}
	has(sha) {
		return this.#parents.has(sha);
	}
	ancestry(sha) {
		const members = reach([sha], (member) => this.#parents.get(member));
		return {
			members,
			unread: [...members].filter((member) => !this.has(member))
		};
	}
	progeny(sha) {
		const members = new Set([sha]);
		const { order, positions } = this.#indexed();
		for (const later of order.slice(positions.get(sha) ?? order.length)) if (this.#parents.get(later)?.some((parent) => members.has(parent))) members.add(later);
		return members;
	}
	range(base, head) {
		if (base === head) return [];
		if (!this.has(head)) return void 0;
		const { order, positions } = this.#indexed();
		const behindBase = new Set([base]);
		const pending = new Set([head]);
		const range = [];
		for (let at = Math.max(positions.get(head) ?? 0, positions.get(base) ?? 0); pending.size > 0; at--) {
			const sha = order[at];
			const parents = this.#parents.get(sha);
			if (behindBase.has(sha)) for (const parent of parents ?? []) {
				behindBase.add(parent);
				pending.delete(parent);
			}
			else if (pending.delete(sha)) {
				if (!parents) return void 0;
				range.push(sha);
				for (const parent of parents) if (!behindBase.has(parent)) pending.add(parent);
			}
		}
		return (order.length > this.#parents.size || !this.has(base)) && this.#mayHideBehind(base, range) ? void 0 : range;
	}
	#mayHideBehind(base, range) {
		const safe = new Set([base, ...range]);
		const forks = range.filter((sha) => !this.#parents.get(sha)?.some((parent) => safe.has(parent)));
		if (forks.length === 0) return false;
		return this.ancestry(base).unread.some((unread) => {
			const later = this.progeny(unread);
			return forks.some((fork) => !later.has(fork));
		});
	}
	#indexed() {
		if (!this.#index) {
			const order = parentsFirst(this.#parents.keys(), (sha) => this.#parents.get(sha));
			this.#index = {
				order,
				positions: new Map(order.map((sha, at) => [sha, at]))
			};
		}
		return this.#index;
	}
};
function isWholeHistory(commits, head) {
	return new CommitGraph(commits).ancestry(head).unread.length === 0;
}
function newestFirst(commits) {
	const bySha = new Map(commits.map((commit) => [commit.sha, commit]));
	const byAge = commits.toSorted((a, b) => a.time - b.time || (a.sha < b.sha ? -1 : 1)).map(({ sha }) => sha);
	return parentsFirst(byAge, (sha) => bySha.get(sha)?.parents).flatMap((sha) => bySha.get(sha) ?? []).reverse();
}
// src/plan/channel.ts
var import_picomatch = __toESM(require_picomatch(), 1);
function channelOf(branch, defaultBranch, policy) {
	const { branches, prerelease } = policy;
	if (branch === void 0) return {
		stage: prerelease,
		line: void 0,
		planOnlyReason: prerelease ? void 0 : { kind: "no-branch" }
	};
	const rule = branches ? branches.find(({ glob }) => glob === branch || import_picomatch.default.isMatch(branch, glob, {
		dot: true,
		nonegate: true
	})) : defaultRule(branch, defaultBranch);
	const [, major, minor] = /(?:^|\/)v?(\d+)(?:\.(\d+))?\.x$/.exec(branch) ?? [];
	const releases = rule !== void 0 || prerelease !== void 0;
	return {
		stage: prerelease ?? rule?.stage,
		line: rule && major ? {
			major: Number(major),
			minor: minor ? Number(minor) : void 0
		} : void 0,
		planOnlyReason: releases ? void 0 : {
			kind: "not-a-release-branch",
			branch
		}
	};
}
function defaultRule(branch, defaultBranch) {
	if (branch === defaultBranch || /^(?:release\/)?\d+(?:\.\d+)?\.x$/.test(branch)) return { stage: void 0 };
	return STAGES.includes(branch) ? { stage: branch } : void 0;
}
function isInLine({ major, minor }, line) {
	return !line || major === line.major && (line.minor === void 0 || minor === line.minor);
}
function lineName({ major, minor }) {
	return minor === void 0 ? `${major}.x` : `${major}.${minor}.x`;
}
// src/commits/levels.ts
const LEVELS = [
	"none",
	"patch",
	"minor",
	"major"
];
const DEFAULT_RULES = new Map([
	["feat", "minor"],
	["feature", "minor"],
	["fix", "patch"],
	["perf", "patch"],
	["revert", "patch"]
]);
function highestLevel(levels) {
	return LEVELS.findLast((level) => levels.includes(level)) ?? "none";
}
function levelOf({ header, breaking }, rules) {
	if (breaking) return "major";
	const other = rules.get("*") ?? "none";
	if (!header) return other;
	const byType = rules.get(header.type) ?? DEFAULT_RULES.get(header.type) ?? other;
	const scope = header.scope?.toLowerCase();
	if (scope === void 0) return byType;
	const byScope = (name) => rules.get(`${header.type}(${name.trim()})`);
	return byScope(scope) ?? highestLevel(scope.split(",").map((name) => byScope(name) ?? byType));
}
// src/commits/reverts.ts
function titleKey(title) {
	return undecorated(withoutPullRequest(title)).replaceAll(/ \(#\d+\)/g, "").toLowerCase();
}
function cancellations(commits, range) {
	const cancelled = new Map();
	if (!commits.some(({ change }) => change.reverts)) return cancelled;
	const findTargets = targetFinder(commits, (sha) => !cancelled.has(sha));
	const parents = new Map(range.map(({ sha, parents }) => [sha, parents]));
	const parentsOf = (sha) => parents.get(sha);
	const merged = ({ parents: [first, ...others] }) => {
		if (first === void 0 || others.length === 0) return [];
		const before = reach([first], parentsOf);
		return [...reach(others, parentsOf)].filter((sha) => !before.has(sha));
	};
	for (const [at, { commit, change }] of commits.entries()) {
		if (!change.reverts || cancelled.has(commit.sha)) continue;
		const { targets, whole } = findTargets(change.reverts, at);
		for (const target of targets) for (const sha of [target.sha, ...merged(target)]) cancelled.set(sha, `reverted by ${short(commit.sha)}`);
		if (whole) cancelled.set(commit.sha, `reverts ${targets.map(({ sha }) => short(sha)).join(", ")}, never released`);
	}
	return cancelled;
}
function targetFinder(commits, isLive) {
	const positions = new Map();
	for (const [at, { commit, change }] of commits.entries()) {
		const { pullRequest, title } = change;
		for (const key of [
			`sha ${short(commit.sha)}`,
			`number ${pullRequest}`,
			`title ${titleKey(title)}`
		]) {
			const list = positions.get(key) ?? [];
			list.push(at);
			positions.set(key, list);
		}
	}
	const older = (key, revertAt, fits) => {
		for (const at of positions.get(key) ?? []) {
			const candidate = commits[at];
			if (at > revertAt && isLive(candidate.commit.sha) && fits(candidate)) return [candidate.commit];
		}
		return [];
	};
	return ({ shas, pullRequest, title }, at) => {
		const named = [...new Set(shas)];
		const bySha = named.flatMap((sha) => older(`sha ${short(sha)}`, at, ({ commit }) => commit.sha.startsWith(sha)));
		if (bySha.length > 0) return {
			targets: bySha,
			whole: bySha.length === named.length
		};
		const byNumber = pullRequest === void 0 ? [] : older(`number ${pullRequest}`, at, () => true);
		const isNoOtherPullRequest = ({ change }) => pullRequest === void 0 || change.pullRequest === void 0;
		const targets = byNumber.length > 0 || title === "" ? byNumber : older(`title ${titleKey(title)}`, at, isNoOtherPullRequest);
		return {
			targets,
			whole: targets.length > 0
		};
	};
}
// src/commits/classify.ts
const changes = new WeakMap();
function changeOf(commit) {
	const change = changes.get(commit) ?? readChange(commit.message);
	changes.set(commit, change);
	return change;
}
function classify(commits, policy, range = commits) {
	const read = commits.map((commit) => ({
		commit,
		change: changeOf(commit)
	}));
	const repeats = repeatedMergeTitles(read);
	const cancelled = cancellations(read.map(({ commit, change }) => ({
		commit,
		change: change.skipsRelease || repeats.has(commit.sha) ? {
			...change,
			reverts: void 0
		} : change
	})), range);
	return read.flatMap(({ commit, change }) => {
		const exclusion = (change.skipsRelease ? "marked [skip release]" : void 0) ?? cancelled.get(commit.sha) ?? (repeats.has(commit.sha) ? "repeats the title of a merged commit" : void 0);
		if (exclusion) return [{
			commit,
			change,
			level: "none",
			ignored: exclusion,
			excluded: true
		}];
		return [change, ...(policy.squashBodies ? change.squashed : []).map((part) => ({
			...part,
			pullRequest: change.pullRequest
		}))].map((part) => {
			const level = levelOf(part, policy.rules);
			return {
				commit,
				change: part,
				level,
				ignored: level === "none" ? whyNoLevel(part) : void 0,
				excluded: false
			};
		});
	});
}
function whyNoLevel({ header }) {
	return header ? `${header.type} has no level` : "not a Conventional Commit";
}
function repeatedMergeTitles(read) {
	const repeats = new Set();
	const older = new Map();
	for (const { commit, change } of read.toReversed()) {
		const key = titleKey(change.title);
		if (!change.isMergeTitle) {
			if (!change.skipsRelease) older.set(key, change);
			continue;
		}
		const twin = older.get(key);
		if (twin && (twin.breaking || !change.breaking) && !change.releaseAs) repeats.add(commit.sha);
		older.delete(key);
	}
	return repeats;
}
// src/history/questions.ts
var Questions = class {
	#history;
	#head;
	constructor(history, head) {
		this.#history = history;
		this.#head = head;
	}
	#locate = pooled((names) => this.#history.locate(names));
	#descendants = pooled((names) => this.#history.descendants(names));
	#firstAncestor = batched((lists) => this.#history.firstAncestors(lists));
	#tagsOn = batched(async (questions) => {
		const shas = new Set();
		for (const question of questions) for (const sha of question.shas) shas.add(sha);
		const found = await this.#history.tagsOn(shas, questions.flatMap(({ names }) => names));
		return questions.map(() => found);
	});
	#ranges = pooled(async (bases) => {
		const ranges = bases.length > 0 ? await this.#history.ranges(bases, this.#head) : [];
		return new Map(ranges.map((range, at) => [bases[at], ordered(range)]));
	});
	#newest = new Map();
	async place(tags) {
		return placeTags(tags, await this.#locate(namesOf(tags)));
	}
	async tagsOn(shas, tags) {
		const placed = placeTags(tags, await this.#tagsOn({
			shas: tags.length > 0 ? shas : [],
			names: namesOf(tags)
		}));
		const wanted = new Set(placed.length > 0 ? shas : []);
		return placed.filter(({ sha }) => wanted.has(sha));
	}
	async firstReachable(tags) {
		const found = await this.#firstAncestor(namesOf(tags));
		return (await this.place(tags.filter(({ name }) => name === found)))[0];
	}
	async containingHead(tags) {
		const later = await this.#descendants(namesOf(tags));
		return tags.filter(({ name }) => later.has(name));
	}
	async rangeSince(tag) {
		return (await this.#ranges(tag ? [tag.sha] : [])).get(tag?.sha);
	}
	newest(count) {
		return remembered(this.#newest, count, () => this.#history.newest(count).then(ordered));
	}
};
function ordered({ commits, complete }) {
	return {
		commits: newestFirst(commits),
		complete
	};
}
// src/plan/request.ts
const isPromotion = ({ bump, releaseAs }) => bump === "promote" && !releaseAs;
function askedStage({ policy, channel }) {
	return policy.releaseAs ? stageOf(policy.releaseAs) : channel.stage;
}
// src/plan/base-tags.ts
async function findBaseTags(ask, releasable, tags, request) {
	const stage = askedStage(request);
	const relevant = tags.filter((tag) => isPromotion(request.policy) || isStable(tag) || stageOf(tag.version) === stage);
	const top = await ask.firstReachable(tags.filter(isStable));
	const [higherTags, onHead] = await Promise.all([ask.place(tagsAbove(relevant, top)), ask.tagsOn([request.head], relevant)]);
	const existing = existingAmong(onHead, request);
	const earlier = await ask.firstReachable(existing ? tagsBelow(tags, existing).filter(isStable) : []);
	return {
		releasable,
		tags,
		higherTags,
		existing,
		base: existing ? earlier : top
	};
}
function existingAmong(onHead, request) {
	const { policy, isRerun } = request;
	const { releaseAs } = policy;
	if (releaseAs) return onHead.find(({ version }) => version.compare(releaseAs) === 0);
	if (isPromotion(policy)) return onHead.find(isStable) ?? (isRerun ? onHead[0] : void 0);
	return onHead.find(({ version }) => stageOf(version) === askedStage(request)) ?? onHead.find(isStable);
}
// src/history/history.ts
function stepOf({ sha, parents }) {
	return {
		before: parents[0],
		after: sha
	};
}
// src/support/path-patterns.ts
function readPathPattern(text) {
	const excludes = text.startsWith("!");
	const pattern = normalizePath(text.slice(excludes ? 1 : 0).trim())?.replace(/(?:^|\/)\*\*$/, "");
	if (pattern === void 0) return void 0;
	const { base, isGlob } = import_picomatch.default.scan(pattern, { nonegate: true });
	const matches = isGlob ? (0, import_picomatch.default)(pattern, {
		dot: true,
		nonegate: true
	}) : void 0;
	return {
		text,
		excludes,
		base: isGlob ? base : pattern,
		isGlob,
		covers: (path) => isWithin(path, pattern) || matches !== void 0 && lineage(path).some((part) => matches(part))
	};
}
function passes(path, patterns) {
	const includes = patterns.filter(({ excludes }) => !excludes);
	return (includes.length === 0 || includes.some(({ covers }) => covers(path))) && !patterns.some(({ excludes, covers }) => excludes && covers(path));
}
function divides(folder, patterns) {
	const covering = patterns.filter(({ covers }) => covers(folder));
	if (covering.some(({ excludes }) => excludes)) return false;
	const reaching = patterns.filter(({ base, isGlob }) => isWithin(base, folder) || isGlob && isWithin(folder, base));
	const isIncluded = covering.length > 0 || patterns.every(({ excludes }) => excludes);
	return reaching.some(({ excludes }) => excludes === isIncluded);
}
// src/plan/ownership.ts
const MAX_ROOTS = 3;
async function readOwnership(history, commits, layout) {
	const folders = new Set([...layout.releasables.map(({ path }) => path), ...layout.unreleased]);
	if (layout.paths.length === 0 && folders.size === 1 && layout.releasables[0]?.name === "") return {
		touches: () => true,
		addresses: () => true
	};
	const changed = await history.changedPaths(commits.map(stepOf), scopeOf(folders, layout.paths));
	const owners = new Map(commits.map(({ sha }, at) => {
		const counted = (changed[at] ?? []).filter((path) => passes(path, layout.paths));
		return [sha, new Set(counted.map((path) => deepestHolder(path, folders)))];
	}));
	const names = new Set(layout.releasables.flatMap(({ name }) => [name, unscoped(name)]));
	const touches = (releasable, { sha }) => owners.get(sha)?.has(releasable.path) ?? false;
	return {
		touches,
		addresses: (releasable, commit) => {
			const scope = changeOf(commit).header?.scope;
			return scope && names.has(scope) ? scope === releasable.name || scope === unscoped(releasable.name) : touches(releasable, commit);
		}
	};
}
function scopeOf(folders, paths) {
	const aboveAnother = new Set([...folders].flatMap((folder) => lineage(folder).slice(1)));
	const includes = paths.filter(({ excludes }) => !excludes);
	const starts = folders.has("") && includes.length > 0 ? includes.map(({ base }) => parentOf(base)) : [...folders].map(parentOf);
	const distinct = [...new Set(starts)];
	const roots = distinct.filter((start) => !distinct.some((other) => other !== start && isWithin(start, other)));
	const shared = lineage(roots[0] ?? "").find((folder) => roots.every((root) => isWithin(root, folder)));
	return {
		roots: roots.length <= MAX_ROOTS ? roots : [shared ?? ""],
		looksInside: (folder) => aboveAnother.has(folder) || deepestHolder(folder, folders) !== void 0 && divides(folder, paths)
	};
}
// src/plan/facts.ts
const FIRST_RELEASE_DEPTHS = [
	500,
	2e3,
	1e4,
	Number.POSITIVE_INFINITY
];
async function gatherFacts(history, layout, request) {
	const { releasables } = layout;
	const ask = new Questions(history, request.head);
	const names = await history.tagNames(releasables.flatMap(({ prefixes }) => prefixes));
	const tagsOf = versionTagsOf(names, releasables);
	const foreignTagOf = foreignTagFinder(names, releasables);
	const bases = await Promise.all([...tagsOf].map(async ([releasable, tags]) => {
		const baseTags = await findBaseTags(ask, releasable, tags, request);
		const foreign = tags.some(isStable) ? void 0 : foreignTagOf(releasable);
		return {
			...baseTags,
			foreign,
			sinceBase: await ask.rangeSince(baseTags.base)
		};
	}));
	let facts = [];
	for (const depth of FIRST_RELEASE_DEPTHS.filter((depth) => depth <= history.rangeLimit)) {
		const whole = bases.every(({ base }) => base) ? void 0 : await ask.newest(depth);
		const ranges = await Promise.all(bases.map(({ sinceBase, ...own }) => readRanges(ask, own, sinceBase ?? whole, request)));
		const ownership = await readOwnership(history, distinctCommits(ranges.flatMap(({ range, stageRange }) => [range, stageRange])), layout);
		facts = ranges.map(({ range, previousOfStage, stageRange, ...own }) => ({
			...own,
			changes: {
				since: own.base,
				...judged(range, own.releasable, ownership, request.policy)
			},
			stageChanges: stageRange && {
				since: previousOfStage,
				...judged(stageRange, own.releasable, ownership, request.policy)
			}
		}));
		if (facts.every((own) => own.base || hasStrandedReleases(own) || isDecided(own, request.policy))) break;
	}
	return facts;
}
function hasStrandedReleases({ base, higherTags }) {
	return !base && higherTags.some(isStable);
}
function isDecided({ base, existing, supersededBy, latestPrerelease, changes }, policy) {
	if (changes.complete || existing || supersededBy || policy.releaseAs) return true;
	const hasLevel = changes.entries.some(({ level, change }) => level !== "none" && !change.reverts);
	return !base && (hasLevel || latestPrerelease !== void 0 || policy.bump !== "auto" || changes.footers.length > 0);
}
async function readRanges(ask, own, range, request) {
	const { tags, base, existing, higherTags } = own;
	const highestInRange = async (candidates) => {
		const [[inRange], reachable] = await Promise.all([ask.tagsOn(base && candidates.length > 0 ? range.commits.map(({ sha }) => sha) : [], base ? candidates : []), ask.firstReachable(base ? [] : candidates)]);
		return inRange ?? reachable;
	};
	const latestPrerelease = await highestInRange(existing ? [] : tagsAbove(tags, base).filter((tag) => !isStable(tag)));
	const stage = stageToRelease(existing, latestPrerelease, request);
	const isOfStage = ({ version }) => stageOf(version) === stage;
	const previousOfStage = await highestInRange(stage === void 0 ? [] : tagsBelow(tags, existing).filter(isOfStage));
	const rivals = existing ? [] : higherTags.filter((tag) => isOfStage(tag) && isInLine(tag.version, request.channel.line));
	const [stageRange, later] = await Promise.all([ask.rangeSince(previousOfStage), ask.containingHead(rivals)]);
	return {
		...own,
		stage,
		latestPrerelease,
		supersededBy: later.at(-1),
		range,
		previousOfStage,
		stageRange
	};
}
function stageToRelease(existing, latestPrerelease, request) {
	if (existing) return stageOf(existing.version);
	if (!isPromotion(request.policy)) return askedStage(request);
	const position = latestPrerelease ? STAGES.indexOf(stageOf(latestPrerelease.version) ?? "") : -1;
	return position < 0 ? void 0 : STAGES[position + 1];
}
function judged({ commits, complete }, releasable, ownership, policy) {
	const hasFooter = (commit) => changeOf(commit).releaseAs !== void 0 && ownership.addresses(releasable, commit);
	const entries = classify(commits.filter((commit) => ownership.touches(releasable, commit) || hasFooter(commit)), policy, commits);
	return {
		entries,
		footers: entries.filter(({ commit, change, excluded }) => !excluded && change.releaseAs !== void 0 && hasFooter(commit)),
		read: commits.length,
		complete
	};
}
function distinctCommits(ranges) {
	const bySha = new Map();
	for (const range of new Set(ranges)) for (const commit of range?.commits ?? []) bySha.set(commit.sha, commit);
	return [...bySha.values()];
}
// src/plan/target.ts
const BELOW_ONE = {
	cap: { major: "minor" },
	shift: {
		major: "minor",
		minor: "patch"
	},
	graduate: {}
};
function findTarget(facts, policy) {
	const footer = readFooters(facts, policy);
	const warnings = [...footer.warnings, ...squashWarnings(facts, policy)];
	if (footer.chosen) {
		const { version, entry } = footer.chosen;
		return {
			version,
			reason: {
				kind: "footer",
				entry
			},
			warnings
		};
	}
	const bumped = bumpedBase(facts, policy);
	const { latestPrerelease, base } = facts;
	if (latestPrerelease && (!base || !bumped.version || latestPrerelease.version.release.compare(bumped.version) > 0)) return {
		version: latestPrerelease.version.release,
		reason: {
			kind: "prerelease",
			tag: latestPrerelease.name
		},
		warnings
	};
	return {
		...bumped,
		warnings
	};
}
function forcedLevel({ releasable, changes }, { bump }) {
	if (bump === "auto" || bump === "promote") return void 0;
	return releasable.name === "" || changes.entries.length > 0 ? bump : void 0;
}
function bumpedBase(facts, policy) {
	const { base, releasable, changes } = facts;
	const forced = forcedLevel(facts, policy);
	const found = highestLevel(changes.entries.map(({ level }) => level));
	const level = forced ?? (base?.version.major === 0 ? BELOW_ONE[policy.zeroMajor][found] ?? found : found);
	if (level === "none") return {
		version: void 0,
		reason: { kind: "no-level" }
	};
	const version = base ? raise(base.version, level) : releasable.initialVersion;
	if (forced) return {
		version,
		reason: {
			kind: "bump",
			level: forced
		}
	};
	return {
		version,
		reason: {
			kind: "commits",
			entries: changes.entries.filter((entry) => entry.level === found),
			lowered: level === found ? void 0 : {
				rule: policy.zeroMajor,
				to: level
			}
		}
	};
}
function readFooters(facts, policy) {
	const { base, changes } = facts;
	const warnings = [];
	for (const entry of changes.footers) {
		const text = entry.change.releaseAs ?? "";
		const version = tryVersion(text, "npm");
		const ignored = {
			kind: "ignored-footer",
			entry
		};
		if (!version || version.isPrerelease) warnings.push({
			...ignored,
			why: "malformed"
		});
		else if (base && version.compare(base.version) <= 0) warnings.push({
			...ignored,
			why: { notAbove: base.name }
		});
		else if (forcedLevel(facts, policy)) warnings.push({
			...ignored,
			why: "overridden"
		});
		else return {
			chosen: {
				version: version.release,
				entry
			},
			warnings
		};
	}
	return {
		chosen: void 0,
		warnings
	};
}
function squashWarnings({ changes }, { squashBodies, rules }) {
	if (squashBodies) return [];
	const hiding = changes.entries.filter(({ change, excluded }) => !excluded && change.squashed.some((part) => levelOf(part, rules) !== "none"));
	return hiding.length > 0 ? [{
		kind: "uncounted-entries",
		entries: hiding
	}] : [];
}
// src/plan/prerelease.ts
function isPrereleaseDue(facts, target, policy) {
	const { stageChanges } = facts;
	if (!stageChanges?.since || policy.bump === "promote") return true;
	if (forcedLevel({
		...facts,
		changes: stageChanges
	}, policy)) return true;
	return stageChanges.footers.length > 0 && stageChanges.since.version.release.compare(target) !== 0 || stageChanges.entries.some(({ level }) => level !== "none");
}
function nextPrerelease({ higherTags, tags, base }, wanted, stage, policy) {
	const shipped = new Set(higherTags.filter(isStable).map(({ version }) => version.version));
	let target = wanted;
	while (shipped.has(target.version)) target = raise(target, "patch");
	const ofTarget = ({ version }) => version.release.compare(target) === 0;
	const last = higherTags.filter((tag) => ofTarget(tag) && stageOf(tag.version) === stage).map(({ version }) => version.prerelease[1] ?? "").find(isNumeric);
	const version = prereleaseOf(target, stage, last === void 0 ? policy.prereleaseStart : Number(last) + 1);
	const laterStages = STAGES.includes(stage) ? STAGES.slice(STAGES.indexOf(stage) + 1) : [];
	const further = tagsAbove(tags, base).find((tag) => ofTarget(tag) && laterStages.includes(stageOf(tag.version) ?? ""));
	const warnings = [];
	if (target !== wanted) warnings.push({
		kind: "shipped-elsewhere",
		target: wanted,
		movedTo: target
	});
	if (further) warnings.push({
		kind: "step-back",
		version,
		higher: further.name
	});
	return {
		version,
		warnings
	};
}
// src/plan/plan.ts
function planRelease(facts, request) {
	const { status, reason, tag, warnings = [] } = namingPackage(facts.releasable, () => decide(facts, request));
	const { releasable, base, changes, stageChanges, foreign } = facts;
	return {
		releasable,
		status,
		tag,
		bump: tag ? levelBetween(base?.version ?? new Version(0, 0, 0), tag.version) : "none",
		base,
		reason,
		changes,
		notesChanges: stageChanges ?? changes,
		warnings: foreign ? [{
			kind: "other-prefix",
			tag: foreign,
			releasable
		}, ...warnings] : warnings
	};
}
function namingPackage({ name }, decideFor) {
	try {
		return decideFor();
	} catch (cause) {
		throw name !== "" && cause instanceof Refusal ? new Refusal(`${name}: ${cause.message}`, { cause }) : cause;
	}
}
function levelBetween(base, next) {
	return [
		"major",
		"minor",
		"patch"
	].find((part) => base[part] !== next[part]) ?? "none";
}
function decide(facts, request) {
	const { existing, supersededBy, latestPrerelease, stage, releasable, base } = facts;
	const { policy } = request;
	if (existing) return {
		status: "existing",
		tag: existing,
		reason: { kind: "already-tagged" }
	};
	if (supersededBy) return {
		status: "superseded",
		reason: {
			kind: "superseded",
			by: supersededBy.name
		}
	};
	if (policy.releaseAs) {
		if (base && policy.releaseAs.compare(base.version) <= 0) throw new Refusal(`release-as: ${policy.releaseAs} is not above the base ${base.name}. Choose a higher version.`);
		return {
			status: "planned",
			tag: newTag(policy.releaseAs, facts, request),
			reason: { kind: "release-as" }
		};
	}
	refuseGuesswork(facts, request);
	if (isPromotion(policy)) {
		if (!latestPrerelease && releasable.name !== "") return {
			status: "none",
			reason: { kind: "nothing-to-promote" }
		};
		requirePromotable(facts);
	}
	const target = findTarget(facts, policy);
	if (!target.version) return {
		status: "none",
		reason: target.reason,
		warnings: target.warnings
	};
	if (stage !== void 0 && !isPrereleaseDue(facts, target.version, policy)) return {
		status: "none",
		reason: {
			kind: "no-level",
			since: facts.stageChanges?.since?.name
		},
		warnings: target.warnings
	};
	const next = stage === void 0 ? void 0 : nextPrerelease(facts, target.version, stage, policy);
	return {
		status: "planned",
		tag: newTag(next?.version ?? target.version, facts, request),
		reason: isPromotion(policy) && latestPrerelease ? {
			kind: "promotion",
			tag: latestPrerelease.name
		} : target.reason,
		warnings: [...target.warnings, ...next?.warnings ?? []]
	};
}
function refuseGuesswork(facts, { head, policy }) {
	const { higherTags, base, stageChanges } = facts;
	if (hasStrandedReleases(facts)) throw new Refusal(`Stable tags exist, up to ${higherTags.find(isStable)?.name}, but none is an ancestor of ${head}. The history may have been rewritten, or the tags made on other branches. Set release-as to the version that this commit should have; later runs continue from it.`);
	if (!isDecided(facts, policy) || stageChanges?.complete === false) throw new Refusal(`The range ${base ? `since ${base.name}` : "of the first release"} has more than 10,000 commits, which is more than the API gives, and a plan from part of it could be wrong. Set release-as for this one release; "tagwright next" in a full clone tells the version.`);
}
function requirePromotable({ latestPrerelease, base }) {
	if (!latestPrerelease) throw new Refusal(`bump: promote found no prerelease${base ? ` after ${base.name}` : ""} among the ancestors of this commit. Run it on the branch that has the prerelease, or use bump: auto.`);
	if (!STAGES.includes(stageOf(latestPrerelease.version) ?? "")) throw new Refusal(`bump: promote cannot move ${latestPrerelease.name} on: it knows only the stages ${STAGES.join(", ")}. Set prerelease to the next stage, or release-as to the version.`);
}
function newTag(planned, { releasable, base, latestPrerelease, higherTags }, { channel, policy }) {
	if (channel.line && !isInLine(planned, channel.line)) throw new Refusal(`The next version is ${planned}, which is outside this branch's line ${lineName(channel.line)}. Revert the commit that does not fit, or set bump or release-as to stay within the line.`);
	const taken = higherTags.find(({ version }) => version.compare(planned) === 0);
	if (taken) throw new Refusal(`The next version is ${planned}, but the tag ${quote(taken.name)} already gives it to commit ${taken.sha}. Merge that commit into this branch, or set release-as to an unused version.`);
	const build = planned.build.length > 0 ? planned.build : policy.buildMetadata;
	const version = assemble(planned.major, planned.minor, planned.patch, planned.prerelease, build);
	const prefix = (base ?? latestPrerelease)?.prefix ?? releasable.prefixes[0] ?? "";
	if (String(version).length > 256) throw new Refusal(`${quote(String(version))} is over 256 characters. Shorten build-metadata.`);
	return {
		name: `${prefix}${version}`,
		prefix,
		version
	};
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
	const options = [];
	for (const result of mergeResultsOf(pullRequest, commits)) {
		const facts = await gatherFacts(afterMerge(history, request.head, result, pullRequest.headSha, fork), layout, merged);
		options.push(...facts.map((own) => ({
			method: result.method,
			plan: planRelease(own, merged)
		})));
	}
	return [...groupBy(options, ({ plan }) => plan.releasable.name).values()].map(highest);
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
		const { branch, planOnlyReason, isRerun } = this.#trigger;
		const channel = channelOf(head.branch ?? branch, head.defaultBranch, this.#settings);
		const request = {
			head: head.sha,
			channel: {
				...channel,
				planOnlyReason: planOnlyReason ?? channel.planOnlyReason
			},
			policy: this.#settings,
			isRerun
		};
		const plans = proposal ? await previewMerge(history, workspace.layout, request, proposal) : await planAll(history, workspace, request);
		const sha = proposal?.pullRequest.headSha ?? head.sha;
		return {
			...workspace,
			request,
			sha,
			plans,
			branchPlanOnlyReason: channel.planOnlyReason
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
	if (settings.query) return answer$1(settings.query, settings, host, trigger).then((result) => ({
		...NOTHING,
		result
	}), (error) => refused(NOTHING, error));
	const isPreview = host.pullRequest !== void 0;
	const willPlan = settings.mode === "release" || settings.requires.some(needsPlan) || settings.comment && isPreview;
	const context = new RunContext(settings, host, trigger, willPlan);
	const runChecks = startChecks(settings, host, context);
	let planning;
	let outcome = {
		...NOTHING,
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
	const { sha, plans, packages, request, branchPlanOnlyReason } = planning;
	outcome = {
		...outcome,
		sha,
		releases: plans,
		packages,
		branchPlanOnlyReason
	};
	const planOnlyReason = request.channel.planOnlyReason ?? settingsReason(settings, outcome);
	return planOnlyReason ? {
		...outcome,
		planOnlyReason
	} : publishAll({
		settings,
		host,
		context,
		runChecks
	}, planning, outcome);
}
function settingsReason({ mode, dryRun }, outcome) {
	if (hasFailed(outcome)) return { kind: "failed-check" };
	if (mode === "check") return { kind: "check-mode" };
	return dryRun ? { kind: "dry-run" } : void 0;
}
async function answer$1(query, settings, host, { revision }) {
	if (!usesTags(query)) return answerQuery(query, []);
	const history = host.history(revision, tagStartOf(settings));
	const prefixes = repositoryPrefixes(settings);
	const tags = versionTags(await history.tagNames(prefixes), prefixes).reverse();
	const commits = await history.locate(namesOf(tags));
	return answerQuery(query, [...new Set(tags.filter(({ name }) => commits.has(name)).map(({ version }) => String(version)))]);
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
	"release-as": "",
	rules: "",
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
	return /^[\da-z-]{1,100}$/i.test(text) && !/^(?:\d+|true|false)$/i.test(text) ? text : expected("a stage name of letters, digits and hyphens, such as beta");
}
function readBuildMetadata(text) {
	return (text.endsWith(".lock") ? null : tryVersion(`0.0.0+${text}`, "strict"))?.build ?? expected("letters, digits and hyphens, with dots between, such as build.42");
}
function readRef(text) {
	return isRefName(text.replace(/(?:[~^]\d*){1,20}$/, "")) ? text : expected("a branch, a tag or a commit SHA");
}
function readTagPrefix(text) {
	if (text === "auto") return void 0;
	if (text === "none") return "";
	const sample = `${text.replaceAll("{name}", "name")}1.0.0`;
	return isRefName(sample) && !/[{}]|^refs\//.test(sample) ? text : expected("auto, none, or text that can begin a git tag, such as v, app/v or {name}@");
}
function splitAssignment(line) {
	const [, key = line, value] = /^([^=]*)=(.*)$/.exec(line) ?? [];
	return [key.trim(), value?.trim()];
}
function readBranchRule(line) {
	const [glob, stage] = splitAssignment(line);
	if (!/^[^\s!]\S*$/.test(glob) || /^[^{]*,/.test(glob)) expected("GLOB or GLOB = STAGE, one a line");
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
function readPath(line) {
	return (line === "!" ? void 0 : readPathPattern(line)) ?? expected("a folder or glob inside the repository");
}
function readPackage(line) {
	const [name, written] = splitAssignment(line);
	const path = written ? normalizePath(written) : void 0;
	return path !== void 0 && isRefName(name) ? {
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
function readSettings(inputs) {
	const faults = [];
	const textOf = (name) => inputs[name]?.trim() || DEFAULTS[name];
	const attempt = (place, text, read) => {
		try {
			return [read(text)];
		} catch (error) {
			if (!(error instanceof Refusal || error instanceof SemVerError)) throw error;
			faults.push(`${place}: ${quote(text)}: ${error.message}.`);
			return [];
		}
	};
	const optional = (name, read) => textOf(name) === "" ? void 0 : attempt(name, textOf(name), read)[0];
	const one = (name, read) => optional(name, read) ?? read(DEFAULTS[name]);
	const list = (name, read) => listLines(inputs[name] ?? "").flatMap(({ text, line }) => attempt(`${name}, line ${line}`, text, read));
	const unlessEmpty = (items) => items.length > 0 ? items : void 0;
	const findsPackages = listLines(textOf("packages")).map(({ text }) => text).join() === "auto";
	const settings = {
		token: textOf("token"),
		mode: one("mode", oneOf("release", "check", "query")),
		dryRun: one("dry-run", readBoolean),
		ref: optional("ref", readRef),
		tagPrefix: optional("tag-prefix", readTagPrefix),
		branches: unlessEmpty(list("branches", readBranchRule)),
		prerelease: optional("prerelease", readStage),
		prereleaseStart: one("prerelease-start", readCounter),
		bump: one("bump", oneOf("auto", "patch", "minor", "major", "promote")),
		releaseAs: optional("release-as", readVersion),
		rules: new Map(list("rules", readRule)),
		squashBodies: one("squash-bodies", readBoolean),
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
	throw new UsageError(faults.length === 1 ? faults.join() : [`${faults.length} settings cannot be used:`, ...faults].join("\n- "));
}
const RELEASE_KINDS = {
	true: "published",
	false: "none",
	draft: "draft"
};
function conflicts({ mode, token, tagPrefix, requires, releaseAs, buildMetadata }, textOf) {
	const hasPackages = textOf("packages") !== "";
	return [
		[/[^\x21-\x7e]/.test(token), "token: it holds a space, a line break or another character that no token has."],
		[mode === "query" && textOf("query") === "", "query: mode: query needs one, such as \"satisfies 1.4.0 ^1.2\"."],
		[textOf("mode").toLowerCase() !== "query" && textOf("query") !== "", `query: ${quote(textOf("query"))} needs mode: query.`],
		[!hasPackages && Boolean(tagPrefix?.includes("{name}")), `tag-prefix: ${quote(textOf("tag-prefix"))}: {name} needs the packages setting.`],
		[!hasPackages && requires.some(({ kind }) => kind === "workspace"), "requires: \"workspace\" needs the packages setting, such as packages: auto."],
		[Boolean(releaseAs?.build.length) && buildMetadata.length > 0, `release-as: "${releaseAs}" has build metadata, and so does build-metadata. Keep one.`]
	].filter(([isBroken]) => isBroken).map(([, fault]) => fault);
}
// src/cli/arguments.ts
const COMMANDS = [
	"next",
	"notes",
	"tag",
	"check",
	"query",
	"audit"
];
const LISTS = [
	"branches",
	"rules",
	"paths",
	"packages",
	"floating-tags",
	"tools",
	"requires"
];
const ACTION_ONLY = [
	"token",
	"mode",
	"github-release"
];
const SWITCHES = INPUT_NAMES.filter((name) => DEFAULTS[name] === "false").map((name) => `--${name}`);
function readArguments(argv) {
	const { values, positionals } = parse(argv);
	const [name, ...words] = positionals;
	const switches = {
		json: values.json === true,
		explain: values.explain === true
	};
	if (values.help || name === "help") return {
		command: "help",
		inputs: {},
		...switches
	};
	if (values.version) return {
		command: "version",
		inputs: {},
		...switches
	};
	const command = COMMANDS.find((known) => known === name);
	if (!command) throw new UsageError(`${name === void 0 ? "No command is given" : `There is no command ${quote(name)}`}. Use one of ${COMMANDS.join(", ")}.`);
	if (command !== "query" && words[0] !== void 0) throw new UsageError(`${command} takes only flags, but got ${quote(words[0])}. Put quotes around a value that holds spaces.`);
	const inputs = {};
	for (const input of INPUT_NAMES) {
		const given = values[input];
		if (!Array.isArray(given)) continue;
		if (ACTION_ONLY.includes(input) && given.at(-1) !== DEFAULTS[input]) throw new UsageError(`--${input} works only in the action: the CLI never calls GitHub, and its command sets the mode.`);
		inputs[input] = LISTS.includes(input) ? given.join("\n") : String(given.at(-1));
	}
	if (command === "check" || command === "query") inputs.mode = command;
	if (words.length > 0) inputs.query = words.length === 1 ? words.join() : words.map(shellQuoted).join(" ");
	return {
		command,
		inputs,
		...switches
	};
}
function parse(argv) {
	const args = argv.map((arg, at) => SWITCHES.includes(arg) && !/^(?:true|false|draft)$/i.test(argv[at + 1] ?? "") ? `${arg}=true` : arg);
	const settings = Object.fromEntries(INPUT_NAMES.map((name) => [name, {
		type: "string",
		multiple: true
	}]));
	const flag = { type: "boolean" };
	try {
		const options = {
			...settings,
			json: flag,
			explain: flag,
			help: {
				...flag,
				short: "h"
			},
			version: {
				...flag,
				short: "v"
			}
		};
		return parseArgs({
			args,
			options,
			allowPositionals: true
		});
	} catch (cause) {
		throw new UsageError(`${messageOf(cause).replace(/\.\s+To specify a positional.*|\.$/s, "")}.`, { cause });
	}
}
function shellQuoted(word) {
	return /^[^\s"'\\]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;
}
// src/history/past-releases.ts
var PastReleases = class {
	#commits;
	#graph;
	#changedPaths;
	constructor(commits, changedPaths) {
		this.#commits = new Map(commits.map((commit) => [commit.sha, commit]));
		this.#graph = new CommitGraph(commits);
		this.#changedPaths = changedPaths;
	}
	*pasts(tags) {
		const bases = this.#basesOf(tags);
		const tagsOn = groupByCommit(tags);
		for (const tag of tags.toReversed()) {
			const base = tags[bases.get(tag.sha) ?? tags.length];
			const inRange = this.#range(base?.sha, tag.sha).flatMap(({ sha }) => tagsOn.get(sha) ?? []).filter((other) => other.sha !== tag.sha || other.version.compare(tag.version) < 0);
			const reached = new Set([...base ? [base] : [], ...inRange]);
			const earlier = tagsAbove(tags, base).filter((other) => other.time < tag.time && !reached.has(other));
			const later = earlier.length > 0 ? this.#graph.progeny(tag.sha) : void 0;
			yield [tag, this.#view(tag.sha, reached, earlier.filter(({ sha }) => !later?.has(sha)))];
		}
	}
	#basesOf(tags) {
		const own = new Map(tags.flatMap((tag, at) => isStable(tag) ? [[tag.sha, at]] : []).reverse());
		const bases = new Map();
		const parentsOf = (sha) => this.#commits.get(sha)?.parents ?? [];
		for (const sha of parentsFirst(tags.map((tag) => tag.sha), parentsOf)) {
			const inherited = parentsOf(sha).flatMap((parent) => [bases.get(parent) ?? tags.length, own.get(parent) ?? tags.length]);
			bases.set(sha, Math.min(tags.length, ...inherited));
		}
		return bases;
	}
	#range(base, head) {
		return (base === void 0 ? [...this.#graph.ancestry(head).members] : this.#graph.range(base, head) ?? []).flatMap((sha) => this.#commits.get(sha) ?? []);
	}
	#view(head, reached, elsewhere) {
		const commits = new Map([...reached, ...elsewhere].map(({ name, sha }) => [name, sha]));
		const reachedNames = new Set([...reached].map(({ name }) => name));
		const locate = (names, isWanted) => new Map(names.map((name) => [name, commits.get(name) ?? ""]).filter(([, sha]) => isWanted(sha)));
		return {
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
			ranges: async (bases) => bases.map((base) => ({
				commits: this.#range(base, head),
				complete: true
			})),
			newest: async () => ({
				commits: this.#range(void 0, head),
				complete: true
			}),
			changedPaths: this.#changedPaths
		};
	}
};
function groupByCommit(tags) {
	const groups = new Map();
	for (const tag of tags) groups.set(tag.sha, [...groups.get(tag.sha) ?? [], tag]);
	return groups;
}
// src/git/objects.ts
async function readTags(git) {
	const tags = new Map();
	for (const line of await git.optionalLines([
		"show-ref",
		"--tags",
		"--dereference"
	])) {
		const space = line.indexOf(" ");
		tags.set(line.slice(space + 11, line.endsWith("^{}") ? -3 : void 0), line.slice(0, space));
	}
	return tags;
}
async function readParents(git, revisions, count = -1) {
	return (await git.lines([
		"rev-list",
		"--parents",
		`--max-count=${count}`,
		"--stdin"
	], revisions)).map((line) => {
		const [sha = "", ...parents] = line.split(" ");
		return {
			sha,
			parents
		};
	});
}
async function readCommits(git, shas, walk) {
	if (shas.length === 0) return [];
	const pieces = (await git.bytes([
		"rev-list",
		walk,
		"--encoding=UTF-8",
		"--format=%x00%ct %P%n%B",
		"--stdin"
	], shas)).toString().split("\0");
	return pieces.slice(1).map((piece, at) => {
		const before = pieces[at];
		const firstLineEnd = piece.indexOf("\n");
		const [time, ...parents] = piece.slice(0, firstLineEnd).trimEnd().split(" ");
		const end = at + 2 < pieces.length ? piece.lastIndexOf("commit ") : void 0;
		return {
			sha: before.slice(before.lastIndexOf("commit ") + 7).trim(),
			parents,
			time: Number(time),
			message: piece.slice(firstLineEnd + 1, end).trimEnd()
		};
	});
}
async function readChangedPaths(git, steps) {
	const changed = [];
	const options = [
		"-r",
		"-z",
		"--raw",
		"--root",
		"--always",
		"--no-renames",
		"--no-relative",
		"--ignore-submodules=none"
	];
	const input = steps.map(({ before, after }) => before ? `${after} ${before}` : after);
	const fields = (await git.bytes([
		"diff-tree",
		"--stdin",
		...options
	], input)).toString().split("\0");
	for (let at = 0; at < fields.length - 1; at++) if (fields[at]?.startsWith(":")) changed.at(-1)?.push(fields[++at]);
	else changed.push([]);
	return changed;
}
function commitFiles(git, sha) {
	let listed;
	return {
		list() {
			listed ??= git.bytes([
				"ls-tree",
				"-r",
				"-z",
				"--name-only",
				"--full-tree",
				sha
			]).then((output) => output.toString().split("\0").filter(Boolean));
			return listed;
		},
		async read(paths) {
			const output = await git.bytes(["cat-file", "--batch"], paths.map((path) => `${sha}:${path}`));
			let offset = 0;
			return paths.map((path) => {
				const start = output.indexOf("\n", offset) + 1;
				const [, type, size] = /^[\da-f]+ (\w+) (\d+)\n$/.exec(output.toString("utf8", offset, start)) ?? [];
				offset = size === void 0 ? start : start + Number(size) + 1;
				if (type !== "blob") return void 0;
				return sizeRefusal(path, Number(size)) ?? output.subarray(start, start + Number(size));
			});
		}
	};
}
// src/git/shallow.ts
const shallowRefusal = () => new Refusal("This clone is shallow, and the part that it lacks could change the version. Run \"git fetch --unshallow --tags\" first, or check out with fetch-depth: 0.");
async function readShallow(git) {
	const [isShallow, path = ""] = await git.lines([
		"rev-parse",
		"--is-shallow-repository",
		"--git-path",
		"shallow"
	]);
	if (isShallow !== "true") return new Set();
	const listed = (await readFile(git.resolve(path), "utf8")).split("\n").filter(Boolean);
	const headers = await Promise.all(listed.map((sha) => git.lines([
		"cat-file",
		"commit",
		sha
	])));
	return new Set(listed.filter((_, at) => headers[at]?.[1]?.startsWith("parent ")));
}
// src/git/past-releases.ts
async function readPastReleases(git, history, releasables) {
	if ((await readShallow(git)).size > 0) throw shallowRefusal();
	const lists = versionTagsOf(await history.tagNames([]), releasables);
	const [located, dates] = await Promise.all([history.locate([...lists.values()].flatMap(namesOf)), git.lines([
		"for-each-ref",
		"--format=%(refname:lstrip=2) %(creatordate:unix)",
		"refs/tags"
	])]);
	const times = new Map(dates.map((line) => line.split(" ")));
	const commits = await readCommits(git, [...new Set(located.values())], "--max-count=-1");
	let changed;
	const changedPaths = async (steps) => {
		changed ??= readChangedPaths(git, commits.map(stepOf)).then((lists) => new Map(commits.map(({ sha }, at) => [sha, lists[at] ?? []])));
		const paths = await changed;
		return steps.map(({ after }) => paths.get(after) ?? []);
	};
	return {
		past: new PastReleases(commits, changedPaths),
		tagLists: new Map([...lists].map(([releasable, tags]) => [releasable, placeTags(tags, located).map((tag) => ({
			...tag,
			time: Number(times.get(tag.name))
		}))]))
	};
}
// src/run/audit.ts
async function auditReleases(past, layout, tagLists, policy, onProgress) {
	const total = [...tagLists.values()].flat().length;
	const differences = [];
	let done = 0;
	for (const [releasable, tags] of tagLists) {
		const own = alone(releasable, layout);
		for (const [tag, history] of past.pasts(tags)) {
			const difference = await replay(tag, history, own, policy);
			if (difference) differences.push(difference);
			onProgress(++done, total);
		}
	}
	return {
		total,
		agreed: total - differences.length,
		differences
	};
}
function alone(releasable, { releasables, unreleased, paths }) {
	const others = releasables.filter((other) => other !== releasable).map(({ path }) => path);
	return {
		releasables: [releasable],
		unreleased: [...unreleased, ...others],
		paths
	};
}
async function replay(tag, history, layout, policy) {
	const channel = {
		stage: stageOf(tag.version),
		line: void 0,
		planOnlyReason: void 0
	};
	const request = {
		head: tag.sha,
		channel,
		policy,
		isRerun: false
	};
	const [facts] = await gatherFacts(history, layout, request);
	const common = {
		tag: tag.name,
		sha: tag.sha,
		published: String(tag.version),
		previousTag: facts?.base?.name ?? ""
	};
	try {
		const plan = facts && planRelease(facts, request);
		if (!plan || plan.tag?.version.compare(tag.version) === 0) return void 0;
		return {
			...common,
			planned: String(plan.tag?.version ?? ""),
			reason: reasonFor(plan, tag)
		};
	} catch (error) {
		if (error instanceof Refusal) return {
			...common,
			planned: "",
			reason: `it would have refused: ${error.message}`
		};
		throw error;
	}
}
function reasonFor({ status, tag, base, bump, reason }, published) {
	const cause = describeReason(reason);
	if (!tag || status === "existing") return cause;
	if (tag.version.release.compare(published.version.release) === 0) return "only the prerelease counter differs (see prerelease-start)";
	return base ? `${bump} after ${base.name}, because of ${cause}` : `a first release (see initial-version), because of ${cause}`;
}
// src/render/explain.ts
function headline({ status, tag, bump, reason, releasable }, outcome) {
	const { isPreview, planOnlyReason } = outcome;
	const cause = describeReason(reason);
	const lead = releasable.name === "" ? "" : `${releasable.name}: `;
	if (!tag) return `${lead}${isPreview ? "Merging this releases nothing" : "Nothing to release"}: ${cause}.`;
	if (status === "existing") return `${lead}This commit is already released as ${tag.name}.`;
	const what = `${isPreview ? tag.version : tag.name} (${bump}), because of ${cause}.`;
	if (isPreview) return `${lead}${previewLead(outcome)} ${what}`;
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
	return [
		["Decided the bump", [...deciding]],
		[deciding.length > 0 ? "Also counted" : "Counted", others.filter(({ ignored }) => !ignored)],
		["Ignored", others.filter(({ ignored }) => ignored)]
	].filter(([, entries]) => entries.length > 0);
}
// src/render/outputs.ts
const MAX_NOTES_BYTES = 12e4;
const STATUS_ORDER = [
	"created",
	"planned",
	"existing",
	"superseded",
	"none"
];
function statusOf({ releases }) {
	return STATUS_ORDER.find((status) => releases.some((release) => release.status === status));
}
function outputsOf(outcome, webUrl) {
	const single = singleRelease(outcome);
	const version = single?.tag?.version;
	const overall = statusOf(outcome);
	return {
		status: overall ?? "",
		released: overall === "created",
		version: String(version ?? ""),
		tag: single?.tag?.name ?? "",
		major: String(version?.major ?? ""),
		minor: String(version?.minor ?? ""),
		patch: String(version?.patch ?? ""),
		prerelease: (version && stageOf(version)) ?? "",
		bump: single?.bump ?? "",
		"previous-version": String(single?.base?.version ?? ""),
		"previous-tag": single?.base?.name ?? "",
		sha: outcome.sha,
		notes: single ? renderNotes(single, webUrl, MAX_NOTES_BYTES) : "",
		"release-url": single?.url ?? "",
		releases: outcome.releases.flatMap(({ releasable, status, tag, bump, base }) => tag ? {
			package: releasable.name,
			path: releasable.path || ".",
			status,
			version: String(tag.version),
			tag: tag.name,
			bump,
			previousVersion: String(base?.version ?? ""),
			previousTag: base?.name ?? ""
		} : []),
		checks: outcome.checks.map(({ kind, subject, range, found, verdict, message }) => ({
			kind,
			subject,
			range,
			found,
			passed: verdict !== "failed",
			message
		})),
		result: outcome.result
	};
}
// src/cli/print.ts
function answer(text) {
	if (text !== "") process.stdout.write(`${text}\n`);
}
function remark(text) {
	if (text !== "") process.stderr.write(`${escapeForLog(text)}\n`);
}
function printOutcome(outcome, printing) {
	const { command, json, explain, webUrl } = printing;
	const told = command === "tag" ? outcome : {
		...outcome,
		planOnlyReason: void 0
	};
	if (explain) remark(explanation(told));
	else if (command === "tag" || command !== "check" && outcome.releases.every(({ tag }) => !tag)) remark(headlines(told));
	for (const warning of warningsOf(outcome)) remark(`warning: ${warning}`);
	for (const { message } of failedChecks(outcome)) remark(`error: ${message}`);
	if (outcome.refusal) remark(`error: ${outcome.refusal.message}`);
	if (json) answer(JSON.stringify(outputsOf(outcome, webUrl), void 0, 2));
	else if (command === "check" || !hasFailed(outcome)) answer(plainAnswer(outcome, printing));
}
function plainAnswer(outcome, { command, dryRun, webUrl }) {
	if (command === "query") return outcome.result;
	if (command === "check") {
		const unfailed = outcome.checks.filter(({ verdict }) => verdict !== "failed");
		return escapeForLog(unfailed.map(({ verdict, message }) => verdict === "passed" ? `ok: ${message}` : message).join("\n"));
	}
	const isSingle = singleRelease(outcome) !== void 0;
	return outcome.releases.flatMap((release) => {
		const { tag, releasable } = release;
		if (!tag) return [];
		if (command === "notes") return `${isSingle ? "" : `## ${plain(tag.name)}\n\n`}${renderNotes(release, webUrl)}`;
		if (command === "tag") return release.status === "planned" && !dryRun ? [] : tag.name;
		return isSingle ? String(tag.version) : `${releasable.name} ${tag.version}`;
	}).join(command === "notes" ? "\n\n" : "\n");
}
function headlines(outcome) {
	return outcome.releases.map((release) => headline(release, outcome)).join("\n");
}
function explanation(outcome) {
	return outcome.releases.map((release) => [
		headline(release, outcome),
		baseLine(release),
		...groupedEntries(release).flatMap(([heading, entries]) => [`${heading}:`, ...entries.map(({ commit, change, level, ignored }) => `  ${short(commit.sha)} ${change.title} [${ignored ?? level}]`)])
	]).map((lines) => lines.join("\n")).join("\n\n");
}
// src/cli/audit.ts
const CLEAR_LINE = "\r\x1B[K";
const RELEASES_PER_UPDATE = 50;
async function runAudit(git, host, settings, json) {
	const showProgress = (text) => process.stderr.isTTY && process.stderr.write(CLEAR_LINE + text);
	try {
		showProgress("Reading history…");
		const history = host.history({ ref: settings.ref }, "");
		const { sha } = await history.head();
		const { layout } = await readWorkspace(settings, async () => host.commitFiles(sha));
		const { past, tagLists } = await readPastReleases(git, history, layout.releasables);
		const audit = await auditReleases(past, layout, tagLists, settings, (done, total) => {
			if (done % RELEASES_PER_UPDATE === 1) showProgress(`Replaying release ${done} of ${total}…`);
		});
		showProgress("");
		answer(json ? JSON.stringify(audit, void 0, 2) : escapeForLog(describe(audit)));
	} finally {
		showProgress("");
	}
}
function describe({ total, agreed, differences }) {
	if (total === 0) return "There are no version tags to replay. If yours have a prefix, give it as --tag-prefix.";
	const share = Math.floor(agreed / total * 1e3) / 10;
	return [
		...differences.map(({ tag, planned, reason }) => `${tag} would be ${planned || "no release"}: ${reason}`),
		...differences.length > 0 ? [""] : [],
		`Tagwright agrees with ${agreed} of ${count(total, "release")} (${share}%).`
	].join("\n");
}
// src/git/clone-history.ts
const FIRST_LOOK = 300;
function cloneHistory(git, ref) {
	const graph = new CommitGraph();
	const commits = new Map();
	const tagsRead = readTags(git);
	const opened = Promise.all([readHead(git, ref), readShallow(git)]).then(async ([head, shallow]) => {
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
		async newest(count) {
			const { head, shallow } = await opened;
			if (shallow.size > 0) {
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
	return tags.filter((tag) => isStable(tag) && isInLine(tag.version, line));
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
			const floating = floatingTagsOf(publication);
			if (floating.length === 0) return void 0;
			const history = cloneHistory(git, publication.sha);
			const tags = versionTags(await history.tagNames(publication.prefixes), publication.prefixes);
			for (const { name, line } of floating) {
				const [highest = publication.sha] = (await history.locate(namesOf(stableTagsIn(tags, line)))).values();
				await git.bytes([
					"update-ref",
					`refs/tags/${name}`,
					highest
				]);
			}
		}
	};
}
// src/cli/clone-host.ts
function cloneHost(git, webUrl, log) {
	return {
		history: (revision) => cloneHistory(git, "sha" in revision ? revision.sha : revision.ref),
		commitFiles: (sha) => commitFiles(git, sha),
		publisher: () => clonePublisher(git),
		workspace: topOfClone(process.cwd()) ?? process.cwd(),
		hasCheckout: true,
		webUrl,
		log
	};
}
function topOfClone(folder) {
	if (existsSync(join(folder, ".git"))) return folder;
	return dirname(folder) === folder ? void 0 : topOfClone(dirname(folder));
}
// src/cli/help.ts
const HELP = `Usage: tagwright COMMAND [FLAGS]

Commands
  next                        Print the next version of this clone
  notes                       Print its release notes
  tag                         Tag it, in this clone only
  check                       Run the checks of --tools and --requires
  query FUNCTION ARG…         Call a semver function: query maxSatisfying @tags ^1.2
  audit                       Replay past releases, and list where the version would differ

Output
  --json                      Print every output as JSON
  --explain                   Say why, on standard error
  -h, --help, -v, --version

Settings (repeat a flag marked * to give several lines)
  --ref REF                   Another commit or branch
  --tag-prefix TEXT           auto (default), none, or literal text
  --branches 'GLOB = STAGE' * Release branches; without a stage they are stable
  --prerelease STAGE          Release this stage on any branch
  --prerelease-start N        The first counter (default 0)
  --bump LEVEL                auto (default), patch, minor, major or promote
  --release-as VERSION        An exact version
  --rules 'TYPE = LEVEL' *    Levels by type, TYPE(SCOPE), or * for any other commit
  --squash-bodies             Count "* feat: …" entries under other titles
  --initial-version X.Y.Z     The first release (default 0.1.0)
  --zero-major RULE           Below 1.0.0: cap (default), shift or graduate
  --build-metadata TEXT       Text after +
  --paths GLOB *              Count only commits that touch these; ! excludes
  --packages 'NAME = PATH' *  Or auto, for npm, pnpm, Yarn and Cargo workspaces
  --annotated                 Make annotated tags
  --floating-tags KIND *      Also move v1 (major) or v1.2 (minor)
  --dry-run                   Write nothing
  --tools 'NAME RANGE' *      Or auto, for what the project's files declare
  --requires 'WHAT RANGE' *   Such as 'next <2' or 'package.json next'

Exit codes: 0 done, 1 a failed check or a refusal, 2 bad usage.
`;
// src/cli/main.ts
const DONE = 0;
const REFUSED = 1;
const BAD_USAGE = 2;
async function main(argv) {
	try {
		return await execute(readArguments(argv));
	} catch (error) {
		if (!(error instanceof Refusal)) throw error;
		remark(`error: ${error.message}${error instanceof UsageError ? "\nSee \"tagwright --help\"." : ""}`);
		return error instanceof UsageError ? BAD_USAGE : REFUSED;
	}
}
async function execute(invocation) {
	const { command, inputs, json } = invocation;
	if (command === "help" || command === "version") {
		answer(command === "help" ? HELP.trimEnd() : version);
		return DONE;
	}
	const settings = readSettings(inputs);
	if (command === "check" && settings.tools.length + settings.requires.length === 0 && !settings.prTitle) throw new UsageError("check has nothing to check. Give --tools or --requires, such as --tools auto.");
	const git = new Git(process.cwd());
	const host = cloneHost(git, command === "notes" || json && (command === "next" || command === "tag") ? await readWebUrl(git) : void 0, remark);
	if (command === "audit") {
		await runAudit(git, host, settings, json);
		return DONE;
	}
	const planOnlyReason = command === "tag" ? void 0 : { kind: "reading-command" };
	const outcome = await runPipeline(settings, host, {
		revision: { ref: settings.ref },
		branch: void 0,
		planOnlyReason,
		isRerun: false
	});
	printOutcome(outcome, {
		...invocation,
		dryRun: settings.dryRun,
		webUrl: host.webUrl
	});
	return hasFailed(outcome) ? REFUSED : DONE;
}
// src/cli/index.ts
process.stdout.on("error", () => {});
process.exitCode = await main(process.argv.slice(2));
export {};
