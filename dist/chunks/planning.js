import { r as short } from "./commit.js";
import { a as readChangelog, r as declarationOf, t as readEditable } from "./reading.js";
import { c as rankOf, d as stageOf, m as versionTags } from "./version-tags.js";
import { a as isAbove, f as isPromotion, m as isInLine, n as planRelease } from "./plan.js";
import { a as Questions, l as batched, n as planFrom, r as gatherFacts } from "./plan-all.js";
import { n as shippedBy } from "./shipped.js";
import { n as projectFilesOf, o as mapReleasables } from "./packages.js";
import { a as repositoryLine } from "./ref-names.js";
import { L as remembered, M as distinct, N as groupBy, P as isPresent, T as reach, Z as unlessFileFault, j as chunks, x as parentOf } from "./encoding.js";
import { t as DEFAULTS } from "./inputs.js";
import { t as stepOf } from "./history.js";
import { t as EDIT_LIMIT } from "./limits.js";
// src/edits/release-commit.ts
const releaseBranchOf = (base) => `tagwright/release/${base}`;
const TRAILER = "Tagwright-Edits";
const NOTES_START = "<!-- tagwright-notes:start -->";
const NOTES_END = "<!-- tagwright-notes:end -->";
function trailerIn(message) {
	return new RegExp(`^${TRAILER}: ([\\da-f]+)\\s*$`, "m").exec(message)?.[1];
}
const handNotesBlock = (notes) => `${NOTES_START}\n${notes}\n${NOTES_END}`;
function handNotesIn(body) {
	const lines = body.split(/\r\n?|\n/);
	const start = lines.findIndex((line) => line.startsWith(NOTES_START));
	const rest = start < 0 ? "" : lines.slice(start).join("\n").slice(30);
	return rest.slice(0, Math.max(0, rest.indexOf(NOTES_END))).trim();
}
// src/run/files/declaring.ts
const BATCH_SIZE = 4;
const FIRST_RELEASE_DEPTH = 2e3;
function pendingOf(facts, files) {
	const { approved: version } = declarationOf(files);
	const isTagged = facts.tags.some((tag) => version && rankOf(tag).compare(rankOf({ version })) === 0);
	const isPlaceholder = version?.release.version === "0.0.0";
	return version && !isTagged && !isPlaceholder && isAbove(version, (facts.existing ?? facts.base)?.version) && !facts.supersededBy ? {
		facts,
		files,
		version
	} : void 0;
}
async function findDeclaringCommits(history, head, pending) {
	const ask = new Questions(history, head);
	const lines = await Promise.all(pending.map(async (one) => {
		return {
			one,
			line: firstParents((await ask.rangeSince(one.facts.base) ?? await ask.newest(FIRST_RELEASE_DEPTH)).commits, head)
		};
	}));
	const paths = distinct(pending.flatMap(({ files }) => declaringPaths(files)));
	const scope = {
		roots: distinct(paths.map(parentOf)),
		looksInside: () => false
	};
	const changedBy = batched((commits) => history.changedPaths(commits.map(stepOf), scope));
	const changes = new Map();
	const changedIn = (commit) => remembered(changes, commit.sha, () => changedBy(commit));
	const find = async (one, line) => {
		const own = declaringPaths(one.files);
		for (const part of [
			line.slice(0, 1),
			line.slice(1, 100),
			line.slice(100)
		]) {
			const lists = await Promise.all(part.map(changedIn));
			for (const commits of chunks(part.filter((_, at) => lists[at]?.some((path) => own.includes(path))), BATCH_SIZE)) {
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
	return [...reach([head], (sha) => bySha.get(sha)?.parents.slice(0, 1))].flatMap((sha) => bySha.get(sha) ?? []);
}
function declaringPaths({ manifests: [first], changelog, listed }) {
	return [...first ? [first.path, ...first.versionFields.map(({ source }) => source.path)] : listed.map(({ source }) => source.path), ...changelog ? [changelog.path] : []];
}
async function versionedAt(history, sha, { manifests: [first], changelog, listed }) {
	const files = projectFilesOf(history.filesAt(sha));
	const [facts, source, sources] = await Promise.all([
		first?.ecosystem.readManifest(files, first.path).catch(unlessFileFault),
		changelog && files.source(changelog.path, EDIT_LIMIT),
		Promise.all(first ? [] : listed.map((file) => files.source(file.source.path, EDIT_LIMIT)))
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
const declarationAt = async (history, sha, files) => declarationOf(await versionedAt(history, sha, files));
// src/run/files/planning.ts
async function readProjectAt({ settings, willEdit }, history, files, layout) {
	const line = repositoryLine(settings);
	const released = settings.packages ? [] : versionTags(await history.tagNames(line.prefixes), line).map(({ version }) => version);
	return readEditable(projectFilesOf(files), layout, {
		...settings,
		released
	}, willEdit);
}
async function planThroughFiles(source, history, given, request) {
	const reading = readProjectAt(source, history, history.filesAt(request.head), given);
	const declaring = async () => given.packages.length > 0 ? given : withDeclared(given, await reading);
	const [project, { layout, facts }] = await Promise.all([reading, declaring().then(async (own) => ({
		layout: own,
		facts: await gatherFacts(history, own, request)
	}))]);
	const filesOf = ({ releasable }) => project.versioned.get(releasable.name);
	const pending = facts.flatMap((own) => pendingOf(own, filesOf(own)) ?? []);
	const commits = pending.length > 0 ? await findDeclaringCommits(history, request.head, pending) : new Map();
	const finishing = [];
	const held = new Map();
	const byCommit = groupBy([...commits].filter(([one, commit]) => mayFinish(one, commit, request)), ([, { sha }]) => sha);
	for (const [sha, own] of byCommit) {
		const at = {
			...request,
			head: sha,
			policy: {
				...request.policy,
				releaseAs: void 0,
				bump: isPromotion(request.policy) ? "auto" : request.policy.bump
			}
		};
		const factsThen = sha === request.head ? facts : await gatherFacts(source.historyAt(sha), layout, at);
		const verdict = await judgeDeclared(new Map(own.map(([{ facts, version }]) => [facts.releasable.name, version])), factsThen, layout, at);
		finishing.push(...verdict.approved.map((plan) => ({
			...plan,
			releaseSha: sha,
			warnings: [...plan.warnings, ...slippedIn(plan, project)]
		})));
		for (const [name, warning] of verdict.held) held.set(name, warning);
	}
	const floored = mapReleasables(layout, (releasable) => {
		const { manifest } = declarationOf(project.versioned.get(releasable.name));
		const hasBase = facts.some((own) => own.releasable === releasable && own.base);
		const { needed, declared } = held.get(releasable.name) ?? {};
		return {
			...releasable,
			floor: needed ?? declared?.release ?? (hasBase && !manifest?.isPrerelease ? manifest : void 0)
		};
	});
	const plans = await planFrom(facts.map((own, at) => ({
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
			warnings: [...plan.warnings, ...[held.get(plan.releasable.name)].filter(isPresent)]
		})),
		outgrown: new Map([...held].map(([name, { declared }]) => [name, declared]))
	};
}
function slippedIn({ releasable, changes }, { versioned }) {
	const { path = "", source } = versioned.get(releasable.name)?.changelog ?? {};
	const [top] = readChangelog(source?.text ?? "").entries;
	const text = source?.text.slice(top?.start, top?.end) ?? "";
	const all = distinct(changes.entries.filter(({ level, excluded }) => level !== "none" && !excluded).map(({ commit }) => short(commit.sha)));
	const shas = all.filter((sha) => !text.includes(sha));
	return shas.length > 0 && shas.length < all.length ? [{
		kind: "not-in-changelog",
		path,
		shas
	}] : [];
}
function withDeclared(layout, project) {
	return mapReleasables(layout, (releasable) => {
		const written = project.versioned.get(releasable.name)?.manifests[0]?.version;
		const { initialVersion } = releasable;
		const isHigher = isAbove(written?.release, initialVersion) || String(initialVersion) === DEFAULTS["initial-version"] && written?.release.version !== "0.0.0";
		return {
			...releasable,
			declared: written,
			initialVersion: written && isHigher ? written.release : initialVersion
		};
	});
}
function mayFinish({ version }, { parents, message }, { channel }) {
	const isBroughtIn = parents.length > 1 && !message.includes(releaseBranchOf("")) && !message.includes("chore(release): ");
	return isInLine(version, channel.line) && !(isBroughtIn && stageOf(version) !== channel.stage);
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
	const own = (await planFrom(facts, layout, asking)).flatMap((plan, at) => {
		const version = declared.get(plan.releasable.name);
		return version ? {
			plan,
			version,
			facts: facts[at]
		} : [];
	});
	const held = new Map();
	const shippedOf = shippedBy(layout.packages);
	for (const { plan, version } of own) {
		const { name, package: owner } = plan.releasable;
		const isOutgrown = plan.base && isAbove(plan.target, version.release);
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
			const updates = (owner && request.policy.dependents !== "none" ? distinct(shippedOf(owner).links.map(({ sibling }) => sibling.name)) : []).flatMap((name) => [declared.get(name)].filter(isPresent).map((next) => ({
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
				...planRelease({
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
export { handNotesBlock as a, trailerIn as c, versionedAt as i, readProjectAt as n, handNotesIn as o, shownPlans as r, releaseBranchOf as s, planThroughFiles as t };
