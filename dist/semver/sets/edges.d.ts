import { Version } from '../versions/version.js';
/**
 * Rising versions at which membership flips: the first is in, the second is the first that is out,
 * and so on. An odd count means that the last stretch has no end.
 */
export type Edges = readonly Version[];
/** `X.Y.Z-0`, the lowest version with these numbers. */
export declare function floorOf(major: number, minor: number, patch: number): Version;
export declare const LOWEST: Version;
/** The lowest version above all that start with these numbers, or null if there is none. */
export declare function above(major: number, minor?: number, patch?: number): Version | null;
/** The end of a caret range: above all versions that share the first number that is not 0. */
export declare function aboveCaret(major: number, minor?: number, patch?: number): Version | null;
/** The very next version. It lets every bound be written as "from" or "below". */
export declare function successor({ major, minor, patch, prerelease }: Version): Version | null;
export declare function releaseEdges(from: Version, below: Version | null): Edges;
export declare function prereleaseEdges(from: Version, below: Version | null): Edges;
/** How many edges lie at or below the version. An odd count means that it is inside. */
export declare function countUpTo(edges: Edges, version: Version): number;
/** Sweeps both lists once, and keeps the stretches for which `keep` holds. */
export declare function combine(a: Edges, b: Edges, keep: (inA: boolean, inB: boolean) => boolean): Edges;
export declare function stretchesOf(edges: Edges): [from: Version, below: Version | undefined][];
