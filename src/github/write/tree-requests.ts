/** How a commit's files are split into requests that GitHub accepts. */

import { isUtf8 } from 'node:buffer';
import type { CommitFile } from '../../edits/file-changes.ts';
import { chunks } from '../../support/collections.ts';
import type { Tree } from '../../support/files.ts';
import { Refusal } from '../../support/refusal.ts';
import { someOf } from '../../support/text.ts';

/** A request for a tree times out if it is much larger than this. */
const MAX_TREE_BYTES = 1_000_000;
const MAX_TREE_ENTRIES = 200;
const MAX_BLOB_MIB = 40;
/** Blobs are sent side by side, up to this much at once. */
const MAX_UPLOAD_BYTES = 4_000_000;
const MAX_UPLOADS = 20;

type FileMode = '100644' | '100755' | '120000';

/** `sha: null` deletes. */
export type TreeItem = { path: string; type: 'blob'; mode: FileMode } & (
  | { content: string }
  | { sha: string | null }
);

export interface TreeRequests {
  /** To be made first, in these batches. */
  readonly blobs: readonly (readonly Buffer[])[];
  /** Each builds on the one before. */
  readonly trees: readonly TreeItem[][];
}

/** `after` is the tree `before` with the files put in. */
export function treeRequests(files: readonly CommitFile[], before: Tree, after: Tree): TreeRequests {
  const stored = new Set([...before.values()].map(({ oid }) => oid));
  const blobs = new Map<string, Buffer>();
  const deletions: TreeItem[] = [];
  const writes: TreeItem[] = [];
  const tooLarge: string[] = [];
  for (const { path, bytes } of files) {
    const { mode, oid = '' } = after.get(path) ?? before.get(path) ?? {};
    const item = { path, type: 'blob', mode: mode as FileMode } as const;
    if (!bytes) deletions.push({ ...item, sha: null });
    else if (stored.has(oid)) writes.push({ ...item, sha: oid });
    else if (bytes.length > MAX_BLOB_MIB * 2 ** 20) tooLarge.push(path);
    else {
      const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
      const content = inlineText(buffer);
      if (content === undefined) blobs.set(oid, buffer);
      writes.push(content === undefined ? { ...item, sha: oid } : { ...item, content });
    }
  }
  if (tooLarge.length > 0)
    throw new Refusal(
      `The release commit cannot hold ${someOf(tooLarge)}: GitHub's API takes no file of over ${MAX_BLOB_MIB} MiB. Have git ignore such a file, and attach it with assets.`,
    );
  return {
    blobs: packed([...blobs.values()], ({ length }) => length, MAX_UPLOAD_BYTES, MAX_UPLOADS),
    // Deletions go first and apart, so that no request has one name as both a file and a folder.
    trees: [
      ...chunks(deletions, MAX_TREE_ENTRIES),
      ...packed(writes, sizeAsJson, MAX_TREE_BYTES, MAX_TREE_ENTRIES),
    ],
  };
}

const sizeAsJson = (value: unknown) => Buffer.byteLength(JSON.stringify(value));

/** Text that is sure to arrive unchanged needs no request of its own. 0xEF may start a byte-order mark. */
function inlineText(bytes: Buffer): string | undefined {
  if (bytes.length === 0 || bytes.length > MAX_TREE_BYTES) return undefined;
  if (!isUtf8(bytes) || bytes.includes(0) || bytes[0] === 0xef) return undefined;
  const text = bytes.toString();
  return sizeAsJson(text) > MAX_TREE_BYTES ? undefined : text;
}

/** Splits a list into batches within both limits. An item that is too large by itself goes alone. */
function packed<Item>(
  items: readonly Item[],
  sizeOf: (item: Item) => number,
  maxSize: number,
  maxItems: number,
) {
  const batches: Item[][] = [];
  let room = 0;
  for (const item of items) {
    const [batch, size] = [batches.at(-1), sizeOf(item)];
    const fits = batch && size <= room && batch.length < maxItems;
    if (fits) batch.push(item);
    else batches.push([item]);
    room = (fits ? room : maxSize) - size;
  }
  return batches;
}
