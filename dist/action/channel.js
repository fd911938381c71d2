import { Dt as Version, Ht as argumentError, Mt as requireVersion, Pt as tryVersion, Rt as isNumeric, q as raise } from "./python-versions.js";
import { i as matcherOf } from "./graph.js";
// src/semver/versions/stages.ts
const STAGES = [
	"alpha",
	"beta",
	"rc"
];
const RELEASE_STEPS = [
	"major",
	"minor",
	"patch",
	"premajor",
	"preminor",
	"prepatch"
];
const PRERELEASE_STEPS = [
	"prerelease",
	"pretype",
	...STAGES,
	"gold"
];
function prereleaseOf({ major, minor, patch }, stage, counter) {
	return new Version(major, minor, patch, { prerelease: [stage, counter] });
}
function nextVersion(current, step) {
	const version = requireVersion(current, "npm");
	const allowed = version.isPrerelease ? PRERELEASE_STEPS : RELEASE_STEPS;
	const chosen = step ?? (version.isPrerelease ? "prerelease" : "patch");
	if (!allowed.includes(chosen)) throw argumentError("increment", chosen, `one of ${allowed.join(", ")} for ${version}`);
	if (!version.isPrerelease) {
		const raised = raise(version, chosen.replace(/^pre/, ""));
		return String(chosen.startsWith("pre") ? prereleaseOf(raised, "alpha", 0) : raised);
	}
	if (chosen === "prerelease") return String(countedOn(version));
	const lead = String(current).trim().startsWith("v") ? "v" : "";
	const build = version.build.length > 0 ? `+${version.build.join(".")}` : "";
	return lead + movedTo(version, chosen === "pretype" ? followingStage(version) : chosen) + build;
}
function countedOn(version) {
	const { major, minor, patch, prerelease } = version;
	const name = prerelease.slice(0, -1);
	const counter = prerelease.at(-1) ?? "";
	if (name.length > 1 || name.some(isNumeric) || !isNumeric(counter)) throw argumentError("version", String(version), "a prerelease such as \"beta.1\"");
	return new Version(major, minor, patch, { prerelease: [...name, Number(counter) + 1] });
}
function followingStage(version) {
	const [stage = "", counter = "", ...more] = version.prerelease;
	if (!STAGES.includes(stage) || !isNumeric(counter) || more.length > 0) throw argumentError("version", String(version), "a prerelease alpha.N, beta.N or rc.N");
	return STAGES[STAGES.indexOf(stage) + 1] ?? "gold";
}
function movedTo(version, stage) {
	if (stage === "gold") return version.release;
	const moved = prereleaseOf(version, stage, 0);
	if (STAGES.some((known) => version.prerelease[0]?.startsWith(known)) && moved.compare(version) > 0) return moved;
	throw argumentError("increment", stage, `a stage after that of ${version}, along alpha, beta, rc, gold`);
}
// src/plan/channel.ts
const NAMED_VERSION = /(?:^|\/)(?:(?:releases?|rel|hotfix|support|stable|maint(?:enance)?|lts|rc|branch|version)[-_])?v?(\d+(?:\.\d+)?\.x|\d{1,3}\.\d+(?:\.\d+)?)$/i;
function channelOf(branch, defaultBranch, policy) {
	const { branches, prerelease } = policy;
	if (branch === void 0) {
		const stage = prerelease?.includes("{branch}") ? void 0 : prerelease;
		return {
			stage,
			line: void 0,
			planOnlyReason: stage ? void 0 : { kind: "no-branch" }
		};
	}
	const rule = branches ? branches.find(({ glob }) => glob === branch || matcherOf(glob)(branch)) : defaultRule(branch, defaultBranch);
	const named = (rule && NAMED_VERSION.exec(branch)?.[1]) ?? "";
	const [major, minor, patch] = named.match(/\d+/g)?.map(Number) ?? [];
	const isDefault = branch === defaultBranch;
	const isMeant = named.endsWith("x") || !policy.packages && branches !== void 0;
	return {
		stage: stageOn(branch, prerelease ?? rule?.stage),
		line: isMeant && major !== void 0 && patch === void 0 ? {
			major,
			minor
		} : void 0,
		target: isMeant && tryVersion(named, "strict") || void 0,
		isDefault,
		planOnlyReason: rule || prerelease ? void 0 : {
			kind: "not-a-release-branch",
			branch
		}
	};
}
function stageOn(branch, template) {
	const name = branch.replaceAll(/[^\da-z-]+/gi, "-").slice(0, 100);
	return template?.replaceAll("{branch}", name).replace(/^\d+$/, "branch-$&");
}
function defaultRule(branch, defaultBranch) {
	if (branch === defaultBranch || /^(?:release\/)?\d+(?:\.\d+)?\.x$/.test(branch)) return { stage: void 0 };
	return STAGES.includes(branch) ? { stage: branch } : void 0;
}
function isInLine({ major, minor }, line) {
	return !line || major === line.major && (line.minor === void 0 || minor === line.minor);
}
function lineName({ major, minor }) {
	return minor === void 0 ? `${major}.x` : `${major}.${minor}.x`;
}
export { nextVersion as a, STAGES as i, isInLine as n, prereleaseOf as o, lineName as r, channelOf as t };
