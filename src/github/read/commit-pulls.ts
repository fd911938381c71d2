import type { Pull, PullReader } from '../../changes/pulls/pull.ts';
import { distinct, isPresent } from '../../support/collections.ts';
import { type Client, literal, PAGE_SIZE } from '../http/client.ts';

/** GitHub charges for the labels of as many pull requests as a commit could have, so few are asked for at first. */
const FEW = 5;
const COMMITS_A_QUERY = 50;
const SEARCHES_A_QUERY = 25;
const PURPOSE = {
  action: 'read the pull requests of the commits',
  permission: 'contents: read, pull-requests: read',
};

interface PullStub {
  readonly number: number;
  readonly state: 'OPEN' | 'CLOSED' | 'MERGED';
  readonly repository: { readonly nameWithOwner: string };
}

interface PullNode extends PullStub {
  readonly title: string;
  readonly body?: string;
  readonly headRefOid: string;
  readonly isInMergeQueue: boolean;
  readonly mergedAt: string | null;
  readonly mergeCommit: { readonly oid: string } | null;
  readonly author: { readonly __typename: string; readonly login: string } | null;
  readonly labels: { readonly nodes: readonly ({ readonly name: string } | null)[] } | null;
}

interface Holders<Node> {
  readonly associatedPullRequests: {
    readonly totalCount: number;
    readonly nodes: readonly (Node | null)[];
  } | null;
}

/** `repository` is `OWNER/NAME`. */
export function apiPullReader(client: Client, repository: string, withBodies: boolean): PullReader {
  const stub = 'number state repository { nameWithOwner }';
  const fields = `${stub} title ${withBodies ? 'body' : ''} headRefOid isInMergeQueue mergedAt mergeCommit { oid }
    author { __typename login } labels(first: ${PAGE_SIZE}) { nodes { name } }`;

  async function numbered(numbers: readonly number[]): Promise<(Pull | undefined)[]> {
    // A title may name a number that is too large for GraphQL, which would refuse the whole query.
    const valid = numbers.filter((number) => number < 2 ** 31);
    const nodes = await client.queryEach<number, PullNode>(
      valid,
      PAGE_SIZE,
      (number) => `pullRequest(number: ${number}) { ${fields} }`,
      PURPOSE,
    );
    const pulls = new Map(nodes.filter(isPresent).map((node) => [node.number, pullOf(node)]));
    return numbers.map((number) => pulls.get(number));
  }

  /** GitHub lists open pull requests too, and in a fork those of the repository that it came from. */
  async function mergedHolders<Node extends PullStub>(shas: readonly string[], first: number, asked: string) {
    const commits = await client.queryEach<string, Holders<Node>>(
      shas,
      COMMITS_A_QUERY,
      (sha) =>
        `object(oid: ${literal(sha)}) { ... on Commit { associatedPullRequests(first: ${first}) { totalCount nodes { ${asked} } } } }`,
      PURPOSE,
    );
    const isOurs = (node: Node) => node.repository.nameWithOwner.toLowerCase() === repository.toLowerCase();
    return commits.map((commit) => {
      const { totalCount = 0, nodes = [] } = commit?.associatedPullRequests ?? {};
      const merged = nodes.filter(isPresent).filter((node) => node.state === 'MERGED' && isOurs(node));
      return { merged, isCut: totalCount > first };
    });
  }

  return {
    numbered,
    async holding(shas) {
      const few = await mergedHolders<PullNode>(shas, FEW, fields);
      const crowded = shas.filter((_, index) => few[index]?.isCut);
      const all = await mergedHolders(crowded, PAGE_SIZE, stub);
      const numbersOf = new Map(
        crowded.map((sha, index) => [sha, all[index]?.merged.map(({ number }) => number) ?? []]),
      );
      const more = (await numbered(distinct([...numbersOf.values()].flat()))).filter(isPresent);
      return shas.map((sha, index) => {
        const numbers = numbersOf.get(sha);
        return numbers
          ? more.filter(({ number }) => numbers.includes(number))
          : (few[index]?.merged.map(pullOf) ?? []);
      });
    },
    async hasMerged(authors) {
      const results = await client.queryEach<(typeof authors)[number], { issueCount: number }>(
        authors,
        SEARCHES_A_QUERY,
        ({ login, before }) => {
          const terms = `repo:${repository} is:pr is:merged author:${login}${before ? ` merged:<${before}` : ''}`;
          return `search(type: ISSUE, first: 1, query: ${literal(terms)}) { issueCount }`;
        },
        { ...PURPOSE, action: "search the authors' earlier pull requests", isAtRoot: true },
      );
      return results.map((result) => result?.issueCount !== 0);
    },
    pause: (ms, why) => client.pause(ms, why),
  };
}

function pullOf(node: PullNode): Pull {
  const { number, title, body = '', author, labels, mergeCommit, mergedAt } = node;
  const states = {
    OPEN: node.isInMergeQueue ? 'queued' : 'open',
    CLOSED: 'closed',
    MERGED: 'merged',
  } as const;
  return {
    number,
    title,
    body,
    labels: labels?.nodes.filter(isPresent).map(({ name }) => name) ?? [],
    // GitHub shows some deleted accounts as the user "ghost".
    author:
      author && author.login !== 'ghost'
        ? { login: author.login, isBot: author.__typename === 'Bot' }
        : undefined,
    state: states[node.state],
    headSha: node.headRefOid,
    merge: mergeCommit && mergedAt ? { sha: mergeCommit.oid, date: mergedAt } : undefined,
  };
}
