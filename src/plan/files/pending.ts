/** A pending version is one that the files declare and that has no tag yet. */

import type { Commit } from '../../changes/commit.ts';
import { type History, stepOf } from '../../history/history.ts';
import { Questions } from '../../history/questions.ts';
import { rankOf, stageOf } from '../../history/version-tags.ts';
import type { Version } from '../../semver/versions/version.ts';
import { batched } from '../../support/batching.ts';
import { chunks, distinct } from '../../support/collections.ts';
import { reach } from '../../support/graph.ts';
import { remembered } from '../../support/once.ts';
import { parentOf } from '../../support/paths.ts';
import { isInSeries } from '../channel.ts';
import type { Facts } from '../facts/facts.ts';
import type { PlanRequest } from '../request.ts';
import { isAbove } from '../version/target.ts';
import type { Declaration, Declarations } from './declaration.ts';

export interface Pending {
  readonly facts: Facts;
  readonly version: Version;
  /** The first-parent commit since which the files have declared the version. */
  readonly commit: Commit;
}

export interface PendingSearch {
  readonly history: History;
  readonly declarations: Declarations;
  /** The head, if it is a merge that has not happened yet. */
  readonly futureHead?: Commit | undefined;
}

/** How many earlier states of the files are read at once. */
const BATCH_SIZE = 4;
const FIRST_RELEASE_DEPTH = 2000;

function pendingVersion(facts: Facts, { approved }: Declaration): Version | undefined {
  if (!approved || facts.supersededBy || approved.release.version === '0.0.0') return undefined;
  const isTagged = facts.tags.some((tag) => rankOf(tag).compare(rankOf({ version: approved })) === 0);
  return !isTagged && isAbove(approved, (facts.existing ?? facts.base)?.version) ? approved : undefined;
}

/** A version that a merge has brought in from a branch of another stage is that branch's to tag. */
function isForThisBranch({ version, commit: { parents, message } }: Pending, { channel }: PlanRequest) {
  const isBroughtIn = parents.length > 1 && !/tagwright\/release\/|chore\(release\): /.test(message);
  return isInSeries(version, channel.series) && !(isBroughtIn && stageOf(version) !== channel.stage);
}

/** The pending versions that this branch may tag, each with the commit that is to get the tag. */
export async function findPending(
  { history, declarations, futureHead }: PendingSearch,
  allFacts: readonly Facts[],
  request: PlanRequest,
): Promise<Pending[]> {
  const candidates = allFacts.flatMap((facts) => {
    const declaration = declarations.atHead(facts.releasable.name);
    const version = pendingVersion(facts, declaration);
    return version ? { facts, version, declaration } : [];
  });
  const ask = new Questions(history, request.head);
  const roots = distinct(candidates.flatMap(({ declaration }) => declaration.paths.map(parentOf)));
  const readChanges = batched((commits: Commit[]) =>
    history.changedPaths(commits.map(stepOf), { roots, looksInside: () => false }),
  );
  const changedPaths = new Map<string, Promise<string[]>>();
  const changing = async ({ paths }: Declaration, commits: readonly Commit[]) => {
    const lists = await Promise.all(
      commits.map((commit) => remembered(changedPaths, commit.sha, () => readChanges(commit))),
    );
    return commits.filter((_, index) => lists[index]?.some((path) => paths.includes(path)));
  };

  const declaringCommit = async (
    { facts, version, declaration }: (typeof candidates)[number],
    chain: readonly Commit[],
  ) => {
    // The head is nearly always the answer, so it is tried alone first.
    for (const part of [chain.slice(0, 1), chain.slice(1, 100), chain.slice(100)]) {
      for (const commits of chunks(await changing(declaration, part), BATCH_SIZE)) {
        const before = await Promise.all(
          commits.map(({ parents: [parent] }) =>
            parent ? declarations.at(parent, facts.releasable.name) : undefined,
          ),
        );
        const index = before.findIndex((earlier) => earlier?.approved?.compare(version) !== 0);
        // A first release needs its heading, unless a commit raised the version from another.
        if (index >= 0)
          return facts.base || declaration.changelog || before[index]?.manifest ? commits[index] : undefined;
      }
    }
    return undefined;
  };
  const searches = await Promise.all(
    candidates.map(async (candidate) => {
      const range = (await ask.rangeSince(candidate.facts.base)) ?? (await ask.newest(FIRST_RELEASE_DEPTH));
      const chain = firstParents([...range.commits, ...(futureHead ? [futureHead] : [])], request.head);
      const commit = await declaringCommit(candidate, chain);
      return commit ? { ...candidate, commit, later: chain.slice(0, chain.indexOf(commit)) } : [];
    }),
  );

  // A release commit that was made again for a sibling has also corrected its dependents' ranges.
  const found = searches.flat();
  const declaring = new Set(found.map(({ commit }) => commit.sha));
  const pending = await Promise.all(
    found.map(async ({ facts, version, declaration, commit, later }) => {
      const [newest = commit] = await changing(
        declaration,
        later.filter(({ sha }) => declaring.has(sha)),
      );
      return { facts, version, commit: newest };
    }),
  );
  return pending.filter((candidate) => isForThisBranch(candidate, request));
}

function firstParents(commits: readonly Commit[], head: string): Commit[] {
  const bySha = new Map(commits.map((commit) => [commit.sha, commit]));
  return [...reach([head], (sha) => bySha.get(sha)?.parents.slice(0, 1))].flatMap(
    (sha) => bySha.get(sha) ?? [],
  );
}
