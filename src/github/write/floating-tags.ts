import { Refusal } from '../../support/refusal.ts';
import type { Client } from '../http/client.ts';
import { unless, writing } from '../http/failure.ts';
import { readRelation } from '../read/tag-ancestry.ts';
import { readRef } from '../read/tag-listing.ts';
import { commitBehind, createRef } from './tag-writer.ts';

const MAX_ROUNDS = 16;

/**
 * How many refused moves to sit out before forcing one, by where the tag is as seen from the target.
 * Ahead, a later release has most likely put it there, and the listing does not show that yet.
 * Behind, the move would not have been refused, so the read is stale.
 */
const PATIENCE: Record<string, number> = { ahead: 6, behind: 10, diverged: 2 };

/** Each can be repeated after a lost answer. */
function writesTo(client: Client, name: string) {
  const purpose = writing(`move the tag ${name}`);
  const write = (sha: string, send: () => Promise<unknown>) =>
    client.retrying(
      async (isInDoubt) =>
        (isInDoubt && (await readRef(client, name))?.object.sha === sha) || (await send()) !== false,
    );
  const update = (sha: string, force: boolean) =>
    write(sha, () =>
      client.send(purpose, ({ git }, at) => git.updateRef({ ...at, ref: `tags/${name}`, sha, force })),
    );
  return {
    force: (sha: string) => update(sha, true),
    /** Makes the tag, or moves it forward in history. Falsy if GitHub refuses that. */
    advance: (sha: string, exists: boolean) =>
      exists
        ? update(sha, false).catch(unless(422, /fast.forward|does not exist/i))
        : write(sha, () => createRef(client, name, { type: 'commit', sha }, purpose)),
  };
}

/** The usual case, in one request and with no look. */
export const advanceFloatingTag = (client: Client, name: string, sha: string, exists: boolean) =>
  writesTo(client, name).advance(sha, exists);

/**
 * Moves a floating tag to the commit that `readTarget` gives, and returns it. GitHub has no "move if still at X", but a
 * move without force only goes forward in history, so a slow run cannot undo a faster one.
 */
export async function moveFloatingTag(
  client: Client,
  name: string,
  readTarget: () => Promise<string>,
): Promise<string> {
  const { advance, force } = writesTo(client, name);
  let refusals = 0;
  let forcedTo: string | undefined;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const [ref, target] = await Promise.all([readRef(client, name), readTarget()]);
    const current = ref && (await commitBehind(client, ref.object));
    if (current === target || forcedTo === target) return target;
    if (await advance(target, ref !== undefined)) return target;

    const position = (current && (await readRelation(client, target, current))?.status) || 'diverged';
    // A server may refuse to move an annotated tag forward, so there a refusal proves nothing.
    const patience =
      PATIENCE[position === 'behind' && ref?.object.type === 'tag' ? 'diverged' : position] ?? 0;
    if (ref && refusals >= patience) {
      await force(target);
      forcedTo = target;
    }
    const wait = forcedTo === target ? 1000 : Math.min(250 * 2 ** refusals++, 4000);
    await client.pause(wait, `to see whether a higher release owns ${name}`);
  }
  throw new Refusal(`Other runs keep moving the tag ${name}. Run the job again.`);
}
