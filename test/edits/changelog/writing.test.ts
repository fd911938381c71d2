import { expect, it } from 'vitest';
import type { NewEntry } from '../../../src/edits/changelog/style.ts';
import { editChangelog } from '../../../src/edits/changelog/writing.ts';
import { after, before } from '../../harness/fixtures/samples.ts';
import { ENTRY, sourceOf, versionOf } from '../fixtures.ts';

type Case = [name: string, text: string, fields?: Partial<NewEntry>];

/** 1.0.1 was proposed once, and will never be tagged. */
function expectEdit(...[, text, fields]: Case) {
  const source = sourceOf('CHANGELOG.md', before(text));
  const edit = editChangelog(
    source.path,
    source,
    { ...ENTRY, webUrl: undefined, ...fields },
    versionOf('1.0.1'),
  );
  expect(edit.text).toBe(after(text));
}

const FIRST = '## 1.1.0 (2024-05-06)\n\n### Features\n\n- new\n';
const NEW = '⟦→## 1.1.0\n\n- new\n\n⟧';
const OLD = '## 1.0.0\n\n- old\n';
const URL = 'https://old.test';

it.each<Case>([
  ['a blank file', `⟦ \n→# Changelog\n\n${FIRST}⟧`],
  ['a title with no line end', `# Log⟦→\n\n${FIRST}⟧`],
  ['a title with no blank line', `# Log\n\nText\n⟦→\n${FIRST}⟧`],
  ['a title and a blank line', `# Log\n\n⟦→${FIRST}⟧`],
  ['a title with CRLF', `# Log\r\n\r\n⟦→${FIRST.replaceAll('\n', '\r\n')}⟧`],
  ['a comment that marks the place', `<!-- next --> \n${NEW}${OLD}`],
  ['a comment further up', `<!-- a -->\nText\n⟦→\n⟧${NEW}${OLD}`],
  ['only definitions', `# Log\n\n⟦→${FIRST}\n⟧[a]: b\n`],
  ['notes from the pull request', `⟦→## 1.1.0\n\nRead me.\n\n- new\n\n⟧${OLD}`, { handNotes: 'Read me.' }],
])('adds an entry, given %s', expectEdit);

it.each<Case>([
  ['a paragraph', `## ⟦1.0.1→1.1.0⟧\n\nBy hand.\n\n- ⟦x (abcdef0)→new⟧\n\n${OLD}`],
  ['an item', `## ⟦1.0.1→1.1.0⟧\n\n- by hand\n  on two lines\n⟦- x (abcdef0)→\n- new⟧\n\n${OLD}`],
  ['a line right below our item', `## 1.1.0\n\n⟦- x (abcdef0)\n  more\n→⟧By hand.\n\n⟦→- new\n\n⟧${OLD}`],
  [
    'a section',
    `## 1.1.0\n\n⟦### A\n\n- x (abcdef0)\n\n→⟧### B\n\nBy hand.\n\n⟦### C\n\n- y (abcdef0)→- new⟧\n\n${OLD}`,
  ],
  ['code', `## 1.1.0\n\n\`\`\`\n# a\n# b\n- x (abcdef0)\n\`\`\`\n\n⟦→- new\n\n⟧${OLD}`],
  ['a line that quotes the heading', `## ⟦1.0.1→1.1.0⟧\n\nSee ## 1.0.1 - a (abcdef0).\n\n⟦→- new\n\n⟧${OLD}`],
  ['a list for another version', `## ⟦1.0.1→1.1.0⟧\n\n- by hand\n\n⟦→- new\n\n⟧${OLD}`],
  ['a list beside our items', `## 1.1.0\n\n- by hand\n⟦- x (abcdef0)→\n- new⟧\n\n${OLD}`],
  [
    'items that resemble ours',
    `## 1.1.0\n\n- plan (a), or b,\n- \`a\` is now gone\n- see abcdef0 and xabcdef0)\n\n${OLD}`,
  ],
  ['a whole entry, and adds no commits', `## 1.1.0\n\nText.\n\n- by hand\n\n${OLD}`],
  ['notes, once', `## 1.1.0\n\nRead me.\n\n- ⟦x (abcdef0)→new⟧\n\n${OLD}`, { handNotes: 'Read me.' }],
  [
    'text below new notes',
    `## 1.1.0\n\n⟦→Read me.\n\n⟧By hand.\n\n⟦→- new\n\n⟧${OLD}`,
    { handNotes: 'Read me.' },
  ],
])('in the entry that it replaces, keeps %s', expectEdit);

it.each<Case>([
  ['a linked commit', `## 1.1.0\n\n- ⟦x ([abcdef0](${URL}/commit/abcdef0), #1)→new⟧\n\n${OLD}`],
  ['a dependency', `## 1.1.0\n\n- ⟦\`a\` is now 2.0.0→new⟧\n\n${OLD}`],
  ['a shared version', `## 1.1.0\n\n- ⟦With a, whose version it shares→new⟧\n\n${OLD}`],
  ['the only entry, in its style', '# ⟦1.0.1→1.1.0⟧\n\n* ⟦x (abcdef0)→new⟧\n'],
  ['an entry, in the style of the older ones', `⟦# 1.0.1\n\n* x (abcdef0)→## 1.1.0\n\n- new⟧\n\n${OLD}`],
])('replaces what it wrote: %s', expectEdit);

it.each<Case>([
  [
    'a prefix',
    `${NEW}${OLD}\n⟦→[v1.1.0]: ${URL}/compare/v1.0.0...v1.1.0\n⟧[v10.10.0-rc.1]: ${URL}/compare/a...b "T"\n`,
  ],
  ['an unknown site', `${NEW}${OLD}\n⟦→[1.1.0]: notes.md\n⟧[1.0.0]: notes.md\n`],
  ['Unreleased alone', `${NEW}${OLD}\n[a]: b\n[unreleased]: ${URL}/compare/⟦v1.0.0→v1.1.0⟧..main\n`],
  [
    'Unreleased last',
    `${NEW}${OLD}\n⟦→[1.1.0]: a\n⟧[1.0.0]: a\n[Unreleased]: ${URL}/compare/⟦a→v1.1.0⟧...HEAD`,
  ],
  [
    'a replaced entry',
    `## ⟦1.0.1→1.1.0⟧\n\n- ⟦x (abcdef0)→new⟧\n\n[⟦1.0.1→1.1.0⟧]: ${URL}/compare/v1.0.0...v⟦1.0.1→1.1.0⟧\n`,
  ],
  ['CRLF', `${NEW}${OLD}\n⟦→[1.1.0]: a\n⟧[1.0.0]: a\n`.replaceAll('\n', '\r\n')],
])('keeps link definitions current, with %s', expectEdit);

it("keeps the file's encoding", () => {
  const text = `\ufeff${NEW}${OLD}`;
  const { bytes } = editChangelog('log.md', sourceOf('log.md', before(text)), ENTRY, undefined);
  expect(Buffer.from(bytes).toString()).toBe(after(text));
});
