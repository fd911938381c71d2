/** The ways to read a repository's tags: as one line, or as packages. */

import { AUTO_PREFIXES } from '../../history/version-tags.ts';
import { ownerOf } from '../../plan/facts/foreign-tags.ts';
import { packageLayout } from '../../plan/packages/layout.ts';
import { findProject } from '../../plan/packages/read-packages.ts';
import { prefixesToTry } from '../../plan/packages/tag-schemes.ts';
import type { Layout } from '../../plan/policy.ts';
import { repositoryLayout } from '../../plan/repository-layout.ts';
import { isAbove } from '../../plan/version/target.ts';
import { manifestsIn } from '../../project/ecosystems/index.ts';
import { isAuxiliaryFolder } from '../../project/member-globs.ts';
import { aliasesOf } from '../../project/naming.ts';
import { type Package, packageOf, unscoped } from '../../project/package.ts';
import type { ProjectFiles } from '../../project/project-files.ts';
import type { Inputs } from '../../settings/inputs.ts';
import { distinct, groupBy } from '../../support/collections.ts';
import { fileNameOf, parentOf } from '../../support/paths.ts';
import { Refusal, unlessFileFault } from '../../support/refusal.ts';
import type { ToolHints } from '../other-tools/hints.ts';
import type { DatedTag } from '../replay/past-releases.ts';
import { reads } from '../replay/replay.ts';
import { validSettings } from './trials.ts';

export interface HeadState {
  readonly files: ProjectFiles;
  readonly tagNames: readonly string[];
  readonly hints: ToolHints;
  /** The manifests as they were at a past commit. */
  filesAt(sha: string): ProjectFiles;
}

/** The layout at the head, or undefined if these settings would be refused there. */
export async function layoutToday(
  inputs: Inputs,
  { files, tagNames }: HeadState,
): Promise<Layout | undefined> {
  const settings = validSettings(inputs);
  try {
    if (!settings?.packages) return settings && repositoryLayout(settings);
    return packageLayout(
      (await findProject(settings, files, Promise.resolve(tagNames))).packages,
      settings,
      tagNames,
    );
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** `tags` are the newest releases, oldest first. */
export async function candidateLayouts(tags: readonly DatedTag[], head: HeadState): Promise<Inputs[]> {
  const prefixes = distinct(tags.map(({ prefix }) => prefix).reverse());
  const lineOf = (list: readonly string[]) => ({
    'tag-prefix': list.map((prefix) => prefix || 'none').join('\n'),
  });
  // One line that changed its prefix has only ever risen.
  const isOneLine = tags.every((tag, index) => index === 0 || isAbove(tag.version, tags[index - 1]?.version));
  const single = prefixes.every((prefix) => AUTO_PREFIXES.includes(prefix))
    ? []
    : [lineOf(prefixes.slice(0, 1)), ...(isOneLine ? [lineOf(prefixes)] : [])];
  if (prefixes.every((prefix) => ownerOf(prefix) === '')) return [{}];
  const auto = { packages: 'auto' };
  return [
    {},
    ...single,
    auto,
    await withUnreadPrefixes(auto, tags, head),
    await withUnreadPrefixes({}, tags, head),
  ];
}

/** Adds the lines by which the prefixes that `inputs` leaves unread find their folders. */
async function withUnreadPrefixes(
  inputs: Inputs,
  tags: readonly DatedTag[],
  head: HeadState,
): Promise<Inputs> {
  const layout = inputs.packages ? await layoutToday(inputs, head) : undefined;
  const folders = [...(await head.files.folders())].sort((a, b) => a.split('/').length - b.split('/').length);
  const unread = tags.filter((tag) => !layout?.releasables.some((line) => reads(line, tag)));
  const listed: string[] = [];
  const prefixLines: string[] = [];
  const packageLines: string[] = [];
  for (const [prefix, prefixTags] of groupBy(unread, ({ prefix }) => prefix)) {
    const owner = ownerOf(prefix);
    const path =
      head.hints.components.find(({ name }) => name !== undefined && unscoped(name) === unscoped(owner))
        ?.path ??
      layout?.packages.find((known) => aliasesOf(known).includes(owner))?.path ??
      (await folderThatDeclared(prefixTags, layout?.packages ?? [], head)) ??
      folders.find(
        (folder) =>
          folder === owner ||
          (owner !== '' && fileNameOf(folder) === unscoped(owner) && !isAuxiliaryFolder(folder)),
      );
    if (path === undefined || !folders.includes(path)) continue;
    const known = layout?.releasables.find((releasable) => releasable.path === path)?.package;
    const found =
      known ??
      packageOf(path, await manifestsIn(head.files, path).catch((error) => unlessFileFault(error) ?? []));
    if (found.name === '') packageLines.push(`${owner || 'root'} = .`);
    else if (!known) listed.push(path);
    if (found.name !== '' && !prefixesToTry(found, []).includes(prefix))
      prefixLines.unshift(`${found.name} = ${prefix || 'none'}`);
  }
  const packages = [inputs.packages, ...asGlobs(distinct(listed), folders, head.hints), ...packageLines]
    .filter(Boolean)
    .join('\n');
  return {
    ...(packages && { packages }),
    ...(prefixLines.length > 0 && { 'tag-prefix': prefixLines.join('\n') }),
  };
}

/** The one package whose manifest had each of these versions when it was tagged. */
async function folderThatDeclared(
  tags: readonly DatedTag[],
  packages: readonly Package[],
  head: HeadState,
): Promise<string | undefined> {
  const declared = async ({ manifests: [manifest] }: Package, { sha, version }: DatedTag) => {
    const facts = await manifest?.ecosystem
      .readManifest(head.filesAt(sha), manifest.path)
      .catch(unlessFileFault);
    return facts?.version?.compare(version) === 0;
  };
  const fits = await Promise.all(
    packages.map(async (owner) =>
      (await Promise.all(tags.map((tag) => declared(owner, tag)))).every(Boolean),
    ),
  );
  const [only, second] = packages.filter((_, index) => fits[index]);
  return second ? undefined : only?.path;
}

/** Several siblings, or one whose siblings are all released too, stand for their whole folder. */
function asGlobs(paths: readonly string[], folders: readonly string[], { components }: ToolHints): string[] {
  const released = new Set([...paths, ...components.map(({ path }) => path)]);
  return [...groupBy(paths, parentOf)].flatMap(([parent, children]) => {
    const siblings = folders.filter((folder) => folder !== '' && parentOf(folder) === parent);
    const isWhole =
      parent !== '' &&
      siblings.length > 1 &&
      (children.length > 1 || siblings.every((folder) => released.has(folder)));
    return isWhole ? `${parent}/*` : children.map((path) => (path.includes('/') ? path : `./${path}`));
  });
}
