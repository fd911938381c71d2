import { B as count, K as Refusal } from "./encoding.js";
// src/support/limits.ts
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
function sizeRefusal(path, bytes, { megabytes, kind, remedy } = MANIFEST_LIMIT) {
	if (bytes <= megabytes * 1024 * 1024) return void 0;
	return new Refusal(`${path} has ${count(bytes, "byte")}, over the limit of ${megabytes} MB for ${kind}. ${remedy}`);
}
export { sizeRefusal as n, EDIT_LIMIT as t };
