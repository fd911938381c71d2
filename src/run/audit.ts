import type { History } from '../history/history.ts';
import type { DatedTag, PastReleases } from '../history/past-releases.ts';
import { stageOf } from '../history/version-tags.ts';
import { gatherFacts } from '../plan/facts/gather.ts';
import type { Layout } from '../plan/facts/ownership.ts';
import { type Plan, planRelease } from '../plan/plan.ts';
import type { Releasable, ReleasePolicy } from '../plan/policy.ts';
import { describeReason } from '../render/reasons.ts';
import { Refusal } from '../support/refusal.ts';

export interface Difference {
  readonly tag: string;
  readonly sha: string;
  readonly published: string;
  /** Empty if there would have been no release. */
  readonly planned: string;
  readonly previousTag: string;
  readonly reason: string;
}

export interface Audit {
  readonly total: number;
  readonly agreed: number;
  readonly differences: readonly Difference[];
}

/** Plans each past release again. `tagLists` holds each releasable's tags, highest first. */
export async function auditReleases(
  past: PastReleases,
  layout: Layout,
  tagLists: ReadonlyMap<Releasable, readonly DatedTag[]>,
  policy: ReleasePolicy,
  onProgress: (done: number, total: number) => void,
): Promise<Audit> {
  const total = [...tagLists.values()].flat().length;
  const differences: Difference[] = [];
  let done = 0;
  for (const [releasable, tags] of tagLists) {
    const own = alone(releasable, layout);
    for (const [tag, history] of past.pasts(tags)) {
      const difference = await replay(tag, history, own, policy);
      if (difference) differences.push(difference);
      onProgress(++done, total);
    }
  }
  return { total, agreed: total - differences.length, differences };
}

/** The other packages still hold their own files. */
function alone(releasable: Releasable, { releasables, unreleased, paths }: Layout): Layout {
  const others = releasables.filter((other) => other !== releasable).map(({ path }) => path);
  return { releasables: [releasable], unreleased: [...unreleased, ...others], paths };
}

async function replay(
  tag: DatedTag,
  history: History,
  layout: Layout,
  policy: ReleasePolicy,
): Promise<Difference | undefined> {
  const channel = { stage: stageOf(tag.version), line: undefined, planOnlyReason: undefined };
  const request = { head: tag.sha, channel, policy, isRerun: false };
  const [facts] = await gatherFacts(history, layout, request);
  const common = {
    tag: tag.name,
    sha: tag.sha,
    published: String(tag.version),
    previousTag: facts?.base?.name ?? '',
  };
  try {
    const plan = facts && planRelease(facts, request);
    if (!plan || plan.tag?.version.compare(tag.version) === 0) return undefined;
    return { ...common, planned: String(plan.tag?.version ?? ''), reason: reasonFor(plan, tag) };
  } catch (error) {
    if (error instanceof Refusal) {
      return { ...common, planned: '', reason: `it would have refused: ${error.message}` };
    }
    throw error;
  }
}

function reasonFor({ status, tag, base, bump, reason }: Plan, published: DatedTag): string {
  const cause = describeReason(reason);
  if (!tag || status === 'existing') return cause;
  if (tag.version.release.compare(published.version.release) === 0) {
    return 'only the prerelease counter differs (see prerelease-start)';
  }
  return base
    ? `${bump} after ${base.name}, because of ${cause}`
    : `a first release (see initial-version), because of ${cause}`;
}
