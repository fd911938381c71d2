import { fixes, monorepo, releaseHistory } from '../../test/harness/fixtures/generated.ts';
import { buildRepo, type CommitSpec, commit } from '../../test/harness/repo.ts';
import type { ActionOptions } from '../../test/harness/runner.ts';
import { closeStandIns } from '../../test/harness/stand-in/server.ts';
import { rig } from './action-runs.ts';
import { printTable, race, ratio } from './measure.ts';

interface Load {
  name: string;
  /** `factor` is 1 or 10. */
  history(factor: number): (CommitSpec | string)[];
  inputs?: ActionOptions['inputs'];
}

function manifestOf(bytes: number): string {
  const entries = Array.from({ length: bytes / 33 }, (_, at) => [
    `package-${String(at).padStart(7, '0')}`,
    '^1.2.3',
  ]);
  return JSON.stringify({ dependencies: Object.fromEntries(entries), version: '1.0.0' }, null, 2);
}

const LOADS: Load[] = [
  {
    name: '50 → 500 packages, with 5,000 → 50,000 tags and 300 unreleased commits',
    history: (factor) => monorepo(50 * factor, 5000 * factor, 300),
    inputs: { packages: 'auto', requires: 'workspace' },
  },
  { name: '10,000 → 100,000 tags', history: (factor) => [...releaseHistory(10_000 * factor), ...fixes(5)] },
  {
    name: '1,000 → 10,000 commits in the range',
    history: (factor) => [...releaseHistory(1), ...fixes(1000 * factor)],
  },
  {
    name: '100 kB → 1 MB in a message',
    history: (factor) => [
      ...releaseHistory(1),
      `B fix: b\n\n${'a line <b> `of` log\n'.repeat(5000 * factor)}`,
    ],
  },
  {
    name: '500 kB → 5 MB in a manifest',
    history: (factor) => [commit('A feat: a', { 'package.json': manifestOf(500_000 * factor) })],
    inputs: { requires: 'package.json ^1' },
  },
];

export async function benchScale(): Promise<void> {
  const rows = [];
  for (const { name, history, inputs } of LOADS) {
    const small = await rig(buildRepo(history(1)), { inputs }, 0);
    const large = await rig(buildRepo(history(10)), { inputs }, 0);
    const [smallTime, largeTime] = await race([small.run, large.run], 5);
    rows.push([
      name,
      `${small.trips} → ${large.trips}`,
      `${small.requests} → ${large.requests}`,
      ratio(largeTime, smallTime),
      `${ratio(large.megabytes, small.megabytes)} (${large.megabytes} MB)`,
    ]);
    await closeStandIns();
  }
  printTable(
    'The action at ten times the size, with no delay',
    ['Input', 'Round trips', 'Requests', 'Time', 'Peak memory'],
    rows,
  );
}
