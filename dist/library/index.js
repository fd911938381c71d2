import { statSync } from "node:fs";
import { Bt as Refusal, E as warningsOf, It as failedChecks, Pt as quote, Vt as UsageError, c as readSettings, f as SETTING_LIST, m as runPipeline, r as outputsOf, t as openClone, z as nearestOf, zt as Git } from "../chunks/clone-host.js";
// src/library/options.ts
const OPTIONS = new Map(SETTING_LIST.filter(({ cli }) => typeof cli !== "string").map(({ name, camelName }) => [name, camelName]));
function inputsOf(options) {
	const entries = Object.entries(options).map(([key, value]) => {
		const name = key.replaceAll(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
		if (!OPTIONS.has(name)) {
			const nearest = OPTIONS.get(nearestOf(name, [...OPTIONS.keys()]));
			throw new UsageError(`There is no setting ${quote(key)}. The nearest is ${nearest}.`);
		}
		const lines = [value ?? ""].flat();
		if (lines.some((line) => line instanceof Object)) throw new UsageError(`${key}: expected text, a list of texts, a number or a boolean.`);
		return [name, lines.join("\n")];
	});
	return Object.fromEntries(entries);
}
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
async function plan(options = {}) {
	try {
		const { cwd = process.cwd(), branch, onWarning, ...settingOptions } = options ?? {};
		const settings = readSettings(inputsOf(settingOptions));
		if (typeof cwd !== "string" || !statSync(cwd, { throwIfNoEntry: false })?.isDirectory()) throw new UsageError(`cwd: ${quote(String(cwd))} is no folder. Give one inside the clone.`);
		const clone = {
			settings,
			branch,
			needsLinks: true,
			log: () => {}
		};
		const { host, trigger } = await openClone(new Git(cwd), clone);
		const outcome = await runPipeline(settings, host, trigger);
		for (const warning of warningsOf(outcome)) onWarning?.(warning);
		if (outcome.refusal) throw outcome.refusal;
		const result = outputsOf(outcome, host.webUrl);
		const failures = failedChecks(outcome).map(({ message }) => message);
		if (failures.length > 0) throw new TagwrightError("CHECK_FAILED", failures.join("\n"), result);
		return result;
	} catch (error) {
		if (!(error instanceof Refusal)) throw error;
		throw new TagwrightError(error instanceof UsageError ? "INVALID_SETTINGS" : "REFUSED", error.message);
	}
}
export { TagwrightError, plan };
