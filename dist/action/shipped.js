"use strict";
let node_util = require("node:util");
const require_main = require("./main.js");
const require_project_files = require("./project-files.js");
const require_index = require("./index.js");
// src/plan/packages/shipped.ts
const found = new WeakMap();
function shippedBy(packages) {
	return require_index.remembered(found, packages, () => {
		const ships = ({ kind }) => kind !== "development";
		const linksOf = require_index.groupBy(require_main.siblingLinks(packages).filter(({ dependency }) => ships(dependency)), ({ dependent }) => dependent);
		const known = new Map();
		return (owner) => require_index.remembered(known, owner, () => {
			const parts = [...require_index.reach([owner], (part) => linksOf.get(part)?.map(({ sibling }) => sibling).filter(({ isPrivate }) => isPrivate))];
			return {
				privateSiblings: parts.slice(1),
				entries: parts.flatMap(({ manifests }) => manifests.flatMap(({ dependencies }) => dependencies.filter(ships).flatMap(({ shared }) => shared ?? []))),
				links: parts.flatMap((part) => linksOf.get(part) ?? []).filter(({ sibling }) => !sibling.isPrivate && sibling !== owner)
			};
		});
	});
}
async function readEntryChanges(history, commits, entries) {
	const paths = require_index.distinct(entries.map(({ manifest }) => manifest.path));
	if (paths.length === 0 || commits.length === 0) return () => false;
	const changed = await history.changedPaths(commits.map(require_main.stepOf), {
		roots: require_index.distinct(paths.map(require_index.parentOf)),
		looksInside: () => false
	});
	const documents = new Map();
	const read = async (sha, path) => {
		const files = new require_project_files.ProjectFiles({ read: history.filesAt(sha).read });
		documents.set(`${sha}:${path}`, await files.parsed(path).catch(require_index.unlessFileFault));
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
		return touching.has(`${sha}:${path}`) && valueAt(parents[0]) !== void 0 && !(0, node_util.isDeepStrictEqual)(valueAt(parents[0]), valueAt(sha));
	};
}
Object.defineProperty(exports, "readEntryChanges", {
	enumerable: true,
	get: function() {
		return readEntryChanges;
	}
});
Object.defineProperty(exports, "shippedBy", {
	enumerable: true,
	get: function() {
		return shippedBy;
	}
});
