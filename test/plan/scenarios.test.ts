import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'vitest';
import { parse } from 'yaml';
import { play, type Scenario } from '../harness/scenario.ts';

const scenariosIn = (name: string): Scenario[] =>
  parse(readFileSync(join(import.meta.dirname, name), 'utf8'));

describe('histories on which other tools went wrong, through the action and the CLI', () => {
  it.concurrent.each(scenariosIn('scenarios.yaml'))('$name', play);
});

describe('what people really write, through the action and the CLI', () => {
  it.concurrent.each(scenariosIn('reports.yaml'))('$name', play);
});
