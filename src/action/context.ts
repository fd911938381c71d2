import { readFileSync } from 'node:fs';
import type { context } from '@actions/github';
import { messageOf, Refusal } from '../support/refusal.ts';

export type EventContext = Pick<
  typeof context,
  'eventName' | 'sha' | 'ref' | 'runAttempt' | 'runId' | 'serverUrl'
> & {
  readonly payload: Payload;
};

/**
 * The toolkit's context. It would parse the event file on import, crash on a byte-order mark, and take a
 * missing file for an empty event, so the file is kept from it.
 */
export async function readContext(env: NodeJS.ProcessEnv): Promise<EventContext> {
  const path = env.GITHUB_EVENT_PATH;
  const payload = readPayload(path);
  delete env.GITHUB_EVENT_PATH;
  const toolkit = await import('@actions/github');
  if (path !== undefined) env.GITHUB_EVENT_PATH = path;
  return { ...toolkit.context, payload };
}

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
  readonly deleted?: boolean;
  readonly pull_request?: {
    readonly number: number;
    readonly merged?: boolean | null;
    readonly merge_commit_sha?: string | null;
    readonly base: { readonly ref: string };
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
