import "./rolldown-runtime.js";
import { t as require_tunnel } from "./tunnel.js";
import * as os from "os";
import os$1, { EOL } from "os";
import * as fs from "fs";
import { constants, promises } from "fs";
import { i as siblingRanges, n as mergeResultsOf, o as findingOf } from "./merge-result.js";
import { a as timeText, c as reading, d as Budget, l as unless, n as literal, o as ApiFailure, s as isOverload, u as writing } from "./client.js";
import { C as describeReason, S as describePlanOnly, _ as singleRelease, a as renderAllNotes, c as commitLink, d as codeBlock, f as link, g as hasFailed, h as truncateTo, i as refused, l as historyUrl, m as tableRows, n as publishTags, o as renderNotes, p as plain, r as NOTHING, t as publishAll, u as code, v as warningsOf, x as describeLevel } from "./publishing.js";
import { A as quote, D as count, E as commonStart, O as escapeForLog, f as isWithin, m as lineage, v as urlPath } from "./graph.js";
import { n as short } from "./commit.js";
import { _ as usesTags, a as TagIndex, d as apiFiles, h as answerQuery, i as readRef, l as Peeler, m as tagStartOf, n as listInParts, p as blobIdOf, r as listWhole, s as readRelation, t as addToListing, v as needsPlan } from "./tag-listing.js";
import { a as namesOf, d as stageOf, f as tagsAbove, i as isTwoPart, m as versionTags, o as placeTags, r as isStable } from "./version-tags.js";
import { n as repositoryLayout, r as repositoryLine } from "./repository-layout.js";
import { i as batched, r as newestFirst, t as CommitGraph } from "./commit-graph.js";
import { n as isInLine, t as channelOf } from "./channel.js";
import { a as isPlainMerge, c as withTrailer, i as handNotesIn, l as planAll, n as digestOf, o as releaseBranchOf, s as trailerIn, t as differingPaths } from "./release-commit.js";
import { r as classify } from "./history.js";
import { c as unawaited, l as FileFault, m as messageOf, n as distinct, o as once, r as groupBy, s as remembered, t as chunks, u as Refusal } from "./collections.js";
import { existsSync as existsSync$1, mkdtempSync, readFileSync as readFileSync$1, writeFileSync } from "node:fs";
import * as crypto from "crypto";
import { join } from "node:path";
import { isUtf8 } from "node:buffer";
import { tmpdir } from "node:os";
// node_modules/@actions/core/lib/utils.js
function toCommandValue(input) {
	if (input === null || input === void 0) return "";
	else if (typeof input === "string" || input instanceof String) return input;
	return JSON.stringify(input);
}
function toCommandProperties(annotationProperties) {
	if (!Object.keys(annotationProperties).length) return {};
	return {
		title: annotationProperties.title,
		file: annotationProperties.file,
		line: annotationProperties.startLine,
		endLine: annotationProperties.endLine,
		col: annotationProperties.startColumn,
		endColumn: annotationProperties.endColumn
	};
}
// node_modules/@actions/core/lib/command.js
function issueCommand(command, properties, message) {
	const cmd = new Command(command, properties, message);
	process.stdout.write(cmd.toString() + os.EOL);
}
const CMD_STRING = "::";
var Command = class {
	constructor(command, properties, message) {
		if (!command) command = "missing.command";
		this.command = command;
		this.properties = properties;
		this.message = message;
	}
	toString() {
		let cmdStr = CMD_STRING + this.command;
		if (this.properties && Object.keys(this.properties).length > 0) {
			cmdStr += " ";
			let first = true;
			for (const key in this.properties) if (this.properties.hasOwnProperty(key)) {
				const val = this.properties[key];
				if (val) {
					if (first) first = false;
					else cmdStr += ",";
					cmdStr += `${key}=${escapeProperty(val)}`;
				}
			}
		}
		cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
		return cmdStr;
	}
};
function escapeData(s) {
	return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A");
}
function escapeProperty(s) {
	return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A").replace(/:/g, "%3A").replace(/,/g, "%2C");
}
// node_modules/@actions/core/lib/file-command.js
function issueFileCommand(command, message) {
	const filePath = process.env[`GITHUB_${command}`];
	if (!filePath) throw new Error(`Unable to find environment variable for file command ${command}`);
	if (!fs.existsSync(filePath)) throw new Error(`Missing file at path: ${filePath}`);
	fs.appendFileSync(filePath, `${toCommandValue(message)}${os.EOL}`, { encoding: "utf8" });
}
function prepareKeyValueMessage(key, value) {
	const delimiter = `ghadelimiter_${crypto.randomUUID()}`;
	const convertedValue = toCommandValue(value);
	if (key.includes(delimiter)) throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
	if (convertedValue.includes(delimiter)) throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
	return `${key}<<${delimiter}${os.EOL}${convertedValue}${os.EOL}${delimiter}`;
}
require_tunnel();
var HttpCodes;
(function(HttpCodes) {
	HttpCodes[HttpCodes["OK"] = 200] = "OK";
	HttpCodes[HttpCodes["MultipleChoices"] = 300] = "MultipleChoices";
	HttpCodes[HttpCodes["MovedPermanently"] = 301] = "MovedPermanently";
	HttpCodes[HttpCodes["ResourceMoved"] = 302] = "ResourceMoved";
	HttpCodes[HttpCodes["SeeOther"] = 303] = "SeeOther";
	HttpCodes[HttpCodes["NotModified"] = 304] = "NotModified";
	HttpCodes[HttpCodes["UseProxy"] = 305] = "UseProxy";
	HttpCodes[HttpCodes["SwitchProxy"] = 306] = "SwitchProxy";
	HttpCodes[HttpCodes["TemporaryRedirect"] = 307] = "TemporaryRedirect";
	HttpCodes[HttpCodes["PermanentRedirect"] = 308] = "PermanentRedirect";
	HttpCodes[HttpCodes["BadRequest"] = 400] = "BadRequest";
	HttpCodes[HttpCodes["Unauthorized"] = 401] = "Unauthorized";
	HttpCodes[HttpCodes["PaymentRequired"] = 402] = "PaymentRequired";
	HttpCodes[HttpCodes["Forbidden"] = 403] = "Forbidden";
	HttpCodes[HttpCodes["NotFound"] = 404] = "NotFound";
	HttpCodes[HttpCodes["MethodNotAllowed"] = 405] = "MethodNotAllowed";
	HttpCodes[HttpCodes["NotAcceptable"] = 406] = "NotAcceptable";
	HttpCodes[HttpCodes["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
	HttpCodes[HttpCodes["RequestTimeout"] = 408] = "RequestTimeout";
	HttpCodes[HttpCodes["Conflict"] = 409] = "Conflict";
	HttpCodes[HttpCodes["Gone"] = 410] = "Gone";
	HttpCodes[HttpCodes["TooManyRequests"] = 429] = "TooManyRequests";
	HttpCodes[HttpCodes["InternalServerError"] = 500] = "InternalServerError";
	HttpCodes[HttpCodes["NotImplemented"] = 501] = "NotImplemented";
	HttpCodes[HttpCodes["BadGateway"] = 502] = "BadGateway";
	HttpCodes[HttpCodes["ServiceUnavailable"] = 503] = "ServiceUnavailable";
	HttpCodes[HttpCodes["GatewayTimeout"] = 504] = "GatewayTimeout";
})(HttpCodes || (HttpCodes = {}));
var Headers;
(function(Headers) {
	Headers["Accept"] = "accept";
	Headers["ContentType"] = "content-type";
})(Headers || (Headers = {}));
var MediaTypes;
(function(MediaTypes) {
	MediaTypes["ApplicationJson"] = "application/json";
})(MediaTypes || (MediaTypes = {}));
HttpCodes.MovedPermanently, HttpCodes.ResourceMoved, HttpCodes.SeeOther, HttpCodes.TemporaryRedirect, HttpCodes.PermanentRedirect;
HttpCodes.BadGateway, HttpCodes.ServiceUnavailable, HttpCodes.GatewayTimeout;
// node_modules/@actions/core/lib/summary.js
var __awaiter$2 = (0, function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
});
const { access, appendFile, writeFile } = promises;
const SUMMARY_ENV_VAR = "GITHUB_STEP_SUMMARY";
var Summary = class {
	constructor() {
		this._buffer = "";
	}
	filePath() {
		return __awaiter$2(this, void 0, void 0, function* () {
			if (this._filePath) return this._filePath;
			const pathFromEnv = process.env[SUMMARY_ENV_VAR];
			if (!pathFromEnv) throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
			try {
				yield access(pathFromEnv, constants.R_OK | constants.W_OK);
			} catch (_a) {
				throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
			}
			this._filePath = pathFromEnv;
			return this._filePath;
		});
	}
	wrap(tag, content, attrs = {}) {
		const htmlAttrs = Object.entries(attrs).map(([key, value]) => ` ${key}="${value}"`).join("");
		if (!content) return `<${tag}${htmlAttrs}>`;
		return `<${tag}${htmlAttrs}>${content}</${tag}>`;
	}
	write(options) {
		return __awaiter$2(this, void 0, void 0, function* () {
			const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
			const filePath = yield this.filePath();
			yield (overwrite ? writeFile : appendFile)(filePath, this._buffer, { encoding: "utf8" });
			return this.emptyBuffer();
		});
	}
	clear() {
		return __awaiter$2(this, void 0, void 0, function* () {
			return this.emptyBuffer().write({ overwrite: true });
		});
	}
	stringify() {
		return this._buffer;
	}
	isEmptyBuffer() {
		return this._buffer.length === 0;
	}
	emptyBuffer() {
		this._buffer = "";
		return this;
	}
	addRaw(text, addEOL = false) {
		this._buffer += text;
		return addEOL ? this.addEOL() : this;
	}
	addEOL() {
		return this.addRaw(EOL);
	}
	addCodeBlock(code, lang) {
		const attrs = Object.assign({}, lang && { lang });
		const element = this.wrap("pre", this.wrap("code", code), attrs);
		return this.addRaw(element).addEOL();
	}
	addList(items, ordered = false) {
		const tag = ordered ? "ol" : "ul";
		const listItems = items.map((item) => this.wrap("li", item)).join("");
		const element = this.wrap(tag, listItems);
		return this.addRaw(element).addEOL();
	}
	addTable(rows) {
		const tableBody = rows.map((row) => {
			const cells = row.map((cell) => {
				if (typeof cell === "string") return this.wrap("td", cell);
				const { header, data, colspan, rowspan } = cell;
				const tag = header ? "th" : "td";
				const attrs = Object.assign(Object.assign({}, colspan && { colspan }), rowspan && { rowspan });
				return this.wrap(tag, data, attrs);
			}).join("");
			return this.wrap("tr", cells);
		}).join("");
		const element = this.wrap("table", tableBody);
		return this.addRaw(element).addEOL();
	}
	addDetails(label, content) {
		const element = this.wrap("details", this.wrap("summary", label) + content);
		return this.addRaw(element).addEOL();
	}
	addImage(src, alt, options) {
		const { width, height } = options || {};
		const attrs = Object.assign(Object.assign({}, width && { width }), height && { height });
		const element = this.wrap("img", null, Object.assign({
			src,
			alt
		}, attrs));
		return this.addRaw(element).addEOL();
	}
	addHeading(text, level) {
		const tag = `h${level}`;
		const allowedTag = [
			"h1",
			"h2",
			"h3",
			"h4",
			"h5",
			"h6"
		].includes(tag) ? tag : "h1";
		const element = this.wrap(allowedTag, text);
		return this.addRaw(element).addEOL();
	}
	addSeparator() {
		const element = this.wrap("hr", null);
		return this.addRaw(element).addEOL();
	}
	addBreak() {
		const element = this.wrap("br", null);
		return this.addRaw(element).addEOL();
	}
	addQuote(text, cite) {
		const attrs = Object.assign({}, cite && { cite });
		const element = this.wrap("blockquote", text, attrs);
		return this.addRaw(element).addEOL();
	}
	addLink(text, href) {
		const element = this.wrap("a", text, { href });
		return this.addRaw(element).addEOL();
	}
};
const summary = new Summary();
os$1.platform();
os$1.arch();
var ExitCode;
(function(ExitCode) {
	ExitCode[ExitCode["Success"] = 0] = "Success";
	ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
function setOutput(name, value) {
	if (process.env["GITHUB_OUTPUT"] || "") return issueFileCommand("OUTPUT", prepareKeyValueMessage(name, value));
	process.stdout.write(os.EOL);
	issueCommand("set-output", { name }, toCommandValue(value));
}
function isDebug() {
	return process.env["RUNNER_DEBUG"] === "1";
}
function debug(message) {
	issueCommand("debug", {}, message);
}
function error(message, properties = {}) {
	issueCommand("error", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function warning(message, properties = {}) {
	issueCommand("warning", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function info(message) {
	process.stdout.write(message + os.EOL);
}
// src/github/write/comment.ts
const MARKER = "<!-- tagwright -->";
const MAX_COMMENT_BYTES = 65e3;
const DEFAULT_AUTHOR = "github-actions[bot]";
const PURPOSE = {
	action: "comment on the pull request",
	permission: "pull-requests: write"
};
async function upsertComment(client, pullRequest, text) {
	const body = `${MARKER}\n${text}`;
	const find = () => findOwnComment(client, pullRequest);
	const first = await find();
	await client.retrying(async (isInDoubt) => {
		const own = first ?? (isInDoubt ? await client.eventually("the comment", 3, find) : void 0);
		if (own?.body === body) return;
		if (own && await client.send(PURPOSE, ({ issues }, at) => issues.updateComment({
			...at,
			comment_id: own.id,
			body
		})).catch(unless(404))) return;
		await client.send(PURPOSE, ({ issues }, at) => issues.createComment({
			...at,
			issue_number: pullRequest,
			body
		}));
	});
}
async function findOwnComment(client, pullRequest) {
	let author;
	for (let page = 1;; page++) {
		const comments = await client.read(PURPOSE, ({ issues }, at) => issues.listComments({
			...at,
			issue_number: pullRequest,
			per_page: 100,
			page
		}));
		for (const comment of comments.filter(({ body }) => body?.startsWith(MARKER))) {
			author ??= await readAuthor(client);
			const { login, type } = comment.user ?? {};
			if (login === author || type === "Bot" && login === `${author}[bot]`) return comment;
		}
		if (comments.length < 100) return void 0;
	}
}
async function readAuthor(client) {
	try {
		return (await client.graphql("{ viewer { login } }", PURPOSE)).viewer.login;
	} catch (error) {
		if (error instanceof ApiFailure && error.kind === "final") return DEFAULT_AUTHOR;
		throw error;
	}
}
// src/render/explain.ts
function headline({ status, tag, bump, reason, releasable }, outcome) {
	const { isPreview, planOnlyReason } = outcome;
	const cause = describeReason(reason);
	const lead = releasable.name === "" ? "" : `${releasable.name}: `;
	if (!tag) return `${lead}${isPreview ? "Merging this releases nothing" : "Nothing to release"}: ${cause}.`;
	if (status === "existing") return `${lead}This commit is already released as ${tag.name}.`;
	const what = `${isPreview ? tag.version : tag.name} (${bump}), because of ${cause}.`;
	if (isPreview) return `${lead}${previewLead(outcome)} ${what}`;
	if (status === "proposed") return `${lead}Proposed ${what}`;
	return status === "created" ? `${lead}Released ${what}` : `${lead}Planned ${what}${planOnlyReason ? ` Nothing is written: ${describePlanOnly(planOnlyReason)}.` : ""}`;
}
function previewLead({ branchPlanOnlyReason }) {
	return branchPlanOnlyReason ? `Merging this releases nothing yet: ${describePlanOnly(branchPlanOnlyReason)}. On a release branch, it would release` : "Merging this releases";
}
function baseLine({ base, changes }) {
	const commits = count(changes.read, "commit");
	if (!base) return `There is no base: this is the first release, from ${changes.complete ? "" : "the newest "}${commits}.`;
	return `The base is ${base.name} (${short(base.sha)}), ${changes.complete ? commits : "too many commits to read"} back.`;
}
function groupedEntries({ changes, reason }) {
	const deciding = reason.kind === "commits" ? reason.entries : reason.kind === "footer" ? [reason.entry] : [];
	const decided = new Set(deciding);
	const others = changes.entries.filter((entry) => !decided.has(entry));
	const rowsOf = (entries) => entries.map((entry) => ({
		entry,
		verdict: describeLevel(entry)
	}));
	return [
		{
			heading: "Decided the bump",
			rows: rowsOf(deciding)
		},
		{
			heading: deciding.length > 0 ? "Also counted" : "Counted",
			rows: rowsOf(others.filter(({ level }) => level !== "none"))
		},
		{
			heading: "Ignored",
			rows: rowsOf(others.filter(({ level }) => level === "none"))
		},
		{
			heading: "Changed what it ships with",
			rows: changes.indirect.map(({ entry, via }) => ({
				entry,
				verdict: `changes ${via}: a patch with dependents: always`
			}))
		}
	].filter(({ rows }) => rows.length > 0);
}
function strayEntries({ releases }) {
	const shipped = new Set(releases.flatMap(({ changes }) => changes.indirect.map(({ entry }) => entry.commit.sha)));
	const strays = releases.flatMap(({ changes }) => changes.strays.map(({ entry }) => entry)).filter(({ commit }) => !shipped.has(commit.sha));
	const rows = [...new Map(strays.map((entry) => [`${entry.commit.sha} ${entry.change.title}`, {
		entry,
		verdict: describeLevel(entry)
	}])).values()];
	return rows.length > 0 ? [{
		heading: "Reached no released package",
		rows
	}] : [];
}
function publishedLines({ releases, pullRequest, sha }) {
	return [...releases.flatMap(({ tag, url, floating = [], releaseSha = sha, status }) => [
		...releaseSha !== sha && status !== "proposed" ? [`${tag?.name} belongs on commit ${short(releaseSha)}.`] : [],
		...url ? [`The GitHub Release of ${tag?.name} is ${url}`] : [],
		...floating.length > 0 ? [`${floating.join(" and ")} ${floating.length > 1 ? "follow" : "follows"} ${tag?.name}.`] : []
	]), ...pullRequest ? [`The release pull request is ${pullRequest.url}`] : []];
}
// src/render/summary.ts
const MAX_SUMMARY_BYTES = 1e6;
const MAX_DIFF_LENGTH = 2e5;
const MIN_NOTES_BYTES = 1500;
const MARKS = {
	passed: "✅ passed",
	failed: "❌ failed",
	skipped: "➖ skipped"
};
function renderSummary(outcome, webUrl) {
	const reasons = outcome.releases.filter(({ releasable, tag, changes }) => releasable.name === "" || tag || changes.entries.length + changes.indirect.length > 0).flatMap((release) => reasonsFor(release, outcome, webUrl));
	const answer = outcome.result === "" ? [] : [`\nThe answer is ${code(outcome.result)}.\n`];
	const shown = outcome.diff?.slice(0, MAX_DIFF_LENGTH);
	const diff = shown ? [`\n**Edits**\n\n${codeBlock(shown, "diff")}\n${shown === outcome.diff ? "" : "\n…cut to fit.\n"}`] : [];
	const commits = historyUrl(singleRelease(outcome)?.base?.name, outcome.sha, webUrl);
	return assembled([
		...overview(outcome),
		...answer,
		...diff,
		...reasons,
		...groupTables(strayEntries(outcome), webUrl)
	], MAX_SUMMARY_BYTES, link("commits", commits));
}
function renderComment(outcome, webUrl, maxBytes, runUrl) {
	const releasing = outcome.releases.filter(({ tag }) => tag);
	const details = releasing.map((release) => {
		const notes = renderNotes(release, webUrl, Math.max(MIN_NOTES_BYTES, maxBytes / 2 / releasing.length));
		return `${release.releasable.name === "" ? "" : `\n${plain(headline(release, outcome))}\n`}\n<details><summary>Release notes</summary>\n\n${notes}\n\n</details>\n`;
	});
	return assembled([...overview(outcome), ...details], maxBytes, link("job summary", runUrl));
}
function assembled(blocks, maxBytes, rest) {
	return truncateTo(blocks, maxBytes, (leftOut) => leftOut > 0 ? `\n…and ${count(leftOut, "more line")}, cut to fit. See the ${rest}.\n` : "");
}
function overview(outcome) {
	const { refusal, checks } = outcome;
	const single = singleRelease(outcome);
	const failedFirst = checks.toSorted((a, b) => Number(b.verdict === "failed") - Number(a.verdict === "failed"));
	return [
		"### Tagwright\n",
		...(refusal?.message.split("\n") ?? []).map((line) => `\n❌ ${plain(line.replace(/^- /, ""))}\n`),
		...single ? [`\n${plain(headline(single, outcome))}\n`] : packageTable(outcome),
		...publishedLines(outcome).map((line) => `\n${plain(line)}\n`),
		...warningsOf(outcome).map((warning) => `\n⚠️ ${plain(warning)}\n`),
		...tableRows([
			"Check",
			"Subject",
			"Details"
		], failedFirst.map(({ verdict, subject, message }) => [
			MARKS[verdict],
			plain(subject),
			plain(message)
		]))
	];
}
function packageTable(outcome) {
	const { releases, packages, isPreview } = outcome;
	if (releases.length === 0) return [];
	const leftOut = new Map();
	for (const { sibling, dependent, range, admits } of siblingRanges(packages, releases)) if (admits === false) leftOut.set(sibling, [...leftOut.get(sibling) ?? [], `${code(dependent)} (${code(range?.text ?? "")})`]);
	const releasing = releases.filter(({ tag }) => tag);
	const cells = [...releasing, ...releases.filter(({ tag }) => !tag)].map(({ releasable, status, base, tag, bump }) => [
		code(releasable.name),
		status,
		String(base?.version ?? ""),
		String(tag?.version ?? ""),
		bump,
		leftOut.get(releasable.name)?.join(", ") ?? ""
	]);
	const share = `${releasing.length} of ${count(releases.length, "package")}`;
	return [`\n${plain(isPreview ? `${previewLead(outcome)} ${share}.` : packagesLine(outcome, share))}\n`, ...tableRows([
		"Package",
		"Status",
		"From",
		"To",
		"Bump",
		"Leaves out of range"
	], cells)];
}
function reasonsFor(release, outcome, webUrl) {
	return [`${release.releasable.name === "" ? "" : `\n#### ${code(release.releasable.name)}\n\n${plain(headline(release, outcome))}\n`}\n${plain(baseLine(release))}\n`, ...groupTables(groupedEntries(release), webUrl)];
}
function groupTables(groups, webUrl) {
	return groups.flatMap(({ heading, rows: own }) => [`\n**${heading}**\n`, ...tableRows([
		"Commit",
		"Title",
		heading === "Ignored" ? "Why" : "Level"
	], own.map(({ entry, verdict }) => [
		commitLink(entry.commit, webUrl),
		plain(entry.change.title),
		plain(verdict)
	]))]);
}
function packagesLine({ releases, planOnlyReason }, share) {
	const has = (status) => releases.some((release) => release.status === status);
	if (has("proposed") && !has("created")) return `A release is proposed for ${share}.`;
	if (!planOnlyReason || !has("planned")) return `This commit has a release for ${share}.`;
	return `${has("created") ? "Not all was" : "Nothing was"} released: ${describePlanOnly(planOnlyReason)}. A release is planned for ${share}.`;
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
// src/run/workspace.ts
async function readWorkspace(settings, history, filesOf) {
	const [workspace, warnings] = await Promise.all([settings.packages ? Promise.all([import("./packages2.js"), filesOf()]).then(([{ readPackages }, files]) => readPackages(settings, history, files)) : {
		layout: repositoryLayout(settings),
		warnings: []
	}, settings.paths.length > 0 ? filesOf().then((files) => checkPaths(settings, files)) : []]);
	return {
		...workspace,
		warnings: [...workspace.warnings, ...warnings]
	};
}
async function checkPaths({ paths }, files) {
	const present = await files.list();
	const unmatched = paths.map(({ value }) => value).filter(({ covers }) => !present.some((path) => covers(path)));
	const faults = unmatched.filter(({ excludes }) => !excludes).map(({ text }) => `paths: ${quote(text)} matches no file in this commit. Correct or remove it.`);
	if (faults.length > 0) throw new Refusal(faults.join("\n"));
	return unmatched.map(({ text }) => ({
		kind: "idle-exclusion",
		text
	}));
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
		for (const request of [surveying, strategy === "commit" ? remote?.tip() : remote?.pullRequests()]) request?.catch(() => {});
	}
	replan(planning) {
		const { request } = planning;
		return planAll(this.#host.history({ sha: request.head }, tagStartOf(this.#settings)), planning.layout, {
			...request,
			isRerun: true
		});
	}
};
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
// src/github/read/pull-request.ts
async function readPullRequest(client, number, eventSha, eventBase) {
	const eventRules = unawaited(readRules(client, eventBase));
	const answer = await client.query(`squashMergeAllowed mergeCommitAllowed rebaseMergeAllowed
     squashMergeCommitTitle squashMergeCommitMessage mergeCommitTitle mergeCommitMessage
     pullRequest(number: ${number}) { title body baseRefName headRefName headRefOid }
     eventCommit: object(oid: ${literal(eventSha)}) { ... on Commit { parents(first: 2) { nodes { oid } } } }`, {
		action: `read pull request #${number}`,
		permission: "contents: read, pull-requests: read"
	});
	if (!answer.pullRequest) throw new Refusal(`Could not find pull request #${number}. Give the job "permissions: { pull-requests: read }".`);
	const { title, body, baseRefName, headRefName, headRefOid } = answer.pullRequest;
	const allowed = {
		squash: answer.squashMergeAllowed,
		merge: answer.mergeCommitAllowed,
		rebase: answer.rebaseMergeAllowed
	};
	const all = [
		"squash",
		"merge",
		"rebase"
	];
	const rules = await (baseRefName === eventBase ? eventRules : readRules(client, baseRefName));
	const methods = all.filter((method) => allowed[method] && rules.every((rule) => allows(rule, method)));
	return {
		number,
		title,
		body,
		baseBranch: baseRefName,
		headBranch: headRefName,
		headSha: headRefOid,
		filesSha: answer.eventCommit?.parents?.nodes[1]?.oid === headRefOid ? eventSha : headRefOid,
		methods: methods.length > 0 ? methods : all,
		squashTitle: answer.squashMergeCommitTitle,
		squashBody: answer.squashMergeCommitMessage,
		mergeTitle: answer.mergeCommitTitle,
		mergeBody: answer.mergeCommitMessage
	};
}
function readRules(client, branch) {
	return client.get(`rules/branches/${urlPath(branch)}?per_page=100`, reading(`the rules of ${branch}`)).catch((error) => error instanceof ApiFailure && error.kind === "final" ? [] : Promise.reject(error));
}
function allows({ type, parameters }, method) {
	if (type === "required_linear_history") return method !== "merge";
	if (type === "merge_queue") return (parameters?.merge_method?.toLowerCase() ?? method) === method;
	return parameters?.allowed_merge_methods?.includes(method) ?? true;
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
// src/github/read/releases.ts
const BATCH_SIZE = 100;
const NEWEST_RELEASES = 10;
async function findReleaseIds(client, tags) {
	const field = (tag) => `release(tagName: ${literal(tag)}) { databaseId isDraft }`;
	return (await client.queryEach(tags, BATCH_SIZE, field, reading("the releases"))).map((release) => release?.databaseId);
}
async function releaseById(client, id) {
	if (id === void 0) return void 0;
	return client.read(reading("a release"), ({ repos }, at) => repos.getRelease({
		...at,
		release_id: id
	})).catch(unless(404));
}
const findRelease = async (client, tag) => releaseById(client, (await findReleaseIds(client, [tag]))[0]);
function publishedRelease(client, tag) {
	return client.read(reading(`the release ${tag}`), ({ repos }, at) => repos.getReleaseByTag({
		...at,
		tag
	})).catch(unless(404));
}
function latestRelease(client) {
	return client.read(reading("the latest release"), ({ repos }, at) => repos.getLatestRelease(at)).catch(unless(404));
}
async function oldestRelease(client, tag) {
	try {
		return (await client.read({
			...reading("the releases"),
			hasFallback: true
		}, ({ repos }, at) => repos.listReleases({
			...at,
			per_page: NEWEST_RELEASES
		}))).filter(({ tag_name }) => tag_name === tag).sort((a, b) => Number(a.draft) - Number(b.draft) || a.id - b.id)[0];
	} catch (error) {
		if (isOverload(error)) return findRelease(client, tag);
		throw error;
	}
}
// src/github/write/tag-writer.ts
async function createVersionTag(client, { tag, sha, annotated }) {
	const { name } = tag;
	const purpose = writing(`create the tag ${name}`);
	const object = annotated ? await client.retrying(() => client.send(purpose, ({ git }, at) => git.createTag({
		...at,
		tag: name,
		message: name,
		object: sha,
		type: "commit"
	}))) : void 0;
	const wanted = {
		type: object ? "tag" : "commit",
		sha: object?.sha ?? sha
	};
	const outcome = await client.retrying(async (isInDoubt) => {
		const earlier = isInDoubt ? await readRef(client, name) : void 0;
		if (earlier) return {
			isOurs: earlier.object.sha === wanted.sha,
			target: earlier.object
		};
		if (await createRef(client, name, wanted, purpose)) return {
			isOurs: true,
			target: wanted
		};
		const taken = await client.eventually(`the tag ${name}`, 7, () => readRef(client, name));
		if (!taken) throw new Refusal(`GitHub says that the tag ${name} exists, but does not show it. Run the job again.`);
		return {
			isOurs: isInDoubt && taken.object.sha === wanted.sha,
			target: taken.object
		};
	});
	if (!outcome.isOurs && await commitBehind(client, outcome.target) === null) throw new Refusal(`The name ${name} is held by a tag that is not on a commit. Set release-as to an unused version.`);
	return outcome;
}
async function createRef(client, name, target, purpose) {
	const create = () => client.send(purpose, ({ git }, at) => git.createRef({
		...at,
		ref: `refs/tags/${name}`,
		sha: target.sha
	})).then(() => true, async (error) => {
		await refuseIfNested(client, name, error);
		return unless(422, /already exists/i)(error) ?? false;
	});
	if (target.type !== "tag") return create();
	const isLag = (error) => error instanceof ApiFailure && (error.status === 404 || /object does not exist/i.test(error.detail));
	return await client.eventually("the new tag object", 6, () => create().catch((error) => isLag(error) ? void 0 : Promise.reject(error))) ?? create();
}
async function refuseIfNested(client, name, error) {
	if (!(error instanceof ApiFailure && /reference update failed/i.test(error.detail))) return;
	for (const outer of lineage(name).slice(1, -1)) {
		if (!await readRef(client, outer)) continue;
		throw new Refusal(`Could not create the tag ${name}: git cannot hold it beside the tag ${outer}. Rename that tag, or choose another tag-prefix.`, { cause: error });
	}
}
async function commitBehind(client, target) {
	const peeler = new Peeler(client);
	await peeler.peel([target]);
	return peeler.commitOf(target) ?? null;
}
// src/github/write/floating-tags.ts
const MAX_ROUNDS = 16;
const PATIENCE = {
	ahead: 6,
	behind: 10,
	diverged: 2
};
function writesTo(client, name) {
	const purpose = writing(`move the tag ${name}`);
	const write = (sha, send) => client.retrying(async (isInDoubt) => isInDoubt && (await readRef(client, name))?.object.sha === sha || await send() !== false);
	const update = (sha, force) => write(sha, () => client.send(purpose, ({ git }, at) => git.updateRef({
		...at,
		ref: `tags/${name}`,
		sha,
		force
	})));
	return {
		force: (sha) => update(sha, true),
		advance: (sha, exists) => exists ? update(sha, false).catch(unless(422, /fast.forward|does not exist/i)) : write(sha, () => createRef(client, name, {
			type: "commit",
			sha
		}, purpose))
	};
}
const advanceFloatingTag = (client, name, sha, exists) => writesTo(client, name).advance(sha, exists);
async function moveFloatingTag(client, name, readTarget) {
	const { advance, force } = writesTo(client, name);
	let refusals = 0;
	let forcedTo;
	for (let round = 0; round < MAX_ROUNDS; round++) {
		const [ref, target] = await Promise.all([readRef(client, name), readTarget()]);
		const current = ref && await commitBehind(client, ref.object);
		if (current === target || forcedTo === target) return;
		if (await advance(target, ref !== void 0)) return;
		const position = current && (await readRelation(client, target, current))?.status || "diverged";
		const patience = PATIENCE[position === "behind" && ref?.object.type === "tag" ? "diverged" : position] ?? 0;
		if (ref && refusals >= patience) {
			await force(target);
			forcedTo = target;
		}
		const wait = forcedTo === target ? 1e3 : Math.min(250 * 2 ** refusals++, 4e3);
		await client.pause(wait, `to see whether a higher release owns ${name}`);
	}
	throw new Refusal(`Other runs keep moving the tag ${name}. Run the job again.`);
}
// src/github/write/pacing.ts
const SPARE_REQUESTS = 5;
function costOf(publications) {
	const costs = publications.map((publication) => {
		const { isNew, annotated, githubRelease, assets } = publication;
		const creations = Number(isNew) * (annotated ? 2 : 1) + Number(githubRelease !== "none") + assets.length + floatingTagsOf(publication).length;
		return {
			creations,
			requests: creations + (assets.length > 0 || githubRelease === "draft" ? 2 : 0)
		};
	});
	return {
		requests: costs.reduce((sum, { requests }) => sum + requests, SPARE_REQUESTS),
		creations: costs.reduce((sum, { creations }) => sum + creations, 0)
	};
}
function announceShortfall(client, publications) {
	const cost = costOf(publications.filter(({ isNew }) => isNew));
	if (cost.creations > 0 && !client.budget.covers(cost, Date.now())) client.log(`These releases need up to ${count(cost.requests, "request")}, which is more than GitHub allows the token this hour.`);
}
async function awaitBudget(client, left) {
	const now = Date.now();
	const wait = client.budget.fitsAt(costOf(left.slice(0, 1)), now) - now;
	if (wait === 0) return;
	if (wait <= 3e5) return client.pause(wait + 1e3, "for the token's rate limit to reset");
	const outlook = new Budget().covers(costOf(left), now) ? "will finish" : "will go on from there, and may need another an hour later";
	throw new Refusal(`The token's rate limit does not cover ${count(left.length, "more release")}, so the run stopped before ${left[0]?.tag.name}. A re-run after ${timeText(now + wait)} ${outlook}.`);
}
// src/github/write/releases.ts
const MAX_BODY_BYTES = 125e3;
const MAX_LATEST_ROUNDS = 10;
const UNFINISHED = "\n\n<!-- tagwright-unfinished -->";
const isUnfinished = ({ draft, body }) => draft && Boolean(body?.includes(UNFINISHED.trim()));
async function ensureRelease(client, publication, existing, isLatest) {
	const { assets, githubRelease } = publication;
	const made = existing ?? await createRelease(client, publication, isLatest);
	const release = made.draft && !existing ? await oldestDraft(client, made) : made;
	const isOurs = isUnfinished(release);
	const isEmpty = !existing && release === made && release.draft;
	const unlike = assets.length > 0 ? await (await import("./assets.js")).uploadAssets(client, release, assets, {
		isEmpty,
		isOurs
	}) : [];
	if (!isOurs || githubRelease === "draft" || assets.length === 0) return {
		release,
		unlike,
		isFresh: !existing && !release.draft
	};
	return {
		release: await publishDraft(client, release, isLatest),
		unlike,
		isFresh: true
	};
}
async function createRelease(client, { tag, githubRelease, assets, notes }, isLatest) {
	const marker = githubRelease === "published" && assets.length > 0 ? UNFINISHED : "";
	const draft = githubRelease === "draft" || marker !== "";
	const body = {
		tag_name: tag.name,
		name: tag.name,
		body: notes(MAX_BODY_BYTES - marker.length) + marker,
		draft,
		prerelease: tag.version.isPrerelease,
		...draft ? {} : { make_latest: `${isLatest}` }
	};
	return await client.retrying(async (isInDoubt) => {
		return (isInDoubt ? await client.eventually("the release", draft ? 4 : 1, () => findRelease(client, tag.name)) : void 0) ?? client.send(writing(`create the release ${tag.name}`), ({ repos }, at) => repos.createRelease({
			...at,
			...body
		})).catch(unless(422, /already_exists/));
	}) ?? rivalRelease(client, tag.name);
}
async function publishDraft(client, draft, isLatest) {
	const { id: release_id, tag_name } = draft;
	const change = {
		release_id,
		tag_name,
		draft: false,
		body: draft.body?.replace(UNFINISHED.trim(), "").trimEnd(),
		make_latest: `${isLatest}`
	};
	const published = await client.retrying(() => client.send(writing(`publish the release ${tag_name}`), ({ repos }, at) => repos.updateRelease({
		...at,
		...change
	}))).catch(unless(422, /already_exists/));
	if (published) return published;
	await deleteDraft(client, draft);
	return rivalRelease(client, tag_name);
}
async function rivalRelease(client, tag) {
	const release = await client.eventually("the release", 7, () => publishedRelease(client, tag));
	if (release) return release;
	throw new Refusal(`GitHub says that the release ${tag} exists, but does not show it. Run the job again.`);
}
async function oldestDraft(client, draft) {
	const older = await oldestRelease(client, draft.tag_name);
	if (!older || older.id >= draft.id) return draft;
	await deleteDraft(client, draft);
	return older;
}
async function deleteDraft(client, { id, tag_name }) {
	const purpose = writing(`delete a second draft of ${tag_name}`);
	await client.retrying(() => client.send(purpose, ({ repos }, at) => repos.deleteRelease({
		...at,
		release_id: id
	})).catch(unless(404)));
}
async function yieldLatest(client, seen, readHigher) {
	let handedTo;
	for (let round = 0; round < MAX_LATEST_ROUNDS; round++) {
		const higher = (round === 0 ? seen : await readHigher()).slice(0, MAX_LATEST_ROUNDS);
		const top = (await Promise.all(higher.map((name) => publishedRelease(client, name)))).find((release) => release && !release.prerelease);
		if (!top || top.tag_name === handedTo) return;
		const { id: release_id, tag_name } = top;
		const purpose = writing(`mark ${tag_name} as the latest release`);
		await client.retrying(() => client.send(purpose, ({ repos }, at) => repos.updateRelease({
			...at,
			release_id,
			tag_name,
			make_latest: "true"
		})));
		handedTo = tag_name;
	}
}
// src/github/write/api-publisher.ts
function apiPublisher(client, { known, planned }) {
	const peeler = new Peeler(client);
	const releaseIds = new Map();
	const readLatest = once(() => latestRelease(client));
	const completed = [];
	let expected = [];
	let latest;
	const readTags = async (publications) => {
		const prefixes = distinct(publications.flatMap(({ line }) => line.prefixes));
		const start = commonStart(prefixes);
		const refs = await listWhole(client, start) ?? await listInParts(client, prefixes, start);
		return new TagIndex(new Map([...addToListing(new Map(), refs), ...known]), peeler);
	};
	const stableIn = (index, { line: own }, line) => stableTagsIn(versionTags(index.names, own), line);
	const higherIn = (index, publication, line) => index.locate(namesOf(tagsAbove(stableIn(index, publication, line), publication.tag)));
	const moveCarefully = (publication, { name, line }) => moveFloatingTag(client, name, async () => {
		const [highest = publication.sha] = (await higherIn(await readTags([publication]), publication, line)).values();
		return highest;
	});
	const lookUpReleases = (publications) => {
		const tags = publications.filter(({ githubRelease, tag }) => githubRelease !== "none" && !releaseIds.has(tag.name)).map(({ tag }) => tag.name);
		const ids = findReleaseIds(client, tags);
		for (const [at, tag] of tags.entries()) releaseIds.set(tag, unawaited(ids.then((found) => found[at])));
	};
	const release = async (publication, index) => {
		const { tag, githubRelease } = publication;
		lookUpReleases([publication]);
		const mayBeLatest = githubRelease === "published" && !tag.version.isPrerelease;
		const [existing, higher] = await Promise.all([releaseIds.get(tag.name)?.then((id) => releaseById(client, id)), higherIn(index, publication)]);
		const isLatest = mayBeLatest && higher.size === 0;
		const { release, isFresh, unlike } = await ensureRelease(client, publication, existing, isLatest);
		if (isFresh ? isLatest : mayBeLatest && !latest && (await readLatest())?.id === release.id) latest = publication;
		return {
			url: release.html_url,
			unlike
		};
	};
	const float = async (publication, floating, index) => {
		const { name, line } = floating;
		const inLine = stableIn(index, publication, line);
		const commits = await index.locate([name, ...namesOf(line.minor === void 0 ? [] : inLine)]);
		const current = commits.get(name);
		if (mayBeRelease(floating, current, placeTags(inLine, commits), publication.tag)) return "kept";
		const [higher] = (await higherIn(index, publication, line)).values();
		const target = higher ?? publication.sha;
		if (current !== target && (higher || !await advanceFloatingTag(client, name, target, current !== void 0))) {
			await moveCarefully(publication, floating);
			if ((await higherIn(await readTags([publication]), publication, line)).size > 0) return "yielded";
		}
		return higher ? "yielded" : "floating";
	};
	return {
		expect(publications) {
			expected = publications;
			announceShortfall(client, publications);
			lookUpReleases(publications);
		},
		async createTag(publication) {
			await awaitBudget(client, [publication, ...expected.slice(completed.length + 1).filter(({ isNew }) => isNew)]);
			const { isOurs, target } = await createVersionTag(client, publication);
			known.set(publication.tag.name, target);
			if (!isOurs) releaseIds.delete(publication.tag.name);
			return isOurs;
		},
		async complete(publication) {
			const index = planned() ?? await readTags([publication]);
			const page = publication.githubRelease === "none" ? void 0 : await release(publication, index);
			const tags = floatingTagsOf(publication);
			const results = await Promise.all(tags.map((floating) => float(publication, floating, index)));
			const namesWith = (result) => tags.filter((_, at) => results[at] === result).map(({ name }) => name);
			const floating = namesWith("floating");
			completed.push({
				...publication,
				floating: publication.floating.filter((_, at) => results[at] === "floating")
			});
			return {
				...page,
				floating,
				kept: namesWith("kept")
			};
		},
		async settle() {
			const exposed = completed.filter(({ tag, floating }) => tag === latest?.tag || floating.length > 0);
			if (exposed.length === 0) return;
			const index = await readTags(exposed);
			for (const publication of exposed) {
				for (const floating of floatingTagsOf(publication)) if ((await higherIn(index, publication, floating.line)).size > 0) await moveCarefully(publication, floating);
				if (publication.tag !== latest?.tag) continue;
				const higherNames = async (tags) => [...(await higherIn(tags, publication)).keys()];
				await yieldLatest(client, await higherNames(index), async () => higherNames(await readTags([publication])));
			}
		}
	};
}
// src/github/read/release-branch.ts
const COMMIT = "... on Commit { oid message parents(first: 3) { nodes { oid } } }";
const MAX_MERGES = 50;
async function readBranchState(client, base) {
	const ref = (name) => `ref(qualifiedName: ${literal(`refs/heads/${name}`)}) { target { ${COMMIT} } }`;
	const answer = await client.query(`id base: ${ref(base)} own: ${ref(releaseBranchOf(base))}`, reading("the release branch"));
	return {
		repositoryId: answer.id,
		baseTip: answer.base?.target.oid,
		tip: answer.own?.target
	};
}
async function isUntouched(client, tip, baseTip) {
	const treeOf = (sha) => apiFiles(client, sha).tree();
	const parentsOf = ({ parents }) => parents.nodes.map(({ oid }) => oid);
	const isInBase = async (sha) => sha === baseTip || ["ahead", "identical"].includes((await readRelation(client, sha, baseTip))?.status ?? "");
	const merged = [];
	let ours = tip;
	while (ours && parentsOf(ours).length === 2 && merged.length < MAX_MERGES) {
		const [first = "", second = ""] = parentsOf(ours);
		merged.push(second);
		ours = (await client.query(`object(oid: ${literal(first)}) { ${COMMIT} }`, reading("the release branch"))).object;
	}
	const [parentSha, other] = ours ? parentsOf(ours) : [];
	const digest = ours && trailerIn(ours.message);
	if (!ours || !parentSha || other || !digest) return isInBase(tip.oid);
	const [parent, own, inBase] = await Promise.all([
		treeOf(parentSha),
		treeOf(ours.oid),
		Promise.all(merged.map(isInBase))
	]);
	if (digestOf(parent, own) !== digest || inBase.includes(false)) return false;
	const [newest] = merged;
	return !newest || isPlainMerge({
		parent,
		ours: own,
		base: await treeOf(newest),
		merged: await treeOf(tip.oid)
	});
}
// src/github/write/commits.ts
const MAX_INLINE_BYTES = 1e6;
const MAX_TREE_ENTRIES = 200;
const NEEDS_WRITE = "Give the job \"permissions: { contents: write }\". To edit a workflow file, use a token with the workflows permission.";
const branchWrite = (action, remedies = []) => writing(action, [...remedies, [/not accessible|not found/i, NEEDS_WRITE]]);
async function treeAfter(client, { parent, files }) {
	const before = await apiFiles(client, parent).tree();
	return new Map([...before, ...files.map(({ path, bytes }) => [path, {
		mode: before.get(path)?.mode ?? "100644",
		oid: blobIdOf(bytes)
	}])]);
}
function readTreeId(client, sha) {
	const read = async () => (await client.query(`object(oid: ${literal(sha)}) { ... on Commit { tree { oid } } }`, reading("a commit"))).object?.tree.oid;
	return client.eventually("the commit", 7, read).then((oid) => oid ?? sha);
}
async function createCommit(client, commit, parentTree, meanwhile) {
	const purpose = branchWrite("make the release commit");
	const write = (call) => client.retrying(() => client.send(purpose, call));
	const [before, after] = await Promise.all([apiFiles(client, commit.parent).tree(), treeAfter(client, commit)]);
	let room = MAX_INLINE_BYTES;
	const entries = await Promise.all(commit.files.toSorted((a, b) => a.bytes.length - b.bytes.length).map(async ({ path, bytes }) => {
		const entry = {
			path,
			type: "blob",
			mode: after.get(path)?.mode === "100755" ? "100755" : "100644"
		};
		const content = Buffer.from(bytes);
		room -= bytes.length;
		if (room >= 0 && isUtf8(content) && !content.includes(0) && content[0] !== 239) return {
			...entry,
			content: content.toString()
		};
		const { sha } = await write(({ git }, at) => git.createBlob({
			...at,
			content: content.toString("base64"),
			encoding: "base64"
		}));
		return {
			...entry,
			sha
		};
	}));
	let tree = await parentTree;
	const onFreshTree = async (call) => (await client.eventually("the new tree", 6, () => write(call).catch(unless(422, /does not exist|not a valid/i))) ?? await write(call)).sha;
	for (const part of chunks(entries, MAX_TREE_ENTRIES)) {
		const base_tree = tree;
		tree = await onFreshTree(({ git }, at) => git.createTree({
			...at,
			base_tree,
			tree: part
		}));
	}
	const message = withTrailer(commit.message, digestOf(before, after));
	return Promise.all([onFreshTree(({ git }, at) => git.createCommit({
		...at,
		message,
		tree,
		parents: [commit.parent]
	})), meanwhile()]);
}
// src/github/write/branches.ts
const PROTECTED = /pull request|status check|approving review|not authorized|protected branch|rule violations|verified signatures/i;
const USE_PULL_REQUEST = "The branch is protected. Use strategy: pull-request, or a token that may bypass its rules.";
async function readBranch(client, branch) {
	return (await client.read(reading(`the branch ${branch}`), ({ git }, at) => git.getRef({
		...at,
		ref: `heads/${branch}`
	})).catch(unless(404)))?.object.sha;
}
async function fastForward(client, branch, sha) {
	const purpose = branchWrite(`push the release commit to ${branch}`, [[PROTECTED, USE_PULL_REQUEST]]);
	const move = () => client.send(purpose, ({ git }, at) => git.updateRef({
		...at,
		ref: `heads/${branch}`,
		sha,
		force: false
	}));
	return await client.retrying(move).catch(unless(422, /not a fast.forward/i)) !== void 0;
}
async function moveBranch(client, repositoryId, branch, from, to) {
	const purpose = writing(`push the branch ${branch}`, [[/./, ""]]);
	const update = `{ name: ${literal(`refs/heads/${branch}`)}, beforeOid: ${literal(from ?? "")}, afterOid: ${literal(to)}, force: true }`;
	try {
		if (from) await client.graphql(`mutation { updateRefs(input: { repositoryId: ${literal(repositoryId)}, refUpdates: [${update}] }) { clientMutationId } }`, purpose);
		else await client.retrying(() => client.send(purpose, ({ git }, at) => git.createRef({
			...at,
			ref: `refs/heads/${branch}`,
			sha: to
		})));
		return true;
	} catch (error) {
		if (!(error instanceof ApiFailure) || error.kind !== "final") throw error;
		const isRace = /already exists|expected|stale|merge queue/i.test(error.detail);
		const moved = await client.eventually(`the branch ${branch}`, isRace ? 3 : 1, async () => {
			const now = await readBranch(client, branch);
			return now === from ? void 0 : { now };
		});
		if (moved || isRace) return moved?.now === to;
		throw new Refusal(`${error.message} ${await remedyFor(client, branch, error)}`, { cause: error });
	}
}
async function remedyFor(client, branch, { status }) {
	if (status === 403 || status === 404) return "Give the job \"permissions: { contents: write }\".";
	const [top = ""] = branch.split("/");
	const [refs, rules] = await Promise.all([client.get(`git/matching-refs/heads/${urlPath(top)}`, reading("the branches")), client.read(reading("the rules"), ({ repos }, at) => repos.getBranchRules({
		...at,
		branch
	})).catch(() => [])]);
	const blocker = refs.map(({ ref }) => ref.slice(11)).find((other) => other !== branch && (isWithin(other, branch) || isWithin(branch, other)));
	if (blocker) return `Git cannot hold it beside the branch ${blocker}. Rename or delete that one.`;
	return `${rules.length > 0 ? `The rules ${distinct(rules.map(({ type }) => type)).join(", ")} cover` : "A branch protection rule probably covers"} this branch. Exclude ${top}/release/** there, or use a token that may bypass it.`;
}
// src/github/write/pull-requests.ts
const ALLOW = "Turn on \"Allow GitHub Actions to create and approve pull requests\" under Settings → Actions → General, in the organisation too. Or use the token of a GitHub App.";
const purposeTo = (action) => ({
	action,
	permission: "pull-requests: write",
	remedies: [[/not permitted to create/i, ALLOW]]
});
async function listReleasePulls(client, base) {
	return (await client.read(purposeTo("read the release pull request"), ({ pulls }, at) => pulls.list({
		...at,
		head: `${at.owner}:${releaseBranchOf(base)}`,
		base,
		state: "all",
		per_page: 10
	}))).map(({ number, html_url, body, state, merged_at, merge_commit_sha, head }) => ({
		number,
		url: html_url,
		body: body ?? "",
		isOpen: state === "open",
		mergeSha: merged_at && merge_commit_sha || void 0,
		headSha: head.sha
	})).sort((a, b) => b.number - a.number);
}
async function isQueued(client, { number }) {
	return (await client.query(`pullRequest(number: ${number}) { isInMergeQueue }`, purposeTo("read the release pull request")).catch(unless(400)))?.pullRequest?.isInMergeQueue === true;
}
async function createPullRequest(client, base, title, body) {
	const create = () => client.send(purposeTo("open the release pull request"), ({ pulls }, at) => pulls.create({
		...at,
		head: releaseBranchOf(base),
		base,
		title,
		body
	}));
	const created = await client.retrying(create).catch(unless(422, /already exists/i));
	if (created) return {
		number: created.number,
		url: created.html_url,
		body
	};
	const open = await client.eventually("the pull request", 7, async () => (await listReleasePulls(client, base)).find(({ isOpen }) => isOpen));
	if (!open) throw new Refusal("GitHub says that the release pull request exists, but does not show it. Run the job again.");
	return updatePullRequest(client, open, {
		title,
		body
	});
}
async function updatePullRequest(client, pull, change) {
	const isSame = (body) => body.replaceAll("\r\n", "\n").trim() === pull.body.replaceAll("\r\n", "\n").trim();
	if (change.body !== void 0 && isSame(change.body)) return pull;
	await client.retrying(() => client.send(purposeTo("update the release pull request"), ({ pulls }, at) => pulls.update({
		...at,
		pull_number: pull.number,
		...change
	})));
	return {
		...pull,
		body: change.body ?? pull.body
	};
}
// src/github/write/api-remote.ts
const MAX_TRIES = 5;
function apiRemote(client, base) {
	const branch = releaseBranchOf(base);
	const parentTrees = new Map();
	const treeIdOf = (sha) => remembered(parentTrees, sha, () => readTreeId(client, sha));
	const tip = once(() => readBranch(client, base));
	const look = async () => {
		const [state, pulls] = await Promise.all([readBranchState(client, base), listReleasePulls(client, base)]);
		const open = pulls.find(({ isOpen }) => isOpen);
		const { tip: own, baseTip } = state;
		const isMerged = pulls.some(({ mergeSha, headSha }) => mergeSha && headSha === own?.oid);
		const mayMove = !own || !baseTip || isMerged ? Promise.resolve(true) : isUntouched(client, own, baseTip);
		const queued = open ? isQueued(client, open) : Promise.resolve(false);
		for (const answer of [
			mayMove,
			queued,
			baseTip && treeIdOf(baseTip)
		]) if (answer) unawaited(answer);
		return {
			...state,
			pulls,
			open,
			mayMove,
			queued
		};
	};
	const firstLook = once(look);
	const propose = async (proposal, seen) => {
		const { parent, title, bodyWith } = proposal;
		const { open, tip: own } = seen;
		if (seen.baseTip !== parent) return {
			kind: "superseded",
			pullRequest: open
		};
		if (!await seen.mayMove) return {
			kind: "taken-over",
			pullRequest: open && await updatePullRequest(client, open, { body: proposal.stoppedBody(open.body) })
		};
		const describe = async (pull) => {
			const body = bodyWith(handNotesIn(pull?.body ?? ""));
			return {
				kind: "current",
				pullRequest: await (pull ? updatePullRequest(client, pull, {
					title,
					body
				}) : createPullRequest(client, base, title, body))
			};
		};
		const [wanted, current] = await Promise.all([treeAfter(client, proposal), own && apiFiles(client, own.oid).tree()]);
		if (current && differingPaths(current, wanted).length === 0 && (open || own?.parents.nodes[0]?.oid === parent)) return describe(open);
		if (await seen.queued) return {
			kind: "queued",
			pullRequest: open
		};
		const [sha, [baseTip, pulls]] = await createCommit(client, proposal, treeIdOf(parent), () => Promise.all([readBranch(client, base), open ? listReleasePulls(client, base) : []]));
		if (baseTip !== parent) return {
			kind: "superseded",
			pullRequest: open
		};
		if (!await moveBranch(client, seen.repositoryId, branch, own?.oid, sha)) return void 0;
		return describe(pulls.find(({ isOpen }) => isOpen));
	};
	return {
		async tip() {
			const sha = await tip();
			if (sha) unawaited(treeIdOf(sha));
			return sha;
		},
		async push(commit) {
			const [sha, now] = await createCommit(client, commit, treeIdOf(commit.parent), () => readBranch(client, base));
			const mayBeStale = now !== commit.parent && commit.parent !== await tip() && now === await tip();
			if ((now === commit.parent || mayBeStale) && await fastForward(client, base, sha)) return {
				sha,
				isOurs: true
			};
			return {
				sha: await client.eventually(`the new tip of ${base}`, 7, async () => {
					const latest = await readBranch(client, base);
					return latest === commit.parent ? void 0 : latest ?? "";
				}) ?? "",
				isOurs: false
			};
		},
		async pullRequests() {
			const { open, pulls } = await firstLook();
			const merged = pulls.find(({ mergeSha }) => mergeSha);
			return {
				open,
				merged: merged && {
					...merged,
					sha: merged.mergeSha ?? ""
				}
			};
		},
		async propose(proposal) {
			for (let tries = 0; tries < MAX_TRIES; tries++) {
				const result = await propose(proposal, await (tries === 0 ? firstLook() : look()));
				if (result) return result;
			}
			throw new Refusal(`Others keep moving the branch ${branch}. Run the job again.`);
		},
		async withdraw(head) {
			const { open, baseTip, mayMove, queued } = await firstLook();
			if (!open || baseTip !== head || !await mayMove || await queued) return open;
			if (await readBranch(client, base) !== head) return open;
			await updatePullRequest(client, open, { state: "closed" });
		}
	};
}
// src/action/checkout.ts
function checkedOutCommit(workspace) {
	const read = (name) => {
		try {
			return readFileSync$1(join(workspace, ".git", name), "utf8").trim();
		} catch {
			return;
		}
	};
	const head = read("HEAD");
	const ref = /^ref: (.+)/.exec(head ?? "")?.[1];
	if (!ref) return head || void 0;
	const packed = read("packed-refs")?.split(/\r?\n/).find((line) => line.endsWith(` ${ref}`));
	return read(ref) ?? packed?.split(" ")[0];
}
// src/action/github-host.ts
function githubHost(env, { context, event, session }, log) {
	const { client } = session;
	const { serverUrl, sha: eventSha, payload } = context;
	const workspace = env.GITHUB_WORKSPACE || process.cwd();
	const remotes = new Map();
	const { pullRequest, branch = "" } = event;
	const holds = (sha) => {
		const checkedOut = checkedOutCommit(workspace);
		const ownCommits = pullRequest === void 0 ? [sha] : [sha, payload.pull_request?.head?.sha];
		return checkedOut ? ownCommits.includes(checkedOut) : !env.RUNNER_ENVIRONMENT;
	};
	return {
		history: session.history,
		commitFiles: (sha) => apiFiles(client(), sha),
		publisher: () => apiPublisher(client(), session),
		remote: (base) => remembered(remotes, base, () => apiRemote(client(), base)),
		workspace,
		hasCheckout: existsSync$1(join(workspace, ".git")),
		workspaceHolds: env.RUNNER_ENVIRONMENT === "github-hosted" ? void 0 : holds,
		webUrl: `${serverUrl}/${env.GITHUB_REPOSITORY ?? ""}`,
		pullRequest: pullRequest === void 0 ? void 0 : () => readPullRequest(client(), pullRequest, eventSha, branch),
		log
	};
}
// src/action/log.ts
const MIN_TOKEN_LENGTH = 8;
function createLog(token) {
	const redact = (text) => token.length < MIN_TOKEN_LENGTH ? text : text.replaceAll(token, "***");
	const safe = (message) => escapeForLog(redact(message));
	return {
		redact,
		info: (message) => info(safe(message)),
		warning: (message) => warning(safe(message)),
		error: (message, place) => error(safe(message), place && {
			file: escapeForLog(place.file),
			startLine: place.line
		})
	};
}
// src/render/outputs.ts
const MAX_NOTES_BYTES = 12e4;
const STATUS_ORDER = [
	"created",
	"planned",
	"existing",
	"proposed",
	"superseded",
	"none"
];
function statusOf({ releases }) {
	return STATUS_ORDER.find((status) => releases.some((release) => release.status === status));
}
function outputsOf(outcome, webUrl, notesFileOf = () => "", maxNotesBytes = MAX_NOTES_BYTES) {
	const shaOf = ({ status, releaseSha = outcome.sha }) => status === "created" || status === "existing" ? releaseSha : "";
	const single = singleRelease(outcome);
	const version = single?.tag?.version;
	const overall = statusOf(outcome);
	return {
		status: overall ?? "",
		released: overall === "created",
		version: String(version ?? ""),
		tag: single?.tag?.name ?? "",
		major: String(version?.major ?? ""),
		minor: String(version?.minor ?? ""),
		patch: String(version?.patch ?? ""),
		prerelease: (version && stageOf(version)) ?? "",
		bump: single?.bump ?? "",
		"previous-version": String(single?.base?.version ?? ""),
		"previous-tag": single?.base?.name ?? "",
		"snapshot-version": single ? snapshotOf(single, outcome.sha) : "",
		sha: outcome.sha,
		"release-sha": distinct(outcome.releases.map(shaOf)).filter(Boolean).at(-1) ?? "",
		"pull-request": String(outcome.pullRequest?.number ?? ""),
		"pull-request-url": outcome.pullRequest?.url ?? "",
		notes: renderAllNotes(describedBy(outcome), webUrl, maxNotesBytes),
		"release-url": single?.url ?? "",
		releases: outcome.releases.flatMap((release) => {
			const { releasable, status, tag, bump, base, url = "" } = release;
			if (!tag || status === "proposed") return [];
			return {
				package: releasable.name,
				path: releasable.path || ".",
				status,
				version: String(tag.version),
				tag: tag.name,
				bump,
				previousVersion: String(base?.version ?? ""),
				previousTag: base?.name ?? "",
				releaseSha: shaOf(release),
				releaseUrl: url,
				notesFile: notesFileOf(release)
			};
		}),
		checks: outcome.checks.map(({ kind, subject, range, found, verdict, message }) => ({
			kind,
			subject,
			range,
			found,
			passed: verdict !== "failed",
			message
		})),
		result: outcome.result
	};
}
function snapshotOf({ status, tag, target, base, releasable, changes }, sha) {
	if (tag && (status === "created" || status === "existing")) return String(tag.version);
	const { major = 0, minor = 0, patch = 0 } = base?.version ?? {};
	return `${target ?? (base ? `${major}.${minor}.${patch + 1}` : releasable.initialVersion)}-dev.${changes.read}.g${short(sha)}`;
}
function describedBy({ releases }) {
	const settled = releases.filter(({ tag, status }) => tag && status !== "proposed");
	return settled.length > 0 ? settled : releases;
}
// src/action/report.ts
const MAX_WINDOWS_VARIABLE = 32e3;
async function report(outcome, webUrl, env, log) {
	const folder = once(() => mkdtempSync(join(env.RUNNER_TEMP || tmpdir(), "tagwright-")));
	const write = (name, notes) => {
		if (notes !== "") writeFileSync(join(folder(), name), `${notes}\n`);
		return notes && join(folder(), name);
	};
	const notesFile = write("notes.md", renderAllNotes(describedBy(outcome), webUrl));
	const notesFileOf = (release) => release.releasable.name === "" ? notesFile : write(`notes-${outcome.releases.indexOf(release)}.md`, renderNotes(release, webUrl));
	const outputs = {
		...outputsOf(outcome, webUrl, notesFileOf, env.RUNNER_OS === "Windows" ? MAX_WINDOWS_VARIABLE : void 0),
		"notes-file": notesFile
	};
	for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
	const single = singleRelease(outcome);
	if (single) log.info(baseLine(single));
	for (const release of outcome.releases) log.info(headline(release, outcome));
	for (const line of publishedLines(outcome)) log.info(line);
	if (outcome.result !== "") log.info(outcome.result);
	for (const warning of warningsOf(outcome)) log.warning(warning);
	const { refusal } = outcome;
	const told = new Set([refusal?.message]);
	for (const { verdict, message, place } of outcome.checks) {
		if (verdict !== "failed") log.info(message);
		else if (!told.has(message)) log.error(message, place);
		told.add(message);
	}
	if (refusal) log.error(refusal.message, refusal instanceof FileFault ? refusal.place : void 0);
	if (env.GITHUB_STEP_SUMMARY) await summary.addRaw(log.redact(renderSummary(outcome, webUrl))).write();
}
// src/action/main.ts
const logOf = (env) => createLog(env.INPUT_TOKEN?.trim() ?? "");
async function main(env, { warnings, opening, failure }) {
	const log = logOf(env);
	const host = opening && githubHost(env, opening, log.info);
	let outcome = {
		...NOTHING,
		warnings
	};
	try {
		if (!opening || !host) throw failure;
		const { settings, event, session } = opening;
		if (settings.mode === "release" && !settings.dryRun && !event.planOnlyReason) session.client().warmUp();
		outcome = await runPipeline(settings, host, {
			...event,
			warnings
		});
		if (settings.comment && !settings.dryRun && !settings.query) await comment(env, opening, host, outcome, log);
	} catch (error) {
		outcome = {
			...outcome,
			refusal: error instanceof Refusal ? error : unexpected(error)
		};
	} finally {
		opening?.session.close();
	}
	if (hasFailed(outcome)) process.exitCode = 1;
	await report(outcome, host?.webUrl, env, log).catch((error) => {
		log.error(`Could not write the outputs or the job summary: ${messageOf(error)}`);
		process.exitCode = 1;
	});
}
async function comment(env, { context: { runId, payload }, event, session }, { webUrl }, outcome, log) {
	if (event.pullRequest === void 0) return;
	const text = renderComment(outcome, webUrl, MAX_COMMENT_BYTES, runId ? `${webUrl}/actions/runs/${runId}` : void 0);
	try {
		await upsertComment(session.client(), event.pullRequest, log.redact(text));
	} catch (error) {
		if (!(error instanceof Refusal)) throw error;
		const isFork = payload.pull_request?.head?.repo?.full_name !== env.GITHUB_REPOSITORY;
		const isDenied = error instanceof ApiFailure && error.kind === "final" && error.status === 403;
		log.warning(`${error.message} ${isFork && isDenied ? "A pull request from a fork cannot be given that right. " : ""}The preview is in the job summary.`);
	}
}
function unexpected(cause) {
	if (isDebug() && cause instanceof Error) debug(cause.stack ?? "");
	return new Refusal(`Tagwright failed unexpectedly: ${messageOf(cause)}. Re-run with debug logging, and report the result.`, { cause });
}
export { logOf, main };
