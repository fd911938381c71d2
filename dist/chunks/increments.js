import { d as grammarOf, h as tryVersion, l as Version, w as SemVerError, y as isNumeric } from "./python-versions.js";
// src/semver/versions/increments.ts
function raise({ major, minor, patch }, part) {
	if (part === "major") return new Version(major + 1, 0, 0);
	return part === "minor" ? new Version(major, minor + 1, 0) : new Version(major, minor, patch + 1);
}
function inc(version, increment, ...rest) {
	const [options, identifier, base] = typeof rest[0] === "string" ? [void 0, ...rest] : rest;
	const parsed = tryVersion(version, grammarOf(options));
	try {
		return (parsed && incremented(parsed, increment, identifier ?? "", base))?.version ?? null;
	} catch (error) {
		if (error instanceof SemVerError) return null;
		throw error;
	}
}
function incremented(version, increment, name, base) {
	const prereleaseOf = ({ major, minor, patch }, current) => {
		const prerelease = nextIdentifiers(current, name, base);
		return prerelease && new Version(major, minor, patch, { prerelease });
	};
	switch (increment) {
		case "major":
		case "minor":
		case "patch": return prepares(version, increment) ? version.release : raise(version, increment);
		case "premajor":
		case "preminor":
		case "prepatch": return prereleaseOf(raise(version, increment.slice(3)), []);
		case "prerelease": return prereleaseOf(version.isPrerelease ? version : raise(version, "patch"), version.prerelease);
		case "release": return version.isPrerelease ? version.release : null;
		default: return null;
	}
}
function prepares({ isPrerelease, minor, patch }, part) {
	return isPrerelease && (part === "patch" || patch === 0 && (part === "minor" || minor === 0));
}
function nextIdentifiers(current, name, base) {
	if (name.includes("+") || base === false && name === "") return null;
	const first = Number(base) ? "1" : "0";
	const counter = current.findLastIndex(isNumeric);
	if (counter < 0 && base === false && name === current.join(".")) return null;
	const raised = counter < 0 ? [...current, first] : current.with(counter, String(Number(current[counter]) + 1));
	if (name === "") return raised;
	const named = name.split(".");
	if (named.every((part, at) => part === raised[at]) && isNumeric(raised[named.length] ?? "")) return raised;
	return base === false ? named : [...named, first];
}
export { raise as n, inc as t };
