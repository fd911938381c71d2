import type { Ecosystem } from '../project/ecosystem.ts';
import type { Version } from '../semver/versions/version.ts';

/** One bound: its operator, its numbers, any wildcards, and any prerelease. */
const BOUND = /([<>=^~!]*\s{0,9}v?)(\d+(?:\.\d+)*)((?:\.[x*])*)([-+.]?[a-z\d][\w.+-]*)?/gi;

const boundsIn = (range: string) => [...range.matchAll(BOUND)];

/** One operator and one version, which is where the range starts. */
export function isSimpleRange(range: string): boolean {
  const [only, second] = boundsIn(range);
  return !second && only?.[0] === range.trim() && !/[<!]|>(?!=)/.test(only[1] ?? '');
}

/**
 * The range moved up to the version, with its operators and their lengths kept. Alternatives gain one
 * more. Undefined if no such range admits the version.
 */
export function raiseRange(range: string, version: Version, ecosystem: Ecosystem): string | undefined {
  const { major, minor, patch } = version;
  const spelled = ecosystem.spell ? ecosystem.spell(version) : version.version;
  const ceiling = major > 0 ? [major + 1, 0, 0] : [0, minor + 1, 0];
  const moved = (text: string, inFull: boolean) =>
    text.replaceAll(
      BOUND,
      (bound, operator: string, numbers: string, wildcards: string, _, offset: number) => {
        const { length } = numbers.split('.');
        if (operator.includes('!')) return bound;
        // An interval's bound has its bracket behind it.
        const isCeiling = /<(?!=)/.test(operator) || /^\s*\)/.test(text.slice(offset + bound.length));
        if (isCeiling) return operator + ceiling.slice(0, Math.max(length, major > 0 ? 1 : 2)).join('.');
        const start = operator.replace(/>(?!=)/, '>=');
        return inFull || (length > 2 && wildcards === '')
          ? start + spelled?.replace(/\+.*/, '')
          : start + [major, minor, patch].slice(0, length).join('.') + wildcards;
      },
    );
  const last = range.split('||').at(-1) ?? '';
  const raised = (inFull: boolean) =>
    range.includes('||') ? `${range} || ${moved(last.trim(), inFull)}` : moved(range, inFull);
  return [false, true].map(raised).find((text) => ecosystem.readRange(text)?.has(version));
}
