import { listLines } from '../support/list-syntax.ts';
import type { Place } from '../support/refusal.ts';
import { followInheritance } from './ecosystems/cargo.ts';
import { type Document, keysAt } from './formats/document.ts';
import { isTable, type Keys } from './formats/format.ts';
import type { ProjectFiles } from './project-files.ts';

/** What a file of the project asks of a tool. */
export interface ToolPin {
  readonly tool: string;
  readonly text: string;
  readonly place: Place;
  /** `choices` are versions or lines with spaces between, of which any will do. */
  readonly form: 'choices' | 'minimum' | 'npm' | 'pep440';
}

type PinReader = (files: ProjectFiles, path: string) => Promise<ToolPin[]>;

/** By file at the top of the repository. */
export const PIN_READERS: Readonly<Record<string, PinReader>> = {
  'package.json': fromPackageJson,
  '.nvmrc': versionFile('node'),
  '.node-version': versionFile('node'),
  '.tool-versions': fromToolVersions,
  'Cargo.toml': fromCargoManifest,
  'rust-toolchain.toml': async (files, path) =>
    pinAt(await files.parsed(path), ['toolchain', 'channel'], 'rustc', 'choices'),
  'go.mod': fromGoMod,
  'pyproject.toml': async (files, path) =>
    pinAt(await files.parsed(path), ['project', 'requires-python'], 'python', 'pep440'),
  '.python-version': versionFile('python'),
};

function pinAt(document: Document | undefined, keys: Keys, tool: string, form: ToolPin['form']): ToolPin[] {
  const value = document?.get(keys);
  if (!document || value === undefined) return [];
  return [{ tool, form, text: isTable(value) ? '(not text)' : String(value), place: document.placeOf(keys) }];
}

const linesOf = async (files: ProjectFiles, path: string) =>
  listLines((await files.source(path))?.text ?? '');

function versionFile(tool: string): PinReader {
  return async (files, file) => {
    // An .nvmrc may also hold KEY=VALUE settings.
    const lines = (await linesOf(files, file)).filter(({ text }) => !text.includes('='));
    const text = lines.flatMap((line) => line.text.split(/\s+/)).join(' ');
    return text === '' ? [] : [{ tool, text, form: 'choices', place: { file, line: lines[0]?.line } }];
  };
}

async function fromToolVersions(files: ProjectFiles, file: string): Promise<ToolPin[]> {
  return (await linesOf(files, file)).map(({ text, line }) => {
    const [tool = '', ...choices] = text.split(/\s+/);
    return { tool, text: choices.join(' '), form: 'choices', place: { file, line } };
  });
}

async function fromPackageJson(files: ProjectFiles, path: string): Promise<ToolPin[]> {
  const manifest = await files.parsed(path);
  const engines = keysAt(manifest, ['engines']).flatMap((tool) =>
    pinAt(manifest, ['engines', tool], tool, 'npm'),
  );
  const manager = pinAt(manifest, ['packageManager'], '', 'choices').map((pin) => {
    const [, tool = '', version] = /^([^@]*)@?([^+]*)/.exec(pin.text) ?? [];
    return { ...pin, tool, text: version || pin.text };
  });
  return [...engines, ...manager];
}

async function fromCargoManifest(files: ProjectFiles, path: string): Promise<ToolPin[]> {
  const own = await files.parsed(path);
  if (!own) return [];
  const inPackage = own.get(['package', 'rust-version']) !== undefined;
  const written = { manifest: own, keys: [...(inPackage ? [] : ['workspace']), 'package', 'rust-version'] };
  const { manifest, keys } = await followInheritance(files, written);
  return pinAt(manifest, keys, 'rustc', 'minimum');
}

async function fromGoMod(files: ProjectFiles, file: string): Promise<ToolPin[]> {
  return (await linesOf(files, file)).flatMap(({ text: directive, line }) => {
    const [, text] = /^go\s+([^\s/]+)\s*(?:\/\/.*)?$/.exec(directive) ?? [];
    return text ? [{ tool: 'go', text, form: 'minimum', place: { file, line } }] : [];
  });
}
