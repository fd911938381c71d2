import { n as readInputNames, t as DEFAULTS } from "./inputs.js";
import { a as TagIndex, c as PEELED, d as apiFiles, f as apiHasFolders, g as readQuery, l as Peeler, m as tagStartOf, n as listInParts, o as TagAncestry, r as listWhole, t as addToListing, u as innermost, y as readRequirement } from "./tag-listing.js";
import { n as readToolLine } from "./tool-line.js";
import { Pt as tryVersion, Vt as SemVerError } from "./python-versions.js";
import { i as listLines, o as unquoted } from "./limits.js";
import { d as UsageError, m as messageOf, p as expected, t as chunks, u as Refusal } from "./collections.js";
import { A as quote, D as count, h as normalizePath, o as LEVELS, p as joinPath } from "./graph.js";
import "./channel.js";
import { r as readPathPattern } from "./path-patterns.js";
import { t as isRefName } from "./ref-names.js";
import { readFileSync } from "node:fs";
import { c as reading, l as unless, n as literal, s as isOverload, t as Client } from "./client.js";
import { n as isWholeHistory, t as CommitGraph } from "./commit-graph.js";
// src/run/settings/conflicts.ts
function conflicts({ mode, token, tagPrefix, minBump, paths, versionFiles, versionGroups, requires, releaseAs, buildMetadata, assets, githubRelease }, textOf) {
	const hasPackages = listLines(textOf("packages")).length > 0;
	const general = tagPrefix.filter((line) => line.package === void 0);
	const byPackage = Object.entries({
		"tag-prefix": tagPrefix,
		"min-bump": minBump,
		paths,
		"version-files": versionFiles,
		assets
	});
	return [
		[/[^\x21-\x7e]/.test(token), "token: it holds a space, a line break or another character that no token has."],
		[mode === "query" && textOf("query") === "", "query: mode: query needs one, such as \"satisfies 1.4.0 ^1.2\"."],
		[textOf("mode").toLowerCase() !== "query" && textOf("query") !== "", `query: ${quote(textOf("query"))} needs mode: query.`],
		[!hasPackages && tagPrefix.some(({ value }) => value?.includes("{")), `tag-prefix: ${quote(textOf("tag-prefix"))}: {name} and {path} need the packages setting.`],
		[general.length > 1 && general.some(({ value }) => value === void 0), `tag-prefix: ${quote(textOf("tag-prefix"))}: auto cannot stand beside other prefixes. List them all, the one to write first.`],
		[!hasPackages && versionGroups.length > 0, "version-groups needs the packages setting."],
		[assets.length > 0 && githubRelease === "none", "assets needs github-release: true or draft."],
		[hasPackages && assets.some((line) => line.package === void 0), "assets: with packages, each line names its package, as PACKAGE = GLOB."],
		...byPackage.map(([name, lines]) => [!hasPackages && lines.some((line) => line.package !== void 0), `${name}: a line PACKAGE = … needs the packages setting.`]),
		[!hasPackages && requires.some(({ kind }) => kind === "workspace"), "requires: \"workspace\" needs the packages setting, such as packages: auto."],
		[Boolean(releaseAs?.build.length) && buildMetadata.length > 0, `release-as: "${releaseAs}" has build metadata, and so does build-metadata. Keep one.`]
	].filter(([isBroken]) => isBroken).map(([, fault]) => fault);
}
// src/run/settings/values.ts
function oneOf(...choices) {
	const listed = `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}`;
	return (text) => choices.find((choice) => choice === text.toLowerCase()) ?? expected(listed);
}
const readBoolean = (text) => oneOf("true", "false")(text) === "true";
function readCounter(text) {
	return /^\d{1,15}$/.test(text) ? Number(text) : expected("a whole number, such as 0 or 1");
}
function readVersion(text) {
	return tryVersion(text, "npm") ?? expected("a full semantic version, such as 1.2.3 or 2.0.0-rc.1");
}
function readStableVersion(text) {
	const version = tryVersion(text, "npm");
	return version && String(version) === version.release.version ? version : expected("a stable version, such as 1.0.0");
}
function readStage(text) {
	if (/^(?:stable|none|no)$/i.test(text)) return void 0;
	const isOtherWord = /^(?:\d+|true|false|yes|y|n|on|off|null|undefined|auto)$/i.test(text);
	if (!(/^(?:[\da-z-]|\{branch\})+$/i.test(text) && text.length <= 100 && !isOtherWord)) expected("a stage name of letters, digits and hyphens, such as beta, or none");
	return text.replaceAll(/\{branch\}/gi, "{branch}");
}
function readBuildMetadata(text) {
	return (text.endsWith(".lock") ? null : tryVersion(`0.0.0+${text}`, "strict"))?.build ?? expected("letters, digits and hyphens, with dots between, such as build.42");
}
function readRef(text) {
	return isRefName(text.replace(/(?:[~^]\d*){1,20}$/, "")) ? text : expected("a branch, a tag or a commit SHA");
}
function addressed(read) {
	return (line) => {
		const [key, value] = splitAssignment(line);
		if (value === void 0) return {
			package: void 0,
			value: read(line)
		};
		return {
			package: readName(key),
			value: read(value)
		};
	};
}
function readName(text) {
	return /^[^\s"'`,]+$/.test(text) ? text : expected("a package's name, with no quotes");
}
function readTagPrefix(text) {
	if (/^auto$/i.test(text)) return void 0;
	if (/^none$/i.test(text)) return "";
	const sample = `${text.replaceAll(/\{(?:name|path)\}/g, "name")}1.0.0`;
	return isRefName(sample) && !/[{}"'`$,<>|]|^refs\/|^(?:true|false|null|undefined)1/i.test(sample) ? text : expected("auto, none, or text with no quotes that can begin a git tag, such as v, app/v or {name}@");
}
const readLevel = oneOf(...LEVELS);
function readSection(line) {
	const [type, heading] = splitAssignment(line);
	if (!heading || !/^[a-z][\w-]*$/i.test(type)) return expected("TYPE = HEADING, or TYPE = none");
	return [type.toLowerCase(), /^none$/i.test(heading) ? void 0 : unquoted(heading)];
}
function splitAssignment(line) {
	const [, key = line, value] = /^([^=]*)=(.*)$/.exec(line) ?? [];
	return [key.trim(), value?.trim()];
}
function readBranchRule(line) {
	const [glob, stage] = splitAssignment(line);
	const outsideGroups = glob.replaceAll(/\{[^{}]*\}|\([^()]*\)/g, "");
	if (!/^[^\s!]\S*$/.test(glob) || /[,|]/.test(outsideGroups.replace(/\{.*\}/, "")) || /^\[[^\]]*\]$|^[\^/]|\$$|\/$|[:"'`\\]|(?:^|\/)\.[*+]/.test(glob)) expected("GLOB or GLOB = STAGE, one a line and with no quotes, such as \"release/*\" or \"next = beta\"");
	return {
		glob: glob.replace(/^refs\/heads\//, ""),
		stage: stage === void 0 ? void 0 : readStage(stage)
	};
}
function readRule(line) {
	const [key, text] = splitAssignment(line.toLowerCase());
	const level = LEVELS.find((name) => name === text);
	if (level && /^(?:\*|[a-z][\w-]*(?:\([^()]+\))?)$/.test(key)) return [key, level];
	return expected("TYPE = LEVEL, TYPE(SCOPE) = LEVEL or * = LEVEL, where LEVEL is none, patch, minor or major");
}
function plainPath(text) {
	const path = unquoted(text.trim());
	if (/,[\s!]|^- |^\[.*\]$|["']$/.test(path) || path === text.trim() && /^["']/.test(path)) expected("one path a line, with no commas, dashes or brackets");
	return path.replaceAll(/\\(?![[\](){}?!])/g, "/");
}
function readPath(line) {
	const [, mark = "", rest = ""] = /^(!?)(.*)$/s.exec(unquoted(line)) ?? [];
	return (rest.trim() === "" ? void 0 : readPathPattern(mark + plainPath(rest))) ?? expected("a folder or glob inside the repository");
}
function readPackageLine(line) {
	if (/^auto$/i.test(line)) return { kind: "auto" };
	const [key, value] = splitAssignment(line);
	const excludes = value === void 0 && key.startsWith("!");
	const written = value ?? key.slice(excludes ? 1 : 0);
	const path = written ? normalizePath(plainPath(written)) : void 0;
	if (path !== void 0 && value === void 0) return {
		kind: excludes ? "exclusion" : "glob",
		glob: path
	};
	if (path !== void 0 && isRefName(readName(key))) return {
		kind: "named",
		name: key,
		path
	};
	return expected("auto, NAME = PATH, or a glob of folders inside the repository");
}
function readGroup(line) {
	return (line.match(/(?:\{[^{}]*\}|[^\s,])+/g) ?? []).map((name) => name.includes("{") ? name : readName(name));
}
function readPathLine(line) {
	return /^[^!*=]+=/.test(line) && /^[^/]*=|\s=/.test(line) ? addressed(readPath)(line) : {
		package: void 0,
		value: readPath(line)
	};
}
function readFloatingKinds(line) {
	return line.split(/[\s,]+/).filter(Boolean).flatMap((word) => {
		const kind = oneOf("major", "minor", "both")(word);
		return kind === "both" ? ["major", "minor"] : [kind];
	});
}
function readFile(text) {
	const path = normalizePath(plainPath(text));
	return path && !/(?:^|\/)\.git(?:\/|$)/i.test(path) ? path : expected("a file inside the repository");
}
const readChangelogPath = (text) => /^(?:none|no|false)$/i.test(text) ? void 0 : /^(?:true|yes)$/i.test(text) ? expected("a file, or none") : readFile(text);
function readVersionFileLine(line) {
	const read = (text) => {
		const [, mark, file = "", key] = /^(!?)([^#]*)(?:#(.*))?$/s.exec(text) ?? [];
		if (key === "" || key && mark) expected("FILE, FILE#KEY or !FILE");
		return {
			path: readFile(file),
			key,
			excludes: mark === "!"
		};
	};
	return /^[^#!]*\s=/.test(line) ? addressed(read)(line) : {
		package: void 0,
		value: read(line)
	};
}
function readAssetLine(line) {
	const read = (text) => /^!?["'`]|^!?$/.test(text) ? expected("a glob of files with no quotes, such as dist/*.zip") : text;
	return /^\S+\s+=/.test(line) ? addressed(read)(line) : {
		package: void 0,
		value: read(line)
	};
}
// src/run/settings/settings.ts
const MAX_LINE_LENGTH = 5e3;
const MAX_FAULTS = 50;
function readSettings(inputs) {
	const faults = [];
	const textOf = (name) => inputs[name]?.trim() || DEFAULTS[name];
	const attempt = (place, text, read) => {
		try {
			if (text.length > MAX_LINE_LENGTH && place !== "query") expected(`at most ${count(MAX_LINE_LENGTH, "character")}`);
			return [read(text)];
		} catch (error) {
			if (!(error instanceof Refusal || error instanceof SemVerError)) throw error;
			faults.push(`${place}: ${quote(text)}: ${error.message}.`);
			return [];
		}
	};
	const optional = (name, read) => textOf(name) === "" ? void 0 : attempt(name, textOf(name), read)[0];
	const one = (name, read) => optional(name, read) ?? read(DEFAULTS[name]);
	const list = (name, read) => {
		const hasLines = name !== "tag-prefix" || textOf(name).includes("\n");
		return listLines(inputs[name] ?? "").flatMap(({ text, line }) => attempt(hasLines ? `${name}, line ${line}` : name, text, read));
	};
	const unlessEmpty = (items) => items.length > 0 ? items : void 0;
	const strategy = one("strategy", oneOf("tag", "commit", "pull-request"));
	const dependents = one("dependents", oneOf("auto", "none", "outside", "always"));
	const packageLines = listLines(textOf("packages"));
	const readPackageLine$1 = (line) => packageLines.length === 1 && /^(?!auto$)[\w-]+$/i.test(line) ? expected(`auto, NAME = PATH, or ./${line} for that one folder`) : readPackageLine(line);
	const settings = {
		token: textOf("token"),
		mode: one("mode", oneOf("release", "check", "query")),
		dryRun: one("dry-run", readBoolean),
		ref: optional("ref", readRef),
		tagPrefix: list("tag-prefix", addressed(readTagPrefix)),
		branches: unlessEmpty(list("branches", readBranchRule)),
		prerelease: optional("prerelease", readStage),
		prereleaseStart: one("prerelease-start", readCounter),
		bump: one("bump", oneOf("auto", "patch", "minor", "major", "promote")),
		minBump: list("min-bump", addressed(readLevel)),
		releaseAs: optional("release-as", readVersion),
		rules: new Map(list("rules", readRule)),
		sections: new Map(list("sections", readSection)),
		squashBodies: one("squash-bodies", oneOf("true", "false", "all")),
		initialVersion: one("initial-version", readStableVersion),
		zeroMajor: one("zero-major", oneOf("cap", "shift", "graduate")),
		buildMetadata: optional("build-metadata", readBuildMetadata) ?? [],
		paths: list("paths", readPathLine),
		packages: unlessEmpty(list("packages", readPackageLine$1)),
		strategy,
		dependents: dependents === "auto" ? strategy === "tag" ? "none" : "outside" : dependents,
		versionFiles: list("version-files", readVersionFileLine),
		changelog: optional("changelog", readChangelogPath),
		versionGroups: list("version-groups", readGroup),
		annotated: one("annotated", readBoolean),
		floating: [...new Set(list("floating-tags", readFloatingKinds).flat())],
		githubRelease: RELEASE_KINDS[one("github-release", oneOf("true", "false", "draft"))],
		assets: list("assets", readAssetLine),
		tools: list("tools", readToolLine),
		requires: list("requires", readRequirement),
		prTitle: one("pr-title", readBoolean),
		comment: one("comment", readBoolean),
		query: optional("query", readQuery)
	};
	faults.push(...conflicts(settings, textOf));
	if (faults.length === 0) return settings;
	throw new UsageError(faults.length === 1 ? faults.join() : [`${faults.length} settings cannot be used:`, ...faults.slice(0, MAX_FAULTS)].join("\n- "));
}
const RELEASE_KINDS = {
	true: "published",
	false: "none",
	draft: "draft"
};
// src/action/context.ts
function readContext(env) {
	return {
		eventName: env.GITHUB_EVENT_NAME ?? "",
		sha: env.GITHUB_SHA ?? "",
		ref: env.GITHUB_REF ?? "",
		runAttempt: Number(env.GITHUB_RUN_ATTEMPT),
		runId: Number(env.GITHUB_RUN_ID),
		serverUrl: env.GITHUB_SERVER_URL || "https://github.com",
		payload: readPayload(env.GITHUB_EVENT_PATH)
	};
}
function readPayload(path) {
	try {
		return path ? JSON.parse(readFileSync(path, "utf8").trim()) : {};
	} catch (cause) {
		throw new Refusal(`The event file ${path} cannot be read: ${messageOf(cause)}. Check GITHUB_EVENT_PATH.`, { cause });
	}
}
// src/action/event.ts
const ON_PULL_REQUEST = { kind: "pull-request" };
function readEvent(context, repository, ref) {
	const { sha, branch, planOnlyReason, pullRequest, ...ofTag } = originOf(context, repository);
	return {
		revision: ref === void 0 ? { sha } : { ref },
		branch,
		planOnlyReason: planOnlyReason ?? (ref?.startsWith("refs/pull/") ? ON_PULL_REQUEST : void 0),
		pullRequest: ref === void 0 ? pullRequest : void 0,
		...ref === void 0 && ofTag,
		isRerun: context.runAttempt > 1
	};
}
function originOf(context, repository) {
	const { eventName: name = "", sha = "", ref = "", payload } = context;
	const { pull_request: pull, merge_group: group, workflow_run: run } = payload;
	if (name.startsWith("pull_request")) {
		const common = {
			branch: pull?.base.ref,
			planOnlyReason: ON_PULL_REQUEST
		};
		if (pull?.merged) return {
			...common,
			sha: pull.merge_commit_sha ?? sha,
			planOnlyReason: { kind: "merged-pull-request" }
		};
		if (payload.action === "closed") return {
			...common,
			sha,
			planOnlyReason: { kind: "closed-pull-request" }
		};
		return {
			...common,
			sha,
			pullRequest: pull?.number
		};
	}
	if (name === "merge_group") return {
		sha: group?.head_sha ?? sha,
		branch: branchIn(group?.base_ref ?? ""),
		planOnlyReason: { kind: "merge-queue" }
	};
	if (name === "workflow_run" && run) {
		const home = run.repository?.full_name ?? repository;
		const isProposal = run.head_repository?.full_name !== void 0 && run.head_repository.full_name !== home || /^pull_request|^merge_group$/.test(run.event);
		const hasFailed = run.conclusion !== void 0 && run.conclusion !== "success";
		const kind = isProposal ? "follows-pull-request" : "follows-failure";
		return {
			sha: run.head_sha,
			branch: run.head_branch ?? void 0,
			planOnlyReason: isProposal || hasFailed ? { kind } : void 0
		};
	}
	const branch = branchIn(ref);
	if (payload.deleted) return {
		sha,
		branch,
		planOnlyReason: { kind: "deleted-ref" }
	};
	const tag = /^refs\/tags\/(.+)$/.exec(ref)?.[1];
	if (tag) return {
		sha,
		branch,
		tag,
		isTagPush: name === "push",
		planOnlyReason: { kind: "tag-event" }
	};
	return {
		sha,
		branch,
		planOnlyReason: branch === void 0 ? { kind: "event-without-branch" } : void 0
	};
}
function branchIn(ref) {
	return /^refs\/heads\/(.+)$/.exec(ref)?.[1];
}
// src/github/read/snapshot.ts
const HISTORY = `history(first: 100) { nodes { oid message committedDate parents(first: 10) { totalCount nodes { oid } } } }`;
const NEWEST_TAGS = `refs(refPrefix: "refs/tags/", first: 100, orderBy: { field: TAG_COMMIT_DATE, direction: DESC }) { nodes { name target { ${PEELED} ... on Tag { tagger { date } } } } }`;
const secondsOf = (date) => Date.parse(date ?? "") / 1e3 || 0;
async function readSnapshot(client, revision) {
	const name = "sha" in revision ? revision.sha : revision.ref;
	const branch = name.replace(/^refs\/heads\//, "");
	const ask = (whole) => {
		const head = `... on Commit { oid ${whole ? HISTORY : ""} }`;
		const fields = `defaultBranchRef { name } ${"sha" in revision ? `commit: object(oid: ${literal(name)}) { ${head} }` : `branch: ref(qualifiedName: ${literal(`refs/heads/${branch}`)}) { target { ${head} } }
           commit: object(expression: ${literal(`${name}^{commit}`)}) { ${head} }`} ${whole ? NEWEST_TAGS : ""}`;
		return client.query(fields, {
			...reading("the repository"),
			hasFallback: whole
		});
	};
	const snapshot = await client.eventually(quote(name), 3, async () => {
		const answer = await ask(true).catch((error) => isOverload(error) ? ask(false) : Promise.reject(error));
		const node = answer.branch?.target ?? answer.commit;
		if (!node?.oid && !answer.defaultBranchRef) throw new Refusal("The repository is empty. Push a first commit, then run again.");
		if (!node?.oid) return void 0;
		return {
			head: {
				sha: node.oid,
				branch: answer.branch ? branch : void 0,
				defaultBranch: answer.defaultBranchRef?.name
			},
			commits: commitsOf(node),
			newestTags: answer.refs?.nodes ?? [],
			tagsKnownAfter: answer.refs ? horizonOf(answer.refs.nodes) : Number.POSITIVE_INFINITY
		};
	});
	if (snapshot) return snapshot;
	throw new Refusal(`The repository has no branch, tag or commit ${quote(name)}. Set ref to one that has been pushed, or leave it out.`);
}
function commitsOf({ history }) {
	const nodes = history?.nodes ?? [];
	const cutOff = nodes.findIndex(({ parents }) => parents.totalCount > parents.nodes.length);
	return nodes.slice(0, cutOff < 0 ? void 0 : cutOff).map(({ oid, message, committedDate, parents }) => ({
		sha: oid,
		parents: parents.nodes.map((parent) => parent.oid),
		message,
		time: secondsOf(committedDate)
	}));
}
function horizonOf(tags) {
	if (tags.length < 100) return Number.NEGATIVE_INFINITY;
	const seen = [tags.flatMap(({ target }) => innermost(target).committedDate ?? []).map(secondsOf), tags.flatMap(({ target }) => target.tagger?.date ?? innermost(target).committedDate ?? []).map(secondsOf)].filter((times) => times.length > 0 && times.every((time, at) => time <= (times[at - 1] ?? time)));
	return seen.length > 0 ? Math.max(...seen.map((times) => times.at(-1))) : Number.POSITIVE_INFINITY;
}
// src/github/read/commit-store.ts
const RANGE_LIMIT = 1e4;
const WALK_DEPTHS = [
	500,
	2e3,
	10100
];
const TOO_LONG = {
	commits: [],
	complete: false
};
var CommitStore = class {
	graph = new CommitGraph();
	#client;
	#commits = new Map();
	#logs = new Map();
	#sizes = new Map();
	#fetched = [];
	constructor(client) {
		this.#client = client;
	}
	get(sha) {
		return this.#commits.get(sha);
	}
	addLog(head, commits) {
		this.#logs.set(head, this.#add(commits));
	}
	noteSize(base, head, size) {
		this.#sizes.set(`${base}..${head}`, size);
	}
	async newest(head, count) {
		let log = this.#logs.get(head) ?? [];
		if (log.length < count && !isWholeHistory(log, head)) {
			const fullPages = Math.floor(log.length / 100);
			const pages = await Promise.all(pageNumbers(fullPages + 1, count).map((page) => this.#client.read(reading("commits"), ({ repos }, at) => repos.listCommits({
				...at,
				sha: head,
				per_page: 100,
				page
			}))));
			log = this.#add([...log.slice(0, fullPages * 100), ...pages.flat().map(commitOf)]);
			this.#logs.set(head, log);
		}
		const commits = log.slice(0, count);
		return {
			commits,
			complete: isWholeHistory(commits, head)
		};
	}
	async ranges(bases, head) {
		const sizeOf = (base) => this.#sizes.get(`${base}..${head}`) ?? 0;
		const ranges = new Map(bases.map((base) => [base, sizeOf(base) > 1e4 ? TOO_LONG : this.#proven(base, head)]));
		const [widest, ...others] = bases.filter((base) => !ranges.get(base)).sort((a, b) => sizeOf(b) - sizeOf(a));
		if (widest) ranges.set(widest, await this.#fetch(widest, head));
		await Promise.all(others.map(async (base) => ranges.set(base, this.#proven(base, head) ?? await this.#fetch(base, head))));
		return bases.map((base) => ranges.get(base));
	}
	#proven(base, head) {
		for (const wider of this.#fetched.filter((fetched) => fetched.head === head)) {
			if (wider.base === base) return wider.range;
			const { members } = wider.graph.ancestry(base);
			if (members.has(wider.base)) return {
				commits: wider.range.commits.filter(({ sha }) => !members.has(sha)),
				complete: true
			};
		}
		const shas = this.graph.range(base, head);
		if (!shas) return void 0;
		return shas.length > 1e4 ? TOO_LONG : {
			commits: shas.map((sha) => this.get(sha)),
			complete: true
		};
	}
	async #fetch(base, head) {
		const range = await this.#compare(base, head).catch((error) => isOverload(error) ? void 0 : unless(404)(error)) ?? await this.#walk(base, head);
		this.#fetched.push({
			base,
			head,
			range,
			graph: new CommitGraph(range.commits)
		});
		return range;
	}
	async #compare(base, head) {
		const page = (number) => this.#client.read({
			...reading("commits"),
			hasFallback: number === 1
		}, ({ repos }, at) => repos.compareCommitsWithBasehead({
			...at,
			basehead: `${base}...${head}`,
			per_page: 100,
			page: number
		}));
		const pages = await Promise.all(pageNumbers(1, this.#sizes.get(`${base}..${head}`) || 1).map(page));
		const total = pages[0]?.total_commits ?? 0;
		if (total > 1e4) return TOO_LONG;
		pages.push(...await Promise.all(pageNumbers(pages.length + 1, total).map(page)));
		const commits = [...new Map(pages.flatMap((one) => one.commits).map((commit) => [commit.sha, commit])).values()];
		if (commits.length !== total) return void 0;
		if (total === 1e4 && !this.#sizes.has(`${base}..${head}`)) return void 0;
		return {
			commits: this.#add(commits.map(commitOf)),
			complete: true
		};
	}
	async #walk(base, head) {
		for (const depth of WALK_DEPTHS) {
			await this.newest(head, depth);
			if (!this.graph.ancestry(head).members.has(base)) await this.newest(base, Math.min(depth, 2e3));
			const range = this.#proven(base, head);
			if (range) return range;
		}
		return TOO_LONG;
	}
	#add(commits) {
		for (const commit of commits) if (!this.#commits.has(commit.sha)) this.#commits.set(commit.sha, commit);
		this.graph.add(commits);
		return commits.map(({ sha }) => this.get(sha));
	}
};
function pageNumbers(first, count) {
	return Array.from({ length: Math.ceil(count / 100) - first + 1 }, (_, at) => first + at);
}
function commitOf({ sha, parents, commit }) {
	return {
		sha,
		parents: parents.map((parent) => parent.sha),
		message: commit.message,
		time: secondsOf(commit.committer?.date)
	};
}
// src/github/read/tree-diff.ts
const BATCH_SIZE = 100;
var TreeDiff = class {
	#client;
	#folders = new Map([[void 0, []]]);
	#entries = new Map();
	constructor(client) {
		this.#client = client;
	}
	async changedPaths(steps, scope) {
		const changed = steps.map(() => []);
		let level = steps.flatMap(({ before, after }, step) => scope.roots.map((path) => ({
			step,
			path,
			before: before && `${before}:${path}`,
			after: `${after}:${path}`
		})));
		while (level.length > 0) {
			await this.#read(level.flatMap(({ before, after }) => [before, after]));
			const deeper = [];
			for (const { step, path: folder, before, after } of level) for (const [name, sides] of differences(this.#folders.get(before) ?? [], this.#folders.get(after) ?? [])) {
				const path = joinPath(folder, name);
				const [oldTree, newTree] = sides.map((entry) => entry?.type === "tree" ? entry.oid : void 0);
				const descends = (oldTree ?? newTree) !== void 0 && scope.looksInside(path);
				if (descends) deeper.push({
					step,
					path,
					before: oldTree,
					after: newTree
				});
				if (!descends || sides.some((entry) => entry && entry.type !== "tree")) changed[step]?.push(path);
			}
			level = deeper;
		}
		return changed;
	}
	async #read(expressions) {
		const unread = [...new Set(expressions)].filter((expression) => !this.#folders.has(expression));
		const field = (expression) => `object(expression: ${literal(expression)}) { ... on Tree { entries { name type mode oid } } }`;
		await Promise.all(chunks(unread, BATCH_SIZE).map(async (batch) => {
			const trees = await this.#client.queryEach(batch, BATCH_SIZE, field, reading("which files changed"));
			for (const [at, expression] of batch.entries()) this.#folders.set(expression, (trees[at]?.entries ?? []).map((entry) => this.#shared(entry)));
		}));
	}
	#shared(entry) {
		const key = `${entry.oid} ${entry.mode} ${entry.name}`;
		const shared = this.#entries.get(key);
		if (!shared) this.#entries.set(key, entry);
		return shared ?? entry;
	}
};
function differences(before, after) {
	const changed = new Map();
	const gone = new Set(before);
	for (const entry of after) if (!gone.delete(entry)) changed.set(entry.name, [void 0, entry]);
	for (const entry of gone) changed.set(entry.name, [entry, changed.get(entry.name)?.[1]]);
	return changed;
}
// src/github/read/api-history.ts
function apiHistory(client, revision, source) {
	const store = new CommitStore(client);
	const peeler = new Peeler(client);
	const trees = new TreeDiff(client);
	const listing = new Map();
	const tags = new TagIndex(listing, peeler);
	const whole = source.start === void 0 ? void 0 : listWhole(client, source.start);
	const opened = readSnapshot(client, revision).then((snapshot) => {
		store.addLog(snapshot.head.sha, snapshot.commits);
		for (const { target } of snapshot.newestTags) peeler.learn(target);
		return {
			...snapshot,
			ancestry: new TagAncestry(client, tags, store, snapshot.head.sha)
		};
	});
	for (const request of [whole, opened]) request?.catch(() => {});
	let listed;
	const list = async (prefixes) => {
		const start = source.start ?? "";
		const refs = await (whole ?? listWhole(client, start)).catch(async (error) => {
			await opened;
			throw error;
		});
		const { newestTags } = await opened;
		addToListing(listing, refs ?? await listInParts(client, prefixes, start));
		for (const [name, target] of source.known) listing.set(name, target);
		for (const { name, target } of newestTags) if (!listing.has(name)) listing.set(name, {
			type: target.__typename.toLowerCase(),
			sha: target.oid
		});
		source.onListed?.(tags);
		return tags.names;
	};
	return {
		rangeLimit: RANGE_LIMIT,
		head: async () => (await opened).head,
		tagNames: (prefixes) => {
			listed ??= list(prefixes);
			return listed;
		},
		locate: (names) => tags.locate(names),
		async tagsOn(shas, names) {
			const { tagsKnownAfter } = await opened;
			const isRecent = (sha) => (store.get(sha)?.time ?? Number.NEGATIVE_INFINITY) > tagsKnownAfter;
			await tags.locate([...shas].every(isRecent) ? names.filter((name) => source.known.has(name)) : names);
			return tags.known(names, (sha) => shas.has(sha));
		},
		firstAncestors: async (lists) => (await opened).ancestry.firstAncestors(lists),
		descendants: async (names) => (await opened).ancestry.descendants(names),
		ancestorsAmong: async (shas) => (await opened).ancestry.ancestorsAmong(shas),
		ranges: (bases, head) => store.ranges(bases, head),
		newest: async (count) => store.newest((await opened).head.sha, count),
		hasFolders: (places) => apiHasFolders(client, places),
		filesAt: (sha) => apiFiles(client, sha),
		prefetch: (names) => void opened.then(({ ancestry }) => ancestry.prefetch(names), () => {}),
		changedPaths: (steps, scope) => trees.changedPaths(steps, scope)
	};
}
// src/action/session.ts
function createSession(env, token, log) {
	const known = new Map();
	let made;
	let listed;
	let early;
	const client = () => {
		made ??= connect(env, token, log);
		return made;
	};
	const onListed = (tags) => {
		listed = tags;
	};
	const open = (revision, start) => {
		const named = "sha" in revision ? revision : { ref: revision.ref ?? "HEAD" };
		if ("sha" in named && named.sha === "") throw new Refusal("GITHUB_SHA is not set. Name the commit in the ref input.");
		return apiHistory(client(), named, {
			start,
			known,
			onListed
		});
	};
	return {
		known,
		planned: () => listed,
		client,
		history(revision, start) {
			const history = early?.revision === revision ? early.history : open(revision, start);
			early = void 0;
			return history;
		},
		openEarly(revision, tagStart) {
			early = {
				revision,
				history: open(revision, tagStart)
			};
		},
		close: () => made?.close()
	};
}
function connect(env, token, log) {
	if (token === "") throw new Refusal("The token input is empty. Leave it out to use the job's own token, or check that the secret exists.");
	const repository = env.GITHUB_REPOSITORY ?? "";
	const [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(repository) ?? [];
	if (!owner || !repo) throw new Refusal(`GITHUB_REPOSITORY is ${quote(repository)}. It must be OWNER/NAME.`);
	const apiUrl = (env.GITHUB_API_URL || "https://api.github.com").replace(/\/$/, "");
	const graphqlUrl = env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, "")}/graphql`;
	return new Client({
		token,
		owner,
		repo,
		apiUrl,
		graphqlUrl,
		log
	});
}
// src/action/opening.ts
function start(env, log) {
	let warnings = [];
	try {
		const named = readInputNames(givenInputs(env));
		warnings = named.warnings;
		const settings = readSettings(named.inputs);
		const context = readContext(env);
		const event = readEvent(context, env.GITHUB_REPOSITORY ?? "", settings.ref);
		const session = createSession(env, settings.token, log);
		if (settings.mode === "release" && event.pullRequest === void 0) session.openEarly(event.revision, tagStartOf(settings));
		return {
			warnings,
			opening: {
				settings,
				context,
				event,
				session
			}
		};
	} catch (failure) {
		return {
			warnings,
			failure
		};
	}
}
function givenInputs(env) {
	const variables = Object.entries(env).filter(([name]) => name.startsWith("INPUT_"));
	return Object.fromEntries(variables.map(([name, value = ""]) => [name.slice(6).toLowerCase(), value]));
}
// src/action/index.ts
const started = start(process.env, (line) => void rest.then(({ logOf }) => logOf(process.env).info(line)));
const rest = import("./main.js");
await (await rest).main(process.env, started);
export {};
