import { a as withoutMerges, i as titleOf } from "./commit.js";
// src/history/merge-result.ts
function mergeResultsOf(pullRequest, commits) {
	const authored = withoutMerges(commits);
	return pullRequest.methods.map((method) => {
		if (method === "squash") return {
			method,
			message: squashMessage(pullRequest, authored),
			commits: []
		};
		if (method === "merge") return {
			method,
			message: mergeMessage(pullRequest),
			commits
		};
		return {
			method,
			message: void 0,
			commits: authored
		};
	});
}
function loneCommit({ squashTitle }, commits) {
	const authored = withoutMerges(commits);
	return squashTitle === "COMMIT_OR_PR_TITLE" && authored.length === 1 ? authored[0] : void 0;
}
function squashMessage(pullRequest, authored) {
	const { number, title, body, squashBody } = pullRequest;
	const lone = loneCommit(pullRequest, authored);
	const text = {
		PR_BODY: body,
		COMMIT_MESSAGES: lone ? lone.message.trimStart().slice(titleOf(lone).length).trim() : authored.map(({ message }) => (authored.length > 1 ? `* ${message}` : message).trim()).reverse().join("\n\n"),
		BLANK: ""
	}[squashBody];
	return `${lone ? titleOf(lone) : title} (#${number})\n\n${text}`;
}
function mergeMessage({ number, title, body, headBranch, mergeTitle, mergeBody }) {
	return `${mergeTitle === "PR_TITLE" ? `${title} (#${number})` : `Merge pull request #${number} from ${headBranch}`}\n\n${{
		PR_BODY: body,
		PR_TITLE: title,
		BLANK: ""
	}[mergeBody]}`;
}
export { mergeResultsOf as n, loneCommit as t };
