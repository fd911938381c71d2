"use strict";
const require_index = require("./index.js");
const require_project_files = require("./project-files.js");
// src/project/locks/toml-locks.ts
function packagesNamed(source, names) {
	const { text } = source;
	return [...text.matchAll(/^\[\[package\]\]\s+(?=name = "([^"\r\n]*)")/gm)].filter(([, name]) => names.has(name)).map(({ 0: opening, index }) => {
		const start = index + opening.length;
		const next = /[\r\n]\[/g;
		next.lastIndex = start;
		return require_project_files.parseDocument(source, {
			start,
			end: next.exec(text)?.index ?? text.length
		});
	});
}
function editVersions(source, { versions }, isOwn) {
	const byName = new Map(versions.map(({ manifest: { name, id = name }, to }) => [id, to]));
	return packagesNamed(source, new Set(byName.keys())).filter(isOwn).flatMap((entry) => require_index.replacing(require_index.fieldAt(entry, ["version"]), byName.get(require_index.textAt(entry, ["name"])) ?? ""));
}
const editCargoLock = (source, changes) => {
	const own = editVersions(source, changes, (entry) => entry.get(["source"]) === void 0);
	const renamed = new Map(own.map(({ field, text }) => [`${require_index.textAt(field.within?.manifest, ["name"])} ${field.text}`, text]));
	const mentions = require_index.fieldsIn(require_index.wholeOf(source), /^ "([^" ]+ [^" ]+)",/m).flatMap((field) => {
		const to = renamed.get(field.text);
		return to ? {
			field: require_index.partOf(field, field.text.indexOf(" ") + 1),
			text: to
		} : [];
	});
	return [...own, ...mentions];
};
const editUvLock = (source, changes) => editVersions(source, changes, (entry) => require_index.keysAt(entry, ["source"]).some((kind) => [
	"editable",
	"virtual",
	"directory"
].includes(kind)));
// src/project/manifest-keys.ts
const isDependencyKey = (keys) => keys.slice(0, -1).some((key) => /dependencies$|^engines$/i.test(key));
function rangeKeys({ manifest, keys }) {
	return require_index.isTable(manifest.get(keys)) ? [...keys, "version"] : keys;
}
function firstField(manifest, candidates) {
	return candidates.map((keys) => require_index.fieldAt(manifest, keys)).find(require_index.isPresent);
}
// src/project/member-globs.ts
function globsAt({ manifest, keys }) {
	const value = manifest.get(keys) ?? [];
	if (!Array.isArray(value) || !value.every((item) => typeof item === "string")) throw new require_index.FileFault(manifest.placeOf(keys), `${keys.join(".")} must be a list of folders or globs.`);
	for (const [at, glob] of value.entries()) {
		const fault = require_index.faultOfGlob(glob);
		if (fault) throw new require_index.FileFault(manifest.placeOf([...keys, String(at)]), `${require_index.quote(glob)} ${fault}.`);
	}
	return value;
}
function expandGlobs(list, candidates, namingLifts = false) {
	const idle = [];
	const included = new Set();
	const excluded = new Set();
	for (const [at, text] of globsAt(list).entries()) {
		const excludes = text.startsWith("!");
		const glob = require_index.normalizePath(text.slice(excludes ? 1 : 0));
		const folders = matchingFolders(glob, candidates);
		if (folders.length === 0 && !excludes) idle.push({
			text,
			place: list.manifest.placeOf([...list.keys, String(at)])
		});
		for (const folder of folders) (excludes ? excluded : included).add(folder);
		if (glob && !excludes && namingLifts) excluded.delete(glob);
	}
	return {
		idle,
		folders: [...included].filter((folder) => !excluded.has(folder)).sort()
	};
}
function matchingFolders(glob, candidates) {
	if (glob === void 0) return [];
	if (candidates.has(glob)) return [glob];
	const matches = require_index.matcherOf(glob, { dot: false });
	return [...candidates].filter((folder) => matches(folder));
}
function membersAndExclusions({ manifest, keys }, candidates) {
	const list = {
		manifest,
		keys: [...keys, "members"]
	};
	const folders = (texts) => texts.flatMap((text) => require_index.normalizePath(text) ?? []);
	const named = new Set(folders(globsAt(list)));
	const excluded = folders(globsAt({
		manifest,
		keys: [...keys, "exclude"]
	}));
	const isExcluded = (folder) => excluded.some((other) => require_index.isWithin(folder, other) || require_index.matcherOf(other)(folder));
	const members = expandGlobs(list, candidates);
	return {
		...members,
		folders: members.folders.filter((folder) => named.has(folder) || !isExcluded(folder)),
		joinsByPath: (folder) => candidates.has(folder) && !isExcluded(folder)
	};
}
const ASIDE = /(?:^|\/)(?:\.[^/]+|_{0,2}(?:(?:(?:e2e|integration|smoke)[-_])?tests?|e2e|test[-_]?(?:data|fixtures)|fixtures?|mocks|examples?|samples?|demos?|templates?)_{0,2}|vendor(?:ed)?|third[-_]?party|node_modules|site-packages|src\/it)(?:\/|$)/i;
const isAside = (folder) => ASIDE.test(folder);
// src/project/ecosystems/cargo.ts
const MANIFEST$1 = "Cargo.toml";
const SECTIONS$3 = [
	"dependencies",
	"build-dependencies",
	"dev-dependencies"
];
const cargo = {
	name: "cargo",
	manifests: [MANIFEST$1],
	discovery: "exclusive",
	async findMembers(files, folders) {
		const manifest = await files.parsed(MANIFEST$1);
		if (!manifest?.get(["workspace"])) return void 0;
		const members = membersAndExclusions({
			manifest,
			keys: ["workspace"]
		}, await folders);
		return {
			...members,
			folders: require_index.distinct([...manifest.get(["package"]) ? [""] : [], ...members.folders])
		};
	},
	async readManifest(files, path) {
		const manifest = await files.parsed(path);
		if (!manifest) return void 0;
		const ofPackage = (key) => followInheritance(files, {
			manifest,
			keys: [
				...manifest.get(["package"]) ? [] : ["workspace"],
				"package",
				key
			]
		});
		const [publish, declared] = await Promise.all([ofPackage("publish"), ofPackage("version")]);
		const registries = publish.manifest.get(publish.keys);
		const version = require_index.fieldAt(declared.manifest, declared.keys);
		return {
			name: require_index.textAt(manifest, ["package", "name"]) ?? "",
			version: require_index.declaredVersion(version),
			versionFields: version ? [version] : [],
			versionOwner: declared.keys[0] === "workspace" ? declared.manifest.path : void 0,
			isPrivate: registries === false || Array.isArray(registries) && registries.length === 0,
			dependencies: await readDependencies$1(files, manifest)
		};
	},
	keepsDevelopmentRanges: true,
	locks: { "Cargo.lock": editCargoLock },
	readRange: require_index.rangeReader("cargo"),
	async readKey(files, written) {
		const located = await followInheritance(files, written);
		const keys = rangeKeys(located);
		const text = isDependencyKey(located.keys) ? require_index.textAt(located.manifest, keys) : void 0;
		return text === void 0 ? located : {
			...located,
			keys,
			range: {
				name: located.keys.at(-1) ?? "",
				text
			}
		};
	}
};
async function followInheritance(files, own) {
	const { manifest, keys } = own;
	if (manifest.get([...keys, "workspace"]) !== true) return own;
	const inherited = [
		"workspace",
		keys[0] === "package" ? "package" : "dependencies",
		keys.at(-1) ?? ""
	];
	const root = await workspaceRoot(files, manifest);
	if (root?.get(inherited) !== void 0) return {
		manifest: root,
		keys: inherited
	};
	throw new require_index.FileFault(manifest.placeOf(keys), `inherits ${keys.join(".")}, but ${root?.path ?? "the workspace"} has no ${inherited.join(".")}. Add it there.`);
}
async function workspaceRoot(files, member) {
	const folder = require_index.parentOf(member.path);
	const pointer = require_index.textAt(member, ["package", "workspace"]);
	const folders = pointer === void 0 ? require_index.lineage(folder) : [require_index.resolvePath(folder, pointer) ?? ""];
	return (await Promise.all(folders.map((candidate) => files.parsed(require_index.joinPath(candidate, MANIFEST$1))))).find((candidate) => require_index.isTable(candidate?.get(["workspace"])));
}
function readDependencies$1(files, own) {
	const tables = [[], ...require_index.keysAt(own, ["target"]).map((target) => ["target", target])].flatMap((scope) => SECTIONS$3.map((section) => [...scope, section]));
	const read = async (table, name) => {
		const located = await followInheritance(files, {
			manifest: own,
			keys: [...table, name]
		});
		const { manifest, keys } = located;
		const path = require_index.textAt(manifest, [...keys, "path"]);
		return {
			id: require_index.textAt(manifest, [...keys, "package"]) ?? name,
			kind: table.at(-1) === "dev-dependencies" ? "development" : "runtime",
			shared: keys[0] === "workspace" ? located : void 0,
			range: require_index.fieldAt(manifest, rangeKeys(located)),
			folder: path === void 0 ? void 0 : require_index.resolvePath(require_index.parentOf(manifest.path), path)
		};
	};
	return Promise.all(tables.flatMap((table) => require_index.keysAt(own, table).map((name) => read(table, name))));
}
// src/project/ecosystems/dart.ts
const SECTIONS$2 = {
	dependencies: "runtime",
	dev_dependencies: "development"
};
const dart = {
	name: "dart",
	manifests: ["pubspec.yaml"],
	async findMembers(files, folders) {
		const [root, melos] = await Promise.all([files.source("pubspec.yaml"), files.source("melos.yaml")]);
		const [source, key] = /^workspace:/m.test(root?.text ?? "") ? [root, "workspace"] : [melos, "packages"];
		const manifest = source && await files.parsed(source.path);
		return manifest?.get([key]) ? expandGlobs({
			manifest,
			keys: [key]
		}, await folders) : void 0;
	},
	async readManifest(files, path) {
		const manifest = await files.parsed(path);
		if (!manifest) return void 0;
		const version = require_index.fieldAt(manifest, ["version"]);
		return {
			name: require_index.textAt(manifest, ["name"]) ?? "",
			version: require_index.declaredVersion(version),
			versionFields: version ? [version] : [],
			isPrivate: require_index.textAt(manifest, ["publish_to"]) === "none" || !version && isAside(require_index.parentOf(path)),
			dependencies: Object.entries(SECTIONS$2).flatMap(([section, kind]) => require_index.keysAt(manifest, [section]).map((id) => {
				const range = require_index.fieldAt(manifest, rangeKeys({
					manifest,
					keys: [section, id]
				}));
				return {
					id,
					kind,
					range: /\d/.test(range?.text ?? "") ? range : void 0
				};
			}))
		};
	},
	spell(version, field) {
		const [, own, build] = /^([^+]*)\+(\d{1,15})$/.exec(field?.text ?? "") ?? [];
		return build ? `${version.version}+${Number(build) + (own === version.version ? 0 : 1)}` : String(version);
	},
	readRange: (text) => require_index.rangeReader("auto")(text.replace(/^\^(?=0\.0\.)/, "~").replace(/^any$/, "*"))
};
// src/project/ecosystems/go.ts
function directives(text, verb) {
	const found = [];
	let block;
	for (const line of text.split(/[\r\n]+/)) {
		const words = line.replace(/\/\/.*/, "").replaceAll("\"", "").replace("(", " ( ").trim().split(/\s+/);
		const [own, argument] = block ? [block, words[0]] : words;
		if (argument === "(" || argument === ")") block = argument === "(" && words[2] !== ")" ? own : void 0;
		else if (own === verb && argument) found.push(argument);
	}
	return found;
}
const go = {
	name: "go",
	manifests: ["go.mod"],
	discovery: "with-top",
	tagPrefix: "{path}/v",
	needsTagPrefix: true,
	async findMembers(files, folders) {
		const work = await files.source("go.work");
		if (!work) return void 0;
		const modules = await folders;
		return { folders: directives(work.text, "use").flatMap((path) => require_index.normalizePath(path) ?? []).filter((folder) => modules.has(folder) && !isAside(folder)) };
	},
	async readManifest(files, path) {
		const source = await files.source(path);
		if (!source) return void 0;
		const [name] = directives(source.text, "module");
		if (!name) throw new require_index.FileFault({
			file: path,
			line: void 0
		}, "has no module line. Add one.");
		const [suffix = "", major = "1"] = /[/.]v(\d{1,9})$/.exec(name) ?? [];
		return {
			name,
			shortName: require_index.fileNameOf(name.slice(0, name.length - suffix.length)),
			majorInName: Number(major),
			version: void 0,
			versionFields: [],
			isPrivate: false,
			dependencies: directives(source.text, "require").map((id) => ({
				id,
				kind: "runtime",
				range: void 0
			}))
		};
	},
	readRange: require_index.rangeReader("auto")
};
// src/project/ecosystems/helm.ts
const helm = {
	name: "helm",
	manifests: ["Chart.yaml"],
	discovery: "outermost",
	tagPrefix: "{name}-",
	async readManifest(files, path) {
		const chart = await files.parsed(path);
		if (!chart) return void 0;
		const version = require_index.fieldAt(chart, ["version"]);
		const local = require_index.itemsAt(chart, ["dependencies"]).filter((keys) => /^(?:file:|$)/.test(require_index.textAt(chart, [...keys, "repository"]) ?? ""));
		return {
			name: require_index.textAt(chart, ["name"]) ?? "",
			version: require_index.declaredVersion(version),
			versionFields: version ? [version] : [],
			isPrivate: false,
			dependencies: local.map((keys) => ({
				id: require_index.textAt(chart, [...keys, "name"]) ?? "",
				kind: "runtime",
				range: require_index.fieldAt(chart, [...keys, "version"])
			}))
		};
	},
	hashedLocks: [{
		name: "Chart.lock",
		command: "helm dependency update",
		brokenBy: "sibling"
	}],
	readRange: require_index.rangeReader("auto")
};
// src/project/ecosystems/maven.ts
const MANIFEST = "pom.xml";
const MAX_PARENTS = 20;
const inProject = (pom, ...keys) => require_index.fieldAt(pom, ["project", ...keys]);
const maven = {
	name: "maven",
	manifests: [MANIFEST],
	tagPrefix: "{name}-",
	async findMembers(files, folders) {
		if (!(await files.source(MANIFEST))?.text.includes("<module")) return void 0;
		const candidates = await folders;
		await Promise.all([...candidates].filter((folder) => !isAside(folder)).map((folder) => files.source(require_index.joinPath(folder, MANIFEST))));
		const members = new Set([""]);
		for (const folder of members) {
			const pom = await files.parsed(require_index.joinPath(folder, MANIFEST));
			const owners = [["project"], ...require_index.itemsAt(pom, [
				"project",
				"profiles",
				"profile"
			])];
			for (const keys of owners.flatMap((owner) => require_index.itemsAt(pom, [
				...owner,
				"modules",
				"module"
			]))) {
				const module = require_index.resolvePath(folder, require_index.textAt(pom, keys)?.replace(/\/pom\.xml$/, "") ?? "");
				if (module !== void 0 && candidates.has(module)) members.add(module);
			}
		}
		return members.size > 1 ? { folders: [...members].slice(1) } : void 0;
	},
	async readManifest(files, path) {
		const pom = await files.parsed(path);
		if (!pom) return void 0;
		const poms = await withParents(files, pom);
		const artifact = inProject(pom, "artifactId")?.text ?? "";
		const group = (inProject(pom, "groupId") ?? inProject(pom, "parent", "groupId"))?.text ?? "";
		const ownerAt = poms.findIndex((one) => inProject(one, "version"));
		const version = resolved(inProject(poms[ownerAt], "version"), poms);
		const repeats = poms.slice(0, Math.max(ownerAt, 0)).flatMap((child) => resolved(inProject(child, "parent", "version"), poms) ?? []);
		const parent = ownerAt === 0 ? require_index.itemsAt(pom, ["project", "parent"]) : [];
		const lists = [["project"], ["project", "dependencyManagement"]].flatMap((owner) => require_index.itemsAt(pom, [
			...owner,
			"dependencies",
			"dependency"
		]));
		return {
			name: artifact && `${group}:${artifact}`,
			shortName: artifact,
			version: readMavenVersion(version),
			versionFields: version ? [version, ...repeats] : [],
			versionOwner: version && [version.source.path, ...version.within?.keys ?? []].join(" "),
			isPrivate: inProject(pom, "properties", "maven.deploy.skip")?.text === "true",
			dependencies: [...parent, ...lists].map((keys) => {
				const text = (key) => require_index.textAt(pom, [...keys, key]);
				return {
					id: `${text("groupId")?.replace(/^\$\{(?:project\.)?(?:parent\.)?groupId\}$/, group)}:${text("artifactId")}`,
					kind: text("scope") === "test" ? "development" : "runtime",
					range: resolved(require_index.fieldAt(pom, [...keys, "version"]), poms)
				};
			})
		};
	},
	readRange: require_index.rangeReader("auto"),
	spell: mavenSpelling,
	hasSnapshots: true
};
async function withParents(files, pom) {
	const poms = [pom];
	for (const child of poms) {
		const artifact = inProject(child, "parent", "artifactId")?.text;
		const relative = inProject(child, "parent", "relativePath")?.text ?? "..";
		const place = artifact && relative ? require_index.resolvePath(require_index.parentOf(child.path), relative) : void 0;
		const parent = place === void 0 ? void 0 : await files.parsed(place.endsWith(".xml") ? place : require_index.joinPath(place, MANIFEST));
		if (parent && inProject(parent, "artifactId")?.text === artifact && poms.length < MAX_PARENTS) poms.push(parent);
	}
	return poms;
}
function resolved(field, poms) {
	const [, property] = /^\$\{([^}]*)\}(?:\$\{(?:sha1|changelist)\})*$/.exec(field?.text ?? "") ?? [];
	const value = property ? poms.map((pom) => inProject(pom, "properties", property)).find(require_index.isPresent) : field;
	return value?.text.includes("$") ? void 0 : value;
}
const readMavenVersion = (field) => (field && require_index.readWrittenVersion(field.text.replace(/^(\d+\.\d+)-/, "$1.0-"))) ?? void 0;
function mavenSpelling(version) {
	const [stage] = version.prerelease;
	return stage === void 0 || /^(?:(?:alpha|beta|milestone|rc|cr)\d*|[abm]\d+|snapshot)$/i.test(stage) ? String(version) : void 0;
}
// src/project/locks/npm-locks.ts
const SECTIONS$1 = [
	"dependencies",
	"devDependencies",
	"optionalDependencies",
	"peerDependencies"
];
const keyOf = ({ dependency }) => dependency.range?.within?.keys.at(-1) ?? dependency.id;
function catalogKeys({ dependency }) {
	const keys = dependency.shared?.keys ?? [];
	return keys.slice(keys.findIndex((key) => key.startsWith("catalog")));
}
const inSections = (lock, entry, change, ...below) => SECTIONS$1.flatMap((section) => require_index.replacing(require_index.fieldAt(lock, [
	...entry,
	section,
	keyOf(change),
	...below
]), change.to, change.from));
const editPackageLock = (source, { versions, ranges }) => {
	const lock = require_project_files.parseDocument(source);
	return [...versions.flatMap(({ folder, to }) => [[
		"packages",
		folder,
		"version"
	], ...folder === "" ? [["version"]] : []].flatMap((keys) => require_index.replacing(require_index.fieldAt(lock, keys), to))), ...ranges.flatMap((change) => [...inSections(lock, ["packages", change.folder], change), ...require_index.replacing(require_index.fieldAt(lock, [
		"dependencies",
		change.manifest.name,
		"requires",
		keyOf(change)
	]), change.to, change.from)])];
};
const editBunLock = (source, { versions, ranges }) => {
	const lock = require_project_files.parseDocument(source);
	return [...versions.flatMap(({ folder, to }) => require_index.replacing(require_index.fieldAt(lock, [
		"workspaces",
		folder,
		"version"
	]), to)), ...ranges.flatMap((change) => change.dependency.shared ? require_index.replacing(require_index.fieldAt(lock, catalogKeys(change)), change.to, change.from) : inSections(lock, ["workspaces", change.folder], change))];
};
const editPnpmLock = (source, { versions, ranges }) => {
	if (ranges.length === 0) return [];
	const start = [...source.text.matchAll(/^lockfileVersion:/gm)].at(-1)?.index ?? 0;
	const length = source.text.slice(start).search(/^packages:/m);
	const lock = require_project_files.parseDocument(source, {
		start,
		end: length < 0 ? source.text.length : start + length
	});
	return ranges.flatMap((change) => {
		const { folder, dependency, from, to } = change;
		const importer = ["importers", folder || "."];
		if (!dependency.shared) return [...inSections(lock, importer, change, "specifier"), ...require_index.replacing(require_index.fieldAt(lock, [
			...importer,
			"specifiers",
			keyOf(change)
		]), to, from)];
		const keys = catalogKeys(change);
		const entry = keys[0] === "catalog" ? [
			"catalogs",
			"default",
			keyOf(change)
		] : keys;
		const sibling = versions.find(({ manifest }) => manifest.name === dependency.id);
		return [...require_index.replacing(require_index.fieldAt(lock, [...entry, "specifier"]), to, from), ...sibling ? require_index.replacing(require_index.fieldAt(lock, [...entry, "version"]), sibling.to, sibling.from) : []];
	});
};
// src/project/locks/yarn-lock.ts
const ENTRY_START = /^(?=["\w@])/m;
const USE = /^ {4}"?([^\s"]+)"?: "?([^"\r\n]*)"?\r?$/dgm;
const bare = (range) => range.replace(/^npm:(?!@?[^@]+@)/, "");
const editYarnLock = (source, { ranges }) => {
	if (ranges.length === 0 || !source.text.includes("@workspace:")) return [];
	let offset = 0;
	const entries = source.text.split(ENTRY_START).map((text) => {
		offset += text.length;
		return require_index.partOf(require_index.wholeOf(source), offset - text.length, offset);
	});
	const workspaces = entries.flatMap((entry) => {
		const [, name, folder] = /^ {2}resolution: "(@?[^@]+)@workspace:(.*)"\r?$/m.exec(entry.text) ?? [];
		return name ? {
			entry,
			name,
			folder: folder === "." ? "" : folder
		} : [];
	});
	const uses = ranges.flatMap((change) => {
		const entry = workspaces.find(({ folder }) => folder === change.folder)?.entry;
		return (entry ? usesIn(entry).filter(({ name, range }) => name === keyOf(change) && bare(range.text) === bare(change.from)) : []).map(({ range }) => ({
			field: range,
			text: range.text.replace(bare(change.from), () => bare(change.to))
		}));
	});
	const replaced = new Set(uses.map(({ field }) => field.span()?.start));
	const isStillUsed = (name, range) => entries.some((entry) => entry.text.includes(name) && usesIn(entry).some((use) => !use.isPeer && use.name === name && bare(use.range.text) === bare(range) && !replaced.has(use.range.span()?.start)));
	const keys = workspaces.flatMap(({ entry, name }) => {
		const own = ranges.filter(({ dependency }) => dependency.id === name && dependency.kind !== "peer");
		const [key] = require_index.fieldsIn(entry, /^"([^"]*)":/);
		if (!key || own.length === 0) return [];
		const descriptors = key.text.split(", ").flatMap((descriptor) => {
			const at = descriptor.indexOf("@", 1);
			const [alias, range] = [descriptor.slice(0, at), descriptor.slice(at + 1)];
			const changes = own.filter((change) => keyOf(change) === alias && bare(change.from) === bare(range));
			const raised = changes.map(({ from, to }) => `${alias}@${range.replace(bare(from), () => bare(to))}`);
			return changes.length === 0 || isStillUsed(alias, range) ? [descriptor, ...raised] : raised;
		});
		return {
			field: key,
			text: require_index.distinct(descriptors).sort().join(", ")
		};
	});
	return [...uses, ...keys];
};
function usesIn(entry) {
	const peers = entry.text.indexOf("\n  peerDependencies:");
	return [...entry.text.matchAll(USE)].flatMap(({ 1: name = "", indices, index }) => indices?.[2] ? {
		name,
		range: require_index.partOf(entry, ...indices[2]),
		isPeer: peers >= 0 && index > peers
	} : []);
}
// src/project/ecosystems/npm.ts
const SECTIONS = {
	dependencies: "runtime",
	peerDependencies: "peer",
	optionalDependencies: "runtime",
	devDependencies: "development"
};
const npm = {
	name: "npm",
	manifests: ["package.json"],
	discovery: "exclusive",
	async findMembers(files, folders) {
		const [root, pnpm, lerna] = await Promise.all([
			"package.json",
			"pnpm-workspace.yaml",
			"lerna.json"
		].map((path) => files.source(path)));
		const listIn = async (source, keys) => {
			const manifest = source && await files.parsed(source.path);
			return manifest?.get(keys) ? {
				manifest,
				keys
			} : void 0;
		};
		const list = await listIn(pnpm, ["packages"]) ?? await listIn(root, ["workspaces", "packages"]) ?? await listIn(root, ["workspaces"]) ?? await listIn(lerna, ["packages"]);
		if (list) return expandGlobs(list, await folders, list.manifest.source === root);
		return lerna && { folders: matchingFolders("packages/*", await folders) };
	},
	async readManifest(files, path) {
		const manifest = await files.parsed(path);
		if (!manifest) return void 0;
		const version = require_index.fieldAt(manifest, ["version"]);
		const dependencies = Object.entries(SECTIONS).flatMap(([section, kind]) => require_index.keysAt(manifest, [section]).map((name) => readDependency(files, {
			manifest,
			keys: [section, name]
		}, kind)));
		return {
			name: require_index.textAt(manifest, ["name"]) ?? "",
			version: require_index.declaredVersion(version),
			versionFields: version ? [version] : [],
			isPrivate: String(manifest.get(["private"])) === "true",
			dependencies: await Promise.all(dependencies)
		};
	},
	locks: {
		"package-lock.json": editPackageLock,
		"npm-shrinkwrap.json": editPackageLock,
		"pnpm-lock.yaml": editPnpmLock,
		"yarn.lock": editYarnLock,
		"bun.lock": editBunLock
	},
	readRange: (text) => require_index.rangeReader("npm")(text.replace(/^(?:npm:@?[^@]+@|workspace:(?![*^~]$)|(?:npm|pnpm|yarn|bun)@)/, ""))
};
async function readDependency(files, own, kind) {
	const name = own.keys.at(-1) ?? "";
	const shared = await findInCatalog(files, own);
	const { manifest, keys } = shared ?? own;
	const field = require_index.fieldAt(manifest, keys);
	const written = field?.text ?? "";
	const [protocol = "", alias] = /^(?:npm|workspace):(@?[^@]+)@|^workspace:/.exec(written) ?? [];
	const text = written.slice(protocol.length);
	const [, path] = /^(?:(?:file|link|portal):|(?=\.\.?\/))(.*)/.exec(text) ?? [];
	const tracks = protocol.startsWith("workspace:") && (path !== void 0 || /^[*^~]$/.test(text)) ? text.replace(/^[^^~].*/, "") : void 0;
	return {
		id: alias ?? name,
		kind,
		shared,
		tracks,
		range: path !== void 0 || tracks !== void 0 ? void 0 : field && require_index.partOf(field, protocol.length)
	};
}
const CATALOG_HOMES = [
	["pnpm-workspace.yaml", []],
	["package.json", ["workspaces"]],
	["package.json", []],
	[".yarnrc.yml", []]
];
async function findInCatalog(files, own) {
	const [, catalog] = /^catalog:(.*)$/.exec(require_index.textAt(own.manifest, own.keys) ?? "") ?? [];
	const tables = catalog && catalog !== "default" ? [["catalogs", catalog]] : [["catalog"], ["catalogs", "default"]];
	for (const [path, above] of catalog === void 0 ? [] : CATALOG_HOMES) {
		const manifest = await files.parsed(path);
		const keys = tables.map((table) => [
			...above,
			...table,
			...own.keys.slice(-1)
		]).find((keys) => require_index.textAt(manifest, keys) !== void 0);
		if (manifest && keys) return {
			manifest,
			keys
		};
	}
}
// src/project/ecosystems/python.ts
const REQUIREMENT = /^\s*([\w.-]+)\s*(?:\[[^\]]*\])?[\s(]*((?:[^;)]*[^\s;)])?)/d;
const LISTS = /^(?:project\.dependencies|project\.optional-dependencies\..+|dependency-groups\..+|build-system\.requires)$/;
const python = {
	name: "python",
	manifests: [
		"pyproject.toml",
		"setup.cfg",
		"setup.py"
	],
	async findMembers(files, folders) {
		const keys = [
			"tool",
			"uv",
			"workspace"
		];
		const manifest = /\bworkspace\b/.test((await files.source("pyproject.toml"))?.text ?? "") ? await files.parsed("pyproject.toml") : void 0;
		if (!manifest?.get(keys)) return void 0;
		const { folders: members, idle } = membersAndExclusions({
			manifest,
			keys
		}, await folders);
		return {
			idle,
			folders: require_index.distinct([...manifest.get(["project"]) ? [""] : [], ...members])
		};
	},
	async readManifest(files, path) {
		const manifest = path.endsWith(".toml") ? await files.parsed(path) : void 0;
		const declared = manifest ? await readProject(files, manifest) : readSetup(await files.source(path));
		if (!declared) return void 0;
		const { name, version } = declared;
		const switchedOff = [[
			"tool",
			"poetry",
			"package-mode"
		], [
			"tool",
			"uv",
			"package"
		]].some((keys) => manifest?.get(keys) === false);
		return {
			name,
			id: normalized(name),
			version: (version && require_index.readPythonVersion(version.text)) ?? void 0,
			versionFields: version ? [version] : [],
			isPrivate: switchedOff || /Private ::/.test(String(manifest?.get(["project", "classifiers"]))),
			dependencies: manifest ? readDependencies(manifest) : []
		};
	},
	readRange: (text) => require_index.readSpecifier(text) ?? (text.includes("~=") ? require_index.readPoetryRange(text) : require_index.rangeReader("auto")(text) ?? require_index.readPoetryRange(text)),
	readVersion: require_index.readPythonVersion,
	spell: require_index.pythonSpelling,
	sources: /\.pyi?$/,
	locks: { "uv.lock": editUvLock },
	hashedLocks: [{
		name: "poetry.lock",
		command: "poetry lock",
		brokenBy: "range"
	}, {
		name: "pdm.lock",
		command: "pdm lock",
		brokenBy: "range"
	}],
	async findRepeats(files, { path, name }) {
		const module = normalized(name).replaceAll("-", "_");
		const folders = ["", "src/"].flatMap((root) => require_index.distinct([module, module.replaceAll("_", "/")]).map((own) => require_index.joinPath(require_index.parentOf(path), root + own)));
		const present = (await Promise.all(folders.map((folder) => files.pathsIn(folder)))).flat();
		return (await Promise.all(present.filter((file) => /\/_{0,2}(?:init|version|about)_{0,2}\.py$/.test(file)).map((file) => files.source(file)))).flatMap((source) => require_index.fieldsIn(source && require_index.wholeOf(source), VERSION_VARIABLE).slice(0, 1));
	},
	async readKey(_, located) {
		const requirement = requirementAt(located);
		return {
			...located,
			range: requirement && {
				name: requirement.name,
				text: requirement.specifier.text
			}
		};
	},
	findItem({ manifest, keys: list }, name) {
		const [first, second] = require_index.keysAt(manifest, list).map((at) => [...list, at]).filter((keys) => normalized(requirementAt({
			manifest,
			keys
		})?.name ?? "") === normalized(name));
		if (!second) return first;
		throw new require_index.FileFault(manifest.placeOf(second), `lists ${name} more than once. Name each entry by its position, as in #${list.join(".")}[${second.at(-1)}].`);
	}
};
function requirementAt({ manifest, keys }) {
	const field = LISTS.test(keys.slice(0, -1).join(".")) ? require_index.fieldAt(manifest, keys) : void 0;
	const match = field && REQUIREMENT.exec(field.text);
	const [name, specifier] = [match?.[1], match?.indices?.[2]];
	return field && name && specifier ? {
		name,
		specifier: require_index.partOf(field, ...specifier)
	} : void 0;
}
const normalized = (name) => name.toLowerCase().replaceAll(/[-_.]+/g, "-");
const VERSION_VARIABLE = /^(?:__version__|VERSION|version)\b[^=\n]{0,40}=\s*["']([^"'\n]+)["']/m;
async function readProject(files, manifest) {
	const ofProject = (key) => firstField(manifest, [["project", key], [
		"tool",
		"poetry",
		key
	]]);
	const [name, version] = [ofProject("name")?.text, ofProject("version")];
	if (!name && !version) return void 0;
	return {
		name: name ?? "",
		version: version ?? await readDynamicVersion(files, manifest)
	};
}
async function readDynamicVersion(files, manifest) {
	const dynamic = [
		"tool",
		"setuptools",
		"dynamic",
		"version"
	];
	const module = require_index.textAt(manifest, [...dynamic, "attr"])?.split(".").slice(0, -1).join("/");
	const named = firstField(manifest, [
		[
			"tool",
			"hatch",
			"version",
			"path"
		],
		[
			"tool",
			"pdm",
			"version",
			"path"
		],
		[...dynamic, "file"],
		[
			...dynamic,
			"file",
			"0"
		]
	]);
	const paths = (module ? ["", "src/"].flatMap((root) => [`${root}${module}.py`, `${root}${module}/__init__.py`]) : [named?.text]).map((path) => path && require_index.resolvePath(require_index.parentOf(manifest.path), path)).filter(require_index.isPresent);
	const source = (await Promise.all(paths.map((path) => files.source(path)))).find(require_index.isPresent);
	return source && require_index.fieldsIn(require_index.wholeOf(source), source.path.endsWith(".py") ? VERSION_VARIABLE : /^\s*(\d\S*)\s*$/)[0];
}
function readSetup(source) {
	const fieldOf = (key) => {
		const pattern = source?.path.endsWith(".cfg") ? `^${key} *[=:] *([\\w.+!-]+) *\\r?$` : `\\b${key} ?= ?["']([\\w.+!-]+)["']`;
		return source && require_index.fieldsIn(require_index.wholeOf(source), new RegExp(pattern, "m"))[0];
	};
	const name = fieldOf("name")?.text;
	return name ? {
		name,
		version: fieldOf("version")
	} : void 0;
}
function readDependencies(manifest) {
	const below = (keys) => require_index.keysAt(manifest, keys).map((key) => [...keys, key]);
	const inLists = (lists, kind) => lists.flatMap(below).flatMap((keys) => {
		const { name, specifier } = requirementAt({
			manifest,
			keys
		}) ?? {};
		return name ? [{
			id: normalized(name),
			kind,
			range: /^[<>=~!]/.test(specifier?.text ?? "") ? specifier : void 0
		}] : [];
	});
	const inTables = (tables, kind) => tables.flatMap(below).map((keys) => ({
		id: normalized(keys.at(-1) ?? ""),
		kind,
		range: require_index.fieldAt(manifest, rangeKeys({
			manifest,
			keys
		}))
	}));
	const poetry = ["tool", "poetry"];
	return [
		...inLists([["project", "dependencies"], ...below(["project", "optional-dependencies"])], "runtime"),
		...inLists(below(["dependency-groups"]), "development"),
		...inTables([[...poetry, "dependencies"]], "runtime"),
		...inTables([[...poetry, "dev-dependencies"], ...below([...poetry, "group"]).map((group) => [...group, "dependencies"])], "development")
	];
}
// src/project/ecosystems/single-versions.ts
function singleVersion(name, manifests, find, own = {}) {
	return {
		name,
		manifests,
		discovery: "never",
		readRange: require_index.rangeReader("auto"),
		async readManifest(files, path) {
			const versionFields = await find(files, path);
			const text = versionFields.map((field) => field.text).filter(Boolean).join("-");
			const version = own.readVersion ? own.readVersion(text) : require_index.readWrittenVersion(text);
			return version ? {
				name: "",
				version,
				versionFields,
				isPrivate: false,
				dependencies: []
			} : void 0;
		},
		...own
	};
}
async function firstMatch(files, path, pattern) {
	const source = await files.source(path);
	return require_index.fieldsIn(source && require_index.wholeOf(source), pattern).slice(0, 1);
}
const versionKey = async (files, path) => [require_index.fieldAt(await files.parsed(path), ["version"])].filter(require_index.isPresent);
// src/project/ecosystems/index.ts
const ECOSYSTEMS = [
	npm,
	cargo,
	python,
	go,
	maven,
	helm,
	dart,
	singleVersion("lerna", ["lerna.json"], versionKey),
	singleVersion("deno", ["deno.json", "deno.jsonc"], versionKey),
	singleVersion("jsr", ["jsr.json", "jsr.jsonc"], versionKey),
	singleVersion("composer", ["composer.json"], versionKey, {
		spell: (version) => /^(?:alpha|beta|rc|a|b)\d*$/i.test(version.prerelease[0] ?? "rc") ? String(version) : void 0,
		hashedLocks: [{
			name: "composer.lock",
			command: "composer update --lock",
			brokenBy: "version"
		}]
	}),
	singleVersion("gradle", [
		"gradle.properties",
		"build.gradle.kts",
		"build.gradle"
	], (files, path) => firstMatch(files, path, path.endsWith(".properties") ? /^[ \t]{0,40}(?:version|VERSION_NAME)[ \t]*[=:][ \t]*(\d\S*)/m : /^[ \t]{0,40}version[ \t=]+["'](\d[^"'$\s]*)["']/m), {
		spell: mavenSpelling,
		hasSnapshots: true,
		readVersion: (text) => require_index.readWrittenVersion(text.replace(/^(\d+\.\d+)-/, "$1.0-"))
	}),
	singleVersion("elixir", ["mix.exs"], (files, path) => firstMatch(files, path, /^[^#\n]{0,80}?(?:@version|\bversion:) {1,9}"(\d[^"\s]*)"/m)),
	singleVersion("dotnet", ["Directory.Build.props", /\.(?:cs|fs|vb)proj$/], async (files, path) => {
		const project = await files.parsed(path);
		const [version, prefix, suffix] = [
			"Version",
			"VersionPrefix",
			"VersionSuffix"
		].map((name) => firstField(project, require_index.itemsAt(project, ["Project", "PropertyGroup"]).map((group) => [...group, name])));
		if (version && /^\d/.test(version.text)) return [version];
		return prefix ? [prefix, ...suffix && !suffix.text.includes("$") ? [suffix] : []] : [];
	}, { spell(version, field) {
		const { manifest, keys = [] } = field?.within ?? {};
		if (keys.at(-1) === "VersionSuffix") return version.prerelease.join(".");
		if (keys.at(-1) !== "VersionPrefix") return String(version);
		const hasSuffix = /<VersionSuffix>[^<$]*<\//.test(manifest?.source.text ?? "");
		return version.isPrerelease && !hasSuffix ? void 0 : version.release.version;
	} }),
	singleVersion("ruby", [/\.gemspec$/], async (files, path) => {
		const own = await firstMatch(files, path, /\.version\s{0,40}=\s{0,40}["'](\d[^"'\s]*)["']/);
		const library = require_index.joinPath(require_index.parentOf(path), "lib");
		const [file] = (await files.list()).filter((one) => require_index.isWithin(one, library) && require_index.fileNameOf(one) === "version.rb").sort((a, b) => a.length - b.length);
		return own.length > 0 || !file ? own : firstMatch(files, file, /\bVERSION\s{0,40}=\s{0,40}["'](\d[^"'\s]*)["']/);
	}, {
		sources: /\.rb$/,
		spell: (version) => version.version.replaceAll("-", ".pre."),
		readVersion: (text) => require_index.readWrittenVersion(text.replace(/^(\d+\.\d+\.\d+)\.(?:pre\.)?(?=[a-z])/i, "$1-")),
		locks: { "Gemfile.lock": (lock, { versions }) => versions.flatMap(({ manifest, from, to }) => {
			const gem = `${require_index.fileNameOf(manifest.path).replace(/\.gemspec$/, "")} (${from.replaceAll("-", ".pre.")})`;
			return require_index.fieldsIn(require_index.wholeOf(lock), /^ {2}(?: {2})?(\S+ \(\S+\))\r?$/m).filter(({ text }) => text === gem).map((line) => ({
				field: require_index.partOf(line, gem.indexOf("(") + 1, gem.length - 1),
				text: to
			}));
		}) }
	})
];
function isManifestOf({ manifests }, path) {
	return manifests.some((name) => isNamed(path, name));
}
const isNamed = (path, name) => typeof name === "string" ? require_index.fileNameOf(path) === name : name.test(require_index.fileNameOf(path));
function ecosystemOf(path) {
	return ECOSYSTEMS.find((ecosystem) => isManifestOf(ecosystem, path));
}
async function manifestIn(files, ecosystem, folder) {
	const present = await files.pathsIn(folder);
	const paths = ecosystem.manifests.flatMap((name) => present.filter((path) => isNamed(path, name)));
	await Promise.all(paths.map((path) => files.source(path)));
	for (const path of paths) {
		const facts = await ecosystem.readManifest(files, path);
		if (facts) return {
			...facts,
			ecosystem,
			path
		};
	}
}
async function manifestsIn(files, folder, skips = () => false) {
	const present = await files.pathsIn(folder);
	const wanted = ECOSYSTEMS.filter((ecosystem) => present.some((path) => isManifestOf(ecosystem, path)) && !present.some((path) => isManifestOf(ecosystem, path) && skips(path)));
	return (await Promise.all(wanted.map((ecosystem) => manifestIn(files, ecosystem, folder)))).filter(require_index.isPresent);
}
function spellerOf(path) {
	return ecosystemOf(path) ?? ECOSYSTEMS.find(({ sources, locks = {} }) => sources?.test(path) || Object.hasOwn(locks, require_index.fileNameOf(path)));
}
Object.defineProperty(exports, "ECOSYSTEMS", {
	enumerable: true,
	get: function() {
		return ECOSYSTEMS;
	}
});
Object.defineProperty(exports, "ecosystemOf", {
	enumerable: true,
	get: function() {
		return ecosystemOf;
	}
});
Object.defineProperty(exports, "followInheritance", {
	enumerable: true,
	get: function() {
		return followInheritance;
	}
});
Object.defineProperty(exports, "isAside", {
	enumerable: true,
	get: function() {
		return isAside;
	}
});
Object.defineProperty(exports, "isDependencyKey", {
	enumerable: true,
	get: function() {
		return isDependencyKey;
	}
});
Object.defineProperty(exports, "isManifestOf", {
	enumerable: true,
	get: function() {
		return isManifestOf;
	}
});
Object.defineProperty(exports, "manifestIn", {
	enumerable: true,
	get: function() {
		return manifestIn;
	}
});
Object.defineProperty(exports, "manifestsIn", {
	enumerable: true,
	get: function() {
		return manifestsIn;
	}
});
Object.defineProperty(exports, "matchingFolders", {
	enumerable: true,
	get: function() {
		return matchingFolders;
	}
});
Object.defineProperty(exports, "rangeKeys", {
	enumerable: true,
	get: function() {
		return rangeKeys;
	}
});
Object.defineProperty(exports, "spellerOf", {
	enumerable: true,
	get: function() {
		return spellerOf;
	}
});
