import { _ as isSpace, a as grammarOf, c as scanPrerelease, d as byPrecedence, g as isDigit, h as Scanner, i as assemble, l as tryVersion, m as NO_IDENTIFIERS, o as requireVersion, r as Version, s as scanPadded, u as byNumbers, v as SemVerError, w as quote, y as argumentError } from "./python-versions.js";
import { l as FileFault } from "./collections.js";
import { a as isTable, n as placeAt } from "./encoding.js";
// src/semver/sets/edges.ts
const LOWEST_IDENTIFIERS = Object.freeze(["0"]);
const MAX = Number.MAX_SAFE_INTEGER;
function floorOf(major, minor, patch) {
	return assemble(major, minor, patch, LOWEST_IDENTIFIERS);
}
const LOWEST = floorOf(0, 0, 0);
function above(major, minor, patch) {
	if (minor !== void 0 && patch !== void 0 && patch < MAX) return floorOf(major, minor, patch + 1);
	if (minor !== void 0 && minor < MAX) return floorOf(major, minor + 1, 0);
	return major < MAX ? floorOf(major + 1, 0, 0) : null;
}
function aboveCaret(major, minor, patch) {
	if (major > 0) return above(major);
	return minor === 0 ? above(major, minor, patch) : above(major, minor);
}
function successor({ major, minor, patch, prerelease }) {
	if (prerelease.length === 0) return above(major, minor, patch);
	return assemble(major, minor, patch, [...prerelease, "0"]);
}
function releaseEdges(from, below) {
	return stretch(firstRelease(from), below && firstRelease(below));
}
function prereleaseEdges(from, below) {
	return stretch(firstPrerelease(from), below && firstPrerelease(below));
}
function firstRelease(from) {
	return from.prerelease.length === 0 && from.build.length === 0 ? from : new Version(from.major, from.minor, from.patch);
}
function firstPrerelease(from) {
	if (from.prerelease.length === 0) return successor(from);
	return from.build.length === 0 ? from : assemble(from.major, from.minor, from.patch, from.prerelease);
}
function stretch(from, below) {
	if (from === null) return [];
	if (below === null) return [from];
	return byPrecedence(from, below) < 0 ? [from, below] : [];
}
function countUpTo(edges, version) {
	let low = 0;
	let high = edges.length;
	while (low < high) {
		const middle = low + high >> 1;
		if (byPrecedence(edges[middle], version) <= 0) low = middle + 1;
		else high = middle;
	}
	return low;
}
function combine(a, b, keep) {
	const edges = [];
	let passedA = 0;
	let passedB = 0;
	while (passedA < a.length || passedB < b.length) {
		const nextA = a[passedA];
		const nextB = b[passedB];
		const order = nextA && nextB ? byPrecedence(nextA, nextB) : nextA ? -1 : 1;
		if (order <= 0) passedA++;
		if (order >= 0) passedB++;
		if (keep(passedA % 2 === 1, passedB % 2 === 1) !== (edges.length % 2 === 1)) edges.push(order <= 0 ? nextA : nextB);
	}
	return edges;
}
function stretchesOf(edges) {
	return edges.flatMap((edge, at) => at % 2 === 0 ? [[edge, edges[at + 1]]] : []);
}
// src/semver/sets/version-set.ts
const either = (a, b) => a || b;
const both = (a, b) => a && b;
const onlyFirst = (a, b) => a && !b;
var VersionSet = class VersionSet {
	constructor(releases = [], prereleases = []) {
		this.releases = releases;
		this.prereleases = prereleases;
	}
	static EMPTY = new VersionSet([], []);
	static ALL = new VersionSet([LOWEST.release], [LOWEST]);
	has(version) {
		return holds(this, requireVersion(version, "npm"));
	}
	isEmpty() {
		return this.releases.length === 0 && this.prereleases.length === 0;
	}
	equals(other) {
		return this.difference(other).isEmpty() && other.difference(this).isEmpty();
	}
	min() {
		const [release] = this.releases;
		const [prerelease] = this.prereleases;
		if (release && prerelease) return byPrecedence(release, prerelease) < 0 ? release : prerelease;
		return release ?? prerelease ?? null;
	}
	union(other) {
		return merge(this, other, either);
	}
	intersection(other) {
		return merge(this, other, both);
	}
	difference(other) {
		return merge(this, other, onlyFirst);
	}
	toString() {
		const releases = stretchesOf(this.releases).map(printStretch);
		const prereleases = stretchesOf(this.prereleases);
		const withinOneRelease = prereleases.map(printWithinOneRelease);
		if (withinOneRelease.every((text) => text !== void 0)) return [...releases[0] === ">=0.0.0" && prereleases.length > 0 ? ["0.0.0", ">0.0.0"] : releases, ...withinOneRelease].join(" || ") || "<0.0.0-0";
		return `${releases.join(" || ") || "<0.0.0-0"} ${PRERELEASES_MARK} ${prereleases.map(printStretch).join(" || ")}`;
	}
	toJSON() {
		return this.toString();
	}
};
const PRERELEASES_MARK = "and prereleases";
function between(from, below) {
	return new VersionSet(releaseEdges(from, below), prereleaseEdges(from, below));
}
function holds(set, version) {
	return countUpTo(version.prerelease.length === 0 ? set.releases : set.prereleases, version) % 2 === 1;
}
function unionOf(sets) {
	if (sets.length <= 1) return sets[0] ?? VersionSet.EMPTY;
	const middle = sets.length >> 1;
	return unionOf(sets.slice(0, middle)).union(unionOf(sets.slice(middle)));
}
function merge(a, b, keep) {
	return new VersionSet(combine(a.releases, b.releases, keep), combine(a.prereleases, b.prereleases, keep));
}
function printStretch([from, below]) {
	return below ? `>=${from} <${below}` : `>=${from}`;
}
function printWithinOneRelease([from, below]) {
	if (!below) return void 0;
	if (byNumbers(from, below) === 0) return printStretch([from, below]);
	const [, endOfRelease] = prereleaseEdges(from, from.release);
	return endOfRelease?.compare(below) === 0 ? printStretch([from, from.release]) : void 0;
}
// src/semver/dialects/cache.ts
const CAPACITY = 1e3;
const REFUSALS_BEFORE_RESET = 50 * CAPACITY;
var BoundedCache = class {
	#entries = new Map();
	#refusals = 0;
	get(key) {
		return this.#entries.get(key);
	}
	offer(key, value) {
		if (this.#entries.size >= CAPACITY) {
			if (++this.#refusals < REFUSALS_BEFORE_RESET) return;
			this.#entries.clear();
			this.#refusals = 0;
		}
		this.#entries.set(key, value);
	}
};
const constants = Object.freeze({
	EQ: 1,
	LT: 2,
	LTE: 3,
	GT: 4,
	GTE: 5
});
const SIGNS = {
	[1]: "=",
	[2]: "<",
	[3]: "<=",
	[4]: ">",
	[5]: ">="
};
var Comparator = class {
	constructor(operator, version) {
		if (!(Number.isInteger(operator) && operator >= 1 && operator <= 5)) throw argumentError("operator", operator, "one of constants.EQ, LT, LTE, GT and GTE");
		this.operator = operator;
		this.version = requireVersion(version, "strict");
	}
	test(version) {
		const tested = requireVersion(version, "strict");
		const from = startOf(this);
		const below = endOf(this);
		return from !== null && byPrecedence(from, tested) <= 0 && (below === null || byPrecedence(tested, below) < 0);
	}
	toString() {
		return `${SIGNS[this.operator]}${this.version}`;
	}
};
function startOf({ operator, version }) {
	if (operator === 4) return successor(version);
	return operator === 5 || operator === 1 ? version : LOWEST;
}
function endOf({ operator, version }) {
	if (operator === 2) return version;
	return operator === 3 || operator === 1 ? successor(version) : null;
}
function scanOperator(scanner) {
	if (scanner.take(62)) return scanner.take(61) ? 5 : 4;
	if (scanner.take(60)) return scanner.take(61) ? 3 : 2;
	return scanner.take(61) ? 1 : void 0;
}
// src/semver/dialects/clauses.ts
const NO_EDGES = [];
function compileClauses(clauses, policy) {
	return {
		clauses,
		set: clauses.length === 1 ? clauseSet(clauses[0], policy) : unionOf(clauses.map((clause) => clauseSet(clause, policy)))
	};
}
function clauseSet(clause, policy) {
	let from = LOWEST;
	let below = null;
	let namesPrerelease = false;
	for (const comparator of clause) {
		const start = startOf(comparator);
		if (start === null) return VersionSet.EMPTY;
		if (byPrecedence(start, from) > 0) from = start;
		const end = endOf(comparator);
		if (end !== null && (below === null || byPrecedence(end, below) < 0)) below = end;
		namesPrerelease ||= opensPrereleases(comparator);
	}
	const releases = releaseEdges(from, below);
	if (policy === "byOrder") return new VersionSet(releases, prereleaseEdges(from, below));
	if (!namesPrerelease) return new VersionSet(releases, NO_EDGES);
	return new VersionSet(releases, unionOf(clause.filter(opensPrereleases).map(({ version }) => {
		const floor = floorOf(version.major, version.minor, version.patch);
		const { release } = version;
		const start = byPrecedence(floor, from) > 0 ? floor : from;
		const end = below === null || byPrecedence(release, below) < 0 ? release : below;
		return new VersionSet(NO_EDGES, prereleaseEdges(start, end));
	})).prereleases);
}
function opensPrereleases({ operator, version: { prerelease } }) {
	return prerelease.length > 0 && !(operator === 2 && prerelease.length === 1 && prerelease[0] === "0");
}
// src/semver/dialects/interval.ts
var Interval = class Interval {
	start;
	end;
	#compiled;
	constructor(start = null, end = null) {
		this.start = start && {
			version: requireVersion(start.version, "strict"),
			inclusive: start.inclusive
		};
		this.end = end && {
			version: requireVersion(end.version, "strict"),
			inclusive: end.inclusive
		};
		const clause = [...start ? [new Comparator(start.inclusive ? 5 : 4, start.version)] : [], ...end ? [new Comparator(end.inclusive ? 3 : 2, end.version)] : []];
		this.#compiled = compileClauses([clause], "byOrder");
	}
	static parse(text) {
		return parseIntervals(text, false)[0];
	}
	static from(version) {
		return new Interval({
			version,
			inclusive: true
		}, {
			version,
			inclusive: true
		});
	}
	get compiled() {
		return this.#compiled;
	}
	contains(version) {
		return holds(this.#compiled.set, requireVersion(version, "strict"));
	}
	isEmpty() {
		return this.#compiled.set.isEmpty();
	}
	toString() {
		const { start, end } = this;
		const open = start?.inclusive === false ? "(" : "[";
		const close = end?.inclusive === false ? ")" : "]";
		return `${open}${start?.version ?? ""}, ${end?.version ?? ""}${close}`;
	}
};
function parseIntervals(text, maven) {
	const scanner = Scanner.forRange(text);
	const intervals = [];
	while (!scanner.fault) {
		intervals.push(scanInterval(scanner, maven));
		scanner.skipSpace();
		if (!(maven && scanner.take(44))) break;
	}
	if (!scanner.atEnd) scanner.fail("the end of the interval");
	scanner.throwIfFaulty("interval", "INVALID_RANGE");
	return intervals;
}
function scanInterval(scanner, maven) {
	scanner.skipSpace();
	const opening = scanner.position;
	const fromInclusive = scanner.takeChar("[");
	if (!fromInclusive && !scanner.takeChar("(")) scanner.fail("\"[\" or \"(\"");
	const from = scanEnd(scanner);
	if (maven && from && fromInclusive && scanner.takeChar("]")) return Interval.from(from);
	if (!scanner.take(44)) scanner.fail(from ? "a comma" : "a version or a comma");
	const to = scanEnd(scanner);
	const closing = scanner.position;
	const toInclusive = scanner.takeChar("]");
	if (!toInclusive && !scanner.takeChar(")")) scanner.fail("\"]\" or \")\"");
	if (!maven && !from && !fromInclusive) scanner.fail("\"[\" where there is no bound", "unexpectedChar", opening);
	if (!maven && !to && !toInclusive) scanner.fail("\"]\" where there is no bound", "unexpectedChar", closing);
	return new Interval(from && {
		version: from,
		inclusive: fromInclusive
	}, to && {
		version: to,
		inclusive: toInclusive
	});
}
function scanEnd(scanner) {
	scanner.skipSpace();
	const version = isDigit(scanner.peek()) ? scanPadded(scanner) : null;
	scanner.skipSpace();
	return version;
}
// src/semver/dialects/npm-range.ts
const NOTHING = new Comparator(2, LOWEST);
const ZERO = new Version(0, 0, 0);
var NpmRangeParser = class {
	constructor(scanner, loose, includePrerelease) {
		this.scanner = scanner;
		this.loose = loose;
		this.includePrerelease = includePrerelease;
		this.bounds = [];
	}
	parse() {
		const { scanner } = this;
		const clauses = [];
		while (!scanner.fault) {
			if (this.alternative()) clauses.push(this.bounds.some(isNothing) ? [NOTHING] : this.bounds);
			if (scanner.atEnd) break;
			scanner.position += 2;
			this.bounds = [];
		}
		if (clauses.length === 0) scanner.fail("a version or a range", "unexpectedChar", 0);
		if (clauses.length <= 1) return clauses;
		if (clauses.some((clause) => clause.length === 0)) return [[]];
		const possible = clauses.filter((clause) => clause[0] !== NOTHING);
		return possible.length > 0 ? possible : [[NOTHING]];
	}
	alternative() {
		const { scanner } = this;
		scanner.skipSpace();
		let kept = this.atEndOfAlternative();
		for (let first = true; !scanner.fault && !this.atEndOfAlternative(); first = false) {
			const boundsBefore = this.bounds.length;
			this.term(first);
			if (!this.atEndOfWord()) scanner.fail("a space, \"||\" or the end of the range");
			if (!scanner.fault) kept = true;
			else if (this.loose) this.dropWord(boundsBefore);
			scanner.skipSpace();
		}
		return kept;
	}
	dropWord(boundsBefore) {
		const { scanner } = this;
		if (scanner.fault?.kind === "overflow" || scanner.fault?.kind === "tooLong") return;
		scanner.fault = void 0;
		this.bounds.length = boundsBefore;
		while (!this.atEndOfWord()) scanner.position++;
	}
	atEndOfAlternative() {
		const { scanner } = this;
		return scanner.atEnd || scanner.peek() === 124 && scanner.peek(1) === 124;
	}
	atEndOfWord() {
		return this.atEndOfAlternative() || isSpace(this.scanner.peek());
	}
	term(first) {
		const { scanner } = this;
		const start = scanner.position;
		const caret = scanner.take(94);
		if (caret || scanner.take(126)) {
			if (!caret) scanner.take(62);
			const version = this.partial();
			if (version.major === void 0) return;
			this.addFrom(version);
			const { major, minor, patch } = version;
			this.addBelow(caret ? aboveCaret(major, minor, patch) : above(major, minor));
			return;
		}
		const operator = scanOperator(scanner);
		const version = this.partial();
		if (first && (operator === void 0 || operator === 1) && this.hyphenRange(version)) return;
		if (version.irregular) scanner.fail("a version such as 1.2.3 or 1.2.x", "unexpectedChar", start);
		else this.addComparison(operator ?? 1, version);
	}
	hyphenRange(from) {
		const { scanner, includePrerelease } = this;
		const start = scanner.position;
		scanner.skipSpace();
		if (!scanner.fault && scanner.position > start && scanner.take(45) && isSpace(scanner.peek())) {
			const to = this.partial();
			scanner.skipSpace();
			if (!scanner.fault && this.atEndOfAlternative()) {
				if (from.major !== void 0) this.addFrom(from, includePrerelease);
				if (includePrerelease && to.major !== void 0 && to.prerelease.length === 0) this.addBelow(above(to.major, to.minor, to.patch));
				else this.addComparison(3, to);
				return true;
			}
			if (this.loose) scanner.fault = void 0;
		}
		scanner.position = start;
		return false;
	}
	addComparison(operator, { major, minor, patch, prerelease }) {
		if (major === void 0) {
			if (operator === 4 || operator === 2) this.bounds.push(NOTHING);
		} else if (minor !== void 0 && patch !== void 0) this.add(operator, assemble(major, minor, patch, prerelease));
		else if (operator === 2) this.add(2, floorOf(major, minor ?? 0, 0));
		else if (operator === 4) {
			const next = this.existing(above(major, minor));
			this.add(5, this.includePrerelease ? next : next.release);
		} else {
			if (operator !== 3) this.addFrom({
				major,
				minor,
				patch,
				prerelease,
				irregular: false
			});
			if (operator !== 5) this.addBelow(above(major, minor));
		}
	}
	addFrom({ major = 0, minor = 0, patch, prerelease }, fromFloor = this.includePrerelease && patch === void 0) {
		const lowest = fromFloor && prerelease.length === 0;
		this.add(5, lowest ? floorOf(major, minor, patch ?? 0) : assemble(major, minor, patch ?? 0, prerelease));
	}
	addBelow(version) {
		this.add(2, this.existing(version));
	}
	existing(version) {
		if (version === null) this.scanner.fail(`a number below ${Number.MAX_SAFE_INTEGER}`, "overflow");
		return version ?? LOWEST;
	}
	add(operator, version) {
		if (!(operator === 5 && byPrecedence(version, this.includePrerelease ? LOWEST : ZERO) === 0)) this.bounds.push(new Comparator(operator, version));
	}
	partial() {
		const { scanner, loose } = this;
		scanner.skipSpace();
		const lead = scanner.position;
		let equalSigns = 0;
		for (;; scanner.position++) if (scanner.peek() === 61) equalSigns++;
		else if (scanner.peek() !== 118) break;
		const oddLead = equalSigns > 0 || scanner.position - lead > 1;
		if (loose && equalSigns > 0) scanner.skipSpace();
		const start = scanner.position;
		const major = this.part();
		const minor = scanner.take(46) ? this.part() : null;
		const patch = minor !== null && scanner.take(46) ? this.part() : null;
		const prerelease = patch === null ? NO_IDENTIFIERS : scanPrerelease(scanner, loose);
		scanner.limitVersion(start);
		scanner.build();
		const hasMinor = major !== void 0 && typeof minor === "number";
		const hasPatch = hasMinor && typeof patch === "number";
		return {
			major,
			minor: hasMinor ? minor : void 0,
			patch: hasPatch ? patch : void 0,
			prerelease: hasPatch ? prerelease : NO_IDENTIFIERS,
			irregular: !hasMinor && typeof minor === "number" || minor === void 0 && typeof patch === "number" || hasPatch && oddLead && !loose
		};
	}
	part() {
		return this.scanner.takeWildcard() ? void 0 : this.scanner.number(this.loose);
	}
};
function isNothing({ operator, version }) {
	return operator === 2 && byPrecedence(version, LOWEST) === 0;
}
function printNpmRange(clauses) {
	const print = ({ operator, version }) => (operator === 1 ? "" : SIGNS[operator]) + version.version;
	return clauses.map((clause) => [...new Set(clause.map(print))].join(" ")).join("||") || "*";
}
// src/semver/dialects/plain-range.ts
var Range = class Range {
	comparators;
	#compiled;
	constructor(comparators = []) {
		this.comparators = comparators;
		this.#compiled = compileClauses(comparators, "byOrder");
	}
	static parse(text) {
		const scanner = Scanner.forRange(text);
		const alternatives = [];
		while (!scanner.atEnd && !scanner.fault) alternatives.push(scanAlternative(scanner));
		scanner.throwIfFaulty("range", "INVALID_VERSION");
		return new Range(alternatives);
	}
	get compiled() {
		return this.#compiled;
	}
	test(version) {
		return holds(this.#compiled.set, requireVersion(version, "strict"));
	}
	toString() {
		return this.comparators.map((alternative) => alternative.join(" ")).join(" || ");
	}
};
function scanAlternative(scanner) {
	const comparators = [];
	do {
		const operator = scanOperator(scanner);
		if (operator === void 0 && comparators.length > 0) scanner.fail("\"||\", \"<\", \">\" or \"=\"");
		comparators.push(new Comparator(operator ?? 1, scanPadded(scanner)));
		while (scanner.take(32));
		if (scanner.peek() === 124 && scanner.peek(1) === 124) {
			scanner.position += 2;
			while (scanner.take(32));
			break;
		}
	} while (!scanner.atEnd && !scanner.fault);
	return comparators;
}
// src/semver/dialects/version-req.ts
var VersionReq = class VersionReq {
	static STAR = new VersionReq();
	comparators;
	#compiled;
	constructor(comparators = []) {
		this.comparators = [...comparators];
		const clause = this.comparators.flatMap(boundsOf);
		const barred = unionOf(this.comparators.map(barredPrereleases));
		this.#compiled = {
			clauses: [clause],
			set: clauseSet(clause, "named").difference(barred)
		};
	}
	static parse(text) {
		const scanner = Scanner.forRange(text);
		const comparators = scanner.fault ? [] : scanRequirement(scanner);
		scanner.throwIfFaulty("Cargo requirement", "INVALID_RANGE");
		return new VersionReq(comparators);
	}
	get compiled() {
		return this.#compiled;
	}
	matches(version) {
		return holds(this.#compiled.set, requireVersion(version, "strict"));
	}
	toString() {
		return this.comparators.map(print).join(", ") || "*";
	}
};
function print({ op, major, minor, patch, prerelease }) {
	const numbers = [
		major,
		minor,
		patch
	].filter((part) => part !== null).join(".");
	if (op === "*") return `${numbers}.*`;
	return op + numbers + (prerelease.length > 0 ? `-${prerelease.join(".")}` : "");
}
function skipBlanks(scanner) {
	while (scanner.take(32) || scanner.take(9));
}
function scanRequirement(scanner) {
	const comparators = [];
	do {
		skipBlanks(scanner);
		const start = scanner.position;
		if (scanner.takeWildcard()) {
			skipBlanks(scanner);
			if (!scanner.atEnd && scanner.peek() !== 44) scanner.fail("nothing after \"*\"", "unexpectedAfterWildcard");
			if (!scanner.atEnd || comparators.length > 0) scanner.fail("\"*\" to stand alone", "wildcardNotAlone", start);
			return [];
		}
		comparators.push(scanComparator(scanner));
		skipBlanks(scanner);
	} while (!scanner.fault && scanner.take(44));
	if (!scanner.atEnd) scanner.fail("a comma or the end of the requirement", "expectedComma");
	return comparators;
}
function scanComparator(scanner) {
	const operator = scanOperator(scanner);
	const written = operator ? SIGNS[operator] : ["~", "^"].find((sign) => scanner.takeChar(sign));
	skipBlanks(scanner);
	const start = scanner.position;
	let wildcard = false;
	const nextPart = () => {
		if (!scanner.take(46)) return null;
		if (scanner.takeWildcard()) wildcard = true;
		else if (wildcard) scanner.fail("only wildcards after a wildcard", "unexpectedAfterWildcard");
		else return scanner.number();
		return null;
	};
	const major = scanner.number();
	const minor = nextPart();
	const patch = nextPart();
	const prerelease = patch === null ? NO_IDENTIFIERS : scanPrerelease(scanner, false);
	scanner.build();
	scanner.limitVersion(start);
	return {
		op: written ?? (wildcard ? "*" : "^"),
		major,
		minor,
		patch,
		prerelease
	};
}
const OPERATORS = {
	"=": 1,
	"*": 1,
	">": 4,
	">=": 5,
	"<": 2,
	"<=": 3
};
function boundsOf({ op, major, minor, patch, prerelease }) {
	const exact = minor !== null && patch !== null ? assemble(major, minor, patch, prerelease) : null;
	const floor = floorOf(major, minor ?? 0, 0);
	const from = exact ? [new Comparator(5, exact)] : startingAt(floor);
	const end = above(major, minor ?? void 0);
	if (op === "^") return [...from, ...below(aboveCaret(major, minor ?? void 0, patch ?? void 0))];
	if (op === "~") return [...from, ...below(end)];
	if (exact) return [new Comparator(OPERATORS[op], exact)];
	if (op === ">") return end ? startingAt(end) : below(LOWEST);
	if (op === "<") return below(floor);
	return [...op === "<=" ? [] : from, ...op === ">=" ? [] : below(end)];
}
function below(version) {
	return version ? [new Comparator(2, version)] : [];
}
function startingAt({ major, minor }) {
	const max = Number.MAX_SAFE_INTEGER;
	if (major === 0 && minor === 0) return [];
	const [lastMajor, lastMinor] = minor > 0 ? [major, minor - 1] : [major - 1, max];
	return [new Comparator(4, assemble(lastMajor, lastMinor, max, NO_IDENTIFIERS))];
}
function barredPrereleases({ op, major, minor, patch }) {
	if (patch !== null || op === "^") return VersionSet.EMPTY;
	return new VersionSet([], prereleaseEdges(floorOf(major, minor ?? 0, 0), above(major, minor ?? void 0)));
}
// src/semver/dialects/dialects.ts
const DIALECTS = [
	"npm",
	"cargo",
	"interval",
	"plain",
	"auto"
];
const caches = Array.from({ length: DIALECTS.length * 4 }, () => new BoundedCache());
function parseRange(range, options) {
	return range instanceof VersionSet ? range : compile(range, options).set;
}
function compile(range, options) {
	if (typeof range !== "string") return compileObject(range);
	const dialect = options?.dialect ?? "npm";
	const flags = (options?.loose ? 1 : 0) + (options?.includePrerelease ? 2 : 0);
	const cache = caches[(dialect === "npm" ? 0 : DIALECTS.indexOf(dialect)) * 4 + flags];
	if (!cache) throw argumentError("dialect", dialect, `one of ${DIALECTS.join(", ")}`);
	let compiled = cache.get(range);
	if (!compiled) {
		compiled = dialect === "auto" ? compileAuto(range, options) : compileText(range, dialect, options);
		cache.offer(range, compiled);
	}
	return compiled;
}
function tryCompile(range, options) {
	try {
		return compile(range, options);
	} catch (error) {
		const badDialect = options?.dialect !== void 0 && !DIALECTS.includes(options.dialect);
		if (error instanceof SemVerError && !badDialect) return null;
		throw error;
	}
}
function forgivesBadInput(options) {
	return options?.dialect === void 0 || options.dialect === "npm";
}
function isNpmText(range, options) {
	if (typeof range !== "string") return false;
	return options?.dialect === "auto" ? detectDialect(range).dialect === "npm" : forgivesBadInput(options);
}
function versionGrammar(options) {
	return forgivesBadInput(options) || options?.dialect === "auto" || options?.loose ? grammarOf(options) : "strict";
}
function detectDialect(range) {
	const [prefix, named] = /^\s*(npm|cargo|interval|plain):/.exec(range) ?? [];
	if (prefix) return {
		dialect: named,
		text: range.slice(prefix.length).trim()
	};
	return {
		dialect: /[[\]()]/.test(range) ? "interval" : range.includes(",") ? "cargo" : "npm",
		text: range
	};
}
function compileAuto(range, options) {
	Scanner.forRange(range).throwIfFaulty("range", "INVALID_RANGE");
	const mark = range.indexOf(PRERELEASES_MARK);
	if (mark >= 0) {
		const { releases } = compileText(range.slice(0, mark), "npm", void 0).set;
		const { prereleases } = Range.parse(range.slice(mark + 15).trim()).compiled.set;
		return compileObject(new VersionSet(releases, prereleases));
	}
	const { dialect, text } = detectDialect(range);
	if (dialect !== "interval") return compileText(text, dialect, options);
	return compileClauses(parseIntervals(text, true).flatMap((interval) => interval.compiled.clauses), "byOrder");
}
function compileText(text, dialect, options) {
	if (dialect === "cargo") return VersionReq.parse(text).compiled;
	if (dialect === "interval") return Interval.parse(text).compiled;
	if (dialect === "plain") return Range.parse(text).compiled;
	const scanner = Scanner.forRange(text);
	const includePrerelease = Boolean(options?.includePrerelease);
	const clauses = new NpmRangeParser(scanner, Boolean(options?.loose), includePrerelease).parse();
	scanner.throwIfFaulty("range", "INVALID_RANGE");
	return compileClauses(clauses, includePrerelease ? "byOrder" : "named");
}
function compileObject(range) {
	if (range instanceof Range || range instanceof VersionReq || range instanceof Interval) return range.compiled;
	if (!(range instanceof VersionSet)) throw argumentError("range", range, "a string or a parsed range");
	return {
		clauses: [...stretchesOf(range.releases), ...stretchesOf(range.prereleases)].map(([from, below]) => [new Comparator(5, from), ...below ? [new Comparator(2, below)] : []]),
		set: range
	};
}
// src/project/formats/document.ts
function textAt(document, keys) {
	const value = document?.get(keys);
	return typeof value === "string" ? value : void 0;
}
function keysAt(document, keys) {
	const value = document?.get(keys);
	return isTable(value) ? Object.keys(value) : [];
}
function itemsAt(document, keys) {
	const value = document?.get(keys);
	if (Array.isArray(value)) return value.map((_, at) => [...keys, String(at)]);
	return value === void 0 ? [] : [keys];
}
// src/project/formats/field.ts
function fieldAt(manifest, keys) {
	const text = textAt(manifest, keys);
	if (!manifest || text === void 0) return void 0;
	return {
		source: manifest.source,
		text,
		within: {
			manifest,
			keys
		},
		span: () => manifest.spanOf(keys)
	};
}
function partOf(field, start, end = field.text.length) {
	const span = () => {
		const whole = field.span();
		return whole && {
			start: whole.start + start,
			end: whole.start + end
		};
	};
	return {
		...field,
		text: field.text.slice(start, end),
		span
	};
}
function wholeOf(source) {
	return {
		source,
		text: source.text,
		span: () => ({
			start: 0,
			end: source.text.length
		})
	};
}
function fieldsIn(field, pattern) {
	if (!field) return [];
	return [...field.text.matchAll(new RegExp(pattern, `${pattern.flags}dg`))].flatMap(({ indices }) => indices?.[1] ? partOf(field, ...indices[1]) : []);
}
function placeOfField({ source, span }) {
	const start = span()?.start;
	return start === void 0 ? {
		file: source.path,
		line: void 0
	} : placeAt(source, start);
}
function replacing(field, text, from) {
	return field && (from === void 0 || field.text === from) ? [{
		field,
		text
	}] : [];
}
// src/project/written-versions.ts
function ifRange(read) {
	try {
		return read();
	} catch (error) {
		if (error instanceof SemVerError) return void 0;
		throw error;
	}
}
function readWrittenVersion(text) {
	const [, major, minor = "0"] = /^v?(\d+)(?:\.(\d+))?$/.exec(text.trim()) ?? [];
	return tryVersion(major ? `${major}.${minor}.0` : text, "npm");
}
function rangeReader(dialect) {
	return (text) => ifRange(() => parseRange(text, { dialect }));
}
function declaredVersion(field) {
	if (!field || field.text === "") return void 0;
	const version = readWrittenVersion(field.text);
	if (version) return version;
	throw new FileFault(placeOfField(field), `has the version ${quote(field.text)}. Write it as X.Y.Z.`);
}
export { VersionSet as A, printNpmRange as C, Comparator as D, clauseSet as E, countUpTo as F, floorOf as I, successor as L, holds as M, LOWEST as N, constants as O, above as P, Range as S, parseIntervals as T, isNpmText as _, fieldAt as a, versionGrammar as b, placeOfField as c, itemsAt as d, keysAt as f, forgivesBadInput as g, detectDialect as h, readWrittenVersion as i, between as j, endOf as k, replacing as l, compile as m, ifRange as n, fieldsIn as o, textAt as p, rangeReader as r, partOf as s, declaredVersion as t, wholeOf as u, parseRange as v, Interval as w, VersionReq as x, tryCompile as y };
