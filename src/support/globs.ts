import picomatch from 'picomatch';
import { Refusal } from './refusal.ts';
import { count, quote } from './text.ts';

const MAX_LENGTH = 1000;
/** A regular expression tries every way to share a name among its stars, so only a few may compete. */
const MAX_RIVAL_STARS = 3;
const MAX_GROUPS = 10;

const hasGroups = (glob: string) => /[[{(\\]/.test(glob);

/** Each `**`, and each star after the first in one name. */
function rivalStars(glob: string): number {
  return glob
    .split('/')
    .reduce(
      (sum, part) => sum + (part === '**' ? 1 : Math.max(0, (part.match(/\*+|\+\(/g)?.length ?? 0) - 1)),
      0,
    );
}

/** Why the glob is too much to match with, if it is. */
export function faultOfGlob(glob: string): string | undefined {
  if (glob.length > MAX_LENGTH)
    return `has ${count(glob.length, 'character')}, over the limit of 1,000 for a glob. Split it`;
  const isTangled =
    (glob.match(/[{(]/g)?.length ?? 0) > MAX_GROUPS ||
    (hasGroups(glob) && rivalStars(glob) > MAX_RIVAL_STARS);
  return isTangled
    ? `is over the limit for a glob with brackets: ${MAX_GROUPS} groups, and ${MAX_RIVAL_STARS} stars beyond one for each name. Split it`
    : undefined;
}

/** Whether a name or path matches the glob, as a whole. */
export function matcherOf(glob: string, { dot = true } = {}): (text: string) => boolean {
  const fault = faultOfGlob(glob);
  if (fault) throw new Refusal(`The glob ${quote(glob)} ${fault}.`);
  if (hasGroups(glob) || rivalStars(glob) < MAX_RIVAL_STARS) {
    const matches = picomatch(glob || '.', { dot, nonegate: true });
    return (text) => matches(text);
  }
  const parts = glob.split('/');
  const isHidden = (name: string) => !dot && name.startsWith('.');
  const fitsName = (part: string, name: string) =>
    (!isHidden(name) || part.startsWith('.')) &&
    fits([...part], [...name], '*', (mark, char) => mark === '?' || mark === char);
  return (text) => fits(parts, text.split('/'), '**', fitsName, (name) => !isHidden(name));
}

/** Keeps every place in the pattern that the items so far can reach, so it never goes back. */
function fits(
  pattern: readonly string[],
  items: readonly string[],
  star: string,
  same: (mark: string, item: string) => boolean,
  mayPass = (_: string) => true,
): boolean {
  const pastStars = (reached: boolean[]) => {
    for (const [at, mark] of pattern.entries()) reached[at + 1] ||= mark === star && reached[at] === true;
    return reached;
  };
  let reached = pastStars([true]);
  for (const item of items) {
    const next: boolean[] = [];
    for (const [at, mark] of pattern.entries()) {
      if (reached[at]) next[mark === star ? at : at + 1] ||= mark === star ? mayPass(item) : same(mark, item);
    }
    reached = pastStars(next);
  }
  return reached[pattern.length] === true;
}

/** The part before any wildcard, and whether there is one. */
export function scanGlob(text: string): { base: string; isGlob: boolean } {
  return picomatch.scan(text, { nonegate: true });
}
