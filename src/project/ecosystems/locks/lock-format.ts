import type { Dependency, Manifest } from '../../ecosystem.ts';
import type { SourceFile } from '../../formats/encoding.ts';
import type { Replacement } from '../../formats/field.ts';

export interface HashedLock {
  readonly name: string;
  readonly command: string;
  /** The package's own version, one of its ranges, or any new version of a sibling. */
  readonly brokenBy: 'version' | 'range' | 'sibling';
}

/** What has changed in the manifests at and below a lock file's folder. Folders are relative to it. */
export interface ManifestChanges {
  readonly versions: readonly VersionChange[];
  readonly ranges: readonly RangeChange[];
}

export interface VersionChange {
  readonly folder: string;
  readonly manifest: Manifest;
  readonly from: string;
  readonly to: string;
}

/** `from` and `to` are whole values, as in `workspace:^1.0.0`. */
export interface RangeChange extends VersionChange {
  readonly dependency: Dependency;
}

export type LockEditor = (lock: SourceFile, changes: ManifestChanges) => Replacement[];
