import { type Document, textAt } from '../../formats/document.ts';
import type { SourceFile } from '../../formats/encoding.ts';
import { fieldAt, type Replacement, replacing } from '../../formats/field.ts';
import { parseDocument } from '../../formats/parse.ts';
import type { ManifestChanges } from './lock-format.ts';

/** The first table of each `[[package]]` with one of these names. Parsing the rest would only cost time. */
function packagesNamed(source: SourceFile, names: ReadonlySet<string | undefined>): Document[] {
  const { text } = source;
  return [...text.matchAll(/^\[\[package\]\]\s+(?=name = "([^"\r\n]*)")/gm)]
    .filter(([, name]) => names.has(name))
    .map(({ 0: opening, index }) => {
      const start = index + opening.length;
      const next = /[\r\n]\[/g;
      next.lastIndex = start;
      return parseDocument(source, { start, end: next.exec(text)?.index ?? text.length });
    });
}

/** Raises the versions in a lock file of `[[package]]` tables. A registry may have a package of the same name, hence `isLocal`. */
export function editLockedVersions(
  source: SourceFile,
  { versions }: ManifestChanges,
  isLocal: (entry: Document) => boolean,
): Replacement[] {
  const byName = new Map<string | undefined, string>(
    versions.map(({ manifest: { name, id = name }, to }) => [id, to]),
  );
  return packagesNamed(source, new Set(byName.keys()))
    .filter(isLocal)
    .flatMap((entry) => replacing(fieldAt(entry, ['version']), byName.get(textAt(entry, ['name'])) ?? ''));
}
