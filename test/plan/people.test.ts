/** Rules for what people really write, as tables on the planner. */

import { describe, it } from 'vitest';
import { playInMemory } from '../harness/memory.ts';
import { commit } from '../harness/repo.ts';
import type { Scenario } from '../harness/scenario.ts';

const BASE = 'A (v1.0.0) feat: a';
const DEVELOP = { branch: 'develop', inputs: { branches: 'main\ndevelop = beta' } };
const RELEASE = { inputs: { branches: 'main\nrelease* = rc\nrelease/* = rc\nbot/* = {branch}' } };

type Row = [name: string, commits: string[], tag: string, rest?: Partial<Scenario>];

const groups: Record<string, Row[]> = {
  'tag forms': [
    ['the newest form gives the base', ['A (v5.0) docs: a', 'B (v1.1.0) feat: b', 'C fix: c'], 'v1.1.1'],
    ['a version is taken in any form', [BASE, 'X (V1.0.1) fix: x', 'B<A fix: b'], '', { fails: ['V1.0.1'] }],
    [
      'two parts are a release too',
      ['A (v2.3) feat: a', 'X (v2.4) feat: x', 'B<A feat: b'],
      '',
      { fails: ['v2.4'] },
    ],
    [
      'a re-run keeps a two-part base',
      ['A (v2.3) feat: a', 'B (v2.4) feat: b', 'C (v2.4.1) fix: c'],
      'v2.4.1',
      { expect: { 'previous-tag': 'v2.4' } },
    ],
    [
      'a re-run keeps the live form',
      ['A (1.5.0) feat: a', 'B (v1.1.0) feat: b', 'C (v2.0.0) feat!: c'],
      'v2.0.0',
      { expect: { 'previous-tag': 'v1.1.0' } },
    ],
    [
      'a literal prefix reads only full versions',
      [BASE, 'B (v2.4) fix: b'],
      'v1.0.1',
      { inputs: { 'tag-prefix': 'v' } },
    ],
    [
      'PEP 440 is continued',
      [BASE, 'B (v1.1.0b2) feat: b', 'C fix: c'],
      'v1.1.0b3',
      { branch: 'beta', expect: { version: '1.1.0-beta.3' } },
    ],
    [
      'rc10 comes after rc9',
      [BASE, 'B (v1.1.0-rc9) feat: b', 'C (v1.1.0-rc10) fix: c', 'D docs: d'],
      '',
      { branch: 'rc' },
    ],
    [
      'but sorts below it',
      [BASE, 'B (v1.1.0-rc9) feat: b', 'C fix: c'],
      'v1.1.0-rc10',
      { branch: 'rc', warns: ['v1.1.0-rc9'] },
    ],
    [
      'a glued stage is promoted',
      [BASE, 'B (v1.1.0-beta2) feat: b'],
      'v1.1.0-rc.0',
      { inputs: { bump: 'promote' } },
    ],
    [
      "another component's line is no warning",
      ['A (v1.0.0,chart-0.9.0) feat: a', 'B (chart-2.0.0) fix: b'],
      'v1.0.1',
    ],
  ],
  'branches that are not merged back': [
    [
      'a fix follows the shipped tag',
      [BASE, 'B (v1.0.1-beta.0) fix: b', 'M<A,B (v1.0.1) Merge', 'C<B fix: c'],
      'v1.0.2-beta.0',
      DEVELOP,
    ],
    [
      'housekeeping makes nothing',
      [BASE, 'B (v1.1.0-beta.0) feat: b', 'M<A,B (v1.1.0) Merge', 'C<B docs: c'],
      '',
      DEVELOP,
    ],
    [
      'many releases on',
      [BASE, 'B feat: b', 'M<A,B (v1.1.0) Merge', 'C<B feat: c', 'N<M,C (v1.2.0) Merge', 'D<C fix: d'],
      'v1.2.1-beta.0',
      DEVELOP,
    ],
    [
      'a re-run keeps that base',
      [BASE, 'B feat: b', 'M<A,B (v1.1.0) Merge', 'C<B (v1.2.0-beta.0) feat: c'],
      'v1.2.0-beta.0',
      { ...DEVELOP, expect: { status: 'existing', 'previous-tag': 'v1.1.0' } },
    ],
  ],
  'branch names': [
    ['a version after a dash', [BASE, 'B fix: b'], 'v1.3.0-rc.0', { ...RELEASE, branch: 'release-1.3.0' }],
    [
      'a version that has shipped is no target',
      [BASE, 'B fix: b'],
      'v1.0.1-rc.0',
      { ...RELEASE, branch: 'release/1.0.0' },
    ],
    [
      'commits that need more',
      [BASE, 'B feat!: b'],
      'v1.1.0-rc.0',
      { ...RELEASE, branch: 'release/1.1.0', warns: ['2.0.0'] },
    ],
    [
      "a dependency's version is not ours",
      [BASE, 'B fix: b'],
      'v1.0.1-bot-left-9-0-0.0',
      { ...RELEASE, branch: 'bot/left-9.0.0' },
    ],
    [
      'a number is no stage',
      [BASE, 'B fix: b'],
      'v1.0.1-branch-007.0',
      { branch: '007', inputs: { prerelease: '{branch}' } },
    ],
    [
      'a topic branch is only told of a taken version',
      [BASE, 'X (v1.0.1) fix: x', 'B<A fix: b'],
      'v1.0.1',
      { branch: 'topic', warns: ['taken'] },
    ],
  ],
  footers: [
    [
      'a prerelease is found again',
      [BASE, 'B (v2.0.0-rc.1) feat: b\n\nRelease-As: 2.0.0-rc.1'],
      'v2.0.0-rc.1',
      { expect: { status: 'existing' } },
    ],
    [
      'and leads on',
      [BASE, 'B (v2.0.0-rc.1) feat: b\n\nRelease-As: 2.0.0-rc.1', 'C fix: c'],
      'v2.0.0-rc.2',
      { branch: 'rc' },
    ],
  ],
  warnings: [
    ['a hidden feature', [BASE, 'B WIP: feat: b', 'C fix: c'], 'v1.0.1', { warns: ['WIP', 'min-bump'] }],
    [
      'none where the version is the same',
      [BASE, 'B WIP: feat: b', 'C feat: c', 'D x\n\n* feat: d'],
      'v1.1.0',
    ],
    [
      'none below 1.0.0 where breaking is minor',
      ['A (v0.1.0) feat: a', 'B feat: b\n\nBREAKING: x'],
      'v0.2.0',
    ],
    ['a footer that says none', [BASE, 'B fix: b\n\nBREAKING CHANGE: none'], 'v2.0.0', { warns: ['"none"'] }],
  ],
  settings: [
    ['min-bump never lowers', [BASE, 'B feat: b'], 'v1.1.0', { inputs: { 'min-bump': 'Patch' } }],
    ['min-bump releases a chore', [BASE, 'B chore: b'], 'v1.1.0', { inputs: { 'min-bump': 'minor' } }],
    [
      'min-bump is a verdict, so zero-major applies',
      ['A (v0.3.0) feat: a', 'B fix: b'],
      'v0.4.0',
      { inputs: { 'min-bump': 'major' } },
    ],
    [
      'min-bump moves a running prerelease',
      [BASE, 'B (v1.0.1-rc.0) fix: b', 'C ci: c'],
      'v2.0.0-rc.0',
      { branch: 'rc', inputs: { 'min-bump': 'major' } },
    ],
    [
      'entries with no bullet',
      [BASE, 'B fix: b\n\nNote: x\nfeat(api): y'],
      'v1.1.0',
      { inputs: { 'squash-bodies': 'ALL' } },
    ],
    [
      'keywords in any case',
      [BASE, 'B fix: b'],
      'v1.0.1',
      { inputs: { 'tag-prefix': 'Auto', prerelease: 'None' } },
    ],
    [
      'a type that git signs with',
      [BASE, 'B gpg: rotate the key'],
      'v1.1.0',
      { inputs: { rules: 'gpg = minor' } },
    ],
    [
      'no number is left',
      ['A (v9007199254740991.0.0) feat: a', 'B feat!: b'],
      '',
      { fails: ['no next version'] },
    ],
    [
      'a snapshot with no target',
      [BASE, 'B docs: b'],
      '',
      { matches: { 'snapshot-version': '^1\\.0\\.1-dev\\.1\\.g' } },
    ],
    [
      'a released commit is its own snapshot',
      [BASE, 'B fix: b'],
      'v1.0.1',
      { expect: { 'snapshot-version': '1.0.1' } },
    ],
  ],
};

describe.each(Object.entries(groups))('%s', (_, rows) => {
  it.each(rows)('%s', (name, commits, tag, rest = {}) =>
    playInMemory({ name, commits, ...rest, expect: { tag, ...rest.expect } }),
  );
});

it.each(['!docs\\a', '!"docs"', '"!docs/a"'])('the exclusion %s is read as meant', (paths) => {
  const commits = [commit(BASE, { 'docs/a/x': '1' }), commit('B feat: b', { 'docs/a/x': '2' })];
  return playInMemory({ name: '', commits, inputs: { paths }, expect: { status: 'none' } });
});

it('an exclusion with no match warns', () =>
  playInMemory({
    name: '',
    commits: [commit(BASE, { a: '1' })],
    inputs: { paths: '!docs' },
    warns: ['!docs', 'excludes nothing'],
  }));
