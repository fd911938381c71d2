/** Holds `prepare` to a real release commit. */

import { runCli } from '../../test/harness/runner.ts';
import type { PublishedRelease, TimeMachine } from './releases.ts';

const MANIFEST_OR_LOCK =
  /(?:^|\/)(?:(?:package|package-lock|lerna|jsr|deno|composer)\.json|(?:Cargo|pyproject)\.toml|(?:yarn|bun|Cargo|uv|Chart)\.lock|(?:pnpm-lock|pnpm-workspace|Chart|pubspec)\.yaml|pom\.xml|gradle\.properties|setup\.(?:py|cfg)|.*\.(?:csproj|props))$/;

/** The manifests and locks that the release commit changed, those that came out otherwise, and what only we changed. */
export async function compareEdits(
  { repo }: TimeMachine,
  { sha, before }: PublishedRelease,
  flags: readonly string[],
) {
  repo.git(['reset', '--quiet', '--hard']);
  repo.git(['clean', '--quiet', '--force', '-d']);
  const { stderr } = await runCli(repo.folder, 'prepare', ...flags);
  repo.git(['add', '--all']);
  const differing = (...sides: string[]) => repo.lines(['diff', '--name-only', '--no-renames', ...sides]);
  const [theirs, ours, unlike] = [
    differing(before, sha),
    differing('--cached', before),
    differing('--cached', sha),
  ];
  const files = theirs.filter((path) => MANIFEST_OR_LOCK.test(path));
  return {
    files,
    missed: files.filter((path) => unlike.includes(path)),
    extra: ours.filter((path) => !theirs.includes(path)),
    error: /^error.*/m.exec(stderr)?.[0] ?? '',
  };
}
