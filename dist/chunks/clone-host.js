import { K as Refusal, U as quote } from "./encoding.js";
import { h as STAGES, m as isInLine } from "./plan.js";
import { t as shasAmong } from "./commit.js";
import { l as hasFailed } from "./notes.js";
import { n as findingOf } from "./result.js";
import { l as batched, o as CommitGraph, s as isWholeHistory } from "./plan-all.js";
import { i as needsPlan, n as answerQuery, r as usesTags } from "./settings.js";
import { a as namesOf, i as isTwoPart, m as versionTags, o as placeTags, r as isStable } from "./version-tags.js";
import { a as repositoryLine } from "./ref-names.js";
import { n as refused, t as NOTHING } from "./outcome.js";
import { n as publishTags, t as publishAll } from "./publishing.js";
import { n as tagStartOf, t as RunContext } from "./run-context.js";
import { a as readCommits, i as shallowRefusal, n as commitFiles, o as readParents, r as readShallow, s as readTags, t as cloneTrees } from "./trees.js";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
// src/git/head.ts
async function readHead(git, given, hints = {}) {
	const ref = given === "HEAD" ? void 0 : given;
	const refs = (await git.lines([
		"for-each-ref",
		"--format=%(HEAD) %(refname) %(objectname) %(symref)",
		"refs/heads",
		"refs/remotes"
	])).map((line) => {
		const [name = "", sha = "", target = ""] = line.slice(2).split(" ");
		return {
			name,
			sha,
			target,
			isCurrent: line.startsWith("*")
		};
	});
	const current = refs.find(({ isCurrent }) => isCurrent);
	const candidates = [
		ref,
		`refs/heads/${ref}`,
		`refs/remotes/${ref}`,
		`refs/remotes/origin/${ref}`
	];
	const named = ref === void 0 ? current : candidates.flatMap((name) => refs.filter((other) => other.name === name))[0];
	const sha = named?.sha ?? (await git.optionalLines([
		"rev-parse",
		"--verify",
		"--quiet",
		"--end-of-options",
		`${ref ?? "HEAD"}^{commit}`
	]))[0];
	if (!sha) throw new Refusal(ref === void 0 ? "The repository is empty. Make a first commit, then run again." : `This clone has no branch, tag or commit ${quote(ref)}. Correct --ref, or fetch it first.`);
	const branchOf = (name) => name?.replace(/^refs\/(?:heads|remotes\/[^/]+)\//, "");
	const own = hints.named ?? branchOf(named?.target || (named ?? current)?.name);
	const detached = own === void 0 ? hints.detached : void 0;
	const branch = own ?? detached?.branch;
	const names = new Set([...refs.map(({ name }) => branchOf(name)), branch]);
	const [only] = refs.length === 1 && refs[0]?.name.startsWith("refs/heads/") ? names : [];
	return {
		sha,
		branch,
		defaultBranch: hints.detached?.defaultBranch ?? branchOf(refs.find(({ name }) => name === "refs/remotes/origin/HEAD")?.target || void 0) ?? [
			"main",
			"master",
			"trunk"
		].find((name) => names.has(name)) ?? (STAGES.includes(only ?? "") ? void 0 : only),
		isProposed: detached?.isProposed
	};
}
async function readWebUrl(git) {
	const [remote = ""] = await git.optionalLines([
		"config",
		"--get",
		"remote.origin.url"
	]);
	return webUrlOf(remote);
}
function webUrlOf(remote) {
	const [, host = "", path] = /^(?:[\w+]+:\/\/)?(?:[^/]*@)?([\w.-]+)(?::\d+)?[:/]\/?([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/.exec(remote) ?? [];
	if (!/github|\.ghe\./.test(host)) return void 0;
	return `https://${!host.includes(".") || /(?:^|\.)github\.com(?:[-_][\w.-]*)?$/.test(host) ? "github.com" : host}/${path}`;
}
// src/run/checking.ts
function startChecks(settings, host, context) {
	const { tools, requires, prTitle, rules, token } = settings;
	if (!hasChecks(settings)) return async () => [];
	const started = import("./checks.js").then((checks) => {
		const onHand = workspaceFiles(host, checks.diskFiles(host.workspace), context);
		const files = new checks.ProjectFiles(onHand);
		const environment = {
			folder: host.workspace,
			variables: checks.toolVariables(process.env, token)
		};
		const checkTitle = async () => {
			const proposal = await context.proposal();
			return proposal ? checks.checkTitle(proposal.pullRequest, proposal.commits, rules) : [checks.NO_PULL_REQUEST];
		};
		const titleResults = prTitle ? checkTitle().catch((error) => [{
			...checks.NO_PULL_REQUEST,
			...findingOf(error)
		}]) : [];
		return {
			checks,
			onHand,
			files,
			toolResults: checks.checkTools(tools, files, environment),
			titleResults
		};
	});
	return async ({ plans, packages, edited = [] }) => {
		const { checks, onHand, toolResults, titleResults, ...unedited } = await started;
		const bytes = new Map(edited.map((edit) => [edit.path, edit.bytes]));
		const read = (paths) => Promise.all(paths.map(async (path) => bytes.get(path) ?? (await onHand.read([path]))[0]));
		const files = edited.length > 0 ? new checks.ProjectFiles({ read }) : unedited.files;
		const requirementResults = requires.map((requirement) => checks.checkRequirement(requirement, {
			files,
			plans,
			packages
		}));
		return (await Promise.all([
			toolResults,
			...requirementResults,
			titleResults
		])).flat();
	};
}
function workspaceFiles(host, disk, context) {
	let isCheckout = host.hasCheckout;
	const readOne = batched(async (paths) => {
		if (host.workspaceHolds && !host.workspaceHolds(await context.filesSha())) return (await context.files()).read(paths);
		const contents = await disk.read(paths);
		isCheckout ||= contents.some((content) => content !== void 0);
		return isCheckout ? contents : (await context.files()).read(paths);
	});
	return { read: (paths) => Promise.all(paths.map(readOne)) };
}
const hasChecks = ({ tools, requires, prTitle }) => tools.length > 0 || requires.length > 0 || prTitle;
// src/run/pipeline.ts
async function runPipeline(settings, host, trigger) {
	const isIdle = settings.mode === "check" && !hasChecks(settings) && !settings.comment;
	const start = {
		...NOTHING,
		warnings: [...trigger.warnings ?? [], ...isIdle ? [{ kind: "nothing-to-check" }] : []]
	};
	if (settings.query) return answer(settings.query, settings, host, trigger).then((result) => ({
		...start,
		result
	}), (error) => refused(start, error));
	const isPreview = host.pullRequest !== void 0;
	const willPlan = settings.mode === "release" || settings.requires.some(needsPlan) || settings.comment && isPreview;
	const context = new RunContext(settings, host, trigger, willPlan);
	const runChecks = startChecks(settings, host, context);
	let planning;
	let outcome = {
		...start,
		isPreview
	};
	try {
		planning = willPlan ? await context.plan() : void 0;
	} catch (error) {
		outcome = refused(outcome, error);
	}
	if (!planning) return {
		...outcome,
		checks: await runChecks({
			plans: [],
			packages: []
		})
	};
	const { sha, plans, layout, request, warnings, throughFiles } = planning;
	const { packages } = layout;
	const branchPlanOnlyReason = request.channel.planOnlyReason;
	outcome = {
		...outcome,
		sha,
		releases: plans,
		packages,
		branchPlanOnlyReason,
		warnings: [...start.warnings, ...warnings]
	};
	const run = {
		settings,
		host,
		context,
		runChecks
	};
	if (throughFiles) {
		const { FileRelease } = await import("./releasing.js");
		return new FileRelease(run, planning, outcome).run(throughFiles, planning.planOnlyReason ?? settingsReason(settings, outcome));
	}
	outcome = {
		...outcome,
		checks: await runChecks({
			plans,
			packages
		})
	};
	const ownReason = settingsReason(settings, outcome);
	const planOnlyReason = planning.planOnlyReason ?? ownReason;
	if (!planOnlyReason) return publishTags(run, planning, outcome);
	const pushed = plans.filter(({ status, tag }) => trigger.isTagPush && !ownReason && status === "existing" && tag?.name === trigger.tag);
	if (pushed.length === 0) return {
		...outcome,
		planOnlyReason
	};
	const done = await publishAll(run, {
		...outcome,
		planOnlyReason,
		releases: pushed
	}, async () => void 0);
	return {
		...done,
		releases: plans.map((plan) => plan === pushed[0] && done.releases[0] || plan)
	};
}
function settingsReason({ mode, dryRun }, outcome) {
	if (hasFailed(outcome)) return { kind: "failed-check" };
	if (mode === "check") return { kind: "check-mode" };
	return dryRun ? { kind: "dry-run" } : void 0;
}
async function answer(query, settings, host, { revision }) {
	if (!usesTags(query)) return answerQuery(query, []);
	const history = host.history(revision, tagStartOf(settings));
	const line = repositoryLine(settings);
	const [names] = await Promise.all([history.tagNames(line.prefixes), host.requireAllTags?.()]);
	const tags = versionTags(names, line).reverse();
	const commits = await history.locate(namesOf(tags));
	return answerQuery(query, [...new Set(tags.filter(({ name }) => commits.has(name)).map(({ version }) => String(version)))]);
}
// src/cli/ci-systems.ts
const fromRef = (ref = "", source) => ({
	branch: (ref.startsWith("refs/pull/") ? source : /^refs\/heads\/(.+)/.exec(ref)?.[1])?.replace(/^refs\/heads\//, ""),
	tag: /^refs\/tags\/(.+)/.exec(ref)?.[1],
	isProposed: ref.startsWith("refs/pull/")
});
const SYSTEMS = [
	(env) => ({
		branch: env.CI_COMMIT_BRANCH ?? env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME ?? env.CI_COMMIT_REF_NAME,
		defaultBranch: env.CI_DEFAULT_BRANCH,
		tag: env.CI_COMMIT_TAG,
		isProposed: Boolean(env.CI_MERGE_REQUEST_IID ?? env.CI_MERGE_REQUEST_SOURCE_BRANCH_NAME ?? env.CI_EXTERNAL_PULL_REQUEST_IID)
	}),
	(env) => ({
		branch: env.CIRCLE_BRANCH,
		tag: env.CIRCLE_TAG,
		isProposed: Boolean(env.CIRCLE_PR_NUMBER)
	}),
	(env) => fromRef(env.BUILD_SOURCEBRANCH, env.SYSTEM_PULLREQUEST_SOURCEBRANCH),
	(env) => ({
		branch: env.BUILDKITE_BRANCH,
		defaultBranch: env.BUILDKITE_PIPELINE_DEFAULT_BRANCH,
		tag: env.BUILDKITE_TAG,
		isProposed: (env.BUILDKITE_PULL_REQUEST ?? "false") !== "false"
	}),
	(env) => ({
		branch: env.BITBUCKET_BRANCH,
		tag: env.BITBUCKET_TAG,
		isProposed: Boolean(env.BITBUCKET_PR_ID)
	}),
	(env) => fromRef(env.GITHUB_REF, env.GITHUB_HEAD_REF),
	(env) => ({
		branch: env.CHANGE_BRANCH ?? env.BRANCH_NAME ?? env.GIT_LOCAL_BRANCH ?? env.GIT_BRANCH?.replace(/^(?:refs\/heads\/|(?:refs\/remotes\/)?origin\/)/, ""),
		tag: env.BRANCH_NAME === env.TAG_NAME ? env.TAG_NAME : void 0,
		isProposed: Boolean(env.CHANGE_ID ?? env.ghprbPullId)
	})
];
function readBuild(variables) {
	const env = Object.fromEntries(Object.entries(variables).filter(([, value]) => value));
	const build = SYSTEMS.map((read) => read(env)).find(({ branch, tag, isProposed }) => branch || tag || isProposed);
	return build?.tag ? {
		...build,
		branch: void 0
	} : build;
}
// src/git/clone-history.ts
const FIRST_LOOK = 300;
function cloneHistory(git, ref, hints) {
	const graph = new CommitGraph();
	const commits = new Map();
	const tagsRead = readTags(git);
	const opened = Promise.all([readHead(git, ref, hints), readShallow(git)]).then(async ([head, shallow]) => {
		const extend = async (revisions, count) => graph.add((await readParents(git, revisions, count)).filter(({ sha }) => !shallow.has(sha)));
		await extend([head.sha], FIRST_LOOK);
		return {
			head,
			shallow,
			extend
		};
	});
	for (const reading of [tagsRead, opened]) reading.catch(() => {});
	let wholeRead;
	const readWhole = async () => {
		const { head, extend } = await opened;
		wholeRead ??= extend([head.sha]);
		await wholeRead;
	};
	const keep = (read) => {
		for (const commit of read) if (!commits.has(commit.sha)) commits.set(commit.sha, commit);
		return read.map(({ sha }) => commits.get(sha));
	};
	const targetsOf = async (names, isWanted) => {
		const tags = await tagsRead;
		const targets = new Map();
		for (const name of names) {
			const sha = tags.get(name);
			if (sha && isWanted(sha)) targets.set(name, sha);
		}
		return targets;
	};
	const locate = async (names) => {
		const unseen = [...new Set((await targetsOf(names, (sha) => !graph.has(sha))).values())];
		const types = unseen.length > 0 ? await git.lines(["cat-file", "--batch-check=%(objecttype)"], unseen) : [];
		const notCommits = new Set(unseen.filter((_, at) => types[at] !== "commit"));
		return targetsOf(names, (sha) => !notCommits.has(sha));
	};
	const refuseIfHidden = async (passedOver, unread) => {
		const shas = [...(await locate(passedOver)).values()];
		if (shas.length === 0) return;
		await (await opened).extend(shas);
		for (const cut of unread) {
			const later = graph.progeny(cut);
			if (shas.some((sha) => !later.has(sha))) throw shallowRefusal();
		}
	};
	return {
		rangeLimit: Number.POSITIVE_INFINITY,
		head: async () => (await opened).head,
		tagNames: async () => [...(await tagsRead).keys()],
		locate,
		tagsOn: (shas, names) => targetsOf(names, (sha) => shas.has(sha)),
		async firstAncestors(lists) {
			if (lists.every((names) => names.length === 0)) return lists.map(() => void 0);
			const [tags, { head }] = await Promise.all([tagsRead, opened]);
			const search = () => {
				const { members, unread } = graph.ancestry(head.sha);
				const found = lists.map((names) => names.findIndex((name) => members.has(tags.get(name) ?? "")));
				const passedOver = lists.flatMap((names, at) => found[at] === -1 ? names : names.slice(0, found[at]));
				return {
					found,
					passedOver,
					unread,
					isProven: passedOver.length === 0 || unread.length === 0
				};
			};
			const firstLook = search();
			const { found, passedOver, unread, isProven } = firstLook.isProven ? firstLook : await readWhole().then(search);
			if (!isProven) await refuseIfHidden(passedOver, unread);
			return lists.map((names, at) => names[found[at]]);
		},
		async descendants(names) {
			const [located, { head, extend }] = await Promise.all([locate(names), opened]);
			if (located.size === 0) return new Set();
			await extend([...located.values(), `^${head.sha}`]);
			const later = graph.progeny(head.sha);
			return new Set([...located].filter(([, sha]) => sha !== head.sha && later.has(sha)).map(([name]) => name));
		},
		async ancestorsAmong(shas) {
			await readWhole();
			return shasAmong(shas, graph.ancestry((await opened).head.sha).members);
		},
		async ranges(bases, head) {
			const prove = () => bases.map((base) => graph.range(base, head));
			let ranges = prove();
			if (ranges.includes(void 0)) {
				await (await opened).extend([head, ...bases]);
				ranges = prove();
			}
			if (ranges.includes(void 0)) throw shallowRefusal();
			const unread = [...new Set(ranges.flatMap((shas) => shas ?? []))].filter((sha) => !commits.has(sha));
			keep(await readCommits(git, unread, "--no-walk"));
			return ranges.map((shas = []) => ({
				commits: shas.map((sha) => commits.get(sha)),
				complete: true
			}));
		},
		async newest(count, mayBeCut) {
			const { head, shallow } = await opened;
			if (shallow.size > 0 && !mayBeCut) {
				await readWhole();
				if (graph.ancestry(head.sha).unread.length > 0) throw shallowRefusal();
			}
			const read = keep(await readCommits(git, [head.sha], `--max-count=${Number.isFinite(count) ? count : -1}`));
			return {
				commits: read,
				complete: isWholeHistory(read, head.sha)
			};
		},
		...cloneTrees(git)
	};
}
// src/plan/publication.ts
function floatingTagsOf({ tag, floating }) {
	if (!isStable(tag)) return [];
	const { major, minor } = tag.version;
	return floating.map((kind) => kind === "major" ? {
		name: `${tag.prefix}${major}`,
		line: {
			major,
			minor: void 0
		}
	} : {
		name: `${tag.prefix}${major}.${minor}`,
		line: {
			major,
			minor
		}
	});
}
function stableTagsIn(tags, line) {
	return tags.filter((tag) => isStable(tag) && !(line && isTwoPart(tag)) && isInLine(tag.version, line));
}
function mayBeRelease({ line }, current, placed, own) {
	if (line.minor === void 0 || !current) return false;
	return !placed.some(({ name, sha, version }) => sha === current || version.patch === 0 && name !== own.name);
}
// src/git/clone-publisher.ts
function clonePublisher(git) {
	return {
		async createTag({ tag, sha, annotated }) {
			const kind = annotated ? ["--annotate", `--message=${tag.name}`] : ["--no-sign"];
			await git.bytes([
				"tag",
				...kind,
				"--end-of-options",
				tag.name,
				sha
			]);
			return true;
		},
		async complete(publication) {
			const done = {
				floating: [],
				kept: []
			};
			const wanted = floatingTagsOf(publication);
			if (wanted.length === 0) return done;
			const history = cloneHistory(git, publication.sha);
			const tags = versionTags(await history.tagNames(publication.line.prefixes), publication.line);
			for (const floating of wanted) {
				const { name, line } = floating;
				const inLine = stableTagsIn(tags, line);
				const commits = await history.locate([name, ...namesOf(inLine)]);
				const placed = placeTags(inLine, commits);
				if (mayBeRelease(floating, commits.get(name), placed, publication.tag)) {
					done.kept.push(name);
					continue;
				}
				const highest = placed[0]?.sha ?? publication.sha;
				await git.bytes([
					"update-ref",
					`refs/tags/${name}`,
					highest
				]);
				if (highest === publication.sha) done.floating.push(name);
			}
			return done;
		}
	};
}
// src/cli/clone-host.ts
function cloneHost(git, { webUrl, hints, log }) {
	const folder = git.resolve(".");
	return {
		history: (revision) => cloneHistory(git, "sha" in revision ? revision.sha : revision.ref, hints),
		commitFiles: (sha) => commitFiles(git, sha),
		publisher: () => clonePublisher(git),
		async requireAllTags() {
			if ((await readShallow(git)).size > 0) throw shallowRefusal("it may lack tags");
		},
		workspace: topOfClone(folder) ?? folder,
		hasCheckout: true,
		webUrl,
		log
	};
}
function cloneTrigger({ ref }, writes) {
	return {
		revision: { ref },
		branch: void 0,
		planOnlyReason: writes ? void 0 : { kind: "reading-command" },
		isRerun: false,
		isInClone: true
	};
}
function topOfClone(folder) {
	if (existsSync(join(folder, ".git"))) return folder;
	return dirname(folder) === folder ? void 0 : topOfClone(dirname(folder));
}
export { hasChecks as a, runPipeline as i, cloneTrigger as n, readWebUrl as o, readBuild as r, cloneHost as t };
