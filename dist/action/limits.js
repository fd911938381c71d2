import { u as Refusal } from "./collections.js";
import { A as quote, D as count } from "./graph.js";
// src/support/list-syntax.ts
function splitWords(line) {
	const words = [];
	let word;
	let open;
	for (let at = 0; at < line.length; at++) {
		const char = line[at];
		if (char === "\\" && (open === void 0 ? `"' ` : open === "\"" ? "\"" : "").includes(line[at + 1] ?? "\\")) word = (word ?? "") + line[++at];
		else if (char === open || open === void 0 && `"'`.includes(char)) {
			open = open ? void 0 : char;
			word ??= "";
		} else if (open !== void 0 || !/\s/.test(char)) word = (word ?? "") + char;
		else if (word !== void 0) {
			words.push(word);
			word = void 0;
		}
	}
	if (open) throw new Refusal(`${quote(line)} opens a quote (${open}) that it never closes`);
	return word === void 0 ? words : [...words, word];
}
function unquoted(text) {
	return text.replace(/^(["'])(.*)\1$/, "$2");
}
function listLines(text) {
	return text.split(/\r\n?|\n/).map((line, at) => ({
		text: withoutComment(line).trim(),
		line: at + 1
	})).filter((entry) => entry.text !== "");
}
function withoutComment(line) {
	const comment = [...line.matchAll(/"[^"]*"|'[^']*'|(?<!\S)#/g)].find(([token]) => token === "#");
	return line.slice(0, comment?.index);
}
// src/support/limits.ts
const MAX_TAGS = 1e5;
const MANIFEST_LIMIT = {
	megabytes: 5,
	kind: "a manifest",
	remedy: "Read the value in an earlier step and check it as \"VERSION RANGE\", or move it to a smaller file."
};
const EDIT_LIMIT = {
	megabytes: 40,
	kind: "a file to edit",
	remedy: "Leave it alone with a line !FILE in version-files."
};
function limitTags(amount) {
	if (amount <= MAX_TAGS) return;
	throw new Refusal(`The repository has more than ${count(MAX_TAGS, "tag")} to read. Set tag-prefix to the literal prefix of your versions, so that only those are read, or delete unused tags.`);
}
function sizeRefusal(path, bytes, { megabytes, kind, remedy } = MANIFEST_LIMIT) {
	if (bytes <= megabytes * 1024 * 1024) return void 0;
	return new Refusal(`${path} has ${count(bytes, "byte")}, over the limit of ${megabytes} MB for ${kind}. ${remedy}`);
}
export { splitWords as a, listLines as i, limitTags as n, unquoted as o, sizeRefusal as r, EDIT_LIMIT as t };
