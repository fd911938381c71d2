import { argumentError } from '../errors.ts';
import { DOT, Scanner } from './scanner.ts';
import { requireVersion, scanPrerelease, Version, type VersionLike } from './version.ts';

const MAX_U32 = 0xffffffff;

/** Whether a library at `library` can serve a user built against `user`: same line, and no older API. */
export function isCompatible(user: VersionLike, library: VersionLike): boolean {
  const wanted = requireVersion(user, 'loose');
  const offered = requireVersion(library, 'loose');
  const apiLevel = wanted.major === 0 ? 'patch' : 'minor';
  return isLooselyCompatible(wanted, offered) && wanted[apiLevel] <= offered[apiLevel];
}

/** Whether both lie on one line: the same major, and below 1.0.0 the same minor. */
export function isLooselyCompatible(a: VersionLike, b: VersionLike): boolean {
  const first = requireVersion(a, 'loose');
  const second = requireVersion(b, 'loose');
  return first.major === second.major && (first.major > 0 || first.minor === second.minor);
}

/** Reads abi_stable's `VersionNumber`: three 32-bit numbers. Leading zeros and suffixes are dropped. */
export function parseVersionNumber(text: string): Version {
  if (typeof text !== 'string') throw argumentError('version', text, 'a string');
  const scanner = new Scanner(text);
  const part = (last: boolean) => {
    const start = scanner.position;
    const value = scanner.number(true);
    if (value > MAX_U32) scanner.fail(`a number up to ${MAX_U32}`, 'overflow', start);
    if (!last && !scanner.take(DOT)) scanner.fail('"."');
    return value;
  };
  const version = new Version(part(false), part(false), part(true));
  scanPrerelease(scanner, false);
  scanner.build();
  scanner.limitVersion(0);
  if (!scanner.atEnd) scanner.fail('the end of the version');
  scanner.throwIfFaulty('version', 'INVALID_VERSION');
  return version;
}
