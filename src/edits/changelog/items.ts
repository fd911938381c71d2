/** Tells the items that Tagwright wrote from those that people wrote, and which changes a text names. */

import { mentionsIn } from '../../changes/mentions.ts';

/** What closes a commit's item: `(#12, abc1234, for #3)`. */
const REFERENCES = /\((?:#(\d+), )?([\da-f]{7})(?:, for [^()]*)?\)$/;
const SIBLING_VERSION = /(?<=^`+[^`]+`+ is now )\d+\.\d+\.\d[\w.+-]*$/;
/** What opens a changeset's item, in the style of changesets. */
const LEADING_ID = /^[\da-f]{7}:/;
/** The same with credits, where the pull request comes first. */
const CREDITED_ID = /(?<=^(?:#\d+ )?)`[\da-f]{7}`(?= (?:Thanks |-))/;
const UPDATED_DEPENDENCIES = /(?<=^Updated dependencies)(?:\n- \S+@\d[\w.+-]*)+$/;
const SHARED_VERSION = /^Released with `+[^`]+`+, whose version it shares$/;

/** An item less what may differ from run to run and shows nowhere: link targets, escapes and indentation. */
export function wordingOf(item: string): string {
  return item
    .replaceAll(/\[([^[\]\n]*)\]\([^()\s]*\)|`([^`<\n]*) <[^<>\s]*>`__/g, '$1$2')
    .replaceAll(/&(?:amp|lt|gt|#8203);/g, (entity) => CHARACTERS[entity] ?? '')
    .replaceAll('\\', '')
    .replaceAll(/\n\s*/g, '\n')
    .trim();
}

const CHARACTERS: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>' };

/** A rebase changes an item's commit id, and a new plan a sibling's version. */
const lastingPart = (wording: string) =>
  wording
    .replace(SIBLING_VERSION, '')
    .replace(UPDATED_DEPENDENCIES, '@')
    .replace(LEADING_ID, ':')
    .replace(CREDITED_ID, '')
    .replace(/^.*/, (line) => line.replace(REFERENCES, (whole, _, sha) => whole.replace(sha, '')));

/** Only an item that matches one of `items` word for word is ours. To end in a commit id is not enough. */
export function recognizerOf(items: readonly string[]): (wording: string) => boolean {
  const known = new Set(items.map((item) => lastingPart(wordingOf(item))));
  return (wording) => known.has(lastingPart(wording)) || SHARED_VERSION.test(wording);
}

/** Tells whether `text` names the pull request or the commit of an item. */
export function itemsNamedIn(text: string, webUrl: string | undefined): (item: string) => boolean {
  const isNamed = mentionsIn(text, webUrl);
  return (item) => {
    const [, number, sha = ''] = REFERENCES.exec(wordingOf(item).split('\n', 1)[0] as string) ?? [];
    return isNamed(sha, number === undefined ? undefined : Number(number));
  };
}
