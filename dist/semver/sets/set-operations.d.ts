import { type RangeLike, type RangeOptions } from '../dialects/dialects.js';
import { type OrLoose, type Version, type VersionLike } from '../versions/version.js';
import { type VersionSet } from './version-set.js';
export declare function union(a: RangeLike, b: RangeLike, options?: OrLoose<RangeOptions>): VersionSet;
export declare function intersection(a: RangeLike, b: RangeLike, options?: OrLoose<RangeOptions>): VersionSet;
export declare function difference(a: RangeLike, b: RangeLike, options?: OrLoose<RangeOptions>): VersionSet;
/** Whether some version lies in both ranges. Given one range, whether it admits any version. */
export declare function intersects(a: RangeLike, options?: OrLoose<RangeOptions>): boolean;
export declare function intersects(a: RangeLike, b: RangeLike, options?: OrLoose<RangeOptions>): boolean;
export declare function subset(inner: RangeLike, outer: RangeLike, options?: OrLoose<RangeOptions>): boolean;
/** A version in `inner` but not in `outer`, a release if there is one. Null if `subset` holds. */
export declare function counterexample(inner: RangeLike, outer: RangeLike, options?: OrLoose<RangeOptions>): Version | null;
/** Whether the version lies above (`>`) or below (`<`) every version of the range. */
export declare function outside(version: VersionLike, range: RangeLike, direction: '>' | '<', options?: OrLoose<RangeOptions>): boolean;
export declare function gtr(version: VersionLike, range: RangeLike, options?: OrLoose<RangeOptions>): boolean;
export declare function ltr(version: VersionLike, range: RangeLike, options?: OrLoose<RangeOptions>): boolean;
