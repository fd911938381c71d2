import { o as __toESM, r as __exportAll } from "./rolldown-runtime.js";
import { t as require_tunnel } from "./tunnel.js";
import * as os from "os";
import os$1, { EOL } from "os";
import * as crypto from "crypto";
import * as fs from "fs";
import { constants, promises } from "fs";
import { C as listLines, D as withoutPullRequest, E as readChange, L as readConstraint, N as findingOf, R as short, S as mismatch, T as unquoted, _ as intersects, b as subset, d as mergeResultsOf, g as intersection, h as gtr, i as readToolLine, j as siblingRanges, k as undecorated, m as difference, n as sizeRefusal, p as counterexample, t as limitTags, v as ltr, w as splitWords, x as union, y as outside } from "./limits.js";
import { setMaxListeners } from "node:events";
import { setTimeout as setTimeout$1 } from "node:timers/promises";
import { A as floorOf, C as endOf, Ct as chunks, D as LOWEST, Dt as once, E as holds, F as parentsFirst, I as reach, J as lineage, K as isWithin, Ot as remembered, Q as urlPath, S as constants$1, St as messageOf, T as between, Tt as groupBy, W as deepestHolder, X as parentOf, Y as normalizePath, _ as printNpmRange, _t as FileFault, at as assemble, b as clauseSet, c as compile, ct as scanPrerelease, d as isNpmText, dt as byPrecedence, f as parseRange, ft as byPrecedenceThenBuild, g as Range, gt as argumentError, h as VersionReq, ht as SemVerError, it as Version, j as successor, l as detectDialect, lt as tryVersion, m as versionGrammar, mt as Scanner, n as pooled, nt as escapeForLog, ot as grammarOf, p as tryCompile, pt as isNumeric, q as joinPath, r as require_picomatch, rt as quote, s as readWrittenVersion, st as requireVersion, t as batched, tt as count, u as forgivesBadInput, ut as byNumbers, v as Interval, vt as Refusal, w as VersionSet, x as Comparator, xt as expected, y as parseIntervals, yt as UsageError } from "./batching.js";
import { request } from "node:http";
import { request as request$1 } from "node:https";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { StringDecoder } from "node:string_decoder";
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
function getInput(name, options) {
	const val = process.env[`INPUT_${name.replace(/ /g, "_").toUpperCase()}`] || "";
	if (options && options.required && !val) throw new Error(`Input required and not supplied: ${name}`);
	if (options && options.trimWhitespace === false) return val;
	return val.trim();
}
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
// src/semver/versions/sorting.ts
function sort(versions, options) {
	const grammar = grammarOf(options);
	return sortBy(requireList(versions), (item) => requireVersion(item, grammar));
}
function rsort(versions, options) {
	return sort(requireList(versions).toReversed(), options).reverse();
}
function requireList(list) {
	if (Array.isArray(list)) return list;
	throw argumentError("list", list, "an array");
}
function sortBy(items, versionOf) {
	const versions = items.map(versionOf);
	const keys = coarseKeys(versions);
	const order = radixOrder(keys);
	const byVersion = (a, b) => byPrecedenceThenBuild(versions[a], versions[b]);
	for (let start = 0, end = 1; start < order.length; start = end++) {
		const key = keys[order[start]];
		while (end < order.length && keys[order[end]] === key) end++;
		if (end - start > 1) sortStretch(order, start, end, byVersion);
	}
	const sorted = new Array(items.length);
	for (let at = 0; at < order.length; at++) sorted[at] = items[order[at]];
	return sorted;
}
const KEY_BITS = 11;
const BUCKETS = 2048;
const SMALL_LIST = 64;
function coarseKeys(versions) {
	const keys = new Uint32Array(versions.length);
	if (versions.length <= SMALL_LIST) return keys;
	for (let at = 0; at < versions.length; at++) {
		const { major, minor, patch, prerelease } = versions[at];
		if (major >= 4095) keys[at] = 0xffffffff;
		else if (minor >= 1023) keys[at] = major << 20 | 0xfffff;
		else if (patch >= 511) keys[at] = major << 20 | minor << 10 | 1023;
		else keys[at] = major << 20 | minor << 10 | patch << 1 | (prerelease.length === 0 ? 1 : 0);
	}
	return keys;
}
function radixOrder(keys) {
	let order = keys.map((_, at) => at);
	if (keys.length <= SMALL_LIST) return order;
	let next = new Uint32Array(keys.length);
	for (let shift = 0; shift < 32; shift += KEY_BITS) {
		const starts = new Uint32Array(2049);
		for (let at = 0; at < keys.length; at++) starts[(keys[at] >>> shift) % BUCKETS + 1]++;
		for (let bucket = 1; bucket < BUCKETS; bucket++) starts[bucket] += starts[bucket - 1];
		for (let at = 0; at < order.length; at++) {
			const index = order[at];
			next[starts[(keys[index] >>> shift) % BUCKETS]++] = index;
		}
		[order, next] = [next, order];
	}
	return order;
}
function sortStretch(order, start, end, compare) {
	if (end - start > 12) {
		order.set(Array.from(order.subarray(start, end)).sort(compare), start);
		return;
	}
	for (let at = start + 1; at < end; at++) {
		const moving = order[at];
		let slot = at;
		for (; slot > start && compare(order[slot - 1], moving) > 0; slot--) order[slot] = order[slot - 1];
		order[slot] = moving;
	}
}
// src/history/version-tags.ts
const AUTO_PREFIXES = ["v", ""];
function versionTagsOf(names, owners) {
	const lists = new Map(owners.map((owner) => [owner, []]));
	const byPrefix = new Map([...lists].flatMap(([{ prefixes }, list]) => prefixes.map((prefix) => [prefix, list])));
	const lengths = [...new Set([...byPrefix.keys()].map((prefix) => prefix.length))];
	for (const name of names.toSorted()) for (const length of lengths) {
		const prefix = name.slice(0, length);
		const list = byPrefix.get(prefix);
		const version = list && tryVersion(name.slice(length), "strict");
		if (version) list.push({
			name,
			prefix,
			version
		});
	}
	return new Map([...lists].map(([owner, tags]) => [owner, sortBy(tags, (tag) => tag.version).reverse()]));
}
function versionTags(names, prefixes) {
	return [...versionTagsOf(names, [{ prefixes }]).values()].flat();
}
function splitTag(name) {
	const start = name.search(/(?<!\d)\d+\.\d+\.\d/);
	const version = start < 0 ? null : tryVersion(name.slice(start), "strict");
	return version ? {
		name,
		prefix: name.slice(0, start),
		version
	} : void 0;
}
function stageOf(version) {
	return version.prerelease[0];
}
const isStable = (tag) => !tag.version.isPrerelease;
function tagsAbove(tags, floor) {
	const end = floor ? tags.findIndex(({ version }) => version.compare(floor.version) <= 0) : -1;
	return end < 0 ? tags : tags.slice(0, end);
}
function tagsBelow(tags, ceiling) {
	return ceiling ? tags.filter(({ version }) => version.compare(ceiling.version) < 0) : tags;
}
const namesOf = (tags) => tags.map(({ name }) => name);
function placeTags(tags, commits) {
	return tags.flatMap((tag) => {
		const sha = commits.get(tag.name);
		return sha === void 0 ? [] : [{
			...tag,
			sha
		}];
	});
}
// src/plan/policy.ts
function unscoped(packageName) {
	return packageName.replace(/^@[^/]*\//, "");
}
function packagePrefix(template, name) {
	return template.replaceAll("{name}@", () => `${name}@`).replaceAll("{name}", () => unscoped(name));
}
// src/plan/foreign-tags.ts
const SEPARATOR = /[-_/@]v?$/;
function foreignTagFinder(names, releasables) {
	let highest;
	return ({ name, path }) => {
		highest ??= highestByOwner(names, new Set(releasables.flatMap(({ prefixes }) => prefixes)));
		return (name === "" ? [...highest.keys()] : [
			name,
			unscoped(name),
			path || name
		]).flatMap((owner) => highest?.get(owner) ?? []).sort(highestFirst)[0];
	};
}
const ownerOf = (prefix) => prefix.replace(SEPARATOR, "");
const highestFirst = (a, b) => b.version.compare(a.version) || (a.name < b.name ? -1 : 1);
function highestByOwner(names, read) {
	const highest = new Map();
	for (const name of names) {
		const tag = splitTag(name);
		if (!tag || read.has(tag.prefix)) continue;
		const owner = ownerOf(tag.prefix);
		const rival = highest.get(owner);
		if (!rival || highestFirst(tag, rival) < 0) highest.set(owner, tag);
	}
	return highest;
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
		case "bump": return `the setting bump: ${reason.level}`;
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
// src/render/warnings.ts
function describeWarning(warning) {
	switch (warning.kind) {
		case "other-prefix": return otherPrefix(warning.tag, warning.releasable);
		case "ignored-footer": {
			const { entry, why } = warning;
			const cause = typeof why === "string" ? {
				malformed: "it must be X.Y.Z",
				overridden: "the bump setting replaces what commits say"
			}[why] : `it is not above ${why.notAbove}`;
			return `The footer ${quote(`Release-As: ${entry.change.releaseAs}`)} of ${short(entry.commit.sha)} is ignored: ${cause}.`;
		}
		case "uncounted-entries": {
			const { entries } = warning;
			const others = entries.length > 1 ? `, as do ${entries.length - 1} more` : "";
			return `${describeEntry(entries[0])} lists Conventional Commits under a title that is not one${others}. They are not counted; set squash-bodies: true to count them.`;
		}
		case "shipped-elsewhere": return `${warning.target} has shipped elsewhere, so this prerelease moves on to ${warning.movedTo}.`;
		case "step-back": return `${warning.version} is a step back: ${warning.higher} exists, and sorts above it.`;
		case "merge-methods-differ": return `The version depends on how this is merged: ${warning.results.map(({ method, version }) => `${method} gives ${version ?? "no release"}`).join(", ")}. Make the title and the commits agree.`;
	}
}
function otherPrefix({ name, prefix }, releasable) {
	const lead = `Versions exist under another prefix, such as ${name}. To continue from them, set tag-prefix:`;
	if (releasable.name === "") return `${lead} ${prefix || "none"}`;
	const owner = ownerOf(prefix);
	const template = `{name}${prefix.slice(owner.length)}`;
	return `${lead} "${template}"${packagePrefix(template, releasable.name) === prefix ? "" : `, and list the package as "${owner} = ${releasable.path || "."}"`}`;
}
// src/render/outcome.ts
function failedChecks({ checks }) {
	return checks.filter(({ verdict }) => verdict === "failed");
}
function hasFailed(outcome) {
	return outcome.refusal !== void 0 || failedChecks(outcome).length > 0;
}
function warningsOf({ releases }) {
	return releases.flatMap(({ releasable, warnings }) => warnings.map((warning) => labelled(releasable, describeWarning(warning))));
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
	return [
		["Decided the bump", [...deciding]],
		[deciding.length > 0 ? "Also counted" : "Counted", others.filter(({ ignored }) => !ignored)],
		["Ignored", others.filter(({ ignored }) => ignored)]
	].filter(([, entries]) => entries.length > 0);
}
// src/render/markdown.ts
const ENTITIES = {
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;"
};
function plain(text) {
	const pieces = text.replaceAll(/[\s\p{Cc}]+/gu, " ").trim().split(/(`+)/);
	const closers = matchingRuns(pieces);
	let markdown = "";
	for (let at = 0; at < pieces.length; at++) {
		const closer = closers.get(at);
		if (closer === void 0) {
			markdown += escaped(pieces[at]);
			continue;
		}
		const endsInLink = /:\/\/|www\./i.test(pieces[at - 1]?.split(" ").at(-1) ?? "");
		markdown += (endsInLink ? " " : "") + pieces.slice(at, closer + 1).join("");
		at = closer;
	}
	return markdown.replace(/^[#+=-]/, "\\$&").replace(/^(\d+)([.)](?: |$))/, "$1\\$2");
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
	return text.replaceAll(/[\\`*[\]~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&").replaceAll(/[&<>]/g, (char) => ENTITIES[char] ?? char).replaceAll(/@(?=[\w\\])/g, "@&#8203;");
}
function backticksAround(text, atLeast) {
	const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
	return "`".repeat(Math.max(atLeast, longest + 1));
}
function code(text) {
	const line = text.replaceAll(/[\s\p{Cc}]+/gu, " ");
	const marks = backticksAround(line, 1);
	return marks.length > 1 ? `${marks} ${line} ${marks}` : `${marks}${line}${marks}`;
}
function codeBlock(text) {
	const marks = backticksAround(text, 3);
	return `${marks}\n${text}\n${marks}`;
}
function link(label, url) {
	return url ? `[${label}](${url.replaceAll("(", "%28").replaceAll(")", "%29")})` : label;
}
function table(header, rows) {
	const line = (cells) => `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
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
// src/render/notes.ts
const BREAKING = "Breaking changes";
const OTHER = "Other changes";
const HEADINGS = new Map([
	["feat", "Features"],
	["feature", "Features"],
	["fix", "Fixes"],
	["perf", "Performance"],
	["revert", "Reverts"]
]);
const SECTIONS = [
	BREAKING,
	...new Set(HEADINGS.values()),
	OTHER
];
const MAX_BREAKING_TEXT = 1e4;
function renderNotes({ tag, notesChanges }, webUrl, maxBytes = Number.POSITIVE_INFINITY) {
	if (!tag) return "";
	const listed = notesChanges.entries.filter(({ level }) => level !== "none");
	const blocks = SECTIONS.flatMap((section) => listed.filter((entry) => sectionOf(entry) === section).map((entry, at) => `${at === 0 ? `\n### ${section}\n\n` : ""}${item(entry, webUrl)}\n`));
	const allChanges = link(code(notesChanges.since ? `${notesChanges.since.name}...${tag.name}` : tag.name), historyUrl(notesChanges.since?.name, tag.name, webUrl));
	const unread = notesChanges.read > 0 ? `These notes were cut after the newest ${count(notesChanges.read, "commit")}.` : "These notes were cut: the range has too many commits to list.";
	const ending = (leftOut) => [
		...leftOut > 0 ? [`…and ${count(leftOut, "more change")}, cut to fit.`] : [],
		...notesChanges.complete ? [] : [unread],
		`**All changes:** ${allChanges}`
	].map((line) => `\n${line}\n`).join("");
	return truncateTo(blocks, maxBytes, ending).trim();
}
function sectionOf({ change }) {
	return change.breaking ? BREAKING : HEADINGS.get(change.header?.type ?? "") ?? OTHER;
}
function item({ commit, change }, webUrl) {
	const { header, title, pullRequest, breakingNotes } = change;
	const scope = header?.scope ? `**${plain(header.scope)}:** ` : "";
	const subject = plain(withoutPullRequest(header?.subject ?? title));
	const links = [...pullRequest === void 0 ? [] : [pullRequestLink(pullRequest, webUrl)], ...commit.pending && pullRequest !== void 0 ? [] : [commitLink(commit, webUrl)]];
	const indented = shortened(breakingNotes).map(({ isCode, text }) => isCode ? codeBlock(text) : prose(text)).map((block) => `\n\n${block.replaceAll(/^/gm, "  ")}`);
	return `- ${scope}${subject} (${links.join(", ")})${indented.join("")}`;
}
function prose(text) {
	const [lead = "", ...items] = text.split(/(?:^|\n) *[-*] /);
	return [plain(lead), ...items.map((entry) => `- ${plain(entry)}`)].filter(Boolean).join("\n");
}
function shortened(paragraphs) {
	let room = MAX_BREAKING_TEXT;
	return paragraphs.flatMap(({ isCode, text }) => {
		const allowed = room;
		room -= text.length;
		if (allowed <= 0) return [];
		return [{
			isCode,
			text: room < 0 ? `${text.slice(0, allowed)}…` : text
		}];
	});
}
// src/render/summary.ts
const MAX_SUMMARY_BYTES = 1e6;
const MARKS = {
	passed: "✅ passed",
	failed: "❌ failed",
	skipped: "➖ skipped"
};
function renderSummary(outcome, webUrl) {
	const reasons = outcome.releases.filter(({ releasable, tag, changes }) => releasable.name === "" || tag || changes.entries.length > 0).flatMap((release) => reasonsFor(release, outcome, webUrl));
	const answer = outcome.result === "" ? [] : [`\nThe answer is ${code(outcome.result)}.\n`];
	const commits = historyUrl(singleRelease(outcome)?.base?.name, outcome.sha, webUrl);
	return assembled([
		...overview(outcome),
		...answer,
		...reasons
	], MAX_SUMMARY_BYTES, link("commits", commits));
}
function renderComment(outcome, webUrl, maxBytes, runUrl) {
	const single = singleRelease(outcome);
	const notes = single?.tag ? renderNotes(single, webUrl, maxBytes / 2) : "";
	const details = notes && `\n<details><summary>Release notes</summary>\n\n${notes}\n\n</details>\n`;
	return assembled([...overview(outcome), details], maxBytes, link("job summary", runUrl));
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
	return [`\n${isPreview ? plain(previewLead(outcome)) : "This commit has a release for"} ${share}.\n`, ...rows([
		"Package",
		"Status",
		"From",
		"To",
		"Bump",
		"Leaves out of range"
	], cells)];
}
function reasonsFor(release, outcome, webUrl) {
	const row = ({ commit, change, level, ignored }) => [
		commitLink(commit, webUrl),
		plain(change.title),
		plain(ignored ?? level)
	];
	return [`${release.releasable.name === "" ? "" : `\n#### ${code(release.releasable.name)}\n\n${plain(headline(release, outcome))}\n`}\n${plain(baseLine(release))}\n`, ...groupedEntries(release).flatMap(([title, entries]) => [`\n**${title}**\n`, ...rows([
		"Commit",
		"Title",
		title === "Ignored" ? "Why" : "Level"
	], entries.map(row))])];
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
	if (line === "workspace") return { kind: "workspace" };
	const [, written, rest] = /^(?![<>=^~[(])((?:"[^"]*"|[^\s"])+)\s+(\S.*)$/.exec(line) ?? [];
	if (!written || !rest) throw new Refusal("expected \"workspace\", or next, a version or a file, then a range");
	const range = unquoted(rest);
	if (written === "next") return {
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
	if (tools.length === 0 && requires.length === 0 && !prTitle) return async () => [];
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
// src/run/publishing.ts
const MAX_CONFLICTS = 25;
async function publishAll(run, planning, planned) {
	const { settings, host, context, runChecks } = run;
	const releases = [...planned.releases];
	let { checks } = planned;
	try {
		const publisher = host.publisher();
		for (let at = 0, conflicts = 0; at < releases.length;) {
			const plan = releases[at];
			const record = (release) => releases.splice(at, 1, release);
			if (await publishOne(run, publisher, plan, planning.sha, record)) {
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
				packages: planning.packages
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
		prefixes: releasable.prefixes,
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
		url: await publisher.complete(publication, isNew)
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
// src/semver/versions/increments.ts
function raise({ major, minor, patch }, part) {
	if (part === "major") return new Version(major + 1, 0, 0);
	return part === "minor" ? new Version(major, minor + 1, 0) : new Version(major, minor, patch + 1);
}
function inc(version, increment, ...rest) {
	const [options, identifier, base] = typeof rest[0] === "string" ? [void 0, ...rest] : rest;
	const parsed = tryVersion(version, grammarOf(options));
	try {
		return (parsed && incremented(parsed, increment, identifier ?? "", base))?.version ?? null;
	} catch (error) {
		if (error instanceof SemVerError) return null;
		throw error;
	}
}
function incremented(version, increment, name, base) {
	const prereleaseOf = ({ major, minor, patch }, current) => {
		const prerelease = nextIdentifiers(current, name, base);
		return prerelease && new Version(major, minor, patch, { prerelease });
	};
	switch (increment) {
		case "major":
		case "minor":
		case "patch": return prepares(version, increment) ? version.release : raise(version, increment);
		case "premajor":
		case "preminor":
		case "prepatch": return prereleaseOf(raise(version, increment.slice(3)), []);
		case "prerelease": return prereleaseOf(version.isPrerelease ? version : raise(version, "patch"), version.prerelease);
		case "release": return version.isPrerelease ? version.release : null;
		default: return null;
	}
}
function prepares({ isPrerelease, minor, patch }, part) {
	return isPrerelease && (part === "patch" || patch === 0 && (part === "minor" || minor === 0));
}
function nextIdentifiers(current, name, base) {
	if (name.includes("+") || base === false && name === "") return null;
	const first = Number(base) ? "1" : "0";
	const counter = current.findLastIndex(isNumeric);
	if (counter < 0 && base === false && name === current.join(".")) return null;
	const raised = counter < 0 ? [...current, first] : current.with(counter, String(Number(current[counter]) + 1));
	if (name === "") return raised;
	const named = name.split(".");
	if (named.every((part, at) => part === raised[at]) && isNumeric(raised[named.length] ?? "")) return raised;
	return base === false ? named : [...named, first];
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
// src/semver/versions/stages.ts
const STAGES = [
	"alpha",
	"beta",
	"rc"
];
const RELEASE_STEPS = [
	"major",
	"minor",
	"patch",
	"premajor",
	"preminor",
	"prepatch"
];
const PRERELEASE_STEPS = [
	"prerelease",
	"pretype",
	...STAGES,
	"gold"
];
function prereleaseOf({ major, minor, patch }, stage, counter) {
	return new Version(major, minor, patch, { prerelease: [stage, counter] });
}
function nextVersion(current, step) {
	const version = requireVersion(current, "npm");
	const allowed = version.isPrerelease ? PRERELEASE_STEPS : RELEASE_STEPS;
	const chosen = step ?? (version.isPrerelease ? "prerelease" : "patch");
	if (!allowed.includes(chosen)) throw argumentError("increment", chosen, `one of ${allowed.join(", ")} for ${version}`);
	if (!version.isPrerelease) {
		const raised = raise(version, chosen.replace(/^pre/, ""));
		return String(chosen.startsWith("pre") ? prereleaseOf(raised, "alpha", 0) : raised);
	}
	if (chosen === "prerelease") return String(countedOn(version));
	const lead = String(current).trim().startsWith("v") ? "v" : "";
	const build = version.build.length > 0 ? `+${version.build.join(".")}` : "";
	return lead + movedTo(version, chosen === "pretype" ? followingStage(version) : chosen) + build;
}
function countedOn(version) {
	const { major, minor, patch, prerelease } = version;
	const name = prerelease.slice(0, -1);
	const counter = prerelease.at(-1) ?? "";
	if (name.length > 1 || name.some(isNumeric) || !isNumeric(counter)) throw argumentError("version", String(version), "a prerelease such as \"beta.1\"");
	return new Version(major, minor, patch, { prerelease: [...name, Number(counter) + 1] });
}
function followingStage(version) {
	const [stage = "", counter = "", ...more] = version.prerelease;
	if (!STAGES.includes(stage) || !isNumeric(counter) || more.length > 0) throw argumentError("version", String(version), "a prerelease alpha.N, beta.N or rc.N");
	return STAGES[STAGES.indexOf(stage) + 1] ?? "gold";
}
function movedTo(version, stage) {
	if (stage === "gold") return version.release;
	const moved = prereleaseOf(version, stage, 0);
	if (STAGES.some((known) => version.prerelease[0]?.startsWith(known)) && moved.compare(version) > 0) return moved;
	throw argumentError("increment", stage, `a stage after that of ${version}, along alpha, beta, rc, gold`);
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
// src/support/ref-names.ts
function isRefName(name) {
	return name !== "" && name !== "@" && !/^[-/]|[\p{Cc} ~^:?*[\\]|\.\.|@\{|\/\/|(?:^|\/)\.|\.lock(?:\/|$)|[./]$/u.test(name);
}
// src/run/releasables.ts
function repositoryPrefixes({ tagPrefix }) {
	return tagPrefix === void 0 ? AUTO_PREFIXES : [tagPrefix];
}
function tagStartOf({ tagPrefix }) {
	return tagPrefix?.split("{name}")[0] ?? "";
}
async function readWorkspace(settings, filesOf) {
	const { packages: listed, paths, initialVersion } = settings;
	const files = listed || paths.length > 0 ? await filesOf() : void 0;
	const packages = files && listed ? await (await import("./discover.js")).discoverPackages(files, listed) : [];
	if (files) await requireMatches(settings, files);
	return {
		layout: {
			releasables: listed ? packageReleasables(packages, settings) : [{
				name: "",
				path: "",
				prefixes: repositoryPrefixes(settings),
				initialVersion
			}],
			unreleased: packages.filter(({ isPrivate }) => isPrivate).map(({ path }) => path),
			paths
		},
		packages
	};
}
async function requireMatches({ paths }, files) {
	const includes = paths.filter(({ excludes }) => !excludes);
	const present = includes.length > 0 ? await files.list() : [];
	const unmatched = includes.filter(({ covers }) => !present.some((path) => covers(path)));
	if (unmatched.length === 0) return;
	throw new Refusal(unmatched.map(({ text }) => `paths: ${quote(text)} matches no file in this commit. Correct or remove it.`).join("\n"));
}
function packageReleasables(packages, { tagPrefix = "{name}-v", initialVersion, releaseAs }) {
	const owners = new Map();
	const released = packages.filter(({ isPrivate }) => !isPrivate);
	if (releaseAs && released.length > 1) throw new Refusal(`release-as: "${releaseAs}" would give that version to all ${released.length} packages. For this run, list only one in packages, or use a Release-As footer.`);
	return released.map((member) => {
		const { name, path, version } = member;
		const prefix = packagePrefix(tagPrefix, name);
		const other = owners.get(prefix);
		if (other) throw new Refusal(`The packages ${other.name} (${other.path}) and ${name} (${path}) would share the tag prefix ${quote(prefix)}. ` + sharedPrefixRemedy(other.name === name, tagPrefix));
		if (!isRefName(`${prefix}1.0.0`)) throw new Refusal(`The package ${quote(name)} (${path}) gives no valid tag prefix. Give it another name in packages.`);
		owners.set(prefix, member);
		const declared = version && version.release.version !== "0.0.0" ? version.release : void 0;
		return {
			name,
			path,
			prefixes: [prefix],
			initialVersion: declared ?? initialVersion
		};
	});
}
function sharedPrefixRemedy(shareName, tagPrefix) {
	if (shareName) return "List them in packages as NAME = PATH, each with a name of its own.";
	return tagPrefix.includes("{name}") ? "Set tag-prefix: \"{name}@\", which keeps the scope, or give them other names in packages." : "Put {name} in tag-prefix, as in \"{name}-v\".";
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
// src/plan/channel.ts
var import_picomatch = __toESM(require_picomatch(), 1);
function channelOf(branch, defaultBranch, policy) {
	const { branches, prerelease } = policy;
	if (branch === void 0) return {
		stage: prerelease,
		line: void 0,
		planOnlyReason: prerelease ? void 0 : { kind: "no-branch" }
	};
	const rule = branches ? branches.find(({ glob }) => glob === branch || import_picomatch.default.isMatch(branch, glob, {
		dot: true,
		nonegate: true
	})) : defaultRule(branch, defaultBranch);
	const [, major, minor] = /(?:^|\/)v?(\d+)(?:\.(\d+))?\.x$/.exec(branch) ?? [];
	const releases = rule !== void 0 || prerelease !== void 0;
	return {
		stage: prerelease ?? rule?.stage,
		line: rule && major ? {
			major: Number(major),
			minor: minor ? Number(minor) : void 0
		} : void 0,
		planOnlyReason: releases ? void 0 : {
			kind: "not-a-release-branch",
			branch
		}
	};
}
function defaultRule(branch, defaultBranch) {
	if (branch === defaultBranch || /^(?:release\/)?\d+(?:\.\d+)?\.x$/.test(branch)) return { stage: void 0 };
	return STAGES.includes(branch) ? { stage: branch } : void 0;
}
function isInLine({ major, minor }, line) {
	return !line || major === line.major && (line.minor === void 0 || minor === line.minor);
}
function lineName({ major, minor }) {
	return minor === void 0 ? `${major}.x` : `${major}.${minor}.x`;
}
// src/commits/levels.ts
const LEVELS = [
	"none",
	"patch",
	"minor",
	"major"
];
const DEFAULT_RULES = new Map([
	["feat", "minor"],
	["feature", "minor"],
	["fix", "patch"],
	["perf", "patch"],
	["revert", "patch"]
]);
function highestLevel(levels) {
	return LEVELS.findLast((level) => levels.includes(level)) ?? "none";
}
function levelOf({ header, breaking }, rules) {
	if (breaking) return "major";
	const other = rules.get("*") ?? "none";
	if (!header) return other;
	const byType = rules.get(header.type) ?? DEFAULT_RULES.get(header.type) ?? other;
	const scope = header.scope?.toLowerCase();
	if (scope === void 0) return byType;
	const byScope = (name) => rules.get(`${header.type}(${name.trim()})`);
	return byScope(scope) ?? highestLevel(scope.split(",").map((name) => byScope(name) ?? byType));
}
// src/commits/reverts.ts
function titleKey(title) {
	return undecorated(withoutPullRequest(title)).replaceAll(/ \(#\d+\)/g, "").toLowerCase();
}
function cancellations(commits, range) {
	const cancelled = new Map();
	if (!commits.some(({ change }) => change.reverts)) return cancelled;
	const findTargets = targetFinder(commits, (sha) => !cancelled.has(sha));
	const parents = new Map(range.map(({ sha, parents }) => [sha, parents]));
	const parentsOf = (sha) => parents.get(sha);
	const merged = ({ parents: [first, ...others] }) => {
		if (first === void 0 || others.length === 0) return [];
		const before = reach([first], parentsOf);
		return [...reach(others, parentsOf)].filter((sha) => !before.has(sha));
	};
	for (const [at, { commit, change }] of commits.entries()) {
		if (!change.reverts || cancelled.has(commit.sha)) continue;
		const { targets, whole } = findTargets(change.reverts, at);
		for (const target of targets) for (const sha of [target.sha, ...merged(target)]) cancelled.set(sha, `reverted by ${short(commit.sha)}`);
		if (whole) cancelled.set(commit.sha, `reverts ${targets.map(({ sha }) => short(sha)).join(", ")}, never released`);
	}
	return cancelled;
}
function targetFinder(commits, isLive) {
	const positions = new Map();
	for (const [at, { commit, change }] of commits.entries()) {
		const { pullRequest, title } = change;
		for (const key of [
			`sha ${short(commit.sha)}`,
			`number ${pullRequest}`,
			`title ${titleKey(title)}`
		]) {
			const list = positions.get(key) ?? [];
			list.push(at);
			positions.set(key, list);
		}
	}
	const older = (key, revertAt, fits) => {
		for (const at of positions.get(key) ?? []) {
			const candidate = commits[at];
			if (at > revertAt && isLive(candidate.commit.sha) && fits(candidate)) return [candidate.commit];
		}
		return [];
	};
	return ({ shas, pullRequest, title }, at) => {
		const named = [...new Set(shas)];
		const bySha = named.flatMap((sha) => older(`sha ${short(sha)}`, at, ({ commit }) => commit.sha.startsWith(sha)));
		if (bySha.length > 0) return {
			targets: bySha,
			whole: bySha.length === named.length
		};
		const byNumber = pullRequest === void 0 ? [] : older(`number ${pullRequest}`, at, () => true);
		const isNoOtherPullRequest = ({ change }) => pullRequest === void 0 || change.pullRequest === void 0;
		const targets = byNumber.length > 0 || title === "" ? byNumber : older(`title ${titleKey(title)}`, at, isNoOtherPullRequest);
		return {
			targets,
			whole: targets.length > 0
		};
	};
}
// src/commits/classify.ts
const changes = new WeakMap();
function changeOf(commit) {
	const change = changes.get(commit) ?? readChange(commit.message);
	changes.set(commit, change);
	return change;
}
function classify(commits, policy, range = commits) {
	const read = commits.map((commit) => ({
		commit,
		change: changeOf(commit)
	}));
	const repeats = repeatedMergeTitles(read);
	const cancelled = cancellations(read.map(({ commit, change }) => ({
		commit,
		change: change.skipsRelease || repeats.has(commit.sha) ? {
			...change,
			reverts: void 0
		} : change
	})), range);
	return read.flatMap(({ commit, change }) => {
		const exclusion = (change.skipsRelease ? "marked [skip release]" : void 0) ?? cancelled.get(commit.sha) ?? (repeats.has(commit.sha) ? "repeats the title of a merged commit" : void 0);
		if (exclusion) return [{
			commit,
			change,
			level: "none",
			ignored: exclusion,
			excluded: true
		}];
		return [change, ...(policy.squashBodies ? change.squashed : []).map((part) => ({
			...part,
			pullRequest: change.pullRequest
		}))].map((part) => {
			const level = levelOf(part, policy.rules);
			return {
				commit,
				change: part,
				level,
				ignored: level === "none" ? whyNoLevel(part) : void 0,
				excluded: false
			};
		});
	});
}
function whyNoLevel({ header }) {
	return header ? `${header.type} has no level` : "not a Conventional Commit";
}
function repeatedMergeTitles(read) {
	const repeats = new Set();
	const older = new Map();
	for (const { commit, change } of read.toReversed()) {
		const key = titleKey(change.title);
		if (!change.isMergeTitle) {
			if (!change.skipsRelease) older.set(key, change);
			continue;
		}
		const twin = older.get(key);
		if (twin && (twin.breaking || !change.breaking) && !change.releaseAs) repeats.add(commit.sha);
		older.delete(key);
	}
	return repeats;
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
		const placed = placeTags(tags, await this.#tagsOn({
			shas: tags.length > 0 ? shas : [],
			names: namesOf(tags)
		}));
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
	newest(count) {
		return remembered(this.#newest, count, () => this.#history.newest(count).then(ordered));
	}
};
function ordered({ commits, complete }) {
	return {
		commits: newestFirst(commits),
		complete
	};
}
// src/plan/request.ts
const isPromotion = ({ bump, releaseAs }) => bump === "promote" && !releaseAs;
function askedStage({ policy, channel }) {
	return policy.releaseAs ? stageOf(policy.releaseAs) : channel.stage;
}
// src/plan/base-tags.ts
async function findBaseTags(ask, releasable, tags, request) {
	const stage = askedStage(request);
	const relevant = tags.filter((tag) => isPromotion(request.policy) || isStable(tag) || stageOf(tag.version) === stage);
	const top = await ask.firstReachable(tags.filter(isStable));
	const [higherTags, onHead] = await Promise.all([ask.place(tagsAbove(relevant, top)), ask.tagsOn([request.head], relevant)]);
	const existing = existingAmong(onHead, request);
	const earlier = await ask.firstReachable(existing ? tagsBelow(tags, existing).filter(isStable) : []);
	return {
		releasable,
		tags,
		higherTags,
		existing,
		base: existing ? earlier : top
	};
}
function existingAmong(onHead, request) {
	const { policy, isRerun } = request;
	const { releaseAs } = policy;
	if (releaseAs) return onHead.find(({ version }) => version.compare(releaseAs) === 0);
	if (isPromotion(policy)) return onHead.find(isStable) ?? (isRerun ? onHead[0] : void 0);
	return onHead.find(({ version }) => stageOf(version) === askedStage(request)) ?? onHead.find(isStable);
}
// src/history/history.ts
function stepOf({ sha, parents }) {
	return {
		before: parents[0],
		after: sha
	};
}
// src/support/path-patterns.ts
function readPathPattern(text) {
	const excludes = text.startsWith("!");
	const pattern = normalizePath(text.slice(excludes ? 1 : 0).trim())?.replace(/(?:^|\/)\*\*$/, "");
	if (pattern === void 0) return void 0;
	const { base, isGlob } = import_picomatch.default.scan(pattern, { nonegate: true });
	const matches = isGlob ? (0, import_picomatch.default)(pattern, {
		dot: true,
		nonegate: true
	}) : void 0;
	return {
		text,
		excludes,
		base: isGlob ? base : pattern,
		isGlob,
		covers: (path) => isWithin(path, pattern) || matches !== void 0 && lineage(path).some((part) => matches(part))
	};
}
function passes(path, patterns) {
	const includes = patterns.filter(({ excludes }) => !excludes);
	return (includes.length === 0 || includes.some(({ covers }) => covers(path))) && !patterns.some(({ excludes, covers }) => excludes && covers(path));
}
function divides(folder, patterns) {
	const covering = patterns.filter(({ covers }) => covers(folder));
	if (covering.some(({ excludes }) => excludes)) return false;
	const reaching = patterns.filter(({ base, isGlob }) => isWithin(base, folder) || isGlob && isWithin(folder, base));
	const isIncluded = covering.length > 0 || patterns.every(({ excludes }) => excludes);
	return reaching.some(({ excludes }) => excludes === isIncluded);
}
// src/plan/ownership.ts
const MAX_ROOTS = 3;
async function readOwnership(history, commits, layout) {
	const folders = new Set([...layout.releasables.map(({ path }) => path), ...layout.unreleased]);
	if (layout.paths.length === 0 && folders.size === 1 && layout.releasables[0]?.name === "") return {
		touches: () => true,
		addresses: () => true
	};
	const changed = await history.changedPaths(commits.map(stepOf), scopeOf(folders, layout.paths));
	const owners = new Map(commits.map(({ sha }, at) => {
		const counted = (changed[at] ?? []).filter((path) => passes(path, layout.paths));
		return [sha, new Set(counted.map((path) => deepestHolder(path, folders)))];
	}));
	const names = new Set(layout.releasables.flatMap(({ name }) => [name, unscoped(name)]));
	const touches = (releasable, { sha }) => owners.get(sha)?.has(releasable.path) ?? false;
	return {
		touches,
		addresses: (releasable, commit) => {
			const scope = changeOf(commit).header?.scope;
			return scope && names.has(scope) ? scope === releasable.name || scope === unscoped(releasable.name) : touches(releasable, commit);
		}
	};
}
function scopeOf(folders, paths) {
	const aboveAnother = new Set([...folders].flatMap((folder) => lineage(folder).slice(1)));
	const includes = paths.filter(({ excludes }) => !excludes);
	const starts = folders.has("") && includes.length > 0 ? includes.map(({ base }) => parentOf(base)) : [...folders].map(parentOf);
	const distinct = [...new Set(starts)];
	const roots = distinct.filter((start) => !distinct.some((other) => other !== start && isWithin(start, other)));
	const shared = lineage(roots[0] ?? "").find((folder) => roots.every((root) => isWithin(root, folder)));
	return {
		roots: roots.length <= MAX_ROOTS ? roots : [shared ?? ""],
		looksInside: (folder) => aboveAnother.has(folder) || deepestHolder(folder, folders) !== void 0 && divides(folder, paths)
	};
}
// src/plan/facts.ts
const FIRST_RELEASE_DEPTHS = [
	500,
	2e3,
	1e4,
	Number.POSITIVE_INFINITY
];
async function gatherFacts(history, layout, request) {
	const { releasables } = layout;
	const ask = new Questions(history, request.head);
	const names = await history.tagNames(releasables.flatMap(({ prefixes }) => prefixes));
	const tagsOf = versionTagsOf(names, releasables);
	const foreignTagOf = foreignTagFinder(names, releasables);
	const bases = await Promise.all([...tagsOf].map(async ([releasable, tags]) => {
		const baseTags = await findBaseTags(ask, releasable, tags, request);
		const foreign = tags.some(isStable) ? void 0 : foreignTagOf(releasable);
		return {
			...baseTags,
			foreign,
			sinceBase: await ask.rangeSince(baseTags.base)
		};
	}));
	let facts = [];
	for (const depth of FIRST_RELEASE_DEPTHS.filter((depth) => depth <= history.rangeLimit)) {
		const whole = bases.every(({ base }) => base) ? void 0 : await ask.newest(depth);
		const ranges = await Promise.all(bases.map(({ sinceBase, ...own }) => readRanges(ask, own, sinceBase ?? whole, request)));
		const ownership = await readOwnership(history, distinctCommits(ranges.flatMap(({ range, stageRange }) => [range, stageRange])), layout);
		facts = ranges.map(({ range, previousOfStage, stageRange, ...own }) => ({
			...own,
			changes: {
				since: own.base,
				...judged(range, own.releasable, ownership, request.policy)
			},
			stageChanges: stageRange && {
				since: previousOfStage,
				...judged(stageRange, own.releasable, ownership, request.policy)
			}
		}));
		if (facts.every((own) => own.base || hasStrandedReleases(own) || isDecided(own, request.policy))) break;
	}
	return facts;
}
function hasStrandedReleases({ base, higherTags }) {
	return !base && higherTags.some(isStable);
}
function isDecided({ base, existing, supersededBy, latestPrerelease, changes }, policy) {
	if (changes.complete || existing || supersededBy || policy.releaseAs) return true;
	const hasLevel = changes.entries.some(({ level, change }) => level !== "none" && !change.reverts);
	return !base && (hasLevel || latestPrerelease !== void 0 || policy.bump !== "auto" || changes.footers.length > 0);
}
async function readRanges(ask, own, range, request) {
	const { tags, base, existing, higherTags } = own;
	const highestInRange = async (candidates) => {
		const [[inRange], reachable] = await Promise.all([ask.tagsOn(base && candidates.length > 0 ? range.commits.map(({ sha }) => sha) : [], base ? candidates : []), ask.firstReachable(base ? [] : candidates)]);
		return inRange ?? reachable;
	};
	const latestPrerelease = await highestInRange(existing ? [] : tagsAbove(tags, base).filter((tag) => !isStable(tag)));
	const stage = stageToRelease(existing, latestPrerelease, request);
	const isOfStage = ({ version }) => stageOf(version) === stage;
	const previousOfStage = await highestInRange(stage === void 0 ? [] : tagsBelow(tags, existing).filter(isOfStage));
	const rivals = existing ? [] : higherTags.filter((tag) => isOfStage(tag) && isInLine(tag.version, request.channel.line));
	const [stageRange, later] = await Promise.all([ask.rangeSince(previousOfStage), ask.containingHead(rivals)]);
	return {
		...own,
		stage,
		latestPrerelease,
		supersededBy: later.at(-1),
		range,
		previousOfStage,
		stageRange
	};
}
function stageToRelease(existing, latestPrerelease, request) {
	if (existing) return stageOf(existing.version);
	if (!isPromotion(request.policy)) return askedStage(request);
	const position = latestPrerelease ? STAGES.indexOf(stageOf(latestPrerelease.version) ?? "") : -1;
	return position < 0 ? void 0 : STAGES[position + 1];
}
function judged({ commits, complete }, releasable, ownership, policy) {
	const hasFooter = (commit) => changeOf(commit).releaseAs !== void 0 && ownership.addresses(releasable, commit);
	const entries = classify(commits.filter((commit) => ownership.touches(releasable, commit) || hasFooter(commit)), policy, commits);
	return {
		entries,
		footers: entries.filter(({ commit, change, excluded }) => !excluded && change.releaseAs !== void 0 && hasFooter(commit)),
		read: commits.length,
		complete
	};
}
function distinctCommits(ranges) {
	const bySha = new Map();
	for (const range of new Set(ranges)) for (const commit of range?.commits ?? []) bySha.set(commit.sha, commit);
	return [...bySha.values()];
}
// src/plan/target.ts
const BELOW_ONE = {
	cap: { major: "minor" },
	shift: {
		major: "minor",
		minor: "patch"
	},
	graduate: {}
};
function findTarget(facts, policy) {
	const footer = readFooters(facts, policy);
	const warnings = [...footer.warnings, ...squashWarnings(facts, policy)];
	if (footer.chosen) {
		const { version, entry } = footer.chosen;
		return {
			version,
			reason: {
				kind: "footer",
				entry
			},
			warnings
		};
	}
	const bumped = bumpedBase(facts, policy);
	const { latestPrerelease, base } = facts;
	if (latestPrerelease && (!base || !bumped.version || latestPrerelease.version.release.compare(bumped.version) > 0)) return {
		version: latestPrerelease.version.release,
		reason: {
			kind: "prerelease",
			tag: latestPrerelease.name
		},
		warnings
	};
	return {
		...bumped,
		warnings
	};
}
function forcedLevel({ releasable, changes }, { bump }) {
	if (bump === "auto" || bump === "promote") return void 0;
	return releasable.name === "" || changes.entries.length > 0 ? bump : void 0;
}
function bumpedBase(facts, policy) {
	const { base, releasable, changes } = facts;
	const forced = forcedLevel(facts, policy);
	const found = highestLevel(changes.entries.map(({ level }) => level));
	const level = forced ?? (base?.version.major === 0 ? BELOW_ONE[policy.zeroMajor][found] ?? found : found);
	if (level === "none") return {
		version: void 0,
		reason: { kind: "no-level" }
	};
	const version = base ? raise(base.version, level) : releasable.initialVersion;
	if (forced) return {
		version,
		reason: {
			kind: "bump",
			level: forced
		}
	};
	return {
		version,
		reason: {
			kind: "commits",
			entries: changes.entries.filter((entry) => entry.level === found),
			lowered: level === found ? void 0 : {
				rule: policy.zeroMajor,
				to: level
			}
		}
	};
}
function readFooters(facts, policy) {
	const { base, changes } = facts;
	const warnings = [];
	for (const entry of changes.footers) {
		const text = entry.change.releaseAs ?? "";
		const version = tryVersion(text, "npm");
		const ignored = {
			kind: "ignored-footer",
			entry
		};
		if (!version || version.isPrerelease) warnings.push({
			...ignored,
			why: "malformed"
		});
		else if (base && version.compare(base.version) <= 0) warnings.push({
			...ignored,
			why: { notAbove: base.name }
		});
		else if (forcedLevel(facts, policy)) warnings.push({
			...ignored,
			why: "overridden"
		});
		else return {
			chosen: {
				version: version.release,
				entry
			},
			warnings
		};
	}
	return {
		chosen: void 0,
		warnings
	};
}
function squashWarnings({ changes }, { squashBodies, rules }) {
	if (squashBodies) return [];
	const hiding = changes.entries.filter(({ change, excluded }) => !excluded && change.squashed.some((part) => levelOf(part, rules) !== "none"));
	return hiding.length > 0 ? [{
		kind: "uncounted-entries",
		entries: hiding
	}] : [];
}
// src/plan/prerelease.ts
function isPrereleaseDue(facts, target, policy) {
	const { stageChanges } = facts;
	if (!stageChanges?.since || policy.bump === "promote") return true;
	if (forcedLevel({
		...facts,
		changes: stageChanges
	}, policy)) return true;
	return stageChanges.footers.length > 0 && stageChanges.since.version.release.compare(target) !== 0 || stageChanges.entries.some(({ level }) => level !== "none");
}
function nextPrerelease({ higherTags, tags, base }, wanted, stage, policy) {
	const shipped = new Set(higherTags.filter(isStable).map(({ version }) => version.version));
	let target = wanted;
	while (shipped.has(target.version)) target = raise(target, "patch");
	const ofTarget = ({ version }) => version.release.compare(target) === 0;
	const last = higherTags.filter((tag) => ofTarget(tag) && stageOf(tag.version) === stage).map(({ version }) => version.prerelease[1] ?? "").find(isNumeric);
	const version = prereleaseOf(target, stage, last === void 0 ? policy.prereleaseStart : Number(last) + 1);
	const laterStages = STAGES.includes(stage) ? STAGES.slice(STAGES.indexOf(stage) + 1) : [];
	const further = tagsAbove(tags, base).find((tag) => ofTarget(tag) && laterStages.includes(stageOf(tag.version) ?? ""));
	const warnings = [];
	if (target !== wanted) warnings.push({
		kind: "shipped-elsewhere",
		target: wanted,
		movedTo: target
	});
	if (further) warnings.push({
		kind: "step-back",
		version,
		higher: further.name
	});
	return {
		version,
		warnings
	};
}
// src/plan/plan.ts
function planRelease(facts, request) {
	const { status, reason, tag, warnings = [] } = namingPackage(facts.releasable, () => decide(facts, request));
	const { releasable, base, changes, stageChanges, foreign } = facts;
	return {
		releasable,
		status,
		tag,
		bump: tag ? levelBetween(base?.version ?? new Version(0, 0, 0), tag.version) : "none",
		base,
		reason,
		changes,
		notesChanges: stageChanges ?? changes,
		warnings: foreign ? [{
			kind: "other-prefix",
			tag: foreign,
			releasable
		}, ...warnings] : warnings
	};
}
function namingPackage({ name }, decideFor) {
	try {
		return decideFor();
	} catch (cause) {
		throw name !== "" && cause instanceof Refusal ? new Refusal(`${name}: ${cause.message}`, { cause }) : cause;
	}
}
function levelBetween(base, next) {
	return [
		"major",
		"minor",
		"patch"
	].find((part) => base[part] !== next[part]) ?? "none";
}
function decide(facts, request) {
	const { existing, supersededBy, latestPrerelease, stage, releasable, base } = facts;
	const { policy } = request;
	if (existing) return {
		status: "existing",
		tag: existing,
		reason: { kind: "already-tagged" }
	};
	if (supersededBy) return {
		status: "superseded",
		reason: {
			kind: "superseded",
			by: supersededBy.name
		}
	};
	if (policy.releaseAs) {
		if (base && policy.releaseAs.compare(base.version) <= 0) throw new Refusal(`release-as: ${policy.releaseAs} is not above the base ${base.name}. Choose a higher version.`);
		return {
			status: "planned",
			tag: newTag(policy.releaseAs, facts, request),
			reason: { kind: "release-as" }
		};
	}
	refuseGuesswork(facts, request);
	if (isPromotion(policy)) {
		if (!latestPrerelease && releasable.name !== "") return {
			status: "none",
			reason: { kind: "nothing-to-promote" }
		};
		requirePromotable(facts);
	}
	const target = findTarget(facts, policy);
	if (!target.version) return {
		status: "none",
		reason: target.reason,
		warnings: target.warnings
	};
	if (stage !== void 0 && !isPrereleaseDue(facts, target.version, policy)) return {
		status: "none",
		reason: {
			kind: "no-level",
			since: facts.stageChanges?.since?.name
		},
		warnings: target.warnings
	};
	const next = stage === void 0 ? void 0 : nextPrerelease(facts, target.version, stage, policy);
	return {
		status: "planned",
		tag: newTag(next?.version ?? target.version, facts, request),
		reason: isPromotion(policy) && latestPrerelease ? {
			kind: "promotion",
			tag: latestPrerelease.name
		} : target.reason,
		warnings: [...target.warnings, ...next?.warnings ?? []]
	};
}
function refuseGuesswork(facts, { head, policy }) {
	const { higherTags, base, stageChanges } = facts;
	if (hasStrandedReleases(facts)) throw new Refusal(`Stable tags exist, up to ${higherTags.find(isStable)?.name}, but none is an ancestor of ${head}. The history may have been rewritten, or the tags made on other branches. Set release-as to the version that this commit should have; later runs continue from it.`);
	if (!isDecided(facts, policy) || stageChanges?.complete === false) throw new Refusal(`The range ${base ? `since ${base.name}` : "of the first release"} has more than 10,000 commits, which is more than the API gives, and a plan from part of it could be wrong. Set release-as for this one release; "tagwright next" in a full clone tells the version.`);
}
function requirePromotable({ latestPrerelease, base }) {
	if (!latestPrerelease) throw new Refusal(`bump: promote found no prerelease${base ? ` after ${base.name}` : ""} among the ancestors of this commit. Run it on the branch that has the prerelease, or use bump: auto.`);
	if (!STAGES.includes(stageOf(latestPrerelease.version) ?? "")) throw new Refusal(`bump: promote cannot move ${latestPrerelease.name} on: it knows only the stages ${STAGES.join(", ")}. Set prerelease to the next stage, or release-as to the version.`);
}
function newTag(planned, { releasable, base, latestPrerelease, higherTags }, { channel, policy }) {
	if (channel.line && !isInLine(planned, channel.line)) throw new Refusal(`The next version is ${planned}, which is outside this branch's line ${lineName(channel.line)}. Revert the commit that does not fit, or set bump or release-as to stay within the line.`);
	const taken = higherTags.find(({ version }) => version.compare(planned) === 0);
	if (taken) throw new Refusal(`The next version is ${planned}, but the tag ${quote(taken.name)} already gives it to commit ${taken.sha}. Merge that commit into this branch, or set release-as to an unused version.`);
	const build = planned.build.length > 0 ? planned.build : policy.buildMetadata;
	const version = assemble(planned.major, planned.minor, planned.patch, planned.prerelease, build);
	const prefix = (base ?? latestPrerelease)?.prefix ?? releasable.prefixes[0] ?? "";
	if (String(version).length > 256) throw new Refusal(`${quote(String(version))} is over 256 characters. Shorten build-metadata.`);
	return {
		name: `${prefix}${version}`,
		prefix,
		version
	};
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
		ranges: async (bases) => (await history.ranges(bases, tip)).map((range, at) => extended(range, bases[at])),
		newest: async (count) => extended(await history.newest(count)),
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
	const options = [];
	for (const result of mergeResultsOf(pullRequest, commits)) {
		const facts = await gatherFacts(afterMerge(history, request.head, result, pullRequest.headSha, fork), layout, merged);
		options.push(...facts.map((own) => ({
			method: result.method,
			plan: planRelease(own, merged)
		})));
	}
	return [...groupBy(options, ({ plan }) => plan.releasable.name).values()].map(highest);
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
		const workspaceRead = readWorkspace(this.#settings, this.files);
		workspaceRead.catch(() => {});
		const [head, proposal] = await Promise.all([history.head(), this.proposal()]);
		const workspace = await workspaceRead;
		const { branch, planOnlyReason, isRerun } = this.#trigger;
		const channel = channelOf(head.branch ?? branch, head.defaultBranch, this.#settings);
		const request = {
			head: head.sha,
			channel: {
				...channel,
				planOnlyReason: planOnlyReason ?? channel.planOnlyReason
			},
			policy: this.#settings,
			isRerun
		};
		const plans = proposal ? await previewMerge(history, workspace.layout, request, proposal) : await planAll(history, workspace, request);
		const sha = proposal?.pullRequest.headSha ?? head.sha;
		return {
			...workspace,
			request,
			sha,
			plans,
			branchPlanOnlyReason: channel.planOnlyReason
		};
	}
	replan(planning) {
		const { request } = planning;
		return planAll(this.#host.history({ sha: request.head }, tagStartOf(this.#settings)), planning, {
			...request,
			isRerun: true
		});
	}
};
async function planAll(history, { layout }, request) {
	return (await gatherFacts(history, layout, request)).map((facts) => planRelease(facts, request));
}
// src/run/pipeline.ts
async function runPipeline(settings, host, trigger) {
	if (settings.query) return answer(settings.query, settings, host, trigger).then((result) => ({
		...NOTHING,
		result
	}), (error) => refused(NOTHING, error));
	const isPreview = host.pullRequest !== void 0;
	const willPlan = settings.mode === "release" || settings.requires.some(needsPlan) || settings.comment && isPreview;
	const context = new RunContext(settings, host, trigger, willPlan);
	const runChecks = startChecks(settings, host, context);
	let planning;
	let outcome = {
		...NOTHING,
		isPreview
	};
	try {
		planning = willPlan ? await context.plan() : void 0;
	} catch (error) {
		outcome = refused(outcome, error);
	}
	outcome = {
		...outcome,
		checks: await runChecks(planning ?? {
			plans: [],
			packages: []
		})
	};
	if (!planning) return outcome;
	const { sha, plans, packages, request, branchPlanOnlyReason } = planning;
	outcome = {
		...outcome,
		sha,
		releases: plans,
		packages,
		branchPlanOnlyReason
	};
	const planOnlyReason = request.channel.planOnlyReason ?? settingsReason(settings, outcome);
	return planOnlyReason ? {
		...outcome,
		planOnlyReason
	} : publishAll({
		settings,
		host,
		context,
		runChecks
	}, planning, outcome);
}
function settingsReason({ mode, dryRun }, outcome) {
	if (hasFailed(outcome)) return { kind: "failed-check" };
	if (mode === "check") return { kind: "check-mode" };
	return dryRun ? { kind: "dry-run" } : void 0;
}
async function answer(query, settings, host, { revision }) {
	if (!usesTags(query)) return answerQuery(query, []);
	const history = host.history(revision, tagStartOf(settings));
	const prefixes = repositoryPrefixes(settings);
	const tags = versionTags(await history.tagNames(prefixes), prefixes).reverse();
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
	"release-as": "",
	rules: "",
	"squash-bodies": "false",
	"initial-version": "0.1.0",
	"zero-major": "cap",
	"build-metadata": "",
	paths: "",
	packages: "",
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
	return /^[\da-z-]{1,100}$/i.test(text) && !/^(?:\d+|true|false)$/i.test(text) ? text : expected("a stage name of letters, digits and hyphens, such as beta");
}
function readBuildMetadata(text) {
	return (text.endsWith(".lock") ? null : tryVersion(`0.0.0+${text}`, "strict"))?.build ?? expected("letters, digits and hyphens, with dots between, such as build.42");
}
function readRef$1(text) {
	return isRefName(text.replace(/(?:[~^]\d*){1,20}$/, "")) ? text : expected("a branch, a tag or a commit SHA");
}
function readTagPrefix(text) {
	if (text === "auto") return void 0;
	if (text === "none") return "";
	const sample = `${text.replaceAll("{name}", "name")}1.0.0`;
	return isRefName(sample) && !/[{}]|^refs\//.test(sample) ? text : expected("auto, none, or text that can begin a git tag, such as v, app/v or {name}@");
}
function splitAssignment(line) {
	const [, key = line, value] = /^([^=]*)=(.*)$/.exec(line) ?? [];
	return [key.trim(), value?.trim()];
}
function readBranchRule(line) {
	const [glob, stage] = splitAssignment(line);
	if (!/^[^\s!]\S*$/.test(glob) || /^[^{]*,/.test(glob)) expected("GLOB or GLOB = STAGE, one a line");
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
function readPath(line) {
	return (line === "!" ? void 0 : readPathPattern(line)) ?? expected("a folder or glob inside the repository");
}
function readPackage(line) {
	const [name, written] = splitAssignment(line);
	const path = written ? normalizePath(written) : void 0;
	return path !== void 0 && isRefName(name) ? {
		name,
		path
	} : expected("\"auto\" alone, or NAME = PATH with a folder inside the repository");
}
function readFloatingKinds(line) {
	return line.split(/[\s,]+/).filter(Boolean).flatMap((word) => {
		const kind = oneOf("major", "minor", "both")(word);
		return kind === "both" ? ["major", "minor"] : [kind];
	});
}
// src/run/settings/settings.ts
function readSettings(inputs) {
	const faults = [];
	const textOf = (name) => inputs[name]?.trim() || DEFAULTS[name];
	const attempt = (place, text, read) => {
		try {
			return [read(text)];
		} catch (error) {
			if (!(error instanceof Refusal || error instanceof SemVerError)) throw error;
			faults.push(`${place}: ${quote(text)}: ${error.message}.`);
			return [];
		}
	};
	const optional = (name, read) => textOf(name) === "" ? void 0 : attempt(name, textOf(name), read)[0];
	const one = (name, read) => optional(name, read) ?? read(DEFAULTS[name]);
	const list = (name, read) => listLines(inputs[name] ?? "").flatMap(({ text, line }) => attempt(`${name}, line ${line}`, text, read));
	const unlessEmpty = (items) => items.length > 0 ? items : void 0;
	const findsPackages = listLines(textOf("packages")).map(({ text }) => text).join() === "auto";
	const settings = {
		token: textOf("token"),
		mode: one("mode", oneOf("release", "check", "query")),
		dryRun: one("dry-run", readBoolean),
		ref: optional("ref", readRef$1),
		tagPrefix: optional("tag-prefix", readTagPrefix),
		branches: unlessEmpty(list("branches", readBranchRule)),
		prerelease: optional("prerelease", readStage),
		prereleaseStart: one("prerelease-start", readCounter),
		bump: one("bump", oneOf("auto", "patch", "minor", "major", "promote")),
		releaseAs: optional("release-as", readVersion),
		rules: new Map(list("rules", readRule)),
		squashBodies: one("squash-bodies", readBoolean),
		initialVersion: one("initial-version", readStableVersion),
		zeroMajor: one("zero-major", oneOf("cap", "shift", "graduate")),
		buildMetadata: optional("build-metadata", readBuildMetadata) ?? [],
		paths: list("paths", readPath),
		packages: findsPackages ? "auto" : unlessEmpty(list("packages", readPackage)),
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
	throw new UsageError(faults.length === 1 ? faults.join() : [`${faults.length} settings cannot be used:`, ...faults].join("\n- "));
}
const RELEASE_KINDS = {
	true: "published",
	false: "none",
	draft: "draft"
};
function conflicts({ mode, token, tagPrefix, requires, releaseAs, buildMetadata }, textOf) {
	const hasPackages = textOf("packages") !== "";
	return [
		[/[^\x21-\x7e]/.test(token), "token: it holds a space, a line break or another character that no token has."],
		[mode === "query" && textOf("query") === "", "query: mode: query needs one, such as \"satisfies 1.4.0 ^1.2\"."],
		[textOf("mode").toLowerCase() !== "query" && textOf("query") !== "", `query: ${quote(textOf("query"))} needs mode: query.`],
		[!hasPackages && Boolean(tagPrefix?.includes("{name}")), `tag-prefix: ${quote(textOf("tag-prefix"))}: {name} needs the packages setting.`],
		[!hasPackages && requires.some(({ kind }) => kind === "workspace"), "requires: \"workspace\" needs the packages setting, such as packages: auto."],
		[Boolean(releaseAs?.build.length) && buildMetadata.length > 0, `release-as: "${releaseAs}" has build metadata, and so does build-metadata. Keep one.`]
	].filter(([isBroken]) => isBroken).map(([, fault]) => fault);
}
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
	const { sha, branch, planOnlyReason, pullRequest } = originOf(context, repository);
	return {
		revision: ref === void 0 ? { sha } : { ref },
		branch,
		planOnlyReason: planOnlyReason ?? (ref?.startsWith("refs/pull/") ? ON_PULL_REQUEST : void 0),
		pullRequest: ref === void 0 ? pullRequest : void 0,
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
			sha: pull.merge_commit_sha ?? sha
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
		const planOnlyReason = run.head_repository?.full_name !== void 0 && run.head_repository.full_name !== home || /^pull_request|^merge_group$/.test(run.event) ? { kind: "follows-pull-request" } : void 0;
		return {
			sha: run.head_sha,
			branch: run.head_branch ?? void 0,
			planOnlyReason
		};
	}
	if (payload.deleted) return {
		sha,
		branch: branchIn(ref),
		planOnlyReason: { kind: "deleted-ref" }
	};
	const branch = branchIn(ref);
	const planOnlyReason = ref.startsWith("refs/tags/") ? { kind: "tag-event" } : { kind: "event-without-branch" };
	return {
		sha,
		branch,
		planOnlyReason: branch === void 0 ? planOnlyReason : void 0
	};
}
function branchIn(ref) {
	return /^refs\/heads\/(.+)$/.exec(ref)?.[1];
}
// src/github/read/api-files.ts
const BATCH_SIZE$3 = 100;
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
		async list() {
			listed ??= new Set(await filesIn(sha, ""));
			return [...listed];
		},
		async read(paths) {
			const present = paths.filter((path) => listed?.has(path) ?? true);
			const field = (path) => `object(expression: ${literal(`${sha}:${path}`)}) { ... on Blob { oid byteSize text } }`;
			const found = await client.queryEach(present, BATCH_SIZE$3, field, reading("files"));
			const blobs = new Map(present.map((path, at) => [path, found[at]]));
			return Promise.all(paths.map((path) => bytesOf(path, blobs.get(path))));
		}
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
	constructor(client, tags, store, head) {
		this.#client = client;
		this.#tags = tags;
		this.#store = store;
		this.#head = head;
	}
	async firstAncestors(lists) {
		if (lists.every((tags) => tags.length === 0)) return lists.map(() => void 0);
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
		const isWholeVersion = /^\d+\.\d+\.\d/.test(versionStart);
		const next = [...DIGITS, ...isWholeVersion ? AFTER_PATCH : /\d$/.test(versionStart) ? ["."] : []];
		const [own, ...parts] = await Promise.all([isWholeVersion ? readRef(client, start) : void 0, ...next.map((char) => part(prefix, versionStart + char))]);
		return [...own ? [own] : [], ...parts.flat()];
	};
	return (await Promise.all(prefixes.map((prefix) => part(prefix, "")))).flat();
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
		ranges: (bases, head) => store.ranges(bases, head),
		newest: async (count) => store.newest((await opened).head.sha, count),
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
	return tags.filter((tag) => isStable(tag) && isInLine(tag.version, line));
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
	const readHigher = async ({ prefixes, tag }, line) => {
		const start = prefixes.length === 1 ? prefixes[0] : "";
		const refs = await listWhole(client, start) ?? await listInParts(client, prefixes, start);
		const index = new TagIndex(new Map([...addToListing(new Map(), refs), ...known]), peeler);
		return index.locate(namesOf(tagsAbove(stableTagsIn(versionTags(index.names, prefixes), line), tag)));
	};
	return {
		async createTag(publication) {
			const { isOurs, target } = await createVersionTag(client, publication);
			known.set(publication.tag.name, target);
			return isOurs;
		},
		async complete(publication, isNew) {
			const higherNames = async () => [...(await readHigher(publication)).keys()];
			const url = publication.githubRelease === "none" ? void 0 : await ensureRelease(client, publication, isNew, higherNames);
			for (const { name, line } of floatingTagsOf(publication)) await moveFloatingTag(client, name, async () => {
				const [highest = publication.sha] = (await readHigher(publication, line)).values();
				return highest;
			});
			return url;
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
		sha: outcome.sha,
		notes: single ? renderNotes(single, webUrl, MAX_NOTES_BYTES) : "",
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
	const single = singleRelease(outcome);
	if (!single?.tag) return "";
	const file = join(mkdtempSync(join(env.RUNNER_TEMP || tmpdir(), "tagwright-")), "notes.md");
	writeFileSync(file, `${renderNotes(single, webUrl)}\n`);
	return file;
}
// src/action/main.ts
async function main(env) {
	const inputs = Object.fromEntries(INPUT_NAMES.map((name) => [name, getInput(name, { trimWhitespace: false })]));
	const log = createLog(inputs.token?.trim() ?? "");
	let host;
	let outcome = NOTHING;
	try {
		const settings = readSettings(inputs);
		const context = await readContext(env);
		const event = readEvent(context, env.GITHUB_REPOSITORY ?? "", settings.ref);
		host = githubHost(env, context, settings.token, event, log.info);
		outcome = await runPipeline(settings, host, event);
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
// src/action/index.ts
await main(process.env);
export {};
