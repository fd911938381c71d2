/** Holds the built CLI's `next` to real tags. */

import { prefixOf } from '../../src/history/version-tags.ts';
import { groupBy } from '../../src/support/collections.ts';
import { runCli } from '../../test/harness/runner.ts';
import { flagsOf } from '../../test/harness/scenario.ts';
import { printTable } from '../bench/measure.ts';
import { percent, type Sample } from './sample.ts';

const mean = (shares: readonly number[]) => shares.reduce((sum, share) => sum + share, 0) / shares.length;

export async function scoreTags({ machine, inputs, releases: published, note }: Sample) {
  const tally = { tags: 0, hits: 0, early: 0, extras: new Set<string>() };
  for (const release of published) {
    machine.goBefore(release);
    const { stdout, stderr } = await runCli(machine.repo.folder, 'next', '--json', ...flagsOf(inputs));
    const releases: { tag: string; status: string }[] = JSON.parse(stdout || '{"releases":[]}').releases;
    const planned = releases.filter(({ status }) => status === 'planned').map(({ tag }) => tag);
    const missed = release.tags.filter((tag) => !planned.includes(tag));
    for (const tag of missed)
      note(
        `missed ${tag}; planned ${planned.find((other) => prefixOf(other) === prefixOf(tag)) ?? 'nothing'} ${/^error.*/m.exec(stderr) ?? ''}`,
      );
    tally.tags += release.tags.length;
    tally.hits += release.tags.length - missed.length;
    for (const tag of planned.filter(
      (name) => !release.tags.some((other) => prefixOf(other) === prefixOf(name)),
    )) {
      if (machine.has(tag)) tally.early++;
      else tally.extras.add(tag);
    }
  }
  return { hasPackages: 'packages' in inputs, share: tally.hits / tally.tags, ...tally };
}

export function printTagScores(scores: ReadonlyMap<string, Awaited<ReturnType<typeof scoreTags>>>): void {
  printTable(
    'The tags of the newest stable release commits, with the settings from init',
    ['Repository', 'Tags', 'Reproduced', 'Planned early', 'Never made'],
    [...scores].map(([name, { tags, share, early, extras }]) => [
      name,
      tags,
      percent(share),
      early,
      extras.size,
    ]),
  );
  const results = [...scores.values()];
  for (const [hasPackages, group] of groupBy(results, (result) => result.hasPackages)) {
    console.log(
      `Mean for ${hasPackages ? 'packages' : 'one line'}: ${percent(mean(group.map(({ share }) => share)))}`,
    );
  }
  console.log(`Mean: ${percent(mean(results.map(({ share }) => share)))}`);
}
