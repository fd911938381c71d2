import type { Doubt, Entry } from '../../changes/change.ts';
import { type CommitPolicy, countsEntries } from '../../changes/commits/classify.ts';
import { hasRule, type Level, levelOf } from '../../changes/levels.ts';
import { groupBy } from '../../support/collections.ts';
import type { Warning } from '../reasons.ts';

/** Warns of what the commits may have meant, but only where that would give a higher version. */
export function doubtWarnings(
  entries: readonly Entry[],
  policy: CommitPolicy,
  wouldRaise: (level: Level) => boolean,
): Warning[] {
  const { rules } = policy;
  const live = entries.filter(({ excluded }) => !excluded);
  const hiding = live.filter(
    ({ change }) =>
      !countsEntries(change, policy) &&
      change.squash?.entries.some((part) => wouldRaise(levelOf(part, rules))),
  );
  const raises = ({ change }: Entry, doubt: Doubt) =>
    doubt.kind === 'title'
      ? !hasRule(rules, change.header?.type ?? '') &&
        wouldRaise(levelOf({ header: doubt.header, breaking: doubt.header.breaking }, rules))
      : doubt.kind === 'near-breaking' && wouldRaise('major');
  const breaking = live.filter(({ change }) => change.breaking);
  const isDenied = breaking.every(({ change }) =>
    change.doubts.some(({ kind }) => kind === 'denied-breaking'),
  );
  const doubts = live.flatMap((entry) =>
    entry.change.doubts
      .filter((doubt) => (doubt.kind === 'denied-breaking' ? isDenied : raises(entry, doubt)))
      .map((doubt) => ({ entry, doubt })),
  );
  return [
    ...(hiding.length > 0 ? [{ kind: 'uncounted-entries', entries: hiding } as const] : []),
    ...[...groupBy(doubts, ({ doubt }) => doubt.kind).values()].flatMap(([first, ...others]) =>
      first ? ({ kind: 'doubt', ...first, others: others.length } as const) : [],
    ),
  ];
}
