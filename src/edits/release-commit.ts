/** What marks our commits and pull requests. Users' repositories hold these, so they never change. */

import { createHash } from 'node:crypto';
import { distinct } from '../support/collections.ts';
import type { Tree } from '../support/files.ts';

export const releaseBranchOf = (base: string) => `tagwright/release/${base}`;

/** The trailer holds a digest of the edits, which shows whether anyone has amended the commit. */
const TRAILER = 'Tagwright-Edits';
const NOTES_START = '<!-- tagwright-notes:start -->';
const NOTES_END = '<!-- tagwright-notes:end -->';

export const withTrailer = (message: string, digest: string) => `${message}\n\n${TRAILER}: ${digest}\n`;

export function trailerIn(message: string): string | undefined {
  return new RegExp(`^${TRAILER}: ([\\da-f]+)\\s*$`, 'm').exec(message)?.[1];
}

/** The paths whose content or mode differs. */
export function differingPaths(before: Tree, after: Tree): string[] {
  const isSame = (path: string) =>
    before.get(path)?.oid === after.get(path)?.oid && before.get(path)?.mode === after.get(path)?.mode;
  return distinct([...before.keys(), ...after.keys()])
    .filter((path) => !isSame(path))
    .sort();
}

export function digestOf(before: Tree, after: Tree): string {
  const lines = differingPaths(before, after).map(
    (path) => `${after.get(path)?.mode} ${after.get(path)?.oid} ${path}\n`,
  );
  return createHash('sha256').update(lines.join('')).digest('hex').slice(0, 16);
}

/** Whether `merged` is our commit and the base put together, and nothing else. */
export function isPlainMerge({
  parent,
  ours,
  base,
  merged,
}: Record<'parent' | 'ours' | 'base' | 'merged', Tree>): boolean {
  const [changedByUs, changedOnBase] = [
    new Set(differingPaths(parent, ours)),
    new Set(differingPaths(parent, base)),
  ];
  // Where both changed a file, the result cannot be told from its id.
  return (
    differingPaths(base, merged).every((path) => changedByUs.has(path)) &&
    differingPaths(ours, merged).every((path) => changedOnBase.has(path))
  );
}

export const handNotesBlock = (notes: string) => `${NOTES_START}\n${notes}\n${NOTES_END}`;

/** What a person wrote between the markers of a pull request's body. */
export function handNotesIn(body: string): string {
  const lines = body.split(/\r\n?|\n/);
  const start = lines.findIndex((line) => line.startsWith(NOTES_START));
  const rest = start < 0 ? '' : lines.slice(start).join('\n').slice(NOTES_START.length);
  return rest.slice(0, Math.max(0, rest.indexOf(NOTES_END))).trim();
}
