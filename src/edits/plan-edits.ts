import { siblingLinks } from '../project/package.ts';
import { hashedLocksOf, staleLocks, updateLock } from '../project/updates/locks.ts';
import { updateRange } from '../project/updates/ranges.ts';
import type { Version } from '../semver/versions/version.ts';
import { groupBy } from '../support/collections.ts';
import { Refusal } from '../support/refusal.ts';
import { applyReplacements } from './apply.ts';
import type { NewEntry } from './changelog/style.ts';
import { editChangelog } from './changelog/writing.ts';
import { editListedFile, spellFor, type VersionChange } from './markers.ts';
import type { EditableProject, FileEdit, VersionedFiles } from './versioned-files.ts';

/** What one releasable's files are to say. */
export interface Bump extends VersionChange {
  readonly name: string;
  /** Undefined for a snapshot, which only manifests get. */
  readonly entry: NewEntry | undefined;
  /** A version that the changelog has, but that will never be tagged. */
  readonly untagged?: Version | undefined;
}

export interface Edits {
  readonly files: readonly FileEdit[];
  /** Hashed lock files that the edits leave stale. */
  readonly staleLocks: readonly { readonly path: string; readonly command: string }[];
}

/** All edits of a release. It throws a Refusal if any one cannot be made. */
export function planEdits(project: EditableProject, bumps: readonly Bump[]): Edits {
  const targets = bumps.map((bump) => ({ bump, files: project.versioned.get(bump.name) as VersionedFiles }));
  const manifests = project.packages.flatMap((owner) => owner.manifests);
  const bumpOf = new Map(
    targets.flatMap(({ bump, files }) => files.manifests.map(({ path }) => [path, bump])),
  );
  // A private package that inherits the version changes with the others.
  const byOwner = new Map(
    manifests.flatMap(({ path, versionOwner }) =>
      versionOwner && bumpOf.has(path) ? [[versionOwner, bumpOf.get(path)]] : [],
    ),
  );
  const all = [...manifests, ...targets.flatMap(({ files }) => files.manifests)];
  const bumped = [...new Map(all.map((manifest) => [manifest.path, manifest])).values()].flatMap(
    (manifest) => {
      const bump = bumpOf.get(manifest.path) ?? byOwner.get(manifest.versionOwner ?? '');
      const [field] = manifest.versionFields;
      return bump && field && !project.isLeftAlone(field.source.path)
        ? { manifest, bump, from: field.text, to: spellFor(bump.version, field, manifest.ecosystem) }
        : [];
    },
  );
  const bumpedByPath = new Map(bumped.map(({ manifest, bump }) => [manifest.path, bump]));
  const links = siblingLinks(project.packages).flatMap((link) => {
    const bump = bumpedByPath.get(link.siblingManifest.path);
    return bump ? { ...link, bump } : [];
  });
  const ranges = links.flatMap((link) => {
    const { dependency, manifest, bump } = link;
    if (!dependency.range || project.isLeftAlone(dependency.range.source.path)) return [];
    // A needless edit would change a package that is not released, or make its lock file stale.
    const onlyIfNeeded =
      !bumpOf.has(manifest.path) || hashedLocksOf(manifest, project.hashedLocks).length > 0;
    const replacement = updateRange(link, { ...bump, onlyIfNeeded });
    return replacement ? { ...replacement, manifest, dependency } : [];
  });

  const ofManifests = [
    ...bumped.flatMap(({ manifest: { versionFields, ecosystem }, bump }) =>
      versionFields.map((field) => ({ field, text: spellFor(bump.version, field, ecosystem) })),
    ),
    ...targets.flatMap(({ bump: { version }, files }) =>
      files.repeats.map(({ field, ecosystem }) => ({ field, text: spellFor(version, field, ecosystem) })),
    ),
    ...ranges,
    ...project.locks.flatMap((lock) => updateLock(lock, bumped, ranges)),
  ];
  const managed = new Set(ofManifests.map(({ field }) => field.source.path));
  const released = targets.filter(({ bump }) => bump.entry);
  const ofListed = released.flatMap(({ bump, files }) =>
    files.listed.flatMap((file) => editListedFile(file, bump, managed.has(file.source.path))),
  );
  const changelogs = released.flatMap(({ bump: { entry, untagged }, files: { changelog } }) =>
    changelog && entry ? editChangelog(changelog.path, changelog.source, entry, untagged) : [],
  );
  const files = [
    ...applyReplacements(
      [...ofManifests, ...ofListed].filter(({ field }) => !project.isLeftAlone(field.source.path)),
    ),
    ...changelogs,
  ];
  const [twice] = [...groupBy(files, ({ path }) => path).values()].find(({ length }) => length > 1) ?? [];
  if (twice)
    throw new Refusal(
      `${twice.path} is a changelog, and would be edited a second time. Take it out of version-files, or give each package a folder of its own.`,
    );

  return {
    files: files
      .filter(({ before, text }) => before?.text !== text)
      .sort((a, b) => (a.path < b.path ? -1 : 1)),
    staleLocks: staleLocks({ version: bumped, range: ranges, sibling: links }, project.hashedLocks),
  };
}
