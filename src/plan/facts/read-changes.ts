import { hasFooter } from '../../changes/change.ts';
import { commitSource } from '../../changes/commits/commit-source.ts';
import type { ChangeRange, SourceRepository } from '../../changes/source.ts';
import type { CommitRange, History } from '../../history/history.ts';
import { type PlacedTag, prefixOf } from '../../history/version-tags.ts';
import { distinct } from '../../support/collections.ts';
import { readAttribution } from '../packages/attribution.ts';
import { editsFiles, type Layout, type Releasable } from '../policy.ts';
import type { PlanRequest } from '../request.ts';
import type { Changes, Facts, Ranges } from './facts.ts';
import { readOwnership } from './ownership.ts';

/** Asks the source for the changes in each range, and gives each releasable those that concern it. */
export async function readChanges(
  history: History,
  ranges: readonly Ranges[],
  layout: Layout,
  { policy, head, source = commitSource(policy, editsFiles(policy)) }: PlanRequest,
): Promise<Facts[]> {
  const spanOf = (since: PlacedTag | undefined, { commits }: CommitRange): ChangeRange => ({
    base: since?.sha,
    head,
    commits,
  });
  const spans = ranges.flatMap(({ base, range, previousOfStage, stageRange }) => [
    spanOf(base, range),
    ...(stageRange ? [spanOf(previousOfStage, stageRange)] : []),
  ]);
  const lists = distinct(spans.map(({ commits }) => commits));
  const commits = [...new Map(lists.flat().map((commit) => [commit.sha, commit])).values()];
  const pendingLog = source.read(spans, sourceRepository(history));
  const [log, owners] = await Promise.all([
    pendingLog,
    layout.packages.length > 0
      ? readAttribution(history, { commits, ranges, head, pendingLog }, layout)
      : readOwnership(history, commits, layout),
  ]);

  const changesOf = (releasable: Releasable, since: PlacedTag | undefined, range: CommitRange): Changes => {
    const span = spanOf(since, range);
    const common = { since, read: range.commits.length, complete: range.complete };
    if ('changesOf' in owners) return { ...common, ...owners.changesOf(releasable, span) };
    const touching = range.commits.filter((commit) => owners.touches(releasable, commit));
    const entries = log.entriesOf(touching, span, releasable.name);
    return { ...common, entries, footers: entries.filter(hasFooter), indirect: [], strays: [] };
  };
  return ranges.map(({ range, previousOfStage, stageRange, ...facts }) => ({
    ...facts,
    changes: changesOf(facts.releasable, facts.base, range),
    stageChanges: stageRange && changesOf(facts.releasable, previousOfStage, stageRange),
  }));
}

function sourceRepository(history: History): SourceRepository {
  return {
    filesAt: (sha) => history.filesAt(sha),
    ancestorsAmong: (shas) => history.ancestorsAmong(shas),
    async taggedAmong(shas) {
      const names = (await history.tagNames([])).filter((name) => prefixOf(name) !== undefined);
      return new Set((await history.tagsOn(new Set(shas), names)).values());
    },
  };
}
