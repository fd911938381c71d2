/** Reads the manifests that may hold a releasable's version. */

import type { Releasable } from '../../plan/policy.ts';
import { readMembers, surveyEcosystems } from '../../project/auto.ts';
import type { Manifest } from '../../project/ecosystem.ts';
import { manifestsIn } from '../../project/ecosystems/index.ts';
import type { Package } from '../../project/package.ts';
import type { ProjectFiles } from '../../project/project-files.ts';
import type { VersionedFiles } from '../versioned-files.ts';

/** A package's manifests, then those of other ecosystems in its folder. */
export async function manifestsOfPackage(
  files: ProjectFiles,
  releasable: Releasable,
  isLeftAlone: (path: string) => boolean,
): Promise<Manifest[]> {
  const inPackage = releasable.package?.manifests ?? [];
  const beside = releasable.package
    ? await manifestsIn(
        files,
        releasable.path,
        (path) => isLeftAlone(path) || inPackage.some((manifest) => manifest.path === path),
      )
    : [];
  return [...inPackage, ...beside];
}

export async function declaredMembers(files: ProjectFiles): Promise<Package[]> {
  const surveys = await surveyEcosystems(files);
  const lists = surveys.map(({ ecosystem, members }) =>
    members ? readMembers(files, ecosystem, members, { isExcluded: () => false, needsNames: false }) : [],
  );
  return (await Promise.all(lists)).flat();
}

export async function findRepeats(
  files: ProjectFiles,
  manifests: readonly Manifest[],
): Promise<VersionedFiles['repeats']> {
  const lists = manifests.map(async (manifest) => {
    const { ecosystem, versionFields } = manifest;
    const fields = (await ecosystem.findRepeats?.(files, manifest)) ?? [];
    return fields
      .filter(
        ({ text, part }) => text === (part ? manifest.version?.release.version : versionFields[0]?.text),
      )
      .map((field) => ({ field, ecosystem }));
  });
  return (await Promise.all(lists)).flat();
}
