import { distinct } from '../../../support/collections.ts';
import { type Field, fieldsIn, partOf, wholeOf } from '../../formats/field.ts';
import type { LockEditor } from './lock-format.ts';
import { keyOf } from './npm.ts';

/** An entry's first line lists the ranges that resolve to it. Yarn 1 has no entries for workspaces. */
const ENTRY_START = /^(?=["\w@])/m;
const USE = /^ {4}"?([^\s"]+)"?: "?([^"\r\n]*)"?\r?$/dgm;

/** Yarn 4 writes a plain range as `npm:RANGE`, and Yarn 2 and 3 as it is. */
const withoutNpmProtocol = (range: string) => range.replace(/^npm:(?!@?[^@]+@)/, '');

export const editYarnLock: LockEditor = (source, { ranges }) => {
  if (ranges.length === 0 || !source.text.includes('@workspace:')) return [];
  let offset = 0;
  const entries = source.text.split(ENTRY_START).map((text) => {
    offset += text.length;
    return partOf(wholeOf(source), offset - text.length, offset);
  });
  const workspaces = entries.flatMap((entry) => {
    const [, name, folder] = /^ {2}resolution: "(@?[^@]+)@workspace:(.*)"\r?$/m.exec(entry.text) ?? [];
    return name ? { entry, name, folder: folder === '.' ? '' : folder } : [];
  });

  const uses = ranges.flatMap((change) => {
    const entry = workspaces.find(({ folder }) => folder === change.folder)?.entry;
    const matching = entry
      ? usesIn(entry).filter(
          ({ name, range }) =>
            name === keyOf(change) && withoutNpmProtocol(range.text) === withoutNpmProtocol(change.from),
        )
      : [];
    return matching.map(({ range }) => ({
      field: range,
      text: range.text.replace(withoutNpmProtocol(change.from), () => withoutNpmProtocol(change.to)),
    }));
  });
  const replaced = new Set(uses.map(({ field }) => field.span()?.start));
  const isStillUsed = (name: string, range: string) =>
    entries.some(
      (entry) =>
        entry.text.includes(name) &&
        usesIn(entry).some(
          (use) =>
            !use.isPeer &&
            use.name === name &&
            withoutNpmProtocol(use.range.text) === withoutNpmProtocol(range) &&
            !replaced.has(use.range.span()?.start),
        ),
    );

  const keys = workspaces.flatMap(({ entry, name }) => {
    const raisedRanges = ranges.filter(
      ({ dependency }) => dependency.id === name && dependency.kind !== 'peer',
    );
    const [key] = fieldsIn(entry, /^"([^"]*)":/);
    if (!key || raisedRanges.length === 0) return [];
    const descriptors = key.text.split(', ').flatMap((descriptor) => {
      const separator = descriptor.indexOf('@', 1);
      const [alias, range] = [descriptor.slice(0, separator), descriptor.slice(separator + 1)];
      const changes = raisedRanges.filter(
        (change) => keyOf(change) === alias && withoutNpmProtocol(change.from) === withoutNpmProtocol(range),
      );
      const raised = changes.map(
        ({ from, to }) => `${alias}@${range.replace(withoutNpmProtocol(from), () => withoutNpmProtocol(to))}`,
      );
      return changes.length === 0 || isStillUsed(alias, range) ? [descriptor, ...raised] : raised;
    });
    return { field: key, text: distinct(descriptors).sort().join(', ') };
  });
  return [...uses, ...keys];
};

function usesIn(entry: Field): { name: string; range: Field; isPeer: boolean }[] {
  const peers = entry.text.indexOf('\n  peerDependencies:');
  return [...entry.text.matchAll(USE)].flatMap(({ 1: name = '', indices, index }) =>
    indices?.[2] ? { name, range: partOf(entry, ...indices[2]), isPeer: peers >= 0 && index > peers } : [],
  );
}
