import { isDeepStrictEqual } from "node:util";
import { t as stepOf } from "./history.js";
import { i as siblingLinks } from "./package.js";
import { t as ProjectFiles } from "./project-files.js";
import { h as unlessFileFault, n as distinct, r as groupBy, s as remembered } from "./collections.js";
import { g as parentOf, n as reach } from "./graph.js";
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
	const sides = commits.flatMap(({ sha, parents }, at) => paths.filter((path) => changed[at]?.includes(path)).flatMap((path) => [sha, ...parents.slice(0, 1)].map((side) => ({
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
export { shippedBy as n, readEntryChanges as t };
