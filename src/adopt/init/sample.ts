import type { PastRelease, PastReleases } from '../replay/past-releases.ts';
import { withReleaseCommit } from '../replay/release-commit.ts';

/** The newest stable releases, oldest first in each list. */
export interface Sample {
  readonly all: readonly PastRelease[];
  /** Those that may suggest settings. */
  readonly fitted: readonly PastRelease[];
  readonly scored: readonly PastRelease[];
}

const SAMPLE_SIZE = 20;
const MAX_SCORED = 8;
/** Half of fewer releases could neither suggest a setting nor test one. */
const MIN_TO_SPLIT = 8;

export async function readSample(past: PastReleases): Promise<Sample> {
  const stable = past.releases.filter(({ stage }) => stage === undefined).slice(-SAMPLE_SIZE);
  const all = await Promise.all(stable.map((release) => withReleaseCommit(release, past)));
  if (all.length < MIN_TO_SPLIT) return { all, fitted: all, scored: all };
  const split = all.length - Math.min(MAX_SCORED, Math.floor(all.length / 2));
  return { all, fitted: all.slice(0, split), scored: all.slice(split) };
}
