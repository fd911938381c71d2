import { closest } from 'fastest-levenshtein';

/** The name that a mistyped one most likely stands for. */
export function nearestOf(typed: string, names: readonly string[]): string {
  const text = typed.slice(0, 100).toLowerCase();
  return (text.length > 2 && names.find((name) => name.startsWith(text))) || closest(text, names);
}
