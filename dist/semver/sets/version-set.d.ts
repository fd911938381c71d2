import { type Version, type VersionLike } from '../versions/version.js';
/**
 * The versions that a range admits, whatever its dialect. Releases and prereleases are kept apart,
 * because dialects differ only in which prereleases they admit. Each set has exactly one form.
 */
export declare class VersionSet {
    static readonly EMPTY: VersionSet;
    static readonly ALL: VersionSet;
    has(version: VersionLike): boolean;
    isEmpty(): boolean;
    equals(other: VersionSet): boolean;
    /** The lowest version in the set. */
    min(): Version | null;
    union(other: VersionSet): VersionSet;
    intersection(other: VersionSet): VersionSet;
    difference(other: VersionSet): VersionSet;
    /** A range that the `auto` dialect reads back as this set: npm's where that can say it. */
    toString(): string;
    toJSON(): string;
}
/** In a printed set, it precedes prereleases that are admitted by order alone. */
export declare const PRERELEASES_MARK = "and prereleases";
/** Every version from `from` up to, but without, `below`. */
export declare function between(from: Version, below: Version | null): VersionSet;
export declare function holds(set: VersionSet, version: Version): boolean;
/** Halving keeps the work at n log n for ranges with many alternatives. */
export declare function unionOf(sets: readonly VersionSet[]): VersionSet;
