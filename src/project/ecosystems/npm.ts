import type { Dependency, Ecosystem } from '../ecosystem.ts';
import { keysAt, type Located, textAt } from '../formats/document.ts';
import { fieldAt, partOf } from '../formats/field.ts';
import { expandGlobs } from '../member-globs.ts';
import type { ProjectFiles } from '../project-files.ts';
import { declaredVersion, rangeReader } from '../written-versions.ts';

const SECTIONS = {
  dependencies: 'runtime',
  peerDependencies: 'peer',
  optionalDependencies: 'runtime',
  devDependencies: 'development',
} as const;

export const npm: Ecosystem = {
  name: 'npm',
  manifests: ['package.json'],

  async findMembers(files, folders) {
    const [root, pnpm] = await Promise.all([
      files.parsed('package.json'),
      files.parsed('pnpm-workspace.yaml'),
    ]);
    if (pnpm?.get(['packages'])) return expandGlobs({ manifest: pnpm, keys: ['packages'] }, await folders);
    const keys = root?.get(['workspaces', 'packages']) ? ['workspaces', 'packages'] : ['workspaces'];
    return root?.get(keys) ? expandGlobs({ manifest: root, keys }, await folders, true) : undefined;
  },

  async readManifest(files, path) {
    const manifest = await files.parsed(path);
    if (!manifest) return undefined;
    const version = fieldAt(manifest, ['version']);
    const dependencies = Object.entries(SECTIONS).flatMap(([section, kind]) =>
      keysAt(manifest, [section]).map((name) =>
        readDependency(files, { manifest, keys: [section, name] }, kind),
      ),
    );
    return {
      name: textAt(manifest, ['name']) ?? '',
      version: declaredVersion(version),
      versionFields: version ? [version] : [],
      isPrivate: String(manifest.get(['private'])) === 'true',
      dependencies: await Promise.all(dependencies),
    };
  },

  // The range inside `npm:name@^1`, `workspace:^1` or `pnpm@9.1.0` counts. `workspace:*` holds none.
  readRange: (text) =>
    rangeReader('npm')(text.replace(/^(?:npm:@?[^@]+@|workspace:(?![*^~]$)|(?:npm|pnpm|yarn|bun)@)/, '')),
};

async function readDependency(
  files: ProjectFiles,
  own: Located,
  kind: Dependency['kind'],
): Promise<Dependency> {
  const name = own.keys.at(-1) ?? '';
  const { manifest, keys } = (await findInCatalog(files, own)) ?? own;
  const field = fieldAt(manifest, keys);
  const written = field?.text ?? '';
  const [protocol = '', alias] = /^(?:npm|workspace):(@?[^@]+)@|^workspace:/.exec(written) ?? [];
  const text = written.slice(protocol.length);
  const follows =
    /^(?:file|link|portal):|^\.\.?\//.test(text) ||
    (protocol.startsWith('workspace:') && /^[*^~]$/.test(text));
  return { id: alias ?? name, kind, range: follows ? undefined : field && partOf(field, protocol.length) };
}

/** pnpm's `catalog:` keeps the range in pnpm-workspace.yaml. */
async function findInCatalog(files: ProjectFiles, own: Located): Promise<Located | undefined> {
  const [, catalog] = /^catalog:(.*)$/.exec(textAt(own.manifest, own.keys) ?? '') ?? [];
  const manifest = catalog === undefined ? undefined : await files.parsed('pnpm-workspace.yaml');
  const name = own.keys.at(-1) ?? '';
  const keys = [
    ['catalogs', catalog || 'default', name],
    ['catalog', name],
  ].find((keys) => textAt(manifest, keys) !== undefined);
  return manifest && keys && { manifest, keys };
}
