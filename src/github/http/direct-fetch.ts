import type { IncomingMessage } from 'node:http';
import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import { pipeline, type Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { createGunzip } from 'node:zlib';

interface Init {
  readonly method: string;
  readonly headers: Record<string, string>;
  readonly body?: string;
  readonly signal: AbortSignal;
}

/** The part of a fetch response that Octokit reads. */
interface Reply {
  readonly url: string;
  readonly status: number;
  readonly headers: ReadonlyMap<string, string>;
  readonly body: Readable;
  text(): Promise<string>;
}

/** Fetch on Node's own HTTP client. Loading a full fetch takes longer than planning does. */
export async function directFetch(url: string, init: Init, mayRedirect = true): Promise<Reply> {
  const { method, body, signal } = init;
  const request = url.startsWith('https:') ? httpsRequest : httpRequest;
  const message = await new Promise<IncomingMessage>((resolve, reject) => {
    request(url, { method, signal, headers: { ...init.headers, 'accept-encoding': 'gzip' } }, resolve)
      .on('error', reject)
      .end(body);
  });
  const { statusCode: status = 0, headers } = message;
  // A renamed repository redirects. The token follows only within the same origin.
  const next =
    headers.location && status >= 301 && status <= 308 ? new URL(headers.location, url) : undefined;
  if (mayRedirect && next?.origin === new URL(url).origin) {
    message.resume();
    return directFetch(next.href, init, false);
  }
  const stream =
    headers['content-encoding'] === 'gzip' ? pipeline(message, createGunzip(), () => {}) : message;
  return {
    url,
    status,
    headers: new Map(Object.entries(headers).map(([name, value]) => [name, String(value)])),
    body: stream,
    text: () => text(stream),
  };
}
