import { describe, expect, it } from 'vitest';
import { headline } from '../../../src/render/explain.ts';
import { readSettings } from '../../../src/settings/settings.ts';
import { Refusal } from '../../../src/support/refusal.ts';
import { npmWorkspace, touching } from '../../harness/fixtures/projects.ts';
import { shaOf } from '../../harness/memory.ts';
import { commit } from '../../harness/repo.ts';
import { block, type PullSpec, planWithPulls, RULES } from './fixtures.ts';

const BASE = 'A (v1.0.0) Start';
const MERGES = {
  squash: (message: string) => ({ commits: [BASE, `C ${message.replace(/$/m, ' (#7)')}`], ids: 'C' }),
  merge: (message: string) => ({
    commits: [BASE, `B ${message}`, 'C<A,B Merge pull request #7 from a/b\n\nPull 7'],
    ids: 'B C',
  }),
  rebase: (message: string) => ({ commits: [BASE, `B ${message}`, 'C Tidy'], ids: 'B C' }),
};
const dependabot = { login: 'dependabot', isBot: true };

describe.each(Object.entries(MERGES))('after a %s', (_, merged) => {
  it.each<[string, PullSpec, string]>([
    ['Add it', { labels: ['Changelog: added'] }, '1.1.0'],
    ['Add it', { labels: ['bug', 'breaking', 'other'] }, '2.0.0'],
    ['feat: add it', { labels: ['bug'] }, '1.0.1'],
    ['feat: add it', { labels: ['internal'] }, ''],
    ['feat: add it', { labels: ['other'] }, '1.1.0'],
    ['feat!: add it', { labels: ['internal'] }, '2.0.0'],
    ['Add it', { title: 'feat: edited after the merge' }, ''],
    ['Bump x', { labels: ['Major', 'bug'], author: dependabot }, '1.0.1'],
    ['Bump x', { labels: ['Major'], author: { login: 'dependabot-fan', isBot: false } }, '2.0.0'],
    ['feat!: add it', { body: block('fix: mend it') }, '1.0.1'],
    ['Add it', { body: block('fix: a', '', 'BREAKING CHANGE: b'), labels: ['bug'] }, '2.0.0'],
    ['Add it', { body: block('feat: a'), labels: ['bug'] }, '1.0.1'],
    ['fix: a\n\nRelease-As: 1.5.0', { body: block('docs: a') }, '1.5.0'],
    ['fix: a', { body: `Use ${block('feat: a')}` }, '1.0.1'],
    ['fix: a', { body: `<!--\n${block('feat: a')}\n-->` }, '1.0.1'],
    ['fix: a', { body: `<details>\n${block('feat: a')}\n</details>` }, '1.0.1'],
  ])('%j with %j gives %j', async (message, pull, version) => {
    const { commits, ids } = merged(message);
    const inputs = { rules: `${RULES}\nlabel:major = major`, 'commit-overrides': 'true' };
    const run = await planWithPulls({ commits, pulls: { 7: { commits: ids, ...pull } }, inputs });
    expect([run.outputs.version, run.warnings, run.error]).toEqual([version, [], undefined]);
  });

  it('the pull request is listed once, by its title', async () => {
    const { commits, ids } = merged('fix: typo');
    const pulls = { 7: { commits: ids, title: 'Add *it* for @all', labels: ['changelog: Added'] } };
    const run = await planWithPulls({
      commits,
      pulls,
      inputs: { rules: RULES, sections: 'label:changelog: added = New' },
    });
    expect(run.notes).toEqual(['### New', '- Add \\*it\\* for @all (#7)']);
    expect(run.outputs['pull-requests']).toEqual([7]);
    expect(run.outcome.releases.map((release) => headline(release, run.outcome)).join()).toContain(
      'because of the label "changelog: Added" on #7',
    );
  });

  it('the first block of a body applies once, and cannot set the version', async () => {
    const { commits, ids } = merged('fix: typo');
    const body = `${block('feat: a', 'fix: b', '', 'Some prose.', '', 'perf: c', '', 'Release-As: 9.0.0')}\n${block('feat!: d')}`;
    const pulls = { 7: { commits: ids, body: body.replaceAll('\n', '\r\n') } };
    const run = await planWithPulls({ commits, pulls, inputs: { 'commit-overrides': 'true' } });
    expect(run.outputs.version).toBe('1.1.0');
    expect(run.notes).toEqual([
      '### Features',
      '- a (#7)',
      '### Fixes',
      '- b (#7)',
      '### Performance',
      '- c (#7)',
    ]);
    expect(run.warnings).toEqual([expect.stringContaining('Release-As in the body of #7 is ignored')]);
    expect((await planWithPulls({ commits, pulls, inputs: { credits: 'true' } })).outputs.version).toBe(
      '1.0.1',
    );
  });
});

