import { argumentError } from '../errors.ts';
import { byPrecedenceThenBuild } from './order.ts';
import {
  grammarOf,
  type OrLoose,
  requireVersion,
  type Version,
  type VersionLike,
  type VersionOptions,
} from './version.ts';

/** A new list in rising order. Build metadata breaks ties. */
export function sort<V extends VersionLike>(versions: readonly V[], options?: OrLoose<VersionOptions>): V[] {
  const grammar = grammarOf(options);
  return sortBy(requireList(versions), (item) => requireVersion(item, grammar));
}

export function rsort<V extends VersionLike>(versions: readonly V[], options?: OrLoose<VersionOptions>): V[] {
  // Reversed twice, so that equal versions keep their order.
  return sort(requireList(versions).toReversed(), options).reverse();
}

export function requireList<T>(list: readonly T[]): readonly T[] {
  if (Array.isArray(list)) return list;
  throw argumentError('list', list, 'an array');
}

/** Sorts anything that has a version, in rising order. Equal versions keep their order. */
export function sortBy<T>(items: readonly T[], versionOf: (item: T) => Version): T[] {
  const versions = items.map(versionOf);
  const keys = coarseKeys(versions);
  const order = radixOrder(keys);
  const byVersion = (a: number, b: number) =>
    byPrecedenceThenBuild(versions[a] as Version, versions[b] as Version);
  for (let start = 0, end = 1; start < order.length; start = end++) {
    const key = keys[order[start] as number];
    while (end < order.length && keys[order[end] as number] === key) end++;
    if (end - start > 1) sortStretch(order, start, end, byVersion);
  }
  const sorted = new Array<T>(items.length);
  for (let at = 0; at < order.length; at++) sorted[at] = items[order[at] as number] as T;
  return sorted;
}

const KEY_BITS = 11;
const BUCKETS = 1 << KEY_BITS;
const SMALL_LIST = 64;

/**
 * One 32-bit number for each version, which never contradicts their order. A number too big for its
 * field fills that field and all below, so that such versions tie and are compared in full.
 */
function coarseKeys(versions: readonly Version[]): Uint32Array {
  const keys = new Uint32Array(versions.length);
  if (versions.length <= SMALL_LIST) return keys;
  for (let at = 0; at < versions.length; at++) {
    const { major, minor, patch, prerelease } = versions[at] as Version;
    if (major >= 0xfff) keys[at] = 0xffffffff;
    else if (minor >= 0x3ff) keys[at] = (major << 20) | 0xfffff;
    else if (patch >= 0x1ff) keys[at] = (major << 20) | (minor << 10) | 0x3ff;
    else keys[at] = (major << 20) | (minor << 10) | (patch << 1) | (prerelease.length === 0 ? 1 : 0);
  }
  return keys;
}

/** The indexes of the keys in rising order, found with no comparisons. */
function radixOrder(keys: Uint32Array): Uint32Array {
  let order = new Uint32Array(keys.length);
  for (let at = 0; at < order.length; at++) order[at] = at;
  if (keys.length <= SMALL_LIST) return order;
  let next = new Uint32Array(keys.length);
  for (let shift = 0; shift < 32; shift += KEY_BITS) {
    const starts = new Uint32Array(BUCKETS + 1);
    for (let at = 0; at < keys.length; at++) {
      (starts[(((keys[at] as number) >>> shift) % BUCKETS) + 1] as number)++;
    }
    for (let bucket = 1; bucket < BUCKETS; bucket++) {
      (starts[bucket] as number) += starts[bucket - 1] as number;
    }
    for (let at = 0; at < order.length; at++) {
      const index = order[at] as number;
      next[(starts[((keys[index] as number) >>> shift) % BUCKETS] as number)++] = index;
    }
    [order, next] = [next, order];
  }
  return order;
}

function sortStretch(
  order: Uint32Array,
  start: number,
  end: number,
  compare: (a: number, b: number) => number,
) {
  if (end - start > 12) {
    order.set(Array.from(order.subarray(start, end)).sort(compare), start);
    return;
  }
  // Most ties are a handful of versions, for which insertion beats the cost of a call to sort.
  for (let at = start + 1; at < end; at++) {
    const moving = order[at] as number;
    let slot = at;
    for (; slot > start && compare(order[slot - 1] as number, moving) > 0; slot--) {
      order[slot] = order[slot - 1] as number;
    }
    order[slot] = moving;
  }
}
