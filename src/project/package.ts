import type { Version } from '../semver/versions/version.ts';
import { groupBy } from '../support/collections.ts';
import { parentsFirst } from '../support/graph.ts';
import { fileNameOf, parentOf } from '../support/paths.ts';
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
    version: withoutTooling(manifests).find(({ version }) => version)?.version,
    isPrivate:
      listedName === undefined &&
      manifests.some(({ isPrivate }) => isPrivate) &&
      manifests.every(({ isPrivate, name }) => isPrivate || name === ''),
    manifests,
  };
}

/** Whether it can be published. Where names are read, that takes a name. */
export const isPublished = ({ isPrivate, name, ecosystem: { discovery } }: Manifest) =>
  !isPrivate && (name !== '' || discovery === 'never' || discovery === 'members-only');

/** Beside a published package's manifest, a private one most likely lists the tools that build it. */
export function withoutTooling(manifests: readonly Manifest[]): Manifest[] {
  const folders = new Set(manifests.filter(isPublished).map(({ path }) => parentOf(path)));
  return manifests.filter((manifest) => isPublished(manifest) || !folders.has(parentOf(manifest.path)));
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
