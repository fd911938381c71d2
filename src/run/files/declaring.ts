import type { Commit } from '../../changes/commit.ts';
import { declarationOf, type VersionedFiles } from '../../edits/versioned-files.ts';
import { type History, stepOf } from '../../history/history.ts';
import { Questions } from '../../history/questions.ts';
import { rankOf } from '../../history/version-tags.ts';
import type { Facts } from '../../plan/facts/facts.ts';
import { isAbove } from '../../plan/version/target.ts';
import type { Version } from '../../semver/versions/version.ts';
import { batched } from '../../support/batching.ts';
import { chunks, distinct } from '../../support/collections.ts';
import { reach } from '../../support/graph.ts';
import { EDIT_LIMIT } from '../../support/limits.ts';
import { remembered } from '../../support/once.ts';
import { parentOf } from '../../support/paths.ts';
import { unlessFileFault } from '../../support/refusal.ts';
import { projectFilesOf } from '../packages.ts';

/** A version that the files declare, and that has no tag. */
export interface Pending {
  readonly facts: Facts;
  readonly files: VersionedFiles;
  readonly version: Version;
}

/** How many earlier states of the files are read at once. */
const BATCH_SIZE = 4;
const FIRST_RELEASE_DEPTH = 2000;

export function pendingOf(facts: Facts, files: VersionedFiles): Pending | undefined {
  const { approved: version } = declarationOf(files);
  const isTagged = facts.tags.some((tag) => version && rankOf(tag).compare(rankOf({ version })) === 0);
  const isPlaceholder = version?.release.version === '0.0.0';
  const isNew =
    version && !isTagged && !isPlaceholder && isAbove(version, (facts.existing ?? facts.base)?.version);
  return isNew && !facts.supersededBy ? { facts, files, version } : undefined;
}

/** For each, the first-parent commit since which the files have declared its version, if there is one that counts. */
export async function findDeclaringCommits(
  history: History,
  head: string,
  pending: readonly Pending[],
): Promise<Map<Pending, Commit>> {
  const ask = new Questions(history, head);
  const lines = await Promise.all(
    pending.map(async (one) => {
      const range = (await ask.rangeSince(one.facts.base)) ?? (await ask.newest(FIRST_RELEASE_DEPTH));
      return { one, line: firstParents(range.commits, head) };
    }),
  );
  const paths = distinct(pending.flatMap(({ files }) => declaringPaths(files)));
  const scope = { roots: distinct(paths.map(parentOf)), looksInside: () => false };
  const changedBy = batched((commits: Commit[]) => history.changedPaths(commits.map(stepOf), scope));
  const changes = new Map<string, Promise<string[]>>();
  const changedIn = (commit: Commit) => remembered(changes, commit.sha, () => changedBy(commit));

  const find = async (one: Pending, line: readonly Commit[]) => {
    const own = declaringPaths(one.files);
    // The head is nearly always the one, so it is tried alone first.
    for (const part of [line.slice(0, 1), line.slice(1, 100), line.slice(100)]) {
      const lists = await Promise.all(part.map(changedIn));
      for (const commits of chunks(
        part.filter((_, at) => lists[at]?.some((path) => own.includes(path))),
        BATCH_SIZE,
      )) {
        const before = await Promise.all(
          commits.map(({ parents: [parent] }) =>
            parent ? declarationAt(history, parent, one.files) : undefined,
          ),
        );
        const at = before.findIndex((declaration) => declaration?.approved?.compare(one.version) !== 0);
        // A first release needs its heading, unless a commit raised the version from another.
        if (at >= 0)
          return one.facts.base || one.files.changelog || before[at]?.manifest ? commits[at] : undefined;
      }
    }
    return undefined;
  };
  const found = await Promise.all(
    lines.map(async ({ one, line }) => ({ one, line, commit: await find(one, line) })),
  );

  // A release commit that was made again for a sibling has also put right its dependents' ranges.
  const latest = async ({ one, line, commit }: (typeof found)[number]) => {
    const later = line
      .slice(0, commit ? line.indexOf(commit) : 0)
      .filter((other) => found.some((sibling) => sibling.commit?.sha === other.sha));
    const lists = await Promise.all(later.map(changedIn));
    const last =
      later.find((_, at) => lists[at]?.some((path) => declaringPaths(one.files).includes(path))) ?? commit;
    return last ? [[one, last] as const] : [];
  };
  return new Map((await Promise.all(found.map(latest))).flat());
}

function firstParents(commits: readonly Commit[], head: string): Commit[] {
  const bySha = new Map(commits.map((commit) => [commit.sha, commit]));
  return [...reach([head], (sha) => bySha.get(sha)?.parents.slice(0, 1))].flatMap(
    (sha) => bySha.get(sha) ?? [],
  );
}

function declaringPaths({ manifests: [first], changelog, listed }: VersionedFiles): string[] {
  const ofManifest = first
    ? [first.path, ...first.versionFields.map(({ source }) => source.path)]
    : listed.map(({ source }) => source.path);
  return [...ofManifest, ...(changelog ? [changelog.path] : [])];
}

/** The same files as they were at another commit. */
export async function versionedAt(
  history: History,
  sha: string,
  { manifests: [first], changelog, listed }: VersionedFiles,
): Promise<VersionedFiles> {
  const files = projectFilesOf(history.filesAt(sha));
  const [facts, source, sources] = await Promise.all([
    first?.ecosystem.readManifest(files, first.path).catch(unlessFileFault),
    changelog && files.source(changelog.path, EDIT_LIMIT),
    Promise.all(first ? [] : listed.map((file) => files.source(file.source.path, EDIT_LIMIT))),
  ]);
  return {
    manifests: first ? [{ ...first, version: facts?.version }] : [],
    repeats: [],
    changelog: changelog && { ...changelog, source },
    listed: listed.flatMap((file, at) => (sources[at] ? { ...file, source: sources[at] } : [])),
  };
}

const declarationAt = async (history: History, sha: string, files: VersionedFiles) =>
  declarationOf(await versionedAt(history, sha, files));
