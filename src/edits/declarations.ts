/** Tells the planner what the files say of each version. */

import { rankOf } from '../history/version-tags.ts';
import { type Declaration, type Declarations, isSnapshot } from '../plan/files/declaration.ts';
import { type ProjectFiles, projectFilesOf } from '../project/project-files.ts';
import { tryVersion } from '../semver/versions/version.ts';
import { isPresent } from '../support/collections.ts';
import type { CommitFiles } from '../support/files.ts';
import { EDIT_LIMIT } from '../support/limits.ts';
import { remembered } from '../support/once.ts';
import { unlessFileFault } from '../support/refusal.ts';
import { topEntryOf } from './changelog/reading.ts';
import { versionInListed } from './markers.ts';
import type { EditableProject, VersionedFiles } from './versioned-files.ts';

export function declarationsOf(
  { versioned }: EditableProject,
  filesAt: (sha: string) => CommitFiles,
): Declarations {
  const filesOf = (name: string) => versioned.get(name) as VersionedFiles;
  const atHead = new Map<string, Declaration>();
  return {
    atHead: (name) => remembered(atHead, name, () => declarationOf(filesOf(name))),
    at: async (sha, name) => declarationOf(await readAgain(filesOf(name), projectFilesOf(filesAt(sha)))),
  };
}

export function declarationOf({ manifests: [leader], listed, changelog }: VersionedFiles): Declaration {
  const written = leader?.version;
  const found = written ?? (changelog ? undefined : listed.map(versionInListed).find(isPresent));
  // The build number of a Flutter app is no part of its version.
  const manifest = (found && !isSnapshot(found) && tryVersion(found.version, 'strict')) || undefined;
  const top = topEntryOf(changelog?.source);
  const heading = top?.version;
  // A manifest's spelling may not keep the counter's dot, so versions are compared as their authors count.
  const agrees =
    heading && manifest && rankOf({ version: heading }).compare(rankOf({ version: manifest })) === 0;
  const sources = (leader?.versionFields ?? listed).map(({ source }) => source.path);
  return {
    written,
    manifest,
    heading,
    approved: changelog ? (agrees || !leader ? heading : undefined) : manifest,
    paths: [leader?.path, ...sources, changelog?.path].filter(isPresent),
    changelog: changelog && { path: changelog.path, topEntry: top?.text ?? '' },
    hasSnapshots: leader?.ecosystem.hasSnapshots === true,
  };
}

/** The same files, as another commit has them. */
async function readAgain(
  { manifests: [leader], changelog, listed }: VersionedFiles,
  files: ProjectFiles,
): Promise<VersionedFiles> {
  const [manifest, source, sources] = await Promise.all([
    leader?.ecosystem.readManifest(files, leader.path).catch(unlessFileFault),
    changelog && files.source(changelog.path, EDIT_LIMIT),
    Promise.all(leader ? [] : listed.map((file) => files.source(file.source.path, EDIT_LIMIT))),
  ]);
  return {
    manifests: leader ? [{ ...leader, version: manifest?.version }] : [],
    repeats: [],
    changelog: changelog && { ...changelog, source },
    listed: listed.flatMap((file, index) => (sources[index] ? { ...file, source: sources[index] } : [])),
  };
}
