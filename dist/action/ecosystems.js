import { o as __toESM } from "./rolldown-runtime.js";
import { $ as isTable, A as floorOf, D as LOWEST, Et as isPresent, G as fileNameOf, H as parseDocument, J as lineage, K as isWithin, L as fieldAt, O as above, Ot as remembered, R as partOf, T as between, U as textAt, V as keysAt, X as parentOf, Y as normalizePath, Z as resolvePath, _t as FileFault, et as decodeFile, i as declaredVersion, j as successor, lt as tryVersion, o as rangeReader, q as joinPath, r as require_picomatch, rt as quote, t as batched, w as VersionSet, wt as distinct } from "./batching.js";
// src/project/project-files.ts
var ProjectFiles = class {
	#contentOf;
	#sources = new Map();
	#documents = new Map();
	constructor(files) {
		this.#contentOf = batched((paths) => files.read(paths));
	}
	source(path) {
		return remembered(this.#sources, path, () => this.#read(path));
	}
	parsed(path) {
		return remembered(this.#documents, path, () => this.source(path).then((source) => source && parseDocument(source)));
	}
	async #read(path) {
		const content = await this.#contentOf(path);
		if (content instanceof Error) throw content;
		return content && decodeFile(path, content);
	}
};
// src/project/manifest-keys.ts
const isDependencyKey = (keys) => keys.slice(0, -1).some((key) => /dependencies$|^engines$/i.test(key));
function rangeKeys({ manifest, keys }) {
	return isTable(manifest.get(keys)) ? [...keys, "version"] : keys;
}
function firstField(manifest, candidates) {
	return candidates.map((keys) => fieldAt(manifest, keys)).find(isPresent);
}
// src/project/member-globs.ts
var import_picomatch = __toESM(require_picomatch(), 1);
function globsAt({ manifest, keys }) {
	const value = manifest.get(keys) ?? [];
	if (Array.isArray(value) && value.every((item) => typeof item === "string")) return value;
	throw new FileFault(manifest.placeOf(keys), `${keys.join(".")} must be a list of folders or globs.`);
}
function expandGlobs(list, candidates, namingLifts = false) {
	const included = new Set();
	const excluded = new Set();
	for (const [at, text] of globsAt(list).entries()) {
		const excludes = text.startsWith("!");
		const glob = normalizePath(text.slice(excludes ? 1 : 0));
		const folders = matchingFolders(glob, candidates);
		if (folders.length === 0 && !excludes) throw new FileFault(list.manifest.placeOf([...list.keys, String(at)]), `lists ${quote(text)}, which matches no package. Correct or remove it.`);
		for (const folder of folders) (excludes ? excluded : included).add(folder);
		if (glob && !excludes && namingLifts) excluded.delete(glob);
	}
	return { folders: [...included].filter((folder) => !excluded.has(folder)).sort() };
}
function matchingFolders(glob, candidates) {
	if (glob === void 0) return [];
	if (candidates.has(glob)) return [glob];
	const matches = (0, import_picomatch.default)(glob || ".");
	return [...candidates].filter((folder) => matches(folder));
}
function membersAndExclusions({ manifest, keys }, candidates) {
	const list = {
		manifest,
		keys: [...keys, "members"]
	};
	const folders = (texts) => texts.flatMap((text) => normalizePath(text) ?? []);
	const named = new Set(folders(globsAt(list)));
	const excluded = folders(globsAt({
		manifest,
		keys: [...keys, "exclude"]
	}));
	const isExcluded = (folder) => excluded.some((other) => isWithin(folder, other) || import_picomatch.default.isMatch(folder, other || "."));
	const members = expandGlobs(list, candidates);
	return {
		...members,
		folders: members.folders.filter((folder) => named.has(folder) || !isExcluded(folder)),
		joinsByPath: (folder) => candidates.has(folder) && !isExcluded(folder)
	};
}
// src/project/ecosystems/cargo.ts
const MANIFEST = "Cargo.toml";
const SECTIONS$1 = [
	"dependencies",
	"build-dependencies",
	"dev-dependencies"
];
const cargo = {
	name: "cargo",
	manifests: [MANIFEST],
	async findMembers(files, folders) {
		const manifest = await files.parsed(MANIFEST);
		if (!manifest?.get(["workspace"])) return void 0;
		const members = membersAndExclusions({
			manifest,
			keys: ["workspace"]
		}, await folders);
		return {
			...members,
			folders: distinct([...manifest.get(["package"]) ? [""] : [], ...members.folders])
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
		const version = fieldAt(declared.manifest, declared.keys);
		return {
			name: textAt(manifest, ["package", "name"]) ?? "",
			version: declaredVersion(version),
			versionFields: version ? [version] : [],
			isPrivate: registries === false || Array.isArray(registries) && registries.length === 0,
			dependencies: await readDependencies(files, manifest)
		};
	},
	readRange: rangeReader("cargo"),
	async readKey(files, written) {
		const located = await followInheritance(files, written);
		const keys = rangeKeys(located);
		const text = isDependencyKey(located.keys) ? textAt(located.manifest, keys) : void 0;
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
	throw new FileFault(manifest.placeOf(keys), `inherits ${keys.join(".")}, but ${root?.path ?? "the workspace"} has no ${inherited.join(".")}. Add it there.`);
}
async function workspaceRoot(files, member) {
	const folder = parentOf(member.path);
	const pointer = textAt(member, ["package", "workspace"]);
	const folders = pointer === void 0 ? lineage(folder) : [resolvePath(folder, pointer) ?? ""];
	return (await Promise.all(folders.map((candidate) => files.parsed(joinPath(candidate, MANIFEST))))).find((candidate) => isTable(candidate?.get(["workspace"])));
}
function readDependencies(files, own) {
	const tables = [[], ...keysAt(own, ["target"]).map((target) => ["target", target])].flatMap((scope) => SECTIONS$1.map((section) => [...scope, section]));
	const read = async (table, name) => {
		const located = await followInheritance(files, {
			manifest: own,
			keys: [...table, name]
		});
		const { manifest, keys } = located;
		const path = textAt(manifest, [...keys, "path"]);
		return {
			id: textAt(manifest, [...keys, "package"]) ?? name,
			kind: table.at(-1) === "dev-dependencies" ? "development" : "runtime",
			range: fieldAt(manifest, rangeKeys(located)),
			folder: path === void 0 ? void 0 : resolvePath(parentOf(manifest.path), path)
		};
	};
	return Promise.all(tables.flatMap((table) => keysAt(own, table).map((name) => read(table, name))));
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
	async findMembers(files, folders) {
		const [root, pnpm] = await Promise.all([files.parsed("package.json"), files.parsed("pnpm-workspace.yaml")]);
		if (pnpm?.get(["packages"])) return expandGlobs({
			manifest: pnpm,
			keys: ["packages"]
		}, await folders);
		const keys = root?.get(["workspaces", "packages"]) ? ["workspaces", "packages"] : ["workspaces"];
		return root?.get(keys) ? expandGlobs({
			manifest: root,
			keys
		}, await folders, true) : void 0;
	},
	async readManifest(files, path) {
		const manifest = await files.parsed(path);
		if (!manifest) return void 0;
		const version = fieldAt(manifest, ["version"]);
		const dependencies = Object.entries(SECTIONS).flatMap(([section, kind]) => keysAt(manifest, [section]).map((name) => readDependency(files, {
			manifest,
			keys: [section, name]
		}, kind)));
		return {
			name: textAt(manifest, ["name"]) ?? "",
			version: declaredVersion(version),
			versionFields: version ? [version] : [],
			isPrivate: String(manifest.get(["private"])) === "true",
			dependencies: await Promise.all(dependencies)
		};
	},
	readRange: (text) => rangeReader("npm")(text.replace(/^(?:npm:@?[^@]+@|workspace:(?![*^~]$)|(?:npm|pnpm|yarn|bun)@)/, ""))
};
async function readDependency(files, own, kind) {
	const name = own.keys.at(-1) ?? "";
	const { manifest, keys } = await findInCatalog(files, own) ?? own;
	const field = fieldAt(manifest, keys);
	const written = field?.text ?? "";
	const [protocol = "", alias] = /^(?:npm|workspace):(@?[^@]+)@|^workspace:/.exec(written) ?? [];
	const text = written.slice(protocol.length);
	const follows = /^(?:file|link|portal):|^\.\.?\//.test(text) || protocol.startsWith("workspace:") && /^[*^~]$/.test(text);
	return {
		id: alias ?? name,
		kind,
		range: follows ? void 0 : field && partOf(field, protocol.length)
	};
}
async function findInCatalog(files, own) {
	const [, catalog] = /^catalog:(.*)$/.exec(textAt(own.manifest, own.keys) ?? "") ?? [];
	const manifest = catalog === void 0 ? void 0 : await files.parsed("pnpm-workspace.yaml");
	const name = own.keys.at(-1) ?? "";
	const keys = [[
		"catalogs",
		catalog || "default",
		name
	], ["catalog", name]].find((keys) => textAt(manifest, keys) !== void 0);
	return manifest && keys && {
		manifest,
		keys
	};
}
// src/project/pep440.ts
const VERSION = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:\.0)*(?:[-_.]?(alpha|beta|preview|pre|rc|a|b|c)[-_.]?(\d*))?(?:\+[\w.-]+)?$/i;
const STAGE_BY_INITIAL = {
	a: "alpha",
	b: "beta"
};
function readPythonVersion(text) {
	const [, major, minor = "0", patch = "0", stage, counter] = VERSION.exec(text.trim()) ?? [];
	const prerelease = stage ? `-${STAGE_BY_INITIAL[stage.charAt(0).toLowerCase()] ?? "rc"}.${counter || 0}` : "";
	return major ? tryVersion(`${major}.${minor}.${patch}${prerelease}`, "loose") : null;
}
function readSpecifier(text) {
	let set = VersionSet.ALL;
	for (const clause of text.split(",").filter((part) => part.trim() !== "")) {
		const admitted = readClause(clause.trim());
		if (!admitted) return void 0;
		set = set.intersection(admitted);
	}
	return set;
}
function readClause(clause) {
	const [, operator, written = "", wildcard] = /^(===?|~=|!=|[<>]=?)\s*(\S+?)(\.\*)?$/.exec(clause) ?? [];
	const version = readPythonVersion(written);
	if (!operator || !version) return void 0;
	const { major, minor, patch } = version;
	const length = /^v?([\d.]*\d)/.exec(written)?.[1]?.split(".").length ?? 0;
	const abovePrefix = (parts) => above(major, parts > 1 ? minor : void 0, parts > 2 ? patch : void 0);
	const floor = floorOf(major, minor, patch);
	const equal = wildcard ? between(floor, abovePrefix(length)) : between(version, successor(version));
	switch (operator) {
		case "~=": return length > 1 ? between(version, abovePrefix(length - 1)) : void 0;
		case "!=": return VersionSet.ALL.difference(equal);
		case ">=": return between(version, null);
		case ">": return VersionSet.ALL.difference(between(LOWEST, successor(version)));
		case "<=": return between(LOWEST, successor(version));
		case "<": return between(LOWEST, version.isPrerelease ? version : floor);
		default: return equal;
	}
}
// src/project/ecosystems/python.ts
const REQUIREMENT = /^\s*([\w.-]+)\s*(?:\[[^\]]*\])?[\s(]*((?:[^;)]*[^\s;)])?)/d;
const LISTS = /^(?:project\.dependencies|project\.optional-dependencies\..+|dependency-groups\..+|build-system\.requires)$/;
const python = {
	name: "python",
	manifests: ["pyproject.toml"],
	async readManifest(files, path) {
		const manifest = await files.parsed(path);
		if (!manifest) return void 0;
		const version = firstField(manifest, [["project", "version"], [
			"tool",
			"poetry",
			"version"
		]]);
		return {
			name: "",
			version: (version && readPythonVersion(version.text)) ?? void 0,
			versionFields: version ? [version] : [],
			isPrivate: false,
			dependencies: []
		};
	},
	readRange: (text) => readSpecifier(text) ?? rangeReader("auto")(text),
	readVersion: readPythonVersion,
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
		const [first, second] = keysAt(manifest, list).map((at) => [...list, at]).filter((keys) => normalized(requirementAt({
			manifest,
			keys
		})?.name ?? "") === normalized(name));
		if (!second) return first;
		throw new FileFault(manifest.placeOf(second), `lists ${name} more than once. Name each entry by its position, as in #${list.join(".")}[${second.at(-1)}].`);
	}
};
function requirementAt({ manifest, keys }) {
	const field = LISTS.test(keys.slice(0, -1).join(".")) ? fieldAt(manifest, keys) : void 0;
	const match = field && REQUIREMENT.exec(field.text);
	const [name, specifier] = [match?.[1], match?.indices?.[2]];
	return field && name && specifier ? {
		name,
		specifier: partOf(field, ...specifier)
	} : void 0;
}
const normalized = (name) => name.toLowerCase().replaceAll(/[-_.]+/g, "-");
// src/project/ecosystems/index.ts
const ECOSYSTEMS = [
	npm,
	cargo,
	python
];
function ecosystemOf(path) {
	return ECOSYSTEMS.find(({ manifests }) => manifests.includes(fileNameOf(path)));
}
async function manifestIn(files, ecosystem, folder) {
	const paths = ecosystem.manifests.map((name) => joinPath(folder, name));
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
async function manifestsIn(files, folder) {
	return (await Promise.all(ECOSYSTEMS.map((ecosystem) => manifestIn(files, ecosystem, folder)))).filter(isPresent);
}
export { readPythonVersion as a, isDependencyKey as c, manifestsIn as i, rangeKeys as l, ecosystemOf as n, readSpecifier as o, manifestIn as r, followInheritance as s, ECOSYSTEMS as t, ProjectFiles as u };
