/** Decides which pending versions get their tag. */

import { short } from '../../changes/commit.ts';
import type { Version } from '../../semver/versions/version.ts';
import { distinct } from '../../support/collections.ts';
import type { Facts } from '../facts/facts.ts';
import { shippedBy } from '../packages/shipped.ts';
import { planPackages } from '../packages/solve.ts';
import { type Plan, planRelease } from '../plan.ts';
import type { Layout } from '../policy.ts';
import type { SiblingUpdate, StaleVersion, Warning } from '../reasons.ts';
import { type PlanRequest, withoutOverrides } from '../request.ts';
import { isAbove } from '../version/target.ts';
import type { Declaration } from './declaration.ts';

/** A commit that declared pending versions, with the facts of every releasable as they were there. */
export interface ReleaseCommit {
  readonly sha: string;
  /** By the releasable's name. */
  readonly versions: ReadonlyMap<string, Version>;
  readonly facts: readonly Facts[];
}

export interface Approval {
  readonly approved: readonly Plan[];
  /** By the releasable's name, the versions that will never be tagged. */
  readonly stale: ReadonlyMap<string, StaleVersion>;
}

/** Plans again at the release commit, since commits that came in before its merge may need higher versions. */
export function approve(
  { sha, versions, facts }: ReleaseCommit,
  layout: Layout,
  asked: PlanRequest,
): Approval {
  const request = { ...withoutOverrides(asked, { keepsLevel: true }), head: sha };
  const shippedOf = shippedBy(layout.packages);
  const stale = new Map<string, StaleVersion>();
  const approved: Plan[] = [];
  // Dependencies come first, so one pass holds back every package that would name an untagged version.
  for (const [index, { releasable, base, target }] of planPackages(facts, layout, request).entries()) {
    const version = versions.get(releasable.name);
    if (!version) continue;
    const links = releasable.package ? shippedOf(releasable.package).links : [];
    const siblings = distinct(links.map(({ sibling }) => sibling.name));
    const needed = base && isAbove(target, version.release) ? target : undefined;
    if (needed || siblings.some((name) => stale.has(name))) {
      stale.set(releasable.name, { kind: 'stale-version', declared: version, needed });
      continue;
    }
    const exact = { version, reason: { kind: 'declared' } as const };
    approved.push({
      ...planRelease({ ...(facts[index] as Facts), existing: undefined }, request, { exact }),
      updates: request.policy.dependents === 'none' ? [] : updatesOf(siblings, versions),
      releaseSha: sha,
    });
  }
  return { approved, stale };
}

function updatesOf(siblings: readonly string[], versions: ReleaseCommit['versions']): SiblingUpdate[] {
  return siblings.flatMap((name) => {
    const version = versions.get(name);
    return version ? { name, version, left: undefined, isCause: false } : [];
  });
}

/** Warns of commits that a release has and its changelog entry lacks. An entry that names no commit is not judged. */
export function changelogWarnings({ changes }: Plan, { changelog }: Declaration): Warning[] {
  if (!changelog) return [];
  const counted = changes.entries.filter(({ level, excluded }) => level !== 'none' && !excluded);
  const all = distinct(counted.map(({ commit }) => short(commit.sha)));
  const shas = all.filter((sha) => !changelog.topEntry.includes(sha));
  return shas.length > 0 && shas.length < all.length
    ? [{ kind: 'not-in-changelog', path: changelog.path, shas }]
    : [];
}
