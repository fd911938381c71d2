import { a as scanGlob, f as isWithin, h as normalizePath, i as matcherOf, m as lineage } from "./graph.js";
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
export { passes as n, readPathPattern as r, divides as t };
