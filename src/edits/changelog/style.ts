import type { Version } from '../../semver/versions/version.ts';
import { groupBy } from '../../support/collections.ts';
import { urlPath } from '../../support/paths.ts';
import { indented } from '../../support/text.ts';
import type { Block } from './blocks.ts';
import type { ChangelogEntry } from './reading.ts';

/** A changelog entry, before it takes a file's style. */
export interface NewEntry {
  readonly version: Version;
  readonly tag: string;
  readonly previousTag: string | undefined;
  readonly date: string;
  /** The repository's page, if it is known. */
  readonly webUrl: string | undefined;
  readonly handNotes: string;
  /** Items are Markdown with no bullet. */
  readonly sections: readonly { readonly heading: string; readonly items: readonly string[] }[];
}

/** How many of the newest entries show the style. */
const STYLE_SAMPLE = 30;

/** For each of our sections: how other tools name it, and what Keep a Changelog and changesets have instead. */
const SECTION_NAMES = new Map<string, readonly [RegExp, keepAChangelog: string, changesets: string]>([
  ['Breaking changes', [/breaking/i, 'Changed', 'Major Changes']],
  ['Features', [/^\W*(?:(?:new )?feat(?:ure)?s?|added|enhancements)\W*$/i, 'Added', 'Minor Changes']],
  ['Fixes', [/^\W*(?:bug ?)?fix(?:es|ed)?\W*$/i, 'Fixed', 'Patch Changes']],
  ['Performance', [/^\W*perf/i, 'Changed', 'Patch Changes']],
  ['Reverts', [/^\W*revert/i, 'Changed', 'Patch Changes']],
  ['Other changes', [/^\W*(?:other|misc)/i, 'Changed', 'Patch Changes']],
  ['Dependencies', [/^\W*dependenc/i, 'Changed', 'Patch Changes']],
]);

export const tagInUrl = (tag: string) => urlPath(tag).replaceAll('%40', '@');

/** A link to the entry's changes, on the same site and of the same kind as `olderUrl`. */
export function entryUrl({ webUrl, previousTag, tag }: NewEntry, olderUrl: string): string | undefined {
  const home = /^(.*?)\/(?:compare|releases|tree|commits)\//.exec(olderUrl)?.[1] ?? webUrl;
  if (!home) return undefined;
  return previousTag && !/\/(?:releases|tree)\//.test(olderUrl)
    ? `${home}/compare/${tagInUrl(previousTag)}...${tagInUrl(tag)}`
    : `${home}/releases/tag/${tagInUrl(tag)}`;
}

/** The newest heading of `older`, with the entry's version, link and date. */
export function headingFor(entry: NewEntry, older: readonly ChangelogEntry[]): string {
  const [newest] = older;
  const { version } = entry.version;
  if (!newest) return `## ${entry.webUrl ? `[${version}](${entryUrl(entry, '')})` : version} (${entry.date})`;
  const { spelling } = newest;
  const [line = '', underline] = newest.heading.text.trim().split(/[\r\n]/);
  const offset = line.indexOf(spelling, /^#+ +<a [^>]*>/.exec(line)?.[0].length);
  // Some tools give a patch a smaller heading than other releases.
  const isAlike = ({ version: { patch } }: ChangelogEntry) => patch > 0 === entry.version.patch > 0;
  const level = /^#+/.exec(older.slice(0, STYLE_SAMPLE).find(isAlike)?.heading.text ?? '')?.[0] ?? '$&';
  const lead = line.slice(0, offset).replaceAll(spelling, version).replace(/^#+/, level);
  const [, closing = '', olderUrl, rest = ''] =
    /^(?:\+[\w.-]+)?([\]*_`]*)(?:(?<=\])\(([^()\s]*)\))?(.*)/.exec(line.slice(offset + spelling.length)) ??
    [];
  const url = olderUrl === undefined ? undefined : entryUrl(entry, olderUrl);
  // Whatever else the old heading says, such as a code name, was meant for that release alone.
  const [, beforeDate, afterDate] =
    /^([^\p{L}\d]*)(?:\d{4}-\d\d-\d\d|\p{L}+\.? \d\d?\p{L}*,? \d{4})([)\]*_]*)/u.exec(rest) ?? [];
  const date = beforeDate === undefined ? '' : beforeDate + entry.date + afterDate;
  const heading = `${lead}${version}${closing}${url ? `(${url})` : ''}${date}${/(?:<\/\w+>)*$/.exec(rest)?.[0]}`;
  return underline ? `${heading}\n${underline.trim().charAt(0).repeat(heading.length)}` : heading;
}

/** The entry's sections, with the names, bullets and blank lines of `older`. */
export function bodyFor({ sections }: NewEntry, older: readonly ChangelogEntry[]): string {
  const sample = older.slice(0, STYLE_SAMPLE);
  const bullet = sample.flatMap(({ body }) => body).find(isBullet)?.text[0];
  const listOf = (group: typeof sections) =>
    group.flatMap(({ items }) => items.map((item) => `${bullet ?? '-'} ${indented(item, 2)}`)).join('\n');
  const headings = sample.flatMap(sectionHeadings);
  if (headings.length === 0 && bullet) return `\n\n${listOf(sections)}`;

  const names = headings.map(({ name }) => name);
  const { level, above, below } = headings[0] ?? { level: '###', above: 2, below: 2 };
  return [...groupBy(sections, ({ heading }) => sectionName(heading, names))]
    .map(([name, group], index) => {
      const gap = '\n'.repeat(Math.max(above, index > 0 ? 2 : 1));
      return `${gap}${level} ${name}${'\n'.repeat(below)}${listOf(group)}`;
    })
    .join('');
}

export const isBullet = ({ type, text }: Block) => type === 'list' && /^[-*+] /.test(text);

/** `above` and `below` count line ends. */
function sectionHeadings({ heading, body }: ChangelogEntry) {
  const lineEnds = ({ text }: Block, limit: number) => text.slice(-limit).replace(/.*[^\n]/s, '').length;
  return body.flatMap((block, index) => {
    const [, level, name = ''] = /^(#{2,5}) +(.*)\n/.exec(block.text) ?? [];
    const above = lineEnds(body[index - 1] ?? heading, 3);
    return level ? { level, name: name.trim(), above, below: lineEnds(block, 2) } : [];
  });
}

function sectionName(ours: string, used: readonly string[]): string {
  const [pattern, keepAChangelog = ours, changesets = ours] = SECTION_NAMES.get(ours) ?? [];
  const same = used.find((name) => pattern?.test(name) ?? name.toLowerCase() === ours.toLowerCase());
  if (same) return same;
  if (used.some((name) => /^(?:Major|Minor|Patch) Changes$/.test(name))) return changesets;
  return used.some((name) => /^(?:Added|Changed|Fixed)$/.test(name)) ? keepAChangelog : ours;
}
