import { type VersionLike } from '../versions/version.js';
/** One comparator of a Cargo requirement. `*` is the operator of `1.*` and `1.2.*`. */
export interface ReqComparator {
    readonly op: '=' | '>' | '>=' | '<' | '<=' | '~' | '^' | '*';
    readonly major: number;
    readonly minor: number | null;
    readonly patch: number | null;
    readonly prerelease: readonly string[];
}
/** A range in the `cargo` dialect: comparators, joined by commas, that must all hold. */
export declare class VersionReq {
    #private;
    /** `*`: every release, and no prerelease. */
    static readonly STAR: VersionReq;
    readonly comparators: readonly ReqComparator[];
    constructor(comparators?: Iterable<ReqComparator>);
    static parse(text: string): VersionReq;
    matches(version: VersionLike): boolean;
    /** Whether both are written alike. To compare what they admit, use `parseRange`. */
    equals(other: VersionReq): boolean;
    toJSON(): string;
    toString(): string;
}
