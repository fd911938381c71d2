import type { History } from '../../history/history.ts';
import { distinct } from '../../support/collections.ts';
import { remembered } from '../../support/once.ts';
import { fileNameOf, isWithin, lineage, parentOf } from '../../support/paths.ts';
import type { BaseTags } from '../facts/base-tags.ts';
import type { Releasable } from '../policy.ts';

/** For each package whose folder is younger than its base, the folder that it had then. */
export async function findFormerFolders(
  history: History,
  bases: readonly BaseTags[],
  head: string,
): Promise<Map<Releasable, string>> {
  const places = bases.flatMap(({ releasable, base }) =>
    base && releasable.path !== '' && base.sha !== head
      ? { releasable, sha: base.sha, path: releasable.path }
      : [],
  );
  const present = await history.hasFolders(places);
  const listings = new Map<string, Promise<readonly string[]>>();
  const listAt = (sha: string) => remembered(listings, sha, () => history.filesAt(sha).list());
  const moves = await Promise.all(
    places
      .filter((_, index) => !present[index])
      .map(async ({ releasable, sha, path }) => {
        const [then, now] = await Promise.all([listAt(sha), listAt(head)]);
        const former = formerFolderOf(path, then, now);
        return former === undefined ? [] : [[releasable, former] as const];
      }),
  );
  return new Map(moves.flat());
}

/** Of the folders that are gone, the one with most of the same files. One of the same name comes first. */
export function formerFolderOf(
  folder: string,
  then: readonly string[],
  now: readonly string[],
): string | undefined {
  const remaining = new Set(distinct(now.map(parentOf)).flatMap(lineage));
  const filesNow = new Set(
    now.filter((path) => isWithin(path, folder)).map((path) => path.slice(folder.length + 1)),
  );
  const scores = new Map<string, number>();
  for (const path of then) {
    for (let gone = parentOf(path); !remaining.has(gone); gone = parentOf(gone)) {
      if (!filesNow.has(path.slice(gone.length + 1))) continue;
      scores.set(
        gone,
        (scores.get(gone) ?? (fileNameOf(gone) === fileNameOf(folder) ? filesNow.size : 0)) + 1,
      );
    }
  }
  return [...scores].sort(([, a], [, b]) => b - a)[0]?.[0];
}
