import { _ as textAt, f as placeOfField } from "./python-versions.js";
import { G as FileFault, N as groupBy, U as quote, o as isTable } from "./encoding.js";
import { r as parseDocument } from "./project-files.js";
// src/edits/apply.ts
function applyReplacements(replacements) {
	const changing = replacements.filter(({ field, text }) => field.text !== text);
	return [...groupBy(changing, ({ field }) => field.source.path).values()].map(applyToFile);
}
function applyToFile(replacements) {
	const { source } = replacements[0].field;
	const placed = [];
	for (const next of replacements.map(place).sort((a, b) => a.start - b.start)) {
		const last = placed.at(-1);
		if (!last || next.start >= last.end && next.start !== last.start) placed.push(next);
		else if (next.start !== last.start || next.end !== last.end || next.text !== last.text) throw new FileFault(placeOfField(next.field), `would become both ${quote(last.text)} and ${quote(next.text)}. Give each its own place, or put the packages in version-groups.`);
	}
	const text = placed.map(({ start, text }, at) => source.text.slice(placed[at - 1]?.end ?? 0, start) + text).join("") + source.text.slice(placed.at(-1)?.end);
	verify(source, text, placed);
	return {
		path: source.path,
		before: source,
		text,
		bytes: source.encode(text)
	};
}
function place(replacement) {
	const { field } = replacement;
	const span = field.span();
	if (span && field.source.text.slice(span.start, span.end) === field.text && !(field.text === "" && field.source.text.startsWith("/>", span.start - 2))) return {
		...replacement,
		...span
	};
	throw new FileFault(placeOfField(field), `gives ${quote(field.text)} by a reference or with escapes, so it cannot be replaced in place. Write it out plainly.`);
}
function verify(source, text, placed) {
	const shifted = (offset) => placed.reduce((sum, { start, end, text }) => sum + (start < offset ? text.length - (end - start) : 0), offset);
	const documents = new Map(placed.flatMap(({ field: { within } }) => within ? [[within.manifest.region.start, within.manifest]] : []));
	for (const before of documents.values()) {
		const { start, end } = before.region;
		const own = placed.filter((one) => one.start >= start && one.end <= end);
		const after = parseDocument({
			...source,
			text
		}, {
			start: shifted(start),
			end: shifted(end)
		});
		const meant = new Set(own.map(({ field }) => field.within?.keys.join("\0")));
		const stray = changedKeys(before.get([]), after.get([]), []).filter((keys) => !meant.has(keys.join("\0")))[own.filter(({ field }) => !field.within).length];
		const lost = own.find(({ field: { within }, text }) => within && !textAt(after, within.keys)?.includes(text))?.field.within?.keys;
		const keys = stray ?? lost;
		if (keys) throw new FileFault(before.placeOf(keys), `${keys.join(".")} would change in a way that was not meant, as through an anchor. Write each value out plainly.`);
	}
}
function changedKeys(before, after, keys, found = []) {
	if (!isTable(before) || !isTable(after)) {
		if (!Object.is(before, after)) found.push([...keys]);
		return found;
	}
	for (const key in after) if (!(key in before)) found.push([...keys, key]);
	for (const key in before) {
		if (before[key] === after[key]) continue;
		keys.push(key);
		changedKeys(before[key], after[key], keys, found);
		keys.pop();
	}
	return found;
}
export { applyReplacements as t };
