/** What GraphQL shows of the authors, labels and commits of pull requests. */

import type { PullRecord, State } from '../state.ts';

/** The ways in which tests make GitHub's answers about pull requests differ. */
export class PullAnswers {
  /** The token has `pull-requests: read`. */
  mayRead = true;
  /** A query for more pull requests or searches than this times out. */
  maxLookups = Number.POSITIVE_INFINITY;
  /** For this many queries that ask, no commit has a pull request. */
  associationLag = 0;
  /** For this many queries that ask, the pull requests in `unrecorded` still look open. */
  mergeLag = 0;
  readonly unrecorded = new Set<number>();
  /** Those of the repository that this one is a fork of. */
  readonly upstream = new Map<number, PullRecord>();
}

export const lookupsIn = (query: string) =>
  query.match(/\b(?:pullRequest|associatedPullRequests|search)\(/g)?.length ?? 0;

/** The later a pull request's number, the later its merge. */
const mergeDateOf = (number: number) =>
  new Date(Date.UTC(2024, 0, 1) + number * 60_000).toISOString().replace('.000', '');

function actor(login: string | null = 'github-actions[bot]') {
  return login === null
    ? null
    : { __typename: login.endsWith('[bot]') ? 'Bot' : 'User', login: login.replace('[bot]', '') };
}

/** The fields for one query. Each lag passes by one with every query that meets it. */
export function pullNodes({ pulls, pullAnswers: answers }: State, query: string, nameWithOwner: string) {
  const isUnlinked = query.includes('associatedPullRequests(') && answers.associationLag-- > 0;
  const isUnrecorded = query.includes('pullRequest(') && answers.mergeLag-- > 0;
  const fieldsOf = (number: number, pull: PullRecord, repository = nameWithOwner) => {
    const lags = answers.unrecorded.has(number) && (isUnrecorded || answers.mergeLag > 0);
    const isMerged = pull.mergeSha !== undefined && !lags;
    return {
      number,
      state: isMerged ? 'MERGED' : pull.isClosed && !lags ? 'CLOSED' : 'OPEN',
      repository: { nameWithOwner: repository },
      author: actor(pull.isAuthorDeleted ? null : pull.author),
      labels: ({ first }: { first: number }) => ({
        nodes: pull.labels?.slice(0, first).map((name) => ({ name })) ?? [],
      }),
      ...(isMerged
        ? pull.labels && { mergedAt: mergeDateOf(number) }
        : { mergedAt: null, mergeCommit: null }),
    };
  };
  const holders = (records: Map<number, PullRecord>, sha: string, repository?: string) =>
    [...records]
      .filter(([, { mergeSha, commits }]) => mergeSha === sha || commits?.includes(sha))
      .map(([number, pull]) => ({
        body: '',
        isInMergeQueue: false,
        mergedAt: mergeDateOf(number),
        mergeCommit: { oid: pull.mergeSha },
        ...pull,
        ...fieldsOf(number, pull, repository),
      }));
  return {
    fieldsOf,
    /** Oldest first, with the open ones and those of the upstream repository. */
    associatedWith: (sha: string) =>
      isUnlinked
        ? []
        : [...holders(answers.upstream, sha, 'upstream/widget'), ...holders(pulls, sha)].sort(
            (a, b) => a.number - b.number,
          ),
    search({ query: terms }: { query: string }) {
      const [, repository, login, before = '9'] =
        /^repo:(\S+) is:pr is:merged author:(\S+)(?: merged:<(\S+))?$/.exec(terms) ?? [];
      const found = [...pulls].filter(
        ([number, { author, mergeSha }]) =>
          repository === nameWithOwner && author === login && mergeSha && mergeDateOf(number) < before,
      );
      return { issueCount: found.length };
    },
  };
}
