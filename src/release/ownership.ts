import { changeOf } from '../commits/classify.ts';
import { type Commit, type History, type PathScope, stepOf } from './history.ts';
import { divides, isWithin, lineage, type PathPattern, parentOf, passes } from './path-filter.ts';
import { type Unit, unscoped } from './policy.ts';

/** How a repository's files are shared out. */
export interface Layout {
  readonly units: readonly Unit[];
  /** Folders of private packages: they hold their files, but release nothing. */
  readonly unreleased: readonly string[];
  readonly paths: readonly PathPattern[];
}

export interface Ownership {
  touches(unit: Unit, commit: Commit): boolean;
  /** Whether the commit's `Release-As` footer is meant for the unit. */
  addresses(unit: Unit, commit: Commit): boolean;
}

/** Each root costs a look-up for each commit. Past this many, starting from the top is cheaper. */
const MAX_ROOTS = 3;

export async function readOwnership(
  history: History,
  commits: readonly Commit[],
  layout: Layout,
): Promise<Ownership> {
  const folders = new Set([...layout.units.map(({ path }) => path), ...layout.unreleased]);
  if (layout.paths.length === 0 && folders.size === 1 && layout.units[0]?.name === '') {
    return { touches: () => true, addresses: () => true };
  }
  const changed = await history.changedPaths(commits.map(stepOf), scopeOf(folders, layout.paths));
  const owners = new Map(
    commits.map(({ sha }, at) => {
      const counted = (changed[at] ?? []).filter((path) => passes(path, layout.paths));
      return [sha, new Set(counted.map((path) => deepestHolder(path, folders)))];
    }),
  );
  const names = new Set(layout.units.flatMap(({ name }) => [name, unscoped(name)]));
  const touches = (unit: Unit, { sha }: Commit) => owners.get(sha)?.has(unit.path) ?? false;
  return {
    touches,
    addresses: (unit, commit) => {
      const scope = changeOf(commit).header?.scope;
      return scope && names.has(scope)
        ? scope === unit.name || scope === unscoped(unit.name)
        : touches(unit, commit);
    },
  };
}

export function deepestHolder(path: string, folders: ReadonlySet<string>): string | undefined {
  return lineage(path).find((folder) => folders.has(folder));
}

function scopeOf(folders: ReadonlySet<string>, paths: readonly PathPattern[]): PathScope {
  const aboveAnother = new Set([...folders].flatMap((folder) => lineage(folder).slice(1)));
  const includes = paths.filter(({ excludes }) => !excludes);
  const starts =
    folders.has('') && includes.length > 0
      ? includes.map(({ base }) => parentOf(base))
      : [...folders].map(parentOf);
  const distinct = [...new Set(starts)];
  const roots = distinct.filter(
    (start) => !distinct.some((other) => other !== start && isWithin(start, other)),
  );
  const shared = lineage(roots[0] ?? '').find((folder) => roots.every((root) => isWithin(root, folder)));
  return {
    roots: roots.length <= MAX_ROOTS ? roots : [shared ?? ''],
    looksInside: (folder) =>
      aboveAnother.has(folder) || (deepestHolder(folder, folders) !== undefined && divides(folder, paths)),
  };
}
