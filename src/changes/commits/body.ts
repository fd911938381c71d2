/** Only `prose` is searched for footers. `code` is fenced, and `quoted` is someone else's text. */
export interface BodyLine {
  readonly kind: 'prose' | 'code' | 'quoted';
  /** Less any HTML comment, which is hidden text. */
  readonly text: string;
}

const FENCE = /^\s*(?:[-*+]\s+)?(`{3,}|~{3,})(.*)$/s;
const QUOTING_TAG = /<(\/?)(?:details|blockquote)(?=[\s>]|$)/gi;

export function readBody(lines: readonly string[]): BodyLine[] {
  const lastClosingTag = lines.findLastIndex((line) => /<\/(?:details|blockquote)/i.test(line));
  const lastCommentEnd = lines.findLastIndex((line) => line.includes('-->'));
  const closesLater = fenceCloser(lines);
  let fence: string | undefined;
  let depth = 0;
  let inComment = false;
  return lines.map((line, lineIndex) => {
    if (fence) {
      const [, marks, info = ''] = FENCE.exec(line) ?? [];
      if (marks?.startsWith(fence) && info.trim() === '') fence = undefined;
      return { kind: 'code', text: line };
    }
    let text = line;
    if (inComment || line.includes('<!--'))
      [text, inComment] = uncommented(line, inComment, lineIndex < lastCommentEnd);
    const [, marks, info = ''] = FENCE.exec(text) ?? [];
    const wasQuoted = depth > 0;
    // Fences are not followed inside a quotation: bots cut those off anywhere.
    const isFence = marks && !(marks.startsWith('`') && info.includes('`')) && !isUnderline(lines, lineIndex);
    if (!wasQuoted && isFence && closesLater(marks, lineIndex)) {
      fence = marks;
      return { kind: 'code', text };
    }
    if (/^\s*>/.test(text) && !wasQuoted) return { kind: 'quoted', text };
    const bare = text.includes('<') ? withoutCode(text).trimStart() : '';
    for (const { 1: closing, index } of bare.matchAll(QUOTING_TAG)) {
      // A tag that is only mentioned in a sentence, and never closed, hides nothing.
      if (closing) depth = Math.max(0, depth - 1);
      else if (index === 0 || lineIndex <= lastClosingTag) depth++;
    }
    return { kind: wasQuoted || (depth > 0 && bare.startsWith('<')) ? 'quoted' : 'prose', text };
  });
}

/** Tells whether a fence is closed further down. One that never is hides nothing. */
function fenceCloser(lines: readonly string[]): (marks: string, lineIndex: number) => boolean {
  const lastLineOf = new Map<string, number>();
  for (const [index, line] of lines.entries()) {
    const [, marks, info = ''] = FENCE.exec(line) ?? [];
    if (marks && info.trim() === '') lastLineOf.set(marks, index);
  }
  return (marks, lineIndex) =>
    [...lastLineOf].some(([closing, index]) => index > lineIndex && closing.startsWith(marks));
}

/** Tildes that are as long as the title above them, as in reStructuredText. */
function isUnderline(lines: readonly string[], index: number): boolean {
  const title = lines[index - 1]?.trim() ?? '';
  return title.length > 3 && lines[index]?.trim() === '~'.repeat(title.length);
}

export const proseOf = (body: readonly BodyLine[]) =>
  body.filter(({ kind }) => kind === 'prose').map(({ text }) => text);

/** Code spans are blanked, and every position stays. */
const withoutCode = (text: string) => text.replaceAll(/`[^`]*`/g, (span) => '`'.repeat(span.length));

/** What shows of a line, and whether a comment is still open after it. */
function uncommented(line: string, isOpen: boolean, closesLater: boolean): [text: string, isOpen: boolean] {
  const bare = withoutCode(line);
  let shown = '';
  for (let position = 0, open = isOpen; ; open = false) {
    const start = open ? position : bare.indexOf('<!--', position);
    if (start < 0) return [shown + line.slice(position), false];
    shown += line.slice(position, start);
    const end = line.indexOf('-->', start);
    // As with tags, one that is only mentioned in a sentence hides nothing.
    if (end < 0)
      return open || closesLater || shown.trim() === '' ? [shown, true] : [shown + line.slice(start), false];
    position = end + '-->'.length;
  }
}
