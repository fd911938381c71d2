import { createRequire } from 'node:module';
import type { ActionOptions } from './runner.ts';
import type { StandIn } from './stand-in/server.ts';
import type { PullRecord } from './stand-in/state.ts';

type Payload = Record<string, object>;
const webhooks: { name: string; examples: Payload[] }[] = createRequire(import.meta.url)(
  '@octokit/webhooks-examples',
);

/** One of GitHub's example payloads, with some fields of its main object replaced. */
export function examplePayload(event: string, fields: object): object {
  const example = webhooks.find(({ name }) => name === event)?.examples[0] as Payload;
  return { ...example, [event]: { ...example[event], ...fields } };
}

/** Opens pull request #7 from the commit `head`, and gives the options of a run for it. */
export function openPullRequest(
  github: StandIn,
  head: string,
  record: Omit<PullRecord, 'headRefOid'>,
): ActionOptions {
  github.pulls.set(7, { ...record, headRefOid: github.repo.sha(head) });
  const fields = {
    number: 7,
    title: 'the title when the event fired',
    merged: false,
    base: { ref: record.baseRefName ?? 'main' },
  };
  return {
    event: 'pull_request',
    head,
    payload: examplePayload('pull_request', fields),
    env: { GITHUB_REF: 'refs/pull/7/merge' },
  };
}
