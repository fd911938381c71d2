import { type OrLoose, Version, type VersionLike, type VersionOptions } from './version.js';
export type Part = 'major' | 'minor' | 'patch';
export type Increment = Part | `pre${Part}` | 'prerelease' | 'release';
export type IdentifierBase = false | 0 | 1 | '0' | '1';
/** The release with this part raised and the lower ones reset. */
export declare function raise({ major, minor, patch }: Version, part: Part): Version;
/** The next version by npm's rules, or null if the arguments allow none. The options may be left out. */
export declare function inc(version: VersionLike, increment: Increment, identifier: string, base?: IdentifierBase): string | null;
export declare function inc(version: VersionLike, increment: Increment, options?: OrLoose<VersionOptions>, identifier?: string, base?: IdentifierBase): string | null;
export declare const RELEASE_TYPES: readonly Increment[];
/** The version with all below this part dropped, or null if the arguments allow none. */
export declare function truncate(version: VersionLike, part: Exclude<Increment, 'release'>, options?: OrLoose<VersionOptions>): string | null;
