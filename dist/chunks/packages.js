import { a as namesOf, o as placeTags, r as isStable } from "./version-tags.js";
import { a as unreadLines, i as ownerOf } from "./foreign-tags.js";
import { i as prefixesToTry, n as packageLayout, r as prefixesInUse } from "./layout.js";
import { r as packageOf, t as dependenciesFirst } from "./package.js";
import { t as ProjectFiles } from "./project-files.js";
import { G as FileFault, I as once, K as Refusal, L as remembered, M as distinct, N as groupBy, P as isPresent, U as quote, Z as unlessFileFault, l as aliasesOf, x as parentOf, y as lineage } from "./encoding.js";
import { r as forAll } from "./ref-names.js";
import { r as readPathPattern } from "./path-patterns.js";
import { a as manifestsIn, c as isAside, i as manifestIn, l as matchingFolders, n as ecosystemOf, r as isManifestOf, t as ECOSYSTEMS } from "./ecosystems.js";
// src/plan/policy.ts
function mapReleasables(layout, change) {
	const changed = new Map(layout.releasables.map((releasable) => [releasable, change(releasable)]));
	return {
		...layout,
		releasables: [...changed.values()],
		groups: layout.groups.map((group) => group.map((member) => changed.get(member) ?? member))
	};
}
// src/plan/packages/renames.ts
const MAX_LINES = 20;
async function withRenameWarnings(history, layout, names) {
	const inUse = prefixesInUse(names);
	const untagged = layout.releasables.filter(({ prefixes, borrowedTag }) => !borrowedTag && !prefixes.some((prefix) => inUse.has(prefix)));
	if (untagged.length === 0) return layout;
	const taken = new Set([...layout.releasables.flatMap(({ prefixes }) => prefixes), ...layout.packages.flatMap((owner) => prefixesToTry(owner, []))]);
	const orphans = unreadLines(names).flatMap(([top]) => top && !taken.has(top.prefix) && ownerOf(top.prefix) !== "" ? top : []);
	const placed = placeTags(orphans.slice(0, MAX_LINES), await history.locate(namesOf(orphans.slice(0, MAX_LINES))));
	const filesAt = new Map();
	const formerTagOf = async ({ package: owner }) => {
		const [manifest] = owner?.manifests ?? [];
		if (!owner || !manifest) return void 0;
		const wasCalled = async ({ sha, prefix }) => {
			const files = remembered(filesAt, sha, () => new ProjectFiles({ read: history.filesAt(sha).read }));
			const facts = await manifest.ecosystem.readManifest(files, manifest.path).catch(unlessFileFault);
			return Boolean(facts?.name) && prefixesToTry(packageOf(owner.path, [{
				...manifest,
				...facts
			}], facts?.shortName ?? facts?.name), []).includes(prefix);
		};
		const verdicts = await Promise.all(placed.map(wasCalled));
		const isTelling = owner.version && owner.version.compare("1.0.0") !== 0 && owner.version.compare("0.1.0") > 0;
		return placed[verdicts.indexOf(true)] ?? orphans.find(({ version }) => isTelling && owner.version?.compare(version) === 0);
	};
	const former = new Map(await Promise.all(untagged.map(async (releasable) => [releasable, await formerTagOf(releasable)])));
	return mapReleasables(layout, (releasable) => {
		const tag = former.get(releasable);
		return tag ? {
			...releasable,
			warnings: [{
				kind: "renamed",
				tag,
				releasable
			}]
		} : releasable;
	});
}
// src/project/auto.ts
function surveyEcosystems(files) {
	const survey = async (ecosystem) => {
		const isOwn = (path) => isManifestOf(ecosystem, path) && !/(?:^|\/)node_modules\//.test(path);
		const reading = files.list().then((paths) => new Set(paths.filter(isOwn).map(parentOf)));
		const [members, folders] = await Promise.all([ecosystem.findMembers?.(files, reading), reading]);
		return {
			ecosystem,
			folders,
			members
		};
	};
	return Promise.all(ECOSYSTEMS.filter(({ discovery }) => discovery !== "never").map(survey));
}
async function findPackages(files, selection) {
	const surveys = await surveyEcosystems(files);
	const isExclusive = ({ ecosystem, members }) => ecosystem.discovery === "exclusive" && Boolean(members?.folders.length);
	const othersNeedTags = surveys.some(isExclusive);
	const find = async (survey) => {
		const { ecosystem, members } = survey;
		const needsTags = othersNeedTags && !isExclusive(survey);
		const [declared, others] = await Promise.all([members && !needsTags ? readMembers(files, ecosystem, members, selection) : [], isExclusive(survey) ? [] : readOthers(files, survey, needsTags, selection)]);
		return {
			declared,
			others
		};
	};
	const found = await Promise.all(surveys.map(find));
	const packages = found.flatMap(({ declared }) => declared);
	const [paths, names] = [new Set(packages.map(({ path }) => path)), new Set(packages.map(({ shortName }) => shortName))];
	for (const [path, parts] of groupBy(found.flatMap(({ others }) => others), ({ path }) => path)) {
		const joined = packageOf(path, parts.flatMap(({ manifests }) => manifests));
		if (!paths.has(path) && !(othersNeedTags && names.has(joined.shortName))) packages.push(joined);
	}
	return {
		packages,
		idleGlobs: surveys.filter((survey) => !othersNeedTags || isExclusive(survey)).flatMap(({ members }) => members?.idle ?? [])
	};
}
async function readMembers(files, ecosystem, members, { isExcluded, needsNames = true }) {
	const read = async (folder) => {
		if (isExcluded(folder)) {
			const manifest = await manifestIn(files, ecosystem, folder).catch(unlessFileFault);
			return {
				...packageOf(folder, manifest ? [manifest] : []),
				isPrivate: true
			};
		}
		const manifest = await manifestIn(files, ecosystem, folder);
		if (manifest && (manifest.name !== "" || manifest.isPrivate)) return packageOf(folder, [manifest]);
		if (!needsNames) return packageOf(folder, manifest ? [manifest] : []);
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
async function readOthers(files, { ecosystem, folders, members }, needsTags, { hasTags, isExcluded }) {
	const declared = new Set(members?.folders);
	const isNested = (folder) => ecosystem.discovery === "outermost" && lineage(folder).slice(1).some((outer) => folders.has(outer));
	const read = async (folder) => {
		const isUnlikely = isAside(folder) || isNested(folder);
		if (isUnlikely && !await hasTags(packageOf(folder, []))) return [];
		const isSure = !needsTags && !isUnlikely && !members?.folders.length;
		const manifest = await manifestIn(files, ecosystem, folder).catch((error) => isSure ? Promise.reject(error) : unlessFileFault(error));
		const found = manifest?.name ? packageOf(folder, [manifest]) : void 0;
		return found && (isSure || await hasTags(found)) ? found : [];
	};
	const mayJoin = (folder) => declared.has(folder) ? needsTags : folder !== "" || ecosystem.discovery === "with-top";
	return (await Promise.all([...folders].filter((folder) => mayJoin(folder) && !isExcluded(folder)).map(read))).flat();
}
// src/project/discover.ts
async function discoverProject(files, lines, hasTags) {
	const exclusions = lines.flatMap((line) => line.kind === "exclusion" ? readPathPattern(line.glob) ?? [] : []);
	const isExcluded = (folder) => exclusions.some(({ base, isGlob, covers }) => base === "" && !isGlob ? folder === "" : covers(folder));
	const [found, lists] = await Promise.all([lines.some(({ kind }) => kind === "auto") ? findPackages(files, {
		hasTags,
		isExcluded
	}) : {
		packages: [],
		idleGlobs: []
	}, Promise.all(lines.map((line) => readLine(files, line, {
		hasTags,
		isExcluded
	})))]);
	const named = lists.filter((_, at) => lines[at]?.kind === "named").flat();
	const without = (list, taken) => {
		const paths = new Set(taken.map(({ path }) => path));
		return list.filter(({ path }) => !paths.has(path));
	};
	const globbed = without([...new Map(lists.flat().map((one) => [one.path, one])).values()], named);
	const packages = [
		...named,
		...globbed,
		...without(found.packages, [...named, ...globbed])
	];
	if (packages.some(({ isPrivate }) => !isPrivate)) return {
		...found,
		packages: dependenciesFirst(packages)
	};
	throw new Refusal("packages: found no package that is not private. \"auto\" reads the workspace that the repository declares, or else every folder below the top that has a manifest. List the packages as NAME = PATH, or leave packages out for one version.");
}
async function readLine(files, line, { hasTags, isExcluded }) {
	if (line.kind === "auto" || line.kind === "exclusion") return [];
	const folders = await files.folders();
	if (line.kind === "named") {
		const { name, path } = line;
		if (folders.has(path)) return [packageOf(path, await manifestsIn(files, path), name)];
		throw new Refusal(`packages: ${name} is at ${quote(path)}, but this commit has no such folder. Correct the path.`);
	}
	const matches = matchingFolders(line.glob, folders).sort();
	if (matches.length === 0) throw new Refusal(`packages: ${quote(line.glob)} matches no folder in this commit. Correct or remove it.`);
	const read = async (folder) => {
		const found = packageOf(folder, await manifestsIn(files, folder));
		if (found.name === "") throw new Refusal("packages: the top folder has no manifest that names it. List it as NAME = .");
		return found.isPrivate && (folder === line.glob || await hasTags(found)) ? {
			...found,
			isPrivate: false
		} : found;
	};
	const holdsManifest = async (folder) => (await files.pathsIn(folder)).some((path) => ecosystemOf(path)) && !isAside(folder);
	return (await Promise.all(matches.map(async (folder) => isExcluded(folder) || line.glob.includes("**") && !await holdsManifest(folder) ? [] : read(folder)))).flat();
}
// src/run/packages.ts
const projectFiles = new WeakMap();
const projectFilesOf = (files) => remembered(projectFiles, files, () => new ProjectFiles(files));
async function readPackages(settings, history, files) {
	const listing = history.tagNames([]);
	const prefetching = listing.then((names) => history.prefetch?.(namesOf(unreadLines(names).flatMap((tags) => tags.find(isStable) ?? []))));
	const [{ packages, idleGlobs }, names] = await Promise.all([
		findProject(settings, projectFilesOf(files), listing),
		listing,
		prefetching
	]);
	return {
		layout: await withRenameWarnings(history, packageLayout(packages, settings, names), names),
		warnings: idleGlobs.map((glob) => ({
			kind: "idle-glob",
			...glob
		}))
	};
}
function findProject({ packages = [], tagPrefix }, files, names) {
	const inUse = once(() => names.then(prefixesInUse));
	const hasTags = async (candidate) => {
		const own = tagPrefix.filter((line) => line.package !== void 0 && aliasesOf(candidate).includes(line.package)).map(({ value }) => value);
		const prefixes = prefixesToTry(candidate, (own.length > 0 ? own : forAll(tagPrefix)).filter(isPresent));
		const used = await inUse();
		return prefixes.some((prefix) => used.has(prefix));
	};
	return discoverProject(files, packages, hasTags);
}
export { surveyEcosystems as a, readMembers as i, projectFilesOf as n, mapReleasables as o, readPackages as r, findProject as t };
