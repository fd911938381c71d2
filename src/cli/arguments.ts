import { parseArgs } from 'node:util';
import { DEFAULTS, INPUT_NAMES, type InputName, type Inputs } from '../run/settings/inputs.ts';
import { messageOf, UsageError } from '../support/refusal.ts';
import { quote } from '../support/text.ts';

const COMMANDS = ['next', 'notes', 'tag', 'check', 'query', 'audit'] as const;
export type Command = (typeof COMMANDS)[number];

export interface Invocation {
  readonly command: Command | 'help' | 'version';
  readonly inputs: Inputs;
  readonly json: boolean;
  readonly explain: boolean;
}

const LISTS: readonly InputName[] = [
  'branches',
  'rules',
  'paths',
  'packages',
  'floating-tags',
  'tools',
  'requires',
];
const ACTION_ONLY: readonly InputName[] = ['token', 'mode', 'github-release'];
const SWITCHES = INPUT_NAMES.filter((name) => DEFAULTS[name] === 'false').map((name) => `--${name}`);

export function readArguments(argv: readonly string[]): Invocation {
  const { values, positionals } = parse(argv);
  const [name, ...words] = positionals;
  const switches = { json: values.json === true, explain: values.explain === true };
  if (values.help || name === 'help') return { command: 'help', inputs: {}, ...switches };
  if (values.version) return { command: 'version', inputs: {}, ...switches };

  const command = COMMANDS.find((known) => known === name);
  if (!command) {
    throw new UsageError(
      `${name === undefined ? 'No command is given' : `There is no command ${quote(name)}`}. Use one of ${COMMANDS.join(', ')}.`,
    );
  }
  if (command !== 'query' && words[0] !== undefined) {
    throw new UsageError(
      `${command} takes only flags, but got ${quote(words[0])}. Put quotes around a value that holds spaces.`,
    );
  }
  const inputs: Inputs = {};
  for (const input of INPUT_NAMES) {
    const given = values[input];
    if (!Array.isArray(given)) continue;
    if (ACTION_ONLY.includes(input) && given.at(-1) !== DEFAULTS[input]) {
      throw new UsageError(
        `--${input} works only in the action: the CLI never calls GitHub, and its command sets the mode.`,
      );
    }
    inputs[input] = LISTS.includes(input) ? given.join('\n') : String(given.at(-1));
  }
  if (command === 'check' || command === 'query') inputs.mode = command;
  if (words.length > 0) inputs.query = words.length === 1 ? words.join() : words.map(shellQuoted).join(' ');
  return { command, inputs, ...switches };
}

function parse(argv: readonly string[]): { values: Record<string, unknown>; positionals: string[] } {
  // A switch may stand alone, or take its value as the inputs do.
  const args = argv.map((arg, at) =>
    SWITCHES.includes(arg) && !/^(?:true|false|draft)$/i.test(argv[at + 1] ?? '') ? `${arg}=true` : arg,
  );
  const settings = Object.fromEntries(
    INPUT_NAMES.map((name) => [name, { type: 'string', multiple: true } as const]),
  );
  const flag = { type: 'boolean' } as const;
  try {
    const options = {
      ...settings,
      json: flag,
      explain: flag,
      help: { ...flag, short: 'h' },
      version: { ...flag, short: 'v' },
    };
    return parseArgs({ args, options, allowPositionals: true });
  } catch (cause) {
    throw new UsageError(`${messageOf(cause).replace(/\.\s+To specify a positional.*|\.$/s, '')}.`, {
      cause,
    });
  }
}

function shellQuoted(word: string): string {
  return /^[^\s"'\\]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;
}
