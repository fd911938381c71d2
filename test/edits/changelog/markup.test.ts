import { micromark } from 'micromark';
import { expect, it } from 'vitest';
import { asRst, itemIn } from '../../../src/edits/changelog/markup.ts';
import { plain } from '../../../src/render/markdown.ts';
import { seeded } from '../../harness/random.ts';

it.each([
  ['drag & drop', 'drag & drop', 'drag & drop'],
  ['a < b -> c >= 2', 'a < b -> c >= 2', 'a < b -> c >= 2'],
  ['the <dialog> -> x', 'the \\<dialog\\> -> x', 'the <dialog> -> x'],
  ['> quoted', '\\> quoted', '> quoted'],
  ['&amp; stays', '\\&amp; stays', '&amp; stays'],
  ['@sorted fixes #3', '@sorted fixes #3', '@sorted fixes #3'],
  ['`a &amp; b`', '`a &amp; b`', '``a &amp; b``'],
  ['two `list`s', 'two `list`s', 'two ``list``\\ s'],
  ['*args, a|b and c_ d_e', '\\*args, a|b and c\\_ d_e', '\\*args, a\\|b and c\\_ d_e'],
  ['see https://a.test/b', 'see https://a.test/b', 'see https://a.test/b'],
  ['.. include:: x', '.. include:: x', '\\.. include:: x'],
])('the subject %j is %j in Markdown and %j in reStructuredText', (subject, markdown, rst) => {
  expect(itemIn('markdown', plain(subject))).toBe(markdown);
  expect(itemIn('rst', plain(subject))).toBe(rst);
});

it.each([
  ['**cli:** a *b* ([#1](https://a.test/1))', '**cli:** a *b* (`#1 <https://a.test/1>`__)'],
  ['# Title\n\n1. a\n   - b\n2. c', '**Title**\n\n1. a\n\n   - b\n2. c'],
  ['a\n\n> b\n> c', 'a\n\n  b\n  c'],
  ['| a |\n| - |\n| b |', '::\n\n  | a |\n  | - |\n  | b |'],
])('%j is %j in reStructuredText', (markdown, rst) => {
  expect(asRst(markdown)).toBe(rst);
});

it('shows the same text with fewer entities, and no HTML', () => {
  const pieces = [...' `<>&\\/!?*[]', 'a', 'amp;', '#1;', '<img src=x>', '<!--', '@b.c', 'lt;'];
  const shown = (markdown: string) =>
    micromark(markdown, { allowDangerousHtml: true }).replaceAll('\u200b', '');
  for (let seed = 0; seed < 500; seed++) {
    const random = seeded(seed);
    const notes = plain(Array.from({ length: 1 + random.below(8) }, () => random.pick(pieces)).join(''));
    expect(shown(itemIn('markdown', notes)), notes).toBe(shown(notes));
  }
});
