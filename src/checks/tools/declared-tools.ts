import type { ProjectFiles } from '../../project/project-files.ts';
import { readPoetryRange, readPythonVersion, readSpecifier } from '../../project/python-versions.ts';
import { PIN_READERS, type ToolPin } from '../../project/tool-pins.ts';
import { ifRange } from '../../project/written-versions.ts';
import { isPresent } from '../../support/collections.ts';
import { describePlace } from '../../support/refusal.ts';
import { quote } from '../../support/text.ts';
import { type Constraint, constraintOf, readConstraint } from '../constraint.ts';
import { type CheckResult, failed, findingOf, skipped } from '../result.ts';
import { commandName, commandsFor, isKnownTool } from './known-tools.ts';
import { rangeOfPin } from './pin-spellings.ts';
import { readToolRange, type ToolRequirement } from './tool-line.ts';

/** Names for whatever is newest or installed, which no file can tell. */
const FLOATING = /^(?:lts(?:\/(?:\*|-\d))?|latest|stable|current|node|system|(?:beta|nightly)(?:-[\d-]+)?)$/i;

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
  const none = skipped('no file declares a tool version');
  const declared = lists.flat();
  return declared.length > 0 ? declared : [{ kind: 'tool', subject: 'auto', range: '', ...none }];
}

function constraintFrom({ tool, text, form }: ToolPin): Constraint | undefined {
  if (form === 'unenforced') return undefined;
  if (form === 'choices') return pinned(commandName(tool), text.split(' '));
  if (form === 'minimum') return minimum(text);
  if (form === 'npm') return ifRange(() => readConstraint(text, 'npm'));
  const set = form === 'poetry' ? readPoetryRange(text) : readSpecifier(text);
  return set && constraintOf(text, set, /\d[-_.]?[a-w]/i.test(text));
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
  if (form === 'minimum' || form === 'pep440')
    return { ...common, ...failed(`${problem} is not a version range. Mend the file.`) };
  if (form === 'unenforced')
    return { ...common, ...skipped(`${problem} is optional, or one of several tools`) };
  // Projects write words such as "please-use-pnpm" under engines on purpose.
  if (FLOATING.test(text) || (form === 'npm' && /^[a-z -]+$/i.test(text)))
    return { ...common, ...skipped(`${problem} names no version`) };
  return {
    ...common,
    ...skipped(`${problem} is not understood, so it is not checked. Give "${common.subject} RANGE" in tools`),
    needsWarning: true,
  };
}

/** `20` or `3.11` pins a whole line. With several, any will do. */
function pinned(tool: string, choices: readonly string[]): Constraint | undefined {
  const ranges = choices.map((choice) => rangeOfPin(tool, choice)).filter(isPresent);
  if (ranges.length === 0 || choices.some((choice) => FLOATING.test(choice))) return undefined;
  const constraint = ifRange(() => readToolRange(tool, ranges.join(' || ')));
  return constraint && { ...constraint, text: choices.join(' or ') };
}

function minimum(text: string): Constraint | undefined {
  const version = readPythonVersion(text);
  return version ? { ...readConstraint(`>=${version}`), text: `>=${text}` } : undefined;
}
