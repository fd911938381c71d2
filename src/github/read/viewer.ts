import type { Client } from '../http/client.ts';
import { ApiFailure, type Purpose } from '../http/failure.ts';

const DEFAULT_VIEWER = 'github-actions[bot]';

/** The login of the token's user. */
export async function readViewer(client: Client, purpose: Purpose): Promise<string> {
  try {
    return (await client.graphql<{ viewer: { login: string } }>('{ viewer { login } }', purpose)).viewer
      .login;
  } catch (error) {
    if (error instanceof ApiFailure && error.kind === 'final') return DEFAULT_VIEWER;
    throw error;
  }
}
