/** Where a Python project keeps its name and version. */

import { isPresent } from '../../../support/collections.ts';
import { parentOf, resolvePath } from '../../../support/paths.ts';
import { type Document, textAt } from '../../formats/document.ts';
import type { SourceFile } from '../../formats/encoding.ts';
import { type Field, fieldsIn, wholeOf } from '../../formats/field.ts';
import { firstField } from '../../manifest-keys.ts';
import type { ProjectFiles } from '../../project-files.ts';

export const VERSION_VARIABLE = /^(?:__version__|VERSION|version)\b[^=\n]{0,40}=\s*["']([^"'\n]+)["']/m;

export async function readProject(files: ProjectFiles, manifest: Document) {
  const ofProject = (key: string) =>
    firstField(manifest, [
      ['project', key],
      ['tool', 'poetry', key],
    ]);
  const [name, version] = [ofProject('name')?.text, ofProject('version')];
  // A file that only configures tools describes no package.
  if (!name && !version) return undefined;
  return { name: name ?? '', version: version ?? (await readDynamicVersion(files, manifest)) };
}

/** Undefined also where the version is only in tags, as with setuptools-scm. */
async function readDynamicVersion(files: ProjectFiles, manifest: Document): Promise<Field | undefined> {
  const dynamic = ['tool', 'setuptools', 'dynamic', 'version'];
  const module = textAt(manifest, [...dynamic, 'attr'])
    ?.split('.')
    .slice(0, -1)
    .join('/');
  const named = firstField(manifest, [
    ['tool', 'hatch', 'version', 'path'],
    ['tool', 'pdm', 'version', 'path'],
    [...dynamic, 'file'],
    [...dynamic, 'file', '0'],
  ]);
  const candidates = module
    ? ['', 'src/'].flatMap((root) => [`${root}${module}.py`, `${root}${module}/__init__.py`])
    : [named?.text];
  const paths = candidates
    .map((path) => path && resolvePath(parentOf(manifest.path), path))
    .filter(isPresent);
  const source = (await Promise.all(paths.map((path) => files.source(path)))).find(isPresent);
  return (
    source && fieldsIn(wholeOf(source), source.path.endsWith('.py') ? VERSION_VARIABLE : /^\s*(\d\S*)\s*$/)[0]
  );
}

/** setup.py is read as text, and never run. */
export function readSetup(source: SourceFile | undefined) {
  const fieldOf = (key: string) => {
    const pattern = source?.path.endsWith('.cfg')
      ? `^${key} *[=:] *([\\w.+!-]+) *\\r?$`
      : `\\b${key} ?= ?["']([\\w.+!-]+)["']`;
    return source && fieldsIn(wholeOf(source), new RegExp(pattern, 'm'))[0];
  };
  const name = fieldOf('name')?.text;
  return name ? { name, version: fieldOf('version') } : undefined;
}