it.each(['squash', 'merge', 'rebase'] as const)(
  'the preview of a %s uses the labels of now',
  async (method) => {
    const pulls = { 7: { labels: ['changelog: Added'] } };
    const run = await planWithPulls({
      commits: [BASE, 'B One', 'C Two (#7)'],
      pulls,
      inputs: { rules: RULES },
      preview: [method],
    });
    expect([run.outputs.version, run.notes, run.waits]).toEqual([
      '1.1.0',
      ['### Other changes', '- Pull 7 (#7)'],
      [],
    ]);
  },
);

it.each<[string, string[], Record<number, PullSpec>, string, number[]]>([
  [
    'a number that is missing here',
    ['B Add it (#9)'],
    { 7: { commits: 'B', labels: ['bug'] } },
    '1.0.1',
    [7],
  ],
  [
    "a number that is another commit's",
    ['B fix: b (#9)'],
    { 9: { commits: 'X', labels: ['bug'] } },
    '1.0.1',
    [],
  ],
  [
    'a pull request into another branch',
    ['B fix: b'],
    { 9: { commits: 'B X', labels: ['breaking'] } },
    '1.0.1',
    [],
  ],
  [
    'a pull request in a merge queue',
    ['B Add it (#7)'],
    { 7: { state: 'queued', title: 'Add it', labels: ['bug'] } },
    '1.0.1',
    [7],
  ],
  [
    'an old commit that mentions a pull request in a merge queue',
    ['B fix: b (#7)'],
    { 7: { state: 'queued', labels: ['bug'] } },
    '1.0.1',
    [],
  ],
  [
    "a merge from another repository's history, whose number is open here",
    ['B fix: b', 'C<A,B Merge pull request #7 from a/b'],
    { 7: {} },
    '1.0.1',
    [],
  ],
  [
    'a merge whose commits are not yet linked',
    ['B feat: b', 'C<A,B Merge pull request #7 from a/b'],
    { 7: { commits: 'C', labels: ['bug'] } },
    '1.0.1',
    [7],
  ],
  [
    'a pull request that came in with another',
    ['B b', 'C<A,B Merge pull request #7 from a/b', 'D<A,C Merge pull request #8 from a/dev'],
    { 7: { commits: 'B C', labels: ['changelog: added'] }, 8: { commits: 'B C D', labels: ['internal'] } },
    '1.1.0',
    [7, 8],
  ],
  [
    'a pull request that was reverted',
    ['B Add it (#7)', 'C Revert "Add it" (#8)\n\nReverts acme/widget#7', 'D fix: d (#9)'],
    {
      7: { commits: 'B', labels: ['breaking'] },
      8: { commits: 'C', labels: ['breaking'] },
      9: { commits: 'D' },
    },
    '1.0.1',
    [9],
  ],
])('%s', async (_, commits, pulls, version, numbers) => {
  const { outputs, warnings } = await planWithPulls({
    commits: [BASE, ...commits],
    pulls,
    inputs: { rules: RULES },
  });
  expect([outputs.version, outputs['pull-requests'], warnings]).toEqual([version, numbers, []]);
});

it.each<[string, PullSpec, string]>([
  [
    'B fix: b (#7)',
    { commits: 'X', labels: ['breaking'] },
    'names #7, which would make it major, but is not its merge',
  ],
  ['B fix: b (#7)', { labels: ['breaking'] }, 'names #7, which would make it major, but is not its merge'],
  [
    'B fix: b (#7)',
    { commits: 'B', body: 'BEGIN_COMMIT_OVERRIDE\nfeat: b' },
    'The override in #7 is ignored',
  ],
  ['B fix: b', { commits: 'B', title: 'feat!: drop it' }, 'The title of #7 marks a breaking change'],
  [
    'B fix: b (#7)\n\nBreaking change - it is gone',
    { commits: 'B', labels: ['bug'] },
    'Breaking change - it is gone',
  ],
])('%j with %j warns', async (line, pull, words) => {
  const inputs = { rules: RULES, 'commit-overrides': 'true' };
  const { outputs, warnings } = await planWithPulls({ commits: [BASE, line], pulls: { 7: pull }, inputs });
  expect([outputs.version, warnings]).toEqual(['1.0.1', [expect.stringContaining(words)]]);
});

