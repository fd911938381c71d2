import picomatch from 'picomatch';
import { isWithin, normalizePath } from '../support/paths.ts';
import { FileFault } from '../support/refusal.ts';
import { quote } from '../support/text.ts';
import type { Document, Keys } from './formats/document.ts';

/** Which folders a workspace takes, among those that hold its kind of manifest. */
export interface MemberFolders {
  readonly listed: readonly string[];
  /** Whether a folder is a member as soon as a member depends on it by path. */
  joinsByPath(folder: string): boolean;
}

export function npmFolders(
  npm: Document | undefined,
  pnpm: Document | undefined,
  candidates: ReadonlySet<string>,
): MemberFolders {
  const keys = npm?.get(['workspaces', 'packages']) ? ['workspaces', 'packages'] : ['workspaces'];
  const listed = pnpm?.get(['packages'])
    ? expand(pnpm, ['packages'], candidates)
    : npm && expand(npm, keys, candidates);
  return { listed: listed ?? [], joinsByPath: () => false };
}

export function cargoFolders(root: Document | undefined, candidates: ReadonlySet<string>): MemberFolders {
  if (!root?.get(['workspace'])) return { listed: [], joinsByPath: () => false };
  const keys = ['workspace', 'members'];
  const folders = (texts: string[]) => texts.flatMap((text) => normalizePath(text) ?? []);
  const named = new Set(folders(globsAt(root, keys)));
  const excluded = folders(globsAt(root, ['workspace', 'exclude']));
  const isExcluded = (folder: string) =>
    excluded.some((other) => isWithin(folder, other) || picomatch.isMatch(folder, other || '.'));
  const members = expand(root, keys, candidates).filter((folder) => named.has(folder) || !isExcluded(folder));
  return {
    listed: [...new Set([...(root.get(['package']) ? [''] : []), ...members])],
    joinsByPath: (folder) => candidates.has(folder) && !isExcluded(folder),
  };
}

function globsAt(manifest: Document, keys: Keys): string[] {
  const value = manifest.get(keys) ?? [];
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value;
  throw new FileFault(manifest.placeOf(keys), `${keys.join('.')} must be a list of folders or globs.`);
}

function expand(manifest: Document, keys: Keys, candidates: ReadonlySet<string>): string[] {
  const included = new Set<string>();
  const excluded = new Set<string>();
  for (const [at, text] of globsAt(manifest, keys).entries()) {
    const excludes = text.startsWith('!');
    const glob = normalizePath(text.slice(excludes ? 1 : 0));
    const folders = matching(glob, candidates);
    if (folders.length === 0 && !excludes) {
      throw new FileFault(
        manifest.placeOf([...keys, String(at)]),
        `lists ${quote(text)}, which matches no package. Correct or remove it.`,
      );
    }
    for (const folder of folders) (excludes ? excluded : included).add(folder);
    // In package.json, but not for pnpm, naming a folder outright lifts an earlier exclusion.
    if (glob && !excludes && manifest.path === 'package.json') excluded.delete(glob);
  }
  return [...included].filter((folder) => !excluded.has(folder)).sort();
}

function matching(glob: string | undefined, candidates: ReadonlySet<string>): string[] {
  if (glob === undefined) return [];
  if (candidates.has(glob)) return [glob];
  const matches = picomatch(glob || '.');
  return [...candidates].filter((folder) => matches(folder));
}
