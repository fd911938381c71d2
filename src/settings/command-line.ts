import type { Command } from '../checks/tools/known-tools.ts';
import { splitWords } from '../support/list-syntax.ts';
import { expected, Refusal } from '../support/refusal.ts';

export interface CommandLine {
  readonly text: string;
  readonly command: Command;
}

/** A line of `after-edit`. Shell syntax is refused, since the program would silently take it for arguments. */
export function readCommandLine(text: string): CommandLine {
  const [program, ...args] = splitWords(text);
  if (!program) return expected('a command');
  const unquotedWords = text.replaceAll(/\\["' ]|"(?:\\"|[^"])*"|'[^']*'/g, '_').split(/\s+/);
  const shellSyntax =
    /^\w+=/.exec(program)?.[0] ??
    unquotedWords.find((word) => /^(?:[|&;<]|\d?>)|&&|[^\\];$|\$[({A-Za-z_]/.test(word)) ??
    args.find((word) => /^\S*\$\{?TAGWRIGHT_\S*$/.test(word));
  if (shellSyntax)
    throw new Refusal(
      `${shellSyntax} needs a shell, and commands run with none. Give each command a line, use a script, or write sh -c '…'`,
    );
  return { text, command: [program, ...args] };
}
