#!/usr/bin/env node
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { t as Git } from "./chunks/git.js";
import { h as STAGES, m as isInLine } from "./chunks/plan.js";
import { L as messageOf, N as Refusal, P as UsageError } from "./chunks/naming.js";
import { s as quote } from "./chunks/python-versions.js";
import { l as hasFailed } from "./chunks/notes.js";
import { n as findingOf } from "./chunks/result.js";
import { l as batched, o as CommitGraph, s as isWholeHistory } from "./chunks/plan-all.js";
import { i as needsPlan, n as answerQuery, r as usesTags, t as readSettings } from "./chunks/settings.js";
import { a as namesOf, i as isTwoPart, m as versionTags, o as placeTags, r as isStable } from "./chunks/version-tags.js";
import { a as repositoryLine, n as nearestOf, t as isRefName } from "./chunks/ref-names.js";
import { n as refused, t as NOTHING } from "./chunks/outcome.js";
import { n as publishTags, t as publishAll } from "./chunks/publishing.js";
import { n as tagStartOf, t as RunContext } from "./chunks/run-context.js";
import { parseArgs } from "node:util";
import { n as INPUT_NAMES, t as DEFAULTS } from "./chunks/inputs.js";
import { t as shasAmong } from "./chunks/commit.js";
import { a as readCommits, i as shallowRefusal, n as commitFiles, o as readParents, r as readShallow, s as readTags, t as cloneTrees } from "./chunks/trees.js";
import { i as remark, n as printOutcome, t as answer$1 } from "./chunks/print.js";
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
	const started = import("./chunks/checks.js").then((checks) => {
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
		const { FileRelease } = await import("./chunks/releasing.js");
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
// src/cli/help.ts
const PLANNING = "ref branch tag-prefix branches prerelease prerelease-start bump min-bump release-as rules squash-bodies initial-version zero-major build-metadata paths packages dependents version-groups strategy version-files changelog";
const COMMANDS = {
	next: [
		"",
		"Print the next version of this clone",
		`json explain ${PLANNING} tools requires`
	],
	notes: [
		"",
		"Print its release notes",
		`json explain ${PLANNING} sections`
	],
	tag: [
		"",
		"Tag it, in this clone only",
		`json explain ${PLANNING} annotated floating-tags dry-run tools requires`
	],
	prepare: [
		"",
		"Make the release's edits in the working tree; --dry-run prints a diff",
		`json explain ${PLANNING} sections dry-run`
	],
	check: [
		"",
		"Run the checks of --tools and --requires",
		`json tools requires ${PLANNING}`
	],
	lint: [
		"FILE",
		"Judge a commit message's title, as pr-title does",
		"title rules"
	],
	query: [
		"FUNCTION ARG…",
		"Call a semver function: query maxSatisfying @tags ^1.2",
		"json tag-prefix"
	],
	audit: [
		"",
		"Replay past releases, and list where the version would differ",
		"json ref tag-prefix prerelease-start rules squash-bodies initial-version zero-major paths packages dependents version-groups"
	],
	init: [
		"",
		"Find the settings that reproduce the newest releases, and print a workflow",
		"json write ref"
	]
};
const FLAGS = [
	["--json", "Print the answer, or every output, as JSON"],
	["--explain", "Say why, on standard error"],
	["--title TEXT", "For lint: this title, instead of a file"],
	["--write", "For init: save the workflow, unless its file exists"],
	["--ref REF", "Another commit or branch"],
	["--branch NAME", "The branch to plan as"],
	["--tag-prefix TEXT *", "auto (default), none, or literal text; then former prefixes"],
	["--branches 'GLOB = STAGE' *", "Release branches; without a stage they are stable"],
	["--prerelease STAGE", "Release this stage on any branch"],
	["--prerelease-start N", "The first counter (default 0)"],
	["--bump LEVEL", "auto (default), patch, minor, major or promote"],
	["--min-bump LEVEL *", "At least this level; or 'PACKAGE = LEVEL'"],
	["--release-as VERSION", "An exact version"],
	["--rules 'TYPE = LEVEL' *", "Levels by type, TYPE(SCOPE), or * for any other commit"],
	["--sections 'TYPE = TEXT' *", "Headings of the notes; none hides a type"],
	["--squash-bodies [all]", "Count \"* feat: …\" entries under other titles, or under all"],
	["--initial-version X.Y.Z", "The first release (default 0.1.0)"],
	["--zero-major RULE", "Below 1.0.0: cap (default), shift or graduate"],
	["--build-metadata TEXT", "Text after +"],
	["--paths GLOB *", "Count only commits that touch these; ! excludes"],
	["--packages 'NAME = PATH' *", "Or auto, or a glob of folders; ! excludes"],
	["--dependents RULE", "Release dependents: auto (default), none, outside or always"],
	["--version-groups 'A B' *", "Packages that are released together, at one version"],
	["--strategy KIND", "tag (default), commit or pull-request"],
	["--version-files FILE *", "More files to edit, or FILE#KEY; ! leaves one alone"],
	["--changelog FILE", "In each package's folder (default CHANGELOG.md), or none"],
	["--annotated", "Make annotated tags"],
	["--floating-tags KIND *", "Also move v1 (major) or v1.2 (minor)"],
	["--dry-run", "Write nothing"],
	["--tools 'NAME RANGE' *", "Or auto, for what the project's files declare"],
	["--requires 'WHAT RANGE' *", "Such as 'next <2' or 'package.json next'"]
];
const nameOf = (usage) => usage.slice(2).split(" ")[0] ?? "";
const rows = (list) => list.map(([usage, meaning]) => `  ${usage.padEnd(27)} ${meaning}`).join("\n");
const LIST_FLAGS = FLAGS.filter(([usage]) => usage.endsWith("*")).map(([usage]) => nameOf(usage));
function helpFor(command) {
	const commands = Object.entries(COMMANDS).map(([name, [args, meaning]]) => [`${name} ${args}`, meaning]);
	const [args, meaning, names] = command ? COMMANDS[command] : [];
	return [
		`Usage: tagwright ${command ? `${command} ${args}`.trim() : "COMMAND"} [FLAGS]`,
		meaning ? `${meaning}.` : `Commands\n${rows(commands)}`,
		`Flags (repeat one marked * to give several lines)\n${rows(FLAGS.filter(([usage]) => names?.split(" ").includes(nameOf(usage)) ?? true))}`,
		...command ? [] : ["  -h, --help, -v, --version   After a command, --help shows its own flags"],
		"Exit codes: 0 done, 1 a failed check or a refusal, 2 bad usage."
	].join("\n\n");
}
// src/cli/arguments.ts
const ACTION_ONLY = [
	"token",
	"mode",
	"github-release",
	"assets"
];
const SWITCHES = INPUT_NAMES.filter((name) => DEFAULTS[name] === "false").map((name) => `--${name}`);
const OWN_OPTIONS = {
	json: { type: "boolean" },
	explain: { type: "boolean" },
	write: { type: "boolean" },
	branch: { type: "string" },
	title: { type: "string" },
	help: {
		type: "boolean",
		short: "h"
	},
	version: {
		type: "boolean",
		short: "v"
	}
};
function readArguments(argv) {
	const { args, warnings } = normalized(argv);
	const { values, positionals } = parse(args);
	const [name, ...words] = positionals;
	const commands = Object.keys(COMMANDS);
	const command = commands.find((known) => known === (name === "help" ? words[0] : name));
	if (values.help || name === "help") return { help: command };
	if (values.version) return "version";
	if (!command) {
		const fault = name === void 0 ? "No command is given" : `There is no command ${quote(name)}`;
		throw new UsageError(`${fault}. Use one of ${commands.join(", ")}.`);
	}
	if (COMMANDS[command][0] === "" && words[0] !== void 0) throw new UsageError(`${command} takes only flags, but got ${quote(words[0])}. Put quotes around a value that holds spaces.`);
	const inputs = inputsOf(values);
	if (command === "check" || command === "query") inputs.mode = command;
	if (command === "query" && words.length > 0) inputs.query = words.length === 1 ? words.join() : words.map(shellQuoted).join(" ");
	const { json = false, explain = false, write = false, title } = values;
	const branch = values.branch?.replace(/^refs\/heads\//, "") || void 0;
	if (branch && !isRefName(branch)) throw new UsageError(`--branch: ${quote(branch)}: expected the name of a branch.`);
	return {
		command,
		inputs,
		warnings,
		words,
		json,
		explain,
		write,
		branch,
		title
	};
}
function inputsOf(values) {
	const inputs = {};
	for (const input of INPUT_NAMES) {
		const given = values[input];
		if (!Array.isArray(given)) continue;
		if (ACTION_ONLY.includes(input) && given.at(-1) !== DEFAULTS[input]) throw new UsageError(`--${input} works only in the action: the CLI never calls GitHub, and its command sets the mode.`);
		inputs[input] = LIST_FLAGS.includes(input) ? given.join("\n") : String(given.at(-1));
	}
	return inputs;
}
function normalized(argv) {
	const known = [...INPUT_NAMES, ...Object.keys(OWN_OPTIONS)];
	const warnings = [];
	const end = argv.includes("--") ? argv.indexOf("--") : argv.length;
	return {
		args: argv.map((arg, at) => {
			const [, given, value = ""] = at < end && /^--([^=]+)(=.*)?$/s.exec(arg) || [];
			if (given === void 0) return arg;
			const name = given.replaceAll("_", "-");
			if (!known.includes(name)) throw new UsageError(`Unknown option '--${given}'. The nearest is --${nearestOf(name, known)}.`);
			if (name !== given) warnings.push({
				kind: "underscored-input",
				given,
				meant: name
			});
			return `--${name}${value === "" && SWITCHES.includes(`--${name}`) && !/^(?:true|false|draft|all)$/i.test(argv[at + 1] ?? "") ? "=true" : value}`;
		}),
		warnings
	};
}
function parse(args) {
	const settings = Object.fromEntries(INPUT_NAMES.map((name) => [name, {
		type: "string",
		multiple: true
	}]));
	try {
		return parseArgs({
			args,
			options: {
				...settings,
				...OWN_OPTIONS
			},
			allowPositionals: true
		});
	} catch (cause) {
		throw new UsageError(`${messageOf(cause).replace(/\.\s+To specify a positional.*|\.$/s, "")}.`, { cause });
	}
}
function shellQuoted(word) {
	return /^[^\s"'\\]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;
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
// src/cli/main.ts
const DONE = 0;
const REFUSED = 1;
const BAD_USAGE = 2;
async function main(argv) {
	try {
		const invocation = readArguments(argv);
		if (invocation === "version") answer$1(ownVersion());
		else if ("help" in invocation) answer$1(helpFor(invocation.help));
		else if (!await execute(invocation)) return REFUSED;
		return DONE;
	} catch (error) {
		if (!(error instanceof Refusal)) throw error;
		remark(`error: ${error.message}${error instanceof UsageError ? "\nSee \"tagwright --help\"." : ""}`);
		return error instanceof UsageError ? BAD_USAGE : REFUSED;
	}
}
function ownVersion() {
	return JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version;
}
async function execute(invocation) {
	const { command, inputs, json } = invocation;
	const edits = command === "prepare" && readSettings(inputs).strategy === "tag";
	const settings = readSettings(edits ? {
		...inputs,
		strategy: "commit"
	} : inputs);
	if (command === "lint") return (await import("./chunks/lint.js")).runLint(invocation, settings);
	if (command === "check" && settings.prTitle) throw new UsageError("--pr-title needs a pull request, which a clone does not have. Use \"tagwright lint --title TEXT\".");
	if (command === "check" && !hasChecks(settings)) throw new UsageError("check has nothing to check. Give --tools or --requires, such as --tools auto.");
	const git = new Git(process.cwd());
	const build = readBuild(process.env);
	const webUrl = command === "notes" || command === "prepare" || json && (command === "next" || command === "tag") ? await readWebUrl(git) : void 0;
	const host = cloneHost(git, {
		webUrl,
		hints: {
			named: invocation.branch,
			detached: build
		},
		log: remark
	});
	const trigger = {
		...cloneTrigger(settings, command === "tag"),
		tag: invocation.branch || command === "prepare" ? void 0 : build?.tag,
		warnings: [...invocation.warnings, ...pathWarnings(inputs, host.workspace)]
	};
	const own = {
		audit: async () => (await import("./chunks/audit.js")).runAudit(git, host, settings, json),
		init: async () => (await import("./chunks/init.js")).runInit(git, host, invocation),
		prepare: async () => (await import("./chunks/prepare.js")).runPrepare(settings, host, trigger, invocation)
	}[command];
	if (own) return own().then(() => true);
	const outcome = await runPipeline(settings, host, trigger);
	printOutcome(outcome, {
		...invocation,
		dryRun: settings.dryRun,
		webUrl
	});
	return !hasFailed(outcome);
}
function pathWarnings({ paths = "" }, top) {
	const folder = relative(top, process.cwd()).replaceAll(sep, "/");
	return folder !== "" && /^\.\/?(?:\*.*)?$/m.test(paths) ? [{
		kind: "path-from-top",
		text: folder
	}] : [];
}
// src/cli/index.ts
process.stdout.on("error", (error) => {
	if (error.code === "EPIPE") return;
	process.exitCode = 1;
	process.stderr.write(`error: The answer could not be written: ${error.message}.\n`);
});
process.stderr.on("error", () => {});
const code = await main(process.argv.slice(2));
process.exitCode ||= code;
export {};
