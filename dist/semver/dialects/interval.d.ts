import { type Version, type VersionLike } from '../versions/version.js';
export interface Bound<V = Version> {
    readonly version: V;
    readonly inclusive: boolean;
}
/** A range in the `interval` dialect, such as `[1.2, 2)`, judged by order alone. */
export declare class Interval {
    #private;
    /** Null where the interval has no bound. */
    readonly start: Bound | null;
    readonly end: Bound | null;
    constructor(start?: Bound<VersionLike> | null, end?: Bound<VersionLike> | null);
    static parse(text: string): Interval;
    /** The interval that holds this version alone. */
    static from(version: VersionLike): Interval;
    contains(version: VersionLike): boolean;
    isEmpty(): boolean;
    /** Whether both are written alike. To compare what they admit, use `parseRange`. */
    equals(other: Interval): boolean;
    toJSON(): string;
    toString(): string;
}
/** Maven adds `[17,)`, `[1.2]` and lists such as `[1,2),[3,4)`. */
export declare function parseIntervals(text: string, maven: boolean): Interval[];
