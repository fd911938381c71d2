import { a as readCommits, c as planRelease, d as stepOf, h as CommitGraph, i as readChangedPaths, l as gatherFacts, n as shallowRefusal, t as readShallow, v as readWorkspace } from "./shallow.js";
import { f as shasAmong } from "./change.js";
import { a as parentsFirst } from "./batching.js";
import { C as tagsAbove, E as versionTagsOf, S as stageOf, g as isStable, s as describeReason, t as answer, v as namesOf, y as placeTags } from "./print.js";
import { B as Refusal, v as count, y as escapeForLog } from "./paths.js";
// src/history/past-releases.ts
var PastReleases = class {
	#commits;
	#graph;
	#changedPaths;
	constructor(commits, changedPaths) {
		this.#commits = new Map(commits.map((commit) => [commit.sha, commit]));
		this.#graph = new CommitGraph(commits);
		this.#changedPaths = changedPaths;
	}
	*pasts(tags) {
		const bases = this.#basesOf(tags);
		const tagsOn = groupByCommit(tags);
		for (const tag of tags.toReversed()) {
			const base = tags[bases.get(tag.sha) ?? tags.length];
			const inRange = this.#range(base?.sha, tag.sha).flatMap(({ sha }) => tagsOn.get(sha) ?? []).filter((other) => other.sha !== tag.sha || other.version.compare(tag.version) < 0);
			const reached = new Set([...base ? [base] : [], ...inRange]);
			const earlier = tagsAbove(tags, base).filter((other) => other.time < tag.time && !reached.has(other));
			const later = earlier.length > 0 ? this.#graph.progeny(tag.sha) : void 0;
			yield [tag, this.#view(tag.sha, reached, earlier.filter(({ sha }) => !later?.has(sha)))];
		}
	}
	#basesOf(tags) {
		const own = new Map(tags.flatMap((tag, at) => isStable(tag) ? [[tag.sha, at]] : []).reverse());
		const bases = new Map();
		const parentsOf = (sha) => this.#commits.get(sha)?.parents ?? [];
		for (const sha of parentsFirst(tags.map((tag) => tag.sha), parentsOf)) {
			const inherited = parentsOf(sha).flatMap((parent) => [bases.get(parent) ?? tags.length, own.get(parent) ?? tags.length]);
			bases.set(sha, Math.min(tags.length, ...inherited));
		}
		return bases;
	}
	#range(base, head) {
		return (base === void 0 ? [...this.#graph.ancestry(head).members] : this.#graph.range(base, head) ?? []).flatMap((sha) => this.#commits.get(sha) ?? []);
	}
	#view(head, reached, elsewhere) {
		const commits = new Map([...reached, ...elsewhere].map(({ name, sha }) => [name, sha]));
		const reachedNames = new Set([...reached].map(({ name }) => name));
		const locate = (names, isWanted) => new Map(names.map((name) => [name, commits.get(name) ?? ""]).filter(([, sha]) => isWanted(sha)));
		return {
			rangeLimit: Number.POSITIVE_INFINITY,
			head: async () => ({
				sha: head,
				branch: void 0,
				defaultBranch: void 0
			}),
			tagNames: async () => [...commits.keys()],
			locate: async (names) => locate(names, Boolean),
			tagsOn: async (shas, names) => locate(names, (sha) => shas.has(sha)),
			firstAncestors: async (lists) => lists.map((names) => names.find((name) => reachedNames.has(name))),
			descendants: async () => new Set(),
			ancestorsAmong: async (shas) => shasAmong(shas, this.#graph.ancestry(head).members),
			ranges: async (bases) => bases.map((base) => ({
				commits: this.#range(base, head),
				complete: true
			})),
			newest: async () => ({
				commits: this.#range(void 0, head),
				complete: true
			}),
			changedPaths: this.#changedPaths
		};
	}
};
function groupByCommit(tags) {
	const groups = new Map();
	for (const tag of tags) groups.set(tag.sha, [...groups.get(tag.sha) ?? [], tag]);
	return groups;
}
// src/git/past-releases.ts
async function readPastReleases(git, history, releasables) {
	if ((await readShallow(git)).size > 0) throw shallowRefusal();
	const lists = versionTagsOf(await history.tagNames([]), releasables);
	const [located, dates] = await Promise.all([history.locate([...lists.values()].flatMap(namesOf)), git.lines([
		"for-each-ref",
		"--format=%(refname:lstrip=2) %(creatordate:unix)",
		"refs/tags"
	])]);
	const times = new Map(dates.map((line) => line.split(" ")));
	const commits = await readCommits(git, [...new Set(located.values())], "--max-count=-1");
	let changed;
	const changedPaths = async (steps) => {
		changed ??= readChangedPaths(git, commits.map(stepOf)).then((lists) => new Map(commits.map(({ sha }, at) => [sha, lists[at] ?? []])));
		const paths = await changed;
		return steps.map(({ after }) => paths.get(after) ?? []);
	};
	return {
		past: new PastReleases(commits, changedPaths),
		tagLists: new Map([...lists].map(([releasable, tags]) => [releasable, placeTags(tags, located).map((tag) => ({
			...tag,
			time: Number(times.get(tag.name))
		}))]))
	};
}
// src/run/audit.ts
async function auditReleases(past, layout, tagLists, policy, onProgress) {
	const total = [...tagLists.values()].flat().length;
	const differences = [];
	let done = 0;
	for (const [releasable, tags] of tagLists) {
		const own = alone(releasable, layout);
		for (const [tag, history] of past.pasts(tags)) {
			const difference = await replay(tag, history, own, policy);
			if (difference) differences.push(difference);
			onProgress(++done, total);
		}
	}
	return {
		total,
		agreed: total - differences.length,
		differences
	};
}
function alone(releasable, { releasables, unreleased, paths }) {
	const others = releasables.filter((other) => other !== releasable).map(({ path }) => path);
	return {
		releasables: [releasable],
		unreleased: [...unreleased, ...others],
		paths
	};
}
async function replay(tag, history, layout, policy) {
	const channel = {
		stage: stageOf(tag.version),
		line: void 0,
		planOnlyReason: void 0
	};
	const request = {
		head: tag.sha,
		channel,
		policy,
		isRerun: false
	};
	const [facts] = await gatherFacts(history, layout, request);
	const common = {
		tag: tag.name,
		sha: tag.sha,
		published: String(tag.version),
		previousTag: facts?.base?.name ?? ""
	};
	try {
		const plan = facts && planRelease(facts, request);
		if (!plan || plan.tag?.version.compare(tag.version) === 0) return void 0;
		return {
			...common,
			planned: String(plan.tag?.version ?? ""),
			reason: reasonFor(plan, tag)
		};
	} catch (error) {
		if (error instanceof Refusal) return {
			...common,
			planned: "",
			reason: `it would have refused: ${error.message}`
		};
		throw error;
	}
}
function reasonFor({ status, tag, base, bump, reason }, published) {
	const cause = describeReason(reason);
	if (!tag || status === "existing") return cause;
	if (tag.version.release.compare(published.version.release) === 0) return "only the prerelease counter differs (see prerelease-start)";
	return base ? `${bump} after ${base.name}, because of ${cause}` : `a first release (see initial-version), because of ${cause}`;
}
// src/cli/audit.ts
const CLEAR_LINE = "\r\x1B[K";
const RELEASES_PER_UPDATE = 50;
async function runAudit(git, host, settings, json) {
	const showProgress = (text) => process.stderr.isTTY && process.stderr.write(CLEAR_LINE + text);
	try {
		showProgress("Reading history…");
		const history = host.history({ ref: settings.ref }, "");
		const { sha } = await history.head();
		const { layout } = await readWorkspace(settings, async () => host.commitFiles(sha));
		const { past, tagLists } = await readPastReleases(git, history, layout.releasables);
		const audit = await auditReleases(past, layout, tagLists, settings, (done, total) => {
			if (done % RELEASES_PER_UPDATE === 1) showProgress(`Replaying release ${done} of ${total}…`);
		});
		showProgress("");
		answer(json ? JSON.stringify(audit, void 0, 2) : escapeForLog(describe(audit)));
	} finally {
		showProgress("");
	}
}
function describe({ total, agreed, differences }) {
	if (total === 0) return "There are no version tags to replay. If yours have a prefix, give it as --tag-prefix.";
	const share = Math.floor(agreed / total * 1e3) / 10;
	return [
		...differences.map(({ tag, planned, reason }) => `${tag} would be ${planned || "no release"}: ${reason}`),
		...differences.length > 0 ? [""] : [],
		`Tagwright agrees with ${agreed} of ${count(total, "release")} (${share}%).`
	].join("\n");
}
export { runAudit };
