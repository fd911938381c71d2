import { l as FileFault, u as Refusal } from "./collections.js";
import { createRequire } from "node:module";
import { isUtf8 } from "node:buffer";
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
// \0picomatch
let loaded;
const load = () => loaded ??= createRequire(import.meta.url)("./picomatch.cjs");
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
export { quote as A, insideQuotes as C, count as D, commonStart as E, escapeForLog as O, dig as S, syntaxFault as T, resolvePath as _, scanGlob as a, placeAt as b, highestLevel as c, fileNameOf as d, isWithin as f, parentOf as g, normalizePath as h, matcherOf as i, withoutReordering as j, indented as k, levelOf as l, lineage as m, reach as n, LEVELS as o, joinPath as p, faultOfGlob as r, hasRule as s, parentsFirst as t, deepestHolder as u, urlPath as v, isTable as w, depthFault as x, decodeFile as y };
