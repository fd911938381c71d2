import { expect, it } from 'vitest';
import { channelOf, seriesName } from '../../src/plan/channel.ts';

const DEFAULTS = { branches: undefined, prerelease: undefined };
const ANY_BRANCH = { ...DEFAULTS, branches: [{ glob: '**', stage: undefined }] };

it.each([
  ['main', undefined, true],
  ['1.x', undefined, true],
  ['10.12.x', undefined, true],
  ['release/2.x', undefined, true],
  ['beta', 'beta', true],
  ['old/1.x', undefined, false],
  ['1.x-fixes', undefined, false],
  ['1.2', undefined, false],
])('by default, %s has the stage %s and releases: %s', (branch, stage, releases) => {
  expect(channelOf(branch, 'main', DEFAULTS)).toMatchObject({
    stage,
    isDefault: branch === 'main',
    planOnlyReason: releases ? undefined : { kind: 'not-a-release-branch', branch },
  });
});

it.each([
  ['10.x', '10.x', undefined],
  ['v1.12.x', '1.12.x', undefined],
  ['release-12.34', '12.34.x', undefined],
  ['releases_1.2', '1.2.x', undefined],
  ['maint-1.x', '1.x', undefined],
  ['team/Maintenance-1.x', '1.x', undefined],
  ['hotfix/1.2.34', undefined, '1.2.34'],
  ['upgrade-node-18.x', undefined, undefined],
  ['1.2.3-notes', undefined, undefined],
  ['2024.10', undefined, undefined],
])('the listed branch %s has the series %s and the target %s', (branch, name, version) => {
  const { series, target } = channelOf(branch, 'main', ANY_BRANCH);
  expect([series && seriesName(series), target?.version]).toEqual([name, version]);
});

it.each([
  ['1.x', { major: 1 }],
  ['release/1.2', undefined],
  ['release/1.2.3', undefined],
])('with packages, %s has the series %j and no target', (branch, expected) => {
  const { series, target } = channelOf(branch, 'main', { ...ANY_BRANCH, packages: 'auto' });
  expect([series, target]).toEqual([expected, undefined]);
});

it.each([
  ['a//b_c', '{branch}', 'a-b-c'],
  ['12', '{branch}', 'branch-12'],
  ['12a', '{branch}', '12a'],
  ['a12', '{branch}', 'a12'],
  ['x'.repeat(101), '{branch}', 'x'.repeat(100)],
  ['beta', 'rc', 'rc'],
  [undefined, 'rc', 'rc'],
  [undefined, 'pr-{branch}', undefined],
  [undefined, undefined, undefined],
])('on %s, prerelease: %s gives the stage %s', (branch, prerelease, stage) => {
  expect(channelOf(branch, 'main', { ...DEFAULTS, prerelease })).toMatchObject({
    stage,
    planOnlyReason: stage ? undefined : { kind: 'no-branch' },
  });
});

it('a branch whose name looks like a glob matches itself', () => {
  const branches = [{ glob: 'a+(b)', stage: 'rc' }];
  expect(channelOf('a+(b)', 'main', { ...DEFAULTS, branches }).stage).toBe('rc');
});

it.each([
  ['tagwright/release/beta', 'beta', undefined, 'proposal-branch'],
  ['tagwright/release/release/1.x', undefined, '1.x', 'proposal-branch'],
  ['gh-readonly-queue/beta/pr-7-abc', 'beta', undefined, 'merge-queue'],
  ['gh-readonly-queue/release/1.x/pr-7-abc', undefined, '1.x', 'merge-queue'],
  ['gh-readonly-queue/beta', 'beta', undefined, 'merge-queue'],
  ['my/tagwright/release/beta', undefined, undefined, 'not-a-release-branch'],
  ['my/gh-readonly-queue/beta/pr-7', undefined, undefined, 'not-a-release-branch'],
  ['support/1.x', undefined, undefined, 'not-a-release-branch'],
])('%s has the stage %s and the series %s, and only plans: %s', (branch, ...expected) => {
  const { stage, series, planOnlyReason } = channelOf(branch, 'main', DEFAULTS);
  expect([stage, series && seriesName(series), planOnlyReason?.kind]).toEqual(expected);
});

it.each([
  [undefined, 'release/2026.4.0', undefined, undefined],
  [{ year: 'YY' }, 'release/2026.4', undefined, undefined],
  [{ year: 'YYYY' }, 'release/2026.4.0', '2026.4.0', undefined],
  [{ year: 'YYYY' }, 'release/2026.4', undefined, { major: 2026, minor: 4 }],
])('with the calendar %j, %s has the target %s and the series %j', (calendar, branch, target, series) => {
  const branches = [{ glob: 'release/*', stage: undefined }];
  const channel = channelOf(branch, 'main', { branches, prerelease: undefined, calendar });
  expect([channel.target?.version, channel.series]).toEqual([target, series]);
});
