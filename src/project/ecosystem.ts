import type { VersionSet } from '../semver/sets/version-set.ts';
import type { Version } from '../semver/versions/version.ts';
import type { Located } from './formats/document.ts';
import type { Field } from './formats/field.ts';
import type { Keys } from './formats/format.ts';
import type { ProjectFiles } from './project-files.ts';

/** All that Tagwright knows of one kind of project. `ecosystems/` has a module for each. */
export interface Ecosystem {
  readonly name: string;
  /** The names of the files that make a folder a package. Of several in one folder, the first speaks for it. */
  readonly manifests: readonly string[];
  /** The members of the workspace that the repository declares, if it does. */
  findMembers?(files: ProjectFiles, folders: Promise<ReadonlySet<string>>): Promise<Members | undefined>;
  /** Undefined if there is no such file, or it describes no package. */
  readManifest(files: ProjectFiles, path: string): Promise<ManifestFacts | undefined>;
  /** The versions that a range admits, or undefined if the text is no range. */
  readRange(text: string): VersionSet | undefined;
  /** A version in the ecosystem's own spelling, if it has one. */
  readVersion?(text: string): Version | null;
  /** What a key of a manifest declares, where that is more than the text at the key. */
  readKey?(files: ProjectFiles, located: Located): Promise<KeyReading>;
  /** The keys of the item that has this name, where a list names its items. */
  findItem?(list: Located, name: string): Keys | undefined;
}

export interface Members {
  readonly folders: readonly string[];
  /** Whether a folder is a member as soon as a member depends on it by path. */
  joinsByPath?(folder: string): boolean;
}

export interface KeyReading extends Located {
  /** The range that the value holds, if it cannot be a version. */
  readonly range?: { readonly name: string; readonly text: string };
}

/** What one manifest says of its package. */
export interface ManifestFacts {
  /** Empty if it has none. */
  readonly name: string;
  /** What siblings call it, if not by `name`. */
  readonly id?: string;
  readonly version: Version | undefined;
  /** Every place that holds the version. The first is the one that counts. */
  readonly versionFields: readonly Field[];
  readonly isPrivate: boolean;
  readonly dependencies: readonly Dependency[];
}

export interface Dependency {
  /** The `id` of the package that it names. */
  readonly id: string;
  readonly kind: 'runtime' | 'peer' | 'development';
  /** Undefined if it follows the sibling whatever its version, as `workspace:*` does. */
  readonly range: Field | undefined;
  /** Where its path leads, if it has one inside the repository. */
  readonly folder?: string | undefined;
}
