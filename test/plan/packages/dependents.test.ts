import { expect, it } from 'vitest';
import { npmWorkspace, planPackagesOf, touching } from '../../harness/fixtures/projects.ts';
import { commit } from '../../harness/repo.ts';

const start = (b: object, more: Record<string, object> = {}) =>
  commit('A (a@1.0.0,b@1.0.0,c@1.0.0) feat: a', npmWorkspace({ a: {}, b, ...more }));
const needs = (name: string, range: string) => ({ dependencies: { [name]: range } });

it.each([
  ['none', '1.0.0', 'feat', 'a@1.1.0'],
  ['always', '^1.0.0', 'feat', 'a@1.1.0 b@1.0.1'],
  ['always', '^1.0.0', 'docs', ''],
  ['outside', '^1.0.0', 'feat', 'a@1.1.0'],
  ['outside', '~1.0.0', 'feat', 'a@1.1.0 b@1.0.1'],
  ['outside', 'workspace:^', 'feat', 'a@1.1.0'],
  ['outside', 'workspace:^', 'feat!', 'a@2.0.0 b@1.0.1'],
  // A range that did not hold the previous version either is pinned on purpose.
  ['outside', '^0.9.0', 'feat!', 'a@2.0.0'],
])('with dependents: %s and the range %s, a %s releases "%s"', async (dependents, range, type, tags) => {
  const commits = [start(needs('a', range)), touching(`B ${type}: b`, 'p/a')];
  expect(await planPackagesOf(commits, { dependents })).toMatchObject({
    tags,
    error: undefined,
    warnings: [],
  });
});

it.each<[string, object, Record<string, object>, string]>([
  ['a patch passes down a chain', needs('a', '1.0.0'), { c: needs('b', '1.0.0') }, 'a@1.0.1 b@1.0.1 c@1.0.1'],
  ['until a range holds', needs('a', '1.0.0'), { c: needs('b', '^1.0.0') }, 'a@1.0.1 b@1.0.1'],
  ['a development dependency releases nothing', { devDependencies: { a: '1.0.0' } }, {}, 'a@1.0.1'],
  [
    "nor does a private sibling's range",
    needs('d', '1.0.0'),
    { d: { private: true, ...needs('a', '1.0.0') } },
    'a@1.0.1',
  ],
])('%s', async (_, b, more, tags) => {
  const commits = [start(b, more), touching('B fix: b', 'p/a')];
  expect(await planPackagesOf(commits, { dependents: 'outside' })).toMatchObject({ tags, error: undefined });
});

it('the reason names the sibling and the range that it left', async () => {
  const commits = [start(needs('a', '~1.0.0')), touching('B feat: b', 'p/a')];
  const { outcome } = await planPackagesOf(commits, { dependents: 'outside' });
  expect(outcome.releases.find(({ tag }) => tag?.name === 'b@1.0.1')).toMatchObject({
    reason: { kind: 'dependencies', siblings: [{ name: 'a', left: '~1.0.0', isCause: true }], indirect: [] },
  });
});
