import { argumentError } from '../errors.ts';
import { byNumbers, byPrecedence } from '../versions/order.ts';
import { copyOf, requireVersion, type Version, type VersionLike } from '../versions/version.ts';
import {
  combine,
  countUpTo,
  type Edges,
  LOWEST,
  prereleaseEdges,
  releaseEdges,
  stretchesOf,
} from './edges.ts';

const either = (a: boolean, b: boolean) => a || b;
const both = (a: boolean, b: boolean) => a && b;
const onlyFirst = (a: boolean, b: boolean) => a && !b;

/**
 * The versions that a range admits, whatever its dialect. Releases and prereleases are kept apart,
 * because dialects differ only in which prereleases they admit. Each set has exactly one form.
 */
export class VersionSet {
  /** @internal */
  declare readonly releases: Edges;
  /** @internal */
  declare readonly prereleases: Edges;

  /** @internal */
  constructor(releases: Edges = [], prereleases: Edges = []) {
    this.releases = releases;
    this.prereleases = prereleases;
  }

  static readonly EMPTY: VersionSet = new VersionSet([], []);
  static readonly ALL: VersionSet = new VersionSet([LOWEST.release], [LOWEST]);

  has(version: VersionLike): boolean {
    return holds(this, requireVersion(version, 'npm'));
  }

  isEmpty(): boolean {
    return this.releases.length === 0 && this.prereleases.length === 0;
  }

  equals(other: VersionSet): boolean {
    return this.difference(other).isEmpty() && other.difference(this).isEmpty();
  }

  /** The lowest version in the set. */
  min(): Version | null {
    const [release] = this.releases;
    const [prerelease] = this.prereleases;
    return copyOf(release && (!prerelease || byPrecedence(release, prerelease) < 0) ? release : prerelease);
  }

  union(other: VersionSet): VersionSet {
    return merge(this, other, either);
  }

  intersection(other: VersionSet): VersionSet {
    return merge(this, other, both);
  }

  difference(other: VersionSet): VersionSet {
    return merge(this, other, onlyFirst);
  }

  /** A range that the `auto` dialect reads back as this set: npm's where that can say it. */
  toString(): string {
    const releases = stretchesOf(this.releases).map(printStretch);
    const prereleases = stretchesOf(this.prereleases);
    const withinOneRelease = prereleases.map(printWithinOneRelease);
    if (withinOneRelease.every((text) => text !== undefined)) {
      // npm lets a bare `>=0.0.0` swallow the prereleases of other alternatives.
      const safe = releases[0] === '>=0.0.0' && prereleases.length > 0 ? ['0.0.0', '>0.0.0'] : releases;
      return [...safe, ...withinOneRelease].join(' || ') || '<0.0.0-0';
    }
    return `${releases.join(' || ') || '<0.0.0-0'} ${PRERELEASES_MARK} ${prereleases.map(printStretch).join(' || ')}`;
  }

  toJSON(): string {
    return this.toString();
  }
}

/** In a printed set, it precedes prereleases that are admitted by order alone. */
export const PRERELEASES_MARK = 'and prereleases';

/** Every version from `from` up to, but without, `below`. */
export function between(from: Version, below: Version | null): VersionSet {
  return new VersionSet(releaseEdges(from, below), prereleaseEdges(from, below));
}

export function holds(set: VersionSet, version: Version): boolean {
  return countUpTo(version.prerelease.length === 0 ? set.releases : set.prereleases, version) % 2 === 1;
}

/** Halving keeps the work at n log n for ranges with many alternatives. */
export function unionOf(sets: readonly VersionSet[]): VersionSet {
  if (sets.length <= 1) return sets[0] ?? VersionSet.EMPTY;
  const middle = sets.length >> 1;
  return unionOf(sets.slice(0, middle)).union(unionOf(sets.slice(middle)));
}

function merge(a: VersionSet, b: VersionSet, keep: (inA: boolean, inB: boolean) => boolean): VersionSet {
  if (!(b instanceof VersionSet)) throw argumentError('set', b, 'a VersionSet, as parseRange gives');
  return new VersionSet(combine(a.releases, b.releases, keep), combine(a.prereleases, b.prereleases, keep));
}

function printStretch([from, below]: [Version, Version | undefined]): string {
  return below ? `>=${from} <${below}` : `>=${from}`;
}

function printWithinOneRelease([from, below]: [Version, Version | undefined]): string | undefined {
  if (!below) return undefined;
  if (byNumbers(from, below) === 0) return printStretch([from, below]);
  const [, endOfRelease] = prereleaseEdges(from, from.release);
  return endOfRelease?.compare(below) === 0 ? printStretch([from, from.release]) : undefined;
}