it('a breaking title earns no warning where a label makes the release major', async () => {
  const pulls = { 7: { commits: 'B', title: 'feat!: drop it', labels: ['breaking'] } };
  const run = await planWithPulls({ commits: [BASE, 'B fix: b'], pulls, inputs: { rules: RULES } });
  expect([run.outputs.version, run.warnings]).toEqual(['2.0.0', []]);
});

describe('when GitHub lags', () => {
  const inputs = { rules: RULES };
  const now = 1_700_000_100;

  it('a merge that is never recorded is refused', async () => {
    const run = await planWithPulls({ commits: [BASE, 'B Pull 7 (#7)'], pulls: { 7: {} }, inputs });
    expect(run.waits).toEqual([500, 2000, 10_000, 20_000]);
    expect(run.error).toContain(
      `Commit ${shaOf('B').slice(0, 7)} names pull request #7, but GitHub does not show that as merged.`,
    );
  });

  it.each<[string, number, PullSpec, boolean]>([
    ['C<A,B Merge pull request #7 from a/b', now + 7200, { headSha: shaOf('B') }, false],
    ['C Reworded (#7)', now + 100, {}, true],
  ])('%j is waited for, and then refused', async (line, time, pull, isOverInAnHour) => {
    const run = await planWithPulls({ commits: [BASE, 'B b', line], pulls: { 7: pull }, inputs, now: time });
    expect([run.waits.length, run.error?.includes('an hour old')]).toEqual([4, isOverInAnHour]);
  });

  it('a new squash in a merge queue counts under any title', async () => {
    const pulls = { 7: { state: 'queued', labels: ['bug'] } } as const;
    const run = await planWithPulls({ commits: [BASE, 'B Reworded (#7)'], pulls, inputs, now });
    expect([run.outputs.version, run.waits]).toEqual(['1.0.1', []]);
  });

  it('a release commit of ours is not waited for', async () => {
    const run = await planWithPulls({ commits: [BASE, 'B chore(release): v1.0.1'], inputs, now });
    expect([run.error, run.waits]).toEqual([undefined, []]);
  });

  it('a new head is asked about until it has a pull request', async () => {
    let misses = 2;
    const run = await planWithPulls({
      commits: [BASE, 'B One', 'C Two'],
      pulls: { 7: { commits: 'B C', labels: ['bug'] } },
      reader: (usual) => ({
        holding: async (shas) => (misses-- > 0 ? shas.map(() => []) : usual.holding(shas)),
      }),
      inputs,
      now,
    });
    expect([run.outputs.version, run.waits]).toEqual(['1.0.1', [500, 2000]]);
  });

  it.each([
    [now, [500, 2000, 10_000]],
    [now + 3600, []],
  ])('a direct push counts by its message, at %i after the waits %j', async (time, waits) => {
    const run = await planWithPulls({ commits: [BASE, 'B fix: b'], inputs, now: time });
    expect([run.outputs.version, run.waits]).toEqual(['1.0.1', waits]);
  });
});

it('sections go by the first label, then the type, then label:*, and a label that hides wins', async () => {
  const labels = [['b', 'a'], ['a', 'skip'], [], [], ['breaking']];
  const titles = ['First', 'Hidden', 'docs: typed', 'Rest', 'Drop it'];
  const run = await planWithPulls({
    commits: [BASE, ...titles.map((_, index) => `C${index} x (#${index + 1})`)],
    pulls: Object.fromEntries(
      titles.map((title, index) => [index + 1, { title, commits: `C${index}`, labels: labels[index] ?? [] }]),
    ),
    inputs: {
      rules: RULES,
      sections: 'label:a = A\nlabel:b = B\ndocs = Docs\nlabel:* = Rest\nlabel:skip = none',
    },
  });
  expect(run.notes.join(' ')).toBe(
    '### Breaking changes - Drop it (#5) ### A - First (#1) ### Docs - typed (#3) ### Rest - Rest (#4)',
  );
});

it.each<[PullSpec, string]>([
  [{ labels: ['changelog: added'] }, 'a-v1.1.0 7,b-v1.1.0 7'],
  [{ body: block('feat(a): x', 'fix(b): y') }, 'a-v1.1.0 7,b-v1.0.1 7'],
])('with packages, %j reaches those that the pull request changed', async (pull, expected) => {
  const { outputs } = await planWithPulls({
    commits: [
      commit('A (a-v1.0.0,b-v1.0.0,c-v1.0.0) Start', npmWorkspace({ a: {}, b: {}, c: {} })),
      touching('B One', 'p/a'),
      touching('C Two', 'p/b'),
    ],
    pulls: { 7: { commits: 'B C', ...pull } },
    inputs: { rules: RULES, packages: 'auto', 'commit-overrides': 'true' },
  });
  expect(outputs.releases.map(({ tag, pullRequests }) => `${tag} ${pullRequests}`).join()).toBe(expected);
});

