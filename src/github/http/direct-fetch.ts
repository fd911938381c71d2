import type { IncomingMessage } from 'node:http';
import { pipeline, Readable } from 'node:stream';
import type { Headers } from './failure.ts';

export interface FetchInit {
  readonly method: string;
  readonly headers: Record<string, string>;
  readonly body: string | Readable | undefined;
  readonly signal: AbortSignal;
  readonly onSent: () => void;
}

export interface FetchReply {
  readonly status: number;
  readonly headers: Headers;
  readonly body: AsyncIterable<Uint8Array>;
}

/** Fetch on Node's own HTTP client. Loading a full fetch takes longer than planning does. */
export async function directFetch(url: string, init: FetchInit, mayRedirect = true): Promise<FetchReply> {
  const { method, body, signal } = init;
  // Loaded on demand, as each costs milliseconds before the first request.
  const { request } = url.startsWith('https:') ? await import('node:https') : await import('node:http');
  const message = await new Promise<IncomingMessage>((resolve, reject) => {
    const sending = request(
      url,
      { method, signal, headers: { ...init.headers, 'accept-encoding': 'gzip' } },
      resolve,
    )
      .on('error', reject)
      .on('finish', init.onSent);
    if (body instanceof Readable) pipeline(body, sending, (error) => error && reject(error));
    else sending.end(body);
  });
  const { statusCode: status = 0, headers } = message;
  // A renamed repository redirects. The token follows only within the same origin.
  const next =
    headers.location && status >= 301 && status <= 308 ? new URL(headers.location, url) : undefined;
  if (mayRedirect && !(body instanceof Readable) && next?.origin === new URL(url).origin) {
    message.resume();
    return directFetch(next.href, init, false);
  }
  const stream =
    headers['content-encoding'] === 'gzip'
      ? pipeline(message, (await import('node:zlib')).createGunzip(), () => {})
      : message;
  return { status, headers: headers as Headers, body: stream };
}
