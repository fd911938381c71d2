import { type Entry, hasFooter, scopesOf } from '../../changes/change.ts';
import type { Commit } from '../../changes/commit.ts';
import type { ChangeLog, ChangeRange } from '../../changes/source.ts';
import type { History } from '../../history/history.ts';
import { packageFinder } from '../../project/naming.ts';
import type { Package } from '../../project/package.ts';
import { groupBy, isPresent } from '../../support/collections.ts';
import type { Changes, Ranges } from '../facts/facts.ts';
import { readOwnership } from '../facts/ownership.ts';
import type { Layout, Releasable } from '../policy.ts';
import { findFormerFolders } from './moves.ts';
import { readEntryChanges, shippedBy } from './shipped.ts';

/** Which of a monorepo's changes belong to which package. */
export interface Attribution {
  changesOf(
    releasable: Releasable,
    range: ChangeRange,
  ): Pick<Changes, 'entries' | 'footers' | 'indirect' | 'strays'>;
}

interface AllRanges {
  readonly commits: readonly Commit[];
  readonly ranges: readonly Ranges[];
  readonly head: string;
  /** Still being read, so that changed folders are looked up meanwhile. */
  readonly pendingLog: Promise<ChangeLog>;
}

export async function readAttribution(
  history: History,
  { commits, ranges, head, pendingLog }: AllRanges,
  layout: Layout,
): Promise<Attribution> {
  const { releasables, packages } = layout;
  const shippedOf = shippedBy(packages);
  const sharedEntries = releasables.flatMap((releasable) => shippedOf(releasable.package as Package).entries);
  const releasingIn = (log: ChangeLog) => commits.filter((commit) => log.outlineOf(commit).mayRelease);
  const [log, inPlace, formerFolders, changesEntry] = await Promise.all([
    pendingLog,
    readOwnership(history, commits, layout),
    findFormerFolders(history, ranges, head),
    pendingLog.then((log) => readEntryChanges(history, releasingIn(log), sharedEntries)),
  ]);
  const { touches, touchesAny } =
    formerFolders.size > 0 ? await readOwnership(history, commits, layout, formerFolders) : inPlace;

  const find = packageFinder(packages);
  const byPackage = new Map(releasables.map((releasable) => [releasable.package, releasable]));
  const namedBy = (scopes: readonly string[]) =>
    scopes.flatMap((scope) => byPackage.get(find(scope) ?? find(scope.toLowerCase())) ?? []);
  const isFooterFor = (releasable: Releasable, commit: Commit) => {
    const { setsVersion, scopes } = log.outlineOf(commit);
    if (!setsVersion) return false;
    const named = namedBy(scopes);
    return named.length > 0 ? named.includes(releasable) : touches(releasable, commit);
  };
  const countsFor = (releasable: Releasable, commit: Commit) =>
    touches(releasable, commit) || isFooterFor(releasable, commit);
  const isForAnother = (
    releasable: Releasable,
    { commit, change, isSquashed, standsFor = [commit] }: Entry,
  ) => {
    const named = isSquashed
      ? namedBy(scopesOf(change.header)).filter((other) => standsFor.some((part) => touches(other, part)))
      : [];
    return named.length > 0 && !named.includes(releasable);
  };

  const unclaimed = new Set(
    releasingIn(log)
      .filter((commit) => !releasables.some((releasable) => countsFor(releasable, commit)))
      .map(({ sha }) => sha),
  );
  const sinceBases = ranges.filter(({ base }) => base).map(({ range }) => range.commits);
  // Otherwise one rarely released package would keep an old commit in every run's report.
  const sinceAnyRelease = new Set(
    (sinceBases.sort((a, b) => a.length - b.length)[0] ?? commits).map(({ sha }) => sha),
  );

  return {
    changesOf(releasable, range) {
      const { privateSiblings, entries: shared } = shippedOf(releasable.package as Package);
      const viaOf = (commit: Commit) =>
        privateSiblings.find((sibling) => touches(sibling, commit))?.name ??
        shared.find((entry) => changesEntry(commit, entry))?.keys.at(-1);
      const { direct = [], others = [] } = Object.fromEntries(
        groupBy(range.commits, (commit) => (countsFor(releasable, commit) ? 'direct' : 'others')),
      );
      const isInScope = (commit: Commit) => namedBy(log.outlineOf(commit).scopes).includes(releasable);
      const isStray = (commit: Commit) =>
        unclaimed.has(commit.sha) && (sinceAnyRelease.has(commit.sha) || isInScope(commit));
      const outside = log.entriesOf(
        others.filter((commit) => log.outlineOf(commit).mayRelease && (isStray(commit) || viaOf(commit))),
        range,
      );
      const entries = log
        .entriesOf(direct, range, releasable.name)
        .filter((entry) => !isForAnother(releasable, entry));
      const hasLevel = ({ level }: Entry) => level !== 'none';
      return {
        entries,
        footers: entries.filter((entry) => hasFooter(entry) && isFooterFor(releasable, entry.commit)),
        indirect: outside
          .filter(hasLevel)
          .flatMap((entry) => [viaOf(entry.commit)].filter(isPresent).map((via) => ({ entry, via }))),
        strays: outside
          .filter((entry) => (hasLevel(entry) || hasFooter(entry)) && !viaOf(entry.commit))
          .map((entry) => ({
            entry,
            isInScope: isInScope(entry.commit),
            isIgnored: touchesAny(entry.commit),
          })),
      };
    },
  };
}
