import { statSync } from "node:fs";
import { i as runPipeline, n as cloneTrigger, o as readWebUrl, r as readBuild, t as cloneHost } from "../chunks/clone-host.js";
import { t as Git } from "../chunks/git.js";
import { c as failedChecks, d as warningsOf } from "../chunks/notes.js";
import { t as outputsOf } from "../chunks/outputs.js";
import { n as INPUT_NAMES } from "../chunks/inputs.js";
import { t as readSettings } from "../chunks/settings.js";
import { n as nearestOf } from "../chunks/ref-names.js";
import { K as Refusal, U as quote, q as UsageError } from "../chunks/encoding.js";
// src/library/types.ts
var TagwrightError = class extends Error {
	name = "TagwrightError";
	code;
	result;
	constructor(code, message, result) {
		super(message);
		this.code = code;
		this.result = result;
	}
};
// src/library/index.ts
const NOT_FOR_PLANS = [
	"token",
	"mode",
	"query",
	"github-release",
	"assets",
	"comment",
	"pr-title"
];
async function plan(options = {}) {
	try {
		const { cwd = process.cwd(), branch, onWarning, ...given } = options ?? {};
		const settings = readSettings(inputsOf(given));
		if (typeof cwd !== "string" || !statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) throw new UsageError(`cwd: ${quote(String(cwd))} is no folder. Give one inside the clone.`);
		const git = new Git(cwd);
		const [build, webUrl] = [readBuild(process.env), await readWebUrl(git)];
		const host = cloneHost(git, {
			webUrl,
			hints: {
				named: branch,
				detached: build
			},
			log: () => {}
		});
		const outcome = await runPipeline(settings, host, {
			...cloneTrigger(settings, false),
			tag: branch ? void 0 : build?.tag
		});
		for (const warning of warningsOf(outcome)) onWarning?.(warning);
		if (outcome.refusal) throw outcome.refusal;
		const result = outputsOf(outcome, webUrl);
		const failures = failedChecks(outcome).map(({ message }) => message);
		if (failures.length > 0) throw new TagwrightError("CHECK_FAILED", failures.join("\n"), result);
		return result;
	} catch (error) {
		if (!(error instanceof Refusal)) throw error;
		throw new TagwrightError(error instanceof UsageError ? "INVALID_SETTINGS" : "REFUSED", error.message);
	}
}
function inputsOf(given) {
	const known = INPUT_NAMES.filter((name) => !NOT_FOR_PLANS.includes(name));
	const entries = Object.entries(given).map(([key, value]) => {
		const name = key.replaceAll(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
		if (!known.some((other) => other === name)) {
			const nearest = nearestOf(name, known)?.replaceAll(/-(.)/g, (_, letter) => letter.toUpperCase());
			throw new UsageError(`There is no setting ${quote(key)}. The nearest is ${nearest}.`);
		}
		const lines = [value ?? ""].flat();
		if (lines.some((line) => line instanceof Object)) throw new UsageError(`${key}: expected text, a list of texts, a number or a boolean.`);
		return [name, lines.join("\n")];
	});
	return Object.fromEntries(entries);
}
export { TagwrightError, plan };
