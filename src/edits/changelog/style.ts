import type { Version } from '../../semver/versions/version.ts';
import { groupBy } from '../../support/collections.ts';
import { urlPath } from '../../support/paths.ts';
import { indented } from '../../support/text.ts';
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
const MODELS = 30;

/** For each of our headings: how other makers write it, and what Keep a Changelog and changesets have instead. */
const HEADINGS: Record<string, readonly [RegExp, keepAChangelog: string, changesets: string]> = {
  'Breaking changes': [/breaking/i, 'Changed', 'Major Changes'],
  Features: [/^\W*(?:(?:new )?feat(?:ure)?s?|added|enhancements)\W*$/i, 'Added', 'Minor Changes'],
  Fixes: [/^\W*(?:bug ?)?fix(?:es|ed)?\W*$/i, 'Fixed', 'Patch Changes'],
  Performance: [/^\W*perf/i, 'Changed', 'Patch Changes'],
  Reverts: [/^\W*revert/i, 'Changed', 'Patch Changes'],
  'Other changes': [/^\W*(?:other|misc)/i, 'Changed', 'Patch Changes'],
  Dependencies: [/^\W*dependenc/i, 'Changed', 'Patch Changes'],
};

export function compareUrl({ webUrl, previousTag, tag }: NewEntry, model: string): string | undefined {
  const home = /^(.*?)\/(?:compare|releases|tree|commits)\//.exec(model)?.[1] ?? webUrl;
  if (!home) return undefined;
  const path = (name: string) => urlPath(name).replaceAll('%40', '@');
  return previousTag && !/\/(?:releases|tree)\//.test(model)
    ? `${home}/compare/${path(previousTag)}...${path(tag)}`
    : `${home}/releases/tag/${path(tag)}`;
}

export function headingFor(entry: NewEntry, older: readonly ChangelogEntry[]): string {
  const [model] = older;
  const version = entry.version.version;
  if (!model)
    return `## ${entry.webUrl ? `[${version}](${compareUrl(entry, '')})` : version} (${entry.date})`;
  const [line = '', rule] = model.heading.split('\n');
  const at = line.replace(/^#+ +<a [^>]*>/, (anchor) => ' '.repeat(anchor.length)).indexOf(model.written);
  // Some makers give a patch a smaller heading than other releases.
  const isPatch = ({ patch }: Version) => patch > 0;
  const alike =
    older.slice(0, MODELS).find((other) => isPatch(other.version) === isPatch(entry.version)) ?? model;
  const lead = line
    .slice(0, at)
    .replaceAll(model.written, version)
    .replace(/^#+/, (own) => /^#+/.exec(alike.heading)?.[0] ?? own);
  const [, closing = '', url, rest = ''] =
    /^(?:\+[\w.-]+)?([\]*_`]*)(?:(?<=\])\(([^()\s]*)\))?(.*)$/.exec(line.slice(at + model.written.length)) ??
    [];
  const link = url === undefined ? undefined : compareUrl(entry, url);
  // Whatever else the old heading says, such as a code name, was meant for that release alone.
  const [, beforeDate, afterDate = ''] =
    /^([^\p{L}\d]*)(?:\d{4}-\d\d-\d\d|\p{L}+\.? \d\d?\p{L}*,? \d{4})([)\]*_]*)/u.exec(rest) ?? [];
  const dated = beforeDate === undefined ? '' : beforeDate + entry.date + afterDate;
  const heading = `${lead}${version}${closing}${link ? `(${link})` : ''}${dated}${/(?:<\/\w+>)*$/.exec(rest)?.[0]}`;
  return rule ? `${heading}\n${rule.charAt(0).repeat(heading.length)}` : heading;
}

/** The entry's sections, under the names and with the bullets and blank lines of `older`, the text of earlier entries. */
export function bodyFor({ sections }: NewEntry, older: readonly ChangelogEntry[], text: string): string {
  const models = older.slice(0, MODELS);
  const sample = models
    .map(({ start, end, heading }) => text.slice(start, end).replaceAll('\r\n', '\n').replace(heading, ''))
    .join('\n');
  const headings = [...sample.matchAll(/(?<!\n)(\n+)(#{2,5}) +([^\n]*)(\n+)/g)];
  const bullet = /^[-*+](?= )/m.exec(sample)?.[0] ?? '-';
  const listOf = (items: readonly string[]) =>
    items.map((item) => `${bullet} ${indented(item, 2)}`).join('\n');
  const [first] = headings;
  if (!first && /^[-*+] /m.test(sample)) return `\n\n${listOf(sections.flatMap(({ items }) => items))}`;

  const names = headings.map(({ 3: name = '' }) => name.trim());
  const family = names.some((name) => /^(?:Major|Minor|Patch) Changes$/.test(name))
    ? 2
    : names.some((name) => /^(?:Added|Changed|Fixed)$/.test(name))
      ? 1
      : undefined;
  const nameOf = (heading: string) => {
    const known = Object.hasOwn(HEADINGS, heading) ? HEADINGS[heading] : undefined;
    const own = names.find((name) => known?.[0].test(name) ?? name.toLowerCase() === heading.toLowerCase());
    return own ?? (family && known?.[family]) ?? heading;
  };
  const [, before = '\n\n', level = '###', , after = '\n\n'] = first ?? [];
  return [...groupBy(sections, ({ heading }) => nameOf(heading))]
    .map(
      ([name, own], at) =>
        `${at > 0 && before.length < 2 ? '\n\n' : before.slice(0, 3)}${level} ${name}${after.slice(0, 2)}${listOf(own.flatMap(({ items }) => items))}`,
    )
    .join('');
}
