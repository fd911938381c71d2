import { textAt } from '../../formats/document.ts';
import { fieldsIn, partOf, wholeOf } from '../../formats/field.ts';
import type { LockEditor } from './lock-format.ts';
import { editLockedVersions } from './toml-packages.ts';

export const editCargoLock: LockEditor = (source, changes) => {
  const versions = editLockedVersions(source, changes, (entry) => entry.get(['source']) === undefined);
  // Where a name occurs twice, its dependents write "NAME VERSION".
  const renamed = new Map(
    versions.map(({ field, text }) => [`${textAt(field.within?.manifest, ['name'])} ${field.text}`, text]),
  );
  const mentions = fieldsIn(wholeOf(source), /^ "([^" ]+ [^" ]+)",/m).flatMap((field) => {
    const to = renamed.get(field.text);
    return to ? { field: partOf(field, field.text.indexOf(' ') + 1), text: to } : [];
  });
  return [...versions, ...mentions];
};
