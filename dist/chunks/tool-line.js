import { n as splitWords, r as unquoted } from "./list-syntax.js";
import { K as Refusal } from "./encoding.js";
import { S as parseRange, gt as VersionSet, xt as floorOf } from "./python-versions.js";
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
export { commandName as a, constraintOf as c, baseName as i, namesPrerelease as l, readToolLine as n, commandsFor as o, readToolRange as r, isKnownTool as s, isJava as t, readConstraint as u };
