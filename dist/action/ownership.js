import { t as stepOf } from "./history.js";
import { i as isPresent, n as distinct, s as remembered } from "./collections.js";
import { n as passes, t as divides } from "./path-patterns.js";
import { f as isWithin, g as parentOf, m as lineage, u as deepestHolder } from "./graph.js";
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
	const changed = new Map(commits.map(({ sha }, at) => [sha, lists[at] ?? []]));
	const holders = new Map();
	const holdersOf = (sha, patterns) => new Set(changed.get(sha)?.filter((path) => patterns.length === 0 || passes(path, patterns)).map((path) => deepestHolder(path, folders)));
	const exclusions = paths.filter(({ excludes }) => excludes);
	return {
		touches(owner, { sha }) {
			const held = remembered(holders, sha, () => holdersOf(sha, paths));
			if (!("prefixes" in owner)) return held.has(owner.path);
			const { extraPaths: own = [] } = owner;
			const narrowing = own.filter(({ excludes }) => excludes);
			const inFolders = narrowing.length > 0 ? holdersOf(sha, [...paths, ...narrowing]) : held;
			const former = formerFolders.get(owner);
			if (inFolders.has(owner.path) || former !== void 0 && inFolders.has(former)) return true;
			return own.length > narrowing.length && (changed.get(sha) ?? []).some((path) => passes(path, [...own, ...exclusions]));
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
		looksInside: (folder) => aboveAnother.has(folder) || deepestHolder(folder, folders) !== void 0 && divides(folder, paths) || extraPaths.some((own) => divides(folder, [...own, ...paths.filter(({ excludes }) => excludes)]) || own.some(({ excludes, base, isGlob }) => excludes && (isGlob || isWithin(base, folder))))
	};
}
export { readOwnership as t };
