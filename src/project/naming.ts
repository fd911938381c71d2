/** What packages are called: in settings, in commit scopes and in tags. */

import { distinct, groupBy } from '../support/collections.ts';
import { fileNameOf, parentOf } from '../support/paths.ts';
import { type Package, unscoped } from './package.ts';

/** Go keeps the next major of a module in a folder such as `v2`, which its tags leave out. */
export function isInMajorFolder({ path, manifests }: Package): boolean {
  return manifests.some(({ majorInName = 1 }) => majorInName > 1 && fileNameOf(path) === `v${majorInName}`);
}

/** A package's tag prefix. `{name}` keeps the npm scope only before `@`, as in `@acme/core@1.0.0`. */
export function packagePrefix(template: string, owner: Package): string {
  const { name, shortName } = owner;
  const path = isInMajorFolder(owner) ? parentOf(owner.path) : owner.path;
  return template
    .replaceAll('{name}@', () => `${name.startsWith('@') ? name : shortName}@`)
    .replaceAll('{name}', () => shortName)
    .replaceAll(/\{path\}([-/@]?)/g, (_, separator) => (path === '' ? '' : path + separator));
}

export const DEFAULT_TEMPLATE = '{name}-v';
const TEMPLATES = [DEFAULT_TEMPLATE, '{name}@', '{name}/v', '{name}-', '{path}/v', '{name}@v', '{name}/'];

export interface PrefixCandidate {
  readonly prefix: string;
  readonly template: string;
  /** It comes from an alias, such as the folder's name, so a package with that real name takes precedence. */
  readonly isSecondary: boolean;
}

/** The prefixes under which a package's tags are looked for. */
export function prefixCandidates(owner: Package): PrefixCandidate[] {
  const named = (name: string, shortName = unscoped(name)) => ({ ...owner, name, shortName });
  const others = [
    named(owner.shortName),
    ...owner.manifests.map(({ name, shortName }) => named(name, shortName)),
    named(fileNameOf(owner.path)),
    named(owner.path),
  ].filter(({ name }) => name !== '');
  const candidates = [owner, ...others].flatMap((alias) =>
    TEMPLATES.map((template) => ({
      prefix: packagePrefix(template, alias),
      template,
      isSecondary: alias !== owner,
    })),
  );
  const bare = owner.path === '' ? [{ prefix: '', template: '{path}/v', isSecondary: true }] : [];
  return [...groupBy([...candidates, ...bare], ({ prefix }) => prefix).values()].flatMap(
    ([first]) => first ?? [],
  );
}

/** Its name first, then whatever else people call it. */
export function aliasesOf({ name, shortName, path, manifests }: Package): string[] {
  const manifestNames = manifests.map((manifest) => manifest.name);
  return distinct([name, shortName, path, ...manifestNames, fileNameOf(path)]).filter(Boolean);
}

/** Finds a package by its name, or else by an alias. An ambiguous alias finds none. */
export function packageFinder(packages: readonly Package[]): (name: string) => Package | undefined {
  const claims = packages.flatMap((owner) =>
    aliasesOf(owner).map((alias) => ({
      alias,
      owner,
      rank: [owner.name, owner.shortName, alias].indexOf(alias) + (owner.isPrivate ? 3 : 0),
    })),
  );
  const byAlias = groupBy(
    claims.toSorted((a, b) => a.rank - b.rank),
    ({ alias }) => alias,
  );
  return (name) => {
    const [first, second] = byAlias.get(name) ?? [];
    return first?.rank === second?.rank ? undefined : first?.owner;
  };
}
