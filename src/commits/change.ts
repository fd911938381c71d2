import { type BodyLine, type Paragraph, readBody, readBreakingNotes } from './body.ts';
import { type Footers, readFooters } from './footers.ts';
import { type Header, readHeader, undecorated } from './header.ts';

/** What a revert says of the commit that it undoes. */
export interface RevertClues {
  readonly shas: readonly string[];
  readonly pullRequest: number | undefined;
  readonly title: string;
}

/** What one message says. */
export interface Change {
  /** For `Merge pull request …`, the title in its body. */
  readonly title: string;
  readonly isMergeTitle: boolean;
  readonly header: Header | undefined;
  readonly breaking: boolean;
  readonly breakingNotes: readonly Paragraph[];
  readonly pullRequest: number | undefined;
  readonly skipsRelease: boolean;
  readonly releaseAs: string | undefined;
  readonly reverts: RevertClues | undefined;
  /** The `* feat: …` entries under a title that is not conventional. */
  readonly squashed: readonly Change[];
}

const MAX_TITLE_LENGTH = 1000;
const MAX_NESTED_REVERTS = 20;
const PULL_REQUEST_SUFFIX = /\s?\(#(\d{1,10})\)$/;
const QUOTED_REVERT = /^(revert|reapply):?\s+"(.*)"(?:\s*\(#\d+\))*\.?$/is;
const SKIP = /\[skip release\]/i;

export function readChange(message: string): Change {
  const [first = '', ...rest] = message.trimStart().split(/\r\n?|\n/);
  const mergedNumber = /^Merge pull request #(\d{1,10})\b/.exec(first)?.[1];
  const mergedTitle = mergedNumber && rest.find((line) => line.trim() !== '');
  const title = (mergedTitle || first).trim().slice(0, MAX_TITLE_LENGTH);
  const body = readBody(rest);
  const prose = body.filter(({ kind }) => kind === 'prose').map(({ text }) => text);

  const written = readHeader(title);
  const footers = readFooters(prose);
  const reverts = readRevertClues(title, written, footers);
  const header = reverts && (!written || written.type === 'revert') ? revertHeader(title, written) : written;
  const breakingNotes = readBreakingNotes(body);
  return {
    title,
    isMergeTitle: Boolean(mergedTitle),
    header,
    breaking: Boolean(header?.breaking || breakingNotes),
    breakingNotes: breakingNotes ?? [],
    pullRequest: mergedNumber ? Number(mergedNumber) : pullRequestOf(title),
    skipsRelease: SKIP.test(first) || prose.some((line) => SKIP.test(line)),
    releaseAs: footers.releaseAs,
    reverts,
    squashed: header ? [] : readSquashed(body),
  };
}

export function withoutPullRequest(title: string): string {
  return title.replace(PULL_REQUEST_SUFFIX, '');
}

function pullRequestOf(title: string): number | undefined {
  const number = PULL_REQUEST_SUFFIX.exec(title)?.[1];
  return number ? Number(number) : undefined;
}

/** The title that a revert's title quotes. Git writes `Reapply "X"` for `Revert "Revert "X""`. */
function revertedTitle(title: string, header: Header | undefined): string | undefined {
  const [, verb, quoted] = QUOTED_REVERT.exec(undecorated(title)) ?? [];
  if (verb) return verb.toLowerCase() === 'reapply' ? `Revert "${quoted}"` : quoted;
  if (header?.type !== 'revert') return undefined;
  return withoutPullRequest(header.subject).replace(/^"(.*)"$/s, '$1');
}

function readRevertClues(
  title: string,
  header: Header | undefined,
  { revertedCommits: shas, revertedPullRequest: number }: Footers,
): RevertClues | undefined {
  const reverted = revertedTitle(title, header);
  // A reworded title, such as "fix: revert the cache", needs git's own line to count as a revert.
  if (reverted === undefined && !/^revert/i.test(header?.subject ?? undecorated(title))) return undefined;
  if (reverted === undefined && shas.length === 0 && !number) return undefined;
  return {
    shas,
    pullRequest: number ?? pullRequestOf(reverted ?? ''),
    title: reverted ?? '',
  };
}

/** A revert of a revert reads as the change that it restores. */
function revertHeader(title: string, written: Header | undefined): Header {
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

function readSquashed(body: readonly BodyLine[]): Change[] {
  return body.flatMap(({ kind, text }) => {
    const entry = kind === 'prose' && text.startsWith('* ') ? readChange(text.slice(2)) : undefined;
    return entry?.header && entry.header.type !== 'breaking-change' ? [entry] : [];
  });
}
