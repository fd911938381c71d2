import { type IdentifierBase, type Increment } from './increments.js';
import { type Order } from './order.js';
import { type OrLoose, type VersionLike, type VersionOptions } from './version.js';
export declare const SEMVER_SPEC_VERSION = "2.0.0";
/** node-semver's version class. Unlike a `Version`, it can be changed, and its prerelease holds numbers. */
export declare class SemVer {
    #private;
    raw: string;
    major: number;
    minor: number;
    patch: number;
    prerelease: (string | number)[];
    build: string[];
    version: string;
    readonly options: {
        loose?: boolean;
        includePrerelease?: boolean;
    };
    readonly loose: boolean;
    readonly includePrerelease: boolean;
    constructor(version: VersionLike, options?: OrLoose<VersionOptions>);
    /** Brings `version` up to date with the other fields. */
    format(): string;
    compare(other: VersionLike): Order;
    compareMain(other: VersionLike): Order;
    comparePre(other: VersionLike): Order;
    compareBuild(other: VersionLike): Order;
    /** Changes this very object. */
    inc(increment: Increment, identifier?: string, base?: IdentifierBase): this;
    toString(): string;
}
