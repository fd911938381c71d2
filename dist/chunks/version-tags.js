import { At as grammarOf, Bt as isDigit, Ht as argumentError, Lt as byPrecedenceThenBuild, Mt as requireVersion, Ot as assemble, Pt as tryVersion, r as readPythonVersion } from "./python-versions.js";
import { M as distinct, N as groupBy } from "./encoding.js";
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
export { rsort as _, namesOf as a, rankOf as c, stageOf as d, tagsAbove as f, requireList as g, versionTagsOf as h, isTwoPart as i, readOtherSpelling as l, versionTags as m, gluedCounterOf as n, placeTags as o, tagsBelow as p, isStable as r, prefixOf as s, AUTO_PREFIXES as t, splitTag as u, sort as v, sortBy as y };
