import { expect, it } from 'vitest';
import { distinct } from '../../src/support/collections.ts';
import {
  atEachRequest,
  disturb,
  headingsAt,
  manifestAt,
  projectWithFeature,
  RELEASE_BRANCH,
  runWith,
  tagsOf,
  versionAt,
} from '../harness/fixtures/releasing.ts';
import { seeded } from '../harness/random.ts';
import { FULL } from '../harness/shared.ts';
import { mergePull, openPulls, push, textAtCommit, tipOf } from '../harness/stand-in/people.ts';

const run = runWith('pull-request');

it.each(['kill', 'lost answer'] as const)(
  'a %s at any request, then a re-run, makes one pull request',
  async (fault) => {
    const clean = await projectWithFeature();
    await run(clean);
    await atEachRequest(clean, fault, async (number) => {
      const github = await projectWithFeature();
      if ((await run(github, disturb(github, number, fault))).code !== 0) await run(github);
      expect([github.pulls.size, github.store.log(tipOf(github, RELEASE_BRANCH)).length]).toEqual([1, 3]);
    });
  },
);

it('a kill at any request after the merge, then a re-run, makes one tag and one release', async () => {
  const merged = async () => {
    const github = await projectWithFeature();
    push(github, 'chore(release): 1.1.0 (#1)', {
      'package.json': manifestAt('1.1.0'),
      'CHANGELOG.md': '## 1.1.0\n\n## 1.0.0\n',
    });
    return github;
  };
  const clean = await merged();
  await run(clean);
  await atEachRequest(clean, 'kill', async (number) => {
    const github = await merged();
    await run(github, disturb(github, number, 'kill'));
    await run(github);
    expect([tagsOf(github), github.releases.length, github.pulls.size]).toEqual([['v1.0.0', 'v1.1.0'], 1, 0]);
  });
});

const SEEDS = Array.from({ length: FULL ? 40 : 1 }, (_, at) => at + 5);

it.each(SEEDS)('pushes, merges and runs in the order of seed %i lose and double nothing', async (seed) => {
  const { chance, pick } = seeded(seed);
  const github = await projectWithFeature();
  const warnings: string[] = [];
  const own = async (GITHUB_SHA: string) => {
    const result = await runWith(seed % 4 === 0 ? 'commit' : 'pull-request')(github, { env: { GITHUB_SHA } });
    expect(result.errors).toEqual([]);
    warnings.push(...result.warnings);
  };
  const pushed: string[] = [];
  const act = () =>
    chance(0.5)
      ? pushed.push(
          push(github, `${pick(['fix', 'fix', 'feat', 'feat!'])}: change-${pushed.length}-`, {
            [`f${pushed.length}`]: '',
          }),
        )
      : mergePull(github, pick(['squash', 'merge', 'rebase']));
  // People also act in the middle of a run.
  github.intercept = (_, proceed) => {
    if (chance(0.04)) act();
    return proceed();
  };
  for (let step = 0; step < 5; step++) {
    const stale = tipOf(github);
    act();
    await Promise.all([stale, tipOf(github)].filter(() => chance(0.7)).map(own));
  }
  github.intercept = (_, proceed) => proceed();
  do await own(tipOf(github));
  while (mergePull(github, 'squash'));

  const tags = tagsOf(github);
  for (const tag of tags)
    expect([versionAt(github, tag), headingsAt(github, tag)?.[0]]).toEqual([tag.slice(1), tag.slice(1)]);
  expect(headingsAt(github, 'main')?.toSorted()).toEqual(tags.map((tag) => tag.slice(1)).sort());
  const changesIn = (text = ''): string[] => text.match(/change-\d+-/g) ?? [];
  const inChangelog = changesIn(textAtCommit(github, 'main', 'CHANGELOG.md'));
  expect(inChangelog).toEqual(distinct(inChangelog));
  // What slips in before a merge cannot be in the merged file, and is named in a warning.
  expect(
    pushed.filter(
      (sha, at) => !inChangelog.includes(`change-${at}-`) && !warnings.join().includes(sha.slice(0, 7)),
    ),
  ).toEqual([]);
  expect(github.releases.flatMap(({ body }) => changesIn(body)).sort()).toEqual(
    pushed.map((_, at) => `change-${at}-`).sort(),
  );
  expect(github.store.log(tipOf(github)).map(({ oid }) => oid)).toEqual(expect.arrayContaining(pushed));
  expect([github.releases.length, openPulls(github)]).toEqual([tags.length - 1, []]);
});
