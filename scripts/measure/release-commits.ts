/** Finds a release's commit, and the files that it changed only in version numbers. It shares no code with the product. */

import type { Repo } from '../../test/harness/repo.ts';
import type { PublishedRelease } from './releases.ts';

export interface FileDiff {
  readonly path: string;
  readonly removed: readonly string[];
  readonly added: readonly string[];
}

export interface ReleaseCommit {
  readonly sha: string;
  readonly before: string;
  readonly changed: readonly string[];
  /** Each of their changed lines differs only in versions, and one of those is a released version. */
  readonly versionFiles: readonly FileDiff[];
}

export const CHANGELOG = /(?:^|\/)(?:change-?log|changes|history|news)(?:\.\w+)?$/i;
export const LOCK = /(?:\.lock|[.-]lock\.(?:json|yaml)|npm-shrinkwrap\.json)$/;
/** A project that moves to Tagwright deletes these. */
const TOOL_STATE = /release-please[^/]*\.json$|(?:^|\/)\.changeset\//;
const VERSION =
  /\d+(?:(?:\.\d+)+|(?:, ?\d+){2})(?:[-.]?(?:snapshot|dev|alpha|beta|rc|pre|next|wip)[.\d]*)?/gi;

/** The tagged commit or one of the two before it. Undefined for a release that is only a tag. */
export function releaseCommitOf(repo: Repo, { sha, tags }: PublishedRelease): ReleaseCommit | undefined {
  const versions = tags.flatMap((tag) => /\d+\.\d+\.\d+(?=$|\+)/.exec(tag) ?? []);
  const line = repo.lines(['rev-list', '--first-parent', '--max-count=4', sha]);
  let tagged: ReleaseCommit | undefined;
  for (const [index, before] of line.slice(1).entries()) {
    const diffs = diffsOf(repo, before, line[index] as string);
    const versionFiles = diffs.filter(
      (diff) => !CHANGELOG.test(diff.path) && !TOOL_STATE.test(diff.path) && raisesOnly(diff, versions),
    );
    const commit = {
      sha: line[index] as string,
      before,
      changed: diffs.map(({ path }) => path),
      versionFiles,
    };
    if (versionFiles.length > 0) return commit;
    tagged ??= commit;
  }
  return tagged?.changed.some((path) => CHANGELOG.test(path)) ? tagged : undefined;
}

function raisesOnly({ removed, added }: FileDiff, versions: readonly string[]): boolean {
  const masked = (lines: readonly string[]) => lines.join('\n').replaceAll(VERSION, '');
  const isReleased = (text: string) =>
    versions.some(
      (version) => `${version}.`.startsWith(`${text.replaceAll(/, ?/g, '.')}.`) || text === `${version}.0`,
    );
  const gainsRelease = (line: string, index: number) =>
    line
      .match(VERSION)
      ?.some((text, place) => isReleased(text) && removed[index]?.match(VERSION)?.[place] !== text);
  return removed.length === added.length && masked(removed) === masked(added) && added.some(gainsRelease);
}

function diffsOf(repo: Repo, before: string, after: string): FileDiff[] {
  const patch = repo.git([
    '-c',
    'core.quotePath=false',
    'diff',
    '--unified=0',
    '--no-renames',
    before,
    after,
  ]);
  return patch
    .split(/^diff --git a\/.* b\//m)
    .slice(1)
    .map((part) => {
      const lines = part.split('\n');
      const hunks = lines.slice(lines.findIndex((line) => line.startsWith('@@')));
      const marked = (mark: string) =>
        hunks.filter((line) => line.startsWith(mark)).map((line) => line.slice(1));
      return { path: lines[0] as string, removed: marked('-'), added: marked('+') };
    });
}
