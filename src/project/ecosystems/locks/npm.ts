import type { Document } from '../../formats/document.ts';
import { fieldAt, replacing } from '../../formats/field.ts';
import type { Keys } from '../../formats/format.ts';
import { parseDocument } from '../../formats/parse.ts';
import type { LockEditor, RangeChange } from './lock-format.ts';

const SECTIONS = ['dependencies', 'devDependencies', 'optionalDependencies', 'peerDependencies'];

/** The name under which the manifest lists the sibling. */
export const keyOf = ({ dependency }: RangeChange) => dependency.range?.within?.keys.at(-1) ?? dependency.id;

/** The keys of a catalog's entry, from `catalog` or `catalogs` on. */
function catalogKeys({ dependency }: RangeChange): Keys {
  const keys = dependency.shared?.keys ?? [];
  return keys.slice(keys.findIndex((key) => key.startsWith('catalog')));
}

const replaceRange = (lock: Document, keys: Keys, { from, to }: RangeChange) =>
  replacing(fieldAt(lock, keys), to, from);

const inSections = (lock: Document, entry: Keys, change: RangeChange, ...below: string[]) =>
  SECTIONS.flatMap((section) => replaceRange(lock, [...entry, section, keyOf(change), ...below], change));

export const editPackageLock: LockEditor = (source, { versions, ranges }) => {
  const lock = parseDocument(source);
  return [
    ...versions.flatMap(({ folder, to }) =>
      [['packages', folder, 'version'], ...(folder === '' ? [['version']] : [])].flatMap((keys) =>
        replacing(fieldAt(lock, keys), to),
      ),
    ),
    ...ranges.flatMap((change) => [
      ...inSections(lock, ['packages', change.folder], change),
      // Format 2 repeats each workspace for older clients.
      ...replaceRange(lock, ['dependencies', change.manifest.name, 'requires', keyOf(change)], change),
    ]),
  ];
};

export const editBunLock: LockEditor = (source, { versions, ranges }) => {
  const lock = parseDocument(source);
  return [
    ...versions.flatMap(({ folder, to }) => replacing(fieldAt(lock, ['workspaces', folder, 'version']), to)),
    ...ranges.flatMap((change) =>
      change.dependency.shared
        ? replaceRange(lock, catalogKeys(change), change)
        : inSections(lock, ['workspaces', change.folder], change),
    ),
  ];
};

export const editPnpmLock: LockEditor = (source, { versions, ranges }) => {
  if (ranges.length === 0) return [];
  // The project's own document is the last, and its long list of packages holds no range on a sibling.
  const start = [...source.text.matchAll(/^lockfileVersion:/gm)].at(-1)?.index ?? 0;
  const length = source.text.slice(start).search(/^packages:/m);
  const lock = parseDocument(source, { start, end: length < 0 ? source.text.length : start + length });
  return ranges.flatMap((change) => {
    const { folder, dependency, from, to } = change;
    const importer = ['importers', folder || '.'];
    if (!dependency.shared)
      return [
        ...inSections(lock, importer, change, 'specifier'),
        ...replacing(fieldAt(lock, [...importer, 'specifiers', keyOf(change)]), to, from),
      ];
    const keys = catalogKeys(change);
    const entry = keys[0] === 'catalog' ? ['catalogs', 'default', keyOf(change)] : keys;
    const sibling = versions.find(({ manifest }) => manifest.name === dependency.id);
    return [
      ...replacing(fieldAt(lock, [...entry, 'specifier']), to, from),
      ...(sibling ? replacing(fieldAt(lock, [...entry, 'version']), sibling.to, sibling.from) : []),
    ];
  });
};
