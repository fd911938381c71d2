import { quote } from '../../../support/text.ts';
import type { Reading } from '../reading.ts';

/** The globs for a regular expression that only lists names, perhaps with `.*`. Any other earns a warning. */
export function globsOfPattern(pattern: string, reading: Reading): string[] {
  const globs = pattern
    .replace(/^\^?\((?:\?:)?([^()]*)\)\$?$/, '$1')
    .split('|')
    .map((name) => name.replaceAll(/^\^|\$$|\\(?=[./-])/g, '').replaceAll(/\.[*+]/g, '**'));
  if (globs.every((glob) => /^[\w./*-]+$/.test(glob))) return globs;
  reading.warn(`the branch pattern ${quote(pattern)} has no equal. Add it to branches as a glob.`);
  return [];
}
