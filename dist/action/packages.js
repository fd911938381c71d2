"use strict";
const require_index = require("./index.js");
const require_main = require("./main.js");
const require_layout = require("./layout.js");
const require_project_files = require("./project-files.js");
const require_ecosystems = require("./ecosystems.js");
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
	const inUse = require_layout.prefixesInUse(names);
	const untagged = layout.releasables.filter(({ prefixes, borrowedTag }) => !borrowedTag && !prefixes.some((prefix) => inUse.has(prefix)));
	if (untagged.length === 0) return layout;
	const taken = new Set([...layout.releasables.flatMap(({ prefixes }) => prefixes), ...layout.packages.flatMap((owner) => require_layout.prefixesToTry(owner, []))]);
	const orphans = require_main.unreadLines(names).flatMap(([top]) => top && !taken.has(top.prefix) && require_main.ownerOf(top.prefix) !== "" ? top : []);
	const placed = require_index.placeTags(orphans.slice(0, MAX_LINES), await history.locate(require_index.namesOf(orphans.slice(0, MAX_LINES))));
	const filesAt = new Map();
	const formerTagOf = async ({ package: owner }) => {
		const [manifest] = owner?.manifests ?? [];
		if (!owner || !manifest) return void 0;
		const wasCalled = async ({ sha, prefix }) => {
			const files = require_index.remembered(filesAt, sha, () => new require_project_files.ProjectFiles({ read: history.filesAt(sha).read }));
			const facts = await manifest.ecosystem.readManifest(files, manifest.path).catch(require_index.unlessFileFault);
			return Boolean(facts?.name) && require_layout.prefixesToTry(require_main.packageOf(owner.path, [{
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
		const isOwn = (path) => require_ecosystems.isManifestOf(ecosystem, path) && !/(?:^|\/)node_modules\//.test(path);
		const reading = files.list().then((paths) => new Set(paths.filter(isOwn).map(require_index.parentOf)));
		const [members, folders] = await Promise.all([ecosystem.findMembers?.(files, reading), reading]);
		return {
			ecosystem,
			folders,
			members
		};
	};
	return Promise.all(require_ecosystems.ECOSYSTEMS.filter(({ discovery }) => discovery !== "never").map(survey));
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
	for (const [path, parts] of require_index.groupBy(found.flatMap(({ others }) => others), ({ path }) => path)) {
		const joined = require_main.packageOf(path, parts.flatMap(({ manifests }) => manifests));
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
			const manifest = await require_ecosystems.manifestIn(files, ecosystem, folder).catch(require_index.unlessFileFault);
			return {
				...require_main.packageOf(folder, manifest ? [manifest] : []),
				isPrivate: true
			};
		}
		const manifest = await require_ecosystems.manifestIn(files, ecosystem, folder);
		if (manifest && (manifest.name !== "" || manifest.isPrivate)) return require_main.packageOf(folder, [manifest]);
		if (!needsNames) return require_main.packageOf(folder, manifest ? [manifest] : []);
		throw new require_index.FileFault({
			file: manifest?.path ?? folder,
			line: void 0
		}, "gives its package no name. Add one, or mark the package private.");
	};
	const packages = new Map();
	for (let unread = members.folders; unread.length > 0;) {
		const found = await Promise.all(unread.map(read));
		for (const member of found) packages.set(member.path, member);
		const reached = found.flatMap(({ manifests }) => manifests[0]?.dependencies.flatMap(({ folder }) => folder ?? []) ?? []);
		unread = require_index.distinct(reached).filter((folder) => !packages.has(folder) && members.joinsByPath?.(folder));
	}
	return [...packages.values()];
}
async function readOthers(files, { ecosystem, folders, members }, needsTags, { hasTags, isExcluded }) {
	const declared = new Set(members?.folders);
	const isNested = (folder) => ecosystem.discovery === "outermost" && require_index.lineage(folder).slice(1).some((outer) => folders.has(outer));
	const read = async (folder) => {
		const isUnlikely = require_ecosystems.isAside(folder) || isNested(folder);
		if (isUnlikely && !await hasTags(require_main.packageOf(folder, []))) return [];
		const isSure = !needsTags && !isUnlikely && !members?.folders.length;
		const manifest = await require_ecosystems.manifestIn(files, ecosystem, folder).catch((error) => isSure ? Promise.reject(error) : require_index.unlessFileFault(error));
		const found = manifest?.name ? require_main.packageOf(folder, [manifest]) : void 0;
		return found && (isSure || await hasTags(found)) ? found : [];
	};
	const mayJoin = (folder) => declared.has(folder) ? needsTags : folder !== "" || ecosystem.discovery === "with-top";
	return (await Promise.all([...folders].filter((folder) => mayJoin(folder) && !isExcluded(folder)).map(read))).flat();
}
// src/project/discover.ts
async function discoverProject(files, lines, hasTags) {
	const exclusions = lines.flatMap((line) => line.kind === "exclusion" ? require_index.readPathPattern(line.glob) ?? [] : []);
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
		packages: require_main.dependenciesFirst(packages)
	};
	throw new require_index.Refusal("packages: found no package that is not private. \"auto\" reads the workspace that the repository declares, or else every folder below the top that has a manifest. List the packages as NAME = PATH, or leave packages out for one version.");
}
async function readLine(files, line, { hasTags, isExcluded }) {
	if (line.kind === "auto" || line.kind === "exclusion") return [];
	const folders = await files.folders();
	if (line.kind === "named") {
		const { name, path } = line;
		if (folders.has(path)) return [require_main.packageOf(path, await require_ecosystems.manifestsIn(files, path), name)];
		throw new require_index.Refusal(`packages: ${name} is at ${require_index.quote(path)}, but this commit has no such folder. Correct the path.`);
	}
	const matches = require_ecosystems.matchingFolders(line.glob, folders).sort();
	if (matches.length === 0) throw new require_index.Refusal(`packages: ${require_index.quote(line.glob)} matches no folder in this commit. Correct or remove it.`);
	const read = async (folder) => {
		const found = require_main.packageOf(folder, await require_ecosystems.manifestsIn(files, folder));
		if (found.name === "") throw new require_index.Refusal("packages: the top folder has no manifest that names it. List it as NAME = .");
		return found.isPrivate && (folder === line.glob || await hasTags(found)) ? {
			...found,
			isPrivate: false
		} : found;
	};
	const holdsManifest = async (folder) => (await files.pathsIn(folder)).some((path) => require_ecosystems.ecosystemOf(path)) && !require_ecosystems.isAside(folder);
	return (await Promise.all(matches.map(async (folder) => isExcluded(folder) || line.glob.includes("**") && !await holdsManifest(folder) ? [] : read(folder)))).flat();
}
// src/run/packages.ts
var packages_exports = require_index.__exportAll({
	findProject: () => findProject,
	projectFilesOf: () => projectFilesOf,
	readPackages: () => readPackages
});
const projectFiles = new WeakMap();
const projectFilesOf = (files) => require_index.remembered(projectFiles, files, () => new require_project_files.ProjectFiles(files));
async function readPackages(settings, history, files) {
	const listing = history.tagNames([]);
	const prefetching = listing.then((names) => history.prefetch?.(require_index.namesOf(require_main.unreadLines(names).flatMap((tags) => tags.find(require_index.isStable) ?? []))));
	const [{ packages, idleGlobs }, names] = await Promise.all([
		findProject(settings, projectFilesOf(files), listing),
		listing,
		prefetching
	]);
	return {
		layout: await withRenameWarnings(history, require_layout.packageLayout(packages, settings, names), names),
		warnings: idleGlobs.map((glob) => ({
			kind: "idle-glob",
			...glob
		}))
	};
}
function findProject({ packages = [], tagPrefix }, files, names) {
	const inUse = require_index.once(() => names.then(require_layout.prefixesInUse));
	const hasTags = async (candidate) => {
		const own = tagPrefix.filter((line) => line.package !== void 0 && require_main.aliasesOf(candidate).includes(line.package)).map(({ value }) => value);
		const prefixes = require_layout.prefixesToTry(candidate, (own.length > 0 ? own : require_index.forAll(tagPrefix)).filter(require_index.isPresent));
		const used = await inUse();
		return prefixes.some((prefix) => used.has(prefix));
	};
	return discoverProject(files, packages, hasTags);
}
exports.findProject = findProject;
exports.mapReleasables = mapReleasables;
Object.defineProperty(exports, "packages_exports", {
	enumerable: true,
	get: function() {
		return packages_exports;
	}
});
exports.projectFilesOf = projectFilesOf;
exports.readMembers = readMembers;
exports.readPackages = readPackages;
exports.surveyEcosystems = surveyEcosystems;
