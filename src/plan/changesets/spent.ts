import { PRE_FILE } from '../../changes/changesets/folder.ts';
import { isStable } from '../../history/version-tags.ts';
import type { Plan } from '../plan.ts';
import type { PlanRequest } from '../request.ts';

export interface Spent {
  readonly paths: readonly string[];
  /** Changesets that also name a package which is not among the releases. */
  readonly shared: readonly { readonly path: string; readonly other: string }[];
}

/** The files that a release commit for these plans deletes. A prerelease keeps them all for the stable release. */
export function spentFiles(plans: readonly Plan[], { preMode }: PlanRequest): Spent {
  const stable = plans.filter(({ tag }) => tag && isStable(tag));
  const names = new Set(stable.map(({ releasable }) => releasable.name));
  const files = new Map(
    stable.flatMap(({ changes }) => changes.spent ?? []).map((file) => [file.path, file]),
  );
  const shared = [...files.values()].flatMap(({ path, packages }) => {
    const other = packages.find((name) => !names.has(name));
    return other === undefined ? [] : { path, other };
  });
  for (const { path } of shared) files.delete(path);
  return { paths: [...files.keys(), ...(preMode === 'exit' && stable.length > 0 ? [PRE_FILE] : [])], shared };
}
