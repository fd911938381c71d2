import type { Version } from '../semver/versions/version.ts';
import { groupBy } from '../support/collections.ts';
import { parentsFirst } from '../support/graph.ts';
import { fileNameOf } from '../support/paths.ts';
import type { Dependency, Ecosystem, Manifest } from './ecosystem.ts';

export interface Package {
  readonly name: string;
  /** What `{name}` stands for in a tag. */
  readonly shortName: string;
  /** Its folder. Empty for the top one. */
  readonly path: string;
  readonly version: Version | undefined;
  readonly isPrivate: boolean;
  /** A listed folder may have none, or those of several ecosystems. */
  readonly manifests: readonly Manifest[];
}

/** One package's dependency on another of the same repository. */
export interface SiblingLink {
  readonly dependent: Package;
  readonly sibling: Package;
  readonly dependency: Dependency;
  readonly ecosystem: Ecosystem;
  /** The dependent's manifest. */
  readonly manifest: Manifest;
  readonly siblingManifest: Manifest;
}

/** `core` for `@acme/core`. */
export function unscoped(packageName: string): string {
  return packageName.replace(/^@[^/]*\//, '');
}

export function packageOf(path: string, manifests: readonly Manifest[], listedName?: string): Package {
  const named = manifests.find(({ name }) => name !== '');
  const name = listedName ?? named?.name ?? fileNameOf(path);
  return {
    name,
    shortName: (listedName === undefined && named?.shortName) || unscoped(name),
    path,
    version: manifests.find(({ version }) => version)?.version,
    isPrivate:
      listedName === undefined &&
      Boolean(named ?? manifests[0]) &&
      manifests.every(({ isPrivate, name }) => isPrivate || (name === '' && manifests.length > 1)),
    manifests,
  };
}

/** The file to name in an error about the package. */
export const homeOf = ({ manifests, path }: Package) => manifests[0]?.path ?? (path || '.');

export function siblingLinks(packages: readonly Package[]): SiblingLink[] {
  const keyOf = ({ ecosystem, name, id = name }: Manifest) => `${ecosystem.name}:${id}`;
  // A released package wins over a private one of the same name.
  const byId = new Map(
    packages
      .toSorted((a, b) => Number(b.isPrivate) - Number(a.isPrivate))
      .flatMap((sibling) =>
        sibling.manifests.map((siblingManifest) => [keyOf(siblingManifest), { sibling, siblingManifest }]),
      ),
  );
  return packages.flatMap((dependent) =>
    dependent.manifests.flatMap((manifest) =>
      manifest.dependencies.flatMap((dependency) => {
        const { ecosystem } = manifest;
        const found = byId.get(`${ecosystem.name}:${dependency.id}`);
        return found && found.sibling !== dependent
          ? { ...found, dependent, manifest, dependency, ecosystem }
          : [];
      }),
    ),
  );
}

/** Sorts packages after their dependencies. In a cycle, development dependencies are ignored first. */
export function dependenciesFirst(packages: readonly Package[]): Package[] {
  const links = groupBy(siblingLinks(packages), ({ dependent }) => dependent);
  const needs = (withDevelopment: boolean) => (dependent: Package) =>
    links
      .get(dependent)
      ?.filter(({ dependency }) => withDevelopment || dependency.kind !== 'development')
      .map(({ sibling }) => sibling);
  return parentsFirst(parentsFirst(packages, needs(true)), needs(false));
}
