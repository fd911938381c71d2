/** A version whose numbers stand on three lines, as in `#define VERSION_MAJOR 1`. */

import { Version } from '../../semver/versions/version.ts';
import { groupBy } from '../../support/collections.ts';
import { type FileChange, narrowed, type Owner } from './changed-lines.ts';
import type { ScannedLine } from './mentions.ts';
import { nextOf, type StaleVersion } from './stale-versions.ts';

const PARTS = ['major', 'minor', 'patch'] as const;
const PART_LINE = /^(.{0,100}?)(major|minor|patch|micro)(\D{1,40})(\d{1,9})(?!\.?\d)/i;

interface PartLine {
  readonly line: number;
  readonly start: number;
  readonly text: string;
}

export interface ChangedSplit {
  /** What its three lines have in common. */
  readonly key: string;
  readonly owners: readonly Owner[];
}

function splitVersionsIn(
  lines: readonly ScannedLine[],
): Map<string, { version: Version; parts: PartLine[] }> {
  const found = lines.flatMap(({ text: whole }, line) => {
    const [match, lead, name = '', , text = ''] = PART_LINE.exec(whole) ?? [];
    if (!match) return [];
    const part = name.toLowerCase().replace('micro', 'patch');
    return { key: String(lead).trim(), part, line, start: match.length - text.length, text };
  });
  return new Map(
    [...groupBy(found, ({ key }) => key)].flatMap(([key, group]) => {
      const parts = PARTS.flatMap((name) => group.find(({ part }) => part === name) ?? []);
      if (parts.length < PARTS.length || group.length > PARTS.length) return [];
      const [major = 0, minor = 0, patch = 0] = parts.map(({ text }) => Number(text));
      return [[key, { version: new Version(major, minor, patch), parts }]];
    }),
  );
}

/** Those that went from an earlier release to the last release of one of `released`. */
export function changedSplits(
  { path, before, after }: FileChange,
  released: readonly Owner[],
): ChangedSplit[] {
  const earlier = splitVersionsIn(before);
  return [...splitVersionsIn(after)].flatMap(([key, { version }]) => {
    const from = earlier.get(key)?.version;
    if (!from || from.compare(version) >= 0) return [];
    const fitting = released.filter(
      ({ last, versions }) =>
        last?.version.release.compare(version) === 0 &&
        versions.some(({ release }) => release.compare(from) === 0),
    );
    return fitting.length > 0 ? { key, owners: narrowed(fitting, path, '') } : [];
  });
}

export function staleSplitsOf(
  { key, owners }: ChangedSplit,
  edited: readonly ScannedLine[],
  next: ReadonlyMap<string, Version>,
): StaleVersion[] {
  const [split, release] = [splitVersionsIn(edited).get(key), nextOf(owners, next)];
  if (!split || !release || split.version.compare(release.last.release) < 0) return [];
  return PARTS.flatMap((name, index) => {
    const { line, start, text } = split.parts[index] as PartLine;
    const number = String(release.version[name]);
    const mention = { start, text, version: split.version };
    return text === number
      ? []
      : { line, mention, owner: release.owner, replacement: release.isAgreed ? number : undefined };
  });
}
