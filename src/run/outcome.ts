import type { CheckResult } from '../checks/result.ts';
import type { Member } from '../checks/workspace/member.ts';
import type { Plan } from '../release/plan.ts';
import { Refusal } from '../release/refusal.ts';

export interface Release extends Plan {
  /** The GitHub Release's page. */
  readonly url?: string | undefined;
}

/** All that a run found and did, also if it stopped halfway. */
export interface Outcome {
  readonly sha: string;
  /** One for each package, or one for the repository. Empty if nothing was planned. */
  readonly releases: readonly Release[];
  readonly members: readonly Member[];
  /** Why nothing was written, if the run only planned. */
  readonly hold: string | undefined;
  /** The plans are for after a pull request's merge. */
  readonly isPreview: boolean;
  /** Why the branch releases nothing, whatever the event, if so. */
  readonly branchHold: string | undefined;
  readonly checks: readonly CheckResult[];
  readonly result: string;
  readonly refusal: Refusal | undefined;
}

export const NOTHING: Outcome = {
  sha: '',
  releases: [],
  members: [],
  hold: undefined,
  isPreview: false,
  branchHold: undefined,
  checks: [],
  result: '',
  refusal: undefined,
};

/** The outcome so far, ended by a refusal. Any other error is a bug, and goes on. */
export function refused(outcome: Outcome, error: unknown): Outcome {
  if (error instanceof Refusal) return { ...outcome, refusal: error };
  throw error;
}

export function failedChecks({ checks }: Pick<Outcome, 'checks'>): CheckResult[] {
  return checks.filter(({ verdict }) => verdict === 'failed');
}

export function hasFailed(outcome: Outcome): boolean {
  return outcome.refusal !== undefined || failedChecks(outcome).length > 0;
}

export function warningsOf({ releases }: Outcome): string[] {
  return releases.flatMap(({ unit, warnings }) =>
    warnings.map((warning) => (unit.name === '' ? warning : `${unit.name}: ${warning}`)),
  );
}

/** The only release, unless the run is for packages. */
export function singleRelease({ releases: [first] }: Outcome): Release | undefined {
  return first?.unit.name === '' ? first : undefined;
}
