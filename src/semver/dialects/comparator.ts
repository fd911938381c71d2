import { argumentError } from '../errors.ts';
import { LOWEST, successor } from '../sets/edges.ts';
import { byPrecedence } from '../versions/order.ts';
import { EQUALS, type Scanner } from '../versions/scanner.ts';
import { requireVersion, type Version, type VersionLike } from '../versions/version.ts';

export const EQ = 1;
export const LT = 2;
export const LTE = 3;
export const GT = 4;
export const GTE = 5;
export const constants = Object.freeze({ EQ, LT, LTE, GT, GTE } as const);
export type Operator = (typeof constants)[keyof typeof constants];

export const SIGNS = { [EQ]: '=', [LT]: '<', [LTE]: '<=', [GT]: '>', [GTE]: '>=' } as const;

/** One bound, judged by order alone. */
export class Comparator {
  declare readonly operator: Operator;
  declare readonly version: Version;

  constructor(operator: Operator, version: VersionLike) {
    if (!(Number.isInteger(operator) && operator >= EQ && operator <= GTE)) {
      throw argumentError('operator', operator, 'one of constants.EQ, LT, LTE, GT and GTE');
    }
    this.operator = operator;
    this.version = requireVersion(version, 'strict');
  }

  test(version: VersionLike): boolean {
    const tested = requireVersion(version, 'strict');
    const from = startOf(this);
    const below = endOf(this);
    return (
      from !== null && byPrecedence(from, tested) <= 0 && (below === null || byPrecedence(tested, below) < 0)
    );
  }

  toString(): string {
    return `${SIGNS[this.operator]}${this.version}`;
  }
}

/** The lowest version that the comparator admits, or null if it admits none. */
export function startOf({ operator, version }: Comparator): Version | null {
  if (operator === GT) return successor(version);
  return operator === GTE || operator === EQ ? version : LOWEST;
}

/** The lowest version that is too high for the comparator, or null if none is. */
export function endOf({ operator, version }: Comparator): Version | null {
  if (operator === LT) return version;
  return operator === LTE || operator === EQ ? successor(version) : null;
}

export function scanOperator(scanner: Scanner): Operator | undefined {
  if (scanner.take(0x3e)) return scanner.take(EQUALS) ? GTE : GT;
  if (scanner.take(0x3c)) return scanner.take(EQUALS) ? LTE : LT;
  return scanner.take(EQUALS) ? EQ : undefined;
}
