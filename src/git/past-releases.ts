import { type History, stepOf } from '../history/history.ts';
import { type DatedTag, PastReleases } from '../history/past-releases.ts';
import { namesOf, placeTags, versionTagsOf } from '../history/version-tags.ts';
import type { Releasable } from '../plan/policy.ts';
import type { Git } from './git.ts';
import { readChangedPaths, readCommits } from './objects.ts';
import { readShallow, shallowRefusal } from './shallow.ts';

/** Each releasable's version tags, highest first, and every commit that they lead to. */
export async function readPastReleases(
  git: Git,
  history: History,
  releasables: readonly Releasable[],
): Promise<{ past: PastReleases; tagLists: Map<Releasable, DatedTag[]> }> {
  if ((await readShallow(git)).size > 0) throw shallowRefusal();
  const lists = versionTagsOf(await history.tagNames([]), releasables);
  const [located, dates] = await Promise.all([
    history.locate([...lists.values()].flatMap(namesOf)),
    git.lines(['for-each-ref', '--format=%(refname:lstrip=2) %(creatordate:unix)', 'refs/tags']),
  ]);
  const times = new Map(dates.map((line) => line.split(' ') as [string, string]));
  const commits = await readCommits(git, [...new Set(located.values())], '--max-count=-1');

  // One pass over all commits, since a process for each release would take far longer.
  let changed: Promise<Map<string, string[]>> | undefined;
  const changedPaths: History['changedPaths'] = async (steps) => {
    changed ??= readChangedPaths(git, commits.map(stepOf)).then(
      (lists) => new Map(commits.map(({ sha }, at) => [sha, lists[at] ?? []])),
    );
    const paths = await changed;
    return steps.map(({ after }) => paths.get(after) ?? []);
  };
  return {
    past: new PastReleases(commits, changedPaths),
    tagLists: new Map(
      [...lists].map(([releasable, tags]) => [
        releasable,
        placeTags(tags, located).map((tag) => ({ ...tag, time: Number(times.get(tag.name)) })),
      ]),
    ),
  };
}
