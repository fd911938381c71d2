import type { SourceFile } from '../../project/formats/encoding.ts';
import type { Version } from '../../semver/versions/version.ts';
import { urlPath } from '../../support/paths.ts';
import type { FileEdit } from '../versioned-files.ts';
import { type ChangelogEntry, readChangelog } from './reading.ts';
import { bodyFor, compareUrl, headingFor, type NewEntry } from './style.ts';

const TITLE = '# Changelog\n';
/** What only Tagwright writes: a bullet with a commit's id at its end, or one about a sibling. */
const GENERATED_ITEM =
  /^[-*+] .*(?:[(, ]\[?[\da-f]{7}(?:\]\([^()\s]*\))?[,)]|` is now \d|whose version it shares)/;

/**
 * Adds the entry above the older ones, and so below `Unreleased`. If the top entry is for `untagged`, or
 * for this very version, it is renamed instead, and what people wrote in it stays.
 */
export function editChangelog(
  path: string,
  source: SourceFile | undefined,
  entry: NewEntry,
  untagged: Version | undefined,
): FileEdit {
  const text = source?.text.trim() ? source.text : TITLE;
  const { entries, foot } = readChangelog(text);
  const [top] = entries;
  const isRenamed = top && [entry.version, untagged].some((version) => version?.compare(top.version) === 0);
  const older = entries.slice(isRenamed ? 1 : 0);
  const [start, end] = [top?.start ?? foot, isRenamed ? top.end : (top?.start ?? foot)];

  const before = text.slice(0, start);
  const replaced = isRenamed
    ? (text.slice(start, end).replaceAll('\r\n', '\n').split(top.heading)[1] ?? '')
    : '';
  const kept = writtenByHand(replaced);
  const isWholeByHand =
    isRenamed &&
    top.version.compare(entry.version) === 0 &&
    kept !== '' &&
    kept === replaced.trim() &&
    /^[-*+] /m.test(kept);
  const notes = [kept.includes(entry.handNotes) ? '' : entry.handNotes, kept]
    .filter(Boolean)
    .map((part) => `\n\n${part}`);
  const models = older.length > 0 || !isRenamed ? older : entries;
  const body =
    headingFor(entry, models) + notes.join('') + (isWholeByHand ? '' : bodyFor(entry, models, text));

  const lineEnd = /\r\n/.test(text) ? '\r\n' : '\n';
  const lead =
    before === '' || /\n\r?\n$|-->\s*\n$/.test(before) ? '' : before.endsWith('\n') ? '\n' : '\n\n';
  const inserted = `${lead}${body}\n${end < text.length ? '\n' : ''}`.replaceAll('\n', lineEnd);
  const definitions = withDefinitions(text.slice(foot), entry, isRenamed ? top : undefined, lineEnd);
  const edited = before + inserted + text.slice(end, foot) + definitions;
  return { path, before: source, text: edited, bytes: source?.encode(edited) ?? Buffer.from(edited) };
}

/** An entry's text less our own items, and less the headings that are then empty. */
function writtenByHand(body: string): string {
  const blocks = body.split(/\n(?=\S)/).filter((block) => block.trim() !== '' && !GENERATED_ITEM.test(block));
  const isHeading = (block = '#') => block.startsWith('#');
  return blocks
    .filter((block, at) => !isHeading(block) || !isHeading(blocks[at + 1]))
    .join('\n')
    .trim();
}

/** `[Unreleased]` then compares from the new tag, and the new version gets a definition as the others have. */
function withDefinitions(
  foot: string,
  entry: NewEntry,
  renamed: ChangelogEntry | undefined,
  lineEnd: string,
): string {
  const definition = /^\[(v?)(\d+\.\d+\.\d[^\]]*)\]: (\S+)[^\r\n]*/m.exec(foot);
  const unreleased = /^(\[unreleased\]: \S*\/compare\/)\S*?(\.{2,3}[^.\s]\S*)/im;
  const updated = (part: string) =>
    part.replace(unreleased, (_, lead, rest) => lead + urlPath(entry.tag).replaceAll('%40', '@') + rest);
  if (!definition) return updated(foot);
  const { 0: line, 1: v, 2: version, 3: url = '', index } = definition;
  const added = `[${v}${entry.version.version}]: ${compareUrl(entry, url.replace('/releases/tag/', '/compare/')) ?? url}`;
  const rest = version === renamed?.written ? foot.slice(index + line.length) : lineEnd + foot.slice(index);
  return updated(foot.slice(0, index)) + added + updated(rest);
}
