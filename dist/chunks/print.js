import { r as short } from "./commit.js";
import { B as count, V as escapeForLog } from "./encoding.js";
import { c as failedChecks, d as warningsOf, g as describeReason, h as describePlanOnly, l as hasFailed, m as describeLevel, t as renderAllNotes, u as singleRelease } from "./notes.js";
import { t as outputsOf } from "./outputs.js";
// src/render/explain.ts
function headline({ status, tag, bump, reason, releasable }, outcome) {
	const { isPreview, planOnlyReason } = outcome;
	const cause = describeReason(reason);
	const lead = releasable.name === "" ? "" : `${releasable.name}: `;
	if (!tag) return `${lead}${isPreview ? "Merging this releases nothing" : "Nothing to release"}: ${cause}.`;
	if (status === "existing") return `${lead}This commit is already released as ${tag.name}.`;
	const what = `${isPreview ? tag.version : tag.name} (${bump}), because of ${cause}.`;
	if (isPreview) return `${lead}${previewLead(outcome)} ${what}`;
	if (status === "proposed") return `${lead}Proposed ${what}`;
	return status === "created" ? `${lead}Released ${what}` : `${lead}Planned ${what}${planOnlyReason ? ` Nothing is written: ${describePlanOnly(planOnlyReason)}.` : ""}`;
}
function previewLead({ branchPlanOnlyReason }) {
	return branchPlanOnlyReason ? `Merging this releases nothing yet: ${describePlanOnly(branchPlanOnlyReason)}. On a release branch, it would release` : "Merging this releases";
}
function baseLine({ base, changes }) {
	const commits = count(changes.read, "commit");
	if (!base) return `There is no base: this is the first release, from ${changes.complete ? "" : "the newest "}${commits}.`;
	return `The base is ${base.name} (${short(base.sha)}), ${changes.complete ? commits : "too many commits to read"} back.`;
}
function groupedEntries({ changes, reason }) {
	const deciding = reason.kind === "commits" ? reason.entries : reason.kind === "footer" ? [reason.entry] : [];
	const decided = new Set(deciding);
	const others = changes.entries.filter((entry) => !decided.has(entry));
	const rowsOf = (entries) => entries.map((entry) => ({
		entry,
		verdict: describeLevel(entry)
	}));
	return [
		{
			heading: "Decided the bump",
			rows: rowsOf(deciding)
		},
		{
			heading: deciding.length > 0 ? "Also counted" : "Counted",
			rows: rowsOf(others.filter(({ level }) => level !== "none"))
		},
		{
			heading: "Ignored",
			rows: rowsOf(others.filter(({ level }) => level === "none"))
		},
		{
			heading: "Changed what it ships with",
			rows: changes.indirect.map(({ entry, via }) => ({
				entry,
				verdict: `changes ${via}: a patch with dependents: always`
			}))
		}
	].filter(({ rows }) => rows.length > 0);
}
function strayEntries({ releases }) {
	const shipped = new Set(releases.flatMap(({ changes }) => changes.indirect.map(({ entry }) => entry.commit.sha)));
	const strays = releases.flatMap(({ changes }) => changes.strays.map(({ entry }) => entry)).filter(({ commit }) => !shipped.has(commit.sha));
	const rows = [...new Map(strays.map((entry) => [`${entry.commit.sha} ${entry.change.title}`, {
		entry,
		verdict: describeLevel(entry)
	}])).values()];
	return rows.length > 0 ? [{
		heading: "Reached no released package",
		rows
	}] : [];
}
// src/cli/print.ts
function answer(text) {
	if (text !== "") process.stdout.write(`${text}\n`);
}
function remark(text) {
	if (text !== "") process.stderr.write(`${escapeForLog(text)}\n`);
}
function printOutcome(outcome, printing) {
	const { command, json, webUrl } = printing;
	printRemarks(outcome, printing);
	if (json) answer(JSON.stringify(outputsOf(outcome, webUrl), void 0, 2));
	else if (command === "check" || !hasFailed(outcome)) answer(plainAnswer(outcome, printing));
}
function printRemarks(outcome, { command, explain }) {
	const told = command === "tag" ? outcome : {
		...outcome,
		planOnlyReason: void 0
	};
	if (explain) remark(explanation(told));
	else if (command === "tag" || command === "prepare" || command !== "check" && outcome.releases.every(({ tag }) => !tag)) remark(headlines(told));
	for (const warning of warningsOf(outcome)) remark(`warning: ${warning}`);
	for (const { message } of failedChecks(outcome)) remark(`error: ${message}`);
	if (outcome.refusal) remark(`error: ${outcome.refusal.message}`);
}
function plainAnswer(outcome, { command, dryRun, webUrl }) {
	if (command === "query") return outcome.result;
	if (command === "check") {
		const unfailed = outcome.checks.filter(({ verdict }) => verdict !== "failed");
		return escapeForLog(unfailed.map(({ verdict, message }) => verdict === "passed" ? `ok: ${message}` : message).join("\n"));
	}
	if (command === "notes") return renderAllNotes(outcome.releases, webUrl);
	const isSingle = singleRelease(outcome) !== void 0;
	return outcome.releases.flatMap((release) => {
		const { tag, releasable } = release;
		if (!tag) return [];
		if (command === "tag") return release.status === "planned" && !dryRun ? [] : [tag.name, ...release.floating ?? []];
		return isSingle ? String(tag.version) : `${releasable.name} ${tag.version}`;
	}).join("\n");
}
function headlines(outcome) {
	return outcome.releases.map((release) => headline(release, outcome)).join("\n");
}
function explanation(outcome) {
	const linesOf = ({ heading, rows }) => [`${heading}:`, ...rows.map(({ entry, verdict }) => `  ${short(entry.commit.sha)} ${entry.change.title} [${verdict}]`)];
	return [...outcome.releases.map((release) => [
		headline(release, outcome),
		baseLine(release),
		...groupedEntries(release).flatMap(linesOf)
	]), ...strayEntries(outcome).map(linesOf)].map((lines) => lines.join("\n")).join("\n\n");
}
export { remark as i, printOutcome as n, printRemarks as r, answer as t };
