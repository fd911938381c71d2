import { splitAt } from '../../support/collections.ts';
import type { BodyLine } from './body.ts';
import { BREAKING_TYPE, readHeader } from './header.ts';
import { MAX_TITLE_LENGTH } from './merge-titles.ts';
import { COMMON_TYPES } from './types.ts';

const GIT_SQUASH = 'Squashed commit of the following:';

export const isGitSquash = (title: string, lines: readonly string[]) =>
  title === GIT_SQUASH || lines.includes(GIT_SQUASH);

/** Rewrites the log that `git merge --squash` leaves into the list that GitHub writes. */
export function asSquashList(title: string, lines: readonly string[]): readonly string[] {
  if (!isGitSquash(title, lines)) return lines;
  const { lead, parts } = splitAt(lines, (line) => /^commit [\da-f]{7,}/.exec(line)?.[0]);
  const messages = parts.map((part) =>
    part.lines
      .filter((line) => !/^(?:Author|Date|Merge): /.test(line))
      .map((line) => line.replace(/^ {4}/, '')),
  );
  return [...lead, ...messages.flatMap((message) => `* ${message.join('\n').trimStart()}`.split('\n'))];
}

/** The body above its first entry. In a known squash, each `* ` opens one, whatever its title. */
export function aboveEntries(body: readonly BodyLine[], isSquash: boolean): readonly BodyLine[] {
  const first = body.findIndex(
    (line) => (isSquash && line.text.startsWith('* ')) || entryTitleOf(line) !== undefined,
  );
  return first < 0 ? body : body.slice(0, first);
}

/** The title of the squashed commit that this line opens, if it opens one. */
export function entryTitleOf({ kind, text }: BodyLine): string | undefined {
  if (kind !== 'prose' || !/[:：]/.test(text)) return undefined;
  const [bullet = ''] = /^(?:[-*+•] |\d{1,3}\. )?/.exec(text) ?? [];
  const title = text.slice(bullet.length, MAX_TITLE_LENGTH).trimEnd();
  const header = /^\s/.test(title) ? undefined : readHeader(title);
  if (!header || header.type === BREAKING_TYPE) return undefined;
  // After the bullet that GitHub writes, any type counts. Elsewhere, "Note: …" and "Fix: #3" are prose.
  const isEntry =
    bullet === '* ' || (COMMON_TYPES.includes(header.type) && !/^(?:#\d|https?:)\S*$/.test(header.subject));
  return isEntry ? title : undefined;
}
