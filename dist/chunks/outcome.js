import { K as Refusal } from "./encoding.js";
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
export { refused as n, NOTHING as t };
