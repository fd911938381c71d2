import type { getOctokit } from '@actions/github';
import { loadToolkit } from './toolkit.ts';
import type { Answer, Call } from './transport.ts';

export type Rest = ReturnType<typeof getOctokit>['rest'];

/** What every typed call starts from: the repository, and how the call is sent. */
export type RestScope = {
  readonly owner: string;
  readonly repo: string;
  readonly request: { send(call: Call): Promise<Answer> };
};

/** Octokit's typed calls. It builds each request, and leaves the sending to the call's scope. */
export async function typedCalls(baseUrl: string): Promise<Rest> {
  const { GitHub } = await loadToolkit();
  const octokit = new GitHub({ baseUrl });
  // Octokit would take an answer that breaks off for an empty one.
  octokit.hook.wrap('request', (_, options) => {
    const { method, url, body } = octokit.request.endpoint.parse(options);
    // Some gateways refuse an escaped slash, and a ref's name needs none.
    const address = url.replace(/\/git\/refs?\/.*/, (path) => path.replaceAll('%2F', '/'));
    return options.request.send({ method, url: address, body });
  });
  return octokit.rest;
}
