import { a as withoutMerges, c as meantHeader, d as bareTitle, f as readHeader, i as titleOf, l as RELEASING_TYPES, o as readChange, r as short, u as meaningOf } from "./commit.js";
import { D as hasRule, U as quote } from "./encoding.js";
import { t as loneCommit } from "./merge-result.js";
import { i as skipped, r as passed, t as failed } from "./result.js";
// src/checks/title.ts
const COMMON = {
	kind: "pr-title",
	range: "type(scope): subject"
};
const NO_PULL_REQUEST = {
	...COMMON,
	subject: "title",
	...skipped("there is no open pull request")
};
function checkTitle(pullRequest, commits, rules) {
	const { methods, title } = pullRequest;
	const ofCommit = (commit, method) => ({
		...COMMON,
		subject: `commit ${short(commit.sha)}`,
		...judge(titleOf(commit), `A ${method} would land the title of commit ${short(commit.sha)}, and`, "Reword the commit", rules, title)
	});
	const lone = methods.includes("squash") ? loneCommit(pullRequest, commits) : void 0;
	if (lone) return [ofCommit(lone, "squash")];
	if (methods.every((method) => method === "rebase")) return withoutMerges(commits).map((commit) => ofCommit(commit, "rebase"));
	return [{
		...COMMON,
		subject: "title",
		...judge(title, "The title", "Edit it", rules)
	}];
}
function judge(title, label, remedy, rules, alternative = "") {
	const fault = faultOf(title, rules);
	if (!fault) return passed(`${label} ${quote(title)} is a Conventional Commit`, title);
	const suggestion = faultOf(alternative, rules) ? suggestTitle(title) : alternative;
	return failed(`${label} ${quote(title)} ${fault}. ${remedy}, for example to ${quote(suggestion)}`, title);
}
function faultOf(title, rules) {
	const { header } = readChange(title);
	if (!header) return "is not a Conventional Commit";
	const meant = hasRule(rules, header.type) ? void 0 : meantHeader(title, header);
	return meant && (meant.breaking || RELEASING_TYPES.includes(meant.type)) ? `has the type ${header.type}, which releases nothing` : void 0;
}
function lintTitle(title, rules) {
	return judge(title, "The title", "Edit it", rules);
}
function suggestTitle(title) {
	const written = readHeader(title);
	const meant = meantHeader(title, written);
	if (meant && meant.subject !== bareTitle(title) && meant.subject !== written?.subject) return `${meant.type}${meant.scope ? `(${meant.scope})` : ""}${meant.breaking ? "!" : ""}: ${meant.subject}`;
	const text = bareTitle(title);
	const header = readHeader(text);
	const [lead = "", word = "", early = "", scope = "", late = "", separator = ""] = /^\[?([a-z-]*[a-z])\]?(!?) ?(\([^()]*\))?(!?)( ?[:：;/]| ?- )? */i.exec(text) ?? [];
	const type = meaningOf(word);
	const isLabel = header || separator || scope || lead.startsWith("[") || word.toLowerCase().startsWith(type ?? " ");
	const subject = (type && isLabel ? text.slice(lead.length) : text).replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase());
	const marks = type && isLabel ? `${scope}${early || late}` : "";
	return `${type ?? "chore"}${marks}: ${subject || "say what changed"}`;
}
export { checkTitle as n, lintTitle as r, NO_PULL_REQUEST as t };
