import type { ReleasePolicy } from '../plan/policy.ts';
import { commitStrategy } from './commit.ts';
import { draftStrategy } from './draft.ts';
import { pullRequestStrategy } from './pull-request.ts';
import type { Strategy } from './strategy.ts';
import { tagStrategy } from './tag.ts';

export const STRATEGIES: Record<ReleasePolicy['strategy'], Strategy> = {
  tag: tagStrategy,
  commit: commitStrategy,
  'pull-request': pullRequestStrategy,
  draft: draftStrategy,
};
