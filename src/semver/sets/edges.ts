import { byPrecedence } from '../versions/order.ts';
import { assemble, Version } from '../versions/version.ts';

/**
 * Rising versions at which membership flips: the first is in, the second is the first that is out,
 * and so on. An odd count means that the last stretch has no end.
 */
export type Edges = readonly Version[];

const LOWEST_IDENTIFIERS: readonly string[] = Object.freeze(['0']);
const MAX = Number.MAX_SAFE_INTEGER;

/** `X.Y.Z-0`, the lowest version with these numbers. */
export function floorOf(major: number, minor: number, patch: number): Version {
  return assemble(major, minor, patch, LOWEST_IDENTIFIERS);
}

export const LOWEST = floorOf(0, 0, 0);

/** The lowest version above all that start with these numbers, or null if there is none. */
export function above(major: number, minor?: number, patch?: number): Version | null {
  if (minor !== undefined && patch !== undefined && patch < MAX) return floorOf(major, minor, patch + 1);
  if (minor !== undefined && minor < MAX) return floorOf(major, minor + 1, 0);
  return major < MAX ? floorOf(major + 1, 0, 0) : null;
}

/** The end of a caret range: above all versions that share the first number that is not 0. */
export function aboveCaret(major: number, minor?: number, patch?: number): Version | null {
  if (major > 0) return above(major);
  return minor === 0 ? above(major, minor, patch) : above(major, minor);
}

/** The very next version. It lets every bound be written as "from" or "below". */
export function successor({ major, minor, patch, prerelease }: Version): Version | null {
  if (prerelease.length === 0) return above(major, minor, patch);
  return assemble(major, minor, patch, [...prerelease, '0']);
}

export function releaseEdges(from: Version, below: Version | null): Edges {
  return stretch(firstRelease(from), below && firstRelease(below));
}

export function prereleaseEdges(from: Version, below: Version | null): Edges {
  return stretch(firstPrerelease(from), below && firstPrerelease(below));
}

function firstRelease(from: Version): Version {
  const bare = from.prerelease.length === 0 && from.build.length === 0;
  return bare ? from : new Version(from.major, from.minor, from.patch);
}

function firstPrerelease(from: Version): Version | null {
  if (from.prerelease.length === 0) return successor(from);
  return from.build.length === 0 ? from : assemble(from.major, from.minor, from.patch, from.prerelease);
}

function stretch(from: Version | null, below: Version | null): Edges {
  if (from === null) return [];
  if (below === null) return [from];
  return byPrecedence(from, below) < 0 ? [from, below] : [];
}

/** How many edges lie at or below the version. An odd count means that it is inside. */
export function countUpTo(edges: Edges, version: Version): number {
  let low = 0;
  let high = edges.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (byPrecedence(edges[middle] as Version, version) <= 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Sweeps both lists once, and keeps the stretches for which `keep` holds. */
export function combine(a: Edges, b: Edges, keep: (inA: boolean, inB: boolean) => boolean): Edges {
  const edges: Version[] = [];
  let passedA = 0;
  let passedB = 0;
  while (passedA < a.length || passedB < b.length) {
    const nextA = a[passedA];
    const nextB = b[passedB];
    const order = nextA && nextB ? byPrecedence(nextA, nextB) : nextA ? -1 : 1;
    if (order <= 0) passedA++;
    if (order >= 0) passedB++;
    if (keep(passedA % 2 === 1, passedB % 2 === 1) !== (edges.length % 2 === 1)) {
      edges.push((order <= 0 ? nextA : nextB) as Version);
    }
  }
  return edges;
}

export function stretchesOf(edges: Edges): [from: Version, below: Version | undefined][] {
  return edges.flatMap((edge, at) => (at % 2 === 0 ? [[edge, edges[at + 1]]] : []));
}
