import { parseRange, type RangeLike, type RangeOptions, versionGrammar } from '../dialects/dialects.ts';
import { argumentError } from '../errors.ts';
import { copyOf, type OrLoose, requireVersion, type Version, type VersionLike } from '../versions/version.ts';
import { LOWEST, successor } from './edges.ts';
import { between, type VersionSet } from './version-set.ts';

export function union(a: RangeLike, b: RangeLike, options?: OrLoose<RangeOptions>): VersionSet {
  return parseRange(a, options).union(parseRange(b, options));
}

export function intersection(a: RangeLike, b: RangeLike, options?: OrLoose<RangeOptions>): VersionSet {
  return parseRange(a, options).intersection(parseRange(b, options));
}

export function difference(a: RangeLike, b: RangeLike, options?: OrLoose<RangeOptions>): VersionSet {
  return parseRange(a, options).difference(parseRange(b, options));
}

/** Whether some version lies in both ranges. Given one range, whether it admits any version. */
export function intersects(a: RangeLike, options?: OrLoose<RangeOptions>): boolean;
export function intersects(a: RangeLike, b: RangeLike, options?: OrLoose<RangeOptions>): boolean;
export function intersects(
  a: RangeLike,
  b?: RangeLike | OrLoose<RangeOptions>,
  options?: OrLoose<RangeOptions>,
): boolean {
  if (b === undefined || typeof b === 'boolean' || b?.constructor === Object)
    return !parseRange(a, b as RangeOptions).isEmpty();
  return !intersection(a, b as RangeLike, options).isEmpty();
}

export function subset(inner: RangeLike, outer: RangeLike, options?: OrLoose<RangeOptions>): boolean {
  return difference(inner, outer, options).isEmpty();
}

/** A version in `inner` but not in `outer`, a release if there is one. Null if `subset` holds. */
export function counterexample(
  inner: RangeLike,
  outer: RangeLike,
  options?: OrLoose<RangeOptions>,
): Version | null {
  const { releases, prereleases } = difference(inner, outer, options);
  return copyOf(releases[0] ?? prereleases[0]);
}

/** Whether the version lies above (`>`) or below (`<`) every version of the range. */
export function outside(
  version: VersionLike,
  range: RangeLike,
  direction: '>' | '<',
  options?: OrLoose<RangeOptions>,
): boolean {
  if (direction !== '>' && direction !== '<') throw argumentError('direction', direction, '">" or "<"');
  const parsed = requireVersion(version, versionGrammar(options));
  const otherSide = direction === '>' ? between(parsed, null) : between(LOWEST, successor(parsed));
  return intersection(range, otherSide, options).isEmpty();
}

export function gtr(version: VersionLike, range: RangeLike, options?: OrLoose<RangeOptions>): boolean {
  return outside(version, range, '>', options);
}

export function ltr(version: VersionLike, range: RangeLike, options?: OrLoose<RangeOptions>): boolean {
  return outside(version, range, '<', options);
}
