/** Reads a releasable's changelog. */

import type { ProjectFiles } from '../../project/project-files.ts';
import { EDIT_LIMIT } from '../../support/limits.ts';
import { joinPath } from '../../support/paths.ts';
import type { VersionedFiles } from '../versioned-files.ts';

export async function findChangelog(
  files: ProjectFiles,
  folder: string,
  name: string | undefined,
  isLeftAlone: (path: string) => boolean,
): Promise<VersionedFiles['changelog']> {
  const path = name && joinPath(folder, name);
  await files.list();
  return path && !isLeftAlone(path) ? { path, source: await files.source(path, EDIT_LIMIT) } : undefined;
}
