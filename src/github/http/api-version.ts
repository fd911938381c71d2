import type { Answer } from './transport.ts';

/** Every Enterprise Server knows this one. github.com serves it until March 2028, and then answers 410. */
const OLDER = '2022-11-28';
const NEWER = '2026-03-10';
const GONE = 410;

/** The REST version to ask for. Nothing here reads a field in which the two differ. */
export class ApiVersion {
  #version = OLDER;

  /** Sends a request, and once more with the newer version if the older one is retired. */
  async negotiate(send: (version: string) => Promise<Answer>): Promise<Answer> {
    const version = this.#version;
    const answer = await send(version);
    if (answer.status !== GONE || version === NEWER) return answer;
    const second = await send(NEWER);
    // 410 has other causes too, and a server that lacks the newer version answers 400.
    if (second.status === 400 || second.status === GONE) return answer;
    this.#version = NEWER;
    return second;
  }
}
