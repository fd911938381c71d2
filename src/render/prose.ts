import { Lexer, type MarkedToken, type Token } from 'marked';
import { indented } from '../support/text.ts';
import { asLine, code, codeBlock, inlineText, joinInline, link, plain, table } from './markdown.ts';

/** So that one huge text cannot crowd out every other entry. */
export const MAX_PROSE = 10_000;
/** The lexer's time grows with the square of these, so a text with more is shown as code. */
const MAX_MARKS = 1500;
const MAX_NESTING = /^[\s>*+\d.)-]{100}/m;

/**
 * Someone's Markdown with its lists, code, quotes, tables and links. It is parsed and written anew, so
 * that nothing else gets through: no HTML, no image, no mention, and no word that closes an issue.
 */
export function safeMarkdown(text: string): string {
  const isUnwieldy = (text.match(/[*_[\]<`~]/g)?.length ?? 0) > MAX_MARKS || MAX_NESTING.test(text);
  return isUnwieldy ? codeBlock(text) : blocks(Lexer.lex(text), '\n\n');
}

function blocks(tokens: readonly Token[], gap: string): string {
  return (tokens as MarkedToken[]).map(block).filter(Boolean).join(gap);
}

function block(token: MarkedToken): string {
  switch (token.type) {
    case 'code':
      return codeBlock(token.text, token.lang);
    case 'blockquote':
      return `> ${blocks(token.tokens, '\n\n').replaceAll('\n', '\n> ')}`;
    case 'list':
      return token.items
        .map(({ tokens }, index) => {
          const marker = token.ordered ? `${Number(token.start) + index}. ` : '- ';
          const isTight =
            tokens.every(({ type }, place) => (place === 0 ? type === 'text' : type === 'list')) &&
            tokens.length < 3;
          return marker + indented(blocks(tokens, isTight ? '\n' : '\n\n'), marker.length);
        })
        .join('\n');
    case 'table': {
      const [header = [], ...rows] = [token.header, ...token.rows].map((row) =>
        row.map(({ tokens }) => line(tokens)),
      );
      return table(header, rows);
    }
    // A heading would break up the notes' own sections.
    case 'heading': {
      const words = line(token.tokens);
      return words && `**${words}**`;
    }
    case 'paragraph':
    case 'text':
      return token.tokens ? line(token.tokens) : plain(token.text);
    case 'html':
      return token.text.trim().includes('\n') ? codeBlock(token.text.trim(), 'html') : plain(token.text);
    default:
      return '';
  }
}

const line = (tokens: readonly Token[]) => asLine(inline(tokens).trim());

function inline(tokens: readonly Token[]): string {
  const parts: string[] = [];
  // Text is escaped in whole runs, since a mention or an address may span several tokens.
  let words = '';
  for (const token of tokens as MarkedToken[]) {
    const marked = markup(token);
    if (marked === undefined) {
      words += token.type === 'escape' ? token.text : token.raw;
    } else {
      parts.push(inlineText(words), marked);
      words = '';
    }
  }
  return joinInline([...parts, inlineText(words)]);
}

/** Undefined for what is shown as text. */
function markup(token: MarkedToken): string | undefined {
  if (token.type === 'codespan') return code(token.text);
  if (token.type === 'strong' || token.type === 'em' || token.type === 'del') {
    const mark = { strong: '**', em: '*', del: '~~' }[token.type];
    const inner = inline(token.tokens);
    // A bare address would take the closing mark for its own end.
    return /:\/\/|www\./i.test(inner) ? `${inner} ` : mark + inner + mark;
  }
  if ((token.type !== 'link' && token.type !== 'image') || !/^https?:\/\//i.test(token.href))
    return undefined;
  if (token.raw.startsWith('<')) return `${inlineText(token.href)} `;
  return /^!?\[/.test(token.raw) ? link(inline(token.tokens) || 'link', token.href) : undefined;
}
