import { Ft as byNumbers, Ht as argumentError, Mt as requireVersion, S as parseRange, St as successor, T as versionGrammar, _t as between, bt as countUpTo, kt as copyOf, vt as holds, xt as floorOf, yt as LOWEST } from "./python-versions.js";
// src/semver/sets/mismatch.ts
function mismatch(version, range, options) {
	const set = parseRange(range, options);
	const parsed = requireVersion(version, versionGrammar(options));
	if (holds(set, parsed)) return null;
	if (set.isEmpty()) return {
		reason: "empty",
		bound: null,
		message: "the range admits no version"
	};
	const sharesNumbers = (edge) => byNumbers(edge, parsed) === 0;
	if (set.releases.length === 0 || parsed.isPrerelease && set.prereleases.some(sharesNumbers)) return missedBound(set.prereleases, parsed);
	const { major, minor, patch, release } = parsed;
	if (!parsed.isPrerelease || !set.releases.some(sharesNumbers)) {
		if (!holds(set, release)) return missedBound(set.releases, parsed);
		return {
			reason: "prerelease",
			bound: null,
			message: `${parsed} is a prerelease, and the range admits none of ${release}`
		};
	}
	return holds(set, release) ? below(release, parsed) : above(floorOf(major, minor, patch), parsed);
}
function missedBound(edges, version) {
	const passed = countUpTo(edges, version);
	const [previous, next] = [edges[passed - 1], edges[passed]];
	return next && (!previous || byNumbers(next, version) === 0) ? below(next, version) : above(previous, version);
}
function below(start, version) {
	return {
		reason: "below",
		bound: `>=${start}`,
		message: `${version} is not >=${start}`
	};
}
function above(end, version) {
	return {
		reason: "above",
		bound: `<${end}`,
		message: `${version} is not <${end}`
	};
}
// src/semver/sets/set-operations.ts
function union(a, b, options) {
	return parseRange(a, options).union(parseRange(b, options));
}
function intersection(a, b, options) {
	return parseRange(a, options).intersection(parseRange(b, options));
}
function difference(a, b, options) {
	return parseRange(a, options).difference(parseRange(b, options));
}
function intersects(a, b, options) {
	if (b === void 0 || typeof b === "boolean" || b?.constructor === Object) return !parseRange(a, b).isEmpty();
	return !intersection(a, b, options).isEmpty();
}
function subset(inner, outer, options) {
	return difference(inner, outer, options).isEmpty();
}
function counterexample(inner, outer, options) {
	const { releases, prereleases } = difference(inner, outer, options);
	return copyOf(releases[0] ?? prereleases[0]);
}
function outside(version, range, direction, options) {
	if (direction !== ">" && direction !== "<") throw argumentError("direction", direction, "\">\" or \"<\"");
	const parsed = requireVersion(version, versionGrammar(options));
	return intersection(range, direction === ">" ? between(parsed, null) : between(LOWEST, successor(parsed)), options).isEmpty();
}
function gtr(version, range, options) {
	return outside(version, range, ">", options);
}
function ltr(version, range, options) {
	return outside(version, range, "<", options);
}
export { intersects as a, subset as c, intersection as i, union as l, difference as n, ltr as o, gtr as r, outside as s, counterexample as t, mismatch as u };
