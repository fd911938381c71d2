import { Scanner } from '../versions/scanner.js';
import { SemVer } from '../versions/semver-class.js';
import { type OrLoose, type Version, type VersionLike, type VersionOptions } from '../versions/version.js';
export declare const EQ = 1;
export declare const LT = 2;
export declare const LTE = 3;
export declare const GT = 4;
export declare const GTE = 5;
export declare const constants: Readonly<{
    readonly EQ: 1;
    readonly LT: 2;
    readonly LTE: 3;
    readonly GT: 4;
    readonly GTE: 5;
}>;
export type Operator = (typeof constants)[keyof typeof constants];
export declare const SIGNS: {
    readonly 1: "=";
    readonly 2: "<";
    readonly 3: "<=";
    readonly 4: ">";
    readonly 5: ">=";
};
type NpmSign = '' | '<' | '<=' | '>' | '>=';
/** One bound, judged by order alone. It takes one of `constants` and a version, or as in node-semver a text. */
export declare class Comparator<Given extends Operator | string = Operator> {
    /** In the form in which it was given. */
    readonly operator: Given extends string ? NpmSign : Operator;
    readonly version: Version;
    constructor(given: Given, versionOrOptions?: VersionLike | OrLoose<VersionOptions>);
    /** The text as node-semver gives it. It is empty for a comparator that admits all. */
    get value(): string;
    get semver(): SemVer;
    test(version: VersionLike): boolean;
    intersects(other: AnyComparator): boolean;
    toString(): string;
}
type AnyComparator = Comparator<Operator | string>;
export declare const operatorOf: (comparator: AnyComparator) => Operator;
/** The lowest version that the comparator admits, or null if it admits none. */
export declare function startOf(comparator: AnyComparator): Version | null;
/** The lowest version that is too high for the comparator, or null if none is. */
export declare function endOf(comparator: AnyComparator): Version | null;
export declare function scanOperator(scanner: Scanner): Operator | undefined;
export {};
