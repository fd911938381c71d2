import { type Edges, floorOf, LOWEST, prereleaseEdges, releaseEdges } from '../sets/edges.ts';
import { unionOf, VersionSet } from '../sets/version-set.ts';
import { byPrecedence } from '../versions/order.ts';
import type { Version } from '../versions/version.ts';
import { type Comparator, endOf, LT, startOf } from './comparator.ts';

/** Bounds that must all hold. Every dialect parses to alternatives of this kind. */
export type Clause = readonly Comparator[];

/** `named` admits only the prereleases of a release that the clause names with a prerelease. */
export type PrereleasePolicy = 'named' | 'byOrder';

export interface CompiledRange {
  readonly clauses: readonly Clause[];
  readonly set: VersionSet;
}

const NO_EDGES: Edges = [];

export function compileClauses(clauses: readonly Clause[], policy: PrereleasePolicy): CompiledRange {
  const set =
    clauses.length === 1
      ? clauseSet(clauses[0] as Clause, policy)
      : unionOf(clauses.map((clause) => clauseSet(clause, policy)));
  return { clauses, set };
}

export function clauseSet(clause: Clause, policy: PrereleasePolicy): VersionSet {
  let from = LOWEST;
  let below: Version | null = null;
  let namesPrerelease = false;
  for (const comparator of clause) {
    const start = startOf(comparator);
    if (start === null) return VersionSet.EMPTY;
    if (byPrecedence(start, from) > 0) from = start;
    const end = endOf(comparator);
    if (end !== null && (below === null || byPrecedence(end, below) < 0)) below = end;
    namesPrerelease ||= opensPrereleases(comparator);
  }
  const releases = releaseEdges(from, below);
  if (policy === 'byOrder') return new VersionSet(releases, prereleaseEdges(from, below));
  if (!namesPrerelease) return new VersionSet(releases, NO_EDGES);

  const named = clause.filter(opensPrereleases).map(({ version }) => {
    const floor = floorOf(version.major, version.minor, version.patch);
    const { release } = version;
    const start = byPrecedence(floor, from) > 0 ? floor : from;
    const end = below === null || byPrecedence(release, below) < 0 ? release : below;
    return new VersionSet(NO_EDGES, prereleaseEdges(start, end));
  });
  return new VersionSet(releases, unionOf(named).prereleases);
}

/** `<X.Y.Z-0` names a prerelease too, but admits none of that release. */
function opensPrereleases({ operator, version: { prerelease } }: Comparator): boolean {
  return prerelease.length > 0 && !(operator === LT && prerelease.length === 1 && prerelease[0] === '0');
}
