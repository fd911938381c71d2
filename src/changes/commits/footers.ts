import { CommitParser } from 'conventional-commits-parser';
import type { Reference } from '../change.ts';

export interface Footers {
  readonly releaseAs: string | undefined;
  /** What follows `This reverts commit` or `Refs:`. */
  readonly revertedCommits: readonly string[];
  readonly revertedPullRequest: number | undefined;
  /** What it says that it closes, fixes or resolves. */
  readonly closes: readonly Reference[];
}

/** The parser's time grows with the square of a line's length. */
const MAX_LINE_LENGTH = 500;
const MAY_MATTER = /#\d|^\s*(?:release-as|refs|this reverts)/i;

const parser = new CommitParser({
  noteKeywords: ['Release-As'],
  notesPattern: (keywords) =>
    new RegExp(
      `^(?: {0,3}(?=${keywords})|\\s*(?=Refs|This))(${keywords}:|Refs:|This reverts commits?\\b)(.*)`,
      'i',
    ),
  referenceActions: [/close[sd]?|fix(?:e[sd])?|resolve[sd]?|reverts/],
  fieldPattern: undefined,
  revertPattern: undefined,
});

/** Takes only the body's prose, since the parser would count quoted text and code too. */
export function readFooters(prose: readonly string[]): Footers {
  const lines = prose.filter((line) => MAY_MATTER.test(line)).map((line) => line.slice(0, MAX_LINE_LENGTH));
  const { notes = [], references = [] } =
    lines.length > 0 ? parser.parse(['title', ...lines].join('\n')) : {};
  const footers = notes.map(({ title, text }) => ({
    isVersion: /^release/i.test(title),
    text: text.split('\n')[0]?.trim() ?? '',
  }));
  const named = references.flatMap(({ action, owner, repository, issue }) =>
    action && /^\d{1,10}$/.test(issue)
      ? {
          isRevert: /^reverts/i.test(action),
          repository: owner ? `${owner}/${repository}` : undefined,
          number: Number(issue),
        }
      : [],
  );
  return {
    releaseAs: footers.findLast(({ isVersion }) => isVersion)?.text,
    revertedCommits: footers
      .filter(({ isVersion, text }) => !isVersion && /^[\da-f]{7}/i.test(text))
      .flatMap(({ text }) => text.toLowerCase().match(/\b[\da-f]{7,64}\b/g) ?? []),
    revertedPullRequest: named.find(({ isRevert }) => isRevert)?.number,
    closes: named
      .filter(({ isRevert }) => !isRevert)
      .map(({ repository, number }) => ({ repository, number })),
  };
}
