import { readPythonVersion } from '../../project/python-versions.ts';
import { tryVersion, type Version } from '../../semver/versions/version.ts';
import { type Block, blocksOf } from './blocks.ts';

/** One version's part of a changelog. Offsets are into the file's text. */
export interface ChangelogEntry {
  readonly version: Version;
  /** The version as the heading spells it. */
  readonly spelling: string;
  readonly heading: Block;
  readonly body: readonly Block[];
  readonly start: number;
  readonly end: number;
}

export interface Changelog {
  /** Newest first. */
  readonly entries: readonly ChangelogEntry[];
  /** Where the closing link definitions begin, or else the end. */
  readonly footerStart: number;
}

/** Only markup, a tag's prefix or the word "Version" may stand before it. "Upgrading to 2.0.0" is no entry. */
const VERSION_HEADING =
  /^(?!#{5}|.*unreleased)(?:#+ +)?(?:<[^>]{0,100}>|[^\p{L}\d<]){0,12}(?:(?:version|release) +\[?|[\w@./-]{1,100}[-@/])?v?(\d+\.\d+\.\d+(?:(?:a|b|rc|\.dev)\d+|-[\da-z][\w.-]*)?)(?![\w.]*\d)/iu;
/** conventional-changelog once put this on the line above each heading. */
const ANCHOR = /^<a name="[^"]*"><\/a>\s*$/;

export function readChangelog(text: string): Changelog {
  const blocks = blocksOf(text);
  const lastContent = blocks.findLastIndex(({ type }) => type !== 'def' && type !== 'html');
  const footerStart = blocks.slice(lastContent + 1).find(({ type }) => type === 'def')?.start ?? text.length;
  const content = blocks.filter(({ start }) => start < footerStart);
  const openings = content.flatMap((heading, index) => {
    const spelling = heading.type === 'heading' && VERSION_HEADING.exec(heading.text.slice(0, 300))?.[1];
    const version = spelling && (tryVersion(spelling, 'strict') ?? readPythonVersion(spelling));
    if (!version) return [];
    const first = ANCHOR.test(content[index - 1]?.text ?? '') ? index - 1 : index;
    return { version, spelling, heading, index, first, start: (content[first] as Block).start };
  });
  const entries = openings.map(({ index, first: _, ...entry }, position) => {
    const next = openings[position + 1];
    return { ...entry, body: content.slice(index + 1, next?.first), end: next?.start ?? footerStart };
  });
  return { entries, footerStart };
}

/** The newest entry that can approve a release. */
export function topEntryOf(
  source: { readonly path: string; readonly text: string } | undefined,
): { readonly version: Version; readonly text: string } | undefined {
  const [top] = readChangelog(source?.text ?? '').entries;
  return source && top && { version: top.version, text: source.text.slice(top.start, top.end) };
}
