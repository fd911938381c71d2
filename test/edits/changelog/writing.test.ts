import { expect, it } from 'vitest';
import type { NewEntry } from '../../../src/edits/changelog/style.ts';
import { editChangelog } from '../../../src/edits/changelog/writing.ts';
import { after, before } from '../../harness/fixtures/samples.ts';
import { ENTRY, sourceOf, versionOf } from '../fixtures.ts';

type Case = [name: string, text: string, fields?: Partial<NewEntry>];

const REVERTED = ['x (abcdef0)', 'y (abcdef0)', 'x (abcdef0)\nmore', 'x (#1, abcdef0)', '`a` is now 3.0.0'];

/** 1.0.1 was proposed once, and will never be tagged. */
function expectEdit(...[name, text, fields]: Case) {
  const source = sourceOf(name.includes('reStructuredText') ? 'CHANGES.rst' : 'CHANGELOG.md', before(text));
  const entry = { ...ENTRY, webUrl: undefined, withdrawn: REVERTED, ...fields };
  const edit = editChangelog(source.path, source, entry, versionOf('1.0.1'));
  expect(edit.text).toBe(after(text));
  expect(editChangelog(source.path, sourceOf(source.path, edit.text), entry, undefined).text).toBe(edit.text);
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
  ['an item', `## ⟦1.0.1→1.1.0⟧\n\n- by hand\n  on two lines\n⟦- x (abcdef0)→- new⟧\n\n${OLD}`],
  ['a line right below our item', `## 1.1.0\n\n⟦- x (abcdef0)\n  more\n→⟧By hand.\n\n⟦→- new\n\n⟧${OLD}`],
  [
    'a section',
    `## 1.1.0\n\n⟦### Fixes\n\n- x (abcdef0)\n\n→⟧### B\n\nBy hand.\n\n⟦### Reverts\n\n- y (abcdef0)→### Features\n\n- new⟧\n\n${OLD}`,
  ],
  ['code', `## 1.1.0\n\n\`\`\`\n# a\n# b\n- x (abcdef0)\n\`\`\`\n\n⟦→- new\n\n⟧${OLD}`],
  ['a line that quotes the heading', `## ⟦1.0.1→1.1.0⟧\n\nSee ## 1.0.1 - a (abcdef0).\n\n⟦→- new\n\n⟧${OLD}`],
  ['a list for another version', `## ⟦1.0.1→1.1.0⟧\n\n- by hand\n⟦→- new\n⟧\n${OLD}`],
  ['a list beside our items', `## 1.1.0\n\n- by hand\n⟦- x (abcdef0)→- new⟧\n\n${OLD}`],
  [
    'items that resemble ours',
    `## 1.1.0\n\n- plan (a), or b,\n- \`a\` is now gone\n- \`react\` is now 19.0.0\n- see abcdef0 and xabcdef0)\n- undo z (abcdef0)\n⟦→- new\n⟧\n${OLD}`,
  ],
  ['a whole entry', `## 1.1.0\n\nText.\n\n- by hand\n⟦→- new\n⟧\n${OLD}`],
  ['notes, once', `## 1.1.0\n\nRead me.\n\n- ⟦x (abcdef0)→new⟧\n\n${OLD}`, { handNotes: 'Read me.' }],
  [
    'text below new notes',
    `## 1.1.0\n\n⟦→Read me.\n\n⟧By hand.\n\n⟦→- new\n\n⟧${OLD}`,
    { handNotes: 'Read me.' },
  ],
])('in the entry that it replaces, keeps %s', expectEdit);

it.each<Case>([
  [
    'a linked commit',
    `## 1.1.0\n\n- ⟦x ([#1](${URL}/pull/1), [abcdef0](${URL}/commit/abcdef0))→new⟧\n\n${OLD}`,
  ],
  ['a dependency', `## 1.1.0\n\n- ⟦\`a\` is now 2.0.0→new⟧\n\n${OLD}`],
  ['a shared version', `## 1.1.0\n\n- ⟦Released with \`a\`, whose version it shares→new⟧\n\n${OLD}`],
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
  expect(Buffer.from(bytes ?? []).toString()).toBe(after(text));
});

const listing = (...items: string[]) => ({ sections: [{ heading: 'Features', items }] });
const KEPT = '## 1.0.0\n\n### Fixed\n\n- old\n';
const OPEN = '## Unreleased\n\n⟦→## 1.1.0\n\n⟧';

