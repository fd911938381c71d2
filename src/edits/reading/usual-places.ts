/** Reads the files that often hold a project's version but are no manifest of ours. */

import type { ProjectFiles } from '../../project/project-files.ts';
import { EDIT_LIMIT } from '../../support/limits.ts';
import { fileNameOf, joinPath } from '../../support/paths.ts';
import type { UsualPlace } from '../versioned-files.ts';

const FOLDERS = ['', 'src-tauri', 'app', 'android/app'];

/** Each pattern captures the version. */
const KINDS: readonly (Omit<UsualPlace, 'source'> & { readonly name: RegExp; readonly isTop?: true })[] = [
  { name: /^version(?:\.txt)?$/i, isTop: true, pattern: /^\s*v?(\S+)\s*$/ },
  {
    name: /^CMakeLists\.txt$/,
    isTop: true,
    pattern: /^[ \t]*project\s*\([^)]{0,500}?\sVERSION\s+"?([\d.]+)/im,
  },
  { name: /^meson\.build$/, isTop: true, pattern: /^project\s*\([^)]{0,500}?\bversion\s*:\s*'([^']+)'/m },
  { name: /^configure\.ac$/, isTop: true, pattern: /^AC_INIT\([^,]*,\s*\[?([\w.-]+)/m },
  { name: /^CITATION\.cff$/, isTop: true, pattern: /^version: *["']?v?([\w.-]+)/m },
  { name: /^tauri\.conf\.json$/, pattern: /"version"\s*:\s*"([^"]+)"/ },
  { name: /^build\.gradle(?:\.kts)?$/, pattern: /^[ \t]*versionName[ \t=(]+["']v?([^"']+)["']/m },
];

/** They are asked for together with the changelog, and so cost no round trip. */
export async function readUsualPlaces(
  files: ProjectFiles,
  folder: string,
  isLeftAlone: (path: string) => boolean,
): Promise<UsualPlace[]> {
  const reads = FOLDERS.map(async (inner) => {
    const paths = await files.pathsIn(inner ? joinPath(folder, inner) : folder);
    const places = paths.map(async (path) => {
      const kind = KINDS.find(({ name, isTop }) => name.test(fileNameOf(path)) && !(isTop && inner));
      if (!kind || isLeftAlone(path)) return [];
      const source = await files.trySource(path, EDIT_LIMIT);
      return source && !(source instanceof Error) ? [{ source, pattern: kind.pattern }] : [];
    });
    return (await Promise.all(places)).flat();
  });
  return (await Promise.all(reads)).flat();
}
