import { type PlanOptions, type PlanResult } from './types.js';
export { type CheckOutcome, type PlannedRelease, type PlanOptions, type PlanResult, TagwrightError, } from './types.js';
/** The next release of a clone. It writes and prints nothing, and rejects with a `TagwrightError`. */
export declare function plan(options?: PlanOptions): Promise<PlanResult>;
