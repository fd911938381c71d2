import { K as Refusal } from "./encoding.js";
import { Ft as byNumbers, Ht as argumentError, Mt as requireVersion, S as parseRange, St as successor, T as versionGrammar, _t as between, bt as countUpTo, gt as VersionSet, kt as copyOf, vt as holds, xt as floorOf, yt as LOWEST } from "./python-versions.js";
import { n as splitWords, r as unquoted } from "./list-syntax.js";
// src/checks/constraint.ts
function readConstraint(text, dialect = "auto") {
	return constraintOf(text, parseRange(text, { dialect }));
}
const namesPrerelease = (range) => /\d\.\d+-[\da-z]|\d\.?(?:a|b|rc|dev)\d/i.test(range.replaceAll(/\+[\w.-]+/g, ""));
function constraintOf(text, set, names = namesPrerelease(text)) {
	const leadingUp = set.releases.map(({ major, minor, patch }) => floorOf(major, minor, patch));
	return {
		text,
		namesPrerelease: names,
		set: names ? set : new VersionSet(set.releases, leadingUp)
	};
}
// src/semver/sets/mismatch.ts
function mismatch(version, range, options) {
	const set = parseRange(range, options);
	const parsed = requireVersion(version, versionGrammar(options));
	if (holds(set, parsed)) return null;
	if (set.isEmpty()) return {
		reason: "empty",
		bound: null,
		message: "the range admits no version"
	};
	const sharesNumbers = (edge) => byNumbers(edge, parsed) === 0;
	if (set.releases.length === 0 || parsed.isPrerelease && set.prereleases.some(sharesNumbers)) return missedBound(set.prereleases, parsed);
	const { major, minor, patch, release } = parsed;
	if (!parsed.isPrerelease || !set.releases.some(sharesNumbers)) {
		if (!holds(set, release)) return missedBound(set.releases, parsed);
		return {
			reason: "prerelease",
			bound: null,
			message: `${parsed} is a prerelease, and the range admits none of ${release}`
		};
	}
	return holds(set, release) ? below(release, parsed) : above(floorOf(major, minor, patch), parsed);
}
function missedBound(edges, version) {
	const passed = countUpTo(edges, version);
	const [previous, next] = [edges[passed - 1], edges[passed]];
	return next && (!previous || byNumbers(next, version) === 0) ? below(next, version) : above(previous, version);
}
function below(start, version) {
	return {
		reason: "below",
		bound: `>=${start}`,
		message: `${version} is not >=${start}`
	};
}
function above(end, version) {
	return {
		reason: "above",
		bound: `<${end}`,
		message: `${version} is not <${end}`
	};
}
// src/semver/sets/set-operations.ts
function union(a, b, options) {
	return parseRange(a, options).union(parseRange(b, options));
}
function intersection(a, b, options) {
	return parseRange(a, options).intersection(parseRange(b, options));
}
function difference(a, b, options) {
	return parseRange(a, options).difference(parseRange(b, options));
}
function intersects(a, b, options) {
	if (b === void 0 || typeof b === "boolean" || b?.constructor === Object) return !parseRange(a, b).isEmpty();
	return !intersection(a, b, options).isEmpty();
}
function subset(inner, outer, options) {
	return difference(inner, outer, options).isEmpty();
}
function counterexample(inner, outer, options) {
	const { releases, prereleases } = difference(inner, outer, options);
	return copyOf(releases[0] ?? prereleases[0]);
}
function outside(version, range, direction, options) {
	if (direction !== ">" && direction !== "<") throw argumentError("direction", direction, "\">\" or \"<\"");
	const parsed = requireVersion(version, versionGrammar(options));
	return intersection(range, direction === ">" ? between(parsed, null) : between(LOWEST, successor(parsed)), options).isEmpty();
}
function gtr(version, range, options) {
	return outside(version, range, ">", options);
}
function ltr(version, range, options) {
	return outside(version, range, "<", options);
}
// src/checks/tools/known-tools.ts
const ARGUMENTS = new Map(Object.entries({
	"--version": "aws bash bazel bun bundler cargo clang clang++ cmake composer corepack curl dart deno docker dotnet elixir flutter g++ gcc gem gh git gradle jq julia make mvn ninja node npm perl php pip pip3 pnpm podman poetry protoc python python3 ruby rustc rustup shellcheck swift terragrunt uv yarn yq",
	"-version": "ant ffmpeg java javac kotlin kotlinc scala xcodebuild",
	version: "cosign go hugo kustomize openssl packer terraform tofu vault zig",
	"version --client": "kubectl",
	"version --short": "helm",
	"-V": "ssh tmux",
	"-v": "lua nginx unzip"
}).flatMap(([args, tools]) => tools.split(" ").map((tool) => [tool, args.split(" ")])));
const ALIASES = new Map([
	["nodejs", "node"],
	["golang", "go"],
	["rust", "rustc"],
	["maven", "mvn"],
	["dotnet-core", "dotnet"],
	["awscli", "aws"],
	["github-cli", "gh"],
	["opentofu", "tofu"]
]);
function commandName(tool) {
	return ALIASES.get(tool) ?? tool;
}
function isKnownTool(tool) {
	return ARGUMENTS.has(commandName(tool));
}
function commandsFor(tool) {
	const name = commandName(tool);
	return (name === "python" || name === "pip" ? [name, `${name}3`] : [name]).map((program) => [program, ...ARGUMENTS.get(baseName(name)) ?? ["--version"]]);
}
function baseName(program) {
	return program.replace(/^.*[/\\]/, "").replace(/\.(?:exe|cmd|bat)$/i, "");
}
// src/checks/tools/tool-line.ts
function readToolLine(line) {
	if (/^auto$/i.test(line)) return "auto";
	const [, head = line, via] = /^(.*?)\s+via(?:\s+|$)(.*)$/.exec(line) ?? [];
	const [, tool, range = ""] = /^([\w./\\][^\s<>=^~![(]*?)(?:@(?=v?[\d<>=^~*])|:?\s+|:?(?=[<>=^~![(]|$))(.*)$/.exec(head) ?? [];
	const [program, ...args] = splitWords(via ?? "");
	if (!tool || via !== void 0 && !program) throw new Refusal("expected \"auto\", or NAME RANGE, and perhaps \"via COMMAND\"");
	return {
		tool,
		constraint: readToolRange(tool, unquoted(range) || "*"),
		commands: program ? [[program, ...args]] : commandsFor(tool)
	};
}
const isJava = (tool) => /^(?:javac?|jdk|jre)$/.test(baseName(tool));
function readToolRange(tool, text) {
	const unpadded = text.replaceAll(/(?<![\w-])0+(?=\d)/g, "");
	return {
		...readConstraint(isJava(tool) ? unpadded.replaceAll(/(?<![\d.])1\.([2-9](?:\.0)?)(?:_(\d+))?(?!\d)/g, (_, line, update) => update ? `${line}.${update}` : line) : unpadded),
		text
	};
}
export { mismatch as _, commandName as a, readConstraint as b, counterexample as c, intersection as d, intersects as f, union as g, subset as h, baseName as i, difference as l, outside as m, readToolLine as n, commandsFor as o, ltr as p, readToolRange as r, isKnownTool as s, isJava as t, gtr as u, constraintOf as v, namesPrerelease as y };
