import { type Entry, hasFooter } from '../../changes/change.ts';
import type { Commit } from '../../changes/commit.ts';
import { changeOf, classify, doubtfulRevertTargets } from '../../changes/commits/classify.ts';
import { isOwnReleaseTitle, isReleaseTitle } from '../../changes/commits/release-title.ts';
import { levelOf } from '../../changes/levels.ts';
import type { CommitRange, History } from '../../history/history.ts';
import { type PlacedTag, prefixOf } from '../../history/version-tags.ts';
import { distinct } from '../../support/collections.ts';
import type { Layout, Releasable } from '../policy.ts';
import type { PlanRequest } from '../request.ts';
import type { Changes, Facts, Ranges } from './facts.ts';
import { readOwnership } from './ownership.ts';

/** Decides which commits of each range count, and at which level. */
export async function judgeRanges(
  history: History,
  ranges: readonly Ranges[],
  layout: Layout,
  { policy, head }: PlanRequest,
): Promise<Facts[]> {
  const lists = distinct(ranges.flatMap(({ range, stageRange }) => [range, stageRange ?? range])).map(
    ({ commits }) => commits,
  );
  const commits = [...new Map(lists.flat().map((commit) => [commit.sha, commit])).values()];
  const doubtful = distinct(lists.flatMap(doubtfulRevertTargets));
  const releaseTitled = policy.rules.has('*')
    ? commits.filter((commit) => isReleaseTitle(changeOf(commit)))
    : [];
  const tagNames = releaseTitled.length > 0 ? await history.tagNames([]) : [];
  const packages = layout.packages.length > 0 ? await import('../packages/attribution.ts') : undefined;

  const [ancestors, releaseTags, sharing] = await Promise.all([
    doubtful.length > 0 ? history.ancestorsAmong(doubtful) : new Set<string>(),
    history.tagsOn(new Set(releaseTitled.map(({ sha }) => sha)), tagNames.filter(holdsVersion)),
    packages?.readSharing(history, { commits, ranges, head }, layout, policy) ??
      readOwnership(history, commits, layout),
  ]);
  const tagged = new Set(releaseTags.values());
  const ownRules = new Map([...policy.rules].filter(([key]) => key !== '*'));
  const withoutReleases = (entry: Entry): Entry => {
    const { commit, change, excluded } = entry;
    if (policy.strategy !== 'tag' && isOwnReleaseTitle(changeOf(commit)))
      return { ...entry, level: 'none', excluded: { kind: 'release-commit' } };
    return tagged.has(commit.sha) && !excluded ? { ...entry, level: levelOf(change, ownRules) } : entry;
  };

  const judge = (
    releasable: Releasable,
    since: PlacedTag | undefined,
    { commits: range, complete }: CommitRange,
  ): Changes => {
    const entriesOf = (counted: readonly Commit[]) =>
      classify(counted, policy, { range, ancestors }).map(withoutReleases);
    const common = { since, read: range.length, complete };
    if ('shareOf' in sharing) return { ...common, ...sharing.shareOf(releasable, range, entriesOf) };
    const entries = entriesOf(range.filter((commit) => sharing.touches(releasable, commit)));
    return { ...common, entries, footers: entries.filter(hasFooter), indirect: [], strays: [] };
  };
  return ranges.map(({ range, previousOfStage, stageRange, ...own }) => ({
    ...own,
    changes: judge(own.releasable, own.base, range),
    stageChanges: stageRange && judge(own.releasable, previousOfStage, stageRange),
  }));
}

const holdsVersion = (name: string) => prefixOf(name) !== undefined;
