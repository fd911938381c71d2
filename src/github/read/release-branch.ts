import { digestOf, isPlainMerge, releaseBranchOf, trailerIn } from '../../edits/release-commit.ts';
import { type Client, literal } from '../http/client.ts';
import { reading } from '../http/failure.ts';
import { apiFiles } from './api-files.ts';
import { readRelation } from './tag-ancestry.ts';

interface CommitNode {
  readonly oid: string;
  readonly message: string;
  readonly parents: { readonly nodes: readonly { readonly oid: string }[] };
}

export interface BranchState {
  readonly repositoryId: string;
  readonly baseTip: string | undefined;
  /** The tip of the release branch, if it exists. */
  readonly tip: CommitNode | undefined;
}

const COMMIT = '... on Commit { oid message parents(first: 3) { nodes { oid } } }';
/** How often "Update branch" can be pressed before the branch counts as a person's. */
const MAX_MERGES = 50;

export async function readBranchState(client: Client, base: string): Promise<BranchState> {
  const ref = (name: string) =>
    `ref(qualifiedName: ${literal(`refs/heads/${name}`)}) { target { ${COMMIT} } }`;
  const answer = await client.query<
    { id: string } & Record<'base' | 'release', { target: CommitNode } | null>
  >(`id base: ${ref(base)} release: ${ref(releaseBranchOf(base))}`, reading('the release branch'));
  return { repositoryId: answer.id, baseTip: answer.base?.target.oid, tip: answer.release?.target };
}

/** Whether the release branch holds only our own commit, and perhaps plain merges of the base. */
export async function isUntouched(client: Client, tip: CommitNode, baseTip: string): Promise<boolean> {
  const treeOf = (sha: string) => apiFiles(client, sha).tree();
  const parentsOf = ({ parents }: CommitNode) => parents.nodes.map(({ oid }) => oid);
  const isInBase = async (sha: string) =>
    sha === baseTip ||
    ['ahead', 'identical'].includes((await readRelation(client, sha, baseTip))?.status ?? '');
  const merged: string[] = [];
  let ours: CommitNode | null = tip;
  while (ours && parentsOf(ours).length === 2 && merged.length < MAX_MERGES) {
    const [first = '', second = ''] = parentsOf(ours);
    merged.push(second);
    ours = (
      await client.query<{ object: CommitNode | null }>(
        `object(oid: ${literal(first)}) { ${COMMIT} }`,
        reading('the release branch'),
      )
    ).object;
  }
  const [parentSha, other] = ours ? parentsOf(ours) : [];
  const digest = ours && trailerIn(ours.message);
  // A branch that the base contains has nothing to lose.
  if (!ours || !parentSha || other || !digest) return isInBase(tip.oid);
  const [parent, inBranch, inBase] = await Promise.all([
    treeOf(parentSha),
    treeOf(ours.oid),
    // A person's commits can also lie under ours, after a rebase or a cherry-pick.
    Promise.all([parentSha, ...merged].map(isInBase)),
  ]);
  if (digestOf(parent, inBranch) !== digest || inBase.includes(false)) return false;
  const [newest] = merged;
  return (
    !newest ||
    isPlainMerge({ parent, ours: inBranch, base: await treeOf(newest), merged: await treeOf(tip.oid) })
  );
}
