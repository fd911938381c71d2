/** Reads the lock files that may record a released package. */

import type { Layout } from '../../plan/policy.ts';
import { isLockFile } from '../../project/ecosystems/locks/index.ts';
import type { SourceFile } from '../../project/formats/encoding.ts';
import type { ProjectFiles } from '../../project/project-files.ts';
import { isPresent } from '../../support/collections.ts';
import { EDIT_LIMIT } from '../../support/limits.ts';
import { isWithin, parentOf } from '../../support/paths.ts';

export async function readLocks(
  files: ProjectFiles,
  layout: Layout,
  isLeftAlone: (path: string) => boolean,
): Promise<SourceFile[]> {
  const paths = (await files.list()).filter(
    (path) => isLockFile(path) && !isLeftAlone(path) && mayHoldLock(parentOf(path), layout),
  );
  return (await Promise.all(paths.map((path) => files.source(path, EDIT_LIMIT)))).filter(isPresent);
}

/** A workspace keeps its lock file at its top, and any other package in its own folder. */
const mayHoldLock = (folder: string, { packages }: Layout) =>
  folder === '' || packages.some(({ path }) => isWithin(path, folder));
