import { type VersionLike } from '../versions/version.js';
import { Comparator } from './comparator.js';
/** A range in the `plain` dialect: comparators and `||`, judged by order alone. */
export declare class Range {
    #private;
    readonly comparators: readonly (readonly Comparator[])[];
    constructor(comparators?: readonly (readonly Comparator[])[]);
    static parse(text: string): Range;
    test(version: VersionLike): boolean;
    toString(): string;
}
