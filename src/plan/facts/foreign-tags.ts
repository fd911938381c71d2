import { isStable, rankOf, splitTag, tagsAbove, type VersionTag } from '../../history/version-tags.ts';
import { unscoped } from '../../project/package.ts';
import { sortBy } from '../../semver/versions/sorting.ts';
import { groupBy, isPresent } from '../../support/collections.ts';
import type { Releasable } from '../policy.ts';

/** What stands between a name and its version, as in `core@1.0.0` or `core/v1.0.0`. */
const SEPARATOR = /(?:^|[-_/@])v?$/i;

/** The name in a prefix: `core` for `core@`, and nothing for `v`. */
export const ownerOf = (prefix: string) => prefix.replace(SEPARATOR, '');

/** The version tags among names that nothing reads: a list for each prefix, highest first. */
export function groupByPrefix(names: readonly string[]): VersionTag[][] {
  const unread = names.toSorted().map(splitTag).filter(isPresent);
  return [...groupBy(unread, ({ prefix }) => prefix).values()].map((tags) => sortBy(tags, rankOf).reverse());
}

/** The unread lines that may be this one's own. For the whole repository, any may. */
export function linesLike(
  { name, path, prefixes }: Releasable,
  unread: readonly VersionTag[][],
  isFirst: boolean,
): VersionTag[][] {
  const owners = name === '' ? prefixes.map(ownerOf) : [name, unscoped(name), path || name];
  const takesAny = name === '' && (isFirst || owners.includes(''));
  return unread.filter(([tag]) => takesAny || owners.includes(ownerOf(tag?.prefix ?? '')));
}

/** The tags of lines that go on where the base stops. One that has run beside it is another component's. */
export function continuations(lines: readonly VersionTag[][], base: VersionTag): VersionTag[] {
  const continuing = lines.filter(
    (tags) =>
      ownerOf(tags[0]?.prefix ?? '') === ownerOf(base.prefix) ||
      tags.at(-1)?.version.compare(base.version) !== -1,
  );
  return highestFirst(continuing.flatMap((tags) => tagsAbove(tags, base).filter(isStable)));
}

export const highestFirst = (tags: readonly VersionTag[]) => sortBy(tags, rankOf).reverse();
