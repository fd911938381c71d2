import type { SizeLimit } from './limits.ts';
import { lineage } from './paths.ts';
import type { Refusal } from './refusal.ts';

/** A file's bytes, why it may not be read, or undefined if there is no such file. */
export type FileContent = Uint8Array | Refusal | undefined;

/** The files of one commit, or of a folder on disk. Paths are relative and use `/`. */
export interface Files {
  /** A file over the limit, which by default is a manifest's, is refused. */
  read(paths: readonly string[], limit?: SizeLimit): Promise<FileContent[]>;
}

export interface CommitFiles extends Files {
  list(): Promise<readonly string[]>;
  /** The names in one folder. Present where that costs less than the whole list. */
  namesIn?(folder: string): Promise<readonly string[]>;
  /** Present where the list of files comes with their ids and sizes. */
  tree?(): Promise<Tree>;
  /** Those of the paths that are a symbolic link or a submodule, or lie behind one. */
  linksAmong?(paths: readonly string[]): Promise<string[]>;
}

/** A file's mode as git writes it, such as `100644`, and its object. */
export interface TreeEntry {
  readonly mode: string;
  readonly oid: string;
  readonly size?: number | undefined;
}

export type Tree = ReadonlyMap<string, TreeEntry>;

export function linksIn(tree: Tree, paths: readonly string[]): string[] {
  return paths.filter((path) =>
    lineage(path).some((part) => tree.get(part)?.mode.startsWith('100') === false),
  );
}
