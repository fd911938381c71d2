import * as core from '@actions/core';
import type { Place } from '../checks/result.ts';
import { inert } from '../run/explain.ts';

export interface Log {
  info(message: string): void;
  warning(message: string): void;
  error(message: string, place?: Place): void;
}

/** Anything shorter is no real token, and hiding it would garble the log. */
const MIN_TOKEN_LENGTH = 8;

/** The only way to the runner's log: no text can start a command there, or show the token. */
export function createLog(token: string): Log {
  const safe = (message: string) =>
    inert(token.length < MIN_TOKEN_LENGTH ? message : message.replaceAll(token, '***'));
  return {
    info: (message) => core.info(safe(message)),
    warning: (message) => core.warning(safe(message)),
    error: (message, place) =>
      core.error(safe(message), place && { file: inert(place.file), startLine: place.line }),
  };
}
