"use strict";
const require_main = require("./main.js");
const require_index = require("./index.js");
const require_shipped = require("./shipped.js");
// src/plan/packages/solve.ts
function planPackages(facts, layout, request) {
	const factsOf = new Map(facts.map((own) => [own.releasable, own]));
	const demands = new Map();
	const plans = new Map();
	const planOf = ({ package: owner }) => plans.get(owner);
	const replan = (releasable, more) => {
		const demand = {
			...demands.get(releasable),
			...more
		};
		demands.set(releasable, demand);
		plans.set(releasable.package, require_main.planRelease(factsOf.get(releasable), request, demand));
	};
	const versions = () => [...plans.values()].map(({ tag }) => tag?.name).join();
	const shippedOf = require_shipped.shippedBy(layout.packages);
	const updatesOf = ({ package: owner }) => updatesThrough(shippedOf(owner).links, plans, request.policy);
	for (const { releasable } of facts) replan(releasable, {});
	for (let before = ""; before !== versions();) {
		before = versions();
		for (const { releasable, changes, stageChanges } of facts) {
			const siblings = updatesOf(releasable).filter(({ isCause }) => isCause);
			const indirect = request.policy.dependents === "always" ? (stageChanges ?? changes).indirect : [];
			if (siblings.length + indirect.length > 0) replan(releasable, { dependencies: {
				kind: "dependencies",
				siblings,
				indirect
			} });
		}
		for (const group of layout.groups) {
			const shared = groupVersion(group.map((member) => ({
				facts: factsOf.get(member),
				demand: demands.get(member)
			})), request);
			if (!shared) continue;
			for (const member of group) replan(member, { exact: {
				version: shared.version,
				reason: {
					kind: "group",
					leader: shared.leader
				}
			} });
		}
	}
	return facts.map(({ releasable }) => {
		const plan = planOf(releasable);
		return {
			...plan,
			updates: updatesOf(releasable),
			warnings: [...packageWarnings(plan), ...plan.warnings]
		};
	});
}
function updatesThrough(links, plans, { dependents }) {
	return [...require_index.groupBy(dependents === "none" ? [] : links, ({ sibling }) => sibling)].flatMap(([sibling, own]) => {
		const { tag, base, notesChanges } = plans.get(sibling) ?? {};
		if (!tag) return [];
		const previous = [
			notesChanges?.since?.version,
			base?.version,
			sibling.version
		].filter(require_index.isPresent);
		const left = own.map((link) => link.dependent.isPrivate ? void 0 : rangeLeft(link, previous, tag.version)).find(require_index.isPresent);
		return {
			name: sibling.name,
			version: tag.version,
			left,
			isCause: dependents === "always" || left !== void 0
		};
	});
}
function rangeLeft({ dependency: { range, tracks }, ecosystem }, previous, next) {
	const text = range?.text ?? (tracks !== void 0 && previous[0] ? tracks + previous[0].version : void 0);
	const set = text === void 0 ? void 0 : ecosystem.readRange(text);
	return set && !set.has(next) && (previous.length === 0 || previous.some((version) => set.has(version))) ? text : void 0;
}
function groupVersion(members, request) {
	const [top] = require_main.highestFirst(members.flatMap(({ facts }) => facts.base ?? []));
	const wishes = members.flatMap(({ facts, demand }) => {
		const own = { dependencies: demand?.dependencies };
		const asking = {
			...request,
			channel: {
				...request.channel,
				line: void 0,
				planOnlyReason: { kind: "dry-run" }
			}
		};
		const { tag, status } = require_main.planRelease(facts, asking, own);
		if (!tag) return [];
		return {
			version: (status === "existing" || !top ? void 0 : require_main.planRelease({
				...facts,
				base: top
			}, asking, own).tag)?.version ?? (!top || status === "existing" || require_main.isAbove(tag.version, top.version) ? tag.version : require_index.raise(top.version, "patch")),
			leader: facts.releasable.name,
			isMade: status === "existing",
			stage: facts.stage
		};
	});
	const [best] = require_index.sortBy(wishes.toReversed(), ({ version }) => version).reverse();
	const made = wishes.find(({ isMade, version }) => isMade && !require_main.isAbove(best?.version.release, version.release));
	if (!best || made) return made && require_main.isAbove(made.version, top?.version) ? made : void 0;
	if (best.stage === void 0) return best;
	const taken = members.flatMap(({ facts }) => facts.higherTags);
	return {
		...best,
		version: require_main.nextPrerelease(taken, best.version.release, best.stage, request.policy.prereleaseStart)
	};
}
function packageWarnings({ releasable, tag, base, changes, status }) {
	const warnings = [...releasable.warnings ?? []];
	if (base && base.name === releasable.borrowedTag?.name) warnings.push({
		kind: "borrowed-base",
		tag: base.name
	});
	const manifest = releasable.package?.manifests.find(({ majorInName }) => majorInName !== void 0);
	const major = tag?.version.major ?? 0;
	if (manifest && status === "planned" && major > 1 && major !== base?.version.major && major !== manifest.majorInName) warnings.push({
		kind: "major-not-in-name",
		major,
		file: manifest.path
	});
	for (const { entry, isMeant, isSetAside } of changes.strays) if (require_main.hasFooter(entry) || !isSetAside && (isMeant || entry.change.breaking)) warnings.push({
		kind: "reaches-no-package",
		entry
	});
	return warnings;
}
exports.planPackages = planPackages;
