import { getOctokit } from '@actions/github';
import { defaults } from '@actions/github/lib/utils';
import type { FetchInit, FetchReply } from './direct-fetch.ts';
import type { Answer, Call } from './transport.ts';

export type Rest = ReturnType<typeof getOctokit>['rest'];

/** What every typed call starts from: the repository, and how the call is sent. */
export type RestScope = {
  readonly owner: string;
  readonly repo: string;
  readonly request: { send(call: Call): Promise<Answer> };
};

/** Octokit's typed calls. It builds each request, and leaves the sending to the call's scope. */
export function typedCalls(token: string, baseUrl: string): Rest {
  const octokit = getOctokit(token, { baseUrl });
  // Octokit would take an answer that breaks off for an empty one.
  octokit.hook.wrap('request', (_, options) => {
    const { method, url, body } = octokit.request.endpoint.parse(options);
    // Some gateways refuse an escaped slash, and a ref's name needs none.
    const address = url.replace(/\/git\/refs?\/.*/, (path) => path.replaceAll('%2F', '/'));
    return options.request.send({ method, url: address, body });
  });
  return octokit.rest;
}

/** The toolkit's fetch, which honours the proxy variables. */
export async function proxyFetch(url: string, init: FetchInit): Promise<FetchReply> {
  init.onSent();
  const send: typeof fetch = defaults.request?.fetch;
  // A fetch that may be redirected keeps all that it has sent in memory.
  const { status, headers, body } = await send(url, {
    ...init,
    duplex: 'half',
    ...(init.body instanceof Object && { redirect: 'error', window: null }),
  });
  return { status, headers: Object.fromEntries(headers), body: body ?? new Blob([]).stream() };
}
