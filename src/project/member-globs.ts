import { faultOfGlob, matcherOf } from '../support/globs.ts';
import { isWithin, normalizePath } from '../support/paths.ts';
import { FileFault } from '../support/refusal.ts';
import { quote } from '../support/text.ts';
import type { IdleGlob, Members } from './ecosystem.ts';
import type { Located } from './formats/document.ts';

function globsAt({ manifest, keys }: Located): string[] {
  const value = manifest.get(keys) ?? [];
  if (!Array.isArray(value) || !value.every((item) => typeof item === 'string'))
    throw new FileFault(manifest.placeOf(keys), `${keys.join('.')} must be a list of folders or globs.`);
  for (const [index, glob] of value.entries()) {
    const fault = faultOfGlob(glob);
    if (fault) throw new FileFault(manifest.placeOf([...keys, String(index)]), `${quote(glob)} ${fault}.`);
  }
  return value;
}

/** The candidates that a list of globs takes. With `canReinclude`, an exact path undoes an earlier exclusion. */
export function expandGlobs(list: Located, candidates: ReadonlySet<string>, canReinclude = false): Members {
  const idle: IdleGlob[] = [];
  const included = new Set<string>();
  const excluded = new Set<string>();
  for (const [index, text] of globsAt(list).entries()) {
    const excludes = text.startsWith('!');
    const glob = normalizePath(text.slice(excludes ? 1 : 0));
    const folders = matchingFolders(glob, candidates);
    if (folders.length === 0 && !excludes)
      idle.push({ text, place: list.manifest.placeOf([...list.keys, String(index)]) });
    for (const folder of folders) (excludes ? excluded : included).add(folder);
    if (glob && !excludes && canReinclude) excluded.delete(glob);
  }
  return { idle, folders: [...included].filter((folder) => !excluded.has(folder)).sort() };
}

export function matchingFolders(glob: string | undefined, candidates: ReadonlySet<string>): string[] {
  if (glob === undefined) return [];
  if (candidates.has(glob)) return [glob];
  const matches = matcherOf(glob, { dot: false });
  return [...candidates].filter((folder) => matches(folder));
}

/** A table with `members` and `exclude`, as Cargo and uv have it. A folder that is named is never excluded. */
export function membersAndExclusions({ manifest, keys }: Located, candidates: ReadonlySet<string>): Members {
  const list = { manifest, keys: [...keys, 'members'] };
  const folders = (texts: string[]) => texts.flatMap((text) => normalizePath(text) ?? []);
  const named = new Set(folders(globsAt(list)));
  const excluded = folders(globsAt({ manifest, keys: [...keys, 'exclude'] }));
  const isExcluded = (folder: string) =>
    excluded.some((other) => isWithin(folder, other) || matcherOf(other)(folder));
  const members = expandGlobs(list, candidates);
  return {
    ...members,
    folders: members.folders.filter((folder) => named.has(folder) || !isExcluded(folder)),
    joinsByPath: (folder) => candidates.has(folder) && !isExcluded(folder),
  };
}

const AUXILIARY_FOLDER =
  /(?:^|\/)(?:\.[^/]+|_{0,2}(?:(?:(?:e2e|integration|smoke)[-_])?tests?|e2e|test[-_]?(?:data|fixtures)|fixtures?|mocks|examples?|samples?|demos?|templates?)_{0,2}|vendor(?:ed)?|third[-_]?party|node_modules|site-packages|src\/it)(?:\/|$)/i;

/** Whether a folder lies among tests, fixtures, examples or vendored code. */
export const isAuxiliaryFolder = (folder: string) => AUXILIARY_FOLDER.test(folder);
