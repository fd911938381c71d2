import { describe, expect, it } from 'vitest';
import { renderSummary } from '../../src/render/summary.ts';
import { crate, json, npmWorkspace, planPackagesOf, touching } from '../harness/fixtures/projects.ts';
import { type CommitSpec, commit } from '../harness/repo.ts';
import type { ActionOptions } from '../harness/runner.ts';

const TAGGED = 'A (a-v1.0.0,b-v1.0.0,c-v1.0.0) feat: a';
const needs = (section: string, range: string, name = 'a') => ({ [section]: { [name]: range } });
const start = (packages: Record<string, object> = {}) =>
  commit(TAGGED, npmWorkspace({ a: {}, b: {}, c: {}, ...packages }));

describe('dependents', () => {
  it.each([
    ['outside', 'dependencies', '^1.0.0', 'feat', ''],
    ['outside', 'dependencies', '^1.0.0', 'feat!', 'b-v1.0.1'],
    ['outside', 'peerDependencies', '~1.0.0', 'feat', 'b-v1.0.1'],
    ['outside', 'devDependencies', '1.0.0', 'feat!', ''],
    ['outside', 'dependencies', 'workspace:*', 'fix', 'b-v1.0.1'],
    ['outside', 'dependencies', 'workspace:^', 'feat', ''],
    ['outside', 'dependencies', 'workspace:~', 'feat', 'b-v1.0.1'],
    ['outside', 'dependencies', '^0.3.0', 'feat!', ''],
    ['always', 'dependencies', '^1.0.0', 'fix', 'b-v1.0.1'],
    ['auto', 'dependencies', '1.0.0', 'fix', ''],
  ])('%s: %s %s after a %s gives %j', async (dependents, section, range, type, tag) => {
    const { tags } = await planPackagesOf(
      [start({ b: needs(section, range) }), touching(`B ${type}: b`, 'p/a')],
      { dependents },
    );
    expect(tags.split(' ').slice(1).join()).toBe(tag);
  });

  it('go on through a chain, end in a cycle, and say why', async () => {
    const cycle = {
      a: needs('dependencies', '1.0.0', 'c'),
      b: needs('dependencies', '1.0.0'),
      c: needs('dependencies', '1.0.0', 'b'),
    };
    const { tags, outputs, outcome } = await planPackagesOf([start(cycle), touching('B feat: b', 'p/a')], {
      dependents: 'outside',
    });
    expect(tags.split(' ').sort()).toEqual(['a-v1.1.0', 'b-v1.0.1', 'c-v1.0.1']);
    expect(outputs.notes).toContain('## b-v1.0.1\n\n### Dependencies\n\n- `a` is now 1.1.0');
    expect(renderSummary(outcome, undefined)).toContain('because of a 1.1.0, which leaves its range "1.0.0"');
  });

  it('are finished by a re-run that finds only the sibling tagged', async () => {
    const commits = [
      start({ b: needs('dependencies', 'workspace:*') }),
      touching('B (a-v1.0.1) fix: b', 'p/a'),
    ];
    expect((await planPackagesOf(commits, { dependents: 'outside' })).tags).toBe('a-v1.0.1 b-v1.0.1');
  });

  it('a private sibling is explained, and releases with always', async () => {
    const commits = [
      start({ a: needs('dependencies', '*', 'inner'), inner: { private: true } }),
      touching('B fix: b', 'p/inner'),
    ];
    const { tags, outcome } = await planPackagesOf(commits);
    expect([tags, renderSummary(outcome, undefined)]).toEqual(['', expect.stringContaining('changes inner')]);
    expect((await planPackagesOf(commits, { dependents: 'always' })).tags).toBe('a-v1.0.1');
  });
});

describe('groups', () => {
  const uneven = commit(
    'A (a-v1.0.0,b-v2.3.0,c-v1.0.0) feat: a',
    npmWorkspace({ a: {}, b: { version: '2.3.0' }, c: needs('dependencies', '~2.3.0', 'b') }),
  );
  const inputs = { 'version-groups': 'a, b', dependents: 'outside' };

  it.each([
    ['nothing', touching('B docs: b', 'p/a'), 'main', ''],
    [
      'the highest base, then a dependent',
      touching('B feat: b', 'p/a'),
      'main',
      'a-v2.4.0 b-v2.4.0 c-v1.0.1',
    ],
    ['a re-run', touching('B (a-v2.3.1) fix: b', 'p/a'), 'main', 'a-v2.3.1 b-v2.3.1'],
    ['a prerelease', touching('B fix: b', 'p/a'), 'rc', 'a-v2.3.1-rc.0 b-v2.3.1-rc.0 c-v1.0.1-rc.0'],
  ])('%s', async (_, change, branch, tags) => {
    expect((await planPackagesOf([uneven, change], inputs, branch)).tags).toBe(tags);
  });

  it('a dependent raises its group', async () => {
    const commits = [start({ b: needs('dependencies', '1.0.0') }), touching('B feat: b', 'p/a')];
    expect((await planPackagesOf(commits, { 'version-groups': '[bc]', dependents: 'outside' })).tags).toBe(
      'a-v1.1.0 b-v1.0.1 c-v1.0.1',
    );
  });

  it('crates that inherit one version are one', async () => {
    const inherits = 'version.workspace = true';
    const files = {
      'Cargo.toml': '[workspace]\nmembers = ["*"]\npackage.version = "1.0.0"',
      'a/Cargo.toml': crate('a', inherits),
      'b/Cargo.toml': crate('b', inherits),
      'c/Cargo.toml': crate('c'),
    };
    expect((await planPackagesOf([commit(TAGGED, files), touching('B feat: b', 'a')])).tags).toBe(
      'a-v1.1.0 b-v1.1.0',
    );
  });
});

