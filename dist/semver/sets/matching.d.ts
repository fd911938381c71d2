import { type RangeLike, type RangeOptions } from '../dialects/dialects.js';
import { type OrLoose, type VersionLike } from '../versions/version.js';
export interface SatisfyingOptions extends RangeOptions {
    /** Answer exactly as node-semver does. */
    compat?: boolean;
    /** Throw on an invalid version or range, instead of passing over it. */
    throwIfInvalid?: boolean;
}
export declare function satisfies(version: VersionLike, range: RangeLike, options?: OrLoose<RangeOptions>): boolean;
/**
 * The highest version that the range admits. If an npm range admits none of them, `<X.Y.Z` falls
 * back on the prereleases of X.Y.Z.
 */
export declare function maxSatisfying<V extends VersionLike>(versions: readonly V[], range: RangeLike, options?: OrLoose<SatisfyingOptions>): V | null;
export declare function minSatisfying<V extends VersionLike>(versions: readonly V[], range: RangeLike, options?: OrLoose<SatisfyingOptions>): V | null;
/** A shorter npm range that picks the same versions from this list, or else the range as it is. */
export declare function simplifyRange(versions: readonly VersionLike[], range: RangeLike, options?: OrLoose<RangeOptions>): string;
