import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { pipeline, Readable } from 'node:stream';
import { createGunzip } from 'node:zlib';
import type { Headers } from './failure.ts';
import { loadToolkit } from './toolkit.ts';

interface Outgoing {
  readonly method: string;
  readonly headers: Record<string, string>;
  readonly body: string | Readable | undefined;
  readonly signal: AbortSignal;
}

interface Incoming {
  readonly status: number;
  readonly headers: Headers;
  readonly body: AsyncIterable<Uint8Array>;
}

/** Sends one request, and follows no redirect. */
export function send(url: string, request: Outgoing): Promise<Incoming> {
  const mayNeedProxy = Object.entries(process.env).some(
    ([name, value]) => value && /^https?_proxy$/i.test(name),
  );
  return mayNeedProxy ? sendByToolkit(url, request) : sendDirectly(url, request);
}

/** Node's own client. On a large repository, fetch would add about half to the CPU time of a plan. */
async function sendDirectly(url: string, { method, headers, body, signal }: Outgoing): Promise<Incoming> {
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    const request = (url.startsWith('https:') ? https : http)
      .request(url, { method, signal, headers: { ...headers, 'accept-encoding': 'gzip' } }, resolve)
      .on('error', reject);
    if (body instanceof Readable) pipeline(body, request, (error) => error && reject(error));
    else request.end(body);
  });
  const isCompressed = response.headers['content-encoding'] === 'gzip';
  return {
    status: response.statusCode ?? 0,
    headers: response.headers as Headers,
    body: isCompressed ? pipeline(response, createGunzip(), () => {}) : response,
  };
}

/** The toolkit's fetch, which honours the proxy variables. */
async function sendByToolkit(url: string, request: Outgoing): Promise<Incoming> {
  const proxyFetch: typeof fetch = (await loadToolkit()).defaults.request?.fetch;
  const { status, headers, body } = await proxyFetch(url, {
    ...request,
    duplex: 'half',
    // Unless redirects are errors, fetch keeps all of an upload in memory.
    redirect: request.body instanceof Readable ? 'error' : 'manual',
    window: null,
  });
  return { status, headers: Object.fromEntries(headers), body: body ?? new Blob([]).stream() };
}
