import type { SourceFile } from '../../project/formats/encoding.ts';
import type { Version } from '../../semver/versions/version.ts';
import type { FileEdit } from '../versioned-files.ts';
import type { Block } from './blocks.ts';
import { type ChangelogEntry, readChangelog } from './reading.ts';
import { bodyFor, entryUrl, headingFor, isBullet, type NewEntry, tagInUrl } from './style.ts';

/** What Tagwright writes: a bullet with a commit's id, or one about a sibling package. */
const GENERATED_ITEM =
  /^[-*+] .*(?:[(, ]\[?[\da-f]{7}(?:\]\([^()\s]*\))?[,)]|` is now \d|whose version it shares)/;

/**
 * Adds the entry above the older ones, and so below `Unreleased`. If the top entry is for `untagged`, or
 * for this very version, the new one replaces it, and keeps what people wrote in it.
 */
export function editChangelog(
  path: string,
  source: SourceFile | undefined,
  entry: NewEntry,
  untagged: Version | undefined,
): FileEdit {
  const text = source?.text.trim() ? source.text : '# Changelog\n';
  const { entries, footerStart } = readChangelog(text);
  const [top] = entries;
  const isPending = (version?: Version) => top && version?.compare(top.version) === 0;
  const replaced = isPending(entry.version) || isPending(untagged) ? top : undefined;
  const start = top?.start ?? footerStart;
  const end = replaced?.end ?? start;
  const older = replaced && entries.length > 1 ? entries.slice(1) : entries;

  const above = text.slice(0, start);
  const gap = /^$|\n\r?\n$|-->\s*\n$/.test(above) ? '' : above.endsWith('\n') ? '\n' : '\n\n';
  const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
  const inserted = `${gap}${entryText(entry, older, replaced)}\n${end < text.length ? '\n' : ''}`;
  const footer = withDefinitions(text.slice(footerStart), entry, replaced?.spelling, lineEnd);
  const edited = above + inserted.replaceAll('\n', lineEnd) + text.slice(end, footerStart) + footer;
  return { path, before: source, text: edited, bytes: source?.encode(edited) ?? Buffer.from(edited) };
}

function entryText(entry: NewEntry, older: readonly ChangelogEntry[], replaced?: ChangelogEntry): string {
  const body = replaced?.body ?? [];
  const keptBlocks = writtenByHand(body);
  const markdown = keptBlocks.map(({ text }) => text);
  const kept = markdown.join('').trim();
  // Someone has listed this version's changes already, so the commits would repeat them.
  const isAllByHand = keptBlocks.length === body.length && body.some(isBullet);
  const isComplete = isAllByHand && replaced?.version.compare(entry.version) === 0;
  const notes = kept.includes(entry.handNotes) ? '' : entry.handNotes;
  const opening = [headingFor(entry, older), notes, kept].filter(Boolean).join('\n\n');
  return isComplete ? opening : opening + bodyFor(entry, older);
}

/** The blocks less our items, and less the headings that are then empty. */
function writtenByHand(body: readonly Block[]): Block[] {
  const blocks = body.filter(({ text }) => !GENERATED_ITEM.test(text));
  const endsSection = (block?: Block) => !block || block.text.startsWith('#');
  return blocks.filter((block, index) => !endsSection(block) || !endsSection(blocks[index + 1]));
}

/** `[Unreleased]` then compares from the new tag, and the new version gets a definition as the others have. */
function withDefinitions(footer: string, entry: NewEntry, replaced: string | undefined, lineEnd: string) {
  const unreleased = /^(\[unreleased\]: \S*\/compare\/)\S*?(?=\.{2,3}[^.\s])/im;
  return footer
    .replace(unreleased, (_, lead) => lead + tagInUrl(entry.tag))
    .replace(/^\[(v?)(\d+\.\d+\.\d[^\]]*)\]: (\S+).*/m, (line, prefix, version, url) => {
      const added = `[${prefix}${entry.version.version}]: ${entryUrl(entry, url.replace('/releases/tag/', '/compare/')) ?? url}`;
      return version === replaced ? added : added + lineEnd + line;
    });
}
