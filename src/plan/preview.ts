import type { Commit } from '../commits/commit.ts';
import { afterMerge, forkPoint, MERGED } from '../history/after-merge.ts';
import type { History } from '../history/history.ts';
import { type MergeMethod, mergeResultsOf, type PullRequest } from '../history/merge-result.ts';
import { groupBy } from '../support/collections.ts';
import { gatherFacts } from './facts.ts';
import type { Layout } from './ownership.ts';
import { type Plan, planRelease } from './plan.ts';
import type { PlanRequest } from './request.ts';

/**
 * Plans for the base branch as it would be after the merge. Where the allowed ways of merging
 * give different versions, the highest is taken, with a warning.
 */
export async function previewMerge(
  history: History,
  layout: Layout,
  request: PlanRequest,
  { pullRequest, commits }: { pullRequest: PullRequest; commits: readonly Commit[] },
): Promise<Plan[]> {
  const merged = { ...request, head: MERGED };
  const fork = forkPoint(commits);
  const options: MergeOption[] = [];
  // One after another, so that the later ways find the history already read.
  for (const result of mergeResultsOf(pullRequest, commits)) {
    const future = afterMerge(history, request.head, result, pullRequest.headSha, fork);
    const facts = await gatherFacts(future, layout, merged);
    options.push(...facts.map((own) => ({ method: result.method, plan: planRelease(own, merged) })));
  }
  return [...groupBy(options, ({ plan }) => plan.releasable.name).values()].map(highest);
}

interface MergeOption {
  readonly method: MergeMethod;
  readonly plan: Plan;
}

function highest(options: readonly MergeOption[]): Plan {
  const { plan } = options.reduce((best, other) => {
    const [top, next] = [best.plan.tag?.version, other.plan.tag?.version];
    return next && (!top || next.compare(top) > 0) ? other : best;
  });
  if (options.every((option) => option.plan.tag?.name === plan.tag?.name)) return plan;
  const results = options.map(({ method, plan }) => ({ method, version: plan.tag?.version }));
  return { ...plan, warnings: [...plan.warnings, { kind: 'merge-methods-differ', results }] };
}
