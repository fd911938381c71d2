import { a as namesOf, m as versionTags, o as placeTags, r as isStable, s as prefixOf, t as AUTO_PREFIXES } from "./version-tags.js";
import { a as unreadLines, i as ownerOf } from "./foreign-tags.js";
import { C as highestLevel, D as distinct, M as remembered, N as FileFault, O as groupBy, P as Refusal, a as isInMajorFolder, b as reach, c as prefixCandidates, g as parentOf, i as aliasesOf, j as once, k as isPresent, m as lineage, o as packageFinder, r as DEFAULT_TEMPLATE, s as packagePrefix, z as unlessFileFault } from "./encoding.js";
import { a as ProjectFiles, n as homeOf, r as packageOf, t as dependenciesFirst } from "./package.js";
import { c as Version, o as quote } from "./python-versions.js";
import { n as scanGlob, t as matcherOf } from "./globs.js";
import { n as nearestOf, r as forAll, t as isRefName } from "./ref-names.js";
import { r as readPathPattern } from "./path-patterns.js";
import { a as manifestsIn, i as manifestIn, l as isAside, n as ecosystemOf, r as isManifestOf, t as ECOSYSTEMS, u as matchingFolders } from "./ecosystems.js";
// src/plan/packages/tag-lines.ts
const prefixesInUse = (names) => new Set(names.map(prefixOf).filter(isPresent));
function prefixesToTry(owner, templates) {
	return templates.length > 0 ? templates.map((template) => packagePrefix(template, owner)) : prefixCandidates(owner).map(({ prefix }) => prefix);
}
function assignTagLines(packages, templatesOf, inUse) {
	const claims = packages.flatMap((owner) => {
		const given = templatesOf(owner).map((template) => ({
			prefix: packagePrefix(template, owner),
			template,
			isSecondary: false
		}));
		return (given.length > 0 ? given : prefixCandidates(owner)).map((claim) => ({
			...claim,
			owner,
			isGiven: given.length > 0
		}));
	});
	const byPrefix = groupBy(claims, ({ prefix }) => prefix);
	const isUpheld = ({ prefix, owner, isSecondary, isGiven }) => {
		const rivals = (byPrefix.get(prefix) ?? []).filter((rival) => rival.owner !== owner);
		if (isGiven || rivals.length === 0) return true;
		return inUse.has(prefix) && !isSecondary && !rivals.some((rival) => rival.isGiven);
	};
	const upheld = groupBy(claims.filter(isUpheld), ({ owner }) => owner);
	const continued = [...upheld.values()].flatMap((own) => own.find(({ prefix, owner, isGiven }) => !isGiven && owner.path !== "" && inUse.has(prefix)) ?? []);
	const lineOf = (owner) => {
		const own = upheld.get(owner) ?? [];
		const prefixes = own.map(({ prefix }) => prefix);
		if (own[0]?.isGiven) return { prefixes };
		const first = prefixes.find((prefix) => inUse.has(prefix)) ?? packagePrefix(templateForNew(owner, continued), owner);
		return {
			prefixes: distinct([first, ...prefixes]),
			isAuto: true
		};
	};
	return splitByMajor(new Map(packages.map((owner) => [owner, lineOf(owner)])), templatesOf, inUse);
}
function templateForNew(owner, siblings) {
	const ecosystemOf = ({ manifests }) => manifests[0]?.ecosystem;
	const strict = owner.manifests.find(({ ecosystem }) => ecosystem.needsTagPrefix)?.ecosystem;
	const free = siblings.filter((sibling) => !ecosystemOf(sibling.owner)?.needsTagPrefix || !ecosystemOf(owner));
	const alike = free.filter((sibling) => ecosystemOf(sibling.owner) === ecosystemOf(owner));
	const [commonest] = [...groupBy(alike.length > 0 ? alike : free, ({ template }) => template)].sort(([, a], [, b]) => b.length - a.length);
	return strict?.tagPrefix ?? commonest?.[0] ?? ecosystemOf(owner)?.tagPrefix ?? "{name}-v";
}
function splitByMajor(lines, templatesOf, inUse) {
	const live = [...lines].flatMap(([owner, { prefixes, isAuto }]) => distinct(prefixes).filter((prefix, at) => at === 0 || !isAuto || inUse.has(prefix)).map((prefix) => ({
		prefix,
		owner
	})));
	const majorOf = ({ manifests }) => manifests.find(({ majorInName }) => majorInName)?.majorInName;
	for (const [prefix, sharing] of groupBy(live, ({ prefix }) => prefix)) {
		const owners = sharing.map(({ owner }) => owner);
		const [first, second] = owners.filter((owner) => !isInMajorFolder(owner));
		if (first && second) throw sharedPrefixRefusal(first, second, prefix, templatesOf(first));
		const split = owners.length > 1 ? owners.filter(isInMajorFolder).map(majorOf) : [];
		for (const owner of split.length > 0 ? owners : []) {
			const admits = ({ major }) => isInMajorFolder(owner) ? major === majorOf(owner) : !split.includes(major);
			lines.set(owner, {
				...lines.get(owner),
				admits
			});
		}
	}
	const [unusable] = [...lines].find(([, { prefixes }]) => !isRefName(`${prefixes[0]}1.0.0`)) ?? [];
	if (!unusable) return lines;
	throw new Refusal(`The package ${quote(unusable.name)} (${homeOf(unusable)}) gives no valid tag prefix. Give it another name in packages.`);
}
function sharedPrefixRefusal(first, second, prefix, templates) {
	const remedy = first.name === second.name ? "List them in packages as NAME = PATH, each with a name of its own." : templates.every((template) => template.includes("{")) ? "Set tag-prefix: \"{name}@\", which keeps the scope, or give one a prefix of its own as PACKAGE = PREFIX." : "Put {name} in tag-prefix, as in \"{name}-v\".";
	return new Refusal(`The packages ${first.name} (${homeOf(first)}) and ${second.name} (${homeOf(second)}) would share the tag prefix ${quote(prefix)}. ${remedy}`);
}
// src/plan/packages/layout.ts
function addressBook(packages, forgivesUnknown = false) {
	const find = packageFinder(packages);
	const refuse = (setting, name) => {
		if (forgivesUnknown) return void 0;
		const nearest = nearestOf(name, packages.map((other) => other.name));
		throw new Refusal(`${setting}: no one package is called ${quote(name)}. The nearest is ${nearest}. Correct the name, or add it to packages.`);
	};
	return {
		linesOf(setting, lines) {
			const byOwner = groupBy(lines, (line) => line.package === void 0 ? void 0 : find(line.package) ?? refuse(setting, line.package));
			return (owner) => byOwner.get(owner)?.map(({ value }) => value) ?? [];
		},
		matching(setting, glob) {
			const named = find(glob);
			const matches = scanGlob(glob).isGlob ? matcherOf(glob) : () => false;
			const found = named ? [named] : packages.filter((owner) => aliasesOf(owner).some(matches));
			return found.length > 0 ? found : refuse(setting, glob) ?? [];
		}
	};
}
function packageLayout(packages, policy, names, forgivesUnknown = false) {
	const book = addressBook(packages, forgivesUnknown);
	const [ownPrefixes, ownBumps, ownPaths] = [
		book.linesOf("tag-prefix", policy.tagPrefix),
		book.linesOf("min-bump", policy.minBump),
		book.linesOf("paths", policy.paths)
	];
	const templatesOf = (owner) => (ownPrefixes(owner).length > 0 ? ownPrefixes(owner) : forAll(policy.tagPrefix)).filter(isPresent);
	const inUse = prefixesInUse(names);
	const released = packages.filter(({ isPrivate }) => !isPrivate);
	const lines = assignTagLines(released, templatesOf, inUse);
	requireDistinctNames(released);
	const claimed = new Set([...lines.values()].flatMap(({ prefixes }) => prefixes));
	const bareTags = once(() => versionTags(names, { prefixes: AUTO_PREFIXES.filter((prefix) => !claimed.has(prefix)) }));
	const releasables = [...lines].map(([owner, line]) => {
		const declared = owner.version?.release.version === "0.0.0" ? void 0 : owner.version;
		const major = owner.manifests.find(({ majorInName = 1 }) => majorInName > 1)?.majorInName;
		const isNew = !line.prefixes.some((prefix) => inUse.has(prefix));
		return {
			...line,
			name: owner.name,
			path: owner.path,
			package: owner,
			declared,
			initialVersion: declared?.release ?? (major ? new Version(major, 0, 0) : policy.initialVersion),
			minBump: highestLevel([...forAll(policy.minBump), ...ownBumps(owner)]),
			extraPaths: ownPaths(owner),
			borrowedTag: isNew && declared ? bareTags().find((tag) => isStable(tag) && tag.version.compare(declared) === 0) : void 0
		};
	});
	const groups = groupsOf(releasables, policy.versionGroups.map((globs) => globs.flatMap((glob) => book.matching("version-groups", glob))));
	if (policy.releaseAs && releasables.length > (groups[0]?.length ?? 1)) throw new Refusal(`release-as: "${policy.releaseAs}" would give that version to all ${releasables.length} packages. For this run, list only one in packages, or use a Release-As footer.`);
	return {
		releasables,
		packages,
		paths: forAll(policy.paths),
		groups
	};
}
function requireDistinctNames(packages) {
	const twins = [...groupBy(packages, ({ name }) => name).values()].find(({ length }) => length > 1);
	if (!twins) return;
	throw new Refusal(`${twins.map(homeOf).join(" and ")} both name their package ${quote(twins[0]?.name ?? "")}, so a prefix such as ${quote(packagePrefix(DEFAULT_TEMPLATE, twins[0]))} could mean either. List one in packages as NAME = PATH, with a name of its own.`);
}
function groupsOf(releasables, listed) {
	const packages = releasables.flatMap((releasable) => releasable.package ?? []);
	const inheriting = groupBy(packages, (owner) => owner.manifests[0]?.versionOwner ?? owner);
	const lists = [...listed, ...inheriting.values()].filter(({ length }) => length > 1);
	const listsOf = groupBy(lists.flatMap((list) => list.map((owner) => ({
		owner,
		list
	}))), ({ owner }) => owner);
	const leaders = new Map();
	for (const leader of listsOf.keys()) {
		if (leaders.has(leader)) continue;
		for (const member of reach([leader], (owner) => listsOf.get(owner)?.flatMap(({ list }) => list))) leaders.set(member, leader);
	}
	return [...groupBy(releasables, (releasable) => leaders.get(releasable.package) ?? releasable).values()].filter(({ length }) => length > 1);
}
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
	const orphans = unreadLines(names, []).flatMap(([top]) => top && !taken.has(top.prefix) && ownerOf(top.prefix) !== "" ? top : []);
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
	const prefetching = listing.then((names) => history.prefetch?.(namesOf(unreadLines(names, []).flatMap((tags) => tags.find(isStable) ?? []))));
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
export { surveyEcosystems as a, packageLayout as c, readMembers as i, prefixesInUse as l, projectFilesOf as n, mapReleasables as o, readPackages as r, addressBook as s, findProject as t, prefixesToTry as u };
