/** What is measured of one clone: its newest releases, and the settings that `init` gives it. */

import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Inputs } from '../../src/settings/inputs.ts';
import { runCli } from '../../test/harness/runner.ts';
import { type PublishedRelease, TimeMachine } from './releases.ts';

export interface Sample {
  readonly machine: TimeMachine;
  readonly inputs: Inputs;
  readonly releases: readonly PublishedRelease[];
  /** Reports a miss. */
  note(text: string): void;
}

interface Options {
  readonly sample: string;
  /** A folder that keeps the answers of `init`. */
  readonly settings?: string | undefined;
  readonly misses?: boolean | undefined;
}

export const percent = (share: number) => `${Math.round(share * 100)}%`;

export async function sampleOf(folder: string, { sample, settings, misses }: Options): Promise<Sample> {
  const name = basename(folder);
  const kept = settings && join(settings, `${name}.json`);
  const answer =
    kept && existsSync(kept) ? readFileSync(kept, 'utf8') : (await runCli(folder, 'init', '--json')).stdout;
  const { inputs }: { inputs: Inputs } = JSON.parse(answer);
  if (settings && kept) {
    mkdirSync(settings, { recursive: true });
    writeFileSync(kept, answer);
  }
  const note = (text: string) => misses && console.log(`${name}: ${text}`);
  note(JSON.stringify(inputs));
  const machine = new TimeMachine(folder);
  return { machine, inputs, releases: machine.releases(Number(sample)), note };
}
