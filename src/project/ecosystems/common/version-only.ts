import { isPresent } from '../../../support/collections.ts';
import type { Ecosystem } from '../../ecosystem.ts';
import { type Field, fieldAt, fieldsIn, wholeOf } from '../../formats/field.ts';
import type { ProjectFiles } from '../../project-files.ts';
import { rangeReader, readWrittenVersion } from '../../written-versions.ts';

interface VersionOnly extends Omit<Ecosystem, 'readManifest' | 'readRange'> {
  /** The field that holds the version, and then any that holds its prerelease. By default the key `version`. */
  findVersion?(files: ProjectFiles, path: string): Promise<Field[]>;
}

/** An ecosystem of which only the version is read: no names, workspaces or dependencies. */
export function versionOnly({ findVersion = versionKey, ...ecosystem }: VersionOnly): Ecosystem {
  return {
    discovery: 'never',
    readRange: rangeReader('auto'),
    async readManifest(files, path) {
      const versionFields = await findVersion(files, path);
      const parts = versionFields.map(({ text }) => text).filter(Boolean);
      const version = (ecosystem.readVersion ?? readWrittenVersion)(parts.join('-'));
      return version ? { name: '', version, versionFields, isPrivate: false, dependencies: [] } : undefined;
    },
    ...ecosystem,
  };
}

const versionKey = async (files: ProjectFiles, path: string) =>
  [fieldAt(await files.parsed(path), ['version'])].filter(isPresent);

/** For manifests that are programs, which are read as text and never run. */
export async function firstMatch(files: ProjectFiles, path: string, pattern: RegExp): Promise<Field[]> {
  const source = await files.source(path);
  return fieldsIn(source && wholeOf(source), pattern).slice(0, 1);
}
