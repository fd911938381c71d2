/** The strategy, version files and changelog that a repository's own release commits show. */

import { dayOf } from '../../changes/commit.ts';
import { changeOf } from '../../changes/commits/classify.ts';
import { applyReplacements } from '../../edits/apply.ts';
import { editListedFile } from '../../edits/markers.ts';
import { readEditable } from '../../edits/reading.ts';
import { type History, stepOf } from '../../history/history.ts';
import { versionTags } from '../../history/version-tags.ts';
import type { Layout } from '../../plan/policy.ts';
import { isLockFile } from '../../project/ecosystems/locks/index.ts';
import { DEFAULTS, type Inputs } from '../../settings/inputs.ts';
import { distinct, groupBy, isPresent } from '../../support/collections.ts';
import type { CommitFiles } from '../../support/files.ts';
import { deepestHolder, fileNameOf, joinPath } from '../../support/paths.ts';
import { Refusal, unlessFileFault } from '../../support/refusal.ts';
import type { PastRelease, PastReleases } from '../replay/past-releases.ts';
import { reads } from '../replay/replay.ts';
import type { HeadState } from './layouts.ts';

interface Evidence extends HeadState {
  readonly layout: Layout | undefined;
  readonly history: History;
  readonly onDisk: CommitFiles;
}

/** How many of the newest release commits are read for the files that they edit. */
const READ_COMMITS = 8;
const MAX_FILES = 200;
const CHANGELOG = /^(?:changelog|changes|history|news|releases?|release[-_]notes)(?:\.md)?$/i;

export async function findReleaseFiles(
  sample: readonly PastRelease[],
  past: PastReleases,
  evidence: Evidence,
): Promise<Inputs> {
  const { layout, history, files, onDisk } = evidence;
  const made = sample
    .filter(({ sha, plannedAt }) => sha !== plannedAt)
    .flatMap((release) => {
      const commit = past.commit(release.sha);
      return commit ? { release, commit } : [];
    });
  // Half of the releases must agree, or one commit by hand would set the strategy.
  if (!layout || made.length === 0 || made.length * 2 < sample.length) return {};
  const changed = await history.changedPaths(
    made.map(({ commit }) => stepOf(commit)),
    { roots: [''], looksInside: () => true },
  );
  if (changed.flat().length === 0) return {};
  const reviewed = made.filter(
    ({ commit }) => changeOf(commit).pullRequest !== undefined || commit.parents.length > 1,
  );
  const strategy = reviewed.length * 2 >= made.length ? 'pull-request' : 'commit';

  const folders = new Set(layout.releasables.map(({ path }) => path));
  const ownPath = (path: string) => path.slice((deepestHolder(path, folders)?.length || -1) + 1);
  const changelogs = changed
    .flat()
    .filter((path) => CHANGELOG.test(fileNameOf(path)) && deepestHolder(path, folders) !== undefined)
    .map(ownPath);
  const [changelog = 'none'] =
    [...groupBy(changelogs, (path) => path)].sort(([, a], [, b]) => b.length - a.length)[0] ?? [];

  const settings = {
    versionFiles: [],
    changelog: undefined,
    released: made.flatMap(({ release }) => release.tags.map(({ version }) => version)).reverse(),
  };
  const project = await readEditable(files, layout, settings, true).catch(unlessFileFault);
  const managed = new Set(
    [...(project?.versioned.values() ?? [])].flatMap(({ manifests, repeats }) =>
      [...manifests.flatMap(({ versionFields }) => versionFields), ...repeats.map(({ field }) => field)].map(
        ({ source }) => source.path,
      ),
    ),
  );
  // A member's manifest follows the rules for versions and ranges, also where it lags behind.
  for (const { path } of project?.packages.flatMap(({ manifests }) => manifests) ?? []) managed.add(path);
  const present = new Set(await files.list());
  const recent = distinct(changed.slice(-READ_COMMITS).flat()).filter(
    (path) =>
      present.has(path) && !managed.has(path) && !isLockFile(path) && !CHANGELOG.test(fileNameOf(path)),
  );
  const listed = await Promise.all(
    recent.slice(0, MAX_FILES).map((path) =>
      lineFor(
        path,
        made.filter((_, index) => changed[index]?.includes(path)).map(({ release }) => release),
        evidence,
        folders,
      ),
    ),
  );
  const links =
    changelog === 'none'
      ? []
      : ((await onDisk.linksAmong?.([...folders].map((folder) => joinPath(folder, changelog)))) ?? []);
  const versionFiles = [...listed.filter(isPresent).sort(), ...links.map((path) => `!${path}`)].join('\n');
  return {
    strategy,
    ...(versionFiles && { 'version-files': versionFiles }),
    ...(changelog !== DEFAULTS.changelog && { changelog }),
  };
}

/** The file's line in `version-files`, if Tagwright's edit gives exactly what each of these releases made of it. */
async function lineFor(
  path: string,
  releases: readonly PastRelease[],
  { layout, filesAt, tagNames }: Evidence,
  folders: ReadonlySet<string>,
): Promise<string | undefined> {
  const folder = deepestHolder(path, folders);
  const owner = layout?.releasables.find((releasable) => releasable.path === folder);
  if (!owner || /release-please/.test(path)) return undefined;
  const reproduces = async ({ sha, plannedAt, tags, time }: PastRelease) => {
    const tag = tags.find((candidate) => reads(owner, candidate));
    const [source, after] = await Promise.all([filesAt(plannedAt).source(path), filesAt(sha).source(path)]);
    if (!tag || !source || !after) return false;
    const older = versionTags(tagNames, owner).filter(({ version }) => version.compare(tag.version) < 0);
    const change = {
      version: tag.version,
      previous: older.slice(0, 2).map(({ version }) => version),
      date: dayOf(time),
    };
    return (
      applyReplacements(editListedFile({ source, key: undefined, isOptional: true }, change, false))[0]
        ?.text === after.text
    );
  };
  const verdicts = await Promise.all(
    releases
      .slice(-2)
      .map((release) =>
        reproduces(release).catch((error) => (error instanceof Refusal ? false : Promise.reject(error))),
      ),
  );
  return verdicts.every(Boolean) ? path : undefined;
}
