"use strict";
const require_index = require("./index.js");
const require_ecosystems = require("./ecosystems.js");
const require_project_files = require("./project-files.js");
// src/project/declared.ts
const VERSION_KEYS = [
	["package", "version"],
	[
		"workspace",
		"package",
		"version"
	],
	["project", "version"],
	[
		"tool",
		"poetry",
		"version"
	]
];
async function readDeclared(files, path, key) {
	const file = {
		file: path,
		line: void 0
	};
	const text = (await files.source(path))?.text;
	if (text === void 0) throw new require_index.FileFault(file, "does not exist. Give its path from the top of the repository.");
	if (key === void 0 && !require_project_files.isStructured(path)) return readVersionFile(path, text);
	const manifest = await files.parsed(path);
	const keys = key === void 0 ? versionKeys(manifest) : resolveKey(manifest, key);
	if (keys) return declaredAt(files, {
		manifest,
		keys
	});
	throw new require_index.FileFault(file, key === void 0 ? `declares no version. Add one, or name the key as ${path}#KEY.` : `has no key ${require_index.quote(key)}. Correct the key, or add it.`);
}
function versionKeys(manifest) {
	return (manifest.path.endsWith(".toml") ? [...VERSION_KEYS, ["version"]] : [["version"]]).find((keys) => manifest.get(keys) !== void 0);
}
async function declaredAt(files, written) {
	const ecosystem = require_ecosystems.ecosystemOf(written.manifest.path);
	const readRange = ecosystem?.readRange ?? ((text) => require_index.rangeReader("auto")(text) ?? require_index.readSpecifier(text));
	const { manifest, keys: ownKeys, range } = await ecosystem?.readKey?.(files, written) ?? written;
	if (range) return {
		...range,
		place: manifest.placeOf(ownKeys),
		expected: "a version range",
		set: readRange(range.text)
	};
	const isDependency = require_ecosystems.isDependencyKey(ownKeys);
	const keys = isDependency ? require_ecosystems.rangeKeys({
		manifest,
		keys: ownKeys
	}) : ownKeys;
	const name = ownKeys.at(-1) ?? "";
	const present = manifest.get(keys) === void 0 ? ownKeys : keys;
	const place = manifest.placeOf(present);
	const value = manifest.get(present);
	if (typeof value === "number" && !Number.isInteger(value)) throw new require_index.FileFault(place, `${name} is the number ${value}, which cannot tell 1.1 from 1.10. Put it in quotes.`);
	const text = require_index.isTable(value) ? JSON.stringify(value, (_, part) => typeof part === "bigint" ? String(part) : part) : String(value);
	const common = {
		name,
		text,
		place
	};
	if (!isDependency && /^(?:rust-)?version$/.test(name)) {
		const version = ecosystem?.readVersion?.(text) ?? require_index.readWrittenVersion(text);
		return {
			...common,
			expected: "a version",
			version
		};
	}
	const set = typeof value === "object" ? void 0 : readRange(text);
	return {
		...common,
		expected: "a version range",
		version: require_index.tryVersion(text, "npm"),
		set
	};
}
function readVersionFile(path, content) {
	const [first, second] = require_index.listLines(content);
	if (!first || second) throw new require_index.FileFault({
		file: path,
		line: second?.line
	}, "must hold one version and nothing else. For a JSON or TOML file, add #KEY.");
	const { text, line } = first;
	return {
		name: "version",
		text,
		place: {
			file: path,
			line
		},
		expected: "a version",
		version: require_index.readWrittenVersion(text)
	};
}
function splitKey(key) {
	return [...key.matchAll(/"([^"]*)"|'([^']*)'|[^.[\]]+/g)].map(([bare, double, single]) => double ?? single ?? bare);
}
function findKeys(manifest, above, parts) {
	if (parts.length === 0) return above;
	for (let length = 1; length <= parts.length; length++) {
		const keys = [...above, parts.slice(0, length).join(".")];
		const found = manifest.get(keys) === void 0 ? void 0 : findKeys(manifest, keys, parts.slice(length));
		if (found) return found;
	}
	return require_ecosystems.ecosystemOf(manifest.path)?.findItem?.({
		manifest,
		keys: above
	}, parts.join("."));
}
const resolveKey = (document, key) => findKeys(document, [], splitKey(key));
Object.defineProperty(exports, "readDeclared", {
	enumerable: true,
	get: function() {
		return readDeclared;
	}
});
Object.defineProperty(exports, "resolveKey", {
	enumerable: true,
	get: function() {
		return resolveKey;
	}
});
