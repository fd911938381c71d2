import { getOctokit } from '@actions/github';
import { getProxyUrl } from '@actions/http-client';
import { directFetch } from './direct-fetch.ts';
import type { Headers } from './failure.ts';
import { type BodyReader, readJson } from './json-body.ts';

export interface Call {
  readonly method: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  readonly url: string;
  readonly body: object | undefined;
  readonly read?: BodyReader | undefined;
}

export interface Answer {
  readonly status: number;
  readonly headers: Headers;
  readonly data: unknown;
}

/** One HTTP exchange. It rejects only if no whole answer came. */
export type Transport = (call: Call, signal: AbortSignal) => Promise<Answer>;

export function createTransport(token: string, apiUrl: string): Transport {
  const octokit = getOctokit(token);
  // Octokit's own fetch is kept where the toolkit has set it up for a proxy.
  const fetcher = getProxyUrl(apiUrl) ? {} : { fetch: directFetch };
  return async ({ method, url, body, read = readJson }, signal) => {
    try {
      // Octokit would hide a body that breaks off, and its JSON reader is slow on long listings.
      const request = { ...fetcher, signal, parseSuccessResponseBody: false };
      // Only the path goes through Octokit's templates, which would misread the colons of an IPv6 host.
      const { origin, pathname, search } = new URL(url);
      const { status, headers, data } = await octokit.request({
        method,
        baseUrl: origin,
        url: pathname + search,
        data: body,
        request,
      });
      return { status, headers, data: status === 204 ? undefined : await read(data) };
    } catch (error) {
      const { response } = error as { response?: Answer };
      if (response) return response;
      throw error;
    }
  };
}
