import { c as newestFirst, o as CommitGraph, t as planAll } from "./plan-all.js";
import { p as channelOf } from "./plan.js";
import { n as classify } from "./classify.js";
import { n as mergeResultsOf } from "./merge-result.js";
import { I as once, K as Refusal, N as groupBy, P as isPresent, R as unawaited, z as commonStart } from "./encoding.js";
import { r as forAll } from "./ref-names.js";
import { t as readWorkspace } from "./workspace.js";
// src/history/after-merge.ts
const MERGED = "the merged pull request";
function forkPoint(commits) {
	const own = new Set(commits.map(({ sha }) => sha));
	return commits.flatMap(({ parents }) => parents).find((sha) => !own.has(sha));
}
function afterMerge(history, tip, result, headSha, fork) {
	const { method, message, commits } = result;
	const isMerge = method === "merge";
	const written = message === void 0 ? [] : [{
		sha: MERGED,
		parents: isMerge ? [tip, headSha] : [tip],
		message,
		time: Number.MAX_SAFE_INTEGER,
		pending: true
	}];
	const own = new Set(commits.map(({ sha }) => sha));
	const real = (shas) => new Set([...shas].filter((sha) => sha !== "the merged pull request" && (isMerge || !own.has(sha))));
	const extended = (range, base) => {
		const released = base !== void 0 && own.has(base) ? new CommitGraph(commits).ancestry(base).members : void 0;
		return {
			commits: [...[...written, ...commits.filter(({ sha }) => !released?.has(sha))], ...range.commits],
			complete: range.complete
		};
	};
	return {
		rangeLimit: history.rangeLimit,
		head: () => history.head(),
		tagNames: (prefixes) => history.tagNames(prefixes),
		locate: (tags) => history.locate(tags),
		tagsOn: (shas, tags) => history.tagsOn(real(shas), tags),
		async firstAncestors(lists) {
			const [found, merged] = await Promise.all([history.firstAncestors(lists), history.tagsOn(real(own), lists.flat())]);
			return lists.map((tags, at) => tags.find((tag) => tag === found[at] || merged.has(tag)));
		},
		descendants: async () => new Set(),
		ancestorsAmong: (shas) => history.ancestorsAmong(shas),
		ranges: async (bases) => (await history.ranges(bases, tip)).map((range, at) => extended(range, bases[at])),
		newest: async (count) => extended(await history.newest(count)),
		hasFolders: (places) => history.hasFolders(places),
		filesAt: (sha) => history.filesAt(sha === "the merged pull request" ? headSha : sha),
		changedPaths: (steps, scope) => history.changedPaths(steps.map((step) => step.after === "the merged pull request" ? {
			before: fork ?? headSha,
			after: headSha
		} : step), scope)
	};
}
// src/plan/preview.ts
async function previewMerge(history, layout, request, { pullRequest, commits }) {
	const merged = {
		...request,
		head: MERGED
	};
	const fork = forkPoint(commits);
	const results = mergeResultsOf(pullRequest, commits);
	const options = [];
	for (const result of results) {
		const future = afterMerge(history, request.head, result, pullRequest.headSha, fork);
		options.push(...(await planAll(future, layout, merged)).map((plan) => ({
			method: result.method,
			plan
		})));
	}
	return [...groupBy(options, ({ plan }) => plan.releasable.name).values()].map(highest).map((plan, at) => at === 0 ? {
		...plan,
		warnings: [...plan.warnings, ...droppedBySquash(results, commits, request)]
	} : plan);
}
function highest(options) {
	const { plan } = options.reduce((best, other) => {
		const [top, next] = [best.plan.tag?.version, other.plan.tag?.version];
		return next && (!top || next.compare(top) > 0) ? other : best;
	});
	if (options.every((option) => option.plan.tag?.name === plan.tag?.name)) return plan;
	const results = options.map(({ method, plan }) => ({
		method,
		version: plan.tag?.version
	}));
	return {
		...plan,
		warnings: [...plan.warnings, {
			kind: "merge-methods-differ",
			results
		}]
	};
}
function droppedBySquash(results, commits, { policy }) {
	const message = results.find(({ method }) => method === "squash")?.message;
	const breakingIn = (list) => classify(list, policy).find(({ change, excluded }) => change.breaking && !excluded);
	const entry = breakingIn(commits);
	return entry && message !== void 0 && !breakingIn([{
		sha: "the merged pull request",
		parents: [],
		message,
		time: 0
	}]) ? [{
		kind: "squash-drops-breaking",
		entry
	}] : [];
}
// src/run/settings/tag-start.ts
function tagStartOf(settings) {
	const starts = forAll(settings.tagPrefix).some(isPresent) ? settings.tagPrefix.map(({ value = "" }) => value.split("{")[0] ?? "") : [""];
	return commonStart(starts);
}
// src/run/run-context.ts
var RunContext = class {
	#settings;
	#host;
	#trigger;
	#willPlan;
	constructor(settings, host, trigger, willPlan) {
		this.#settings = settings;
		this.#host = host;
		this.#trigger = trigger;
		this.#willPlan = willPlan;
	}
	#pullRequest = once(async () => this.#host.pullRequest?.());
	history = once(async () => {
		const pullRequest = await this.#pullRequest();
		const revision = pullRequest ? { ref: `refs/heads/${pullRequest.baseBranch}` } : this.#trigger.revision;
		return this.#host.history(revision, this.#willPlan ? tagStartOf(this.#settings) : void 0);
	});
	proposal = once(async () => {
		const pullRequest = await this.#pullRequest();
		if (!pullRequest) return void 0;
		const history = await this.history();
		const [range] = await history.ranges([(await history.head()).sha], pullRequest.headSha);
		if (range?.complete) return {
			pullRequest,
			commits: newestFirst(range.commits)
		};
		throw new Refusal("The pull request has more than 10,000 commits, which is more than the API gives. Split it.");
	});
	filesSha = once(async () => {
		const { revision } = this.#trigger;
		return (await this.#pullRequest())?.filesSha ?? ("sha" in revision ? revision.sha : void 0) ?? (await (await this.history()).head()).sha;
	});
	files = once(async () => this.#host.commitFiles(await this.filesSha()));
	async plan() {
		const history = await this.history();
		const usesFiles = this.#settings.strategy !== "tag" && !this.#trigger.tag;
		if (usesFiles) this.#startOnFiles();
		const workspaceRead = readWorkspace(this.#settings, history, this.files);
		unawaited(workspaceRead);
		const [head, proposal] = await Promise.all([history.head(), this.proposal()]);
		const workspace = await workspaceRead;
		const { branch, planOnlyReason, isRerun, tag } = this.#trigger;
		const channel = channelOf(head.branch ?? branch, head.defaultBranch, this.#settings);
		const request = {
			head: head.sha,
			channel,
			policy: this.#settings,
			isRerun,
			eventTag: tag
		};
		const proposed = head.isProposed ? { kind: "ci-pull-request" } : void 0;
		const isDetached = channel.planOnlyReason?.kind === "no-branch" && this.#trigger.isInClone && !tag && !this.#settings.releaseAs;
		const warnings = [...workspace.warnings, ...isDetached ? [{ kind: "detached-head" }] : []];
		const filePlanning = usesFiles && !proposal ? await import("./planning2.js") : void 0;
		const throughFiles = await filePlanning?.planThroughFiles(this.fileSource, history, workspace.layout, request);
		const plans = (throughFiles && filePlanning?.shownPlans(throughFiles)) ?? (proposal ? await previewMerge(history, workspace.layout, request, proposal) : await planAll(history, workspace.layout, request));
		const sha = proposal?.pullRequest.headSha ?? head.sha;
		return {
			...workspace,
			warnings,
			request,
			sha,
			plans,
			throughFiles,
			branch: head.branch ?? branch,
			planOnlyReason: planOnlyReason ?? proposed ?? channel.planOnlyReason
		};
	}
	get willEdit() {
		return this.#host.remote !== void 0;
	}
	get fileSource() {
		const settings = this.#settings;
		return {
			settings,
			willEdit: this.willEdit,
			historyAt: (sha) => this.#host.history({ sha }, tagStartOf(settings))
		};
	}
	#startOnFiles() {
		const { branch, planOnlyReason, revision } = this.#trigger;
		const { strategy, dryRun } = this.#settings;
		const remote = branch && "sha" in revision && !planOnlyReason && !dryRun ? this.#host.remote?.(branch) : void 0;
		const surveying = Promise.all([import("./reading2.js"), this.files()]).then(([{ startSurvey }, files]) => startSurvey(files));
		for (const request of [surveying, strategy === "commit" ? remote?.tip() : remote?.pullRequests()]) if (request) unawaited(request);
	}
	replan(planning) {
		const { request } = planning;
		return planAll(this.#host.history({ sha: request.head }, tagStartOf(this.#settings)), planning.layout, {
			...request,
			isRerun: true
		});
	}
};
export { tagStartOf as n, RunContext as t };
