import { type Specifier } from '../python/specifier.js';
import { VersionSet } from '../sets/version-set.js';
import { type Grammar, type OrLoose, type VersionOptions } from '../versions/version.js';
import { type CompiledRange } from './clauses.js';
import { Interval } from './interval.js';
import { Range } from './plain-range.js';
import { VersionReq } from './version-req.js';
export type Dialect = 'npm' | 'cargo' | 'interval' | 'plain' | 'pep440' | 'auto';
export type RangeLike = string | VersionSet | Range | VersionReq | Interval;
export interface RangeOptions extends VersionOptions {
    /** `npm` unless given. `auto` tells by a prefix such as `cargo:`, a bracket, Python's operators or a comma. */
    dialect?: Dialect;
}
/** Parses a range of any dialect into its set of versions, or throws. */
export declare function parseRange(range: RangeLike, options?: OrLoose<RangeOptions>): VersionSet;
export declare function compile(range: RangeLike, options: OrLoose<RangeOptions> | undefined): CompiledRange;
export declare function tryCompile(range: RangeLike, options: OrLoose<RangeOptions> | undefined): CompiledRange | null;
/** npm answers bad input with false or null. The other systems raise an error. */
export declare function forgivesBadInput(options: OrLoose<RangeOptions> | undefined): boolean;
/** Whether the range is text that will be read as npm's. */
export declare function isNpmText(range: RangeLike, options: OrLoose<RangeOptions> | undefined): range is string;
export declare function versionGrammar(options: OrLoose<RangeOptions> | undefined): Grammar;
/** The dialect that `auto` chooses, and the text less its prefix. */
export declare function detectDialect(range: string): {
    dialect: Exclude<Dialect, 'auto'>;
    text: string;
};
/** The range as a specifier, if that is its dialect. */
export declare function specifierOf(range: RangeLike, options: OrLoose<RangeOptions> | undefined): Specifier | undefined;
