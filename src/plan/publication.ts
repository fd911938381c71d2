import { isStable, type VersionTag } from '../history/version-tags.ts';
import { isInLine, type Line } from './channel.ts';

export type FloatingKind = 'major' | 'minor';

/** A release as it should exist. */
export interface Publication {
  readonly tag: VersionTag;
  readonly sha: string;
  /** The prefixes under which its sibling versions are tagged. */
  readonly prefixes: readonly string[];
  readonly annotated: boolean;
  readonly floating: readonly FloatingKind[];
  readonly githubRelease: 'none' | 'published' | 'draft';
  notes(maxBytes: number): string;
}

export interface Publisher {
  /** False if another run made a tag of this name first. Later histories then include that tag. */
  createTag(publication: Publication): Promise<boolean>;
  /** Makes whatever else is missing, and gives the address of the GitHub Release, if there is one. */
  complete(publication: Publication, isNew: boolean): Promise<string | undefined>;
}

export interface FloatingTag {
  readonly name: string;
  readonly line: Line;
}

export function floatingTagsOf({ tag, floating }: Publication): FloatingTag[] {
  if (!isStable(tag)) return [];
  const { major, minor } = tag.version;
  return floating.map((kind) =>
    kind === 'major'
      ? { name: `${tag.prefix}${major}`, line: { major, minor: undefined } }
      : { name: `${tag.prefix}${major}.${minor}`, line: { major, minor } },
  );
}

export function stableTagsIn(tags: readonly VersionTag[], line: Line | undefined): VersionTag[] {
  return tags.filter((tag) => isStable(tag) && isInLine(tag.version, line));
}
