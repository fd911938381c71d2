import { type OrLoose, type VersionOptions } from '../versions/version.js';
import { type Clause, type CompiledRange } from './clauses.js';
export declare function compileNpmRange(text: string, options: OrLoose<VersionOptions> | undefined): CompiledRange;
/** The normal form that node-semver's `validRange` gives. */
export declare function printNpmRange(clauses: readonly Clause[]): string;
