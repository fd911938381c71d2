/** Reads the files that hold each releasable's version. */

import { addressBook } from '../plan/packages/layout.ts';
import type { Layout, Releasable } from '../plan/policy.ts';
import type { Addressed } from '../plan/repository-layout.ts';
import { readMembers, surveyEcosystems } from '../project/auto.ts';
import type { Manifest } from '../project/ecosystem.ts';
import { ECOSYSTEMS, manifestsIn } from '../project/ecosystems/index.ts';
import { type Package, packageOf } from '../project/package.ts';
import { type ProjectFiles, projectFilesOf } from '../project/project-files.ts';
import type { Version } from '../semver/versions/version.ts';
import { groupBy, isPresent } from '../support/collections.ts';
import type { CommitFiles } from '../support/files.ts';
import { matcherOf, scanGlob } from '../support/globs.ts';
import { EDIT_LIMIT } from '../support/limits.ts';
import { readPathPattern } from '../support/path-patterns.ts';
import { deepestHolder, fileNameOf, isWithin, joinPath, parentOf } from '../support/paths.ts';
import { Refusal } from '../support/refusal.ts';
import { quote } from '../support/text.ts';
import { readChangelog } from './changelog/reading.ts';
import type { ListedFile } from './markers.ts';
import {
  type EditableProject,
  leadingManifest,
  sharingVersion,
  type VersionedFiles,
  type VersionFileLine,
} from './versioned-files.ts';

export interface FileSettings {
  readonly versionFiles: readonly Addressed<VersionFileLine>[];
  readonly changelog: string | undefined;
  /** The versions of the whole repository's tags, by which its manifest is told from others. */
  readonly released: readonly Version[];
}

/** Lock files are read when `withLocks` asks, since planning needs none. */
export async function readEditable(
  files: ProjectFiles,
  layout: Layout,
  settings: FileSettings,
  withLocks: boolean,
): Promise<EditableProject> {
  const exclusions = settings.versionFiles.flatMap(({ value }) =>
    value.excludes ? (readPathPattern(value.path) ?? []) : [],
  );
  const isLeftAlone = (path: string) => exclusions.some(({ covers }) => covers(path));
  const isWhole = layout.packages.length === 0;
  const listing = files.list();
  const present = listing.then((paths) => new Set(paths));
  const changelogOf = async ({ path: folder }: Releasable) => {
    const path = settings.changelog && joinPath(folder, settings.changelog);
    await listing;
    return path && !isLeftAlone(path) ? { path, source: await files.source(path, EDIT_LIMIT) } : undefined;
  };
  const lockPaths = listing.then((paths) =>
    paths.filter(
      (path) => withLocks && isLockFile(path) && !isLeftAlone(path) && mayHoldLock(parentOf(path), layout),
    ),
  );
  const readLocks = lockPaths.then((paths) =>
    Promise.all(paths.map((path) => files.source(path, EDIT_LIMIT))),
  );

  const [top, members, changelogs, listed, locks] = await Promise.all([
    manifestsIn(files, '', isLeftAlone),
    isWhole ? declaredMembers(files) : layout.packages,
    Promise.all(layout.releasables.map(changelogOf)),
    readListed(files, layout, settings.versionFiles, withLocks),
    readLocks,
  ]);
  const packages = members.some(({ path }) => path === '')
    ? members
    : [{ ...packageOf('', top), isPrivate: true }, ...members];

  const versioned = await Promise.all(
    layout.releasables.map(async (releasable, index): Promise<[string, VersionedFiles]> => {
      const changelog = changelogs[index];
      const heading = changelog?.source && readChangelog(changelog.source.text).entries[0]?.version;
      const inPackage = releasable.package?.manifests ?? [];
      const beside = releasable.package
        ? await manifestsIn(
            files,
            releasable.path,
            (path) => isLeftAlone(path) || inPackage.some((manifest) => manifest.path === path),
          )
        : [];
      const candidates = (
        isWhole ? [...top, ...members.flatMap(({ manifests }) => manifests)] : [...inPackage, ...beside]
      ).filter(({ version, versionFields: [field] }) => version && field && !isLeftAlone(field.source.path));
      const manifests = sharingVersion(
        candidates,
        isWhole ? leadingManifest(candidates, settings.released, heading) : candidates[0],
      );
      const repeats = withLocks ? await findRepeats(files, manifests) : [];
      return [releasable.name, { manifests, repeats, changelog, listed: listed.get(releasable) ?? [] }];
    }),
  );
  const hashedLocks = await present;
  return {
    versioned: new Map(versioned),
    packages,
    locks: locks.filter(isPresent),
    hashedLocks,
    isLeftAlone,
  };
}

const isLockFile = (path: string) =>
  ECOSYSTEMS.some(({ locks = {} }) => Object.hasOwn(locks, fileNameOf(path)));

/** A workspace keeps its lock file at its top, and any other package in its own folder. */
const mayHoldLock = (folder: string, { packages }: Layout) =>
  folder === '' || packages.some(({ path }) => isWithin(path, folder));

async function declaredMembers(files: ProjectFiles): Promise<Package[]> {
  const surveys = await surveyEcosystems(files);
  const lists = surveys.map(({ ecosystem, members }) =>
    members ? readMembers(files, ecosystem, members, { isExcluded: () => false, needsNames: false }) : [],
  );
  return (await Promise.all(lists)).flat();
}

async function findRepeats(
  files: ProjectFiles,
  manifests: readonly Manifest[],
): Promise<VersionedFiles['repeats']> {
  const lists = manifests.map(async (manifest) => {
    const { ecosystem, versionFields } = manifest;
    const fields = (await ecosystem.findRepeats?.(files, manifest)) ?? [];
    return fields
      .filter(({ text }) => text === versionFields[0]?.text)
      .map((field) => ({ field, ecosystem }));
  });
  return (await Promise.all(lists)).flat();
}

async function readListed(
  files: ProjectFiles,
  layout: Layout,
  lines: FileSettings['versionFiles'],
  isStrict: boolean,
): Promise<Map<Releasable | undefined, ListedFile[]>> {
  const byPath = new Map(layout.releasables.map((releasable) => [releasable.path, releasable]));
  const folders = new Set([...byPath.keys(), ...layout.packages.map(({ path }) => path)]);
  const book = addressBook(layout.packages);
  const read = async ({ package: name, value: { path, key } }: (typeof lines)[number]) => {
    const listing = await files.list();
    const isGlob = !listing.includes(path) && scanGlob(path).isGlob;
    const sources = (
      await Promise.all(
        (isGlob ? listing.filter(matcherOf(path)) : [path]).map((match) => files.source(match, EDIT_LIMIT)),
      )
    ).filter(isPresent);
    if (sources.length === 0 && isStrict)
      throw new Refusal(
        `version-files: ${quote(path)} does not exist. Give its path from the top of the repository.`,
      );
    return sources.map((source) => {
      const folder =
        name === undefined
          ? deepestHolder(source.path, folders)
          : book.matching('version-files', name)[0]?.path;
      const owner = folder === undefined ? undefined : byPath.get(folder);
      if (!owner && !isGlob && isStrict)
        throw new Refusal(
          `version-files: no released package holds ${source.path}. List it as PACKAGE = FILE.`,
        );
      return { owner, source, key, isOptional: isGlob };
    });
  };
  return groupBy(
    (await Promise.all(lines.filter(({ value }) => !value.excludes).map(read))).flat(),
    ({ owner }) => owner,
  );
}

/** Asks for the list of files and for those that declare workspaces, which every later step needs. */
export const startSurvey = (files: CommitFiles) => surveyEcosystems(projectFilesOf(files));
