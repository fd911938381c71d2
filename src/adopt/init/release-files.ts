/** Which files the project's own releases edit. */

import { isChangelog } from '../../edits/version-lines/left-out.ts';
import type { Layout } from '../../plan/policy.ts';
import { manifestsIn } from '../../project/ecosystems/index.ts';
import { projectFilesOf } from '../../project/project-files.ts';
import type { Inputs } from '../../settings/inputs.ts';
import { groupBy } from '../../support/collections.ts';
import { deepestHolder, joinPath } from '../../support/paths.ts';
import { unlessFileFault } from '../../support/refusal.ts';
import type { PastRelease } from '../replay/past-releases.ts';
import { reads } from '../replay/replay.ts';
import { MIN_SUPPORT } from './candidates.ts';
import { withSetting } from './inputs.ts';
import type { Repository } from './repository.ts';

/** Whether half of these releases have a release commit, or a manifest has held the version of each of the last. */
export async function releasesEditFiles(
  releases: readonly PastRelease[],
  layout: Layout | undefined,
  { history }: Repository,
): Promise<boolean> {
  const prepared = releases.filter(({ releaseCommit }) => releaseCommit?.paths.length);
  if (prepared.length > 0 && prepared.length * 2 >= releases.length) return true;
  const wasDeclared = async ({ sha, tags: [tag] }: PastRelease) => {
    const owner = tag && layout?.releasables.find((releasable) => reads(releasable, tag));
    if (!owner) return false;
    const manifests = await manifestsIn(projectFilesOf(history.filesAt(sha)), owner.path).catch(
      unlessFileFault,
    );
    return manifests?.some(({ version }) => version?.compare(tag.version) === 0) === true;
  };
  const declared = await Promise.all(releases.slice(-MIN_SUPPORT).map(wasDeclared));
  return declared.length === MIN_SUPPORT && declared.every(Boolean);
}

/** Names the changelog that the release commits wrote, and leaves alone one that is a link to another. */
export async function withChangelog(
  inputs: Inputs,
  releases: readonly PastRelease[],
  layout: Layout | undefined,
  { files, linksAmong }: Repository,
): Promise<Inputs> {
  const folders = new Set(layout?.releasables.map(({ path }) => path));
  const present = new Set(await files.list());
  const inItsPackage = (path: string) => {
    const folder = deepestHolder(path, folders);
    return folder === undefined ? [] : path.slice(folder ? folder.length + 1 : 0);
  };
  const written = releases
    .flatMap(({ releaseCommit }) => releaseCommit?.paths ?? [])
    .filter((path) => isChangelog(path) && present.has(path))
    .flatMap(inItsPackage);
  const [commonest] = [...groupBy(written, (path) => path)].sort(([, a], [, b]) => b.length - a.length);
  const changelog = inputs.changelog ?? commonest?.[0] ?? (releases.length > 0 ? 'none' : 'CHANGELOG.md');
  const links = await linksAmong([...folders].map((folder) => joinPath(folder, changelog)));
  return links.reduce<Inputs>((kept, path) => withSetting(kept, 'version-files', `!${path}`), {
    ...inputs,
    changelog,
  });
}
