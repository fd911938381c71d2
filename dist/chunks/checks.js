import { t as diskFiles } from "./disk-files.js";
import { t as ProjectFiles } from "./project-files.js";
import { t as readDeclared } from "./declared.js";
import { t as counterexample, u as mismatch } from "./set-operations.js";
import { C as specifierOf, Dt as Version, Pt as tryVersion, _ as textAt, ct as parseSpecifier, f as placeOfField, ft as finalOf, g as keysAt, gt as VersionSet, h as itemsAt, ht as tryPythonVersion, i as readSpecifier, mt as printPythonVersion, n as readPoetryRange, o as ifRange, ot as asSemanticVersion, pt as isPythonPrerelease, r as readPythonVersion, st as namesPythonPrerelease, ut as specifierAdmits } from "./python-versions.js";
import { J as describePlace, M as distinct, P as isPresent, U as quote, X as messageOf, h as deepestHolder, o as isTable } from "./encoding.js";
import { a as commandName, c as constraintOf, i as baseName, l as namesPrerelease, o as commandsFor, r as readToolRange, s as isKnownTool, t as isJava, u as readConstraint } from "./tool-line.js";
import { i as skipped, n as findingOf, r as passed, t as failed } from "./result.js";
import { i as siblingLinks } from "./package.js";
import { n as checkTitle, t as NO_PULL_REQUEST } from "./title.js";
import { stripVTControlCharacters } from "node:util";
import { t as listLines } from "./list-syntax.js";
import { s as followInheritance } from "./ecosystems.js";
import { AsyncLocalStorage } from "node:async_hooks";
import { spawnSync } from "node:child_process";
import { subscribe } from "node:diagnostics_channel";
import * as os from "os";
import * as events from "events";
import * as child from "child_process";
import * as path from "path";
import * as fs from "fs";
import { setTimeout as setTimeout$1 } from "timers";
// src/checks/python-ranges.ts
const isBeyondSemver = (version) => version !== void 0 && (version.dev !== void 0 || !asSemanticVersion(version));
const boundsOf = (specifier) => specifier.map(({ version }) => version).filter(isPresent);
function specifierIn({ text }) {
	const isPartial = /(?:<=|>|==)\s*\d+(?:\.\d+)?(?![\d.!a-z])/i.test(text);
	return ifRange(() => specifierOf(text, { dialect: "auto" }) ?? (isPartial ? void 0 : parseSpecifier(text)));
}
function admits(constraint, specifier, version) {
	const judged = (specifier ? namesPythonPrerelease(specifier) : constraint.namesPrerelease) || !isPythonPrerelease(version) ? version : {
		...version,
		pre: void 0,
		dev: void 0
	};
	if (specifier) return specifierAdmits(specifier, judged, true);
	const release = judged.epoch > 0 ? [Number.MAX_SAFE_INTEGER] : judged.release.slice(0, 3);
	return constraint.set.has(asSemanticVersion({
		...finalOf(release),
		pre: judged.pre
	}));
}
function judgePythonVersion(label, text, constraint) {
	const version = tryVersion(text, "npm")?.isPrerelease ? void 0 : tryPythonVersion(text);
	const wanted = specifierIn(constraint);
	if (!version || ![version, ...boundsOf(wanted ?? [])].some(isBeyondSemver)) return void 0;
	return admits(constraint, wanted, version) ? passed(`${label} is within ${constraint.text}`, text) : failed(`${label} is outside ${constraint.text}`, text);
}
function judgePythonRange(label, text, constraint) {
	const declared = /-/.test(text) ? void 0 : ifRange(() => parseSpecifier(text));
	const wanted = specifierIn(constraint);
	const bounds = [...boundsOf(declared ?? []), ...boundsOf(wanted ?? [])];
	if (!declared || !bounds.some(isBeyondSemver)) return void 0;
	const edges = constraint.set.releases.map(({ major, minor, patch }) => finalOf([
		major,
		minor,
		patch
	]));
	const allowed = samplesAround([...bounds, ...edges]).filter((version) => specifierAdmits(declared, version));
	const proof = allowed.find((version) => !admits(constraint, wanted, version));
	if (proof) return failed(`${label} allows ${printPythonVersion(proof)}, outside ${constraint.text}`);
	return allowed.length > 0 ? passed(`${label} lies inside ${constraint.text}`) : failed(`${label} allows no version at all; wanted a range inside ${constraint.text}`);
}
function samplesAround(bounds) {
	const longest = Math.max(...bounds.map(({ release }) => release.length));
	const raised = ({ release, epoch }, at) => finalOf([...Array.from({ length: at }, (_, before) => release[before] ?? 0), (release[at] ?? 0) + 1], epoch);
	const neighbours = (version) => {
		const { release, epoch, pre, post, dev } = version;
		return [
			finalOf(release, epoch),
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
		finalOf([0]),
		...bounds.flatMap(neighbours)
	];
}
// src/checks/workspace.ts
function siblingRanges(packages, plans) {
	const nextVersions = new Map(plans.map(({ releasable, tag }) => [releasable.name, tag?.version]));
	return siblingLinks(packages).flatMap(({ dependent, sibling, dependency: { range }, ecosystem }) => {
		const next = sibling.isPrivate ? void 0 : nextVersions.get(sibling.name);
		if (!next) return [];
		const set = range && ecosystem.readRange(range.text);
		const admits = !range || set && constraintOf(range.text, set).set.has(next);
		return {
			dependent: dependent.name || dependent.path,
			sibling: sibling.name,
			range,
			next,
			admits
		};
	});
}
function checkSiblings(packages, plans) {
	const results = siblingRanges(packages, plans).map((link) => ({
		kind: "workspace",
		subject: `${link.dependent} → ${link.sibling}`,
		range: link.range?.text ?? "",
		...judge(link),
		found: String(link.next)
	}));
	if (results.length > 0) return results;
	return [{
		kind: "workspace",
		subject: "workspace",
		range: "",
		...skipped("no package depends on one that has a next version")
	}];
}
function judge({ dependent, sibling, range, next, admits }) {
	if (range === void 0) return passed(`${dependent} follows ${sibling} at any version`);
	const claim = `${dependent} wants ${sibling} ${quote(range.text)}`;
	if (admits) return passed(`${claim}, which admits ${next}`);
	const place = placeOfField(range);
	const problem = admits === void 0 ? "is not a version range" : `excludes its next version, ${next}`;
	return {
		...failed(`${describePlace(place)} ${claim}, which ${problem}. "^${next.version}" would fit.`),
		place
	};
}
// src/checks/requirements.ts
const NO_RELEASE = skipped("there is no next version");
async function checkRequirement(requirement, context) {
	if (requirement.kind === "workspace") return checkSiblings(context.packages, context.plans);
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
		...await checkFile(requirement, context).catch(findingOf)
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
	const why = mismatch(constraint.namesPrerelease ? version : version.release, constraint.set);
	if (!why) return passed(`${label} is within ${constraint.text}`, String(version));
	return failed(`${label} is outside ${constraint.text}: ${why.message}`, String(version));
}
function checkNext({ tag, base, releasable }, constraint) {
	if (!tag) return NO_RELEASE;
	const label = `The next version${releasable.name === "" ? "" : ` of ${releasable.name}`}, ${tag.version},`;
	if (constraint !== "compatible") return judgeVersion(label, tag.version, constraint);
	if (!base) return skipped("a first release has no base to be compatible with");
	const caret = readConstraint(`^${base.version.version}`, "cargo");
	return judgeVersion(label, tag.version, {
		...caret,
		text: `${caret.text}, the range compatible with ${base.name}`
	});
}
async function checkFile({ path, key, constraint }, { files, plans }) {
	const declared = await readDeclared(files, path, key);
	const label = `${describePlace(declared.place)} ${declared.name} ${quote(declared.text)}`;
	const folder = deepestHolder(path, new Set(plans.map(({ releasable }) => releasable.path)));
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
	if (!set) return failed(`${label} is not ${expected}, so it cannot be held to ${constraint.text}`);
	if (set.isEmpty()) return failed(`${label} allows no version at all; wanted a range inside ${constraint.text}`);
	const proof = counterexample(namesPrerelease(text) ? set : new VersionSet(set.releases), constraint.set);
	return proof ? failed(`${label} allows ${proof}, outside ${constraint.text}`) : passed(`${label} lies inside ${constraint.text}`);
}
function judgeAgainstPlan(label, { version, set }, plan) {
	const next = plan?.tag?.version;
	if (!next) return NO_RELEASE;
	if (version) {
		if (version.compare(version.isPrerelease ? next : next.release) === 0) return passed(`${label} is the next version`);
		return failed(`${label} is not the next version, ${next}. Set it to ${next.version}`);
	}
	if (!set) return failed(`${label} is neither a version nor a version range; the next version is ${next}`);
	return set.has(next) || set.has(next.release) ? passed(`${label} admits the next version, ${next}`) : failed(`${label} excludes the next version, ${next}`);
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
		text: isTable(value) ? "(not text)" : String(value),
		place: document.placeOf(keys)
	}];
}
const linesOf$1 = async (files, path) => listLines((await files.source(path))?.text ?? "");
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
	const engines = keysAt(manifest, ["engines"]).flatMap((tool) => pinAt(manifest, ["engines", tool], tool, "npm"));
	const manager = pinAt(manifest, ["packageManager"], "", "choices").map((pin) => {
		const [, tool = "", version] = /^([^@]*)@?([^+]*)/.exec(pin.text) ?? [];
		return {
			...pin,
			tool,
			text: version || pin.text
		};
	});
	const volta = keysAt(manifest, ["volta"]).filter((tool) => tool !== "extends").flatMap((tool) => pinAt(manifest, ["volta", tool], tool, "npm"));
	const developers = ["runtime", "packageManager"].flatMap((kind) => fromDevEngine(manifest, ["devEngines", kind]));
	return [
		...engines,
		...manager,
		...volta,
		...developers
	];
}
function fromDevEngine(manifest, keys) {
	const items = itemsAt(manifest, keys);
	const all = (field) => items.map((item) => textAt(manifest, [...item, field]));
	const [tool, other] = distinct(all("name"));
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
	return keysAt(config, ["tools"]).flatMap((name) => {
		const keys = ["tools", name];
		const text = itemsAt(config, keys).map((item) => textAt(config, item) ?? textAt(config, [...item, "version"]) ?? String(config?.get(item))).join(" ");
		return pinAt(config, keys, name.replace(/^core:/, ""), "choices").map((pin) => ({
			...pin,
			text
		}));
	});
}
async function fromGlobalJson(files, path) {
	const config = await files.parsed(path);
	const policy = (textAt(config, ["sdk", "rollForward"]) ?? "patch").toLowerCase().replace(/^latest/, "");
	return pinAt(config, ["sdk", "version"], "dotnet", "npm").map((pin) => {
		const version = tryVersion(pin.text, "strict");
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
	const compiler = itemsAt(pom, [
		"project",
		"build",
		"plugins",
		"plugin"
	]).find((plugin) => textAt(pom, [...plugin, "artifactId"]) === "maven-compiler-plugin");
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
	const resolved = (text) => text.replace(/^\$\{(.*)\}$/, (whole, name) => textAt(pom, property(name)) ?? whole);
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
	const { manifest, keys } = await followInheritance(files, written);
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
	return /^v?\d+(?:\.(?:\d+|x)){0,2}(?:-[\w.]+)?$/.test(numbers) ? numbers : readPythonVersion(numbers)?.version;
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
		...findingOf(error)
	}])));
	const none = {
		kind: "tool",
		subject: "auto",
		range: "",
		...skipped("no file declares a tool version")
	};
	const declared = lists.flat();
	return declared.length > 0 ? declared : [none];
}
function constraintFrom({ tool, text, form }) {
	if (form === "unenforced") return void 0;
	if (form === "choices") return pinned(commandName(tool), text.split(" "));
	if (form === "minimum") return minimum(text);
	if (form === "npm") return ifRange(() => readConstraint(text, "npm"));
	const set = form === "poetry" ? readPoetryRange(text) : readSpecifier(text);
	return set && constraintOf(text, set, /\d[-_.]?[a-w]/i.test(text));
}
function requirementOf(pin) {
	const { tool, text, place, form } = pin;
	const common = {
		kind: "tool",
		subject: commandName(tool),
		range: text,
		place
	};
	const where = describePlace(place);
	if (!isKnownTool(tool)) return {
		...common,
		...skipped(`${where} names ${quote(tool)}, which is not a known tool`)
	};
	const constraint = constraintFrom(pin);
	if (constraint) return {
		tool: common.subject,
		constraint,
		commands: commandsFor(tool),
		place
	};
	const problem = `${where} ${tool} ${quote(text)}`;
	if (form === "minimum" || form === "pep440") return {
		...common,
		...failed(`${problem} is not a version range. Mend the file.`)
	};
	if (form === "unenforced") return {
		...common,
		...skipped(`${problem} is optional, or one of several tools`)
	};
	if (FLOATING.test(text) || form === "npm" && /^[a-z -]+$/i.test(text)) return {
		...common,
		...skipped(`${problem} names no version`)
	};
	return {
		...common,
		...skipped(`${problem} is not understood, so it is not checked. Give "${common.subject} RANGE" in tools`),
		needsWarning: true
	};
}
function pinned(tool, choices) {
	const ranges = choices.map((choice) => rangeOfPin(tool, choice)).filter(isPresent);
	if (ranges.length === 0 || choices.some((choice) => FLOATING.test(choice))) return void 0;
	const constraint = ifRange(() => readToolRange(tool, ranges.join(" || ")));
	return constraint && {
		...constraint,
		text: choices.join(" or ")
	};
}
function minimum(text) {
	const version = readPythonVersion(text);
	return version ? {
		...readConstraint(`>=${version}`),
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
	const name = baseName(tool);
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
	return stripVTControlCharacters(output).replaceAll("\0", "").split(/[\r\n]+/, MAX_LINES).flatMap((line) => {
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
	const version = tryVersion(`${major}.${minor}.${patch}${prerelease}`, "loose");
	return version ? {
		version,
		update: update ? Number(update) : void 0
	} : void 0;
}
// node_modules/@actions/io/lib/io-util.js
var __awaiter$3 = (0, function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
});
const { chmod, copyFile, lstat, mkdir, open, readdir, rename, rm, rmdir, stat, symlink, unlink } = fs.promises;
const IS_WINDOWS$1 = process.platform === "win32";
fs.constants.O_RDONLY;
function exists(fsPath) {
	return __awaiter$3(this, void 0, void 0, function* () {
		try {
			yield stat(fsPath);
		} catch (err) {
			if (err.code === "ENOENT") return false;
			throw err;
		}
		return true;
	});
}
function isRooted(p) {
	p = normalizeSeparators(p);
	if (!p) throw new Error("isRooted() parameter \"p\" cannot be empty");
	if (IS_WINDOWS$1) return p.startsWith("\\") || /^[A-Z]:/i.test(p);
	return p.startsWith("/");
}
function tryGetExecutablePath(filePath, extensions) {
	return __awaiter$3(this, void 0, void 0, function* () {
		let stats = void 0;
		try {
			stats = yield stat(filePath);
		} catch (err) {
			if (err.code !== "ENOENT") console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
		}
		if (stats && stats.isFile()) {
			if (IS_WINDOWS$1) {
				const upperExt = path.extname(filePath).toUpperCase();
				if (extensions.some((validExt) => validExt.toUpperCase() === upperExt)) return filePath;
			} else if (isUnixExecutable(stats)) return filePath;
		}
		const originalFilePath = filePath;
		for (const extension of extensions) {
			filePath = originalFilePath + extension;
			stats = void 0;
			try {
				stats = yield stat(filePath);
			} catch (err) {
				if (err.code !== "ENOENT") console.log(`Unexpected error attempting to determine if executable file exists '${filePath}': ${err}`);
			}
			if (stats && stats.isFile()) {
				if (IS_WINDOWS$1) {
					try {
						const directory = path.dirname(filePath);
						const upperName = path.basename(filePath).toUpperCase();
						for (const actualName of yield readdir(directory)) if (upperName === actualName.toUpperCase()) {
							filePath = path.join(directory, actualName);
							break;
						}
					} catch (err) {
						console.log(`Unexpected error attempting to determine the actual case of the file '${filePath}': ${err}`);
					}
					return filePath;
				} else if (isUnixExecutable(stats)) return filePath;
			}
		}
		return "";
	});
}
function normalizeSeparators(p) {
	p = p || "";
	if (IS_WINDOWS$1) {
		p = p.replace(/\//g, "\\");
		return p.replace(/\\\\+/g, "\\");
	}
	return p.replace(/\/\/+/g, "/");
}
function isUnixExecutable(stats) {
	return (stats.mode & 1) > 0 || (stats.mode & 8) > 0 && process.getgid !== void 0 && stats.gid === process.getgid() || (stats.mode & 64) > 0 && process.getuid !== void 0 && stats.uid === process.getuid();
}
// node_modules/@actions/io/lib/io.js
var __awaiter$2 = (0, function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
});
function which(tool, check) {
	return __awaiter$2(this, void 0, void 0, function* () {
		if (!tool) throw new Error("parameter 'tool' is required");
		if (check) {
			const result = yield which(tool, false);
			if (!result) {
				if (IS_WINDOWS$1) throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also verify the file has a valid extension for an executable file.`);
				else throw new Error(`Unable to locate executable file: ${tool}. Please verify either the file path exists or the file can be found within a directory specified by the PATH environment variable. Also check the file mode to verify the file is executable.`);
			}
			return result;
		}
		const matches = yield findInPath(tool);
		if (matches && matches.length > 0) return matches[0];
		return "";
	});
}
function findInPath(tool) {
	return __awaiter$2(this, void 0, void 0, function* () {
		if (!tool) throw new Error("parameter 'tool' is required");
		const extensions = [];
		if (IS_WINDOWS$1 && process.env["PATHEXT"]) {
			for (const extension of process.env["PATHEXT"].split(path.delimiter)) if (extension) extensions.push(extension);
		}
		if (isRooted(tool)) {
			const filePath = yield tryGetExecutablePath(tool, extensions);
			if (filePath) return [filePath];
			return [];
		}
		if (tool.includes(path.sep)) return [];
		const directories = [];
		if (process.env.PATH) {
			for (const p of process.env.PATH.split(path.delimiter)) if (p) directories.push(p);
		}
		const matches = [];
		for (const directory of directories) {
			const filePath = yield tryGetExecutablePath(path.join(directory, tool), extensions);
			if (filePath) matches.push(filePath);
		}
		return matches;
	});
}
// node_modules/@actions/exec/lib/toolrunner.js
var __awaiter$1 = (0, function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
});
const IS_WINDOWS = process.platform === "win32";
var ToolRunner = class extends events.EventEmitter {
	constructor(toolPath, args, options) {
		super();
		if (!toolPath) throw new Error("Parameter 'toolPath' cannot be null or empty.");
		this.toolPath = toolPath;
		this.args = args || [];
		this.options = options || {};
	}
	_debug(message) {
		if (this.options.listeners && this.options.listeners.debug) this.options.listeners.debug(message);
	}
	_getCommandString(options, noPrefix) {
		const toolPath = this._getSpawnFileName();
		const args = this._getSpawnArgs(options);
		let cmd = noPrefix ? "" : "[command]";
		if (IS_WINDOWS) {
			if (this._isCmdFile()) {
				cmd += toolPath;
				for (const a of args) cmd += ` ${a}`;
			} else if (options.windowsVerbatimArguments) {
				cmd += `"${toolPath}"`;
				for (const a of args) cmd += ` ${a}`;
			} else {
				cmd += this._windowsQuoteCmdArg(toolPath);
				for (const a of args) cmd += ` ${this._windowsQuoteCmdArg(a)}`;
			}
		} else {
			cmd += toolPath;
			for (const a of args) cmd += ` ${a}`;
		}
		return cmd;
	}
	_processLineBuffer(data, strBuffer, onLine) {
		try {
			let s = strBuffer + data.toString();
			let n = s.indexOf(os.EOL);
			while (n > -1) {
				onLine(s.substring(0, n));
				s = s.substring(n + os.EOL.length);
				n = s.indexOf(os.EOL);
			}
			return s;
		} catch (err) {
			this._debug(`error processing line. Failed with error ${err}`);
			return "";
		}
	}
	_getSpawnFileName() {
		if (IS_WINDOWS) {
			if (this._isCmdFile()) return process.env["COMSPEC"] || "cmd.exe";
		}
		return this.toolPath;
	}
	_getSpawnArgs(options) {
		if (IS_WINDOWS) {
			if (this._isCmdFile()) {
				let argline = `/D /S /C "${this._windowsQuoteCmdArg(this.toolPath)}`;
				for (const a of this.args) {
					argline += " ";
					argline += options.windowsVerbatimArguments ? a : this._windowsQuoteCmdArg(a);
				}
				argline += "\"";
				return [argline];
			}
		}
		return this.args;
	}
	_endsWith(str, end) {
		return str.endsWith(end);
	}
	_isCmdFile() {
		const upperToolPath = this.toolPath.toUpperCase();
		return this._endsWith(upperToolPath, ".CMD") || this._endsWith(upperToolPath, ".BAT");
	}
	_windowsQuoteCmdArg(arg) {
		if (!this._isCmdFile()) return this._uvQuoteCmdArg(arg);
		if (!arg) return "\"\"";
		const cmdSpecialChars = [
			" ",
			"	",
			"&",
			"(",
			")",
			"[",
			"]",
			"{",
			"}",
			"^",
			"=",
			";",
			"!",
			"'",
			"+",
			",",
			"`",
			"~",
			"|",
			"<",
			">",
			"\""
		];
		let needsQuotes = false;
		for (const char of arg) if (cmdSpecialChars.some((x) => x === char)) {
			needsQuotes = true;
			break;
		}
		if (!needsQuotes) return arg;
		let reverse = "\"";
		let quoteHit = true;
		for (let i = arg.length; i > 0; i--) {
			reverse += arg[i - 1];
			if (quoteHit && arg[i - 1] === "\\") reverse += "\\";
			else if (arg[i - 1] === "\"") {
				quoteHit = true;
				reverse += "\"";
			} else quoteHit = false;
		}
		reverse += "\"";
		return reverse.split("").reverse().join("");
	}
	_uvQuoteCmdArg(arg) {
		if (!arg) return "\"\"";
		if (!arg.includes(" ") && !arg.includes("	") && !arg.includes("\"")) return arg;
		if (!arg.includes("\"") && !arg.includes("\\")) return `"${arg}"`;
		let reverse = "\"";
		let quoteHit = true;
		for (let i = arg.length; i > 0; i--) {
			reverse += arg[i - 1];
			if (quoteHit && arg[i - 1] === "\\") reverse += "\\";
			else if (arg[i - 1] === "\"") {
				quoteHit = true;
				reverse += "\\";
			} else quoteHit = false;
		}
		reverse += "\"";
		return reverse.split("").reverse().join("");
	}
	_cloneExecOptions(options) {
		options = options || {};
		const result = {
			cwd: options.cwd || process.cwd(),
			env: options.env || process.env,
			silent: options.silent || false,
			windowsVerbatimArguments: options.windowsVerbatimArguments || false,
			failOnStdErr: options.failOnStdErr || false,
			ignoreReturnCode: options.ignoreReturnCode || false,
			delay: options.delay || 1e4
		};
		result.outStream = options.outStream || process.stdout;
		result.errStream = options.errStream || process.stderr;
		return result;
	}
	_getSpawnOptions(options, toolPath) {
		options = options || {};
		const result = {};
		result.cwd = options.cwd;
		result.env = options.env;
		result["windowsVerbatimArguments"] = options.windowsVerbatimArguments || this._isCmdFile();
		if (options.windowsVerbatimArguments) result.argv0 = `"${toolPath}"`;
		return result;
	}
	exec() {
		return __awaiter$1(this, void 0, void 0, function* () {
			if (!isRooted(this.toolPath) && (this.toolPath.includes("/") || IS_WINDOWS && this.toolPath.includes("\\"))) this.toolPath = path.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
			this.toolPath = yield which(this.toolPath, true);
			return new Promise((resolve, reject) => __awaiter$1(this, void 0, void 0, function* () {
				this._debug(`exec tool: ${this.toolPath}`);
				this._debug("arguments:");
				for (const arg of this.args) this._debug(`   ${arg}`);
				const optionsNonNull = this._cloneExecOptions(this.options);
				if (!optionsNonNull.silent && optionsNonNull.outStream) optionsNonNull.outStream.write(this._getCommandString(optionsNonNull) + os.EOL);
				const state = new ExecState(optionsNonNull, this.toolPath);
				state.on("debug", (message) => {
					this._debug(message);
				});
				if (this.options.cwd && !(yield exists(this.options.cwd))) return reject(new Error(`The cwd: ${this.options.cwd} does not exist!`));
				const fileName = this._getSpawnFileName();
				const cp = child.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
				let stdbuffer = "";
				if (cp.stdout) cp.stdout.on("data", (data) => {
					if (this.options.listeners && this.options.listeners.stdout) this.options.listeners.stdout(data);
					if (!optionsNonNull.silent && optionsNonNull.outStream) optionsNonNull.outStream.write(data);
					stdbuffer = this._processLineBuffer(data, stdbuffer, (line) => {
						if (this.options.listeners && this.options.listeners.stdline) this.options.listeners.stdline(line);
					});
				});
				let errbuffer = "";
				if (cp.stderr) cp.stderr.on("data", (data) => {
					state.processStderr = true;
					if (this.options.listeners && this.options.listeners.stderr) this.options.listeners.stderr(data);
					if (!optionsNonNull.silent && optionsNonNull.errStream && optionsNonNull.outStream) (optionsNonNull.failOnStdErr ? optionsNonNull.errStream : optionsNonNull.outStream).write(data);
					errbuffer = this._processLineBuffer(data, errbuffer, (line) => {
						if (this.options.listeners && this.options.listeners.errline) this.options.listeners.errline(line);
					});
				});
				cp.on("error", (err) => {
					state.processError = err.message;
					state.processExited = true;
					state.processClosed = true;
					state.CheckComplete();
				});
				cp.on("exit", (code) => {
					state.processExitCode = code;
					state.processExited = true;
					this._debug(`Exit code ${code} received from tool '${this.toolPath}'`);
					state.CheckComplete();
				});
				cp.on("close", (code) => {
					state.processExitCode = code;
					state.processExited = true;
					state.processClosed = true;
					this._debug(`STDIO streams have closed for tool '${this.toolPath}'`);
					state.CheckComplete();
				});
				state.on("done", (error, exitCode) => {
					if (stdbuffer.length > 0) this.emit("stdline", stdbuffer);
					if (errbuffer.length > 0) this.emit("errline", errbuffer);
					cp.removeAllListeners();
					if (error) reject(error);
					else resolve(exitCode);
				});
				if (this.options.input) {
					if (!cp.stdin) throw new Error("child process missing stdin");
					cp.stdin.end(this.options.input);
				}
			}));
		});
	}
};
function argStringToArray(argString) {
	const args = [];
	let inQuotes = false;
	let escaped = false;
	let arg = "";
	function append(c) {
		if (escaped && c !== "\"") arg += "\\";
		arg += c;
		escaped = false;
	}
	for (let i = 0; i < argString.length; i++) {
		const c = argString.charAt(i);
		if (c === "\"") {
			if (!escaped) inQuotes = !inQuotes;
			else append(c);
			continue;
		}
		if (c === "\\" && escaped) {
			append(c);
			continue;
		}
		if (c === "\\" && inQuotes) {
			escaped = true;
			continue;
		}
		if (c === " " && !inQuotes) {
			if (arg.length > 0) {
				args.push(arg);
				arg = "";
			}
			continue;
		}
		append(c);
	}
	if (arg.length > 0) args.push(arg.trim());
	return args;
}
var ExecState = class ExecState extends events.EventEmitter {
	constructor(options, toolPath) {
		super();
		this.processClosed = false;
		this.processError = "";
		this.processExitCode = 0;
		this.processExited = false;
		this.processStderr = false;
		this.delay = 1e4;
		this.done = false;
		this.timeout = null;
		if (!toolPath) throw new Error("toolPath must not be empty");
		this.options = options;
		this.toolPath = toolPath;
		if (options.delay) this.delay = options.delay;
	}
	CheckComplete() {
		if (this.done) return;
		if (this.processClosed) this._setResult();
		else if (this.processExited) this.timeout = setTimeout$1(ExecState.HandleTimeout, this.delay, this);
	}
	_debug(message) {
		this.emit("debug", message);
	}
	_setResult() {
		let error;
		if (this.processExited) {
			if (this.processError) error = new Error(`There was an error when attempting to execute the process '${this.toolPath}'. This may indicate the process failed to start. Error: ${this.processError}`);
			else if (this.processExitCode !== 0 && !this.options.ignoreReturnCode) error = new Error(`The process '${this.toolPath}' failed with exit code ${this.processExitCode}`);
			else if (this.processStderr && this.options.failOnStdErr) error = new Error(`The process '${this.toolPath}' failed because one or more lines were written to the STDERR stream`);
		}
		if (this.timeout) {
			clearTimeout(this.timeout);
			this.timeout = null;
		}
		this.done = true;
		this.emit("done", error, this.processExitCode);
	}
	static HandleTimeout(state) {
		if (state.done) return;
		if (!state.processClosed && state.processExited) {
			const message = `The STDIO streams did not close within ${state.delay / 1e3} seconds of the exit event from process '${state.toolPath}'. This may indicate a child process inherited the STDIO streams and has not yet exited.`;
			state._debug(message);
		}
		state._setResult();
	}
};
// node_modules/@actions/exec/lib/exec.js
var __awaiter = (0, function(thisArg, _arguments, P, generator) {
	function adopt(value) {
		return value instanceof P ? value : new P(function(resolve) {
			resolve(value);
		});
	}
	return new (P || (P = Promise))(function(resolve, reject) {
		function fulfilled(value) {
			try {
				step(generator.next(value));
			} catch (e) {
				reject(e);
			}
		}
		function rejected(value) {
			try {
				step(generator["throw"](value));
			} catch (e) {
				reject(e);
			}
		}
		function step(result) {
			result.done ? resolve(result.value) : adopt(result.value).then(fulfilled, rejected);
		}
		step((generator = generator.apply(thisArg, _arguments || [])).next());
	});
});
function exec(commandLine, args, options) {
	return __awaiter(this, void 0, void 0, function* () {
		const commandArgs = argStringToArray(commandLine);
		if (commandArgs.length === 0) throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
		const toolPath = commandArgs[0];
		args = commandArgs.slice(1).concat(args || []);
		return new ToolRunner(toolPath, args, options).exec();
	});
}
const MAX_OUTPUT_BYTES = 1048576;
const onSpawn = new AsyncLocalStorage();
subscribe("child_process", (message) => onSpawn.getStore()?.(message.process));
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
		onSpawn.run(adopt, () => exec(`"${program}"`, args, options)).then((code) => end({
			ending: "exited",
			code,
			stdout: Buffer.concat(output.stdout).toString(),
			stderr: Buffer.concat(output.stderr).toString()
		}), (error) => end(/unable to locate/i.test(messageOf(error)) ? { ending: "missing" } : {
			ending: "unstartable",
			cause: messageOf(error)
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
		spawnSync("taskkill", [
			"/pid",
			String(pid),
			"/t",
			"/f"
		]);
		return;
	}
	const children = spawnSync("pgrep", ["-P", String(pid)], { encoding: "utf8" }).stdout?.match(/\d+/g) ?? [];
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
	const want = place ? `${constraint.text} (${describePlace(place)})` : constraint.text;
	const asked = quote(command.join(" "));
	const useVia = `Name a command that prints the version: "${tool} ${constraint.text} via COMMAND"`;
	const fail = (problem, remedy) => failed(`${tool} ${want} is wanted, but ${problem}. ${remedy}.`);
	switch (run.ending) {
		case "missing": return fail(`${quote(command[0])} was not found on PATH`, "Install it in an earlier step");
		case "unstartable": return fail(`${asked} could not be started: ${run.cause}`, "Check how it is installed");
		case "hung": return fail(`${asked} timed out after 10 seconds`, useVia);
		case "endless": return fail(`${asked} kept printing output and was stopped`, useVia);
	}
	const firstLine = stripVTControlCharacters(`${run.stderr}\n${run.stdout}`).trim().split(/[\r\n]/, 1)[0] ?? "";
	if (run.code !== 0) return fail(`${asked} ${run.code === null ? "was ended by a signal" : `failed with exit code ${run.code}`}${firstLine && `: ${quote(firstLine)}`}`, useVia);
	const reading = readToolVersion(tool, run.stdout, run.stderr);
	if (!reading) return fail(firstLine ? `${asked} printed no version: ${quote(firstLine)}` : `${asked} printed nothing`, useVia);
	const found = String(constraint.namesPrerelease ? reading.version : reading.version.release);
	const modern = isJava(tool) ? modernJava(reading) : void 0;
	const label = `${tool} ${reading.version}${modern ? ` (Java ${modern})` : ""}`;
	if (constraint.set.has(modern ?? reading.version)) return passed(`${label} is within ${want}`, found);
	return failed(`${label} is outside ${want}. Install a version that fits in an earlier step.`, found);
}
function modernJava({ version, update = 0 }) {
	return version.major === 1 ? new Version(version.minor, 0, update) : void 0;
}
export { NO_PULL_REQUEST, ProjectFiles, checkRequirement, checkTitle, checkTools, diskFiles, toolVariables };
