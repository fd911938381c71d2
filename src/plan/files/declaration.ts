import type { Version } from '../../semver/versions/version.ts';

/** What one releasable's files say of its version. Each part is undefined where they say nothing. */
export interface Declaration {
  /** The leading manifest's version, as it is written. */
  readonly written: Version | undefined;
  /** The same as a release: without a build number, and undefined for a snapshot. */
  readonly manifest: Version | undefined;
  /** The version of the changelog's top entry. */
  readonly heading: Version | undefined;
  /** The version on which the manifest and the changelog agree. */
  readonly approved: Version | undefined;
  /** The files that were consulted. */
  readonly paths: readonly string[];
  /** Undefined with `changelog: none`. */
  readonly changelog: { readonly path: string; readonly topEntry: string } | undefined;
  /** Its ecosystem writes `-SNAPSHOT` between releases. */
  readonly hasSnapshots: boolean;
}

/** Reads declarations. Both take a releasable's name. */
export interface Declarations {
  atHead(name: string): Declaration;
  at(sha: string, name: string): Promise<Declaration>;
}

export const isSnapshot = (version: Version | undefined) =>
  /(?:^|-)SNAPSHOT$/i.test(version?.prerelease.at(-1) ?? '');
