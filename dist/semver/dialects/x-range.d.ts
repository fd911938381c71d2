import { type Version } from '../versions/version.js';
/** For `1.0.0-alpha.x`, the version `1.0.0-alpha`. Only alpha, beta and rc have such ranges. */
export declare function prereleaseXRange(text: string): Version | null;
/** `*`, `1.x`, `1.x.x` or `1.2.*`. */
export declare function isNumberXRange(text: string): boolean;
