import { argumentError } from '../errors.ts';
import { byPrecedence, type Order } from './order.ts';
import {
  DOT,
  EQUALS,
  HYPHEN,
  isIdentifierChar,
  isSpace,
  LETTER_V,
  listOf,
  MAX_VERSION_LENGTH,
  NO_IDENTIFIERS,
  Scanner,
} from './scanner.ts';

/** A `SemVer`, ours or node-semver's. */
interface SemVerLike {
  readonly version: string;
  readonly build: readonly string[];
}

export type VersionLike = Version | SemVerLike | string;

/** As in node-semver, `true` in place of options means `loose`. */
export type OrLoose<Options> = Options | (boolean & { [Name in keyof Options]?: undefined });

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

/** With one more digit, a number is still a small integer to the engine. */
const MAX_USUAL = 99_999_999;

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

  static compare(a: VersionLike, b: VersionLike): Order {
    return requireVersion(a, 'npm').compare(b);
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

  get raw(): string {
    return this.toString();
  }

  format(): string {
    return this.version;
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

/** For a version that leaves the library, so that a change to it cannot reach a cached range. */
export function copyOf(version: Version | undefined): Version | null {
  return version
    ? assemble(version.major, version.minor, version.patch, [...version.prerelease], [...version.build])
    : null;
}

export function isLoose(options: OrLoose<VersionOptions> | undefined): boolean {
  return options === true || Boolean(options?.loose);
}

export function grammarOf(options: OrLoose<VersionOptions> | undefined): Grammar {
  return isLoose(options) ? 'loose' : 'npm';
}

export function tryVersion(input: unknown, grammar: Grammar): Version | null {
  if (typeof input === 'string') return readUsual(input) ?? scanWhole(sharedScanner.restart(input), grammar);
  if (input instanceof Version) return input;
  const { version, build } = (input ?? {}) as Partial<SemVerLike>;
  return typeof version === 'string' && Array.isArray(build)
    ? tryVersion(version + suffix('+', build), grammar)
    : null;
}

export function requireVersion(input: VersionLike, grammar: Grammar): Version {
  if (input instanceof Version) return input;
  const version = tryVersion(input, grammar);
  if (version) return version;
  if (typeof input === 'string') sharedScanner.throwIfFaulty('version', 'INVALID_VERSION');
  throw argumentError('version', input, 'a string or a Version');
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

/** Most versions start with a short `X.Y.Z`, which one loop reads faster. Null leaves the text to the scanner. */
function readUsual(text: string): Version | null {
  const { length } = text;
  let major = -1;
  let minor = -1;
  let number = -1;
  let at = 0;
  for (; at < length; at++) {
    const digit = text.charCodeAt(at) - 0x30;
    if (digit >= 0 && digit <= 9) {
      if (number === 0 || number > MAX_USUAL) return null;
      number = number < 0 ? digit : number * 10 + digit;
    } else if (digit === DOT - 0x30 && number >= 0 && minor < 0) {
      if (major < 0) major = number;
      else minor = number;
      number = -1;
    } else break;
  }
  if (minor < 0 || number < 0) return null;
  if (at === length) return new Version(major, minor, number);
  if (length > MAX_VERSION_LENGTH) return null;
  const staged = text.charCodeAt(at) === HYPHEN ? readStage(text, at + 1) : undefined;
  if (staged) return assemble(major, minor, number, staged);
  const scanner = sharedScanner.restart(text);
  scanner.position = at;
  const prerelease = scanPrerelease(scanner, false);
  const build = scanner.build();
  return scanner.atEnd && !scanner.fault ? assemble(major, minor, number, prerelease, build) : null;
}

/** The last word seen with each first letter. A project has few stages, so its versions share their names. */
const recentWords: string[] = Array.from({ length: 26 }, () => '');
const COUNTERS = Array.from({ length: 100 }, (_, counter) => String(counter));

/** Reads the usual prerelease, such as `beta.12`, if the text ends with it. It makes no new string. */
function readStage(text: string, start: number): string[] | undefined {
  const letter = text.charCodeAt(start) - 0x61;
  if (!(letter >= 0 && letter < 26)) return undefined;
  const recent = recentWords[letter] as string;
  const { length } = text;
  let at = start + 1;
  let isRecent = true;
  for (; at < length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x61 || code > 0x7a) break;
    isRecent &&= at - start < recent.length && code === recent.charCodeAt(at - start);
  }
  const digits = length - at - 1;
  if (digits < 1 || digits > 2 || text.charCodeAt(at) !== DOT) return undefined;
  const first = text.charCodeAt(at + 1) - 0x30;
  const last = text.charCodeAt(length - 1) - 0x30;
  if (first < digits - 1 || first > 9 || last < 0 || last > 9) return undefined;
  if (!isRecent || at - start !== recent.length) recentWords[letter] = text.slice(start, at);
  return listOf(recentWords[letter] as string, COUNTERS[digits === 1 ? last : first * 10 + last] as string);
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
