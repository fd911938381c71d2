import { r as __exportAll } from "./rolldown-runtime.js";
import { i as isPresent, o as once, p as expected, s as remembered, u as Refusal } from "./collections.js";
import { A as quote, E as commonStart, h as normalizePath, m as lineage, p as joinPath, v as urlPath } from "./graph.js";
import { $ as compareLoose, A as Interval, At as grammarOf, B as minor, C as specifierOf, Ct as LOWEST, D as Range, Dt as Version, E as VersionReq, Et as successor, F as endOf, Ft as byNumbers, G as RELEASE_TYPES, H as patch, Ht as argumentError, I as SEMVER_SPEC_VERSION, It as byPrecedence, J as truncate, K as inc, L as SemVer, Lt as byPrecedenceThenBuild, M as clauseSet, Mt as requireVersion, N as Comparator, Nt as scanPrerelease, O as toComparators, Ot as assemble, P as constants, Pt as tryVersion, Q as compareIdentifiers, R as clean, S as parseRange, St as holds, T as versionGrammar, Tt as floorOf, U as prerelease, V as parse, Vt as SemVerError, W as valid, X as compare, Y as cmp, Z as compareBuild, at as lte, b as forgivesBadInput, bt as VersionSet, c as readWrittenVersion, ct as rcompareIdentifiers, et as diff, ft as parseSpecifier, ht as byPythonOrder, it as lt, j as parseIntervals, jt as isLoose, k as printNpmRange, lt as asPythonVersion, mt as specifierAdmits, nt as gt, ot as neq, pt as printSpecifier, r as readPythonVersion, rt as gte, st as rcompare, tt as eq, v as compile, w as tryCompile, x as isNpmText, xt as between, y as detectDialect, yt as tryPythonVersion, z as major, zt as Scanner } from "./python-versions.js";
import { a as splitWords, n as limitTags, o as unquoted, r as sizeRefusal } from "./limits.js";
import { a as intersects, c as subset, i as intersection, l as union, n as difference, o as ltr, p as readConstraint, r as gtr, s as outside, t as counterexample, u as mismatch } from "./set-operations.js";
import { _ as rsort, g as requireList, v as sort } from "./version-tags.js";
import { a as nextVersion } from "./channel.js";
import { t as forAll } from "./repository-layout.js";
import { c as reading, l as unless, n as literal, r as readArray, s as isOverload } from "./client.js";
import { i as batched } from "./commit-graph.js";
import { t as shasAmong } from "./commit.js";
import { createHash } from "node:crypto";
// src/checks/requirement-line.ts
function readRequirement(line) {
	if (/^workspace$/i.test(line)) return { kind: "workspace" };
	const [, written, rest] = /^(?![<>=^~[(])((?:"[^"]*"|[^\s"])+)\s+(\S.*)$/.exec(line.replace(/^next:?(?=[<>=^~![(])|^next:/i, "next ")) ?? [];
	if (!written || !rest) throw new Refusal("expected \"workspace\", or next, a version or a file, then a range");
	const range = unquoted(rest).replace(/^(?:next|compatible)$/i, (word) => word.toLowerCase());
	if (/^next$/i.test(written)) return {
		kind: "next",
		constraint: range === "compatible" ? range : readConstraint(range)
	};
	if (/^v?\d+(?:\.\d+)*(?:[-+][^/#]*)?$/.test(written) || tryPythonVersion(written)) {
		const version = readWrittenVersion(written) ?? (tryPythonVersion(written) ? readPythonVersion(written) : requireVersion(written, "npm"));
		return {
			kind: "version",
			text: String(readWrittenVersion(written) ?? written),
			version,
			constraint: readConstraint(range)
		};
	}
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
// src/run/query.ts
const INCREMENTS = "major, minor, patch, premajor, preminor, prepatch, prerelease, or release for a prerelease";
const TAGS$1 = "@tags";
const FUNCTIONS = new Map(Object.entries({
	VERSION: "clean coerce major minor parse parseVersionNumber patch prerelease valid",
	"VERSION VERSION": "compare compareBuild compareLoose diff eq gt gte isCompatible isLooselyCompatible lt lte neq rcompare",
	"VERSION SIGN VERSION": "cmp",
	"VERSION INCREMENT [IDENTIFIER] [BASE]": "inc",
	"VERSION [STEP]": "nextVersion",
	"VERSION PART": "truncate",
	"IDENTIFIER IDENTIFIER": "compareIdentifiers rcompareIdentifiers",
	"VERSION RANGE": "gtr ltr mismatch satisfies",
	"VERSION RANGE DIRECTION": "outside",
	RANGE: "minVersion parseRange toComparators upperBound validRange validVersionOrRange",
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
	if (words.length < required || !takesList && words.length > parameters.length || words.includes(TAGS$1, listEnd)) expected(`${name} ${parameters.join(" ")}, with quotes around an argument that holds spaces`);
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
const usesTags = ({ words }) => words.includes(TAGS$1);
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
			if (word === TAGS$1) return tagVersions;
			return /^\[\s*["\]]/.test(word) ? Object.values(readJson(word)) : [word];
		}),
		...words.slice(listEnd),
		options
	];
}
// src/run/settings/tag-start.ts
function tagStartOf(settings) {
	const starts = forAll(settings.tagPrefix).some(isPresent) ? settings.tagPrefix.map(({ value = "" }) => value.split("{")[0] ?? "") : [""];
	return commonStart(starts);
}
// src/support/files.ts
function linksIn(tree, paths) {
	return paths.filter((path) => lineage(path).some((part) => tree.get(part)?.mode.startsWith("100") === false));
}
// src/github/read/api-files.ts
const BATCH_SIZE$2 = 100;
const readers = new WeakMap();
function readBlob(client, expression) {
	const field = (one) => `object(expression: ${literal(one)}) { ... on Blob { oid byteSize text } }`;
	const readAll = (expressions) => client.queryEach(expressions, BATCH_SIZE$2, field, reading("files"));
	return remembered(readers, client, () => batched(readAll))(expression);
}
async function apiHasFolders(client, places) {
	const field = ({ sha, path }) => `object(expression: ${literal(`${sha}:${path}`)}) { __typename }`;
	return (await client.queryEach(places, BATCH_SIZE$2, field, reading("folders"))).map((object) => object?.__typename === "Tree");
}
const MAX_TEXT_BYTES = 5e5;
const known = new WeakMap();
function apiFiles(client, sha) {
	return remembered(remembered(known, client, () => new Map()), sha, () => openFiles(client, sha));
}
function blobIdOf(bytes) {
	return createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}
function openFiles(client, sha) {
	let listed;
	const tree = once(async () => {
		listed = new Map(await entriesIn(client, sha, ""));
		return listed;
	});
	const read = async (path, limit) => {
		const entry = listed?.get(path);
		if (listed && !entry) return void 0;
		const { oid, size = 0 } = entry ?? {};
		const blob = size > MAX_TEXT_BYTES ? {
			oid,
			byteSize: size,
			text: null
		} : await readBlob(client, `${sha}:${path}`);
		const id = blob?.oid;
		if (!id) return void 0;
		const tooLarge = sizeRefusal(path, blob.byteSize, limit);
		if (tooLarge) return tooLarge;
		const bytes = blob.text === null ? void 0 : Buffer.from(blob.text);
		if (bytes && blobIdOf(bytes) === id) return bytes;
		const { content } = await client.read(reading(path), ({ git }, at) => git.getBlob({
			...at,
			file_sha: id
		}));
		return Buffer.from(content, "base64");
	};
	return {
		tree,
		list: once(async () => [...(await tree()).keys()]),
		linksAmong: async (paths) => linksIn(await tree(), paths),
		read: (paths, limit) => Promise.all(paths.map((path) => read(path, limit)))
	};
}
async function entriesIn(client, tree, folder) {
	const read = (recursive) => client.read(reading("the list of files"), ({ git }, at) => git.getTree({
		...at,
		tree_sha: tree,
		recursive
	}));
	const whole = await read("1");
	const listing = whole.truncated ? await read() : whole;
	if (listing.truncated) throw new Refusal(`The folder "${folder}" has too many entries for the API to list.`);
	const files = listing.tree.filter(({ type }) => type !== "tree").map(({ path, mode, sha, size }) => [joinPath(folder, path), {
		mode,
		oid: sha,
		size
	}]);
	const folders = whole.truncated ? listing.tree.filter(({ type }) => type === "tree") : [];
	return [files, ...await Promise.all(folders.map(({ path, sha }) => entriesIn(client, sha, joinPath(folder, path))))].flat();
}
// src/github/read/peeling.ts
const OBJECT = "__typename oid ... on Commit { committedDate }";
const PEELED = `${OBJECT} ... on Tag { target { ${OBJECT} ... on Tag { target { ${OBJECT} } } } }`;
const BATCH_SIZE$1 = 250;
function innermost(object) {
	return object.target ? innermost(object.target) : object;
}
var Peeler = class {
	#client;
	#commits = new Map();
	constructor(client) {
		this.#client = client;
	}
	commitOf({ type, sha }) {
		if (type === "tag") return this.#commits.get(sha);
		return type === "commit" ? sha : null;
	}
	learn(object) {
		const { __typename, oid } = innermost(object);
		if (__typename !== "Tag") this.#commits.set(object.oid, __typename === "Commit" ? oid : null);
	}
	async peel(targets) {
		const unknown = [...new Set(targets.filter((target) => this.commitOf(target) === void 0).map(({ sha }) => sha))];
		if (unknown.length === 0) return;
		const objects = await this.#client.eventually("a new tag", 7, async () => {
			const field = (sha) => `object(oid: ${literal(sha)}) { ${PEELED} }`;
			const found = await this.#client.queryEach(unknown, BATCH_SIZE$1, field, reading("annotated tags"));
			return found.every((object) => object !== null) ? found : void 0;
		});
		if (!objects) throw new Refusal("GitHub lists a tag whose object it does not show. Run the job again.");
		for (const object of objects) this.learn(object);
		const nested = objects.filter(({ oid }) => !this.#commits.has(oid));
		await this.peel(nested.map((object) => ({
			type: "tag",
			sha: innermost(object).oid
		})));
		for (const object of nested) this.#commits.set(object.oid, this.#commits.get(innermost(object).oid) ?? null);
	}
};
// src/github/read/tag-ancestry.ts
const RELATIONS = {
	ahead: "ancestor",
	identical: "ancestor",
	behind: "descendant",
	diverged: "apart"
};
const BATCH_SIZE = 50;
const ROUND_SIZES = [10, 1200];
const LATER_ROUND_SIZE = 2500;
function readRelation(client, base, head) {
	return client.read(reading("how two commits are related"), ({ repos }, at) => repos.compareCommitsWithBasehead({
		...at,
		basehead: `${base}...${head}`,
		per_page: 1,
		page: 2
	})).catch(unless(404, /no common ancestor/i));
}
var TagAncestry = class {
	#client;
	#tags;
	#store;
	#head;
	#relations = new Map();
	#asked = new Set();
	#prefetched;
	constructor(client, tags, store, head) {
		this.#client = client;
		this.#tags = tags;
		this.#store = store;
		this.#head = head;
	}
	prefetch(tags) {
		const { members, unread } = this.#store.graph.ancestry(this.#head);
		const open = unread.length > 0 ? tags.filter((tag) => !members.has(this.#tags.commitOf(tag) ?? "")) : [];
		this.#prefetched = this.#compareRefs(open.slice(0, LATER_ROUND_SIZE)).catch(() => {});
	}
	async firstAncestors(lists) {
		if (lists.every((tags) => tags.length === 0)) return lists.map(() => void 0);
		await this.#prefetched;
		for (let round = 0;; round++) {
			const { members, unread } = this.#store.graph.ancestry(this.#head);
			const isAncestor = (tag) => {
				const sha = this.#tags.commitOf(tag);
				if (!sha) return sha === null ? false : void 0;
				if (members.has(sha) || unread.length === 0) return members.has(sha);
				const relation = this.#relations.get(sha);
				return relation && relation === "ancestor";
			};
			const found = lists.map((tags) => tags.findIndex(isAncestor));
			const open = lists.map((tags, at) => tags.slice(0, found[at] === -1 ? void 0 : found[at]).filter((tag) => isAncestor(tag) === void 0)).filter((tags) => tags.length > 0);
			if (open.length === 0) return lists.map((tags, at) => tags[found[at]]);
			const share = Math.ceil((ROUND_SIZES[round] ?? LATER_ROUND_SIZE) / open.length);
			await this.#learn(open.map((tags) => tags.slice(0, share)));
		}
	}
	async descendants(tags) {
		await this.#tags.locate(tags);
		while (tags.length > 0) {
			const { members } = this.#store.graph.ancestry(this.#head);
			const open = tags.filter((tag) => {
				const sha = this.#tags.commitOf(tag);
				return sha && !members.has(sha) && !this.#relations.has(sha);
			});
			if (open.length === 0) break;
			await this.#learn([open]);
		}
		return new Set(tags.filter((tag) => this.#relations.get(this.#tags.commitOf(tag) ?? "") === "descendant"));
	}
	async ancestorsAmong(shas) {
		const { members, unread } = this.#store.graph.ancestry(this.#head);
		const found = shasAmong(shas, members);
		const ask = async (sha) => {
			const comparison = await readRelation(this.#client, sha, this.#head).catch(unless(404));
			if (RELATIONS[comparison?.status ?? ""] === "ancestor") found.add(sha);
		};
		await Promise.all(shas.filter((sha) => unread.length > 0 && !found.has(sha)).map(ask));
		return found;
	}
	async #learn(lists) {
		const unanswered = lists.flatMap(([first = ""]) => this.#asked.has(first) ? [this.#tags.commitOf(first)] : []);
		if (unanswered.length === 0) return this.#compareRefs(lists.flat().filter((tag) => !this.#asked.has(tag)));
		await Promise.all([...new Set(unanswered)].map((sha) => sha && this.#compareCommit(sha)));
	}
	async #compareRefs(tags) {
		const field = (tag) => `ref(qualifiedName: ${literal(`refs/tags/${tag}`)}) { compare(headRef: ${literal(this.#head)}) { status aheadBy } }`;
		const [answers, commits] = await Promise.all([this.#client.queryEach(tags, BATCH_SIZE, field, {
			...reading("how tags relate to the commit"),
			tolerates: ({ type }) => !type?.startsWith("RATE_LIMIT")
		}).catch((error) => isOverload(error) ? [] : unless(403)(error) ?? []), this.#tags.locate(tags)]);
		for (const [at, tag] of tags.entries()) {
			this.#asked.add(tag);
			const sha = commits.get(tag);
			const comparison = answers[at]?.compare;
			if (!sha || !comparison) continue;
			this.#relations.set(sha, RELATIONS[comparison.status.toLowerCase()] ?? "apart");
			this.#store.noteSize(sha, this.#head, comparison.aheadBy);
		}
	}
	async #compareCommit(sha) {
		const head = this.#head;
		const comparison = await readRelation(this.#client, sha, head);
		const relation = RELATIONS[comparison?.status ?? "diverged"] ?? "apart";
		this.#relations.set(sha, relation);
		if (comparison) this.#store.noteSize(sha, head, comparison.ahead_by);
		if (relation === "ancestor") return;
		const [beyond] = comparison ? await this.#store.ranges([head], sha) : [await this.#store.newest(sha, 1e3)];
		const later = this.#store.graph.progeny(head);
		for (const commit of beyond?.commits ?? []) this.#relations.set(commit.sha, later.has(commit.sha) ? "descendant" : "apart");
	}
};
// src/github/read/tag-index.ts
var TagIndex = class {
	#listing;
	#peeler;
	constructor(listing, peeler) {
		this.#listing = listing;
		this.#peeler = peeler;
	}
	get names() {
		return [...this.#listing.keys()];
	}
	commitOf(tag) {
		const target = this.#listing.get(tag);
		return target ? this.#peeler.commitOf(target) : null;
	}
	known(tags, isWanted) {
		const commits = new Map();
		for (const tag of tags) {
			const sha = this.commitOf(tag);
			if (sha && isWanted(sha)) commits.set(tag, sha);
		}
		return commits;
	}
	async locate(tags) {
		await this.#peeler.peel(tags.flatMap((tag) => this.#listing.get(tag) ?? []));
		return this.known(tags, () => true);
	}
};
// src/github/read/tag-listing.ts
const readRefs = readArray("ref", ({ ref, object: { type, sha } }) => ({
	ref,
	object: {
		type,
		sha
	}
}));
const TAGS = "refs/tags/";
const DIGITS = [..."0123456789"];
const AFTER_PATCH = [...".+-abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const MAX_SPLITS = 30;
async function listWhole(client, start, hasFallback = true) {
	try {
		return await client.get(`git/matching-refs/tags/${urlPath(start)}`, {
			...reading("the tags"),
			hasFallback
		}, readRefs);
	} catch (error) {
		if (hasFallback && isOverload(error)) return void 0;
		throw error;
	}
}
async function listInParts(client, prefixes, failed) {
	let splits = 0;
	let listed = 0;
	const part = async (prefix, versionStart) => {
		const start = prefix + versionStart;
		const refs = start === failed ? void 0 : await listWhole(client, start, splits < MAX_SPLITS);
		listed += refs?.length ?? 0;
		limitTags(listed);
		if (refs) return refs;
		splits++;
		const isWholeVersion = (prefixes.length > 0 ? /^\d+\.\d+\.\d/ : /\d\.\d/).test(versionStart);
		const afterDigits = isWholeVersion ? AFTER_PATCH : /\d$/.test(versionStart) ? ["."] : [];
		const next = [...DIGITS, ...prefixes.length > 0 ? afterDigits : [...AFTER_PATCH, ..."@/_"]];
		const [own, ...parts] = await Promise.all([isWholeVersion ? readRef(client, start) : void 0, ...next.map((char) => part(prefix, versionStart + char))]);
		return [...own ? [own] : [], ...parts.flat()];
	};
	return (await Promise.all((prefixes.length > 0 ? prefixes : [failed]).map((prefix) => part(prefix, "")))).flat();
}
function readRef(client, tag) {
	return client.read(reading(`the tag ${tag}`), ({ git }, at) => git.getRef({
		...at,
		ref: `tags/${tag}`
	})).catch(unless(404));
}
function addToListing(listing, refs) {
	limitTags(refs.length);
	for (const { ref, object } of refs) if (ref.startsWith(TAGS)) listing.set(ref.slice(10), object);
	return listing;
}
export { usesTags as _, TagIndex as a, PEELED as c, apiFiles as d, apiHasFolders as f, readQuery as g, answerQuery as h, readRef as i, Peeler as l, tagStartOf as m, listInParts as n, TagAncestry as o, blobIdOf as p, listWhole as r, readRelation as s, addToListing as t, innermost as u, needsPlan as v, readRequirement as y };
