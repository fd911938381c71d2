import { Lexer, Tokenizer } from 'marked';

/** A top-level piece of Markdown, with the blank lines after it. Together, the blocks are the whole text. */
export interface Block {
  /** Each item of a list is a block. So is each line of a paragraph. */
  readonly type: 'heading' | 'list' | 'def' | 'html' | 'code' | 'hr' | 'text';
  readonly start: number;
  /** With LF for CRLF. */
  readonly text: string;
}

export function blocksOf(text: string): Block[] {
  const tokenizer = new Tokenizer();
  // A lexer sets up the tokenizer. Ours skips what is nested in items, which is slow and can overflow the stack.
  Object.assign(new Lexer({ tokenizer }), { blockTokens: () => [] });
  // The parser knows only LF, and offsets must not move.
  const markdown = text.replaceAll('\r\n', ' \n').replaceAll('\r', '\n');
  const blocks: Block[] = [];
  for (let start = 0; start < text.length; ) {
    const { type, raw } = firstToken(tokenizer, markdown.slice(start));
    const contentEnd = start + raw.trimEnd().length;
    const end = contentEnd + matchOf(/^\s*(?:\n|$)/, markdown.slice(contentEnd)).length;
    blocks.push({ type, start, text: text.slice(start, end).replaceAll('\r\n', '\n') });
    start = end;
  }
  return blocks;
}

/** People leave out blank lines, so no item, paragraph or HTML tag takes in the unindented line below it. */
function firstToken(tokenizer: Tokenizer, rest: string): { type: Block['type']; raw: string } {
  const isItem = tokenizer.rules.block.list.test(rest);
  return (
    tokenizer.fences(rest) ??
    tokenizer.heading(rest) ??
    tokenizer.hr(rest) ??
    (isItem ? tokenizer.list(rest.slice(0, /\n\S/.exec(rest)?.index)) : undefined) ??
    (rest.startsWith('<!--') ? tokenizer.html(rest) : undefined) ??
    tokenizer.def(rest) ??
    tokenizer.lheading(matchOf(/^.+\n.+/, rest)) ?? { type: 'text', raw: matchOf(/^[^\n]*/, rest) }
  );
}

const matchOf = (pattern: RegExp, text: string) => pattern.exec(text)?.[0] ?? '';
