/** Edits, or names, the lines that the last release commit updated and that a release would leave behind. */

import type { LineWarning } from '../../plan/reasons.ts';
import type { SourceFile } from '../../project/formats/encoding.ts';
import { type Field, placeOfField } from '../../project/formats/field.ts';
import { siblingLinks } from '../../project/package.ts';
import type { Version } from '../../semver/versions/version.ts';
import { distinct, groupBy } from '../../support/collections.ts';
import type { EditableProject, FileEdit } from '../versioned-files.ts';
import { changedVersions, type Owner } from './changed-lines.ts';
import { type ScannedLine, type Scanner, scannerFor } from './mentions.ts';
import type { CommitChanges } from './reading.ts';
import { changedSplits, staleSplitsOf } from './split-versions.ts';
import { type StaleVersion, staleVersionsOf } from './stale-versions.ts';

export interface Following {
  readonly project: EditableProject;
  readonly owners: readonly Owner[];
  /** By the commit that has the tag, the commits that may be its release commit, newest first. */
  readonly commits: ReadonlyMap<string, readonly CommitChanges[]>;
  /** The version of each package that is being released. */
  readonly next: ReadonlyMap<string, Version>;
  readonly edits: readonly FileEdit[];
  /** `version-files` has the line `auto`. */
  readonly isAuto: boolean;
  /** GitHub takes a change to a workflow only from a token with a permission that most lack. */
  readonly mayEditWorkflows: boolean;
}

interface Found extends StaleVersion {
  readonly source: SourceFile;
  readonly edited: readonly ScannedLine[];
  readonly sha: string;
  /** The ranges on siblings that are on its line. They have rules of their own, which keep lock files in step. */
  readonly ranges: readonly { readonly field: Field; readonly isInPrivate: boolean }[];
}

export interface FollowedLines {
  /** All edits of the release: those that were given, and those of the lines. */
  readonly files: readonly FileEdit[];
  readonly lineWarnings: readonly LineWarning[];
  /** The ranges of private packages that the last release commit raised, and that the given edits do not. */
  readonly risingRanges: readonly Field[];
}

export function followLastRelease(following: Following): FollowedLines {
  const { owners, commits, next, edits, isAuto, mayEditWorkflows } = following;
  const scan = scannerFor([...owners.flatMap(({ versions }) => versions), ...next.values()]);
  const files = new Map(edits.map((edit) => [edit.path, edit]));
  const warnings: LineWarning[] = [];
  const found = [...commits].flatMap(([tagged, candidates]) => {
    const released = owners.filter(({ last }) => last?.sha === tagged);
    const stale = staleSince(candidates, released, scan, following);
    const unread = candidates.find((commit) => !commit.files);
    if (!stale && unread && isAuto) warnings.push({ kind: 'unread-release-commit', sha: unread.sha });
    return stale ?? [];
  });
  const plain = found.filter(({ ranges }) => ranges.length === 0);
  for (const [path, all] of groupBy(plain, ({ source }) => source.path)) {
    const isEditable = mayEditWorkflows || !path.startsWith('.github/workflows/');
    const isSure = ({ replacement }: Found) => isEditable && replacement !== undefined;
    const mended = isAuto ? all.filter(isSure) : [];
    if (mended[0]) files.set(path, editOf(mended[0], mended));
    const left = all.filter((stale) => !mended.includes(stale));
    if (!left[0]) continue;
    warnings.push({
      kind: 'stale-lines',
      path,
      lines: distinct(left.map(({ line }) => line + 1)).sort((a, b) => a - b),
      version: left[0].mention.text.includes('.') ? left[0].mention.text : left[0].mention.version.version,
      sha: left[0].sha,
      listing: left.every(isSure) ? undefined : [left[0].owner.name, path].filter(Boolean).join(' = '),
    });
  }
  return {
    files: [...files.values()].sort((a, b) => (a.path < b.path ? -1 : 1)),
    lineWarnings: warnings,
    risingRanges: found
      .flatMap(({ ranges }) => ranges)
      .flatMap(({ field, isInPrivate }) => (isAuto && isInPrivate ? field : [])),
  };
}

/** Undefined if none of the commits changed a version. */
function staleSince(
  candidates: readonly CommitChanges[],
  released: readonly Owner[],
  scan: Scanner,
  { project, owners, next, edits }: Following,
): Found[] | undefined {
  for (const { sha, files = [] } of candidates) {
    const changed = files.flatMap(({ before, after, current }) => {
      const file = { path: after.path, before: scan(before.text), after: scan(after.text) };
      const changes = changedVersions(file, owners, released);
      const splits = changedSplits(file, released);
      return changes.length + splits.length > 0 ? { lines: file.after, changes, splits, current } : [];
    });
    if (changed.length === 0) continue;
    const ranges = siblingLinks(project.packages).flatMap(({ dependency: { range: field }, dependent }) =>
      field ? { field, isInPrivate: dependent.isPrivate } : [],
    );
    return changed.flatMap(({ lines, changes, splits, current: sources }) =>
      sources.flatMap((source) => {
        const { path, text } = source;
        const edited = scan(edits.find((edit) => edit.path === path)?.text ?? text);
        const revisions = { path, released: lines, current: scan(text), edited };
        const rangesOn = ({ line }: StaleVersion) =>
          ranges.filter(({ field }) => field.source.path === path && placeOfField(field).line === line + 1);
        return changes
          .flatMap((change) => staleVersionsOf(change, revisions, next))
          .concat(splits.flatMap((split) => staleSplitsOf(split, edited, next)))
          .map((stale) => ({ ...stale, source, edited, sha, ranges: rangesOn(stale) }));
      }),
    );
  }
  return undefined;
}

function editOf({ source, edited }: Found, stale: readonly Found[]): FileEdit {
  const lines = edited.map(({ text }) => text);
  const byPlace = new Map(
    stale.map((found) => [found.mention.start + found.line * source.text.length, found]),
  );
  // From the end, so that each place is still where it was found.
  for (const [, { line, mention, replacement }] of [...byPlace].sort(([a], [b]) => b - a)) {
    const text = lines[line] as string;
    lines[line] =
      text.slice(0, mention.start) + replacement + text.slice(mention.start + mention.text.length);
  }
  const text = lines.join('');
  return { path: source.path, before: source, text, bytes: source.encode(text) };
}
