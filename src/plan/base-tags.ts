import type { Questions } from '../history/questions.ts';
import {
  isStable,
  type PlacedTag,
  stageOf,
  tagsAbove,
  tagsBelow,
  type VersionTag,
} from '../history/version-tags.ts';
import type { Releasable } from './policy.ts';
import { askedStage, isPromotion, type PlanRequest } from './request.ts';

/** The tags that a releasable's plan hangs on. */
export interface BaseTags {
  readonly releasable: Releasable;
  /** Highest first. */
  readonly tags: readonly VersionTag[];
  /** The tags above the base that this run could collide with, highest first. */
  readonly higherTags: readonly PlacedTag[];
  /** The release that the head has already. */
  readonly existing: PlacedTag | undefined;
  readonly base: PlacedTag | undefined;
}

export async function findBaseTags(
  ask: Questions,
  releasable: Releasable,
  tags: readonly VersionTag[],
  request: PlanRequest,
): Promise<BaseTags> {
  const stage = askedStage(request);
  const relevant = tags.filter(
    (tag) => isPromotion(request.policy) || isStable(tag) || stageOf(tag.version) === stage,
  );
  const top = await ask.firstReachable(tags.filter(isStable));
  const [higherTags, onHead] = await Promise.all([
    ask.place(tagsAbove(relevant, top)),
    ask.tagsOn([request.head], relevant),
  ]);
  const existing = existingAmong(onHead, request);
  // An existing release keeps the base that it was made from.
  const earlier = await ask.firstReachable(existing ? tagsBelow(tags, existing).filter(isStable) : []);
  return { releasable, tags, higherTags, existing, base: existing ? earlier : top };
}

function existingAmong(onHead: readonly PlacedTag[], request: PlanRequest): PlacedTag | undefined {
  const { policy, isRerun } = request;
  const { releaseAs } = policy;
  if (releaseAs) return onHead.find(({ version }) => version.compare(releaseAs) === 0);
  if (isPromotion(policy)) return onHead.find(isStable) ?? (isRerun ? onHead[0] : undefined);
  return onHead.find(({ version }) => stageOf(version) === askedStage(request)) ?? onHead.find(isStable);
}
