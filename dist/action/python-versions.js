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
const indented = (text, width) => text.replaceAll(/\n(?=.)/g, `\n${" ".repeat(width)}`);
function commonStart(texts) {
	const [first = ""] = texts;
	const letters = [...first];
	const end = letters.findIndex((_, at) => texts.some((text) => !text.startsWith(letters.slice(0, at + 1).join(""))));
	return end < 0 ? first : letters.slice(0, end).join("");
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
const ZERO = 48;
const END = -1;
function isDigit(code) {
	return code >= ZERO && code <= 57;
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
			const digit = text.charCodeAt(at) - ZERO;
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
			if (isDigit(code)) value = value * 10 + (code - ZERO);
			else if (isIdentifierChar(code)) numeric = false;
			else break;
		}
		if (at === start) this.fail("letters, digits or hyphens", "emptySegment");
		this.position = at;
		return numeric && at - start > 1 && this.acceptsNumber(start, value, numbers === "loose") ? String(value) : text.slice(start, at);
	}
	acceptsNumber(start, value, loose) {
		if (!loose && this.text.charCodeAt(start) === ZERO) this.fail("a number with no leading zero", "leadingZero", start);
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
export { indented as C, escapeForLog as S, withoutReordering as T, isSpace as _, grammarOf as a, commonStart as b, scanPrerelease as c, byPrecedence as d, byPrecedenceThenBuild as f, isDigit as g, Scanner as h, assemble as i, tryVersion as l, NO_IDENTIFIERS as m, readPythonVersion as n, requireVersion as o, isNumeric as p, Version as r, scanPadded as s, pythonSpelling as t, byNumbers as u, SemVerError as v, quote as w, count as x, argumentError as y };
