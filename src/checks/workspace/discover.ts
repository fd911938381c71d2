import picomatch from 'picomatch';
import { parentsFirst } from '../../release/commit-graph.ts';
import type { CommitFiles } from '../../release/history.ts';
import { isWithin, joinPath, lineage, normalizePath, parentOf } from '../../release/path-filter.ts';
import { quote, Refusal } from '../../release/refusal.ts';
import type { Keys, Manifest } from '../manifests/manifest.ts';
import { Manifests } from '../manifests/manifests.ts';
import { FileFault } from '../result.ts';
import { type Member, readMember } from './member.ts';

export interface ListedPackage {
  readonly name: string;
  readonly path: string;
}

/** The packages at one commit, each after those that it depends on. */
export async function discoverMembers(
  files: CommitFiles,
  packages: 'auto' | readonly ListedPackage[],
): Promise<Member[]> {
  const manifests = new Manifests(files);
  const members =
    packages === 'auto' ? await findMembers(files, manifests) : await readListed(files, manifests, packages);
  return dependenciesFirst(members);
}

async function readListed(
  files: CommitFiles,
  manifests: Manifests,
  packages: readonly ListedPackage[],
): Promise<Member[]> {
  const read = async ({ name, path }: ListedPackage): Promise<Member> => {
    const found = await Promise.all(
      ['package.json', 'Cargo.toml', 'pyproject.toml'].map((file) => manifests.parsed(joinPath(path, file))),
    );
    const parts = await Promise.all(
      found.flatMap((manifest) => (manifest ? [readMember(manifests, manifest, path)] : [])),
    );
    return {
      name,
      path,
      ids: parts.flatMap(({ ids }) => ids),
      version: parts.find(({ version }) => version)?.version,
      isPrivate: false,
      dependencies: parts.flatMap(({ dependencies }) => dependencies),
    };
  };
  const [paths, members] = await Promise.all([files.list(), Promise.all(packages.map(read))]);
  const folders = new Set([...new Set(paths.map(parentOf))].flatMap(lineage));
  const unknown = packages.filter(({ path }) => !folders.has(path));
  if (unknown.length === 0) return members;
  const faults = unknown.map(
    ({ name, path }) =>
      `packages: ${name} is at ${quote(path)}, but this commit has no such folder. Correct the path.`,
  );
  throw new Refusal(faults.join('\n'));
}

async function findMembers(files: CommitFiles, manifests: Manifests): Promise<Member[]> {
  const [paths, npm, pnpm, cargo] = await Promise.all([
    files.list(),
    manifests.parsed('package.json'),
    manifests.parsed('pnpm-workspace.yaml'),
    manifests.parsed('Cargo.toml'),
  ]);
  const holding = (file: string) =>
    new Set(
      paths
        .filter((path) => path === joinPath(parentOf(path), file) && !/(?:^|\/)node_modules\//.test(path))
        .map(parentOf),
    );
  const manifestPaths = [
    ...npmFolders(npm, pnpm, holding('package.json')).map((folder) => joinPath(folder, 'package.json')),
    ...cargoFolders(cargo, holding('Cargo.toml')).map((folder) => joinPath(folder, 'Cargo.toml')),
  ];
  const members = await Promise.all(
    manifestPaths.map(async (file) => {
      const manifest = await manifests.parsed(file);
      const member = manifest && (await readMember(manifests, manifest, parentOf(file)));
      if (member && (member.name !== '' || member.isPrivate)) return member;
      throw new FileFault(
        { file, line: undefined },
        'gives its package no name. Add one, or mark the package private.',
      );
    }),
  );
  if (members.some(({ isPrivate }) => !isPrivate)) return members;
  throw new Refusal(
    'packages: auto found no package that is not private. It reads "workspaces" in package.json, ' +
      'pnpm-workspace.yaml and [workspace] in Cargo.toml. List the packages as NAME = PATH instead.',
  );
}

function npmFolders(
  npm: Manifest | undefined,
  pnpm: Manifest | undefined,
  candidates: ReadonlySet<string>,
): string[] {
  if (pnpm?.get(['packages'])) return expand(pnpm, ['packages'], candidates);
  const keys = npm?.get(['workspaces', 'packages']) ? ['workspaces', 'packages'] : ['workspaces'];
  return npm ? expand(npm, keys, candidates) : [];
}

function cargoFolders(root: Manifest | undefined, candidates: ReadonlySet<string>): string[] {
  if (!root?.get(['workspace'])) return [];
  const keys = ['workspace', 'members'];
  const folders = (texts: string[]) => texts.flatMap((text) => normalizePath(text) ?? []);
  const named = new Set(folders(globsAt(root, keys)));
  const excluded = folders(globsAt(root, ['workspace', 'exclude']));
  const isExcluded = (folder: string) =>
    excluded.some((other) => isWithin(folder, other) || picomatch.isMatch(folder, other || '.'));
  const members = expand(root, keys, candidates).filter((folder) => named.has(folder) || !isExcluded(folder));
  return [...new Set([...(root.get(['package']) ? [''] : []), ...members])];
}

function globsAt(manifest: Manifest, keys: Keys): string[] {
  const value = manifest.get(keys) ?? [];
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value;
  throw new FileFault(manifest.placeOf(keys), `${keys.join('.')} must be a list of folders or globs.`);
}

function expand(manifest: Manifest, keys: Keys, candidates: ReadonlySet<string>): string[] {
  const included = new Set<string>();
  const excluded = new Set<string>();
  for (const [at, glob] of globsAt(manifest, keys).entries()) {
    const excludes = glob.startsWith('!');
    const folders = matching(normalizePath(glob.slice(excludes ? 1 : 0)), candidates);
    if (folders.length === 0 && !excludes) {
      throw new FileFault(
        manifest.placeOf([...keys, String(at)]),
        `lists ${quote(glob)}, which matches no package. Correct or remove it.`,
      );
    }
    for (const folder of folders) (excludes ? excluded : included).add(folder);
  }
  return [...included].filter((folder) => !excluded.has(folder)).sort();
}

function matching(glob: string | undefined, candidates: ReadonlySet<string>): string[] {
  if (glob === undefined) return [];
  if (candidates.has(glob)) return [glob];
  const matches = picomatch(glob || '.');
  return [...candidates].filter((folder) => matches(folder));
}

/** A cycle is cut where it is entered. Development dependencies yield first, since they often close one. */
function dependenciesFirst(members: readonly Member[]): Member[] {
  const positions = new Map(members.flatMap(({ ids }, at) => ids.map((id) => [id, String(at)])));
  const needs = (withDevelopment: boolean) => {
    const lists = members.map(({ dependencies }) =>
      dependencies
        .filter(({ isDevelopment }) => withDevelopment || !isDevelopment)
        .flatMap(({ id }) => positions.get(id) ?? []),
    );
    return (position: string) => lists[Number(position)];
  };
  const roughly = parentsFirst(Object.keys(members), needs(true));
  return parentsFirst(roughly, needs(false)).map((position) => members[Number(position)] as Member);
}
