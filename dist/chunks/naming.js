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
export { remembered as A, levelOf as C, isPresent as D, groupBy as E, describePlace as F, expected as I, messageOf as L, FileFault as M, Refusal as N, splitAt as O, UsageError as P, unlessFileFault as R, isHigher as S, distinct as T, parentsFirst as _, packagePrefix as a, hasRule as b, deepestHolder as c, joinPath as d, lineage as f, urlPath as g, resolvePath as h, packageFinder as i, unawaited as j, once as k, fileNameOf as l, parentOf as m, aliasesOf as n, prefixCandidates as o, normalizePath as p, isInMajorFolder as r, unscoped as s, DEFAULT_TEMPLATE as t, isWithin as u, reach as v, chunks as w, highestLevel as x, LEVELS as y };
