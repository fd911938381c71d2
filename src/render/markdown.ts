const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** Someone's text as Markdown that shows just that text: no markup, no mentions. Code spans survive. */
export function plain(text: string): string {
  const pieces = text
    .replaceAll(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .split(/(`+)/);
  const closers = matchingRuns(pieces);
  let markdown = '';
  for (let at = 0; at < pieces.length; at++) {
    const closer = closers.get(at);
    if (closer === undefined) {
      markdown += escaped(pieces[at] as string);
      continue;
    }
    // A bare link would swallow the opening backtick, and so turn the code back into markup.
    const endsInLink = /:\/\/|www\./i.test(pieces[at - 1]?.split(' ').at(-1) ?? '');
    markdown += (endsInLink ? ' ' : '') + pieces.slice(at, closer + 1).join('');
    at = closer;
  }
  // At the start of a line or list item, these would begin a heading, a list or a rule.
  return markdown.replace(/^[#+=-]/, '\\$&').replace(/^(\d+)([.)](?: |$))/, '$1\\$2');
}

/** For each run of backticks, the next run of the same length. */
function matchingRuns(pieces: readonly string[]): Map<number, number> {
  const closers = new Map<number, number>();
  const next = new Map<string | undefined, number>();
  for (let at = pieces.length - 2; at > 0; at -= 2) {
    const closer = next.get(pieces[at]);
    if (closer !== undefined) closers.set(at, closer);
    next.set(pieces[at], at);
  }
  return closers;
}

function escaped(text: string): string {
  return text
    .replaceAll(/[\\`*[\]~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&')
    .replaceAll(/[&<>]/g, (char) => ENTITIES[char] ?? char)
    .replaceAll(/@(?=[\w\\])/g, '@&#8203;');
}

function backticksAround(text: string, atLeast: number): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
  return '`'.repeat(Math.max(atLeast, longest + 1));
}

export function code(text: string): string {
  const line = text.replaceAll(/[\s\p{Cc}]+/gu, ' ');
  const marks = backticksAround(line, 1);
  return marks.length > 1 ? `${marks} ${line} ${marks}` : `${marks}${line}${marks}`;
}

export function codeBlock(text: string): string {
  const marks = backticksAround(text, 3);
  return `${marks}\n${text}\n${marks}`;
}

export function link(label: string, url: string | undefined): string {
  return url ? `[${label}](${url.replaceAll('(', '%28').replaceAll(')', '%29')})` : label;
}

export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const line = (cells: readonly string[]) =>
    `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;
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
