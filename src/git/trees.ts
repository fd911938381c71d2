import type { FolderAt, TreeReader } from '../history/history.ts';
import { batched } from '../support/batching.ts';
import type { CommitFiles } from '../support/files.ts';
import { type SizeLimit, sizeRefusal } from '../support/limits.ts';
import { once, remembered } from '../support/once.ts';
import type { Git } from './git.ts';
import { readChangedPaths } from './objects.ts';

const readers = new WeakMap<Git, (name: string) => Promise<{ type: string; bytes: Buffer } | undefined>>();

/** Objects that are asked for together, of any commits, are read by one process. */
function readObject(git: Git, name: string) {
  const readAll = async (names: string[]) => {
    const output = await git.bytes(['cat-file', '--batch'], names);
    let offset = 0;
    return names.map(() => {
      const start = output.indexOf('\n', offset) + 1;
      const [, type, size] = /^[\da-f]+ (\w+) (\d+)\n$/.exec(output.toString('utf8', offset, start)) ?? [];
      offset = size === undefined ? start : start + Number(size) + 1;
      return type ? { type, bytes: output.subarray(start, start + Number(size)) } : undefined;
    });
  };
  return name.includes('\n') ? undefined : remembered(readers, git, () => batched(readAll))(name);
}

const opened = new WeakMap<Git, Map<string, CommitFiles>>();
/** Enough for one run, and few enough that a replay of all history does not keep them all. */
const MAX_OPEN = 100;

export function commitFiles(git: Git, sha: string): CommitFiles {
  const known = remembered(opened, git, () => new Map());
  if (known.size > MAX_OPEN) known.clear();
  return remembered(known, sha, () => openFiles(git, sha));
}

function openFiles(git: Git, sha: string): CommitFiles {
  const read = async (path: string, limit?: SizeLimit) => {
    const object = await readObject(git, `${sha}:${path}`);
    return object?.type === 'blob'
      ? (sizeRefusal(path, object.bytes.length, limit) ?? object.bytes)
      : undefined;
  };
  return {
    list: once(() => git.fields(['ls-tree', '-r', '-z', '--name-only', '--full-tree', sha])),
    read: (paths, limit) => Promise.all(paths.map((path) => read(path, limit))),
  };
}

export function cloneTrees(git: Git): TreeReader {
  const hasFolder = async ({ sha, path }: FolderAt) =>
    (await readObject(git, `${sha}:${path}`))?.type === 'tree';
  return {
    changedPaths: (steps) => readChangedPaths(git, steps),
    hasFolders: (places) => Promise.all(places.map(hasFolder)),
    filesAt: (sha) => commitFiles(git, sha),
  };
}
