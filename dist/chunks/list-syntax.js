import { K as Refusal, U as quote } from "./encoding.js";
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
export { splitWords as n, unquoted as r, listLines as t };
