/** Reads a releasable's changelog. */

import type { ProjectFiles } from '../../project/project-files.ts';
import { EDIT_LIMIT } from '../../support/limits.ts';
import { joinPath, parentOf } from '../../support/paths.ts';
import type { VersionedFiles } from '../versioned-files.ts';

export async function findChangelog(
  files: ProjectFiles,
  folder: string,
  name: string | undefined,
  isLeftAlone: (path: string) => boolean,
): Promise<VersionedFiles['changelog']> {
  const named = name && joinPath(folder, name);
  const path = named && !isLeftAlone(named) && (await inAnyCase(files, named));
  return path && !isLeftAlone(path) ? { path, source: await files.source(path, EDIT_LIMIT) } : undefined;
}

/** A second file whose name differs only in case would clash with the first on macOS and Windows. */
async function inAnyCase(files: ProjectFiles, path: string): Promise<string> {
  const paths = await files.pathsIn(parentOf(path));
  if (paths.includes(path)) return path;
  return paths.find((other) => other.toLowerCase() === path.toLowerCase()) ?? path;
}
