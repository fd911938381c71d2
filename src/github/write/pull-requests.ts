import { releaseBranchOf } from '../../edits/release-commit.ts';
import type { ReleasePullRequest } from '../../edits/remote.ts';
import { Refusal } from '../../support/refusal.ts';
import { type Client, LAG_TRIES, PAGE_SIZE } from '../http/client.ts';
import { type Purpose, unless } from '../http/failure.ts';

const ALLOW =
  'Turn on "Allow GitHub Actions to create and approve pull requests" under Settings → Actions → General, in the organisation too. Or use the token of a GitHub App.';

const purposeTo = (action: string): Purpose => ({
  action,
  permission: 'pull-requests: write',
  remedies: [[/not permitted to create/i, ALLOW]],
});

export interface FoundPullRequest extends ReleasePullRequest {
  readonly isOpen: boolean;
  /** The commit that merged it, if one did. */
  readonly mergeSha: string | undefined;
  readonly headSha: string;
}

/** The release pull requests for one base, newest first. With the owner named, a fork's branch is not among them. */
export async function listReleasePulls(client: Client, base: string): Promise<FoundPullRequest[]> {
  const pulls = await client.read(purposeTo('read the release pull request'), ({ pulls }, at) =>
    pulls.list({ ...at, head: `${at.owner}:${releaseBranchOf(base)}`, base, state: 'all', per_page: 10 }),
  );
  const mergeShas = await readMergeShas(
    client,
    pulls.filter(({ merged_at }) => merged_at).map(({ number }) => number),
  );
  return pulls
    .map(({ number, html_url, body, state, head }) => ({
      number,
      url: html_url,
      body: body ?? '',
      isOpen: state === 'open',
      mergeSha: mergeShas.get(number),
      headSha: head.sha,
    }))
    .sort((a, b) => b.number - a.number);
}

/** The commit that merged each of these. REST stops naming it with API version 2026-03-10. */
async function readMergeShas(client: Client, numbers: readonly number[]) {
  const pulls = await client.queryEach<number, { mergeCommit: { oid: string } | null }>(
    numbers,
    PAGE_SIZE,
    (number) => `pullRequest(number: ${number}) { mergeCommit { oid } }`,
    purposeTo('read the release pull request'),
  );
  return new Map(numbers.map((number, index) => [number, pulls[index]?.mergeCommit?.oid]));
}

export async function isQueued(client: Client, { number }: ReleasePullRequest): Promise<boolean> {
  // A server without merge queues does not know the field.
  const answer = await client
    .query<{ pullRequest: { isInMergeQueue: boolean } | null }>(
      `pullRequest(number: ${number}) { isInMergeQueue }`,
      purposeTo('read the release pull request'),
    )
    .catch(unless(400));
  return answer?.pullRequest?.isInMergeQueue === true;
}

export async function createPullRequest(
  client: Client,
  base: string,
  title: string,
  body: string,
): Promise<ReleasePullRequest> {
  const create = () =>
    client.send(purposeTo('open the release pull request'), ({ pulls }, at) =>
      pulls.create({ ...at, head: releaseBranchOf(base), base, title, body }),
    );
  // GitHub refuses a second one for the branch, which also settles a lost answer.
  const created = await client.retrying(create).catch(unless(422, /already exists/i));
  if (created) return { number: created.number, url: created.html_url, body };
  const open = await client.eventually('the pull request', LAG_TRIES, async () =>
    (await listReleasePulls(client, base)).find(({ isOpen }) => isOpen),
  );
  if (!open)
    throw new Refusal(
      'GitHub says that the release pull request exists, but does not show it. Run the job again.',
    );
  return updatePullRequest(client, open, { title, body });
}

/** It writes nothing if the body is that already. A browser saves a body with CRLF. */
export async function updatePullRequest(
  client: Client,
  pull: ReleasePullRequest,
  change: { title?: string; body?: string; state?: 'closed' },
): Promise<ReleasePullRequest> {
  const isSame = (body: string) =>
    body.replaceAll('\r\n', '\n').trim() === pull.body.replaceAll('\r\n', '\n').trim();
  if (change.body !== undefined && isSame(change.body)) return pull;
  await client.retrying(() =>
    client.send(purposeTo('update the release pull request'), ({ pulls }, at) =>
      pulls.update({ ...at, pull_number: pull.number, ...change }),
    ),
  );
  return { ...pull, body: change.body ?? pull.body };
}
