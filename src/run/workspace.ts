import type { History } from '../history/history.ts';
import type { Layout } from '../plan/policy.ts';
import type { RunWarning } from '../plan/reasons.ts';
import { repositoryLayout } from '../plan/repository-layout.ts';
import type { Settings } from '../settings/settings.ts';
import type { CommitFiles } from '../support/files.ts';
import { Refusal } from '../support/refusal.ts';
import { quote } from '../support/text.ts';

export interface Workspace {
  readonly layout: Layout;
  readonly warnings: readonly RunWarning[];
}

/** What to plan for. Without `packages`, that is the repository. */
export async function readWorkspace(
  settings: Settings,
  history: History,
  filesOf: () => Promise<CommitFiles>,
): Promise<Workspace> {
  const [workspace, warnings] = await Promise.all([
    settings.packages
      ? Promise.all([import('./packages.ts'), filesOf()]).then(([{ readPackages }, files]) =>
          readPackages(settings, history, files),
        )
      : { layout: repositoryLayout(settings), warnings: [] },
    settings.paths.length > 0 ? filesOf().then((files) => checkPaths(settings, files)) : [],
  ]);
  return { ...workspace, warnings: [...workspace.warnings, ...warnings] };
}

/** A mistyped path would otherwise release nothing, for good and in silence. */
async function checkPaths({ paths }: Settings, files: CommitFiles): Promise<RunWarning[]> {
  const present = await files.list();
  const unmatched = paths
    .map(({ value }) => value)
    .filter(({ covers }) => !present.some((path) => covers(path)));
  const faults = unmatched
    .filter(({ excludes }) => !excludes)
    .map(({ text }) => `paths: ${quote(text)} matches no file in this commit. Correct or remove it.`);
  if (faults.length > 0) throw new Refusal(faults.join('\n'));
  return unmatched.map(({ text }) => ({ kind: 'idle-exclusion', text }));
}
