import type { Version } from '../../semver/versions/version.ts';
import { isPresent } from '../../support/collections.ts';
import { joinPath, parentOf, resolvePath } from '../../support/paths.ts';
import type { Ecosystem } from '../ecosystem.ts';
import { type Document, itemsAt, textAt } from '../formats/document.ts';
import { type Field, fieldAt } from '../formats/field.ts';
import type { Keys } from '../formats/format.ts';
import { isAuxiliaryFolder } from '../member-globs.ts';
import type { ProjectFiles } from '../project-files.ts';
import { rangeReader, readWrittenVersion } from '../written-versions.ts';
import { boundedRanges } from './common/range-syntax.ts';

const MANIFEST = 'pom.xml';
const MAX_PARENTS = 20;

const inProject = (pom: Document | undefined, ...keys: string[]) => fieldAt(pom, ['project', ...keys]);

export const maven: Ecosystem = {
  name: 'maven',
  manifests: [MANIFEST],
  tagPrefix: '{name}-',

  async findMembers(files, folders) {
    if (!(await files.source(MANIFEST))?.text.includes('<module')) return undefined;
    // All at once, since each level of modules would otherwise cost a round trip.
    const candidates = await folders;
    await Promise.all(
      [...candidates]
        .filter((folder) => !isAuxiliaryFolder(folder))
        .map((folder) => files.source(joinPath(folder, MANIFEST))),
    );
    const members = new Set(['']);
    for (const folder of members) {
      const pom = await files.parsed(joinPath(folder, MANIFEST));
      const owners = [['project'], ...itemsAt(pom, ['project', 'profiles', 'profile'])];
      for (const keys of owners.flatMap((owner) => itemsAt(pom, [...owner, 'modules', 'module']))) {
        const module = resolvePath(folder, textAt(pom, keys)?.replace(/\/pom\.xml$/, '') ?? '');
        if (module !== undefined && candidates.has(module)) members.add(module);
      }
    }
    return members.size > 1 ? { folders: [...members].slice(1) } : undefined;
  },

  async readManifest(files, path) {
    const pom = await files.parsed(path);
    if (!pom) return undefined;
    const poms = await withParents(files, pom);
    const artifact = inProject(pom, 'artifactId')?.text ?? '';
    const group = (inProject(pom, 'groupId') ?? inProject(pom, 'parent', 'groupId'))?.text ?? '';
    const ownerIndex = poms.findIndex((candidate) => inProject(candidate, 'version'));
    const version = resolveProperty(inProject(poms[ownerIndex], 'version'), poms);
    // A child repeats the version that it inherits.
    const repeats = poms
      .slice(0, Math.max(ownerIndex, 0))
      .flatMap((child) => resolveProperty(inProject(child, 'parent', 'version'), poms) ?? []);
    const parent: Keys[] = ownerIndex === 0 ? itemsAt(pom, ['project', 'parent']) : [];
    const lists = [['project'], ['project', 'dependencyManagement']].flatMap((owner) =>
      itemsAt(pom, [...owner, 'dependencies', 'dependency']),
    );
    return {
      name: artifact && `${group}:${artifact}`,
      shortName: artifact,
      version: (version && readMavenVersion(version.text)) ?? undefined,
      versionFields: version ? [version, ...repeats] : [],
      versionOwner: version && [version.source.path, ...(version.within?.keys ?? [])].join(' '),
      isPrivate: inProject(pom, 'properties', 'maven.deploy.skip')?.text === 'true',
      dependencies: [...parent, ...lists].map((keys) => {
        const text = (key: string) => textAt(pom, [...keys, key]);
        return {
          id: `${text('groupId')?.replace(/^\$\{(?:project\.)?(?:parent\.)?groupId\}$/, group)}:${text('artifactId')}`,
          kind: text('scope') === 'test' ? 'development' : 'runtime',
          range: resolveProperty(fieldAt(pom, [...keys, 'version']), poms),
        };
      }),
    };
  },

  ...boundedRanges(rangeReader('auto'), mavenSpelling),
  spell: mavenSpelling,
  hasSnapshots: true,
};

/** The file, then each parent that lies in the repository. */
async function withParents(files: ProjectFiles, pom: Document): Promise<Document[]> {
  const poms = [pom];
  for (const child of poms) {
    const artifact = inProject(child, 'parent', 'artifactId')?.text;
    const relative = inProject(child, 'parent', 'relativePath')?.text ?? '..';
    const place = artifact && relative ? resolvePath(parentOf(child.path), relative) : undefined;
    const parent =
      place === undefined
        ? undefined
        : await files.parsed(place.endsWith('.xml') ? place : joinPath(place, MANIFEST));
    if (parent && inProject(parent, 'artifactId')?.text === artifact && poms.length < MAX_PARENTS)
      poms.push(parent);
  }
  return poms;
}

/** Follows `${revision}` and its like to the property. Undefined where only the build knows the value. */
function resolveProperty(field: Field | undefined, poms: readonly Document[]): Field | undefined {
  const [, property] = /^\$\{([^}]*)\}(?:\$\{(?:sha1|changelist)\})*$/.exec(field?.text ?? '') ?? [];
  const value = property ? poms.map((pom) => inProject(pom, 'properties', property)).find(isPresent) : field;
  return value?.text.includes('$') ? undefined : value;
}

/** Null for a version such as 1.0.0.Final, which has no semantic counterpart. */
export const readMavenVersion = (text: string) => readWrittenVersion(text.replace(/^(\d+\.\d+)-/, '$1.0-'));

/** Maven sorts any stage that it does not know above the release. */
export function mavenSpelling(version: Version): string | undefined {
  const [stage] = version.prerelease;
  return stage === undefined || /^(?:(?:alpha|beta|milestone|rc|cr)\d*|[abm]\d+|snapshot)$/i.test(stage)
    ? String(version)
    : undefined;
}
