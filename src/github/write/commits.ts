import { isUtf8 } from 'node:buffer';
import { digestOf, withTrailer } from '../../edits/release-commit.ts';
import type { NewCommit } from '../../edits/remote.ts';
import { chunks } from '../../support/collections.ts';
import type { Tree } from '../../support/files.ts';
import { type Client, LAG_TRIES, literal, type RestCall } from '../http/client.ts';
import { type Remedies, reading, unless, writing } from '../http/failure.ts';
import { apiFiles, blobIdOf } from '../read/api-files.ts';

/** A tree with much more text than this times out, so the largest files go as blobs of their own. */
const MAX_INLINE_BYTES = 1_000_000;
const MAX_TREE_ENTRIES = 200;
const NEEDS_WRITE =
  'Give the job "permissions: { contents: write }". To edit a workflow file, use a token with the workflows permission.';

export const branchWrite = (action: string, remedies: Remedies = []) =>
  writing(action, [...remedies, [/not accessible|not found/i, NEEDS_WRITE]]);

/** The parent's files with the edits made. Modes stay. */
export async function treeAfter(
  client: Client,
  { parent, files }: Omit<NewCommit, 'message'>,
): Promise<Tree> {
  const before = await apiFiles(client, parent).tree();
  return new Map([
    ...before,
    ...files.map(
      ({ path, bytes }) =>
        [path, { mode: before.get(path)?.mode ?? '100644', oid: blobIdOf(bytes) }] as const,
    ),
  ]);
}

export function readTreeId(client: Client, sha: string): Promise<string> {
  const read = async () =>
    (
      await client.query<{ object: { tree: { oid: string } } | null }>(
        `object(oid: ${literal(sha)}) { ... on Commit { tree { oid } } }`,
        reading('a commit'),
      )
    ).object?.tree.oid;
  return client.eventually('the commit', LAG_TRIES, read).then((oid) => oid ?? sha);
}

/**
 * Makes the commit, and moves no branch. Objects that nothing points at are invisible, so each request
 * can be repeated. It names no author, so that GitHub signs it. `meanwhile` runs beside the last request.
 */
export async function createCommit<T>(
  client: Client,
  commit: NewCommit,
  parentTree: Promise<string>,
  meanwhile: () => Promise<T>,
): Promise<[sha: string, T]> {
  const purpose = branchWrite('make the release commit');
  const write = <Answer>(call: RestCall<Answer>) => client.retrying(() => client.send(purpose, call));
  const [before, after] = await Promise.all([
    apiFiles(client, commit.parent).tree(),
    treeAfter(client, commit),
  ]);
  let room = MAX_INLINE_BYTES;
  const entries = await Promise.all(
    commit.files
      .toSorted((a, b) => a.bytes.length - b.bytes.length)
      .map(async ({ path, bytes }) => {
        const entry = {
          path,
          type: 'blob' as const,
          mode: after.get(path)?.mode === '100755' ? ('100755' as const) : ('100644' as const),
        };
        const content = Buffer.from(bytes);
        room -= bytes.length;
        if (room >= 0 && isUtf8(content) && !content.includes(0) && content[0] !== 0xef)
          return { ...entry, content: content.toString() };
        const { sha } = await write(({ git }, at) =>
          git.createBlob({ ...at, content: content.toString('base64'), encoding: 'base64' }),
        );
        return { ...entry, sha };
      }),
  );
  let tree = await parentTree;
  const onFreshTree = async (call: RestCall<{ sha: string }>) =>
    (
      (await client.eventually('the new tree', LAG_TRIES - 1, () =>
        write(call).catch(unless(422, /does not exist|not a valid/i)),
      )) ?? (await write(call))
    ).sha;
  for (const part of chunks(entries, MAX_TREE_ENTRIES)) {
    const base_tree = tree;
    tree = await onFreshTree(({ git }, at) => git.createTree({ ...at, base_tree, tree: part }));
  }
  const message = withTrailer(commit.message, digestOf(before, after));
  return Promise.all([
    onFreshTree(({ git }, at) => git.createCommit({ ...at, message, tree, parents: [commit.parent] })),
    meanwhile(),
  ]);
}
