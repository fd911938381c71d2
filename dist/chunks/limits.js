import { N as Refusal } from "./encoding.js";
import { r as count } from "./python-versions.js";
// src/support/limits.ts
const MAX_FILE_BYTES = 5242880;
function sizeRefusal(path, bytes) {
	if (bytes <= MAX_FILE_BYTES) return void 0;
	return new Refusal(`${path} has ${count(bytes, "byte")}, over the limit of 5 MB for a manifest. Read the value in an earlier step and check it as "VERSION RANGE", or move it to a smaller file.`);
}
export { sizeRefusal as t };
