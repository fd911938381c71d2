import { argumentError } from '../errors.ts';
import { byPrecedence, type Order } from './order.ts';
import {
  DOT,
  EQUALS,
  HYPHEN,
  isIdentifierChar,
  isSpace,
  LETTER_V,
  MAX_VERSION_LENGTH,
  NO_IDENTIFIERS,
  Scanner,
} from './scanner.ts';

export type VersionLike = Version | string;

export interface VersionOptions {
  /** Also reads `=1.2.3`, `01.2.3` and `1.2.3beta`. */
  loose?: boolean;
  /** Accepted wherever npm's semver accepts it. It changes ranges and `coerce` only. */
  includePrerelease?: boolean;
}

/** `strict` is the specification; `npm` adds a leading `v` and outer space; `loose` is as in the option. */
export type Grammar = 'strict' | 'npm' | 'loose';

/** Reading a version never yields or nests, so one scanner serves all and spares the collector. */
const sharedScanner = new Scanner('');

export class Version {
  declare readonly major: number;
  declare readonly minor: number;
  declare readonly patch: number;
  declare readonly prerelease: readonly string[];
  declare readonly build: readonly string[];

  constructor(
    major: number,
    minor: number,
    patch: number,
    options?: { prerelease?: readonly (string | number)[]; build?: readonly (string | number)[] },
  ) {
    this.major = checkedPart(major);
    this.minor = checkedPart(minor);
    this.patch = checkedPart(patch);
    this.prerelease = NO_IDENTIFIERS;
    this.build = NO_IDENTIFIERS;
    if (options) {
      const checked = Version.parse(
        `${major}.${minor}.${patch}${suffix('-', options.prerelease)}${suffix('+', options.build)}`,
      );
      this.prerelease = checked.prerelease;
      this.build = checked.build;
    }
  }

  /** Reads a version exactly as the specification writes it, or throws. */
  static parse(text: string): Version {
    return requireVersion(text, 'strict');
  }

  static compare(a: Version, b: Version): Order {
    return byPrecedence(a, b);
  }

  /** The version without its build metadata. */
  get version(): string {
    return `${this.major}.${this.minor}.${this.patch}${suffix('-', this.prerelease)}`;
  }

  get isPrerelease(): boolean {
    return this.prerelease.length > 0;
  }

  /** The release that this version is, or leads to. */
  get release(): Version {
    return new Version(this.major, this.minor, this.patch);
  }

  compare(other: VersionLike): Order {
    return byPrecedence(this, requireVersion(other, 'npm'));
  }

  toString(): string {
    return this.version + suffix('+', this.build);
  }

  toJSON(): string {
    return this.toString();
  }
}

function checkedPart(part: number): number {
  if (Number.isSafeInteger(part) && part >= 0) return part;
  throw argumentError('version number', part, `a whole number from 0 to ${Number.MAX_SAFE_INTEGER}`);
}

function suffix(mark: string, identifiers: readonly (string | number)[] | undefined): string {
  return identifiers?.length ? mark + identifiers.join('.') : '';
}

/** Builds a version from identifiers that are known to be valid, without reading them again. */
export function assemble(
  major: number,
  minor: number,
  patch: number,
  prerelease: readonly string[],
  build: readonly string[] = NO_IDENTIFIERS,
): Version {
  const version: { -readonly [Key in keyof Version]: Version[Key] } = new Version(major, minor, patch);
  version.prerelease = prerelease;
  version.build = build;
  return version;
}

export function grammarOf(options: VersionOptions | undefined): Grammar {
  return options?.loose ? 'loose' : 'npm';
}

export function tryVersion(input: unknown, grammar: Grammar): Version | null {
  if (typeof input !== 'string') return input instanceof Version ? input : null;
  return readBareRelease(input) ?? scanWhole(sharedScanner.restart(input), grammar);
}

export function requireVersion(input: VersionLike, grammar: Grammar): Version {
  if (input instanceof Version) return input;
  if (typeof input !== 'string') throw argumentError('version', input, 'a string or a Version');
  const version = tryVersion(input, grammar);
  if (!version) sharedScanner.throwIfFaulty('version', 'INVALID_VERSION');
  return version as Version;
}

/** Reads a version inside a range, where missing parts are 0. */
export function scanPadded(scanner: Scanner): Version {
  const start = scanner.position;
  const major = scanner.number();
  if (!scanner.take(DOT)) return new Version(major, 0, 0);
  const minor = scanner.number();
  if (!scanner.take(DOT)) return new Version(major, minor, 0);
  const version = assemble(major, minor, scanner.number(), scanPrerelease(scanner, false), scanner.build());
  scanner.limitVersion(start);
  return version;
}

export function scanPrerelease(scanner: Scanner, loose: boolean): readonly string[] {
  const present = scanner.take(HYPHEN) || (loose && isIdentifierChar(scanner.peek()));
  return present ? scanner.prerelease(loose) : NO_IDENTIFIERS;
}

/** Most versions are a short `X.Y.Z`, which one loop reads faster. Null leaves the text to the scanner. */
function readBareRelease(text: string): Version | null {
  // At this length, no number can pass the exact integers.
  if (text.length > 12) return null;
  let major = -1;
  let minor = -1;
  let number = -1;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 0x30 && code <= 0x39 && number !== 0) {
      number = (number < 0 ? 0 : number * 10) + (code - 0x30);
    } else if (code === DOT && number >= 0 && minor < 0) {
      if (major < 0) major = number;
      else minor = number;
      number = -1;
    } else {
      return null;
    }
  }
  return minor >= 0 && number >= 0 ? new Version(major, minor, number) : null;
}

function scanWhole(scanner: Scanner, grammar: Grammar): Version | null {
  if (scanner.text.length > MAX_VERSION_LENGTH) {
    scanner.fail(`at most ${MAX_VERSION_LENGTH} characters`, 'tooLong', MAX_VERSION_LENGTH);
    return null;
  }
  const loose = grammar === 'loose';
  if (loose) {
    while (isSpace(scanner.peek()) || scanner.peek() === LETTER_V || scanner.peek() === EQUALS) {
      scanner.position++;
    }
  } else if (grammar === 'npm') {
    scanner.skipSpace();
    scanner.take(LETTER_V);
  }
  const major = scanner.number(loose);
  if (!scanner.take(DOT)) scanner.fail('"." and a minor number');
  const minor = scanner.number(loose);
  if (!scanner.take(DOT)) scanner.fail('"." and a patch number');
  const patch = scanner.number(loose);
  if (scanner.atEnd) return scanner.fault ? null : new Version(major, minor, patch);

  const prerelease = scanPrerelease(scanner, loose);
  const build = scanner.build();
  if (grammar !== 'strict') scanner.skipSpace();
  if (!scanner.atEnd) scanner.fail('the end of the version');
  return scanner.fault ? null : assemble(major, minor, patch, prerelease, build);
}
