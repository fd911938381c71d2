import { type Order } from './order.js';
import { Scanner } from './scanner.js';
/** A `SemVer`, ours or node-semver's. */
interface SemVerLike {
    readonly version: string;
    readonly build: readonly string[];
}
export type VersionLike = Version | SemVerLike | string;
/** As in node-semver, `true` in place of options means `loose`. */
export type OrLoose<Options> = Options | (boolean & {
    [Name in keyof Options]?: undefined;
});
export interface VersionOptions {
    /** Also reads `=1.2.3`, `01.2.3` and `1.2.3beta`. */
    loose?: boolean;
    /** Accepted wherever npm's semver accepts it. It changes ranges and `coerce` only. */
    includePrerelease?: boolean;
}
/** `strict` is the specification; `npm` adds a leading `v` and outer space; `loose` is as in the option. */
export type Grammar = 'strict' | 'npm' | 'loose';
export declare class Version {
    readonly major: number;
    readonly minor: number;
    readonly patch: number;
    readonly prerelease: readonly string[];
    readonly build: readonly string[];
    constructor(major: number, minor: number, patch: number, options?: {
        prerelease?: readonly (string | number)[];
        build?: readonly (string | number)[];
    });
    /** Reads a version exactly as the specification writes it, or throws. */
    static parse(text: string): Version;
    static compare(a: VersionLike, b: VersionLike): Order;
    /** The version without its build metadata. */
    get version(): string;
    get isPrerelease(): boolean;
    /** The release that this version is, or leads to. */
    get release(): Version;
    get raw(): string;
    format(): string;
    compare(other: VersionLike): Order;
    toString(): string;
    toJSON(): string;
}
/** Builds a version from identifiers that are known to be valid, without reading them again. */
export declare function assemble(major: number, minor: number, patch: number, prerelease: readonly string[], build?: readonly string[]): Version;
/** For a version that leaves the library, so that a change to it cannot reach a cached range. */
export declare function copyOf(version: Version | undefined): Version | null;
export declare function isLoose(options: OrLoose<VersionOptions> | undefined): boolean;
export declare function grammarOf(options: OrLoose<VersionOptions> | undefined): Grammar;
export declare function tryVersion(input: unknown, grammar: Grammar): Version | null;
export declare function requireVersion(input: VersionLike, grammar: Grammar): Version;
/** Reads a version inside a range, where missing parts are 0. */
export declare function scanPadded(scanner: Scanner): Version;
export declare function scanPrerelease(scanner: Scanner, loose: boolean): readonly string[];
export {};
