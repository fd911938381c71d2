import { getOctokit } from '@actions/github';
import type { Headers } from './failure.ts';

export interface Call {
  readonly method: 'GET' | 'POST' | 'PATCH' | 'DELETE';
  readonly url: string;
  readonly body: object | undefined;
}

export interface Answer {
  readonly status: number;
  readonly headers: Headers;
  readonly data: unknown;
}

/** One HTTP exchange. It rejects only if no whole answer came. */
export type Transport = (call: Call, signal: AbortSignal) => Promise<Answer>;

export function createTransport(token: string, apiUrl: string): Transport {
  const octokit = getOctokit(token, { baseUrl: apiUrl });
  return async ({ method, url, body }, signal) => {
    try {
      // Octokit would hide a body that breaks off, and its JSON reader is slow on long listings.
      const request = { signal, parseSuccessResponseBody: false };
      const { status, headers, data } = await octokit.request({ method, url, data: body, request });
      const chunks: Uint8Array[] = [];
      for await (const chunk of status === 204 ? [] : (data as AsyncIterable<Uint8Array>)) chunks.push(chunk);
      return {
        status,
        headers,
        data: status === 204 ? undefined : JSON.parse(Buffer.concat(chunks).toString()),
      };
    } catch (error) {
      const { response } = error as { response?: Answer };
      if (response) return response;
      throw error;
    }
  };
}
