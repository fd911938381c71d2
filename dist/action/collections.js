// src/support/refusal.ts
var Refusal = class extends Error {};
function messageOf(error) {
	return error instanceof Error ? error.message : String(error);
}
function describePlace({ file, line }) {
	return line === void 0 ? file : `${file}:${line}`;
}
var FileFault = class extends Refusal {
	place;
	constructor(place, problem) {
		super(`${describePlace(place)} ${problem}`);
		this.place = place;
	}
};
var UsageError = class extends Refusal {};
function expected(form) {
	throw new Refusal(`expected ${form}`);
}
function unlessFileFault(error) {
	if (error instanceof FileFault) return void 0;
	throw error;
}
// src/support/once.ts
function once(make) {
	let made;
	return () => {
		made ??= { value: make() };
		return made.value;
	};
}
function remembered(values, key, make) {
	if (!values.has(key)) values.set(key, make());
	return values.get(key);
}
function unawaited(work) {
	work.catch(() => {});
	return work;
}
// src/support/collections.ts
function groupBy(items, keyOf) {
	const groups = new Map();
	for (const item of items) remembered(groups, keyOf(item), () => []).push(item);
	return groups;
}
const distinct = (items) => [...new Set(items)];
const isPresent = (item) => item !== void 0 && item !== null;
function chunks(items, size) {
	return Array.from({ length: Math.ceil(items.length / size) }, (_, at) => items.slice(at * size, (at + 1) * size));
}
function splitAt(items, openingOf) {
	const lead = [];
	const parts = [];
	for (const item of items) {
		const opening = openingOf(item);
		if (opening === void 0) (parts.at(-1)?.lines ?? lead).push(item);
		else parts.push({
			opening,
			lines: []
		});
	}
	return {
		lead,
		parts
	};
}
export { splitAt as a, unawaited as c, UsageError as d, describePlace as f, unlessFileFault as h, isPresent as i, FileFault as l, messageOf as m, distinct as n, once as o, expected as p, groupBy as r, remembered as s, chunks as t, Refusal as u };
