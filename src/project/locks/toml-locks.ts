import type { LockEditor, ManifestChanges } from '../ecosystem.ts';
import { type Document, keysAt, textAt } from '../formats/document.ts';
import type { SourceFile } from '../formats/encoding.ts';
import { fieldAt, fieldsIn, partOf, type Replacement, replacing, wholeOf } from '../formats/field.ts';
import { parseDocument } from '../formats/parse.ts';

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

function editVersions(
  source: SourceFile,
  { versions }: ManifestChanges,
  isOwn: (entry: Document) => boolean,
): Replacement[] {
  const byName = new Map<string | undefined, string>(
    versions.map(({ manifest: { name, id = name }, to }) => [id, to]),
  );
  return packagesNamed(source, new Set(byName.keys()))
    .filter(isOwn)
    .flatMap((entry) => replacing(fieldAt(entry, ['version']), byName.get(textAt(entry, ['name'])) ?? ''));
}

export const editCargoLock: LockEditor = (source, changes) => {
  const own = editVersions(source, changes, (entry) => entry.get(['source']) === undefined);
  // Where a name occurs twice, its dependents write "NAME VERSION".
  const renamed = new Map(
    own.map(({ field, text }) => [`${textAt(field.within?.manifest, ['name'])} ${field.text}`, text]),
  );
  const mentions = fieldsIn(wholeOf(source), /^ "([^" ]+ [^" ]+)",/m).flatMap((field) => {
    const to = renamed.get(field.text);
    return to ? { field: partOf(field, field.text.indexOf(' ') + 1), text: to } : [];
  });
  return [...own, ...mentions];
};

export const editUvLock: LockEditor = (source, changes) =>
  editVersions(source, changes, (entry) =>
    keysAt(entry, ['source']).some((kind) => ['editable', 'virtual', 'directory'].includes(kind)),
  );
