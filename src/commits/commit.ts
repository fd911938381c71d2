export interface Commit {
  readonly sha: string;
  readonly parents: readonly string[];
  readonly message: string;
  /** The committer's time, in seconds. It only orders commits that ancestry leaves unordered. */
  readonly time: number;
  /** It does not exist yet: merging a pull request would make it. */
  readonly pending?: true;
}

const SHORT_SHA = 7;

export function short(sha: string): string {
  return sha.slice(0, SHORT_SHA);
}

export function withoutMerges(commits: readonly Commit[]): Commit[] {
  return commits.filter(({ parents }) => parents.length < 2);
}
