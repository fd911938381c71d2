import { createRequire } from "node:module";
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
function matcherOf(glob, { dot = true } = {}) {
	const matches = _picomatch_default(glob || ".", {
		dot,
		nonegate: true
	});
	return (text) => matches(text);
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
export { urlPath as _, LEVELS as a, levelOf as c, isWithin as d, joinPath as f, resolvePath as g, parentOf as h, scanGlob as i, deepestHolder as l, normalizePath as m, reach as n, hasRule as o, lineage as p, matcherOf as r, highestLevel as s, parentsFirst as t, fileNameOf as u };
