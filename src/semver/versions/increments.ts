import { SemVerError } from '../errors.ts';
import { isNumeric } from './order.ts';
import {
  grammarOf,
  type OrLoose,
  tryVersion,
  Version,
  type VersionLike,
  type VersionOptions,
} from './version.ts';

export type Part = 'major' | 'minor' | 'patch';
export type Increment = Part | `pre${Part}` | 'prerelease' | 'release';
export type IdentifierBase = false | 0 | 1 | '0' | '1';

/** The release with this part raised and the lower ones reset. */
export function raise({ major, minor, patch }: Version, part: Part): Version {
  if (part === 'major') return new Version(major + 1, 0, 0);
  return part === 'minor' ? new Version(major, minor + 1, 0) : new Version(major, minor, patch + 1);
}

/** The next version by npm's rules, or null if the arguments allow none. The options may be left out. */
export function inc(
  version: VersionLike,
  increment: Increment,
  identifier: string,
  base?: IdentifierBase,
): string | null;
export function inc(
  version: VersionLike,
  increment: Increment,
  options?: OrLoose<VersionOptions>,
  identifier?: string,
  base?: IdentifierBase,
): string | null;
export function inc(version: VersionLike, increment: Increment, ...rest: unknown[]): string | null {
  const [options, identifier, base] = (typeof rest[0] === 'string' ? [undefined, ...rest] : rest) as [
    VersionOptions?,
    string?,
    IdentifierBase?,
  ];
  const parsed = tryVersion(version, grammarOf(options));
  try {
    return (parsed && incremented(parsed, increment, identifier ?? '', base))?.version ?? null;
  } catch (error) {
    if (error instanceof SemVerError) return null;
    throw error;
  }
}

function incremented(
  version: Version,
  increment: Increment,
  name: string,
  base?: IdentifierBase,
): Version | null {
  const prereleaseOf = ({ major, minor, patch }: Version, current: readonly string[]) => {
    const prerelease = nextIdentifiers(current, name, base);
    return prerelease && new Version(major, minor, patch, { prerelease });
  };
  switch (increment) {
    case 'major':
    case 'minor':
    case 'patch':
      return prepares(version, increment) ? version.release : raise(version, increment);
    case 'premajor':
    case 'preminor':
    case 'prepatch':
      return prereleaseOf(raise(version, increment.slice('pre'.length) as Part), []);
    case 'prerelease':
      return prereleaseOf(version.isPrerelease ? version : raise(version, 'patch'), version.prerelease);
    case 'release':
      return version.isPrerelease ? version.release : null;
    default:
      return null;
  }
}

/** Whether the version is a prerelease of a release of this kind, as 2.0.0-rc.1 is of a major one. */
function prepares({ isPrerelease, minor, patch }: Version, part: Part): boolean {
  return isPrerelease && (part === 'patch' || (patch === 0 && (part === 'minor' || minor === 0)));
}

function nextIdentifiers(current: readonly string[], name: string, base?: IdentifierBase): string[] | null {
  if (name.includes('+') || (base === false && name === '')) return null;
  const first = Number(base) ? '1' : '0';
  const counter = current.findLastIndex(isNumeric);
  if (counter < 0 && base === false && name === current.join('.')) return null;
  const raised =
    counter < 0 ? [...current, first] : current.with(counter, String(Number(current[counter]) + 1));
  if (name === '') return raised;
  const named = name.split('.');
  const continues = named.every((part, at) => part === raised[at]) && isNumeric(raised[named.length] ?? '');
  if (continues) return raised;
  return base === false ? named : [...named, first];
}

export const RELEASE_TYPES: readonly Increment[] = Object.freeze([
  'major',
  'premajor',
  'minor',
  'preminor',
  'patch',
  'prepatch',
  'prerelease',
]);

/** The version with all below this part dropped, or null if the arguments allow none. */
export function truncate(
  version: VersionLike,
  part: Exclude<Increment, 'release'>,
  options?: OrLoose<VersionOptions>,
): string | null {
  const parsed = tryVersion(version, grammarOf(options));
  if (!parsed || !RELEASE_TYPES.includes(part)) return null;
  if (part.startsWith('pre')) return parsed.version;
  return `${parsed.major}.${part === 'major' ? 0 : parsed.minor}.${part === 'patch' ? parsed.patch : 0}`;
}
