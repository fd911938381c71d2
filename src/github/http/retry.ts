import { Refusal } from '../../support/refusal.ts';
import type { ApiFailure } from './failure.ts';

export const MAX_ATTEMPTS = 6;
const FIRST_BACKOFF_MS = 250;
const SECONDARY_LIMIT_MS = 60_000;
export const MAX_WAIT_MS = 5 * 60_000;

/** How long to wait after `failures` failed tries. It refuses a wait of over five minutes. */
export function waitAfter(failure: ApiFailure, failures: number, now: number): number {
  const wait = Math.max(0, demandedWait(failure, failures, now) ?? FIRST_BACKOFF_MS * 2 ** (failures - 1));
  if (wait <= MAX_WAIT_MS) return wait;
  throw new Refusal(
    `${failure.message} The rate limit resets at ${timeText(now + wait)}, which is more than five minutes away.`,
    { cause: failure },
  );
}

function demandedWait({ kind, headers }: ApiFailure, failures: number, now: number): number | undefined {
  const retryAfter = String(headers['retry-after'] ?? '');
  const told = /^\d+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - now;
  if (Number.isFinite(told)) return told;
  if (kind !== 'rateLimit') return undefined;
  const untilReset = Number(headers['x-ratelimit-reset']) * 1000 - now;
  if (String(headers['x-ratelimit-remaining']) === '0' && Number.isFinite(untilReset)) {
    // The clocks may differ, so a reset that seems past still earns a pause.
    return Math.max(untilReset, 1000 * failures);
  }
  return SECONDARY_LIMIT_MS * 2 ** (failures - 1);
}

export const timeText = (ms: number) => new Date(ms).toISOString().replace(/\.\d+Z$/, 'Z');
