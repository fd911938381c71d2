import { parseChangesetFile } from '@changesets/parse';
import { expect, it } from 'vitest';
import { changesetIdOf } from '../../../src/changes/changesets/folder.ts';
import { parseChangeset } from '../../../src/changes/changesets/parse.ts';
import { stageIn } from '../../../src/changes/changesets/pre-mode.ts';
import { commit } from '../../harness/repo.ts';
import { run, single } from './fixtures.ts';

it.each([
  '---\n"a": patch\n\'@x/b\': "minor" # why\nc: major\nd: none\n---\n\nOne\n\n- two\n',
  '\n\n---\r\na: patch\r\n---\r\nText',
  '<!-- a note -->\n---\na: patch\n  ---  \nText\n\n---\n\nMore',
  '---\n---\n',
  '---\n\n# nothing\n---',
  '--- \n{ a: patch, b: minor }\n---\nText',
  '---\na: &level minor\nb: *level\n---\nText',
  '---\na: patch\n_:\n  kind: docs\n---\nText',
])('reads %j as changesets does', (text) => {
  const { releases, summary } = parseChangeset('x.md', text);
  expect({ summary, releases: releases.map(({ name, level }) => ({ name, type: level })) }).toEqual(
    (({ summary, releases }) => ({ summary, releases }))(parseChangesetFile(text)),
  );
});

it('reads the bare names of knope, with their lines', () => {
  expect(parseChangeset('x.md', '\n---\n@x/b: minor\ndefault: patch\n---\n').releases).toEqual([
    { name: '@x/b', level: 'minor', line: 3 },
    { name: 'default', level: 'patch', line: 4 },
  ]);
});

const NO_CHANGESET =
  'x.md is not a changeset: it needs two "---" lines, with a line such as "my-package": patch between them. Add them, or move the file out of .changeset.';
const LEVELS = 'Write major, minor, patch or none.';

it.each([
  ['', NO_CHANGESET],
  ['Only text\n', NO_CHANGESET],
  ['---\na: patch\nText', NO_CHANGESET],
  ['---\na: patch\nb: huge\n---\n', `x.md:3 gives "b" the level "huge". ${LEVELS}`],
  ['---\na:\n---\n', `x.md:2 gives "a" the level "". ${LEVELS}`],
  ['---\na: [patch]\n---\n', `x.md:2 gives "a" the level "[patch]". ${LEVELS}`],
  [
    '---\n- a\n---\n',
    'x.md:2 does not map packages to levels (major, minor or patch). Write one package a line, such as "my-package": patch.',
  ],
  [
    '---\na: patch\na: minor\n---\n',
    'x.md:3 is not valid YAML: Map keys must be unique. Write one package a line, such as "my-package": patch.',
  ],
])('refuses %j, as changesets does', (text, message) => {
  expect(() => parseChangesetFile(text)).toThrow();
  expect(() => parseChangeset('x.md', text)).toThrow(expect.objectContaining({ message }));
});

it('refuses a huge list of packages', () => {
  expect(() => parseChangeset('x.md', `---\n${'a: patch\n'.repeat(20_000)}---\n`)).toThrow(
    'x.md:1 has over 100,000 characters between its "---" lines. Split it.',
  );
});

it('takes the credits out of a summary, but not out of its code or prose', () => {
  const shown = 'Text\n```yaml\nauthor: me\n```\n\n    commit: 1234567\ncommit: now takes a message';
  expect(
    parseChangeset('x.md', `---\n---\nPR: #12\n${shown}\ncommit: ABCDEF1\nauthor: @x\nuser: y\n`),
  ).toEqual({
    releases: [],
    summary: shown,
    pullRequest: 12,
    commit: 'abcdef1',
    authors: ['x', 'y'],
  });
});

it.each([
  ['.changeset/a.b.md', 'a.b'],
  ['.changeset/pre/a.md', 'a'],
  ['.changeset/agents.md', 'agents'],
  ...'README.md ReadMe.md AGENTS.md CLAUDE.md GEMINI.md .hidden.md config.json old/a.md a.mdx'
    .split(' ')
    .map((name) => [`.changeset/${name}`, undefined]),
  ['p/.changeset/a.md', undefined],
])('%s is the changeset %s', (path, id) => {
  expect(changesetIdOf(path as string)).toBe(id);
});

it('reads the stage of pre.json', () => {
  expect([stageIn('{"mode":"pre","tag":"next-2"}'), stageIn('{"mode":"exit","tag":"next"}')]).toEqual([
    'next-2',
    undefined,
  ]);
});

it.each([
  ['{', 'is not valid JSON'],
  ['null', 'has no mode, and needs "pre" or "exit"'],
  ['{"mode":"on"}', 'has the mode "on", and needs "pre" or "exit"'],
  ['{"mode":"pre"}', 'has no tag, and needs one of letters, digits and hyphens'],
  ['{"mode":"pre","tag":"12"}', 'has the tag "12", and needs one of letters, digits and hyphens'],
  ['{"mode":"pre","tag":"a b"}', 'has the tag "a b", and needs one of letters, digits and hyphens'],
])('refuses the pre.json %s', (text, problem) => {
  expect(() => stageIn(text)).toThrow(
    `.changeset/pre.json ${problem}. Write { "mode": "pre", "tag": "beta" } for prereleases, or delete the file.`,
  );
});

it.each([
  ['"a": minor\n---\n---\nText', 1],
  ['---\n---\n\n@acme/a: patch\n\nText', 4],
])('refuses the misplaced level in %j', (text, line) => {
  expect(() => parseChangeset('x.md', text)).toThrow(
    `x.md:${line} has a level (major, minor or patch) outside its two "---" lines, where it releases nothing. Move it between them.`,
  );
});

it.each(['caf\xe9', '\x93quoted\x94'])('refuses the legacy bytes in %j by their line', async (words) => {
  const bytes = Buffer.concat([Buffer.from('---\na: patch\n---\nNaïve\n'), Buffer.from(words, 'latin1')]);
  expect((await run([single(), commit('B b', { '.changeset/x.md': bytes })])).error).toBe(
    '.changeset/x.md:5 has a byte that is not UTF-8, so its words would be garbled. Save the file as UTF-8.',
  );
});
