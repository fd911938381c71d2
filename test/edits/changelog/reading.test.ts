import fc from 'fast-check';
import { expect, it } from 'vitest';
import { blocksOf } from '../../../src/edits/changelog/blocks.ts';
import { readChangelog } from '../../../src/edits/changelog/reading.ts';

const versionsIn = (text: string) => readChangelog(text).entries.map(({ version }) => version.version);

it.each([
  ['# 1.2.3', '1.2.3'],
  ['####   v10.20.30', '10.20.30'],
  ['## [1.2.3](https://a.test/compare/v1.2.2...v1.2.3) (2020-01-01)', '1.2.3'],
  ['## **1.2.3** - 2020-01-01', '1.2.3'],
  ['## 🎉 1.2.3', '1.2.3'],
  ['## <small>1.2.3</small>', '1.2.3'],
  ['## <b>**[1.2.3]**</b>', '1.2.3'],
  ['## 1.2.3.dev10', '1.2.3-dev.10'],
  ['## Version 1.2.3', '1.2.3'],
  ['## release  [1.2.3]', '1.2.3'],
  ['## widget-v1.2.3', '1.2.3'],
  ['## @acme/widget@1.2.3', '1.2.3'],
  ['## 1.2.3-beta.10', '1.2.3-beta.10'],
  ['## 1.2.3-0', '1.2.3-0'],
  ['## 1.2.3rc10', '1.2.3-rc.10'],
  ['## 1.2.3+7', '1.2.3'],
  ['1.2.3 / 2020-01-01\n===', '1.2.3'],
  ['1.2.3\r\n-----\r\n', '1.2.3'],
  ['=====\n1.2.3\n=====', '1.2.3'],
  ['Intro\n1.2.3\n-----', '1.2.3'],
  ['- item\n1.2.3\n-----', '1.2.3'],
  ['</details>\n## 1.2.3', '1.2.3'],
  ['# Log\r## 1.2.3\r', '1.2.3'],
  ['```\r\n## 9.0.0\r\n```\r\n## 1.2.3', '1.2.3'],
  ['```a``` is code\n## 1.2.3', '1.2.3'],
])('%j opens the entry of %s', (text, version) => {
  expect(versionsIn(text)).toEqual([version]);
});

it.each([
  '',
  '1.2.3',
  '#1.2.3',
  '##### 1.2.3',
  '## Upgrading to 1.2.3',
  '## 1.2',
  '## 1.2.3.4',
  '## 01.2.3x1',
  '## 1.2.3 (Unreleased)',
  '1.2.3\n\n---',
  '- 1.2.3\n---',
  '- item\n  ## 1.2.3',
  '> ## 1.2.3',
  '    ## 1.2.3',
  '~~~\n```\n## 1.2.3\n~~~',
  '````\n```\n## 1.2.3\n````',
  '<!--\n## 1.2.3\n-->',
])('%j opens no entry', (text) => {
  expect(versionsIn(text)).toEqual([]);
});

it.each([
  ['at the next entry', '# Log\n\n', ['## 2.0.0\n\n### Fixes\n- a\n\n', '## 1.0.0\n- b'], ''],
  ['at the definitions', '', ['## 1.0.0\n\n- a\n\n'], '[1.0.0]: a\n\n<!-- end -->\n[b]: b\n'],
  ['at a definition right below an item', '', ['## 1.0.0\n- a\n'], '[1.0.0]: a'],
  ['after definitions that text follows', '', ['## 1.0.0\n\n[a]: a\n\ntext\n<!-- end -->\n'], ''],
  ['at an anchor', '', ['<a name="2.0.0"></a>\n## 2.0.0\n', '<a name="1.0.0"></a>\r\n\r\n## 1.0.0\n'], ''],
  [
    'after an anchor within text',
    '<a name="a"></a> text\n',
    ['## 2.0.0\nb <a name="b"></a>\n', '## 1.0.0'],
    '',
  ],
])('an entry ends %s', (_, title, parts, footer) => {
  const text = title + parts.join('') + footer;
  const { entries, footerStart } = readChangelog(text);
  expect(entries.map(({ start, end }) => text.slice(start, end))).toEqual(parts);
  expect(text.slice(footerStart)).toBe(footer);
});

it('makes a block of each item with what is nested in it', () => {
  expect(
    blocksOf('## A\r\n\r\n- a\r\n\r\n  b\r\n- c\r\nd\n* * *\n').map(({ type, text }) => [type, text]),
  ).toEqual([
    ['heading', '## A\n\n'],
    ['list', '- a\n\n  b\n'],
    ['list', '- c\n'],
    ['text', 'd\n'],
    ['hr', '* * *\n'],
  ]);
});

it('reads past lists of any depth', () => {
  expect(versionsIn(`${'- '.repeat(20_000)}a\n## 1.2.3`)).toEqual(['1.2.3']);
});

it('loses no text between blocks', () => {
  const piece = fc.constantFrom(
    ...'\n|\n|\r\n| |\t|- |1. |## |```|<!--|-->|[a]: b|---|> |a|\u2028|\u00a0'.split('|'),
  );
  const property = fc.property(fc.array(piece, { maxLength: 30, size: 'max' }), (pieces) => {
    const text = pieces.join('');
    expect(
      blocksOf(text)
        .map((block) => block.text)
        .join(''),
    ).toBe(text.replaceAll('\r\n', '\n'));
  });
  fc.assert(property, { seed: 18, numRuns: 1000 });
});
