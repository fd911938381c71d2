import { isPresent } from '../support/collections.ts';
import type { Document, Located } from './formats/document.ts';
import { type Field, fieldAt } from './formats/field.ts';
import { isTable, type Keys } from './formats/format.ts';

export const isDependencyKey = (keys: Keys) =>
  keys.slice(0, -1).some((key) => /dependencies$|^engines$/i.test(key));

/** A dependency is a range, or a table with the range under `version`. */
export function rangeKeys({ manifest, keys }: Located): Keys {
  return isTable(manifest.get(keys)) ? [...keys, 'version'] : keys;
}

export function firstField(manifest: Document | undefined, candidates: readonly Keys[]): Field | undefined {
  return candidates.map((keys) => fieldAt(manifest, keys)).find(isPresent);
}
