/** Names the files that a release leaves behind although no release commit points to them. */

import type { LineWarning } from '../../plan/reasons.ts';
import { fieldsIn, placeOfField, wholeOf } from '../../project/formats/field.ts';
import type { Version } from '../../semver/versions/version.ts';
import { isWritable } from '../changelog/unsupported.ts';
import type { EditableProject, FileEdit } from '../versioned-files.ts';
import type { Owner } from './changed-lines.ts';

export const listingOf = ({ name }: Owner, path: string) => [name, path].filter(Boolean).join(' = ');

/** The usual places of a version that still hold the last release's after all `edits`. */
export function stalePlaces(
  project: EditableProject,
  released: readonly Owner[],
  edits: readonly FileEdit[],
): LineWarning[] {
  return released.flatMap((owner) =>
    (project.versioned.get(owner.name)?.usualPlaces ?? []).flatMap(({ source, pattern }): LineWarning[] => {
      const { path } = source;
      const text = edits.find((edit) => edit.path === path)?.text ?? source.text;
      const [field] = fieldsIn(wholeOf({ ...source, text }), pattern);
      if (!field || field.text !== owner.last?.version.version) return [];
      const listing = listingOf(owner, path);
      return [{ kind: 'stale-file', path, line: placeOfField(field).line, version: field.text, listing }];
    }),
  );
}

/** The changelogs that stay as they are while a new one is made beside them. */
export function passedChangelogs(
  project: EditableProject,
  next: ReadonlyMap<string, Version>,
): LineWarning[] {
  return [...next.keys()].flatMap((name): LineWarning[] => {
    const { path: created, lookalike } = project.versioned.get(name)?.changelog ?? {};
    if (!created || !lookalike) return [];
    const setting = isWritable(lookalike.path) ? lookalike.name : 'none';
    return [{ kind: 'second-changelog', path: lookalike.path, created, setting }];
  });
}
