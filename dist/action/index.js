import { r as __exportAll } from "./rolldown-runtime.js";
import { t as require_tunnel } from "./tunnel.js";
import * as os from "os";
import os$1, { EOL } from "os";
import * as crypto from "crypto";
import * as fs from "fs";
import { constants, promises } from "fs";
import { C as findingOf, D as readConstraint, _ as subset, d as difference, f as gtr, g as outside, h as ltr, l as mergeResultsOf, m as intersects, n as readToolLine, p as intersection, u as counterexample, v as union, x as siblingRanges, y as mismatch } from "./tool-line.js";
import { setMaxListeners } from "node:events";
import { setTimeout as setTimeout$1 } from "node:timers/promises";
import { B as messageOf, C as joinPath, F as FileFault, G as isPresent, H as chunks, I as Refusal, J as remembered, L as UsageError, O as urlPath, S as isWithin, T as normalizePath, U as distinct, W as groupBy, j as LEVELS, q as once, w as lineage, z as expected } from "./globs.js";
import { request } from "node:http";
import { request as request$1 } from "node:https";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { StringDecoder } from "node:string_decoder";
import { C as describeReason, S as describePlanOnly, _ as singleRelease, a as renderAllNotes, c as commitLink, d as codeBlock, f as link, g as hasFailed, h as truncateTo, i as refused, l as historyUrl, m as tableRows, n as publishTags, o as renderNotes, p as plain, r as NOTHING, t as publishAll, u as code, v as warningsOf, x as describeLevel } from "./publishing.js";
import { C as quote, a as grammarOf, b as count, c as scanPrerelease, d as byPrecedence, f as byPrecedenceThenBuild, h as Scanner, i as assemble, l as tryVersion, o as requireVersion, p as isNumeric, r as Version, u as byNumbers, v as SemVerError, x as escapeForLog, y as argumentError } from "./python-versions.js";
import { n as short, t as shasAmong } from "./commit.js";
import { C as holds, D as floorOf, O as successor, S as between, _ as clauseSet, a as compile, b as endOf, c as isNpmText, d as versionGrammar, f as VersionReq, g as parseIntervals, h as Interval, i as readWrittenVersion, l as parseRange, m as printNpmRange, o as detectDialect, p as Range, s as forgivesBadInput, u as tryCompile, v as Comparator, w as LOWEST, x as VersionSet, y as constants$1 } from "./written-versions.js";
import { a as splitWords, i as listLines, n as limitTags, o as unquoted, r as sizeRefusal } from "./limits.js";
import { S as sort, b as requireList, c as isStable, d as placeTags, g as tagsAbove, h as stageOf, l as isTwoPart, u as namesOf, v as versionTags, x as rsort } from "./foreign-tags.js";
import { a as repositoryLine, i as repositoryLayout, r as forAll, t as isRefName } from "./ref-names.js";
import { _ as newestFirst, a as isPlainMerge, c as withTrailer, d as planAll, g as isWholeHistory, h as CommitGraph, i as handNotesIn, l as DEFAULTS, n as digestOf, o as releaseBranchOf, s as trailerIn, t as differingPaths, u as readInputNames, v as batched } from "./release-commit.js";
import { t as inc } from "./increments.js";
import { f as channelOf, h as nextVersion, p as isInLine } from "./plan.js";
import { r as classify } from "./history.js";
import { r as readPathPattern } from "./path-patterns.js";
import { existsSync as existsSync$1, mkdtempSync, readFileSync as readFileSync$1, writeFileSync } from "node:fs";
import { join } from "node:path";
import { createHash } from "node:crypto";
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
// src/github/http/failure.ts
const reading = (what) => ({
	action: `read ${what}`,
	permission: "contents: read"
});
const writing = (action, remedies = []) => ({
	action,
	permission: "contents: write",
	remedies
});
var ApiFailure = class extends Refusal {
	status;
	detail;
	headers;
	kind;
	constructor(purpose, status, detail, headers = {}) {
		const kind = kindOf(status, detail, headers);
		const answer = status === 0 ? detail : `GitHub answered ${status} "${detail.slice(0, 500)}"`;
		super(`Could not ${purpose.action}: ${answer}. ${remedy(kind, status, detail, purpose)}`.trim());
		this.status = status;
		this.detail = detail;
		this.headers = headers;
		this.kind = kind;
	}
};
function unless(status, words) {
	return (error) => {
		if (error instanceof ApiFailure && error.status === status && (words?.test(error.detail) ?? true)) return;
		throw error;
	};
}
function isOverload(error) {
	return error instanceof ApiFailure && (error.kind === "transient" || /taking too long/i.test(error.detail));
}
function statusOfGraphql({ type = "", message, extensions }) {
	if (type.startsWith("RATE_LIMIT")) return 429;
	if (type === "FORBIDDEN" || type === "INSUFFICIENT_SCOPES") return 403;
	if (type === "NOT_FOUND") return 404;
	return (/INTERNAL|UNAVAILABLE|TIMEOUT|LIMITS?_EXCEEDED/.test(type) || /went wrong|time(?:d ?)?out/i.test(message)) && !extensions?.code?.startsWith("undefined") ? 502 : 400;
}
function kindOf(status, detail, headers) {
	if (status === 0 || status === 408 || status >= 500 && status !== 501) return "transient";
	const namesLimit = /rate limit|abuse/i.test(detail) || headers["retry-after"] !== void 0;
	const isSpent = String(headers["x-ratelimit-remaining"]) === "0";
	return status === 429 || status === 403 && (namesLimit || isSpent) ? "rateLimit" : "final";
}
const REMEDIES = [
	[/repository is empty/i, "Push a first commit, then run again."],
	[/object does not exist/i, "The commit is not in this repository. Push it first, or correct ref."],
	[/reference does not exist/i, "The tag was deleted during the run. Run again to make it anew."],
	[/reference already exists/i, "Another tag holds that name. Set release-as to an unused version."],
	[/not a fast.forward/i, "The tag may not be moved. Allow force pushes to it, or drop floating-tags."],
	[/creations? being restricted/i, "A ruleset restricts who may create such tags. Add the token's app or user to its bypass list."],
	[/through a pull request/i, "A ruleset that requires pull requests covers this tag. Exclude the tag from it, or use a token that may bypass it."],
	[/rule violations/i, "A ruleset covers this tag. Change it under Settings → Rules, or use a token that may bypass it."],
	[/reference update failed/i, "Tag protection or a ruleset probably covers this tag. Use a token that may bypass it, or loosen the rule."],
	[/immutable release/i, "An immutable release once had this name, and it stays taken. Set release-as to an unused version."],
	[/body is too long/i, "This server takes less text than github.com. Turn the feature off, and use the notes-file output."],
	[/taking too long/i, "The comparison is too large for the API. Set release-as for this one release."]
];
function remedy(kind, status, detail, { permission, remedies = [] }) {
	if (kind === "transient") return "Running the job again is safe.";
	if (kind === "rateLimit") return "The token is rate-limited. Run the job again later.";
	const known = [...remedies, ...REMEDIES].find(([words]) => words.test(detail));
	if (known) return known[1];
	if (status === 401) return "The token is invalid or has expired. Check the token input.";
	if (status !== 403 && status !== 404) return "";
	const grant = `Give the job "permissions: { ${permission} }"`;
	if (permission !== "contents: write") return `${grant}, and check that the token can see this repository.`;
	return `${grant}. If it has that already, the commit's workflow files probably differ from those at the tip of its branch: the default token may not tag or release such a commit. Let the run for the newer commit release, or use the token of a GitHub App, or a personal one, with the workflows permission.`;
}
// src/github/http/retry.ts
const FIRST_BACKOFF_MS = 250;
const SECONDARY_LIMIT_MS = 6e4;
const MAX_WAIT_MS = 3e5;
function waitAfter(failure, failures, now) {
	const wait = Math.max(0, demandedWait(failure, failures, now) ?? FIRST_BACKOFF_MS * 2 ** (failures - 1));
	if (wait <= MAX_WAIT_MS) return wait;
	const reset = new Date(now + wait).toISOString().replace(/\.\d+Z$/, "Z");
	throw new Refusal(`${failure.message} The rate limit resets at ${reset}, which is more than five minutes away.`, { cause: failure });
}
function demandedWait({ kind, headers }, failures, now) {
	const retryAfter = String(headers["retry-after"] ?? "");
	const told = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1e3 : Date.parse(retryAfter) - now;
	if (Number.isFinite(told)) return told;
	if (kind !== "rateLimit") return void 0;
	const untilReset = Number(headers["x-ratelimit-reset"]) * 1e3 - now;
	if (String(headers["x-ratelimit-remaining"]) === "0" && Number.isFinite(untilReset)) return Math.max(untilReset, 1e3 * failures);
	return SECONDARY_LIMIT_MS * 2 ** (failures - 1);
}
// src/github/http/direct-fetch.ts
async function directFetch(url, init, mayRedirect = true) {
	const { method, body, signal } = init;
	const request$2 = url.startsWith("https:") ? request$1 : request;
	const message = await new Promise((resolve, reject) => {
		request$2(url, {
			method,
			signal,
			headers: {
				...init.headers,
				"accept-encoding": "gzip"
			}
		}, resolve).on("error", reject).end(body);
	});
	const { statusCode: status = 0, headers } = message;
	const next = headers.location && status >= 301 && status <= 308 ? new URL(headers.location, url) : void 0;
	if (mayRedirect && next?.origin === new URL(url).origin) {
		message.resume();
		return directFetch(next.href, init, false);
	}
	return {
		status,
		headers,
		body: headers["content-encoding"] === "gzip" ? pipeline(message, createGunzip(), () => {}) : message
	};
}
// src/github/http/json-body.ts
const readJson$1 = async (body) => {
	const chunks = [];
	for await (const chunk of body) chunks.push(chunk);
	return JSON.parse(Buffer.concat(chunks).toString());
};
function readArray(firstKey, pick) {
	const boundary = `},{"${firstKey}":`;
	return async (body) => {
		const decoder = new StringDecoder();
		const kept = [];
		const take = (array) => {
			for (const item of JSON.parse(array)) kept.push(pick(item));
		};
		let pending = "";
		for await (const chunk of body) {
			const text = decoder.write(chunk);
			const end = text.lastIndexOf(boundary);
			if (end >= 0) take(`${pending}${text.slice(0, end)}}]`);
			pending = end >= 0 ? `[${text.slice(end + 2)}` : pending + text;
		}
		take(pending + decoder.end());
		return kept;
	};
}
// src/github/http/transport.ts
function createTransport(token) {
	const mayNeedProxy = Object.entries(process.env).some(([name, value]) => value && /^https?_proxy$/i.test(name));
	return async ({ method, url, body, read = readJson$1 }, signal) => {
		const reply = await (mayNeedProxy ? (await import("./octokit.js")).proxyFetch : directFetch)(url, {
			method,
			signal,
			body: body === void 0 ? void 0 : JSON.stringify(body),
			headers: {
				accept: "application/vnd.github.v3+json",
				authorization: `token ${token}`,
				"user-agent": "tagwright",
				...body === void 0 ? {} : { "content-type": "application/json; charset=utf-8" }
			}
		});
		const { status, headers } = reply;
		return {
			status,
			headers,
			data: status === 204 || status >= 300 ? await readJson$1(reply.body).catch(() => void 0) : await read(reply.body)
		};
	};
}
// src/github/http/client.ts
const REAL_TIME = {
	timeoutMs: 2e4,
	sleep: (ms, signal) => setTimeout$1(ms, void 0, { signal })
};
const MAX_CONCURRENT = 50;
const MAX_HALVINGS = 3;
var Client = class {
	#connection;
	#timing;
	#transport;
	#closing = new AbortController();
	#waiting = [];
	#running = 0;
	#rest = once(async () => (await import("./octokit.js")).typedCalls(this.#connection.token, this.#connection.apiUrl));
	constructor(connection, timing = REAL_TIME) {
		this.#connection = connection;
		this.#timing = timing;
		this.#transport = createTransport(connection.token);
		setMaxListeners(0, this.#closing.signal);
	}
	close() {
		this.#closing.abort();
	}
	read(options, call) {
		return this.retrying(() => this.send(options, call), options);
	}
	async send(purpose, call) {
		const { owner, repo } = this.#connection;
		const send = (built) => this.#exchange(built, purpose);
		return (await call(await this.#rest(), {
			owner,
			repo,
			request: { send }
		})).data;
	}
	get(path, options, read) {
		const { apiUrl, owner, repo } = this.#connection;
		const call = {
			method: "GET",
			url: `${apiUrl}/repos/${owner}/${repo}/${path}`,
			read
		};
		return this.retrying(async () => (await this.#exchange(call, options)).data, options);
	}
	async query(fields, options) {
		const { owner, repo } = this.#connection;
		return (await this.graphql(`{ repository(owner: ${literal(owner)}, name: ${literal(repo)}) { ${fields} } }`, options)).repository;
	}
	graphql(query, options) {
		const { tolerates = ({ type }) => type === "NOT_FOUND" } = options;
		return this.retrying(async () => {
			const { data, headers } = await this.#exchange({
				method: "POST",
				url: this.#connection.graphqlUrl,
				body: { query }
			}, options);
			const answer = data;
			const error = answer.errors?.find((entry) => !((entry.path?.length ?? 0) > 1 && tolerates(entry)));
			if (error) throw new ApiFailure(options, statusOfGraphql(error), error.message, headers);
			if (!answer.data) throw new ApiFailure(options, 0, "the answer held no data");
			return answer.data;
		}, options);
	}
	async queryEach(items, size, fieldOf, options) {
		const ask = async (batch, halvings) => {
			const hasFallback = batch.length > 1 && halvings < MAX_HALVINGS;
			try {
				const fields = batch.map((item, at) => `a${at}: ${fieldOf(item)}`).join("\n");
				const answer = await this.query(fields, {
					...options,
					hasFallback
				});
				return batch.map((_, at) => answer[`a${at}`] ?? null);
			} catch (error) {
				if (!hasFallback || !isOverload(error)) throw error;
				const halves = chunks(batch, Math.ceil(batch.length / 2));
				return (await Promise.all(halves.map((half) => ask(half, halvings + 1)))).flat();
			}
		};
		return (await Promise.all(chunks(items, size).map((batch) => ask(batch, 0)))).flat();
	}
	async retrying(attempt, options) {
		let isInDoubt = false;
		for (let failures = 1;; failures++) try {
			return await attempt(isInDoubt);
		} catch (error) {
			if (!(error instanceof ApiFailure) || error.kind === "final") throw error;
			if (failures >= (options?.hasFallback && error.kind === "transient" ? 2 : 6)) throw error;
			isInDoubt ||= error.kind === "transient";
			const cause = error.kind === "rateLimit" ? "rate limit" : `${error.status || "no answer"}`;
			await this.pause(waitAfter(error, failures, Date.now()), `to retry (${cause}: ${error.detail.slice(0, 200)})`);
		}
	}
	async eventually(what, tries, read) {
		for (let misses = 0;; misses++) {
			const found = await read();
			if (found !== void 0 || misses + 1 >= tries) return found;
			await this.pause(250 * 2 ** misses, `for GitHub to show ${what}`);
		}
	}
	async pause(ms, why) {
		this.#closing.signal.throwIfAborted();
		this.#connection.log(`Waiting ${(ms / 1e3).toFixed(2)} s ${why}.`);
		await this.#timing.sleep(ms, this.#closing.signal);
	}
	async #exchange(call, purpose) {
		if (this.#running < MAX_CONCURRENT) this.#running++;
		else await new Promise((resolve) => this.#waiting.push(resolve));
		const { timeoutMs } = this.#timing;
		const timeout = AbortSignal.timeout(timeoutMs);
		let answer;
		try {
			answer = await this.#transport(call, AbortSignal.any([this.#closing.signal, timeout]));
		} catch (error) {
			const cause = timeout.aborted ? `timed out after ${timeoutMs / 1e3} s` : messageOf(error);
			throw new ApiFailure(purpose, 0, `no answer from ${new URL(call.url).host} (${cause})`);
		} finally {
			const next = this.#waiting.shift();
			if (next) next();
			else this.#running--;
		}
		if (answer.status >= 300) throw new ApiFailure(purpose, answer.status, detailOf(answer.data), answer.headers);
		return answer;
	}
};
const literal = (text) => JSON.stringify(text);
function detailOf(data) {
	const { message = "no message", errors = [] } = data instanceof Object ? data : {};
	return [message, ...errors.map((error) => typeof error === "string" ? error : error.message ?? `${error.field} ${error.code}`)].join(": ").replaceAll(/\s+/g, " ").trim();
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
// src/checks/requirement-line.ts
function readRequirement(line) {
	if (/^workspace$/i.test(line)) return { kind: "workspace" };
	const [, written, rest] = /^(?![<>=^~[(])((?:"[^"]*"|[^\s"])+)\s+(\S.*)$/.exec(line) ?? [];
	if (!written || !rest) throw new Refusal("expected \"workspace\", or next, a version or a file, then a range");
	const range = unquoted(rest).replace(/^(?:next|compatible)$/i, (word) => word.toLowerCase());
	if (/^next$/i.test(written)) return {
		kind: "next",
		constraint: range === "compatible" ? range : readConstraint(range)
	};
	if (/^v?\d+(?:\.\d+)*(?:[-+][^/#]*)?$/.test(written)) return {
		kind: "version",
		version: readWrittenVersion(written) ?? requireVersion(written, "npm"),
		constraint: readConstraint(range)
	};
	const [, file = "", key] = /^([^#]*)(?:#(.*))?$/.exec(written) ?? [];
	const path = normalizePath(file.replaceAll("\"", "").replaceAll("\\", "/"));
	if (!path) throw new Refusal("expected a relative path that stays inside the workspace");
	if (key === "") throw new Refusal("expected a key after \"#\", such as dependencies.react");
	return {
		kind: "file",
		subject: written,
		path,
		key,
		constraint: range === "next" ? range : readConstraint(range)
	};
}
function needsPlan(requirement) {
	return requirement.kind !== "version" && (requirement.kind !== "file" || requirement.constraint === "next");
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
		const contents = await disk.read(paths);
		isCheckout ||= contents.some((content) => content !== void 0);
		return isCheckout ? contents : (await context.files()).read(paths);
	});
	return { read: (paths) => Promise.all(paths.map(readOne)) };
}
const hasChecks = ({ tools, requires, prTitle }) => tools.length > 0 || requires.length > 0 || prTitle;
// src/semver/dialects/x-range.ts
function prereleaseXRange(text) {
	if (typeof text !== "string" || text.length > 256) return null;
	return tryVersion(/^(v?\d+\.\d+\.\d+-(?:alpha|beta|rc))\.[x*]$/i.exec(text.trim())?.[1], "npm");
}
function isNumberXRange(text) {
	return /^v?(?:\d+\.){0,2}[x*](?:\.[x*]){0,2}$/i.test(text.trim());
}
// src/semver/dialects/validation.ts
function validRange(range, options) {
	const compiled = typeof range === "string" ? tryCompile(range, options) : null;
	if (!compiled) return null;
	const { dialect, text } = options?.dialect === "auto" ? detectDialect(range) : {
		dialect: options?.dialect,
		text: range
	};
	if (dialect === "cargo") return VersionReq.parse(text).toString();
	if (dialect === "plain") return Range.parse(text).toString();
	if (dialect === "interval") return parseIntervals(text, true).join(", ");
	return options?.dialect === "auto" && !tryCompile(text, {
		...options,
		dialect
	}) ? compiled.set.toString() : printNpmRange(compiled.clauses);
}
function validVersionOrRange(input, options = {}) {
	if (typeof input !== "string") throw argumentError("input", input, "a version or a range");
	if (options.disallowRanges && (options.disallowVersions || options.onlyXRange)) throw argumentError("option", "disallowRanges", "it without disallowVersions and onlyXRange");
	try {
		return normalize(input, options);
	} catch (error) {
		if (options.throwIfInvalid || !(error instanceof SemVerError)) throw error;
		return null;
	}
}
function normalize(input, options) {
	const grammar = versionGrammar(options);
	if (options.disallowRanges) return requireVersion(input, grammar).version;
	const version = tryVersion(input, grammar);
	if (version && options.disallowVersions) throw argumentError("range", input, "a range that is not a version");
	if (options.onlyXRange) {
		const stage = prereleaseXRange(input);
		if (stage) return version?.version ?? `${stage}.x`;
		if (!isNumberXRange(input)) throw argumentError("range", input, "an x-range such as 1.x or 1.2.*");
	}
	if (version) return version.version;
	compile(input, options);
	return validRange(input, options);
}
// src/semver/sets/extremes.ts
function minVersion(range, options) {
	const isNpm = isNpmText(range, options);
	const stage = isNpm && !options?.compat ? prereleaseXRange(range) : null;
	if (stage) return successor(stage);
	const { set, clauses } = compile(range, options);
	const lowest = set.min();
	if (!isNpm || !lowest?.isPrerelease || !holds(set, lowest.release)) return lowest;
	const spelledOut = clauses.flat().some(({ operator, version }) => {
		return operator !== 2 && version.isPrerelease && version.release.compare(lowest.release) === 0;
	});
	const startsAtZero = options?.compat && byPrecedence(lowest, LOWEST) === 0;
	return options?.includePrerelease && !spelledOut || startsAtZero ? lowest.release : lowest;
}
function upperBound(range, options) {
	const compiled = (forgivesBadInput(options) ? tryCompile : compile)(range, options);
	if (!compiled) return null;
	const ceiling = ceilingOf(compiled);
	if (ceiling === null) return "*";
	const { operator, version } = ceiling;
	if (operator !== 2 || options?.stripOperators) return version.version;
	const floor = floorOf(version.major, version.minor, version.patch);
	return `<${(!version.isPrerelease && compiled.set.intersection(between(floor, version)).isEmpty() ? floor : version).version}`;
}
function xSort(versionsAndRanges, options) {
	return [...new Set(requireList(versionsAndRanges))].map((text) => ({
		text,
		...topOf(text, options)
	})).sort((a, b) => byEnd(a.end, b.end) || Number(a.isRange) - Number(b.isRange)).map(({ text }) => text);
}
function topOf(text, options) {
	const stage = prereleaseXRange(text);
	if (stage) return {
		end: assemble(stage.major, stage.minor, stage.patch, [`${stage.prerelease[0]}-`]),
		isRange: true
	};
	const version = tryVersion(text, "npm");
	if (version) return {
		end: successor(version),
		isRange: false
	};
	const ceiling = ceilingOf(compile(text, options));
	return {
		end: ceiling && endOf(ceiling),
		isRange: true
	};
}
function ceilingOf({ clauses, set }) {
	const capOf = (clause) => clause.filter(endOf).sort(byCap)[0] ?? null;
	const live = clauses.filter((clause) => !set.intersection(clauseSet(clause, "byOrder")).isEmpty());
	const caps = (live.length > 0 ? live : clauses).map(capOf);
	return caps.length === 0 ? ceilingOf(compile("<0.0.0-0", void 0)) : caps.sort(byCap).at(-1) ?? null;
}
function byCap(a, b) {
	return byEnd(a && endOf(a), b && endOf(b));
}
function byEnd(a, b) {
	return a && b ? byPrecedence(a, b) : Number(a === null) - Number(b === null);
}
// src/semver/sets/matching.ts
function satisfies(version, range, options) {
	if (!forgivesBadInput(options)) return holds(parseRange(range, options), requireVersion(version, versionGrammar(options)));
	const set = range instanceof VersionSet ? range : tryCompile(range, options)?.set;
	const parsed = tryVersion(version, grammarOf(options));
	return set !== void 0 && parsed !== null && holds(set, parsed);
}
function maxSatisfying(versions, range, options) {
	const order = options?.compat ? byPrecedence : byPrecedenceThenBuild;
	const found = best(versions, range, options, order);
	if (found !== null || options?.compat || !isNpmText(range, options)) return found;
	return best((tryCompile(range, options)?.clauses ?? []).flatMap((clause) => clause.filter(({ operator, version }) => operator === 2 && !version.isPrerelease).flatMap(({ version: limit }) => versions.filter((candidate) => {
		const parsed = tryVersion(candidate, versionGrammar(options));
		return parsed && byNumbers(parsed, limit) === 0 && clause.every((bound) => bound.test(parsed));
	}))), VersionSet.ALL, options, order);
}
function minSatisfying(versions, range, options) {
	return best(versions, range, options, (a, b) => byPrecedence(b, a));
}
function best(versions, range, options, order) {
	const set = (forgivesBadInput(options) && !options?.throwIfInvalid ? tryCompile : compile)(range, options)?.set;
	const read = options?.throwIfInvalid ? requireVersion : tryVersion;
	const grammar = versionGrammar(options);
	let leader;
	for (const item of requireList(versions)) {
		const version = read(item, grammar);
		if (set && version && holds(set, version) && (!leader || order(version, leader.version) > 0)) leader = {
			item,
			version
		};
	}
	return leader?.item ?? null;
}
function simplifyRange(versions, range, options) {
	const sorted = sort(versions, options);
	const admitted = sorted.map((version) => satisfies(version, range, options));
	const alternatives = [];
	for (let first = admitted.indexOf(true); first >= 0;) {
		const end = admitted.indexOf(false, first);
		if (end < 0) alternatives.push(first === 0 ? "*" : `>=${sorted[first]}`);
		else if (end === first + 1) alternatives.push(`${sorted[first]}`);
		else alternatives.push(first === 0 ? `<=${sorted[end - 1]}` : `${sorted[first]} - ${sorted[end - 1]}`);
		first = end < 0 ? -1 : admitted.indexOf(true, end);
	}
	const simple = alternatives.join(" || ") || "<0.0.0-0";
	const asNpm = {
		...options,
		dialect: "npm"
	};
	return sorted.every((version, at) => satisfies(version, simple, asNpm) === admitted[at]) && simple.length < String(range).length ? simple : String(range);
}
// src/semver/versions/coerce.ts
const NUMBER = String.raw`\d{1,16}(?!\d)`;
const IDENTIFIER = String.raw`(?:\d*[a-zA-Z-][\da-zA-Z-]*|(?:0|[1-9]\d*)(?!\d))`;
const NUMBERS = String.raw`^(${NUMBER})(?:\.(${NUMBER}))?(?:\.(${NUMBER}))?`;
const SUFFIXES = String.raw`((?:-${IDENTIFIER}(?:\.${IDENTIFIER})*)?(?:\+[\da-zA-Z-]+(?:\.[\da-zA-Z-]+)*)?)`;
const BARE = new RegExp(NUMBERS);
const SUFFIXED = new RegExp(NUMBERS + SUFFIXES);
function coerce(text, options) {
	if (text instanceof Version) return text;
	if (typeof text !== "string" && typeof text !== "number") return null;
	const source = String(text);
	const pattern = options?.includePrerelease ? SUFFIXED : BARE;
	let found;
	let foundEnd = -1;
	for (const { index } of source.matchAll(/\d+/g)) {
		const match = pattern.exec(source.slice(index, index + 256 + 1));
		if (!match || index + match[0].length === foundEnd) continue;
		found = match;
		foundEnd = index + match[0].length;
		if (!options?.rtl || foundEnd >= source.length - 1) break;
	}
	if (!found) return null;
	const [, major, minor = "0", patch = "0", suffixes = ""] = found;
	return tryVersion(`${major}.${minor}.${patch}${suffixes}`, grammarOf(options));
}
// src/semver/versions/comparisons.ts
const compare = (a, b, options) => byPrecedence(requireVersion(a, grammarOf(options)), requireVersion(b, grammarOf(options)));
const compareBuild = (a, b, options) => byPrecedenceThenBuild(requireVersion(a, grammarOf(options)), requireVersion(b, grammarOf(options)));
const compareLoose = (a, b) => compare(a, b, { loose: true });
const rcompare = (a, b, options) => compare(b, a, options);
const eq = (a, b, options) => compare(a, b, options) === 0;
const neq = (a, b, options) => compare(a, b, options) !== 0;
const gt = (a, b, options) => compare(a, b, options) > 0;
const gte = (a, b, options) => compare(a, b, options) >= 0;
const lt = (a, b, options) => compare(a, b, options) < 0;
const lte = (a, b, options) => compare(a, b, options) <= 0;
const textOf = (version) => typeof version === "string" ? version : version?.version;
const BY_SIGN = new Map([
	["<", lt],
	["<=", lte],
	[">", gt],
	[">=", gte],
	["", eq],
	["=", eq],
	["==", eq],
	["!=", neq],
	["===", (a, b) => textOf(a) === textOf(b)],
	["!==", (a, b) => textOf(a) !== textOf(b)]
]);
function cmp(a, sign, b, options) {
	const comparison = BY_SIGN.get(sign);
	if (!comparison) throw argumentError("comparator", sign, "one of <, <=, >, >=, =, ==, !=, === and !==");
	return comparison(a, b, options);
}
const diff = (a, b, options) => {
	const first = requireVersion(a, grammarOf(options));
	const second = requireVersion(b, grammarOf(options));
	const order = byPrecedence(first, second);
	if (order === 0) return null;
	const [low, high] = order < 0 ? [first, second] : [second, first];
	if (low.isPrerelease && !high.isPrerelease) {
		if (low.minor === 0 && low.patch === 0) return "major";
		if (byNumbers(low, high) === 0) return low.patch === 0 ? "minor" : "patch";
	}
	const part = [
		"major",
		"minor",
		"patch"
	].find((name) => low[name] !== high[name]);
	if (!part) return "prerelease";
	return high.isPrerelease ? `pre${part}` : part;
};
// src/semver/versions/compatibility.ts
const MAX_U32 = 0xffffffff;
function isCompatible(user, library) {
	const wanted = requireVersion(user, "loose");
	const offered = requireVersion(library, "loose");
	const apiLevel = wanted.major === 0 ? "patch" : "minor";
	return isLooselyCompatible(wanted, offered) && wanted[apiLevel] <= offered[apiLevel];
}
function isLooselyCompatible(a, b) {
	const first = requireVersion(a, "loose");
	const second = requireVersion(b, "loose");
	return first.major === second.major && (first.major > 0 || first.minor === second.minor);
}
function parseVersionNumber(text) {
	if (typeof text !== "string") throw argumentError("version", text, "a string");
	const scanner = new Scanner(text);
	const part = (last) => {
		const start = scanner.position;
		const value = scanner.number(true);
		if (value > MAX_U32) scanner.fail(`a number up to ${MAX_U32}`, "overflow", start);
		if (!last && !scanner.take(46)) scanner.fail("\".\"");
		return value;
	};
	const version = new Version(part(false), part(false), part(true));
	scanPrerelease(scanner, false);
	scanner.build();
	scanner.limitVersion(0);
	if (!scanner.atEnd) scanner.fail("the end of the version");
	scanner.throwIfFaulty("version", "INVALID_VERSION");
	return version;
}
// src/semver/versions/reading.ts
function parse(version, options) {
	return tryVersion(version, grammarOf(options));
}
function valid(version, options) {
	return parse(version, options)?.version ?? null;
}
function clean(version, options) {
	return valid(typeof version === "string" ? version.trim().replace(/^[=v]+/, "") : version, options);
}
function major(version, options) {
	return requireVersion(version, grammarOf(options)).major;
}
function minor(version, options) {
	return requireVersion(version, grammarOf(options)).minor;
}
function patch(version, options) {
	return requireVersion(version, grammarOf(options)).patch;
}
function prerelease(version, options) {
	const parsed = parse(version, options);
	return parsed?.isPrerelease ? parsed.prerelease.map((part) => isNumeric(part) ? Number(part) : part) : null;
}
// src/semver/versions/version-map.ts
var VersionMap = class VersionMap {
	#entries = new Map();
	#groups = new Map();
	constructor(entries = []) {
		for (const [version, value] of entries) this.insert(version, value);
	}
	get size() {
		return this.#entries.size;
	}
	insert(version, value) {
		const key = requireVersion(version, "npm");
		const previous = this.#entries.get(String(key));
		this.#entries.set(String(key), [key, value]);
		if (previous) return previous[1];
		const group = this.#groups.get(groupOf(key)) ?? [];
		group.splice(group.findLastIndex((other) => byPrecedenceThenBuild(other, key) < 0) + 1, 0, key);
		this.#groups.set(groupOf(key), group);
		return null;
	}
	tryInsert(version, value) {
		if (this.#exact(version)) return false;
		this.insert(version, value);
		return true;
	}
	remove(version) {
		const entry = this.#exact(version);
		if (!entry) return null;
		const [key, value] = entry;
		this.#entries.delete(String(key));
		const rest = (this.#groups.get(groupOf(key)) ?? []).filter((other) => String(other) !== String(key));
		if (rest.length > 0) this.#groups.set(groupOf(key), rest);
		else this.#groups.delete(groupOf(key));
		return value;
	}
	get(version) {
		return this.getVersion(version)?.[1] ?? null;
	}
	getVersion(version) {
		const key = requireVersion(version, "npm");
		const alternate = key.build.length === 0 ? this.#groups.get(groupOf(key))?.at(-1) : void 0;
		return this.#exact(key.isPrerelease ? key : alternate ?? key);
	}
	getExact(version) {
		return this.#exact(version)?.[1] ?? null;
	}
	getOrLatest(version) {
		return this.getOrLatestVersion(version)?.[1] ?? null;
	}
	getOrLatestVersion(version) {
		return version === void 0 || version === null ? this.getLatest() : this.getVersion(version);
	}
	getLatest() {
		const tops = [...this.#groups.values()].map((group) => group.at(-1));
		if (tops.length === 0) return null;
		return this.#exact(tops.reduce((top, other) => byPrecedenceThenBuild(other, top) > 0 ? other : top));
	}
	clone() {
		return new VersionMap(this);
	}
	[Symbol.iterator]() {
		return [...this.#entries.values()].map((entry) => [...entry]).sort(([a], [b]) => byPrecedenceThenBuild(a, b)).values();
	}
	#exact(version) {
		const entry = this.#entries.get(String(requireVersion(version, "npm")));
		return entry ? [...entry] : null;
	}
};
function groupOf(version) {
	if (version.isPrerelease || version.major === 0 && version.minor === 0) return version.version;
	return version.major > 0 ? `${version.major}` : `0.${version.minor}`;
}
// src/semver/index.ts
var semver_exports = __exportAll({
	Comparator: () => Comparator,
	Interval: () => Interval,
	Range: () => Range,
	SemVerError: () => SemVerError,
	Version: () => Version,
	VersionMap: () => VersionMap,
	VersionReq: () => VersionReq,
	VersionSet: () => VersionSet,
	clean: () => clean,
	cmp: () => cmp,
	coerce: () => coerce,
	compare: () => compare,
	compareBuild: () => compareBuild,
	compareLoose: () => compareLoose,
	constants: () => constants$1,
	counterexample: () => counterexample,
	diff: () => diff,
	difference: () => difference,
	eq: () => eq,
	errors: () => SemVerError,
	gt: () => gt,
	gte: () => gte,
	gtr: () => gtr,
	inc: () => inc,
	intersection: () => intersection,
	intersects: () => intersects,
	isCompatible: () => isCompatible,
	isLooselyCompatible: () => isLooselyCompatible,
	lt: () => lt,
	lte: () => lte,
	ltr: () => ltr,
	major: () => major,
	maxSatisfying: () => maxSatisfying,
	minSatisfying: () => minSatisfying,
	minVersion: () => minVersion,
	minor: () => minor,
	mismatch: () => mismatch,
	neq: () => neq,
	nextVersion: () => nextVersion,
	outside: () => outside,
	parse: () => parse,
	parseRange: () => parseRange,
	parseVersionNumber: () => parseVersionNumber,
	patch: () => patch,
	prerelease: () => prerelease,
	rcompare: () => rcompare,
	rsort: () => rsort,
	satisfies: () => satisfies,
	simplifyRange: () => simplifyRange,
	sort: () => sort,
	subset: () => subset,
	union: () => union,
	upperBound: () => upperBound,
	valid: () => valid,
	validRange: () => validRange,
	validVersionOrRange: () => validVersionOrRange,
	xSort: () => xSort
});
// src/run/query.ts
const INCREMENTS = "major, minor, patch, premajor, preminor, prepatch, prerelease, or release for a prerelease";
const TAGS$1 = "@tags";
const FUNCTIONS = new Map(Object.entries({
	VERSION: "clean coerce major minor parse parseVersionNumber patch prerelease valid",
	"VERSION VERSION": "compare compareBuild compareLoose diff eq gt gte isCompatible isLooselyCompatible lt lte neq rcompare",
	"VERSION SIGN VERSION": "cmp",
	"VERSION INCREMENT [IDENTIFIER] [BASE]": "inc",
	"VERSION [STEP]": "nextVersion",
	"VERSION RANGE": "gtr ltr mismatch satisfies",
	"VERSION RANGE DIRECTION": "outside",
	RANGE: "minVersion parseRange upperBound validRange validVersionOrRange",
	"RANGE RANGE": "counterexample difference intersection subset union",
	"RANGE [RANGE]": "intersects",
	"VERSIONS…": "rsort sort xSort",
	"VERSIONS… RANGE": "maxSatisfying minSatisfying simplifyRange"
}).flatMap(([signature, names]) => names.split(" ").map((name) => [name, signature.split(" ")])));
const OPTIONS = "dialect loose includePrerelease compat rtl throwIfInvalid stripOperators disallowRanges disallowVersions onlyXRange".split(" ");
function readQuery(text) {
	const [name = "", ...rest] = splitWords(text);
	const parameters = FUNCTIONS.get(name) ?? expected(`one of these functions first: ${[...FUNCTIONS.keys()].sort().join(", ")}`);
	const isOption = (word) => /^(?:[a-z]{2,}=|\{)/i.test(word);
	const words = rest.filter((word) => !isOption(word));
	const takesList = parameters[0] === "VERSIONS…";
	const required = parameters.filter((parameter) => !parameter.startsWith("[")).length;
	const listEnd = takesList ? words.length - parameters.length + 1 : 0;
	if (words.length < required || !takesList && words.length > parameters.length || words.includes(TAGS$1, listEnd)) expected(`${name} ${parameters.join(" ")}, with quotes around an argument that holds spaces`);
	return {
		name,
		words,
		options: {
			dialect: "auto",
			...Object.fromEntries(rest.filter(isOption).flatMap(readOptions))
		}
	};
}
function readOptions(word) {
	const [name = "", value] = word.split("=", 2);
	return (word.startsWith("{") ? Object.entries(readJson(word)) : [[name, value]]).map(([key, given]) => {
		if (!OPTIONS.includes(key)) expected(`options among ${OPTIONS.join(", ")}`);
		if (key === "dialect") return [key, given];
		return [key, /^(?:true|false)$/.test(String(given)) ? String(given) === "true" : expected(`${key}=true or ${key}=false`)];
	});
}
function readJson(word) {
	try {
		return JSON.parse(word);
	} catch {
		return expected(`JSON inside single quotes, not ${quote(word)}`);
	}
}
const usesTags = ({ words }) => words.includes(TAGS$1);
function answerQuery(query, tagVersions) {
	let answer;
	try {
		answer = Reflect.apply(Reflect.get(semver_exports, query.name), void 0, argumentsOf(query, tagVersions));
	} catch (cause) {
		if (cause instanceof SemVerError) throw new Refusal(`query: ${cause.message}.`, { cause });
		throw cause;
	}
	if (query.name === "inc" && answer === null) throw new Refusal(`query: inc has no answer for ${quote(query.words.join(" "))}. It takes a version, then one of ${INCREMENTS}.`);
	return Array.isArray(answer) || answer?.constructor === Object ? JSON.stringify(answer) : String(answer ?? "");
}
function argumentsOf({ name, words, options }, tagVersions) {
	const parameters = FUNCTIONS.get(name) ?? [];
	if (name === "nextVersion") return [...words];
	if (name === "inc") return [
		words[0],
		words[1],
		options,
		words[2],
		words[3] === "false" ? false : words[3]
	];
	if (parameters[0] !== "VERSIONS…") return [...words, options];
	const listEnd = words.length - parameters.length + 1;
	return [
		words.slice(0, listEnd).flatMap((word) => {
			if (word === TAGS$1) return tagVersions;
			return /^\[\s*["\]]/.test(word) ? Object.values(readJson(word)) : [word];
		}),
		...words.slice(listEnd),
		options
	];
}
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
function tagStartOf(settings) {
	const starts = forAll(settings.tagPrefix).some(isPresent) ? settings.tagPrefix.map(({ value = "" }) => value.split("{")[0] ?? "") : [""];
	const [first = ""] = starts;
	const end = [...first].findIndex((_, at) => starts.some((start) => start[at] !== first[at]));
	return end < 0 ? first : first.slice(0, end);
}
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
	files = once(async () => {
		const { revision } = this.#trigger;
		const known = (await this.#pullRequest())?.filesSha ?? ("sha" in revision ? revision.sha : void 0);
		return this.#host.commitFiles(known ?? (await (await this.history()).head()).sha);
	});
	async plan() {
		const history = await this.history();
		const usesFiles = this.#settings.strategy !== "tag" && !this.#trigger.tag;
		if (usesFiles) this.#startOnFiles();
		const workspaceRead = readWorkspace(this.#settings, history, this.files);
		workspaceRead.catch(() => {});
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
// src/run/settings/conflicts.ts
function conflicts({ mode, token, tagPrefix, minBump, paths, versionFiles, versionGroups, requires, releaseAs, buildMetadata }, textOf) {
	const hasPackages = listLines(textOf("packages")).length > 0;
	const general = tagPrefix.filter((line) => line.package === void 0);
	const byPackage = Object.entries({
		"tag-prefix": tagPrefix,
		"min-bump": minBump,
		paths,
		"version-files": versionFiles
	});
	return [
		[/[^\x21-\x7e]/.test(token), "token: it holds a space, a line break or another character that no token has."],
		[mode === "query" && textOf("query") === "", "query: mode: query needs one, such as \"satisfies 1.4.0 ^1.2\"."],
		[textOf("mode").toLowerCase() !== "query" && textOf("query") !== "", `query: ${quote(textOf("query"))} needs mode: query.`],
		[!hasPackages && tagPrefix.some(({ value }) => value?.includes("{")), `tag-prefix: ${quote(textOf("tag-prefix"))}: {name} and {path} need the packages setting.`],
		[general.length > 1 && general.some(({ value }) => value === void 0), `tag-prefix: ${quote(textOf("tag-prefix"))}: auto cannot stand beside other prefixes. List them all, the one to write first.`],
		[!hasPackages && versionGroups.length > 0, "version-groups needs the packages setting."],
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
function readRef$1(text) {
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
		ref: optional("ref", readRef$1),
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
async function readContext(env) {
	const path = env.GITHUB_EVENT_PATH;
	const payload = readPayload(path);
	delete env.GITHUB_EVENT_PATH;
	const toolkit = await import("./github2.js");
	if (path !== void 0) env.GITHUB_EVENT_PATH = path;
	return {
		...toolkit.context,
		payload
	};
}
function readPayload(path) {
	try {
		return path ? JSON.parse(readFileSync$1(path, "utf8").trim()) : {};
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
// src/support/files.ts
function linksIn(tree, paths) {
	return paths.filter((path) => lineage(path).some((part) => tree.get(part)?.mode.startsWith("100") === false));
}
// src/github/read/api-files.ts
const BATCH_SIZE$3 = 100;
const readers = new WeakMap();
function readBlob(client, expression) {
	const field = (one) => `object(expression: ${literal(one)}) { ... on Blob { oid byteSize text } }`;
	const readAll = (expressions) => client.queryEach(expressions, BATCH_SIZE$3, field, reading("files"));
	return remembered(readers, client, () => batched(readAll))(expression);
}
async function apiHasFolders(client, places) {
	const field = ({ sha, path }) => `object(expression: ${literal(`${sha}:${path}`)}) { __typename }`;
	return (await client.queryEach(places, BATCH_SIZE$3, field, reading("folders"))).map((object) => object?.__typename === "Tree");
}
const MAX_TEXT_BYTES = 5e5;
const known = new WeakMap();
function apiFiles(client, sha) {
	return remembered(remembered(known, client, () => new Map()), sha, () => openFiles(client, sha));
}
function blobIdOf(bytes) {
	return createHash("sha1").update(`blob ${bytes.length}\0`).update(bytes).digest("hex");
}
function openFiles(client, sha) {
	let listed;
	const tree = once(async () => {
		listed = new Map(await entriesIn(client, sha, ""));
		return listed;
	});
	const read = async (path, limit) => {
		const entry = listed?.get(path);
		if (listed && !entry) return void 0;
		const { oid, size = 0 } = entry ?? {};
		const blob = size > MAX_TEXT_BYTES ? {
			oid,
			byteSize: size,
			text: null
		} : await readBlob(client, `${sha}:${path}`);
		const id = blob?.oid;
		if (!id) return void 0;
		const tooLarge = sizeRefusal(path, blob.byteSize, limit);
		if (tooLarge) return tooLarge;
		const bytes = blob.text === null ? void 0 : Buffer.from(blob.text);
		if (bytes && blobIdOf(bytes) === id) return bytes;
		const { content } = await client.read(reading(path), ({ git }, at) => git.getBlob({
			...at,
			file_sha: id
		}));
		return Buffer.from(content, "base64");
	};
	return {
		tree,
		list: once(async () => [...(await tree()).keys()]),
		linksAmong: async (paths) => linksIn(await tree(), paths),
		read: (paths, limit) => Promise.all(paths.map((path) => read(path, limit)))
	};
}
async function entriesIn(client, tree, folder) {
	const read = (recursive) => client.read(reading("the list of files"), ({ git }, at) => git.getTree({
		...at,
		tree_sha: tree,
		recursive
	}));
	const whole = await read("1");
	const listing = whole.truncated ? await read() : whole;
	if (listing.truncated) throw new Refusal(`The folder "${folder}" has too many entries for the API to list.`);
	const files = listing.tree.filter(({ type }) => type !== "tree").map(({ path, mode, sha, size }) => [joinPath(folder, path), {
		mode,
		oid: sha,
		size
	}]);
	const folders = whole.truncated ? listing.tree.filter(({ type }) => type === "tree") : [];
	return [files, ...await Promise.all(folders.map(({ path, sha }) => entriesIn(client, sha, joinPath(folder, path))))].flat();
}
// src/github/read/peeling.ts
const OBJECT = "__typename oid ... on Commit { committedDate }";
const PEELED = `${OBJECT} ... on Tag { target { ${OBJECT} ... on Tag { target { ${OBJECT} } } } }`;
const BATCH_SIZE$2 = 250;
function innermost(object) {
	return object.target ? innermost(object.target) : object;
}
var Peeler = class {
	#client;
	#commits = new Map();
	constructor(client) {
		this.#client = client;
	}
	commitOf({ type, sha }) {
		if (type === "tag") return this.#commits.get(sha);
		return type === "commit" ? sha : null;
	}
	learn(object) {
		const { __typename, oid } = innermost(object);
		if (__typename !== "Tag") this.#commits.set(object.oid, __typename === "Commit" ? oid : null);
	}
	async peel(targets) {
		const unknown = [...new Set(targets.filter((target) => this.commitOf(target) === void 0).map(({ sha }) => sha))];
		if (unknown.length === 0) return;
		const objects = await this.#client.eventually("a new tag", 7, async () => {
			const field = (sha) => `object(oid: ${literal(sha)}) { ${PEELED} }`;
			const found = await this.#client.queryEach(unknown, BATCH_SIZE$2, field, reading("annotated tags"));
			return found.every((object) => object !== null) ? found : void 0;
		});
		if (!objects) throw new Refusal("GitHub lists a tag whose object it does not show. Run the job again.");
		for (const object of objects) this.learn(object);
		const nested = objects.filter(({ oid }) => !this.#commits.has(oid));
		await this.peel(nested.map((object) => ({
			type: "tag",
			sha: innermost(object).oid
		})));
		for (const object of nested) this.#commits.set(object.oid, this.#commits.get(innermost(object).oid) ?? null);
	}
};
// src/github/read/snapshot.ts
const HISTORY = `history(first: 100) { nodes { oid message committedDate parents(first: 10) { totalCount nodes { oid } } } }`;
const NEWEST_TAGS = `refs(refPrefix: "refs/tags/", first: 100, orderBy: { field: TAG_COMMIT_DATE, direction: DESC }) { nodes { name target { ${PEELED} } } }`;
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
	const times = tags.flatMap(({ target }) => innermost(target).committedDate ?? []).map(secondsOf);
	return (times.every((time, at) => time <= (times[at - 1] ?? time)) ? times.at(-1) : void 0) ?? Number.POSITIVE_INFINITY;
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
// src/github/read/tag-ancestry.ts
const RELATIONS = {
	ahead: "ancestor",
	identical: "ancestor",
	behind: "descendant",
	diverged: "apart"
};
const BATCH_SIZE$1 = 50;
const ROUND_SIZES = [10, 1200];
const LATER_ROUND_SIZE = 2500;
function readRelation(client, base, head) {
	return client.read(reading("how two commits are related"), ({ repos }, at) => repos.compareCommitsWithBasehead({
		...at,
		basehead: `${base}...${head}`,
		per_page: 1,
		page: 2
	})).catch(unless(404, /no common ancestor/i));
}
var TagAncestry = class {
	#client;
	#tags;
	#store;
	#head;
	#relations = new Map();
	#asked = new Set();
	#prefetched;
	constructor(client, tags, store, head) {
		this.#client = client;
		this.#tags = tags;
		this.#store = store;
		this.#head = head;
	}
	prefetch(tags) {
		const { members, unread } = this.#store.graph.ancestry(this.#head);
		const open = unread.length > 0 ? tags.filter((tag) => !members.has(this.#tags.commitOf(tag) ?? "")) : [];
		this.#prefetched = this.#compareRefs(open.slice(0, LATER_ROUND_SIZE)).catch(() => {});
	}
	async firstAncestors(lists) {
		if (lists.every((tags) => tags.length === 0)) return lists.map(() => void 0);
		await this.#prefetched;
		for (let round = 0;; round++) {
			const { members, unread } = this.#store.graph.ancestry(this.#head);
			const isAncestor = (tag) => {
				const sha = this.#tags.commitOf(tag);
				if (!sha) return sha === null ? false : void 0;
				if (members.has(sha) || unread.length === 0) return members.has(sha);
				const relation = this.#relations.get(sha);
				return relation && relation === "ancestor";
			};
			const found = lists.map((tags) => tags.findIndex(isAncestor));
			const open = lists.map((tags, at) => tags.slice(0, found[at] === -1 ? void 0 : found[at]).filter((tag) => isAncestor(tag) === void 0)).filter((tags) => tags.length > 0);
			if (open.length === 0) return lists.map((tags, at) => tags[found[at]]);
			const share = Math.ceil((ROUND_SIZES[round] ?? LATER_ROUND_SIZE) / open.length);
			await this.#learn(open.map((tags) => tags.slice(0, share)));
		}
	}
	async descendants(tags) {
		await this.#tags.locate(tags);
		while (tags.length > 0) {
			const { members } = this.#store.graph.ancestry(this.#head);
			const open = tags.filter((tag) => {
				const sha = this.#tags.commitOf(tag);
				return sha && !members.has(sha) && !this.#relations.has(sha);
			});
			if (open.length === 0) break;
			await this.#learn([open]);
		}
		return new Set(tags.filter((tag) => this.#relations.get(this.#tags.commitOf(tag) ?? "") === "descendant"));
	}
	async ancestorsAmong(shas) {
		const { members, unread } = this.#store.graph.ancestry(this.#head);
		const found = shasAmong(shas, members);
		const ask = async (sha) => {
			const comparison = await readRelation(this.#client, sha, this.#head).catch(unless(404));
			if (RELATIONS[comparison?.status ?? ""] === "ancestor") found.add(sha);
		};
		await Promise.all(shas.filter((sha) => unread.length > 0 && !found.has(sha)).map(ask));
		return found;
	}
	async #learn(lists) {
		const unanswered = lists.flatMap(([first = ""]) => this.#asked.has(first) ? [this.#tags.commitOf(first)] : []);
		if (unanswered.length === 0) return this.#compareRefs(lists.flat().filter((tag) => !this.#asked.has(tag)));
		await Promise.all([...new Set(unanswered)].map((sha) => sha && this.#compareCommit(sha)));
	}
	async #compareRefs(tags) {
		const field = (tag) => `ref(qualifiedName: ${literal(`refs/tags/${tag}`)}) { compare(headRef: ${literal(this.#head)}) { status aheadBy } }`;
		const [answers, commits] = await Promise.all([this.#client.queryEach(tags, BATCH_SIZE$1, field, {
			...reading("how tags relate to the commit"),
			tolerates: ({ type }) => !type?.startsWith("RATE_LIMIT")
		}).catch((error) => isOverload(error) ? [] : unless(403)(error) ?? []), this.#tags.locate(tags)]);
		for (const [at, tag] of tags.entries()) {
			this.#asked.add(tag);
			const sha = commits.get(tag);
			const comparison = answers[at]?.compare;
			if (!sha || !comparison) continue;
			this.#relations.set(sha, RELATIONS[comparison.status.toLowerCase()] ?? "apart");
			this.#store.noteSize(sha, this.#head, comparison.aheadBy);
		}
	}
	async #compareCommit(sha) {
		const head = this.#head;
		const comparison = await readRelation(this.#client, sha, head);
		const relation = RELATIONS[comparison?.status ?? "diverged"] ?? "apart";
		this.#relations.set(sha, relation);
		if (comparison) this.#store.noteSize(sha, head, comparison.ahead_by);
		if (relation === "ancestor") return;
		const [beyond] = comparison ? await this.#store.ranges([head], sha) : [await this.#store.newest(sha, 1e3)];
		const later = this.#store.graph.progeny(head);
		for (const commit of beyond?.commits ?? []) this.#relations.set(commit.sha, later.has(commit.sha) ? "descendant" : "apart");
	}
};
// src/github/read/tag-index.ts
var TagIndex = class {
	#listing;
	#peeler;
	constructor(listing, peeler) {
		this.#listing = listing;
		this.#peeler = peeler;
	}
	get names() {
		return [...this.#listing.keys()];
	}
	commitOf(tag) {
		const target = this.#listing.get(tag);
		return target ? this.#peeler.commitOf(target) : null;
	}
	known(tags, isWanted) {
		const commits = new Map();
		for (const tag of tags) {
			const sha = this.commitOf(tag);
			if (sha && isWanted(sha)) commits.set(tag, sha);
		}
		return commits;
	}
	async locate(tags) {
		await this.#peeler.peel(tags.flatMap((tag) => this.#listing.get(tag) ?? []));
		return this.known(tags, () => true);
	}
};
// src/github/read/tag-listing.ts
const readRefs = readArray("ref", ({ ref, object: { type, sha } }) => ({
	ref,
	object: {
		type,
		sha
	}
}));
const TAGS = "refs/tags/";
const DIGITS = [..."0123456789"];
const AFTER_PATCH = [...".+-abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const MAX_SPLITS = 30;
async function listWhole(client, start, hasFallback = true) {
	try {
		return await client.get(`git/matching-refs/tags/${urlPath(start)}`, {
			...reading("the tags"),
			hasFallback
		}, readRefs);
	} catch (error) {
		if (hasFallback && isOverload(error)) return void 0;
		throw error;
	}
}
async function listInParts(client, prefixes, failed) {
	let splits = 0;
	let listed = 0;
	const part = async (prefix, versionStart) => {
		const start = prefix + versionStart;
		const refs = start === failed ? void 0 : await listWhole(client, start, splits < MAX_SPLITS);
		listed += refs?.length ?? 0;
		limitTags(listed);
		if (refs) return refs;
		splits++;
		const isWholeVersion = (prefixes.length > 0 ? /^\d+\.\d+\.\d/ : /\d\.\d/).test(versionStart);
		const afterDigits = isWholeVersion ? AFTER_PATCH : /\d$/.test(versionStart) ? ["."] : [];
		const next = [...DIGITS, ...prefixes.length > 0 ? afterDigits : [...AFTER_PATCH, ..."@/_"]];
		const [own, ...parts] = await Promise.all([isWholeVersion ? readRef(client, start) : void 0, ...next.map((char) => part(prefix, versionStart + char))]);
		return [...own ? [own] : [], ...parts.flat()];
	};
	return (await Promise.all((prefixes.length > 0 ? prefixes : [failed]).map((prefix) => part(prefix, "")))).flat();
}
function readRef(client, tag) {
	return client.read(reading(`the tag ${tag}`), ({ git }, at) => git.getRef({
		...at,
		ref: `tags/${tag}`
	})).catch(unless(404));
}
function addToListing(listing, refs) {
	limitTags(refs.length);
	for (const { ref, object } of refs) if (ref.startsWith(TAGS)) listing.set(ref.slice(10), object);
	return listing;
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
// src/github/read/pull-request.ts
async function readPullRequest(client, number, eventSha) {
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
	const methods = all.filter((method) => allowed[method]);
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
async function moveFloatingTag(client, name, readTarget) {
	const purpose = writing(`move the tag ${name}`);
	const write = (sha, send) => client.retrying(async (isInDoubt) => isInDoubt && (await readRef(client, name))?.object.sha === sha || await send() !== false);
	const update = (sha, force) => write(sha, () => client.send(purpose, ({ git }, at) => git.updateRef({
		...at,
		ref: `tags/${name}`,
		sha,
		force
	})));
	const tryForward = (sha) => update(sha, false).catch(unless(422, /fast.forward|does not exist/i));
	const tryCreate = (sha) => write(sha, () => createRef(client, name, {
		type: "commit",
		sha
	}, purpose));
	let refusals = 0;
	let forcedTo;
	for (let round = 0; round < MAX_ROUNDS; round++) {
		const [ref, target] = await Promise.all([readRef(client, name), readTarget()]);
		const current = ref && await commitBehind(client, ref.object);
		if (current === target || forcedTo === target) return;
		if (await (ref ? tryForward(target) : tryCreate(target))) return;
		const position = current && (await readRelation(client, target, current))?.status || "diverged";
		const patience = PATIENCE[position === "behind" && ref?.object.type === "tag" ? "diverged" : position] ?? 0;
		if (ref && refusals >= patience) {
			await update(target, true);
			forcedTo = target;
		}
		const wait = forcedTo === target ? 1e3 : Math.min(250 * 2 ** refusals++, 4e3);
		await client.pause(wait, `to see whether a higher release owns ${name}`);
	}
	throw new Refusal(`Other runs keep moving the tag ${name}. Run the job again.`);
}
// src/github/write/releases.ts
const MAX_BODY_BYTES = 125e3;
const MAX_LATEST_ROUNDS = 10;
async function ensureRelease(client, publication, isNew, readHigher) {
	const { tag, githubRelease } = publication;
	const mayBeLatest = githubRelease === "published" && !tag.version.isPrerelease;
	const existing = isNew ? (await readPage(client, 1, tag.name)).matching[0] : await findRelease(client, tag.name);
	if (existing) {
		const latest = mayBeLatest && await client.read(reading("the latest release"), ({ repos }, at) => repos.getLatestRelease(at)).catch(unless(404));
		if (latest && latest.id === existing.id) await yieldLatest(client, readHigher);
		return existing.html_url;
	}
	const isLatest = mayBeLatest && (await readHigher()).length === 0;
	const release = await createRelease(client, publication, isLatest);
	if (isLatest) await yieldLatest(client, readHigher);
	return (release.draft ? await oldestDraft(client, release, publication) : release).html_url;
}
async function createRelease(client, { tag, sha, githubRelease, notes }, isLatest) {
	const draft = githubRelease === "draft";
	const body = {
		tag_name: tag.name,
		target_commitish: sha,
		name: tag.name,
		body: notes(MAX_BODY_BYTES),
		draft,
		prerelease: tag.version.isPrerelease,
		...draft ? {} : { make_latest: `${isLatest}` }
	};
	const look = async () => draft ? (await readPage(client, 1, tag.name)).matching[0] : releaseOf(client, tag.name);
	const release = await client.retrying(async (isInDoubt) => {
		return (isInDoubt ? await client.eventually("the release", draft ? 4 : 1, look) : void 0) ?? await client.send(writing(`create the release ${tag.name}`), ({ repos }, at) => repos.createRelease({
			...at,
			...body
		})).catch(unless(422, /already_exists/)) ?? client.eventually("the release", 7, () => releaseOf(client, tag.name));
	});
	if (release) return release;
	throw new Refusal(`GitHub says that the release ${tag.name} exists, but does not show it. Run the job again.`);
}
async function oldestDraft(client, draft, { tag }) {
	const older = (await readPage(client, 1, tag.name)).matching.find(({ id }) => id < draft.id);
	if (!older) return draft;
	const purpose = writing(`delete a second draft of ${tag.name}`);
	await client.retrying(() => client.send(purpose, ({ repos }, at) => repos.deleteRelease({
		...at,
		release_id: draft.id
	})).catch(unless(404)));
	return older;
}
async function yieldLatest(client, readHigher) {
	let handedTo;
	for (let round = 0; round < MAX_LATEST_ROUNDS; round++) {
		const higher = (await readHigher()).slice(0, MAX_LATEST_ROUNDS);
		const top = (await Promise.all(higher.map((name) => releaseOf(client, name)))).find((release) => release && !release.prerelease);
		if (!top || top.tag_name === handedTo) return;
		const purpose = writing(`mark ${top.tag_name} as the latest release`);
		await client.retrying(() => client.send(purpose, ({ repos }, at) => repos.updateRelease({
			...at,
			release_id: top.id,
			make_latest: "true"
		})));
		handedTo = top.tag_name;
	}
}
function releaseOf(client, tag) {
	return client.read(reading(`the release ${tag}`), ({ repos }, at) => repos.getReleaseByTag({
		...at,
		tag
	})).catch(unless(404));
}
async function findRelease(client, tag) {
	let found = await releaseOf(client, tag);
	for (let page = 1, isLast = false; !found && !isLast; page++) {
		const listed = await readPage(client, page, tag);
		[found] = listed.matching;
		isLast = listed.isLast;
	}
	return found;
}
async function readPage(client, page, tag) {
	const releases = await client.read(reading("the releases"), ({ repos }, at) => repos.listReleases({
		...at,
		per_page: 100,
		page
	}));
	return {
		matching: releases.filter((release) => release.tag_name === tag).sort((a, b) => a.id - b.id),
		isLast: releases.length < 100
	};
}
// src/github/write/api-publisher.ts
function apiPublisher(client, known) {
	const peeler = new Peeler(client);
	const readTags = async ({ line }) => {
		const { prefixes } = line;
		const start = prefixes.length === 1 ? prefixes[0] : "";
		const refs = await listWhole(client, start) ?? await listInParts(client, prefixes, start);
		const index = new TagIndex(new Map([...addToListing(new Map(), refs), ...known]), peeler);
		return {
			index,
			tags: versionTags(index.names, line)
		};
	};
	const readHigher = async (publication, line) => {
		const { index, tags } = await readTags(publication);
		return index.locate(namesOf(tagsAbove(stableTagsIn(tags, line), publication.tag)));
	};
	return {
		async createTag(publication) {
			const { isOurs, target } = await createVersionTag(client, publication);
			known.set(publication.tag.name, target);
			return isOurs;
		},
		async complete(publication) {
			const higherNames = async () => [...(await readHigher(publication)).keys()];
			const done = {
				url: publication.githubRelease === "none" ? void 0 : await ensureRelease(client, publication, publication.isNew, higherNames),
				floating: [],
				kept: []
			};
			for (const floating of floatingTagsOf(publication)) {
				const { name, line } = floating;
				const { index, tags } = await readTags(publication);
				const inLine = stableTagsIn(tags, line);
				const commits = await index.locate([name, ...namesOf(inLine)]);
				if (mayBeRelease(floating, commits.get(name), placeTags(inLine, commits), publication.tag)) {
					done.kept.push(name);
					continue;
				}
				await moveFloatingTag(client, name, async () => {
					const [highest = publication.sha] = (await readHigher(publication, line)).values();
					return highest;
				});
				if (tagsAbove(inLine, publication.tag).length === 0) done.floating.push(name);
			}
			return done;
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
		]) if (answer) answer.catch(() => {});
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
			if (sha) treeIdOf(sha).catch(() => {});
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
// src/action/github-host.ts
function githubHost(env, { runId, serverUrl, sha: eventSha = "" }, token, event, log) {
	const workspace = env.GITHUB_WORKSPACE || process.cwd();
	const webUrl = `${serverUrl || "https://github.com"}/${env.GITHUB_REPOSITORY ?? ""}`;
	const knownTags = new Map();
	const remotes = new Map();
	const { pullRequest } = event;
	let made;
	const client = () => {
		made ??= connect(env, token, log);
		return made;
	};
	return {
		history(revision, start) {
			const named = "sha" in revision ? revision : { ref: revision.ref ?? "HEAD" };
			if ("sha" in named && named.sha === "") throw new Refusal("GITHUB_SHA is not set. Name the commit in the ref input.");
			return apiHistory(client(), named, {
				start,
				known: knownTags
			});
		},
		commitFiles: (sha) => apiFiles(client(), sha),
		publisher: () => apiPublisher(client(), knownTags),
		remote: (branch) => remembered(remotes, branch, () => apiRemote(client(), branch)),
		workspace,
		hasCheckout: existsSync$1(join(workspace, ".git")),
		webUrl,
		runUrl: runId ? `${webUrl}/actions/runs/${runId}` : void 0,
		pullRequest: pullRequest === void 0 ? void 0 : () => readPullRequest(client(), pullRequest, eventSha),
		comment: async (number, text) => upsertComment(client(), number, text),
		log,
		close: () => made?.close()
	};
}
function connect(env, token, log) {
	if (token === "") throw new Refusal("The token input is empty. Leave it out to use the job's own token, or check that the secret exists.");
	const repository = env.GITHUB_REPOSITORY ?? "";
	const [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(repository) ?? [];
	if (!owner || !repo) throw new Refusal(`GITHUB_REPOSITORY is ${quote(repository)}. It must be OWNER/NAME.`);
	const apiUrl = (env.GITHUB_API_URL || "https://api.github.com").replace(/\/$/, "");
	return new Client({
		token,
		owner,
		repo,
		apiUrl,
		graphqlUrl: env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, "")}/graphql`,
		log
	});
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
function outputsOf(outcome, webUrl, notesFileOf = () => "") {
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
		notes: renderAllNotes(describedBy(outcome), webUrl, MAX_NOTES_BYTES),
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
async function report(outcome, webUrl, env, log) {
	const folder = once(() => mkdtempSync(join(env.RUNNER_TEMP || tmpdir(), "tagwright-")));
	const write = (name, notes) => {
		if (notes !== "") writeFileSync(join(folder(), name), `${notes}\n`);
		return notes && join(folder(), name);
	};
	const notesFile = write("notes.md", renderAllNotes(describedBy(outcome), webUrl));
	const notesFileOf = (release) => release.releasable.name === "" ? notesFile : write(`notes-${outcome.releases.indexOf(release)}.md`, renderNotes(release, webUrl));
	const outputs = {
		...outputsOf(outcome, webUrl, notesFileOf),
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
async function main(env) {
	const given = givenInputs(env);
	const log = createLog(given.token?.trim() ?? "");
	let host;
	let outcome = NOTHING;
	try {
		const { inputs, warnings } = readInputNames(given);
		outcome = {
			...outcome,
			warnings
		};
		const settings = readSettings(inputs);
		const context = await readContext(env);
		const event = readEvent(context, env.GITHUB_REPOSITORY ?? "", settings.ref);
		host = githubHost(env, context, settings.token, event, log.info);
		outcome = await runPipeline(settings, host, {
			...event,
			warnings
		});
		if (settings.comment && !settings.dryRun && !settings.query && event.pullRequest !== void 0) await comment(host, event.pullRequest, outcome, log);
	} catch (error) {
		outcome = {
			...outcome,
			refusal: error instanceof Refusal ? error : unexpected(error)
		};
	} finally {
		host?.close();
	}
	if (hasFailed(outcome)) process.exitCode = 1;
	await report(outcome, host?.webUrl, env, log).catch((error) => {
		log.error(`Could not write the outputs or the job summary: ${messageOf(error)}`);
		process.exitCode = 1;
	});
}
async function comment(host, pullRequest, outcome, log) {
	try {
		await host.comment(pullRequest, log.redact(renderComment(outcome, host.webUrl, MAX_COMMENT_BYTES, host.runUrl)));
	} catch (error) {
		if (!(error instanceof Refusal)) throw error;
		log.warning(`${error.message} A pull request from a fork cannot be given that right. The preview is in the job summary.`);
	}
}
function unexpected(cause) {
	if (isDebug() && cause instanceof Error) debug(cause.stack ?? "");
	return new Refusal(`Tagwright failed unexpectedly: ${messageOf(cause)}. Re-run with debug logging, and report the result.`, { cause });
}
function givenInputs(env) {
	const variables = Object.entries(env).filter(([name]) => name.startsWith("INPUT_"));
	return Object.fromEntries(variables.map(([name, value = ""]) => [name.slice(6).toLowerCase(), value]));
}
// src/action/index.ts
await main(process.env);
export {};
