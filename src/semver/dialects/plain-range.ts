import { holds } from '../sets/version-set.ts';
import { BAR, Scanner, SPACE } from '../versions/scanner.ts';
import { requireVersion, scanPadded, type VersionLike } from '../versions/version.ts';
import { type CompiledRange, compileClauses } from './clauses.ts';
import { Comparator, EQ, scanOperator } from './comparator.ts';

/** A range in the `plain` dialect: comparators and `||`, judged by order alone. */
export class Range {
  readonly comparators: readonly (readonly Comparator[])[];
  readonly #compiled: CompiledRange;

  constructor(comparators: readonly (readonly Comparator[])[] = []) {
    this.comparators = comparators;
    this.#compiled = compileClauses(comparators, 'byOrder');
  }

  static parse(text: string): Range {
    const scanner = Scanner.forRange(text);
    const alternatives: Comparator[][] = [];
    while (!scanner.atEnd && !scanner.fault) alternatives.push(scanAlternative(scanner));
    // bare-semver reports faults in ranges under this code, and callers test for it.
    scanner.throwIfFaulty('range', 'INVALID_VERSION');
    return new Range(alternatives);
  }

  /** @internal */
  get compiled(): CompiledRange {
    return this.#compiled;
  }

  test(version: VersionLike): boolean {
    return holds(this.#compiled.set, requireVersion(version, 'strict'));
  }

  toString(): string {
    return this.comparators.map((alternative) => alternative.join(' ')).join(' || ');
  }
}

function scanAlternative(scanner: Scanner): Comparator[] {
  const comparators: Comparator[] = [];
  do {
    const operator = scanOperator(scanner);
    if (operator === undefined && comparators.length > 0) scanner.fail('"||", "<", ">" or "="');
    comparators.push(new Comparator(operator ?? EQ, scanPadded(scanner)));
    while (scanner.take(SPACE));
    if (scanner.peek() === BAR && scanner.peek(1) === BAR) {
      scanner.position += 2;
      while (scanner.take(SPACE));
      break;
    }
  } while (!scanner.atEnd && !scanner.fault);
  return comparators;
}
