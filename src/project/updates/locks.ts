import { isWithin, joinPath, parentOf } from '../../support/paths.ts';
import type { Manifest } from '../ecosystem.ts';
import { HASHED_LOCKS, lockFormatOf } from '../ecosystems/locks/index.ts';
import type { HashedLock, RangeChange, VersionChange } from '../ecosystems/locks/lock-format.ts';
import { textAt } from '../formats/document.ts';
import type { SourceFile } from '../formats/encoding.ts';
import type { Replacement } from '../formats/field.ts';

/** What keeps a lock file in step with the manifests at and below its folder. */
export function updateLock(
  lock: SourceFile,
  versions: readonly Omit<VersionChange, 'folder'>[],
  ranges: readonly (Replacement & Pick<RangeChange, 'manifest' | 'dependency'>)[],
): Replacement[] {
  const lockFolder = parentOf(lock.path);
  const format = lockFormatOf(lock.path);
  const editorOf = ({ ecosystem }: Manifest) =>
    format?.ecosystem === ecosystem.name ? format.edit : undefined;
  const below = <Change extends { manifest: Manifest }>(changes: readonly Change[]) =>
    changes
      .filter(({ manifest }) => editorOf(manifest) && isWithin(manifest.path, lockFolder))
      .map((change) => ({
        ...change,
        folder: parentOf(change.manifest.path).slice(lockFolder === '' ? 0 : lockFolder.length + 1),
      }));
  const changes = {
    versions: below(versions),
    ranges: below(ranges).map(({ field, text, ...change }) => {
      const from = textAt(field.within?.manifest, field.within?.keys ?? []) ?? field.text;
      return { ...change, from, to: from.slice(0, from.length - field.text.length) + text };
    }),
  };
  const [first] = [...changes.versions, ...changes.ranges];
  return (first && editorOf(first.manifest)?.(lock, changes)) ?? [];
}

/** The hashed lock files beside a manifest, of those that exist. */
export function hashedLocksOf({ ecosystem, path }: Manifest, existing: ReadonlySet<string>) {
  return (HASHED_LOCKS[ecosystem.name] ?? [])
    .map((lock) => ({ ...lock, path: joinPath(parentOf(path), lock.name) }))
    .filter((lock) => existing.has(lock.path));
}

/** The hashed lock files that these changes leave stale, each with the command that renews it. */
export function staleLocks(
  changes: Record<HashedLock['brokenBy'], readonly { manifest: Manifest }[]>,
  existing: ReadonlySet<string>,
): { path: string; command: string }[] {
  const stale = Object.entries(changes).flatMap(([cause, list]) =>
    list.flatMap(({ manifest }) =>
      hashedLocksOf(manifest, existing).filter(({ brokenBy }) => brokenBy === cause),
    ),
  );
  return [...new Map(stale.map(({ path, command }) => [path, { path, command }])).values()];
}
