import { setMaxListeners } from "node:events";
import { setTimeout } from "node:timers/promises";
import { c as unawaited, i as isPresent, m as messageOf, o as once, t as chunks, u as Refusal } from "./collections.js";
import { createReadStream } from "node:fs";
import { request } from "node:http";
import { request as request$1 } from "node:https";
import { Readable, pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { StringDecoder } from "node:string_decoder";
// src/github/http/budget.ts
const PER_HOUR = 500;
const MINUTE_MS = 62e3;
const HOUR_MS = 36e5;
var Budget = class {
	#remaining = Number.POSITIVE_INFINITY;
	#resetsAt = 0;
	#creationTimes = [];
	learn(headers) {
		const remaining = Number(headers["x-ratelimit-remaining"]);
		const resetsAt = Number(headers["x-ratelimit-reset"]) * 1e3;
		if (Number.isNaN(remaining + resetsAt) || resetsAt < this.#resetsAt) return;
		this.#remaining = resetsAt === this.#resetsAt ? Math.min(remaining, this.#remaining) : remaining;
		this.#resetsAt = resetsAt;
	}
	book(now) {
		const time = Math.max(now, (this.#creationTimes.at(-80) ?? Number.NEGATIVE_INFINITY) + MINUTE_MS);
		this.#creationTimes.push(time);
		return time - now;
	}
	fitsAt({ requests, creations }, now) {
		const recent = this.#creationTimes.filter((time) => time > now - HOUR_MS);
		const last = recent.at(-1);
		return Math.max(now, requests > this.#remaining ? this.#resetsAt : now, last !== void 0 && recent.length + creations > PER_HOUR ? last + HOUR_MS : now);
	}
	covers(cost, now) {
		return cost.creations <= PER_HOUR && this.fitsAt(cost, now) === now;
	}
};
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
	if (type.startsWith("RATE_LIMIT") || /secondary rate|rate limit/i.test(message)) return 429;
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
	[/creations? being restricted/i, "If an immutable release once had this name, it stays taken: set release-as to an unused version. If a ruleset covers the tag, use the token of a GitHub App that is on its bypass list. The default token cannot join one."],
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
	if (wait <= 3e5) return wait;
	throw new Refusal(`${failure.message} The rate limit resets at ${timeText(now + wait)}, which is more than five minutes away.`, { cause: failure });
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
const timeText = (ms) => new Date(ms).toISOString().replace(/\.\d+Z$/, "Z");
// src/github/http/direct-fetch.ts
async function directFetch(url, init, mayRedirect = true) {
	const { method, body, signal } = init;
	const request$2 = url.startsWith("https:") ? request$1 : request;
	const message = await new Promise((resolve, reject) => {
		const sending = request$2(url, {
			method,
			signal,
			headers: {
				...init.headers,
				"accept-encoding": "gzip"
			}
		}, resolve).on("error", reject);
		if (body instanceof Readable) pipeline(body, sending, (error) => error && reject(error));
		else sending.end(body);
	});
	const { statusCode: status = 0, headers } = message;
	const next = headers.location && status >= 301 && status <= 308 ? new URL(headers.location, url) : void 0;
	if (mayRedirect && !(body instanceof Readable) && next?.origin === new URL(url).origin) {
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
const readJson = async (body) => {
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
	return async ({ method, url, body, file, read = readJson }, signal) => {
		const reply = await (mayNeedProxy ? (await import("./octokit.js")).proxyFetch : directFetch)(url, {
			method,
			signal,
			body: file ? createReadStream(file.path, { end: file.size - 1 }) : JSON.stringify(body),
			headers: {
				accept: "application/vnd.github.v3+json",
				authorization: `token ${token}`,
				"user-agent": "tagwright",
				...body === void 0 ? {} : { "content-type": "application/json; charset=utf-8" },
				...file && {
					"content-type": "application/octet-stream",
					"content-length": String(file.size)
				}
			}
		});
		const { status, headers } = reply;
		return {
			status,
			headers,
			data: status === 204 || status >= 300 ? await readJson(reply.body).catch(() => void 0) : await read(reply.body)
		};
	};
}
// src/github/http/client.ts
const REAL_TIME = {
	timeoutMs: 2e4,
	sleep: (ms, signal) => setTimeout(ms, void 0, { signal })
};
const MAX_CONCURRENT = 50;
const MAX_HALVINGS = 3;
const SLOWEST_BYTES_PER_MS = 250;
var Client = class {
	budget = new Budget();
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
	warmUp() {
		unawaited(this.#rest());
	}
	log(line) {
		this.#connection.log(line);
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
	async upload(url, file, purpose) {
		await this.#exchange({
			method: "POST",
			url,
			file
		}, purpose);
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
			if (!(error instanceof ApiFailure) || error.kind === "final" && !this.#mayBeTooNew(error)) throw error;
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
	#mayBeTooNew({ status }) {
		return status === 401 && !/^(?:gh[pou]|github_pat)_/.test(this.#connection.token);
	}
	async #exchange(call, purpose) {
		const isRest = call.url !== this.#connection.graphqlUrl;
		const wait = isRest && call.method === "POST" ? this.budget.book(Date.now()) : 0;
		if (wait > 0) await this.pause(wait, "to stay under GitHub's limit of 80 new things a minute");
		if (this.#running < MAX_CONCURRENT) this.#running++;
		else await new Promise((resolve) => this.#waiting.push(resolve));
		const timeoutMs = this.#timing.timeoutMs * (call.file ? 3 : 1) + Math.round((call.file?.size ?? 0) / SLOWEST_BYTES_PER_MS);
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
		if (isRest) this.budget.learn(answer.headers);
		if (answer.status >= 300) throw new ApiFailure(purpose, answer.status, detailOf(answer.data), answer.headers);
		return answer;
	}
};
const literal = (text) => JSON.stringify(text);
function detailOf(data) {
	const { message = "no message", errors = [] } = data instanceof Object ? data : {};
	return [message, ...[errors].flat().filter(isPresent).map((error) => typeof error === "string" ? error : error.message ?? `${error.field} ${error.code}`)].join(": ").replaceAll(/\s+/g, " ").trim();
}
export { timeText as a, reading as c, Budget as d, MAX_WAIT_MS as i, unless as l, literal as n, ApiFailure as o, readArray as r, isOverload as s, Client as t, writing as u };
