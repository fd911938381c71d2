import { B as Refusal, a as lineage, b as quote, f as distinct, n as fileNameOf, s as parentOf, z as FileFault } from "./paths.js";
import { f as ProjectFiles, i as ECOSYSTEMS, n as packageOf, o as manifestIn, s as manifestsIn, t as dependenciesFirst } from "./package.js";
// src/project/discover.ts
async function discoverPackages(commit, listed) {
	const files = new ProjectFiles(commit);
	return dependenciesFirst(await (listed === "auto" ? findAll(files, commit.list()) : readListed(files, commit.list(), listed)));
}
async function readListed(files, listing, listed) {
	const read = async ({ name, path }) => packageOf(path, await manifestsIn(files, path), name);
	const [paths, packages] = await Promise.all([listing, Promise.all(listed.map(read))]);
	const folders = new Set(distinct(paths.map(parentOf)).flatMap(lineage));
	const faults = listed.filter(({ path }) => !folders.has(path)).map(({ name, path }) => `packages: ${name} is at ${quote(path)}, but this commit has no such folder. Correct the path.`);
	if (faults.length > 0) throw new Refusal(faults.join("\n"));
	return packages;
}
async function findAll(files, listing) {
	const find = async (ecosystem) => {
		const folders = listing.then((paths) => foldersOf(ecosystem, paths));
		const [members] = await Promise.all([ecosystem.findMembers?.(files, folders), folders]);
		return members ? readMembers(files, ecosystem, members) : [];
	};
	const packages = (await Promise.all(ECOSYSTEMS.map(find))).flat();
	if (packages.some(({ isPrivate }) => !isPrivate)) return packages;
	throw new Refusal("packages: auto found no package that is not private. It reads \"workspaces\" in package.json, pnpm-workspace.yaml and [workspace] in Cargo.toml. List the packages as NAME = PATH instead.");
}
function foldersOf({ manifests }, paths) {
	const isManifest = (path) => manifests.includes(fileNameOf(path)) && !/(?:^|\/)node_modules\//.test(path);
	return new Set(paths.filter(isManifest).map(parentOf));
}
async function readMembers(files, ecosystem, members) {
	const read = async (folder) => {
		const manifest = await manifestIn(files, ecosystem, folder);
		if (manifest && (manifest.name !== "" || manifest.isPrivate)) return packageOf(folder, [manifest]);
		throw new FileFault({
			file: manifest?.path ?? folder,
			line: void 0
		}, "gives its package no name. Add one, or mark the package private.");
	};
	const packages = new Map();
	for (let unread = members.folders; unread.length > 0;) {
		const found = await Promise.all(unread.map(read));
		for (const member of found) packages.set(member.path, member);
		const reached = found.flatMap(({ manifests }) => manifests[0]?.dependencies.flatMap(({ folder }) => folder ?? []) ?? []);
		unread = distinct(reached).filter((folder) => !packages.has(folder) && members.joinsByPath?.(folder));
	}
	return [...packages.values()];
}
export { discoverPackages };
