import type { History } from '../history/history.ts';
import type { CommitFiles } from '../support/files.ts';
import { Refusal } from '../support/refusal.ts';
import { quote } from '../support/text.ts';
import { type PackagePolicy, readPackages } from './packages/read-packages.ts';
import type { Layout } from './policy.ts';
import type { RunWarning } from './reasons.ts';
import { repositoryLayout } from './repository-layout.ts';

/** What to plan for. Without `packages`, that is the repository. */
export async function readLayout(
  settings: PackagePolicy,
  history: History,
  filesOf: () => Promise<CommitFiles>,
): Promise<{ layout: Layout; warnings: readonly RunWarning[] }> {
  const [found, warnings] = await Promise.all([
    settings.packages
      ? filesOf().then((files) => readPackages(settings, history, files))
      : { layout: repositoryLayout(settings), warnings: [] },
    settings.paths.length > 0 ? filesOf().then((files) => checkPaths(settings, files)) : [],
  ]);
  return { ...found, warnings: [...found.warnings, ...warnings] };
}

/** A mistyped path would otherwise release nothing, for good and in silence. */
async function checkPaths({ paths }: PackagePolicy, files: CommitFiles): Promise<RunWarning[]> {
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
