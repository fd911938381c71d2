import { argumentError } from '../errors.ts';
import { LOWEST, successor } from '../sets/edges.ts';
import { byPrecedence } from '../versions/order.ts';
import { EQUALS, Scanner } from '../versions/scanner.ts';
import { SemVer } from '../versions/semver-class.ts';
import {
  type Grammar,
  grammarOf,
  type OrLoose,
  requireVersion,
  tryVersion,
  type Version,
  type VersionLike,
  type VersionOptions,
} from '../versions/version.ts';

export const EQ = 1;
export const LT = 2;
export const LTE = 3;
export const GT = 4;
export const GTE = 5;
export const constants = Object.freeze({ EQ, LT, LTE, GT, GTE } as const);
export type Operator = (typeof constants)[keyof typeof constants];

export const SIGNS = { [EQ]: '=', [LT]: '<', [LTE]: '<=', [GT]: '>', [GTE]: '>=' } as const;

type NpmSign = '' | '<' | '<=' | '>' | '>=';

/** One bound, judged by order alone. It takes one of `constants` and a version, or as in node-semver a text. */
export class Comparator<Given extends Operator | string = Operator> {
  /** In the form in which it was given. */
  declare readonly operator: Given extends string ? NpmSign : Operator;
  declare readonly version: Version;
  /**
   * These two are present if it was made from a text.
   * @internal
   */
  declare readonly relation: Operator | undefined;
  /** @internal */
  declare readonly grammar: Grammar | undefined;

  constructor(given: Given, versionOrOptions?: VersionLike | OrLoose<VersionOptions>);
  constructor(given: Operator | string, second?: VersionLike | OrLoose<VersionOptions>) {
    if (typeof given === 'string') {
      const scanner = Scanner.forRange(given.trim());
      const relation = scanOperator(scanner) ?? EQ;
      const grammar = grammarOf(second as VersionOptions);
      const isAny = scanner.text === '';
      this.operator = (relation === EQ ? '' : SIGNS[relation]) as this['operator'];
      this.version = isAny ? LOWEST : requireVersion(scanner.text.slice(scanner.position), grammar);
      this.relation = isAny ? GTE : relation;
      this.grammar = grammar;
      return;
    }
    if (!(Number.isInteger(given) && given >= EQ && given <= GTE)) {
      throw argumentError('operator', given, 'one of constants.EQ, LT, LTE, GT and GTE');
    }
    this.operator = given as this['operator'];
    this.version = requireVersion(second as VersionLike, 'strict');
  }

  /** The text as node-semver gives it. It is empty for a comparator that admits all. */
  get value(): string {
    return this.grammar && this.version === LOWEST
      ? ''
      : (operatorOf(this) === EQ ? '' : SIGNS[operatorOf(this)]) + this.version.version;
  }

  get semver(): SemVer {
    return new SemVer(this.version);
  }

  test(version: VersionLike): boolean {
    const tested = this.grammar ? tryVersion(version, this.grammar) : requireVersion(version, 'strict');
    const from = startOf(this);
    const below = endOf(this);
    if (!tested || !from) return this.value === '';
    return byPrecedence(from, tested) <= 0 && (below === null || byPrecedence(tested, below) < 0);
  }

  intersects(other: AnyComparator): boolean {
    if (!(other instanceof Comparator)) throw argumentError('comparator', other, 'a Comparator');
    return [startOf(this), startOf(other)].some((start) => start && this.test(start) && other.test(start));
  }

  toString(): string {
    return this.grammar ? this.value : `${SIGNS[operatorOf(this)]}${this.version}`;
  }
}

type AnyComparator = Comparator<Operator | string>;

export const operatorOf = (comparator: AnyComparator): Operator =>
  comparator.relation ?? (comparator.operator as Operator);

/** The lowest version that the comparator admits, or null if it admits none. */
export function startOf(comparator: AnyComparator): Version | null {
  const operator = operatorOf(comparator);
  const { version } = comparator;
  if (operator === GT) return successor(version);
  return operator === GTE || operator === EQ ? version : LOWEST;
}

/** The lowest version that is too high for the comparator, or null if none is. */
export function endOf(comparator: AnyComparator): Version | null {
  const operator = operatorOf(comparator);
  const { version } = comparator;
  if (operator === LT) return version;
  return operator === LTE || operator === EQ ? successor(version) : null;
}

export function scanOperator(scanner: Scanner): Operator | undefined {
  if (scanner.take(0x3e)) return scanner.take(EQUALS) ? GTE : GT;
  if (scanner.take(0x3c)) return scanner.take(EQUALS) ? LTE : LT;
  return scanner.take(EQUALS) ? EQ : undefined;
}
