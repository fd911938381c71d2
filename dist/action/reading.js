"use strict";
const require_index = require("./index.js");
const require_declared = require("./declared.js");
const require_ecosystems = require("./ecosystems.js");
const require_project_files = require("./project-files.js");
const require_layout = require("./layout.js");
const require_packages = require("./packages.js");
const require_main = require("./main.js");
// src/edits/changelog/reading.ts
const VERSION_HEADING = /^(?:#{1,4} +)?(?:<[^>]{0,100}>|[^\p{L}\d<]){0,12}(?:(?:version|release) +\[?|[\w@./-]{1,100}[-@/])?v?(\d+\.\d+\.\d+(?:(?:a|b|rc|\.dev)\d+|-[\da-z][\w.-]*)?)(?![\w.]*\d)/iu;
function readChangelog(text) {
	const headings = [];
	const lines = [...text.matchAll(/[^\r\n]+/g)];
	let fence;
	let foot = text.length;
	for (const [at, { 0: line, index: start }] of lines.entries()) {
		const marks = /^ {0,3}(`{3,}(?!.*`)|~{3,})/.exec(line.slice(0, 200))?.[1];
		if (marks) fence = fence === void 0 ? marks : marks.startsWith(fence) ? void 0 : fence;
		if (/^\[[^\]]+\]: /.test(line)) foot = Math.min(foot, start);
		else if (!line.startsWith("<!--") && line.trim() !== "") foot = text.length;
		const rule = lines[at + 1];
		const isUnderlined = rule && /^(?:={3,}|-{3,})$/.test(rule[0]) && rule.index - start - line.length <= 2 && !/^[-*#] /.test(line);
		const written = !fence && (/^#{1,4} /.test(line) || isUnderlined) && !/unreleased/i.test(line) && VERSION_HEADING.exec(line.slice(0, 300))?.[1];
		const version = written && (require_index.tryVersion(written, "strict") ?? require_index.readPythonVersion(written));
		if (version) headings.push({
			version,
			written,
			start,
			heading: isUnderlined ? `${line}\n${rule[0]}` : line
		});
	}
	const withAnchor = (start) => start - (/<a name="[^"\n]*"><\/a>\s*$/.exec(text.slice(Math.max(0, start - 200), start))?.[0].length ?? 0);
	return {
		entries: headings.map((entry, at) => ({
			...entry,
			start: withAnchor(entry.start),
			end: withAnchor(headings[at + 1]?.start ?? foot)
		})),
		foot
	};
}
// src/edits/markers.ts
const VERSION = /(?<!\d\.?)(\d+\.\d+\.\d+(?:(?:a|b|rc|\.dev)\d+|\.pre\.[\w.]*\w|-[\w.-]*\w)?(?:\+[\w.-]*\w)?)/;
const PATTERNS = {
	number: /(?<!\d)(\d+)/,
	date: /(\d{4}-\d\d-\d\d)/
};
const LINE_MARKER = /tagwright-version|x-release-please-(?:released-)?(version-date|version|major|minor|patch|date)|\{x-version-update:/;
const BLOCK_START = /x-release-please-(?:released-)?start-(version-date|version|major|minor|patch|date)|\{x-version-update-start:/;
const BLOCK_END = /x-release-please-(?:released-)?end|\{x-version-update-end\}/;
function markedLines(source) {
	let block;
	return require_index.fieldsIn(require_index.wholeOf(source), /([^\r\n]+)/).flatMap((line) => {
		const [own, start] = [LINE_MARKER.exec(line.text), BLOCK_START.exec(line.text)];
		const scope = own ? own[1] ?? "version" : block;
		if (BLOCK_END.test(line.text)) block = void 0;
		else if (start && !own) block = start[1] ?? "version";
		return scope ? {
			line,
			scope
		} : [];
	});
}
function spellFor(version, field, ecosystem = require_ecosystems.spellerOf(field.source.path)) {
	const text = ecosystem?.spell ? ecosystem.spell(version, field) : String(version);
	if (text !== void 0) return /^v\d/.test(field.text) ? `v${text}` : text;
	throw new require_index.FileFault(require_index.placeOfField(field), `cannot hold ${version}: ${ecosystem?.name} has no such prerelease, or sorts it above the release. Use the stage alpha, beta or rc.`);
}
function occurrences(within, version) {
	const pattern = require_index.distinct([version.version, require_ecosystems.spellerOf(within.source.path)?.spell?.(version)]).filter(require_index.isPresent).map((text) => text.replaceAll(/[.+]/g, "\\$&")).join("|");
	return require_index.fieldsIn(within, new RegExp(`(?<!\\d\\.?)(${pattern})(?!\\.?\\d|[-.]?(?:alpha|beta|rc|dev|pre|SNAPSHOT|[ab]\\d))`));
}
const firstOccurrences = (within, versions) => versions.map((version) => occurrences(within, version)).find(({ length }) => length > 0) ?? [];
function editListedFile({ source, key, isOptional }, change, isManaged) {
	const { version, previous, date } = change;
	const toVersion = (field) => ({
		field,
		text: spellFor(version, field)
	});
	const versionIn = (field) => [...firstOccurrences(field, previous), ...require_index.fieldsIn(field, VERSION)].slice(0, 1);
	const refuse = (problem) => {
		if (isOptional) return [];
		throw new require_index.FileFault({
			file: source.path,
			line: void 0
		}, problem);
	};
	if (key !== void 0) {
		const value = keyedField(source, key);
		if (!value) return refuse(`has no text at the key ${require_index.quote(key)}. Correct the key in version-files.`);
		return (/^v?\d[\w.+-]*$/.test(value.text) ? [value] : [...versionIn(value), value].slice(0, 1)).map(toVersion);
	}
	const marked = markedLines(source).flatMap(({ line, scope }) => {
		if (scope === "major" || scope === "minor" || scope === "patch") return require_index.replacing(require_index.fieldsIn(line, PATTERNS.number)[0], String(version[scope]));
		return [...scope.includes("version") ? versionIn(line).map(toVersion) : [], ...scope.includes("date") ? require_index.replacing(require_index.fieldsIn(line, PATTERNS.date)[0], date) : []];
	});
	if (marked.length > 0 || isManaged) return marked;
	const whole = require_index.wholeOf(source);
	const found = previous.length > 0 ? firstOccurrences(whole, [...previous, version]) : require_index.fieldsIn(whole, VERSION);
	if (found.length === 1) return found.map(toVersion);
	return refuse(`holds ${previous[0] ? `the previous version, ${previous[0]},` : "a version"} ${require_index.count(found.length, "time")}, and must hold it once. Mark the line with "tagwright-version", or name the key as FILE#KEY.`);
}
function keyedField(source, key) {
	const document = require_project_files.parseDocument(source);
	const keys = require_declared.resolveKey(document, key.replace(/^\$\./, ""));
	return keys && require_index.fieldAt(document, keys);
}
function versionInListed({ source, key }) {
	const marked = markedLines(source).filter(({ scope }) => scope.includes("version")).map(({ line }) => line);
	const places = key === void 0 ? marked.length > 0 ? marked : [require_index.wholeOf(source)] : [keyedField(source, key)];
	const [text = "", other] = require_index.distinct(places.flatMap((place) => require_index.fieldsIn(place, VERSION)).map(({ text }) => text));
	return (other ? null : require_ecosystems.spellerOf(source.path)?.readVersion?.(text) ?? require_index.readWrittenVersion(text)) ?? void 0;
}
// src/edits/versioned-files.ts
const isSnapshot = (version) => /(?:^|-)SNAPSHOT$/i.test(version?.prerelease.at(-1) ?? "");
function declarationOf({ manifests: [first], listed, changelog }) {
	const written = first?.version ?? (changelog ? void 0 : listed.map(versionInListed).find(require_index.isPresent));
	const manifest = written && !isSnapshot(written) ? require_index.tryVersion(written.version, "strict") ?? void 0 : void 0;
	const heading = changelog?.source && readChangelog(changelog.source.text).entries[0]?.version;
	if (!changelog) return {
		manifest,
		heading,
		approved: manifest
	};
	return {
		manifest,
		heading,
		approved: heading && manifest && require_index.rankOf({ version: heading }).compare(require_index.rankOf({ version: manifest })) === 0 || !first ? heading : void 0
	};
}
function leadingManifest(manifests, released, heading) {
	const known = new Set([...released, heading].map((version) => version?.version));
	const [highest] = released.filter(({ isPrerelease }) => !isPrerelease);
	const steps = highest ? [
		"major",
		"minor",
		"patch"
	].map((part) => require_index.raise(highest, part).version) : [];
	const rankOfManifest = ({ path, version, isPrivate }) => {
		const isTop = require_index.parentOf(path) === "";
		const fit = [
			highest?.version,
			heading?.version,
			...steps
		].includes(version?.release.version) ? 2 : Number(known.has(version?.version));
		return isTop || fit > 1 || !highest && !isPrivate ? 1 + Number(!isPrivate) + 2 * Number(isTop) + 4 * fit : 0;
	};
	return manifests.filter(rankOfManifest).sort((a, b) => rankOfManifest(b) - rankOfManifest(a))[0];
}
function sharingVersion(manifests, leader) {
	const others = manifests.filter(({ path, version }) => path !== leader?.path && version?.version === leader?.version?.version);
	return leader ? [leader, ...others] : [];
}
// src/run/files/reading.ts
var reading_exports = require_index.__exportAll({
	readEditable: () => readEditable,
	startSurvey: () => startSurvey
});
async function readEditable(files, layout, settings, withLocks) {
	const exclusions = settings.versionFiles.flatMap(({ value }) => value.excludes ? require_index.readPathPattern(value.path) ?? [] : []);
	const isLeftAlone = (path) => exclusions.some(({ covers }) => covers(path));
	const isWhole = layout.packages.length === 0;
	const listing = files.list();
	const present = listing.then((paths) => new Set(paths));
	const changelogOf = async ({ path: folder }) => {
		const path = settings.changelog && require_index.joinPath(folder, settings.changelog);
		await listing;
		return path && !isLeftAlone(path) ? {
			path,
			source: await files.source(path, require_index.EDIT_LIMIT)
		} : void 0;
	};
	const readLocks = listing.then((paths) => paths.filter((path) => withLocks && isLockFile(path) && !isLeftAlone(path) && mayHoldLock(require_index.parentOf(path), layout))).then((paths) => Promise.all(paths.map((path) => files.source(path, require_index.EDIT_LIMIT))));
	const [top, members, changelogs, listed, locks] = await Promise.all([
		require_ecosystems.manifestsIn(files, "", isLeftAlone),
		isWhole ? declaredMembers(files) : layout.packages,
		Promise.all(layout.releasables.map(changelogOf)),
		readListed(files, layout, settings.versionFiles, withLocks),
		readLocks
	]);
	const packages = members.some(({ path }) => path === "") ? members : [{
		...require_main.packageOf("", top),
		isPrivate: true
	}, ...members];
	const versioned = await Promise.all(layout.releasables.map(async (releasable, at) => {
		const changelog = changelogs[at];
		const heading = changelog?.source && readChangelog(changelog.source.text).entries[0]?.version;
		const own = releasable.package?.manifests ?? [];
		const beside = releasable.package ? await require_ecosystems.manifestsIn(files, releasable.path, (path) => isLeftAlone(path) || own.some((one) => one.path === path)) : [];
		const candidates = (isWhole ? [...top, ...members.flatMap(({ manifests }) => manifests)] : [...own, ...beside]).filter(({ version, versionFields: [field] }) => version && field && !isLeftAlone(field.source.path));
		const manifests = sharingVersion(candidates, isWhole ? leadingManifest(candidates, settings.released, heading) : candidates[0]);
		const repeats = withLocks ? await findRepeats(files, manifests) : [];
		return [releasable.name, {
			manifests,
			repeats,
			changelog,
			listed: listed.get(releasable) ?? []
		}];
	}));
	const hashedLocks = await present;
	return {
		versioned: new Map(versioned),
		packages,
		locks: locks.filter(require_index.isPresent),
		hashedLocks,
		isLeftAlone
	};
}
const isLockFile = (path) => require_ecosystems.ECOSYSTEMS.some(({ locks = {} }) => Object.hasOwn(locks, require_index.fileNameOf(path)));
const mayHoldLock = (folder, { packages }) => folder === "" || packages.some(({ path }) => require_index.isWithin(path, folder));
async function declaredMembers(files) {
	const lists = (await require_packages.surveyEcosystems(files)).map(({ ecosystem, members }) => members ? require_packages.readMembers(files, ecosystem, members, {
		isExcluded: () => false,
		needsNames: false
	}) : []);
	return (await Promise.all(lists)).flat();
}
async function findRepeats(files, manifests) {
	const lists = manifests.map(async (manifest) => {
		const { ecosystem, versionFields } = manifest;
		return (await ecosystem.findRepeats?.(files, manifest) ?? []).filter(({ text }) => text === versionFields[0]?.text).map((field) => ({
			field,
			ecosystem
		}));
	});
	return (await Promise.all(lists)).flat();
}
async function readListed(files, layout, lines, isStrict) {
	const byPath = new Map(layout.releasables.map((releasable) => [releasable.path, releasable]));
	const folders = new Set([...byPath.keys(), ...layout.packages.map(({ path }) => path)]);
	const book = require_layout.addressBook(layout.packages);
	const read = async ({ package: name, value: { path, key } }) => {
		const listing = await files.list();
		const isGlob = !listing.includes(path) && require_index.scanGlob(path).isGlob;
		const sources = (await Promise.all((isGlob ? listing.filter(require_index.matcherOf(path)) : [path]).map((one) => files.source(one, require_index.EDIT_LIMIT)))).filter(require_index.isPresent);
		if (sources.length === 0 && isStrict) throw new require_index.Refusal(`version-files: ${require_index.quote(path)} does not exist. Give its path from the top of the repository.`);
		return sources.map((source) => {
			const folder = name === void 0 ? require_index.deepestHolder(source.path, folders) : book.matching("version-files", name)[0]?.path;
			const owner = folder === void 0 ? void 0 : byPath.get(folder);
			if (!owner && !isGlob && isStrict) throw new require_index.Refusal(`version-files: no released package holds ${source.path}. List it as PACKAGE = FILE.`);
			return {
				owner,
				source,
				key,
				isOptional: isGlob
			};
		});
	};
	return require_index.groupBy((await Promise.all(lines.filter(({ value }) => !value.excludes).map(read))).flat(), ({ owner }) => owner);
}
const startSurvey = (files) => require_packages.surveyEcosystems(require_packages.projectFilesOf(files));
Object.defineProperty(exports, "declarationOf", {
	enumerable: true,
	get: function() {
		return declarationOf;
	}
});
Object.defineProperty(exports, "editListedFile", {
	enumerable: true,
	get: function() {
		return editListedFile;
	}
});
Object.defineProperty(exports, "isSnapshot", {
	enumerable: true,
	get: function() {
		return isSnapshot;
	}
});
Object.defineProperty(exports, "readChangelog", {
	enumerable: true,
	get: function() {
		return readChangelog;
	}
});
Object.defineProperty(exports, "readEditable", {
	enumerable: true,
	get: function() {
		return readEditable;
	}
});
Object.defineProperty(exports, "reading_exports", {
	enumerable: true,
	get: function() {
		return reading_exports;
	}
});
Object.defineProperty(exports, "spellFor", {
	enumerable: true,
	get: function() {
		return spellFor;
	}
});
