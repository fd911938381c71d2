/** What edits start from: the files that hold versions, already read. */

import type { Ecosystem, Manifest } from '../project/ecosystem.ts';
import type { SourceFile } from '../project/formats/encoding.ts';
import type { Field } from '../project/formats/field.ts';
import type { Package } from '../project/package.ts';
import { raise } from '../semver/versions/increments.ts';
import type { Version } from '../semver/versions/version.ts';
import { parentOf } from '../support/paths.ts';
import type { ListedFile } from './markers.ts';

/** One line of `version-files`. */
export interface VersionFileLine {
  readonly path: string;
  readonly key: string | undefined;
  readonly excludes: boolean;
}

/** The files that hold one releasable's version. */
export interface VersionedFiles {
  /** The first is the one that declares. */
  readonly manifests: readonly Manifest[];
  /** Other places that repeat a manifest's version. */
  readonly repeats: readonly { readonly field: Field; readonly ecosystem: Ecosystem }[];
  readonly listed: readonly ListedFile[];
  /** Undefined with `changelog: none`. `source` is undefined if there is no such file yet. */
  readonly changelog: { readonly path: string; readonly source: SourceFile | undefined } | undefined;
}

export interface EditableProject {
  /** By the releasable's name. */
  readonly versioned: ReadonlyMap<string, VersionedFiles>;
  /** All whose ranges may have to follow: private ones and the top folder too. */
  readonly packages: readonly Package[];
  readonly locks: readonly SourceFile[];
  /** The hashed lock files that exist. */
  readonly hashedLocks: ReadonlySet<string>;
  isLeftAlone(path: string): boolean;
}

export interface FileEdit {
  readonly path: string;
  /** Undefined for a new file. */
  readonly before: SourceFile | undefined;
  readonly text: string;
  readonly bytes: Uint8Array;
}

/**
 * Which manifest has the whole repository's version. One that fits the tags or the changelog comes
 * first, so that a private manifest for tooling is not taken for it. A member leads only if it fits.
 */
export function leadingManifest(
  manifests: readonly Manifest[],
  released: readonly Version[],
  heading: Version | undefined,
): Manifest | undefined {
  const known = new Set([...released, heading].map((version) => version?.version));
  const [highest] = released.filter(({ isPrerelease }) => !isPrerelease);
  const steps = highest
    ? (['major', 'minor', 'patch'] as const)
        .filter((part) => highest[part] < Number.MAX_SAFE_INTEGER)
        .map((part) => raise(highest, part).version)
    : [];
  const rankOfManifest = ({ path, version, isPrivate }: Manifest) => {
    const isTop = parentOf(path) === '';
    const fit = [highest?.version, heading?.version, ...steps].includes(version?.release.version)
      ? 2
      : Number(known.has(version?.version));
    return isTop || fit > 1 || (!highest && !isPrivate)
      ? 1 + Number(!isPrivate) + 2 * Number(isTop) + 4 * fit
      : 0;
  };
  return manifests.filter(rankOfManifest).sort((a, b) => rankOfManifest(b) - rankOfManifest(a))[0];
}

/** The leader, then the others that are at its version. */
export function sharingVersion(manifests: readonly Manifest[], leader: Manifest | undefined): Manifest[] {
  const others = manifests.filter(
    ({ path, version }) => path !== leader?.path && version?.version === leader?.version?.version,
  );
  return leader ? [leader, ...others] : [];
}
