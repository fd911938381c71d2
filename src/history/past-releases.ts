import { type Commit, shasAmong } from '../commits/commit.ts';
import { parentsFirst } from '../support/graph.ts';
import { CommitGraph } from './commit-graph.ts';
import type { History, TagCommits } from './history.ts';
import { isStable, type PlacedTag, tagsAbove } from './version-tags.ts';

export interface DatedTag extends PlacedTag {
  /** When it was made, in seconds. For a lightweight tag, only its commit's time is known. */
  readonly time: number;
}

/** A whole history in memory, which can be seen again as it stood before any of its releases. */
export class PastReleases {
  readonly #commits: ReadonlyMap<string, Commit>;
  readonly #graph: CommitGraph;
  readonly #changedPaths: History['changedPaths'];

  constructor(commits: readonly Commit[], changedPaths: History['changedPaths']) {
    this.#commits = new Map(commits.map((commit) => [commit.sha, commit]));
    this.#graph = new CommitGraph(commits);
    this.#changedPaths = changedPaths;
  }

  /** For each of one releasable's tags, which come highest first, the history just before it was made. Lowest first. */
  *pasts(tags: readonly DatedTag[]): Generator<[DatedTag, History]> {
    const bases = this.#basesOf(tags);
    const tagsOn = groupByCommit(tags);
    for (const tag of tags.toReversed()) {
      const base = tags[bases.get(tag.sha) ?? tags.length];
      const inRange = this.#range(base?.sha, tag.sha)
        .flatMap(({ sha }) => tagsOn.get(sha) ?? [])
        .filter((other) => other.sha !== tag.sha || other.version.compare(tag.version) < 0);
      // Tags below the base change no plan. Leaving them out keeps each replay small.
      const reached = new Set([...(base ? [base] : []), ...inRange]);
      const earlier = tagsAbove(tags, base).filter((other) => other.time < tag.time && !reached.has(other));
      const later = earlier.length > 0 ? this.#graph.progeny(tag.sha) : undefined;
      yield [
        tag,
        this.#view(
          tag.sha,
          reached,
          earlier.filter(({ sha }) => !later?.has(sha)),
        ),
      ];
    }
  }

  /** For each commit, the position of the highest stable tag on its proper ancestors. */
  #basesOf(tags: readonly DatedTag[]): Map<string, number> {
    const own = new Map(tags.flatMap((tag, at) => (isStable(tag) ? [[tag.sha, at] as const] : [])).reverse());
    const bases = new Map<string, number>();
    const parentsOf = (sha: string) => this.#commits.get(sha)?.parents ?? [];
    for (const sha of parentsFirst(
      tags.map((tag) => tag.sha),
      parentsOf,
    )) {
      const inherited = parentsOf(sha).flatMap((parent) => [
        bases.get(parent) ?? tags.length,
        own.get(parent) ?? tags.length,
      ]);
      bases.set(sha, Math.min(tags.length, ...inherited));
    }
    return bases;
  }

  #range(base: string | undefined, head: string): Commit[] {
    const shas =
      base === undefined ? [...this.#graph.ancestry(head).members] : (this.#graph.range(base, head) ?? []);
    return shas.flatMap((sha) => this.#commits.get(sha) ?? []);
  }

  #view(head: string, reached: ReadonlySet<PlacedTag>, elsewhere: readonly PlacedTag[]): History {
    const commits = new Map([...reached, ...elsewhere].map(({ name, sha }) => [name, sha]));
    const reachedNames = new Set([...reached].map(({ name }) => name));
    const locate = (names: readonly string[], isWanted: (sha: string) => boolean): TagCommits =>
      new Map(
        names.map((name) => [name, commits.get(name) ?? ''] as const).filter(([, sha]) => isWanted(sha)),
      );
    return {
      rangeLimit: Number.POSITIVE_INFINITY,
      head: async () => ({ sha: head, branch: undefined, defaultBranch: undefined }),
      tagNames: async () => [...commits.keys()],
      locate: async (names) => locate(names, Boolean),
      tagsOn: async (shas, names) => locate(names, (sha) => shas.has(sha)),
      firstAncestors: async (lists) => lists.map((names) => names.find((name) => reachedNames.has(name))),
      descendants: async () => new Set(),
      ancestorsAmong: async (shas) => shasAmong(shas, this.#graph.ancestry(head).members),
      ranges: async (bases) => bases.map((base) => ({ commits: this.#range(base, head), complete: true })),
      newest: async () => ({ commits: this.#range(undefined, head), complete: true }),
      changedPaths: this.#changedPaths,
    };
  }
}

function groupByCommit(tags: readonly DatedTag[]): Map<string, DatedTag[]> {
  const groups = new Map<string, DatedTag[]>();
  for (const tag of tags) groups.set(tag.sha, [...(groups.get(tag.sha) ?? []), tag]);
  return groups;
}
