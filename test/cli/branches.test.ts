import { describe, expect, it } from 'vitest';
import { type Build, readBuild } from '../../src/cli/ci-systems.ts';
import { webUrlOf } from '../../src/git/head.ts';
import { buildRepo } from '../harness/repo.ts';
import { runCli, runCliWith } from '../harness/runner.ts';

it.each<[Record<string, string>, Partial<Build>]>([
  [
    { CI_COMMIT_BRANCH: 'beta', CI_DEFAULT_BRANCH: 'dev' },
    { branch: 'beta', defaultBranch: 'dev', isProposed: false },
  ],
  [
    { CI_MERGE_REQUEST_IID: '4', CI_COMMIT_REF_NAME: 'main' },
    { branch: 'main', isProposed: true },
  ],
  [
    { CI_COMMIT_TAG: 'v1.0.0', CI_COMMIT_REF_NAME: 'v1.0.0' },
    { branch: undefined, tag: 'v1.0.0' },
  ],
  [{ GIT_BRANCH: 'origin/release/1.x' }, { branch: 'release/1.x' }],
  [
    { BRANCH_NAME: 'PR-4', CHANGE_ID: '4', CHANGE_BRANCH: 'topic' },
    { branch: 'topic', isProposed: true },
  ],
  [
    { CIRCLE_BRANCH: 'beta', CIRCLE_TAG: '' },
    { branch: 'beta', tag: undefined },
  ],
  [{ BUILD_SOURCEBRANCH: 'refs/heads/a/beta', BUILD_SOURCEBRANCHNAME: 'beta' }, { branch: 'a/beta' }],
  [
    { BUILD_SOURCEBRANCH: 'refs/pull/4/merge', SYSTEM_PULLREQUEST_SOURCEBRANCH: 'refs/heads/x' },
    { branch: 'x', isProposed: true },
  ],
  [
    { BUILDKITE_BRANCH: 'beta', BUILDKITE_PULL_REQUEST: 'false' },
    { branch: 'beta', isProposed: false },
  ],
  [
    { BITBUCKET_BRANCH: 'beta', BITBUCKET_PR_ID: '4' },
    { branch: 'beta', isProposed: true },
  ],
])('%j is %j', (variables, build) => {
  expect(readBuild(variables)).toMatchObject(build);
});

it.each(['git@github.com-work:a/b.git', 'ssh://git@ssh.github.com:443/a/b.git', 'github-work:a/b'])(
  '%s links to github.com',
  (remote) => {
    expect(webUrlOf(remote)).toBe('https://github.com/a/b');
  },
);

describe.concurrent('which branch a clone plans as', () => {
  const clone = () =>
    buildRepo(['A (v1.0.0) feat: a', 'B feat: b', 'C fix: c'], {
      branches: { main: 'A', beta: 'B', topic: 'C' },
    }).clone();

  it('a detached HEAD takes it from --branch or the CI system, or else warns', async () => {
    const repo = clone();
    repo.git(['checkout', '--quiet', '--detach', 'origin/beta']);
    expect(await runCli(repo.folder, 'next')).toMatchObject({
      stdout: '1.1.0\n',
      stderr: expect.stringMatching(/^warning: .*--branch/),
    });
    expect(await runCli(repo.folder, 'next', '--branch=beta')).toMatchObject({
      stdout: '1.1.0-beta.0\n',
      stderr: '',
    });
    expect(
      (await runCliWith({ BITBUCKET_BRANCH: 'beta', BITBUCKET_PR_ID: '1' }, repo.folder, 'tag')).stdout,
    ).toBe('');
    expect((await runCliWith({ CI_COMMIT_BRANCH: 'beta' }, repo.folder, 'tag')).stdout).toBe(
      'v1.1.0-beta.0\n',
    );
  });

  it('--ref HEAD is the checked-out commit', async () => {
    const repo = clone();
    repo.git(['switch', '--quiet', 'beta']);
    await runCli(repo.folder, 'tag', '--ref', 'HEAD');
    expect(repo.sha('v1.1.0-beta.0')).toBe(repo.sha('origin/beta'));
  });
});
