import type { CommitFiles } from '../support/files.ts';
import type { Entry } from './change.ts';
import type { Commit } from './commit.ts';

/**
 * Where changes come from. A source that adds to the entries of another, or replaces them, takes that
 * other source as an argument and wraps its log.
 */
export interface ChangeSource {
  /** Called with the ranges of all packages together, so that it can read in one batch. */
  read(ranges: readonly ChangeRange[], repository: SourceRepository): Promise<ChangeLog>;
}

/** The commits after `base` up to `head`, newest first. A first release has no base. */
export interface ChangeRange {
  readonly base: string | undefined;
  readonly head: string;
  readonly commits: readonly Commit[];
}

export interface SourceRepository {
  filesAt(sha: string): CommitFiles;
  /** Those of the SHAs, which may be short, that are the head or an ancestor of it. */
  ancestorsAmong(shas: readonly string[]): Promise<ReadonlySet<string>>;
  /** Those of the SHAs that have a version tag of any prefix. */
  taggedAmong(shas: readonly string[]): Promise<ReadonlySet<string>>;
}

/** What a source has read. It answers without further requests. */
export interface ChangeLog {
  outlineOf(commit: Commit): Outline;
  /**
   * The entries for `commits`, which are the part of `range` that concerns one package, newest first.
   * With `packageName`, also those that name that package themselves, whatever files they changed.
   * The name of the whole repository is empty.
   */
  entriesOf(commits: readonly Commit[], range: ChangeRange, packageName?: string): Entry[];
}

/** Enough of a commit to tell which packages it concerns. */
export interface Outline {
  readonly scopes: readonly string[];
  readonly setsVersion: boolean;
  /** It has a level or sets a version, unless something else in the range cancels it. */
  readonly mayRelease: boolean;
}
