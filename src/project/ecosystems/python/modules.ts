/** Finds a version in Python source, which is read as text and never run. */

import { distinct, isPresent } from '../../../support/collections.ts';
import { fileNameOf, joinPath, parentOf, resolvePath } from '../../../support/paths.ts';
import type { SourceFile } from '../../formats/encoding.ts';
import { type Field, fieldsIn, wholeOf } from '../../formats/field.ts';
import { isAuxiliaryFolder } from '../../member-globs.ts';
import type { ProjectFiles } from '../../project-files.ts';

/** `names` is a pattern. An annotation, or a second name as in `__version__ = version = "1.0"`, may follow it. */
export const assignmentTo = (names: string) =>
  new RegExp(
    `^(?:\\w+ *= *)?(?:${names})\\b[^=\\n]{0,40}=\\s*(?:\\w+ *= *)?["']([^"'\\n]+)["'](?! *[.%+])`,
    'm',
  );

export const VERSION_VARIABLE = assignmentTo('__version__|VERSION|version');

/** The value of `package.module.NAME`. `roots` are the folders in which the package may lie, besides the usual ones. */
export async function findAttribute(
  files: ProjectFiles,
  folder: string,
  attribute: string,
  roots: readonly string[] = [],
): Promise<Field[]> {
  const [, module = '', name] = /^(?:([\w.]+)\.)?(\w+)$/.exec(attribute) ?? [];
  if (!name) return [];
  const starts = distinct([...roots, '.', 'src']);
  const source = await moduleAt(
    files,
    folder,
    starts.map((root) => `${root}/${module.replaceAll('.', '/')}`),
  );
  if (!source) return [];
  const [assigned] = fieldsIn(wholeOf(source), assignmentTo(name));
  if (assigned) return [assigned];
  // A package often takes it from one of its modules.
  const imports = new RegExp(`^from (?:${module})?\\.([\\w.]+) import (?:\\([^)]*?|.*?)\\b${name}\\b`, 'm');
  const [, inner] = imports.exec(source.text) ?? [];
  const origin = inner
    ? await moduleAt(files, parentOf(source.path), [inner.replaceAll('.', '/')])
    : undefined;
  return fieldsIn(origin && wholeOf(origin), assignmentTo(name)).slice(0, 1);
}

async function moduleAt(
  files: ProjectFiles,
  folder: string,
  stems: readonly string[],
): Promise<SourceFile | undefined> {
  const paths = stems
    .flatMap((stem) => [`${stem}.py`, `${stem}/__init__.py`])
    .flatMap((path) => resolvePath(folder, path) ?? []);
  return (await Promise.all(paths.map((path) => files.source(path)))).find(isPresent);
}

export const moduleNameOf = (project: string) => project.toLowerCase().replaceAll('-', '_');

const VERSION_MODULE = /\/_{0,2}(?:init|version|about)_{0,2}\.py$/;

/** The files of the project in `folder` that may repeat its version. `module` is its name, as it is imported. */
export async function versionModulesOf(
  files: ProjectFiles,
  folder: string,
  module: string,
): Promise<string[]> {
  const roots = [folder, joinPath(folder, 'src')];
  const modulesIn = async (packages: readonly string[]) =>
    (await Promise.all(packages.map((path) => files.pathsIn(path))))
      .flat()
      .filter((path) => VERSION_MODULE.test(path));
  const names = distinct([module, module.replaceAll('_', '/')]);
  const named = await modulesIn(roots.flatMap((root) => names.map((name) => joinPath(root, name))));
  if (named.length > 0) return named;

  const paths = await files.list();
  const singleFiles = roots
    .map((root) => joinPath(root, `${module}.py`))
    .filter((path) => paths.includes(path));
  // The import name may differ from the published one, as `yaml` does from PyYAML. Only a lone package is certain.
  const packages = paths
    .filter((path) => path.endsWith('/__init__.py'))
    .map(parentOf)
    .filter((path) => roots.includes(parentOf(path)) && !isAuxiliaryFolder(fileNameOf(path)));
  return singleFiles.length === 0 && packages.length === 1 ? modulesIn(packages) : singleFiles;
}
