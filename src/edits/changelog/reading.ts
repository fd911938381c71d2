import type { SourceFile } from '../../project/formats/encoding.ts';
import type { Version } from '../../semver/versions/version.ts';
import { remembered } from '../../support/once.ts';
import { type Block, blocksOf, type Format, formatOf } from './blocks.ts';
import { type Opening, openingOf, saysUnreleased } from './headings.ts';

/** A version's heading or `Unreleased`, and all up to the next. Offsets are into the file's text. */
export interface Part extends Opening {
  readonly heading: Block;
  readonly body: readonly Block[];
  readonly start: number;
  readonly end: number;
}

export interface ChangelogEntry extends Part {
  readonly version: Version;
}

type Source = Pick<SourceFile, 'path' | 'text'>;

/** conventional-changelog once put this on the line above each heading. Sphinx has labels there. */
const ANCHOR = /^(?:<a name="[^"]*"><\/a>|\.\. _[^:\n]*:)\s*$/;
const PLACEHOLDER =
  /^[-*+_(\s]{0,9}(?:nothing(?: here| changed| new)?|none|n\/a|tb[ad]|todo|no (?:unreleased )?changes|\.{3})?(?: yet| so far)?[.!*_)\s]*$/i;

const progress = new WeakMap<Source, { readonly parts: Part[]; readonly rest: Iterator<Part> }>();

/** Newest first. A file is parsed once, and only as far as any caller has read. */
export function* partsOf(source: Source): Generator<Part> {
  const { parts, rest } = remembered(progress, source, () => ({
    parts: [] as Part[],
    rest: parse(source.text, formatOf(source.path, source.text)),
  }));
  for (let index = 0; ; index++) {
    const part: Part | undefined = parts[index] ?? rest.next().value;
    if (!part) return;
    parts[index] = part;
    yield part;
  }
}

/**
 * The newest entry that can approve a release. One that is marked as unreleased cannot. Nor can an empty one,
 * unless a release commit proposed its version: earlier releases of Tagwright wrote empty entries.
 */
export function topEntryOf(
  source: Source | undefined,
  wasProposed?: (version: Version) => boolean,
): { readonly version: Version; readonly text: string } | undefined {
  if (!source) return undefined;
  for (const { version, isUnreleased, body, start, end } of partsOf(source))
    if (version && !isUnreleased && (body.some(isContent) || wasProposed?.(version)))
      return { version, text: source.text.slice(start, end) };
  return undefined;
}

/** Whether the block says something. Headings, comments and "Nothing yet" are only a template. */
export const isContent = ({ type, text }: Pick<Block, 'type' | 'text'>) =>
  (type === 'text' || type === 'list' || type === 'code') && !PLACEHOLDER.test(text.trim().slice(0, 100));

/** Where the closing link definitions begin, or else the end. Only the text from `from` on is looked at. */
export function footerStartOf({ path, text }: Source, from: number): number {
  const lastHeading = text.lastIndexOf('\n#') + 1;
  return footerIn([...blocksOf(text, formatOf(path, text), Math.max(from, lastHeading))]) ?? text.length;
}

function footerIn(blocks: readonly Block[]): number | undefined {
  const lastContent = blocks.findLastIndex(({ type }) => type !== 'def' && type !== 'html');
  return blocks.slice(lastContent + 1).find(({ type }) => type === 'def')?.start;
}

function* parse(text: string, format: Format): Generator<Part> {
  let current: Omit<Part, 'body' | 'end'> | undefined;
  let body: Block[] = [];
  const endedAt = (part: NonNullable<typeof current>, end: number): Part => ({
    ...part,
    isUnreleased: part.isUnreleased || saysUnreleased(body[0]),
    body: body.filter(({ start }) => start < end),
    end,
  });
  for (const block of blocksOf(text, format)) {
    const opening = openingOf(block);
    if (!opening || (current && isSubheading(current, { ...opening, heading: block }))) {
      body.push(block);
      continue;
    }
    const above = body.at(-1);
    const { start } = above && ANCHOR.test(above.text) ? above : block;
    if (current && !isSeries(current, { ...opening, heading: block })) yield endedAt(current, start);
    current = { ...opening, heading: block, start };
    body = [];
  }
  if (current) yield endedAt(current, footerIn(body) ?? text.length);
}

type Headed = Opening & Pick<Part, 'heading'>;

const isShort = ({ spelling }: Opening) => /^\d+\.\d+$/.test(spelling);

/** Such as `### Upcoming` or `### 3.12` within an entry. */
const isSubheading = (current: Headed, next: Headed) =>
  next.heading.level > current.heading.level && (!next.version || isShort(next));

/** `## 2.3` above `### 2.3.1` only groups entries. */
const isSeries = (current: Headed, next: Headed) =>
  isShort(current) &&
  next.heading.level > current.heading.level &&
  next.spelling.startsWith(`${current.spelling}.`);
