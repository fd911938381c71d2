import type { Commit } from '../changes/commit.ts';
import { once } from '../support/once.ts';
import { CommitGraph } from './commit-graph.ts';
import type { CommitRange, History } from './history.ts';
import type { MergeResult } from './merge-result.ts';
import { mergedFiles } from './merged-files.ts';

export const MERGED = 'the merged pull request';

/** The newest commit that the pull request shares with its base branch. */
export function forkPoint(commits: readonly Commit[]): string | undefined {
  const pullRequestShas = new Set(commits.map(({ sha }) => sha));
  return commits.flatMap(({ parents }) => parents).find((sha) => !pullRequestShas.has(sha));
}

/** The history, seen from a head that does not exist yet. */
export function afterMerge(
  history: History,
  tip: string,
  result: MergeResult,
  headSha: string,
  fork: string | undefined,
): History {
  const { method, message, commits } = result;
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
  const pullRequestShas = new Set(commits.map(({ sha }) => sha));
  // Only a merge keeps the commits themselves, and with them their tags.
  const surviving = (shas: ReadonlySet<string>) =>
    new Set([...shas].filter((sha) => sha !== MERGED && (isMerge || !pullRequestShas.has(sha))));
  const extended = (range: CommitRange, base?: string): CommitRange => {
    const released =
      base !== undefined && pullRequestShas.has(base)
        ? new CommitGraph(commits).ancestry(base).members
        : undefined;
    const added = [...written, ...commits.filter(({ sha }) => !released?.has(sha))];
    return { commits: [...added, ...range.commits], complete: range.complete };
  };

  const filesAfter = once(() => {
    const head = history.filesAt(headSha);
    return fork && fork !== tip
      ? mergedFiles({ fork: history.filesAt(fork), base: history.filesAt(tip), head })
      : head;
  });

  return {
    rangeLimit: history.rangeLimit,
    head: () => history.head(),
    tagNames: (prefixes) => history.tagNames(prefixes),
    locate: (tags) => history.locate(tags),
    tagsOn: (shas, tags) => history.tagsOn(surviving(shas), tags),
    async firstAncestors(lists) {
      const [found, merged] = await Promise.all([
        history.firstAncestors(lists),
        history.tagsOn(surviving(pullRequestShas), lists.flat()),
      ]);
      return lists.map((tags, index) => tags.find((tag) => tag === found[index] || merged.has(tag)));
    },
    descendants: async () => new Set(),
    ancestorsAmong: (shas) => history.ancestorsAmong(shas),
    async ranges(bases) {
      // The merge is a base itself if it declares a release. No reader knows it, and nothing follows it.
      const known = bases.filter((base) => base !== MERGED);
      const ranges = known.length > 0 ? await history.ranges(known, tip) : [];
      return bases.map((base) =>
        base === MERGED
          ? { commits: [], complete: true }
          : extended(ranges[known.indexOf(base)] as CommitRange, base),
      );
    },
    newest: async (count) => extended(await history.newest(count)),
    hasFolders: (places) =>
      history.hasFolders(places.map((place) => (place.sha === MERGED ? { ...place, sha: headSha } : place))),
    filesAt: (sha) => (sha === MERGED ? filesAfter() : history.filesAt(sha)),
    changedPaths: (steps, scope) =>
      history.changedPaths(
        steps.map((step) => (step.after === MERGED ? { before: fork ?? headSha, after: headSha } : step)),
        scope,
      ),
  };
}
