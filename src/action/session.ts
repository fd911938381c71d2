import { Client } from '../github/http/client.ts';
import { apiHistory } from '../github/read/api-history.ts';
import type { TagIndex } from '../github/read/tag-index.ts';
import type { TagListing } from '../github/read/tag-listing.ts';
import type { TagKnowledge } from '../github/write/api-publisher.ts';
import type { Host } from '../run/host.ts';
import { Refusal } from '../support/refusal.ts';
import { quote } from '../support/text.ts';

/** One run's dealings with the API. */
export interface Session extends TagKnowledge {
  /** Made on first use: a run that needs no API needs no token. */
  client(): Client;
  history: Host['history'];
  close(): void;
}

export function createSession(env: NodeJS.ProcessEnv, token: string, log: Host['log']): Session {
  const known: TagListing = new Map();
  let connected: Client | undefined;
  let listed: TagIndex | undefined;
  const client = () => {
    connected ??= connect(env, token, log);
    return connected;
  };
  const onListed = (tags: TagIndex) => {
    listed = tags;
  };

  return {
    known,
    planned: () => listed,
    client,
    history(revision, start) {
      const named = 'sha' in revision ? revision : { ref: revision.ref ?? 'HEAD' };
      if ('sha' in named && named.sha === '')
        throw new Refusal('GITHUB_SHA is not set. Name the commit in the ref input.');
      return apiHistory(client(), named, { start, known, onListed });
    },
    close: () => connected?.close(),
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
