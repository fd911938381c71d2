import { A as levelOf, L as remembered, T as reach } from "./encoding.js";
import { d as bareTitle, o as readChange, r as short, s as withoutPullRequest } from "./commit.js";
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
const hasFooter = ({ change, excluded }) => !excluded && change.releaseAs !== void 0;
export { hasFooter as a, doubtfulRevertTargets as i, classify as n, countsEntries as r, changeOf as t };
