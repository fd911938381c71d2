import { Refusal } from './refusal.ts';
import { quote } from './text.ts';

/**
 * Splits at spaces, with quotes as in a shell and no expansion. A backslash escapes only a quote or a
 * space, so that Windows paths can be written as they are.
 */
export function splitWords(line: string): string[] {
  const words: string[] = [];
  let word: string | undefined;
  let open: string | undefined;
  for (let index = 0; index < line.length; index++) {
    const char = line[index] as string;
    const escapable = open === undefined ? `"' ` : open === '"' ? '"' : '';
    if (char === '\\' && escapable.includes(line[index + 1] ?? '\\')) {
      word = (word ?? '') + line[++index];
    } else if (char === open || (open === undefined && `"'`.includes(char))) {
      open = open ? undefined : char;
      word ??= '';
    } else if (open !== undefined || !/\s/.test(char)) {
      word = (word ?? '') + char;
    } else if (word !== undefined) {
      words.push(word);
      word = undefined;
    }
  }
  if (open) throw new Refusal(`${quote(line)} opens a quote (${open}) that it never closes`);
  return word === undefined ? words : [...words, word];
}

/** The text less one pair of quotes around all of it. */
export function unquoted(text: string): string {
  return text.replace(/^(["'])(.*)\1$/, '$2');
}

/** The lines of a list that hold something, with their numbers. A `#` at the start or after a space begins a comment. */
export function listLines(text: string): { text: string; line: number }[] {
  return text
    .split(/\r\n?|\n/)
    .map((line, index) => ({ text: withoutComment(line).trim(), line: index + 1 }))
    .filter((entry) => entry.text !== '');
}

function withoutComment(line: string): string {
  const comment = [...line.matchAll(/"[^"]*"|'[^']*'|(?<!\S)#/g)].find(([token]) => token === '#');
  return line.slice(0, comment?.index);
}
