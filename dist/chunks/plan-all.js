import { setImmediate } from "node:timers/promises";
import { A as levelOf, I as once, L as remembered, M as distinct, P as isPresent, T as reach, w as parentsFirst } from "./encoding.js";
import { a as namesOf, d as stageOf, f as tagsAbove, h as versionTagsOf, l as readOtherSpelling, o as placeTags, p as tagsBelow, r as isStable, s as prefixOf } from "./version-tags.js";
import { c as findLiveTags, d as askedStage, f as isPromotion, h as STAGES, i as findTarget, l as hasStrandedReleases, m as isInLine, n as planRelease, o as refusingAs, u as isDecided } from "./plan.js";
import { a as unreadLines, i as ownerOf, n as highestFirst, r as linesLike, t as continuations } from "./foreign-tags.js";
import { a as hasFooter, i as doubtfulRevertTargets, n as classify, t as changeOf } from "./classify.js";
import { d as bareTitle } from "./commit.js";
import { t as readOwnership } from "./ownership.js";
// src/support/batching.ts
function batched(answerAll) {
	let batch;
	return async (question) => {
		if (!batch) {
			const questions = [];
			batch = {
				questions,
				answers: setImmediate().then(() => {
					batch = void 0;
					return answerAll(questions);
				})
			};
		}
		const at = batch.questions.push(question) - 1;
		return (await batch.answers)[at];
	};
}
function pooled(answer) {
	return batched(async (lists) => {
		const shared = await answer(distinct(lists.flat()));
		return lists.map(() => shared);
	});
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
		const { order, positions, parentPositions } = this.#indexed();
		const members = new Uint8Array(order.length);
		const start = positions.get(sha) ?? order.length;
		members[start] = 1;
		const parents = parentPositions();
		for (let at = start + 1; at < order.length; at++) for (const parent of parents[at]) if (members[parent]) members[at] = 1;
		return { has: (other) => other === sha || members[positions.get(other) ?? -1] === 1 };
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
			const positions = new Map(order.map((sha, at) => [sha, at]));
			const parentPositions = once(() => order.map((sha) => (this.#parents.get(sha) ?? []).map((parent) => positions.get(parent))));
			this.#index = {
				order,
				positions,
				parentPositions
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
		const found = await this.#history.tagsOn(shas, [].concat(...questions.map(({ names }) => names)));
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
		return (await this.place([tags.find(({ name }) => name === found)].filter(isPresent)))[0];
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
// src/plan/facts/base-tags.ts
async function findBaseTags(ask, { releasable, tags, live }, request, names) {
	const stage = askedStage(request);
	const isRelevant = (tag) => isStable(tag) || isPromotion(request.policy) || stageOf(tag.version) === stage || tag.name === request.eventTag;
	const relevant = tags.filter(isRelevant);
	const top = await ask.firstReachable(live.now);
	const [higherTags, onHead] = await Promise.all([ask.place(tagsAbove(relevant, top)), ask.tagsOn([request.head], relevant)]);
	const existing = existingAmong(onHead.filter(({ name }) => name !== releasable.borrowedTag?.name), request);
	const [earlier, [shadowed]] = await Promise.all([ask.firstReachable(existing ? tagsBelow(live.beforeHead, existing) : []), ask.place(existing && releasable.isAuto ? shadowedBy(existing, names) : [])]);
	const wasBase = shadowed && shadowed.sha !== request.head && (!earlier || earlier.version.compare(shadowed.version) < 0);
	if (existing) return {
		releasable,
		tags,
		higherTags,
		existing,
		base: wasBase ? shadowed : earlier
	};
	const declaredTag = higherTags.find((tag) => isStable(tag) && releasable.declared?.compare(tag.version) === 0);
	return {
		releasable,
		tags,
		higherTags,
		existing,
		base: declaredTag ?? top,
		isBaseDeclared: declaredTag !== void 0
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
// src/commits/release-title.ts
const HOUSEKEEPING = [
	"chore",
	"build",
	"ci",
	"meta"
];
const WORDS = /^(?:\[[\w -]+\] )?(?:(?:prepare |cut )(?:for |the |next )?)?(?:released?\b|publish\b|version packages|(?:bump|update) (?:the |package )?versions?\b|(?:bump (?:to )?|version |prepare )?\S*?v?\d+\.\d+\.\d+\S*(?: \[.*| \(#\d+\))?$)/i;
function isReleaseTitle({ title, header }) {
	if (!header) return WORDS.test(bareTitle(title));
	if (header.type === "release" || header.type === "bump" && /^version\b/.test(header.subject)) return true;
	return HOUSEKEEPING.includes(header.type) && (header.scope === "release" || WORDS.test(header.subject));
}
function isOwnReleaseTitle({ title, reverts, breaking, releaseAs }) {
	return (reverts?.title || title).startsWith("chore(release): ") && !breaking && releaseAs === void 0;
}
// src/plan/facts/judge.ts
async function judgeRanges(history, ranges, layout, { policy, head }) {
	const lists = distinct(ranges.flatMap(({ range, stageRange }) => [range, stageRange ?? range])).map(({ commits }) => commits);
	const commits = [...new Map(lists.flat().map((commit) => [commit.sha, commit])).values()];
	const doubtful = distinct(lists.flatMap(doubtfulRevertTargets));
	const releaseTitled = policy.rules.has("*") ? commits.filter((commit) => isReleaseTitle(changeOf(commit))) : [];
	const tagNames = releaseTitled.length > 0 ? await history.tagNames([]) : [];
	const packages = layout.packages.length > 0 ? await import("./sharing.js") : void 0;
	const [ancestors, releaseTags, sharing] = await Promise.all([
		doubtful.length > 0 ? history.ancestorsAmong(doubtful) : new Set(),
		history.tagsOn(new Set(releaseTitled.map(({ sha }) => sha)), tagNames.filter(holdsVersion)),
		packages?.readSharing(history, {
			commits,
			ranges,
			head
		}, layout, policy) ?? readOwnership(history, commits, layout)
	]);
	const tagged = new Set(releaseTags.values());
	const ownRules = new Map([...policy.rules].filter(([key]) => key !== "*"));
	const withoutReleases = (entry) => {
		const { commit, change, excluded } = entry;
		if (policy.strategy !== "tag" && isOwnReleaseTitle(changeOf(commit))) return {
			...entry,
			level: "none",
			excluded: { kind: "release-commit" }
		};
		return tagged.has(commit.sha) && !excluded ? {
			...entry,
			level: levelOf(change, ownRules)
		} : entry;
	};
	const judge = (releasable, since, { commits: range, complete }) => {
		const entriesOf = (counted) => classify(counted, policy, {
			range,
			ancestors
		}).map(withoutReleases);
		const common = {
			since,
			read: range.length,
			complete
		};
		if ("shareOf" in sharing) return {
			...common,
			...sharing.shareOf(releasable, range, entriesOf)
		};
		const entries = entriesOf(range.filter((commit) => sharing.touches(releasable, commit)));
		return {
			...common,
			entries,
			footers: entries.filter(hasFooter),
			indirect: [],
			strays: []
		};
	};
	return ranges.map(({ range, previousOfStage, stageRange, ...own }) => ({
		...own,
		changes: judge(own.releasable, own.base, range),
		stageChanges: stageRange && judge(own.releasable, previousOfStage, stageRange)
	}));
}
const holdsVersion = (name) => prefixOf(name) !== void 0;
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
	const others = [];
	const tagsOf = versionTagsOf(names, layout.releasables, others);
	const borrowed = new Set();
	for (const [{ borrowedTag }, tags] of tagsOf) {
		if (!borrowedTag || tags.length > 0) continue;
		tags.push(borrowedTag);
		borrowed.add(borrowedTag.name);
	}
	const unread = unreadLines(others.filter((name) => !borrowed.has(name)));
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
		foreignOwners: distinct(alike.map(([top]) => ownerOf(top?.prefix ?? ""))).length,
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
// src/plan/plan-all.ts
async function planAll(history, layout, request) {
	return planFrom(await gatherFacts(history, layout, request), layout, request);
}
async function planFrom(facts, layout, request) {
	if (layout.packages.length === 0) return facts.map((own) => planRelease(own, request));
	return (await import("./solve.js")).planPackages(facts, layout, request);
}
export { Questions as a, newestFirst as c, isReleaseTitle as i, batched as l, planFrom as n, CommitGraph as o, gatherFacts as r, isWholeHistory as s, planAll as t };
