import type { Request } from './anchors.ts';
import { CommitGraph } from './commit-graph.ts';
import { gatherFacts } from './facts.ts';
import type { Commit, CommitRange, History } from './history.ts';
import { type Landing, landingsOf, type PullRequest } from './landing.ts';
import type { Layout } from './ownership.ts';
import { type Plan, planRelease } from './plan.ts';

const MERGED = 'the merged pull request';

/**
 * Plans for the base branch as it would be after the merge. Where the allowed ways of merging
 * give different versions, the highest is taken, with a warning.
 */
export async function previewMerge(
  history: History,
  layout: Layout,
  request: Request,
  { pullRequest, commits }: { pullRequest: PullRequest; commits: readonly Commit[] },
): Promise<Plan[]> {
  const merged = { ...request, head: MERGED };
  const fork = forkPoint(commits);
  const outcomes: { method: string; plans: Plan[] }[] = [];
  // One after another, so that the later ways find the history already read.
  for (const landing of landingsOf(pullRequest, commits)) {
    const future = afterLanding(history, request.head, landing, pullRequest.headSha, fork);
    const facts = await gatherFacts(future, layout, merged);
    outcomes.push({ method: landing.method, plans: facts.map((unit) => planRelease(unit, merged)) });
  }
  return layout.units.map((_, at) =>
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

/** The newest commit that the pull request shares with its base branch. */
function forkPoint(commits: readonly Commit[]): string | undefined {
  const own = new Set(commits.map(({ sha }) => sha));
  return commits.flatMap(({ parents }) => parents).find((sha) => !own.has(sha));
}

/** The history, seen from a head that does not exist yet. */
function afterLanding(
  history: History,
  tip: string,
  landing: Landing,
  headSha: string,
  fork: string | undefined,
): History {
  const { method, message, commits } = landing;
  const isMerge = method === 'merge';
  const written: Commit[] =
    message === undefined
      ? []
      : [
          {
            sha: MERGED,
            parents: isMerge ? [tip, headSha] : [tip],
            message,
            time: Number.MAX_SAFE_INTEGER,
            pending: true,
          },
        ];
  const own = new Set(commits.map(({ sha }) => sha));
  // Only a merge keeps the commits themselves, and with them their tags.
  const real = (shas: ReadonlySet<string>) =>
    new Set([...shas].filter((sha) => sha !== MERGED && (isMerge || !own.has(sha))));
  const extended = (range: CommitRange, base?: string): CommitRange => {
    const released =
      base !== undefined && own.has(base) ? new CommitGraph(commits).ancestry(base).members : undefined;
    const added = [...written, ...commits.filter(({ sha }) => !released?.has(sha))];
    return { commits: [...added, ...range.commits], complete: range.complete };
  };

  return {
    rangeLimit: history.rangeLimit,
    head: () => history.head(),
    tagNames: (prefixes) => history.tagNames(prefixes),
    locate: (tags) => history.locate(tags),
    tagsOn: (shas, tags) => history.tagsOn(real(shas), tags),
    async firstAncestors(lists) {
      const [found, merged] = await Promise.all([
        history.firstAncestors(lists),
        history.tagsOn(real(own), lists.flat()),
      ]);
      return lists.map((tags, at) => tags.find((tag) => tag === found[at] || merged.has(tag)));
    },
    descendants: async () => new Set(),
    ranges: async (bases) =>
      (await history.ranges(bases, tip)).map((range, at) => extended(range, bases[at])),
    newest: async (count) => extended(await history.newest(count)),
    changedPaths: (steps, scope) =>
      history.changedPaths(
        steps.map((step) => (step.after === MERGED ? { before: fork ?? headSha, after: headSha } : step)),
        scope,
      ),
  };
}
