import { distinct } from '../support/collections.ts';
import type { CommitFiles, FileContent } from '../support/files.ts';
import { once } from '../support/once.ts';

/** The files after a merge: each is the pull request's if that changed it since the fork, and else the base branch's. */
export function mergedFiles(sides: Record<'fork' | 'base' | 'head', CommitFiles>): CommitFiles {
  const { fork, base, head } = sides;
  return {
    list: once(async () => {
      const [inFork, inBase, inHead] = await Promise.all([pathsOf(fork), pathsOf(base), pathsOf(head)]);
      return distinct([...inBase, ...inHead]).filter(
        (path) => !inFork.has(path) || (inBase.has(path) && inHead.has(path)),
      );
    }),
    async read(paths, limit) {
      const [before, onBase, onHead] = await Promise.all([
        fork.read(paths, limit),
        base.read(paths, limit),
        head.read(paths, limit),
      ]);
      return onHead.map((content, index) => (isSame(content, before[index]) ? onBase[index] : content));
    },
  };
}

const pathsOf = async (files: CommitFiles) => new Set(await files.list());

const isSame = (content: FileContent, other: FileContent) =>
  content instanceof Uint8Array && other instanceof Uint8Array
    ? Buffer.compare(content, other) === 0
    : content === other;
