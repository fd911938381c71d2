import { readFileSync } from 'node:fs';
import type { context } from '@actions/github';
import { urlPath } from '../support/paths.ts';
import { messageOf, Refusal } from '../support/refusal.ts';

export type EventContext = Pick<
  typeof context,
  'eventName' | 'sha' | 'ref' | 'runAttempt' | 'runId' | 'serverUrl'
> & {
  readonly payload: Payload;
};

/**
 * As the toolkit's context, which is not used: it crashes on a byte-order mark,
 * and takes a missing event file for an empty event.
 */
export function readContext(env: NodeJS.ProcessEnv): EventContext {
  return {
    eventName: env.GITHUB_EVENT_NAME ?? '',
    sha: env.GITHUB_SHA ?? '',
    ref: env.GITHUB_REF ?? '',
    runAttempt: Number(env.GITHUB_RUN_ATTEMPT),
    runId: Number(env.GITHUB_RUN_ID),
    serverUrl: serverUrlOf(env),
    payload: readPayload(env.GITHUB_EVENT_PATH),
  };
}

/** Where the files of the running version of the action can be read. The runner does not say for `uses: ./`. */
export function actionFilesUrl(env: NodeJS.ProcessEnv): string | undefined {
  const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref } = env;
  if (!repository || !ref) return undefined;
  return `${serverUrlOf(env)}/${repository}/blob/${urlPath(ref)}`;
}

const serverUrlOf = (env: NodeJS.ProcessEnv) => env.GITHUB_SERVER_URL || 'https://github.com';

function readPayload(path: string | undefined): Payload {
  try {
    return path ? JSON.parse(readFileSync(path, 'utf8').trim()) : {};
  } catch (cause) {
    throw new Refusal(
      `The event file ${path} cannot be read: ${messageOf(cause)}. Check GITHUB_EVENT_PATH.`,
      { cause },
    );
  }
}

/** The parts of a webhook payload that matter here. */
export interface Payload {
  readonly action?: string;
  readonly release?: { readonly prerelease?: boolean };
  readonly deleted?: boolean;
  readonly pull_request?: {
    readonly number: number;
    readonly merged?: boolean | null;
    readonly merge_commit_sha?: string | null;
    readonly base: { readonly ref: string };
    readonly head?: { readonly sha: string; readonly repo?: { readonly full_name: string } | null };
  };
  readonly merge_group?: { readonly head_sha: string; readonly base_ref: string };
  readonly workflow_run?: {
    readonly event: string;
    readonly conclusion?: string | null;
    readonly head_sha: string;
    readonly head_branch: string | null;
    readonly head_repository?: { readonly full_name: string } | null;
    readonly repository?: { readonly full_name: string };
  };
}
