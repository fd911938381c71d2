import { r as __exportAll } from "./rolldown-runtime.js";
import { t as require_tunnel } from "./tunnel.js";
import * as os from "os";
import os$1, { EOL } from "os";
import * as crypto from "crypto";
import * as fs from "fs";
import { constants, promises } from "fs";
import { C as splitWords, E as siblingRanges, M as readConstraint, O as findingOf, S as listLines, _ as ltr, b as union, d as mergeResultsOf, f as counterexample, g as intersects, h as intersection, i as readToolLine, m as gtr, n as sizeRefusal, p as difference, t as limitTags, v as outside, w as unquoted, x as mismatch, y as subset } from "./limits.js";
import { setMaxListeners } from "node:events";
import { setTimeout as setTimeout$1 } from "node:timers/promises";
import { A as urlPath, B as describePlace, D as normalizePath, E as lineage, G as distinct, H as messageOf, I as levelOf, K as groupBy, L as FileFault, M as reach, N as LEVELS, R as Refusal, T as joinPath, V as expected, W as chunks, X as remembered, Y as once, b as prefixCandidates, j as parentsFirst, n as pooled, q as isPresent, t as batched, y as packagePrefix, z as UsageError } from "./batching.js";
import { request } from "node:http";
import { request as request$1 } from "node:https";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { StringDecoder } from "node:string_decoder";
import { a as doubtfulRevertTargets, n as changeOf, o as hasFooter, r as classify } from "./history.js";
import { n as short, o as withoutPullRequest, t as shasAmong, u as bareTitle } from "./commit.js";
import { C as withoutReordering, S as quote, a as grammarOf, b as count, c as scanPrerelease, d as byPrecedence, f as byPrecedenceThenBuild, h as Scanner, i as assemble, l as tryVersion, o as requireVersion, p as isNumeric, r as Version, u as byNumbers, v as SemVerError, x as escapeForLog, y as argumentError } from "./python-versions.js";
import { C as holds, D as floorOf, O as successor, S as between, _ as clauseSet, a as compile, b as endOf, c as isNpmText, d as versionGrammar, f as VersionReq, g as parseIntervals, h as Interval, i as readWrittenVersion, l as parseRange, m as printNpmRange, o as detectDialect, p as Range, s as forgivesBadInput, u as tryCompile, v as Comparator, w as LOWEST, x as VersionSet, y as constants$1 } from "./written-versions.js";
import { S as sort, _ as tagsBelow, a as unreadLines, b as requireList, c as isStable, d as placeTags, f as prefixOf, g as tagsAbove, h as stageOf, i as ownerOf, l as isTwoPart, m as readOtherSpelling, n as highestFirst, r as linesLike, t as continuations, u as namesOf, v as versionTags, x as rsort, y as versionTagsOf } from "./foreign-tags.js";
import { a as repositoryLine, i as repositoryLayout, n as nearestOf, r as forAll, t as isRefName } from "./ref-names.js";
import { a as refusingAs, c as isDecided, d as channelOf, f as isInLine, h as inc, l as askedStage, m as nextVersion, o as findLiveTags, p as STAGES, r as findTarget, s as hasStrandedReleases, t as planRelease, u as isPromotion } from "./plan.js";
import { t as readOwnership } from "./ownership.js";
import { r as readPathPattern } from "./path-patterns.js";
import { existsSync as existsSync$1, mkdtempSync, readFileSync as readFileSync$1, writeFileSync } from "node:fs";
import { join } from "node:path";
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
const writing = (action) => ({
	action,
	permission: "contents: write"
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
function remedy(kind, status, detail, { permission }) {
	if (kind === "transient") return "Running the job again is safe.";
	if (kind === "rateLimit") return "The token is rate-limited. Run the job again later.";
	const known = REMEDIES.find(([words]) => words.test(detail));
	if (known) return known[1];
	if (status === 401) return "The token is invalid or has expired. Check the token input.";
	if (status !== 403 && status !== 404) return "";
	const grant = `Give the job "permissions: { ${permission} }"`;
	if (permission !== "contents: write") return `${grant}, and check that the token can see this repository.`;
	return `${grant}. If it has that already, the commit's workflow files probably differ from those at the tip of its branch: the default token may not tag or release such a commit. Let the run for the newer commit release, or use a token with the workflows permission.`;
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
// src/render/reasons.ts
function describeEntry({ commit, change }) {
	return commit.pending ? quote(change.title) : `${quote(change.title)} (${short(commit.sha)})`;
}
function describeReason(reason) {
	switch (reason.kind) {
		case "already-tagged": return "the commit has this tag already";
		case "superseded": return `${reason.by} already contains this commit`;
		case "no-level": return `no commit ${reason.since ? `since ${reason.since} ` : ""}has a level`;
		case "nothing-to-promote": return "there is no prerelease to promote";
		case "release-as": return "the setting release-as";
		case "group": return `the release of ${reason.leader}, with which it shares its version`;
		case "dependencies": {
			const [first, ...others] = [...reason.siblings.map(({ name, version, left }) => `${name} ${version}, which ${left ? `leaves its range ${quote(left)}` : "it depends on"}`), ...reason.indirect.map(({ entry, via }) => `${describeEntry(entry)}, which changes ${via}`)];
			return `${first}${others.length > 0 ? `, and ${others.length} more` : ""}`;
		}
		case "branch-name": return "the branch's name";
		case "bump":
		case "min-bump": return `the setting ${reason.kind}: ${reason.level}`;
		case "footer": return `the Release-As footer of ${describeEntry(reason.entry)}`;
		case "prerelease": return `the prerelease ${reason.tag}`;
		case "promotion": return `the promotion of ${reason.tag}`;
		case "commits": {
			const { entries, lowered } = reason;
			const others = entries.length > 1 ? ` and ${entries.length - 1} more` : "";
			const lowering = lowered ? `, which zero-major: ${lowered.rule} makes ${lowered.to} below 1.0.0` : "";
			return `${describeEntry(entries[0])}${others}${lowering}`;
		}
	}
}
const PLAN_ONLY = {
	"no-branch": "the commit is on no branch",
	"pull-request": "a pull request only plans",
	"merged-pull-request": "a pull request only plans, also once it is merged. Release on the push event",
	"closed-pull-request": "the pull request was closed without a merge",
	"ci-pull-request": "this build is for a pull request. Give --branch to release from it all the same",
	"follows-failure": "the run that this follows did not succeed",
	"merge-queue": "a merge queue only plans",
	"follows-pull-request": "the run that this follows was for a pull request or a fork",
	"deleted-ref": "the push deleted a branch or tag",
	"tag-event": "a tag event only plans",
	"event-without-branch": "the event is for no branch",
	"reading-command": "only \"tagwright tag\" writes",
	"check-mode": "the mode is check",
	"dry-run": "this is a dry run",
	"failed-check": "a check failed",
	"failed-run": "the run failed"
};
function describePlanOnly(reason) {
	return reason.kind === "not-a-release-branch" ? `${quote(reason.branch)} is not a release branch (see the branches setting)` : PLAN_ONLY[reason.kind];
}
function describeLevel({ change, level, excluded }) {
	switch (excluded?.kind) {
		case "skipped": return "marked [skip release]";
		case "repeats-merged-title": return "repeats the title of a merged commit";
		case "release-commit": return "a release commit";
		case "reverted": return `reverted by ${short(excluded.by)}`;
		case "reverts-unreleased": return `reverts ${excluded.targets.map(short).join(", ")}, never released`;
		case void 0:
			if (level !== "none") return level;
			return change.header ? `${change.header.type} has no level` : "not a Conventional Commit";
	}
}
// src/render/warnings.ts
function describeWarning(warning) {
	switch (warning.kind) {
		case "other-prefix": return otherPrefix(warning.tag, warning.releasable);
		case "several-prefixes": return `Versions exist under several prefixes, such as ${warning.tag}. To continue each of them, set packages: auto, or let "tagwright init" find the settings.`;
		case "renamed": {
			const { tag, releasable: { name, prefixes } } = warning;
			return `It has no tags, but seems to have been renamed since ${tag.name}. To continue from there, add the lines "${name} = ${prefixes[0]}" and "${name} = ${tag.prefix}" to tag-prefix.`;
		}
		case "declared-base": return `${warning.tag} is not in this branch's history, but it is the base, since the manifest declares its version. Tag releases on the branch itself.`;
		case "borrowed-base": return `It has no tags of its own, so it starts from ${warning.tag}, the version that it declares. To keep one version and one tag for all, leave packages out. For one version under each package's tags, use version-groups.`;
		case "major-not-in-name": return `Go cannot use a v${warning.major} tag unless the module's path ends in /v${warning.major}. Change it in ${warning.file} and in the imports first.`;
		case "reaches-no-package": return hasFooter(warning.entry) ? `The Release-As footer of ${describeEntry(warning.entry)} reaches no package. Name the package as the commit's scope.` : `${describeEntry(warning.entry)} changed no package's files, so it releases nothing. To count those files for a package, add a line PACKAGE = PATH to paths.`;
		case "ignored-footer": {
			const { entry, why } = warning;
			const cause = typeof why === "string" ? {
				malformed: "it must be a version, such as 2.0.0",
				overridden: "the bump setting replaces what commits say"
			}[why] : `it is not above ${why.notAbove}`;
			return `The footer ${quote(`Release-As: ${entry.change.releaseAs}`)} of ${short(entry.commit.sha)} is ignored: ${cause}.`;
		}
		case "uncounted-entries": {
			const { entries } = warning;
			const isConventional = entries.some(({ change }) => change.header);
			return `${describeEntry(entries[0])} lists Conventional Commits ${isConventional ? "of a higher level than its title" : "under a title that is not one"}${andOthers(entries.length - 1)}. They are not counted; set squash-bodies: ${isConventional ? "all" : "true"} to count them.`;
		}
		case "doubt": return describeDoubt(warning.entry, warning.doubt, andOthers(warning.others));
		case "below-needed": return `${warning.version} is asked for by name, but ${describeReason(warning.needed.reason)} would need ${warning.needed.version}. Name that version, or take the change out.`;
		case "step-back": return `${warning.version} is a step back: ${warning.higher} exists, and sorts above it. Use a later stage, or set release-as.`;
		case "higher-release": return `${warning.higher} is higher than ${warning.version}, but this branch does not contain it. Merge that tag into this branch, or set release-as once to go on above it.`;
		case "taken": return `${warning.version} is taken already, by the tag ${warning.tag}. Merge that tag into this branch to see the version that follows.`;
		case "squash-drops-breaking": return `${describeEntry(warning.entry)} is breaking, but a squash would drop that. Put "!" before the colon of the pull request's title.`;
		case "merge-methods-differ": return `The version depends on how this is merged: ${warning.results.map(({ method, version }) => `${method} gives ${version ?? "no release"}`).join(", ")}. Make the title and the commits agree.`;
	}
}
function otherPrefix({ name, prefix }, releasable) {
	const lead = `Versions exist under another prefix, such as ${name}. To continue from them, set tag-prefix:`;
	if (!releasable.package) return `${lead} ${prefix || "none"}`;
	const owner = releasable.package;
	const template = prefixCandidates(owner).find((candidate) => candidate.prefix === prefix)?.template ?? "";
	return `${lead} "${packagePrefix(template, owner) === prefix ? template : `${releasable.name} = ${prefix}`}"`;
}
const andOthers = (amount) => amount > 0 ? `, as do ${amount} more` : "";
function describeDoubt(entry, doubt, others) {
	const commit = describeEntry(entry);
	const type = entry.change.header?.type;
	switch (doubt.kind) {
		case "title": {
			const meant = `${doubt.header.type}${doubt.header.breaking ? "!" : ""}`;
			return `${commit} looks like a ${meant} but does not read as one${others}. A title starts with "${meant}: ". To count it, ${type && doubt.header.subject === entry.change.header?.subject ? `add ${type} to rules, or ` : ""}set min-bump for this release.`;
		}
		case "near-breaking": return `${commit} has the line ${quote(doubt.line)}, which is not the footer "BREAKING CHANGE: …"${others}. If it does break something, set min-bump: major for this release.`;
		case "denied-breaking": return `${commit} counts as breaking, although its BREAKING CHANGE footer says ${quote(entry.change.breakingText)}${others}. Leave the footer out where nothing breaks, and set bump for this release.`;
	}
}
function describeRunWarning(warning) {
	switch (warning.kind) {
		case "detached-head": return "HEAD is detached, so the branch is unknown and this is the plan for a stable release. Give --branch NAME.";
		case "nothing-to-check": return "mode: check has nothing to check. Set tools, requires, pr-title or comment.";
		case "underscored-input": return `${quote(warning.given)} is read as ${warning.meant}. Write it with hyphens.`;
		case "unknown-input": return `There is no input ${quote(warning.given)}, so it is ignored. The nearest is ${warning.nearest}.`;
		case "idle-exclusion": return `paths: ${quote(warning.text)} matches no file in this commit, so it excludes nothing. Correct or remove it.`;
		case "path-from-top": return `paths start at the top of the repository, and not in this folder. For this folder, give --paths ${quote(warning.text)}.`;
		case "idle-glob": return `${describePlace(warning.place)} lists ${quote(warning.text)}, which matches no package. Correct it, unless that is still to come.`;
		case "kept-tag": return `The tag ${warning.tag} may be a release of its own, so it was not moved. Delete it to let it float.`;
	}
}
// src/render/outcome.ts
function failedChecks({ checks }) {
	return checks.filter(({ verdict }) => verdict === "failed");
}
function hasFailed(outcome) {
	return outcome.refusal !== void 0 || failedChecks(outcome).length > 0;
}
function warningsOf({ releases, warnings }) {
	const ofReleases = releases.flatMap(({ releasable, warnings: own, kept = [] }) => [...own.map((warning) => warning.kind === "reaches-no-package" ? describeWarning(warning) : labelled(releasable, describeWarning(warning))), ...kept.map((tag) => describeRunWarning({
		kind: "kept-tag",
		tag
	}))]);
	return distinct([...warnings.map(describeRunWarning), ...ofReleases]);
}
function singleRelease({ releases: [first] }) {
	return first?.releasable.name === "" ? first : void 0;
}
function labelled({ name }, text) {
	return name === "" ? text : `${name}: ${text}`;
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
// src/render/markdown.ts
const ENTITIES = {
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;"
};
const ZERO_WIDTH = "&#8203;";
const VERBATIM = /((?<![a-z\d])(?:https?:\/\/|www\.)[^\s<>`]*[^\s<>`.,:;!?'")\]]|(?<![a-z\d])@[\w.-]+\/[\w./-]*\w)/i;
const CLOSING_WORD = /\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)(?=[:\s]+(?:(?:[\w.-]+\/[\w.-]+)?#\d|GH-\d|$))/gi;
function plain(text) {
	const pieces = oneLine(text).trim().split(/(`+)/);
	const closers = matchingRuns(pieces);
	const parts = [];
	let words = "";
	for (let at = 0; at < pieces.length; at++) {
		const closer = closers.get(at);
		if (closer === void 0) {
			words += pieces[at];
			continue;
		}
		parts.push(inlineText(words), pieces.slice(at, closer + 1).join(""));
		words = "";
		at = closer;
	}
	return asLine(joinInline([...parts, inlineText(words)]));
}
const oneLine = (text) => withoutReordering(text).replaceAll(/[\s\p{Cc}]+/gu, " ");
function asLine(markdown) {
	return markdown.replace(/^[#+=-]/, "\\$&").replace(/^(\d+)([.)](?: |$))/, "$1\\$2");
}
function inlineText(text) {
	const pieces = oneLine(text).split(VERBATIM);
	return joinInline(pieces.map((piece, at) => {
		if (at % 2 === 0) return escaped(piece).replaceAll(/(?<![a-z\d])@(?=[\w\\]|$)/gi, `@${ZERO_WIDTH}`).replaceAll(CLOSING_WORD, `$&${ZERO_WIDTH}`);
		if (piece.startsWith("@")) return code(piece);
		const standsAlone = /(?:^|[ (])$/.test(pieces[at - 1] ?? "") && /^[.,:;!?)]*(?: |$)/.test(pieces[at + 1] ?? "");
		const label = escaped(piece).replace(/\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)$/i, `$&${ZERO_WIDTH}`);
		return standsAlone && label === piece ? piece : link(label, piece.replace(/^www/i, "http://$&"));
	}));
}
function joinInline(parts) {
	const kept = parts.filter(Boolean);
	return kept.map((part, at) => {
		const next = kept[at + 1] ?? "";
		if (part.endsWith("!") && next.startsWith("[")) return `${part.slice(0, -1)}\\!`;
		return (part.endsWith("`") || /:\/\/|www\./i.test(part.slice(part.lastIndexOf(" ") + 1))) && next.startsWith("`") ? `${part} ` : part;
	}).join("");
}
function matchingRuns(pieces) {
	const closers = new Map();
	const next = new Map();
	for (let at = pieces.length - 2; at > 0; at -= 2) {
		const closer = next.get(pieces[at]);
		if (closer !== void 0) closers.set(at, closer);
		next.set(pieces[at], at);
	}
	return closers;
}
function escaped(text) {
	return text.replaceAll(/[\\`*[\]~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&").replaceAll(/[&<>]/g, (char) => ENTITIES[char] ?? char);
}
function backticksAround(text, atLeast) {
	const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
	return "`".repeat(Math.max(atLeast, longest + 1));
}
function code(text) {
	const line = oneLine(text) || " ";
	const marks = backticksAround(line, 1);
	return marks.length > 1 ? `${marks} ${line} ${marks}` : `${marks}${line}${marks}`;
}
function codeBlock(text, language = "") {
	const lines = withoutReordering(text).replaceAll(/[^\P{Cc}\n\t]/gu, "");
	const marks = backticksAround(lines, 3);
	return `${marks}${/^[\w+#.-]*/.exec(language)?.[0]}\n${lines}\n${marks}`;
}
function link(label, url) {
	const escapeInUrl = (char) => /[()]/.test(char) ? `%${char.charCodeAt(0).toString(16)}` : encodeURIComponent(char);
	return url ? `[${label}](${url.replaceAll(/[()<>\\`|\s\p{Cc}\p{Cf}]/gu, escapeInUrl).replaceAll(/&(?=#?\w+;)/g, "&amp;")})` : label;
}
function table(header, rows) {
	const line = (cells) => `| ${cells.map((cell) => cell.replaceAll("\\|", "\\ |").replaceAll("|", "\\|")).join(" | ")} |`;
	return [
		header,
		header.map(() => "---"),
		...rows
	].map(line).join("\n");
}
function truncateTo(blocks, maxBytes, ending) {
	const whole = blocks.join("") + ending(0);
	if (Buffer.byteLength(whole) <= maxBytes) return whole;
	let room = maxBytes - Buffer.byteLength(ending(blocks.length));
	const end = blocks.findIndex((block) => {
		room -= Buffer.byteLength(block);
		return room < 0;
	});
	const kept = end < 0 ? blocks : blocks.slice(0, end);
	return kept.join("") + ending(blocks.length - kept.length);
}
// src/render/links.ts
function commitLink({ sha, pending }, webUrl) {
	return pending ? "this pull request" : link(short(sha), webUrl && `${webUrl}/commit/${sha}`);
}
function pullRequestLink(number, webUrl) {
	return link(`#${number}`, webUrl && `${webUrl}/pull/${number}`);
}
function historyUrl(from, to, webUrl) {
	if (!webUrl) return void 0;
	return from ? `${webUrl}/compare/${urlPath(from)}...${urlPath(to)}` : `${webUrl}/commits/${urlPath(to)}`;
}
function issueLink({ repository, number }, webUrl) {
	const home = repository ? webUrl?.replace(/[^/]+\/[^/]+$/, () => urlPath(repository)) : webUrl;
	return link(`${inlineText(repository ?? "")}#${number}`, home && `${home}/issues/${number}`);
}
// node_modules/marked/lib/marked.esm.js
function ne() {
	return {
		async: !1,
		breaks: !1,
		extensions: null,
		gfm: !0,
		hooks: null,
		pedantic: !1,
		renderer: null,
		silent: !1,
		tokenizer: null,
		walkTokens: null
	};
}
var E = ne();
function Se(a) {
	E = a;
}
var J = { exec: () => null };
function V(a) {
	let e = [];
	return (t) => {
		let n = Math.max(0, Math.min(3, t - 1)), r = e[n];
		return r || (r = a(n), e[n] = r), r;
	};
}
function g(a, e = "") {
	let t = typeof a == "string" ? a : a.source, n = {
		replace: (r, s) => {
			let i = typeof s == "string" ? s : s.source;
			return i = i.replace(O.caret, "$1"), t = t.replace(r, i), n;
		},
		getRegex: () => new RegExp(t, e)
	};
	return n;
}
var _e = ((a = "") => {
	try {
		return !!new RegExp("(?<=1)(?<!1)" + a);
	} catch {
		return !1;
	}
})();
var Ve = "^ *([^\\n ].*)\\n {0,3}((?:\\| *)?:?-+:? *(?:\\| *:?-+:? *)*(?:\\| *)?)";
var O = {
	codeRemoveIndent: /^(?: {0,3}\t| {1,4})/gm,
	listInterruptsParagraph: /^ {0,3}(?:[*+-]|0{0,8}1[.)])[ \t]+[^ \t\n]/,
	indentCodeCompensation: /^( {1,3})(?:`{3}|~{3})/,
	beginningSpace: /^[ \t]{1,3}/,
	endingHash: /#$/,
	startingSpaceChar: /^ /,
	endingSpaceChar: / $/,
	endingSpaceTabChar: /[ \t]$/,
	nonSpaceChar: /[^ ]/,
	newLineCharGlobal: /\n/g,
	tabCharGlobal: /\t/g,
	leadingSpaceTab: /^[ \t]+/,
	leadingSpaceTabGlobal: /^[ \t]+/gm,
	multipleSpaceGlobal: /\s+/g,
	multipleSpaceTabGlobal: /[ \t\r\n]+/g,
	blankLine: /^[ \t]*$/,
	doubleBlankLine: /\n[ \t]*\n[ \t]*$/,
	textIndentedContinuation: /^(?:\n(?: {4}| {0,3}\t)[ \t]*[^ \t\n][^\n]*)+/,
	blockquoteStart: /^ {0,3}>/,
	blockquoteSetextReplace: /\n {0,3}((?:=+|-+)[ \t]*)(?=\n|$)/g,
	blockquoteSetextReplace2: /^ {0,3}>[ \t]?/gm,
	blockquoteMarkerWhitespace: /^( {0,3}>)(\t[ \t]*)/gm,
	blockquoteFenceOpen: /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/,
	blockquoteFenceClose: /^ {0,3}(`{3,}|~{3,})[ \t]*$/,
	blockquoteListItemStart: /^ {0,3}(?:[*+-]|\d{1,9}[.)])(?:[ \t]|$)/,
	nestedBlockMarker: /^ {0,3}(?:(?:[*+-]|\d{1,9}[.)])(?: |$)|> ?)/,
	listSetextUnderline: /^ {0,3}(?:=+|-+)[ \t]*$/,
	setextContinuationIndent: /\n[ \t]+/g,
	listReplaceNesting: /^ {1,4}(?=( {4})*[^ ])/g,
	listIsTask: /^\[[ xX]\][ \t]+\S/,
	listReplaceTask: /^\[[ xX]\][ \t]+/,
	listTaskCheckbox: /\[[ xX]\]/,
	anyLine: /\n.*\n/,
	hrefBrackets: /^<(.*)>$/,
	tableHeader: new RegExp(Ve + "(?:\\n|$)"),
	tableDelimiter: /[:|]/,
	tableContent: /[^ \t\r\n]/,
	tableAlignChars: /^\||\| *$/g,
	tableRowBlankLine: /\n[ \t]*$/,
	tableAlignRight: /^ *-+: *$/,
	tableAlignCenter: /^ *:-+: *$/,
	tableAlignLeft: /^ *:-+ *$/,
	startATag: /^<a /i,
	endATag: /^<\/a>/i,
	startPreScriptTag: /^<(pre|code|kbd|script)(\s|>)/i,
	endPreScriptTag: /^<\/(pre|code|kbd|script)(\s|>)/i,
	startAngleBracket: /^</,
	endAngleBracket: />$/,
	pedanticHrefTitle: /^([^'"]*[^\s])\s+(['"])(.*)\2/,
	unicodeAlphaNumeric: /[\p{L}\p{N}]/u,
	numericCharacterReference: /&#(?:(\d{1,7})|[Xx]([A-Fa-f0-9]{1,6}));/,
	numericCharacterReferenceOrAmpersand: /&#(?:(\d{1,7})|[Xx]([A-Fa-f0-9]{1,6}));|&(?!(#\d{1,7}|#[Xx][a-fA-F0-9]{1,6}|\w+);)/g,
	escapeTest: /[&<>"']/,
	escapeReplace: /[&<>"']/g,
	escapeTestNoEncode: /[<>"']|&(?!(#\d{1,7}|#[Xx][a-fA-F0-9]{1,6}|\w+);)/,
	escapeReplaceNoEncode: /[<>"']|&(?!(#\d{1,7}|#[Xx][a-fA-F0-9]{1,6}|\w+);)/g,
	caret: /(^|[^\[])\^/g,
	percentDecode: /%25/g,
	findPipe: /\|/g,
	splitPipe: / \|/,
	slashPipe: /\\\|/g,
	carriageReturn: /\r\n|\r/g,
	spaceLine: /^ +$/gm,
	notSpaceStart: /^\S*/,
	endingNewline: /\n$/,
	listItemRegex: (a) => new RegExp(`^( {0,3}${a})((?:[	 ][^\\n]*)?(?:\\n|$))`),
	nextBulletRegex: V((a) => new RegExp(`^ {0,${a}}(?:[*+-]|\\d{1,9}[.)])((?:[ 	][^\\n]*)?(?:\\n|$))`)),
	hrRegex: V((a) => new RegExp(`^ {0,${a}}((?:-[ 	]*){3,}|(?:_[ 	]*){3,}|(?:\\*[ 	]*){3,})(?:\\n+|$)`)),
	fencesBeginRegex: V((a) => new RegExp(`^ {0,${a}}(?:\`{3,}(?=[^\`\\n]*(?:\\n|$))|~~~)`)),
	headingBeginRegex: V((a) => new RegExp(`^ {0,${a}}#{1,6}(?:[ \\t\\n]|$)`)),
	pedanticHeadingBeginRegex: V((a) => new RegExp(`^ {0,${a}}#`)),
	htmlBeginRegex: V((a) => new RegExp(`^ {0,${a}}(?:</?(?:${$e})(?:[ \\t]+|\\n|$|/?>)|<(?:(?:script|pre|style|textarea)(?:[\\s>]|$)|!--)|<\\?|<![A-Za-z]|<!\\[CDATA\\[)`, "i")),
	blockquoteBeginRegex: V((a) => new RegExp(`^ {0,${a}}>`)),
	nestedContainerMarkers: /^(?: {0,3}(?:(?:[*+-]|\d{1,9}[.)])[ \t]+|>[ \t]?))+/,
	listTextInterrupt: /^(?:[><]|#{1,6}(?:[ \t]|$)|```|~~~|(?:[*+-]|\d{1,9}[.)])(?:[ \t]|$)|(?:=+|-+)[ \t]*$|(?:[-*_][ \t]*){3,}$)|\|/
};
var Tt = /^(?:[ \t]*(?:\n|$))+/;
var wt = /^((?: {4}| {0,3}\t)[^\n]+(?:\n(?:[ \t]*(?:\n|$))*)?)+/;
var Pt = /^ {0,3}(`{3,}(?=[^`\n]*(?:\n|$))|~{3,})([^\n]*)(?:\n|$)(?:|([\s\S]*?)(?:\n|$))(?: {0,3}(?:(?=`)\1`*|(?=~)\1~*)[ \t]*(?=\n|$)|$)/;
var ce = /^ {0,3}((?:-[\t ]*){3,}|(?:_[ \t]*){3,}|(?:\*[ \t]*){3,})(?:\n+|$)/;
var yt = /^ {0,3}(#{1,6})(?=[ \t\n]|$)(.*)(?:\n+|$)/;
var he = / {0,3}#{1,6}(?:[ \t\n]|$)/;
var Ce = / {0,3}(?:[*+-]|\d{1,9}[.)])/;
var $e = "address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|dialog|dir|div|dl|dt|fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|header|hr|html|iframe|legend|li|link|main|menu|menuitem|meta|nav|noframes|ol|optgroup|option|p|param|search|section|summary|table|tbody|td|tfoot|th|thead|title|tr|track|ul";
var de = g(" {0,3}(?:</?(?:tag)(?:[ \\t]+|\\n|/?>)|<(?:(?:script|pre|style|textarea)(?:[\\s>]|$)|!--)|<\\?|<![A-Za-z]|<!\\[CDATA\\[)").replace("tag", $e).getRegex();
var Je = /^(?!bull |blockCode|fences|blockquote|heading|html|table)((?:.|\n(?![ \t]*\n|listInterrupt|fences|blockquote|heading|hr|html|table))+?)\n {0,3}(=+|-+)[ \t]*(?:\n+|$)/;
var Ye = (a, e = O.listInterruptsParagraph) => g(Je).replace("listInterrupt", e).replace(/bull/g, Ce).replace(/blockCode/g, /(?: {4}| {0,3}\t)/).replace(/fences/g, / {0,3}(?:`{3,}(?=[^`\n]*(?:\n|$))|~{3,})/).replace(/blockquote/g, / {0,3}>/).replace(/heading/g, a).replace(/hr/g, / {0,3}(?:(?:-[\t ]*){3,}|(?:_[ \t]*){3,}|(?:\*[ \t]*){3,})(?:\n+|$)/).replace(/\|table/g, "").replace(/html/g, de).getRegex();
var Qe = Ye(he);
var Ue = g(Je).replace("listInterrupt", O.listInterruptsParagraph).replace(/bull/g, Ce).replace(/blockCode/g, /(?: {4}| {0,3}\t)/).replace(/fences/g, / {0,3}(?:`{3,}(?=[^`\n]*(?:\n|$))|~{3,})/).replace(/blockquote/g, / {0,3}>/).replace(/heading/g, he).replace(/hr/g, / {0,3}(?:(?:-[\t ]*){3,}|(?:_[ \t]*){3,}|(?:\*[ \t]*){3,})(?:\n+|$)/).replace(/table/g, / {0,3}\|?(?:[:\- ]*\|)+[\:\- ]*\n/).replace(/html/g, de).getRegex();
var Le = /^([^\n]+(?:\n(?!hr|heading|lheading|blockquote|fences|list|html|table|[ \t]+\n)[^\n]+)*)/;
var St = /^[^\n]+/;
var Ae = /(?!\s*\])(?:\\[\s\S]|[^\[\]\\\n]|\n(?![ \t]*\n))+/;
var _t = g(/^ {0,3}\[(label)\]: *(?:\n[ \t]*)?([^<\s][^\s]*|<(?:\\.|[^\n<>\\])*>)(?:(?: +(?:\n[ \t]*)?| *\n[ \t]*)(title))? *(?:\n+|$)/).replace("label", Ae).replace("title", /(?:"(?:\\[^\n]|\\(?=\n)|[^"\\\n]|\n(?![ \t]*\n))*"|'(?:\\[^\n]|\\(?=\n)|[^'\\\n]|\n(?![ \t]*\n))*'|\((?:\\[^\n]|\\(?=\n)|[^()\\\n]|\n(?![ \t]*\n))*\))/).getRegex();
var It = g(/^(bull)([ \t][^\n]*?)?(?:\n|$)/).replace(/bull/g, Ce).getRegex();
var Ee = /<!--(?:-?>|[\s\S]*?(?:-->|$))/;
var Ct = g("^ {0,3}(?:<(script|pre|style|textarea)(?:[\\s>]|$)[\\s\\S]*?(?:</(?:script|pre|style|textarea)>[^\\n]*\\n*|$)|comment[^\\n]*(\\n+|$)|<(?=\\?)[\\s\\S]*?(?:\\?>[^\\n]*\\n*|$)|<![A-Z][\\s\\S]*?(?:>[^\\n]*\\n*|$)|<!\\[CDATA\\[[\\s\\S]*?(?:\\]\\]>[^\\n]*\\n*|$)|</?(tag)(?:[ \\t]+|\\n|/?>|$)[\\s\\S]*?(?:(?:\\n[ 	]*)+\\n|$)|<(?!(?:script|pre|style|textarea)(?![a-z0-9-]))([a-z][a-z0-9-]*)(?:attribute)*?[ \\t]*/?>(?=[ \\t]*(?:\\n|$))[\\s\\S]*?(?:(?:\\n[ 	]*)+\\n|$)|</[a-z][a-z0-9-]*[ \\t]*>(?=[ \\t]*(?:\\n|$))[\\s\\S]*?(?:(?:\\n[ 	]*)+\\n|$))", "i").replace("comment", Ee).replace("tag", $e).replace("attribute", /[ \t]+[a-zA-Z:_][\w.:-]*(?:[ \t]*=[ \t]*"[^"\n]*"|[ \t]*=[ \t]*'[^'\n]*'|[ \t]*=[ \t]*[^\s"'=<>`]+)?/).getRegex();
var ze = (a, e = he) => g(Le).replace("hr", ce).replace("heading", e).replace("|lheading", "").replace("|table", "").replace("blockquote", " {0,3}>").replace("fences", " {0,3}(?:`{3,}(?=[^`\\n]*(?:\\n|$))|~~~)[^\\n]*(?:\\n|$)").replace("list", a).replace("html", de).getRegex();
var $t = ze(O.listInterruptsParagraph);
var Me = / {0,3}(?:[*+-]|\d{1,9}[.)])(?:[ \t]|\n|$)/;
var Lt = ze(Me);
var Ke = / {0,3}> ?(?:(?!blank)(paragraph)|[^\n]*)(?:\n|$)/;
var et = (a) => g(/^(first)(?:next)*/).replace("first", g(Ke).replace("blank", /[ \t]*(?:\n|$)| {4}/).getRegex()).replace("next", g(Ke).replace("blank", /[ \t]*(?:\n|$)/).getRegex()).replace(/paragraph/g, a).getRegex();
var Be = {
	blockquote: et(Lt),
	code: wt,
	def: _t,
	fences: Pt,
	heading: yt,
	hr: ce,
	html: Ct,
	lheading: Qe,
	lheadingAfterDef: g(Qe).replace("(?: {4}| {0,3}\\t)|", "").getRegex(),
	list: It,
	newline: Tt,
	paragraph: $t,
	table: J,
	text: St
};
var Et = g(Ve + "(?:\\n((?:(?! *\\n|hr|heading|blockquote|code|fences|list|html).*(?:\\n|$))*)\\n*|$)").replace("hr", ce).replace("heading", he).replace("blockquote", " {0,3}>").replace("code", "(?: {4}| {0,3}	)[^\\n]").replace("fences", " {0,3}(?:`{3,}(?=[^`\\n]*(?:\\n|$))|~~~)[^\\n]*(?:\\n|$)").replace("list", Me).replace("html", de).getRegex();
var zt = {
	...Be,
	lheading: Ue,
	lheadingAfterDef: g(Ue).replace("(?: {4}| {0,3}\\t)|", "").getRegex(),
	table: Et,
	paragraph: g(Le).replace("hr", ce).replace("heading", he).replace("|lheading", "").replace("table", O.tableHeader).replace("blockquote", " {0,3}>").replace("fences", " {0,3}(?:`{3,}(?=[^`\\n]*(?:\\n|$))|~~~)[^\\n]*(?:\\n|$)").replace("list", O.listInterruptsParagraph).replace("html", de).getRegex()
};
var tt = / {0,3}#{1,6}(?:\s|$)/;
var Mt = Ye(tt, /bull /);
var Bt = {
	...Be,
	blockquote: et(ze(Me, tt)),
	html: g(`^ *(?:comment(?: *\\n|\\s*$)|<(tag)[\\s\\S]+?</\\1>(?: *\\n{2,}|\\s*$)|<tag(?:"[^"]*"|'[^']*'|\\s[^'"/>\\s]*)*?/?>(?: *\\n{2,}|\\s*$))`).replace("comment", Ee).replace(/tag/g, "(?!(?:a|em|strong|small|s|cite|q|dfn|abbr|data|time|code|var|samp|kbd|sub|sup|i|b|u|mark|ruby|rt|rp|bdi|bdo|span|br|wbr|ins|del|img)\\b)\\w+(?!:|[^\\w\\s@]*@)\\b").getRegex(),
	def: /^ *\[([^\]]+)\]: *<?([^\s>]+)>?(?: +(["(][^\n]+[")]))? *(?:\n+|$)/,
	heading: /^(#{1,6})(.*)(?:\n+|$)/,
	fences: J,
	lheading: /^(.+?)\n {0,3}(=+|-+) *(?:\n+|$)/,
	paragraph: g(Le).replace("hr", ce).replace("heading", ` *#{1,6} *[^
]`).replace("|table", "").replace("blockquote", " {0,3}>").replace("|fences", "").replace("|list", "").replace("|html", "").replace("lheading", Mt).getRegex()
};
var Dt = /^\\([!"#$%&'()*+,\-./:;<=>?@\[\]\\^_`{|}~])/;
var qt = /^(`+)([^`]|[^`][\s\S]*?[^`])\1(?!`)/;
var nt = /^( {2,}|\\)\n(?!\s*$)[ \t]*/;
var Ht = /^(`+|[^`])(?:(?= {2,}\n)|[\s\S]*?(?:(?=[\\<!\[`*_]|\b_|$)|[^ ](?= {2,}\n)))/;
var W = /[\p{P}\p{S}]/u;
var re = /[\s\p{P}\p{S}]/u;
var se = /[^\s\p{P}\p{S}]/u;
var jt = g(/^((?![*_])punctSpace)/, "u").replace(/punctSpace/g, re).getRegex();
var Nt = /[\p{Pi}\p{Ps}"']/u;
var rt = /(?!~)[\p{P}\p{S}]/u;
var Zt = /(?!~)[\s\p{P}\p{S}]/u;
var vt = /(?:[^\s\p{P}\p{S}]|~)/u;
var Wt = g(/link|precode-code|html/, "g").replace("link", /\[(?:[^\[\]`]|(?<a>`+)[^`]+\k<a>(?!`))*?\]\((?:\\[\s\S]|[^\\\(\)]|\((?:\\[\s\S]|[^\\\(\)])*\))*\)/).replace("precode-", _e ? "(?<!`)()" : "(^^|[^`])").replace("code", /(?<b>`+)[^`]+\k<b>(?!`)/).replace("html", /<(?! )(?:[^<>]*?>|(?=[^<>]*<))/).getRegex();
var st = /^(?:\*+(?:((?!\*)punct)|([^\s*]))?)|^_+(?:((?!_)punct)|([^\s_]))?/;
var Ft = g(st, "u").replace(/punct/g, W).getRegex();
var Gt = g(st, "u").replace(/punct/g, rt).getRegex();
var Ut = g(/^(?:\*+(?:((?!\*)(?!openQuote)punct)|([^\s*]))?)|^_+(?:((?!_)(?!openQuote)punct)|([^\s_]))?/, "u").replace(/openQuote/g, Nt).replace(/punct/g, W).getRegex();
var it = "^[^_*]*?__[^_*]*?\\*[^_*]*?(?=__)|[^*]+(?=[^*])|(?!\\*)punct(\\*+)(?=[\\s]|$)|notPunctSpace(\\*+)(?!\\*)(?=punctSpace|$)|(?!\\*)punctSpace(\\*+)(?=notPunctSpace)|[\\s](\\*+)(?!\\*)(?=punct)|(?!\\*)punct(\\*+)(?!\\*)(?=punct)|notPunctSpace(\\*+)(?=notPunctSpace)";
var Kt = g(it, "gu").replace(/notPunctSpace/g, se).replace(/punctSpace/g, re).replace(/punct/g, W).getRegex();
var Xt = g(it, "gu").replace(/\(\?=\[\\s\]\|\$\)/g, "(?=~*(?:[\\s]|$))").replace(/\(\?=punctSpace\|\$\)/g, "(?=~*(?:punctSpace|$))").replace(/\(\?=notPunctSpace\)/g, `(?=~*${se.source})`).replace(/\(\?=punct\)/g, "(?=~*punct)").replace(/notPunctSpace/g, vt).replace(/punctSpace/g, Zt).replace(/punct/g, rt).getRegex();
var Jt = g("^[^_*]*?__[^_*]*?\\*[^_*]*?(?=__)|[^*]+(?=[^*])|(?!\\*)punct(\\*+)(?=[\\s]|$)|notPunctSpace(\\*+)(?!\\*)(?=punctSpace|$)|(?!\\*)[\\s](\\*+)(?=notPunctSpace)|[\\s](\\*+)(?!\\*)(?=punct)|(?!\\*)punct(\\*+)(?!\\*)(?=punct)|(?:(?!\\*)punct|notPunctSpace)(\\*+)(?!\\*)(?=notPunctSpace)", "gu").replace(/notPunctSpace/g, se).replace(/punctSpace/g, re).replace(/punct/g, W).getRegex();
var Yt = g("^[^_*]*?\\*\\*[^_*]*?_[^_*]*?(?=\\*\\*)|[^_]+(?=[^_])|(?!_)punct(_+)(?=[\\s]|$)|notPunctSpace(_+)(?!_)(?=punctSpace|$)|(?!_)punctSpace(_+)(?=notPunctSpace)|[\\s](_+)(?!_)(?=punct)|(?!_)punct(_+)(?!_)(?=punct)", "gu").replace(/notPunctSpace/g, se).replace(/punctSpace/g, re).replace(/punct/g, W).getRegex();
var tn = g("^[^_*]*?\\*\\*[^_*]*?_[^_*]*?(?=\\*\\*)|[^_]+(?=[^_])|(?!_)punct(_+)(?=[\\s]|$)|notPunctSpace(_+)(?!_)(?=punctSpace|$)|(?!_)[\\s](_+)(?=notPunctSpace)|[\\s](_+)(?!_)(?=punct)|(?!_)punct(_+)(?!_)(?=punct)|(?:(?!_)punct|notPunctSpace)(_+)(?!_)(?=notPunctSpace)", "gu").replace(/notPunctSpace/g, se).replace(/punctSpace/g, re).replace(/punct/g, W).getRegex();
var nn = g(/^~~?(?:((?!~)punct)|[^\s~])/, "u").replace(/punct/g, W).getRegex();
var sn = g("^[^~]+(?=[^~])|(?!~)punct(~~?)(?=[\\s]|$)|notPunctSpace(~~?)(?!~)(?=punctSpace|$)|(?!~)punctSpace(~~?)(?=notPunctSpace)|[\\s](~~?)(?!~)(?=punct)|(?!~)punct(~~?)(?!~)(?=punct)|notPunctSpace(~~?)(?=notPunctSpace)", "gu").replace(/notPunctSpace/g, se).replace(/punctSpace/g, re).replace(/punct/g, W).getRegex();
var on = /\\([!"#$%&'()*+,\-./:;<=>?@\[\]\\^_`{|}~])/g;
var an = g(/(`+)(?:[^`]|[^`][\s\S]*?[^`])\1(?!`)|`+|\\(punct)/, "gu").replace(/punct/g, W).getRegex();
var ln = g(/^<(scheme:[^ \x00-\x1f<>]*|email)>/).replace("scheme", /[a-zA-Z][a-zA-Z0-9+.-]{1,31}/).replace("email", /[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+(@)[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)+(?![-_])/).getRegex();
var un = g(Ee).replace("(?:-->|$)", "-->").getRegex();
var pn = g("^comment|^</[a-zA-Z][a-zA-Z0-9-]*\\s*>|^<[a-zA-Z][a-zA-Z0-9-]*(?:attribute)*?\\s*/?>|^<\\?[\\s\\S]*?\\?>|^<![a-zA-Z]+\\s[\\s\\S]*?>|^<!\\[CDATA\\[[\\s\\S]*?\\]\\]>").replace("comment", un).replace("attribute", /\s+[a-zA-Z:_][\w.:-]*(?:\s*=\s*"[^"]*"|\s*=\s*'[^']*'|\s*=\s*[^\s"'=<>`]+)?/).getRegex();
var ot = /\[(?:\\[\s\S]|[^\[\]\\])*\]/;
var ke = g(/(?:\[(?:brackets|\\[\s\S]|[^\[\]\\])*\]|\\[\s\S]|`+(?!`)[^`]*?`+(?!`)|``+(?=\])|[^\[\]\\`])*?/).replace("brackets", ot).getRegex();
var xe = /\\[^ \t\n\x00-\x1f]|\\(?=[ \t\n])|[^ \t\n\x00-\x1f\\()]/;
var cn = g(/\((?:char)*\)/).replace("char", xe).getRegex();
var hn = g(/\((?:char|p1)*\)/).replace("char", xe).replace("p1", cn).getRegex();
var dn = g(/\((?:char|p2)*\)/).replace("char", xe).replace("p2", hn).getRegex();
var gn = g(/(?!<)(?:char|p3)+/).replace("char", xe).replace("p3", dn).getRegex();
var fn = g(/^!?\[(label)\]\([ \t\n]*(href)(?:(?:[ \t]+(?:\n[ \t]*)?|\n[ \t]*)(title))?[ \t\n]*\)/).replace("label", ke).replace("href", g(/<(?:\\.|[^\n<>\\])*>|bareHref|(?=\))/).replace("bareHref", gn).getRegex()).replace("title", /"(?:\\[\s\S]|[^"\\])*"|'(?:\\[\s\S]|[^'\\])*'|\((?:\\[\s\S]|[^()\\])*\)/).getRegex();
var kn = g(/^!?\[(label)\]\[(ref)\]/).replace("label", ke).replace("ref", Ae).getRegex();
var xn = g(/^!?\[(ref)\](?:\[\])?/).replace("ref", Ae).getRegex();
var Xe = /(?!\s*\])(?:\\[\s\S]|[^\[\]\\]){1,999}/;
var mn = g(/(?:[^\[\]\\`]*(?:\[(?:brackets|\\[\s\S]|[^\[\]\\])*\]|\\[\s\S]|`+(?!`)[^`]*?`+(?!`)|``+(?=\]))){0,999}?[^\[\]\\`]*?/).replace("brackets", ot).getRegex();
var bn = g("reflink|nolink(?!\\()", "g").replace("reflink", g(/^!?\[(label)\]\[(ref)\]/).replace("label", mn).replace("ref", Xe).getRegex()).replace("nolink", g(/^!?\[(ref)\](?:\[\])?/).replace("ref", Xe).getRegex()).getRegex();
var De = /[hH][tT][tT][pP][sS]?|[fF][tT][pP]/;
var at = /[a-zA-Z0-9-_]+(?:\.[a-zA-Z0-9-_]*[a-zA-Z0-9])+(?![\w-])/;
var lt$1 = g(/[A-Za-z0-9._+-]+@domain/).replace("domain", at).getRegex();
var Rn = g(/(?:mailto:email|xmpp:email(?:\/[A-Za-z0-9@.]+)?)/).replace(/email/g, lt$1).getRegex();
var qe = {
	_backpedal: J,
	anyPunctuation: on,
	anyPunctuationOutsideCode: an,
	autolink: ln,
	blockSkip: Wt,
	br: nt,
	code: qt,
	del: J,
	delLDelim: J,
	delRDelim: J,
	emStrongLDelim: Ft,
	emStrongRDelimAst: Kt,
	emStrongRDelimUnd: Yt,
	escape: Dt,
	link: fn,
	nolink: xn,
	punctuation: jt,
	reflink: kn,
	reflinkSearch: bn,
	tag: pn,
	text: Ht,
	url: J
};
var On = {
	...qe,
	emStrongLDelim: Ut,
	emStrongRDelimAst: Jt,
	emStrongRDelimUnd: tn,
	link: g(/^!?\[(label)\]\((.*?)\)/).replace("label", ke).getRegex(),
	reflink: g(/^!?\[(label)\]\s*\[([^\]]*)\]/).replace("label", ke).getRegex()
};
function ut(a) {
	return g(/^(?:emailHead[^a-zA-Z0-9](?=emailProtocol)|(`+|~+|[^`~])(?:(?=[`~])|(?= {2,}\n)|emailAhead[\s\S]*?(?:(?=[\\<!\[`*~_]|\b_|protocolStart(?:protocol):\/\/|wwwStart|$)|[^ ](?= {2,}\n)|[^a-zA-Z0-9](?=emailProtocol)emailTail)))/).replace("emailHead", a ? /[A-Za-z0-9.+-]+(?=@)|/ : "").replace("emailAhead", a ? /(?=[a-zA-Z0-9.!#$%&'*+\/=?_`{\|}~-]+@)|/ : "").replace("emailTail", a ? /|[^a-zA-Z0-9.!#$%&'*+\/=?_`{\|}~-](?=[a-zA-Z0-9.!#$%&'*+\/=?_`{\|}~-]+@)/ : "").replace("protocolStart", _e ? "(?<![a-zA-Z])" : "").replace("protocol", De).replace(/emailProtocol/g, /(?:mailto|xmpp):/).replace("wwwStart", _e ? "(?<![^\\s*_~(])www\\." : "www\\.").getRegex();
}
function pt(a) {
	return g(a).replace("\\b_", "\\b_| {2,}\\n").replace(/\{2,\}/g, "*").getRegex();
}
var pe = {
	...qe,
	emStrongRDelimAst: Xt,
	emStrongLDelim: Gt,
	delLDelim: nn,
	delRDelim: sn,
	url: g(/^emailProtocol|^((?:protocol):\/\/|www\.)(?:[a-zA-Z0-9\-]+\.?)+[^\s<]*|^email/).replace("emailProtocol", Rn).replace("protocol", De).replace("email", g(lt$1).replace("@", "(@)").getRegex()).getRegex(),
	_backpedal: /(?:[^?!.,:;*_'"~()&]+|\([^)]*\)|&(?![a-zA-Z0-9]+;$)|[?!.,:;*_'"~)]+(?!$))+/,
	del: /^(~~?)(?=[^\s~])((?:\\[\s\S]|[^\\])*?(?:\\[\s\S]|[^\s~\\]))\1(?=[^~]|$)/,
	text: ut(!0)
};
var ct = {
	...pe,
	br: g(nt).replace("{2,}", "*").getRegex(),
	text: pt(pe.text)
};
var Ie = {
	bare: g(/(^|[^A-Za-z0-9._+-])[A-Za-z0-9._+-]+(?=@domain)/, "g").replace("domain", at).getRegex(),
	urlStart: g(/^(?:(?:protocol):\/\/|www\.[a-zA-Z0-9-]|(?:mailto|xmpp):)/).replace("protocol", De).getRegex(),
	text: ut(!1)
};
var Tn = {
	...Ie,
	text: pt(Ie.text)
};
function ht(a) {
	if (a.url === pe.url) {
		if (a.text === pe.text) return Ie;
		if (a.text === ct.text) return Tn;
	}
}
var ge = {
	normal: Be,
	gfm: zt,
	pedantic: Bt
};
var ie = {
	normal: qe,
	gfm: pe,
	breaks: ct,
	pedantic: On
};
var wn = {
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;",
	"\"": "&quot;",
	"'": "&#39;"
};
var dt = (a) => wn[a];
function S(a, e) {
	if (e) {
		if (O.escapeTest.test(a)) return a.replace(O.escapeReplace, dt);
	} else if (O.escapeTestNoEncode.test(a)) return a.replace(O.escapeReplaceNoEncode, dt);
	return a;
}
function ft(a) {
	return O.numericCharacterReference.test(a) ? a.replace(O.numericCharacterReferenceOrAmpersand, (e, t, n) => {
		if (t === void 0 && n === void 0) return "&amp;";
		let r = t === void 0 ? Number.parseInt(n, 16) : Number.parseInt(t, 10);
		return r === 0 || r > 1114111 || r >= 55296 && r <= 57343 ? "�" : r === 38 ? "&amp;" : String.fromCodePoint(r);
	}) : a;
}
function He(a) {
	try {
		a = encodeURI(a).replace(O.percentDecode, "%");
	} catch {
		return null;
	}
	return a;
}
function me(a, e) {
	let n = a.replace(O.findPipe, (r, s, i) => {
		let o = !1, l = s;
		for (; --l >= 0 && i[l] === "\\";) o = !o;
		return o ? "|" : " |";
	}).split(O.splitPipe);
	if (O.tableContent.test(n[0]) || n.shift(), n.length > 0 && !O.tableContent.test(n[n.length - 1]) && n.pop(), e) if (n.length > e) n.splice(e);
	else for (; n.length < e;) n.push("");
	for (let r = 0; r < n.length; r++) {
		let s = n[r], i = s.search(O.tableContent);
		if (i === -1) {
			n[r] = "";
			continue;
		}
		let o = s.length;
		for (; !O.tableContent.test(s[o - 1]);) o--;
		n[r] = s.slice(i, o).replace(O.slashPipe, "|");
	}
	return n;
}
function H(a, e, t) {
	let n = a.length;
	if (n === 0) return "";
	let r = 0;
	for (; r < n;) {
		let s = a.charAt(n - r - 1);
		if (s === e && !t) r++;
		else if (s !== e && t) r++;
		else break;
	}
	return a.slice(0, n - r);
}
function be(a) {
	let e = a.length;
	for (; e > 0;) {
		let t = a.charCodeAt(e - 1);
		if (t !== 32 && t !== 9 && t !== 10) break;
		e--;
	}
	return a.slice(0, e);
}
function je(a) {
	let e = a.split(`
`), t = e.length - 1;
	for (; t >= 0 && O.blankLine.test(e[t]);) t--;
	return e.length - t <= 2 ? a : e.slice(0, t + 1).join(`
`);
}
function ae(a, e = !1) {
	let t = e ? O.multipleSpaceGlobal : O.multipleSpaceTabGlobal;
	return a.trim().replace(t, " ").toLowerCase().toUpperCase().toLowerCase();
}
function Ne(a, e) {
	if (a.indexOf(e[0]) === -1 && a.indexOf(e[1]) === -1) return -1;
	let t = 0;
	for (let n = 0; n < a.length; n++) if (a[n] === "\\") n++;
	else if (a[n] === e[0]) t++;
	else if (a[n] === e[1] && (t--, t < 0)) return n;
	return t > 0 ? -2 : -1;
}
var oe = new WeakMap();
function Ze(a) {
	let e = {
		"*": -1,
		_: -1
	}, t = -1, n = a.length;
	for (let r = 0; r < n; r++) {
		let s = a[r];
		if (s !== "*" && s !== "_" && s !== "~") continue;
		let i = r === 0 ? `
` : a[r - 1], o = r + 1;
		for (; o < n && a[o] === s;) o++;
		i !== " " && i !== "	" && i !== `
` && i !== "\r" && i !== "\f" && (s === "~" ? t = r : e[s] = r), r = o - 1;
	}
	return {
		maskedSrc: a,
		lastPossibleEmStrongCloserIndex: e,
		lastPossibleDelCloserIndex: t
	};
}
function kt(a, e) {
	let t = Ze(e), n = oe.get(a);
	n ? n.push(t) : oe.set(a, [t]);
}
function xt(a) {
	let e = oe.get(a);
	e && (e.pop(), e.length === 0 && oe.delete(a));
}
function Re(a, e, t) {
	let n = oe.get(a)?.at(-1);
	return n && n.maskedSrc === e ? n.lastPossibleEmStrongCloserIndex[t] : Ze(e).lastPossibleEmStrongCloserIndex[t];
}
function Oe(a, e) {
	let t = oe.get(a)?.at(-1);
	return t && t.maskedSrc === e ? t.lastPossibleDelCloserIndex : Ze(e).lastPossibleDelCloserIndex;
}
function Y(a, e = 0) {
	let t = e, n = "";
	for (let r of a) if (r === "	") {
		let s = 4 - t % 4;
		n += " ".repeat(s), t += s;
	} else n += r, t++;
	return n;
}
function mt(a) {
	let e, t = !1;
	return a.map((n) => {
		if (t) return n;
		let { depth: r, expanded: s, keptIndent: i, content: o } = Pn(n, e?.depth ?? 1 / 0);
		if (e?.depth !== r && (e = void 0), e) {
			let c = O.blockquoteFenceClose.exec(o)?.[1];
			return !c || c[0] !== e.marker[0] || c.length < e.marker.length ? i : (e = void 0, s);
		}
		if (t = O.blockquoteListItemStart.test(o), t) return n;
		let l = O.blockquoteFenceOpen.exec(o)?.[1];
		return l && (e = {
			marker: l,
			depth: r
		}), s;
	}).join(`
`);
}
function Pn(a, e) {
	let t = 0, n = 0, r = 0, s = 0, i = "";
	for (; r < e;) {
		let p = t, u = n;
		for (; a[p] === " " || a[p] === "	";) u += gt$1(a[p], u), p++;
		if (a[p] !== ">" || u - s > 3) break;
		i += " ".repeat(u - n) + ">", r++, t = p + 1, n = u + 1, s = a[t] === " " || a[t] === "	" ? n + 1 : n;
	}
	if (r === 0) return {
		depth: r,
		expanded: a,
		keptIndent: a,
		content: a
	};
	let o = "", l = "";
	for (; (a[t] === " " || a[t] === "	") && n < s + 4;) {
		let p = gt$1(a[t], n);
		o += " ".repeat(p), l += n < s && p > 1 ? " ".repeat(p) : a[t], n += p, t++;
	}
	let c = a.slice(t);
	return {
		depth: r,
		expanded: i + o + c,
		keptIndent: i + l + c,
		content: " ".repeat(Math.max(0, n - s)) + c
	};
}
function gt$1(a, e) {
	return a === "	" ? 4 - e % 4 : 1;
}
function yn(a, e) {
	let t = "";
	for (let n = 0; n < a.length; n++) {
		if (a[n] === "`") {
			let r = e.inline.code.exec(a.slice(n));
			if (r) {
				t += r[0], n += r[0].length - 1;
				continue;
			}
		}
		if (a[n] === "\\" && (a[n + 1] === "[" || a[n + 1] === "]")) {
			t += a[n + 1], n++;
			continue;
		}
		t += a[n];
	}
	return t;
}
function bt(a, e, t, n, r) {
	let s = e.href, i = e.title || null, o = yn(a[1], r), l = a[0].charAt(0) === "!", c = n.state.inLink, p = n.state.linkEmitted, u = n.state.inRawBlock;
	n.state.inLink = !0, n.state.linkEmitted = !1;
	let x = n.inlineTokens(a[1]), b = n.state.linkEmitted;
	if (n.state.linkEmitted = p, n.state.inLink = c, !l) {
		if (b) {
			n.state.inRawBlock = u;
			return;
		}
		n.state.linkEmitted = !0;
	}
	return {
		type: l ? "image" : "link",
		raw: t,
		href: s,
		title: i,
		text: o,
		tokens: x
	};
}
function Sn(a, e, t, n) {
	let r = t.other.indentCodeCompensation.exec(a);
	if (r === null) return e;
	let s = r[1].length;
	return e.split(`
`).map((i) => {
		let o = t.other.beginningSpace.exec(i);
		if (o === null) return i;
		let [l] = o, c = l.indexOf("	");
		if (c !== -1 && c < s) {
			if (n) return " ".repeat(4 - s) + i.slice(c + 1);
			if (a[s] === "~") return i;
		}
		return i.slice(Math.min(l.length, s));
	}).join(`
`);
}
function _n(a, e, t) {
	if (a === "?") return a;
	if (a) {
		let r = t.other.blockquoteFenceClose.exec(e);
		return r && r[1][0] === a[0] && r[1].length >= a.length ? "" : a;
	}
	let n = 0;
	for (; n < 3 && e[n] === " ";) n++;
	return e[n] === "<" || t.other.blockquoteStart.test(e) || t.other.blockquoteListItemStart.test(e) ? "?" : e[n] !== "`" && e[n] !== "~" ? "" : t.other.blockquoteFenceOpen.exec(e)?.[1] ?? "";
}
function Rt(a, e, t) {
	let n = a, r;
	for (; !e.test(n) && (r = t.other.nestedBlockMarker.exec(n));) n = n.slice(r[0].length);
	return n;
}
function Ot(a, e, t, n) {
	if (!e.includes("<")) return !1;
	for (let r = 0; r < e.length; r++) {
		if (e[r] === "\\") {
			r++;
			continue;
		}
		if (e[r] === "`") {
			let o = n.inline.code.exec(e.slice(r));
			if (o) {
				r += o[0].length - 1;
				continue;
			}
		}
		if (e[r] !== "<") continue;
		let s = a.slice(t + r), i = n.inline.tag.exec(s) || n.inline.autolink.exec(s);
		if (i) {
			if (i[0].length > e.length - r) return !0;
			r += i[0].length - 1;
		}
	}
	return !1;
}
var L = class {
	options;
	rules;
	lexer;
	constructor(e) {
		this.options = e || E;
	}
	space(e) {
		let t = this.rules.block.newline.exec(e);
		if (t && t[0].length > 0) return {
			type: "space",
			raw: t[0]
		};
	}
	code(e) {
		if (!this.options.pedantic && this.lexer?.state.lastToken?.type === "def") return;
		let t = this.rules.block.code.exec(e);
		if (t) {
			let n = this.options.pedantic ? t[0] : je(t[0]);
			return {
				type: "code",
				raw: n,
				codeBlockStyle: "indented",
				text: n.replace(this.rules.other.codeRemoveIndent, "")
			};
		}
	}
	fences(e) {
		let t = this.rules.block.fences.exec(e);
		if (t) {
			let n = t[0], r = Sn(n, t[3] || "", this.rules, this.lexer.state.top && !this.lexer.state.inBlockquote);
			t[3] !== void 0 && (r === "" || r.endsWith(`
`)) && (r += `
`);
			let s = t[2];
			if (s) {
				let i = 0, o = s.length;
				for (; i < o && (s[i] === " " || s[i] === "	");) i++;
				for (; o > i && (s[o - 1] === " " || s[o - 1] === "	");) o--;
				s = s.slice(i, o).replace(this.rules.inline.anyPunctuation, "$1");
			}
			return {
				type: "code",
				raw: n,
				lang: s,
				text: r
			};
		}
	}
	heading(e) {
		let t = this.rules.block.heading.exec(e);
		if (t) {
			let n = t[2].trim();
			if (this.rules.other.endingHash.test(n)) {
				let r = H(n, "#");
				(this.options.pedantic || !r || this.rules.other.endingSpaceTabChar.test(r)) && (n = r.trim());
			}
			return {
				type: "heading",
				raw: H(t[0], `
`),
				depth: t[1].length,
				text: n,
				tokens: this.lexer.inline(n)
			};
		}
	}
	hr(e) {
		let t = this.rules.block.hr.exec(e);
		if (t) return {
			type: "hr",
			raw: H(t[0], `
`)
		};
	}
	blockquote(e) {
		let t = this.rules.block.blockquote.exec(e);
		if (t) {
			let n = H(t[0], `
`).split(`
`), r = "", s = "", i = [];
			for (; n.length > 0;) {
				let o = !1, l = [], c = 0;
				for (; c < n.length; c++) if (this.rules.other.blockquoteStart.test(n[c])) l.push(n[c]), o = !0;
				else if (!o) l.push(n[c]);
				else break;
				n = n.slice(c);
				let p = l.join(`
`), x = (this.lexer.state.top && !this.lexer.state.inBlockquote && p.includes("	") ? mt(l) : p).replace(this.rules.other.blockquoteMarkerWhitespace, (m, w, T) => T.startsWith(" ") ? w + " " + T.slice(1) : w + Y(T, w.length)).replace(this.rules.other.blockquoteSetextReplace, `
    $1`).replace(this.rules.other.blockquoteSetextReplace2, "");
				r = r ? `${r}
${p}` : p, s = s ? `${s}
${x}` : x;
				let b = this.lexer.state.top, f = this.lexer.state.inBlockquote, k = this.lexer.state.lastToken;
				if (this.lexer.state.top = !0, this.lexer.state.inBlockquote = !0, this.lexer.blockTokens(x, i, !0), this.lexer.state.top = b, this.lexer.state.inBlockquote = f, n.length === 0) break;
				let h = i.length - 1;
				for (; !this.options.pedantic && h >= 0 && i[h].type === "space";) h--;
				let R = i[h], d = i.slice(h + 1).map((m) => m.raw).join("");
				if (R?.type === "code" || R?.type === "heading" || R?.type === "hr" || R?.type === "html" || R?.type === "table") break;
				if (R?.type === "blockquote") {
					let m = R, w = n.join(`
`), T = m.raw + d + `
` + w.replace(this.rules.other.blockquoteSetextReplace2, "");
					this.lexer.state.inBlockquote = !0, this.lexer.state.lastToken = i[h - 1];
					let z = this.blockquote(T);
					this.lexer.state.inBlockquote = f, this.lexer.state.lastToken = k, i.splice(h, i.length - h, z);
					let M = T.slice(z.raw.length), A = M.startsWith(`
`) ? M.slice(1) : M, $ = A ? A.split(`
`).length : 0, q = $ ? n.slice(0, -$) : n;
					if (q.length > 0 && (r = `${r}
${q.join(`
`)}`), s = s.substring(0, s.length - d.length - m.text.length) + z.text, n = n.slice(q.length), n.length > 0 && this.rules.other.blockquoteStart.test(n[0])) continue;
					break;
				} else if (R?.type === "list") {
					let m = R, w = ($) => ($.includes("	") ? $.replace(this.rules.other.blockquoteMarkerWhitespace, (le, G, C) => C.startsWith(" ") ? G + " " + C.slice(1) : G + Y(C, G.length)) : $).replace(this.rules.other.blockquoteSetextReplace2, ""), T = m.raw + d + `
` + w(n.join(`
`));
					this.lexer.state.inBlockquote = !0, this.lexer.state.lastToken = i[h - 1];
					let z = this.list(T);
					this.lexer.state.top = b, this.lexer.state.inBlockquote = f, this.lexer.state.lastToken = k, i.splice(h, i.length - h, z);
					let M = m.raw.length + d.length, A = z.raw.length > M ? T.slice(M + 1, z.raw.length).split(`
`).length : 0;
					if (A > 0) {
						let $ = n.slice(0, A).join(`
`);
						r = `${r}
${$}`, s = `${s}
${w($)}`;
					}
					if (n = n.slice(A), n.length > 0 && !this.rules.other.blockquoteStart.test(n[0])) break;
					continue;
				}
			}
			return {
				type: "blockquote",
				raw: r,
				tokens: i,
				text: s
			};
		}
	}
	list(e) {
		let t = this.rules.block.list.exec(e);
		if (t) {
			if (!this.options.pedantic && this.lexer.state.lastToken?.type === "text" && !this.rules.other.listInterruptsParagraph.test(e)) return;
			let n = e, r = () => n.length - e.length, s = t[1].trim(), i = s.length > 1, o = {
				type: "list",
				raw: "",
				ordered: i,
				start: i ? +s.slice(0, -1) : "",
				loose: !1,
				items: []
			};
			s = i ? `\\d{1,9}\\${s.slice(-1)}` : `\\${s}`, this.options.pedantic && (s = i ? s : "[*+-]");
			let l = this.rules.other.listItemRegex(s), c = !1;
			for (; e;) {
				let b = !1, f = "";
				if (!(t = l.exec(e)) || this.rules.block.hr.test(e)) break;
				let k = r();
				e = e.substring(t[0].length);
				let h = t[2].split(`
`, 1)[0], R = t[1].length, d = this.options.pedantic ? Y(h, R) : h.replace(this.rules.other.leadingSpaceTab, (M) => Y(M, R)), m = e.split(`
`, 1)[0], w = this.rules.other.blankLine.test(d), T = 0;
				if (this.options.pedantic ? (T = 2, f = d.replace(this.rules.other.leadingSpaceTab, "")) : w ? T = R + 1 : (T = d.search(this.rules.other.nonSpaceChar), T = T > 4 ? 1 : T, f = d.slice(T), d = f, T += R), w && this.rules.other.blankLine.test(m)) {
					do
						e = e.substring(m.length + 1), m = e.split(`
`, 1)[0];
					while (e && this.rules.other.blankLine.test(m));
					b = !0;
				}
				if (!b) {
					let M = this.rules.other.nextBulletRegex(T), A = this.rules.other.hrRegex(T), $ = this.rules.other.fencesBeginRegex(T), q = this.options.pedantic ? this.rules.other.pedanticHeadingBeginRegex(T) : this.rules.other.headingBeginRegex(T), le = this.rules.other.htmlBeginRegex(T), G = this.rules.other.blockquoteBeginRegex(T), C = !1, D = this.options.pedantic ? -2 : -1, Q = 0, U = 0, K = "", Te = 0;
					for (; e;) {
						let Fe = e.split(`
`, 1)[0], N;
						if (m = Fe, this.options.pedantic ? (m = m.replace(this.rules.other.listReplaceNesting, "  "), N = m) : N = m.replace(this.rules.other.leadingSpaceTab, (Z) => Y(Z)), $.test(m) || q.test(m) || le.test(m) || G.test(m) || M.test(m) || A.test(m)) break;
						if (N.search(this.rules.other.nonSpaceChar) >= T || this.rules.other.blankLine.test(m)) f += `
` + N.slice(T), C = !1;
						else {
							if (w) break;
							if (!this.options.pedantic && !C && K !== "?") {
								for (let y of f.slice(Te).split(`
`)) K = _n(K, y, this.rules);
								if (Te = f.length + 1, K && K !== "?") break;
							}
							if (D > -2 && U <= f.length) {
								for (let y of f.slice(U).split(`
`)) {
									let te = y.search(this.rules.other.nonSpaceChar);
									if (D >= 0 && te >= 0 && (te >= D + 4 || !this.rules.other.listTextInterrupt.test(y.slice(te)))) continue;
									D = -1;
									let v = y.includes("	") ? y : Rt(y, A, this.rules), ue = v.search(this.rules.other.nonSpaceChar);
									if (ue < 0 || ue > 3) continue;
									let ye = v.slice(ue);
									if (!this.rules.other.listTextInterrupt.test(ye)) D = y.length - ye.length, Q = v === y ? D + 4 : 0;
									else if ("`~<".includes(ye[0])) {
										D = -2;
										break;
									}
								}
								U = f.length + 1;
							}
							let Z = d;
							if (!this.options.pedantic && !f.includes(`
`) && !d.includes("	") && (Z = Rt(d, A, this.rules), this.rules.other.blankLine.test(Z))) break;
							let we = !C && Z.replace(this.rules.other.tabCharGlobal, "    ").search(this.rules.other.nonSpaceChar) >= 4;
							if (!C) {
								if (we && D < 0 || $.test(Z) || q.test(Z) || le.test(Z) || A.test(Z)) break;
								if (!this.options.pedantic) {
									let y = d.replace(this.rules.other.nestedContainerMarkers, "");
									if (this.rules.block.fences.test(y) || this.rules.block.heading.test(y) || this.rules.block.hr.test(y)) break;
								}
							}
							let Ge = !this.options.pedantic && this.rules.other.listSetextUnderline.test(m) && (we || C || !m.includes("	") && this.rules.block.lheading.test(`${d}
${m}`)) ? " ".repeat(we ? Q : D >= 0 && !Q ? 0 : 4) + m.trimStart() : m, Pe = !this.options.pedantic && !C && N.startsWith("    ") ? this.rules.block.list.exec(d) : null;
							if (Pe?.[2]) {
								let y = Pe[1].length, te = Pe[2].replace(this.rules.other.leadingSpaceTab, (ue) => Y(ue, y)), v = te.search(this.rules.other.nonSpaceChar);
								v > 0 && v <= 4 && !this.rules.other.nestedBlockMarker.test(te.slice(v)) && N.search(this.rules.other.nonSpaceChar) >= y + v && this.rules.other.listInterruptsParagraph.test(N.slice(y + v)) && (Ge = `    ${N}`);
							}
							f += `
` + Ge, U = f.length + 1, Te = U, C = !0;
						}
						w = this.rules.other.blankLine.test(m), e = e.substring(Fe.length + 1), d = N.slice(T);
					}
				}
				let z = n.slice(k, r());
				o.loose || (c ? o.loose = !0 : this.rules.other.doubleBlankLine.test(z) && (c = !0)), o.items.push({
					type: "list_item",
					raw: z,
					task: !!this.options.gfm && this.rules.other.listIsTask.test(f),
					loose: !1,
					text: f,
					tokens: []
				});
			}
			let p = o.items.at(-1);
			if (p) p.raw = be(p.raw), p.text = be(p.text);
			else return;
			o.raw = be(n.slice(0, r()));
			let u = [], x = this.lexer.state.top;
			for (let b of o.items) if (this.lexer.state.top = !1, u.push(this.lexer.inlineQueue.length), b.tokens = this.lexer.blockTokens(b.text, []), !o.loose) {
				let f = b.tokens.filter((h) => h.type === "space");
				o.loose = f.length > 0 && f.some((h) => this.rules.other.anyLine.test(h.raw));
			}
			this.lexer.state.top = x;
			for (let b = 0; b < o.items.length; b++) {
				let f = o.items[b], k = f.tokens[0];
				if (f.task && (k?.type === "text" || k?.type === "paragraph")) {
					f.text = f.text.replace(this.rules.other.listReplaceTask, ""), k.raw = k.raw.replace(this.rules.other.listReplaceTask, ""), k.text = k.text.replace(this.rules.other.listReplaceTask, "");
					let h = this.lexer.inlineQueue;
					for (let d = u[b]; d < h.length; d++) if (h[d].tokens === k.tokens) {
						h[d].src = h[d].src.replace(this.rules.other.listReplaceTask, "");
						break;
					}
					let R = this.rules.other.listTaskCheckbox.exec(f.raw);
					if (R) {
						let d = {
							type: "checkbox",
							raw: R[0] + " ",
							checked: R[0] !== "[ ]"
						};
						f.checked = d.checked, o.loose ? k.tokens ? (k.raw = d.raw + k.raw, k.text = d.raw + k.text, k.tokens.unshift(d)) : f.tokens.unshift({
							type: "paragraph",
							raw: d.raw,
							text: d.raw,
							tokens: [d]
						}) : f.tokens.unshift(d);
					}
				} else f.task && (f.task = !1);
			}
			if (o.loose) for (let b of o.items) {
				b.loose = !0;
				for (let f of b.tokens) f.type === "text" && (f.type = "paragraph");
			}
			return o;
		}
	}
	html(e) {
		let t = this.rules.block.html.exec(e);
		if (t) {
			let n = this.lexer.state.lastToken?.type;
			if (!this.options.pedantic && (n === "paragraph" || n === "text") && !this.rules.other.htmlBeginRegex(4).test(e)) return;
			let r = je(t[0]);
			return {
				type: "html",
				block: !0,
				raw: r,
				pre: t[1] === "pre" || t[1] === "script" || t[1] === "style",
				text: r
			};
		}
	}
	def(e) {
		let t = this.rules.block.def.exec(e);
		if (t) {
			if (!this.rules.other.startAngleBracket.test(t[2]) && Ne(t[2], "()") !== -1) return;
			let n = ae(t[1], this.options.pedantic), r = t[2] ? t[2].replace(this.rules.other.hrefBrackets, "$1").replace(this.rules.inline.anyPunctuation, "$1") : "", s = t[3] ? t[3].substring(1, t[3].length - 1).replace(this.rules.inline.anyPunctuation, "$1") : t[3];
			return {
				type: "def",
				tag: n,
				raw: H(t[0], `
`),
				href: r,
				title: s
			};
		}
	}
	table(e) {
		let t, n;
		if (this.options.gfm && !this.options.pedantic) {
			let o = this.rules.other.tableHeader.exec(e);
			if (!o || !this.rules.other.tableDelimiter.test(o[2]) || (t = me(o[1]), n = o[2].replace(this.rules.other.tableAlignChars, "").split("|"), t.length !== n.length)) return;
		}
		let r = this.rules.block.table.exec(e);
		if (!r || !this.rules.other.tableDelimiter.test(r[2])) return;
		t ??= me(r[1]), n ??= r[2].replace(this.rules.other.tableAlignChars, "").split("|");
		let s = this.rules.other.tableContent.test(r[3] ?? "") ? r[3].replace(this.rules.other.tableRowBlankLine, "").split(`
`) : [], i = {
			type: "table",
			raw: H(r[0], `
`),
			header: [],
			align: [],
			rows: []
		};
		if (t.length === n.length) {
			for (let o of n) this.rules.other.tableAlignRight.test(o) ? i.align.push("right") : this.rules.other.tableAlignCenter.test(o) ? i.align.push("center") : this.rules.other.tableAlignLeft.test(o) ? i.align.push("left") : i.align.push(null);
			for (let o = 0; o < t.length; o++) i.header.push({
				text: t[o],
				tokens: this.lexer.inline(t[o]),
				header: !0,
				align: i.align[o]
			});
			for (let o of s) i.rows.push(me(o, i.header.length).map((l, c) => ({
				text: l,
				tokens: this.lexer.inline(l),
				header: !1,
				align: i.align[c]
			})));
			return i;
		}
	}
	lheading(e) {
		let n = (!this.options.pedantic && this.lexer?.state.lastToken?.type === "def" ? this.rules.block.lheadingAfterDef : this.rules.block.lheading).exec(e);
		if (n) {
			let r = n[1].trim();
			return !this.options.pedantic && r.includes(`
`) && (r = r.replace(this.rules.other.setextContinuationIndent, `
`)), {
				type: "heading",
				raw: H(n[0], `
`),
				depth: n[2].charAt(0) === "=" ? 1 : 2,
				text: r,
				tokens: this.lexer.inline(r)
			};
		}
	}
	paragraph(e) {
		let t = this.rules.block.paragraph.exec(e);
		if (t) {
			let n = t[1].charAt(t[1].length - 1) === `
` ? t[1].slice(0, -1) : t[1], r = n.indexOf(`
`) === -1 && n.charCodeAt(0) > 32 ? n : n.replace(this.rules.other.leadingSpaceTabGlobal, "");
			return {
				type: "paragraph",
				raw: t[0],
				text: r,
				tokens: this.lexer.inline(r)
			};
		}
	}
	text(e) {
		let t = this.rules.block.text.exec(e);
		if (t) {
			let n = t[0], r = t[0], s = this.rules.other.textIndentedContinuation.exec(e.slice(n.length));
			return s && (n += s[0], r += s[0].replace(this.rules.other.codeRemoveIndent, "")), {
				type: "text",
				raw: n,
				text: r,
				tokens: this.lexer.inline(r)
			};
		}
	}
	escape(e) {
		if (e.charCodeAt(0) !== 92) return;
		let t = this.rules.inline.escape.exec(e);
		if (t) return {
			type: "escape",
			raw: t[0],
			text: t[1]
		};
	}
	tag(e) {
		if (e.charCodeAt(0) !== 60) return;
		let t = this.rules.inline.tag.exec(e);
		if (t) return !this.lexer.state.inLink && this.rules.other.startATag.test(t[0]) ? this.lexer.state.inLink = !0 : this.lexer.state.inLink && this.rules.other.endATag.test(t[0]) && (this.lexer.state.inLink = !1), !this.lexer.state.inRawBlock && this.rules.other.startPreScriptTag.test(t[0]) ? this.lexer.state.inRawBlock = !0 : this.lexer.state.inRawBlock && this.rules.other.endPreScriptTag.test(t[0]) && (this.lexer.state.inRawBlock = !1), {
			type: "html",
			raw: t[0],
			inLink: this.lexer.state.inLink,
			inRawBlock: this.lexer.state.inRawBlock,
			block: !1,
			text: t[0]
		};
	}
	link(e) {
		if (this.lexer.state.linkParenPossible === !1) return;
		let t = e.charCodeAt(0);
		if (t !== 91 && t !== 33) return;
		let n = this.rules.inline.link.exec(e);
		if (n) {
			let r = n[0].charAt(0) === "!" ? 2 : 1;
			if (!this.options.pedantic && Ot(e, n[1], r, this.rules)) return;
			let s = n[2].trim();
			if (!this.options.pedantic && this.rules.other.startAngleBracket.test(s)) {
				if (!this.rules.other.endAngleBracket.test(s)) return;
				let c = H(s.slice(0, -1), "\\");
				if ((s.length - c.length) % 2 === 0) return;
			} else {
				let c = Ne(n[2], "()");
				if (c === -2) return;
				if (c > -1) {
					let u = (n[0].charAt(0) === "!" ? 5 : 4) + n[1].length + c;
					n[2] = n[2].substring(0, c), n[0] = n[0].substring(0, u).trim(), n[3] = "";
				}
			}
			let i = H(n[0].slice(0, -1), "\\");
			if ((n[0].length - i.length) % 2 === 0) return;
			let o = n[2], l = "";
			if (this.options.pedantic) {
				let c = this.rules.other.pedanticHrefTitle.exec(o);
				c && (o = c[1], l = c[3]);
			} else l = n[3] ? n[3].slice(1, -1) : "";
			return this.options.pedantic && (o = o.trim()), this.rules.other.startAngleBracket.test(o) && (this.options.pedantic && !this.rules.other.endAngleBracket.test(s) ? o = o.slice(1) : o = o.slice(1, -1)), bt(n, {
				href: o && o.replace(this.rules.inline.anyPunctuation, "$1"),
				title: l && l.replace(this.rules.inline.anyPunctuation, "$1")
			}, n[0], this.lexer, this.rules);
		}
	}
	reflink(e, t) {
		let n = e.charCodeAt(0);
		if (n !== 91 && n !== 33) return;
		let r;
		if ((r = this.rules.inline.reflink.exec(e)) || (r = this.rules.inline.nolink.exec(e))) {
			let s = r[0].charAt(0) === "!" ? 2 : 1;
			if (!this.options.pedantic && Ot(e, r[1], s, this.rules)) return;
			let i = t[ae(r[2] || r[1], this.options.pedantic)];
			if (!i) {
				let o = r[0].charAt(0);
				return {
					type: "text",
					raw: o,
					text: o
				};
			}
			return bt(r, i, r[0], this.lexer, this.rules);
		}
	}
	emStrong(e, t, n = "") {
		let r = this.rules.inline.emStrongLDelim.exec(e);
		if (!r || !r[1] && !r[2] && !r[3] && !r[4]) return;
		let s = r[0][0], i = n === s, o = t.length - e.length, l = o;
		for (; !this.options.pedantic && l > 0 && t[l - 1] === s;) l--;
		let c = [...t.slice(Math.max(0, l - 2), l)].at(-1) ?? "", p = c === "*" || c === "_" || this.rules.inline.punctuation.test(c);
		l < o && (n = c);
		let u = l < o ? p : n === "*" || n === "_" || this.rules.inline.punctuation.test(n);
		if (r[4] && this.rules.other.unicodeAlphaNumeric.test(n)) return;
		let x = r[1] || r[3] || "";
		if (!x || !n || u) {
			let b = [...r[0]].length - 1, f, k, h = b, R = 0, d = 0, m = 0, w = 0, T = s === "*" ? "_" : "*", z = o - l + b, M = !this.options.pedantic && !!c.trim() && (!!x || s === "*" && !p);
			if (s !== "*" && s !== "_") return;
			let A = s === "*" ? this.rules.inline.emStrongRDelimAst : this.rules.inline.emStrongRDelimUnd, $ = Re(this, t, s), q = t.length - e.length + b;
			if ($ < q) return;
			t = t.slice(-1 * e.length + b);
			let le = $ - q;
			for (A.lastIndex = 0; (r = A.exec(t)) !== null && !(r.index > le);) {
				if (f = r[1] || r[2] || r[3] || r[4] || r[5] || r[6], !f) continue;
				k = [...f].length;
				let G = k > h - b, C = k <= d && !!((m + k) % 3 || !(m % 3 || k % 3));
				if (C) {
					for (; w < r.index && t[w] !== T;) w++;
					C = w >= r.index;
				}
				if (r[3] || r[4]) {
					h += k;
					continue;
				} else if ((r[5] || r[6] || M && G) && z % 3 && !((z + k) % 3)) {
					if (i && (r[5] || r[6])) break;
					C ? (R -= k, d -= k) : (R += k, !this.options.pedantic && (r[5] || r[6]) && (d += k, m = k));
					continue;
				}
				if (C && h <= k) break;
				if (h -= k, G && (d = 0), h > 0) continue;
				k = Math.min(k, k + h + R);
				let D = [...r[0]][0].length, Q = e.slice(0, b + r.index + D + k);
				if (Math.min(b, k) % 2) {
					let K = Q.slice(1, -1);
					return {
						type: "em",
						raw: Q,
						text: K,
						tokens: this.lexer.inlineTokens(K)
					};
				}
				let U = Q.slice(2, -2);
				return {
					type: "strong",
					raw: Q,
					text: U,
					tokens: this.lexer.inlineTokens(U)
				};
			}
		}
	}
	codespan(e) {
		if (e.charCodeAt(0) !== 96) return;
		let t = this.rules.inline.code.exec(e);
		if (t) {
			let n = t[2].replace(this.rules.other.newLineCharGlobal, " "), r = this.rules.other.nonSpaceChar.test(n), s = this.rules.other.startingSpaceChar.test(n) && this.rules.other.endingSpaceChar.test(n);
			return r && s && (n = n.substring(1, n.length - 1)), {
				type: "codespan",
				raw: t[0],
				text: n
			};
		}
	}
	br(e) {
		let t = e.charCodeAt(0);
		if (t !== 32 && t !== 92 && t !== 10) return;
		let n = this.rules.inline.br.exec(e);
		if (n) return {
			type: "br",
			raw: n[0]
		};
	}
	del(e, t, n = "") {
		if (e.charCodeAt(0) !== 126) return;
		let r = this.rules.inline.delLDelim.exec(e);
		if (!r) return;
		if (!(r[1] || "") || !n || this.rules.inline.punctuation.test(n)) {
			let i = [...r[0]].length - 1, o, l, c = i, p = this.rules.inline.delRDelim, u = Oe(this, t), x = t.length - e.length + i;
			if (u < x) return;
			t = t.slice(-1 * e.length + i);
			let b = u - x;
			for (p.lastIndex = 0; (r = p.exec(t)) !== null && !(r.index > b);) {
				if (o = r[1] || r[2] || r[3] || r[4] || r[5] || r[6], !o || (l = [...o].length, l !== i)) continue;
				if (r[3] || r[4]) {
					c += l;
					continue;
				}
				if (c -= l, c > 0) continue;
				l = Math.min(l, l + c);
				let f = [...r[0]][0].length, k = e.slice(0, i + r.index + f + l), h = k.slice(i, -i);
				return {
					type: "del",
					raw: k,
					text: h,
					tokens: this.lexer.inlineTokens(h)
				};
			}
		}
	}
	autolink(e) {
		if (e.charCodeAt(0) !== 60) return;
		let t = this.rules.inline.autolink.exec(e);
		if (t) {
			let n, r;
			return t[2] === "@" ? (n = t[1], r = "mailto:" + n) : (n = t[1], r = n), {
				type: "link",
				raw: t[0],
				text: n,
				href: r,
				autolink: !0,
				tokens: [{
					type: "text",
					raw: n,
					text: n
				}]
			};
		}
	}
	url(e) {
		let t;
		if (t = this.rules.inline.url.exec(e)) {
			let n, r;
			if (t[2] === "@") n = t[0], r = "mailto:" + n;
			else {
				let s;
				do
					s = t[0], t[0] = this.rules.inline._backpedal.exec(t[0])?.[0] ?? "";
				while (s !== t[0]);
				n = t[0], t[1] === "www." ? r = "http://" + t[0] : r = t[0];
			}
			return {
				type: "link",
				raw: t[0],
				text: n,
				href: r,
				autolink: !0,
				tokens: [{
					type: "text",
					raw: n,
					text: n
				}]
			};
		}
	}
	inlineText(e) {
		return ve(e, this.rules.inline.text, this.lexer.state.inRawBlock);
	}
};
function ve(a, e, t) {
	let n = e.exec(a);
	if (n) return {
		type: "text",
		raw: n[0],
		text: t ? n[0] : ft(n[0]),
		escaped: t
	};
}
var _ = class a {
	tokens;
	options;
	state;
	inlineQueue;
	tokenizer;
	constructor(e) {
		this.tokens = [], this.tokens.links = Object.create(null), this.options = e || E, this.options.tokenizer = this.options.tokenizer || new L(), this.tokenizer = this.options.tokenizer, this.tokenizer.options = this.options, this.tokenizer.lexer = this, this.inlineQueue = [], this.state = {
			inLink: !1,
			inRawBlock: !1,
			linkEmitted: !1,
			linkParenPossible: !0,
			top: !0,
			inBlockquote: !1
		};
		let t = {
			other: O,
			block: ge.normal,
			inline: ie.normal
		};
		this.options.pedantic ? (t.block = ge.pedantic, t.inline = ie.pedantic) : this.options.gfm && (t.block = ge.gfm, this.options.breaks ? t.inline = ie.breaks : t.inline = ie.gfm), this.tokenizer.rules = t;
	}
	static get rules() {
		return {
			block: ge,
			inline: ie
		};
	}
	static lex(e, t) {
		return new a(t).lex(e);
	}
	static lexInline(e, t) {
		let n = new a(t);
		return e.includes("\r") && (e = e.replace(O.carriageReturn, `
`)), n.inlineTokens(e);
	}
	lex(e) {
		e = e.replace(O.carriageReturn, `
`), this.blockTokens(e, this.tokens);
		for (let t = 0; t < this.inlineQueue.length; t++) {
			let n = this.inlineQueue[t];
			this.state.inRawBlock = !1, this.inlineTokens(n.src, n.tokens);
		}
		return this.inlineQueue = [], this.tokens;
	}
	blockTokens(e, t = [], n = !1) {
		this.tokenizer.lexer = this;
		let r = this.state.lastToken;
		this.options.pedantic && (e = e.replace(O.tabCharGlobal, "    ").replace(O.spaceLine, ""));
		let s = 1 / 0, i, o = this.options.gfm && !this.options.pedantic && this.tokenizer.paragraph === L.prototype.paragraph;
		for (; e;) {
			if (e.length < s) s = e.length;
			else {
				this.#r(e.charCodeAt(0));
				break;
			}
			this.state.lastToken = t.at(-1);
			let l;
			if (this.options.extensions?.block?.some((p) => (l = p.call({ lexer: this }, e, t)) ? (e = e.substring(l.raw.length), t.push(l), !0) : !1)) continue;
			if (l = this.tokenizer.space(e)) {
				e = e.substring(l.raw.length);
				let p = t.at(-1);
				l.raw.length === 1 && p !== void 0 ? p.raw += `
` : t.push(l);
				continue;
			}
			if (l = this.tokenizer.code(e)) {
				e = e.substring(l.raw.length);
				let p = t.at(-1);
				p?.type === "paragraph" || p?.type === "text" ? (p.raw += (p.raw.endsWith(`
`) ? "" : `
`) + l.raw, p.text += `
` + l.text, this.inlineQueue.at(-1).src = p.text) : t.push(l);
				continue;
			}
			if (l = this.tokenizer.fences(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.heading(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.hr(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.blockquote(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.list(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.html(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.def(e)) {
				e = e.substring(l.raw.length);
				let p = t.at(-1);
				p?.type === "paragraph" || p?.type === "text" ? (p.raw += (p.raw.endsWith(`
`) ? "" : `
`) + l.raw, p.text += `
` + l.raw, this.inlineQueue.at(-1).src = p.text) : (this.tokens.links[l.tag] || (this.tokens.links[l.tag] = {
					href: l.href,
					title: l.title
				}), t.push(l));
				continue;
			}
			if (l = this.tokenizer.table(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.lheading(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			let c = e;
			if (this.options.extensions?.startBlock) {
				let p = 1 / 0, u = e.slice(1), x;
				this.options.extensions.startBlock.forEach((b) => {
					x = b.call({ lexer: this }, u), typeof x == "number" && x >= 0 && (p = Math.min(p, x));
				}), p < 1 / 0 && p >= 0 && (c = e.substring(0, p + 1));
			}
			if (this.state.top && (l = this.tokenizer.paragraph(c))) {
				let p = t.at(-1);
				(n || p === i && o) && p?.type === "paragraph" ? (p.raw += (p.raw.endsWith(`
`) ? "" : `
`) + l.raw, p.text += `
` + l.text, this.inlineQueue.pop(), this.inlineQueue.at(-1).src = p.text, i = p) : (t.push(l), i = l), n = c.length !== e.length, e = e.substring(l.raw.length);
				continue;
			}
			if (l = this.tokenizer.text(e)) {
				e = e.substring(l.raw.length);
				let p = t.at(-1);
				p?.type === "text" ? (p.raw += (p.raw.endsWith(`
`) ? "" : `
`) + l.raw, p.text += `
` + l.text, this.inlineQueue.pop(), this.inlineQueue.at(-1).src = p.text) : t.push(l);
				continue;
			}
			if (e) {
				this.#r(e.charCodeAt(0));
				break;
			}
		}
		return this.state.top = !0, this.state.lastToken = r, t;
	}
	inline(e, t = []) {
		return this.inlineQueue.push({
			src: e,
			tokens: t
		}), t;
	}
	#e(e) {
		if (!e.includes("[")) return !1;
		let t = this.tokenizer.rules.inline.link;
		for (let n of e.matchAll(this.tokenizer.rules.inline.blockSkip)) if (t.test(n[0]) && e.charAt(n.index - 1) !== "!") return !0;
		for (let n of e.matchAll(this.tokenizer.rules.inline.reflinkSearch)) {
			let r = n[0], s = r.lastIndexOf("[");
			if (!(r.charAt(0) === "!" || !Object.hasOwn(this.tokens.links, ae(r.slice(s + 1, -1), this.options.pedantic))) && !(s > 1 && this.#e(r.slice(1, s - 1)))) return !0;
		}
		return !1;
	}
	inlineTokens(e, t = []) {
		this.tokenizer.lexer = this;
		let n = this.state.linkParenPossible;
		this.state.linkParenPossible = e.includes(")");
		try {
			return this.#t(e, t);
		} finally {
			this.state.linkParenPossible = n;
		}
	}
	#t(e, t) {
		let n = e.includes("*") || e.includes("_") || e.includes("~"), r = n || this.options.hooks?.emStrongMask || this.tokenizer.emStrong !== L.prototype.emStrong || this.tokenizer.del !== L.prototype.del ? this.#i(e) : e;
		if (!n) return this.#n(e, r, t);
		kt(this.tokenizer, r);
		try {
			return this.#n(e, r, t);
		} finally {
			xt(this.tokenizer);
		}
	}
	#n(e, t, n) {
		let r = this.tokenizer.url === L.prototype.url && this.tokenizer.inlineText === L.prototype.inlineText && ht(this.tokenizer.rules.inline), s = e.length, i = r && e.includes("@") ? e.matchAll(r.bare) : void 0, o = i?.next().value, l = !1, c = "", p = 1 / 0;
		for (; e;) {
			if (e.length < p) p = e.length;
			else {
				this.#r(e.charCodeAt(0));
				break;
			}
			l || (c = ""), l = !1;
			let u;
			if (this.options.extensions?.inline?.some((h) => (u = h.call({ lexer: this }, e, n)) ? (e = e.substring(u.raw.length), n.push(u), !0) : !1)) continue;
			if (u = this.tokenizer.escape(e)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.tag(e)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.link(e)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.reflink(e, this.tokens.links)) {
				e = e.substring(u.raw.length);
				let h = n.at(-1);
				u.type === "text" && h?.type === "text" ? (h.raw += u.raw, h.text += u.text) : n.push(u);
				continue;
			}
			let x = e[0];
			if (x === "*" || x === "_") {
				let h = t.length - e.length;
				if (Re(this.tokenizer, t, x) <= h) {
					let d = 1;
					for (; d < e.length && e.charCodeAt(d) === x.charCodeAt(0);) d++;
					let m = e.substring(0, d), w = n.at(-1);
					w?.type === "text" && !!w.escaped === this.state.inRawBlock ? (w.raw += m, w.text += m) : n.push({
						type: "text",
						raw: m,
						text: m,
						escaped: this.state.inRawBlock
					}), e = e.substring(d), c = x, l = !0;
					continue;
				}
			} else if (x === "~") {
				let h = t.length - e.length;
				if (Oe(this.tokenizer, t) <= h) {
					let d = 1;
					for (; d < e.length && e.charCodeAt(d) === 126;) d++;
					let m = e.substring(0, d), w = n.at(-1);
					w?.type === "text" && !!w.escaped === this.state.inRawBlock ? (w.raw += m, w.text += m) : n.push({
						type: "text",
						raw: m,
						text: m,
						escaped: this.state.inRawBlock
					}), e = e.substring(d), c = x, l = !0;
					continue;
				}
			}
			if (u = this.tokenizer.emStrong(e, t, c)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.codespan(e)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.br(e)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.del(e, t, c)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.autolink(e)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			let b = 1 / 0, f = 1 / 0;
			if (i && !this.state.inLink) {
				let h = s - e.length;
				for (; o && o.index + o[0].length <= h;) o = i.next().value;
				o && (b = o.index + o[1].length - h, f = o.index + o[0].length - h);
			}
			if (!this.state.inLink && (!r || b <= 0 || r.urlStart.test(e)) && (u = this.tokenizer.url(e))) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			let k = e;
			if (this.options.extensions?.startInline) {
				let h = 1 / 0, R = e.slice(1), d;
				this.options.extensions.startInline.forEach((m) => {
					d = m.call({ lexer: this }, R), typeof d == "number" && d >= 0 && (h = Math.min(h, d));
				}), h < 1 / 0 && h >= 0 && (k = e.substring(0, h + 1));
			}
			if (b > 0 && f < k.length && (k = k.slice(0, b)), u = r ? ve(k, r.text, this.state.inRawBlock) : this.tokenizer.inlineText(k), u) {
				if (e = e.substring(u.raw.length), u.raw.slice(-1) !== "_") {
					let R = u.raw, d = R.charCodeAt(R.length - 1);
					c = d >= 56320 && d <= 57343 && R.length >= 2 && R.charCodeAt(R.length - 2) >= 55296 && R.charCodeAt(R.length - 2) <= 56319 ? R.slice(-2) : R.slice(-1);
				}
				l = !0;
				let h = n.at(-1);
				h?.type === "text" ? (h.raw += u.raw, h.text += u.text) : n.push(u);
				continue;
			}
			if (e) {
				this.#r(e.charCodeAt(0));
				break;
			}
		}
		return n;
	}
	#s(e, t) {
		let { blockSkip: n, tag: r, autolink: s } = this.tokenizer.rules.inline, i = "", o = 0, l, c = t.lastIndexOf(">"), p;
		for (n.lastIndex = 0; l = n.exec(e);) {
			let u = l.index + (l[2] ? l[2].length : 0), x = l.index + l[0].length;
			if (e.charAt(u) === "<") {
				if (l[0] === "<" && (p ??= [
					t.lastIndexOf("-->"),
					t.lastIndexOf("?>"),
					t.lastIndexOf("]]>")
				]), u > c || p && l[0] === "<" && (t.startsWith("<!--", u) && p[0] < u || t.startsWith("<?", u) && p[1] < u || t.startsWith("<![CDATA[", u) && p[2] < u)) {
					n.lastIndex = u + 1;
					continue;
				}
				let b = t.slice(u), f = r.exec(b) || s.exec(b);
				if (!f) {
					n.lastIndex = u + 1;
					continue;
				}
				x = u + f[0].length, n.lastIndex = x;
			}
			i += e.slice(o, u) + "[" + "a".repeat(x - u - 2) + "]", o = x;
		}
		return i + e.slice(o);
	}
	#i(e) {
		let t = e;
		if (this.tokens.links && e.includes("[")) {
			let n = this.tokenizer.rules.inline.reflinkSearch, r = (s) => {
				let i = s.lastIndexOf("[");
				if (!Object.hasOwn(this.tokens.links, ae(s.slice(i + 1, -1), this.options.pedantic))) return s;
				if (i > 1 && s.charAt(0) !== "!") {
					let o = s.slice(1, i - 1);
					if (this.#e(o)) return "[" + o.replace(n, r) + "][" + "a".repeat(s.length - i - 2) + "]";
				}
				return "[" + "a".repeat(s.length - 2) + "]";
			};
			t = t.replace(n, r);
		}
		return t = t.replace(this.tokenizer.rules.inline.anyPunctuationOutsideCode, (n, r, s) => s ? "+".repeat(n.length) : r ? r + n.slice(r.length, -r.length).replaceAll("`", "+") + r : n), t = this.#s(t, e), t = this.options.hooks?.emStrongMask?.call({ lexer: this }, t) ?? t, t;
	}
	#r(e) {
		let t = "Infinite loop on byte: " + e;
		if (this.options.silent) console.error(t);
		else throw new Error(t);
	}
};
function We(a, e = !1) {
	let t;
	for (let n = 0; n < a.length; n++) {
		let r = a[n], s = r;
		if (r.type === "codespan" || r.type === "escape" || e && r.type === "text") {
			let i = S(r.text, !0);
			i !== r.text && (s = {
				...r,
				text: i
			});
		} else if (r.type === "link" && r.autolink) {
			let i = S(r.text, !0), o = r.tokens, l = o && (o.length === 1 && o[0].type === "text" && o[0].text === r.text ? i !== r.text ? [{
				...o[0],
				text: i
			}] : o : We(o, !0));
			(i !== r.text || l !== o) && (s = l !== o ? {
				...r,
				text: i,
				tokens: l
			} : {
				...r,
				text: i
			});
		} else if ("tokens" in r && r.tokens) {
			let i = We(r.tokens, e);
			i !== r.tokens && (s = {
				...r,
				tokens: i
			});
		}
		s !== r ? (t || (t = a.slice(0, n)), t.push(s)) : t && t.push(r);
	}
	return t || a;
}
var j = class {
	options;
	parser;
	constructor(e) {
		this.options = e || E;
	}
	space(e) {
		return "";
	}
	code({ text: e, lang: t, escaped: n }) {
		let r = (t || "").trim().match(O.notSpaceStart)?.[0], s = e ? e.replace(O.endingNewline, "") + `
` : "";
		return r ? "<pre><code class=\"language-" + S(r) + "\">" + (n ? s : S(s, !0)) + `</code></pre>
` : "<pre><code>" + (n ? s : S(s, !0)) + `</code></pre>
`;
	}
	blockquote({ tokens: e }) {
		return `<blockquote>
${this.parser.parse(e)}</blockquote>
`;
	}
	html({ text: e }) {
		return e;
	}
	def(e) {
		return "";
	}
	heading({ tokens: e, depth: t }) {
		return `<h${t}>${this.parser.parseInline(e)}</h${t}>
`;
	}
	hr(e) {
		return `<hr>
`;
	}
	list(e) {
		let t = e.ordered, n = e.start, r = "";
		for (let o = 0; o < e.items.length; o++) {
			let l = e.items[o];
			r += this.listitem(l);
		}
		let s = t ? "ol" : "ul", i = t && n !== 1 ? " start=\"" + n + "\"" : "";
		return "<" + s + i + `>
` + r + "</" + s + `>
`;
	}
	listitem(e) {
		return `<li>${this.parser.parse(e.tokens)}</li>
`;
	}
	checkbox({ checked: e }) {
		return "<input " + (e ? "checked=\"\" " : "") + "disabled=\"\" type=\"checkbox\"> ";
	}
	paragraph({ tokens: e }) {
		return `<p>${this.parser.parseInline(e)}</p>
`;
	}
	table(e) {
		let t = "", n = "";
		for (let s = 0; s < e.header.length; s++) n += this.tablecell(e.header[s]);
		t += this.tablerow({ text: n });
		let r = "";
		for (let s = 0; s < e.rows.length; s++) {
			let i = e.rows[s];
			n = "";
			for (let o = 0; o < i.length; o++) n += this.tablecell(i[o]);
			r += this.tablerow({ text: n });
		}
		return r && (r = `<tbody>${r}</tbody>`), `<table>
<thead>
` + t + `</thead>
` + r + `</table>
`;
	}
	tablerow({ text: e }) {
		return `<tr>
${e}</tr>
`;
	}
	tablecell(e) {
		let t = this.parser.parseInline(e.tokens), n = e.header ? "th" : "td";
		return (e.align ? `<${n} align="${e.align}">` : `<${n}>`) + t + `</${n}>
`;
	}
	strong({ tokens: e }) {
		return `<strong>${this.parser.parseInline(e)}</strong>`;
	}
	em({ tokens: e }) {
		return `<em>${this.parser.parseInline(e)}</em>`;
	}
	codespan({ text: e }) {
		return `<code>${S(e, !0)}</code>`;
	}
	br(e) {
		return "<br>";
	}
	del({ tokens: e }) {
		return `<del>${this.parser.parseInline(e)}</del>`;
	}
	link({ href: e, title: t, text: n, tokens: r, autolink: s }) {
		let i = s ? S(n, !0) : this.parser.parseInline(r), o = He(e);
		if (o === null) return i;
		e = S(o, s);
		let l = "<a href=\"" + e + "\"";
		return t && (l += " title=\"" + S(t) + "\""), l += ">" + i + "</a>", l;
	}
	image({ href: e, title: t, text: n, tokens: r }) {
		r && (n = this.parser.parseInline(We(r), this.parser.textRenderer));
		let s = He(e);
		if (s === null) return S(n);
		e = s;
		let i = `<img src="${S(e)}" alt="${S(n)}"`;
		return t && (i += ` title="${S(t)}"`), i += ">", i;
	}
	text(e) {
		return "tokens" in e && e.tokens ? this.parser.parseInline(e.tokens) : "escaped" in e && e.escaped ? e.text : S(e.text);
	}
};
var F = class {
	parser;
	strong({ text: e, tokens: t }) {
		return t ? this.parser.parseInline(t, this) : e;
	}
	em({ text: e, tokens: t }) {
		return t ? this.parser.parseInline(t, this) : e;
	}
	codespan({ text: e }) {
		return e;
	}
	del({ text: e, tokens: t }) {
		return t ? this.parser.parseInline(t, this) : e;
	}
	html({ text: e }) {
		return e;
	}
	text({ text: e }) {
		return e;
	}
	link({ text: e, tokens: t }) {
		return t ? this.parser.parseInline(t, this) : e;
	}
	image({ text: e, tokens: t }) {
		return t ? this.parser.parseInline(t, this) : e;
	}
	br() {
		return `
`;
	}
	checkbox({ raw: e }) {
		return e;
	}
};
var I = class a {
	options;
	renderer;
	textRenderer;
	constructor(e) {
		this.options = e || E, this.options.renderer = this.options.renderer || new j(), this.renderer = this.options.renderer, this.renderer.options = this.options, this.renderer.parser = this, this.textRenderer = new F(), this.textRenderer.parser = this;
	}
	static parse(e, t) {
		return new a(t).parse(e);
	}
	static parseInline(e, t) {
		return new a(t).parseInline(e);
	}
	parse(e) {
		this.renderer.parser = this;
		let t = "";
		for (let n = 0; n < e.length; n++) {
			let r = e[n], s = this.options.extensions?.renderers;
			if (s && Object.hasOwn(s, r.type) && s[r.type]) {
				let o = r, l = s[o.type].call({ parser: this }, o);
				if (l !== !1 || ![
					"space",
					"hr",
					"heading",
					"code",
					"table",
					"blockquote",
					"list",
					"checkbox",
					"html",
					"def",
					"paragraph",
					"text"
				].includes(o.type)) {
					t += l === !1 ? "" : l ?? "";
					continue;
				}
			}
			let i = r;
			switch (i.type) {
				case "space":
					t += this.renderer.space(i);
					break;
				case "hr":
					t += this.renderer.hr(i);
					break;
				case "heading":
					t += this.renderer.heading(i);
					break;
				case "code":
					t += this.renderer.code(i);
					break;
				case "table":
					t += this.renderer.table(i);
					break;
				case "blockquote":
					t += this.renderer.blockquote(i);
					break;
				case "list":
					t += this.renderer.list(i);
					break;
				case "checkbox":
					t += this.renderer.checkbox(i);
					break;
				case "html":
					t += this.renderer.html(i);
					break;
				case "def":
					t += this.renderer.def(i);
					break;
				case "paragraph":
					t += this.renderer.paragraph(i);
					break;
				case "text":
					t += this.renderer.text(i);
					break;
				default: {
					let o = "Token with \"" + i.type + "\" type was not found.";
					if (this.options.silent) return console.error(o), "";
					throw new Error(o);
				}
			}
		}
		return t;
	}
	parseInline(e, t = this.renderer) {
		t.parser = this;
		let n = "";
		for (let r = 0; r < e.length; r++) {
			let s = e[r], i = this.options.extensions?.renderers;
			if (i && Object.hasOwn(i, s.type) && i[s.type]) {
				let l = i[s.type].call({ parser: this }, s);
				if (l !== !1 || ![
					"escape",
					"html",
					"link",
					"image",
					"checkbox",
					"strong",
					"em",
					"codespan",
					"br",
					"del",
					"text"
				].includes(s.type)) {
					n += l === !1 ? "" : l ?? "";
					continue;
				}
			}
			let o = s;
			switch (o.type) {
				case "escape":
					n += t.text(o);
					break;
				case "html":
					n += t.html(o);
					break;
				case "link":
					n += t.link(o);
					break;
				case "image":
					n += t.image(o);
					break;
				case "checkbox":
					n += t.checkbox(o);
					break;
				case "strong":
					n += t.strong(o);
					break;
				case "em":
					n += t.em(o);
					break;
				case "codespan":
					n += t.codespan(o);
					break;
				case "br":
					n += t.br(o);
					break;
				case "del":
					n += t.del(o);
					break;
				case "text":
					n += t.text(o);
					break;
				default: {
					let l = "Token with \"" + o.type + "\" type was not found.";
					if (this.options.silent) return console.error(l), "";
					throw new Error(l);
				}
			}
		}
		return n;
	}
};
var B = class {
	options;
	block;
	constructor(e) {
		this.options = e || E;
	}
	static passThroughHooks = new Set([
		"preprocess",
		"postprocess",
		"processAllTokens",
		"emStrongMask"
	]);
	static passThroughHooksRespectAsync = new Set([
		"preprocess",
		"postprocess",
		"processAllTokens"
	]);
	preprocess(e) {
		return e;
	}
	postprocess(e) {
		return e;
	}
	processAllTokens(e) {
		return e;
	}
	emStrongMask(e) {
		return e;
	}
	provideLexer(e = this.block) {
		return e ? _.lex : _.lexInline;
	}
	provideParser(e = this.block) {
		return e ? I.parse : I.parseInline;
	}
};
var In = new Set(["options", "parser"]);
var Cn = new Set([
	"options",
	"rules",
	"lexer"
]);
var $n = new Set(["options", "block"]);
function X(a, e) {
	if (Array.isArray(e)) for (let t = 0; t < e.length; t++) a.push(e[t]);
	else a.push(e);
}
var fe = class {
	#e = 0;
	defaults = ne();
	options = this.setOptions;
	parse = this.#t(!0);
	parseInline = this.#t(!1);
	Parser = I;
	Renderer = j;
	TextRenderer = F;
	Lexer = _;
	Tokenizer = L;
	Hooks = B;
	constructor(...e) {
		this.use(...e);
	}
	walkTokens(e, t) {
		return this.walkTokensWithExtensions(e, t, this.defaults.extensions);
	}
	walkTokensWithExtensions(e, t, n) {
		let r = [];
		for (let s of e) switch (X(r, t.call(this, s)), s.type) {
			case "table": {
				let i = s;
				for (let o of i.header) X(r, this.walkTokensWithExtensions(o.tokens, t, n));
				for (let o of i.rows) for (let l of o) X(r, this.walkTokensWithExtensions(l.tokens, t, n));
				break;
			}
			case "list": {
				let i = s;
				X(r, this.walkTokensWithExtensions(i.items, t, n));
				break;
			}
			default: {
				let i = s, o = n?.childTokens && Object.hasOwn(n.childTokens, i.type) ? n.childTokens[i.type] : void 0;
				o ? o.forEach((l) => {
					if (i[l]) {
						let c = i[l].flat(1 / 0);
						X(r, this.walkTokensWithExtensions(c, t, n));
					}
				}) : i.tokens && X(r, this.walkTokensWithExtensions(i.tokens, t, n));
			}
		}
		return r;
	}
	use(...e) {
		let t = this.defaults.extensions || {
			renderers: Object.create(null),
			childTokens: Object.create(null)
		};
		return e.forEach((n) => {
			let r = { ...n };
			if (r.async = this.defaults.async || r.async || !1, n.extensions && (n.extensions.forEach((s) => {
				if (!s.name) throw new Error("extension name required");
				if ("renderer" in s && s.renderer) {
					let i = s.renderer, o = t.renderers[s.name];
					o ? t.renderers[s.name] = function(...l) {
						let c = i.apply(this, l);
						return c === !1 && (c = o.apply(this, l)), c;
					} : t.renderers[s.name] = i;
				}
				if ("tokenizer" in s && s.tokenizer) {
					if (!s.level || s.level !== "block" && s.level !== "inline") throw new Error("extension level must be 'block' or 'inline'");
					let i = t[s.level];
					i ? i.unshift(s.tokenizer) : t[s.level] = [s.tokenizer], s.start && (s.level === "block" ? t.startBlock ? t.startBlock.push(s.start) : t.startBlock = [s.start] : s.level === "inline" && (t.startInline ? t.startInline.push(s.start) : t.startInline = [s.start]));
				}
				"childTokens" in s && s.childTokens && (t.childTokens[s.name] = s.childTokens);
			}), r.extensions = t), n.renderer) {
				let s = this.defaults.renderer || new j(this.defaults);
				for (let i in n.renderer) {
					if (!(i in s) || i in Object.prototype) throw new Error(`renderer '${i}' does not exist`);
					if (In.has(i)) continue;
					let o = i, l = n.renderer[o];
					if (l === void 0) continue;
					let c = s[o];
					s[o] = (...p) => {
						let u = l.apply(s, p);
						return u === !1 && (u = c.apply(s, p)), u === !1 ? "" : u ?? "";
					};
				}
				r.renderer = s;
			}
			if (n.tokenizer) {
				let s = this.defaults.tokenizer || new L(this.defaults);
				for (let i in n.tokenizer) {
					if (!(i in s) || i in Object.prototype) throw new Error(`tokenizer '${i}' does not exist`);
					if (Cn.has(i)) continue;
					let o = i, l = n.tokenizer[o];
					if (l === void 0) continue;
					let c = s[o];
					s[o] = (...p) => {
						let u = l.apply(s, p);
						return u === !1 && (u = c.apply(s, p)), u;
					};
				}
				r.tokenizer = s;
			}
			if (n.hooks) {
				let s = this.defaults.hooks || new B();
				for (let i in n.hooks) {
					if (!(i in s) || i in Object.prototype) throw new Error(`hook '${i}' does not exist`);
					if ($n.has(i)) continue;
					let o = i, l = n.hooks[o];
					if (l === void 0) continue;
					let c = s[o];
					if (B.passThroughHooks.has(i)) {
						let p = B.passThroughHooksRespectAsync.has(i);
						s[o] = function(u) {
							let x = (this && typeof this == "object" ? "options" in this && this.options ? this : "lexer" in this ? this.lexer?.options?.hooks : void 0 : void 0) ?? s;
							if (p && x.options.async) return (async () => {
								let f = await l.call(x, u);
								return c.call(x, f);
							})();
							let b = l.call(x, u);
							return c.call(x, b);
						};
					} else s[o] = function(...p) {
						let u = this && typeof this == "object" && this.options ? this : s;
						if (u.options.async) return (async () => {
							let b = await l.apply(u, p);
							return b === !1 && (b = await c.apply(u, p)), b;
						})();
						let x = l.apply(u, p);
						return x === !1 && (x = c.apply(u, p)), x;
					};
				}
				r.hooks = s;
			}
			if (n.walkTokens) {
				let s = this.defaults.walkTokens, i = n.walkTokens;
				r.walkTokens = function(o) {
					let l = [];
					return X(l, i.call(this, o)), s && X(l, s.call(this, o)), l;
				};
			}
			this.defaults = {
				...this.defaults,
				...r
			};
		}), this;
	}
	setOptions(e) {
		return this.defaults = {
			...this.defaults,
			...e
		}, this;
	}
	lexer(e, t) {
		return _.lex(e, t ?? this.defaults);
	}
	parser(e, t) {
		return I.parse(e, t ?? this.defaults);
	}
	#t(e) {
		return (n, r) => {
			let s = { ...r }, i = {
				...this.defaults,
				...s
			}, o = this.#n(!!i.silent, !!i.async);
			if (this.defaults.async === !0 && s.async === !1) return o(new Error("marked(): The async option was set to true by an extension. Remove async: false from the parse options object to return a Promise."));
			if (typeof n > "u" || n === null) return o(new Error("marked(): input parameter is undefined or null"));
			if (typeof n != "string") return o(new Error("marked(): input parameter is of type " + Object.prototype.toString.call(n) + ", string expected"));
			if (i.hooks && ((i.async || this.#e || i.hooks !== this.defaults.hooks) && Object.getPrototypeOf(i.hooks) === B.prototype && (i.hooks = Object.assign(Object.create(B.prototype), i.hooks)), i.hooks.options = i, i.hooks.block = e), i.async) return (async () => {
				let c = i.hooks ? await i.hooks.preprocess(n) : n, u = await (i.hooks ? await i.hooks.provideLexer(e) : e ? _.lex : _.lexInline)(c, i), x = i.hooks ? await i.hooks.processAllTokens(u) : u;
				i.walkTokens && await Promise.all(this.walkTokensWithExtensions(x, i.walkTokens, i.extensions));
				let f = await (i.hooks ? await i.hooks.provideParser(e) : e ? I.parse : I.parseInline)(x, i);
				return i.hooks ? await i.hooks.postprocess(f) : f;
			})().catch(o);
			let l = i.hooks;
			try {
				l && (this.#e++, n = l.preprocess(n));
				let p = (i.hooks ? i.hooks.provideLexer(e) : e ? _.lex : _.lexInline)(n, i);
				i.hooks && (p = i.hooks.processAllTokens(p)), i.walkTokens && this.walkTokensWithExtensions(p, i.walkTokens, i.extensions);
				let x = (i.hooks ? i.hooks.provideParser(e) : e ? I.parse : I.parseInline)(p, i);
				return i.hooks && (x = i.hooks.postprocess(x)), x;
			} catch (c) {
				return o(c);
			} finally {
				l && this.#e--;
			}
		};
	}
	#n(e, t) {
		return (n) => {
			let r = n instanceof Error ? n : new Error(String(n)), s = r.message + `
Please report this to https://github.com/markedjs/marked.`;
			if (e) {
				let i = "<p>An error occurred:</p><pre>" + S(s, !0) + "</pre>";
				return t ? Promise.resolve(i) : i;
			}
			try {
				r.message = s;
			} catch {}
			if (t) return Promise.reject(r);
			throw r;
		};
	}
};
var ee = new fe();
function P(a, e) {
	return ee.parse(a, e);
}
function Ln(a, e) {
	return ee.parseInline(a, e);
}
P.options = P.setOptions = function(a) {
	return ee.setOptions(a), P.defaults = ee.defaults, Se(P.defaults), P;
};
P.getDefaults = ne;
P.defaults = E;
function An(...a) {
	return ee.use(...a), P.defaults = ee.defaults, Se(P.defaults), P;
}
P.use = An;
P.walkTokens = function(a, e) {
	return ee.walkTokens(a, e);
};
P.parseInline = Ln;
P.Parser = I;
P.parser = I.parse;
P.Renderer = j;
P.TextRenderer = F;
P.Lexer = _;
P.lexer = _.lex;
P.Tokenizer = L;
P.Hooks = B;
P.parse = P;
P.options;
P.setOptions;
P.walkTokens;
P.parseInline;
I.parse;
_.lex;
// src/render/prose.ts
const MAX_MARKS = 1500;
const MAX_NESTING = /^[\s>*+\d.)-]{100}/m;
function safeMarkdown(text) {
	return (text.match(/[*_[\]<`~]/g)?.length ?? 0) > MAX_MARKS || MAX_NESTING.test(text) ? codeBlock(text) : blocks(_.lex(text), "\n\n");
}
const indented = (text, width) => text.replaceAll(/\n(?=.)/g, `\n${" ".repeat(width)}`);
function blocks(tokens, gap) {
	return tokens.map(block).filter(Boolean).join(gap);
}
function block(token) {
	switch (token.type) {
		case "code": return codeBlock(token.text, token.lang);
		case "blockquote": return `> ${blocks(token.tokens, "\n\n").replaceAll("\n", "\n> ")}`;
		case "list": return token.items.map(({ tokens }, at) => {
			const marker = token.ordered ? `${Number(token.start) + at}. ` : "- ";
			const isTight = tokens.every(({ type }, place) => place === 0 ? type === "text" : type === "list") && tokens.length < 3;
			return marker + indented(blocks(tokens, isTight ? "\n" : "\n\n"), marker.length);
		}).join("\n");
		case "table": {
			const [header = [], ...rows] = [token.header, ...token.rows].map((row) => row.map(({ tokens }) => line(tokens)));
			return table(header, rows);
		}
		case "heading": return token.text && `**${line(token.tokens)}**`;
		case "paragraph":
		case "text": return token.tokens ? line(token.tokens) : plain(token.text);
		case "html": return token.text.trim().includes("\n") ? codeBlock(token.text.trim(), "html") : plain(token.text);
		default: return "";
	}
}
const line = (tokens) => asLine(inline(tokens).trim());
function inline(tokens) {
	const parts = [];
	let words = "";
	for (const token of tokens) {
		const marked = markup(token);
		if (marked === void 0) words += token.type === "escape" ? token.text : token.raw;
		else {
			parts.push(inlineText(words), marked);
			words = "";
		}
	}
	return joinInline([...parts, inlineText(words)]);
}
function markup(token) {
	if (token.type === "codespan") return code(token.text);
	if (token.type === "strong" || token.type === "em" || token.type === "del") {
		const mark = {
			strong: "**",
			em: "*",
			del: "~~"
		}[token.type];
		const inner = inline(token.tokens);
		return /:\/\/|www\./i.test(inner) ? `${inner} ` : mark + inner + mark;
	}
	if (token.type !== "link" && token.type !== "image" || !/^https?:\/\//i.test(token.href)) return void 0;
	if (token.raw.startsWith("<")) return `${inlineText(token.href)} `;
	return /^!?\[/.test(token.raw) ? link(inline(token.tokens) || "link", token.href) : void 0;
}
// src/render/notes.ts
const BREAKING = "Breaking changes";
const DEPENDENCIES = "Dependencies";
const OTHER = "Other changes";
const HEADINGS = new Map([
	["feat", "Features"],
	["feature", "Features"],
	["fix", "Fixes"],
	["perf", "Performance"],
	["revert", "Reverts"]
]);
const MAX_BREAKING_TEXT = 1e4;
const MAX_ISSUES = 20;
const MIN_SHARE = 1e3;
function sectionsOf(plan, webUrl) {
	const { notesChanges, sections } = plan;
	const headingOf = ({ change, level, excluded }) => {
		const type = change.header?.type ?? "";
		if (excluded) return void 0;
		if (change.breaking) return BREAKING;
		if (sections.has(type)) return sections.get(type);
		return level === "none" ? void 0 : HEADINGS.get(type) ?? OTHER;
	};
	const listed = groupBy(notesChanges.entries, headingOf);
	const dependencies = dependencyItems(plan, webUrl);
	return distinct([
		BREAKING,
		...sections.values(),
		...HEADINGS.values(),
		OTHER,
		DEPENDENCIES
	]).flatMap((heading) => {
		const items = [...(listed.get(heading) ?? []).map((entry) => itemOf(entry, webUrl)), ...heading === DEPENDENCIES ? dependencies : []];
		return heading && items.length > 0 ? {
			heading,
			items
		} : [];
	});
}
function dependencyItems({ updates, reason }, webUrl) {
	const indirect = reason.kind === "dependencies" ? reason.indirect : [];
	return [
		...updates.map(({ name, version }) => `${code(name)} is now ${version}`),
		...indirect.map(({ entry, via }) => `${code(via)}: ${itemOf(entry, webUrl)}`),
		...reason.kind === "group" ? [`Released with ${code(reason.leader)}, whose version it shares`] : []
	];
}
function renderNotes(plan, webUrl, maxBytes = Number.POSITIVE_INFINITY) {
	const { tag, notesChanges } = plan;
	if (!tag) return "";
	const blocks = sectionsOf(plan, webUrl).flatMap(({ heading, items }) => items.map((item, at) => `${at === 0 ? `\n### ${plain(heading)}\n\n` : ""}- ${indented(item, 2)}\n`));
	const allChanges = link(code(notesChanges.since ? `${notesChanges.since.name}...${tag.name}` : tag.name), historyUrl(notesChanges.since?.name, tag.name, webUrl));
	const unread = notesChanges.read > 0 ? `These notes were cut after the newest ${count(notesChanges.read, "commit")}.` : "These notes were cut: the range has too many commits to list.";
	const ending = (leftOut) => [
		...leftOut > 0 ? [`…and ${count(leftOut, "more change")}, cut to fit.`] : [],
		...notesChanges.complete ? [] : [unread],
		`**All changes:** ${allChanges}`
	].map((line) => `\n${line}\n`).join("");
	return truncateTo(blocks, maxBytes, ending).trim();
}
function itemOf({ commit, change }, webUrl) {
	const { header, title, pullRequest, breakingText, closes } = change;
	const scope = header?.scope ? `**${plain(header.scope)}:** ` : "";
	const subject = plain(withoutPullRequest(header?.subject ?? title));
	const issues = distinct(closes.slice(0, MAX_ISSUES).map((issue) => issueLink(issue, webUrl)));
	const links = [
		...pullRequest === void 0 ? [] : [pullRequestLink(pullRequest, webUrl)],
		...commit.pending && pullRequest !== void 0 ? [] : [commitLink(commit, webUrl)],
		...issues.length > 0 ? [`for ${issues.join(", ")}`] : []
	];
	const details = [breakingText && safeMarkdown(breakingText.slice(0, MAX_BREAKING_TEXT)), breakingText.length > MAX_BREAKING_TEXT ? "…cut here. The commit has the rest." : ""];
	return [`${scope}${subject} (${links.join(", ")})`, ...details].filter(Boolean).join("\n\n");
}
function renderAllNotes(plans, webUrl, maxBytes = Number.POSITIVE_INFINITY) {
	const releasing = plans.filter(({ tag }) => tag);
	const blocksWithin = (share) => releasing.map((plan) => `## ${plain(plan.tag?.name ?? "")}\n\n${renderNotes(plan, webUrl, share)}\n\n`);
	const [only] = releasing;
	if (only?.releasable.name === "") return renderNotes(only, webUrl, maxBytes);
	const whole = blocksWithin(Number.POSITIVE_INFINITY);
	return truncateTo(Buffer.byteLength(whole.join("")) <= maxBytes ? whole : blocksWithin(Math.max(MIN_SHARE, maxBytes / releasing.length - 300)), maxBytes, (leftOut) => leftOut > 0 ? `…and ${count(leftOut, "more package")}, cut to fit.` : "").trim();
}
// src/render/summary.ts
const MAX_SUMMARY_BYTES = 1e6;
const MIN_NOTES_BYTES = 1500;
const MARKS = {
	passed: "✅ passed",
	failed: "❌ failed",
	skipped: "➖ skipped"
};
function renderSummary(outcome, webUrl) {
	const reasons = outcome.releases.filter(({ releasable, tag, changes }) => releasable.name === "" || tag || changes.entries.length + changes.indirect.length > 0).flatMap((release) => reasonsFor(release, outcome, webUrl));
	const answer = outcome.result === "" ? [] : [`\nThe answer is ${code(outcome.result)}.\n`];
	const commits = historyUrl(singleRelease(outcome)?.base?.name, outcome.sha, webUrl);
	return assembled([
		...overview(outcome),
		...answer,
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
function rows(header, cells) {
	if (cells.length === 0) return [];
	const [top, rule, ...lines] = table(header, cells).split("\n");
	return lines.map((line, at) => at === 0 ? `\n${top}\n${rule}\n${line}\n` : `${line}\n`);
}
function overview(outcome) {
	const { refusal, checks } = outcome;
	const single = singleRelease(outcome);
	const failedFirst = checks.toSorted((a, b) => Number(b.verdict === "failed") - Number(a.verdict === "failed"));
	return [
		"### Tagwright\n",
		...(refusal?.message.split("\n") ?? []).map((line) => `\n❌ ${plain(line.replace(/^- /, ""))}\n`),
		...single ? [`\n${plain(headline(single, outcome))}\n`] : packageTable(outcome),
		...warningsOf(outcome).map((warning) => `\n⚠️ ${plain(warning)}\n`),
		...rows([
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
	return [`\n${plain(isPreview ? `${previewLead(outcome)} ${share}.` : packagesLine(outcome, share))}\n`, ...rows([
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
	return groups.flatMap(({ heading, rows: own }) => [`\n**${heading}**\n`, ...rows([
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
// src/run/outcome.ts
const NOTHING = {
	sha: "",
	releases: [],
	packages: [],
	planOnlyReason: void 0,
	isPreview: false,
	branchPlanOnlyReason: void 0,
	checks: [],
	warnings: [],
	result: "",
	refusal: void 0
};
function refused(outcome, error) {
	if (error instanceof Refusal) return {
		...outcome,
		refusal: error
	};
	throw error;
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
		const files = new checks.ProjectFiles(workspaceFiles(host, checks.diskFiles(host.workspace), context));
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
			files,
			toolResults: checks.checkTools(tools, files, environment),
			titleResults
		};
	});
	return async ({ plans, packages }) => {
		const { checks, files, toolResults, titleResults } = await started;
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
	return { async read(paths) {
		const contents = await disk.read(paths);
		isCheckout ||= contents.some((content) => content !== void 0);
		return isCheckout ? contents : (await context.files()).read(paths);
	} };
}
const hasChecks = ({ tools, requires, prTitle }) => tools.length > 0 || requires.length > 0 || prTitle;
// src/run/publishing.ts
const MAX_CONFLICTS = 25;
async function publishAll(run, planning, planned, isWanted = () => true) {
	const { settings, host, context, runChecks } = run;
	const releases = [...planned.releases];
	let { checks } = planned;
	try {
		const publisher = host.publisher();
		for (let at = 0, conflicts = 0; at < releases.length;) {
			const plan = releases[at];
			const record = (release) => releases.splice(at, 1, release);
			if (!isWanted(plan) || await publishOne(run, publisher, plan, planning.sha, record)) {
				at++;
				conflicts = 0;
				continue;
			}
			if (++conflicts > MAX_CONFLICTS) throw new Refusal(`Other runs keep taking the next version, last ${plan.tag?.name}. Run the job again.`);
			host.log(`Another run has taken ${plan.tag?.name}. Planning again.`);
			const renewed = (await context.replan(planning)).slice(at, settings.bump === "promote" ? at + 1 : void 0);
			releases.splice(at, renewed.length, ...renewed);
			checks = await runChecks({
				plans: releases,
				packages: planning.layout.packages
			});
			if (failedChecks({ checks }).length > 0) return {
				...planned,
				releases,
				checks,
				planOnlyReason: { kind: "failed-check" }
			};
		}
		return {
			...planned,
			releases,
			checks
		};
	} catch (error) {
		return refused({
			...planned,
			releases,
			checks,
			planOnlyReason: { kind: "failed-run" }
		}, error);
	}
}
async function publishOne({ settings, host }, publisher, plan, sha, record) {
	const { tag, releasable } = plan;
	if (!tag) return true;
	const { annotated, floating, githubRelease } = settings;
	const notes = (maxBytes) => renderNotes(plan, host.webUrl, maxBytes);
	const publication = {
		tag,
		sha,
		line: releasable,
		annotated,
		floating,
		githubRelease,
		notes
	};
	const isNew = plan.status === "planned";
	if (isNew && !await publisher.createTag(publication)) return false;
	const tagged = {
		...plan,
		status: isNew ? "created" : plan.status
	};
	record(tagged);
	record({
		...tagged,
		...await publisher.complete(publication, isNew)
	});
	return true;
}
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
		const members = new Set([sha]);
		const { order, positions } = this.#indexed();
		for (const later of order.slice(positions.get(sha) ?? order.length)) if (this.#parents.get(later)?.some((parent) => members.has(parent))) members.add(later);
		return members;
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
			this.#index = {
				order,
				positions: new Map(order.map((sha, at) => [sha, at]))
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
		const found = await this.#history.tagsOn(shas, questions.flatMap(({ names }) => names));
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
		return (await this.place(tags.filter(({ name }) => name === found)))[0];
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
const isOwnReleaseTitle = ({ header, breaking, releaseAs }) => header?.type === "chore" && header.scope === "release" && !breaking && releaseAs === void 0;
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
	const tagsOf = versionTagsOf(names, layout.releasables);
	for (const [{ borrowedTag }, tags] of tagsOf) if (borrowedTag && tags.length === 0) tags.push(borrowedTag);
	const unread = unreadLines(names, tagsOf.values());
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
	const [workspace, warnings] = await Promise.all([settings.packages ? Promise.all([import("./packages.js"), filesOf()]).then(([{ readPackages }, files]) => readPackages(settings, history, files)) : {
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
	#history = once(async () => {
		const pullRequest = await this.#pullRequest();
		const revision = pullRequest ? { ref: `refs/heads/${pullRequest.baseBranch}` } : this.#trigger.revision;
		return this.#host.history(revision, this.#willPlan ? tagStartOf(this.#settings) : void 0);
	});
	proposal = once(async () => {
		const pullRequest = await this.#pullRequest();
		if (!pullRequest) return void 0;
		const history = await this.#history();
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
		return this.#host.commitFiles(known ?? (await (await this.#history()).head()).sha);
	});
	async plan() {
		const history = await this.#history();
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
		const plans = proposal ? await previewMerge(history, workspace.layout, request, proposal) : await planAll(history, workspace.layout, request);
		const sha = proposal?.pullRequest.headSha ?? head.sha;
		return {
			...workspace,
			warnings,
			request,
			sha,
			plans,
			planOnlyReason: planOnlyReason ?? proposed ?? channel.planOnlyReason
		};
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
	outcome = {
		...outcome,
		checks: await runChecks({
			plans: planning?.plans ?? [],
			packages: planning?.layout.packages ?? []
		})
	};
	if (!planning) return outcome;
	const { sha, plans, layout: { packages }, request, warnings } = planning;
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
	const ownReason = settingsReason(settings, outcome);
	const planOnlyReason = planning.planOnlyReason ?? ownReason;
	if (!planOnlyReason) return publishAll(run, planning, outcome);
	const completes = trigger.isTagPush && !ownReason;
	const isPushed = ({ status, tag }) => status === "existing" && tag?.name === trigger.tag;
	return completes && plans.some(isPushed) ? publishAll(run, planning, {
		...outcome,
		planOnlyReason
	}, isPushed) : {
		...outcome,
		planOnlyReason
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
// src/run/settings/inputs.ts
const DEFAULTS = {
	token: "",
	mode: "release",
	"dry-run": "false",
	ref: "",
	"tag-prefix": "auto",
	branches: "",
	prerelease: "",
	"prerelease-start": "0",
	bump: "auto",
	"min-bump": "",
	"release-as": "",
	rules: "",
	sections: "",
	"squash-bodies": "false",
	"initial-version": "0.1.0",
	"zero-major": "cap",
	"build-metadata": "",
	paths: "",
	packages: "",
	dependents: "auto",
	"version-groups": "",
	annotated: "false",
	"floating-tags": "",
	"github-release": "false",
	tools: "",
	requires: "",
	"pr-title": "false",
	comment: "false",
	query: ""
};
const INPUT_NAMES = Object.keys(DEFAULTS);
function readInputNames(given) {
	const isKnown = (name) => Object.hasOwn(DEFAULTS, name);
	const inputs = Object.fromEntries(Object.entries(given).filter(([name]) => isKnown(name)));
	const warnings = [];
	for (const [name, value] of Object.entries(given).filter(([name]) => !isKnown(name))) {
		const meant = name.replaceAll("_", "-");
		if (!isKnown(meant)) {
			warnings.push({
				kind: "unknown-input",
				given: name,
				nearest: nearestOf(meant, INPUT_NAMES)
			});
			continue;
		}
		const rival = inputs[meant]?.trim() ?? "";
		if (![
			DEFAULTS[meant],
			"",
			value.trim()
		].includes(rival)) throw new UsageError(`${name}: ${quote(value)} and ${meant}: ${quote(rival)} are the same setting. Keep ${meant} alone.`);
		inputs[meant] = value;
		warnings.push({
			kind: "underscored-input",
			given: name,
			meant
		});
	}
	return {
		inputs,
		warnings
	};
}
// src/run/settings/conflicts.ts
function conflicts({ mode, token, tagPrefix, minBump, paths, versionGroups, requires, releaseAs, buildMetadata }, textOf) {
	const hasPackages = listLines(textOf("packages")).length > 0;
	const general = tagPrefix.filter((line) => line.package === void 0);
	const byPackage = Object.entries({
		"tag-prefix": tagPrefix,
		"min-bump": minBump,
		paths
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
	const strategy = "tag";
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
		dependents: dependents === "auto" ? "none" : dependents,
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
function apiFiles(client, sha) {
	const bytesOf = async (path, blob) => {
		if (!blob?.oid) return void 0;
		const { oid } = blob;
		const tooLarge = sizeRefusal(path, blob.byteSize);
		if (tooLarge) return tooLarge;
		const bytes = blob.text === null ? void 0 : Buffer.from(blob.text);
		if (bytes?.length === blob.byteSize) return bytes;
		const { content } = await client.read(reading(path), ({ git }, at) => git.getBlob({
			...at,
			file_sha: oid
		}));
		return Buffer.from(content, "base64");
	};
	const filesIn = async (tree, folder) => {
		const read = (recursive) => client.read(reading("the list of files"), ({ git }, at) => git.getTree({
			...at,
			tree_sha: tree,
			recursive
		}));
		const whole = await read("1");
		const listing = whole.truncated ? await read() : whole;
		if (listing.truncated) throw new Refusal(`The folder "${folder}" has too many entries for the API to list.`);
		const lists = listing.tree.map(({ path, type, sha }) => {
			if (type !== "tree") return [joinPath(folder, path)];
			return whole.truncated ? filesIn(sha, joinPath(folder, path)) : [];
		});
		return (await Promise.all(lists)).flat();
	};
	let listed;
	return {
		list: once(async () => {
			listed = new Set(await filesIn(sha, ""));
			return [...listed];
		}),
		read: (paths) => Promise.all(paths.map(async (path) => listed?.has(path) === false ? void 0 : bytesOf(path, await readBlob(client, `${sha}:${path}`))))
	};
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
		async complete(publication, isNew) {
			const higherNames = async () => [...(await readHigher(publication)).keys()];
			const done = {
				url: publication.githubRelease === "none" ? void 0 : await ensureRelease(client, publication, isNew, higherNames),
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
// src/action/github-host.ts
function githubHost(env, { runId, serverUrl, sha: eventSha = "" }, token, event, log) {
	const workspace = env.GITHUB_WORKSPACE || process.cwd();
	const webUrl = `${serverUrl || "https://github.com"}/${env.GITHUB_REPOSITORY ?? ""}`;
	const knownTags = new Map();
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
	"proposed",
	"planned",
	"existing",
	"superseded",
	"none"
];
function statusOf({ releases }) {
	return STATUS_ORDER.find((status) => releases.some((release) => release.status === status));
}
function outputsOf(outcome, webUrl) {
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
		notes: renderAllNotes(outcome.releases, webUrl, MAX_NOTES_BYTES),
		"release-url": single?.url ?? "",
		releases: outcome.releases.flatMap(({ releasable, status, tag, bump, base }) => tag ? {
			package: releasable.name,
			path: releasable.path || ".",
			status,
			version: String(tag.version),
			tag: tag.name,
			bump,
			previousVersion: String(base?.version ?? ""),
			previousTag: base?.name ?? ""
		} : []),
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
// src/action/report.ts
async function report(outcome, webUrl, env, log) {
	const outputs = {
		...outputsOf(outcome, webUrl),
		"notes-file": writeNotesFile(outcome, webUrl, env)
	};
	for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
	const single = singleRelease(outcome);
	if (single) log.info(baseLine(single));
	for (const release of outcome.releases) log.info(headline(release, outcome));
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
function writeNotesFile(outcome, webUrl, env) {
	if (!outcome.releases.some(({ tag }) => tag)) return "";
	const file = join(mkdtempSync(join(env.RUNNER_TEMP || tmpdir(), "tagwright-")), "notes.md");
	writeFileSync(file, `${renderAllNotes(outcome.releases, webUrl)}\n`);
	return file;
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
