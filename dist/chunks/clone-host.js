import { n as __exportAll } from "./rolldown-runtime.js";
import { K as Refusal, R as unawaited, U as quote } from "./encoding.js";
import { $ as gte, A as Interval, At as grammarOf, B as minor, C as specifierOf, Ct as RELEASE_TYPES, D as Range, Dt as Version, E as VersionReq, Et as truncate, F as endOf, Ft as byNumbers, G as cmp, H as patch, Ht as argumentError, I as SEMVER_SPEC_VERSION, It as byPrecedence, J as compareIdentifiers, K as compare, L as SemVer, Lt as byPrecedenceThenBuild, M as clauseSet, Mt as requireVersion, N as Comparator, Nt as scanPrerelease, O as toComparators, Ot as assemble, P as constants, Pt as tryVersion, Q as gt, R as clean, S as parseRange, St as successor, T as versionGrammar, U as prerelease, V as parse, Vt as SemVerError, W as valid, X as diff, Y as compareLoose, Z as eq, _t as between, at as asPythonVersion, b as forgivesBadInput, ct as parseSpecifier, dt as byPythonOrder, et as lt, gt as VersionSet, ht as tryPythonVersion, it as rcompareIdentifiers, j as parseIntervals, jt as isLoose, k as printNpmRange, lt as printSpecifier, nt as neq, q as compareBuild, rt as rcompare, tt as lte, ut as specifierAdmits, v as compile, vt as holds, w as tryCompile, wt as inc, x as isNpmText, xt as floorOf, y as detectDialect, yt as LOWEST, z as major, zt as Scanner } from "./python-versions.js";
import { g as nextVersion, h as STAGES, m as isInLine } from "./plan.js";
import { n as shasAmong } from "./commit.js";
import { l as hasFailed } from "./notes.js";
import { n as findingOf } from "./result.js";
import { l as batched, o as CommitGraph, s as isWholeHistory } from "./plan-all.js";
import { a as usesTags, i as readJsonWord, n as FUNCTIONS, o as needsPlan } from "./settings.js";
import { _ as rsort, a as namesOf, g as requireList, i as isTwoPart, m as versionTags, o as placeTags, r as isStable, v as sort } from "./version-tags.js";
import { a as repositoryLine } from "./ref-names.js";
import { n as refused, t as NOTHING } from "./outcome.js";
import { n as publishTags, t as publishAll } from "./publishing.js";
import { a as intersects, c as subset, i as intersection, l as union, n as difference, o as ltr, r as gtr, s as outside, t as counterexample, u as mismatch } from "./set-operations.js";
import { n as tagStartOf, t as RunContext } from "./run-context.js";
import { a as readCommits, i as shallowRefusal, n as commitFiles, o as readParents, r as readShallow, s as readTags, t as cloneTrees } from "./trees.js";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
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
	const started = import("./checks.js").then((checks) => {
		const onHand = workspaceFiles(host, checks.diskFiles(host.workspace), context);
		const files = new checks.ProjectFiles(onHand);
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
			onHand,
			files,
			toolResults: checks.checkTools(tools, files, environment),
			titleResults
		};
	});
	return async ({ plans, packages, edited = [] }) => {
		const { checks, onHand, toolResults, titleResults, ...unedited } = await started;
		const bytes = new Map(edited.map((edit) => [edit.path, edit.bytes]));
		const read = (paths) => Promise.all(paths.map(async (path) => bytes.get(path) ?? (await onHand.read([path]))[0]));
		const files = edited.length > 0 ? new checks.ProjectFiles({ read }) : unedited.files;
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
	const readOne = batched(async (paths) => {
		if (host.workspaceHolds && !host.workspaceHolds(await context.filesSha())) return (await context.files()).read(paths);
		const contents = await disk.read(paths);
		isCheckout ||= contents.some((content) => content !== void 0);
		return isCheckout ? contents : (await context.files()).read(paths);
	});
	return { read: (paths) => Promise.all(paths.map(readOne)) };
}
const hasChecks = ({ tools, requires, prTitle }) => tools.length > 0 || requires.length > 0 || prTitle;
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
	if (range instanceof Range) return range.toString() || "*";
	if (typeof range !== "string") return null;
	const compiled = tryCompile(range, options);
	if (!compiled) return null;
	const { dialect, text } = options?.dialect === "auto" ? detectDialect(range) : {
		dialect: options?.dialect,
		text: range
	};
	if (dialect === "cargo") return VersionReq.parse(text).toString();
	if (dialect === "plain") return Range.parse(text).toString();
	if (dialect === "pep440") return printSpecifier(parseSpecifier(text));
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
	if (range instanceof VersionSet && version instanceof Version) return holds(range, version);
	if (!forgivesBadInput(options)) {
		const specifier = specifierOf(range, options);
		const python = specifier && pythonReading(version, options);
		if (python) return specifierAdmits(specifier, python, options?.includePrerelease);
		return holds(parseRange(range, options), requireVersion(version, versionGrammar(options)));
	}
	const set = range instanceof VersionSet ? range : tryCompile(range, options)?.set;
	const parsed = tryVersion(version, grammarOf(options));
	return set !== void 0 && parsed !== null && holds(set, parsed);
}
function maxSatisfying(versions, range, options) {
	const order = options?.compat ? byPrecedence : byPrecedenceThenBuild;
	const found = best(versions, range, options, order, 1);
	if (found !== null || options?.compat || !isNpmText(range, options)) return found;
	return best((tryCompile(range, options)?.clauses ?? []).flatMap((clause) => clause.filter(({ operator, version }) => operator === 2 && !version.isPrerelease).flatMap(({ version: limit }) => versions.filter((candidate) => {
		const parsed = tryVersion(candidate, versionGrammar(options));
		return parsed && byNumbers(parsed, limit) === 0 && clause.every((bound) => bound.test(parsed));
	}))), VersionSet.ALL, options, order, 1);
}
function minSatisfying(versions, range, options) {
	return best(versions, range, options, byPrecedence, -1);
}
function best(versions, range, options, order, direction) {
	const specifier = specifierOf(range, options);
	if (specifier) return requireList(versions).flatMap((item) => {
		const version = pythonReading(item, options);
		if (!version && options?.throwIfInvalid) requireVersion(item, "npm");
		return version && specifierAdmits(specifier, version, options?.includePrerelease) ? {
			item,
			version
		} : [];
	}).sort((a, b) => direction * byPythonOrder(b.version, a.version))[0]?.item ?? null;
	const set = (forgivesBadInput(options) && !options?.throwIfInvalid ? tryCompile : compile)(range, options)?.set;
	const read = options?.throwIfInvalid ? requireVersion : tryVersion;
	const grammar = versionGrammar(options);
	let leader;
	for (const item of requireList(versions)) {
		const version = read(item, grammar);
		if (set && version && holds(set, version) && (!leader || direction * order(version, leader.version) > 0)) leader = {
			item,
			version
		};
	}
	return leader?.item ?? null;
}
function pythonReading(version, options) {
	const semantic = options?.dialect === "pep440" && typeof version === "string" ? null : tryVersion(version, "npm");
	return semantic ? asPythonVersion(semantic) : tryPythonVersion(String(version));
}
function simplifyRange(versions, range, options) {
	compile(range, options);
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
		loose: isLoose(options),
		includePrerelease: options?.includePrerelease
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
	if (typeof text !== "string" && typeof text !== "number") return tryVersion(text, "npm");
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
	[Symbol.for("nodejs.util.inspect.custom")](_depth, options, inspect) {
		return `Version${inspect(new Map([...this].map(([version, value]) => [String(version), value])), options)}`;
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
// src/semver/library.ts
var library_exports = __exportAll({
	Comparator: () => Comparator,
	Interval: () => Interval,
	RELEASE_TYPES: () => RELEASE_TYPES,
	Range: () => Range,
	SEMVER_SPEC_VERSION: () => SEMVER_SPEC_VERSION,
	SemVer: () => SemVer,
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
	compareIdentifiers: () => compareIdentifiers,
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
	parse: () => parse,
	parseRange: () => parseRange,
	parseVersionNumber: () => parseVersionNumber,
	patch: () => patch,
	prerelease: () => prerelease,
	rcompare: () => rcompare,
	rcompareIdentifiers: () => rcompareIdentifiers,
	rsort: () => rsort,
	satisfies: () => satisfies,
	simplifyRange: () => simplifyRange,
	sort: () => sort,
	subset: () => subset,
	toComparators: () => toComparators,
	truncate: () => truncate,
	union: () => union,
	upperBound: () => upperBound,
	valid: () => valid,
	validRange: () => validRange,
	validVersionOrRange: () => validVersionOrRange,
	xSort: () => xSort
});
// src/semver/index.ts
var semver_exports = __exportAll({
	Comparator: () => Comparator,
	Interval: () => Interval,
	RELEASE_TYPES: () => RELEASE_TYPES,
	Range: () => Range,
	SEMVER_SPEC_VERSION: () => SEMVER_SPEC_VERSION,
	SemVer: () => SemVer,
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
	compareIdentifiers: () => compareIdentifiers,
	compareLoose: () => compareLoose,
	constants: () => constants,
	counterexample: () => counterexample,
	default: () => semver_default,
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
	parse: () => parse,
	parseRange: () => parseRange,
	parseVersionNumber: () => parseVersionNumber,
	patch: () => patch,
	prerelease: () => prerelease,
	rcompare: () => rcompare,
	rcompareIdentifiers: () => rcompareIdentifiers,
	rsort: () => rsort,
	satisfies: () => satisfies,
	simplifyRange: () => simplifyRange,
	sort: () => sort,
	subset: () => subset,
	toComparators: () => toComparators,
	truncate: () => truncate,
	union: () => union,
	upperBound: () => upperBound,
	valid: () => valid,
	validRange: () => validRange,
	validVersionOrRange: () => validVersionOrRange,
	xSort: () => xSort
});
var semver_default = { ...library_exports };
// src/run/query-answer.ts
const INCREMENTS = "major, minor, patch, premajor, preminor, prepatch, prerelease, or release for a prerelease";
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
			if (word === "@tags") return tagVersions;
			return /^\[\s*["\]]/.test(word) ? Object.values(readJsonWord(word)) : [word];
		}),
		...words.slice(listEnd),
		options
	];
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
	if (!planning) return {
		...outcome,
		checks: await runChecks({
			plans: [],
			packages: []
		})
	};
	const { sha, plans, layout, request, warnings, throughFiles } = planning;
	const { packages } = layout;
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
	if (throughFiles) {
		const { FileRelease } = await import("./releasing.js");
		return new FileRelease(run, planning, outcome).run(throughFiles, planning.planOnlyReason ?? settingsReason(settings, outcome));
	}
	outcome = {
		...outcome,
		checks: await runChecks({
			plans,
			packages
		})
	};
	const ownReason = settingsReason(settings, outcome);
	const planOnlyReason = planning.planOnlyReason ?? ownReason;
	if (!planOnlyReason) return publishTags(run, planning, outcome);
	const pushed = plans.filter(({ status, tag }) => trigger.isTagPush && !ownReason && status === "existing" && tag?.name === trigger.tag);
	if (pushed.length === 0) return {
		...outcome,
		planOnlyReason
	};
	const done = await publishAll(run, {
		...outcome,
		planOnlyReason,
		releases: pushed
	}, async () => void 0);
	return {
		...done,
		releases: plans.map((plan) => plan === pushed[0] && done.releases[0] || plan)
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
	unawaited(tagsRead);
	unawaited(opened);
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
		...cloneTrees(git)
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
export { hasChecks as a, runPipeline as i, cloneTrigger as n, readWebUrl as o, readBuild as r, cloneHost as t };