it.each<[string, (CommitSpec | string)[], ActionOptions['inputs'], string, string?]>([
  [
    'one bare tag for all',
    [commit('A (v1.0.0) feat: a', npmWorkspace({ a: {} })), touching('B fix: b', 'p/a')],
    {},
    'a-v1.0.1',
    'starts from v1.0.0',
  ],
  [
    'the top folder',
    [touching('A (v1.4.0) feat: a', '', 'lib'), touching('B fix: b', '')],
    { packages: 'app = .\nlib = lib' },
    'v1.4.1 lib-v0.1.0',
  ],
  [
    'a renamed package',
    [
      commit('A (old-v2.27.2) feat: a', npmWorkspace({ a: { name: 'old' } })),
      commit('B feat: b', npmWorkspace({ a: { version: '0.0.0' } })),
    ],
    {},
    'a-v0.1.0',
    '"a = old-v"',
  ],
  [
    'its former prefix',
    [commit('A (old-v2.27.2) feat: a', npmWorkspace({ a: {} })), touching('B fix: b', 'p/a')],
    { 'tag-prefix': 'a = {path}/v\na = old-v' },
    'p/a/v2.27.3',
  ],
  [
    'a prefix that changed',
    [start(), touching('B (a@1.1.0) feat: b', 'p/a'), touching('C fix: c', 'p/a')],
    {},
    'a@1.1.1',
  ],
  [
    'a tag that a squash left behind',
    [
      start(),
      'X (a-v1.1.0) chore: release',
      { ...commit('B<A chore: release', npmWorkspace({ a: { version: '1.1.0' } })) },
      touching('C fix: c', 'p/a'),
    ],
    {},
    'a-v1.1.1',
    'declares its version',
  ],
  ['a footer for two', [start(), 'B chore(a,b): b\n\nRelease-As: 2.0.0'], {}, 'a-v2.0.0 b-v2.0.0'],
  ['a footer for none', [start(), 'B chore: b\n\nRelease-As: 2.0.0'], {}, '', 'reaches no package'],
  [
    'a change outside',
    [start(), touching('B feat(a)!: b', 'shared'), touching('C fix: c', 'p/a')],
    {},
    'a-v1.0.1',
    'PACKAGE = PATH',
  ],
  ['an extra path', [start(), touching('B feat(a)!: b', 'shared')], { paths: 'a = shared' }, 'a-v2.0.0'],
  [
    'scoped entries',
    [start(), touching('B Work\n\n* fix(a): x\n\n* feat(b): y\n\nBREAKING CHANGE: z', 'p/a', 'p/b')],
    { 'squash-bodies': true },
    'a-v1.0.1 b-v2.0.0',
  ],
  [
    'a release commit under *',
    [start(), touching('B (a-v1.0.1) chore: release', 'p/a', 'p/b'), 'C docs: c'],
    { rules: '* = patch' },
    '',
  ],
  [
    'a floor for one',
    [start(), touching('B fix: b', 'p/a', 'p/b')],
    { 'min-bump': 'b = major\nc = major' },
    'a-v1.0.1 b-v2.0.0',
  ],
  [
    'globs and exclusions',
    [touching('A feat: a', 'actions/x', 'actions/y', 'actions/z/deep')],
    { packages: 'actions/*\n!actions/y' },
    'x-v0.1.0 z-v0.1.0',
  ],
  [
    'an exclusion beside auto',
    [start(), touching('B fix: b', 'p/a', 'p/b')],
    { packages: 'auto\n!p/b' },
    'a-v1.0.1',
  ],
  [
    'a glob with no package yet',
    [
      commit('A feat: a', {
        ...npmWorkspace({ a: {} }),
        'package.json': json({ workspaces: ['apps/*', 'p/*'] }),
      }),
    ],
    {},
    'a-v1.0.0',
    'package.json:3 lists "apps/*"',
  ],
  [
    'a Go major',
    [commit('A (a/v1.0.0) feat: a', { 'a/go.mod': 'module x.test/a' }), touching('B feat!: b', 'a')],
    {},
    'a/v2.0.0',
    'ends in /v2',
  ],
  ['no packages setting', ['A (a-v1.0.0,b-v3.0.0) feat: a'], { packages: '' }, 'v0.1.0', 'packages: auto'],
])('%s', async (_, commits, inputs, tags, warning) => {
  expect(await planPackagesOf(commits, inputs)).toMatchObject({
    error: undefined,
    tags,
    warnings: warning ? [expect.stringContaining(warning)] : [],
  });
});

it('a commit that reaches no package is listed', async () => {
  const { outcome, warnings } = await planPackagesOf([start(), touching('B fix: lost', 'tools')]);
  expect([warnings, renderSummary(outcome, undefined)]).toEqual([
    [],
    expect.stringMatching(/Reached no released package.*fix: lost/s),
  ]);
});
