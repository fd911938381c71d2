import type { ManifestChanges, RangeChange } from '../project/ecosystem.ts';
import { textAt } from '../project/formats/document.ts';
import type { SourceFile } from '../project/formats/encoding.ts';
import { placeOfField, type Replacement } from '../project/formats/field.ts';
import { type Manifest, type Package, type SiblingLink, siblingLinks } from '../project/package.ts';
import type { Version } from '../semver/versions/version.ts';
import { groupBy, isPresent } from '../support/collections.ts';
import { fileNameOf, isWithin, joinPath, parentOf } from '../support/paths.ts';
import { FileFault, Refusal } from '../support/refusal.ts';
import { quote } from '../support/text.ts';
import { applyReplacements } from './apply.ts';
import type { NewEntry } from './changelog/style.ts';
import { editChangelog } from './changelog/writing.ts';
import { editListedFile, spellFor, type VersionChange } from './markers.ts';
import { isSimpleRange, raiseRange } from './ranges.ts';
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
  const own = bumps.map((bump) => ({ bump, files: project.versioned.get(bump.name) as VersionedFiles }));
  const manifests = project.packages.flatMap((owner) => owner.manifests);
  const bumpOf = new Map(own.flatMap(({ bump, files }) => files.manifests.map(({ path }) => [path, bump])));
  // A private package that inherits the version changes with the others.
  const byOwner = new Map(
    manifests.flatMap(({ path, versionOwner }) =>
      versionOwner && bumpOf.has(path) ? [[versionOwner, bumpOf.get(path)]] : [],
    ),
  );
  const bumped = [
    ...new Map(
      [...manifests, ...own.flatMap(({ files }) => files.manifests)].map((manifest) => [
        manifest.path,
        manifest,
      ]),
    ).values(),
  ].flatMap((manifest) => {
    const bump = bumpOf.get(manifest.path) ?? byOwner.get(manifest.versionOwner ?? '');
    const [field] = manifest.versionFields;
    return bump && field && !project.isLeftAlone(field.source.path)
      ? { manifest, bump, from: field.text, to: spellFor(bump.version, field, manifest.ecosystem) }
      : [];
  });
  const links = linksTo(project, new Map(bumped.map(({ manifest, bump }) => [manifest.path, bump])));
  const ranges = links.flatMap(({ link, manifest, bump }) =>
    rangeEdit(link, manifest, bump, bumpOf.has(manifest.path), project),
  );

  const ofManifests = [
    ...bumped.flatMap(({ manifest, bump }) =>
      manifest.versionFields.map((field) => ({
        field,
        text: spellFor(bump.version, field, manifest.ecosystem),
      })),
    ),
    ...own.flatMap(({ bump, files }) =>
      files.repeats.map(({ field, ecosystem }) => ({
        field,
        text: spellFor(bump.version, field, ecosystem),
      })),
    ),
    ...ranges,
    ...project.locks.flatMap((lock) => lockEdits(lock, bumped, ranges)),
  ];
  const managed = new Set(ofManifests.map(({ field }) => field.source.path));
  const released = own.filter(({ bump }) => bump.entry);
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

  const broken = { version: bumped, range: ranges, sibling: links };
  const staleLocks = Object.entries(broken).flatMap(([cause, list]) =>
    list.flatMap(({ manifest }) =>
      hashedLocksOf(manifest, project).filter(({ brokenBy }) => brokenBy === cause),
    ),
  );
  return {
    files: files
      .filter(({ before, text }) => before?.text !== text)
      .sort((a, b) => (a.path < b.path ? -1 : 1)),
    staleLocks: [...new Map(staleLocks.map(({ path, command }) => [path, { path, command }])).values()],
  };
}

function hashedLocksOf({ ecosystem, path }: Manifest, { hashedLocks }: EditableProject) {
  return (ecosystem.hashedLocks ?? [])
    .map((lock) => ({ ...lock, path: joinPath(parentOf(path), lock.name) }))
    .filter((lock) => hashedLocks.has(lock.path));
}

/** The dependencies on a manifest that gets a new version, each with the manifest that has it. */
function linksTo({ packages }: EditableProject, bumps: ReadonlyMap<string, Bump>) {
  return siblingLinks(packages).flatMap((link) => {
    const manifestOf = ({ manifests }: Package) =>
      manifests.find(({ ecosystem }) => ecosystem === link.ecosystem) as Manifest;
    const bump = bumps.get(manifestOf(link.sibling).path);
    return bump ? { link, bump, manifest: manifestOf(link.dependent) } : [];
  });
}

function rangeEdit(
  { dependency, ecosystem, sibling }: SiblingLink,
  manifest: Manifest,
  bump: Bump,
  isReleased: boolean,
  project: EditableProject,
) {
  const { range: field, kind } = dependency;
  const set =
    field && /\d/.test(field.text) && !project.isLeftAlone(field.source.path)
      ? ecosystem.readRange(field.text)
      : undefined;
  if (!field || !set) return [];
  const previous = [sibling.version, ...bump.previous].filter(isPresent);
  const fits = set.has(bump.version);
  // A range that had left the sibling behind already is pinned on purpose.
  if (!fits && !previous.some((version) => set.has(version))) return [];
  const isSparing =
    kind === 'peer' ||
    (kind === 'development' && ecosystem.keepsDevelopmentRanges) ||
    hashedLocksOf(manifest, project).length > 0;
  if (fits && (!isReleased || isSparing || !isSimpleRange(field.text))) return [];

  const text = raiseRange(field.text, bump.version, ecosystem);
  if (text === undefined)
    throw new FileFault(
      placeOfField(field),
      `wants ${sibling.name} ${quote(field.text)}, which cannot be raised to ${bump.version}. Write a simpler range.`,
    );
  return text === field.text ? [] : [{ field, text, manifest, dependency }];
}

function lockEdits(
  lock: SourceFile,
  versions: readonly Omit<ManifestChanges['versions'][number], 'folder'>[],
  ranges: readonly (Replacement & Pick<RangeChange, 'manifest' | 'dependency'>)[],
): Replacement[] {
  const home = parentOf(lock.path);
  const editorOf = ({ ecosystem }: Manifest) => ecosystem.locks?.[fileNameOf(lock.path)];
  const below = <Change extends { manifest: Manifest }>(changes: readonly Change[]) =>
    changes
      .filter(({ manifest }) => editorOf(manifest) && isWithin(manifest.path, home))
      .map((change) => ({
        ...change,
        folder: parentOf(change.manifest.path).slice(home === '' ? 0 : home.length + 1),
      }));
  const changes = {
    versions: below(versions),
    ranges: below(ranges).map(({ field, text, ...change }) => {
      const from = textAt(field.within?.manifest, field.within?.keys ?? []) ?? field.text;
      return { ...change, from, to: from.slice(0, from.length - field.text.length) + text };
    }),
  };
  const [first] = [...changes.versions, ...changes.ranges];
  return (first && editorOf(first.manifest)?.(lock, changes)) ?? [];
}
