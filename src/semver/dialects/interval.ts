import { holds } from '../sets/version-set.ts';
import { COMMA, isDigit, Scanner } from '../versions/scanner.ts';
import { requireVersion, scanPadded, type Version, type VersionLike } from '../versions/version.ts';
import { type CompiledRange, compileClauses } from './clauses.ts';
import { Comparator, GT, GTE, LT, LTE } from './comparator.ts';

export interface Bound<V = Version> {
  readonly version: V;
  readonly inclusive: boolean;
}

/** A range in the `interval` dialect, such as `[1.2, 2)`, judged by order alone. */
export class Interval {
  /** Null where the interval has no bound. */
  readonly start: Bound | null;
  readonly end: Bound | null;
  readonly #compiled: CompiledRange;

  constructor(start: Bound<VersionLike> | null = null, end: Bound<VersionLike> | null = null) {
    this.start = start && { version: requireVersion(start.version, 'strict'), inclusive: start.inclusive };
    this.end = end && { version: requireVersion(end.version, 'strict'), inclusive: end.inclusive };
    const clause = [
      ...(start ? [new Comparator(start.inclusive ? GTE : GT, start.version)] : []),
      ...(end ? [new Comparator(end.inclusive ? LTE : LT, end.version)] : []),
    ];
    this.#compiled = compileClauses([clause], 'byOrder');
  }

  static parse(text: string): Interval {
    return parseIntervals(text, false)[0] as Interval;
  }

  /** The interval that holds this version alone. */
  static from(version: VersionLike): Interval {
    return new Interval({ version, inclusive: true }, { version, inclusive: true });
  }

  /** @internal */
  get compiled(): CompiledRange {
    return this.#compiled;
  }

  contains(version: VersionLike): boolean {
    return holds(this.#compiled.set, requireVersion(version, 'strict'));
  }

  isEmpty(): boolean {
    return this.#compiled.set.isEmpty();
  }

  /** Whether both are written alike. To compare what they admit, use `parseRange`. */
  equals(other: Interval): boolean {
    return other instanceof Interval && other.toString() === this.toString();
  }

  toJSON(): string {
    return this.toString();
  }

  toString(): string {
    const { start, end } = this;
    const open = start?.inclusive === false ? '(' : '[';
    const close = end?.inclusive === false ? ')' : ']';
    return `${open}${start?.version ?? ''}, ${end?.version ?? ''}${close}`;
  }
}

/** Maven adds `[17,)`, `[1.2]` and lists such as `[1,2),[3,4)`. */
export function parseIntervals(text: string, maven: boolean): Interval[] {
  const scanner = Scanner.forRange(text);
  const intervals: Interval[] = [];
  while (!scanner.fault) {
    intervals.push(scanInterval(scanner, maven));
    scanner.skipSpace();
    if (!(maven && scanner.take(COMMA))) break;
  }
  if (!scanner.atEnd) scanner.fail('the end of the interval');
  scanner.throwIfFaulty('interval', 'INVALID_RANGE');
  return intervals;
}

function scanInterval(scanner: Scanner, maven: boolean): Interval {
  scanner.skipSpace();
  const opening = scanner.position;
  const fromInclusive = scanner.takeChar('[');
  if (!fromInclusive && !scanner.takeChar('(')) scanner.fail('"[" or "("');
  const from = scanEnd(scanner);
  if (maven && from && fromInclusive && scanner.takeChar(']')) return Interval.from(from);
  if (!scanner.take(COMMA)) scanner.fail(from ? 'a comma' : 'a version or a comma');
  const to = scanEnd(scanner);
  const closing = scanner.position;
  const toInclusive = scanner.takeChar(']');
  if (!toInclusive && !scanner.takeChar(')')) scanner.fail('"]" or ")"');
  if (!maven && !from && !fromInclusive) {
    scanner.fail('"[" where there is no bound', 'unexpectedChar', opening);
  }
  if (!maven && !to && !toInclusive) scanner.fail('"]" where there is no bound', 'unexpectedChar', closing);
  return new Interval(
    from && { version: from, inclusive: fromInclusive },
    to && { version: to, inclusive: toInclusive },
  );
}

function scanEnd(scanner: Scanner): Version | null {
  scanner.skipSpace();
  const version = isDigit(scanner.peek()) ? scanPadded(scanner) : null;
  scanner.skipSpace();
  return version;
}
