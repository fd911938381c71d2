import { fileNameOf, isWithin, parentOf } from '../../../support/paths.ts';
import { keysAt, textAt } from '../../formats/document.ts';
import type { SourceFile } from '../../formats/encoding.ts';
import { fieldAt, fieldsIn } from '../../formats/field.ts';
import { parsedLock } from './entries.ts';
import type { LockFormat, ManifestChanges } from './lock-format.ts';

const PROJECT_FILE = /\.(?:cs|fs|vb)proj$/;

/**
 * Where one project refers to another at a version that changes, as `"Name": "[1.2.3, )"`.
 * `projects` are the project files of that name.
 */
function referencesIn(source: SourceFile, { versions, paths }: ManifestChanges) {
  const lock = parsedLock(source);
  const projectFiles = [...paths].filter((path) => PROJECT_FILE.test(path));
  return keysAt(lock, ['dependencies']).flatMap((framework) => {
    const table = ['dependencies', framework];
    const local = keysAt(lock, table).filter((name) => textAt(lock, [...table, name, 'type']) === 'Project');
    const references = local
      .flatMap((name) => keysAt(lock, [...table, name, 'dependencies']).map((id) => ({ name, id })))
      .filter(({ id }) => local.some((name) => name.toLowerCase() === id.toLowerCase()));
    return references.flatMap(({ name, id }) => {
      const [field] = fieldsIn(fieldAt(lock, [...table, name, 'dependencies', id]), /^\[?([^,]+)/);
      const projects = projectFiles.filter(
        (path) => fileNameOf(path).replace(PROJECT_FILE, '').toLowerCase() === id.toLowerCase(),
      );
      const changes = versions.filter(({ manifest }) => manifest.version?.version === field?.text);
      return field && changes.length > 0 ? { field, projects, changes } : [];
    });
  });
}

/** Directory.Build.props gives its version to all projects below it. */
const givesVersion = (manifest: string, project: string) =>
  PROJECT_FILE.test(manifest) ? manifest === project : isWithin(project, parentOf(manifest));

export const nugetLock: LockFormat = {
  name: /^packages(?:\..+)?\.lock\.json$/,
  ecosystems: ['dotnet'],
  manifests: PROJECT_FILE,
  command: 'dotnet restore --force-evaluate',

  edit: ({ source }, all) =>
    referencesIn(source, all).flatMap(({ field, projects, changes }) => {
      const change = changes.find(({ manifest }) =>
        projects.some((path) => givesVersion(manifest.path, path)),
      );
      return change ? { field, text: change.version.version } : [];
    }),

  // A project whose PackageId is not its file's name cannot be told from the lock.
  isLeftStale: ({ source }, all) => referencesIn(source, all).some(({ projects }) => projects.length === 0),
};
