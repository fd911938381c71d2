/** Reads the manifests that may hold a releasable's version. */

import type { Releasable } from '../../plan/policy.ts';
import type { Manifest } from '../../project/ecosystem.ts';
import {
  ECOSYSTEMS,
  ecosystemOf,
  isManifestOf,
  manifestIn,
  manifestsIn,
} from '../../project/ecosystems/index.ts';
import { isAuxiliaryFolder } from '../../project/member-globs.ts';
import type { ProjectFiles } from '../../project/project-files.ts';
import { distinct, isPresent } from '../../support/collections.ts';
import { isWithin, parentOf } from '../../support/paths.ts';
import { unlessFileFault } from '../../support/refusal.ts';
import type { Candidate, VersionedFiles } from '../versioned-files.ts';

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

/** Projects whose name says that they test, measure or show another. */
const AUXILIARY_PROJECT =
  /[./-](?:Tests?|Specs?|Benchmarks?|Samples?|Examples?)$|^(?:buildSrc|build-logic)\b/i;
/** Only the capital tells `UnitTests` from `Contest`. */
const KIND_OF_TESTS = /[./-]\w*Tests?$/;

/** The manifests below the top that belong to its build, as the projects of a .NET solution do. */
export async function manifestsOfBuild(
  files: ProjectFiles,
  isLeftAlone: (path: string) => boolean,
): Promise<Manifest[]> {
  const [listing, top] = await Promise.all([files.list(), files.pathsIn('')]);
  const reads = ECOSYSTEMS.flatMap((ecosystem) => {
    const { buildRoot } = ecosystem;
    const hasRoot = top.some((path) => buildRoot?.test(path));
    if (!buildRoot || (!hasRoot && top.some(ecosystemOf))) return [];
    // With nothing at the top, only what lies in src is likely to be the product.
    const paths = listing.filter(
      (path) => (hasRoot || isWithin(path, 'src')) && isManifestOf(ecosystem, path) && !isLeftAlone(path),
    );
    return distinct(paths.map(parentOf))
      .filter(
        (folder) =>
          folder !== '' &&
          !isAuxiliaryFolder(folder) &&
          ![AUXILIARY_PROJECT, KIND_OF_TESTS].some((name) => name.test(folder)),
      )
      .map((folder) => manifestIn(files, ecosystem, folder).catch(unlessFileFault));
  });
  return (await Promise.all(reads)).filter(isPresent);
}

/** Parts the manifests into those with a version to edit, and those whose version is unknown. */
export async function readCandidates(
  files: ProjectFiles,
  ranked: readonly Omit<Candidate, 'repeats'>[],
  isLeftAlone: (path: string) => boolean,
  withRepeats: boolean,
): Promise<Pick<VersionedFiles, 'candidates' | 'unknown'>> {
  const candidates = await Promise.all(
    ranked
      .filter(
        ({
          manifest: {
            version,
            versionFields: [field],
          },
        }) => version && field && !isLeftAlone(field.source.path),
      )
      .map(async (candidate) => ({
        ...candidate,
        repeats: withRepeats ? await findRepeats(files, candidate.manifest) : [],
      })),
  );
  const unknown = ranked
    .filter(
      ({ isMain, isPublished, isPackage, manifest }) =>
        (isPublished || isPackage) && !isLeftAlone(manifest.path) && (isMain || candidates.length === 0),
    )
    .flatMap(({ manifest }) => manifest.unknownVersion ?? [])
    .filter(({ path, target = path }) => !isLeftAlone(path) && !isLeftAlone(target));
  return { candidates, unknown };
}

async function findRepeats(files: ProjectFiles, manifest: Manifest): Promise<VersionedFiles['repeats']> {
  const { ecosystem, version, versionFields } = manifest;
  const fields = (await ecosystem.findRepeats?.(files, manifest)) ?? [];
  return fields
    .filter(({ text, part }) => text === (part ? version?.release.version : versionFields[0]?.text))
    .map((field) => ({ field, ecosystem }));
}
