import { tryVersion } from '../semver/versions/version.ts';
import { distinct } from '../support/collections.ts';
import { listLines } from '../support/list-syntax.ts';
import type { Place } from '../support/refusal.ts';
import { followInheritance } from './ecosystems/cargo.ts';
import { type Document, itemsAt, keysAt, textAt } from './formats/document.ts';
import { isTable, type Keys } from './formats/format.ts';
import type { ProjectFiles } from './project-files.ts';

/** What a file of the project asks of a tool. */
export interface ToolPin {
  readonly tool: string;
  readonly text: string;
  readonly place: Place;
  /** `choices` are versions or lines with spaces between, of which any will do. */
  readonly form: 'choices' | 'minimum' | 'npm' | 'pep440' | 'poetry' | 'unenforced';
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
  'pyproject.toml': fromPyproject,
  'mise.toml': fromMise,
  '.mise.toml': fromMise,
  '.config/mise.toml': fromMise,
  '.config/mise/config.toml': fromMise,
  'global.json': fromGlobalJson,
  'pom.xml': fromPom,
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
  const volta = keysAt(manifest, ['volta'])
    .filter((tool) => tool !== 'extends')
    .flatMap((tool) => pinAt(manifest, ['volta', tool], tool, 'npm'));
  const developers = ['runtime', 'packageManager'].flatMap((kind) =>
    fromDevEngine(manifest, ['devEngines', kind]),
  );
  return [...engines, ...manager, ...volta, ...developers];
}

/** A list holds alternatives. Only those for one tool can be told by its version. */
function fromDevEngine(manifest: Document | undefined, keys: Keys): ToolPin[] {
  const items = itemsAt(manifest, keys);
  const all = (field: string) => items.map((item) => textAt(manifest, [...item, field]));
  const [tool, other] = distinct(all('name'));
  if (!manifest || !tool) return [];
  const isEnforced = !other && !['ignore', 'warn'].includes(all('onFail').at(-1) ?? '');
  const text = all('version')
    .map((version = '*') => version.split('+')[0])
    .join(' || ');
  return [{ tool, text, form: isEnforced ? 'npm' : 'unenforced', place: manifest.placeOf(keys) }];
}

async function fromPyproject(files: ProjectFiles, path: string): Promise<ToolPin[]> {
  const manifest = await files.parsed(path);
  return [
    ...pinAt(manifest, ['project', 'requires-python'], 'python', 'pep440'),
    ...pinAt(manifest, ['tool', 'poetry', 'dependencies', 'python'], 'python', 'poetry'),
  ];
}

/** A tool has a version, a table with one, or a list of those. */
async function fromMise(files: ProjectFiles, path: string): Promise<ToolPin[]> {
  const config = await files.parsed(path);
  return keysAt(config, ['tools']).flatMap((name) => {
    const keys = ['tools', name];
    const items = itemsAt(config, keys);
    const text = items
      .map(
        (item) => textAt(config, item) ?? textAt(config, [...item, 'version']) ?? String(config?.get(item)),
      )
      .join(' ');
    return pinAt(config, keys, name.replace(/^core:/, ''), 'choices').map((pin) => ({ ...pin, text }));
  });
}

/** The SDK's third number is a feature band in hundreds, and a patch. By default it stays in its band. */
async function fromGlobalJson(files: ProjectFiles, path: string): Promise<ToolPin[]> {
  const config = await files.parsed(path);
  const policy = (textAt(config, ['sdk', 'rollForward']) ?? 'patch').toLowerCase().replace(/^latest/, '');
  return pinAt(config, ['sdk', 'version'], 'dotnet', 'npm').map((pin) => {
    const version = tryVersion(pin.text, 'strict');
    if (!version) return pin;
    const { major, minor, patch } = version;
    const ranges = new Map([
      ['patch', `>=${version} <${major}.${minor}.${patch - (patch % 100) + 100}`],
      ['feature', `~${version}`],
      ['minor', `^${version}`],
      ['major', `>=${version}`],
      ['disable', pin.text],
    ]);
    return { ...pin, text: ranges.get(policy) ?? `${pin.text} with rollForward ${policy}` };
  });
}

/** The release that the code is compiled for, which any later JDK can do too. */
async function fromPom(files: ProjectFiles, path: string): Promise<ToolPin[]> {
  const pom = await files.parsed(path);
  const property = (name: string) => ['project', 'properties', name];
  const compiler = itemsAt(pom, ['project', 'build', 'plugins', 'plugin']).find(
    (plugin) => textAt(pom, [...plugin, 'artifactId']) === 'maven-compiler-plugin',
  );
  const places = ['release', 'target', 'source'].flatMap((name) => [
    ...(compiler ? [[...compiler, 'configuration', name]] : []),
    property(`maven.compiler.${name}`),
  ]);
  const [pin] = [...places, property('java.version')].flatMap((keys) => pinAt(pom, keys, 'java', 'npm'));
  if (!pin) return [];
  const resolved = (text: string) =>
    text.replace(/^\$\{(.*)\}$/, (whole, name) => textAt(pom, property(name)) ?? whole);
  return [{ ...pin, text: resolved(resolved(pin.text)).replace(/^(?:1\.)?(\d+)$/, '>=$1') }];
}

async function fromCargoManifest(files: ProjectFiles, path: string): Promise<ToolPin[]> {
  const crate = await files.parsed(path);
  if (!crate) return [];
  const inPackage = crate.get(['package', 'rust-version']) !== undefined;
  const written = { manifest: crate, keys: [...(inPackage ? [] : ['workspace']), 'package', 'rust-version'] };
  const { manifest, keys } = await followInheritance(files, written);
  return pinAt(manifest, keys, 'rustc', 'minimum');
}

async function fromGoMod(files: ProjectFiles, file: string): Promise<ToolPin[]> {
  return (await linesOf(files, file)).flatMap(({ text: directive, line }) => {
    const [, text] = /^(?:go\s+|toolchain\s+go)([^\s/-]+)(?:-\S+)?\s*(?:\/\/.*)?$/.exec(directive) ?? [];
    return text ? [{ tool: 'go', text, form: 'minimum', place: { file, line } }] : [];
  });
}
