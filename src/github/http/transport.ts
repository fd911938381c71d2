import { createReadStream } from 'node:fs';
import { directFetch } from './direct-fetch.ts';
import type { Headers } from './failure.ts';
import { type BodyReader, readJson } from './json-body.ts';

export interface Call {
  readonly method: string;
  readonly url: string;
  /** Sent as JSON. */
  readonly body?: unknown;
  /** Streamed, in place of a body. */
  readonly file?: UploadedFile;
  readonly read?: BodyReader | undefined;
}

export interface UploadedFile {
  readonly path: string;
  readonly size: number;
}

export interface Answer {
  readonly status: number;
  readonly headers: Headers;
  readonly data: unknown;
}

/** One HTTP exchange. It rejects only if no whole answer came. */
export type Transport = (call: Call, signal: AbortSignal, onSent: () => void) => Promise<Answer>;

export function createTransport(token: string): Transport {
  const mayNeedProxy = Object.entries(process.env).some(
    ([name, value]) => value && /^https?_proxy$/i.test(name),
  );
  return async ({ method, url, body, file, read = readJson }, signal, onSent) => {
    const send = mayNeedProxy ? (await import('./octokit.ts')).proxyFetch : directFetch;
    const reply = await send(url, {
      method,
      signal,
      onSent,
      body: file ? createReadStream(file.path, { end: file.size - 1 }) : JSON.stringify(body),
      headers: {
        accept: 'application/vnd.github.v3+json',
        authorization: `token ${token}`,
        'user-agent': 'tagwright',
        ...(body === undefined ? {} : { 'content-type': 'application/json; charset=utf-8' }),
        ...(file && { 'content-type': 'application/octet-stream', 'content-length': String(file.size) }),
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
