export type ErrorCode = 'INVALID_VERSION' | 'INVALID_RANGE' | 'INVALID_ARGUMENT';
/** What is wrong with a text. The first eight are the kinds that Cargo tells apart. */
export type ErrorKind = 'unexpectedEnd' | 'unexpectedChar' | 'leadingZero' | 'overflow' | 'emptySegment' | 'expectedComma' | 'wildcardNotAlone' | 'unexpectedAfterWildcard' | 'tooLong';
export interface Fault {
    readonly kind: ErrorKind;
    readonly position: number;
    readonly expected: string;
}
/** The only error that the library throws. Faults in a text come with `kind`, `position` and `expected`. */
export declare class SemVerError extends Error {
    readonly name = "SemVerError";
    readonly code: ErrorCode;
    readonly kind: ErrorKind | undefined;
    /** Counted from 0. */
    readonly position: number | undefined;
    readonly expected: string | undefined;
    constructor(message: string, code: ErrorCode, fault?: Fault);
}
export declare function syntaxError(noun: string, code: ErrorCode, text: string, fault: Fault): SemVerError;
export declare function argumentError(name: string, value: unknown, expected: string): SemVerError;
