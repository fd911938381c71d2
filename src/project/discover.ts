import { distinct } from '../support/collections.ts';
import type { CommitFiles } from '../support/files.ts';
import { fileNameOf, lineage, parentOf } from '../support/paths.ts';
import { FileFault, Refusal } from '../support/refusal.ts';
import { quote } from '../support/text.ts';
import type { Ecosystem, Members } from './ecosystem.ts';
import { ECOSYSTEMS, manifestIn, manifestsIn } from './ecosystems/index.ts';
import { dependenciesFirst, type Package, packageOf } from './package.ts';
import { ProjectFiles } from './project-files.ts';

export interface ListedPackage {
  readonly name: string;
  readonly path: string;
}

/** The packages at one commit, each after those that it depends on. */
export async function discoverPackages(
  commit: CommitFiles,
  listed: 'auto' | readonly ListedPackage[],
): Promise<Package[]> {
  const files = new ProjectFiles(commit);
  return dependenciesFirst(
    await (listed === 'auto' ? findAll(files, commit.list()) : readListed(files, commit.list(), listed)),
  );
}

async function readListed(
  files: ProjectFiles,
  listing: Promise<readonly string[]>,
  listed: readonly ListedPackage[],
): Promise<Package[]> {
  const read = async ({ name, path }: ListedPackage) => packageOf(path, await manifestsIn(files, path), name);
  const [paths, packages] = await Promise.all([listing, Promise.all(listed.map(read))]);
  const folders = new Set(distinct(paths.map(parentOf)).flatMap(lineage));
  const faults = listed
    .filter(({ path }) => !folders.has(path))
    .map(
      ({ name, path }) =>
        `packages: ${name} is at ${quote(path)}, but this commit has no such folder. Correct the path.`,
    );
  if (faults.length > 0) throw new Refusal(faults.join('\n'));
  return packages;
}

async function findAll(files: ProjectFiles, listing: Promise<readonly string[]>): Promise<Package[]> {
  const find = async (ecosystem: Ecosystem) => {
    const folders = listing.then((paths) => foldersOf(ecosystem, paths));
    const [members] = await Promise.all([ecosystem.findMembers?.(files, folders), folders]);
    return members ? readMembers(files, ecosystem, members) : [];
  };
  const packages = (await Promise.all(ECOSYSTEMS.map(find))).flat();
  if (packages.some(({ isPrivate }) => !isPrivate)) return packages;
  throw new Refusal(
    'packages: auto found no package that is not private. It reads "workspaces" in package.json, ' +
      'pnpm-workspace.yaml and [workspace] in Cargo.toml. List the packages as NAME = PATH instead.',
  );
}

function foldersOf({ manifests }: Ecosystem, paths: readonly string[]): Set<string> {
  const isManifest = (path: string) =>
    manifests.includes(fileNameOf(path)) && !/(?:^|\/)node_modules\//.test(path);
  return new Set(paths.filter(isManifest).map(parentOf));
}

/** The listed members, then those that they bring in by path, one round for each step away. */
async function readMembers(files: ProjectFiles, ecosystem: Ecosystem, members: Members): Promise<Package[]> {
  const read = async (folder: string) => {
    const manifest = await manifestIn(files, ecosystem, folder);
    if (manifest && (manifest.name !== '' || manifest.isPrivate)) return packageOf(folder, [manifest]);
    throw new FileFault(
      { file: manifest?.path ?? folder, line: undefined },
      'gives its package no name. Add one, or mark the package private.',
    );
  };
  const packages = new Map<string, Package>();
  for (let unread = members.folders; unread.length > 0; ) {
    const found = await Promise.all(unread.map(read));
    for (const member of found) packages.set(member.path, member);
    const reached = found.flatMap(
      ({ manifests }) => manifests[0]?.dependencies.flatMap(({ folder }) => folder ?? []) ?? [],
    );
    unread = distinct(reached).filter((folder) => !packages.has(folder) && members.joinsByPath?.(folder));
  }
  return [...packages.values()];
}
