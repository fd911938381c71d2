import type { RunWarning } from '../plan/reasons.ts';
import { nearestOf } from '../support/nearest.ts';
import { UsageError } from '../support/refusal.ts';
import { quote } from '../support/text.ts';

/** Every setting, with its default. A test holds action.yml to this table. */
export const DEFAULTS = {
  token: '',
  mode: 'release',
  'dry-run': 'false',
  strategy: 'tag',
  'version-files': '',
  changelog: 'CHANGELOG.md',
  ref: '',
  'tag-prefix': 'auto',
  branches: '',
  prerelease: '',
  'prerelease-start': '0',
  bump: 'auto',
  'min-bump': '',
  'release-as': '',
  rules: '',
  sections: '',
  'squash-bodies': 'false',
  'initial-version': '0.1.0',
  'zero-major': 'cap',
  'build-metadata': '',
  paths: '',
  packages: '',
  dependents: 'auto',
  'version-groups': '',
  annotated: 'false',
  'floating-tags': '',
  'github-release': 'false',
  assets: '',
  tools: '',
  requires: '',
  'pr-title': 'false',
  comment: 'false',
  query: '',
} as const;

export type InputName = keyof typeof DEFAULTS;

/** The settings as text. One that is missing or empty takes its default. */
export type Inputs = Partial<Record<InputName, string>>;

export const INPUT_NAMES = Object.keys(DEFAULTS) as InputName[];

/** Sorts what was given under any name into inputs, and warnings about the names that are none. */
export function readInputNames(given: Readonly<Record<string, string>>): {
  inputs: Inputs;
  warnings: RunWarning[];
} {
  const isKnown = (name: string): name is InputName => Object.hasOwn(DEFAULTS, name);
  const inputs: Inputs = Object.fromEntries(Object.entries(given).filter(([name]) => isKnown(name)));
  const warnings: RunWarning[] = [];
  for (const [name, value] of Object.entries(given).filter(([name]) => !isKnown(name))) {
    const meant = name.replaceAll('_', '-');
    if (!isKnown(meant)) {
      warnings.push({ kind: 'unknown-input', given: name, nearest: nearestOf(meant, INPUT_NAMES) });
      continue;
    }
    // The runner fills in every default, so only another value shows that both were given.
    const rival = inputs[meant]?.trim() ?? '';
    if (![DEFAULTS[meant], '', value.trim()].includes(rival)) {
      throw new UsageError(
        `${name}: ${quote(value)} and ${meant}: ${quote(rival)} are the same setting. Keep ${meant} alone.`,
      );
    }
    inputs[meant] = value;
    warnings.push({ kind: 'underscored-input', given: name, meant });
  }
  return { inputs, warnings };
}
