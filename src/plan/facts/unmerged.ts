/** Bases for a prerelease branch into which the stable releases are not merged back. */

import type { Questions } from '../../history/questions.ts';
import { isStable, type PlacedTag, stageOf, tagsAbove, tagsBelow } from '../../history/version-tags.ts';
import { isInSeries } from '../channel.ts';
import { askedStage, type PlanRequest } from '../request.ts';
import { refusingAs } from '../version/refusals.ts';
import { findTarget } from '../version/target.ts';
import type { BaseTags } from './base-tags.ts';
import type { Facts } from './facts.ts';

/** The stable releases above the base that this branch could plan from, highest first. */
function unmergedReleases(
  { higherTags, base, existing }: BaseTags,
  { channel, policy }: PlanRequest,
): PlacedTag[] {
  const candidates = policy.releaseAs ? [] : tagsBelow(tagsAbove(higherTags, base), existing);
  return candidates.filter((tag) => isStable(tag) && isInSeries(tag.version, channel.series));
}

/** With no stable tag among the ancestors, the highest one is the base. */
export function withFallbackBase(baseTags: BaseTags, request: PlanRequest): BaseTags {
  const stage = baseTags.existing ? stageOf(baseTags.existing.version) : askedStage(request);
  return baseTags.base || stage === undefined
    ? baseTags
    : { ...baseTags, base: unmergedReleases(baseTags, request)[0] };
}

/** If another branch has released the target version, that release is the base. Otherwise the base stays. */
export async function baseIfTargetReleased(
  ask: Questions,
  facts: Facts,
  request: PlanRequest,
): Promise<PlacedTag | undefined> {
  const candidates = facts.stage === undefined || facts.supersededBy ? [] : unmergedReleases(facts, request);
  const target =
    candidates.length > 0
      ? refusingAs(facts.releasable, () => findTarget(facts, request).version?.release)
      : undefined;
  const shipped = target && candidates.find(({ version }) => version.compare(target) === 0);
  if (!shipped) return facts.base;
  // A later release that holds more of this branch saves moving the base one release at a time.
  const [highest = shipped] = candidates;
  const [near, far] = await Promise.all([ask.rangeSince(shipped), ask.rangeSince(highest)]);
  return near && far?.complete && far.commits.length < near.commits.length ? highest : shipped;
}
