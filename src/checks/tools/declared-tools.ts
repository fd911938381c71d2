import { readSpecifier } from '../../project/pep440.ts';
import type { ProjectFiles } from '../../project/project-files.ts';
import { readPythonVersion } from '../../project/python-versions.ts';
import { PIN_READERS, type ToolPin } from '../../project/tool-pins.ts';
import { ifRange } from '../../project/written-versions.ts';
import { describePlace } from '../../support/refusal.ts';
import { quote } from '../../support/text.ts';
import { type Constraint, constraintOf, readConstraint } from '../constraint.ts';
import { type CheckResult, failed, findingOf, skipped } from '../result.ts';
import { commandName, commandsFor, isKnownTool } from './known-tools.ts';
import { readToolRange, type ToolRequirement } from './tool-line.ts';

/** What the repository's own files ask of tools. They choose among known tools, never a command. */
export async function readDeclaredTools(files: ProjectFiles): Promise<(ToolRequirement | CheckResult)[]> {
  const lists = await Promise.all(
    Object.entries(PIN_READERS).map(([path, read]) =>
      read(files, path).then(
        (pins) => pins.map(requirementOf),
        (error): CheckResult[] => [{ kind: 'tool', subject: path, range: '', ...findingOf(error) }],
      ),
    ),
  );
  const none: CheckResult = {
    kind: 'tool',
    subject: 'auto',
    range: '',
    ...skipped('no file declares a tool version'),
  };
  const declared = lists.flat();
  return declared.length > 0 ? declared : [none];
}

function constraintFrom({ tool, text, form }: ToolPin): Constraint | undefined {
  if (form === 'choices') return pinned(commandName(tool), text.split(' '));
  if (form === 'minimum') return minimum(text);
  if (form === 'npm') return ifRange(() => readConstraint(text, 'npm'));
  const set = readSpecifier(text);
  return set && constraintOf(text, set, /\d[-_.]?[a-z]/i.test(text));
}

function requirementOf(pin: ToolPin): ToolRequirement | CheckResult {
  const { tool, text, place, form } = pin;
  const common = { kind: 'tool', subject: commandName(tool), range: text, place } as const;
  const where = describePlace(place);
  if (!isKnownTool(tool)) {
    return { ...common, ...skipped(`${where} names ${quote(tool)}, which is not a known tool`) };
  }
  const constraint = constraintFrom(pin);
  if (constraint) return { tool: common.subject, constraint, commands: commandsFor(tool), place };
  const problem = `${where} ${tool} ${quote(text)}`;
  // Projects write words such as "please-use-pnpm" under engines on purpose, so those are only skipped.
  const mustBeRange = form === 'minimum' || form === 'pep440';
  return {
    ...common,
    ...(mustBeRange
      ? failed(`${problem} is not a version range. Mend the file.`)
      : skipped(`${problem} names no version`)),
  };
}

/** `20` or `3.11` pins a whole line. With several, any will do. */
function pinned(tool: string, choices: readonly string[]): Constraint | undefined {
  const ranges = choices.map((choice) => {
    if (tool === 'java') {
      return /^(?:[a-z][a-z\d]*-)*(\d+(?:\.\d+){0,2})(?:[.+_-].*)?$/.exec(javaLine(choice))?.[1];
    }
    const numbers = choice.replace(/-otp-\d+$|-(?:x86_64|aarch64|i686)-.*$|-stable$/, '');
    if (/^v?\d+(?:\.(?:\d+|x)){0,2}(?:-[\w.]+)?$/.test(numbers)) return numbers;
    return readPythonVersion(numbers)?.version;
  });
  if (ranges.includes(undefined)) return undefined;
  const constraint = ifRange(() => readToolRange(tool, ranges.join(' || ')));
  return constraint && { ...constraint, text: choices.join(' or ') };
}

/** These vendors number their builds themselves, and share only the major number with Java. */
function javaLine(choice: string): string {
  return choice.replace(/^((?:zulu|corretto)\D*\d+)\..*/, '$1');
}

function minimum(text: string): Constraint | undefined {
  const version = readPythonVersion(text);
  return version ? { ...readConstraint(`>=${version}`), text: `>=${text}` } : undefined;
}
