import { trailerIn } from '../edits/release-commit.ts';
import { releaseMessage } from '../render/proposal.ts';
import { unawaited } from '../support/once.ts';
import { type Due, type Strategy, superseded, type Written } from './strategy.ts';

/** Pushes a release commit to the branch, which the pipeline then tags. */
export const commitStrategy: Strategy = {
  editsFiles: true,
  writerFor({ remote }) {
    const pushed = new Set<string>();
    return {
      prefetch: () => unawaited(remote.tip()),
      async write(due) {
        const { head, releases, edits } = due;
        const { plans, bumps, files, mayNeedSnapshot } = edits;
        const isDue = bumps.length > 0;
        if (!isDue && !releases.some(({ status }) => status === 'superseded')) return {};
        // With no file to change, the head itself is the release commit.
        if (isDue && files.length === 0) return { toFinish: plans };
        const tip = await remote.tip();
        if (!isDue || (tip !== head && !pushed.has(head))) return resume(due, tip);

        const { sha, isOurs } = await remote.push({ parent: head, files, ...releaseMessage(bumps) });
        if (!isOurs) return resume(due, sha);
        pushed.add(sha);
        return {
          toFinish: plans.map((plan) => ({ ...plan, releaseSha: sha })),
          nextHead: mayNeedSnapshot ? sha : undefined,
        };
      },
    };
  },
};

/** The branch has moved. An earlier attempt, or a run beside this one, may have pushed the release commit. */
async function resume({ history, head, edits }: Due, tip: string | undefined): Promise<Written> {
  const [later] = tip ? await history.ranges([head], tip) : [];
  const ours = later?.commits.find(
    ({ parents, message }) => parents.length === 1 && parents[0] === head && trailerIn(message),
  );
  return ours ? { nextHead: ours.sha } : { progress: superseded(edits.plans) };
}
