import { G as FileFault, P as isPresent, U as quote, n as placeAt, o as isTable } from "./encoding.js";
// src/semver/errors.ts
var SemVerError = class extends Error {
	name = "SemVerError";
	code;
	kind;
	position;
	expected;
	constructor(message, code, fault) {
		super(message);
		this.code = code;
		this.kind = fault?.kind;
		this.position = fault?.position;
		this.expected = fault?.expected;
	}
};
function syntaxError(noun, code, text, fault) {
	return new SemVerError(`Invalid ${noun} ${show(text)}: expected ${fault.expected} at position ${fault.position}`, code, fault);
}
function argumentError(name, value, expected) {
	return new SemVerError(`Invalid ${name} ${show(value)}: expected ${expected}`, "INVALID_ARGUMENT");
}
function show(value) {
	if (typeof value === "string") return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value);
	return typeof value === "object" && value !== null ? "(an object)" : String(value);
}
const MAX_RANGE_LENGTH = 4096;
const NO_IDENTIFIERS = Object.freeze([]);
const PLUS = 43;
const ZERO$1 = 48;
const END = -1;
const listOf = (...identifiers) => identifiers;
function isDigit(code) {
	return code >= ZERO$1 && code <= 57;
}
function isIdentifierChar(code) {
	const lowerCase = code | 32;
	return lowerCase >= 97 && lowerCase <= 122 || isDigit(code) || code === 45;
}
function isSpace(code) {
	if (code < 128) return code === 32 || code >= 9 && code <= 13;
	return /\s/.test(String.fromCharCode(code));
}
var Scanner = class Scanner {
	constructor(text) {
		this.restart(text);
	}
	restart(text) {
		this.text = text;
		this.position = 0;
		this.fault = void 0;
		return this;
	}
	static forRange(text) {
		if (typeof text !== "string") throw argumentError("range", text, "a string");
		const scanner = new Scanner(text);
		if (isTooLongForRange(text)) scanner.fail(`at most ${MAX_RANGE_LENGTH} bytes`, "tooLong", MAX_RANGE_LENGTH);
		return scanner;
	}
	get atEnd() {
		return this.position >= this.text.length;
	}
	peek(offset = 0) {
		const at = this.position + offset;
		return at < this.text.length ? this.text.charCodeAt(at) : END;
	}
	take(code) {
		if (this.peek() !== code) return false;
		this.position++;
		return true;
	}
	takeChar(char) {
		return this.take(char.charCodeAt(0));
	}
	takeWildcard() {
		const code = this.peek();
		if (code !== 42 && (code | 32) !== 120) return false;
		this.position++;
		return true;
	}
	skipSpace() {
		while (isSpace(this.peek())) this.position++;
	}
	fail(expected, kind, position = this.position) {
		this.fault ??= {
			kind: kind ?? (this.atEnd ? "unexpectedEnd" : "unexpectedChar"),
			position,
			expected
		};
	}
	throwIfFaulty(noun, code) {
		if (this.fault) throw syntaxError(noun, code, this.text, this.fault);
	}
	number(loose = false) {
		const { text, position: start } = this;
		let at = start;
		let value = 0;
		for (; at < text.length; at++) {
			const digit = text.charCodeAt(at) - ZERO$1;
			if (digit < 0 || digit > 9) break;
			value = value * 10 + digit;
		}
		if (at === start) this.fail("a number");
		this.position = at;
		return at - start > 1 && !this.acceptsNumber(start, value, loose) ? 0 : value;
	}
	prerelease(loose = false) {
		return this.identifiers(loose ? "loose" : "strict");
	}
	build() {
		return this.take(PLUS) ? this.identifiers("any") : NO_IDENTIFIERS;
	}
	limitVersion(start) {
		if (this.position - start <= 256) return;
		this.fail(`a version of at most 256 characters`, "tooLong", start + 256);
	}
	identifiers(numbers) {
		const first = this.identifier(numbers);
		if (!this.take(46)) return listOf(first);
		const identifiers = listOf(first, this.identifier(numbers));
		while (this.take(46)) identifiers.push(this.identifier(numbers));
		return identifiers;
	}
	identifier(numbers) {
		const { text, position: start } = this;
		let at = start;
		let numeric = numbers !== "any";
		let value = 0;
		for (; at < text.length; at++) {
			const code = text.charCodeAt(at);
			if (isDigit(code)) value = value * 10 + (code - ZERO$1);
			else if (isIdentifierChar(code)) numeric = false;
			else break;
		}
		if (at === start) this.fail("letters, digits or hyphens", "emptySegment");
		this.position = at;
		return numeric && at - start > 1 && this.acceptsNumber(start, value, numbers === "loose") ? String(value) : text.slice(start, at);
	}
	acceptsNumber(start, value, loose) {
		if (!loose && this.text.charCodeAt(start) === ZERO$1) this.fail("a number with no leading zero", "leadingZero", start);
		else if (value > Number.MAX_SAFE_INTEGER) this.fail(`a number up to ${Number.MAX_SAFE_INTEGER}`, "overflow", start);
		else return true;
		return false;
	}
};
function isTooLongForRange(text) {
	if (text.length * 3 <= MAX_RANGE_LENGTH) return false;
	return text.length > MAX_RANGE_LENGTH || new TextEncoder().encode(text).length > MAX_RANGE_LENGTH;
}
// src/semver/versions/order.ts
function isNumeric(identifier) {
	for (let at = 0; at < identifier.length; at++) if (!isDigit(identifier.charCodeAt(at))) return false;
	return identifier !== "";
}
function byNumbers(a, b) {
	if (a.major !== b.major) return a.major < b.major ? -1 : 1;
	if (a.minor !== b.minor) return a.minor < b.minor ? -1 : 1;
	if (a.patch !== b.patch) return a.patch < b.patch ? -1 : 1;
	return 0;
}
function byPrecedence(a, b) {
	const order = byNumbers(a, b);
	if (order !== 0) return order;
	if (a.prerelease.length === 0) return b.prerelease.length === 0 ? 0 : 1;
	return b.prerelease.length === 0 ? -1 : byIdentifiers(a.prerelease, b.prerelease);
}
function byPrecedenceThenBuild(a, b) {
	return byPrecedence(a, b) || byIdentifiers(a.build, b.build);
}
function byIdentifiers(a, b) {
	const shared = Math.min(a.length, b.length);
	for (let at = 0; at < shared; at++) {
		const order = byIdentifier(a[at], b[at]);
		if (order !== 0) return order;
	}
	return a.length === b.length ? 0 : a.length < b.length ? -1 : 1;
}
function byIdentifier(a, b) {
	if (a === b) return 0;
	const numeric = isNumeric(a);
	if (numeric !== isNumeric(b)) return numeric ? -1 : 1;
	if (!numeric || a.length === b.length) return a < b ? -1 : 1;
	if (a[0] !== "0" && b[0] !== "0") return a.length < b.length ? -1 : 1;
	return byIdentifier(a.padStart(b.length, "0"), b.padStart(a.length, "0"));
}
// src/semver/versions/version.ts
const sharedScanner = new Scanner("");
const MAX_USUAL = 99999999;
var Version = class Version {
	constructor(major, minor, patch, options) {
		this.major = checkedPart(major);
		this.minor = checkedPart(minor);
		this.patch = checkedPart(patch);
		this.prerelease = NO_IDENTIFIERS;
		this.build = NO_IDENTIFIERS;
		if (options) {
			const checked = Version.parse(`${major}.${minor}.${patch}${suffix("-", options.prerelease)}${suffix("+", options.build)}`);
			this.prerelease = checked.prerelease;
			this.build = checked.build;
		}
	}
	static parse(text) {
		return requireVersion(text, "strict");
	}
	static compare(a, b) {
		return requireVersion(a, "npm").compare(b);
	}
	get version() {
		return `${this.major}.${this.minor}.${this.patch}${suffix("-", this.prerelease)}`;
	}
	get isPrerelease() {
		return this.prerelease.length > 0;
	}
	get release() {
		return new Version(this.major, this.minor, this.patch);
	}
	get raw() {
		return this.toString();
	}
	format() {
		return this.version;
	}
	compare(other) {
		return byPrecedence(this, requireVersion(other, "npm"));
	}
	toString() {
		return this.version + suffix("+", this.build);
	}
	toJSON() {
		return this.toString();
	}
};
function checkedPart(part) {
	if (Number.isSafeInteger(part) && part >= 0) return part;
	throw argumentError("version number", part, `a whole number from 0 to ${Number.MAX_SAFE_INTEGER}`);
}
function suffix(mark, identifiers) {
	return identifiers?.length ? mark + identifiers.join(".") : "";
}
function assemble(major, minor, patch, prerelease, build = NO_IDENTIFIERS) {
	const version = new Version(major, minor, patch);
	version.prerelease = prerelease;
	version.build = build;
	return version;
}
function copyOf(version) {
	return version ? assemble(version.major, version.minor, version.patch, [...version.prerelease], [...version.build]) : null;
}
function isLoose(options) {
	return options === true || Boolean(options?.loose);
}
function grammarOf(options) {
	return isLoose(options) ? "loose" : "npm";
}
function tryVersion(input, grammar) {
	if (typeof input === "string") return readUsual(input) ?? scanWhole(sharedScanner.restart(input), grammar);
	if (input instanceof Version) return input;
	const { version, build } = input ?? {};
	return typeof version === "string" && Array.isArray(build) ? tryVersion(version + suffix("+", build), grammar) : null;
}
function requireVersion(input, grammar) {
	if (input instanceof Version) return input;
	const version = tryVersion(input, grammar);
	if (version) return version;
	if (typeof input === "string") sharedScanner.throwIfFaulty("version", "INVALID_VERSION");
	throw argumentError("version", input, "a string or a Version");
}
function scanPadded(scanner) {
	const start = scanner.position;
	const major = scanner.number();
	if (!scanner.take(46)) return new Version(major, 0, 0);
	const minor = scanner.number();
	if (!scanner.take(46)) return new Version(major, minor, 0);
	const version = assemble(major, minor, scanner.number(), scanPrerelease(scanner, false), scanner.build());
	scanner.limitVersion(start);
	return version;
}
function scanPrerelease(scanner, loose) {
	return scanner.take(45) || loose && isIdentifierChar(scanner.peek()) ? scanner.prerelease(loose) : NO_IDENTIFIERS;
}
function readUsual(text) {
	const { length } = text;
	let major = -1;
	let minor = -1;
	let number = -1;
	let at = 0;
	for (; at < length; at++) {
		const digit = text.charCodeAt(at) - 48;
		if (digit >= 0 && digit <= 9) {
			if (number === 0 || number > MAX_USUAL) return null;
			number = number < 0 ? digit : number * 10 + digit;
		} else if (digit === -2 && number >= 0 && minor < 0) {
			if (major < 0) major = number;
			else minor = number;
			number = -1;
		} else break;
	}
	if (minor < 0 || number < 0) return null;
	if (at === length) return new Version(major, minor, number);
	if (length > 256) return null;
	const staged = text.charCodeAt(at) === 45 ? readStage(text, at + 1) : void 0;
	if (staged) return assemble(major, minor, number, staged);
	const scanner = sharedScanner.restart(text);
	scanner.position = at;
	const prerelease = scanPrerelease(scanner, false);
	const build = scanner.build();
	return scanner.atEnd && !scanner.fault ? assemble(major, minor, number, prerelease, build) : null;
}
const recentWords = Array.from({ length: 26 }, () => "");
const COUNTERS = Array.from({ length: 100 }, (_, counter) => String(counter));
function readStage(text, start) {
	const letter = text.charCodeAt(start) - 97;
	if (!(letter >= 0 && letter < 26)) return void 0;
	const recent = recentWords[letter];
	const { length } = text;
	let at = start + 1;
	let isRecent = true;
	for (; at < length; at++) {
		const code = text.charCodeAt(at);
		if (code < 97 || code > 122) break;
		isRecent &&= at - start < recent.length && code === recent.charCodeAt(at - start);
	}
	const digits = length - at - 1;
	if (digits < 1 || digits > 2 || text.charCodeAt(at) !== 46) return void 0;
	const first = text.charCodeAt(at + 1) - 48;
	const last = text.charCodeAt(length - 1) - 48;
	if (first < digits - 1 || first > 9 || last < 0 || last > 9) return void 0;
	if (!isRecent || at - start !== recent.length) recentWords[letter] = text.slice(start, at);
	return listOf(recentWords[letter], COUNTERS[digits === 1 ? last : first * 10 + last]);
}
function scanWhole(scanner, grammar) {
	if (scanner.text.length > 256) {
		scanner.fail(`at most 256 characters`, "tooLong", 256);
		return null;
	}
	const loose = grammar === "loose";
	if (loose) while (isSpace(scanner.peek()) || scanner.peek() === 118 || scanner.peek() === 61) scanner.position++;
	else if (grammar === "npm") {
		scanner.skipSpace();
		scanner.take(118);
	}
	const major = scanner.number(loose);
	if (!scanner.take(46)) scanner.fail("\".\" and a minor number");
	const minor = scanner.number(loose);
	if (!scanner.take(46)) scanner.fail("\".\" and a patch number");
	const patch = scanner.number(loose);
	if (scanner.atEnd) return scanner.fault ? null : new Version(major, minor, patch);
	const prerelease = scanPrerelease(scanner, loose);
	const build = scanner.build();
	if (grammar !== "strict") scanner.skipSpace();
	if (!scanner.atEnd) scanner.fail("the end of the version");
	return scanner.fault ? null : assemble(major, minor, patch, prerelease, build);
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
const RELEASE_TYPES = Object.freeze([
	"major",
	"premajor",
	"minor",
	"preminor",
	"patch",
	"prepatch",
	"prerelease"
]);
function truncate(version, part, options) {
	const parsed = tryVersion(version, grammarOf(options));
	if (!parsed || !RELEASE_TYPES.includes(part)) return null;
	if (part.startsWith("pre")) return parsed.version;
	return `${parsed.major}.${part === "major" ? 0 : parsed.minor}.${part === "patch" ? parsed.patch : 0}`;
}
// src/semver/sets/edges.ts
const LOWEST_IDENTIFIERS = Object.freeze(["0"]);
const MAX = Number.MAX_SAFE_INTEGER;
function floorOf(major, minor, patch) {
	return assemble(major, minor, patch, LOWEST_IDENTIFIERS);
}
const LOWEST = floorOf(0, 0, 0);
function above(major, minor, patch) {
	if (minor !== void 0 && patch !== void 0 && patch < MAX) return floorOf(major, minor, patch + 1);
	if (minor !== void 0 && minor < MAX) return floorOf(major, minor + 1, 0);
	return major < MAX ? floorOf(major + 1, 0, 0) : null;
}
function aboveCaret(major, minor, patch) {
	if (major > 0) return above(major);
	return minor === 0 ? above(major, minor, patch) : above(major, minor);
}
function successor({ major, minor, patch, prerelease }) {
	if (prerelease.length === 0) return above(major, minor, patch);
	return assemble(major, minor, patch, [...prerelease, "0"]);
}
function releaseEdges(from, below) {
	return stretch(firstRelease(from), below && firstRelease(below));
}
function prereleaseEdges(from, below) {
	return stretch(firstPrerelease(from), below && firstPrerelease(below));
}
function firstRelease(from) {
	return from.prerelease.length === 0 && from.build.length === 0 ? from : new Version(from.major, from.minor, from.patch);
}
function firstPrerelease(from) {
	if (from.prerelease.length === 0) return successor(from);
	return from.build.length === 0 ? from : assemble(from.major, from.minor, from.patch, from.prerelease);
}
function stretch(from, below) {
	if (from === null) return [];
	if (below === null) return [from];
	return byPrecedence(from, below) < 0 ? [from, below] : [];
}
function countUpTo(edges, version) {
	let low = 0;
	let high = edges.length;
	while (low < high) {
		const middle = low + high >> 1;
		if (byPrecedence(edges[middle], version) <= 0) low = middle + 1;
		else high = middle;
	}
	return low;
}
function combine(a, b, keep) {
	const edges = [];
	let passedA = 0;
	let passedB = 0;
	while (passedA < a.length || passedB < b.length) {
		const nextA = a[passedA];
		const nextB = b[passedB];
		const order = nextA && nextB ? byPrecedence(nextA, nextB) : nextA ? -1 : 1;
		if (order <= 0) passedA++;
		if (order >= 0) passedB++;
		if (keep(passedA % 2 === 1, passedB % 2 === 1) !== (edges.length % 2 === 1)) edges.push(order <= 0 ? nextA : nextB);
	}
	return edges;
}
function stretchesOf(edges) {
	return edges.flatMap((edge, at) => at % 2 === 0 ? [[edge, edges[at + 1]]] : []);
}
// src/semver/sets/version-set.ts
const either = (a, b) => a || b;
const both = (a, b) => a && b;
const onlyFirst = (a, b) => a && !b;
var VersionSet = class VersionSet {
	constructor(releases = [], prereleases = []) {
		this.releases = releases;
		this.prereleases = prereleases;
	}
	static EMPTY = new VersionSet([], []);
	static ALL = new VersionSet([LOWEST.release], [LOWEST]);
	has(version) {
		return holds(this, requireVersion(version, "npm"));
	}
	isEmpty() {
		return this.releases.length === 0 && this.prereleases.length === 0;
	}
	equals(other) {
		return this.difference(other).isEmpty() && other.difference(this).isEmpty();
	}
	min() {
		const [release] = this.releases;
		const [prerelease] = this.prereleases;
		return copyOf(release && (!prerelease || byPrecedence(release, prerelease) < 0) ? release : prerelease);
	}
	union(other) {
		return merge(this, other, either);
	}
	intersection(other) {
		return merge(this, other, both);
	}
	difference(other) {
		return merge(this, other, onlyFirst);
	}
	toString() {
		const releases = stretchesOf(this.releases).map(printStretch);
		const prereleases = stretchesOf(this.prereleases);
		const withinOneRelease = prereleases.map(printWithinOneRelease);
		if (withinOneRelease.every((text) => text !== void 0)) return [...releases[0] === ">=0.0.0" && prereleases.length > 0 ? ["0.0.0", ">0.0.0"] : releases, ...withinOneRelease].join(" || ") || "<0.0.0-0";
		return `${releases.join(" || ") || "<0.0.0-0"} ${PRERELEASES_MARK} ${prereleases.map(printStretch).join(" || ")}`;
	}
	toJSON() {
		return this.toString();
	}
};
const PRERELEASES_MARK = "and prereleases";
function between(from, below) {
	return new VersionSet(releaseEdges(from, below), prereleaseEdges(from, below));
}
function holds(set, version) {
	return countUpTo(version.prerelease.length === 0 ? set.releases : set.prereleases, version) % 2 === 1;
}
function unionOf(sets) {
	if (sets.length <= 1) return sets[0] ?? VersionSet.EMPTY;
	const middle = sets.length >> 1;
	return unionOf(sets.slice(0, middle)).union(unionOf(sets.slice(middle)));
}
function merge(a, b, keep) {
	if (!(b instanceof VersionSet)) throw argumentError("set", b, "a VersionSet, as parseRange gives");
	return new VersionSet(combine(a.releases, b.releases, keep), combine(a.prereleases, b.prereleases, keep));
}
function printStretch([from, below]) {
	return below ? `>=${from} <${below}` : `>=${from}`;
}
function printWithinOneRelease([from, below]) {
	if (!below) return void 0;
	if (byNumbers(from, below) === 0) return printStretch([from, below]);
	const [, endOfRelease] = prereleaseEdges(from, from.release);
	return endOfRelease?.compare(below) === 0 ? printStretch([from, from.release]) : void 0;
}
// src/semver/python/version.ts
const PATTERN = /^v?(?:(\d+)!)?(\d+(?:\.\d+)*)(?:[-_.]?(alpha|beta|preview|pre|rc|a|b|c)[-_.]?(\d*))?(?:-(\d+)|[-_.]?(?:post|rev|r)[-_.]?(\d*))?(?:[-_.]?dev[-_.]?(\d*))?(?:\+([a-z\d]+(?:[-_.][a-z\d]+)*))?$/;
const STAGE_RANKS = {
	a: 0,
	b: 1,
	rc: 2
};
function tryPythonVersion(text) {
	const match = text.length > 256 ? null : PATTERN.exec(text.trim().toLowerCase());
	if (!match || /\d{16}/.test(text.split("+")[0] ?? "")) return void 0;
	const [, epoch = 0, release = "", stage, counter, bare, post = bare, dev, local] = match;
	const initial = stage?.charAt(0);
	return {
		epoch: Number(epoch),
		release: release.split(".").map(Number),
		pre: stage ? [initial === "a" || initial === "b" ? initial : "rc", Number(counter)] : void 0,
		post: post === void 0 ? void 0 : Number(post),
		dev: dev === void 0 ? void 0 : Number(dev),
		local: local?.split(/[-_.]/).map((part) => part.replace(/^0+(?=\d+$)/, "")).join(".")
	};
}
const finalOf = (release, epoch = 0) => ({
	epoch,
	release,
	pre: void 0,
	post: void 0,
	dev: void 0,
	local: void 0
});
const isPythonPrerelease = ({ pre, dev }) => pre !== void 0 || dev !== void 0;
function byBase(a, b) {
	return a.epoch - b.epoch || byLists(a.release, b.release);
}
function byPythonOrder(a, b) {
	return byBase(a, b) || byLists(suffixRanks(a), suffixRanks(b));
}
function suffixRanks({ pre, post, dev }) {
	return [
		pre ? STAGE_RANKS[pre[0]] : post === void 0 && dev !== void 0 ? -1 : 3,
		pre?.[1] ?? 0,
		post ?? -1,
		dev ?? Number.MAX_SAFE_INTEGER
	];
}
function byLists(a, b) {
	for (let at = 0; at < Math.max(a.length, b.length); at++) {
		const order = (a[at] ?? 0) - (b[at] ?? 0);
		if (order !== 0) return order;
	}
	return 0;
}
function printPythonVersion({ epoch, release, pre, post, dev, local }) {
	const part = (lead, value) => value === void 0 ? "" : lead + value;
	return (epoch > 0 ? `${epoch}!` : "") + release.join(".") + part("", pre?.join("")) + part(".post", post) + part(".dev", dev) + part("+", local);
}
// src/semver/python/specifier.ts
function parseSpecifier(text) {
	const scanner = Scanner.forRange(text);
	scanner.throwIfFaulty("PEP 440 specifier", "INVALID_RANGE");
	const clauses = [...text.matchAll(/[^,\s][^,]*/g)].flatMap(({ 0: written, index }) => {
		const clause = readClause(written.trim());
		if (!clause) scanner.fail("a clause such as >=1.2, ~=1.2 or ==1.*", "unexpectedChar", index);
		return clause ?? [];
	});
	scanner.throwIfFaulty("PEP 440 specifier", "INVALID_RANGE");
	return clauses;
}
function readClause(written) {
	const [, operator, text = "", wildcard = ""] = /^(===?|~=|!=|[<>]=?)\s*([^\s;)]+?)(\.\*)?$/.exec(written) ?? [];
	if (operator === "===") return {
		operator,
		text: text + wildcard,
		version: tryPythonVersion(text + wildcard),
		isPrefix: false
	};
	const version = tryPythonVersion(text);
	if (!operator || !version) return void 0;
	const isEquality = operator === "==" || operator === "!=";
	return (wildcard ? isEquality && !version.local && byPythonOrder(version, finalOf(version.release, version.epoch)) === 0 : (isEquality || !version.local) && (operator !== "~=" || version.release.length > 1)) ? {
		operator,
		text,
		version,
		isPrefix: wildcard !== ""
	} : void 0;
}
const printSpecifier = (specifier) => specifier.map(({ operator, text, isPrefix }) => operator + text + (isPrefix ? ".*" : "")).join(", ");
const namesPythonPrerelease = (specifier) => specifier.some(({ operator, version }) => operator !== "!=" && version && isPythonPrerelease(version));
function specifierAdmits(specifier, candidate, includePrerelease = false) {
	return (includePrerelease || !isPythonPrerelease(candidate) || namesPythonPrerelease(specifier)) && specifier.every((clause) => clauseAdmits(clause, candidate));
}
function clauseAdmits({ operator, text, version, isPrefix }, candidate) {
	if (operator === "===" || !version) return text.toLowerCase() === printPythonVersion(candidate);
	const order = byPythonOrder(candidate, version);
	const startsWith = (numbers) => candidate.epoch === version.epoch && numbers.every((number, at) => number === (candidate.release[at] ?? 0));
	const isEqual = isPrefix ? startsWith(version.release) : order === 0 && (version.local ?? candidate.local) === candidate.local;
	switch (operator) {
		case "~=": return order >= 0 && startsWith(version.release.slice(0, -1));
		case ">=": return order >= 0;
		case "<=": return order <= 0;
		case "<": return byPythonOrder(candidate, isPythonPrerelease(version) ? version : {
			...version,
			dev: 0
		}) < 0;
		case ">": return order > 0 && byPythonOrder({
			...candidate,
			post: void 0,
			dev: void 0
		}, version) !== 0;
		default: return isEqual === (operator === "==");
	}
}
// src/semver/python/projection.ts
const STAGE_NAMES = {
	a: "alpha",
	b: "beta",
	rc: "rc"
};
function asPythonVersion(version) {
	return tryPythonVersion(version.version.replace(/-(?=\d)/, "-?"));
}
function asSemanticVersion({ epoch, release: [major = 0, minor = 0, patch = 0, ...rest], pre, post, dev }) {
	if (epoch > 0 || rest.some(Boolean) || post !== void 0 || pre && dev !== void 0) return null;
	return assemble(major, minor, patch, pre ? [STAGE_NAMES[pre[0]], `${pre[1]}`] : dev === void 0 ? NO_IDENTIFIERS : ["dev", `${dev}`]);
}
function specifierSet(specifier, includePrerelease) {
	const set = specifier.reduce((all, clause) => all.intersection(clauseProjection(clause)), VersionSet.ALL);
	return includePrerelease || namesPythonPrerelease(specifier) ? set : new VersionSet(set.releases);
}
function clauseProjection(given) {
	if (!given.version) return VersionSet.EMPTY;
	const clause = given.operator === "===" ? {
		...given,
		operator: "=="
	} : given;
	const { release: [major = 0, minor = 0, patch = 0], pre, dev } = given.version;
	const floors = [
		LOWEST,
		floorOf(major, minor, patch),
		above(major, minor, patch),
		above(major, minor),
		above(major)
	].filter((floor) => floor !== null);
	const own = finalOf([
		major,
		minor,
		patch
	]);
	const at = (...identifiers) => assemble(major, minor, patch, identifiers.map(String));
	const [stage, counter = 0] = pre ? [STAGE_NAMES[pre[0]], pre[1]] : ["dev", dev];
	const counted = (number) => pre ? {
		...own,
		pre: [pre[0], number]
	} : {
		...own,
		dev: number
	};
	const numbersOf = (floor) => finalOf([
		floor.major,
		floor.minor,
		floor.patch
	]);
	const edgesAmong = (points) => {
		const edges = [];
		for (const [point, sample] of points.sort(([a], [b]) => byPrecedence(a, b))) if (specifierAdmits([clause], sample, true) !== (edges.length % 2 === 1)) edges.push(point);
		return edges;
	};
	return new VersionSet(edgesAmong(floors.map((floor) => [floor.release, numbersOf(floor)])), edgesAmong([
		...floors.map((floor) => [floor, {
			...numbersOf(floor),
			dev: 0
		}]),
		...[
			"alpha",
			"beta",
			"dev",
			"rc"
		].map((name) => [at(name, 0), asPythonVersion(at(name, 0))]),
		[at(stage, counter), counted(counter)],
		[at(stage, counter, 0), counted(counter + 1)]
	]));
}
// src/semver/dialects/cache.ts
const CAPACITY = 1e3;
const REFUSALS_BEFORE_RESET = 50 * CAPACITY;
var BoundedCache = class {
	#entries = new Map();
	#refusals = 0;
	get(key) {
		return this.#entries.get(key);
	}
	offer(key, value) {
		if (this.#entries.size >= CAPACITY) {
			if (++this.#refusals < REFUSALS_BEFORE_RESET) return;
			this.#entries.clear();
			this.#refusals = 0;
		}
		this.#entries.set(key, value);
	}
};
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
const compareIdentifiers = (a, b) => byIdentifier(String(a), String(b));
const rcompareIdentifiers = (a, b) => compareIdentifiers(b, a);
// src/semver/versions/reading.ts
function parse(version, options, throwIfInvalid = false) {
	return throwIfInvalid === true ? requireVersion(version, grammarOf(options)) : tryVersion(version, grammarOf(options));
}
function valid(version, options) {
	return parse(version, options)?.version ?? null;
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
	const parsed = parse(version, options);
	return parsed?.isPrerelease ? parsed.prerelease.map((part) => isNumeric(part) ? Number(part) : part) : null;
}
// src/semver/versions/semver-class.ts
const SEMVER_SPEC_VERSION = "2.0.0";
var SemVer = class {
	raw;
	major = 0;
	minor = 0;
	patch = 0;
	prerelease = [];
	build;
	version = "";
	options;
	loose;
	includePrerelease;
	constructor(version, options) {
		const parsed = requireVersion(version, grammarOf(options));
		this.loose = isLoose(options);
		this.includePrerelease = Boolean(options?.includePrerelease);
		this.options = typeof options === "object" ? options : this.loose ? { loose: true } : {};
		this.raw = typeof version === "string" ? version : parsed.toString();
		this.build = [...parsed.build];
		this.#become(parsed);
	}
	format() {
		const identifiers = this.prerelease.join(".");
		this.version = `${this.major}.${this.minor}.${this.patch}${identifiers && `-${identifiers}`}`;
		return this.version;
	}
	compare(other) {
		return compare(this, other, this.options);
	}
	compareMain(other) {
		return byNumbers(this.#read(this), this.#read(other));
	}
	comparePre(other) {
		const { prerelease: own } = this.#read(this);
		return byPrecedence(assemble(0, 0, 0, own), assemble(0, 0, 0, this.#read(other).prerelease));
	}
	compareBuild(other) {
		return byPrecedenceThenBuild(assemble(0, 0, 0, [], this.build), assemble(0, 0, 0, [], this.#read(other).build));
	}
	inc(increment, identifier, base) {
		const next = inc(this, increment, this.options, identifier, base);
		if (next === null) throw argumentError("increment", increment, `one that ${this.version} allows`);
		this.#become(this.#read(next));
		this.raw = this.#read(this).toString();
		return this;
	}
	toString() {
		return this.version;
	}
	#read(version) {
		return requireVersion(version, grammarOf(this.options));
	}
	#become(version) {
		Object.assign(this, {
			major: version.major,
			minor: version.minor,
			patch: version.patch,
			prerelease: prerelease(version) ?? []
		});
		this.format();
	}
};
const constants = Object.freeze({
	EQ: 1,
	LT: 2,
	LTE: 3,
	GT: 4,
	GTE: 5
});
const SIGNS = {
	[1]: "=",
	[2]: "<",
	[3]: "<=",
	[4]: ">",
	[5]: ">="
};
var Comparator = class Comparator {
	constructor(given, second) {
		if (typeof given === "string") {
			const scanner = Scanner.forRange(given.trim());
			const relation = scanOperator(scanner) ?? 1;
			const grammar = grammarOf(second);
			const isAny = scanner.text === "";
			this.operator = relation === 1 ? "" : SIGNS[relation];
			this.version = isAny ? LOWEST : requireVersion(scanner.text.slice(scanner.position), grammar);
			this.relation = isAny ? 5 : relation;
			this.grammar = grammar;
			return;
		}
		if (!(Number.isInteger(given) && given >= 1 && given <= 5)) throw argumentError("operator", given, "one of constants.EQ, LT, LTE, GT and GTE");
		this.operator = given;
		this.version = requireVersion(second, "strict");
	}
	get value() {
		return this.grammar && this.version === LOWEST ? "" : (operatorOf(this) === 1 ? "" : SIGNS[operatorOf(this)]) + this.version.version;
	}
	get semver() {
		return new SemVer(this.version);
	}
	test(version) {
		const tested = this.grammar ? tryVersion(version, this.grammar) : requireVersion(version, "strict");
		const from = startOf(this);
		const below = endOf(this);
		if (!tested || !from) return this.value === "";
		return byPrecedence(from, tested) <= 0 && (below === null || byPrecedence(tested, below) < 0);
	}
	intersects(other) {
		if (!(other instanceof Comparator)) throw argumentError("comparator", other, "a Comparator");
		return [startOf(this), startOf(other)].some((start) => start && this.test(start) && other.test(start));
	}
	toString() {
		return this.grammar ? this.value : `${SIGNS[operatorOf(this)]}${this.version}`;
	}
};
const operatorOf = (comparator) => comparator.relation ?? comparator.operator;
function startOf(comparator) {
	const operator = operatorOf(comparator);
	const { version } = comparator;
	if (operator === 4) return successor(version);
	return operator === 5 || operator === 1 ? version : LOWEST;
}
function endOf(comparator) {
	const operator = operatorOf(comparator);
	const { version } = comparator;
	if (operator === 2) return version;
	return operator === 3 || operator === 1 ? successor(version) : null;
}
function scanOperator(scanner) {
	if (scanner.take(62)) return scanner.take(61) ? 5 : 4;
	if (scanner.take(60)) return scanner.take(61) ? 3 : 2;
	return scanner.take(61) ? 1 : void 0;
}
// src/semver/dialects/clauses.ts
const NO_EDGES = [];
function compileClauses(clauses, policy) {
	return {
		clauses,
		set: clauses.length === 1 ? clauseSet(clauses[0], policy) : unionOf(clauses.map((clause) => clauseSet(clause, policy)))
	};
}
function clauseSet(clause, policy) {
	let from = LOWEST;
	let below = null;
	let namesPrerelease = false;
	for (const comparator of clause) {
		const start = startOf(comparator);
		if (start === null) return VersionSet.EMPTY;
		if (byPrecedence(start, from) > 0) from = start;
		const end = endOf(comparator);
		if (end !== null && (below === null || byPrecedence(end, below) < 0)) below = end;
		namesPrerelease ||= opensPrereleases(comparator);
	}
	const releases = releaseEdges(from, below);
	if (policy === "byOrder") return new VersionSet(releases, prereleaseEdges(from, below));
	if (!namesPrerelease) return new VersionSet(releases, NO_EDGES);
	return new VersionSet(releases, unionOf(clause.filter(opensPrereleases).map(({ version }) => {
		const floor = floorOf(version.major, version.minor, version.patch);
		const { release } = version;
		const start = byPrecedence(floor, from) > 0 ? floor : from;
		const end = below === null || byPrecedence(release, below) < 0 ? release : below;
		return new VersionSet(NO_EDGES, prereleaseEdges(start, end));
	})).prereleases);
}
function opensPrereleases({ operator, version: { prerelease } }) {
	return prerelease.length > 0 && !(operator === 2 && prerelease.length === 1 && prerelease[0] === "0");
}
// src/semver/dialects/interval.ts
var Interval = class Interval {
	start;
	end;
	#compiled;
	constructor(start = null, end = null) {
		this.start = start && {
			version: requireVersion(start.version, "strict"),
			inclusive: start.inclusive
		};
		this.end = end && {
			version: requireVersion(end.version, "strict"),
			inclusive: end.inclusive
		};
		const clause = [...start ? [new Comparator(start.inclusive ? 5 : 4, start.version)] : [], ...end ? [new Comparator(end.inclusive ? 3 : 2, end.version)] : []];
		this.#compiled = compileClauses([clause], "byOrder");
	}
	static parse(text) {
		return parseIntervals(text, false)[0];
	}
	static from(version) {
		return new Interval({
			version,
			inclusive: true
		}, {
			version,
			inclusive: true
		});
	}
	get compiled() {
		return this.#compiled;
	}
	contains(version) {
		return holds(this.#compiled.set, requireVersion(version, "strict"));
	}
	isEmpty() {
		return this.#compiled.set.isEmpty();
	}
	equals(other) {
		return other instanceof Interval && other.toString() === this.toString();
	}
	toJSON() {
		return this.toString();
	}
	toString() {
		const { start, end } = this;
		const open = start?.inclusive === false ? "(" : "[";
		const close = end?.inclusive === false ? ")" : "]";
		return `${open}${start?.version ?? ""}, ${end?.version ?? ""}${close}`;
	}
};
function parseIntervals(text, maven) {
	const scanner = Scanner.forRange(text);
	const intervals = [];
	while (!scanner.fault) {
		intervals.push(scanInterval(scanner, maven));
		scanner.skipSpace();
		if (!(maven && scanner.take(44))) break;
	}
	if (!scanner.atEnd) scanner.fail("the end of the interval");
	scanner.throwIfFaulty("interval", "INVALID_RANGE");
	return intervals;
}
function scanInterval(scanner, maven) {
	scanner.skipSpace();
	const opening = scanner.position;
	const fromInclusive = scanner.takeChar("[");
	if (!fromInclusive && !scanner.takeChar("(")) scanner.fail("\"[\" or \"(\"");
	const from = scanEnd(scanner);
	if (maven && from && fromInclusive && scanner.takeChar("]")) return Interval.from(from);
	if (!scanner.take(44)) scanner.fail(from ? "a comma" : "a version or a comma");
	const to = scanEnd(scanner);
	const closing = scanner.position;
	const toInclusive = scanner.takeChar("]");
	if (!toInclusive && !scanner.takeChar(")")) scanner.fail("\"]\" or \")\"");
	if (!maven && !from && !fromInclusive) scanner.fail("\"[\" where there is no bound", "unexpectedChar", opening);
	if (!maven && !to && !toInclusive) scanner.fail("\"]\" where there is no bound", "unexpectedChar", closing);
	return new Interval(from && {
		version: from,
		inclusive: fromInclusive
	}, to && {
		version: to,
		inclusive: toInclusive
	});
}
function scanEnd(scanner) {
	scanner.skipSpace();
	const version = isDigit(scanner.peek()) ? scanPadded(scanner) : null;
	scanner.skipSpace();
	return version;
}
// src/semver/dialects/npm-range.ts
const NOTHING = new Comparator(2, LOWEST);
const ZERO = new Version(0, 0, 0);
var NpmRangeParser = class {
	constructor(scanner, loose, includePrerelease) {
		this.scanner = scanner;
		this.loose = loose;
		this.includePrerelease = includePrerelease;
		this.bounds = [];
	}
	parse() {
		const { scanner } = this;
		const clauses = [];
		while (!scanner.fault) {
			if (this.alternative()) clauses.push(this.bounds.some(isNothing) ? [NOTHING] : this.bounds);
			if (scanner.atEnd) break;
			scanner.position += 2;
			this.bounds = [];
		}
		if (clauses.length === 0) scanner.fail("a version or a range", "unexpectedChar", 0);
		if (clauses.length <= 1) return clauses;
		if (clauses.some((clause) => clause.length === 0)) return [[]];
		const possible = clauses.filter((clause) => clause[0] !== NOTHING);
		return possible.length > 0 ? possible : [[NOTHING]];
	}
	alternative() {
		const { scanner } = this;
		scanner.skipSpace();
		let kept = this.atEndOfAlternative();
		for (let first = true; !scanner.fault && !this.atEndOfAlternative(); first = false) {
			const boundsBefore = this.bounds.length;
			this.term(first);
			if (!this.atEndOfWord()) scanner.fail("a space, \"||\" or the end of the range");
			if (!scanner.fault) kept = true;
			else if (this.loose) this.dropWord(boundsBefore);
			scanner.skipSpace();
		}
		return kept;
	}
	dropWord(boundsBefore) {
		const { scanner } = this;
		if (scanner.fault?.kind === "overflow" || scanner.fault?.kind === "tooLong") return;
		scanner.fault = void 0;
		this.bounds.length = boundsBefore;
		while (!this.atEndOfWord()) scanner.position++;
	}
	atEndOfAlternative() {
		const { scanner } = this;
		return scanner.atEnd || scanner.peek() === 124 && scanner.peek(1) === 124;
	}
	atEndOfWord() {
		return this.atEndOfAlternative() || isSpace(this.scanner.peek());
	}
	term(first) {
		const { scanner } = this;
		const start = scanner.position;
		const caret = scanner.take(94);
		if (caret || scanner.take(126)) {
			if (!caret) scanner.take(62);
			const version = this.partial();
			if (version.major === void 0) return;
			this.addFrom(version);
			const { major, minor, patch } = version;
			this.addBelow(caret ? aboveCaret(major, minor, patch) : above(major, minor));
			return;
		}
		const operator = scanOperator(scanner);
		const version = this.partial();
		if (first && (operator === void 0 || operator === 1) && this.hyphenRange(version)) return;
		if (version.irregular) scanner.fail("a version such as 1.2.3 or 1.2.x", "unexpectedChar", start);
		else this.addComparison(operator ?? 1, version);
	}
	hyphenRange(from) {
		const { scanner, includePrerelease } = this;
		const start = scanner.position;
		scanner.skipSpace();
		if (!scanner.fault && scanner.position > start && scanner.take(45) && isSpace(scanner.peek())) {
			const to = this.partial();
			scanner.skipSpace();
			if (!scanner.fault && this.atEndOfAlternative()) {
				if (from.major !== void 0) this.addFrom(from, includePrerelease);
				if (includePrerelease && to.major !== void 0 && to.prerelease.length === 0) this.addBelow(above(to.major, to.minor, to.patch));
				else this.addComparison(3, to);
				return true;
			}
			if (this.loose) scanner.fault = void 0;
		}
		scanner.position = start;
		return false;
	}
	addComparison(operator, { major, minor, patch, prerelease }) {
		if (major === void 0) {
			if (operator === 4 || operator === 2) this.bounds.push(NOTHING);
		} else if (minor !== void 0 && patch !== void 0) this.add(operator, assemble(major, minor, patch, prerelease));
		else if (operator === 2) this.add(2, floorOf(major, minor ?? 0, 0));
		else if (operator === 4) {
			const next = this.existing(above(major, minor));
			this.add(5, this.includePrerelease ? next : next.release);
		} else {
			if (operator !== 3) this.addFrom({
				major,
				minor,
				patch,
				prerelease,
				irregular: false
			});
			if (operator !== 5) this.addBelow(above(major, minor));
		}
	}
	addFrom({ major = 0, minor = 0, patch, prerelease }, fromFloor = this.includePrerelease && patch === void 0) {
		const lowest = fromFloor && prerelease.length === 0;
		this.add(5, lowest ? floorOf(major, minor, patch ?? 0) : assemble(major, minor, patch ?? 0, prerelease));
	}
	addBelow(version) {
		this.add(2, this.existing(version));
	}
	existing(version) {
		if (version === null) this.scanner.fail(`a number below ${Number.MAX_SAFE_INTEGER}`, "overflow");
		return version ?? LOWEST;
	}
	add(operator, version) {
		if (!(operator === 5 && byPrecedence(version, this.includePrerelease ? LOWEST : ZERO) === 0)) this.bounds.push(new Comparator(operator, version));
	}
	partial() {
		const { scanner, loose } = this;
		scanner.skipSpace();
		const lead = scanner.position;
		let equalSigns = 0;
		for (;; scanner.position++) if (scanner.peek() === 61) equalSigns++;
		else if (scanner.peek() !== 118) break;
		const oddLead = equalSigns > 0 || scanner.position - lead > 1;
		if (loose && equalSigns > 0) scanner.skipSpace();
		const start = scanner.position;
		const major = this.part();
		const minor = scanner.take(46) ? this.part() : null;
		const patch = minor !== null && scanner.take(46) ? this.part() : null;
		const prerelease = patch === null ? NO_IDENTIFIERS : scanPrerelease(scanner, loose);
		scanner.limitVersion(start);
		scanner.build();
		const hasMinor = major !== void 0 && typeof minor === "number";
		const hasPatch = hasMinor && typeof patch === "number";
		return {
			major,
			minor: hasMinor ? minor : void 0,
			patch: hasPatch ? patch : void 0,
			prerelease: hasPatch ? prerelease : NO_IDENTIFIERS,
			irregular: !hasMinor && typeof minor === "number" || minor === void 0 && typeof patch === "number" || hasPatch && oddLead && !loose
		};
	}
	part() {
		return this.scanner.takeWildcard() ? void 0 : this.scanner.number(this.loose);
	}
};
function compileNpmRange(text, options) {
	const scanner = Scanner.forRange(text);
	const includePrerelease = Boolean(options?.includePrerelease);
	const clauses = new NpmRangeParser(scanner, isLoose(options), includePrerelease).parse();
	scanner.throwIfFaulty("range", "INVALID_RANGE");
	return compileClauses(clauses, includePrerelease ? "byOrder" : "named");
}
function isNothing({ operator, version }) {
	return operator === 2 && byPrecedence(version, LOWEST) === 0;
}
function printNpmRange(clauses) {
	const print = ({ operator, version }) => (operator === 1 ? "" : SIGNS[operator]) + version.version;
	return clauses.map((clause) => [...new Set(clause.map(print))].join(" ")).join("||") || "*";
}
// src/semver/dialects/plain-range.ts
var Range = class Range {
	comparators;
	#compiled;
	#npm;
	constructor(range = [], options) {
		if (typeof range === "string" || range instanceof Range || range instanceof Comparator) {
			this.#npm = {
				text: range instanceof Range ? range.raw : String(range).trim().replaceAll(/\s+/g, " "),
				options
			};
			this.#compiled = compileNpmRange(this.#npm.text, options);
		} else if (Array.isArray(range) && range.every((all) => Array.isArray(all) && all.every((one) => one instanceof Comparator))) this.#compiled = compileClauses(range.map((all) => all.map((one) => new Comparator(operatorOf(one), one.version))), "byOrder");
		else throw argumentError("range", range, "a string, or lists of comparators");
		this.comparators = Array.isArray(range) ? range : this.#compiled.clauses;
	}
	static parse(text) {
		const scanner = Scanner.forRange(text);
		const alternatives = [];
		while (!scanner.atEnd && !scanner.fault) alternatives.push(scanAlternative(scanner));
		scanner.throwIfFaulty("range", "INVALID_VERSION");
		return new Range(alternatives);
	}
	get compiled() {
		return this.#compiled;
	}
	get raw() {
		return this.#npm?.text ?? this.toString();
	}
	get range() {
		return this.toString();
	}
	get loose() {
		return isLoose(this.#npm?.options);
	}
	get includePrerelease() {
		return !this.#npm || Boolean(this.#npm.options?.includePrerelease);
	}
	get set() {
		return this.#compiled.clauses.map((clause) => [...new Set(clause.length > 0 ? clause.map(({ value }) => value) : [""])].map((text) => new Comparator(text)));
	}
	test(version) {
		const tested = this.#npm ? tryVersion(version, grammarOf(this.#npm.options)) : requireVersion(version, "strict");
		return tested !== null && holds(this.#compiled.set, tested);
	}
	intersects(other) {
		if (!(other instanceof Range)) throw argumentError("range", other, "a Range");
		return !this.#compiled.set.intersection(other.#compiled.set).isEmpty();
	}
	format() {
		return this.toString();
	}
	toString() {
		if (this.#npm) return printNpmRange(this.#compiled.clauses).replace(/^\*$/, "");
		return this.comparators.map((alternative) => alternative.join(" ")).join(" || ");
	}
};
function toComparators(range, options) {
	return new Range(range, options).set.map((clause) => clause.map(({ value }) => value));
}
function scanAlternative(scanner) {
	const comparators = [];
	do {
		const operator = scanOperator(scanner);
		if (operator === void 0 && comparators.length > 0) scanner.fail("\"||\", \"<\", \">\" or \"=\"");
		comparators.push(new Comparator(operator ?? 1, scanPadded(scanner)));
		while (scanner.take(32));
		if (scanner.peek() === 124 && scanner.peek(1) === 124) {
			scanner.position += 2;
			while (scanner.take(32));
			break;
		}
	} while (!scanner.atEnd && !scanner.fault);
	return comparators;
}
// src/semver/dialects/version-req.ts
var VersionReq = class VersionReq {
	static STAR = new VersionReq();
	comparators;
	#compiled;
	constructor(comparators = []) {
		this.comparators = [...comparators];
		const clause = this.comparators.flatMap(boundsOf);
		const barred = unionOf(this.comparators.map(barredPrereleases));
		this.#compiled = {
			clauses: [clause],
			set: clauseSet(clause, "named").difference(barred)
		};
	}
	static parse(text) {
		const scanner = Scanner.forRange(text);
		const comparators = scanner.fault ? [] : scanRequirement(scanner);
		scanner.throwIfFaulty("Cargo requirement", "INVALID_RANGE");
		return new VersionReq(comparators);
	}
	get compiled() {
		return this.#compiled;
	}
	matches(version) {
		return holds(this.#compiled.set, requireVersion(version, "strict"));
	}
	equals(other) {
		return other instanceof VersionReq && other.toString() === this.toString();
	}
	toJSON() {
		return this.toString();
	}
	toString() {
		return this.comparators.map(print).join(", ") || "*";
	}
};
function print({ op, major, minor, patch, prerelease }) {
	const numbers = [
		major,
		minor,
		patch
	].filter((part) => part !== null).join(".");
	if (op === "*") return `${numbers}.*`;
	return op + numbers + (prerelease.length > 0 ? `-${prerelease.join(".")}` : "");
}
function skipBlanks(scanner) {
	while (scanner.take(32) || scanner.take(9));
}
function scanRequirement(scanner) {
	const comparators = [];
	do {
		skipBlanks(scanner);
		const start = scanner.position;
		if (scanner.takeWildcard()) {
			skipBlanks(scanner);
			if (!scanner.atEnd && scanner.peek() !== 44) scanner.fail("nothing after \"*\"", "unexpectedAfterWildcard");
			if (!scanner.atEnd || comparators.length > 0) scanner.fail("\"*\" to stand alone", "wildcardNotAlone", start);
			return [];
		}
		comparators.push(scanComparator(scanner));
		skipBlanks(scanner);
	} while (!scanner.fault && scanner.take(44));
	if (!scanner.atEnd) scanner.fail("a comma or the end of the requirement", "expectedComma");
	return comparators;
}
function scanComparator(scanner) {
	const operator = scanOperator(scanner);
	const written = operator ? SIGNS[operator] : ["~", "^"].find((sign) => scanner.takeChar(sign));
	skipBlanks(scanner);
	const start = scanner.position;
	let wildcard = false;
	const nextPart = () => {
		if (!scanner.take(46)) return null;
		if (scanner.takeWildcard()) wildcard = true;
		else if (wildcard) scanner.fail("only wildcards after a wildcard", "unexpectedAfterWildcard");
		else return scanner.number();
		return null;
	};
	const major = scanner.number();
	const minor = nextPart();
	const patch = nextPart();
	const prerelease = patch === null ? NO_IDENTIFIERS : scanPrerelease(scanner, false);
	scanner.build();
	scanner.limitVersion(start);
	return {
		op: written ?? (wildcard ? "*" : "^"),
		major,
		minor,
		patch,
		prerelease
	};
}
const OPERATORS = {
	"=": 1,
	"*": 1,
	">": 4,
	">=": 5,
	"<": 2,
	"<=": 3
};
function boundsOf({ op, major, minor, patch, prerelease }) {
	const exact = minor !== null && patch !== null ? assemble(major, minor, patch, prerelease) : null;
	const floor = floorOf(major, minor ?? 0, 0);
	const from = exact ? [new Comparator(5, exact)] : startingAt(floor);
	const end = above(major, minor ?? void 0);
	if (op === "^") return [...from, ...below(aboveCaret(major, minor ?? void 0, patch ?? void 0))];
	if (op === "~") return [...from, ...below(end)];
	if (exact) return [new Comparator(OPERATORS[op], exact)];
	if (op === ">") return end ? startingAt(end) : below(LOWEST);
	if (op === "<") return below(floor);
	return [...op === "<=" ? [] : from, ...op === ">=" ? [] : below(end)];
}
function below(version) {
	return version ? [new Comparator(2, version)] : [];
}
function startingAt({ major, minor }) {
	const max = Number.MAX_SAFE_INTEGER;
	if (major === 0 && minor === 0) return [];
	const [lastMajor, lastMinor] = minor > 0 ? [major, minor - 1] : [major - 1, max];
	return [new Comparator(4, assemble(lastMajor, lastMinor, max, NO_IDENTIFIERS))];
}
function barredPrereleases({ op, major, minor, patch }) {
	if (patch !== null || op === "^") return VersionSet.EMPTY;
	return new VersionSet([], prereleaseEdges(floorOf(major, minor ?? 0, 0), above(major, minor ?? void 0)));
}
// src/semver/dialects/dialects.ts
const DIALECTS = [
	"npm",
	"cargo",
	"interval",
	"plain",
	"pep440",
	"auto"
];
const caches = Array.from({ length: DIALECTS.length * 4 }, () => new BoundedCache());
function parseRange(range, options) {
	return range instanceof VersionSet ? range : compile(range, options).set;
}
function compile(range, options) {
	if (typeof range !== "string") return compileObject(range);
	const dialect = options?.dialect ?? "npm";
	const flags = (isLoose(options) ? 1 : 0) + (options?.includePrerelease ? 2 : 0);
	const cache = caches[(dialect === "npm" ? 0 : DIALECTS.indexOf(dialect)) * 4 + flags];
	if (!cache) throw argumentError("dialect", dialect, `one of ${DIALECTS.join(", ")}`);
	let compiled = cache.get(range);
	if (!compiled) {
		compiled = dialect === "auto" ? compileAuto(range, options) : compileText(range, dialect, options);
		cache.offer(range, compiled);
	}
	return compiled;
}
function tryCompile(range, options) {
	try {
		return compile(range, options);
	} catch (error) {
		const badDialect = options?.dialect !== void 0 && !DIALECTS.includes(options.dialect);
		if (error instanceof SemVerError && !badDialect) return null;
		throw error;
	}
}
function forgivesBadInput(options) {
	return options?.dialect === void 0 || options.dialect === "npm";
}
function isNpmText(range, options) {
	if (typeof range !== "string") return false;
	return options?.dialect === "auto" ? detectDialect(range).dialect === "npm" : forgivesBadInput(options);
}
function versionGrammar(options) {
	return forgivesBadInput(options) || options?.dialect === "auto" || isLoose(options) ? grammarOf(options) : "strict";
}
function detectDialect(range) {
	const [prefix, named] = /^\s*(npm|cargo|interval|plain|pep440):/.exec(range) ?? [];
	if (prefix) return {
		dialect: named,
		text: range.slice(prefix.length).trim()
	};
	if (looksLikePython(range)) return {
		dialect: "pep440",
		text: range
	};
	return {
		dialect: /[[\]()]/.test(range) ? "interval" : range.includes(",") ? "cargo" : "npm",
		text: range
	};
}
function looksLikePython(range) {
	const hasPythonOperator = /~=|!=|===|==.*,|,.*==|==\s*\d+\.\d+\.\d/.test(range);
	const hasPythonVersion = /\d(?:!\d|\.\d+\.\d+\.\d|\.(?:post|dev)\d|(?:a|b|rc)\d)/.test(range) && !/[-+]/.test(range);
	return /^\s*(?:[<>]|[~!=]=)/.test(range) && !range.includes("||") && !/\d\s+[<>=~^]/.test(range) && (hasPythonOperator || hasPythonVersion);
}
function specifierOf(range, options) {
	if (typeof range !== "string" || forgivesBadInput(options)) return void 0;
	Scanner.forRange(range).throwIfFaulty("range", "INVALID_RANGE");
	const { dialect, text } = options?.dialect === "auto" ? detectDialect(range) : {
		dialect: options?.dialect,
		text: range
	};
	return dialect === "pep440" ? parseSpecifier(text) : void 0;
}
function compileAuto(range, options) {
	Scanner.forRange(range).throwIfFaulty("range", "INVALID_RANGE");
	const mark = range.indexOf(PRERELEASES_MARK);
	if (mark >= 0) {
		const { releases } = compileText(range.slice(0, mark), "npm", void 0).set;
		const { prereleases } = Range.parse(range.slice(mark + 15).trim()).compiled.set;
		return compileObject(new VersionSet(releases, prereleases));
	}
	const { dialect, text } = detectDialect(range);
	if (dialect !== "interval") return compileText(text, dialect, options);
	return compileClauses(parseIntervals(text, true).flatMap((interval) => interval.compiled.clauses), "byOrder");
}
function compileText(text, dialect, options) {
	if (dialect === "cargo") return VersionReq.parse(text).compiled;
	if (dialect === "interval") return Interval.parse(text).compiled;
	if (dialect === "plain") return Range.parse(text).compiled;
	if (dialect === "pep440") return compileObject(specifierSet(parseSpecifier(text), Boolean(options?.includePrerelease)));
	return compileNpmRange(text, options);
}
function compileObject(range) {
	if (range instanceof Range || range instanceof VersionReq || range instanceof Interval) return range.compiled;
	if (!(range instanceof VersionSet)) throw argumentError("range", range, "a string or a parsed range");
	return {
		clauses: [...stretchesOf(range.releases), ...stretchesOf(range.prereleases)].map(([from, below]) => [new Comparator(5, from), ...below ? [new Comparator(2, below)] : []]),
		set: range
	};
}
// src/project/formats/document.ts
function textAt(document, keys) {
	const value = document?.get(keys);
	return typeof value === "string" ? value : void 0;
}
function keysAt(document, keys) {
	const value = document?.get(keys);
	return isTable(value) ? Object.keys(value) : [];
}
function itemsAt(document, keys) {
	const value = document?.get(keys);
	if (Array.isArray(value)) return value.map((_, at) => [...keys, String(at)]);
	return value === void 0 ? [] : [keys];
}
// src/project/formats/field.ts
function fieldAt(manifest, keys) {
	const text = textAt(manifest, keys);
	if (!manifest || text === void 0) return void 0;
	return {
		source: manifest.source,
		text,
		within: {
			manifest,
			keys
		},
		span: () => manifest.spanOf(keys)
	};
}
function partOf(field, start, end = field.text.length) {
	const span = () => {
		const whole = field.span();
		return whole && {
			start: whole.start + start,
			end: whole.start + end
		};
	};
	return {
		...field,
		text: field.text.slice(start, end),
		span
	};
}
function wholeOf(source) {
	return {
		source,
		text: source.text,
		span: () => ({
			start: 0,
			end: source.text.length
		})
	};
}
function fieldsIn(field, pattern) {
	if (!field) return [];
	return [...field.text.matchAll(new RegExp(pattern, `${pattern.flags}dg`))].flatMap(({ indices }) => indices?.[1] ? partOf(field, ...indices[1]) : []);
}
function placeOfField({ source, span }) {
	const start = span()?.start;
	return start === void 0 ? {
		file: source.path,
		line: void 0
	} : placeAt(source, start);
}
function replacing(field, text, from) {
	return field && (from === void 0 || field.text === from) ? [{
		field,
		text
	}] : [];
}
// src/project/written-versions.ts
function ifRange(read) {
	try {
		return read();
	} catch (error) {
		if (error instanceof SemVerError) return void 0;
		throw error;
	}
}
function readWrittenVersion(text) {
	const [, major, minor = "0"] = /^v?(\d+)(?:\.(\d+))?$/.exec(text.trim()) ?? [];
	return tryVersion(major ? `${major}.${minor}.0` : text, "npm");
}
function rangeReader(dialect) {
	return (text) => ifRange(() => parseRange(text, { dialect }));
}
function declaredVersion(field) {
	if (!field || field.text === "") return void 0;
	const version = readWrittenVersion(field.text);
	if (version) return version;
	throw new FileFault(placeOfField(field), `has the version ${quote(field.text)}. Write it as X.Y.Z.`);
}
// src/project/python-versions.ts
const SPELLINGS = new Map(Object.entries({
	alpha: "a",
	a: "a",
	beta: "b",
	b: "b",
	rc: "rc",
	dev: ".dev"
}));
function readPythonVersion(text) {
	const version = tryPythonVersion(text);
	return version ? asSemanticVersion(version) : null;
}
function readSpecifier(text) {
	return ifRange(() => parseRange(text, {
		dialect: "pep440",
		includePrerelease: true
	}));
}
function readPoetryRange(text) {
	const termOf = (term) => readSpecifier(/^\d/.test(term) ? `==${term}` : term) ?? rangeReader("npm")(term);
	const alternatives = text.split(/\|\|?/).map((part) => (part.match(/[<>=!~^]*\s?[^\s,<>=!~^][^\s,]*/g) ?? []).map((term) => termOf(term.trim())));
	if (alternatives.some((terms) => terms.length === 0 || terms.includes(void 0))) return void 0;
	return unionOf(alternatives.map((terms) => terms.filter(isPresent).reduce((all, set) => all.intersection(set))));
}
function pythonSpelling(version) {
	const local = version.build.length > 0 ? `+${version.build.join(".")}` : "";
	if (!version.isPrerelease) return version.version + local;
	const [, stage = "", counter] = /^([a-z]+)[.-]?(\d+)$/i.exec(version.prerelease.join(".")) ?? [];
	const mark = SPELLINGS.get(stage.toLowerCase());
	return mark && `${version.release}${mark}${Number(counter)}${local}`;
}
export { gte as $, Interval as A, grammarOf as At, minor as B, isDigit as Bt, specifierOf as C, RELEASE_TYPES as Ct, Range as D, Version as Dt, VersionReq as E, truncate as Et, endOf as F, byNumbers as Ft, cmp as G, patch as H, argumentError as Ht, SEMVER_SPEC_VERSION as I, byPrecedence as It, compareIdentifiers as J, compare as K, SemVer as L, byPrecedenceThenBuild as Lt, clauseSet as M, requireVersion as Mt, Comparator as N, scanPrerelease as Nt, toComparators as O, assemble as Ot, constants as P, tryVersion as Pt, gt as Q, clean as R, isNumeric as Rt, parseRange as S, successor as St, versionGrammar as T, raise as Tt, prerelease as U, parse as V, SemVerError as Vt, valid as W, diff as X, compareLoose as Y, eq as Z, textAt as _, between as _t, declaredVersion as a, asPythonVersion as at, forgivesBadInput as b, countUpTo as bt, readWrittenVersion as c, parseSpecifier as ct, partOf as d, byPythonOrder as dt, lt as et, placeOfField as f, finalOf as ft, keysAt as g, VersionSet as gt, itemsAt as h, tryPythonVersion as ht, readSpecifier as i, rcompareIdentifiers as it, parseIntervals as j, isLoose as jt, printNpmRange as k, copyOf as kt, fieldAt as l, printSpecifier as lt, wholeOf as m, printPythonVersion as mt, readPoetryRange as n, neq as nt, ifRange as o, asSemanticVersion as ot, replacing as p, isPythonPrerelease as pt, compareBuild as q, readPythonVersion as r, rcompare as rt, rangeReader as s, namesPythonPrerelease as st, pythonSpelling as t, lte as tt, fieldsIn as u, specifierAdmits as ut, compile as v, holds as vt, tryCompile as w, inc as wt, isNpmText as x, floorOf as xt, detectDialect as y, LOWEST as yt, major as z, Scanner as zt };
