import { Version, type VersionLike } from './version.js';
/** Whether a library at `library` can serve a user built against `user`: same line, and no older API. */
export declare function isCompatible(user: VersionLike, library: VersionLike): boolean;
/** Whether both lie on one line: the same major, and below 1.0.0 the same minor. */
export declare function isLooselyCompatible(a: VersionLike, b: VersionLike): boolean;
/** Reads abi_stable's `VersionNumber`: three 32-bit numbers. Leading zeros and suffixes are dropped. */
export declare function parseVersionNumber(text: string): Version;
