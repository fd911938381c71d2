import type { Version } from '../semver/versions/version.ts';
import { joinPath, normalizePath, parentOf } from '../support/paths.ts';
import { FileFault, type Place } from '../support/refusal.ts';
import { declaredAt, versionKeys } from './declared.ts';
import { followInheritance, isCargoManifest, rangeKeys } from './ecosystems/cargo.ts';
import { type Document, type Keys, keysAt, textAt } from './formats/document.ts';
import type { ProjectFiles } from './project-files.ts';

export type Ecosystem = 'npm' | 'cargo';

export interface Dependency {
  /** The ecosystem and the name in it, such as `npm:@acme/core`. */
  readonly id: string;
  readonly ecosystem: Ecosystem;
  /** Undefined if it follows the sibling whatever its version, as `workspace:*` does. */
  readonly range: string | undefined;
  readonly isDevelopment: boolean;
  /** Where a Cargo `path` leads, if that is inside the repository. */
  readonly folder?: string | undefined;
  place(): Place;
}

/** A package of a monorepo. */
export interface Package {
  readonly name: string;
  readonly path: string;
  /** What siblings call it, in the form of `Dependency.id`. */
  readonly ids: readonly string[];
  readonly version: Version | undefined;
  readonly isPrivate: boolean;
  readonly dependencies: readonly Dependency[];
}

const NPM_SECTIONS = ['dependencies', 'peerDependencies', 'optionalDependencies', 'devDependencies'];
const CARGO_SECTIONS = ['dependencies', 'build-dependencies', 'dev-dependencies'];

/** What one manifest says of its package. */
export async function readMember(
  manifests: ProjectFiles,
  manifest: Document,
  path: string,
): Promise<Package> {
  const isCargo = isCargoManifest(manifest.path);
  const isNpm = manifest.path.endsWith('package.json');
  const name = textAt(manifest, isCargo ? ['package', 'name'] : ['name']) ?? '';
  const publish = await followInheritance(manifests, { manifest, keys: ['package', 'publish'] });
  const registries = publish.manifest.get(publish.keys);
  return {
    name,
    path,
    ids: name === '' ? [] : [`${isCargo ? 'cargo' : 'npm'}:${name}`],
    version: await readVersion(manifests, manifest),
    isPrivate: isCargo
      ? registries === false || (Array.isArray(registries) && registries.length === 0)
      : String(manifest.get(['private'])) === 'true',
    dependencies: isCargo
      ? await cargoDependencies(manifests, manifest)
      : isNpm
        ? await npmDependencies(manifests, manifest)
        : [],
  };
}

async function readVersion(manifests: ProjectFiles, manifest: Document): Promise<Version | undefined> {
  const keys = versionKeys(manifest);
  if (!keys) return undefined;
  const { version, text, place } = await declaredAt(manifests, { manifest, keys });
  // Python has versions, such as 1.0.dev0, that are valid but have no semantic counterpart.
  if (version || text === '' || manifest.path.endsWith('pyproject.toml')) return version ?? undefined;
  throw new FileFault(place, `has the version ${JSON.stringify(text)}. Write it as X.Y.Z.`);
}

function npmDependencies(manifests: ProjectFiles, own: Document): Promise<Dependency[]> {
  const read = async (section: string, name: string): Promise<Dependency> => {
    const [manifest, keys] = await followCatalog(manifests, own, [section, name]);
    const written = textAt(manifest, keys) ?? '';
    const [, alias, aliased] = /^(?:npm|workspace):(@?[^@]+)@(.*)$/.exec(written) ?? [];
    const text = aliased ?? written.replace(/^workspace:/, '');
    const follows =
      /^(?:file|link|portal):|^\.\.?\//.test(text) ||
      (written.startsWith('workspace:') && /^[*^~]$/.test(text));
    return {
      id: `npm:${alias ?? name}`,
      ecosystem: 'npm',
      range: follows ? undefined : text,
      isDevelopment: section === 'devDependencies',
      place: () => manifest.placeOf(keys),
    };
  };
  return Promise.all(
    NPM_SECTIONS.flatMap((section) => keysAt(own, [section]).map((name) => read(section, name))),
  );
}

/** pnpm's `catalog:` keeps the range in pnpm-workspace.yaml. */
async function followCatalog(
  manifests: ProjectFiles,
  own: Document,
  keys: [string, string],
): Promise<[Document, Keys]> {
  const [, catalog] = /^catalog:(.*)$/.exec(textAt(own, keys) ?? '') ?? [];
  const root = catalog === undefined ? undefined : await manifests.parsed('pnpm-workspace.yaml');
  const candidates = [
    ['catalogs', catalog || 'default', keys[1]],
    ['catalog', keys[1]],
  ];
  const found = candidates.find((candidate) => textAt(root, candidate) !== undefined);
  return root && found ? [root, found] : [own, keys];
}

function cargoDependencies(manifests: ProjectFiles, own: Document): Promise<Dependency[]> {
  const scopes = [[], ...keysAt(own, ['target']).map((target) => ['target', target])];
  const tables = scopes.flatMap((scope) => CARGO_SECTIONS.map((section) => [...scope, section]));
  const read = async (table: Keys, name: string): Promise<Dependency> => {
    const located = await followInheritance(manifests, { manifest: own, keys: [...table, name] });
    const { manifest, keys } = located;
    const path = textAt(manifest, [...keys, 'path']);
    return {
      id: `cargo:${textAt(manifest, [...keys, 'package']) ?? name}`,
      ecosystem: 'cargo',
      range: textAt(manifest, rangeKeys(located)),
      isDevelopment: table.at(-1) === 'dev-dependencies',
      folder: path === undefined ? undefined : normalizePath(joinPath(parentOf(manifest.path), path)),
      place: () => manifest.placeOf(rangeKeys(located)),
    };
  };
  return Promise.all(tables.flatMap((table) => keysAt(own, table).map((name) => read(table, name))));
}
