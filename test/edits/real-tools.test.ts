import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { touching } from '../harness/fixtures/projects.ts';
import { after, before, mapFiles, SAMPLES, type Sample } from '../harness/fixtures/samples.ts';
import { buildRepo, commit } from '../harness/repo.ts';
import { runCli, runProcess } from '../harness/runner.ts';
import { flagsOf } from '../harness/scenario.ts';
import { PROJECT } from '../harness/shared.ts';
import { tempFolder } from '../harness/temp.ts';

const script = (path: string) => [process.execPath, join(PROJECT, 'node_modules', path)];

/** The Yarn sample has the lock format of the Yarn that is installed. */
const TOOLS: [sample: string, command: string[], args: string][] = [
  ['npm', ['npm'], 'ci --offline --no-audit'],
  ['pnpm', script('pnpm/bin/pnpm.cjs'), 'install --frozen-lockfile --offline'],
  ['yarn', script('@yarnpkg/cli-dist/bin/yarn.js'), 'install --immutable'],
  ['cargo', ['cargo'], 'metadata --locked --offline --format-version=1'],
  ['maven', ['mvn'], '-o -q validate'],
];

it.for(TOOLS)('%s accepts what prepare leaves', async ([name, [program = '', ...lead], args], { skip }) => {
  if (spawnSync(program, [...lead, '--version'], { cwd: tempFolder() }).error && !process.env.CI)
    skip(`${program} is not installed`);
  const { files, inputs: { tags = 'v1.0.0', folder = '', ...inputs } = {} } = SAMPLES[name] as Sample;
  const clone = buildRepo([
    commit(`A (${tags}) chore: start`, mapFiles(files, before)),
    touching('B feat: x', folder),
  ]).clone();
  expect((await runCli(clone.folder, 'prepare', '--changelog=none', ...flagsOf(inputs))).code).toBe(0);
  expect(mapFiles(files, (_, path) => readFileSync(join(clone.folder, path), 'utf8'))).toEqual(
    mapFiles(files, after),
  );

  const env = {
    ...process.env,
    YARN_ENABLE_NETWORK: '0',
    YARN_ENABLE_TELEMETRY: '0',
    YARN_GLOBAL_FOLDER: tempFolder(),
  };
  const { code, stdout, stderr } = await runProcess(
    program,
    [...lead, ...args.split(' ')],
    clone.folder,
    env,
  );
  expect(code, stdout + stderr).toBe(0);
});