it.each<Case>([
  ['a list', `${OPEN}- by hand\n⟦→- new\n⟧\n${OLD}`],
  ['a section of the same name', `${OPEN}### Added\n\n- a\n⟦→- new\n⟧\n### Fixed\n\n- b\n\n${KEPT}`],
  ['a heading above a heading', `${OPEN}### Added\n\n⟦→- new\n\n⟧#### Lists\n\n- a\n\n${KEPT}`],
  ['a line with another line end', `${OPEN}- by hand\r\n⟦→- new\n⟧\n${OLD}`],
  ['Upcoming', `## Upcoming release\n\n⟦→## 1.1.0\n\n⟧Text.\n\n⟦→- new\n\n⟧${OLD}`],
  [
    'a template, which stays',
    `## Unreleased\n\n<!-- a -->\n\n⟦### Fixed\n\n- b\n\n→⟧### Removed\n\n- None\n\n<!-- next -->\n\n⟦→## 1.1.0\n\n### Fixed\n\n- b\n\n### Added\n\n- new\n\n⟧${KEPT}`,
  ],
  [
    'a heading of the file, which stays',
    `## Unreleased\n\n⟦→## 1.1.0 (2024-05-06)\n\n⟧- a\n⟦→- new\n⟧\n## License\n\nMIT\n`,
  ],
  [
    'a stale entry',
    `## Unreleased\n\n⟦### Fixed\n\n- b\n\n## 1.0.1→## 1.1.0⟧\n\n### Fixed\n\n- a\n\n⟦→- b\n\n### Added\n\n- new\n\n⟧${KEPT}`,
  ],
  ['a later version', `## 2.0.0 - Unreleased\n\n⟦→## 1.1.0\n\n⟧- a\n⟦→- new\n⟧\n${OLD}`],
  ['a lower version', `## ⟦1.0.2 (TBD)→1.1.0⟧\n\n- a\n⟦→- new\n⟧\n${OLD}`],
  ['a working version', `## 1.1.0⟦-wip→⟧\n\n- a\n⟦→- new\n⟧\n${OLD}`],
  ['a code name', `## 1.1.0 "Otter" - ⟦Unreleased→2024-05-06⟧\n\n- a\n⟦→- new\n⟧\n${OLD}`],
  ['a line that says so', `## 1.1.0\n\n⟦Unreleased→Released 2024-05-06⟧\n\n- a\n⟦→- new\n⟧\n${OLD}`],
  ['a link in the heading', `## [Unreleased](${URL}/compare/⟦v1.0.0→v1.1.0⟧...HEAD)\n\n${NEW}${OLD}`],
  [
    'nothing, if that version has its tag',
    `⟦→## 1.1.0 - 2024-05-06\n\n- new\n\n⟧## 1.0.0 - Unreleased\n\n- old\n`,
    { previousVersion: versionOf('1.0.0') },
  ],
])('moves what is unreleased: %s', expectEdit);

it.each([
  ['(#12)', false],
  ['[#12](https://new.test/acme/widget/pull/12)', false],
  ['https://new.test/acme/widget/pull/12', false],
  ['GH-12', false],
  [':pr:`12`', false],
  ['in abc1234def', false],
  ['(#123)', true],
  ['acme/gadget#12', true],
  ['[#12](https://new.test/acme/gadget/pull/12)', true],
  ['<!-- #12 -->', true],
  ['12 times', true],
])('beside a line with %s, pull request 12 is listed: %s', (mention, isListed) => {
  const item = 'new (#12, abc1234)';
  expectEdit('', `${OPEN}- a ${mention}\n${isListed ? `⟦→- ${item}\n⟧` : ''}\n${OLD}`, {
    ...listing(item),
    webUrl: 'https://new.test/acme/widget',
  });
});

it.each<Case>([
  ['an item that was reworded', `## 1.1.0\n\n- better (abc1234)\n\n${OLD}`, listing('a (abc1234)')],
  ['lines added to an item', `## 1.1.0\n\n- a (abc1234)\n  - more\n\n${OLD}`, listing('a (abc1234)')],
  ['a commit that was rebased', `## 1.1.0\n\n- a (⟦fffffff→abc1234⟧)\n\n${OLD}`, listing('a (abc1234)')],
  ['an item with an entity', `## 1.1.0\n\n- a &amp; b (abc1234)\n\n${OLD}`, listing('a &amp; b (abc1234)')],
  [
    'a heading above a heading',
    `## ⟦1.0.1→1.1.0⟧\n\n### Notes\n\n### More\n\nText.\n\n⟦→### Added\n\n- new\n\n⟧${KEPT}`,
  ],
  ['an anchor', `<a name="⟦1.0.1→1.1.0⟧"></a>\n## ⟦1.0.1→1.1.0⟧\n\n- new\n\n${OLD}`],
  ['a link of its own', `## 1.1.0\n\n- new\n\n${OLD}\n[1.1.0]: https://blog.test/a\n`, { webUrl: URL }],
  ['no change to list', `⟦→## 1.1.0\n\nNo notable changes.\n\n⟧${OLD}`, { sections: [] }],
  ['a first change to list', `## 1.1.0\n\n⟦No notable changes.→- new⟧\n\n${OLD}`],
  ['an empty heading for a later version', `## 2.0.0\n\n${NEW}${OLD}`],
  ['a dated heading above the versions', `${NEW}## Release (2020-01-01)\n\n- a\n\n${OLD}`],
  ['a guide above the versions', `## Upgrading to 1.0.0\n\n${NEW}${OLD}`],
  ['dates for headings', `# Log\n\n⟦→${FIRST}\n⟧## 2020-01-01\n\n- old\n`],
])('lists each change once, given %s', expectEdit);

it.each<Case>([
  [
    'a new reStructuredText file',
    '⟦→Changelog\n=========\n\n1.1.0 (2024-05-06)\n------------------\n\n- new\n⟧',
  ],
  [
    'reStructuredText with sections',
    'Log\n===\n\nUnreleased\n----------\n\n⟦→1.1.0\n-----\n\n⟧Fixed\n~~~~~\n\n* a\n\n⟦→Added\n~~~~~\n\n* new\n\n⟧.. _old:\n\n1.0.0\n-----\n\nFixed\n~~~~~\n\n* old\n',
  ],
  [
    'reStructuredText with overlines',
    '⟦→******\nv1.1.0\n******\n\n- new\n\n⟧******\nv1.0.0\n******\n\nOld.\n',
  ],
  [
    'reStructuredText with links',
    `⟦→\`1.1.0 <${URL}/compare/v1.0.0...v1.1.0>\`_\n${'-'.repeat(51)}\n\n- a (\`abc1234 <${URL}>\`__)\n\n  ::\n\n    b()\n\n⟧\`1.0.0 <${URL}/compare/a...b>\`_\n---\n\n- old\n`,
    listing(`a ([abc1234](${URL}))\n\n\`\`\`\nb()\n\`\`\``),
  ],
])('writes %s', expectEdit);
