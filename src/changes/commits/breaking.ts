import { splitAt } from '../../support/collections.ts';
import type { BodyLine } from './body.ts';

const TOKEN = /^(?: {0,3}|\s*[-*+•]\s+)BREAKING(?: CHANGES?|-CHANGE) ?[:：](.*)$/s;
/** The token in another case, in bold or as a heading, or with no colon. Wrapped prose has none of these marks. */
const NEAR_TOKEN =
  /^[\s#*_[•+-]*(?:\p{Extended_Pictographic}\uFE0F?[\s*_]*)?(?:(?:[Bb]reaking|BREAKING)(?:[ _-]?(?:[Cc]hanges?|CHANGES?))?[*_\]]*(?: ?[:：!]| [-–] |\s*$)|BREAKING[ _-]?CHANGES?\b)(.*)$/su;
const DENIAL =
  /^[\s*_:-]*(?:(?:none|nothing|n\/?a|no(?: breaking changes?)?|not applicable|false)\s*(?:[.,;!*_(]|$)|\[ \]|$)/i;
/** Only trailers that are known to be such. A line like "Work-around: …" is part of the instructions. */
const TRAILER =
  /^(?:(?:[a-z]+-){1,3}(?:by|id|on|url|link|revid)|release-as|cc):\s|^(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?|refs?):? (?:[\w./-]*#|[a-z]+-)?\d+(?:[\s,]*#\d+)*\.?\s*$|^\[skip \w+\]$|^See merge request /i;
const NEXT_PART = /^(?:-{9}|-{3}\s*$|\* \w+(?:\([^()]*\))?!?:)/;
const GLANCE = 200;

/** The Markdown of the `BREAKING CHANGE:` footers, or undefined if there are none. */
export function readBreakingText(body: readonly BodyLine[]): string | undefined {
  const openingOf = ({ kind, text }: BodyLine) => (kind === 'prose' ? TOKEN.exec(text)?.[1] : undefined);
  const notes = splitAt(body, openingOf).parts.map(({ opening, lines }) =>
    ownText([{ kind: 'prose', text: opening.trimStart() }, ...lines]),
  );
  return notes.length > 0 ? notes.join('\n\n').trim() : undefined;
}

/** The lines less their trailers, up to the next entry of a squash. */
export function ownText(lines: readonly BodyLine[]): string {
  const end = lines.findIndex(
    ({ kind, text }, at) =>
      at > 0 && kind === 'prose' && NEXT_PART.test(text) && lines[at - 1]?.text.trim() === '',
  );
  return lines
    .slice(0, end < 0 ? undefined : end)
    .filter(({ kind, text }) => kind !== 'prose' || !TRAILER.test(text.slice(0, GLANCE)))
    .map(({ text }) => text)
    .join('\n')
    .trimEnd();
}

/** Whether the text says that nothing breaks, as in a template that was filled in with "none". */
export const isDenial = (text: string) => text !== '' && DENIAL.test(text.slice(0, GLANCE));

/** A line that looks like the breaking footer and is followed by something, but is not the footer. */
export function findNearMiss(prose: readonly string[]): string | undefined {
  const lines = prose.map((line) => line.slice(0, GLANCE)).filter((line) => line.trim() !== '');
  return lines.find((line, at) => {
    const rest =
      /breaking/i.test(line) && !/^breaking( changes?)?\s*$/.test(line)
        ? NEAR_TOKEN.exec(line)?.[1]
        : undefined;
    const text = rest?.replace(/^[\s*_:]+/, '') || (lines[at + 1]?.startsWith('#') ? '' : lines[at + 1]);
    return rest !== undefined && !isDenial(text ?? '') && (Boolean(text) || !line.startsWith('#'));
  });
}
