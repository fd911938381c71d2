import { type OrLoose, Version, type VersionLike, type VersionOptions } from './version.js';
/** The first version that can be made out in a text, or with `rtl` the last. Missing parts are 0. */
export declare function coerce(text: VersionLike | number | null | undefined, options?: OrLoose<VersionOptions & {
    rtl?: boolean;
}>): Version | null;
