/** `npm run measure -- [--misses] FOLDER…` holds the built CLI to the real releases of these clones. */

import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { prefixOf } from '../../src/history/version-tags.ts';
import type { Inputs } from '../../src/settings/inputs.ts';
import { groupBy } from '../../src/support/collections.ts';
import { runCli } from '../../test/harness/runner.ts';
import { flagsOf } from '../../test/harness/scenario.ts';
import { removeTempFolders } from '../../test/harness/temp.ts';
import { printTable } from '../bench/measure.ts';
import { compareEdits } from './edits.ts';
import { TimeMachine } from './releases.ts';

const { values, positionals } = parseArgs({
  options: { misses: { type: 'boolean' } },
  allowPositionals: true,
});
const percent = (share: number) => `${Math.round(share * 100)}%`;
const mean = (shares: readonly number[]) => shares.reduce((sum, share) => sum + share, 0) / shares.length;

async function measure(folder: string) {
  const started = performance.now();
  const { inputs }: { inputs: Inputs } = JSON.parse((await runCli(folder, 'init', '--json')).stdout);
  const seconds = (performance.now() - started) / 1000;
  const note = (text: string) => values.misses && console.log(`${basename(folder)}: ${text}`);
  note(JSON.stringify(inputs));
  const machine = new TimeMachine(folder);
  const tally = {
    tags: 0,
    hits: 0,
    early: 0,
    extras: new Set<string>(),
    files: 0,
    sameFiles: 0,
    extraFiles: 0,
  };
  for (const release of machine.releases()) {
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
      (one) => !release.tags.some((other) => prefixOf(other) === prefixOf(one)),
    )) {
      if (machine.has(tag)) tally.early++;
      else tally.extras.add(tag);
    }
    if (planned.length !== release.tags.length || missed.length > 0 || release.before === release.sha)
      continue;
    const edits = await compareEdits(machine, release, flagsOf(inputs));
    if (edits.missed.length + edits.extra.length > 0)
      note(
        `at ${release.tags[0]}, unlike theirs: ${edits.missed.join(' ')}; only ours: ${edits.extra.join(' ')} ${edits.error}`,
      );
    tally.files += edits.files.length;
    tally.sameFiles += edits.files.length - edits.missed.length;
    tally.extraFiles += edits.extra.length;
  }
  return {
    name: basename(folder),
    hasPackages: 'packages' in inputs,
    seconds,
    share: tally.hits / tally.tags,
    ...tally,
  };
}

try {
  const results: Awaited<ReturnType<typeof measure>>[] = [];
  for (const folder of positionals) results.push(await measure(resolve(folder)));
  printTable(
    'The newest 20 stable release commits, with the settings from init',
    ['Repository', 'Tags', 'Reproduced', 'Planned early', 'Never made', 'Same files', 'Only ours', 'init'],
    results.map(({ name, tags, share, early, extras, files, sameFiles, extraFiles, seconds }) => [
      name,
      tags,
      percent(share),
      early,
      extras.size,
      `${sameFiles} of ${files}`,
      extraFiles,
      `${seconds.toFixed(1)} s`,
    ]),
  );
  for (const [hasPackages, group] of groupBy(results, (result) => result.hasPackages)) {
    console.log(
      `Mean for ${hasPackages ? 'packages' : 'one line'}: ${percent(mean(group.map(({ share }) => share)))}`,
    );
  }
  console.log(`Mean: ${percent(mean(results.map(({ share }) => share)))}`);
  const total = (name: 'files' | 'sameFiles') => results.reduce((sum, result) => sum + result[name], 0);
  console.log(
    `Manifests and lock files that are the same: ${percent(total('sameFiles') / total('files'))} of ${total('files')}`,
  );
} finally {
  removeTempFolders();
}
