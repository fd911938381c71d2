import { c as rankOf, d as stageOf, f as tagsAbove, i as isTwoPart, n as gluedCounterOf, r as isStable } from "./version-tags.js";
import { Dt as Version, Ht as argumentError, Mt as requireVersion, Ot as assemble, Pt as tryVersion, Rt as isNumeric, Tt as raise, Vt as SemVerError, t as pythonSpelling } from "./python-versions.js";
import { A as levelOf, D as hasRule, K as Refusal, N as groupBy, O as highestLevel, P as isPresent, U as quote } from "./encoding.js";
import { n as highestFirst } from "./foreign-tags.js";
import { r as countsEntries } from "./classify.js";
import { n as matcherOf } from "./globs.js";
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
// src/plan/request.ts
const isPromotion = ({ bump, releaseAs }) => bump === "promote" && !releaseAs;
function askedStage({ policy, channel }) {
	return policy.releaseAs ? stageOf(policy.releaseAs) : channel.stage;
}
// src/plan/facts/facts.ts
function hasStrandedReleases({ base, higherTags }) {
	return !base && higherTags.some(isStable);
}
function isDecided({ base, existing, supersededBy, latestPrerelease, changes }, policy) {
	if (changes.complete || existing || supersededBy || policy.releaseAs) return true;
	const hasLevel = changes.entries.some(({ level, change }) => level !== "none" && !change.reverts);
	return !base && (hasLevel || latestPrerelease !== void 0 || policy.bump !== "auto" || changes.footers.length > 0);
}
// src/plan/facts/tag-forms.ts
const hasSameForm = (a, b) => a.prefix === b.prefix && isTwoPart(a) === isTwoPart(b);
const DEPTHS = [
	20,
	100,
	500,
	2e3,
	1e4
];
async function findLiveTags(ask, { isAuto }, tags, head) {
	const stable = tags.filter(isStable);
	const [first] = stable;
	const isUniform = stable.every(({ prefix, spelling }) => prefix === first?.prefix && spelling === first.spelling);
	let newestFirst = [];
	for (const depth of isAuto && !isUniform ? DEPTHS : []) {
		const { commits, complete } = await ask.newest(depth, true);
		const shas = commits.map(({ sha }) => sha);
		const byCommit = groupBy(await ask.tagsOn(shas, stable), ({ sha }) => sha);
		newestFirst = shas.map((sha) => byCommit.get(sha)).filter(isPresent);
		if (complete || byCommit.size > (byCommit.has(head) ? 1 : 0)) break;
	}
	const inFormsOf = (newest) => {
		if (!newest) return stable;
		const models = newest.filter((tag) => !isTwoPart(tag) || newest.every(isTwoPart));
		return stable.filter((tag) => models.some((model) => hasSameForm(tag, model)));
	};
	const earlier = newestFirst.find(([tag]) => tag?.sha !== head);
	const now = inFormsOf(newestFirst[0]);
	return {
		now,
		beforeHead: earlier === newestFirst[0] ? now : inFormsOf(earlier)
	};
}
function tagNameOf(version, prefix, tags) {
	return prefix + (version.isPrerelease && tags.find((tag) => !isStable(tag))?.spelling === "pep440" && version.build.length === 0 && pythonSpelling(version) || version);
}
// src/plan/version/refusals.ts
function refuseGuesswork(facts, { head, policy }) {
	const { higherTags, base, stageChanges } = facts;
	if (hasStrandedReleases(facts)) throw new Refusal(`Stable tags exist, up to ${higherTags.find(isStable)?.name}, but none is an ancestor of ${head}. The history may have been rewritten, or the tags made on other branches. Set release-as to the version that this commit should have; later runs continue from it.`);
	if (!isDecided(facts, policy) || stageChanges?.complete === false) throw new Refusal(`The range ${base ? `since ${base.name}` : "of the first release"} has more than 10,000 commits, which is more than the API gives, and a plan from part of it could be wrong. Set release-as for this one release; "tagwright next" in a full clone tells the version.`);
}
function requirePromotable({ latestPrerelease, base }) {
	if (!latestPrerelease) throw new Refusal(`bump: promote found no prerelease${base ? ` after ${base.name}` : ""} among the ancestors of this commit. Run it on the branch that has the prerelease, or use bump: auto.`);
	if (!STAGES.includes(stageOf(latestPrerelease.version) ?? "")) throw new Refusal(`bump: promote cannot move ${latestPrerelease.name} on: it knows only the stages ${STAGES.join(", ")}. Set prerelease to the next stage, or release-as to the version.`);
}
function requireInLine(planned, line) {
	if (!line || isInLine(planned, line)) return;
	throw new Refusal(`The next version is ${planned}, which is outside this branch's line ${lineName(line)}. Revert the commit that does not fit, or set bump or release-as to stay within the line.`);
}
function takenRefusal(planned, { name, sha }) {
	return new Refusal(`The next version is ${planned}, but the tag ${quote(name)} already gives it to ${sha ? `commit ${sha}` : "another commit"}. Merge that commit into this branch, or set release-as to an unused version.`);
}
function refusingAs({ name }, decide) {
	try {
		return decide();
	} catch (cause) {
		const lead = name === "" ? "" : `${name}: `;
		if (cause instanceof SemVerError) throw new Refusal(`${lead}There is no next version: ${cause.message}. Start again under a new tag-prefix.`, { cause });
		throw lead && cause instanceof Refusal ? new Refusal(lead + cause.message, { cause }) : cause;
	}
}
// src/plan/version/doubts.ts
function doubtWarnings(entries, policy, wouldRaise) {
	const { rules } = policy;
	const live = entries.filter(({ excluded }) => !excluded);
	const hiding = live.filter(({ change }) => !countsEntries(change, policy) && change.squash?.entries.some((part) => wouldRaise(levelOf(part, rules))));
	const raises = ({ change }, doubt) => doubt.kind === "title" ? !hasRule(rules, change.header?.type ?? "") && wouldRaise(levelOf({
		header: doubt.header,
		breaking: doubt.header.breaking
	}, rules)) : doubt.kind === "near-breaking" && wouldRaise("major");
	const isDenied = live.filter(({ change }) => change.breaking).every(({ change }) => change.doubts.some(({ kind }) => kind === "denied-breaking"));
	const doubts = live.flatMap((entry) => entry.change.doubts.filter((doubt) => doubt.kind === "denied-breaking" ? isDenied : raises(entry, doubt)).map((doubt) => ({
		entry,
		doubt
	})));
	return [...hiding.length > 0 ? [{
		kind: "uncounted-entries",
		entries: hiding
	}] : [], ...[...groupBy(doubts, ({ doubt }) => doubt.kind).values()].flatMap(([first, ...others]) => first ? {
		kind: "doubt",
		...first,
		others: others.length
	} : [])];
}
// src/plan/version/target.ts
const BELOW_ONE = {
	cap: { major: "minor" },
	shift: {
		major: "minor",
		minor: "patch"
	},
	graduate: {}
};
function findTarget(facts, { policy, channel }, { dependencies } = {}) {
	const { latestPrerelease, base, changes, releasable } = facts;
	const { named: byFooter, warnings } = readFooters(facts, policy);
	const byBranch = channel.target && !forcedLevel(facts, policy) && (!base || channel.target.compare(base.version) > 0) ? {
		version: channel.target,
		reason: { kind: "branch-name" }
	} : void 0;
	const bumped = bumpedBase(facts, policy);
	const minBump = changes.entries.length > 0 ? releasable.minBump ?? "none" : "none";
	const floor = {
		version: versionAfter(minBump, facts, policy),
		reason: {
			kind: "min-bump",
			level: minBump
		}
	};
	const named = byFooter ?? byBranch;
	if (named?.version) {
		const needed = highestOf(byFooter ? [floor] : [bumped, floor]);
		const isTooLow = base && needed.version && needed.version.compare(named.version.release) > 0;
		return {
			...named,
			warnings: isTooLow ? [...warnings, {
				kind: "below-needed",
				version: named.version,
				needed
			}] : warnings
		};
	}
	const led = latestPrerelease ? [{
		version: latestPrerelease.version.release,
		reason: {
			kind: "prerelease",
			tag: latestPrerelease.name
		}
	}] : [];
	const pulled = dependencies ? [{
		version: versionAfter("patch", facts, policy),
		reason: dependencies
	}] : [];
	const declared = {
		version: isAbove(releasable.floor, base?.version) ? releasable.floor : void 0,
		reason: { kind: "declared" }
	};
	const found = base || led.length === 0 ? highestOf([
		bumped,
		...pulled,
		...led,
		floor,
		declared
	]) : highestOf(led);
	const wouldRaise = (level) => isAbove(versionAfter(level, facts, policy), found.version) && (base !== void 0 || !found.version);
	return {
		...found,
		warnings: forcedLevel(facts, policy) ? warnings : [...warnings, ...doubtWarnings(changes.entries, policy, wouldRaise)]
	};
}
const isAbove = (version, other) => version !== void 0 && (!other || version.compare(other) > 0);
function highestOf(candidates) {
	return candidates.reduce((best, other) => isAbove(other.version, best.version) ? other : best);
}
function forcedLevel({ releasable, changes }, { bump }) {
	if (bump === "auto" || bump === "promote") return void 0;
	return releasable.name === "" || changes.entries.length > 0 ? bump : void 0;
}
function stepFor(level, { base }, { zeroMajor }) {
	return base?.version.major === 0 && BELOW_ONE[zeroMajor][level] || level;
}
function raisedBase(step, { base, releasable }) {
	if (step === "none") return void 0;
	return base ? raise(base.version, step) : releasable.initialVersion;
}
function versionAfter(level, facts, policy) {
	return raisedBase(stepFor(level, facts, policy), facts);
}
function bumpedBase(facts, policy) {
	const forced = forcedLevel(facts, policy);
	if (forced) return {
		version: raisedBase(forced, facts),
		reason: {
			kind: "bump",
			level: forced
		}
	};
	const found = highestLevel(facts.changes.entries.map(({ level }) => level));
	if (found === "none") return {
		version: void 0,
		reason: { kind: "no-level" }
	};
	const step = stepFor(found, facts, policy);
	const entries = facts.changes.entries.filter((entry) => entry.level === found);
	const lowered = step === found ? void 0 : {
		rule: policy.zeroMajor,
		to: step
	};
	return {
		version: raisedBase(step, facts),
		reason: {
			kind: "commits",
			entries,
			lowered
		}
	};
}
const footerVersionOf = ({ change }) => tryVersion(change.releaseAs, "npm");
function readFooters(facts, policy) {
	const { base, changes, latestPrerelease } = facts;
	const warnings = [];
	for (const entry of changes.footers) {
		const version = footerVersionOf(entry);
		const ignored = {
			kind: "ignored-footer",
			entry
		};
		if (!version) warnings.push({
			...ignored,
			why: "malformed"
		});
		else if (base && version.release.compare(base.version) <= 0) warnings.push({
			...ignored,
			why: { notAbove: base.name }
		});
		else if (forcedLevel(facts, policy)) warnings.push({
			...ignored,
			why: "overridden"
		});
		else if (version.isPrerelease && !isAbove(version, latestPrerelease?.version)) break;
		else return {
			named: {
				version: tryVersion(version.version, "strict") ?? version,
				reason: {
					kind: "footer",
					entry
				}
			},
			warnings
		};
	}
	return { warnings };
}
// src/plan/version/prerelease.ts
function isPrereleaseDue(facts, target, reason, policy) {
	const { stageChanges } = facts;
	if (!stageChanges?.since || policy.bump === "promote") return true;
	if (forcedLevel({
		...facts,
		changes: stageChanges
	}, policy)) return true;
	return (stageChanges.footers.length > 0 || [
		"min-bump",
		"branch-name",
		"declared"
	].includes(reason.kind)) && stageChanges.since.version.release.compare(target) !== 0 || stageChanges.entries.some(({ level }) => level !== "none");
}
function nextPrerelease(taken, target, stage, start) {
	const counted = taken.filter(({ version }) => version.release.compare(target) === 0 && stageOf(version) === stage);
	const last = highestFirst(counted).find((tag) => isNumeric(rankOf(tag).prerelease[1] ?? ""));
	if (!last) return prereleaseOf(target, stage, start);
	const counter = Number(rankOf(last).prerelease[1]) + 1;
	const glued = gluedCounterOf(last.version);
	if (!glued) return prereleaseOf(target, stage, counter);
	return new Version(target.major, target.minor, target.patch, { prerelease: [glued.lead + String(counter).padStart(glued.digits.length, "0")] });
}
// src/plan/version/tag-warnings.ts
function orderWarnings(version, facts, { channel }) {
	const { tags, base, rangeTags, higherTags } = facts;
	const isHigher = (tag) => tag.version.compare(version) > 0;
	const isLaterStage = (tag) => tag.version.release.compare(version.release) === 0 && [version, tag.version].every((one) => STAGES.includes(stageOf(one) ?? ""));
	const passed = rangeTags.find(isHigher) ?? tagsAbove(tags, base).find((tag) => isHigher(tag) && isLaterStage(tag));
	if (base && facts.isBaseDeclared) return [{
		kind: "declared-base",
		tag: base.name
	}];
	if (passed) return [{
		kind: "step-back",
		version,
		higher: passed.name
	}];
	const lacked = channel.isDefault && base && higherTags.find((tag) => isStable(tag) && isHigher(tag) && hasSameForm(tag, base));
	return lacked ? [{
		kind: "higher-release",
		version,
		higher: lacked.name
	}] : [];
}
function prefixWarnings({ foreign: tag, foreignOwners, releasable, base }) {
	if (!tag) return [];
	return [releasable.name === "" && releasable.isAuto && !base && foreignOwners > 1 ? {
		kind: "several-prefixes",
		tag: tag.name
	} : {
		kind: "other-prefix",
		tag,
		releasable
	}];
}
// src/plan/plan.ts
function planRelease(facts, request, demand = {}) {
	const { releasable, base, changes, stageChanges } = facts;
	const { status, reason, tag, target, warnings = [] } = refusingAs(releasable, () => decideAsDemanded(facts, request, demand));
	return {
		releasable,
		status,
		tag,
		target: tag?.version.release ?? target,
		bump: tag ? levelBetween(base?.version ?? new Version(0, 0, 0), tag.version) : "none",
		base,
		reason,
		changes,
		notesChanges: stageChanges ?? changes,
		updates: [],
		sections: request.policy.sections,
		warnings: [...prefixWarnings(facts), ...warnings]
	};
}
function levelBetween(base, next) {
	return [
		"major",
		"minor",
		"patch"
	].find((part) => base[part] !== next[part]) ?? "none";
}
function decideAsDemanded(facts, request, demand) {
	const { exact } = demand;
	if (!exact || facts.existing || facts.supersededBy) return decide(facts, request, demand);
	if (!request.policy.releaseAs) refuseGuesswork(facts, request);
	const { reason, warnings, version } = findTarget(facts, request, demand);
	const isLeader = exact.reason.kind === "group" && exact.reason.leader === facts.releasable.name;
	const isOwn = version && (isLeader || version.release.compare(exact.version.release) === 0);
	return planned(exact.version, {
		reason: isOwn ? reason : exact.reason,
		warnings
	}, facts, request);
}
function decide(facts, request, demand) {
	const { supersededBy, latestPrerelease, stage, releasable, base } = facts;
	const { policy } = request;
	const existing = facts.existing ?? footerTagOnHead(facts, request);
	if (existing) return {
		status: "existing",
		tag: existing,
		reason: { kind: "already-tagged" }
	};
	if (supersededBy) return {
		status: "superseded",
		target: findTarget(facts, request).version?.release,
		reason: {
			kind: "superseded",
			by: supersededBy.name
		}
	};
	if (policy.releaseAs) {
		if (base && policy.releaseAs.compare(base.version) <= 0) throw new Refusal(`release-as: ${policy.releaseAs} is not above the base ${base.name}. Choose a higher version.`);
		return planned(policy.releaseAs, {
			reason: { kind: "release-as" },
			warnings: []
		}, facts, request);
	}
	refuseGuesswork(facts, request);
	if (isPromotion(policy)) {
		if (!latestPrerelease && releasable.name !== "") return {
			status: "none",
			reason: { kind: "nothing-to-promote" }
		};
		requirePromotable(facts);
	}
	const { version: target, warnings, ...found } = findTarget(facts, request, demand);
	const reason = isPromotion(policy) && latestPrerelease ? {
		kind: "promotion",
		tag: latestPrerelease.name
	} : found.reason;
	if (!target) return {
		status: "none",
		reason,
		warnings
	};
	if (stage === void 0 || target.isPrerelease) return planned(target, {
		reason,
		warnings
	}, facts, request);
	if (!demand.dependencies && !isPrereleaseDue(facts, target, reason, policy)) return {
		status: "none",
		target,
		reason: {
			kind: "no-level",
			since: facts.stageChanges?.since?.name
		},
		warnings
	};
	return planned(nextPrerelease(facts.higherTags, target, stage, policy.prereleaseStart), {
		reason,
		warnings
	}, facts, request);
}
function footerTagOnHead({ changes, rangeTags }, { head, policy }) {
	const [footer] = policy.releaseAs || policy.bump !== "auto" ? [] : changes.footers;
	const asked = footer && footerVersionOf(footer);
	return rangeTags.find(({ sha, version }) => asked && sha === head && version.compare(asked) === 0);
}
function planned(wanted, { reason, warnings }, facts, request) {
	const { releasable, base, latestPrerelease, higherTags, tags } = facts;
	const { channel, policy } = request;
	requireInLine(wanted, channel.line);
	const taken = (reason.kind === "footer" ? [...higherTags, ...tagsAbove(tags, base)] : higherTags).find(({ version }) => version.compare(wanted) === 0);
	if (taken && !channel.planOnlyReason) throw takenRefusal(wanted, taken);
	const build = wanted.build.length > 0 ? wanted.build : policy.buildMetadata;
	const version = assemble(wanted.major, wanted.minor, wanted.patch, wanted.prerelease, build);
	if (String(version).length > 256) throw new Refusal(`${quote(String(version))} is over 256 characters. Shorten build-metadata.`);
	const model = [base, latestPrerelease].find((tag) => tag && tag.name !== releasable.borrowedTag?.name);
	const prefix = (releasable.isAuto ? model?.prefix : void 0) ?? releasable.prefixes[0] ?? "";
	const ofTags = taken ? [{
		kind: "taken",
		version,
		tag: taken.name
	}] : orderWarnings(version, facts, request);
	return {
		status: "planned",
		tag: {
			name: tagNameOf(version, prefix, tags),
			prefix,
			version
		},
		reason,
		warnings: [...warnings, ...ofTags]
	};
}
export { isAbove as a, findLiveTags as c, askedStage as d, isPromotion as f, nextVersion as g, STAGES as h, findTarget as i, hasStrandedReleases as l, isInLine as m, planRelease as n, refusingAs as o, channelOf as p, nextPrerelease as r, takenRefusal as s, levelBetween as t, isDecided as u };
