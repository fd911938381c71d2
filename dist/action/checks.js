"use strict";
let node_fs_promises = require("node:fs/promises");
let node_path = require("node:path");
const require_index = require("./index.js");
const require_project_files = require("./project-files.js");
const require_declared = require("./declared.js");
const require_main = require("./main.js");
let node_util = require("node:util");
const require_ecosystems = require("./ecosystems.js");
let node_async_hooks = require("node:async_hooks");
let node_child_process = require("node:child_process");
let node_diagnostics_channel = require("node:diagnostics_channel");
// src/project/disk-files.ts
function diskFiles(root) {
	const readOne = async (path, limit) => {
		try {
			const [realRoot, real] = await Promise.all([(0, node_fs_promises.realpath)(root), (0, node_fs_promises.realpath)((0, node_path.join)(root, path))]);
			const inside = (0, node_path.relative)(realRoot, real);
			if (inside.split(node_path.sep)[0] === ".." || (0, node_path.isAbsolute)(inside)) return new require_index.Refusal(`${path} is a link that leaves the workspace. Point it at a file inside.`);
			const stats = await (0, node_fs_promises.stat)(real);
			return stats.isFile() ? require_index.sizeRefusal(path, stats.size, limit) ?? await (0, node_fs_promises.readFile)(real) : void 0;
		} catch (error) {
			const { code } = error;
			return code === "ENOENT" || code === "ENOTDIR" ? void 0 : new require_index.Refusal(`${path} cannot be read: ${require_index.messageOf(error)}`);
		}
	};
	return { read: (paths, limit) => Promise.all(paths.map((path) => readOne(path, limit))) };
}
// src/checks/python-ranges.ts
const isBeyondSemver = (version) => version !== void 0 && (version.dev !== void 0 || !require_index.asSemanticVersion(version));
const boundsOf = (specifier) => specifier.map(({ version }) => version).filter(require_index.isPresent);
function specifierIn({ text }) {
	const isPartial = /(?:<=|>|==)\s*\d+(?:\.\d+)?(?![\d.!a-z])/i.test(text);
	return require_index.ifRange(() => require_index.specifierOf(text, { dialect: "auto" }) ?? (isPartial ? void 0 : require_index.parseSpecifier(text)));
}
function admits(constraint, specifier, version) {
	const judged = (specifier ? require_index.namesPythonPrerelease(specifier) : constraint.namesPrerelease) || !require_index.isPythonPrerelease(version) ? version : {
		...version,
		pre: void 0,
		dev: void 0
	};
	if (specifier) return require_index.specifierAdmits(specifier, judged, true);
	const release = judged.epoch > 0 ? [Number.MAX_SAFE_INTEGER] : judged.release.slice(0, 3);
	return constraint.set.has(require_index.asSemanticVersion({
		...require_index.finalOf(release),
		pre: judged.pre
	}));
}
function judgePythonVersion(label, text, constraint) {
	const version = require_index.tryVersion(text, "npm")?.isPrerelease ? void 0 : require_index.tryPythonVersion(text);
	const wanted = specifierIn(constraint);
	if (!version || ![version, ...boundsOf(wanted ?? [])].some(isBeyondSemver)) return void 0;
	return admits(constraint, wanted, version) ? require_main.passed(`${label} is within ${constraint.text}`, text) : require_main.failed(`${label} is outside ${constraint.text}`, text);
}
function judgePythonRange(label, text, constraint) {
	const declared = /-/.test(text) ? void 0 : require_index.ifRange(() => require_index.parseSpecifier(text));
	const wanted = specifierIn(constraint);
	const bounds = [...boundsOf(declared ?? []), ...boundsOf(wanted ?? [])];
	if (!declared || !bounds.some(isBeyondSemver)) return void 0;
	const edges = constraint.set.releases.map(({ major, minor, patch }) => require_index.finalOf([
		major,
		minor,
		patch
	]));
	const allowed = samplesAround([...bounds, ...edges]).filter((version) => require_index.specifierAdmits(declared, version));
	const proof = allowed.find((version) => !admits(constraint, wanted, version));
	if (proof) return require_main.failed(`${label} allows ${require_index.printPythonVersion(proof)}, outside ${constraint.text}`);
	return allowed.length > 0 ? require_main.passed(`${label} lies inside ${constraint.text}`) : require_main.failed(`${label} allows no version at all; wanted a range inside ${constraint.text}`);
}
function samplesAround(bounds) {
	const longest = Math.max(...bounds.map(({ release }) => release.length));
	const raised = ({ release, epoch }, at) => require_index.finalOf([...Array.from({ length: at }, (_, before) => release[before] ?? 0), (release[at] ?? 0) + 1], epoch);
	const neighbours = (version) => {
		const { release, epoch, pre, post, dev } = version;
		return [
			require_index.finalOf(release, epoch),
			...pre ? [{
				...version,
				pre: [pre[0], pre[1] + 1],
				post: void 0,
				dev: void 0
			}] : [],
			...post === void 0 ? [] : [{
				...version,
				post: post + 1,
				dev: void 0
			}],
			...dev === void 0 ? [] : [{
				...version,
				dev: dev + 1
			}],
			...Array.from({ length: longest + 1 }, (_, at) => raised(version, longest - at)).toReversed()
		];
	};
	return [
		...bounds,
		require_index.finalOf([0]),
		...bounds.flatMap(neighbours)
	];
}
// src/checks/requirements.ts
const NO_RELEASE = require_main.skipped("there is no next version");
async function checkRequirement(requirement, context) {
	if (requirement.kind === "workspace") return require_main.checkSiblings(context.packages, context.plans);
	const { constraint } = requirement;
	const common = {
		kind: "requirement",
		range: typeof constraint === "string" ? constraint : constraint.text
	};
	if (requirement.kind === "version") {
		const { version, text } = requirement;
		return [{
			...common,
			subject: text,
			...judgePythonVersion(text, text, requirement.constraint) ?? judgeVersion(text, version, requirement.constraint)
		}];
	}
	if (requirement.kind === "file") return [{
		...common,
		subject: requirement.subject,
		...await checkFile(requirement, context).catch(require_main.findingOf)
	}];
	const released = context.plans.filter(({ tag }) => tag);
	if (released.length === 0) return [{
		...common,
		subject: "next",
		...NO_RELEASE
	}];
	return released.map((plan) => ({
		...common,
		subject: plan.releasable.name === "" ? "next" : `next ${plan.releasable.name}`,
		...checkNext(plan, requirement.constraint)
	}));
}
function judgeVersion(label, version, constraint) {
	const why = require_main.mismatch(constraint.namesPrerelease ? version : version.release, constraint.set);
	if (!why) return require_main.passed(`${label} is within ${constraint.text}`, String(version));
	return require_main.failed(`${label} is outside ${constraint.text}: ${why.message}`, String(version));
}
function checkNext({ tag, base, releasable }, constraint) {
	if (!tag) return NO_RELEASE;
	const label = `The next version${releasable.name === "" ? "" : ` of ${releasable.name}`}, ${tag.version},`;
	if (constraint !== "compatible") return judgeVersion(label, tag.version, constraint);
	if (!base) return require_main.skipped("a first release has no base to be compatible with");
	const caret = require_index.readConstraint(`^${base.version.version}`, "cargo");
	return judgeVersion(label, tag.version, {
		...caret,
		text: `${caret.text}, the range compatible with ${base.name}`
	});
}
async function checkFile({ path, key, constraint }, { files, plans }) {
	const declared = await require_declared.readDeclared(files, path, key);
	const label = `${require_index.describePlace(declared.place)} ${declared.name} ${require_index.quote(declared.text)}`;
	const folder = require_index.deepestHolder(path, new Set(plans.map(({ releasable }) => releasable.path)));
	return {
		...constraint === "next" ? judgeAgainstPlan(label, declared, plans.find(({ releasable }) => releasable.path === folder)) : judgeDeclared(label, declared, constraint),
		found: declared.text,
		place: declared.place
	};
}
function judgeDeclared(label, { text, version, set, expected }, constraint) {
	const byPython = (version || expected === "a version" ? judgePythonVersion : judgePythonRange)(label, text, constraint);
	if (byPython) return byPython;
	if (version) return judgeVersion(label, version, constraint);
	if (!set) return require_main.failed(`${label} is not ${expected}, so it cannot be held to ${constraint.text}`);
	if (set.isEmpty()) return require_main.failed(`${label} allows no version at all; wanted a range inside ${constraint.text}`);
	const proof = require_main.counterexample(require_index.namesPrerelease(text) ? set : new require_index.VersionSet(set.releases), constraint.set);
	return proof ? require_main.failed(`${label} allows ${proof}, outside ${constraint.text}`) : require_main.passed(`${label} lies inside ${constraint.text}`);
}
function judgeAgainstPlan(label, { version, set }, plan) {
	const next = plan?.tag?.version;
	if (!next) return NO_RELEASE;
	if (version) {
		if (version.compare(version.isPrerelease ? next : next.release) === 0) return require_main.passed(`${label} is the next version`);
		return require_main.failed(`${label} is not the next version, ${next}. Set it to ${next.version}`);
	}
	if (!set) return require_main.failed(`${label} is neither a version nor a version range; the next version is ${next}`);
	return set.has(next) || set.has(next.release) ? require_main.passed(`${label} admits the next version, ${next}`) : require_main.failed(`${label} excludes the next version, ${next}`);
}
// src/checks/title.ts
const COMMON = {
	kind: "pr-title",
	range: "type(scope): subject"
};
const NO_PULL_REQUEST = {
	...COMMON,
	subject: "title",
	...require_main.skipped("there is no open pull request")
};
function checkTitle(pullRequest, commits, rules) {
	const { methods, title } = pullRequest;
	const ofCommit = (commit, method) => ({
		...COMMON,
		subject: `commit ${require_index.short(commit.sha)}`,
		...judge(require_index.titleOf(commit), `A ${method} would land the title of commit ${require_index.short(commit.sha)}, and`, "Reword the commit", rules, title)
	});
	const lone = methods.includes("squash") ? require_main.loneCommit(pullRequest, commits) : void 0;
	if (lone) return [ofCommit(lone, "squash")];
	if (methods.every((method) => method === "rebase")) return require_index.withoutMerges(commits).map((commit) => ofCommit(commit, "rebase"));
	return [{
		...COMMON,
		subject: "title",
		...judge(title, "The title", "Edit it", rules)
	}];
}
function judge(title, label, remedy, rules, alternative = "") {
	const fault = faultOf(title, rules);
	if (!fault) return require_main.passed(`${label} ${require_index.quote(title)} is a Conventional Commit`, title);
	const suggestion = faultOf(alternative, rules) ? suggestTitle(title) : alternative;
	return require_main.failed(`${label} ${require_index.quote(title)} ${fault}. ${remedy}, for example to ${require_index.quote(suggestion)}`, title);
}
function faultOf(title, rules) {
	const { header } = require_main.readChange(title);
	if (!header) return "is not a Conventional Commit";
	const meant = require_index.hasRule(rules, header.type) ? void 0 : require_main.meantHeader(title, header);
	return meant && (meant.breaking || require_main.RELEASING_TYPES.includes(meant.type)) ? `has the type ${header.type}, which releases nothing` : void 0;
}
function suggestTitle(title) {
	const written = require_main.readHeader(title);
	const meant = require_main.meantHeader(title, written);
	if (meant && meant.subject !== require_main.bareTitle(title) && meant.subject !== written?.subject) return `${meant.type}${meant.scope ? `(${meant.scope})` : ""}${meant.breaking ? "!" : ""}: ${meant.subject}`;
	const text = require_main.bareTitle(title);
	const header = require_main.readHeader(text);
	const [lead = "", word = "", early = "", scope = "", late = "", separator = ""] = /^\[?([a-z-]*[a-z])\]?(!?) ?(\([^()]*\))?(!?)( ?[:：;/]| ?- )? */i.exec(text) ?? [];
	const type = require_main.meaningOf(word);
	const isLabel = header || separator || scope || lead.startsWith("[") || word.toLowerCase().startsWith(type ?? " ");
	const subject = (type && isLabel ? text.slice(lead.length) : text).replace(/^[A-Z](?![A-Z])/, (letter) => letter.toLowerCase());
	const marks = type && isLabel ? `${scope}${early || late}` : "";
	return `${type ?? "chore"}${marks}: ${subject || "say what changed"}`;
}
// src/project/tool-pins.ts
const PIN_READERS = {
	"package.json": fromPackageJson,
	".nvmrc": versionFile("node"),
	".node-version": versionFile("node"),
	".tool-versions": fromToolVersions,
	"Cargo.toml": fromCargoManifest,
	"rust-toolchain.toml": async (files, path) => pinAt(await files.parsed(path), ["toolchain", "channel"], "rustc", "choices"),
	"go.mod": fromGoMod,
	"pyproject.toml": fromPyproject,
	...Object.fromEntries([
		"mise.toml",
		".mise.toml",
		".config/mise.toml",
		".config/mise/config.toml"
	].map((path) => [path, fromMise])),
	"global.json": fromGlobalJson,
	"pom.xml": fromPom,
	".python-version": versionFile("python")
};
function pinAt(document, keys, tool, form) {
	const value = document?.get(keys);
	if (!document || value === void 0) return [];
	return [{
		tool,
		form,
		text: require_index.isTable(value) ? "(not text)" : String(value),
		place: document.placeOf(keys)
	}];
}
const linesOf$1 = async (files, path) => require_index.listLines((await files.source(path))?.text ?? "");
function versionFile(tool) {
	return async (files, file) => {
		const lines = (await linesOf$1(files, file)).filter(({ text }) => !text.includes("="));
		const text = lines.flatMap((line) => line.text.split(/\s+/)).join(" ");
		return text === "" ? [] : [{
			tool,
			text,
			form: "choices",
			place: {
				file,
				line: lines[0]?.line
			}
		}];
	};
}
async function fromToolVersions(files, file) {
	return (await linesOf$1(files, file)).map(({ text, line }) => {
		const [tool = "", ...choices] = text.split(/\s+/);
		return {
			tool,
			text: choices.join(" "),
			form: "choices",
			place: {
				file,
				line
			}
		};
	});
}
async function fromPackageJson(files, path) {
	const manifest = await files.parsed(path);
	const engines = require_index.keysAt(manifest, ["engines"]).flatMap((tool) => pinAt(manifest, ["engines", tool], tool, "npm"));
	const manager = pinAt(manifest, ["packageManager"], "", "choices").map((pin) => {
		const [, tool = "", version] = /^([^@]*)@?([^+]*)/.exec(pin.text) ?? [];
		return {
			...pin,
			tool,
			text: version || pin.text
		};
	});
	const volta = require_index.keysAt(manifest, ["volta"]).filter((tool) => tool !== "extends").flatMap((tool) => pinAt(manifest, ["volta", tool], tool, "npm"));
	const developers = ["runtime", "packageManager"].flatMap((kind) => fromDevEngine(manifest, ["devEngines", kind]));
	return [
		...engines,
		...manager,
		...volta,
		...developers
	];
}
function fromDevEngine(manifest, keys) {
	const items = require_index.itemsAt(manifest, keys);
	const all = (field) => items.map((item) => require_index.textAt(manifest, [...item, field]));
	const [tool, other] = require_index.distinct(all("name"));
	if (!manifest || !tool) return [];
	const isEnforced = !other && !["ignore", "warn"].includes(all("onFail").at(-1) ?? "");
	return [{
		tool,
		text: all("version").map((version = "*") => version.split("+")[0]).join(" || "),
		form: isEnforced ? "npm" : "unenforced",
		place: manifest.placeOf(keys)
	}];
}
async function fromPyproject(files, path) {
	const manifest = await files.parsed(path);
	return [...pinAt(manifest, ["project", "requires-python"], "python", "pep440"), ...pinAt(manifest, [
		"tool",
		"poetry",
		"dependencies",
		"python"
	], "python", "poetry")];
}
async function fromMise(files, path) {
	const config = await files.parsed(path);
	return require_index.keysAt(config, ["tools"]).flatMap((name) => {
		const keys = ["tools", name];
		const text = require_index.itemsAt(config, keys).map((item) => require_index.textAt(config, item) ?? require_index.textAt(config, [...item, "version"]) ?? String(config?.get(item))).join(" ");
		return pinAt(config, keys, name.replace(/^core:/, ""), "choices").map((pin) => ({
			...pin,
			text
		}));
	});
}
async function fromGlobalJson(files, path) {
	const config = await files.parsed(path);
	const policy = (require_index.textAt(config, ["sdk", "rollForward"]) ?? "patch").toLowerCase().replace(/^latest/, "");
	return pinAt(config, ["sdk", "version"], "dotnet", "npm").map((pin) => {
		const version = require_index.tryVersion(pin.text, "strict");
		if (!version) return pin;
		const { major, minor, patch } = version;
		const ranges = new Map([
			["patch", `>=${version} <${major}.${minor}.${patch - patch % 100 + 100}`],
			["feature", `~${version}`],
			["minor", `^${version}`],
			["major", `>=${version}`],
			["disable", pin.text]
		]);
		return {
			...pin,
			text: ranges.get(policy) ?? `${pin.text} with rollForward ${policy}`
		};
	});
}
async function fromPom(files, path) {
	const pom = await files.parsed(path);
	const property = (name) => [
		"project",
		"properties",
		name
	];
	const compiler = require_index.itemsAt(pom, [
		"project",
		"build",
		"plugins",
		"plugin"
	]).find((plugin) => require_index.textAt(pom, [...plugin, "artifactId"]) === "maven-compiler-plugin");
	const [pin] = [...[
		"release",
		"target",
		"source"
	].flatMap((name) => [...compiler ? [[
		...compiler,
		"configuration",
		name
	]] : [], property(`maven.compiler.${name}`)]), property("java.version")].flatMap((keys) => pinAt(pom, keys, "java", "npm"));
	if (!pin) return [];
	const resolved = (text) => text.replace(/^\$\{(.*)\}$/, (whole, name) => require_index.textAt(pom, property(name)) ?? whole);
	return [{
		...pin,
		text: resolved(resolved(pin.text)).replace(/^(?:1\.)?(\d+)$/, ">=$1")
	}];
}
async function fromCargoManifest(files, path) {
	const own = await files.parsed(path);
	if (!own) return [];
	const written = {
		manifest: own,
		keys: [
			...own.get(["package", "rust-version"]) !== void 0 ? [] : ["workspace"],
			"package",
			"rust-version"
		]
	};
	const { manifest, keys } = await require_ecosystems.followInheritance(files, written);
	return pinAt(manifest, keys, "rustc", "minimum");
}
async function fromGoMod(files, file) {
	return (await linesOf$1(files, file)).flatMap(({ text: directive, line }) => {
		const [, text] = /^(?:go\s+|toolchain\s+go)([^\s/-]+)(?:-\S+)?\s*(?:\/\/.*)?$/.exec(directive) ?? [];
		return text ? [{
			tool: "go",
			text,
			form: "minimum",
			place: {
				file,
				line
			}
		}] : [];
	});
}
// src/checks/tools/pin-spellings.ts
const LTS_NAMES = "argon boron carbon dubnium erbium fermium gallium hydrogen iron jod krypton".split(" ");
function rangeOfPin(tool, choice) {
	const pin = choice.replace(/^prefix:/, "");
	if (tool === "java") return /^(?:[a-z][a-z\d]*-)*(\d+(?:\.\d+){0,2})(?:[.+_-].*)?$/.exec(javaLine(pin))?.[1];
	const line = tool === "node" ? LTS_NAMES.indexOf(pin.toLowerCase().replace(/^lts[/-]/, "")) : -1;
	if (line >= 0) return String(4 + 2 * line);
	const numbers = tool === "python" ? pythonLine(pin) : pin.replace(/-otp-\d+$|-(?:x86_64|aarch64|i686)-.*$|-stable$/, "");
	return /^v?\d+(?:\.(?:\d+|x)){0,2}(?:-[\w.]+)?$/.test(numbers) ? numbers : require_index.readPythonVersion(numbers)?.version;
}
function javaLine(pin) {
	return /(?:[+-]java|\.r)(\d+)/.exec(pin)?.[1] ?? pin.replace(/^((?:zulu|corretto)\D*\d+)\..*/, "$1");
}
function pythonLine(pin) {
	return /^pypy-?(\d\.\d+)(?:$|[-.])/.exec(pin)?.[1] ?? pin.replace(/^c?python[-@]|t?-dev$|(?<=\d)t$/g, "");
}
// src/checks/tools/declared-tools.ts
const FLOATING = /^(?:lts(?:\/(?:\*|-\d))?|latest|stable|current|node|system|(?:beta|nightly)(?:-[\d-]+)?)$/i;
async function readDeclaredTools(files) {
	const lists = await Promise.all(Object.entries(PIN_READERS).map(([path, read]) => read(files, path).then((pins) => pins.map(requirementOf), (error) => [{
		kind: "tool",
		subject: path,
		range: "",
		...require_main.findingOf(error)
	}])));
	const none = {
		kind: "tool",
		subject: "auto",
		range: "",
		...require_main.skipped("no file declares a tool version")
	};
	const declared = lists.flat();
	return declared.length > 0 ? declared : [none];
}
function constraintFrom({ tool, text, form }) {
	if (form === "unenforced") return void 0;
	if (form === "choices") return pinned(require_index.commandName(tool), text.split(" "));
	if (form === "minimum") return minimum(text);
	if (form === "npm") return require_index.ifRange(() => require_index.readConstraint(text, "npm"));
	const set = form === "poetry" ? require_index.readPoetryRange(text) : require_index.readSpecifier(text);
	return set && require_index.constraintOf(text, set, /\d[-_.]?[a-w]/i.test(text));
}
function requirementOf(pin) {
	const { tool, text, place, form } = pin;
	const common = {
		kind: "tool",
		subject: require_index.commandName(tool),
		range: text,
		place
	};
	const where = require_index.describePlace(place);
	if (!require_index.isKnownTool(tool)) return {
		...common,
		...require_main.skipped(`${where} names ${require_index.quote(tool)}, which is not a known tool`)
	};
	const constraint = constraintFrom(pin);
	if (constraint) return {
		tool: common.subject,
		constraint,
		commands: require_index.commandsFor(tool),
		place
	};
	const problem = `${where} ${tool} ${require_index.quote(text)}`;
	if (form === "minimum" || form === "pep440") return {
		...common,
		...require_main.failed(`${problem} is not a version range. Mend the file.`)
	};
	if (form === "unenforced") return {
		...common,
		...require_main.skipped(`${problem} is optional, or one of several tools`)
	};
	if (FLOATING.test(text) || form === "npm" && /^[a-z -]+$/i.test(text)) return {
		...common,
		...require_main.skipped(`${problem} names no version`)
	};
	return {
		...common,
		...require_main.skipped(`${problem} is not understood, so it is not checked. Give "${common.subject} RANGE" in tools`),
		needsWarning: true
	};
}
function pinned(tool, choices) {
	const ranges = choices.map((choice) => rangeOfPin(tool, choice)).filter(require_index.isPresent);
	if (ranges.length === 0 || choices.some((choice) => FLOATING.test(choice))) return void 0;
	const constraint = require_index.ifRange(() => require_index.readToolRange(tool, ranges.join(" || ")));
	return constraint && {
		...constraint,
		text: choices.join(" or ")
	};
}
function minimum(text) {
	const version = require_index.readPythonVersion(text);
	return version ? {
		...require_index.readConstraint(`>=${version}`),
		text: `>=${text}`
	} : void 0;
}
// src/checks/tools/read-version.ts
const MAX_LINES = 200;
const MAX_LINE_LENGTH = 500;
const NOISE = [
	/^\W*(?:\w+\W+){0,2}?(?:warn(?:ing)?|notice|error|hint|note|info|debug)\b|warning[:\]]|deprecat/i,
	/^picked up |download|^\s*(?:copyright|licen[cs]e)|^\s+at /i,
	/(?:new(?:er)?|latest) (?:\w+ ){0,2}(?:version|release)|(?:update|upgrade) (?:is )?available|out of date/i
];
const DISTRACTIONS = /\b[a-z][a-z+]*:\/\/\S+|(?<=^|[\s"'=(])(?:~?\/|[a-z]:\\)\S+|\b\d{1,2}\.\d{1,2}\.(?:19|20)\d\d\b|\d\d:\d\d:\d\d[.\d]*/gi;
const STAGE = /^[-.~]?(alpha|beta|rc|nightly|dev|preview|pre|canary|ea|snapshot|a(?=\d)|b(?=\d))(?![a-z])[-.]?(\d{0,15})(?![\da-z])/i;
const STAGE_NAMES = {
	a: "alpha",
	b: "beta"
};
function readToolVersion(tool, stdout, stderr) {
	const name = require_index.baseName(tool);
	const printed = [stdout, stderr].flatMap((output) => linesOf(output, name));
	const isNoise = ({ whole }) => NOISE.some((pattern) => pattern.test(whole));
	const lines = printed.filter((line) => !isNoise(line));
	const stem = stemOf(name).replaceAll(/\W/g, "\\$&");
	const nameThenVersion = String.raw`${stem}\d?[\s:,/_"'-]*(?:(?:version|ver|release)\b[\s:="'.]*)?v?(?=\d+\.\d)`;
	const oneNumber = String.raw`(?:^\s*|\bversion\b[\s:="']*|^\s*(?:${stem}|\w*jdk)\s+)v?(?=\d+(?:["'\s+]|-[a-z]|$))`;
	const after = (lead) => (line) => readAfter(line.bare, new RegExp(lead, "i"));
	const signs = [
		[lines, after(String.raw`(?<![\w-])${nameThenVersion}`)],
		[lines, after(String.raw`^\s*v?(?=\d+\.\d\S*\s*$)`)],
		[lines.slice(0, 1), (line) => readDotted(line.bare) ?? readAfter(line.whole, /\(v(?=\d+\.\d)/) ?? after(oneNumber)(line)],
		[lines, (line) => readDotted(line.bare) ?? after(String.raw`\bversion "(?=\d)`)(line)],
		[lines, (line) => readDotted(line.whole)],
		[lines, after(String.raw`(?:^\s*|\bversion\b[\s:=]*)v?(?=\d+\s*$)`)],
		[printed.filter(isNoise), after(`^${nameThenVersion}`)]
	];
	for (const [among, read] of signs) {
		const reading = among.map(read).find((found) => found !== void 0);
		if (reading) return reading;
	}
}
function linesOf(output, name) {
	return (0, node_util.stripVTControlCharacters)(output).replaceAll("\0", "").split(/[\r\n]+/, MAX_LINES).flatMap((line) => {
		const whole = line.slice(0, MAX_LINE_LENGTH).replaceAll(DISTRACTIONS, " ").replace(/\bVer \S+ Distrib\b/, "Ver").replaceAll(name, () => stemOf(name));
		return /\w/.test(whole) ? {
			whole,
			bare: whole.replaceAll(/\([^()]*\)|\[[^[\]]*\]/g, " ")
		} : [];
	});
}
function stemOf(name) {
	return name.replace(/(?<=\D)-?[\d.]+$/, "");
}
function readDotted(line) {
	const start = line.search(/(?<![\d.])\d+\.\d/);
	if (start < 0) return void 0;
	const [numbers = ""] = /^[\d.]*\d/.exec(line.slice(start)) ?? [];
	const fuller = line.toLowerCase().indexOf(`v${numbers}.`, start);
	return readAt(line.slice(fuller < 0 ? start : fuller + 1));
}
function readAfter(line, lead) {
	const match = lead.exec(line);
	return match ? readAt(line.slice(match.index + match[0].length)) : void 0;
}
function readAt(text) {
	const [numbers = "", major, minor = "0", patch = "0", update] = /^(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:_(\d+))?/.exec(text) ?? [];
	const [, stage, counter] = STAGE.exec(text.slice(numbers.length)) ?? [];
	const prerelease = stage ? `-${STAGE_NAMES[stage] ?? stage}${counter ? `.${counter}` : ""}` : "";
	const version = require_index.tryVersion(`${major}.${minor}.${patch}${prerelease}`, "loose");
	return version ? {
		version,
		update: update ? Number(update) : void 0
	} : void 0;
}
const MAX_OUTPUT_BYTES = 1048576;
const onSpawn = new node_async_hooks.AsyncLocalStorage();
(0, node_diagnostics_channel.subscribe)("child_process", (message) => onSpawn.getStore()?.(message.process));
function toolVariables(variables, token) {
	const isPrivate = /^(?:INPUT_|ACTIONS_.*TOKEN|(?:GITHUB|GH)_(?:ENTERPRISE_)?TOKEN$|GITHUB_(?:OUTPUT|ENV|PATH|STATE|STEP_SUMMARY)$)/i;
	const holdsToken = (value) => token !== "" && (token.length < 8 ? value === token : value.includes(token));
	const kept = Object.entries(variables).flatMap(([name, value = ""]) => isPrivate.test(name) || holdsToken(value) ? [] : [[name, value]]);
	return {
		RUSTUP_AUTO_INSTALL: "0",
		GOTOOLCHAIN: "local",
		...Object.fromEntries(kept)
	};
}
async function runTool([program, ...args], { folder, variables }) {
	const output = {
		stdout: [],
		stderr: []
	};
	let bytes = 0;
	let lastOutputAt = 0;
	let child;
	let timer;
	const run = await new Promise((end) => {
		const collect = (chunks) => (chunk) => {
			lastOutputAt = Date.now();
			bytes += chunk.length;
			if (bytes > MAX_OUTPUT_BYTES) end({ ending: "endless" });
			else chunks.push(chunk);
		};
		timer = setTimeout(() => end({ ending: Date.now() - lastOutputAt < 2e3 ? "endless" : "hung" }), 1e4);
		const options = {
			cwd: folder,
			env: variables,
			silent: true,
			ignoreReturnCode: true,
			delay: 300,
			listeners: {
				stdout: collect(output.stdout),
				stderr: collect(output.stderr)
			}
		};
		const adopt = (spawned) => {
			child ??= spawned.once("spawn", () => spawned.stdin?.destroy());
		};
		onSpawn.run(adopt, () => require_main.exec(`"${program}"`, args, options)).then((code) => end({
			ending: "exited",
			code,
			stdout: Buffer.concat(output.stdout).toString(),
			stderr: Buffer.concat(output.stderr).toString()
		}), (error) => end(/unable to locate/i.test(require_index.messageOf(error)) ? { ending: "missing" } : {
			ending: "unstartable",
			cause: require_index.messageOf(error)
		}));
	});
	clearTimeout(timer);
	if (child) stop(child);
	return run;
}
function stop(child) {
	if (child.pid !== void 0 && child.exitCode === null && child.signalCode === null) killTree(child.pid);
	child.stdout?.destroy();
	child.stderr?.destroy();
	child.unref();
}
function killTree(pid) {
	if (process.platform === "win32") {
		(0, node_child_process.spawnSync)("taskkill", [
			"/pid",
			String(pid),
			"/t",
			"/f"
		]);
		return;
	}
	const children = (0, node_child_process.spawnSync)("pgrep", ["-P", String(pid)], { encoding: "utf8" }).stdout?.match(/\d+/g) ?? [];
	try {
		process.kill(pid, "SIGKILL");
	} catch {}
	for (const childPid of children) killTree(Number(childPid));
}
// src/checks/tools/check-tools.ts
async function checkTools(lines, files, environment) {
	const runs = new Map();
	const runFirstPresent = async ([command, ...others]) => {
		const key = JSON.stringify(command);
		const started = runs.get(key) ?? runTool(command, environment);
		runs.set(key, started);
		const run = await started;
		return run.ending === "missing" && others.length > 0 ? runFirstPresent(others) : [command, run];
	};
	const check = async (item) => {
		if ("verdict" in item) return item;
		const { tool, constraint, commands, place } = item;
		return {
			kind: "tool",
			subject: tool,
			range: constraint.text,
			place,
			...judgeRun(item, ...await runFirstPresent(commands))
		};
	};
	const results = lines.map(async (line) => Promise.all((line === "auto" ? await readDeclaredTools(files) : [line]).map(check)));
	return (await Promise.all(results)).flat();
}
function judgeRun(requirement, command, run) {
	const { tool, constraint, place } = requirement;
	const want = place ? `${constraint.text} (${require_index.describePlace(place)})` : constraint.text;
	const asked = require_index.quote(command.join(" "));
	const useVia = `Name a command that prints the version: "${tool} ${constraint.text} via COMMAND"`;
	const fail = (problem, remedy) => require_main.failed(`${tool} ${want} is wanted, but ${problem}. ${remedy}.`);
	switch (run.ending) {
		case "missing": return fail(`${require_index.quote(command[0])} was not found on PATH`, "Install it in an earlier step");
		case "unstartable": return fail(`${asked} could not be started: ${run.cause}`, "Check how it is installed");
		case "hung": return fail(`${asked} timed out after 10 seconds`, useVia);
		case "endless": return fail(`${asked} kept printing output and was stopped`, useVia);
	}
	const firstLine = (0, node_util.stripVTControlCharacters)(`${run.stderr}\n${run.stdout}`).trim().split(/[\r\n]/, 1)[0] ?? "";
	if (run.code !== 0) return fail(`${asked} ${run.code === null ? "was ended by a signal" : `failed with exit code ${run.code}`}${firstLine && `: ${require_index.quote(firstLine)}`}`, useVia);
	const reading = readToolVersion(tool, run.stdout, run.stderr);
	if (!reading) return fail(firstLine ? `${asked} printed no version: ${require_index.quote(firstLine)}` : `${asked} printed nothing`, useVia);
	const found = String(constraint.namesPrerelease ? reading.version : reading.version.release);
	const modern = require_index.isJava(tool) ? modernJava(reading) : void 0;
	const label = `${tool} ${reading.version}${modern ? ` (Java ${modern})` : ""}`;
	if (constraint.set.has(modern ?? reading.version)) return require_main.passed(`${label} is within ${want}`, found);
	return require_main.failed(`${label} is outside ${want}. Install a version that fits in an earlier step.`, found);
}
function modernJava({ version, update = 0 }) {
	return version.major === 1 ? new require_index.Version(version.minor, 0, update) : void 0;
}
exports.NO_PULL_REQUEST = NO_PULL_REQUEST;
exports.ProjectFiles = require_project_files.ProjectFiles;
exports.checkRequirement = checkRequirement;
exports.checkTitle = checkTitle;
exports.checkTools = checkTools;
exports.diskFiles = diskFiles;
exports.toolVariables = toolVariables;
