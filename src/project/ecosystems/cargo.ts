import { joinPath, lineage, normalizePath, parentOf } from '../../support/paths.ts';
import { FileFault } from '../../support/refusal.ts';
import { type Document, isTable, type Keys, textAt } from '../formats/document.ts';
import type { ProjectFiles } from '../project-files.ts';

export interface Located {
  readonly manifest: Document;
  readonly keys: Keys;
}

export const isCargoManifest = (path: string) => /(?:^|\/)Cargo\.toml$/.test(path);

/** Where a value really stands: in the workspace's root, if the key says `workspace = true`. */
export async function followInheritance(manifests: ProjectFiles, own: Located): Promise<Located> {
  const { manifest, keys } = own;
  if (!isCargoManifest(manifest.path) || manifest.get([...keys, 'workspace']) !== true) return own;
  const inherited = ['workspace', keys[0] === 'package' ? 'package' : 'dependencies', keys.at(-1) ?? ''];
  const root = await workspaceRoot(manifests, manifest);
  if (root?.get(inherited) !== undefined) return { manifest: root, keys: inherited };
  throw new FileFault(
    manifest.placeOf(keys),
    `inherits ${keys.join('.')}, but ${root?.path ?? 'the workspace'} has no ${inherited.join('.')}. Add it there.`,
  );
}

/** A dependency is a range, or a table with the range under `version`. */
export function rangeKeys({ manifest, keys }: Located): Keys {
  return isTable(manifest.get(keys)) ? [...keys, 'version'] : keys;
}

async function workspaceRoot(manifests: ProjectFiles, member: Document): Promise<Document | undefined> {
  const folder = parentOf(member.path);
  const pointer = textAt(member, ['package', 'workspace']);
  const folders = pointer === undefined ? lineage(folder) : [normalizePath(joinPath(folder, pointer)) ?? ''];
  const candidates = await Promise.all(
    folders.map((candidate) => manifests.parsed(joinPath(candidate, 'Cargo.toml'))),
  );
  return candidates.find((candidate) => isTable(candidate?.get(['workspace'])));
}
