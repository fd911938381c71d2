import { type Dialect, parseRange } from '../semver/dialects/dialects.ts';
import { floorOf } from '../semver/sets/edges.ts';
import { VersionSet } from '../semver/sets/version-set.ts';

/** A range that a check holds something to. */
export interface Constraint {
  readonly text: string;
  readonly set: VersionSet;
  readonly namesPrerelease: boolean;
}

/** Throws a SemVerError if the text is no range. */
export function readConstraint(text: string, dialect: Dialect = 'auto'): Constraint {
  return constraintOf(text, parseRange(text, { dialect }));
}

/** Unless the range names a prerelease, each prerelease is judged by the release that it leads to. */
export function constraintOf(
  text: string,
  set: VersionSet,
  namesPrerelease = /\d\.\d+-[\da-z]/i.test(text),
): Constraint {
  const leadingUp = set.releases.map(({ major, minor, patch }) => floorOf(major, minor, patch));
  return { text, namesPrerelease, set: namesPrerelease ? set : new VersionSet(set.releases, leadingUp) };
}
