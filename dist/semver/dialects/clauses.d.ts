import { VersionSet } from '../sets/version-set.js';
import { type Comparator } from './comparator.js';
/** Bounds that must all hold. Every dialect parses to alternatives of this kind. */
export type Clause = readonly Comparator[];
/** `named` admits only the prereleases of a release that the clause names with a prerelease. */
export type PrereleasePolicy = 'named' | 'byOrder';
export interface CompiledRange {
    readonly clauses: readonly Clause[];
    readonly set: VersionSet;
}
export declare function compileClauses(clauses: readonly Clause[], policy: PrereleasePolicy): CompiledRange;
export declare function clauseSet(clause: Clause, policy: PrereleasePolicy): VersionSet;
