import { urlPath } from '../release/links.ts';
import { Refusal } from '../release/refusal.ts';
import type { Client } from './client.ts';
import { reading, unless } from './failure.ts';
import { readRef } from './tag-listing.ts';
import { commitBehind, createRef, writing } from './tag-writer.ts';

const MAX_ROUNDS = 14;
/** How often to look again, with growing pauses, before a floating tag is moved back in history. */
const DOUBTS_BEFORE_MOVING_BACK = 4;

/**
 * Moves a floating tag to the commit that `readTarget` gives. GitHub has no "move if still at X", but a
 * move without force only goes forward in history, so a slow run cannot undo a faster one.
 */
export async function moveFloatingTag(
  client: Client,
  name: string,
  readTarget: () => Promise<string>,
): Promise<void> {
  const purpose = writing(`move the tag ${name}`);
  const write = (sha: string, send: () => Promise<unknown>) =>
    client.retrying(
      async (isInDoubt) =>
        (isInDoubt && (await readRef(client, name))?.object.sha === sha) || (await send()) !== false,
    );
  const update = (sha: string, force: boolean) =>
    write(sha, () => client.send('PATCH', `git/refs/tags/${urlPath(name)}`, { sha, force }, purpose));
  const tryForward = (sha: string) => update(sha, false).catch(unless(422, /fast.forward|does not exist/i));
  const tryCreate = (sha: string) =>
    write(sha, () => createRef(client, name, { type: 'commit', sha }, purpose));

  let refusals = 0;
  let forcedTo: string | undefined;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const [ref, target] = await Promise.all([readRef(client, name), readTarget()]);
    const current = ref && (await commitBehind(client, ref.object));
    if (current === target || forcedTo === target) return;
    if (await (ref ? tryForward(target) : tryCreate(target))) return;

    // The tag is elsewhere. Most likely a later release put it there, and the listing does not show that yet.
    const patience = current && (await contains(client, current, target)) ? DOUBTS_BEFORE_MOVING_BACK : 2;
    if (ref && refusals >= patience) {
      await update(target, true);
      forcedTo = target;
    }
    const wait = forcedTo === target ? 1000 : Math.min(250 * 2 ** refusals++, 4000);
    await client.pause(wait, `to see whether a higher release owns ${name}`);
  }
  throw new Refusal(`Other runs keep moving the tag ${name}. Run the job again.`);
}

async function contains(client: Client, later: string, earlier: string): Promise<boolean> {
  const path = `compare/${earlier}...${later}?per_page=1&page=2`;
  const comparison = await client
    .get<{ status: string }>(path, reading('where a floating tag is'))
    .catch(unless(404));
  return comparison?.status === 'ahead';
}
