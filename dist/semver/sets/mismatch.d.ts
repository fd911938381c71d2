import { type RangeLike, type RangeOptions } from '../dialects/dialects.js';
import { type OrLoose, type VersionLike } from '../versions/version.js';
export interface Mismatch {
    readonly reason: 'below' | 'above' | 'prerelease' | 'empty';
    /** The bound that excluded the version, such as `>=1.2.0`. */
    readonly bound: string | null;
    readonly message: string;
}
/** Why the range does not admit the version, or null if it does. */
export declare function mismatch(version: VersionLike, range: RangeLike, options?: OrLoose<RangeOptions>): Mismatch | null;
