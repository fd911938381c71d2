import { describe, expect, it } from 'vitest';
import { importHistory } from '../harness/fixtures/histories.ts';
import { npmWorkspace } from '../harness/fixtures/projects.ts';
import { buildRepo, type CommitSpec, commit } from '../harness/repo.ts';
import { runCli } from '../harness/runner.ts';
import { lacksShared, sharedRows } from '../harness/shared.ts';

const history = () =>
  buildRepo([
    'A (v0.1.0) feat: a',
    'B (v1.0.0) chore: b\n\nRelease-As: 1.0.0',
    'C (v1.1.0) feat!: drop it',
    'D (v1.2.0-rc.0) feat: d',
    'E<C (v1.2.0-rc.1,v1.2.0) feat: d, rebased',
    'F<C (v1.1.1) fix: backport',
    'G<E (v1.2.1) docs: g',
  ]);

describe.concurrent('audit', () => {
  it('lists each difference with its reason, and the share that agrees', async () => {
    const repo = history();
    expect(await runCli(repo.folder, 'audit')).toEqual({
      code: 0,
      stderr: '',
      stdout:
        `v1.1.0 would be 2.0.0: major after v1.0.0, because of "feat!: drop it" (${repo.sha('C').slice(0, 7)})\n` +
        'v1.2.1 would be no release: no commit has a level\n\n' +
        'Tagwright agrees with 6 of 8 releases (75%).\n',
    });
  });

  it('takes the settings of next, and prints JSON', async () => {
    const repo = history();
    expect(
      JSON.parse((await runCli(repo.folder, 'audit', '--json', '--rules', 'docs = patch')).stdout),
    ).toEqual({
      total: 8,
      agreed: 7,
      differences: [
        {
          tag: 'v1.1.0',
          sha: repo.sha('C'),
          published: '1.1.0',
          planned: '2.0.0',
          previousTag: 'v1.0.0',
          reason: expect.any(String),
        },
      ],
    });
  });

  it('replays each package', async () => {
    const repo = buildRepo([
      commit('A (a-v0.1.0,b-v0.1.0) feat: a', { 'a/x': '1', 'a/b/x': '1' }),
      commit('B (b-v0.2.0) feat: b', { 'a/b/x': '2' }),
      commit('C (a-v0.1.1) fix: c', { 'a/x': '2' }),
    ]);
    expect(
      (await runCli(repo.folder, 'audit', '--packages', 'a = a', '--packages', 'b = a/b')).stdout,
    ).toContain('4 of 4');
  });

  const version = (number: string) => npmWorkspace({ a: { version: number } });

  it.each<[string, (string | CommitSpec)[], string[], RegExp]>([
    [
      'the manifests of the time',
      [commit('A (a-v1.0.0) feat: a', version('1.0.0')), commit('B chore: b', version('1.1.0'))],
      ['--packages=auto'],
      /^Tagwright agrees with 1 of 1/,
    ],
    [
      'no credit for the release commit',
      ['A (v0.1.0) feat: a', 'B (v0.1.1) chore: release'],
      ['--rules=* = patch'],
      /v0\.1\.1 would be no release: nothing lies between/,
    ],
    [
      'tags that it did not read',
      ['A (v0.1.0) feat: a', 'B (app-v0.2.0) feat: b'],
      [],
      /did not read 1 version tag, such as app-v0\.2\.0/,
    ],
    [
      'two tags on a commit',
      ['A (v0.1.0,v1.0.0) feat: a'],
      [],
      /v1\.0\.0 would be 0\.1\.0: the commit has v0\.1\.0 too/,
    ],
    ['a bare counter', ['A (v0.1.0) feat: a', 'B (v0.2.0-0) feat: b'], [], /writes a prerelease as STAGE\.N/],
  ])('is honest about %s', async (_, commits, flags, output) => {
    expect((await runCli(buildRepo(commits).folder, 'audit', ...flags)).stdout).toMatch(output);
  });

  it.skipIf(lacksShared('histories'))(
    'agrees with every release of a real project that follows the rules',
    async () => {
      const { stdout } = await runCli(
        importHistory('semantic-release').folder,
        'audit',
        '--json',
        '--prerelease-start=1',
      );
      const differing = new Set(
        JSON.parse(stdout).differences.map(({ published }: { published: string }) => published),
      );
      const cases = sharedRows<{ expected: string }>('histories/semantic-release.cases.jsonl');
      expect(cases.filter(({ expected }) => differing.has(expected))).toEqual([]);
    },
  );
});
