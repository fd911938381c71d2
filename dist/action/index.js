"use strict";
Object.defineProperty(exports, Symbol.toStringTag, { value: "Module" });
// \0rolldown/runtime.js
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esmMin = (fn, res, err) => () => {
	if (err) throw err[0];
	try {
		return fn && (res = fn(fn = 0)), res;
	} catch (e) {
		throw err = [e], e;
	}
};
var __commonJSMin = (cb, mod) => () => (mod || (cb((mod = { exports: {} }).exports, mod, mod.exports), cb = null), mod.exports);
var __exportAll = (all, flags) => {
	let target = Object.setPrototypeOf({}, null);
	for (var name in all) __defProp(target, name, {
		get: all[name],
		enumerable: true
	});
	if (!(flags & 1)) __defProp(target, Symbol.toStringTag, { value: "Module" });
	return flags & 2 ? target : Object.preventExtensions(target);
};
var __copyProps = (to, from, except, desc) => {
	if (from && typeof from === "object" || typeof from === "function") {
		for (let key of __getOwnPropNames(from)) if (!__hasOwnProp.call(to, key) && key !== except) {
			desc = __getOwnPropDesc(from, key);
			__defProp(to, key, {
				get: desc && desc.get && !desc.configurable ? desc.get : () => from[key],
				enumerable: !desc || desc.enumerable
			});
		}
	}
	return to;
};
var __toESM = (mod, isNodeMode, target) => (target = mod != null ? __create(__getProtoOf(mod)) : {}, __copyProps(isNodeMode || !mod || !mod.__esModule || !__hasOwnProp.call(mod, "default") ? __defProp(target, "default", {
	value: mod,
	enumerable: true
}) : target, mod));
var __toCommonJS = (mod) => __hasOwnProp.call(mod, "module.exports") ? mod["module.exports"] : __copyProps(__defProp({}, "__esModule", { value: true }), mod);
var __requireESM = (() => {
	var cache = new WeakMap();
	return (mod) => {
		var value = cache.get(mod);
		if (value) return value;
		value = __toCommonJS(mod);
		cache.set(mod, value);
		return value;
	};
})();
let node_buffer = require("node:buffer");
let node_module = require("node:module");
let node_fs = require("node:fs");
let node_events = require("node:events");
let node_timers_promises = require("node:timers/promises");
let node_stream = require("node:stream");
let node_string_decoder = require("node:string_decoder");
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
function unlessFileFault(error) {
	if (error instanceof FileFault) return void 0;
	throw error;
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
const indented = (text, width) => text.replaceAll(/\n(?=.)/g, `\n${" ".repeat(width)}`);
function commonStart(texts) {
	const [first = ""] = texts;
	const letters = [...first];
	const end = letters.findIndex((_, at) => texts.some((text) => !text.startsWith(letters.slice(0, at + 1).join(""))));
	return end < 0 ? first : letters.slice(0, end).join("");
}
// src/run/settings/inputs.ts
const DEFAULTS = {
	token: "",
	mode: "release",
	"dry-run": "false",
	strategy: "tag",
	"version-files": "",
	changelog: "CHANGELOG.md",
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
	dependents: "auto",
	"version-groups": "",
	annotated: "false",
	"floating-tags": "",
	"github-release": "false",
	assets: "",
	tools: "",
	requires: "",
	"pr-title": "false",
	comment: "false",
	query: ""
};
const INPUT_NAMES = Object.keys(DEFAULTS);
function readInputNames(given) {
	const isKnown = (name) => Object.hasOwn(DEFAULTS, name);
	const inputs = Object.fromEntries(Object.entries(given).filter(([name]) => isKnown(name)));
	const warnings = [];
	for (const [name, value] of Object.entries(given).filter(([name]) => !isKnown(name))) {
		const meant = name.replaceAll("_", "-");
		if (!isKnown(meant)) {
			warnings.push({
				kind: "unknown-input",
				given: name,
				nearest: nearestOf(meant, INPUT_NAMES)
			});
			continue;
		}
		const rival = inputs[meant]?.trim() ?? "";
		if (![
			DEFAULTS[meant],
			"",
			value.trim()
		].includes(rival)) throw new UsageError(`${name}: ${quote(value)} and ${meant}: ${quote(rival)} are the same setting. Keep ${meant} alone.`);
		inputs[meant] = value;
		warnings.push({
			kind: "underscored-input",
			given: name,
			meant
		});
	}
	return {
		inputs,
		warnings
	};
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
	const staged = text.charCodeAt(at) === 45 ? readStage$1(text, at + 1) : void 0;
	if (staged) return assemble(major, minor, number, staged);
	const scanner = sharedScanner.restart(text);
	scanner.position = at;
	const prerelease = scanPrerelease(scanner, false);
	const build = scanner.build();
	return scanner.atEnd && !scanner.fault ? assemble(major, minor, number, prerelease, build) : null;
}
const recentWords = Array.from({ length: 26 }, () => "");
const COUNTERS = Array.from({ length: 100 }, (_, counter) => String(counter));
function readStage$1(text, start) {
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
function unawaited(work) {
	work.catch(() => {});
	return work;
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
const depthFault = (path) => new FileFault({
	file: path,
	line: void 0
}, `is nested more deeply than the limit of 200 levels. Flatten it, or move the value to a smaller file.`);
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
// src/project/formats/encoding.ts
const UTF8_MARK = Buffer.from("﻿");
function decodeFile(path, content) {
	const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
	const wide = decodeUtf32(path, bytes);
	if (wide) return wide;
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
	const encoding = (0, node_buffer.isUtf8)(bytes) ? "utf8" : "latin1";
	const storable = (text) => encoding === "utf8" ? text : text.replaceAll(/[^\0-\xff]/gu, (char) => `&#${char.codePointAt(0)};`);
	return {
		path,
		text: bytes.toString(encoding, mark.length),
		encode: (text) => Buffer.concat([mark, Buffer.from(storable(text), encoding)])
	};
}
function decodeUtf32(path, bytes) {
	const opens = (point) => point === 65279 || point > 0 && point < 128;
	if (bytes.length === 0 || bytes.length % 4 > 0) return void 0;
	const isBigEndian = opens(bytes.readUInt32BE());
	if (!isBigEndian && !opens(bytes.readUInt32LE())) return void 0;
	const points = Array.from({ length: bytes.length / 4 }, (_, at) => isBigEndian ? bytes.readUInt32BE(at * 4) : bytes.readUInt32LE(at * 4));
	if (points.some((point) => point > 1114111)) return void 0;
	const mark = points[0] === 65279 ? "﻿" : "";
	const encode = (text) => {
		const chars = [...mark + text];
		const encoded = Buffer.alloc(chars.length * 4);
		for (const [at, char] of chars.entries()) encoded.writeUInt32LE(char.codePointAt(0), at * 4);
		return isBigEndian ? encoded.swap32() : encoded;
	};
	return {
		path,
		text: points.slice(mark.length).map((point) => String.fromCodePoint(point)).join(""),
		encode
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
// src/support/list-syntax.ts
function splitWords(line) {
	const words = [];
	let word;
	let open;
	for (let at = 0; at < line.length; at++) {
		const char = line[at];
		if (char === "\\" && (open === void 0 ? `"' ` : open === "\"" ? "\"" : "").includes(line[at + 1] ?? "\\")) word = (word ?? "") + line[++at];
		else if (char === open || open === void 0 && `"'`.includes(char)) {
			open = open ? void 0 : char;
			word ??= "";
		} else if (open !== void 0 || !/\s/.test(char)) word = (word ?? "") + char;
		else if (word !== void 0) {
			words.push(word);
			word = void 0;
		}
	}
	if (open) throw new Refusal(`${quote(line)} opens a quote (${open}) that it never closes`);
	return word === void 0 ? words : [...words, word];
}
function unquoted(text) {
	return text.replace(/^(["'])(.*)\1$/, "$2");
}
function listLines(text) {
	return text.split(/\r\n?|\n/).map((line, at) => ({
		text: withoutComment(line).trim(),
		line: at + 1
	})).filter((entry) => entry.text !== "");
}
function withoutComment(line) {
	const comment = [...line.matchAll(/"[^"]*"|'[^']*'|(?<!\S)#/g)].find(([token]) => token === "#");
	return line.slice(0, comment?.index);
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
	let folder = path;
	while (folder !== "" && !folders.has(folder)) folder = parentOf(folder);
	return folders.has(folder) ? folder : void 0;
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
// src/checks/constraint.ts
function readConstraint(text, dialect = "auto") {
	return constraintOf(text, parseRange(text, { dialect }));
}
const namesPrerelease = (range) => /\d\.\d+-[\da-z]|\d\.?(?:a|b|rc|dev)\d/i.test(range.replaceAll(/\+[\w.-]+/g, ""));
function constraintOf(text, set, names = namesPrerelease(text)) {
	const leadingUp = set.releases.map(({ major, minor, patch }) => floorOf(major, minor, patch));
	return {
		text,
		namesPrerelease: names,
		set: names ? set : new VersionSet(set.releases, leadingUp)
	};
}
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
// src/checks/tools/known-tools.ts
const ARGUMENTS = new Map(Object.entries({
	"--version": "aws bash bazel bun bundler cargo clang clang++ cmake composer corepack curl dart deno docker dotnet elixir flutter g++ gcc gem gh git gradle jq julia make mvn ninja node npm perl php pip pip3 pnpm podman poetry protoc python python3 ruby rustc rustup shellcheck swift terragrunt uv yarn yq",
	"-version": "ant ffmpeg java javac kotlin kotlinc scala xcodebuild",
	version: "cosign go hugo kustomize openssl packer terraform tofu vault zig",
	"version --client": "kubectl",
	"version --short": "helm",
	"-V": "ssh tmux",
	"-v": "lua nginx unzip"
}).flatMap(([args, tools]) => tools.split(" ").map((tool) => [tool, args.split(" ")])));
const ALIASES = new Map([
	["nodejs", "node"],
	["golang", "go"],
	["rust", "rustc"],
	["maven", "mvn"],
	["dotnet-core", "dotnet"],
	["awscli", "aws"],
	["github-cli", "gh"],
	["opentofu", "tofu"]
]);
function commandName(tool) {
	return ALIASES.get(tool) ?? tool;
}
function isKnownTool(tool) {
	return ARGUMENTS.has(commandName(tool));
}
function commandsFor(tool) {
	const name = commandName(tool);
	return (name === "python" || name === "pip" ? [name, `${name}3`] : [name]).map((program) => [program, ...ARGUMENTS.get(baseName(name)) ?? ["--version"]]);
}
function baseName(program) {
	return program.replace(/^.*[/\\]/, "").replace(/\.(?:exe|cmd|bat)$/i, "");
}
// src/checks/tools/tool-line.ts
function readToolLine(line) {
	if (/^auto$/i.test(line)) return "auto";
	const [, head = line, via] = /^(.*?)\s+via(?:\s+|$)(.*)$/.exec(line) ?? [];
	const [, tool, range = ""] = /^([\w./\\][^\s<>=^~![(]*?)(?:@(?=v?[\d<>=^~*])|:?\s+|:?(?=[<>=^~![(]|$))(.*)$/.exec(head) ?? [];
	const [program, ...args] = splitWords(via ?? "");
	if (!tool || via !== void 0 && !program) throw new Refusal("expected \"auto\", or NAME RANGE, and perhaps \"via COMMAND\"");
	return {
		tool,
		constraint: readToolRange(tool, unquoted(range) || "*"),
		commands: program ? [[program, ...args]] : commandsFor(tool)
	};
}
const isJava = (tool) => /^(?:javac?|jdk|jre)$/.test(baseName(tool));
function readToolRange(tool, text) {
	const unpadded = text.replaceAll(/(?<![\w-])0+(?=\d)/g, "");
	return {
		...readConstraint(isJava(tool) ? unpadded.replaceAll(/(?<![\d.])1\.([2-9](?:\.0)?)(?:_(\d+))?(?!\d)/g, (_, line, update) => update ? `${line}.${update}` : line) : unpadded),
		text
	};
}
// src/run/query.ts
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
	if (words.length < required || !takesList && words.length > parameters.length || words.includes("@tags", listEnd)) expected(`${name} ${parameters.join(" ")}, with quotes around an argument that holds spaces`);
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
	return (word.startsWith("{") ? Object.entries(readJsonWord(word)) : [[name, value]]).map(([key, given]) => {
		if (!OPTIONS.includes(key)) expected(`options among ${OPTIONS.join(", ")}`);
		if (key === "dialect") return [key, given];
		return [key, /^(?:true|false)$/.test(String(given)) ? String(given) === "true" : expected(`${key}=true or ${key}=false`)];
	});
}
function readJsonWord(word) {
	try {
		return JSON.parse(word);
	} catch {
		return expected(`JSON inside single quotes, not ${quote(word)}`);
	}
}
const usesTags = ({ words }) => words.includes(TAGS$1);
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
const hasRule = (rules, type) => [...rules.keys()].some((key) => key.split("(")[0] === type);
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
// \0picomatch
let loaded;
const load = () => loaded ??= (0, node_module.createRequire)(__filename)("./picomatch.js");
var _picomatch_default = Object.assign((...args) => load()(...args), { scan: (...args) => load().scan(...args) });
// src/support/globs.ts
const MAX_LENGTH = 1e3;
const MAX_RIVAL_STARS = 3;
const MAX_GROUPS = 10;
const hasGroups = (glob) => /[[{(\\]/.test(glob);
function rivalStars(glob) {
	return glob.split("/").reduce((sum, part) => sum + (part === "**" ? 1 : Math.max(0, (part.match(/\*+|\+\(/g)?.length ?? 0) - 1)), 0);
}
function faultOfGlob(glob) {
	if (glob.length > MAX_LENGTH) return `has ${count(glob.length, "character")}, over the limit of 1,000 for a glob. Split it`;
	return (glob.match(/[{(]/g)?.length ?? 0) > MAX_GROUPS || hasGroups(glob) && rivalStars(glob) > MAX_RIVAL_STARS ? `is over the limit for a glob with brackets: ${MAX_GROUPS} groups, and ${MAX_RIVAL_STARS} stars beyond one for each name. Split it` : void 0;
}
function matcherOf(glob, { dot = true } = {}) {
	const fault = faultOfGlob(glob);
	if (fault) throw new Refusal(`The glob ${quote(glob)} ${fault}.`);
	if (hasGroups(glob) || rivalStars(glob) < MAX_RIVAL_STARS) {
		const matches = _picomatch_default(glob || ".", {
			dot,
			nonegate: true
		});
		return (text) => matches(text);
	}
	const parts = glob.split("/");
	const isHidden = (name) => !dot && name.startsWith(".");
	const fitsName = (part, name) => (!isHidden(name) || part.startsWith(".")) && fits([...part], [...name], "*", (mark, char) => mark === "?" || mark === char);
	return (text) => fits(parts, text.split("/"), "**", fitsName, (name) => !isHidden(name));
}
function fits(pattern, items, star, same, mayPass = (_) => true) {
	const pastStars = (reached) => {
		for (const [at, mark] of pattern.entries()) reached[at + 1] ||= mark === star && reached[at] === true;
		return reached;
	};
	let reached = pastStars([true]);
	for (const item of items) {
		const next = [];
		for (const [at, mark] of pattern.entries()) if (reached[at]) next[mark === star ? at : at + 1] ||= mark === star ? mayPass(item) : same(mark, item);
		reached = pastStars(next);
	}
	return reached[pattern.length] === true;
}
function scanGlob(text) {
	return _picomatch_default.scan(text, { nonegate: true });
}
// src/plan/channel.ts
const NAMED_VERSION = /(?:^|\/)(?:(?:releases?|rel|hotfix|support|stable|maint(?:enance)?|lts|rc|branch|version)[-_])?v?(\d+(?:\.\d+)?\.x|\d{1,3}\.\d+(?:\.\d+)?)$/i;
function channelOf(branch, defaultBranch, policy) {
	const { branches, prerelease } = policy;
	if (branch === void 0) {
		const stage = prerelease?.includes("{branch}") ? void 0 : prerelease;
		return {
			stage,
			line: void 0,
			planOnlyReason: stage ? void 0 : { kind: "no-branch" }
		};
	}
	const rule = branches ? branches.find(({ glob }) => glob === branch || matcherOf(glob)(branch)) : defaultRule(branch, defaultBranch);
	const named = (rule && NAMED_VERSION.exec(branch)?.[1]) ?? "";
	const [major, minor, patch] = named.match(/\d+/g)?.map(Number) ?? [];
	const isDefault = branch === defaultBranch;
	const isMeant = named.endsWith("x") || !policy.packages && branches !== void 0;
	return {
		stage: stageOn(branch, prerelease ?? rule?.stage),
		line: isMeant && major !== void 0 && patch === void 0 ? {
			major,
			minor
		} : void 0,
		target: isMeant && tryVersion(named, "strict") || void 0,
		isDefault,
		planOnlyReason: rule || prerelease ? void 0 : {
			kind: "not-a-release-branch",
			branch
		}
	};
}
function stageOn(branch, template) {
	const name = branch.replaceAll(/[^\da-z-]+/gi, "-").slice(0, 100);
	return template?.replaceAll("{branch}", name).replace(/^\d+$/, "branch-$&");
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
// src/support/path-patterns.ts
function readPathPattern(text) {
	const excludes = text.startsWith("!");
	const pattern = normalizePath(text.slice(excludes ? 1 : 0).trim())?.replace(/(?:^|\/)\*\*$/, "");
	if (pattern === void 0) return void 0;
	const { base, isGlob } = scanGlob(pattern);
	const matches = isGlob ? matcherOf(pattern) : void 0;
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
// src/support/ref-names.ts
function isRefName(name) {
	return name !== "" && name !== "@" && !/^[-/]|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(?:^|\/)\.|\.lock(?:\/|$)|[./]$/u.test(name);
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
function readRef$1(text) {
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
		ref: optional("ref", readRef$1),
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
	let order = new Uint32Array(keys.length);
	for (let at = 0; at < order.length; at++) order[at] = at;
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
const AUTO_PREFIXES = [
	"v",
	"",
	"V"
];
function versionTagsOf(names, lines, unread) {
	const lists = new Map(lines.map((line) => [line, []]));
	const byPrefix = groupBy(lines.flatMap((line) => distinct(line.prefixes).map((prefix) => ({
		prefix,
		line,
		list: lists.get(line)
	}))), ({ prefix }) => prefix);
	const lengths = distinct([...byPrefix.keys()].map((prefix) => prefix.length));
	const readAt = (name, length) => {
		const readers = isDigit(name.charCodeAt(length)) ? byPrefix.get(name.slice(0, length)) : void 0;
		if (!readers) return false;
		const version = tryVersion(name.slice(length), "strict");
		return readers.reduce((isRead, { prefix, line, list }) => {
			const tag = version ? {
				name,
				prefix,
				version
			} : line.isAuto && readOtherSpelling(name, prefix);
			return tag && (line.admits?.(tag.version) ?? true) && list.push(tag) > 0 || isRead;
		}, false);
	};
	for (const name of names.toSorted()) if (!lengths.reduce((isRead, length) => readAt(name, length) || isRead, false)) unread?.push(name);
	return new Map([...lists].map(([line, tags]) => [line, sortBy(withoutFloating(tags), rankOf).reverse()]));
}
function readOtherSpelling(name, prefix) {
	const text = name.slice(prefix.length);
	const isTwoPart = /^\d+\.\d+$/.test(text);
	const version = isTwoPart ? tryVersion(`${text}.0`, "strict") : /^\d+\.\d+(?:\.\d+)?(?:a|b|rc|\.dev)\d+$/.test(text) && readPythonVersion(text);
	return version ? {
		name,
		prefix,
		version,
		spelling: isTwoPart ? "two-part" : "pep440"
	} : void 0;
}
function withoutFloating(tags) {
	if (!tags.some(isTwoPart)) return tags;
	const lineOf = ({ version }) => `${version.major}.${version.minor}`;
	const majors = new Set(tags.filter(isTwoPart).map(({ version }) => version.major));
	const lines = new Set(tags.filter((tag) => majors.has(tag.version.major) && isStable(tag) && !isTwoPart(tag)).map(lineOf));
	return tags.filter((tag) => !isTwoPart(tag) || !lines.has(lineOf(tag)));
}
const isTwoPart = ({ spelling }) => spelling === "two-part";
function gluedCounterOf({ prerelease }) {
	const [, lead, stage, digits] = prerelease.length === 1 && /^(([a-z]+)-?)(\d{1,15})$/i.exec(prerelease[0] ?? "") || [];
	return lead && stage && digits ? {
		stage,
		lead,
		digits
	} : void 0;
}
function rankOf({ version }) {
	const glued = version.prerelease.length === 1 ? gluedCounterOf(version) : void 0;
	return glued ? assemble(version.major, version.minor, version.patch, [glued.stage, String(Number(glued.digits))]) : version;
}
function versionTags(names, line) {
	return versionTagsOf(names, [line]).get(line) ?? [];
}
function prefixOf(name) {
	const start = name.search(/(?<!\d)\d+\.\d+\.\d/);
	return start < 0 ? void 0 : name.slice(0, start);
}
function splitTag(name) {
	const prefix = prefixOf(name);
	const version = prefix === void 0 ? null : tryVersion(name.slice(prefix.length), "strict");
	return version ? {
		name,
		prefix: prefix ?? "",
		version
	} : void 0;
}
function stageOf(version) {
	return rankOf({ version }).prerelease[0];
}
const isStable = (tag) => !tag.version.isPrerelease;
function tagsAbove(tags, floor) {
	const end = floor ? tags.findIndex((tag) => rankOf(tag).compare(rankOf(floor)) <= 0) : -1;
	return end < 0 ? tags : tags.slice(0, end);
}
function tagsBelow(tags, ceiling) {
	if (!ceiling) return tags;
	const start = tags.findIndex((tag) => rankOf(tag).compare(rankOf(ceiling)) < 0);
	return start < 0 ? [] : tags.slice(start);
}
const namesOf = (tags) => tags.map(({ name }) => name);
function placeTags(tags, commits) {
	return (commits.size > 0 ? tags.filter(({ name }) => commits.has(name)) : []).map((tag) => ({
		...tag,
		sha: commits.get(tag.name)
	}));
}
// src/plan/repository-layout.ts
function forAll(lines) {
	return lines.filter((line) => line.package === void 0).map(({ value }) => value);
}
function repositoryLine({ tagPrefix }) {
	const prefixes = forAll(tagPrefix).filter(isPresent);
	return prefixes.length > 0 ? { prefixes } : {
		prefixes: AUTO_PREFIXES,
		isAuto: true
	};
}
function repositoryLayout(policy) {
	const { initialVersion, minBump, paths } = policy;
	return {
		releasables: [{
			name: "",
			path: "",
			...repositoryLine(policy),
			initialVersion,
			minBump: highestLevel(forAll(minBump))
		}],
		packages: [],
		paths: forAll(paths),
		groups: []
	};
}
// src/run/settings/tag-start.ts
function tagStartOf(settings) {
	return commonStart(forAll(settings.tagPrefix).some(isPresent) ? settings.tagPrefix.map(({ value = "" }) => value.split("{")[0] ?? "") : [""]);
}
// src/action/context.ts
function readContext(env) {
	return {
		eventName: env.GITHUB_EVENT_NAME ?? "",
		sha: env.GITHUB_SHA ?? "",
		ref: env.GITHUB_REF ?? "",
		runAttempt: Number(env.GITHUB_RUN_ATTEMPT),
		runId: Number(env.GITHUB_RUN_ID),
		serverUrl: env.GITHUB_SERVER_URL || "https://github.com",
		payload: readPayload(env.GITHUB_EVENT_PATH)
	};
}
function readPayload(path) {
	try {
		return path ? JSON.parse((0, node_fs.readFileSync)(path, "utf8").trim()) : {};
	} catch (cause) {
		throw new Refusal(`The event file ${path} cannot be read: ${messageOf(cause)}. Check GITHUB_EVENT_PATH.`, { cause });
	}
}
// src/action/event.ts
const ON_PULL_REQUEST = { kind: "pull-request" };
function readEvent(context, repository, ref) {
	const { sha, branch, planOnlyReason, pullRequest, ...ofTag } = originOf(context, repository);
	return {
		revision: ref === void 0 ? { sha } : { ref },
		branch,
		planOnlyReason: planOnlyReason ?? (ref?.startsWith("refs/pull/") ? ON_PULL_REQUEST : void 0),
		pullRequest: ref === void 0 ? pullRequest : void 0,
		...ref === void 0 && ofTag,
		isRerun: context.runAttempt > 1
	};
}
function originOf(context, repository) {
	const { eventName: name = "", sha = "", ref = "", payload } = context;
	const { pull_request: pull, merge_group: group, workflow_run: run } = payload;
	if (name.startsWith("pull_request")) {
		const common = {
			branch: pull?.base.ref,
			planOnlyReason: ON_PULL_REQUEST
		};
		if (pull?.merged) return {
			...common,
			sha: pull.merge_commit_sha ?? sha,
			planOnlyReason: { kind: "merged-pull-request" }
		};
		if (payload.action === "closed") return {
			...common,
			sha,
			planOnlyReason: { kind: "closed-pull-request" }
		};
		return {
			...common,
			sha,
			pullRequest: pull?.number
		};
	}
	if (name === "merge_group") return {
		sha: group?.head_sha ?? sha,
		branch: branchIn(group?.base_ref ?? ""),
		planOnlyReason: { kind: "merge-queue" }
	};
	if (name === "workflow_run" && run) {
		const home = run.repository?.full_name ?? repository;
		const isProposal = run.head_repository?.full_name !== void 0 && run.head_repository.full_name !== home || /^pull_request|^merge_group$/.test(run.event);
		const hasFailed = run.conclusion !== void 0 && run.conclusion !== "success";
		const kind = isProposal ? "follows-pull-request" : "follows-failure";
		return {
			sha: run.head_sha,
			branch: run.head_branch ?? void 0,
			planOnlyReason: isProposal || hasFailed ? { kind } : void 0
		};
	}
	const branch = branchIn(ref);
	if (payload.deleted) return {
		sha,
		branch,
		planOnlyReason: { kind: "deleted-ref" }
	};
	const tag = /^refs\/tags\/(.+)$/.exec(ref)?.[1];
	if (tag) return {
		sha,
		branch,
		tag,
		isTagPush: name === "push",
		planOnlyReason: { kind: "tag-event" }
	};
	return {
		sha,
		branch,
		planOnlyReason: branch === void 0 ? { kind: "event-without-branch" } : void 0
	};
}
function branchIn(ref) {
	return /^refs\/heads\/(.+)$/.exec(ref)?.[1];
}
// src/github/http/budget.ts
const PER_HOUR = 500;
const MINUTE_MS = 62e3;
const HOUR_MS = 36e5;
var Budget = class {
	#remaining = Number.POSITIVE_INFINITY;
	#resetsAt = 0;
	#creationTimes = [];
	learn(headers) {
		const remaining = Number(headers["x-ratelimit-remaining"]);
		const resetsAt = Number(headers["x-ratelimit-reset"]) * 1e3;
		if (Number.isNaN(remaining + resetsAt) || resetsAt < this.#resetsAt) return;
		this.#remaining = resetsAt === this.#resetsAt ? Math.min(remaining, this.#remaining) : remaining;
		this.#resetsAt = resetsAt;
	}
	book(now) {
		const time = Math.max(now, (this.#creationTimes.at(-80) ?? Number.NEGATIVE_INFINITY) + MINUTE_MS);
		this.#creationTimes.push(time);
		return time - now;
	}
	fitsAt({ requests, creations }, now) {
		const recent = this.#creationTimes.filter((time) => time > now - HOUR_MS);
		const last = recent.at(-1);
		return Math.max(now, requests > this.#remaining ? this.#resetsAt : now, last !== void 0 && recent.length + creations > PER_HOUR ? last + HOUR_MS : now);
	}
	covers(cost, now) {
		return cost.creations <= PER_HOUR && this.fitsAt(cost, now) === now;
	}
};
// src/github/http/failure.ts
const reading = (what) => ({
	action: `read ${what}`,
	permission: "contents: read"
});
const writing = (action, remedies = []) => ({
	action,
	permission: "contents: write",
	remedies
});
var ApiFailure = class extends Refusal {
	status;
	detail;
	headers;
	kind;
	constructor(purpose, status, detail, headers = {}) {
		const kind = kindOf(status, detail, headers);
		const answer = status === 0 ? detail : `GitHub answered ${status} "${detail.slice(0, 500)}"`;
		super(`Could not ${purpose.action}: ${answer}. ${remedy(kind, status, detail, purpose)}`.trim());
		this.status = status;
		this.detail = detail;
		this.headers = headers;
		this.kind = kind;
	}
};
function unless(status, words) {
	return (error) => {
		if (error instanceof ApiFailure && error.status === status && (words?.test(error.detail) ?? true)) return;
		throw error;
	};
}
function isOverload(error) {
	return error instanceof ApiFailure && (error.kind === "transient" || /taking too long/i.test(error.detail));
}
function statusOfGraphql({ type = "", message, extensions }) {
	if (type.startsWith("RATE_LIMIT") || /secondary rate|rate limit/i.test(message)) return 429;
	if (type === "FORBIDDEN" || type === "INSUFFICIENT_SCOPES") return 403;
	if (type === "NOT_FOUND") return 404;
	return (/INTERNAL|UNAVAILABLE|TIMEOUT|LIMITS?_EXCEEDED/.test(type) || /went wrong|time(?:d ?)?out/i.test(message)) && !extensions?.code?.startsWith("undefined") ? 502 : 400;
}
function kindOf(status, detail, headers) {
	if (status === 0 || status === 408 || status >= 500 && status !== 501) return "transient";
	const namesLimit = /rate limit|abuse/i.test(detail) || headers["retry-after"] !== void 0;
	const isSpent = String(headers["x-ratelimit-remaining"]) === "0";
	return status === 429 || status === 403 && (namesLimit || isSpent) ? "rateLimit" : "final";
}
const REMEDIES = [
	[/repository is empty/i, "Push a first commit, then run again."],
	[/object does not exist/i, "The commit is not in this repository. Push it first, or correct ref."],
	[/reference does not exist/i, "The tag was deleted during the run. Run again to make it anew."],
	[/reference already exists/i, "Another tag holds that name. Set release-as to an unused version."],
	[/not a fast.forward/i, "The tag may not be moved. Allow force pushes to it, or drop floating-tags."],
	[/creations? being restricted/i, "If an immutable release once had this name, it stays taken: set release-as to an unused version. If a ruleset covers the tag, use the token of a GitHub App that is on its bypass list. The default token cannot join one."],
	[/through a pull request/i, "A ruleset that requires pull requests covers this tag. Exclude the tag from it, or use a token that may bypass it."],
	[/rule violations/i, "A ruleset covers this tag. Change it under Settings → Rules, or use a token that may bypass it."],
	[/reference update failed/i, "Tag protection or a ruleset probably covers this tag. Use a token that may bypass it, or loosen the rule."],
	[/immutable release/i, "An immutable release once had this name, and it stays taken. Set release-as to an unused version."],
	[/body is too long/i, "This server takes less text than github.com. Turn the feature off, and use the notes-file output."],
	[/taking too long/i, "The comparison is too large for the API. Set release-as for this one release."]
];
function remedy(kind, status, detail, { permission, remedies = [] }) {
	if (kind === "transient") return "Running the job again is safe.";
	if (kind === "rateLimit") return "The token is rate-limited. Run the job again later.";
	const known = [...remedies, ...REMEDIES].find(([words]) => words.test(detail));
	if (known) return known[1];
	if (status === 401) return "The token is invalid or has expired. Check the token input.";
	if (status !== 403 && status !== 404) return "";
	const grant = `Give the job "permissions: { ${permission} }"`;
	if (permission !== "contents: write") return `${grant}, and check that the token can see this repository.`;
	return `${grant}. If it has that already, the commit's workflow files probably differ from those at the tip of its branch: the default token may not tag or release such a commit. Let the run for the newer commit release, or use the token of a GitHub App, or a personal one, with the workflows permission.`;
}
// src/github/http/retry.ts
const FIRST_BACKOFF_MS = 250;
const SECONDARY_LIMIT_MS = 6e4;
const MAX_WAIT_MS = 3e5;
function waitAfter(failure, failures, now) {
	const wait = Math.max(0, demandedWait(failure, failures, now) ?? FIRST_BACKOFF_MS * 2 ** (failures - 1));
	if (wait <= 3e5) return wait;
	throw new Refusal(`${failure.message} The rate limit resets at ${timeText(now + wait)}, which is more than five minutes away.`, { cause: failure });
}
function demandedWait({ kind, headers }, failures, now) {
	const retryAfter = String(headers["retry-after"] ?? "");
	const told = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1e3 : Date.parse(retryAfter) - now;
	if (Number.isFinite(told)) return told;
	if (kind !== "rateLimit") return void 0;
	const untilReset = Number(headers["x-ratelimit-reset"]) * 1e3 - now;
	if (String(headers["x-ratelimit-remaining"]) === "0" && Number.isFinite(untilReset)) return Math.max(untilReset, 1e3 * failures);
	return SECONDARY_LIMIT_MS * 2 ** (failures - 1);
}
const timeText = (ms) => new Date(ms).toISOString().replace(/\.\d+Z$/, "Z");
// src/github/http/direct-fetch.ts
async function directFetch(url, init, mayRedirect = true) {
	const { method, body, signal } = init;
	const { request } = url.startsWith("https:") ? await Promise.resolve().then(() => __toESM(require("node:https"), 1)) : await Promise.resolve().then(() => __toESM(require("node:http"), 1));
	const message = await new Promise((resolve, reject) => {
		const sending = request(url, {
			method,
			signal,
			headers: {
				...init.headers,
				"accept-encoding": "gzip"
			}
		}, resolve).on("error", reject).on("finish", init.onSent);
		if (body instanceof node_stream.Readable) (0, node_stream.pipeline)(body, sending, (error) => error && reject(error));
		else sending.end(body);
	});
	const { statusCode: status = 0, headers } = message;
	const next = headers.location && status >= 301 && status <= 308 ? new URL(headers.location, url) : void 0;
	if (mayRedirect && !(body instanceof node_stream.Readable) && next?.origin === new URL(url).origin) {
		message.resume();
		return directFetch(next.href, init, false);
	}
	return {
		status,
		headers,
		body: headers["content-encoding"] === "gzip" ? (0, node_stream.pipeline)(message, (await Promise.resolve().then(() => __toESM(require("node:zlib"), 1))).createGunzip(), () => {}) : message
	};
}
// src/github/http/json-body.ts
const readJson = async (body) => {
	const chunks = [];
	for await (const chunk of body) chunks.push(chunk);
	return JSON.parse(Buffer.concat(chunks).toString());
};
function readArray(firstKey, use) {
	const boundary = `},{"${firstKey}":`;
	return async (body) => {
		const decoder = new node_string_decoder.StringDecoder();
		const take = (array) => {
			for (const item of JSON.parse(array)) use(item);
		};
		let pending = "";
		for await (const chunk of body) {
			const text = decoder.write(chunk);
			const end = text.lastIndexOf(boundary);
			if (end >= 0) take(`${pending}${text.slice(0, end)}}]`);
			pending = end >= 0 ? `[${text.slice(end + 2)}` : pending + text;
		}
		take(pending + decoder.end());
	};
}
// src/github/http/transport.ts
function createTransport(token) {
	const mayNeedProxy = Object.entries(process.env).some(([name, value]) => value && /^https?_proxy$/i.test(name));
	return async ({ method, url, body, file, read = readJson }, signal, onSent) => {
		const reply = await (mayNeedProxy ? (await Promise.resolve().then(() => require("./octokit.js"))).proxyFetch : directFetch)(url, {
			method,
			signal,
			onSent,
			body: file ? (0, node_fs.createReadStream)(file.path, { end: file.size - 1 }) : JSON.stringify(body),
			headers: {
				accept: "application/vnd.github.v3+json",
				authorization: `token ${token}`,
				"user-agent": "tagwright",
				...body === void 0 ? {} : { "content-type": "application/json; charset=utf-8" },
				...file && {
					"content-type": "application/octet-stream",
					"content-length": String(file.size)
				}
			}
		});
		const { status, headers } = reply;
		return {
			status,
			headers,
			data: status === 204 || status >= 300 ? await readJson(reply.body).catch(() => void 0) : await read(reply.body)
		};
	};
}
// src/github/http/client.ts
const REAL_TIME = {
	timeoutMs: 2e4,
	sleep: (ms, signal) => (0, node_timers_promises.setTimeout)(ms, void 0, { signal })
};
const MAX_CONCURRENT = 50;
const MAX_HALVINGS = 3;
const SLOWEST_BYTES_PER_MS = 250;
var Client = class {
	budget = new Budget();
	#connection;
	#timing;
	#transport;
	#closing = new AbortController();
	#waiting = [];
	#leaving = new Set();
	#running = 0;
	#rest = once(async () => (await Promise.resolve().then(() => require("./octokit.js"))).typedCalls(this.#connection.token, this.#connection.apiUrl));
	constructor(connection, timing = REAL_TIME) {
		this.#connection = connection;
		this.#timing = timing;
		this.#transport = createTransport(connection.token);
		(0, node_events.setMaxListeners)(0, this.#closing.signal);
	}
	flushed() {
		return Promise.all(this.#leaving);
	}
	warmUp() {
		unawaited(this.#rest());
	}
	log(line) {
		this.#connection.log(line);
	}
	close() {
		this.#closing.abort();
	}
	read(options, call) {
		return this.retrying(() => this.send(options, call), options);
	}
	async send(purpose, call) {
		const { owner, repo } = this.#connection;
		const send = (built) => this.#exchange(built, purpose);
		return (await call(await this.#rest(), {
			owner,
			repo,
			request: { send }
		})).data;
	}
	get(path, options, read) {
		const { apiUrl, owner, repo } = this.#connection;
		const call = {
			method: "GET",
			url: `${apiUrl}/repos/${owner}/${repo}/${path}`,
			read
		};
		return this.retrying(async () => (await this.#exchange(call, options)).data, options);
	}
	async upload(url, file, purpose) {
		await this.#exchange({
			method: "POST",
			url,
			file
		}, purpose);
	}
	async query(fields, options) {
		const { owner, repo } = this.#connection;
		return (await this.graphql(`{ repository(owner: ${literal(owner)}, name: ${literal(repo)}) { ${fields} } }`, options)).repository;
	}
	graphql(query, options) {
		const { tolerates = ({ type }) => type === "NOT_FOUND" } = options;
		return this.retrying(async () => {
			const { data, headers } = await this.#exchange({
				method: "POST",
				url: this.#connection.graphqlUrl,
				body: { query }
			}, options);
			const answer = data;
			const error = answer.errors?.find((entry) => !((entry.path?.length ?? 0) > 1 && tolerates(entry)));
			if (error) throw new ApiFailure(options, statusOfGraphql(error), error.message, headers);
			if (!answer.data) throw new ApiFailure(options, 0, "the answer held no data");
			return answer.data;
		}, options);
	}
	async queryEach(items, size, fieldOf, options) {
		const ask = async (batch, halvings) => {
			const hasFallback = batch.length > 1 && halvings < MAX_HALVINGS;
			try {
				const fields = batch.map((item, at) => `a${at}: ${fieldOf(item)}`).join("\n");
				const answer = await this.query(fields, {
					...options,
					hasFallback
				});
				return batch.map((_, at) => answer[`a${at}`] ?? null);
			} catch (error) {
				if (!hasFallback || !isOverload(error)) throw error;
				const halves = chunks(batch, Math.ceil(batch.length / 2));
				return (await Promise.all(halves.map((half) => ask(half, halvings + 1)))).flat();
			}
		};
		return (await Promise.all(chunks(items, size).map((batch) => ask(batch, 0)))).flat();
	}
	async retrying(attempt, options) {
		let isInDoubt = false;
		for (let failures = 1;; failures++) try {
			return await attempt(isInDoubt);
		} catch (error) {
			if (!(error instanceof ApiFailure) || error.kind === "final" && !this.#mayBeTooNew(error)) throw error;
			if (failures >= (options?.hasFallback && error.kind === "transient" ? 2 : 6)) throw error;
			isInDoubt ||= error.kind === "transient";
			const cause = error.kind === "rateLimit" ? "rate limit" : `${error.status || "no answer"}`;
			await this.pause(waitAfter(error, failures, Date.now()), `to retry (${cause}: ${error.detail.slice(0, 200)})`);
		}
	}
	async eventually(what, tries, read) {
		for (let misses = 0;; misses++) {
			const found = await read();
			if (found !== void 0 || misses + 1 >= tries) return found;
			await this.pause(250 * 2 ** misses, `for GitHub to show ${what}`);
		}
	}
	async pause(ms, why) {
		this.#closing.signal.throwIfAborted();
		this.#connection.log(`Waiting ${(ms / 1e3).toFixed(2)} s ${why}.`);
		await this.#timing.sleep(ms, this.#closing.signal);
	}
	#mayBeTooNew({ status }) {
		return status === 401 && !/^(?:gh[pou]|github_pat)_/.test(this.#connection.token);
	}
	async #exchange(call, purpose) {
		const isRest = call.url !== this.#connection.graphqlUrl;
		const wait = isRest && call.method === "POST" ? this.budget.book(Date.now()) : 0;
		if (wait > 0) await this.pause(wait, "to stay under GitHub's limit of 80 new things a minute");
		if (this.#running < MAX_CONCURRENT) this.#running++;
		else await new Promise((resolve) => this.#waiting.push(resolve));
		const timeoutMs = this.#timing.timeoutMs * (call.file ? 3 : 1) + Math.round((call.file?.size ?? 0) / SLOWEST_BYTES_PER_MS);
		const timeout = AbortSignal.timeout(timeoutMs);
		let onSent = () => {};
		const leaving = new Promise((resolve) => {
			onSent = resolve;
		});
		this.#leaving.add(leaving);
		let answer;
		try {
			answer = await this.#transport(call, AbortSignal.any([this.#closing.signal, timeout]), onSent);
		} catch (error) {
			const cause = timeout.aborted ? `timed out after ${timeoutMs / 1e3} s` : messageOf(error);
			throw new ApiFailure(purpose, 0, `no answer from ${new URL(call.url).host} (${cause})`);
		} finally {
			onSent();
			this.#leaving.delete(leaving);
			const next = this.#waiting.shift();
			if (next) next();
			else this.#running--;
		}
		if (isRest) this.budget.learn(answer.headers);
		if (answer.status >= 300) throw new ApiFailure(purpose, answer.status, detailOf(answer.data), answer.headers);
		return answer;
	}
};
const literal = (text) => JSON.stringify(text);
function detailOf(data) {
	const { message = "no message", errors = [] } = data instanceof Object ? data : {};
	return [message, ...[errors].flat().filter(isPresent).map((error) => typeof error === "string" ? error : error.message ?? `${error.field} ${error.code}`)].join(": ").replaceAll(/\s+/g, " ").trim();
}
// src/support/batching.ts
function batched(answerAll) {
	let batch;
	return async (question) => {
		if (!batch) {
			const questions = [];
			batch = {
				questions,
				answers: (0, node_timers_promises.setImmediate)().then(() => {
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
// src/support/files.ts
function linksIn(tree, paths) {
	return paths.filter((path) => lineage(path).some((part) => tree.get(part)?.mode.startsWith("100") === false));
}
// src/support/limits.ts
const MAX_TAGS = 1e5;
const MANIFEST_LIMIT = {
	megabytes: 5,
	kind: "a manifest",
	remedy: "Read the value in an earlier step and check it as \"VERSION RANGE\", or move it to a smaller file."
};
const EDIT_LIMIT = {
	megabytes: 40,
	kind: "a file to edit",
	remedy: "Leave it alone with a line !FILE in version-files."
};
function limitTags(amount) {
	if (amount <= MAX_TAGS) return;
	throw new Refusal(`The repository has more than ${count(MAX_TAGS, "tag")} to read. Set tag-prefix to the literal prefix of your versions, so that only those are read, or delete unused tags.`);
}
function sizeRefusal(path, bytes, { megabytes, kind, remedy } = MANIFEST_LIMIT) {
	if (bytes <= megabytes * 1024 * 1024) return void 0;
	return new Refusal(`${path} has ${count(bytes, "byte")}, over the limit of ${megabytes} MB for ${kind}. ${remedy}`);
}
// src/github/read/api-files.ts
const BATCH_SIZE$3 = 100;
const readers = new WeakMap();
function readBlob(client, expression) {
	const field = (one) => `object(expression: ${literal(one)}) { ... on Blob { oid byteSize text } }`;
	const readAll = (expressions) => client.queryEach(expressions, BATCH_SIZE$3, field, reading("files"));
	return remembered(readers, client, () => batched(readAll))(expression);
}
async function apiHasFolders(client, places) {
	const field = ({ sha, path }) => `object(expression: ${literal(`${sha}:${path}`)}) { __typename }`;
	return (await client.queryEach(places, BATCH_SIZE$3, field, reading("folders"))).map((object) => object?.__typename === "Tree");
}
const MAX_TEXT_BYTES = 5e5;
const known = new WeakMap();
function apiFiles(client, sha) {
	return remembered(remembered(known, client, () => new Map()), sha, () => openFiles(client, sha));
}
function blobIdOf(bytes) {
	return process.getBuiltinModule("node:crypto").createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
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
		const { order, positions, parentPositions } = this.#indexed();
		const members = new Uint8Array(order.length);
		const start = positions.get(sha) ?? order.length;
		members[start] = 1;
		const parents = parentPositions();
		for (let at = start + 1; at < order.length; at++) for (const parent of parents[at]) if (members[parent]) members[at] = 1;
		return { has: (other) => other === sha || members[positions.get(other) ?? -1] === 1 };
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
			const positions = new Map(order.map((sha, at) => [sha, at]));
			const parentPositions = once(() => order.map((sha) => (this.#parents.get(sha) ?? []).map((parent) => positions.get(parent))));
			this.#index = {
				order,
				positions,
				parentPositions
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
	return parentsFirst(commits.toSorted((a, b) => a.time - b.time || (a.sha < b.sha ? -1 : 1)).map(({ sha }) => sha), (sha) => bySha.get(sha)?.parents).flatMap((sha) => bySha.get(sha) ?? []).reverse();
}
// src/github/read/peeling.ts
const OBJECT = "__typename oid ... on Commit { committedDate }";
const PEELED = `${OBJECT} ... on Tag { target { ${OBJECT} ... on Tag { target { ${OBJECT} } } } }`;
const BATCH_SIZE$2 = 250;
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
			const found = await this.#client.queryEach(unknown, BATCH_SIZE$2, field, reading("annotated tags"));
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
// src/github/read/snapshot.ts
const HISTORY = `history(first: 100) { nodes { oid message committedDate parents(first: 10) { totalCount nodes { oid } } } }`;
const NEWEST_TAGS = `refs(refPrefix: "refs/tags/", first: 100, orderBy: { field: TAG_COMMIT_DATE, direction: DESC }) { nodes { name target { ${PEELED} ... on Tag { tagger { date } } } } }`;
const secondsOf = (date) => Date.parse(date ?? "") / 1e3 || 0;
async function readSnapshot(client, revision) {
	const name = "sha" in revision ? revision.sha : revision.ref;
	const branch = name.replace(/^refs\/heads\//, "");
	const ask = (whole) => {
		const head = `... on Commit { oid ${whole ? HISTORY : ""} }`;
		const fields = `defaultBranchRef { name } ${"sha" in revision ? `commit: object(oid: ${literal(name)}) { ${head} }` : `branch: ref(qualifiedName: ${literal(`refs/heads/${branch}`)}) { target { ${head} } }
           commit: object(expression: ${literal(`${name}^{commit}`)}) { ${head} }`} ${whole ? NEWEST_TAGS : ""}`;
		return client.query(fields, {
			...reading("the repository"),
			hasFallback: whole
		});
	};
	const snapshot = await client.eventually(quote(name), 3, async () => {
		const answer = await ask(true).catch((error) => isOverload(error) ? ask(false) : Promise.reject(error));
		const node = answer.branch?.target ?? answer.commit;
		if (!node?.oid && !answer.defaultBranchRef) throw new Refusal("The repository is empty. Push a first commit, then run again.");
		if (!node?.oid) return void 0;
		return {
			head: {
				sha: node.oid,
				branch: answer.branch ? branch : void 0,
				defaultBranch: answer.defaultBranchRef?.name
			},
			commits: commitsOf(node),
			newestTags: answer.refs?.nodes ?? [],
			tagsKnownAfter: answer.refs ? horizonOf(answer.refs.nodes) : Number.POSITIVE_INFINITY
		};
	});
	if (snapshot) return snapshot;
	throw new Refusal(`The repository has no branch, tag or commit ${quote(name)}. Set ref to one that has been pushed, or leave it out.`);
}
function commitsOf({ history }) {
	const nodes = history?.nodes ?? [];
	const cutOff = nodes.findIndex(({ parents }) => parents.totalCount > parents.nodes.length);
	return nodes.slice(0, cutOff < 0 ? void 0 : cutOff).map(({ oid, message, committedDate, parents }) => ({
		sha: oid,
		parents: parents.nodes.map((parent) => parent.oid),
		message,
		time: secondsOf(committedDate)
	}));
}
function horizonOf(tags) {
	if (tags.length < 100) return Number.NEGATIVE_INFINITY;
	const seen = [tags.flatMap(({ target }) => innermost(target).committedDate ?? []).map(secondsOf), tags.flatMap(({ target }) => target.tagger?.date ?? innermost(target).committedDate ?? []).map(secondsOf)].filter((times) => times.length > 0 && times.every((time, at) => time <= (times[at - 1] ?? time)));
	return seen.length > 0 ? Math.max(...seen.map((times) => times.at(-1))) : Number.POSITIVE_INFINITY;
}
// src/github/read/commit-store.ts
const RANGE_LIMIT = 1e4;
const WALK_DEPTHS = [
	500,
	2e3,
	10100
];
const TOO_LONG = {
	commits: [],
	complete: false
};
var CommitStore = class {
	graph = new CommitGraph();
	#client;
	#commits = new Map();
	#logs = new Map();
	#sizes = new Map();
	#fetched = [];
	constructor(client) {
		this.#client = client;
	}
	get(sha) {
		return this.#commits.get(sha);
	}
	addLog(head, commits) {
		this.#logs.set(head, this.#add(commits));
	}
	noteSize(base, head, size) {
		this.#sizes.set(`${base}..${head}`, size);
	}
	async newest(head, count) {
		let log = this.#logs.get(head) ?? [];
		if (log.length < count && !isWholeHistory(log, head)) {
			const fullPages = Math.floor(log.length / 100);
			const pages = await Promise.all(pageNumbers(fullPages + 1, count).map((page) => this.#client.read(reading("commits"), ({ repos }, at) => repos.listCommits({
				...at,
				sha: head,
				per_page: 100,
				page
			}))));
			log = this.#add([...log.slice(0, fullPages * 100), ...pages.flat().map(commitOf)]);
			this.#logs.set(head, log);
		}
		const commits = log.slice(0, count);
		return {
			commits,
			complete: isWholeHistory(commits, head)
		};
	}
	async ranges(bases, head) {
		const sizeOf = (base) => this.#sizes.get(`${base}..${head}`) ?? 0;
		const ranges = new Map(bases.map((base) => [base, sizeOf(base) > 1e4 ? TOO_LONG : this.#proven(base, head)]));
		const [widest, ...others] = bases.filter((base) => !ranges.get(base)).sort((a, b) => sizeOf(b) - sizeOf(a));
		if (widest) ranges.set(widest, await this.#fetch(widest, head));
		await Promise.all(others.map(async (base) => ranges.set(base, this.#proven(base, head) ?? await this.#fetch(base, head))));
		return bases.map((base) => ranges.get(base));
	}
	#proven(base, head) {
		for (const wider of this.#fetched.filter((fetched) => fetched.head === head)) {
			if (wider.base === base) return wider.range;
			const { members } = wider.graph.ancestry(base);
			if (members.has(wider.base)) return {
				commits: wider.range.commits.filter(({ sha }) => !members.has(sha)),
				complete: true
			};
		}
		const shas = this.graph.range(base, head);
		if (!shas) return void 0;
		return shas.length > 1e4 ? TOO_LONG : {
			commits: shas.map((sha) => this.get(sha)),
			complete: true
		};
	}
	async #fetch(base, head) {
		const range = await this.#compare(base, head).catch((error) => isOverload(error) ? void 0 : unless(404)(error)) ?? await this.#walk(base, head);
		this.#fetched.push({
			base,
			head,
			range,
			graph: new CommitGraph(range.commits)
		});
		return range;
	}
	async #compare(base, head) {
		const page = (number) => this.#client.read({
			...reading("commits"),
			hasFallback: number === 1
		}, ({ repos }, at) => repos.compareCommitsWithBasehead({
			...at,
			basehead: `${base}...${head}`,
			per_page: 100,
			page: number
		}));
		const pages = await Promise.all(pageNumbers(1, this.#sizes.get(`${base}..${head}`) || 1).map(page));
		const total = pages[0]?.total_commits ?? 0;
		if (total > 1e4) return TOO_LONG;
		pages.push(...await Promise.all(pageNumbers(pages.length + 1, total).map(page)));
		const commits = [...new Map(pages.flatMap((one) => one.commits).map((commit) => [commit.sha, commit])).values()];
		if (commits.length !== total) return void 0;
		if (total === 1e4 && !this.#sizes.has(`${base}..${head}`)) return void 0;
		return {
			commits: this.#add(commits.map(commitOf)),
			complete: true
		};
	}
	async #walk(base, head) {
		for (const depth of WALK_DEPTHS) {
			await this.newest(head, depth);
			if (!this.graph.ancestry(head).members.has(base)) await this.newest(base, Math.min(depth, 2e3));
			const range = this.#proven(base, head);
			if (range) return range;
		}
		return TOO_LONG;
	}
	#add(commits) {
		for (const commit of commits) if (!this.#commits.has(commit.sha)) this.#commits.set(commit.sha, commit);
		this.graph.add(commits);
		return commits.map(({ sha }) => this.get(sha));
	}
};
function pageNumbers(first, count) {
	return Array.from({ length: Math.ceil(count / 100) - first + 1 }, (_, at) => first + at);
}
function commitOf({ sha, parents, commit }) {
	return {
		sha,
		parents: parents.map((parent) => parent.sha),
		message: commit.message,
		time: secondsOf(commit.committer?.date)
	};
}
// src/commits/commit.ts
const SHORT_SHA = 7;
function short(sha) {
	return sha.slice(0, SHORT_SHA);
}
function titleOf({ message }) {
	return message.trimStart().split(/\r?\n/, 1)[0] ?? "";
}
function withoutMerges(commits) {
	return commits.filter(({ parents }) => parents.length < 2);
}
function shasAmong(shas, commits) {
	const byStart = groupBy(shas.length > 0 ? commits : [], short);
	return new Set(shas.filter((sha) => byStart.get(short(sha))?.some((full) => full.startsWith(sha))));
}
const dayOf = (seconds) => new Date(seconds * 1e3).toISOString().slice(0, 10);
// src/github/read/tag-ancestry.ts
const RELATIONS = {
	ahead: "ancestor",
	identical: "ancestor",
	behind: "descendant",
	diverged: "apart"
};
const BATCH_SIZE$1 = 50;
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
		const [answers, commits] = await Promise.all([this.#client.queryEach(tags, BATCH_SIZE$1, field, {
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
	on(shas, tags) {
		const found = new Map();
		if (tags.length === 0) return found;
		this.#listing.forEach((target, name) => {
			const sha = this.#peeler.commitOf(target);
			if (sha && shas.has(sha)) found.set(name, sha);
		});
		return new Map(tags.filter((tag) => found.has(tag)).map((tag) => [tag, found.get(tag)]));
	}
	async locate(tags) {
		await this.#peeler.peel(tags.map((tag) => this.#listing.get(tag)).filter(isPresent));
		const commits = new Map();
		for (const tag of tags) {
			const sha = this.commitOf(tag);
			if (sha) commits.set(tag, sha);
		}
		return commits;
	}
};
// src/github/read/tag-listing.ts
const TAGS = "refs/tags/";
const DIGITS = [..."0123456789"];
const AFTER_PATCH = [...".+-abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const MAX_SPLITS = 30;
async function listWhole(client, listing, start, hasFallback = true) {
	try {
		const read = readArray("ref", (ref) => add(listing, ref));
		await client.get(`git/matching-refs/tags/${urlPath(start)}`, {
			...reading("the tags"),
			hasFallback
		}, read);
	} catch (error) {
		if (hasFallback && isOverload(error)) return false;
		throw error;
	}
	limitTags(listing.size);
	return true;
}
async function listInParts(client, listing, prefixes, failed) {
	let splits = 0;
	const part = async (prefix, versionStart) => {
		const start = prefix + versionStart;
		if (start !== failed && await listWhole(client, listing, start, splits < MAX_SPLITS)) return;
		splits++;
		const isWholeVersion = (prefixes.length > 0 ? /^\d+\.\d+\.\d/ : /\d\.\d/).test(versionStart);
		const afterDigits = isWholeVersion ? AFTER_PATCH : /\d$/.test(versionStart) ? ["."] : [];
		const next = [...DIGITS, ...prefixes.length > 0 ? afterDigits : [...AFTER_PATCH, ..."@/_"]];
		const [own] = await Promise.all([isWholeVersion ? readRef(client, start) : void 0, ...next.map((char) => part(prefix, versionStart + char))]);
		if (own) add(listing, own);
	};
	await Promise.all((prefixes.length > 0 ? prefixes : [failed]).map((prefix) => part(prefix, "")));
}
function readRef(client, tag) {
	return client.read(reading(`the tag ${tag}`), ({ git }, at) => git.getRef({
		...at,
		ref: `tags/${tag}`
	})).catch(unless(404));
}
function add(listing, { ref, object: { type, sha } }) {
	if (ref.startsWith(TAGS)) listing.set(ref.slice(10), {
		type,
		sha
	});
}
// src/github/read/tree-diff.ts
const BATCH_SIZE = 100;
var TreeDiff = class {
	#client;
	#folders = new Map([[void 0, []]]);
	#entries = new Map();
	constructor(client) {
		this.#client = client;
	}
	async changedPaths(steps, scope) {
		const changed = steps.map(() => []);
		let level = steps.flatMap(({ before, after }, step) => scope.roots.map((path) => ({
			step,
			path,
			before: before && `${before}:${path}`,
			after: `${after}:${path}`
		})));
		while (level.length > 0) {
			await this.#read(level.flatMap(({ before, after }) => [before, after]));
			const deeper = [];
			for (const { step, path: folder, before, after } of level) for (const [name, sides] of differences(this.#folders.get(before) ?? [], this.#folders.get(after) ?? [])) {
				const path = joinPath(folder, name);
				const [oldTree, newTree] = sides.map((entry) => entry?.type === "tree" ? entry.oid : void 0);
				const descends = (oldTree ?? newTree) !== void 0 && scope.looksInside(path);
				if (descends) deeper.push({
					step,
					path,
					before: oldTree,
					after: newTree
				});
				if (!descends || sides.some((entry) => entry && entry.type !== "tree")) changed[step]?.push(path);
			}
			level = deeper;
		}
		return changed;
	}
	async #read(expressions) {
		const unread = [...new Set(expressions)].filter((expression) => !this.#folders.has(expression));
		const field = (expression) => `object(expression: ${literal(expression)}) { ... on Tree { entries { name type mode oid } } }`;
		await Promise.all(chunks(unread, BATCH_SIZE).map(async (batch) => {
			const trees = await this.#client.queryEach(batch, BATCH_SIZE, field, reading("which files changed"));
			for (const [at, expression] of batch.entries()) this.#folders.set(expression, (trees[at]?.entries ?? []).map((entry) => this.#shared(entry)));
		}));
	}
	#shared(entry) {
		const key = `${entry.oid} ${entry.mode} ${entry.name}`;
		const shared = this.#entries.get(key);
		if (!shared) this.#entries.set(key, entry);
		return shared ?? entry;
	}
};
function differences(before, after) {
	const changed = new Map();
	const gone = new Set(before);
	for (const entry of after) if (!gone.delete(entry)) changed.set(entry.name, [void 0, entry]);
	for (const entry of gone) changed.set(entry.name, [entry, changed.get(entry.name)?.[1]]);
	return changed;
}
// src/github/read/api-history.ts
function apiHistory(client, revision, source) {
	const store = new CommitStore(client);
	const peeler = new Peeler(client);
	const trees = new TreeDiff(client);
	const listing = new Map();
	const tags = new TagIndex(listing, peeler);
	const whole = source.start === void 0 ? void 0 : listWhole(client, listing, source.start);
	const opened = readSnapshot(client, revision).then((snapshot) => {
		store.addLog(snapshot.head.sha, snapshot.commits);
		for (const { target } of snapshot.newestTags) peeler.learn(target);
		return {
			...snapshot,
			ancestry: new TagAncestry(client, tags, store, snapshot.head.sha)
		};
	});
	if (whole) unawaited(whole);
	unawaited(opened);
	let listed;
	const list = async (prefixes) => {
		const start = source.start ?? "";
		const isListed = await (whole ?? listWhole(client, listing, start)).catch(async (error) => {
			await opened;
			throw error;
		});
		const { newestTags } = await opened;
		if (!isListed) await listInParts(client, listing, prefixes, start);
		for (const [name, target] of source.known) listing.set(name, target);
		for (const { name, target } of newestTags) if (!listing.has(name)) listing.set(name, {
			type: target.__typename.toLowerCase(),
			sha: target.oid
		});
		source.onListed?.(tags);
		return tags.names;
	};
	return {
		rangeLimit: RANGE_LIMIT,
		head: async () => (await opened).head,
		tagNames: (prefixes) => {
			listed ??= list(prefixes);
			return listed;
		},
		locate: (names) => tags.locate(names),
		async tagsOn(shas, names) {
			const { tagsKnownAfter } = await opened;
			const isRecent = (sha) => (store.get(sha)?.time ?? Number.NEGATIVE_INFINITY) > tagsKnownAfter;
			await tags.locate([...shas].every(isRecent) ? [...source.known.keys()] : names);
			return tags.on(shas, names);
		},
		firstAncestors: async (lists) => (await opened).ancestry.firstAncestors(lists),
		descendants: async (names) => (await opened).ancestry.descendants(names),
		ancestorsAmong: async (shas) => (await opened).ancestry.ancestorsAmong(shas),
		ranges: (bases, head) => store.ranges(bases, head),
		newest: async (count) => store.newest((await opened).head.sha, count),
		hasFolders: (places) => apiHasFolders(client, places),
		filesAt: (sha) => apiFiles(client, sha),
		prefetch: (names) => void opened.then(({ ancestry }) => ancestry.prefetch(names), () => {}),
		changedPaths: (steps, scope) => trees.changedPaths(steps, scope)
	};
}
// src/action/session.ts
function createSession(env, token, log) {
	const known = new Map();
	let made;
	let listed;
	let early;
	const client = () => {
		made ??= connect(env, token, log);
		return made;
	};
	const onListed = (tags) => {
		listed = tags;
	};
	const open = (revision, start) => {
		const named = "sha" in revision ? revision : { ref: revision.ref ?? "HEAD" };
		if ("sha" in named && named.sha === "") throw new Refusal("GITHUB_SHA is not set. Name the commit in the ref input.");
		return apiHistory(client(), named, {
			start,
			known,
			onListed
		});
	};
	return {
		known,
		planned: () => listed,
		client,
		history(revision, start) {
			const history = early?.revision === revision ? early.history : open(revision, start);
			early = void 0;
			return history;
		},
		openEarly(revision, tagStart) {
			early = {
				revision,
				history: open(revision, tagStart)
			};
			return client().flushed();
		},
		close: () => made?.close()
	};
}
function connect(env, token, log) {
	if (token === "") throw new Refusal("The token input is empty. Leave it out to use the job's own token, or check that the secret exists.");
	const repository = env.GITHUB_REPOSITORY ?? "";
	const [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(repository) ?? [];
	if (!owner || !repo) throw new Refusal(`GITHUB_REPOSITORY is ${quote(repository)}. It must be OWNER/NAME.`);
	const apiUrl = (env.GITHUB_API_URL || "https://api.github.com").replace(/\/$/, "");
	return new Client({
		token,
		owner,
		repo,
		apiUrl,
		graphqlUrl: env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, "")}/graphql`,
		log
	});
}
// src/action/opening.ts
function start(env, log) {
	let warnings = [];
	try {
		const named = readInputNames(givenInputs(env));
		warnings = named.warnings;
		const settings = readSettings(named.inputs);
		const context = readContext(env);
		const event = readEvent(context, env.GITHUB_REPOSITORY ?? "", settings.ref);
		const session = createSession(env, settings.token, log);
		const sent = settings.mode === "release" && event.pullRequest === void 0 ? session.openEarly(event.revision, tagStartOf(settings)) : void 0;
		return {
			warnings,
			opening: {
				settings,
				context,
				event,
				session
			},
			sent
		};
	} catch (failure) {
		return {
			warnings,
			failure
		};
	}
}
function givenInputs(env) {
	const variables = Object.entries(env).filter(([name]) => name.startsWith("INPUT_"));
	return Object.fromEntries(variables.map(([name, value = ""]) => [name.slice(6).toLowerCase(), value]));
}
// src/action/index.ts
const started = start(process.env, (line) => void rest.then(({ logOf }) => logOf(process.env).info(line)));
const rest = Promise.resolve(started.sent).then(() => Promise.resolve().then(() => require("./main.js")).then((n) => n.main_exports));
rest.then(({ main }) => main(process.env, started));
exports.AUTO_PREFIXES = AUTO_PREFIXES;
exports.ApiFailure = ApiFailure;
exports.Budget = Budget;
exports.CommitGraph = CommitGraph;
exports.Comparator = Comparator;
exports.DEFAULTS = DEFAULTS;
exports.EDIT_LIMIT = EDIT_LIMIT;
exports.FUNCTIONS = FUNCTIONS;
exports.FileFault = FileFault;
exports.Interval = Interval;
exports.LOWEST = LOWEST;
exports.MAX_WAIT_MS = MAX_WAIT_MS;
exports.Peeler = Peeler;
exports.RELEASE_TYPES = RELEASE_TYPES;
exports.Range = Range;
exports.Refusal = Refusal;
exports.SEMVER_SPEC_VERSION = SEMVER_SPEC_VERSION;
exports.STAGES = STAGES;
exports.Scanner = Scanner;
exports.SemVer = SemVer;
exports.SemVerError = SemVerError;
exports.TAGS = TAGS$1;
exports.TagIndex = TagIndex;
exports.Version = Version;
exports.VersionReq = VersionReq;
exports.VersionSet = VersionSet;
exports.__commonJSMin = __commonJSMin;
exports.__esmMin = __esmMin;
exports.__exportAll = __exportAll;
exports.__requireESM = __requireESM;
exports.__toESM = __toESM;
exports.apiFiles = apiFiles;
exports.argumentError = argumentError;
exports.asPythonVersion = asPythonVersion;
exports.asSemanticVersion = asSemanticVersion;
exports.assemble = assemble;
exports.baseName = baseName;
exports.batched = batched;
exports.between = between;
exports.blobIdOf = blobIdOf;
exports.byNumbers = byNumbers;
exports.byPrecedence = byPrecedence;
exports.byPrecedenceThenBuild = byPrecedenceThenBuild;
exports.byPythonOrder = byPythonOrder;
exports.channelOf = channelOf;
exports.chunks = chunks;
exports.clauseSet = clauseSet;
exports.clean = clean;
exports.cmp = cmp;
exports.commandName = commandName;
exports.commandsFor = commandsFor;
exports.commonStart = commonStart;
exports.compare = compare;
exports.compareBuild = compareBuild;
exports.compareIdentifiers = compareIdentifiers;
exports.compareLoose = compareLoose;
exports.compile = compile;
exports.constants = constants;
exports.constraintOf = constraintOf;
exports.copyOf = copyOf;
exports.count = count;
exports.countUpTo = countUpTo;
exports.dayOf = dayOf;
exports.declaredVersion = declaredVersion;
exports.decodeFile = decodeFile;
exports.deepestHolder = deepestHolder;
exports.depthFault = depthFault;
exports.describePlace = describePlace;
exports.detectDialect = detectDialect;
exports.diff = diff;
exports.dig = dig;
exports.distinct = distinct;
exports.divides = divides;
exports.endOf = endOf;
exports.eq = eq;
exports.escapeForLog = escapeForLog;
exports.faultOfGlob = faultOfGlob;
exports.fieldAt = fieldAt;
exports.fieldsIn = fieldsIn;
exports.fileNameOf = fileNameOf;
exports.finalOf = finalOf;
exports.floorOf = floorOf;
exports.forAll = forAll;
exports.forgivesBadInput = forgivesBadInput;
exports.gluedCounterOf = gluedCounterOf;
exports.grammarOf = grammarOf;
exports.groupBy = groupBy;
exports.gt = gt;
exports.gte = gte;
exports.hasRule = hasRule;
exports.highestLevel = highestLevel;
exports.holds = holds;
exports.ifRange = ifRange;
exports.inc = inc;
exports.indented = indented;
exports.insideQuotes = insideQuotes;
exports.isInLine = isInLine;
exports.isJava = isJava;
exports.isKnownTool = isKnownTool;
exports.isLoose = isLoose;
exports.isNpmText = isNpmText;
exports.isNumeric = isNumeric;
exports.isOverload = isOverload;
exports.isPresent = isPresent;
exports.isPythonPrerelease = isPythonPrerelease;
exports.isRefName = isRefName;
exports.isStable = isStable;
exports.isTable = isTable;
exports.isTwoPart = isTwoPart;
exports.isWithin = isWithin;
exports.itemsAt = itemsAt;
exports.joinPath = joinPath;
exports.keysAt = keysAt;
exports.levelOf = levelOf;
exports.lineName = lineName;
exports.lineage = lineage;
exports.listInParts = listInParts;
exports.listLines = listLines;
exports.listWhole = listWhole;
exports.literal = literal;
exports.lt = lt;
exports.lte = lte;
exports.major = major;
exports.matcherOf = matcherOf;
exports.messageOf = messageOf;
exports.minor = minor;
exports.namesOf = namesOf;
exports.namesPrerelease = namesPrerelease;
exports.namesPythonPrerelease = namesPythonPrerelease;
exports.nearestOf = nearestOf;
exports.needsPlan = needsPlan;
exports.neq = neq;
exports.newestFirst = newestFirst;
exports.nextVersion = nextVersion;
exports.normalizePath = normalizePath;
exports.once = once;
exports.parentOf = parentOf;
exports.parentsFirst = parentsFirst;
exports.parse = parse;
exports.parseIntervals = parseIntervals;
exports.parseRange = parseRange;
exports.parseSpecifier = parseSpecifier;
exports.partOf = partOf;
exports.passes = passes;
exports.patch = patch;
exports.placeAt = placeAt;
exports.placeOfField = placeOfField;
exports.placeTags = placeTags;
exports.pooled = pooled;
exports.prefixOf = prefixOf;
exports.prerelease = prerelease;
exports.prereleaseOf = prereleaseOf;
exports.printNpmRange = printNpmRange;
exports.printPythonVersion = printPythonVersion;
exports.printSpecifier = printSpecifier;
exports.pythonSpelling = pythonSpelling;
exports.quote = quote;
exports.raise = raise;
exports.rangeReader = rangeReader;
exports.rankOf = rankOf;
exports.rcompare = rcompare;
exports.rcompareIdentifiers = rcompareIdentifiers;
exports.reach = reach;
exports.readConstraint = readConstraint;
exports.readJsonWord = readJsonWord;
exports.readOtherSpelling = readOtherSpelling;
exports.readPathPattern = readPathPattern;
exports.readPoetryRange = readPoetryRange;
exports.readPythonVersion = readPythonVersion;
exports.readRef = readRef;
exports.readRelation = readRelation;
exports.readSpecifier = readSpecifier;
exports.readToolRange = readToolRange;
exports.readWrittenVersion = readWrittenVersion;
exports.reading = reading;
exports.remembered = remembered;
exports.replacing = replacing;
exports.repositoryLayout = repositoryLayout;
exports.repositoryLine = repositoryLine;
exports.requireList = requireList;
exports.requireVersion = requireVersion;
exports.resolvePath = resolvePath;
exports.rsort = rsort;
exports.scanGlob = scanGlob;
exports.scanPrerelease = scanPrerelease;
exports.short = short;
exports.sizeRefusal = sizeRefusal;
exports.sort = sort;
exports.sortBy = sortBy;
exports.specifierAdmits = specifierAdmits;
exports.specifierOf = specifierOf;
exports.splitAt = splitAt;
exports.splitTag = splitTag;
exports.stageOf = stageOf;
exports.successor = successor;
exports.syntaxFault = syntaxFault;
exports.tagStartOf = tagStartOf;
exports.tagsAbove = tagsAbove;
exports.tagsBelow = tagsBelow;
exports.textAt = textAt;
exports.timeText = timeText;
exports.titleOf = titleOf;
exports.toComparators = toComparators;
exports.truncate = truncate;
exports.tryCompile = tryCompile;
exports.tryPythonVersion = tryPythonVersion;
exports.tryVersion = tryVersion;
exports.unawaited = unawaited;
exports.unless = unless;
exports.unlessFileFault = unlessFileFault;
exports.urlPath = urlPath;
exports.usesTags = usesTags;
exports.valid = valid;
exports.versionGrammar = versionGrammar;
exports.versionTags = versionTags;
exports.versionTagsOf = versionTagsOf;
exports.wholeOf = wholeOf;
exports.withoutMerges = withoutMerges;
exports.withoutReordering = withoutReordering;
exports.writing = writing;
