import { o as __toESM, t as __commonJSMin } from "./rolldown-runtime.js";
import { setImmediate } from "node:timers/promises";
import { isUtf8 } from "node:buffer";
// src/support/once.ts
function once(make) {
	let made;
	return () => {
		made ??= { value: make() };
		return made.value;
	};
}
function remembered(values, key, make) {
	if (!values.has(key)) values.set(key, make());
	return values.get(key);
}
// src/support/collections.ts
function groupBy(items, keyOf) {
	const groups = new Map();
	for (const item of items) remembered(groups, keyOf(item), () => []).push(item);
	return groups;
}
const distinct = (items) => [...new Set(items)];
const isPresent = (item) => item !== void 0 && item !== null;
function chunks(items, size) {
	return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}
function splitAt(items, openingOf) {
	const lead = [];
	const parts = [];
	for (const item of items) {
		const opening = openingOf(item);
		if (opening === void 0) (parts.at(-1)?.lines ?? lead).push(item);
		else parts.push({
			opening,
			lines: []
		});
	}
	return {
		lead,
		parts
	};
}
// src/support/refusal.ts
var Refusal = class extends Error {};
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
function describePlace({ file, line }) {
	return line === void 0 ? file : `${file}:${line}`;
}
var FileFault = class extends Refusal {
	place;
	constructor(place, problem) {
		super(`${describePlace(place)} ${problem}`);
		this.place = place;
	}
};
var UsageError = class extends Refusal {};
function expected(form) {
	throw new Refusal(`expected ${form}`);
}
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
		if (!this.take(46)) return [first];
		const identifiers = [first, this.identifier(numbers)];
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
		return byPrecedence(a, b);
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
function grammarOf(options) {
	return options?.loose ? "loose" : "npm";
}
function tryVersion(input, grammar) {
	if (typeof input !== "string") return input instanceof Version ? input : null;
	return readBareRelease(input) ?? scanWhole(sharedScanner.restart(input), grammar);
}
function requireVersion(input, grammar) {
	if (input instanceof Version) return input;
	if (typeof input !== "string") throw argumentError("version", input, "a string or a Version");
	const version = tryVersion(input, grammar);
	if (!version) sharedScanner.throwIfFaulty("version", "INVALID_VERSION");
	return version;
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
function readBareRelease(text) {
	if (text.length > 12) return null;
	let major = -1;
	let minor = -1;
	let number = -1;
	for (let at = 0; at < text.length; at++) {
		const code = text.charCodeAt(at);
		if (code >= 48 && code <= 57 && number !== 0) number = (number < 0 ? 0 : number * 10) + (code - 48);
		else if (code === 46 && number >= 0 && minor < 0) {
			if (major < 0) major = number;
			else minor = number;
			number = -1;
		} else return null;
	}
	return minor >= 0 && number >= 0 ? new Version(major, minor, number) : null;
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
// src/project/python-versions.ts
const VERSION = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:\.0)*(?:[-_.]?(alpha|beta|preview|pre|rc|dev|a|b|c)[-_.]?(\d*))?(?:\+[\w.-]+)?$/i;
const STAGE_BY_INITIAL = {
	a: "alpha",
	b: "beta",
	d: "dev"
};
const SPELLINGS = new Map(Object.entries({
	alpha: "a",
	a: "a",
	beta: "b",
	b: "b",
	rc: "rc",
	dev: ".dev"
}));
function readPythonVersion(text) {
	const [, major, minor = "0", patch = "0", stage, counter] = VERSION.exec(text.trim()) ?? [];
	const prerelease = stage ? `-${STAGE_BY_INITIAL[stage.charAt(0).toLowerCase()] ?? "rc"}.${counter || 0}` : "";
	return major ? tryVersion(`${major}.${minor}.${patch}${prerelease}`, "loose") : null;
}
function pythonSpelling(version) {
	const local = version.build.length > 0 ? `+${version.build.join(".")}` : "";
	if (!version.isPrerelease) return version.version + local;
	const [, stage = "", counter] = /^([a-z]+)[.-]?(\d+)$/i.exec(version.prerelease.join(".")) ?? [];
	const mark = SPELLINGS.get(stage.toLowerCase());
	return mark && `${version.release}${mark}${Number(counter)}${local}`;
}
// src/support/text.ts
function quote(value) {
	return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value);
}
function count(amount, noun) {
	return `${String(amount).replaceAll(/\B(?=(?:\d{3})+$)/g, ",")} ${noun}${amount === 1 ? "" : "s"}`;
}
function escapeForLog(text) {
	return withoutReordering(text).replaceAll(/[^\P{Cc}\n]|[\u2028\u2029]/gu, " ").replaceAll("##[", "## [").replaceAll(/^([^\S\n]*):(?=:)/gm, "$1: ");
}
function withoutReordering(text) {
	return text.replaceAll(/[\u202a-\u202e\u2066-\u2069]/g, "");
}
// src/project/formats/format.ts
function syntaxFault(place, format, cause) {
	return new FileFault(place, `is not valid ${format}: ${cause}. Mend the file.`);
}
function insideQuotes(text, start, end) {
	const width = /^(?:"""|\x27{3}|["'])?/.exec(text.slice(start, Math.min(start + 3, end)))?.[0].length ?? 0;
	return {
		start: start + width,
		end: end - width
	};
}
function isTable(value) {
	return typeof value === "object" && value !== null;
}
function dig(data, keys) {
	return keys.reduce((value, key) => isTable(value) && Object.hasOwn(value, key) ? value[key] : void 0, data);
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
// src/project/formats/encoding.ts
const UTF8_MARK = Buffer.from("﻿");
function decodeFile(path, content) {
	const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
	const [first, second] = bytes;
	const isLittleEndian = first === 255 && second === 254 || first !== 0 && second === 0;
	const isBigEndian = first === 254 && second === 255 || first === 0 && Boolean(second);
	if (isLittleEndian || isBigEndian) {
		const inOrder = (units) => isBigEndian ? Buffer.from(units).swap16() : units;
		const [start, end] = [first && second ? 2 : 0, bytes.length - bytes.length % 2];
		return {
			path,
			text: inOrder(bytes.subarray(start, end)).toString("utf16le"),
			encode: (text) => Buffer.concat([
				bytes.subarray(0, start),
				inOrder(Buffer.from(text, "utf16le")),
				bytes.subarray(end)
			])
		};
	}
	const mark = bytes.subarray(0, bytes.subarray(0, 3).equals(UTF8_MARK) ? 3 : 0);
	const encoding = isUtf8(bytes) ? "utf8" : "latin1";
	const storable = (text) => encoding === "utf8" ? text : text.replaceAll(/[^\0-\xff]/gu, (char) => `&#${char.codePointAt(0)};`);
	return {
		path,
		text: bytes.toString(encoding, mark.length),
		encode: (text) => Buffer.concat([mark, Buffer.from(storable(text), encoding)])
	};
}
function placeAt({ path, text }, offset) {
	return {
		file: path,
		line: (text.slice(0, offset).match(/\r\n?|\n/g)?.length ?? 0) + 1
	};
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
function placeOfField({ source, span }) {
	const start = span()?.start;
	return start === void 0 ? {
		file: source.path,
		line: void 0
	} : placeAt(source, start);
}
// src/support/graph.ts
function reach(starts, parentsOf) {
	const reached = new Set(starts);
	for (const node of reached) for (const parent of parentsOf(node) ?? []) reached.add(parent);
	return reached;
}
function parentsFirst(starts, parentsOf) {
	const order = [];
	const seen = new Set();
	for (const start of starts) {
		if (seen.has(start)) continue;
		seen.add(start);
		const stack = [start];
		for (let top = stack.at(-1); top !== void 0; top = stack.at(-1)) {
			const parent = parentsOf(top)?.find((node) => !seen.has(node));
			if (parent === void 0) {
				order.push(top);
				stack.pop();
			} else {
				seen.add(parent);
				stack.push(parent);
			}
		}
	}
	return order;
}
// src/project/package.ts
function packageOf(path, manifests, listedName) {
	return {
		name: listedName ?? manifests[0]?.name ?? "",
		path,
		version: manifests.find(({ version }) => version)?.version,
		isPrivate: listedName === void 0 && Boolean(manifests[0]?.isPrivate),
		manifests
	};
}
function siblingLinks(packages) {
	const byId = new Map(packages.toSorted((a, b) => Number(b.isPrivate) - Number(a.isPrivate)).flatMap((owner) => owner.manifests.map(({ ecosystem, name, id = name }) => [`${ecosystem.name}:${id}`, owner])));
	return packages.flatMap((dependent) => dependent.manifests.flatMap(({ ecosystem, dependencies }) => dependencies.flatMap((dependency) => {
		const sibling = byId.get(`${ecosystem.name}:${dependency.id}`);
		return sibling && sibling !== dependent ? {
			dependent,
			sibling,
			dependency,
			ecosystem
		} : [];
	})));
}
function dependenciesFirst(packages) {
	const links = groupBy(siblingLinks(packages), ({ dependent }) => dependent);
	const needs = (withDevelopment) => (dependent) => links.get(dependent)?.filter(({ dependency }) => withDevelopment || dependency.kind !== "development").map(({ sibling }) => sibling);
	return parentsFirst(parentsFirst(packages, needs(true)), needs(false));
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
		if (release && prerelease) return byPrecedence(release, prerelease) < 0 ? release : prerelease;
		return release ?? prerelease ?? null;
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
var Comparator = class {
	constructor(operator, version) {
		if (!(Number.isInteger(operator) && operator >= 1 && operator <= 5)) throw argumentError("operator", operator, "one of constants.EQ, LT, LTE, GT and GTE");
		this.operator = operator;
		this.version = requireVersion(version, "strict");
	}
	test(version) {
		const tested = requireVersion(version, "strict");
		const from = startOf(this);
		const below = endOf(this);
		return from !== null && byPrecedence(from, tested) <= 0 && (below === null || byPrecedence(tested, below) < 0);
	}
	toString() {
		return `${SIGNS[this.operator]}${this.version}`;
	}
};
function startOf({ operator, version }) {
	if (operator === 4) return successor(version);
	return operator === 5 || operator === 1 ? version : LOWEST;
}
function endOf({ operator, version }) {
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
	constructor(comparators = []) {
		this.comparators = comparators;
		this.#compiled = compileClauses(comparators, "byOrder");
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
	test(version) {
		return holds(this.#compiled.set, requireVersion(version, "strict"));
	}
	toString() {
		return this.comparators.map((alternative) => alternative.join(" ")).join(" || ");
	}
};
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
	"auto"
];
const caches = Array.from({ length: DIALECTS.length * 4 }, () => new BoundedCache());
function parseRange(range, options) {
	return range instanceof VersionSet ? range : compile(range, options).set;
}
function compile(range, options) {
	if (typeof range !== "string") return compileObject(range);
	const dialect = options?.dialect ?? "npm";
	const flags = (options?.loose ? 1 : 0) + (options?.includePrerelease ? 2 : 0);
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
	return forgivesBadInput(options) || options?.dialect === "auto" || options?.loose ? grammarOf(options) : "strict";
}
function detectDialect(range) {
	const [prefix, named] = /^\s*(npm|cargo|interval|plain):/.exec(range) ?? [];
	if (prefix) return {
		dialect: named,
		text: range.slice(prefix.length).trim()
	};
	return {
		dialect: /[[\]()]/.test(range) ? "interval" : range.includes(",") ? "cargo" : "npm",
		text: range
	};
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
	const scanner = Scanner.forRange(text);
	const includePrerelease = Boolean(options?.includePrerelease);
	const clauses = new NpmRangeParser(scanner, Boolean(options?.loose), includePrerelease).parse();
	scanner.throwIfFaulty("range", "INVALID_RANGE");
	return compileClauses(clauses, includePrerelease ? "byOrder" : "named");
}
function compileObject(range) {
	if (range instanceof Range || range instanceof VersionReq || range instanceof Interval) return range.compiled;
	if (!(range instanceof VersionSet)) throw argumentError("range", range, "a string or a parsed range");
	return {
		clauses: [...stretchesOf(range.releases), ...stretchesOf(range.prereleases)].map(([from, below]) => [new Comparator(5, from), ...below ? [new Comparator(2, below)] : []]),
		set: range
	};
}
// src/support/paths.ts
function normalizePath(path) {
	if (/^(?:[/\\]|[a-z]:)|\p{Cc}/iu.test(path)) return void 0;
	const parts = [];
	for (const part of path.split("/")) {
		if (part === ".." && parts.pop() === void 0) return void 0;
		if (part !== "" && part !== "." && part !== "..") parts.push(part);
	}
	return parts.join("/");
}
function parentOf(path) {
	return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function joinPath(folder, name) {
	return folder === "" ? name : `${folder}/${name}`;
}
function isWithin(path, folder) {
	return folder === "" || path === folder || path.startsWith(`${folder}/`);
}
function lineage(path) {
	return path === "" ? [""] : [path, ...lineage(parentOf(path))];
}
function deepestHolder(path, folders) {
	return lineage(path).find((folder) => folders.has(folder));
}
function urlPath(path) {
	return path.split("/").map(encodeURIComponent).join("/");
}
function fileNameOf(path) {
	return path.slice(path.lastIndexOf("/") + 1);
}
function resolvePath(folder, path) {
	return /^(?:[/\\]|[a-z]:)/i.test(path) ? void 0 : normalizePath(joinPath(folder, path));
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
// node_modules/picomatch/lib/constants.js
var require_constants = __commonJSMin(((exports, module) => {
	const WIN_SLASH = "\\\\/";
	const WIN_NO_SLASH = `[^${WIN_SLASH}]`;
	const DEFAULT_MAX_EXTGLOB_RECURSION = 0;
	const DOT_LITERAL = "\\.";
	const PLUS_LITERAL = "\\+";
	const QMARK_LITERAL = "\\?";
	const SLASH_LITERAL = "\\/";
	const ONE_CHAR = "(?=.)";
	const QMARK = "[^/]";
	const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
	const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
	const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
	const POSIX_CHARS = {
		DOT_LITERAL,
		PLUS_LITERAL,
		QMARK_LITERAL,
		SLASH_LITERAL,
		ONE_CHAR,
		QMARK,
		END_ANCHOR,
		DOTS_SLASH,
		NO_DOT: `(?!${DOT_LITERAL})`,
		NO_DOTS: `(?!${START_ANCHOR}${DOTS_SLASH})`,
		NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`,
		NO_DOTS_SLASH: `(?!${DOTS_SLASH})`,
		QMARK_NO_DOT: `[^.${SLASH_LITERAL}]`,
		STAR: `${QMARK}*?`,
		START_ANCHOR,
		SEP: "/"
	};
	const WINDOWS_CHARS = {
		...POSIX_CHARS,
		SLASH_LITERAL: `[${WIN_SLASH}]`,
		QMARK: WIN_NO_SLASH,
		STAR: `${WIN_NO_SLASH}*?`,
		DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
		NO_DOT: `(?!${DOT_LITERAL})`,
		NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
		NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
		NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
		QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
		START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
		END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
		SEP: "\\"
	};
	module.exports = {
		DEFAULT_MAX_EXTGLOB_RECURSION,
		MAX_LENGTH: 65536,
		POSIX_REGEX_SOURCE: {
			__proto__: null,
			alnum: "a-zA-Z0-9",
			alpha: "a-zA-Z",
			ascii: "\\x00-\\x7F",
			blank: " \\t",
			cntrl: "\\x00-\\x1F\\x7F",
			digit: "0-9",
			graph: "\\x21-\\x7E",
			lower: "a-z",
			print: "\\x20-\\x7E ",
			punct: "\\-!\"#$%&'()\\*+,./:;<=>?@[\\]^_`{|}~",
			space: " \\t\\r\\n\\v\\f",
			upper: "A-Z",
			word: "A-Za-z0-9_",
			xdigit: "A-Fa-f0-9"
		},
		REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
		REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
		REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
		REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
		REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
		REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,
		REPLACEMENTS: {
			__proto__: null,
			"***": "*",
			"**/**": "**",
			"**/**/**": "**"
		},
		CHAR_0: 48,
		CHAR_9: 57,
		CHAR_UPPERCASE_A: 65,
		CHAR_LOWERCASE_A: 97,
		CHAR_UPPERCASE_Z: 90,
		CHAR_LOWERCASE_Z: 122,
		CHAR_LEFT_PARENTHESES: 40,
		CHAR_RIGHT_PARENTHESES: 41,
		CHAR_ASTERISK: 42,
		CHAR_AMPERSAND: 38,
		CHAR_AT: 64,
		CHAR_BACKWARD_SLASH: 92,
		CHAR_CARRIAGE_RETURN: 13,
		CHAR_CIRCUMFLEX_ACCENT: 94,
		CHAR_COLON: 58,
		CHAR_COMMA: 44,
		CHAR_DOT: 46,
		CHAR_DOUBLE_QUOTE: 34,
		CHAR_EQUAL: 61,
		CHAR_EXCLAMATION_MARK: 33,
		CHAR_FORM_FEED: 12,
		CHAR_FORWARD_SLASH: 47,
		CHAR_GRAVE_ACCENT: 96,
		CHAR_HASH: 35,
		CHAR_HYPHEN_MINUS: 45,
		CHAR_LEFT_ANGLE_BRACKET: 60,
		CHAR_LEFT_CURLY_BRACE: 123,
		CHAR_LEFT_SQUARE_BRACKET: 91,
		CHAR_LINE_FEED: 10,
		CHAR_NO_BREAK_SPACE: 160,
		CHAR_PERCENT: 37,
		CHAR_PLUS: 43,
		CHAR_QUESTION_MARK: 63,
		CHAR_RIGHT_ANGLE_BRACKET: 62,
		CHAR_RIGHT_CURLY_BRACE: 125,
		CHAR_RIGHT_SQUARE_BRACKET: 93,
		CHAR_SEMICOLON: 59,
		CHAR_SINGLE_QUOTE: 39,
		CHAR_SPACE: 32,
		CHAR_TAB: 9,
		CHAR_UNDERSCORE: 95,
		CHAR_VERTICAL_LINE: 124,
		CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279,
		extglobChars(chars) {
			return {
				"!": {
					type: "negate",
					open: "(?:(?!(?:",
					close: `))${chars.STAR})`
				},
				"?": {
					type: "qmark",
					open: "(?:",
					close: ")?"
				},
				"+": {
					type: "plus",
					open: "(?:",
					close: ")+"
				},
				"*": {
					type: "star",
					open: "(?:",
					close: ")*"
				},
				"@": {
					type: "at",
					open: "(?:",
					close: ")"
				}
			};
		},
		globChars(win32) {
			return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
		}
	};
}));
// node_modules/picomatch/lib/utils.js
var require_utils = __commonJSMin(((exports) => {
	const { REGEX_BACKSLASH, REGEX_REMOVE_BACKSLASH, REGEX_SPECIAL_CHARS, REGEX_SPECIAL_CHARS_GLOBAL } = require_constants();
	exports.isObject = (val) => val !== null && typeof val === "object" && !Array.isArray(val);
	exports.hasRegexChars = (str) => REGEX_SPECIAL_CHARS.test(str);
	exports.isRegexChar = (str) => str.length === 1 && exports.hasRegexChars(str);
	exports.escapeRegex = (str) => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, "\\$1");
	exports.toPosixSlashes = (str) => str.replace(REGEX_BACKSLASH, "/");
	exports.isWindows = () => {
		if (typeof navigator !== "undefined" && navigator.platform) {
			const platform = navigator.platform.toLowerCase();
			return platform === "win32" || platform === "windows";
		}
		if (typeof process !== "undefined" && process.platform) return process.platform === "win32";
		return false;
	};
	exports.removeBackslashes = (str) => {
		return str.replace(REGEX_REMOVE_BACKSLASH, (match) => {
			return match === "\\" ? "" : match;
		});
	};
	exports.escapeLast = (input, char, lastIdx) => {
		const idx = input.lastIndexOf(char, lastIdx);
		if (idx === -1) return input;
		if (input[idx - 1] === "\\") return exports.escapeLast(input, char, idx - 1);
		return `${input.slice(0, idx)}\\${input.slice(idx)}`;
	};
	exports.removePrefix = (input, state = {}) => {
		let output = input;
		if (output.startsWith("./")) {
			output = output.slice(2);
			state.prefix = "./";
		}
		return output;
	};
	exports.wrapOutput = (input, state = {}, options = {}) => {
		let output = `${options.contains ? "" : "^"}(?:${input})${options.contains ? "" : "$"}`;
		if (state.negated === true) output = `(?:^(?!${output}).*$)`;
		return output;
	};
	exports.basename = (path, { windows } = {}) => {
		const segs = path.split(windows ? /[\\/]/ : "/");
		const last = segs[segs.length - 1];
		if (last === "") return segs[segs.length - 2];
		return last;
	};
}));
// node_modules/picomatch/lib/scan.js
var require_scan = __commonJSMin(((exports, module) => {
	const utils = require_utils();
	const { CHAR_ASTERISK, CHAR_AT, CHAR_BACKWARD_SLASH, CHAR_COMMA, CHAR_DOT, CHAR_EXCLAMATION_MARK, CHAR_FORWARD_SLASH, CHAR_LEFT_CURLY_BRACE, CHAR_LEFT_PARENTHESES, CHAR_LEFT_SQUARE_BRACKET, CHAR_PLUS, CHAR_QUESTION_MARK, CHAR_RIGHT_CURLY_BRACE, CHAR_RIGHT_PARENTHESES, CHAR_RIGHT_SQUARE_BRACKET } = require_constants();
	const isPathSeparator = (code) => {
		return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
	};
	const depth = (token) => {
		if (token.isPrefix !== true) token.depth = token.isGlobstar ? 1e400 : 1;
	};
	const scan = (input, options) => {
		const opts = options || {};
		const length = input.length - 1;
		const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
		const slashes = [];
		const tokens = [];
		const parts = [];
		let str = input;
		let index = -1;
		let start = 0;
		let lastIndex = 0;
		let isBrace = false;
		let isBracket = false;
		let isGlob = false;
		let isExtglob = false;
		let isGlobstar = false;
		let braceEscaped = false;
		let backslashes = false;
		let negated = false;
		let negatedExtglob = false;
		let finished = false;
		let braces = 0;
		let prev;
		let code;
		let token = {
			value: "",
			depth: 0,
			isGlob: false
		};
		const eos = () => index >= length;
		const peek = () => str.charCodeAt(index + 1);
		const advance = () => {
			prev = code;
			return str.charCodeAt(++index);
		};
		while (index < length) {
			code = advance();
			let next;
			if (code === CHAR_BACKWARD_SLASH) {
				backslashes = token.backslashes = true;
				code = advance();
				if (code === CHAR_LEFT_CURLY_BRACE) braceEscaped = true;
				continue;
			}
			if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
				braces++;
				while (eos() !== true && (code = advance())) {
					if (code === CHAR_BACKWARD_SLASH) {
						backslashes = token.backslashes = true;
						advance();
						continue;
					}
					if (code === CHAR_LEFT_CURLY_BRACE) {
						braces++;
						continue;
					}
					if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
						isBrace = token.isBrace = true;
						isGlob = token.isGlob = true;
						finished = true;
						if (scanToEnd === true) continue;
						break;
					}
					if (braceEscaped !== true && code === CHAR_COMMA) {
						isBrace = token.isBrace = true;
						isGlob = token.isGlob = true;
						finished = true;
						if (scanToEnd === true) continue;
						break;
					}
					if (code === CHAR_RIGHT_CURLY_BRACE) {
						braces--;
						if (braces === 0) {
							braceEscaped = false;
							isBrace = token.isBrace = true;
							finished = true;
							break;
						}
					}
				}
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_FORWARD_SLASH) {
				slashes.push(index);
				tokens.push(token);
				token = {
					value: "",
					depth: 0,
					isGlob: false
				};
				if (finished === true) continue;
				if (prev === CHAR_DOT && index === start + 1) {
					start += 2;
					continue;
				}
				lastIndex = index + 1;
				continue;
			}
			if (opts.noext !== true) {
				if ((code === CHAR_PLUS || code === CHAR_AT || code === CHAR_ASTERISK || code === CHAR_QUESTION_MARK || code === CHAR_EXCLAMATION_MARK) === true && peek() === CHAR_LEFT_PARENTHESES) {
					isGlob = token.isGlob = true;
					isExtglob = token.isExtglob = true;
					finished = true;
					if (code === CHAR_EXCLAMATION_MARK && index === start) negatedExtglob = true;
					if (scanToEnd === true) {
						let parens = 0;
						while (eos() !== true && (code = advance())) {
							if (code === CHAR_BACKWARD_SLASH) {
								backslashes = token.backslashes = true;
								advance();
								continue;
							}
							if (code === CHAR_LEFT_PARENTHESES) {
								parens++;
								continue;
							}
							if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
								finished = true;
								break;
							}
						}
						continue;
					}
					break;
				}
			}
			if (code === CHAR_ASTERISK) {
				if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
				isGlob = token.isGlob = true;
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_QUESTION_MARK) {
				isGlob = token.isGlob = true;
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
			if (code === CHAR_LEFT_SQUARE_BRACKET) {
				while (eos() !== true && (next = advance())) {
					if (next === CHAR_BACKWARD_SLASH) {
						backslashes = token.backslashes = true;
						advance();
						continue;
					}
					if (next === CHAR_RIGHT_SQUARE_BRACKET) {
						isBracket = token.isBracket = true;
						isGlob = token.isGlob = true;
						finished = true;
						break;
					}
				}
				if (scanToEnd === true) continue;
				break;
			}
			if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
				negated = token.negated = true;
				start++;
				continue;
			}
			if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
				isGlob = token.isGlob = true;
				if (scanToEnd === true) {
					let parens = 1;
					while (eos() !== true && (code = advance())) {
						if (code === CHAR_BACKWARD_SLASH) {
							backslashes = token.backslashes = true;
							advance();
							continue;
						}
						if (code === CHAR_LEFT_PARENTHESES) {
							parens++;
							continue;
						}
						if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
							finished = true;
							break;
						}
					}
					continue;
				}
				break;
			}
			if (isGlob === true) {
				finished = true;
				if (scanToEnd === true) continue;
				break;
			}
		}
		if (opts.noext === true) {
			isExtglob = false;
			isGlob = false;
		}
		let base = str;
		let prefix = "";
		let glob = "";
		if (start > 0) {
			prefix = str.slice(0, start);
			str = str.slice(start);
			lastIndex -= start;
		}
		if (base && isGlob === true && lastIndex > 0) {
			base = str.slice(0, lastIndex);
			glob = str.slice(lastIndex);
		} else if (isGlob === true) {
			base = "";
			glob = str;
		} else base = str;
		if (base && base !== "" && base !== "/" && base !== str) {
			if (isPathSeparator(base.charCodeAt(base.length - 1))) base = base.slice(0, -1);
		}
		if (opts.unescape === true) {
			if (glob) glob = utils.removeBackslashes(glob);
			if (base && backslashes === true) base = utils.removeBackslashes(base);
		}
		const state = {
			prefix,
			input,
			start,
			base,
			glob,
			isBrace,
			isBracket,
			isGlob,
			isExtglob,
			isGlobstar,
			negated,
			negatedExtglob
		};
		if (opts.tokens === true) {
			state.maxDepth = 0;
			if (!isPathSeparator(code)) tokens.push(token);
			state.tokens = tokens;
		}
		if (opts.parts === true || opts.tokens === true) {
			let prevIndex;
			for (let idx = 0; idx < slashes.length; idx++) {
				const n = prevIndex !== void 0 ? prevIndex + 1 : start;
				const i = slashes[idx];
				const value = input.slice(n, i);
				if (opts.tokens) {
					if (idx === 0 && start !== 0) {
						tokens[idx].isPrefix = true;
						tokens[idx].value = prefix;
					} else tokens[idx].value = value;
					depth(tokens[idx]);
					state.maxDepth += tokens[idx].depth;
				}
				if (i >= start) {
					parts.push(value);
					prevIndex = i;
				}
			}
			const n = prevIndex !== void 0 ? prevIndex + 1 : start;
			const value = input.slice(n);
			parts.push(value);
			if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
				tokens[tokens.length - 1].value = value;
				depth(tokens[tokens.length - 1]);
				state.maxDepth += tokens[tokens.length - 1].depth;
			}
			state.slashes = slashes;
			state.parts = parts;
		}
		return state;
	};
	module.exports = scan;
}));
// node_modules/picomatch/lib/parse.js
var require_parse = __commonJSMin(((exports, module) => {
	const constants = require_constants();
	const utils = require_utils();
	const { MAX_LENGTH, POSIX_REGEX_SOURCE, REGEX_NON_SPECIAL_CHARS, REGEX_SPECIAL_CHARS_BACKREF, REPLACEMENTS } = constants;
	const expandRange = (args, options) => {
		if (typeof options.expandRange === "function") return options.expandRange(...args, options);
		args.sort();
		const value = `[${args.join("-")}]`;
		try {
			new RegExp(value);
		} catch (ex) {
			return args.map((v) => utils.escapeRegex(v)).join("..");
		}
		return value;
	};
	const syntaxError = (type, char) => {
		return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
	};
	const splitTopLevel = (input) => {
		const parts = [];
		let bracket = 0;
		let paren = 0;
		let quote = 0;
		let value = "";
		let escaped = false;
		for (const ch of input) {
			if (escaped === true) {
				value += ch;
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				value += ch;
				escaped = true;
				continue;
			}
			if (ch === "\"") {
				quote = quote === 1 ? 0 : 1;
				value += ch;
				continue;
			}
			if (quote === 0) {
				if (ch === "[") bracket++;
				else if (ch === "]" && bracket > 0) bracket--;
				else if (bracket === 0) {
					if (ch === "(") paren++;
					else if (ch === ")" && paren > 0) paren--;
					else if (ch === "|" && paren === 0) {
						parts.push(value);
						value = "";
						continue;
					}
				}
			}
			value += ch;
		}
		parts.push(value);
		return parts;
	};
	const isPlainBranch = (branch) => {
		let escaped = false;
		for (const ch of branch) {
			if (escaped === true) {
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				escaped = true;
				continue;
			}
			if (/[?*+@!()[\]{}]/.test(ch)) return false;
		}
		return true;
	};
	const normalizeSimpleBranch = (branch) => {
		let value = branch.trim();
		let changed = true;
		while (changed === true) {
			changed = false;
			if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
				value = value.slice(2, -1);
				changed = true;
			}
		}
		if (!isPlainBranch(value)) return;
		return value.replace(/\\(.)/g, "$1");
	};
	const hasRepeatedCharPrefixOverlap = (branches) => {
		const values = branches.map(normalizeSimpleBranch).filter(Boolean);
		for (let i = 0; i < values.length; i++) for (let j = i + 1; j < values.length; j++) {
			const a = values[i];
			const b = values[j];
			const char = a[0];
			if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) continue;
			if (a === b || a.startsWith(b) || b.startsWith(a)) return true;
		}
		return false;
	};
	const parseRepeatedExtglob = (pattern, requireEnd = true) => {
		if (pattern[0] !== "+" && pattern[0] !== "*" || pattern[1] !== "(") return;
		let bracket = 0;
		let paren = 0;
		let quote = 0;
		let escaped = false;
		for (let i = 1; i < pattern.length; i++) {
			const ch = pattern[i];
			if (escaped === true) {
				escaped = false;
				continue;
			}
			if (ch === "\\") {
				escaped = true;
				continue;
			}
			if (ch === "\"") {
				quote = quote === 1 ? 0 : 1;
				continue;
			}
			if (quote === 1) continue;
			if (ch === "[") {
				bracket++;
				continue;
			}
			if (ch === "]" && bracket > 0) {
				bracket--;
				continue;
			}
			if (bracket > 0) continue;
			if (ch === "(") {
				paren++;
				continue;
			}
			if (ch === ")") {
				paren--;
				if (paren === 0) {
					if (requireEnd === true && i !== pattern.length - 1) return;
					return {
						type: pattern[0],
						body: pattern.slice(2, i),
						end: i
					};
				}
			}
		}
	};
	const buildCharClassStar = (chars) => {
		return `${chars.length === 1 ? utils.escapeRegex(chars[0]) : `[${chars.map((ch) => utils.escapeRegex(ch)).join("")}]`}*`;
	};
	const getStarExtglobSequenceChars = (pattern) => {
		let index = 0;
		const chars = [];
		while (index < pattern.length) {
			const match = parseRepeatedExtglob(pattern.slice(index), false);
			if (!match || match.type !== "*") return;
			const branches = splitTopLevel(match.body).map((branch) => branch.trim());
			if (branches.length !== 1) return;
			const branch = normalizeSimpleBranch(branches[0]);
			if (!branch || branch.length !== 1) return;
			chars.push(branch);
			index += match.end + 1;
		}
		if (chars.length < 1) return;
		return chars;
	};
	const repeatedExtglobRecursion = (pattern) => {
		let depth = 0;
		let value = pattern.trim();
		let match = parseRepeatedExtglob(value);
		while (match) {
			depth++;
			value = match.body.trim();
			match = parseRepeatedExtglob(value);
		}
		return depth;
	};
	const analyzeRepeatedExtglob = (body, options) => {
		if (options.maxExtglobRecursion === false) return { risky: false };
		const max = typeof options.maxExtglobRecursion === "number" ? options.maxExtglobRecursion : constants.DEFAULT_MAX_EXTGLOB_RECURSION;
		const branches = splitTopLevel(body).map((branch) => branch.trim());
		if (branches.length > 1) {
			if (branches.some((branch) => branch === "") || branches.some((branch) => /^[*?]+$/.test(branch)) || hasRepeatedCharPrefixOverlap(branches)) return { risky: true };
		}
		const safeChars = [];
		let sawStarSequence = false;
		let combinable = true;
		for (const branch of branches) {
			const chars = getStarExtglobSequenceChars(branch);
			if (chars) {
				sawStarSequence = true;
				safeChars.push(...chars);
				continue;
			}
			const literal = normalizeSimpleBranch(branch);
			if (literal && literal.length === 1) {
				safeChars.push(literal);
				continue;
			}
			combinable = false;
			if (repeatedExtglobRecursion(branch) > max) return { risky: true };
		}
		if (sawStarSequence) return combinable ? {
			risky: true,
			safeOutput: buildCharClassStar([...new Set(safeChars)])
		} : { risky: true };
		return { risky: false };
	};
	const parse = (input, options) => {
		if (typeof input !== "string") throw new TypeError("Expected a string");
		input = REPLACEMENTS[input] || input;
		const opts = { ...options };
		const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
		let len = input.length;
		if (len > max) throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
		const bos = {
			type: "bos",
			value: "",
			output: opts.prepend || ""
		};
		const tokens = [bos];
		const capture = opts.capture ? "" : "?:";
		const PLATFORM_CHARS = constants.globChars(opts.windows);
		const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);
		const { DOT_LITERAL, PLUS_LITERAL, SLASH_LITERAL, ONE_CHAR, DOTS_SLASH, NO_DOT, NO_DOT_SLASH, NO_DOTS_SLASH, QMARK, QMARK_NO_DOT, STAR, START_ANCHOR } = PLATFORM_CHARS;
		const globstar = (opts) => {
			return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
		};
		const nodot = opts.dot ? "" : NO_DOT;
		const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
		let star = opts.bash === true ? globstar(opts) : STAR;
		if (opts.capture) star = `(${star})`;
		if (typeof opts.noext === "boolean") opts.noextglob = opts.noext;
		const state = {
			input,
			index: -1,
			start: 0,
			dot: opts.dot === true,
			consumed: "",
			output: "",
			prefix: "",
			backtrack: false,
			negated: false,
			brackets: 0,
			braces: 0,
			parens: 0,
			quotes: 0,
			globstar: false,
			tokens
		};
		input = utils.removePrefix(input, state);
		len = input.length;
		const extglobs = [];
		const braces = [];
		const stack = [];
		let prev = bos;
		let value;
		const eos = () => state.index === len - 1;
		const peek = state.peek = (n = 1) => input[state.index + n];
		const advance = state.advance = () => input[++state.index] || "";
		const remaining = () => input.slice(state.index + 1);
		const consume = (value = "", num = 0) => {
			state.consumed += value;
			state.index += num;
		};
		const append = (token) => {
			state.output += token.output != null ? token.output : token.value;
			consume(token.value);
		};
		const negate = () => {
			let count = 1;
			while (peek() === "!" && (peek(2) !== "(" || peek(3) === "?")) {
				advance();
				state.start++;
				count++;
			}
			if (count % 2 === 0) return false;
			state.negated = true;
			state.start++;
			return true;
		};
		const increment = (type) => {
			state[type]++;
			stack.push(type);
		};
		const decrement = (type) => {
			state[type]--;
			stack.pop();
		};
		const push = (tok) => {
			if (prev.type === "globstar") {
				const isBrace = state.braces > 0 && (tok.type === "comma" || tok.type === "brace");
				const isExtglob = tok.extglob === true || extglobs.length && (tok.type === "pipe" || tok.type === "paren");
				if (tok.type !== "slash" && tok.type !== "paren" && !isBrace && !isExtglob) {
					state.output = state.output.slice(0, -prev.output.length);
					prev.type = "star";
					prev.value = "*";
					prev.output = star;
					state.output += prev.output;
				}
			}
			if (extglobs.length && tok.type !== "paren") extglobs[extglobs.length - 1].inner += tok.value;
			if (tok.value || tok.output) append(tok);
			if (prev && prev.type === "text" && tok.type === "text") {
				prev.output = (prev.output || prev.value) + tok.value;
				prev.value += tok.value;
				return;
			}
			tok.prev = prev;
			tokens.push(tok);
			prev = tok;
		};
		const extglobOpen = (type, value) => {
			const token = {
				...EXTGLOB_CHARS[value],
				conditions: 1,
				inner: ""
			};
			token.prev = prev;
			token.parens = state.parens;
			token.output = state.output;
			token.startIndex = state.index;
			token.tokensIndex = tokens.length;
			const output = (opts.capture ? "(" : "") + token.open;
			increment("parens");
			push({
				type,
				value,
				output: state.output ? "" : ONE_CHAR
			});
			push({
				type: "paren",
				extglob: true,
				value: advance(),
				output
			});
			extglobs.push(token);
		};
		const extglobClose = (token) => {
			const literal = input.slice(token.startIndex, state.index + 1);
			const body = input.slice(token.startIndex + 2, state.index);
			const analysis = analyzeRepeatedExtglob(body, opts);
			if ((token.type === "plus" || token.type === "star") && analysis.risky) {
				const safeOutput = analysis.safeOutput ? (token.output ? "" : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput) : void 0;
				const open = tokens[token.tokensIndex];
				open.type = "text";
				open.value = literal;
				open.output = safeOutput || utils.escapeRegex(literal);
				for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
					tokens[i].value = "";
					tokens[i].output = "";
					delete tokens[i].suffix;
				}
				state.output = token.output + open.output;
				state.backtrack = true;
				push({
					type: "paren",
					extglob: true,
					value,
					output: ""
				});
				decrement("parens");
				return;
			}
			let output = token.close + (opts.capture ? ")" : "");
			let rest;
			if (token.type === "negate") {
				let extglobStar = star;
				if (token.inner && token.inner.length > 1 && token.inner.includes("/")) extglobStar = globstar(opts);
				if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) output = token.close = `)$))${extglobStar}`;
				if (token.inner.includes("*") && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) output = token.close = `)${parse(rest, {
					...options,
					fastpaths: false
				}).output})${extglobStar})`;
				if (token.prev.type === "bos") state.negatedExtglob = true;
			}
			push({
				type: "paren",
				extglob: true,
				value,
				output
			});
			decrement("parens");
		};
		if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
			let backslashes = false;
			let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
				if (first === "\\") {
					backslashes = true;
					return m;
				}
				if (first === "?") {
					if (esc) return esc + first + (rest ? QMARK.repeat(rest.length) : "");
					if (index === 0) return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : "");
					return QMARK.repeat(chars.length);
				}
				if (first === ".") return DOT_LITERAL.repeat(chars.length);
				if (first === "*") {
					if (esc) return esc + first + (rest ? star : "");
					return star;
				}
				return esc ? m : `\\${m}`;
			});
			if (backslashes === true) {
				if (opts.unescape === true) output = output.replace(/\\/g, "");
				else output = output.replace(/\\+/g, (m) => {
					return m.length % 2 === 0 ? "\\\\" : m ? "\\" : "";
				});
			}
			if (output === input && opts.contains === true) {
				state.output = input;
				return state;
			}
			state.output = utils.wrapOutput(output, state, options);
			return state;
		}
		while (!eos()) {
			value = advance();
			if (value === "\0") continue;
			if (value === "\\") {
				const next = peek();
				if (next === "/" && opts.bash !== true) continue;
				if (next === "." || next === ";") continue;
				if (!next) {
					value += "\\";
					push({
						type: "text",
						value
					});
					continue;
				}
				const match = /^\\+/.exec(remaining());
				let slashes = 0;
				if (match && match[0].length > 2) {
					slashes = match[0].length;
					state.index += slashes;
					if (slashes % 2 !== 0) value += "\\";
				}
				if (opts.unescape === true) value = advance();
				else value += advance();
				if (state.brackets === 0) {
					push({
						type: "text",
						value
					});
					continue;
				}
			}
			if (state.brackets > 0 && (value !== "]" || prev.value === "[" || prev.value === "[^")) {
				if (opts.posix !== false && value === ":") {
					const inner = prev.value.slice(1);
					if (inner.includes("[")) {
						prev.posix = true;
						if (inner.includes(":")) {
							const idx = prev.value.lastIndexOf("[");
							const pre = prev.value.slice(0, idx);
							const rest = prev.value.slice(idx + 2);
							const posix = POSIX_REGEX_SOURCE[rest];
							if (posix) {
								prev.value = pre + posix;
								state.backtrack = true;
								advance();
								if (!bos.output && tokens.indexOf(prev) === 1) bos.output = ONE_CHAR;
								continue;
							}
						}
					}
				}
				if (value === "[" && peek() !== ":" || value === "-" && peek() === "]") value = `\\${value}`;
				if (value === "]" && (prev.value === "[" || prev.value === "[^")) value = `\\${value}`;
				if (opts.posix === true && value === "!" && prev.value === "[") value = "^";
				prev.value += value;
				append({ value });
				continue;
			}
			if (state.quotes === 1 && value !== "\"") {
				value = utils.escapeRegex(value);
				prev.value += value;
				append({ value });
				continue;
			}
			if (value === "\"") {
				state.quotes = state.quotes === 1 ? 0 : 1;
				if (opts.keepQuotes === true) push({
					type: "text",
					value
				});
				continue;
			}
			if (value === "(") {
				increment("parens");
				push({
					type: "paren",
					value
				});
				continue;
			}
			if (value === ")") {
				if (state.parens === 0 && opts.strictBrackets === true) throw new SyntaxError(syntaxError("opening", "("));
				const extglob = extglobs[extglobs.length - 1];
				if (extglob && state.parens === extglob.parens + 1) {
					extglobClose(extglobs.pop());
					continue;
				}
				push({
					type: "paren",
					value,
					output: state.parens ? ")" : "\\)"
				});
				decrement("parens");
				continue;
			}
			if (value === "[") {
				if (opts.nobracket === true || !remaining().includes("]")) {
					if (opts.nobracket !== true && opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
					value = `\\${value}`;
				} else increment("brackets");
				push({
					type: "bracket",
					value
				});
				continue;
			}
			if (value === "]") {
				if (opts.nobracket === true || prev && prev.type === "bracket" && prev.value.length === 1) {
					push({
						type: "text",
						value,
						output: `\\${value}`
					});
					continue;
				}
				if (state.brackets === 0) {
					if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("opening", "["));
					push({
						type: "text",
						value,
						output: `\\${value}`
					});
					continue;
				}
				decrement("brackets");
				const prevValue = prev.value.slice(1);
				if (prev.posix !== true && prevValue[0] === "^" && !prevValue.includes("/")) value = `/${value}`;
				prev.value += value;
				append({ value });
				if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) continue;
				const escaped = utils.escapeRegex(prev.value);
				state.output = state.output.slice(0, -prev.value.length);
				if (opts.literalBrackets === true) {
					state.output += escaped;
					prev.value = escaped;
					continue;
				}
				prev.value = `(${capture}${escaped}|${prev.value})`;
				state.output += prev.value;
				continue;
			}
			if (value === "{" && opts.nobrace !== true) {
				increment("braces");
				const open = {
					type: "brace",
					value,
					output: "(",
					outputIndex: state.output.length,
					tokensIndex: state.tokens.length
				};
				braces.push(open);
				push(open);
				continue;
			}
			if (value === "}") {
				const brace = braces[braces.length - 1];
				if (opts.nobrace === true || !brace) {
					push({
						type: "text",
						value,
						output: value
					});
					continue;
				}
				let output = ")";
				if (brace.dots === true) {
					const arr = tokens.slice();
					const range = [];
					for (let i = arr.length - 1; i >= 0; i--) {
						tokens.pop();
						if (arr[i].type === "brace") break;
						if (arr[i].type !== "dots") range.unshift(arr[i].value);
					}
					output = expandRange(range, opts);
					state.backtrack = true;
				}
				if (brace.comma !== true && brace.dots !== true) {
					const out = state.output.slice(0, brace.outputIndex);
					const toks = state.tokens.slice(brace.tokensIndex);
					brace.value = brace.output = "\\{";
					value = output = "\\}";
					state.output = out;
					for (const t of toks) state.output += t.output || t.value;
				}
				push({
					type: "brace",
					value,
					output
				});
				decrement("braces");
				braces.pop();
				continue;
			}
			if (value === "|") {
				if (extglobs.length > 0) extglobs[extglobs.length - 1].conditions++;
				push({
					type: "text",
					value
				});
				continue;
			}
			if (value === ",") {
				let output = value;
				const brace = braces[braces.length - 1];
				if (brace && stack[stack.length - 1] === "braces") {
					brace.comma = true;
					output = "|";
				}
				push({
					type: "comma",
					value,
					output
				});
				continue;
			}
			if (value === "/") {
				if (prev.type === "dot" && state.index === state.start + 1) {
					state.start = state.index + 1;
					state.consumed = "";
					state.output = "";
					tokens.pop();
					prev = bos;
					continue;
				}
				push({
					type: "slash",
					value,
					output: SLASH_LITERAL
				});
				continue;
			}
			if (value === ".") {
				if (state.braces > 0 && prev.type === "dot") {
					if (prev.value === ".") prev.output = DOT_LITERAL;
					const brace = braces[braces.length - 1];
					prev.type = "dots";
					prev.output += value;
					prev.value += value;
					brace.dots = true;
					continue;
				}
				if (state.braces + state.parens === 0 && prev.type !== "bos" && prev.type !== "slash") {
					push({
						type: "text",
						value,
						output: DOT_LITERAL
					});
					continue;
				}
				push({
					type: "dot",
					value,
					output: DOT_LITERAL
				});
				continue;
			}
			if (value === "?") {
				if (!(prev && prev.value === "(") && opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					extglobOpen("qmark", value);
					continue;
				}
				if (prev && prev.type === "paren") {
					const next = peek();
					let output = value;
					if (prev.value === "(" && !/[!=<:]/.test(next) || next === "<" && !/<([!=]|\w+>)/.test(remaining())) output = `\\${value}`;
					push({
						type: "text",
						value,
						output
					});
					continue;
				}
				if (opts.dot !== true && (prev.type === "slash" || prev.type === "bos")) {
					push({
						type: "qmark",
						value,
						output: QMARK_NO_DOT
					});
					continue;
				}
				push({
					type: "qmark",
					value,
					output: QMARK
				});
				continue;
			}
			if (value === "!") {
				if (opts.noextglob !== true && peek() === "(") {
					if (peek(2) !== "?" || !/[!=<:]/.test(peek(3))) {
						extglobOpen("negate", value);
						continue;
					}
				}
				if (opts.nonegate !== true && state.index === 0) {
					negate();
					continue;
				}
			}
			if (value === "+") {
				if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					extglobOpen("plus", value);
					continue;
				}
				if (prev && prev.value === "(" || opts.regex === false) {
					push({
						type: "plus",
						value,
						output: PLUS_LITERAL
					});
					continue;
				}
				if (prev && (prev.type === "bracket" || prev.type === "paren" || prev.type === "brace") || state.parens > 0) {
					push({
						type: "plus",
						value
					});
					continue;
				}
				push({
					type: "plus",
					value: PLUS_LITERAL
				});
				continue;
			}
			if (value === "@") {
				if (opts.noextglob !== true && peek() === "(" && peek(2) !== "?") {
					push({
						type: "at",
						extglob: true,
						value,
						output: ""
					});
					continue;
				}
				push({
					type: "text",
					value
				});
				continue;
			}
			if (value !== "*") {
				if (value === "$" || value === "^") value = `\\${value}`;
				const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
				if (match) {
					value += match[0];
					state.index += match[0].length;
				}
				push({
					type: "text",
					value
				});
				continue;
			}
			if (prev && (prev.type === "globstar" || prev.star === true)) {
				prev.type = "star";
				prev.star = true;
				prev.value += value;
				prev.output = star;
				state.backtrack = true;
				state.globstar = true;
				consume(value);
				continue;
			}
			let rest = remaining();
			if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
				extglobOpen("star", value);
				continue;
			}
			if (prev.type === "star") {
				if (opts.noglobstar === true) {
					consume(value);
					continue;
				}
				const prior = prev.prev;
				const before = prior.prev;
				const isStart = prior.type === "slash" || prior.type === "bos";
				const afterStar = before && (before.type === "star" || before.type === "globstar");
				if (opts.bash === true && (!isStart || rest[0] && rest[0] !== "/")) {
					push({
						type: "star",
						value,
						output: ""
					});
					continue;
				}
				const isBrace = state.braces > 0 && (prior.type === "comma" || prior.type === "brace");
				const isExtglob = extglobs.length && (prior.type === "pipe" || prior.type === "paren");
				if (!isStart && prior.type !== "paren" && !isBrace && !isExtglob) {
					push({
						type: "star",
						value,
						output: ""
					});
					continue;
				}
				while (rest.slice(0, 3) === "/**") {
					const after = input[state.index + 4];
					if (after && after !== "/") break;
					rest = rest.slice(3);
					consume("/**", 3);
				}
				const isEnd = eos() || state.parens > 0 && rest === ")".repeat(state.parens) && !extglobs.some((extglob) => extglob.type === "negate");
				if (prior.type === "bos" && eos()) {
					prev.type = "globstar";
					prev.value += value;
					prev.output = globstar(opts);
					state.output = prev.output;
					state.globstar = true;
					consume(value);
					continue;
				}
				if (prior.type === "slash" && prior.prev.type !== "bos" && !afterStar && isEnd) {
					state.output = state.output.slice(0, -(prior.output + prev.output).length);
					prior.output = `(?:${prior.output}`;
					prev.type = "globstar";
					prev.output = globstar(opts) + (opts.strictSlashes ? ")" : "|$)");
					prev.value += value;
					state.globstar = true;
					state.output += prior.output + prev.output;
					consume(value);
					continue;
				}
				if (prior.type === "slash" && prior.prev.type !== "bos" && rest[0] === "/") {
					const end = rest[1] !== void 0 ? "|$" : "";
					state.output = state.output.slice(0, -(prior.output + prev.output).length);
					prior.output = `(?:${prior.output}`;
					prev.type = "globstar";
					prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
					prev.value += value;
					state.output += prior.output + prev.output;
					state.globstar = true;
					consume(value + advance());
					push({
						type: "slash",
						value: "/",
						output: ""
					});
					continue;
				}
				if (prior.type === "bos" && rest[0] === "/") {
					prev.type = "globstar";
					prev.value += value;
					prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
					state.output = prev.output;
					state.globstar = true;
					consume(value + advance());
					push({
						type: "slash",
						value: "/",
						output: ""
					});
					continue;
				}
				state.output = state.output.slice(0, -prev.output.length);
				prev.type = "globstar";
				prev.output = globstar(opts);
				prev.value += value;
				state.output += prev.output;
				state.globstar = true;
				consume(value);
				continue;
			}
			const token = {
				type: "star",
				value,
				output: star
			};
			if (opts.bash === true) {
				token.output = ".*?";
				if (prev.type === "bos" || prev.type === "slash") token.output = nodot + token.output;
				push(token);
				continue;
			}
			if (prev && (prev.type === "bracket" || prev.type === "paren") && opts.regex === true) {
				token.output = value;
				push(token);
				continue;
			}
			if (state.index === state.start || prev.type === "slash" || prev.type === "dot") {
				if (prev.type === "dot") {
					state.output += NO_DOT_SLASH;
					prev.output += NO_DOT_SLASH;
				} else if (opts.dot === true) {
					state.output += NO_DOTS_SLASH;
					prev.output += NO_DOTS_SLASH;
				} else {
					state.output += nodot;
					prev.output += nodot;
				}
				if (peek() !== "*") {
					state.output += ONE_CHAR;
					prev.output += ONE_CHAR;
				}
			}
			push(token);
		}
		while (state.brackets > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "]"));
			state.output = utils.escapeLast(state.output, "[");
			decrement("brackets");
		}
		while (state.parens > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", ")"));
			state.output = utils.escapeLast(state.output, "(");
			decrement("parens");
		}
		while (state.braces > 0) {
			if (opts.strictBrackets === true) throw new SyntaxError(syntaxError("closing", "}"));
			state.output = utils.escapeLast(state.output, "{");
			decrement("braces");
		}
		if (opts.strictSlashes !== true && (prev.type === "star" || prev.type === "bracket")) push({
			type: "maybe_slash",
			value: "",
			output: `${SLASH_LITERAL}?`
		});
		if (state.backtrack === true) {
			state.output = "";
			for (const token of state.tokens) {
				state.output += token.output != null ? token.output : token.value;
				if (token.suffix) state.output += token.suffix;
			}
		}
		return state;
	};
	parse.fastpaths = (input, options) => {
		const opts = { ...options };
		const max = typeof opts.maxLength === "number" ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
		const len = input.length;
		if (len > max) throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
		input = REPLACEMENTS[input] || input;
		const { DOT_LITERAL, SLASH_LITERAL, ONE_CHAR, DOTS_SLASH, NO_DOT, NO_DOTS, NO_DOTS_SLASH, STAR, START_ANCHOR } = constants.globChars(opts.windows);
		const nodot = opts.dot ? NO_DOTS : NO_DOT;
		const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
		const capture = opts.capture ? "" : "?:";
		const state = {
			negated: false,
			prefix: ""
		};
		let star = opts.bash === true ? ".*?" : STAR;
		if (opts.capture) star = `(${star})`;
		const globstar = (opts) => {
			if (opts.noglobstar === true) return star;
			return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
		};
		const create = (str) => {
			switch (str) {
				case "*": return `${nodot}${ONE_CHAR}${star}`;
				case ".*": return `${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "*.*": return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "*/*": return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;
				case "**": return nodot + globstar(opts);
				case "**/*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;
				case "**/*.*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;
				case "**/.*": return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;
				default: {
					const match = /^(.*?)\.(\w+)$/.exec(str);
					if (!match) return;
					const source = create(match[1]);
					if (!source) return;
					return source + DOT_LITERAL + match[2];
				}
			}
		};
		let source = create(utils.removePrefix(input, state));
		if (source && opts.strictSlashes !== true) source += `${SLASH_LITERAL}?`;
		return source;
	};
	module.exports = parse;
}));
// node_modules/picomatch/lib/picomatch.js
var require_picomatch$1 = __commonJSMin(((exports, module) => {
	const scan = require_scan();
	const parse = require_parse();
	const utils = require_utils();
	const constants = require_constants();
	const isObject = (val) => val && typeof val === "object" && !Array.isArray(val);
	const picomatch = (glob, options, returnState = false) => {
		if (Array.isArray(glob)) {
			const fns = glob.map((input) => picomatch(input, options, returnState));
			const arrayMatcher = (str) => {
				for (const isMatch of fns) {
					const state = isMatch(str);
					if (state) return state;
				}
				return false;
			};
			return arrayMatcher;
		}
		const isState = isObject(glob) && glob.tokens && glob.input;
		if (glob === "" || typeof glob !== "string" && !isState) throw new TypeError("Expected pattern to be a non-empty string");
		const opts = options || {};
		const posix = opts.windows;
		const regex = isState ? picomatch.compileRe(glob, options) : picomatch.makeRe(glob, options, false, true);
		const state = regex.state;
		delete regex.state;
		let isIgnored = () => false;
		if (opts.ignore) {
			const ignoreOpts = {
				...options,
				ignore: null,
				onMatch: null,
				onResult: null
			};
			isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
		}
		const matcher = (input, returnObject = false) => {
			const { isMatch, match, output } = picomatch.test(input, regex, options, {
				glob,
				posix
			});
			const result = {
				glob,
				state,
				regex,
				posix,
				input,
				output,
				match,
				isMatch
			};
			if (typeof opts.onResult === "function") opts.onResult(result);
			if (isMatch === false) {
				result.isMatch = false;
				return returnObject ? result : false;
			}
			if (isIgnored(input)) {
				if (typeof opts.onIgnore === "function") opts.onIgnore(result);
				result.isMatch = false;
				return returnObject ? result : false;
			}
			if (typeof opts.onMatch === "function") opts.onMatch(result);
			return returnObject ? result : true;
		};
		if (returnState) matcher.state = state;
		return matcher;
	};
	picomatch.test = (input, regex, options, { glob, posix } = {}) => {
		if (typeof input !== "string") throw new TypeError("Expected input to be a string");
		if (input === "") return {
			isMatch: false,
			output: ""
		};
		const opts = options || {};
		const format = opts.format || (posix ? utils.toPosixSlashes : null);
		let match = input === glob;
		let output = match && format ? format(input) : input;
		if (match === false) {
			output = format ? format(input) : input;
			match = output === glob;
		}
		if (match === false || opts.capture === true) {
			if (opts.matchBase === true || opts.basename === true) match = picomatch.matchBase(input, regex, options, posix);
			else match = regex.exec(output);
		}
		return {
			isMatch: Boolean(match),
			match,
			output
		};
	};
	picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
		return (glob instanceof RegExp ? glob : picomatch.makeRe(glob, options)).test(utils.basename(input, { windows: posix }));
	};
	picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);
	picomatch.parse = (pattern, options) => {
		if (Array.isArray(pattern)) return pattern.map((p) => picomatch.parse(p, options));
		return parse(pattern, {
			...options,
			fastpaths: false
		});
	};
	picomatch.scan = (input, options) => scan(input, options);
	picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
		if (returnOutput === true) return state.output;
		const opts = options || {};
		const prepend = opts.contains ? "" : "^";
		const append = opts.contains ? "" : "$";
		let source = `${prepend}(?:${state.output})${append}`;
		if (state && state.negated === true) source = `^(?!${source}).*$`;
		const regex = picomatch.toRegex(source, options);
		if (returnState === true) regex.state = state;
		return regex;
	};
	picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
		if (!input || typeof input !== "string") throw new TypeError("Expected a non-empty string");
		let parsed = {
			negated: false,
			fastpaths: true
		};
		if (options.fastpaths !== false && (input[0] === "." || input[0] === "*")) parsed.output = parse.fastpaths(input, options);
		if (!parsed.output) parsed = parse(input, options);
		return picomatch.compileRe(parsed, options, returnOutput, returnState);
	};
	picomatch.toRegex = (source, options) => {
		try {
			const opts = options || {};
			return new RegExp(source, opts.flags || (opts.nocase ? "i" : ""));
		} catch (err) {
			if (options && options.debug === true) throw err;
			return /$^/;
		}
	};
	picomatch.constants = constants;
	module.exports = picomatch;
}));
// src/support/globs.ts
var import_picomatch = __toESM(__commonJSMin(((exports, module) => {
	const pico = require_picomatch$1();
	const utils = require_utils();
	function picomatch(glob, options, returnState = false) {
		if (options && (options.windows === null || options.windows === void 0)) options = {
			...options,
			windows: utils.isWindows()
		};
		return pico(glob, options, returnState);
	}
	Object.assign(picomatch, pico);
	module.exports = picomatch;
}))(), 1);
function matcherOf(glob, { dot = true } = {}) {
	const matches = (0, import_picomatch.default)(glob || ".", {
		dot,
		nonegate: true
	});
	return (text) => matches(text);
}
function scanGlob(text) {
	return import_picomatch.default.scan(text, { nonegate: true });
}
// src/support/batching.ts
function batched(answerAll) {
	let batch;
	return async (question) => {
		if (!batch) {
			const questions = [];
			batch = {
				questions,
				answers: setImmediate().then(() => {
					batch = void 0;
					return answerAll(questions);
				})
			};
		}
		const at = batch.questions.push(question) - 1;
		return (await batch.answers)[at];
	};
}
function pooled(answer) {
	return batched(async (lists) => {
		const shared = await answer(distinct(lists.flat()));
		return lists.map(() => shared);
	});
}
export { textAt as $, clauseSet as A, chunks as At, floorOf as B, tryCompile as C, argumentError as Ct, printNpmRange as D, describePlace as Dt, Range as E, UsageError as Et, between as F, once as Ft, parentsFirst as G, dependenciesFirst as H, holds as I, remembered as It, partOf as J, reach as K, LOWEST as L, constants as M, groupBy as Mt, endOf as N, isPresent as Nt, Interval as O, expected as Ot, VersionSet as P, splitAt as Pt, keysAt as Q, above as R, parseRange as S, SemVerError as St, VersionReq as T, Refusal as Tt, packageOf as U, successor as V, siblingLinks as W, decodeFile as X, placeOfField as Y, placeAt as Z, urlPath as _, byPrecedence as _t, declaredVersion as a, escapeForLog as at, forgivesBadInput as b, Scanner as bt, readWrittenVersion as c, pythonSpelling as ct, isWithin as d, assemble as dt, dig as et, joinPath as f, grammarOf as ft, resolvePath as g, byNumbers as gt, parentOf as h, tryVersion as ht, scanGlob as i, count as it, Comparator as j, distinct as jt, parseIntervals as k, messageOf as kt, deepestHolder as l, readPythonVersion as lt, normalizePath as m, scanPrerelease as mt, pooled as n, isTable as nt, ifRange as o, quote as ot, lineage as p, requireVersion as pt, fieldAt as q, matcherOf as r, syntaxFault as rt, rangeReader as s, withoutReordering as st, batched as t, insideQuotes as tt, fileNameOf as u, Version as ut, compile as v, byPrecedenceThenBuild as vt, versionGrammar as w, FileFault as wt, isNpmText as x, isDigit as xt, detectDialect as y, isNumeric as yt, countUpTo as z };
