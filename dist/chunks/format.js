import { M as FileFault } from "./naming.js";
// src/project/formats/format.ts
function syntaxFault(place, format, cause) {
	return new FileFault(place, `is not valid ${format}: ${cause}. Mend the file.`);
}
function insideQuotes(text, start, end) {
	const width = /^(?:"""|\x27{3}|["'])?/.exec(text.slice(start, Math.min(start + 3, end)))?.[0].length ?? 0;
	return {
		start: start + width,
		end: end - width
	};
}
function isTable(value) {
	return typeof value === "object" && value !== null;
}
function dig(data, keys) {
	return keys.reduce((value, key) => isTable(value) && Object.hasOwn(value, key) ? value[key] : void 0, data);
}
export { syntaxFault as i, insideQuotes as n, isTable as r, dig as t };
