import type { Outcome } from '../render/outcome.ts';
import { Refusal } from '../support/refusal.ts';

export const NOTHING: Outcome = {
  sha: '',
  releases: [],
  packages: [],
  planOnlyReason: undefined,
  isPreview: false,
  branchPlanOnlyReason: undefined,
  checks: [],
  warnings: [],
  result: '',
  refusal: undefined,
};

/** The outcome so far, ended by a refusal. Any other error is a bug, and goes on. */
export function refused(outcome: Outcome, error: unknown): Outcome {
  if (error instanceof Refusal) return { ...outcome, refusal: error };
  throw error;
}
