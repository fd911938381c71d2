import type { History } from '../../history/history.ts';
import { namesOf, type PlacedTag, placeTags } from '../../history/version-tags.ts';
import { packageOf } from '../../project/package.ts';
import { ProjectFiles } from '../../project/project-files.ts';
import { remembered } from '../../support/once.ts';
import { unlessFileFault } from '../../support/refusal.ts';
import { groupByPrefix, ownerOf } from '../facts/foreign-tags.ts';
import { type Layout, mapReleasables, type Releasable } from '../policy.ts';
import { prefixesInUse, prefixesToTry } from './tag-schemes.ts';

const MAX_PREFIXES = 20;

/**
 * Warns each package with no tags that seems to have had another name: the last tag of a prefix that
 * nothing reads has its version, or its folder then held a package of that name.
 */
export async function withRenameWarnings(
  history: History,
  layout: Layout,
  names: readonly string[],
): Promise<Layout> {
  const inUse = prefixesInUse(names);
  const untagged = layout.releasables.filter(
    ({ prefixes, borrowedTag }) => !borrowedTag && !prefixes.some((prefix) => inUse.has(prefix)),
  );
  if (untagged.length === 0) return layout;
  const taken = new Set([
    ...layout.releasables.flatMap(({ prefixes }) => prefixes),
    ...layout.packages.flatMap((owner) => prefixesToTry(owner, [])),
  ]);
  const orphans = groupByPrefix(names).flatMap(([top]) =>
    top && !taken.has(top.prefix) && ownerOf(top.prefix) !== '' ? top : [],
  );
  const placed = placeTags(
    orphans.slice(0, MAX_PREFIXES),
    await history.locate(namesOf(orphans.slice(0, MAX_PREFIXES))),
  );
  const filesAt = new Map<string, ProjectFiles>();

  const formerTagOf = async ({ package: owner }: Releasable) => {
    const [manifest] = owner?.manifests ?? [];
    if (!owner || !manifest) return undefined;
    const wasCalled = async ({ sha, prefix }: PlacedTag) => {
      const files = remembered(filesAt, sha, () => new ProjectFiles({ read: history.filesAt(sha).read }));
      const facts = await manifest.ecosystem.readManifest(files, manifest.path).catch(unlessFileFault);
      return (
        Boolean(facts?.name) &&
        prefixesToTry(
          packageOf(owner.path, [{ ...manifest, ...facts }], facts?.shortName ?? facts?.name),
          [],
        ).includes(prefix)
      );
    };
    const verdicts = await Promise.all(placed.map(wasCalled));
    const isDistinctive =
      owner.version && owner.version.compare('1.0.0') !== 0 && owner.version.compare('0.1.0') > 0;
    return (
      placed[verdicts.indexOf(true)] ??
      orphans.find(({ version }) => isDistinctive && owner.version?.compare(version) === 0)
    );
  };
  const former = new Map(
    await Promise.all(
      untagged.map(async (releasable) => [releasable, await formerTagOf(releasable)] as const),
    ),
  );
  return mapReleasables(layout, (releasable) => {
    const tag = former.get(releasable);
    return tag ? { ...releasable, formerTag: tag } : releasable;
  });
}
