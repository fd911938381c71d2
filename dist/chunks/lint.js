import { readFileSync } from "node:fs";
import { r as lintTitle } from "./title.js";
import { K as Refusal, U as quote, X as messageOf, q as UsageError, t as decodeFile } from "./encoding.js";
import { i as remark } from "./print.js";
// src/cli/lint.ts
const GENERATED = /^(?:Merge |(?:fixup|squash|amend)! )/;
function titleInFile(text) {
	const [message = ""] = text.split(/^. -+ >8 -+\r?$/m);
	return message.split(/\r\n?|\n/).find((line) => line.trim() !== "" && !line.startsWith("#"))?.trim() ?? "";
}
function runLint({ words, title: given }, { rules }) {
	const [file] = words;
	if (words.length + (given === void 0 ? 0 : 1) !== 1) throw new UsageError("lint takes one FILE, or --title TEXT.");
	const title = given ?? titleInFile(readMessage(file ?? ""));
	if (given === void 0 && GENERATED.test(title)) return true;
	const { verdict, message } = lintTitle(title, rules);
	if (verdict === "failed") remark(`error: ${message}`);
	return verdict !== "failed";
}
function readMessage(file) {
	try {
		return decodeFile(file, readFileSync(file === "-" ? 0 : file)).text;
	} catch (cause) {
		throw new Refusal(`${quote(file)} cannot be read: ${messageOf(cause)}. Give the file that holds the message.`, { cause });
	}
}
export { runLint };
