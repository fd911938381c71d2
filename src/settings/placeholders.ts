import { expected } from '../support/refusal.ts';

const NAMES = ['version', 'tag', 'previous-tag', 'name'] as const;
/** `${HOME}` is a shell's, and `\{word}` is written as `{word}`. */
const PLACEHOLDER = /(?<!\$)(\\?)\{ *([a-z][\w-]*) *\}/gi;

export type Placeholders = Record<(typeof NAMES)[number], string>;

export const placeholdersIn = (text: string): string[] =>
  [...text.matchAll(PLACEHOLDER)].flatMap(([, backslash, name = '']) => (backslash ? [] : name));

/** Reads `notes-header` or `notes-footer`. */
export function readNotesText(text: string): string {
  const unknown = placeholdersIn(text).find((name) => !NAMES.some((known) => known === name));
  if (unknown)
    expected(
      `{version}, {tag}, {previous-tag} or {name} in place of {${unknown}}. To keep it as text, write \\{${unknown}}`,
    );
  return text.replaceAll(/\r\n?/g, '\n');
}

export const filledIn = (text: string, values: Placeholders): string =>
  text.replaceAll(PLACEHOLDER, (whole, backslash: string, name: keyof Placeholders) =>
    backslash ? whole.slice(1) : values[name],
  );
