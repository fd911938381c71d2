import { n as __exportAll } from "./rolldown-runtime.js";
import { $ as gte, A as Interval, At as grammarOf, B as minor, C as specifierOf, Ct as RELEASE_TYPES, D as Range, Dt as Version, E as VersionReq, Et as truncate, F as endOf, Ft as byNumbers, G as cmp, H as patch, Ht as argumentError, I as SEMVER_SPEC_VERSION, It as byPrecedence, J as compareIdentifiers, K as compare, L as SemVer, Lt as byPrecedenceThenBuild, M as clauseSet, Mt as requireVersion, N as Comparator, Nt as scanPrerelease, O as toComparators, Ot as assemble, P as constants, Pt as tryVersion, Q as gt, R as clean, S as parseRange, St as successor, T as versionGrammar, U as prerelease, V as parse, Vt as SemVerError, W as valid, X as diff, Y as compareLoose, Z as eq, _t as between, at as asPythonVersion, b as forgivesBadInput, c as readWrittenVersion, ct as parseSpecifier, dt as byPythonOrder, et as lt, gt as VersionSet, ht as tryPythonVersion, it as rcompareIdentifiers, j as parseIntervals, jt as isLoose, k as printNpmRange, lt as printSpecifier, nt as neq, q as compareBuild, r as readPythonVersion, rt as rcompare, tt as lte, ut as specifierAdmits, v as compile, vt as holds, w as tryCompile, wt as inc, x as isNpmText, xt as floorOf, y as detectDialect, yt as LOWEST, z as major, zt as Scanner } from "./python-versions.js";
import { n as splitWords, r as unquoted, t as listLines } from "./list-syntax.js";
import { B as count, E as LEVELS, K as Refusal, U as quote, Y as expected, b as normalizePath, q as UsageError } from "./encoding.js";
import { _ as mismatch, b as readConstraint, c as counterexample, d as intersection, f as intersects, g as union, h as subset, l as difference, m as outside, n as readToolLine, p as ltr, u as gtr } from "./tool-line.js";
import { _ as rsort, g as requireList, v as sort } from "./version-tags.js";
import { g as nextVersion } from "./plan.js";
import { t as DEFAULTS } from "./inputs.js";
import { r as readPathPattern } from "./path-patterns.js";
import { t as isRefName } from "./ref-names.js";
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
const TAGS = "@tags";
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
// src/run/settings/conflicts.ts
function conflicts({ mode, token, tagPrefix, minBump, paths, versionFiles, versionGroups, requires, releaseAs, buildMetadata, assets, githubRelease }, textOf) {
	const hasPackages = listLines(textOf("packages")).length > 0;
	const general = tagPrefix.filter((line) => line.package === void 0);
	const byPackage = Object.entries({
		"tag-prefix": tagPrefix,
		"min-bump": minBump,
		paths,
		"version-files": versionFiles,
		assets
	});
	return [
		[/[^\x21-\x7e]/.test(token), "token: it holds a space, a line break or another character that no token has."],
		[mode === "query" && textOf("query") === "", "query: mode: query needs one, such as \"satisfies 1.4.0 ^1.2\"."],
		[textOf("mode").toLowerCase() !== "query" && textOf("query") !== "", `query: ${quote(textOf("query"))} needs mode: query.`],
		[!hasPackages && tagPrefix.some(({ value }) => value?.includes("{")), `tag-prefix: ${quote(textOf("tag-prefix"))}: {name} and {path} need the packages setting.`],
		[general.length > 1 && general.some(({ value }) => value === void 0), `tag-prefix: ${quote(textOf("tag-prefix"))}: auto cannot stand beside other prefixes. List them all, the one to write first.`],
		[!hasPackages && versionGroups.length > 0, "version-groups needs the packages setting."],
		[assets.length > 0 && githubRelease === "none", "assets needs github-release: true or draft."],
		[hasPackages && assets.some((line) => line.package === void 0), "assets: with packages, each line names its package, as PACKAGE = GLOB."],
		...byPackage.map(([name, lines]) => [!hasPackages && lines.some((line) => line.package !== void 0), `${name}: a line PACKAGE = … needs the packages setting.`]),
		[!hasPackages && requires.some(({ kind }) => kind === "workspace"), "requires: \"workspace\" needs the packages setting, such as packages: auto."],
		[Boolean(releaseAs?.build.length) && buildMetadata.length > 0, `release-as: "${releaseAs}" has build metadata, and so does build-metadata. Keep one.`]
	].filter(([isBroken]) => isBroken).map(([, fault]) => fault);
}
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
function readPackageLine(line) {
	if (/^auto$/i.test(line)) return { kind: "auto" };
	const [key, value] = splitAssignment(line);
	const excludes = value === void 0 && key.startsWith("!");
	const written = value ?? key.slice(excludes ? 1 : 0);
	const path = written ? normalizePath(plainPath(written)) : void 0;
	if (path !== void 0 && value === void 0) return {
		kind: excludes ? "exclusion" : "glob",
		glob: path
	};
	if (path !== void 0 && isRefName(readName(key))) return {
		kind: "named",
		name: key,
		path
	};
	return expected("auto, NAME = PATH, or a glob of folders inside the repository");
}
function readGroup(line) {
	return (line.match(/(?:\{[^{}]*\}|[^\s,])+/g) ?? []).map((name) => name.includes("{") ? name : readName(name));
}
function readPathLine(line) {
	return /^[^!*=]+=/.test(line) && /^[^/]*=|\s=/.test(line) ? addressed(readPath)(line) : {
		package: void 0,
		value: readPath(line)
	};
}
function readFloatingKinds(line) {
	return line.split(/[\s,]+/).filter(Boolean).flatMap((word) => {
		const kind = oneOf("major", "minor", "both")(word);
		return kind === "both" ? ["major", "minor"] : [kind];
	});
}
function readFile(text) {
	const path = normalizePath(plainPath(text));
	return path && !/(?:^|\/)\.git(?:\/|$)/i.test(path) ? path : expected("a file inside the repository");
}
const readChangelogPath = (text) => /^(?:none|no|false)$/i.test(text) ? void 0 : /^(?:true|yes)$/i.test(text) ? expected("a file, or none") : readFile(text);
function readVersionFileLine(line) {
	const read = (text) => {
		const [, mark, file = "", key] = /^(!?)([^#]*)(?:#(.*))?$/s.exec(text) ?? [];
		if (key === "" || key && mark) expected("FILE, FILE#KEY or !FILE");
		return {
			path: readFile(file),
			key,
			excludes: mark === "!"
		};
	};
	return /^[^#!]*\s=/.test(line) ? addressed(read)(line) : {
		package: void 0,
		value: read(line)
	};
}
function readAssetLine(line) {
	const read = (text) => /^!?["'`]|^!?$/.test(text) ? expected("a glob of files with no quotes, such as dist/*.zip") : text;
	return /^\S+\s+=/.test(line) ? addressed(read)(line) : {
		package: void 0,
		value: read(line)
	};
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
	const strategy = one("strategy", oneOf("tag", "commit", "pull-request"));
	const dependents = one("dependents", oneOf("auto", "none", "outside", "always"));
	const packageLines = listLines(textOf("packages"));
	const readPackageLine$1 = (line) => packageLines.length === 1 && /^(?!auto$)[\w-]+$/i.test(line) ? expected(`auto, NAME = PATH, or ./${line} for that one folder`) : readPackageLine(line);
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
		paths: list("paths", readPathLine),
		packages: unlessEmpty(list("packages", readPackageLine$1)),
		strategy,
		dependents: dependents === "auto" ? strategy === "tag" ? "none" : "outside" : dependents,
		versionFiles: list("version-files", readVersionFileLine),
		changelog: optional("changelog", readChangelogPath),
		versionGroups: list("version-groups", readGroup),
		annotated: one("annotated", readBoolean),
		floating: [...new Set(list("floating-tags", readFloatingKinds).flat())],
		githubRelease: RELEASE_KINDS[one("github-release", oneOf("true", "false", "draft"))],
		assets: list("assets", readAssetLine),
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
export { needsPlan as i, answerQuery as n, usesTags as r, readSettings as t };