describe('credits', () => {
  const by = (login: string, commits: string, isBot = false) => ({ author: { login, isBot }, commits });
  const setup = {
    commits: [BASE, ...[...'BCDEF'].map((id, index) => `${id} fix: ${id} (#${index + 2})`)],
    pulls: {
      1: by('old', 'A'),
      2: by('old', 'B'),
      3: by('new', 'C'),
      4: by('new', 'D'),
      5: by('renovate', 'E', true),
      6: { commits: 'F' },
    },
    inputs: { credits: 'true' },
  };
  const fail = () => Promise.reject(new Refusal('No.'));

  it('name people, and a newcomer once', async () => {
    expect((await planWithPulls(setup)).notes).toEqual([
      '### Fixes',
      '- F (#6)',
      '- E (#5)',
      '- D by @new (#4)',
      '- C by @new (#3)',
      '- B by @old (#2)',
      '### New contributors',
      '- @new in #3',
    ]);
  });

  it.each([
    [{ numbered: fail }, 'The notes name no authors. No.'],
    [{ hasMerged: fail }, 'The notes name no first-time contributors. No.'],
  ])('that cannot be read only warn', async (changes, warning) => {
    const { outputs, warnings } = await planWithPulls({ ...setup, reader: () => changes });
    expect([outputs.version, warnings]).toEqual(['1.0.1', [warning]]);
  });
});

it.each([
  [{ rules: RULES }, 'rules: label lines need the labels of pull requests', ''],
  [{ 'commit-overrides': 'true' }, 'commit-overrides needs the bodies of pull requests', ''],
  [{ credits: 'true' }, 'A clone has no pull requests', '1.0.1'],
  [{ sections: 'label:a = A' }, 'A clone has no pull requests', '1.0.1'],
])('a clone answers %j with "%s"', async (inputs, words, version) => {
  const run = await planWithPulls({ commits: [BASE, 'B fix: b'], inputs, reader: () => undefined });
  expect([run.error ?? run.warnings.join(), run.outputs.version]).toEqual([
    expect.stringContaining(words),
    version,
  ]);
});

it.each([
  [`B Stuff (#7)\n\n${block('fix: a', 'feat: b')}`, '', '1.1.0', [7]],
  [`B feat!: stuff\n\nBREAKING CHANGE: x\n\n${block('fix: a')}`, '', '1.0.1', []],
  [`B Stuff\n\n${block('fix: a', '', 'Release-As: 1.4.0')}`, '', '1.4.0', []],
  [`B Stuff\n\n${block('docs: a', 'security: b')}`, 'security = minor', '1.1.0', []],
  ['B fix: a\n\nRelease-As: 1.4.0', 'Release-As = none', '1.0.1', []],
  ['B docs: a (#7)\n\nRelease-As: 1.4.0', 'Release-As = none', '', []],
])('with no pull request read, %j under %j gives %j', async (line, rules, version, numbers) => {
  const { outputs, warnings } = await planWithPulls({
    commits: [BASE, line],
    inputs: { rules },
    reader: () => undefined,
  });
  expect([outputs.version, outputs['pull-requests'], warnings]).toEqual([version, numbers, []]);
});

it.each([
  ['rules', 'Label: Type: Bug = PATCH # why', 'label:type: bug', 'patch'],
  ['rules', 'label:C#=minor', 'label:c#', 'minor'],
  ['rules', 'label:"priority #1" = minor', 'label:priority #1', 'minor'],
  ['rules', 'label:semver = major = major', 'label:semver = major', 'major'],
  ['sections', 'label:kind=bug = Bugs = bad', 'label:kind=bug', 'Bugs = bad'],
  ['sections', "label:'a = b' = C", 'label:a = b', 'C'],
] as const)('%s takes %j', (name, line, key, value) => {
  expect([...readSettings({ [name]: line })[name]]).toEqual([[key, value]]);
});

it.each([
  ['label:priority #1 = minor', 'needs quotes, as in label:"priority #1"'],
  ['label: = minor', 'expected label:NAME = LEVEL.'],
  ['label:bug = huge', 'where LEVEL is none, patch, minor or major'],
  ['label:* = patch', 'write * = LEVEL'],
  ['Release-As = patch', 'expected Release-As = none'],
])('rules refuses %j', (rules, words) => {
  expect(() => readSettings({ rules })).toThrow(words);
});
