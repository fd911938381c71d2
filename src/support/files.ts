import type { Refusal } from './refusal.ts';

/** A file's bytes, why it may not be read, or undefined if there is no such file. */
export type FileContent = Uint8Array | Refusal | undefined;

/** The files of one commit, or of a folder on disk. Paths are relative and use `/`. */
export interface Files {
  read(paths: readonly string[]): Promise<FileContent[]>;
}

export interface CommitFiles extends Files {
  list(): Promise<readonly string[]>;
}
