import { splitTag, type VersionTag } from '../history/version-tags.ts';
import { type Releasable, unscoped } from './policy.ts';

/** What stands between a package's name and its version, as in `core@1.0.0` or `core/v1.0.0`. */
const SEPARATOR = /[-_/@]v?$/;

/**
 * Finds a releasable's highest version under a prefix that no releasable reads. For the whole repository any
 * prefix counts, and for a package one that names it. The tags are split on the first question.
 */
export function foreignTagFinder(
  names: readonly string[],
  releasables: readonly Releasable[],
): (releasable: Releasable) => VersionTag | undefined {
  let highest: Map<string, VersionTag> | undefined;
  return ({ name, path }) => {
    highest ??= highestByOwner(names, new Set(releasables.flatMap(({ prefixes }) => prefixes)));
    const owners = name === '' ? [...highest.keys()] : [name, unscoped(name), path || name];
    return owners.flatMap((owner) => highest?.get(owner) ?? []).sort(highestFirst)[0];
  };
}

export const ownerOf = (prefix: string) => prefix.replace(SEPARATOR, '');

const highestFirst = (a: VersionTag, b: VersionTag) =>
  b.version.compare(a.version) || (a.name < b.name ? -1 : 1);

function highestByOwner(names: readonly string[], read: ReadonlySet<string>): Map<string, VersionTag> {
  const highest = new Map<string, VersionTag>();
  for (const name of names) {
    const tag = splitTag(name);
    if (!tag || read.has(tag.prefix)) continue;
    const owner = ownerOf(tag.prefix);
    const rival = highest.get(owner);
    if (!rival || highestFirst(tag, rival) < 0) highest.set(owner, tag);
  }
  return highest;
}
