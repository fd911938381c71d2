import { B as Refusal, C as assemble, L as SemVerError, M as isNumeric, O as tryVersion, R as argumentError, S as Version, T as requireVersion, _ as remembered, a as lineage, b as quote, f as distinct, m as isPresent, o as normalizePath, p as groupBy, r as isWithin, s as parentOf, t as deepestHolder, u as pythonSpelling, w as grammarOf } from "./paths.js";
import { a as bareTitle, c as hasRule, d as withoutPullRequest, l as highestLevel, p as short, t as readChange, u as levelOf } from "./change.js";
import { C as tagsAbove, E as versionTagsOf, S as stageOf, _ as isTwoPart, b as rankOf, c as continuations, d as unreadLines, f as packagePrefix, g as isStable, h as gluedCounterOf, l as highestFirst, m as AUTO_PREFIXES, p as unscoped, u as linesLike, v as namesOf, w as tagsBelow, x as readOtherSpelling, y as placeTags } from "./print.js";
import { a as parentsFirst, i as scanGlob, n as pooled, o as reach, r as matcherOf, t as batched } from "./batching.js";
import { t as sizeRefusal } from "./limits.js";
import { readFile } from "node:fs/promises";
// src/semver/versions/increments.ts
function raise({ major, minor, patch }, part) {
	if (part === "major") return new Version(major + 1, 0, 0);
	return part === "minor" ? new Version(major, minor + 1, 0) : new Version(major, minor, patch + 1);
}
function inc(version, increment, ...rest) {
	const [options, identifier, base] = typeof rest[0] === "string" ? [void 0, ...rest] : rest;
	const parsed = tryVersion(version, grammarOf(options));
	try {
		return (parsed && incremented(parsed, increment, identifier ?? "", base))?.version ?? null;
	} catch (error) {
		if (error instanceof SemVerError) return null;
		throw error;
	}
}
function incremented(version, increment, name, base) {
	const prereleaseOf = ({ major, minor, patch }, current) => {
		const prerelease = nextIdentifiers(current, name, base);
		return prerelease && new Version(major, minor, patch, { prerelease });
	};
	switch (increment) {
		case "major":
		case "minor":
		case "patch": return prepares(version, increment) ? version.release : raise(version, increment);
		case "premajor":
		case "preminor":
		case "prepatch": return prereleaseOf(raise(version, increment.slice(3)), []);
		case "prerelease": return prereleaseOf(version.isPrerelease ? version : raise(version, "patch"), version.prerelease);
		case "release": return version.isPrerelease ? version.release : null;
		default: return null;
	}
}
function prepares({ isPrerelease, minor, patch }, part) {
	return isPrerelease && (part === "patch" || patch === 0 && (part === "minor" || minor === 0));
}
function nextIdentifiers(current, name, base) {
	if (name.includes("+") || base === false && name === "") return null;
	const first = Number(base) ? "1" : "0";
	const counter = current.findLastIndex(isNumeric);
	if (counter < 0 && base === false && name === current.join(".")) return null;
	const raised = counter < 0 ? [...current, first] : current.with(counter, String(Number(current[counter]) + 1));
	if (name === "") return raised;
	const named = name.split(".");
	if (named.every((part, at) => part === raised[at]) && isNumeric(raised[named.length] ?? "")) return raised;
	return base === false ? named : [...named, first];
}
// src/semver/versions/stages.ts
const STAGES = [
	"alpha",
	"beta",
	"rc"
];
const RELEASE_STEPS = [
	"major",
	"minor",
	"patch",
	"premajor",
	"preminor",
	"prepatch"
];
const PRERELEASE_STEPS = [
	"prerelease",
	"pretype",
	...STAGES,
	"gold"
];
function prereleaseOf({ major, minor, patch }, stage, counter) {
	return new Version(major, minor, patch, { prerelease: [stage, counter] });
}
function nextVersion(current, step) {
	const version = requireVersion(current, "npm");
	const allowed = version.isPrerelease ? PRERELEASE_STEPS : RELEASE_STEPS;
	const chosen = step ?? (version.isPrerelease ? "prerelease" : "patch");
	if (!allowed.includes(chosen)) throw argumentError("increment", chosen, `one of ${allowed.join(", ")} for ${version}`);
	if (!version.isPrerelease) {
		const raised = raise(version, chosen.replace(/^pre/, ""));
		return String(chosen.startsWith("pre") ? prereleaseOf(raised, "alpha", 0) : raised);
	}
	if (chosen === "prerelease") return String(countedOn(version));
	const lead = String(current).trim().startsWith("v") ? "v" : "";
	const build = version.build.length > 0 ? `+${version.build.join(".")}` : "";
	return lead + movedTo(version, chosen === "pretype" ? followingStage(version) : chosen) + build;
}
function countedOn(version) {
	const { major, minor, patch, prerelease } = version;
	const name = prerelease.slice(0, -1);
	const counter = prerelease.at(-1) ?? "";
	if (name.length > 1 || name.some(isNumeric) || !isNumeric(counter)) throw argumentError("version", String(version), "a prerelease such as \"beta.1\"");
	return new Version(major, minor, patch, { prerelease: [...name, Number(counter) + 1] });
}
function followingStage(version) {
	const [stage = "", counter = "", ...more] = version.prerelease;
	if (!STAGES.includes(stage) || !isNumeric(counter) || more.length > 0) throw argumentError("version", String(version), "a prerelease alpha.N, beta.N or rc.N");
	return STAGES[STAGES.indexOf(stage) + 1] ?? "gold";
}
function movedTo(version, stage) {
	if (stage === "gold") return version.release;
	const moved = prereleaseOf(version, stage, 0);
	if (STAGES.some((known) => version.prerelease[0]?.startsWith(known)) && moved.compare(version) > 0) return moved;
	throw argumentError("increment", stage, `a stage after that of ${version}, along alpha, beta, rc, gold`);
}
// src/support/ref-names.ts
function isRefName(name) {
	return name !== "" && name !== "@" && !/^[-/]|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(?:^|\/)\.|\.lock(?:\/|$)|[./]$/u.test(name);
}
// src/run/releasables.ts
const generalPrefixes = ({ tagPrefix }) => tagPrefix.flatMap((line) => line.package === void 0 ? line.value ?? [] : []);
function repositoryLine(settings) {
	const prefixes = generalPrefixes(settings);
	return prefixes.length > 0 ? { prefixes } : {
		prefixes: AUTO_PREFIXES,
		isAuto: true
	};
}
function tagStartOf(settings) {
	const starts = generalPrefixes(settings).length > 0 ? settings.tagPrefix.map(({ value = "" }) => value.split("{")[0] ?? "") : [""];
	const [first = ""] = starts;
	const end = [...first].findIndex((_, at) => starts.some((start) => start[at] !== first[at]));
	return end < 0 ? first : first.slice(0, end);
}
async function readWorkspace(settings, filesOf) {
	const { packages: listed, paths, initialVersion } = settings;
	const files = listed || paths.length > 0 ? await filesOf() : void 0;
	const packages = files && listed ? await (await import("./discover.js")).discoverPackages(files, listed) : [];
	const warnings = files ? await checkPaths(settings, files) : [];
	return {
		layout: {
			releasables: listed ? packageReleasables(packages, settings) : [{
				name: "",
				path: "",
				...repositoryLine(settings),
				initialVersion,
				minBump: highestLevel(settings.minBump.map(({ value }) => value))
			}],
			unreleased: packages.filter(({ isPrivate }) => isPrivate).map(({ path }) => path),
			paths
		},
		packages,
		warnings
	};
}
async function checkPaths({ paths }, files) {
	const present = paths.length > 0 ? await files.list() : [];
	const unmatched = paths.filter(({ covers }) => !present.some((path) => covers(path)));
	const faults = unmatched.filter(({ excludes }) => !excludes).map(({ text }) => `paths: ${quote(text)} matches no file in this commit. Correct or remove it.`);
	if (faults.length > 0) throw new Refusal(faults.join("\n"));
	return unmatched.map(({ text }) => ({
		kind: "idle-exclusion",
		text
	}));
}
function packageReleasables(packages, settings) {
	const { initialVersion, releaseAs } = settings;
	const [tagPrefix = "{name}-v"] = generalPrefixes(settings);
	const owners = new Map();
	const released = packages.filter(({ isPrivate }) => !isPrivate);
	if (releaseAs && released.length > 1) throw new Refusal(`release-as: "${releaseAs}" would give that version to all ${released.length} packages. For this run, list only one in packages, or use a Release-As footer.`);
	return released.map((member) => {
		const { name, path, version } = member;
		const prefix = packagePrefix(tagPrefix, name);
		const other = owners.get(prefix);
		if (other) throw new Refusal(`The packages ${other.name} (${other.path}) and ${name} (${path}) would share the tag prefix ${quote(prefix)}. ` + sharedPrefixRemedy(other.name === name, tagPrefix));
		if (!isRefName(`${prefix}1.0.0`)) throw new Refusal(`The package ${quote(name)} (${path}) gives no valid tag prefix. Give it another name in packages.`);
		owners.set(prefix, member);
		const declared = version && version.release.version !== "0.0.0" ? version.release : void 0;
		return {
			name,
			path,
			prefixes: [prefix],
			initialVersion: declared ?? initialVersion
		};
	});
}
function sharedPrefixRemedy(shareName, tagPrefix) {
	if (shareName) return "List them in packages as NAME = PATH, each with a name of its own.";
	return tagPrefix.includes("{name}") ? "Set tag-prefix: \"{name}@\", which keeps the scope, or give them other names in packages." : "Put {name} in tag-prefix, as in \"{name}-v\".";
}
// src/history/commit-graph.ts
var CommitGraph = class {
	#parents = new Map();
	#index;
	constructor(commits = []) {
		this.add(commits);
	}
	add(commits) {
		for (const { sha, parents } of commits) this.#parents.set(sha, parents);
		this.#index = void 0;
	}
	has(sha) {
		return this.#parents.has(sha);
	}
	ancestry(sha) {
		const members = reach([sha], (member) => this.#parents.get(member));
		return {
			members,
			unread: [...members].filter((member) => !this.has(member))
		};
	}
	progeny(sha) {
		const members = new Set([sha]);
		const { order, positions } = this.#indexed();
		for (const later of order.slice(positions.get(sha) ?? order.length)) if (this.#parents.get(later)?.some((parent) => members.has(parent))) members.add(later);
		return members;
	}
	range(base, head) {
		if (base === head) return [];
		if (!this.has(head)) return void 0;
		const { order, positions } = this.#indexed();
		const behindBase = new Set([base]);
		const pending = new Set([head]);
		const range = [];
		for (let at = Math.max(positions.get(head) ?? 0, positions.get(base) ?? 0); pending.size > 0; at--) {
			const sha = order[at];
			const parents = this.#parents.get(sha);
			if (behindBase.has(sha)) for (const parent of parents ?? []) {
				behindBase.add(parent);
				pending.delete(parent);
			}
			else if (pending.delete(sha)) {
				if (!parents) return void 0;
				range.push(sha);
				for (const parent of parents) if (!behindBase.has(parent)) pending.add(parent);
			}
		}
		return (order.length > this.#parents.size || !this.has(base)) && this.#mayHideBehind(base, range) ? void 0 : range;
	}
	#mayHideBehind(base, range) {
		const safe = new Set([base, ...range]);
		const forks = range.filter((sha) => !this.#parents.get(sha)?.some((parent) => safe.has(parent)));
		if (forks.length === 0) return false;
		return this.ancestry(base).unread.some((unread) => {
			const later = this.progeny(unread);
			return forks.some((fork) => !later.has(fork));
		});
	}
	#indexed() {
		if (!this.#index) {
			const order = parentsFirst(this.#parents.keys(), (sha) => this.#parents.get(sha));
			this.#index = {
				order,
				positions: new Map(order.map((sha, at) => [sha, at]))
			};
		}
		return this.#index;
	}
};
function isWholeHistory(commits, head) {
	return new CommitGraph(commits).ancestry(head).unread.length === 0;
}
function newestFirst(commits) {
	const bySha = new Map(commits.map((commit) => [commit.sha, commit]));
	const byAge = commits.toSorted((a, b) => a.time - b.time || (a.sha < b.sha ? -1 : 1)).map(({ sha }) => sha);
	return parentsFirst(byAge, (sha) => bySha.get(sha)?.parents).flatMap((sha) => bySha.get(sha) ?? []).reverse();
}
// src/plan/channel.ts
const NAMED_VERSION = /(?:^|\/)(?:(?:releases?|rel|hotfix|support|stable|maint(?:enance)?|lts|rc|branch|version)[-_])?v?(\d+(?:\.\d+)?\.x|\d{1,3}\.\d+(?:\.\d+)?)$/i;
function channelOf(branch, defaultBranch, policy) {
	const { branches, prerelease } = policy;
	if (branch === void 0) {
		const stage = prerelease?.includes("{branch}") ? void 0 : prerelease;
		return {
			stage,
			line: void 0,
			planOnlyReason: stage ? void 0 : { kind: "no-branch" }
		};
	}
	const rule = branches ? branches.find(({ glob }) => glob === branch || matcherOf(glob)(branch)) : defaultRule(branch, defaultBranch);
	const named = (rule && NAMED_VERSION.exec(branch)?.[1]) ?? "";
	const [major, minor, patch] = named.match(/\d+/g)?.map(Number) ?? [];
	const isDefault = branch === defaultBranch;
	const isMeant = named.endsWith("x") || !policy.packages && branches !== void 0;
	return {
		stage: stageOn(branch, prerelease ?? rule?.stage),
		line: isMeant && major !== void 0 && patch === void 0 ? {
			major,
			minor
		} : void 0,
		target: isMeant && tryVersion(named, "strict") || void 0,
		isDefault,
		planOnlyReason: rule || prerelease ? void 0 : {
			kind: "not-a-release-branch",
			branch
		}
	};
}
function stageOn(branch, template) {
	const name = branch.replaceAll(/[^\da-z-]+/gi, "-").slice(0, 100);
	return template?.replaceAll("{branch}", name).replace(/^\d+$/, "branch-$&");
}
function defaultRule(branch, defaultBranch) {
	if (branch === defaultBranch || /^(?:release\/)?\d+(?:\.\d+)?\.x$/.test(branch)) return { stage: void 0 };
	return STAGES.includes(branch) ? { stage: branch } : void 0;
}
function isInLine({ major, minor }, line) {
	return !line || major === line.major && (line.minor === void 0 || minor === line.minor);
}
function lineName({ major, minor }) {
	return minor === void 0 ? `${major}.x` : `${major}.${minor}.x`;
}
// src/commits/reverts.ts
function titleKey(title) {
	return bareTitle(withoutPullRequest(title)).replaceAll(/ \(#\d+\)/g, "").toLowerCase();
}
function cancellations(commits, { range, ancestors }) {
	const cancelled = new Map();
	if (!commits.some(({ change }) => change.reverts)) return cancelled;
	const inRange = new Set(range.map(({ sha }) => short(sha)));
	const findTargets = targetFinder(commits, (sha) => !cancelled.has(sha), (sha) => ancestors.has(sha) || inRange.has(short(sha)));
	const parents = new Map(range.map(({ sha, parents }) => [sha, parents]));
	const parentsOf = (sha) => parents.get(sha);
	const merged = ({ parents: [first, ...others] }) => {
		if (first === void 0 || others.length === 0) return [];
		const before = reach([first], parentsOf);
		return [...reach(others, parentsOf)].filter((sha) => !before.has(sha));
	};
	for (const [at, { commit, change }] of commits.entries()) {
		if (!change.reverts || cancelled.has(commit.sha)) continue;
		const { targets, whole } = findTargets(change.reverts, at);
		for (const target of targets) for (const sha of [target.sha, ...merged(target)]) cancelled.set(sha, {
			kind: "reverted",
			by: commit.sha
		});
		const isPlainRevert = change.reverts.title !== "" || change.header?.type === "revert";
		if (whole && isPlainRevert) cancelled.set(commit.sha, {
			kind: "reverts-unreleased",
			targets: targets.map(({ sha }) => sha)
		});
	}
	return cancelled;
}
function targetFinder(commits, isLive, isKnown) {
	const positions = new Map();
	for (const [at, { commit, change }] of commits.entries()) {
		const { pullRequest, title } = change;
		for (const key of [
			`sha ${short(commit.sha)}`,
			`number ${pullRequest}`,
			`title ${titleKey(title)}`
		]) {
			const list = positions.get(key) ?? [];
			list.push(at);
			positions.set(key, list);
		}
	}
	const older = (key, revertAt, fits) => {
		for (const at of positions.get(key) ?? []) {
			const candidate = commits[at];
			if (at > revertAt && isLive(candidate.commit.sha) && fits(candidate)) return [candidate.commit];
		}
		return [];
	};
	return ({ shas, pullRequest, title }, at) => {
		const named = [...new Set(shas)];
		const bySha = named.flatMap((sha) => older(`sha ${short(sha)}`, at, ({ commit }) => commit.sha.startsWith(sha)));
		if (bySha.length > 0) return {
			targets: bySha,
			whole: bySha.length === named.length
		};
		if (named.some(isKnown)) return {
			targets: [],
			whole: false
		};
		const byNumber = pullRequest === void 0 ? [] : older(`number ${pullRequest}`, at, () => true);
		const isNoOtherPullRequest = ({ change }) => pullRequest === void 0 || change.pullRequest === void 0;
		const targets = byNumber.length > 0 || title === "" ? byNumber : older(`title ${titleKey(title)}`, at, isNoOtherPullRequest);
		return {
			targets,
			whole: targets.length > 0
		};
	};
}
// src/commits/classify.ts
const changes = new WeakMap();
function changeOf(commit) {
	return remembered(changes, commit, () => readChange(commit.message));
}
function classify(commits, policy, surroundings = {
	range: commits,
	ancestors: new Set()
}) {
	const read = commits.map((commit) => ({
		commit,
		change: changeOf(commit)
	}));
	const repeats = repeatedMergeTitles(read);
	const cancelled = cancellations(read.map(({ commit, change }) => ({
		commit,
		change: change.skipsRelease || repeats.has(commit.sha) ? {
			...change,
			reverts: void 0
		} : change
	})), surroundings);
	return read.flatMap(({ commit, change }) => {
		const repeated = repeats.has(commit.sha) ? { kind: "repeats-merged-title" } : void 0;
		const excluded = change.skipsRelease ? { kind: "skipped" } : cancelled.get(commit.sha) ?? repeated;
		if (excluded) return [{
			commit,
			change,
			level: "none",
			excluded
		}];
		const entryOf = (part) => ({
			commit,
			change: part,
			level: levelOf(part, policy.rules),
			excluded
		});
		const { squash } = change;
		if (!squash || !countsEntries(change, policy)) return [entryOf(change)];
		const twin = squash.entries.find(({ title }) => titleKey(title) === titleKey(change.title));
		const lead = twin?.breaking ? {
			...squash.lead,
			breaking: true,
			breakingText: twin.breakingText
		} : squash.lead;
		const others = squash.entries.filter((part) => part !== twin);
		return [entryOf(lead), ...others.map((part) => ({
			...entryOf(part),
			isSquashed: true
		}))];
	});
}
function countsEntries({ header }, { squashBodies }) {
	return squashBodies === "all" || squashBodies === "true" && !header;
}
function doubtfulRevertTargets(commits) {
	const clues = commits.flatMap((commit) => changeOf(commit).reverts ?? []);
	if (clues.length === 0) return [];
	const shas = new Set(commits.map(({ sha }) => short(sha)));
	const titles = new Set(commits.map((commit) => titleKey(changeOf(commit).title)));
	return clues.filter(({ title }) => titles.has(titleKey(title))).flatMap((clue) => clue.shas.filter((sha) => !shas.has(short(sha))));
}
function repeatedMergeTitles(read) {
	const repeats = new Set();
	const older = new Map();
	const isMerge = ({ commit, change }) => commit.parents.length > 1 || change.isMergeTitle && change.pullRequest !== void 0;
	for (const entry of read.some(isMerge) ? read.toReversed() : []) {
		const { commit, change } = entry;
		const key = titleKey(change.title);
		if (!isMerge(entry)) {
			if (!change.skipsRelease) older.set(key, change);
			continue;
		}
		const twin = older.get(key);
		if (twin && (twin.breaking || !change.breaking) && !change.releaseAs) repeats.add(commit.sha);
		older.delete(key);
	}
	return repeats;
}
// src/history/questions.ts
var Questions = class {
	#history;
	#head;
	constructor(history, head) {
		this.#history = history;
		this.#head = head;
	}
	#locate = pooled((names) => this.#history.locate(names));
	#descendants = pooled((names) => this.#history.descendants(names));
	#firstAncestor = batched((lists) => this.#history.firstAncestors(lists));
	#tagsOn = batched(async (questions) => {
		const shas = new Set();
		for (const question of questions) for (const sha of question.shas) shas.add(sha);
		const found = await this.#history.tagsOn(shas, questions.flatMap(({ names }) => names));
		return questions.map(() => found);
	});
	#ranges = pooled(async (bases) => {
		const ranges = bases.length > 0 ? await this.#history.ranges(bases, this.#head) : [];
		return new Map(ranges.map((range, at) => [bases[at], ordered(range)]));
	});
	#newest = new Map();
	async place(tags) {
		return placeTags(tags, await this.#locate(namesOf(tags)));
	}
	async tagsOn(shas, tags) {
		const found = await this.#tagsOn({
			shas: tags.length > 0 ? shas : [],
			names: namesOf(tags)
		});
		const placed = placeTags(tags, found);
		const wanted = new Set(placed.length > 0 ? shas : []);
		return placed.filter(({ sha }) => wanted.has(sha));
	}
	async firstReachable(tags) {
		const found = await this.#firstAncestor(namesOf(tags));
		return (await this.place(tags.filter(({ name }) => name === found)))[0];
	}
	async containingHead(tags) {
		const later = await this.#descendants(namesOf(tags));
		return tags.filter(({ name }) => later.has(name));
	}
	async rangeSince(tag) {
		return (await this.#ranges(tag ? [tag.sha] : [])).get(tag?.sha);
	}
	newest(count, mayBeCut = false) {
		return remembered(this.#newest, `${count} ${mayBeCut}`, () => this.#history.newest(count, mayBeCut).then(ordered));
	}
};
function ordered({ commits, complete }) {
	return {
		commits: newestFirst(commits),
		complete
	};
}
// src/plan/request.ts
const isPromotion = ({ bump, releaseAs }) => bump === "promote" && !releaseAs;
function askedStage({ policy, channel }) {
	return policy.releaseAs ? stageOf(policy.releaseAs) : channel.stage;
}
// src/plan/facts/base-tags.ts
async function findBaseTags(ask, { releasable, tags, live }, request, names) {
	const stage = askedStage(request);
	const isRelevant = (tag) => isStable(tag) || isPromotion(request.policy) || stageOf(tag.version) === stage || tag.name === request.eventTag;
	const relevant = tags.filter(isRelevant);
	const top = await ask.firstReachable(live.now);
	const [higherTags, onHead] = await Promise.all([ask.place(tagsAbove(relevant, top)), ask.tagsOn([request.head], relevant)]);
	const existing = existingAmong(onHead, request);
	const [earlier, [shadowed]] = await Promise.all([ask.firstReachable(existing ? tagsBelow(live.beforeHead, existing) : []), ask.place(existing && releasable.isAuto ? shadowedBy(existing, names) : [])]);
	const wasBase = shadowed && shadowed.sha !== request.head && (!earlier || earlier.version.compare(shadowed.version) < 0);
	return {
		releasable,
		tags,
		higherTags,
		existing,
		base: existing ? wasBase ? shadowed : earlier : top
	};
}
function shadowedBy({ prefix, version }, names) {
	const name = `${prefix}${version.major}.${version.minor}`;
	return version.patch > 0 && names.includes(name) ? [readOtherSpelling(name, prefix)].filter(isPresent) : [];
}
function existingAmong(onHead, request) {
	const { policy, isRerun } = request;
	const { releaseAs } = policy;
	const pushed = onHead.find(({ name }) => name === request.eventTag);
	if (pushed) return pushed;
	if (releaseAs) return onHead.find(({ version }) => version.compare(releaseAs) === 0);
	if (isPromotion(policy)) return onHead.find(isStable) ?? (isRerun ? onHead[0] : void 0);
	return onHead.find(({ version }) => stageOf(version) === askedStage(request)) ?? onHead.find(isStable);
}
// src/plan/facts/facts.ts
function hasStrandedReleases({ base, higherTags }) {
	return !base && higherTags.some(isStable);
}
function isDecided({ base, existing, supersededBy, latestPrerelease, changes }, policy) {
	if (changes.complete || existing || supersededBy || policy.releaseAs) return true;
	const hasLevel = changes.entries.some(({ level, change }) => level !== "none" && !change.reverts);
	return !base && (hasLevel || latestPrerelease !== void 0 || policy.bump !== "auto" || changes.footers.length > 0);
}
// src/history/history.ts
function stepOf({ sha, parents }) {
	return {
		before: parents[0],
		after: sha
	};
}
// src/support/path-patterns.ts
function readPathPattern(text) {
	const excludes = text.startsWith("!");
	const pattern = normalizePath(text.slice(excludes ? 1 : 0).trim())?.replace(/(?:^|\/)\*\*$/, "");
	if (pattern === void 0) return void 0;
	const { base, isGlob } = scanGlob(pattern);
	const matches = isGlob ? matcherOf(pattern) : void 0;
	return {
		text,
		excludes,
		base: isGlob ? base : pattern,
		isGlob,
		covers: (path) => isWithin(path, pattern) || matches !== void 0 && lineage(path).some((part) => matches(part))
	};
}
function passes(path, patterns) {
	const includes = patterns.filter(({ excludes }) => !excludes);
	return (includes.length === 0 || includes.some(({ covers }) => covers(path))) && !patterns.some(({ excludes, covers }) => excludes && covers(path));
}
function divides(folder, patterns) {
	const covering = patterns.filter(({ covers }) => covers(folder));
	if (covering.some(({ excludes }) => excludes)) return false;
	const reaching = patterns.filter(({ base, isGlob }) => isWithin(base, folder) || isGlob && isWithin(folder, base));
	const isIncluded = covering.length > 0 || patterns.every(({ excludes }) => excludes);
	return reaching.some(({ excludes }) => excludes === isIncluded);
}
// src/plan/facts/ownership.ts
const MAX_ROOTS = 3;
async function readOwnership(history, commits, layout) {
	const folders = new Set([...layout.releasables.map(({ path }) => path), ...layout.unreleased]);
	if (layout.paths.length === 0 && folders.size === 1 && layout.releasables[0]?.name === "") return {
		touches: () => true,
		addresses: () => true
	};
	const changed = await history.changedPaths(commits.map(stepOf), scopeOf(folders, layout.paths));
	const owners = new Map(commits.map(({ sha }, at) => {
		const counted = (changed[at] ?? []).filter((path) => passes(path, layout.paths));
		return [sha, new Set(counted.map((path) => deepestHolder(path, folders)))];
	}));
	const names = new Set(layout.releasables.flatMap(({ name }) => [name, unscoped(name)]));
	const touches = (releasable, { sha }) => owners.get(sha)?.has(releasable.path) ?? false;
	return {
		touches,
		addresses: (releasable, commit) => {
			const scope = changeOf(commit).header?.scope;
			return scope && names.has(scope) ? scope === releasable.name || scope === unscoped(releasable.name) : touches(releasable, commit);
		}
	};
}
function scopeOf(folders, paths) {
	const aboveAnother = new Set([...folders].flatMap((folder) => lineage(folder).slice(1)));
	const includes = paths.filter(({ excludes }) => !excludes);
	const starts = folders.has("") && includes.length > 0 ? includes.map(({ base }) => parentOf(base)) : [...folders].map(parentOf);
	const distinct = [...new Set(starts)];
	const roots = distinct.filter((start) => !distinct.some((other) => other !== start && isWithin(start, other)));
	const shared = lineage(roots[0] ?? "").find((folder) => roots.every((root) => isWithin(root, folder)));
	return {
		roots: roots.length <= MAX_ROOTS ? roots : [shared ?? ""],
		looksInside: (folder) => aboveAnother.has(folder) || deepestHolder(folder, folders) !== void 0 && divides(folder, paths)
	};
}
// src/plan/facts/tag-forms.ts
const formOf = (tag) => `${tag.prefix}${isTwoPart(tag) ? "X.Y" : "X.Y.Z"}`;
const DEPTHS = [
	20,
	100,
	500,
	2e3,
	1e4
];
async function findLiveTags(ask, { isAuto }, tags, head) {
	const stable = tags.filter(isStable);
	const [first] = stable;
	const isUniform = stable.every(({ prefix, spelling }) => prefix === first?.prefix && spelling === first.spelling);
	let newestFirst = [];
	for (const depth of isAuto && !isUniform ? DEPTHS : []) {
		const { commits, complete } = await ask.newest(depth, true);
		const shas = commits.map(({ sha }) => sha);
		const byCommit = groupBy(await ask.tagsOn(shas, stable), ({ sha }) => sha);
		newestFirst = shas.map((sha) => byCommit.get(sha)).filter(isPresent);
		if (complete || byCommit.size > (byCommit.has(head) ? 1 : 0)) break;
	}
	const inFormsOf = (newest) => {
		if (!newest) return stable;
		const forms = new Set(newest.filter((tag) => !isTwoPart(tag) || newest.every(isTwoPart)).map(formOf));
		return stable.filter((tag) => forms.has(formOf(tag)));
	};
	const earlier = newestFirst.find(([tag]) => tag?.sha !== head);
	const now = inFormsOf(newestFirst[0]);
	return {
		now,
		beforeHead: earlier === newestFirst[0] ? now : inFormsOf(earlier)
	};
}
function tagNameOf(version, prefix, tags) {
	return prefix + (version.isPrerelease && tags.find((tag) => !isStable(tag))?.spelling === "pep440" && version.build.length === 0 && pythonSpelling(version) || version);
}
// src/plan/version/refusals.ts
function refuseGuesswork(facts, { head, policy }) {
	const { higherTags, base, stageChanges } = facts;
	if (hasStrandedReleases(facts)) throw new Refusal(`Stable tags exist, up to ${higherTags.find(isStable)?.name}, but none is an ancestor of ${head}. The history may have been rewritten, or the tags made on other branches. Set release-as to the version that this commit should have; later runs continue from it.`);
	if (!isDecided(facts, policy) || stageChanges?.complete === false) throw new Refusal(`The range ${base ? `since ${base.name}` : "of the first release"} has more than 10,000 commits, which is more than the API gives, and a plan from part of it could be wrong. Set release-as for this one release; "tagwright next" in a full clone tells the version.`);
}
function requirePromotable({ latestPrerelease, base }) {
	if (!latestPrerelease) throw new Refusal(`bump: promote found no prerelease${base ? ` after ${base.name}` : ""} among the ancestors of this commit. Run it on the branch that has the prerelease, or use bump: auto.`);
	if (!STAGES.includes(stageOf(latestPrerelease.version) ?? "")) throw new Refusal(`bump: promote cannot move ${latestPrerelease.name} on: it knows only the stages ${STAGES.join(", ")}. Set prerelease to the next stage, or release-as to the version.`);
}
function requireInLine(planned, line) {
	if (!line || isInLine(planned, line)) return;
	throw new Refusal(`The next version is ${planned}, which is outside this branch's line ${lineName(line)}. Revert the commit that does not fit, or set bump or release-as to stay within the line.`);
}
function takenRefusal(planned, { name, sha }) {
	return new Refusal(`The next version is ${planned}, but the tag ${quote(name)} already gives it to ${sha ? `commit ${sha}` : "another commit"}. Merge that commit into this branch, or set release-as to an unused version.`);
}
function refusingAs({ name }, decide) {
	try {
		return decide();
	} catch (cause) {
		const lead = name === "" ? "" : `${name}: `;
		if (cause instanceof SemVerError) throw new Refusal(`${lead}There is no next version: ${cause.message}. Start again under a new tag-prefix.`, { cause });
		throw lead && cause instanceof Refusal ? new Refusal(lead + cause.message, { cause }) : cause;
	}
}
// src/plan/version/doubts.ts
function doubtWarnings(entries, policy, wouldRaise) {
	const { rules } = policy;
	const live = entries.filter(({ excluded }) => !excluded);
	const hiding = live.filter(({ change }) => !countsEntries(change, policy) && change.squash?.entries.some((part) => wouldRaise(levelOf(part, rules))));
	const raises = ({ change }, doubt) => doubt.kind === "title" ? !hasRule(rules, change.header?.type ?? "") && wouldRaise(levelOf({
		header: doubt.header,
		breaking: doubt.header.breaking
	}, rules)) : doubt.kind === "near-breaking" && wouldRaise("major");
	const isDenied = live.filter(({ change }) => change.breaking).every(({ change }) => change.doubts.some(({ kind }) => kind === "denied-breaking"));
	const doubts = live.flatMap((entry) => entry.change.doubts.filter((doubt) => doubt.kind === "denied-breaking" ? isDenied : raises(entry, doubt)).map((doubt) => ({
		entry,
		doubt
	})));
	return [...hiding.length > 0 ? [{
		kind: "uncounted-entries",
		entries: hiding
	}] : [], ...[...groupBy(doubts, ({ doubt }) => doubt.kind).values()].flatMap(([first, ...others]) => first ? {
		kind: "doubt",
		...first,
		others: others.length
	} : [])];
}
// src/plan/version/target.ts
const BELOW_ONE = {
	cap: { major: "minor" },
	shift: {
		major: "minor",
		minor: "patch"
	},
	graduate: {}
};
function findTarget(facts, { policy, channel }) {
	const { latestPrerelease, base, changes, releasable } = facts;
	const { named: byFooter, warnings } = readFooters(facts, policy);
	const byBranch = channel.target && !forcedLevel(facts, policy) && (!base || channel.target.compare(base.version) > 0) ? {
		version: channel.target,
		reason: { kind: "branch-name" }
	} : void 0;
	const bumped = bumpedBase(facts, policy);
	const minBump = changes.entries.length > 0 ? releasable.minBump ?? "none" : "none";
	const floor = {
		version: versionAfter(minBump, facts, policy),
		reason: {
			kind: "min-bump",
			level: minBump
		}
	};
	const named = byFooter ?? byBranch;
	if (named?.version) {
		const needed = highestOf(byFooter ? [floor] : [bumped, floor]);
		const isTooLow = base && needed.version && needed.version.compare(named.version.release) > 0;
		return {
			...named,
			warnings: isTooLow ? [...warnings, {
				kind: "below-needed",
				version: named.version,
				needed
			}] : warnings
		};
	}
	const led = latestPrerelease ? [{
		version: latestPrerelease.version.release,
		reason: {
			kind: "prerelease",
			tag: latestPrerelease.name
		}
	}] : [];
	const found = base || led.length === 0 ? highestOf([
		bumped,
		...led,
		floor
	]) : highestOf(led);
	const wouldRaise = (level) => isAbove(versionAfter(level, facts, policy), found.version) && (base !== void 0 || !found.version);
	return {
		...found,
		warnings: forcedLevel(facts, policy) ? warnings : [...warnings, ...doubtWarnings(changes.entries, policy, wouldRaise)]
	};
}
const isAbove = (version, other) => version !== void 0 && (!other || version.compare(other) > 0);
function highestOf(candidates) {
	return candidates.reduce((best, other) => isAbove(other.version, best.version) ? other : best);
}
function forcedLevel({ releasable, changes }, { bump }) {
	if (bump === "auto" || bump === "promote") return void 0;
	return releasable.name === "" || changes.entries.length > 0 ? bump : void 0;
}
function stepFor(level, { base }, { zeroMajor }) {
	return base?.version.major === 0 && BELOW_ONE[zeroMajor][level] || level;
}
function raisedBase(step, { base, releasable }) {
	if (step === "none") return void 0;
	return base ? raise(base.version, step) : releasable.initialVersion;
}
function versionAfter(level, facts, policy) {
	return raisedBase(stepFor(level, facts, policy), facts);
}
function bumpedBase(facts, policy) {
	const forced = forcedLevel(facts, policy);
	if (forced) return {
		version: raisedBase(forced, facts),
		reason: {
			kind: "bump",
			level: forced
		}
	};
	const found = highestLevel(facts.changes.entries.map(({ level }) => level));
	if (found === "none") return {
		version: void 0,
		reason: { kind: "no-level" }
	};
	const step = stepFor(found, facts, policy);
	const entries = facts.changes.entries.filter((entry) => entry.level === found);
	const lowered = step === found ? void 0 : {
		rule: policy.zeroMajor,
		to: step
	};
	return {
		version: raisedBase(step, facts),
		reason: {
			kind: "commits",
			entries,
			lowered
		}
	};
}
const footerVersionOf = ({ change }) => tryVersion(change.releaseAs, "npm");
function readFooters(facts, policy) {
	const { base, changes, latestPrerelease } = facts;
	const warnings = [];
	for (const entry of changes.footers) {
		const version = footerVersionOf(entry);
		const ignored = {
			kind: "ignored-footer",
			entry
		};
		if (!version) warnings.push({
			...ignored,
			why: "malformed"
		});
		else if (base && version.release.compare(base.version) <= 0) warnings.push({
			...ignored,
			why: { notAbove: base.name }
		});
		else if (forcedLevel(facts, policy)) warnings.push({
			...ignored,
			why: "overridden"
		});
		else if (version.isPrerelease && !isAbove(version, latestPrerelease?.version)) break;
		else return {
			named: {
				version: tryVersion(version.version, "strict") ?? version,
				reason: {
					kind: "footer",
					entry
				}
			},
			warnings
		};
	}
	return { warnings };
}
// src/plan/facts/unmerged.ts
function shippedElsewhere({ higherTags, base, existing }, { channel, policy }) {
	return (policy.releaseAs ? [] : tagsBelow(tagsAbove(higherTags, base), existing)).filter((tag) => isStable(tag) && isInLine(tag.version, channel.line));
}
function unstranded(own, request) {
	const stage = own.existing ? stageOf(own.existing.version) : askedStage(request);
	return own.base || stage === void 0 ? own : {
		...own,
		base: shippedElsewhere(own, request)[0]
	};
}
async function baseAfterShipping(ask, facts, request) {
	const candidates = facts.stage === void 0 || facts.supersededBy ? [] : shippedElsewhere(facts, request);
	const target = candidates.length > 0 ? refusingAs(facts.releasable, () => findTarget(facts, request).version?.release) : void 0;
	const shipped = target && candidates.find(({ version }) => version.compare(target) === 0);
	if (!shipped) return facts.base;
	const [highest = shipped] = candidates;
	const [near, far] = await Promise.all([ask.rangeSince(shipped), ask.rangeSince(highest)]);
	return near && far?.complete && far.commits.length < near.commits.length ? highest : shipped;
}
// src/plan/facts/gather.ts
const FIRST_RELEASE_DEPTHS = [
	500,
	2e3,
	1e4,
	Number.POSITIVE_INFINITY
];
async function gatherFacts(history, layout, request) {
	const ask = new Questions(history, request.head);
	const names = await history.tagNames(layout.releasables.flatMap(({ prefixes }) => prefixes));
	const tagsOf = versionTagsOf(names, layout.releasables);
	const unread = unreadLines(names, tagsOf.values());
	const lines = await Promise.all([...tagsOf].map(async ([releasable, tags]) => ({
		releasable,
		tags,
		live: await findLiveTags(ask, releasable, tags, request.head)
	})));
	let bases = (await Promise.all(lines.map((line) => findBaseTags(ask, line, request, names)))).map((own) => unstranded(own, request));
	const depths = FIRST_RELEASE_DEPTHS.filter((depth) => depth <= history.rangeLimit);
	for (;;) {
		const [ranged, whole] = await Promise.all([Promise.all(bases.map(async (own) => ({
			own,
			range: await ask.rangeSince(own.base)
		}))), bases.every(({ base }) => base) ? void 0 : ask.newest(depths[0])]);
		const facts = await judgeRanges(history, await Promise.all(ranged.map(({ own, range }) => readRanges(ask, own, range ?? whole, unread, request))), layout, request);
		const moved = await Promise.all(facts.map(async (own) => ({
			...own,
			base: await baseAfterShipping(ask, own, request)
		})));
		const isUndecided = facts.some((own) => !own.base && !hasStrandedReleases(own) && !isDecided(own, request.policy));
		if (moved.some(({ base }, at) => base !== bases[at]?.base)) bases = moved;
		else if (isUndecided && depths.length > 1) depths.shift();
		else return facts;
	}
}
async function readRanges(ask, own, range, unread, request) {
	const { releasable, tags, base, existing, higherTags } = own;
	const inRange = (candidates) => ask.tagsOn(candidates.length > 0 ? range.commits.map(({ sha }) => sha) : [], candidates);
	const beyondRange = (candidates) => ask.firstReachable(base || range.complete ? [] : candidates);
	const above = existing ? [] : tagsAbove(tags, base);
	const isFirst = !tags.some(isStable);
	const alike = linesLike(releasable, unread, isFirst);
	const [rangeTags, older, [continued]] = await Promise.all([
		inRange(above),
		beyondRange(above.filter((tag) => !isStable(tag))),
		inRange(base && !existing ? continuations(alike, base) : [])
	]);
	const latestPrerelease = older ?? rangeTags.find((tag) => !isStable(tag));
	const stage = stageToRelease(existing, latestPrerelease, request);
	const isOfStage = ({ version }) => stageOf(version) === stage;
	const ofStage = stage === void 0 ? [] : tagsBelow(tags, existing).filter(isOfStage);
	const [[recentOfStage], olderOfStage] = await Promise.all([inRange(ofStage), beyondRange(ofStage)]);
	const previousOfStage = olderOfStage ?? recentOfStage;
	const rivals = existing ? [] : higherTags.filter((tag) => isOfStage(tag) && isInLine(tag.version, request.channel.line));
	const [stageRange, later] = await Promise.all([ask.rangeSince(previousOfStage), ask.containingHead(rivals)]);
	const foreign = isFirst ? highestFirst(alike.flatMap(([top]) => top ?? []))[0] : continued;
	return {
		...own,
		stage,
		rangeTags,
		latestPrerelease,
		supersededBy: later.at(-1),
		foreign,
		range,
		previousOfStage,
		stageRange
	};
}
function stageToRelease(existing, latest, request) {
	if (existing) return stageOf(existing.version);
	if (!isPromotion(request.policy)) return askedStage(request);
	const position = latest ? STAGES.indexOf(stageOf(latest.version) ?? "") : -1;
	return position < 0 ? void 0 : STAGES[position + 1];
}
async function judgeRanges(history, ranges, layout, { policy }) {
	const lists = distinct(ranges.flatMap(({ range, stageRange }) => [range, stageRange ?? range])).map(({ commits }) => commits);
	const doubtful = distinct(lists.flatMap(doubtfulRevertTargets));
	const [ownership, ancestors] = await Promise.all([readOwnership(history, [...new Map(lists.flat().map((commit) => [commit.sha, commit])).values()], layout), doubtful.length > 0 ? history.ancestorsAmong(doubtful) : new Set()]);
	const judge = (releasable, since, { commits, complete }) => {
		const hasFooter = (commit) => changeOf(commit).releaseAs !== void 0 && ownership.addresses(releasable, commit);
		const entries = classify(commits.filter((commit) => ownership.touches(releasable, commit) || hasFooter(commit)), policy, {
			range: commits,
			ancestors
		});
		return {
			since,
			entries,
			footers: entries.filter(({ commit, change, excluded }) => !excluded && change.releaseAs !== void 0 && hasFooter(commit)),
			read: commits.length,
			complete
		};
	};
	return ranges.map(({ range, previousOfStage, stageRange, ...own }) => ({
		...own,
		changes: judge(own.releasable, own.base, range),
		stageChanges: stageRange && judge(own.releasable, previousOfStage, stageRange)
	}));
}
// src/plan/version/prerelease.ts
function isPrereleaseDue(facts, target, reason, policy) {
	const { stageChanges } = facts;
	if (!stageChanges?.since || policy.bump === "promote") return true;
	if (forcedLevel({
		...facts,
		changes: stageChanges
	}, policy)) return true;
	return (stageChanges.footers.length > 0 || reason.kind === "min-bump" || reason.kind === "branch-name") && stageChanges.since.version.release.compare(target) !== 0 || stageChanges.entries.some(({ level }) => level !== "none");
}
function nextPrerelease(taken, target, stage, start) {
	const counted = taken.filter(({ version }) => version.release.compare(target) === 0 && stageOf(version) === stage);
	const last = highestFirst(counted).find((tag) => isNumeric(rankOf(tag).prerelease[1] ?? ""));
	if (!last) return prereleaseOf(target, stage, start);
	const counter = Number(rankOf(last).prerelease[1]) + 1;
	const glued = gluedCounterOf(last.version);
	if (!glued) return prereleaseOf(target, stage, counter);
	return new Version(target.major, target.minor, target.patch, { prerelease: [glued.lead + String(counter).padStart(glued.digits.length, "0")] });
}
// src/plan/version/tag-warnings.ts
function orderWarnings(version, facts, { channel }) {
	const { tags, base, rangeTags, higherTags } = facts;
	const isHigher = (tag) => tag.version.compare(version) > 0;
	const isLaterStage = (tag) => tag.version.release.compare(version.release) === 0 && [version, tag.version].every((one) => STAGES.includes(stageOf(one) ?? ""));
	const passed = rangeTags.find(isHigher) ?? tagsAbove(tags, base).find((tag) => isHigher(tag) && isLaterStage(tag));
	if (passed) return [{
		kind: "step-back",
		version,
		higher: passed.name
	}];
	const lacked = channel.isDefault && base && higherTags.find((tag) => isStable(tag) && isHigher(tag) && formOf(tag) === formOf(base));
	return lacked ? [{
		kind: "higher-release",
		version,
		higher: lacked.name
	}] : [];
}
// src/plan/plan.ts
function planRelease(facts, request) {
	const { releasable, base, changes, stageChanges, foreign } = facts;
	const { status, reason, tag, target, warnings = [] } = refusingAs(releasable, () => decide(facts, request));
	return {
		releasable,
		status,
		tag,
		target: tag?.version.release ?? target,
		bump: tag ? levelBetween(base?.version ?? new Version(0, 0, 0), tag.version) : "none",
		base,
		reason,
		changes,
		notesChanges: stageChanges ?? changes,
		sections: request.policy.sections,
		warnings: foreign ? [{
			kind: "other-prefix",
			tag: foreign,
			releasable
		}, ...warnings] : warnings
	};
}
function levelBetween(base, next) {
	return [
		"major",
		"minor",
		"patch"
	].find((part) => base[part] !== next[part]) ?? "none";
}
function decide(facts, request) {
	const { supersededBy, latestPrerelease, stage, releasable, base } = facts;
	const { policy } = request;
	const existing = facts.existing ?? footerTagOnHead(facts, request);
	if (existing) return {
		status: "existing",
		tag: existing,
		reason: { kind: "already-tagged" }
	};
	if (supersededBy) return {
		status: "superseded",
		target: findTarget(facts, request).version?.release,
		reason: {
			kind: "superseded",
			by: supersededBy.name
		}
	};
	if (policy.releaseAs) {
		if (base && policy.releaseAs.compare(base.version) <= 0) throw new Refusal(`release-as: ${policy.releaseAs} is not above the base ${base.name}. Choose a higher version.`);
		return planned(policy.releaseAs, {
			reason: { kind: "release-as" },
			warnings: []
		}, facts, request);
	}
	refuseGuesswork(facts, request);
	if (isPromotion(policy)) {
		if (!latestPrerelease && releasable.name !== "") return {
			status: "none",
			reason: { kind: "nothing-to-promote" }
		};
		requirePromotable(facts);
	}
	const { version: target, warnings, ...found } = findTarget(facts, request);
	const reason = isPromotion(policy) && latestPrerelease ? {
		kind: "promotion",
		tag: latestPrerelease.name
	} : found.reason;
	if (!target) return {
		status: "none",
		reason,
		warnings
	};
	if (stage === void 0 || target.isPrerelease) return planned(target, {
		reason,
		warnings
	}, facts, request);
	if (!isPrereleaseDue(facts, target, reason, policy)) return {
		status: "none",
		target,
		reason: {
			kind: "no-level",
			since: facts.stageChanges?.since?.name
		},
		warnings
	};
	return planned(nextPrerelease(facts.higherTags, target, stage, policy.prereleaseStart), {
		reason,
		warnings
	}, facts, request);
}
function footerTagOnHead({ changes, rangeTags }, { head, policy }) {
	const [footer] = policy.releaseAs || policy.bump !== "auto" ? [] : changes.footers;
	const asked = footer && footerVersionOf(footer);
	return rangeTags.find(({ sha, version }) => asked && sha === head && version.compare(asked) === 0);
}
function planned(wanted, { reason, warnings }, facts, request) {
	const { releasable, base, latestPrerelease, higherTags, tags } = facts;
	const { channel, policy } = request;
	requireInLine(wanted, channel.line);
	const taken = (reason.kind === "footer" ? [...higherTags, ...tagsAbove(tags, base)] : higherTags).find(({ version }) => version.compare(wanted) === 0);
	if (taken && !channel.planOnlyReason) throw takenRefusal(wanted, taken);
	const build = wanted.build.length > 0 ? wanted.build : policy.buildMetadata;
	const version = assemble(wanted.major, wanted.minor, wanted.patch, wanted.prerelease, build);
	if (String(version).length > 256) throw new Refusal(`${quote(String(version))} is over 256 characters. Shorten build-metadata.`);
	const prefix = (releasable.isAuto ? (base ?? latestPrerelease)?.prefix : void 0) ?? releasable.prefixes[0] ?? "";
	const ofTags = taken ? [{
		kind: "taken",
		version,
		tag: taken.name
	}] : orderWarnings(version, facts, request);
	return {
		status: "planned",
		tag: {
			name: tagNameOf(version, prefix, tags),
			prefix,
			version
		},
		reason,
		warnings: [...warnings, ...ofTags]
	};
}
// src/git/objects.ts
async function readTags(git) {
	const tags = new Map();
	for (const line of await git.optionalLines([
		"show-ref",
		"--tags",
		"--dereference"
	])) {
		const space = line.indexOf(" ");
		tags.set(line.slice(space + 11, line.endsWith("^{}") ? -3 : void 0), line.slice(0, space));
	}
	return tags;
}
async function readParents(git, revisions, count = -1) {
	return (await git.lines([
		"rev-list",
		"--parents",
		`--max-count=${count}`,
		"--stdin"
	], revisions)).map((line) => {
		const [sha = "", ...parents] = line.split(" ");
		return {
			sha,
			parents
		};
	});
}
async function readCommits(git, shas, walk) {
	if (shas.length === 0) return [];
	const pieces = (await git.bytes([
		"rev-list",
		walk,
		"--encoding=UTF-8",
		"--format=%x00%ct %P%n%B",
		"--stdin"
	], shas)).toString().split("\0");
	return pieces.slice(1).map((piece, at) => {
		const before = pieces[at];
		const firstLineEnd = piece.indexOf("\n");
		const [time, ...parents] = piece.slice(0, firstLineEnd).trimEnd().split(" ");
		const end = at + 2 < pieces.length ? piece.lastIndexOf("commit ") : void 0;
		return {
			sha: before.slice(before.lastIndexOf("commit ") + 7).trim(),
			parents,
			time: Number(time),
			message: piece.slice(firstLineEnd + 1, end).trimEnd()
		};
	});
}
async function readChangedPaths(git, steps) {
	const changed = [];
	const options = [
		"-r",
		"-z",
		"--raw",
		"--root",
		"--always",
		"--no-renames",
		"--no-relative",
		"--ignore-submodules=none"
	];
	const input = steps.map(({ before, after }) => before ? `${after} ${before}` : after);
	const fields = (await git.bytes([
		"diff-tree",
		"--stdin",
		...options
	], input)).toString().split("\0");
	for (let at = 0; at < fields.length - 1; at++) if (fields[at]?.startsWith(":")) changed.at(-1)?.push(fields[++at]);
	else changed.push([]);
	return changed;
}
function commitFiles(git, sha) {
	let listed;
	return {
		list() {
			listed ??= git.bytes([
				"ls-tree",
				"-r",
				"-z",
				"--name-only",
				"--full-tree",
				sha
			]).then((output) => output.toString().split("\0").filter(Boolean));
			return listed;
		},
		async read(paths) {
			const output = await git.bytes(["cat-file", "--batch"], paths.map((path) => `${sha}:${path}`));
			let offset = 0;
			return paths.map((path) => {
				const start = output.indexOf("\n", offset) + 1;
				const [, type, size] = /^[\da-f]+ (\w+) (\d+)\n$/.exec(output.toString("utf8", offset, start)) ?? [];
				offset = size === void 0 ? start : start + Number(size) + 1;
				if (type !== "blob") return void 0;
				return sizeRefusal(path, Number(size)) ?? output.subarray(start, start + Number(size));
			});
		}
	};
}
// src/git/shallow.ts
const shallowRefusal = (effect = "the part that it lacks could change the version") => new Refusal(`This clone is shallow, and ${effect}. Run "git fetch --unshallow --tags" first, or check out with fetch-depth: 0.`);
async function readShallow(git) {
	const [isShallow, path = ""] = await git.lines([
		"rev-parse",
		"--is-shallow-repository",
		"--git-path",
		"shallow"
	]);
	if (isShallow !== "true") return new Set();
	const listed = (await readFile(git.resolve(path), "utf8")).split("\n").filter(Boolean);
	const headers = await Promise.all(listed.map((sha) => git.lines([
		"cat-file",
		"commit",
		sha
	])));
	return new Set(listed.filter((_, at) => headers[at]?.[1]?.startsWith("parent ")));
}
export { nextVersion as C, STAGES as S, newestFirst as _, readCommits as a, tagStartOf as b, planRelease as c, stepOf as d, classify as f, isWholeHistory as g, CommitGraph as h, readChangedPaths as i, gatherFacts as l, isInLine as m, shallowRefusal as n, readParents as o, channelOf as p, commitFiles as r, readTags as s, readShallow as t, readPathPattern as u, readWorkspace as v, inc as w, isRefName as x, repositoryLine as y };
