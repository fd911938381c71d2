import { above, aboveCaret, floorOf, LOWEST, prereleaseEdges } from '../sets/edges.ts';
import { holds, unionOf, VersionSet } from '../sets/version-set.ts';
import { COMMA, DOT, NO_IDENTIFIERS, Scanner, SPACE, TAB } from '../versions/scanner.ts';
import {
  assemble,
  requireVersion,
  scanPrerelease,
  type Version,
  type VersionLike,
} from '../versions/version.ts';
import { type CompiledRange, clauseSet } from './clauses.ts';
import { Comparator, EQ, GT, GTE, LT, LTE, SIGNS, scanOperator } from './comparator.ts';

/** One comparator of a Cargo requirement. `*` is the operator of `1.*` and `1.2.*`. */
export interface ReqComparator {
  readonly op: '=' | '>' | '>=' | '<' | '<=' | '~' | '^' | '*';
  readonly major: number;
  readonly minor: number | null;
  readonly patch: number | null;
  readonly prerelease: readonly string[];
}

/** A range in the `cargo` dialect: comparators, joined by commas, that must all hold. */
export class VersionReq {
  /** `*`: every release, and no prerelease. */
  static readonly STAR: VersionReq = new VersionReq();

  readonly comparators: readonly ReqComparator[];
  readonly #compiled: CompiledRange;

  constructor(comparators: Iterable<ReqComparator> = []) {
    this.comparators = [...comparators];
    const clause = this.comparators.flatMap(boundsOf);
    const barred = unionOf(this.comparators.map(barredPrereleases));
    this.#compiled = { clauses: [clause], set: clauseSet(clause, 'named').difference(barred) };
  }

  static parse(text: string): VersionReq {
    const scanner = Scanner.forRange(text);
    const comparators = scanner.fault ? [] : scanRequirement(scanner);
    scanner.throwIfFaulty('Cargo requirement', 'INVALID_RANGE');
    return new VersionReq(comparators);
  }

  /** @internal */
  get compiled(): CompiledRange {
    return this.#compiled;
  }

  matches(version: VersionLike): boolean {
    return holds(this.#compiled.set, requireVersion(version, 'strict'));
  }

  /** Whether both are written alike. To compare what they admit, use `parseRange`. */
  equals(other: VersionReq): boolean {
    return other instanceof VersionReq && other.toString() === this.toString();
  }

  toJSON(): string {
    return this.toString();
  }

  toString(): string {
    return this.comparators.map(print).join(', ') || '*';
  }
}

function print({ op, major, minor, patch, prerelease }: ReqComparator): string {
  const numbers = [major, minor, patch].filter((part) => part !== null).join('.');
  if (op === '*') return `${numbers}.*`;
  return op + numbers + (prerelease.length > 0 ? `-${prerelease.join('.')}` : '');
}

function skipBlanks(scanner: Scanner): void {
  while (scanner.take(SPACE) || scanner.take(TAB));
}

function scanRequirement(scanner: Scanner): ReqComparator[] {
  const comparators: ReqComparator[] = [];
  do {
    skipBlanks(scanner);
    const start = scanner.position;
    if (scanner.takeWildcard()) {
      skipBlanks(scanner);
      if (!scanner.atEnd && scanner.peek() !== COMMA) {
        scanner.fail('nothing after "*"', 'unexpectedAfterWildcard');
      }
      if (!scanner.atEnd || comparators.length > 0) {
        scanner.fail('"*" to stand alone', 'wildcardNotAlone', start);
      }
      return [];
    }
    comparators.push(scanComparator(scanner));
    skipBlanks(scanner);
  } while (!scanner.fault && scanner.take(COMMA));
  if (!scanner.atEnd) scanner.fail('a comma or the end of the requirement', 'expectedComma');
  return comparators;
}

function scanComparator(scanner: Scanner): ReqComparator {
  const operator = scanOperator(scanner);
  const written = operator ? SIGNS[operator] : (['~', '^'] as const).find((sign) => scanner.takeChar(sign));
  skipBlanks(scanner);
  const start = scanner.position;
  let wildcard = false;
  const nextPart = (): number | null => {
    if (!scanner.take(DOT)) return null;
    if (scanner.takeWildcard()) wildcard = true;
    else if (wildcard) scanner.fail('only wildcards after a wildcard', 'unexpectedAfterWildcard');
    else return scanner.number();
    return null;
  };
  const major = scanner.number();
  const minor = nextPart();
  const patch = nextPart();
  const prerelease = patch === null ? NO_IDENTIFIERS : scanPrerelease(scanner, false);
  scanner.build();
  scanner.limitVersion(start);
  return { op: written ?? (wildcard ? '*' : '^'), major, minor, patch, prerelease };
}

const OPERATORS = { '=': EQ, '*': EQ, '>': GT, '>=': GTE, '<': LT, '<=': LTE } as const;

function boundsOf({ op, major, minor, patch, prerelease }: ReqComparator): Comparator[] {
  const exact = minor !== null && patch !== null ? assemble(major, minor, patch, prerelease) : null;
  const floor = floorOf(major, minor ?? 0, 0);
  // Written as "above the last release before", since `>=X.Y.0-0` would name a prerelease.
  const from = exact ? [new Comparator(GTE, exact)] : startingAt(floor);
  const end = above(major, minor ?? undefined);
  if (op === '^') return [...from, ...below(aboveCaret(major, minor ?? undefined, patch ?? undefined))];
  if (op === '~') return [...from, ...below(end)];
  if (exact) return [new Comparator(OPERATORS[op], exact)];
  if (op === '>') return end ? startingAt(end) : below(LOWEST);
  if (op === '<') return below(floor);
  return [...(op === '<=' ? [] : from), ...(op === '>=' ? [] : below(end))];
}

function below(version: Version | null): Comparator[] {
  return version ? [new Comparator(LT, version)] : [];
}

function startingAt({ major, minor }: Version): Comparator[] {
  const max = Number.MAX_SAFE_INTEGER;
  if (major === 0 && minor === 0) return [];
  const [lastMajor, lastMinor] = minor > 0 ? [major, minor - 1] : [major - 1, max];
  return [new Comparator(GT, assemble(lastMajor, lastMinor, max, NO_IDENTIFIERS))];
}

/** Where Cargo parts from npm: `=1.2`, `>=1.2`, `<=1.2` and `~1.2` match no prerelease within 1.2. */
function barredPrereleases({ op, major, minor, patch }: ReqComparator): VersionSet {
  if (patch !== null || op === '^') return VersionSet.EMPTY;
  return new VersionSet([], prereleaseEdges(floorOf(major, minor ?? 0, 0), above(major, minor ?? undefined)));
}
