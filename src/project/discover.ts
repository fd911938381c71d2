import type { CommitFiles } from '../support/files.ts';
import { parentsFirst } from '../support/graph.ts';
import { joinPath, lineage, parentOf } from '../support/paths.ts';
import { FileFault, Refusal } from '../support/refusal.ts';
import { quote } from '../support/text.ts';
import { cargoFolders, type MemberFolders, npmFolders } from './member-globs.ts';
import { type Package, readMember } from './package.ts';
import { ProjectFiles } from './project-files.ts';

export interface ListedPackage {
  readonly name: string;
  readonly path: string;
}

/** The packages at one commit, each after those that it depends on. */
export async function discoverPackages(
  files: CommitFiles,
  packages: 'auto' | readonly ListedPackage[],
): Promise<Package[]> {
  const manifests = new ProjectFiles(files);
  const members =
    packages === 'auto' ? await findMembers(files, manifests) : await readListed(files, manifests, packages);
  return dependenciesFirst(members);
}

async function readListed(
  files: CommitFiles,
  manifests: ProjectFiles,
  packages: readonly ListedPackage[],
): Promise<Package[]> {
  const read = async ({ name, path }: ListedPackage): Promise<Package> => {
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

async function findMembers(files: CommitFiles, manifests: ProjectFiles): Promise<Package[]> {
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
  const workspaces = [
    ['package.json', npmFolders(npm, pnpm, holding('package.json'))],
    ['Cargo.toml', cargoFolders(cargo, holding('Cargo.toml'))],
  ] as const;
  const members = (
    await Promise.all(workspaces.map(([name, folders]) => readMembers(manifests, name, folders)))
  ).flat();
  if (members.some(({ isPrivate }) => !isPrivate)) return members;
  throw new Refusal(
    'packages: auto found no package that is not private. It reads "workspaces" in package.json, ' +
      'pnpm-workspace.yaml and [workspace] in Cargo.toml. List the packages as NAME = PATH instead.',
  );
}

/** The listed members, then those that they bring in by path, one round for each step away. */
async function readMembers(
  manifests: ProjectFiles,
  name: string,
  folders: MemberFolders,
): Promise<Package[]> {
  const read = async (folder: string) => {
    const file = joinPath(folder, name);
    const manifest = await manifests.parsed(file);
    const member = manifest && (await readMember(manifests, manifest, folder));
    if (member && (member.name !== '' || member.isPrivate)) return member;
    throw new FileFault(
      { file, line: undefined },
      'gives its package no name. Add one, or mark the package private.',
    );
  };
  const members = new Map<string, Package>();
  for (let unread = folders.listed; unread.length > 0; ) {
    const found = await Promise.all(unread.map(read));
    for (const member of found) members.set(member.path, member);
    const reached = found.flatMap(({ dependencies }) => dependencies.flatMap(({ folder }) => folder ?? []));
    unread = [...new Set(reached)].filter((folder) => !members.has(folder) && folders.joinsByPath(folder));
  }
  return [...members.values()];
}

/** A cycle is cut where it is entered. Development dependencies yield first, since they often close one. */
function dependenciesFirst(members: readonly Package[]): Package[] {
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
  return parentsFirst(roughly, needs(false)).map((position) => members[Number(position)] as Package);
}
