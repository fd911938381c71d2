import { CommitParser } from 'conventional-commits-parser';
import type { Header } from '../change.ts';

/** The type of a title that is the breaking footer itself. */
export const BREAKING_TYPE = 'breaking-change';

const DECORATION =
  /^(?:\s|:[\w+-]+:|[#*\d]\uFE0F?\u20E3|\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{Regional_Indicator}|\uFE0F|\u200D)+/u;

const TICKET = String.raw`(?:[a-z][a-z\d_]*-\d+|no-?(?:ticket|issue|jira|task)|[a-z]*#\d+)\b`;
const LEADING_TICKETS = new RegExp(
  String.raw`^(?:[[(【{<]\s*(?:${TICKET}|\d+)(?:[\s,/&]+${TICKET})*\s*[\])】}>]|${TICKET})[\s:：|/,.&–—-]*`,
  'i',
);
const MAX_TICKETS = 10;

// The title follows a ">", since the parser drops a line that starts with "gpg:".
const parser = new CommitParser({
  headerPattern:
    /^>(BREAKING[ -]CHANGES?|[a-zA-Z][\w-]*)([!！])?(?: ?[(（]((?:[^()（）]|\([^()]*\))*)[)）])?(?: ?([!！]))? {0,3}[:：](?!\/\/)\s*(\S.*)$/s,
  headerCorrespondence: ['type', 'earlyMark', 'scope', 'mark', 'subject'],
  issuePrefixes: undefined,
  referenceActions: undefined,
  revertPattern: undefined,
});

/** The title less any leading space, emoji or `:shortcode:`. */
function undecorated(title: string): string {
  return title.replace(DECORATION, '').trimEnd();
}

/** The title less what stands before its own words: space, emoji and tickets. */
export function bareTitle(title: string): string {
  let text = undecorated(title);
  for (let round = 0; round < MAX_TICKETS && LEADING_TICKETS.test(text); round++) {
    text = undecorated(text.replace(LEADING_TICKETS, ''));
  }
  return text;
}

/** The parts of a Conventional Commit title, or undefined if it is not one. */
export function readHeader(title: string): Header | undefined {
  // In lower case, a word such as utf-8 may be the type itself.
  return parseHeader(bareTitle(title)) ?? (/^[a-z]+-\d/.test(title) ? parseHeader(title) : undefined);
}

function parseHeader(text: string): Header | undefined {
  if (!/[:：]/.test(text)) return undefined;
  const { type, earlyMark, scope, mark, subject } = parser.parse(`>${text}`);
  if (!type || !subject) return undefined;
  const isToken = /^BREAKING[ -]CHANGES?$/.test(type);
  return {
    type: isToken ? BREAKING_TYPE : type.toLowerCase(),
    scope: scope?.trim() || undefined,
    breaking: Boolean(isToken || earlyMark || mark),
    subject,
  };
}
