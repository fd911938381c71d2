import { keysAt } from '../../formats/document.ts';
import type { LockEditor } from './lock-format.ts';
import { editLockedVersions } from './toml-packages.ts';

export const editUvLock: LockEditor = (source, changes) =>
  editLockedVersions(source, changes, (entry) =>
    keysAt(entry, ['source']).some((kind) => ['editable', 'virtual', 'directory'].includes(kind)),
  );
