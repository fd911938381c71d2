import { parseArgs } from 'node:util';
import type { RunWarning } from '../plan/reasons.ts';
import { DEFAULTS, INPUT_NAMES, type InputName, type Inputs } from '../settings/inputs.ts';
import { nearestOf } from '../support/nearest.ts';
import { isRefName } from '../support/ref-names.ts';
import { messageOf, UsageError } from '../support/refusal.ts';
import { quote } from '../support/text.ts';
import { COMMANDS, type Command, LIST_FLAGS } from './help.ts';

export interface Invocation {
  readonly command: Command;
  readonly inputs: Inputs;
  readonly warnings: readonly RunWarning[];
  /** What follows the command and is no flag. */
  readonly words: readonly string[];
  readonly json: boolean;
  readonly explain: boolean;
  readonly write: boolean;
  readonly branch: string | undefined;
  readonly title: string | undefined;
}

const ACTION_ONLY: readonly InputName[] = ['token', 'mode', 'github-release', 'assets'];
const SWITCHES = INPUT_NAMES.filter((name) => DEFAULTS[name] === 'false').map((name) => `--${name}`);
const OWN_OPTIONS = {
  json: { type: 'boolean' },
  explain: { type: 'boolean' },
  write: { type: 'boolean' },
  branch: { type: 'string' },
  title: { type: 'string' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export function readArguments(
  argv: readonly string[],
): Invocation | { help: Command | undefined } | 'version' {
  const { args, warnings } = normalized(argv);
  const { values, positionals } = parse(args);
  const [name, ...words] = positionals;
  const commands = Object.keys(COMMANDS) as Command[];
  const command = commands.find((known) => known === (name === 'help' ? words[0] : name));
  if (values.help || name === 'help') return { help: command };
  if (values.version) return 'version';
  if (!command) {
    const fault = name === undefined ? 'No command is given' : `There is no command ${quote(name)}`;
    throw new UsageError(`${fault}. Use one of ${commands.join(', ')}.`);
  }
  if (COMMANDS[command][0] === '' && words[0] !== undefined) {
    throw new UsageError(
      `${command} takes only flags, but got ${quote(words[0])}. Put quotes around a value that holds spaces.`,
    );
  }
  const inputs = inputsOf(values);
  if (command === 'check' || command === 'query') inputs.mode = command;
  if (command === 'query' && words.length > 0)
    inputs.query = words.length === 1 ? words.join() : words.map(shellQuoted).join(' ');
  const { json = false, explain = false, write = false, title } = values;
  const branch = values.branch?.replace(/^refs\/heads\//, '') || undefined;
  if (branch && !isRefName(branch))
    throw new UsageError(`--branch: ${quote(branch)}: expected the name of a branch.`);
  return { command, inputs, warnings, words, json, explain, write, branch, title };
}

function inputsOf(values: Record<string, unknown>): Inputs {
  const inputs: Inputs = {};
  for (const input of INPUT_NAMES) {
    const given = values[input];
    if (!Array.isArray(given)) continue;
    if (ACTION_ONLY.includes(input) && given.at(-1) !== DEFAULTS[input]) {
      throw new UsageError(
        `--${input} works only in the action: the CLI never calls GitHub, and its command sets the mode.`,
      );
    }
    inputs[input] = LIST_FLAGS.includes(input) ? given.join('\n') : String(given.at(-1));
  }
  return inputs;
}

/** Spells each flag as `parseArgs` knows it, and refuses one that does not exist. */
function normalized(argv: readonly string[]): { args: string[]; warnings: RunWarning[] } {
  const known: readonly string[] = [...INPUT_NAMES, ...Object.keys(OWN_OPTIONS)];
  const warnings: RunWarning[] = [];
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const args = argv.map((arg, at) => {
    const [, given, value = ''] = (at < end && /^--([^=]+)(=.*)?$/s.exec(arg)) || [];
    if (given === undefined) return arg;
    const name = given.replaceAll('_', '-');
    if (!known.includes(name))
      throw new UsageError(`Unknown option '--${given}'. The nearest is --${nearestOf(name, known)}.`);
    if (name !== given) warnings.push({ kind: 'underscored-input', given, meant: name });
    // A switch may stand alone, or take its value as the inputs do.
    const isAlone =
      value === '' &&
      SWITCHES.includes(`--${name}`) &&
      !/^(?:true|false|draft|all)$/i.test(argv[at + 1] ?? '');
    return `--${name}${isAlone ? '=true' : value}`;
  });
  return { args, warnings };
}

function parse(args: string[]) {
  const settings = Object.fromEntries(
    INPUT_NAMES.map((name) => [name, { type: 'string', multiple: true } as const]),
  );
  try {
    return parseArgs({ args, options: { ...settings, ...OWN_OPTIONS }, allowPositionals: true });
  } catch (cause) {
    throw new UsageError(`${messageOf(cause).replace(/\.\s+To specify a positional.*|\.$/s, '')}.`, {
      cause,
    });
  }
}

function shellQuoted(word: string): string {
  return /^[^\s"'\\]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;
}
