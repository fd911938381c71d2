import { directFetch } from './direct-fetch.ts';
import type { Headers } from './failure.ts';
import { type BodyReader, readJson } from './json-body.ts';

export interface Call {
  readonly method: string;
  readonly url: string;
  /** Sent as JSON. */
  readonly body?: unknown;
  readonly read?: BodyReader | undefined;
}

export interface Answer {
  readonly status: number;
  readonly headers: Headers;
  readonly data: unknown;
}

/** One HTTP exchange. It rejects only if no whole answer came. */
export type Transport = (call: Call, signal: AbortSignal) => Promise<Answer>;

export function createTransport(token: string): Transport {
  const mayNeedProxy = Object.entries(process.env).some(
    ([name, value]) => value && /^https?_proxy$/i.test(name),
  );
  return async ({ method, url, body, read = readJson }, signal) => {
    const send = mayNeedProxy ? (await import('./octokit.ts')).proxyFetch : directFetch;
    const reply = await send(url, {
      method,
      signal,
      body: body === undefined ? undefined : JSON.stringify(body),
      headers: {
        accept: 'application/vnd.github.v3+json',
        authorization: `token ${token}`,
        'user-agent': 'tagwright',
        ...(body === undefined ? {} : { 'content-type': 'application/json; charset=utf-8' }),
      },
    });
    const { status, headers } = reply;
    // A gateway's error page is no JSON, and its status says enough.
    const data =
      status === 204 || status >= 300
        ? await readJson(reply.body).catch(() => undefined)
        : await read(reply.body);
    return { status, headers, data };
  };
}
