import type { Header, RevertClues } from '../change.ts';
import type { Footers } from './footers.ts';
import { bareTitle, readHeader } from './header.ts';
import { pullRequestOf, withoutPullRequest } from './merge-titles.ts';

const MAX_NESTED_REVERTS = 20;

const QUOTED_REVERT = /^(revert|reapply):?\s+"(.*)"(?:\s*\(#\d+\))*\.?$/is;

/** The title that a revert's title quotes. Git writes `Reapply "X"` for `Revert "Revert "X""`. */
function revertedTitle(title: string, header: Header | undefined): string | undefined {
  const [, verb, quoted] = QUOTED_REVERT.exec(bareTitle(title)) ?? [];
  if (verb) return verb.toLowerCase() === 'reapply' ? `Revert "${quoted}"` : quoted;
  if (header?.type !== 'revert') return undefined;
  return withoutPullRequest(header.subject).replace(/^"(.*)"$/s, '$1');
}

export function readRevertClues(
  title: string,
  header: Header | undefined,
  { revertedCommits: shas, revertedPullRequest: number }: Footers,
): RevertClues | undefined {
  const reverted = revertedTitle(title, header);
  // A reworded title, such as "fix: revert the cache", needs git's own line to count as a revert.
  if (reverted === undefined && !/^revert/i.test(header?.subject ?? bareTitle(title))) return undefined;
  if (reverted === undefined && shas.length === 0 && !number) return undefined;
  return {
    shas,
    pullRequest: number ?? pullRequestOf(reverted ?? ''),
    title: reverted ?? '',
  };
}

/** A revert of a revert reads as the change that it restores. */
export function revertHeader(title: string, written: Header | undefined): Header {
  let inner = title;
  let depth = 0;
  for (; depth < MAX_NESTED_REVERTS; depth++) {
    const next = revertedTitle(inner, readHeader(inner));
    if (next === undefined) break;
    inner = next;
  }
  const restored = depth > 0 && depth % 2 === 0 ? readHeader(inner) : undefined;
  const subject = depth === 1 ? inner : title;
  return restored ?? written ?? { type: 'revert', scope: undefined, breaking: false, subject };
}
