import { Client } from '../github/http/client.ts';
import { apiHistory } from '../github/read/api-history.ts';
import type { TagIndex } from '../github/read/tag-index.ts';
import type { TagListing } from '../github/read/tag-listing.ts';
import type { TagKnowledge } from '../github/write/api-publisher.ts';
import type { History } from '../history/history.ts';
import type { Host, Revision } from '../run/host.ts';
import { Refusal } from '../support/refusal.ts';
import { quote } from '../support/text.ts';

/** One run's dealings with the API. */
export interface Session extends TagKnowledge {
  /** Made on first use: a run that needs no API needs no token. */
  client(): Client;
  history: Host['history'];
  /** Sends the requests of the first history now, before it is asked for, and waits until they are out. */
  openEarly(revision: Revision, tagStart: string): Promise<unknown>;
  close(): void;
}

export function createSession(env: NodeJS.ProcessEnv, token: string, log: Host['log']): Session {
  const known: TagListing = new Map();
  let made: Client | undefined;
  let listed: TagIndex | undefined;
  let early: { revision: Revision; history: History } | undefined;
  const client = () => {
    made ??= connect(env, token, log);
    return made;
  };
  const onListed = (tags: TagIndex) => {
    listed = tags;
  };
  const open: Host['history'] = (revision, start) => {
    const named = 'sha' in revision ? revision : { ref: revision.ref ?? 'HEAD' };
    if ('sha' in named && named.sha === '')
      throw new Refusal('GITHUB_SHA is not set. Name the commit in the ref input.');
    return apiHistory(client(), named, { start, known, onListed });
  };

  return {
    known,
    planned: () => listed,
    client,
    history(revision, start) {
      const history = early?.revision === revision ? early.history : open(revision, start);
      early = undefined;
      return history;
    },
    openEarly(revision, tagStart) {
      early = { revision, history: open(revision, tagStart) };
      return client().flushed();
    },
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
