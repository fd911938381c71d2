export type Order = -1 | 0 | 1;
interface Ordered {
    readonly major: number;
    readonly minor: number;
    readonly patch: number;
    readonly prerelease: readonly string[];
    readonly build: readonly string[];
}
export declare function isNumeric(identifier: string): boolean;
export declare function byNumbers(a: Ordered, b: Ordered): Order;
/** SemVer 2.0.0 precedence. */
export declare function byPrecedence(a: Ordered, b: Ordered): Order;
export declare function byPrecedenceThenBuild(a: Ordered, b: Ordered): Order;
export declare function byIdentifier(a: string, b: string): Order;
export {};
