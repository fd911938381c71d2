import { sortBy } from '../semver/versions/sorting.ts';
import { tryVersion, type Version } from '../semver/versions/version.ts';
import type { TagCommits } from './history.ts';

export interface VersionTag {
  readonly name: string;
  readonly prefix: string;
  readonly version: Version;
}

export interface PlacedTag extends VersionTag {
  readonly sha: string;
}

/** The prefixes that `tag-prefix: auto` reads. A first tag is written with the first. */
export const AUTO_PREFIXES: readonly string[] = ['v', ''];

/** Each owner's version tags, highest first. One pass serves any number of owners. */
export function versionTagsOf<Owner extends { readonly prefixes: readonly string[] }>(
  names: readonly string[],
  owners: readonly Owner[],
): Map<Owner, VersionTag[]> {
  const lists = new Map(owners.map((owner): [Owner, VersionTag[]] => [owner, []]));
  const byPrefix = new Map(
    [...lists].flatMap(([{ prefixes }, list]) => prefixes.map((prefix) => [prefix, list])),
  );
  const lengths = [...new Set([...byPrefix.keys()].map((prefix) => prefix.length))];
  // Sorted by name, so that tags of one version come in the same order from every reader.
  for (const name of names.toSorted()) {
    for (const length of lengths) {
      const prefix = name.slice(0, length);
      const list = byPrefix.get(prefix);
      const version = list && tryVersion(name.slice(length), 'strict');
      if (version) list.push({ name, prefix, version });
    }
  }
  return new Map([...lists].map(([owner, tags]) => [owner, sortBy(tags, (tag) => tag.version).reverse()]));
}

export function versionTags(names: readonly string[], prefixes: readonly string[]): VersionTag[] {
  return [...versionTagsOf(names, [{ prefixes }]).values()].flat();
}

/** Splits a tag of any prefix, such as `app-v1.2.3`. */
export function splitTag(name: string): VersionTag | undefined {
  const start = name.search(/(?<!\d)\d+\.\d+\.\d/);
  const version = start < 0 ? null : tryVersion(name.slice(start), 'strict');
  return version ? { name, prefix: name.slice(0, start), version } : undefined;
}

/** `beta` for `1.0.0-beta.2`, and undefined for a stable version. */
export function stageOf(version: Version): string | undefined {
  return version.prerelease[0];
}

export const isStable = (tag: VersionTag) => !tag.version.isPrerelease;

/** The start of a list that is sorted highest first. With no floor, all of it. */
export function tagsAbove<Tag extends VersionTag>(
  tags: readonly Tag[],
  floor: VersionTag | undefined,
): readonly Tag[] {
  const end = floor ? tags.findIndex(({ version }) => version.compare(floor.version) <= 0) : -1;
  return end < 0 ? tags : tags.slice(0, end);
}

export function tagsBelow<Tag extends VersionTag>(
  tags: readonly Tag[],
  ceiling: VersionTag | undefined,
): readonly Tag[] {
  return ceiling ? tags.filter(({ version }) => version.compare(ceiling.version) < 0) : tags;
}

export const namesOf = (tags: readonly VersionTag[]) => tags.map(({ name }) => name);

export function placeTags(tags: readonly VersionTag[], commits: TagCommits): PlacedTag[] {
  return tags.flatMap((tag) => {
    const sha = commits.get(tag.name);
    return sha === undefined ? [] : [{ ...tag, sha }];
  });
}
