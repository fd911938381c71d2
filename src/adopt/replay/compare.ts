import type { Plan } from '../../plan/plan.ts';
import type { Releasable } from '../../plan/policy.ts';
import type { DatedTag } from './past-releases.ts';
import { type Replay, reads } from './replay.ts';
import { type Difference, describeDifference } from './report.ts';

/** One published tag, and what a replay made of it. */
export interface Verdict {
  readonly tag: DatedTag;
  readonly replay: Replay;
  /** Undefined if nothing reads the tag. */
  readonly releasable: Releasable | undefined;
  readonly plan: Plan | undefined;
  readonly agrees: boolean;
}

export function verdictsOf(replay: Replay): Verdict[] {
  return replay.release.tags.map((tag) => {
    const releasable = replay.layout?.releasables.find((candidate) => reads(candidate, tag));
    const plan = replay.plans.find((other) => other.releasable.name === releasable?.name);
    return {
      tag,
      replay,
      releasable,
      plan,
      agrees: plan?.status === 'planned' && plan.tag?.version.compare(tag.version) === 0,
    };
  });
}

export function differenceOf(verdict: Verdict): Difference {
  const { tag, plan } = verdict;
  return {
    tag: tag.name,
    sha: tag.sha,
    published: String(tag.version),
    planned: String((plan?.status === 'planned' && plan.tag?.version) || ''),
    previousTag: plan?.base?.name ?? '',
    reason: describeDifference({
      ...verdict,
      ...verdict.replay,
      others: verdict.replay.release.tags.filter(
        (other) => other !== tag && verdict.releasable && reads(verdict.releasable, other),
      ),
    }),
  };
}
