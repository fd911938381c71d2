import { type Dialect, parseRange } from '../semver/dialects/dialects.ts';
import { SemVerError } from '../semver/errors.ts';
import { floorOf } from '../semver/sets/edges.ts';
import { VersionSet } from '../semver/sets/version-set.ts';
import { tryVersion, type Version } from '../semver/versions/version.ts';

/** A range that a check holds something to. */
export interface Constraint {
  readonly text: string;
  readonly set: VersionSet;
  readonly namesPrerelease: boolean;
}

/** Throws a SemVerError if the text is no range. */
export function readConstraint(text: string, dialect: Dialect = 'auto'): Constraint {
  return constraintOf(text, parseRange(text, { dialect }), /\d\.\d+-[\da-z]/i.test(text));
}

/** Unless the range names a prerelease, each prerelease is judged by the release that it leads to. */
export function constraintOf(text: string, set: VersionSet, namesPrerelease: boolean): Constraint {
  const leadingUp = set.releases.map(({ major, minor, patch }) => floorOf(major, minor, patch));
  return { text, namesPrerelease, set: namesPrerelease ? set : new VersionSet(set.releases, leadingUp) };
}

/** Turns the SemVerError of a text that is no range into undefined. */
export function ifRange<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof SemVerError) return undefined;
    throw error;
  }
}

/** A version as people write it down: with or without `v`, and perhaps with only one or two numbers. */
export function readWrittenVersion(text: string): Version | null {
  const [, major, minor = '0'] = /^v?(\d+)(?:\.(\d+))?$/.exec(text.trim()) ?? [];
  return tryVersion(major ? `${major}.${minor}.0` : text, 'npm');
}
