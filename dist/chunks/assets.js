import { readdir, stat } from "node:fs/promises";
import { basename, join, resolve, sep } from "node:path";
import { B as count, K as Refusal, N as groupBy, U as quote } from "./encoding.js";
import { t as addressBook } from "./layout.js";
import { r as forAll } from "./ref-names.js";
import { n as matcherOf, r as scanGlob } from "./globs.js";
// src/plan/assets.ts
const MAX_BYTES = 2 ** 31;
const MAX_COUNT = 1e3;
function storedName(fileName) {
	const dotted = fileName.normalize("NFD").replaceAll(/\p{M}/gu, "").replaceAll(/[^\w+@-]+/g, ".");
	const name = (fileName.startsWith(".") ? `default${dotted}` : dotted).replaceAll(/^\.|\.$/g, "");
	return name === fileName || name.includes(".") ? name : `default.${name}`;
}
function faultsOfAssets(assets) {
	const namesakes = [...groupBy(assets, ({ name }) => name.toLowerCase()).values()].filter(({ length }) => length > 1);
	return [
		...assets.length > MAX_COUNT ? [`${count(assets.length, "file")} match, and a release holds 1,000. Pack them into an archive.`] : [],
		...assets.filter(({ size }) => size === 0).map(({ path }) => `${path} is empty, and GitHub takes no empty file. Check the step that makes it.`),
		...assets.filter(({ size }) => size >= MAX_BYTES).map(({ path, size }) => `${path} has ${count(size, "byte")}, and GitHub takes only files under 2 GiB. Split it.`),
		...namesakes.map((same) => `${same.map(({ path }) => path).join(" and ")} would share the name ${same[0]?.name} on GitHub. Rename one.`)
	].map((fault) => `assets: ${fault}`);
}
// src/run/assets.ts
const MAX_FAULTS = 20;
async function findAssets(lines, { releases, packages }, workspace) {
	const linesOf = addressBook(packages).linesOf("assets", lines);
	const found = await Promise.all(releases.filter(({ tag }) => tag).map(async ({ releasable: { name, package: owner } }) => [name, await assetsOf(owner ? linesOf(owner) : forAll(lines), workspace)]));
	const faults = found.flatMap(([, assets]) => faultsOfAssets(assets));
	if (faults.length > 0) throw new Refusal(faults.slice(0, MAX_FAULTS).join("\n"));
	return new Map(found);
}
async function assetsOf(globs, workspace) {
	const assets = new Map();
	for (const glob of globs) {
		const excludes = glob.startsWith("!");
		const matches = await filesMatching(glob.slice(excludes ? 1 : 0), workspace);
		if (matches.length === 0 && !excludes) throw new Refusal(`assets: ${quote(glob)} matches no file in ${workspace}. Build or download the files in an earlier step, or correct the glob.`);
		for (const asset of matches) if (excludes) assets.delete(asset.path);
		else assets.set(asset.path, asset);
	}
	return [...assets.values()];
}
async function filesMatching(text, workspace) {
	const assetAt = async (path) => {
		const stats = await stat(path).catch(() => void 0);
		return stats?.isFile() ? [{
			path,
			name: storedName(basename(path)),
			size: stats.size
		}] : [];
	};
	const named = await assetAt(resolve(workspace, text));
	const glob = text.replaceAll(sep, "/").replace(/^\.\//, "");
	const { base, isGlob } = scanGlob(glob);
	if (named.length > 0 || !isGlob) return named;
	const [folder, rest] = [resolve(workspace, base), glob.slice(base.length).replace(/^\//, "")];
	const names = await readdir(folder, { recursive: /\/|\*\*/.test(rest) }).catch(() => []);
	const matches = matcherOf(rest, { dot: false });
	const paths = names.filter((name) => matches(name.replaceAll(sep, "/"))).sort();
	return (await Promise.all(paths.map((name) => assetAt(join(folder, name))))).flat();
}
export { findAssets };
