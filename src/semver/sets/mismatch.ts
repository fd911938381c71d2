import { parseRange, type RangeLike, type RangeOptions, versionGrammar } from '../dialects/dialects.ts';
import { byNumbers } from '../versions/order.ts';
import { type OrLoose, requireVersion, type Version, type VersionLike } from '../versions/version.ts';
import { countUpTo, type Edges, floorOf } from './edges.ts';
import { holds } from './version-set.ts';

export interface Mismatch {
  readonly reason: 'below' | 'above' | 'prerelease' | 'empty';
  /** The bound that excluded the version, such as `>=1.2.0`. */
  readonly bound: string | null;
  readonly message: string;
}

/** Why the range does not admit the version, or null if it does. */
export function mismatch(
  version: VersionLike,
  range: RangeLike,
  options?: OrLoose<RangeOptions>,
): Mismatch | null {
  const set = parseRange(range, options);
  const parsed = requireVersion(version, versionGrammar(options));
  if (holds(set, parsed)) return null;
  if (set.isEmpty()) return { reason: 'empty', bound: null, message: 'the range admits no version' };

  const sharesNumbers = (edge: Version) => byNumbers(edge, parsed) === 0;
  if (set.releases.length === 0 || (parsed.isPrerelease && set.prereleases.some(sharesNumbers))) {
    return missedBound(set.prereleases, parsed);
  }
  const { major, minor, patch, release } = parsed;
  if (!parsed.isPrerelease || !set.releases.some(sharesNumbers)) {
    if (!holds(set, release)) return missedBound(set.releases, parsed);
    const message = `${parsed} is a prerelease, and the range admits none of ${release}`;
    return { reason: 'prerelease', bound: null, message };
  }
  // The range starts or ends at this very release.
  return holds(set, release) ? below(release, parsed) : above(floorOf(major, minor, patch), parsed);
}

function missedBound(edges: Edges, version: Version): Mismatch {
  const passed = countUpTo(edges, version);
  const [previous, next] = [edges[passed - 1], edges[passed]];
  // Between two stretches, the bound with the version's own numbers says most.
  const startsLater = next && (!previous || byNumbers(next, version) === 0);
  return startsLater ? below(next, version) : above(previous as Version, version);
}

function below(start: Version, version: Version): Mismatch {
  return { reason: 'below', bound: `>=${start}`, message: `${version} is not >=${start}` };
}

function above(end: Version, version: Version): Mismatch {
  return { reason: 'above', bound: `<${end}`, message: `${version} is not <${end}` };
}
