import type { History } from '../history/history.ts';
import { isStable, namesOf } from '../history/version-tags.ts';
import { groupByPrefix } from '../plan/facts/foreign-tags.ts';
import { packageLayout } from '../plan/packages/layout.ts';
import { withRenameWarnings } from '../plan/packages/renames.ts';
import { prefixesInUse, prefixesToTry } from '../plan/packages/tag-schemes.ts';
import { forAll } from '../plan/repository-layout.ts';
import { discoverProject, type Project } from '../project/discover.ts';
import { aliasesOf } from '../project/naming.ts';
import type { Package } from '../project/package.ts';
import { ProjectFiles } from '../project/project-files.ts';
import type { Settings } from '../settings/settings.ts';
import { isPresent } from '../support/collections.ts';
import type { CommitFiles } from '../support/files.ts';
import { once, remembered } from '../support/once.ts';
import type { Workspace } from './workspace.ts';

const projectFiles = new WeakMap<CommitFiles, ProjectFiles>();

/** All that reads one commit's files shares what has been parsed. */
export const projectFilesOf = (files: CommitFiles) =>
  remembered(projectFiles, files, () => new ProjectFiles(files));

export async function readPackages(
  settings: Settings,
  history: History,
  files: CommitFiles,
): Promise<Workspace> {
  const listing = history.tagNames([]);
  // Which tags will be bases is asked while the manifests are still on their way.
  const prefetching = listing.then((names) =>
    history.prefetch?.(namesOf(groupByPrefix(names).flatMap((tags) => tags.find(isStable) ?? []))),
  );
  const [{ packages, idleGlobs }, names] = await Promise.all([
    findProject(settings, projectFilesOf(files), listing),
    listing,
    prefetching,
  ]);
  return {
    layout: await withRenameWarnings(history, packageLayout(packages, settings, names), names),
    warnings: idleGlobs.map((glob) => ({ kind: 'idle-glob', ...glob })),
  };
}

export function findProject(
  { packages = [], tagPrefix }: Pick<Settings, 'packages' | 'tagPrefix'>,
  files: ProjectFiles,
  names: Promise<readonly string[]>,
): Promise<Project> {
  const inUse = once(() => names.then(prefixesInUse));
  const hasTags = async (candidate: Package) => {
    const own = tagPrefix
      .filter((line) => line.package !== undefined && aliasesOf(candidate).includes(line.package))
      .map(({ value }) => value);
    const prefixes = prefixesToTry(candidate, (own.length > 0 ? own : forAll(tagPrefix)).filter(isPresent));
    const used = await inUse();
    return prefixes.some((prefix) => used.has(prefix));
  };
  return discoverProject(files, packages, hasTags);
}
