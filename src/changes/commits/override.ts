import { splitAt } from '../../support/collections.ts';
import { type BodyLine, readBody } from './body.ts';
import { entryTitleOf } from './squash.ts';

const BEGIN = 'BEGIN_COMMIT_OVERRIDE';
const END = 'END_COMMIT_OVERRIDE';

/**
 * The messages in a text's first override block, or undefined if it has none that is closed and holds one.
 * A block in a comment or a quotation is a template's example, or another project's.
 */
export function overridingMessages(text: string): string[] | undefined {
  if (!text.includes(BEGIN)) return undefined;
  const body = readBody(text.split(/\r\n?|\n/));
  const indexOf = (marker: string, after: number) =>
    body.findIndex((line, index) => index > after && line.kind !== 'quoted' && line.text.trim() === marker);
  const begin = indexOf(BEGIN, -1);
  const end = indexOf(END, begin);
  if (begin < 0 || end < 0) return undefined;
  const inside = body.slice(begin + 1, end).map((line) => line.text);
  const indent = /^\s*/.exec(body[begin]?.text ?? '')?.[0] ?? '';
  const unindented = inside.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
  const { lead, parts } = splitAt(readBody(unindented), messageTitleOf);
  const messages = [
    lead.map((line) => line.text),
    ...parts.map(({ opening, lines }) => [opening, ...lines.map((line) => line.text)]),
  ]
    .map((lines) => lines.join('\n').trim())
    .filter(Boolean);
  return messages.length > 0 ? messages : undefined;
}

/** A block holds only messages, so any type in lower case starts one, but no footer that names an issue or a commit. */
function messageTitleOf(line: BodyLine): string | undefined {
  const hasType = /^[a-z]+(?:\([^()]*\))?!?: (?!#\d|https?:|[\da-f]{7,}\b)\S/.test(line.text);
  return entryTitleOf(line) ?? (hasType && line.kind === 'prose' ? line.text : undefined);
}

/** Whether a block is opened, whether or not it can be read. */
export const opensOverride = (text: string) =>
  text.includes(BEGIN) &&
  readBody(text.split(/\r\n?|\n/)).some((line) => line.kind !== 'quoted' && line.text.trim() === BEGIN);
