import { G as FileFault, K as Refusal } from "./encoding.js";
// src/checks/result.ts
const passed = (message, found = "") => ({
	verdict: "passed",
	message,
	found
});
const failed = (message, found = "") => ({
	verdict: "failed",
	message,
	found
});
const skipped = (why) => ({
	verdict: "skipped",
	message: `Skipped: ${why}`,
	found: ""
});
function findingOf(error) {
	if (!(error instanceof Refusal)) throw error;
	return {
		...failed(error.message),
		place: error instanceof FileFault ? error.place : void 0
	};
}
export { skipped as i, findingOf as n, passed as r, failed as t };
