import { expect, it } from 'vitest';
import { npmWorkspace, releaseEdits } from '../harness/fixtures/projects.ts';

it.each([
  ['dependencies', '^1.0.0', 'feat', '^1.1.0'],
  ['dependencies', '~1.0', 'feat', '~1.1'],
  ['dependencies', '1.0.0', 'feat', '1.1.0'],
  ['dependencies', '>=1.0.0', 'feat', '>=1.1.0'],
  ['dependencies', '1.x', 'feat!', '2.x'],
  ['dependencies', '*', 'feat!', '*'],
  ['dependencies', 'workspace:^', 'feat!', 'workspace:^'],
  ['dependencies', '>=1.0.0 <2', 'feat', '>=1.0.0 <2'],
  ['dependencies', '>=1.0.0 <2', 'feat!', '>=2.0.0 <3'],
  ['dependencies', '^0.9.0', 'feat', '^0.9.0'],
  ['devDependencies', '^1.0.0', 'feat', '^1.1.0'],
  ['peerDependencies', '^1.0.0', 'feat', '^1.0.0'],
  ['peerDependencies', '^0.9.0 || ^1.0.0', 'feat!', '^0.9.0 || ^1.0.0 || ^2.0.0'],
])('%s %s, after a %s, is %s', async (section, range, type, raised) => {
  const files = npmWorkspace({ a: {}, b: { [section]: { a: range } } });
  const { texts } = await releaseEdits(files, { message: `${type}: x` });
  expect(JSON.parse(texts['p/b/package.json'] ?? '')[section].a).toBe(raised);
});

it.each([
  ['feat', undefined],
  ['feat!', '^2.0.0'],
])('after a %s, the range in a package that is not released becomes %s', async (type, raised) => {
  const files = npmWorkspace({ a: {}, b: { private: true, dependencies: { a: '^1.0.0' } } });
  const { texts } = await releaseEdits(files, {
    message: `${type}: x`,
    packages: 'auto',
    tags: 'a-v1.0.0',
    folder: 'p/a',
  });
  expect(JSON.parse(texts['p/b/package.json'] ?? '{}').dependencies?.a).toBe(raised);
});
