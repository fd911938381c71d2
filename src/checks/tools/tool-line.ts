import { splitWords, unquoted } from '../../support/list-syntax.ts';
import { type Place, Refusal } from '../../support/refusal.ts';
import { type Constraint, readConstraint } from '../constraint.ts';
import { baseName, type Command, commandsFor } from './known-tools.ts';

export interface ToolRequirement {
  readonly tool: string;
  readonly constraint: Constraint;
  readonly commands: readonly Command[];
  /** Where a file declares it. */
  readonly place?: Place;
}

/** Reads `NAME [RANGE] [via COMMAND]`. Throws a Refusal or a SemVerError that says what was expected. */
export function readToolLine(line: string): ToolRequirement | 'auto' {
  if (/^auto$/i.test(line)) return 'auto';
  const [, head = line, via] = /^(.*?)\s+via(?:\s+|$)(.*)$/.exec(line) ?? [];
  const [, tool, range = ''] =
    /^([\w./\\][^\s<>=^~![(]*?)(?:@(?=v?[\d<>=^~*])|:?\s+|:?(?=[<>=^~![(]|$))(.*)$/.exec(head) ?? [];
  const [program, ...args] = splitWords(via ?? '');
  if (!tool || (via !== undefined && !program)) {
    throw new Refusal('expected "auto", or NAME RANGE, and perhaps "via COMMAND"');
  }
  return {
    tool,
    constraint: readToolRange(tool, unquoted(range) || '*'),
    commands: program ? [[program, ...args]] : commandsFor(tool),
  };
}

export const isJava = (tool: string) => /^(?:javac?|jdk|jre)$/.test(baseName(tool));

/** Ranges may be written as the tool writes versions: `17.03` for Docker, or `1.8` for Java 8. */
export function readToolRange(tool: string, text: string): Constraint {
  const unpadded = text.replaceAll(/(?<![\w-])0+(?=\d)/g, '');
  const modern = isJava(tool)
    ? unpadded.replaceAll(/(?<![\d.])1\.([2-9](?:\.0)?)(?:_(\d+))?(?!\d)/g, (_, line, update) =>
        update ? `${line}.${update}` : line,
      )
    : unpadded;
  return { ...readConstraint(modern), text };
}
