import type { Doubt, Entry } from '../../changes/change.ts';
import { hasRule, type Level, levelOf, type Rules } from '../../changes/levels.ts';
import { groupBy } from '../../support/collections.ts';
import type { Warning } from '../reasons.ts';

/** Warns of what the commits may have meant, but only where that would give a higher version. */
export function doubtWarnings(
  entries: readonly Entry[],
  { rules }: { readonly rules: Rules },
  wouldRaise: (level: Level) => boolean,
): Warning[] {
  const counted = entries.filter(({ excluded }) => !excluded);
  // A squash whose entries count has been split into them already.
  const withUncounted = counted.filter(({ change }) =>
    change.squash?.entries.some((part) => wouldRaise(levelOf(part, rules))),
  );
  const raises = ({ change }: Entry, doubt: Doubt) =>
    doubt.kind === 'title'
      ? !hasRule(rules, change.header?.type ?? '') &&
        wouldRaise(levelOf({ header: doubt.header, breaking: doubt.header.breaking }, rules))
      : doubt.kind === 'near-breaking' && wouldRaise('major');
  const breaking = counted.filter(({ change }) => change.breaking);
  const isDenied = breaking.every(({ change }) =>
    change.doubts.some(({ kind }) => kind === 'denied-breaking'),
  );
  const doubts = counted.flatMap((entry) =>
    entry.change.doubts
      .filter((doubt) => (doubt.kind === 'denied-breaking' ? isDenied : raises(entry, doubt)))
      .map((doubt) => ({ entry, doubt })),
  );
  return [
    ...(withUncounted.length > 0 ? [{ kind: 'uncounted-entries', entries: withUncounted } as const] : []),
    ...[...groupBy(doubts, ({ doubt }) => doubt.kind).values()].flatMap(([first, ...others]) =>
      first ? ({ kind: 'doubt', ...first, others: others.length } as const) : [],
    ),
  ];
}
