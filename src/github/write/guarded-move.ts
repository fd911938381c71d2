import { type Client, literal } from '../http/client.ts';
import { type Purpose, reading } from '../http/failure.ts';

export interface GuardedMove {
  readonly repositoryId: string;
  /** With `refs/` in front. */
  readonly ref: string;
  readonly from: string;
  readonly to: string;
}

export async function readRepositoryId(client: Client): Promise<string> {
  return (await client.query<{ id: string }>('id', reading('the repository'))).id;
}

/**
 * Moves a ref only if it is still at `from`, and says whether it is at `to` afterwards. GitHub answers a
 * stale `from` with the same error as an outage, so only `readNow` can tell the two apart.
 */
export function moveIfUnchanged(
  client: Client,
  { repositoryId, ref, from, to }: GuardedMove,
  purpose: Purpose,
  readNow: () => Promise<string | undefined>,
): Promise<boolean> {
  const update = `{ name: ${literal(ref)}, beforeOid: ${literal(from)}, afterOid: ${literal(to)}, force: true }`;
  const mutation = `mutation { updateRefs(input: { repositoryId: ${literal(repositoryId)}, refUpdates: [${update}] }) { clientMutationId } }`;
  return client.write(
    () => client.mutate(mutation, purpose).then(() => true),
    async () => {
      const now = await readNow();
      return now === from ? undefined : now === to;
    },
  );
}
