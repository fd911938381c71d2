import { type Change, readChange } from './change.ts';
import type { Commit } from './commit.ts';
import { type Level, levelOf, type Rules } from './levels.ts';
import { cancellations, type ReadCommit, titleKey } from './reverts.ts';

export interface CommitPolicy {
  readonly rules: Rules;
  readonly squashBodies: boolean;
}

/** A change, and what it means for the version. */
export interface Entry extends ReadCommit {
  readonly level: Level;
  /** Why it has no level. */
  readonly ignored: string | undefined;
  /** Skipped, cancelled or a repeat: not even its footers count. */
  readonly excluded: boolean;
}

const changes = new WeakMap<Commit, Change>();

/** Packages share commits, so each message is read once. */
export function changeOf(commit: Commit): Change {
  const change = changes.get(commit) ?? readChange(commit.message);
  changes.set(commit, change);
  return change;
}

/** Judges `commits`, newest first. `range` holds them, and also the commits that `paths` left out. */
export function classify(commits: readonly Commit[], policy: CommitPolicy, range = commits): Entry[] {
  const read = commits.map((commit) => ({ commit, change: changeOf(commit) }));
  const repeats = repeatedMergeTitles(read);
  // A merge that repeats a revert must not undo a second commit, but can itself be reverted.
  const active = read.map(({ commit, change }) => ({
    commit,
    change: change.skipsRelease || repeats.has(commit.sha) ? { ...change, reverts: undefined } : change,
  }));
  const cancelled = cancellations(active, range);

  return read.flatMap(({ commit, change }): Entry[] => {
    const exclusion =
      (change.skipsRelease ? 'marked [skip release]' : undefined) ??
      cancelled.get(commit.sha) ??
      (repeats.has(commit.sha) ? 'repeats the title of a merged commit' : undefined);
    if (exclusion) return [{ commit, change, level: 'none', ignored: exclusion, excluded: true }];
    const squashed = policy.squashBodies ? change.squashed : [];
    const parts = squashed.map((part) => ({ ...part, pullRequest: change.pullRequest }));
    return [change, ...parts].map((part) => {
      const level = levelOf(part, policy.rules);
      return {
        commit,
        change: part,
        level,
        ignored: level === 'none' ? whyNoLevel(part) : undefined,
        excluded: false,
      };
    });
  });
}

function whyNoLevel({ header }: Change): string {
  return header ? `${header.type} has no level` : 'not a Conventional Commit';
}

/** The merges that say nothing beyond a commit that they merged. */
function repeatedMergeTitles(read: readonly ReadCommit[]): Set<string> {
  const repeats = new Set<string>();
  const older = new Map<string, Change>();
  for (const { commit, change } of read.toReversed()) {
    const key = titleKey(change.title);
    if (!change.isMergeTitle) {
      if (!change.skipsRelease) older.set(key, change);
      continue;
    }
    const twin = older.get(key);
    if (twin && (twin.breaking || !change.breaking) && !change.releaseAs) repeats.add(commit.sha);
    older.delete(key);
  }
  return repeats;
}
