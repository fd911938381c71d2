import type { Store } from './store.ts';

export interface ReleaseRecord {
  id: number;
  tag_name: string;
  body: string;
  draft: boolean;
  prerelease: boolean;
  since: number;
}

export interface CommentRecord {
  id: number;
  issue: number;
  body: string;
  author: string;
}

export interface PullRecord {
  title: string;
  body?: string;
  baseRefName?: string;
  headRefOid: string;
}

/** What the stand-in knows beyond git, and the ways in which tests make it differ. */
export class State {
  readonly store: Store;
  releases: ReleaseRecord[] = [];
  latestRelease: number | undefined;
  readonly comments: CommentRecord[] = [];
  readonly pulls = new Map<number, PullRecord>();
  /** As GraphQL names them, with GitHub's defaults. */
  readonly mergeSettings = {
    squashMergeAllowed: true,
    mergeCommitAllowed: true,
    rebaseMergeAllowed: true,
    squashMergeCommitTitle: 'COMMIT_OR_PR_TITLE',
    squashMergeCommitMessage: 'COMMIT_MESSAGES',
    mergeCommitTitle: 'MERGE_MESSAGE',
    mergeCommitMessage: 'PR_TITLE',
  };
  defaultBranch = 'main';
  viewer = 'github-actions[bot]';
  isReadOnly = false;
  /** `Ref.compare` may answer null, for reasons that GitHub does not document. */
  refCompareIsNull = false;
  /** Listing more tags than this times out. */
  maxListing = Number.POSITIVE_INFINITY;
  /** A recursive tree with more entries than this is truncated. */
  maxTreeEntries = 100_000;
  #lastId = 0;

  constructor(store: Store) {
    this.store = store;
  }

  nextId(): number {
    return ++this.#lastId;
  }
}

export interface Reply {
  status: number;
  body?: unknown;
  headers?: Record<string, string | undefined>;
}

export const failure = (status: number, message: string, errors?: object[]): Reply => ({
  status,
  body: { message, documentation_url: 'https://docs.github.test/rest', ...(errors && { errors }) },
});
