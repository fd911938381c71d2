import { isNumeric } from './order.ts';
import {
  grammarOf,
  type OrLoose,
  requireVersion,
  tryVersion,
  type Version,
  type VersionLike,
  type VersionOptions,
} from './version.ts';

/** Reads a version as npm does, with or without a leading `v`. Null if it is invalid. */
export function parse(
  version: VersionLike | null | undefined,
  options?: OrLoose<VersionOptions>,
  throwIfInvalid = false,
): Version | null {
  // `list.map(parse)` passes an index and the list here.
  return throwIfInvalid === true
    ? requireVersion(version as VersionLike, grammarOf(options))
    : tryVersion(version, grammarOf(options));
}

/** The version in normal form, without build metadata, or null if it is invalid. */
export function valid(
  version: VersionLike | null | undefined,
  options?: OrLoose<VersionOptions>,
): string | null {
  return parse(version, options)?.version ?? null;
}

/** As `valid`, after dropping any leading `=` and `v`. */
export function clean(version: string, options?: OrLoose<VersionOptions>): string | null {
  return valid(typeof version === 'string' ? version.trim().replace(/^[=v]+/, '') : version, options);
}

export function major(version: VersionLike, options?: OrLoose<VersionOptions>): number {
  return requireVersion(version, grammarOf(options)).major;
}

export function minor(version: VersionLike, options?: OrLoose<VersionOptions>): number {
  return requireVersion(version, grammarOf(options)).minor;
}

export function patch(version: VersionLike, options?: OrLoose<VersionOptions>): number {
  return requireVersion(version, grammarOf(options)).patch;
}

/** The prerelease identifiers, with numbers as numbers. Null for a release or an invalid version. */
export function prerelease(
  version: VersionLike,
  options?: OrLoose<VersionOptions>,
): (string | number)[] | null {
  const parsed = parse(version, options);
  return parsed?.isPrerelease
    ? parsed.prerelease.map((part) => (isNumeric(part) ? Number(part) : part))
    : null;
}
