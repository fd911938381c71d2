import { type Document, itemsAt } from '../../project/formats/document.ts';
import type { Keys } from '../../project/formats/format.ts';
import type { ProjectFiles } from '../../project/project-files.ts';
import type { InputName } from '../../settings/inputs.ts';

export interface ToolHints {
  /** Settings to try, as an input's name and its lines. */
  readonly settings: (readonly [name: string, text: string])[];
  /** Those of them that hold whatever history suggests. */
  readonly stated: (readonly [name: InputName, text: string])[];
  /** The folders that are released, and the prefix of each one's tags where that is stated. */
  readonly components: { readonly path: string; readonly name: string | undefined }[];
  /** What has no equal here, each as "FILE: WHAT". */
  readonly unmatched: string[];
}

export type Reader = (config: Document, hints: ToolHints, files: ProjectFiles) => unknown;

export const listAt = (config: Document, keys: Keys): unknown[] =>
  itemsAt(config, keys).map((item) => config.get(item));
export const isOn = (value: unknown) => String(value) === 'true';

export function noEqual(config: Document, hints: ToolHints, above: readonly Keys[], keys: string): void {
  for (const key of keys.split(' ')) {
    const isSet = above.some(
      (table) => !['undefined', 'false', '', 'null'].includes(String(config.get([...table, key]))),
    );
    if (isSet) hints.unmatched.push(`${config.path}: ${key}`);
  }
}
