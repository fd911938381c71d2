import { type Scanner } from '../versions/scanner.js';
import { type Version, type VersionLike } from '../versions/version.js';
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
/** One bound, judged by order alone. */
export declare class Comparator {
    readonly operator: Operator;
    readonly version: Version;
    constructor(operator: Operator, version: VersionLike);
    test(version: VersionLike): boolean;
    toString(): string;
}
/** The lowest version that the comparator admits, or null if it admits none. */
export declare function startOf({ operator, version }: Comparator): Version | null;
/** The lowest version that is too high for the comparator, or null if none is. */
export declare function endOf({ operator, version }: Comparator): Version | null;
export declare function scanOperator(scanner: Scanner): Operator | undefined;
