/**
 * Carries out the steps for one releasable's drafts. GitHub has no conditional write for releases, so each
 * draft is read once more just before it is touched.
 */

import type { DraftContent, DraftStore, HostedRelease } from '../edits/drafts.ts';
import { Refusal } from '../support/refusal.ts';
import { type Draft, isSame, type Steps, textOf } from './draft-steps.ts';

/** The draft that was written. `outdated`: someone has changed one since the listing. `stuck`: it cannot be updated. */
type Result = HostedRelease | 'outdated' | 'stuck' | undefined;

export async function applySteps(store: DraftStore, steps: Steps, head: string): Promise<Result> {
  const { kept, content, removed } = steps;
  if (!kept && content) return store.create(content);
  if (kept && !(await isUnchanged(store, kept))) return 'outdated';
  let written: HostedRelease | undefined;
  if (kept && content) {
    const updated = await store.update(kept, content);
    if (updated === 'refused') return kept.hasAssets ? 'stuck' : replace(store, [kept, ...removed], content);
    if (updated && !updated.isDraft && isSame(updated, content)) await restore(store, updated, kept);
    if (!updated?.isDraft || textOf(updated.body) !== textOf(content.body)) return 'outdated';
    written = updated;
  }
  return (await removeAll(store, removed, head)) ? written : 'outdated';
}

async function isUnchanged(store: DraftStore, draft: Draft): Promise<boolean> {
  const now = await store.read(draft.id);
  return now?.isDraft === true && now.hasAssets === draft.hasAssets && isSame(now, draft);
}

/** The new draft is made first, so that a failure loses no notes. */
async function replace(store: DraftStore, old: readonly Draft[], content: DraftContent): Promise<Result> {
  const created = await store.create(content);
  // A double at this commit may be another run's replacement, and the two runs must not delete each other's.
  const stale = old.filter((draft, index) => index === 0 || draft.target !== content.target);
  return (await removeAll(store, stale, content.target)) ? created : 'outdated';
}

/** False if it stopped at one that someone has changed. */
async function removeAll(store: DraftStore, drafts: readonly Draft[], head: string): Promise<boolean> {
  for (const draft of drafts) {
    if (!(await isUnchanged(store, draft))) return false;
    await store.remove(draft);
    if (await store.hasTag(draft.tag)) await recreateIfLost(store, draft, head);
  }
  return true;
}

/** The tag may have been pushed and not published, so publishing again is left to the person. */
async function recreateIfLost(store: DraftStore, deleted: Draft, head: string): Promise<void> {
  const { id, tag, title, body, isPrerelease } = deleted;
  if (
    (await store.list([tag])).some((release) => release.tag === tag && !release.isDraft && release.id !== id)
  )
    return;
  // GitHub ignores the target of a tag that exists, but could still refuse the old one.
  const { url } = await store.create({ tag, title, body, isPrerelease, target: head });
  throw new Refusal(
    `${tag} was published or tagged just as its draft was being deleted, so the tag has no release. Its text is back in a new draft. Publish that, and run the job again: ${url}`,
  );
}

/** A person published the draft between our last read and our write, so it gets back what they published. */
async function restore(store: DraftStore, overwritten: HostedRelease, before: Draft): Promise<void> {
  if ((await store.update(overwritten, before)) === 'refused')
    throw new Refusal(
      `${before.tag} was published just as its draft was being updated, and this token may not undo the update. Correct its tag and its notes by hand, and run the job again: ${overwritten.url}`,
    );
  if (overwritten.tag !== before.tag)
    throw new Refusal(
      `${before.tag} was published just as its draft was being renamed to ${overwritten.tag}. The release has its tag and notes back. If GitHub has made the tag ${overwritten.tag}, delete it, and run the job again.`,
    );
}
