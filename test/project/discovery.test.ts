import { expect, it } from 'vitest';
import { distinct } from '../../src/support/collections.ts';
import { parentOf } from '../../src/support/paths.ts';
import {
  chart,
  crate,
  type FileTexts,
  json,
  mavenProject,
  npmWorkspace,
  planPackagesOf,
  pubspec,
  pyproject,
  releaseEdits,
  touching,
} from '../harness/fixtures/projects.ts';
import { commit } from '../harness/repo.ts';
import type { ActionOptions } from '../harness/runner.ts';

const goMod = (path: string, rest = '') => `module example.test/m${path} // ours\n\ngo 1.21\n${rest}`;
const UV = { 'pyproject.toml': '[tool.uv.workspace]\nmembers = ["libs/*"]\nexclude = ["libs/no"]' };

it.each<[string, FileTexts, string, string]>([
  ['Lerna', { 'lerna.json': '{}', 'packages/a/package.json': json({ name: 'a' }) }, '', 'a-v0.1.0'],
  [
    'uv',
    {
      ...UV,
      'libs/a/pyproject.toml': pyproject('A_b', 'dependencies = ["z-z"]'),
      'libs/z/pyproject.toml': pyproject('Z.z'),
      'libs/no/pyproject.toml': pyproject('no'),
    },
    '',
    'Z.z-v1.0.0 A_b-v1.0.0',
  ],
  [
    'Poetry and setuptools',
    {
      'a/pyproject.toml': '[tool.poetry]\nname = "a"\nversion = "2.0.0"',
      'b/pyproject.toml': '[tool.ruff]',
      'b/setup.py': 'setup(name="b", version="3.0.0")',
    },
    '',
    'a-v2.0.0 b-v3.0.0',
  ],
  [
    'a dynamic version',
    {
      'a/pyproject.toml': '[project]\nname = "a"\n[tool.hatch.version]\npath = "v.py"',
      'a/v.py': '__version__ = "4.1.0rc1"',
    },
    '',
    'a-v4.1.0',
  ],
  [
    'Go',
    {
      'go.mod': goMod('', 'require (\n\texample.test/m/x/a v0.1.0\n)'),
      'x/a/go.mod': goMod('/x/a'),
      'examples/e/go.mod': goMod('/e'),
    },
    '',
    'x/a/v0.1.0 v0.1.0',
  ],
  [
    "Go's majors share a prefix",
    { 'a/go.mod': goMod('/a'), 'a/v2/go.mod': goMod('/a/v2') },
    'a/v1.4.0,a/v2.0.0',
    'a/v1.5.0 a/v2.1.0',
  ],
  ['Maven', mavenProject('1.3.0-SNAPSHOT'), '', 'a-1.3.0 b-1.3.0'],
  [
    'Helm',
    { 'charts/a/Chart.yaml': chart('a'), 'charts/a/charts/theirs/Chart.yaml': chart('theirs') },
    '',
    'a-1.0.0',
  ],
  [
    'Dart',
    {
      'pubspec.yaml': 'name: _\nworkspace: [p/a, p/app]',
      'p/a/pubspec.yaml': pubspec('a'),
      'p/app/pubspec.yaml': pubspec('app', 'publish_to: none'),
    },
    '',
    'a-v1.0.0',
  ],
  [
    'no workspace',
    {
      'package.json': json({ name: 'top' }),
      'a/package.json': json({ name: 'a' }),
      'b/Cargo.toml': crate('b'),
      'a/test/fixtures/package.json': '{',
    },
    '',
    'a-v0.1.0 b-v1.0.0',
  ],
  [
    'beside a workspace, only with tags',
    {
      ...npmWorkspace({ a: {} }),
      'c/Chart.yaml': chart('c'),
      'd/Chart.yaml': chart('d'),
      'e/pyproject.toml': '[',
    },
    'c-1.0.0',
    'a-1.0.0 c-1.1.0',
  ],
  [
    'among tests, only with tags',
    { 'a/go.mod': goMod('/a'), 'tests/kit/go.mod': goMod('/tests/kit') },
    'tests/kit/v1.0.0',
    'a/v0.1.0 tests/kit/v1.1.0',
  ],
  [
    'each its own tags, and a new one its siblings',
    npmWorkspace({ a: { name: '@s/a' }, b: { name: '@s/b' }, c: { name: 'long-c' }, n: { name: '@s/n' } }),
    '@s/a@1.0.0,@s/b@1.0.0,c/v1.0.0',
    '@s/a@1.1.0 @s/b@1.1.0 c/v1.1.0 @s/n@1.0.0',
  ],
  [
    'a new Go module follows Go',
    { 'c/Chart.yaml': chart('c'), 'g/go.mod': goMod('/g') },
    'c-1.0.0',
    'g/v0.1.0 c-1.1.0',
  ],
])('%s', async (_, files, tags, expected) => {
  const folders = distinct(Object.keys(files).map(parentOf));
  const run = await planPackagesOf([
    commit(`A ${tags && `(${tags}) `}chore: a`, files),
    touching('B feat: b', ...folders),
  ]);
  expect(run).toMatchObject({ error: undefined, tags: expected });
});

it.each<[FileTexts, ActionOptions['inputs'], string]>([
  [{ 'a/pom.xml': '<project>\n<a></project>' }, {}, 'a/pom.xml:2 is not valid XML'],
  [{ 'a/Chart.yaml': 'name: a\nversion: next' }, {}, 'a/Chart.yaml:2 has the version "next"'],
  [{ 'a/go.mod': 'go 1.21' }, {}, 'a/go.mod has no module line'],
  [
    { 'a/Chart.yaml': chart('x'), 'b/package.json': json({ name: 'x' }) },
    {},
    'b/package.json and a/Chart.yaml both name',
  ],
  [
    npmWorkspace({ core: {} }),
    { 'min-bump': 'cor = major' },
    'min-bump: no one package is called "cor". The nearest is core.',
  ],
  [
    npmWorkspace({ core: {} }),
    { 'version-groups': 'core x*' },
    'version-groups: no one package is called "x*"',
  ],
  [npmWorkspace({ core: {} }), { packages: 'apps/*' }, '"apps/*" matches no folder'],
])('refuses %j with %j', async (files, inputs, error) => {
  expect(await planPackagesOf([commit('A feat: a', files)], inputs)).toMatchObject({
    tags: '',
    error: expect.stringContaining(error),
  });
});

it('refuses two packages that would edit one changelog', async () => {
  const inputs = { packages: 'a = .\nb = .', tags: 'a-v1.0.0,b-v1.0.0', changelog: 'CHANGELOG.md' };
  expect((await releaseEdits({ x: '' }, inputs)).error).toBe(
    'CHANGELOG.md is a changelog, and would be edited a second time. Take it out of version-files, or give each package a folder of its own.',
  );
});
