/** `prose` speaks for the commit. `code` is fenced, and `quoted` is someone else's text. */
export interface BodyLine {
  readonly kind: 'prose' | 'code' | 'fence' | 'quoted';
  readonly text: string;
}

export interface Paragraph {
  readonly isCode: boolean;
  readonly text: string;
}

const FENCE = /^\s*(?:[-*+]\s+)?(`{3,}|~{3,})(.*)$/s;
const QUOTING_TAG = /<(\/?)(?:details|blockquote)(?=[\s>]|$)/gi;
const BREAKING = /^(?: {0,3}|\s*[-*+•]\s+)BREAKING(?: CHANGES?|-CHANGE):(.*)$/s;
const END_OF_NOTE =
  /^(?:[A-Za-z]+(?:-[A-Za-z]+)+: |(?:closes|fixes|resolves|refs?):? #?\d|-{3,}\s*$|\* \w+(?:\(.*\))?!?:)/i;

export function readBody(lines: readonly string[]): BodyLine[] {
  const lastClosingTag = lines.findLastIndex((line) => /<\/(?:details|blockquote)/i.test(line));
  let fence: string | undefined;
  let depth = 0;
  return lines.map((text, at) => {
    const [, marks, info = ''] = FENCE.exec(text) ?? [];
    const wasQuoted = depth > 0;
    if (fence) {
      const closes = marks?.startsWith(fence) && info.trim() === '';
      if (closes) fence = undefined;
      return { kind: closes ? 'fence' : 'code', text };
    }
    // Fences are not followed inside a quotation: bots cut those off anywhere.
    if (!wasQuoted && marks && !(marks.startsWith('`') && info.includes('`'))) {
      fence = marks;
      return { kind: 'fence', text };
    }
    if (/^\s*>/.test(text) && !wasQuoted) return { kind: 'quoted', text };
    const bare = text.includes('<') ? text.replaceAll(/`[^`]*`/g, '``').trimStart() : '';
    for (const { 1: closing, index } of bare.matchAll(QUOTING_TAG)) {
      // A tag that is only mentioned in a sentence, and never closed, hides nothing.
      if (closing) depth = Math.max(0, depth - 1);
      else if (index === 0 || at <= lastClosingTag) depth++;
    }
    return { kind: wasQuoted || (depth > 0 && bare.startsWith('<')) ? 'quoted' : 'prose', text };
  });
}

/** The text of the `BREAKING CHANGE:` footers, or undefined if there are none. */
export function readBreakingNotes(body: readonly BodyLine[]): Paragraph[] | undefined {
  const paragraphs: { isCode: boolean; lines: string[] }[] = [];
  let inNote = false;
  for (const { kind, text } of body) {
    const opening = kind === 'prose' ? BREAKING.exec(text) : null;
    if (opening) {
      inNote = true;
      paragraphs.push({ isCode: false, lines: [opening[1] ?? ''] });
    } else if (!inNote || kind === 'quoted' || (kind === 'prose' && END_OF_NOTE.test(text))) {
      inNote = false;
    } else if (kind === 'fence' || (kind === 'prose' && text.trim() === '')) {
      paragraphs.push({ isCode: kind === 'fence' && !paragraphs.at(-1)?.isCode, lines: [] });
    } else {
      paragraphs.at(-1)?.lines.push(text);
    }
  }
  if (paragraphs.length === 0) return undefined;
  return paragraphs
    .map(({ isCode, lines }) => ({ isCode, text: isCode ? lines.join('\n') : lines.join('\n').trim() }))
    .filter(({ text }) => text !== '');
}
