import { createRequire } from "node:module";
import { chmodSync, existsSync, lstatSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { spawn, spawnSync } from "node:child_process";
import { isUtf8 } from "node:buffer";
import { isDeepStrictEqual, stripVTControlCharacters } from "node:util";
import { AsyncLocalStorage } from "node:async_hooks";
import { subscribe } from "node:diagnostics_channel";
import * as os from "os";
import * as events from "events";
import * as child from "child_process";
import * as path from "path";
import * as fs from "fs";
import { setTimeout as setTimeout$1 } from "timers";
import { readFile as readFile$1, readdir as readdir$1, realpath, stat as stat$1 } from "node:fs/promises";
import { setImmediate } from "node:timers/promises";
import { createHash } from "node:crypto";
import { StringDecoder } from "node:string_decoder";
// \0rolldown/runtime.js
var __create = Object.create;
var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __getProtoOf = Object.getPrototypeOf;
var __hasOwnProp = Object.prototype.hasOwnProperty;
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
var __require = (() => createRequire(import.meta.url))();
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
// src/git/git.ts
var Git = class {
	#folder;
	#variables;
	constructor(folder, variables = process.env) {
		this.#folder = folder;
		this.#variables = variables;
	}
	resolve(path) {
		return resolve(this.#folder, path);
	}
	run(args, input = []) {
		return new Promise((settle, reject) => {
			const child = spawn("git", args, {
				cwd: this.#folder,
				env: {
					...this.#variables,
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
			child.stdin.end(input instanceof Uint8Array ? input : input.map((line) => `${line}\n`).join(""));
		});
	}
	async bytes(args, input) {
		const result = await this.run(args, input);
		if (result.code !== 0) throw gitFailure(args, result);
		return result.stdout;
	}
	async lines(args, input) {
		return splitLines(await this.bytes(args, input));
	}
	async fields(args, input) {
		return (await this.bytes(args, input)).toString().split("\0").filter(Boolean);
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
// src/outcome/outcome.ts
function failedChecks({ checks }) {
	return checks.filter(({ verdict }) => verdict === "failed");
}
function hasFailed(outcome) {
	return outcome.refusal !== void 0 || failedChecks(outcome).length > 0;
}
function singleRelease({ releases: [first] }) {
	return first?.releasable.name === "" ? first : void 0;
}
const NOTHING$1 = {
	sha: "",
	releases: [],
	packages: [],
	planOnlyReason: void 0,
	isPreview: false,
	branchPlanOnlyReason: void 0,
	checks: [],
	warnings: [],
	commandChanges: [],
	result: "",
	refusal: void 0
};
function advance(outcome, { releases = [], warnings = [], commandChanges = [], ...rest }) {
	const next = {
		...outcome,
		...rest,
		releases: outcome.releases.length > 0 ? updated(outcome.releases, releases) : releases,
		warnings: [...outcome.warnings, ...warnings],
		commandChanges: [...outcome.commandChanges, ...commandChanges]
	};
	return hasFailed(next) ? {
		...next,
		planOnlyReason: next.planOnlyReason ?? { kind: "failed-check" }
	} : next;
}
function updated(releases, changed) {
	const byName = new Map(changed.map((release) => [release.releasable.name, release]));
	const isFinished = ({ status }) => status === "created" || status === "existing";
	return releases.map((old) => {
		const fresh = byName.get(old.releasable.name);
		return !fresh || isFinished(old) && !isFinished(fresh) ? old : fresh;
	});
}
function refused(outcome, error) {
	if (!(error instanceof Refusal)) throw error;
	return {
		...outcome,
		refusal: error,
		planOnlyReason: outcome.planOnlyReason ?? { kind: "failed-run" }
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
function isDigit$3(code) {
	return code >= ZERO$1 && code <= 57;
}
function isIdentifierChar(code) {
	const lowerCase = code | 32;
	return lowerCase >= 97 && lowerCase <= 122 || isDigit$3(code) || code === 45;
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
			if (isDigit$3(code)) value = value * 10 + (code - ZERO$1);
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
	for (let at = 0; at < identifier.length; at++) if (!isDigit$3(identifier.charCodeAt(at))) return false;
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
// src/support/text.ts
function quote(value) {
	return JSON.stringify(value.length > 200 ? `${value.slice(0, 200)}…` : value);
}
function count(amount, noun) {
	return `${amount.toLocaleString("en-US")} ${noun}${amount === 1 ? "" : "s"}`;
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
	const end = letters.findIndex((_, index) => texts.some((text) => !text.startsWith(letters.slice(0, index + 1).join(""))));
	return end < 0 ? first : letters.slice(0, end).join("");
}
function someOf(names, most = 10) {
	const rest = names.length - most;
	return names.slice(0, most).join(", ") + (rest > 0 ? ` and ${rest.toLocaleString("en-US")} more` : "");
}
// src/support/list-syntax.ts
function splitWords(line) {
	const words = [];
	let word;
	let open;
	for (let index = 0; index < line.length; index++) {
		const char = line[index];
		if (char === "\\" && (open === void 0 ? `"' ` : open === "\"" ? "\"" : "").includes(line[index + 1] ?? "\\")) word = (word ?? "") + line[++index];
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
	return text.split(/\r\n?|\n/).map((line, index) => ({
		text: withoutComment(line).trim(),
		line: index + 1
	})).filter((entry) => entry.text !== "");
}
function withoutComment(line) {
	const comment = [...line.matchAll(/"[^"]*"|'[^']*'|(?<!\S)#/g)].find(([token]) => token === "#");
	return line.slice(0, comment?.index);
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
	return Array.from({ length: Math.ceil(items.length / size) }, (_, index) => items.slice(index * size, (index + 1) * size));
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
	if (Array.isArray(value)) return value.map((_, index) => [...keys, String(index)]);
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
	const encoding = isUtf8(bytes) ? "utf8" : "latin1";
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
	const points = Array.from({ length: bytes.length / 4 }, (_, index) => isBigEndian ? bytes.readUInt32BE(index * 4) : bytes.readUInt32LE(index * 4));
	if (points.some((point) => point > 1114111)) return void 0;
	const mark = points[0] === 65279 ? "﻿" : "";
	const encode = (text) => {
		const chars = [...mark + text];
		const encoded = Buffer.alloc(chars.length * 4);
		for (const [index, char] of chars.entries()) encoded.writeUInt32LE(char.codePointAt(0), index * 4);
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
// src/project/manifest-keys.ts
const isDependencyKey = (keys) => keys.slice(0, -1).some((key) => /dependencies$|^engines$/i.test(key));
function rangeKeys({ manifest, keys }) {
	return isTable(manifest.get(keys)) ? [...keys, "version"] : keys;
}
function firstField(manifest, candidates) {
	return candidates.map((keys) => fieldAt(manifest, keys)).find(isPresent);
}
// ../../main/node_modules/picomatch/lib/constants.js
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
// ../../main/node_modules/picomatch/lib/utils.js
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
// ../../main/node_modules/picomatch/lib/scan.js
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
// ../../main/node_modules/picomatch/lib/parse.js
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
// ../../main/node_modules/picomatch/lib/picomatch.js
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
const MAX_LENGTH = 1e3;
const MAX_BACKTRACKING_STARS = 3;
const MAX_GROUPS = 10;
const hasGroups = (glob) => /[[{(\\]/.test(glob);
function backtrackingStars(glob) {
	return glob.split("/").reduce((sum, part) => sum + (part === "**" ? 1 : Math.max(0, (part.match(/\*+|\+\(/g)?.length ?? 0) - 1)), 0);
}
function faultOfGlob(glob) {
	if (glob.length > MAX_LENGTH) return `has ${count(glob.length, "character")}, over the limit of 1,000 for a glob. Split it`;
	return (glob.match(/[{(]/g)?.length ?? 0) > MAX_GROUPS || hasGroups(glob) && backtrackingStars(glob) > MAX_BACKTRACKING_STARS ? `is over the limit for a glob with brackets: ${MAX_GROUPS} groups, and ${MAX_BACKTRACKING_STARS} stars beyond one for each name. Split it` : void 0;
}
function matcherOf(glob, { dot = true } = {}) {
	const fault = faultOfGlob(glob);
	if (fault) throw new Refusal(`The glob ${quote(glob)} ${fault}.`);
	if (!hasGroups(glob) && backtrackingStars(glob) >= MAX_BACKTRACKING_STARS) return piecewiseMatcher(glob, dot);
	const matches = (0, import_picomatch.default)(glob || ".", {
		dot,
		nonegate: true
	});
	return (text) => matches(text);
}
function piecewiseMatcher(glob, dot) {
	const pieces = `/${glob}`.split(/(?=\/\*)|(?<=[^*/])(?=\*)/).map((piece, index, all) => {
		const rest = all[index + 1]?.startsWith("*") ? "_" : "";
		const matches = (0, import_picomatch.default)(`_${piece}${rest}`, { dot });
		return (text) => matches(`_${text}${rest}`);
	});
	return (text) => {
		const path = `/${text}`;
		const offsets = [...Array(path.length + 1).keys()];
		let starts = [0];
		for (const matches of pieces) starts = offsets.filter((end) => starts.some((start) => start <= end && matches(path.slice(start, end))));
		return starts.includes(path.length);
	};
}
function scanGlob(text) {
	return import_picomatch.default.scan(text, { nonegate: true });
}
// src/project/member-globs.ts
function globsAt({ manifest, keys }) {
	const value = manifest.get(keys) ?? [];
	if (!Array.isArray(value) || !value.every((item) => typeof item === "string")) throw new FileFault(manifest.placeOf(keys), `${keys.join(".")} must be a list of folders or globs.`);
	for (const [index, glob] of value.entries()) {
		const fault = faultOfGlob(glob);
		if (fault) throw new FileFault(manifest.placeOf([...keys, String(index)]), `${quote(glob)} ${fault}.`);
	}
	return value;
}
function expandGlobs(list, candidates, canReinclude = false) {
	const idle = [];
	const included = new Set();
	const excluded = new Set();
	for (const [index, text] of globsAt(list).entries()) {
		const excludes = text.startsWith("!");
		const glob = normalizePath(text.slice(excludes ? 1 : 0));
		const folders = matchingFolders(glob, candidates);
		if (folders.length === 0 && !excludes) idle.push({
			text,
			place: list.manifest.placeOf([...list.keys, String(index)])
		});
		for (const folder of folders) (excludes ? excluded : included).add(folder);
		if (glob && !excludes && canReinclude) excluded.delete(glob);
	}
	return {
		idle,
		folders: [...included].filter((folder) => !excluded.has(folder)).sort()
	};
}
function matchingFolders(glob, candidates) {
	if (glob === void 0) return [];
	if (candidates.has(glob)) return [glob];
	const matches = matcherOf(glob, { dot: false });
	return [...candidates].filter((folder) => matches(folder));
}
function membersAndExclusions({ manifest, keys }, candidates) {
	const list = {
		manifest,
		keys: [...keys, "members"]
	};
	const folders = (texts) => texts.flatMap((text) => normalizePath(text) ?? []);
	const named = new Set(folders(globsAt(list)));
	const excluded = folders(globsAt({
		manifest,
		keys: [...keys, "exclude"]
	}));
	const isExcluded = (folder) => excluded.some((other) => isWithin(folder, other) || matcherOf(other)(folder));
	const members = expandGlobs(list, candidates);
	return {
		...members,
		folders: members.folders.filter((folder) => named.has(folder) || !isExcluded(folder)),
		joinsByPath: (folder) => candidates.has(folder) && !isExcluded(folder)
	};
}
const AUXILIARY_FOLDER = /(?:^|\/)(?:\.[^/]+|_{0,2}(?:(?:(?:e2e|integration|smoke)[-_])?tests?|e2e|test[-_]?(?:data|fixtures)|fixtures?|mocks|examples?|samples?|demos?|templates?)_{0,2}|vendor(?:ed)?|third[-_]?party|node_modules|site-packages|src\/it)(?:\/|$)/i;
const isAuxiliaryFolder = (folder) => AUXILIARY_FOLDER.test(folder);
// src/semver/sets/edges.ts
const LOWEST_IDENTIFIERS = Object.freeze(["0"]);
const MAX = Number.MAX_SAFE_INTEGER;
function floorOf(major, minor, patch) {
	return assemble(major, minor, patch, LOWEST_IDENTIFIERS);
}
const LOWEST = floorOf(0, 0, 0);
function above$1(major, minor, patch) {
	if (minor !== void 0 && patch !== void 0 && patch < MAX) return floorOf(major, minor, patch + 1);
	if (minor !== void 0 && minor < MAX) return floorOf(major, minor + 1, 0);
	return major < MAX ? floorOf(major + 1, 0, 0) : null;
}
function aboveCaret(major, minor, patch) {
	if (major > 0) return above$1(major);
	return minor === 0 ? above$1(major, minor, patch) : above$1(major, minor);
}
function successor({ major, minor, patch, prerelease }) {
	if (prerelease.length === 0) return above$1(major, minor, patch);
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
const STAGE_NAMES$1 = {
	a: "alpha",
	b: "beta",
	rc: "rc"
};
function asPythonVersion(version) {
	return tryPythonVersion(version.version.replace(/-(?=\d)/, "-?"));
}
function asSemanticVersion({ epoch, release: [major = 0, minor = 0, patch = 0, ...rest], pre, post, dev }) {
	if (epoch > 0 || rest.some(Boolean) || post !== void 0 || pre && dev !== void 0) return null;
	return assemble(major, minor, patch, pre ? [STAGE_NAMES$1[pre[0]], `${pre[1]}`] : dev === void 0 ? NO_IDENTIFIERS : ["dev", `${dev}`]);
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
		above$1(major, minor, patch),
		above$1(major, minor),
		above$1(major)
	].filter((floor) => floor !== null);
	const own = finalOf([
		major,
		minor,
		patch
	]);
	const at = (...identifiers) => assemble(major, minor, patch, identifiers.map(String));
	const [stage, counter = 0] = pre ? [STAGE_NAMES$1[pre[0]], pre[1]] : ["dev", dev];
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
const gt$1 = (a, b, options) => compare(a, b, options) > 0;
const gte = (a, b, options) => compare(a, b, options) >= 0;
const lt$1 = (a, b, options) => compare(a, b, options) < 0;
const lte = (a, b, options) => compare(a, b, options) <= 0;
const textOf$2 = (version) => typeof version === "string" ? version : version?.version;
const BY_SIGN = new Map([
	["<", lt$1],
	["<=", lte],
	[">", gt$1],
	[">=", gte],
	["", eq],
	["=", eq],
	["==", eq],
	["!=", neq],
	["===", (a, b) => textOf$2(a) === textOf$2(b)],
	["!==", (a, b) => textOf$2(a) !== textOf$2(b)]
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
function parse$4(version, options, throwIfInvalid = false) {
	return throwIfInvalid === true ? requireVersion(version, grammarOf(options)) : tryVersion(version, grammarOf(options));
}
function valid(version, options) {
	return parse$4(version, options)?.version ?? null;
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
	const parsed = parse$4(version, options);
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
		const below = endOf$1(this);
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
function endOf$1(comparator) {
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
		const end = endOf$1(comparator);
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
	const version = isDigit$3(scanner.peek()) ? scanPadded(scanner) : null;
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
			this.addBelow(caret ? aboveCaret(major, minor, patch) : above$1(major, minor));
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
				if (includePrerelease && to.major !== void 0 && to.prerelease.length === 0) this.addBelow(above$1(to.major, to.minor, to.patch));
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
			const next = this.existing(above$1(major, minor));
			this.add(5, this.includePrerelease ? next : next.release);
		} else {
			if (operator !== 3) this.addFrom({
				major,
				minor,
				patch,
				prerelease,
				irregular: false
			});
			if (operator !== 5) this.addBelow(above$1(major, minor));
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
		const clause = this.comparators.flatMap(boundsOf$1);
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
function boundsOf$1({ op, major, minor, patch, prerelease }) {
	const exact = minor !== null && patch !== null ? assemble(major, minor, patch, prerelease) : null;
	const floor = floorOf(major, minor ?? 0, 0);
	const from = exact ? [new Comparator(5, exact)] : startingAt(floor);
	const end = above$1(major, minor ?? void 0);
	if (op === "^") return [...from, ...below$1(aboveCaret(major, minor ?? void 0, patch ?? void 0))];
	if (op === "~") return [...from, ...below$1(end)];
	if (exact) return [new Comparator(OPERATORS[op], exact)];
	if (op === ">") return end ? startingAt(end) : below$1(LOWEST);
	if (op === "<") return below$1(floor);
	return [...op === "<=" ? [] : from, ...op === ">=" ? [] : below$1(end)];
}
function below$1(version) {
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
	return new VersionSet([], prereleaseEdges(floorOf(major, minor ?? 0, 0), above$1(major, minor ?? void 0)));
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
	const version = field?.text ? readWrittenVersion(field.text) : void 0;
	if (field && version === null) throw new FileFault(placeOfField(field), `has the version ${quote(field.text)}. Write it as X.Y.Z.`);
	return {
		version: version ?? void 0,
		versionFields: field ? [field] : []
	};
}
// src/project/ecosystems/common/range-syntax.ts
const BOUND = /([<>=^~!]*\s{0,9}v?)(\d+(?:\.\d+)*)((?:\.[x*])*)([-+.]?[a-z\d][\w.+-]*)?/gi;
function boundedRanges(readRange, spell = ({ version }) => version) {
	return {
		readRange,
		raiseRange(range, version) {
			if (readRange(range)?.has(version) && !isLowerBound(range)) return range;
			return raisedForms(range, version, spell(version)).find((text) => readRange(text)?.has(version));
		}
	};
}
function isLowerBound(range) {
	const [first, second] = range.matchAll(BOUND);
	return !second && first?.[0] === range.trim() && !/[<!]|>(?!=)/.test(first[1] ?? "");
}
function raisedForms(range, version, spelled) {
	const { major, minor, patch } = version;
	const ceiling = major > 0 ? [
		major + 1,
		0,
		0
	] : [
		0,
		minor + 1,
		0
	];
	const moved = (text, inFull) => text.replaceAll(BOUND, (bound, operator, numbers, wildcards, _, offset) => {
		const { length } = numbers.split(".");
		if (operator.includes("!")) return bound;
		if (/<(?!=)/.test(operator) || /^\s*\)/.test(text.slice(offset + bound.length))) return operator + ceiling.slice(0, Math.max(length, major > 0 ? 1 : 2)).join(".");
		const start = operator.replace(/>(?!=)/, ">=");
		return inFull || length > 2 && wildcards === "" ? start + spelled?.replace(/\+.*/, "") : start + [
			major,
			minor,
			patch
		].slice(0, length).join(".") + wildcards;
	});
	const last = range.split("||").at(-1) ?? "";
	const raised = (inFull) => range.includes("||") ? `${range} || ${moved(last.trim(), inFull)}` : moved(range, inFull);
	return [false, true].map(raised);
}
// src/project/ecosystems/cargo.ts
const MANIFEST$1 = "Cargo.toml";
const SECTIONS$3 = [
	"dependencies",
	"build-dependencies",
	"dev-dependencies"
];
const cargo = {
	name: "cargo",
	manifests: [MANIFEST$1],
	discovery: "exclusive",
	async findMembers(files, folders) {
		const manifest = await files.parsed(MANIFEST$1);
		if (!manifest?.get(["workspace"])) return void 0;
		const members = membersAndExclusions({
			manifest,
			keys: ["workspace"]
		}, await folders);
		return {
			...members,
			folders: distinct([...manifest.get(["package"]) ? [""] : [], ...members.folders])
		};
	},
	async readManifest(files, path) {
		const manifest = await files.parsed(path);
		if (!manifest) return void 0;
		const ofPackage = (key) => followInheritance(files, {
			manifest,
			keys: [
				...manifest.get(["package"]) ? [] : ["workspace"],
				"package",
				key
			]
		});
		const [publish, declared] = await Promise.all([ofPackage("publish"), ofPackage("version")]);
		const registries = publish.manifest.get(publish.keys);
		const version = fieldAt(declared.manifest, declared.keys);
		return {
			name: textAt(manifest, ["package", "name"]) ?? "",
			...declaredVersion(version),
			versionOwner: declared.keys[0] === "workspace" ? declared.manifest.path : void 0,
			isPrivate: registries === false || Array.isArray(registries) && registries.length === 0,
			dependencies: await readDependencies$1(files, manifest)
		};
	},
	keepsDevelopmentRanges: true,
	...boundedRanges(rangeReader("cargo")),
	async readKey(files, written) {
		const located = await followInheritance(files, written);
		const keys = rangeKeys(located);
		const text = isDependencyKey(located.keys) ? textAt(located.manifest, keys) : void 0;
		return text === void 0 ? located : {
			...located,
			keys,
			range: {
				name: located.keys.at(-1) ?? "",
				text
			}
		};
	}
};
async function followInheritance(files, written) {
	const { manifest, keys } = written;
	if (manifest.get([...keys, "workspace"]) !== true) return written;
	const inherited = [
		"workspace",
		keys[0] === "package" ? "package" : "dependencies",
		keys.at(-1) ?? ""
	];
	const root = await workspaceRoot(files, manifest);
	if (root?.get(inherited) !== void 0) return {
		manifest: root,
		keys: inherited
	};
	throw new FileFault(manifest.placeOf(keys), `inherits ${keys.join(".")}, but ${root?.path ?? "the workspace"} has no ${inherited.join(".")}. Add it there.`);
}
async function workspaceRoot(files, member) {
	const folder = parentOf(member.path);
	const pointer = textAt(member, ["package", "workspace"]);
	const folders = pointer === void 0 ? lineage(folder) : [resolvePath(folder, pointer) ?? ""];
	return (await Promise.all(folders.map((candidate) => files.parsed(joinPath(candidate, MANIFEST$1))))).find((candidate) => isTable(candidate?.get(["workspace"])));
}
function readDependencies$1(files, member) {
	const tables = [[], ...keysAt(member, ["target"]).map((target) => ["target", target])].flatMap((scope) => SECTIONS$3.map((section) => [...scope, section]));
	const read = async (table, name) => {
		const located = await followInheritance(files, {
			manifest: member,
			keys: [...table, name]
		});
		const { manifest, keys } = located;
		const path = textAt(manifest, [...keys, "path"]);
		return {
			id: textAt(manifest, [...keys, "package"]) ?? name,
			kind: table.at(-1) === "dev-dependencies" ? "development" : "runtime",
			shared: keys[0] === "workspace" ? located : void 0,
			range: fieldAt(manifest, rangeKeys(located)),
			folder: path === void 0 ? void 0 : resolvePath(parentOf(manifest.path), path)
		};
	};
	return Promise.all(tables.flatMap((table) => keysAt(member, table).map((name) => read(table, name))));
}
// src/project/ecosystems/common/version-only.ts
function versionOnly({ findVersion = versionKey, ...ecosystem }) {
	return {
		discovery: "never",
		readRange: rangeReader("auto"),
		async readManifest(files, path) {
			const versionFields = await findVersion(files, path);
			const parts = versionFields.map(({ text }) => text).filter(Boolean);
			const version = (ecosystem.readVersion ?? readWrittenVersion)(parts.join("-"));
			return version ? {
				name: "",
				version,
				versionFields,
				isPrivate: false,
				dependencies: []
			} : void 0;
		},
		...ecosystem
	};
}
const versionKey = async (files, path) => [fieldAt(await files.parsed(path), ["version"])].filter(isPresent);
async function firstMatch(files, path, pattern) {
	const source = await files.source(path);
	return fieldsIn(source && wholeOf(source), pattern).slice(0, 1);
}
// src/project/ecosystems/composer.ts
const composer = versionOnly({
	name: "composer",
	manifests: ["composer.json"],
	spell: (version) => /^(?:alpha|beta|rc|a|b)\d*$/i.test(version.prerelease[0] ?? "rc") ? String(version) : void 0
});
// src/project/ecosystems/dart.ts
const SECTIONS$2 = {
	dependencies: "runtime",
	dev_dependencies: "development"
};
const dart = {
	name: "dart",
	manifests: ["pubspec.yaml"],
	async findMembers(files, folders) {
		const [root, melos] = await Promise.all([files.source("pubspec.yaml"), files.source("melos.yaml")]);
		const [source, key] = /^workspace:/m.test(root?.text ?? "") ? [root, "workspace"] : [melos, "packages"];
		const manifest = source && await files.parsed(source.path);
		return manifest?.get([key]) ? expandGlobs({
			manifest,
			keys: [key]
		}, await folders) : void 0;
	},
	async readManifest(files, path) {
		const manifest = await files.parsed(path);
		if (!manifest) return void 0;
		const version = fieldAt(manifest, ["version"]);
		return {
			name: textAt(manifest, ["name"]) ?? "",
			...declaredVersion(version),
			isPrivate: textAt(manifest, ["publish_to"]) === "none" || !version && isAuxiliaryFolder(parentOf(path)),
			dependencies: Object.entries(SECTIONS$2).flatMap(([section, kind]) => keysAt(manifest, [section]).map((id) => {
				const range = fieldAt(manifest, rangeKeys({
					manifest,
					keys: [section, id]
				}));
				return {
					id,
					kind,
					range: /\d/.test(range?.text ?? "") ? range : void 0
				};
			}))
		};
	},
	spell(version, field) {
		const [, current, build] = /^([^+]*)\+(\d{1,15})$/.exec(field?.text ?? "") ?? [];
		return build ? `${version.version}+${Number(build) + (current === version.version ? 0 : 1)}` : String(version);
	},
	...boundedRanges((text) => rangeReader("auto")(text.replace(/^\^(?=0\.0\.)/, "~").replace(/^any$/, "*")))
};
// src/project/ecosystems/deno.ts
const deno = versionOnly({
	name: "deno",
	manifests: ["deno.json", "deno.jsonc"]
});
const jsr = versionOnly({
	name: "jsr",
	manifests: ["jsr.json", "jsr.jsonc"]
});
// src/project/ecosystems/dotnet.ts
const dotnet = versionOnly({
	name: "dotnet",
	manifests: ["Directory.Build.props", /\.(?:cs|fs|vb)proj$/],
	async findVersion(files, path) {
		const project = await files.parsed(path);
		const groups = itemsAt(project, ["Project", "PropertyGroup"]);
		const [version, prefix, suffix] = [
			"Version",
			"VersionPrefix",
			"VersionSuffix"
		].map((name) => firstField(project, groups.map((group) => [...group, name])));
		if (version && /^\d/.test(version.text)) return [version];
		return prefix ? [prefix, ...suffix && !suffix.text.includes("$") ? [suffix] : []] : [];
	},
	spell(version, field) {
		const { manifest, keys = [] } = field?.within ?? {};
		if (keys.at(-1) === "VersionSuffix") return version.prerelease.join(".");
		if (keys.at(-1) !== "VersionPrefix") return String(version);
		const hasSuffix = /<VersionSuffix>[^<$]*<\//.test(manifest?.source.text ?? "");
		return version.isPrerelease && !hasSuffix ? void 0 : version.release.version;
	}
});
// src/project/ecosystems/elixir.ts
const elixir = versionOnly({
	name: "elixir",
	manifests: ["mix.exs"],
	findVersion: (files, path) => firstMatch(files, path, /^[^#\n]{0,80}?(?:@version|\bversion:) {1,9}"(\d[^"\s]*)"/m)
});
// src/project/ecosystems/go.ts
function directives(text, verb) {
	const found = [];
	let block;
	for (const line of text.split(/[\r\n]+/)) {
		const words = line.replace(/\/\/.*/, "").replaceAll("\"", "").replace("(", " ( ").trim().split(/\s+/);
		const [keyword, argument] = block ? [block, words[0]] : words;
		if (argument === "(" || argument === ")") block = argument === "(" && words[2] !== ")" ? keyword : void 0;
		else if (keyword === verb && argument) found.push(argument);
	}
	return found;
}
const go = {
	name: "go",
	manifests: ["go.mod"],
	discovery: "with-top",
	tagPrefix: "{path}/v",
	needsTagPrefix: true,
	async findMembers(files, folders) {
		const work = await files.source("go.work");
		if (!work) return void 0;
		const modules = await folders;
		return { folders: directives(work.text, "use").flatMap((path) => normalizePath(path) ?? []).filter((folder) => modules.has(folder) && !isAuxiliaryFolder(folder)) };
	},
	async readManifest(files, path) {
		const source = await files.source(path);
		if (!source) return void 0;
		const [name] = directives(source.text, "module");
		if (!name) throw new FileFault({
			file: path,
			line: void 0
		}, "has no module line. Add one.");
		const [suffix = "", major = "1"] = /[/.]v(\d{1,9})$/.exec(name) ?? [];
		const required = directives(source.text, "require");
		return {
			name,
			shortName: fileNameOf(name.slice(0, name.length - suffix.length)),
			majorInName: Number(major),
			version: void 0,
			versionFields: [],
			isPrivate: false,
			dependencies: required.map((id) => ({
				id,
				kind: "runtime",
				range: void 0
			}))
		};
	},
	readRange: rangeReader("auto")
};
// src/project/ecosystems/maven.ts
const MANIFEST = "pom.xml";
const MAX_PARENTS = 20;
const inProject = (pom, ...keys) => fieldAt(pom, ["project", ...keys]);
const maven = {
	name: "maven",
	manifests: [MANIFEST],
	tagPrefix: "{name}-",
	async findMembers(files, folders) {
		if (!(await files.source(MANIFEST))?.text.includes("<module")) return void 0;
		const candidates = await folders;
		await Promise.all([...candidates].filter((folder) => !isAuxiliaryFolder(folder)).map((folder) => files.source(joinPath(folder, MANIFEST))));
		const members = new Set([""]);
		for (const folder of members) {
			const pom = await files.parsed(joinPath(folder, MANIFEST));
			const owners = [["project"], ...itemsAt(pom, [
				"project",
				"profiles",
				"profile"
			])];
			for (const keys of owners.flatMap((owner) => itemsAt(pom, [
				...owner,
				"modules",
				"module"
			]))) {
				const module = resolvePath(folder, textAt(pom, keys)?.replace(/\/pom\.xml$/, "") ?? "");
				if (module !== void 0 && candidates.has(module)) members.add(module);
			}
		}
		return members.size > 1 ? { folders: [...members].slice(1) } : void 0;
	},
	async readManifest(files, path) {
		const pom = await files.parsed(path);
		if (!pom) return void 0;
		const poms = await withParents(files, pom);
		const artifact = inProject(pom, "artifactId")?.text ?? "";
		const group = (inProject(pom, "groupId") ?? inProject(pom, "parent", "groupId"))?.text ?? "";
		const ownerIndex = poms.findIndex((candidate) => inProject(candidate, "version"));
		const version = resolveProperty(inProject(poms[ownerIndex], "version"), poms);
		const repeats = poms.slice(0, Math.max(ownerIndex, 0)).flatMap((child) => resolveProperty(inProject(child, "parent", "version"), poms) ?? []);
		const parent = ownerIndex === 0 ? itemsAt(pom, ["project", "parent"]) : [];
		const lists = [["project"], ["project", "dependencyManagement"]].flatMap((owner) => itemsAt(pom, [
			...owner,
			"dependencies",
			"dependency"
		]));
		return {
			name: artifact && `${group}:${artifact}`,
			shortName: artifact,
			version: (version && readMavenVersion(version.text)) ?? void 0,
			versionFields: version ? [version, ...repeats] : [],
			versionOwner: version && [version.source.path, ...version.within?.keys ?? []].join(" "),
			isPrivate: inProject(pom, "properties", "maven.deploy.skip")?.text === "true",
			dependencies: [...parent, ...lists].map((keys) => {
				const text = (key) => textAt(pom, [...keys, key]);
				return {
					id: `${text("groupId")?.replace(/^\$\{(?:project\.)?(?:parent\.)?groupId\}$/, group)}:${text("artifactId")}`,
					kind: text("scope") === "test" ? "development" : "runtime",
					range: resolveProperty(fieldAt(pom, [...keys, "version"]), poms)
				};
			})
		};
	},
	...boundedRanges(rangeReader("auto"), mavenSpelling),
	spell: mavenSpelling,
	hasSnapshots: true
};
async function withParents(files, pom) {
	const poms = [pom];
	for (const child of poms) {
		const artifact = inProject(child, "parent", "artifactId")?.text;
		const relative = inProject(child, "parent", "relativePath")?.text ?? "..";
		const place = artifact && relative ? resolvePath(parentOf(child.path), relative) : void 0;
		const parent = place === void 0 ? void 0 : await files.parsed(place.endsWith(".xml") ? place : joinPath(place, MANIFEST));
		if (parent && inProject(parent, "artifactId")?.text === artifact && poms.length < MAX_PARENTS) poms.push(parent);
	}
	return poms;
}
function resolveProperty(field, poms) {
	const [, property] = /^\$\{([^}]*)\}(?:\$\{(?:sha1|changelist)\})*$/.exec(field?.text ?? "") ?? [];
	const value = property ? poms.map((pom) => inProject(pom, "properties", property)).find(isPresent) : field;
	return value?.text.includes("$") ? void 0 : value;
}
const readMavenVersion = (text) => readWrittenVersion(text.replace(/^(\d+\.\d+)-/, "$1.0-"));
function mavenSpelling(version) {
	const [stage] = version.prerelease;
	return stage === void 0 || /^(?:(?:alpha|beta|milestone|rc|cr)\d*|[abm]\d+|snapshot)$/i.test(stage) ? String(version) : void 0;
}
// src/project/ecosystems/gradle.ts
const IN_PROPERTIES = /^[ \t]{0,40}(?:version|VERSION_NAME)[ \t]*[=:][ \t]*(\d\S*)/m;
const IN_SCRIPT = /^[ \t]{0,40}version[ \t=]+["'](\d[^"'$\s]*)["']/m;
const gradle = versionOnly({
	name: "gradle",
	manifests: [
		"gradle.properties",
		"build.gradle.kts",
		"build.gradle"
	],
	findVersion: (files, path) => firstMatch(files, path, path.endsWith(".properties") ? IN_PROPERTIES : IN_SCRIPT),
	readVersion: readMavenVersion,
	spell: mavenSpelling,
	hasSnapshots: true
});
// src/project/ecosystems/helm.ts
const helm = {
	name: "helm",
	manifests: ["Chart.yaml"],
	discovery: "outermost",
	tagPrefix: "{name}-",
	async readManifest(files, path) {
		const chart = await files.parsed(path);
		if (!chart) return void 0;
		const local = itemsAt(chart, ["dependencies"]).filter((keys) => /^(?:file:|$)/.test(textAt(chart, [...keys, "repository"]) ?? ""));
		return {
			name: textAt(chart, ["name"]) ?? "",
			...declaredVersion(fieldAt(chart, ["version"])),
			isPrivate: false,
			dependencies: local.map((keys) => ({
				id: textAt(chart, [...keys, "name"]) ?? "",
				kind: "runtime",
				range: fieldAt(chart, [...keys, "version"])
			}))
		};
	},
	...boundedRanges(rangeReader("auto"))
};
// ../../main/node_modules/jsonc-parser/lib/esm/impl/scanner.js
function createScanner(text, ignoreTrivia = false) {
	const len = text.length;
	let pos = 0, value = "", tokenOffset = 0, token = 16, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0;
	function scanHexDigits(count, exact) {
		let digits = 0;
		let value = 0;
		while (digits < count || !exact) {
			let ch = text.charCodeAt(pos);
			if (ch >= 48 && ch <= 57) value = value * 16 + ch - 48;
			else if (ch >= 65 && ch <= 70) value = value * 16 + ch - 65 + 10;
			else if (ch >= 97 && ch <= 102) value = value * 16 + ch - 97 + 10;
			else break;
			pos++;
			digits++;
		}
		if (digits < count) value = -1;
		return value;
	}
	function setPosition(newPosition) {
		pos = newPosition;
		value = "";
		tokenOffset = 0;
		token = 16;
		scanError = 0;
	}
	function scanNumber() {
		let start = pos;
		if (text.charCodeAt(pos) === 48) pos++;
		else {
			pos++;
			while (pos < text.length && isDigit$2(text.charCodeAt(pos))) pos++;
		}
		if (pos < text.length && text.charCodeAt(pos) === 46) {
			pos++;
			if (pos < text.length && isDigit$2(text.charCodeAt(pos))) {
				pos++;
				while (pos < text.length && isDigit$2(text.charCodeAt(pos))) pos++;
			} else {
				scanError = 3;
				return text.substring(start, pos);
			}
		}
		let end = pos;
		if (pos < text.length && (text.charCodeAt(pos) === 69 || text.charCodeAt(pos) === 101)) {
			pos++;
			if (pos < text.length && text.charCodeAt(pos) === 43 || text.charCodeAt(pos) === 45) pos++;
			if (pos < text.length && isDigit$2(text.charCodeAt(pos))) {
				pos++;
				while (pos < text.length && isDigit$2(text.charCodeAt(pos))) pos++;
				end = pos;
			} else scanError = 3;
		}
		return text.substring(start, end);
	}
	function scanString() {
		let result = "", start = pos;
		while (true) {
			if (pos >= len) {
				result += text.substring(start, pos);
				scanError = 2;
				break;
			}
			const ch = text.charCodeAt(pos);
			if (ch === 34) {
				result += text.substring(start, pos);
				pos++;
				break;
			}
			if (ch === 92) {
				result += text.substring(start, pos);
				pos++;
				if (pos >= len) {
					scanError = 2;
					break;
				}
				switch (text.charCodeAt(pos++)) {
					case 34:
						result += "\"";
						break;
					case 92:
						result += "\\";
						break;
					case 47:
						result += "/";
						break;
					case 98:
						result += "\b";
						break;
					case 102:
						result += "\f";
						break;
					case 110:
						result += "\n";
						break;
					case 114:
						result += "\r";
						break;
					case 116:
						result += "	";
						break;
					case 117:
						const ch3 = scanHexDigits(4, true);
						if (ch3 >= 0) result += String.fromCharCode(ch3);
						else scanError = 4;
						break;
					default: scanError = 5;
				}
				start = pos;
				continue;
			}
			if (ch >= 0 && ch <= 31) {
				if (isLineBreak(ch)) {
					result += text.substring(start, pos);
					scanError = 2;
					break;
				} else scanError = 6;
			}
			pos++;
		}
		return result;
	}
	function scanNext() {
		value = "";
		scanError = 0;
		tokenOffset = pos;
		lineStartOffset = lineNumber;
		prevTokenLineStartOffset = tokenLineStartOffset;
		if (pos >= len) {
			tokenOffset = len;
			return token = 17;
		}
		let code = text.charCodeAt(pos);
		if (isWhiteSpace(code)) {
			do {
				pos++;
				value += String.fromCharCode(code);
				code = text.charCodeAt(pos);
			} while (isWhiteSpace(code));
			return token = 15;
		}
		if (isLineBreak(code)) {
			pos++;
			value += String.fromCharCode(code);
			if (code === 13 && text.charCodeAt(pos) === 10) {
				pos++;
				value += "\n";
			}
			lineNumber++;
			tokenLineStartOffset = pos;
			return token = 14;
		}
		switch (code) {
			case 123:
				pos++;
				return token = 1;
			case 125:
				pos++;
				return token = 2;
			case 91:
				pos++;
				return token = 3;
			case 93:
				pos++;
				return token = 4;
			case 58:
				pos++;
				return token = 6;
			case 44:
				pos++;
				return token = 5;
			case 34:
				pos++;
				value = scanString();
				return token = 10;
			case 47:
				const start = pos - 1;
				if (text.charCodeAt(pos + 1) === 47) {
					pos += 2;
					while (pos < len) {
						if (isLineBreak(text.charCodeAt(pos))) break;
						pos++;
					}
					value = text.substring(start, pos);
					return token = 12;
				}
				if (text.charCodeAt(pos + 1) === 42) {
					pos += 2;
					const safeLength = len - 1;
					let commentClosed = false;
					while (pos < safeLength) {
						const ch = text.charCodeAt(pos);
						if (ch === 42 && text.charCodeAt(pos + 1) === 47) {
							pos += 2;
							commentClosed = true;
							break;
						}
						pos++;
						if (isLineBreak(ch)) {
							if (ch === 13 && text.charCodeAt(pos) === 10) pos++;
							lineNumber++;
							tokenLineStartOffset = pos;
						}
					}
					if (!commentClosed) {
						pos++;
						scanError = 1;
					}
					value = text.substring(start, pos);
					return token = 13;
				}
				value += String.fromCharCode(code);
				pos++;
				return token = 16;
			case 45:
				value += String.fromCharCode(code);
				pos++;
				if (pos === len || !isDigit$2(text.charCodeAt(pos))) return token = 16;
			case 48:
			case 49:
			case 50:
			case 51:
			case 52:
			case 53:
			case 54:
			case 55:
			case 56:
			case 57:
				value += scanNumber();
				return token = 11;
			default:
				while (pos < len && isUnknownContentCharacter(code)) {
					pos++;
					code = text.charCodeAt(pos);
				}
				if (tokenOffset !== pos) {
					value = text.substring(tokenOffset, pos);
					switch (value) {
						case "true": return token = 8;
						case "false": return token = 9;
						case "null": return token = 7;
					}
					return token = 16;
				}
				value += String.fromCharCode(code);
				pos++;
				return token = 16;
		}
	}
	function isUnknownContentCharacter(code) {
		if (isWhiteSpace(code) || isLineBreak(code)) return false;
		switch (code) {
			case 125:
			case 93:
			case 123:
			case 91:
			case 34:
			case 58:
			case 44:
			case 47: return false;
		}
		return true;
	}
	function scanNextNonTrivia() {
		let result;
		do
			result = scanNext();
		while (result >= 12 && result <= 15);
		return result;
	}
	return {
		setPosition,
		getPosition: () => pos,
		scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
		getToken: () => token,
		getTokenValue: () => value,
		getTokenOffset: () => tokenOffset,
		getTokenLength: () => pos - tokenOffset,
		getTokenStartLine: () => lineStartOffset,
		getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
		getTokenError: () => scanError
	};
}
function isWhiteSpace(ch) {
	return ch === 32 || ch === 9;
}
function isLineBreak(ch) {
	return ch === 10 || ch === 13;
}
function isDigit$2(ch) {
	return ch >= 48 && ch <= 57;
}
var CharacterCodes;
(function(CharacterCodes) {
	CharacterCodes[CharacterCodes["lineFeed"] = 10] = "lineFeed";
	CharacterCodes[CharacterCodes["carriageReturn"] = 13] = "carriageReturn";
	CharacterCodes[CharacterCodes["space"] = 32] = "space";
	CharacterCodes[CharacterCodes["_0"] = 48] = "_0";
	CharacterCodes[CharacterCodes["_1"] = 49] = "_1";
	CharacterCodes[CharacterCodes["_2"] = 50] = "_2";
	CharacterCodes[CharacterCodes["_3"] = 51] = "_3";
	CharacterCodes[CharacterCodes["_4"] = 52] = "_4";
	CharacterCodes[CharacterCodes["_5"] = 53] = "_5";
	CharacterCodes[CharacterCodes["_6"] = 54] = "_6";
	CharacterCodes[CharacterCodes["_7"] = 55] = "_7";
	CharacterCodes[CharacterCodes["_8"] = 56] = "_8";
	CharacterCodes[CharacterCodes["_9"] = 57] = "_9";
	CharacterCodes[CharacterCodes["a"] = 97] = "a";
	CharacterCodes[CharacterCodes["b"] = 98] = "b";
	CharacterCodes[CharacterCodes["c"] = 99] = "c";
	CharacterCodes[CharacterCodes["d"] = 100] = "d";
	CharacterCodes[CharacterCodes["e"] = 101] = "e";
	CharacterCodes[CharacterCodes["f"] = 102] = "f";
	CharacterCodes[CharacterCodes["g"] = 103] = "g";
	CharacterCodes[CharacterCodes["h"] = 104] = "h";
	CharacterCodes[CharacterCodes["i"] = 105] = "i";
	CharacterCodes[CharacterCodes["j"] = 106] = "j";
	CharacterCodes[CharacterCodes["k"] = 107] = "k";
	CharacterCodes[CharacterCodes["l"] = 108] = "l";
	CharacterCodes[CharacterCodes["m"] = 109] = "m";
	CharacterCodes[CharacterCodes["n"] = 110] = "n";
	CharacterCodes[CharacterCodes["o"] = 111] = "o";
	CharacterCodes[CharacterCodes["p"] = 112] = "p";
	CharacterCodes[CharacterCodes["q"] = 113] = "q";
	CharacterCodes[CharacterCodes["r"] = 114] = "r";
	CharacterCodes[CharacterCodes["s"] = 115] = "s";
	CharacterCodes[CharacterCodes["t"] = 116] = "t";
	CharacterCodes[CharacterCodes["u"] = 117] = "u";
	CharacterCodes[CharacterCodes["v"] = 118] = "v";
	CharacterCodes[CharacterCodes["w"] = 119] = "w";
	CharacterCodes[CharacterCodes["x"] = 120] = "x";
	CharacterCodes[CharacterCodes["y"] = 121] = "y";
	CharacterCodes[CharacterCodes["z"] = 122] = "z";
	CharacterCodes[CharacterCodes["A"] = 65] = "A";
	CharacterCodes[CharacterCodes["B"] = 66] = "B";
	CharacterCodes[CharacterCodes["C"] = 67] = "C";
	CharacterCodes[CharacterCodes["D"] = 68] = "D";
	CharacterCodes[CharacterCodes["E"] = 69] = "E";
	CharacterCodes[CharacterCodes["F"] = 70] = "F";
	CharacterCodes[CharacterCodes["G"] = 71] = "G";
	CharacterCodes[CharacterCodes["H"] = 72] = "H";
	CharacterCodes[CharacterCodes["I"] = 73] = "I";
	CharacterCodes[CharacterCodes["J"] = 74] = "J";
	CharacterCodes[CharacterCodes["K"] = 75] = "K";
	CharacterCodes[CharacterCodes["L"] = 76] = "L";
	CharacterCodes[CharacterCodes["M"] = 77] = "M";
	CharacterCodes[CharacterCodes["N"] = 78] = "N";
	CharacterCodes[CharacterCodes["O"] = 79] = "O";
	CharacterCodes[CharacterCodes["P"] = 80] = "P";
	CharacterCodes[CharacterCodes["Q"] = 81] = "Q";
	CharacterCodes[CharacterCodes["R"] = 82] = "R";
	CharacterCodes[CharacterCodes["S"] = 83] = "S";
	CharacterCodes[CharacterCodes["T"] = 84] = "T";
	CharacterCodes[CharacterCodes["U"] = 85] = "U";
	CharacterCodes[CharacterCodes["V"] = 86] = "V";
	CharacterCodes[CharacterCodes["W"] = 87] = "W";
	CharacterCodes[CharacterCodes["X"] = 88] = "X";
	CharacterCodes[CharacterCodes["Y"] = 89] = "Y";
	CharacterCodes[CharacterCodes["Z"] = 90] = "Z";
	CharacterCodes[CharacterCodes["asterisk"] = 42] = "asterisk";
	CharacterCodes[CharacterCodes["backslash"] = 92] = "backslash";
	CharacterCodes[CharacterCodes["closeBrace"] = 125] = "closeBrace";
	CharacterCodes[CharacterCodes["closeBracket"] = 93] = "closeBracket";
	CharacterCodes[CharacterCodes["colon"] = 58] = "colon";
	CharacterCodes[CharacterCodes["comma"] = 44] = "comma";
	CharacterCodes[CharacterCodes["dot"] = 46] = "dot";
	CharacterCodes[CharacterCodes["doubleQuote"] = 34] = "doubleQuote";
	CharacterCodes[CharacterCodes["minus"] = 45] = "minus";
	CharacterCodes[CharacterCodes["openBrace"] = 123] = "openBrace";
	CharacterCodes[CharacterCodes["openBracket"] = 91] = "openBracket";
	CharacterCodes[CharacterCodes["plus"] = 43] = "plus";
	CharacterCodes[CharacterCodes["slash"] = 47] = "slash";
	CharacterCodes[CharacterCodes["formFeed"] = 12] = "formFeed";
	CharacterCodes[CharacterCodes["tab"] = 9] = "tab";
})(CharacterCodes || (CharacterCodes = {}));
new Array(20).fill(0).map((_, index) => {
	return " ".repeat(index);
});
const maxCachedValues = 200;
new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\n" + " ".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\r" + " ".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\r\n" + " ".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\n" + "	".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\r" + "	".repeat(index);
}), new Array(maxCachedValues).fill(0).map((_, index) => {
	return "\r\n" + "	".repeat(index);
});
// ../../main/node_modules/jsonc-parser/lib/esm/impl/parser.js
var ParseOptions;
(function(ParseOptions) {
	ParseOptions.DEFAULT = { allowTrailingComma: false };
})(ParseOptions || (ParseOptions = {}));
function parse$3(text, errors = [], options = ParseOptions.DEFAULT) {
	let currentProperty = null;
	let currentParent = [];
	const previousParents = [];
	function onValue(value) {
		if (Array.isArray(currentParent)) currentParent.push(value);
		else if (currentProperty !== null) currentParent[currentProperty] = value;
	}
	visit(text, {
		onObjectBegin: () => {
			const object = {};
			onValue(object);
			previousParents.push(currentParent);
			currentParent = object;
			currentProperty = null;
		},
		onObjectProperty: (name) => {
			currentProperty = name;
		},
		onObjectEnd: () => {
			currentParent = previousParents.pop();
		},
		onArrayBegin: () => {
			const array = [];
			onValue(array);
			previousParents.push(currentParent);
			currentParent = array;
			currentProperty = null;
		},
		onArrayEnd: () => {
			currentParent = previousParents.pop();
		},
		onLiteralValue: onValue,
		onError: (error, offset, length) => {
			errors.push({
				error,
				offset,
				length
			});
		}
	}, options);
	return currentParent[0];
}
function visit(text, visitor, options = ParseOptions.DEFAULT) {
	const _scanner = createScanner(text, false);
	const _jsonPath = [];
	let suppressedCallbacks = 0;
	function toNoArgVisit(visitFunction) {
		return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
	}
	function toOneArgVisit(visitFunction) {
		return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
	}
	function toOneArgVisitWithPath(visitFunction) {
		return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
	}
	function toBeginVisit(visitFunction) {
		return visitFunction ? () => {
			if (suppressedCallbacks > 0) suppressedCallbacks++;
			else if (visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) === false) suppressedCallbacks = 1;
		} : () => true;
	}
	function toEndVisit(visitFunction) {
		return visitFunction ? () => {
			if (suppressedCallbacks > 0) suppressedCallbacks--;
			if (suppressedCallbacks === 0) visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
		} : () => true;
	}
	const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
	const disallowComments = options && options.disallowComments;
	const allowTrailingComma = options && options.allowTrailingComma;
	function scanNext() {
		while (true) {
			const token = _scanner.scan();
			switch (_scanner.getTokenError()) {
				case 4:
					handleError(14);
					break;
				case 5:
					handleError(15);
					break;
				case 3:
					handleError(13);
					break;
				case 1:
					if (!disallowComments) handleError(11);
					break;
				case 2:
					handleError(12);
					break;
				case 6: handleError(16);
			}
			switch (token) {
				case 12:
				case 13:
					if (disallowComments) handleError(10);
					else onComment();
					break;
				case 16:
					handleError(1);
					break;
				case 15:
				case 14: break;
				default: return token;
			}
		}
	}
	function handleError(error, skipUntilAfter = [], skipUntil = []) {
		onError(error);
		if (skipUntilAfter.length + skipUntil.length > 0) {
			let token = _scanner.getToken();
			while (token !== 17) {
				if (skipUntilAfter.indexOf(token) !== -1) {
					scanNext();
					break;
				} else if (skipUntil.indexOf(token) !== -1) break;
				token = scanNext();
			}
		}
	}
	function parseString(isValue) {
		const value = _scanner.getTokenValue();
		if (isValue) onLiteralValue(value);
		else {
			onObjectProperty(value);
			_jsonPath.push(value);
		}
		scanNext();
		return true;
	}
	function parseLiteral() {
		switch (_scanner.getToken()) {
			case 11:
				const tokenValue = _scanner.getTokenValue();
				let value = Number(tokenValue);
				if (isNaN(value)) {
					handleError(2);
					value = 0;
				}
				onLiteralValue(value);
				break;
			case 7:
				onLiteralValue(null);
				break;
			case 8:
				onLiteralValue(true);
				break;
			case 9:
				onLiteralValue(false);
				break;
			default: return false;
		}
		scanNext();
		return true;
	}
	function parseProperty() {
		if (_scanner.getToken() !== 10) {
			handleError(3, [], [2, 5]);
			return false;
		}
		parseString(false);
		if (_scanner.getToken() === 6) {
			onSeparator(":");
			scanNext();
			if (!parseValue()) handleError(4, [], [2, 5]);
		} else handleError(5, [], [2, 5]);
		_jsonPath.pop();
		return true;
	}
	function parseObject() {
		onObjectBegin();
		scanNext();
		let needsComma = false;
		while (_scanner.getToken() !== 2 && _scanner.getToken() !== 17) {
			if (_scanner.getToken() === 5) {
				if (!needsComma) handleError(4, [], []);
				onSeparator(",");
				scanNext();
				if (_scanner.getToken() === 2 && allowTrailingComma) break;
			} else if (needsComma) handleError(6, [], []);
			if (!parseProperty()) handleError(4, [], [2, 5]);
			needsComma = true;
		}
		onObjectEnd();
		if (_scanner.getToken() !== 2) handleError(7, [2], []);
		else scanNext();
		return true;
	}
	function parseArray() {
		onArrayBegin();
		scanNext();
		let isFirstElement = true;
		let needsComma = false;
		while (_scanner.getToken() !== 4 && _scanner.getToken() !== 17) {
			if (_scanner.getToken() === 5) {
				if (!needsComma) handleError(4, [], []);
				onSeparator(",");
				scanNext();
				if (_scanner.getToken() === 4 && allowTrailingComma) break;
			} else if (needsComma) handleError(6, [], []);
			if (isFirstElement) {
				_jsonPath.push(0);
				isFirstElement = false;
			} else _jsonPath[_jsonPath.length - 1]++;
			if (!parseValue()) handleError(4, [], [4, 5]);
			needsComma = true;
		}
		onArrayEnd();
		if (!isFirstElement) _jsonPath.pop();
		if (_scanner.getToken() !== 4) handleError(8, [4], []);
		else scanNext();
		return true;
	}
	function parseValue() {
		switch (_scanner.getToken()) {
			case 3: return parseArray();
			case 1: return parseObject();
			case 10: return parseString(true);
			default: return parseLiteral();
		}
	}
	scanNext();
	if (_scanner.getToken() === 17) {
		if (options.allowEmptyContent) return true;
		handleError(4, [], []);
		return false;
	}
	if (!parseValue()) {
		handleError(4, [], []);
		return false;
	}
	if (_scanner.getToken() !== 17) handleError(9, [], []);
	return true;
}
// ../../main/node_modules/jsonc-parser/lib/esm/main.js
var ScanError;
(function(ScanError) {
	ScanError[ScanError["None"] = 0] = "None";
	ScanError[ScanError["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
	ScanError[ScanError["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
	ScanError[ScanError["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
	ScanError[ScanError["InvalidUnicode"] = 4] = "InvalidUnicode";
	ScanError[ScanError["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
	ScanError[ScanError["InvalidCharacter"] = 6] = "InvalidCharacter";
})(ScanError || (ScanError = {}));
var SyntaxKind;
(function(SyntaxKind) {
	SyntaxKind[SyntaxKind["OpenBraceToken"] = 1] = "OpenBraceToken";
	SyntaxKind[SyntaxKind["CloseBraceToken"] = 2] = "CloseBraceToken";
	SyntaxKind[SyntaxKind["OpenBracketToken"] = 3] = "OpenBracketToken";
	SyntaxKind[SyntaxKind["CloseBracketToken"] = 4] = "CloseBracketToken";
	SyntaxKind[SyntaxKind["CommaToken"] = 5] = "CommaToken";
	SyntaxKind[SyntaxKind["ColonToken"] = 6] = "ColonToken";
	SyntaxKind[SyntaxKind["NullKeyword"] = 7] = "NullKeyword";
	SyntaxKind[SyntaxKind["TrueKeyword"] = 8] = "TrueKeyword";
	SyntaxKind[SyntaxKind["FalseKeyword"] = 9] = "FalseKeyword";
	SyntaxKind[SyntaxKind["StringLiteral"] = 10] = "StringLiteral";
	SyntaxKind[SyntaxKind["NumericLiteral"] = 11] = "NumericLiteral";
	SyntaxKind[SyntaxKind["LineCommentTrivia"] = 12] = "LineCommentTrivia";
	SyntaxKind[SyntaxKind["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
	SyntaxKind[SyntaxKind["LineBreakTrivia"] = 14] = "LineBreakTrivia";
	SyntaxKind[SyntaxKind["Trivia"] = 15] = "Trivia";
	SyntaxKind[SyntaxKind["Unknown"] = 16] = "Unknown";
	SyntaxKind[SyntaxKind["EOF"] = 17] = "EOF";
})(SyntaxKind || (SyntaxKind = {}));
const parse$2 = parse$3;
var ParseErrorCode;
(function(ParseErrorCode) {
	ParseErrorCode[ParseErrorCode["InvalidSymbol"] = 1] = "InvalidSymbol";
	ParseErrorCode[ParseErrorCode["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
	ParseErrorCode[ParseErrorCode["PropertyNameExpected"] = 3] = "PropertyNameExpected";
	ParseErrorCode[ParseErrorCode["ValueExpected"] = 4] = "ValueExpected";
	ParseErrorCode[ParseErrorCode["ColonExpected"] = 5] = "ColonExpected";
	ParseErrorCode[ParseErrorCode["CommaExpected"] = 6] = "CommaExpected";
	ParseErrorCode[ParseErrorCode["CloseBraceExpected"] = 7] = "CloseBraceExpected";
	ParseErrorCode[ParseErrorCode["CloseBracketExpected"] = 8] = "CloseBracketExpected";
	ParseErrorCode[ParseErrorCode["EndOfFileExpected"] = 9] = "EndOfFileExpected";
	ParseErrorCode[ParseErrorCode["InvalidCommentToken"] = 10] = "InvalidCommentToken";
	ParseErrorCode[ParseErrorCode["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
	ParseErrorCode[ParseErrorCode["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
	ParseErrorCode[ParseErrorCode["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
	ParseErrorCode[ParseErrorCode["InvalidUnicode"] = 14] = "InvalidUnicode";
	ParseErrorCode[ParseErrorCode["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
	ParseErrorCode[ParseErrorCode["InvalidCharacter"] = 16] = "InvalidCharacter";
})(ParseErrorCode || (ParseErrorCode = {}));
function printParseErrorCode(code) {
	switch (code) {
		case 1: return "InvalidSymbol";
		case 2: return "InvalidNumberFormat";
		case 3: return "PropertyNameExpected";
		case 4: return "ValueExpected";
		case 5: return "ColonExpected";
		case 6: return "CommaExpected";
		case 7: return "CloseBraceExpected";
		case 8: return "CloseBracketExpected";
		case 9: return "EndOfFileExpected";
		case 10: return "InvalidCommentToken";
		case 11: return "UnexpectedEndOfComment";
		case 12: return "UnexpectedEndOfString";
		case 13: return "UnexpectedEndOfNumber";
		case 14: return "InvalidUnicode";
		case 15: return "InvalidEscapeCharacter";
		case 16: return "InvalidCharacter";
	}
	return "<unknown ParseErrorCode>";
}
// src/project/formats/json.ts
const TOKEN$1 = /(?:[\s,:]|\/\/.*|\/\*[\s\S]*?\*\/)*("[^"\\]*(?:\\.[^"\\]*)*"|[[\]{}]|[^\s,\]}/]+)/y;
const STRUCTURE = /"[^"\\]*(?:\\.[^"\\]*)*"|\/\/.*[\r\n]|\/\*[\s\S]*?\*\/|[[\]{}]/g;
const readJson = (path, text) => {
	const members = new Map();
	const spanOf = (keys) => {
		let span = tokenAt(text, 0);
		for (const key of keys) {
			if (!span || !"[{".includes(text.charAt(span.start))) return void 0;
			const spans = members.get(span.start) ?? membersAt(text, span.start);
			members.set(span.start, spans);
			span = spans.get(key);
		}
		return span && insideQuotes(text, span.start, span.end);
	};
	return {
		data: parseData(path, text),
		spanOf
	};
};
function parseData(path, text) {
	try {
		return JSON.parse(text);
	} catch {
		const isStrict = fileNameOf(path) === "package.json";
		const errors = [];
		const data = parse$2(text, errors, {
			disallowComments: isStrict,
			allowTrailingComma: !isStrict
		});
		const [first] = errors;
		if (!first) return data;
		const cause = printParseErrorCode(first.error).replaceAll(/\B[A-Z]/g, " $&");
		throw syntaxFault(placeAt({
			path,
			text
		}, first.offset), "JSON", cause.toLowerCase());
	}
}
function tokenAt(text, offset) {
	TOKEN$1.lastIndex = offset;
	const length = TOKEN$1.exec(text)?.[1]?.length ?? 0;
	return {
		start: TOKEN$1.lastIndex - length,
		end: TOKEN$1.lastIndex
	};
}
function membersAt(text, opening) {
	const members = new Map();
	const isArray = text[opening] === "[";
	for (let token = tokenAt(text, opening + 1); !"]}".includes(text.charAt(token.start));) {
		const key = isArray ? String(members.size) : JSON.parse(text.slice(token.start, token.end));
		const { start, end } = isArray ? token : tokenAt(text, token.end);
		const span = {
			start,
			end: "[{".includes(text.charAt(start)) ? closingOf(text, start) : end
		};
		members.set(key, span);
		token = tokenAt(text, span.end);
	}
	return members;
}
function closingOf(text, opening) {
	STRUCTURE.lastIndex = opening + 1;
	for (let depth = 1; depth > 0 && STRUCTURE.test(text);) {
		const last = text[STRUCTURE.lastIndex - 1];
		if (last === "[" || last === "{") depth++;
		else if (last === "]" || last === "}") depth--;
	}
	return STRUCTURE.lastIndex;
}
// ../../main/node_modules/smol-toml/dist/error.js
function getLineColFromPtr(string, ptr) {
	let lines = string.slice(0, ptr).split(/\r?\n/);
	return [lines.length, lines.pop().length + 1];
}
function makeCodeBlock(string, line, column) {
	let lines = string.split(/\r?\n/);
	let codeblock = "";
	let numberLen = (Math.log10(line + 1) | 0) + 1;
	for (let i = line - 1; i <= line + 1; i++) {
		let l = lines[i - 1];
		if (!l) continue;
		codeblock += i.toString().padEnd(numberLen, " ");
		codeblock += ":  ";
		codeblock += l;
		codeblock += "\n";
		if (i === line) {
			codeblock += " ".repeat(numberLen + column + 2);
			codeblock += "^\n";
		}
	}
	return codeblock;
}
var TomlError = class TomlError extends Error {
	line;
	column;
	codeblock;
	constructor(message, options) {
		const [line, column] = getLineColFromPtr(options.toml, options.ptr);
		const codeblock = makeCodeBlock(options.toml, line, column);
		super(`Invalid TOML document: ${message}\n\n${codeblock}`, options);
		this.line = line;
		this.column = column;
		this.codeblock = codeblock;
	}
	static x(message, ctx, ptr) {
		throw new TomlError(message, {
			toml: ctx.s,
			ptr: ptr ?? ctx.p
		});
	}
};
// ../../main/node_modules/smol-toml/dist/primitive.js
function parseString(ctx) {
	let startPtr = ctx.p;
	let c = ctx.s.charCodeAt(ctx.p++);
	let first = c;
	let isLiteral = c === 39;
	let isMultiline = c === ctx.s.charCodeAt(ctx.p) && c === ctx.s.charCodeAt(ctx.p + 1);
	if (isMultiline) {
		if ((c = ctx.s.charCodeAt(ctx.p += 2)) === 10) ctx.p++;
		else if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10) ctx.p += 2;
	}
	let parsed = "";
	let sliceStart = ctx.p;
	let state = 0;
	for (; ctx.p < ctx.s.length; ctx.p++) {
		c = ctx.s.charCodeAt(ctx.p);
		if (isMultiline && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10)) state = state && 3;
		else if (c < 32 && c !== 9 || c === 127) TomlError.x("control characters are not allowed in strings", ctx);
		else if ((!state || state === 3) && c === first && (!isMultiline || ctx.s.charCodeAt(ctx.p + 1) === first && ctx.s.charCodeAt(ctx.p + 2) === first)) {
			if (isMultiline) {
				if (ctx.s.charCodeAt(ctx.p + 3) === first) ctx.p++;
				if (ctx.s.charCodeAt(ctx.p + 3) === first) ctx.p++;
			}
			if (!state) {
				let s = ctx.s.slice(sliceStart, ctx.p);
				parsed = parsed ? parsed + s : s;
			}
			ctx.p += isMultiline ? 3 : 1;
			return parsed;
		} else if (!state) {
			if (!isLiteral && c === 92) {
				parsed += ctx.s.slice(sliceStart, sliceStart = ctx.p);
				state = 1;
			}
		} else if (state === 1) {
			if (c === 120 || c === 117 || c === 85) {
				let errPtr = ctx.p++ - 1;
				let value = 0;
				let len = c === 120 ? 2 : c === 117 ? 4 : 8;
				for (let j = 0; j < len; j++, ctx.p++) {
					let hex = ctx.s.charCodeAt(ctx.p);
					let digit = hex >= 48 && hex <= 57 ? hex - 48 : hex >= 65 && hex <= 70 ? hex - 65 + 10 : hex >= 97 && hex <= 102 ? hex - 97 + 10 : -1;
					if (digit < 0) TomlError.x("invalid non-hex character in unicode escape", ctx);
					value = value << 4 | digit;
				}
				if (value < 0 || value > 1114111 || value >= 55296 && value <= 57343) TomlError.x("invalid unicode escape", ctx, errPtr);
				parsed += String.fromCodePoint(value);
				sliceStart = ctx.p--;
				state = 0;
			} else if (isMultiline && (c === 32 || c === 9)) state = 2;
			else {
				if (c === 98) parsed += "\b";
				else if (c === 116) parsed += "	";
				else if (c === 110) parsed += "\n";
				else if (c === 102) parsed += "\f";
				else if (c === 114) parsed += "\r";
				else if (c === 101) parsed += "\x1B";
				else if (c === 34) parsed += "\"";
				else if (c === 92) parsed += "\\";
				else TomlError.x("unrecognised escape sequence", ctx);
				sliceStart = ctx.p + 1;
				state = 0;
			}
		} else if (c !== 32 && c !== 9) {
			if (state === 2) TomlError.x("invalid escape: only line-ending whitespace may be escaped", ctx, sliceStart);
			state = !isLiteral && c === 92 ? 1 : 0;
			sliceStart = ctx.p;
		}
	}
	TomlError.x("unfinished string", ctx, startPtr);
}
// ../../main/node_modules/smol-toml/dist/date.js
let DATE_TIME_RE = /^(\d{4}-\d{2}-\d{2})?[Tt ]?(?:(\d{2}):\d{2}(?::\d{2}(?:\.\d+)?)?)?(Z|z|[-+]\d{2}:\d{2})?$/i;
var TomlDate = class TomlDate extends Date {
	#hasDate = false;
	#hasTime = false;
	#offset = null;
	constructor(date, fasttype, unsafeDelim) {
		let hasDate = true;
		let hasTime = true;
		let offset = "Z";
		let c;
		if (typeof date === "string") {
			if (fasttype) prep: {
				if (fasttype < 3) {
					if (+date.slice(11, 13) > 23) {
						date = "";
						break prep;
					}
					if (fasttype === 2) {
						offset = null;
						date += "Z";
					} else if ((c = date.charCodeAt(date.length - 1)) !== 90 && c !== 122) offset = date.slice(date.length - 6);
					if (unsafeDelim) date = date.slice(0, 10) + "T" + date.slice(11);
				} else if (fasttype === 4) date = +date.slice(0, 2) > 23 ? "" : `0000-01-01T${date}Z`;
				hasDate = fasttype !== 4;
				hasTime = fasttype !== 3;
			}
			else {
				let match = date.match(DATE_TIME_RE);
				if (match) {
					if (!match[1]) {
						hasDate = false;
						date = `0000-01-01T${date}`;
					}
					hasTime = !!match[2];
					hasTime && date[10] === " " && (date = date.replace(" ", "T"));
					if (match[2] && +match[2] > 23) date = "";
					else {
						offset = match[3] || null;
						if (!offset && hasTime) date += "Z";
					}
				} else date = "";
			}
		}
		super(date);
		if (!isNaN(this.getTime())) {
			this.#hasDate = hasDate;
			this.#hasTime = hasTime;
			this.#offset = offset;
		}
	}
	isDateTime() {
		return this.#hasDate && this.#hasTime;
	}
	isLocal() {
		return !this.#hasDate || !this.#hasTime || !this.#offset;
	}
	isDate() {
		return this.#hasDate && !this.#hasTime;
	}
	isTime() {
		return this.#hasTime && !this.#hasDate;
	}
	isValid() {
		return this.#hasDate || this.#hasTime;
	}
	toISOString() {
		let iso = super.toISOString();
		if (this.isDate()) return iso.slice(0, 10);
		if (this.isTime()) return iso.slice(11, 23);
		if (this.#offset === null) return iso.slice(0, -1);
		if (this.#offset === "Z" || this.#offset === "z") return iso;
		let offset = +this.#offset.slice(1, 3) * 60 + +this.#offset.slice(4, 6);
		offset = this.#offset[0] === "-" ? offset : -offset;
		return new Date(this.getTime() - offset * 6e4).toISOString().slice(0, -1) + this.#offset;
	}
	static wrapAsOffsetDateTime(jsDate, offset = "Z") {
		let date = new TomlDate(jsDate);
		date.#offset = offset;
		return date;
	}
	static wrapAsLocalDateTime(jsDate) {
		let date = new TomlDate(jsDate);
		date.#offset = null;
		return date;
	}
	static wrapAsLocalDate(jsDate) {
		let date = new TomlDate(jsDate);
		date.#hasTime = false;
		date.#offset = null;
		return date;
	}
	static wrapAsLocalTime(jsDate) {
		let date = new TomlDate(jsDate);
		date.#hasDate = false;
		date.#offset = null;
		return date;
	}
};
// ../../main/node_modules/smol-toml/dist/extract.js
function isDigit$1(char, base = 10) {
	return base === 16 ? char > 47 && char < 58 || char > 64 && char < 71 || char > 96 && char < 103 : char > 47 && char < 48 + base;
}
function isEndOfValue(char, delim) {
	return char === 32 || char === 9 || char === 10 || char === 13 || delim && (char === delim || char === 44) || char === 35;
}
function extractValue(ctx, end) {
	let errPtr = ctx.p;
	let c = ctx.s.charCodeAt(ctx.p);
	if (c === 91 || c === 123) {
		ctx.d-- || TomlError.x("document contains excessively nested structures. aborting.", ctx);
		let value = c === 91 ? parseArray(ctx) : parseInlineTable(ctx);
		ctx.d++;
		return value;
	}
	if (c === 34 || c === 39) return parseString(ctx);
	if (c === 116) {
		if (ctx.s.charCodeAt(++ctx.p) !== 114 || ctx.s.charCodeAt(++ctx.p) !== 117 || ctx.s.charCodeAt(++ctx.p) !== 101) TomlError.x("invalid value", ctx, errPtr);
		return ctx.p++, true;
	}
	if (c === 102) {
		if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 108 || ctx.s.charCodeAt(++ctx.p) !== 115 || ctx.s.charCodeAt(++ctx.p) !== 101) TomlError.x("invalid value", ctx, errPtr);
		return ctx.p++, false;
	}
	if (c === 43 || c === 45) return parseNumber(ctx, ctx.p, ctx.s.charCodeAt(++ctx.p), 44 - c, end);
	if (ctx.s.charCodeAt(ctx.p + 4) === 45 && ctx.s.charCodeAt(ctx.p + 7) === 45) return parseDate(ctx, c, end);
	if (ctx.s.charCodeAt(ctx.p + 2) === 58) return parseTime(ctx, c, end);
	return parseNumber(ctx, ctx.p, c, 0, end);
}
function parseNumber(ctx, startPtr, startChr, sign, endChr) {
	let c = startChr;
	let state = 0;
	let hasUnderscores = false;
	if (c === 105) {
		if (ctx.s.charCodeAt(++ctx.p) !== 110 || ctx.s.charCodeAt(++ctx.p) !== 102) TomlError.x("invalid value", ctx, startPtr);
		return ctx.p++, (sign || 1) / 0;
	}
	if (c === 110) {
		if (ctx.s.charCodeAt(++ctx.p) !== 97 || ctx.s.charCodeAt(++ctx.p) !== 110) TomlError.x("invalid value", ctx, startPtr);
		return ctx.p++, NaN;
	}
	if (c === 48) {
		if (++ctx.p >= ctx.s.length || isEndOfValue(c = ctx.s.charCodeAt(ctx.p), endChr)) return ctx.bi === true ? 0n : 0;
		if (!sign) {
			if (c === 120) return parseIntegerBaseN(ctx, startPtr, 16, endChr);
			else if (c === 98) return parseIntegerBaseN(ctx, startPtr, 2, endChr);
			else if (c === 111) return parseIntegerBaseN(ctx, startPtr, 8, endChr);
		}
		if (c === 46) state = 2;
		else if (c === 101 || c === 69) state = 4;
		else TomlError.x("illegal leading zero", ctx, startPtr);
	} else if (!isDigit$1(c)) TomlError.x("invalid value", ctx, startPtr);
	while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) {
		if (!state) state = 1;
		if (c === 95) {
			if (!(state & 1)) TomlError.x("illegal underscore", ctx);
			state += 11;
			hasUnderscores = true;
		} else if (state === 1 && c === 46) state = 2;
		else if ((state === 1 || state === 3) && (c === 101 || c === 69)) state = 4;
		else if (state === 4 && (c === 43 || c === 45)) state = 6;
		else if (!isDigit$1(c)) TomlError.x(`illegal character in numeric literal`, ctx);
		else if (state > 9) state -= 11;
		else if (!(state & 1)) state++;
	}
	if (!state) {
		let val = (startChr - 48) * (sign || 1);
		return ctx.bi === true ? BigInt(val) : val;
	}
	if (!(state & 1)) TomlError.x("unfinished numeric value", ctx, startPtr);
	let str = ctx.s.slice(startPtr, ctx.p);
	if (hasUnderscores) str = str.replaceAll("_", "");
	return state > 1 ? parseFloat(str) : parseInteger(ctx, str, 10, startPtr);
}
function parseIntegerBaseN(ctx, startPtr, base, endChr) {
	let c, underscore = 1;
	while (++ctx.p < ctx.s.length && (c = ctx.s.charCodeAt(ctx.p), !isEndOfValue(c, endChr))) if (c === 95) {
		if (underscore & 1) TomlError.x("illegal underscore", ctx);
		underscore = 3;
	} else if (!isDigit$1(c, base)) TomlError.x(`illegal character in numeric literal`, ctx);
	else if (underscore & 1) underscore--;
	if (underscore & 1) TomlError.x("unfinished numeric value", ctx);
	let str = ctx.s.slice(startPtr + 2, ctx.p);
	if (underscore) str = str.replaceAll("_", "");
	return parseInteger(ctx, str, base, startPtr);
}
function parseInteger(ctx, str, base, startPtr) {
	if (ctx.bi !== true) int: {
		let val = parseInt(str, base);
		if (!Number.isSafeInteger(val)) {
			if (ctx.bi) break int;
			TomlError.x("integer value cannot be represented losslessly", ctx, startPtr);
		}
		return val;
	}
	return base === 10 ? BigInt(str) : BigInt((base === 2 ? "0b" : base === 8 ? "0o" : "0x") + str);
}
function parseDate(ctx, c, endChr) {
	let startPtr = ctx.p++, unsafeSeparator;
	if (!isDigit$1(c) || !isDigit$1(ctx.s.charCodeAt(ctx.p++)) || !isDigit$1(ctx.s.charCodeAt(ctx.p++)) || !isDigit$1(ctx.s.charCodeAt(ctx.p++))) return parseNumber(ctx, ctx.p = startPtr, c, 0, endChr);
	ctx.p += 5;
	if (!isDigit$1(ctx.s.charCodeAt(ctx.p++))) TomlError.x("invalid date-time: date part is malformed", ctx, startPtr);
	if (ctx.p >= ctx.s.length || ((c = ctx.s.charCodeAt(ctx.p)) !== 32 || (unsafeSeparator = true, !isDigit$1(ctx.s.charCodeAt(ctx.p + 1)))) && c !== 84 && c !== 116) return readDate(ctx, ctx.s.slice(startPtr, ctx.p), 3, false, startPtr);
	if (ctx.s.charCodeAt(ctx.p += 3) !== 58) TomlError.x("invalid date-time: time part is malformed", ctx, startPtr);
	if (ctx.s.charCodeAt(ctx.p += 3) === 58) ctx.p += 3;
	if (ctx.s.charCodeAt(ctx.p) === 46) while (isDigit$1(ctx.s.charCodeAt(++ctx.p)));
	if (c = ctx.s.charCodeAt(ctx.p)) {
		if (c === 90 || c === 122) return readDate(ctx, ctx.s.slice(startPtr, ++ctx.p), 1, unsafeSeparator, startPtr, "[+00:00]");
		if (c === 43 || c === 45) return readDate(ctx, ctx.s.slice(startPtr, ctx.p += 6), 1, unsafeSeparator, startPtr, !ctx.ld && "[" + ctx.s.slice(ctx.p - 6, ctx.p) + "]");
	}
	return readDate(ctx, ctx.s.slice(startPtr, ctx.p), 2, unsafeSeparator, startPtr);
}
function parseTime(ctx, c, endChr) {
	let start = ctx.p;
	if (!isDigit$1(c) || !isDigit$1(ctx.s.charCodeAt(++ctx.p))) return parseNumber(ctx, --ctx.p, c, 0, endChr);
	if (ctx.s.charCodeAt(ctx.p += 4) === 58) ctx.p += 3;
	if (ctx.s.charCodeAt(ctx.p) === 46) while (isDigit$1(ctx.s.charCodeAt(++ctx.p)));
	return readDate(ctx, ctx.s.slice(start, ctx.p), 4, false, start);
}
function readDate(ctx, str, type, unsafeDelim, errPtr, temporalSuffix) {
	if (ctx.ld) {
		let date = new TomlDate(str, type, unsafeDelim);
		if (!date.isValid()) TomlError.x("invalid date", ctx, errPtr);
		return date;
	}
	try {
		if (temporalSuffix) str += temporalSuffix;
		switch (type) {
			case 1: return Temporal.ZonedDateTime.from(str);
			case 2: return Temporal.PlainDateTime.from(str);
			case 3: return Temporal.PlainDate.from(str);
			case 4: return Temporal.PlainTime.from(str);
		}
	} catch (e) {
		TomlError.x(e instanceof Error ? e.message : "" + e, ctx, errPtr);
	}
}
// ../../main/node_modules/smol-toml/dist/util.js
function skipComment(ctx) {
	for (; ctx.p < ctx.s.length; ctx.p++) {
		let c = ctx.s.charCodeAt(ctx.p);
		if (c === 10) break;
		if (c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10) {
			ctx.p++;
			break;
		}
		if (c < 32 && c !== 9 || c === 127) TomlError.x("control characters are not allowed in comments", ctx);
	}
}
function skipVoid(ctx, banNewLines, banComments) {
	let c;
	while (ctx.p < ctx.s.length) {
		while (ctx.p < ctx.s.length && ((c = ctx.s.charCodeAt(ctx.p)) === 32 || c === 9 || !banNewLines && (c === 10 || c === 13 && ctx.s.charCodeAt(ctx.p + 1) === 10))) ctx.p++;
		if (banComments || c !== 35) break;
		skipComment(ctx);
	}
}
// ../../main/node_modules/smol-toml/dist/struct.js
function parseKey(ctx, end = 61) {
	let startPtr;
	let state = 0;
	let parsed = [];
	let sliceStart;
	let c = ctx.s.charCodeAt(startPtr = ctx.p);
	do
		if (c === end) {
			if (!state) TomlError.x("unexpected end of key", ctx);
			if (state === 1) parsed.push(ctx.s.slice(sliceStart, ctx.p));
			return ctx.p++, parsed;
		} else if (c === 46) {
			if (!state) TomlError.x("illegal empty bare key", ctx);
			if (state === 1) parsed.push(ctx.s.slice(sliceStart, ctx.p));
			state = 0;
		} else if (!state && (c === 34 || c === 39)) {
			if (c === ctx.s.charCodeAt(ctx.p + 1) && c === ctx.s.charCodeAt(ctx.p + 2)) TomlError.x("illegal quoted key: multiline strings are not allowed", ctx);
			parsed.push(parseString(ctx));
			state = 2;
			ctx.p--;
		} else if (c === 32 || c === 9) {
			if (state === 1) {
				parsed.push(ctx.s.slice(sliceStart, ctx.p));
				state = 2;
			}
		} else if (state === 2 || c < 48 && c !== 45 || c > 57 && c < 65 || c > 90 && c < 97 && c !== 95 || c > 122) TomlError.x("illegal character in key", ctx);
		else if (!state) {
			state = 1;
			sliceStart = ctx.p;
		}
	while (c = ctx.s.charCodeAt(++ctx.p));
	TomlError.x("incomplete key-value: cannot find end of key", ctx, startPtr);
}
function parseInlineTable(ctx) {
	let startPtr = ctx.p++;
	let res = Object.create(null);
	let seen = new Set();
	let c;
	while (ctx.p < ctx.s.length) {
		skipVoid(ctx);
		if ((c = ctx.s.charCodeAt(ctx.p)) === 125) {
			ctx.p++;
			return res;
		}
		let k;
		let t = res;
		let hasOwn = false;
		let errPtr = ctx.p;
		let key = parseKey(ctx);
		for (let i = 0; i < key.length; i++) {
			if (i) t = hasOwn ? t[k] : t[k] = Object.create(null);
			k = key[i];
			if ((hasOwn = Object.hasOwn(t, k)) && (typeof t[k] !== "object" || seen.has(t[k]))) TomlError.x("trying to redefine an already defined value", ctx, errPtr);
			let unsafe = k === "__proto__";
			if (ctx.uk && (unsafe || k === "constructor")) {
				t = ctx.uk !== 1 && TomlError.x("document contains an unsafe property", ctx, errPtr);
				break;
			}
			if (!hasOwn && unsafe) Object.defineProperty(t, k, {
				enumerable: true,
				configurable: true,
				writable: true
			});
		}
		if (hasOwn) TomlError.x("trying to redefine an already defined value", ctx, errPtr);
		skipVoid(ctx, true, true);
		let value = extractValue(ctx, 125);
		if (t && typeof (t[k] = value) === "object") seen.add(value);
		skipVoid(ctx);
		if ((c = ctx.s.charCodeAt(ctx.p++)) === 125) return res;
		if (c !== 44) TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
	}
	TomlError.x("unfinished table", ctx, startPtr);
}
function parseArray(ctx) {
	let startPtr = ctx.p++;
	let res = [];
	let c;
	while (ctx.p < ctx.s.length) {
		skipVoid(ctx);
		if ((c = ctx.s.charCodeAt(ctx.p)) === 93) {
			ctx.p++;
			return res;
		}
		res.push(extractValue(ctx, 93));
		skipVoid(ctx);
		if ((c = ctx.s.charCodeAt(ctx.p++)) === 93) return res;
		if (c !== 44) TomlError.x("expected comma or end of structure", ctx, ctx.p - 1);
	}
	TomlError.x("unfinished array", ctx, startPtr);
}
// ../../main/node_modules/smol-toml/dist/parse.js
function peekTable(ctx, key, table, meta, type) {
	let t = table;
	let m = meta;
	let k;
	let hasOwn = false;
	let state;
	for (let i = 0; i < key.length; i++) {
		if (i) {
			t = hasOwn ? t[k] : t[k] = Object.create(null);
			m = (state = m[k]).c;
			if (type === 0 && (state.t === 1 || state.t === 2)) return null;
			if (state.t === 2) {
				let l = t.length - 1;
				t = t[l];
				m = m[l].c;
			}
		}
		k = key[i];
		if ((hasOwn = Object.hasOwn(t, k)) && m[k]?.t === 0 && m[k]?.d) return null;
		if (!hasOwn) {
			let unsafe = k === "__proto__";
			if (ctx.uk && (unsafe || k === "constructor")) return false;
			if (unsafe) {
				Object.defineProperty(t, k, {
					enumerable: true,
					configurable: true,
					writable: true
				});
				Object.defineProperty(m, k, {
					enumerable: true,
					configurable: true,
					writable: true
				});
			}
			m[k] = {
				t: i < key.length - 1 && type === 2 ? 3 : type,
				d: false,
				i: 0,
				c: Object.create(null)
			};
		}
	}
	state = m[k];
	if (state.t !== type && !(type === 1 && state.t === 3)) return null;
	if (type === 2) {
		if (!state.d) {
			state.d = true;
			t[k] = [];
		}
		t[k].push(t = Object.create(null));
		state.c[state.i++] = state = {
			t: 1,
			d: false,
			i: 0,
			c: Object.create(null)
		};
	}
	if (state.d) return null;
	state.d = true;
	if (type === 1) t = hasOwn ? t[k] : t[k] = Object.create(null);
	else if (type === 0 && hasOwn) return null;
	return [
		k,
		t,
		state.c
	];
}
function validateTablePeek(ctx, peek, ptr) {
	if (peek === null || ctx.uk === 2) TomlError.x(peek === null ? "trying to redefine an already defined table or value" : "document contains an unsafe property", ctx, ptr);
}
function parse$1(toml, options = {}) {
	let ctx = {
		s: toml,
		p: 0,
		d: options.maxDepth ?? 1e3,
		bi: options.integersAsBigInt ?? false,
		ld: options.useLegacyDate ?? true,
		uk: options.unsafeKeyBehaviour === "throw" ? 2 : options.unsafeKeyBehaviour === "drop" ? 1 : 0
	};
	let res = Object.create(null);
	let meta = Object.create(null);
	let tmp;
	let skipping = false;
	let tbl = res;
	let m = meta;
	if (toml.charCodeAt(0) === 65279) ctx.p++;
	skipVoid(ctx);
	while (ctx.p < toml.length) {
		if (toml.charCodeAt(ctx.p) === 91) {
			let isTableArray = toml.charCodeAt(++ctx.p) === 91;
			tmp = ctx.p += +isTableArray;
			skipping = false;
			let k = parseKey(ctx, 93);
			if (isTableArray) {
				if (toml.charCodeAt(ctx.p) !== 93) TomlError.x("expected end of table array declaration", ctx);
				ctx.p++;
			}
			let p = peekTable(ctx, k, res, meta, isTableArray ? 2 : 1);
			if (!p) {
				validateTablePeek(ctx, p, tmp);
				skipping = true;
			} else {
				m = p[2];
				tbl = p[1];
			}
		} else {
			tmp = ctx.p;
			let p = peekTable(ctx, parseKey(ctx), tbl, m, 0);
			if (!p && !skipping) validateTablePeek(ctx, p, tmp);
			skipVoid(ctx, true, true);
			let v = extractValue(ctx, void 0);
			if (p && !skipping) p[1][p[0]] = v;
		}
		skipVoid(ctx, true);
		if (ctx.p < toml.length && (tmp = toml.charCodeAt(ctx.p)) !== 10 && (tmp !== 13 || toml.charCodeAt(ctx.p + 1) !== 10)) TomlError.x("each key-value declaration must be followed by an end-of-line", ctx);
		skipVoid(ctx);
	}
	return res;
}
"".isWellFormed;
// ../../main/node_modules/eslint-visitor-keys/lib/visitor-keys.js
const KEYS$1 = {
	ArrayExpression: ["elements"],
	ArrayPattern: ["elements"],
	ArrowFunctionExpression: ["params", "body"],
	AssignmentExpression: ["left", "right"],
	AssignmentPattern: ["left", "right"],
	AwaitExpression: ["argument"],
	BinaryExpression: ["left", "right"],
	BlockStatement: ["body"],
	BreakStatement: ["label"],
	CallExpression: ["callee", "arguments"],
	CatchClause: ["param", "body"],
	ChainExpression: ["expression"],
	ClassBody: ["body"],
	ClassDeclaration: [
		"id",
		"superClass",
		"body"
	],
	ClassExpression: [
		"id",
		"superClass",
		"body"
	],
	ConditionalExpression: [
		"test",
		"consequent",
		"alternate"
	],
	ContinueStatement: ["label"],
	DebuggerStatement: [],
	DoWhileStatement: ["body", "test"],
	EmptyStatement: [],
	ExperimentalRestProperty: ["argument"],
	ExperimentalSpreadProperty: ["argument"],
	ExportAllDeclaration: [
		"exported",
		"source",
		"attributes"
	],
	ExportDefaultDeclaration: ["declaration"],
	ExportNamedDeclaration: [
		"declaration",
		"specifiers",
		"source",
		"attributes"
	],
	ExportSpecifier: ["local", "exported"],
	ExpressionStatement: ["expression"],
	ForInStatement: [
		"left",
		"right",
		"body"
	],
	ForOfStatement: [
		"left",
		"right",
		"body"
	],
	ForStatement: [
		"init",
		"test",
		"update",
		"body"
	],
	FunctionDeclaration: [
		"id",
		"params",
		"body"
	],
	FunctionExpression: [
		"id",
		"params",
		"body"
	],
	Identifier: [],
	IfStatement: [
		"test",
		"consequent",
		"alternate"
	],
	ImportAttribute: ["key", "value"],
	ImportDeclaration: [
		"specifiers",
		"source",
		"attributes"
	],
	ImportDefaultSpecifier: ["local"],
	ImportExpression: ["source", "options"],
	ImportNamespaceSpecifier: ["local"],
	ImportSpecifier: ["imported", "local"],
	JSXAttribute: ["name", "value"],
	JSXClosingElement: ["name"],
	JSXClosingFragment: [],
	JSXElement: [
		"openingElement",
		"children",
		"closingElement"
	],
	JSXEmptyExpression: [],
	JSXExpressionContainer: ["expression"],
	JSXFragment: [
		"openingFragment",
		"children",
		"closingFragment"
	],
	JSXIdentifier: [],
	JSXMemberExpression: ["object", "property"],
	JSXNamespacedName: ["namespace", "name"],
	JSXOpeningElement: ["name", "attributes"],
	JSXOpeningFragment: [],
	JSXSpreadAttribute: ["argument"],
	JSXSpreadChild: ["expression"],
	JSXText: [],
	LabeledStatement: ["label", "body"],
	Literal: [],
	LogicalExpression: ["left", "right"],
	MemberExpression: ["object", "property"],
	MetaProperty: ["meta", "property"],
	MethodDefinition: ["key", "value"],
	NewExpression: ["callee", "arguments"],
	ObjectExpression: ["properties"],
	ObjectPattern: ["properties"],
	PrivateIdentifier: [],
	Program: ["body"],
	Property: ["key", "value"],
	PropertyDefinition: ["key", "value"],
	RestElement: ["argument"],
	ReturnStatement: ["argument"],
	SequenceExpression: ["expressions"],
	SpreadElement: ["argument"],
	StaticBlock: ["body"],
	Super: [],
	SwitchCase: ["test", "consequent"],
	SwitchStatement: ["discriminant", "cases"],
	TaggedTemplateExpression: ["tag", "quasi"],
	TemplateElement: [],
	TemplateLiteral: ["quasis", "expressions"],
	ThisExpression: [],
	ThrowStatement: ["argument"],
	TryStatement: [
		"block",
		"handler",
		"finalizer"
	],
	UnaryExpression: ["argument"],
	UpdateExpression: ["argument"],
	VariableDeclaration: ["declarations"],
	VariableDeclarator: ["id", "init"],
	WhileStatement: ["test", "body"],
	WithStatement: ["object", "body"],
	YieldExpression: ["argument"]
};
const NODE_TYPES = Object.keys(KEYS$1);
for (const type of NODE_TYPES) Object.freeze(KEYS$1[type]);
Object.freeze(KEYS$1);
// ../../main/node_modules/eslint-visitor-keys/lib/index.js
function unionWith(additionalKeys) {
	const retv = Object.assign({}, KEYS$1);
	for (const type of Object.keys(additionalKeys)) if (Object.hasOwn(retv, type)) {
		const keys = new Set(additionalKeys[type]);
		for (const key of retv[type]) keys.add(key);
		retv[type] = Object.freeze(Array.from(keys));
	} else retv[type] = Object.freeze(Array.from(additionalKeys[type]));
	return Object.freeze(retv);
}
// ../../main/node_modules/toml-eslint-parser/lib/index.mjs
function last(arr) {
	return arr[arr.length - 1] ?? null;
}
function toKeyName(node) {
	return node.type === "TOMLBare" ? node.name : node.value;
}
var TOMLVerImpl = class {
	constructor(major, minor) {
		this.major = major;
		this.minor = minor;
	}
	lt(major, minor) {
		return this.major < major || this.major === major && this.minor < minor;
	}
	gte(major, minor) {
		return this.major > major || this.major === major && this.minor >= minor;
	}
};
const TOML_VERSION_1_0 = new TOMLVerImpl(1, 0);
const TOML_VERSION_1_1 = new TOMLVerImpl(1, 1);
const DEFAULT_TOML_VERSION = TOML_VERSION_1_1;
const SUPPORTED_TOML_VERSIONS = {
	"1.0": TOML_VERSION_1_0,
	"1.0.0": TOML_VERSION_1_0,
	"1.1": TOML_VERSION_1_1,
	"1.1.0": TOML_VERSION_1_1,
	latest: TOML_VERSION_1_1,
	next: TOML_VERSION_1_1
};
function getTOMLVer(v) {
	return v && SUPPORTED_TOML_VERSIONS[v] || DEFAULT_TOML_VERSION;
}
const MESSAGES = {
	"unterminated-string": "Unterminated string constant",
	"unterminated-table-key": "Unterminated table-key",
	"unterminated-array": "Unterminated array",
	"unterminated-inline-table": "Unterminated inline table",
	"missing-key": "Empty bare keys are not allowed",
	"missing-newline": "Must be a newline",
	"missing-equals-sign": "Expected equal (=) token",
	"missing-value": "Unspecified values are invalid",
	"missing-comma": "Expected comma (,) token",
	"dupe-keys": "Defining a key multiple times is invalid",
	"unexpected-char": "Unexpected character",
	"unexpected-token": "Unexpected token",
	"invalid-control-character": "Control characters (codes < 0x1f and 0x7f) are not allowed",
	"invalid-comment-character": "Invalid code point {{cp}} within comments",
	"invalid-key-value-newline": "The key, equals sign, and value must be on the same line",
	"invalid-inline-table-newline": "No newlines are allowed between the curly braces unless they are valid within a value",
	"invalid-underscore": "Underscores are allowed between digits",
	"invalid-space": "Unexpected spaces",
	"invalid-three-quotes": "Three or more quotes are not permitted",
	"invalid-date": "Unexpected invalid date",
	"invalid-time": "Unexpected invalid time",
	"invalid-leading-zero": "Leading zeros are not allowed",
	"invalid-trailing-comma-in-inline-table": "Trailing comma is not permitted in an inline table",
	"invalid-char-in-escape-sequence": "Invalid character in escape sequence",
	"invalid-consecutive-dots-in-key": "Consecutive dots are not permitted in keys",
	"invalid-code-point": "Invalid code point {{cp}}",
	"invalid-trailing-dot-in-key": "Keys cannot end with a dot",
	"invalid-leading-dot-in-key": "Keys cannot start with a dot"
};
function getMessage(code, data) {
	if (data) return MESSAGES[code].replace(/\{\{(.*?)\}\}/gu, (_, name$2) => {
		if (name$2 in data) return data[name$2];
		return `{{${name$2}}}`;
	});
	return MESSAGES[code];
}
var ParseError = class extends SyntaxError {
	constructor(code, offset, line, column, data) {
		super(getMessage(code, data));
		this.index = offset;
		this.lineNumber = line;
		this.column = column;
	}
};
const CodePoint = {
	EOF: -1,
	NULL: 0,
	SOH: 1,
	BACKSPACE: 8,
	TABULATION: 9,
	LINE_FEED: 10,
	FORM_FEED: 12,
	CARRIAGE_RETURN: 13,
	ESCAPE: 27,
	SO: 14,
	US: 31,
	SPACE: 32,
	QUOTATION_MARK: 34,
	HASH: 35,
	SINGLE_QUOTE: 39,
	PLUS_SIGN: 43,
	COMMA: 44,
	DASH: 45,
	DOT: 46,
	DIGIT_0: 48,
	DIGIT_1: 49,
	DIGIT_2: 50,
	DIGIT_3: 51,
	DIGIT_7: 55,
	DIGIT_9: 57,
	COLON: 58,
	EQUALS_SIGN: 61,
	LATIN_CAPITAL_A: 65,
	LATIN_CAPITAL_E: 69,
	LATIN_CAPITAL_F: 70,
	LATIN_CAPITAL_T: 84,
	LATIN_CAPITAL_U: 85,
	LATIN_CAPITAL_Z: 90,
	LEFT_BRACKET: 91,
	BACKSLASH: 92,
	RIGHT_BRACKET: 93,
	UNDERSCORE: 95,
	LATIN_SMALL_A: 97,
	LATIN_SMALL_B: 98,
	LATIN_SMALL_E: 101,
	LATIN_SMALL_F: 102,
	LATIN_SMALL_I: 105,
	LATIN_SMALL_L: 108,
	LATIN_SMALL_N: 110,
	LATIN_SMALL_O: 111,
	LATIN_SMALL_R: 114,
	LATIN_SMALL_S: 115,
	LATIN_SMALL_T: 116,
	LATIN_SMALL_U: 117,
	LATIN_SMALL_X: 120,
	LATIN_SMALL_Z: 122,
	LEFT_BRACE: 123,
	RIGHT_BRACE: 125,
	TILDE: 126,
	DELETE: 127,
	PAD: 128,
	SUPERSCRIPT_TWO: 178,
	SUPERSCRIPT_THREE: 179,
	SUPERSCRIPT_ONE: 185,
	VULGAR_FRACTION_ONE_QUARTER: 188,
	VULGAR_FRACTION_THREE_QUARTERS: 190,
	LATIN_CAPITAL_LETTER_A_WITH_GRAVE: 192,
	LATIN_CAPITAL_LETTER_O_WITH_DIAERESIS: 214,
	LATIN_CAPITAL_LETTER_O_WITH_STROKE: 216,
	LATIN_SMALL_LETTER_O_WITH_DIAERESIS: 246,
	LATIN_SMALL_LETTER_O_WITH_STROKE: 248,
	GREEK_SMALL_REVERSED_DOTTED_LUNATE_SIGMA_SYMBOL: 891,
	GREEK_CAPITAL_LETTER_YOT: 895,
	CP_1FFF: 8191,
	ZERO_WIDTH_NON_JOINER: 8204,
	ZERO_WIDTH_JOINER: 8205,
	UNDERTIE: 8255,
	CHARACTER_TIE: 8256,
	SUPERSCRIPT_ZERO: 8304,
	CP_218F: 8591,
	CIRCLED_DIGIT_ONE: 9312,
	NEGATIVE_CIRCLED_DIGIT_ZERO: 9471,
	GLAGOLITIC_CAPITAL_LETTER_AZU: 11264,
	CP_2FEF: 12271,
	IDEOGRAPHIC_COMMA: 12289,
	CP_D7FF: 55295,
	CP_E000: 57344,
	CJK_COMPATIBILITY_IDEOGRAPH_F900: 63744,
	ARABIC_LIGATURE_SALAAMUHU_ALAYNAA: 64975,
	ARABIC_LIGATURE_SALLA_USED_AS_KORANIC_STOP_SIGN_ISOLATED_FORM: 65008,
	REPLACEMENT_CHARACTER: 65533,
	LINEAR_B_SYLLABLE_B008_A: 65536,
	CP_EFFFF: 983039,
	CP_10FFFF: 1114111
};
function isControl(cp) {
	return cp >= CodePoint.NULL && cp <= CodePoint.US;
}
function isWhitespace(cp) {
	return cp === CodePoint.TABULATION || cp === CodePoint.SPACE;
}
function isEOL(cp) {
	return cp === CodePoint.LINE_FEED || cp === CodePoint.CARRIAGE_RETURN;
}
function isUpperLetter(cp) {
	return cp >= CodePoint.LATIN_CAPITAL_A && cp <= CodePoint.LATIN_CAPITAL_Z;
}
function isLowerLetter(cp) {
	return cp >= CodePoint.LATIN_SMALL_A && cp <= CodePoint.LATIN_SMALL_Z;
}
function isLetter(cp) {
	return isLowerLetter(cp) || isUpperLetter(cp);
}
function isDigit(cp) {
	return cp >= CodePoint.DIGIT_0 && cp <= CodePoint.DIGIT_9;
}
function isHexDig(cp) {
	return isDigit(cp) || cp >= CodePoint.LATIN_SMALL_A && cp <= CodePoint.LATIN_SMALL_F || cp >= CodePoint.LATIN_CAPITAL_A && cp <= CodePoint.LATIN_CAPITAL_F;
}
function isOctalDig(cp) {
	return cp >= CodePoint.DIGIT_0 && cp <= CodePoint.DIGIT_7;
}
function isUnicodeScalarValue(cp) {
	return cp >= 0 && cp <= 55295 || cp >= 57344 && cp <= 1114111;
}
function sortedLastIndex(array, value) {
	let low = 0;
	let high = array.length;
	while (low < high) {
		const mid = low + high >>> 1;
		const val = array[mid];
		if (val === value) return mid + 1;
		if (val < value) low = mid + 1;
		else high = mid;
	}
	return low;
}
var Locations = class {
	constructor() {
		this.offsets = [];
	}
	addOffset(offset) {
		for (let i = this.offsets.length - 1; i >= 0; i--) {
			const element = this.offsets[i];
			if (element === offset) return;
			if (element < offset) break;
		}
		this.offsets.push(offset);
	}
	getLocFromIndex(offset) {
		const line = sortedLastIndex(this.offsets, offset) + 1;
		return {
			line,
			column: offset - (line === 1 ? 0 : this.offsets[line - 2])
		};
	}
};
var CodePointIterator = class {
	constructor(text) {
		this.locs = new Locations();
		this.lastCodePoint = CodePoint.NULL;
		this.start = -1;
		this.end = 0;
		this.text = text;
	}
	next() {
		if (this.lastCodePoint === CodePoint.EOF) return CodePoint.EOF;
		return this.lastCodePoint = this.moveAt(this.end);
	}
	getLocFromIndex(index) {
		return this.locs.getLocFromIndex(index);
	}
	eat(cp) {
		if (this.text.codePointAt(this.end) === cp) {
			this.next();
			return true;
		}
		return false;
	}
	moveAt(offset) {
		this.start = this.end = offset;
		const cp = this.text.codePointAt(this.start) ?? CodePoint.EOF;
		if (cp === CodePoint.EOF) {
			this.end = this.start;
			return cp;
		}
		this.end += cp >= 65536 ? 2 : 1;
		if (cp === CodePoint.LINE_FEED) this.locs.addOffset(this.end);
		else if (cp === CodePoint.CARRIAGE_RETURN) {
			if (this.text.codePointAt(this.end) === CodePoint.LINE_FEED) {
				this.end++;
				this.locs.addOffset(this.end);
			}
			return CodePoint.LINE_FEED;
		}
		return cp;
	}
};
const HAS_BIGINT = typeof BigInt !== "undefined";
const RADIX_PREFIXES = {
	16: "0x",
	10: "",
	8: "0o",
	2: "0b"
};
const ESCAPES_1_0 = {
	[CodePoint.QUOTATION_MARK]: CodePoint.QUOTATION_MARK,
	[CodePoint.BACKSLASH]: CodePoint.BACKSLASH,
	[CodePoint.LATIN_SMALL_B]: CodePoint.BACKSPACE,
	[CodePoint.LATIN_SMALL_F]: CodePoint.FORM_FEED,
	[CodePoint.LATIN_SMALL_N]: CodePoint.LINE_FEED,
	[CodePoint.LATIN_SMALL_R]: CodePoint.CARRIAGE_RETURN,
	[CodePoint.LATIN_SMALL_T]: CodePoint.TABULATION
};
const ESCAPES_LATEST = {
	...ESCAPES_1_0,
	[CodePoint.LATIN_SMALL_E]: CodePoint.ESCAPE
};
var Tokenizer = class {
	constructor(text, parserOptions) {
		this.backCode = false;
		this.lastCodePoint = CodePoint.NULL;
		this.state = "DATA";
		this.token = null;
		this.tokenStart = -1;
		this.valuesEnabled = false;
		this.text = text;
		this.parserOptions = parserOptions || {};
		this.codePointIterator = new CodePointIterator(text);
		this.tomlVersion = getTOMLVer(this.parserOptions.tomlVersion);
		this.ESCAPES = this.tomlVersion.gte(1, 1) ? ESCAPES_LATEST : ESCAPES_1_0;
	}
	get start() {
		return this.codePointIterator.start;
	}
	get end() {
		return this.codePointIterator.end;
	}
	getLocFromIndex(index) {
		return this.codePointIterator.getLocFromIndex(index);
	}
	reportParseError(code, data) {
		const offset = this.codePointIterator.start;
		const loc = this.codePointIterator.getLocFromIndex(offset);
		throw new ParseError(code, offset, loc.line, loc.column, data);
	}
	nextToken() {
		let token = this.token;
		if (token != null) {
			this.token = null;
			return token;
		}
		let cp = this.lastCodePoint;
		while (cp !== CodePoint.EOF && !this.token) {
			cp = this.nextCode();
			const nextState = this[this.state](cp);
			if (!nextState) throw new Error(`Unknown error: pre state=${this.state}`);
			this.state = nextState;
		}
		token = this.token;
		this.token = null;
		return token;
	}
	nextCode() {
		if (this.lastCodePoint === CodePoint.EOF) return CodePoint.EOF;
		if (this.backCode) {
			this.backCode = false;
			return this.lastCodePoint;
		}
		return this.lastCodePoint = this.codePointIterator.next();
	}
	eatCode(cp) {
		if (this.lastCodePoint === CodePoint.EOF) return false;
		if (this.backCode) {
			if (this.lastCodePoint === cp) {
				this.backCode = false;
				return true;
			}
			return false;
		}
		return this.codePointIterator.eat(cp);
	}
	moveAt(loc) {
		if (this.backCode) this.backCode = false;
		this.lastCodePoint = this.codePointIterator.moveAt(loc);
	}
	back(state) {
		this.backCode = true;
		return state;
	}
	punctuatorToken() {
		this.startToken();
		this.endToken("Punctuator", "end");
	}
	startToken() {
		this.tokenStart = this.codePointIterator.start;
	}
	endToken(type, pos, option1, option2) {
		const { tokenStart } = this;
		const end = this.codePointIterator[pos];
		const range = [tokenStart, end];
		const loc = {
			start: this.codePointIterator.getLocFromIndex(tokenStart),
			end: this.codePointIterator.getLocFromIndex(end)
		};
		if (type === "Block") this.token = {
			type,
			value: this.text.slice(tokenStart + 1, end),
			range,
			loc
		};
		else {
			let token;
			const value = this.text.slice(tokenStart, end);
			if (type === "BasicString" || type === "LiteralString" || type === "MultiLineBasicString" || type === "MultiLineLiteralString") token = {
				type,
				value,
				string: option1,
				range,
				loc
			};
			else if (type === "Integer") {
				const text = option1;
				token = {
					type,
					value,
					number: parseInt(text, option2),
					bigint: HAS_BIGINT ? BigInt(RADIX_PREFIXES[option2] + text) : null,
					range,
					loc
				};
			} else if (type === "Float") token = {
				type,
				value,
				number: option1,
				range,
				loc
			};
			else if (type === "Boolean") token = {
				type,
				value,
				boolean: option1,
				range,
				loc
			};
			else if (type === "LocalDate" || type === "LocalTime" || type === "LocalDateTime" || type === "OffsetDateTime") token = {
				type,
				value,
				date: option1,
				range,
				loc
			};
			else token = {
				type,
				value,
				range,
				loc
			};
			this.token = token;
		}
	}
	DATA(cp) {
		while (isWhitespace(cp) || isEOL(cp)) cp = this.nextCode();
		if (cp === CodePoint.HASH) {
			this.startToken();
			return "COMMENT";
		}
		if (cp === CodePoint.QUOTATION_MARK) {
			this.startToken();
			return "BASIC_STRING";
		}
		if (cp === CodePoint.SINGLE_QUOTE) {
			this.startToken();
			return "LITERAL_STRING";
		}
		if (cp === CodePoint.DOT || cp === CodePoint.EQUALS_SIGN || cp === CodePoint.LEFT_BRACKET || cp === CodePoint.RIGHT_BRACKET || cp === CodePoint.LEFT_BRACE || cp === CodePoint.RIGHT_BRACE || cp === CodePoint.COMMA) {
			this.punctuatorToken();
			return "DATA";
		}
		if (this.valuesEnabled) {
			if (cp === CodePoint.DASH || cp === CodePoint.PLUS_SIGN) {
				this.startToken();
				return "SIGN";
			}
			if (cp === CodePoint.LATIN_SMALL_N || cp === CodePoint.LATIN_SMALL_I) {
				this.startToken();
				return this.back("NAN_OR_INF");
			}
			if (isDigit(cp)) {
				this.startToken();
				return this.back("NUMBER");
			}
			if (cp === CodePoint.LATIN_SMALL_T || cp === CodePoint.LATIN_SMALL_F) {
				this.startToken();
				return this.back("BOOLEAN");
			}
		} else if (isUnquotedKeyChar(cp, this.tomlVersion)) {
			this.startToken();
			return "BARE";
		}
		if (cp === CodePoint.EOF) return "DATA";
		return this.reportParseError("unexpected-char");
	}
	COMMENT(cp) {
		const processCommentChar = this.tomlVersion.gte(1, 1) ? (c) => {
			if (!isNonEOL(c)) this.reportParseError("invalid-comment-character", { cp: JSON.stringify(String.fromCodePoint(c)).slice(1, -1) });
		} : (c) => {
			if (isControlOtherThanTab(c)) this.reportParseErrorControlChar();
		};
		while (!isEOL(cp) && cp !== CodePoint.EOF) {
			processCommentChar(cp);
			cp = this.nextCode();
		}
		this.endToken("Block", "start");
		return "DATA";
	}
	BARE(cp) {
		while (isUnquotedKeyChar(cp, this.tomlVersion)) cp = this.nextCode();
		this.endToken("Bare", "start");
		return this.back("DATA");
	}
	BASIC_STRING(cp) {
		if (cp === CodePoint.QUOTATION_MARK) {
			cp = this.nextCode();
			if (cp === CodePoint.QUOTATION_MARK) return "MULTI_LINE_BASIC_STRING";
			this.endToken("BasicString", "start", "");
			return this.back("DATA");
		}
		const out = [];
		while (cp !== CodePoint.QUOTATION_MARK && cp !== CodePoint.EOF && cp !== CodePoint.LINE_FEED) {
			if (isControlOtherThanTab(cp)) return this.reportParseErrorControlChar();
			if (cp === CodePoint.BACKSLASH) {
				cp = this.nextCode();
				const ecp = this.ESCAPES[cp];
				if (ecp) {
					out.push(ecp);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LATIN_SMALL_U) {
					const code = this.parseUnicode(4);
					out.push(code);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LATIN_CAPITAL_U) {
					const code = this.parseUnicode(8);
					out.push(code);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LATIN_SMALL_X && this.tomlVersion.gte(1, 1)) {
					const code = this.parseUnicode(2);
					out.push(code);
					cp = this.nextCode();
					continue;
				}
				return this.reportParseError("invalid-char-in-escape-sequence");
			}
			out.push(cp);
			cp = this.nextCode();
		}
		if (cp !== CodePoint.QUOTATION_MARK) return this.reportParseError("unterminated-string");
		this.endToken("BasicString", "end", String.fromCodePoint(...out));
		return "DATA";
	}
	MULTI_LINE_BASIC_STRING(cp) {
		const out = [];
		if (cp === CodePoint.LINE_FEED) cp = this.nextCode();
		while (cp !== CodePoint.EOF) {
			if (cp !== CodePoint.LINE_FEED && isControlOtherThanTab(cp)) return this.reportParseErrorControlChar();
			if (cp === CodePoint.QUOTATION_MARK) {
				const startPos = this.codePointIterator.start;
				if (this.eatCode(CodePoint.QUOTATION_MARK) && this.eatCode(CodePoint.QUOTATION_MARK)) {
					if (this.eatCode(CodePoint.QUOTATION_MARK)) {
						out.push(CodePoint.QUOTATION_MARK);
						if (this.eatCode(CodePoint.QUOTATION_MARK)) {
							out.push(CodePoint.QUOTATION_MARK);
							if (this.eatCode(CodePoint.QUOTATION_MARK)) {
								this.moveAt(startPos);
								return this.reportParseError("invalid-three-quotes");
							}
						}
					}
					this.endToken("MultiLineBasicString", "end", String.fromCodePoint(...out));
					return "DATA";
				}
				this.moveAt(startPos);
			}
			if (cp === CodePoint.BACKSLASH) {
				cp = this.nextCode();
				const ecp = this.ESCAPES[cp];
				if (ecp) {
					out.push(ecp);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LATIN_SMALL_U) {
					const code = this.parseUnicode(4);
					out.push(code);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LATIN_CAPITAL_U) {
					const code = this.parseUnicode(8);
					out.push(code);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LATIN_SMALL_X && this.tomlVersion.gte(1, 1)) {
					const code = this.parseUnicode(2);
					out.push(code);
					cp = this.nextCode();
					continue;
				} else if (cp === CodePoint.LINE_FEED) {
					cp = this.nextCode();
					while (isWhitespace(cp) || cp === CodePoint.LINE_FEED) cp = this.nextCode();
					continue;
				} else if (isWhitespace(cp)) {
					let valid = true;
					const startPos = this.codePointIterator.start;
					let nextCp;
					while ((nextCp = this.nextCode()) !== CodePoint.EOF) {
						if (nextCp === CodePoint.LINE_FEED) break;
						if (!isWhitespace(nextCp)) {
							this.moveAt(startPos);
							valid = false;
							break;
						}
					}
					if (valid) {
						cp = this.nextCode();
						while (isWhitespace(cp) || cp === CodePoint.LINE_FEED) cp = this.nextCode();
						continue;
					}
				}
				return this.reportParseError("invalid-char-in-escape-sequence");
			}
			out.push(cp);
			cp = this.nextCode();
		}
		return this.reportParseError("unterminated-string");
	}
	LITERAL_STRING(cp) {
		if (cp === CodePoint.SINGLE_QUOTE) {
			cp = this.nextCode();
			if (cp === CodePoint.SINGLE_QUOTE) return "MULTI_LINE_LITERAL_STRING";
			this.endToken("LiteralString", "start", "");
			return this.back("DATA");
		}
		const out = [];
		while (cp !== CodePoint.SINGLE_QUOTE && cp !== CodePoint.EOF && cp !== CodePoint.LINE_FEED) {
			if (isControlOtherThanTab(cp)) return this.reportParseErrorControlChar();
			out.push(cp);
			cp = this.nextCode();
		}
		if (cp !== CodePoint.SINGLE_QUOTE) return this.reportParseError("unterminated-string");
		this.endToken("LiteralString", "end", String.fromCodePoint(...out));
		return "DATA";
	}
	MULTI_LINE_LITERAL_STRING(cp) {
		const out = [];
		if (cp === CodePoint.LINE_FEED) cp = this.nextCode();
		while (cp !== CodePoint.EOF) {
			if (cp !== CodePoint.LINE_FEED && isControlOtherThanTab(cp)) return this.reportParseErrorControlChar();
			if (cp === CodePoint.SINGLE_QUOTE) {
				const startPos = this.codePointIterator.start;
				if (this.eatCode(CodePoint.SINGLE_QUOTE) && this.eatCode(CodePoint.SINGLE_QUOTE)) {
					if (this.eatCode(CodePoint.SINGLE_QUOTE)) {
						out.push(CodePoint.SINGLE_QUOTE);
						if (this.eatCode(CodePoint.SINGLE_QUOTE)) {
							out.push(CodePoint.SINGLE_QUOTE);
							if (this.eatCode(CodePoint.SINGLE_QUOTE)) {
								this.moveAt(startPos);
								return this.reportParseError("invalid-three-quotes");
							}
						}
					}
					this.endToken("MultiLineLiteralString", "end", String.fromCodePoint(...out));
					return "DATA";
				}
				this.moveAt(startPos);
			}
			out.push(cp);
			cp = this.nextCode();
		}
		return this.reportParseError("unterminated-string");
	}
	SIGN(cp) {
		if (cp === CodePoint.LATIN_SMALL_N || cp === CodePoint.LATIN_SMALL_I) return this.back("NAN_OR_INF");
		if (isDigit(cp)) return this.back("NUMBER");
		return this.reportParseError("unexpected-char");
	}
	NAN_OR_INF(cp) {
		if (cp === CodePoint.LATIN_SMALL_N) {
			const startPos = this.codePointIterator.start;
			if (this.eatCode(CodePoint.LATIN_SMALL_A) && this.eatCode(CodePoint.LATIN_SMALL_N)) {
				this.endToken("Float", "end", NaN);
				return "DATA";
			}
			this.moveAt(startPos);
		} else if (cp === CodePoint.LATIN_SMALL_I) {
			const startPos = this.codePointIterator.start;
			if (this.eatCode(CodePoint.LATIN_SMALL_N) && this.eatCode(CodePoint.LATIN_SMALL_F)) {
				this.endToken("Float", "end", this.text[this.tokenStart] === "-" ? -1e400 : 1e400);
				return "DATA";
			}
			this.moveAt(startPos);
		}
		return this.reportParseError("unexpected-char");
	}
	NUMBER(cp) {
		const start = this.text[this.tokenStart];
		const sign = start === "+" ? CodePoint.PLUS_SIGN : start === "-" ? CodePoint.DASH : CodePoint.NULL;
		if (cp === CodePoint.DIGIT_0) {
			if (sign === CodePoint.NULL) {
				const startPos = this.codePointIterator.start;
				const nextCp$1 = this.nextCode();
				if (isDigit(nextCp$1)) {
					const nextNextCp = this.nextCode();
					if (nextNextCp === CodePoint.COLON) {
						this.data = {
							hasDate: false,
							year: 0,
							month: 0,
							day: 0,
							hour: Number(String.fromCodePoint(CodePoint.DIGIT_0, nextCp$1)),
							minute: 0,
							second: 0
						};
						return "TIME_MINUTE";
					}
					if (isDigit(nextNextCp)) {
						const nextNextNextCp = this.nextCode();
						if (isDigit(nextNextNextCp) && this.eatCode(CodePoint.DASH)) {
							this.data = {
								hasDate: true,
								year: Number(String.fromCodePoint(CodePoint.DIGIT_0, nextCp$1, nextNextCp, nextNextNextCp)),
								month: 0,
								day: 0,
								hour: 0,
								minute: 0,
								second: 0
							};
							return "DATE_MONTH";
						}
					}
					this.moveAt(startPos);
					return this.reportParseError("invalid-leading-zero");
				}
				this.moveAt(startPos);
			}
			cp = this.nextCode();
			if (cp === CodePoint.LATIN_SMALL_X || cp === CodePoint.LATIN_SMALL_O || cp === CodePoint.LATIN_SMALL_B) {
				if (sign !== CodePoint.NULL) return this.reportParseError("unexpected-char");
				return cp === CodePoint.LATIN_SMALL_X ? "HEX" : cp === CodePoint.LATIN_SMALL_O ? "OCTAL" : "BINARY";
			}
			if (cp === CodePoint.LATIN_SMALL_E || cp === CodePoint.LATIN_CAPITAL_E) {
				this.data = {
					minus: sign === CodePoint.DASH,
					left: [CodePoint.DIGIT_0]
				};
				return "EXPONENT_RIGHT";
			}
			if (cp === CodePoint.DOT) {
				this.data = {
					minus: sign === CodePoint.DASH,
					absInt: [CodePoint.DIGIT_0]
				};
				return "FRACTIONAL_RIGHT";
			}
			this.endToken("Integer", "start", "0", 10);
			return this.back("DATA");
		}
		const { out, nextCp, hasUnderscore } = this.parseDigits(cp, isDigit);
		if (nextCp === CodePoint.DASH && sign === CodePoint.NULL && !hasUnderscore && out.length === 4) {
			this.data = {
				hasDate: true,
				year: Number(String.fromCodePoint(...out)),
				month: 0,
				day: 0,
				hour: 0,
				minute: 0,
				second: 0
			};
			return "DATE_MONTH";
		}
		if (nextCp === CodePoint.COLON && sign === CodePoint.NULL && !hasUnderscore && out.length === 2) {
			this.data = {
				hasDate: false,
				year: 0,
				month: 0,
				day: 0,
				hour: Number(String.fromCodePoint(...out)),
				minute: 0,
				second: 0
			};
			return "TIME_MINUTE";
		}
		if (nextCp === CodePoint.LATIN_SMALL_E || nextCp === CodePoint.LATIN_CAPITAL_E) {
			this.data = {
				minus: sign === CodePoint.DASH,
				left: out
			};
			return "EXPONENT_RIGHT";
		}
		if (nextCp === CodePoint.DOT) {
			this.data = {
				minus: sign === CodePoint.DASH,
				absInt: out
			};
			return "FRACTIONAL_RIGHT";
		}
		this.endToken("Integer", "start", sign === CodePoint.DASH ? String.fromCodePoint(CodePoint.DASH, ...out) : String.fromCodePoint(...out), 10);
		return this.back("DATA");
	}
	HEX(cp) {
		const { out } = this.parseDigits(cp, isHexDig);
		this.endToken("Integer", "start", String.fromCodePoint(...out), 16);
		return this.back("DATA");
	}
	OCTAL(cp) {
		const { out } = this.parseDigits(cp, isOctalDig);
		this.endToken("Integer", "start", String.fromCodePoint(...out), 8);
		return this.back("DATA");
	}
	BINARY(cp) {
		const { out } = this.parseDigits(cp, (c) => c === CodePoint.DIGIT_0 || c === CodePoint.DIGIT_1);
		this.endToken("Integer", "start", String.fromCodePoint(...out), 2);
		return this.back("DATA");
	}
	FRACTIONAL_RIGHT(cp) {
		const { minus, absInt } = this.data;
		const { out, nextCp } = this.parseDigits(cp, isDigit);
		const absNum = [
			...absInt,
			CodePoint.DOT,
			...out
		];
		if (nextCp === CodePoint.LATIN_SMALL_E || nextCp === CodePoint.LATIN_CAPITAL_E) {
			this.data = {
				minus,
				left: absNum
			};
			return "EXPONENT_RIGHT";
		}
		const value = Number(minus ? String.fromCodePoint(CodePoint.DASH, ...absNum) : String.fromCodePoint(...absNum));
		this.endToken("Float", "start", value);
		return this.back("DATA");
	}
	EXPONENT_RIGHT(cp) {
		const { left, minus: leftMinus } = this.data;
		let minus = false;
		if (cp === CodePoint.DASH || cp === CodePoint.PLUS_SIGN) {
			minus = cp === CodePoint.DASH;
			cp = this.nextCode();
		}
		const { out } = this.parseDigits(cp, isDigit);
		const right = out;
		if (minus) right.unshift(CodePoint.DASH);
		const value = Number(leftMinus ? String.fromCodePoint(CodePoint.DASH, ...left, CodePoint.LATIN_SMALL_E, ...right) : String.fromCodePoint(...left, CodePoint.LATIN_SMALL_E, ...right));
		this.endToken("Float", "start", value);
		return this.back("DATA");
	}
	BOOLEAN(cp) {
		if (cp === CodePoint.LATIN_SMALL_T) {
			const startPos = this.codePointIterator.start;
			if (this.eatCode(CodePoint.LATIN_SMALL_R) && this.eatCode(CodePoint.LATIN_SMALL_U) && this.eatCode(CodePoint.LATIN_SMALL_E)) {
				this.endToken("Boolean", "end", true);
				return "DATA";
			}
			this.moveAt(startPos);
		} else if (cp === CodePoint.LATIN_SMALL_F) {
			const startPos = this.codePointIterator.start;
			if (this.eatCode(CodePoint.LATIN_SMALL_A) && this.eatCode(CodePoint.LATIN_SMALL_L) && this.eatCode(CodePoint.LATIN_SMALL_S) && this.eatCode(CodePoint.LATIN_SMALL_E)) {
				this.endToken("Boolean", "end", false);
				return "DATA";
			}
			this.moveAt(startPos);
		}
		return this.reportParseError("unexpected-char");
	}
	DATE_MONTH(cp) {
		const start = this.codePointIterator.start;
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (cp !== CodePoint.DASH) return this.reportParseError("unexpected-char");
		const end = this.codePointIterator.start;
		const data = this.data;
		data.month = Number(this.text.slice(start, end));
		return "DATE_DAY";
	}
	DATE_DAY(cp) {
		const start = this.codePointIterator.start;
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		const end = this.codePointIterator.end;
		const data = this.data;
		data.day = Number(this.text.slice(start, end));
		if (!isValidDate(data.year, data.month, data.day)) return this.reportParseError("invalid-date");
		cp = this.nextCode();
		if (cp === CodePoint.LATIN_CAPITAL_T || cp === CodePoint.LATIN_SMALL_T) return "TIME_HOUR";
		if (cp === CodePoint.SPACE) {
			const startPos = this.codePointIterator.start;
			if (isDigit(this.nextCode()) && isDigit(this.nextCode())) {
				this.moveAt(startPos);
				return "TIME_HOUR";
			}
			this.moveAt(startPos);
		}
		const dateValue = getDateFromDateTimeData(data, "");
		this.endToken("LocalDate", "start", dateValue);
		return this.back("DATA");
	}
	TIME_HOUR(cp) {
		const start = this.codePointIterator.start;
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (cp !== CodePoint.COLON) return this.reportParseError("unexpected-char");
		const end = this.codePointIterator.start;
		const data = this.data;
		data.hour = Number(this.text.slice(start, end));
		return "TIME_MINUTE";
	}
	TIME_MINUTE(cp) {
		const start = this.codePointIterator.start;
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		const end = this.codePointIterator.end;
		const data = this.data;
		data.minute = Number(this.text.slice(start, end));
		cp = this.nextCode();
		if (cp === CodePoint.COLON) return "TIME_SECOND";
		if (this.tomlVersion.lt(1, 1)) return this.reportParseError("unexpected-char");
		if (!isValidTime(data.hour, data.minute, data.second)) return this.reportParseError("invalid-time");
		return this.processTimeEnd(cp, data);
	}
	TIME_SECOND(cp) {
		const start = this.codePointIterator.start;
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		const end = this.codePointIterator.end;
		const data = this.data;
		data.second = Number(this.text.slice(start, end));
		if (!isValidTime(data.hour, data.minute, data.second)) return this.reportParseError("invalid-time");
		cp = this.nextCode();
		if (cp === CodePoint.DOT) return "TIME_SEC_FRAC";
		return this.processTimeEnd(cp, data);
	}
	TIME_SEC_FRAC(cp) {
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		const start = this.codePointIterator.start;
		while (isDigit(cp)) cp = this.nextCode();
		const end = this.codePointIterator.start;
		const data = this.data;
		data.frac = this.text.slice(start, end);
		return this.processTimeEnd(cp, data);
	}
	processTimeEnd(cp, data) {
		if (data.hasDate) {
			if (cp === CodePoint.DASH || cp === CodePoint.PLUS_SIGN) {
				data.offsetSign = cp;
				return "TIME_OFFSET";
			}
			if (cp === CodePoint.LATIN_CAPITAL_Z || cp === CodePoint.LATIN_SMALL_Z) {
				const dateValue$2 = getDateFromDateTimeData(data, "Z");
				this.endToken("OffsetDateTime", "end", dateValue$2);
				return "DATA";
			}
			const dateValue$1 = getDateFromDateTimeData(data, "");
			this.endToken("LocalDateTime", "start", dateValue$1);
			return this.back("DATA");
		}
		const dateValue = getDateFromDateTimeData(data, "");
		this.endToken("LocalTime", "start", dateValue);
		return this.back("DATA");
	}
	TIME_OFFSET(cp) {
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		const hourStart = this.codePointIterator.start;
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (cp !== CodePoint.COLON) return this.reportParseError("unexpected-char");
		const hourEnd = this.codePointIterator.start;
		cp = this.nextCode();
		const minuteStart = this.codePointIterator.start;
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		cp = this.nextCode();
		if (!isDigit(cp)) return this.reportParseError("unexpected-char");
		const minuteEnd = this.codePointIterator.end;
		const hour = Number(this.text.slice(hourStart, hourEnd));
		const minute = Number(this.text.slice(minuteStart, minuteEnd));
		if (!isValidTime(hour, minute, 0)) return this.reportParseError("invalid-time");
		const data = this.data;
		const dateValue = getDateFromDateTimeData(data, `${String.fromCodePoint(data.offsetSign)}${padStart(hour, 2)}:${padStart(minute, 2)}`);
		this.endToken("OffsetDateTime", "end", dateValue);
		return "DATA";
	}
	parseDigits(cp, checkDigit) {
		if (cp === CodePoint.UNDERSCORE) return this.reportParseError("invalid-underscore");
		if (!checkDigit(cp)) return this.reportParseError("unexpected-char");
		const out = [];
		let before = CodePoint.NULL;
		let hasUnderscore = false;
		while (checkDigit(cp) || cp === CodePoint.UNDERSCORE) {
			if (cp === CodePoint.UNDERSCORE) {
				hasUnderscore = true;
				if (before === CodePoint.UNDERSCORE) return this.reportParseError("invalid-underscore");
			} else out.push(cp);
			before = cp;
			cp = this.nextCode();
		}
		if (before === CodePoint.UNDERSCORE) return this.reportParseError("invalid-underscore");
		return {
			out,
			nextCp: cp,
			hasUnderscore
		};
	}
	parseUnicode(count) {
		const startLoc = this.codePointIterator.start;
		const start = this.codePointIterator.end;
		let charCount = 0;
		let cp;
		while ((cp = this.nextCode()) !== CodePoint.EOF) {
			if (!isHexDig(cp)) {
				this.moveAt(startLoc);
				return this.reportParseError("invalid-char-in-escape-sequence");
			}
			charCount++;
			if (charCount >= count) break;
		}
		const end = this.codePointIterator.end;
		const code = this.text.slice(start, end);
		const codePoint = parseInt(code, 16);
		if (!isUnicodeScalarValue(codePoint)) return this.reportParseError("invalid-code-point", { cp: code });
		return codePoint;
	}
	reportParseErrorControlChar() {
		return this.reportParseError("invalid-control-character");
	}
};
function isUnquotedKeyChar(cp, tomlVersion) {
	if (isLetter(cp) || isDigit(cp) || cp === CodePoint.UNDERSCORE || cp === CodePoint.DASH) return true;
	if (tomlVersion.lt(1, 1)) return false;
	return false;
}
function isControlOtherThanTab(cp) {
	return isControl(cp) && cp !== CodePoint.TABULATION || cp === CodePoint.DELETE;
}
function isNonEOL(cp) {
	return cp === CodePoint.TABULATION || CodePoint.SPACE <= cp && cp <= CodePoint.TILDE || isNonAscii(cp);
}
function isNonAscii(cp) {
	return CodePoint.PAD <= cp && cp <= CodePoint.CP_D7FF || CodePoint.CP_E000 <= cp && cp <= CodePoint.CP_10FFFF;
}
function isValidDate(y, m, d) {
	if (y >= 0 && m <= 12 && m >= 1 && d >= 1) return d <= (m === 2 ? y & 3 || !(y % 25) && y & 15 ? 28 : 29 : 30 + (m + (m >> 3) & 1));
	return false;
}
function isValidTime(h, m, s) {
	if (h >= 24 || h < 0 || m > 59 || m < 0 || s > 60 || s < 0) return false;
	return true;
}
function getDateFromDateTimeData(data, timeZone) {
	const year = padStart(data.year, 4);
	const month = data.month ? padStart(data.month, 2) : "01";
	const day = data.day ? padStart(data.day, 2) : "01";
	const hour = padStart(data.hour, 2);
	const minute = padStart(data.minute, 2);
	const second = padStart(data.second, 2);
	const textDate = `${year}-${month}-${day}`;
	const frac = data.frac ? `.${data.frac}` : "";
	const dateValue = new Date(`${textDate}T${hour}:${minute}:${second}${frac}${timeZone}`);
	if (!isNaN(dateValue.getTime()) || data.second !== 60) return dateValue;
	return new Date(`${textDate}T${hour}:${minute}:59${frac}${timeZone}`);
}
function padStart(num, maxLength) {
	return String(num).padStart(maxLength, "0");
}
const VALUE_KIND_VALUE = Symbol("VALUE_KIND_VALUE");
const VALUE_KIND_INTERMEDIATE = Symbol("VALUE_KIND_INTERMEDIATE");
var KeysResolver = class {
	constructor(ctx) {
		this.rootKeys = new Map();
		this.tables = [];
		this.ctx = ctx;
	}
	applyResolveKeyForTable(node) {
		let keys = this.rootKeys;
		const peekKeyIndex = node.key.keys.length - 1;
		for (let index = 0; index < peekKeyIndex; index++) {
			const keyNode = node.key.keys[index];
			const keyName = toKeyName(keyNode);
			node.resolvedKey.push(keyName);
			let keyStore = keys.get(keyName);
			if (!keyStore) {
				keyStore = {
					node: keyNode,
					keys: new Map()
				};
				keys.set(keyName, keyStore);
			} else if (keyStore.table === "array") {
				const peekIndex = keyStore.peekIndex;
				node.resolvedKey.push(peekIndex);
				keyStore = keyStore.keys.get(peekIndex);
			}
			keys = keyStore.keys;
		}
		const lastKeyNode = node.key.keys[peekKeyIndex];
		const lastKeyName = toKeyName(lastKeyNode);
		node.resolvedKey.push(lastKeyName);
		const lastKeyStore = keys.get(lastKeyName);
		if (!lastKeyStore) if (node.kind === "array") {
			node.resolvedKey.push(0);
			const newKeyStore = {
				node: lastKeyNode,
				keys: new Map()
			};
			keys.set(lastKeyName, {
				table: node.kind,
				node: lastKeyNode,
				keys: new Map([[0, newKeyStore]]),
				peekIndex: 0
			});
			this.tables.push({
				node,
				keys: newKeyStore.keys
			});
		} else {
			const newKeyStore = {
				table: node.kind,
				node: lastKeyNode,
				keys: new Map()
			};
			keys.set(lastKeyName, newKeyStore);
			this.tables.push({
				node,
				keys: newKeyStore.keys
			});
		}
		else if (!lastKeyStore.table) if (node.kind === "array") this.ctx.reportParseError("dupe-keys", lastKeyNode);
		else {
			const transformKey = {
				table: node.kind,
				node: lastKeyNode,
				keys: lastKeyStore.keys
			};
			keys.set(lastKeyName, transformKey);
			this.tables.push({
				node,
				keys: transformKey.keys
			});
		}
		else if (lastKeyStore.table === "array") if (node.kind === "array") {
			const newKeyStore = {
				node: lastKeyNode,
				keys: new Map()
			};
			const newIndex = lastKeyStore.peekIndex + 1;
			node.resolvedKey.push(newIndex);
			lastKeyStore.keys.set(newIndex, newKeyStore);
			lastKeyStore.peekIndex = newIndex;
			this.tables.push({
				node,
				keys: newKeyStore.keys
			});
		} else this.ctx.reportParseError("dupe-keys", lastKeyNode);
		else this.ctx.reportParseError("dupe-keys", lastKeyNode);
	}
	verifyDuplicateKeys(node) {
		for (const body of node.body) if (body.type === "TOMLKeyValue") verifyDuplicateKeysForKeyValue(this.ctx, this.rootKeys, body);
		for (const { node: tableNode, keys } of this.tables) for (const body of tableNode.body) verifyDuplicateKeysForKeyValue(this.ctx, keys, body);
	}
};
function verifyDuplicateKeysForKeyValue(ctx, defineKeys, node) {
	let keys = defineKeys;
	const lastKey = last(node.key.keys);
	for (const keyNode of node.key.keys) {
		const key = toKeyName(keyNode);
		let defineKey = keys.get(key);
		if (defineKey) {
			if (defineKey.value === VALUE_KIND_VALUE) ctx.reportParseError("dupe-keys", getAfterNode(keyNode, defineKey.node));
			else if (lastKey === keyNode) ctx.reportParseError("dupe-keys", getAfterNode(keyNode, defineKey.node));
			else if (defineKey.table) ctx.reportParseError("dupe-keys", getAfterNode(keyNode, defineKey.node));
			defineKey.value = VALUE_KIND_INTERMEDIATE;
		} else {
			if (lastKey === keyNode) defineKey = {
				value: VALUE_KIND_VALUE,
				node: keyNode,
				keys: new Map()
			};
			else defineKey = {
				value: VALUE_KIND_INTERMEDIATE,
				node: keyNode,
				keys: new Map()
			};
			keys.set(key, defineKey);
		}
		keys = defineKey.keys;
	}
	if (node.value.type === "TOMLInlineTable") verifyDuplicateKeysForInlineTable(ctx, keys, node.value);
	else if (node.value.type === "TOMLArray") verifyDuplicateKeysForArray(ctx, keys, node.value);
}
function verifyDuplicateKeysForInlineTable(ctx, defineKeys, node) {
	for (const body of node.body) verifyDuplicateKeysForKeyValue(ctx, defineKeys, body);
}
function verifyDuplicateKeysForArray(ctx, defineKeys, node) {
	const keys = defineKeys;
	for (let index = 0; index < node.elements.length; index++) {
		const element = node.elements[index];
		let defineKey = keys.get(index);
		if (defineKey) ctx.reportParseError("dupe-keys", getAfterNode(element, defineKey.node));
		else {
			defineKey = {
				value: VALUE_KIND_VALUE,
				node: element,
				keys: new Map()
			};
			defineKeys.set(index, defineKey);
			if (element.type === "TOMLInlineTable") verifyDuplicateKeysForInlineTable(ctx, defineKey.keys, element);
			else if (element.type === "TOMLArray") verifyDuplicateKeysForArray(ctx, defineKey.keys, element);
		}
	}
}
function getAfterNode(a, b) {
	return a.range[0] <= b.range[0] ? b : a;
}
var Context = class {
	constructor(data) {
		this.tokens = [];
		this.comments = [];
		this.back = null;
		this.stateStack = [];
		this.needNewLine = false;
		this.needSameLine = false;
		this.currToken = null;
		this.prevToken = null;
		this.valueContainerStack = [];
		this.tokenizer = new Tokenizer(data.text, data.parserOptions);
		this.topLevelTable = data.topLevelTable;
		this.table = data.topLevelTable;
		this.keysResolver = new KeysResolver(this);
	}
	nextToken(option) {
		this.prevToken = this.currToken;
		if (this.back) {
			this.currToken = this.back;
			this.back = null;
		} else this.currToken = this._nextTokenFromTokenizer(option);
		if ((this.needNewLine || this.needSameLine || option?.needSameLine) && this.prevToken && this.currToken) if (this.prevToken.loc.end.line === this.currToken.loc.start.line) {
			if (this.needNewLine) return this.reportParseError("missing-newline", this.currToken);
		} else {
			const needSameLine = this.needSameLine || option?.needSameLine;
			if (needSameLine) return this.reportParseError(needSameLine, this.currToken);
		}
		this.needNewLine = false;
		this.needSameLine = false;
		return this.currToken;
	}
	_nextTokenFromTokenizer(option) {
		const valuesEnabled = this.tokenizer.valuesEnabled;
		if (option?.valuesEnabled) this.tokenizer.valuesEnabled = option.valuesEnabled;
		let token = this.tokenizer.nextToken();
		while (token && token.type === "Block") {
			this.comments.push(token);
			token = this.tokenizer.nextToken();
		}
		if (token) this.tokens.push(token);
		this.tokenizer.valuesEnabled = valuesEnabled;
		return token;
	}
	backToken() {
		if (this.back) throw new Error("Illegal state");
		this.back = this.currToken;
		this.currToken = this.prevToken;
	}
	addValueContainer(valueContainer) {
		this.valueContainerStack.push(valueContainer);
		this.tokenizer.valuesEnabled = true;
	}
	consumeValueContainer() {
		const valueContainer = this.valueContainerStack.pop();
		this.tokenizer.valuesEnabled = this.valueContainerStack.length > 0;
		return valueContainer;
	}
	applyResolveKeyForTable(node) {
		this.keysResolver.applyResolveKeyForTable(node);
	}
	verifyDuplicateKeys() {
		this.keysResolver.verifyDuplicateKeys(this.topLevelTable);
	}
	reportParseError(code, token) {
		let offset, line, column;
		if (token) {
			offset = token.range[0];
			line = token.loc.start.line;
			column = token.loc.start.column;
		} else {
			offset = this.tokenizer.start;
			const startPos = this.tokenizer.getLocFromIndex(offset);
			line = startPos.line;
			column = startPos.column;
		}
		throw new ParseError(code, offset, line, column);
	}
};
const STATE_FOR_ERROR = { VALUE: "missing-value" };
const STRING_VALUE_STYLE_MAP = {
	BasicString: "basic",
	MultiLineBasicString: "basic",
	LiteralString: "literal",
	MultiLineLiteralString: "literal"
};
const STRING_KEY_STYLE_MAP = {
	BasicString: "basic",
	LiteralString: "literal"
};
const DATETIME_VALUE_KIND_MAP = {
	OffsetDateTime: "offset-date-time",
	LocalDateTime: "local-date-time",
	LocalDate: "local-date",
	LocalTime: "local-time"
};
var TOMLParser = class {
	constructor(text, parserOptions) {
		this.text = text;
		this.parserOptions = parserOptions || {};
		this.tomlVersion = getTOMLVer(this.parserOptions.tomlVersion);
	}
	parse() {
		const ast = {
			type: "Program",
			body: [],
			sourceType: "module",
			tokens: [],
			comments: [],
			parent: null,
			range: [0, 0],
			loc: {
				start: {
					line: 1,
					column: 0
				},
				end: {
					line: 1,
					column: 0
				}
			}
		};
		const node = {
			type: "TOMLTopLevelTable",
			body: [],
			parent: ast,
			range: cloneRange(ast.range),
			loc: cloneLoc(ast.loc)
		};
		ast.body = [node];
		const ctx = new Context({
			text: this.text,
			parserOptions: this.parserOptions,
			topLevelTable: node
		});
		let token = ctx.nextToken();
		if (token) {
			node.range[0] = token.range[0];
			node.loc.start = clonePos(token.loc.start);
			while (token) {
				const state$1 = ctx.stateStack.pop() || "TABLE";
				ctx.stateStack.push(...this[state$1](token, ctx));
				token = ctx.nextToken();
			}
			const state = ctx.stateStack.pop() || "TABLE";
			if (state in STATE_FOR_ERROR) return ctx.reportParseError(STATE_FOR_ERROR[state], null);
			if (ctx.table.type === "TOMLTable") applyEndLoc(ctx.table, last(ctx.table.body));
			applyEndLoc(node, last(node.body));
		}
		ctx.verifyDuplicateKeys();
		ast.tokens = ctx.tokens;
		ast.comments = ctx.comments;
		const endOffset = ctx.tokenizer.end;
		const endPos = ctx.tokenizer.getLocFromIndex(endOffset);
		ast.range[1] = endOffset;
		ast.loc.end = {
			line: endPos.line,
			column: endPos.column
		};
		return ast;
	}
	TABLE(token, ctx) {
		if (isBare(token) || isString(token)) return this.processKeyValue(token, ctx.table, ctx);
		if (isLeftBracket(token)) return this.processTable(token, ctx.topLevelTable, ctx);
		return ctx.reportParseError("unexpected-token", token);
	}
	VALUE(token, ctx) {
		if (isString(token) || isMultiLineString(token)) return this.processStringValue(token, ctx);
		if (isNumber(token)) return this.processNumberValue(token, ctx);
		if (isBoolean(token)) return this.processBooleanValue(token, ctx);
		if (isDateTime(token)) return this.processDateTimeValue(token, ctx);
		if (isLeftBracket(token)) return this.processArray(token, ctx);
		if (isLeftBrace(token)) return this.processInlineTable(token, ctx);
		return ctx.reportParseError("unexpected-token", token);
	}
	processTable(token, topLevelTableNode, ctx) {
		const tableNode = {
			type: "TOMLTable",
			kind: "standard",
			key: null,
			resolvedKey: [],
			body: [],
			parent: topLevelTableNode,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		if (ctx.table.type === "TOMLTable") applyEndLoc(ctx.table, last(ctx.table.body));
		topLevelTableNode.body.push(tableNode);
		ctx.table = tableNode;
		let targetToken = ctx.nextToken({ needSameLine: "invalid-key-value-newline" });
		if (isLeftBracket(targetToken)) {
			if (token.range[1] < targetToken.range[0]) return ctx.reportParseError("invalid-space", targetToken);
			tableNode.kind = "array";
			targetToken = ctx.nextToken({ needSameLine: "invalid-key-value-newline" });
		}
		if (isRightBracket(targetToken)) return ctx.reportParseError("missing-key", targetToken);
		if (!targetToken) return ctx.reportParseError("unterminated-table-key", null);
		targetToken = this.processKeyNode(targetToken, tableNode, ctx).nextToken;
		if (!isRightBracket(targetToken)) return ctx.reportParseError("unterminated-table-key", targetToken);
		if (tableNode.kind === "array") {
			const rightBracket = targetToken;
			targetToken = ctx.nextToken({ needSameLine: "invalid-key-value-newline" });
			if (!isRightBracket(targetToken)) return ctx.reportParseError("unterminated-table-key", targetToken);
			if (rightBracket.range[1] < targetToken.range[0]) return ctx.reportParseError("invalid-space", targetToken);
		}
		applyEndLoc(tableNode, targetToken);
		ctx.applyResolveKeyForTable(tableNode);
		ctx.needNewLine = true;
		return [];
	}
	processKeyValue(token, tableNode, ctx) {
		const keyValueNode = {
			type: "TOMLKeyValue",
			key: null,
			value: null,
			parent: tableNode,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		tableNode.body.push(keyValueNode);
		const { nextToken: targetToken } = this.processKeyNode(token, keyValueNode, ctx);
		if (!isEq(targetToken)) return ctx.reportParseError("missing-equals-sign", targetToken);
		ctx.addValueContainer({
			parent: keyValueNode,
			set: (valNode) => {
				keyValueNode.value = valNode;
				applyEndLoc(keyValueNode, valNode);
				ctx.needNewLine = true;
				return [];
			}
		});
		ctx.needSameLine = "invalid-key-value-newline";
		return ["VALUE"];
	}
	processKeyNode(token, parent, ctx) {
		if (isDot(token)) ctx.reportParseError("invalid-leading-dot-in-key", token);
		const keyNode = {
			type: "TOMLKey",
			keys: [],
			parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		parent.key = keyNode;
		let targetToken = token;
		let dotToken = null;
		do {
			if (isBare(targetToken)) this.processBareKey(targetToken, keyNode);
			else if (isString(targetToken)) this.processStringKey(targetToken, keyNode);
			else break;
			dotToken = null;
			targetToken = ctx.nextToken({ needSameLine: "invalid-key-value-newline" });
			if (!isDot(targetToken)) break;
			dotToken = targetToken;
			targetToken = ctx.nextToken({ needSameLine: "invalid-key-value-newline" });
		} while (targetToken);
		if (dotToken) ctx.reportParseError(isDot(targetToken) ? "invalid-consecutive-dots-in-key" : "invalid-trailing-dot-in-key", dotToken);
		applyEndLoc(keyNode, last(keyNode.keys));
		return {
			keyNode,
			nextToken: targetToken
		};
	}
	processBareKey(token, keyNode) {
		const node = {
			type: "TOMLBare",
			name: token.value,
			parent: keyNode,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		keyNode.keys.push(node);
	}
	processStringKey(token, keyNode) {
		const node = {
			type: "TOMLQuoted",
			kind: "string",
			value: token.string,
			style: STRING_KEY_STYLE_MAP[token.type],
			multiline: false,
			parent: keyNode,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		keyNode.keys.push(node);
	}
	processStringValue(token, ctx) {
		const valueContainer = ctx.consumeValueContainer();
		const node = {
			type: "TOMLValue",
			kind: "string",
			value: token.string,
			style: STRING_VALUE_STYLE_MAP[token.type],
			multiline: isMultiLineString(token),
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		return valueContainer.set(node);
	}
	processNumberValue(token, ctx) {
		const valueContainer = ctx.consumeValueContainer();
		const text = this.text;
		const [startRange, endRange] = token.range;
		let numberString = null;
		const getNumberText = () => {
			return numberString ?? (numberString = text.slice(startRange, endRange).replace(/_/g, ""));
		};
		let node;
		if (token.type === "Integer") node = {
			type: "TOMLValue",
			kind: "integer",
			value: token.number,
			bigint: token.bigint,
			get number() {
				return getNumberText();
			},
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		else node = {
			type: "TOMLValue",
			kind: "float",
			value: token.number,
			get number() {
				return getNumberText();
			},
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		return valueContainer.set(node);
	}
	processBooleanValue(token, ctx) {
		const valueContainer = ctx.consumeValueContainer();
		const node = {
			type: "TOMLValue",
			kind: "boolean",
			value: token.boolean,
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		return valueContainer.set(node);
	}
	processDateTimeValue(token, ctx) {
		const valueContainer = ctx.consumeValueContainer();
		const node = {
			type: "TOMLValue",
			kind: DATETIME_VALUE_KIND_MAP[token.type],
			value: token.date,
			datetime: token.value,
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		return valueContainer.set(node);
	}
	processArray(token, ctx) {
		const valueContainer = ctx.consumeValueContainer();
		const node = {
			type: "TOMLArray",
			elements: [],
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		const nextToken = ctx.nextToken({ valuesEnabled: true });
		if (isRightBracket(nextToken)) {
			applyEndLoc(node, nextToken);
			return valueContainer.set(node);
		}
		ctx.backToken();
		return this.processArrayValue(node, valueContainer, ctx);
	}
	processArrayValue(node, valueContainer, ctx) {
		ctx.addValueContainer({
			parent: node,
			set: (valNode) => {
				node.elements.push(valNode);
				let nextToken = ctx.nextToken({ valuesEnabled: true });
				const hasComma = isComma(nextToken);
				if (hasComma) nextToken = ctx.nextToken({ valuesEnabled: true });
				if (isRightBracket(nextToken)) {
					applyEndLoc(node, nextToken);
					return valueContainer.set(node);
				}
				if (hasComma) {
					ctx.backToken();
					return this.processArrayValue(node, valueContainer, ctx);
				}
				return ctx.reportParseError(nextToken ? "missing-comma" : "unterminated-array", nextToken);
			}
		});
		return ["VALUE"];
	}
	processInlineTable(token, ctx) {
		const valueContainer = ctx.consumeValueContainer();
		const node = {
			type: "TOMLInlineTable",
			body: [],
			parent: valueContainer.parent,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		const needSameLine = this.tomlVersion.gte(1, 1) ? void 0 : "invalid-inline-table-newline";
		const nextToken = ctx.nextToken({ needSameLine });
		if (nextToken) {
			if (isBare(nextToken) || isString(nextToken)) return this.processInlineTableKeyValue(nextToken, node, valueContainer, ctx);
			if (isRightBrace(nextToken)) {
				applyEndLoc(node, nextToken);
				return valueContainer.set(node);
			}
		}
		return ctx.reportParseError("unexpected-token", nextToken);
	}
	processInlineTableKeyValue(token, inlineTableNode, valueContainer, ctx) {
		const keyValueNode = {
			type: "TOMLKeyValue",
			key: null,
			value: null,
			parent: inlineTableNode,
			range: cloneRange(token.range),
			loc: cloneLoc(token.loc)
		};
		inlineTableNode.body.push(keyValueNode);
		const { nextToken: targetToken } = this.processKeyNode(token, keyValueNode, ctx);
		if (!isEq(targetToken)) return ctx.reportParseError("missing-equals-sign", targetToken);
		const needSameLine = this.tomlVersion.gte(1, 1) ? void 0 : "invalid-inline-table-newline";
		ctx.addValueContainer({
			parent: keyValueNode,
			set: (valNode) => {
				keyValueNode.value = valNode;
				applyEndLoc(keyValueNode, valNode);
				let nextToken = ctx.nextToken({ needSameLine });
				if (isComma(nextToken)) {
					nextToken = ctx.nextToken({ needSameLine });
					if (nextToken && (isBare(nextToken) || isString(nextToken))) return this.processInlineTableKeyValue(nextToken, inlineTableNode, valueContainer, ctx);
					if (isRightBrace(nextToken)) {
						if (this.tomlVersion.lt(1, 1)) return ctx.reportParseError("invalid-trailing-comma-in-inline-table", nextToken);
					} else return ctx.reportParseError(nextToken ? "unexpected-token" : "unterminated-inline-table", nextToken);
				}
				if (isRightBrace(nextToken)) {
					applyEndLoc(inlineTableNode, nextToken);
					return valueContainer.set(inlineTableNode);
				}
				return ctx.reportParseError(nextToken ? "missing-comma" : "unterminated-inline-table", nextToken);
			}
		});
		ctx.needSameLine = "invalid-key-value-newline";
		return ["VALUE"];
	}
};
function isDot(token) {
	return isPunctuator(token) && token.value === ".";
}
function isEq(token) {
	return isPunctuator(token) && token.value === "=";
}
function isLeftBracket(token) {
	return isPunctuator(token) && token.value === "[";
}
function isRightBracket(token) {
	return isPunctuator(token) && token.value === "]";
}
function isLeftBrace(token) {
	return isPunctuator(token) && token.value === "{";
}
function isRightBrace(token) {
	return isPunctuator(token) && token.value === "}";
}
function isComma(token) {
	return isPunctuator(token) && token.value === ",";
}
function isPunctuator(token) {
	return Boolean(token && token.type === "Punctuator");
}
function isBare(token) {
	return token.type === "Bare";
}
function isString(token) {
	return token.type === "BasicString" || token.type === "LiteralString";
}
function isMultiLineString(token) {
	return token.type === "MultiLineBasicString" || token.type === "MultiLineLiteralString";
}
function isNumber(token) {
	return token.type === "Integer" || token.type === "Float";
}
function isBoolean(token) {
	return token.type === "Boolean";
}
function isDateTime(token) {
	return token.type === "OffsetDateTime" || token.type === "LocalDateTime" || token.type === "LocalDate" || token.type === "LocalTime";
}
function applyEndLoc(node, child) {
	if (child) {
		node.range[1] = child.range[1];
		node.loc.end = clonePos(child.loc.end);
	}
}
function cloneRange(range) {
	return [range[0], range[1]];
}
function cloneLoc(loc) {
	return {
		start: clonePos(loc.start),
		end: clonePos(loc.end)
	};
}
function clonePos(pos) {
	return {
		line: pos.line,
		column: pos.column
	};
}
const KEYS = unionWith({
	Program: ["body"],
	TOMLTopLevelTable: ["body"],
	TOMLTable: ["key", "body"],
	TOMLKeyValue: ["key", "value"],
	TOMLKey: ["keys"],
	TOMLArray: ["elements"],
	TOMLInlineTable: ["body"],
	TOMLBare: [],
	TOMLQuoted: [],
	TOMLValue: []
});
function parseForESLint(code, options) {
	return {
		ast: new TOMLParser(code, options).parse(),
		visitorKeys: KEYS,
		services: { isTOML: true }
	};
}
function parseTOML(code, options) {
	return parseForESLint(code, options).ast;
}
// src/project/formats/toml.ts
const readToml = (path, text) => {
	const spans = once(() => spansOf(text));
	try {
		return {
			data: parse$1(text, { integersAsBigInt: "asNeeded" }),
			spanOf: (keys) => spans().get(idOf(keys))
		};
	} catch (error) {
		if (!(error instanceof TomlError)) throw error;
		const cause = error.message.split("\n")[0]?.replace("Invalid TOML document: ", "") ?? "";
		throw syntaxFault({
			file: path,
			line: error.line
		}, "TOML", cause);
	}
};
const idOf = (keys) => keys.join("\0");
function spansOf(text) {
	const spans = new Map();
	const visitValue = (keys, node) => {
		const span = insideQuotes(text, ...node.range);
		for (let length = keys.length; length > 0 && !spans.has(idOf(keys.slice(0, length))); length--) spans.set(idOf(keys.slice(0, length)), span);
		if (node.type === "TOMLInlineTable") visitPairs(keys, node.body);
		if (node.type !== "TOMLArray") return;
		for (const [index, item] of node.elements.entries()) visitValue([...keys, String(index)], item);
	};
	const visitPairs = (above, nodes) => {
		for (const node of nodes) if (node.type === "TOMLTable") visitPairs(node.resolvedKey.map(String), node.body);
		else visitValue([...above, ...node.key.keys.map((key) => "name" in key ? key.name : key.value)], node.value);
	};
	visitPairs([], parseTOML(text, { tomlVersion: "1.1" }).body[0].body);
	return spans;
}
// ../../main/node_modules/@rgrove/parse-xml/dist/lib/StringScanner.js
var require_StringScanner = __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.StringScanner = void 0;
	const emptyString = "";
	const surrogatePair = /[\uD800-\uDBFF][\uDC00-\uDFFF]/g;
	var StringScanner = class {
		constructor(string) {
			this.charCount = this.charLength(string, true);
			this.charIndex = 0;
			this.length = string.length;
			this.multiByteMode = this.charCount !== this.length;
			this.string = string;
			if (this.multiByteMode) {
				let charsToBytes = [];
				for (let byteIndex = 0, charIndex = 0; charIndex < this.charCount; ++charIndex) {
					charsToBytes[charIndex] = byteIndex;
					byteIndex += string.codePointAt(byteIndex) > 65535 ? 2 : 1;
				}
				this.charsToBytes = charsToBytes;
			}
		}
		get isEnd() {
			return this.charIndex >= this.charCount;
		}
		charLength(string, multiByteSafe = this.multiByteMode) {
			return multiByteSafe ? string.replace(surrogatePair, "_").length : string.length;
		}
		advance(count = 1) {
			this.charIndex = Math.min(this.charCount, this.charIndex + count);
		}
		charIndexToByteIndex(charIndex = this.charIndex) {
			return this.multiByteMode ? this.charsToBytes[charIndex] ?? 1e400 : charIndex;
		}
		consume(charCount = 1) {
			let chars = this.peek(charCount);
			this.advance(charCount);
			return chars;
		}
		consumeBytes(byteCount) {
			let byteIndex = this.charIndexToByteIndex();
			let result = this.string.slice(byteIndex, byteIndex + byteCount);
			this.advance(this.charLength(result));
			return result;
		}
		consumeMatchFn(fn) {
			let { length, multiByteMode, string } = this;
			let startByteIndex = this.charIndexToByteIndex();
			let endByteIndex = startByteIndex;
			if (multiByteMode) while (endByteIndex < length) {
				let char = string[endByteIndex];
				let isSurrogatePair = char >= "\ud800" && char <= "\udbff";
				if (isSurrogatePair) char += string[endByteIndex + 1];
				if (!fn(char)) break;
				endByteIndex += isSurrogatePair ? 2 : 1;
			}
			else while (endByteIndex < length && fn(string[endByteIndex])) ++endByteIndex;
			return this.consumeBytes(endByteIndex - startByteIndex);
		}
		consumeString(stringToConsume) {
			let { length } = stringToConsume;
			let byteIndex = this.charIndexToByteIndex();
			if (stringToConsume === this.string.slice(byteIndex, byteIndex + length)) {
				this.advance(length === 1 ? 1 : this.charLength(stringToConsume));
				return stringToConsume;
			}
			return emptyString;
		}
		consumeUntilMatch(regex) {
			let matchByteIndex = this.string.slice(this.charIndexToByteIndex()).search(regex);
			return matchByteIndex > 0 ? this.consumeBytes(matchByteIndex) : emptyString;
		}
		consumeUntilString(searchString) {
			let byteIndex = this.charIndexToByteIndex();
			let matchByteIndex = this.string.indexOf(searchString, byteIndex);
			return matchByteIndex > 0 ? this.consumeBytes(matchByteIndex - byteIndex) : emptyString;
		}
		peek(count = 1) {
			let { charIndex, string } = this;
			return this.multiByteMode ? string.slice(this.charIndexToByteIndex(charIndex), this.charIndexToByteIndex(charIndex + count)) : string.slice(charIndex, charIndex + count);
		}
		reset(index = 0) {
			this.charIndex = index >= 0 ? Math.min(this.charCount, index) : Math.max(0, this.charIndex + index);
		}
	};
	exports.StringScanner = StringScanner;
}));
// ../../main/node_modules/@rgrove/parse-xml/dist/lib/syntax.js
var require_syntax = __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.predefinedEntities = exports.endCharData = exports.attValueNormalizedWhitespace = exports.attValueCharSingleQuote = exports.attValueCharDoubleQuote = void 0;
	exports.isNameChar = isNameChar;
	exports.isNameStartChar = isNameStartChar;
	exports.isReferenceChar = isReferenceChar;
	exports.isWhitespace = isWhitespace;
	exports.isXmlCodePoint = isXmlCodePoint;
	exports.attValueCharDoubleQuote = /["&<]/;
	exports.attValueCharSingleQuote = /['&<]/;
	exports.attValueNormalizedWhitespace = /\r\n|[\n\r\t]/g;
	exports.endCharData = /<|&|]]>/;
	exports.predefinedEntities = Object.freeze(Object.assign(Object.create(null), {
		amp: "&",
		apos: "'",
		gt: ">",
		lt: "<",
		quot: "\""
	}));
	function isNameChar(char) {
		let cp = char.codePointAt(0);
		return cp >= 97 && cp <= 122 || cp >= 65 && cp <= 90 || cp >= 48 && cp <= 57 || cp === 45 || cp === 46 || cp === 183 || cp >= 768 && cp <= 879 || cp === 8255 || cp === 8256 || isNameStartChar(char, cp);
	}
	function isNameStartChar(char, cp = char.codePointAt(0)) {
		return cp >= 97 && cp <= 122 || cp >= 65 && cp <= 90 || cp === 58 || cp === 95 || cp >= 192 && cp <= 214 || cp >= 216 && cp <= 246 || cp >= 248 && cp <= 767 || cp >= 880 && cp <= 893 || cp >= 895 && cp <= 8191 || cp === 8204 || cp === 8205 || cp >= 8304 && cp <= 8591 || cp >= 11264 && cp <= 12271 || cp >= 12289 && cp <= 55295 || cp >= 63744 && cp <= 64975 || cp >= 65008 && cp <= 65533 || cp >= 65536 && cp <= 983039;
	}
	function isReferenceChar(char) {
		return char === "#" || isNameChar(char);
	}
	function isWhitespace(char) {
		let cp = char.codePointAt(0);
		return cp === 32 || cp === 9 || cp === 10 || cp === 13;
	}
	function isXmlCodePoint(cp) {
		return cp >= 32 && cp <= 55295 || cp === 10 || cp === 9 || cp === 13 || cp >= 57344 && cp <= 65533 || cp >= 65536 && cp <= 1114111;
	}
}));
// ../../main/node_modules/@rgrove/parse-xml/dist/lib/XmlNode.js
var require_XmlNode = __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.XmlNode = void 0;
	var XmlNode = class XmlNode {
		constructor() {
			this.parent = null;
			this.start = -1;
			this.end = -1;
		}
		get document() {
			return this.parent?.document ?? null;
		}
		get isRootNode() {
			return this.parent !== null && this.parent === this.document && this.type === XmlNode.TYPE_ELEMENT;
		}
		get preserveWhitespace() {
			return !!this.parent?.preserveWhitespace;
		}
		get type() {
			return "";
		}
		toJSON() {
			let json = { type: this.type };
			if (this.isRootNode) json.isRootNode = true;
			if (this.preserveWhitespace) json.preserveWhitespace = true;
			if (this.start !== -1) {
				json.start = this.start;
				json.end = this.end;
			}
			return json;
		}
	};
	exports.XmlNode = XmlNode;
	XmlNode.TYPE_CDATA = "cdata";
	XmlNode.TYPE_COMMENT = "comment";
	XmlNode.TYPE_DOCUMENT = "document";
	XmlNode.TYPE_DOCUMENT_TYPE = "doctype";
	XmlNode.TYPE_ELEMENT = "element";
	XmlNode.TYPE_PROCESSING_INSTRUCTION = "pi";
	XmlNode.TYPE_TEXT = "text";
	XmlNode.TYPE_XML_DECLARATION = "xmldecl";
}));
// ../../main/node_modules/@rgrove/parse-xml/dist/lib/XmlText.js
var require_XmlText = __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.XmlText = void 0;
	const XmlNode_js_1 = require_XmlNode();
	var XmlText = class extends XmlNode_js_1.XmlNode {
		constructor(text = "") {
			super();
			this.text = text;
		}
		get type() {
			return XmlNode_js_1.XmlNode.TYPE_TEXT;
		}
		toJSON() {
			return Object.assign(XmlNode_js_1.XmlNode.prototype.toJSON.call(this), { text: this.text });
		}
	};
	exports.XmlText = XmlText;
}));
// ../../main/node_modules/@rgrove/parse-xml/dist/lib/XmlCdata.js
var require_XmlCdata = __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.XmlCdata = void 0;
	const XmlNode_js_1 = require_XmlNode();
	const XmlText_js_1 = require_XmlText();
	var XmlCdata = class extends XmlText_js_1.XmlText {
		get type() {
			return XmlNode_js_1.XmlNode.TYPE_CDATA;
		}
	};
	exports.XmlCdata = XmlCdata;
}));
// ../../main/node_modules/@rgrove/parse-xml/dist/lib/XmlComment.js
var require_XmlComment = __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.XmlComment = void 0;
	const XmlNode_js_1 = require_XmlNode();
	var XmlComment = class extends XmlNode_js_1.XmlNode {
		constructor(content = "") {
			super();
			this.content = content;
		}
		get type() {
			return XmlNode_js_1.XmlNode.TYPE_COMMENT;
		}
		toJSON() {
			return Object.assign(XmlNode_js_1.XmlNode.prototype.toJSON.call(this), { content: this.content });
		}
	};
	exports.XmlComment = XmlComment;
}));
// ../../main/node_modules/@rgrove/parse-xml/dist/lib/XmlDeclaration.js
var require_XmlDeclaration = __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.XmlDeclaration = void 0;
	const XmlNode_js_1 = require_XmlNode();
	var XmlDeclaration = class extends XmlNode_js_1.XmlNode {
		constructor(version, encoding, standalone) {
			super();
			this.version = version;
			this.encoding = encoding ?? null;
			this.standalone = standalone ?? null;
		}
		get type() {
			return XmlNode_js_1.XmlNode.TYPE_XML_DECLARATION;
		}
		toJSON() {
			let json = XmlNode_js_1.XmlNode.prototype.toJSON.call(this);
			json.version = this.version;
			for (let key of ["encoding", "standalone"]) if (this[key] !== null) json[key] = this[key];
			return json;
		}
	};
	exports.XmlDeclaration = XmlDeclaration;
}));
// ../../main/node_modules/@rgrove/parse-xml/dist/lib/XmlElement.js
var require_XmlElement = __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.XmlElement = void 0;
	const XmlNode_js_1 = require_XmlNode();
	exports.XmlElement = class XmlElement extends XmlNode_js_1.XmlNode {
		constructor(name, attributes = Object.create(null), children = []) {
			super();
			this.name = name;
			this.attributes = attributes;
			this.children = children;
		}
		get isEmpty() {
			return this.children.length === 0;
		}
		get preserveWhitespace() {
			let node = this;
			while (node instanceof XmlElement) {
				if ("xml:space" in node.attributes) return node.attributes["xml:space"] === "preserve";
				node = node.parent;
			}
			return false;
		}
		get text() {
			return this.children.map((child) => "text" in child ? child.text : "").join("");
		}
		get type() {
			return XmlNode_js_1.XmlNode.TYPE_ELEMENT;
		}
		toJSON() {
			return Object.assign(XmlNode_js_1.XmlNode.prototype.toJSON.call(this), {
				name: this.name,
				attributes: this.attributes,
				children: this.children.map((child) => child.toJSON())
			});
		}
	};
}));
// ../../main/node_modules/@rgrove/parse-xml/dist/lib/XmlDocument.js
var require_XmlDocument = __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.XmlDocument = void 0;
	const XmlElement_js_1 = require_XmlElement();
	const XmlNode_js_1 = require_XmlNode();
	var XmlDocument = class extends XmlNode_js_1.XmlNode {
		constructor(children = []) {
			super();
			this.children = children;
		}
		get document() {
			return this;
		}
		get root() {
			for (let child of this.children) if (child instanceof XmlElement_js_1.XmlElement) return child;
			return null;
		}
		get text() {
			return this.children.map((child) => "text" in child ? child.text : "").join("");
		}
		get type() {
			return XmlNode_js_1.XmlNode.TYPE_DOCUMENT;
		}
		toJSON() {
			return Object.assign(XmlNode_js_1.XmlNode.prototype.toJSON.call(this), { children: this.children.map((child) => child.toJSON()) });
		}
	};
	exports.XmlDocument = XmlDocument;
}));
// ../../main/node_modules/@rgrove/parse-xml/dist/lib/XmlDocumentType.js
var require_XmlDocumentType = __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.XmlDocumentType = void 0;
	const XmlNode_js_1 = require_XmlNode();
	var XmlDocumentType = class extends XmlNode_js_1.XmlNode {
		constructor(name, publicId, systemId, internalSubset) {
			super();
			this.name = name;
			this.publicId = publicId ?? null;
			this.systemId = systemId ?? null;
			this.internalSubset = internalSubset ?? null;
		}
		get type() {
			return XmlNode_js_1.XmlNode.TYPE_DOCUMENT_TYPE;
		}
		toJSON() {
			let json = XmlNode_js_1.XmlNode.prototype.toJSON.call(this);
			json.name = this.name;
			for (let key of [
				"publicId",
				"systemId",
				"internalSubset"
			]) if (this[key] !== null) json[key] = this[key];
			return json;
		}
	};
	exports.XmlDocumentType = XmlDocumentType;
}));
// ../../main/node_modules/@rgrove/parse-xml/dist/lib/XmlError.js
var require_XmlError = __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.XmlError = void 0;
	var XmlError = class extends Error {
		constructor(message, charIndex, xml) {
			let column = 1;
			let excerpt = "";
			let line = 1;
			for (let i = 0; i < charIndex; ++i) {
				let char = xml[i];
				if (char === "\n") {
					column = 1;
					excerpt = "";
					line += 1;
				} else {
					column += 1;
					excerpt += char;
				}
			}
			let eol = xml.indexOf("\n", charIndex);
			excerpt += eol === -1 ? xml.slice(charIndex) : xml.slice(charIndex, eol);
			let excerptStart = 0;
			if (excerpt.length > 50) {
				if (column < 40) excerpt = excerpt.slice(0, 50);
				else {
					excerptStart = column - 20;
					excerpt = excerpt.slice(excerptStart, column + 30);
				}
			}
			super(`${message} (line ${line}, column ${column})\n  ${excerpt}\n` + " ".repeat(column - excerptStart + 1) + "^\n");
			this.column = column;
			this.excerpt = excerpt;
			this.line = line;
			this.name = "XmlError";
			this.pos = charIndex;
		}
	};
	exports.XmlError = XmlError;
}));
// ../../main/node_modules/@rgrove/parse-xml/dist/lib/XmlProcessingInstruction.js
var require_XmlProcessingInstruction = __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.XmlProcessingInstruction = void 0;
	const XmlNode_js_1 = require_XmlNode();
	var XmlProcessingInstruction = class extends XmlNode_js_1.XmlNode {
		constructor(name, content = "") {
			super();
			this.name = name;
			this.content = content;
		}
		get type() {
			return XmlNode_js_1.XmlNode.TYPE_PROCESSING_INSTRUCTION;
		}
		toJSON() {
			return Object.assign(XmlNode_js_1.XmlNode.prototype.toJSON.call(this), {
				name: this.name,
				content: this.content
			});
		}
	};
	exports.XmlProcessingInstruction = XmlProcessingInstruction;
}));
// ../../main/node_modules/@rgrove/parse-xml/dist/lib/Parser.js
var require_Parser = __commonJSMin(((exports, module, this$2) => {
	var __createBinding = this$2 && this$2.__createBinding || (Object.create ? (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		var desc = Object.getOwnPropertyDescriptor(m, k);
		if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) desc = {
			enumerable: true,
			get: function() {
				return m[k];
			}
		};
		Object.defineProperty(o, k2, desc);
	}) : (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		o[k2] = m[k];
	}));
	var __setModuleDefault = this$2 && this$2.__setModuleDefault || (Object.create ? (function(o, v) {
		Object.defineProperty(o, "default", {
			enumerable: true,
			value: v
		});
	}) : function(o, v) {
		o["default"] = v;
	});
	var __importStar = this$2 && this$2.__importStar || function(mod) {
		if (mod && mod.__esModule) return mod;
		var result = {};
		if (mod != null) {
			for (var k in mod) if (k !== "default" && Object.prototype.hasOwnProperty.call(mod, k)) __createBinding(result, mod, k);
		}
		__setModuleDefault(result, mod);
		return result;
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.Parser = void 0;
	const StringScanner_js_1 = require_StringScanner();
	const syntax = __importStar(require_syntax());
	const XmlCdata_js_1 = require_XmlCdata();
	const XmlComment_js_1 = require_XmlComment();
	const XmlDeclaration_js_1 = require_XmlDeclaration();
	const XmlDocument_js_1 = require_XmlDocument();
	const XmlDocumentType_js_1 = require_XmlDocumentType();
	const XmlElement_js_1 = require_XmlElement();
	const XmlError_js_1 = require_XmlError();
	const XmlNode_js_1 = require_XmlNode();
	const XmlProcessingInstruction_js_1 = require_XmlProcessingInstruction();
	const XmlText_js_1 = require_XmlText();
	const emptyString = "";
	var Parser = class {
		constructor(xml, options = {}) {
			let doc = this.document = new XmlDocument_js_1.XmlDocument();
			this.currentNode = doc;
			this.options = options;
			this.scanner = new StringScanner_js_1.StringScanner(xml);
			if (this.options.includeOffsets) {
				doc.start = 0;
				doc.end = xml.length;
			}
			this.parse();
		}
		addNode(node, charIndex) {
			node.parent = this.currentNode;
			if (this.options.includeOffsets) {
				node.start = this.scanner.charIndexToByteIndex(charIndex);
				node.end = this.scanner.charIndexToByteIndex();
			}
			this.currentNode.children.push(node);
			return true;
		}
		addText(text, charIndex, normalize = true) {
			let { children } = this.currentNode;
			let { length } = children;
			if (normalize) text = normalizeLineBreaks(text);
			if (length > 0) {
				let prevNode = children[length - 1];
				if (prevNode?.type === XmlNode_js_1.XmlNode.TYPE_TEXT) {
					let textNode = prevNode;
					textNode.text += text;
					if (this.options.includeOffsets) textNode.end = this.scanner.charIndexToByteIndex();
					return true;
				}
			}
			return this.addNode(new XmlText_js_1.XmlText(text), charIndex);
		}
		consumeAttributes() {
			let attributes = Object.create(null);
			while (this.consumeWhitespace()) {
				let attrName = this.consumeName();
				if (!attrName) break;
				let attrValue = this.consumeEqual() && this.consumeAttributeValue();
				if (attrValue === false) throw this.error("Attribute value expected");
				if (attrName in attributes) throw this.error(`Duplicate attribute: ${attrName}`);
				if (attrName === "xml:space" && attrValue !== "default" && attrValue !== "preserve") throw this.error("Value of the `xml:space` attribute must be \"default\" or \"preserve\"");
				attributes[attrName] = attrValue;
			}
			if (this.options.sortAttributes) {
				let attrNames = Object.keys(attributes).sort();
				let sortedAttributes = Object.create(null);
				for (let i = 0; i < attrNames.length; ++i) {
					let attrName = attrNames[i];
					sortedAttributes[attrName] = attributes[attrName];
				}
				attributes = sortedAttributes;
			}
			return attributes;
		}
		consumeAttributeValue() {
			let { scanner } = this;
			let quote = scanner.peek();
			if (quote !== "\"" && quote !== "'") return false;
			scanner.advance();
			let chars;
			let isClosed = false;
			let value = emptyString;
			let regex = quote === "\"" ? syntax.attValueCharDoubleQuote : syntax.attValueCharSingleQuote;
			matchLoop: while (!scanner.isEnd) {
				chars = scanner.consumeUntilMatch(regex);
				if (chars) {
					this.validateChars(chars);
					value += chars.replace(syntax.attValueNormalizedWhitespace, " ");
				}
				switch (scanner.peek()) {
					case quote:
						isClosed = true;
						break matchLoop;
					case "&":
						value += this.consumeReference();
						continue;
					case "<": throw this.error("Unescaped `<` is not allowed in an attribute value");
					default: break matchLoop;
				}
			}
			if (!isClosed) throw this.error("Unclosed attribute");
			scanner.advance();
			return value;
		}
		consumeCdataSection() {
			let { scanner } = this;
			let startIndex = scanner.charIndex;
			if (!scanner.consumeString("<![CDATA[")) return false;
			let text = scanner.consumeUntilString("]]>");
			this.validateChars(text);
			if (!scanner.consumeString("]]>")) throw this.error("Unclosed CDATA section");
			return this.options.preserveCdata ? this.addNode(new XmlCdata_js_1.XmlCdata(normalizeLineBreaks(text)), startIndex) : this.addText(text, startIndex);
		}
		consumeCharData() {
			let { scanner } = this;
			let startIndex = scanner.charIndex;
			let charData = scanner.consumeUntilMatch(syntax.endCharData);
			if (!charData) return false;
			this.validateChars(charData);
			if (scanner.peek(3) === "]]>") throw this.error("Element content may not contain the CDATA section close delimiter `]]>`");
			return this.addText(charData, startIndex);
		}
		consumeComment() {
			let { scanner } = this;
			let startIndex = scanner.charIndex;
			if (!scanner.consumeString("<!--")) return false;
			let content = scanner.consumeUntilString("--");
			this.validateChars(content);
			if (!scanner.consumeString("-->")) {
				if (scanner.peek(2) === "--") throw this.error("The string `--` isn't allowed inside a comment");
				throw this.error("Unclosed comment");
			}
			return this.options.preserveComments ? this.addNode(new XmlComment_js_1.XmlComment(normalizeLineBreaks(content)), startIndex) : true;
		}
		consumeContentReference() {
			let startIndex = this.scanner.charIndex;
			let ref = this.consumeReference();
			return ref ? this.addText(ref, startIndex, false) : false;
		}
		consumeDoctypeDeclaration() {
			let { scanner } = this;
			let startIndex = scanner.charIndex;
			if (!scanner.consumeString("<!DOCTYPE")) return false;
			let name = this.consumeWhitespace() && this.consumeName();
			if (!name) throw this.error("Expected a name");
			let publicId;
			let systemId;
			if (this.consumeWhitespace()) {
				if (scanner.consumeString("PUBLIC")) {
					publicId = this.consumeWhitespace() && this.consumePubidLiteral();
					if (publicId === false) throw this.error("Expected a public identifier");
					this.consumeWhitespace();
				}
				if (publicId !== void 0 || scanner.consumeString("SYSTEM")) {
					this.consumeWhitespace();
					systemId = this.consumeSystemLiteral();
					if (systemId === false) throw this.error("Expected a system identifier");
					this.consumeWhitespace();
				}
			}
			let internalSubset;
			if (scanner.consumeString("[")) {
				internalSubset = scanner.consumeUntilMatch(/\][\x20\t\r\n]*>/);
				if (!scanner.consumeString("]")) throw this.error("Unclosed internal subset");
				this.consumeWhitespace();
			}
			if (!scanner.consumeString(">")) throw this.error("Unclosed doctype declaration");
			return this.options.preserveDocumentType ? this.addNode(new XmlDocumentType_js_1.XmlDocumentType(name, publicId, systemId, internalSubset), startIndex) : true;
		}
		consumeElement() {
			let { scanner } = this;
			let startIndex = scanner.charIndex;
			if (!scanner.consumeString("<")) return false;
			let name = this.consumeName();
			if (!name) {
				scanner.reset(startIndex);
				return false;
			}
			let attributes = this.consumeAttributes();
			let isEmpty = !!scanner.consumeString("/>");
			let element = new XmlElement_js_1.XmlElement(name, attributes);
			element.parent = this.currentNode;
			if (!isEmpty) {
				if (!scanner.consumeString(">")) throw this.error(`Unclosed start tag for element \`${name}\``);
				this.currentNode = element;
				do
					this.consumeCharData();
				while (this.consumeElement() || this.consumeContentReference() || this.consumeCdataSection() || this.consumeProcessingInstruction() || this.consumeComment());
				let endTagMark = scanner.charIndex;
				let endTagName;
				if (!scanner.consumeString("</") || !(endTagName = this.consumeName()) || endTagName !== name) {
					scanner.reset(endTagMark);
					throw this.error(`Missing end tag for element ${name}`);
				}
				this.consumeWhitespace();
				if (!scanner.consumeString(">")) throw this.error(`Unclosed end tag for element ${name}`);
				this.currentNode = element.parent;
			}
			return this.addNode(element, startIndex);
		}
		consumeEqual() {
			this.consumeWhitespace();
			if (this.scanner.consumeString("=")) {
				this.consumeWhitespace();
				return true;
			}
			return false;
		}
		consumeMisc() {
			return this.consumeComment() || this.consumeProcessingInstruction() || this.consumeWhitespace();
		}
		consumeName() {
			return syntax.isNameStartChar(this.scanner.peek()) ? this.scanner.consumeMatchFn(syntax.isNameChar) : emptyString;
		}
		consumeProcessingInstruction() {
			let { scanner } = this;
			let startIndex = scanner.charIndex;
			if (!scanner.consumeString("<?")) return false;
			let name = this.consumeName();
			if (name) {
				if (name.toLowerCase() === "xml") {
					scanner.reset(startIndex);
					throw this.error("XML declaration isn't allowed here");
				}
			} else throw this.error("Invalid processing instruction");
			if (!this.consumeWhitespace()) {
				if (scanner.consumeString("?>")) return this.addNode(new XmlProcessingInstruction_js_1.XmlProcessingInstruction(name), startIndex);
				throw this.error("Whitespace is required after a processing instruction name");
			}
			let content = scanner.consumeUntilString("?>");
			this.validateChars(content);
			if (!scanner.consumeString("?>")) throw this.error("Unterminated processing instruction");
			return this.addNode(new XmlProcessingInstruction_js_1.XmlProcessingInstruction(name, normalizeLineBreaks(content)), startIndex);
		}
		consumeProlog() {
			let { scanner } = this;
			let startIndex = scanner.charIndex;
			this.consumeXmlDeclaration();
			while (this.consumeMisc());
			if (this.consumeDoctypeDeclaration()) while (this.consumeMisc());
			return startIndex < scanner.charIndex;
		}
		consumePubidLiteral() {
			let startIndex = this.scanner.charIndex;
			let value = this.consumeSystemLiteral();
			if (value !== false && !/^[-\x20\r\na-zA-Z0-9'()+,./:=?;!*#@$_%]*$/.test(value)) {
				this.scanner.reset(startIndex);
				throw this.error("Invalid character in public identifier");
			}
			return value;
		}
		consumeReference() {
			let { scanner } = this;
			if (!scanner.consumeString("&")) return false;
			let ref = scanner.consumeMatchFn(syntax.isReferenceChar);
			if (scanner.consume() !== ";") throw this.error("Unterminated reference (a reference must end with `;`)");
			let parsedValue;
			if (ref[0] === "#") {
				let codePoint = ref[1] === "x" ? parseInt(ref.slice(2), 16) : parseInt(ref.slice(1), 10);
				if (isNaN(codePoint)) throw this.error("Invalid character reference");
				if (!syntax.isXmlCodePoint(codePoint)) throw this.error("Character reference resolves to an invalid character");
				parsedValue = String.fromCodePoint(codePoint);
			} else {
				parsedValue = syntax.predefinedEntities[ref];
				if (parsedValue === void 0) {
					let { ignoreUndefinedEntities, resolveUndefinedEntity } = this.options;
					let wrappedRef = `&${ref};`;
					if (resolveUndefinedEntity) {
						let resolvedValue = resolveUndefinedEntity(wrappedRef);
						if (resolvedValue !== null && resolvedValue !== void 0) {
							let type = typeof resolvedValue;
							if (type !== "string") throw new TypeError(`\`resolveUndefinedEntity()\` must return a string, \`null\`, or \`undefined\`, but returned a value of type ${type}`);
							return resolvedValue;
						}
					}
					if (ignoreUndefinedEntities) return wrappedRef;
					scanner.reset(-wrappedRef.length);
					throw this.error(`Named entity isn't defined: ${wrappedRef}`);
				}
			}
			return parsedValue;
		}
		consumeSystemLiteral() {
			let { scanner } = this;
			let quote = scanner.consumeString("\"") || scanner.consumeString("'");
			if (!quote) return false;
			let value = scanner.consumeUntilString(quote);
			this.validateChars(value);
			if (!scanner.consumeString(quote)) throw this.error("Missing end quote");
			return value;
		}
		consumeWhitespace() {
			return !!this.scanner.consumeMatchFn(syntax.isWhitespace);
		}
		consumeXmlDeclaration() {
			let { scanner } = this;
			let startIndex = scanner.charIndex;
			if (!scanner.consumeString("<?xml")) return false;
			if (!this.consumeWhitespace()) throw this.error("Invalid XML declaration");
			let version = !!scanner.consumeString("version") && this.consumeEqual() && this.consumeSystemLiteral();
			if (version === false) throw this.error("XML version is missing or invalid");
			else if (!/^1\.[0-9]+$/.test(version)) throw this.error("Invalid character in version number");
			let encoding;
			let standalone;
			if (this.consumeWhitespace()) {
				encoding = !!scanner.consumeString("encoding") && this.consumeEqual() && this.consumeSystemLiteral();
				if (encoding) {
					if (!/^[A-Za-z][\w.-]*$/.test(encoding)) throw this.error("Invalid character in encoding name");
					this.consumeWhitespace();
				}
				standalone = !!scanner.consumeString("standalone") && this.consumeEqual() && this.consumeSystemLiteral();
				if (standalone) {
					if (standalone !== "yes" && standalone !== "no") throw this.error("Only \"yes\" and \"no\" are permitted as values of `standalone`");
					this.consumeWhitespace();
				}
			}
			if (!scanner.consumeString("?>")) throw this.error("Invalid or unclosed XML declaration");
			return this.options.preserveXmlDeclaration ? this.addNode(new XmlDeclaration_js_1.XmlDeclaration(version, encoding || void 0, standalone || void 0), startIndex) : true;
		}
		error(message) {
			let { scanner } = this;
			return new XmlError_js_1.XmlError(message, scanner.charIndex, scanner.string);
		}
		parse() {
			this.scanner.consumeString("﻿");
			this.consumeProlog();
			if (!this.consumeElement()) throw this.error("Root element is missing or invalid");
			while (this.consumeMisc());
			if (!this.scanner.isEnd) throw this.error("Extra content at the end of the document");
		}
		validateChars(string) {
			let { length } = string;
			for (let i = 0; i < length; ++i) {
				let cp = string.codePointAt(i);
				if (!syntax.isXmlCodePoint(cp)) {
					this.scanner.reset(-([...string].length - i));
					throw this.error("Invalid character");
				}
				if (cp > 65535) i += 1;
			}
		}
	};
	exports.Parser = Parser;
	function normalizeLineBreaks(text) {
		let i = 0;
		while ((i = text.indexOf("\r", i)) !== -1) text = text[i + 1] === "\n" ? text.slice(0, i) + text.slice(i + 1) : text.slice(0, i) + "\n" + text.slice(i + 1);
		return text;
	}
}));
// ../../main/node_modules/@rgrove/parse-xml/dist/lib/types.js
var require_types = __commonJSMin(((exports) => {
	Object.defineProperty(exports, "__esModule", { value: true });
}));
// src/project/formats/xml.ts
var import_dist$1 = __commonJSMin(((exports, module, this$1) => {
	var __createBinding = this$1 && this$1.__createBinding || (Object.create ? (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		var desc = Object.getOwnPropertyDescriptor(m, k);
		if (!desc || ("get" in desc ? !m.__esModule : desc.writable || desc.configurable)) desc = {
			enumerable: true,
			get: function() {
				return m[k];
			}
		};
		Object.defineProperty(o, k2, desc);
	}) : (function(o, m, k, k2) {
		if (k2 === void 0) k2 = k;
		o[k2] = m[k];
	}));
	var __exportStar = this$1 && this$1.__exportStar || function(m, exports) {
		for (var p in m) if (p !== "default" && !Object.prototype.hasOwnProperty.call(exports, p)) __createBinding(exports, m, p);
	};
	Object.defineProperty(exports, "__esModule", { value: true });
	exports.XmlText = exports.XmlProcessingInstruction = exports.XmlNode = exports.XmlError = exports.XmlElement = exports.XmlDocumentType = exports.XmlDocument = exports.XmlDeclaration = exports.XmlComment = exports.XmlCdata = void 0;
	exports.parseXml = parseXml;
	const Parser_js_1 = require_Parser();
	__exportStar(require_types(), exports);
	var XmlCdata_js_1 = require_XmlCdata();
	Object.defineProperty(exports, "XmlCdata", {
		enumerable: true,
		get: function() {
			return XmlCdata_js_1.XmlCdata;
		}
	});
	var XmlComment_js_1 = require_XmlComment();
	Object.defineProperty(exports, "XmlComment", {
		enumerable: true,
		get: function() {
			return XmlComment_js_1.XmlComment;
		}
	});
	var XmlDeclaration_js_1 = require_XmlDeclaration();
	Object.defineProperty(exports, "XmlDeclaration", {
		enumerable: true,
		get: function() {
			return XmlDeclaration_js_1.XmlDeclaration;
		}
	});
	var XmlDocument_js_1 = require_XmlDocument();
	Object.defineProperty(exports, "XmlDocument", {
		enumerable: true,
		get: function() {
			return XmlDocument_js_1.XmlDocument;
		}
	});
	var XmlDocumentType_js_1 = require_XmlDocumentType();
	Object.defineProperty(exports, "XmlDocumentType", {
		enumerable: true,
		get: function() {
			return XmlDocumentType_js_1.XmlDocumentType;
		}
	});
	var XmlElement_js_1 = require_XmlElement();
	Object.defineProperty(exports, "XmlElement", {
		enumerable: true,
		get: function() {
			return XmlElement_js_1.XmlElement;
		}
	});
	var XmlError_js_1 = require_XmlError();
	Object.defineProperty(exports, "XmlError", {
		enumerable: true,
		get: function() {
			return XmlError_js_1.XmlError;
		}
	});
	var XmlNode_js_1 = require_XmlNode();
	Object.defineProperty(exports, "XmlNode", {
		enumerable: true,
		get: function() {
			return XmlNode_js_1.XmlNode;
		}
	});
	var XmlProcessingInstruction_js_1 = require_XmlProcessingInstruction();
	Object.defineProperty(exports, "XmlProcessingInstruction", {
		enumerable: true,
		get: function() {
			return XmlProcessingInstruction_js_1.XmlProcessingInstruction;
		}
	});
	var XmlText_js_1 = require_XmlText();
	Object.defineProperty(exports, "XmlText", {
		enumerable: true,
		get: function() {
			return XmlText_js_1.XmlText;
		}
	});
	function parseXml(xml, options) {
		return new Parser_js_1.Parser(xml, options).document;
	}
}))();
const readXml = (path, text) => {
	const spans = new Map();
	const contentOf = (element, keys) => {
		if (keys.length > 200) throw depthFault(path);
		const children = groupBy(element.children.filter((child) => child instanceof import_dist$1.XmlElement), ({ name }) => name);
		const value = children.size > 0 ? "" : element.text.trim();
		const inside = text.indexOf(">", element.start) + 1;
		const found = text.slice(inside, children.size > 0 ? inside : element.end).indexOf(value);
		const start = inside + Math.max(found, 0);
		spans.set(keys.join("\0"), {
			start,
			end: start + value.length
		});
		if (children.size === 0) return value;
		const entries = [...children].map(([name, [first, ...others]]) => [name, first && others.length > 0 ? [first, ...others].map((child, index) => contentOf(child, [
			...keys,
			name,
			String(index)
		])) : contentOf(first, [...keys, name])]);
		return Object.fromEntries(entries);
	};
	try {
		const root = (0, import_dist$1.parseXml)(text, {
			includeOffsets: true,
			ignoreUndefinedEntities: true
		}).root;
		return {
			data: { [root.name]: contentOf(root, [root.name]) },
			spanOf: (keys) => spans.get(keys.join("\0"))
		};
	} catch (error) {
		if (!(error instanceof import_dist$1.XmlError)) throw error;
		throw syntaxFault({
			file: path,
			line: error.line
		}, "XML", error.message.replace(/ \(line .*/s, ""));
	}
};
// ../../main/node_modules/yaml/dist/nodes/identity.js
var require_identity = __commonJSMin(((exports) => {
	const ALIAS = Symbol.for("yaml.alias");
	const DOC = Symbol.for("yaml.document");
	const MAP = Symbol.for("yaml.map");
	const PAIR = Symbol.for("yaml.pair");
	const SCALAR = Symbol.for("yaml.scalar");
	const SEQ = Symbol.for("yaml.seq");
	const NODE_TYPE = Symbol.for("yaml.node.type");
	const isAlias = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === ALIAS;
	const isDocument = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === DOC;
	const isMap = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === MAP;
	const isPair = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === PAIR;
	const isScalar = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SCALAR;
	const isSeq = (node) => !!node && typeof node === "object" && node[NODE_TYPE] === SEQ;
	function isCollection(node) {
		if (node && typeof node === "object") switch (node[NODE_TYPE]) {
			case MAP:
			case SEQ: return true;
		}
		return false;
	}
	function isNode(node) {
		if (node && typeof node === "object") switch (node[NODE_TYPE]) {
			case ALIAS:
			case MAP:
			case SCALAR:
			case SEQ: return true;
		}
		return false;
	}
	const hasAnchor = (node) => (isScalar(node) || isCollection(node)) && !!node.anchor;
	exports.ALIAS = ALIAS;
	exports.DOC = DOC;
	exports.MAP = MAP;
	exports.NODE_TYPE = NODE_TYPE;
	exports.PAIR = PAIR;
	exports.SCALAR = SCALAR;
	exports.SEQ = SEQ;
	exports.hasAnchor = hasAnchor;
	exports.isAlias = isAlias;
	exports.isCollection = isCollection;
	exports.isDocument = isDocument;
	exports.isMap = isMap;
	exports.isNode = isNode;
	exports.isPair = isPair;
	exports.isScalar = isScalar;
	exports.isSeq = isSeq;
}));
// ../../main/node_modules/yaml/dist/visit.js
var require_visit = __commonJSMin(((exports) => {
	var identity = require_identity();
	const BREAK = Symbol("break visit");
	const SKIP = Symbol("skip children");
	const REMOVE = Symbol("remove node");
	function visit(node, visitor) {
		const visitor_ = initVisitor(visitor);
		if (identity.isDocument(node)) {
			if (visit_(null, node.contents, visitor_, Object.freeze([node])) === REMOVE) node.contents = null;
		} else visit_(null, node, visitor_, Object.freeze([]));
	}
	visit.BREAK = BREAK;
	visit.SKIP = SKIP;
	visit.REMOVE = REMOVE;
	function visit_(key, node, visitor, path) {
		const ctrl = callVisitor(key, node, visitor, path);
		if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
			replaceNode(key, path, ctrl);
			return visit_(key, ctrl, visitor, path);
		}
		if (typeof ctrl !== "symbol") {
			if (identity.isCollection(node)) {
				path = Object.freeze(path.concat(node));
				for (let i = 0; i < node.items.length; ++i) {
					const ci = visit_(i, node.items[i], visitor, path);
					if (typeof ci === "number") i = ci - 1;
					else if (ci === BREAK) return BREAK;
					else if (ci === REMOVE) {
						node.items.splice(i, 1);
						i -= 1;
					}
				}
			} else if (identity.isPair(node)) {
				path = Object.freeze(path.concat(node));
				const ck = visit_("key", node.key, visitor, path);
				if (ck === BREAK) return BREAK;
				else if (ck === REMOVE) node.key = null;
				const cv = visit_("value", node.value, visitor, path);
				if (cv === BREAK) return BREAK;
				else if (cv === REMOVE) node.value = null;
			}
		}
		return ctrl;
	}
	async function visitAsync(node, visitor) {
		const visitor_ = initVisitor(visitor);
		if (identity.isDocument(node)) {
			if (await visitAsync_(null, node.contents, visitor_, Object.freeze([node])) === REMOVE) node.contents = null;
		} else await visitAsync_(null, node, visitor_, Object.freeze([]));
	}
	visitAsync.BREAK = BREAK;
	visitAsync.SKIP = SKIP;
	visitAsync.REMOVE = REMOVE;
	async function visitAsync_(key, node, visitor, path) {
		const ctrl = await callVisitor(key, node, visitor, path);
		if (identity.isNode(ctrl) || identity.isPair(ctrl)) {
			replaceNode(key, path, ctrl);
			return visitAsync_(key, ctrl, visitor, path);
		}
		if (typeof ctrl !== "symbol") {
			if (identity.isCollection(node)) {
				path = Object.freeze(path.concat(node));
				for (let i = 0; i < node.items.length; ++i) {
					const ci = await visitAsync_(i, node.items[i], visitor, path);
					if (typeof ci === "number") i = ci - 1;
					else if (ci === BREAK) return BREAK;
					else if (ci === REMOVE) {
						node.items.splice(i, 1);
						i -= 1;
					}
				}
			} else if (identity.isPair(node)) {
				path = Object.freeze(path.concat(node));
				const ck = await visitAsync_("key", node.key, visitor, path);
				if (ck === BREAK) return BREAK;
				else if (ck === REMOVE) node.key = null;
				const cv = await visitAsync_("value", node.value, visitor, path);
				if (cv === BREAK) return BREAK;
				else if (cv === REMOVE) node.value = null;
			}
		}
		return ctrl;
	}
	function initVisitor(visitor) {
		if (typeof visitor === "object" && (visitor.Collection || visitor.Node || visitor.Value)) return Object.assign({
			Alias: visitor.Node,
			Map: visitor.Node,
			Scalar: visitor.Node,
			Seq: visitor.Node
		}, visitor.Value && {
			Map: visitor.Value,
			Scalar: visitor.Value,
			Seq: visitor.Value
		}, visitor.Collection && {
			Map: visitor.Collection,
			Seq: visitor.Collection
		}, visitor);
		return visitor;
	}
	function callVisitor(key, node, visitor, path) {
		if (typeof visitor === "function") return visitor(key, node, path);
		if (identity.isMap(node)) return visitor.Map?.(key, node, path);
		if (identity.isSeq(node)) return visitor.Seq?.(key, node, path);
		if (identity.isPair(node)) return visitor.Pair?.(key, node, path);
		if (identity.isScalar(node)) return visitor.Scalar?.(key, node, path);
		if (identity.isAlias(node)) return visitor.Alias?.(key, node, path);
	}
	function replaceNode(key, path, node) {
		const parent = path[path.length - 1];
		if (identity.isCollection(parent)) parent.items[key] = node;
		else if (identity.isPair(parent)) {
			if (key === "key") parent.key = node;
			else parent.value = node;
		} else if (identity.isDocument(parent)) parent.contents = node;
		else {
			const pt = identity.isAlias(parent) ? "alias" : "scalar";
			throw new Error(`Cannot replace node with ${pt} parent`);
		}
	}
	exports.visit = visit;
	exports.visitAsync = visitAsync;
}));
// ../../main/node_modules/yaml/dist/doc/directives.js
var require_directives = __commonJSMin(((exports) => {
	var identity = require_identity();
	var visit = require_visit();
	const escapeChars = {
		"!": "%21",
		",": "%2C",
		"[": "%5B",
		"]": "%5D",
		"{": "%7B",
		"}": "%7D"
	};
	const escapeTagName = (tn) => tn.replace(/[!,[\]{}]/g, (ch) => escapeChars[ch]);
	var Directives = class Directives {
		constructor(yaml, tags) {
			this.docStart = null;
			this.docEnd = false;
			this.yaml = Object.assign({}, Directives.defaultYaml, yaml);
			this.tags = Object.assign({}, Directives.defaultTags, tags);
		}
		clone() {
			const copy = new Directives(this.yaml, this.tags);
			copy.docStart = this.docStart;
			return copy;
		}
		atDocument() {
			const res = new Directives(this.yaml, this.tags);
			switch (this.yaml.version) {
				case "1.1":
					this.atNextDocument = true;
					break;
				case "1.2":
					this.atNextDocument = false;
					this.yaml = {
						explicit: Directives.defaultYaml.explicit,
						version: "1.2"
					};
					this.tags = Object.assign({}, Directives.defaultTags);
			}
			return res;
		}
		add(line, onError) {
			if (this.atNextDocument) {
				this.yaml = {
					explicit: Directives.defaultYaml.explicit,
					version: "1.1"
				};
				this.tags = Object.assign({}, Directives.defaultTags);
				this.atNextDocument = false;
			}
			const parts = line.trim().split(/[ \t]+/);
			const name = parts.shift();
			switch (name) {
				case "%TAG": {
					if (parts.length !== 2) {
						onError(0, "%TAG directive should contain exactly two parts");
						if (parts.length < 2) return false;
					}
					const [handle, prefix] = parts;
					this.tags[handle] = prefix;
					return true;
				}
				case "%YAML": {
					this.yaml.explicit = true;
					if (parts.length !== 1) {
						onError(0, "%YAML directive should contain exactly one part");
						return false;
					}
					const [version] = parts;
					if (version === "1.1" || version === "1.2") {
						this.yaml.version = version;
						return true;
					} else {
						const isValid = /^\d+\.\d+$/.test(version);
						onError(6, `Unsupported YAML version ${version}`, isValid);
						return false;
					}
				}
				default:
					onError(0, `Unknown directive ${name}`, true);
					return false;
			}
		}
		tagName(source, onError) {
			if (source === "!") return "!";
			if (source[0] !== "!") {
				onError(`Not a valid tag: ${source}`);
				return null;
			}
			if (source[1] === "<") {
				const verbatim = source.slice(2, -1);
				if (verbatim === "!" || verbatim === "!!") {
					onError(`Verbatim tags aren't resolved, so ${source} is invalid.`);
					return null;
				}
				if (source[source.length - 1] !== ">") onError("Verbatim tags must end with a >");
				return verbatim;
			}
			const [, handle, suffix] = source.match(/^(.*!)([^!]*)$/s);
			if (!suffix) onError(`The ${source} tag has no suffix`);
			const prefix = this.tags[handle];
			if (prefix) try {
				return prefix + decodeURIComponent(suffix);
			} catch (error) {
				onError(String(error));
				return null;
			}
			if (handle === "!") return source;
			onError(`Could not resolve tag: ${source}`);
			return null;
		}
		tagString(tag) {
			for (const [handle, prefix] of Object.entries(this.tags)) if (tag.startsWith(prefix)) return handle + escapeTagName(tag.substring(prefix.length));
			return tag[0] === "!" ? tag : `!<${tag}>`;
		}
		toString(doc) {
			const lines = this.yaml.explicit ? [`%YAML ${this.yaml.version || "1.2"}`] : [];
			const tagEntries = Object.entries(this.tags);
			let tagNames;
			if (doc && tagEntries.length > 0 && identity.isNode(doc.contents)) {
				const tags = {};
				visit.visit(doc.contents, (_key, node) => {
					if (identity.isNode(node) && node.tag) tags[node.tag] = true;
				});
				tagNames = Object.keys(tags);
			} else tagNames = [];
			for (const [handle, prefix] of tagEntries) {
				if (handle === "!!" && prefix === "tag:yaml.org,2002:") continue;
				if (!doc || tagNames.some((tn) => tn.startsWith(prefix))) lines.push(`%TAG ${handle} ${prefix}`);
			}
			return lines.join("\n");
		}
	};
	Directives.defaultYaml = {
		explicit: false,
		version: "1.2"
	};
	Directives.defaultTags = { "!!": "tag:yaml.org,2002:" };
	exports.Directives = Directives;
}));
// ../../main/node_modules/yaml/dist/doc/anchors.js
var require_anchors = __commonJSMin(((exports) => {
	var identity = require_identity();
	var visit = require_visit();
	function anchorIsValid(anchor) {
		if (/[\x00-\x19\s,[\]{}]/.test(anchor)) {
			const msg = `Anchor must not contain whitespace or control characters: ${JSON.stringify(anchor)}`;
			throw new Error(msg);
		}
		return true;
	}
	function anchorNames(root) {
		const anchors = new Set();
		visit.visit(root, { Value(_key, node) {
			if (node.anchor) anchors.add(node.anchor);
		} });
		return anchors;
	}
	function findNewAnchor(prefix, exclude) {
		for (let i = 1;; ++i) {
			const name = `${prefix}${i}`;
			if (!exclude.has(name)) return name;
		}
	}
	function createNodeAnchors(doc, prefix) {
		const aliasObjects = [];
		const sourceObjects = new Map();
		let prevAnchors = null;
		return {
			onAnchor: (source) => {
				aliasObjects.push(source);
				prevAnchors ?? (prevAnchors = anchorNames(doc));
				const anchor = findNewAnchor(prefix, prevAnchors);
				prevAnchors.add(anchor);
				return anchor;
			},
			setAnchors: () => {
				for (const source of aliasObjects) {
					const ref = sourceObjects.get(source);
					if (typeof ref === "object" && ref.anchor && (identity.isScalar(ref.node) || identity.isCollection(ref.node))) ref.node.anchor = ref.anchor;
					else {
						const error = new Error("Failed to resolve repeated object (this should not happen)");
						error.source = source;
						throw error;
					}
				}
			},
			sourceObjects
		};
	}
	exports.anchorIsValid = anchorIsValid;
	exports.anchorNames = anchorNames;
	exports.createNodeAnchors = createNodeAnchors;
	exports.findNewAnchor = findNewAnchor;
}));
// ../../main/node_modules/yaml/dist/doc/applyReviver.js
var require_applyReviver = __commonJSMin(((exports) => {
	function applyReviver(reviver, obj, key, val) {
		if (val && typeof val === "object") {
			if (Array.isArray(val)) for (let i = 0, len = val.length; i < len; ++i) {
				const v0 = val[i];
				const v1 = applyReviver(reviver, val, String(i), v0);
				if (v1 === void 0) delete val[i];
				else if (v1 !== v0) val[i] = v1;
			}
			else if (val instanceof Map) for (const k of Array.from(val.keys())) {
				const v0 = val.get(k);
				const v1 = applyReviver(reviver, val, k, v0);
				if (v1 === void 0) val.delete(k);
				else if (v1 !== v0) val.set(k, v1);
			}
			else if (val instanceof Set) for (const v0 of Array.from(val)) {
				const v1 = applyReviver(reviver, val, v0, v0);
				if (v1 === void 0) val.delete(v0);
				else if (v1 !== v0) {
					val.delete(v0);
					val.add(v1);
				}
			}
			else for (const [k, v0] of Object.entries(val)) {
				const v1 = applyReviver(reviver, val, k, v0);
				if (v1 === void 0) delete val[k];
				else if (v1 !== v0) val[k] = v1;
			}
		}
		return reviver.call(obj, key, val);
	}
	exports.applyReviver = applyReviver;
}));
// ../../main/node_modules/yaml/dist/nodes/toJS.js
var require_toJS = __commonJSMin(((exports) => {
	var identity = require_identity();
	function toJS(value, arg, ctx) {
		if (Array.isArray(value)) return value.map((v, i) => toJS(v, String(i), ctx));
		if (value && typeof value.toJSON === "function") {
			if (!ctx || !identity.hasAnchor(value)) return value.toJSON(arg, ctx);
			const data = {
				aliasCount: 0,
				count: 1,
				res: void 0
			};
			ctx.anchors.set(value, data);
			ctx.onCreate = (res) => {
				data.res = res;
				delete ctx.onCreate;
			};
			const res = value.toJSON(arg, ctx);
			if (ctx.onCreate) ctx.onCreate(res);
			return res;
		}
		if (typeof value === "bigint" && !ctx?.keep) return Number(value);
		return value;
	}
	exports.toJS = toJS;
}));
// ../../main/node_modules/yaml/dist/nodes/Node.js
var require_Node = __commonJSMin(((exports) => {
	var applyReviver = require_applyReviver();
	var identity = require_identity();
	var toJS = require_toJS();
	var NodeBase = class {
		constructor(type) {
			Object.defineProperty(this, identity.NODE_TYPE, { value: type });
		}
		clone() {
			const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
			if (this.range) copy.range = this.range.slice();
			return copy;
		}
		toJS(doc, { mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
			if (!identity.isDocument(doc)) throw new TypeError("A document argument is required");
			const ctx = {
				anchors: new Map(),
				doc,
				keep: true,
				mapAsMap: mapAsMap === true,
				mapKeyWarned: false,
				maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
			};
			const res = toJS.toJS(this, "", ctx);
			if (typeof onAnchor === "function") for (const { count, res } of ctx.anchors.values()) onAnchor(res, count);
			return typeof reviver === "function" ? applyReviver.applyReviver(reviver, { "": res }, "", res) : res;
		}
	};
	exports.NodeBase = NodeBase;
}));
// ../../main/node_modules/yaml/dist/nodes/Alias.js
var require_Alias = __commonJSMin(((exports) => {
	var anchors = require_anchors();
	var visit = require_visit();
	var identity = require_identity();
	var Node = require_Node();
	var toJS = require_toJS();
	var Alias = class extends Node.NodeBase {
		constructor(source) {
			super(identity.ALIAS);
			this.source = source;
			Object.defineProperty(this, "tag", { set() {
				throw new Error("Alias nodes cannot have tags");
			} });
		}
		resolve(doc, ctx) {
			if (ctx?.maxAliasCount === 0) throw new ReferenceError("Alias resolution is disabled");
			let nodes;
			if (ctx?.aliasResolveCache) nodes = ctx.aliasResolveCache;
			else {
				nodes = [];
				visit.visit(doc, { Node: (_key, node) => {
					if (identity.isAlias(node) || identity.hasAnchor(node)) nodes.push(node);
				} });
				if (ctx) ctx.aliasResolveCache = nodes;
			}
			let found = void 0;
			for (const node of nodes) {
				if (node === this) break;
				if (node.anchor === this.source) found = node;
			}
			if (found && ctx) {
				const { anchors, doc, maxAliasCount } = ctx;
				let data = anchors.get(found);
				if (!data) {
					toJS.toJS(found, null, ctx);
					data = anchors.get(found);
				}
				if (data?.res === void 0) throw new ReferenceError("This should not happen: Alias anchor was not resolved?");
				if (maxAliasCount >= 0) {
					data.count += 1;
					if (data.aliasCount === 0) data.aliasCount = getAliasCount(doc, found, anchors);
					if (data.count * data.aliasCount > maxAliasCount) throw new ReferenceError("Excessive alias count indicates a resource exhaustion attack");
				}
			}
			return found;
		}
		toJSON(_arg, ctx) {
			if (!ctx) return { source: this.source };
			const source = this.resolve(ctx.doc, ctx);
			if (!source) {
				const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
				throw new ReferenceError(msg);
			}
			return ctx.anchors.get(source).res;
		}
		toString(ctx, _onComment, _onChompKeep) {
			const src = `*${this.source}`;
			if (ctx) {
				anchors.anchorIsValid(this.source);
				if (ctx.options.verifyAliasOrder && !ctx.anchors.has(this.source)) {
					const msg = `Unresolved alias (the anchor must be set before the alias): ${this.source}`;
					throw new Error(msg);
				}
				if (ctx.implicitKey) return `${src} `;
			}
			return src;
		}
	};
	function getAliasCount(doc, node, anchors) {
		if (identity.isAlias(node)) {
			const source = node.resolve(doc);
			const anchor = anchors && source && anchors.get(source);
			return anchor ? anchor.count * anchor.aliasCount : 0;
		} else if (identity.isCollection(node)) {
			let count = 0;
			for (const item of node.items) {
				const c = getAliasCount(doc, item, anchors);
				if (c > count) count = c;
			}
			return count;
		} else if (identity.isPair(node)) {
			const kc = getAliasCount(doc, node.key, anchors);
			const vc = getAliasCount(doc, node.value, anchors);
			return Math.max(kc, vc);
		}
		return 1;
	}
	exports.Alias = Alias;
}));
// ../../main/node_modules/yaml/dist/nodes/Scalar.js
var require_Scalar = __commonJSMin(((exports) => {
	var identity = require_identity();
	var Node = require_Node();
	var toJS = require_toJS();
	const isScalarValue = (value) => !value || typeof value !== "function" && typeof value !== "object";
	var Scalar = class extends Node.NodeBase {
		constructor(value) {
			super(identity.SCALAR);
			this.value = value;
		}
		toJSON(arg, ctx) {
			return ctx?.keep ? this.value : toJS.toJS(this.value, arg, ctx);
		}
		toString() {
			return String(this.value);
		}
	};
	Scalar.BLOCK_FOLDED = "BLOCK_FOLDED";
	Scalar.BLOCK_LITERAL = "BLOCK_LITERAL";
	Scalar.PLAIN = "PLAIN";
	Scalar.QUOTE_DOUBLE = "QUOTE_DOUBLE";
	Scalar.QUOTE_SINGLE = "QUOTE_SINGLE";
	exports.Scalar = Scalar;
	exports.isScalarValue = isScalarValue;
}));
// ../../main/node_modules/yaml/dist/doc/createNode.js
var require_createNode = __commonJSMin(((exports) => {
	var Alias = require_Alias();
	var identity = require_identity();
	var Scalar = require_Scalar();
	const defaultTagPrefix = "tag:yaml.org,2002:";
	function findTagObject(value, tagName, tags) {
		if (tagName) {
			const match = tags.filter((t) => t.tag === tagName);
			const tagObj = match.find((t) => !t.format) ?? match[0];
			if (!tagObj) throw new Error(`Tag ${tagName} not found`);
			return tagObj;
		}
		return tags.find((t) => t.identify?.(value) && !t.format);
	}
	function createNode(value, tagName, ctx) {
		if (identity.isDocument(value)) value = value.contents;
		if (identity.isNode(value)) return value;
		if (identity.isPair(value)) {
			const map = ctx.schema[identity.MAP].createNode?.(ctx.schema, null, ctx);
			map.items.push(value);
			return map;
		}
		if (value instanceof String || value instanceof Number || value instanceof Boolean || typeof BigInt !== "undefined" && value instanceof BigInt) value = value.valueOf();
		const { aliasDuplicateObjects, onAnchor, onTagObj, schema, sourceObjects } = ctx;
		let ref = void 0;
		if (aliasDuplicateObjects && value && typeof value === "object") {
			ref = sourceObjects.get(value);
			if (ref) {
				ref.anchor ?? (ref.anchor = onAnchor(value));
				return new Alias.Alias(ref.anchor);
			} else {
				ref = {
					anchor: null,
					node: null
				};
				sourceObjects.set(value, ref);
			}
		}
		if (tagName?.startsWith("!!")) tagName = defaultTagPrefix + tagName.slice(2);
		let tagObj = findTagObject(value, tagName, schema.tags);
		if (!tagObj) {
			if (value && typeof value.toJSON === "function") value = value.toJSON();
			if (!value || typeof value !== "object") {
				const node = new Scalar.Scalar(value);
				if (ref) ref.node = node;
				return node;
			}
			tagObj = value instanceof Map ? schema[identity.MAP] : Symbol.iterator in Object(value) ? schema[identity.SEQ] : schema[identity.MAP];
		}
		if (onTagObj) {
			onTagObj(tagObj);
			delete ctx.onTagObj;
		}
		const node = tagObj?.createNode ? tagObj.createNode(ctx.schema, value, ctx) : typeof tagObj?.nodeClass?.from === "function" ? tagObj.nodeClass.from(ctx.schema, value, ctx) : new Scalar.Scalar(value);
		if (tagName) node.tag = tagName;
		else if (!tagObj.default) node.tag = tagObj.tag;
		if (ref) ref.node = node;
		return node;
	}
	exports.createNode = createNode;
}));
// ../../main/node_modules/yaml/dist/nodes/Collection.js
var require_Collection = __commonJSMin(((exports) => {
	var createNode = require_createNode();
	var identity = require_identity();
	var Node = require_Node();
	function collectionFromPath(schema, path, value) {
		let v = value;
		for (let i = path.length - 1; i >= 0; --i) {
			const k = path[i];
			if (typeof k === "number" && Number.isInteger(k) && k >= 0) {
				const a = [];
				a[k] = v;
				v = a;
			} else v = new Map([[k, v]]);
		}
		return createNode.createNode(v, void 0, {
			aliasDuplicateObjects: false,
			keepUndefined: false,
			onAnchor: () => {
				throw new Error("This should not happen, please report a bug.");
			},
			schema,
			sourceObjects: new Map()
		});
	}
	const isEmptyPath = (path) => path == null || typeof path === "object" && !!path[Symbol.iterator]().next().done;
	var Collection = class extends Node.NodeBase {
		constructor(type, schema) {
			super(type);
			Object.defineProperty(this, "schema", {
				value: schema,
				configurable: true,
				enumerable: false,
				writable: true
			});
		}
		clone(schema) {
			const copy = Object.create(Object.getPrototypeOf(this), Object.getOwnPropertyDescriptors(this));
			if (schema) copy.schema = schema;
			copy.items = copy.items.map((it) => identity.isNode(it) || identity.isPair(it) ? it.clone(schema) : it);
			if (this.range) copy.range = this.range.slice();
			return copy;
		}
		addIn(path, value) {
			if (isEmptyPath(path)) this.add(value);
			else {
				const [key, ...rest] = path;
				const node = this.get(key, true);
				if (identity.isCollection(node)) node.addIn(rest, value);
				else if (node === void 0 && this.schema) this.set(key, collectionFromPath(this.schema, rest, value));
				else throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
			}
		}
		deleteIn(path) {
			const [key, ...rest] = path;
			if (rest.length === 0) return this.delete(key);
			const node = this.get(key, true);
			if (identity.isCollection(node)) return node.deleteIn(rest);
			else throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
		}
		getIn(path, keepScalar) {
			const [key, ...rest] = path;
			const node = this.get(key, true);
			if (rest.length === 0) return !keepScalar && identity.isScalar(node) ? node.value : node;
			else return identity.isCollection(node) ? node.getIn(rest, keepScalar) : void 0;
		}
		hasAllNullValues(allowScalar) {
			return this.items.every((node) => {
				if (!identity.isPair(node)) return false;
				const n = node.value;
				return n == null || allowScalar && identity.isScalar(n) && n.value == null && !n.commentBefore && !n.comment && !n.tag;
			});
		}
		hasIn(path) {
			const [key, ...rest] = path;
			if (rest.length === 0) return this.has(key);
			const node = this.get(key, true);
			return identity.isCollection(node) ? node.hasIn(rest) : false;
		}
		setIn(path, value) {
			const [key, ...rest] = path;
			if (rest.length === 0) this.set(key, value);
			else {
				const node = this.get(key, true);
				if (identity.isCollection(node)) node.setIn(rest, value);
				else if (node === void 0 && this.schema) this.set(key, collectionFromPath(this.schema, rest, value));
				else throw new Error(`Expected YAML collection at ${key}. Remaining path: ${rest}`);
			}
		}
	};
	exports.Collection = Collection;
	exports.collectionFromPath = collectionFromPath;
	exports.isEmptyPath = isEmptyPath;
}));
// ../../main/node_modules/yaml/dist/stringify/stringifyComment.js
var require_stringifyComment = __commonJSMin(((exports) => {
	const stringifyComment = (str) => str.replace(/^(?!$)(?: $)?/gm, "#");
	function indentComment(comment, indent) {
		if (/^\n+$/.test(comment)) return comment.substring(1);
		return indent ? comment.replace(/^(?! *$)/gm, indent) : comment;
	}
	const lineComment = (str, indent, comment) => str.endsWith("\n") ? indentComment(comment, indent) : comment.includes("\n") ? "\n" + indentComment(comment, indent) : (str.endsWith(" ") ? "" : " ") + comment;
	exports.indentComment = indentComment;
	exports.lineComment = lineComment;
	exports.stringifyComment = stringifyComment;
}));
// ../../main/node_modules/yaml/dist/stringify/foldFlowLines.js
var require_foldFlowLines = __commonJSMin(((exports) => {
	const FOLD_FLOW = "flow";
	const FOLD_BLOCK = "block";
	const FOLD_QUOTED = "quoted";
	function foldFlowLines(text, indent, mode = "flow", { indentAtStart, lineWidth = 80, minContentWidth = 20, onFold, onOverflow } = {}) {
		if (!lineWidth || lineWidth < 0) return text;
		if (lineWidth < minContentWidth) minContentWidth = 0;
		const endStep = Math.max(1 + minContentWidth, 1 + lineWidth - indent.length);
		if (text.length <= endStep) return text;
		const folds = [];
		const escapedFolds = {};
		let end = lineWidth - indent.length;
		if (typeof indentAtStart === "number") {
			if (indentAtStart > lineWidth - Math.max(2, minContentWidth)) folds.push(0);
			else end = lineWidth - indentAtStart;
		}
		let split = void 0;
		let prev = void 0;
		let overflow = false;
		let i = -1;
		let escStart = -1;
		let escEnd = -1;
		if (mode === FOLD_BLOCK) {
			i = consumeMoreIndentedLines(text, i, indent.length);
			if (i !== -1) end = i + endStep;
		}
		for (let ch; ch = text[i += 1];) {
			if (mode === FOLD_QUOTED && ch === "\\") {
				escStart = i;
				switch (text[i + 1]) {
					case "x":
						i += 3;
						break;
					case "u":
						i += 5;
						break;
					case "U":
						i += 9;
						break;
					default: i += 1;
				}
				escEnd = i;
			}
			if (ch === "\n") {
				if (mode === FOLD_BLOCK) i = consumeMoreIndentedLines(text, i, indent.length);
				end = i + indent.length + endStep;
				split = void 0;
			} else {
				if (ch === " " && prev && prev !== " " && prev !== "\n" && prev !== "	") {
					const next = text[i + 1];
					if (next && next !== " " && next !== "\n" && next !== "	") split = i;
				}
				if (i >= end) {
					if (split) {
						folds.push(split);
						end = split + endStep;
						split = void 0;
					} else if (mode === FOLD_QUOTED) {
						while (prev === " " || prev === "	") {
							prev = ch;
							ch = text[i += 1];
							overflow = true;
						}
						const j = i > escEnd + 1 ? i - 2 : escStart - 1;
						if (escapedFolds[j]) return text;
						folds.push(j);
						escapedFolds[j] = true;
						end = j + endStep;
						split = void 0;
					} else overflow = true;
				}
			}
			prev = ch;
		}
		if (overflow && onOverflow) onOverflow();
		if (folds.length === 0) return text;
		if (onFold) onFold();
		let res = text.slice(0, folds[0]);
		for (let i = 0; i < folds.length; ++i) {
			const fold = folds[i];
			const end = folds[i + 1] || text.length;
			if (fold === 0) res = `\n${indent}${text.slice(0, end)}`;
			else {
				if (mode === FOLD_QUOTED && escapedFolds[fold]) res += `${text[fold]}\\`;
				res += `\n${indent}${text.slice(fold + 1, end)}`;
			}
		}
		return res;
	}
	function consumeMoreIndentedLines(text, i, indent) {
		let end = i;
		let start = i + 1;
		let ch = text[start];
		while (ch === " " || ch === "	") if (i < start + indent) ch = text[++i];
		else {
			do
				ch = text[++i];
			while (ch && ch !== "\n");
			end = i;
			start = i + 1;
			ch = text[start];
		}
		return end;
	}
	exports.FOLD_BLOCK = FOLD_BLOCK;
	exports.FOLD_FLOW = FOLD_FLOW;
	exports.FOLD_QUOTED = FOLD_QUOTED;
	exports.foldFlowLines = foldFlowLines;
}));
// ../../main/node_modules/yaml/dist/stringify/stringifyString.js
var require_stringifyString = __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	var foldFlowLines = require_foldFlowLines();
	const getFoldOptions = (ctx, isBlock) => ({
		indentAtStart: isBlock ? ctx.indent.length : ctx.indentAtStart,
		lineWidth: ctx.options.lineWidth,
		minContentWidth: ctx.options.minContentWidth
	});
	const containsDocumentMarker = (str) => /^(%|---|\.\.\.)/m.test(str);
	function lineLengthOverLimit(str, lineWidth, indentLength) {
		if (!lineWidth || lineWidth < 0) return false;
		const limit = lineWidth - indentLength;
		const strLen = str.length;
		if (strLen <= limit) return false;
		for (let i = 0, start = 0; i < strLen; ++i) if (str[i] === "\n") {
			if (i - start > limit) return true;
			start = i + 1;
			if (strLen - start <= limit) return false;
		}
		return true;
	}
	function doubleQuotedString(value, ctx) {
		const json = JSON.stringify(value);
		if (ctx.options.doubleQuotedAsJSON) return json;
		const { implicitKey } = ctx;
		const minMultiLineLength = ctx.options.doubleQuotedMinMultiLineLength;
		const indent = ctx.indent || (containsDocumentMarker(value) ? "  " : "");
		let str = "";
		let start = 0;
		for (let i = 0, ch = json[i]; ch; ch = json[++i]) {
			if (ch === " " && json[i + 1] === "\\" && json[i + 2] === "n") {
				str += json.slice(start, i) + "\\ ";
				i += 1;
				start = i;
				ch = "\\";
			}
			if (ch === "\\") switch (json[i + 1]) {
				case "u":
					{
						str += json.slice(start, i);
						const code = json.substr(i + 2, 4);
						switch (code) {
							case "0000":
								str += "\\0";
								break;
							case "0007":
								str += "\\a";
								break;
							case "000b":
								str += "\\v";
								break;
							case "001b":
								str += "\\e";
								break;
							case "0085":
								str += "\\N";
								break;
							case "00a0":
								str += "\\_";
								break;
							case "2028":
								str += "\\L";
								break;
							case "2029":
								str += "\\P";
								break;
							default: if (code.substr(0, 2) === "00") str += "\\x" + code.substr(2);
							else str += json.substr(i, 6);
						}
						i += 5;
						start = i + 1;
					}
					break;
				case "n":
					if (implicitKey || json[i + 2] === "\"" || json.length < minMultiLineLength) i += 1;
					else {
						str += json.slice(start, i) + "\n\n";
						while (json[i + 2] === "\\" && json[i + 3] === "n" && json[i + 4] !== "\"") {
							str += "\n";
							i += 2;
						}
						str += indent;
						if (json[i + 2] === " ") str += "\\";
						i += 1;
						start = i + 1;
					}
					break;
				default: i += 1;
			}
		}
		str = start ? str + json.slice(start) : json;
		return implicitKey ? str : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_QUOTED, getFoldOptions(ctx, false));
	}
	function singleQuotedString(value, ctx) {
		if (ctx.options.singleQuote === false || ctx.implicitKey && value.includes("\n") || /[ \t]\n|\n[ \t]/.test(value)) return doubleQuotedString(value, ctx);
		const indent = ctx.indent || (containsDocumentMarker(value) ? "  " : "");
		const res = "'" + value.replace(/'/g, "''").replace(/\n+/g, `$&\n${indent}`) + "'";
		return ctx.implicitKey ? res : foldFlowLines.foldFlowLines(res, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
	}
	function quotedString(value, ctx) {
		const { singleQuote } = ctx.options;
		let qs;
		if (singleQuote === false) qs = doubleQuotedString;
		else {
			const hasDouble = value.includes("\"");
			const hasSingle = value.includes("'");
			if (hasDouble && !hasSingle) qs = singleQuotedString;
			else if (hasSingle && !hasDouble) qs = doubleQuotedString;
			else qs = singleQuote ? singleQuotedString : doubleQuotedString;
		}
		return qs(value, ctx);
	}
	let blockEndNewlines;
	try {
		blockEndNewlines = new RegExp("(^|(?<!\n))\n+(?!\n|$)", "g");
	} catch {
		blockEndNewlines = /\n+(?!\n|$)/g;
	}
	function blockString({ comment, type, value }, ctx, onComment, onChompKeep) {
		const { blockQuote, commentString, lineWidth } = ctx.options;
		if (!blockQuote || /\n[\t ]+$/.test(value)) return quotedString(value, ctx);
		const indent = ctx.indent || (ctx.forceBlockIndent || containsDocumentMarker(value) ? "  " : "");
		const literal = blockQuote === "literal" ? true : blockQuote === "folded" || type === Scalar.Scalar.BLOCK_FOLDED ? false : type === Scalar.Scalar.BLOCK_LITERAL ? true : !lineLengthOverLimit(value, lineWidth, indent.length);
		if (!value) return literal ? "|\n" : ">\n";
		let chomp;
		let endStart;
		for (endStart = value.length; endStart > 0; --endStart) {
			const ch = value[endStart - 1];
			if (ch !== "\n" && ch !== "	" && ch !== " ") break;
		}
		let end = value.substring(endStart);
		const endNlPos = end.indexOf("\n");
		if (endNlPos === -1) chomp = "-";
		else if (value === end || endNlPos !== end.length - 1) {
			chomp = "+";
			if (onChompKeep) onChompKeep();
		} else chomp = "";
		if (end) {
			value = value.slice(0, -end.length);
			if (end[end.length - 1] === "\n") end = end.slice(0, -1);
			end = end.replace(blockEndNewlines, `$&${indent}`);
		}
		let startWithSpace = false;
		let startEnd;
		let startNlPos = -1;
		for (startEnd = 0; startEnd < value.length; ++startEnd) {
			const ch = value[startEnd];
			if (ch === " ") startWithSpace = true;
			else if (ch === "\n") startNlPos = startEnd;
			else break;
		}
		let start = value.substring(0, startNlPos < startEnd ? startNlPos + 1 : startEnd);
		if (start) {
			value = value.substring(start.length);
			start = start.replace(/\n+/g, `$&${indent}`);
		}
		let header = (startWithSpace ? indent ? "2" : "1" : "") + chomp;
		if (comment) {
			header += " " + commentString(comment.replace(/ ?[\r\n]+/g, " "));
			if (onComment) onComment();
		}
		if (!literal) {
			const foldedValue = value.replace(/\n+/g, "\n$&").replace(/(?:^|\n)([\t ].*)(?:([\n\t ]*)\n(?![\n\t ]))?/g, "$1$2").replace(/\n+/g, `$&${indent}`);
			let literalFallback = false;
			const foldOptions = getFoldOptions(ctx, true);
			if (blockQuote !== "folded" && type !== Scalar.Scalar.BLOCK_FOLDED) foldOptions.onOverflow = () => {
				literalFallback = true;
			};
			const body = foldFlowLines.foldFlowLines(`${start}${foldedValue}${end}`, indent, foldFlowLines.FOLD_BLOCK, foldOptions);
			if (!literalFallback) return `>${header}\n${indent}${body}`;
		}
		value = value.replace(/\n+/g, `$&${indent}`);
		return `|${header}\n${indent}${start}${value}${end}`;
	}
	function plainString(item, ctx, onComment, onChompKeep) {
		const { type, value } = item;
		const { actualString, implicitKey, indent, indentStep, inFlow } = ctx;
		if (implicitKey && value.includes("\n") || inFlow && /[[\]{},]/.test(value)) return quotedString(value, ctx);
		if (/^[\n\t ,[\]{}#&*!|>'"%@`]|^[?-]$|^[?-][ \t]|[\n:][ \t]|[ \t]\n|[\n\t ]#|[\n\t :]$/.test(value)) return implicitKey || inFlow || !value.includes("\n") ? quotedString(value, ctx) : blockString(item, ctx, onComment, onChompKeep);
		if (!implicitKey && !inFlow && type !== Scalar.Scalar.PLAIN && value.includes("\n")) return blockString(item, ctx, onComment, onChompKeep);
		if (containsDocumentMarker(value)) {
			if (indent === "") {
				ctx.forceBlockIndent = true;
				return blockString(item, ctx, onComment, onChompKeep);
			} else if (implicitKey && indent === indentStep) return quotedString(value, ctx);
		}
		const str = value.replace(/\n+/g, `$&\n${indent}`);
		if (actualString) {
			const test = (tag) => tag.default && tag.tag !== "tag:yaml.org,2002:str" && tag.test?.test(str);
			const { compat, tags } = ctx.doc.schema;
			if (tags.some(test) || compat?.some(test)) return quotedString(value, ctx);
		}
		return implicitKey ? str : foldFlowLines.foldFlowLines(str, indent, foldFlowLines.FOLD_FLOW, getFoldOptions(ctx, false));
	}
	function stringifyString(item, ctx, onComment, onChompKeep) {
		const { implicitKey, inFlow } = ctx;
		const ss = typeof item.value === "string" ? item : Object.assign({}, item, { value: String(item.value) });
		let { type } = item;
		if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
			if (/[\x00-\x08\x0b-\x1f\x7f-\x9f\u{D800}-\u{DFFF}]/u.test(ss.value)) type = Scalar.Scalar.QUOTE_DOUBLE;
		}
		const _stringify = (_type) => {
			switch (_type) {
				case Scalar.Scalar.BLOCK_FOLDED:
				case Scalar.Scalar.BLOCK_LITERAL: return implicitKey || inFlow ? quotedString(ss.value, ctx) : blockString(ss, ctx, onComment, onChompKeep);
				case Scalar.Scalar.QUOTE_DOUBLE: return doubleQuotedString(ss.value, ctx);
				case Scalar.Scalar.QUOTE_SINGLE: return singleQuotedString(ss.value, ctx);
				case Scalar.Scalar.PLAIN: return plainString(ss, ctx, onComment, onChompKeep);
				default: return null;
			}
		};
		let res = _stringify(type);
		if (res === null) {
			const { defaultKeyType, defaultStringType } = ctx.options;
			const t = implicitKey && defaultKeyType || defaultStringType;
			res = _stringify(t);
			if (res === null) throw new Error(`Unsupported default string type ${t}`);
		}
		return res;
	}
	exports.stringifyString = stringifyString;
}));
// ../../main/node_modules/yaml/dist/stringify/stringify.js
var require_stringify = __commonJSMin(((exports) => {
	var anchors = require_anchors();
	var identity = require_identity();
	var stringifyComment = require_stringifyComment();
	var stringifyString = require_stringifyString();
	function createStringifyContext(doc, options) {
		const opt = Object.assign({
			blockQuote: true,
			commentString: stringifyComment.stringifyComment,
			defaultKeyType: null,
			defaultStringType: "PLAIN",
			directives: null,
			doubleQuotedAsJSON: false,
			doubleQuotedMinMultiLineLength: 40,
			falseStr: "false",
			flowCollectionPadding: true,
			indentSeq: true,
			lineWidth: 80,
			minContentWidth: 20,
			nullStr: "null",
			simpleKeys: false,
			singleQuote: null,
			trailingComma: false,
			trueStr: "true",
			verifyAliasOrder: true
		}, doc.schema.toStringOptions, options);
		let inFlow;
		switch (opt.collectionStyle) {
			case "block":
				inFlow = false;
				break;
			case "flow":
				inFlow = true;
				break;
			default: inFlow = null;
		}
		return {
			anchors: new Set(),
			doc,
			flowCollectionPadding: opt.flowCollectionPadding ? " " : "",
			indent: "",
			indentStep: typeof opt.indent === "number" ? " ".repeat(opt.indent) : "  ",
			inFlow,
			options: opt
		};
	}
	function getTagObject(tags, item) {
		if (item.tag) {
			const match = tags.filter((t) => t.tag === item.tag);
			if (match.length > 0) return match.find((t) => t.format === item.format) ?? match[0];
		}
		let tagObj = void 0;
		let obj;
		if (identity.isScalar(item)) {
			obj = item.value;
			let match = tags.filter((t) => t.identify?.(obj));
			if (match.length > 1) {
				const testMatch = match.filter((t) => t.test);
				if (testMatch.length > 0) match = testMatch;
			}
			tagObj = match.find((t) => t.format === item.format) ?? match.find((t) => !t.format);
		} else {
			obj = item;
			tagObj = tags.find((t) => t.nodeClass && obj instanceof t.nodeClass);
		}
		if (!tagObj) {
			const name = obj?.constructor?.name ?? (obj === null ? "null" : typeof obj);
			throw new Error(`Tag not resolved for ${name} value`);
		}
		return tagObj;
	}
	function stringifyProps(node, tagObj, { anchors: anchors$1, doc }) {
		if (!doc.directives) return "";
		const props = [];
		const anchor = (identity.isScalar(node) || identity.isCollection(node)) && node.anchor;
		if (anchor && anchors.anchorIsValid(anchor)) {
			anchors$1.add(anchor);
			props.push(`&${anchor}`);
		}
		const tag = node.tag ?? (tagObj.default ? null : tagObj.tag);
		if (tag) props.push(doc.directives.tagString(tag));
		return props.join(" ");
	}
	function stringify(item, ctx, onComment, onChompKeep) {
		if (identity.isPair(item)) return item.toString(ctx, onComment, onChompKeep);
		if (identity.isAlias(item)) {
			if (ctx.doc.directives) return item.toString(ctx);
			if (ctx.resolvedAliases?.has(item)) throw new TypeError(`Cannot stringify circular structure without alias nodes`);
			else {
				if (ctx.resolvedAliases) ctx.resolvedAliases.add(item);
				else ctx.resolvedAliases = new Set([item]);
				item = item.resolve(ctx.doc);
			}
		}
		let tagObj = void 0;
		const node = identity.isNode(item) ? item : ctx.doc.createNode(item, { onTagObj: (o) => tagObj = o });
		tagObj ?? (tagObj = getTagObject(ctx.doc.schema.tags, node));
		const props = stringifyProps(node, tagObj, ctx);
		if (props.length > 0) ctx.indentAtStart = (ctx.indentAtStart ?? 0) + props.length + 1;
		const str = typeof tagObj.stringify === "function" ? tagObj.stringify(node, ctx, onComment, onChompKeep) : identity.isScalar(node) ? stringifyString.stringifyString(node, ctx, onComment, onChompKeep) : node.toString(ctx, onComment, onChompKeep);
		if (!props) return str;
		return identity.isScalar(node) || str[0] === "{" || str[0] === "[" ? `${props} ${str}` : `${props}\n${ctx.indent}${str}`;
	}
	exports.createStringifyContext = createStringifyContext;
	exports.stringify = stringify;
}));
// ../../main/node_modules/yaml/dist/stringify/stringifyPair.js
var require_stringifyPair = __commonJSMin(((exports) => {
	var identity = require_identity();
	var Scalar = require_Scalar();
	var stringify = require_stringify();
	var stringifyComment = require_stringifyComment();
	function stringifyPair({ key, value }, ctx, onComment, onChompKeep) {
		const { allNullValues, doc, indent, indentStep, options: { commentString, indentSeq, simpleKeys } } = ctx;
		let keyComment = identity.isNode(key) && key.comment || null;
		if (simpleKeys) {
			if (keyComment) throw new Error("With simple keys, key nodes cannot have comments");
			if (identity.isCollection(key) || !identity.isNode(key) && typeof key === "object") throw new Error("With simple keys, collection cannot be used as a key value");
		}
		let explicitKey = !simpleKeys && (!key || keyComment && value == null && !ctx.inFlow || identity.isCollection(key) || (identity.isScalar(key) ? key.type === Scalar.Scalar.BLOCK_FOLDED || key.type === Scalar.Scalar.BLOCK_LITERAL : typeof key === "object"));
		ctx = Object.assign({}, ctx, {
			allNullValues: false,
			implicitKey: !explicitKey && (simpleKeys || !allNullValues),
			indent: indent + indentStep
		});
		let keyCommentDone = false;
		let chompKeep = false;
		let str = stringify.stringify(key, ctx, () => keyCommentDone = true, () => chompKeep = true);
		if (!explicitKey && !ctx.inFlow && str.length > 1024) {
			if (simpleKeys) throw new Error("With simple keys, single line scalar must not span more than 1024 characters");
			explicitKey = true;
		}
		if (ctx.inFlow) {
			if (allNullValues || value == null) {
				if (keyCommentDone && onComment) onComment();
				return str === "" ? "?" : explicitKey ? `? ${str}` : str;
			}
		} else if (allNullValues && !simpleKeys || value == null && explicitKey) {
			str = `? ${str}`;
			if (keyComment && !keyCommentDone) str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
			else if (chompKeep && onChompKeep) onChompKeep();
			return str;
		}
		if (keyCommentDone) keyComment = null;
		if (explicitKey) {
			if (keyComment) str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
			str = `? ${str}\n${indent}:`;
		} else {
			str = `${str}:`;
			if (keyComment) str += stringifyComment.lineComment(str, ctx.indent, commentString(keyComment));
		}
		let vsb, vcb, valueComment;
		if (identity.isNode(value)) {
			vsb = !!value.spaceBefore;
			vcb = value.commentBefore;
			valueComment = value.comment;
		} else {
			vsb = false;
			vcb = null;
			valueComment = null;
			if (value && typeof value === "object") value = doc.createNode(value);
		}
		ctx.implicitKey = false;
		if (!explicitKey && !keyComment && identity.isScalar(value)) ctx.indentAtStart = str.length + 1;
		chompKeep = false;
		if (!indentSeq && indentStep.length >= 2 && !ctx.inFlow && !explicitKey && identity.isSeq(value) && !value.flow && !value.tag && !value.anchor) ctx.indent = ctx.indent.substring(2);
		let valueCommentDone = false;
		const valueStr = stringify.stringify(value, ctx, () => valueCommentDone = true, () => chompKeep = true);
		let ws = " ";
		if (keyComment || vsb || vcb) {
			ws = vsb ? "\n" : "";
			if (vcb) {
				const cs = commentString(vcb);
				ws += `\n${stringifyComment.indentComment(cs, ctx.indent)}`;
			}
			if (valueStr === "" && !ctx.inFlow) {
				if (ws === "\n" && valueComment) ws = "\n\n";
			} else ws += `\n${ctx.indent}`;
		} else if (!explicitKey && identity.isCollection(value)) {
			const vs0 = valueStr[0];
			const nl0 = valueStr.indexOf("\n");
			const hasNewline = nl0 !== -1;
			const flow = ctx.inFlow ?? value.flow ?? value.items.length === 0;
			if (hasNewline || !flow) {
				let hasPropsLine = false;
				if (hasNewline && (vs0 === "&" || vs0 === "!")) {
					let sp0 = valueStr.indexOf(" ");
					if (vs0 === "&" && sp0 !== -1 && sp0 < nl0 && valueStr[sp0 + 1] === "!") sp0 = valueStr.indexOf(" ", sp0 + 1);
					if (sp0 === -1 || nl0 < sp0) hasPropsLine = true;
				}
				if (!hasPropsLine) ws = `\n${ctx.indent}`;
			}
		} else if (valueStr === "" || valueStr[0] === "\n") ws = "";
		str += ws + valueStr;
		if (ctx.inFlow) {
			if (valueCommentDone && onComment) onComment();
		} else if (valueComment && !valueCommentDone) str += stringifyComment.lineComment(str, ctx.indent, commentString(valueComment));
		else if (chompKeep && onChompKeep) onChompKeep();
		return str;
	}
	exports.stringifyPair = stringifyPair;
}));
// ../../main/node_modules/yaml/dist/log.js
var require_log = __commonJSMin(((exports) => {
	var node_process = __require("process");
	function debug(logLevel, ...messages) {
		if (logLevel === "debug") console.log(...messages);
	}
	function warn(logLevel, warning) {
		if (logLevel === "debug" || logLevel === "warn") {
			if (typeof node_process.emitWarning === "function") node_process.emitWarning(warning);
			else console.warn(warning);
		}
	}
	exports.debug = debug;
	exports.warn = warn;
}));
// ../../main/node_modules/yaml/dist/schema/yaml-1.1/merge.js
var require_merge = __commonJSMin(((exports) => {
	var identity = require_identity();
	var Scalar = require_Scalar();
	const MERGE_KEY = "<<";
	const merge = {
		identify: (value) => value === MERGE_KEY || typeof value === "symbol" && value.description === MERGE_KEY,
		default: "key",
		tag: "tag:yaml.org,2002:merge",
		test: /^<<$/,
		resolve: () => Object.assign(new Scalar.Scalar(Symbol(MERGE_KEY)), { addToJSMap: addMergeToJSMap }),
		stringify: () => MERGE_KEY
	};
	const isMergeKey = (ctx, key) => (merge.identify(key) || identity.isScalar(key) && (!key.type || key.type === Scalar.Scalar.PLAIN) && merge.identify(key.value)) && ctx?.doc.schema.tags.some((tag) => tag.tag === merge.tag && tag.default);
	function addMergeToJSMap(ctx, map, value) {
		const source = resolveAliasValue(ctx, value);
		if (identity.isSeq(source)) for (const it of source.items) mergeValue(ctx, map, it);
		else if (Array.isArray(source)) for (const it of source) mergeValue(ctx, map, it);
		else mergeValue(ctx, map, source);
	}
	function mergeValue(ctx, map, value) {
		const source = resolveAliasValue(ctx, value);
		if (!identity.isMap(source)) throw new Error("Merge sources must be maps or map aliases");
		const srcMap = source.toJSON(null, ctx, Map);
		for (const [key, value] of srcMap) if (map instanceof Map) {
			if (!map.has(key)) map.set(key, value);
		} else if (map instanceof Set) map.add(key);
		else if (!Object.prototype.hasOwnProperty.call(map, key)) Object.defineProperty(map, key, {
			value,
			writable: true,
			enumerable: true,
			configurable: true
		});
		return map;
	}
	function resolveAliasValue(ctx, value) {
		return ctx && identity.isAlias(value) ? value.resolve(ctx.doc, ctx) : value;
	}
	exports.addMergeToJSMap = addMergeToJSMap;
	exports.isMergeKey = isMergeKey;
	exports.merge = merge;
}));
// ../../main/node_modules/yaml/dist/nodes/addPairToJSMap.js
var require_addPairToJSMap = __commonJSMin(((exports) => {
	var log = require_log();
	var merge = require_merge();
	var stringify = require_stringify();
	var identity = require_identity();
	var toJS = require_toJS();
	function addPairToJSMap(ctx, map, { key, value }) {
		if (identity.isNode(key) && key.addToJSMap) key.addToJSMap(ctx, map, value);
		else if (merge.isMergeKey(ctx, key)) merge.addMergeToJSMap(ctx, map, value);
		else {
			const jsKey = toJS.toJS(key, "", ctx);
			if (map instanceof Map) map.set(jsKey, toJS.toJS(value, jsKey, ctx));
			else if (map instanceof Set) map.add(jsKey);
			else {
				const stringKey = stringifyKey(key, jsKey, ctx);
				const jsValue = toJS.toJS(value, stringKey, ctx);
				if (stringKey in map) Object.defineProperty(map, stringKey, {
					value: jsValue,
					writable: true,
					enumerable: true,
					configurable: true
				});
				else map[stringKey] = jsValue;
			}
		}
		return map;
	}
	function stringifyKey(key, jsKey, ctx) {
		if (jsKey === null) return "";
		if (typeof jsKey !== "object") return String(jsKey);
		if (identity.isNode(key) && ctx?.doc) {
			const strCtx = stringify.createStringifyContext(ctx.doc, {});
			strCtx.anchors = new Set();
			for (const node of ctx.anchors.keys()) strCtx.anchors.add(node.anchor);
			strCtx.inFlow = true;
			strCtx.inStringifyKey = true;
			const strKey = key.toString(strCtx);
			if (!ctx.mapKeyWarned) {
				let jsonStr = JSON.stringify(strKey);
				if (jsonStr.length > 40) jsonStr = jsonStr.substring(0, 36) + "...\"";
				log.warn(ctx.doc.options.logLevel, `Keys with collection values will be stringified due to JS Object restrictions: ${jsonStr}. Set mapAsMap: true to use object keys.`);
				ctx.mapKeyWarned = true;
			}
			return strKey;
		}
		return JSON.stringify(jsKey);
	}
	exports.addPairToJSMap = addPairToJSMap;
}));
// ../../main/node_modules/yaml/dist/nodes/Pair.js
var require_Pair = __commonJSMin(((exports) => {
	var createNode = require_createNode();
	var stringifyPair = require_stringifyPair();
	var addPairToJSMap = require_addPairToJSMap();
	var identity = require_identity();
	function createPair(key, value, ctx) {
		return new Pair(createNode.createNode(key, void 0, ctx), createNode.createNode(value, void 0, ctx));
	}
	var Pair = class Pair {
		constructor(key, value = null) {
			Object.defineProperty(this, identity.NODE_TYPE, { value: identity.PAIR });
			this.key = key;
			this.value = value;
		}
		clone(schema) {
			let { key, value } = this;
			if (identity.isNode(key)) key = key.clone(schema);
			if (identity.isNode(value)) value = value.clone(schema);
			return new Pair(key, value);
		}
		toJSON(_, ctx) {
			const pair = ctx?.mapAsMap ? new Map() : {};
			return addPairToJSMap.addPairToJSMap(ctx, pair, this);
		}
		toString(ctx, onComment, onChompKeep) {
			return ctx?.doc ? stringifyPair.stringifyPair(this, ctx, onComment, onChompKeep) : JSON.stringify(this);
		}
	};
	exports.Pair = Pair;
	exports.createPair = createPair;
}));
// ../../main/node_modules/yaml/dist/stringify/stringifyCollection.js
var require_stringifyCollection = __commonJSMin(((exports) => {
	var identity = require_identity();
	var stringify = require_stringify();
	var stringifyComment = require_stringifyComment();
	function stringifyCollection(collection, ctx, options) {
		return (ctx.inFlow ?? collection.flow ? stringifyFlowCollection : stringifyBlockCollection)(collection, ctx, options);
	}
	function stringifyBlockCollection({ comment, items }, ctx, { blockItemPrefix, flowChars, itemIndent, onChompKeep, onComment }) {
		const { indent, options: { commentString } } = ctx;
		const itemCtx = Object.assign({}, ctx, {
			indent: itemIndent,
			type: null
		});
		let chompKeep = false;
		const lines = [];
		for (let i = 0; i < items.length; ++i) {
			const item = items[i];
			let comment = null;
			if (identity.isNode(item)) {
				if (!chompKeep && item.spaceBefore) lines.push("");
				addCommentBefore(ctx, lines, item.commentBefore, chompKeep);
				if (item.comment) comment = item.comment;
			} else if (identity.isPair(item)) {
				const ik = identity.isNode(item.key) ? item.key : null;
				if (ik) {
					if (!chompKeep && ik.spaceBefore) lines.push("");
					addCommentBefore(ctx, lines, ik.commentBefore, chompKeep);
				}
			}
			chompKeep = false;
			let str = stringify.stringify(item, itemCtx, () => comment = null, () => chompKeep = true);
			if (comment) str += stringifyComment.lineComment(str, itemIndent, commentString(comment));
			if (chompKeep && comment) chompKeep = false;
			lines.push(blockItemPrefix + str);
		}
		let str;
		if (lines.length === 0) str = flowChars.start + flowChars.end;
		else {
			str = lines[0];
			for (let i = 1; i < lines.length; ++i) {
				const line = lines[i];
				str += line ? `\n${indent}${line}` : "\n";
			}
		}
		if (comment) {
			str += "\n" + stringifyComment.indentComment(commentString(comment), indent);
			if (onComment) onComment();
		} else if (chompKeep && onChompKeep) onChompKeep();
		return str;
	}
	function stringifyFlowCollection({ items }, ctx, { flowChars, itemIndent }) {
		const { indent, indentStep, flowCollectionPadding: fcPadding, options: { commentString } } = ctx;
		itemIndent += indentStep;
		const itemCtx = Object.assign({}, ctx, {
			indent: itemIndent,
			inFlow: true,
			type: null
		});
		let reqNewline = false;
		let linesAtValue = 0;
		const lines = [];
		for (let i = 0; i < items.length; ++i) {
			const item = items[i];
			let comment = null;
			if (identity.isNode(item)) {
				if (item.spaceBefore) lines.push("");
				addCommentBefore(ctx, lines, item.commentBefore, false);
				if (item.comment) comment = item.comment;
			} else if (identity.isPair(item)) {
				const ik = identity.isNode(item.key) ? item.key : null;
				if (ik) {
					if (ik.spaceBefore) lines.push("");
					addCommentBefore(ctx, lines, ik.commentBefore, false);
					if (ik.comment) reqNewline = true;
				}
				const iv = identity.isNode(item.value) ? item.value : null;
				if (iv) {
					if (iv.comment) comment = iv.comment;
					if (iv.commentBefore) reqNewline = true;
				} else if (item.value == null && ik?.comment) comment = ik.comment;
			}
			if (comment) reqNewline = true;
			let str = stringify.stringify(item, itemCtx, () => comment = null);
			reqNewline || (reqNewline = lines.length > linesAtValue || str.includes("\n"));
			if (i < items.length - 1) str += ",";
			else if (ctx.options.trailingComma) {
				if (ctx.options.lineWidth > 0) reqNewline || (reqNewline = lines.reduce((sum, line) => sum + line.length + 2, 2) + (str.length + 2) > ctx.options.lineWidth);
				if (reqNewline) str += ",";
			}
			if (comment) str += stringifyComment.lineComment(str, itemIndent, commentString(comment));
			lines.push(str);
			linesAtValue = lines.length;
		}
		const { start, end } = flowChars;
		if (lines.length === 0) return start + end;
		else {
			if (!reqNewline) {
				const len = lines.reduce((sum, line) => sum + line.length + 2, 2);
				reqNewline = ctx.options.lineWidth > 0 && len > ctx.options.lineWidth;
			}
			if (reqNewline) {
				let str = start;
				for (const line of lines) str += line ? `\n${indentStep}${indent}${line}` : "\n";
				return `${str}\n${indent}${end}`;
			} else return `${start}${fcPadding}${lines.join(" ")}${fcPadding}${end}`;
		}
	}
	function addCommentBefore({ indent, options: { commentString } }, lines, comment, chompKeep) {
		if (comment && chompKeep) comment = comment.replace(/^\n+/, "");
		if (comment) {
			const ic = stringifyComment.indentComment(commentString(comment), indent);
			lines.push(ic.trimStart());
		}
	}
	exports.stringifyCollection = stringifyCollection;
}));
// ../../main/node_modules/yaml/dist/nodes/YAMLMap.js
var require_YAMLMap = __commonJSMin(((exports) => {
	var stringifyCollection = require_stringifyCollection();
	var addPairToJSMap = require_addPairToJSMap();
	var Collection = require_Collection();
	var identity = require_identity();
	var Pair = require_Pair();
	var Scalar = require_Scalar();
	function findPair(items, key) {
		const k = identity.isScalar(key) ? key.value : key;
		for (const it of items) if (identity.isPair(it)) {
			if (it.key === key || it.key === k) return it;
			if (identity.isScalar(it.key) && it.key.value === k) return it;
		}
	}
	var YAMLMap = class extends Collection.Collection {
		static get tagName() {
			return "tag:yaml.org,2002:map";
		}
		constructor(schema) {
			super(identity.MAP, schema);
			this.items = [];
		}
		static from(schema, obj, ctx) {
			const { keepUndefined, replacer } = ctx;
			const map = new this(schema);
			const add = (key, value) => {
				if (typeof replacer === "function") value = replacer.call(obj, key, value);
				else if (Array.isArray(replacer) && !replacer.includes(key)) return;
				if (value !== void 0 || keepUndefined) map.items.push(Pair.createPair(key, value, ctx));
			};
			if (obj instanceof Map) for (const [key, value] of obj) add(key, value);
			else if (obj && typeof obj === "object") for (const key of Object.keys(obj)) add(key, obj[key]);
			if (typeof schema.sortMapEntries === "function") map.items.sort(schema.sortMapEntries);
			return map;
		}
		add(pair, overwrite) {
			let _pair;
			if (identity.isPair(pair)) _pair = pair;
			else if (!pair || typeof pair !== "object" || !("key" in pair)) _pair = new Pair.Pair(pair, pair?.value);
			else _pair = new Pair.Pair(pair.key, pair.value);
			const prev = findPair(this.items, _pair.key);
			const sortEntries = this.schema?.sortMapEntries;
			if (prev) {
				if (!overwrite) throw new Error(`Key ${_pair.key} already set`);
				if (identity.isScalar(prev.value) && Scalar.isScalarValue(_pair.value)) prev.value.value = _pair.value;
				else prev.value = _pair.value;
			} else if (sortEntries) {
				const i = this.items.findIndex((item) => sortEntries(_pair, item) < 0);
				if (i === -1) this.items.push(_pair);
				else this.items.splice(i, 0, _pair);
			} else this.items.push(_pair);
		}
		delete(key) {
			const it = findPair(this.items, key);
			if (!it) return false;
			return this.items.splice(this.items.indexOf(it), 1).length > 0;
		}
		get(key, keepScalar) {
			const node = findPair(this.items, key)?.value;
			return (!keepScalar && identity.isScalar(node) ? node.value : node) ?? void 0;
		}
		has(key) {
			return !!findPair(this.items, key);
		}
		set(key, value) {
			this.add(new Pair.Pair(key, value), true);
		}
		toJSON(_, ctx, Type) {
			const map = Type ? new Type() : ctx?.mapAsMap ? new Map() : {};
			if (ctx?.onCreate) ctx.onCreate(map);
			for (const item of this.items) addPairToJSMap.addPairToJSMap(ctx, map, item);
			return map;
		}
		toString(ctx, onComment, onChompKeep) {
			if (!ctx) return JSON.stringify(this);
			for (const item of this.items) if (!identity.isPair(item)) throw new Error(`Map items must all be pairs; found ${JSON.stringify(item)} instead`);
			if (!ctx.allNullValues && this.hasAllNullValues(false)) ctx = Object.assign({}, ctx, { allNullValues: true });
			return stringifyCollection.stringifyCollection(this, ctx, {
				blockItemPrefix: "",
				flowChars: {
					start: "{",
					end: "}"
				},
				itemIndent: ctx.indent || "",
				onChompKeep,
				onComment
			});
		}
	};
	exports.YAMLMap = YAMLMap;
	exports.findPair = findPair;
}));
// ../../main/node_modules/yaml/dist/schema/common/map.js
var require_map = __commonJSMin(((exports) => {
	var identity = require_identity();
	var YAMLMap = require_YAMLMap();
	exports.map = {
		collection: "map",
		default: true,
		nodeClass: YAMLMap.YAMLMap,
		tag: "tag:yaml.org,2002:map",
		resolve(map, onError) {
			if (!identity.isMap(map)) onError("Expected a mapping for this tag");
			return map;
		},
		createNode: (schema, obj, ctx) => YAMLMap.YAMLMap.from(schema, obj, ctx)
	};
}));
// ../../main/node_modules/yaml/dist/nodes/YAMLSeq.js
var require_YAMLSeq = __commonJSMin(((exports) => {
	var createNode = require_createNode();
	var stringifyCollection = require_stringifyCollection();
	var Collection = require_Collection();
	var identity = require_identity();
	var Scalar = require_Scalar();
	var toJS = require_toJS();
	var YAMLSeq = class extends Collection.Collection {
		static get tagName() {
			return "tag:yaml.org,2002:seq";
		}
		constructor(schema) {
			super(identity.SEQ, schema);
			this.items = [];
		}
		add(value) {
			this.items.push(value);
		}
		delete(key) {
			const idx = asItemIndex(key);
			if (typeof idx !== "number") return false;
			return this.items.splice(idx, 1).length > 0;
		}
		get(key, keepScalar) {
			const idx = asItemIndex(key);
			if (typeof idx !== "number") return void 0;
			const it = this.items[idx];
			return !keepScalar && identity.isScalar(it) ? it.value : it;
		}
		has(key) {
			const idx = asItemIndex(key);
			return typeof idx === "number" && idx < this.items.length;
		}
		set(key, value) {
			const idx = asItemIndex(key);
			if (typeof idx !== "number") throw new Error(`Expected a valid index, not ${key}.`);
			const prev = this.items[idx];
			if (identity.isScalar(prev) && Scalar.isScalarValue(value)) prev.value = value;
			else this.items[idx] = value;
		}
		toJSON(_, ctx) {
			const seq = [];
			if (ctx?.onCreate) ctx.onCreate(seq);
			let i = 0;
			for (const item of this.items) seq.push(toJS.toJS(item, String(i++), ctx));
			return seq;
		}
		toString(ctx, onComment, onChompKeep) {
			if (!ctx) return JSON.stringify(this);
			return stringifyCollection.stringifyCollection(this, ctx, {
				blockItemPrefix: "- ",
				flowChars: {
					start: "[",
					end: "]"
				},
				itemIndent: (ctx.indent || "") + "  ",
				onChompKeep,
				onComment
			});
		}
		static from(schema, obj, ctx) {
			const { replacer } = ctx;
			const seq = new this(schema);
			if (obj && Symbol.iterator in Object(obj)) {
				let i = 0;
				for (let it of obj) {
					if (typeof replacer === "function") {
						const key = obj instanceof Set ? it : String(i++);
						it = replacer.call(obj, key, it);
					}
					seq.items.push(createNode.createNode(it, void 0, ctx));
				}
			}
			return seq;
		}
	};
	function asItemIndex(key) {
		let idx = identity.isScalar(key) ? key.value : key;
		if (idx && typeof idx === "string") idx = Number(idx);
		return typeof idx === "number" && Number.isInteger(idx) && idx >= 0 ? idx : null;
	}
	exports.YAMLSeq = YAMLSeq;
}));
// ../../main/node_modules/yaml/dist/schema/common/seq.js
var require_seq = __commonJSMin(((exports) => {
	var identity = require_identity();
	var YAMLSeq = require_YAMLSeq();
	exports.seq = {
		collection: "seq",
		default: true,
		nodeClass: YAMLSeq.YAMLSeq,
		tag: "tag:yaml.org,2002:seq",
		resolve(seq, onError) {
			if (!identity.isSeq(seq)) onError("Expected a sequence for this tag");
			return seq;
		},
		createNode: (schema, obj, ctx) => YAMLSeq.YAMLSeq.from(schema, obj, ctx)
	};
}));
// ../../main/node_modules/yaml/dist/schema/common/string.js
var require_string = __commonJSMin(((exports) => {
	var stringifyString = require_stringifyString();
	exports.string = {
		identify: (value) => typeof value === "string",
		default: true,
		tag: "tag:yaml.org,2002:str",
		resolve: (str) => str,
		stringify(item, ctx, onComment, onChompKeep) {
			ctx = Object.assign({ actualString: true }, ctx);
			return stringifyString.stringifyString(item, ctx, onComment, onChompKeep);
		}
	};
}));
// ../../main/node_modules/yaml/dist/schema/common/null.js
var require_null = __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	const nullTag = {
		identify: (value) => value == null,
		createNode: () => new Scalar.Scalar(null),
		default: true,
		tag: "tag:yaml.org,2002:null",
		test: /^(?:~|[Nn]ull|NULL)?$/,
		resolve: () => new Scalar.Scalar(null),
		stringify: ({ source }, ctx) => typeof source === "string" && nullTag.test.test(source) ? source : ctx.options.nullStr
	};
	exports.nullTag = nullTag;
}));
// ../../main/node_modules/yaml/dist/schema/core/bool.js
var require_bool$1 = __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	const boolTag = {
		identify: (value) => typeof value === "boolean",
		default: true,
		tag: "tag:yaml.org,2002:bool",
		test: /^(?:[Tt]rue|TRUE|[Ff]alse|FALSE)$/,
		resolve: (str) => new Scalar.Scalar(str[0] === "t" || str[0] === "T"),
		stringify({ source, value }, ctx) {
			if (source && boolTag.test.test(source)) {
				if (value === (source[0] === "t" || source[0] === "T")) return source;
			}
			return value ? ctx.options.trueStr : ctx.options.falseStr;
		}
	};
	exports.boolTag = boolTag;
}));
// ../../main/node_modules/yaml/dist/stringify/stringifyNumber.js
var require_stringifyNumber = __commonJSMin(((exports) => {
	function stringifyNumber({ format, minFractionDigits, tag, value }) {
		if (typeof value === "bigint") return String(value);
		const num = typeof value === "number" ? value : Number(value);
		if (!isFinite(num)) return isNaN(num) ? ".nan" : num < 0 ? "-.inf" : ".inf";
		let n = Object.is(value, -0) ? "-0" : JSON.stringify(value);
		if (!format && minFractionDigits && (!tag || tag === "tag:yaml.org,2002:float") && /^-?\d/.test(n) && !n.includes("e")) {
			let i = n.indexOf(".");
			if (i < 0) {
				i = n.length;
				n += ".";
			}
			let d = minFractionDigits - (n.length - i - 1);
			while (d-- > 0) n += "0";
		}
		return n;
	}
	exports.stringifyNumber = stringifyNumber;
}));
// ../../main/node_modules/yaml/dist/schema/core/float.js
var require_float$1 = __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	var stringifyNumber = require_stringifyNumber();
	const floatNaN = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
		resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
		stringify: stringifyNumber.stringifyNumber
	};
	const floatExp = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		format: "EXP",
		test: /^[-+]?(?:\.[0-9]+|[0-9]+(?:\.[0-9]*)?)[eE][-+]?[0-9]+$/,
		resolve: (str) => parseFloat(str),
		stringify(node) {
			const num = Number(node.value);
			return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
		}
	};
	exports.float = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		test: /^[-+]?(?:\.[0-9]+|[0-9]+\.[0-9]*)$/,
		resolve(str) {
			const node = new Scalar.Scalar(parseFloat(str));
			const dot = str.indexOf(".");
			if (dot !== -1 && str[str.length - 1] === "0") node.minFractionDigits = str.length - dot - 1;
			return node;
		},
		stringify: stringifyNumber.stringifyNumber
	};
	exports.floatExp = floatExp;
	exports.floatNaN = floatNaN;
}));
// ../../main/node_modules/yaml/dist/schema/core/int.js
var require_int$1 = __commonJSMin(((exports) => {
	var stringifyNumber = require_stringifyNumber();
	const intIdentify = (value) => typeof value === "bigint" || Number.isInteger(value);
	const intResolve = (str, offset, radix, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str.substring(offset), radix);
	function intStringify(node, radix, prefix) {
		const { value } = node;
		if (intIdentify(value) && value >= 0) return prefix + value.toString(radix);
		return stringifyNumber.stringifyNumber(node);
	}
	const intOct = {
		identify: (value) => intIdentify(value) && value >= 0,
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "OCT",
		test: /^0o[0-7]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 2, 8, opt),
		stringify: (node) => intStringify(node, 8, "0o")
	};
	const int = {
		identify: intIdentify,
		default: true,
		tag: "tag:yaml.org,2002:int",
		test: /^[-+]?[0-9]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
		stringify: stringifyNumber.stringifyNumber
	};
	const intHex = {
		identify: (value) => intIdentify(value) && value >= 0,
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "HEX",
		test: /^0x[0-9a-fA-F]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
		stringify: (node) => intStringify(node, 16, "0x")
	};
	exports.int = int;
	exports.intHex = intHex;
	exports.intOct = intOct;
}));
// ../../main/node_modules/yaml/dist/schema/core/schema.js
var require_schema$2 = __commonJSMin(((exports) => {
	var map = require_map();
	var _null = require_null();
	var seq = require_seq();
	var string = require_string();
	var bool = require_bool$1();
	var float = require_float$1();
	var int = require_int$1();
	exports.schema = [
		map.map,
		seq.seq,
		string.string,
		_null.nullTag,
		bool.boolTag,
		int.intOct,
		int.int,
		int.intHex,
		float.floatNaN,
		float.floatExp,
		float.float
	];
}));
// ../../main/node_modules/yaml/dist/schema/json/schema.js
var require_schema$1 = __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	var map = require_map();
	var seq = require_seq();
	function intIdentify(value) {
		return typeof value === "bigint" || Number.isInteger(value);
	}
	const stringifyJSON = ({ value }) => JSON.stringify(value);
	const jsonScalars = [
		{
			identify: (value) => typeof value === "string",
			default: true,
			tag: "tag:yaml.org,2002:str",
			resolve: (str) => str,
			stringify: stringifyJSON
		},
		{
			identify: (value) => value == null,
			createNode: () => new Scalar.Scalar(null),
			default: true,
			tag: "tag:yaml.org,2002:null",
			test: /^null$/,
			resolve: () => null,
			stringify: stringifyJSON
		},
		{
			identify: (value) => typeof value === "boolean",
			default: true,
			tag: "tag:yaml.org,2002:bool",
			test: /^true$|^false$/,
			resolve: (str) => str === "true",
			stringify: stringifyJSON
		},
		{
			identify: intIdentify,
			default: true,
			tag: "tag:yaml.org,2002:int",
			test: /^-?(?:0|[1-9][0-9]*)$/,
			resolve: (str, _onError, { intAsBigInt }) => intAsBigInt ? BigInt(str) : parseInt(str, 10),
			stringify: ({ value }) => intIdentify(value) ? value.toString() : JSON.stringify(value)
		},
		{
			identify: (value) => typeof value === "number",
			default: true,
			tag: "tag:yaml.org,2002:float",
			test: /^-?(?:0|[1-9][0-9]*)(?:\.[0-9]*)?(?:[eE][-+]?[0-9]+)?$/,
			resolve: (str) => parseFloat(str),
			stringify: stringifyJSON
		}
	];
	exports.schema = [map.map, seq.seq].concat(jsonScalars, {
		default: true,
		tag: "",
		test: /^/,
		resolve(str, onError) {
			onError(`Unresolved plain scalar ${JSON.stringify(str)}`);
			return str;
		}
	});
}));
// ../../main/node_modules/yaml/dist/schema/yaml-1.1/binary.js
var require_binary = __commonJSMin(((exports) => {
	var node_buffer = __require("buffer");
	var Scalar = require_Scalar();
	var stringifyString = require_stringifyString();
	exports.binary = {
		identify: (value) => value instanceof Uint8Array,
		default: false,
		tag: "tag:yaml.org,2002:binary",
		resolve(src, onError) {
			if (typeof node_buffer.Buffer === "function") return node_buffer.Buffer.from(src, "base64");
			else if (typeof atob === "function") {
				const str = atob(src.replace(/[\n\r]/g, ""));
				const buffer = new Uint8Array(str.length);
				for (let i = 0; i < str.length; ++i) buffer[i] = str.charCodeAt(i);
				return buffer;
			} else {
				onError("This environment does not support reading binary tags; either Buffer or atob is required");
				return src;
			}
		},
		stringify({ comment, type, value }, ctx, onComment, onChompKeep) {
			if (!value) return "";
			const buf = value;
			let str;
			if (typeof node_buffer.Buffer === "function") str = buf instanceof node_buffer.Buffer ? buf.toString("base64") : node_buffer.Buffer.from(buf.buffer).toString("base64");
			else if (typeof btoa === "function") {
				let s = "";
				for (let i = 0; i < buf.length; ++i) s += String.fromCharCode(buf[i]);
				str = btoa(s);
			} else throw new Error("This environment does not support writing binary tags; either Buffer or btoa is required");
			type ?? (type = Scalar.Scalar.BLOCK_LITERAL);
			if (type !== Scalar.Scalar.QUOTE_DOUBLE) {
				const lineWidth = Math.max(ctx.options.lineWidth - ctx.indent.length, ctx.options.minContentWidth);
				const n = Math.ceil(str.length / lineWidth);
				const lines = new Array(n);
				for (let i = 0, o = 0; i < n; ++i, o += lineWidth) lines[i] = str.substr(o, lineWidth);
				str = lines.join(type === Scalar.Scalar.BLOCK_LITERAL ? "\n" : " ");
			}
			return stringifyString.stringifyString({
				comment,
				type,
				value: str
			}, ctx, onComment, onChompKeep);
		}
	};
}));
// ../../main/node_modules/yaml/dist/schema/yaml-1.1/pairs.js
var require_pairs = __commonJSMin(((exports) => {
	var identity = require_identity();
	var Pair = require_Pair();
	var Scalar = require_Scalar();
	var YAMLSeq = require_YAMLSeq();
	function resolvePairs(seq, onError) {
		if (identity.isSeq(seq)) for (let i = 0; i < seq.items.length; ++i) {
			let item = seq.items[i];
			if (identity.isPair(item)) continue;
			else if (identity.isMap(item)) {
				if (item.items.length > 1) onError("Each pair must have its own sequence indicator");
				const pair = item.items[0] || new Pair.Pair(new Scalar.Scalar(null));
				if (item.commentBefore) pair.key.commentBefore = pair.key.commentBefore ? `${item.commentBefore}\n${pair.key.commentBefore}` : item.commentBefore;
				if (item.comment) {
					const cn = pair.value ?? pair.key;
					cn.comment = cn.comment ? `${item.comment}\n${cn.comment}` : item.comment;
				}
				item = pair;
			}
			seq.items[i] = identity.isPair(item) ? item : new Pair.Pair(item);
		}
		else onError("Expected a sequence for this tag");
		return seq;
	}
	function createPairs(schema, iterable, ctx) {
		const { replacer } = ctx;
		const pairs = new YAMLSeq.YAMLSeq(schema);
		pairs.tag = "tag:yaml.org,2002:pairs";
		let i = 0;
		if (iterable && Symbol.iterator in Object(iterable)) for (let it of iterable) {
			if (typeof replacer === "function") it = replacer.call(iterable, String(i++), it);
			let key, value;
			if (Array.isArray(it)) {
				if (it.length === 2) {
					key = it[0];
					value = it[1];
				} else throw new TypeError(`Expected [key, value] tuple: ${it}`);
			} else if (it && it instanceof Object) {
				const keys = Object.keys(it);
				if (keys.length === 1) {
					key = keys[0];
					value = it[key];
				} else throw new TypeError(`Expected tuple with one key, not ${keys.length} keys`);
			} else key = it;
			pairs.items.push(Pair.createPair(key, value, ctx));
		}
		return pairs;
	}
	const pairs = {
		collection: "seq",
		default: false,
		tag: "tag:yaml.org,2002:pairs",
		resolve: resolvePairs,
		createNode: createPairs
	};
	exports.createPairs = createPairs;
	exports.pairs = pairs;
	exports.resolvePairs = resolvePairs;
}));
// ../../main/node_modules/yaml/dist/schema/yaml-1.1/omap.js
var require_omap = __commonJSMin(((exports) => {
	var identity = require_identity();
	var toJS = require_toJS();
	var YAMLMap = require_YAMLMap();
	var YAMLSeq = require_YAMLSeq();
	var pairs = require_pairs();
	var YAMLOMap = class YAMLOMap extends YAMLSeq.YAMLSeq {
		constructor() {
			super();
			this.add = YAMLMap.YAMLMap.prototype.add.bind(this);
			this.delete = YAMLMap.YAMLMap.prototype.delete.bind(this);
			this.get = YAMLMap.YAMLMap.prototype.get.bind(this);
			this.has = YAMLMap.YAMLMap.prototype.has.bind(this);
			this.set = YAMLMap.YAMLMap.prototype.set.bind(this);
			this.tag = YAMLOMap.tag;
		}
		toJSON(_, ctx) {
			if (!ctx) return super.toJSON(_);
			const map = new Map();
			if (ctx?.onCreate) ctx.onCreate(map);
			for (const pair of this.items) {
				let key, value;
				if (identity.isPair(pair)) {
					key = toJS.toJS(pair.key, "", ctx);
					value = toJS.toJS(pair.value, key, ctx);
				} else key = toJS.toJS(pair, "", ctx);
				if (map.has(key)) throw new Error("Ordered maps must not include duplicate keys");
				map.set(key, value);
			}
			return map;
		}
		static from(schema, iterable, ctx) {
			const pairs$1 = pairs.createPairs(schema, iterable, ctx);
			const omap = new this();
			omap.items = pairs$1.items;
			return omap;
		}
	};
	YAMLOMap.tag = "tag:yaml.org,2002:omap";
	const omap = {
		collection: "seq",
		identify: (value) => value instanceof Map,
		nodeClass: YAMLOMap,
		default: false,
		tag: "tag:yaml.org,2002:omap",
		resolve(seq, onError) {
			const pairs$1 = pairs.resolvePairs(seq, onError);
			const seenKeys = [];
			for (const { key } of pairs$1.items) if (identity.isScalar(key)) {
				if (seenKeys.includes(key.value)) onError(`Ordered maps must not include duplicate keys: ${key.value}`);
				else seenKeys.push(key.value);
			}
			return Object.assign(new YAMLOMap(), pairs$1);
		},
		createNode: (schema, iterable, ctx) => YAMLOMap.from(schema, iterable, ctx)
	};
	exports.YAMLOMap = YAMLOMap;
	exports.omap = omap;
}));
// ../../main/node_modules/yaml/dist/schema/yaml-1.1/bool.js
var require_bool = __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	function boolStringify({ value, source }, ctx) {
		if (source && (value ? trueTag : falseTag).test.test(source)) return source;
		return value ? ctx.options.trueStr : ctx.options.falseStr;
	}
	const trueTag = {
		identify: (value) => value === true,
		default: true,
		tag: "tag:yaml.org,2002:bool",
		test: /^(?:Y|y|[Yy]es|YES|[Tt]rue|TRUE|[Oo]n|ON)$/,
		resolve: () => new Scalar.Scalar(true),
		stringify: boolStringify
	};
	const falseTag = {
		identify: (value) => value === false,
		default: true,
		tag: "tag:yaml.org,2002:bool",
		test: /^(?:N|n|[Nn]o|NO|[Ff]alse|FALSE|[Oo]ff|OFF)$/,
		resolve: () => new Scalar.Scalar(false),
		stringify: boolStringify
	};
	exports.falseTag = falseTag;
	exports.trueTag = trueTag;
}));
// ../../main/node_modules/yaml/dist/schema/yaml-1.1/float.js
var require_float = __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	var stringifyNumber = require_stringifyNumber();
	const floatNaN = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		test: /^(?:[-+]?\.(?:inf|Inf|INF)|\.nan|\.NaN|\.NAN)$/,
		resolve: (str) => str.slice(-3).toLowerCase() === "nan" ? NaN : str[0] === "-" ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY,
		stringify: stringifyNumber.stringifyNumber
	};
	const floatExp = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		format: "EXP",
		test: /^[-+]?(?:[0-9][0-9_]*)?(?:\.[0-9_]*)?[eE][-+]?[0-9]+$/,
		resolve: (str) => parseFloat(str.replace(/_/g, "")),
		stringify(node) {
			const num = Number(node.value);
			return isFinite(num) ? num.toExponential() : stringifyNumber.stringifyNumber(node);
		}
	};
	exports.float = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		test: /^[-+]?(?:[0-9][0-9_]*)?\.[0-9_]*$/,
		resolve(str) {
			const node = new Scalar.Scalar(parseFloat(str.replace(/_/g, "")));
			const dot = str.indexOf(".");
			if (dot !== -1) {
				const f = str.substring(dot + 1).replace(/_/g, "");
				if (f[f.length - 1] === "0") node.minFractionDigits = f.length;
			}
			return node;
		},
		stringify: stringifyNumber.stringifyNumber
	};
	exports.floatExp = floatExp;
	exports.floatNaN = floatNaN;
}));
// ../../main/node_modules/yaml/dist/schema/yaml-1.1/int.js
var require_int = __commonJSMin(((exports) => {
	var stringifyNumber = require_stringifyNumber();
	const intIdentify = (value) => typeof value === "bigint" || Number.isInteger(value);
	function intResolve(str, offset, radix, { intAsBigInt }) {
		const sign = str[0];
		if (sign === "-" || sign === "+") offset += 1;
		str = str.substring(offset).replace(/_/g, "");
		if (intAsBigInt) {
			switch (radix) {
				case 2:
					str = `0b${str}`;
					break;
				case 8:
					str = `0o${str}`;
					break;
				case 16: str = `0x${str}`;
			}
			const n = BigInt(str);
			return sign === "-" ? BigInt(-1) * n : n;
		}
		const n = parseInt(str, radix);
		return sign === "-" ? -1 * n : n;
	}
	function intStringify(node, radix, prefix) {
		const { value } = node;
		if (intIdentify(value)) {
			const str = value.toString(radix);
			return value < 0 ? "-" + prefix + str.substr(1) : prefix + str;
		}
		return stringifyNumber.stringifyNumber(node);
	}
	const intBin = {
		identify: intIdentify,
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "BIN",
		test: /^[-+]?0b[0-1_]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 2, 2, opt),
		stringify: (node) => intStringify(node, 2, "0b")
	};
	const intOct = {
		identify: intIdentify,
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "OCT",
		test: /^[-+]?0[0-7_]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 1, 8, opt),
		stringify: (node) => intStringify(node, 8, "0")
	};
	const int = {
		identify: intIdentify,
		default: true,
		tag: "tag:yaml.org,2002:int",
		test: /^[-+]?[0-9][0-9_]*$/,
		resolve: (str, _onError, opt) => intResolve(str, 0, 10, opt),
		stringify: stringifyNumber.stringifyNumber
	};
	const intHex = {
		identify: intIdentify,
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "HEX",
		test: /^[-+]?0x[0-9a-fA-F_]+$/,
		resolve: (str, _onError, opt) => intResolve(str, 2, 16, opt),
		stringify: (node) => intStringify(node, 16, "0x")
	};
	exports.int = int;
	exports.intBin = intBin;
	exports.intHex = intHex;
	exports.intOct = intOct;
}));
// ../../main/node_modules/yaml/dist/schema/yaml-1.1/set.js
var require_set = __commonJSMin(((exports) => {
	var identity = require_identity();
	var Pair = require_Pair();
	var YAMLMap = require_YAMLMap();
	var YAMLSet = class YAMLSet extends YAMLMap.YAMLMap {
		constructor(schema) {
			super(schema);
			this.tag = YAMLSet.tag;
		}
		add(key) {
			let pair;
			if (identity.isPair(key)) pair = key;
			else if (key && typeof key === "object" && "key" in key && "value" in key && key.value === null) pair = new Pair.Pair(key.key, null);
			else pair = new Pair.Pair(key, null);
			if (!YAMLMap.findPair(this.items, pair.key)) this.items.push(pair);
		}
		get(key, keepPair) {
			const pair = YAMLMap.findPair(this.items, key);
			return !keepPair && identity.isPair(pair) ? identity.isScalar(pair.key) ? pair.key.value : pair.key : pair;
		}
		set(key, value) {
			if (typeof value !== "boolean") throw new Error(`Expected boolean value for set(key, value) in a YAML set, not ${typeof value}`);
			const prev = YAMLMap.findPair(this.items, key);
			if (prev && !value) this.items.splice(this.items.indexOf(prev), 1);
			else if (!prev && value) this.items.push(new Pair.Pair(key));
		}
		toJSON(_, ctx) {
			return super.toJSON(_, ctx, Set);
		}
		toString(ctx, onComment, onChompKeep) {
			if (!ctx) return JSON.stringify(this);
			if (this.hasAllNullValues(true)) return super.toString(Object.assign({}, ctx, { allNullValues: true }), onComment, onChompKeep);
			else throw new Error("Set items must all have null values");
		}
		static from(schema, iterable, ctx) {
			const { replacer } = ctx;
			const set = new this(schema);
			if (iterable && Symbol.iterator in Object(iterable)) for (let value of iterable) {
				if (typeof replacer === "function") value = replacer.call(iterable, value, value);
				set.items.push(Pair.createPair(value, null, ctx));
			}
			return set;
		}
	};
	YAMLSet.tag = "tag:yaml.org,2002:set";
	const set = {
		collection: "map",
		identify: (value) => value instanceof Set,
		nodeClass: YAMLSet,
		default: false,
		tag: "tag:yaml.org,2002:set",
		createNode: (schema, iterable, ctx) => YAMLSet.from(schema, iterable, ctx),
		resolve(map, onError) {
			if (identity.isMap(map)) {
				if (map.hasAllNullValues(true)) return Object.assign(new YAMLSet(), map);
				else onError("Set items must all have null values");
			} else onError("Expected a mapping for this tag");
			return map;
		}
	};
	exports.YAMLSet = YAMLSet;
	exports.set = set;
}));
// ../../main/node_modules/yaml/dist/schema/yaml-1.1/timestamp.js
var require_timestamp = __commonJSMin(((exports) => {
	var stringifyNumber = require_stringifyNumber();
	function parseSexagesimal(str, asBigInt) {
		const sign = str[0];
		const parts = sign === "-" || sign === "+" ? str.substring(1) : str;
		const num = (n) => asBigInt ? BigInt(n) : Number(n);
		const res = parts.replace(/_/g, "").split(":").reduce((res, p) => res * num(60) + num(p), num(0));
		return sign === "-" ? num(-1) * res : res;
	}
	function stringifySexagesimal(node) {
		let { value } = node;
		let num = (n) => n;
		if (typeof value === "bigint") num = (n) => BigInt(n);
		else if (isNaN(value) || !isFinite(value)) return stringifyNumber.stringifyNumber(node);
		let sign = "";
		if (value < 0) {
			sign = "-";
			value *= num(-1);
		}
		const _60 = num(60);
		const parts = [value % _60];
		if (value < 60) parts.unshift(0);
		else {
			value = (value - parts[0]) / _60;
			parts.unshift(value % _60);
			if (value >= 60) {
				value = (value - parts[0]) / _60;
				parts.unshift(value);
			}
		}
		return sign + parts.map((n) => String(n).padStart(2, "0")).join(":").replace(/000000\d*$/, "");
	}
	const intTime = {
		identify: (value) => typeof value === "bigint" || Number.isInteger(value),
		default: true,
		tag: "tag:yaml.org,2002:int",
		format: "TIME",
		test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+$/,
		resolve: (str, _onError, { intAsBigInt }) => parseSexagesimal(str, intAsBigInt),
		stringify: stringifySexagesimal
	};
	const floatTime = {
		identify: (value) => typeof value === "number",
		default: true,
		tag: "tag:yaml.org,2002:float",
		format: "TIME",
		test: /^[-+]?[0-9][0-9_]*(?::[0-5]?[0-9])+\.[0-9_]*$/,
		resolve: (str) => parseSexagesimal(str, false),
		stringify: stringifySexagesimal
	};
	const timestamp = {
		identify: (value) => value instanceof Date,
		default: true,
		tag: "tag:yaml.org,2002:timestamp",
		test: RegExp("^([0-9]{4})-([0-9]{1,2})-([0-9]{1,2})(?:(?:t|T|[ \\t]+)([0-9]{1,2}):([0-9]{1,2}):([0-9]{1,2}(\\.[0-9]+)?)(?:[ \\t]*(Z|[-+][012]?[0-9](?::[0-9]{2})?))?)?$"),
		resolve(str) {
			const match = str.match(timestamp.test);
			if (!match) throw new Error("!!timestamp expects a date, starting with yyyy-mm-dd");
			const [, year, month, day, hour, minute, second] = match.map(Number);
			const millisec = match[7] ? Number((match[7] + "00").substr(1, 3)) : 0;
			let date = Date.UTC(year, month - 1, day, hour || 0, minute || 0, second || 0, millisec);
			const tz = match[8];
			if (tz && tz !== "Z") {
				let d = parseSexagesimal(tz, false);
				if (Math.abs(d) < 30) d *= 60;
				date -= 6e4 * d;
			}
			return new Date(date);
		},
		stringify: ({ value }) => value?.toISOString().replace(/(T00:00:00)?\.000Z$/, "") ?? ""
	};
	exports.floatTime = floatTime;
	exports.intTime = intTime;
	exports.timestamp = timestamp;
}));
// ../../main/node_modules/yaml/dist/schema/yaml-1.1/schema.js
var require_schema = __commonJSMin(((exports) => {
	var map = require_map();
	var _null = require_null();
	var seq = require_seq();
	var string = require_string();
	var binary = require_binary();
	var bool = require_bool();
	var float = require_float();
	var int = require_int();
	var merge = require_merge();
	var omap = require_omap();
	var pairs = require_pairs();
	var set = require_set();
	var timestamp = require_timestamp();
	exports.schema = [
		map.map,
		seq.seq,
		string.string,
		_null.nullTag,
		bool.trueTag,
		bool.falseTag,
		int.intBin,
		int.intOct,
		int.int,
		int.intHex,
		float.floatNaN,
		float.floatExp,
		float.float,
		binary.binary,
		merge.merge,
		omap.omap,
		pairs.pairs,
		set.set,
		timestamp.intTime,
		timestamp.floatTime,
		timestamp.timestamp
	];
}));
// ../../main/node_modules/yaml/dist/schema/tags.js
var require_tags = __commonJSMin(((exports) => {
	var map = require_map();
	var _null = require_null();
	var seq = require_seq();
	var string = require_string();
	var bool = require_bool$1();
	var float = require_float$1();
	var int = require_int$1();
	var schema = require_schema$2();
	var schema$1 = require_schema$1();
	var binary = require_binary();
	var merge = require_merge();
	var omap = require_omap();
	var pairs = require_pairs();
	var schema$2 = require_schema();
	var set = require_set();
	var timestamp = require_timestamp();
	const schemas = new Map([
		["core", schema.schema],
		["failsafe", [
			map.map,
			seq.seq,
			string.string
		]],
		["json", schema$1.schema],
		["yaml11", schema$2.schema],
		["yaml-1.1", schema$2.schema]
	]);
	const tagsByName = {
		binary: binary.binary,
		bool: bool.boolTag,
		float: float.float,
		floatExp: float.floatExp,
		floatNaN: float.floatNaN,
		floatTime: timestamp.floatTime,
		int: int.int,
		intHex: int.intHex,
		intOct: int.intOct,
		intTime: timestamp.intTime,
		map: map.map,
		merge: merge.merge,
		null: _null.nullTag,
		omap: omap.omap,
		pairs: pairs.pairs,
		seq: seq.seq,
		set: set.set,
		timestamp: timestamp.timestamp
	};
	function getTags(customTags, schemaName, addMergeTag) {
		const schemaTags = schemas.get(schemaName);
		if (schemaTags && !customTags) return addMergeTag && !schemaTags.includes(merge.merge) ? schemaTags.concat(merge.merge) : schemaTags.slice();
		let tags = schemaTags;
		if (!tags) {
			if (Array.isArray(customTags)) tags = [];
			else {
				const keys = Array.from(schemas.keys()).filter((key) => key !== "yaml11").map((key) => JSON.stringify(key)).join(", ");
				throw new Error(`Unknown schema "${schemaName}"; use one of ${keys} or define customTags array`);
			}
		}
		if (Array.isArray(customTags)) for (const tag of customTags) tags = tags.concat(tag);
		else if (typeof customTags === "function") tags = customTags(tags.slice());
		if (addMergeTag) tags = tags.concat(merge.merge);
		return tags.reduce((tags, tag) => {
			const tagObj = typeof tag === "string" ? tagsByName[tag] : tag;
			if (!tagObj) {
				const tagName = JSON.stringify(tag);
				const keys = Object.keys(tagsByName).map((key) => JSON.stringify(key)).join(", ");
				throw new Error(`Unknown custom tag ${tagName}; use one of ${keys}`);
			}
			if (!tags.includes(tagObj)) tags.push(tagObj);
			return tags;
		}, []);
	}
	exports.coreKnownTags = {
		"tag:yaml.org,2002:binary": binary.binary,
		"tag:yaml.org,2002:merge": merge.merge,
		"tag:yaml.org,2002:omap": omap.omap,
		"tag:yaml.org,2002:pairs": pairs.pairs,
		"tag:yaml.org,2002:set": set.set,
		"tag:yaml.org,2002:timestamp": timestamp.timestamp
	};
	exports.getTags = getTags;
}));
// ../../main/node_modules/yaml/dist/schema/Schema.js
var require_Schema = __commonJSMin(((exports) => {
	var identity = require_identity();
	var map = require_map();
	var seq = require_seq();
	var string = require_string();
	var tags = require_tags();
	const sortMapEntriesByKey = (a, b) => a.key < b.key ? -1 : a.key > b.key ? 1 : 0;
	exports.Schema = class Schema {
		constructor({ compat, customTags, merge, resolveKnownTags, schema, sortMapEntries, toStringDefaults }) {
			this.compat = Array.isArray(compat) ? tags.getTags(compat, "compat") : compat ? tags.getTags(null, compat) : null;
			this.name = typeof schema === "string" && schema || "core";
			this.knownTags = resolveKnownTags ? tags.coreKnownTags : {};
			this.tags = tags.getTags(customTags, this.name, merge);
			this.toStringOptions = toStringDefaults ?? null;
			Object.defineProperty(this, identity.MAP, { value: map.map });
			Object.defineProperty(this, identity.SCALAR, { value: string.string });
			Object.defineProperty(this, identity.SEQ, { value: seq.seq });
			this.sortMapEntries = typeof sortMapEntries === "function" ? sortMapEntries : sortMapEntries === true ? sortMapEntriesByKey : null;
		}
		clone() {
			const copy = Object.create(Schema.prototype, Object.getOwnPropertyDescriptors(this));
			copy.tags = this.tags.slice();
			return copy;
		}
	};
}));
// ../../main/node_modules/yaml/dist/stringify/stringifyDocument.js
var require_stringifyDocument = __commonJSMin(((exports) => {
	var identity = require_identity();
	var stringify = require_stringify();
	var stringifyComment = require_stringifyComment();
	function stringifyDocument(doc, options) {
		const lines = [];
		let hasDirectives = options.directives === true;
		if (options.directives !== false && doc.directives) {
			const dir = doc.directives.toString(doc);
			if (dir) {
				lines.push(dir);
				hasDirectives = true;
			} else if (doc.directives.docStart) hasDirectives = true;
		}
		if (hasDirectives) lines.push("---");
		const ctx = stringify.createStringifyContext(doc, options);
		const { commentString } = ctx.options;
		if (doc.commentBefore) {
			if (lines.length !== 1) lines.unshift("");
			const cs = commentString(doc.commentBefore);
			lines.unshift(stringifyComment.indentComment(cs, ""));
		}
		let chompKeep = false;
		let contentComment = null;
		if (doc.contents) {
			if (identity.isNode(doc.contents)) {
				if (doc.contents.spaceBefore && hasDirectives) lines.push("");
				if (doc.contents.commentBefore) {
					const cs = commentString(doc.contents.commentBefore);
					lines.push(stringifyComment.indentComment(cs, ""));
				}
				ctx.forceBlockIndent = !!doc.comment;
				contentComment = doc.contents.comment;
			}
			const onChompKeep = contentComment ? void 0 : () => chompKeep = true;
			let body = stringify.stringify(doc.contents, ctx, () => contentComment = null, onChompKeep);
			if (contentComment) body += stringifyComment.lineComment(body, "", commentString(contentComment));
			if ((body[0] === "|" || body[0] === ">") && lines[lines.length - 1] === "---") lines[lines.length - 1] = `--- ${body}`;
			else lines.push(body);
		} else lines.push(stringify.stringify(doc.contents, ctx));
		if (doc.directives?.docEnd) {
			if (doc.comment) {
				const cs = commentString(doc.comment);
				if (cs.includes("\n")) {
					lines.push("...");
					lines.push(stringifyComment.indentComment(cs, ""));
				} else lines.push(`... ${cs}`);
			} else lines.push("...");
		} else {
			let dc = doc.comment;
			if (dc && chompKeep) dc = dc.replace(/^\n+/, "");
			if (dc) {
				if ((!chompKeep || contentComment) && lines[lines.length - 1] !== "") lines.push("");
				lines.push(stringifyComment.indentComment(commentString(dc), ""));
			}
		}
		return lines.join("\n") + "\n";
	}
	exports.stringifyDocument = stringifyDocument;
}));
// ../../main/node_modules/yaml/dist/doc/Document.js
var require_Document = __commonJSMin(((exports) => {
	var Alias = require_Alias();
	var Collection = require_Collection();
	var identity = require_identity();
	var Pair = require_Pair();
	var toJS = require_toJS();
	var Schema = require_Schema();
	var stringifyDocument = require_stringifyDocument();
	var anchors = require_anchors();
	var applyReviver = require_applyReviver();
	var createNode = require_createNode();
	var directives = require_directives();
	function assertCollection(contents) {
		if (identity.isCollection(contents)) return true;
		throw new Error("Expected a YAML collection as document contents");
	}
	exports.Document = class Document {
		constructor(value, replacer, options) {
			this.commentBefore = null;
			this.comment = null;
			this.errors = [];
			this.warnings = [];
			Object.defineProperty(this, identity.NODE_TYPE, { value: identity.DOC });
			let _replacer = null;
			if (typeof replacer === "function" || Array.isArray(replacer)) _replacer = replacer;
			else if (options === void 0 && replacer) {
				options = replacer;
				replacer = void 0;
			}
			const opt = Object.assign({
				intAsBigInt: false,
				keepSourceTokens: false,
				logLevel: "warn",
				prettyErrors: true,
				strict: true,
				stringKeys: false,
				uniqueKeys: true,
				version: "1.2"
			}, options);
			this.options = opt;
			let { version } = opt;
			if (options?._directives) {
				this.directives = options._directives.atDocument();
				if (this.directives.yaml.explicit) version = this.directives.yaml.version;
			} else this.directives = new directives.Directives({ version });
			this.setSchema(version, options);
			this.contents = value === void 0 ? null : this.createNode(value, _replacer, options);
		}
		clone() {
			const copy = Object.create(Document.prototype, { [identity.NODE_TYPE]: { value: identity.DOC } });
			copy.commentBefore = this.commentBefore;
			copy.comment = this.comment;
			copy.errors = this.errors.slice();
			copy.warnings = this.warnings.slice();
			copy.options = Object.assign({}, this.options);
			if (this.directives) copy.directives = this.directives.clone();
			copy.schema = this.schema.clone();
			copy.contents = identity.isNode(this.contents) ? this.contents.clone(copy.schema) : this.contents;
			if (this.range) copy.range = this.range.slice();
			return copy;
		}
		add(value) {
			if (assertCollection(this.contents)) this.contents.add(value);
		}
		addIn(path, value) {
			if (assertCollection(this.contents)) this.contents.addIn(path, value);
		}
		createAlias(node, name) {
			if (!node.anchor) {
				const prev = anchors.anchorNames(this);
				node.anchor = !name || prev.has(name) ? anchors.findNewAnchor(name || "a", prev) : name;
			}
			return new Alias.Alias(node.anchor);
		}
		createNode(value, replacer, options) {
			let _replacer = void 0;
			if (typeof replacer === "function") {
				value = replacer.call({ "": value }, "", value);
				_replacer = replacer;
			} else if (Array.isArray(replacer)) {
				const keyToStr = (v) => typeof v === "number" || v instanceof String || v instanceof Number;
				const asStr = replacer.filter(keyToStr).map(String);
				if (asStr.length > 0) replacer = replacer.concat(asStr);
				_replacer = replacer;
			} else if (options === void 0 && replacer) {
				options = replacer;
				replacer = void 0;
			}
			const { aliasDuplicateObjects, anchorPrefix, flow, keepUndefined, onTagObj, tag } = options ?? {};
			const { onAnchor, setAnchors, sourceObjects } = anchors.createNodeAnchors(this, anchorPrefix || "a");
			const ctx = {
				aliasDuplicateObjects: aliasDuplicateObjects ?? true,
				keepUndefined: keepUndefined ?? false,
				onAnchor,
				onTagObj,
				replacer: _replacer,
				schema: this.schema,
				sourceObjects
			};
			const node = createNode.createNode(value, tag, ctx);
			if (flow && identity.isCollection(node)) node.flow = true;
			setAnchors();
			return node;
		}
		createPair(key, value, options = {}) {
			const k = this.createNode(key, null, options);
			const v = this.createNode(value, null, options);
			return new Pair.Pair(k, v);
		}
		delete(key) {
			return assertCollection(this.contents) ? this.contents.delete(key) : false;
		}
		deleteIn(path) {
			if (Collection.isEmptyPath(path)) {
				if (this.contents == null) return false;
				this.contents = null;
				return true;
			}
			return assertCollection(this.contents) ? this.contents.deleteIn(path) : false;
		}
		get(key, keepScalar) {
			return identity.isCollection(this.contents) ? this.contents.get(key, keepScalar) : void 0;
		}
		getIn(path, keepScalar) {
			if (Collection.isEmptyPath(path)) return !keepScalar && identity.isScalar(this.contents) ? this.contents.value : this.contents;
			return identity.isCollection(this.contents) ? this.contents.getIn(path, keepScalar) : void 0;
		}
		has(key) {
			return identity.isCollection(this.contents) ? this.contents.has(key) : false;
		}
		hasIn(path) {
			if (Collection.isEmptyPath(path)) return this.contents !== void 0;
			return identity.isCollection(this.contents) ? this.contents.hasIn(path) : false;
		}
		set(key, value) {
			if (this.contents == null) this.contents = Collection.collectionFromPath(this.schema, [key], value);
			else if (assertCollection(this.contents)) this.contents.set(key, value);
		}
		setIn(path, value) {
			if (Collection.isEmptyPath(path)) this.contents = value;
			else if (this.contents == null) this.contents = Collection.collectionFromPath(this.schema, Array.from(path), value);
			else if (assertCollection(this.contents)) this.contents.setIn(path, value);
		}
		setSchema(version, options = {}) {
			if (typeof version === "number") version = String(version);
			let opt;
			switch (version) {
				case "1.1":
					if (this.directives) this.directives.yaml.version = "1.1";
					else this.directives = new directives.Directives({ version: "1.1" });
					opt = {
						resolveKnownTags: false,
						schema: "yaml-1.1"
					};
					break;
				case "1.2":
				case "next":
					if (this.directives) this.directives.yaml.version = version;
					else this.directives = new directives.Directives({ version });
					opt = {
						resolveKnownTags: true,
						schema: "core"
					};
					break;
				case null:
					if (this.directives) delete this.directives;
					opt = null;
					break;
				default: {
					const sv = JSON.stringify(version);
					throw new Error(`Expected '1.1', '1.2' or null as first argument, but found: ${sv}`);
				}
			}
			if (options.schema instanceof Object) this.schema = options.schema;
			else if (opt) this.schema = new Schema.Schema(Object.assign(opt, options));
			else throw new Error(`With a null YAML version, the { schema: Schema } option is required`);
		}
		toJS({ json, jsonArg, mapAsMap, maxAliasCount, onAnchor, reviver } = {}) {
			const ctx = {
				anchors: new Map(),
				doc: this,
				keep: !json,
				mapAsMap: mapAsMap === true,
				mapKeyWarned: false,
				maxAliasCount: typeof maxAliasCount === "number" ? maxAliasCount : 100
			};
			const res = toJS.toJS(this.contents, jsonArg ?? "", ctx);
			if (typeof onAnchor === "function") for (const { count, res } of ctx.anchors.values()) onAnchor(res, count);
			return typeof reviver === "function" ? applyReviver.applyReviver(reviver, { "": res }, "", res) : res;
		}
		toJSON(jsonArg, onAnchor) {
			return this.toJS({
				json: true,
				jsonArg,
				mapAsMap: false,
				onAnchor
			});
		}
		toString(options = {}) {
			if (this.errors.length > 0) throw new Error("Document with errors cannot be stringified");
			if ("indent" in options && (!Number.isInteger(options.indent) || Number(options.indent) <= 0)) {
				const s = JSON.stringify(options.indent);
				throw new Error(`"indent" option must be a positive integer, not ${s}`);
			}
			return stringifyDocument.stringifyDocument(this, options);
		}
	};
}));
// ../../main/node_modules/yaml/dist/errors.js
var require_errors = __commonJSMin(((exports) => {
	var YAMLError = class extends Error {
		constructor(name, pos, code, message) {
			super();
			this.name = name;
			this.code = code;
			this.message = message;
			this.pos = pos;
		}
	};
	var YAMLParseError = class extends YAMLError {
		constructor(pos, code, message) {
			super("YAMLParseError", pos, code, message);
		}
	};
	var YAMLWarning = class extends YAMLError {
		constructor(pos, code, message) {
			super("YAMLWarning", pos, code, message);
		}
	};
	const prettifyError = (src, lc) => (error) => {
		if (error.pos[0] === -1) return;
		error.linePos = error.pos.map((pos) => lc.linePos(pos));
		const { line, col } = error.linePos[0];
		error.message += ` at line ${line}, column ${col}`;
		let ci = col - 1;
		let lineStr = src.substring(lc.lineStarts[line - 1], lc.lineStarts[line]).replace(/[\n\r]+$/, "");
		if (ci >= 60 && lineStr.length > 80) {
			const trimStart = Math.min(ci - 39, lineStr.length - 79);
			lineStr = "…" + lineStr.substring(trimStart);
			ci -= trimStart - 1;
		}
		if (lineStr.length > 80) lineStr = lineStr.substring(0, 79) + "…";
		if (line > 1 && /^ *$/.test(lineStr.substring(0, ci))) {
			let prev = src.substring(lc.lineStarts[line - 2], lc.lineStarts[line - 1]);
			if (prev.length > 80) prev = prev.substring(0, 79) + "…\n";
			lineStr = prev + lineStr;
		}
		if (/[^ ]/.test(lineStr)) {
			let count = 1;
			const end = error.linePos[1];
			if (end?.line === line && end.col > col) count = Math.max(1, Math.min(end.col - col, 80 - ci));
			const pointer = " ".repeat(ci) + "^".repeat(count);
			error.message += `:\n\n${lineStr}\n${pointer}\n`;
		}
	};
	exports.YAMLError = YAMLError;
	exports.YAMLParseError = YAMLParseError;
	exports.YAMLWarning = YAMLWarning;
	exports.prettifyError = prettifyError;
}));
// ../../main/node_modules/yaml/dist/compose/resolve-props.js
var require_resolve_props = __commonJSMin(((exports) => {
	function resolveProps(tokens, { flow, indicator, next, offset, onError, parentIndent, startOnNewline }) {
		let spaceBefore = false;
		let atNewline = startOnNewline;
		let hasSpace = startOnNewline;
		let comment = "";
		let commentSep = "";
		let hasNewline = false;
		let reqSpace = false;
		let tab = null;
		let anchor = null;
		let tag = null;
		let newlineAfterProp = null;
		let comma = null;
		let found = null;
		let start = null;
		for (const token of tokens) {
			if (reqSpace) {
				if (token.type !== "space" && token.type !== "newline" && token.type !== "comma") onError(token.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
				reqSpace = false;
			}
			if (tab) {
				if (atNewline && token.type !== "comment" && token.type !== "newline") onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
				tab = null;
			}
			switch (token.type) {
				case "space":
					if (!flow && (indicator !== "doc-start" || next?.type !== "flow-collection") && token.source.includes("	")) tab = token;
					hasSpace = true;
					break;
				case "comment": {
					if (!hasSpace) onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
					const cb = token.source.substring(1) || " ";
					if (!comment) comment = cb;
					else comment += commentSep + cb;
					commentSep = "";
					atNewline = false;
					break;
				}
				case "newline":
					if (atNewline) {
						if (comment) comment += token.source;
						else if (!found || indicator !== "seq-item-ind") spaceBefore = true;
					} else commentSep += token.source;
					atNewline = true;
					hasNewline = true;
					if (anchor || tag) newlineAfterProp = token;
					hasSpace = true;
					break;
				case "anchor":
					if (anchor) onError(token, "MULTIPLE_ANCHORS", "A node can have at most one anchor");
					if (token.source.endsWith(":")) onError(token.offset + token.source.length - 1, "BAD_ALIAS", "Anchor ending in : is ambiguous", true);
					anchor = token;
					start ?? (start = token.offset);
					atNewline = false;
					hasSpace = false;
					reqSpace = true;
					break;
				case "tag":
					if (tag) onError(token, "MULTIPLE_TAGS", "A node can have at most one tag");
					tag = token;
					start ?? (start = token.offset);
					atNewline = false;
					hasSpace = false;
					reqSpace = true;
					break;
				case indicator:
					if (anchor || tag) onError(token, "BAD_PROP_ORDER", `Anchors and tags must be after the ${token.source} indicator`);
					if (found) onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.source} in ${flow ?? "collection"}`);
					found = token;
					atNewline = indicator === "seq-item-ind" || indicator === "explicit-key-ind";
					hasSpace = false;
					break;
				case "comma": if (flow) {
					if (comma) onError(token, "UNEXPECTED_TOKEN", `Unexpected , in ${flow}`);
					comma = token;
					atNewline = false;
					hasSpace = false;
					break;
				}
				default:
					onError(token, "UNEXPECTED_TOKEN", `Unexpected ${token.type} token`);
					atNewline = false;
					hasSpace = false;
			}
		}
		const last = tokens[tokens.length - 1];
		const end = last ? last.offset + last.source.length : offset;
		if (reqSpace && next && next.type !== "space" && next.type !== "newline" && next.type !== "comma" && (next.type !== "scalar" || next.source !== "")) onError(next.offset, "MISSING_CHAR", "Tags and anchors must be separated from the next token by white space");
		if (tab && (atNewline && tab.indent <= parentIndent || next?.type === "block-map" || next?.type === "block-seq")) onError(tab, "TAB_AS_INDENT", "Tabs are not allowed as indentation");
		return {
			comma,
			found,
			spaceBefore,
			comment,
			hasNewline,
			anchor,
			tag,
			newlineAfterProp,
			end,
			start: start ?? end
		};
	}
	exports.resolveProps = resolveProps;
}));
// ../../main/node_modules/yaml/dist/compose/util-contains-newline.js
var require_util_contains_newline = __commonJSMin(((exports) => {
	function containsNewline(key) {
		if (!key) return null;
		switch (key.type) {
			case "alias":
			case "scalar":
			case "double-quoted-scalar":
			case "single-quoted-scalar":
				if (key.source.includes("\n")) return true;
				if (key.end) {
					for (const st of key.end) if (st.type === "newline") return true;
				}
				return false;
			case "flow-collection":
				for (const it of key.items) {
					for (const st of it.start) if (st.type === "newline") return true;
					if (it.sep) {
						for (const st of it.sep) if (st.type === "newline") return true;
					}
					if (containsNewline(it.key) || containsNewline(it.value)) return true;
				}
				return false;
			default: return true;
		}
	}
	exports.containsNewline = containsNewline;
}));
// ../../main/node_modules/yaml/dist/compose/util-flow-indent-check.js
var require_util_flow_indent_check = __commonJSMin(((exports) => {
	var utilContainsNewline = require_util_contains_newline();
	function flowIndentCheck(indent, fc, onError) {
		if (fc?.type === "flow-collection") {
			const end = fc.end[0];
			if (end.indent === indent && (end.source === "]" || end.source === "}") && utilContainsNewline.containsNewline(fc)) onError(end, "BAD_INDENT", "Flow end indicator should be more indented than parent", true);
		}
	}
	exports.flowIndentCheck = flowIndentCheck;
}));
// ../../main/node_modules/yaml/dist/compose/util-map-includes.js
var require_util_map_includes = __commonJSMin(((exports) => {
	var identity = require_identity();
	function mapIncludes(ctx, items, search) {
		const { uniqueKeys } = ctx.options;
		if (uniqueKeys === false) return false;
		const isEqual = typeof uniqueKeys === "function" ? uniqueKeys : (a, b) => a === b || identity.isScalar(a) && identity.isScalar(b) && a.value === b.value;
		return items.some((pair) => isEqual(pair.key, search));
	}
	exports.mapIncludes = mapIncludes;
}));
// ../../main/node_modules/yaml/dist/compose/resolve-block-map.js
var require_resolve_block_map = __commonJSMin(((exports) => {
	var Pair = require_Pair();
	var YAMLMap = require_YAMLMap();
	var resolveProps = require_resolve_props();
	var utilContainsNewline = require_util_contains_newline();
	var utilFlowIndentCheck = require_util_flow_indent_check();
	var utilMapIncludes = require_util_map_includes();
	const startColMsg = "All mapping items must start at the same column";
	function resolveBlockMap({ composeNode, composeEmptyNode }, ctx, bm, onError, tag) {
		const map = new ((tag?.nodeClass) ?? YAMLMap.YAMLMap)(ctx.schema);
		if (ctx.atRoot) ctx.atRoot = false;
		let offset = bm.offset;
		let commentEnd = null;
		for (const collItem of bm.items) {
			const { start, key, sep, value } = collItem;
			const keyProps = resolveProps.resolveProps(start, {
				indicator: "explicit-key-ind",
				next: key ?? sep?.[0],
				offset,
				onError,
				parentIndent: bm.indent,
				startOnNewline: true
			});
			const implicitKey = !keyProps.found;
			if (implicitKey) {
				if (key) {
					if (key.type === "block-seq") onError(offset, "BLOCK_AS_IMPLICIT_KEY", "A block sequence may not be used as an implicit map key");
					else if ("indent" in key && key.indent !== bm.indent) onError(offset, "BAD_INDENT", startColMsg);
				}
				if (!keyProps.anchor && !keyProps.tag && !sep) {
					commentEnd = keyProps.end;
					if (keyProps.comment) {
						if (map.comment) map.comment += "\n" + keyProps.comment;
						else map.comment = keyProps.comment;
					}
					continue;
				}
				if (keyProps.newlineAfterProp || utilContainsNewline.containsNewline(key)) onError(key ?? start[start.length - 1], "MULTILINE_IMPLICIT_KEY", "Implicit keys need to be on a single line");
			} else if (keyProps.found?.indent !== bm.indent) onError(offset, "BAD_INDENT", startColMsg);
			ctx.atKey = true;
			const keyStart = keyProps.end;
			const keyNode = key ? composeNode(ctx, key, keyProps, onError) : composeEmptyNode(ctx, keyStart, start, null, keyProps, onError);
			if (ctx.schema.compat) utilFlowIndentCheck.flowIndentCheck(bm.indent, key, onError);
			ctx.atKey = false;
			if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode)) onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
			const valueProps = resolveProps.resolveProps(sep ?? [], {
				indicator: "map-value-ind",
				next: value,
				offset: keyNode.range[2],
				onError,
				parentIndent: bm.indent,
				startOnNewline: !key || key.type === "block-scalar"
			});
			offset = valueProps.end;
			if (valueProps.found) {
				if (implicitKey) {
					if (value?.type === "block-map" && !valueProps.hasNewline) onError(offset, "BLOCK_AS_IMPLICIT_KEY", "Nested mappings are not allowed in compact mappings");
					if (ctx.options.strict && keyProps.start < valueProps.found.offset - 1024) onError(keyNode.range, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit block mapping key");
				}
				const valueNode = value ? composeNode(ctx, value, valueProps, onError) : composeEmptyNode(ctx, offset, sep, null, valueProps, onError);
				if (ctx.schema.compat) utilFlowIndentCheck.flowIndentCheck(bm.indent, value, onError);
				offset = valueNode.range[2];
				const pair = new Pair.Pair(keyNode, valueNode);
				if (ctx.options.keepSourceTokens) pair.srcToken = collItem;
				map.items.push(pair);
			} else {
				if (implicitKey) onError(keyNode.range, "MISSING_CHAR", "Implicit map keys need to be followed by map values");
				if (valueProps.comment) {
					if (keyNode.comment) keyNode.comment += "\n" + valueProps.comment;
					else keyNode.comment = valueProps.comment;
				}
				const pair = new Pair.Pair(keyNode);
				if (ctx.options.keepSourceTokens) pair.srcToken = collItem;
				map.items.push(pair);
			}
		}
		if (commentEnd && commentEnd < offset) onError(commentEnd, "IMPOSSIBLE", "Map comment with trailing content");
		map.range = [
			bm.offset,
			offset,
			commentEnd ?? offset
		];
		return map;
	}
	exports.resolveBlockMap = resolveBlockMap;
}));
// ../../main/node_modules/yaml/dist/compose/resolve-block-seq.js
var require_resolve_block_seq = __commonJSMin(((exports) => {
	var YAMLSeq = require_YAMLSeq();
	var resolveProps = require_resolve_props();
	var utilFlowIndentCheck = require_util_flow_indent_check();
	function resolveBlockSeq({ composeNode, composeEmptyNode }, ctx, bs, onError, tag) {
		const seq = new ((tag?.nodeClass) ?? YAMLSeq.YAMLSeq)(ctx.schema);
		if (ctx.atRoot) ctx.atRoot = false;
		if (ctx.atKey) ctx.atKey = false;
		let offset = bs.offset;
		let commentEnd = null;
		for (const { start, value } of bs.items) {
			const props = resolveProps.resolveProps(start, {
				indicator: "seq-item-ind",
				next: value,
				offset,
				onError,
				parentIndent: bs.indent,
				startOnNewline: true
			});
			if (!props.found) {
				if (props.anchor || props.tag || value) {
					if (value?.type === "block-seq") onError(props.end, "BAD_INDENT", "All sequence items must start at the same column");
					else onError(offset, "MISSING_CHAR", "Sequence item without - indicator");
				} else {
					commentEnd = props.end;
					if (props.comment) seq.comment = props.comment;
					continue;
				}
			}
			const node = value ? composeNode(ctx, value, props, onError) : composeEmptyNode(ctx, props.end, start, null, props, onError);
			if (ctx.schema.compat) utilFlowIndentCheck.flowIndentCheck(bs.indent, value, onError);
			offset = node.range[2];
			seq.items.push(node);
		}
		seq.range = [
			bs.offset,
			offset,
			commentEnd ?? offset
		];
		return seq;
	}
	exports.resolveBlockSeq = resolveBlockSeq;
}));
// ../../main/node_modules/yaml/dist/compose/resolve-end.js
var require_resolve_end = __commonJSMin(((exports) => {
	function resolveEnd(end, offset, reqSpace, onError) {
		let comment = "";
		if (end) {
			let hasSpace = false;
			let sep = "";
			for (const token of end) {
				const { source, type } = token;
				switch (type) {
					case "space":
						hasSpace = true;
						break;
					case "comment": {
						if (reqSpace && !hasSpace) onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
						const cb = source.substring(1) || " ";
						if (!comment) comment = cb;
						else comment += sep + cb;
						sep = "";
						break;
					}
					case "newline":
						if (comment) sep += source;
						hasSpace = true;
						break;
					default: onError(token, "UNEXPECTED_TOKEN", `Unexpected ${type} at node end`);
				}
				offset += source.length;
			}
		}
		return {
			comment,
			offset
		};
	}
	exports.resolveEnd = resolveEnd;
}));
// ../../main/node_modules/yaml/dist/compose/resolve-flow-collection.js
var require_resolve_flow_collection = __commonJSMin(((exports) => {
	var identity = require_identity();
	var Pair = require_Pair();
	var YAMLMap = require_YAMLMap();
	var YAMLSeq = require_YAMLSeq();
	var resolveEnd = require_resolve_end();
	var resolveProps = require_resolve_props();
	var utilContainsNewline = require_util_contains_newline();
	var utilMapIncludes = require_util_map_includes();
	const blockMsg = "Block collections are not allowed within flow collections";
	const isBlock = (token) => token && (token.type === "block-map" || token.type === "block-seq");
	function resolveFlowCollection({ composeNode, composeEmptyNode }, ctx, fc, onError, tag) {
		const isMap = fc.start.source === "{";
		const fcName = isMap ? "flow map" : "flow sequence";
		const coll = new ((tag?.nodeClass) ?? (isMap ? YAMLMap.YAMLMap : YAMLSeq.YAMLSeq))(ctx.schema);
		coll.flow = true;
		const atRoot = ctx.atRoot;
		if (atRoot) ctx.atRoot = false;
		if (ctx.atKey) ctx.atKey = false;
		let offset = fc.offset + fc.start.source.length;
		for (let i = 0; i < fc.items.length; ++i) {
			const collItem = fc.items[i];
			const { start, key, sep, value } = collItem;
			const props = resolveProps.resolveProps(start, {
				flow: fcName,
				indicator: "explicit-key-ind",
				next: key ?? sep?.[0],
				offset,
				onError,
				parentIndent: fc.indent,
				startOnNewline: false
			});
			if (!props.found) {
				if (!props.anchor && !props.tag && !sep && !value) {
					if (i === 0 && props.comma) onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
					else if (i < fc.items.length - 1) onError(props.start, "UNEXPECTED_TOKEN", `Unexpected empty item in ${fcName}`);
					if (props.comment) {
						if (coll.comment) coll.comment += "\n" + props.comment;
						else coll.comment = props.comment;
					}
					offset = props.end;
					continue;
				}
				if (!isMap && ctx.options.strict && utilContainsNewline.containsNewline(key)) onError(key, "MULTILINE_IMPLICIT_KEY", "Implicit keys of flow sequence pairs need to be on a single line");
			}
			if (i === 0) {
				if (props.comma) onError(props.comma, "UNEXPECTED_TOKEN", `Unexpected , in ${fcName}`);
			} else {
				if (!props.comma) onError(props.start, "MISSING_CHAR", `Missing , between ${fcName} items`);
				if (props.comment) {
					let prevItemComment = "";
					loop: for (const st of start) switch (st.type) {
						case "comma":
						case "space": break;
						case "comment":
							prevItemComment = st.source.substring(1);
							break loop;
						default: break loop;
					}
					if (prevItemComment) {
						let prev = coll.items[coll.items.length - 1];
						if (identity.isPair(prev)) prev = prev.value ?? prev.key;
						if (prev.comment) prev.comment += "\n" + prevItemComment;
						else prev.comment = prevItemComment;
						props.comment = props.comment.substring(prevItemComment.length + 1);
					}
				}
			}
			if (!isMap && !sep && !props.found) {
				const valueNode = value ? composeNode(ctx, value, props, onError) : composeEmptyNode(ctx, props.end, sep, null, props, onError);
				coll.items.push(valueNode);
				offset = valueNode.range[2];
				if (isBlock(value)) onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
			} else {
				ctx.atKey = true;
				const keyStart = props.end;
				const keyNode = key ? composeNode(ctx, key, props, onError) : composeEmptyNode(ctx, keyStart, start, null, props, onError);
				if (isBlock(key)) onError(keyNode.range, "BLOCK_IN_FLOW", blockMsg);
				ctx.atKey = false;
				const valueProps = resolveProps.resolveProps(sep ?? [], {
					flow: fcName,
					indicator: "map-value-ind",
					next: value,
					offset: keyNode.range[2],
					onError,
					parentIndent: fc.indent,
					startOnNewline: false
				});
				if (valueProps.found) {
					if (!isMap && !props.found && ctx.options.strict) {
						if (sep) for (const st of sep) {
							if (st === valueProps.found) break;
							if (st.type === "newline") {
								onError(st, "MULTILINE_IMPLICIT_KEY", "Implicit keys of flow sequence pairs need to be on a single line");
								break;
							}
						}
						if (props.start < valueProps.found.offset - 1024) onError(valueProps.found, "KEY_OVER_1024_CHARS", "The : indicator must be at most 1024 chars after the start of an implicit flow sequence key");
					}
				} else if (value) {
					if ("source" in value && value.source?.[0] === ":") onError(value, "MISSING_CHAR", `Missing space after : in ${fcName}`);
					else onError(valueProps.start, "MISSING_CHAR", `Missing , or : between ${fcName} items`);
				}
				const valueNode = value ? composeNode(ctx, value, valueProps, onError) : valueProps.found ? composeEmptyNode(ctx, valueProps.end, sep, null, valueProps, onError) : null;
				if (valueNode) {
					if (isBlock(value)) onError(valueNode.range, "BLOCK_IN_FLOW", blockMsg);
				} else if (valueProps.comment) {
					if (keyNode.comment) keyNode.comment += "\n" + valueProps.comment;
					else keyNode.comment = valueProps.comment;
				}
				const pair = new Pair.Pair(keyNode, valueNode);
				if (ctx.options.keepSourceTokens) pair.srcToken = collItem;
				if (isMap) {
					const map = coll;
					if (utilMapIncludes.mapIncludes(ctx, map.items, keyNode)) onError(keyStart, "DUPLICATE_KEY", "Map keys must be unique");
					map.items.push(pair);
				} else {
					const map = new YAMLMap.YAMLMap(ctx.schema);
					map.flow = true;
					map.items.push(pair);
					const endRange = (valueNode ?? keyNode).range;
					map.range = [
						keyNode.range[0],
						endRange[1],
						endRange[2]
					];
					coll.items.push(map);
				}
				offset = valueNode ? valueNode.range[2] : valueProps.end;
			}
		}
		const expectedEnd = isMap ? "}" : "]";
		const [ce, ...ee] = fc.end;
		let cePos = offset;
		if (ce?.source === expectedEnd) cePos = ce.offset + ce.source.length;
		else {
			const name = fcName[0].toUpperCase() + fcName.substring(1);
			const msg = atRoot ? `${name} must end with a ${expectedEnd}` : `${name} in block collection must be sufficiently indented and end with a ${expectedEnd}`;
			onError(offset, atRoot ? "MISSING_CHAR" : "BAD_INDENT", msg);
			if (ce && ce.source.length !== 1) ee.unshift(ce);
		}
		if (ee.length > 0) {
			const end = resolveEnd.resolveEnd(ee, cePos, ctx.options.strict, onError);
			if (end.comment) {
				if (coll.comment) coll.comment += "\n" + end.comment;
				else coll.comment = end.comment;
			}
			coll.range = [
				fc.offset,
				cePos,
				end.offset
			];
		} else coll.range = [
			fc.offset,
			cePos,
			cePos
		];
		return coll;
	}
	exports.resolveFlowCollection = resolveFlowCollection;
}));
// ../../main/node_modules/yaml/dist/compose/compose-collection.js
var require_compose_collection = __commonJSMin(((exports) => {
	var identity = require_identity();
	var Scalar = require_Scalar();
	var YAMLMap = require_YAMLMap();
	var YAMLSeq = require_YAMLSeq();
	var resolveBlockMap = require_resolve_block_map();
	var resolveBlockSeq = require_resolve_block_seq();
	var resolveFlowCollection = require_resolve_flow_collection();
	function resolveCollection(CN, ctx, token, onError, tagName, tag) {
		const coll = token.type === "block-map" ? resolveBlockMap.resolveBlockMap(CN, ctx, token, onError, tag) : token.type === "block-seq" ? resolveBlockSeq.resolveBlockSeq(CN, ctx, token, onError, tag) : resolveFlowCollection.resolveFlowCollection(CN, ctx, token, onError, tag);
		const Coll = coll.constructor;
		if (tagName === "!" || tagName === Coll.tagName) {
			coll.tag = Coll.tagName;
			return coll;
		}
		if (tagName) coll.tag = tagName;
		return coll;
	}
	function composeCollection(CN, ctx, token, props, onError) {
		const tagToken = props.tag;
		const tagName = !tagToken ? null : ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg));
		if (token.type === "block-seq") {
			const { anchor, newlineAfterProp: nl } = props;
			const lastProp = anchor && tagToken ? anchor.offset > tagToken.offset ? anchor : tagToken : anchor ?? tagToken;
			if (lastProp && (!nl || nl.offset < lastProp.offset)) onError(lastProp, "MISSING_CHAR", "Missing newline after block sequence props");
		}
		const expType = token.type === "block-map" ? "map" : token.type === "block-seq" ? "seq" : token.start.source === "{" ? "map" : "seq";
		if (!tagToken || !tagName || tagName === "!" || tagName === YAMLMap.YAMLMap.tagName && expType === "map" || tagName === YAMLSeq.YAMLSeq.tagName && expType === "seq") return resolveCollection(CN, ctx, token, onError, tagName);
		let tag = ctx.schema.tags.find((t) => t.tag === tagName && t.collection === expType);
		if (!tag) {
			const kt = ctx.schema.knownTags[tagName];
			if (kt?.collection === expType) {
				ctx.schema.tags.push(Object.assign({}, kt, { default: false }));
				tag = kt;
			} else {
				if (kt) onError(tagToken, "BAD_COLLECTION_TYPE", `${kt.tag} used for ${expType} collection, but expects ${kt.collection ?? "scalar"}`, true);
				else onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, true);
				return resolveCollection(CN, ctx, token, onError, tagName);
			}
		}
		const coll = resolveCollection(CN, ctx, token, onError, tagName, tag);
		const res = tag.resolve?.(coll, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg), ctx.options) ?? coll;
		const node = identity.isNode(res) ? res : new Scalar.Scalar(res);
		node.range = coll.range;
		node.tag = tagName;
		if (tag?.format) node.format = tag.format;
		return node;
	}
	exports.composeCollection = composeCollection;
}));
// ../../main/node_modules/yaml/dist/compose/resolve-block-scalar.js
var require_resolve_block_scalar = __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	function resolveBlockScalar(ctx, scalar, onError) {
		const start = scalar.offset;
		const header = parseBlockScalarHeader(scalar, ctx.options.strict, onError);
		if (!header) return {
			value: "",
			type: null,
			comment: "",
			range: [
				start,
				start,
				start
			]
		};
		const type = header.mode === ">" ? Scalar.Scalar.BLOCK_FOLDED : Scalar.Scalar.BLOCK_LITERAL;
		const lines = scalar.source ? splitLines(scalar.source) : [];
		let chompStart = lines.length;
		for (let i = lines.length - 1; i >= 0; --i) {
			const content = lines[i][1];
			if (content === "" || content === "\r") chompStart = i;
			else break;
		}
		if (chompStart === 0) {
			const value = header.chomp === "+" && lines.length > 0 ? "\n".repeat(Math.max(1, lines.length - 1)) : "";
			let end = start + header.length;
			if (scalar.source) end += scalar.source.length;
			return {
				value,
				type,
				comment: header.comment,
				range: [
					start,
					end,
					end
				]
			};
		}
		let trimIndent = scalar.indent + header.indent;
		let offset = scalar.offset + header.length;
		let contentStart = 0;
		for (let i = 0; i < chompStart; ++i) {
			const [indent, content] = lines[i];
			if (content === "" || content === "\r") {
				if (header.indent === 0 && indent.length > trimIndent) trimIndent = indent.length;
			} else {
				if (indent.length < trimIndent) onError(offset + indent.length, "MISSING_CHAR", "Block scalars with more-indented leading empty lines must use an explicit indentation indicator");
				if (header.indent === 0) trimIndent = indent.length;
				contentStart = i;
				if (trimIndent === 0 && !ctx.atRoot) onError(offset, "BAD_INDENT", "Block scalar values in collections must be indented");
				break;
			}
			offset += indent.length + content.length + 1;
		}
		for (let i = lines.length - 1; i >= chompStart; --i) if (lines[i][0].length > trimIndent) chompStart = i + 1;
		let value = "";
		let sep = "";
		let prevMoreIndented = false;
		for (let i = 0; i < contentStart; ++i) value += lines[i][0].slice(trimIndent) + "\n";
		for (let i = contentStart; i < chompStart; ++i) {
			let [indent, content] = lines[i];
			offset += indent.length + content.length + 1;
			const crlf = content[content.length - 1] === "\r";
			if (crlf) content = content.slice(0, -1);
			if (content && indent.length < trimIndent) {
				const message = `Block scalar lines must not be less indented than their ${header.indent ? "explicit indentation indicator" : "first line"}`;
				onError(offset - content.length - (crlf ? 2 : 1), "BAD_INDENT", message);
				indent = "";
			}
			if (type === Scalar.Scalar.BLOCK_LITERAL) {
				value += sep + indent.slice(trimIndent) + content;
				sep = "\n";
			} else if (indent.length > trimIndent || content[0] === "	") {
				if (sep === " ") sep = "\n";
				else if (!prevMoreIndented && sep === "\n") sep = "\n\n";
				value += sep + indent.slice(trimIndent) + content;
				sep = "\n";
				prevMoreIndented = true;
			} else if (content === "") {
				if (sep === "\n") value += "\n";
				else sep = "\n";
			} else {
				value += sep + content;
				sep = " ";
				prevMoreIndented = false;
			}
		}
		switch (header.chomp) {
			case "-": break;
			case "+":
				for (let i = chompStart; i < lines.length; ++i) value += "\n" + lines[i][0].slice(trimIndent);
				if (value[value.length - 1] !== "\n") value += "\n";
				break;
			default: value += "\n";
		}
		const end = start + header.length + scalar.source.length;
		return {
			value,
			type,
			comment: header.comment,
			range: [
				start,
				end,
				end
			]
		};
	}
	function parseBlockScalarHeader({ offset, props }, strict, onError) {
		if (props[0].type !== "block-scalar-header") {
			onError(props[0], "IMPOSSIBLE", "Block scalar header not found");
			return null;
		}
		const { source } = props[0];
		const mode = source[0];
		let indent = 0;
		let chomp = "";
		let error = -1;
		for (let i = 1; i < source.length; ++i) {
			const ch = source[i];
			if (!chomp && (ch === "-" || ch === "+")) chomp = ch;
			else {
				const n = Number(ch);
				if (!indent && n) indent = n;
				else if (error === -1) error = offset + i;
			}
		}
		if (error !== -1) onError(error, "UNEXPECTED_TOKEN", `Block scalar header includes extra characters: ${source}`);
		let hasSpace = false;
		let comment = "";
		let length = source.length;
		for (let i = 1; i < props.length; ++i) {
			const token = props[i];
			switch (token.type) {
				case "space": hasSpace = true;
				case "newline":
					length += token.source.length;
					break;
				case "comment":
					if (strict && !hasSpace) onError(token, "MISSING_CHAR", "Comments must be separated from other tokens by white space characters");
					length += token.source.length;
					comment = token.source.substring(1);
					break;
				case "error":
					onError(token, "UNEXPECTED_TOKEN", token.message);
					length += token.source.length;
					break;
				default: {
					onError(token, "UNEXPECTED_TOKEN", `Unexpected token in block scalar header: ${token.type}`);
					const ts = token.source;
					if (ts && typeof ts === "string") length += ts.length;
				}
			}
		}
		return {
			mode,
			indent,
			chomp,
			comment,
			length
		};
	}
	function splitLines(source) {
		const split = source.split(/\n( *)/);
		const first = split[0];
		const m = first.match(/^( *)/);
		const lines = [m?.[1] ? [m[1], first.slice(m[1].length)] : ["", first]];
		for (let i = 1; i < split.length; i += 2) lines.push([split[i], split[i + 1]]);
		return lines;
	}
	exports.resolveBlockScalar = resolveBlockScalar;
}));
// ../../main/node_modules/yaml/dist/compose/resolve-flow-scalar.js
var require_resolve_flow_scalar = __commonJSMin(((exports) => {
	var Scalar = require_Scalar();
	var resolveEnd = require_resolve_end();
	function resolveFlowScalar(scalar, strict, onError) {
		const { offset, type, source, end } = scalar;
		let _type;
		let value;
		const _onError = (rel, code, msg) => onError(offset + rel, code, msg);
		switch (type) {
			case "scalar":
				_type = Scalar.Scalar.PLAIN;
				value = plainValue(source, _onError);
				break;
			case "single-quoted-scalar":
				_type = Scalar.Scalar.QUOTE_SINGLE;
				value = singleQuotedValue(source, _onError);
				break;
			case "double-quoted-scalar":
				_type = Scalar.Scalar.QUOTE_DOUBLE;
				value = doubleQuotedValue(source, _onError);
				break;
			default:
				onError(scalar, "UNEXPECTED_TOKEN", `Expected a flow scalar value, but found: ${type}`);
				return {
					value: "",
					type: null,
					comment: "",
					range: [
						offset,
						offset + source.length,
						offset + source.length
					]
				};
		}
		const valueEnd = offset + source.length;
		const re = resolveEnd.resolveEnd(end, valueEnd, strict, onError);
		return {
			value,
			type: _type,
			comment: re.comment,
			range: [
				offset,
				valueEnd,
				re.offset
			]
		};
	}
	function plainValue(source, onError) {
		let badChar = "";
		switch (source[0]) {
			case "	":
				badChar = "a tab character";
				break;
			case ",":
				badChar = "flow indicator character ,";
				break;
			case "%":
				badChar = "directive indicator character %";
				break;
			case "|":
			case ">":
				badChar = `block scalar indicator ${source[0]}`;
				break;
			case "@":
			case "`": badChar = `reserved character ${source[0]}`;
		}
		if (badChar) onError(0, "BAD_SCALAR_START", `Plain value cannot start with ${badChar}`);
		return unfoldLines(source);
	}
	function singleQuotedValue(source, onError) {
		if (source[source.length - 1] !== "'" || source.length === 1) onError(source.length, "MISSING_CHAR", "Missing closing 'quote");
		return unfoldLines(source.slice(1, -1)).replace(/''/g, "'");
	}
	function unfoldLines(source) {
		const line = /(.*?)\r?\n/sy;
		let match = line.exec(source);
		if (!match) return source;
		let trimEnd, trimBoth;
		try {
			trimEnd = new RegExp("(?<![ 	])[ 	]+$");
			trimBoth = new RegExp("^[ 	]+|(?<![ 	])[ 	]+$", "g");
		} catch {
			trimEnd = /[ \t]+$/;
			trimBoth = /^[ \t]+|[ \t]+$/g;
		}
		let res = match[1].replace(trimEnd, "");
		let sep = " ";
		let pos = line.lastIndex;
		while (match = line.exec(source)) {
			const lm = match[1].replace(trimBoth, "");
			if (lm === "") {
				if (sep === "\n") res += sep;
				else sep = "\n";
			} else {
				res += sep + lm;
				sep = " ";
			}
			pos = line.lastIndex;
		}
		const last = /[ \t]*(.*)/sy;
		last.lastIndex = pos;
		match = last.exec(source);
		return res + sep + (match?.[1] ?? "");
	}
	function doubleQuotedValue(source, onError) {
		let res = "";
		for (let i = 1; i < source.length - 1; ++i) {
			const ch = source[i];
			if (ch === "\r" && source[i + 1] === "\n") continue;
			if (ch === "\n") {
				const { fold, offset } = foldNewline(source, i);
				res += fold;
				i = offset;
			} else if (ch === "\\") {
				let next = source[++i];
				const cc = escapeCodes[next];
				if (cc) res += cc;
				else if (next === "\n") {
					next = source[i + 1];
					while (next === " " || next === "	") next = source[++i + 1];
				} else if (next === "\r" && source[i + 1] === "\n") {
					next = source[++i + 1];
					while (next === " " || next === "	") next = source[++i + 1];
				} else if (next === "x" || next === "u" || next === "U") {
					const length = next === "x" ? 2 : next === "u" ? 4 : 8;
					res += parseCharCode(source, i + 1, length, onError);
					i += length;
				} else {
					const raw = source.substr(i - 1, 2);
					onError(i - 1, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
					res += raw;
				}
			} else if (ch === " " || ch === "	") {
				const wsStart = i;
				let next = source[i + 1];
				while (next === " " || next === "	") next = source[++i + 1];
				if (next !== "\n" && !(next === "\r" && source[i + 2] === "\n")) res += i > wsStart ? source.slice(wsStart, i + 1) : ch;
			} else res += ch;
		}
		if (source[source.length - 1] !== "\"" || source.length === 1) onError(source.length, "MISSING_CHAR", "Missing closing \"quote");
		return res;
	}
	function foldNewline(source, offset) {
		let fold = "";
		let ch = source[offset + 1];
		while (ch === " " || ch === "	" || ch === "\n" || ch === "\r") {
			if (ch === "\r" && source[offset + 2] !== "\n") break;
			if (ch === "\n") fold += "\n";
			offset += 1;
			ch = source[offset + 1];
		}
		if (!fold) fold = " ";
		return {
			fold,
			offset
		};
	}
	const escapeCodes = {
		"0": "\0",
		a: "\x07",
		b: "\b",
		e: "\x1B",
		f: "\f",
		n: "\n",
		r: "\r",
		t: "	",
		v: "\v",
		N: "",
		_: "\xA0",
		L: "\u2028",
		P: "\u2029",
		" ": " ",
		"\"": "\"",
		"/": "/",
		"\\": "\\",
		"	": "	"
	};
	function parseCharCode(source, offset, length, onError) {
		const cc = source.substr(offset, length);
		const code = cc.length === length && /^[0-9a-fA-F]+$/.test(cc) ? parseInt(cc, 16) : NaN;
		try {
			return String.fromCodePoint(code);
		} catch {
			const raw = source.substr(offset - 2, length + 2);
			onError(offset - 2, "BAD_DQ_ESCAPE", `Invalid escape sequence ${raw}`);
			return raw;
		}
	}
	exports.resolveFlowScalar = resolveFlowScalar;
}));
// ../../main/node_modules/yaml/dist/compose/compose-scalar.js
var require_compose_scalar = __commonJSMin(((exports) => {
	var identity = require_identity();
	var Scalar = require_Scalar();
	var resolveBlockScalar = require_resolve_block_scalar();
	var resolveFlowScalar = require_resolve_flow_scalar();
	function composeScalar(ctx, token, tagToken, onError) {
		const { value, type, comment, range } = token.type === "block-scalar" ? resolveBlockScalar.resolveBlockScalar(ctx, token, onError) : resolveFlowScalar.resolveFlowScalar(token, ctx.options.strict, onError);
		const tagName = tagToken ? ctx.directives.tagName(tagToken.source, (msg) => onError(tagToken, "TAG_RESOLVE_FAILED", msg)) : null;
		let tag;
		if (ctx.options.stringKeys && ctx.atKey) tag = ctx.schema[identity.SCALAR];
		else if (tagName) tag = findScalarTagByName(ctx.schema, value, tagName, tagToken, onError);
		else if (token.type === "scalar") tag = findScalarTagByTest(ctx, value, token, onError);
		else tag = ctx.schema[identity.SCALAR];
		let scalar;
		try {
			const res = tag.resolve(value, (msg) => onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg), ctx.options);
			scalar = identity.isScalar(res) ? res : new Scalar.Scalar(res);
		} catch (error) {
			const msg = error instanceof Error ? error.message : String(error);
			onError(tagToken ?? token, "TAG_RESOLVE_FAILED", msg);
			scalar = new Scalar.Scalar(value);
		}
		scalar.range = range;
		scalar.source = value;
		if (type) scalar.type = type;
		if (tagName) scalar.tag = tagName;
		if (tag.format) scalar.format = tag.format;
		if (comment) scalar.comment = comment;
		return scalar;
	}
	function findScalarTagByName(schema, value, tagName, tagToken, onError) {
		if (tagName === "!") return schema[identity.SCALAR];
		const matchWithTest = [];
		for (const tag of schema.tags) if (!tag.collection && tag.tag === tagName) {
			if (tag.default && tag.test) matchWithTest.push(tag);
			else return tag;
		}
		for (const tag of matchWithTest) if (tag.test?.test(value)) return tag;
		const kt = schema.knownTags[tagName];
		if (kt && !kt.collection) {
			schema.tags.push(Object.assign({}, kt, {
				default: false,
				test: void 0
			}));
			return kt;
		}
		onError(tagToken, "TAG_RESOLVE_FAILED", `Unresolved tag: ${tagName}`, tagName !== "tag:yaml.org,2002:str");
		return schema[identity.SCALAR];
	}
	function findScalarTagByTest({ atKey, directives, schema }, value, token, onError) {
		const tag = schema.tags.find((tag) => (tag.default === true || atKey && tag.default === "key") && tag.test?.test(value)) || schema[identity.SCALAR];
		if (schema.compat) {
			const compat = schema.compat.find((tag) => tag.default && tag.test?.test(value)) ?? schema[identity.SCALAR];
			if (tag.tag !== compat.tag) onError(token, "TAG_RESOLVE_FAILED", `Value may be parsed as either ${directives.tagString(tag.tag)} or ${directives.tagString(compat.tag)}`, true);
		}
		return tag;
	}
	exports.composeScalar = composeScalar;
}));
// ../../main/node_modules/yaml/dist/compose/util-empty-scalar-position.js
var require_util_empty_scalar_position = __commonJSMin(((exports) => {
	function emptyScalarPosition(offset, before, pos) {
		if (before) {
			pos ?? (pos = before.length);
			for (let i = pos - 1; i >= 0; --i) {
				let st = before[i];
				switch (st.type) {
					case "space":
					case "comment":
					case "newline":
						offset -= st.source.length;
						continue;
				}
				st = before[++i];
				while (st?.type === "space") {
					offset += st.source.length;
					st = before[++i];
				}
				break;
			}
		}
		return offset;
	}
	exports.emptyScalarPosition = emptyScalarPosition;
}));
// ../../main/node_modules/yaml/dist/compose/compose-node.js
var require_compose_node = __commonJSMin(((exports) => {
	var Alias = require_Alias();
	var identity = require_identity();
	var composeCollection = require_compose_collection();
	var composeScalar = require_compose_scalar();
	var resolveEnd = require_resolve_end();
	var utilEmptyScalarPosition = require_util_empty_scalar_position();
	const CN = {
		composeNode,
		composeEmptyNode
	};
	function composeNode(ctx, token, props, onError) {
		const atKey = ctx.atKey;
		const { spaceBefore, comment, anchor, tag } = props;
		let node;
		let isSrcToken = true;
		switch (token.type) {
			case "alias":
				node = composeAlias(ctx, token, onError);
				if (anchor || tag) onError(token, "ALIAS_PROPS", "An alias node must not specify any properties");
				break;
			case "scalar":
			case "single-quoted-scalar":
			case "double-quoted-scalar":
			case "block-scalar":
				node = composeScalar.composeScalar(ctx, token, tag, onError);
				if (anchor) node.anchor = anchor.source.substring(1);
				break;
			case "block-map":
			case "block-seq":
			case "flow-collection":
				try {
					node = composeCollection.composeCollection(CN, ctx, token, props, onError);
					if (anchor) node.anchor = anchor.source.substring(1);
				} catch (error) {
					onError(token, "RESOURCE_EXHAUSTION", error instanceof Error ? error.message : String(error));
				}
				break;
			default:
				onError(token, "UNEXPECTED_TOKEN", token.type === "error" ? token.message : `Unsupported token (type: ${token.type})`);
				isSrcToken = false;
		}
		node ?? (node = composeEmptyNode(ctx, token.offset, void 0, null, props, onError));
		if (anchor && node.anchor === "") onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string");
		if (atKey && ctx.options.stringKeys && (!identity.isScalar(node) || typeof node.value !== "string" || node.tag && node.tag !== "tag:yaml.org,2002:str")) onError(tag ?? token, "NON_STRING_KEY", "With stringKeys, all keys must be strings");
		if (spaceBefore) node.spaceBefore = true;
		if (comment) {
			if (token.type === "scalar" && token.source === "") node.comment = comment;
			else node.commentBefore = comment;
		}
		if (ctx.options.keepSourceTokens && isSrcToken) node.srcToken = token;
		return node;
	}
	function composeEmptyNode(ctx, offset, before, pos, { spaceBefore, comment, anchor, tag, end }, onError) {
		const token = {
			type: "scalar",
			offset: utilEmptyScalarPosition.emptyScalarPosition(offset, before, pos),
			indent: -1,
			source: ""
		};
		const node = composeScalar.composeScalar(ctx, token, tag, onError);
		if (anchor) {
			node.anchor = anchor.source.substring(1);
			if (node.anchor === "") onError(anchor, "BAD_ALIAS", "Anchor cannot be an empty string");
		}
		if (spaceBefore) node.spaceBefore = true;
		if (comment) {
			node.comment = comment;
			node.range[2] = end;
		}
		return node;
	}
	function composeAlias({ options }, { offset, source, end }, onError) {
		const alias = new Alias.Alias(source.substring(1));
		if (alias.source === "") onError(offset, "BAD_ALIAS", "Alias cannot be an empty string");
		if (alias.source.endsWith(":")) onError(offset + source.length - 1, "BAD_ALIAS", "Alias ending in : is ambiguous", true);
		const valueEnd = offset + source.length;
		const re = resolveEnd.resolveEnd(end, valueEnd, options.strict, onError);
		alias.range = [
			offset,
			valueEnd,
			re.offset
		];
		if (re.comment) alias.comment = re.comment;
		return alias;
	}
	exports.composeEmptyNode = composeEmptyNode;
	exports.composeNode = composeNode;
}));
// ../../main/node_modules/yaml/dist/compose/compose-doc.js
var require_compose_doc = __commonJSMin(((exports) => {
	var Document = require_Document();
	var composeNode = require_compose_node();
	var resolveEnd = require_resolve_end();
	var resolveProps = require_resolve_props();
	function composeDoc(options, directives, { offset, start, value, end }, onError) {
		const opts = Object.assign({ _directives: directives }, options);
		const doc = new Document.Document(void 0, opts);
		const ctx = {
			atKey: false,
			atRoot: true,
			directives: doc.directives,
			options: doc.options,
			schema: doc.schema
		};
		const props = resolveProps.resolveProps(start, {
			indicator: "doc-start",
			next: value ?? end?.[0],
			offset,
			onError,
			parentIndent: 0,
			startOnNewline: true
		});
		if (props.found) {
			doc.directives.docStart = true;
			if (value && (value.type === "block-map" || value.type === "block-seq") && !props.hasNewline) onError(props.end, "MISSING_CHAR", "Block collection cannot start on same line with directives-end marker");
		}
		doc.contents = value ? composeNode.composeNode(ctx, value, props, onError) : composeNode.composeEmptyNode(ctx, props.end, start, null, props, onError);
		const contentEnd = doc.contents.range[2];
		const re = resolveEnd.resolveEnd(end, contentEnd, false, onError);
		if (re.comment) doc.comment = re.comment;
		doc.range = [
			offset,
			contentEnd,
			re.offset
		];
		return doc;
	}
	exports.composeDoc = composeDoc;
}));
// ../../main/node_modules/yaml/dist/compose/composer.js
var require_composer = __commonJSMin(((exports) => {
	var node_process = __require("process");
	var directives = require_directives();
	var Document = require_Document();
	var errors = require_errors();
	var identity = require_identity();
	var composeDoc = require_compose_doc();
	var resolveEnd = require_resolve_end();
	function getErrorPos(src) {
		if (typeof src === "number") return [src, src + 1];
		if (Array.isArray(src)) return src.length === 2 ? src : [src[0], src[1]];
		const { offset, source } = src;
		return [offset, offset + (typeof source === "string" ? source.length : 1)];
	}
	function parsePrelude(prelude) {
		let comment = "";
		let atComment = false;
		let afterEmptyLine = false;
		for (let i = 0; i < prelude.length; ++i) {
			const source = prelude[i];
			switch (source[0]) {
				case "#":
					comment += (comment === "" ? "" : afterEmptyLine ? "\n\n" : "\n") + (source.substring(1) || " ");
					atComment = true;
					afterEmptyLine = false;
					break;
				case "%":
					if (prelude[i + 1]?.[0] !== "#") i += 1;
					atComment = false;
					break;
				default:
					if (!atComment) afterEmptyLine = true;
					atComment = false;
			}
		}
		return {
			comment,
			afterEmptyLine
		};
	}
	var Composer = class {
		constructor(options = {}) {
			this.doc = null;
			this.atDirectives = false;
			this.prelude = [];
			this.errors = [];
			this.warnings = [];
			this.onError = (source, code, message, warning) => {
				const pos = getErrorPos(source);
				if (warning) this.warnings.push(new errors.YAMLWarning(pos, code, message));
				else this.errors.push(new errors.YAMLParseError(pos, code, message));
			};
			this.directives = new directives.Directives({ version: options.version || "1.2" });
			this.options = options;
		}
		decorate(doc, afterDoc) {
			const { comment, afterEmptyLine } = parsePrelude(this.prelude);
			if (comment) {
				const dc = doc.contents;
				if (afterDoc) doc.comment = doc.comment ? `${doc.comment}\n${comment}` : comment;
				else if (afterEmptyLine || doc.directives.docStart || !dc) doc.commentBefore = comment;
				else if (identity.isCollection(dc) && !dc.flow && dc.items.length > 0) {
					let it = dc.items[0];
					if (identity.isPair(it)) it = it.key;
					const cb = it.commentBefore;
					it.commentBefore = cb ? `${comment}\n${cb}` : comment;
				} else {
					const cb = dc.commentBefore;
					dc.commentBefore = cb ? `${comment}\n${cb}` : comment;
				}
			}
			if (afterDoc) {
				for (let i = 0; i < this.errors.length; ++i) doc.errors.push(this.errors[i]);
				for (let i = 0; i < this.warnings.length; ++i) doc.warnings.push(this.warnings[i]);
			} else {
				doc.errors = this.errors;
				doc.warnings = this.warnings;
			}
			this.prelude = [];
			this.errors = [];
			this.warnings = [];
		}
		streamInfo() {
			return {
				comment: parsePrelude(this.prelude).comment,
				directives: this.directives,
				errors: this.errors,
				warnings: this.warnings
			};
		}
		*compose(tokens, forceDoc = false, endOffset = -1) {
			for (const token of tokens) yield* this.next(token);
			yield* this.end(forceDoc, endOffset);
		}
		*next(token) {
			if (node_process.env.LOG_STREAM) console.dir(token, { depth: null });
			switch (token.type) {
				case "directive":
					this.directives.add(token.source, (offset, message, warning) => {
						const pos = getErrorPos(token);
						pos[0] += offset;
						this.onError(pos, "BAD_DIRECTIVE", message, warning);
					});
					this.prelude.push(token.source);
					this.atDirectives = true;
					break;
				case "document": {
					const doc = composeDoc.composeDoc(this.options, this.directives, token, this.onError);
					if (this.atDirectives && !doc.directives.docStart) this.onError(token, "MISSING_CHAR", "Missing directives-end/doc-start indicator line");
					this.decorate(doc, false);
					if (this.doc) yield this.doc;
					this.doc = doc;
					this.atDirectives = false;
					break;
				}
				case "byte-order-mark":
				case "space": break;
				case "comment":
				case "newline":
					this.prelude.push(token.source);
					break;
				case "error": {
					const msg = token.source ? `${token.message}: ${JSON.stringify(token.source)}` : token.message;
					const error = new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", msg);
					if (this.atDirectives || !this.doc) this.errors.push(error);
					else this.doc.errors.push(error);
					break;
				}
				case "doc-end": {
					if (!this.doc) {
						this.errors.push(new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", "Unexpected doc-end without preceding document"));
						break;
					}
					this.doc.directives.docEnd = true;
					const end = resolveEnd.resolveEnd(token.end, token.offset + token.source.length, this.doc.options.strict, this.onError);
					this.decorate(this.doc, true);
					if (end.comment) {
						const dc = this.doc.comment;
						this.doc.comment = dc ? `${dc}\n${end.comment}` : end.comment;
					}
					this.doc.range[2] = end.offset;
					break;
				}
				default: this.errors.push(new errors.YAMLParseError(getErrorPos(token), "UNEXPECTED_TOKEN", `Unsupported token ${token.type}`));
			}
		}
		*end(forceDoc = false, endOffset = -1) {
			if (this.doc) {
				this.decorate(this.doc, true);
				yield this.doc;
				this.doc = null;
			} else if (forceDoc) {
				const opts = Object.assign({ _directives: this.directives }, this.options);
				const doc = new Document.Document(void 0, opts);
				if (this.atDirectives) this.onError(endOffset, "MISSING_CHAR", "Missing directives-end indicator line");
				doc.range = [
					0,
					endOffset,
					endOffset
				];
				this.decorate(doc, false);
				yield doc;
			}
		}
	};
	exports.Composer = Composer;
}));
// ../../main/node_modules/yaml/dist/parse/cst-scalar.js
var require_cst_scalar = __commonJSMin(((exports) => {
	var resolveBlockScalar = require_resolve_block_scalar();
	var resolveFlowScalar = require_resolve_flow_scalar();
	var errors = require_errors();
	var stringifyString = require_stringifyString();
	function resolveAsScalar(token, strict = true, onError) {
		if (token) {
			const _onError = (pos, code, message) => {
				const offset = typeof pos === "number" ? pos : Array.isArray(pos) ? pos[0] : pos.offset;
				if (onError) onError(offset, code, message);
				else throw new errors.YAMLParseError([offset, offset + 1], code, message);
			};
			switch (token.type) {
				case "scalar":
				case "single-quoted-scalar":
				case "double-quoted-scalar": return resolveFlowScalar.resolveFlowScalar(token, strict, _onError);
				case "block-scalar": return resolveBlockScalar.resolveBlockScalar({ options: { strict } }, token, _onError);
			}
		}
		return null;
	}
	function createScalarToken(value, context) {
		const { implicitKey = false, indent, inFlow = false, offset = -1, type = "PLAIN" } = context;
		const source = stringifyString.stringifyString({
			type,
			value
		}, {
			implicitKey,
			indent: indent > 0 ? " ".repeat(indent) : "",
			inFlow,
			options: {
				blockQuote: true,
				lineWidth: -1
			}
		});
		const end = context.end ?? [{
			type: "newline",
			offset: -1,
			indent,
			source: "\n"
		}];
		switch (source[0]) {
			case "|":
			case ">": {
				const he = source.indexOf("\n");
				const head = source.substring(0, he);
				const body = source.substring(he + 1) + "\n";
				const props = [{
					type: "block-scalar-header",
					offset,
					indent,
					source: head
				}];
				if (!addEndtoBlockProps(props, end)) props.push({
					type: "newline",
					offset: -1,
					indent,
					source: "\n"
				});
				return {
					type: "block-scalar",
					offset,
					indent,
					props,
					source: body
				};
			}
			case "\"": return {
				type: "double-quoted-scalar",
				offset,
				indent,
				source,
				end
			};
			case "'": return {
				type: "single-quoted-scalar",
				offset,
				indent,
				source,
				end
			};
			default: return {
				type: "scalar",
				offset,
				indent,
				source,
				end
			};
		}
	}
	function setScalarValue(token, value, context = {}) {
		let { afterKey = false, implicitKey = false, inFlow = false, type } = context;
		let indent = "indent" in token ? token.indent : null;
		if (afterKey && typeof indent === "number") indent += 2;
		if (!type) switch (token.type) {
			case "single-quoted-scalar":
				type = "QUOTE_SINGLE";
				break;
			case "double-quoted-scalar":
				type = "QUOTE_DOUBLE";
				break;
			case "block-scalar": {
				const header = token.props[0];
				if (header.type !== "block-scalar-header") throw new Error("Invalid block scalar header");
				type = header.source[0] === ">" ? "BLOCK_FOLDED" : "BLOCK_LITERAL";
				break;
			}
			default: type = "PLAIN";
		}
		const source = stringifyString.stringifyString({
			type,
			value
		}, {
			implicitKey: implicitKey || indent === null,
			indent: indent !== null && indent > 0 ? " ".repeat(indent) : "",
			inFlow,
			options: {
				blockQuote: true,
				lineWidth: -1
			}
		});
		switch (source[0]) {
			case "|":
			case ">":
				setBlockScalarValue(token, source);
				break;
			case "\"":
				setFlowScalarValue(token, source, "double-quoted-scalar");
				break;
			case "'":
				setFlowScalarValue(token, source, "single-quoted-scalar");
				break;
			default: setFlowScalarValue(token, source, "scalar");
		}
	}
	function setBlockScalarValue(token, source) {
		const he = source.indexOf("\n");
		const head = source.substring(0, he);
		const body = source.substring(he + 1) + "\n";
		if (token.type === "block-scalar") {
			const header = token.props[0];
			if (header.type !== "block-scalar-header") throw new Error("Invalid block scalar header");
			header.source = head;
			token.source = body;
		} else {
			const { offset } = token;
			const indent = "indent" in token ? token.indent : -1;
			const props = [{
				type: "block-scalar-header",
				offset,
				indent,
				source: head
			}];
			if (!addEndtoBlockProps(props, "end" in token ? token.end : void 0)) props.push({
				type: "newline",
				offset: -1,
				indent,
				source: "\n"
			});
			for (const key of Object.keys(token)) if (key !== "type" && key !== "offset") delete token[key];
			Object.assign(token, {
				type: "block-scalar",
				indent,
				props,
				source: body
			});
		}
	}
	function addEndtoBlockProps(props, end) {
		if (end) for (const st of end) switch (st.type) {
			case "space":
			case "comment":
				props.push(st);
				break;
			case "newline":
				props.push(st);
				return true;
		}
		return false;
	}
	function setFlowScalarValue(token, source, type) {
		switch (token.type) {
			case "scalar":
			case "double-quoted-scalar":
			case "single-quoted-scalar":
				token.type = type;
				token.source = source;
				break;
			case "block-scalar": {
				const end = token.props.slice(1);
				let oa = source.length;
				if (token.props[0].type === "block-scalar-header") oa -= token.props[0].source.length;
				for (const tok of end) tok.offset += oa;
				delete token.props;
				Object.assign(token, {
					type,
					source,
					end
				});
				break;
			}
			case "block-map":
			case "block-seq": {
				const nl = {
					type: "newline",
					offset: token.offset + source.length,
					indent: token.indent,
					source: "\n"
				};
				delete token.items;
				Object.assign(token, {
					type,
					source,
					end: [nl]
				});
				break;
			}
			default: {
				const indent = "indent" in token ? token.indent : -1;
				const end = "end" in token && Array.isArray(token.end) ? token.end.filter((st) => st.type === "space" || st.type === "comment" || st.type === "newline") : [];
				for (const key of Object.keys(token)) if (key !== "type" && key !== "offset") delete token[key];
				Object.assign(token, {
					type,
					indent,
					source,
					end
				});
			}
		}
	}
	exports.createScalarToken = createScalarToken;
	exports.resolveAsScalar = resolveAsScalar;
	exports.setScalarValue = setScalarValue;
}));
// ../../main/node_modules/yaml/dist/parse/cst-stringify.js
var require_cst_stringify = __commonJSMin(((exports) => {
	const stringify = (cst) => "type" in cst ? stringifyToken(cst) : stringifyItem(cst);
	function stringifyToken(token) {
		switch (token.type) {
			case "block-scalar": {
				let res = "";
				for (const tok of token.props) res += stringifyToken(tok);
				return res + token.source;
			}
			case "block-map":
			case "block-seq": {
				let res = "";
				for (const item of token.items) res += stringifyItem(item);
				return res;
			}
			case "flow-collection": {
				let res = token.start.source;
				for (const item of token.items) res += stringifyItem(item);
				for (const st of token.end) res += st.source;
				return res;
			}
			case "document": {
				let res = stringifyItem(token);
				if (token.end) for (const st of token.end) res += st.source;
				return res;
			}
			default: {
				let res = token.source;
				if ("end" in token && token.end) for (const st of token.end) res += st.source;
				return res;
			}
		}
	}
	function stringifyItem({ start, key, sep, value }) {
		let res = "";
		for (const st of start) res += st.source;
		if (key) res += stringifyToken(key);
		if (sep) for (const st of sep) res += st.source;
		if (value) res += stringifyToken(value);
		return res;
	}
	exports.stringify = stringify;
}));
// ../../main/node_modules/yaml/dist/parse/cst-visit.js
var require_cst_visit = __commonJSMin(((exports) => {
	const BREAK = Symbol("break visit");
	const SKIP = Symbol("skip children");
	const REMOVE = Symbol("remove item");
	function visit(cst, visitor) {
		if ("type" in cst && cst.type === "document") cst = {
			start: cst.start,
			value: cst.value
		};
		_visit(Object.freeze([]), cst, visitor);
	}
	visit.BREAK = BREAK;
	visit.SKIP = SKIP;
	visit.REMOVE = REMOVE;
	visit.itemAtPath = (cst, path) => {
		let item = cst;
		for (const [field, index] of path) {
			const tok = item?.[field];
			if (tok && "items" in tok) item = tok.items[index];
			else return void 0;
		}
		return item;
	};
	visit.parentCollection = (cst, path) => {
		const parent = visit.itemAtPath(cst, path.slice(0, -1));
		const field = path[path.length - 1][0];
		const coll = parent?.[field];
		if (coll && "items" in coll) return coll;
		throw new Error("Parent collection not found");
	};
	function _visit(path, item, visitor) {
		let ctrl = visitor(item, path);
		if (typeof ctrl === "symbol") return ctrl;
		for (const field of ["key", "value"]) {
			const token = item[field];
			if (token && "items" in token) {
				for (let i = 0; i < token.items.length; ++i) {
					const ci = _visit(Object.freeze(path.concat([[field, i]])), token.items[i], visitor);
					if (typeof ci === "number") i = ci - 1;
					else if (ci === BREAK) return BREAK;
					else if (ci === REMOVE) {
						token.items.splice(i, 1);
						i -= 1;
					}
				}
				if (typeof ctrl === "function" && field === "key") ctrl = ctrl(item, path);
			}
		}
		return typeof ctrl === "function" ? ctrl(item, path) : ctrl;
	}
	exports.visit = visit;
}));
// ../../main/node_modules/yaml/dist/parse/cst.js
var require_cst = __commonJSMin(((exports) => {
	var cstScalar = require_cst_scalar();
	var cstStringify = require_cst_stringify();
	var cstVisit = require_cst_visit();
	const BOM = "﻿";
	const DOCUMENT = "";
	const FLOW_END = "";
	const SCALAR = "";
	const isCollection = (token) => !!token && "items" in token;
	const isScalar = (token) => !!token && (token.type === "scalar" || token.type === "single-quoted-scalar" || token.type === "double-quoted-scalar" || token.type === "block-scalar");
	function prettyToken(token) {
		switch (token) {
			case BOM: return "<BOM>";
			case DOCUMENT: return "<DOC>";
			case FLOW_END: return "<FLOW_END>";
			case SCALAR: return "<SCALAR>";
			default: return JSON.stringify(token);
		}
	}
	function tokenType(source) {
		switch (source) {
			case BOM: return "byte-order-mark";
			case DOCUMENT: return "doc-mode";
			case FLOW_END: return "flow-error-end";
			case SCALAR: return "scalar";
			case "---": return "doc-start";
			case "...": return "doc-end";
			case "":
			case "\n":
			case "\r\n": return "newline";
			case "-": return "seq-item-ind";
			case "?": return "explicit-key-ind";
			case ":": return "map-value-ind";
			case "{": return "flow-map-start";
			case "}": return "flow-map-end";
			case "[": return "flow-seq-start";
			case "]": return "flow-seq-end";
			case ",": return "comma";
		}
		switch (source[0]) {
			case " ":
			case "	": return "space";
			case "#": return "comment";
			case "%": return "directive-line";
			case "*": return "alias";
			case "&": return "anchor";
			case "!": return "tag";
			case "'": return "single-quoted-scalar";
			case "\"": return "double-quoted-scalar";
			case "|":
			case ">": return "block-scalar-header";
		}
		return null;
	}
	exports.createScalarToken = cstScalar.createScalarToken;
	exports.resolveAsScalar = cstScalar.resolveAsScalar;
	exports.setScalarValue = cstScalar.setScalarValue;
	exports.stringify = cstStringify.stringify;
	exports.visit = cstVisit.visit;
	exports.BOM = BOM;
	exports.DOCUMENT = DOCUMENT;
	exports.FLOW_END = FLOW_END;
	exports.SCALAR = SCALAR;
	exports.isCollection = isCollection;
	exports.isScalar = isScalar;
	exports.prettyToken = prettyToken;
	exports.tokenType = tokenType;
}));
// ../../main/node_modules/yaml/dist/parse/lexer.js
var require_lexer = __commonJSMin(((exports) => {
	var cst = require_cst();
	function isEmpty(ch) {
		switch (ch) {
			case void 0:
			case " ":
			case "\n":
			case "\r":
			case "	": return true;
			default: return false;
		}
	}
	const hexDigits = new Set("0123456789ABCDEFabcdef");
	const tagChars = new Set("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-#;/?:@&=+$_.!~*'()");
	const flowIndicatorChars = new Set(",[]{}");
	const invalidAnchorChars = new Set(" ,[]{}\n\r	");
	const isNotAnchorChar = (ch) => !ch || invalidAnchorChars.has(ch);
	var Lexer = class {
		constructor() {
			this.atEnd = false;
			this.blockScalarIndent = -1;
			this.blockScalarKeep = false;
			this.buffer = "";
			this.flowKey = false;
			this.flowLevel = 0;
			this.indentNext = 0;
			this.indentValue = 0;
			this.lineEndPos = null;
			this.next = null;
			this.pos = 0;
		}
		*lex(source, incomplete = false) {
			if (source) {
				if (typeof source !== "string") throw TypeError("source is not a string");
				this.buffer = this.buffer ? this.buffer + source : source;
				this.lineEndPos = null;
			}
			this.atEnd = !incomplete;
			let next = this.next ?? "stream";
			while (next && (incomplete || this.hasChars(1))) next = yield* this.parseNext(next);
		}
		atLineEnd() {
			let i = this.pos;
			let ch = this.buffer[i];
			while (ch === " " || ch === "	") ch = this.buffer[++i];
			if (!ch || ch === "#" || ch === "\n") return true;
			if (ch === "\r") return this.buffer[i + 1] === "\n";
			return false;
		}
		charAt(n) {
			return this.buffer[this.pos + n];
		}
		continueScalar(offset) {
			let ch = this.buffer[offset];
			if (this.indentNext > 0) {
				let indent = 0;
				while (ch === " ") ch = this.buffer[++indent + offset];
				if (ch === "\r") {
					const next = this.buffer[indent + offset + 1];
					if (next === "\n" || !next && !this.atEnd) return offset + indent + 1;
				}
				return ch === "\n" || indent >= this.indentNext || !ch && !this.atEnd ? offset + indent : -1;
			}
			if (ch === "-" || ch === ".") {
				const dt = this.buffer.substr(offset, 3);
				if ((dt === "---" || dt === "...") && isEmpty(this.buffer[offset + 3])) return -1;
			}
			return offset;
		}
		getLine() {
			let end = this.lineEndPos;
			if (typeof end !== "number" || end !== -1 && end < this.pos) {
				end = this.buffer.indexOf("\n", this.pos);
				this.lineEndPos = end;
			}
			if (end === -1) return this.atEnd ? this.buffer.substring(this.pos) : null;
			if (this.buffer[end - 1] === "\r") end -= 1;
			return this.buffer.substring(this.pos, end);
		}
		hasChars(n) {
			return this.pos + n <= this.buffer.length;
		}
		setNext(state) {
			this.buffer = this.buffer.substring(this.pos);
			this.pos = 0;
			this.lineEndPos = null;
			this.next = state;
			return null;
		}
		peek(n) {
			return this.buffer.substr(this.pos, n);
		}
		*parseNext(next) {
			switch (next) {
				case "stream": return yield* this.parseStream();
				case "line-start": return yield* this.parseLineStart();
				case "block-start": return yield* this.parseBlockStart();
				case "doc": return yield* this.parseDocument();
				case "flow": return yield* this.parseFlowCollection();
				case "quoted-scalar": return yield* this.parseQuotedScalar();
				case "block-scalar": return yield* this.parseBlockScalar();
				case "plain-scalar": return yield* this.parsePlainScalar();
			}
		}
		*parseStream() {
			let line = this.getLine();
			if (line === null) return this.setNext("stream");
			if (line[0] === cst.BOM) {
				yield* this.pushCount(1);
				line = line.substring(1);
			}
			if (line[0] === "%") {
				let dirEnd = line.length;
				let cs = line.indexOf("#");
				while (cs !== -1) {
					const ch = line[cs - 1];
					if (ch === " " || ch === "	") {
						dirEnd = cs - 1;
						break;
					} else cs = line.indexOf("#", cs + 1);
				}
				while (true) {
					const ch = line[dirEnd - 1];
					if (ch === " " || ch === "	") dirEnd -= 1;
					else break;
				}
				const n = (yield* this.pushCount(dirEnd)) + (yield* this.pushSpaces(true));
				yield* this.pushCount(line.length - n);
				this.pushNewline();
				return "stream";
			}
			if (this.atLineEnd()) {
				const sp = yield* this.pushSpaces(true);
				yield* this.pushCount(line.length - sp);
				yield* this.pushNewline();
				return "stream";
			}
			yield cst.DOCUMENT;
			return yield* this.parseLineStart();
		}
		*parseLineStart() {
			const ch = this.charAt(0);
			if (!ch && !this.atEnd) return this.setNext("line-start");
			if (ch === "-" || ch === ".") {
				if (!this.atEnd && !this.hasChars(4)) return this.setNext("line-start");
				const s = this.peek(3);
				if ((s === "---" || s === "...") && isEmpty(this.charAt(3))) {
					yield* this.pushCount(3);
					this.indentValue = 0;
					this.indentNext = 0;
					return s === "---" ? "doc" : "stream";
				}
			}
			this.indentValue = yield* this.pushSpaces(false);
			if (this.indentNext > this.indentValue && !isEmpty(this.charAt(1))) this.indentNext = this.indentValue;
			return yield* this.parseBlockStart();
		}
		*parseBlockStart() {
			const [ch0, ch1] = this.peek(2);
			if (!ch1 && !this.atEnd) return this.setNext("block-start");
			if ((ch0 === "-" || ch0 === "?" || ch0 === ":") && isEmpty(ch1)) {
				const n = (yield* this.pushCount(1)) + (yield* this.pushSpaces(true));
				this.indentNext = this.indentValue + 1;
				this.indentValue += n;
				return "block-start";
			}
			return "doc";
		}
		*parseDocument() {
			yield* this.pushSpaces(true);
			const line = this.getLine();
			if (line === null) return this.setNext("doc");
			let n = yield* this.pushIndicators();
			switch (line[n]) {
				case "#": yield* this.pushCount(line.length - n);
				case void 0:
					yield* this.pushNewline();
					return yield* this.parseLineStart();
				case "{":
				case "[":
					yield* this.pushCount(1);
					this.flowKey = false;
					this.flowLevel = 1;
					return "flow";
				case "}":
				case "]":
					yield* this.pushCount(1);
					return "doc";
				case "*":
					yield* this.pushUntil(isNotAnchorChar);
					return "doc";
				case "\"":
				case "'": return yield* this.parseQuotedScalar();
				case "|":
				case ">":
					n += yield* this.parseBlockScalarHeader();
					n += yield* this.pushSpaces(true);
					yield* this.pushCount(line.length - n);
					yield* this.pushNewline();
					return yield* this.parseBlockScalar();
				default: return yield* this.parsePlainScalar();
			}
		}
		*parseFlowCollection() {
			let nl, sp;
			let indent = -1;
			do {
				nl = yield* this.pushNewline();
				if (nl > 0) {
					sp = yield* this.pushSpaces(false);
					this.indentValue = indent = sp;
				} else sp = 0;
				sp += yield* this.pushSpaces(true);
			} while (nl + sp > 0);
			const line = this.getLine();
			if (line === null) return this.setNext("flow");
			if (indent !== -1 && indent < this.indentNext && line[0] !== "#" || indent === 0 && (line.startsWith("---") || line.startsWith("...")) && isEmpty(line[3])) {
				if (!(indent === this.indentNext - 1 && this.flowLevel === 1 && (line[0] === "]" || line[0] === "}"))) {
					this.flowLevel = 0;
					yield cst.FLOW_END;
					return yield* this.parseLineStart();
				}
			}
			let n = 0;
			while (line[n] === ",") {
				n += yield* this.pushCount(1);
				n += yield* this.pushSpaces(true);
				this.flowKey = false;
			}
			n += yield* this.pushIndicators();
			switch (line[n]) {
				case void 0: return "flow";
				case "#":
					yield* this.pushCount(line.length - n);
					return "flow";
				case "{":
				case "[":
					yield* this.pushCount(1);
					this.flowKey = false;
					this.flowLevel += 1;
					return "flow";
				case "}":
				case "]":
					yield* this.pushCount(1);
					this.flowKey = true;
					this.flowLevel -= 1;
					return this.flowLevel ? "flow" : "doc";
				case "*":
					yield* this.pushUntil(isNotAnchorChar);
					return "flow";
				case "\"":
				case "'":
					this.flowKey = true;
					return yield* this.parseQuotedScalar();
				case ":": {
					const next = this.charAt(1);
					if (this.flowKey || isEmpty(next) || next === ",") {
						this.flowKey = false;
						yield* this.pushCount(1);
						yield* this.pushSpaces(true);
						return "flow";
					}
				}
				default:
					this.flowKey = false;
					return yield* this.parsePlainScalar();
			}
		}
		*parseQuotedScalar() {
			const quote = this.charAt(0);
			let end = this.buffer.indexOf(quote, this.pos + 1);
			if (quote === "'") while (end !== -1 && this.buffer[end + 1] === "'") end = this.buffer.indexOf("'", end + 2);
			else while (end !== -1) {
				let n = 0;
				while (this.buffer[end - 1 - n] === "\\") n += 1;
				if (n % 2 === 0) break;
				end = this.buffer.indexOf("\"", end + 1);
			}
			const qb = this.buffer.substring(0, end);
			let nl = qb.indexOf("\n", this.pos);
			if (nl !== -1) {
				while (nl !== -1) {
					const cs = this.continueScalar(nl + 1);
					if (cs === -1) break;
					nl = qb.indexOf("\n", cs);
				}
				if (nl !== -1) end = nl - (qb[nl - 1] === "\r" ? 2 : 1);
			}
			if (end === -1) {
				if (!this.atEnd) return this.setNext("quoted-scalar");
				end = this.buffer.length;
			}
			yield* this.pushToIndex(end + 1, false);
			return this.flowLevel ? "flow" : "doc";
		}
		*parseBlockScalarHeader() {
			this.blockScalarIndent = -1;
			this.blockScalarKeep = false;
			let i = this.pos;
			while (true) {
				const ch = this.buffer[++i];
				if (ch === "+") this.blockScalarKeep = true;
				else if (ch > "0" && ch <= "9") this.blockScalarIndent = Number(ch) - 1;
				else if (ch !== "-") break;
			}
			return yield* this.pushUntil((ch) => isEmpty(ch) || ch === "#");
		}
		*parseBlockScalar() {
			let nl = this.pos - 1;
			let indent = 0;
			let ch;
			loop: for (let i = this.pos; ch = this.buffer[i]; ++i) switch (ch) {
				case " ":
					indent += 1;
					break;
				case "\n":
					nl = i;
					indent = 0;
					break;
				case "\r": {
					const next = this.buffer[i + 1];
					if (!next && !this.atEnd) return this.setNext("block-scalar");
					if (next === "\n") break;
				}
				default: break loop;
			}
			if (!ch && !this.atEnd) return this.setNext("block-scalar");
			if (indent >= this.indentNext) {
				if (this.blockScalarIndent === -1) this.indentNext = indent;
				else this.indentNext = this.blockScalarIndent + (this.indentNext === 0 ? 1 : this.indentNext);
				do {
					const cs = this.continueScalar(nl + 1);
					if (cs === -1) break;
					nl = this.buffer.indexOf("\n", cs);
				} while (nl !== -1);
				if (nl === -1) {
					if (!this.atEnd) return this.setNext("block-scalar");
					nl = this.buffer.length;
				}
			}
			let i = nl + 1;
			ch = this.buffer[i];
			while (ch === " ") ch = this.buffer[++i];
			if (ch === "	") {
				while (ch === "	" || ch === " " || ch === "\r" || ch === "\n") ch = this.buffer[++i];
				nl = i - 1;
			} else if (!this.blockScalarKeep) do {
				let i = nl - 1;
				let ch = this.buffer[i];
				if (ch === "\r") ch = this.buffer[--i];
				const lastChar = i;
				while (ch === " ") ch = this.buffer[--i];
				if (ch === "\n" && i >= this.pos && i + 1 + indent > lastChar) nl = i;
				else break;
			} while (true);
			yield cst.SCALAR;
			yield* this.pushToIndex(nl + 1, true);
			return yield* this.parseLineStart();
		}
		*parsePlainScalar() {
			const inFlow = this.flowLevel > 0;
			let end = this.pos - 1;
			let i = this.pos - 1;
			let ch;
			while (ch = this.buffer[++i]) if (ch === ":") {
				const next = this.buffer[i + 1];
				if (isEmpty(next) || inFlow && flowIndicatorChars.has(next)) break;
				end = i;
			} else if (isEmpty(ch)) {
				let next = this.buffer[i + 1];
				if (ch === "\r") {
					if (next === "\n") {
						i += 1;
						ch = "\n";
						next = this.buffer[i + 1];
					} else end = i;
				}
				if (next === "#" || inFlow && flowIndicatorChars.has(next)) break;
				if (ch === "\n") {
					const cs = this.continueScalar(i + 1);
					if (cs === -1) break;
					i = Math.max(i, cs - 2);
				}
			} else {
				if (inFlow && flowIndicatorChars.has(ch)) break;
				end = i;
			}
			if (!ch && !this.atEnd) return this.setNext("plain-scalar");
			yield cst.SCALAR;
			yield* this.pushToIndex(end + 1, true);
			return inFlow ? "flow" : "doc";
		}
		*pushCount(n) {
			if (n > 0) {
				yield this.buffer.substr(this.pos, n);
				this.pos += n;
				return n;
			}
			return 0;
		}
		*pushToIndex(i, allowEmpty) {
			const s = this.buffer.slice(this.pos, i);
			if (s) {
				yield s;
				this.pos += s.length;
				return s.length;
			} else if (allowEmpty) yield "";
			return 0;
		}
		*pushIndicators() {
			let n = 0;
			loop: while (true) {
				switch (this.charAt(0)) {
					case "!":
						n += yield* this.pushTag();
						n += yield* this.pushSpaces(true);
						continue loop;
					case "&":
						n += yield* this.pushUntil(isNotAnchorChar);
						n += yield* this.pushSpaces(true);
						continue loop;
					case "-":
					case "?":
					case ":": {
						const inFlow = this.flowLevel > 0;
						const ch1 = this.charAt(1);
						if (isEmpty(ch1) || inFlow && flowIndicatorChars.has(ch1)) {
							if (!inFlow) this.indentNext = this.indentValue + 1;
							else if (this.flowKey) this.flowKey = false;
							n += yield* this.pushCount(1);
							n += yield* this.pushSpaces(true);
							continue loop;
						}
					}
				}
				break loop;
			}
			return n;
		}
		*pushTag() {
			if (this.charAt(1) === "<") {
				let i = this.pos + 2;
				let ch = this.buffer[i];
				while (!isEmpty(ch) && ch !== ">") ch = this.buffer[++i];
				return yield* this.pushToIndex(ch === ">" ? i + 1 : i, false);
			} else {
				let i = this.pos + 1;
				let ch = this.buffer[i];
				while (ch) if (tagChars.has(ch)) ch = this.buffer[++i];
				else if (ch === "%" && hexDigits.has(this.buffer[i + 1]) && hexDigits.has(this.buffer[i + 2])) ch = this.buffer[i += 3];
				else break;
				return yield* this.pushToIndex(i, false);
			}
		}
		*pushNewline() {
			const ch = this.buffer[this.pos];
			if (ch === "\n") return yield* this.pushCount(1);
			else if (ch === "\r" && this.charAt(1) === "\n") return yield* this.pushCount(2);
			else return 0;
		}
		*pushSpaces(allowTabs) {
			let i = this.pos - 1;
			let ch;
			do
				ch = this.buffer[++i];
			while (ch === " " || allowTabs && ch === "	");
			const n = i - this.pos;
			if (n > 0) {
				yield this.buffer.substr(this.pos, n);
				this.pos = i;
			}
			return n;
		}
		*pushUntil(test) {
			let i = this.pos;
			let ch = this.buffer[i];
			while (!test(ch)) ch = this.buffer[++i];
			return yield* this.pushToIndex(i, false);
		}
	};
	exports.Lexer = Lexer;
}));
// ../../main/node_modules/yaml/dist/parse/line-counter.js
var require_line_counter = __commonJSMin(((exports) => {
	var LineCounter = class {
		constructor() {
			this.lineStarts = [];
			this.addNewLine = (offset) => this.lineStarts.push(offset);
			this.linePos = (offset) => {
				let low = 0;
				let high = this.lineStarts.length;
				while (low < high) {
					const mid = low + high >> 1;
					if (this.lineStarts[mid] < offset) low = mid + 1;
					else high = mid;
				}
				if (this.lineStarts[low] === offset) return {
					line: low + 1,
					col: 1
				};
				if (low === 0) return {
					line: 0,
					col: offset
				};
				const start = this.lineStarts[low - 1];
				return {
					line: low,
					col: offset - start + 1
				};
			};
		}
	};
	exports.LineCounter = LineCounter;
}));
// ../../main/node_modules/yaml/dist/parse/parser.js
var require_parser = __commonJSMin(((exports) => {
	var node_process = __require("process");
	var cst = require_cst();
	var lexer = require_lexer();
	function includesToken(list, type) {
		for (let i = 0; i < list.length; ++i) if (list[i].type === type) return true;
		return false;
	}
	function findNonEmptyIndex(list) {
		for (let i = 0; i < list.length; ++i) switch (list[i].type) {
			case "space":
			case "comment":
			case "newline": break;
			default: return i;
		}
		return -1;
	}
	function isFlowToken(token) {
		switch (token?.type) {
			case "alias":
			case "scalar":
			case "single-quoted-scalar":
			case "double-quoted-scalar":
			case "flow-collection": return true;
			default: return false;
		}
	}
	function getPrevProps(parent) {
		switch (parent.type) {
			case "document": return parent.start;
			case "block-map": {
				const it = parent.items[parent.items.length - 1];
				return it.sep ?? it.start;
			}
			case "block-seq": return parent.items[parent.items.length - 1].start;
			default: return [];
		}
	}
	function getFirstKeyStartProps(prev) {
		if (prev.length === 0) return [];
		let i = prev.length;
		loop: while (--i >= 0) switch (prev[i].type) {
			case "doc-start":
			case "explicit-key-ind":
			case "map-value-ind":
			case "seq-item-ind":
			case "newline": break loop;
		}
		while (prev[++i]?.type === "space");
		return prev.splice(i, prev.length);
	}
	function arrayPushArray(target, source) {
		if (source.length < 1e5) Array.prototype.push.apply(target, source);
		else for (let i = 0; i < source.length; ++i) target.push(source[i]);
	}
	function fixFlowSeqItems(fc) {
		if (fc.start.type === "flow-seq-start") {
			for (const it of fc.items) if (it.sep && !it.value && !includesToken(it.start, "explicit-key-ind") && !includesToken(it.sep, "map-value-ind")) {
				if (it.key) it.value = it.key;
				delete it.key;
				if (isFlowToken(it.value)) {
					if (it.value.end) arrayPushArray(it.value.end, it.sep);
					else it.value.end = it.sep;
				} else arrayPushArray(it.start, it.sep);
				delete it.sep;
			}
		}
	}
	var Parser = class {
		constructor(onNewLine) {
			this.atNewLine = true;
			this.atScalar = false;
			this.indent = 0;
			this.offset = 0;
			this.onKeyLine = false;
			this.stack = [];
			this.source = "";
			this.type = "";
			this.lexer = new lexer.Lexer();
			this.onNewLine = onNewLine;
		}
		*parse(source, incomplete = false) {
			if (this.onNewLine && this.offset === 0) this.onNewLine(0);
			for (const lexeme of this.lexer.lex(source, incomplete)) yield* this.next(lexeme);
			if (!incomplete) yield* this.end();
		}
		*next(source) {
			this.source = source;
			if (node_process.env.LOG_TOKENS) console.log("|", cst.prettyToken(source));
			if (this.atScalar) {
				this.atScalar = false;
				yield* this.step();
				this.offset += source.length;
				return;
			}
			const type = cst.tokenType(source);
			if (!type) {
				const message = `Not a YAML token: ${source}`;
				yield* this.pop({
					type: "error",
					offset: this.offset,
					message,
					source
				});
				this.offset += source.length;
			} else if (type === "scalar") {
				this.atNewLine = false;
				this.atScalar = true;
				this.type = "scalar";
			} else {
				this.type = type;
				yield* this.step();
				switch (type) {
					case "newline":
						this.atNewLine = true;
						this.indent = 0;
						if (this.onNewLine) this.onNewLine(this.offset + source.length);
						break;
					case "space":
						if (this.atNewLine && source[0] === " ") this.indent += source.length;
						break;
					case "explicit-key-ind":
					case "map-value-ind":
					case "seq-item-ind":
						if (this.atNewLine) this.indent += source.length;
						break;
					case "doc-mode":
					case "flow-error-end": return;
					default: this.atNewLine = false;
				}
				this.offset += source.length;
			}
		}
		*end() {
			while (this.stack.length > 0) yield* this.pop();
		}
		get sourceToken() {
			return {
				type: this.type,
				offset: this.offset,
				indent: this.indent,
				source: this.source
			};
		}
		*step() {
			const top = this.peek(1);
			if (this.type === "doc-end" && top?.type !== "doc-end") {
				while (this.stack.length > 0) yield* this.pop();
				this.stack.push({
					type: "doc-end",
					offset: this.offset,
					source: this.source
				});
				return;
			}
			if (!top) return yield* this.stream();
			switch (top.type) {
				case "document": return yield* this.document(top);
				case "alias":
				case "scalar":
				case "single-quoted-scalar":
				case "double-quoted-scalar": return yield* this.scalar(top);
				case "block-scalar": return yield* this.blockScalar(top);
				case "block-map": return yield* this.blockMap(top);
				case "block-seq": return yield* this.blockSequence(top);
				case "flow-collection": return yield* this.flowCollection(top);
				case "doc-end": return yield* this.documentEnd(top);
			}
			yield* this.pop();
		}
		peek(n) {
			return this.stack[this.stack.length - n];
		}
		*pop(error) {
			const token = error ?? this.stack.pop();
			if (!token) yield {
				type: "error",
				offset: this.offset,
				source: "",
				message: "Tried to pop an empty stack"
			};
			else if (this.stack.length === 0) yield token;
			else {
				const top = this.peek(1);
				if (token.type === "block-scalar") token.indent = "indent" in top ? top.indent : 0;
				else if (token.type === "flow-collection" && top.type === "document") token.indent = 0;
				if (token.type === "flow-collection") fixFlowSeqItems(token);
				switch (top.type) {
					case "document":
						top.value = token;
						break;
					case "block-scalar":
						top.props.push(token);
						break;
					case "block-map": {
						const it = top.items[top.items.length - 1];
						if (it.value) {
							top.items.push({
								start: [],
								key: token,
								sep: []
							});
							this.onKeyLine = true;
							return;
						} else if (it.sep) it.value = token;
						else {
							Object.assign(it, {
								key: token,
								sep: []
							});
							this.onKeyLine = !it.explicitKey;
							return;
						}
						break;
					}
					case "block-seq": {
						const it = top.items[top.items.length - 1];
						if (it.value) top.items.push({
							start: [],
							value: token
						});
						else it.value = token;
						break;
					}
					case "flow-collection": {
						const it = top.items[top.items.length - 1];
						if (!it || it.value) top.items.push({
							start: [],
							key: token,
							sep: []
						});
						else if (it.sep) it.value = token;
						else Object.assign(it, {
							key: token,
							sep: []
						});
						return;
					}
					default:
						yield* this.pop();
						yield* this.pop(token);
				}
				if ((top.type === "document" || top.type === "block-map" || top.type === "block-seq") && (token.type === "block-map" || token.type === "block-seq")) {
					const last = token.items[token.items.length - 1];
					if (last && !last.sep && !last.value && last.start.length > 0 && findNonEmptyIndex(last.start) === -1 && (token.indent === 0 || last.start.every((st) => st.type !== "comment" || st.indent < token.indent))) {
						if (top.type === "document") top.end = last.start;
						else top.items.push({ start: last.start });
						token.items.splice(-1, 1);
					}
				}
			}
		}
		*stream() {
			switch (this.type) {
				case "directive-line":
					yield {
						type: "directive",
						offset: this.offset,
						source: this.source
					};
					return;
				case "byte-order-mark":
				case "space":
				case "comment":
				case "newline":
					yield this.sourceToken;
					return;
				case "doc-mode":
				case "doc-start": {
					const doc = {
						type: "document",
						offset: this.offset,
						start: []
					};
					if (this.type === "doc-start") doc.start.push(this.sourceToken);
					this.stack.push(doc);
					return;
				}
			}
			yield {
				type: "error",
				offset: this.offset,
				message: `Unexpected ${this.type} token in YAML stream`,
				source: this.source
			};
		}
		*document(doc) {
			if (doc.value) return yield* this.lineEnd(doc);
			switch (this.type) {
				case "doc-start":
					if (findNonEmptyIndex(doc.start) !== -1) {
						yield* this.pop();
						yield* this.step();
					} else doc.start.push(this.sourceToken);
					return;
				case "anchor":
				case "tag":
				case "space":
				case "comment":
				case "newline":
					doc.start.push(this.sourceToken);
					return;
			}
			const bv = this.startBlockValue(doc);
			if (bv) this.stack.push(bv);
			else yield {
				type: "error",
				offset: this.offset,
				message: `Unexpected ${this.type} token in YAML document`,
				source: this.source
			};
		}
		*scalar(scalar) {
			if (this.type === "map-value-ind") {
				const start = getFirstKeyStartProps(getPrevProps(this.peek(2)));
				let sep;
				if (scalar.end) {
					sep = scalar.end;
					sep.push(this.sourceToken);
					delete scalar.end;
				} else sep = [this.sourceToken];
				const map = {
					type: "block-map",
					offset: scalar.offset,
					indent: scalar.indent,
					items: [{
						start,
						key: scalar,
						sep
					}]
				};
				this.onKeyLine = true;
				this.stack[this.stack.length - 1] = map;
			} else yield* this.lineEnd(scalar);
		}
		*blockScalar(scalar) {
			switch (this.type) {
				case "space":
				case "comment":
				case "newline":
					scalar.props.push(this.sourceToken);
					return;
				case "scalar":
					scalar.source = this.source;
					this.atNewLine = true;
					this.indent = 0;
					if (this.onNewLine) {
						let nl = this.source.indexOf("\n") + 1;
						while (nl !== 0) {
							this.onNewLine(this.offset + nl);
							nl = this.source.indexOf("\n", nl) + 1;
						}
					}
					yield* this.pop();
					break;
				default:
					yield* this.pop();
					yield* this.step();
			}
		}
		*blockMap(map) {
			const it = map.items[map.items.length - 1];
			switch (this.type) {
				case "newline":
					this.onKeyLine = false;
					if (it.value) {
						const end = "end" in it.value ? it.value.end : void 0;
						if ((Array.isArray(end) ? end[end.length - 1] : void 0)?.type === "comment") end?.push(this.sourceToken);
						else map.items.push({ start: [this.sourceToken] });
					} else if (it.sep) it.sep.push(this.sourceToken);
					else it.start.push(this.sourceToken);
					return;
				case "space":
				case "comment":
					if (it.value) map.items.push({ start: [this.sourceToken] });
					else if (it.sep) it.sep.push(this.sourceToken);
					else {
						if (this.atIndentedComment(it.start, map.indent)) {
							const end = map.items[map.items.length - 2]?.value?.end;
							if (Array.isArray(end)) {
								arrayPushArray(end, it.start);
								end.push(this.sourceToken);
								map.items.pop();
								return;
							}
						}
						it.start.push(this.sourceToken);
					}
					return;
			}
			if (this.indent >= map.indent) {
				const atMapIndent = !this.onKeyLine && this.indent === map.indent;
				const atNextItem = atMapIndent && (it.sep || it.explicitKey) && this.type !== "seq-item-ind";
				let start = [];
				if (atNextItem && it.sep && !it.value) {
					const nl = [];
					for (let i = 0; i < it.sep.length; ++i) {
						const st = it.sep[i];
						switch (st.type) {
							case "newline":
								nl.push(i);
								break;
							case "space": break;
							case "comment":
								if (st.indent > map.indent) nl.length = 0;
								break;
							default: nl.length = 0;
						}
					}
					if (nl.length >= 2) start = it.sep.splice(nl[1]);
				}
				switch (this.type) {
					case "anchor":
					case "tag":
						if (atNextItem || it.value) {
							start.push(this.sourceToken);
							map.items.push({ start });
							this.onKeyLine = true;
						} else if (it.sep) it.sep.push(this.sourceToken);
						else it.start.push(this.sourceToken);
						return;
					case "explicit-key-ind":
						if (!it.sep && !it.explicitKey) {
							it.start.push(this.sourceToken);
							it.explicitKey = true;
						} else if (atNextItem || it.value) {
							start.push(this.sourceToken);
							map.items.push({
								start,
								explicitKey: true
							});
						} else this.stack.push({
							type: "block-map",
							offset: this.offset,
							indent: this.indent,
							items: [{
								start: [this.sourceToken],
								explicitKey: true
							}]
						});
						this.onKeyLine = true;
						return;
					case "map-value-ind":
						if (it.explicitKey) {
							if (!it.sep) {
								if (includesToken(it.start, "newline")) Object.assign(it, {
									key: null,
									sep: [this.sourceToken]
								});
								else {
									const start = getFirstKeyStartProps(it.start);
									this.stack.push({
										type: "block-map",
										offset: this.offset,
										indent: this.indent,
										items: [{
											start,
											key: null,
											sep: [this.sourceToken]
										}]
									});
								}
							} else if (it.value) map.items.push({
								start: [],
								key: null,
								sep: [this.sourceToken]
							});
							else if (includesToken(it.sep, "map-value-ind")) this.stack.push({
								type: "block-map",
								offset: this.offset,
								indent: this.indent,
								items: [{
									start,
									key: null,
									sep: [this.sourceToken]
								}]
							});
							else if (isFlowToken(it.key) && !includesToken(it.sep, "newline")) {
								const start = getFirstKeyStartProps(it.start);
								const key = it.key;
								const sep = it.sep;
								sep.push(this.sourceToken);
								delete it.key;
								delete it.sep;
								this.stack.push({
									type: "block-map",
									offset: this.offset,
									indent: this.indent,
									items: [{
										start,
										key,
										sep
									}]
								});
							} else if (start.length > 0) it.sep = it.sep.concat(start, this.sourceToken);
							else it.sep.push(this.sourceToken);
						} else if (!it.sep) Object.assign(it, {
							key: null,
							sep: [this.sourceToken]
						});
						else if (it.value || atNextItem) map.items.push({
							start,
							key: null,
							sep: [this.sourceToken]
						});
						else if (includesToken(it.sep, "map-value-ind")) this.stack.push({
							type: "block-map",
							offset: this.offset,
							indent: this.indent,
							items: [{
								start: [],
								key: null,
								sep: [this.sourceToken]
							}]
						});
						else it.sep.push(this.sourceToken);
						this.onKeyLine = true;
						return;
					case "alias":
					case "scalar":
					case "single-quoted-scalar":
					case "double-quoted-scalar": {
						const fs = this.flowScalar(this.type);
						if (atNextItem || it.value) {
							map.items.push({
								start,
								key: fs,
								sep: []
							});
							this.onKeyLine = true;
						} else if (it.sep) this.stack.push(fs);
						else {
							Object.assign(it, {
								key: fs,
								sep: []
							});
							this.onKeyLine = true;
						}
						return;
					}
					default: {
						const bv = this.startBlockValue(map);
						if (bv) {
							if (bv.type === "block-seq") {
								if (!it.explicitKey && it.sep && !includesToken(it.sep, "newline")) {
									yield* this.pop({
										type: "error",
										offset: this.offset,
										message: "Unexpected block-seq-ind on same line with key",
										source: this.source
									});
									return;
								}
							} else if (atMapIndent) map.items.push({ start });
							this.stack.push(bv);
							return;
						}
					}
				}
			}
			yield* this.pop();
			yield* this.step();
		}
		*blockSequence(seq) {
			const it = seq.items[seq.items.length - 1];
			switch (this.type) {
				case "newline":
					if (it.value) {
						const end = "end" in it.value ? it.value.end : void 0;
						if ((Array.isArray(end) ? end[end.length - 1] : void 0)?.type === "comment") end?.push(this.sourceToken);
						else seq.items.push({ start: [this.sourceToken] });
					} else it.start.push(this.sourceToken);
					return;
				case "space":
				case "comment":
					if (it.value) seq.items.push({ start: [this.sourceToken] });
					else {
						if (this.atIndentedComment(it.start, seq.indent)) {
							const end = seq.items[seq.items.length - 2]?.value?.end;
							if (Array.isArray(end)) {
								arrayPushArray(end, it.start);
								end.push(this.sourceToken);
								seq.items.pop();
								return;
							}
						}
						it.start.push(this.sourceToken);
					}
					return;
				case "anchor":
				case "tag":
					if (it.value || this.indent <= seq.indent) break;
					it.start.push(this.sourceToken);
					return;
				case "seq-item-ind":
					if (this.indent !== seq.indent) break;
					if (it.value || includesToken(it.start, "seq-item-ind")) seq.items.push({ start: [this.sourceToken] });
					else it.start.push(this.sourceToken);
					return;
			}
			if (this.indent > seq.indent) {
				const bv = this.startBlockValue(seq);
				if (bv) {
					this.stack.push(bv);
					return;
				}
			}
			yield* this.pop();
			yield* this.step();
		}
		*flowCollection(fc) {
			const it = fc.items[fc.items.length - 1];
			if (this.type === "flow-error-end") {
				let top;
				do {
					yield* this.pop();
					top = this.peek(1);
				} while (top?.type === "flow-collection");
			} else if (fc.end.length === 0) {
				switch (this.type) {
					case "comma":
					case "explicit-key-ind":
						if (!it || it.sep) fc.items.push({ start: [this.sourceToken] });
						else it.start.push(this.sourceToken);
						return;
					case "map-value-ind":
						if (!it || it.value) fc.items.push({
							start: [],
							key: null,
							sep: [this.sourceToken]
						});
						else if (it.sep) it.sep.push(this.sourceToken);
						else Object.assign(it, {
							key: null,
							sep: [this.sourceToken]
						});
						return;
					case "space":
					case "comment":
					case "newline":
					case "anchor":
					case "tag":
						if (!it || it.value) fc.items.push({ start: [this.sourceToken] });
						else if (it.sep) it.sep.push(this.sourceToken);
						else it.start.push(this.sourceToken);
						return;
					case "alias":
					case "scalar":
					case "single-quoted-scalar":
					case "double-quoted-scalar": {
						const fs = this.flowScalar(this.type);
						if (!it || it.value) fc.items.push({
							start: [],
							key: fs,
							sep: []
						});
						else if (it.sep) this.stack.push(fs);
						else Object.assign(it, {
							key: fs,
							sep: []
						});
						return;
					}
					case "flow-map-end":
					case "flow-seq-end":
						fc.end.push(this.sourceToken);
						return;
				}
				const bv = this.startBlockValue(fc);
				if (bv) this.stack.push(bv);
				else {
					yield* this.pop();
					yield* this.step();
				}
			} else {
				const parent = this.peek(2);
				if (parent.type === "block-map" && (this.type === "map-value-ind" && parent.indent === fc.indent || this.type === "newline" && !parent.items[parent.items.length - 1].sep)) {
					yield* this.pop();
					yield* this.step();
				} else if (this.type === "map-value-ind" && parent.type !== "flow-collection") {
					const start = getFirstKeyStartProps(getPrevProps(parent));
					fixFlowSeqItems(fc);
					const sep = fc.end.splice(1, fc.end.length);
					sep.push(this.sourceToken);
					const map = {
						type: "block-map",
						offset: fc.offset,
						indent: fc.indent,
						items: [{
							start,
							key: fc,
							sep
						}]
					};
					this.onKeyLine = true;
					this.stack[this.stack.length - 1] = map;
				} else yield* this.lineEnd(fc);
			}
		}
		flowScalar(type) {
			if (this.onNewLine) {
				let nl = this.source.indexOf("\n") + 1;
				while (nl !== 0) {
					this.onNewLine(this.offset + nl);
					nl = this.source.indexOf("\n", nl) + 1;
				}
			}
			return {
				type,
				offset: this.offset,
				indent: this.indent,
				source: this.source
			};
		}
		startBlockValue(parent) {
			switch (this.type) {
				case "alias":
				case "scalar":
				case "single-quoted-scalar":
				case "double-quoted-scalar": return this.flowScalar(this.type);
				case "block-scalar-header": return {
					type: "block-scalar",
					offset: this.offset,
					indent: this.indent,
					props: [this.sourceToken],
					source: ""
				};
				case "flow-map-start":
				case "flow-seq-start": return {
					type: "flow-collection",
					offset: this.offset,
					indent: this.indent,
					start: this.sourceToken,
					items: [],
					end: []
				};
				case "seq-item-ind": return {
					type: "block-seq",
					offset: this.offset,
					indent: this.indent,
					items: [{ start: [this.sourceToken] }]
				};
				case "explicit-key-ind": {
					this.onKeyLine = true;
					const start = getFirstKeyStartProps(getPrevProps(parent));
					start.push(this.sourceToken);
					return {
						type: "block-map",
						offset: this.offset,
						indent: this.indent,
						items: [{
							start,
							explicitKey: true
						}]
					};
				}
				case "map-value-ind": {
					this.onKeyLine = true;
					const start = getFirstKeyStartProps(getPrevProps(parent));
					return {
						type: "block-map",
						offset: this.offset,
						indent: this.indent,
						items: [{
							start,
							key: null,
							sep: [this.sourceToken]
						}]
					};
				}
			}
			return null;
		}
		atIndentedComment(start, indent) {
			if (this.type !== "comment") return false;
			if (this.indent <= indent) return false;
			return start.every((st) => st.type === "newline" || st.type === "space");
		}
		*documentEnd(docEnd) {
			if (this.type !== "doc-mode") {
				if (docEnd.end) docEnd.end.push(this.sourceToken);
				else docEnd.end = [this.sourceToken];
				if (this.type === "newline") yield* this.pop();
			}
		}
		*lineEnd(token) {
			switch (this.type) {
				case "comma":
				case "doc-start":
				case "doc-end":
				case "flow-seq-end":
				case "flow-map-end":
				case "map-value-ind":
					yield* this.pop();
					yield* this.step();
					break;
				case "newline": this.onKeyLine = false;
				default:
					if (token.end) token.end.push(this.sourceToken);
					else token.end = [this.sourceToken];
					if (this.type === "newline") yield* this.pop();
			}
		}
	};
	exports.Parser = Parser;
}));
// ../../main/node_modules/yaml/dist/public-api.js
var require_public_api = __commonJSMin(((exports) => {
	var composer = require_composer();
	var Document = require_Document();
	var errors = require_errors();
	var log = require_log();
	var identity = require_identity();
	var lineCounter = require_line_counter();
	var parser = require_parser();
	function parseOptions(options) {
		const prettyErrors = options.prettyErrors !== false;
		return {
			lineCounter: options.lineCounter || prettyErrors && new lineCounter.LineCounter() || null,
			prettyErrors
		};
	}
	function parseAllDocuments(source, options = {}) {
		const { lineCounter, prettyErrors } = parseOptions(options);
		const parser$1 = new parser.Parser(lineCounter?.addNewLine);
		const composer$1 = new composer.Composer(options);
		const docs = Array.from(composer$1.compose(parser$1.parse(source)));
		if (prettyErrors && lineCounter) for (const doc of docs) {
			doc.errors.forEach(errors.prettifyError(source, lineCounter));
			doc.warnings.forEach(errors.prettifyError(source, lineCounter));
		}
		if (docs.length > 0) return docs;
		return Object.assign([], { empty: true }, composer$1.streamInfo());
	}
	function parseDocument(source, options = {}) {
		const { lineCounter, prettyErrors } = parseOptions(options);
		const parser$1 = new parser.Parser(lineCounter?.addNewLine);
		const composer$1 = new composer.Composer(options);
		let doc = null;
		for (const _doc of composer$1.compose(parser$1.parse(source), true, source.length)) if (!doc) doc = _doc;
		else if (doc.options.logLevel !== "silent") {
			doc.errors.push(new errors.YAMLParseError(_doc.range.slice(0, 2), "MULTIPLE_DOCS", "Source contains multiple documents; please use YAML.parseAllDocuments()"));
			break;
		}
		if (prettyErrors && lineCounter) {
			doc.errors.forEach(errors.prettifyError(source, lineCounter));
			doc.warnings.forEach(errors.prettifyError(source, lineCounter));
		}
		return doc;
	}
	function parse(src, reviver, options) {
		let _reviver = void 0;
		if (typeof reviver === "function") _reviver = reviver;
		else if (options === void 0 && reviver && typeof reviver === "object") options = reviver;
		const doc = parseDocument(src, options);
		if (!doc) return null;
		doc.warnings.forEach((warning) => log.warn(doc.options.logLevel, warning));
		if (doc.errors.length > 0) {
			if (doc.options.logLevel !== "silent") throw doc.errors[0];
			else doc.errors = [];
		}
		return doc.toJS(Object.assign({ reviver: _reviver }, options));
	}
	function stringify(value, replacer, options) {
		let _replacer = null;
		if (typeof replacer === "function" || Array.isArray(replacer)) _replacer = replacer;
		else if (options === void 0 && replacer) options = replacer;
		if (typeof options === "string") options = options.length;
		if (typeof options === "number") {
			const indent = Math.round(options);
			options = indent < 1 ? void 0 : indent > 8 ? { indent: 8 } : { indent };
		}
		if (value === void 0) {
			const { keepUndefined } = options ?? replacer ?? {};
			if (!keepUndefined) return void 0;
		}
		if (identity.isDocument(value) && !_replacer) return value.toString(options);
		return new Document.Document(value, _replacer, options).toString(options);
	}
	exports.parse = parse;
	exports.parseAllDocuments = parseAllDocuments;
	exports.parseDocument = parseDocument;
	exports.stringify = stringify;
}));
// ../../main/node_modules/yaml/dist/index.js
var require_dist = __commonJSMin(((exports) => {
	var composer = require_composer();
	var Document = require_Document();
	var Schema = require_Schema();
	var errors = require_errors();
	var Alias = require_Alias();
	var identity = require_identity();
	var Pair = require_Pair();
	var Scalar = require_Scalar();
	var YAMLMap = require_YAMLMap();
	var YAMLSeq = require_YAMLSeq();
	require_cst();
	var lexer = require_lexer();
	var lineCounter = require_line_counter();
	var parser = require_parser();
	var publicApi = require_public_api();
	var visit = require_visit();
	exports.Composer = composer.Composer;
	exports.Document = Document.Document;
	exports.Schema = Schema.Schema;
	exports.YAMLError = errors.YAMLError;
	exports.YAMLParseError = errors.YAMLParseError;
	exports.YAMLWarning = errors.YAMLWarning;
	exports.Alias = Alias.Alias;
	exports.isAlias = identity.isAlias;
	exports.isCollection = identity.isCollection;
	exports.isDocument = identity.isDocument;
	exports.isMap = identity.isMap;
	exports.isNode = identity.isNode;
	exports.isPair = identity.isPair;
	exports.isScalar = identity.isScalar;
	exports.isSeq = identity.isSeq;
	exports.Pair = Pair.Pair;
	exports.Scalar = Scalar.Scalar;
	exports.YAMLMap = YAMLMap.YAMLMap;
	exports.YAMLSeq = YAMLSeq.YAMLSeq;
	exports.Lexer = lexer.Lexer;
	exports.LineCounter = lineCounter.LineCounter;
	exports.Parser = parser.Parser;
	exports.parse = publicApi.parse;
	exports.parseAllDocuments = publicApi.parseAllDocuments;
	exports.parseDocument = publicApi.parseDocument;
	exports.stringify = publicApi.stringify;
	exports.visit = visit.visit;
	exports.visitAsync = visit.visitAsync;
}));
// src/project/formats/yaml.ts
var import_dist = require_dist();
const MAX_VALUES = 3e6;
const readYaml = (path, text) => {
	const document = (0, import_dist.parseDocument)(text, {
		schema: "failsafe",
		prettyErrors: false,
		uniqueKeys: false
	});
	const placeOf = (offset = 0) => placeAt({
		path,
		text
	}, offset);
	const [first] = document.errors;
	if (first?.code === "RESOURCE_EXHAUSTION") throw depthFault(path);
	if (first?.code === "MULTIPLE_DOCS") throw new FileFault(placeOf(first.pos[0]), "holds a second YAML document, and only a file with one can be read. Split it.");
	if (first) throw syntaxFault(placeOf(first.pos[0]), "YAML", first.message);
	const anchors = new Map();
	let values = 0;
	const resolve = (name, offset) => {
		const anchored = anchors.get(name);
		if (!anchored) throw syntaxFault(placeOf(offset), "YAML", `no value before *${name} has that anchor`);
		values += anchored.size;
		if (values <= MAX_VALUES) return anchored.value;
		throw new FileFault(placeOf(offset), `has aliases that make over ${count(MAX_VALUES, "value")}, which is the limit. Nest them less.`);
	};
	const tableOf = (pairs) => {
		const entries = new Map();
		for (const { key, value } of pairs) {
			const name = String(dataOf(key) ?? "");
			if (entries.has(name) && (0, import_dist.isScalar)(key) && name !== "<<") throw syntaxFault(placeOf(key.range?.[0]), "YAML", `the key ${quote(name)} stands twice`);
			entries.set(name, dataOf(value));
		}
		return Object.fromEntries(entries);
	};
	const dataOf = (node) => {
		if ((0, import_dist.isAlias)(node)) return resolve(node.source, node.range?.[0]);
		const before = values++;
		const value = (0, import_dist.isMap)(node) ? tableOf(node.items) : (0, import_dist.isSeq)(node) ? node.items.map(dataOf) : (0, import_dist.isScalar)(node) ? node.value : null;
		if ((0, import_dist.isNode)(node) && node.anchor) anchors.set(node.anchor, {
			value,
			size: values - before
		});
		return value;
	};
	const spanOf = (keys) => {
		const node = document.getIn(keys, true);
		return (0, import_dist.isNode)(node) && node.range ? insideQuotes(text, node.range[0], node.range[1]) : void 0;
	};
	return {
		data: dataOf(document.contents),
		spanOf
	};
};
// src/project/formats/parse.ts
const FORMATS$1 = [
	[/\.jsonc?$|(?:^|\/)(?:bun|composer)\.lock$/i, readJson],
	[/\.toml$|(?:^|\/)(?:Cargo|uv)\.lock$/i, readToml],
	[/\.ya?ml$/i, readYaml],
	[/\.(?:xml|props|targets|\w*proj|nuspec)$/i, readXml]
];
function isStructured(path) {
	return FORMATS$1.some(([name]) => name.test(path));
}
function parseDocument(source, region = {
	start: 0,
	end: source.text.length
}) {
	const { path } = source;
	const text = source.text.slice(region.start, region.end).replaceAll(/\r(?!\n)/g, "\n");
	const parsed = parseWithinLimits(FORMATS$1.find(([name]) => name.test(path))?.[1] ?? (/^\s*\{/.test(text) ? readJson : readToml), path, text);
	const spanOf = (keys) => {
		const span = parsed.spanOf(keys);
		return span && {
			start: region.start + span.start,
			end: region.start + span.end
		};
	};
	const placeOf = (keys) => {
		const span = spanOf(keys);
		return span ? placeAt(source, span.start) : {
			file: path,
			line: void 0
		};
	};
	return {
		path,
		source,
		region,
		get: (keys) => dig(parsed.data, keys),
		spanOf,
		placeOf
	};
}
function parseWithinLimits(format, path, text) {
	try {
		const parsed = format(path, text);
		if (!isDeeper(parsed.data, 200)) return parsed;
	} catch (error) {
		if (!(error instanceof RangeError)) throw error;
	}
	throw depthFault(path);
}
function isDeeper(value, levels) {
	if (!isTable(value)) return false;
	for (const key in value) if (levels === 0 || isDeeper(value[key], levels - 1)) return true;
	return false;
}
// src/project/ecosystems/locks/toml-packages.ts
function packagesNamed(source, names) {
	const { text } = source;
	return [...text.matchAll(/^\[\[package\]\]\s+(?=name = "([^"\r\n]*)")/gm)].filter(([, name]) => names.has(name)).map(({ 0: opening, index }) => {
		const start = index + opening.length;
		const next = /[\r\n]\[/g;
		next.lastIndex = start;
		return parseDocument(source, {
			start,
			end: next.exec(text)?.index ?? text.length
		});
	});
}
function editLockedVersions(source, { versions }, isLocal) {
	const byName = new Map(versions.map(({ manifest: { name, id = name }, to }) => [id, to]));
	return packagesNamed(source, new Set(byName.keys())).filter(isLocal).flatMap((entry) => replacing(fieldAt(entry, ["version"]), byName.get(textAt(entry, ["name"])) ?? ""));
}
// src/project/ecosystems/locks/cargo.ts
const editCargoLock = (source, changes) => {
	const versions = editLockedVersions(source, changes, (entry) => entry.get(["source"]) === void 0);
	const renamed = new Map(versions.map(({ field, text }) => [`${textAt(field.within?.manifest, ["name"])} ${field.text}`, text]));
	const mentions = fieldsIn(wholeOf(source), /^ "([^" ]+ [^" ]+)",/m).flatMap((field) => {
		const to = renamed.get(field.text);
		return to ? {
			field: partOf(field, field.text.indexOf(" ") + 1),
			text: to
		} : [];
	});
	return [...versions, ...mentions];
};
// src/project/ecosystems/locks/npm.ts
const SECTIONS$1 = [
	"dependencies",
	"devDependencies",
	"optionalDependencies",
	"peerDependencies"
];
const keyOf = ({ dependency }) => dependency.range?.within?.keys.at(-1) ?? dependency.id;
function catalogKeys({ dependency }) {
	const keys = dependency.shared?.keys ?? [];
	return keys.slice(keys.findIndex((key) => key.startsWith("catalog")));
}
const replaceRange = (lock, keys, { from, to }) => replacing(fieldAt(lock, keys), to, from);
const inSections = (lock, entry, change, ...below) => SECTIONS$1.flatMap((section) => replaceRange(lock, [
	...entry,
	section,
	keyOf(change),
	...below
], change));
const editPackageLock = (source, { versions, ranges }) => {
	const lock = parseDocument(source);
	return [...versions.flatMap(({ folder, to }) => [[
		"packages",
		folder,
		"version"
	], ...folder === "" ? [["version"]] : []].flatMap((keys) => replacing(fieldAt(lock, keys), to))), ...ranges.flatMap((change) => [...inSections(lock, ["packages", change.folder], change), ...replaceRange(lock, [
		"dependencies",
		change.manifest.name,
		"requires",
		keyOf(change)
	], change)])];
};
const editBunLock = (source, { versions, ranges }) => {
	const lock = parseDocument(source);
	return [...versions.flatMap(({ folder, to }) => replacing(fieldAt(lock, [
		"workspaces",
		folder,
		"version"
	]), to)), ...ranges.flatMap((change) => change.dependency.shared ? replaceRange(lock, catalogKeys(change), change) : inSections(lock, ["workspaces", change.folder], change))];
};
const editPnpmLock = (source, { versions, ranges }) => {
	if (ranges.length === 0) return [];
	const start = [...source.text.matchAll(/^lockfileVersion:/gm)].at(-1)?.index ?? 0;
	const length = source.text.slice(start).search(/^packages:/m);
	const lock = parseDocument(source, {
		start,
		end: length < 0 ? source.text.length : start + length
	});
	return ranges.flatMap((change) => {
		const { folder, dependency, from, to } = change;
		const importer = ["importers", folder || "."];
		if (!dependency.shared) return [...inSections(lock, importer, change, "specifier"), ...replacing(fieldAt(lock, [
			...importer,
			"specifiers",
			keyOf(change)
		]), to, from)];
		const keys = catalogKeys(change);
		const entry = keys[0] === "catalog" ? [
			"catalogs",
			"default",
			keyOf(change)
		] : keys;
		const sibling = versions.find(({ manifest }) => manifest.name === dependency.id);
		return [...replacing(fieldAt(lock, [...entry, "specifier"]), to, from), ...sibling ? replacing(fieldAt(lock, [...entry, "version"]), sibling.to, sibling.from) : []];
	});
};
// src/project/ecosystems/locks/python.ts
const editUvLock = (source, changes) => editLockedVersions(source, changes, (entry) => keysAt(entry, ["source"]).some((kind) => [
	"editable",
	"virtual",
	"directory"
].includes(kind)));
// src/project/ecosystems/ruby.ts
const gemSpelling = (text) => text.replaceAll("-", ".pre.");
const ruby = versionOnly({
	name: "ruby",
	manifests: [/\.gemspec$/],
	async findVersion(files, path) {
		const inGemspec = await firstMatch(files, path, /\.version\s{0,40}=\s{0,40}["'](\d[^"'\s]*)["']/);
		const library = joinPath(parentOf(path), "lib");
		const [versionFile] = (await files.list()).filter((file) => isWithin(file, library) && fileNameOf(file) === "version.rb").sort((a, b) => a.length - b.length);
		return inGemspec.length > 0 || !versionFile ? inGemspec : firstMatch(files, versionFile, /\bVERSION\s{0,40}=\s{0,40}["'](\d[^"'\s]*)["']/);
	},
	sources: /\.rb$/,
	spell: ({ version }) => gemSpelling(version),
	readVersion: (text) => readWrittenVersion(text.replace(/^(\d+\.\d+\.\d+)\.(?:pre\.)?(?=[a-z])/i, "$1-"))
});
// src/project/ecosystems/locks/ruby.ts
const editGemfileLock = (lock, { versions }) => versions.flatMap(({ manifest, from, to }) => {
	const gem = `${fileNameOf(manifest.path).replace(/\.gemspec$/, "")} (${gemSpelling(from)})`;
	return fieldsIn(wholeOf(lock), /^ {2}(?: {2})?(\S+ \(\S+\))\r?$/m).filter(({ text }) => text === gem).map((line) => ({
		field: partOf(line, gem.indexOf("(") + 1, gem.length - 1),
		text: to
	}));
});
// src/project/ecosystems/locks/yarn.ts
const ENTRY_START = /^(?=["\w@])/m;
const USE = /^ {4}"?([^\s"]+)"?: "?([^"\r\n]*)"?\r?$/dgm;
const withoutNpmProtocol = (range) => range.replace(/^npm:(?!@?[^@]+@)/, "");
const editYarnLock = (source, { ranges }) => {
	if (ranges.length === 0 || !source.text.includes("@workspace:")) return [];
	let offset = 0;
	const entries = source.text.split(ENTRY_START).map((text) => {
		offset += text.length;
		return partOf(wholeOf(source), offset - text.length, offset);
	});
	const workspaces = entries.flatMap((entry) => {
		const [, name, folder] = /^ {2}resolution: "(@?[^@]+)@workspace:(.*)"\r?$/m.exec(entry.text) ?? [];
		return name ? {
			entry,
			name,
			folder: folder === "." ? "" : folder
		} : [];
	});
	const uses = ranges.flatMap((change) => {
		const entry = workspaces.find(({ folder }) => folder === change.folder)?.entry;
		return (entry ? usesIn(entry).filter(({ name, range }) => name === keyOf(change) && withoutNpmProtocol(range.text) === withoutNpmProtocol(change.from)) : []).map(({ range }) => ({
			field: range,
			text: range.text.replace(withoutNpmProtocol(change.from), () => withoutNpmProtocol(change.to))
		}));
	});
	const replaced = new Set(uses.map(({ field }) => field.span()?.start));
	const isStillUsed = (name, range) => entries.some((entry) => entry.text.includes(name) && usesIn(entry).some((use) => !use.isPeer && use.name === name && withoutNpmProtocol(use.range.text) === withoutNpmProtocol(range) && !replaced.has(use.range.span()?.start)));
	const keys = workspaces.flatMap(({ entry, name }) => {
		const raisedRanges = ranges.filter(({ dependency }) => dependency.id === name && dependency.kind !== "peer");
		const [key] = fieldsIn(entry, /^"([^"]*)":/);
		if (!key || raisedRanges.length === 0) return [];
		const descriptors = key.text.split(", ").flatMap((descriptor) => {
			const separator = descriptor.indexOf("@", 1);
			const [alias, range] = [descriptor.slice(0, separator), descriptor.slice(separator + 1)];
			const changes = raisedRanges.filter((change) => keyOf(change) === alias && withoutNpmProtocol(change.from) === withoutNpmProtocol(range));
			const raised = changes.map(({ from, to }) => `${alias}@${range.replace(withoutNpmProtocol(from), () => withoutNpmProtocol(to))}`);
			return changes.length === 0 || isStillUsed(alias, range) ? [descriptor, ...raised] : raised;
		});
		return {
			field: key,
			text: distinct(descriptors).sort().join(", ")
		};
	});
	return [...uses, ...keys];
};
function usesIn(entry) {
	const peers = entry.text.indexOf("\n  peerDependencies:");
	return [...entry.text.matchAll(USE)].flatMap(({ 1: name = "", indices, index }) => indices?.[2] ? {
		name,
		range: partOf(entry, ...indices[2]),
		isPeer: peers >= 0 && index > peers
	} : []);
}
// src/project/ecosystems/locks/index.ts
const FORMATS = new Map([
	["package-lock.json", {
		ecosystem: "npm",
		edit: editPackageLock
	}],
	["npm-shrinkwrap.json", {
		ecosystem: "npm",
		edit: editPackageLock
	}],
	["pnpm-lock.yaml", {
		ecosystem: "npm",
		edit: editPnpmLock
	}],
	["yarn.lock", {
		ecosystem: "npm",
		edit: editYarnLock
	}],
	["bun.lock", {
		ecosystem: "npm",
		edit: editBunLock
	}],
	["Cargo.lock", {
		ecosystem: "cargo",
		edit: editCargoLock
	}],
	["uv.lock", {
		ecosystem: "python",
		edit: editUvLock
	}],
	["Gemfile.lock", {
		ecosystem: "ruby",
		edit: editGemfileLock
	}]
]);
const HASHED_LOCKS = {
	python: [{
		name: "poetry.lock",
		command: "poetry lock",
		brokenBy: "range"
	}, {
		name: "pdm.lock",
		command: "pdm lock",
		brokenBy: "range"
	}],
	helm: [{
		name: "Chart.lock",
		command: "helm dependency update",
		brokenBy: "sibling"
	}],
	composer: [{
		name: "composer.lock",
		command: "composer update --lock",
		brokenBy: "version"
	}]
};
const lockFormatOf = (path) => FORMATS.get(fileNameOf(path));
const isLockFile = (path) => lockFormatOf(path) !== void 0;
// src/project/ecosystems/npm/index.ts
const SECTIONS = {
	dependencies: "runtime",
	peerDependencies: "peer",
	optionalDependencies: "runtime",
	devDependencies: "development"
};
const npm = {
	name: "npm",
	manifests: ["package.json"],
	discovery: "exclusive",
	async findMembers(files, folders) {
		const [root, pnpm, lerna] = await Promise.all([
			"package.json",
			"pnpm-workspace.yaml",
			"lerna.json"
		].map((path) => files.source(path)));
		const listIn = async (source, keys) => {
			const manifest = source && await files.parsed(source.path);
			return manifest?.get(keys) ? {
				manifest,
				keys
			} : void 0;
		};
		const list = await listIn(pnpm, ["packages"]) ?? await listIn(root, ["workspaces", "packages"]) ?? await listIn(root, ["workspaces"]) ?? await listIn(lerna, ["packages"]);
		if (list) return expandGlobs(list, await folders, list.manifest.source === root);
		return lerna && { folders: matchingFolders("packages/*", await folders) };
	},
	async readManifest(files, path) {
		const manifest = await files.parsed(path);
		if (!manifest) return void 0;
		const dependencies = Object.entries(SECTIONS).flatMap(([section, kind]) => keysAt(manifest, [section]).map((name) => readDependency(files, {
			manifest,
			keys: [section, name]
		}, kind)));
		return {
			name: textAt(manifest, ["name"]) ?? "",
			...declaredVersion(fieldAt(manifest, ["version"])),
			isPrivate: String(manifest.get(["private"])) === "true",
			dependencies: await Promise.all(dependencies)
		};
	},
	...boundedRanges((text) => rangeReader("npm")(text.replace(/^(?:npm:@?[^@]+@|workspace:(?![*^~]$)|(?:npm|pnpm|yarn|bun)@)/, "")))
};
async function readDependency(files, entry, kind) {
	const name = entry.keys.at(-1) ?? "";
	const shared = await findInCatalog(files, entry);
	const { manifest, keys } = shared ?? entry;
	const field = fieldAt(manifest, keys);
	const written = field?.text ?? "";
	const [protocol = "", alias] = /^(?:npm|workspace):(@?[^@]+)@|^workspace:/.exec(written) ?? [];
	const text = written.slice(protocol.length);
	const [, path] = /^(?:(?:file|link|portal):|(?=\.\.?\/))(.*)/.exec(text) ?? [];
	const tracks = protocol.startsWith("workspace:") && (path !== void 0 || /^[*^~]$/.test(text)) ? text.replace(/^[^^~].*/, "") : void 0;
	return {
		id: alias ?? name,
		kind,
		shared,
		tracks,
		range: path !== void 0 || tracks !== void 0 ? void 0 : field && partOf(field, protocol.length)
	};
}
const CATALOG_FILES = [
	["pnpm-workspace.yaml", []],
	["package.json", ["workspaces"]],
	["package.json", []],
	[".yarnrc.yml", []]
];
async function findInCatalog(files, entry) {
	const [, catalog] = /^catalog:(.*)$/.exec(textAt(entry.manifest, entry.keys) ?? "") ?? [];
	const tables = catalog && catalog !== "default" ? [["catalogs", catalog]] : [["catalog"], ["catalogs", "default"]];
	for (const [path, above] of catalog === void 0 ? [] : CATALOG_FILES) {
		const manifest = await files.parsed(path);
		const keys = tables.map((table) => [
			...above,
			...table,
			...entry.keys.slice(-1)
		]).find((keys) => textAt(manifest, keys) !== void 0);
		if (manifest && keys) return {
			manifest,
			keys
		};
	}
}
// src/project/ecosystems/npm/lerna.ts
const lerna = versionOnly({
	name: "lerna",
	manifests: ["lerna.json"]
});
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
// src/project/ecosystems/python/metadata.ts
const VERSION_VARIABLE = /^(?:__version__|VERSION|version)\b[^=\n]{0,40}=\s*["']([^"'\n]+)["']/m;
async function readProject$1(files, manifest) {
	const ofProject = (key) => firstField(manifest, [["project", key], [
		"tool",
		"poetry",
		key
	]]);
	const [name, version] = [ofProject("name")?.text, ofProject("version")];
	if (!name && !version) return void 0;
	return {
		name: name ?? "",
		version: version ?? await readDynamicVersion(files, manifest)
	};
}
async function readDynamicVersion(files, manifest) {
	const dynamic = [
		"tool",
		"setuptools",
		"dynamic",
		"version"
	];
	const module = textAt(manifest, [...dynamic, "attr"])?.split(".").slice(0, -1).join("/");
	const named = firstField(manifest, [
		[
			"tool",
			"hatch",
			"version",
			"path"
		],
		[
			"tool",
			"pdm",
			"version",
			"path"
		],
		[...dynamic, "file"],
		[
			...dynamic,
			"file",
			"0"
		]
	]);
	const paths = (module ? ["", "src/"].flatMap((root) => [`${root}${module}.py`, `${root}${module}/__init__.py`]) : [named?.text]).map((path) => path && resolvePath(parentOf(manifest.path), path)).filter(isPresent);
	const source = (await Promise.all(paths.map((path) => files.source(path)))).find(isPresent);
	return source && fieldsIn(wholeOf(source), source.path.endsWith(".py") ? VERSION_VARIABLE : /^\s*(\d\S*)\s*$/)[0];
}
function readSetup(source) {
	const fieldOf = (key) => {
		const pattern = source?.path.endsWith(".cfg") ? `^${key} *[=:] *([\\w.+!-]+) *\\r?$` : `\\b${key} ?= ?["']([\\w.+!-]+)["']`;
		return source && fieldsIn(wholeOf(source), new RegExp(pattern, "m"))[0];
	};
	const name = fieldOf("name")?.text;
	return name ? {
		name,
		version: fieldOf("version")
	} : void 0;
}
// src/project/ecosystems/python/index.ts
const REQUIREMENT = /^\s*([\w.-]+)\s*(?:\[[^\]]*\])?[\s(]*((?:[^;)]*[^\s;)])?)/d;
const LISTS = /^(?:project\.dependencies|project\.optional-dependencies\..+|dependency-groups\..+|build-system\.requires)$/;
const python = {
	name: "python",
	manifests: [
		"pyproject.toml",
		"setup.cfg",
		"setup.py"
	],
	async findMembers(files, folders) {
		const keys = [
			"tool",
			"uv",
			"workspace"
		];
		const manifest = /\bworkspace\b/.test((await files.source("pyproject.toml"))?.text ?? "") ? await files.parsed("pyproject.toml") : void 0;
		if (!manifest?.get(keys)) return void 0;
		const { folders: members, idle } = membersAndExclusions({
			manifest,
			keys
		}, await folders);
		return {
			idle,
			folders: distinct([...manifest.get(["project"]) ? [""] : [], ...members])
		};
	},
	async readManifest(files, path) {
		const manifest = path.endsWith(".toml") ? await files.parsed(path) : void 0;
		const declared = manifest ? await readProject$1(files, manifest) : readSetup(await files.source(path));
		if (!declared) return void 0;
		const { name, version } = declared;
		const switchedOff = [[
			"tool",
			"poetry",
			"package-mode"
		], [
			"tool",
			"uv",
			"package"
		]].some((keys) => manifest?.get(keys) === false);
		return {
			name,
			id: normalizeName(name),
			version: (version && readPythonVersion(version.text)) ?? void 0,
			versionFields: version ? [version] : [],
			isPrivate: switchedOff || /Private ::/.test(String(manifest?.get(["project", "classifiers"]))),
			dependencies: manifest ? readDependencies(manifest) : []
		};
	},
	...boundedRanges(readRange, pythonSpelling),
	readVersion: readPythonVersion,
	spell: pythonSpelling,
	sources: /\.pyi?$/,
	async findRepeats(files, { path, name }) {
		const module = normalizeName(name).replaceAll("-", "_");
		const names = distinct([module, module.replaceAll("_", "/")]);
		const folders = [...names, ...names.map((folder) => `src/${folder}`)];
		const sources = (await Promise.all(folders.map((folder) => files.pathsIn(joinPath(parentOf(path), folder))))).flat().filter((file) => /\/_{0,2}(?:init|version|about)_{0,2}\.py$/.test(file));
		return (await Promise.all(sources.map((file) => firstMatch(files, file, VERSION_VARIABLE)))).flat();
	},
	async readKey(_, located) {
		const requirement = requirementAt(located);
		return {
			...located,
			range: requirement && {
				name: requirement.name,
				text: requirement.specifier.text
			}
		};
	},
	findItem({ manifest, keys: list }, name) {
		const [first, second] = keysAt(manifest, list).map((index) => [...list, index]).filter((keys) => normalizeName(requirementAt({
			manifest,
			keys
		})?.name ?? "") === normalizeName(name));
		if (!second) return first;
		throw new FileFault(manifest.placeOf(second), `lists ${name} more than once. Name each entry by its position, as in #${list.join(".")}[${second.at(-1)}].`);
	}
};
function readRange(text) {
	if (text.includes("~=")) return readSpecifier(text) ?? readPoetryRange(text);
	return readSpecifier(text) ?? rangeReader("auto")(text) ?? readPoetryRange(text);
}
function requirementAt({ manifest, keys }) {
	const field = LISTS.test(keys.slice(0, -1).join(".")) ? fieldAt(manifest, keys) : void 0;
	const match = field && REQUIREMENT.exec(field.text);
	const [name, specifier] = [match?.[1], match?.indices?.[2]];
	return field && name && specifier ? {
		name,
		specifier: partOf(field, ...specifier)
	} : void 0;
}
const normalizeName = (name) => name.toLowerCase().replaceAll(/[-_.]+/g, "-");
function readDependencies(manifest) {
	const below = (keys) => keysAt(manifest, keys).map((key) => [...keys, key]);
	const inLists = (lists, kind) => lists.flatMap(below).flatMap((keys) => {
		const { name, specifier } = requirementAt({
			manifest,
			keys
		}) ?? {};
		const range = /^[<>=~!]/.test(specifier?.text ?? "") ? specifier : void 0;
		return name ? [{
			id: normalizeName(name),
			kind,
			range
		}] : [];
	});
	const inTables = (tables, kind) => tables.flatMap(below).map((keys) => ({
		id: normalizeName(keys.at(-1) ?? ""),
		kind,
		range: fieldAt(manifest, rangeKeys({
			manifest,
			keys
		}))
	}));
	const poetry = ["tool", "poetry"];
	const groups = below([...poetry, "group"]).map((group) => [...group, "dependencies"]);
	return [
		...inLists([["project", "dependencies"], ...below(["project", "optional-dependencies"])], "runtime"),
		...inLists(below(["dependency-groups"]), "development"),
		...inTables([[...poetry, "dependencies"]], "runtime"),
		...inTables([[...poetry, "dev-dependencies"], ...groups], "development")
	];
}
// src/project/ecosystems/index.ts
const ECOSYSTEMS = [
	npm,
	cargo,
	python,
	go,
	maven,
	helm,
	dart,
	lerna,
	deno,
	jsr,
	composer,
	gradle,
	elixir,
	dotnet,
	ruby
];
function isManifestOf({ manifests }, path) {
	return manifests.some((name) => isNamed$1(path, name));
}
const isNamed$1 = (path, name) => typeof name === "string" ? fileNameOf(path) === name : name.test(fileNameOf(path));
function ecosystemOf(path) {
	return ECOSYSTEMS.find((ecosystem) => isManifestOf(ecosystem, path));
}
async function manifestIn(files, ecosystem, folder) {
	const present = await files.pathsIn(folder);
	const paths = ecosystem.manifests.flatMap((name) => present.filter((path) => isNamed$1(path, name)));
	await Promise.all(paths.map((path) => files.source(path)));
	for (const path of paths) {
		const facts = await ecosystem.readManifest(files, path);
		if (facts) return {
			...facts,
			ecosystem,
			path
		};
	}
}
async function manifestsIn(files, folder, skips = () => false) {
	const present = await files.pathsIn(folder);
	const wanted = ECOSYSTEMS.filter((ecosystem) => !present.some((path) => isManifestOf(ecosystem, path) && skips(path)));
	return (await Promise.all(wanted.map((ecosystem) => manifestIn(files, ecosystem, folder)))).filter(isPresent);
}
function ecosystemOfFile(path) {
	const usesFile = ({ sources, name }) => sources?.test(path) || lockFormatOf(path)?.ecosystem === name;
	return ecosystemOf(path) ?? ECOSYSTEMS.find(usesFile);
}
// src/project/declared.ts
const VERSION_KEYS = [
	["package", "version"],
	[
		"workspace",
		"package",
		"version"
	],
	["project", "version"],
	[
		"tool",
		"poetry",
		"version"
	]
];
async function readDeclared(files, path, key) {
	const file = {
		file: path,
		line: void 0
	};
	const text = (await files.source(path))?.text;
	if (text === void 0) throw new FileFault(file, "does not exist. Give its path from the top of the repository.");
	if (key === void 0 && !isStructured(path)) return readVersionFile(path, text);
	const manifest = await files.parsed(path);
	const keys = key === void 0 ? versionKeys(manifest) : resolveKey(manifest, key);
	if (keys) return declaredAt(files, {
		manifest,
		keys
	});
	throw new FileFault(file, key === void 0 ? `declares no version. Add one, or name the key as ${path}#KEY.` : `has no key ${quote(key)}. Correct the key, or add it.`);
}
function versionKeys(manifest) {
	return (manifest.path.endsWith(".toml") ? [...VERSION_KEYS, ["version"]] : [["version"]]).find((keys) => manifest.get(keys) !== void 0);
}
async function declaredAt(files, written) {
	const ecosystem = ecosystemOf(written.manifest.path);
	const readRange = ecosystem?.readRange ?? ((text) => rangeReader("auto")(text) ?? readSpecifier(text));
	const { manifest, keys: resolvedKeys, range } = await ecosystem?.readKey?.(files, written) ?? written;
	if (range) return {
		...range,
		place: manifest.placeOf(resolvedKeys),
		expected: "a version range",
		set: readRange(range.text)
	};
	const isDependency = isDependencyKey(resolvedKeys);
	const keys = isDependency ? rangeKeys({
		manifest,
		keys: resolvedKeys
	}) : resolvedKeys;
	const name = resolvedKeys.at(-1) ?? "";
	const present = manifest.get(keys) === void 0 ? resolvedKeys : keys;
	const place = manifest.placeOf(present);
	const value = manifest.get(present);
	if (typeof value === "number" && !Number.isInteger(value)) throw new FileFault(place, `${name} is the number ${value}, which cannot tell 1.1 from 1.10. Put it in quotes.`);
	const text = isTable(value) ? JSON.stringify(value, (_, part) => typeof part === "bigint" ? String(part) : part) : String(value);
	const common = {
		name,
		text,
		place
	};
	if (!isDependency && /^(?:rust-)?version$/.test(name)) {
		const version = ecosystem?.readVersion?.(text) ?? readWrittenVersion(text);
		return {
			...common,
			expected: "a version",
			version
		};
	}
	const set = typeof value === "object" ? void 0 : readRange(text);
	return {
		...common,
		expected: "a version range",
		version: tryVersion(text, "npm"),
		set
	};
}
function readVersionFile(path, content) {
	const [first, second] = listLines(content);
	if (!first || second) throw new FileFault({
		file: path,
		line: second?.line
	}, "must hold one version and nothing else. For a JSON or TOML file, add #KEY.");
	const { text, line } = first;
	return {
		name: "version",
		text,
		place: {
			file: path,
			line
		},
		expected: "a version",
		version: readWrittenVersion(text)
	};
}
function splitKey(key) {
	return [...key.matchAll(/"([^"]*)"|'([^']*)'|[^.[\]]+/g)].map(([bare, double, single]) => double ?? single ?? bare);
}
function findKeys(manifest, above, parts) {
	if (parts.length === 0) return above;
	for (let length = 1; length <= parts.length; length++) {
		const keys = [...above, parts.slice(0, length).join(".")];
		const found = manifest.get(keys) === void 0 ? void 0 : findKeys(manifest, keys, parts.slice(length));
		if (found) return found;
	}
	return ecosystemOf(manifest.path)?.findItem?.({
		manifest,
		keys: above
	}, parts.join("."));
}
const resolveKey = (document, key) => findKeys(document, [], splitKey(key));
// src/semver/sets/mismatch.ts
function mismatch(version, range, options) {
	const set = parseRange(range, options);
	const parsed = requireVersion(version, versionGrammar(options));
	if (holds(set, parsed)) return null;
	if (set.isEmpty()) return {
		reason: "empty",
		bound: null,
		message: "the range admits no version"
	};
	const sharesNumbers = (edge) => byNumbers(edge, parsed) === 0;
	if (set.releases.length === 0 || parsed.isPrerelease && set.prereleases.some(sharesNumbers)) return missedBound(set.prereleases, parsed);
	const { major, minor, patch, release } = parsed;
	if (!parsed.isPrerelease || !set.releases.some(sharesNumbers)) {
		if (!holds(set, release)) return missedBound(set.releases, parsed);
		return {
			reason: "prerelease",
			bound: null,
			message: `${parsed} is a prerelease, and the range admits none of ${release}`
		};
	}
	return holds(set, release) ? below(release, parsed) : above(floorOf(major, minor, patch), parsed);
}
function missedBound(edges, version) {
	const passed = countUpTo(edges, version);
	const [previous, next] = [edges[passed - 1], edges[passed]];
	return next && (!previous || byNumbers(next, version) === 0) ? below(next, version) : above(previous, version);
}
function below(start, version) {
	return {
		reason: "below",
		bound: `>=${start}`,
		message: `${version} is not >=${start}`
	};
}
function above(end, version) {
	return {
		reason: "above",
		bound: `<${end}`,
		message: `${version} is not <${end}`
	};
}
// src/semver/sets/set-operations.ts
function union(a, b, options) {
	return parseRange(a, options).union(parseRange(b, options));
}
function intersection(a, b, options) {
	return parseRange(a, options).intersection(parseRange(b, options));
}
function difference(a, b, options) {
	return parseRange(a, options).difference(parseRange(b, options));
}
function intersects(a, b, options) {
	if (b === void 0 || typeof b === "boolean" || b?.constructor === Object) return !parseRange(a, b).isEmpty();
	return !intersection(a, b, options).isEmpty();
}
function subset(inner, outer, options) {
	return difference(inner, outer, options).isEmpty();
}
function counterexample(inner, outer, options) {
	const { releases, prereleases } = difference(inner, outer, options);
	return copyOf(releases[0] ?? prereleases[0]);
}
function outside(version, range, direction, options) {
	if (direction !== ">" && direction !== "<") throw argumentError("direction", direction, "\">\" or \"<\"");
	const parsed = requireVersion(version, versionGrammar(options));
	return intersection(range, direction === ">" ? between(parsed, null) : between(LOWEST, successor(parsed)), options).isEmpty();
}
function gtr(version, range, options) {
	return outside(version, range, ">", options);
}
function ltr(version, range, options) {
	return outside(version, range, "<", options);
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
// src/checks/python-ranges.ts
const isBeyondSemver = (version) => version !== void 0 && (version.dev !== void 0 || !asSemanticVersion(version));
const boundsOf = (specifier) => specifier.map(({ version }) => version).filter(isPresent);
function specifierIn({ text }) {
	const isPartial = /(?:<=|>|==)\s*\d+(?:\.\d+)?(?![\d.!a-z])/i.test(text);
	return ifRange(() => specifierOf(text, { dialect: "auto" }) ?? (isPartial ? void 0 : parseSpecifier(text)));
}
function admits(constraint, specifier, version) {
	const judged = (specifier ? namesPythonPrerelease(specifier) : constraint.namesPrerelease) || !isPythonPrerelease(version) ? version : {
		...version,
		pre: void 0,
		dev: void 0
	};
	if (specifier) return specifierAdmits(specifier, judged, true);
	const release = judged.epoch > 0 ? [Number.MAX_SAFE_INTEGER] : judged.release.slice(0, 3);
	return constraint.set.has(asSemanticVersion({
		...finalOf(release),
		pre: judged.pre
	}));
}
function admitsPythonVersion(text, constraint) {
	const version = tryVersion(text, "npm")?.isPrerelease ? void 0 : tryPythonVersion(text);
	const wanted = specifierIn(constraint);
	if (!version || ![version, ...boundsOf(wanted ?? [])].some(isBeyondSemver)) return void 0;
	return admits(constraint, wanted, version);
}
function comparePythonRange(text, constraint) {
	const declared = /-/.test(text) ? void 0 : ifRange(() => parseSpecifier(text));
	const wanted = specifierIn(constraint);
	const bounds = [...boundsOf(declared ?? []), ...boundsOf(wanted ?? [])];
	if (!declared || !bounds.some(isBeyondSemver)) return void 0;
	const edges = constraint.set.releases.map(({ major, minor, patch }) => finalOf([
		major,
		minor,
		patch
	]));
	const allowed = samplesAround([...bounds, ...edges]).filter((version) => specifierAdmits(declared, version));
	const proof = allowed.find((version) => !admits(constraint, wanted, version));
	return {
		isEmpty: allowed.length === 0,
		outside: proof && printPythonVersion(proof)
	};
}
function samplesAround(bounds) {
	const longest = Math.max(...bounds.map(({ release }) => release.length));
	const raised = ({ release, epoch }, index) => finalOf([...Array.from({ length: index }, (_, before) => release[before] ?? 0), (release[index] ?? 0) + 1], epoch);
	const neighbours = (version) => {
		const { release, epoch, pre, post, dev } = version;
		return [
			finalOf(release, epoch),
			...pre ? [{
				...version,
				pre: [pre[0], pre[1] + 1],
				post: void 0,
				dev: void 0
			}] : [],
			...post === void 0 ? [] : [{
				...version,
				post: post + 1,
				dev: void 0
			}],
			...dev === void 0 ? [] : [{
				...version,
				dev: dev + 1
			}],
			...Array.from({ length: longest + 1 }, (_, index) => raised(version, longest - index)).toReversed()
		];
	};
	return [
		...bounds,
		finalOf([0]),
		...bounds.flatMap(neighbours)
	];
}
// src/checks/result.ts
const passed = (message, found = "") => ({
	verdict: "passed",
	message,
	found
});
const failed = (message, found = "") => ({
	verdict: "failed",
	message,
	found
});
const skipped = (why) => ({
	verdict: "skipped",
	message: `Skipped: ${why}`,
	found: ""
});
function findingOf(error) {
	if (!(error instanceof Refusal)) throw error;
	return {
		...failed(error.message),
		place: error instanceof FileFault ? error.place : void 0
	};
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
function unscoped(packageName) {
	return packageName.replace(/^@[^/]*\//, "");
}
function packageOf(path, manifests, listedName) {
	const named = manifests.find(({ name }) => name !== "");
	const name = listedName ?? named?.name ?? fileNameOf(path);
	return {
		name,
		shortName: listedName === void 0 && named?.shortName || unscoped(name),
		path,
		version: manifests.find(({ version }) => version)?.version,
		isPrivate: listedName === void 0 && Boolean(named ?? manifests[0]) && manifests.every(({ isPrivate, name }) => isPrivate || name === "" && manifests.length > 1),
		manifests
	};
}
const homeOf = ({ manifests, path }) => manifests[0]?.path ?? (path || ".");
function siblingLinks(packages) {
	const keyOf = ({ ecosystem, name, id = name }) => `${ecosystem.name}:${id}`;
	const byId = new Map(packages.toSorted((a, b) => Number(b.isPrivate) - Number(a.isPrivate)).flatMap((sibling) => sibling.manifests.map((siblingManifest) => [keyOf(siblingManifest), {
		sibling,
		siblingManifest
	}])));
	return packages.flatMap((dependent) => dependent.manifests.flatMap((manifest) => manifest.dependencies.flatMap((dependency) => {
		const { ecosystem } = manifest;
		const found = byId.get(`${ecosystem.name}:${dependency.id}`);
		return found && found.sibling !== dependent ? {
			...found,
			dependent,
			manifest,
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
// src/checks/workspace.ts
function siblingRanges(packages, plans) {
	const nextVersions = new Map(plans.map(({ releasable, tag }) => [releasable.name, tag?.version]));
	return siblingLinks(packages).flatMap(({ dependent, sibling, dependency: { range }, ecosystem }) => {
		const next = sibling.isPrivate ? void 0 : nextVersions.get(sibling.name);
		if (!next) return [];
		const set = range && ecosystem.readRange(range.text);
		const admits = !range || set && constraintOf(range.text, set).set.has(next);
		return {
			dependent: dependent.name || dependent.path,
			sibling: sibling.name,
			range,
			next,
			admits
		};
	});
}
function checkSiblings(packages, plans) {
	const results = siblingRanges(packages, plans).map((link) => ({
		kind: "workspace",
		subject: `${link.dependent} → ${link.sibling}`,
		range: link.range?.text ?? "",
		...judge$1(link),
		found: String(link.next)
	}));
	const none = skipped("no package depends on one that has a next version");
	return results.length > 0 ? results : [{
		kind: "workspace",
		subject: "workspace",
		range: "",
		...none
	}];
}
function judge$1({ dependent, sibling, range, next, admits }) {
	if (range === void 0) return passed(`${dependent} follows ${sibling} at any version`);
	const claim = `${dependent} wants ${sibling} ${quote(range.text)}`;
	if (admits) return passed(`${claim}, which admits ${next}`);
	const place = placeOfField(range);
	const problem = admits === void 0 ? "is not a version range" : `excludes its next version, ${next}`;
	return {
		...failed(`${describePlace(place)} ${claim}, which ${problem}. "^${next.version}" would fit.`),
		place
	};
}
// src/checks/requirements.ts
const NO_RELEASE = skipped("there is no next version");
async function checkRequirement(requirement, context) {
	if (requirement.kind === "workspace") return checkSiblings(context.packages, context.plans);
	const { constraint } = requirement;
	const common = {
		kind: "requirement",
		range: typeof constraint === "string" ? constraint : constraint.text
	};
	if (requirement.kind === "version") {
		const { version, text } = requirement;
		const finding = judgePythonVersion(text, text, requirement.constraint) ?? judgeVersion(text, version, requirement.constraint);
		return [{
			...common,
			subject: text,
			...finding
		}];
	}
	if (requirement.kind === "file") {
		const finding = await checkFile(requirement, context).catch(findingOf);
		return [{
			...common,
			subject: requirement.subject,
			...finding
		}];
	}
	const released = context.plans.filter(({ tag }) => tag);
	if (released.length === 0) return [{
		...common,
		subject: "next",
		...NO_RELEASE
	}];
	return released.map((plan) => ({
		...common,
		subject: plan.releasable.name === "" ? "next" : `next ${plan.releasable.name}`,
		...checkNext(plan, requirement.constraint)
	}));
}
function judgeVersion(label, version, constraint) {
	const why = mismatch(constraint.namesPrerelease ? version : version.release, constraint.set);
	return {
		...verdict(label, constraint, !why, why ? `: ${why.message}` : ""),
		found: String(version)
	};
}
function judgePythonVersion(label, text, constraint) {
	const isWithin = admitsPythonVersion(text, constraint);
	return isWithin === void 0 ? void 0 : {
		...verdict(label, constraint, isWithin),
		found: text
	};
}
const verdict = (label, { text }, isWithin, why = "") => isWithin ? passed(`${label} is within ${text}`) : failed(`${label} is outside ${text}${why}`);
function checkNext({ tag, base, releasable }, constraint) {
	if (!tag) return NO_RELEASE;
	const label = `The next version${releasable.name === "" ? "" : ` of ${releasable.name}`}, ${tag.version},`;
	if (constraint !== "compatible") return judgeVersion(label, tag.version, constraint);
	if (!base) return skipped("a first release has no base to be compatible with");
	const caret = readConstraint(`^${base.version.version}`, "cargo");
	return judgeVersion(label, tag.version, {
		...caret,
		text: `${caret.text}, the range compatible with ${base.name}`
	});
}
async function checkFile({ path, key, constraint }, { files, plans }) {
	const declared = await readDeclared(files, path, key);
	const label = `${describePlace(declared.place)} ${declared.name} ${quote(declared.text)}`;
	const folder = deepestHolder(path, new Set(plans.map(({ releasable }) => releasable.path)));
	const plan = plans.find(({ releasable }) => releasable.path === folder);
	return {
		...constraint === "next" ? judgeAgainstPlan(label, declared, plan) : judgeValue(label, declared, constraint),
		found: declared.text,
		place: declared.place
	};
}
function judgeValue(label, declared, constraint) {
	const { text, version, set, expected } = declared;
	const isVersion = version || expected === "a version";
	const finding = isVersion && (judgePythonVersion(label, text, constraint) ?? (version && judgeVersion(label, version, constraint)));
	if (finding) return finding;
	const comparison = (isVersion ? void 0 : comparePythonRange(text, constraint)) ?? (set && compareRange(text, set, constraint));
	if (!comparison) return failed(`${label} is not ${expected}, so it cannot be held to ${constraint.text}`);
	if (comparison.isEmpty) return failed(`${label} allows no version at all; wanted a range inside ${constraint.text}`);
	return comparison.outside ? failed(`${label} allows ${comparison.outside}, outside ${constraint.text}`) : passed(`${label} lies inside ${constraint.text}`);
}
function compareRange(text, set, constraint) {
	const allowed = namesPrerelease(text) ? set : new VersionSet(set.releases);
	return {
		isEmpty: set.isEmpty(),
		outside: counterexample(allowed, constraint.set)?.toString()
	};
}
function judgeAgainstPlan(label, { version, set }, plan) {
	const next = plan?.tag?.version;
	if (!next) return NO_RELEASE;
	if (version) {
		if (version.compare(version.isPrerelease ? next : next.release) === 0) return passed(`${label} is the next version`);
		return failed(`${label} is not the next version, ${next}. Set it to ${next.version}`);
	}
	if (!set) return failed(`${label} is neither a version nor a version range; the next version is ${next}`);
	return set.has(next) || set.has(next.release) ? passed(`${label} admits the next version, ${next}`) : failed(`${label} excludes the next version, ${next}`);
}
// src/changes/commit.ts
const SHORT_SHA = 7;
function short(sha) {
	return sha.slice(0, SHORT_SHA);
}
function titleOf$1({ message }) {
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
// ../../main/node_modules/conventional-commits-parser/dist/regex.js
const nomatchRegex = /(?!.*)/;
function escape(string) {
	return string.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}
function joinOr(parts) {
	return parts.map((val) => typeof val === "string" ? escape(val.trim()) : val.source).filter(Boolean).join("|");
}
function getNotesRegex(noteKeywords, notesPattern) {
	if (!noteKeywords) return nomatchRegex;
	const noteKeywordsSelection = joinOr(noteKeywords);
	if (!notesPattern) return new RegExp(`^(?:\\*\\s+)?(${noteKeywordsSelection}):\\s*(.*)`, "i");
	return notesPattern(noteKeywordsSelection);
}
function getReferencePartsRegex(issuePrefixes, issuePrefixesCaseSensitive) {
	if (!issuePrefixes) return nomatchRegex;
	const flags = issuePrefixesCaseSensitive ? "gy" : "giy";
	const repositoryChar = "[\\w-\\.\\/]";
	return new RegExp(`.*?(?<!${repositoryChar})(?:(${repositoryChar}+)(?!${repositoryChar}))?(${joinOr(issuePrefixes)})((?=[\\w-]*\\d)[\\w-]+)(?=\\s|$|[,;.)\\]])`, flags);
}
function getReferencesRegex(referenceActions, separator = "") {
	if (!referenceActions) return /()(.+)/gi;
	const joinedKeywords = joinOr(referenceActions);
	const nextKeyword = `(?<!\\w)(?:${joinedKeywords})(?!\\w)`;
	return new RegExp(`(?<!\\w)(${joinedKeywords})${separator}(?:\\s+(.*?))(?=${nextKeyword}|$)`, "gi");
}
function getFooterTokenRegex(issuePrefixes) {
	const issuePrefixSeparator = issuePrefixes ? `|\\s+(?:${joinOr(issuePrefixes)})` : "";
	return new RegExp(`^(?:BREAKING CHANGE|[\\w-]+)(?::\\s+${issuePrefixSeparator}).+`, "i");
}
function getParserRegexes(options = {}) {
	return {
		notes: getNotesRegex(options.noteKeywords, options.notesPattern),
		referenceParts: getReferencePartsRegex(options.issuePrefixes, options.issuePrefixesCaseSensitive),
		references: getReferencesRegex(options.referenceActions),
		footerReferences: getReferencesRegex(options.referenceActions, ":?"),
		footerToken: getFooterTokenRegex(options.issuePrefixes),
		mentions: /@([\w-]+)/g,
		url: /\b(?:https?):\/\/(?:www\.)?([-a-zA-Z0-9@:%_+.~#?&//=])+\b/
	};
}
// ../../main/node_modules/conventional-commits-parser/dist/utils.js
const SCISSOR = "------------------------ >8 ------------------------";
function trimNewLines(input) {
	const matches = input.match(/[^\r\n]/);
	if (typeof matches?.index !== "number") return "";
	const firstIndex = matches.index;
	let lastIndex = input.length - 1;
	while (input[lastIndex] === "\r" || input[lastIndex] === "\n") lastIndex--;
	return input.substring(firstIndex, lastIndex + 1);
}
function appendLine(src, line) {
	return src ? `${src}\n${line || ""}` : line || "";
}
function getCommentFilter(char) {
	return char ? (line) => !line.startsWith(char) : () => true;
}
function truncateToScissor(lines, commentChar) {
	const scissorIndex = lines.indexOf(`${commentChar} ${SCISSOR}`);
	if (scissorIndex === -1) return lines;
	return lines.slice(0, scissorIndex);
}
function gpgFilter(line) {
	return !line.match(/^\s*gpg:/);
}
function assignMatchedCorrespondence(target, matches, correspondence) {
	const { groups } = matches;
	for (let i = 0, len = correspondence.length, key; i < len; i++) {
		key = correspondence[i];
		target[key] = (groups ? groups[key] : matches[i + 1]) || null;
	}
	return target;
}
// ../../main/node_modules/conventional-commits-parser/dist/options.js
const defaultOptions = {
	noteKeywords: ["BREAKING CHANGE", "BREAKING-CHANGE"],
	issuePrefixes: ["#"],
	referenceActions: [
		"close",
		"closes",
		"closed",
		"fix",
		"fixes",
		"fixed",
		"resolve",
		"resolves",
		"resolved"
	],
	headerPattern: /^(\w*)(?:\(([\w$@.\-*/ ]*)\))?: (.*)$/,
	headerCorrespondence: [
		"type",
		"scope",
		"subject"
	],
	revertPattern: /^Revert\s"([\s\S]*)"\s*This reverts commit (\w*)\.?/,
	revertCorrespondence: ["header", "hash"],
	fieldPattern: /^-(?=.*\w)(.*?)-$/
};
// ../../main/node_modules/conventional-commits-parser/dist/CommitParser.js
function createCommitObject(initialData = {}) {
	return {
		merge: null,
		revert: null,
		header: null,
		body: null,
		footer: null,
		notes: [],
		mentions: [],
		references: [],
		...initialData
	};
}
var CommitParser = class {
	options;
	regexes;
	lines = [];
	lineIndex = 0;
	commit = createCommitObject();
	constructor(options = {}) {
		this.options = {
			...defaultOptions,
			...options
		};
		this.regexes = getParserRegexes(this.options);
	}
	currentLine() {
		return this.lines[this.lineIndex];
	}
	nextLine() {
		return this.lines[this.lineIndex++];
	}
	isLineAvailable() {
		return this.lineIndex < this.lines.length;
	}
	parseReference(input, action) {
		const { regexes } = this;
		if (regexes.url.test(input)) return null;
		const matches = regexes.referenceParts.exec(input);
		if (!matches) return null;
		let [raw, repository = null, prefix, issue] = matches;
		let owner = null;
		if (repository) {
			const slashIndex = repository.indexOf("/");
			if (slashIndex !== -1) {
				owner = repository.slice(0, slashIndex);
				repository = repository.slice(slashIndex + 1);
			}
		}
		return {
			raw,
			action,
			owner,
			repository,
			prefix,
			issue
		};
	}
	parseReferences(input, isFooterToken = false) {
		const { regexes } = this;
		const regex = isFooterToken ? regexes.footerReferences : regexes.references;
		const sentences = [];
		let lastIndex = 0;
		let matches;
		while (true) {
			matches = regex.exec(input);
			if (!matches) break;
			sentences.push([null, input.slice(lastIndex, matches.index)], [matches[1] || null, matches[2] || ""]);
			lastIndex = regex.lastIndex;
		}
		sentences.push([null, input.slice(lastIndex)]);
		const references = [];
		let reference;
		for (const [action, sentence] of sentences) while (true) {
			reference = this.parseReference(sentence, action);
			if (!reference) break;
			references.push(reference);
		}
		return references;
	}
	skipEmptyLines() {
		let line = this.currentLine();
		while (line !== void 0 && !line.trim()) {
			this.nextLine();
			line = this.currentLine();
		}
	}
	parseMerge() {
		const { commit, options } = this;
		const correspondence = options.mergeCorrespondence || [];
		const merge = this.currentLine();
		const matches = merge && options.mergePattern ? merge.match(options.mergePattern) : null;
		if (matches) {
			this.nextLine();
			commit.merge = matches[0] || null;
			assignMatchedCorrespondence(commit, matches, correspondence);
			return true;
		}
		return false;
	}
	parseHeader(isMergeCommit) {
		if (isMergeCommit) this.skipEmptyLines();
		const { commit, options } = this;
		const correspondence = options.headerCorrespondence || [];
		const header = commit.header ?? this.nextLine();
		let matches = null;
		if (header) {
			if (options.breakingHeaderPattern) matches = header.match(options.breakingHeaderPattern);
			if (!matches && options.headerPattern) matches = header.match(options.headerPattern);
		}
		if (header) commit.header = header;
		if (matches) assignMatchedCorrespondence(commit, matches, correspondence);
	}
	parseMeta() {
		const { options, commit } = this;
		if (!options.fieldPattern || !this.isLineAvailable()) return false;
		let matches;
		let field = null;
		let parsed = false;
		while (this.isLineAvailable()) {
			matches = this.currentLine().match(options.fieldPattern);
			if (matches) {
				field = matches[1] || null;
				this.nextLine();
				continue;
			}
			if (field) {
				parsed = true;
				commit[field] = appendLine(commit[field], this.currentLine());
				this.nextLine();
			} else break;
		}
		return parsed;
	}
	parseNotes() {
		const { regexes, commit } = this;
		if (!this.isLineAvailable()) return false;
		const matches = this.currentLine().match(regexes.notes);
		let isFooterToken;
		if (matches) {
			const note = {
				title: matches[1],
				text: matches[2]
			};
			commit.notes.push(note);
			commit.footer = appendLine(commit.footer, this.currentLine());
			this.nextLine();
			while (this.isLineAvailable()) {
				if (this.parseMeta() || !this.isLineAvailable()) return true;
				if (this.parseNotes()) return true;
				isFooterToken = regexes.footerToken.test(this.currentLine());
				commit.references.push(...this.parseReferences(this.currentLine(), isFooterToken));
				if (!isFooterToken) note.text = appendLine(note.text, this.currentLine());
				commit.footer = appendLine(commit.footer, this.currentLine());
				this.nextLine();
				if (isFooterToken) break;
			}
			return true;
		}
		return false;
	}
	parseBodyAndFooter(isBody) {
		const { commit, regexes } = this;
		if (!this.isLineAvailable()) return isBody;
		const isFooterToken = regexes.footerToken.test(this.currentLine());
		const isStillBody = !isFooterToken && isBody;
		commit.references.push(...this.parseReferences(this.currentLine(), isFooterToken));
		if (isStillBody) commit.body = appendLine(commit.body, this.currentLine());
		else commit.footer = appendLine(commit.footer, this.currentLine());
		this.nextLine();
		return isStillBody;
	}
	parseBreakingHeader() {
		const { commit, options } = this;
		if (!options.breakingHeaderPattern || commit.notes.length || !commit.header) return;
		const matches = commit.header.match(options.breakingHeaderPattern);
		if (matches) commit.notes.push({
			title: "BREAKING CHANGE",
			text: matches[3]
		});
	}
	parseMentions(input) {
		const { commit, regexes } = this;
		let matches;
		for (;;) {
			matches = regexes.mentions.exec(input);
			if (!matches) break;
			commit.mentions.push(matches[1]);
		}
	}
	parseRevert(input) {
		const { commit, options } = this;
		const correspondence = options.revertCorrespondence || [];
		const matches = options.revertPattern ? input.match(options.revertPattern) : null;
		if (matches) commit.revert = assignMatchedCorrespondence({}, matches, correspondence);
	}
	cleanupCommit() {
		const { commit } = this;
		commit.body &&= trimNewLines(commit.body);
		commit.footer &&= trimNewLines(commit.footer);
		commit.notes.forEach((note) => {
			note.text = trimNewLines(note.text);
		});
		const referencesSet = new Set();
		commit.references = commit.references.filter((reference) => {
			const uid = `${reference.action} ${reference.raw}`.toLocaleLowerCase();
			const ok = !referencesSet.has(uid);
			if (ok) referencesSet.add(uid);
			return ok;
		});
	}
	parse(input) {
		if (!input.trim()) throw new TypeError("Expected a raw commit");
		const { commentChar } = this.options;
		const commentFilter = getCommentFilter(commentChar);
		const rawLines = trimNewLines(input).split(/\r?\n/);
		const lines = commentChar ? truncateToScissor(rawLines, commentChar).filter((line) => commentFilter(line) && gpgFilter(line)) : rawLines.filter((line) => gpgFilter(line));
		const commit = createCommitObject();
		this.lines = lines;
		this.lineIndex = 0;
		this.commit = commit;
		const isMergeCommit = this.parseMerge();
		this.parseHeader(isMergeCommit);
		if (commit.header) commit.references = this.parseReferences(commit.header);
		let isBody = true;
		while (this.isLineAvailable()) {
			this.parseMeta();
			if (this.parseNotes()) {
				isBody = false;
				continue;
			}
			if (!this.parseBodyAndFooter(isBody)) isBody = false;
		}
		this.parseBreakingHeader();
		this.parseMentions(input);
		this.parseRevert(input);
		this.cleanupCommit();
		return commit;
	}
};
// src/changes/commits/header.ts
const BREAKING_TYPE = "breaking-change";
const DECORATION = /^(?:\s|:[\w+-]+:|[#*\d]\uFE0F?\u20E3|\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{Regional_Indicator}|\uFE0F|\u200D)+/u;
const TICKET = String.raw`(?:[a-z][a-z\d_]*-\d+|no-?(?:ticket|issue|jira|task)|[a-z]*#\d+)\b`;
const LEADING_TICKETS = new RegExp(String.raw`^(?:[[(【{<]\s*(?:${TICKET}|\d+)(?:[\s,/&]+${TICKET})*\s*[\])】}>]|${TICKET})[\s:：|/,.&–—-]*`, "i");
const MAX_TICKETS = 10;
const parser$1 = new CommitParser({
	headerPattern: /^>(BREAKING[ -]CHANGES?|[a-zA-Z][\w-]*)([!！])?(?: ?[(（]((?:[^()（）]|\([^()]*\))*)[)）])?(?: ?([!！]))? {0,3}[:：](?!\/\/)\s*(\S.*)$/s,
	headerCorrespondence: [
		"type",
		"earlyMark",
		"scope",
		"mark",
		"subject"
	],
	issuePrefixes: void 0,
	referenceActions: void 0,
	revertPattern: void 0
});
function undecorated(title) {
	return title.replace(DECORATION, "").trimEnd();
}
function bareTitle(title) {
	let text = undecorated(title);
	for (let round = 0; round < MAX_TICKETS && LEADING_TICKETS.test(text); round++) text = undecorated(text.replace(LEADING_TICKETS, ""));
	return text;
}
function readHeader(title) {
	return parseHeader(bareTitle(title)) ?? (/^[a-z]+-\d/.test(title) ? parseHeader(title) : void 0);
}
function parseHeader(text) {
	if (!/[:：]/.test(text)) return void 0;
	const { type, earlyMark, scope, mark, subject } = parser$1.parse(`>${text}`);
	if (!type || !subject) return void 0;
	const isToken = /^BREAKING[ -]CHANGES?$/.test(type);
	return {
		type: isToken ? BREAKING_TYPE : type.toLowerCase(),
		scope: scope?.trim() || void 0,
		breaking: Boolean(isToken || earlyMark || mark),
		subject
	};
}
// src/changes/commits/types.ts
const MEANINGS = [
	["feat", /^(?:feat(?:ure)?s?|feta|faet|feet|fet|fea|featt|new|add(?:s|ed)?|implement(?:s|ed)?|support|allow|introduce)$/],
	["fix", /^(?:fix(?:es|ed|ing|x)?|fxi|ifx|(?:bug|hot)-?fix|bug|correct|repair|resolves?|prevent|handle|stop)$/],
	["perf", /^(?:perf|pref|performance|optimi[sz]e|speed)$/],
	["docs", /^(?:docs?|document(?:ation)?|readme)$/],
	["test", /^tests?$/],
	["refactor", /^(?:refactor(?:ed|ing)?|rename|move|simplify)$/],
	["build", /^(?:build|bump|upgrade)$/],
	["ci", /^ci$/],
	["style", /^(?:style|format|lint)$/],
	["chore", /^chores?$/]
];
const RELEASING_TYPES = [
	"feat",
	"feature",
	"fix",
	"perf"
];
const COMMON_TYPES = [...RELEASING_TYPES, ..."build chore ci deps docs refactor revert style test".split(" ")];
function meaningOf(word) {
	return MEANINGS.find(([, words]) => words.test(word.toLowerCase()))?.[0];
}
// src/changes/commits/doubts.ts
const TYPE = "(feat|feature|fix|perf)";
const BEHIND_LABEL = /^(?:\[[^\]]{0,60}\] ?|[^\s"'\x60]{0,30}[\s:>*\]-] ?){1,2}?(\b[a-z]+(?:\([^()]*\))?!?: .+)/is;
const WITHOUT_COLON = new RegExp(String.raw`^(?:\[${TYPE}\]|${TYPE}(?:\([^()]*\)|\[[^\]]*\]|[!;/]| - | [A-Z]+-\d+:)|(feat) )`, "i");
function meantHeader(title, header) {
	if (header && COMMON_TYPES.includes(header.type)) return void 0;
	const text = bareTitle(title);
	const hidden = readHeader(BEHIND_LABEL.exec(text)?.[1] ?? "");
	if (hidden && COMMON_TYPES.includes(hidden.type)) return /^(?:fixup|squash|amend)!/.test(text) ? void 0 : hidden;
	if (header) {
		const type = meaningOf(header.type);
		return type && RELEASING_TYPES.includes(type) ? {
			...header,
			type
		} : void 0;
	}
	const [label, ...types] = WITHOUT_COLON.exec(text) ?? [];
	const type = types.find(isPresent)?.toLowerCase();
	if (!label || !type) return void 0;
	return {
		type,
		scope: void 0,
		breaking: label.endsWith("!") || text[label.length] === "!",
		subject: text
	};
}
// src/changes/commits/body.ts
const FENCE = /^\s*(?:[-*+]\s+)?(`{3,}|~{3,})(.*)$/s;
const QUOTING_TAG = /<(\/?)(?:details|blockquote)(?=[\s>]|$)/gi;
function readBody(lines) {
	const lastClosingTag = lines.findLastIndex((line) => /<\/(?:details|blockquote)/i.test(line));
	const lastCommentEnd = lines.findLastIndex((line) => line.includes("-->"));
	const closesLater = fenceCloser(lines);
	let fence;
	let depth = 0;
	let inComment = false;
	return lines.map((line, lineIndex) => {
		if (fence) {
			const [, marks, info = ""] = FENCE.exec(line) ?? [];
			if (marks?.startsWith(fence) && info.trim() === "") fence = void 0;
			return {
				kind: "code",
				text: line
			};
		}
		let text = line;
		if (inComment || line.includes("<!--")) [text, inComment] = uncommented(line, inComment, lineIndex < lastCommentEnd);
		const [, marks, info = ""] = FENCE.exec(text) ?? [];
		const wasQuoted = depth > 0;
		const isFence = marks && !(marks.startsWith("`") && info.includes("`")) && !isUnderline(lines, lineIndex);
		if (!wasQuoted && isFence && closesLater(marks, lineIndex)) {
			fence = marks;
			return {
				kind: "code",
				text
			};
		}
		if (/^\s*>/.test(text) && !wasQuoted) return {
			kind: "quoted",
			text
		};
		const bare = text.includes("<") ? withoutCode(text).trimStart() : "";
		for (const { 1: closing, index } of bare.matchAll(QUOTING_TAG)) if (closing) depth = Math.max(0, depth - 1);
		else if (index === 0 || lineIndex <= lastClosingTag) depth++;
		return {
			kind: wasQuoted || depth > 0 && bare.startsWith("<") ? "quoted" : "prose",
			text
		};
	});
}
function fenceCloser(lines) {
	const lastLineOf = new Map();
	for (const [index, line] of lines.entries()) {
		const [, marks, info = ""] = FENCE.exec(line) ?? [];
		if (marks && info.trim() === "") lastLineOf.set(marks, index);
	}
	return (marks, lineIndex) => [...lastLineOf].some(([closing, index]) => index > lineIndex && closing.startsWith(marks));
}
function isUnderline(lines, index) {
	const title = lines[index - 1]?.trim() ?? "";
	return title.length > 3 && lines[index]?.trim() === "~".repeat(title.length);
}
const proseOf = (body) => body.filter(({ kind }) => kind === "prose").map(({ text }) => text);
const withoutCode = (text) => text.replaceAll(/`[^`]*`/g, (span) => "`".repeat(span.length));
function uncommented(line, isOpen, closesLater) {
	const bare = withoutCode(line);
	let shown = "";
	for (let position = 0, open = isOpen;; open = false) {
		const start = open ? position : bare.indexOf("<!--", position);
		if (start < 0) return [shown + line.slice(position), false];
		shown += line.slice(position, start);
		const end = line.indexOf("-->", start);
		if (end < 0) return open || closesLater || shown.trim() === "" ? [shown, true] : [shown + line.slice(start), false];
		position = end + 3;
	}
}
// src/changes/commits/breaking.ts
const TOKEN = /^(?: {0,3}|\s*[-*+•]\s+)BREAKING(?: CHANGES?|-CHANGE) ?[:：](.*)$/s;
const NEAR_TOKEN = /^[\s#*_[•+-]*(?:\p{Extended_Pictographic}\uFE0F?[\s*_]*)?(?:(?:[Bb]reaking|BREAKING)(?:[ _-]?(?:[Cc]hanges?|CHANGES?))?[*_\]]*(?: ?[:：!]| [-–] |\s*$)|BREAKING[ _-]?CHANGES?\b)(.*)$/su;
const DENIAL = /^[\s*_:-]*(?:(?:none|nothing|n\/?a|no(?: breaking changes?)?|not applicable|false)\s*(?:[.,;!*_(]|$)|\[ \]|$)/i;
const TRAILER$1 = /^(?:(?:[a-z]+-){1,3}(?:by|id|on|url|link|revid)|release-as|cc):\s|^(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?|refs?):? (?:[\w./-]*#|[a-z]+-)?\d+(?:[\s,]*#\d+)*\.?\s*$|^\[skip \w+\]$|^See merge request /i;
const NEXT_PART = /^(?:-{9}|-{3}\s*$|\* \w+(?:\([^()]*\))?!?:)/;
const MAX_SCANNED_LENGTH = 200;
const RULE = /^([-=~_*])\1{2,}\s*$/;
const TEMPLATE_LINE = /^(?:#{1,6} |\*\*(?!before|after)[^*]+\*\*:?\s*$|\s*[-*+] \[[ x]\]|([-=~_*])\1{2,}\s*$|\s*<details|(?:test plan|testing|checklist|screenshots?):)/i;
const MAX_PARAGRAPHS = 3;
const MAX_START_LENGTH = 500;
function readBreakingText(body) {
	const openingOf = ({ kind, text }) => kind === "prose" ? TOKEN.exec(text)?.[1] : void 0;
	const notes = splitAt(body, openingOf).parts.map(({ opening, lines }) => textOf$1(withoutTrailers([{
		kind: "prose",
		text: opening.trimStart()
	}, ...lines])));
	return notes.length > 0 ? notes.join("\n\n").trim() : void 0;
}
function withoutTrailers(lines) {
	const end = lines.findIndex(({ kind, text }, index) => index > 0 && kind === "prose" && NEXT_PART.test(text) && lines[index - 1]?.text.trim() === "");
	return lines.slice(0, end < 0 ? void 0 : end).filter(({ kind, text }) => kind !== "prose" || !TRAILER$1.test(text.slice(0, MAX_SCANNED_LENGTH)));
}
const textOf$1 = (lines) => lines.map(({ text }) => text).join("\n").trimEnd();
function startOfBody(body) {
	const lines = withoutTrailers(body);
	const isBlank = (index) => !lines[index]?.text.trim();
	const isTemplate = ({ kind, text }, index) => kind !== "code" && (TEMPLATE_LINE.test(text.slice(0, MAX_SCANNED_LENGTH)) || isBlank(index - 1) && !isBlank(index) && RULE.test(lines[index + 1]?.text ?? ""));
	const start = lines.findIndex((line, index) => line.kind !== "quoted" && !isBlank(index) && !isTemplate(line, index));
	if (start < 0) return "";
	let paragraphs = 0;
	let length = 0;
	const end = lines.findIndex((line, index) => {
		if (index < start) return false;
		if (line.kind === "prose" && isBlank(index - 1) && /^(?![-*+] |\d+\. )\S/.test(line.text) && (++paragraphs > MAX_PARAGRAPHS || length > MAX_START_LENGTH)) return true;
		length += line.text.length;
		return isTemplate(line, index);
	});
	return textOf$1(lines.slice(start, end < 0 ? void 0 : end));
}
const isDenial = (text) => text !== "" && DENIAL.test(text.slice(0, MAX_SCANNED_LENGTH));
function findNearMiss(prose) {
	const lines = prose.map((line) => line.slice(0, MAX_SCANNED_LENGTH)).filter((line) => line.trim() !== "");
	return lines.find((line, index) => {
		const rest = /breaking/i.test(line) && !/^breaking( changes?)?\s*$/.test(line) ? NEAR_TOKEN.exec(line)?.[1] : void 0;
		const text = rest?.replace(/^[\s*_:]+/, "") || (lines[index + 1]?.startsWith("#") ? "" : lines[index + 1]);
		return rest !== void 0 && !isDenial(text ?? "") && (Boolean(text) || !line.startsWith("#"));
	});
}
// src/changes/commits/footers.ts
const MAX_LINE_LENGTH$3 = 500;
const MAY_MATTER = /#\d|^\s*(?:release-as|refs|this reverts)/i;
const parser = new CommitParser({
	noteKeywords: ["Release-As"],
	notesPattern: (keywords) => new RegExp(`^(?: {0,3}(?=${keywords})|\\s*(?=Refs|This))(${keywords}:|Refs:|This reverts commits?\\b)(.*)`, "i"),
	referenceActions: [/close[sd]?|fix(?:e[sd])?|resolve[sd]?|reverts/],
	fieldPattern: void 0,
	revertPattern: void 0
});
function readFooters$1(prose) {
	const lines = prose.filter((line) => MAY_MATTER.test(line)).map((line) => line.slice(0, MAX_LINE_LENGTH$3));
	const { notes = [], references = [] } = lines.length > 0 ? parser.parse(["title", ...lines].join("\n")) : {};
	const footers = notes.map(({ title, text }) => ({
		isVersion: /^release/i.test(title),
		text: text.split("\n")[0]?.trim() ?? ""
	}));
	const named = references.flatMap(({ action, owner, repository, issue }) => action && /^\d{1,10}$/.test(issue) ? {
		isRevert: /^reverts/i.test(action),
		repository: owner ? `${owner}/${repository}` : void 0,
		number: Number(issue)
	} : []);
	return {
		releaseAs: footers.findLast(({ isVersion }) => isVersion)?.text,
		revertedCommits: footers.filter(({ isVersion, text }) => !isVersion && /^[\da-f]{7}/i.test(text)).flatMap(({ text }) => text.toLowerCase().match(/\b[\da-f]{7,64}\b/g) ?? []),
		revertedPullRequest: named.find(({ isRevert }) => isRevert)?.number,
		closes: named.filter(({ isRevert }) => !isRevert).map(({ repository, number }) => ({
			repository,
			number
		}))
	};
}
// src/changes/commits/merge-titles.ts
const TITLE_INSIDE = /^(?:Merged PR \d+: |Pull request #\d+: )(.+)|^Merge pull request '(.+)' \(#\d+\) from /s;
const TITLE_BELOW = /^Merge pull request #(\d{1,10})\b/;
const isBitbucketMerge = (message) => /^\s*Merged in \S+ \(pull request #\d+\)/.test(message);
function readTitle(message) {
	const [first = "", ...lines] = message.trimStart().split(/\r\n?|\n/);
	const opening = first.slice(0, MAX_TITLE_LENGTH$1).trim();
	const [, azure, gitea] = TITLE_INSIDE.exec(opening) ?? [];
	const inside = azure ?? gitea;
	if (inside) return {
		title: inside,
		lines,
		isMergeTitle: true,
		pullRequest: void 0
	};
	const [below, number] = TITLE_BELOW.exec(opening) ?? [];
	const isGitLab = opening.startsWith("Merge branch '") && lines.some((line) => line.startsWith("See merge request "));
	const firstIndex = lines.findIndex((line) => line.trim() !== "");
	const isList = isBitbucketMerge(opening) && lines[firstIndex]?.startsWith("* ");
	const titleIndex = (below || isGitLab || isBitbucketMerge(opening)) && !isList ? firstIndex : -1;
	return {
		title: lines[titleIndex]?.trim().slice(0, 1e3) ?? opening,
		lines: lines.slice(titleIndex + 1),
		isMergeTitle: titleIndex >= 0,
		pullRequest: number ? Number(number) : void 0
	};
}
const MAX_TITLE_LENGTH$1 = 1e3;
const PULL_REQUEST_SUFFIX = /\s?\(#(\d{1,10})\)$/;
function withoutPullRequest(title) {
	return title.replace(PULL_REQUEST_SUFFIX, "");
}
function pullRequestOf(title) {
	const number = PULL_REQUEST_SUFFIX.exec(title)?.[1];
	return number ? Number(number) : void 0;
}
// src/changes/commits/revert-titles.ts
const MAX_NESTED_REVERTS = 20;
const QUOTED_REVERT = /^(revert|reapply):?\s+"(.*)"(?:\s*\(#\d+\))*\.?$/is;
function revertedTitle(title, header) {
	const [, verb, quoted] = QUOTED_REVERT.exec(bareTitle(title)) ?? [];
	if (verb) return verb.toLowerCase() === "reapply" ? `Revert "${quoted}"` : quoted;
	if (header?.type !== "revert") return void 0;
	return withoutPullRequest(header.subject).replace(/^"(.*)"$/s, "$1");
}
function readRevertClues(title, header, { revertedCommits: shas, revertedPullRequest: number }) {
	const reverted = revertedTitle(title, header);
	if (reverted === void 0 && !/^revert/i.test(header?.subject ?? bareTitle(title))) return void 0;
	if (reverted === void 0 && shas.length === 0 && !number) return void 0;
	return {
		shas,
		pullRequest: number ?? pullRequestOf(reverted ?? ""),
		title: reverted ?? ""
	};
}
function revertHeader(title, written) {
	let inner = title;
	let depth = 0;
	for (; depth < MAX_NESTED_REVERTS; depth++) {
		const next = revertedTitle(inner, readHeader(inner));
		if (next === void 0) break;
		inner = next;
	}
	return (depth > 0 && depth % 2 === 0 ? readHeader(inner) : void 0) ?? written ?? {
		type: "revert",
		scope: void 0,
		breaking: false,
		subject: depth === 1 ? inner : title
	};
}
// src/changes/commits/squash.ts
const GIT_SQUASH = "Squashed commit of the following:";
const isGitSquash = (title, lines) => title === GIT_SQUASH || lines.includes(GIT_SQUASH);
function asSquashList(title, lines) {
	if (!isGitSquash(title, lines)) return lines;
	const { lead, parts } = splitAt(lines, (line) => /^commit [\da-f]{7,}/.exec(line)?.[0]);
	const messages = parts.map((part) => part.lines.filter((line) => !/^(?:Author|Date|Merge): /.test(line)).map((line) => line.replace(/^ {4}/, "")));
	return [...lead, ...messages.flatMap((message) => `* ${message.join("\n").trimStart()}`.split("\n"))];
}
function aboveEntries(body, isSquash) {
	const first = body.findIndex((line) => isSquash && line.text.startsWith("* ") || entryTitleOf(line) !== void 0);
	return first < 0 ? body : body.slice(0, first);
}
function entryTitleOf({ kind, text }) {
	if (kind !== "prose" || !/[:：]/.test(text)) return void 0;
	const [bullet = ""] = /^(?:[-*+•] |\d{1,3}\. )?/.exec(text) ?? [];
	const title = text.slice(bullet.length, MAX_TITLE_LENGTH$1).trimEnd();
	const header = /^\s/.test(title) ? void 0 : readHeader(title);
	if (!header || header.type === "breaking-change") return void 0;
	return bullet === "* " || COMMON_TYPES.includes(header.type) && !/^(?:#\d|https?:)\S*$/.test(header.subject) ? title : void 0;
}
// src/changes/commits/message.ts
const SKIP = /\[skip release\]/i;
function readChange(message) {
	const titled = readTitle(message);
	const body = readBody(asSquashList(titled.title, titled.lines));
	const change = changeFrom(titled, body);
	const isSquash = change.pullRequest !== void 0 || isGitSquash(titled.title, titled.lines) || isBitbucketMerge(message);
	const footer = change.releaseAs === void 0 ? {} : placedFooter(change, aboveEntries(body, isSquash));
	const whole = {
		...change,
		...footer,
		skipsRelease: change.skipsRelease || SKIP.test(/^\s*(.*)/.exec(message)?.[1] ?? "")
	};
	const { lead, parts } = splitAt(body, entryTitleOf);
	if (parts.length === 0 || whole.reverts) return whole;
	const { pullRequest } = whole;
	const entries = parts.map(({ opening, lines }) => ({
		...changeFrom({
			title: opening,
			isMergeTitle: false,
			pullRequest
		}, lines),
		releaseAs: void 0
	}));
	return {
		...whole,
		squash: {
			lead: {
				...changeFrom(titled, lead),
				...footer
			},
			entries
		}
	};
}
function placedFooter({ releaseAs }, above) {
	const leading = readFooters$1(proseOf(above)).releaseAs;
	return leading === void 0 ? {
		releaseAs,
		isReleaseAsInEntry: true
	} : { releaseAs: leading };
}
function changeFrom({ title, isMergeTitle, pullRequest }, body) {
	const prose = proseOf(body);
	const footers = readFooters$1(prose);
	const written = readHeader(title);
	const reverts = readRevertClues(title, written, footers);
	const header = reverts && (!written || written.type === "revert") ? revertHeader(title, written) : written;
	const footerText = readBreakingText(body);
	const breaking = Boolean(header?.breaking) || footerText !== void 0;
	const doubts = [];
	const meant = meantHeader(title, header);
	const nearMiss = breaking ? void 0 : findNearMiss(prose);
	if (meant) doubts.push({
		kind: "title",
		header: meant
	});
	if (nearMiss) doubts.push({
		kind: "near-breaking",
		line: nearMiss.trim()
	});
	if (!header?.breaking && isDenial(footerText ?? "")) doubts.push({ kind: "denied-breaking" });
	return {
		title,
		isMergeTitle,
		header,
		breaking,
		breakingText: footerText ?? (breaking ? startOfBody(body) : ""),
		pullRequest: pullRequest ?? pullRequestOf(title),
		closes: footers.closes,
		skipsRelease: SKIP.test(title) || prose.some((line) => SKIP.test(line)),
		releaseAs: footers.releaseAs,
		reverts,
		doubts
	};
}
// src/changes/levels.ts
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
const isHigher = (level, other) => LEVELS.indexOf(level) > LEVELS.indexOf(other);
const hasRule = (rules, type) => [...rules.keys()].some((key) => key.split("(")[0] === type);
// src/history/merge-result.ts
function mergeResultsOf(pullRequest, commits) {
	const authored = withoutMerges(commits);
	return pullRequest.methods.map((method) => {
		if (method === "squash") return {
			method,
			message: squashMessage(pullRequest, authored),
			commits: []
		};
		if (method === "merge") return {
			method,
			message: mergeMessage(pullRequest),
			commits
		};
		return {
			method,
			message: void 0,
			commits: authored
		};
	});
}
function loneCommit({ squashTitle }, commits) {
	const authored = withoutMerges(commits);
	return squashTitle === "COMMIT_OR_PR_TITLE" && authored.length === 1 ? authored[0] : void 0;
}
function squashMessage(pullRequest, authored) {
	const { number, title, body, squashBody } = pullRequest;
	const lone = loneCommit(pullRequest, authored);
	const text = {
		PR_BODY: body,
		COMMIT_MESSAGES: lone ? lone.message.trimStart().slice(titleOf$1(lone).length).trim() : authored.map(({ message }) => (authored.length > 1 ? `* ${message}` : message).trim()).reverse().join("\n\n"),
		BLANK: ""
	}[squashBody];
	return `${lone ? titleOf$1(lone) : title} (#${number})\n\n${text}`;
}
function mergeMessage({ number, title, body, headBranch, mergeTitle, mergeBody }) {
	return `${mergeTitle === "PR_TITLE" ? `${title} (#${number})` : `Merge pull request #${number} from ${headBranch}`}\n\n${{
		PR_BODY: body,
		PR_TITLE: title,
		BLANK: ""
	}[mergeBody]}`;
}
// src/checks/title.ts
const COMMON = {
	kind: "pr-title",
	range: "type(scope): subject"
};
const NO_PULL_REQUEST = {
	...COMMON,
	subject: "title",
	...skipped("there is no open pull request")
};
function checkTitle(pullRequest, commits, rules) {
	const { methods, title } = pullRequest;
	const ofCommit = (commit, method) => ({
		...COMMON,
		subject: `commit ${short(commit.sha)}`,
		...judge(titleOf$1(commit), `A ${method} would land the title of commit ${short(commit.sha)}, and`, "Reword the commit", rules, title)
	});
	const lone = methods.includes("squash") ? loneCommit(pullRequest, commits) : void 0;
	if (lone) return [ofCommit(lone, "squash")];
	if (methods.every((method) => method === "rebase")) return withoutMerges(commits).map((commit) => ofCommit(commit, "rebase"));
	return [{
		...COMMON,
		subject: "title",
		...judge(title, "The title", "Edit it", rules)
	}];
}
function judge(title, label, remedy, rules, alternative = "") {
	const fault = faultOf(title, rules);
	if (!fault) return passed(`${label} ${quote(title)} is a Conventional Commit`, title);
	const suggestion = faultOf(alternative, rules) ? suggestTitle(title) : alternative;
	return failed(`${label} ${quote(title)} ${fault}. ${remedy}, for example to ${quote(suggestion)}`, title);
}
function faultOf(title, rules) {
	const { header } = readChange(title);
	if (!header) return "is not a Conventional Commit";
	const meant = hasRule(rules, header.type) ? void 0 : meantHeader(title, header);
	return meant && (meant.breaking || RELEASING_TYPES.includes(meant.type)) ? `has the type ${header.type}, which releases nothing` : void 0;
}
function lintTitle(title, rules) {
	return judge(title, "The title", "Edit it", rules);
}
function suggestTitle(title) {
	const written = readHeader(title);
	const meant = meantHeader(title, written);
	if (meant && meant.subject !== bareTitle(title) && meant.subject !== written?.subject) return `${meant.type}${meant.scope ? `(${meant.scope})` : ""}${meant.breaking ? "!" : ""}: ${meant.subject}`;
	const text = bareTitle(title);
	const header = readHeader(text);
	const [lead = "", word = "", early = "", scope = "", late = "", separator = ""] = /^\[?([a-z-]*[a-z])\]?(!?) ?(\([^()]*\))?(!?)( ?[:：;/]| ?- )? */i.exec(text) ?? [];
	const type = meaningOf(word);
	const isLabel = header || separator || scope || lead.startsWith("[") || word.toLowerCase().startsWith(type ?? " ");
	const subject = (type && isLabel ? text.slice(lead.length) : text).replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase());
	const marks = type && isLabel ? `${scope}${early || late}` : "";
	return `${type ?? "chore"}${marks}: ${subject || "say what changed"}`;
}
// src/project/tool-pins.ts
const PIN_READERS = {
	"package.json": fromPackageJson,
	".nvmrc": versionFile("node"),
	".node-version": versionFile("node"),
	".tool-versions": fromToolVersions,
	"Cargo.toml": fromCargoManifest,
	"rust-toolchain.toml": async (files, path) => pinAt(await files.parsed(path), ["toolchain", "channel"], "rustc", "choices"),
	"go.mod": fromGoMod,
	"pyproject.toml": fromPyproject,
	"mise.toml": fromMise,
	".mise.toml": fromMise,
	".config/mise.toml": fromMise,
	".config/mise/config.toml": fromMise,
	"global.json": fromGlobalJson,
	"pom.xml": fromPom,
	".python-version": versionFile("python")
};
function pinAt(document, keys, tool, form) {
	const value = document?.get(keys);
	if (!document || value === void 0) return [];
	return [{
		tool,
		form,
		text: isTable(value) ? "(not text)" : String(value),
		place: document.placeOf(keys)
	}];
}
const linesOf$1 = async (files, path) => listLines((await files.source(path))?.text ?? "");
function versionFile(tool) {
	return async (files, file) => {
		const lines = (await linesOf$1(files, file)).filter(({ text }) => !text.includes("="));
		const text = lines.flatMap((line) => line.text.split(/\s+/)).join(" ");
		return text === "" ? [] : [{
			tool,
			text,
			form: "choices",
			place: {
				file,
				line: lines[0]?.line
			}
		}];
	};
}
async function fromToolVersions(files, file) {
	return (await linesOf$1(files, file)).map(({ text, line }) => {
		const [tool = "", ...choices] = text.split(/\s+/);
		return {
			tool,
			text: choices.join(" "),
			form: "choices",
			place: {
				file,
				line
			}
		};
	});
}
async function fromPackageJson(files, path) {
	const manifest = await files.parsed(path);
	const engines = keysAt(manifest, ["engines"]).flatMap((tool) => pinAt(manifest, ["engines", tool], tool, "npm"));
	const manager = pinAt(manifest, ["packageManager"], "", "choices").map((pin) => {
		const [, tool = "", version] = /^([^@]*)@?([^+]*)/.exec(pin.text) ?? [];
		return {
			...pin,
			tool,
			text: version || pin.text
		};
	});
	const volta = keysAt(manifest, ["volta"]).filter((tool) => tool !== "extends").flatMap((tool) => pinAt(manifest, ["volta", tool], tool, "npm"));
	const developers = ["runtime", "packageManager"].flatMap((kind) => fromDevEngine(manifest, ["devEngines", kind]));
	return [
		...engines,
		...manager,
		...volta,
		...developers
	];
}
function fromDevEngine(manifest, keys) {
	const items = itemsAt(manifest, keys);
	const all = (field) => items.map((item) => textAt(manifest, [...item, field]));
	const [tool, other] = distinct(all("name"));
	if (!manifest || !tool) return [];
	const isEnforced = !other && !["ignore", "warn"].includes(all("onFail").at(-1) ?? "");
	return [{
		tool,
		text: all("version").map((version = "*") => version.split("+")[0]).join(" || "),
		form: isEnforced ? "npm" : "unenforced",
		place: manifest.placeOf(keys)
	}];
}
async function fromPyproject(files, path) {
	const manifest = await files.parsed(path);
	return [...pinAt(manifest, ["project", "requires-python"], "python", "pep440"), ...pinAt(manifest, [
		"tool",
		"poetry",
		"dependencies",
		"python"
	], "python", "poetry")];
}
async function fromMise(files, path) {
	const config = await files.parsed(path);
	return keysAt(config, ["tools"]).flatMap((name) => {
		const keys = ["tools", name];
		const text = itemsAt(config, keys).map((item) => textAt(config, item) ?? textAt(config, [...item, "version"]) ?? String(config?.get(item))).join(" ");
		return pinAt(config, keys, name.replace(/^core:/, ""), "choices").map((pin) => ({
			...pin,
			text
		}));
	});
}
async function fromGlobalJson(files, path) {
	const config = await files.parsed(path);
	const policy = (textAt(config, ["sdk", "rollForward"]) ?? "patch").toLowerCase().replace(/^latest/, "");
	return pinAt(config, ["sdk", "version"], "dotnet", "npm").map((pin) => {
		const version = tryVersion(pin.text, "strict");
		if (!version) return pin;
		const { major, minor, patch } = version;
		const ranges = new Map([
			["patch", `>=${version} <${major}.${minor}.${patch - patch % 100 + 100}`],
			["feature", `~${version}`],
			["minor", `^${version}`],
			["major", `>=${version}`],
			["disable", pin.text]
		]);
		return {
			...pin,
			text: ranges.get(policy) ?? `${pin.text} with rollForward ${policy}`
		};
	});
}
async function fromPom(files, path) {
	const pom = await files.parsed(path);
	const property = (name) => [
		"project",
		"properties",
		name
	];
	const compiler = itemsAt(pom, [
		"project",
		"build",
		"plugins",
		"plugin"
	]).find((plugin) => textAt(pom, [...plugin, "artifactId"]) === "maven-compiler-plugin");
	const [pin] = [...[
		"release",
		"target",
		"source"
	].flatMap((name) => [...compiler ? [[
		...compiler,
		"configuration",
		name
	]] : [], property(`maven.compiler.${name}`)]), property("java.version")].flatMap((keys) => pinAt(pom, keys, "java", "npm"));
	if (!pin) return [];
	const resolved = (text) => text.replace(/^\$\{(.*)\}$/, (whole, name) => textAt(pom, property(name)) ?? whole);
	return [{
		...pin,
		text: resolved(resolved(pin.text)).replace(/^(?:1\.)?(\d+)$/, ">=$1")
	}];
}
async function fromCargoManifest(files, path) {
	const crate = await files.parsed(path);
	if (!crate) return [];
	const { manifest, keys } = await followInheritance(files, {
		manifest: crate,
		keys: [
			...crate.get(["package", "rust-version"]) !== void 0 ? [] : ["workspace"],
			"package",
			"rust-version"
		]
	});
	return pinAt(manifest, keys, "rustc", "minimum");
}
async function fromGoMod(files, file) {
	return (await linesOf$1(files, file)).flatMap(({ text: directive, line }) => {
		const [, text] = /^(?:go\s+|toolchain\s+go)([^\s/-]+)(?:-\S+)?\s*(?:\/\/.*)?$/.exec(directive) ?? [];
		return text ? [{
			tool: "go",
			text,
			form: "minimum",
			place: {
				file,
				line
			}
		}] : [];
	});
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
// src/checks/tools/pin-spellings.ts
const LTS_NAMES = "argon boron carbon dubnium erbium fermium gallium hydrogen iron jod krypton".split(" ");
function rangeOfPin(tool, choice) {
	const pin = choice.replace(/^prefix:/, "");
	if (tool === "java") return /^(?:[a-z][a-z\d]*-)*(\d+(?:\.\d+){0,2})(?:[.+_-].*)?$/.exec(javaLine(pin))?.[1];
	const line = tool === "node" ? LTS_NAMES.indexOf(pin.toLowerCase().replace(/^lts[/-]/, "")) : -1;
	if (line >= 0) return String(4 + 2 * line);
	const numbers = tool === "python" ? pythonLine(pin) : pin.replace(/-otp-\d+$|-(?:x86_64|aarch64|i686)-.*$|-stable$/, "");
	return /^v?\d+(?:\.(?:\d+|x)){0,2}(?:-[\w.]+)?$/.test(numbers) ? numbers : readPythonVersion(numbers)?.version;
}
function javaLine(pin) {
	return /(?:[+-]java|\.r)(\d+)/.exec(pin)?.[1] ?? pin.replace(/^((?:zulu|corretto)\D*\d+)\..*/, "$1");
}
function pythonLine(pin) {
	return /^pypy-?(\d\.\d+)(?:$|[-.])/.exec(pin)?.[1] ?? pin.replace(/^c?python[-@]|t?-dev$|(?<=\d)t$/g, "");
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
// src/checks/tools/declared-tools.ts
const FLOATING = /^(?:lts(?:\/(?:\*|-\d))?|latest|stable|current|node|system|(?:beta|nightly)(?:-[\d-]+)?)$/i;
async function readDeclaredTools(files) {
	const lists = await Promise.all(Object.entries(PIN_READERS).map(([path, read]) => read(files, path).then((pins) => pins.map(requirementOf), (error) => [{
		kind: "tool",
		subject: path,
		range: "",
		...findingOf(error)
	}])));
	const none = skipped("no file declares a tool version");
	const declared = lists.flat();
	return declared.length > 0 ? declared : [{
		kind: "tool",
		subject: "auto",
		range: "",
		...none
	}];
}
function constraintFrom({ tool, text, form }) {
	if (form === "unenforced") return void 0;
	if (form === "choices") return pinned(commandName(tool), text.split(" "));
	if (form === "minimum") return minimum(text);
	if (form === "npm") return ifRange(() => readConstraint(text, "npm"));
	const set = form === "poetry" ? readPoetryRange(text) : readSpecifier(text);
	return set && constraintOf(text, set, /\d[-_.]?[a-w]/i.test(text));
}
function requirementOf(pin) {
	const { tool, text, place, form } = pin;
	const common = {
		kind: "tool",
		subject: commandName(tool),
		range: text,
		place
	};
	const where = describePlace(place);
	if (!isKnownTool(tool)) return {
		...common,
		...skipped(`${where} names ${quote(tool)}, which is not a known tool`)
	};
	const constraint = constraintFrom(pin);
	if (constraint) return {
		tool: common.subject,
		constraint,
		commands: commandsFor(tool),
		place
	};
	const problem = `${where} ${tool} ${quote(text)}`;
	if (form === "minimum" || form === "pep440") return {
		...common,
		...failed(`${problem} is not a version range. Mend the file.`)
	};
	if (form === "unenforced") return {
		...common,
		...skipped(`${problem} is optional, or one of several tools`)
	};
	if (FLOATING.test(text) || form === "npm" && /^[a-z -]+$/i.test(text)) return {
		...common,
		...skipped(`${problem} names no version`)
	};
	return {
		...common,
		...skipped(`${problem} is not understood, so it is not checked. Give "${common.subject} RANGE" in tools`),
		needsWarning: true
	};
}
function pinned(tool, choices) {
	const ranges = choices.map((choice) => rangeOfPin(tool, choice)).filter(isPresent);
	if (ranges.length === 0 || choices.some((choice) => FLOATING.test(choice))) return void 0;
	const constraint = ifRange(() => readToolRange(tool, ranges.join(" || ")));
	return constraint && {
		...constraint,
		text: choices.join(" or ")
	};
}
function minimum(text) {
	const version = readPythonVersion(text);
	return version ? {
		...readConstraint(`>=${version}`),
		text: `>=${text}`
	} : void 0;
}
// src/checks/tools/read-version.ts
const MAX_LINES = 200;
const MAX_LINE_LENGTH$2 = 500;
const NOISE = [
	/^\W*(?:\w+\W+){0,2}?(?:warn(?:ing)?|notice|error|hint|note|info|debug)\b|warning[:\]]|deprecat/i,
	/^picked up |download|^\s*(?:copyright|licen[cs]e)|^\s+at /i,
	/(?:new(?:er)?|latest) (?:\w+ ){0,2}(?:version|release)|(?:update|upgrade) (?:is )?available|out of date/i
];
const DISTRACTIONS = /\b[a-z][a-z+]*:\/\/\S+|(?<=^|[\s"'=(])(?:~?\/|[a-z]:\\)\S+|\b\d{1,2}\.\d{1,2}\.(?:19|20)\d\d\b|\d\d:\d\d:\d\d[.\d]*/gi;
const STAGE = /^[-.~]?(alpha|beta|rc|nightly|dev|preview|pre|canary|ea|snapshot|a(?=\d)|b(?=\d))(?![a-z])[-.]?(\d{0,15})(?![\da-z])/i;
const STAGE_NAMES = {
	a: "alpha",
	b: "beta"
};
function readToolVersion(tool, stdout, stderr) {
	const name = baseName(tool);
	const printed = [stdout, stderr].flatMap((output) => linesOf(output, name));
	const isNoise = ({ whole }) => NOISE.some((pattern) => pattern.test(whole));
	const lines = printed.filter((line) => !isNoise(line));
	const stem = stemOf(name).replaceAll(/\W/g, "\\$&");
	const nameThenVersion = String.raw`${stem}\d?[\s:,/_"'-]*(?:(?:version|ver|release)\b[\s:="'.]*)?v?(?=\d+\.\d)`;
	const oneNumber = String.raw`(?:^\s*|\bversion\b[\s:="']*|^\s*(?:${stem}|\w*jdk)\s+)v?(?=\d+(?:["'\s+]|-[a-z]|$))`;
	const after = (lead) => (line) => readAfter(line.bare, new RegExp(lead, "i"));
	const signs = [
		[lines, after(String.raw`(?<![\w-])${nameThenVersion}`)],
		[lines, after(String.raw`^\s*v?(?=\d+\.\d\S*\s*$)`)],
		[lines.slice(0, 1), (line) => readDotted(line.bare) ?? readAfter(line.whole, /\(v(?=\d+\.\d)/) ?? after(oneNumber)(line)],
		[lines, (line) => readDotted(line.bare) ?? after(String.raw`\bversion "(?=\d)`)(line)],
		[lines, (line) => readDotted(line.whole)],
		[lines, after(String.raw`(?:^\s*|\bversion\b[\s:=]*)v?(?=\d+\s*$)`)],
		[printed.filter(isNoise), after(`^${nameThenVersion}`)]
	];
	for (const [among, read] of signs) {
		const reading = among.map(read).find((found) => found !== void 0);
		if (reading) return reading;
	}
}
function linesOf(output, name) {
	return stripVTControlCharacters(output).replaceAll("\0", "").split(/[\r\n]+/, MAX_LINES).flatMap((line) => {
		const whole = line.slice(0, MAX_LINE_LENGTH$2).replaceAll(DISTRACTIONS, " ").replace(/\bVer \S+ Distrib\b/, "Ver").replaceAll(name, () => stemOf(name));
		return /\w/.test(whole) ? {
			whole,
			bare: whole.replaceAll(/\([^()]*\)|\[[^[\]]*\]/g, " ")
		} : [];
	});
}
function stemOf(name) {
	return name.replace(/(?<=\D)-?[\d.]+$/, "");
}
function readDotted(line) {
	const start = line.search(/(?<![\d.])\d+\.\d/);
	if (start < 0) return void 0;
	const [numbers = ""] = /^[\d.]*\d/.exec(line.slice(start)) ?? [];
	const fuller = line.toLowerCase().indexOf(`v${numbers}.`, start);
	return readAt(line.slice(fuller < 0 ? start : fuller + 1));
}
function readAfter(line, lead) {
	const match = lead.exec(line);
	return match ? readAt(line.slice(match.index + match[0].length)) : void 0;
}
function readAt(text) {
	const [numbers = "", major, minor = "0", patch = "0", update] = /^(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:_(\d+))?/.exec(text) ?? [];
	const [, stage, counter] = STAGE.exec(text.slice(numbers.length)) ?? [];
	const version = tryVersion(`${major}.${minor}.${patch}${stage ? `-${STAGE_NAMES[stage] ?? stage}${counter ? `.${counter}` : ""}` : ""}`, "loose");
	return version ? {
		version,
		update: update ? Number(update) : void 0
	} : void 0;
}
// ../../main/node_modules/@actions/io/lib/io-util.js
var __awaiter$3 = (0, function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
});
const { chmod, copyFile, lstat, mkdir, open: open$1, readdir, rename, rm, rmdir, stat, symlink, unlink } = fs.promises;
const IS_WINDOWS$1 = process.platform === "win32";
fs.constants.O_RDONLY;
function exists(fsPath) {
	return __awaiter$3(this, void 0, void 0, function* () {
		try {
			yield stat(fsPath);
		} catch (err) {
			if (err.code === "ENOENT") return false;
			throw err;
		}
		return true;
	});
}
function isRooted(p) {
	p = normalizeSeparators(p);
	if (!p) throw new Error("isRooted() parameter \"p\" cannot be empty");
	if (IS_WINDOWS$1) return p.startsWith("\\") || /^[A-Z]:/i.test(p);
	return p.startsWith("/");
}
function tryGetExecutablePath(filePath, extensions) {
	return __awaiter$3(this, void 0, void 0, function* () {
		let stats = void 0;
		try {
			stats = yield stat(filePath);
		} catch (err) {
			if (err.code !== "ENOENT") console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
		}
		if (stats && stats.isFile()) {
			if (IS_WINDOWS$1) {
				const upperExt = path.extname(filePath).toUpperCase();
				if (extensions.some((validExt) => validExt.toUpperCase() === upperExt)) return filePath;
			} else if (isUnixExecutable(stats)) return filePath;
		}
		const originalFilePath = filePath;
		for (const extension of extensions) {
			filePath = originalFilePath + extension;
			stats = void 0;
			try {
				stats = yield stat(filePath);
			} catch (err) {
				if (err.code !== "ENOENT") console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
			}
			if (stats && stats.isFile()) {
				if (IS_WINDOWS$1) {
					try {
						const directory = path.dirname(filePath);
						const upperName = path.basename(filePath).toUpperCase();
						for (const actualName of yield readdir(directory)) if (upperName === actualName.toUpperCase()) {
							filePath = path.join(directory, actualName);
							break;
						}
					} catch (err) {
						console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
					}
					return filePath;
				} else if (isUnixExecutable(stats)) return filePath;
			}
		}
		return "";
	});
}
function normalizeSeparators(p) {
	p = p || "";
	if (IS_WINDOWS$1) {
		p = p.replace(/\//g, "\\");
		return p.replace(/\\\\+/g, "\\");
	}
	return p.replace(/\/\/+/g, "/");
}
function isUnixExecutable(stats) {
	return (stats.mode & 1) > 0 || (stats.mode & 8) > 0 && process.getgid !== void 0 && stats.gid === process.getgid() || (stats.mode & 64) > 0 && process.getuid !== void 0 && stats.uid === process.getuid();
}
// ../../main/node_modules/@actions/io/lib/io.js
var __awaiter$2 = (0, function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
});
function which(tool, check) {
	return __awaiter$2(this, void 0, void 0, function* () {
		if (!tool) throw new Error("parameter 'tool' is required");
		if (check) {
			const result = yield which(tool, false);
			if (!result) {
				if (IS_WINDOWS$1) throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
				else throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
			}
			return result;
		}
		const matches = yield findInPath(tool);
		if (matches && matches.length > 0) return matches[0];
		return "";
	});
}
function findInPath(tool) {
	return __awaiter$2(this, void 0, void 0, function* () {
		if (!tool) throw new Error("parameter 'tool' is required");
		const extensions = [];
		if (IS_WINDOWS$1 && process.env["PATHEXT"]) {
			for (const extension of process.env["PATHEXT"].split(path.delimiter)) if (extension) extensions.push(extension);
		}
		if (isRooted(tool)) {
			const filePath = yield tryGetExecutablePath(tool, extensions);
			if (filePath) return [filePath];
			return [];
		}
		if (tool.includes(path.sep)) return [];
		const directories = [];
		if (process.env.PATH) {
			for (const p of process.env.PATH.split(path.delimiter)) if (p) directories.push(p);
		}
		const matches = [];
		for (const directory of directories) {
			const filePath = yield tryGetExecutablePath(path.join(directory, tool), extensions);
			if (filePath) matches.push(filePath);
		}
		return matches;
	});
}
// ../../main/node_modules/@actions/exec/lib/toolrunner.js
var __awaiter$1 = (0, function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
});
const IS_WINDOWS = process.platform === "win32";
var ToolRunner = class extends events.EventEmitter {
	constructor(toolPath, args, options) {
		super();
		if (!toolPath) throw new Error("Parameter 'toolPath' cannot be null or empty.");
		this.toolPath = toolPath;
		this.args = args || [];
		this.options = options || {};
	}
	_debug(message) {
		if (this.options.listeners && this.options.listeners.debug) this.options.listeners.debug(message);
	}
	_getCommandString(options, noPrefix) {
		const toolPath = this._getSpawnFileName();
		const args = this._getSpawnArgs(options);
		let cmd = noPrefix ? "" : "[command]";
		if (IS_WINDOWS) {
			if (this._isCmdFile()) {
				cmd += toolPath;
				for (const a of args) cmd += ` ${a}`;
			} else if (options.windowsVerbatimArguments) {
				cmd += `"${toolPath}"`;
				for (const a of args) cmd += ` ${a}`;
			} else {
				cmd += this._windowsQuoteCmdArg(toolPath);
				for (const a of args) cmd += ` ${this._windowsQuoteCmdArg(a)}`;
			}
		} else {
			cmd += toolPath;
			for (const a of args) cmd += ` ${a}`;
		}
		return cmd;
	}
	_processLineBuffer(data, strBuffer, onLine) {
		try {
			let s = strBuffer + data.toString();
			let n = s.indexOf(os.EOL);
			while (n > -1) {
				onLine(s.substring(0, n));
				s = s.substring(n + os.EOL.length);
				n = s.indexOf(os.EOL);
			}
			return s;
		} catch (err) {
			this._debug(`error processing line. Failed with error ${err}`);
			return "";
		}
	}
	_getSpawnFileName() {
		if (IS_WINDOWS) {
			if (this._isCmdFile()) return process.env["COMSPEC"] || "cmd.exe";
		}
		return this.toolPath;
	}
	_getSpawnArgs(options) {
		if (IS_WINDOWS) {
			if (this._isCmdFile()) {
				let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
				for (const a of this.args) {
					argline += " ";
					argline += options.windowsVerbatimArguments ? a : this._windowsQuoteCmdArg(a);
				}
				argline += "\"";
				return [argline];
			}
		}
		return this.args;
	}
	_endsWith(str, end) {
		return str.endsWith(end);
	}
	_isCmdFile() {
		const upperToolPath = this.toolPath.toUpperCase();
		return this._endsWith(upperToolPath, ".CMD") || this._endsWith(upperToolPath, ".BAT");
	}
	_windowsQuoteCmdArg(arg) {
		if (!this._isCmdFile()) return this._uvQuoteCmdArg(arg);
		if (!arg) return "\"\"";
		const cmdSpecialChars = [
			" ",
			"	",
			"&",
			"(",
			")",
			"[",
			"]",
			"{",
			"}",
			"^",
			"=",
			";",
			"!",
			"'",
			"+",
			",",
			"`",
			"~",
			"|",
			"<",
			">",
			"\""
		];
		let needsQuotes = false;
		for (const char of arg) if (cmdSpecialChars.some((x) => x === char)) {
			needsQuotes = true;
			break;
		}
		if (!needsQuotes) return arg;
		let reverse = "\"";
		let quoteHit = true;
		for (let i = arg.length; i > 0; i--) {
			reverse += arg[i - 1];
			if (quoteHit && arg[i - 1] === "\\") reverse += "\\";
			else if (arg[i - 1] === "\"") {
				quoteHit = true;
				reverse += "\"";
			} else quoteHit = false;
		}
		reverse += "\"";
		return reverse.split("").reverse().join("");
	}
	_uvQuoteCmdArg(arg) {
		if (!arg) return "\"\"";
		if (!arg.includes(" ") && !arg.includes("	") && !arg.includes("\"")) return arg;
		if (!arg.includes("\"") && !arg.includes("\\")) return `"${arg}"`;
		let reverse = "\"";
		let quoteHit = true;
		for (let i = arg.length; i > 0; i--) {
			reverse += arg[i - 1];
			if (quoteHit && arg[i - 1] === "\\") reverse += "\\";
			else if (arg[i - 1] === "\"") {
				quoteHit = true;
				reverse += "\\";
			} else quoteHit = false;
		}
		reverse += "\"";
		return reverse.split("").reverse().join("");
	}
	_cloneExecOptions(options) {
		options = options || {};
		const result = {
			cwd: options.cwd || process.cwd(),
			env: options.env || process.env,
			silent: options.silent || false,
			windowsVerbatimArguments: options.windowsVerbatimArguments || false,
			failOnStdErr: options.failOnStdErr || false,
			ignoreReturnCode: options.ignoreReturnCode || false,
			delay: options.delay || 1e4
		};
		result.outStream = options.outStream || process.stdout;
		result.errStream = options.errStream || process.stderr;
		return result;
	}
	_getSpawnOptions(options, toolPath) {
		options = options || {};
		const result = {};
		result.cwd = options.cwd;
		result.env = options.env;
		result["windowsVerbatimArguments"] = options.windowsVerbatimArguments || this._isCmdFile();
		if (options.windowsVerbatimArguments) result.argv0 = `"${toolPath}"`;
		return result;
	}
	exec() {
		return __awaiter$1(this, void 0, void 0, function* () {
			if (!isRooted(this.toolPath) && (this.toolPath.includes("/") || IS_WINDOWS && this.toolPath.includes("\\"))) this.toolPath = path.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
			this.toolPath = yield which(this.toolPath, true);
			return new Promise((resolve, reject) => __awaiter$1(this, void 0, void 0, function* () {
				this._debug(`exec tool: ${this.toolPath}`);
				this._debug("arguments:");
				for (const arg of this.args) this._debug(`   ${arg}`);
				const optionsNonNull = this._cloneExecOptions(this.options);
				if (!optionsNonNull.silent && optionsNonNull.outStream) optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + os.EOL);
				const state = new ExecState(optionsNonNull, this.toolPath);
				state.on("debug", (message) => {
					this._debug(message);
				});
				if (this.options.cwd && !(yield exists(this.options.cwd))) return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
				const fileName = this._getSpawnFileName();
				const cp = child.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
				let stdbuffer = "";
				if (cp.stdout) cp.stdout.on("data", (data) => {
					if (this.options.listeners && this.options.listeners.stdout) this.options.listeners.stdout(data);
					if (!optionsNonNull.silent && optionsNonNull.outStream) optionsNonNull.outStream.write(data);
					stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
						if (this.options.listeners && this.options.listeners.stdline) this.options.listeners.stdline(line);
					});
				});
				let errbuffer = "";
				if (cp.stderr) cp.stderr.on("data", (data) => {
					state.processStderr = true;
					if (this.options.listeners && this.options.listeners.stderr) this.options.listeners.stderr(data);
					if (!optionsNonNull.silent && optionsNonNull.errStream && optionsNonNull.outStream) (optionsNonNull.failOnStdErr ? optionsNonNull.errStream : optionsNonNull.outStream).write(data);
					errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
						if (this.options.listeners && this.options.listeners.errline) this.options.listeners.errline(line);
					});
				});
				cp.on("error", (err) => {
					state.processError = err.message;
					state.processExited = true;
					state.processClosed = true;
					state.CheckComplete();
				});
				cp.on("exit", (code) => {
					state.processExitCode = code;
					state.processExited = true;
					this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
					state.CheckComplete();
				});
				cp.on("close", (code) => {
					state.processExitCode = code;
					state.processExited = true;
					state.processClosed = true;
					this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
					state.CheckComplete();
				});
				state.on("done", (error, exitCode) => {
					if (stdbuffer.length > 0) this.emit("stdline", stdbuffer);
					if (errbuffer.length > 0) this.emit("errline", errbuffer);
					cp.removeAllListeners();
					if (error) reject(error);
					else resolve(exitCode);
				});
				if (this.options.input) {
					if (!cp.stdin) throw new Error("child process missing stdin");
					cp.stdin.end(this.options.input);
				}
			}));
		});
	}
};
function argStringToArray(argString) {
	const args = [];
	let inQuotes = false;
	let escaped = false;
	let arg = "";
	function append(c) {
		if (escaped && c !== "\"") arg += "\\";
		arg += c;
		escaped = false;
	}
	for (let i = 0; i < argString.length; i++) {
		const c = argString.charAt(i);
		if (c === "\"") {
			if (!escaped) inQuotes = !inQuotes;
			else append(c);
			continue;
		}
		if (c === "\\" && escaped) {
			append(c);
			continue;
		}
		if (c === "\\" && inQuotes) {
			escaped = true;
			continue;
		}
		if (c === " " && !inQuotes) {
			if (arg.length > 0) {
				args.push(arg);
				arg = "";
			}
			continue;
		}
		append(c);
	}
	if (arg.length > 0) args.push(arg.trim());
	return args;
}
var ExecState = class ExecState extends events.EventEmitter {
	constructor(options, toolPath) {
		super();
		this.processClosed = false;
		this.processError = "";
		this.processExitCode = 0;
		this.processExited = false;
		this.processStderr = false;
		this.delay = 1e4;
		this.done = false;
		this.timeout = null;
		if (!toolPath) throw new Error("toolPath must not be empty");
		this.options = options;
		this.toolPath = toolPath;
		if (options.delay) this.delay = options.delay;
	}
	CheckComplete() {
		if (this.done) return;
		if (this.processClosed) this._setResult();
		else if (this.processExited) this.timeout = setTimeout$1(ExecState.HandleTimeout, this.delay, this);
	}
	_debug(message) {
		this.emit("debug", message);
	}
	_setResult() {
		let error;
		if (this.processExited) {
			if (this.processError) error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
			else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
			else if (this.processStderr && this.options.failOnStdErr) error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
		}
		if (this.timeout) {
			clearTimeout(this.timeout);
			this.timeout = null;
		}
		this.done = true;
		this.emit("done", error, this.processExitCode);
	}
	static HandleTimeout(state) {
		if (state.done) return;
		if (!state.processClosed && state.processExited) {
			const message = `The STDIO streams did not close within ${state.delay / 1e3} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
			state._debug(message);
		}
		state._setResult();
	}
};
// ../../main/node_modules/@actions/exec/lib/exec.js
var __awaiter = (0, function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
});
function exec(commandLine, args, options) {
	return __awaiter(this, void 0, void 0, function* () {
		const commandArgs = argStringToArray(commandLine);
		if (commandArgs.length === 0) throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
		const toolPath = commandArgs[0];
		args = commandArgs.slice(1).concat(args || []);
		return new ToolRunner(toolPath, args, options).exec();
	});
}
const MAX_OUTPUT_BYTES = 1048576;
const onSpawn = new AsyncLocalStorage();
subscribe("child_process", (message) => onSpawn.getStore()?.(message.process));
function withoutSecrets(variables, token) {
	const isPrivate = /^(?:INPUT_|ACTIONS_.*TOKEN|(?:GITHUB|GH)_(?:ENTERPRISE_)?TOKEN$|GITHUB_(?:OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/i;
	const holdsToken = (value) => token !== "" && (token.length < 8 ? value === token : value.includes(token));
	const kept = Object.entries(variables).flatMap(([name, value = ""]) => isPrivate.test(name) || holdsToken(value) ? [] : [[name, value]]);
	return Object.fromEntries(kept);
}
function toolVariables(variables, token) {
	return {
		RUSTUP_AUTO_INSTALL: "0",
		GOTOOLCHAIN: "local",
		...withoutSecrets(variables, token)
	};
}
async function runTool([program, ...args], { folder, variables }, streaming) {
	const output = {
		stdout: [],
		stderr: []
	};
	let bytes = 0;
	let lastOutputAt = 0;
	let child;
	let timer;
	const run = await new Promise((end) => {
		const collect = (chunks) => (chunk) => {
			lastOutputAt = Date.now();
			bytes += chunk.length;
			if (bytes > MAX_OUTPUT_BYTES) end({ ending: "endless" });
			else chunks.push(chunk);
		};
		timer = setTimeout(() => end({ ending: Date.now() - lastOutputAt < 2e3 ? "endless" : "hung" }), (streaming?.seconds ?? 10) * 1e3);
		const options = {
			cwd: folder,
			env: variables,
			silent: true,
			ignoreReturnCode: true,
			delay: 300,
			listeners: streaming ?? {
				stdout: collect(output.stdout),
				stderr: collect(output.stderr)
			}
		};
		const adopt = (spawned) => {
			child ??= spawned.once("spawn", () => spawned.stdin?.destroy());
		};
		onSpawn.run(adopt, () => exec(`"${program}"`, args, options)).then((code) => end({
			ending: "exited",
			code,
			stdout: Buffer.concat(output.stdout).toString(),
			stderr: Buffer.concat(output.stderr).toString()
		}), (error) => end(/unable to locate/i.test(messageOf(error)) ? { ending: "missing" } : {
			ending: "unstartable",
			cause: messageOf(error)
		}));
	});
	clearTimeout(timer);
	if (child) stop(child);
	return run;
}
function stop(child) {
	if (child.pid !== void 0 && child.exitCode === null && child.signalCode === null) killTree(child.pid);
	child.stdout?.destroy();
	child.stderr?.destroy();
	child.unref();
}
function killTree(pid) {
	if (process.platform === "win32") {
		spawnSync("taskkill", [
			"/pid",
			String(pid),
			"/t",
			"/f"
		]);
		return;
	}
	const children = spawnSync("pgrep", ["-P", String(pid)], { encoding: "utf8" }).stdout?.match(/\d+/g) ?? [];
	try {
		process.kill(pid, "SIGKILL");
	} catch {}
	for (const childPid of children) killTree(Number(childPid));
}
// src/checks/tools/check-tools.ts
async function checkTools(lines, files, environment) {
	const runs = new Map();
	const runFirstPresent = async ([command, ...others]) => {
		const key = JSON.stringify(command);
		const run = await remembered(runs, key, () => runTool(command, environment));
		return run.ending === "missing" && others.length > 0 ? runFirstPresent(others) : [command, run];
	};
	const check = async (item) => {
		if ("verdict" in item) return item;
		const { tool, constraint, commands, place } = item;
		return {
			kind: "tool",
			subject: tool,
			range: constraint.text,
			place,
			...judgeRun(item, ...await runFirstPresent(commands))
		};
	};
	const results = lines.map(async (line) => Promise.all((line === "auto" ? await readDeclaredTools(files) : [line]).map(check)));
	return (await Promise.all(results)).flat();
}
function judgeRun(requirement, command, run) {
	const { tool, constraint, place } = requirement;
	const want = place ? `${constraint.text} (${describePlace(place)})` : constraint.text;
	const asked = quote(command.join(" "));
	const useVia = `Name a command that prints the version: "${tool} ${constraint.text} via COMMAND"`;
	const fail = (problem, remedy) => failed(`${tool} ${want} is wanted, but ${problem}. ${remedy}.`);
	switch (run.ending) {
		case "missing": return fail(`${quote(command[0])} was not found on PATH`, "Install it in an earlier step");
		case "unstartable": return fail(`${asked} could not be started: ${run.cause}`, "Check how it is installed");
		case "hung": return fail(`${asked} timed out after 10 seconds`, useVia);
		case "endless": return fail(`${asked} kept printing output and was stopped`, useVia);
	}
	const firstLine = stripVTControlCharacters(`${run.stderr}\n${run.stdout}`).trim().split(/[\r\n]/, 1)[0] ?? "";
	if (run.code !== 0) return fail(`${asked} ${run.code === null ? "was ended by a signal" : `failed with exit code ${run.code}`}${firstLine && `: ${quote(firstLine)}`}`, useVia);
	const reading = readToolVersion(tool, run.stdout, run.stderr);
	if (!reading) return fail(firstLine ? `${asked} printed no version: ${quote(firstLine)}` : `${asked} printed nothing`, useVia);
	const found = String(constraint.namesPrerelease ? reading.version : reading.version.release);
	const modern = isJava(tool) ? modernJava(reading) : void 0;
	const label = `${tool} ${reading.version}${modern ? ` (Java ${modern})` : ""}`;
	if (constraint.set.has(modern ?? reading.version)) return passed(`${label} is within ${want}`, found);
	return failed(`${label} is outside ${want}. Install a version that fits in an earlier step.`, found);
}
function modernJava({ version, update = 0 }) {
	return version.major === 1 ? new Version(version.minor, 0, update) : void 0;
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
function versionTagsOf(names, schemes, unread) {
	const lists = new Map(schemes.map((scheme) => [scheme, []]));
	const byPrefix = groupBy(schemes.flatMap((scheme) => distinct(scheme.prefixes).map((prefix) => ({
		prefix,
		scheme,
		list: lists.get(scheme)
	}))), ({ prefix }) => prefix);
	const lengths = distinct([...byPrefix.keys()].map((prefix) => prefix.length));
	const readAt = (name, length) => {
		const readers = isDigit$3(name.charCodeAt(length)) ? byPrefix.get(name.slice(0, length)) : void 0;
		if (!readers) return false;
		const version = tryVersion(name.slice(length), "strict");
		return readers.reduce((isRead, { prefix, scheme, list }) => {
			const tag = version ? {
				name,
				prefix,
				version
			} : scheme.isAuto && readOtherSpelling(name, prefix);
			return tag && (scheme.admits?.(tag.version) ?? true) && list.push(tag) > 0 || isRead;
		}, false);
	};
	for (const name of names.toSorted()) if (!lengths.reduce((isRead, length) => readAt(name, length) || isRead, false)) unread?.push(name);
	return new Map([...lists].map(([scheme, tags]) => [scheme, sortBy(withoutFloating(tags), rankOf).reverse()]));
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
	const minorOf = ({ version }) => `${version.major}.${version.minor}`;
	const majors = new Set(tags.filter(isTwoPart).map(({ version }) => version.major));
	const minors = new Set(tags.filter((tag) => majors.has(tag.version.major) && isStable(tag) && !isTwoPart(tag)).map(minorOf));
	return tags.filter((tag) => !isTwoPart(tag) || !minors.has(minorOf(tag)));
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
function versionTags(names, scheme) {
	return versionTagsOf(names, [scheme]).get(scheme) ?? [];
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
// src/project/auto.ts
function surveyEcosystems(files) {
	const survey = async (ecosystem) => {
		const isManifest = (path) => isManifestOf(ecosystem, path) && !/(?:^|\/)node_modules\//.test(path);
		const reading = files.list().then((paths) => new Set(paths.filter(isManifest).map(parentOf)));
		const [members, folders] = await Promise.all([ecosystem.findMembers?.(files, reading), reading]);
		return {
			ecosystem,
			folders,
			members
		};
	};
	return Promise.all(ECOSYSTEMS.filter(({ discovery }) => discovery !== "never").map(survey));
}
async function findPackages(files, selection) {
	const surveys = await surveyEcosystems(files);
	const isExclusive = ({ ecosystem, members }) => ecosystem.discovery === "exclusive" && Boolean(members?.folders.length);
	const othersNeedTags = surveys.some(isExclusive);
	const find = async (survey) => {
		const { ecosystem, members } = survey;
		const needsTags = othersNeedTags && !isExclusive(survey);
		const [declared, others] = await Promise.all([members && !needsTags ? readMembers(files, ecosystem, members, selection) : [], isExclusive(survey) ? [] : readOthers(files, survey, needsTags, selection)]);
		return {
			declared,
			others
		};
	};
	const found = await Promise.all(surveys.map(find));
	const packages = found.flatMap(({ declared }) => declared);
	const paths = new Set(packages.map(({ path }) => path));
	const names = new Set(packages.map(({ shortName }) => shortName));
	const outsiders = found.flatMap(({ others }) => others);
	for (const [path, parts] of groupBy(outsiders, ({ path }) => path)) {
		const joined = packageOf(path, parts.flatMap((part) => part.manifests));
		if (!paths.has(path) && !(othersNeedTags && names.has(joined.shortName))) packages.push(joined);
	}
	return {
		packages,
		idleGlobs: surveys.filter((survey) => !othersNeedTags || isExclusive(survey)).flatMap(({ members }) => members?.idle ?? [])
	};
}
async function readMembers(files, ecosystem, members, { isExcluded, needsNames = true }) {
	const read = async (folder) => {
		if (isExcluded(folder)) {
			const manifest = await manifestIn(files, ecosystem, folder).catch(unlessFileFault);
			return {
				...packageOf(folder, manifest ? [manifest] : []),
				isPrivate: true
			};
		}
		const manifest = await manifestIn(files, ecosystem, folder);
		if (manifest && (manifest.name !== "" || manifest.isPrivate)) return packageOf(folder, [manifest]);
		if (!needsNames) return packageOf(folder, manifest ? [manifest] : []);
		throw new FileFault({
			file: manifest?.path ?? folder,
			line: void 0
		}, "gives its package no name. Add one, or mark the package private.");
	};
	const packages = new Map();
	for (let unread = members.folders; unread.length > 0;) {
		const found = await Promise.all(unread.map(read));
		for (const member of found) packages.set(member.path, member);
		const reached = found.flatMap(({ manifests }) => manifests[0]?.dependencies.flatMap(({ folder }) => folder ?? []) ?? []);
		unread = distinct(reached).filter((folder) => !packages.has(folder) && members.joinsByPath?.(folder));
	}
	return [...packages.values()];
}
async function readOthers(files, { ecosystem, folders, members }, needsTags, { hasTags, isExcluded }) {
	const declared = new Set(members?.folders);
	const isNested = (folder) => ecosystem.discovery === "outermost" && lineage(folder).slice(1).some((outer) => folders.has(outer));
	const read = async (folder) => {
		const isUnlikely = isAuxiliaryFolder(folder) || isNested(folder);
		if (isUnlikely && !await hasTags(packageOf(folder, []))) return [];
		const isCertain = !needsTags && !isUnlikely && !members?.folders.length;
		const manifest = await manifestIn(files, ecosystem, folder).catch((error) => isCertain ? Promise.reject(error) : unlessFileFault(error));
		const found = manifest?.name ? packageOf(folder, [manifest]) : void 0;
		return found && (isCertain || await hasTags(found)) ? found : [];
	};
	const mayJoin = (folder) => declared.has(folder) ? needsTags : folder !== "" || ecosystem.discovery === "with-top";
	const candidates = [...folders].filter((folder) => mayJoin(folder) && !isExcluded(folder));
	return (await Promise.all(candidates.map(read))).flat();
}
// src/project/discover.ts
async function discoverProject(files, entries, hasTags) {
	const exclusions = entries.flatMap((entry) => entry.kind === "exclusion" ? readPathPattern(entry.glob) ?? [] : []);
	const isExcluded = (folder) => exclusions.some(({ base, isGlob, covers }) => base === "" && !isGlob ? folder === "" : covers(folder));
	const [found, lists] = await Promise.all([entries.some(({ kind }) => kind === "auto") ? findPackages(files, {
		hasTags,
		isExcluded
	}) : {
		packages: [],
		idleGlobs: []
	}, Promise.all(entries.map((entry) => readEntry(files, entry, {
		hasTags,
		isExcluded
	})))]);
	const named = lists.filter((_, index) => entries[index]?.kind === "named").flat();
	const without = (list, taken) => {
		const paths = new Set(taken.map(({ path }) => path));
		return list.filter(({ path }) => !paths.has(path));
	};
	const globbed = without([...new Map(lists.flat().map((listed) => [listed.path, listed])).values()], named);
	const packages = [
		...named,
		...globbed,
		...without(found.packages, [...named, ...globbed])
	];
	if (packages.some(({ isPrivate }) => !isPrivate)) return {
		...found,
		packages: dependenciesFirst(packages)
	};
	throw new Refusal("packages: found no package that is not private. \"auto\" reads the workspace that the repository declares, or else every folder below the top that has a manifest. List the packages as NAME = PATH, or leave packages out for one version.");
}
async function readEntry(files, entry, { hasTags, isExcluded }) {
	if (entry.kind === "auto" || entry.kind === "exclusion") return [];
	const folders = await files.folders();
	if (entry.kind === "named") {
		const { name, path } = entry;
		if (folders.has(path)) return [packageOf(path, await manifestsIn(files, path), name)];
		throw new Refusal(`packages: ${name} is at ${quote(path)}, but this commit has no such folder. Correct the path.`);
	}
	const matches = matchingFolders(entry.glob, folders).sort();
	if (matches.length === 0) throw new Refusal(`packages: ${quote(entry.glob)} matches no folder in this commit. Correct or remove it.`);
	const read = async (folder) => {
		const found = packageOf(folder, await manifestsIn(files, folder));
		if (found.name === "") throw new Refusal("packages: the top folder has no manifest that names it. List it as NAME = .");
		return found.isPrivate && (folder === entry.glob || await hasTags(found)) ? {
			...found,
			isPrivate: false
		} : found;
	};
	const holdsManifest = async (folder) => (await files.pathsIn(folder)).some((path) => ecosystemOf(path)) && !isAuxiliaryFolder(folder);
	return (await Promise.all(matches.map(async (folder) => isExcluded(folder) || entry.glob.includes("**") && !await holdsManifest(folder) ? [] : read(folder)))).flat();
}
// src/project/naming.ts
function isInMajorFolder({ path, manifests }) {
	return manifests.some(({ majorInName = 1 }) => majorInName > 1 && fileNameOf(path) === `v${majorInName}`);
}
function packagePrefix(template, owner) {
	const { name, shortName } = owner;
	const path = isInMajorFolder(owner) ? parentOf(owner.path) : owner.path;
	return template.replaceAll("{name}@", () => `${name.startsWith("@") ? name : shortName}@`).replaceAll("{name}", () => shortName).replaceAll(/\{path\}([-/@]?)/g, (_, separator) => path === "" ? "" : path + separator);
}
const DEFAULT_TEMPLATE = "{name}-v";
const TEMPLATES = [
	DEFAULT_TEMPLATE,
	"{name}@",
	"{name}/v",
	"{name}-",
	"{path}/v",
	"{name}@v",
	"{name}/"
];
function prefixCandidates(owner) {
	const named = (name, shortName = unscoped(name)) => ({
		...owner,
		name,
		shortName
	});
	const candidates = [owner, ...[
		named(owner.shortName),
		...owner.manifests.map(({ name, shortName }) => named(name, shortName)),
		named(fileNameOf(owner.path)),
		named(owner.path)
	].filter(({ name }) => name !== "")].flatMap((alias) => TEMPLATES.map((template) => ({
		prefix: packagePrefix(template, alias),
		template,
		isSecondary: alias !== owner
	})));
	const bare = owner.path === "" ? [{
		prefix: "",
		template: "{path}/v",
		isSecondary: true
	}] : [];
	return [...groupBy([...candidates, ...bare], ({ prefix }) => prefix).values()].flatMap(([first]) => first ?? []);
}
function aliasesOf({ name, shortName, path, manifests }) {
	const manifestNames = manifests.map((manifest) => manifest.name);
	return distinct([
		name,
		shortName,
		path,
		...manifestNames,
		fileNameOf(path)
	]).filter(Boolean);
}
function packageFinder(packages) {
	const byAlias = groupBy(packages.flatMap((owner) => aliasesOf(owner).map((alias) => ({
		alias,
		owner,
		rank: [
			owner.name,
			owner.shortName,
			alias
		].indexOf(alias) + (owner.isPrivate ? 3 : 0)
	}))).toSorted((a, b) => a.rank - b.rank), ({ alias }) => alias);
	return (name) => {
		const [first, second] = byAlias.get(name) ?? [];
		return first?.rank === second?.rank ? void 0 : first?.owner;
	};
}
// src/project/project-files.ts
var ProjectFiles = class {
	#files;
	#sources = new Map();
	#documents = new Map();
	list;
	#byFolder = once(async () => groupBy(await this.list(), parentOf));
	constructor(files) {
		this.list = once(async () => await files.list?.() ?? []);
		this.#files = files;
	}
	source(path, limit) {
		return remembered(this.#sources, path, () => this.#read(path, limit));
	}
	parsed(path) {
		return remembered(this.#documents, path, () => this.source(path).then((source) => source && parseDocument(source)));
	}
	async pathsIn(folder) {
		return (await this.#byFolder()).get(folder) ?? [];
	}
	folders = once(async () => new Set([...(await this.#byFolder()).keys()].flatMap(lineage)));
	async #read(path, limit) {
		const [content] = await this.#files.read([path], limit);
		if (content instanceof Error) throw content;
		return content && decodeFile(path, content);
	}
};
const shared = new WeakMap();
const projectFilesOf = (files) => remembered(shared, files, () => new ProjectFiles(files));
// src/plan/facts/foreign-tags.ts
const SEPARATOR = /(?:^|[-_/@])v?$/i;
const ownerOf = (prefix) => prefix.replace(SEPARATOR, "");
function groupByPrefix(names) {
	return [...groupBy(names.toSorted().map(splitTag).filter(isPresent), ({ prefix }) => prefix).values()].map((tags) => sortBy(tags, rankOf).reverse());
}
function groupsLike({ name, path, prefixes }, unread, isFirst) {
	const owners = name === "" ? prefixes.map(ownerOf) : [
		name,
		unscoped(name),
		path || name
	];
	const takesAny = name === "" && (isFirst || owners.includes(""));
	return unread.filter(([tag]) => takesAny || owners.includes(ownerOf(tag?.prefix ?? "")));
}
function successorsOf(groups, base) {
	const continuing = groups.filter((tags) => ownerOf(tags[0]?.prefix ?? "") === ownerOf(base.prefix) || tags.at(-1)?.version.compare(base.version) !== -1);
	return highestFirst(continuing.flatMap((tags) => tagsAbove(tags, base).filter(isStable)));
}
const highestFirst = (tags) => sortBy(tags, rankOf).reverse();
// src/plan/repository-layout.ts
function forAll(lines) {
	return lines.filter((line) => line.package === void 0).map(({ value }) => value);
}
function repositoryScheme({ tagPrefix }) {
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
			...repositoryScheme(policy),
			initialVersion,
			minBump: highestLevel(forAll(minBump))
		}],
		packages: [],
		paths: forAll(paths),
		groups: []
	};
}
// ../../main/node_modules/fastest-levenshtein/esm/mod.js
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
// src/support/ref-names.ts
function isRefName(name) {
	return name !== "" && name !== "@" && !/^[-/]|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(?:^|\/)\.|\.lock(?:\/|$)|[./]$/u.test(name);
}
// src/plan/packages/tag-schemes.ts
const prefixesInUse = (names) => new Set(names.map(prefixOf).filter(isPresent));
function prefixesToTry(owner, templates) {
	return templates.length > 0 ? templates.map((template) => packagePrefix(template, owner)) : prefixCandidates(owner).map(({ prefix }) => prefix);
}
function assignTagSchemes(packages, templatesOf, inUse) {
	const claims = packages.flatMap((owner) => {
		const configured = templatesOf(owner).map((template) => ({
			prefix: packagePrefix(template, owner),
			template,
			isSecondary: false
		}));
		return (configured.length > 0 ? configured : prefixCandidates(owner)).map((claim) => ({
			...claim,
			owner,
			isConfigured: configured.length > 0
		}));
	});
	const byPrefix = groupBy(claims, ({ prefix }) => prefix);
	const isGranted = ({ prefix, owner, isSecondary, isConfigured }) => {
		const rivals = (byPrefix.get(prefix) ?? []).filter((rival) => rival.owner !== owner);
		if (isConfigured || rivals.length === 0) return true;
		return inUse.has(prefix) && !isSecondary && !rivals.some((rival) => rival.isConfigured);
	};
	const granted = groupBy(claims.filter(isGranted), ({ owner }) => owner);
	const continued = [...granted.values()].flatMap((ownClaims) => ownClaims.find(({ prefix, owner, isConfigured }) => !isConfigured && owner.path !== "" && inUse.has(prefix)) ?? []);
	const schemeOf = (owner) => {
		const ownClaims = granted.get(owner) ?? [];
		const prefixes = ownClaims.map(({ prefix }) => prefix);
		if (ownClaims[0]?.isConfigured) return { prefixes };
		const first = prefixes.find((prefix) => inUse.has(prefix)) ?? packagePrefix(templateForNew(owner, continued), owner);
		return {
			prefixes: distinct([first, ...prefixes]),
			isAuto: true
		};
	};
	return splitByMajor(new Map(packages.map((owner) => [owner, schemeOf(owner)])), templatesOf, inUse);
}
function templateForNew(owner, siblings) {
	const ecosystemOf = ({ manifests }) => manifests[0]?.ecosystem;
	const strict = owner.manifests.find(({ ecosystem }) => ecosystem.needsTagPrefix)?.ecosystem;
	const free = siblings.filter((sibling) => !ecosystemOf(sibling.owner)?.needsTagPrefix || !ecosystemOf(owner));
	const alike = free.filter((sibling) => ecosystemOf(sibling.owner) === ecosystemOf(owner));
	const [commonest] = [...groupBy(alike.length > 0 ? alike : free, ({ template }) => template)].sort(([, a], [, b]) => b.length - a.length);
	return strict?.tagPrefix ?? commonest?.[0] ?? ecosystemOf(owner)?.tagPrefix ?? "{name}-v";
}
function splitByMajor(schemes, templatesOf, inUse) {
	const active = [...schemes].flatMap(([owner, { prefixes, isAuto }]) => distinct(prefixes).filter((prefix, index) => index === 0 || !isAuto || inUse.has(prefix)).map((prefix) => ({
		prefix,
		owner
	})));
	const majorOf = ({ manifests }) => manifests.find(({ majorInName }) => majorInName)?.majorInName;
	for (const [prefix, sharing] of groupBy(active, ({ prefix }) => prefix)) {
		const owners = sharing.map(({ owner }) => owner);
		const [first, second] = owners.filter((owner) => !isInMajorFolder(owner));
		if (first && second) throw sharedPrefixRefusal(first, second, prefix, templatesOf(first));
		const split = owners.length > 1 ? owners.filter(isInMajorFolder).map(majorOf) : [];
		for (const owner of split.length > 0 ? owners : []) {
			const admits = ({ major }) => isInMajorFolder(owner) ? major === majorOf(owner) : !split.includes(major);
			schemes.set(owner, {
				...schemes.get(owner),
				admits
			});
		}
	}
	const [unusable] = [...schemes].find(([, { prefixes }]) => !isRefName(`${prefixes[0]}1.0.0`)) ?? [];
	if (!unusable) return schemes;
	throw new Refusal(`The package ${quote(unusable.name)} (${homeOf(unusable)}) gives no valid tag prefix. Give it another name in packages.`);
}
function sharedPrefixRefusal(first, second, prefix, templates) {
	const remedy = first.name === second.name ? "List them in packages as NAME = PATH, each with a name of its own." : templates.every((template) => template.includes("{")) ? "Set tag-prefix: \"{name}@\", which keeps the scope, or give one a prefix of its own as PACKAGE = PREFIX." : "Put {name} in tag-prefix, as in \"{name}-v\".";
	return new Refusal(`The packages ${first.name} (${homeOf(first)}) and ${second.name} (${homeOf(second)}) would share the tag prefix ${quote(prefix)}. ${remedy}`);
}
// src/plan/packages/layout.ts
function addressBook(packages, ignoresUnknown = false) {
	const find = packageFinder(packages);
	const refuse = (setting, name) => {
		if (ignoresUnknown) return void 0;
		const nearest = nearestOf(name, packages.map((other) => other.name));
		throw new Refusal(`${setting}: no one package is called ${quote(name)}. The nearest is ${nearest}. Correct the name, or add it to packages.`);
	};
	return {
		linesOf(setting, lines) {
			const byOwner = groupBy(lines, (line) => line.package === void 0 ? void 0 : find(line.package) ?? refuse(setting, line.package));
			return (owner) => byOwner.get(owner)?.map(({ value }) => value) ?? [];
		},
		matching(setting, glob) {
			const named = find(glob);
			const matches = scanGlob(glob).isGlob ? matcherOf(glob) : () => false;
			const found = named ? [named] : packages.filter((owner) => aliasesOf(owner).some(matches));
			return found.length > 0 ? found : refuse(setting, glob) ?? [];
		}
	};
}
function packageLayout(packages, policy, names, ignoresUnknown = false) {
	const lookup = addressBook(packages, ignoresUnknown);
	const [prefixesOf, minBumpsOf, pathsOf] = [
		lookup.linesOf("tag-prefix", policy.tagPrefix),
		lookup.linesOf("min-bump", policy.minBump),
		lookup.linesOf("paths", policy.paths)
	];
	const templatesOf = (owner) => (prefixesOf(owner).length > 0 ? prefixesOf(owner) : forAll(policy.tagPrefix)).filter(isPresent);
	const inUse = prefixesInUse(names);
	const released = packages.filter(({ isPrivate }) => !isPrivate);
	const schemes = assignTagSchemes(released, templatesOf, inUse);
	requireDistinctNames(released);
	const claimed = new Set([...schemes.values()].flatMap(({ prefixes }) => prefixes));
	const bareTags = once(() => versionTags(names, { prefixes: AUTO_PREFIXES.filter((prefix) => !claimed.has(prefix)) }));
	const releasables = [...schemes].map(([owner, scheme]) => {
		const declared = owner.version?.release.version === "0.0.0" ? void 0 : owner.version;
		const major = owner.manifests.find(({ majorInName = 1 }) => majorInName > 1)?.majorInName;
		const isNew = !scheme.prefixes.some((prefix) => inUse.has(prefix));
		return {
			...scheme,
			name: owner.name,
			path: owner.path,
			package: owner,
			declared,
			initialVersion: declared?.release ?? (major ? new Version(major, 0, 0) : policy.initialVersion),
			minBump: highestLevel([...forAll(policy.minBump), ...minBumpsOf(owner)]),
			extraPaths: pathsOf(owner),
			borrowedTag: isNew && declared ? bareTags().find((tag) => isStable(tag) && tag.version.compare(declared) === 0) : void 0
		};
	});
	const groups = groupsOf(releasables, policy.versionGroups.map((globs) => globs.flatMap((glob) => lookup.matching("version-groups", glob))));
	if (policy.releaseAs && releasables.length > (groups[0]?.length ?? 1)) throw new Refusal(`release-as: "${policy.releaseAs}" would give that version to all ${releasables.length} packages. For this run, list only one in packages, or use a Release-As footer.`);
	return {
		releasables,
		packages,
		paths: forAll(policy.paths),
		groups
	};
}
function requireDistinctNames(packages) {
	const namesakes = [...groupBy(packages, ({ name }) => name).values()].find(({ length }) => length > 1);
	if (!namesakes) return;
	throw new Refusal(`${namesakes.map(homeOf).join(" and ")} both name their package ${quote(namesakes[0]?.name ?? "")}, so a prefix such as ${quote(packagePrefix(DEFAULT_TEMPLATE, namesakes[0]))} could mean either. List one in packages as NAME = PATH, with a name of its own.`);
}
function groupsOf(releasables, listed) {
	const inheriting = groupBy(releasables.flatMap((releasable) => releasable.package ?? []), (owner) => owner.manifests[0]?.versionOwner ?? owner);
	const listsOf = groupBy([...listed, ...inheriting.values()].filter(({ length }) => length > 1).flatMap((list) => list.map((owner) => ({
		owner,
		list
	}))), ({ owner }) => owner);
	const leaders = new Map();
	for (const leader of listsOf.keys()) {
		if (leaders.has(leader)) continue;
		for (const member of reach([leader], (owner) => listsOf.get(owner)?.flatMap(({ list }) => list))) leaders.set(member, leader);
	}
	return [...groupBy(releasables, (releasable) => leaders.get(releasable.package) ?? releasable).values()].filter(({ length }) => length > 1);
}
// src/plan/policy.ts
function mapReleasables(layout, change) {
	const changed = new Map(layout.releasables.map((releasable) => [releasable, change(releasable)]));
	return {
		...layout,
		releasables: [...changed.values()],
		groups: layout.groups.map((group) => group.map((member) => changed.get(member) ?? member))
	};
}
// src/plan/packages/renames.ts
const MAX_PREFIXES = 20;
async function withRenameWarnings(history, layout, names) {
	const inUse = prefixesInUse(names);
	const untagged = layout.releasables.filter(({ prefixes, borrowedTag }) => !borrowedTag && !prefixes.some((prefix) => inUse.has(prefix)));
	if (untagged.length === 0) return layout;
	const taken = new Set([...layout.releasables.flatMap(({ prefixes }) => prefixes), ...layout.packages.flatMap((owner) => prefixesToTry(owner, []))]);
	const orphans = groupByPrefix(names).flatMap(([top]) => top && !taken.has(top.prefix) && ownerOf(top.prefix) !== "" ? top : []);
	const placed = placeTags(orphans.slice(0, MAX_PREFIXES), await history.locate(namesOf(orphans.slice(0, MAX_PREFIXES))));
	const filesAt = new Map();
	const formerTagOf = async ({ package: owner }) => {
		const [manifest] = owner?.manifests ?? [];
		if (!owner || !manifest) return void 0;
		const wasCalled = async ({ sha, prefix }) => {
			const files = remembered(filesAt, sha, () => new ProjectFiles({ read: history.filesAt(sha).read }));
			const facts = await manifest.ecosystem.readManifest(files, manifest.path).catch(unlessFileFault);
			return Boolean(facts?.name) && prefixesToTry(packageOf(owner.path, [{
				...manifest,
				...facts
			}], facts?.shortName ?? facts?.name), []).includes(prefix);
		};
		const verdicts = await Promise.all(placed.map(wasCalled));
		const isDistinctive = owner.version && owner.version.compare("1.0.0") !== 0 && owner.version.compare("0.1.0") > 0;
		return placed[verdicts.indexOf(true)] ?? orphans.find(({ version }) => isDistinctive && owner.version?.compare(version) === 0);
	};
	const former = new Map(await Promise.all(untagged.map(async (releasable) => [releasable, await formerTagOf(releasable)])));
	return mapReleasables(layout, (releasable) => {
		const tag = former.get(releasable);
		return tag ? {
			...releasable,
			formerTag: tag
		} : releasable;
	});
}
// src/plan/packages/read-packages.ts
async function readPackages(settings, history, files) {
	const listing = history.tagNames([]);
	const prefetching = listing.then((names) => history.prefetch?.(namesOf(groupByPrefix(names).flatMap((tags) => tags.find(isStable) ?? []))));
	const [{ packages, idleGlobs }, names] = await Promise.all([
		findProject(settings, projectFilesOf(files), listing),
		listing,
		prefetching
	]);
	return {
		layout: await withRenameWarnings(history, packageLayout(packages, settings, names), names),
		warnings: idleGlobs.map((glob) => ({
			kind: "idle-glob",
			...glob
		}))
	};
}
function findProject({ packages = [], tagPrefix }, files, names) {
	const inUse = once(() => names.then(prefixesInUse));
	const hasTags = async (candidate) => {
		const named = tagPrefix.filter((line) => line.package !== void 0 && aliasesOf(candidate).includes(line.package)).map(({ value }) => value);
		const prefixes = prefixesToTry(candidate, (named.length > 0 ? named : forAll(tagPrefix)).filter(isPresent));
		const used = await inUse();
		return prefixes.some((prefix) => used.has(prefix));
	};
	return discoverProject(files, packages, hasTags);
}
// src/support/limits.ts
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
function sizeRefusal(path, bytes, { megabytes, kind, remedy } = MANIFEST_LIMIT) {
	if (bytes <= megabytes * 1024 * 1024) return void 0;
	return new Refusal(`${path} has ${count(bytes, "byte")}, over the limit of ${megabytes} MB for ${kind}. ${remedy}`);
}
// src/project/disk-files.ts
function diskFiles(root) {
	const readOne = async (path, limit) => {
		try {
			const [realRoot, real] = await Promise.all([realpath(root), realpath(join(root, path))]);
			const inside = relative(realRoot, real);
			if (inside.split(sep)[0] === ".." || isAbsolute(inside)) return new Refusal(`${path} is a link that leaves the workspace. Point it at a file inside.`);
			const stats = await stat$1(real);
			return stats.isFile() ? sizeRefusal(path, stats.size, limit) ?? await readFile$1(real) : void 0;
		} catch (error) {
			const { code } = error;
			return code === "ENOENT" || code === "ENOTDIR" ? void 0 : new Refusal(`${path} cannot be read: ${messageOf(error)}`);
		}
	};
	return { read: (paths, limit) => Promise.all(paths.map((path) => readOne(path, limit))) };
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
		const index = batch.questions.push(question) - 1;
		return (await batch.answers)[index];
	};
}
function pooled(answer) {
	return batched(async (lists) => {
		const shared = await answer(distinct(lists.flat()));
		return lists.map(() => shared);
	});
}
// src/run/checking.ts
const hasChecks = ({ tools, requires, prTitle }) => tools.length > 0 || requires.length > 0 || prTitle;
function startChecks(settings, host, subject) {
	const { tools, requires, prTitle, token } = settings;
	const workspace = workspaceFiles(host, subject);
	const unedited = new ProjectFiles(workspace);
	const toolResults = checkTools(tools, unedited, {
		folder: host.workspace,
		variables: toolVariables(process.env, token)
	});
	const titleResults = prTitle ? titleChecks(subject, settings) : [];
	return async function* ({ plans, planned, edits = [] }) {
		const isEdited = edits.length > 0 && requires.length > 0;
		const files = isEdited ? new ProjectFiles(withEdits(workspace, edits)) : unedited;
		const packages = planned && isEdited && settings.packages ? await editedPackages(planned, edits, settings, host) : planned?.layout.packages ?? [];
		const results = requires.map((requirement) => checkRequirement(requirement, {
			files,
			plans,
			packages
		}));
		const checks = (await Promise.all([
			toolResults,
			...results,
			titleResults
		])).flat();
		yield { checks };
		return failedChecks({ checks }).length === 0;
	};
}
async function titleChecks(subject, { rules }) {
	try {
		const proposal = await subject.proposal();
		return proposal ? checkTitle(proposal.pullRequest, proposal.commits, rules) : [NO_PULL_REQUEST];
	} catch (error) {
		return [{
			...NO_PULL_REQUEST,
			...findingOf(error)
		}];
	}
}
async function editedPackages({ history, request }, edits, settings, host) {
	return (await findProject(settings, new ProjectFiles(withEdits(host.workingTree?.files ?? history.filesAt(request.head), edits)), history.tagNames([]))).packages;
}
function withEdits(files, edits) {
	const edited = new Map(edits.map(({ path, bytes }) => [path, bytes]));
	return {
		list: async () => files.list ? distinct([...await files.list(), ...edited.keys()]) : [],
		read: (paths, limit) => Promise.all(paths.map(async (path) => edited.get(path) ?? (await files.read([path], limit))[0]))
	};
}
function workspaceFiles(host, subject) {
	let isCheckout = host.hasCheckout;
	const readOne = batched(async (paths) => {
		if (host.workspaceHolds && !host.workspaceHolds(await subject.filesSha())) return (await subject.files()).read(paths);
		const contents = await diskFiles(host.workspace).read(paths);
		isCheckout ||= contents.some((content) => content !== void 0);
		return isCheckout ? contents : (await subject.files()).read(paths);
	});
	return { read: (paths) => Promise.all(paths.map(readOne)) };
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
// src/edits/release-commit.ts
const releaseBranchOf = (base) => `tagwright/release/${base}`;
const TRAILER = "Tagwright-Edits";
const INPUTS_TRAILER = "Tagwright-After-Edit";
const NOTES_START = "<!-- tagwright-notes:start -->";
const NOTES_END = "<!-- tagwright-notes:end -->";
const UNQUOTED_END = new RegExp(`${NOTES_END}(?<=^(?! )[^\`\\n]*)`, "m");
const digestIn = (message, trailer) => new RegExp(`^${trailer}: ([\\da-f]+)\\s*$`, "m").exec(message)?.[1];
const trailerIn = (message) => digestIn(message, TRAILER);
const inputsTrailerIn = (message) => digestIn(message, INPUTS_TRAILER);
function differingPaths(before, after) {
	const isSame = (path) => before.get(path)?.oid === after.get(path)?.oid && before.get(path)?.mode === after.get(path)?.mode;
	return distinct([...before.keys(), ...after.keys()]).filter((path) => !isSame(path)).sort();
}
function hasOurEdits({ parent, wanted, actual }, { runsCommands = false } = {}) {
	if (!runsCommands) return differingPaths(wanted, actual).length === 0;
	const changed = new Set(differingPaths(parent, actual));
	return differingPaths(parent, wanted).every((path) => changed.has(path) && actual.has(path));
}
const handNotesBlock = (notes) => `${NOTES_START}\n${notes}\n${NOTES_END}`;
const LEADS = {
	release: "Merging this releases:",
	snapshot: "Merging this moves the files on to the next snapshot. It releases nothing."
};
function handNotesIn(body) {
	const all = body.split(/\r\n?|\n/);
	const start = all.findIndex((line) => line.startsWith(NOTES_START));
	if (start < 0) return "";
	const lines = all.slice(start).join("\n").slice(30).split("\n");
	const end = lines.findIndex((line) => line.startsWith(NOTES_END));
	if (end >= 0) return lines.slice(0, end).join("\n").trim();
	const lead = lines.findIndex((line) => Object.values(LEADS).includes(line.trim()));
	const text = lines.slice(0, lead < 0 ? void 0 : lead).join("\n");
	const marker = text.search(lead < 0 ? UNQUOTED_END : NOTES_END);
	return marker < 0 && lead < 0 ? "" : text.slice(0, marker < 0 ? void 0 : marker).trim();
}
// src/edits/file-changes.ts
function changesBetween(before, after) {
	return differingPaths(before, after).map((path) => ({
		path,
		kind: after.has(path) ? before.has(path) ? "changed" : "added" : "deleted"
	}));
}
function withCommandFiles(edits, changed) {
	const byPath = new Map(changed.map((file) => [file.path, file]));
	for (const { path, before } of edits) {
		const file = byPath.get(path);
		if (file && (!file.bytes || before && Buffer.compare(file.bytes, before.encode(before.text)) === 0)) throw new Refusal(`after-edit: the commands ${file.bytes ? "undid the edit of" : "deleted"} ${path}, which the release edits. Change them, or leave the file alone with the line !${path} in version-files.`);
	}
	return [...edits.filter(({ path }) => !byPath.has(path)), ...changed];
}
const stillStale = (locks, changes = []) => locks.filter((lock) => !changes.some(({ path }) => path === lock.path));
function digestOfInputs(edited, { invocation }) {
	const files = [...edited].map(([path, { mode, oid }]) => `${path}\0${mode} ${oid}\0`).sort();
	return createHash("sha256").update(files.join("")).update(invocation).digest("hex").slice(0, 16);
}
// src/plan/request.ts
const isPromotion = ({ bump, releaseAs }) => bump === "promote" && !releaseAs;
function withoutOverrides(request, { keepsLevel = false } = {}) {
	const { policy } = request;
	const bump = keepsLevel && policy.bump !== "promote" ? policy.bump : "auto";
	return {
		...request,
		namedVersion: namedVersionOf(request),
		policy: {
			...policy,
			releaseAs: void 0,
			bump
		}
	};
}
const namedVersionOf = ({ policy, namedVersion }) => policy.releaseAs ?? namedVersion;
function isNamed(version, request) {
	const named = namedVersionOf(request);
	return named !== void 0 && rankOf({ version: named }).compare(rankOf({ version })) === 0;
}
function askedStage({ policy, channel }) {
	return policy.releaseAs ? stageOf(policy.releaseAs) : channel.stage;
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
		end: ceiling && endOf$1(ceiling),
		isRange: true
	};
}
function ceilingOf({ clauses, set }) {
	const capOf = (clause) => clause.filter(endOf$1).sort(byCap)[0] ?? null;
	const live = clauses.filter((clause) => !set.intersection(clauseSet(clause, "byOrder")).isEmpty());
	const caps = (live.length > 0 ? live : clauses).map(capOf);
	return caps.length === 0 ? ceilingOf(compile("<0.0.0-0", void 0)) : caps.sort(byCap).at(-1) ?? null;
}
function byCap(a, b) {
	return byEnd(a && endOf$1(a), b && endOf$1(b));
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
const NUMBER$1 = String.raw`\d{1,16}(?!\d)`;
const IDENTIFIER = String.raw`(?:\d*[a-zA-Z-][\da-zA-Z-]*|(?:0|[1-9]\d*)(?!\d))`;
const NUMBERS = String.raw`^(${NUMBER$1})(?:\.(${NUMBER$1}))?(?:\.(${NUMBER$1}))?`;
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
	gt: () => gt$1,
	gte: () => gte,
	gtr: () => gtr,
	inc: () => inc,
	intersection: () => intersection,
	intersects: () => intersects,
	isCompatible: () => isCompatible,
	isLooselyCompatible: () => isLooselyCompatible,
	lt: () => lt$1,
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
	parse: () => parse$4,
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
	gt: () => gt$1,
	gte: () => gte,
	gtr: () => gtr,
	inc: () => inc,
	intersection: () => intersection,
	intersects: () => intersects,
	isCompatible: () => isCompatible,
	isLooselyCompatible: () => isLooselyCompatible,
	lt: () => lt$1,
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
	parse: () => parse$4,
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
// src/query/query.ts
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
	return (word.startsWith("{") ? Object.entries(readJsonWord(word)) : [[name, value]]).map(([key, setting]) => {
		if (!OPTIONS.includes(key)) expected(`options among ${OPTIONS.join(", ")}`);
		if (key === "dialect") return [key, setting];
		return [key, /^(?:true|false)$/.test(String(setting)) ? String(setting) === "true" : expected(`${key}=true or ${key}=false`)];
	});
}
function readJsonWord(word) {
	try {
		return JSON.parse(word);
	} catch {
		return expected(`JSON inside single quotes, not ${quote(word)}`);
	}
}
const usesTags = ({ words }) => words.includes(TAGS);
// src/query/answer.ts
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
// src/settings/tag-start.ts
function tagStartOf(settings) {
	return commonStart(forAll(settings.tagPrefix).some(isPresent) ? settings.tagPrefix.map(({ value = "" }) => value.split("{")[0] ?? "") : [""]);
}
// src/history/history.ts
function stepOf({ sha, parents }) {
	return {
		before: parents[0],
		after: sha
	};
}
function firstParents(commits, head) {
	const bySha = new Map(commits.map((commit) => [commit.sha, commit]));
	return [...reach([head], (sha) => bySha.get(sha)?.parents.slice(0, 1))].flatMap((sha) => bySha.get(sha) ?? []);
}
// src/render/markdown.ts
const ENTITIES = {
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;"
};
const ZERO_WIDTH = "&#8203;";
const VERBATIM = /((?<![a-z\d])(?:https?:\/\/|www\.)[^\s<>`]*[^\s<>`.,:;!?'")\]]|(?<![a-z\d])@[\w.-]+\/[\w./-]*\w)/i;
const CLOSING_WORD = /\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)(?=[:\s]+(?:(?:[\w.-]+\/[\w.-]+)?#\d|GH-\d|$))/gi;
function plain(text) {
	const pieces = oneLine(text).trim().split(/(`+)/);
	const closers = matchingRuns(pieces);
	const parts = [];
	let words = "";
	for (let index = 0; index < pieces.length; index++) {
		const closer = closers.get(index);
		if (closer === void 0) {
			words += pieces[index];
			continue;
		}
		parts.push(inlineText(words), pieces.slice(index, closer + 1).join(""));
		words = "";
		index = closer;
	}
	return asLine(joinInline([...parts, inlineText(words)]));
}
const oneLine = (text) => withoutReordering(text).replaceAll(/[\s\p{Cc}]+/gu, " ");
function asLine(markdown) {
	return markdown.replace(/^[#+=-]/, "\\$&").replace(/^(\d+)([.)](?: |$))/, "$1\\$2");
}
function inlineText(text) {
	const pieces = oneLine(text).split(VERBATIM);
	return joinInline(pieces.map((piece, index) => {
		if (index % 2 === 0) return escaped$1(piece).replaceAll(/(?<![a-z\d])@(?=[\w\\]|$)/gi, `@${ZERO_WIDTH}`).replaceAll(CLOSING_WORD, `$&${ZERO_WIDTH}`);
		if (piece.startsWith("@")) return code(piece);
		const standsAlone = /(?:^|[ (])$/.test(pieces[index - 1] ?? "") && /^[.,:;!?)]*(?: |$)/.test(pieces[index + 1] ?? "");
		const label = escaped$1(piece).replace(/\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)$/i, `$&${ZERO_WIDTH}`);
		return standsAlone && label === piece ? piece : link(label, piece.replace(/^www/i, "http://$&"));
	}));
}
function joinInline(parts) {
	const kept = parts.filter(Boolean);
	return kept.map((part, index) => {
		const next = kept[index + 1] ?? "";
		if (part.endsWith("!") && next.startsWith("[")) return `${part.slice(0, -1)}\\!`;
		return (part.endsWith("`") || /:\/\/|www\./i.test(part.slice(part.lastIndexOf(" ") + 1))) && next.startsWith("`") ? `${part} ` : part;
	}).join("");
}
function matchingRuns(pieces) {
	const closers = new Map();
	const next = new Map();
	for (let index = pieces.length - 2; index > 0; index -= 2) {
		const closer = next.get(pieces[index]);
		if (closer !== void 0) closers.set(index, closer);
		next.set(pieces[index], index);
	}
	return closers;
}
function escaped$1(text) {
	return text.replaceAll(/[\\`*[\]~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&").replaceAll(/[&<>]/g, (char) => ENTITIES[char] ?? char);
}
function backticksAround(text, atLeast) {
	const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
	return "`".repeat(Math.max(atLeast, longest + 1));
}
function code(text) {
	const line = oneLine(text) || " ";
	const marks = backticksAround(line, 1);
	return marks.length > 1 ? `${marks} ${line} ${marks}` : `${marks}${line}${marks}`;
}
function codeBlock(text, language = "") {
	const lines = withoutReordering(text).replaceAll(/[^\P{Cc}\n\t]/gu, "");
	const marks = backticksAround(lines, 3);
	return `${marks}${/^[\w+#.-]*/.exec(language)?.[0]}\n${lines}\n${marks}`;
}
function link(label, url) {
	const escapeInUrl = (char) => /[()]/.test(char) ? `%${char.charCodeAt(0).toString(16)}` : encodeURIComponent(char);
	return url ? `[${label}](${url.replaceAll(/[()<>\\`|\s\p{Cc}\p{Cf}]/gu, escapeInUrl).replaceAll(/&(?=#?\w+;)/g, "&amp;")})` : label;
}
function table(header, rows) {
	const line = (cells) => `| ${cells.map((cell) => cell.replaceAll("\\|", "\\ |").replaceAll("|", "\\|")).join(" | ")} |`;
	return [
		header,
		header.map(() => "---"),
		...rows
	].map(line).join("\n");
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
function tableRows(header, cells) {
	if (cells.length === 0) return [];
	const [top, rule, ...lines] = table(header, cells).split("\n");
	return lines.map((line, index) => index === 0 ? `\n${top}\n${rule}\n${line}\n` : `${line}\n`);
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
function issueLink({ repository, number }, webUrl) {
	const home = repository ? webUrl?.replace(/[^/]+\/[^/]+$/, () => urlPath(repository)) : webUrl;
	return link(`${inlineText(repository ?? "")}#${number}`, home && `${home}/issues/${number}`);
}
// ../../main/node_modules/marked/lib/marked.esm.js
function ne() {
	return {
		async: !1,
		breaks: !1,
		extensions: null,
		gfm: !0,
		hooks: null,
		pedantic: !1,
		renderer: null,
		silent: !1,
		tokenizer: null,
		walkTokens: null
	};
}
var E = ne();
function Se(a) {
	E = a;
}
var J = { exec: () => null };
function V(a) {
	let e = [];
	return (t) => {
		let n = Math.max(0, Math.min(3, t - 1)), r = e[n];
		return r || (r = a(n), e[n] = r), r;
	};
}
function g(a, e = "") {
	let t = typeof a == "string" ? a : a.source, n = {
		replace: (r, s) => {
			let i = typeof s == "string" ? s : s.source;
			return i = i.replace(O.caret, "$1"), t = t.replace(r, i), n;
		},
		getRegex: () => new RegExp(t, e)
	};
	return n;
}
var _e = ((a = "") => {
	try {
		return !!new RegExp("(?<=1)(?<!1)" + a);
	} catch {
		return !1;
	}
})();
var Ve = "^ *([^\\n ].*)\\n {0,3}((?:\\| *)?:?-+:? *(?:\\| *:?-+:? *)*(?:\\| *)?)";
var O = {
	codeRemoveIndent: /^(?: {0,3}\t| {1,4})/gm,
	listInterruptsParagraph: /^ {0,3}(?:[*+-]|0{0,8}1[.)])[ \t]+[^ \t\n]/,
	indentCodeCompensation: /^( {1,3})(?:`{3}|~{3})/,
	beginningSpace: /^[ \t]{1,3}/,
	endingHash: /#$/,
	startingSpaceChar: /^ /,
	endingSpaceChar: / $/,
	endingSpaceTabChar: /[ \t]$/,
	nonSpaceChar: /[^ ]/,
	newLineCharGlobal: /\n/g,
	tabCharGlobal: /\t/g,
	leadingSpaceTab: /^[ \t]+/,
	leadingSpaceTabGlobal: /^[ \t]+/gm,
	multipleSpaceGlobal: /\s+/g,
	multipleSpaceTabGlobal: /[ \t\r\n]+/g,
	blankLine: /^[ \t]*$/,
	doubleBlankLine: /\n[ \t]*\n[ \t]*$/,
	textIndentedContinuation: /^(?:\n(?: {4}| {0,3}\t)[ \t]*[^ \t\n][^\n]*)+/,
	blockquoteStart: /^ {0,3}>/,
	blockquoteSetextReplace: /\n {0,3}((?:=+|-+)[ \t]*)(?=\n|$)/g,
	blockquoteSetextReplace2: /^ {0,3}>[ \t]?/gm,
	blockquoteMarkerWhitespace: /^( {0,3}>)(\t[ \t]*)/gm,
	blockquoteFenceOpen: /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/,
	blockquoteFenceClose: /^ {0,3}(`{3,}|~{3,})[ \t]*$/,
	blockquoteListItemStart: /^ {0,3}(?:[*+-]|\d{1,9}[.)])(?:[ \t]|$)/,
	nestedBlockMarker: /^ {0,3}(?:(?:[*+-]|\d{1,9}[.)])(?: |$)|> ?)/,
	listSetextUnderline: /^ {0,3}(?:=+|-+)[ \t]*$/,
	setextContinuationIndent: /\n[ \t]+/g,
	listReplaceNesting: /^ {1,4}(?=( {4})*[^ ])/g,
	listIsTask: /^\[[ xX]\][ \t]+\S/,
	listReplaceTask: /^\[[ xX]\][ \t]+/,
	listTaskCheckbox: /\[[ xX]\]/,
	anyLine: /\n.*\n/,
	hrefBrackets: /^<(.*)>$/,
	tableHeader: new RegExp(Ve + "(?:\\n|$)"),
	tableDelimiter: /[:|]/,
	tableContent: /[^ \t\r\n]/,
	tableAlignChars: /^\||\| *$/g,
	tableRowBlankLine: /\n[ \t]*$/,
	tableAlignRight: /^ *-+: *$/,
	tableAlignCenter: /^ *:-+: *$/,
	tableAlignLeft: /^ *:-+ *$/,
	startATag: /^<a /i,
	endATag: /^<\/a>/i,
	startPreScriptTag: /^<(pre|code|kbd|script)(\s|>)/i,
	endPreScriptTag: /^<\/(pre|code|kbd|script)(\s|>)/i,
	startAngleBracket: /^</,
	endAngleBracket: />$/,
	pedanticHrefTitle: /^([^'"]*[^\s])\s+(['"])(.*)\2/,
	unicodeAlphaNumeric: /[\p{L}\p{N}]/u,
	numericCharacterReference: /&#(?:(\d{1,7})|[Xx]([A-Fa-f0-9]{1,6}));/,
	numericCharacterReferenceOrAmpersand: /&#(?:(\d{1,7})|[Xx]([A-Fa-f0-9]{1,6}));|&(?!(#\d{1,7}|#[Xx][a-fA-F0-9]{1,6}|\w+);)/g,
	escapeTest: /[&<>"']/,
	escapeReplace: /[&<>"']/g,
	escapeTestNoEncode: /[<>"']|&(?!(#\d{1,7}|#[Xx][a-fA-F0-9]{1,6}|\w+);)/,
	escapeReplaceNoEncode: /[<>"']|&(?!(#\d{1,7}|#[Xx][a-fA-F0-9]{1,6}|\w+);)/g,
	caret: /(^|[^\[])\^/g,
	percentDecode: /%25/g,
	findPipe: /\|/g,
	splitPipe: / \|/,
	slashPipe: /\\\|/g,
	carriageReturn: /\r\n|\r/g,
	spaceLine: /^ +$/gm,
	notSpaceStart: /^\S*/,
	endingNewline: /\n$/,
	listItemRegex: (a) => new RegExp(`^( {0,3}${a})((?:[	 ][^\\n]*)?(?:\\n|$))`),
	nextBulletRegex: V((a) => new RegExp(`^ {0,${a}}(?:[*+-]|\\d{1,9}[.)])((?:[ 	][^\\n]*)?(?:\\n|$))`)),
	hrRegex: V((a) => new RegExp(`^ {0,${a}}((?:-[ 	]*){3,}|(?:_[ 	]*){3,}|(?:\\*[ 	]*){3,})(?:\\n+|$)`)),
	fencesBeginRegex: V((a) => new RegExp(`^ {0,${a}}(?:\`{3,}(?=[^\`\\n]*(?:\\n|$))|~~~)`)),
	headingBeginRegex: V((a) => new RegExp(`^ {0,${a}}#{1,6}(?:[ \\t\\n]|$)`)),
	pedanticHeadingBeginRegex: V((a) => new RegExp(`^ {0,${a}}#`)),
	htmlBeginRegex: V((a) => new RegExp(`^ {0,${a}}(?:</?(?:${$e})(?:[ \\t]+|\\n|$|/?>)|<(?:(?:script|pre|style|textarea)(?:[\\s>]|$)|!--)|<\\?|<![A-Za-z]|<!\\[CDATA\\[)`, "i")),
	blockquoteBeginRegex: V((a) => new RegExp(`^ {0,${a}}>`)),
	nestedContainerMarkers: /^(?: {0,3}(?:(?:[*+-]|\d{1,9}[.)])[ \t]+|>[ \t]?))+/,
	listTextInterrupt: /^(?:[><]|#{1,6}(?:[ \t]|$)|```|~~~|(?:[*+-]|\d{1,9}[.)])(?:[ \t]|$)|(?:=+|-+)[ \t]*$|(?:[-*_][ \t]*){3,}$)|\|/
};
var Tt = /^(?:[ \t]*(?:\n|$))+/;
var wt = /^((?: {4}| {0,3}\t)[^\n]+(?:\n(?:[ \t]*(?:\n|$))*)?)+/;
var Pt = /^ {0,3}(`{3,}(?=[^`\n]*(?:\n|$))|~{3,})([^\n]*)(?:\n|$)(?:|([\s\S]*?)(?:\n|$))(?: {0,3}(?:(?=`)\1`*|(?=~)\1~*)[ \t]*(?=\n|$)|$)/;
var ce = /^ {0,3}((?:-[\t ]*){3,}|(?:_[ \t]*){3,}|(?:\*[ \t]*){3,})(?:\n+|$)/;
var yt = /^ {0,3}(#{1,6})(?=[ \t\n]|$)(.*)(?:\n+|$)/;
var he = / {0,3}#{1,6}(?:[ \t\n]|$)/;
var Ce = / {0,3}(?:[*+-]|\d{1,9}[.)])/;
var $e = "address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|dialog|dir|div|dl|dt|fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|header|hr|html|iframe|legend|li|link|main|menu|menuitem|meta|nav|noframes|ol|optgroup|option|p|param|search|section|summary|table|tbody|td|tfoot|th|thead|title|tr|track|ul";
var de = g(" {0,3}(?:</?(?:tag)(?:[ \\t]+|\\n|/?>)|<(?:(?:script|pre|style|textarea)(?:[\\s>]|$)|!--)|<\\?|<![A-Za-z]|<!\\[CDATA\\[)").replace("tag", $e).getRegex();
var Je = /^(?!bull |blockCode|fences|blockquote|heading|html|table)((?:.|\n(?![ \t]*\n|listInterrupt|fences|blockquote|heading|hr|html|table))+?)\n {0,3}(=+|-+)[ \t]*(?:\n+|$)/;
var Ye = (a, e = O.listInterruptsParagraph) => g(Je).replace("listInterrupt", e).replace(/bull/g, Ce).replace(/blockCode/g, /(?: {4}| {0,3}\t)/).replace(/fences/g, / {0,3}(?:`{3,}(?=[^`\n]*(?:\n|$))|~{3,})/).replace(/blockquote/g, / {0,3}>/).replace(/heading/g, a).replace(/hr/g, / {0,3}(?:(?:-[\t ]*){3,}|(?:_[ \t]*){3,}|(?:\*[ \t]*){3,})(?:\n+|$)/).replace(/\|table/g, "").replace(/html/g, de).getRegex();
var Qe = Ye(he);
var Ue = g(Je).replace("listInterrupt", O.listInterruptsParagraph).replace(/bull/g, Ce).replace(/blockCode/g, /(?: {4}| {0,3}\t)/).replace(/fences/g, / {0,3}(?:`{3,}(?=[^`\n]*(?:\n|$))|~{3,})/).replace(/blockquote/g, / {0,3}>/).replace(/heading/g, he).replace(/hr/g, / {0,3}(?:(?:-[\t ]*){3,}|(?:_[ \t]*){3,}|(?:\*[ \t]*){3,})(?:\n+|$)/).replace(/table/g, / {0,3}\|?(?:[:\- ]*\|)+[\:\- ]*\n/).replace(/html/g, de).getRegex();
var Le = /^([^\n]+(?:\n(?!hr|heading|lheading|blockquote|fences|list|html|table|[ \t]+\n)[^\n]+)*)/;
var St = /^[^\n]+/;
var Ae = /(?!\s*\])(?:\\[\s\S]|[^\[\]\\\n]|\n(?![ \t]*\n))+/;
var _t = g(/^ {0,3}\[(label)\]: *(?:\n[ \t]*)?([^<\s][^\s]*|<(?:\\.|[^\n<>\\])*>)(?:(?: +(?:\n[ \t]*)?| *\n[ \t]*)(title))? *(?:\n+|$)/).replace("label", Ae).replace("title", /(?:"(?:\\[^\n]|\\(?=\n)|[^"\\\n]|\n(?![ \t]*\n))*"|'(?:\\[^\n]|\\(?=\n)|[^'\\\n]|\n(?![ \t]*\n))*'|\((?:\\[^\n]|\\(?=\n)|[^()\\\n]|\n(?![ \t]*\n))*\))/).getRegex();
var It = g(/^(bull)([ \t][^\n]*?)?(?:\n|$)/).replace(/bull/g, Ce).getRegex();
var Ee = /<!--(?:-?>|[\s\S]*?(?:-->|$))/;
var Ct = g("^ {0,3}(?:<(script|pre|style|textarea)(?:[\\s>]|$)[\\s\\S]*?(?:</(?:script|pre|style|textarea)>[^\\n]*\\n*|$)|comment[^\\n]*(\\n+|$)|<(?=\\?)[\\s\\S]*?(?:\\?>[^\\n]*\\n*|$)|<![A-Z][\\s\\S]*?(?:>[^\\n]*\\n*|$)|<!\\[CDATA\\[[\\s\\S]*?(?:\\]\\]>[^\\n]*\\n*|$)|</?(tag)(?:[ \\t]+|\\n|/?>|$)[\\s\\S]*?(?:(?:\\n[ 	]*)+\\n|$)|<(?!(?:script|pre|style|textarea)(?![a-z0-9-]))([a-z][a-z0-9-]*)(?:attribute)*?[ \\t]*/?>(?=[ \\t]*(?:\\n|$))[\\s\\S]*?(?:(?:\\n[ 	]*)+\\n|$)|</[a-z][a-z0-9-]*[ \\t]*>(?=[ \\t]*(?:\\n|$))[\\s\\S]*?(?:(?:\\n[ 	]*)+\\n|$))", "i").replace("comment", Ee).replace("tag", $e).replace("attribute", /[ \t]+[a-zA-Z:_][\w.:-]*(?:[ \t]*=[ \t]*"[^"\n]*"|[ \t]*=[ \t]*'[^'\n]*'|[ \t]*=[ \t]*[^\s"'=<>`]+)?/).getRegex();
var ze = (a, e = he) => g(Le).replace("hr", ce).replace("heading", e).replace("|lheading", "").replace("|table", "").replace("blockquote", " {0,3}>").replace("fences", " {0,3}(?:`{3,}(?=[^`\\n]*(?:\\n|$))|~~~)[^\\n]*(?:\\n|$)").replace("list", a).replace("html", de).getRegex();
var $t = ze(O.listInterruptsParagraph);
var Me = / {0,3}(?:[*+-]|\d{1,9}[.)])(?:[ \t]|\n|$)/;
var Lt = ze(Me);
var Ke = / {0,3}> ?(?:(?!blank)(paragraph)|[^\n]*)(?:\n|$)/;
var et = (a) => g(/^(first)(?:next)*/).replace("first", g(Ke).replace("blank", /[ \t]*(?:\n|$)| {4}/).getRegex()).replace("next", g(Ke).replace("blank", /[ \t]*(?:\n|$)/).getRegex()).replace(/paragraph/g, a).getRegex();
var Be = {
	blockquote: et(Lt),
	code: wt,
	def: _t,
	fences: Pt,
	heading: yt,
	hr: ce,
	html: Ct,
	lheading: Qe,
	lheadingAfterDef: g(Qe).replace("(?: {4}| {0,3}\\t)|", "").getRegex(),
	list: It,
	newline: Tt,
	paragraph: $t,
	table: J,
	text: St
};
var Et = g(Ve + "(?:\\n((?:(?! *\\n|hr|heading|blockquote|code|fences|list|html).*(?:\\n|$))*)\\n*|$)").replace("hr", ce).replace("heading", he).replace("blockquote", " {0,3}>").replace("code", "(?: {4}| {0,3}	)[^\\n]").replace("fences", " {0,3}(?:`{3,}(?=[^`\\n]*(?:\\n|$))|~~~)[^\\n]*(?:\\n|$)").replace("list", Me).replace("html", de).getRegex();
var zt = {
	...Be,
	lheading: Ue,
	lheadingAfterDef: g(Ue).replace("(?: {4}| {0,3}\\t)|", "").getRegex(),
	table: Et,
	paragraph: g(Le).replace("hr", ce).replace("heading", he).replace("|lheading", "").replace("table", O.tableHeader).replace("blockquote", " {0,3}>").replace("fences", " {0,3}(?:`{3,}(?=[^`\\n]*(?:\\n|$))|~~~)[^\\n]*(?:\\n|$)").replace("list", O.listInterruptsParagraph).replace("html", de).getRegex()
};
var tt = / {0,3}#{1,6}(?:\s|$)/;
var Mt = Ye(tt, /bull /);
var Bt = {
	...Be,
	blockquote: et(ze(Me, tt)),
	html: g(`^ *(?:comment(?: *\\n|\\s*$)|<(tag)[\\s\\S]+?</\\1>(?: *\\n{2,}|\\s*$)|<tag(?:"[^"]*"|'[^']*'|\\s[^'"/>\\s]*)*?/?>(?: *\\n{2,}|\\s*$))`).replace("comment", Ee).replace(/tag/g, "(?!(?:a|em|strong|small|s|cite|q|dfn|abbr|data|time|code|var|samp|kbd|sub|sup|i|b|u|mark|ruby|rt|rp|bdi|bdo|span|br|wbr|ins|del|img)\\b)\\w+(?!:|[^\\w\\s@]*@)\\b").getRegex(),
	def: /^ *\[([^\]]+)\]: *<?([^\s>]+)>?(?: +(["(][^\n]+[")]))? *(?:\n+|$)/,
	heading: /^(#{1,6})(.*)(?:\n+|$)/,
	fences: J,
	lheading: /^(.+?)\n {0,3}(=+|-+) *(?:\n+|$)/,
	paragraph: g(Le).replace("hr", ce).replace("heading", ` *#{1,6} *[^
]`).replace("|table", "").replace("blockquote", " {0,3}>").replace("|fences", "").replace("|list", "").replace("|html", "").replace("lheading", Mt).getRegex()
};
var Dt = /^\\([!"#$%&'()*+,\-./:;<=>?@\[\]\\^_`{|}~])/;
var qt = /^(`+)([^`]|[^`][\s\S]*?[^`])\1(?!`)/;
var nt = /^( {2,}|\\)\n(?!\s*$)[ \t]*/;
var Ht = /^(`+|[^`])(?:(?= {2,}\n)|[\s\S]*?(?:(?=[\\<!\[`*_]|\b_|$)|[^ ](?= {2,}\n)))/;
var W = /[\p{P}\p{S}]/u;
var re = /[\s\p{P}\p{S}]/u;
var se = /[^\s\p{P}\p{S}]/u;
var jt = g(/^((?![*_])punctSpace)/, "u").replace(/punctSpace/g, re).getRegex();
var Nt = /[\p{Pi}\p{Ps}"']/u;
var rt = /(?!~)[\p{P}\p{S}]/u;
var Zt = /(?!~)[\s\p{P}\p{S}]/u;
var vt = /(?:[^\s\p{P}\p{S}]|~)/u;
var Wt = g(/link|precode-code|html/, "g").replace("link", /\[(?:[^\[\]`]|(?<a>`+)[^`]+\k<a>(?!`))*?\]\((?:\\[\s\S]|[^\\\(\)]|\((?:\\[\s\S]|[^\\\(\)])*\))*\)/).replace("precode-", _e ? "(?<!`)()" : "(^^|[^`])").replace("code", /(?<b>`+)[^`]+\k<b>(?!`)/).replace("html", /<(?! )(?:[^<>]*?>|(?=[^<>]*<))/).getRegex();
var st = /^(?:\*+(?:((?!\*)punct)|([^\s*]))?)|^_+(?:((?!_)punct)|([^\s_]))?/;
var Ft = g(st, "u").replace(/punct/g, W).getRegex();
var Gt = g(st, "u").replace(/punct/g, rt).getRegex();
var Ut = g(/^(?:\*+(?:((?!\*)(?!openQuote)punct)|([^\s*]))?)|^_+(?:((?!_)(?!openQuote)punct)|([^\s_]))?/, "u").replace(/openQuote/g, Nt).replace(/punct/g, W).getRegex();
var it = "^[^_*]*?__[^_*]*?\\*[^_*]*?(?=__)|[^*]+(?=[^*])|(?!\\*)punct(\\*+)(?=[\\s]|$)|notPunctSpace(\\*+)(?!\\*)(?=punctSpace|$)|(?!\\*)punctSpace(\\*+)(?=notPunctSpace)|[\\s](\\*+)(?!\\*)(?=punct)|(?!\\*)punct(\\*+)(?!\\*)(?=punct)|notPunctSpace(\\*+)(?=notPunctSpace)";
var Kt = g(it, "gu").replace(/notPunctSpace/g, se).replace(/punctSpace/g, re).replace(/punct/g, W).getRegex();
var Xt = g(it, "gu").replace(/\(\?=\[\\s\]\|\$\)/g, "(?=~*(?:[\\s]|$))").replace(/\(\?=punctSpace\|\$\)/g, "(?=~*(?:punctSpace|$))").replace(/\(\?=notPunctSpace\)/g, `(?=~*${se.source})`).replace(/\(\?=punct\)/g, "(?=~*punct)").replace(/notPunctSpace/g, vt).replace(/punctSpace/g, Zt).replace(/punct/g, rt).getRegex();
var Jt = g("^[^_*]*?__[^_*]*?\\*[^_*]*?(?=__)|[^*]+(?=[^*])|(?!\\*)punct(\\*+)(?=[\\s]|$)|notPunctSpace(\\*+)(?!\\*)(?=punctSpace|$)|(?!\\*)[\\s](\\*+)(?=notPunctSpace)|[\\s](\\*+)(?!\\*)(?=punct)|(?!\\*)punct(\\*+)(?!\\*)(?=punct)|(?:(?!\\*)punct|notPunctSpace)(\\*+)(?!\\*)(?=notPunctSpace)", "gu").replace(/notPunctSpace/g, se).replace(/punctSpace/g, re).replace(/punct/g, W).getRegex();
var Yt = g("^[^_*]*?\\*\\*[^_*]*?_[^_*]*?(?=\\*\\*)|[^_]+(?=[^_])|(?!_)punct(_+)(?=[\\s]|$)|notPunctSpace(_+)(?!_)(?=punctSpace|$)|(?!_)punctSpace(_+)(?=notPunctSpace)|[\\s](_+)(?!_)(?=punct)|(?!_)punct(_+)(?!_)(?=punct)", "gu").replace(/notPunctSpace/g, se).replace(/punctSpace/g, re).replace(/punct/g, W).getRegex();
var tn = g("^[^_*]*?\\*\\*[^_*]*?_[^_*]*?(?=\\*\\*)|[^_]+(?=[^_])|(?!_)punct(_+)(?=[\\s]|$)|notPunctSpace(_+)(?!_)(?=punctSpace|$)|(?!_)[\\s](_+)(?=notPunctSpace)|[\\s](_+)(?!_)(?=punct)|(?!_)punct(_+)(?!_)(?=punct)|(?:(?!_)punct|notPunctSpace)(_+)(?!_)(?=notPunctSpace)", "gu").replace(/notPunctSpace/g, se).replace(/punctSpace/g, re).replace(/punct/g, W).getRegex();
var nn = g(/^~~?(?:((?!~)punct)|[^\s~])/, "u").replace(/punct/g, W).getRegex();
var sn = g("^[^~]+(?=[^~])|(?!~)punct(~~?)(?=[\\s]|$)|notPunctSpace(~~?)(?!~)(?=punctSpace|$)|(?!~)punctSpace(~~?)(?=notPunctSpace)|[\\s](~~?)(?!~)(?=punct)|(?!~)punct(~~?)(?!~)(?=punct)|notPunctSpace(~~?)(?=notPunctSpace)", "gu").replace(/notPunctSpace/g, se).replace(/punctSpace/g, re).replace(/punct/g, W).getRegex();
var on = /\\([!"#$%&'()*+,\-./:;<=>?@\[\]\\^_`{|}~])/g;
var an = g(/(`+)(?:[^`]|[^`][\s\S]*?[^`])\1(?!`)|`+|\\(punct)/, "gu").replace(/punct/g, W).getRegex();
var ln = g(/^<(scheme:[^ \x00-\x1f<>]*|email)>/).replace("scheme", /[a-zA-Z][a-zA-Z0-9+.-]{1,31}/).replace("email", /[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+(@)[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)+(?![-_])/).getRegex();
var un = g(Ee).replace("(?:-->|$)", "-->").getRegex();
var pn = g("^comment|^</[a-zA-Z][a-zA-Z0-9-]*\\s*>|^<[a-zA-Z][a-zA-Z0-9-]*(?:attribute)*?\\s*/?>|^<\\?[\\s\\S]*?\\?>|^<![a-zA-Z]+\\s[\\s\\S]*?>|^<!\\[CDATA\\[[\\s\\S]*?\\]\\]>").replace("comment", un).replace("attribute", /\s+[a-zA-Z:_][\w.:-]*(?:\s*=\s*"[^"]*"|\s*=\s*'[^']*'|\s*=\s*[^\s"'=<>`]+)?/).getRegex();
var ot = /\[(?:\\[\s\S]|[^\[\]\\])*\]/;
var ke = g(/(?:\[(?:brackets|\\[\s\S]|[^\[\]\\])*\]|\\[\s\S]|`+(?!`)[^`]*?`+(?!`)|``+(?=\])|[^\[\]\\`])*?/).replace("brackets", ot).getRegex();
var xe = /\\[^ \t\n\x00-\x1f]|\\(?=[ \t\n])|[^ \t\n\x00-\x1f\\()]/;
var cn = g(/\((?:char)*\)/).replace("char", xe).getRegex();
var hn = g(/\((?:char|p1)*\)/).replace("char", xe).replace("p1", cn).getRegex();
var dn = g(/\((?:char|p2)*\)/).replace("char", xe).replace("p2", hn).getRegex();
var gn = g(/(?!<)(?:char|p3)+/).replace("char", xe).replace("p3", dn).getRegex();
var fn = g(/^!?\[(label)\]\([ \t\n]*(href)(?:(?:[ \t]+(?:\n[ \t]*)?|\n[ \t]*)(title))?[ \t\n]*\)/).replace("label", ke).replace("href", g(/<(?:\\.|[^\n<>\\])*>|bareHref|(?=\))/).replace("bareHref", gn).getRegex()).replace("title", /"(?:\\[\s\S]|[^"\\])*"|'(?:\\[\s\S]|[^'\\])*'|\((?:\\[\s\S]|[^()\\])*\)/).getRegex();
var kn = g(/^!?\[(label)\]\[(ref)\]/).replace("label", ke).replace("ref", Ae).getRegex();
var xn = g(/^!?\[(ref)\](?:\[\])?/).replace("ref", Ae).getRegex();
var Xe = /(?!\s*\])(?:\\[\s\S]|[^\[\]\\]){1,999}/;
var mn = g(/(?:[^\[\]\\`]*(?:\[(?:brackets|\\[\s\S]|[^\[\]\\])*\]|\\[\s\S]|`+(?!`)[^`]*?`+(?!`)|``+(?=\]))){0,999}?[^\[\]\\`]*?/).replace("brackets", ot).getRegex();
var bn = g("reflink|nolink(?!\\()", "g").replace("reflink", g(/^!?\[(label)\]\[(ref)\]/).replace("label", mn).replace("ref", Xe).getRegex()).replace("nolink", g(/^!?\[(ref)\](?:\[\])?/).replace("ref", Xe).getRegex()).getRegex();
var De = /[hH][tT][tT][pP][sS]?|[fF][tT][pP]/;
var at = /[a-zA-Z0-9-_]+(?:\.[a-zA-Z0-9-_]*[a-zA-Z0-9])+(?![\w-])/;
var lt = g(/[A-Za-z0-9._+-]+@domain/).replace("domain", at).getRegex();
var Rn = g(/(?:mailto:email|xmpp:email(?:\/[A-Za-z0-9@.]+)?)/).replace(/email/g, lt).getRegex();
var qe = {
	_backpedal: J,
	anyPunctuation: on,
	anyPunctuationOutsideCode: an,
	autolink: ln,
	blockSkip: Wt,
	br: nt,
	code: qt,
	del: J,
	delLDelim: J,
	delRDelim: J,
	emStrongLDelim: Ft,
	emStrongRDelimAst: Kt,
	emStrongRDelimUnd: Yt,
	escape: Dt,
	link: fn,
	nolink: xn,
	punctuation: jt,
	reflink: kn,
	reflinkSearch: bn,
	tag: pn,
	text: Ht,
	url: J
};
var On = {
	...qe,
	emStrongLDelim: Ut,
	emStrongRDelimAst: Jt,
	emStrongRDelimUnd: tn,
	link: g(/^!?\[(label)\]\((.*?)\)/).replace("label", ke).getRegex(),
	reflink: g(/^!?\[(label)\]\s*\[([^\]]*)\]/).replace("label", ke).getRegex()
};
function ut(a) {
	return g(/^(?:emailHead[^a-zA-Z0-9](?=emailProtocol)|(`+|~+|[^`~])(?:(?=[`~])|(?= {2,}\n)|emailAhead[\s\S]*?(?:(?=[\\<!\[`*~_]|\b_|protocolStart(?:protocol):\/\/|wwwStart|$)|[^ ](?= {2,}\n)|[^a-zA-Z0-9](?=emailProtocol)emailTail)))/).replace("emailHead", a ? /[A-Za-z0-9.+-]+(?=@)|/ : "").replace("emailAhead", a ? /(?=[a-zA-Z0-9.!#$%&'*+\/=?_`{\|}~-]+@)|/ : "").replace("emailTail", a ? /|[^a-zA-Z0-9.!#$%&'*+\/=?_`{\|}~-](?=[a-zA-Z0-9.!#$%&'*+\/=?_`{\|}~-]+@)/ : "").replace("protocolStart", _e ? "(?<![a-zA-Z])" : "").replace("protocol", De).replace(/emailProtocol/g, /(?:mailto|xmpp):/).replace("wwwStart", _e ? "(?<![^\\s*_~(])www\\." : "www\\.").getRegex();
}
function pt(a) {
	return g(a).replace("\\b_", "\\b_| {2,}\\n").replace(/\{2,\}/g, "*").getRegex();
}
var pe = {
	...qe,
	emStrongRDelimAst: Xt,
	emStrongLDelim: Gt,
	delLDelim: nn,
	delRDelim: sn,
	url: g(/^emailProtocol|^((?:protocol):\/\/|www\.)(?:[a-zA-Z0-9\-]+\.?)+[^\s<]*|^email/).replace("emailProtocol", Rn).replace("protocol", De).replace("email", g(lt).replace("@", "(@)").getRegex()).getRegex(),
	_backpedal: /(?:[^?!.,:;*_'"~()&]+|\([^)]*\)|&(?![a-zA-Z0-9]+;$)|[?!.,:;*_'"~)]+(?!$))+/,
	del: /^(~~?)(?=[^\s~])((?:\\[\s\S]|[^\\])*?(?:\\[\s\S]|[^\s~\\]))\1(?=[^~]|$)/,
	text: ut(!0)
};
var ct = {
	...pe,
	br: g(nt).replace("{2,}", "*").getRegex(),
	text: pt(pe.text)
};
var Ie = {
	bare: g(/(^|[^A-Za-z0-9._+-])[A-Za-z0-9._+-]+(?=@domain)/, "g").replace("domain", at).getRegex(),
	urlStart: g(/^(?:(?:protocol):\/\/|www\.[a-zA-Z0-9-]|(?:mailto|xmpp):)/).replace("protocol", De).getRegex(),
	text: ut(!1)
};
var Tn = {
	...Ie,
	text: pt(Ie.text)
};
function ht(a) {
	if (a.url === pe.url) {
		if (a.text === pe.text) return Ie;
		if (a.text === ct.text) return Tn;
	}
}
var ge = {
	normal: Be,
	gfm: zt,
	pedantic: Bt
};
var ie = {
	normal: qe,
	gfm: pe,
	breaks: ct,
	pedantic: On
};
var wn = {
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;",
	"\"": "&quot;",
	"'": "&#39;"
};
var dt = (a) => wn[a];
function S(a, e) {
	if (e) {
		if (O.escapeTest.test(a)) return a.replace(O.escapeReplace, dt);
	} else if (O.escapeTestNoEncode.test(a)) return a.replace(O.escapeReplaceNoEncode, dt);
	return a;
}
function ft(a) {
	return O.numericCharacterReference.test(a) ? a.replace(O.numericCharacterReferenceOrAmpersand, (e, t, n) => {
		if (t === void 0 && n === void 0) return "&amp;";
		let r = t === void 0 ? Number.parseInt(n, 16) : Number.parseInt(t, 10);
		return r === 0 || r > 1114111 || r >= 55296 && r <= 57343 ? "�" : r === 38 ? "&amp;" : String.fromCodePoint(r);
	}) : a;
}
function He(a) {
	try {
		a = encodeURI(a).replace(O.percentDecode, "%");
	} catch {
		return null;
	}
	return a;
}
function me(a, e) {
	let n = a.replace(O.findPipe, (r, s, i) => {
		let o = !1, l = s;
		for (; --l >= 0 && i[l] === "\\";) o = !o;
		return o ? "|" : " |";
	}).split(O.splitPipe);
	if (O.tableContent.test(n[0]) || n.shift(), n.length > 0 && !O.tableContent.test(n[n.length - 1]) && n.pop(), e) if (n.length > e) n.splice(e);
	else for (; n.length < e;) n.push("");
	for (let r = 0; r < n.length; r++) {
		let s = n[r], i = s.search(O.tableContent);
		if (i === -1) {
			n[r] = "";
			continue;
		}
		let o = s.length;
		for (; !O.tableContent.test(s[o - 1]);) o--;
		n[r] = s.slice(i, o).replace(O.slashPipe, "|");
	}
	return n;
}
function H(a, e, t) {
	let n = a.length;
	if (n === 0) return "";
	let r = 0;
	for (; r < n;) {
		let s = a.charAt(n - r - 1);
		if (s === e && !t) r++;
		else if (s !== e && t) r++;
		else break;
	}
	return a.slice(0, n - r);
}
function be(a) {
	let e = a.length;
	for (; e > 0;) {
		let t = a.charCodeAt(e - 1);
		if (t !== 32 && t !== 9 && t !== 10) break;
		e--;
	}
	return a.slice(0, e);
}
function je(a) {
	let e = a.split(`
`), t = e.length - 1;
	for (; t >= 0 && O.blankLine.test(e[t]);) t--;
	return e.length - t <= 2 ? a : e.slice(0, t + 1).join(`
`);
}
function ae(a, e = !1) {
	let t = e ? O.multipleSpaceGlobal : O.multipleSpaceTabGlobal;
	return a.trim().replace(t, " ").toLowerCase().toUpperCase().toLowerCase();
}
function Ne(a, e) {
	if (a.indexOf(e[0]) === -1 && a.indexOf(e[1]) === -1) return -1;
	let t = 0;
	for (let n = 0; n < a.length; n++) if (a[n] === "\\") n++;
	else if (a[n] === e[0]) t++;
	else if (a[n] === e[1] && (t--, t < 0)) return n;
	return t > 0 ? -2 : -1;
}
var oe = new WeakMap();
function Ze(a) {
	let e = {
		"*": -1,
		_: -1
	}, t = -1, n = a.length;
	for (let r = 0; r < n; r++) {
		let s = a[r];
		if (s !== "*" && s !== "_" && s !== "~") continue;
		let i = r === 0 ? `
` : a[r - 1], o = r + 1;
		for (; o < n && a[o] === s;) o++;
		i !== " " && i !== "	" && i !== `
` && i !== "\r" && i !== "\f" && (s === "~" ? t = r : e[s] = r), r = o - 1;
	}
	return {
		maskedSrc: a,
		lastPossibleEmStrongCloserIndex: e,
		lastPossibleDelCloserIndex: t
	};
}
function kt(a, e) {
	let t = Ze(e), n = oe.get(a);
	n ? n.push(t) : oe.set(a, [t]);
}
function xt(a) {
	let e = oe.get(a);
	e && (e.pop(), e.length === 0 && oe.delete(a));
}
function Re(a, e, t) {
	let n = oe.get(a)?.at(-1);
	return n && n.maskedSrc === e ? n.lastPossibleEmStrongCloserIndex[t] : Ze(e).lastPossibleEmStrongCloserIndex[t];
}
function Oe(a, e) {
	let t = oe.get(a)?.at(-1);
	return t && t.maskedSrc === e ? t.lastPossibleDelCloserIndex : Ze(e).lastPossibleDelCloserIndex;
}
function Y(a, e = 0) {
	let t = e, n = "";
	for (let r of a) if (r === "	") {
		let s = 4 - t % 4;
		n += " ".repeat(s), t += s;
	} else n += r, t++;
	return n;
}
function mt(a) {
	let e, t = !1;
	return a.map((n) => {
		if (t) return n;
		let { depth: r, expanded: s, keptIndent: i, content: o } = Pn(n, e?.depth ?? 1 / 0);
		if (e?.depth !== r && (e = void 0), e) {
			let c = O.blockquoteFenceClose.exec(o)?.[1];
			return !c || c[0] !== e.marker[0] || c.length < e.marker.length ? i : (e = void 0, s);
		}
		if (t = O.blockquoteListItemStart.test(o), t) return n;
		let l = O.blockquoteFenceOpen.exec(o)?.[1];
		return l && (e = {
			marker: l,
			depth: r
		}), s;
	}).join(`
`);
}
function Pn(a, e) {
	let t = 0, n = 0, r = 0, s = 0, i = "";
	for (; r < e;) {
		let p = t, u = n;
		for (; a[p] === " " || a[p] === "	";) u += gt(a[p], u), p++;
		if (a[p] !== ">" || u - s > 3) break;
		i += " ".repeat(u - n) + ">", r++, t = p + 1, n = u + 1, s = a[t] === " " || a[t] === "	" ? n + 1 : n;
	}
	if (r === 0) return {
		depth: r,
		expanded: a,
		keptIndent: a,
		content: a
	};
	let o = "", l = "";
	for (; (a[t] === " " || a[t] === "	") && n < s + 4;) {
		let p = gt(a[t], n);
		o += " ".repeat(p), l += n < s && p > 1 ? " ".repeat(p) : a[t], n += p, t++;
	}
	let c = a.slice(t);
	return {
		depth: r,
		expanded: i + o + c,
		keptIndent: i + l + c,
		content: " ".repeat(Math.max(0, n - s)) + c
	};
}
function gt(a, e) {
	return a === "	" ? 4 - e % 4 : 1;
}
function yn(a, e) {
	let t = "";
	for (let n = 0; n < a.length; n++) {
		if (a[n] === "`") {
			let r = e.inline.code.exec(a.slice(n));
			if (r) {
				t += r[0], n += r[0].length - 1;
				continue;
			}
		}
		if (a[n] === "\\" && (a[n + 1] === "[" || a[n + 1] === "]")) {
			t += a[n + 1], n++;
			continue;
		}
		t += a[n];
	}
	return t;
}
function bt(a, e, t, n, r) {
	let s = e.href, i = e.title || null, o = yn(a[1], r), l = a[0].charAt(0) === "!", c = n.state.inLink, p = n.state.linkEmitted, u = n.state.inRawBlock;
	n.state.inLink = !0, n.state.linkEmitted = !1;
	let x = n.inlineTokens(a[1]), b = n.state.linkEmitted;
	if (n.state.linkEmitted = p, n.state.inLink = c, !l) {
		if (b) {
			n.state.inRawBlock = u;
			return;
		}
		n.state.linkEmitted = !0;
	}
	return {
		type: l ? "image" : "link",
		raw: t,
		href: s,
		title: i,
		text: o,
		tokens: x
	};
}
function Sn(a, e, t, n) {
	let r = t.other.indentCodeCompensation.exec(a);
	if (r === null) return e;
	let s = r[1].length;
	return e.split(`
`).map((i) => {
		let o = t.other.beginningSpace.exec(i);
		if (o === null) return i;
		let [l] = o, c = l.indexOf("	");
		if (c !== -1 && c < s) {
			if (n) return " ".repeat(4 - s) + i.slice(c + 1);
			if (a[s] === "~") return i;
		}
		return i.slice(Math.min(l.length, s));
	}).join(`
`);
}
function _n(a, e, t) {
	if (a === "?") return a;
	if (a) {
		let r = t.other.blockquoteFenceClose.exec(e);
		return r && r[1][0] === a[0] && r[1].length >= a.length ? "" : a;
	}
	let n = 0;
	for (; n < 3 && e[n] === " ";) n++;
	return e[n] === "<" || t.other.blockquoteStart.test(e) || t.other.blockquoteListItemStart.test(e) ? "?" : e[n] !== "`" && e[n] !== "~" ? "" : t.other.blockquoteFenceOpen.exec(e)?.[1] ?? "";
}
function Rt(a, e, t) {
	let n = a, r;
	for (; !e.test(n) && (r = t.other.nestedBlockMarker.exec(n));) n = n.slice(r[0].length);
	return n;
}
function Ot(a, e, t, n) {
	if (!e.includes("<")) return !1;
	for (let r = 0; r < e.length; r++) {
		if (e[r] === "\\") {
			r++;
			continue;
		}
		if (e[r] === "`") {
			let o = n.inline.code.exec(e.slice(r));
			if (o) {
				r += o[0].length - 1;
				continue;
			}
		}
		if (e[r] !== "<") continue;
		let s = a.slice(t + r), i = n.inline.tag.exec(s) || n.inline.autolink.exec(s);
		if (i) {
			if (i[0].length > e.length - r) return !0;
			r += i[0].length - 1;
		}
	}
	return !1;
}
var L = class {
	options;
	rules;
	lexer;
	constructor(e) {
		this.options = e || E;
	}
	space(e) {
		let t = this.rules.block.newline.exec(e);
		if (t && t[0].length > 0) return {
			type: "space",
			raw: t[0]
		};
	}
	code(e) {
		if (!this.options.pedantic && this.lexer?.state.lastToken?.type === "def") return;
		let t = this.rules.block.code.exec(e);
		if (t) {
			let n = this.options.pedantic ? t[0] : je(t[0]);
			return {
				type: "code",
				raw: n,
				codeBlockStyle: "indented",
				text: n.replace(this.rules.other.codeRemoveIndent, "")
			};
		}
	}
	fences(e) {
		let t = this.rules.block.fences.exec(e);
		if (t) {
			let n = t[0], r = Sn(n, t[3] || "", this.rules, this.lexer.state.top && !this.lexer.state.inBlockquote);
			t[3] !== void 0 && (r === "" || r.endsWith(`
`)) && (r += `
`);
			let s = t[2];
			if (s) {
				let i = 0, o = s.length;
				for (; i < o && (s[i] === " " || s[i] === "	");) i++;
				for (; o > i && (s[o - 1] === " " || s[o - 1] === "	");) o--;
				s = s.slice(i, o).replace(this.rules.inline.anyPunctuation, "$1");
			}
			return {
				type: "code",
				raw: n,
				lang: s,
				text: r
			};
		}
	}
	heading(e) {
		let t = this.rules.block.heading.exec(e);
		if (t) {
			let n = t[2].trim();
			if (this.rules.other.endingHash.test(n)) {
				let r = H(n, "#");
				(this.options.pedantic || !r || this.rules.other.endingSpaceTabChar.test(r)) && (n = r.trim());
			}
			return {
				type: "heading",
				raw: H(t[0], `
`),
				depth: t[1].length,
				text: n,
				tokens: this.lexer.inline(n)
			};
		}
	}
	hr(e) {
		let t = this.rules.block.hr.exec(e);
		if (t) return {
			type: "hr",
			raw: H(t[0], `
`)
		};
	}
	blockquote(e) {
		let t = this.rules.block.blockquote.exec(e);
		if (t) {
			let n = H(t[0], `
`).split(`
`), r = "", s = "", i = [];
			for (; n.length > 0;) {
				let o = !1, l = [], c = 0;
				for (; c < n.length; c++) if (this.rules.other.blockquoteStart.test(n[c])) l.push(n[c]), o = !0;
				else if (!o) l.push(n[c]);
				else break;
				n = n.slice(c);
				let p = l.join(`
`), x = (this.lexer.state.top && !this.lexer.state.inBlockquote && p.includes("	") ? mt(l) : p).replace(this.rules.other.blockquoteMarkerWhitespace, (m, w, T) => T.startsWith(" ") ? w + " " + T.slice(1) : w + Y(T, w.length)).replace(this.rules.other.blockquoteSetextReplace, `
    $1`).replace(this.rules.other.blockquoteSetextReplace2, "");
				r = r ? `${r}
${p}` : p, s = s ? `${s}
${x}` : x;
				let b = this.lexer.state.top, f = this.lexer.state.inBlockquote, k = this.lexer.state.lastToken;
				if (this.lexer.state.top = !0, this.lexer.state.inBlockquote = !0, this.lexer.blockTokens(x, i, !0), this.lexer.state.top = b, this.lexer.state.inBlockquote = f, n.length === 0) break;
				let h = i.length - 1;
				for (; !this.options.pedantic && h >= 0 && i[h].type === "space";) h--;
				let R = i[h], d = i.slice(h + 1).map((m) => m.raw).join("");
				if (R?.type === "code" || R?.type === "heading" || R?.type === "hr" || R?.type === "html" || R?.type === "table") break;
				if (R?.type === "blockquote") {
					let m = R, w = n.join(`
`), T = m.raw + d + `
` + w.replace(this.rules.other.blockquoteSetextReplace2, "");
					this.lexer.state.inBlockquote = !0, this.lexer.state.lastToken = i[h - 1];
					let z = this.blockquote(T);
					this.lexer.state.inBlockquote = f, this.lexer.state.lastToken = k, i.splice(h, i.length - h, z);
					let M = T.slice(z.raw.length), A = M.startsWith(`
`) ? M.slice(1) : M, $ = A ? A.split(`
`).length : 0, q = $ ? n.slice(0, -$) : n;
					if (q.length > 0 && (r = `${r}
${q.join(`
`)}`), s = s.substring(0, s.length - d.length - m.text.length) + z.text, n = n.slice(q.length), n.length > 0 && this.rules.other.blockquoteStart.test(n[0])) continue;
					break;
				} else if (R?.type === "list") {
					let m = R, w = ($) => ($.includes("	") ? $.replace(this.rules.other.blockquoteMarkerWhitespace, (le, G, C) => C.startsWith(" ") ? G + " " + C.slice(1) : G + Y(C, G.length)) : $).replace(this.rules.other.blockquoteSetextReplace2, ""), T = m.raw + d + `
` + w(n.join(`
`));
					this.lexer.state.inBlockquote = !0, this.lexer.state.lastToken = i[h - 1];
					let z = this.list(T);
					this.lexer.state.top = b, this.lexer.state.inBlockquote = f, this.lexer.state.lastToken = k, i.splice(h, i.length - h, z);
					let M = m.raw.length + d.length, A = z.raw.length > M ? T.slice(M + 1, z.raw.length).split(`
`).length : 0;
					if (A > 0) {
						let $ = n.slice(0, A).join(`
`);
						r = `${r}
${$}`, s = `${s}
${w($)}`;
					}
					if (n = n.slice(A), n.length > 0 && !this.rules.other.blockquoteStart.test(n[0])) break;
					continue;
				}
			}
			return {
				type: "blockquote",
				raw: r,
				tokens: i,
				text: s
			};
		}
	}
	list(e) {
		let t = this.rules.block.list.exec(e);
		if (t) {
			if (!this.options.pedantic && this.lexer.state.lastToken?.type === "text" && !this.rules.other.listInterruptsParagraph.test(e)) return;
			let n = e, r = () => n.length - e.length, s = t[1].trim(), i = s.length > 1, o = {
				type: "list",
				raw: "",
				ordered: i,
				start: i ? +s.slice(0, -1) : "",
				loose: !1,
				items: []
			};
			s = i ? `\\d{1,9}\\${s.slice(-1)}` : `\\${s}`, this.options.pedantic && (s = i ? s : "[*+-]");
			let l = this.rules.other.listItemRegex(s), c = !1;
			for (; e;) {
				let b = !1, f = "";
				if (!(t = l.exec(e)) || this.rules.block.hr.test(e)) break;
				let k = r();
				e = e.substring(t[0].length);
				let h = t[2].split(`
`, 1)[0], R = t[1].length, d = this.options.pedantic ? Y(h, R) : h.replace(this.rules.other.leadingSpaceTab, (M) => Y(M, R)), m = e.split(`
`, 1)[0], w = this.rules.other.blankLine.test(d), T = 0;
				if (this.options.pedantic ? (T = 2, f = d.replace(this.rules.other.leadingSpaceTab, "")) : w ? T = R + 1 : (T = d.search(this.rules.other.nonSpaceChar), T = T > 4 ? 1 : T, f = d.slice(T), d = f, T += R), w && this.rules.other.blankLine.test(m)) {
					do
						e = e.substring(m.length + 1), m = e.split(`
`, 1)[0];
					while (e && this.rules.other.blankLine.test(m));
					b = !0;
				}
				if (!b) {
					let M = this.rules.other.nextBulletRegex(T), A = this.rules.other.hrRegex(T), $ = this.rules.other.fencesBeginRegex(T), q = this.options.pedantic ? this.rules.other.pedanticHeadingBeginRegex(T) : this.rules.other.headingBeginRegex(T), le = this.rules.other.htmlBeginRegex(T), G = this.rules.other.blockquoteBeginRegex(T), C = !1, D = this.options.pedantic ? -2 : -1, Q = 0, U = 0, K = "", Te = 0;
					for (; e;) {
						let Fe = e.split(`
`, 1)[0], N;
						if (m = Fe, this.options.pedantic ? (m = m.replace(this.rules.other.listReplaceNesting, "  "), N = m) : N = m.replace(this.rules.other.leadingSpaceTab, (Z) => Y(Z)), $.test(m) || q.test(m) || le.test(m) || G.test(m) || M.test(m) || A.test(m)) break;
						if (N.search(this.rules.other.nonSpaceChar) >= T || this.rules.other.blankLine.test(m)) f += `
` + N.slice(T), C = !1;
						else {
							if (w) break;
							if (!this.options.pedantic && !C && K !== "?") {
								for (let y of f.slice(Te).split(`
`)) K = _n(K, y, this.rules);
								if (Te = f.length + 1, K && K !== "?") break;
							}
							if (D > -2 && U <= f.length) {
								for (let y of f.slice(U).split(`
`)) {
									let te = y.search(this.rules.other.nonSpaceChar);
									if (D >= 0 && te >= 0 && (te >= D + 4 || !this.rules.other.listTextInterrupt.test(y.slice(te)))) continue;
									D = -1;
									let v = y.includes("	") ? y : Rt(y, A, this.rules), ue = v.search(this.rules.other.nonSpaceChar);
									if (ue < 0 || ue > 3) continue;
									let ye = v.slice(ue);
									if (!this.rules.other.listTextInterrupt.test(ye)) D = y.length - ye.length, Q = v === y ? D + 4 : 0;
									else if ("`~<".includes(ye[0])) {
										D = -2;
										break;
									}
								}
								U = f.length + 1;
							}
							let Z = d;
							if (!this.options.pedantic && !f.includes(`
`) && !d.includes("	") && (Z = Rt(d, A, this.rules), this.rules.other.blankLine.test(Z))) break;
							let we = !C && Z.replace(this.rules.other.tabCharGlobal, "    ").search(this.rules.other.nonSpaceChar) >= 4;
							if (!C) {
								if (we && D < 0 || $.test(Z) || q.test(Z) || le.test(Z) || A.test(Z)) break;
								if (!this.options.pedantic) {
									let y = d.replace(this.rules.other.nestedContainerMarkers, "");
									if (this.rules.block.fences.test(y) || this.rules.block.heading.test(y) || this.rules.block.hr.test(y)) break;
								}
							}
							let Ge = !this.options.pedantic && this.rules.other.listSetextUnderline.test(m) && (we || C || !m.includes("	") && this.rules.block.lheading.test(`${d}
${m}`)) ? " ".repeat(we ? Q : D >= 0 && !Q ? 0 : 4) + m.trimStart() : m, Pe = !this.options.pedantic && !C && N.startsWith("    ") ? this.rules.block.list.exec(d) : null;
							if (Pe?.[2]) {
								let y = Pe[1].length, te = Pe[2].replace(this.rules.other.leadingSpaceTab, (ue) => Y(ue, y)), v = te.search(this.rules.other.nonSpaceChar);
								v > 0 && v <= 4 && !this.rules.other.nestedBlockMarker.test(te.slice(v)) && N.search(this.rules.other.nonSpaceChar) >= y + v && this.rules.other.listInterruptsParagraph.test(N.slice(y + v)) && (Ge = `    ${N}`);
							}
							f += `
` + Ge, U = f.length + 1, Te = U, C = !0;
						}
						w = this.rules.other.blankLine.test(m), e = e.substring(Fe.length + 1), d = N.slice(T);
					}
				}
				let z = n.slice(k, r());
				o.loose || (c ? o.loose = !0 : this.rules.other.doubleBlankLine.test(z) && (c = !0)), o.items.push({
					type: "list_item",
					raw: z,
					task: !!this.options.gfm && this.rules.other.listIsTask.test(f),
					loose: !1,
					text: f,
					tokens: []
				});
			}
			let p = o.items.at(-1);
			if (p) p.raw = be(p.raw), p.text = be(p.text);
			else return;
			o.raw = be(n.slice(0, r()));
			let u = [], x = this.lexer.state.top;
			for (let b of o.items) if (this.lexer.state.top = !1, u.push(this.lexer.inlineQueue.length), b.tokens = this.lexer.blockTokens(b.text, []), !o.loose) {
				let f = b.tokens.filter((h) => h.type === "space");
				o.loose = f.length > 0 && f.some((h) => this.rules.other.anyLine.test(h.raw));
			}
			this.lexer.state.top = x;
			for (let b = 0; b < o.items.length; b++) {
				let f = o.items[b], k = f.tokens[0];
				if (f.task && (k?.type === "text" || k?.type === "paragraph")) {
					f.text = f.text.replace(this.rules.other.listReplaceTask, ""), k.raw = k.raw.replace(this.rules.other.listReplaceTask, ""), k.text = k.text.replace(this.rules.other.listReplaceTask, "");
					let h = this.lexer.inlineQueue;
					for (let d = u[b]; d < h.length; d++) if (h[d].tokens === k.tokens) {
						h[d].src = h[d].src.replace(this.rules.other.listReplaceTask, "");
						break;
					}
					let R = this.rules.other.listTaskCheckbox.exec(f.raw);
					if (R) {
						let d = {
							type: "checkbox",
							raw: R[0] + " ",
							checked: R[0] !== "[ ]"
						};
						f.checked = d.checked, o.loose ? k.tokens ? (k.raw = d.raw + k.raw, k.text = d.raw + k.text, k.tokens.unshift(d)) : f.tokens.unshift({
							type: "paragraph",
							raw: d.raw,
							text: d.raw,
							tokens: [d]
						}) : f.tokens.unshift(d);
					}
				} else f.task && (f.task = !1);
			}
			if (o.loose) for (let b of o.items) {
				b.loose = !0;
				for (let f of b.tokens) f.type === "text" && (f.type = "paragraph");
			}
			return o;
		}
	}
	html(e) {
		let t = this.rules.block.html.exec(e);
		if (t) {
			let n = this.lexer.state.lastToken?.type;
			if (!this.options.pedantic && (n === "paragraph" || n === "text") && !this.rules.other.htmlBeginRegex(4).test(e)) return;
			let r = je(t[0]);
			return {
				type: "html",
				block: !0,
				raw: r,
				pre: t[1] === "pre" || t[1] === "script" || t[1] === "style",
				text: r
			};
		}
	}
	def(e) {
		let t = this.rules.block.def.exec(e);
		if (t) {
			if (!this.rules.other.startAngleBracket.test(t[2]) && Ne(t[2], "()") !== -1) return;
			let n = ae(t[1], this.options.pedantic), r = t[2] ? t[2].replace(this.rules.other.hrefBrackets, "$1").replace(this.rules.inline.anyPunctuation, "$1") : "", s = t[3] ? t[3].substring(1, t[3].length - 1).replace(this.rules.inline.anyPunctuation, "$1") : t[3];
			return {
				type: "def",
				tag: n,
				raw: H(t[0], `
`),
				href: r,
				title: s
			};
		}
	}
	table(e) {
		let t, n;
		if (this.options.gfm && !this.options.pedantic) {
			let o = this.rules.other.tableHeader.exec(e);
			if (!o || !this.rules.other.tableDelimiter.test(o[2]) || (t = me(o[1]), n = o[2].replace(this.rules.other.tableAlignChars, "").split("|"), t.length !== n.length)) return;
		}
		let r = this.rules.block.table.exec(e);
		if (!r || !this.rules.other.tableDelimiter.test(r[2])) return;
		t ??= me(r[1]), n ??= r[2].replace(this.rules.other.tableAlignChars, "").split("|");
		let s = this.rules.other.tableContent.test(r[3] ?? "") ? r[3].replace(this.rules.other.tableRowBlankLine, "").split(`
`) : [], i = {
			type: "table",
			raw: H(r[0], `
`),
			header: [],
			align: [],
			rows: []
		};
		if (t.length === n.length) {
			for (let o of n) this.rules.other.tableAlignRight.test(o) ? i.align.push("right") : this.rules.other.tableAlignCenter.test(o) ? i.align.push("center") : this.rules.other.tableAlignLeft.test(o) ? i.align.push("left") : i.align.push(null);
			for (let o = 0; o < t.length; o++) i.header.push({
				text: t[o],
				tokens: this.lexer.inline(t[o]),
				header: !0,
				align: i.align[o]
			});
			for (let o of s) i.rows.push(me(o, i.header.length).map((l, c) => ({
				text: l,
				tokens: this.lexer.inline(l),
				header: !1,
				align: i.align[c]
			})));
			return i;
		}
	}
	lheading(e) {
		let n = (!this.options.pedantic && this.lexer?.state.lastToken?.type === "def" ? this.rules.block.lheadingAfterDef : this.rules.block.lheading).exec(e);
		if (n) {
			let r = n[1].trim();
			return !this.options.pedantic && r.includes(`
`) && (r = r.replace(this.rules.other.setextContinuationIndent, `
`)), {
				type: "heading",
				raw: H(n[0], `
`),
				depth: n[2].charAt(0) === "=" ? 1 : 2,
				text: r,
				tokens: this.lexer.inline(r)
			};
		}
	}
	paragraph(e) {
		let t = this.rules.block.paragraph.exec(e);
		if (t) {
			let n = t[1].charAt(t[1].length - 1) === `
` ? t[1].slice(0, -1) : t[1], r = n.indexOf(`
`) === -1 && n.charCodeAt(0) > 32 ? n : n.replace(this.rules.other.leadingSpaceTabGlobal, "");
			return {
				type: "paragraph",
				raw: t[0],
				text: r,
				tokens: this.lexer.inline(r)
			};
		}
	}
	text(e) {
		let t = this.rules.block.text.exec(e);
		if (t) {
			let n = t[0], r = t[0], s = this.rules.other.textIndentedContinuation.exec(e.slice(n.length));
			return s && (n += s[0], r += s[0].replace(this.rules.other.codeRemoveIndent, "")), {
				type: "text",
				raw: n,
				text: r,
				tokens: this.lexer.inline(r)
			};
		}
	}
	escape(e) {
		if (e.charCodeAt(0) !== 92) return;
		let t = this.rules.inline.escape.exec(e);
		if (t) return {
			type: "escape",
			raw: t[0],
			text: t[1]
		};
	}
	tag(e) {
		if (e.charCodeAt(0) !== 60) return;
		let t = this.rules.inline.tag.exec(e);
		if (t) return !this.lexer.state.inLink && this.rules.other.startATag.test(t[0]) ? this.lexer.state.inLink = !0 : this.lexer.state.inLink && this.rules.other.endATag.test(t[0]) && (this.lexer.state.inLink = !1), !this.lexer.state.inRawBlock && this.rules.other.startPreScriptTag.test(t[0]) ? this.lexer.state.inRawBlock = !0 : this.lexer.state.inRawBlock && this.rules.other.endPreScriptTag.test(t[0]) && (this.lexer.state.inRawBlock = !1), {
			type: "html",
			raw: t[0],
			inLink: this.lexer.state.inLink,
			inRawBlock: this.lexer.state.inRawBlock,
			block: !1,
			text: t[0]
		};
	}
	link(e) {
		if (this.lexer.state.linkParenPossible === !1) return;
		let t = e.charCodeAt(0);
		if (t !== 91 && t !== 33) return;
		let n = this.rules.inline.link.exec(e);
		if (n) {
			let r = n[0].charAt(0) === "!" ? 2 : 1;
			if (!this.options.pedantic && Ot(e, n[1], r, this.rules)) return;
			let s = n[2].trim();
			if (!this.options.pedantic && this.rules.other.startAngleBracket.test(s)) {
				if (!this.rules.other.endAngleBracket.test(s)) return;
				let c = H(s.slice(0, -1), "\\");
				if ((s.length - c.length) % 2 === 0) return;
			} else {
				let c = Ne(n[2], "()");
				if (c === -2) return;
				if (c > -1) {
					let u = (n[0].charAt(0) === "!" ? 5 : 4) + n[1].length + c;
					n[2] = n[2].substring(0, c), n[0] = n[0].substring(0, u).trim(), n[3] = "";
				}
			}
			let i = H(n[0].slice(0, -1), "\\");
			if ((n[0].length - i.length) % 2 === 0) return;
			let o = n[2], l = "";
			if (this.options.pedantic) {
				let c = this.rules.other.pedanticHrefTitle.exec(o);
				c && (o = c[1], l = c[3]);
			} else l = n[3] ? n[3].slice(1, -1) : "";
			return this.options.pedantic && (o = o.trim()), this.rules.other.startAngleBracket.test(o) && (this.options.pedantic && !this.rules.other.endAngleBracket.test(s) ? o = o.slice(1) : o = o.slice(1, -1)), bt(n, {
				href: o && o.replace(this.rules.inline.anyPunctuation, "$1"),
				title: l && l.replace(this.rules.inline.anyPunctuation, "$1")
			}, n[0], this.lexer, this.rules);
		}
	}
	reflink(e, t) {
		let n = e.charCodeAt(0);
		if (n !== 91 && n !== 33) return;
		let r;
		if ((r = this.rules.inline.reflink.exec(e)) || (r = this.rules.inline.nolink.exec(e))) {
			let s = r[0].charAt(0) === "!" ? 2 : 1;
			if (!this.options.pedantic && Ot(e, r[1], s, this.rules)) return;
			let i = t[ae(r[2] || r[1], this.options.pedantic)];
			if (!i) {
				let o = r[0].charAt(0);
				return {
					type: "text",
					raw: o,
					text: o
				};
			}
			return bt(r, i, r[0], this.lexer, this.rules);
		}
	}
	emStrong(e, t, n = "") {
		let r = this.rules.inline.emStrongLDelim.exec(e);
		if (!r || !r[1] && !r[2] && !r[3] && !r[4]) return;
		let s = r[0][0], i = n === s, o = t.length - e.length, l = o;
		for (; !this.options.pedantic && l > 0 && t[l - 1] === s;) l--;
		let c = [...t.slice(Math.max(0, l - 2), l)].at(-1) ?? "", p = c === "*" || c === "_" || this.rules.inline.punctuation.test(c);
		l < o && (n = c);
		let u = l < o ? p : n === "*" || n === "_" || this.rules.inline.punctuation.test(n);
		if (r[4] && this.rules.other.unicodeAlphaNumeric.test(n)) return;
		let x = r[1] || r[3] || "";
		if (!x || !n || u) {
			let b = [...r[0]].length - 1, f, k, h = b, R = 0, d = 0, m = 0, w = 0, T = s === "*" ? "_" : "*", z = o - l + b, M = !this.options.pedantic && !!c.trim() && (!!x || s === "*" && !p);
			if (s !== "*" && s !== "_") return;
			let A = s === "*" ? this.rules.inline.emStrongRDelimAst : this.rules.inline.emStrongRDelimUnd, $ = Re(this, t, s), q = t.length - e.length + b;
			if ($ < q) return;
			t = t.slice(-1 * e.length + b);
			let le = $ - q;
			for (A.lastIndex = 0; (r = A.exec(t)) !== null && !(r.index > le);) {
				if (f = r[1] || r[2] || r[3] || r[4] || r[5] || r[6], !f) continue;
				k = [...f].length;
				let G = k > h - b, C = k <= d && !!((m + k) % 3 || !(m % 3 || k % 3));
				if (C) {
					for (; w < r.index && t[w] !== T;) w++;
					C = w >= r.index;
				}
				if (r[3] || r[4]) {
					h += k;
					continue;
				} else if ((r[5] || r[6] || M && G) && z % 3 && !((z + k) % 3)) {
					if (i && (r[5] || r[6])) break;
					C ? (R -= k, d -= k) : (R += k, !this.options.pedantic && (r[5] || r[6]) && (d += k, m = k));
					continue;
				}
				if (C && h <= k) break;
				if (h -= k, G && (d = 0), h > 0) continue;
				k = Math.min(k, k + h + R);
				let D = [...r[0]][0].length, Q = e.slice(0, b + r.index + D + k);
				if (Math.min(b, k) % 2) {
					let K = Q.slice(1, -1);
					return {
						type: "em",
						raw: Q,
						text: K,
						tokens: this.lexer.inlineTokens(K)
					};
				}
				let U = Q.slice(2, -2);
				return {
					type: "strong",
					raw: Q,
					text: U,
					tokens: this.lexer.inlineTokens(U)
				};
			}
		}
	}
	codespan(e) {
		if (e.charCodeAt(0) !== 96) return;
		let t = this.rules.inline.code.exec(e);
		if (t) {
			let n = t[2].replace(this.rules.other.newLineCharGlobal, " "), r = this.rules.other.nonSpaceChar.test(n), s = this.rules.other.startingSpaceChar.test(n) && this.rules.other.endingSpaceChar.test(n);
			return r && s && (n = n.substring(1, n.length - 1)), {
				type: "codespan",
				raw: t[0],
				text: n
			};
		}
	}
	br(e) {
		let t = e.charCodeAt(0);
		if (t !== 32 && t !== 92 && t !== 10) return;
		let n = this.rules.inline.br.exec(e);
		if (n) return {
			type: "br",
			raw: n[0]
		};
	}
	del(e, t, n = "") {
		if (e.charCodeAt(0) !== 126) return;
		let r = this.rules.inline.delLDelim.exec(e);
		if (!r) return;
		if (!(r[1] || "") || !n || this.rules.inline.punctuation.test(n)) {
			let i = [...r[0]].length - 1, o, l, c = i, p = this.rules.inline.delRDelim, u = Oe(this, t), x = t.length - e.length + i;
			if (u < x) return;
			t = t.slice(-1 * e.length + i);
			let b = u - x;
			for (p.lastIndex = 0; (r = p.exec(t)) !== null && !(r.index > b);) {
				if (o = r[1] || r[2] || r[3] || r[4] || r[5] || r[6], !o || (l = [...o].length, l !== i)) continue;
				if (r[3] || r[4]) {
					c += l;
					continue;
				}
				if (c -= l, c > 0) continue;
				l = Math.min(l, l + c);
				let f = [...r[0]][0].length, k = e.slice(0, i + r.index + f + l), h = k.slice(i, -i);
				return {
					type: "del",
					raw: k,
					text: h,
					tokens: this.lexer.inlineTokens(h)
				};
			}
		}
	}
	autolink(e) {
		if (e.charCodeAt(0) !== 60) return;
		let t = this.rules.inline.autolink.exec(e);
		if (t) {
			let n, r;
			return t[2] === "@" ? (n = t[1], r = "mailto:" + n) : (n = t[1], r = n), {
				type: "link",
				raw: t[0],
				text: n,
				href: r,
				autolink: !0,
				tokens: [{
					type: "text",
					raw: n,
					text: n
				}]
			};
		}
	}
	url(e) {
		let t;
		if (t = this.rules.inline.url.exec(e)) {
			let n, r;
			if (t[2] === "@") n = t[0], r = "mailto:" + n;
			else {
				let s;
				do
					s = t[0], t[0] = this.rules.inline._backpedal.exec(t[0])?.[0] ?? "";
				while (s !== t[0]);
				n = t[0], t[1] === "www." ? r = "http://" + t[0] : r = t[0];
			}
			return {
				type: "link",
				raw: t[0],
				text: n,
				href: r,
				autolink: !0,
				tokens: [{
					type: "text",
					raw: n,
					text: n
				}]
			};
		}
	}
	inlineText(e) {
		return ve(e, this.rules.inline.text, this.lexer.state.inRawBlock);
	}
};
function ve(a, e, t) {
	let n = e.exec(a);
	if (n) return {
		type: "text",
		raw: n[0],
		text: t ? n[0] : ft(n[0]),
		escaped: t
	};
}
var _ = class a {
	tokens;
	options;
	state;
	inlineQueue;
	tokenizer;
	constructor(e) {
		this.tokens = [], this.tokens.links = Object.create(null), this.options = e || E, this.options.tokenizer = this.options.tokenizer || new L(), this.tokenizer = this.options.tokenizer, this.tokenizer.options = this.options, this.tokenizer.lexer = this, this.inlineQueue = [], this.state = {
			inLink: !1,
			inRawBlock: !1,
			linkEmitted: !1,
			linkParenPossible: !0,
			top: !0,
			inBlockquote: !1
		};
		let t = {
			other: O,
			block: ge.normal,
			inline: ie.normal
		};
		this.options.pedantic ? (t.block = ge.pedantic, t.inline = ie.pedantic) : this.options.gfm && (t.block = ge.gfm, this.options.breaks ? t.inline = ie.breaks : t.inline = ie.gfm), this.tokenizer.rules = t;
	}
	static get rules() {
		return {
			block: ge,
			inline: ie
		};
	}
	static lex(e, t) {
		return new a(t).lex(e);
	}
	static lexInline(e, t) {
		let n = new a(t);
		return e.includes("\r") && (e = e.replace(O.carriageReturn, `
`)), n.inlineTokens(e);
	}
	lex(e) {
		e = e.replace(O.carriageReturn, `
`), this.blockTokens(e, this.tokens);
		for (let t = 0; t < this.inlineQueue.length; t++) {
			let n = this.inlineQueue[t];
			this.state.inRawBlock = !1, this.inlineTokens(n.src, n.tokens);
		}
		return this.inlineQueue = [], this.tokens;
	}
	blockTokens(e, t = [], n = !1) {
		this.tokenizer.lexer = this;
		let r = this.state.lastToken;
		this.options.pedantic && (e = e.replace(O.tabCharGlobal, "    ").replace(O.spaceLine, ""));
		let s = 1 / 0, i, o = this.options.gfm && !this.options.pedantic && this.tokenizer.paragraph === L.prototype.paragraph;
		for (; e;) {
			if (e.length < s) s = e.length;
			else {
				this.#r(e.charCodeAt(0));
				break;
			}
			this.state.lastToken = t.at(-1);
			let l;
			if (this.options.extensions?.block?.some((p) => (l = p.call({ lexer: this }, e, t)) ? (e = e.substring(l.raw.length), t.push(l), !0) : !1)) continue;
			if (l = this.tokenizer.space(e)) {
				e = e.substring(l.raw.length);
				let p = t.at(-1);
				l.raw.length === 1 && p !== void 0 ? p.raw += `
` : t.push(l);
				continue;
			}
			if (l = this.tokenizer.code(e)) {
				e = e.substring(l.raw.length);
				let p = t.at(-1);
				p?.type === "paragraph" || p?.type === "text" ? (p.raw += (p.raw.endsWith(`
`) ? "" : `
`) + l.raw, p.text += `
` + l.text, this.inlineQueue.at(-1).src = p.text) : t.push(l);
				continue;
			}
			if (l = this.tokenizer.fences(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.heading(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.hr(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.blockquote(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.list(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.html(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.def(e)) {
				e = e.substring(l.raw.length);
				let p = t.at(-1);
				p?.type === "paragraph" || p?.type === "text" ? (p.raw += (p.raw.endsWith(`
`) ? "" : `
`) + l.raw, p.text += `
` + l.raw, this.inlineQueue.at(-1).src = p.text) : (this.tokens.links[l.tag] || (this.tokens.links[l.tag] = {
					href: l.href,
					title: l.title
				}), t.push(l));
				continue;
			}
			if (l = this.tokenizer.table(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.lheading(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			let c = e;
			if (this.options.extensions?.startBlock) {
				let p = 1 / 0, u = e.slice(1), x;
				this.options.extensions.startBlock.forEach((b) => {
					x = b.call({ lexer: this }, u), typeof x == "number" && x >= 0 && (p = Math.min(p, x));
				}), p < 1 / 0 && p >= 0 && (c = e.substring(0, p + 1));
			}
			if (this.state.top && (l = this.tokenizer.paragraph(c))) {
				let p = t.at(-1);
				(n || p === i && o) && p?.type === "paragraph" ? (p.raw += (p.raw.endsWith(`
`) ? "" : `
`) + l.raw, p.text += `
` + l.text, this.inlineQueue.pop(), this.inlineQueue.at(-1).src = p.text, i = p) : (t.push(l), i = l), n = c.length !== e.length, e = e.substring(l.raw.length);
				continue;
			}
			if (l = this.tokenizer.text(e)) {
				e = e.substring(l.raw.length);
				let p = t.at(-1);
				p?.type === "text" ? (p.raw += (p.raw.endsWith(`
`) ? "" : `
`) + l.raw, p.text += `
` + l.text, this.inlineQueue.pop(), this.inlineQueue.at(-1).src = p.text) : t.push(l);
				continue;
			}
			if (e) {
				this.#r(e.charCodeAt(0));
				break;
			}
		}
		return this.state.top = !0, this.state.lastToken = r, t;
	}
	inline(e, t = []) {
		return this.inlineQueue.push({
			src: e,
			tokens: t
		}), t;
	}
	#e(e) {
		if (!e.includes("[")) return !1;
		let t = this.tokenizer.rules.inline.link;
		for (let n of e.matchAll(this.tokenizer.rules.inline.blockSkip)) if (t.test(n[0]) && e.charAt(n.index - 1) !== "!") return !0;
		for (let n of e.matchAll(this.tokenizer.rules.inline.reflinkSearch)) {
			let r = n[0], s = r.lastIndexOf("[");
			if (!(r.charAt(0) === "!" || !Object.hasOwn(this.tokens.links, ae(r.slice(s + 1, -1), this.options.pedantic))) && !(s > 1 && this.#e(r.slice(1, s - 1)))) return !0;
		}
		return !1;
	}
	inlineTokens(e, t = []) {
		this.tokenizer.lexer = this;
		let n = this.state.linkParenPossible;
		this.state.linkParenPossible = e.includes(")");
		try {
			return this.#t(e, t);
		} finally {
			this.state.linkParenPossible = n;
		}
	}
	#t(e, t) {
		let n = e.includes("*") || e.includes("_") || e.includes("~"), r = n || this.options.hooks?.emStrongMask || this.tokenizer.emStrong !== L.prototype.emStrong || this.tokenizer.del !== L.prototype.del ? this.#i(e) : e;
		if (!n) return this.#n(e, r, t);
		kt(this.tokenizer, r);
		try {
			return this.#n(e, r, t);
		} finally {
			xt(this.tokenizer);
		}
	}
	#n(e, t, n) {
		let r = this.tokenizer.url === L.prototype.url && this.tokenizer.inlineText === L.prototype.inlineText && ht(this.tokenizer.rules.inline), s = e.length, i = r && e.includes("@") ? e.matchAll(r.bare) : void 0, o = i?.next().value, l = !1, c = "", p = 1 / 0;
		for (; e;) {
			if (e.length < p) p = e.length;
			else {
				this.#r(e.charCodeAt(0));
				break;
			}
			l || (c = ""), l = !1;
			let u;
			if (this.options.extensions?.inline?.some((h) => (u = h.call({ lexer: this }, e, n)) ? (e = e.substring(u.raw.length), n.push(u), !0) : !1)) continue;
			if (u = this.tokenizer.escape(e)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.tag(e)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.link(e)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.reflink(e, this.tokens.links)) {
				e = e.substring(u.raw.length);
				let h = n.at(-1);
				u.type === "text" && h?.type === "text" ? (h.raw += u.raw, h.text += u.text) : n.push(u);
				continue;
			}
			let x = e[0];
			if (x === "*" || x === "_") {
				let h = t.length - e.length;
				if (Re(this.tokenizer, t, x) <= h) {
					let d = 1;
					for (; d < e.length && e.charCodeAt(d) === x.charCodeAt(0);) d++;
					let m = e.substring(0, d), w = n.at(-1);
					w?.type === "text" && !!w.escaped === this.state.inRawBlock ? (w.raw += m, w.text += m) : n.push({
						type: "text",
						raw: m,
						text: m,
						escaped: this.state.inRawBlock
					}), e = e.substring(d), c = x, l = !0;
					continue;
				}
			} else if (x === "~") {
				let h = t.length - e.length;
				if (Oe(this.tokenizer, t) <= h) {
					let d = 1;
					for (; d < e.length && e.charCodeAt(d) === 126;) d++;
					let m = e.substring(0, d), w = n.at(-1);
					w?.type === "text" && !!w.escaped === this.state.inRawBlock ? (w.raw += m, w.text += m) : n.push({
						type: "text",
						raw: m,
						text: m,
						escaped: this.state.inRawBlock
					}), e = e.substring(d), c = x, l = !0;
					continue;
				}
			}
			if (u = this.tokenizer.emStrong(e, t, c)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.codespan(e)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.br(e)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.del(e, t, c)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.autolink(e)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			let b = 1 / 0, f = 1 / 0;
			if (i && !this.state.inLink) {
				let h = s - e.length;
				for (; o && o.index + o[0].length <= h;) o = i.next().value;
				o && (b = o.index + o[1].length - h, f = o.index + o[0].length - h);
			}
			if (!this.state.inLink && (!r || b <= 0 || r.urlStart.test(e)) && (u = this.tokenizer.url(e))) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			let k = e;
			if (this.options.extensions?.startInline) {
				let h = 1 / 0, R = e.slice(1), d;
				this.options.extensions.startInline.forEach((m) => {
					d = m.call({ lexer: this }, R), typeof d == "number" && d >= 0 && (h = Math.min(h, d));
				}), h < 1 / 0 && h >= 0 && (k = e.substring(0, h + 1));
			}
			if (b > 0 && f < k.length && (k = k.slice(0, b)), u = r ? ve(k, r.text, this.state.inRawBlock) : this.tokenizer.inlineText(k), u) {
				if (e = e.substring(u.raw.length), u.raw.slice(-1) !== "_") {
					let R = u.raw, d = R.charCodeAt(R.length - 1);
					c = d >= 56320 && d <= 57343 && R.length >= 2 && R.charCodeAt(R.length - 2) >= 55296 && R.charCodeAt(R.length - 2) <= 56319 ? R.slice(-2) : R.slice(-1);
				}
				l = !0;
				let h = n.at(-1);
				h?.type === "text" ? (h.raw += u.raw, h.text += u.text) : n.push(u);
				continue;
			}
			if (e) {
				this.#r(e.charCodeAt(0));
				break;
			}
		}
		return n;
	}
	#s(e, t) {
		let { blockSkip: n, tag: r, autolink: s } = this.tokenizer.rules.inline, i = "", o = 0, l, c = t.lastIndexOf(">"), p;
		for (n.lastIndex = 0; l = n.exec(e);) {
			let u = l.index + (l[2] ? l[2].length : 0), x = l.index + l[0].length;
			if (e.charAt(u) === "<") {
				if (l[0] === "<" && (p ??= [
					t.lastIndexOf("-->"),
					t.lastIndexOf("?>"),
					t.lastIndexOf("]]>")
				]), u > c || p && l[0] === "<" && (t.startsWith("<!--", u) && p[0] < u || t.startsWith("<?", u) && p[1] < u || t.startsWith("<![CDATA[", u) && p[2] < u)) {
					n.lastIndex = u + 1;
					continue;
				}
				let b = t.slice(u), f = r.exec(b) || s.exec(b);
				if (!f) {
					n.lastIndex = u + 1;
					continue;
				}
				x = u + f[0].length, n.lastIndex = x;
			}
			i += e.slice(o, u) + "[" + "a".repeat(x - u - 2) + "]", o = x;
		}
		return i + e.slice(o);
	}
	#i(e) {
		let t = e;
		if (this.tokens.links && e.includes("[")) {
			let n = this.tokenizer.rules.inline.reflinkSearch, r = (s) => {
				let i = s.lastIndexOf("[");
				if (!Object.hasOwn(this.tokens.links, ae(s.slice(i + 1, -1), this.options.pedantic))) return s;
				if (i > 1 && s.charAt(0) !== "!") {
					let o = s.slice(1, i - 1);
					if (this.#e(o)) return "[" + o.replace(n, r) + "][" + "a".repeat(s.length - i - 2) + "]";
				}
				return "[" + "a".repeat(s.length - 2) + "]";
			};
			t = t.replace(n, r);
		}
		return t = t.replace(this.tokenizer.rules.inline.anyPunctuationOutsideCode, (n, r, s) => s ? "+".repeat(n.length) : r ? r + n.slice(r.length, -r.length).replaceAll("`", "+") + r : n), t = this.#s(t, e), t = this.options.hooks?.emStrongMask?.call({ lexer: this }, t) ?? t, t;
	}
	#r(e) {
		let t = "Infinite loop on byte: " + e;
		if (this.options.silent) console.error(t);
		else throw new Error(t);
	}
};
function We(a, e = !1) {
	let t;
	for (let n = 0; n < a.length; n++) {
		let r = a[n], s = r;
		if (r.type === "codespan" || r.type === "escape" || e && r.type === "text") {
			let i = S(r.text, !0);
			i !== r.text && (s = {
				...r,
				text: i
			});
		} else if (r.type === "link" && r.autolink) {
			let i = S(r.text, !0), o = r.tokens, l = o && (o.length === 1 && o[0].type === "text" && o[0].text === r.text ? i !== r.text ? [{
				...o[0],
				text: i
			}] : o : We(o, !0));
			(i !== r.text || l !== o) && (s = l !== o ? {
				...r,
				text: i,
				tokens: l
			} : {
				...r,
				text: i
			});
		} else if ("tokens" in r && r.tokens) {
			let i = We(r.tokens, e);
			i !== r.tokens && (s = {
				...r,
				tokens: i
			});
		}
		s !== r ? (t || (t = a.slice(0, n)), t.push(s)) : t && t.push(r);
	}
	return t || a;
}
var j = class {
	options;
	parser;
	constructor(e) {
		this.options = e || E;
	}
	space(e) {
		return "";
	}
	code({ text: e, lang: t, escaped: n }) {
		let r = (t || "").trim().match(O.notSpaceStart)?.[0], s = e ? e.replace(O.endingNewline, "") + `
` : "";
		return r ? "<pre><code class=\"language-" + S(r) + "\">" + (n ? s : S(s, !0)) + `</code></pre>
` : "<pre><code>" + (n ? s : S(s, !0)) + `</code></pre>
`;
	}
	blockquote({ tokens: e }) {
		return `<blockquote>
${this.parser.parse(e)}</blockquote>
`;
	}
	html({ text: e }) {
		return e;
	}
	def(e) {
		return "";
	}
	heading({ tokens: e, depth: t }) {
		return `<h${t}>${this.parser.parseInline(e)}</h${t}>
`;
	}
	hr(e) {
		return `<hr>
`;
	}
	list(e) {
		let t = e.ordered, n = e.start, r = "";
		for (let o = 0; o < e.items.length; o++) {
			let l = e.items[o];
			r += this.listitem(l);
		}
		let s = t ? "ol" : "ul", i = t && n !== 1 ? " start=\"" + n + "\"" : "";
		return "<" + s + i + `>
` + r + "</" + s + `>
`;
	}
	listitem(e) {
		return `<li>${this.parser.parse(e.tokens)}</li>
`;
	}
	checkbox({ checked: e }) {
		return "<input " + (e ? "checked=\"\" " : "") + "disabled=\"\" type=\"checkbox\"> ";
	}
	paragraph({ tokens: e }) {
		return `<p>${this.parser.parseInline(e)}</p>
`;
	}
	table(e) {
		let t = "", n = "";
		for (let s = 0; s < e.header.length; s++) n += this.tablecell(e.header[s]);
		t += this.tablerow({ text: n });
		let r = "";
		for (let s = 0; s < e.rows.length; s++) {
			let i = e.rows[s];
			n = "";
			for (let o = 0; o < i.length; o++) n += this.tablecell(i[o]);
			r += this.tablerow({ text: n });
		}
		return r && (r = `<tbody>${r}</tbody>`), `<table>
<thead>
` + t + `</thead>
` + r + `</table>
`;
	}
	tablerow({ text: e }) {
		return `<tr>
${e}</tr>
`;
	}
	tablecell(e) {
		let t = this.parser.parseInline(e.tokens), n = e.header ? "th" : "td";
		return (e.align ? `<${n} align="${e.align}">` : `<${n}>`) + t + `</${n}>
`;
	}
	strong({ tokens: e }) {
		return `<strong>${this.parser.parseInline(e)}</strong>`;
	}
	em({ tokens: e }) {
		return `<em>${this.parser.parseInline(e)}</em>`;
	}
	codespan({ text: e }) {
		return `<code>${S(e, !0)}</code>`;
	}
	br(e) {
		return "<br>";
	}
	del({ tokens: e }) {
		return `<del>${this.parser.parseInline(e)}</del>`;
	}
	link({ href: e, title: t, text: n, tokens: r, autolink: s }) {
		let i = s ? S(n, !0) : this.parser.parseInline(r), o = He(e);
		if (o === null) return i;
		e = S(o, s);
		let l = "<a href=\"" + e + "\"";
		return t && (l += " title=\"" + S(t) + "\""), l += ">" + i + "</a>", l;
	}
	image({ href: e, title: t, text: n, tokens: r }) {
		r && (n = this.parser.parseInline(We(r), this.parser.textRenderer));
		let s = He(e);
		if (s === null) return S(n);
		e = s;
		let i = `<img src="${S(e)}" alt="${S(n)}"`;
		return t && (i += ` title="${S(t)}"`), i += ">", i;
	}
	text(e) {
		return "tokens" in e && e.tokens ? this.parser.parseInline(e.tokens) : "escaped" in e && e.escaped ? e.text : S(e.text);
	}
};
var F = class {
	parser;
	strong({ text: e, tokens: t }) {
		return t ? this.parser.parseInline(t, this) : e;
	}
	em({ text: e, tokens: t }) {
		return t ? this.parser.parseInline(t, this) : e;
	}
	codespan({ text: e }) {
		return e;
	}
	del({ text: e, tokens: t }) {
		return t ? this.parser.parseInline(t, this) : e;
	}
	html({ text: e }) {
		return e;
	}
	text({ text: e }) {
		return e;
	}
	link({ text: e, tokens: t }) {
		return t ? this.parser.parseInline(t, this) : e;
	}
	image({ text: e, tokens: t }) {
		return t ? this.parser.parseInline(t, this) : e;
	}
	br() {
		return `
`;
	}
	checkbox({ raw: e }) {
		return e;
	}
};
var I = class a {
	options;
	renderer;
	textRenderer;
	constructor(e) {
		this.options = e || E, this.options.renderer = this.options.renderer || new j(), this.renderer = this.options.renderer, this.renderer.options = this.options, this.renderer.parser = this, this.textRenderer = new F(), this.textRenderer.parser = this;
	}
	static parse(e, t) {
		return new a(t).parse(e);
	}
	static parseInline(e, t) {
		return new a(t).parseInline(e);
	}
	parse(e) {
		this.renderer.parser = this;
		let t = "";
		for (let n = 0; n < e.length; n++) {
			let r = e[n], s = this.options.extensions?.renderers;
			if (s && Object.hasOwn(s, r.type) && s[r.type]) {
				let o = r, l = s[o.type].call({ parser: this }, o);
				if (l !== !1 || ![
					"space",
					"hr",
					"heading",
					"code",
					"table",
					"blockquote",
					"list",
					"checkbox",
					"html",
					"def",
					"paragraph",
					"text"
				].includes(o.type)) {
					t += l === !1 ? "" : l ?? "";
					continue;
				}
			}
			let i = r;
			switch (i.type) {
				case "space":
					t += this.renderer.space(i);
					break;
				case "hr":
					t += this.renderer.hr(i);
					break;
				case "heading":
					t += this.renderer.heading(i);
					break;
				case "code":
					t += this.renderer.code(i);
					break;
				case "table":
					t += this.renderer.table(i);
					break;
				case "blockquote":
					t += this.renderer.blockquote(i);
					break;
				case "list":
					t += this.renderer.list(i);
					break;
				case "checkbox":
					t += this.renderer.checkbox(i);
					break;
				case "html":
					t += this.renderer.html(i);
					break;
				case "def":
					t += this.renderer.def(i);
					break;
				case "paragraph":
					t += this.renderer.paragraph(i);
					break;
				case "text":
					t += this.renderer.text(i);
					break;
				default: {
					let o = "Token with \"" + i.type + "\" type was not found.";
					if (this.options.silent) return console.error(o), "";
					throw new Error(o);
				}
			}
		}
		return t;
	}
	parseInline(e, t = this.renderer) {
		t.parser = this;
		let n = "";
		for (let r = 0; r < e.length; r++) {
			let s = e[r], i = this.options.extensions?.renderers;
			if (i && Object.hasOwn(i, s.type) && i[s.type]) {
				let l = i[s.type].call({ parser: this }, s);
				if (l !== !1 || ![
					"escape",
					"html",
					"link",
					"image",
					"checkbox",
					"strong",
					"em",
					"codespan",
					"br",
					"del",
					"text"
				].includes(s.type)) {
					n += l === !1 ? "" : l ?? "";
					continue;
				}
			}
			let o = s;
			switch (o.type) {
				case "escape":
					n += t.text(o);
					break;
				case "html":
					n += t.html(o);
					break;
				case "link":
					n += t.link(o);
					break;
				case "image":
					n += t.image(o);
					break;
				case "checkbox":
					n += t.checkbox(o);
					break;
				case "strong":
					n += t.strong(o);
					break;
				case "em":
					n += t.em(o);
					break;
				case "codespan":
					n += t.codespan(o);
					break;
				case "br":
					n += t.br(o);
					break;
				case "del":
					n += t.del(o);
					break;
				case "text":
					n += t.text(o);
					break;
				default: {
					let l = "Token with \"" + o.type + "\" type was not found.";
					if (this.options.silent) return console.error(l), "";
					throw new Error(l);
				}
			}
		}
		return n;
	}
};
var B = class {
	options;
	block;
	constructor(e) {
		this.options = e || E;
	}
	static passThroughHooks = new Set([
		"preprocess",
		"postprocess",
		"processAllTokens",
		"emStrongMask"
	]);
	static passThroughHooksRespectAsync = new Set([
		"preprocess",
		"postprocess",
		"processAllTokens"
	]);
	preprocess(e) {
		return e;
	}
	postprocess(e) {
		return e;
	}
	processAllTokens(e) {
		return e;
	}
	emStrongMask(e) {
		return e;
	}
	provideLexer(e = this.block) {
		return e ? _.lex : _.lexInline;
	}
	provideParser(e = this.block) {
		return e ? I.parse : I.parseInline;
	}
};
var In = new Set(["options", "parser"]);
var Cn = new Set([
	"options",
	"rules",
	"lexer"
]);
var $n = new Set(["options", "block"]);
function X(a, e) {
	if (Array.isArray(e)) for (let t = 0; t < e.length; t++) a.push(e[t]);
	else a.push(e);
}
var fe = class {
	#e = 0;
	defaults = ne();
	options = this.setOptions;
	parse = this.#t(!0);
	parseInline = this.#t(!1);
	Parser = I;
	Renderer = j;
	TextRenderer = F;
	Lexer = _;
	Tokenizer = L;
	Hooks = B;
	constructor(...e) {
		this.use(...e);
	}
	walkTokens(e, t) {
		return this.walkTokensWithExtensions(e, t, this.defaults.extensions);
	}
	walkTokensWithExtensions(e, t, n) {
		let r = [];
		for (let s of e) switch (X(r, t.call(this, s)), s.type) {
			case "table": {
				let i = s;
				for (let o of i.header) X(r, this.walkTokensWithExtensions(o.tokens, t, n));
				for (let o of i.rows) for (let l of o) X(r, this.walkTokensWithExtensions(l.tokens, t, n));
				break;
			}
			case "list": {
				let i = s;
				X(r, this.walkTokensWithExtensions(i.items, t, n));
				break;
			}
			default: {
				let i = s, o = n?.childTokens && Object.hasOwn(n.childTokens, i.type) ? n.childTokens[i.type] : void 0;
				o ? o.forEach((l) => {
					if (i[l]) {
						let c = i[l].flat(1 / 0);
						X(r, this.walkTokensWithExtensions(c, t, n));
					}
				}) : i.tokens && X(r, this.walkTokensWithExtensions(i.tokens, t, n));
			}
		}
		return r;
	}
	use(...e) {
		let t = this.defaults.extensions || {
			renderers: Object.create(null),
			childTokens: Object.create(null)
		};
		return e.forEach((n) => {
			let r = { ...n };
			if (r.async = this.defaults.async || r.async || !1, n.extensions && (n.extensions.forEach((s) => {
				if (!s.name) throw new Error("extension name required");
				if ("renderer" in s && s.renderer) {
					let i = s.renderer, o = t.renderers[s.name];
					o ? t.renderers[s.name] = function(...l) {
						let c = i.apply(this, l);
						return c === !1 && (c = o.apply(this, l)), c;
					} : t.renderers[s.name] = i;
				}
				if ("tokenizer" in s && s.tokenizer) {
					if (!s.level || s.level !== "block" && s.level !== "inline") throw new Error("extension level must be 'block' or 'inline'");
					let i = t[s.level];
					i ? i.unshift(s.tokenizer) : t[s.level] = [s.tokenizer], s.start && (s.level === "block" ? t.startBlock ? t.startBlock.push(s.start) : t.startBlock = [s.start] : s.level === "inline" && (t.startInline ? t.startInline.push(s.start) : t.startInline = [s.start]));
				}
				"childTokens" in s && s.childTokens && (t.childTokens[s.name] = s.childTokens);
			}), r.extensions = t), n.renderer) {
				let s = this.defaults.renderer || new j(this.defaults);
				for (let i in n.renderer) {
					if (!(i in s) || i in Object.prototype) throw new Error(`renderer '${i}' does not exist`);
					if (In.has(i)) continue;
					let o = i, l = n.renderer[o];
					if (l === void 0) continue;
					let c = s[o];
					s[o] = (...p) => {
						let u = l.apply(s, p);
						return u === !1 && (u = c.apply(s, p)), u === !1 ? "" : u ?? "";
					};
				}
				r.renderer = s;
			}
			if (n.tokenizer) {
				let s = this.defaults.tokenizer || new L(this.defaults);
				for (let i in n.tokenizer) {
					if (!(i in s) || i in Object.prototype) throw new Error(`tokenizer '${i}' does not exist`);
					if (Cn.has(i)) continue;
					let o = i, l = n.tokenizer[o];
					if (l === void 0) continue;
					let c = s[o];
					s[o] = (...p) => {
						let u = l.apply(s, p);
						return u === !1 && (u = c.apply(s, p)), u;
					};
				}
				r.tokenizer = s;
			}
			if (n.hooks) {
				let s = this.defaults.hooks || new B();
				for (let i in n.hooks) {
					if (!(i in s) || i in Object.prototype) throw new Error(`hook '${i}' does not exist`);
					if ($n.has(i)) continue;
					let o = i, l = n.hooks[o];
					if (l === void 0) continue;
					let c = s[o];
					if (B.passThroughHooks.has(i)) {
						let p = B.passThroughHooksRespectAsync.has(i);
						s[o] = function(u) {
							let x = (this && typeof this == "object" ? "options" in this && this.options ? this : "lexer" in this ? this.lexer?.options?.hooks : void 0 : void 0) ?? s;
							if (p && x.options.async) return (async () => {
								let f = await l.call(x, u);
								return c.call(x, f);
							})();
							let b = l.call(x, u);
							return c.call(x, b);
						};
					} else s[o] = function(...p) {
						let u = this && typeof this == "object" && this.options ? this : s;
						if (u.options.async) return (async () => {
							let b = await l.apply(u, p);
							return b === !1 && (b = await c.apply(u, p)), b;
						})();
						let x = l.apply(u, p);
						return x === !1 && (x = c.apply(u, p)), x;
					};
				}
				r.hooks = s;
			}
			if (n.walkTokens) {
				let s = this.defaults.walkTokens, i = n.walkTokens;
				r.walkTokens = function(o) {
					let l = [];
					return X(l, i.call(this, o)), s && X(l, s.call(this, o)), l;
				};
			}
			this.defaults = {
				...this.defaults,
				...r
			};
		}), this;
	}
	setOptions(e) {
		return this.defaults = {
			...this.defaults,
			...e
		}, this;
	}
	lexer(e, t) {
		return _.lex(e, t ?? this.defaults);
	}
	parser(e, t) {
		return I.parse(e, t ?? this.defaults);
	}
	#t(e) {
		return (n, r) => {
			let s = { ...r }, i = {
				...this.defaults,
				...s
			}, o = this.#n(!!i.silent, !!i.async);
			if (this.defaults.async === !0 && s.async === !1) return o(new Error("marked(): The async option was set to true by an extension. Remove async: false from the parse options object to return a Promise."));
			if (typeof n > "u" || n === null) return o(new Error("marked(): input parameter is undefined or null"));
			if (typeof n != "string") return o(new Error("marked(): input parameter is of type " + Object.prototype.toString.call(n) + ", string expected"));
			if (i.hooks && ((i.async || this.#e || i.hooks !== this.defaults.hooks) && Object.getPrototypeOf(i.hooks) === B.prototype && (i.hooks = Object.assign(Object.create(B.prototype), i.hooks)), i.hooks.options = i, i.hooks.block = e), i.async) return (async () => {
				let c = i.hooks ? await i.hooks.preprocess(n) : n, u = await (i.hooks ? await i.hooks.provideLexer(e) : e ? _.lex : _.lexInline)(c, i), x = i.hooks ? await i.hooks.processAllTokens(u) : u;
				i.walkTokens && await Promise.all(this.walkTokensWithExtensions(x, i.walkTokens, i.extensions));
				let f = await (i.hooks ? await i.hooks.provideParser(e) : e ? I.parse : I.parseInline)(x, i);
				return i.hooks ? await i.hooks.postprocess(f) : f;
			})().catch(o);
			let l = i.hooks;
			try {
				l && (this.#e++, n = l.preprocess(n));
				let p = (i.hooks ? i.hooks.provideLexer(e) : e ? _.lex : _.lexInline)(n, i);
				i.hooks && (p = i.hooks.processAllTokens(p)), i.walkTokens && this.walkTokensWithExtensions(p, i.walkTokens, i.extensions);
				let x = (i.hooks ? i.hooks.provideParser(e) : e ? I.parse : I.parseInline)(p, i);
				return i.hooks && (x = i.hooks.postprocess(x)), x;
			} catch (c) {
				return o(c);
			} finally {
				l && this.#e--;
			}
		};
	}
	#n(e, t) {
		return (n) => {
			let r = n instanceof Error ? n : new Error(String(n)), s = r.message + `
Please report this to https://github.com/markedjs/marked.`;
			if (e) {
				let i = "<p>An error occurred:</p><pre>" + S(s, !0) + "</pre>";
				return t ? Promise.resolve(i) : i;
			}
			try {
				r.message = s;
			} catch {}
			if (t) return Promise.reject(r);
			throw r;
		};
	}
};
var ee = new fe();
function P(a, e) {
	return ee.parse(a, e);
}
function Ln(a, e) {
	return ee.parseInline(a, e);
}
P.options = P.setOptions = function(a) {
	return ee.setOptions(a), P.defaults = ee.defaults, Se(P.defaults), P;
};
P.getDefaults = ne;
P.defaults = E;
function An(...a) {
	return ee.use(...a), P.defaults = ee.defaults, Se(P.defaults), P;
}
P.use = An;
P.walkTokens = function(a, e) {
	return ee.walkTokens(a, e);
};
P.parseInline = Ln;
P.Parser = I;
P.parser = I.parse;
P.Renderer = j;
P.TextRenderer = F;
P.Lexer = _;
P.lexer = _.lex;
P.Tokenizer = L;
P.Hooks = B;
P.parse = P;
P.options;
P.setOptions;
P.walkTokens;
P.parseInline;
I.parse;
_.lex;
// src/render/prose.ts
const MAX_MARKS = 1500;
const MAX_NESTING = /^[\s>*+\d.)-]{100}/m;
function safeMarkdown(text) {
	return (text.match(/[*_[\]<`~]/g)?.length ?? 0) > MAX_MARKS || MAX_NESTING.test(text) ? codeBlock(text) : blocks$1(_.lex(text), "\n\n");
}
function blocks$1(tokens, gap) {
	return tokens.map(block$1).filter(Boolean).join(gap);
}
function block$1(token) {
	switch (token.type) {
		case "code": return codeBlock(token.text, token.lang);
		case "blockquote": return `> ${blocks$1(token.tokens, "\n\n").replaceAll("\n", "\n> ")}`;
		case "list": return token.items.map(({ tokens }, index) => {
			const marker = token.ordered ? `${Number(token.start) + index}. ` : "- ";
			const isTight = tokens.every(({ type }, place) => place === 0 ? type === "text" : type === "list") && tokens.length < 3;
			return marker + indented(blocks$1(tokens, isTight ? "\n" : "\n\n"), marker.length);
		}).join("\n");
		case "table": {
			const [header = [], ...rows] = [token.header, ...token.rows].map((row) => row.map(({ tokens }) => line(tokens)));
			return table(header, rows);
		}
		case "heading": return token.text && `**${line(token.tokens)}**`;
		case "paragraph":
		case "text": return token.tokens ? line(token.tokens) : plain(token.text);
		case "html": return token.text.trim().includes("\n") ? codeBlock(token.text.trim(), "html") : plain(token.text);
		default: return "";
	}
}
const line = (tokens) => asLine(inline$1(tokens).trim());
function inline$1(tokens) {
	const parts = [];
	let words = "";
	for (const token of tokens) {
		const marked = markup$1(token);
		if (marked === void 0) words += token.type === "escape" ? token.text : token.raw;
		else {
			parts.push(inlineText(words), marked);
			words = "";
		}
	}
	return joinInline([...parts, inlineText(words)]);
}
function markup$1(token) {
	if (token.type === "codespan") return code(token.text);
	if (token.type === "strong" || token.type === "em" || token.type === "del") {
		const mark = {
			strong: "**",
			em: "*",
			del: "~~"
		}[token.type];
		const inner = inline$1(token.tokens);
		return /:\/\/|www\./i.test(inner) ? `${inner} ` : mark + inner + mark;
	}
	if (token.type !== "link" && token.type !== "image" || !/^https?:\/\//i.test(token.href)) return void 0;
	if (token.raw.startsWith("<")) return `${inlineText(token.href)} `;
	return /^!?\[/.test(token.raw) ? link(inline$1(token.tokens) || "link", token.href) : void 0;
}
// src/render/notes.ts
const BREAKING = "Breaking changes";
const DEPENDENCIES = "Dependencies";
const OTHER = "Other changes";
const HEADINGS = new Map([
	["feat", "Features"],
	["feature", "Features"],
	["fix", "Fixes"],
	["perf", "Performance"],
	["revert", "Reverts"]
]);
const MAX_BREAKING_TEXT = 1e4;
const MAX_ISSUES = 20;
const MIN_SHARE = 1e3;
function sectionsOf(plan, webUrl) {
	const { notesChanges, sections } = plan;
	const headingOf = ({ change, level, excluded }) => {
		const type = change.header?.type ?? "";
		if (excluded) return void 0;
		if (change.breaking) return BREAKING;
		if (sections.has(type)) return sections.get(type);
		return level === "none" ? void 0 : HEADINGS.get(type) ?? OTHER;
	};
	const listed = groupBy(notesChanges.entries, headingOf);
	const dependencies = dependencyItems(plan, webUrl);
	return distinct([
		BREAKING,
		...sections.values(),
		...HEADINGS.values(),
		OTHER,
		DEPENDENCIES
	]).flatMap((heading) => {
		const items = [...(listed.get(heading) ?? []).map((entry) => itemOf(entry, webUrl)), ...heading === DEPENDENCIES ? dependencies : []];
		return heading && items.length > 0 ? {
			heading,
			items
		} : [];
	});
}
function dependencyItems({ updates, reason }, webUrl) {
	const indirect = reason.kind === "dependencies" ? reason.indirect : [];
	return [
		...updates.map(({ name, version }) => `${code(name)} is now ${version}`),
		...indirect.map(({ entry, via }) => `${code(via)}: ${itemOf(entry, webUrl)}`),
		...reason.kind === "group" ? [`Released with ${code(reason.leader)}, whose version it shares`] : []
	];
}
function renderNotes(plan, webUrl, maxBytes = Number.POSITIVE_INFINITY) {
	const { tag, notesChanges } = plan;
	if (!tag) return "";
	const blocks = sectionsOf(plan, webUrl).flatMap(({ heading, items }) => items.map((item, index) => `${index === 0 ? `\n### ${plain(heading)}\n\n` : ""}- ${indented(item, 2)}\n`));
	const allChanges = link(code(notesChanges.since ? `${notesChanges.since.name}...${tag.name}` : tag.name), historyUrl(notesChanges.since?.name, tag.name, webUrl));
	const unread = notesChanges.read > 0 ? `These notes were cut after the newest ${count(notesChanges.read, "commit")}.` : "These notes were cut: the range has too many commits to list.";
	const ending = (leftOut) => [
		...leftOut > 0 ? [`…and ${count(leftOut, "more change")}, cut to fit.`] : [],
		...notesChanges.complete ? [] : [unread],
		`**All changes:** ${allChanges}`
	].map((line) => `\n${line}\n`).join("");
	return truncateTo([plan.handNotes ? `${plan.handNotes}\n` : "", ...blocks], maxBytes, ending).trim();
}
function itemOf({ commit, change }, webUrl) {
	const { header, title, pullRequest, breakingText, closes } = change;
	const scope = header?.scope ? `**${plain(header.scope)}:** ` : "";
	const subject = plain(withoutPullRequest(header?.subject ?? title));
	const issues = distinct(closes.slice(0, MAX_ISSUES).map((issue) => issueLink(issue, webUrl)));
	const links = [
		...pullRequest === void 0 ? [] : [pullRequestLink(pullRequest, webUrl)],
		...commit.pending && pullRequest !== void 0 ? [] : [commitLink(commit, webUrl)],
		...issues.length > 0 ? [`for ${issues.join(", ")}`] : []
	];
	const details = [breakingText && safeMarkdown(breakingText.slice(0, MAX_BREAKING_TEXT)), breakingText.length > MAX_BREAKING_TEXT ? "…cut here. The commit has the rest." : ""];
	return [`${scope}${subject} (${links.join(", ")})`, ...details].filter(Boolean).join("\n\n");
}
function renderAllNotes(plans, webUrl, maxBytes = Number.POSITIVE_INFINITY) {
	const releasing = plans.filter(({ tag }) => tag);
	const blocksWithin = (share) => releasing.map((plan) => `## ${plain(plan.tag?.name ?? "")}\n\n${renderNotes(plan, webUrl, share)}\n\n`);
	const [only] = releasing;
	if (only?.releasable.name === "") return renderNotes(only, webUrl, maxBytes);
	const whole = blocksWithin(Number.POSITIVE_INFINITY);
	return truncateTo(Buffer.byteLength(whole.join("")) <= maxBytes ? whole : blocksWithin(Math.max(MIN_SHARE, maxBytes / releasing.length - 300)), maxBytes, (leftOut) => leftOut > 0 ? `…and ${count(leftOut, "more package")}, cut to fit.` : "").trim();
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
		case "group": return `the release of ${reason.leader}, with which it shares its version`;
		case "dependencies": {
			const [first, ...others] = [...reason.siblings.map(({ name, version, left }) => `${name} ${version}, which ${left ? `leaves its range ${quote(left)}` : "it depends on"}`), ...reason.indirect.map(({ entry, via }) => `${describeEntry(entry)}, which changes ${via}`)];
			return `${first}${others.length > 0 ? `, and ${others.length} more` : ""}`;
		}
		case "declared": return "the version that the files declare";
		case "not-proposed": return "a release is due, but it cannot be proposed while the release branch is in other use";
		case "branch-moved": return "others have pushed since, and their run releases this commit too";
		case "branch-name": return "the branch's name";
		case "bump":
		case "min-bump": return `the setting ${reason.kind}: ${reason.level}`;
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
	"merged-pull-request": "a pull request only plans, also once it is merged. Release on the push event",
	"closed-pull-request": "the pull request was closed without a merge",
	"ci-pull-request": "this build is for a pull request. Give --branch to release from it all the same",
	"follows-failure": "the run that this follows did not succeed",
	"merge-queue": "a merge queue only plans",
	"proposal-branch": "the branch of a release pull request only plans. Merge it to release",
	"follows-pull-request": "the run that this follows was for a pull request or a fork",
	"deleted-ref": "the push deleted a branch or tag",
	"tag-event": "a tag event only plans",
	"event-without-branch": "the event is for no branch",
	"reading-command": "only \"tagwright tag\" writes",
	"needs-commit": "this strategy tags only what the files declare. Run \"tagwright prepare\", and commit its edits first",
	"check-mode": "the mode is check",
	"dry-run": "this is a dry run",
	"failed-check": "a check failed",
	"failed-run": "the run failed"
};
function describePlanOnly(reason) {
	if (reason.kind === "not-on-branch") return `${quote(reason.branch)} does not hold this commit, and anyone can cause this event. Merge the commit first, or release it on workflow_dispatch`;
	return reason.kind === "not-a-release-branch" ? `${quote(reason.branch)} is not a release branch (see the branches setting)` : PLAN_ONLY[reason.kind];
}
function describeLevel({ change, level, excluded }) {
	switch (excluded?.kind) {
		case "skipped": return "marked [skip release]";
		case "repeats-merged-title": return "repeats the title of a merged commit";
		case "release-commit": return "a release commit";
		case "reverted": return `reverted by ${short(excluded.by)}`;
		case "reverts-unreleased": return `reverts ${excluded.targets.map(short).join(", ")}, never released`;
		case void 0:
			if (level !== "none") return level;
			return change.header ? `${change.header.type} has no level` : "not a Conventional Commit";
	}
}
// src/changes/change.ts
const hasFooter = ({ change, excluded }) => !excluded && change.releaseAs !== void 0;
function scopesOf(header) {
	return header?.scope?.split(",").map((name) => name.trim()) ?? [];
}
// src/render/warnings.ts
function describeWarning(warning) {
	switch (warning.kind) {
		case "other-prefix": return otherPrefix(warning.tag, warning.releasable);
		case "several-prefixes": return `Versions exist under several prefixes, such as ${warning.tag}. To continue each of them, set packages: auto, or let "tagwright init" find the settings.`;
		case "renamed": {
			const { tag, releasable: { name, prefixes } } = warning;
			return `It has no tags, but seems to have been renamed since ${tag.name}. To continue from there, add the lines "${name} = ${prefixes[0]}" and "${name} = ${tag.prefix}" to tag-prefix.`;
		}
		case "declared-base": return `${warning.tag} is not in this branch's history, but it is the base, since the manifest declares its version. Tag releases on the branch itself.`;
		case "borrowed-base": return `It has no tags of its own, so it starts from ${warning.tag}, the version that it declares. To keep one version and one tag for all, leave packages out. For one version under each package's tags, use version-groups.`;
		case "major-not-in-name": return `Go cannot use a v${warning.major} tag unless the module's path ends in /v${warning.major}. Change it in ${warning.file} and in the imports first.`;
		case "reaches-no-package": return hasFooter(warning.entry) ? `The Release-As footer of ${describeEntry(warning.entry)} reaches no package. Name the package as the commit's scope.` : `${describeEntry(warning.entry)} changed no package's files, so it releases nothing. To count those files for a package, add a line PACKAGE = PATH to paths.`;
		case "ignored-footer": {
			const { entry, why } = warning;
			const cause = typeof why === "string" ? {
				malformed: "it must be a version, such as 2.0.0",
				overridden: "the bump setting replaces what commits say"
			}[why] : "notAbove" in why ? `it is not above ${why.notAbove}` : `it stands under an entry of a squash, and goes beyond ${why.beyond}. If it is meant, set release-as, or repeat it in a commit of its own`;
			return `The footer ${quote(`Release-As: ${entry.change.releaseAs}`)} of ${short(entry.commit.sha)} is ignored: ${cause}.`;
		}
		case "uncounted-entries": {
			const { entries } = warning;
			const isConventional = entries.some(({ change }) => change.header);
			return `${describeEntry(entries[0])} lists Conventional Commits ${isConventional ? "of a higher level than its title" : "under a title that is not one"}${andOthers(entries.length - 1)}. They are not counted; set squash-bodies: ${isConventional ? "all" : "true"} to count them.`;
		}
		case "doubt": return describeDoubt(warning.entry, warning.doubt, andOthers(warning.others));
		case "below-needed": return `${warning.version} is asked for by name, but ${describeReason(warning.needed.reason)} would need ${warning.needed.version}. Name that version, or take the change out.`;
		case "step-back": return `${warning.version} is a step back: ${warning.higher} exists, and sorts above it. Use a later stage, or set release-as.`;
		case "higher-release": return `${warning.higher} is higher than ${warning.version}, but this branch does not contain it. Merge that tag into this branch, or set release-as once to go on above it.`;
		case "differs-from-tag": return `The files decide this version. With strategy tag, "next" and "tag" ignore them and give ${warning.version ?? "no release"}. Give those commands --strategy commit.`;
		case "stale-version": return `${warning.declared} is not tagged: ${warning.needed ? `commits that came in before it need ${warning.needed}` : "it depends on a sibling that is not tagged either"}. The next release commit takes over its changelog entry.${warning.needed ? ` To tag it all the same, set release-as: ${warning.declared}.` : ""}`;
		case "replaced-version": return `${warning.declared} is not tagged: release-as replaces it with ${warning.by}, which takes over its changelog entry.`;
		case "other-stage": return `The files declare ${warning.declared}, which is not tagged here: this branch releases ${warning.stage ?? "stable"} versions. Release it from a branch of its own stage, or set release-as: ${warning.declared}.`;
		case "other-series": return `The files declare ${warning.declared}, which is not tagged here: this branch releases only ${warning.series}. Release it from another branch, or correct the files.`;
		case "not-in-changelog": return `${warning.path} lacks ${warning.shas.join(", ")}, which came in before the release commit was merged. The release notes are whole. To prevent this, require branches to be up to date.`;
		case "nothing-to-edit": return "No file would show that this release is approved, so it is not proposed. Turn changelog on, or release it once with strategy: tag.";
		case "late-notes": return `The notes in #${warning.number} were edited after its merge, and that edit does not count. To change the notes, edit the GitHub Release.`;
		case "taken": return `${warning.version} is taken already, by the tag ${warning.tag.name}. Merge that tag into this branch to see the version that follows.`;
		case "squash-drops-breaking": return `${describeEntry(warning.entry)} is breaking, but a squash would drop that. Put "!" before the colon of the pull request's title.`;
		case "merge-methods-differ": return `The version depends on how this is merged: ${warning.results.map(({ method, version }) => `${method} gives ${version ?? "no release"}`).join(", ")}. Make the title and the commits agree.`;
	}
}
function otherPrefix({ name, prefix }, releasable) {
	const lead = `Versions exist under another prefix, such as ${name}. To continue from them, set tag-prefix:`;
	if (!releasable.package) return `${lead} ${prefix || "none"}`;
	const owner = releasable.package;
	const template = prefixCandidates(owner).find((candidate) => candidate.prefix === prefix)?.template ?? "";
	return `${lead} "${packagePrefix(template, owner) === prefix ? template : `${releasable.name} = ${prefix}`}"`;
}
const andOthers = (amount) => amount > 0 ? `, as do ${amount} more` : "";
function describeDoubt(entry, doubt, others) {
	const commit = describeEntry(entry);
	const type = entry.change.header?.type;
	switch (doubt.kind) {
		case "title": {
			const meant = `${doubt.header.type}${doubt.header.breaking ? "!" : ""}`;
			return `${commit} looks like a ${meant} but does not read as one${others}. A title starts with "${meant}: ". To count it, ${type && doubt.header.subject === entry.change.header?.subject ? `add ${type} to rules, or ` : ""}set min-bump for this release.`;
		}
		case "near-breaking": return `${commit} has the line ${quote(doubt.line)}, which is not the footer "BREAKING CHANGE: …"${others}. If it does break something, set min-bump: major for this release.`;
		case "denied-breaking": return `${commit} counts as breaking, although its BREAKING CHANGE footer says ${quote(entry.change.breakingText)}${others}. Leave the footer out where nothing breaks, and set bump for this release.`;
	}
}
function describeRunWarning(warning) {
	switch (warning.kind) {
		case "detached-head": return "HEAD is detached, so the branch is unknown and this is the plan for a stable release. Give --branch NAME.";
		case "nothing-to-check": return "mode: check has nothing to check. Set tools, requires, pr-title or comment.";
		case "underscored-input": return `${quote(warning.given)} is read as ${warning.meant}. Write it with hyphens.`;
		case "unknown-input": return `There is no input ${quote(warning.given)}, so it is ignored. The nearest is ${warning.nearest}.`;
		case "idle-exclusion": return `paths: ${quote(warning.text)} matches no file in this commit, so it excludes nothing. Correct or remove it.`;
		case "path-from-top": return `paths start at the top of the repository, and not in this folder. For this folder, give --paths ${quote(warning.text)}.`;
		case "idle-glob": return `${describePlace(warning.place)} lists ${quote(warning.text)}, which matches no package. Correct it, unless that is still to come.`;
		case "idle-after-edit": return "after-edit does nothing here, since this strategy writes no release commit. Use strategy: commit or pull-request, or run the commands in a step of their own.";
		case "stale-lock": return `${warning.path} holds a hash that these edits break. Run "${warning.command}", and commit the result.`;
		case "queued": return `The release pull request is in the merge queue, so ${warning.branch} was left as it is.`;
		case "taken-over": return `A person has committed to ${warning.branch}, so it is no longer updated. Merge it, or delete the branch to start afresh.`;
		case "foreign-branch": return `Nothing is proposed: the branch ${warning.branch} has no open pull request, and holds commits that Tagwright did not make. Its tip is ${short(warning.sha)}, ${quote(warning.title)}. Rename or delete the branch, and run the job again.`;
		case "foreign-pull-request": return `Nothing is proposed: ${quote(warning.author)} has opened #${warning.number} from ${warning.branch}, and is neither a bot nor this token's user. Close #${warning.number}, and run the job again.`;
		case "kept-asset": return `The release ${warning.tag} has another file called ${warning.name}, which stays. To replace it, delete it there and run again.`;
		case "kept-tag": return `The tag ${warning.tag} may be a release of its own, so it was not moved. Delete it to let it float.`;
	}
}
function warningsOf({ releases, warnings, checks }) {
	const ofReleases = releases.flatMap(({ releasable, warnings: own, tag, kept = [], unlike = [] }) => [
		...own.map((warning) => warning.kind === "reaches-no-package" ? describeWarning(warning) : labelled(releasable, describeWarning(warning))),
		...unlike.map((name) => describeRunWarning({
			kind: "kept-asset",
			tag: tag?.name ?? "",
			name
		})),
		...kept.map((tag) => describeRunWarning({
			kind: "kept-tag",
			tag
		}))
	]);
	const ofChecks = checks.filter(({ needsWarning }) => needsWarning).map(({ message }) => `${message}.`);
	return distinct([
		...warnings.map(describeRunWarning),
		...ofReleases,
		...ofChecks
	]);
}
function labelled({ name }, text) {
	return name === "" ? text : `${name}: ${text}`;
}
// src/render/proposal.ts
const MAX_BODY_BYTES = 65e3;
const MAX_TITLE_LENGTH = 100;
const STOPPED = "> [!NOTE]\n> A person has committed to this branch, so Tagwright no longer updates it. Merge it, or delete the branch to start afresh.";
function releaseMessage(bumps) {
	const names = bumps.map(({ name, version }) => `${name} ${version}`.trim());
	const isShort = names.join(", ").length <= MAX_TITLE_LENGTH;
	const listed = names.map(unscoped);
	const title = `chore(release): ${isShort ? listed.join(", ") : count(bumps.length, "package")}`;
	return {
		title,
		message: isShort ? title : `${title}\n\n${listed.map((name) => `- ${name}`).join("\n")}`
	};
}
function renderProposal(plans, { staleLocks }, handNotes, webUrl) {
	const lead = plans.length > 0 ? LEADS.release : LEADS.snapshot;
	const rows = tableRows([
		"Package",
		"From",
		"To",
		"Why"
	], plans.map(({ releasable, base, tag, reason }) => [
		code(releasable.name || (tag?.name ?? "")),
		String(base?.version ?? ""),
		`**${tag?.version}**`,
		plain(describeReason(reason).slice(0, 300))
	]));
	const cautions = [...staleLocks.map((lock) => describeRunWarning({
		kind: "stale-lock",
		...lock
	})), ...plans.flatMap((plan) => plan.warnings.map(describeWarning))];
	const opening = `<!-- Notes that you write between the next two lines go into the changelog and the release. -->\n${handNotesBlock(handNotes)}\n\n${lead}\n`;
	const room = MAX_BODY_BYTES - Buffer.byteLength(opening);
	const overview = truncateTo([...rows, ...distinct(cautions).map((text) => `\n⚠️ ${plain(text)}\n`)], room / 2, (leftOut) => leftOut > 0 ? `\n…and ${count(leftOut, "more line")}.\n` : "");
	return `${opening}${overview}\n${renderAllNotes(plans.map((plan) => ({
		...plan,
		handNotes: void 0
	})), webUrl, room - Buffer.byteLength(overview))}`.trimEnd();
}
const stoppedBody = (body) => body.replaceAll("\r\n", "\n").includes(STOPPED) ? body : `${STOPPED}\n\n${body}`;
// src/strategies/strategy.ts
const dropped = (plans, status, reason) => ({ releases: plans.map((plan) => ({
	...plan,
	status,
	tag: void 0,
	bump: "none",
	reason
})) });
const superseded = (plans) => dropped(plans, "superseded", { kind: "branch-moved" });
async function resume(remote, due, tip) {
	const { history, head, edits } = due;
	const [later] = tip ? await history.ranges([head], tip) : [];
	const next = firstParents(later?.commits ?? [], tip ?? "").at(-1);
	return (next?.parents.length === 1 && next.parents[0] === head && trailerIn(next.message) ? await asReleaseCommit(remote, due, next) : void 0) ?? { progress: superseded(edits.plans) };
}
async function asReleaseCommit(remote, due, { sha, message }) {
	const { history, head, releases, edits, afterEdit } = due;
	const released = releases.filter(({ status }) => status === "superseded");
	if (released.length === 0) {
		const trees = await remote.treesOf(sha, {
			parent: head,
			files: edits.files
		});
		const runsCommands = afterEdit && inputsTrailerIn(message) === digestOfInputs(trees.wanted, afterEdit);
		const progress = { commandChanges: changesBetween(trees.wanted, trees.actual) };
		return hasOurEdits(trees, { runsCommands }) ? {
			nextHead: sha,
			progress
		} : void 0;
	}
	const schemes = released.map(({ releasable }) => releasable);
	const tags = [...versionTagsOf(await history.tagNames(schemes.flatMap(({ prefixes }) => prefixes)), schemes).values()].flatMap(namesOf);
	return (await history.tagsOn(new Set([sha]), tags)).size > 0 ? { nextHead: sha } : void 0;
}
async function propose({ remote, branch, webUrl }, { head, edits, afterEdit }) {
	const result = await remote.propose({
		parent: head,
		files: edits.files,
		afterEdit,
		...releaseMessage(edits.bumps),
		bodyWith: (handNotes, changes) => renderProposal(edits.plans, {
			...edits,
			staleLocks: stillStale(edits.staleLocks, changes)
		}, handNotes, webUrl),
		stoppedBody
	});
	if (result.kind === "blocked") return {
		...dropped(edits.plans, "none", { kind: "not-proposed" }),
		warnings: [{
			...result.obstacle,
			branch: releaseBranchOf(branch)
		}]
	};
	const { kind, pullRequest, commandChanges = [] } = result;
	if (kind === "superseded") return {
		...superseded(edits.plans),
		pullRequest
	};
	return {
		pullRequest,
		commandChanges,
		releases: edits.plans.map((plan) => ({
			...plan,
			status: "proposed"
		})),
		warnings: kind === "current" ? [] : [{
			kind,
			branch: releaseBranchOf(branch)
		}]
	};
}
async function withdraw({ remote }, { head, edits }) {
	return {
		pullRequest: await remote.withdraw(head),
		releases: edits.plans.map((plan) => ({
			...plan,
			warnings: [...plan.warnings, { kind: "nothing-to-edit" }]
		}))
	};
}
// src/strategies/index.ts
const STRATEGIES = {
	tag: { editsFiles: false },
	commit: {
		editsFiles: true,
		writerFor({ remote }) {
			const pushed = new Set();
			return {
				prefetch: () => unawaited(remote.tip()),
				async write(due) {
					const { head, releases, edits, afterEdit } = due;
					const { plans, bumps, files, mayNeedSnapshot } = edits;
					const isDue = bumps.length > 0;
					if (!isDue && !releases.some(({ status }) => status === "superseded")) return {};
					if (isDue && files.length === 0 && !afterEdit) return { toFinish: plans };
					const tip = await remote.tip();
					if (!isDue || tip !== head && !pushed.has(head)) return resume(remote, due, tip);
					const commandChanges = (await afterEdit?.run())?.changes ?? [];
					if (files.length + commandChanges.length === 0) return { toFinish: plans };
					const { sha, isOurs } = await remote.push({
						parent: head,
						files,
						afterEdit,
						...releaseMessage(bumps)
					});
					if (!isOurs) return resume(remote, due, sha);
					pushed.add(sha);
					return {
						progress: { commandChanges },
						toFinish: plans.map((plan) => ({
							...plan,
							releaseSha: sha
						})),
						nextHead: mayNeedSnapshot ? sha : void 0
					};
				}
			};
		}
	},
	"pull-request": {
		editsFiles: true,
		writerFor: (target) => ({
			prefetch: () => unawaited(target.remote.pullRequests()),
			async releasePulls() {
				const { open, merged } = await target.remote.pullRequests();
				return {
					open: open && {
						headSha: open.headSha,
						notes: handNotesIn(open.body)
					},
					merged: merged.map(({ body, bodyAtMerge, ...pull }) => {
						const notes = handNotesIn(bodyAtMerge);
						return {
							...pull,
							notes,
							hasLateNotes: notes !== handNotesIn(body)
						};
					})
				};
			},
			write: async (due) => ({ progress: await (due.edits.files.length > 0 ? propose(target, due) : withdraw(target, due)) })
		})
	}
};
// src/run/commands.ts
const TIME_LIMIT_MINUTES = 30;
const MAX_LOGGED_LINES = 1e4;
const MAX_LINE_LENGTH$1 = 1e4;
async function runCommands(lines, environment, log) {
	for (const { text, command } of lines) {
		log(`after-edit: running ${text}`);
		const output = commandOutput(log);
		const run = await runTool(command, environment, {
			seconds: 1800,
			...output.streams
		});
		const lastLines = output.end();
		const failure = failureOf(run);
		if (failure) throw new Refusal([`after-edit: ${quote(text)} ${failure}. The release's edits were not written.` + (lastLines.length > 0 ? " Its output ended:" : ""), ...lastLines].join("\n"));
	}
}
function failureOf(run) {
	switch (run.ending) {
		case "exited":
			if (run.code === 0) return void 0;
			return run.code === null ? "was killed by a signal" : `failed with exit code ${run.code}`;
		case "missing": return "names a program that is missing or not executable. Install it first, or correct the line";
		case "unstartable": return `could not be started: ${run.cause}`;
		default: return `was stopped after ${TIME_LIMIT_MINUTES} minutes`;
	}
}
function commandOutput(log) {
	let lastLines = [];
	let total = 0;
	const show = (printed) => {
		const line = `  ${stripVTControlCharacters(printed).trimEnd()}`;
		if (line.trim() === "") return;
		if (++total <= MAX_LOGGED_LINES) log(line);
		lastLines = [...lastLines.slice(-9), line];
	};
	const stream = () => {
		const decoder = new StringDecoder();
		let unfinished = "";
		return (chunk) => {
			const lines = (unfinished + decoder.write(chunk)).split(/[\r\n]/).map((line) => line.slice(0, MAX_LINE_LENGTH$1));
			unfinished = lines.pop() ?? "";
			lines.forEach(show);
		};
	};
	const streams = {
		stdout: stream(),
		stderr: stream()
	};
	return {
		streams,
		end() {
			for (const write of Object.values(streams)) write(Buffer.from("\n"));
			if (total > MAX_LOGGED_LINES) log(`  …and ${count(total - MAX_LOGGED_LINES, "more line")}.`);
			return lastLines;
		}
	};
}
// src/run/after-edit.ts
function afterEditFor(run, planned, edits, checkedOut) {
	const { settings, host } = run;
	if (!hasCommands(run, edits)) return void 0;
	const { head } = planned.request;
	const variables = releaseVariables(planned, edits);
	return {
		invocation: JSON.stringify([settings.afterEdit.map(({ command }) => command), variables]),
		run: once(async () => {
			const checkout = await open(run, checkedOut);
			try {
				if (head !== checkedOut) await checkout.put(await host.filesBetween?.(checkedOut, head) ?? []);
				await checkout.put(edits.files);
				const changes = await checkout.changesBy(() => runAll(run, variables));
				return {
					changes,
					files: withCommandFiles(edits.files, await checkout.read(changes))
				};
			} finally {
				await checkout.restore();
			}
		})
	};
}
async function editWorkingTree(run, planned, edits) {
	const { workingTree } = run.host;
	const checkout = workingTree && hasCommands(run, edits) && await open(run, planned.request.head);
	workingTree?.write(edits.files);
	if (!checkout) return [];
	try {
		const changes = await checkout.changesBy(() => runAll(run, releaseVariables(planned, edits)));
		await checkout.keep();
		return changes;
	} catch (error) {
		await checkout.restore();
		throw error;
	}
}
const hasCommands = ({ settings }, { bumps }) => settings.afterEdit.length > 0 && bumps.length > 0;
const open = ({ settings, host }, sha) => host.openCheckout(sha, withoutSecrets(process.env, settings.token));
function runAll({ settings, host }, variables) {
	const environment = {
		folder: host.workspace,
		variables: {
			...withoutSecrets(process.env, settings.token),
			...variables
		}
	};
	return runCommands(settings.afterEdit, environment, host.log);
}
function releaseVariables({ layout }, { bumps, plans }) {
	const releases = bumps.map(({ name, version }) => {
		const { tag, base } = plans.find(({ releasable }) => releasable.name === name) ?? {};
		return {
			package: name,
			path: layout.releasables.find((releasable) => releasable.name === name)?.path || ".",
			version: String(version),
			tag: tag?.name ?? "",
			previousVersion: String(base?.version ?? ""),
			previousTag: base?.name ?? ""
		};
	});
	return {
		TAGWRIGHT_VERSION: releases.find((release) => release.package === "")?.version ?? "",
		TAGWRIGHT_RELEASES: JSON.stringify(releases)
	};
}
// src/plan/files/declaration.ts
const isSnapshot = (version) => /(?:^|-)SNAPSHOT$/i.test(version?.prerelease.at(-1) ?? "");
// src/edits/changelog/blocks.ts
const ADORNMENT = /^([=~^"'`*+#:._-])\1+\s*$|^[=-]\s*$/;
const RST_HEADING = /^(?:(([=~^"'`*+#:._-])\2{2,}) *\n *)?[^\s].*\n(([=~^"'`*+#:._-])\4{2,}) *(?=\n|$)/;
const RST_MARKS = /^\.\. (?:_|[\w-]+::)|^\S.*\r?\n\^{4,}\s*$|^[\w ]+\r?\n~{4,}\r?\n\r?$/m;
function formatOf(path, text) {
	if (/\.re?st$/i.test(path)) return "rst";
	const start = text.slice(0, 2e4);
	return /(?:^|\/)[^./]+(?:\.txt)?$/i.test(path) && RST_MARKS.test(start) && !/^#+ /m.test(start) ? "rst" : "markdown";
}
function* blocksOf(text, format = "markdown", from = 0) {
	const nextToken = format === "rst" ? rstReader() : markdownReader();
	const plain = text.replaceAll("\r\n", " \n").replaceAll("\r", "\n");
	for (let start = from; start < text.length;) {
		const token = nextToken(plain.slice(start));
		const contentEnd = start + token.raw.trimEnd().length;
		const end = contentEnd + matchOf(/^\s*(?:\n|$)/, plain.slice(contentEnd)).length;
		const raw = text.slice(start, end);
		yield {
			type: token.type,
			level: token.depth ?? 0,
			start,
			raw,
			text: raw.replaceAll(/\r\n?/g, "\n")
		};
		start = end;
	}
}
function titleOf({ text }) {
	return (text.split("\n", 2).find((candidate) => !ADORNMENT.test(candidate)) ?? "").trim().replace(/^#+\s+/, "");
}
function adorned({ text }, line) {
	const lines = text.trim().split("\n");
	if (lines.length === 1) return line;
	const width = line.length + (line.match(/[\u2600-\ud7ff\uff00-\uff60]/g)?.length ?? 0);
	const rule = lines.at(-1).trim().charAt(0).repeat(Math.max(3, width));
	return [
		...lines.length > 2 ? [rule] : [],
		line,
		rule
	].join("\n");
}
const isBullet = ({ type, text }) => type === "list" && /^[-*+] /.test(text);
function rstReader() {
	const adornments = [];
	return (rest) => {
		const [raw, , over = "", , under] = RST_HEADING.exec(rest) ?? [];
		if (raw) {
			if (!adornments.includes(over + under)) adornments.push(over + under);
			return {
				type: "heading",
				raw,
				depth: adornments.indexOf(over + under) + 1
			};
		}
		const nested = rest.slice(0, /\n\S/.exec(rest)?.index);
		if (/^[-*+] /.test(nested)) return {
			type: "list",
			raw: nested
		};
		if (nested.startsWith(".. _")) return {
			type: "def",
			raw: nested
		};
		if (/^\.\.(?!\S| .*::)/.test(nested)) return {
			type: "html",
			raw: nested
		};
		return {
			type: ADORNMENT.test(nested) ? "hr" : "text",
			raw: nested
		};
	};
}
function markdownReader() {
	const tokenizer = new L();
	Object.assign(new _({ tokenizer }), { blockTokens: () => [] });
	return (rest) => firstToken(tokenizer, rest);
}
function firstToken(tokenizer, rest) {
	const isItem = tokenizer.rules.block.list.test(rest);
	return tokenizer.fences(rest) ?? tokenizer.heading(rest) ?? tokenizer.hr(rest) ?? (isItem ? tokenizer.list(rest.slice(0, /\n\S/.exec(rest)?.index)) : void 0) ?? (rest.startsWith("<!--") ? tokenizer.html(rest) : void 0) ?? tokenizer.def(rest) ?? tokenizer.lheading(matchOf(/^.+\n.+/, rest)) ?? {
		type: "text",
		raw: matchOf(/^[^\n]*/, rest)
	};
}
const matchOf = (pattern, text) => pattern.exec(text)?.[0] ?? "";
// src/edits/changelog/headings.ts
const LEAD = /^(?:<[^>]{0,100}>|[^\p{L}\d<]){0,12}(?:(?:version|release) +\[?|[\w@./-]{1,100}[-@/])?v?/u.source;
const VERSION$1 = new RegExp(`${LEAD}(\\d+\\.\\d+\\.\\d+(?:(?:a|b|rc|\\.dev)\\d+|-[\\da-z][\\w.-]*)?)(?![\\w.]*\\d)`, "iu");
const SHORT_VERSION = new RegExp(`${LEAD}(\\d+\\.\\d+)(?![\\w.]|-\\w| +\\p{L})`, "iu");
const WORKING_SUFFIX = /(?:-(?:snapshot|wip|dev)|\.dev0)$/i;
const NO_DATE_YET = /\b(?:un-?released|not (?:yet )?released(?: yet)?|upcoming|in (?:development|progress)|tb[ad]|(?:\d{4}|y{4}|x{4})-(?:\d\d|mm|xx)-(?:dd|xx))\b/i;
const UNRELEASED = /^[^\p{L}\d]*(?:(?:version|changes in) )?(?:un-?released\b|not (?:yet )?released\b|(?:upcoming|v?next|pending|in development)(?: (?:release|version|changes))?[^\p{L}\d]*$|(?:main|master|head|development|current)\W+unreleased\b)/iu;
function openingOf(block) {
	if (block.level === 0 || block.level > 4) return void 0;
	const title = titleOf(block).slice(0, 300).replaceAll(/(?<=\])\([^()\s]*\)/g, "");
	const full = VERSION$1.exec(title)?.[1];
	const spelling = full ?? SHORT_VERSION.exec(title)?.[1] ?? "";
	const written = full ? full.replace(WORKING_SUFFIX, "") : `${spelling}.0`;
	const version = spelling ? tryVersion(written, "strict") ?? readPythonVersion(written) : void 0;
	if (version) return {
		version,
		spelling,
		isUnreleased: NO_DATE_YET.test(title) || WORKING_SUFFIX.test(spelling)
	};
	return UNRELEASED.test(title) ? {
		version: void 0,
		spelling: "",
		isUnreleased: true
	} : void 0;
}
const saysUnreleased = (block) => block?.type === "text" && /^[*_(]*unreleased[*_).]*\s*$/i.test(block.text);
// src/edits/changelog/reading.ts
const ANCHOR = /^(?:<a name="[^"]*"><\/a>|\.\. _[^:\n]*:)\s*$/;
const PLACEHOLDER = /^[-*+_(\s]{0,9}(?:nothing(?: here| changed| new)?|none|n\/a|tb[ad]|todo|no (?:unreleased )?changes|\.{3})?(?: yet| so far)?[.!*_)\s]*$/i;
const progress = new WeakMap();
function* partsOf(source) {
	const { parts, rest } = remembered(progress, source, () => ({
		parts: [],
		rest: parse(source.text, formatOf(source.path, source.text))
	}));
	for (let index = 0;; index++) {
		const part = parts[index] ?? rest.next().value;
		if (!part) return;
		parts[index] = part;
		yield part;
	}
}
function topEntryOf(source) {
	if (!source) return void 0;
	for (const { version, isUnreleased, body, start, end } of partsOf(source)) if (version && !isUnreleased && body.some(isContent)) return {
		version,
		text: source.text.slice(start, end)
	};
}
const isContent = ({ type, text }) => (type === "text" || type === "list" || type === "code") && !PLACEHOLDER.test(text.trim().slice(0, 100));
function footerStartOf({ path, text }, from) {
	const lastHeading = text.lastIndexOf("\n#") + 1;
	return footerIn([...blocksOf(text, formatOf(path, text), Math.max(from, lastHeading))]) ?? text.length;
}
function footerIn(blocks) {
	const lastContent = blocks.findLastIndex(({ type }) => type !== "def" && type !== "html");
	return blocks.slice(lastContent + 1).find(({ type }) => type === "def")?.start;
}
function* parse(text, format) {
	let current;
	let body = [];
	const endedAt = (part, end) => ({
		...part,
		isUnreleased: part.isUnreleased || saysUnreleased(body[0]),
		body: body.filter(({ start }) => start < end),
		end
	});
	for (const block of blocksOf(text, format)) {
		const opening = openingOf(block);
		if (!opening || current && isSubheading(current, {
			...opening,
			heading: block
		})) {
			body.push(block);
			continue;
		}
		const above = body.at(-1);
		const { start } = above && ANCHOR.test(above.text) ? above : block;
		if (current && !isSeries(current, {
			...opening,
			heading: block
		})) yield endedAt(current, start);
		current = {
			...opening,
			heading: block,
			start
		};
		body = [];
	}
	if (current) yield endedAt(current, footerIn(body) ?? text.length);
}
const isShort = ({ spelling }) => /^\d+\.\d+$/.test(spelling);
const isSubheading = (current, next) => next.heading.level > current.heading.level && (!next.version || isShort(next));
const isSeries = (current, next) => isShort(current) && next.heading.level > current.heading.level && next.spelling.startsWith(`${current.spelling}.`);
// src/edits/markers.ts
const VERSION = /(?<!\d\.?)(\d+\.\d+\.\d+(?:(?:a|b|rc|\.dev)\d+|\.pre\.[\w.]*\w|-[\w.-]*\w)?(?:\+[\w.-]*\w)?)/;
const NUMBER = /(\d+)/;
const DATE$1 = /(\d{4}-\d\d-\d\d)/;
const LINE_MARKER = /tagwright-version|x-release-please-(?:released-)?(version-date|version|major|minor|patch|date)|\{x-version-update:/;
const BLOCK_START = /x-release-please-(?:released-)?start-(version-date|version|major|minor|patch|date)|\{x-version-update-start:/;
const BLOCK_END = /x-release-please-(?:released-)?end|\{x-version-update-end\}/;
function markedLines(source) {
	let blockScope;
	return fieldsIn(wholeOf(source), /([^\r\n]+)/).flatMap((line) => {
		const [marker, start] = [LINE_MARKER.exec(line.text), BLOCK_START.exec(line.text)];
		const scope = marker ? marker[1] ?? "version" : blockScope;
		if (BLOCK_END.test(line.text)) blockScope = void 0;
		else if (start && !marker) blockScope = start[1] ?? "version";
		return scope ? {
			line,
			scope
		} : [];
	});
}
function spellFor(version, field, ecosystem = ecosystemOfFile(field.source.path)) {
	const text = ecosystem?.spell ? ecosystem.spell(version, field) : String(version);
	if (text !== void 0) return /^v\d/.test(field.text) ? `v${text}` : text;
	throw new FileFault(placeOfField(field), `cannot hold ${version}: ${ecosystem?.name} has no such prerelease, or sorts it above the release. Use the stage alpha, beta or rc.`);
}
function occurrences(within, version) {
	const pattern = distinct([version.version, ecosystemOfFile(within.source.path)?.spell?.(version)]).filter(isPresent).map((text) => text.replaceAll(/[.+]/g, "\\$&")).join("|");
	return fieldsIn(within, new RegExp(`(?<!\\d\\.?)(${pattern})(?!\\.?\\d|[-.]?(?:alpha|beta|rc|dev|pre|SNAPSHOT|[ab]\\d))`));
}
const firstOccurrences = (within, versions) => versions.map((version) => occurrences(within, version)).find(({ length }) => length > 0) ?? [];
function editListedFile({ source, key, isOptional }, change, isManaged) {
	const { version, previous, date } = change;
	const toVersion = (field) => ({
		field,
		text: spellFor(version, field)
	});
	const versionIn = (field) => [...firstOccurrences(field, previous), ...fieldsIn(field, VERSION)].slice(0, 1);
	const refuse = (problem) => {
		if (isOptional) return [];
		throw new FileFault({
			file: source.path,
			line: void 0
		}, problem);
	};
	if (key !== void 0) {
		const value = keyedField(source, key);
		if (!value) return refuse(`has no text at the key ${quote(key)}. Correct the key in version-files.`);
		return (/^v?\d[\w.+-]*$/.test(value.text) ? [value] : [...versionIn(value), value].slice(0, 1)).map(toVersion);
	}
	const marked = markedLines(source).flatMap(({ line, scope }) => {
		if (scope === "major" || scope === "minor" || scope === "patch") return replacing(fieldsIn(line, NUMBER)[0], String(version[scope]));
		return [...scope.includes("version") ? versionIn(line).map(toVersion) : [], ...scope.includes("date") ? replacing(fieldsIn(line, DATE$1)[0], date) : []];
	});
	if (marked.length > 0 || isManaged) return marked;
	const whole = wholeOf(source);
	const found = previous.length > 0 ? firstOccurrences(whole, [...previous, version]) : fieldsIn(whole, VERSION);
	if (found.length === 1) return found.map(toVersion);
	return refuse(`holds ${previous[0] ? `the previous version, ${previous[0]},` : "a version"} ${count(found.length, "time")}, and must hold it once. Mark the line with "tagwright-version", or name the key as FILE#KEY.`);
}
function keyedField(source, key) {
	const document = parseDocument(source);
	const keys = resolveKey(document, key.replace(/^\$\./, ""));
	return keys && fieldAt(document, keys);
}
function versionInListed({ source, key }) {
	const marked = markedLines(source).filter(({ scope }) => scope.includes("version")).map(({ line }) => line);
	const places = key === void 0 ? marked.length > 0 ? marked : [wholeOf(source)] : [keyedField(source, key)];
	const [text = "", other] = distinct(places.flatMap((place) => fieldsIn(place, VERSION)).map(({ text }) => text));
	if (other) return void 0;
	return ecosystemOfFile(source.path)?.readVersion?.(text) ?? readWrittenVersion(text) ?? void 0;
}
// src/edits/declarations.ts
function declarationsOf({ versioned }, filesAt) {
	const filesOf = (name) => versioned.get(name);
	const atHead = new Map();
	return {
		atHead: (name) => remembered(atHead, name, () => declarationOf(filesOf(name))),
		at: async (sha, name) => declarationOf(await readAgain(filesOf(name), projectFilesOf(filesAt(sha))))
	};
}
function declarationOf({ manifests: [leader], listed, changelog }) {
	const written = leader?.version;
	const found = written ?? (changelog ? void 0 : listed.map(versionInListed).find(isPresent));
	const manifest = found && !isSnapshot(found) && tryVersion(found.version, "strict") || void 0;
	const top = topEntryOf(changelog?.source);
	const heading = top?.version;
	const agrees = heading && manifest && rankOf({ version: heading }).compare(rankOf({ version: manifest })) === 0;
	const sources = (leader?.versionFields ?? listed).map(({ source }) => source.path);
	return {
		written,
		manifest,
		heading,
		approved: changelog ? agrees || !leader ? heading : void 0 : manifest,
		paths: [
			leader?.path,
			...sources,
			changelog?.path
		].filter(isPresent),
		changelog: changelog && {
			path: changelog.path,
			topEntry: top?.text ?? ""
		},
		hasSnapshots: leader?.ecosystem.hasSnapshots === true
	};
}
async function readAgain({ manifests: [leader], changelog, listed }, files) {
	const [manifest, source, sources] = await Promise.all([
		leader?.ecosystem.readManifest(files, leader.path).catch(unlessFileFault),
		changelog && files.source(changelog.path, EDIT_LIMIT),
		Promise.all(leader ? [] : listed.map((file) => files.source(file.source.path, EDIT_LIMIT)))
	]);
	return {
		manifests: leader ? [{
			...leader,
			version: manifest?.version
		}] : [],
		repeats: [],
		changelog: changelog && {
			...changelog,
			source
		},
		listed: listed.flatMap((file, index) => sources[index] ? {
			...file,
			source: sources[index]
		} : [])
	};
}
// src/project/updates/locks.ts
function updateLock(lock, versions, ranges) {
	const lockFolder = parentOf(lock.path);
	const format = lockFormatOf(lock.path);
	const editorOf = ({ ecosystem }) => format?.ecosystem === ecosystem.name ? format.edit : void 0;
	const below = (changes) => changes.filter(({ manifest }) => editorOf(manifest) && isWithin(manifest.path, lockFolder)).map((change) => ({
		...change,
		folder: parentOf(change.manifest.path).slice(lockFolder === "" ? 0 : lockFolder.length + 1)
	}));
	const changes = {
		versions: below(versions),
		ranges: below(ranges).map(({ field, text, ...change }) => {
			const from = textAt(field.within?.manifest, field.within?.keys ?? []) ?? field.text;
			return {
				...change,
				from,
				to: from.slice(0, from.length - field.text.length) + text
			};
		})
	};
	const [first] = [...changes.versions, ...changes.ranges];
	return (first && editorOf(first.manifest)?.(lock, changes)) ?? [];
}
function hashedLocksOf({ ecosystem, path }, existing) {
	return (HASHED_LOCKS[ecosystem.name] ?? []).map((lock) => ({
		...lock,
		path: joinPath(parentOf(path), lock.name)
	})).filter((lock) => existing.has(lock.path));
}
function staleLocks(changes, existing) {
	const stale = Object.entries(changes).flatMap(([cause, list]) => list.flatMap(({ manifest }) => hashedLocksOf(manifest, existing).filter(({ brokenBy }) => brokenBy === cause)));
	return [...new Map(stale.map(({ path, command }) => [path, {
		path,
		command
	}])).values()];
}
// src/project/updates/ranges.ts
function updateRange({ dependency: { range: field, kind }, ecosystem, sibling }, { version, previous, onlyIfNeeded }) {
	const set = field && /\d/.test(field.text) ? ecosystem.readRange(field.text) : void 0;
	if (!field || !set) return void 0;
	if (set.has(version)) {
		if (onlyIfNeeded || kind === "peer" || kind === "development" && ecosystem.keepsDevelopmentRanges) return void 0;
	} else if (![sibling.version, ...previous].some((old) => old && set.has(old))) return;
	const text = ecosystem.raiseRange?.(field.text, version);
	if (text === void 0) throw new FileFault(placeOfField(field), `wants ${sibling.name} ${quote(field.text)}, which cannot be raised to ${version}. Write a simpler range.`);
	return text === field.text ? void 0 : {
		field,
		text
	};
}
// src/edits/apply.ts
function applyReplacements(replacements) {
	return [...groupBy(replacements.filter(({ field, text }) => field.text !== text), ({ field }) => field.source.path).values()].map(applyToFile);
}
function applyToFile(replacements) {
	const { source } = replacements[0].field;
	const placed = [];
	for (const next of replacements.map(place).sort((a, b) => a.start - b.start)) {
		const last = placed.at(-1);
		if (!last || next.start >= last.end && next.start !== last.start) placed.push(next);
		else if (next.start !== last.start || next.end !== last.end || next.text !== last.text) throw new FileFault(placeOfField(next.field), `would become both ${quote(last.text)} and ${quote(next.text)}. Give each its own place, or put the packages in version-groups.`);
	}
	const text = placed.map(({ start, text }, index) => source.text.slice(placed[index - 1]?.end ?? 0, start) + text).join("") + source.text.slice(placed.at(-1)?.end);
	verify(source, text, placed);
	return {
		path: source.path,
		before: source,
		text,
		bytes: source.encode(text)
	};
}
function place(replacement) {
	const { field } = replacement;
	const span = field.span();
	if (span && field.source.text.slice(span.start, span.end) === field.text && !(field.text === "" && field.source.text.startsWith("/>", span.start - 2))) return {
		...replacement,
		...span
	};
	throw new FileFault(placeOfField(field), `gives ${quote(field.text)} by a reference or with escapes, so it cannot be replaced in place. Write it out plainly.`);
}
function verify(source, text, placed) {
	const shifted = (offset) => placed.reduce((sum, { start, end, text }) => sum + (start < offset ? text.length - (end - start) : 0), offset);
	const documents = new Map(placed.flatMap(({ field: { within } }) => within ? [[within.manifest.region.start, within.manifest]] : []));
	for (const before of documents.values()) {
		const { start, end } = before.region;
		const inside = placed.filter((span) => span.start >= start && span.end <= end);
		const after = parseDocument({
			...source,
			text
		}, {
			start: shifted(start),
			end: shifted(end)
		});
		const intended = new Set(inside.map(({ field }) => field.within?.keys.join("\0")));
		const unintended = changedKeys(before.get([]), after.get([]), []).filter((keys) => !intended.has(keys.join("\0")))[inside.filter(({ field }) => !field.within).length];
		const lost = inside.find(({ field: { within }, text }) => within && !textAt(after, within.keys)?.includes(text))?.field.within?.keys;
		const keys = unintended ?? lost;
		if (keys) throw new FileFault(before.placeOf(keys), `${keys.join(".")} would change in a way that was not meant, as through an anchor. Write each value out plainly.`);
	}
}
function changedKeys(before, after, keys) {
	if (!isTable(before) || !isTable(after)) return Object.is(before, after) ? [] : [keys];
	return Object.keys({
		...before,
		...after
	}).flatMap((key) => before[key] === after[key] ? [] : changedKeys(before[key], after[key], [...keys, key]));
}
const SECTION_NAMES = new Map([
	["Breaking changes", [
		/breaking/i,
		"Changed",
		"Major Changes"
	]],
	["Features", [
		/^\W*(?:(?:new )?feat(?:ure)?s?|added|enhancements)\W*$/i,
		"Added",
		"Minor Changes"
	]],
	["Fixes", [
		/^\W*(?:bug ?)?fix(?:es|ed)?\W*$/i,
		"Fixed",
		"Patch Changes"
	]],
	["Performance", [
		/^\W*perf/i,
		"Changed",
		"Patch Changes"
	]],
	["Reverts", [
		/^\W*revert/i,
		"Changed",
		"Patch Changes"
	]],
	["Other changes", [
		/^\W*(?:other|misc)/i,
		"Changed",
		"Patch Changes"
	]],
	["Dependencies", [
		/^\W*dependenc/i,
		"Changed",
		"Patch Changes"
	]]
]);
const tagInUrl = (tag) => urlPath(tag).replaceAll("%40", "@");
function entryUrl({ webUrl, previousTag, tag }, olderUrl) {
	const home = /^(.*?)\/(?:compare|releases|tree|commits)\//.exec(olderUrl)?.[1] ?? webUrl;
	if (!home) return void 0;
	return previousTag && !/\/(?:releases|tree)\//.test(olderUrl) ? `${home}/compare/${tagInUrl(previousTag)}...${tagInUrl(tag)}` : `${home}/releases/tag/${tagInUrl(tag)}`;
}
const DATE = /\d{4}-\d\d-\d\d|\p{L}+\.? \d\d?\p{L}*,? \d{4}/u;
const DATE_PLACE = new RegExp(`^([^\\p{L}\\d]*)(?:${DATE.source}|${NO_DATE_YET.source})([)\\]*_]*)`, "iu");
function headingFor(entry, older) {
	const [newest] = older;
	const { version } = entry.version;
	if (!newest) return `## ${entry.webUrl ? `[${version}](${entryUrl(entry, "")})` : version} (${entry.date})`;
	const { spelling } = newest;
	const line = lineOf(newest.heading);
	const offset = line.indexOf(spelling, /^#+ +<a [^>]*>/.exec(line)?.[0].length);
	const isAlike = ({ version: { patch } }) => patch > 0 === entry.version.patch > 0;
	const level = /^#+(?= )/.exec(older.slice(0, 30).find(isAlike)?.heading.text ?? "")?.[0] ?? "$&";
	const lead = line.slice(0, offset).replaceAll(spelling, version).replace(/^#+/, level);
	const afterVersion = line.slice(offset + spelling.length);
	const [rstLink = "", rstUrl, rstClosing] = /^ <([^<>\s]*)>(`_+)/.exec(afterVersion) ?? [];
	const [, closing = "", olderUrl, rest = ""] = /^(?:\+[\w.-]+)?([\]*_`]*)(?:(?<=\])\(([^()\s]*)\))?(.*)/.exec(afterVersion.slice(rstLink.length)) ?? [];
	const url = olderUrl === void 0 ? void 0 : entryUrl(entry, olderUrl);
	const target = rstUrl === void 0 ? url && `(${url})` : ` <${entryUrl(entry, rstUrl) ?? rstUrl}>${rstClosing}`;
	const [, beforeDate, afterDate] = DATE_PLACE.exec(rest) ?? [];
	const date = beforeDate === void 0 ? "" : beforeDate + entry.date + afterDate;
	const heading = `${lead}${version}${closing}${target ?? ""}${date}${/(?:<\/\w+>)*$/.exec(rest)?.[0]}`;
	return adorned(newest.heading, heading.replace(/^`([^`<]*)`_+/, "$1"));
}
function renamedHeading(entry, replaced, usual) {
	const line = lineOf(replaced.heading);
	const added = line.slice(line.indexOf(replaced.spelling)).replaceAll(/\]\([^()\s]*\)|<[^<>]*>/g, "").replaceAll(replaced.spelling, "").replace(NO_DATE_YET, "");
	if (!/[\p{L}\d\p{Extended_Pictographic}]/u.test(DATE.test(usual) ? added.replace(DATE, "") : added)) return usual;
	const renamed = line.replaceAll(replaced.spelling, entry.version.version).replace(NO_DATE_YET, entry.date);
	return adorned(replaced.heading, renamed);
}
const lineOf = (heading) => (/^#+ /.exec(heading.text)?.[0] ?? "") + titleOf(heading);
function listStyleOf(older, started, format) {
	const sample = older.slice(0, 30);
	const bullet = [...sample.length > 0 ? sample : started, ...started].flatMap(({ body }) => body).find(isBullet)?.text[0];
	const headings = [...started, ...sample].flatMap(sectionHeadings);
	const names = headings.map(({ block }) => titleOf(block));
	const [first] = headings;
	return {
		bullet: bullet ?? "-",
		sections: first ? {
			...first,
			heading: (name) => adorned(first.block, (/^#+ /.exec(first.block.text)?.[0] ?? "") + name)
		} : bullet || format === "rst" ? void 0 : {
			above: 2,
			below: 2,
			heading: (name) => `### ${name}`
		},
		nameOf: (section) => sectionName(section, names)
	};
}
const isSectionName = (name) => /^\W*(?:changed|deprecated|removed|security|what's changed|new contributors|(?:major|minor|patch) changes)\W*$/i.test(name) || [...SECTION_NAMES.values()].some(([pattern]) => pattern.test(name));
function sectionHeadings({ heading, body }) {
	const lineEnds = ({ text }, limit) => text.slice(-limit).replace(/.*[^\n]/s, "").length;
	return body.flatMap((block, index) => {
		const isSection = block.level > heading.level || block.level > 1 && isSectionName(titleOf(block));
		const above = lineEnds(body[index - 1] ?? heading, 3);
		return isSection ? {
			block,
			above,
			below: Math.max(1, lineEnds(block, 2))
		} : [];
	});
}
function sectionName(ours, used) {
	const [pattern, keepAChangelog = ours, changesets = ours] = SECTION_NAMES.get(ours) ?? [];
	const same = used.find((name) => pattern?.test(name) ?? name.toLowerCase() === ours.toLowerCase());
	if (same) return same;
	if (used.some((name) => /^(?:Major|Minor|Patch) Changes$/.test(name))) return changesets;
	return used.some((name) => /^(?:Added|Changed|Fixed)$/.test(name)) ? keepAChangelog : ours;
}
// src/edits/changelog/links.ts
function withUnreleasedLink(text, { tag }) {
	return text.replace(/^((?:\[unreleased\]: |#+ \[unreleased\]\(|\.\. _`?unreleased`?: )\S*\/compare\/)\S*?(?=\.{2,3}[^.\s])/im, (_, lead) => lead + tagInUrl(tag));
}
function withDefinition(footer, entry, replaced, lineEnd) {
	const { version } = entry.version;
	return footer.replace(/^\[(v?)(\d+\.\d[^\]]*)\]: (\S+)(.*)/m, (line, prefix, defined, url, title) => {
		const label = `[${prefix}${version}]: `;
		const generated = entryUrl(entry, url.replace("/releases/tag/", "/compare/")) ?? url;
		if (defined !== replaced && defined !== version) return label + generated + lineEnd + line;
		return label + (/\/compare\/|\/releases\/tag\//.test(url) ? generated : url) + title;
	});
}
// src/edits/changelog/markup.ts
const ENTITY = /\\.|(`+)(?!`)[\s\S]*?(?<!`)\1(?!`)|&(amp|lt|gt|#8203);/g;
function itemIn(format, markdown) {
	const readable = withoutEntities(markdown);
	return format === "rst" ? asRst(readable) : readable;
}
function withoutEntities(markdown) {
	let isInTag = false;
	return markdown.replaceAll(ENTITY, (whole, _, name, offset) => {
		const following = markdown.slice(offset + whole.length, offset + whole.length + 40);
		if (name === "amp") return /^#?\w+;/.test(following) ? "\\&" : "&";
		if (name === "lt") {
			const opensTag = /^(?:[a-z/!?[`]|\S*@)/i.test(following);
			isInTag ||= opensTag;
			return opensTag ? "\\<" : "<";
		}
		if (name !== "gt") return name ? "" : whole;
		const opensQuote = /^[\s>\d.-]*$/.test(markdown.slice(markdown.lastIndexOf("\n", offset) + 1, offset));
		const isMarkup = isInTag || opensQuote;
		isInTag = false;
		return isMarkup ? "\\>" : ">";
	});
}
const asRst = (markdown) => blocks(_.lex(markdown));
const blocks = (tokens) => tokens.map(block).filter(Boolean).join("\n\n");
const literal = (text) => `::\n\n  ${indented(text.trimEnd(), 2)}`;
function block(token) {
	switch (token.type) {
		case "space": return "";
		case "code": return token.text.trim() && literal(token.text);
		case "blockquote": return `  ${indented(blocks(token.tokens), 2)}`;
		case "list": return token.items.map(({ tokens }, index) => {
			const marker = token.ordered ? `${Number(token.start) + index}. ` : "- ";
			return marker + indented(blocks(tokens), marker.length);
		}).join("\n");
		case "heading": return `**${escaped(words(token.tokens))}**`;
		case "paragraph":
		case "text": return (token.tokens ? inline(token.tokens) : escaped(token.text)).replaceAll(/^(?:\.\.|:|>>>|[-+] )/gm, "\\$&").replace(/::$/, ":\\:");
		default: return literal(token.raw);
	}
}
function inline(tokens) {
	const parts = tokens.map((token) => ({
		marked: markup(token),
		text: words([token])
	}));
	return parts.map(({ marked, text }, index) => {
		if (!marked) return escaped(text);
		const [previous, next] = [parts[index - 1], parts[index + 1]];
		const before = previous && !previous.marked && !/[\s([{/:-]$/.test(previous.text) ? "\\ " : "";
		const after = next && (next.marked || !/^[\s)\]}.,:;!?/'"-]/.test(next.text)) ? "\\ " : "";
		return before + marked + after;
	}).join("");
}
function markup(token) {
	const text = words([token]).trim();
	if (!text) return void 0;
	if (token.type === "codespan") return text.includes("``") ? void 0 : `\`\`${text}\`\``;
	if (token.type === "strong") return `**${escaped(text)}**`;
	if (token.type === "em") return `*${escaped(text)}*`;
	if (token.type !== "link" && token.type !== "image" || !/^!?\[/.test(token.raw)) return void 0;
	return `\`${escaped(text).replaceAll("<", "\\<")} <${token.href}>\`__`;
}
const words = (tokens) => tokens.map((token) => {
	if ("tokens" in token && token.tokens) return words(token.tokens);
	return "text" in token ? token.text : "\n";
}).join("");
const escaped = (text) => text.replaceAll(/[\\*`|]|_(?![\p{L}\d])/gu, "\\$&");
// src/changes/mentions.ts
function mentionsIn(text, webUrl) {
	const repository = webUrl?.split("/").slice(-2).join("/").toLowerCase();
	const isOurs = (name) => repository === void 0 || name.toLowerCase() === repository;
	const shown = text.replaceAll(/<!--[\s\S]*?-->/g, "").replaceAll(/(?:\[[^[\]\n]*\]\()?https?:\/\/[^\s/]+\/([\w.-]+\/[\w.-]+)\/pull\/(\d+)/g, (_, name, number) => isOurs(name) ? ` #${number} ` : " ");
	const numbers = new Set(shown.match(/(?<=(?<![\w&])#|\b(?:GH-|PR ?#?)|:(?:pr|pull|gh):`#?)\d+\b/gi));
	const shas = new Set(shown.match(/\b[\da-f]{7,64}\b/g)?.map(short));
	return (sha, pullRequest) => numbers.has(String(pullRequest)) || shas.has(short(sha));
}
// src/edits/changelog/items.ts
const REFERENCES = /\((?:#(\d+), )?([\da-f]{7})(?:, for [^()]*)?\)$/;
const SIBLING_ITEM = /^(?:`+[^`]+`+ is now \d[\w.+-]*|Released with `+[^`]+`+, whose version it shares)$/;
function wordingOf(item) {
	return item.replaceAll(/\[([^[\]\n]*)\]\([^()\s]*\)|`([^`<\n]*) <[^<>\s]*>`__/g, "$1$2").replaceAll(/&(?:amp|lt|gt|#8203);/g, (entity) => CHARACTERS[entity] ?? "").replaceAll("\\", "").replaceAll(/\n\s*/g, "\n").trim();
}
const CHARACTERS = {
	"&amp;": "&",
	"&lt;": "<",
	"&gt;": ">"
};
const withoutId = (wording) => wording.replace(/^.*/, (line) => line.replace(REFERENCES, (whole, _, sha) => whole.replace(sha, "")));
function recognizerOf(items) {
	const known = new Set(items.map((item) => withoutId(wordingOf(item))));
	return (wording) => known.has(withoutId(wording)) || SIBLING_ITEM.test(wording);
}
function itemsNamedIn(text, webUrl) {
	const isNamed = mentionsIn(text, webUrl);
	return (item) => {
		const [, number, sha = ""] = REFERENCES.exec(wordingOf(item).split("\n", 1)[0]) ?? [];
		return isNamed(sha, number === void 0 ? void 0 : Number(number));
	};
}
// src/edits/changelog/sections.ts
function pieceOf({ type, level, text, raw }) {
	const filled = raw.trimEnd().length;
	const end = filled + raw.slice(filled).search(/[\r\n]|$/);
	return {
		type,
		level,
		text,
		content: raw.slice(0, end),
		gap: raw.slice(end)
	};
}
function bodyOf({ heading, body }) {
	const end = body.findIndex((block) => block.level > 0 && block.level <= Math.min(2, heading.level) && !isSectionName(titleOf(block)));
	return end < 0 ? body : body.slice(0, end);
}
function sectionsIn(blocks) {
	const sections = [{
		heading: void 0,
		pieces: []
	}];
	for (const piece of blocks.map(pieceOf)) {
		const last = sections.at(-1);
		if (piece.level > 0 && piece.level <= (last?.heading?.level ?? piece.level)) sections.push({
			heading: piece,
			pieces: []
		});
		else last?.pieces.push(piece);
	}
	return sections;
}
const piecesOf = (sections) => sections.flatMap(({ heading, pieces }) => heading ? [heading, ...pieces] : pieces);
const nameOf = ({ heading }) => heading ? titleOf(heading).toLowerCase() : void 0;
function splitUnreleased(blocks) {
	const isTemplate = ({ type }) => type === "html" || type === "hr" || type === "def";
	const start = blocks.findIndex((block) => !isTemplate(block));
	const end = blocks.findLastIndex((block) => !isTemplate(block)) + 1;
	const sections = sectionsIn(blocks.slice(Math.max(0, start), end));
	const isFilled = ({ pieces }) => pieces.some(isContent);
	return {
		moved: sections.filter(isFilled),
		left: [
			...blocks.slice(0, Math.max(0, start)).map(pieceOf),
			...piecesOf(sections.filter((section) => !isFilled(section))),
			...blocks.slice(end).map(pieceOf)
		]
	};
}
function joinSections(sections, added, lineEnd) {
	const joined = [...sections];
	for (const section of added) {
		const index = sections.findIndex((other) => nameOf(other) === nameOf(section));
		const same = joined[index];
		if (same) joined[index] = {
			...same,
			pieces: [...spaced(same.pieces, lineEnd), ...spaced(section.pieces, lineEnd)]
		};
		else joined.push({
			...section,
			pieces: spaced(section.pieces, lineEnd)
		});
	}
	return joined;
}
const lineEndsIn = (gap) => gap.match(/\r\n?|\n/g)?.length ?? 0;
function spaced(pieces, lineEnd) {
	const last = pieces.at(-1);
	return last && lineEndsIn(last.gap) < 2 ? pieces.with(-1, {
		...last,
		gap: lineEnd.repeat(2)
	}) : [...pieces];
}
const textOf = (pieces) => pieces.map(({ content, gap }) => content + gap).join("");
// src/edits/changelog/merging.ts
const NO_CHANGES = "No notable changes.";
function mergeItems(opening, started, entry, layout) {
	const inFormat = (item) => itemIn(layout.format, item);
	const listed = entry.sections.flatMap(({ heading, items }) => items.map((item) => ({
		name: layout.nameOf(heading),
		item: inFormat(item)
	})));
	const items = listed.map(({ item }) => item);
	const isKnown = recognizerOf([
		...items,
		...(entry.withdrawn ?? []).map(inFormat),
		NO_CHANGES
	]);
	const isOurs = (piece) => (isBullet(piece) || piece.text.trim() === NO_CHANGES) && isKnown(wordingIn(piece));
	const current = new Set(items.map(wordingOf));
	const present = new Set(piecesOf(started).filter(isOurs).map(wordingIn));
	const byHand = piecesOf(started).filter((piece) => !isOurs(piece));
	const isNamed = itemsNamedIn(textOf(byHand), entry.webUrl);
	const isMissing = (item) => !present.has(wordingOf(item)) && !isNamed(item);
	const isAnew = items.some(isMissing) && byHand.every(({ level }) => level > 0);
	const names = new Set(listed.map(({ name }) => name));
	const kept = without(started, (piece) => isOurs(piece) && (isAnew || !current.has(wordingIn(piece))), (name) => names.has(name) || isSectionName(name));
	const groups = groupBy(listed.filter(({ item }) => isAnew || isMissing(item)), ({ name }) => name);
	const [lead, ...rest] = kept;
	let sections = [{
		heading: void 0,
		pieces: [...opening, ...lead?.pieces ?? []]
	}, ...rest];
	const order = [...names].map((name) => name.toLowerCase());
	for (const [name, group] of groups) {
		const list = group.map(({ item }) => `${layout.bullet} ${indented(item, 2)}`).join("\n");
		sections = withList(sections, name, order, newPiece("list", list, layout.lineEnd), layout);
	}
	const pieces = piecesOf(sections);
	const whole = pieces.some(isContent) ? pieces : [...spaced(pieces, layout.lineEnd), newPiece("text", NO_CHANGES, layout.lineEnd)];
	return textOf(whole.with(-1, {
		...whole.at(-1),
		gap: ""
	}));
}
function newPiece(type, text, lineEnd, lineEnds = 2) {
	return {
		type,
		level: 0,
		text,
		content: text.replaceAll(/\r?\n/g, lineEnd),
		gap: lineEnd.repeat(lineEnds)
	};
}
const wordingIn = ({ text }) => wordingOf(text.replace(/^[-*+] /, ""));
function without(sections, isDropped, isOurHeading) {
	return sections.flatMap(({ heading, pieces }) => {
		const kept = [];
		for (const piece of pieces) {
			const above = kept.at(-1);
			if (!isDropped(piece)) kept.push(piece);
			else if (above && lineEndsIn(piece.gap) > lineEndsIn(above.gap)) kept[kept.length - 1] = {
				...above,
				gap: piece.gap
			};
		}
		const isEmptied = pieces.length > 0 && kept.length === 0;
		return heading && isEmptied && isOurHeading(titleOf(heading)) ? [] : {
			heading,
			pieces: kept
		};
	});
}
function withList(sections, name, order, list, { sections: style, lineEnd }) {
	const index = style ? sections.findIndex((section) => nameOf(section) === name.toLowerCase()) : 0;
	const same = sections[index];
	if (same || !style) return sections.with(index, appended(same, list, lineEnd));
	const later = order.slice(order.indexOf(name.toLowerCase()));
	const next = sections.findIndex((section) => later.includes(nameOf(section)));
	const position = next < 0 ? sections.length : next;
	const above = sections[position - 1];
	const isFirst = position === 1 && above.pieces.length === 1;
	const gap = lineEnd.repeat(Math.max(style.above, isFirst ? 1 : 2));
	const heading = newPiece("heading", style.heading(name), lineEnd, style.below);
	return sections.toSpliced(position - 1, 1, endingIn(above, gap), {
		heading,
		pieces: [list]
	});
}
function endingIn({ heading, pieces }, gap) {
	const last = pieces.at(-1);
	return last ? {
		heading,
		pieces: pieces.with(-1, {
			...last,
			gap
		})
	} : {
		heading: heading && {
			...heading,
			gap
		},
		pieces
	};
}
function appended({ heading, pieces }, list, lineEnd) {
	const subheading = pieces.findIndex(({ level }) => level > 0);
	const direct = subheading < 0 ? pieces : pieces.slice(0, subheading);
	const last = direct.at(-1);
	const continues = last && isBullet(last) && last.text[0] === list.text[0];
	const above = endingIn({
		heading,
		pieces: direct
	}, lineEnd.repeat(continues ? 1 : 2));
	const gap = last && lineEndsIn(last.gap) > 2 ? last.gap : list.gap;
	return {
		heading: above.heading,
		pieces: [
			...above.pieces,
			{
				...list,
				gap
			},
			...pieces.slice(direct.length)
		]
	};
}
// src/edits/changelog/outline.ts
function outlineOf$1(source, entry, untagged) {
	const parts = [];
	for (const part of partsOf(source)) if (parts.push(part) > 30) break;
	const footerStart = footerStartOf(source, parts.at(-1)?.end ?? 0);
	const isAbove = (part, version) => !version || !part.version || part.version.compare(version) > 0;
	const isOpen = (part) => part.isUnreleased ? isAbove(part, entry.previousVersion) : isAbove(part, entry.version) && !part.body.some(isContent);
	const firstClosed = parts.findIndex((part) => !isOpen(part));
	const open = firstClosed < 0 ? parts : parts.slice(0, firstClosed);
	const closed = parts.slice(open.length).filter(isEntry);
	const [top] = closed;
	const replaced = [entry.version, untagged].some((version) => top && version?.compare(top.version) === 0) ? top : open.filter(isEntry).findLast((part) => !isAbove(part, entry.version));
	const last = open.at(-1);
	const start = replaced?.start ?? (last ? endOf(last) : top?.start ?? firstNumberedHeading(source) ?? footerStart);
	return {
		unreleased: open.filter((part) => part !== replaced && part.isUnreleased),
		replaced,
		older: closed.filter((part) => part !== replaced),
		start,
		end: replaced ? endOf(replaced) : start,
		footerStart
	};
}
const endOf = (part) => part.body[bodyOf(part).length]?.start ?? part.end;
const isEntry = (part) => part.version !== void 0;
function firstNumberedHeading({ path, text }) {
	for (const block of blocksOf(text, formatOf(path, text))) if (block.level > 0 && (block.level > 1 ? /\d[.-]\d|\d{4}/ : /^v?\d/).test(titleOf(block))) return block.start;
}
// src/edits/changelog/writing.ts
const TITLES = {
	markdown: "# Changelog\n",
	rst: "Changelog\n=========\n"
};
function editChangelog(path, source, entry, untagged) {
	const format = formatOf(path, source?.text ?? "");
	const file = source?.text.trim() ? source : {
		path,
		text: TITLES[format]
	};
	const { text } = file;
	const lineEnd = /\r\n?|\n/.exec(text)?.[0] ?? "\n";
	const outline = outlineOf$1(file, entry, untagged);
	const { unreleased, replaced, start, end, footerStart } = outline;
	const emptied = unreleased.map((part) => ({
		part,
		...splitUnreleased(blocksBelow(part))
	})).filter(({ moved }) => moved.length > 0);
	const remaining = (from, to) => emptied.filter(({ part }) => part.start >= from && part.start < to).reduceRight((rest, { part, left }) => {
		const stays = [part.heading, ...part.body.slice(0, saysUnreleased(part.body[0]) ? 1 : 0)];
		const kept = textOf(spaced([...stays.map(pieceOf), ...left], lineEnd));
		return rest.slice(0, part.heading.start - from) + kept + rest.slice(endOf(part) - from);
	}, text.slice(from, to));
	const above = withUnreleasedLink(remaining(0, start), entry);
	const gap = above === "" || /-->\s*\n$/.test(above.slice(-100)) ? 0 : 2 - lineEndsAfter(above);
	const anchor = replaced ? text.slice(start, replaced.heading.start).replaceAll(replaced.spelling, entry.version.version) : "";
	const moved = emptied.flatMap((split) => split.moved);
	const closing = end < text.length ? Math.max(2, lineEndsAfter(text.slice(0, end))) : 1;
	const edited = [
		above,
		lineEnd.repeat(Math.max(0, gap)),
		anchor,
		entryText(entry, outline, moved, {
			format,
			lineEnd,
			above
		}),
		lineEnd.repeat(closing),
		remaining(end, footerStart),
		withDefinition(withUnreleasedLink(text.slice(footerStart), entry), entry, replaced?.spelling, lineEnd)
	].join("");
	return {
		path,
		before: source,
		text: edited,
		bytes: source?.encode(edited) ?? Buffer.from(edited)
	};
}
const lineEndsAfter = (text) => lineEndsIn(text.slice(text.trimEnd().length));
const blocksBelow = (part) => bodyOf(part).slice(saysUnreleased(part.body[0]) ? 1 : 0);
function entryText(entry, outline, moved, file) {
	const { unreleased, replaced, older } = outline;
	const { format, lineEnd } = file;
	const started = joinSections(sectionsIn(replaced ? blocksBelow(replaced) : []), moved, lineEnd);
	const notes = format === "rst" ? asRst(entry.handNotes) : entry.handNotes;
	const hasNotes = textOf(piecesOf(started)).replaceAll(/\r\n?/g, "\n").includes(notes);
	const opening = [replaced && saysUnreleased(replaced.body[0]) ? `Released ${entry.date}` : "", hasNotes ? "" : notes].filter(Boolean);
	const keepsGap = replaced && opening.length === 0 && replaced.body.length > 0;
	const heading = newPiece("heading", headingOf(entry, outline, file), lineEnd);
	const samples = [...replaced ? [replaced] : [], ...unreleased];
	const inEntry = new Set(piecesOf(started).map(({ text }) => text));
	const style = listStyleOf(older, samples.map((part) => ({
		...part,
		body: bodyOf(part).filter(({ text }) => inEntry.has(text))
	})), format);
	return mergeItems([keepsGap ? {
		...heading,
		gap: pieceOf(replaced.heading).gap
	} : heading, ...opening.map((paragraph) => newPiece("text", paragraph, lineEnd))], started, entry, {
		...style,
		format,
		lineEnd
	});
}
function headingOf(entry, { unreleased, replaced, older }, file) {
	if (replaced) return renamedHeading(entry, replaced, headingFor(entry, older.length > 0 ? older : [replaced]));
	if (older.length > 0 || file.format === "markdown") return headingFor(entry, older);
	const [title] = [...blocksOf(file.above, "rst")].filter(({ level }) => level > 0);
	const underline = /^[^-].*\n---/.test(title?.text ?? "") ? "~" : "-";
	return adorned(unreleased[0]?.heading ?? { text: `title\n${underline}` }, `${entry.version} (${entry.date})`);
}
// src/edits/plan-edits.ts
function planEdits(project, bumps) {
	const targets = bumps.map((bump) => ({
		bump,
		files: project.versioned.get(bump.name)
	}));
	const manifests = project.packages.flatMap((owner) => owner.manifests);
	const bumpOf = new Map(targets.flatMap(({ bump, files }) => files.manifests.map(({ path }) => [path, bump])));
	const byOwner = new Map(manifests.flatMap(({ path, versionOwner }) => versionOwner && bumpOf.has(path) ? [[versionOwner, bumpOf.get(path)]] : []));
	const all = [...manifests, ...targets.flatMap(({ files }) => files.manifests)];
	const bumped = [...new Map(all.map((manifest) => [manifest.path, manifest])).values()].flatMap((manifest) => {
		const bump = bumpOf.get(manifest.path) ?? byOwner.get(manifest.versionOwner ?? "");
		const [field] = manifest.versionFields;
		return bump && field && !project.isLeftAlone(field.source.path) ? {
			manifest,
			bump,
			from: field.text,
			to: spellFor(bump.version, field, manifest.ecosystem)
		} : [];
	});
	const bumpedByPath = new Map(bumped.map(({ manifest, bump }) => [manifest.path, bump]));
	const links = siblingLinks(project.packages).flatMap((link) => {
		const bump = bumpedByPath.get(link.siblingManifest.path);
		return bump ? {
			...link,
			bump
		} : [];
	});
	const ranges = links.flatMap((link) => {
		const { dependency, manifest, bump } = link;
		if (!dependency.range || project.isLeftAlone(dependency.range.source.path)) return [];
		const onlyIfNeeded = !bumpOf.has(manifest.path) || hashedLocksOf(manifest, project.hashedLocks).length > 0;
		const replacement = updateRange(link, {
			...bump,
			onlyIfNeeded
		});
		return replacement ? {
			...replacement,
			manifest,
			dependency
		} : [];
	});
	const ofManifests = [
		...bumped.flatMap(({ manifest: { versionFields, ecosystem }, bump }) => versionFields.map((field) => ({
			field,
			text: spellFor(bump.version, field, ecosystem)
		}))),
		...targets.flatMap(({ bump: { version }, files }) => files.repeats.map(({ field, ecosystem }) => ({
			field,
			text: spellFor(version, field, ecosystem)
		}))),
		...ranges,
		...project.locks.flatMap((lock) => updateLock(lock, bumped, ranges))
	];
	const managed = new Set(ofManifests.map(({ field }) => field.source.path));
	const released = targets.filter(({ bump }) => bump.entry);
	const ofListed = released.flatMap(({ bump, files }) => files.listed.flatMap((file) => editListedFile(file, bump, managed.has(file.source.path))));
	const changelogs = released.flatMap(({ bump: { entry, untagged }, files: { changelog } }) => changelog && entry ? editChangelog(changelog.path, changelog.source, entry, untagged) : []);
	const files = [...applyReplacements([...ofManifests, ...ofListed].filter(({ field }) => !project.isLeftAlone(field.source.path))), ...changelogs];
	const [twice] = [...groupBy(files, ({ path }) => path).values()].find(({ length }) => length > 1) ?? [];
	if (twice) throw new Refusal(`${twice.path} is a changelog, and would be edited a second time. Take it out of version-files, or give each package a folder of its own.`);
	return {
		files: files.filter(({ before, text }) => before?.text !== text).sort((a, b) => a.path < b.path ? -1 : 1),
		staleLocks: staleLocks({
			version: bumped,
			range: ranges,
			sibling: links
		}, project.hashedLocks)
	};
}
// src/plan/read-layout.ts
async function readLayout(settings, history, filesOf) {
	const [found, warnings] = await Promise.all([settings.packages ? filesOf().then((files) => readPackages(settings, history, files)) : {
		layout: repositoryLayout(settings),
		warnings: []
	}, settings.paths.length > 0 ? filesOf().then((files) => checkPaths(settings, files)) : []]);
	return {
		...found,
		warnings: [...found.warnings, ...warnings]
	};
}
async function checkPaths({ paths }, files) {
	const present = await files.list();
	const unmatched = paths.map(({ value }) => value).filter(({ covers }) => !present.some((path) => covers(path)));
	const faults = unmatched.filter(({ excludes }) => !excludes).map(({ text }) => `paths: ${quote(text)} matches no file in this commit. Correct or remove it.`);
	if (faults.length > 0) throw new Refusal(faults.join("\n"));
	return unmatched.map(({ text }) => ({
		kind: "idle-exclusion",
		text
	}));
}
// src/edits/reading/changelogs.ts
async function findChangelog(files, folder, name, isLeftAlone) {
	const named = name && joinPath(folder, name);
	const path = named && !isLeftAlone(named) && await inAnyCase(files, named);
	return path && !isLeftAlone(path) ? {
		path,
		source: await files.source(path, EDIT_LIMIT)
	} : void 0;
}
async function inAnyCase(files, path) {
	const paths = await files.pathsIn(parentOf(path));
	if (paths.includes(path)) return path;
	return paths.find((other) => other.toLowerCase() === path.toLowerCase()) ?? path;
}
// src/edits/reading/listed-files.ts
async function readListed(files, layout, lines, isStrict) {
	const byPath = new Map(layout.releasables.map((releasable) => [releasable.path, releasable]));
	const folders = new Set([...byPath.keys(), ...layout.packages.map(({ path }) => path)]);
	const book = addressBook(layout.packages);
	const read = async ({ package: name, value: { path, key } }) => {
		const listing = await files.list();
		const isGlob = !listing.includes(path) && scanGlob(path).isGlob;
		const sources = (await Promise.all((isGlob ? listing.filter(matcherOf(path)) : [path]).map((match) => files.source(match, EDIT_LIMIT)))).filter(isPresent);
		if (sources.length === 0 && isStrict) throw new Refusal(`version-files: ${quote(path)} does not exist. Give its path from the top of the repository.`);
		return sources.map((source) => {
			const folder = name === void 0 ? deepestHolder(source.path, folders) : book.matching("version-files", name)[0]?.path;
			const owner = folder === void 0 ? void 0 : byPath.get(folder);
			if (!owner && !isGlob && isStrict) throw new Refusal(`version-files: no released package holds ${source.path}. List it as PACKAGE = FILE.`);
			return {
				owner,
				source,
				key,
				isOptional: isGlob
			};
		});
	};
	return groupBy((await Promise.all(lines.filter(({ value }) => !value.excludes).map(read))).flat(), ({ owner }) => owner);
}
// src/edits/reading/locks.ts
async function readLocks(files, layout, isLeftAlone) {
	const paths = (await files.list()).filter((path) => isLockFile(path) && !isLeftAlone(path) && mayHoldLock(parentOf(path), layout));
	return (await Promise.all(paths.map((path) => files.source(path, EDIT_LIMIT)))).filter(isPresent);
}
const mayHoldLock = (folder, { packages }) => folder === "" || packages.some(({ path }) => isWithin(path, folder));
// src/edits/reading/manifests.ts
async function manifestsOfPackage(files, releasable, isLeftAlone) {
	const inPackage = releasable.package?.manifests ?? [];
	const beside = releasable.package ? await manifestsIn(files, releasable.path, (path) => isLeftAlone(path) || inPackage.some((manifest) => manifest.path === path)) : [];
	return [...inPackage, ...beside];
}
async function declaredMembers(files) {
	const lists = (await surveyEcosystems(files)).map(({ ecosystem, members }) => members ? readMembers(files, ecosystem, members, {
		isExcluded: () => false,
		needsNames: false
	}) : []);
	return (await Promise.all(lists)).flat();
}
async function findRepeats(files, manifests) {
	const lists = manifests.map(async (manifest) => {
		const { ecosystem, versionFields } = manifest;
		return (await ecosystem.findRepeats?.(files, manifest) ?? []).filter(({ text }) => text === versionFields[0]?.text).map((field) => ({
			field,
			ecosystem
		}));
	});
	return (await Promise.all(lists)).flat();
}
// src/edits/versioned-files.ts
function leadingManifest(manifests, released, heading) {
	const known = new Set([...released, heading].map((version) => version?.version));
	const [highest] = released.filter(({ isPrerelease }) => !isPrerelease);
	const steps = highest ? [
		"major",
		"minor",
		"patch"
	].filter((part) => highest[part] < Number.MAX_SAFE_INTEGER).map((part) => raise(highest, part).version) : [];
	const rankOfManifest = ({ path, version, isPrivate }) => {
		const isTop = parentOf(path) === "";
		const fit = [
			highest?.version,
			heading?.version,
			...steps
		].includes(version?.release.version) ? 2 : Number(known.has(version?.version));
		return isTop || fit > 1 || !highest && !isPrivate ? 1 + Number(!isPrivate) + 2 * Number(isTop) + 4 * fit : 0;
	};
	return manifests.filter(rankOfManifest).sort((a, b) => rankOfManifest(b) - rankOfManifest(a))[0];
}
function sharingVersion(manifests, leader) {
	const others = manifests.filter(({ path, version }) => path !== leader?.path && version?.version === leader?.version?.version);
	return leader ? [leader, ...others] : [];
}
// src/edits/reading.ts
async function readEditable(files, layout, settings, withLocks) {
	const exclusions = settings.versionFiles.flatMap(({ value }) => value.excludes ? readPathPattern(value.path) ?? [] : []);
	const isLeftAlone = (path) => exclusions.some(({ covers }) => covers(path));
	const isWhole = layout.packages.length === 0;
	const [top, members, changelogs, listed, locks] = await Promise.all([
		manifestsIn(files, "", isLeftAlone),
		isWhole ? declaredMembers(files) : layout.packages,
		Promise.all(layout.releasables.map(({ path }) => findChangelog(files, path, settings.changelog, isLeftAlone))),
		readListed(files, layout, settings.versionFiles, withLocks),
		withLocks ? readLocks(files, layout, isLeftAlone) : []
	]);
	const packages = members.some(({ path }) => path === "") ? members : [{
		...packageOf("", top),
		isPrivate: true
	}, ...members];
	const versioned = await Promise.all(layout.releasables.map(async (releasable, index) => {
		const changelog = changelogs[index];
		const heading = topEntryOf(changelog?.source)?.version;
		const candidates = (isWhole ? [...top, ...members.flatMap(({ manifests }) => manifests)] : await manifestsOfPackage(files, releasable, isLeftAlone)).filter(({ version, versionFields: [field] }) => version && field && !isLeftAlone(field.source.path));
		const manifests = sharingVersion(candidates, isWhole ? leadingManifest(candidates, settings.released, heading) : candidates[0]);
		const repeats = withLocks ? await findRepeats(files, manifests) : [];
		return [releasable.name, {
			manifests,
			repeats,
			changelog,
			listed: listed.get(releasable) ?? []
		}];
	}));
	const hashedLocks = new Set(await files.list());
	return {
		versioned: new Map(versioned),
		packages,
		locks,
		hashedLocks,
		isLeftAlone
	};
}
const startSurvey = (files) => surveyEcosystems(projectFilesOf(files));
// src/plan/channel.ts
const NAMED_VERSION = /(?:^|\/)(?:(?:releases?|rel|hotfix|support|stable|maint(?:enance)?|lts|rc|branch|version)[-_])?v?(\d+(?:\.\d+)?\.x|\d{1,3}\.\d+(?:\.\d+)?)$/i;
const UNMERGED_BRANCHES = [[/^tagwright\/release\/(.+)$/, "proposal-branch"], [/^gh-readonly-queue\/(.+?)(?:\/[^/]+)?$/, "merge-queue"]];
function channelOf(branch, defaultBranch, policy) {
	const { branches, prerelease } = policy;
	if (branch === void 0) {
		const stage = prerelease?.includes("{branch}") ? void 0 : prerelease;
		return {
			stage,
			series: void 0,
			planOnlyReason: stage ? void 0 : { kind: "no-branch" }
		};
	}
	for (const [pattern, kind] of UNMERGED_BRANCHES) {
		const base = pattern.exec(branch)?.[1];
		if (base) return {
			...channelOf(base, defaultBranch, policy),
			planOnlyReason: { kind }
		};
	}
	const rule = branches ? branches.find(({ glob }) => glob === branch || matcherOf(glob)(branch)) : defaultRule(branch, defaultBranch);
	const named = (rule && NAMED_VERSION.exec(branch)?.[1]) ?? "";
	const [major, minor, patch] = named.match(/\d+/g)?.map(Number) ?? [];
	const isDefault = branch === defaultBranch;
	const limitsVersions = named.endsWith("x") || !policy.packages && branches !== void 0;
	return {
		stage: stageOn(branch, prerelease ?? rule?.stage),
		series: limitsVersions && major !== void 0 && patch === void 0 ? {
			major,
			minor
		} : void 0,
		target: limitsVersions && tryVersion(named, "strict") || void 0,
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
function isInSeries({ major, minor }, series) {
	return !series || major === series.major && (series.minor === void 0 || minor === series.minor);
}
function seriesName({ major, minor }) {
	return minor === void 0 ? `${major}.x` : `${major}.${minor}.x`;
}
// src/history/with-tags.ts
function withTags(history, added) {
	const existing = (names) => names.filter((name) => !added.has(name));
	const addedAmong = (names) => [...added].filter(([name]) => names.includes(name));
	return {
		rangeLimit: history.rangeLimit,
		head: () => history.head(),
		tagNames: async (prefixes) => [...await history.tagNames(prefixes), ...added.keys()],
		locate: async (names) => new Map([...await history.locate(existing(names)), ...addedAmong(names)]),
		tagsOn: async (shas, names) => new Map([...await history.tagsOn(shas, existing(names)), ...addedAmong(names).filter(([, sha]) => shas.has(sha))]),
		async firstAncestors(lists) {
			const found = await history.firstAncestors(lists.map(existing));
			return lists.map((names, index) => names.find((name) => name === found[index] || added.has(name)));
		},
		descendants: (names) => history.descendants(existing(names)),
		ancestorsAmong: (shas) => history.ancestorsAmong(shas),
		ranges: (bases, head) => history.ranges(bases, head),
		newest: (count, mayBeCut) => history.newest(count, mayBeCut),
		changedPaths: (steps, scope) => history.changedPaths(steps, scope),
		hasFolders: (places) => history.hasFolders(places),
		filesAt: (sha) => history.filesAt(sha)
	};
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
		for (let index = start + 1; index < order.length; index++) for (const parent of parents[index]) if (members[parent]) members[index] = 1;
		return { has: (other) => other === sha || members[positions.get(other) ?? -1] === 1 };
	}
	range(base, head) {
		if (base === head) return [];
		if (!this.has(head)) return void 0;
		const { order, positions } = this.#indexed();
		const behindBase = new Set([base]);
		const pending = new Set([head]);
		const range = [];
		for (let index = Math.max(positions.get(head) ?? 0, positions.get(base) ?? 0); pending.size > 0; index--) {
			const sha = order[index];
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
			const positions = new Map(order.map((sha, index) => [sha, index]));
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
		const found = await this.#history.tagsOn(shas, [].concat(...questions.map(({ names }) => names)));
		return questions.map(() => found);
	});
	#ranges = pooled(async (bases) => {
		const ranges = bases.length > 0 ? await this.#history.ranges(bases, this.#head) : [];
		return new Map(ranges.map((range, index) => [bases[index], ordered(range)]));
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
		return (await this.place([tags.find(({ name }) => name === found)].filter(isPresent)))[0];
	}
	async containingHead(tags) {
		const later = await this.#descendants(namesOf(tags));
		return tags.filter(({ name }) => later.has(name));
	}
	async rangeSince(tag) {
		return (await this.#ranges(tag ? [tag.sha] : [])).get(tag?.sha);
	}
	newest(count, mayBeCut = false) {
		return remembered(this.#newest, `${count} ${mayBeCut}`, () => this.#history.newest(count, mayBeCut).then(ordered));
	}
};
function ordered({ commits, complete }) {
	return {
		commits: newestFirst(commits),
		complete
	};
}
// src/plan/facts/base-tags.ts
async function findBaseTags(ask, { releasable, tags, candidates }, request, names) {
	const stage = askedStage(request);
	const isRelevant = (tag) => isStable(tag) || isPromotion(request.policy) || stageOf(tag.version) === stage || tag.name === request.eventTag;
	const relevant = tags.filter(isRelevant);
	const highestAncestor = await ask.firstReachable(candidates.now);
	const [higherTags, onHead] = await Promise.all([ask.place(tagsAbove(relevant, highestAncestor)), ask.tagsOn([request.head], relevant)]);
	const existing = existingAmong(onHead.filter(({ name }) => name !== releasable.borrowedTag?.name), request);
	const [earlier, [shadowed]] = await Promise.all([ask.firstReachable(existing ? tagsBelow(candidates.beforeHead, existing) : []), ask.place(existing && releasable.isAuto ? shadowedBy(existing, names) : [])]);
	const wasBase = shadowed && shadowed.sha !== request.head && (!earlier || earlier.version.compare(shadowed.version) < 0);
	if (existing) return {
		releasable,
		tags,
		higherTags,
		existing,
		base: wasBase ? shadowed : earlier
	};
	const declaredTag = higherTags.find((tag) => isStable(tag) && releasable.declared?.compare(tag.version) === 0);
	return {
		releasable,
		tags,
		higherTags,
		existing,
		base: declaredTag ?? highestAncestor,
		isBaseDeclared: declaredTag !== void 0
	};
}
function shadowedBy({ prefix, version }, names) {
	const name = `${prefix}${version.major}.${version.minor}`;
	return version.patch > 0 && names.includes(name) ? [readOtherSpelling(name, prefix)].filter(isPresent) : [];
}
function existingAmong(onHead, request) {
	const { policy, isRerun } = request;
	const { releaseAs } = policy;
	const pushed = onHead.find(({ name }) => name === request.eventTag);
	if (pushed) return pushed;
	if (releaseAs) return onHead.find(({ version }) => version.compare(releaseAs) === 0);
	if (isPromotion(policy)) return onHead.find(isStable) ?? (isRerun ? onHead[0] : void 0);
	return onHead.find(({ version }) => stageOf(version) === askedStage(request)) ?? onHead.find(isStable);
}
// src/plan/facts/facts.ts
function hasOnlyUnreachableReleases({ base, higherTags }) {
	return !base && higherTags.some(isStable);
}
function isDecided({ base, existing, supersededBy, latestPrerelease, changes }, policy) {
	if (changes.complete || existing || supersededBy || policy.releaseAs) return true;
	const hasLevel = changes.entries.some(({ level, change }) => level !== "none" && !change.reverts);
	return !base && (hasLevel || latestPrerelease !== void 0 || policy.bump !== "auto" || changes.footers.length > 0);
}
// src/changes/commits/reverts.ts
function titleKey(title) {
	return bareTitle(withoutPullRequest(title)).replaceAll(/ \(#\d+\)/g, "").toLowerCase();
}
function cancellations(commits, { range, ancestors }) {
	const cancelled = new Map();
	if (!commits.some(({ change }) => change.reverts)) return cancelled;
	const inRange = new Set(range.map(({ sha }) => short(sha)));
	const findTargets = targetFinder(commits, (sha) => !cancelled.has(sha), (sha) => ancestors.has(sha) || inRange.has(short(sha)));
	const parents = new Map(range.map(({ sha, parents }) => [sha, parents]));
	const parentsOf = (sha) => parents.get(sha);
	const merged = ({ parents: [first, ...others] }) => {
		if (first === void 0 || others.length === 0) return [];
		const before = reach([first], parentsOf);
		return [...reach(others, parentsOf)].filter((sha) => !before.has(sha));
	};
	for (const [index, { commit, change }] of commits.entries()) {
		if (!change.reverts || cancelled.has(commit.sha)) continue;
		const { targets, whole } = findTargets(change.reverts, index);
		for (const target of targets) for (const sha of [target.sha, ...merged(target)]) cancelled.set(sha, {
			kind: "reverted",
			by: commit.sha
		});
		const isPlainRevert = change.reverts.title !== "" || change.header?.type === "revert";
		if (whole && isPlainRevert) cancelled.set(commit.sha, {
			kind: "reverts-unreleased",
			targets: targets.map(({ sha }) => sha)
		});
	}
	return cancelled;
}
function targetFinder(commits, isLive, isKnown) {
	const positions = new Map();
	for (const [index, { commit, change }] of commits.entries()) {
		const { pullRequest, title } = change;
		for (const key of [
			`sha ${short(commit.sha)}`,
			`number ${pullRequest}`,
			`title ${titleKey(title)}`
		]) {
			const list = positions.get(key) ?? [];
			list.push(index);
			positions.set(key, list);
		}
	}
	const older = (key, revertIndex, fits) => {
		for (const index of positions.get(key) ?? []) {
			const candidate = commits[index];
			if (index > revertIndex && isLive(candidate.commit.sha) && fits(candidate)) return [candidate.commit];
		}
		return [];
	};
	return ({ shas, pullRequest, title }, index) => {
		const named = [...new Set(shas)];
		const bySha = named.flatMap((sha) => older(`sha ${short(sha)}`, index, ({ commit }) => commit.sha.startsWith(sha)));
		if (bySha.length > 0) return {
			targets: bySha,
			whole: bySha.length === named.length
		};
		if (named.some(isKnown)) return {
			targets: [],
			whole: false
		};
		const byNumber = pullRequest === void 0 ? [] : older(`number ${pullRequest}`, index, () => true);
		const isNoOtherPullRequest = ({ change }) => pullRequest === void 0 || change.pullRequest === void 0;
		const targets = byNumber.length > 0 || title === "" ? byNumber : older(`title ${titleKey(title)}`, index, isNoOtherPullRequest);
		return {
			targets,
			whole: targets.length > 0
		};
	};
}
// src/changes/commits/classify.ts
const changes = new WeakMap();
function changeOf(commit) {
	return remembered(changes, commit, () => readChange(commit.message));
}
function classify(commits, policy, context = {
	range: commits,
	ancestors: new Set()
}) {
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
	})), context);
	return read.flatMap(({ commit, change }) => {
		const repeated = repeats.has(commit.sha) ? { kind: "repeats-merged-title" } : void 0;
		const excluded = change.skipsRelease ? { kind: "skipped" } : cancelled.get(commit.sha) ?? repeated;
		if (excluded) return [{
			commit,
			change,
			level: "none",
			excluded
		}];
		const entryOf = (part) => ({
			commit,
			change: part,
			level: levelOf(part, policy.rules),
			excluded
		});
		const { squash } = change;
		if (!squash || !countsEntries(change, policy)) return [entryOf(change)];
		const duplicate = squash.entries.find(({ title }) => titleKey(title) === titleKey(change.title));
		const lead = duplicate?.breaking ? {
			...squash.lead,
			breaking: true,
			breakingText: duplicate.breakingText
		} : squash.lead;
		const others = squash.entries.filter((part) => part !== duplicate);
		return [entryOf(lead), ...others.map((part) => ({
			...entryOf(part),
			isSquashed: true
		}))];
	});
}
function countsEntries({ header }, { squashBodies }) {
	return squashBodies === "all" || squashBodies === "true" && !header;
}
function ambiguousRevertTargets(commits) {
	const clues = commits.flatMap((commit) => changeOf(commit).reverts ?? []);
	if (clues.length === 0) return [];
	const shas = new Set(commits.map(({ sha }) => short(sha)));
	const titles = new Set(commits.map((commit) => titleKey(changeOf(commit).title)));
	return clues.filter(({ title }) => titles.has(titleKey(title))).flatMap((clue) => clue.shas.filter((sha) => !shas.has(short(sha))));
}
function repeatedMergeTitles(read) {
	const repeats = new Set();
	const older = new Map();
	const isMerge = ({ commit, change }) => commit.parents.length > 1 || change.isMergeTitle && change.pullRequest !== void 0;
	for (const entry of read.some(isMerge) ? read.toReversed() : []) {
		const { commit, change } = entry;
		const key = titleKey(change.title);
		if (!isMerge(entry)) {
			if (!change.skipsRelease) older.set(key, change);
			continue;
		}
		const duplicate = older.get(key);
		if (duplicate && (duplicate.breaking || !change.breaking) && !change.releaseAs) repeats.add(commit.sha);
		older.delete(key);
	}
	return repeats;
}
// src/changes/commits/release-title.ts
const HOUSEKEEPING = [
	"chore",
	"build",
	"ci",
	"meta"
];
const WORDS = /^(?:\[[\w -]+\] )?(?:(?:prepare |cut )(?:for |the |next )?)?(?:released?\b|publish\b|version packages|(?:bump|update) (?:the |package )?versions?\b|(?:bump (?:to )?|version |prepare )?\S*?v?\d+\.\d+\.\d+\S*(?: \[.*| \(#\d+\))?$)/i;
function isReleaseTitle({ title, header }) {
	if (!header) return WORDS.test(bareTitle(title));
	if (header.type === "release" || header.type === "bump" && /^version\b/.test(header.subject)) return true;
	return HOUSEKEEPING.includes(header.type) && (header.scope === "release" || WORDS.test(header.subject));
}
function isOwnReleaseTitle({ title, reverts, breaking, releaseAs }) {
	return (reverts?.title || title).startsWith("chore(release): ") && !breaking && releaseAs === void 0;
}
// src/changes/commits/commit-source.ts
function commitSource(policy, writesCommits) {
	const explicitRules = new Map([...policy.rules].filter(([key]) => key !== "*"));
	const outlines = new WeakMap();
	return { async read(ranges, repository) {
		const lists = distinct(ranges.map(({ commits }) => commits));
		const ambiguous = distinct(lists.flatMap(ambiguousRevertTargets));
		const releaseTitled = policy.rules.has("*") ? lists.flat().filter((commit) => isReleaseTitle(changeOf(commit))) : [];
		const [ancestors, tagged] = await Promise.all([ambiguous.length > 0 ? repository.ancestorsAmong(ambiguous) : new Set(), releaseTitled.length > 0 ? repository.taggedAmong(releaseTitled.map(({ sha }) => sha)) : new Set()]);
		const discountRelease = (entry) => {
			const { commit, change, excluded } = entry;
			if (writesCommits && isOwnReleaseTitle(changeOf(commit))) return {
				...entry,
				level: "none",
				excluded: { kind: "release-commit" }
			};
			return tagged.has(commit.sha) && !excluded ? {
				...entry,
				level: levelOf(change, explicitRules)
			} : entry;
		};
		return {
			outlineOf: (commit) => remembered(outlines, commit, () => outlineOf(commit, policy)),
			entriesOf: (commits, range) => classify(commits, policy, {
				range: range.commits,
				ancestors
			}).map(discountRelease)
		};
	} };
}
function outlineOf(commit, policy) {
	const change = changeOf(commit);
	const parts = [change, ...countsEntries(change, policy) && change.squash?.entries || []];
	const setsVersion = change.releaseAs !== void 0;
	return {
		scopes: scopesOf(change.header),
		setsVersion,
		mayRelease: setsVersion || parts.some((part) => levelOf(part, policy.rules) !== "none")
	};
}
// src/plan/facts/ownership.ts
const MAX_ROOTS = 3;
async function readOwnership(history, commits, { releasables, packages, paths }, formerFolders = new Map()) {
	if (paths.length === 0 && packages.length === 0) return {
		touches: () => true,
		touchesAny: () => true
	};
	const folders = new Set([...[...releasables, ...packages].map(({ path }) => path), ...formerFolders.values()]);
	const extraPaths = releasables.map(({ extraPaths = [] }) => extraPaths).filter(({ length }) => length > 0);
	const lists = await history.changedPaths(commits.map(stepOf), scopeOf(folders, paths, extraPaths));
	const changed = new Map(commits.map(({ sha }, index) => [sha, lists[index] ?? []]));
	const holders = new Map();
	const holdersOf = (sha, patterns) => new Set(changed.get(sha)?.filter((path) => patterns.length === 0 || passes(path, patterns)).map((path) => deepestHolder(path, folders)));
	const exclusions = paths.filter(({ excludes }) => excludes);
	return {
		touches(owner, { sha }) {
			const held = remembered(holders, sha, () => holdersOf(sha, paths));
			if (!("prefixes" in owner)) return held.has(owner.path);
			const { extraPaths: extra = [] } = owner;
			const narrowing = extra.filter(({ excludes }) => excludes);
			const inFolders = narrowing.length > 0 ? holdersOf(sha, [...paths, ...narrowing]) : held;
			const former = formerFolders.get(owner);
			if (inFolders.has(owner.path) || former !== void 0 && inFolders.has(former)) return true;
			return extra.length > narrowing.length && (changed.get(sha) ?? []).some((path) => passes(path, [...extra, ...exclusions]));
		},
		touchesAny: ({ sha }) => [...holdersOf(sha, [])].some(isPresent)
	};
}
function scopeOf(folders, paths, extraPaths) {
	const aboveAnother = new Set([...folders].flatMap((folder) => lineage(folder).slice(1)));
	const includes = paths.filter(({ excludes }) => !excludes);
	const starts = folders.has("") && includes.length > 0 ? includes.map(({ base }) => parentOf(base)) : [...folders].map(parentOf);
	const candidates = distinct([...starts, ...extraPaths.flat().map(({ base }) => parentOf(base))]);
	const roots = candidates.filter((start) => !candidates.some((other) => other !== start && isWithin(start, other)));
	const shared = lineage(roots[0] ?? "").find((folder) => roots.every((root) => isWithin(root, folder)));
	return {
		roots: roots.length <= MAX_ROOTS ? roots : [shared ?? ""],
		looksInside: (folder) => aboveAnother.has(folder) || deepestHolder(folder, folders) !== void 0 && divides(folder, paths) || extraPaths.some((extra) => divides(folder, [...extra, ...paths.filter(({ excludes }) => excludes)]) || extra.some(({ excludes, base, isGlob }) => excludes && (isGlob || isWithin(base, folder))))
	};
}
// src/plan/packages/moves.ts
async function findFormerFolders(history, bases, head) {
	const places = bases.flatMap(({ releasable, base }) => base && releasable.path !== "" && base.sha !== head ? {
		releasable,
		sha: base.sha,
		path: releasable.path
	} : []);
	const present = await history.hasFolders(places);
	const listings = new Map();
	const listAt = (sha) => remembered(listings, sha, () => history.filesAt(sha).list());
	const moves = await Promise.all(places.filter((_, index) => !present[index]).map(async ({ releasable, sha, path }) => {
		const [then, now] = await Promise.all([listAt(sha), listAt(head)]);
		const former = formerFolderOf(path, then, now);
		return former === void 0 ? [] : [[releasable, former]];
	}));
	return new Map(moves.flat());
}
function formerFolderOf(folder, then, now) {
	const remaining = new Set(distinct(now.map(parentOf)).flatMap(lineage));
	const filesNow = new Set(now.filter((path) => isWithin(path, folder)).map((path) => path.slice(folder.length + 1)));
	const scores = new Map();
	for (const path of then) for (let gone = parentOf(path); !remaining.has(gone); gone = parentOf(gone)) {
		if (!filesNow.has(path.slice(gone.length + 1))) continue;
		scores.set(gone, (scores.get(gone) ?? (fileNameOf(gone) === fileNameOf(folder) ? filesNow.size : 0)) + 1);
	}
	return [...scores].sort(([, a], [, b]) => b - a)[0]?.[0];
}
// src/plan/packages/shipped.ts
const found = new WeakMap();
function shippedBy(packages) {
	return remembered(found, packages, () => {
		const ships = ({ kind }) => kind !== "development";
		const linksOf = groupBy(siblingLinks(packages).filter(({ dependency }) => ships(dependency)), ({ dependent }) => dependent);
		const known = new Map();
		return (owner) => remembered(known, owner, () => {
			const parts = [...reach([owner], (part) => linksOf.get(part)?.map(({ sibling }) => sibling).filter(({ isPrivate }) => isPrivate))];
			return {
				privateSiblings: parts.slice(1),
				entries: parts.flatMap(({ manifests }) => manifests.flatMap(({ dependencies }) => dependencies.filter(ships).flatMap(({ shared }) => shared ?? []))),
				links: parts.flatMap((part) => linksOf.get(part) ?? []).filter(({ sibling }) => !sibling.isPrivate && sibling !== owner)
			};
		});
	});
}
async function readEntryChanges(history, commits, entries) {
	const paths = distinct(entries.map(({ manifest }) => manifest.path));
	if (paths.length === 0 || commits.length === 0) return () => false;
	const changed = await history.changedPaths(commits.map(stepOf), {
		roots: distinct(paths.map(parentOf)),
		looksInside: () => false
	});
	const documents = new Map();
	const read = async (sha, path) => {
		const files = new ProjectFiles({ read: history.filesAt(sha).read });
		documents.set(`${sha}:${path}`, await files.parsed(path).catch(unlessFileFault));
	};
	const sides = commits.flatMap(({ sha, parents }, index) => paths.filter((path) => changed[index]?.includes(path)).flatMap((path) => [sha, ...parents.slice(0, 1)].map((side) => ({
		side,
		path,
		sha
	}))));
	await Promise.all(sides.map(({ side, path }) => read(side, path)));
	const touching = new Set(sides.map(({ sha, path }) => `${sha}:${path}`));
	return ({ sha, parents }, { manifest: { path }, keys }) => {
		const valueAt = (side) => documents.get(`${side}:${path}`)?.get(keys);
		return touching.has(`${sha}:${path}`) && valueAt(parents[0]) !== void 0 && !isDeepStrictEqual(valueAt(parents[0]), valueAt(sha));
	};
}
// src/plan/packages/attribution.ts
async function readAttribution(history, { commits, ranges, head, pendingLog }, layout) {
	const { releasables, packages } = layout;
	const shippedOf = shippedBy(packages);
	const sharedEntries = releasables.flatMap((releasable) => shippedOf(releasable.package).entries);
	const releasingIn = (log) => commits.filter((commit) => log.outlineOf(commit).mayRelease);
	const [log, inPlace, formerFolders, changesEntry] = await Promise.all([
		pendingLog,
		readOwnership(history, commits, layout),
		findFormerFolders(history, ranges, head),
		pendingLog.then((log) => readEntryChanges(history, releasingIn(log), sharedEntries))
	]);
	const { touches, touchesAny } = formerFolders.size > 0 ? await readOwnership(history, commits, layout, formerFolders) : inPlace;
	const find = packageFinder(packages);
	const byPackage = new Map(releasables.map((releasable) => [releasable.package, releasable]));
	const namedBy = (scopes) => scopes.flatMap((scope) => byPackage.get(find(scope) ?? find(scope.toLowerCase())) ?? []);
	const isFooterFor = (releasable, commit) => {
		const { setsVersion, scopes } = log.outlineOf(commit);
		if (!setsVersion) return false;
		const named = namedBy(scopes);
		return named.length > 0 ? named.includes(releasable) : touches(releasable, commit);
	};
	const countsFor = (releasable, commit) => touches(releasable, commit) || isFooterFor(releasable, commit);
	const isForAnother = (releasable, { commit, change, isSquashed }) => {
		const named = isSquashed ? namedBy(scopesOf(change.header)).filter((other) => touches(other, commit)) : [];
		return named.length > 0 && !named.includes(releasable);
	};
	const unclaimed = new Set(releasingIn(log).filter((commit) => !releasables.some((releasable) => countsFor(releasable, commit))).map(({ sha }) => sha));
	const sinceBases = ranges.filter(({ base }) => base).map(({ range }) => range.commits);
	const sinceAnyRelease = new Set((sinceBases.sort((a, b) => a.length - b.length)[0] ?? commits).map(({ sha }) => sha));
	return { changesOf(releasable, range) {
		const { privateSiblings, entries: shared } = shippedOf(releasable.package);
		const viaOf = (commit) => privateSiblings.find((sibling) => touches(sibling, commit))?.name ?? shared.find((entry) => changesEntry(commit, entry))?.keys.at(-1);
		const { direct = [], others = [] } = Object.fromEntries(groupBy(range.commits, (commit) => countsFor(releasable, commit) ? "direct" : "others"));
		const isInScope = (commit) => namedBy(log.outlineOf(commit).scopes).includes(releasable);
		const isStray = (commit) => unclaimed.has(commit.sha) && (sinceAnyRelease.has(commit.sha) || isInScope(commit));
		const outside = log.entriesOf(others.filter((commit) => log.outlineOf(commit).mayRelease && (isStray(commit) || viaOf(commit))), range);
		const entries = log.entriesOf(direct, range, releasable.name).filter((entry) => !isForAnother(releasable, entry));
		const hasLevel = ({ level }) => level !== "none";
		return {
			entries,
			footers: entries.filter((entry) => hasFooter(entry) && isFooterFor(releasable, entry.commit)),
			indirect: outside.filter(hasLevel).flatMap((entry) => [viaOf(entry.commit)].filter(isPresent).map((via) => ({
				entry,
				via
			}))),
			strays: outside.filter((entry) => (hasLevel(entry) || hasFooter(entry)) && !viaOf(entry.commit)).map((entry) => ({
				entry,
				isInScope: isInScope(entry.commit),
				isIgnored: touchesAny(entry.commit)
			}))
		};
	} };
}
// src/plan/facts/read-changes.ts
async function readChanges(history, ranges, layout, { policy, head, source = commitSource(policy, policy.strategy !== "tag") }) {
	const spanOf = (since, { commits }) => ({
		base: since?.sha,
		head,
		commits
	});
	const spans = ranges.flatMap(({ base, range, previousOfStage, stageRange }) => [spanOf(base, range), ...stageRange ? [spanOf(previousOfStage, stageRange)] : []]);
	const lists = distinct(spans.map(({ commits }) => commits));
	const commits = [...new Map(lists.flat().map((commit) => [commit.sha, commit])).values()];
	const pendingLog = source.read(spans, sourceRepository(history));
	const [log, owners] = await Promise.all([pendingLog, layout.packages.length > 0 ? readAttribution(history, {
		commits,
		ranges,
		head,
		pendingLog
	}, layout) : readOwnership(history, commits, layout)]);
	const changesOf = (releasable, since, range) => {
		const span = spanOf(since, range);
		const common = {
			since,
			read: range.commits.length,
			complete: range.complete
		};
		if ("changesOf" in owners) return {
			...common,
			...owners.changesOf(releasable, span)
		};
		const touching = range.commits.filter((commit) => owners.touches(releasable, commit));
		const entries = log.entriesOf(touching, span, releasable.name);
		return {
			...common,
			entries,
			footers: entries.filter(hasFooter),
			indirect: [],
			strays: []
		};
	};
	return ranges.map(({ range, previousOfStage, stageRange, ...facts }) => ({
		...facts,
		changes: changesOf(facts.releasable, facts.base, range),
		stageChanges: stageRange && changesOf(facts.releasable, previousOfStage, stageRange)
	}));
}
function sourceRepository(history) {
	return {
		filesAt: (sha) => history.filesAt(sha),
		ancestorsAmong: (shas) => history.ancestorsAmong(shas),
		async taggedAmong(shas) {
			const names = (await history.tagNames([])).filter((name) => prefixOf(name) !== void 0);
			return new Set((await history.tagsOn(new Set(shas), names)).values());
		}
	};
}
// src/plan/facts/tag-forms.ts
const hasSameForm = (a, b) => a.prefix === b.prefix && isTwoPart(a) === isTwoPart(b);
const DEPTHS = [
	20,
	100,
	500,
	2e3,
	1e4
];
async function findBaseCandidates(ask, { isAuto }, tags, head) {
	const stable = tags.filter(isStable);
	const [first] = stable;
	const isUniform = stable.every(({ prefix, spelling }) => prefix === first?.prefix && spelling === first.spelling);
	let newestFirst = [];
	for (const depth of isAuto && !isUniform ? DEPTHS : []) {
		const { commits, complete } = await ask.newest(depth, true);
		const shas = commits.map(({ sha }) => sha);
		const byCommit = groupBy(await ask.tagsOn(shas, stable), ({ sha }) => sha);
		newestFirst = shas.map((sha) => byCommit.get(sha)).filter(isPresent);
		if (complete || byCommit.size > (byCommit.has(head) ? 1 : 0)) break;
	}
	const inFormsOf = (newest) => {
		if (!newest) return stable;
		const models = newest.filter((tag) => !isTwoPart(tag) || newest.every(isTwoPart));
		return stable.filter((tag) => models.some((model) => hasSameForm(tag, model)));
	};
	const earlier = newestFirst.find(([tag]) => tag?.sha !== head);
	const now = inFormsOf(newestFirst[0]);
	return {
		now,
		beforeHead: earlier === newestFirst[0] ? now : inFormsOf(earlier)
	};
}
function tagNameOf(version, prefix, tags) {
	return prefix + (version.isPrerelease && tags.find((tag) => !isStable(tag))?.spelling === "pep440" && version.build.length === 0 && pythonSpelling(version) || version);
}
// src/plan/version/refusals.ts
function refuseGuesswork(facts, { head, policy }) {
	const { higherTags, base, stageChanges } = facts;
	if (hasOnlyUnreachableReleases(facts)) throw new Refusal(`Stable tags exist, up to ${higherTags.find(isStable)?.name}, but none is an ancestor of ${head}. The history may have been rewritten, or the tags made on other branches. Set release-as to the version that this commit should have; later runs continue from it.`);
	if (!isDecided(facts, policy) || stageChanges?.complete === false) throw new Refusal(`The range ${base ? `since ${base.name}` : "of the first release"} has more than 10,000 commits, which is more than the API gives, and a plan from part of it could be wrong. Set release-as for this one release; "tagwright next" in a full clone tells the version.`);
}
function requirePromotable({ latestPrerelease, base }) {
	if (!latestPrerelease) throw new Refusal(`bump: promote found no prerelease${base ? ` after ${base.name}` : ""} among the ancestors of this commit. Run it on the branch that has the prerelease, or use bump: auto.`);
	if (!STAGES.includes(stageOf(latestPrerelease.version) ?? "")) throw new Refusal(`bump: promote cannot move ${latestPrerelease.name} on: it knows only the stages ${STAGES.join(", ")}. Set prerelease to the next stage, or release-as to the version.`);
}
function requireInSeries(planned, series) {
	if (!series || isInSeries(planned, series)) return;
	throw new Refusal(`The next version is ${planned}, which is outside this branch's line ${seriesName(series)}. Revert the commit that does not fit, or set bump or release-as to stay within the line.`);
}
function takenRefusal(planned, { name, sha }) {
	return new Refusal(`The next version is ${planned}, but the tag ${quote(name)} already gives it to ${sha ? `commit ${sha}` : "another commit"}. Merge that commit into this branch, or set release-as to an unused version.`);
}
function refusingAs({ name }, decide) {
	try {
		return decide();
	} catch (cause) {
		const lead = name === "" ? "" : `${name}: `;
		if (cause instanceof SemVerError) throw new Refusal(`${lead}There is no next version: ${cause.message}. Start again under a new tag-prefix.`, { cause });
		throw lead && cause instanceof Refusal ? new Refusal(lead + cause.message, { cause }) : cause;
	}
}
// src/plan/version/doubts.ts
function doubtWarnings(entries, { rules }, wouldRaise) {
	const counted = entries.filter(({ excluded }) => !excluded);
	const withUncounted = counted.filter(({ change }) => change.squash?.entries.some((part) => wouldRaise(levelOf(part, rules))));
	const raises = ({ change }, doubt) => doubt.kind === "title" ? !hasRule(rules, change.header?.type ?? "") && wouldRaise(levelOf({
		header: doubt.header,
		breaking: doubt.header.breaking
	}, rules)) : doubt.kind === "near-breaking" && wouldRaise("major");
	const isDenied = counted.filter(({ change }) => change.breaking).every(({ change }) => change.doubts.some(({ kind }) => kind === "denied-breaking"));
	const doubts = counted.flatMap((entry) => entry.change.doubts.filter((doubt) => doubt.kind === "denied-breaking" ? isDenied : raises(entry, doubt)).map((doubt) => ({
		entry,
		doubt
	})));
	return [...withUncounted.length > 0 ? [{
		kind: "uncounted-entries",
		entries: withUncounted
	}] : [], ...[...groupBy(doubts, ({ doubt }) => doubt.kind).values()].flatMap(([first, ...others]) => first ? {
		kind: "doubt",
		...first,
		others: others.length
	} : [])];
}
// src/plan/version/target.ts
const BELOW_ONE = {
	cap: { major: "minor" },
	shift: {
		major: "minor",
		minor: "patch"
	},
	graduate: {}
};
function findTarget(facts, { policy, channel }, { dependencies } = {}) {
	const { latestPrerelease, base, changes, releasable } = facts;
	const { named: byFooter, warnings } = readFooters(facts, policy);
	const byBranch = channel.target && !forcedLevel(facts, policy) && (!base || channel.target.compare(base.version) > 0) ? {
		version: channel.target,
		reason: { kind: "branch-name" }
	} : void 0;
	const bumped = bumpedBase(facts, policy);
	const minBump = changes.entries.length > 0 ? releasable.minBump ?? "none" : "none";
	const floor = {
		version: versionAfter(minBump, facts, policy),
		reason: {
			kind: "min-bump",
			level: minBump
		}
	};
	const named = byFooter ?? byBranch;
	if (named?.version) {
		const needed = highestOf(byFooter ? [floor] : [bumped, floor]);
		const isTooLow = base && needed.version && needed.version.compare(named.version.release) > 0;
		return {
			...named,
			warnings: isTooLow ? [...warnings, {
				kind: "below-needed",
				version: named.version,
				needed
			}] : warnings
		};
	}
	const byPrerelease = latestPrerelease ? [{
		version: latestPrerelease.version.release,
		reason: {
			kind: "prerelease",
			tag: latestPrerelease.name
		}
	}] : [];
	const byDependencies = dependencies ? [{
		version: versionAfter("patch", facts, policy),
		reason: dependencies
	}] : [];
	const declared = {
		version: isAbove(releasable.floor, base?.version) ? releasable.floor : void 0,
		reason: { kind: "declared" }
	};
	const found = base || byPrerelease.length === 0 ? highestOf([
		bumped,
		...byDependencies,
		...byPrerelease,
		floor,
		declared
	]) : highestOf(byPrerelease);
	const wouldRaise = (level) => isAbove(versionAfter(level, facts, policy), found.version) && (base !== void 0 || !found.version);
	return {
		...found,
		warnings: forcedLevel(facts, policy) ? warnings : [...warnings, ...doubtWarnings(changes.entries, policy, wouldRaise)]
	};
}
const isAbove = (version, other) => version !== void 0 && (!other || version.compare(other) > 0);
function highestOf(candidates) {
	return candidates.reduce((best, other) => isAbove(other.version, best.version) ? other : best);
}
function forcedLevel({ releasable, changes }, { bump }) {
	if (bump === "auto" || bump === "promote") return void 0;
	return releasable.name === "" || changes.entries.length > 0 ? bump : void 0;
}
function stepFor(level, { base }, { zeroMajor }) {
	return base?.version.major === 0 && BELOW_ONE[zeroMajor][level] || level;
}
function raisedBase(step, { base, releasable }) {
	if (step === "none") return void 0;
	return base ? raise(base.version, step) : releasable.initialVersion;
}
function versionAfter(level, facts, policy) {
	return raisedBase(stepFor(level, facts, policy), facts);
}
function bumpedBase(facts, policy) {
	const forced = forcedLevel(facts, policy);
	if (forced) return {
		version: raisedBase(forced, facts),
		reason: {
			kind: "bump",
			level: forced
		}
	};
	const found = highestLevel(facts.changes.entries.map(({ level }) => level));
	if (found === "none") return {
		version: void 0,
		reason: { kind: "no-level" }
	};
	const step = stepFor(found, facts, policy);
	const entries = facts.changes.entries.filter((entry) => entry.level === found);
	const lowered = step === found ? void 0 : {
		rule: policy.zeroMajor,
		to: step
	};
	return {
		version: raisedBase(step, facts),
		reason: {
			kind: "commits",
			entries,
			lowered
		}
	};
}
const footerVersionOf = ({ change }) => tryVersion(change.releaseAs, "npm");
const isBeyondNextMajor = ({ major, minor, patch }, current) => major - current.major > (minor === 0 && patch === 0 ? 1 : 0);
function readFooters(facts, policy) {
	const { base, changes, latestPrerelease, releasable } = facts;
	const warnings = [];
	const current = (base ?? latestPrerelease)?.version ?? releasable.initialVersion;
	for (const entry of changes.footers) {
		const version = footerVersionOf(entry);
		const ignored = {
			kind: "ignored-footer",
			entry
		};
		if (!version) warnings.push({
			...ignored,
			why: "malformed"
		});
		else if (base && version.release.compare(base.version) <= 0) warnings.push({
			...ignored,
			why: { notAbove: base.name }
		});
		else if (entry.change.isReleaseAsInEntry && isBeyondNextMajor(version, current)) warnings.push({
			...ignored,
			why: { beyond: raise(current.release, "major") }
		});
		else if (forcedLevel(facts, policy)) warnings.push({
			...ignored,
			why: "overridden"
		});
		else if (version.isPrerelease && !isAbove(version, latestPrerelease?.version)) break;
		else return {
			named: {
				version: tryVersion(version.version, "strict") ?? version,
				reason: {
					kind: "footer",
					entry
				}
			},
			warnings
		};
	}
	return { warnings };
}
// src/plan/facts/unmerged.ts
function unmergedReleases({ higherTags, base, existing }, { channel, policy }) {
	return (policy.releaseAs ? [] : tagsBelow(tagsAbove(higherTags, base), existing)).filter((tag) => isStable(tag) && isInSeries(tag.version, channel.series));
}
function withFallbackBase(baseTags, request) {
	const stage = baseTags.existing ? stageOf(baseTags.existing.version) : askedStage(request);
	return baseTags.base || stage === void 0 ? baseTags : {
		...baseTags,
		base: unmergedReleases(baseTags, request)[0]
	};
}
async function baseIfTargetReleased(ask, facts, request) {
	const candidates = facts.stage === void 0 || facts.supersededBy ? [] : unmergedReleases(facts, request);
	const target = candidates.length > 0 ? refusingAs(facts.releasable, () => findTarget(facts, request).version?.release) : void 0;
	const shipped = target && candidates.find(({ version }) => version.compare(target) === 0);
	if (!shipped) return facts.base;
	const [highest = shipped] = candidates;
	const [near, far] = await Promise.all([ask.rangeSince(shipped), ask.rangeSince(highest)]);
	return near && far?.complete && far.commits.length < near.commits.length ? highest : shipped;
}
// src/plan/facts/gather.ts
const FIRST_RELEASE_DEPTHS = [
	500,
	2e3,
	1e4,
	Number.POSITIVE_INFINITY
];
async function gatherFacts(history, layout, request) {
	const ask = new Questions(history, request.head);
	const names = await history.tagNames(layout.releasables.flatMap(({ prefixes }) => prefixes));
	const others = [];
	const tagsOf = versionTagsOf(names, layout.releasables, others);
	const borrowed = new Set();
	for (const [{ borrowedTag }, tags] of tagsOf) {
		if (!borrowedTag || tags.length > 0) continue;
		tags.push(borrowedTag);
		borrowed.add(borrowedTag.name);
	}
	const unread = groupByPrefix(others.filter((name) => !borrowed.has(name)));
	const tagged = await Promise.all([...tagsOf].map(async ([releasable, tags]) => ({
		releasable,
		tags,
		candidates: await findBaseCandidates(ask, releasable, tags, request.head)
	})));
	let bases = await Promise.all(tagged.map(async (found) => withFallbackBase(await findBaseTags(ask, found, request, names), request)));
	const depths = FIRST_RELEASE_DEPTHS.filter((depth) => depth <= history.rangeLimit);
	for (;;) {
		const [ranged, whole] = await Promise.all([Promise.all(bases.map(async (baseTags) => ({
			baseTags,
			range: await ask.rangeSince(baseTags.base)
		}))), bases.every(({ base }) => base) ? void 0 : ask.newest(depths[0])]);
		const facts = await readChanges(history, await Promise.all(ranged.map(({ baseTags, range }) => readRanges(ask, baseTags, range ?? whole, unread, request))), layout, request);
		const moved = await Promise.all(facts.map(async (found) => ({
			...found,
			base: await baseIfTargetReleased(ask, found, request)
		})));
		const isUndecided = facts.some((found) => !found.base && !hasOnlyUnreachableReleases(found) && !isDecided(found, request.policy));
		if (moved.some(({ base }, index) => base !== bases[index]?.base)) bases = moved;
		else if (isUndecided && depths.length > 1) depths.shift();
		else return facts;
	}
}
async function readRanges(ask, baseTags, range, unread, request) {
	const { releasable, tags, base, existing, higherTags } = baseTags;
	const inRange = (candidates) => ask.tagsOn(candidates.length > 0 ? range.commits.map(({ sha }) => sha) : [], candidates);
	const beyondRange = (candidates) => ask.firstReachable(base || range.complete ? [] : candidates);
	const above = existing ? [] : tagsAbove(tags, base);
	const isFirst = !tags.some(isStable);
	const similar = groupsLike(releasable, unread, isFirst);
	const [rangeTags, older, [continued]] = await Promise.all([
		inRange(above),
		beyondRange(above.filter((tag) => !isStable(tag))),
		inRange(base && !existing ? successorsOf(similar, base) : [])
	]);
	const latestPrerelease = older ?? rangeTags.find((tag) => !isStable(tag));
	const stage = stageToRelease(existing, latestPrerelease, request);
	const isOfStage = ({ version }) => stageOf(version) === stage;
	const ofStage = stage === void 0 ? [] : tagsBelow(tags, existing).filter(isOfStage);
	const [[recentOfStage], olderOfStage] = await Promise.all([inRange(ofStage), beyondRange(ofStage)]);
	const previousOfStage = olderOfStage ?? recentOfStage;
	const rivals = existing ? [] : higherTags.filter((tag) => isOfStage(tag) && isInSeries(tag.version, request.channel.series));
	const [stageRange, later] = await Promise.all([ask.rangeSince(previousOfStage), ask.containingHead(rivals)]);
	const foreign = isFirst ? highestFirst(similar.flatMap(([top]) => top ?? []))[0] : continued;
	return {
		...baseTags,
		stage,
		rangeTags,
		latestPrerelease,
		supersededBy: later.at(-1),
		foreign,
		foreignOwners: distinct(similar.map(([top]) => ownerOf(top?.prefix ?? ""))).length,
		range,
		previousOfStage,
		stageRange
	};
}
function stageToRelease(existing, latest, request) {
	if (existing) return stageOf(existing.version);
	if (!isPromotion(request.policy)) return askedStage(request);
	const position = latest ? STAGES.indexOf(stageOf(latest.version) ?? "") : -1;
	return position < 0 ? void 0 : STAGES[position + 1];
}
// src/plan/files/pending.ts
const BATCH_SIZE = 4;
const SEARCH_DEPTH = 2e3;
function pendingVersion(facts, { approved }) {
	if (!approved || facts.supersededBy || approved.release.version === "0.0.0") return void 0;
	return !(approved.isPrerelease || facts.existing ? facts.tags : facts.higherTags).some((tag) => rankOf(tag).compare(rankOf({ version: approved })) === 0) && isAbove(approved, (facts.existing ?? facts.base)?.version) ? approved : void 0;
}
function passedOver(declared, isBroughtIn, request) {
	const { stage, series } = request.channel;
	const { releaseAs } = request.policy;
	if (isNamed(declared, request)) return void 0;
	if (releaseAs) return {
		kind: "replaced-version",
		declared,
		by: releaseAs
	};
	if (series && !isInSeries(declared, series)) return {
		kind: "other-series",
		declared,
		series: seriesName(series)
	};
	return stageOf(declared) !== stage && (isBroughtIn || !declared.isPrerelease) ? {
		kind: "other-stage",
		declared,
		stage
	} : void 0;
}
async function findPending({ history, declarations, futureHead }, allFacts, request) {
	const candidates = allFacts.flatMap((facts) => {
		const declaration = declarations.atHead(facts.releasable.name);
		const version = pendingVersion(facts, declaration);
		return version ? {
			facts,
			version,
			declaration
		} : [];
	});
	const ask = new Questions(history, request.head);
	const roots = distinct(candidates.flatMap(({ declaration }) => declaration.paths.map(parentOf)));
	const readChanges = batched((commits) => history.changedPaths(commits.map(stepOf), {
		roots,
		looksInside: () => false
	}));
	const changedPaths = new Map();
	const changing = async ({ paths }, commits) => {
		const lists = await Promise.all(commits.map((commit) => remembered(changedPaths, commit.sha, () => readChanges(commit))));
		return commits.filter((_, index) => lists[index]?.some((path) => paths.includes(path)));
	};
	const declaringCommit = async ({ facts, version, declaration }, chain) => {
		for (const part of [
			chain.slice(0, 1),
			chain.slice(1, 100),
			chain.slice(100)
		]) for (const commits of chunks(await changing(declaration, part), BATCH_SIZE)) {
			const before = await Promise.all(commits.map(({ parents: [parent] }) => parent ? declarations.at(parent, facts.releasable.name) : void 0));
			const index = before.findIndex((earlier) => earlier?.approved?.compare(version) !== 0);
			if (index >= 0) return facts.base || declaration.changelog || before[index]?.manifest ? commits[index] : void 0;
		}
	};
	const isFromOtherBranch = async ({ facts, version }, side) => {
		const first = side.at(-1);
		if (!first || !version.isPrerelease || stageOf(version) === request.channel.stage) return false;
		return (await declarations.at(first.sha, facts.releasable.name)).approved?.compare(version) !== 0;
	};
	const found = (await Promise.all(candidates.map(async (candidate) => {
		const sinceBase = await ask.rangeSince(candidate.facts.base);
		const range = sinceBase?.complete ? sinceBase : await ask.newest(SEARCH_DEPTH);
		const chain = firstParents([...range.commits, ...futureHead ? [futureHead] : []], request.head);
		const commit = await declaringCommit(candidate, chain);
		if (!commit) return [];
		const isBroughtIn = await isFromOtherBranch(candidate, mergedSide(commit, chain, range.commits));
		return {
			...candidate,
			commit,
			isBroughtIn,
			later: chain.slice(0, chain.indexOf(commit))
		};
	}))).flat();
	const declaring = new Set(found.map(({ commit }) => commit.sha));
	return Promise.all(found.map(async ({ facts, version, declaration, commit, isBroughtIn, later }) => {
		const [newest = commit] = await changing(declaration, later.filter(({ sha }) => declaring.has(sha)));
		return {
			facts,
			version,
			commit: newest,
			passedOver: passedOver(version, isBroughtIn, request)
		};
	}));
}
function mergedSide({ parents: [, merged] }, chain, range) {
	const shared = new Set(chain.map(({ sha }) => sha));
	return merged ? firstParents(range, merged).filter(({ sha }) => !shared.has(sha)) : [];
}
// src/plan/files/release-pulls.ts
function lastCopy(chain, originals) {
	const onBranch = new Set(chain.map(({ sha }) => sha));
	const messages = originals.filter(({ sha }) => !onBranch.has(sha)).map(({ message }) => message.trim());
	let last;
	for (const commit of chain) {
		const index = messages.indexOf(commit.message.trim());
		if (index < 0 || commit.parents.length !== 1) break;
		messages.splice(index, 1);
		last = commit;
	}
	return last;
}
async function atEndOfPull(pending, history, head, pulls) {
	const endOf = async (commit) => {
		const [parent] = commit.parents;
		const known = commit.sha === head ? void 0 : await pulls;
		if (!known || !parent || known.merged.some(({ sha }) => sha === commit.sha)) return commit;
		const commitsTo = async (tip) => (await history.ranges([parent], tip))[0]?.commits ?? [];
		const chain = firstParents(await commitsTo(head), head).reverse();
		const merged = known.merged.findLast(({ sha }) => chain.some((later) => later.sha === sha));
		const pull = merged ?? known.open;
		const end = merged ? chain.findIndex(({ sha }) => sha === merged.sha) + 1 : chain.length;
		return (pull && lastCopy(chain.slice(0, end), await commitsTo(pull.headSha))) ?? commit;
	};
	const ends = new Map();
	return Promise.all(pending.map(async (entry) => ({
		...entry,
		commit: await remembered(ends, entry.commit.sha, () => endOf(entry.commit))
	})));
}
// src/plan/files/snapshots.ts
const SAMPLED_RELEASES = 3;
const NEWEST_COMMITS$1 = 100;
async function releaseAwaitingSnapshot(history, declarations, { releasable: { name }, tags }) {
	const { hasSnapshots, written } = declarations.atHead(name);
	if (!hasSnapshots || !written || isSnapshot(written)) return void 0;
	const newest = tags.filter(({ version }) => version.compare(written) <= 0).slice(0, SAMPLED_RELEASES);
	if (newest[0]?.version.compare(written) !== 0) return void 0;
	const [located, { commits }] = await Promise.all([history.locate(namesOf(newest)), history.newest(NEWEST_COMMITS$1, true)]);
	const tagged = new Set(located.values());
	const parents = commits.flatMap(({ sha, parents }) => tagged.has(sha) ? parents.slice(0, 1) : []);
	return (await Promise.all(parents.map((sha) => declarations.at(sha, name)))).some((declaration) => isSnapshot(declaration.written)) ? written : void 0;
}
function snapshotAfter(name, released) {
	const { major, minor, patch } = released.isPrerelease ? released : raise(released, "patch");
	return {
		name,
		released,
		version: new Version(major, minor, patch, { prerelease: ["SNAPSHOT"] })
	};
}
// src/plan/version/prerelease.ts
function isPrereleaseDue(facts, target, reason, policy) {
	const { stageChanges } = facts;
	if (!stageChanges?.since || policy.bump === "promote") return true;
	if (forcedLevel({
		...facts,
		changes: stageChanges
	}, policy)) return true;
	return (stageChanges.footers.length > 0 || [
		"min-bump",
		"branch-name",
		"declared"
	].includes(reason.kind)) && stageChanges.since.version.release.compare(target) !== 0 || stageChanges.entries.some(({ level }) => level !== "none");
}
function nextPrerelease(taken, target, stage, start) {
	const counted = taken.filter(({ version }) => version.release.compare(target) === 0 && stageOf(version) === stage);
	const last = highestFirst(counted).find((tag) => isNumeric(rankOf(tag).prerelease[1] ?? ""));
	if (!last) return prereleaseOf(target, stage, start);
	const counter = Number(rankOf(last).prerelease[1]) + 1;
	const glued = gluedCounterOf(last.version);
	if (!glued) return prereleaseOf(target, stage, counter);
	return new Version(target.major, target.minor, target.patch, { prerelease: [glued.lead + String(counter).padStart(glued.digits.length, "0")] });
}
// src/plan/version/tag-warnings.ts
function orderWarnings(version, facts, { channel }) {
	const { tags, base, rangeTags, higherTags } = facts;
	const isHigher = (tag) => tag.version.compare(version) > 0;
	const isLaterStage = (tag) => tag.version.release.compare(version.release) === 0 && [version, tag.version].every((compared) => STAGES.includes(stageOf(compared) ?? ""));
	const passed = rangeTags.find(isHigher) ?? tagsAbove(tags, base).find((tag) => isHigher(tag) && isLaterStage(tag));
	if (base && facts.isBaseDeclared) return [{
		kind: "declared-base",
		tag: base.name
	}];
	if (passed) return [{
		kind: "step-back",
		version,
		higher: passed.name
	}];
	const unmerged = channel.isDefault && base && higherTags.find((tag) => isStable(tag) && isHigher(tag) && hasSameForm(tag, base));
	return unmerged ? [{
		kind: "higher-release",
		version,
		higher: unmerged.name
	}] : [];
}
function prefixWarnings({ foreign: tag, foreignOwners, releasable, base }) {
	if (!tag) return [];
	return [releasable.name === "" && releasable.isAuto && !base && foreignOwners > 1 ? {
		kind: "several-prefixes",
		tag: tag.name
	} : {
		kind: "other-prefix",
		tag,
		releasable
	}];
}
// src/plan/plan.ts
function planRelease(facts, request, demand = {}) {
	const { releasable, base, changes, stageChanges } = facts;
	const { status, reason, tag, target, warnings = [] } = refusingAs(releasable, () => decideAsDemanded(facts, request, demand));
	return {
		releasable,
		status,
		tag,
		target: tag?.version.release ?? target,
		bump: tag ? levelBetween(base?.version ?? new Version(0, 0, 0), tag.version) : "none",
		base,
		reason,
		changes,
		notesChanges: stageChanges ?? changes,
		updates: [],
		sections: request.policy.sections,
		warnings: [...prefixWarnings(facts), ...warnings]
	};
}
function requireAllowed({ releasable, status, tag, warnings }, channel) {
	if (status !== "planned" || !tag) return;
	refusingAs(releasable, () => {
		requireInSeries(tag.version, channel.series);
		const taken = warnings.find((warning) => warning.kind === "taken");
		if (taken && !channel.planOnlyReason) throw takenRefusal(taken.version, taken.tag);
	});
}
function levelBetween(base, next) {
	return [
		"major",
		"minor",
		"patch"
	].find((part) => base[part] !== next[part]) ?? "none";
}
function decideAsDemanded(facts, request, demand) {
	const { exact } = demand;
	if (!exact || facts.existing || facts.supersededBy) return decide(facts, request, demand);
	if (!request.policy.releaseAs) refuseGuesswork(facts, request);
	const { reason, warnings, version } = findTarget(facts, request, demand);
	const isLeader = exact.reason.kind === "group" && exact.reason.leader === facts.releasable.name;
	const isOwn = version && (isLeader || version.release.compare(exact.version.release) === 0);
	return planned(exact.version, {
		reason: isOwn ? reason : exact.reason,
		warnings
	}, facts, request);
}
function decide(facts, request, demand) {
	const { supersededBy, latestPrerelease, stage, releasable, base } = facts;
	const { policy } = request;
	const existing = facts.existing ?? footerTagOnHead(facts, request);
	if (existing) return {
		status: "existing",
		tag: existing,
		reason: { kind: "already-tagged" }
	};
	if (supersededBy) return {
		status: "superseded",
		target: findTarget(facts, request).version?.release,
		reason: {
			kind: "superseded",
			by: supersededBy.name
		}
	};
	if (policy.releaseAs) {
		if (base && policy.releaseAs.compare(base.version) <= 0) throw new Refusal(`release-as: ${policy.releaseAs} is not above the base ${base.name}. Choose a higher version.`);
		return planned(policy.releaseAs, {
			reason: { kind: "release-as" },
			warnings: []
		}, facts, request);
	}
	refuseGuesswork(facts, request);
	if (isPromotion(policy)) {
		if (!latestPrerelease && releasable.name !== "") return {
			status: "none",
			reason: { kind: "nothing-to-promote" }
		};
		requirePromotable(facts);
	}
	const { version: target, warnings, ...found } = findTarget(facts, request, demand);
	const reason = isPromotion(policy) && latestPrerelease ? {
		kind: "promotion",
		tag: latestPrerelease.name
	} : found.reason;
	if (!target) return {
		status: "none",
		reason,
		warnings
	};
	if (stage === void 0 || target.isPrerelease) return planned(target, {
		reason,
		warnings
	}, facts, request);
	if (!demand.dependencies && !isPrereleaseDue(facts, target, reason, policy)) return {
		status: "none",
		target,
		reason: {
			kind: "no-level",
			since: facts.stageChanges?.since?.name
		},
		warnings
	};
	return planned(nextPrerelease(facts.higherTags, target, stage, policy.prereleaseStart), {
		reason,
		warnings
	}, facts, request);
}
function footerTagOnHead({ changes, rangeTags }, { head, policy }) {
	const [footer] = policy.releaseAs || policy.bump !== "auto" ? [] : changes.footers;
	const asked = footer && footerVersionOf(footer);
	return rangeTags.find(({ sha, version }) => asked && sha === head && version.compare(asked) === 0);
}
function planned(wanted, { reason, warnings }, facts, request) {
	const { base, higherTags, tags } = facts;
	const taken = (reason.kind === "footer" ? [...higherTags, ...tagsAbove(tags, base)] : higherTags).find(({ version }) => version.compare(wanted) === 0);
	const tag = tagFor(wanted, facts, request);
	const tagWarnings = taken ? [{
		kind: "taken",
		version: tag.version,
		tag: taken
	}] : orderWarnings(tag.version, facts, request);
	return {
		status: "planned",
		tag,
		reason,
		warnings: [...warnings, ...tagWarnings]
	};
}
function tagFor(wanted, facts, { policy }) {
	const { releasable, base, latestPrerelease, tags } = facts;
	const build = wanted.build.length > 0 ? wanted.build : policy.buildMetadata;
	const version = assemble(wanted.major, wanted.minor, wanted.patch, wanted.prerelease, build);
	if (String(version).length > 256) throw new Refusal(`${quote(String(version))} is over 256 characters. Shorten build-metadata.`);
	const model = [base, latestPrerelease].find((tag) => tag && tag.name !== releasable.borrowedTag?.name);
	const prefix = (releasable.isAuto ? model?.prefix : void 0) ?? releasable.prefixes[0] ?? "";
	return {
		name: tagNameOf(version, prefix, tags),
		prefix,
		version
	};
}
// src/plan/gather.ts
async function gatherRunFacts(sources, asked, request) {
	const { history, declarations } = sources;
	if (!declarations) return {
		layout: asked,
		request,
		facts: await gatherFacts(history, asked, request),
		files: void 0
	};
	const layout = asked.packages.length > 0 ? asked : withDeclared(asked, await declarations);
	const [facts, read] = await Promise.all([gatherFacts(history, layout, request), declarations]);
	return {
		layout,
		request,
		facts,
		files: await gatherFileFacts(sources, read, {
			layout,
			request,
			facts
		})
	};
}
const withDeclared = (layout, declarations) => mapReleasables(layout, (releasable) => ({
	...releasable,
	declared: declarations.atHead(releasable.name).written
}));
async function gatherFileFacts({ history, historyAt, futureHead, releasePulls }, declarations, { layout, request, facts }) {
	const untagged = await findPending({
		history,
		declarations,
		futureHead
	}, facts, request);
	const pending = await atEndOfPull(untagged.filter(({ passedOver }) => !passedOver), history, request.head, releasePulls);
	const factsAt = (head) => gatherFacts(historyAt(head), layout, {
		...withoutOverrides(request),
		head
	});
	const releaseCommits = [...groupBy(pending, ({ commit }) => commit.sha)].map(async ([sha, declared]) => ({
		sha,
		versions: new Map(declared.map(({ facts, version }) => [facts.releasable.name, version])),
		facts: sha === request.head ? facts : await factsAt(sha)
	}));
	const tagged = withTags(history, new Map(pending.map(({ facts, version, commit }) => [tagFor(version, facts, request).name, commit.sha])));
	const [commits, afterTagging] = await Promise.all([Promise.all(releaseCommits), pending.length > 0 ? gatherFacts(tagged, layout, withoutOverrides(request)) : facts]);
	const awaiting = afterTagging.map(async (after) => {
		const released = await releaseAwaitingSnapshot(tagged, declarations, after);
		return released ? [[after.releasable.name, released]] : [];
	});
	return {
		declarations: new Map(layout.releasables.map(({ name }) => [name, declarations.atHead(name)])),
		releaseCommits: commits,
		passedOver: new Map(untagged.flatMap(({ facts, passedOver }) => passedOver ? [[facts.releasable.name, passedOver]] : [])),
		afterTagging,
		awaitingSnapshot: new Map((await Promise.all(awaiting)).flat()),
		releasePulls: await releasePulls
	};
}
// src/plan/packages/solve.ts
function planPackages(facts, layout, request) {
	if (layout.packages.length === 0) return facts.map((whole) => planRelease(whole, request));
	const factsOf = new Map(facts.map((found) => [found.releasable, found]));
	const demands = new Map();
	const plans = new Map();
	const planOf = ({ package: owner }) => plans.get(owner);
	const replan = (releasable, more) => {
		const demand = {
			...demands.get(releasable),
			...more
		};
		demands.set(releasable, demand);
		plans.set(releasable.package, planRelease(factsOf.get(releasable), request, demand));
	};
	const versions = () => [...plans.values()].map(({ tag }) => tag?.name).join();
	const shippedOf = shippedBy(layout.packages);
	const updatesOf = ({ package: owner }) => updatesThrough(shippedOf(owner).links, plans, request.policy);
	for (const { releasable } of facts) replan(releasable, {});
	for (let before = ""; before !== versions();) {
		before = versions();
		for (const { releasable, changes, stageChanges } of facts) {
			const siblings = updatesOf(releasable).filter(({ isCause }) => isCause);
			const indirect = request.policy.dependents === "always" ? (stageChanges ?? changes).indirect : [];
			if (siblings.length + indirect.length > 0) replan(releasable, { dependencies: {
				kind: "dependencies",
				siblings,
				indirect
			} });
		}
		for (const group of layout.groups) {
			const shared = groupVersion(group.map((member) => ({
				facts: factsOf.get(member),
				demand: demands.get(member)
			})), request);
			if (!shared) continue;
			for (const member of group) replan(member, { exact: {
				version: shared.version,
				reason: {
					kind: "group",
					leader: shared.leader
				}
			} });
		}
	}
	return facts.map(({ releasable }) => {
		const plan = planOf(releasable);
		return {
			...plan,
			updates: updatesOf(releasable),
			warnings: [...packageWarnings(plan), ...plan.warnings]
		};
	});
}
function updatesThrough(links, plans, { dependents }) {
	return [...groupBy(dependents === "none" ? [] : links, ({ sibling }) => sibling)].flatMap(([sibling, siblingLinks]) => {
		const { tag, base, notesChanges } = plans.get(sibling) ?? {};
		if (!tag) return [];
		const previous = [
			notesChanges?.since?.version,
			base?.version,
			sibling.version
		].filter(isPresent);
		const left = siblingLinks.map((link) => link.dependent.isPrivate ? void 0 : rangeLeft(link, previous, tag.version)).find(isPresent);
		return {
			name: sibling.name,
			version: tag.version,
			left,
			isCause: dependents === "always" || left !== void 0
		};
	});
}
function rangeLeft({ dependency: { range, tracks }, ecosystem }, previous, next) {
	const text = range?.text ?? (tracks !== void 0 && previous[0] ? tracks + previous[0].version : void 0);
	const set = text === void 0 ? void 0 : ecosystem.readRange(text);
	return set && !set.has(next) && (previous.length === 0 || previous.some((version) => set.has(version))) ? text : void 0;
}
function groupVersion(members, request) {
	const [top] = highestFirst(members.flatMap(({ facts }) => facts.base ?? []));
	const proposals = members.flatMap(({ facts, demand }) => {
		const ownDemand = { dependencies: demand?.dependencies };
		const { tag, status } = planRelease(facts, request, ownDemand);
		if (!tag) return [];
		return {
			version: (status === "existing" || !top ? void 0 : planRelease({
				...facts,
				base: top
			}, request, ownDemand).tag)?.version ?? (!top || status === "existing" || isAbove(tag.version, top.version) ? tag.version : raise(top.version, "patch")),
			leader: facts.releasable.name,
			isTagged: status === "existing",
			stage: facts.stage
		};
	});
	const [best] = sortBy(proposals.toReversed(), ({ version }) => version).reverse();
	const tagged = proposals.find(({ isTagged, version }) => isTagged && !isAbove(best?.version.release, version.release));
	if (!best || tagged) return tagged && isAbove(tagged.version, top?.version) ? tagged : void 0;
	if (best.stage === void 0) return best;
	const taken = members.flatMap(({ facts }) => facts.higherTags);
	return {
		...best,
		version: nextPrerelease(taken, best.version.release, best.stage, request.policy.prereleaseStart)
	};
}
function packageWarnings({ releasable, tag, base, changes, status }) {
	const warnings = [];
	if (releasable.formerTag) warnings.push({
		kind: "renamed",
		tag: releasable.formerTag,
		releasable
	});
	if (base && base.name === releasable.borrowedTag?.name) warnings.push({
		kind: "borrowed-base",
		tag: base.name
	});
	const manifest = releasable.package?.manifests.find(({ majorInName }) => majorInName !== void 0);
	const major = tag?.version.major ?? 0;
	if (manifest && status === "planned" && major > 1 && major !== base?.version.major && major !== manifest.majorInName) warnings.push({
		kind: "major-not-in-name",
		major,
		file: manifest.path
	});
	for (const { entry, isInScope, isIgnored } of changes.strays) if (hasFooter(entry) || !isIgnored && (isInScope || entry.change.breaking)) warnings.push({
		kind: "reaches-no-package",
		entry
	});
	return warnings;
}
// src/plan/files/approval.ts
function approve({ sha, versions, facts }, declarations, layout, asked) {
	const request = {
		...withoutOverrides(asked, { keepsLevel: true }),
		head: sha
	};
	const shippedOf = shippedBy(layout.packages);
	const stale = new Map();
	const approved = [];
	const settled = facts.map((found) => withoutDoubts(found, versions.get(found.releasable.name), request));
	const unseen = settled.map((found) => {
		const entry = declarations.get(found.releasable.name)?.changelog?.topEntry ?? "";
		return withoutLevels(found, (commit) => entry.includes(short(commit.sha)));
	});
	const wanted = planPackages(settled, layout, request);
	for (const [index, { releasable, base, target }] of planPackages(unseen, layout, request).entries()) {
		const version = versions.get(releasable.name);
		if (!version) continue;
		const links = releasable.package ? shippedOf(releasable.package).links : [];
		const siblings = distinct(links.map(({ sibling }) => sibling.name));
		const needed = base && isAbove(target, version.release) && !isNamed(version, request) ? wanted[index]?.target : void 0;
		if (needed || siblings.some((name) => stale.has(name))) {
			stale.set(releasable.name, {
				kind: "stale-version",
				declared: version,
				needed
			});
			continue;
		}
		const exact = {
			version,
			reason: { kind: "declared" }
		};
		approved.push({
			...planRelease({
				...settled[index],
				existing: void 0
			}, request, { exact }),
			updates: request.policy.dependents === "none" ? [] : updatesOf(siblings, versions),
			releaseSha: sha
		});
	}
	return {
		approved,
		stale
	};
}
function withoutLevels(facts, isListed) {
	const entries = facts.changes.entries.map((entry) => isListed(entry.commit) ? {
		...entry,
		level: "none"
	} : entry);
	return {
		...facts,
		changes: {
			...facts.changes,
			entries
		}
	};
}
function withoutDoubts(facts, version, request) {
	if (!version) return facts;
	const { base, higherTags, changes, stageChanges } = facts;
	const isObstacle = (tag) => !isAbove(version, tag.version) && !isNamed(version, request);
	return {
		...facts,
		higherTags: base ? higherTags : higherTags.filter(isObstacle),
		changes: {
			...changes,
			complete: true
		},
		stageChanges: stageChanges && {
			...stageChanges,
			complete: true
		}
	};
}
function requireApprovable(proposals, facts, declarations, layout, request) {
	const { channel, policy } = request;
	const versions = new Map(proposals.flatMap(({ releasable, tag }) => tag ? [[releasable.name, tag.version]] : []));
	const stable = [...versions.values()].find(({ isPrerelease }) => !isPrerelease);
	if (stable && channel.stage !== void 0 && !policy.prerelease) throw new Refusal(`${stable} is stable, but this branch releases ${channel.stage} versions, so merging a pull request here would not tag it. Merge this branch into one that releases stable versions, or set strategy: commit for this run.`);
	if (!policy.releaseAs || versions.size === 0) return;
	const higher = planPackages(facts.map((found) => {
		const { name } = found.releasable;
		const isListed = declarations.get(name)?.changelog !== void 0;
		return withoutLevels(withoutDoubts(found, versions.get(name), request), () => isListed);
	}), layout, withoutOverrides(request, { keepsLevel: true })).find(({ base, target }) => base && isAbove(target, policy.releaseAs?.release));
	if (!higher) return;
	throw new Refusal(`release-as: ${policy.releaseAs} is below ${higher.target}, which the run after the merge would ask for, so it would not be tagged. Push a commit with the footer "Release-As: ${policy.releaseAs}" instead, or set release-as: ${higher.target}.`);
}
function updatesOf(siblings, versions) {
	return siblings.flatMap((name) => {
		const version = versions.get(name);
		return version ? {
			name,
			version,
			left: void 0,
			isCause: false
		} : [];
	});
}
function changelogWarnings({ changes }, { changelog }) {
	if (!changelog) return [];
	const counted = changes.entries.filter(({ level, excluded }) => level !== "none" && !excluded);
	const all = distinct(counted.map(({ commit }) => short(commit.sha)));
	const shas = all.filter((sha) => !changelog.topEntry.includes(sha));
	return shas.length > 0 && shas.length < all.length ? [{
		kind: "not-in-changelog",
		path: changelog.path,
		shas
	}] : [];
}
// src/plan/planner.ts
const DEFAULT_INITIAL_VERSION = "0.1.0";
function planRun(gathered) {
	const { facts, layout, request, files } = gathered;
	const plan = files ? planWithFiles(gathered, files) : taggingHead(planPackages(facts, layout, request));
	for (const release of new Set([...plan.releases, ...plan.toPropose])) requireAllowed(release, request.channel);
	if (files && request.policy.strategy === "pull-request" && !request.channel.planOnlyReason) requireApprovable(plan.toPropose, facts, files.declarations, layout, request);
	return plan;
}
const taggingHead = (releases) => ({
	releases,
	toFinish: releases.filter(({ tag }) => tag),
	toPropose: [],
	snapshots: []
});
function planWithFiles(gathered, files) {
	const { layout, request } = gathered;
	const declarationOf = ({ name }) => files.declarations.get(name);
	const approvals = files.releaseCommits.map((commit) => approve(commit, files.declarations, layout, request));
	const stale = new Map(approvals.flatMap((approval) => [...approval.stale]));
	const approved = new Map(approvals.flatMap((approval) => approval.approved.map((plan) => [plan.releasable.name, plan])));
	const isFinishing = approved.size > 0;
	const facts = gathered.facts.map((now, index) => isFinishing && !stale.has(now.releasable.name) ? files.afterTagging[index] : now);
	const baseOf = new Map(facts.map(({ releasable, base }) => [releasable, base?.version]));
	const floored = mapReleasables(layout, (releasable) => withFloor(releasable, declarationOf(releasable), baseOf.get(releasable), stale.get(releasable.name)));
	const byTags = request.policy.strategy === "tag" && !isFinishing ? planPackages(facts, layout, request) : [];
	const due = planPackages(facts.map((entry, index) => ({
		...entry,
		releasable: floored.releasables[index]
	})), floored, isFinishing ? withoutOverrides(request) : request).map((plan, index) => asProposal(withDifference(plan, byTags[index]), stale.get(plan.releasable.name) ?? files.passedOver.get(plan.releasable.name), files.releasePulls?.open?.notes));
	const releases = due.map((plan) => {
		const release = approved.get(plan.releasable.name);
		if (!release) return plan.status === "existing" ? withMergedNotes({
			...plan,
			releaseSha: request.head
		}, files) : plan;
		const warnings = [...release.warnings, ...changelogWarnings(release, declarationOf(release.releasable))];
		return withMergedNotes({
			...release,
			warnings
		}, files, gathered.facts);
	});
	const toPropose = due.filter(({ status }) => status === "planned");
	const awaiting = toPropose.length > 0 ? [] : [...files.awaitingSnapshot];
	return {
		releases,
		toFinish: releases.filter(({ status, releasable }) => status === "existing" || approved.has(releasable.name)),
		toPropose,
		snapshots: awaiting.map(([name, released]) => snapshotAfter(name, released))
	};
}
function withFloor(releasable, { written, manifest }, base, stale) {
	const raisedByHand = base && !manifest?.isPrerelease ? manifest : void 0;
	return {
		...releasable,
		floor: stale ? stale.needed ?? stale.declared.release : raisedByHand,
		initialVersion: firstVersion(releasable, written?.release)
	};
}
function firstVersion({ initialVersion, package: owner }, written) {
	if (owner || !written || written.version === "0.0.0") return initialVersion;
	return String(initialVersion) === DEFAULT_INITIAL_VERSION || isAbove(written, initialVersion) ? written : initialVersion;
}
function withDifference(plan, byTags) {
	if (!byTags || byTags.tag?.name === plan.tag?.name) return plan;
	return {
		...plan,
		warnings: [...plan.warnings, {
			kind: "differs-from-tag",
			version: byTags.tag?.version
		}]
	};
}
function asProposal(plan, untagged, handNotes) {
	const isReplaced = untagged?.kind === "stale-version" || untagged?.kind === "replaced-version";
	return {
		...plan,
		handNotes: plan.status === "planned" ? handNotes : void 0,
		replaces: isReplaced ? untagged.declared : void 0,
		warnings: untagged ? [...plan.warnings, untagged] : plan.warnings
	};
}
function withMergedNotes(plan, { releasePulls }, facts = []) {
	const isInRelease = ({ sha }) => [plan, ...facts].some(({ changes }) => changes.entries.some(({ commit }) => commit.sha === sha));
	const merged = releasePulls?.merged ?? [];
	const pull = merged.find(({ sha }) => sha === plan.releaseSha) ?? merged.slice(0, 1).find(isInRelease);
	const late = pull?.hasLateNotes && plan.status === "planned" ? [{
		kind: "late-notes",
		number: pull.number
	}] : [];
	return {
		...plan,
		handNotes: pull?.notes,
		warnings: [...plan.warnings, ...late]
	};
}
// src/history/after-merge.ts
const MERGED = "the merged pull request";
function forkPoint(commits) {
	const pullRequestShas = new Set(commits.map(({ sha }) => sha));
	return commits.flatMap(({ parents }) => parents).find((sha) => !pullRequestShas.has(sha));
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
	const pullRequestShas = new Set(commits.map(({ sha }) => sha));
	const surviving = (shas) => new Set([...shas].filter((sha) => sha !== "the merged pull request" && (isMerge || !pullRequestShas.has(sha))));
	const extended = (range, base) => {
		const released = base !== void 0 && pullRequestShas.has(base) ? new CommitGraph(commits).ancestry(base).members : void 0;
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
		tagsOn: (shas, tags) => history.tagsOn(surviving(shas), tags),
		async firstAncestors(lists) {
			const [found, merged] = await Promise.all([history.firstAncestors(lists), history.tagsOn(surviving(pullRequestShas), lists.flat())]);
			return lists.map((tags, index) => tags.find((tag) => tag === found[index] || merged.has(tag)));
		},
		descendants: async () => new Set(),
		ancestorsAmong: (shas) => history.ancestorsAmong(shas),
		async ranges(bases) {
			const known = bases.filter((base) => base !== MERGED);
			const ranges = known.length > 0 ? await history.ranges(known, tip) : [];
			return bases.map((base) => base === "the merged pull request" ? {
				commits: [],
				complete: true
			} : extended(ranges[known.indexOf(base)], base));
		},
		newest: async (count) => extended(await history.newest(count)),
		hasFolders: (places) => history.hasFolders(places.map((place) => place.sha === "the merged pull request" ? {
			...place,
			sha: headSha
		} : place)),
		filesAt: (sha) => history.filesAt(sha === "the merged pull request" ? headSha : sha),
		changedPaths: (steps, scope) => history.changedPaths(steps.map((step) => step.after === "the merged pull request" ? {
			before: fork ?? headSha,
			after: headSha
		} : step), scope)
	};
}
// src/plan/preview.ts
async function previewMerge(history, request, { pullRequest, commits }, planMerged) {
	const fork = forkPoint(commits);
	const results = mergeResultsOf(pullRequest, commits);
	const options = [];
	for (const result of results) {
		const future = afterMerge(history, request.head, result, pullRequest.headSha, fork);
		const parents = result.method === "merge" ? [request.head, pullRequest.headSha] : [request.head];
		const head = {
			sha: MERGED,
			parents,
			message: result.message ?? "",
			time: 0
		};
		options.push(...(await planMerged(future, head)).map((plan) => ({
			method: result.method,
			plan
		})));
	}
	return [...groupBy(options, ({ plan }) => plan.releasable.name).values()].map(highest).map((plan) => plan.releaseSha === "the merged pull request" ? {
		...plan,
		releaseSha: void 0
	} : plan).map((plan, at) => at === 0 ? {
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
// src/run/planning.ts
async function planCommit({ files, willEdit = false, ...sources }, settings, layout, request) {
	const { history } = sources;
	const reading = files && readProject(history, files, layout, {
		...settings,
		willEdit
	});
	const declarations = reading?.then((project) => declarationsOf(project, (sha) => history.filesAt(sha)));
	return {
		history,
		layout,
		request,
		plan: planRun(await gatherRunFacts({
			...sources,
			declarations
		}, layout, request)),
		project: await reading,
		releasePulls: sources.releasePulls
	};
}
async function readProject(history, files, layout, settings) {
	const scheme = repositoryScheme(settings);
	const released = (settings.packages ? [] : versionTags(await history.tagNames(scheme.prefixes), scheme)).map(({ version }) => version);
	return readEditable(projectFilesOf(files), layout, {
		...settings,
		released
	}, settings.willEdit);
}
async function planSubject(settings, host, trigger, subject) {
	const { revision, isRerun, tag } = trigger;
	const history = await subject.history();
	const readsFiles = (STRATEGIES[settings.strategy].editsFiles || host.workingTree !== void 0) && !tag;
	const ownReason = trigger.planOnlyReason ?? settingsReason(settings);
	const layoutRead = readLayout(settings, history, subject.files);
	unawaited(layoutRead);
	if (readsFiles) unawaited(subject.files().then(startSurvey));
	if ("sha" in revision && !ownReason) writerFor(trigger.branch, settings, host)?.prefetch?.();
	const [head, proposal] = await Promise.all([history.head(), subject.proposal()]);
	const { layout, warnings } = await layoutRead;
	const branch = head.branch ?? trigger.branch;
	const channel = channelOf(branch, head.defaultBranch, settings);
	const request = {
		head: head.sha,
		channel,
		policy: settings,
		isRerun,
		eventTag: tag
	};
	const planOnlyReason = trigger.planOnlyReason ?? (head.isProposed ? { kind: "ci-pull-request" } : channel.planOnlyReason ?? ownReason);
	const writer = planOnlyReason ? void 0 : writerFor(branch, settings, host);
	const reader = {
		...readerOf(history, settings, host),
		releasePulls: proposal || tag || channel.planOnlyReason ? void 0 : releasePullsOf(writer ?? writerFor(branch, settings, host), !writer),
		files: readsFiles ? proposal ? await subject.files() : history.filesAt(head.sha) : void 0
	};
	const planned = proposal ? await planMerge({
		...reader,
		willEdit: false
	}, settings, layout, request, proposal) : await planCommit(reader, settings, layout, request);
	const unmerged = trigger.mayBeUnmerged && !planOnlyReason && head.branch === void 0 && mayTagStable(planned) ? await unmergedReason(planned, branch, host) : void 0;
	const isDetached = channel.planOnlyReason?.kind === "no-branch" && trigger.isInClone && !tag && !settings.releaseAs;
	return {
		...planned,
		sha: proposal?.pullRequest.headSha ?? head.sha,
		warnings: isDetached ? [...warnings, { kind: "detached-head" }] : warnings,
		planOnlyReason: planOnlyReason ?? unmerged,
		writer: unmerged ? void 0 : writer
	};
}
const mayTagStable = ({ request, plan }) => request.channel.stage === void 0 || [...plan.releases, ...plan.toPropose].some(({ tag }) => tag && isStable(tag));
async function unmergedReason({ history, request: { head } }, branch, host) {
	if (branch === void 0) return { kind: "no-branch" };
	const tip = await host.remote?.(branch).tip();
	if (tip === head) return void 0;
	const [ahead] = tip ? await history.ranges([tip], head) : [];
	return ahead?.complete && ahead.commits.length === 0 ? void 0 : {
		kind: "not-on-branch",
		branch
	};
}
async function planMerge(reader, settings, layout, request, proposal) {
	const { history } = reader;
	return {
		history,
		layout,
		request,
		plan: {
			releases: await previewMerge(history, request, proposal, async (future, futureHead) => {
				const merged = {
					...request,
					head: futureHead.sha
				};
				return (await planCommit({
					...reader,
					history: future,
					futureHead
				}, settings, layout, merged)).plan.releases;
			}),
			toFinish: [],
			toPropose: [],
			snapshots: []
		},
		project: void 0
	};
}
async function planAgain(settings, host, { layout: known, request: earlier, project, releasePulls }, request) {
	const history = host.history({ sha: request.head }, tagStartOf(settings));
	const reader = {
		...readerOf(history, settings, host),
		releasePulls,
		files: project && history.filesAt(request.head)
	};
	const { layout } = request.head === earlier.head ? { layout: known } : await readLayout(settings, history, async () => history.filesAt(request.head));
	return planCommit(reader, settings, layout, {
		...request,
		isRerun: true
	});
}
function readerOf(history, settings, host) {
	return {
		history,
		historyAt: (sha) => host.history({ sha }, tagStartOf(settings)),
		willEdit: host.remote !== void 0
	};
}
function releasePullsOf(writer, onlyPlans) {
	const pulls = writer?.releasePulls?.().catch((error) => {
		if (onlyPlans && error instanceof Refusal) return void 0;
		throw error;
	});
	return pulls && unawaited(pulls);
}
function writerFor(branch, { strategy }, host) {
	if (branch === void 0 || !host.remote) return void 0;
	return STRATEGIES[strategy].writerFor?.({
		branch,
		remote: host.remote(branch),
		webUrl: host.webUrl
	});
}
function settingsReason({ mode, dryRun }) {
	if (mode === "check") return { kind: "check-mode" };
	return dryRun ? { kind: "dry-run" } : void 0;
}
// src/run/editing.ts
const NEWEST_COMMITS = 100;
async function editsFor({ toPropose: plans, snapshots }, planned, settings, { workingTree, remote, webUrl }) {
	const { history, request } = planned;
	if (!planned.project || !(workingTree || remote)) return void 0;
	const files = workingTree?.files ?? history.filesAt(request.head);
	const project = workingTree ? await projectOnDisk(files, planned, settings) : planned.project;
	const filesOf = (name) => project.versioned.get(name);
	const { commits } = await history.newest(NEWEST_COMMITS, true);
	const date = dayOf(commits.find(({ sha }) => sha === request.head)?.time ?? 0);
	const bumps = [...plans.map((plan) => bumpOf(plan, filesOf(plan.releasable.name), date, webUrl)), ...snapshots.map(({ name, version, released }) => ({
		name,
		version,
		previous: [released],
		date,
		entry: void 0
	}))];
	await refuseLinks(files, bumps.flatMap(({ name }) => filesOf(name).listed.map(({ source }) => source)));
	const edits = planEdits(project, bumps);
	await refuseLinks(files, edits.files);
	const mayNeedSnapshot = plans.some(({ releasable }) => filesOf(releasable.name).manifests[0]?.ecosystem.hasSnapshots);
	return {
		...edits,
		plans,
		bumps,
		mayNeedSnapshot
	};
}
function bumpOf(plan, files, date, webUrl) {
	const { releasable, base, notesChanges, handNotes = "", replaces } = plan;
	const { name: tag, version } = plan.tag;
	const { manifest, heading } = declarationOf(files);
	const sections = sectionsOf(plan, webUrl);
	return {
		name: releasable.name,
		version,
		previous: [
			manifest,
			heading,
			notesChanges.since?.version,
			base?.version
		].filter(isPresent),
		date,
		entry: {
			version,
			tag,
			previousTag: notesChanges.since?.name,
			date,
			webUrl,
			handNotes,
			sections
		},
		untagged: replaces
	};
}
async function projectOnDisk(files, { history, layout }, settings) {
	const project = await readProject(history, files, (await readLayout(settings, history, async () => files)).layout, {
		...settings,
		willEdit: true
	});
	const gone = layout.releasables.find(({ name }) => !project.versioned.has(name));
	if (gone) throw new Refusal(`The working tree no longer has the package ${gone.name}. Commit that change first.`);
	return project;
}
async function refuseLinks(files, edited) {
	const [link] = await files.linksAmong?.(distinct(edited.map(({ path }) => path))) ?? [];
	if (link) throw new Refusal(`${link} is a symbolic link, or lies behind one, so it is not edited. List the real file in version-files, or leave it alone as !${link}.`);
}
// src/plan/assets.ts
const MAX_BYTES = 2 ** 31;
const MAX_COUNT = 1e3;
function storedName(fileName) {
	const dotted = fileName.normalize("NFD").replaceAll(/\p{M}/gu, "").replaceAll(/[^\w+@-]+/g, ".");
	const name = (fileName.startsWith(".") ? `default${dotted}` : dotted).replaceAll(/^\.|\.$/g, "");
	return name === fileName || name.includes(".") ? name : `default.${name}`;
}
function faultsOfAssets(assets) {
	const namesakes = [...groupBy(assets, ({ name }) => name.toLowerCase()).values()].filter(({ length }) => length > 1);
	return [
		...assets.length > MAX_COUNT ? [`${count(assets.length, "file")} match, and a release holds 1,000. Pack them into an archive.`] : [],
		...assets.filter(({ size }) => size === 0).map(({ path }) => `${path} is empty, and GitHub takes no empty file. Check the step that makes it.`),
		...assets.filter(({ size }) => size >= MAX_BYTES).map(({ path, size }) => `${path} has ${count(size, "byte")}, and GitHub takes only files under 2 GiB. Split it.`),
		...namesakes.map((same) => `${same.map(({ path }) => path).join(" and ")} would share the name ${same[0]?.name} on GitHub. Rename one.`)
	].map((fault) => `assets: ${fault}`);
}
// src/strategies/assets.ts
const MAX_FAULTS$1 = 20;
async function findAssets(lines, releases, packages, workspace) {
	const linesOf = addressBook(packages).linesOf("assets", lines);
	const found = await Promise.all(releases.filter(({ tag }) => tag).map(async ({ releasable: { name, package: owner } }) => [name, await assetsOf(owner ? linesOf(owner) : forAll(lines), workspace)]));
	const faults = found.flatMap(([, assets]) => faultsOfAssets(assets));
	if (faults.length > 0) throw new Refusal(faults.slice(0, MAX_FAULTS$1).join("\n"));
	return new Map(found);
}
async function assetsOf(globs, workspace) {
	const assets = new Map();
	for (const glob of globs) {
		const excludes = glob.startsWith("!");
		const matches = await filesMatching(glob.slice(excludes ? 1 : 0), workspace);
		if (matches.length === 0 && !excludes) throw new Refusal(`assets: ${quote(glob)} matches no file in ${workspace}. Build or download the files in an earlier step, or correct the glob.`);
		for (const asset of matches) if (excludes) assets.delete(asset.path);
		else assets.set(asset.path, asset);
	}
	return [...assets.values()];
}
async function filesMatching(text, workspace) {
	const assetAt = async (path) => {
		const stats = await stat$1(path).catch(() => void 0);
		return stats?.isFile() ? [{
			path,
			name: storedName(basename(path)),
			size: stats.size
		}] : [];
	};
	const named = await assetAt(resolve(workspace, text));
	const glob = text.replaceAll(sep, "/").replace(/^\.\//, "");
	const { base, isGlob } = scanGlob(glob);
	if (named.length > 0 || !isGlob) return named;
	const [folder, rest] = [resolve(workspace, base), glob.slice(base.length).replace(/^\//, "")];
	const names = await readdir$1(folder, { recursive: /\/|\*\*/.test(rest) }).catch(() => []);
	const matches = matcherOf(rest, { dot: false });
	const paths = names.filter((name) => matches(name.replaceAll(sep, "/"))).sort();
	return (await Promise.all(paths.map((name) => assetAt(join(folder, name))))).flat();
}
// src/run/publishing.ts
const MAX_CONFLICTS = 25;
async function* publish(run, planned, releases) {
	if (releases.length === 0) return true;
	const { settings, host } = run;
	const assets = await findAssets(settings.assets, releases, planned.layout.packages, host.workspace);
	const publicationOf = (release) => describe(release, planned.request.head, assets.get(release.releasable.name) ?? [], settings, host.webUrl);
	const publisher = host.publisher();
	publisher.expect?.(releases.map(publicationOf).filter(isPresent));
	let [queue, conflicts] = [releases, 0];
	for (let release = queue[0]; release; release = queue[0]) {
		const publication = publicationOf(release);
		if (publication?.isNew && !await publisher.createTag(publication)) {
			const { name } = publication.tag;
			if (++conflicts > MAX_CONFLICTS) throw new Refusal(`Other runs keep taking the next version, last ${name}. Run the job again.`);
			host.log(`Another run has taken ${name}. Planning again.`);
			if (planned.project) {
				queue = queue.with(0, await takenByTwin(run, release, publication));
				continue;
			}
			const { plans, renewed } = await planRest(run, planned, queue);
			yield { releases: renewed };
			if (!(yield* run.check({
				plans,
				planned
			}))) return false;
			queue = renewed;
			continue;
		}
		if (publication) {
			const tagged = {
				...release,
				status: publication.isNew ? "created" : release.status
			};
			yield { releases: [tagged] };
			yield { releases: [{
				...tagged,
				...await publisher.complete(publication)
			}] };
		}
		[queue, conflicts] = [queue.slice(1), 0];
	}
	await publisher.settle?.();
	return true;
}
function describe(release, head, assets, { annotated, floatingTags, githubRelease }, webUrl) {
	const { tag, releasable, status, releaseSha = head } = release;
	const notes = (maxBytes) => renderNotes(release, webUrl, maxBytes);
	return tag && {
		tag,
		sha: releaseSha,
		isNew: status === "planned",
		scheme: releasable,
		annotated,
		floating: floatingTags,
		githubRelease,
		assets,
		notes
	};
}
async function takenByTwin({ settings, host }, release, { tag, sha }) {
	const history = host.history({ sha }, tagStartOf(settings));
	await history.tagNames([]);
	const taggedSha = (await history.locate([tag.name])).get(tag.name);
	if (taggedSha !== sha) throw takenRefusal(tag.version, {
		...tag,
		sha: taggedSha
	});
	return {
		...release,
		status: "existing"
	};
}
async function planRest({ settings, host }, planned, queue) {
	const { plan } = await planAgain(settings, host, planned, planned.request);
	const before = planned.plan.releases;
	const start = before.findIndex(({ releasable }) => releasable.name === queue[0]?.releasable.name);
	const renewed = settings.bump === "promote" ? queue.with(0, plan.releases[start]) : plan.releases.slice(start);
	const byName = new Map(renewed.map((release) => [release.releasable.name, release]));
	return {
		renewed,
		plans: before.map((release) => byName.get(release.releasable.name) ?? release)
	};
}
// src/run/subject.ts
function subjectOf(host, { revision }, tagStart) {
	const readPullRequest = once(async () => host.pullRequest?.());
	const history = once(async () => {
		const pullRequest = await readPullRequest();
		return host.history(pullRequest ? { ref: `refs/heads/${pullRequest.baseBranch}` } : revision, tagStart);
	});
	const headSha = async () => (await (await history()).head()).sha;
	const filesSha = once(async () => (await readPullRequest())?.filesSha ?? ("sha" in revision ? revision.sha : headSha()));
	return {
		history,
		proposal: once(async () => {
			const pullRequest = await readPullRequest();
			if (!pullRequest) return void 0;
			const [range] = await (await history()).ranges([await headSha()], pullRequest.headSha);
			if (range?.complete) return {
				pullRequest,
				commits: newestFirst(range.commits)
			};
			throw new Refusal("The pull request has more than 10,000 commits, which is more than the API gives. Split it.");
		}),
		filesSha,
		files: once(async () => host.commitFiles(await filesSha()))
	};
}
// src/run/pipeline.ts
async function runPipeline(settings, host, trigger) {
	let outcome = {
		...NOTHING$1,
		warnings: trigger.warnings ?? []
	};
	try {
		for await (const progress of steps(settings, host, trigger)) outcome = advance(outcome, progress);
		return outcome;
	} catch (error) {
		return refused(outcome, error);
	}
}
async function* steps(settings, host, trigger) {
	const { mode, query, requires, comment } = settings;
	if (query) return yield { result: await answer(query, settings, host, trigger) };
	if (mode === "check" && !hasChecks(settings) && !comment) yield { warnings: [{ kind: "nothing-to-check" }] };
	if (settings.afterEdit.length > 0 && !STRATEGIES[settings.strategy].editsFiles && !host.workingTree) yield { warnings: [{ kind: "idle-after-edit" }] };
	const isPreview = host.pullRequest !== void 0;
	const willPlan = mode === "release" || requires.some(needsPlan) || comment && isPreview;
	const subject = subjectOf(host, trigger, willPlan ? tagStartOf(settings) : void 0);
	const run = {
		settings,
		host,
		check: startChecks(settings, host, subject)
	};
	yield { isPreview };
	let first;
	try {
		first = willPlan ? await planSubject(settings, host, trigger, subject) : void 0;
	} finally {
		if (!first) yield* run.check({ plans: [] });
	}
	if (!first) return;
	const { sha, plan, layout, request, warnings, planOnlyReason, writer } = first;
	const branchPlanOnlyReason = request.channel.planOnlyReason;
	yield {
		sha,
		releases: plan.releases,
		packages: layout.packages,
		warnings,
		planOnlyReason,
		branchPlanOnlyReason
	};
	yield* planOnlyReason ? planOnly(run, first, trigger) : release(run, first, writer, {
		firstHead: request.head,
		published: []
	});
}
async function* release(run, planned, writer, { firstHead, published }) {
	const { plan, history, request } = planned;
	const toFinish = plan.toFinish.filter(({ tag }) => !published.includes(tag?.name ?? ""));
	const isDue = plan.toPropose.length + plan.snapshots.length > 0;
	const settled = plan.releases.filter((release) => !plan.toPropose.includes(release));
	if ((toFinish.length > 0 || !isDue) && !(yield* run.check({
		plans: settled,
		planned
	}))) return;
	if (!(yield* publish(run, planned, toFinish))) return;
	if (!planned.project) return;
	const edits = await editsFor(plan, planned, run.settings, run.host);
	if (isDue && !(yield* run.check({
		plans: plan.toPropose,
		planned,
		edits: edits?.files
	}))) return;
	if (!writer || !edits) return yield { planOnlyReason: { kind: "needs-commit" } };
	const afterEdit = afterEditFor(run, planned, edits, firstHead);
	const { progress = {}, toFinish: committed = [], nextHead } = await writer.write({
		head: request.head,
		history,
		releases: plan.releases,
		edits,
		afterEdit
	});
	yield progress;
	yield lockWarnings(edits, progress.commandChanges);
	yield* publish(run, planned, committed);
	if (!nextHead) return;
	yield* release(run, await planAgain(run.settings, run.host, planned, {
		...withoutOverrides(request),
		head: nextHead
	}), writer, {
		firstHead,
		published: [...published, ...namesOf(committed.flatMap(({ tag }) => tag ?? []))]
	});
}
async function* planOnly(run, planned, trigger) {
	const { settings, host } = run;
	const { releases, toFinish, toPropose, snapshots } = planned.plan;
	const isWaiting = toFinish.some(({ status }) => status === "planned");
	const edits = await editsFor({
		toPropose: toPropose.filter((plan) => releases.includes(plan)),
		snapshots: isWaiting ? [] : snapshots
	}, planned, settings, host);
	if (!(yield* run.check({
		plans: releases,
		planned,
		edits: edits?.files
	}))) return;
	const mayWrite = !settingsReason(settings);
	const commandChanges = edits && mayWrite ? await editWorkingTree(run, planned, edits) : [];
	yield {
		edits: edits?.files,
		commandChanges,
		...lockWarnings(edits, commandChanges)
	};
	const isPushed = ({ status, tag }) => status === "existing" && tag?.name === trigger.tag;
	if (mayWrite && trigger.isTagPush) yield* publish(run, planned, releases.filter(isPushed));
}
const lockWarnings = (edits, commandChanges) => ({ warnings: stillStale(edits?.staleLocks ?? [], commandChanges).map((lock) => ({
	kind: "stale-lock",
	...lock
})) });
async function answer(query, settings, host, { revision }) {
	if (!usesTags(query)) return answerQuery(query, []);
	const history = host.history(revision, tagStartOf(settings));
	const scheme = repositoryScheme(settings);
	const [names] = await Promise.all([history.tagNames(scheme.prefixes), host.requireAllTags?.()]);
	const tags = versionTags(names, scheme).reverse();
	const commits = await history.locate(namesOf(tags));
	return answerQuery(query, distinct(tags.filter(({ name }) => commits.has(name)).map(({ version }) => String(version))));
}
// src/settings/conflicts.ts
function conflicts(values, textOf) {
	const { tagPrefix, releaseAs, assets } = values;
	const hasPackages = listLines(textOf("packages")).length > 0;
	const sharedPrefixes = tagPrefix.filter((line) => line.package === void 0);
	const byPackage = Object.entries({
		"tag-prefix": tagPrefix,
		"min-bump": values.minBump,
		paths: values.paths,
		"version-files": values.versionFiles,
		assets
	});
	return [
		[/[^\x21-\x7e]/.test(values.token), "token: it holds a space, a line break or another character that no token has."],
		[values.mode === "query" && textOf("query") === "", "query: mode: query needs one, such as \"satisfies 1.4.0 ^1.2\"."],
		[textOf("mode").toLowerCase() !== "query" && textOf("query") !== "", `query: ${quote(textOf("query"))} needs mode: query.`],
		[!hasPackages && tagPrefix.some(({ value }) => value?.includes("{")), `tag-prefix: ${quote(textOf("tag-prefix"))}: {name} and {path} need the packages setting.`],
		[sharedPrefixes.length > 1 && sharedPrefixes.some(({ value }) => value === void 0), `tag-prefix: ${quote(textOf("tag-prefix"))}: auto cannot stand beside other prefixes. List them all, the one to write first.`],
		[!hasPackages && values.versionGroups.length > 0, "version-groups needs the packages setting."],
		[assets.length > 0 && values.githubRelease === "none", "assets needs github-release: true or draft."],
		[hasPackages && assets.some((line) => line.package === void 0), "assets: with packages, each line names its package, as PACKAGE = GLOB."],
		...byPackage.map(([name, lines]) => [!hasPackages && lines.some((line) => line.package !== void 0), `${name}: a line PACKAGE = … needs the packages setting.`]),
		[!hasPackages && values.requires.some(({ kind }) => kind === "workspace"), "requires: \"workspace\" needs the packages setting, such as packages: auto."],
		[Boolean(releaseAs?.build.length) && values.buildMetadata.length > 0, `release-as: "${releaseAs}" has build metadata, and so does build-metadata. Keep one.`]
	].filter(([isBroken]) => isBroken).map(([, fault]) => fault);
}
// src/settings/command-line.ts
function readCommandLine(text) {
	const [program, ...args] = splitWords(text);
	if (!program) return expected("a command");
	const unquotedWords = text.replaceAll(/\\["' ]|"(?:\\"|[^"])*"|'[^']*'/g, "_").split(/\s+/);
	const shellSyntax = /^\w+=/.exec(program)?.[0] ?? unquotedWords.find((word) => /^(?:[|&;<]|\d?>)|&&|[^\\];$|\$[({A-Za-z_]/.test(word)) ?? args.find((word) => /^\S*\$\{?TAGWRIGHT_\S*$/.test(word));
	if (shellSyntax) throw new Refusal(`${shellSyntax} needs a shell, and commands run with none. Give each command a line, use a script, or write sh -c '…'`);
	return {
		text,
		command: [program, ...args]
	};
}
// src/settings/values.ts
function oneOf(...choices) {
	const listed = `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
	return (text) => choices.find((choice) => choice === text.toLowerCase()) ?? expected(listed);
}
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
function readPackageLine(line, lineCount) {
	if (/^auto$/i.test(line)) return { kind: "auto" };
	if (lineCount === 1 && /^[\w-]+$/.test(line)) expected(`auto, NAME = PATH, or ./${line} for that one folder`);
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
function readChangelogPath(text) {
	if (/^(?:none|no|false)$/i.test(text)) return void 0;
	return /^(?:true|yes)$/i.test(text) ? expected("a file, or none") : readFile(text);
}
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
// src/settings/kinds.ts
function converted(kind, convert) {
	return {
		...kind,
		read: (source) => convert(kind.read(source))
	};
}
const secret = {
	optionType: "string",
	read: ({ text }) => text
};
function optional(parse) {
	return {
		optionType: "string",
		read: (source) => source.value(parse)
	};
}
function required(parse, optionType = "string") {
	return {
		optionType,
		read: (source) => source.value(parse) ?? parse(source.default)
	};
}
function choice(...choices) {
	const union = choices.map((word) => `'${word}'`).join(" | ");
	return {
		...required(oneOf(...choices), union.replace("'true' | 'false'", "boolean")),
		choices
	};
}
const boolean = converted(choice("true", "false"), (word) => word === "true");
function lines(parse) {
	return {
		repeats: true,
		optionType: "Lines",
		read: (source) => source.lines(parse)
	};
}
const optionalLines = (parse) => converted(lines(parse), (items) => items.length > 0 ? items : void 0);
const keyedLines = (parse) => converted(lines(parse), (entries) => new Map(entries));
// src/settings/table.ts
const flag = (argument, help, commands) => ({
	argument,
	help,
	commands
});
const PLAN = [
	"next",
	"notes",
	"tag",
	"prepare",
	"check"
];
const PLAN_AND_AUDIT = [...PLAN, "audit"];
const RELEASE_STATES = {
	true: "published",
	false: "none",
	draft: "draft"
};
const SETTINGS = {
	token: {
		kind: secret,
		actionDefault: "${{ github.token }}",
		description: "The token for the GitHub API. Tagging needs `contents` write permission.",
		cli: "refused"
	},
	mode: {
		kind: choice("release", "check", "query"),
		default: "release",
		description: "`release` plans, checks and tags. `check` only checks, and calls the API only if a check needs it. `query` answers `query`.",
		cli: "refused"
	},
	"dry-run": {
		kind: boolean,
		default: "false",
		description: "Plan and report, but write nothing.",
		cli: flag("", "Write nothing", ["tag", "prepare"])
	},
	strategy: {
		kind: choice("tag", "commit", "pull-request"),
		default: "tag",
		description: "`tag` tags the commit. `commit` pushes a release commit and tags it. `pull-request` keeps one release pull request, and tags its merge.",
		cli: flag("KIND", "tag (default), commit or pull-request", PLAN)
	},
	"version-files": {
		kind: lines(readVersionFileLine),
		description: "More files to edit, as lines `FILE` or `FILE#KEY`. `!FILE` leaves one alone.",
		cli: flag("FILE", "More files to edit, or FILE#KEY; ! leaves one alone", PLAN)
	},
	changelog: {
		kind: optional(readChangelogPath),
		default: "CHANGELOG.md",
		description: "The changelog in each package's folder, or `none`. Only `commit` and `pull-request` write it.",
		cli: flag("FILE", "In each package's folder (default CHANGELOG.md), or none", PLAN)
	},
	"after-edit": {
		kind: lines(readCommandLine),
		description: "Commands, one a line, that run in the checkout after the edits, with no shell and no token. What they change joins the release commit.",
		cli: flag("'COMMAND'", "Run it after the edits, in a clean working tree", ["prepare"])
	},
	ref: {
		kind: optional(readRef),
		description: "A branch, tag or commit to plan for instead of the event's commit. A tag or commit is released as the event's branch would release it.",
		cli: flag("REF", "Another commit or branch", [...PLAN_AND_AUDIT, "init"])
	},
	"tag-prefix": {
		kind: lines(addressed(readTagPrefix)),
		default: "auto",
		description: "The literal text before the version, or `none`. `auto` continues the tags that exist (`v` at first). Further lines are former prefixes, which are only read. With `packages`, `{name}` and `{path}` stand for the package, and `PACKAGE = PREFIX` sets one package's.",
		cli: flag("TEXT", "auto (default), none, or literal text; then former prefixes", [...PLAN_AND_AUDIT, "query"])
	},
	branches: {
		kind: optionalLines(readBranchRule),
		description: "Lines `GLOB` (stable) or `GLOB = STAGE`. They replace the default release branches. A stage may hold `{branch}`.",
		cli: flag("'GLOB = STAGE'", "Release branches; without a stage they are stable", PLAN)
	},
	prerelease: {
		kind: optional(readStage),
		description: "A stage name, such as `beta`. It releases that stage on any branch.",
		cli: flag("STAGE", "Release this stage on any branch", PLAN)
	},
	"prerelease-start": {
		kind: required(readCounter, "number"),
		default: "0",
		description: "The first counter of a prerelease.",
		cli: flag("N", "The first counter (default 0)", PLAN_AND_AUDIT)
	},
	bump: {
		kind: choice("auto", "patch", "minor", "major", "promote"),
		default: "auto",
		description: "`patch`, `minor` or `major` instead of what commits say. `promote` moves a prerelease one stage on.",
		cli: flag("LEVEL", "auto (default), patch, minor, major or promote", PLAN)
	},
	"min-bump": {
		kind: lines(addressed(readLevel)),
		description: "`LEVEL`, or lines `PACKAGE = LEVEL`: a floor, such as an API checker's verdict. It never lowers.",
		cli: flag("LEVEL", "At least this level; or 'PACKAGE = LEVEL'", PLAN)
	},
	"release-as": {
		kind: optional(readVersion),
		description: "An exact version, above the base and unused. It wins over `bump` and `prerelease`.",
		cli: flag("VERSION", "An exact version", PLAN)
	},
	rules: {
		kind: keyedLines(readRule),
		description: "Lines `TYPE = LEVEL`, `TYPE(SCOPE) = LEVEL` or `* = LEVEL` (any other commit). `LEVEL` is `none`, `patch`, `minor` or `major`.",
		cli: flag("'TYPE = LEVEL'", "Levels by type, TYPE(SCOPE), or * for any other commit", [...PLAN_AND_AUDIT, "lint"])
	},
	sections: {
		kind: keyedLines(readSection),
		description: "Lines `TYPE = HEADING`, in order. They list a type in the notes without giving it a level. `TYPE = none` hides it.",
		cli: flag("'TYPE = TEXT'", "Headings of the notes; none hides a type", ["notes", "prepare"])
	},
	"squash-bodies": {
		kind: choice("true", "false", "all"),
		default: "false",
		description: "`true` counts the `* feat: …` entries under a title that is not conventional, and `all` under any title.",
		cli: flag("[all]", "Count \"* feat: …\" entries under other titles, or under all", PLAN_AND_AUDIT)
	},
	"initial-version": {
		kind: required(readStableVersion),
		default: "0.1.0",
		description: "The first release.",
		cli: flag("X.Y.Z", "The first release (default 0.1.0)", PLAN_AND_AUDIT)
	},
	"zero-major": {
		kind: choice("cap", "shift", "graduate"),
		default: "cap",
		description: "Below 1.0.0, `cap` makes breaking changes minor, `shift` also makes features patch, and `graduate` lets a breaking change give 1.0.0.",
		cli: flag("RULE", "Below 1.0.0: cap (default), shift or graduate", PLAN_AND_AUDIT)
	},
	"build-metadata": {
		kind: converted(optional(readBuildMetadata), (parts) => parts ?? []),
		description: "Text after `+` in the version and the tag.",
		cli: flag("TEXT", "Text after +", PLAN)
	},
	paths: {
		kind: lines(readPathLine),
		description: "Folders or globs, one a line; `!` excludes. Only commits that touch them count. `PACKAGE = PATH` counts a path elsewhere for that package too.",
		cli: flag("GLOB", "Count only commits that touch these; ! excludes", PLAN_AND_AUDIT)
	},
	packages: {
		kind: optionalLines(readPackageLine),
		description: "Lines `auto`, `NAME = PATH`, a glob of folders, or `!PATH`. Each package gets its own version.",
		cli: flag("'NAME = PATH'", "Or auto, or a glob of folders; ! excludes", PLAN_AND_AUDIT)
	},
	dependents: {
		kind: choice("auto", "none", "outside", "always"),
		default: "auto",
		description: "`none`, `outside` (a patch when a sibling leaves its range) or `always`. `auto` is `none` with `strategy: tag`, else `outside`.",
		cli: flag("RULE", "Release dependents: auto (default), none, outside or always", PLAN_AND_AUDIT)
	},
	"version-groups": {
		kind: lines(readGroup),
		description: "Each line lists names or globs of packages that are released together at one version.",
		cli: flag("'A B'", "Packages that are released together, at one version", PLAN_AND_AUDIT)
	},
	annotated: {
		kind: boolean,
		default: "false",
		description: "Make annotated tags.",
		cli: flag("", "Make annotated tags", ["tag"])
	},
	"floating-tags": {
		kind: converted(lines(readFloatingKinds), (kinds) => [...new Set(kinds.flat())]),
		description: "`major`, `minor` or both. Keeps `v1` and `v1.2` on the highest stable release of their line.",
		cli: flag("KIND", "Also move v1 (major) or v1.2 (minor)", ["tag"])
	},
	"github-release": {
		kind: converted(choice("true", "false", "draft"), (word) => RELEASE_STATES[word]),
		default: "false",
		description: "`true` or `draft` to make a GitHub Release with the notes.",
		cli: "refused"
	},
	assets: {
		kind: lines(readAssetLine),
		description: "Globs of files for the GitHub Release, one on each line. With `packages`, `PACKAGE = GLOB`.",
		cli: "refused"
	},
	tools: {
		kind: lines(readToolLine),
		description: "Lines `NAME RANGE`, `NAME RANGE via COMMAND` or `auto`. Checks the versions of tools on the runner.",
		cli: flag("'NAME RANGE'", "Or auto, for what the project's files declare", [
			"next",
			"tag",
			"check"
		])
	},
	requires: {
		kind: lines(readRequirement),
		description: "Lines `SUBJECT RANGE` or `workspace`. Checks the next version, manifests and declared ranges.",
		cli: flag("'WHAT RANGE'", "Such as 'next <2' or 'package.json next'", [
			"next",
			"tag",
			"check"
		])
	},
	"pr-title": {
		kind: boolean,
		default: "false",
		description: "Check that the title which a pull request would land is a Conventional Commit.",
		cli: "unlisted"
	},
	comment: {
		kind: boolean,
		default: "false",
		description: "Keep one comment with the preview and the checks on the pull request.",
		cli: "unlisted"
	},
	query: {
		kind: optional(readQuery),
		maxLength: 1e400,
		description: "`FUNCTION ARG…` for `mode: query`, with shell-like quotes. `@tags` stands for the repository's versions.",
		cli: "unlisted"
	}
};
const SETTING_LIST = Object.entries(SETTINGS).map(([name, setting]) => ({
	default: "",
	...setting,
	name,
	camelName: name.replaceAll(/-(.)/g, (_, letter) => letter.toUpperCase())
}));
// src/settings/inputs.ts
const INPUT_NAMES = SETTING_LIST.map(({ name }) => name);
const DEFAULTS = Object.fromEntries(SETTING_LIST.map((setting) => [setting.name, setting.default]));
// src/settings/settings.ts
const MAX_LINE_LENGTH = 5e3;
const MAX_FAULTS = 50;
function readSettings(inputs) {
	const faults = [];
	const textOf = (name) => inputs[name]?.trim() || DEFAULTS[name];
	const values = Object.fromEntries(SETTING_LIST.map(({ name, camelName, kind, maxLength = MAX_LINE_LENGTH }) => [camelName, kind.read(sourceOf(name, maxLength))]));
	faults.push(...conflicts(values, textOf));
	if (faults.length > 1) throw new UsageError([`${faults.length} settings cannot be used:`, ...faults.slice(0, MAX_FAULTS)].join("\n- "));
	if (faults.length > 0) throw new UsageError(faults.join());
	const autoDependents = values.strategy === "tag" ? "none" : "outside";
	return {
		...values,
		dependents: values.dependents === "auto" ? autoDependents : values.dependents
	};
	function sourceOf(name, maxLength) {
		const attempt = (place, text, parse) => {
			try {
				return [text.length > maxLength ? expected(`at most ${count(maxLength, "character")}`) : parse(text)];
			} catch (error) {
				if (!(error instanceof Refusal || error instanceof SemVerError)) throw error;
				faults.push(`${place}: ${quote(text)}: ${error.message}.`);
				return [];
			}
		};
		const text = textOf(name);
		const isNumbered = DEFAULTS[name] === "" || text.includes("\n");
		return {
			text,
			default: DEFAULTS[name],
			value: (parse) => text === "" ? void 0 : attempt(name, text, parse)[0],
			lines: (parse) => listLines(inputs[name]?.trim() ? inputs[name] : text).flatMap((entry, _, all) => attempt(isNumbered ? `${name}, line ${entry.line}` : name, entry.text, (line) => parse(line, all.length)))
		};
	}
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
	return pieces.slice(1).map((piece, index) => {
		const before = pieces[index];
		const firstLineEnd = piece.indexOf("\n");
		const [time, ...parents] = piece.slice(0, firstLineEnd).trimEnd().split(" ");
		const end = index + 2 < pieces.length ? piece.lastIndexOf("commit ") : void 0;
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
	for (let index = 0; index < fields.length - 1; index++) if (fields[index]?.startsWith(":")) changed.at(-1)?.push(fields[++index]);
	else changed.push([]);
	return changed;
}
// src/git/trees.ts
const readers = new WeakMap();
function readObject(git, name) {
	const readAll = async (names) => {
		const output = await git.bytes(["cat-file", "--batch"], names);
		let offset = 0;
		return names.map(() => {
			const start = output.indexOf("\n", offset) + 1;
			const [, type, size] = /^[\da-f]+ (\w+) (\d+)\n$/.exec(output.toString("utf8", offset, start)) ?? [];
			offset = size === void 0 ? start : start + Number(size) + 1;
			return type ? {
				type,
				bytes: output.subarray(start, start + Number(size))
			} : void 0;
		});
	};
	return name.includes("\n") ? void 0 : remembered(readers, git, () => batched(readAll))(name);
}
const opened = new WeakMap();
const MAX_OPEN = 100;
function commitFiles(git, sha) {
	const known = remembered(opened, git, () => new Map());
	if (known.size > MAX_OPEN) known.clear();
	return remembered(known, sha, () => openFiles(git, sha));
}
function openFiles(git, sha) {
	const read = async (path, limit) => {
		const object = await readObject(git, `${sha}:${path}`);
		return object?.type === "blob" ? sizeRefusal(path, object.bytes.length, limit) ?? object.bytes : void 0;
	};
	return {
		list: once(() => git.fields([
			"ls-tree",
			"-r",
			"-z",
			"--name-only",
			"--full-tree",
			sha
		])),
		read: (paths, limit) => Promise.all(paths.map((path) => read(path, limit)))
	};
}
function cloneTrees(git) {
	const hasFolder = async ({ sha, path }) => (await readObject(git, `${sha}:${path}`))?.type === "tree";
	return {
		changedPaths: (steps) => readChangedPaths(git, steps),
		hasFolders: (places) => Promise.all(places.map(hasFolder)),
		filesAt: (sha) => commitFiles(git, sha)
	};
}
// src/git/shallow.ts
const shallowRefusal = (effect = "the part that it lacks could change the version") => new Refusal(`This clone is shallow, and ${effect}. Run "git fetch --unshallow --tags" first, or check out with fetch-depth: 0.`);
async function readShallow(git) {
	const [isShallow, path = ""] = await git.lines([
		"rev-parse",
		"--is-shallow-repository",
		"--git-path",
		"shallow"
	]);
	if (isShallow !== "true") return new Set();
	const listed = (await readFile$1(git.resolve(path), "utf8")).split("\n").filter(Boolean);
	const headers = await Promise.all(listed.map((sha) => git.lines([
		"cat-file",
		"commit",
		sha
	])));
	return new Set(listed.filter((_, index) => headers[index]?.[1]?.startsWith("parent ")));
}
// src/render/outputs.ts
const MAX_NOTES_BYTES = 12e4;
const STATUS_ORDER = [
	"created",
	"planned",
	"existing",
	"proposed",
	"superseded",
	"none"
];
function statusOf({ releases }) {
	return STATUS_ORDER.find((status) => releases.some((release) => release.status === status));
}
function outputsOf(outcome, webUrl, notesFileOf = () => "", maxNotesBytes = MAX_NOTES_BYTES) {
	const shaOf = ({ status, releaseSha = outcome.sha }) => status === "created" || status === "existing" ? releaseSha : "";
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
		"snapshot-version": single ? snapshotOf(single, outcome.sha) : "",
		sha: outcome.sha,
		"release-sha": distinct(outcome.releases.map(shaOf)).filter(Boolean).at(-1) ?? "",
		"pull-request": String(outcome.pullRequest?.number ?? ""),
		"pull-request-url": outcome.pullRequest?.url ?? "",
		notes: renderAllNotes(describedBy(outcome), webUrl, maxNotesBytes),
		"release-url": single?.url ?? "",
		releases: outcome.releases.flatMap((release) => {
			const { releasable, status, tag, bump, base, url = "" } = release;
			if (!tag || status === "proposed") return [];
			return {
				package: releasable.name,
				path: releasable.path || ".",
				status,
				version: String(tag.version),
				tag: tag.name,
				bump,
				previousVersion: String(base?.version ?? ""),
				previousTag: base?.name ?? "",
				releaseSha: shaOf(release),
				releaseUrl: url,
				notesFile: notesFileOf(release)
			};
		}),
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
function snapshotOf({ status, tag, target, base, releasable, changes }, sha) {
	if (tag && (status === "created" || status === "existing")) return String(tag.version);
	const { major = 0, minor = 0, patch = 0 } = base?.version ?? {};
	return `${target ?? (base ? `${major}.${minor}.${patch + 1}` : releasable.initialVersion)}-dev.${changes.read}.g${short(sha)}`;
}
function describedBy({ releases }) {
	const settled = releases.filter(({ tag, status }) => tag && status !== "proposed");
	return settled.length > 0 ? settled : releases;
}
// src/git/checkout.ts
const SUBMODULE = "160000";
const KINDS = {
	A: "added",
	D: "deleted"
};
async function openCheckout(git, sha, howToGet) {
	await requireClean(git, sha, howToGet);
	const writeTree = async () => (await git.lines(["write-tree"])).join();
	const stageAll = () => git.bytes([
		"-c",
		"core.safecrlf=false",
		"add",
		"--all"
	]).then(writeTree);
	const switchTrees = async (from, to) => {
		await git.bytes([
			"read-tree",
			"--reset",
			from
		]);
		await git.bytes([
			"read-tree",
			"--reset",
			"-u",
			"--no-recurse-submodules",
			to
		]);
	};
	let written = sha;
	return {
		async put(files) {
			const before = written;
			await stage(git, files);
			written = await writeTree();
			await switchTrees(before, written);
		},
		async changesBy(work) {
			const before = await stageAll();
			await work();
			if (await headOf(git) !== sha) throw new Refusal("after-edit: the commands made a commit, or checked out another. They may only change files.");
			return chunks(await git.fields([
				"diff-tree",
				"-r",
				"-z",
				"--name-status",
				before,
				await stageAll()
			]), 2).map(([status = "", path = ""]) => ({
				path,
				kind: KINDS[status] ?? "changed"
			}));
		},
		async read(changes) {
			const index = await readIndex(git);
			const paths = changes.map(({ path }) => path).filter((path) => index.has(path));
			await refuseUncarried(git, paths, index);
			const blobs = await readBlobs(git, paths.map((path) => index.get(path)?.oid ?? ""));
			const contents = new Map(paths.map((path, position) => [path, blobs[position]]));
			return changes.map(({ path }) => ({
				path,
				mode: index.get(path)?.mode,
				bytes: contents.get(path)
			}));
		},
		async keep() {
			await git.bytes([
				"read-tree",
				"--reset",
				sha
			]);
		},
		async restore() {
			await switchTrees(written, sha);
			if ((await git.lines(["clean", "-ffd"])).length > 0) await git.bytes(["clean", "-ffd"]);
		}
	};
}
const headOf = async (git) => (await git.optionalLines([
	"rev-parse",
	"--quiet",
	"--verify",
	"HEAD"
])).join();
async function requireClean(git, sha, howToGet) {
	const refusal = (problem) => new Refusal(`after-edit needs a clean checkout of ${short(sha)}, but ${problem}`);
	const [head, [isSparse], unclean] = await Promise.all([
		headOf(git),
		git.optionalLines([
			"config",
			"--type=bool",
			"core.sparseCheckout"
		]),
		git.fields([
			"status",
			"--porcelain",
			"-z",
			"--no-renames",
			"-unormal",
			"--ignore-submodules=none"
		])
	]);
	if (head !== sha) throw refusal(`${head ? short(head) : "no commit"} is checked out. ${howToGet}`);
	if (isSparse === "true") throw refusal("this one is sparse. Check out all files.");
	if (unclean.length > 0) throw refusal(`these files are changed or new: ${someOf(unclean.map((line) => line.slice(3)))}. Commit them, have git ignore them, or make them after the release.`);
}
async function readIndex(git) {
	const lines = await git.fields([
		"ls-files",
		"--stage",
		"-z"
	]);
	return new Map(lines.map((line) => {
		const [mode = "", oid = ""] = line.split(" ");
		return [line.slice(line.indexOf("	") + 1), {
			mode,
			oid
		}];
	}));
}
async function stage(git, files) {
	const blobs = files.flatMap(({ bytes = Buffer.of() }) => [
		Buffer.from(`blob\nmark :1\ndata ${bytes.length}\n`),
		bytes,
		Buffer.from("\nget-mark :1\n")
	]);
	const [oids, index] = await Promise.all([git.lines(["fast-import", "--quiet"], Buffer.concat(blobs)), readIndex(git)]);
	const entries = files.map(({ path, bytes, mode = index.get(path)?.mode ?? "100644" }, position) => `${bytes ? mode : 0} ${oids[position]}\t${path}\0`);
	await git.bytes([
		"update-index",
		"-z",
		"--index-info"
	], Buffer.from(entries.join("")));
}
async function readBlobs(git, oids) {
	const output = await git.bytes(["cat-file", "--batch=%(objectsize)"], oids);
	let offset = 0;
	return oids.map(() => {
		const start = output.indexOf("\n", offset) + 1;
		const end = start + Number(output.toString("latin1", offset, start));
		offset = end + 1;
		return output.subarray(start, end);
	});
}
async function refuseUncarried(git, paths, index) {
	const [filters, unstaged] = await Promise.all([git.fields([
		"check-attr",
		"-z",
		"--stdin",
		"filter"
	], Buffer.from(paths.join("\0"))), git.fields([
		"diff",
		"--name-only",
		"-z",
		"--ignore-submodules=none"
	])]);
	const faults = Object.entries({
		submodules: [...new Set([...paths, ...unstaged])].filter((path) => index.get(path)?.mode === SUBMODULE),
		"files in Git LFS": chunks(filters, 3).flatMap(([path = "", , filter]) => filter === "lfs" ? path : []),
		"files whose names are not UTF-8": paths.filter((path) => path.includes("�"))
	}).filter(([, named]) => named.length > 0);
	if (faults.length > 0) throw new Refusal(`after-edit: a commit through the API cannot carry ${faults.map(([what, named]) => `${what} (${someOf(named)})`).join(" or ")}. Have the commands leave them alone, or have git ignore them.`);
}
// src/git/head.ts
async function readHead(git, asked, hints = {}) {
	const ref = asked === "HEAD" ? void 0 : asked;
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
	const attached = hints.named ?? branchOf(named?.target || (named ?? current)?.name);
	const detached = attached === void 0 ? hints.detached : void 0;
	const branch = attached ?? detached?.branch;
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
		const notCommits = new Set(unseen.filter((_, index) => types[index] !== "commit"));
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
				const passedOver = lists.flatMap((names, index) => found[index] === -1 ? names : names.slice(0, found[index]));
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
			return lists.map((names, index) => names[found[index]]);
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
		series: {
			major,
			minor: void 0
		}
	} : {
		name: `${tag.prefix}${major}.${minor}`,
		series: {
			major,
			minor
		}
	});
}
function stableTagsIn(tags, series) {
	return tags.filter((tag) => isStable(tag) && !(series && isTwoPart(tag)) && isInSeries(tag.version, series));
}
function mayBeRelease({ series }, current, placed, released) {
	if (series.minor === void 0 || !current) return false;
	return !placed.some(({ name, sha, version }) => sha === current || version.patch === 0 && name !== released.name);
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
			const tags = versionTags(await history.tagNames(publication.scheme.prefixes), publication.scheme);
			for (const floating of wanted) {
				const { name, series } = floating;
				const inSeries = stableTagsIn(tags, series);
				const commits = await history.locate([name, ...namesOf(inSeries)]);
				const placed = placeTags(inSeries, commits);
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
// src/git/working-tree.ts
function workingTree(top) {
	const statOf = (path) => lstatSync(join(top, path), { throwIfNoEntry: false });
	return {
		...diskFiles(top),
		list: once(async () => distinct(await new Git(top).fields([
			"ls-files",
			"-z",
			"--cached",
			"--others",
			"--exclude-standard"
		]))),
		linksAmong: async (paths) => paths.filter((path) => lineage(path).some((part) => part !== "" && statOf(part)?.isSymbolicLink()))
	};
}
function writeEdits(top, edits) {
	const steps = edits.map((edit) => ({
		...edit,
		file: join(top, edit.path),
		draft: join(top, `${edit.path}.tagwright-${process.pid}`)
	}));
	const moved = [];
	let current = "";
	try {
		for (const { path, file, draft, bytes, before } of steps) {
			current = path;
			mkdirSync(dirname(file), { recursive: true });
			writeFileSync(draft, bytes, { flag: "wx" });
			if (before) chmodSync(draft, statSync(file).mode);
		}
		for (const step of steps) {
			current = step.path;
			renameSync(step.draft, step.file);
			moved.push(step);
		}
	} catch (cause) {
		for (const { draft } of steps.filter(({ draft }) => existsSync(draft))) rmSync(draft);
		for (const { file, before } of moved) if (before) writeFileSync(file, before.encode(before.text));
		else rmSync(file);
		throw new Refusal(`${current} cannot be written: ${messageOf(cause)}. No file was changed.`, { cause });
	}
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
// src/cli/clone-host.ts
async function openClone(git, { settings, writes, branch, needsLinks, log }) {
	const folder = git.resolve(".");
	const top = topOfClone(folder);
	const build = readBuild(process.env);
	const hints = {
		named: branch,
		detached: build
	};
	return {
		host: {
			history: (revision) => cloneHistory(git, "sha" in revision ? revision.sha : revision.ref, hints),
			commitFiles: (sha) => commitFiles(git, sha),
			publisher: () => clonePublisher(git),
			async requireAllTags() {
				if ((await readShallow(git)).size > 0) throw shallowRefusal("it may lack tags");
			},
			webUrl: needsLinks ? await readWebUrl(git) : void 0,
			workingTree: writes === "files" ? editableTree(top) : void 0,
			openCheckout: (sha, variables) => openCheckout(new Git(top ?? folder, variables), sha, "Check it out, or drop --ref."),
			workspace: top ?? folder,
			hasCheckout: true,
			log
		},
		trigger: {
			revision: { ref: settings.ref },
			branch: void 0,
			planOnlyReason: writes === "tags" ? void 0 : { kind: "reading-command" },
			isRerun: false,
			isInClone: true,
			tag: branch || writes === "files" ? void 0 : build?.tag
		}
	};
}
function editableTree(top) {
	if (top === void 0) throw new Refusal("prepare needs a working tree. Run it in a clone that is not bare.");
	return {
		files: workingTree(top),
		write: (edits) => writeEdits(top, edits)
	};
}
function topOfClone(folder) {
	if (existsSync(join(folder, ".git"))) return folder;
	return dirname(folder) === folder ? void 0 : topOfClone(dirname(folder));
}
export { isHigher as $, renderAllNotes as A, remembered as At, repositoryLayout as B, Refusal as Bt, applyReplacements as C, joinPath as Ct, describeLevel as D, groupBy as Dt, warningsOf as E, distinct as Et, packageLayout as F, isNumeric as Ft, isStable as G, projectFilesOf as H, messageOf as Ht, prefixesInUse as I, failedChecks as It, prefixOf as J, namesOf as K, prefixesToTry as L, hasFailed as Lt, hasChecks as M, count as Mt, batched as N, escapeForLog as Nt, describePlanOnly as O, isPresent as Ot, findProject as P, quote as Pt, lintTitle as Q, isRefName as R, singleRelease as Rt, readLayout as S, fileNameOf as St, STRATEGIES as T, parentOf as Tt, aliasesOf as U, unlessFileFault as Ut, ownerOf as V, UsageError as Vt, AUTO_PREFIXES as W, versionTags as X, stageOf as Y, versionTagsOf as Z, isAbove as _, keysAt as _t, shallowRefusal as a, unscoped as at, CommitGraph as b, isTable as bt, readSettings as c, isLockFile as ct, PLAN as d, require_dist as dt, RELEASING_TYPES as et, SETTING_LIST as f, isAuxiliaryFolder as ft, levelBetween as g, itemsAt as gt, planCommit as h, decodeFile as ht, readShallow as i, packageOf as it, stepOf as j, listLines as jt, describeReason as k, once as kt, DEFAULTS as l, isStructured as lt, runPipeline as m, firstField as mt, workingTree as n, shasAmong as nt, cloneTrees as o, parentsFirst as ot, flag as p, matchingFolders as pt, placeTags as q, outputsOf as r, short as rt, readCommits as s, manifestsIn as st, openClone as t, dayOf as tt, INPUT_NAMES as u, parseDocument as ut, isReleaseTitle as v, textAt as vt, editListedFile as w, normalizePath as wt, readEditable as x, deepestHolder as xt, changeOf as y, dig as yt, nearestOf as z, Git as zt };
