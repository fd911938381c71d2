import type { CommitPolicy } from '../commits/classify.ts';
import type { Level } from '../commits/levels.ts';
import type { TagLine } from '../history/version-tags.ts';
import type { Part } from '../semver/versions/increments.ts';
import type { Version } from '../semver/versions/version.ts';

/** The settings that decide a version. */
export interface ReleasePolicy extends CommitPolicy {
  readonly bump: 'auto' | Part | 'promote';
  readonly releaseAs: Version | undefined;
  readonly prereleaseStart: number;
  readonly zeroMajor: 'cap' | 'shift' | 'graduate';
  readonly buildMetadata: readonly string[];
  /** Headings by type, in order. Undefined hides the type. */
  readonly sections: ReadonlyMap<string, string | undefined>;
}

/** Something with versions of its own: a package, or the whole repository. */
export interface Releasable extends TagLine {
  /** Empty for the whole repository. */
  readonly name: string;
  /** Its folder. Empty for the top folder. */
  readonly path: string;
  readonly initialVersion: Version;
  /** The floor that `min-bump` sets for it. */
  readonly minBump?: Level | undefined;
}

/** `core` for `@acme/core`. */
export function unscoped(packageName: string): string {
  return packageName.replace(/^@[^/]*\//, '');
}

/** A package's tag prefix. `{name}` keeps the npm scope only before `@`, as in `@acme/core@1.0.0`. */
export function packagePrefix(template: string, name: string): string {
  return template.replaceAll('{name}@', () => `${name}@`).replaceAll('{name}', () => unscoped(name));
}
