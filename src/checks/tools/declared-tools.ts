import { followInheritance } from '../../project/ecosystems/cargo.ts';
import { type Document, type Keys, keysAt, textAt } from '../../project/formats/document.ts';
import { readPythonVersion, readSpecifier } from '../../project/pep440.ts';
import type { ProjectFiles } from '../../project/project-files.ts';
import { listLines } from '../../support/list-syntax.ts';
import { describePlace, type Place } from '../../support/refusal.ts';
import { quote } from '../../support/text.ts';
import { type Constraint, constraintOf, ifRange, readConstraint } from '../constraint.ts';
import { type CheckResult, failed, findingOf, skipped } from '../result.ts';
import { commandName, commandsFor, isKnownTool } from './known-tools.ts';
import { readToolRange, type ToolRequirement } from './tool-line.ts';

interface Declaration {
  readonly tool: string;
  readonly text: string;
  readonly place: Place;
  /** Undefined if the text names no version that could be checked. */
  readonly constraint: Constraint | undefined;
  /** The file's format allows only ranges here, so anything else is a fault. */
  readonly mustBeRange?: boolean;
}

type Source = (manifests: ProjectFiles, path: string) => Promise<Declaration[]>;

const SOURCES: Record<string, Source> = {
  'package.json': fromPackageJson,
  '.nvmrc': versionFile('node'),
  '.node-version': versionFile('node'),
  '.tool-versions': fromToolVersions,
  'Cargo.toml': fromCargoManifest,
  'rust-toolchain.toml': async (manifests, path) =>
    declaredIn(await manifests.parsed(path), ['toolchain', 'channel'], 'rustc', (text) =>
      pinned('rustc', [text]),
    ),
  'go.mod': fromGoMod,
  'pyproject.toml': fromPyproject,
  '.python-version': versionFile('python'),
};

/** What the repository's own files ask of tools. They choose among known tools, never a command. */
export async function readDeclaredTools(manifests: ProjectFiles): Promise<(ToolRequirement | CheckResult)[]> {
  const lists = await Promise.all(
    Object.entries(SOURCES).map(([path, read]) =>
      read(manifests, path).then(
        (declarations) => declarations.map(requirementOf),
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

function requirementOf({
  tool,
  text,
  place,
  constraint,
  mustBeRange,
}: Declaration): ToolRequirement | CheckResult {
  const common = { kind: 'tool', subject: commandName(tool), range: text, place } as const;
  const where = describePlace(place);
  if (!isKnownTool(tool)) {
    return { ...common, ...skipped(`${where} names ${quote(tool)}, which is not a known tool`) };
  }
  if (constraint) return { tool: common.subject, constraint, commands: commandsFor(tool), place };
  const problem = `${where} ${tool} ${quote(text)}`;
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

function declaredIn(
  manifest: Document | undefined,
  keys: Keys,
  tool: string,
  read: (text: string) => Constraint | undefined,
): Declaration[] {
  const value = manifest?.get(keys);
  if (!manifest || value === undefined) return [];
  const text = typeof value === 'object' ? '(not text)' : String(value);
  return [
    {
      tool,
      text,
      place: manifest.placeOf(keys),
      constraint: typeof value === 'string' ? read(value) : undefined,
    },
  ];
}

const strictly = (declaration: Declaration): Declaration => ({ ...declaration, mustBeRange: true });

function versionFile(tool: string): Source {
  return async (manifests, file) => {
    // An .nvmrc may also hold KEY=VALUE settings.
    const lines = listLines((await manifests.text(file)) ?? '').filter(({ text }) => !text.includes('='));
    const choices = lines.flatMap(({ text }) => text.split(/\s+/));
    const place = { file, line: lines[0]?.line };
    return choices.length === 0
      ? []
      : [{ tool, text: choices.join(' '), place, constraint: pinned(tool, choices) }];
  };
}

async function fromToolVersions(manifests: ProjectFiles, file: string): Promise<Declaration[]> {
  return listLines((await manifests.text(file)) ?? '').map(({ text, line }) => {
    const [tool = '', ...choices] = text.split(/\s+/);
    const constraint = choices.length > 0 ? pinned(commandName(tool), choices) : undefined;
    return { tool, text: choices.join(' '), place: { file, line }, constraint };
  });
}

async function fromPackageJson(manifests: ProjectFiles, path: string): Promise<Declaration[]> {
  const manifest = await manifests.parsed(path);
  const engines = keysAt(manifest, ['engines']).flatMap((tool) =>
    declaredIn(manifest, ['engines', tool], tool, (text) => ifRange(() => readConstraint(text, 'npm'))),
  );
  const [, manager = '', version = ''] =
    /^([^@]*)@?([^+]*)/.exec(textAt(manifest, ['packageManager']) ?? '') ?? [];
  // Projects write words such as "please-use-pnpm" under engines on purpose, so those are only skipped.
  return [...engines, ...declaredIn(manifest, ['packageManager'], manager, () => pinned(manager, [version]))];
}

async function fromCargoManifest(manifests: ProjectFiles, path: string): Promise<Declaration[]> {
  const own = await manifests.parsed(path);
  if (!own) return [];
  const inPackage = own.get(['package', 'rust-version']) !== undefined;
  const written = { manifest: own, keys: [...(inPackage ? [] : ['workspace']), 'package', 'rust-version'] };
  const { manifest, keys } = await followInheritance(manifests, written);
  return declaredIn(manifest, keys, 'rustc', minimum).map(strictly);
}

async function fromGoMod(manifests: ProjectFiles, file: string): Promise<Declaration[]> {
  return listLines((await manifests.text(file)) ?? '').flatMap(({ text: directive, line }) => {
    const [, text] = /^go\s+([^\s/]+)\s*(?:\/\/.*)?$/.exec(directive) ?? [];
    return text ? [strictly({ tool: 'go', text, place: { file, line }, constraint: minimum(text) })] : [];
  });
}

async function fromPyproject(manifests: ProjectFiles, path: string): Promise<Declaration[]> {
  const read = (text: string) => {
    const set = readSpecifier(text);
    return set && constraintOf(text, set, /\d[-_.]?[a-z]/i.test(text));
  };
  return declaredIn(await manifests.parsed(path), ['project', 'requires-python'], 'python', read).map(
    strictly,
  );
}
