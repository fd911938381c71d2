import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Remote } from '../edits/remote.ts';
import { Client } from '../github/http/client.ts';
import { apiFiles } from '../github/read/api-files.ts';
import { apiHistory } from '../github/read/api-history.ts';
import { readPullRequest } from '../github/read/pull-request.ts';
import type { TagListing } from '../github/read/tag-listing.ts';
import { apiPublisher } from '../github/write/api-publisher.ts';
import { apiRemote } from '../github/write/api-remote.ts';
import { upsertComment } from '../github/write/comment.ts';
import type { Host } from '../run/host.ts';
import { remembered } from '../support/once.ts';
import { Refusal } from '../support/refusal.ts';
import { quote } from '../support/text.ts';
import type { EventContext } from './context.ts';
import type { ActionEvent } from './event.ts';

export interface GitHubHost extends Host {
  readonly runUrl: string | undefined;
  comment(pullRequest: number, text: string): Promise<void>;
  close(): void;
}

export function githubHost(
  env: NodeJS.ProcessEnv,
  { runId, serverUrl, sha: eventSha = '' }: EventContext,
  token: string,
  event: ActionEvent,
  log: Host['log'],
): GitHubHost {
  const workspace = env.GITHUB_WORKSPACE || process.cwd();
  const webUrl = `${serverUrl || 'https://github.com'}/${env.GITHUB_REPOSITORY ?? ''}`;
  const knownTags: TagListing = new Map();
  const remotes = new Map<string, Remote>();
  const { pullRequest } = event;

  // Made on first use: a run that needs no API needs no token.
  let made: Client | undefined;
  const client = () => {
    made ??= connect(env, token, log);
    return made;
  };

  return {
    history(revision, start) {
      const named = 'sha' in revision ? revision : { ref: revision.ref ?? 'HEAD' };
      if ('sha' in named && named.sha === '') {
        throw new Refusal('GITHUB_SHA is not set. Name the commit in the ref input.');
      }
      return apiHistory(client(), named, { start, known: knownTags });
    },
    commitFiles: (sha) => apiFiles(client(), sha),
    publisher: () => apiPublisher(client(), knownTags),
    remote: (branch) => remembered(remotes, branch, () => apiRemote(client(), branch)),
    workspace,
    hasCheckout: existsSync(join(workspace, '.git')),
    webUrl,
    runUrl: runId ? `${webUrl}/actions/runs/${runId}` : undefined,
    pullRequest:
      pullRequest === undefined ? undefined : () => readPullRequest(client(), pullRequest, eventSha),
    comment: async (number, text) => upsertComment(client(), number, text),
    log,
    close: () => made?.close(),
  };
}

function connect(env: NodeJS.ProcessEnv, token: string, log: Host['log']): Client {
  if (token === '') {
    throw new Refusal(
      "The token input is empty. Leave it out to use the job's own token, or check that the secret exists.",
    );
  }
  const repository = env.GITHUB_REPOSITORY ?? '';
  const [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(repository) ?? [];
  if (!owner || !repo) throw new Refusal(`GITHUB_REPOSITORY is ${quote(repository)}. It must be OWNER/NAME.`);
  const apiUrl = (env.GITHUB_API_URL || 'https://api.github.com').replace(/\/$/, '');
  const graphqlUrl = env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/\/v3$/, '')}/graphql`;
  return new Client({ token, owner, repo, apiUrl, graphqlUrl, log });
}
