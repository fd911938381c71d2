import { isDeepStrictEqual } from 'node:util';
import type { Commit } from '../../changes/commit.ts';
import { type History, stepOf } from '../../history/history.ts';
import type { Dependency } from '../../project/ecosystem.ts';
import type { Document, Located } from '../../project/formats/document.ts';
import { type Package, type SiblingLink, siblingLinks } from '../../project/package.ts';
import { ProjectFiles } from '../../project/project-files.ts';
import { distinct, groupBy } from '../../support/collections.ts';
import { reach } from '../../support/graph.ts';
import { remembered } from '../../support/once.ts';
import { parentOf } from '../../support/paths.ts';
import { unlessFileFault } from '../../support/refusal.ts';

/** What a package ships with, although it lies outside its folder: private siblings and shared entries. */

export interface Shipped {
  /** Through any number of private siblings. */
  readonly privateSiblings: readonly Package[];
  /** Entries of a catalog, or of the workspace's own dependencies. */
  readonly entries: readonly Located[];
  /** The released siblings that it, or a private sibling in it, depends on. */
  readonly links: readonly SiblingLink[];
}

const found = new WeakMap<readonly Package[], (owner: Package) => Shipped>();

export function shippedBy(packages: readonly Package[]): (owner: Package) => Shipped {
  return remembered(found, packages, () => {
    const ships = ({ kind }: Dependency) => kind !== 'development';
    const linksOf = groupBy(
      siblingLinks(packages).filter(({ dependency }) => ships(dependency)),
      ({ dependent }) => dependent,
    );
    const known = new Map<Package, Shipped>();
    return (owner) =>
      remembered(known, owner, () => {
        const parts = [
          ...reach([owner], (part) =>
            linksOf
              .get(part)
              ?.map(({ sibling }) => sibling)
              .filter(({ isPrivate }) => isPrivate),
          ),
        ];
        return {
          privateSiblings: parts.slice(1),
          entries: parts.flatMap(({ manifests }) =>
            manifests.flatMap(({ dependencies }) =>
              dependencies.filter(ships).flatMap(({ shared }) => shared ?? []),
            ),
          ),
          links: parts
            .flatMap((part) => linksOf.get(part) ?? [])
            .filter(({ sibling }) => !sibling.isPrivate && sibling !== owner),
        };
      });
  });
}

/** Reads the shared files around each commit that changed one. It then tells whether a commit changed an entry. */
export async function readEntryChanges(
  history: History,
  commits: readonly Commit[],
  entries: readonly Located[],
): Promise<(commit: Commit, entry: Located) => boolean> {
  const paths = distinct(entries.map(({ manifest }) => manifest.path));
  if (paths.length === 0 || commits.length === 0) return () => false;
  const changed = await history.changedPaths(commits.map(stepOf), {
    roots: distinct(paths.map(parentOf)),
    looksInside: () => false,
  });
  const documents = new Map<string, Document | undefined>();
  const read = async (sha: string, path: string) => {
    const files = new ProjectFiles({ read: history.filesAt(sha).read });
    documents.set(`${sha}:${path}`, await files.parsed(path).catch(unlessFileFault));
  };
  const sides = commits.flatMap(({ sha, parents }, index) =>
    paths
      .filter((path) => changed[index]?.includes(path))
      .flatMap((path) => [sha, ...parents.slice(0, 1)].map((side) => ({ side, path, sha }))),
  );
  await Promise.all(sides.map(({ side, path }) => read(side, path)));
  const touching = new Set(sides.map(({ sha, path }) => `${sha}:${path}`));
  return ({ sha, parents }, { manifest: { path }, keys }) => {
    const valueAt = (side: string | undefined) => documents.get(`${side}:${path}`)?.get(keys);
    return (
      touching.has(`${sha}:${path}`) &&
      valueAt(parents[0]) !== undefined &&
      !isDeepStrictEqual(valueAt(parents[0]), valueAt(sha))
    );
  };
}
