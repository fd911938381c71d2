import { type Change, type Entry, hasFooter, scopesOf } from '../../changes/change.ts';
import type { Commit } from '../../changes/commit.ts';
import { changeOf, countsEntries } from '../../changes/commits/classify.ts';
import { levelOf } from '../../changes/levels.ts';
import type { History } from '../../history/history.ts';
import { packageFinder } from '../../project/naming.ts';
import type { Package } from '../../project/package.ts';
import { groupBy, isPresent } from '../../support/collections.ts';
import type { Changes, Ranges } from '../facts/facts.ts';
import { readOwnership } from '../facts/ownership.ts';
import type { Layout, Releasable, ReleasePolicy } from '../policy.ts';
import { findFormerFolders } from './moves.ts';
import { readEntryChanges, shippedBy } from './shipped.ts';

/** How the commits of a monorepo are shared out among its packages. */
export interface Sharing {
  shareOf(
    releasable: Releasable,
    range: readonly Commit[],
    entriesOf: (commits: readonly Commit[]) => Entry[],
  ): Pick<Changes, 'entries' | 'footers' | 'indirect' | 'strays'>;
}

interface Read {
  /** Those of all ranges. */
  readonly commits: readonly Commit[];
  readonly ranges: readonly Ranges[];
  readonly head: string;
}

export async function readSharing(
  history: History,
  { commits, ranges, head }: Read,
  layout: Layout,
  policy: ReleasePolicy,
): Promise<Sharing> {
  const { releasables, packages } = layout;
  const shippedOf = shippedBy(packages);
  const mayCount = (commit: Commit) => {
    const change = changeOf(commit);
    const parts = [change, ...((countsEntries(change, policy) && change.squash?.entries) || [])];
    return change.releaseAs !== undefined || parts.some((part) => levelOf(part, policy.rules) !== 'none');
  };
  const counting = commits.filter(mayCount);
  const [inPlace, formerFolders, changesEntry] = await Promise.all([
    readOwnership(history, commits, layout),
    findFormerFolders(history, ranges, head),
    readEntryChanges(
      history,
      counting,
      releasables.flatMap((releasable) => shippedOf(releasable.package as Package).entries),
    ),
  ]);
  const { touches, touchesAny } =
    formerFolders.size > 0 ? await readOwnership(history, commits, layout, formerFolders) : inPlace;

  const find = packageFinder(packages);
  const byPackage = new Map(releasables.map((releasable) => [releasable.package, releasable]));
  const namedBy = ({ header }: Change) =>
    scopesOf(header).flatMap((scope) => byPackage.get(find(scope) ?? find(scope.toLowerCase())) ?? []);
  const addresses = (releasable: Releasable, commit: Commit) => {
    const named = namedBy(changeOf(commit));
    return named.length > 0 ? named.includes(releasable) : touches(releasable, commit);
  };
  const isFooterFor = (releasable: Releasable, commit: Commit) =>
    changeOf(commit).releaseAs !== undefined && addresses(releasable, commit);
  const countsFor = (releasable: Releasable, commit: Commit) =>
    touches(releasable, commit) || isFooterFor(releasable, commit);
  const isForAnother = (releasable: Releasable, { commit, change, isSquashed }: Entry) => {
    const named = isSquashed ? namedBy(change).filter((other) => touches(other, commit)) : [];
    return named.length > 0 && !named.includes(releasable);
  };

  const unreached = new Set(
    counting
      .filter((commit) => !releasables.some((releasable) => countsFor(releasable, commit)))
      .map(({ sha }) => sha),
  );
  const isCounting = new Set(counting.map(({ sha }) => sha));
  const lengths = ranges.filter(({ base }) => base).map(({ range }) => range.commits);
  // Otherwise one sleeping package would keep an old commit in every run's report.
  const sinceAnyRelease = new Set(
    (lengths.sort((a, b) => a.length - b.length)[0] ?? commits).map(({ sha }) => sha),
  );

  return {
    shareOf(releasable, range, entriesOf) {
      const { privateSiblings, entries: shared } = shippedOf(releasable.package as Package);
      const viaOf = (commit: Commit) =>
        privateSiblings.find((sibling) => touches(sibling, commit))?.name ??
        shared.find((entry) => changesEntry(commit, entry))?.keys.at(-1);
      const { own = [], others = [] } = Object.fromEntries(
        groupBy(range, (commit) => (countsFor(releasable, commit) ? 'own' : 'others')),
      );
      const isMeant = (commit: Commit) => namedBy(changeOf(commit)).includes(releasable);
      const isStray = (commit: Commit) =>
        unreached.has(commit.sha) && (sinceAnyRelease.has(commit.sha) || isMeant(commit));
      const outside = entriesOf(
        others.filter((commit) => isCounting.has(commit.sha) && (isStray(commit) || viaOf(commit))),
      );
      const entries = entriesOf(own).filter((entry) => !isForAnother(releasable, entry));
      const hasLevel = ({ level }: Entry) => level !== 'none';
      return {
        entries,
        footers: entries.filter((entry) => hasFooter(entry) && isFooterFor(releasable, entry.commit)),
        indirect: outside
          .filter(hasLevel)
          .flatMap((entry) => [viaOf(entry.commit)].filter(isPresent).map((via) => ({ entry, via }))),
        strays: outside
          .filter((entry) => (hasLevel(entry) || hasFooter(entry)) && !viaOf(entry.commit))
          .map((entry) => ({ entry, isMeant: isMeant(entry.commit), isSetAside: touchesAny(entry.commit) })),
      };
    },
  };
}
