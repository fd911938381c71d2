/**
 * Runs Stryker on the in-memory tests, and prints the survivors and the score. Flags are Stryker's, plus
 * `--sample N` and `--seed N`: npm run mutate -- --mutate 'src/plan/**' --sample 150 --seed 1
 * With `--testFiles`, Stryker does not activate mutants of module-level constants, so those seem to survive.
 */

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { installStryker } from './install.ts';
import { summaryOf } from './summary.ts';

const ROOT = resolve(import.meta.dirname, '../..');
const REPORT = join(ROOT, '.stryker-tmp', `report-${process.pid}.json`);
const flags = process.argv.slice(2).flatMap((flag) => /^(--sample|--seed)=(.*)/.exec(flag)?.slice(1) ?? flag);

/** Takes one of our flags out of those that go to Stryker. */
function takeNumber(name: string): string | undefined {
  if (!flags.includes(name)) return undefined;
  const [, value = ''] = flags.splice(flags.indexOf(name), 2);
  if (/^\d+$/.test(value)) return value;
  console.error(`${name} is "${value}". Give a whole number, as in --sample 150 --seed 1.`);
  process.exit(2);
}

const sample = { MUTATE_SAMPLE: takeNumber('--sample'), MUTATE_SEED: takeNumber('--seed') ?? '1' };
const packages = join(installStryker(ROOT), 'node_modules/@stryker-mutator');
const { status } = spawnSync(
  process.execPath,
  [join(packages, 'core/bin/stryker.js'), 'run', 'scripts/mutate/stryker.config.mjs', ...flags],
  {
    cwd: ROOT,
    stdio: 'inherit',
    env: { ...process.env, ...sample, MUTATE_PACKAGES: packages, MUTATE_REPORT: REPORT },
  },
);
process.exitCode = status ?? 1;
if (existsSync(REPORT)) {
  console.log(summaryOf(JSON.parse(readFileSync(REPORT, 'utf8'))));
  rmSync(REPORT);
}
