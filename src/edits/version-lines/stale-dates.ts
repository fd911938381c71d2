/** The dates that a release commit updated along with a version, as in a man page's header. */

import { dayOf } from '../../changes/commit.ts';
import type { ChangedVersion, FileChange } from './changed-lines.ts';
import { respellDate } from './dates.ts';
import { counterpartOf } from './line-matching.ts';
import type { ScannedLine, WrittenDate } from './mentions.ts';

export interface ChangedDate {
  /** The index of the line after the commit, and that of the date in it. */
  readonly line: number;
  readonly position: number;
  /** It is the day of that release, and not such a thing as its end of support. */
  readonly isReleaseDate: boolean;
}

export interface StaleDate {
  readonly line: number;
  readonly mention: WrittenDate;
  /** Undefined if it is not sure which day belongs there, or how to spell it. */
  readonly replacement: string | undefined;
}

const SECONDS_A_DAY = 86_400;
/** A release pull request may wait for weeks, and its author's day may be ahead of UTC. */
const DAYS_BEFORE_COMMIT = Array.from({ length: 32 }, (_, index) => index - 1);

/** `versions` are those that the commit changed in this file. `time` is the commit's, if that is known. */
export function changedDates(
  { before, after }: FileChange,
  versions: readonly ChangedVersion[],
  time: number | undefined,
): ChangedDate[] {
  const days = time === undefined ? [] : DAYS_BEFORE_COMMIT.map((back) => dayOf(time - back * SECONDS_A_DAY));
  const textsAfter = new Set(after.map(({ text }) => text));
  const textsBefore = new Set(before.map(({ text }) => text));
  return after.flatMap(({ text: whole, dates }, line) => {
    if (dates.length === 0 || textsBefore.has(whole)) return [];
    const earlier = before[counterpartOf(after, line, before) ?? -1];
    if (!earlier || textsAfter.has(earlier.text)) return [];
    const hasVersion = versions.some((version) => version.line === line);
    return dates.flatMap(({ text }, position) => {
      const isReleaseDate = days.some((day) => respellDate(text, day) === text);
      // Two releases in one month leave "March 2026" as it is.
      const isUpdated = text !== earlier.dates[position]?.text || (hasVersion && isReleaseDate);
      return isUpdated ? { line, position, isReleaseDate } : [];
    });
  });
}

/** `released` are the lines after that commit, and `day` is that of the coming release. */
export function staleDatesOf(
  { line: index, position, isReleaseDate }: ChangedDate,
  released: readonly ScannedLine[],
  edited: readonly ScannedLine[],
  day: string,
): StaleDate[] {
  const line = counterpartOf(released, index, edited) ?? -1;
  const mention = edited[line]?.dates[position];
  if (!mention || mention.text !== released[index]?.dates[position]?.text) return [];
  const text = respellDate(mention.text, day);
  return text === mention.text ? [] : [{ line, mention, replacement: isReleaseDate ? text : undefined }];
}
