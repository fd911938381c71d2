import { B as floorOf, Ct as argumentError, Dt as describePlace, F as between, I as holds, L as LOWEST, Mt as groupBy, Nt as isPresent, P as VersionSet, Pt as splitAt, S as parseRange, Tt as Refusal, V as successor, W as siblingLinks, Y as placeOfField, gt as byNumbers, it as count, ot as quote, pt as requireVersion, w as versionGrammar, wt as FileFault, z as countUpTo } from "./batching.js";
import * as os from "os";
import * as fs from "fs";
import * as path from "path";
import * as events from "events";
import * as child from "child_process";
import { setTimeout } from "timers";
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
		else if (this.processExited) this.timeout = setTimeout(ExecState.HandleTimeout, this.delay, this);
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
// src/commits/commit.ts
const SHORT_SHA = 7;
function short(sha) {
	return sha.slice(0, SHORT_SHA);
}
function titleOf({ message }) {
	return message.trimStart().split(/\r?\n/, 1)[0] ?? "";
}
function withoutMerges(commits) {
	return commits.filter(({ parents }) => parents.length < 2);
}
function shasAmong(shas, commits) {
	const byStart = groupBy(shas.length > 0 ? commits : [], short);
	return new Set(shas.filter((sha) => byStart.get(short(sha))?.some((full) => full.startsWith(sha))));
}
// src/checks/constraint.ts
function readConstraint(text, dialect = "auto") {
	return constraintOf(text, parseRange(text, { dialect }));
}
function constraintOf(text, set, namesPrerelease = /\d\.\d+-[\da-z]/i.test(text)) {
	const leadingUp = set.releases.map(({ major, minor, patch }) => floorOf(major, minor, patch));
	return {
		text,
		namesPrerelease,
		set: namesPrerelease ? set : new VersionSet(set.releases, leadingUp)
	};
}
// src/checks/result.ts
const passed = (message, found = "") => ({
	verdict: "passed",
	message,
	found
});
const failed = (message, found = "") => ({
	verdict: "failed",
	message,
	found
});
const skipped = (why) => ({
	verdict: "skipped",
	message: `Skipped: ${why}`,
	found: ""
});
function findingOf(error) {
	if (!(error instanceof Refusal)) throw error;
	return {
		...failed(error.message),
		place: error instanceof FileFault ? error.place : void 0
	};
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
// src/commits/merge-titles.ts
const TITLE_INSIDE = /^(?:Merged PR \d+: |Pull request #\d+: )(.+)|^Merge pull request '(.+)' \(#\d+\) from /s;
const TITLE_BELOW = /^Merge pull request #(\d{1,10})\b|^Merged in \S+ \(pull request #\d+\)/;
function readTitle(message) {
	const [first = "", ...lines] = message.trimStart().split(/\r\n?|\n/);
	const opening = first.slice(0, MAX_TITLE_LENGTH).trim();
	const [, azure, gitea] = TITLE_INSIDE.exec(opening) ?? [];
	const inside = azure ?? gitea;
	if (inside) return {
		title: inside,
		lines,
		isMergeTitle: true,
		pullRequest: void 0
	};
	const [below, number] = TITLE_BELOW.exec(opening) ?? [];
	const isGitLab = opening.startsWith("Merge branch '") && lines.some((line) => line.startsWith("See merge request "));
	const at = below || isGitLab ? lines.findIndex((line) => line.trim() !== "") : -1;
	return {
		title: lines[at]?.trim().slice(0, 1e3) ?? opening,
		lines: lines.slice(at + 1),
		isMergeTitle: at >= 0,
		pullRequest: number ? Number(number) : void 0
	};
}
const MAX_TITLE_LENGTH = 1e3;
const PULL_REQUEST_SUFFIX = /\s?\(#(\d{1,10})\)$/;
function withoutPullRequest(title) {
	return title.replace(PULL_REQUEST_SUFFIX, "");
}
function pullRequestOf(title) {
	const number = PULL_REQUEST_SUFFIX.exec(title)?.[1];
	return number ? Number(number) : void 0;
}
// src/support/list-syntax.ts
function splitWords(line) {
	const words = [];
	let word;
	let open;
	for (let at = 0; at < line.length; at++) {
		const char = line[at];
		if (char === "\\" && (open === void 0 ? `"' ` : open === "\"" ? "\"" : "").includes(line[at + 1] ?? "\\")) word = (word ?? "") + line[++at];
		else if (char === open || open === void 0 && `"'`.includes(char)) {
			open = open ? void 0 : char;
			word ??= "";
		} else if (open !== void 0 || !/\s/.test(char)) word = (word ?? "") + char;
		else if (word !== void 0) {
			words.push(word);
			word = void 0;
		}
	}
	if (open) throw new Refusal(`${quote(line)} opens a quote (${open}) that it never closes`);
	return word === void 0 ? words : [...words, word];
}
function unquoted(text) {
	return text.replace(/^(["'])(.*)\1$/, "$2");
}
function listLines(text) {
	return text.split(/\r\n?|\n/).map((line, at) => ({
		text: withoutComment(line).trim(),
		line: at + 1
	})).filter((entry) => entry.text !== "");
}
function withoutComment(line) {
	const comment = [...line.matchAll(/"[^"]*"|'[^']*'|(?<!\S)#/g)].find(([token]) => token === "#");
	return line.slice(0, comment?.index);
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
	if (b === void 0 || b?.constructor === Object) return !parseRange(a, b).isEmpty();
	return !intersection(a, b, options).isEmpty();
}
function subset(inner, outer, options) {
	return difference(inner, outer, options).isEmpty();
}
function counterexample(inner, outer, options) {
	const { releases, prereleases } = difference(inner, outer, options);
	return releases[0] ?? prereleases[0] ?? null;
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
// src/commits/levels.ts
const LEVELS = [
	"none",
	"patch",
	"minor",
	"major"
];
const DEFAULT_RULES = new Map([
	["feat", "minor"],
	["feature", "minor"],
	["fix", "patch"],
	["perf", "patch"],
	["revert", "patch"]
]);
function highestLevel(levels) {
	return LEVELS.findLast((level) => levels.includes(level)) ?? "none";
}
function levelOf({ header, breaking }, rules) {
	if (breaking) return "major";
	const other = rules.get("*") ?? "none";
	if (!header) return other;
	const byType = rules.get(header.type) ?? DEFAULT_RULES.get(header.type) ?? other;
	const scope = header.scope?.toLowerCase();
	if (scope === void 0) return byType;
	const byScope = (name) => rules.get(`${header.type}(${name.trim()})`);
	return byScope(scope) ?? highestLevel(scope.split(",").map((name) => byScope(name) ?? byType));
}
const hasRule = (rules, type) => [...rules.keys()].some((key) => key.split("(")[0] === type);
// src/commits/body.ts
const FENCE = /^\s*(?:[-*+]\s+)?(`{3,}|~{3,})(.*)$/s;
const QUOTING_TAG = /<(\/?)(?:details|blockquote)(?=[\s>]|$)/gi;
function readBody(lines) {
	const lastClosingTag = lines.findLastIndex((line) => /<\/(?:details|blockquote)/i.test(line));
	const lastCommentEnd = lines.findLastIndex((line) => line.includes("-->"));
	let fence;
	let depth = 0;
	let inComment = false;
	return lines.map((line, at) => {
		if (fence) {
			const [, marks, info = ""] = FENCE.exec(line) ?? [];
			if (marks?.startsWith(fence) && info.trim() === "") fence = void 0;
			return {
				kind: "code",
				text: line
			};
		}
		let text = line;
		if (inComment || line.includes("<!--")) [text, inComment] = uncommented(line, inComment, at < lastCommentEnd);
		const [, marks, info = ""] = FENCE.exec(text) ?? [];
		const wasQuoted = depth > 0;
		if (!wasQuoted && marks && !(marks.startsWith("`") && info.includes("`"))) {
			fence = marks;
			return {
				kind: "code",
				text
			};
		}
		if (/^\s*>/.test(text) && !wasQuoted) return {
			kind: "quoted",
			text
		};
		const bare = text.includes("<") ? withoutCode(text).trimStart() : "";
		for (const { 1: closing, index } of bare.matchAll(QUOTING_TAG)) if (closing) depth = Math.max(0, depth - 1);
		else if (index === 0 || at <= lastClosingTag) depth++;
		return {
			kind: wasQuoted || depth > 0 && bare.startsWith("<") ? "quoted" : "prose",
			text
		};
	});
}
const proseOf = (body) => body.filter(({ kind }) => kind === "prose").map(({ text }) => text);
const withoutCode = (text) => text.replaceAll(/`[^`]*`/g, (span) => "`".repeat(span.length));
function uncommented(line, isOpen, closesLater) {
	const bare = withoutCode(line);
	let shown = "";
	for (let at = 0, open = isOpen;; open = false) {
		const start = open ? at : bare.indexOf("<!--", at);
		if (start < 0) return [shown + line.slice(at), false];
		shown += line.slice(at, start);
		const end = line.indexOf("-->", start);
		if (end < 0) return open || closesLater || shown.trim() === "" ? [shown, true] : [shown + line.slice(start), false];
		at = end + 3;
	}
}
// src/commits/breaking.ts
const TOKEN = /^(?: {0,3}|\s*[-*+•]\s+)BREAKING(?: CHANGES?|-CHANGE) ?[:：](.*)$/s;
const NEAR_TOKEN = /^[\s#*_[•+-]*(?:\p{Extended_Pictographic}\uFE0F?[\s*_]*)?(?:(?:[Bb]reaking|BREAKING)(?:[ _-]?(?:[Cc]hanges?|CHANGES?))?[*_\]]*(?: ?[:：!]| [-–] |\s*$)|BREAKING[ _-]?CHANGES?\b)(.*)$/su;
const DENIAL = /^[\s*_:-]*(?:(?:none|nothing|n\/?a|no(?: breaking changes?)?|not applicable|false)\s*(?:[.,;!*_(]|$)|\[ \]|$)/i;
const TRAILER = /^(?:(?:[a-z]+-){1,3}(?:by|id|on|url|link|revid)|release-as|cc):\s|^(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?|refs?):? (?:[\w./-]*#|[a-z]+-)?\d+(?:[\s,]*#\d+)*\.?\s*$|^\[skip \w+\]$|^See merge request /i;
const NEXT_PART = /^(?:-{9}|-{3}\s*$|\* \w+(?:\([^()]*\))?!?:)/;
const GLANCE = 200;
function readBreakingText(body) {
	const openingOf = ({ kind, text }) => kind === "prose" ? TOKEN.exec(text)?.[1] : void 0;
	const notes = splitAt(body, openingOf).parts.map(({ opening, lines }) => ownText([{
		kind: "prose",
		text: opening.trimStart()
	}, ...lines]));
	return notes.length > 0 ? notes.join("\n\n").trim() : void 0;
}
function ownText(lines) {
	const end = lines.findIndex(({ kind, text }, at) => at > 0 && kind === "prose" && NEXT_PART.test(text) && lines[at - 1]?.text.trim() === "");
	return lines.slice(0, end < 0 ? void 0 : end).filter(({ kind, text }) => kind !== "prose" || !TRAILER.test(text.slice(0, GLANCE))).map(({ text }) => text).join("\n").trimEnd();
}
const isDenial = (text) => text !== "" && DENIAL.test(text.slice(0, GLANCE));
function findNearMiss(prose) {
	const lines = prose.map((line) => line.slice(0, GLANCE)).filter((line) => line.trim() !== "");
	return lines.find((line, at) => {
		const rest = /breaking/i.test(line) && !/^breaking( changes?)?\s*$/.test(line) ? NEAR_TOKEN.exec(line)?.[1] : void 0;
		const text = rest?.replace(/^[\s*_:]+/, "") || (lines[at + 1]?.startsWith("#") ? "" : lines[at + 1]);
		return rest !== void 0 && !isDenial(text ?? "") && (Boolean(text) || !line.startsWith("#"));
	});
}
// node_modules/conventional-commits-parser/dist/regex.js
const nomatchRegex = /(?!.*)/;
function escape(string) {
	return string.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
}
function joinOr(parts) {
	return parts.map((val) => typeof val === "string" ? escape(val.trim()) : val.source).filter(Boolean).join("|");
}
function getNotesRegex(noteKeywords, notesPattern) {
	if (!noteKeywords) return nomatchRegex;
	const noteKeywordsSelection = joinOr(noteKeywords);
	if (!notesPattern) return new RegExp(`^(?:\\*\\s+)?(${noteKeywordsSelection}):\\s*(.*)`, "i");
	return notesPattern(noteKeywordsSelection);
}
function getReferencePartsRegex(issuePrefixes, issuePrefixesCaseSensitive) {
	if (!issuePrefixes) return nomatchRegex;
	const flags = issuePrefixesCaseSensitive ? "gy" : "giy";
	const repositoryChar = "[\\w-\\.\\/]";
	return new RegExp(`.*?(?<!${repositoryChar})(?:(${repositoryChar}+)(?!${repositoryChar}))?(${joinOr(issuePrefixes)})((?=[\\w-]*\\d)[\\w-]+)(?=\\s|$|[,;.)\\]])`, flags);
}
function getReferencesRegex(referenceActions, separator = "") {
	if (!referenceActions) return /()(.+)/gi;
	const joinedKeywords = joinOr(referenceActions);
	const nextKeyword = `(?<!\\w)(?:${joinedKeywords})(?!\\w)`;
	return new RegExp(`(?<!\\w)(${joinedKeywords})${separator}(?:\\s+(.*?))(?=${nextKeyword}|$)`, "gi");
}
function getFooterTokenRegex(issuePrefixes) {
	const issuePrefixSeparator = issuePrefixes ? `|\\s+(?:${joinOr(issuePrefixes)})` : "";
	return new RegExp(`^(?:BREAKING CHANGE|[\\w-]+)(?::\\s+${issuePrefixSeparator}).+`, "i");
}
function getParserRegexes(options = {}) {
	return {
		notes: getNotesRegex(options.noteKeywords, options.notesPattern),
		referenceParts: getReferencePartsRegex(options.issuePrefixes, options.issuePrefixesCaseSensitive),
		references: getReferencesRegex(options.referenceActions),
		footerReferences: getReferencesRegex(options.referenceActions, ":?"),
		footerToken: getFooterTokenRegex(options.issuePrefixes),
		mentions: /@([\w-]+)/g,
		url: /\b(?:https?):\/\/(?:www\.)?([-a-zA-Z0-9@:%_+.~#?&//=])+\b/
	};
}
// node_modules/conventional-commits-parser/dist/utils.js
const SCISSOR = "------------------------ >8 ------------------------";
function trimNewLines(input) {
	const matches = input.match(/[^\r\n]/);
	if (typeof matches?.index !== "number") return "";
	const firstIndex = matches.index;
	let lastIndex = input.length - 1;
	while (input[lastIndex] === "\r" || input[lastIndex] === "\n") lastIndex--;
	return input.substring(firstIndex, lastIndex + 1);
}
function appendLine(src, line) {
	return src ? `${src}\n${line || ""}` : line || "";
}
function getCommentFilter(char) {
	return char ? (line) => !line.startsWith(char) : () => true;
}
function truncateToScissor(lines, commentChar) {
	const scissorIndex = lines.indexOf(`${commentChar} ${SCISSOR}`);
	if (scissorIndex === -1) return lines;
	return lines.slice(0, scissorIndex);
}
function gpgFilter(line) {
	return !line.match(/^\s*gpg:/);
}
function assignMatchedCorrespondence(target, matches, correspondence) {
	const { groups } = matches;
	for (let i = 0, len = correspondence.length, key; i < len; i++) {
		key = correspondence[i];
		target[key] = (groups ? groups[key] : matches[i + 1]) || null;
	}
	return target;
}
// node_modules/conventional-commits-parser/dist/options.js
const defaultOptions = {
	noteKeywords: ["BREAKING CHANGE", "BREAKING-CHANGE"],
	issuePrefixes: ["#"],
	referenceActions: [
		"close",
		"closes",
		"closed",
		"fix",
		"fixes",
		"fixed",
		"resolve",
		"resolves",
		"resolved"
	],
	headerPattern: /^(\w*)(?:\(([\w$@.\-*/ ]*)\))?: (.*)$/,
	headerCorrespondence: [
		"type",
		"scope",
		"subject"
	],
	revertPattern: /^Revert\s"([\s\S]*)"\s*This reverts commit (\w*)\.?/,
	revertCorrespondence: ["header", "hash"],
	fieldPattern: /^-(?=.*\w)(.*?)-$/
};
// node_modules/conventional-commits-parser/dist/CommitParser.js
function createCommitObject(initialData = {}) {
	return {
		merge: null,
		revert: null,
		header: null,
		body: null,
		footer: null,
		notes: [],
		mentions: [],
		references: [],
		...initialData
	};
}
var CommitParser = class {
	options;
	regexes;
	lines = [];
	lineIndex = 0;
	commit = createCommitObject();
	constructor(options = {}) {
		this.options = {
			...defaultOptions,
			...options
		};
		this.regexes = getParserRegexes(this.options);
	}
	currentLine() {
		return this.lines[this.lineIndex];
	}
	nextLine() {
		return this.lines[this.lineIndex++];
	}
	isLineAvailable() {
		return this.lineIndex < this.lines.length;
	}
	parseReference(input, action) {
		const { regexes } = this;
		if (regexes.url.test(input)) return null;
		const matches = regexes.referenceParts.exec(input);
		if (!matches) return null;
		let [raw, repository = null, prefix, issue] = matches;
		let owner = null;
		if (repository) {
			const slashIndex = repository.indexOf("/");
			if (slashIndex !== -1) {
				owner = repository.slice(0, slashIndex);
				repository = repository.slice(slashIndex + 1);
			}
		}
		return {
			raw,
			action,
			owner,
			repository,
			prefix,
			issue
		};
	}
	parseReferences(input, isFooterToken = false) {
		const { regexes } = this;
		const regex = isFooterToken ? regexes.footerReferences : regexes.references;
		const sentences = [];
		let lastIndex = 0;
		let matches;
		while (true) {
			matches = regex.exec(input);
			if (!matches) break;
			sentences.push([null, input.slice(lastIndex, matches.index)], [matches[1] || null, matches[2] || ""]);
			lastIndex = regex.lastIndex;
		}
		sentences.push([null, input.slice(lastIndex)]);
		const references = [];
		let reference;
		for (const [action, sentence] of sentences) while (true) {
			reference = this.parseReference(sentence, action);
			if (!reference) break;
			references.push(reference);
		}
		return references;
	}
	skipEmptyLines() {
		let line = this.currentLine();
		while (line !== void 0 && !line.trim()) {
			this.nextLine();
			line = this.currentLine();
		}
	}
	parseMerge() {
		const { commit, options } = this;
		const correspondence = options.mergeCorrespondence || [];
		const merge = this.currentLine();
		const matches = merge && options.mergePattern ? merge.match(options.mergePattern) : null;
		if (matches) {
			this.nextLine();
			commit.merge = matches[0] || null;
			assignMatchedCorrespondence(commit, matches, correspondence);
			return true;
		}
		return false;
	}
	parseHeader(isMergeCommit) {
		if (isMergeCommit) this.skipEmptyLines();
		const { commit, options } = this;
		const correspondence = options.headerCorrespondence || [];
		const header = commit.header ?? this.nextLine();
		let matches = null;
		if (header) {
			if (options.breakingHeaderPattern) matches = header.match(options.breakingHeaderPattern);
			if (!matches && options.headerPattern) matches = header.match(options.headerPattern);
		}
		if (header) commit.header = header;
		if (matches) assignMatchedCorrespondence(commit, matches, correspondence);
	}
	parseMeta() {
		const { options, commit } = this;
		if (!options.fieldPattern || !this.isLineAvailable()) return false;
		let matches;
		let field = null;
		let parsed = false;
		while (this.isLineAvailable()) {
			matches = this.currentLine().match(options.fieldPattern);
			if (matches) {
				field = matches[1] || null;
				this.nextLine();
				continue;
			}
			if (field) {
				parsed = true;
				commit[field] = appendLine(commit[field], this.currentLine());
				this.nextLine();
			} else break;
		}
		return parsed;
	}
	parseNotes() {
		const { regexes, commit } = this;
		if (!this.isLineAvailable()) return false;
		const matches = this.currentLine().match(regexes.notes);
		let isFooterToken;
		if (matches) {
			const note = {
				title: matches[1],
				text: matches[2]
			};
			commit.notes.push(note);
			commit.footer = appendLine(commit.footer, this.currentLine());
			this.nextLine();
			while (this.isLineAvailable()) {
				if (this.parseMeta() || !this.isLineAvailable()) return true;
				if (this.parseNotes()) return true;
				isFooterToken = regexes.footerToken.test(this.currentLine());
				commit.references.push(...this.parseReferences(this.currentLine(), isFooterToken));
				if (!isFooterToken) note.text = appendLine(note.text, this.currentLine());
				commit.footer = appendLine(commit.footer, this.currentLine());
				this.nextLine();
				if (isFooterToken) break;
			}
			return true;
		}
		return false;
	}
	parseBodyAndFooter(isBody) {
		const { commit, regexes } = this;
		if (!this.isLineAvailable()) return isBody;
		const isFooterToken = regexes.footerToken.test(this.currentLine());
		const isStillBody = !isFooterToken && isBody;
		commit.references.push(...this.parseReferences(this.currentLine(), isFooterToken));
		if (isStillBody) commit.body = appendLine(commit.body, this.currentLine());
		else commit.footer = appendLine(commit.footer, this.currentLine());
		this.nextLine();
		return isStillBody;
	}
	parseBreakingHeader() {
		const { commit, options } = this;
		if (!options.breakingHeaderPattern || commit.notes.length || !commit.header) return;
		const matches = commit.header.match(options.breakingHeaderPattern);
		if (matches) commit.notes.push({
			title: "BREAKING CHANGE",
			text: matches[3]
		});
	}
	parseMentions(input) {
		const { commit, regexes } = this;
		let matches;
		for (;;) {
			matches = regexes.mentions.exec(input);
			if (!matches) break;
			commit.mentions.push(matches[1]);
		}
	}
	parseRevert(input) {
		const { commit, options } = this;
		const correspondence = options.revertCorrespondence || [];
		const matches = options.revertPattern ? input.match(options.revertPattern) : null;
		if (matches) commit.revert = assignMatchedCorrespondence({}, matches, correspondence);
	}
	cleanupCommit() {
		const { commit } = this;
		commit.body &&= trimNewLines(commit.body);
		commit.footer &&= trimNewLines(commit.footer);
		commit.notes.forEach((note) => {
			note.text = trimNewLines(note.text);
		});
		const referencesSet = new Set();
		commit.references = commit.references.filter((reference) => {
			const uid = `${reference.action} ${reference.raw}`.toLocaleLowerCase();
			const ok = !referencesSet.has(uid);
			if (ok) referencesSet.add(uid);
			return ok;
		});
	}
	parse(input) {
		if (!input.trim()) throw new TypeError("Expected a raw commit");
		const { commentChar } = this.options;
		const commentFilter = getCommentFilter(commentChar);
		const rawLines = trimNewLines(input).split(/\r?\n/);
		const lines = commentChar ? truncateToScissor(rawLines, commentChar).filter((line) => commentFilter(line) && gpgFilter(line)) : rawLines.filter((line) => gpgFilter(line));
		const commit = createCommitObject();
		this.lines = lines;
		this.lineIndex = 0;
		this.commit = commit;
		const isMergeCommit = this.parseMerge();
		this.parseHeader(isMergeCommit);
		if (commit.header) commit.references = this.parseReferences(commit.header);
		let isBody = true;
		while (this.isLineAvailable()) {
			this.parseMeta();
			if (this.parseNotes()) {
				isBody = false;
				continue;
			}
			if (!this.parseBodyAndFooter(isBody)) isBody = false;
		}
		this.parseBreakingHeader();
		this.parseMentions(input);
		this.parseRevert(input);
		this.cleanupCommit();
		return commit;
	}
};
// src/commits/header.ts
const BREAKING_TYPE = "breaking-change";
const DECORATION = /^(?:\s|:[\w+-]+:|[#*\d]\uFE0F?\u20E3|\p{Extended_Pictographic}|\p{Emoji_Modifier}|\p{Regional_Indicator}|\uFE0F|\u200D)+/u;
const TICKET = String.raw`(?:[a-z][a-z\d_]*-\d+|no-?(?:ticket|issue|jira|task)|[a-z]*#\d+)\b`;
const LEADING_TICKETS = new RegExp(String.raw`^(?:[[(【{<]\s*(?:${TICKET}|\d+)(?:[\s,/&]+${TICKET})*\s*[\])】}>]|${TICKET})[\s:：|/,.&–—-]*`, "i");
const MAX_TICKETS = 10;
const parser$1 = new CommitParser({
	headerPattern: /^>(BREAKING[ -]CHANGES?|[a-zA-Z][\w-]*)([!！])?(?: ?[(（]((?:[^()（）]|\([^()]*\))*)[)）])?(?: ?([!！]))? {0,3}[:：](?!\/\/)\s*(\S.*)$/s,
	headerCorrespondence: [
		"type",
		"earlyMark",
		"scope",
		"mark",
		"subject"
	],
	issuePrefixes: void 0,
	referenceActions: void 0,
	revertPattern: void 0
});
function undecorated(title) {
	return title.replace(DECORATION, "").trimEnd();
}
function bareTitle(title) {
	let text = undecorated(title);
	for (let round = 0; round < MAX_TICKETS && LEADING_TICKETS.test(text); round++) text = undecorated(text.replace(LEADING_TICKETS, ""));
	return text;
}
function readHeader(title) {
	return parseHeader(bareTitle(title)) ?? (/^[a-z]+-\d/.test(title) ? parseHeader(title) : void 0);
}
function parseHeader(text) {
	if (!/[:：]/.test(text)) return void 0;
	const { type, earlyMark, scope, mark, subject } = parser$1.parse(`>${text}`);
	if (!type || !subject) return void 0;
	const isToken = /^BREAKING[ -]CHANGES?$/.test(type);
	return {
		type: isToken ? BREAKING_TYPE : type.toLowerCase(),
		scope: scope?.trim() || void 0,
		breaking: Boolean(isToken || earlyMark || mark),
		subject
	};
}
// src/commits/types.ts
const MEANINGS = [
	["feat", /^(?:feat(?:ure)?s?|feta|faet|feet|fet|fea|featt|new|add(?:s|ed)?|implement(?:s|ed)?|support|allow|introduce)$/],
	["fix", /^(?:fix(?:es|ed|ing|x)?|fxi|ifx|(?:bug|hot)-?fix|bug|correct|repair|resolves?|prevent|handle|stop)$/],
	["perf", /^(?:perf|pref|performance|optimi[sz]e|speed)$/],
	["docs", /^(?:docs?|document(?:ation)?|readme)$/],
	["test", /^tests?$/],
	["refactor", /^(?:refactor(?:ed|ing)?|rename|move|simplify)$/],
	["build", /^(?:build|bump|upgrade)$/],
	["ci", /^ci$/],
	["style", /^(?:style|format|lint)$/],
	["chore", /^chores?$/]
];
const RELEASING_TYPES = [
	"feat",
	"feature",
	"fix",
	"perf"
];
const COMMON_TYPES = [...RELEASING_TYPES, ..."build chore ci deps docs refactor revert style test".split(" ")];
function meaningOf(word) {
	return MEANINGS.find(([, words]) => words.test(word.toLowerCase()))?.[0];
}
// src/commits/doubts.ts
const TYPE = "(feat|feature|fix|perf)";
const BEHIND_LABEL = /^(?:\[[^\]]{0,60}\] ?|[^\s"'\x60]{0,30}[\s:>*\]-] ?){1,2}?(\b[a-z]+(?:\([^()]*\))?!?: .+)/is;
const WITHOUT_COLON = new RegExp(String.raw`^(?:\[${TYPE}\]|${TYPE}(?:\([^()]*\)|\[[^\]]*\]|[!;/]| - | [A-Z]+-\d+:)|(feat) )`, "i");
function meantHeader(title, header) {
	if (header && COMMON_TYPES.includes(header.type)) return void 0;
	const text = bareTitle(title);
	const hidden = readHeader(BEHIND_LABEL.exec(text)?.[1] ?? "");
	if (hidden && COMMON_TYPES.includes(hidden.type)) return /^(?:fixup|squash|amend)!/.test(text) ? void 0 : hidden;
	if (header) {
		const type = meaningOf(header.type);
		return type && RELEASING_TYPES.includes(type) ? {
			...header,
			type
		} : void 0;
	}
	const [label, ...types] = WITHOUT_COLON.exec(text) ?? [];
	const type = types.find(isPresent)?.toLowerCase();
	if (!label || !type) return void 0;
	return {
		type,
		scope: void 0,
		breaking: label.endsWith("!") || text[label.length] === "!",
		subject: text
	};
}
// src/commits/footers.ts
const MAX_LINE_LENGTH = 500;
const MAY_MATTER = /#\d|^\s*(?:release-as|refs|this reverts)/i;
const parser = new CommitParser({
	noteKeywords: ["Release-As"],
	notesPattern: (keywords) => new RegExp(`^(?: {0,3}(?=${keywords})|\\s*(?=Refs|This))(${keywords}:|Refs:|This reverts commits?\\b)(.*)`, "i"),
	referenceActions: [/close[sd]?|fix(?:e[sd])?|resolve[sd]?|reverts/],
	fieldPattern: void 0,
	revertPattern: void 0
});
function readFooters(prose) {
	const lines = prose.filter((line) => MAY_MATTER.test(line)).map((line) => line.slice(0, MAX_LINE_LENGTH));
	const { notes = [], references = [] } = lines.length > 0 ? parser.parse(["title", ...lines].join("\n")) : {};
	const footers = notes.map(({ title, text }) => ({
		isVersion: /^release/i.test(title),
		text: text.split("\n")[0]?.trim() ?? ""
	}));
	const named = references.flatMap(({ action, owner, repository, issue }) => action && /^\d{1,10}$/.test(issue) ? {
		isRevert: /^reverts/i.test(action),
		repository: owner ? `${owner}/${repository}` : void 0,
		number: Number(issue)
	} : []);
	return {
		releaseAs: footers.findLast(({ isVersion }) => isVersion)?.text,
		revertedCommits: footers.filter(({ isVersion, text }) => !isVersion && /^[\da-f]{7}/i.test(text)).flatMap(({ text }) => text.toLowerCase().match(/\b[\da-f]{7,64}\b/g) ?? []),
		revertedPullRequest: named.find(({ isRevert }) => isRevert)?.number,
		closes: named.filter(({ isRevert }) => !isRevert).map(({ repository, number }) => ({
			repository,
			number
		}))
	};
}
// src/commits/revert-titles.ts
const MAX_NESTED_REVERTS = 20;
const QUOTED_REVERT = /^(revert|reapply):?\s+"(.*)"(?:\s*\(#\d+\))*\.?$/is;
function revertedTitle(title, header) {
	const [, verb, quoted] = QUOTED_REVERT.exec(bareTitle(title)) ?? [];
	if (verb) return verb.toLowerCase() === "reapply" ? `Revert "${quoted}"` : quoted;
	if (header?.type !== "revert") return void 0;
	return withoutPullRequest(header.subject).replace(/^"(.*)"$/s, "$1");
}
function readRevertClues(title, header, { revertedCommits: shas, revertedPullRequest: number }) {
	const reverted = revertedTitle(title, header);
	if (reverted === void 0 && !/^revert/i.test(header?.subject ?? bareTitle(title))) return void 0;
	if (reverted === void 0 && shas.length === 0 && !number) return void 0;
	return {
		shas,
		pullRequest: number ?? pullRequestOf(reverted ?? ""),
		title: reverted ?? ""
	};
}
function revertHeader(title, written) {
	let inner = title;
	let depth = 0;
	for (; depth < MAX_NESTED_REVERTS; depth++) {
		const next = revertedTitle(inner, readHeader(inner));
		if (next === void 0) break;
		inner = next;
	}
	return (depth > 0 && depth % 2 === 0 ? readHeader(inner) : void 0) ?? written ?? {
		type: "revert",
		scope: void 0,
		breaking: false,
		subject: depth === 1 ? inner : title
	};
}
// src/commits/squash.ts
const GIT_SQUASH = "Squashed commit of the following:";
function asSquashList(title, lines) {
	if (title !== GIT_SQUASH && !lines.includes(GIT_SQUASH)) return lines;
	const { lead, parts } = splitAt(lines, (line) => /^commit [\da-f]{7,}/.exec(line)?.[0]);
	const messages = parts.map((part) => part.lines.filter((line) => !/^(?:Author|Date|Merge): /.test(line)).map((line) => line.replace(/^ {4}/, "")));
	return [...lead, ...messages.flatMap((message) => `* ${message.join("\n").trimStart()}`.split("\n"))];
}
function entryTitleOf({ kind, text }) {
	if (kind !== "prose" || !/[:：]/.test(text)) return void 0;
	const [bullet = ""] = /^(?:[-*+•] |\d{1,3}\. )?/.exec(text) ?? [];
	const title = text.slice(bullet.length, MAX_TITLE_LENGTH).trimEnd();
	const header = /^\s/.test(title) ? void 0 : readHeader(title);
	if (!header || header.type === "breaking-change") return void 0;
	return bullet === "* " || COMMON_TYPES.includes(header.type) && !/^(?:#\d|https?:)\S*$/.test(header.subject) ? title : void 0;
}
// src/commits/change.ts
const SKIP = /\[skip release\]/i;
function readChange(message) {
	const titled = readTitle(message);
	const body = readBody(asSquashList(titled.title, titled.lines));
	const own = changeFrom(titled, body);
	const whole = {
		...own,
		skipsRelease: own.skipsRelease || SKIP.test(/^\s*(.*)/.exec(message)?.[1] ?? "")
	};
	const { lead, parts } = splitAt(body, entryTitleOf);
	if (parts.length === 0 || whole.reverts) return whole;
	const { pullRequest, releaseAs } = whole;
	const entries = parts.map(({ opening, lines }) => ({
		...changeFrom({
			title: opening,
			isMergeTitle: false,
			pullRequest
		}, lines),
		releaseAs: void 0
	}));
	return {
		...whole,
		squash: {
			lead: {
				...changeFrom(titled, lead),
				releaseAs
			},
			entries
		}
	};
}
function changeFrom({ title, isMergeTitle, pullRequest }, body) {
	const prose = proseOf(body);
	const footers = readFooters(prose);
	const written = readHeader(title);
	const reverts = readRevertClues(title, written, footers);
	const header = reverts && (!written || written.type === "revert") ? revertHeader(title, written) : written;
	const footerText = readBreakingText(body);
	const breaking = Boolean(header?.breaking) || footerText !== void 0;
	const doubts = [];
	const meant = meantHeader(title, header);
	const nearMiss = breaking ? void 0 : findNearMiss(prose);
	if (meant) doubts.push({
		kind: "title",
		header: meant
	});
	if (nearMiss) doubts.push({
		kind: "near-breaking",
		line: nearMiss.trim()
	});
	if (!header?.breaking && isDenial(footerText ?? "")) doubts.push({ kind: "denied-breaking" });
	return {
		title,
		isMergeTitle,
		header,
		breaking,
		breakingText: footerText ?? (breaking ? ownText(body) : ""),
		pullRequest: pullRequest ?? pullRequestOf(title),
		closes: footers.closes,
		skipsRelease: SKIP.test(title) || prose.some((line) => SKIP.test(line)),
		releaseAs: footers.releaseAs,
		reverts,
		doubts
	};
}
// src/history/merge-result.ts
function mergeResultsOf(pullRequest, commits) {
	const authored = withoutMerges(commits);
	return pullRequest.methods.map((method) => {
		if (method === "squash") return {
			method,
			message: squashMessage(pullRequest, authored),
			commits: []
		};
		if (method === "merge") return {
			method,
			message: mergeMessage(pullRequest),
			commits
		};
		return {
			method,
			message: void 0,
			commits: authored
		};
	});
}
function loneCommit({ squashTitle }, commits) {
	const authored = withoutMerges(commits);
	return squashTitle === "COMMIT_OR_PR_TITLE" && authored.length === 1 ? authored[0] : void 0;
}
function squashMessage(pullRequest, authored) {
	const { number, title, body, squashBody } = pullRequest;
	const lone = loneCommit(pullRequest, authored);
	const text = {
		PR_BODY: body,
		COMMIT_MESSAGES: lone ? lone.message.trimStart().slice(titleOf(lone).length).trim() : authored.map(({ message }) => (authored.length > 1 ? `* ${message}` : message).trim()).reverse().join("\n\n"),
		BLANK: ""
	}[squashBody];
	return `${lone ? titleOf(lone) : title} (#${number})\n\n${text}`;
}
function mergeMessage({ number, title, body, headBranch, mergeTitle, mergeBody }) {
	return `${mergeTitle === "PR_TITLE" ? `${title} (#${number})` : `Merge pull request #${number} from ${headBranch}`}\n\n${{
		PR_BODY: body,
		PR_TITLE: title,
		BLANK: ""
	}[mergeBody]}`;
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
	const [, tool, range = ""] = /^([\w./\\][^\s<>=^~[(]*)\s*(.*)$/.exec(head) ?? [];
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
// src/support/limits.ts
const MAX_TAGS = 1e5;
const MAX_FILE_BYTES = 5242880;
function limitTags(amount) {
	if (amount <= MAX_TAGS) return;
	throw new Refusal(`The repository has more than ${count(MAX_TAGS, "tag")} to read. Set tag-prefix to the literal prefix of your versions, so that only those are read, or delete unused tags.`);
}
function sizeRefusal(path, bytes) {
	if (bytes <= MAX_FILE_BYTES) return void 0;
	return new Refusal(`${path} has ${count(bytes, "byte")}, over the limit of 5 MB for a manifest. Read the value in an earlier step and check it as "VERSION RANGE", or move it to a smaller file.`);
}
export { union as A, passed as B, difference as C, ltr as D, intersects as E, withoutPullRequest as F, short as G, constraintOf as H, checkSiblings as I, exec as J, titleOf as K, siblingRanges as L, listLines as M, splitWords as N, outside as O, unquoted as P, failed as R, counterexample as S, intersection as T, readConstraint as U, skipped as V, shasAmong as W, readHeader as _, readToolRange as a, highestLevel as b, commandsFor as c, mergeResultsOf as d, readChange as f, bareTitle as g, meaningOf as h, readToolLine as i, mismatch as j, subset as k, isKnownTool as l, RELEASING_TYPES as m, sizeRefusal as n, baseName as o, meantHeader as p, withoutMerges as q, isJava as r, commandName as s, limitTags as t, loneCommit as u, LEVELS as v, gtr as w, levelOf as x, hasRule as y, findingOf as z };
