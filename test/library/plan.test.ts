import { join } from 'node:path';
import { expect, it } from 'vitest';
import { plan } from '../../src/library/index.ts';
import { TagwrightError } from '../../src/library/types.ts';
import { npmWorkspace, touching } from '../harness/fixtures/projects.ts';
import { buildRepo, commit } from '../harness/repo.ts';
import { runCli } from '../harness/runner.ts';

const cloneOf = () =>
  buildRepo([
    commit('A (a-v1.0.0) feat: a', npmWorkspace({ a: {} })),
    touching('B feat: b', 'p/a'),
    touching('C feet!: c', 'p/a'),
  ]).clone().folder;

it('gives what next --json does', async () => {
  const cwd = cloneOf();
  const { stdout } = await runCli(
    cwd,
    'next',
    '--json',
    '--packages=auto',
    '--prerelease=rc',
    '--prerelease-start=1',
  );
  expect(
    await plan({ cwd: join(cwd, 'p'), packages: ['auto'], prerelease: 'rc', prereleaseStart: 1 }),
  ).toEqual(JSON.parse(stdout));
});

it('hands over the warnings', async () => {
  const warnings: string[] = [];
  await plan({
    cwd: buildRepo(['A (v1.0.0) feat: a', 'B feet: b']).folder,
    onWarning: (text) => warnings.push(text),
  });
  expect(warnings).toEqual([expect.stringContaining('feet')]);
});

it.each<[object, string, string]>([
  [{ bump: 'huge' }, 'INVALID_SETTINGS', 'bump: "huge"'],
  [{ tagPrefx: 'v' }, 'INVALID_SETTINGS', 'The nearest is tagPrefix'],
  [{ rules: { feat: 'major' } }, 'INVALID_SETTINGS', 'rules: expected text'],
  [{ cwd: '/no/such/folder' }, 'INVALID_SETTINGS', 'is no folder'],
  [{ ref: 'nope' }, 'REFUSED', 'nope'],
  [{ packages: 'auto', requires: 'next <1' }, 'CHECK_FAILED', 'is outside <1'],
])('rejects %j with %s', async (options, code, words) => {
  const error = await plan({ cwd: cloneOf(), ...options }).catch((cause) => cause);
  expect(error).toBeInstanceOf(TagwrightError);
  expect(error).toMatchObject({ code, message: expect.stringContaining(words) });
});

it('exports nothing else', async () => {
  expect(Object.keys(await import('../../src/library/index.ts')).sort()).toEqual(['TagwrightError', 'plan']);
});
