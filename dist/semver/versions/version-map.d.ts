import { type Version, type VersionLike } from './version.js';
type Entry<T> = [version: Version, value: T];
/**
 * Values by version. `get` answers with the latest release of the version's group: `X.*.*`, `0.Y.*`
 * or `0.0.Z`. A version with a prerelease or build metadata finds only itself.
 */
export declare class VersionMap<T> implements Iterable<Entry<T>> {
    #private;
    constructor(entries?: Iterable<readonly [VersionLike, T]>);
    get size(): number;
    /** Stores the value, and returns the one that it replaces. */
    insert(version: VersionLike, value: T): T | null;
    /** Stores the value unless the version is taken, and tells whether it did. */
    tryInsert(version: VersionLike, value: T): boolean;
    remove(version: VersionLike): T | null;
    get(version: VersionLike): T | null;
    getVersion(version: VersionLike): Entry<T> | null;
    getExact(version: VersionLike): T | null;
    getOrLatest(version?: VersionLike | null): T | null;
    getOrLatestVersion(version?: VersionLike | null): Entry<T> | null;
    /** The highest entry, prereleases included. */
    getLatest(): Entry<T> | null;
    clone(): VersionMap<T>;
    /** The entries, lowest version first. */
    [Symbol.iterator](): Iterator<Entry<T>>;
}
export {};
