import { type OrLoose, type Version, type VersionLike, type VersionOptions } from './version.js';
/** A new list in rising order. Build metadata breaks ties. */
export declare function sort<V extends VersionLike>(versions: readonly V[], options?: OrLoose<VersionOptions>): V[];
export declare function rsort<V extends VersionLike>(versions: readonly V[], options?: OrLoose<VersionOptions>): V[];
export declare function requireList<T>(list: readonly T[]): readonly T[];
/** Sorts anything that has a version, in rising order. Equal versions keep their order. */
export declare function sortBy<T>(items: readonly T[], versionOf: (item: T) => Version): T[];
