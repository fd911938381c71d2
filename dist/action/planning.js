"use strict";
const require_index = require("./index.js");
const require_reading = require("./reading.js");
const require_main = require("./main.js");
const require_shipped = require("./shipped.js");
const require_packages = require("./packages.js");
// src/run/files/declaring.ts
const BATCH_SIZE = 4;
const FIRST_RELEASE_DEPTH = 2e3;
function pendingOf(facts, files) {
	const { approved: version } = require_reading.declarationOf(files);
	const isTagged = facts.tags.some((tag) => version && require_index.rankOf(tag).compare(require_index.rankOf({ version })) === 0);
	const isPlaceholder = version?.release.version === "0.0.0";
	return version && !isTagged && !isPlaceholder && require_main.isAbove(version, (facts.existing ?? facts.base)?.version) && !facts.supersededBy ? {
		facts,
		files,
		version
	} : void 0;
}
async function findDeclaringCommits(history, head, pending) {
	const ask = new require_main.Questions(history, head);
	const lines = await Promise.all(pending.map(async (one) => {
		return {
			one,
			line: firstParents((await ask.rangeSince(one.facts.base) ?? await ask.newest(FIRST_RELEASE_DEPTH)).commits, head)
		};
	}));
	const paths = require_index.distinct(pending.flatMap(({ files }) => declaringPaths(files)));
	const scope = {
		roots: require_index.distinct(paths.map(require_index.parentOf)),
		looksInside: () => false
	};
	const changedBy = require_index.batched((commits) => history.changedPaths(commits.map(require_main.stepOf), scope));
	const changes = new Map();
	const changedIn = (commit) => require_index.remembered(changes, commit.sha, () => changedBy(commit));
	const find = async (one, line) => {
		const own = declaringPaths(one.files);
		for (const part of [
			line.slice(0, 1),
			line.slice(1, 100),
			line.slice(100)
		]) {
			const lists = await Promise.all(part.map(changedIn));
			for (const commits of require_index.chunks(part.filter((_, at) => lists[at]?.some((path) => own.includes(path))), BATCH_SIZE)) {
				const before = await Promise.all(commits.map(({ parents: [parent] }) => parent ? declarationAt(history, parent, one.files) : void 0));
				const at = before.findIndex((declaration) => declaration?.approved?.compare(one.version) !== 0);
				if (at >= 0) return one.facts.base || one.files.changelog || before[at]?.manifest ? commits[at] : void 0;
			}
		}
	};
	const found = await Promise.all(lines.map(async ({ one, line }) => ({
		one,
		line,
		commit: await find(one, line)
	})));
	const latest = async ({ one, line, commit }) => {
		const later = line.slice(0, commit ? line.indexOf(commit) : 0).filter((other) => found.some((sibling) => sibling.commit?.sha === other.sha));
		const lists = await Promise.all(later.map(changedIn));
		const last = later.find((_, at) => lists[at]?.some((path) => declaringPaths(one.files).includes(path))) ?? commit;
		return last ? [[one, last]] : [];
	};
	return new Map((await Promise.all(found.map(latest))).flat());
}
function firstParents(commits, head) {
	const bySha = new Map(commits.map((commit) => [commit.sha, commit]));
	return [...require_index.reach([head], (sha) => bySha.get(sha)?.parents.slice(0, 1))].flatMap((sha) => bySha.get(sha) ?? []);
}
function declaringPaths({ manifests: [first], changelog, listed }) {
	return [...first ? [first.path, ...first.versionFields.map(({ source }) => source.path)] : listed.map(({ source }) => source.path), ...changelog ? [changelog.path] : []];
}
async function versionedAt(history, sha, { manifests: [first], changelog, listed }) {
	const files = require_packages.projectFilesOf(history.filesAt(sha));
	const [facts, source, sources] = await Promise.all([
		first?.ecosystem.readManifest(files, first.path).catch(require_index.unlessFileFault),
		changelog && files.source(changelog.path, require_index.EDIT_LIMIT),
		Promise.all(first ? [] : listed.map((file) => files.source(file.source.path, require_index.EDIT_LIMIT)))
	]);
	return {
		manifests: first ? [{
			...first,
			version: facts?.version
		}] : [],
		repeats: [],
		changelog: changelog && {
			...changelog,
			source
		},
		listed: listed.flatMap((file, at) => sources[at] ? {
			...file,
			source: sources[at]
		} : [])
	};
}
const declarationAt = async (history, sha, files) => require_reading.declarationOf(await versionedAt(history, sha, files));
// src/run/files/planning.ts
var planning_exports = require_index.__exportAll({
	planThroughFiles: () => planThroughFiles,
	readProjectAt: () => readProjectAt,
	shownPlans: () => shownPlans
});
async function readProjectAt({ settings, willEdit }, history, files, layout) {
	const line = require_index.repositoryLine(settings);
	const released = settings.packages ? [] : require_index.versionTags(await history.tagNames(line.prefixes), line).map(({ version }) => version);
	return require_reading.readEditable(require_packages.projectFilesOf(files), layout, {
		...settings,
		released
	}, willEdit);
}
async function planThroughFiles(source, history, given, request) {
	const reading = readProjectAt(source, history, history.filesAt(request.head), given);
	const declaring = async () => given.packages.length > 0 ? given : withDeclared(given, await reading);
	const [project, { layout, facts }] = await Promise.all([reading, declaring().then(async (own) => ({
		layout: own,
		facts: await require_main.gatherFacts(history, own, request)
	}))]);
	const filesOf = ({ releasable }) => project.versioned.get(releasable.name);
	const pending = facts.flatMap((own) => pendingOf(own, filesOf(own)) ?? []);
	const commits = pending.length > 0 ? await findDeclaringCommits(history, request.head, pending) : new Map();
	const finishing = [];
	const held = new Map();
	const byCommit = require_index.groupBy([...commits].filter(([one, commit]) => mayFinish(one, commit, request)), ([, { sha }]) => sha);
	for (const [sha, own] of byCommit) {
		const at = {
			...request,
			head: sha,
			policy: {
				...request.policy,
				releaseAs: void 0,
				bump: require_main.isPromotion(request.policy) ? "auto" : request.policy.bump
			}
		};
		const factsThen = sha === request.head ? facts : await require_main.gatherFacts(source.historyAt(sha), layout, at);
		const verdict = await judgeDeclared(new Map(own.map(([{ facts, version }]) => [facts.releasable.name, version])), factsThen, layout, at);
		finishing.push(...verdict.approved.map((plan) => ({
			...plan,
			releaseSha: sha,
			warnings: [...plan.warnings, ...slippedIn(plan, project)]
		})));
		for (const [name, warning] of verdict.held) held.set(name, warning);
	}
	const floored = require_packages.mapReleasables(layout, (releasable) => {
		const { manifest } = require_reading.declarationOf(project.versioned.get(releasable.name));
		const hasBase = facts.some((own) => own.releasable === releasable && own.base);
		const { needed, declared } = held.get(releasable.name) ?? {};
		return {
			...releasable,
			floor: needed ?? declared?.release ?? (hasBase && !manifest?.isPrerelease ? manifest : void 0)
		};
	});
	const plans = await require_main.planFrom(facts.map((own, at) => ({
		...own,
		releasable: floored.releasables[at]
	})), floored, request);
	return {
		history,
		request,
		project,
		finishing: finishing.sort((a, b) => layout.releasables.indexOf(a.releasable) - layout.releasables.indexOf(b.releasable)),
		plans: plans.map((plan) => ({
			...plan,
			warnings: [...plan.warnings, ...[held.get(plan.releasable.name)].filter(require_index.isPresent)]
		})),
		outgrown: new Map([...held].map(([name, { declared }]) => [name, declared]))
	};
}
function slippedIn({ releasable, changes }, { versioned }) {
	const { path = "", source } = versioned.get(releasable.name)?.changelog ?? {};
	const [top] = require_reading.readChangelog(source?.text ?? "").entries;
	const text = source?.text.slice(top?.start, top?.end) ?? "";
	const all = require_index.distinct(changes.entries.filter(({ level, excluded }) => level !== "none" && !excluded).map(({ commit }) => require_index.short(commit.sha)));
	const shas = all.filter((sha) => !text.includes(sha));
	return shas.length > 0 && shas.length < all.length ? [{
		kind: "not-in-changelog",
		path,
		shas
	}] : [];
}
function withDeclared(layout, project) {
	return require_packages.mapReleasables(layout, (releasable) => {
		const written = project.versioned.get(releasable.name)?.manifests[0]?.version;
		const { initialVersion } = releasable;
		const isHigher = require_main.isAbove(written?.release, initialVersion) || String(initialVersion) === require_index.DEFAULTS["initial-version"] && written?.release.version !== "0.0.0";
		return {
			...releasable,
			declared: written,
			initialVersion: written && isHigher ? written.release : initialVersion
		};
	});
}
function mayFinish({ version }, { parents, message }, { channel }) {
	const isBroughtIn = parents.length > 1 && !message.includes(require_main.releaseBranchOf("")) && !message.includes("chore(release): ");
	return require_index.isInLine(version, channel.line) && !(isBroughtIn && require_index.stageOf(version) !== channel.stage);
}
async function judgeDeclared(declared, facts, layout, request) {
	const asking = {
		...request,
		channel: {
			...request.channel,
			line: void 0,
			planOnlyReason: { kind: "dry-run" }
		}
	};
	const own = (await require_main.planFrom(facts, layout, asking)).flatMap((plan, at) => {
		const version = declared.get(plan.releasable.name);
		return version ? {
			plan,
			version,
			facts: facts[at]
		} : [];
	});
	const held = new Map();
	const shippedOf = require_shipped.shippedBy(layout.packages);
	for (const { plan, version } of own) {
		const { name, package: owner } = plan.releasable;
		const isOutgrown = plan.base && require_main.isAbove(plan.target, version.release);
		const waits = owner && shippedOf(owner).links.some(({ sibling }) => held.has(sibling.name));
		if (isOutgrown || waits) held.set(name, {
			kind: "outgrown",
			declared: version,
			needed: isOutgrown ? plan.target : void 0
		});
	}
	return {
		approved: own.filter(({ plan }) => !held.has(plan.releasable.name)).map(({ plan, version, facts }) => {
			const { package: owner } = plan.releasable;
			const updates = (owner && request.policy.dependents !== "none" ? require_index.distinct(shippedOf(owner).links.map(({ sibling }) => sibling.name)) : []).flatMap((name) => [declared.get(name)].filter(require_index.isPresent).map((next) => ({
				name,
				version: next,
				left: void 0,
				isCause: false
			})));
			const exact = {
				version,
				reason: { kind: "declared" }
			};
			return {
				...require_main.planRelease({
					...facts,
					existing: void 0
				}, request, { exact }),
				updates
			};
		}),
		held
	};
}
function shownPlans({ finishing, plans }) {
	return plans.map((plan) => finishing.find(({ releasable }) => releasable.name === plan.releasable.name) ?? plan);
}
exports.planThroughFiles = planThroughFiles;
Object.defineProperty(exports, "planning_exports", {
	enumerable: true,
	get: function() {
		return planning_exports;
	}
});
exports.readProjectAt = readProjectAt;
exports.shownPlans = shownPlans;
exports.versionedAt = versionedAt;
