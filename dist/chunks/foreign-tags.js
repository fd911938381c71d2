import { c as rankOf, f as tagsAbove, r as isStable, u as splitTag, y as sortBy } from "./version-tags.js";
import { N as groupBy, P as isPresent, m as unscoped } from "./encoding.js";
// src/plan/facts/foreign-tags.ts
const SEPARATOR = /(?:^|[-_/@])v?$/i;
const ownerOf = (prefix) => prefix.replace(SEPARATOR, "");
function unreadLines(names) {
	const unread = names.toSorted().map(splitTag).filter(isPresent);
	return [...groupBy(unread, ({ prefix }) => prefix).values()].map((tags) => sortBy(tags, rankOf).reverse());
}
function linesLike({ name, path, prefixes }, unread, isFirst) {
	const owners = name === "" ? prefixes.map(ownerOf) : [
		name,
		unscoped(name),
		path || name
	];
	const takesAny = name === "" && (isFirst || owners.includes(""));
	return unread.filter(([tag]) => takesAny || owners.includes(ownerOf(tag?.prefix ?? "")));
}
function continuations(lines, base) {
	const continuing = lines.filter((tags) => ownerOf(tags[0]?.prefix ?? "") === ownerOf(base.prefix) || tags.at(-1)?.version.compare(base.version) !== -1);
	return highestFirst(continuing.flatMap((tags) => tagsAbove(tags, base).filter(isStable)));
}
const highestFirst = (tags) => sortBy(tags, rankOf).reverse();
export { unreadLines as a, ownerOf as i, highestFirst as n, linesLike as r, continuations as t };
