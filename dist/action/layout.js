"use strict";
const require_index = require("./index.js");
const require_main = require("./main.js");
// src/plan/packages/tag-lines.ts
const prefixesInUse = (names) => new Set(names.map(require_index.prefixOf).filter(require_index.isPresent));
function prefixesToTry(owner, templates) {
	return templates.length > 0 ? templates.map((template) => require_main.packagePrefix(template, owner)) : require_main.prefixCandidates(owner).map(({ prefix }) => prefix);
}
function assignTagLines(packages, templatesOf, inUse) {
	const claims = packages.flatMap((owner) => {
		const given = templatesOf(owner).map((template) => ({
			prefix: require_main.packagePrefix(template, owner),
			template,
			isSecondary: false
		}));
		return (given.length > 0 ? given : require_main.prefixCandidates(owner)).map((claim) => ({
			...claim,
			owner,
			isGiven: given.length > 0
		}));
	});
	const byPrefix = require_index.groupBy(claims, ({ prefix }) => prefix);
	const isUpheld = ({ prefix, owner, isSecondary, isGiven }) => {
		const rivals = (byPrefix.get(prefix) ?? []).filter((rival) => rival.owner !== owner);
		if (isGiven || rivals.length === 0) return true;
		return inUse.has(prefix) && !isSecondary && !rivals.some((rival) => rival.isGiven);
	};
	const upheld = require_index.groupBy(claims.filter(isUpheld), ({ owner }) => owner);
	const continued = [...upheld.values()].flatMap((own) => own.find(({ prefix, owner, isGiven }) => !isGiven && owner.path !== "" && inUse.has(prefix)) ?? []);
	const lineOf = (owner) => {
		const own = upheld.get(owner) ?? [];
		const prefixes = own.map(({ prefix }) => prefix);
		if (own[0]?.isGiven) return { prefixes };
		const first = prefixes.find((prefix) => inUse.has(prefix)) ?? require_main.packagePrefix(templateForNew(owner, continued), owner);
		return {
			prefixes: require_index.distinct([first, ...prefixes]),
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
	const [commonest] = [...require_index.groupBy(alike.length > 0 ? alike : free, ({ template }) => template)].sort(([, a], [, b]) => b.length - a.length);
	return strict?.tagPrefix ?? commonest?.[0] ?? ecosystemOf(owner)?.tagPrefix ?? "{name}-v";
}
function splitByMajor(lines, templatesOf, inUse) {
	const live = [...lines].flatMap(([owner, { prefixes, isAuto }]) => require_index.distinct(prefixes).filter((prefix, at) => at === 0 || !isAuto || inUse.has(prefix)).map((prefix) => ({
		prefix,
		owner
	})));
	const majorOf = ({ manifests }) => manifests.find(({ majorInName }) => majorInName)?.majorInName;
	for (const [prefix, sharing] of require_index.groupBy(live, ({ prefix }) => prefix)) {
		const owners = sharing.map(({ owner }) => owner);
		const [first, second] = owners.filter((owner) => !require_main.isInMajorFolder(owner));
		if (first && second) throw sharedPrefixRefusal(first, second, prefix, templatesOf(first));
		const split = owners.length > 1 ? owners.filter(require_main.isInMajorFolder).map(majorOf) : [];
		for (const owner of split.length > 0 ? owners : []) {
			const admits = ({ major }) => require_main.isInMajorFolder(owner) ? major === majorOf(owner) : !split.includes(major);
			lines.set(owner, {
				...lines.get(owner),
				admits
			});
		}
	}
	const [unusable] = [...lines].find(([, { prefixes }]) => !require_index.isRefName(`${prefixes[0]}1.0.0`)) ?? [];
	if (!unusable) return lines;
	throw new require_index.Refusal(`The package ${require_index.quote(unusable.name)} (${require_main.homeOf(unusable)}) gives no valid tag prefix. Give it another name in packages.`);
}
function sharedPrefixRefusal(first, second, prefix, templates) {
	const remedy = first.name === second.name ? "List them in packages as NAME = PATH, each with a name of its own." : templates.every((template) => template.includes("{")) ? "Set tag-prefix: \"{name}@\", which keeps the scope, or give one a prefix of its own as PACKAGE = PREFIX." : "Put {name} in tag-prefix, as in \"{name}-v\".";
	return new require_index.Refusal(`The packages ${first.name} (${require_main.homeOf(first)}) and ${second.name} (${require_main.homeOf(second)}) would share the tag prefix ${require_index.quote(prefix)}. ${remedy}`);
}
// src/plan/packages/layout.ts
function addressBook(packages, forgivesUnknown = false) {
	const find = require_main.packageFinder(packages);
	const refuse = (setting, name) => {
		if (forgivesUnknown) return void 0;
		const nearest = require_index.nearestOf(name, packages.map((other) => other.name));
		throw new require_index.Refusal(`${setting}: no one package is called ${require_index.quote(name)}. The nearest is ${nearest}. Correct the name, or add it to packages.`);
	};
	return {
		linesOf(setting, lines) {
			const byOwner = require_index.groupBy(lines, (line) => line.package === void 0 ? void 0 : find(line.package) ?? refuse(setting, line.package));
			return (owner) => byOwner.get(owner)?.map(({ value }) => value) ?? [];
		},
		matching(setting, glob) {
			const named = find(glob);
			const matches = require_index.scanGlob(glob).isGlob ? require_index.matcherOf(glob) : () => false;
			const found = named ? [named] : packages.filter((owner) => require_main.aliasesOf(owner).some(matches));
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
	const templatesOf = (owner) => (ownPrefixes(owner).length > 0 ? ownPrefixes(owner) : require_index.forAll(policy.tagPrefix)).filter(require_index.isPresent);
	const inUse = prefixesInUse(names);
	const released = packages.filter(({ isPrivate }) => !isPrivate);
	const lines = assignTagLines(released, templatesOf, inUse);
	requireDistinctNames(released);
	const claimed = new Set([...lines.values()].flatMap(({ prefixes }) => prefixes));
	const bareTags = require_index.once(() => require_index.versionTags(names, { prefixes: require_index.AUTO_PREFIXES.filter((prefix) => !claimed.has(prefix)) }));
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
			initialVersion: declared?.release ?? (major ? new require_index.Version(major, 0, 0) : policy.initialVersion),
			minBump: require_index.highestLevel([...require_index.forAll(policy.minBump), ...ownBumps(owner)]),
			extraPaths: ownPaths(owner),
			borrowedTag: isNew && declared ? bareTags().find((tag) => require_index.isStable(tag) && tag.version.compare(declared) === 0) : void 0
		};
	});
	const groups = groupsOf(releasables, policy.versionGroups.map((globs) => globs.flatMap((glob) => book.matching("version-groups", glob))));
	if (policy.releaseAs && releasables.length > (groups[0]?.length ?? 1)) throw new require_index.Refusal(`release-as: "${policy.releaseAs}" would give that version to all ${releasables.length} packages. For this run, list only one in packages, or use a Release-As footer.`);
	return {
		releasables,
		packages,
		paths: require_index.forAll(policy.paths),
		groups
	};
}
function requireDistinctNames(packages) {
	const twins = [...require_index.groupBy(packages, ({ name }) => name).values()].find(({ length }) => length > 1);
	if (!twins) return;
	throw new require_index.Refusal(`${twins.map(require_main.homeOf).join(" and ")} both name their package ${require_index.quote(twins[0]?.name ?? "")}, so a prefix such as ${require_index.quote(require_main.packagePrefix(require_main.DEFAULT_TEMPLATE, twins[0]))} could mean either. List one in packages as NAME = PATH, with a name of its own.`);
}
function groupsOf(releasables, listed) {
	const packages = releasables.flatMap((releasable) => releasable.package ?? []);
	const inheriting = require_index.groupBy(packages, (owner) => owner.manifests[0]?.versionOwner ?? owner);
	const lists = [...listed, ...inheriting.values()].filter(({ length }) => length > 1);
	const listsOf = require_index.groupBy(lists.flatMap((list) => list.map((owner) => ({
		owner,
		list
	}))), ({ owner }) => owner);
	const leaders = new Map();
	for (const leader of listsOf.keys()) {
		if (leaders.has(leader)) continue;
		for (const member of require_index.reach([leader], (owner) => listsOf.get(owner)?.flatMap(({ list }) => list))) leaders.set(member, leader);
	}
	return [...require_index.groupBy(releasables, (releasable) => leaders.get(releasable.package) ?? releasable).values()].filter(({ length }) => length > 1);
}
Object.defineProperty(exports, "addressBook", {
	enumerable: true,
	get: function() {
		return addressBook;
	}
});
Object.defineProperty(exports, "packageLayout", {
	enumerable: true,
	get: function() {
		return packageLayout;
	}
});
Object.defineProperty(exports, "prefixesInUse", {
	enumerable: true,
	get: function() {
		return prefixesInUse;
	}
});
Object.defineProperty(exports, "prefixesToTry", {
	enumerable: true,
	get: function() {
		return prefixesToTry;
	}
});
