import { withoutReordering } from '../support/text.ts';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const ZERO_WIDTH = '&#8203;';
/** An address, or a name such as `@types/node`, which is also how a team is mentioned. Both must stay copyable. */
const VERBATIM =
  /((?<![a-z\d])(?:https?:\/\/|www\.)[^\s<>`]*[^\s<>`.,:;!?'")\]]|(?<![a-z\d])@[\w.-]+\/[\w./-]*\w)/i;
/** Before a reference, or at the end of a piece where a link may follow, these words would close an issue. */
const CLOSING_WORD =
  /\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)(?=[:\s]+(?:(?:[\w.-]+\/[\w.-]+)?#\d|GH-\d|$))/gi;

/** Someone's text as Markdown that shows just that text: no markup, no mentions. Code spans and addresses survive. */
export function plain(text: string): string {
  const pieces = oneLine(text).trim().split(/(`+)/);
  const closers = matchingRuns(pieces);
  const parts: string[] = [];
  let words = '';
  for (let index = 0; index < pieces.length; index++) {
    const closer = closers.get(index);
    if (closer === undefined) {
      words += pieces[index];
      continue;
    }
    parts.push(inlineText(words), pieces.slice(index, closer + 1).join(''));
    words = '';
    index = closer;
  }
  return asLine(joinInline([...parts, inlineText(words)]));
}

const oneLine = (text: string) => withoutReordering(text).replaceAll(/[\s\p{Cc}]+/gu, ' ');

/** At the start of a line or list item, these would begin a heading, a list or a rule. */
export function asLine(markdown: string): string {
  return markdown.replace(/^[#+=-]/, '\\$&').replace(/^(\d+)([.)](?: |$))/, '$1\\$2');
}

/** Text with no markup of its own, for the inside of a line. */
export function inlineText(text: string): string {
  const pieces = oneLine(text).split(VERBATIM);
  return joinInline(
    pieces.map((piece, index) => {
      if (index % 2 === 0)
        return escaped(piece)
          .replaceAll(/(?<![a-z\d])@(?=[\w\\]|$)/gi, `@${ZERO_WIDTH}`)
          .replaceAll(CLOSING_WORD, `$&${ZERO_WIDTH}`);
      if (piece.startsWith('@')) return code(piece);
      const standsAlone =
        /(?:^|[ (])$/.test(pieces[index - 1] ?? '') && /^[.,:;!?)]*(?: |$)/.test(pieces[index + 1] ?? '');
      const label = escaped(piece).replace(
        /\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)$/i,
        `$&${ZERO_WIDTH}`,
      );
      return standsAlone && label === piece ? piece : link(label, piece.replace(/^www/i, 'http://$&'));
    }),
  );
}

/** Joins pieces of a line so that none changes the meaning of the next. */
export function joinInline(parts: readonly string[]): string {
  const kept = parts.filter(Boolean);
  return kept
    .map((part, index) => {
      const next = kept[index + 1] ?? '';
      if (part.endsWith('!') && next.startsWith('[')) return `${part.slice(0, -1)}\\!`;
      // A bare address would swallow the opening backtick, and two runs of backticks would become one.
      const swallows = part.endsWith('`') || /:\/\/|www\./i.test(part.slice(part.lastIndexOf(' ') + 1));
      return swallows && next.startsWith('`') ? `${part} ` : part;
    })
    .join('');
}

/** For each run of backticks, the next run of the same length. */
function matchingRuns(pieces: readonly string[]): Map<number, number> {
  const closers = new Map<number, number>();
  const next = new Map<string | undefined, number>();
  for (let index = pieces.length - 2; index > 0; index -= 2) {
    const closer = next.get(pieces[index]);
    if (closer !== undefined) closers.set(index, closer);
    next.set(pieces[index], index);
  }
  return closers;
}

function escaped(text: string): string {
  return text
    .replaceAll(/[\\`*[\]~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&')
    .replaceAll(/[&<>]/g, (char) => ENTITIES[char] ?? char);
}

function backticksAround(text: string, atLeast: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(atLeast, longest + 1));
}

export function code(text: string): string {
  const line = oneLine(text) || ' ';
  const marks = backticksAround(line, 1);
  return marks.length > 1 ? `${marks} ${line} ${marks}` : `${marks}${line}${marks}`;
}

export function codeBlock(text: string, language = ''): string {
  const lines = withoutReordering(text).replaceAll(/[^\P{Cc}\n\t]/gu, '');
  const marks = backticksAround(lines, 3);
  return `${marks}${/^[\w+#.-]*/.exec(language)?.[0]}\n${lines}\n${marks}`;
}

export function link(label: string, url: string | undefined): string {
  const escapeInUrl = (char: string) =>
    /[()]/.test(char) ? `%${char.charCodeAt(0).toString(16)}` : encodeURIComponent(char);
  return url
    ? `[${label}](${url.replaceAll(/[()<>\\`|\s\p{Cc}\p{Cf}]/gu, escapeInUrl).replaceAll(/&(?=#?\w+;)/g, '&amp;')})`
    : label;
}

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]) =>
    `| ${cells.map((cell) => cell.replaceAll('\\|', '\\ |').replaceAll('|', '\\|')).join(' | ')} |`;
  return [header, header.map(() => '---'), ...rows].map(line).join('\n');
}

/** The longest run of whole blocks that fits in `maxBytes`, with a last block on what was left out. */
export function truncateTo(
  blocks: readonly string[],
  maxBytes: number,
  ending: (leftOut: number) => string,
): string {
  const whole = blocks.join('') + ending(0);
  if (Buffer.byteLength(whole) <= maxBytes) return whole;
  let room = maxBytes - Buffer.byteLength(ending(blocks.length));
  const end = blocks.findIndex((block) => {
    room -= Buffer.byteLength(block);
    return room < 0;
  });
  const kept = end < 0 ? blocks : blocks.slice(0, end);
  return kept.join('') + ending(blocks.length - kept.length);
}

/** A table as one block a row, so that it can be cut between rows. */
export function tableRows(header: readonly string[], cells: readonly (readonly string[])[]): string[] {
  if (cells.length === 0) return [];
  const [top, rule, ...lines] = table(header, cells).split('\n');
  return lines.map((line, index) => (index === 0 ? `\n${top}\n${rule}\n${line}\n` : `${line}\n`));
}
