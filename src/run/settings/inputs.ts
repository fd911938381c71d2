/** Every setting, with its default. A test holds action.yml to this table. */
export const DEFAULTS = {
  token: '',
  mode: 'release',
  'dry-run': 'false',
  ref: '',
  'tag-prefix': 'auto',
  branches: '',
  prerelease: '',
  'prerelease-start': '0',
  bump: 'auto',
  'release-as': '',
  rules: '',
  'squash-bodies': 'false',
  'initial-version': '0.1.0',
  'zero-major': 'cap',
  'build-metadata': '',
  paths: '',
  packages: '',
  annotated: 'false',
  'floating-tags': '',
  'github-release': 'false',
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
