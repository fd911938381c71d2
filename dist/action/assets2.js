"use strict";
let node_fs_promises = require("node:fs/promises");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_layout = require("./layout.js");
// src/plan/assets.ts
const MAX_BYTES = 2 ** 31;
const MAX_COUNT = 1e3;
function storedName(fileName) {
	const dotted = fileName.normalize("NFD").replaceAll(/\p{M}/gu, "").replaceAll(/[^\w+@-]+/g, ".");
	const name = (fileName.startsWith(".") ? `default${dotted}` : dotted).replaceAll(/^\.|\.$/g, "");
	return name === fileName || name.includes(".") ? name : `default.${name}`;
}
function faultsOfAssets(assets) {
	const namesakes = [...require_index.groupBy(assets, ({ name }) => name.toLowerCase()).values()].filter(({ length }) => length > 1);
	return [
		...assets.length > MAX_COUNT ? [`${require_index.count(assets.length, "file")} match, and a release holds 1,000. Pack them into an archive.`] : [],
		...assets.filter(({ size }) => size === 0).map(({ path }) => `${path} is empty, and GitHub takes no empty file. Check the step that makes it.`),
		...assets.filter(({ size }) => size >= MAX_BYTES).map(({ path, size }) => `${path} has ${require_index.count(size, "byte")}, and GitHub takes only files under 2 GiB. Split it.`),
		...namesakes.map((same) => `${same.map(({ path }) => path).join(" and ")} would share the name ${same[0]?.name} on GitHub. Rename one.`)
	].map((fault) => `assets: ${fault}`);
}
// src/run/assets.ts
const MAX_FAULTS = 20;
async function findAssets(lines, { releases, packages }, workspace) {
	const linesOf = require_layout.addressBook(packages).linesOf("assets", lines);
	const found = await Promise.all(releases.filter(({ tag }) => tag).map(async ({ releasable: { name, package: owner } }) => [name, await assetsOf(owner ? linesOf(owner) : require_index.forAll(lines), workspace)]));
	const faults = found.flatMap(([, assets]) => faultsOfAssets(assets));
	if (faults.length > 0) throw new require_index.Refusal(faults.slice(0, MAX_FAULTS).join("\n"));
	return new Map(found);
}
async function assetsOf(globs, workspace) {
	const assets = new Map();
	for (const glob of globs) {
		const excludes = glob.startsWith("!");
		const matches = await filesMatching(glob.slice(excludes ? 1 : 0), workspace);
		if (matches.length === 0 && !excludes) throw new require_index.Refusal(`assets: ${require_index.quote(glob)} matches no file in ${workspace}. Build or download the files in an earlier step, or correct the glob.`);
		for (const asset of matches) if (excludes) assets.delete(asset.path);
		else assets.set(asset.path, asset);
	}
	return [...assets.values()];
}
async function filesMatching(text, workspace) {
	const assetAt = async (path) => {
		const stats = await (0, node_fs_promises.stat)(path).catch(() => void 0);
		return stats?.isFile() ? [{
			path,
			name: storedName((0, node_path.basename)(path)),
			size: stats.size
		}] : [];
	};
	const named = await assetAt((0, node_path.resolve)(workspace, text));
	const glob = text.replaceAll(node_path.sep, "/").replace(/^\.\//, "");
	const { base, isGlob } = require_index.scanGlob(glob);
	if (named.length > 0 || !isGlob) return named;
	const [folder, rest] = [(0, node_path.resolve)(workspace, base), glob.slice(base.length).replace(/^\//, "")];
	const names = await (0, node_fs_promises.readdir)(folder, { recursive: /\/|\*\*/.test(rest) }).catch(() => []);
	const matches = require_index.matcherOf(rest, { dot: false });
	const paths = names.filter((name) => matches(name.replaceAll(node_path.sep, "/"))).sort();
	return (await Promise.all(paths.map((name) => assetAt((0, node_path.join)(folder, name))))).flat();
}
exports.findAssets = findAssets;
