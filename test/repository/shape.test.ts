import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, it } from 'vitest';
import { DEFAULTS } from '../../src/run/settings/inputs.ts';
import { ACTION } from '../harness/runner.ts';
import { PROJECT } from '../harness/shared.ts';

const CORE = ['semver', 'commits', 'release', 'checks'];
const MAY_IMPORT: Record<string, string[]> = {
  semver: [],
  commits: CORE.slice(0, 1),
  release: CORE.slice(0, 2),
  checks: CORE.slice(0, 3),
  github: ['semver', 'release'],
  git: ['semver', 'release'],
  run: CORE,
  action: [...CORE, 'run', 'github'],
  cli: [...CORE, 'run', 'git', '..'],
};

it('imports point one way, and the semver core has no dependencies', () => {
  const source = join(PROJECT, 'src');
  const files = readdirSync(source, { recursive: true, encoding: 'utf8' }).filter((file) =>
    file.endsWith('.ts'),
  );
  const wrong = files.flatMap((file) => {
    const [own = ''] = file.split(sep);
    const imports = readFileSync(join(source, file), 'utf8').match(/(?<=\bfrom '|\bimport\(')[^']+/g) ?? [];
    const isAllowed = (path: string) => {
      const [folder = ''] = relative(source, join(source, dirname(file), path)).split(sep);
      return path.startsWith('.') ? folder === own || MAY_IMPORT[own]?.includes(folder) : own !== 'semver';
    };
    return imports.filter((path) => !isAllowed(path)).map((path) => `${file} imports ${path}`);
  });
  expect(files.length).toBeGreaterThan(50);
  expect(wrong).toEqual([]);
});

it('action.yml has the inputs and defaults of the settings', () => {
  const declared = Object.fromEntries(
    Object.entries(ACTION.inputs).map(([name, input]) => [name, input.default ?? '']),
  );
  expect(declared).toEqual({ ...DEFAULTS, token: expect.stringContaining('github.token') });
});
