import { CHANGESET_FOLDER, CONFIG_FILE, isChangeset } from '../../changes/changesets/folder.ts';
import type { History } from '../../history/history.ts';
import { projectFilesOf } from '../../project/project-files.ts';
import type { CommitFiles } from '../../support/files.ts';
import { FileFault } from '../../support/refusal.ts';
import type { Layout, ReleasePolicy } from '../policy.ts';
import type { RunWarning } from '../reasons.ts';
import { settingsOfConfig } from './config.ts';

export interface ChangesetPlaces {
  readonly history: History;
  files(): Promise<CommitFiles>;
  /** Present for `prepare`. */
  readonly onDisk: CommitFiles | undefined;
}

/** What `.changeset` holds that this run does not follow. */
export async function changesetWarnings(
  { history, files, onDisk }: ChangesetPlaces,
  layout: Layout,
  policy: ReleasePolicy,
): Promise<RunWarning[]> {
  if (!policy.changes.includes('changesets')) {
    const names = (await history.changesetFolder?.()) ?? [];
    return ofPaths(
      'unread-changesets',
      names.map((name) => `${CHANGESET_FOLDER}/${name}`),
    );
  }
  const committed = await files();
  const [ofConfig, uncommitted] = await Promise.all([
    configWarnings(committed, layout, policy),
    onDisk ? pathsOnlyIn(onDisk, committed) : [],
  ]);
  return [...ofConfig, ...ofPaths('uncommitted-changesets', uncommitted)];
}

function ofPaths(kind: 'unread-changesets' | 'uncommitted-changesets', all: readonly string[]): RunWarning[] {
  const paths = all.filter(isChangeset);
  return paths.length > 0 ? [{ kind, paths }] : [];
}

async function pathsOnlyIn(files: CommitFiles, other: CommitFiles): Promise<string[]> {
  const known = new Set(await other.list());
  return (await files.list()).filter((path) => !known.has(path));
}

async function configWarnings(
  files: CommitFiles,
  layout: Layout,
  policy: ReleasePolicy,
): Promise<RunWarning[]> {
  const released = layout.releasables.flatMap((releasable) => releasable.package ?? []);
  try {
    const config = released.length > 0 ? await projectFilesOf(files).parsed(CONFIG_FILE) : undefined;
    return (config ? settingsOfConfig(config, released) : [])
      .filter(({ isMet }) => !isMet(layout, policy))
      .map(({ key, name, text }) => ({ kind: 'changesets-config', key, name, text }));
  } catch (error) {
    if (error instanceof FileFault) return [{ kind: 'unread-changesets-config', fault: error.message }];
    throw error;
  }
}
