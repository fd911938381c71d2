import { isUtf8 } from "node:buffer";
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
const isHigher = (level, other) => LEVELS.indexOf(level) > LEVELS.indexOf(other);
const hasRule = (rules, type) => [...rules.keys()].some((key) => key.split("(")[0] === type);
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
// src/project/naming.ts
function unscoped(packageName) {
	return packageName.replace(/^@[^/]*\//, "");
}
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
	return distinct([
		name,
		shortName,
		path,
		...manifests.map((manifest) => manifest.name),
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
export { levelOf as A, count as B, urlPath as C, hasRule as D, LEVELS as E, splitAt as F, FileFault as G, indented as H, once as I, describePlace as J, Refusal as K, remembered as L, distinct as M, groupBy as N, highestLevel as O, isPresent as P, unawaited as R, resolvePath as S, reach as T, quote as U, escapeForLog as V, withoutReordering as W, messageOf as X, expected as Y, unlessFileFault as Z, isWithin as _, insideQuotes as a, normalizePath as b, DEFAULT_TEMPLATE as c, packageFinder as d, packagePrefix as f, fileNameOf as g, deepestHolder as h, dig as i, chunks as j, isHigher as k, aliasesOf as l, unscoped as m, placeAt as n, isTable as o, prefixCandidates as p, UsageError as q, depthFault as r, syntaxFault as s, decodeFile as t, isInMajorFolder as u, joinPath as v, parentsFirst as w, parentOf as x, lineage as y, commonStart as z };
