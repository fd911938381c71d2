import { l as FileFault } from "./collections.js";
import { isUtf8 } from "node:buffer";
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
// src/project/formats/encoding.ts
const UTF8_MARK = Buffer.from("﻿");
function decodeFile(path, content) {
	const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
	const [first, second] = bytes;
	const isLittleEndian = first === 255 && second === 254 || first !== 0 && second === 0;
	const isBigEndian = first === 254 && second === 255 || first === 0 && Boolean(second);
	if (isLittleEndian || isBigEndian) {
		const inOrder = (units) => isBigEndian ? Buffer.from(units).swap16() : units;
		const [start, end] = [first && second ? 2 : 0, bytes.length - bytes.length % 2];
		return {
			path,
			text: inOrder(bytes.subarray(start, end)).toString("utf16le"),
			encode: (text) => Buffer.concat([
				bytes.subarray(0, start),
				inOrder(Buffer.from(text, "utf16le")),
				bytes.subarray(end)
			])
		};
	}
	const mark = bytes.subarray(0, bytes.subarray(0, 3).equals(UTF8_MARK) ? 3 : 0);
	const encoding = isUtf8(bytes) ? "utf8" : "latin1";
	const storable = (text) => encoding === "utf8" ? text : text.replaceAll(/[^\0-\xff]/gu, (char) => `&#${char.codePointAt(0)};`);
	return {
		path,
		text: bytes.toString(encoding, mark.length),
		encode: (text) => Buffer.concat([mark, Buffer.from(storable(text), encoding)])
	};
}
function placeAt({ path, text }, offset) {
	return {
		file: path,
		line: (text.slice(0, offset).match(/\r\n?|\n/g)?.length ?? 0) + 1
	};
}
export { isTable as a, insideQuotes as i, placeAt as n, syntaxFault as o, dig as r, decodeFile as t };
