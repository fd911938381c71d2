import { readPythonVersion } from '../../project/python-versions.ts';
import { tryVersion, type Version } from '../../semver/versions/version.ts';

/** One version's part of a changelog. Offsets are into its text. */
export interface ChangelogEntry {
  readonly version: Version;
  /** The heading's line, and under it the row of dashes if it has one. */
  readonly heading: string;
  /** The version as the heading spells it. */
  readonly written: string;
  readonly start: number;
  readonly end: number;
}

export interface Changelog {
  /** Newest first. */
  readonly entries: readonly ChangelogEntry[];
  /** Where the link definitions at the foot begin, or else the end. */
  readonly foot: number;
}

/** Only markup, a tag's prefix or the word "Version" may stand before it. "Upgrading to 2.0.0" is no entry. */
const VERSION_HEADING =
  /^(?:#{1,4} +)?(?:<[^>]{0,100}>|[^\p{L}\d<]){0,12}(?:(?:version|release) +\[?|[\w@./-]{1,100}[-@/])?v?(\d+\.\d+\.\d+(?:(?:a|b|rc|\.dev)\d+|-[\da-z][\w.-]*)?)(?![\w.]*\d)/iu;

export function readChangelog(text: string): Changelog {
  const headings: Omit<ChangelogEntry, 'end'>[] = [];
  const lines = [...text.matchAll(/[^\r\n]+/g)];
  let fence: string | undefined;
  let foot = text.length;
  for (const [at, { 0: line, index: start }] of lines.entries()) {
    const marks = /^ {0,3}(`{3,}(?!.*`)|~{3,})/.exec(line.slice(0, 200))?.[1];
    if (marks) fence = fence === undefined ? marks : marks.startsWith(fence) ? undefined : fence;
    if (/^\[[^\]]+\]: /.test(line)) foot = Math.min(foot, start);
    else if (!line.startsWith('<!--') && line.trim() !== '') foot = text.length;

    const rule = lines[at + 1];
    const isUnderlined =
      rule &&
      /^(?:={3,}|-{3,})$/.test(rule[0]) &&
      rule.index - start - line.length <= 2 &&
      !/^[-*#] /.test(line);
    const written =
      !fence &&
      (/^#{1,4} /.test(line) || isUnderlined) &&
      !/unreleased/i.test(line) &&
      VERSION_HEADING.exec(line.slice(0, 300))?.[1];
    const version = written && (tryVersion(written, 'strict') ?? readPythonVersion(written));
    if (version)
      headings.push({ version, written, start, heading: isUnderlined ? `${line}\n${rule[0]}` : line });
  }
  // conventional-changelog once put an anchor on the line above each heading.
  const withAnchor = (start: number) =>
    start -
    (/<a name="[^"\n]*"><\/a>\s*$/.exec(text.slice(Math.max(0, start - 200), start))?.[0].length ?? 0);
  const entries = headings.map((entry, at) => ({
    ...entry,
    start: withAnchor(entry.start),
    end: withAnchor(headings[at + 1]?.start ?? foot),
  }));
  return { entries, foot };
}
