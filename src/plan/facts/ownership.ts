import { changeOf } from '../../commits/classify.ts';
import type { Commit } from '../../commits/commit.ts';
import { type History, type PathScope, stepOf } from '../../history/history.ts';
import { divides, type PathPattern, passes } from '../../support/path-patterns.ts';
import { deepestHolder, isWithin, lineage, parentOf } from '../../support/paths.ts';
import { type Releasable, unscoped } from '../policy.ts';

/** How a repository's files are shared out. */
export interface Layout {
  readonly releasables: readonly Releasable[];
  /** Folders of private packages: they hold their files, but release nothing. */
  readonly unreleased: readonly string[];
  readonly paths: readonly PathPattern[];
}

export interface Ownership {
  touches(releasable: Releasable, commit: Commit): boolean;
  /** Whether the commit's `Release-As` footer is meant for the releasable. */
  addresses(releasable: Releasable, commit: Commit): boolean;
}

/** Each root costs a look-up for each commit. Past this many, starting from the top is cheaper. */
const MAX_ROOTS = 3;

export async function readOwnership(
  history: History,
  commits: readonly Commit[],
  layout: Layout,
): Promise<Ownership> {
  const folders = new Set([...layout.releasables.map(({ path }) => path), ...layout.unreleased]);
  if (layout.paths.length === 0 && folders.size === 1 && layout.releasables[0]?.name === '') {
    return { touches: () => true, addresses: () => true };
  }
  const changed = await history.changedPaths(commits.map(stepOf), scopeOf(folders, layout.paths));
  const owners = new Map(
    commits.map(({ sha }, at) => {
      const counted = (changed[at] ?? []).filter((path) => passes(path, layout.paths));
      return [sha, new Set(counted.map((path) => deepestHolder(path, folders)))];
    }),
  );
  const names = new Set(layout.releasables.flatMap(({ name }) => [name, unscoped(name)]));
  const touches = (releasable: Releasable, { sha }: Commit) => owners.get(sha)?.has(releasable.path) ?? false;
  return {
    touches,
    addresses: (releasable, commit) => {
      const scope = changeOf(commit).header?.scope;
      return scope && names.has(scope)
        ? scope === releasable.name || scope === unscoped(releasable.name)
        : touches(releasable, commit);
    },
  };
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
