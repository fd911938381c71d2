const PLANNING =
  'ref branch tag-prefix branches prerelease prerelease-start bump min-bump release-as rules squash-bodies initial-version zero-major build-metadata paths packages dependents version-groups strategy version-files changelog';

/** Each command with its arguments, what it does, and the flags that matter to it. */
export const COMMANDS = {
  next: ['', 'Print the next version of this clone', `json explain ${PLANNING} tools requires`],
  notes: ['', 'Print its release notes', `json explain ${PLANNING} sections`],
  tag: [
    '',
    'Tag it, in this clone only',
    `json explain ${PLANNING} annotated floating-tags dry-run tools requires`,
  ],
  prepare: [
    '',
    "Make the release's edits in the working tree; --dry-run prints a diff",
    `json explain ${PLANNING} sections dry-run`,
  ],
  check: ['', 'Run the checks of --tools and --requires', `json tools requires ${PLANNING}`],
  lint: ['FILE', "Judge a commit message's title, as pr-title does", 'title rules'],
  query: ['FUNCTION ARG…', 'Call a semver function: query maxSatisfying @tags ^1.2', 'json tag-prefix'],
  audit: [
    '',
    'Replay past releases, and list where the version would differ',
    'json ref tag-prefix prerelease-start rules squash-bodies initial-version zero-major paths packages dependents version-groups',
  ],
  init: ['', 'Find the settings that reproduce the newest releases, and print a workflow', 'json write ref'],
} as const;

export type Command = keyof typeof COMMANDS;

const FLAGS: readonly [usage: string, meaning: string][] = [
  ['--json', 'Print the answer, or every output, as JSON'],
  ['--explain', 'Say why, on standard error'],
  ['--title TEXT', 'For lint: this title, instead of a file'],
  ['--write', 'For init: save the workflow, unless its file exists'],
  ['--ref REF', 'Another commit or branch'],
  ['--branch NAME', 'The branch to plan as'],
  ['--tag-prefix TEXT *', 'auto (default), none, or literal text; then former prefixes'],
  ["--branches 'GLOB = STAGE' *", 'Release branches; without a stage they are stable'],
  ['--prerelease STAGE', 'Release this stage on any branch'],
  ['--prerelease-start N', 'The first counter (default 0)'],
  ['--bump LEVEL', 'auto (default), patch, minor, major or promote'],
  ['--min-bump LEVEL *', "At least this level; or 'PACKAGE = LEVEL'"],
  ['--release-as VERSION', 'An exact version'],
  ["--rules 'TYPE = LEVEL' *", 'Levels by type, TYPE(SCOPE), or * for any other commit'],
  ["--sections 'TYPE = TEXT' *", 'Headings of the notes; none hides a type'],
  ['--squash-bodies [all]', 'Count "* feat: …" entries under other titles, or under all'],
  ['--initial-version X.Y.Z', 'The first release (default 0.1.0)'],
  ['--zero-major RULE', 'Below 1.0.0: cap (default), shift or graduate'],
  ['--build-metadata TEXT', 'Text after +'],
  ['--paths GLOB *', 'Count only commits that touch these; ! excludes'],
  ["--packages 'NAME = PATH' *", 'Or auto, or a glob of folders; ! excludes'],
  ['--dependents RULE', 'Release dependents: auto (default), none, outside or always'],
  ["--version-groups 'A B' *", 'Packages that are released together, at one version'],
  ['--strategy KIND', 'tag (default), commit or pull-request'],
  ['--version-files FILE *', 'More files to edit, or FILE#KEY; ! leaves one alone'],
  ['--changelog FILE', "In each package's folder (default CHANGELOG.md), or none"],
  ['--annotated', 'Make annotated tags'],
  ['--floating-tags KIND *', 'Also move v1 (major) or v1.2 (minor)'],
  ['--dry-run', 'Write nothing'],
  ["--tools 'NAME RANGE' *", "Or auto, for what the project's files declare"],
  ["--requires 'WHAT RANGE' *", "Such as 'next <2' or 'package.json next'"],
];

const nameOf = (usage: string) => usage.slice('--'.length).split(' ')[0] ?? '';
const rows = (list: readonly (readonly [string, string])[]) =>
  list.map(([usage, meaning]) => `  ${usage.padEnd(27)} ${meaning}`).join('\n');

/** The flags that may be given several times, one for each line of the setting. */
export const LIST_FLAGS = FLAGS.filter(([usage]) => usage.endsWith('*')).map(([usage]) => nameOf(usage));

export function helpFor(command?: Command): string {
  const commands = Object.entries(COMMANDS).map(
    ([name, [args, meaning]]) => [`${name} ${args}`, meaning] as const,
  );
  const [args, meaning, names] = command ? COMMANDS[command] : [];
  return [
    `Usage: tagwright ${command ? `${command} ${args}`.trim() : 'COMMAND'} [FLAGS]`,
    meaning ? `${meaning}.` : `Commands\n${rows(commands)}`,
    `Flags (repeat one marked * to give several lines)\n${rows(FLAGS.filter(([usage]) => names?.split(' ').includes(nameOf(usage)) ?? true))}`,
    ...(command ? [] : ['  -h, --help, -v, --version   After a command, --help shows its own flags']),
    'Exit codes: 0 done, 1 a failed check or a refusal, 2 bad usage.',
  ].join('\n\n');
}
