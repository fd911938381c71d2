import { B as count, I as once, K as Refusal, L as remembered, M as distinct, N as groupBy, P as isPresent, w as parentsFirst } from "./encoding.js";
import { Rt as isNumeric } from "./python-versions.js";
import { n as shasAmong } from "./commit.js";
import { t as changeOf } from "./classify.js";
import { g as describeReason } from "./notes.js";
import { i as isReleaseTitle, l as batched, o as CommitGraph, t as planAll } from "./plan-all.js";
import { a as namesOf, d as stageOf, h as versionTagsOf, o as placeTags, r as isStable, s as prefixOf, t as AUTO_PREFIXES } from "./version-tags.js";
import { i as repositoryLayout } from "./ref-names.js";
import { a as readCommits, t as cloneTrees } from "./trees.js";
import { l as matchingFolders } from "./ecosystems.js";
import { n as packageLayout } from "./layout.js";
import { n as projectFilesOf, t as findProject } from "./packages.js";
// src/history/past-releases.ts
var PastReleases = class {
	releases;
	#commits;
	#graph;
	#lines;
	#trees;
	constructor(commits, lines, trees) {
		this.#commits = new Map(commits.map((commit) => [commit.sha, commit]));
		this.#graph = new CommitGraph(commits);
		this.#trees = trees;
		const order = parentsFirst(this.#commits.keys(), (sha) => this.#parentsOf(sha));
		this.#lines = lines.map((tags) => ({
			tags,
			bases: once(() => this.#basesOf(tags, order))
		}));
		const groups = groupBy(lines.flatMap((tags) => tags.toReversed()), ({ sha, version }) => `${sha} ${stageOf(version)}`);
		this.releases = [...groups.values()].map((tags) => this.#releaseOf(tags)).sort((a, b) => a.time - b.time);
	}
	commit(sha) {
		return this.#commits.get(sha);
	}
	before(release) {
		const reached = [];
		const elsewhere = [];
		const later = once(() => this.#graph.progeny(release.sha));
		const { plannedAt } = release;
		const starts = plannedAt === release.sha ? this.#parentsOf(plannedAt) : [plannedAt];
		for (const { tags, bases } of this.#lines) {
			const position = Math.min(tags.length, ...starts.map((sha) => bases().get(sha) ?? tags.length));
			const base = tags[position];
			const range = once(() => new Set(this.#range(base?.sha, plannedAt).map(({ sha }) => sha)));
			if (base) reached.push(base);
			for (let at = 0; at < position; at++) {
				const tag = tags[at];
				if (tag.sha === release.sha) {
					if (!release.tags.includes(tag) && release.tags.some(({ version }) => tag.version.compare(version) < 0)) (plannedAt === tag.sha ? reached : elsewhere).push(tag);
				} else if (!isStable(tag) && range().has(tag.sha)) reached.push(tag);
				else if (tag.time < release.time && !later().has(tag.sha)) elsewhere.push(tag);
			}
		}
		return this.#view(plannedAt, reached, elsewhere);
	}
	#releaseOf(tags) {
		const { sha, version } = tags[0];
		const commit = this.#commits.get(sha);
		const change = commit && changeOf(commit);
		const parent = change && isReleaseTitle(change) && !change.releaseAs ? commit.parents[0] : void 0;
		return {
			sha,
			tags,
			stage: stageOf(version),
			time: Math.min(...tags.map(({ time }) => time)),
			plannedAt: parent ?? sha
		};
	}
	#parentsOf(sha) {
		return this.#commits.get(sha)?.parents ?? [];
	}
	#basesOf(tags, order) {
		const bases = new Map(tags.flatMap((tag, at) => isStable(tag) ? [[tag.sha, at]] : []).reverse());
		for (const sha of order) {
			const position = Math.min(...[sha, ...this.#parentsOf(sha)].map((one) => bases.get(one) ?? tags.length));
			if (position < tags.length) bases.set(sha, position);
		}
		return bases;
	}
	#range(base, head) {
		return (base === void 0 ? [...this.#graph.ancestry(head).members] : this.#graph.range(base, head) ?? []).flatMap((sha) => this.#commits.get(sha) ?? []);
	}
	#nearest(head, count) {
		const shas = new Set([head]);
		const commits = [];
		for (const sha of shas) {
			if (commits.length === count) return {
				commits,
				complete: false
			};
			commits.push(this.#commits.get(sha));
			for (const parent of this.#parentsOf(sha)) shas.add(parent);
		}
		return {
			commits,
			complete: true
		};
	}
	#view(head, reached, elsewhere) {
		const commits = new Map([...reached, ...elsewhere].map(({ name, sha }) => [name, sha]));
		const reachedNames = new Set(namesOf(reached));
		const locate = (names, isWanted) => new Map(names.map((name) => [name, commits.get(name) ?? ""]).filter(([, sha]) => isWanted(sha)));
		return {
			...this.#trees,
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
			newest: async (count) => this.#nearest(head, count)
		};
	}
};
// src/git/past-releases.ts
async function readPastReleases(git, history) {
	const names = await history.tagNames([]);
	const prefixes = distinct([...AUTO_PREFIXES, ...names.map(prefixOf).filter(isPresent)]);
	const lines = [...versionTagsOf(names, prefixes.map((prefix) => ({
		prefixes: [prefix],
		isAuto: true
	}))).values()];
	const [located, dates] = await Promise.all([history.locate(lines.flatMap(namesOf)), git.lines([
		"for-each-ref",
		"--format=%(refname:lstrip=2) %(creatordate:unix)",
		"refs/tags"
	])]);
	const times = new Map(dates.map((line) => line.split(" ")));
	return new PastReleases(await readCommits(git, distinct(located.values()), "--max-count=-1"), lines.map((tags) => placeTags(tags, located).map((tag) => ({
		...tag,
		time: Number(times.get(tag.name))
	}))).filter(({ length }) => length > 0), remembering(cloneTrees(git)));
}
function remembering(trees) {
	const each = (keyOf, askAll) => {
		const answers = new Map();
		const ask = batched(askAll);
		return (questions) => Promise.all(questions.map((one) => remembered(answers, keyOf(one), () => ask(one))));
	};
	const whole = {
		roots: [""],
		looksInside: () => true
	};
	return {
		changedPaths: each(({ after }) => after, (steps) => trees.changedPaths(steps, whole)),
		hasFolders: each(({ sha, path }) => `${sha}:${path}`, trees.hasFolders),
		filesAt: trees.filesAt
	};
}
// src/render/audit.ts
function describeDifference({ tag: published, others, plan, refusal }) {
	if (refusal) return `it would have refused: ${refusal.message}`;
	if (!plan) return "no package or prefix reads this tag";
	const { tag, base, bump, status } = plan;
	const cause = describeReason(plan.reason);
	if (!tag) return cause;
	if (status === "existing") return `nothing lies between ${tag.name} and this release commit`;
	const twin = others.find(({ version }) => version.compare(tag.version) === 0);
	if (twin) return `the commit has ${twin.name} too, and only release-as gives a commit a second tag`;
	if (tag.version.compare(published.version) === 0) return `it would be tagged ${tag.name} (see tag-prefix)`;
	if (tag.version.release.compare(published.version.release) === 0) return describeCounter(published, plan);
	return base ? `${bump} after ${base.name}, because of ${cause}` : `a first release (see initial-version), because of ${cause}`;
}
function describeCounter(published, { notesChanges, base }) {
	const [stage = "", counter = "", ...more] = published.version.prerelease;
	if (isNumeric(stage) || !isNumeric(counter) || more.length > 0) return `Tagwright writes a prerelease as STAGE.N, and not as ${published.version.prerelease.join(".")}`;
	return notesChanges.since === base || notesChanges.since?.version.release.compare(published.version.release) !== 0 ? "only the prerelease counter differs (see prerelease-start)" : `the counter does not follow that of ${notesChanges.since?.name}`;
}
const differenceLine = ({ tag, planned, reason }) => `${tag} would be ${planned || "no release"}: ${reason}`;
function scoreLine({ agreed, total }) {
	return `Tagwright agrees with ${agreed} of ${count(total, "release")} (${Math.floor(agreed / total * 1e3) / 10}%).`;
}
function renderAudit(audit) {
	const { total, differences, unread, newestUnread } = audit;
	const skipped = unread ? [`It did not read ${count(unread, "version tag")}, such as ${newestUnread}. "tagwright init" finds the settings that read them.`] : [];
	if (total === 0) return ["There are no version tags to replay. If yours have a prefix, give it as --tag-prefix.", ...skipped].join("\n");
	return [
		...differences.map(differenceLine),
		...differences.length > 0 ? [""] : [],
		scoreLine(audit),
		...skipped
	].join("\n");
}
// src/run/replay/replay.ts
const KEPT_COMMITS = 64;
var Replayer = class {
	past;
	#kept = new Map();
	constructor(past) {
		this.past = past;
	}
	async replay(release, settings) {
		let layout;
		try {
			layout = settings.packages ? await this.#layoutAt(release, settings) : repositoryLayout(settings);
			const channel = {
				stage: release.stage,
				line: void 0,
				planOnlyReason: void 0
			};
			const request = {
				head: release.plannedAt,
				channel,
				policy: settings,
				isRerun: false
			};
			return {
				release,
				layout,
				plans: await planAll(this.#stateAt(release).history, layout, request),
				refusal: void 0
			};
		} catch (refusal) {
			if (refusal instanceof Refusal) return {
				release,
				layout,
				plans: [],
				refusal
			};
			throw refusal;
		}
	}
	#stateAt(release) {
		if (this.#kept.size > KEPT_COMMITS) this.#kept.clear();
		return remembered(this.#kept, release, () => {
			const history = this.past.before(release);
			return {
				history,
				files: once(() => projectFilesOf(history.filesAt(release.plannedAt))),
				projects: new Map()
			};
		});
	}
	async #layoutAt(release, settings) {
		const { history, files, projects } = this.#stateAt(release);
		const names = history.tagNames([]);
		const { packages } = await remembered(projects, JSON.stringify([settings.packages, settings.tagPrefix]), async () => {
			const folders = await files().folders();
			const existed = (line) => line.kind === "named" ? folders.has(line.path) : line.kind !== "glob" || matchingFolders(line.glob, folders).length > 0;
			return findProject({
				...settings,
				packages: settings.packages?.filter(existed)
			}, files(), names);
		});
		return packageLayout(packages, settings, await names, true);
	}
};
function reads(line, { prefix, spelling, version }) {
	return line.prefixes.includes(prefix) && (!spelling || line.isAuto === true) && (line.admits?.(version) ?? true);
}
// src/run/replay/compare.ts
function verdictsOf(replay) {
	return replay.release.tags.map((tag) => {
		const releasable = replay.layout?.releasables.find((line) => reads(line, tag));
		const plan = replay.plans.find((other) => other.releasable === releasable);
		return {
			tag,
			replay,
			releasable,
			plan,
			agrees: plan?.status === "planned" && plan.tag?.version.compare(tag.version) === 0
		};
	});
}
function differenceOf(verdict) {
	const { tag, plan } = verdict;
	return {
		tag: tag.name,
		sha: tag.sha,
		published: String(tag.version),
		planned: String(plan?.status === "planned" && plan.tag?.version || ""),
		previousTag: plan?.base?.name ?? "",
		reason: describeDifference({
			...verdict,
			...verdict.replay,
			others: verdict.replay.release.tags.filter((other) => other !== tag && verdict.releasable && reads(verdict.releasable, other))
		})
	};
}
// src/cli/progress.ts
const CLEAR_LINE = "\r\x1B[K";
const UPDATE_MS = 100;
async function withProgress(work) {
	const write = (text) => process.stderr.isTTY && process.stderr.write(CLEAR_LINE + text);
	let shownAt = 0;
	write("Reading history…");
	try {
		return await work((text) => {
			if (Date.now() - shownAt < UPDATE_MS) return;
			shownAt = Date.now();
			write(text);
		});
	} finally {
		write("");
	}
}
export { reads as a, scoreLine as c, Replayer as i, readPastReleases as l, differenceOf as n, differenceLine as o, verdictsOf as r, renderAudit as s, withProgress as t, PastReleases as u };
