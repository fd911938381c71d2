import type { CheckResult } from '../checks/result.ts';
import type { ReleasePullRequest } from '../edits/remote.ts';
import type { Plan } from '../plan/plan.ts';
import type { Releasable } from '../plan/policy.ts';
import type { Completion } from '../plan/publication.ts';
import type { PlanOnlyReason, RunWarning } from '../plan/reasons.ts';
import type { Package } from '../project/package.ts';
import { distinct } from '../support/collections.ts';
import type { Refusal } from '../support/refusal.ts';
import { describeRunWarning, describeWarning } from './warnings.ts';

export interface Release extends Plan, Partial<Completion> {
  /** The commit that has the tag, or is to get it, if that is not the head. */
  readonly releaseSha?: string | undefined;
}

/** All that a run found and did, also if it stopped halfway. */
export interface Outcome {
  readonly sha: string;
  /** One for each package, or one for the repository. Empty if nothing was planned. */
  readonly releases: readonly Release[];
  readonly packages: readonly Package[];
  /** Why nothing was written, if the run only planned. */
  readonly planOnlyReason: PlanOnlyReason | undefined;
  /** The plans are for after a pull request's merge. */
  readonly isPreview: boolean;
  /** Why the branch releases nothing, whatever the event, if so. */
  readonly branchPlanOnlyReason: PlanOnlyReason | undefined;
  readonly checks: readonly CheckResult[];
  readonly warnings: readonly RunWarning[];
  /** The open release pull request. */
  readonly pullRequest?: ReleasePullRequest | undefined;
  /** What a dry run would have changed. */
  readonly diff?: string;
  readonly result: string;
  readonly refusal: Refusal | undefined;
}

export function failedChecks({ checks }: Pick<Outcome, 'checks'>): CheckResult[] {
  return checks.filter(({ verdict }) => verdict === 'failed');
}

export function hasFailed(outcome: Outcome): boolean {
  return outcome.refusal !== undefined || failedChecks(outcome).length > 0;
}

export function warningsOf({ releases, warnings, checks }: Outcome): string[] {
  const ofReleases = releases.flatMap(({ releasable, warnings: own, tag, kept = [], unlike = [] }) => [
    // That one is about the commit, and every package has it alike.
    ...own.map((warning) =>
      warning.kind === 'reaches-no-package'
        ? describeWarning(warning)
        : labelled(releasable, describeWarning(warning)),
    ),
    ...unlike.map((name) => describeRunWarning({ kind: 'kept-asset', tag: tag?.name ?? '', name })),
    ...kept.map((tag) => describeRunWarning({ kind: 'kept-tag', tag })),
  ]);
  const ofChecks = checks.filter(({ needsWarning }) => needsWarning).map(({ message }) => `${message}.`);
  return distinct([...warnings.map(describeRunWarning), ...ofReleases, ...ofChecks]);
}

/** The only release, unless the run is for packages. */
export function singleRelease({ releases: [first] }: Outcome): Release | undefined {
  return first?.releasable.name === '' ? first : undefined;
}

export function labelled({ name }: Releasable, text: string): string {
  return name === '' ? text : `${name}: ${text}`;
}
