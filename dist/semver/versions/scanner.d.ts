import { type ErrorCode, type ErrorKind, type Fault } from '../errors.js';
export declare const MAX_VERSION_LENGTH = 256;
export declare const NO_IDENTIFIERS: readonly string[];
export declare const DOT = 46;
export declare const HYPHEN = 45;
export declare const COMMA = 44;
export declare const EQUALS = 61;
export declare const LETTER_V = 118;
export declare const BAR = 124;
export declare const SPACE = 32;
export declare const TAB = 9;
/**
 * An array of just the right size. With a literal, the engine would learn from one list of versions
 * that is kept to put all later ones in the old heap, which halves the speed.
 */
export declare const listOf: (...identifiers: string[]) => string[];
export declare function isDigit(code: number): boolean;
export declare function isIdentifierChar(code: number): boolean;
export declare function isSpace(code: number): boolean;
/**
 * The tokens that all dialects share. The first fault is kept and reading goes on harmlessly,
 * so callers that answer bad input with null never pay for an exception.
 */
export declare class Scanner {
    text: string;
    position: number;
    fault: Fault | undefined;
    constructor(text: string);
    restart(text: string): this;
    static forRange(text: string): Scanner;
    get atEnd(): boolean;
    peek(offset?: number): number;
    take(code: number): boolean;
    takeChar(char: string): boolean;
    takeWildcard(): boolean;
    skipSpace(): void;
    fail(expected: string, kind?: ErrorKind, position?: number): void;
    throwIfFaulty(noun: string, code: ErrorCode): void;
    /** Reads a whole number, or notes a fault and gives 0. */
    number(loose?: boolean): number;
    /** Reads the identifiers after `-`. Numbers among them follow the rules of `number`. */
    prerelease(loose?: boolean): string[];
    /** Reads `+` and the identifiers after it, if they are there. */
    build(): readonly string[];
    /** Notes a fault if the version that began at `start` is longer than versions may be. */
    limitVersion(start: number): void;
    private identifiers;
    private identifier;
    private acceptsNumber;
}
