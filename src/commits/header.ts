import { CommitParser } from 'conventional-commits-parser';

export interface Header {
  /** In lower case. */
  readonly type: string;
  readonly scope: string | undefined;
  readonly breaking: boolean;
  readonly subject: string;
}

const DECORATION =
  /^(?:\s|:[\w+-]+:|[#*\d]\uFE0F?\u20E3|\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{Regional_Indicator}|\uFE0F|\u200D)+/u;

const parser = new CommitParser({
  headerPattern: /^([a-z][\w-]*)(?:\(((?:[^()]|\([^()]*\))*)\))?(!)?:(?!\/\/)\s*(\S.*)$/is,
  headerCorrespondence: ['type', 'scope', 'mark', 'subject'],
  issuePrefixes: undefined,
  referenceActions: undefined,
  revertPattern: undefined,
});

/** The title less any leading space, emoji or `:shortcode:`. */
export function undecorated(title: string): string {
  return title.replace(DECORATION, '').trimEnd();
}

/** The parts of a Conventional Commit title, or undefined if it is not one. */
export function readHeader(title: string): Header | undefined {
  const text = undecorated(title);
  if (!text.includes(':')) return undefined;
  const { type, scope, mark, subject } = parser.parse(text);
  if (!type || !subject) return undefined;
  return { type: type.toLowerCase(), scope: scope?.trim() || undefined, breaking: Boolean(mark), subject };
}
