/** Turns the Markdown of the notes, which is made safe for GitHub's pages, into text for a file. */

import { Lexer, type MarkedToken, type Token } from 'marked';
import { indented } from '../../support/text.ts';
import type { Format } from './blocks.ts';

/** Escapes and code come first, so that an entity within them is left alone. */
const ENTITY = /\\.|(`+)(?!`)[\s\S]*?(?<!`)\1(?!`)|&(amp|lt|gt|#8203);/g;

/** An item of the notes in the file's format. */
export function itemIn(format: Format, markdown: string): string {
  const readable = withoutEntities(markdown);
  return format === 'rst' ? asRst(readable) : readable;
}

/** A file mentions nobody and closes no issue, so only what would be taken for markup is escaped. */
function withoutEntities(markdown: string): string {
  let isInTag = false;
  return markdown.replaceAll(ENTITY, (whole, _, name: string | undefined, offset: number) => {
    const following = markdown.slice(offset + whole.length, offset + whole.length + 40);
    if (name === 'amp') return /^#?\w+;/.test(following) ? '\\&' : '&';
    if (name === 'lt') {
      const opensTag = /^(?:[a-z/!?[`]|\S*@)/i.test(following);
      isInTag ||= opensTag;
      return opensTag ? '\\<' : '<';
    }
    if (name !== 'gt') return name ? '' : whole;
    const opensQuote = /^[\s>\d.-]*$/.test(markdown.slice(markdown.lastIndexOf('\n', offset) + 1, offset));
    const isMarkup = isInTag || opensQuote;
    isInTag = false;
    return isMarkup ? '\\>' : '>';
  });
}

export const asRst = (markdown: string) => blocks(Lexer.lex(markdown));

const blocks = (tokens: readonly Token[]): string =>
  (tokens as MarkedToken[]).map(block).filter(Boolean).join('\n\n');

const literal = (text: string) => `::\n\n  ${indented(text.trimEnd(), 2)}`;

function block(token: MarkedToken): string {
  switch (token.type) {
    case 'space':
      return '';
    case 'code':
      return token.text.trim() && literal(token.text);
    case 'blockquote':
      return `  ${indented(blocks(token.tokens), 2)}`;
    case 'list':
      return token.items
        .map(({ tokens }, index) => {
          const marker = token.ordered ? `${Number(token.start) + index}. ` : '- ';
          return marker + indented(blocks(tokens), marker.length);
        })
        .join('\n');
    case 'heading':
      return `**${escaped(words(token.tokens))}**`;
    case 'paragraph':
    case 'text':
      // These would open a directive or a field, or announce a literal block.
      return (token.tokens ? inline(token.tokens) : escaped(token.text))
        .replaceAll(/^(?:\.\.|:|>>>|[-+] )/gm, '\\$&')
        .replace(/::$/, ':\\:');
    default:
      return literal(token.raw);
  }
}

function inline(tokens: readonly Token[]): string {
  const parts = (tokens as MarkedToken[]).map((token) => ({ marked: markup(token), text: words([token]) }));
  return parts
    .map(({ marked, text }, index) => {
      if (!marked) return escaped(text);
      // Markup counts only at the edge of a word. An escaped space makes one, and does not show.
      const [previous, next] = [parts[index - 1], parts[index + 1]];
      const before = previous && !previous.marked && !/[\s([{/:-]$/.test(previous.text) ? '\\ ' : '';
      const after = next && (next.marked || !/^[\s)\]}.,:;!?/'"-]/.test(next.text)) ? '\\ ' : '';
      return before + marked + after;
    })
    .join('');
}

function markup(token: MarkedToken): string | undefined {
  const text = words([token]).trim();
  if (!text) return undefined;
  if (token.type === 'codespan') return text.includes('``') ? undefined : `\`\`${text}\`\``;
  if (token.type === 'strong') return `**${escaped(text)}**`;
  if (token.type === 'em') return `*${escaped(text)}*`;
  if ((token.type !== 'link' && token.type !== 'image') || !/^!?\[/.test(token.raw)) return undefined;
  return `\`${escaped(text).replaceAll('<', '\\<')} <${token.href}>\`__`;
}

/** reStructuredText cannot nest markup. */
const words = (tokens: readonly Token[]): string =>
  (tokens as MarkedToken[])
    .map((token) => {
      if ('tokens' in token && token.tokens) return words(token.tokens);
      return 'text' in token ? token.text : '\n';
    })
    .join('');

const escaped = (text: string) => text.replaceAll(/[\\*`|]|_(?![\p{L}\d])/gu, '\\$&');
