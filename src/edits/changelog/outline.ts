/** Decides where a release's entry goes, and which parts of the changelog it takes in. */

import type { SourceFile } from '../../project/formats/encoding.ts';
import type { Version } from '../../semver/versions/version.ts';
import { blocksOf, formatOf, titleOf } from './blocks.ts';
import { startsOlderEntry } from './headings.ts';
import { type ChangelogEntry, footerStartOf, isContent, type Part, partsOf } from './reading.ts';
import { bodyOf } from './sections.ts';
import { type NewEntry, STYLE_SAMPLE } from './style.ts';

export interface Outline {
  /** Their headings stay, and their text moves into the entry. */
  readonly unreleased: readonly Part[];
  /** The part that becomes the entry. */
  readonly replaced: ChangelogEntry | undefined;
  /** The newest released entries. */
  readonly older: readonly ChangelogEntry[];
  /** The span that the entry takes. */
  readonly start: number;
  readonly end: number;
  readonly footerStart: number;
}

type Source = Pick<SourceFile, 'path' | 'text'>;

export function outlineOf(source: Source, entry: NewEntry, untagged: Version | undefined): Outline {
  const parts: Part[] = [];
  for (const part of partsOf(source)) if (parts.push(part) > STYLE_SAMPLE) break;
  const footerStart = footerStartOf(source, parts.at(-1)?.end ?? 0);

  const isAbove = (part: Part, version: Version | undefined) =>
    !version || !part.version || part.version.compare(version) > 0;
  // A version that has its tag is released, whatever its heading still says.
  const isOpen = (part: Part) =>
    part.isUnreleased
      ? isAbove(part, entry.previousVersion)
      : isAbove(part, entry.version) && !part.body.some(isContent);
  const firstClosed = parts.findIndex((part) => !isOpen(part));
  const open = firstClosed < 0 ? parts : parts.slice(0, firstClosed);
  const closed = parts.slice(open.length).filter(isEntry);
  const [top] = closed;
  const replaced = [entry.version, untagged].some((version) => top && version?.compare(top.version) === 0)
    ? top
    : open.filter(isEntry).findLast((part) => !isAbove(part, entry.version));

  const last = open.at(-1);
  const start =
    replaced?.start ??
    (last ? endOf(last) : (firstNumberedHeading(source, top) ?? top?.start ?? footerStart));
  return {
    unreleased: open.filter((part) => part !== replaced && part.isUnreleased),
    replaced,
    older: closed.filter((part) => part !== replaced),
    start,
    end: replaced ? endOf(replaced) : start,
    footerStart,
  };
}

export const endOf = (part: Part) => part.body[bodyOf(part).length]?.start ?? part.end;

const isEntry = (part: Part): part is ChangelogEntry => part.version !== undefined;

/** Entries under headings that are not read as versions, such as dates, are still older than the new one. */
function firstNumberedHeading({ path, text }: Source, top: Part | undefined): number | undefined {
  // Above entries that are read, a number alone may be that of an upgrade guide.
  const numbered = top ? /\d{4}-\d\d-\d\d/ : /\d[.-]\d|\d{4}/;
  for (const block of blocksOf(text.slice(0, top?.start), formatOf(path, text))) {
    if (block.level > 0 && (block.level > 1 ? numbered : /^v?\d/).test(titleOf(block))) return block.start;
    if (!top && startsOlderEntry(block)) return block.start;
  }
  return undefined;
}
