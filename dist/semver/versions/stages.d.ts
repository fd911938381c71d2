import { type Part } from './increments.js';
import { Version, type VersionLike } from './version.js';
/** The stages of a prerelease, in order. The release follows the last. */
export declare const STAGES: readonly string[];
export type Step = Part | `pre${Part}` | 'prerelease' | 'pretype' | 'alpha' | 'beta' | 'rc' | 'gold';
export declare function prereleaseOf({ major, minor, patch }: Version, stage: string, counter: number): Version;
/**
 * The next version along alpha → beta → rc → release. The step is `patch` for a release and
 * `prerelease` for a prerelease unless given. A step that would not lead upward throws.
 */
export declare function nextVersion(current: VersionLike, step?: Step): string;
