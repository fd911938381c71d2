import { r as groupBy } from "./collections.js";
// src/commits/commit.ts
const SHORT_SHA = 7;
function short(sha) {
	return sha.slice(0, SHORT_SHA);
}
function titleOf({ message }) {
	return message.trimStart().split(/\r?\n/, 1)[0] ?? "";
}
function withoutMerges(commits) {
	return commits.filter(({ parents }) => parents.length < 2);
}
function shasAmong(shas, commits) {
	const byStart = groupBy(shas.length > 0 ? commits : [], short);
	return new Set(shas.filter((sha) => byStart.get(short(sha))?.some((full) => full.startsWith(sha))));
}
export { withoutMerges as i, short as n, titleOf as r, shasAmong as t };
