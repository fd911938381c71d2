import { groupBy } from '../support/collections.ts';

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

export function titleOf({ message }: Pick<Commit, 'message'>): string {
  return message.trimStart().split(/\r?\n/, 1)[0] ?? '';
}

export function withoutMerges(commits: readonly Commit[]): Commit[] {
  return commits.filter(({ parents }) => parents.length < 2);
}

/** Those of the SHAs, which may be short, that name one of the commits. */
export function shasAmong(shas: readonly string[], commits: Iterable<string>): Set<string> {
  const byStart = groupBy(shas.length > 0 ? commits : [], short);
  return new Set(shas.filter((sha) => byStart.get(short(sha))?.some((full) => full.startsWith(sha))));
}

/** The day in UTC, as changelogs write it. */
export const dayOf = (seconds: number) => new Date(seconds * 1000).toISOString().slice(0, 10);
