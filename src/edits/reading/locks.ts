/** Reads what may have to follow a new version, besides the packages: lock files, and the manifests of no package. */

import type { Manifest } from '../../project/ecosystem.ts';
import { ecosystemOf, isManifestOf } from '../../project/ecosystems/index.ts';
import type { Package } from '../../project/package.ts';
import type { ProjectFiles } from '../../project/project-files.ts';
import { findLocks } from '../../project/updates/find-locks.ts';
import type { Followers } from '../../project/updates/follow.ts';
import { distinct, isPresent } from '../../support/collections.ts';
import { isWithin, parentOf } from '../../support/paths.ts';
import { unlessFileFault } from '../../support/refusal.ts';
import type { VersionedFiles } from '../versioned-files.ts';

export async function readLocks(
  files: ProjectFiles,
  packages: readonly Package[],
  versioned: readonly VersionedFiles[],
  isLeftAlone: (path: string) => boolean,
  alsoListed: readonly string[] = [],
): Promise<Pick<Followers, 'locks' | 'otherManifests'>> {
  const inPackages = [
    ...packages.flatMap(({ manifests }) => manifests),
    ...versioned.flatMap(({ candidates }) => candidates.map(({ manifest }) => manifest)),
  ];
  const known = new Set(inPackages.map(({ path }) => path));
  const read = async (paths: readonly string[]) => {
    const unread = distinct(paths).filter((path) => !known.has(path) && !isLeftAlone(path));
    for (const path of unread) known.add(path);
    return (await Promise.all(unread.map((path) => manifestAt(files, path)))).filter(isPresent);
  };
  const listed = await read([
    ...versioned.flatMap((entry) => entry.listed.map(({ source }) => source.path)),
    ...alsoListed,
  ]);
  const paths = await files.list();
  // The members of a listed workspace may inherit its version.
  const members = await read(
    listed
      .filter(({ path, versionOwner }) => versionOwner === path)
      .flatMap((root) =>
        paths.filter((path) => isWithin(path, parentOf(root.path)) && isManifestOf(root.ecosystem, path)),
      ),
  );
  const locks = await findLocks(files, [...inPackages, ...listed], isLeftAlone);
  const ofLocks = await read(
    locks.flatMap(({ manifests, targets }) => (targets.length > 0 ? manifests.map(({ path }) => path) : [])),
  );
  const dependsByPath = ({ dependencies }: Manifest) =>
    dependencies.some(({ folder }) => folder !== undefined);
  return { locks, otherManifests: [...ofLocks.filter(dependsByPath), ...members, ...listed] };
}

/** Undefined for any other file, and for a manifest that cannot be read, such as a template. */
export async function manifestAt(files: ProjectFiles, path: string): Promise<Manifest | undefined> {
  const ecosystem = ecosystemOf(path);
  const facts = await ecosystem?.readManifest(files, path).catch(unlessFileFault);
  return ecosystem && facts && { ...facts, ecosystem, path };
}
