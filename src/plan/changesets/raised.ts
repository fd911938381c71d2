import type { Commit } from '../../changes/commit.ts';
import type { History } from '../../history/history.ts';
import type { Manifest } from '../../project/ecosystem.ts';
import { manifestsIn } from '../../project/ecosystems/index.ts';
import { type ProjectFiles, projectFilesOf } from '../../project/project-files.ts';
import { unlessFileFault } from '../../support/refusal.ts';
import type { Layout } from '../policy.ts';
import { isAbove } from '../version/target.ts';

/** Tells whether a commit raised the version in a package's manifest. `files` are the head's. */
export function raisesVersionIn(history: History, layout: Layout, files: ProjectFiles) {
  const versionAt = async (sha: string, { ecosystem, path }: Manifest) =>
    (await ecosystem.readManifest(projectFilesOf(history.filesAt(sha)), path).catch(unlessFileFault))
      ?.version;
  return async ({ sha, parents: [parent] }: Commit, packageName: string): Promise<boolean> => {
    const owner = layout.releasables.find(({ name }) => name === packageName)?.package;
    const manifest = (owner?.manifests ?? (await manifestsIn(files, ''))).find(({ version }) => version);
    if (!manifest || !parent) return false;
    const [before, after] = await Promise.all([versionAt(parent, manifest), versionAt(sha, manifest)]);
    return before !== undefined && isAbove(after, before);
  };
}
