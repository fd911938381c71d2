import { isPresent } from '../../../support/collections.ts';
import type { Ecosystem } from '../../ecosystem.ts';
import { fieldAt } from '../../formats/field.ts';
import type { ProjectFiles } from '../../project-files.ts';
import { rangeReader, readWrittenVersion } from '../../written-versions.ts';
import { type VersionSource, versionFacts } from './version-source.ts';

interface VersionOnly extends Omit<Ecosystem, 'readManifest' | 'readRange'> {
  /** By default the key `version`. */
  findVersion?(files: ProjectFiles, path: string): Promise<VersionSource>;
}

/** An ecosystem of which only the version is read: no names, workspaces or dependencies. */
export function versionOnly({ findVersion = versionKey, ...ecosystem }: VersionOnly): Ecosystem {
  return {
    discovery: 'never',
    readRange: rangeReader('auto'),
    async readManifest(files, path) {
      const facts = versionFacts(await findVersion(files, path), ecosystem.readVersion ?? readWrittenVersion);
      return facts.version || facts.unknownVersion
        ? { name: '', ...facts, isPrivate: false, dependencies: [] }
        : undefined;
    },
    ...ecosystem,
  };
}

const versionKey = async (files: ProjectFiles, path: string) =>
  [fieldAt(await files.parsed(path), ['version'])].filter(isPresent);
