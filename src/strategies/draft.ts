import { type DraftStore, type HostedRelease, readMarkedBody } from '../edits/drafts.ts';
import type { Release } from '../outcome/outcome.ts';
import type { Plan } from '../plan/plan.ts';
import type { DraftWarning } from '../plan/reasons.ts';
import { Refusal } from '../support/refusal.ts';
import { type Draft, draftsOf, isSame, type Steps, stepsFor, textOf } from './draft-steps.ts';
import { type Due, type Strategy, superseded, type Target, type Written } from './strategy.ts';

/** Each new try means that a person or another run has changed a draft meanwhile. */
const MAX_TRIES = 5;

/** Keeps one draft GitHub Release for each releasable. Its tag is made when a person publishes it. */
export const draftStrategy: Strategy = {
  writerFor(target) {
    const seenPublished = new Set<number>();
    return { write: (due) => keepDrafts(target, due, seenPublished) };
  },
};

async function keepDrafts(target: Target, due: Due, seenPublished: Set<number>): Promise<Written> {
  const { drafts: store } = target.remote;
  const { head, history, releases } = due;
  const planned = releases.filter(({ status }) => status === 'planned');
  const plannedTags = planned.flatMap(({ tag }) => tag?.name ?? []);
  const prefixes = releases.flatMap(({ releasable }) => releasable.prefixes);
  const tags = new Set(await history.tagNames(prefixes));
  const results = new Map<Plan, { url: string | undefined; warnings: readonly DraftWarning[] }>();
  const created = new Map<Plan, HostedRelease>();
  let hasWritten = false;

  for (let tries = 0; tries < MAX_TRIES; tries++) {
    const [listed, tip] = await Promise.all([store.list(plannedTags), store.tip()]);
    // Our write may have landed on top of a newer run's, so this run makes up for it.
    if (tip !== head)
      return hasWritten && tip
        ? { nextHead: tip, progress: { sha: tip } }
        : { progress: superseded(planned) };

    // A release that was published after the tags were read changes what is due.
    const published = listed.filter(({ isDraft, tag }) => !isDraft && !tags.has(tag));
    const isNews = ({ id, tag, body }: HostedRelease) =>
      !seenPublished.has(id) &&
      (plannedTags.includes(tag) ||
        (prefixes.some((prefix) => tag.startsWith(prefix)) &&
          readMarkedBody(body)?.branch === target.branch));
    if (published.some(isNews)) {
      for (const { id } of published) seenPublished.add(id);
      return { nextHead: head };
    }
    const taken = published.find(({ tag }) => plannedTags.includes(tag));
    if (taken)
      throw new Refusal(`GitHub has the release ${taken.tag}, but does not show its tag. Run the job again.`);

    // The listing can lag behind our own writes.
    const unlisted = [...created.values()].filter(({ id }) => !listed.some((release) => release.id === id));
    const drafts = draftsOf([...listed, ...unlisted], target.branch, tags);
    let mustLookAgain = false;
    let isWriting = false;
    for (const plan of releases) {
      const steps = stepsFor(plan, drafts.get(plan.releasable.name) ?? [], head, target);
      const { kept, content, removed, warnings } = steps;
      results.set(plan, { url: kept?.url, warnings });
      if (!content && removed.length === 0) continue;
      isWriting = true;
      const result = await apply(store, steps);
      if (result === 'outdated') {
        created.delete(plan);
        mustLookAgain = true;
      } else if (result) {
        results.set(plan, { url: result.url, warnings });
        if (!kept) created.set(plan, result);
        // Another run may have made one too.
        mustLookAgain ||= !kept;
      }
    }
    hasWritten ||= isWriting;
    if (mustLookAgain || (isWriting && (await store.tip()) !== head)) continue;
    const proposed = (plan: Plan): Release =>
      plan.status === 'planned' ? { ...plan, status: 'proposed', url: results.get(plan)?.url } : plan;
    const warnings = [...results.values()].flatMap((result) => result.warnings);
    const unfinished = releases.filter(({ status }) => status !== 'existing');
    return { progress: { releases: unfinished.map(proposed), warnings } };
  }
  throw new Refusal(`Others keep changing the draft releases of ${target.branch}. Run the job again.`);
}

/**
 * Gives the draft that it wrote, or `outdated` if someone has changed one since the listing.
 * GitHub has no conditional write for releases, so each is read once more just before it is touched.
 */
async function apply(
  store: DraftStore,
  { kept, content, removed }: Steps,
): Promise<HostedRelease | 'outdated' | undefined> {
  const isUnchanged = async (draft: Draft) => {
    const now = await store.read(draft.id);
    return now?.isDraft && now.hasAssets === draft.hasAssets && isSame(now, draft);
  };
  if (!kept && content) return store.create(content);
  let written: HostedRelease | undefined;
  if (kept && content) {
    if (!(await isUnchanged(kept))) return 'outdated';
    written = await store.update(kept, content);
    if (written && !written.isDraft && isSame(written, content)) await restore(store, written, kept);
    if (!written?.isDraft || textOf(written.body) !== textOf(content.body)) return 'outdated';
  }
  for (const draft of removed) {
    if (!(await isUnchanged(draft))) return 'outdated';
    await store.remove(draft);
  }
  return written;
}

/** A person published the draft between our last read and our write, so it gets back what they published. */
async function restore(store: DraftStore, overwritten: HostedRelease, before: Draft): Promise<void> {
  await store.update(overwritten, before);
  if (overwritten.tag !== before.tag)
    throw new Refusal(
      `${before.tag} was published just as its draft was being renamed to ${overwritten.tag}. The release has its tag and notes back. If GitHub has made the tag ${overwritten.tag}, delete it, and run the job again.`,
    );
}
