/** Finds entries in the text of a lock file. Parsing all of it would only cost time. */

import { posix } from 'node:path';
import { remembered } from '../../../support/once.ts';
import type { Document } from '../../formats/document.ts';
import type { SourceFile } from '../../formats/encoding.ts';
import { type Field, fieldsIn, partOf, type Replacement, replacing, wholeOf } from '../../formats/field.ts';
import { parseDocument } from '../../formats/parse.ts';
import type { DependencyUse, VersionChange } from './lock-format.ts';

/** The file, cut before each line that matches. */
export function entriesOf(source: SourceFile, start: RegExp): Field[] {
  let offset = 0;
  return source.text.split(new RegExp(`^(?=${start.source})`, 'm')).map(({ length }) => {
    offset += length;
    return partOf(wholeOf(source), offset - length, offset);
  });
}

/** A path as a change's `folder` spells it: `./a/` is `a`, and `.` is empty. */
export const asFolder = (path: string) =>
  posix.normalize(`${path.replaceAll('\\', '/')}/.`).replace(/^\.$/, '');

export const isOutside = ({ folder }: { folder: string }) => /^\.\.(?:\/|$)/.test(folder);

/** The folders in the first group of each match. */
export const foldersIn = (field: Field, path: RegExp) =>
  fieldsIn(field, path).map(({ text }) => asFolder(text));

/** Raises the version in each entry whose path leads to a changed package. */
export function raiseByPath(
  entries: readonly Field[],
  versions: readonly VersionChange[],
  patterns: { readonly path: RegExp; readonly version: RegExp },
): Replacement[] {
  return entries.flatMap((entry) => {
    const [folder] = foldersIn(entry, patterns.path);
    const change = versions.find((candidate) => candidate.folder === folder);
    return change ? replacing(fieldsIn(entry, patterns.version)[0], change.to) : [];
  });
}

/** The name under which the manifest lists the sibling. */
export const keyOf = ({ dependency }: DependencyUse) =>
  dependency.range?.within?.keys.at(-1) ?? dependency.id;

const documents = new WeakMap<SourceFile, Document>();

/** A lock in JSON is parsed whole, so that is done once. */
export const parsedLock = (source: SourceFile) => remembered(documents, source, () => parseDocument(source));
