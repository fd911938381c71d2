#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import { t as Git } from "./chunks/git.js";
import { a as hasChecks, i as runPipeline, n as cloneTrigger, o as readWebUrl, r as readBuild, t as cloneHost } from "./chunks/clone-host.js";
import { l as hasFailed } from "./chunks/notes.js";
import { t as readSettings } from "./chunks/settings.js";
import { K as Refusal, U as quote, X as messageOf, q as UsageError } from "./chunks/encoding.js";
import { parseArgs } from "node:util";
import { n as INPUT_NAMES, t as DEFAULTS } from "./chunks/inputs.js";
import { n as nearestOf, t as isRefName } from "./chunks/ref-names.js";
import { i as remark, n as printOutcome, t as answer } from "./chunks/print.js";
// src/cli/help.ts
const PLANNING = "ref branch tag-prefix branches prerelease prerelease-start bump min-bump release-as rules squash-bodies initial-version zero-major build-metadata paths packages dependents version-groups strategy version-files changelog";
const COMMANDS = {
	next: [
		"",
		"Print the next version of this clone",
		`json explain ${PLANNING} tools requires`
	],
	notes: [
		"",
		"Print its release notes",
		`json explain ${PLANNING} sections`
	],
	tag: [
		"",
		"Tag it, in this clone only",
		`json explain ${PLANNING} annotated floating-tags dry-run tools requires`
	],
	prepare: [
		"",
		"Make the release's edits in the working tree; --dry-run prints a diff",
		`json explain ${PLANNING} sections dry-run`
	],
	check: [
		"",
		"Run the checks of --tools and --requires",
		`json tools requires ${PLANNING}`
	],
	lint: [
		"FILE",
		"Judge a commit message's title, as pr-title does",
		"title rules"
	],
	query: [
		"FUNCTION ARG…",
		"Call a semver function: query maxSatisfying @tags ^1.2",
		"json tag-prefix"
	],
	audit: [
		"",
		"Replay past releases, and list where the version would differ",
		"json ref tag-prefix prerelease-start rules squash-bodies initial-version zero-major paths packages dependents version-groups"
	],
	init: [
		"",
		"Find the settings that reproduce the newest releases, and print a workflow",
		"json write ref"
	]
};
const FLAGS = [
	["--json", "Print the answer, or every output, as JSON"],
	["--explain", "Say why, on standard error"],
	["--title TEXT", "For lint: this title, instead of a file"],
	["--write", "For init: save the workflow, unless its file exists"],
	["--ref REF", "Another commit or branch"],
	["--branch NAME", "The branch to plan as"],
	["--tag-prefix TEXT *", "auto (default), none, or literal text; then former prefixes"],
	["--branches 'GLOB = STAGE' *", "Release branches; without a stage they are stable"],
	["--prerelease STAGE", "Release this stage on any branch"],
	["--prerelease-start N", "The first counter (default 0)"],
	["--bump LEVEL", "auto (default), patch, minor, major or promote"],
	["--min-bump LEVEL *", "At least this level; or 'PACKAGE = LEVEL'"],
	["--release-as VERSION", "An exact version"],
	["--rules 'TYPE = LEVEL' *", "Levels by type, TYPE(SCOPE), or * for any other commit"],
	["--sections 'TYPE = TEXT' *", "Headings of the notes; none hides a type"],
	["--squash-bodies [all]", "Count \"* feat: …\" entries under other titles, or under all"],
	["--initial-version X.Y.Z", "The first release (default 0.1.0)"],
	["--zero-major RULE", "Below 1.0.0: cap (default), shift or graduate"],
	["--build-metadata TEXT", "Text after +"],
	["--paths GLOB *", "Count only commits that touch these; ! excludes"],
	["--packages 'NAME = PATH' *", "Or auto, or a glob of folders; ! excludes"],
	["--dependents RULE", "Release dependents: auto (default), none, outside or always"],
	["--version-groups 'A B' *", "Packages that are released together, at one version"],
	["--strategy KIND", "tag (default), commit or pull-request"],
	["--version-files FILE *", "More files to edit, or FILE#KEY; ! leaves one alone"],
	["--changelog FILE", "In each package's folder (default CHANGELOG.md), or none"],
	["--annotated", "Make annotated tags"],
	["--floating-tags KIND *", "Also move v1 (major) or v1.2 (minor)"],
	["--dry-run", "Write nothing"],
	["--tools 'NAME RANGE' *", "Or auto, for what the project's files declare"],
	["--requires 'WHAT RANGE' *", "Such as 'next <2' or 'package.json next'"]
];
const nameOf = (usage) => usage.slice(2).split(" ")[0] ?? "";
const rows = (list) => list.map(([usage, meaning]) => `  ${usage.padEnd(27)} ${meaning}`).join("\n");
const LIST_FLAGS = FLAGS.filter(([usage]) => usage.endsWith("*")).map(([usage]) => nameOf(usage));
function helpFor(command) {
	const commands = Object.entries(COMMANDS).map(([name, [args, meaning]]) => [`${name} ${args}`, meaning]);
	const [args, meaning, names] = command ? COMMANDS[command] : [];
	return [
		`Usage: tagwright ${command ? `${command} ${args}`.trim() : "COMMAND"} [FLAGS]`,
		meaning ? `${meaning}.` : `Commands\n${rows(commands)}`,
		`Flags (repeat one marked * to give several lines)\n${rows(FLAGS.filter(([usage]) => names?.split(" ").includes(nameOf(usage)) ?? true))}`,
		...command ? [] : ["  -h, --help, -v, --version   After a command, --help shows its own flags"],
		"Exit codes: 0 done, 1 a failed check or a refusal, 2 bad usage."
	].join("\n\n");
}
// src/cli/arguments.ts
const ACTION_ONLY = [
	"token",
	"mode",
	"github-release",
	"assets"
];
const SWITCHES = INPUT_NAMES.filter((name) => DEFAULTS[name] === "false").map((name) => `--${name}`);
const OWN_OPTIONS = {
	json: { type: "boolean" },
	explain: { type: "boolean" },
	write: { type: "boolean" },
	branch: { type: "string" },
	title: { type: "string" },
	help: {
		type: "boolean",
		short: "h"
	},
	version: {
		type: "boolean",
		short: "v"
	}
};
function readArguments(argv) {
	const { args, warnings } = normalized(argv);
	const { values, positionals } = parse(args);
	const [name, ...words] = positionals;
	const commands = Object.keys(COMMANDS);
	const command = commands.find((known) => known === (name === "help" ? words[0] : name));
	if (values.help || name === "help") return { help: command };
	if (values.version) return "version";
	if (!command) {
		const fault = name === void 0 ? "No command is given" : `There is no command ${quote(name)}`;
		throw new UsageError(`${fault}. Use one of ${commands.join(", ")}.`);
	}
	if (COMMANDS[command][0] === "" && words[0] !== void 0) throw new UsageError(`${command} takes only flags, but got ${quote(words[0])}. Put quotes around a value that holds spaces.`);
	const inputs = inputsOf(values);
	if (command === "check" || command === "query") inputs.mode = command;
	if (command === "query" && words.length > 0) inputs.query = words.length === 1 ? words.join() : words.map(shellQuoted).join(" ");
	const { json = false, explain = false, write = false, title } = values;
	const branch = values.branch?.replace(/^refs\/heads\//, "") || void 0;
	if (branch && !isRefName(branch)) throw new UsageError(`--branch: ${quote(branch)}: expected the name of a branch.`);
	return {
		command,
		inputs,
		warnings,
		words,
		json,
		explain,
		write,
		branch,
		title
	};
}
function inputsOf(values) {
	const inputs = {};
	for (const input of INPUT_NAMES) {
		const given = values[input];
		if (!Array.isArray(given)) continue;
		if (ACTION_ONLY.includes(input) && given.at(-1) !== DEFAULTS[input]) throw new UsageError(`--${input} works only in the action: the CLI never calls GitHub, and its command sets the mode.`);
		inputs[input] = LIST_FLAGS.includes(input) ? given.join("\n") : String(given.at(-1));
	}
	return inputs;
}
function normalized(argv) {
	const known = [...INPUT_NAMES, ...Object.keys(OWN_OPTIONS)];
	const warnings = [];
	const end = argv.includes("--") ? argv.indexOf("--") : argv.length;
	return {
		args: argv.map((arg, at) => {
			const [, given, value = ""] = at < end && /^--([^=]+)(=.*)?$/s.exec(arg) || [];
			if (given === void 0) return arg;
			const name = given.replaceAll("_", "-");
			if (!known.includes(name)) throw new UsageError(`Unknown option '--${given}'. The nearest is --${nearestOf(name, known)}.`);
			if (name !== given) warnings.push({
				kind: "underscored-input",
				given,
				meant: name
			});
			return `--${name}${value === "" && SWITCHES.includes(`--${name}`) && !/^(?:true|false|draft|all)$/i.test(argv[at + 1] ?? "") ? "=true" : value}`;
		}),
		warnings
	};
}
function parse(args) {
	const settings = Object.fromEntries(INPUT_NAMES.map((name) => [name, {
		type: "string",
		multiple: true
	}]));
	try {
		return parseArgs({
			args,
			options: {
				...settings,
				...OWN_OPTIONS
			},
			allowPositionals: true
		});
	} catch (cause) {
		throw new UsageError(`${messageOf(cause).replace(/\.\s+To specify a positional.*|\.$/s, "")}.`, { cause });
	}
}
function shellQuoted(word) {
	return /^[^\s"'\\]+$/.test(word) ? word : `'${word.replaceAll("'", `'"'"'`)}'`;
}
// src/cli/main.ts
const DONE = 0;
const REFUSED = 1;
const BAD_USAGE = 2;
async function main(argv) {
	try {
		const invocation = readArguments(argv);
		if (invocation === "version") answer(ownVersion());
		else if ("help" in invocation) answer(helpFor(invocation.help));
		else if (!await execute(invocation)) return REFUSED;
		return DONE;
	} catch (error) {
		if (!(error instanceof Refusal)) throw error;
		remark(`error: ${error.message}${error instanceof UsageError ? "\nSee \"tagwright --help\"." : ""}`);
		return error instanceof UsageError ? BAD_USAGE : REFUSED;
	}
}
function ownVersion() {
	return JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8")).version;
}
async function execute(invocation) {
	const { command, inputs, json } = invocation;
	const edits = command === "prepare" && readSettings(inputs).strategy === "tag";
	const settings = readSettings(edits ? {
		...inputs,
		strategy: "commit"
	} : inputs);
	if (command === "lint") return (await import("./chunks/lint.js")).runLint(invocation, settings);
	if (command === "check" && settings.prTitle) throw new UsageError("--pr-title needs a pull request, which a clone does not have. Use \"tagwright lint --title TEXT\".");
	if (command === "check" && !hasChecks(settings)) throw new UsageError("check has nothing to check. Give --tools or --requires, such as --tools auto.");
	const git = new Git(process.cwd());
	const build = readBuild(process.env);
	const webUrl = command === "notes" || command === "prepare" || json && (command === "next" || command === "tag") ? await readWebUrl(git) : void 0;
	const host = cloneHost(git, {
		webUrl,
		hints: {
			named: invocation.branch,
			detached: build
		},
		log: remark
	});
	const trigger = {
		...cloneTrigger(settings, command === "tag"),
		tag: invocation.branch || command === "prepare" ? void 0 : build?.tag,
		warnings: [...invocation.warnings, ...pathWarnings(inputs, host.workspace)]
	};
	const own = {
		audit: async () => (await import("./chunks/audit.js")).runAudit(git, host, settings, json),
		init: async () => (await import("./chunks/init.js")).runInit(git, host, invocation),
		prepare: async () => (await import("./chunks/prepare.js")).runPrepare(settings, host, trigger, invocation)
	}[command];
	if (own) return own().then(() => true);
	const outcome = await runPipeline(settings, host, trigger);
	printOutcome(outcome, {
		...invocation,
		dryRun: settings.dryRun,
		webUrl
	});
	return !hasFailed(outcome);
}
function pathWarnings({ paths = "" }, top) {
	const folder = relative(top, process.cwd()).replaceAll(sep, "/");
	return folder !== "" && /^\.\/?(?:\*.*)?$/m.test(paths) ? [{
		kind: "path-from-top",
		text: folder
	}] : [];
}
// src/cli/index.ts
process.stdout.on("error", (error) => {
	if (error.code === "EPIPE") return;
	process.exitCode = 1;
	process.stderr.write(`error: The answer could not be written: ${error.message}.\n`);
});
process.stderr.on("error", () => {});
const code = await main(process.argv.slice(2));
process.exitCode ||= code;
export {};
