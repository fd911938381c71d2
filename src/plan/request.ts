import type { ChangeSource } from '../changes/source.ts';
import { stageOf } from '../history/version-tags.ts';
import type { Channel } from './channel.ts';
import type { ReleasePolicy } from './policy.ts';

/** What is asked of the planner. */
export interface PlanRequest {
  readonly head: string;
  readonly channel: Channel;
  readonly policy: ReleasePolicy;
  /** Commit messages, by default. */
  readonly source?: ChangeSource;
  /** An earlier attempt may have tagged the head already. */
  readonly isRerun: boolean;
  /** The tag that the event is for. */
  readonly eventTag?: string | undefined;
}

export const isPromotion = ({ bump, releaseAs }: ReleasePolicy) => bump === 'promote' && !releaseAs;

/** The request without what a person asked for by hand, which holds for one release only. */
export function withoutOverrides(request: PlanRequest, { keepsLevel = false } = {}): PlanRequest {
  const { policy } = request;
  const bump = keepsLevel && policy.bump !== 'promote' ? policy.bump : 'auto';
  return { ...request, policy: { ...policy, releaseAs: undefined, bump } };
}

/** The stage that the run asks for, unless it promotes. Undefined is stable. */
export function askedStage({ policy, channel }: PlanRequest): string | undefined {
  return policy.releaseAs ? stageOf(policy.releaseAs) : channel.stage;
}
