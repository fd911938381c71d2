import { type RangeLike, type RangeOptions } from '../dialects/dialects.js';
import { type OrLoose, type Version } from '../versions/version.js';
/** The lowest version that the range admits. `1.0.0-alpha.x` starts at `1.0.0-alpha.0`, unless `compat`. */
export declare function minVersion(range: RangeLike, options?: OrLoose<RangeOptions & {
    compat?: boolean;
}>): Version | null;
/**
 * The ceiling of a range: `*` if it has none, the version that caps it, or `<` and the first version
 * above it. Null if the range is invalid.
 */
export declare function upperBound(range: RangeLike, options?: OrLoose<RangeOptions & {
    stripOperators?: boolean;
}>): string | null;
/** Sorts versions and ranges by the highest version that each admits, and drops repeats. */
export declare function xSort(versionsAndRanges: readonly string[], options?: OrLoose<RangeOptions>): string[];
