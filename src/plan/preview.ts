import type { Commit } from '../commits/commit.ts';
import { afterMerge, forkPoint, MERGED } from '../history/after-merge.ts';
import type { History } from '../history/history.ts';
import { mergeResultsOf, type PullRequest } from '../history/merge-result.ts';
import type { PlanRequest } from './base-tags.ts';
import { gatherFacts } from './facts.ts';
import type { Layout } from './ownership.ts';
import { type Plan, planRelease } from './plan.ts';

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
  const outcomes: { method: string; plans: Plan[] }[] = [];
  // One after another, so that the later ways find the history already read.
  for (const result of mergeResultsOf(pullRequest, commits)) {
    const future = afterMerge(history, request.head, result, pullRequest.headSha, fork);
    const facts = await gatherFacts(future, layout, merged);
    outcomes.push({
      method: result.method,
      plans: facts.map((releasable) => planRelease(releasable, merged)),
    });
  }
  return layout.releasables.map((_, at) =>
    highest(outcomes.map(({ method, plans }) => ({ method, plan: plans[at] as Plan }))),
  );
}

function highest(options: readonly { method: string; plan: Plan }[]): Plan {
  const { plan } = options.reduce((best, other) => {
    const [top, next] = [best.plan.tag?.version, other.plan.tag?.version];
    return next && (!top || next.compare(top) > 0) ? other : best;
  });
  if (options.every((option) => option.plan.tag?.name === plan.tag?.name)) return plan;
  const results = options.map(
    (option) => `${option.method} gives ${option.plan.tag?.version ?? 'no release'}`,
  );
  const warning = `The version depends on how this is merged: ${results.join(', ')}. Make the title and the commits agree.`;
  return { ...plan, warnings: [...plan.warnings, warning] };
}
