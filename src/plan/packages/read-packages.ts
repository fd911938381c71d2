import type { History } from '../../history/history.ts';
import { isStable, namesOf } from '../../history/version-tags.ts';
import { discoverProject, type PackageLine, type Project } from '../../project/discover.ts';
import { aliasesOf } from '../../project/naming.ts';
import type { Package } from '../../project/package.ts';
import { type ProjectFiles, projectFilesOf } from '../../project/project-files.ts';
import { isPresent } from '../../support/collections.ts';
import type { CommitFiles } from '../../support/files.ts';
import { once } from '../../support/once.ts';
import { groupByPrefix } from '../facts/foreign-tags.ts';
import type { Layout } from '../policy.ts';
import type { RunWarning } from '../reasons.ts';
import { forAll, type LayoutPolicy } from '../repository-layout.ts';
import { packageLayout } from './layout.ts';
import { withRenameWarnings } from './renames.ts';
import { prefixesInUse, prefixesToTry } from './tag-schemes.ts';

export interface PackagePolicy extends LayoutPolicy {
  readonly packages: readonly PackageLine[] | undefined;
}

export async function readPackages(
  settings: PackagePolicy,
  history: History,
  files: CommitFiles,
): Promise<{ layout: Layout; warnings: RunWarning[] }> {
  const listing = history.tagNames([]);
  // Which tags will be bases is asked while the manifests are still on their way.
  const prefetching = listing.then((names) =>
    history.prefetch?.(namesOf(groupByPrefix(names).flatMap((tags) => tags.find(isStable) ?? []))),
  );
  const [{ packages, idleGlobs, omittedTop }, names] = await Promise.all([
    findProject(settings, projectFilesOf(files), listing),
    listing,
    prefetching,
  ]);
  return {
    layout: await withRenameWarnings(history, packageLayout(packages, settings, names), names),
    warnings: [
      ...idleGlobs.map((glob) => ({ kind: 'idle-glob' as const, ...glob })),
      ...(omittedTop ? [{ kind: 'omitted-top' as const, name: omittedTop.name }] : []),
    ],
  };
}

export function findProject(
  { packages = [], tagPrefix }: Pick<PackagePolicy, 'packages' | 'tagPrefix'>,
  files: ProjectFiles,
  names: Promise<readonly string[]>,
): Promise<Project> {
  const inUse = once(() => names.then(prefixesInUse));
  const hasTags = async (candidate: Package) => {
    const named = tagPrefix
      .filter((line) => line.package !== undefined && aliasesOf(candidate).includes(line.package))
      .map(({ value }) => value);
    const prefixes = prefixesToTry(
      candidate,
      (named.length > 0 ? named : forAll(tagPrefix)).filter(isPresent),
    );
    const used = await inUse();
    return prefixes.some((prefix) => used.has(prefix));
  };
  return discoverProject(files, packages, hasTags);
}
