/** Reads the files that `version-files` lists, and tells whose they are. */

import { addressBook } from '../../plan/packages/layout.ts';
import type { Layout, Releasable } from '../../plan/policy.ts';
import type { Addressed } from '../../plan/repository-layout.ts';
import type { ProjectFiles } from '../../project/project-files.ts';
import { groupBy, isPresent } from '../../support/collections.ts';
import { matcherOf, scanGlob } from '../../support/globs.ts';
import { EDIT_LIMIT } from '../../support/limits.ts';
import { deepestHolder } from '../../support/paths.ts';
import { Refusal } from '../../support/refusal.ts';
import { quote } from '../../support/text.ts';
import type { ListedFile } from '../markers.ts';
import type { VersionFileLine } from '../versioned-files.ts';

export async function readListed(
  files: ProjectFiles,
  layout: Layout,
  lines: readonly Addressed<VersionFileLine>[],
  isStrict: boolean,
): Promise<Map<Releasable | undefined, ListedFile[]>> {
  const byPath = new Map(layout.releasables.map((releasable) => [releasable.path, releasable]));
  const folders = new Set([...byPath.keys(), ...layout.packages.map(({ path }) => path)]);
  const book = addressBook(layout.packages);
  const read = async ({ package: name, value: { path, key } }: (typeof lines)[number]) => {
    const listing = await files.list();
    const isGlob = !listing.includes(path) && scanGlob(path).isGlob;
    const sources = (
      await Promise.all(
        (isGlob ? listing.filter(matcherOf(path)) : [path]).map((match) => files.source(match, EDIT_LIMIT)),
      )
    ).filter(isPresent);
    if (sources.length === 0 && isStrict)
      throw new Refusal(
        `version-files: ${quote(path)} does not exist. Give its path from the top of the repository.`,
      );
    return sources.map((source) => {
      const folder =
        name === undefined
          ? deepestHolder(source.path, folders)
          : book.matching('version-files', name)[0]?.path;
      const owner = folder === undefined ? undefined : byPath.get(folder);
      if (!owner && !isGlob && isStrict)
        throw new Refusal(
          `version-files: no released package holds ${source.path}. List it as PACKAGE = FILE.`,
        );
      return { owner, source, key, isOptional: isGlob };
    });
  };
  return groupBy(
    (await Promise.all(lines.filter(({ value }) => !value.excludes).map(read))).flat(),
    ({ owner }) => owner,
  );
}
