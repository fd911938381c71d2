import { type Scanner } from '../versions/scanner.js';
import type { Clause } from './clauses.js';
/** Reads an npm range into plain bounds, as node-semver does. Faults are left on the scanner. */
export declare class NpmRangeParser {
    private readonly scanner;
    private readonly loose;
    private readonly includePrerelease;
    private bounds;
    constructor(scanner: Scanner, loose: boolean, includePrerelease: boolean);
    parse(): Clause[];
    /** Reads up to `||`. It is false if loose reading had to drop every word. */
    private alternative;
    private dropWord;
    private atEndOfAlternative;
    private atEndOfWord;
    private term;
    /** `A - B` must fill its alternative. If it does not, the scanner is put back. */
    private hyphenRange;
    private addComparison;
    private addFrom;
    private addBelow;
    private existing;
    private add;
    private partial;
    private part;
}
/** The normal form that node-semver's `validRange` gives. */
export declare function printNpmRange(clauses: readonly Clause[]): string;
