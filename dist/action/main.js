"use strict";
let os = require("os");
let crypto = require("crypto");
let fs = require("fs");
const require_tunnel$1 = require("./tunnel.js");
let events = require("events");
let child_process = require("child_process");
let path = require("path");
let timers = require("timers");
const require_index = require("./index.js");
let node_fs = require("node:fs");
let node_path = require("node:path");
let node_crypto = require("node:crypto");
let node_buffer = require("node:buffer");
let node_os = require("node:os");
os = require_index.__toESM(os, 1);
crypto = require_index.__toESM(crypto, 1);
fs = require_index.__toESM(fs, 1);
events = require_index.__toESM(events, 1);
child_process = require_index.__toESM(child_process, 1);
path = require_index.__toESM(path, 1);
// node_modules/@actions/core/lib/utils.js
function toCommandValue(input) {
	if (input === null || input === void 0) return "";
	else if (typeof input === "string" || input instanceof String) return input;
	return JSON.stringify(input);
}
function toCommandProperties(annotationProperties) {
	if (!Object.keys(annotationProperties).length) return {};
	return {
		title: annotationProperties.title,
		file: annotationProperties.file,
		line: annotationProperties.startLine,
		endLine: annotationProperties.endLine,
		col: annotationProperties.startColumn,
		endColumn: annotationProperties.endColumn
	};
}
// node_modules/@actions/core/lib/command.js
function issueCommand(command, properties, message) {
	const cmd = new Command(command, properties, message);
	process.stdout.write(cmd.toString() + os.EOL);
}
const CMD_STRING = "::";
var Command = class {
	constructor(command, properties, message) {
		if (!command) command = "missing.command";
		this.command = command;
		this.properties = properties;
		this.message = message;
	}
	toString() {
		let cmdStr = CMD_STRING + this.command;
		if (this.properties && Object.keys(this.properties).length > 0) {
			cmdStr += " ";
			let first = true;
			for (const key in this.properties) if (this.properties.hasOwnProperty(key)) {
				const val = this.properties[key];
				if (val) {
					if (first) first = false;
					else cmdStr += ",";
					cmdStr += `${key}=${escapeProperty(val)}`;
				}
			}
		}
		cmdStr += `${CMD_STRING}${escapeData(this.message)}`;
		return cmdStr;
	}
};
function escapeData(s) {
	return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A");
}
function escapeProperty(s) {
	return toCommandValue(s).replace(/%/g, "%25").replace(/\r/g, "%0D").replace(/\n/g, "%0A").replace(/:/g, "%3A").replace(/,/g, "%2C");
}
// node_modules/@actions/core/lib/file-command.js
function issueFileCommand(command, message) {
	const filePath = process.env[`GITHUB_${command}`];
	if (!filePath) throw new Error(`Unable to find environment variable for file command ${command}`);
	if (!fs.existsSync(filePath)) throw new Error(`Missing file at path: ${filePath}`);
	fs.appendFileSync(filePath, `${toCommandValue(message)}${os.EOL}`, { encoding: "utf8" });
}
function prepareKeyValueMessage(key, value) {
	const delimiter = `ghadelimiter_${crypto.randomUUID()}`;
	const convertedValue = toCommandValue(value);
	if (key.includes(delimiter)) throw new Error(`Unexpected input: name should not contain the delimiter "${delimiter}"`);
	if (convertedValue.includes(delimiter)) throw new Error(`Unexpected input: value should not contain the delimiter "${delimiter}"`);
	return `${key}<<${delimiter}${os.EOL}${convertedValue}${os.EOL}${delimiter}`;
}
require_tunnel$1.require_tunnel();
var HttpCodes;
(function(HttpCodes) {
	HttpCodes[HttpCodes["OK"] = 200] = "OK";
	HttpCodes[HttpCodes["MultipleChoices"] = 300] = "MultipleChoices";
	HttpCodes[HttpCodes["MovedPermanently"] = 301] = "MovedPermanently";
	HttpCodes[HttpCodes["ResourceMoved"] = 302] = "ResourceMoved";
	HttpCodes[HttpCodes["SeeOther"] = 303] = "SeeOther";
	HttpCodes[HttpCodes["NotModified"] = 304] = "NotModified";
	HttpCodes[HttpCodes["UseProxy"] = 305] = "UseProxy";
	HttpCodes[HttpCodes["SwitchProxy"] = 306] = "SwitchProxy";
	HttpCodes[HttpCodes["TemporaryRedirect"] = 307] = "TemporaryRedirect";
	HttpCodes[HttpCodes["PermanentRedirect"] = 308] = "PermanentRedirect";
	HttpCodes[HttpCodes["BadRequest"] = 400] = "BadRequest";
	HttpCodes[HttpCodes["Unauthorized"] = 401] = "Unauthorized";
	HttpCodes[HttpCodes["PaymentRequired"] = 402] = "PaymentRequired";
	HttpCodes[HttpCodes["Forbidden"] = 403] = "Forbidden";
	HttpCodes[HttpCodes["NotFound"] = 404] = "NotFound";
	HttpCodes[HttpCodes["MethodNotAllowed"] = 405] = "MethodNotAllowed";
	HttpCodes[HttpCodes["NotAcceptable"] = 406] = "NotAcceptable";
	HttpCodes[HttpCodes["ProxyAuthenticationRequired"] = 407] = "ProxyAuthenticationRequired";
	HttpCodes[HttpCodes["RequestTimeout"] = 408] = "RequestTimeout";
	HttpCodes[HttpCodes["Conflict"] = 409] = "Conflict";
	HttpCodes[HttpCodes["Gone"] = 410] = "Gone";
	HttpCodes[HttpCodes["TooManyRequests"] = 429] = "TooManyRequests";
	HttpCodes[HttpCodes["InternalServerError"] = 500] = "InternalServerError";
	HttpCodes[HttpCodes["NotImplemented"] = 501] = "NotImplemented";
	HttpCodes[HttpCodes["BadGateway"] = 502] = "BadGateway";
	HttpCodes[HttpCodes["ServiceUnavailable"] = 503] = "ServiceUnavailable";
	HttpCodes[HttpCodes["GatewayTimeout"] = 504] = "GatewayTimeout";
})(HttpCodes || (HttpCodes = {}));
var Headers;
(function(Headers) {
	Headers["Accept"] = "accept";
	Headers["ContentType"] = "content-type";
})(Headers || (Headers = {}));
var MediaTypes;
(function(MediaTypes) {
	MediaTypes["ApplicationJson"] = "application/json";
})(MediaTypes || (MediaTypes = {}));
HttpCodes.MovedPermanently, HttpCodes.ResourceMoved, HttpCodes.SeeOther, HttpCodes.TemporaryRedirect, HttpCodes.PermanentRedirect;
HttpCodes.BadGateway, HttpCodes.ServiceUnavailable, HttpCodes.GatewayTimeout;
// node_modules/@actions/core/lib/summary.js
var __awaiter$6 = (0, function(thisArg, _arguments, P, generator) {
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
const { access, appendFile, writeFile } = fs.promises;
const SUMMARY_ENV_VAR = "GITHUB_STEP_SUMMARY";
var Summary = class {
	constructor() {
		this._buffer = "";
	}
	filePath() {
		return __awaiter$6(this, void 0, void 0, function* () {
			if (this._filePath) return this._filePath;
			const pathFromEnv = process.env[SUMMARY_ENV_VAR];
			if (!pathFromEnv) throw new Error(`Unable to find environment variable for $${SUMMARY_ENV_VAR}. Check if your runtime environment supports job summaries.`);
			try {
				yield access(pathFromEnv, fs.constants.R_OK | fs.constants.W_OK);
			} catch (_a) {
				throw new Error(`Unable to access summary file: '${pathFromEnv}'. Check if the file has correct read/write permissions.`);
			}
			this._filePath = pathFromEnv;
			return this._filePath;
		});
	}
	wrap(tag, content, attrs = {}) {
		const htmlAttrs = Object.entries(attrs).map(([key, value]) => ` ${key}="${value}"`).join("");
		if (!content) return `<${tag}${htmlAttrs}>`;
		return `<${tag}${htmlAttrs}>${content}</${tag}>`;
	}
	write(options) {
		return __awaiter$6(this, void 0, void 0, function* () {
			const overwrite = !!(options === null || options === void 0 ? void 0 : options.overwrite);
			const filePath = yield this.filePath();
			yield (overwrite ? writeFile : appendFile)(filePath, this._buffer, { encoding: "utf8" });
			return this.emptyBuffer();
		});
	}
	clear() {
		return __awaiter$6(this, void 0, void 0, function* () {
			return this.emptyBuffer().write({ overwrite: true });
		});
	}
	stringify() {
		return this._buffer;
	}
	isEmptyBuffer() {
		return this._buffer.length === 0;
	}
	emptyBuffer() {
		this._buffer = "";
		return this;
	}
	addRaw(text, addEOL = false) {
		this._buffer += text;
		return addEOL ? this.addEOL() : this;
	}
	addEOL() {
		return this.addRaw(os.EOL);
	}
	addCodeBlock(code, lang) {
		const attrs = Object.assign({}, lang && { lang });
		const element = this.wrap("pre", this.wrap("code", code), attrs);
		return this.addRaw(element).addEOL();
	}
	addList(items, ordered = false) {
		const tag = ordered ? "ol" : "ul";
		const listItems = items.map((item) => this.wrap("li", item)).join("");
		const element = this.wrap(tag, listItems);
		return this.addRaw(element).addEOL();
	}
	addTable(rows) {
		const tableBody = rows.map((row) => {
			const cells = row.map((cell) => {
				if (typeof cell === "string") return this.wrap("td", cell);
				const { header, data, colspan, rowspan } = cell;
				const tag = header ? "th" : "td";
				const attrs = Object.assign(Object.assign({}, colspan && { colspan }), rowspan && { rowspan });
				return this.wrap(tag, data, attrs);
			}).join("");
			return this.wrap("tr", cells);
		}).join("");
		const element = this.wrap("table", tableBody);
		return this.addRaw(element).addEOL();
	}
	addDetails(label, content) {
		const element = this.wrap("details", this.wrap("summary", label) + content);
		return this.addRaw(element).addEOL();
	}
	addImage(src, alt, options) {
		const { width, height } = options || {};
		const attrs = Object.assign(Object.assign({}, width && { width }), height && { height });
		const element = this.wrap("img", null, Object.assign({
			src,
			alt
		}, attrs));
		return this.addRaw(element).addEOL();
	}
	addHeading(text, level) {
		const tag = `h${level}`;
		const allowedTag = [
			"h1",
			"h2",
			"h3",
			"h4",
			"h5",
			"h6"
		].includes(tag) ? tag : "h1";
		const element = this.wrap(allowedTag, text);
		return this.addRaw(element).addEOL();
	}
	addSeparator() {
		const element = this.wrap("hr", null);
		return this.addRaw(element).addEOL();
	}
	addBreak() {
		const element = this.wrap("br", null);
		return this.addRaw(element).addEOL();
	}
	addQuote(text, cite) {
		const attrs = Object.assign({}, cite && { cite });
		const element = this.wrap("blockquote", text, attrs);
		return this.addRaw(element).addEOL();
	}
	addLink(text, href) {
		const element = this.wrap("a", text, { href });
		return this.addRaw(element).addEOL();
	}
};
const summary = new Summary();
// node_modules/@actions/io/lib/io-util.js
var __awaiter$5 = (0, function(thisArg, _arguments, P, generator) {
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
	return __awaiter$5(this, void 0, void 0, function* () {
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
	return __awaiter$5(this, void 0, void 0, function* () {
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
var __awaiter$4 = (0, function(thisArg, _arguments, P, generator) {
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
	return __awaiter$4(this, void 0, void 0, function* () {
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
	return __awaiter$4(this, void 0, void 0, function* () {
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
		return __awaiter$3(this, void 0, void 0, function* () {
			if (!isRooted(this.toolPath) && (this.toolPath.includes("/") || IS_WINDOWS && this.toolPath.includes("\\"))) this.toolPath = path.resolve(process.cwd(), this.options.cwd || process.cwd(), this.toolPath);
			this.toolPath = yield which(this.toolPath, true);
			return new Promise((resolve, reject) => __awaiter$3(this, void 0, void 0, function* () {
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
				const cp = child_process.spawn(fileName, this._getSpawnArgs(optionsNonNull), this._getSpawnOptions(this.options, fileName));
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
		else if (this.processExited) this.timeout = (0, timers.setTimeout)(ExecState.HandleTimeout, this.delay, this);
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
function exec(commandLine, args, options) {
	return __awaiter$2(this, void 0, void 0, function* () {
		const commandArgs = argStringToArray(commandLine);
		if (commandArgs.length === 0) throw new Error(`Parameter 'commandLine' cannot be null or empty.`);
		const toolPath = commandArgs[0];
		args = commandArgs.slice(1).concat(args || []);
		return new ToolRunner(toolPath, args, options).exec();
	});
}
os.default.platform();
os.default.arch();
var ExitCode;
(function(ExitCode) {
	ExitCode[ExitCode["Success"] = 0] = "Success";
	ExitCode[ExitCode["Failure"] = 1] = "Failure";
})(ExitCode || (ExitCode = {}));
function setOutput(name, value) {
	if (process.env["GITHUB_OUTPUT"] || "") return issueFileCommand("OUTPUT", prepareKeyValueMessage(name, value));
	process.stdout.write(os.EOL);
	issueCommand("set-output", { name }, toCommandValue(value));
}
function isDebug() {
	return process.env["RUNNER_DEBUG"] === "1";
}
function debug(message) {
	issueCommand("debug", {}, message);
}
function error(message, properties = {}) {
	issueCommand("error", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function warning(message, properties = {}) {
	issueCommand("warning", toCommandProperties(properties), message instanceof Error ? message.toString() : message);
}
function info(message) {
	process.stdout.write(message + os.EOL);
}
// src/github/write/comment.ts
const MARKER = "<!-- tagwright -->";
const MAX_COMMENT_BYTES = 65e3;
const DEFAULT_AUTHOR = "github-actions[bot]";
const PURPOSE = {
	action: "comment on the pull request",
	permission: "pull-requests: write"
};
async function upsertComment(client, pullRequest, text) {
	const body = `${MARKER}\n${text}`;
	const find = () => findOwnComment(client, pullRequest);
	const first = await find();
	await client.retrying(async (isInDoubt) => {
		const own = first ?? (isInDoubt ? await client.eventually("the comment", 3, find) : void 0);
		if (own?.body === body) return;
		if (own && await client.send(PURPOSE, ({ issues }, at) => issues.updateComment({
			...at,
			comment_id: own.id,
			body
		})).catch(require_index.unless(404))) return;
		await client.send(PURPOSE, ({ issues }, at) => issues.createComment({
			...at,
			issue_number: pullRequest,
			body
		}));
	});
}
async function findOwnComment(client, pullRequest) {
	let author;
	for (let page = 1;; page++) {
		const comments = await client.read(PURPOSE, ({ issues }, at) => issues.listComments({
			...at,
			issue_number: pullRequest,
			per_page: 100,
			page
		}));
		for (const comment of comments.filter(({ body }) => body?.startsWith(MARKER))) {
			author ??= await readAuthor(client);
			const { login, type } = comment.user ?? {};
			if (login === author || type === "Bot" && login === `${author}[bot]`) return comment;
		}
		if (comments.length < 100) return void 0;
	}
}
async function readAuthor(client) {
	try {
		return (await client.graphql("{ viewer { login } }", PURPOSE)).viewer.login;
	} catch (error) {
		if (error instanceof require_index.ApiFailure && error.kind === "final") return DEFAULT_AUTHOR;
		throw error;
	}
}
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
const TRAILER$1 = /^(?:(?:[a-z]+-){1,3}(?:by|id|on|url|link|revid)|release-as|cc):\s|^(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?|refs?):? (?:[\w./-]*#|[a-z]+-)?\d+(?:[\s,]*#\d+)*\.?\s*$|^\[skip \w+\]$|^See merge request /i;
const NEXT_PART = /^(?:-{9}|-{3}\s*$|\* \w+(?:\([^()]*\))?!?:)/;
const GLANCE = 200;
function readBreakingText(body) {
	const openingOf = ({ kind, text }) => kind === "prose" ? TOKEN.exec(text)?.[1] : void 0;
	const notes = require_index.splitAt(body, openingOf).parts.map(({ opening, lines }) => ownText([{
		kind: "prose",
		text: opening.trimStart()
	}, ...lines]));
	return notes.length > 0 ? notes.join("\n\n").trim() : void 0;
}
function ownText(lines) {
	const end = lines.findIndex(({ kind, text }, at) => at > 0 && kind === "prose" && NEXT_PART.test(text) && lines[at - 1]?.text.trim() === "");
	return lines.slice(0, end < 0 ? void 0 : end).filter(({ kind, text }) => kind !== "prose" || !TRAILER$1.test(text.slice(0, GLANCE))).map(({ text }) => text).join("\n").trimEnd();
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
function scopesOf(header) {
	return header?.scope?.split(",").map((name) => name.trim()) ?? [];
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
	const type = types.find(require_index.isPresent)?.toLowerCase();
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
function readFooters$1(prose) {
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
	const { lead, parts } = require_index.splitAt(lines, (line) => /^commit [\da-f]{7,}/.exec(line)?.[0]);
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
	const { lead, parts } = require_index.splitAt(body, entryTitleOf);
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
	const footers = readFooters$1(prose);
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
// src/commits/reverts.ts
function titleKey(title) {
	return bareTitle(withoutPullRequest(title)).replaceAll(/ \(#\d+\)/g, "").toLowerCase();
}
function cancellations(commits, { range, ancestors }) {
	const cancelled = new Map();
	if (!commits.some(({ change }) => change.reverts)) return cancelled;
	const inRange = new Set(range.map(({ sha }) => require_index.short(sha)));
	const findTargets = targetFinder(commits, (sha) => !cancelled.has(sha), (sha) => ancestors.has(sha) || inRange.has(require_index.short(sha)));
	const parents = new Map(range.map(({ sha, parents }) => [sha, parents]));
	const parentsOf = (sha) => parents.get(sha);
	const merged = ({ parents: [first, ...others] }) => {
		if (first === void 0 || others.length === 0) return [];
		const before = require_index.reach([first], parentsOf);
		return [...require_index.reach(others, parentsOf)].filter((sha) => !before.has(sha));
	};
	for (const [at, { commit, change }] of commits.entries()) {
		if (!change.reverts || cancelled.has(commit.sha)) continue;
		const { targets, whole } = findTargets(change.reverts, at);
		for (const target of targets) for (const sha of [target.sha, ...merged(target)]) cancelled.set(sha, {
			kind: "reverted",
			by: commit.sha
		});
		const isPlainRevert = change.reverts.title !== "" || change.header?.type === "revert";
		if (whole && isPlainRevert) cancelled.set(commit.sha, {
			kind: "reverts-unreleased",
			targets: targets.map(({ sha }) => sha)
		});
	}
	return cancelled;
}
function targetFinder(commits, isLive, isKnown) {
	const positions = new Map();
	for (const [at, { commit, change }] of commits.entries()) {
		const { pullRequest, title } = change;
		for (const key of [
			`sha ${require_index.short(commit.sha)}`,
			`number ${pullRequest}`,
			`title ${titleKey(title)}`
		]) {
			const list = positions.get(key) ?? [];
			list.push(at);
			positions.set(key, list);
		}
	}
	const older = (key, revertAt, fits) => {
		for (const at of positions.get(key) ?? []) {
			const candidate = commits[at];
			if (at > revertAt && isLive(candidate.commit.sha) && fits(candidate)) return [candidate.commit];
		}
		return [];
	};
	return ({ shas, pullRequest, title }, at) => {
		const named = [...new Set(shas)];
		const bySha = named.flatMap((sha) => older(`sha ${require_index.short(sha)}`, at, ({ commit }) => commit.sha.startsWith(sha)));
		if (bySha.length > 0) return {
			targets: bySha,
			whole: bySha.length === named.length
		};
		if (named.some(isKnown)) return {
			targets: [],
			whole: false
		};
		const byNumber = pullRequest === void 0 ? [] : older(`number ${pullRequest}`, at, () => true);
		const isNoOtherPullRequest = ({ change }) => pullRequest === void 0 || change.pullRequest === void 0;
		const targets = byNumber.length > 0 || title === "" ? byNumber : older(`title ${titleKey(title)}`, at, isNoOtherPullRequest);
		return {
			targets,
			whole: targets.length > 0
		};
	};
}
// src/commits/classify.ts
const changes = new WeakMap();
function changeOf(commit) {
	return require_index.remembered(changes, commit, () => readChange(commit.message));
}
function classify(commits, policy, surroundings = {
	range: commits,
	ancestors: new Set()
}) {
	const read = commits.map((commit) => ({
		commit,
		change: changeOf(commit)
	}));
	const repeats = repeatedMergeTitles(read);
	const cancelled = cancellations(read.map(({ commit, change }) => ({
		commit,
		change: change.skipsRelease || repeats.has(commit.sha) ? {
			...change,
			reverts: void 0
		} : change
	})), surroundings);
	return read.flatMap(({ commit, change }) => {
		const repeated = repeats.has(commit.sha) ? { kind: "repeats-merged-title" } : void 0;
		const excluded = change.skipsRelease ? { kind: "skipped" } : cancelled.get(commit.sha) ?? repeated;
		if (excluded) return [{
			commit,
			change,
			level: "none",
			excluded
		}];
		const entryOf = (part) => ({
			commit,
			change: part,
			level: require_index.levelOf(part, policy.rules),
			excluded
		});
		const { squash } = change;
		if (!squash || !countsEntries(change, policy)) return [entryOf(change)];
		const twin = squash.entries.find(({ title }) => titleKey(title) === titleKey(change.title));
		const lead = twin?.breaking ? {
			...squash.lead,
			breaking: true,
			breakingText: twin.breakingText
		} : squash.lead;
		const others = squash.entries.filter((part) => part !== twin);
		return [entryOf(lead), ...others.map((part) => ({
			...entryOf(part),
			isSquashed: true
		}))];
	});
}
function countsEntries({ header }, { squashBodies }) {
	return squashBodies === "all" || squashBodies === "true" && !header;
}
function doubtfulRevertTargets(commits) {
	const clues = commits.flatMap((commit) => changeOf(commit).reverts ?? []);
	if (clues.length === 0) return [];
	const shas = new Set(commits.map(({ sha }) => require_index.short(sha)));
	const titles = new Set(commits.map((commit) => titleKey(changeOf(commit).title)));
	return clues.filter(({ title }) => titles.has(titleKey(title))).flatMap((clue) => clue.shas.filter((sha) => !shas.has(require_index.short(sha))));
}
function repeatedMergeTitles(read) {
	const repeats = new Set();
	const older = new Map();
	const isMerge = ({ commit, change }) => commit.parents.length > 1 || change.isMergeTitle && change.pullRequest !== void 0;
	for (const entry of read.some(isMerge) ? read.toReversed() : []) {
		const { commit, change } = entry;
		const key = titleKey(change.title);
		if (!isMerge(entry)) {
			if (!change.skipsRelease) older.set(key, change);
			continue;
		}
		const twin = older.get(key);
		if (twin && (twin.breaking || !change.breaking) && !change.releaseAs) repeats.add(commit.sha);
		older.delete(key);
	}
	return repeats;
}
const hasFooter = ({ change, excluded }) => !excluded && change.releaseAs !== void 0;
// src/project/naming.ts
function unscoped(packageName) {
	return packageName.replace(/^@[^/]*\//, "");
}
function isInMajorFolder({ path, manifests }) {
	return manifests.some(({ majorInName = 1 }) => majorInName > 1 && require_index.fileNameOf(path) === `v${majorInName}`);
}
function packagePrefix(template, owner) {
	const { name, shortName } = owner;
	const path = isInMajorFolder(owner) ? require_index.parentOf(owner.path) : owner.path;
	return template.replaceAll("{name}@", () => `${name.startsWith("@") ? name : shortName}@`).replaceAll("{name}", () => shortName).replaceAll(/\{path\}([-/@]?)/g, (_, separator) => path === "" ? "" : path + separator);
}
const DEFAULT_TEMPLATE = "{name}-v";
const TEMPLATES = [
	DEFAULT_TEMPLATE,
	"{name}@",
	"{name}/v",
	"{name}-",
	"{path}/v",
	"{name}@v",
	"{name}/"
];
function prefixCandidates(owner) {
	const named = (name, shortName = unscoped(name)) => ({
		...owner,
		name,
		shortName
	});
	const candidates = [owner, ...[
		named(owner.shortName),
		...owner.manifests.map(({ name, shortName }) => named(name, shortName)),
		named(require_index.fileNameOf(owner.path)),
		named(owner.path)
	].filter(({ name }) => name !== "")].flatMap((alias) => TEMPLATES.map((template) => ({
		prefix: packagePrefix(template, alias),
		template,
		isSecondary: alias !== owner
	})));
	const bare = owner.path === "" ? [{
		prefix: "",
		template: "{path}/v",
		isSecondary: true
	}] : [];
	return [...require_index.groupBy([...candidates, ...bare], ({ prefix }) => prefix).values()].flatMap(([first]) => first ?? []);
}
function aliasesOf({ name, shortName, path, manifests }) {
	return require_index.distinct([
		name,
		shortName,
		path,
		...manifests.map((manifest) => manifest.name),
		require_index.fileNameOf(path)
	]).filter(Boolean);
}
function packageFinder(packages) {
	const claims = packages.flatMap((owner) => aliasesOf(owner).map((alias) => ({
		alias,
		owner,
		rank: [
			owner.name,
			owner.shortName,
			alias
		].indexOf(alias) + (owner.isPrivate ? 3 : 0)
	})));
	const byAlias = require_index.groupBy(claims.toSorted((a, b) => a.rank - b.rank), ({ alias }) => alias);
	return (name) => {
		const [first, second] = byAlias.get(name) ?? [];
		return first?.rank === second?.rank ? void 0 : first?.owner;
	};
}
// src/render/reasons.ts
function describeEntry({ commit, change }) {
	return commit.pending ? require_index.quote(change.title) : `${require_index.quote(change.title)} (${require_index.short(commit.sha)})`;
}
function describeReason(reason) {
	switch (reason.kind) {
		case "already-tagged": return "the commit has this tag already";
		case "superseded": return `${reason.by} already contains this commit`;
		case "no-level": return `no commit ${reason.since ? `since ${reason.since} ` : ""}has a level`;
		case "nothing-to-promote": return "there is no prerelease to promote";
		case "release-as": return "the setting release-as";
		case "group": return `the release of ${reason.leader}, with which it shares its version`;
		case "dependencies": {
			const [first, ...others] = [...reason.siblings.map(({ name, version, left }) => `${name} ${version}, which ${left ? `leaves its range ${require_index.quote(left)}` : "it depends on"}`), ...reason.indirect.map(({ entry, via }) => `${describeEntry(entry)}, which changes ${via}`)];
			return `${first}${others.length > 0 ? `, and ${others.length} more` : ""}`;
		}
		case "declared": return "the version that the files declare";
		case "branch-moved": return "others have pushed since, and their run releases this commit too";
		case "branch-name": return "the branch's name";
		case "bump":
		case "min-bump": return `the setting ${reason.kind}: ${reason.level}`;
		case "footer": return `the Release-As footer of ${describeEntry(reason.entry)}`;
		case "prerelease": return `the prerelease ${reason.tag}`;
		case "promotion": return `the promotion of ${reason.tag}`;
		case "commits": {
			const { entries, lowered } = reason;
			const others = entries.length > 1 ? ` and ${entries.length - 1} more` : "";
			const lowering = lowered ? `, which zero-major: ${lowered.rule} makes ${lowered.to} below 1.0.0` : "";
			return `${describeEntry(entries[0])}${others}${lowering}`;
		}
	}
}
const PLAN_ONLY = {
	"no-branch": "the commit is on no branch",
	"pull-request": "a pull request only plans",
	"merged-pull-request": "a pull request only plans, also once it is merged. Release on the push event",
	"closed-pull-request": "the pull request was closed without a merge",
	"ci-pull-request": "this build is for a pull request. Give --branch to release from it all the same",
	"follows-failure": "the run that this follows did not succeed",
	"merge-queue": "a merge queue only plans",
	"follows-pull-request": "the run that this follows was for a pull request or a fork",
	"deleted-ref": "the push deleted a branch or tag",
	"tag-event": "a tag event only plans",
	"event-without-branch": "the event is for no branch",
	"reading-command": "only \"tagwright tag\" writes",
	"needs-commit": "this strategy tags only what the files declare. Run \"tagwright prepare\", and commit its edits first",
	"check-mode": "the mode is check",
	"dry-run": "this is a dry run",
	"failed-check": "a check failed",
	"failed-run": "the run failed"
};
function describePlanOnly(reason) {
	return reason.kind === "not-a-release-branch" ? `${require_index.quote(reason.branch)} is not a release branch (see the branches setting)` : PLAN_ONLY[reason.kind];
}
function describeLevel({ change, level, excluded }) {
	switch (excluded?.kind) {
		case "skipped": return "marked [skip release]";
		case "repeats-merged-title": return "repeats the title of a merged commit";
		case "release-commit": return "a release commit";
		case "reverted": return `reverted by ${require_index.short(excluded.by)}`;
		case "reverts-unreleased": return `reverts ${excluded.targets.map(require_index.short).join(", ")}, never released`;
		case void 0:
			if (level !== "none") return level;
			return change.header ? `${change.header.type} has no level` : "not a Conventional Commit";
	}
}
// src/render/warnings.ts
function describeWarning(warning) {
	switch (warning.kind) {
		case "other-prefix": return otherPrefix(warning.tag, warning.releasable);
		case "several-prefixes": return `Versions exist under several prefixes, such as ${warning.tag}. To continue each of them, set packages: auto, or let "tagwright init" find the settings.`;
		case "renamed": {
			const { tag, releasable: { name, prefixes } } = warning;
			return `It has no tags, but seems to have been renamed since ${tag.name}. To continue from there, add the lines "${name} = ${prefixes[0]}" and "${name} = ${tag.prefix}" to tag-prefix.`;
		}
		case "declared-base": return `${warning.tag} is not in this branch's history, but it is the base, since the manifest declares its version. Tag releases on the branch itself.`;
		case "borrowed-base": return `It has no tags of its own, so it starts from ${warning.tag}, the version that it declares. To keep one version and one tag for all, leave packages out. For one version under each package's tags, use version-groups.`;
		case "major-not-in-name": return `Go cannot use a v${warning.major} tag unless the module's path ends in /v${warning.major}. Change it in ${warning.file} and in the imports first.`;
		case "reaches-no-package": return hasFooter(warning.entry) ? `The Release-As footer of ${describeEntry(warning.entry)} reaches no package. Name the package as the commit's scope.` : `${describeEntry(warning.entry)} changed no package's files, so it releases nothing. To count those files for a package, add a line PACKAGE = PATH to paths.`;
		case "ignored-footer": {
			const { entry, why } = warning;
			const cause = typeof why === "string" ? {
				malformed: "it must be a version, such as 2.0.0",
				overridden: "the bump setting replaces what commits say"
			}[why] : `it is not above ${why.notAbove}`;
			return `The footer ${require_index.quote(`Release-As: ${entry.change.releaseAs}`)} of ${require_index.short(entry.commit.sha)} is ignored: ${cause}.`;
		}
		case "uncounted-entries": {
			const { entries } = warning;
			const isConventional = entries.some(({ change }) => change.header);
			return `${describeEntry(entries[0])} lists Conventional Commits ${isConventional ? "of a higher level than its title" : "under a title that is not one"}${andOthers(entries.length - 1)}. They are not counted; set squash-bodies: ${isConventional ? "all" : "true"} to count them.`;
		}
		case "doubt": return describeDoubt(warning.entry, warning.doubt, andOthers(warning.others));
		case "below-needed": return `${warning.version} is asked for by name, but ${describeReason(warning.needed.reason)} would need ${warning.needed.version}. Name that version, or take the change out.`;
		case "step-back": return `${warning.version} is a step back: ${warning.higher} exists, and sorts above it. Use a later stage, or set release-as.`;
		case "higher-release": return `${warning.higher} is higher than ${warning.version}, but this branch does not contain it. Merge that tag into this branch, or set release-as once to go on above it.`;
		case "outgrown": return `${warning.declared} is not tagged: ${warning.needed ? `commits that came in before it need ${warning.needed}` : "it depends on a sibling that is not tagged either"}. The next release commit takes over its changelog entry.`;
		case "not-in-changelog": return `${warning.path} lacks ${warning.shas.join(", ")}, which came in before the release commit was merged. The release notes are whole. To prevent this, require branches to be up to date.`;
		case "nothing-to-edit": return "No file would show that this release is approved, so it is not proposed. Turn changelog on, or release it once with strategy: tag.";
		case "taken": return `${warning.version} is taken already, by the tag ${warning.tag}. Merge that tag into this branch to see the version that follows.`;
		case "squash-drops-breaking": return `${describeEntry(warning.entry)} is breaking, but a squash would drop that. Put "!" before the colon of the pull request's title.`;
		case "merge-methods-differ": return `The version depends on how this is merged: ${warning.results.map(({ method, version }) => `${method} gives ${version ?? "no release"}`).join(", ")}. Make the title and the commits agree.`;
	}
}
function otherPrefix({ name, prefix }, releasable) {
	const lead = `Versions exist under another prefix, such as ${name}. To continue from them, set tag-prefix:`;
	if (!releasable.package) return `${lead} ${prefix || "none"}`;
	const owner = releasable.package;
	const template = prefixCandidates(owner).find((candidate) => candidate.prefix === prefix)?.template ?? "";
	return `${lead} "${packagePrefix(template, owner) === prefix ? template : `${releasable.name} = ${prefix}`}"`;
}
const andOthers = (amount) => amount > 0 ? `, as do ${amount} more` : "";
function describeDoubt(entry, doubt, others) {
	const commit = describeEntry(entry);
	const type = entry.change.header?.type;
	switch (doubt.kind) {
		case "title": {
			const meant = `${doubt.header.type}${doubt.header.breaking ? "!" : ""}`;
			return `${commit} looks like a ${meant} but does not read as one${others}. A title starts with "${meant}: ". To count it, ${type && doubt.header.subject === entry.change.header?.subject ? `add ${type} to rules, or ` : ""}set min-bump for this release.`;
		}
		case "near-breaking": return `${commit} has the line ${require_index.quote(doubt.line)}, which is not the footer "BREAKING CHANGE: …"${others}. If it does break something, set min-bump: major for this release.`;
		case "denied-breaking": return `${commit} counts as breaking, although its BREAKING CHANGE footer says ${require_index.quote(entry.change.breakingText)}${others}. Leave the footer out where nothing breaks, and set bump for this release.`;
	}
}
function describeRunWarning(warning) {
	switch (warning.kind) {
		case "detached-head": return "HEAD is detached, so the branch is unknown and this is the plan for a stable release. Give --branch NAME.";
		case "nothing-to-check": return "mode: check has nothing to check. Set tools, requires, pr-title or comment.";
		case "underscored-input": return `${require_index.quote(warning.given)} is read as ${warning.meant}. Write it with hyphens.`;
		case "unknown-input": return `There is no input ${require_index.quote(warning.given)}, so it is ignored. The nearest is ${warning.nearest}.`;
		case "idle-exclusion": return `paths: ${require_index.quote(warning.text)} matches no file in this commit, so it excludes nothing. Correct or remove it.`;
		case "path-from-top": return `paths start at the top of the repository, and not in this folder. For this folder, give --paths ${require_index.quote(warning.text)}.`;
		case "idle-glob": return `${require_index.describePlace(warning.place)} lists ${require_index.quote(warning.text)}, which matches no package. Correct it, unless that is still to come.`;
		case "stale-lock": return `${warning.path} holds a hash that these edits break. Run "${warning.command}", and commit the result.`;
		case "queued": return `The release pull request is in the merge queue, so ${warning.branch} was left as it is.`;
		case "taken-over": return `A person has committed to ${warning.branch}, so it is no longer updated. Merge it, or delete the branch to start afresh.`;
		case "kept-asset": return `The release ${warning.tag} has another file called ${warning.name}, which stays. To replace it, delete it there and run again.`;
		case "kept-tag": return `The tag ${warning.tag} may be a release of its own, so it was not moved. Delete it to let it float.`;
	}
}
// src/render/outcome.ts
function failedChecks({ checks }) {
	return checks.filter(({ verdict }) => verdict === "failed");
}
function hasFailed(outcome) {
	return outcome.refusal !== void 0 || failedChecks(outcome).length > 0;
}
function warningsOf({ releases, warnings, checks }) {
	const ofReleases = releases.flatMap(({ releasable, warnings: own, tag, kept = [], unlike = [] }) => [
		...own.map((warning) => warning.kind === "reaches-no-package" ? describeWarning(warning) : labelled(releasable, describeWarning(warning))),
		...unlike.map((name) => describeRunWarning({
			kind: "kept-asset",
			tag: tag?.name ?? "",
			name
		})),
		...kept.map((tag) => describeRunWarning({
			kind: "kept-tag",
			tag
		}))
	]);
	const ofChecks = checks.filter(({ needsWarning }) => needsWarning).map(({ message }) => `${message}.`);
	return require_index.distinct([
		...warnings.map(describeRunWarning),
		...ofReleases,
		...ofChecks
	]);
}
function singleRelease({ releases: [first] }) {
	return first?.releasable.name === "" ? first : void 0;
}
function labelled({ name }, text) {
	return name === "" ? text : `${name}: ${text}`;
}
// src/project/package.ts
function packageOf(path, manifests, listedName) {
	const named = manifests.find(({ name }) => name !== "");
	const name = listedName ?? named?.name ?? require_index.fileNameOf(path);
	return {
		name,
		shortName: listedName === void 0 && named?.shortName || unscoped(name),
		path,
		version: manifests.find(({ version }) => version)?.version,
		isPrivate: listedName === void 0 && Boolean(named ?? manifests[0]) && manifests.every(({ isPrivate, name }) => isPrivate || name === "" && manifests.length > 1),
		manifests
	};
}
const homeOf = ({ manifests, path }) => manifests[0]?.path ?? (path || ".");
function siblingLinks(packages) {
	const byId = new Map(packages.toSorted((a, b) => Number(b.isPrivate) - Number(a.isPrivate)).flatMap((owner) => owner.manifests.map(({ ecosystem, name, id = name }) => [`${ecosystem.name}:${id}`, owner])));
	return packages.flatMap((dependent) => dependent.manifests.flatMap(({ ecosystem, dependencies }) => dependencies.flatMap((dependency) => {
		const sibling = byId.get(`${ecosystem.name}:${dependency.id}`);
		return sibling && sibling !== dependent ? {
			dependent,
			sibling,
			dependency,
			ecosystem
		} : [];
	})));
}
function dependenciesFirst(packages) {
	const links = require_index.groupBy(siblingLinks(packages), ({ dependent }) => dependent);
	const needs = (withDevelopment) => (dependent) => links.get(dependent)?.filter(({ dependency }) => withDevelopment || dependency.kind !== "development").map(({ sibling }) => sibling);
	return require_index.parentsFirst(require_index.parentsFirst(packages, needs(true)), needs(false));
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
	if (!(error instanceof require_index.Refusal)) throw error;
	return {
		...failed(error.message),
		place: error instanceof require_index.FileFault ? error.place : void 0
	};
}
// src/checks/workspace.ts
function siblingRanges(packages, plans) {
	const nextVersions = new Map(plans.map(({ releasable, tag }) => [releasable.name, tag?.version]));
	return siblingLinks(packages).flatMap(({ dependent, sibling, dependency: { range }, ecosystem }) => {
		const next = sibling.isPrivate ? void 0 : nextVersions.get(sibling.name);
		if (!next) return [];
		const set = range && ecosystem.readRange(range.text);
		const admits = !range || set && require_index.constraintOf(range.text, set).set.has(next);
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
	const claim = `${dependent} wants ${sibling} ${require_index.quote(range.text)}`;
	if (admits) return passed(`${claim}, which admits ${next}`);
	const place = require_index.placeOfField(range);
	const problem = admits === void 0 ? "is not a version range" : `excludes its next version, ${next}`;
	return {
		...failed(`${require_index.describePlace(place)} ${claim}, which ${problem}. "^${next.version}" would fit.`),
		place
	};
}
// src/render/explain.ts
function headline({ status, tag, bump, reason, releasable }, outcome) {
	const { isPreview, planOnlyReason } = outcome;
	const cause = describeReason(reason);
	const lead = releasable.name === "" ? "" : `${releasable.name}: `;
	if (!tag) return `${lead}${isPreview ? "Merging this releases nothing" : "Nothing to release"}: ${cause}.`;
	if (status === "existing") return `${lead}This commit is already released as ${tag.name}.`;
	const what = `${isPreview ? tag.version : tag.name} (${bump}), because of ${cause}.`;
	if (isPreview) return `${lead}${previewLead(outcome)} ${what}`;
	if (status === "proposed") return `${lead}Proposed ${what}`;
	return status === "created" ? `${lead}Released ${what}` : `${lead}Planned ${what}${planOnlyReason ? ` Nothing is written: ${describePlanOnly(planOnlyReason)}.` : ""}`;
}
function previewLead({ branchPlanOnlyReason }) {
	return branchPlanOnlyReason ? `Merging this releases nothing yet: ${describePlanOnly(branchPlanOnlyReason)}. On a release branch, it would release` : "Merging this releases";
}
function baseLine({ base, changes }) {
	const commits = require_index.count(changes.read, "commit");
	if (!base) return `There is no base: this is the first release, from ${changes.complete ? "" : "the newest "}${commits}.`;
	return `The base is ${base.name} (${require_index.short(base.sha)}), ${changes.complete ? commits : "too many commits to read"} back.`;
}
function groupedEntries({ changes, reason }) {
	const deciding = reason.kind === "commits" ? reason.entries : reason.kind === "footer" ? [reason.entry] : [];
	const decided = new Set(deciding);
	const others = changes.entries.filter((entry) => !decided.has(entry));
	const rowsOf = (entries) => entries.map((entry) => ({
		entry,
		verdict: describeLevel(entry)
	}));
	return [
		{
			heading: "Decided the bump",
			rows: rowsOf(deciding)
		},
		{
			heading: deciding.length > 0 ? "Also counted" : "Counted",
			rows: rowsOf(others.filter(({ level }) => level !== "none"))
		},
		{
			heading: "Ignored",
			rows: rowsOf(others.filter(({ level }) => level === "none"))
		},
		{
			heading: "Changed what it ships with",
			rows: changes.indirect.map(({ entry, via }) => ({
				entry,
				verdict: `changes ${via}: a patch with dependents: always`
			}))
		}
	].filter(({ rows }) => rows.length > 0);
}
function strayEntries({ releases }) {
	const shipped = new Set(releases.flatMap(({ changes }) => changes.indirect.map(({ entry }) => entry.commit.sha)));
	const strays = releases.flatMap(({ changes }) => changes.strays.map(({ entry }) => entry)).filter(({ commit }) => !shipped.has(commit.sha));
	const rows = [...new Map(strays.map((entry) => [`${entry.commit.sha} ${entry.change.title}`, {
		entry,
		verdict: describeLevel(entry)
	}])).values()];
	return rows.length > 0 ? [{
		heading: "Reached no released package",
		rows
	}] : [];
}
function publishedLines({ releases, pullRequest, sha }) {
	return [...releases.flatMap(({ tag, url, floating = [], releaseSha = sha, status }) => [
		...releaseSha !== sha && status !== "proposed" ? [`${tag?.name} belongs on commit ${require_index.short(releaseSha)}.`] : [],
		...url ? [`The GitHub Release of ${tag?.name} is ${url}`] : [],
		...floating.length > 0 ? [`${floating.join(" and ")} ${floating.length > 1 ? "follow" : "follows"} ${tag?.name}.`] : []
	]), ...pullRequest ? [`The release pull request is ${pullRequest.url}`] : []];
}
// src/render/markdown.ts
const ENTITIES = {
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;"
};
const ZERO_WIDTH = "&#8203;";
const VERBATIM = /((?<![a-z\d])(?:https?:\/\/|www\.)[^\s<>`]*[^\s<>`.,:;!?'")\]]|(?<![a-z\d])@[\w.-]+\/[\w./-]*\w)/i;
const CLOSING_WORD = /\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)(?=[:\s]+(?:(?:[\w.-]+\/[\w.-]+)?#\d|GH-\d|$))/gi;
function plain(text) {
	const pieces = oneLine(text).trim().split(/(`+)/);
	const closers = matchingRuns(pieces);
	const parts = [];
	let words = "";
	for (let at = 0; at < pieces.length; at++) {
		const closer = closers.get(at);
		if (closer === void 0) {
			words += pieces[at];
			continue;
		}
		parts.push(inlineText(words), pieces.slice(at, closer + 1).join(""));
		words = "";
		at = closer;
	}
	return asLine(joinInline([...parts, inlineText(words)]));
}
const oneLine = (text) => require_index.withoutReordering(text).replaceAll(/[\s\p{Cc}]+/gu, " ");
function asLine(markdown) {
	return markdown.replace(/^[#+=-]/, "\\$&").replace(/^(\d+)([.)](?: |$))/, "$1\\$2");
}
function inlineText(text) {
	const pieces = oneLine(text).split(VERBATIM);
	return joinInline(pieces.map((piece, at) => {
		if (at % 2 === 0) return escaped(piece).replaceAll(/(?<![a-z\d])@(?=[\w\\]|$)/gi, `@${ZERO_WIDTH}`).replaceAll(CLOSING_WORD, `$&${ZERO_WIDTH}`);
		if (piece.startsWith("@")) return code(piece);
		const standsAlone = /(?:^|[ (])$/.test(pieces[at - 1] ?? "") && /^[.,:;!?)]*(?: |$)/.test(pieces[at + 1] ?? "");
		const label = escaped(piece).replace(/\b(?:close[sd]?|fix(?:e[sd])?|resolve[sd]?)$/i, `$&${ZERO_WIDTH}`);
		return standsAlone && label === piece ? piece : link(label, piece.replace(/^www/i, "http://$&"));
	}));
}
function joinInline(parts) {
	const kept = parts.filter(Boolean);
	return kept.map((part, at) => {
		const next = kept[at + 1] ?? "";
		if (part.endsWith("!") && next.startsWith("[")) return `${part.slice(0, -1)}\\!`;
		return (part.endsWith("`") || /:\/\/|www\./i.test(part.slice(part.lastIndexOf(" ") + 1))) && next.startsWith("`") ? `${part} ` : part;
	}).join("");
}
function matchingRuns(pieces) {
	const closers = new Map();
	const next = new Map();
	for (let at = pieces.length - 2; at > 0; at -= 2) {
		const closer = next.get(pieces[at]);
		if (closer !== void 0) closers.set(at, closer);
		next.set(pieces[at], at);
	}
	return closers;
}
function escaped(text) {
	return text.replaceAll(/[\\`*[\]~$]|(?<![a-z\d])_|_(?![a-z\d])/gi, "\\$&").replaceAll(/[&<>]/g, (char) => ENTITIES[char] ?? char);
}
function backticksAround(text, atLeast) {
	const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
	return "`".repeat(Math.max(atLeast, longest + 1));
}
function code(text) {
	const line = oneLine(text) || " ";
	const marks = backticksAround(line, 1);
	return marks.length > 1 ? `${marks} ${line} ${marks}` : `${marks}${line}${marks}`;
}
function codeBlock(text, language = "") {
	const lines = require_index.withoutReordering(text).replaceAll(/[^\P{Cc}\n\t]/gu, "");
	const marks = backticksAround(lines, 3);
	return `${marks}${/^[\w+#.-]*/.exec(language)?.[0]}\n${lines}\n${marks}`;
}
function link(label, url) {
	const escapeInUrl = (char) => /[()]/.test(char) ? `%${char.charCodeAt(0).toString(16)}` : encodeURIComponent(char);
	return url ? `[${label}](${url.replaceAll(/[()<>\\`|\s\p{Cc}\p{Cf}]/gu, escapeInUrl).replaceAll(/&(?=#?\w+;)/g, "&amp;")})` : label;
}
function table(header, rows) {
	const line = (cells) => `| ${cells.map((cell) => cell.replaceAll("\\|", "\\ |").replaceAll("|", "\\|")).join(" | ")} |`;
	return [
		header,
		header.map(() => "---"),
		...rows
	].map(line).join("\n");
}
function truncateTo(blocks, maxBytes, ending) {
	const whole = blocks.join("") + ending(0);
	if (Buffer.byteLength(whole) <= maxBytes) return whole;
	let room = maxBytes - Buffer.byteLength(ending(blocks.length));
	const end = blocks.findIndex((block) => {
		room -= Buffer.byteLength(block);
		return room < 0;
	});
	const kept = end < 0 ? blocks : blocks.slice(0, end);
	return kept.join("") + ending(blocks.length - kept.length);
}
function tableRows(header, cells) {
	if (cells.length === 0) return [];
	const [top, rule, ...lines] = table(header, cells).split("\n");
	return lines.map((line, at) => at === 0 ? `\n${top}\n${rule}\n${line}\n` : `${line}\n`);
}
// src/render/links.ts
function commitLink({ sha, pending }, webUrl) {
	return pending ? "this pull request" : link(require_index.short(sha), webUrl && `${webUrl}/commit/${sha}`);
}
function pullRequestLink(number, webUrl) {
	return link(`#${number}`, webUrl && `${webUrl}/pull/${number}`);
}
function historyUrl(from, to, webUrl) {
	if (!webUrl) return void 0;
	return from ? `${webUrl}/compare/${require_index.urlPath(from)}...${require_index.urlPath(to)}` : `${webUrl}/commits/${require_index.urlPath(to)}`;
}
function issueLink({ repository, number }, webUrl) {
	const home = repository ? webUrl?.replace(/[^/]+\/[^/]+$/, () => require_index.urlPath(repository)) : webUrl;
	return link(`${inlineText(repository ?? "")}#${number}`, home && `${home}/issues/${number}`);
}
// node_modules/marked/lib/marked.esm.js
function ne() {
	return {
		async: !1,
		breaks: !1,
		extensions: null,
		gfm: !0,
		hooks: null,
		pedantic: !1,
		renderer: null,
		silent: !1,
		tokenizer: null,
		walkTokens: null
	};
}
var E = ne();
function Se(a) {
	E = a;
}
var J = { exec: () => null };
function V(a) {
	let e = [];
	return (t) => {
		let n = Math.max(0, Math.min(3, t - 1)), r = e[n];
		return r || (r = a(n), e[n] = r), r;
	};
}
function g(a, e = "") {
	let t = typeof a == "string" ? a : a.source, n = {
		replace: (r, s) => {
			let i = typeof s == "string" ? s : s.source;
			return i = i.replace(O.caret, "$1"), t = t.replace(r, i), n;
		},
		getRegex: () => new RegExp(t, e)
	};
	return n;
}
var _e = ((a = "") => {
	try {
		return !!new RegExp("(?<=1)(?<!1)" + a);
	} catch {
		return !1;
	}
})();
var Ve = "^ *([^\\n ].*)\\n {0,3}((?:\\| *)?:?-+:? *(?:\\| *:?-+:? *)*(?:\\| *)?)";
var O = {
	codeRemoveIndent: /^(?: {0,3}\t| {1,4})/gm,
	listInterruptsParagraph: /^ {0,3}(?:[*+-]|0{0,8}1[.)])[ \t]+[^ \t\n]/,
	indentCodeCompensation: /^( {1,3})(?:`{3}|~{3})/,
	beginningSpace: /^[ \t]{1,3}/,
	endingHash: /#$/,
	startingSpaceChar: /^ /,
	endingSpaceChar: / $/,
	endingSpaceTabChar: /[ \t]$/,
	nonSpaceChar: /[^ ]/,
	newLineCharGlobal: /\n/g,
	tabCharGlobal: /\t/g,
	leadingSpaceTab: /^[ \t]+/,
	leadingSpaceTabGlobal: /^[ \t]+/gm,
	multipleSpaceGlobal: /\s+/g,
	multipleSpaceTabGlobal: /[ \t\r\n]+/g,
	blankLine: /^[ \t]*$/,
	doubleBlankLine: /\n[ \t]*\n[ \t]*$/,
	textIndentedContinuation: /^(?:\n(?: {4}| {0,3}\t)[ \t]*[^ \t\n][^\n]*)+/,
	blockquoteStart: /^ {0,3}>/,
	blockquoteSetextReplace: /\n {0,3}((?:=+|-+)[ \t]*)(?=\n|$)/g,
	blockquoteSetextReplace2: /^ {0,3}>[ \t]?/gm,
	blockquoteMarkerWhitespace: /^( {0,3}>)(\t[ \t]*)/gm,
	blockquoteFenceOpen: /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/,
	blockquoteFenceClose: /^ {0,3}(`{3,}|~{3,})[ \t]*$/,
	blockquoteListItemStart: /^ {0,3}(?:[*+-]|\d{1,9}[.)])(?:[ \t]|$)/,
	nestedBlockMarker: /^ {0,3}(?:(?:[*+-]|\d{1,9}[.)])(?: |$)|> ?)/,
	listSetextUnderline: /^ {0,3}(?:=+|-+)[ \t]*$/,
	setextContinuationIndent: /\n[ \t]+/g,
	listReplaceNesting: /^ {1,4}(?=( {4})*[^ ])/g,
	listIsTask: /^\[[ xX]\][ \t]+\S/,
	listReplaceTask: /^\[[ xX]\][ \t]+/,
	listTaskCheckbox: /\[[ xX]\]/,
	anyLine: /\n.*\n/,
	hrefBrackets: /^<(.*)>$/,
	tableHeader: new RegExp(Ve + "(?:\\n|$)"),
	tableDelimiter: /[:|]/,
	tableContent: /[^ \t\r\n]/,
	tableAlignChars: /^\||\| *$/g,
	tableRowBlankLine: /\n[ \t]*$/,
	tableAlignRight: /^ *-+: *$/,
	tableAlignCenter: /^ *:-+: *$/,
	tableAlignLeft: /^ *:-+ *$/,
	startATag: /^<a /i,
	endATag: /^<\/a>/i,
	startPreScriptTag: /^<(pre|code|kbd|script)(\s|>)/i,
	endPreScriptTag: /^<\/(pre|code|kbd|script)(\s|>)/i,
	startAngleBracket: /^</,
	endAngleBracket: />$/,
	pedanticHrefTitle: /^([^'"]*[^\s])\s+(['"])(.*)\2/,
	unicodeAlphaNumeric: /[\p{L}\p{N}]/u,
	numericCharacterReference: /&#(?:(\d{1,7})|[Xx]([A-Fa-f0-9]{1,6}));/,
	numericCharacterReferenceOrAmpersand: /&#(?:(\d{1,7})|[Xx]([A-Fa-f0-9]{1,6}));|&(?!(#\d{1,7}|#[Xx][a-fA-F0-9]{1,6}|\w+);)/g,
	escapeTest: /[&<>"']/,
	escapeReplace: /[&<>"']/g,
	escapeTestNoEncode: /[<>"']|&(?!(#\d{1,7}|#[Xx][a-fA-F0-9]{1,6}|\w+);)/,
	escapeReplaceNoEncode: /[<>"']|&(?!(#\d{1,7}|#[Xx][a-fA-F0-9]{1,6}|\w+);)/g,
	caret: /(^|[^\[])\^/g,
	percentDecode: /%25/g,
	findPipe: /\|/g,
	splitPipe: / \|/,
	slashPipe: /\\\|/g,
	carriageReturn: /\r\n|\r/g,
	spaceLine: /^ +$/gm,
	notSpaceStart: /^\S*/,
	endingNewline: /\n$/,
	listItemRegex: (a) => new RegExp(`^( {0,3}${a})((?:[	 ][^\\n]*)?(?:\\n|$))`),
	nextBulletRegex: V((a) => new RegExp(`^ {0,${a}}(?:[*+-]|\\d{1,9}[.)])((?:[ 	][^\\n]*)?(?:\\n|$))`)),
	hrRegex: V((a) => new RegExp(`^ {0,${a}}((?:-[ 	]*){3,}|(?:_[ 	]*){3,}|(?:\\*[ 	]*){3,})(?:\\n+|$)`)),
	fencesBeginRegex: V((a) => new RegExp(`^ {0,${a}}(?:\`{3,}(?=[^\`\\n]*(?:\\n|$))|~~~)`)),
	headingBeginRegex: V((a) => new RegExp(`^ {0,${a}}#{1,6}(?:[ \\t\\n]|$)`)),
	pedanticHeadingBeginRegex: V((a) => new RegExp(`^ {0,${a}}#`)),
	htmlBeginRegex: V((a) => new RegExp(`^ {0,${a}}(?:</?(?:${$e})(?:[ \\t]+|\\n|$|/?>)|<(?:(?:script|pre|style|textarea)(?:[\\s>]|$)|!--)|<\\?|<![A-Za-z]|<!\\[CDATA\\[)`, "i")),
	blockquoteBeginRegex: V((a) => new RegExp(`^ {0,${a}}>`)),
	nestedContainerMarkers: /^(?: {0,3}(?:(?:[*+-]|\d{1,9}[.)])[ \t]+|>[ \t]?))+/,
	listTextInterrupt: /^(?:[><]|#{1,6}(?:[ \t]|$)|```|~~~|(?:[*+-]|\d{1,9}[.)])(?:[ \t]|$)|(?:=+|-+)[ \t]*$|(?:[-*_][ \t]*){3,}$)|\|/
};
var Tt = /^(?:[ \t]*(?:\n|$))+/;
var wt = /^((?: {4}| {0,3}\t)[^\n]+(?:\n(?:[ \t]*(?:\n|$))*)?)+/;
var Pt = /^ {0,3}(`{3,}(?=[^`\n]*(?:\n|$))|~{3,})([^\n]*)(?:\n|$)(?:|([\s\S]*?)(?:\n|$))(?: {0,3}(?:(?=`)\1`*|(?=~)\1~*)[ \t]*(?=\n|$)|$)/;
var ce = /^ {0,3}((?:-[\t ]*){3,}|(?:_[ \t]*){3,}|(?:\*[ \t]*){3,})(?:\n+|$)/;
var yt = /^ {0,3}(#{1,6})(?=[ \t\n]|$)(.*)(?:\n+|$)/;
var he = / {0,3}#{1,6}(?:[ \t\n]|$)/;
var Ce = / {0,3}(?:[*+-]|\d{1,9}[.)])/;
var $e = "address|article|aside|base|basefont|blockquote|body|caption|center|col|colgroup|dd|details|dialog|dir|div|dl|dt|fieldset|figcaption|figure|footer|form|frame|frameset|h[1-6]|head|header|hr|html|iframe|legend|li|link|main|menu|menuitem|meta|nav|noframes|ol|optgroup|option|p|param|search|section|summary|table|tbody|td|tfoot|th|thead|title|tr|track|ul";
var de = g(" {0,3}(?:</?(?:tag)(?:[ \\t]+|\\n|/?>)|<(?:(?:script|pre|style|textarea)(?:[\\s>]|$)|!--)|<\\?|<![A-Za-z]|<!\\[CDATA\\[)").replace("tag", $e).getRegex();
var Je = /^(?!bull |blockCode|fences|blockquote|heading|html|table)((?:.|\n(?![ \t]*\n|listInterrupt|fences|blockquote|heading|hr|html|table))+?)\n {0,3}(=+|-+)[ \t]*(?:\n+|$)/;
var Ye = (a, e = O.listInterruptsParagraph) => g(Je).replace("listInterrupt", e).replace(/bull/g, Ce).replace(/blockCode/g, /(?: {4}| {0,3}\t)/).replace(/fences/g, / {0,3}(?:`{3,}(?=[^`\n]*(?:\n|$))|~{3,})/).replace(/blockquote/g, / {0,3}>/).replace(/heading/g, a).replace(/hr/g, / {0,3}(?:(?:-[\t ]*){3,}|(?:_[ \t]*){3,}|(?:\*[ \t]*){3,})(?:\n+|$)/).replace(/\|table/g, "").replace(/html/g, de).getRegex();
var Qe = Ye(he);
var Ue = g(Je).replace("listInterrupt", O.listInterruptsParagraph).replace(/bull/g, Ce).replace(/blockCode/g, /(?: {4}| {0,3}\t)/).replace(/fences/g, / {0,3}(?:`{3,}(?=[^`\n]*(?:\n|$))|~{3,})/).replace(/blockquote/g, / {0,3}>/).replace(/heading/g, he).replace(/hr/g, / {0,3}(?:(?:-[\t ]*){3,}|(?:_[ \t]*){3,}|(?:\*[ \t]*){3,})(?:\n+|$)/).replace(/table/g, / {0,3}\|?(?:[:\- ]*\|)+[\:\- ]*\n/).replace(/html/g, de).getRegex();
var Le = /^([^\n]+(?:\n(?!hr|heading|lheading|blockquote|fences|list|html|table|[ \t]+\n)[^\n]+)*)/;
var St = /^[^\n]+/;
var Ae = /(?!\s*\])(?:\\[\s\S]|[^\[\]\\\n]|\n(?![ \t]*\n))+/;
var _t = g(/^ {0,3}\[(label)\]: *(?:\n[ \t]*)?([^<\s][^\s]*|<(?:\\.|[^\n<>\\])*>)(?:(?: +(?:\n[ \t]*)?| *\n[ \t]*)(title))? *(?:\n+|$)/).replace("label", Ae).replace("title", /(?:"(?:\\[^\n]|\\(?=\n)|[^"\\\n]|\n(?![ \t]*\n))*"|'(?:\\[^\n]|\\(?=\n)|[^'\\\n]|\n(?![ \t]*\n))*'|\((?:\\[^\n]|\\(?=\n)|[^()\\\n]|\n(?![ \t]*\n))*\))/).getRegex();
var It = g(/^(bull)([ \t][^\n]*?)?(?:\n|$)/).replace(/bull/g, Ce).getRegex();
var Ee = /<!--(?:-?>|[\s\S]*?(?:-->|$))/;
var Ct = g("^ {0,3}(?:<(script|pre|style|textarea)(?:[\\s>]|$)[\\s\\S]*?(?:</(?:script|pre|style|textarea)>[^\\n]*\\n*|$)|comment[^\\n]*(\\n+|$)|<(?=\\?)[\\s\\S]*?(?:\\?>[^\\n]*\\n*|$)|<![A-Z][\\s\\S]*?(?:>[^\\n]*\\n*|$)|<!\\[CDATA\\[[\\s\\S]*?(?:\\]\\]>[^\\n]*\\n*|$)|</?(tag)(?:[ \\t]+|\\n|/?>|$)[\\s\\S]*?(?:(?:\\n[ 	]*)+\\n|$)|<(?!(?:script|pre|style|textarea)(?![a-z0-9-]))([a-z][a-z0-9-]*)(?:attribute)*?[ \\t]*/?>(?=[ \\t]*(?:\\n|$))[\\s\\S]*?(?:(?:\\n[ 	]*)+\\n|$)|</[a-z][a-z0-9-]*[ \\t]*>(?=[ \\t]*(?:\\n|$))[\\s\\S]*?(?:(?:\\n[ 	]*)+\\n|$))", "i").replace("comment", Ee).replace("tag", $e).replace("attribute", /[ \t]+[a-zA-Z:_][\w.:-]*(?:[ \t]*=[ \t]*"[^"\n]*"|[ \t]*=[ \t]*'[^'\n]*'|[ \t]*=[ \t]*[^\s"'=<>`]+)?/).getRegex();
var ze = (a, e = he) => g(Le).replace("hr", ce).replace("heading", e).replace("|lheading", "").replace("|table", "").replace("blockquote", " {0,3}>").replace("fences", " {0,3}(?:`{3,}(?=[^`\\n]*(?:\\n|$))|~~~)[^\\n]*(?:\\n|$)").replace("list", a).replace("html", de).getRegex();
var $t = ze(O.listInterruptsParagraph);
var Me = / {0,3}(?:[*+-]|\d{1,9}[.)])(?:[ \t]|\n|$)/;
var Lt = ze(Me);
var Ke = / {0,3}> ?(?:(?!blank)(paragraph)|[^\n]*)(?:\n|$)/;
var et = (a) => g(/^(first)(?:next)*/).replace("first", g(Ke).replace("blank", /[ \t]*(?:\n|$)| {4}/).getRegex()).replace("next", g(Ke).replace("blank", /[ \t]*(?:\n|$)/).getRegex()).replace(/paragraph/g, a).getRegex();
var Be = {
	blockquote: et(Lt),
	code: wt,
	def: _t,
	fences: Pt,
	heading: yt,
	hr: ce,
	html: Ct,
	lheading: Qe,
	lheadingAfterDef: g(Qe).replace("(?: {4}| {0,3}\\t)|", "").getRegex(),
	list: It,
	newline: Tt,
	paragraph: $t,
	table: J,
	text: St
};
var Et = g(Ve + "(?:\\n((?:(?! *\\n|hr|heading|blockquote|code|fences|list|html).*(?:\\n|$))*)\\n*|$)").replace("hr", ce).replace("heading", he).replace("blockquote", " {0,3}>").replace("code", "(?: {4}| {0,3}	)[^\\n]").replace("fences", " {0,3}(?:`{3,}(?=[^`\\n]*(?:\\n|$))|~~~)[^\\n]*(?:\\n|$)").replace("list", Me).replace("html", de).getRegex();
var zt = {
	...Be,
	lheading: Ue,
	lheadingAfterDef: g(Ue).replace("(?: {4}| {0,3}\\t)|", "").getRegex(),
	table: Et,
	paragraph: g(Le).replace("hr", ce).replace("heading", he).replace("|lheading", "").replace("table", O.tableHeader).replace("blockquote", " {0,3}>").replace("fences", " {0,3}(?:`{3,}(?=[^`\\n]*(?:\\n|$))|~~~)[^\\n]*(?:\\n|$)").replace("list", O.listInterruptsParagraph).replace("html", de).getRegex()
};
var tt = / {0,3}#{1,6}(?:\s|$)/;
var Mt = Ye(tt, /bull /);
var Bt = {
	...Be,
	blockquote: et(ze(Me, tt)),
	html: g(`^ *(?:comment(?: *\\n|\\s*$)|<(tag)[\\s\\S]+?</\\1>(?: *\\n{2,}|\\s*$)|<tag(?:"[^"]*"|'[^']*'|\\s[^'"/>\\s]*)*?/?>(?: *\\n{2,}|\\s*$))`).replace("comment", Ee).replace(/tag/g, "(?!(?:a|em|strong|small|s|cite|q|dfn|abbr|data|time|code|var|samp|kbd|sub|sup|i|b|u|mark|ruby|rt|rp|bdi|bdo|span|br|wbr|ins|del|img)\\b)\\w+(?!:|[^\\w\\s@]*@)\\b").getRegex(),
	def: /^ *\[([^\]]+)\]: *<?([^\s>]+)>?(?: +(["(][^\n]+[")]))? *(?:\n+|$)/,
	heading: /^(#{1,6})(.*)(?:\n+|$)/,
	fences: J,
	lheading: /^(.+?)\n {0,3}(=+|-+) *(?:\n+|$)/,
	paragraph: g(Le).replace("hr", ce).replace("heading", ` *#{1,6} *[^
]`).replace("|table", "").replace("blockquote", " {0,3}>").replace("|fences", "").replace("|list", "").replace("|html", "").replace("lheading", Mt).getRegex()
};
var Dt = /^\\([!"#$%&'()*+,\-./:;<=>?@\[\]\\^_`{|}~])/;
var qt = /^(`+)([^`]|[^`][\s\S]*?[^`])\1(?!`)/;
var nt = /^( {2,}|\\)\n(?!\s*$)[ \t]*/;
var Ht = /^(`+|[^`])(?:(?= {2,}\n)|[\s\S]*?(?:(?=[\\<!\[`*_]|\b_|$)|[^ ](?= {2,}\n)))/;
var W = /[\p{P}\p{S}]/u;
var re = /[\s\p{P}\p{S}]/u;
var se = /[^\s\p{P}\p{S}]/u;
var jt = g(/^((?![*_])punctSpace)/, "u").replace(/punctSpace/g, re).getRegex();
var Nt = /[\p{Pi}\p{Ps}"']/u;
var rt = /(?!~)[\p{P}\p{S}]/u;
var Zt = /(?!~)[\s\p{P}\p{S}]/u;
var vt = /(?:[^\s\p{P}\p{S}]|~)/u;
var Wt = g(/link|precode-code|html/, "g").replace("link", /\[(?:[^\[\]`]|(?<a>`+)[^`]+\k<a>(?!`))*?\]\((?:\\[\s\S]|[^\\\(\)]|\((?:\\[\s\S]|[^\\\(\)])*\))*\)/).replace("precode-", _e ? "(?<!`)()" : "(^^|[^`])").replace("code", /(?<b>`+)[^`]+\k<b>(?!`)/).replace("html", /<(?! )(?:[^<>]*?>|(?=[^<>]*<))/).getRegex();
var st = /^(?:\*+(?:((?!\*)punct)|([^\s*]))?)|^_+(?:((?!_)punct)|([^\s_]))?/;
var Ft = g(st, "u").replace(/punct/g, W).getRegex();
var Gt = g(st, "u").replace(/punct/g, rt).getRegex();
var Ut = g(/^(?:\*+(?:((?!\*)(?!openQuote)punct)|([^\s*]))?)|^_+(?:((?!_)(?!openQuote)punct)|([^\s_]))?/, "u").replace(/openQuote/g, Nt).replace(/punct/g, W).getRegex();
var it = "^[^_*]*?__[^_*]*?\\*[^_*]*?(?=__)|[^*]+(?=[^*])|(?!\\*)punct(\\*+)(?=[\\s]|$)|notPunctSpace(\\*+)(?!\\*)(?=punctSpace|$)|(?!\\*)punctSpace(\\*+)(?=notPunctSpace)|[\\s](\\*+)(?!\\*)(?=punct)|(?!\\*)punct(\\*+)(?!\\*)(?=punct)|notPunctSpace(\\*+)(?=notPunctSpace)";
var Kt = g(it, "gu").replace(/notPunctSpace/g, se).replace(/punctSpace/g, re).replace(/punct/g, W).getRegex();
var Xt = g(it, "gu").replace(/\(\?=\[\\s\]\|\$\)/g, "(?=~*(?:[\\s]|$))").replace(/\(\?=punctSpace\|\$\)/g, "(?=~*(?:punctSpace|$))").replace(/\(\?=notPunctSpace\)/g, `(?=~*${se.source})`).replace(/\(\?=punct\)/g, "(?=~*punct)").replace(/notPunctSpace/g, vt).replace(/punctSpace/g, Zt).replace(/punct/g, rt).getRegex();
var Jt = g("^[^_*]*?__[^_*]*?\\*[^_*]*?(?=__)|[^*]+(?=[^*])|(?!\\*)punct(\\*+)(?=[\\s]|$)|notPunctSpace(\\*+)(?!\\*)(?=punctSpace|$)|(?!\\*)[\\s](\\*+)(?=notPunctSpace)|[\\s](\\*+)(?!\\*)(?=punct)|(?!\\*)punct(\\*+)(?!\\*)(?=punct)|(?:(?!\\*)punct|notPunctSpace)(\\*+)(?!\\*)(?=notPunctSpace)", "gu").replace(/notPunctSpace/g, se).replace(/punctSpace/g, re).replace(/punct/g, W).getRegex();
var Yt = g("^[^_*]*?\\*\\*[^_*]*?_[^_*]*?(?=\\*\\*)|[^_]+(?=[^_])|(?!_)punct(_+)(?=[\\s]|$)|notPunctSpace(_+)(?!_)(?=punctSpace|$)|(?!_)punctSpace(_+)(?=notPunctSpace)|[\\s](_+)(?!_)(?=punct)|(?!_)punct(_+)(?!_)(?=punct)", "gu").replace(/notPunctSpace/g, se).replace(/punctSpace/g, re).replace(/punct/g, W).getRegex();
var tn = g("^[^_*]*?\\*\\*[^_*]*?_[^_*]*?(?=\\*\\*)|[^_]+(?=[^_])|(?!_)punct(_+)(?=[\\s]|$)|notPunctSpace(_+)(?!_)(?=punctSpace|$)|(?!_)[\\s](_+)(?=notPunctSpace)|[\\s](_+)(?!_)(?=punct)|(?!_)punct(_+)(?!_)(?=punct)|(?:(?!_)punct|notPunctSpace)(_+)(?!_)(?=notPunctSpace)", "gu").replace(/notPunctSpace/g, se).replace(/punctSpace/g, re).replace(/punct/g, W).getRegex();
var nn = g(/^~~?(?:((?!~)punct)|[^\s~])/, "u").replace(/punct/g, W).getRegex();
var sn = g("^[^~]+(?=[^~])|(?!~)punct(~~?)(?=[\\s]|$)|notPunctSpace(~~?)(?!~)(?=punctSpace|$)|(?!~)punctSpace(~~?)(?=notPunctSpace)|[\\s](~~?)(?!~)(?=punct)|(?!~)punct(~~?)(?!~)(?=punct)|notPunctSpace(~~?)(?=notPunctSpace)", "gu").replace(/notPunctSpace/g, se).replace(/punctSpace/g, re).replace(/punct/g, W).getRegex();
var on = /\\([!"#$%&'()*+,\-./:;<=>?@\[\]\\^_`{|}~])/g;
var an = g(/(`+)(?:[^`]|[^`][\s\S]*?[^`])\1(?!`)|`+|\\(punct)/, "gu").replace(/punct/g, W).getRegex();
var ln = g(/^<(scheme:[^ \x00-\x1f<>]*|email)>/).replace("scheme", /[a-zA-Z][a-zA-Z0-9+.-]{1,31}/).replace("email", /[a-zA-Z0-9.!#$%&'*+/=?^_`{|}~-]+(@)[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?(?:\.[a-zA-Z0-9](?:[a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?)+(?![-_])/).getRegex();
var un = g(Ee).replace("(?:-->|$)", "-->").getRegex();
var pn = g("^comment|^</[a-zA-Z][a-zA-Z0-9-]*\\s*>|^<[a-zA-Z][a-zA-Z0-9-]*(?:attribute)*?\\s*/?>|^<\\?[\\s\\S]*?\\?>|^<![a-zA-Z]+\\s[\\s\\S]*?>|^<!\\[CDATA\\[[\\s\\S]*?\\]\\]>").replace("comment", un).replace("attribute", /\s+[a-zA-Z:_][\w.:-]*(?:\s*=\s*"[^"]*"|\s*=\s*'[^']*'|\s*=\s*[^\s"'=<>`]+)?/).getRegex();
var ot = /\[(?:\\[\s\S]|[^\[\]\\])*\]/;
var ke = g(/(?:\[(?:brackets|\\[\s\S]|[^\[\]\\])*\]|\\[\s\S]|`+(?!`)[^`]*?`+(?!`)|``+(?=\])|[^\[\]\\`])*?/).replace("brackets", ot).getRegex();
var xe = /\\[^ \t\n\x00-\x1f]|\\(?=[ \t\n])|[^ \t\n\x00-\x1f\\()]/;
var cn = g(/\((?:char)*\)/).replace("char", xe).getRegex();
var hn = g(/\((?:char|p1)*\)/).replace("char", xe).replace("p1", cn).getRegex();
var dn = g(/\((?:char|p2)*\)/).replace("char", xe).replace("p2", hn).getRegex();
var gn = g(/(?!<)(?:char|p3)+/).replace("char", xe).replace("p3", dn).getRegex();
var fn = g(/^!?\[(label)\]\([ \t\n]*(href)(?:(?:[ \t]+(?:\n[ \t]*)?|\n[ \t]*)(title))?[ \t\n]*\)/).replace("label", ke).replace("href", g(/<(?:\\.|[^\n<>\\])*>|bareHref|(?=\))/).replace("bareHref", gn).getRegex()).replace("title", /"(?:\\[\s\S]|[^"\\])*"|'(?:\\[\s\S]|[^'\\])*'|\((?:\\[\s\S]|[^()\\])*\)/).getRegex();
var kn = g(/^!?\[(label)\]\[(ref)\]/).replace("label", ke).replace("ref", Ae).getRegex();
var xn = g(/^!?\[(ref)\](?:\[\])?/).replace("ref", Ae).getRegex();
var Xe = /(?!\s*\])(?:\\[\s\S]|[^\[\]\\]){1,999}/;
var mn = g(/(?:[^\[\]\\`]*(?:\[(?:brackets|\\[\s\S]|[^\[\]\\])*\]|\\[\s\S]|`+(?!`)[^`]*?`+(?!`)|``+(?=\]))){0,999}?[^\[\]\\`]*?/).replace("brackets", ot).getRegex();
var bn = g("reflink|nolink(?!\\()", "g").replace("reflink", g(/^!?\[(label)\]\[(ref)\]/).replace("label", mn).replace("ref", Xe).getRegex()).replace("nolink", g(/^!?\[(ref)\](?:\[\])?/).replace("ref", Xe).getRegex()).getRegex();
var De = /[hH][tT][tT][pP][sS]?|[fF][tT][pP]/;
var at = /[a-zA-Z0-9-_]+(?:\.[a-zA-Z0-9-_]*[a-zA-Z0-9])+(?![\w-])/;
var lt = g(/[A-Za-z0-9._+-]+@domain/).replace("domain", at).getRegex();
var Rn = g(/(?:mailto:email|xmpp:email(?:\/[A-Za-z0-9@.]+)?)/).replace(/email/g, lt).getRegex();
var qe = {
	_backpedal: J,
	anyPunctuation: on,
	anyPunctuationOutsideCode: an,
	autolink: ln,
	blockSkip: Wt,
	br: nt,
	code: qt,
	del: J,
	delLDelim: J,
	delRDelim: J,
	emStrongLDelim: Ft,
	emStrongRDelimAst: Kt,
	emStrongRDelimUnd: Yt,
	escape: Dt,
	link: fn,
	nolink: xn,
	punctuation: jt,
	reflink: kn,
	reflinkSearch: bn,
	tag: pn,
	text: Ht,
	url: J
};
var On = {
	...qe,
	emStrongLDelim: Ut,
	emStrongRDelimAst: Jt,
	emStrongRDelimUnd: tn,
	link: g(/^!?\[(label)\]\((.*?)\)/).replace("label", ke).getRegex(),
	reflink: g(/^!?\[(label)\]\s*\[([^\]]*)\]/).replace("label", ke).getRegex()
};
function ut(a) {
	return g(/^(?:emailHead[^a-zA-Z0-9](?=emailProtocol)|(`+|~+|[^`~])(?:(?=[`~])|(?= {2,}\n)|emailAhead[\s\S]*?(?:(?=[\\<!\[`*~_]|\b_|protocolStart(?:protocol):\/\/|wwwStart|$)|[^ ](?= {2,}\n)|[^a-zA-Z0-9](?=emailProtocol)emailTail)))/).replace("emailHead", a ? /[A-Za-z0-9.+-]+(?=@)|/ : "").replace("emailAhead", a ? /(?=[a-zA-Z0-9.!#$%&'*+\/=?_`{\|}~-]+@)|/ : "").replace("emailTail", a ? /|[^a-zA-Z0-9.!#$%&'*+\/=?_`{\|}~-](?=[a-zA-Z0-9.!#$%&'*+\/=?_`{\|}~-]+@)/ : "").replace("protocolStart", _e ? "(?<![a-zA-Z])" : "").replace("protocol", De).replace(/emailProtocol/g, /(?:mailto|xmpp):/).replace("wwwStart", _e ? "(?<![^\\s*_~(])www\\." : "www\\.").getRegex();
}
function pt(a) {
	return g(a).replace("\\b_", "\\b_| {2,}\\n").replace(/\{2,\}/g, "*").getRegex();
}
var pe = {
	...qe,
	emStrongRDelimAst: Xt,
	emStrongLDelim: Gt,
	delLDelim: nn,
	delRDelim: sn,
	url: g(/^emailProtocol|^((?:protocol):\/\/|www\.)(?:[a-zA-Z0-9\-]+\.?)+[^\s<]*|^email/).replace("emailProtocol", Rn).replace("protocol", De).replace("email", g(lt).replace("@", "(@)").getRegex()).getRegex(),
	_backpedal: /(?:[^?!.,:;*_'"~()&]+|\([^)]*\)|&(?![a-zA-Z0-9]+;$)|[?!.,:;*_'"~)]+(?!$))+/,
	del: /^(~~?)(?=[^\s~])((?:\\[\s\S]|[^\\])*?(?:\\[\s\S]|[^\s~\\]))\1(?=[^~]|$)/,
	text: ut(!0)
};
var ct = {
	...pe,
	br: g(nt).replace("{2,}", "*").getRegex(),
	text: pt(pe.text)
};
var Ie = {
	bare: g(/(^|[^A-Za-z0-9._+-])[A-Za-z0-9._+-]+(?=@domain)/, "g").replace("domain", at).getRegex(),
	urlStart: g(/^(?:(?:protocol):\/\/|www\.[a-zA-Z0-9-]|(?:mailto|xmpp):)/).replace("protocol", De).getRegex(),
	text: ut(!1)
};
var Tn = {
	...Ie,
	text: pt(Ie.text)
};
function ht(a) {
	if (a.url === pe.url) {
		if (a.text === pe.text) return Ie;
		if (a.text === ct.text) return Tn;
	}
}
var ge = {
	normal: Be,
	gfm: zt,
	pedantic: Bt
};
var ie = {
	normal: qe,
	gfm: pe,
	breaks: ct,
	pedantic: On
};
var wn = {
	"&": "&amp;",
	"<": "&lt;",
	">": "&gt;",
	"\"": "&quot;",
	"'": "&#39;"
};
var dt = (a) => wn[a];
function S(a, e) {
	if (e) {
		if (O.escapeTest.test(a)) return a.replace(O.escapeReplace, dt);
	} else if (O.escapeTestNoEncode.test(a)) return a.replace(O.escapeReplaceNoEncode, dt);
	return a;
}
function ft(a) {
	return O.numericCharacterReference.test(a) ? a.replace(O.numericCharacterReferenceOrAmpersand, (e, t, n) => {
		if (t === void 0 && n === void 0) return "&amp;";
		let r = t === void 0 ? Number.parseInt(n, 16) : Number.parseInt(t, 10);
		return r === 0 || r > 1114111 || r >= 55296 && r <= 57343 ? "�" : r === 38 ? "&amp;" : String.fromCodePoint(r);
	}) : a;
}
function He(a) {
	try {
		a = encodeURI(a).replace(O.percentDecode, "%");
	} catch {
		return null;
	}
	return a;
}
function me(a, e) {
	let n = a.replace(O.findPipe, (r, s, i) => {
		let o = !1, l = s;
		for (; --l >= 0 && i[l] === "\\";) o = !o;
		return o ? "|" : " |";
	}).split(O.splitPipe);
	if (O.tableContent.test(n[0]) || n.shift(), n.length > 0 && !O.tableContent.test(n[n.length - 1]) && n.pop(), e) if (n.length > e) n.splice(e);
	else for (; n.length < e;) n.push("");
	for (let r = 0; r < n.length; r++) {
		let s = n[r], i = s.search(O.tableContent);
		if (i === -1) {
			n[r] = "";
			continue;
		}
		let o = s.length;
		for (; !O.tableContent.test(s[o - 1]);) o--;
		n[r] = s.slice(i, o).replace(O.slashPipe, "|");
	}
	return n;
}
function H(a, e, t) {
	let n = a.length;
	if (n === 0) return "";
	let r = 0;
	for (; r < n;) {
		let s = a.charAt(n - r - 1);
		if (s === e && !t) r++;
		else if (s !== e && t) r++;
		else break;
	}
	return a.slice(0, n - r);
}
function be(a) {
	let e = a.length;
	for (; e > 0;) {
		let t = a.charCodeAt(e - 1);
		if (t !== 32 && t !== 9 && t !== 10) break;
		e--;
	}
	return a.slice(0, e);
}
function je(a) {
	let e = a.split(`
`), t = e.length - 1;
	for (; t >= 0 && O.blankLine.test(e[t]);) t--;
	return e.length - t <= 2 ? a : e.slice(0, t + 1).join(`
`);
}
function ae(a, e = !1) {
	let t = e ? O.multipleSpaceGlobal : O.multipleSpaceTabGlobal;
	return a.trim().replace(t, " ").toLowerCase().toUpperCase().toLowerCase();
}
function Ne(a, e) {
	if (a.indexOf(e[0]) === -1 && a.indexOf(e[1]) === -1) return -1;
	let t = 0;
	for (let n = 0; n < a.length; n++) if (a[n] === "\\") n++;
	else if (a[n] === e[0]) t++;
	else if (a[n] === e[1] && (t--, t < 0)) return n;
	return t > 0 ? -2 : -1;
}
var oe = new WeakMap();
function Ze(a) {
	let e = {
		"*": -1,
		_: -1
	}, t = -1, n = a.length;
	for (let r = 0; r < n; r++) {
		let s = a[r];
		if (s !== "*" && s !== "_" && s !== "~") continue;
		let i = r === 0 ? `
` : a[r - 1], o = r + 1;
		for (; o < n && a[o] === s;) o++;
		i !== " " && i !== "	" && i !== `
` && i !== "\r" && i !== "\f" && (s === "~" ? t = r : e[s] = r), r = o - 1;
	}
	return {
		maskedSrc: a,
		lastPossibleEmStrongCloserIndex: e,
		lastPossibleDelCloserIndex: t
	};
}
function kt(a, e) {
	let t = Ze(e), n = oe.get(a);
	n ? n.push(t) : oe.set(a, [t]);
}
function xt(a) {
	let e = oe.get(a);
	e && (e.pop(), e.length === 0 && oe.delete(a));
}
function Re(a, e, t) {
	let n = oe.get(a)?.at(-1);
	return n && n.maskedSrc === e ? n.lastPossibleEmStrongCloserIndex[t] : Ze(e).lastPossibleEmStrongCloserIndex[t];
}
function Oe(a, e) {
	let t = oe.get(a)?.at(-1);
	return t && t.maskedSrc === e ? t.lastPossibleDelCloserIndex : Ze(e).lastPossibleDelCloserIndex;
}
function Y(a, e = 0) {
	let t = e, n = "";
	for (let r of a) if (r === "	") {
		let s = 4 - t % 4;
		n += " ".repeat(s), t += s;
	} else n += r, t++;
	return n;
}
function mt(a) {
	let e, t = !1;
	return a.map((n) => {
		if (t) return n;
		let { depth: r, expanded: s, keptIndent: i, content: o } = Pn(n, e?.depth ?? 1 / 0);
		if (e?.depth !== r && (e = void 0), e) {
			let c = O.blockquoteFenceClose.exec(o)?.[1];
			return !c || c[0] !== e.marker[0] || c.length < e.marker.length ? i : (e = void 0, s);
		}
		if (t = O.blockquoteListItemStart.test(o), t) return n;
		let l = O.blockquoteFenceOpen.exec(o)?.[1];
		return l && (e = {
			marker: l,
			depth: r
		}), s;
	}).join(`
`);
}
function Pn(a, e) {
	let t = 0, n = 0, r = 0, s = 0, i = "";
	for (; r < e;) {
		let p = t, u = n;
		for (; a[p] === " " || a[p] === "	";) u += gt(a[p], u), p++;
		if (a[p] !== ">" || u - s > 3) break;
		i += " ".repeat(u - n) + ">", r++, t = p + 1, n = u + 1, s = a[t] === " " || a[t] === "	" ? n + 1 : n;
	}
	if (r === 0) return {
		depth: r,
		expanded: a,
		keptIndent: a,
		content: a
	};
	let o = "", l = "";
	for (; (a[t] === " " || a[t] === "	") && n < s + 4;) {
		let p = gt(a[t], n);
		o += " ".repeat(p), l += n < s && p > 1 ? " ".repeat(p) : a[t], n += p, t++;
	}
	let c = a.slice(t);
	return {
		depth: r,
		expanded: i + o + c,
		keptIndent: i + l + c,
		content: " ".repeat(Math.max(0, n - s)) + c
	};
}
function gt(a, e) {
	return a === "	" ? 4 - e % 4 : 1;
}
function yn(a, e) {
	let t = "";
	for (let n = 0; n < a.length; n++) {
		if (a[n] === "`") {
			let r = e.inline.code.exec(a.slice(n));
			if (r) {
				t += r[0], n += r[0].length - 1;
				continue;
			}
		}
		if (a[n] === "\\" && (a[n + 1] === "[" || a[n + 1] === "]")) {
			t += a[n + 1], n++;
			continue;
		}
		t += a[n];
	}
	return t;
}
function bt(a, e, t, n, r) {
	let s = e.href, i = e.title || null, o = yn(a[1], r), l = a[0].charAt(0) === "!", c = n.state.inLink, p = n.state.linkEmitted, u = n.state.inRawBlock;
	n.state.inLink = !0, n.state.linkEmitted = !1;
	let x = n.inlineTokens(a[1]), b = n.state.linkEmitted;
	if (n.state.linkEmitted = p, n.state.inLink = c, !l) {
		if (b) {
			n.state.inRawBlock = u;
			return;
		}
		n.state.linkEmitted = !0;
	}
	return {
		type: l ? "image" : "link",
		raw: t,
		href: s,
		title: i,
		text: o,
		tokens: x
	};
}
function Sn(a, e, t, n) {
	let r = t.other.indentCodeCompensation.exec(a);
	if (r === null) return e;
	let s = r[1].length;
	return e.split(`
`).map((i) => {
		let o = t.other.beginningSpace.exec(i);
		if (o === null) return i;
		let [l] = o, c = l.indexOf("	");
		if (c !== -1 && c < s) {
			if (n) return " ".repeat(4 - s) + i.slice(c + 1);
			if (a[s] === "~") return i;
		}
		return i.slice(Math.min(l.length, s));
	}).join(`
`);
}
function _n(a, e, t) {
	if (a === "?") return a;
	if (a) {
		let r = t.other.blockquoteFenceClose.exec(e);
		return r && r[1][0] === a[0] && r[1].length >= a.length ? "" : a;
	}
	let n = 0;
	for (; n < 3 && e[n] === " ";) n++;
	return e[n] === "<" || t.other.blockquoteStart.test(e) || t.other.blockquoteListItemStart.test(e) ? "?" : e[n] !== "`" && e[n] !== "~" ? "" : t.other.blockquoteFenceOpen.exec(e)?.[1] ?? "";
}
function Rt(a, e, t) {
	let n = a, r;
	for (; !e.test(n) && (r = t.other.nestedBlockMarker.exec(n));) n = n.slice(r[0].length);
	return n;
}
function Ot(a, e, t, n) {
	if (!e.includes("<")) return !1;
	for (let r = 0; r < e.length; r++) {
		if (e[r] === "\\") {
			r++;
			continue;
		}
		if (e[r] === "`") {
			let o = n.inline.code.exec(e.slice(r));
			if (o) {
				r += o[0].length - 1;
				continue;
			}
		}
		if (e[r] !== "<") continue;
		let s = a.slice(t + r), i = n.inline.tag.exec(s) || n.inline.autolink.exec(s);
		if (i) {
			if (i[0].length > e.length - r) return !0;
			r += i[0].length - 1;
		}
	}
	return !1;
}
var L = class {
	options;
	rules;
	lexer;
	constructor(e) {
		this.options = e || E;
	}
	space(e) {
		let t = this.rules.block.newline.exec(e);
		if (t && t[0].length > 0) return {
			type: "space",
			raw: t[0]
		};
	}
	code(e) {
		if (!this.options.pedantic && this.lexer?.state.lastToken?.type === "def") return;
		let t = this.rules.block.code.exec(e);
		if (t) {
			let n = this.options.pedantic ? t[0] : je(t[0]);
			return {
				type: "code",
				raw: n,
				codeBlockStyle: "indented",
				text: n.replace(this.rules.other.codeRemoveIndent, "")
			};
		}
	}
	fences(e) {
		let t = this.rules.block.fences.exec(e);
		if (t) {
			let n = t[0], r = Sn(n, t[3] || "", this.rules, this.lexer.state.top && !this.lexer.state.inBlockquote);
			t[3] !== void 0 && (r === "" || r.endsWith(`
`)) && (r += `
`);
			let s = t[2];
			if (s) {
				let i = 0, o = s.length;
				for (; i < o && (s[i] === " " || s[i] === "	");) i++;
				for (; o > i && (s[o - 1] === " " || s[o - 1] === "	");) o--;
				s = s.slice(i, o).replace(this.rules.inline.anyPunctuation, "$1");
			}
			return {
				type: "code",
				raw: n,
				lang: s,
				text: r
			};
		}
	}
	heading(e) {
		let t = this.rules.block.heading.exec(e);
		if (t) {
			let n = t[2].trim();
			if (this.rules.other.endingHash.test(n)) {
				let r = H(n, "#");
				(this.options.pedantic || !r || this.rules.other.endingSpaceTabChar.test(r)) && (n = r.trim());
			}
			return {
				type: "heading",
				raw: H(t[0], `
`),
				depth: t[1].length,
				text: n,
				tokens: this.lexer.inline(n)
			};
		}
	}
	hr(e) {
		let t = this.rules.block.hr.exec(e);
		if (t) return {
			type: "hr",
			raw: H(t[0], `
`)
		};
	}
	blockquote(e) {
		let t = this.rules.block.blockquote.exec(e);
		if (t) {
			let n = H(t[0], `
`).split(`
`), r = "", s = "", i = [];
			for (; n.length > 0;) {
				let o = !1, l = [], c = 0;
				for (; c < n.length; c++) if (this.rules.other.blockquoteStart.test(n[c])) l.push(n[c]), o = !0;
				else if (!o) l.push(n[c]);
				else break;
				n = n.slice(c);
				let p = l.join(`
`), x = (this.lexer.state.top && !this.lexer.state.inBlockquote && p.includes("	") ? mt(l) : p).replace(this.rules.other.blockquoteMarkerWhitespace, (m, w, T) => T.startsWith(" ") ? w + " " + T.slice(1) : w + Y(T, w.length)).replace(this.rules.other.blockquoteSetextReplace, `
    $1`).replace(this.rules.other.blockquoteSetextReplace2, "");
				r = r ? `${r}
${p}` : p, s = s ? `${s}
${x}` : x;
				let b = this.lexer.state.top, f = this.lexer.state.inBlockquote, k = this.lexer.state.lastToken;
				if (this.lexer.state.top = !0, this.lexer.state.inBlockquote = !0, this.lexer.blockTokens(x, i, !0), this.lexer.state.top = b, this.lexer.state.inBlockquote = f, n.length === 0) break;
				let h = i.length - 1;
				for (; !this.options.pedantic && h >= 0 && i[h].type === "space";) h--;
				let R = i[h], d = i.slice(h + 1).map((m) => m.raw).join("");
				if (R?.type === "code" || R?.type === "heading" || R?.type === "hr" || R?.type === "html" || R?.type === "table") break;
				if (R?.type === "blockquote") {
					let m = R, w = n.join(`
`), T = m.raw + d + `
` + w.replace(this.rules.other.blockquoteSetextReplace2, "");
					this.lexer.state.inBlockquote = !0, this.lexer.state.lastToken = i[h - 1];
					let z = this.blockquote(T);
					this.lexer.state.inBlockquote = f, this.lexer.state.lastToken = k, i.splice(h, i.length - h, z);
					let M = T.slice(z.raw.length), A = M.startsWith(`
`) ? M.slice(1) : M, $ = A ? A.split(`
`).length : 0, q = $ ? n.slice(0, -$) : n;
					if (q.length > 0 && (r = `${r}
${q.join(`
`)}`), s = s.substring(0, s.length - d.length - m.text.length) + z.text, n = n.slice(q.length), n.length > 0 && this.rules.other.blockquoteStart.test(n[0])) continue;
					break;
				} else if (R?.type === "list") {
					let m = R, w = ($) => ($.includes("	") ? $.replace(this.rules.other.blockquoteMarkerWhitespace, (le, G, C) => C.startsWith(" ") ? G + " " + C.slice(1) : G + Y(C, G.length)) : $).replace(this.rules.other.blockquoteSetextReplace2, ""), T = m.raw + d + `
` + w(n.join(`
`));
					this.lexer.state.inBlockquote = !0, this.lexer.state.lastToken = i[h - 1];
					let z = this.list(T);
					this.lexer.state.top = b, this.lexer.state.inBlockquote = f, this.lexer.state.lastToken = k, i.splice(h, i.length - h, z);
					let M = m.raw.length + d.length, A = z.raw.length > M ? T.slice(M + 1, z.raw.length).split(`
`).length : 0;
					if (A > 0) {
						let $ = n.slice(0, A).join(`
`);
						r = `${r}
${$}`, s = `${s}
${w($)}`;
					}
					if (n = n.slice(A), n.length > 0 && !this.rules.other.blockquoteStart.test(n[0])) break;
					continue;
				}
			}
			return {
				type: "blockquote",
				raw: r,
				tokens: i,
				text: s
			};
		}
	}
	list(e) {
		let t = this.rules.block.list.exec(e);
		if (t) {
			if (!this.options.pedantic && this.lexer.state.lastToken?.type === "text" && !this.rules.other.listInterruptsParagraph.test(e)) return;
			let n = e, r = () => n.length - e.length, s = t[1].trim(), i = s.length > 1, o = {
				type: "list",
				raw: "",
				ordered: i,
				start: i ? +s.slice(0, -1) : "",
				loose: !1,
				items: []
			};
			s = i ? `\\d{1,9}\\${s.slice(-1)}` : `\\${s}`, this.options.pedantic && (s = i ? s : "[*+-]");
			let l = this.rules.other.listItemRegex(s), c = !1;
			for (; e;) {
				let b = !1, f = "";
				if (!(t = l.exec(e)) || this.rules.block.hr.test(e)) break;
				let k = r();
				e = e.substring(t[0].length);
				let h = t[2].split(`
`, 1)[0], R = t[1].length, d = this.options.pedantic ? Y(h, R) : h.replace(this.rules.other.leadingSpaceTab, (M) => Y(M, R)), m = e.split(`
`, 1)[0], w = this.rules.other.blankLine.test(d), T = 0;
				if (this.options.pedantic ? (T = 2, f = d.replace(this.rules.other.leadingSpaceTab, "")) : w ? T = R + 1 : (T = d.search(this.rules.other.nonSpaceChar), T = T > 4 ? 1 : T, f = d.slice(T), d = f, T += R), w && this.rules.other.blankLine.test(m)) {
					do
						e = e.substring(m.length + 1), m = e.split(`
`, 1)[0];
					while (e && this.rules.other.blankLine.test(m));
					b = !0;
				}
				if (!b) {
					let M = this.rules.other.nextBulletRegex(T), A = this.rules.other.hrRegex(T), $ = this.rules.other.fencesBeginRegex(T), q = this.options.pedantic ? this.rules.other.pedanticHeadingBeginRegex(T) : this.rules.other.headingBeginRegex(T), le = this.rules.other.htmlBeginRegex(T), G = this.rules.other.blockquoteBeginRegex(T), C = !1, D = this.options.pedantic ? -2 : -1, Q = 0, U = 0, K = "", Te = 0;
					for (; e;) {
						let Fe = e.split(`
`, 1)[0], N;
						if (m = Fe, this.options.pedantic ? (m = m.replace(this.rules.other.listReplaceNesting, "  "), N = m) : N = m.replace(this.rules.other.leadingSpaceTab, (Z) => Y(Z)), $.test(m) || q.test(m) || le.test(m) || G.test(m) || M.test(m) || A.test(m)) break;
						if (N.search(this.rules.other.nonSpaceChar) >= T || this.rules.other.blankLine.test(m)) f += `
` + N.slice(T), C = !1;
						else {
							if (w) break;
							if (!this.options.pedantic && !C && K !== "?") {
								for (let y of f.slice(Te).split(`
`)) K = _n(K, y, this.rules);
								if (Te = f.length + 1, K && K !== "?") break;
							}
							if (D > -2 && U <= f.length) {
								for (let y of f.slice(U).split(`
`)) {
									let te = y.search(this.rules.other.nonSpaceChar);
									if (D >= 0 && te >= 0 && (te >= D + 4 || !this.rules.other.listTextInterrupt.test(y.slice(te)))) continue;
									D = -1;
									let v = y.includes("	") ? y : Rt(y, A, this.rules), ue = v.search(this.rules.other.nonSpaceChar);
									if (ue < 0 || ue > 3) continue;
									let ye = v.slice(ue);
									if (!this.rules.other.listTextInterrupt.test(ye)) D = y.length - ye.length, Q = v === y ? D + 4 : 0;
									else if ("`~<".includes(ye[0])) {
										D = -2;
										break;
									}
								}
								U = f.length + 1;
							}
							let Z = d;
							if (!this.options.pedantic && !f.includes(`
`) && !d.includes("	") && (Z = Rt(d, A, this.rules), this.rules.other.blankLine.test(Z))) break;
							let we = !C && Z.replace(this.rules.other.tabCharGlobal, "    ").search(this.rules.other.nonSpaceChar) >= 4;
							if (!C) {
								if (we && D < 0 || $.test(Z) || q.test(Z) || le.test(Z) || A.test(Z)) break;
								if (!this.options.pedantic) {
									let y = d.replace(this.rules.other.nestedContainerMarkers, "");
									if (this.rules.block.fences.test(y) || this.rules.block.heading.test(y) || this.rules.block.hr.test(y)) break;
								}
							}
							let Ge = !this.options.pedantic && this.rules.other.listSetextUnderline.test(m) && (we || C || !m.includes("	") && this.rules.block.lheading.test(`${d}
${m}`)) ? " ".repeat(we ? Q : D >= 0 && !Q ? 0 : 4) + m.trimStart() : m, Pe = !this.options.pedantic && !C && N.startsWith("    ") ? this.rules.block.list.exec(d) : null;
							if (Pe?.[2]) {
								let y = Pe[1].length, te = Pe[2].replace(this.rules.other.leadingSpaceTab, (ue) => Y(ue, y)), v = te.search(this.rules.other.nonSpaceChar);
								v > 0 && v <= 4 && !this.rules.other.nestedBlockMarker.test(te.slice(v)) && N.search(this.rules.other.nonSpaceChar) >= y + v && this.rules.other.listInterruptsParagraph.test(N.slice(y + v)) && (Ge = `    ${N}`);
							}
							f += `
` + Ge, U = f.length + 1, Te = U, C = !0;
						}
						w = this.rules.other.blankLine.test(m), e = e.substring(Fe.length + 1), d = N.slice(T);
					}
				}
				let z = n.slice(k, r());
				o.loose || (c ? o.loose = !0 : this.rules.other.doubleBlankLine.test(z) && (c = !0)), o.items.push({
					type: "list_item",
					raw: z,
					task: !!this.options.gfm && this.rules.other.listIsTask.test(f),
					loose: !1,
					text: f,
					tokens: []
				});
			}
			let p = o.items.at(-1);
			if (p) p.raw = be(p.raw), p.text = be(p.text);
			else return;
			o.raw = be(n.slice(0, r()));
			let u = [], x = this.lexer.state.top;
			for (let b of o.items) if (this.lexer.state.top = !1, u.push(this.lexer.inlineQueue.length), b.tokens = this.lexer.blockTokens(b.text, []), !o.loose) {
				let f = b.tokens.filter((h) => h.type === "space");
				o.loose = f.length > 0 && f.some((h) => this.rules.other.anyLine.test(h.raw));
			}
			this.lexer.state.top = x;
			for (let b = 0; b < o.items.length; b++) {
				let f = o.items[b], k = f.tokens[0];
				if (f.task && (k?.type === "text" || k?.type === "paragraph")) {
					f.text = f.text.replace(this.rules.other.listReplaceTask, ""), k.raw = k.raw.replace(this.rules.other.listReplaceTask, ""), k.text = k.text.replace(this.rules.other.listReplaceTask, "");
					let h = this.lexer.inlineQueue;
					for (let d = u[b]; d < h.length; d++) if (h[d].tokens === k.tokens) {
						h[d].src = h[d].src.replace(this.rules.other.listReplaceTask, "");
						break;
					}
					let R = this.rules.other.listTaskCheckbox.exec(f.raw);
					if (R) {
						let d = {
							type: "checkbox",
							raw: R[0] + " ",
							checked: R[0] !== "[ ]"
						};
						f.checked = d.checked, o.loose ? k.tokens ? (k.raw = d.raw + k.raw, k.text = d.raw + k.text, k.tokens.unshift(d)) : f.tokens.unshift({
							type: "paragraph",
							raw: d.raw,
							text: d.raw,
							tokens: [d]
						}) : f.tokens.unshift(d);
					}
				} else f.task && (f.task = !1);
			}
			if (o.loose) for (let b of o.items) {
				b.loose = !0;
				for (let f of b.tokens) f.type === "text" && (f.type = "paragraph");
			}
			return o;
		}
	}
	html(e) {
		let t = this.rules.block.html.exec(e);
		if (t) {
			let n = this.lexer.state.lastToken?.type;
			if (!this.options.pedantic && (n === "paragraph" || n === "text") && !this.rules.other.htmlBeginRegex(4).test(e)) return;
			let r = je(t[0]);
			return {
				type: "html",
				block: !0,
				raw: r,
				pre: t[1] === "pre" || t[1] === "script" || t[1] === "style",
				text: r
			};
		}
	}
	def(e) {
		let t = this.rules.block.def.exec(e);
		if (t) {
			if (!this.rules.other.startAngleBracket.test(t[2]) && Ne(t[2], "()") !== -1) return;
			let n = ae(t[1], this.options.pedantic), r = t[2] ? t[2].replace(this.rules.other.hrefBrackets, "$1").replace(this.rules.inline.anyPunctuation, "$1") : "", s = t[3] ? t[3].substring(1, t[3].length - 1).replace(this.rules.inline.anyPunctuation, "$1") : t[3];
			return {
				type: "def",
				tag: n,
				raw: H(t[0], `
`),
				href: r,
				title: s
			};
		}
	}
	table(e) {
		let t, n;
		if (this.options.gfm && !this.options.pedantic) {
			let o = this.rules.other.tableHeader.exec(e);
			if (!o || !this.rules.other.tableDelimiter.test(o[2]) || (t = me(o[1]), n = o[2].replace(this.rules.other.tableAlignChars, "").split("|"), t.length !== n.length)) return;
		}
		let r = this.rules.block.table.exec(e);
		if (!r || !this.rules.other.tableDelimiter.test(r[2])) return;
		t ??= me(r[1]), n ??= r[2].replace(this.rules.other.tableAlignChars, "").split("|");
		let s = this.rules.other.tableContent.test(r[3] ?? "") ? r[3].replace(this.rules.other.tableRowBlankLine, "").split(`
`) : [], i = {
			type: "table",
			raw: H(r[0], `
`),
			header: [],
			align: [],
			rows: []
		};
		if (t.length === n.length) {
			for (let o of n) this.rules.other.tableAlignRight.test(o) ? i.align.push("right") : this.rules.other.tableAlignCenter.test(o) ? i.align.push("center") : this.rules.other.tableAlignLeft.test(o) ? i.align.push("left") : i.align.push(null);
			for (let o = 0; o < t.length; o++) i.header.push({
				text: t[o],
				tokens: this.lexer.inline(t[o]),
				header: !0,
				align: i.align[o]
			});
			for (let o of s) i.rows.push(me(o, i.header.length).map((l, c) => ({
				text: l,
				tokens: this.lexer.inline(l),
				header: !1,
				align: i.align[c]
			})));
			return i;
		}
	}
	lheading(e) {
		let n = (!this.options.pedantic && this.lexer?.state.lastToken?.type === "def" ? this.rules.block.lheadingAfterDef : this.rules.block.lheading).exec(e);
		if (n) {
			let r = n[1].trim();
			return !this.options.pedantic && r.includes(`
`) && (r = r.replace(this.rules.other.setextContinuationIndent, `
`)), {
				type: "heading",
				raw: H(n[0], `
`),
				depth: n[2].charAt(0) === "=" ? 1 : 2,
				text: r,
				tokens: this.lexer.inline(r)
			};
		}
	}
	paragraph(e) {
		let t = this.rules.block.paragraph.exec(e);
		if (t) {
			let n = t[1].charAt(t[1].length - 1) === `
` ? t[1].slice(0, -1) : t[1], r = n.indexOf(`
`) === -1 && n.charCodeAt(0) > 32 ? n : n.replace(this.rules.other.leadingSpaceTabGlobal, "");
			return {
				type: "paragraph",
				raw: t[0],
				text: r,
				tokens: this.lexer.inline(r)
			};
		}
	}
	text(e) {
		let t = this.rules.block.text.exec(e);
		if (t) {
			let n = t[0], r = t[0], s = this.rules.other.textIndentedContinuation.exec(e.slice(n.length));
			return s && (n += s[0], r += s[0].replace(this.rules.other.codeRemoveIndent, "")), {
				type: "text",
				raw: n,
				text: r,
				tokens: this.lexer.inline(r)
			};
		}
	}
	escape(e) {
		if (e.charCodeAt(0) !== 92) return;
		let t = this.rules.inline.escape.exec(e);
		if (t) return {
			type: "escape",
			raw: t[0],
			text: t[1]
		};
	}
	tag(e) {
		if (e.charCodeAt(0) !== 60) return;
		let t = this.rules.inline.tag.exec(e);
		if (t) return !this.lexer.state.inLink && this.rules.other.startATag.test(t[0]) ? this.lexer.state.inLink = !0 : this.lexer.state.inLink && this.rules.other.endATag.test(t[0]) && (this.lexer.state.inLink = !1), !this.lexer.state.inRawBlock && this.rules.other.startPreScriptTag.test(t[0]) ? this.lexer.state.inRawBlock = !0 : this.lexer.state.inRawBlock && this.rules.other.endPreScriptTag.test(t[0]) && (this.lexer.state.inRawBlock = !1), {
			type: "html",
			raw: t[0],
			inLink: this.lexer.state.inLink,
			inRawBlock: this.lexer.state.inRawBlock,
			block: !1,
			text: t[0]
		};
	}
	link(e) {
		if (this.lexer.state.linkParenPossible === !1) return;
		let t = e.charCodeAt(0);
		if (t !== 91 && t !== 33) return;
		let n = this.rules.inline.link.exec(e);
		if (n) {
			let r = n[0].charAt(0) === "!" ? 2 : 1;
			if (!this.options.pedantic && Ot(e, n[1], r, this.rules)) return;
			let s = n[2].trim();
			if (!this.options.pedantic && this.rules.other.startAngleBracket.test(s)) {
				if (!this.rules.other.endAngleBracket.test(s)) return;
				let c = H(s.slice(0, -1), "\\");
				if ((s.length - c.length) % 2 === 0) return;
			} else {
				let c = Ne(n[2], "()");
				if (c === -2) return;
				if (c > -1) {
					let u = (n[0].charAt(0) === "!" ? 5 : 4) + n[1].length + c;
					n[2] = n[2].substring(0, c), n[0] = n[0].substring(0, u).trim(), n[3] = "";
				}
			}
			let i = H(n[0].slice(0, -1), "\\");
			if ((n[0].length - i.length) % 2 === 0) return;
			let o = n[2], l = "";
			if (this.options.pedantic) {
				let c = this.rules.other.pedanticHrefTitle.exec(o);
				c && (o = c[1], l = c[3]);
			} else l = n[3] ? n[3].slice(1, -1) : "";
			return this.options.pedantic && (o = o.trim()), this.rules.other.startAngleBracket.test(o) && (this.options.pedantic && !this.rules.other.endAngleBracket.test(s) ? o = o.slice(1) : o = o.slice(1, -1)), bt(n, {
				href: o && o.replace(this.rules.inline.anyPunctuation, "$1"),
				title: l && l.replace(this.rules.inline.anyPunctuation, "$1")
			}, n[0], this.lexer, this.rules);
		}
	}
	reflink(e, t) {
		let n = e.charCodeAt(0);
		if (n !== 91 && n !== 33) return;
		let r;
		if ((r = this.rules.inline.reflink.exec(e)) || (r = this.rules.inline.nolink.exec(e))) {
			let s = r[0].charAt(0) === "!" ? 2 : 1;
			if (!this.options.pedantic && Ot(e, r[1], s, this.rules)) return;
			let i = t[ae(r[2] || r[1], this.options.pedantic)];
			if (!i) {
				let o = r[0].charAt(0);
				return {
					type: "text",
					raw: o,
					text: o
				};
			}
			return bt(r, i, r[0], this.lexer, this.rules);
		}
	}
	emStrong(e, t, n = "") {
		let r = this.rules.inline.emStrongLDelim.exec(e);
		if (!r || !r[1] && !r[2] && !r[3] && !r[4]) return;
		let s = r[0][0], i = n === s, o = t.length - e.length, l = o;
		for (; !this.options.pedantic && l > 0 && t[l - 1] === s;) l--;
		let c = [...t.slice(Math.max(0, l - 2), l)].at(-1) ?? "", p = c === "*" || c === "_" || this.rules.inline.punctuation.test(c);
		l < o && (n = c);
		let u = l < o ? p : n === "*" || n === "_" || this.rules.inline.punctuation.test(n);
		if (r[4] && this.rules.other.unicodeAlphaNumeric.test(n)) return;
		let x = r[1] || r[3] || "";
		if (!x || !n || u) {
			let b = [...r[0]].length - 1, f, k, h = b, R = 0, d = 0, m = 0, w = 0, T = s === "*" ? "_" : "*", z = o - l + b, M = !this.options.pedantic && !!c.trim() && (!!x || s === "*" && !p);
			if (s !== "*" && s !== "_") return;
			let A = s === "*" ? this.rules.inline.emStrongRDelimAst : this.rules.inline.emStrongRDelimUnd, $ = Re(this, t, s), q = t.length - e.length + b;
			if ($ < q) return;
			t = t.slice(-1 * e.length + b);
			let le = $ - q;
			for (A.lastIndex = 0; (r = A.exec(t)) !== null && !(r.index > le);) {
				if (f = r[1] || r[2] || r[3] || r[4] || r[5] || r[6], !f) continue;
				k = [...f].length;
				let G = k > h - b, C = k <= d && !!((m + k) % 3 || !(m % 3 || k % 3));
				if (C) {
					for (; w < r.index && t[w] !== T;) w++;
					C = w >= r.index;
				}
				if (r[3] || r[4]) {
					h += k;
					continue;
				} else if ((r[5] || r[6] || M && G) && z % 3 && !((z + k) % 3)) {
					if (i && (r[5] || r[6])) break;
					C ? (R -= k, d -= k) : (R += k, !this.options.pedantic && (r[5] || r[6]) && (d += k, m = k));
					continue;
				}
				if (C && h <= k) break;
				if (h -= k, G && (d = 0), h > 0) continue;
				k = Math.min(k, k + h + R);
				let D = [...r[0]][0].length, Q = e.slice(0, b + r.index + D + k);
				if (Math.min(b, k) % 2) {
					let K = Q.slice(1, -1);
					return {
						type: "em",
						raw: Q,
						text: K,
						tokens: this.lexer.inlineTokens(K)
					};
				}
				let U = Q.slice(2, -2);
				return {
					type: "strong",
					raw: Q,
					text: U,
					tokens: this.lexer.inlineTokens(U)
				};
			}
		}
	}
	codespan(e) {
		if (e.charCodeAt(0) !== 96) return;
		let t = this.rules.inline.code.exec(e);
		if (t) {
			let n = t[2].replace(this.rules.other.newLineCharGlobal, " "), r = this.rules.other.nonSpaceChar.test(n), s = this.rules.other.startingSpaceChar.test(n) && this.rules.other.endingSpaceChar.test(n);
			return r && s && (n = n.substring(1, n.length - 1)), {
				type: "codespan",
				raw: t[0],
				text: n
			};
		}
	}
	br(e) {
		let t = e.charCodeAt(0);
		if (t !== 32 && t !== 92 && t !== 10) return;
		let n = this.rules.inline.br.exec(e);
		if (n) return {
			type: "br",
			raw: n[0]
		};
	}
	del(e, t, n = "") {
		if (e.charCodeAt(0) !== 126) return;
		let r = this.rules.inline.delLDelim.exec(e);
		if (!r) return;
		if (!(r[1] || "") || !n || this.rules.inline.punctuation.test(n)) {
			let i = [...r[0]].length - 1, o, l, c = i, p = this.rules.inline.delRDelim, u = Oe(this, t), x = t.length - e.length + i;
			if (u < x) return;
			t = t.slice(-1 * e.length + i);
			let b = u - x;
			for (p.lastIndex = 0; (r = p.exec(t)) !== null && !(r.index > b);) {
				if (o = r[1] || r[2] || r[3] || r[4] || r[5] || r[6], !o || (l = [...o].length, l !== i)) continue;
				if (r[3] || r[4]) {
					c += l;
					continue;
				}
				if (c -= l, c > 0) continue;
				l = Math.min(l, l + c);
				let f = [...r[0]][0].length, k = e.slice(0, i + r.index + f + l), h = k.slice(i, -i);
				return {
					type: "del",
					raw: k,
					text: h,
					tokens: this.lexer.inlineTokens(h)
				};
			}
		}
	}
	autolink(e) {
		if (e.charCodeAt(0) !== 60) return;
		let t = this.rules.inline.autolink.exec(e);
		if (t) {
			let n, r;
			return t[2] === "@" ? (n = t[1], r = "mailto:" + n) : (n = t[1], r = n), {
				type: "link",
				raw: t[0],
				text: n,
				href: r,
				autolink: !0,
				tokens: [{
					type: "text",
					raw: n,
					text: n
				}]
			};
		}
	}
	url(e) {
		let t;
		if (t = this.rules.inline.url.exec(e)) {
			let n, r;
			if (t[2] === "@") n = t[0], r = "mailto:" + n;
			else {
				let s;
				do
					s = t[0], t[0] = this.rules.inline._backpedal.exec(t[0])?.[0] ?? "";
				while (s !== t[0]);
				n = t[0], t[1] === "www." ? r = "http://" + t[0] : r = t[0];
			}
			return {
				type: "link",
				raw: t[0],
				text: n,
				href: r,
				autolink: !0,
				tokens: [{
					type: "text",
					raw: n,
					text: n
				}]
			};
		}
	}
	inlineText(e) {
		return ve(e, this.rules.inline.text, this.lexer.state.inRawBlock);
	}
};
function ve(a, e, t) {
	let n = e.exec(a);
	if (n) return {
		type: "text",
		raw: n[0],
		text: t ? n[0] : ft(n[0]),
		escaped: t
	};
}
var _ = class a {
	tokens;
	options;
	state;
	inlineQueue;
	tokenizer;
	constructor(e) {
		this.tokens = [], this.tokens.links = Object.create(null), this.options = e || E, this.options.tokenizer = this.options.tokenizer || new L(), this.tokenizer = this.options.tokenizer, this.tokenizer.options = this.options, this.tokenizer.lexer = this, this.inlineQueue = [], this.state = {
			inLink: !1,
			inRawBlock: !1,
			linkEmitted: !1,
			linkParenPossible: !0,
			top: !0,
			inBlockquote: !1
		};
		let t = {
			other: O,
			block: ge.normal,
			inline: ie.normal
		};
		this.options.pedantic ? (t.block = ge.pedantic, t.inline = ie.pedantic) : this.options.gfm && (t.block = ge.gfm, this.options.breaks ? t.inline = ie.breaks : t.inline = ie.gfm), this.tokenizer.rules = t;
	}
	static get rules() {
		return {
			block: ge,
			inline: ie
		};
	}
	static lex(e, t) {
		return new a(t).lex(e);
	}
	static lexInline(e, t) {
		let n = new a(t);
		return e.includes("\r") && (e = e.replace(O.carriageReturn, `
`)), n.inlineTokens(e);
	}
	lex(e) {
		e = e.replace(O.carriageReturn, `
`), this.blockTokens(e, this.tokens);
		for (let t = 0; t < this.inlineQueue.length; t++) {
			let n = this.inlineQueue[t];
			this.state.inRawBlock = !1, this.inlineTokens(n.src, n.tokens);
		}
		return this.inlineQueue = [], this.tokens;
	}
	blockTokens(e, t = [], n = !1) {
		this.tokenizer.lexer = this;
		let r = this.state.lastToken;
		this.options.pedantic && (e = e.replace(O.tabCharGlobal, "    ").replace(O.spaceLine, ""));
		let s = 1 / 0, i, o = this.options.gfm && !this.options.pedantic && this.tokenizer.paragraph === L.prototype.paragraph;
		for (; e;) {
			if (e.length < s) s = e.length;
			else {
				this.#r(e.charCodeAt(0));
				break;
			}
			this.state.lastToken = t.at(-1);
			let l;
			if (this.options.extensions?.block?.some((p) => (l = p.call({ lexer: this }, e, t)) ? (e = e.substring(l.raw.length), t.push(l), !0) : !1)) continue;
			if (l = this.tokenizer.space(e)) {
				e = e.substring(l.raw.length);
				let p = t.at(-1);
				l.raw.length === 1 && p !== void 0 ? p.raw += `
` : t.push(l);
				continue;
			}
			if (l = this.tokenizer.code(e)) {
				e = e.substring(l.raw.length);
				let p = t.at(-1);
				p?.type === "paragraph" || p?.type === "text" ? (p.raw += (p.raw.endsWith(`
`) ? "" : `
`) + l.raw, p.text += `
` + l.text, this.inlineQueue.at(-1).src = p.text) : t.push(l);
				continue;
			}
			if (l = this.tokenizer.fences(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.heading(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.hr(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.blockquote(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.list(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.html(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.def(e)) {
				e = e.substring(l.raw.length);
				let p = t.at(-1);
				p?.type === "paragraph" || p?.type === "text" ? (p.raw += (p.raw.endsWith(`
`) ? "" : `
`) + l.raw, p.text += `
` + l.raw, this.inlineQueue.at(-1).src = p.text) : (this.tokens.links[l.tag] || (this.tokens.links[l.tag] = {
					href: l.href,
					title: l.title
				}), t.push(l));
				continue;
			}
			if (l = this.tokenizer.table(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			if (l = this.tokenizer.lheading(e)) {
				e = e.substring(l.raw.length), t.push(l);
				continue;
			}
			let c = e;
			if (this.options.extensions?.startBlock) {
				let p = 1 / 0, u = e.slice(1), x;
				this.options.extensions.startBlock.forEach((b) => {
					x = b.call({ lexer: this }, u), typeof x == "number" && x >= 0 && (p = Math.min(p, x));
				}), p < 1 / 0 && p >= 0 && (c = e.substring(0, p + 1));
			}
			if (this.state.top && (l = this.tokenizer.paragraph(c))) {
				let p = t.at(-1);
				(n || p === i && o) && p?.type === "paragraph" ? (p.raw += (p.raw.endsWith(`
`) ? "" : `
`) + l.raw, p.text += `
` + l.text, this.inlineQueue.pop(), this.inlineQueue.at(-1).src = p.text, i = p) : (t.push(l), i = l), n = c.length !== e.length, e = e.substring(l.raw.length);
				continue;
			}
			if (l = this.tokenizer.text(e)) {
				e = e.substring(l.raw.length);
				let p = t.at(-1);
				p?.type === "text" ? (p.raw += (p.raw.endsWith(`
`) ? "" : `
`) + l.raw, p.text += `
` + l.text, this.inlineQueue.pop(), this.inlineQueue.at(-1).src = p.text) : t.push(l);
				continue;
			}
			if (e) {
				this.#r(e.charCodeAt(0));
				break;
			}
		}
		return this.state.top = !0, this.state.lastToken = r, t;
	}
	inline(e, t = []) {
		return this.inlineQueue.push({
			src: e,
			tokens: t
		}), t;
	}
	#e(e) {
		if (!e.includes("[")) return !1;
		let t = this.tokenizer.rules.inline.link;
		for (let n of e.matchAll(this.tokenizer.rules.inline.blockSkip)) if (t.test(n[0]) && e.charAt(n.index - 1) !== "!") return !0;
		for (let n of e.matchAll(this.tokenizer.rules.inline.reflinkSearch)) {
			let r = n[0], s = r.lastIndexOf("[");
			if (!(r.charAt(0) === "!" || !Object.hasOwn(this.tokens.links, ae(r.slice(s + 1, -1), this.options.pedantic))) && !(s > 1 && this.#e(r.slice(1, s - 1)))) return !0;
		}
		return !1;
	}
	inlineTokens(e, t = []) {
		this.tokenizer.lexer = this;
		let n = this.state.linkParenPossible;
		this.state.linkParenPossible = e.includes(")");
		try {
			return this.#t(e, t);
		} finally {
			this.state.linkParenPossible = n;
		}
	}
	#t(e, t) {
		let n = e.includes("*") || e.includes("_") || e.includes("~"), r = n || this.options.hooks?.emStrongMask || this.tokenizer.emStrong !== L.prototype.emStrong || this.tokenizer.del !== L.prototype.del ? this.#i(e) : e;
		if (!n) return this.#n(e, r, t);
		kt(this.tokenizer, r);
		try {
			return this.#n(e, r, t);
		} finally {
			xt(this.tokenizer);
		}
	}
	#n(e, t, n) {
		let r = this.tokenizer.url === L.prototype.url && this.tokenizer.inlineText === L.prototype.inlineText && ht(this.tokenizer.rules.inline), s = e.length, i = r && e.includes("@") ? e.matchAll(r.bare) : void 0, o = i?.next().value, l = !1, c = "", p = 1 / 0;
		for (; e;) {
			if (e.length < p) p = e.length;
			else {
				this.#r(e.charCodeAt(0));
				break;
			}
			l || (c = ""), l = !1;
			let u;
			if (this.options.extensions?.inline?.some((h) => (u = h.call({ lexer: this }, e, n)) ? (e = e.substring(u.raw.length), n.push(u), !0) : !1)) continue;
			if (u = this.tokenizer.escape(e)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.tag(e)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.link(e)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.reflink(e, this.tokens.links)) {
				e = e.substring(u.raw.length);
				let h = n.at(-1);
				u.type === "text" && h?.type === "text" ? (h.raw += u.raw, h.text += u.text) : n.push(u);
				continue;
			}
			let x = e[0];
			if (x === "*" || x === "_") {
				let h = t.length - e.length;
				if (Re(this.tokenizer, t, x) <= h) {
					let d = 1;
					for (; d < e.length && e.charCodeAt(d) === x.charCodeAt(0);) d++;
					let m = e.substring(0, d), w = n.at(-1);
					w?.type === "text" && !!w.escaped === this.state.inRawBlock ? (w.raw += m, w.text += m) : n.push({
						type: "text",
						raw: m,
						text: m,
						escaped: this.state.inRawBlock
					}), e = e.substring(d), c = x, l = !0;
					continue;
				}
			} else if (x === "~") {
				let h = t.length - e.length;
				if (Oe(this.tokenizer, t) <= h) {
					let d = 1;
					for (; d < e.length && e.charCodeAt(d) === 126;) d++;
					let m = e.substring(0, d), w = n.at(-1);
					w?.type === "text" && !!w.escaped === this.state.inRawBlock ? (w.raw += m, w.text += m) : n.push({
						type: "text",
						raw: m,
						text: m,
						escaped: this.state.inRawBlock
					}), e = e.substring(d), c = x, l = !0;
					continue;
				}
			}
			if (u = this.tokenizer.emStrong(e, t, c)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.codespan(e)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.br(e)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.del(e, t, c)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			if (u = this.tokenizer.autolink(e)) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			let b = 1 / 0, f = 1 / 0;
			if (i && !this.state.inLink) {
				let h = s - e.length;
				for (; o && o.index + o[0].length <= h;) o = i.next().value;
				o && (b = o.index + o[1].length - h, f = o.index + o[0].length - h);
			}
			if (!this.state.inLink && (!r || b <= 0 || r.urlStart.test(e)) && (u = this.tokenizer.url(e))) {
				e = e.substring(u.raw.length), n.push(u);
				continue;
			}
			let k = e;
			if (this.options.extensions?.startInline) {
				let h = 1 / 0, R = e.slice(1), d;
				this.options.extensions.startInline.forEach((m) => {
					d = m.call({ lexer: this }, R), typeof d == "number" && d >= 0 && (h = Math.min(h, d));
				}), h < 1 / 0 && h >= 0 && (k = e.substring(0, h + 1));
			}
			if (b > 0 && f < k.length && (k = k.slice(0, b)), u = r ? ve(k, r.text, this.state.inRawBlock) : this.tokenizer.inlineText(k), u) {
				if (e = e.substring(u.raw.length), u.raw.slice(-1) !== "_") {
					let R = u.raw, d = R.charCodeAt(R.length - 1);
					c = d >= 56320 && d <= 57343 && R.length >= 2 && R.charCodeAt(R.length - 2) >= 55296 && R.charCodeAt(R.length - 2) <= 56319 ? R.slice(-2) : R.slice(-1);
				}
				l = !0;
				let h = n.at(-1);
				h?.type === "text" ? (h.raw += u.raw, h.text += u.text) : n.push(u);
				continue;
			}
			if (e) {
				this.#r(e.charCodeAt(0));
				break;
			}
		}
		return n;
	}
	#s(e, t) {
		let { blockSkip: n, tag: r, autolink: s } = this.tokenizer.rules.inline, i = "", o = 0, l, c = t.lastIndexOf(">"), p;
		for (n.lastIndex = 0; l = n.exec(e);) {
			let u = l.index + (l[2] ? l[2].length : 0), x = l.index + l[0].length;
			if (e.charAt(u) === "<") {
				if (l[0] === "<" && (p ??= [
					t.lastIndexOf("-->"),
					t.lastIndexOf("?>"),
					t.lastIndexOf("]]>")
				]), u > c || p && l[0] === "<" && (t.startsWith("<!--", u) && p[0] < u || t.startsWith("<?", u) && p[1] < u || t.startsWith("<![CDATA[", u) && p[2] < u)) {
					n.lastIndex = u + 1;
					continue;
				}
				let b = t.slice(u), f = r.exec(b) || s.exec(b);
				if (!f) {
					n.lastIndex = u + 1;
					continue;
				}
				x = u + f[0].length, n.lastIndex = x;
			}
			i += e.slice(o, u) + "[" + "a".repeat(x - u - 2) + "]", o = x;
		}
		return i + e.slice(o);
	}
	#i(e) {
		let t = e;
		if (this.tokens.links && e.includes("[")) {
			let n = this.tokenizer.rules.inline.reflinkSearch, r = (s) => {
				let i = s.lastIndexOf("[");
				if (!Object.hasOwn(this.tokens.links, ae(s.slice(i + 1, -1), this.options.pedantic))) return s;
				if (i > 1 && s.charAt(0) !== "!") {
					let o = s.slice(1, i - 1);
					if (this.#e(o)) return "[" + o.replace(n, r) + "][" + "a".repeat(s.length - i - 2) + "]";
				}
				return "[" + "a".repeat(s.length - 2) + "]";
			};
			t = t.replace(n, r);
		}
		return t = t.replace(this.tokenizer.rules.inline.anyPunctuationOutsideCode, (n, r, s) => s ? "+".repeat(n.length) : r ? r + n.slice(r.length, -r.length).replaceAll("`", "+") + r : n), t = this.#s(t, e), t = this.options.hooks?.emStrongMask?.call({ lexer: this }, t) ?? t, t;
	}
	#r(e) {
		let t = "Infinite loop on byte: " + e;
		if (this.options.silent) console.error(t);
		else throw new Error(t);
	}
};
function We(a, e = !1) {
	let t;
	for (let n = 0; n < a.length; n++) {
		let r = a[n], s = r;
		if (r.type === "codespan" || r.type === "escape" || e && r.type === "text") {
			let i = S(r.text, !0);
			i !== r.text && (s = {
				...r,
				text: i
			});
		} else if (r.type === "link" && r.autolink) {
			let i = S(r.text, !0), o = r.tokens, l = o && (o.length === 1 && o[0].type === "text" && o[0].text === r.text ? i !== r.text ? [{
				...o[0],
				text: i
			}] : o : We(o, !0));
			(i !== r.text || l !== o) && (s = l !== o ? {
				...r,
				text: i,
				tokens: l
			} : {
				...r,
				text: i
			});
		} else if ("tokens" in r && r.tokens) {
			let i = We(r.tokens, e);
			i !== r.tokens && (s = {
				...r,
				tokens: i
			});
		}
		s !== r ? (t || (t = a.slice(0, n)), t.push(s)) : t && t.push(r);
	}
	return t || a;
}
var j = class {
	options;
	parser;
	constructor(e) {
		this.options = e || E;
	}
	space(e) {
		return "";
	}
	code({ text: e, lang: t, escaped: n }) {
		let r = (t || "").trim().match(O.notSpaceStart)?.[0], s = e ? e.replace(O.endingNewline, "") + `
` : "";
		return r ? "<pre><code class=\"language-" + S(r) + "\">" + (n ? s : S(s, !0)) + `</code></pre>
` : "<pre><code>" + (n ? s : S(s, !0)) + `</code></pre>
`;
	}
	blockquote({ tokens: e }) {
		return `<blockquote>
${this.parser.parse(e)}</blockquote>
`;
	}
	html({ text: e }) {
		return e;
	}
	def(e) {
		return "";
	}
	heading({ tokens: e, depth: t }) {
		return `<h${t}>${this.parser.parseInline(e)}</h${t}>
`;
	}
	hr(e) {
		return `<hr>
`;
	}
	list(e) {
		let t = e.ordered, n = e.start, r = "";
		for (let o = 0; o < e.items.length; o++) {
			let l = e.items[o];
			r += this.listitem(l);
		}
		let s = t ? "ol" : "ul", i = t && n !== 1 ? " start=\"" + n + "\"" : "";
		return "<" + s + i + `>
` + r + "</" + s + `>
`;
	}
	listitem(e) {
		return `<li>${this.parser.parse(e.tokens)}</li>
`;
	}
	checkbox({ checked: e }) {
		return "<input " + (e ? "checked=\"\" " : "") + "disabled=\"\" type=\"checkbox\"> ";
	}
	paragraph({ tokens: e }) {
		return `<p>${this.parser.parseInline(e)}</p>
`;
	}
	table(e) {
		let t = "", n = "";
		for (let s = 0; s < e.header.length; s++) n += this.tablecell(e.header[s]);
		t += this.tablerow({ text: n });
		let r = "";
		for (let s = 0; s < e.rows.length; s++) {
			let i = e.rows[s];
			n = "";
			for (let o = 0; o < i.length; o++) n += this.tablecell(i[o]);
			r += this.tablerow({ text: n });
		}
		return r && (r = `<tbody>${r}</tbody>`), `<table>
<thead>
` + t + `</thead>
` + r + `</table>
`;
	}
	tablerow({ text: e }) {
		return `<tr>
${e}</tr>
`;
	}
	tablecell(e) {
		let t = this.parser.parseInline(e.tokens), n = e.header ? "th" : "td";
		return (e.align ? `<${n} align="${e.align}">` : `<${n}>`) + t + `</${n}>
`;
	}
	strong({ tokens: e }) {
		return `<strong>${this.parser.parseInline(e)}</strong>`;
	}
	em({ tokens: e }) {
		return `<em>${this.parser.parseInline(e)}</em>`;
	}
	codespan({ text: e }) {
		return `<code>${S(e, !0)}</code>`;
	}
	br(e) {
		return "<br>";
	}
	del({ tokens: e }) {
		return `<del>${this.parser.parseInline(e)}</del>`;
	}
	link({ href: e, title: t, text: n, tokens: r, autolink: s }) {
		let i = s ? S(n, !0) : this.parser.parseInline(r), o = He(e);
		if (o === null) return i;
		e = S(o, s);
		let l = "<a href=\"" + e + "\"";
		return t && (l += " title=\"" + S(t) + "\""), l += ">" + i + "</a>", l;
	}
	image({ href: e, title: t, text: n, tokens: r }) {
		r && (n = this.parser.parseInline(We(r), this.parser.textRenderer));
		let s = He(e);
		if (s === null) return S(n);
		e = s;
		let i = `<img src="${S(e)}" alt="${S(n)}"`;
		return t && (i += ` title="${S(t)}"`), i += ">", i;
	}
	text(e) {
		return "tokens" in e && e.tokens ? this.parser.parseInline(e.tokens) : "escaped" in e && e.escaped ? e.text : S(e.text);
	}
};
var F = class {
	parser;
	strong({ text: e, tokens: t }) {
		return t ? this.parser.parseInline(t, this) : e;
	}
	em({ text: e, tokens: t }) {
		return t ? this.parser.parseInline(t, this) : e;
	}
	codespan({ text: e }) {
		return e;
	}
	del({ text: e, tokens: t }) {
		return t ? this.parser.parseInline(t, this) : e;
	}
	html({ text: e }) {
		return e;
	}
	text({ text: e }) {
		return e;
	}
	link({ text: e, tokens: t }) {
		return t ? this.parser.parseInline(t, this) : e;
	}
	image({ text: e, tokens: t }) {
		return t ? this.parser.parseInline(t, this) : e;
	}
	br() {
		return `
`;
	}
	checkbox({ raw: e }) {
		return e;
	}
};
var I = class a {
	options;
	renderer;
	textRenderer;
	constructor(e) {
		this.options = e || E, this.options.renderer = this.options.renderer || new j(), this.renderer = this.options.renderer, this.renderer.options = this.options, this.renderer.parser = this, this.textRenderer = new F(), this.textRenderer.parser = this;
	}
	static parse(e, t) {
		return new a(t).parse(e);
	}
	static parseInline(e, t) {
		return new a(t).parseInline(e);
	}
	parse(e) {
		this.renderer.parser = this;
		let t = "";
		for (let n = 0; n < e.length; n++) {
			let r = e[n], s = this.options.extensions?.renderers;
			if (s && Object.hasOwn(s, r.type) && s[r.type]) {
				let o = r, l = s[o.type].call({ parser: this }, o);
				if (l !== !1 || ![
					"space",
					"hr",
					"heading",
					"code",
					"table",
					"blockquote",
					"list",
					"checkbox",
					"html",
					"def",
					"paragraph",
					"text"
				].includes(o.type)) {
					t += l === !1 ? "" : l ?? "";
					continue;
				}
			}
			let i = r;
			switch (i.type) {
				case "space":
					t += this.renderer.space(i);
					break;
				case "hr":
					t += this.renderer.hr(i);
					break;
				case "heading":
					t += this.renderer.heading(i);
					break;
				case "code":
					t += this.renderer.code(i);
					break;
				case "table":
					t += this.renderer.table(i);
					break;
				case "blockquote":
					t += this.renderer.blockquote(i);
					break;
				case "list":
					t += this.renderer.list(i);
					break;
				case "checkbox":
					t += this.renderer.checkbox(i);
					break;
				case "html":
					t += this.renderer.html(i);
					break;
				case "def":
					t += this.renderer.def(i);
					break;
				case "paragraph":
					t += this.renderer.paragraph(i);
					break;
				case "text":
					t += this.renderer.text(i);
					break;
				default: {
					let o = "Token with \"" + i.type + "\" type was not found.";
					if (this.options.silent) return console.error(o), "";
					throw new Error(o);
				}
			}
		}
		return t;
	}
	parseInline(e, t = this.renderer) {
		t.parser = this;
		let n = "";
		for (let r = 0; r < e.length; r++) {
			let s = e[r], i = this.options.extensions?.renderers;
			if (i && Object.hasOwn(i, s.type) && i[s.type]) {
				let l = i[s.type].call({ parser: this }, s);
				if (l !== !1 || ![
					"escape",
					"html",
					"link",
					"image",
					"checkbox",
					"strong",
					"em",
					"codespan",
					"br",
					"del",
					"text"
				].includes(s.type)) {
					n += l === !1 ? "" : l ?? "";
					continue;
				}
			}
			let o = s;
			switch (o.type) {
				case "escape":
					n += t.text(o);
					break;
				case "html":
					n += t.html(o);
					break;
				case "link":
					n += t.link(o);
					break;
				case "image":
					n += t.image(o);
					break;
				case "checkbox":
					n += t.checkbox(o);
					break;
				case "strong":
					n += t.strong(o);
					break;
				case "em":
					n += t.em(o);
					break;
				case "codespan":
					n += t.codespan(o);
					break;
				case "br":
					n += t.br(o);
					break;
				case "del":
					n += t.del(o);
					break;
				case "text":
					n += t.text(o);
					break;
				default: {
					let l = "Token with \"" + o.type + "\" type was not found.";
					if (this.options.silent) return console.error(l), "";
					throw new Error(l);
				}
			}
		}
		return n;
	}
};
var B = class {
	options;
	block;
	constructor(e) {
		this.options = e || E;
	}
	static passThroughHooks = new Set([
		"preprocess",
		"postprocess",
		"processAllTokens",
		"emStrongMask"
	]);
	static passThroughHooksRespectAsync = new Set([
		"preprocess",
		"postprocess",
		"processAllTokens"
	]);
	preprocess(e) {
		return e;
	}
	postprocess(e) {
		return e;
	}
	processAllTokens(e) {
		return e;
	}
	emStrongMask(e) {
		return e;
	}
	provideLexer(e = this.block) {
		return e ? _.lex : _.lexInline;
	}
	provideParser(e = this.block) {
		return e ? I.parse : I.parseInline;
	}
};
var In = new Set(["options", "parser"]);
var Cn = new Set([
	"options",
	"rules",
	"lexer"
]);
var $n = new Set(["options", "block"]);
function X(a, e) {
	if (Array.isArray(e)) for (let t = 0; t < e.length; t++) a.push(e[t]);
	else a.push(e);
}
var fe = class {
	#e = 0;
	defaults = ne();
	options = this.setOptions;
	parse = this.#t(!0);
	parseInline = this.#t(!1);
	Parser = I;
	Renderer = j;
	TextRenderer = F;
	Lexer = _;
	Tokenizer = L;
	Hooks = B;
	constructor(...e) {
		this.use(...e);
	}
	walkTokens(e, t) {
		return this.walkTokensWithExtensions(e, t, this.defaults.extensions);
	}
	walkTokensWithExtensions(e, t, n) {
		let r = [];
		for (let s of e) switch (X(r, t.call(this, s)), s.type) {
			case "table": {
				let i = s;
				for (let o of i.header) X(r, this.walkTokensWithExtensions(o.tokens, t, n));
				for (let o of i.rows) for (let l of o) X(r, this.walkTokensWithExtensions(l.tokens, t, n));
				break;
			}
			case "list": {
				let i = s;
				X(r, this.walkTokensWithExtensions(i.items, t, n));
				break;
			}
			default: {
				let i = s, o = n?.childTokens && Object.hasOwn(n.childTokens, i.type) ? n.childTokens[i.type] : void 0;
				o ? o.forEach((l) => {
					if (i[l]) {
						let c = i[l].flat(1 / 0);
						X(r, this.walkTokensWithExtensions(c, t, n));
					}
				}) : i.tokens && X(r, this.walkTokensWithExtensions(i.tokens, t, n));
			}
		}
		return r;
	}
	use(...e) {
		let t = this.defaults.extensions || {
			renderers: Object.create(null),
			childTokens: Object.create(null)
		};
		return e.forEach((n) => {
			let r = { ...n };
			if (r.async = this.defaults.async || r.async || !1, n.extensions && (n.extensions.forEach((s) => {
				if (!s.name) throw new Error("extension name required");
				if ("renderer" in s && s.renderer) {
					let i = s.renderer, o = t.renderers[s.name];
					o ? t.renderers[s.name] = function(...l) {
						let c = i.apply(this, l);
						return c === !1 && (c = o.apply(this, l)), c;
					} : t.renderers[s.name] = i;
				}
				if ("tokenizer" in s && s.tokenizer) {
					if (!s.level || s.level !== "block" && s.level !== "inline") throw new Error("extension level must be 'block' or 'inline'");
					let i = t[s.level];
					i ? i.unshift(s.tokenizer) : t[s.level] = [s.tokenizer], s.start && (s.level === "block" ? t.startBlock ? t.startBlock.push(s.start) : t.startBlock = [s.start] : s.level === "inline" && (t.startInline ? t.startInline.push(s.start) : t.startInline = [s.start]));
				}
				"childTokens" in s && s.childTokens && (t.childTokens[s.name] = s.childTokens);
			}), r.extensions = t), n.renderer) {
				let s = this.defaults.renderer || new j(this.defaults);
				for (let i in n.renderer) {
					if (!(i in s) || i in Object.prototype) throw new Error(`renderer '${i}' does not exist`);
					if (In.has(i)) continue;
					let o = i, l = n.renderer[o];
					if (l === void 0) continue;
					let c = s[o];
					s[o] = (...p) => {
						let u = l.apply(s, p);
						return u === !1 && (u = c.apply(s, p)), u === !1 ? "" : u ?? "";
					};
				}
				r.renderer = s;
			}
			if (n.tokenizer) {
				let s = this.defaults.tokenizer || new L(this.defaults);
				for (let i in n.tokenizer) {
					if (!(i in s) || i in Object.prototype) throw new Error(`tokenizer '${i}' does not exist`);
					if (Cn.has(i)) continue;
					let o = i, l = n.tokenizer[o];
					if (l === void 0) continue;
					let c = s[o];
					s[o] = (...p) => {
						let u = l.apply(s, p);
						return u === !1 && (u = c.apply(s, p)), u;
					};
				}
				r.tokenizer = s;
			}
			if (n.hooks) {
				let s = this.defaults.hooks || new B();
				for (let i in n.hooks) {
					if (!(i in s) || i in Object.prototype) throw new Error(`hook '${i}' does not exist`);
					if ($n.has(i)) continue;
					let o = i, l = n.hooks[o];
					if (l === void 0) continue;
					let c = s[o];
					if (B.passThroughHooks.has(i)) {
						let p = B.passThroughHooksRespectAsync.has(i);
						s[o] = function(u) {
							let x = (this && typeof this == "object" ? "options" in this && this.options ? this : "lexer" in this ? this.lexer?.options?.hooks : void 0 : void 0) ?? s;
							if (p && x.options.async) return (async () => {
								let f = await l.call(x, u);
								return c.call(x, f);
							})();
							let b = l.call(x, u);
							return c.call(x, b);
						};
					} else s[o] = function(...p) {
						let u = this && typeof this == "object" && this.options ? this : s;
						if (u.options.async) return (async () => {
							let b = await l.apply(u, p);
							return b === !1 && (b = await c.apply(u, p)), b;
						})();
						let x = l.apply(u, p);
						return x === !1 && (x = c.apply(u, p)), x;
					};
				}
				r.hooks = s;
			}
			if (n.walkTokens) {
				let s = this.defaults.walkTokens, i = n.walkTokens;
				r.walkTokens = function(o) {
					let l = [];
					return X(l, i.call(this, o)), s && X(l, s.call(this, o)), l;
				};
			}
			this.defaults = {
				...this.defaults,
				...r
			};
		}), this;
	}
	setOptions(e) {
		return this.defaults = {
			...this.defaults,
			...e
		}, this;
	}
	lexer(e, t) {
		return _.lex(e, t ?? this.defaults);
	}
	parser(e, t) {
		return I.parse(e, t ?? this.defaults);
	}
	#t(e) {
		return (n, r) => {
			let s = { ...r }, i = {
				...this.defaults,
				...s
			}, o = this.#n(!!i.silent, !!i.async);
			if (this.defaults.async === !0 && s.async === !1) return o(new Error("marked(): The async option was set to true by an extension. Remove async: false from the parse options object to return a Promise."));
			if (typeof n > "u" || n === null) return o(new Error("marked(): input parameter is undefined or null"));
			if (typeof n != "string") return o(new Error("marked(): input parameter is of type " + Object.prototype.toString.call(n) + ", string expected"));
			if (i.hooks && ((i.async || this.#e || i.hooks !== this.defaults.hooks) && Object.getPrototypeOf(i.hooks) === B.prototype && (i.hooks = Object.assign(Object.create(B.prototype), i.hooks)), i.hooks.options = i, i.hooks.block = e), i.async) return (async () => {
				let c = i.hooks ? await i.hooks.preprocess(n) : n, u = await (i.hooks ? await i.hooks.provideLexer(e) : e ? _.lex : _.lexInline)(c, i), x = i.hooks ? await i.hooks.processAllTokens(u) : u;
				i.walkTokens && await Promise.all(this.walkTokensWithExtensions(x, i.walkTokens, i.extensions));
				let f = await (i.hooks ? await i.hooks.provideParser(e) : e ? I.parse : I.parseInline)(x, i);
				return i.hooks ? await i.hooks.postprocess(f) : f;
			})().catch(o);
			let l = i.hooks;
			try {
				l && (this.#e++, n = l.preprocess(n));
				let p = (i.hooks ? i.hooks.provideLexer(e) : e ? _.lex : _.lexInline)(n, i);
				i.hooks && (p = i.hooks.processAllTokens(p)), i.walkTokens && this.walkTokensWithExtensions(p, i.walkTokens, i.extensions);
				let x = (i.hooks ? i.hooks.provideParser(e) : e ? I.parse : I.parseInline)(p, i);
				return i.hooks && (x = i.hooks.postprocess(x)), x;
			} catch (c) {
				return o(c);
			} finally {
				l && this.#e--;
			}
		};
	}
	#n(e, t) {
		return (n) => {
			let r = n instanceof Error ? n : new Error(String(n)), s = r.message + `
Please report this to https://github.com/markedjs/marked.`;
			if (e) {
				let i = "<p>An error occurred:</p><pre>" + S(s, !0) + "</pre>";
				return t ? Promise.resolve(i) : i;
			}
			try {
				r.message = s;
			} catch {}
			if (t) return Promise.reject(r);
			throw r;
		};
	}
};
var ee = new fe();
function P(a, e) {
	return ee.parse(a, e);
}
function Ln(a, e) {
	return ee.parseInline(a, e);
}
P.options = P.setOptions = function(a) {
	return ee.setOptions(a), P.defaults = ee.defaults, Se(P.defaults), P;
};
P.getDefaults = ne;
P.defaults = E;
function An(...a) {
	return ee.use(...a), P.defaults = ee.defaults, Se(P.defaults), P;
}
P.use = An;
P.walkTokens = function(a, e) {
	return ee.walkTokens(a, e);
};
P.parseInline = Ln;
P.Parser = I;
P.parser = I.parse;
P.Renderer = j;
P.TextRenderer = F;
P.Lexer = _;
P.lexer = _.lex;
P.Tokenizer = L;
P.Hooks = B;
P.parse = P;
P.options;
P.setOptions;
P.walkTokens;
P.parseInline;
I.parse;
_.lex;
// src/render/prose.ts
const MAX_MARKS = 1500;
const MAX_NESTING = /^[\s>*+\d.)-]{100}/m;
function safeMarkdown(text) {
	return (text.match(/[*_[\]<`~]/g)?.length ?? 0) > MAX_MARKS || MAX_NESTING.test(text) ? codeBlock(text) : blocks(_.lex(text), "\n\n");
}
function blocks(tokens, gap) {
	return tokens.map(block).filter(Boolean).join(gap);
}
function block(token) {
	switch (token.type) {
		case "code": return codeBlock(token.text, token.lang);
		case "blockquote": return `> ${blocks(token.tokens, "\n\n").replaceAll("\n", "\n> ")}`;
		case "list": return token.items.map(({ tokens }, at) => {
			const marker = token.ordered ? `${Number(token.start) + at}. ` : "- ";
			const isTight = tokens.every(({ type }, place) => place === 0 ? type === "text" : type === "list") && tokens.length < 3;
			return marker + require_index.indented(blocks(tokens, isTight ? "\n" : "\n\n"), marker.length);
		}).join("\n");
		case "table": {
			const [header = [], ...rows] = [token.header, ...token.rows].map((row) => row.map(({ tokens }) => line(tokens)));
			return table(header, rows);
		}
		case "heading": return token.text && `**${line(token.tokens)}**`;
		case "paragraph":
		case "text": return token.tokens ? line(token.tokens) : plain(token.text);
		case "html": return token.text.trim().includes("\n") ? codeBlock(token.text.trim(), "html") : plain(token.text);
		default: return "";
	}
}
const line = (tokens) => asLine(inline(tokens).trim());
function inline(tokens) {
	const parts = [];
	let words = "";
	for (const token of tokens) {
		const marked = markup(token);
		if (marked === void 0) words += token.type === "escape" ? token.text : token.raw;
		else {
			parts.push(inlineText(words), marked);
			words = "";
		}
	}
	return joinInline([...parts, inlineText(words)]);
}
function markup(token) {
	if (token.type === "codespan") return code(token.text);
	if (token.type === "strong" || token.type === "em" || token.type === "del") {
		const mark = {
			strong: "**",
			em: "*",
			del: "~~"
		}[token.type];
		const inner = inline(token.tokens);
		return /:\/\/|www\./i.test(inner) ? `${inner} ` : mark + inner + mark;
	}
	if (token.type !== "link" && token.type !== "image" || !/^https?:\/\//i.test(token.href)) return void 0;
	if (token.raw.startsWith("<")) return `${inlineText(token.href)} `;
	return /^!?\[/.test(token.raw) ? link(inline(token.tokens) || "link", token.href) : void 0;
}
// src/render/notes.ts
const BREAKING = "Breaking changes";
const DEPENDENCIES = "Dependencies";
const OTHER = "Other changes";
const HEADINGS = new Map([
	["feat", "Features"],
	["feature", "Features"],
	["fix", "Fixes"],
	["perf", "Performance"],
	["revert", "Reverts"]
]);
const MAX_BREAKING_TEXT = 1e4;
const MAX_ISSUES = 20;
const MIN_SHARE = 1e3;
function sectionsOf(plan, webUrl) {
	const { notesChanges, sections } = plan;
	const headingOf = ({ change, level, excluded }) => {
		const type = change.header?.type ?? "";
		if (excluded) return void 0;
		if (change.breaking) return BREAKING;
		if (sections.has(type)) return sections.get(type);
		return level === "none" ? void 0 : HEADINGS.get(type) ?? OTHER;
	};
	const listed = require_index.groupBy(notesChanges.entries, headingOf);
	const dependencies = dependencyItems(plan, webUrl);
	return require_index.distinct([
		BREAKING,
		...sections.values(),
		...HEADINGS.values(),
		OTHER,
		DEPENDENCIES
	]).flatMap((heading) => {
		const items = [...(listed.get(heading) ?? []).map((entry) => itemOf(entry, webUrl)), ...heading === DEPENDENCIES ? dependencies : []];
		return heading && items.length > 0 ? {
			heading,
			items
		} : [];
	});
}
function dependencyItems({ updates, reason }, webUrl) {
	const indirect = reason.kind === "dependencies" ? reason.indirect : [];
	return [
		...updates.map(({ name, version }) => `${code(name)} is now ${version}`),
		...indirect.map(({ entry, via }) => `${code(via)}: ${itemOf(entry, webUrl)}`),
		...reason.kind === "group" ? [`Released with ${code(reason.leader)}, whose version it shares`] : []
	];
}
function renderNotes(plan, webUrl, maxBytes = Number.POSITIVE_INFINITY) {
	const { tag, notesChanges } = plan;
	if (!tag) return "";
	const blocks = sectionsOf(plan, webUrl).flatMap(({ heading, items }) => items.map((item, at) => `${at === 0 ? `\n### ${plain(heading)}\n\n` : ""}- ${require_index.indented(item, 2)}\n`));
	const allChanges = link(code(notesChanges.since ? `${notesChanges.since.name}...${tag.name}` : tag.name), historyUrl(notesChanges.since?.name, tag.name, webUrl));
	const unread = notesChanges.read > 0 ? `These notes were cut after the newest ${require_index.count(notesChanges.read, "commit")}.` : "These notes were cut: the range has too many commits to list.";
	const ending = (leftOut) => [
		...leftOut > 0 ? [`…and ${require_index.count(leftOut, "more change")}, cut to fit.`] : [],
		...notesChanges.complete ? [] : [unread],
		`**All changes:** ${allChanges}`
	].map((line) => `\n${line}\n`).join("");
	return truncateTo([plan.handNotes ? `${plan.handNotes}\n` : "", ...blocks], maxBytes, ending).trim();
}
function itemOf({ commit, change }, webUrl) {
	const { header, title, pullRequest, breakingText, closes } = change;
	const scope = header?.scope ? `**${plain(header.scope)}:** ` : "";
	const subject = plain(withoutPullRequest(header?.subject ?? title));
	const issues = require_index.distinct(closes.slice(0, MAX_ISSUES).map((issue) => issueLink(issue, webUrl)));
	const links = [
		...pullRequest === void 0 ? [] : [pullRequestLink(pullRequest, webUrl)],
		...commit.pending && pullRequest !== void 0 ? [] : [commitLink(commit, webUrl)],
		...issues.length > 0 ? [`for ${issues.join(", ")}`] : []
	];
	const details = [breakingText && safeMarkdown(breakingText.slice(0, MAX_BREAKING_TEXT)), breakingText.length > MAX_BREAKING_TEXT ? "…cut here. The commit has the rest." : ""];
	return [`${scope}${subject} (${links.join(", ")})`, ...details].filter(Boolean).join("\n\n");
}
function renderAllNotes(plans, webUrl, maxBytes = Number.POSITIVE_INFINITY) {
	const releasing = plans.filter(({ tag }) => tag);
	const blocksWithin = (share) => releasing.map((plan) => `## ${plain(plan.tag?.name ?? "")}\n\n${renderNotes(plan, webUrl, share)}\n\n`);
	const [only] = releasing;
	if (only?.releasable.name === "") return renderNotes(only, webUrl, maxBytes);
	const whole = blocksWithin(Number.POSITIVE_INFINITY);
	return truncateTo(Buffer.byteLength(whole.join("")) <= maxBytes ? whole : blocksWithin(Math.max(MIN_SHARE, maxBytes / releasing.length - 300)), maxBytes, (leftOut) => leftOut > 0 ? `…and ${require_index.count(leftOut, "more package")}, cut to fit.` : "").trim();
}
// src/render/summary.ts
const MAX_SUMMARY_BYTES = 1e6;
const MAX_DIFF_LENGTH = 2e5;
const MIN_NOTES_BYTES = 1500;
const MARKS = {
	passed: "✅ passed",
	failed: "❌ failed",
	skipped: "➖ skipped"
};
function renderSummary(outcome, webUrl) {
	const reasons = outcome.releases.filter(({ releasable, tag, changes }) => releasable.name === "" || tag || changes.entries.length + changes.indirect.length > 0).flatMap((release) => reasonsFor(release, outcome, webUrl));
	const answer = outcome.result === "" ? [] : [`\nThe answer is ${code(outcome.result)}.\n`];
	const shown = outcome.diff?.slice(0, MAX_DIFF_LENGTH);
	const diff = shown ? [`\n**Edits**\n\n${codeBlock(shown, "diff")}\n${shown === outcome.diff ? "" : "\n…cut to fit.\n"}`] : [];
	const commits = historyUrl(singleRelease(outcome)?.base?.name, outcome.sha, webUrl);
	return assembled([
		...overview(outcome),
		...answer,
		...diff,
		...reasons,
		...groupTables(strayEntries(outcome), webUrl)
	], MAX_SUMMARY_BYTES, link("commits", commits));
}
function renderComment(outcome, webUrl, maxBytes, runUrl) {
	const releasing = outcome.releases.filter(({ tag }) => tag);
	const details = releasing.map((release) => {
		const notes = renderNotes(release, webUrl, Math.max(MIN_NOTES_BYTES, maxBytes / 2 / releasing.length));
		return `${release.releasable.name === "" ? "" : `\n${plain(headline(release, outcome))}\n`}\n<details><summary>Release notes</summary>\n\n${notes}\n\n</details>\n`;
	});
	return assembled([...overview(outcome), ...details], maxBytes, link("job summary", runUrl));
}
function assembled(blocks, maxBytes, rest) {
	return truncateTo(blocks, maxBytes, (leftOut) => leftOut > 0 ? `\n…and ${require_index.count(leftOut, "more line")}, cut to fit. See the ${rest}.\n` : "");
}
function overview(outcome) {
	const { refusal, checks } = outcome;
	const single = singleRelease(outcome);
	const failedFirst = checks.toSorted((a, b) => Number(b.verdict === "failed") - Number(a.verdict === "failed"));
	return [
		"### Tagwright\n",
		...(refusal?.message.split("\n") ?? []).map((line) => `\n❌ ${plain(line.replace(/^- /, ""))}\n`),
		...single ? [`\n${plain(headline(single, outcome))}\n`] : packageTable(outcome),
		...publishedLines(outcome).map((line) => `\n${plain(line)}\n`),
		...warningsOf(outcome).map((warning) => `\n⚠️ ${plain(warning)}\n`),
		...tableRows([
			"Check",
			"Subject",
			"Details"
		], failedFirst.map(({ verdict, subject, message }) => [
			MARKS[verdict],
			plain(subject),
			plain(message)
		]))
	];
}
function packageTable(outcome) {
	const { releases, packages, isPreview } = outcome;
	if (releases.length === 0) return [];
	const leftOut = new Map();
	for (const { sibling, dependent, range, admits } of siblingRanges(packages, releases)) if (admits === false) leftOut.set(sibling, [...leftOut.get(sibling) ?? [], `${code(dependent)} (${code(range?.text ?? "")})`]);
	const releasing = releases.filter(({ tag }) => tag);
	const cells = [...releasing, ...releases.filter(({ tag }) => !tag)].map(({ releasable, status, base, tag, bump }) => [
		code(releasable.name),
		status,
		String(base?.version ?? ""),
		String(tag?.version ?? ""),
		bump,
		leftOut.get(releasable.name)?.join(", ") ?? ""
	]);
	const share = `${releasing.length} of ${require_index.count(releases.length, "package")}`;
	return [`\n${plain(isPreview ? `${previewLead(outcome)} ${share}.` : packagesLine(outcome, share))}\n`, ...tableRows([
		"Package",
		"Status",
		"From",
		"To",
		"Bump",
		"Leaves out of range"
	], cells)];
}
function reasonsFor(release, outcome, webUrl) {
	return [`${release.releasable.name === "" ? "" : `\n#### ${code(release.releasable.name)}\n\n${plain(headline(release, outcome))}\n`}\n${plain(baseLine(release))}\n`, ...groupTables(groupedEntries(release), webUrl)];
}
function groupTables(groups, webUrl) {
	return groups.flatMap(({ heading, rows: own }) => [`\n**${heading}**\n`, ...tableRows([
		"Commit",
		"Title",
		heading === "Ignored" ? "Why" : "Level"
	], own.map(({ entry, verdict }) => [
		commitLink(entry.commit, webUrl),
		plain(entry.change.title),
		plain(verdict)
	]))]);
}
function packagesLine({ releases, planOnlyReason }, share) {
	const has = (status) => releases.some((release) => release.status === status);
	if (has("proposed") && !has("created")) return `A release is proposed for ${share}.`;
	if (!planOnlyReason || !has("planned")) return `This commit has a release for ${share}.`;
	return `${has("created") ? "Not all was" : "Nothing was"} released: ${describePlanOnly(planOnlyReason)}. A release is planned for ${share}.`;
}
// src/run/outcome.ts
const NOTHING = {
	sha: "",
	releases: [],
	packages: [],
	planOnlyReason: void 0,
	isPreview: false,
	branchPlanOnlyReason: void 0,
	checks: [],
	warnings: [],
	result: "",
	refusal: void 0
};
function refused(outcome, error) {
	if (error instanceof require_index.Refusal) return {
		...outcome,
		refusal: error
	};
	throw error;
}
// src/run/checking.ts
function startChecks(settings, host, context) {
	const { tools, requires, prTitle, rules, token } = settings;
	if (!hasChecks(settings)) return async () => [];
	const started = Promise.resolve().then(() => require("./checks.js")).then((checks) => {
		const onHand = workspaceFiles(host, checks.diskFiles(host.workspace), context);
		const files = new checks.ProjectFiles(onHand);
		const environment = {
			folder: host.workspace,
			variables: checks.toolVariables(process.env, token)
		};
		const checkTitle = async () => {
			const proposal = await context.proposal();
			return proposal ? checks.checkTitle(proposal.pullRequest, proposal.commits, rules) : [checks.NO_PULL_REQUEST];
		};
		const titleResults = prTitle ? checkTitle().catch((error) => [{
			...checks.NO_PULL_REQUEST,
			...findingOf(error)
		}]) : [];
		return {
			checks,
			onHand,
			files,
			toolResults: checks.checkTools(tools, files, environment),
			titleResults
		};
	});
	return async ({ plans, packages, edited = [] }) => {
		const { checks, onHand, toolResults, titleResults, ...unedited } = await started;
		const bytes = new Map(edited.map((edit) => [edit.path, edit.bytes]));
		const read = (paths) => Promise.all(paths.map(async (path) => bytes.get(path) ?? (await onHand.read([path]))[0]));
		const files = edited.length > 0 ? new checks.ProjectFiles({ read }) : unedited.files;
		const requirementResults = requires.map((requirement) => checks.checkRequirement(requirement, {
			files,
			plans,
			packages
		}));
		return (await Promise.all([
			toolResults,
			...requirementResults,
			titleResults
		])).flat();
	};
}
function workspaceFiles(host, disk, context) {
	let isCheckout = host.hasCheckout;
	const readOne = require_index.batched(async (paths) => {
		if (host.workspaceHolds && !host.workspaceHolds(await context.filesSha())) return (await context.files()).read(paths);
		const contents = await disk.read(paths);
		isCheckout ||= contents.some((content) => content !== void 0);
		return isCheckout ? contents : (await context.files()).read(paths);
	});
	return { read: (paths) => Promise.all(paths.map(readOne)) };
}
const hasChecks = ({ tools, requires, prTitle }) => tools.length > 0 || requires.length > 0 || prTitle;
// src/run/publishing.ts
const MAX_CONFLICTS = 25;
async function publishAll({ settings, host }, planned, replan) {
	const releases = [...planned.releases];
	const { annotated, floating, githubRelease } = settings;
	let assets = new Map();
	const publicationOf = (release) => {
		const { tag, releasable, status, releaseSha = planned.sha } = release;
		const notes = (maxBytes) => renderNotes(release, host.webUrl, maxBytes);
		return tag && {
			tag,
			sha: releaseSha,
			isNew: status === "planned",
			line: releasable,
			annotated,
			floating,
			githubRelease,
			assets: assets.get(releasable.name) ?? [],
			notes
		};
	};
	try {
		if (settings.assets.length > 0) assets = await (await Promise.resolve().then(() => require("./assets2.js"))).findAssets(settings.assets, planned, host.workspace);
		const publisher = host.publisher();
		publisher.expect?.(releases.map(publicationOf).filter(require_index.isPresent));
		for (let at = 0, conflicts = 0; at < releases.length;) {
			const release = releases[at];
			const publication = publicationOf(release);
			if (publication?.isNew && !await publisher.createTag(publication)) {
				if (++conflicts > MAX_CONFLICTS) throw new require_index.Refusal(`Other runs keep taking the next version, last ${publication.tag.name}. Run the job again.`);
				host.log(`Another run has taken ${publication.tag.name}. Planning again.`);
				const renewed = await replan(releases.slice(at));
				if (!renewed) return {
					...planned,
					releases,
					planOnlyReason: { kind: "failed-check" }
				};
				releases.splice(at, renewed.length, ...renewed);
				continue;
			}
			if (publication) {
				const tagged = {
					...release,
					status: publication.isNew ? "created" : release.status
				};
				releases[at] = tagged;
				releases[at] = {
					...tagged,
					...await publisher.complete(publication)
				};
			}
			[at, conflicts] = [at + 1, 0];
		}
		await publisher.settle?.();
		return {
			...planned,
			releases
		};
	} catch (error) {
		return refused({
			...planned,
			releases,
			planOnlyReason: { kind: "failed-run" }
		}, error);
	}
}
async function publishTags(run, planning, planned) {
	let { checks, releases: checked } = planned;
	const outcome = await publishAll(run, planned, async (left) => {
		const at = planned.releases.length - left.length;
		const renewed = (await run.context.replan(planning)).slice(at, run.settings.bump === "promote" ? at + 1 : void 0);
		checked = checked.toSpliced(at, renewed.length, ...renewed);
		checks = await run.runChecks({
			plans: checked,
			packages: planning.layout.packages
		});
		return failedChecks({ checks }).length > 0 ? void 0 : renewed;
	});
	const isStopped = failedChecks({ checks }).length > 0;
	return {
		...outcome,
		checks,
		releases: outcome.releases.map((release, at) => isStopped && release.status === "planned" && checked[at] || release)
	};
}
// src/semver/dialects/x-range.ts
function prereleaseXRange(text) {
	if (typeof text !== "string" || text.length > 256) return null;
	return require_index.tryVersion(/^(v?\d+\.\d+\.\d+-(?:alpha|beta|rc))\.[x*]$/i.exec(text.trim())?.[1], "npm");
}
function isNumberXRange(text) {
	return /^v?(?:\d+\.){0,2}[x*](?:\.[x*]){0,2}$/i.test(text.trim());
}
// src/semver/dialects/validation.ts
function validRange(range, options) {
	if (range instanceof require_index.Range) return range.toString() || "*";
	if (typeof range !== "string") return null;
	const compiled = require_index.tryCompile(range, options);
	if (!compiled) return null;
	const { dialect, text } = options?.dialect === "auto" ? require_index.detectDialect(range) : {
		dialect: options?.dialect,
		text: range
	};
	if (dialect === "cargo") return require_index.VersionReq.parse(text).toString();
	if (dialect === "plain") return require_index.Range.parse(text).toString();
	if (dialect === "pep440") return require_index.printSpecifier(require_index.parseSpecifier(text));
	if (dialect === "interval") return require_index.parseIntervals(text, true).join(", ");
	return options?.dialect === "auto" && !require_index.tryCompile(text, {
		...options,
		dialect
	}) ? compiled.set.toString() : require_index.printNpmRange(compiled.clauses);
}
function validVersionOrRange(input, options = {}) {
	if (typeof input !== "string") throw require_index.argumentError("input", input, "a version or a range");
	if (options.disallowRanges && (options.disallowVersions || options.onlyXRange)) throw require_index.argumentError("option", "disallowRanges", "it without disallowVersions and onlyXRange");
	try {
		return normalize(input, options);
	} catch (error) {
		if (options.throwIfInvalid || !(error instanceof require_index.SemVerError)) throw error;
		return null;
	}
}
function normalize(input, options) {
	const grammar = require_index.versionGrammar(options);
	if (options.disallowRanges) return require_index.requireVersion(input, grammar).version;
	const version = require_index.tryVersion(input, grammar);
	if (version && options.disallowVersions) throw require_index.argumentError("range", input, "a range that is not a version");
	if (options.onlyXRange) {
		const stage = prereleaseXRange(input);
		if (stage) return version?.version ?? `${stage}.x`;
		if (!isNumberXRange(input)) throw require_index.argumentError("range", input, "an x-range such as 1.x or 1.2.*");
	}
	if (version) return version.version;
	require_index.compile(input, options);
	return validRange(input, options);
}
// src/semver/sets/extremes.ts
function minVersion(range, options) {
	const isNpm = require_index.isNpmText(range, options);
	const stage = isNpm && !options?.compat ? prereleaseXRange(range) : null;
	if (stage) return require_index.successor(stage);
	const { set, clauses } = require_index.compile(range, options);
	const lowest = set.min();
	if (!isNpm || !lowest?.isPrerelease || !require_index.holds(set, lowest.release)) return lowest;
	const spelledOut = clauses.flat().some(({ operator, version }) => {
		return operator !== 2 && version.isPrerelease && version.release.compare(lowest.release) === 0;
	});
	const startsAtZero = options?.compat && require_index.byPrecedence(lowest, require_index.LOWEST) === 0;
	return options?.includePrerelease && !spelledOut || startsAtZero ? lowest.release : lowest;
}
function upperBound(range, options) {
	const compiled = (require_index.forgivesBadInput(options) ? require_index.tryCompile : require_index.compile)(range, options);
	if (!compiled) return null;
	const ceiling = ceilingOf(compiled);
	if (ceiling === null) return "*";
	const { operator, version } = ceiling;
	if (operator !== 2 || options?.stripOperators) return version.version;
	const floor = require_index.floorOf(version.major, version.minor, version.patch);
	return `<${(!version.isPrerelease && compiled.set.intersection(require_index.between(floor, version)).isEmpty() ? floor : version).version}`;
}
function xSort(versionsAndRanges, options) {
	return [...new Set(require_index.requireList(versionsAndRanges))].map((text) => ({
		text,
		...topOf(text, options)
	})).sort((a, b) => byEnd(a.end, b.end) || Number(a.isRange) - Number(b.isRange)).map(({ text }) => text);
}
function topOf(text, options) {
	const stage = prereleaseXRange(text);
	if (stage) return {
		end: require_index.assemble(stage.major, stage.minor, stage.patch, [`${stage.prerelease[0]}-`]),
		isRange: true
	};
	const version = require_index.tryVersion(text, "npm");
	if (version) return {
		end: require_index.successor(version),
		isRange: false
	};
	const ceiling = ceilingOf(require_index.compile(text, options));
	return {
		end: ceiling && require_index.endOf(ceiling),
		isRange: true
	};
}
function ceilingOf({ clauses, set }) {
	const capOf = (clause) => clause.filter(require_index.endOf).sort(byCap)[0] ?? null;
	const live = clauses.filter((clause) => !set.intersection(require_index.clauseSet(clause, "byOrder")).isEmpty());
	const caps = (live.length > 0 ? live : clauses).map(capOf);
	return caps.length === 0 ? ceilingOf(require_index.compile("<0.0.0-0", void 0)) : caps.sort(byCap).at(-1) ?? null;
}
function byCap(a, b) {
	return byEnd(a && require_index.endOf(a), b && require_index.endOf(b));
}
function byEnd(a, b) {
	return a && b ? require_index.byPrecedence(a, b) : Number(a === null) - Number(b === null);
}
// src/semver/sets/matching.ts
function satisfies(version, range, options) {
	if (range instanceof require_index.VersionSet && version instanceof require_index.Version) return require_index.holds(range, version);
	if (!require_index.forgivesBadInput(options)) {
		const specifier = require_index.specifierOf(range, options);
		const python = specifier && pythonReading(version, options);
		if (python) return require_index.specifierAdmits(specifier, python, options?.includePrerelease);
		return require_index.holds(require_index.parseRange(range, options), require_index.requireVersion(version, require_index.versionGrammar(options)));
	}
	const set = range instanceof require_index.VersionSet ? range : require_index.tryCompile(range, options)?.set;
	const parsed = require_index.tryVersion(version, require_index.grammarOf(options));
	return set !== void 0 && parsed !== null && require_index.holds(set, parsed);
}
function maxSatisfying(versions, range, options) {
	const order = options?.compat ? require_index.byPrecedence : require_index.byPrecedenceThenBuild;
	const found = best(versions, range, options, order, 1);
	if (found !== null || options?.compat || !require_index.isNpmText(range, options)) return found;
	return best((require_index.tryCompile(range, options)?.clauses ?? []).flatMap((clause) => clause.filter(({ operator, version }) => operator === 2 && !version.isPrerelease).flatMap(({ version: limit }) => versions.filter((candidate) => {
		const parsed = require_index.tryVersion(candidate, require_index.versionGrammar(options));
		return parsed && require_index.byNumbers(parsed, limit) === 0 && clause.every((bound) => bound.test(parsed));
	}))), require_index.VersionSet.ALL, options, order, 1);
}
function minSatisfying(versions, range, options) {
	return best(versions, range, options, require_index.byPrecedence, -1);
}
function best(versions, range, options, order, direction) {
	const specifier = require_index.specifierOf(range, options);
	if (specifier) return require_index.requireList(versions).flatMap((item) => {
		const version = pythonReading(item, options);
		if (!version && options?.throwIfInvalid) require_index.requireVersion(item, "npm");
		return version && require_index.specifierAdmits(specifier, version, options?.includePrerelease) ? {
			item,
			version
		} : [];
	}).sort((a, b) => direction * require_index.byPythonOrder(b.version, a.version))[0]?.item ?? null;
	const set = (require_index.forgivesBadInput(options) && !options?.throwIfInvalid ? require_index.tryCompile : require_index.compile)(range, options)?.set;
	const read = options?.throwIfInvalid ? require_index.requireVersion : require_index.tryVersion;
	const grammar = require_index.versionGrammar(options);
	let leader;
	for (const item of require_index.requireList(versions)) {
		const version = read(item, grammar);
		if (set && version && require_index.holds(set, version) && (!leader || direction * order(version, leader.version) > 0)) leader = {
			item,
			version
		};
	}
	return leader?.item ?? null;
}
function pythonReading(version, options) {
	const semantic = options?.dialect === "pep440" && typeof version === "string" ? null : require_index.tryVersion(version, "npm");
	return semantic ? require_index.asPythonVersion(semantic) : require_index.tryPythonVersion(String(version));
}
function simplifyRange(versions, range, options) {
	require_index.compile(range, options);
	const sorted = require_index.sort(versions, options);
	const admitted = sorted.map((version) => satisfies(version, range, options));
	const alternatives = [];
	for (let first = admitted.indexOf(true); first >= 0;) {
		const end = admitted.indexOf(false, first);
		if (end < 0) alternatives.push(first === 0 ? "*" : `>=${sorted[first]}`);
		else if (end === first + 1) alternatives.push(`${sorted[first]}`);
		else alternatives.push(first === 0 ? `<=${sorted[end - 1]}` : `${sorted[first]} - ${sorted[end - 1]}`);
		first = end < 0 ? -1 : admitted.indexOf(true, end);
	}
	const simple = alternatives.join(" || ") || "<0.0.0-0";
	const asNpm = {
		loose: require_index.isLoose(options),
		includePrerelease: options?.includePrerelease
	};
	return sorted.every((version, at) => satisfies(version, simple, asNpm) === admitted[at]) && simple.length < String(range).length ? simple : String(range);
}
// src/semver/sets/mismatch.ts
function mismatch(version, range, options) {
	const set = require_index.parseRange(range, options);
	const parsed = require_index.requireVersion(version, require_index.versionGrammar(options));
	if (require_index.holds(set, parsed)) return null;
	if (set.isEmpty()) return {
		reason: "empty",
		bound: null,
		message: "the range admits no version"
	};
	const sharesNumbers = (edge) => require_index.byNumbers(edge, parsed) === 0;
	if (set.releases.length === 0 || parsed.isPrerelease && set.prereleases.some(sharesNumbers)) return missedBound(set.prereleases, parsed);
	const { major, minor, patch, release } = parsed;
	if (!parsed.isPrerelease || !set.releases.some(sharesNumbers)) {
		if (!require_index.holds(set, release)) return missedBound(set.releases, parsed);
		return {
			reason: "prerelease",
			bound: null,
			message: `${parsed} is a prerelease, and the range admits none of ${release}`
		};
	}
	return require_index.holds(set, release) ? below(release, parsed) : above(require_index.floorOf(major, minor, patch), parsed);
}
function missedBound(edges, version) {
	const passed = require_index.countUpTo(edges, version);
	const [previous, next] = [edges[passed - 1], edges[passed]];
	return next && (!previous || require_index.byNumbers(next, version) === 0) ? below(next, version) : above(previous, version);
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
	return require_index.parseRange(a, options).union(require_index.parseRange(b, options));
}
function intersection(a, b, options) {
	return require_index.parseRange(a, options).intersection(require_index.parseRange(b, options));
}
function difference(a, b, options) {
	return require_index.parseRange(a, options).difference(require_index.parseRange(b, options));
}
function intersects(a, b, options) {
	if (b === void 0 || typeof b === "boolean" || b?.constructor === Object) return !require_index.parseRange(a, b).isEmpty();
	return !intersection(a, b, options).isEmpty();
}
function subset(inner, outer, options) {
	return difference(inner, outer, options).isEmpty();
}
function counterexample(inner, outer, options) {
	const { releases, prereleases } = difference(inner, outer, options);
	return require_index.copyOf(releases[0] ?? prereleases[0]);
}
function outside(version, range, direction, options) {
	if (direction !== ">" && direction !== "<") throw require_index.argumentError("direction", direction, "\">\" or \"<\"");
	const parsed = require_index.requireVersion(version, require_index.versionGrammar(options));
	return intersection(range, direction === ">" ? require_index.between(parsed, null) : require_index.between(require_index.LOWEST, require_index.successor(parsed)), options).isEmpty();
}
function gtr(version, range, options) {
	return outside(version, range, ">", options);
}
function ltr(version, range, options) {
	return outside(version, range, "<", options);
}
// src/semver/versions/coerce.ts
const NUMBER = String.raw`\d{1,16}(?!\d)`;
const IDENTIFIER = String.raw`(?:\d*[a-zA-Z-][\da-zA-Z-]*|(?:0|[1-9]\d*)(?!\d))`;
const NUMBERS = String.raw`^(${NUMBER})(?:\.(${NUMBER}))?(?:\.(${NUMBER}))?`;
const SUFFIXES = String.raw`((?:-${IDENTIFIER}(?:\.${IDENTIFIER})*)?(?:\+[\da-zA-Z-]+(?:\.[\da-zA-Z-]+)*)?)`;
const BARE = new RegExp(NUMBERS);
const SUFFIXED = new RegExp(NUMBERS + SUFFIXES);
function coerce(text, options) {
	if (text instanceof require_index.Version) return text;
	if (typeof text !== "string" && typeof text !== "number") return require_index.tryVersion(text, "npm");
	const source = String(text);
	const pattern = options?.includePrerelease ? SUFFIXED : BARE;
	let found;
	let foundEnd = -1;
	for (const { index } of source.matchAll(/\d+/g)) {
		const match = pattern.exec(source.slice(index, index + 256 + 1));
		if (!match || index + match[0].length === foundEnd) continue;
		found = match;
		foundEnd = index + match[0].length;
		if (!options?.rtl || foundEnd >= source.length - 1) break;
	}
	if (!found) return null;
	const [, major, minor = "0", patch = "0", suffixes = ""] = found;
	return require_index.tryVersion(`${major}.${minor}.${patch}${suffixes}`, require_index.grammarOf(options));
}
// src/semver/versions/compatibility.ts
const MAX_U32 = 0xffffffff;
function isCompatible(user, library) {
	const wanted = require_index.requireVersion(user, "loose");
	const offered = require_index.requireVersion(library, "loose");
	const apiLevel = wanted.major === 0 ? "patch" : "minor";
	return isLooselyCompatible(wanted, offered) && wanted[apiLevel] <= offered[apiLevel];
}
function isLooselyCompatible(a, b) {
	const first = require_index.requireVersion(a, "loose");
	const second = require_index.requireVersion(b, "loose");
	return first.major === second.major && (first.major > 0 || first.minor === second.minor);
}
function parseVersionNumber(text) {
	if (typeof text !== "string") throw require_index.argumentError("version", text, "a string");
	const scanner = new require_index.Scanner(text);
	const part = (last) => {
		const start = scanner.position;
		const value = scanner.number(true);
		if (value > MAX_U32) scanner.fail(`a number up to ${MAX_U32}`, "overflow", start);
		if (!last && !scanner.take(46)) scanner.fail("\".\"");
		return value;
	};
	const version = new require_index.Version(part(false), part(false), part(true));
	require_index.scanPrerelease(scanner, false);
	scanner.build();
	scanner.limitVersion(0);
	if (!scanner.atEnd) scanner.fail("the end of the version");
	scanner.throwIfFaulty("version", "INVALID_VERSION");
	return version;
}
// src/semver/versions/version-map.ts
var VersionMap = class VersionMap {
	#entries = new Map();
	#groups = new Map();
	constructor(entries = []) {
		for (const [version, value] of entries) this.insert(version, value);
	}
	get size() {
		return this.#entries.size;
	}
	insert(version, value) {
		const key = require_index.requireVersion(version, "npm");
		const previous = this.#entries.get(String(key));
		this.#entries.set(String(key), [key, value]);
		if (previous) return previous[1];
		const group = this.#groups.get(groupOf(key)) ?? [];
		group.splice(group.findLastIndex((other) => require_index.byPrecedenceThenBuild(other, key) < 0) + 1, 0, key);
		this.#groups.set(groupOf(key), group);
		return null;
	}
	tryInsert(version, value) {
		if (this.#exact(version)) return false;
		this.insert(version, value);
		return true;
	}
	remove(version) {
		const entry = this.#exact(version);
		if (!entry) return null;
		const [key, value] = entry;
		this.#entries.delete(String(key));
		const rest = (this.#groups.get(groupOf(key)) ?? []).filter((other) => String(other) !== String(key));
		if (rest.length > 0) this.#groups.set(groupOf(key), rest);
		else this.#groups.delete(groupOf(key));
		return value;
	}
	get(version) {
		return this.getVersion(version)?.[1] ?? null;
	}
	getVersion(version) {
		const key = require_index.requireVersion(version, "npm");
		const alternate = key.build.length === 0 ? this.#groups.get(groupOf(key))?.at(-1) : void 0;
		return this.#exact(key.isPrerelease ? key : alternate ?? key);
	}
	getExact(version) {
		return this.#exact(version)?.[1] ?? null;
	}
	getOrLatest(version) {
		return this.getOrLatestVersion(version)?.[1] ?? null;
	}
	getOrLatestVersion(version) {
		return version === void 0 || version === null ? this.getLatest() : this.getVersion(version);
	}
	getLatest() {
		const tops = [...this.#groups.values()].map((group) => group.at(-1));
		if (tops.length === 0) return null;
		return this.#exact(tops.reduce((top, other) => require_index.byPrecedenceThenBuild(other, top) > 0 ? other : top));
	}
	clone() {
		return new VersionMap(this);
	}
	[Symbol.iterator]() {
		return [...this.#entries.values()].map((entry) => [...entry]).sort(([a], [b]) => require_index.byPrecedenceThenBuild(a, b)).values();
	}
	[Symbol.for("nodejs.util.inspect.custom")](_depth, options, inspect) {
		return `Version${inspect(new Map([...this].map(([version, value]) => [String(version), value])), options)}`;
	}
	#exact(version) {
		const entry = this.#entries.get(String(require_index.requireVersion(version, "npm")));
		return entry ? [...entry] : null;
	}
};
function groupOf(version) {
	if (version.isPrerelease || version.major === 0 && version.minor === 0) return version.version;
	return version.major > 0 ? `${version.major}` : `0.${version.minor}`;
}
// src/semver/library.ts
var library_exports = require_index.__exportAll({
	Comparator: () => require_index.Comparator,
	Interval: () => require_index.Interval,
	RELEASE_TYPES: () => require_index.RELEASE_TYPES,
	Range: () => require_index.Range,
	SEMVER_SPEC_VERSION: () => require_index.SEMVER_SPEC_VERSION,
	SemVer: () => require_index.SemVer,
	SemVerError: () => require_index.SemVerError,
	Version: () => require_index.Version,
	VersionMap: () => VersionMap,
	VersionReq: () => require_index.VersionReq,
	VersionSet: () => require_index.VersionSet,
	clean: () => require_index.clean,
	cmp: () => require_index.cmp,
	coerce: () => coerce,
	compare: () => require_index.compare,
	compareBuild: () => require_index.compareBuild,
	compareIdentifiers: () => require_index.compareIdentifiers,
	compareLoose: () => require_index.compareLoose,
	constants: () => require_index.constants,
	counterexample: () => counterexample,
	diff: () => require_index.diff,
	difference: () => difference,
	eq: () => require_index.eq,
	errors: () => require_index.SemVerError,
	gt: () => require_index.gt,
	gte: () => require_index.gte,
	gtr: () => gtr,
	inc: () => require_index.inc,
	intersection: () => intersection,
	intersects: () => intersects,
	isCompatible: () => isCompatible,
	isLooselyCompatible: () => isLooselyCompatible,
	lt: () => require_index.lt,
	lte: () => require_index.lte,
	ltr: () => ltr,
	major: () => require_index.major,
	maxSatisfying: () => maxSatisfying,
	minSatisfying: () => minSatisfying,
	minVersion: () => minVersion,
	minor: () => require_index.minor,
	mismatch: () => mismatch,
	neq: () => require_index.neq,
	nextVersion: () => require_index.nextVersion,
	outside: () => outside,
	parse: () => require_index.parse,
	parseRange: () => require_index.parseRange,
	parseVersionNumber: () => parseVersionNumber,
	patch: () => require_index.patch,
	prerelease: () => require_index.prerelease,
	rcompare: () => require_index.rcompare,
	rcompareIdentifiers: () => require_index.rcompareIdentifiers,
	rsort: () => require_index.rsort,
	satisfies: () => satisfies,
	simplifyRange: () => simplifyRange,
	sort: () => require_index.sort,
	subset: () => subset,
	toComparators: () => require_index.toComparators,
	truncate: () => require_index.truncate,
	union: () => union,
	upperBound: () => upperBound,
	valid: () => require_index.valid,
	validRange: () => validRange,
	validVersionOrRange: () => validVersionOrRange,
	xSort: () => xSort
});
// src/semver/index.ts
var semver_exports = require_index.__exportAll({
	Comparator: () => require_index.Comparator,
	Interval: () => require_index.Interval,
	RELEASE_TYPES: () => require_index.RELEASE_TYPES,
	Range: () => require_index.Range,
	SEMVER_SPEC_VERSION: () => require_index.SEMVER_SPEC_VERSION,
	SemVer: () => require_index.SemVer,
	SemVerError: () => require_index.SemVerError,
	Version: () => require_index.Version,
	VersionMap: () => VersionMap,
	VersionReq: () => require_index.VersionReq,
	VersionSet: () => require_index.VersionSet,
	clean: () => require_index.clean,
	cmp: () => require_index.cmp,
	coerce: () => coerce,
	compare: () => require_index.compare,
	compareBuild: () => require_index.compareBuild,
	compareIdentifiers: () => require_index.compareIdentifiers,
	compareLoose: () => require_index.compareLoose,
	constants: () => require_index.constants,
	counterexample: () => counterexample,
	default: () => semver_default,
	diff: () => require_index.diff,
	difference: () => difference,
	eq: () => require_index.eq,
	errors: () => require_index.SemVerError,
	gt: () => require_index.gt,
	gte: () => require_index.gte,
	gtr: () => gtr,
	inc: () => require_index.inc,
	intersection: () => intersection,
	intersects: () => intersects,
	isCompatible: () => isCompatible,
	isLooselyCompatible: () => isLooselyCompatible,
	lt: () => require_index.lt,
	lte: () => require_index.lte,
	ltr: () => ltr,
	major: () => require_index.major,
	maxSatisfying: () => maxSatisfying,
	minSatisfying: () => minSatisfying,
	minVersion: () => minVersion,
	minor: () => require_index.minor,
	mismatch: () => mismatch,
	neq: () => require_index.neq,
	nextVersion: () => require_index.nextVersion,
	outside: () => outside,
	parse: () => require_index.parse,
	parseRange: () => require_index.parseRange,
	parseVersionNumber: () => parseVersionNumber,
	patch: () => require_index.patch,
	prerelease: () => require_index.prerelease,
	rcompare: () => require_index.rcompare,
	rcompareIdentifiers: () => require_index.rcompareIdentifiers,
	rsort: () => require_index.rsort,
	satisfies: () => satisfies,
	simplifyRange: () => simplifyRange,
	sort: () => require_index.sort,
	subset: () => subset,
	toComparators: () => require_index.toComparators,
	truncate: () => require_index.truncate,
	union: () => union,
	upperBound: () => upperBound,
	valid: () => require_index.valid,
	validRange: () => validRange,
	validVersionOrRange: () => validVersionOrRange,
	xSort: () => xSort
});
var semver_default = { ...library_exports };
// src/run/query-answer.ts
const INCREMENTS = "major, minor, patch, premajor, preminor, prepatch, prerelease, or release for a prerelease";
function answerQuery(query, tagVersions) {
	let answer;
	try {
		answer = Reflect.apply(Reflect.get(semver_exports, query.name), void 0, argumentsOf(query, tagVersions));
	} catch (cause) {
		if (cause instanceof require_index.SemVerError) throw new require_index.Refusal(`query: ${cause.message}.`, { cause });
		throw cause;
	}
	if (query.name === "inc" && answer === null) throw new require_index.Refusal(`query: inc has no answer for ${require_index.quote(query.words.join(" "))}. It takes a version, then one of ${INCREMENTS}.`);
	return Array.isArray(answer) || answer?.constructor === Object ? JSON.stringify(answer) : String(answer ?? "");
}
function argumentsOf({ name, words, options }, tagVersions) {
	const parameters = require_index.FUNCTIONS.get(name) ?? [];
	if (name === "nextVersion") return [...words];
	if (name === "inc") return [
		words[0],
		words[1],
		options,
		words[2],
		words[3] === "false" ? false : words[3]
	];
	if (parameters[0] !== "VERSIONS…") return [...words, options];
	const listEnd = words.length - parameters.length + 1;
	return [
		words.slice(0, listEnd).flatMap((word) => {
			if (word === "@tags") return tagVersions;
			return /^\[\s*["\]]/.test(word) ? Object.values(require_index.readJsonWord(word)) : [word];
		}),
		...words.slice(listEnd),
		options
	];
}
// src/history/questions.ts
var Questions = class {
	#history;
	#head;
	constructor(history, head) {
		this.#history = history;
		this.#head = head;
	}
	#locate = require_index.pooled((names) => this.#history.locate(names));
	#descendants = require_index.pooled((names) => this.#history.descendants(names));
	#firstAncestor = require_index.batched((lists) => this.#history.firstAncestors(lists));
	#tagsOn = require_index.batched(async (questions) => {
		const shas = new Set();
		for (const question of questions) for (const sha of question.shas) shas.add(sha);
		const found = await this.#history.tagsOn(shas, [].concat(...questions.map(({ names }) => names)));
		return questions.map(() => found);
	});
	#ranges = require_index.pooled(async (bases) => {
		const ranges = bases.length > 0 ? await this.#history.ranges(bases, this.#head) : [];
		return new Map(ranges.map((range, at) => [bases[at], ordered(range)]));
	});
	#newest = new Map();
	async place(tags) {
		return require_index.placeTags(tags, await this.#locate(require_index.namesOf(tags)));
	}
	async tagsOn(shas, tags) {
		const found = await this.#tagsOn({
			shas: tags.length > 0 ? shas : [],
			names: require_index.namesOf(tags)
		});
		const placed = require_index.placeTags(tags, found);
		const wanted = new Set(placed.length > 0 ? shas : []);
		return placed.filter(({ sha }) => wanted.has(sha));
	}
	async firstReachable(tags) {
		const found = await this.#firstAncestor(require_index.namesOf(tags));
		return (await this.place([tags.find(({ name }) => name === found)].filter(require_index.isPresent)))[0];
	}
	async containingHead(tags) {
		const later = await this.#descendants(require_index.namesOf(tags));
		return tags.filter(({ name }) => later.has(name));
	}
	async rangeSince(tag) {
		return (await this.#ranges(tag ? [tag.sha] : [])).get(tag?.sha);
	}
	newest(count, mayBeCut = false) {
		return require_index.remembered(this.#newest, `${count} ${mayBeCut}`, () => this.#history.newest(count, mayBeCut).then(ordered));
	}
};
function ordered({ commits, complete }) {
	return {
		commits: require_index.newestFirst(commits),
		complete
	};
}
// src/plan/request.ts
const isPromotion = ({ bump, releaseAs }) => bump === "promote" && !releaseAs;
function askedStage({ policy, channel }) {
	return policy.releaseAs ? require_index.stageOf(policy.releaseAs) : channel.stage;
}
// src/plan/facts/base-tags.ts
async function findBaseTags(ask, { releasable, tags, live }, request, names) {
	const stage = askedStage(request);
	const isRelevant = (tag) => require_index.isStable(tag) || isPromotion(request.policy) || require_index.stageOf(tag.version) === stage || tag.name === request.eventTag;
	const relevant = tags.filter(isRelevant);
	const top = await ask.firstReachable(live.now);
	const [higherTags, onHead] = await Promise.all([ask.place(require_index.tagsAbove(relevant, top)), ask.tagsOn([request.head], relevant)]);
	const existing = existingAmong(onHead.filter(({ name }) => name !== releasable.borrowedTag?.name), request);
	const [earlier, [shadowed]] = await Promise.all([ask.firstReachable(existing ? require_index.tagsBelow(live.beforeHead, existing) : []), ask.place(existing && releasable.isAuto ? shadowedBy(existing, names) : [])]);
	const wasBase = shadowed && shadowed.sha !== request.head && (!earlier || earlier.version.compare(shadowed.version) < 0);
	if (existing) return {
		releasable,
		tags,
		higherTags,
		existing,
		base: wasBase ? shadowed : earlier
	};
	const declaredTag = higherTags.find((tag) => require_index.isStable(tag) && releasable.declared?.compare(tag.version) === 0);
	return {
		releasable,
		tags,
		higherTags,
		existing,
		base: declaredTag ?? top,
		isBaseDeclared: declaredTag !== void 0
	};
}
function shadowedBy({ prefix, version }, names) {
	const name = `${prefix}${version.major}.${version.minor}`;
	return version.patch > 0 && names.includes(name) ? [require_index.readOtherSpelling(name, prefix)].filter(require_index.isPresent) : [];
}
function existingAmong(onHead, request) {
	const { policy, isRerun } = request;
	const { releaseAs } = policy;
	const pushed = onHead.find(({ name }) => name === request.eventTag);
	if (pushed) return pushed;
	if (releaseAs) return onHead.find(({ version }) => version.compare(releaseAs) === 0);
	if (isPromotion(policy)) return onHead.find(require_index.isStable) ?? (isRerun ? onHead[0] : void 0);
	return onHead.find(({ version }) => require_index.stageOf(version) === askedStage(request)) ?? onHead.find(require_index.isStable);
}
// src/plan/facts/facts.ts
function hasStrandedReleases({ base, higherTags }) {
	return !base && higherTags.some(require_index.isStable);
}
function isDecided({ base, existing, supersededBy, latestPrerelease, changes }, policy) {
	if (changes.complete || existing || supersededBy || policy.releaseAs) return true;
	const hasLevel = changes.entries.some(({ level, change }) => level !== "none" && !change.reverts);
	return !base && (hasLevel || latestPrerelease !== void 0 || policy.bump !== "auto" || changes.footers.length > 0);
}
// src/plan/facts/foreign-tags.ts
const SEPARATOR = /(?:^|[-_/@])v?$/i;
const ownerOf = (prefix) => prefix.replace(SEPARATOR, "");
function unreadLines(names) {
	const unread = names.toSorted().map(require_index.splitTag).filter(require_index.isPresent);
	return [...require_index.groupBy(unread, ({ prefix }) => prefix).values()].map((tags) => require_index.sortBy(tags, require_index.rankOf).reverse());
}
function linesLike({ name, path, prefixes }, unread, isFirst) {
	const owners = name === "" ? prefixes.map(ownerOf) : [
		name,
		unscoped(name),
		path || name
	];
	const takesAny = name === "" && (isFirst || owners.includes(""));
	return unread.filter(([tag]) => takesAny || owners.includes(ownerOf(tag?.prefix ?? "")));
}
function continuations(lines, base) {
	const continuing = lines.filter((tags) => ownerOf(tags[0]?.prefix ?? "") === ownerOf(base.prefix) || tags.at(-1)?.version.compare(base.version) !== -1);
	return highestFirst(continuing.flatMap((tags) => require_index.tagsAbove(tags, base).filter(require_index.isStable)));
}
const highestFirst = (tags) => require_index.sortBy(tags, require_index.rankOf).reverse();
// src/commits/release-title.ts
const HOUSEKEEPING = [
	"chore",
	"build",
	"ci",
	"meta"
];
const WORDS = /^(?:\[[\w -]+\] )?(?:(?:prepare |cut )(?:for |the |next )?)?(?:released?\b|publish\b|version packages|(?:bump|update) (?:the |package )?versions?\b|(?:bump (?:to )?|version |prepare )?\S*?v?\d+\.\d+\.\d+\S*(?: \[.*| \(#\d+\))?$)/i;
function isReleaseTitle({ title, header }) {
	if (!header) return WORDS.test(bareTitle(title));
	if (header.type === "release" || header.type === "bump" && /^version\b/.test(header.subject)) return true;
	return HOUSEKEEPING.includes(header.type) && (header.scope === "release" || WORDS.test(header.subject));
}
function isOwnReleaseTitle({ title, reverts, breaking, releaseAs }) {
	return (reverts?.title || title).startsWith("chore(release): ") && !breaking && releaseAs === void 0;
}
// src/history/history.ts
function stepOf({ sha, parents }) {
	return {
		before: parents[0],
		after: sha
	};
}
// src/plan/facts/ownership.ts
const MAX_ROOTS = 3;
async function readOwnership(history, commits, { releasables, packages, paths }, formerFolders = new Map()) {
	if (paths.length === 0 && packages.length === 0) return {
		touches: () => true,
		touchesAny: () => true
	};
	const folders = new Set([...[...releasables, ...packages].map(({ path }) => path), ...formerFolders.values()]);
	const extraPaths = releasables.map(({ extraPaths = [] }) => extraPaths).filter(({ length }) => length > 0);
	const lists = await history.changedPaths(commits.map(stepOf), scopeOf(folders, paths, extraPaths));
	const changed = new Map(commits.map(({ sha }, at) => [sha, lists[at] ?? []]));
	const holders = new Map();
	const holdersOf = (sha, patterns) => new Set(changed.get(sha)?.filter((path) => patterns.length === 0 || require_index.passes(path, patterns)).map((path) => require_index.deepestHolder(path, folders)));
	const exclusions = paths.filter(({ excludes }) => excludes);
	return {
		touches(owner, { sha }) {
			const held = require_index.remembered(holders, sha, () => holdersOf(sha, paths));
			if (!("prefixes" in owner)) return held.has(owner.path);
			const { extraPaths: own = [] } = owner;
			const narrowing = own.filter(({ excludes }) => excludes);
			const inFolders = narrowing.length > 0 ? holdersOf(sha, [...paths, ...narrowing]) : held;
			const former = formerFolders.get(owner);
			if (inFolders.has(owner.path) || former !== void 0 && inFolders.has(former)) return true;
			return own.length > narrowing.length && (changed.get(sha) ?? []).some((path) => require_index.passes(path, [...own, ...exclusions]));
		},
		touchesAny: ({ sha }) => [...holdersOf(sha, [])].some(require_index.isPresent)
	};
}
function scopeOf(folders, paths, extraPaths) {
	const aboveAnother = new Set([...folders].flatMap((folder) => require_index.lineage(folder).slice(1)));
	const includes = paths.filter(({ excludes }) => !excludes);
	const starts = folders.has("") && includes.length > 0 ? includes.map(({ base }) => require_index.parentOf(base)) : [...folders].map(require_index.parentOf);
	const candidates = require_index.distinct([...starts, ...extraPaths.flat().map(({ base }) => require_index.parentOf(base))]);
	const roots = candidates.filter((start) => !candidates.some((other) => other !== start && require_index.isWithin(start, other)));
	const shared = require_index.lineage(roots[0] ?? "").find((folder) => roots.every((root) => require_index.isWithin(root, folder)));
	return {
		roots: roots.length <= MAX_ROOTS ? roots : [shared ?? ""],
		looksInside: (folder) => aboveAnother.has(folder) || require_index.deepestHolder(folder, folders) !== void 0 && require_index.divides(folder, paths) || extraPaths.some((own) => require_index.divides(folder, [...own, ...paths.filter(({ excludes }) => excludes)]) || own.some(({ excludes, base, isGlob }) => excludes && (isGlob || require_index.isWithin(base, folder))))
	};
}
// src/plan/facts/judge.ts
async function judgeRanges(history, ranges, layout, { policy, head }) {
	const lists = require_index.distinct(ranges.flatMap(({ range, stageRange }) => [range, stageRange ?? range])).map(({ commits }) => commits);
	const commits = [...new Map(lists.flat().map((commit) => [commit.sha, commit])).values()];
	const doubtful = require_index.distinct(lists.flatMap(doubtfulRevertTargets));
	const releaseTitled = policy.rules.has("*") ? commits.filter((commit) => isReleaseTitle(changeOf(commit))) : [];
	const tagNames = releaseTitled.length > 0 ? await history.tagNames([]) : [];
	const packages = layout.packages.length > 0 ? await Promise.resolve().then(() => require("./sharing.js")) : void 0;
	const [ancestors, releaseTags, sharing] = await Promise.all([
		doubtful.length > 0 ? history.ancestorsAmong(doubtful) : new Set(),
		history.tagsOn(new Set(releaseTitled.map(({ sha }) => sha)), tagNames.filter(holdsVersion)),
		packages?.readSharing(history, {
			commits,
			ranges,
			head
		}, layout, policy) ?? readOwnership(history, commits, layout)
	]);
	const tagged = new Set(releaseTags.values());
	const ownRules = new Map([...policy.rules].filter(([key]) => key !== "*"));
	const withoutReleases = (entry) => {
		const { commit, change, excluded } = entry;
		if (policy.strategy !== "tag" && isOwnReleaseTitle(changeOf(commit))) return {
			...entry,
			level: "none",
			excluded: { kind: "release-commit" }
		};
		return tagged.has(commit.sha) && !excluded ? {
			...entry,
			level: require_index.levelOf(change, ownRules)
		} : entry;
	};
	const judge = (releasable, since, { commits: range, complete }) => {
		const entriesOf = (counted) => classify(counted, policy, {
			range,
			ancestors
		}).map(withoutReleases);
		const common = {
			since,
			read: range.length,
			complete
		};
		if ("shareOf" in sharing) return {
			...common,
			...sharing.shareOf(releasable, range, entriesOf)
		};
		const entries = entriesOf(range.filter((commit) => sharing.touches(releasable, commit)));
		return {
			...common,
			entries,
			footers: entries.filter(hasFooter),
			indirect: [],
			strays: []
		};
	};
	return ranges.map(({ range, previousOfStage, stageRange, ...own }) => ({
		...own,
		changes: judge(own.releasable, own.base, range),
		stageChanges: stageRange && judge(own.releasable, previousOfStage, stageRange)
	}));
}
const holdsVersion = (name) => require_index.prefixOf(name) !== void 0;
// src/plan/facts/tag-forms.ts
const hasSameForm = (a, b) => a.prefix === b.prefix && require_index.isTwoPart(a) === require_index.isTwoPart(b);
const DEPTHS = [
	20,
	100,
	500,
	2e3,
	1e4
];
async function findLiveTags(ask, { isAuto }, tags, head) {
	const stable = tags.filter(require_index.isStable);
	const [first] = stable;
	const isUniform = stable.every(({ prefix, spelling }) => prefix === first?.prefix && spelling === first.spelling);
	let newestFirst = [];
	for (const depth of isAuto && !isUniform ? DEPTHS : []) {
		const { commits, complete } = await ask.newest(depth, true);
		const shas = commits.map(({ sha }) => sha);
		const byCommit = require_index.groupBy(await ask.tagsOn(shas, stable), ({ sha }) => sha);
		newestFirst = shas.map((sha) => byCommit.get(sha)).filter(require_index.isPresent);
		if (complete || byCommit.size > (byCommit.has(head) ? 1 : 0)) break;
	}
	const inFormsOf = (newest) => {
		if (!newest) return stable;
		const models = newest.filter((tag) => !require_index.isTwoPart(tag) || newest.every(require_index.isTwoPart));
		return stable.filter((tag) => models.some((model) => hasSameForm(tag, model)));
	};
	const earlier = newestFirst.find(([tag]) => tag?.sha !== head);
	const now = inFormsOf(newestFirst[0]);
	return {
		now,
		beforeHead: earlier === newestFirst[0] ? now : inFormsOf(earlier)
	};
}
function tagNameOf(version, prefix, tags) {
	return prefix + (version.isPrerelease && tags.find((tag) => !require_index.isStable(tag))?.spelling === "pep440" && version.build.length === 0 && require_index.pythonSpelling(version) || version);
}
// src/plan/version/refusals.ts
function refuseGuesswork(facts, { head, policy }) {
	const { higherTags, base, stageChanges } = facts;
	if (hasStrandedReleases(facts)) throw new require_index.Refusal(`Stable tags exist, up to ${higherTags.find(require_index.isStable)?.name}, but none is an ancestor of ${head}. The history may have been rewritten, or the tags made on other branches. Set release-as to the version that this commit should have; later runs continue from it.`);
	if (!isDecided(facts, policy) || stageChanges?.complete === false) throw new require_index.Refusal(`The range ${base ? `since ${base.name}` : "of the first release"} has more than 10,000 commits, which is more than the API gives, and a plan from part of it could be wrong. Set release-as for this one release; "tagwright next" in a full clone tells the version.`);
}
function requirePromotable({ latestPrerelease, base }) {
	if (!latestPrerelease) throw new require_index.Refusal(`bump: promote found no prerelease${base ? ` after ${base.name}` : ""} among the ancestors of this commit. Run it on the branch that has the prerelease, or use bump: auto.`);
	if (!require_index.STAGES.includes(require_index.stageOf(latestPrerelease.version) ?? "")) throw new require_index.Refusal(`bump: promote cannot move ${latestPrerelease.name} on: it knows only the stages ${require_index.STAGES.join(", ")}. Set prerelease to the next stage, or release-as to the version.`);
}
function requireInLine(planned, line) {
	if (!line || require_index.isInLine(planned, line)) return;
	throw new require_index.Refusal(`The next version is ${planned}, which is outside this branch's line ${require_index.lineName(line)}. Revert the commit that does not fit, or set bump or release-as to stay within the line.`);
}
function takenRefusal(planned, { name, sha }) {
	return new require_index.Refusal(`The next version is ${planned}, but the tag ${require_index.quote(name)} already gives it to ${sha ? `commit ${sha}` : "another commit"}. Merge that commit into this branch, or set release-as to an unused version.`);
}
function refusingAs({ name }, decide) {
	try {
		return decide();
	} catch (cause) {
		const lead = name === "" ? "" : `${name}: `;
		if (cause instanceof require_index.SemVerError) throw new require_index.Refusal(`${lead}There is no next version: ${cause.message}. Start again under a new tag-prefix.`, { cause });
		throw lead && cause instanceof require_index.Refusal ? new require_index.Refusal(lead + cause.message, { cause }) : cause;
	}
}
// src/plan/version/doubts.ts
function doubtWarnings(entries, policy, wouldRaise) {
	const { rules } = policy;
	const live = entries.filter(({ excluded }) => !excluded);
	const hiding = live.filter(({ change }) => !countsEntries(change, policy) && change.squash?.entries.some((part) => wouldRaise(require_index.levelOf(part, rules))));
	const raises = ({ change }, doubt) => doubt.kind === "title" ? !require_index.hasRule(rules, change.header?.type ?? "") && wouldRaise(require_index.levelOf({
		header: doubt.header,
		breaking: doubt.header.breaking
	}, rules)) : doubt.kind === "near-breaking" && wouldRaise("major");
	const isDenied = live.filter(({ change }) => change.breaking).every(({ change }) => change.doubts.some(({ kind }) => kind === "denied-breaking"));
	const doubts = live.flatMap((entry) => entry.change.doubts.filter((doubt) => doubt.kind === "denied-breaking" ? isDenied : raises(entry, doubt)).map((doubt) => ({
		entry,
		doubt
	})));
	return [...hiding.length > 0 ? [{
		kind: "uncounted-entries",
		entries: hiding
	}] : [], ...[...require_index.groupBy(doubts, ({ doubt }) => doubt.kind).values()].flatMap(([first, ...others]) => first ? {
		kind: "doubt",
		...first,
		others: others.length
	} : [])];
}
// src/plan/version/target.ts
const BELOW_ONE = {
	cap: { major: "minor" },
	shift: {
		major: "minor",
		minor: "patch"
	},
	graduate: {}
};
function findTarget(facts, { policy, channel }, { dependencies } = {}) {
	const { latestPrerelease, base, changes, releasable } = facts;
	const { named: byFooter, warnings } = readFooters(facts, policy);
	const byBranch = channel.target && !forcedLevel(facts, policy) && (!base || channel.target.compare(base.version) > 0) ? {
		version: channel.target,
		reason: { kind: "branch-name" }
	} : void 0;
	const bumped = bumpedBase(facts, policy);
	const minBump = changes.entries.length > 0 ? releasable.minBump ?? "none" : "none";
	const floor = {
		version: versionAfter(minBump, facts, policy),
		reason: {
			kind: "min-bump",
			level: minBump
		}
	};
	const named = byFooter ?? byBranch;
	if (named?.version) {
		const needed = highestOf(byFooter ? [floor] : [bumped, floor]);
		const isTooLow = base && needed.version && needed.version.compare(named.version.release) > 0;
		return {
			...named,
			warnings: isTooLow ? [...warnings, {
				kind: "below-needed",
				version: named.version,
				needed
			}] : warnings
		};
	}
	const led = latestPrerelease ? [{
		version: latestPrerelease.version.release,
		reason: {
			kind: "prerelease",
			tag: latestPrerelease.name
		}
	}] : [];
	const pulled = dependencies ? [{
		version: versionAfter("patch", facts, policy),
		reason: dependencies
	}] : [];
	const declared = {
		version: isAbove(releasable.floor, base?.version) ? releasable.floor : void 0,
		reason: { kind: "declared" }
	};
	const found = base || led.length === 0 ? highestOf([
		bumped,
		...pulled,
		...led,
		floor,
		declared
	]) : highestOf(led);
	const wouldRaise = (level) => isAbove(versionAfter(level, facts, policy), found.version) && (base !== void 0 || !found.version);
	return {
		...found,
		warnings: forcedLevel(facts, policy) ? warnings : [...warnings, ...doubtWarnings(changes.entries, policy, wouldRaise)]
	};
}
const isAbove = (version, other) => version !== void 0 && (!other || version.compare(other) > 0);
function highestOf(candidates) {
	return candidates.reduce((best, other) => isAbove(other.version, best.version) ? other : best);
}
function forcedLevel({ releasable, changes }, { bump }) {
	if (bump === "auto" || bump === "promote") return void 0;
	return releasable.name === "" || changes.entries.length > 0 ? bump : void 0;
}
function stepFor(level, { base }, { zeroMajor }) {
	return base?.version.major === 0 && BELOW_ONE[zeroMajor][level] || level;
}
function raisedBase(step, { base, releasable }) {
	if (step === "none") return void 0;
	return base ? require_index.raise(base.version, step) : releasable.initialVersion;
}
function versionAfter(level, facts, policy) {
	return raisedBase(stepFor(level, facts, policy), facts);
}
function bumpedBase(facts, policy) {
	const forced = forcedLevel(facts, policy);
	if (forced) return {
		version: raisedBase(forced, facts),
		reason: {
			kind: "bump",
			level: forced
		}
	};
	const found = require_index.highestLevel(facts.changes.entries.map(({ level }) => level));
	if (found === "none") return {
		version: void 0,
		reason: { kind: "no-level" }
	};
	const step = stepFor(found, facts, policy);
	const entries = facts.changes.entries.filter((entry) => entry.level === found);
	const lowered = step === found ? void 0 : {
		rule: policy.zeroMajor,
		to: step
	};
	return {
		version: raisedBase(step, facts),
		reason: {
			kind: "commits",
			entries,
			lowered
		}
	};
}
const footerVersionOf = ({ change }) => require_index.tryVersion(change.releaseAs, "npm");
function readFooters(facts, policy) {
	const { base, changes, latestPrerelease } = facts;
	const warnings = [];
	for (const entry of changes.footers) {
		const version = footerVersionOf(entry);
		const ignored = {
			kind: "ignored-footer",
			entry
		};
		if (!version) warnings.push({
			...ignored,
			why: "malformed"
		});
		else if (base && version.release.compare(base.version) <= 0) warnings.push({
			...ignored,
			why: { notAbove: base.name }
		});
		else if (forcedLevel(facts, policy)) warnings.push({
			...ignored,
			why: "overridden"
		});
		else if (version.isPrerelease && !isAbove(version, latestPrerelease?.version)) break;
		else return {
			named: {
				version: require_index.tryVersion(version.version, "strict") ?? version,
				reason: {
					kind: "footer",
					entry
				}
			},
			warnings
		};
	}
	return { warnings };
}
// src/plan/facts/unmerged.ts
function shippedElsewhere({ higherTags, base, existing }, { channel, policy }) {
	return (policy.releaseAs ? [] : require_index.tagsBelow(require_index.tagsAbove(higherTags, base), existing)).filter((tag) => require_index.isStable(tag) && require_index.isInLine(tag.version, channel.line));
}
function unstranded(own, request) {
	const stage = own.existing ? require_index.stageOf(own.existing.version) : askedStage(request);
	return own.base || stage === void 0 ? own : {
		...own,
		base: shippedElsewhere(own, request)[0]
	};
}
async function baseAfterShipping(ask, facts, request) {
	const candidates = facts.stage === void 0 || facts.supersededBy ? [] : shippedElsewhere(facts, request);
	const target = candidates.length > 0 ? refusingAs(facts.releasable, () => findTarget(facts, request).version?.release) : void 0;
	const shipped = target && candidates.find(({ version }) => version.compare(target) === 0);
	if (!shipped) return facts.base;
	const [highest = shipped] = candidates;
	const [near, far] = await Promise.all([ask.rangeSince(shipped), ask.rangeSince(highest)]);
	return near && far?.complete && far.commits.length < near.commits.length ? highest : shipped;
}
// src/plan/facts/gather.ts
const FIRST_RELEASE_DEPTHS = [
	500,
	2e3,
	1e4,
	Number.POSITIVE_INFINITY
];
async function gatherFacts(history, layout, request) {
	const ask = new Questions(history, request.head);
	const names = await history.tagNames(layout.releasables.flatMap(({ prefixes }) => prefixes));
	const others = [];
	const tagsOf = require_index.versionTagsOf(names, layout.releasables, others);
	const borrowed = new Set();
	for (const [{ borrowedTag }, tags] of tagsOf) {
		if (!borrowedTag || tags.length > 0) continue;
		tags.push(borrowedTag);
		borrowed.add(borrowedTag.name);
	}
	const unread = unreadLines(others.filter((name) => !borrowed.has(name)));
	const lines = await Promise.all([...tagsOf].map(async ([releasable, tags]) => ({
		releasable,
		tags,
		live: await findLiveTags(ask, releasable, tags, request.head)
	})));
	let bases = (await Promise.all(lines.map((line) => findBaseTags(ask, line, request, names)))).map((own) => unstranded(own, request));
	const depths = FIRST_RELEASE_DEPTHS.filter((depth) => depth <= history.rangeLimit);
	for (;;) {
		const [ranged, whole] = await Promise.all([Promise.all(bases.map(async (own) => ({
			own,
			range: await ask.rangeSince(own.base)
		}))), bases.every(({ base }) => base) ? void 0 : ask.newest(depths[0])]);
		const facts = await judgeRanges(history, await Promise.all(ranged.map(({ own, range }) => readRanges(ask, own, range ?? whole, unread, request))), layout, request);
		const moved = await Promise.all(facts.map(async (own) => ({
			...own,
			base: await baseAfterShipping(ask, own, request)
		})));
		const isUndecided = facts.some((own) => !own.base && !hasStrandedReleases(own) && !isDecided(own, request.policy));
		if (moved.some(({ base }, at) => base !== bases[at]?.base)) bases = moved;
		else if (isUndecided && depths.length > 1) depths.shift();
		else return facts;
	}
}
async function readRanges(ask, own, range, unread, request) {
	const { releasable, tags, base, existing, higherTags } = own;
	const inRange = (candidates) => ask.tagsOn(candidates.length > 0 ? range.commits.map(({ sha }) => sha) : [], candidates);
	const beyondRange = (candidates) => ask.firstReachable(base || range.complete ? [] : candidates);
	const above = existing ? [] : require_index.tagsAbove(tags, base);
	const isFirst = !tags.some(require_index.isStable);
	const alike = linesLike(releasable, unread, isFirst);
	const [rangeTags, older, [continued]] = await Promise.all([
		inRange(above),
		beyondRange(above.filter((tag) => !require_index.isStable(tag))),
		inRange(base && !existing ? continuations(alike, base) : [])
	]);
	const latestPrerelease = older ?? rangeTags.find((tag) => !require_index.isStable(tag));
	const stage = stageToRelease(existing, latestPrerelease, request);
	const isOfStage = ({ version }) => require_index.stageOf(version) === stage;
	const ofStage = stage === void 0 ? [] : require_index.tagsBelow(tags, existing).filter(isOfStage);
	const [[recentOfStage], olderOfStage] = await Promise.all([inRange(ofStage), beyondRange(ofStage)]);
	const previousOfStage = olderOfStage ?? recentOfStage;
	const rivals = existing ? [] : higherTags.filter((tag) => isOfStage(tag) && require_index.isInLine(tag.version, request.channel.line));
	const [stageRange, later] = await Promise.all([ask.rangeSince(previousOfStage), ask.containingHead(rivals)]);
	const foreign = isFirst ? highestFirst(alike.flatMap(([top]) => top ?? []))[0] : continued;
	return {
		...own,
		stage,
		rangeTags,
		latestPrerelease,
		supersededBy: later.at(-1),
		foreign,
		foreignOwners: require_index.distinct(alike.map(([top]) => ownerOf(top?.prefix ?? ""))).length,
		range,
		previousOfStage,
		stageRange
	};
}
function stageToRelease(existing, latest, request) {
	if (existing) return require_index.stageOf(existing.version);
	if (!isPromotion(request.policy)) return askedStage(request);
	const position = latest ? require_index.STAGES.indexOf(require_index.stageOf(latest.version) ?? "") : -1;
	return position < 0 ? void 0 : require_index.STAGES[position + 1];
}
// src/plan/version/prerelease.ts
function isPrereleaseDue(facts, target, reason, policy) {
	const { stageChanges } = facts;
	if (!stageChanges?.since || policy.bump === "promote") return true;
	if (forcedLevel({
		...facts,
		changes: stageChanges
	}, policy)) return true;
	return (stageChanges.footers.length > 0 || [
		"min-bump",
		"branch-name",
		"declared"
	].includes(reason.kind)) && stageChanges.since.version.release.compare(target) !== 0 || stageChanges.entries.some(({ level }) => level !== "none");
}
function nextPrerelease(taken, target, stage, start) {
	const counted = taken.filter(({ version }) => version.release.compare(target) === 0 && require_index.stageOf(version) === stage);
	const last = highestFirst(counted).find((tag) => require_index.isNumeric(require_index.rankOf(tag).prerelease[1] ?? ""));
	if (!last) return require_index.prereleaseOf(target, stage, start);
	const counter = Number(require_index.rankOf(last).prerelease[1]) + 1;
	const glued = require_index.gluedCounterOf(last.version);
	if (!glued) return require_index.prereleaseOf(target, stage, counter);
	return new require_index.Version(target.major, target.minor, target.patch, { prerelease: [glued.lead + String(counter).padStart(glued.digits.length, "0")] });
}
// src/plan/version/tag-warnings.ts
function orderWarnings(version, facts, { channel }) {
	const { tags, base, rangeTags, higherTags } = facts;
	const isHigher = (tag) => tag.version.compare(version) > 0;
	const isLaterStage = (tag) => tag.version.release.compare(version.release) === 0 && [version, tag.version].every((one) => require_index.STAGES.includes(require_index.stageOf(one) ?? ""));
	const passed = rangeTags.find(isHigher) ?? require_index.tagsAbove(tags, base).find((tag) => isHigher(tag) && isLaterStage(tag));
	if (base && facts.isBaseDeclared) return [{
		kind: "declared-base",
		tag: base.name
	}];
	if (passed) return [{
		kind: "step-back",
		version,
		higher: passed.name
	}];
	const lacked = channel.isDefault && base && higherTags.find((tag) => require_index.isStable(tag) && isHigher(tag) && hasSameForm(tag, base));
	return lacked ? [{
		kind: "higher-release",
		version,
		higher: lacked.name
	}] : [];
}
function prefixWarnings({ foreign: tag, foreignOwners, releasable, base }) {
	if (!tag) return [];
	return [releasable.name === "" && releasable.isAuto && !base && foreignOwners > 1 ? {
		kind: "several-prefixes",
		tag: tag.name
	} : {
		kind: "other-prefix",
		tag,
		releasable
	}];
}
// src/plan/plan.ts
function planRelease(facts, request, demand = {}) {
	const { releasable, base, changes, stageChanges } = facts;
	const { status, reason, tag, target, warnings = [] } = refusingAs(releasable, () => decideAsDemanded(facts, request, demand));
	return {
		releasable,
		status,
		tag,
		target: tag?.version.release ?? target,
		bump: tag ? levelBetween(base?.version ?? new require_index.Version(0, 0, 0), tag.version) : "none",
		base,
		reason,
		changes,
		notesChanges: stageChanges ?? changes,
		updates: [],
		sections: request.policy.sections,
		warnings: [...prefixWarnings(facts), ...warnings]
	};
}
function levelBetween(base, next) {
	return [
		"major",
		"minor",
		"patch"
	].find((part) => base[part] !== next[part]) ?? "none";
}
function decideAsDemanded(facts, request, demand) {
	const { exact } = demand;
	if (!exact || facts.existing || facts.supersededBy) return decide(facts, request, demand);
	if (!request.policy.releaseAs) refuseGuesswork(facts, request);
	const { reason, warnings, version } = findTarget(facts, request, demand);
	const isLeader = exact.reason.kind === "group" && exact.reason.leader === facts.releasable.name;
	const isOwn = version && (isLeader || version.release.compare(exact.version.release) === 0);
	return planned(exact.version, {
		reason: isOwn ? reason : exact.reason,
		warnings
	}, facts, request);
}
function decide(facts, request, demand) {
	const { supersededBy, latestPrerelease, stage, releasable, base } = facts;
	const { policy } = request;
	const existing = facts.existing ?? footerTagOnHead(facts, request);
	if (existing) return {
		status: "existing",
		tag: existing,
		reason: { kind: "already-tagged" }
	};
	if (supersededBy) return {
		status: "superseded",
		target: findTarget(facts, request).version?.release,
		reason: {
			kind: "superseded",
			by: supersededBy.name
		}
	};
	if (policy.releaseAs) {
		if (base && policy.releaseAs.compare(base.version) <= 0) throw new require_index.Refusal(`release-as: ${policy.releaseAs} is not above the base ${base.name}. Choose a higher version.`);
		return planned(policy.releaseAs, {
			reason: { kind: "release-as" },
			warnings: []
		}, facts, request);
	}
	refuseGuesswork(facts, request);
	if (isPromotion(policy)) {
		if (!latestPrerelease && releasable.name !== "") return {
			status: "none",
			reason: { kind: "nothing-to-promote" }
		};
		requirePromotable(facts);
	}
	const { version: target, warnings, ...found } = findTarget(facts, request, demand);
	const reason = isPromotion(policy) && latestPrerelease ? {
		kind: "promotion",
		tag: latestPrerelease.name
	} : found.reason;
	if (!target) return {
		status: "none",
		reason,
		warnings
	};
	if (stage === void 0 || target.isPrerelease) return planned(target, {
		reason,
		warnings
	}, facts, request);
	if (!demand.dependencies && !isPrereleaseDue(facts, target, reason, policy)) return {
		status: "none",
		target,
		reason: {
			kind: "no-level",
			since: facts.stageChanges?.since?.name
		},
		warnings
	};
	return planned(nextPrerelease(facts.higherTags, target, stage, policy.prereleaseStart), {
		reason,
		warnings
	}, facts, request);
}
function footerTagOnHead({ changes, rangeTags }, { head, policy }) {
	const [footer] = policy.releaseAs || policy.bump !== "auto" ? [] : changes.footers;
	const asked = footer && footerVersionOf(footer);
	return rangeTags.find(({ sha, version }) => asked && sha === head && version.compare(asked) === 0);
}
function planned(wanted, { reason, warnings }, facts, request) {
	const { releasable, base, latestPrerelease, higherTags, tags } = facts;
	const { channel, policy } = request;
	requireInLine(wanted, channel.line);
	const taken = (reason.kind === "footer" ? [...higherTags, ...require_index.tagsAbove(tags, base)] : higherTags).find(({ version }) => version.compare(wanted) === 0);
	if (taken && !channel.planOnlyReason) throw takenRefusal(wanted, taken);
	const build = wanted.build.length > 0 ? wanted.build : policy.buildMetadata;
	const version = require_index.assemble(wanted.major, wanted.minor, wanted.patch, wanted.prerelease, build);
	if (String(version).length > 256) throw new require_index.Refusal(`${require_index.quote(String(version))} is over 256 characters. Shorten build-metadata.`);
	const model = [base, latestPrerelease].find((tag) => tag && tag.name !== releasable.borrowedTag?.name);
	const prefix = (releasable.isAuto ? model?.prefix : void 0) ?? releasable.prefixes[0] ?? "";
	const ofTags = taken ? [{
		kind: "taken",
		version,
		tag: taken.name
	}] : orderWarnings(version, facts, request);
	return {
		status: "planned",
		tag: {
			name: tagNameOf(version, prefix, tags),
			prefix,
			version
		},
		reason,
		warnings: [...warnings, ...ofTags]
	};
}
// src/plan/plan-all.ts
async function planAll(history, layout, request) {
	return planFrom(await gatherFacts(history, layout, request), layout, request);
}
async function planFrom(facts, layout, request) {
	if (layout.packages.length === 0) return facts.map((own) => planRelease(own, request));
	return (await Promise.resolve().then(() => require("./solve.js"))).planPackages(facts, layout, request);
}
// src/history/after-merge.ts
const MERGED = "the merged pull request";
function forkPoint(commits) {
	const own = new Set(commits.map(({ sha }) => sha));
	return commits.flatMap(({ parents }) => parents).find((sha) => !own.has(sha));
}
function afterMerge(history, tip, result, headSha, fork) {
	const { method, message, commits } = result;
	const isMerge = method === "merge";
	const written = message === void 0 ? [] : [{
		sha: MERGED,
		parents: isMerge ? [tip, headSha] : [tip],
		message,
		time: Number.MAX_SAFE_INTEGER,
		pending: true
	}];
	const own = new Set(commits.map(({ sha }) => sha));
	const real = (shas) => new Set([...shas].filter((sha) => sha !== "the merged pull request" && (isMerge || !own.has(sha))));
	const extended = (range, base) => {
		const released = base !== void 0 && own.has(base) ? new require_index.CommitGraph(commits).ancestry(base).members : void 0;
		return {
			commits: [...[...written, ...commits.filter(({ sha }) => !released?.has(sha))], ...range.commits],
			complete: range.complete
		};
	};
	return {
		rangeLimit: history.rangeLimit,
		head: () => history.head(),
		tagNames: (prefixes) => history.tagNames(prefixes),
		locate: (tags) => history.locate(tags),
		tagsOn: (shas, tags) => history.tagsOn(real(shas), tags),
		async firstAncestors(lists) {
			const [found, merged] = await Promise.all([history.firstAncestors(lists), history.tagsOn(real(own), lists.flat())]);
			return lists.map((tags, at) => tags.find((tag) => tag === found[at] || merged.has(tag)));
		},
		descendants: async () => new Set(),
		ancestorsAmong: (shas) => history.ancestorsAmong(shas),
		ranges: async (bases) => (await history.ranges(bases, tip)).map((range, at) => extended(range, bases[at])),
		newest: async (count) => extended(await history.newest(count)),
		hasFolders: (places) => history.hasFolders(places),
		filesAt: (sha) => history.filesAt(sha === "the merged pull request" ? headSha : sha),
		changedPaths: (steps, scope) => history.changedPaths(steps.map((step) => step.after === "the merged pull request" ? {
			before: fork ?? headSha,
			after: headSha
		} : step), scope)
	};
}
// src/history/merge-result.ts
function mergeResultsOf(pullRequest, commits) {
	const authored = require_index.withoutMerges(commits);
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
	const authored = require_index.withoutMerges(commits);
	return squashTitle === "COMMIT_OR_PR_TITLE" && authored.length === 1 ? authored[0] : void 0;
}
function squashMessage(pullRequest, authored) {
	const { number, title, body, squashBody } = pullRequest;
	const lone = loneCommit(pullRequest, authored);
	const text = {
		PR_BODY: body,
		COMMIT_MESSAGES: lone ? lone.message.trimStart().slice(require_index.titleOf(lone).length).trim() : authored.map(({ message }) => (authored.length > 1 ? `* ${message}` : message).trim()).reverse().join("\n\n"),
		BLANK: ""
	}[squashBody];
	return `${lone ? require_index.titleOf(lone) : title} (#${number})\n\n${text}`;
}
function mergeMessage({ number, title, body, headBranch, mergeTitle, mergeBody }) {
	return `${mergeTitle === "PR_TITLE" ? `${title} (#${number})` : `Merge pull request #${number} from ${headBranch}`}\n\n${{
		PR_BODY: body,
		PR_TITLE: title,
		BLANK: ""
	}[mergeBody]}`;
}
// src/plan/preview.ts
async function previewMerge(history, layout, request, { pullRequest, commits }) {
	const merged = {
		...request,
		head: MERGED
	};
	const fork = forkPoint(commits);
	const results = mergeResultsOf(pullRequest, commits);
	const options = [];
	for (const result of results) {
		const future = afterMerge(history, request.head, result, pullRequest.headSha, fork);
		options.push(...(await planAll(future, layout, merged)).map((plan) => ({
			method: result.method,
			plan
		})));
	}
	return [...require_index.groupBy(options, ({ plan }) => plan.releasable.name).values()].map(highest).map((plan, at) => at === 0 ? {
		...plan,
		warnings: [...plan.warnings, ...droppedBySquash(results, commits, request)]
	} : plan);
}
function highest(options) {
	const { plan } = options.reduce((best, other) => {
		const [top, next] = [best.plan.tag?.version, other.plan.tag?.version];
		return next && (!top || next.compare(top) > 0) ? other : best;
	});
	if (options.every((option) => option.plan.tag?.name === plan.tag?.name)) return plan;
	const results = options.map(({ method, plan }) => ({
		method,
		version: plan.tag?.version
	}));
	return {
		...plan,
		warnings: [...plan.warnings, {
			kind: "merge-methods-differ",
			results
		}]
	};
}
function droppedBySquash(results, commits, { policy }) {
	const message = results.find(({ method }) => method === "squash")?.message;
	const breakingIn = (list) => classify(list, policy).find(({ change, excluded }) => change.breaking && !excluded);
	const entry = breakingIn(commits);
	return entry && message !== void 0 && !breakingIn([{
		sha: "the merged pull request",
		parents: [],
		message,
		time: 0
	}]) ? [{
		kind: "squash-drops-breaking",
		entry
	}] : [];
}
// src/run/workspace.ts
async function readWorkspace(settings, history, filesOf) {
	const [workspace, warnings] = await Promise.all([settings.packages ? Promise.all([Promise.resolve().then(() => require("./packages.js")).then((n) => n.packages_exports), filesOf()]).then(([{ readPackages }, files]) => readPackages(settings, history, files)) : {
		layout: require_index.repositoryLayout(settings),
		warnings: []
	}, settings.paths.length > 0 ? filesOf().then((files) => checkPaths(settings, files)) : []]);
	return {
		...workspace,
		warnings: [...workspace.warnings, ...warnings]
	};
}
async function checkPaths({ paths }, files) {
	const present = await files.list();
	const unmatched = paths.map(({ value }) => value).filter(({ covers }) => !present.some((path) => covers(path)));
	const faults = unmatched.filter(({ excludes }) => !excludes).map(({ text }) => `paths: ${require_index.quote(text)} matches no file in this commit. Correct or remove it.`);
	if (faults.length > 0) throw new require_index.Refusal(faults.join("\n"));
	return unmatched.map(({ text }) => ({
		kind: "idle-exclusion",
		text
	}));
}
// src/run/run-context.ts
var RunContext = class {
	#settings;
	#host;
	#trigger;
	#willPlan;
	constructor(settings, host, trigger, willPlan) {
		this.#settings = settings;
		this.#host = host;
		this.#trigger = trigger;
		this.#willPlan = willPlan;
	}
	#pullRequest = require_index.once(async () => this.#host.pullRequest?.());
	history = require_index.once(async () => {
		const pullRequest = await this.#pullRequest();
		const revision = pullRequest ? { ref: `refs/heads/${pullRequest.baseBranch}` } : this.#trigger.revision;
		return this.#host.history(revision, this.#willPlan ? require_index.tagStartOf(this.#settings) : void 0);
	});
	proposal = require_index.once(async () => {
		const pullRequest = await this.#pullRequest();
		if (!pullRequest) return void 0;
		const history = await this.history();
		const [range] = await history.ranges([(await history.head()).sha], pullRequest.headSha);
		if (range?.complete) return {
			pullRequest,
			commits: require_index.newestFirst(range.commits)
		};
		throw new require_index.Refusal("The pull request has more than 10,000 commits, which is more than the API gives. Split it.");
	});
	filesSha = require_index.once(async () => {
		const { revision } = this.#trigger;
		return (await this.#pullRequest())?.filesSha ?? ("sha" in revision ? revision.sha : void 0) ?? (await (await this.history()).head()).sha;
	});
	files = require_index.once(async () => this.#host.commitFiles(await this.filesSha()));
	async plan() {
		const history = await this.history();
		const usesFiles = this.#settings.strategy !== "tag" && !this.#trigger.tag;
		if (usesFiles) this.#startOnFiles();
		const workspaceRead = readWorkspace(this.#settings, history, this.files);
		require_index.unawaited(workspaceRead);
		const [head, proposal] = await Promise.all([history.head(), this.proposal()]);
		const workspace = await workspaceRead;
		const { branch, planOnlyReason, isRerun, tag } = this.#trigger;
		const channel = require_index.channelOf(head.branch ?? branch, head.defaultBranch, this.#settings);
		const request = {
			head: head.sha,
			channel,
			policy: this.#settings,
			isRerun,
			eventTag: tag
		};
		const proposed = head.isProposed ? { kind: "ci-pull-request" } : void 0;
		const isDetached = channel.planOnlyReason?.kind === "no-branch" && this.#trigger.isInClone && !tag && !this.#settings.releaseAs;
		const warnings = [...workspace.warnings, ...isDetached ? [{ kind: "detached-head" }] : []];
		const filePlanning = usesFiles && !proposal ? await Promise.resolve().then(() => require("./planning.js")).then((n) => n.planning_exports) : void 0;
		const throughFiles = await filePlanning?.planThroughFiles(this.fileSource, history, workspace.layout, request);
		const plans = (throughFiles && filePlanning?.shownPlans(throughFiles)) ?? (proposal ? await previewMerge(history, workspace.layout, request, proposal) : await planAll(history, workspace.layout, request));
		const sha = proposal?.pullRequest.headSha ?? head.sha;
		return {
			...workspace,
			warnings,
			request,
			sha,
			plans,
			throughFiles,
			branch: head.branch ?? branch,
			planOnlyReason: planOnlyReason ?? proposed ?? channel.planOnlyReason
		};
	}
	get willEdit() {
		return this.#host.remote !== void 0;
	}
	get fileSource() {
		const settings = this.#settings;
		return {
			settings,
			willEdit: this.willEdit,
			historyAt: (sha) => this.#host.history({ sha }, require_index.tagStartOf(settings))
		};
	}
	#startOnFiles() {
		const { branch, planOnlyReason, revision } = this.#trigger;
		const { strategy, dryRun } = this.#settings;
		const remote = branch && "sha" in revision && !planOnlyReason && !dryRun ? this.#host.remote?.(branch) : void 0;
		const surveying = Promise.all([Promise.resolve().then(() => require("./reading.js")).then((n) => n.reading_exports), this.files()]).then(([{ startSurvey }, files]) => startSurvey(files));
		for (const request of [surveying, strategy === "commit" ? remote?.tip() : remote?.pullRequests()]) if (request) require_index.unawaited(request);
	}
	replan(planning) {
		const { request } = planning;
		return planAll(this.#host.history({ sha: request.head }, require_index.tagStartOf(this.#settings)), planning.layout, {
			...request,
			isRerun: true
		});
	}
};
// src/run/pipeline.ts
async function runPipeline(settings, host, trigger) {
	const isIdle = settings.mode === "check" && !hasChecks(settings) && !settings.comment;
	const start = {
		...NOTHING,
		warnings: [...trigger.warnings ?? [], ...isIdle ? [{ kind: "nothing-to-check" }] : []]
	};
	if (settings.query) return answer(settings.query, settings, host, trigger).then((result) => ({
		...start,
		result
	}), (error) => refused(start, error));
	const isPreview = host.pullRequest !== void 0;
	const willPlan = settings.mode === "release" || settings.requires.some(require_index.needsPlan) || settings.comment && isPreview;
	const context = new RunContext(settings, host, trigger, willPlan);
	const runChecks = startChecks(settings, host, context);
	let planning;
	let outcome = {
		...start,
		isPreview
	};
	try {
		planning = willPlan ? await context.plan() : void 0;
	} catch (error) {
		outcome = refused(outcome, error);
	}
	if (!planning) return {
		...outcome,
		checks: await runChecks({
			plans: [],
			packages: []
		})
	};
	const { sha, plans, layout, request, warnings, throughFiles } = planning;
	const { packages } = layout;
	const branchPlanOnlyReason = request.channel.planOnlyReason;
	outcome = {
		...outcome,
		sha,
		releases: plans,
		packages,
		branchPlanOnlyReason,
		warnings: [...start.warnings, ...warnings]
	};
	const run = {
		settings,
		host,
		context,
		runChecks
	};
	if (throughFiles) {
		const { FileRelease } = await Promise.resolve().then(() => require("./releasing.js"));
		return new FileRelease(run, planning, outcome).run(throughFiles, planning.planOnlyReason ?? settingsReason(settings, outcome));
	}
	outcome = {
		...outcome,
		checks: await runChecks({
			plans,
			packages
		})
	};
	const ownReason = settingsReason(settings, outcome);
	const planOnlyReason = planning.planOnlyReason ?? ownReason;
	if (!planOnlyReason) return publishTags(run, planning, outcome);
	const pushed = plans.filter(({ status, tag }) => trigger.isTagPush && !ownReason && status === "existing" && tag?.name === trigger.tag);
	if (pushed.length === 0) return {
		...outcome,
		planOnlyReason
	};
	const done = await publishAll(run, {
		...outcome,
		planOnlyReason,
		releases: pushed
	}, async () => void 0);
	return {
		...done,
		releases: plans.map((plan) => plan === pushed[0] && done.releases[0] || plan)
	};
}
function settingsReason({ mode, dryRun }, outcome) {
	if (hasFailed(outcome)) return { kind: "failed-check" };
	if (mode === "check") return { kind: "check-mode" };
	return dryRun ? { kind: "dry-run" } : void 0;
}
async function answer(query, settings, host, { revision }) {
	if (!require_index.usesTags(query)) return answerQuery(query, []);
	const history = host.history(revision, require_index.tagStartOf(settings));
	const line = require_index.repositoryLine(settings);
	const [names] = await Promise.all([history.tagNames(line.prefixes), host.requireAllTags?.()]);
	const tags = require_index.versionTags(names, line).reverse();
	const commits = await history.locate(require_index.namesOf(tags));
	return answerQuery(query, [...new Set(tags.filter(({ name }) => commits.has(name)).map(({ version }) => String(version)))]);
}
// src/github/read/pull-request.ts
async function readPullRequest(client, number, eventSha, eventBase) {
	const eventRules = require_index.unawaited(readRules(client, eventBase));
	const answer = await client.query(`squashMergeAllowed mergeCommitAllowed rebaseMergeAllowed
     squashMergeCommitTitle squashMergeCommitMessage mergeCommitTitle mergeCommitMessage
     pullRequest(number: ${number}) { title body baseRefName headRefName headRefOid }
     eventCommit: object(oid: ${require_index.literal(eventSha)}) { ... on Commit { parents(first: 2) { nodes { oid } } } }`, {
		action: `read pull request #${number}`,
		permission: "contents: read, pull-requests: read"
	});
	if (!answer.pullRequest) throw new require_index.Refusal(`Could not find pull request #${number}. Give the job "permissions: { pull-requests: read }".`);
	const { title, body, baseRefName, headRefName, headRefOid } = answer.pullRequest;
	const allowed = {
		squash: answer.squashMergeAllowed,
		merge: answer.mergeCommitAllowed,
		rebase: answer.rebaseMergeAllowed
	};
	const all = [
		"squash",
		"merge",
		"rebase"
	];
	const rules = await (baseRefName === eventBase ? eventRules : readRules(client, baseRefName));
	const methods = all.filter((method) => allowed[method] && rules.every((rule) => allows(rule, method)));
	return {
		number,
		title,
		body,
		baseBranch: baseRefName,
		headBranch: headRefName,
		headSha: headRefOid,
		filesSha: answer.eventCommit?.parents?.nodes[1]?.oid === headRefOid ? eventSha : headRefOid,
		methods: methods.length > 0 ? methods : all,
		squashTitle: answer.squashMergeCommitTitle,
		squashBody: answer.squashMergeCommitMessage,
		mergeTitle: answer.mergeCommitTitle,
		mergeBody: answer.mergeCommitMessage
	};
}
function readRules(client, branch) {
	return client.get(`rules/branches/${require_index.urlPath(branch)}?per_page=100`, require_index.reading(`the rules of ${branch}`)).catch((error) => error instanceof require_index.ApiFailure && error.kind === "final" ? [] : Promise.reject(error));
}
function allows({ type, parameters }, method) {
	if (type === "required_linear_history") return method !== "merge";
	if (type === "merge_queue") return (parameters?.merge_method?.toLowerCase() ?? method) === method;
	return parameters?.allowed_merge_methods?.includes(method) ?? true;
}
// src/plan/publication.ts
function floatingTagsOf({ tag, floating }) {
	if (!require_index.isStable(tag)) return [];
	const { major, minor } = tag.version;
	return floating.map((kind) => kind === "major" ? {
		name: `${tag.prefix}${major}`,
		line: {
			major,
			minor: void 0
		}
	} : {
		name: `${tag.prefix}${major}.${minor}`,
		line: {
			major,
			minor
		}
	});
}
function stableTagsIn(tags, line) {
	return tags.filter((tag) => require_index.isStable(tag) && !(line && require_index.isTwoPart(tag)) && require_index.isInLine(tag.version, line));
}
function mayBeRelease({ line }, current, placed, own) {
	if (line.minor === void 0 || !current) return false;
	return !placed.some(({ name, sha, version }) => sha === current || version.patch === 0 && name !== own.name);
}
// src/github/read/releases.ts
const BATCH_SIZE = 100;
const NEWEST_RELEASES = 10;
async function findReleaseIds(client, tags) {
	const field = (tag) => `release(tagName: ${require_index.literal(tag)}) { databaseId isDraft }`;
	return (await client.queryEach(tags, BATCH_SIZE, field, require_index.reading("the releases"))).map((release) => release?.databaseId);
}
async function releaseById(client, id) {
	if (id === void 0) return void 0;
	return client.read(require_index.reading("a release"), ({ repos }, at) => repos.getRelease({
		...at,
		release_id: id
	})).catch(require_index.unless(404));
}
const findRelease = async (client, tag) => releaseById(client, (await findReleaseIds(client, [tag]))[0]);
function publishedRelease(client, tag) {
	return client.read(require_index.reading(`the release ${tag}`), ({ repos }, at) => repos.getReleaseByTag({
		...at,
		tag
	})).catch(require_index.unless(404));
}
function latestRelease(client) {
	return client.read(require_index.reading("the latest release"), ({ repos }, at) => repos.getLatestRelease(at)).catch(require_index.unless(404));
}
async function oldestRelease(client, tag) {
	try {
		return (await client.read({
			...require_index.reading("the releases"),
			hasFallback: true
		}, ({ repos }, at) => repos.listReleases({
			...at,
			per_page: NEWEST_RELEASES
		}))).filter(({ tag_name }) => tag_name === tag).sort((a, b) => Number(a.draft) - Number(b.draft) || a.id - b.id)[0];
	} catch (error) {
		if (require_index.isOverload(error)) return findRelease(client, tag);
		throw error;
	}
}
// src/github/write/tag-writer.ts
async function createVersionTag(client, { tag, sha, annotated }) {
	const { name } = tag;
	const purpose = require_index.writing(`create the tag ${name}`);
	const object = annotated ? await client.retrying(() => client.send(purpose, ({ git }, at) => git.createTag({
		...at,
		tag: name,
		message: name,
		object: sha,
		type: "commit"
	}))) : void 0;
	const wanted = {
		type: object ? "tag" : "commit",
		sha: object?.sha ?? sha
	};
	const outcome = await client.retrying(async (isInDoubt) => {
		const earlier = isInDoubt ? await require_index.readRef(client, name) : void 0;
		if (earlier) return {
			isOurs: earlier.object.sha === wanted.sha,
			target: earlier.object
		};
		if (await createRef(client, name, wanted, purpose)) return {
			isOurs: true,
			target: wanted
		};
		const taken = await client.eventually(`the tag ${name}`, 7, () => require_index.readRef(client, name));
		if (!taken) throw new require_index.Refusal(`GitHub says that the tag ${name} exists, but does not show it. Run the job again.`);
		return {
			isOurs: isInDoubt && taken.object.sha === wanted.sha,
			target: taken.object
		};
	});
	if (!outcome.isOurs && await commitBehind(client, outcome.target) === null) throw new require_index.Refusal(`The name ${name} is held by a tag that is not on a commit. Set release-as to an unused version.`);
	return outcome;
}
async function createRef(client, name, target, purpose) {
	const create = () => client.send(purpose, ({ git }, at) => git.createRef({
		...at,
		ref: `refs/tags/${name}`,
		sha: target.sha
	})).then(() => true, async (error) => {
		await refuseIfNested(client, name, error);
		return require_index.unless(422, /already exists/i)(error) ?? false;
	});
	if (target.type !== "tag") return create();
	const isLag = (error) => error instanceof require_index.ApiFailure && (error.status === 404 || /object does not exist/i.test(error.detail));
	return await client.eventually("the new tag object", 6, () => create().catch((error) => isLag(error) ? void 0 : Promise.reject(error))) ?? create();
}
async function refuseIfNested(client, name, error) {
	if (!(error instanceof require_index.ApiFailure && /reference update failed/i.test(error.detail))) return;
	for (const outer of require_index.lineage(name).slice(1, -1)) {
		if (!await require_index.readRef(client, outer)) continue;
		throw new require_index.Refusal(`Could not create the tag ${name}: git cannot hold it beside the tag ${outer}. Rename that tag, or choose another tag-prefix.`, { cause: error });
	}
}
async function commitBehind(client, target) {
	const peeler = new require_index.Peeler(client);
	await peeler.peel([target]);
	return peeler.commitOf(target) ?? null;
}
// src/github/write/floating-tags.ts
const MAX_ROUNDS = 16;
const PATIENCE = {
	ahead: 6,
	behind: 10,
	diverged: 2
};
function writesTo(client, name) {
	const purpose = require_index.writing(`move the tag ${name}`);
	const write = (sha, send) => client.retrying(async (isInDoubt) => isInDoubt && (await require_index.readRef(client, name))?.object.sha === sha || await send() !== false);
	const update = (sha, force) => write(sha, () => client.send(purpose, ({ git }, at) => git.updateRef({
		...at,
		ref: `tags/${name}`,
		sha,
		force
	})));
	return {
		force: (sha) => update(sha, true),
		advance: (sha, exists) => exists ? update(sha, false).catch(require_index.unless(422, /fast.forward|does not exist/i)) : write(sha, () => createRef(client, name, {
			type: "commit",
			sha
		}, purpose))
	};
}
const advanceFloatingTag = (client, name, sha, exists) => writesTo(client, name).advance(sha, exists);
async function moveFloatingTag(client, name, readTarget) {
	const { advance, force } = writesTo(client, name);
	let refusals = 0;
	let forcedTo;
	for (let round = 0; round < MAX_ROUNDS; round++) {
		const [ref, target] = await Promise.all([require_index.readRef(client, name), readTarget()]);
		const current = ref && await commitBehind(client, ref.object);
		if (current === target || forcedTo === target) return;
		if (await advance(target, ref !== void 0)) return;
		const position = current && (await require_index.readRelation(client, target, current))?.status || "diverged";
		const patience = PATIENCE[position === "behind" && ref?.object.type === "tag" ? "diverged" : position] ?? 0;
		if (ref && refusals >= patience) {
			await force(target);
			forcedTo = target;
		}
		const wait = forcedTo === target ? 1e3 : Math.min(250 * 2 ** refusals++, 4e3);
		await client.pause(wait, `to see whether a higher release owns ${name}`);
	}
	throw new require_index.Refusal(`Other runs keep moving the tag ${name}. Run the job again.`);
}
// src/github/write/pacing.ts
const SPARE_REQUESTS = 5;
function costOf(publications) {
	const costs = publications.map((publication) => {
		const { isNew, annotated, githubRelease, assets } = publication;
		const creations = Number(isNew) * (annotated ? 2 : 1) + Number(githubRelease !== "none") + assets.length + floatingTagsOf(publication).length;
		return {
			creations,
			requests: creations + (assets.length > 0 || githubRelease === "draft" ? 2 : 0)
		};
	});
	return {
		requests: costs.reduce((sum, { requests }) => sum + requests, SPARE_REQUESTS),
		creations: costs.reduce((sum, { creations }) => sum + creations, 0)
	};
}
function announceShortfall(client, publications) {
	const cost = costOf(publications.filter(({ isNew }) => isNew));
	if (cost.creations > 0 && !client.budget.covers(cost, Date.now())) client.log(`These releases need up to ${require_index.count(cost.requests, "request")}, which is more than GitHub allows the token this hour.`);
}
async function awaitBudget(client, left) {
	const now = Date.now();
	const wait = client.budget.fitsAt(costOf(left.slice(0, 1)), now) - now;
	if (wait === 0) return;
	if (wait <= 3e5) return client.pause(wait + 1e3, "for the token's rate limit to reset");
	const outlook = new require_index.Budget().covers(costOf(left), now) ? "will finish" : "will go on from there, and may need another an hour later";
	throw new require_index.Refusal(`The token's rate limit does not cover ${require_index.count(left.length, "more release")}, so the run stopped before ${left[0]?.tag.name}. A re-run after ${require_index.timeText(now + wait)} ${outlook}.`);
}
// src/github/write/releases.ts
const MAX_BODY_BYTES = 125e3;
const MAX_LATEST_ROUNDS = 10;
const UNFINISHED = "\n\n<!-- tagwright-unfinished -->";
const isUnfinished = ({ draft, body }) => draft && Boolean(body?.includes(UNFINISHED.trim()));
async function ensureRelease(client, publication, existing, isLatest) {
	const { assets, githubRelease } = publication;
	const made = existing ?? await createRelease(client, publication, isLatest);
	const release = made.draft && !existing ? await oldestDraft(client, made) : made;
	const isOurs = isUnfinished(release);
	const isEmpty = !existing && release === made && release.draft;
	const unlike = assets.length > 0 ? await (await Promise.resolve().then(() => require("./assets.js"))).uploadAssets(client, release, assets, {
		isEmpty,
		isOurs
	}) : [];
	if (!isOurs || githubRelease === "draft" || assets.length === 0) return {
		release,
		unlike,
		isFresh: !existing && !release.draft
	};
	return {
		release: await publishDraft(client, release, isLatest),
		unlike,
		isFresh: true
	};
}
async function createRelease(client, { tag, githubRelease, assets, notes }, isLatest) {
	const marker = githubRelease === "published" && assets.length > 0 ? UNFINISHED : "";
	const draft = githubRelease === "draft" || marker !== "";
	const body = {
		tag_name: tag.name,
		name: tag.name,
		body: notes(MAX_BODY_BYTES - marker.length) + marker,
		draft,
		prerelease: tag.version.isPrerelease,
		...draft ? {} : { make_latest: `${isLatest}` }
	};
	return await client.retrying(async (isInDoubt) => {
		return (isInDoubt ? await client.eventually("the release", draft ? 4 : 1, () => findRelease(client, tag.name)) : void 0) ?? client.send(require_index.writing(`create the release ${tag.name}`), ({ repos }, at) => repos.createRelease({
			...at,
			...body
		})).catch(require_index.unless(422, /already_exists/));
	}) ?? rivalRelease(client, tag.name);
}
async function publishDraft(client, draft, isLatest) {
	const { id: release_id, tag_name } = draft;
	const change = {
		release_id,
		tag_name,
		draft: false,
		body: draft.body?.replace(UNFINISHED.trim(), "").trimEnd(),
		make_latest: `${isLatest}`
	};
	const published = await client.retrying(() => client.send(require_index.writing(`publish the release ${tag_name}`), ({ repos }, at) => repos.updateRelease({
		...at,
		...change
	}))).catch(require_index.unless(422, /already_exists/));
	if (published) return published;
	await deleteDraft(client, draft);
	return rivalRelease(client, tag_name);
}
async function rivalRelease(client, tag) {
	const release = await client.eventually("the release", 7, () => publishedRelease(client, tag));
	if (release) return release;
	throw new require_index.Refusal(`GitHub says that the release ${tag} exists, but does not show it. Run the job again.`);
}
async function oldestDraft(client, draft) {
	const older = await oldestRelease(client, draft.tag_name);
	if (!older || older.id >= draft.id) return draft;
	await deleteDraft(client, draft);
	return older;
}
async function deleteDraft(client, { id, tag_name }) {
	const purpose = require_index.writing(`delete a second draft of ${tag_name}`);
	await client.retrying(() => client.send(purpose, ({ repos }, at) => repos.deleteRelease({
		...at,
		release_id: id
	})).catch(require_index.unless(404)));
}
async function yieldLatest(client, seen, readHigher) {
	let handedTo;
	for (let round = 0; round < MAX_LATEST_ROUNDS; round++) {
		const higher = (round === 0 ? seen : await readHigher()).slice(0, MAX_LATEST_ROUNDS);
		const top = (await Promise.all(higher.map((name) => publishedRelease(client, name)))).find((release) => release && !release.prerelease);
		if (!top || top.tag_name === handedTo) return;
		const { id: release_id, tag_name } = top;
		const purpose = require_index.writing(`mark ${tag_name} as the latest release`);
		await client.retrying(() => client.send(purpose, ({ repos }, at) => repos.updateRelease({
			...at,
			release_id,
			tag_name,
			make_latest: "true"
		})));
		handedTo = tag_name;
	}
}
// src/github/write/api-publisher.ts
function apiPublisher(client, { known, planned }) {
	const peeler = new require_index.Peeler(client);
	const releaseIds = new Map();
	const sorted = new WeakMap();
	const readLatest = require_index.once(() => latestRelease(client));
	const completed = [];
	let expected = [];
	let latest;
	const readTags = async (publications) => {
		const prefixes = require_index.distinct(publications.flatMap(({ line }) => line.prefixes));
		const start = require_index.commonStart(prefixes);
		const listing = new Map();
		if (!await require_index.listWhole(client, listing, start)) await require_index.listInParts(client, listing, prefixes, start);
		return new require_index.TagIndex(new Map([...listing, ...known]), peeler);
	};
	const stableIn = (index, { line: own }, line) => {
		const byLine = require_index.remembered(sorted, index, () => new Map());
		return stableTagsIn(require_index.remembered(byLine, own, () => require_index.versionTags(index.names, own)), line);
	};
	const higherIn = (index, publication, line) => index.locate(require_index.namesOf(require_index.tagsAbove(stableIn(index, publication, line), publication.tag)));
	const moveCarefully = (publication, { name, line }) => moveFloatingTag(client, name, async () => {
		const [highest = publication.sha] = (await higherIn(await readTags([publication]), publication, line)).values();
		return highest;
	});
	const lookUpReleases = (publications) => {
		const tags = publications.filter(({ githubRelease, tag }) => githubRelease !== "none" && !releaseIds.has(tag.name)).map(({ tag }) => tag.name);
		const ids = findReleaseIds(client, tags);
		for (const [at, tag] of tags.entries()) releaseIds.set(tag, require_index.unawaited(ids.then((found) => found[at])));
	};
	const release = async (publication, index) => {
		const { tag, githubRelease } = publication;
		lookUpReleases([publication]);
		const mayBeLatest = githubRelease === "published" && !tag.version.isPrerelease;
		const [existing, higher] = await Promise.all([releaseIds.get(tag.name)?.then((id) => releaseById(client, id)), higherIn(index, publication)]);
		const isLatest = mayBeLatest && higher.size === 0;
		const { release, isFresh, unlike } = await ensureRelease(client, publication, existing, isLatest);
		if (isFresh ? isLatest : mayBeLatest && !latest && (await readLatest())?.id === release.id) latest = publication;
		return {
			url: release.html_url,
			unlike
		};
	};
	const float = async (publication, floating, index) => {
		const { name, line } = floating;
		const inLine = stableIn(index, publication, line);
		const commits = await index.locate([name, ...require_index.namesOf(line.minor === void 0 ? [] : inLine)]);
		const current = commits.get(name);
		if (mayBeRelease(floating, current, require_index.placeTags(inLine, commits), publication.tag)) return "kept";
		const [higher] = (await higherIn(index, publication, line)).values();
		const target = higher ?? publication.sha;
		if (current !== target && (higher || !await advanceFloatingTag(client, name, target, current !== void 0))) {
			await moveCarefully(publication, floating);
			if ((await higherIn(await readTags([publication]), publication, line)).size > 0) return "yielded";
		}
		return higher ? "yielded" : "floating";
	};
	return {
		expect(publications) {
			expected = publications;
			announceShortfall(client, publications);
			lookUpReleases(publications);
		},
		async createTag(publication) {
			await awaitBudget(client, [publication, ...expected.slice(completed.length + 1).filter(({ isNew }) => isNew)]);
			const { isOurs, target } = await createVersionTag(client, publication);
			known.set(publication.tag.name, target);
			if (!isOurs) releaseIds.delete(publication.tag.name);
			return isOurs;
		},
		async complete(publication) {
			const index = planned() ?? await readTags([publication]);
			const page = publication.githubRelease === "none" ? void 0 : await release(publication, index);
			const tags = floatingTagsOf(publication);
			const results = await Promise.all(tags.map((floating) => float(publication, floating, index)));
			const namesWith = (result) => tags.filter((_, at) => results[at] === result).map(({ name }) => name);
			const floating = namesWith("floating");
			completed.push({
				...publication,
				floating: publication.floating.filter((_, at) => results[at] === "floating")
			});
			return {
				...page,
				floating,
				kept: namesWith("kept")
			};
		},
		async settle() {
			const exposed = completed.filter(({ tag, floating }) => tag === latest?.tag || floating.length > 0);
			if (exposed.length === 0) return;
			const index = await readTags(exposed);
			for (const publication of exposed) {
				for (const floating of floatingTagsOf(publication)) if ((await higherIn(index, publication, floating.line)).size > 0) await moveCarefully(publication, floating);
				if (publication.tag !== latest?.tag) continue;
				const higherNames = async (tags) => [...(await higherIn(tags, publication)).keys()];
				await yieldLatest(client, await higherNames(index), async () => higherNames(await readTags([publication])));
			}
		}
	};
}
// src/edits/release-commit.ts
const releaseBranchOf = (base) => `tagwright/release/${base}`;
const TRAILER = "Tagwright-Edits";
const NOTES_START = "<!-- tagwright-notes:start -->";
const NOTES_END = "<!-- tagwright-notes:end -->";
const withTrailer = (message, digest) => `${message}\n\n${TRAILER}: ${digest}\n`;
function trailerIn(message) {
	return new RegExp(`^${TRAILER}: ([\\da-f]+)\\s*$`, "m").exec(message)?.[1];
}
function differingPaths(before, after) {
	const isSame = (path) => before.get(path)?.oid === after.get(path)?.oid && before.get(path)?.mode === after.get(path)?.mode;
	return require_index.distinct([...before.keys(), ...after.keys()]).filter((path) => !isSame(path)).sort();
}
function digestOf(before, after) {
	const lines = differingPaths(before, after).map((path) => `${after.get(path)?.mode} ${after.get(path)?.oid} ${path}\n`);
	return (0, node_crypto.createHash)("sha256").update(lines.join("")).digest("hex").slice(0, 16);
}
function isPlainMerge({ parent, ours, base, merged }) {
	const [edited, moved] = [new Set(differingPaths(parent, ours)), new Set(differingPaths(parent, base))];
	return differingPaths(base, merged).every((path) => edited.has(path)) && differingPaths(ours, merged).every((path) => moved.has(path));
}
const handNotesBlock = (notes) => `${NOTES_START}\n${notes}\n${NOTES_END}`;
function handNotesIn(body) {
	const lines = body.split(/\r\n?|\n/);
	const start = lines.findIndex((line) => line.startsWith(NOTES_START));
	const rest = start < 0 ? "" : lines.slice(start).join("\n").slice(30);
	return rest.slice(0, Math.max(0, rest.indexOf(NOTES_END))).trim();
}
// src/github/read/release-branch.ts
const COMMIT = "... on Commit { oid message parents(first: 3) { nodes { oid } } }";
const MAX_MERGES = 50;
async function readBranchState(client, base) {
	const ref = (name) => `ref(qualifiedName: ${require_index.literal(`refs/heads/${name}`)}) { target { ${COMMIT} } }`;
	const answer = await client.query(`id base: ${ref(base)} own: ${ref(releaseBranchOf(base))}`, require_index.reading("the release branch"));
	return {
		repositoryId: answer.id,
		baseTip: answer.base?.target.oid,
		tip: answer.own?.target
	};
}
async function isUntouched(client, tip, baseTip) {
	const treeOf = (sha) => require_index.apiFiles(client, sha).tree();
	const parentsOf = ({ parents }) => parents.nodes.map(({ oid }) => oid);
	const isInBase = async (sha) => sha === baseTip || ["ahead", "identical"].includes((await require_index.readRelation(client, sha, baseTip))?.status ?? "");
	const merged = [];
	let ours = tip;
	while (ours && parentsOf(ours).length === 2 && merged.length < MAX_MERGES) {
		const [first = "", second = ""] = parentsOf(ours);
		merged.push(second);
		ours = (await client.query(`object(oid: ${require_index.literal(first)}) { ${COMMIT} }`, require_index.reading("the release branch"))).object;
	}
	const [parentSha, other] = ours ? parentsOf(ours) : [];
	const digest = ours && trailerIn(ours.message);
	if (!ours || !parentSha || other || !digest) return isInBase(tip.oid);
	const [parent, own, inBase] = await Promise.all([
		treeOf(parentSha),
		treeOf(ours.oid),
		Promise.all(merged.map(isInBase))
	]);
	if (digestOf(parent, own) !== digest || inBase.includes(false)) return false;
	const [newest] = merged;
	return !newest || isPlainMerge({
		parent,
		ours: own,
		base: await treeOf(newest),
		merged: await treeOf(tip.oid)
	});
}
// src/github/write/commits.ts
const MAX_INLINE_BYTES = 1e6;
const MAX_TREE_ENTRIES = 200;
const NEEDS_WRITE = "Give the job \"permissions: { contents: write }\". To edit a workflow file, use a token with the workflows permission.";
const branchWrite = (action, remedies = []) => require_index.writing(action, [...remedies, [/not accessible|not found/i, NEEDS_WRITE]]);
async function treeAfter(client, { parent, files }) {
	const before = await require_index.apiFiles(client, parent).tree();
	return new Map([...before, ...files.map(({ path, bytes }) => [path, {
		mode: before.get(path)?.mode ?? "100644",
		oid: require_index.blobIdOf(bytes)
	}])]);
}
function readTreeId(client, sha) {
	const read = async () => (await client.query(`object(oid: ${require_index.literal(sha)}) { ... on Commit { tree { oid } } }`, require_index.reading("a commit"))).object?.tree.oid;
	return client.eventually("the commit", 7, read).then((oid) => oid ?? sha);
}
async function createCommit(client, commit, parentTree, meanwhile) {
	const purpose = branchWrite("make the release commit");
	const write = (call) => client.retrying(() => client.send(purpose, call));
	const [before, after] = await Promise.all([require_index.apiFiles(client, commit.parent).tree(), treeAfter(client, commit)]);
	let room = MAX_INLINE_BYTES;
	const entries = await Promise.all(commit.files.toSorted((a, b) => a.bytes.length - b.bytes.length).map(async ({ path, bytes }) => {
		const entry = {
			path,
			type: "blob",
			mode: after.get(path)?.mode === "100755" ? "100755" : "100644"
		};
		const content = Buffer.from(bytes);
		room -= bytes.length;
		if (room >= 0 && (0, node_buffer.isUtf8)(content) && !content.includes(0) && content[0] !== 239) return {
			...entry,
			content: content.toString()
		};
		const { sha } = await write(({ git }, at) => git.createBlob({
			...at,
			content: content.toString("base64"),
			encoding: "base64"
		}));
		return {
			...entry,
			sha
		};
	}));
	let tree = await parentTree;
	const onFreshTree = async (call) => (await client.eventually("the new tree", 6, () => write(call).catch(require_index.unless(422, /does not exist|not a valid/i))) ?? await write(call)).sha;
	for (const part of require_index.chunks(entries, MAX_TREE_ENTRIES)) {
		const base_tree = tree;
		tree = await onFreshTree(({ git }, at) => git.createTree({
			...at,
			base_tree,
			tree: part
		}));
	}
	const message = withTrailer(commit.message, digestOf(before, after));
	return Promise.all([onFreshTree(({ git }, at) => git.createCommit({
		...at,
		message,
		tree,
		parents: [commit.parent]
	})), meanwhile()]);
}
// src/github/write/branches.ts
const PROTECTED = /pull request|status check|approving review|not authorized|protected branch|rule violations|verified signatures/i;
const USE_PULL_REQUEST = "The branch is protected. Use strategy: pull-request, or a token that may bypass its rules.";
async function readBranch(client, branch) {
	return (await client.read(require_index.reading(`the branch ${branch}`), ({ git }, at) => git.getRef({
		...at,
		ref: `heads/${branch}`
	})).catch(require_index.unless(404)))?.object.sha;
}
async function fastForward(client, branch, sha) {
	const purpose = branchWrite(`push the release commit to ${branch}`, [[PROTECTED, USE_PULL_REQUEST]]);
	const move = () => client.send(purpose, ({ git }, at) => git.updateRef({
		...at,
		ref: `heads/${branch}`,
		sha,
		force: false
	}));
	return await client.retrying(move).catch(require_index.unless(422, /not a fast.forward/i)) !== void 0;
}
async function moveBranch(client, repositoryId, branch, from, to) {
	const purpose = require_index.writing(`push the branch ${branch}`, [[/./, ""]]);
	const update = `{ name: ${require_index.literal(`refs/heads/${branch}`)}, beforeOid: ${require_index.literal(from ?? "")}, afterOid: ${require_index.literal(to)}, force: true }`;
	try {
		if (from) await client.graphql(`mutation { updateRefs(input: { repositoryId: ${require_index.literal(repositoryId)}, refUpdates: [${update}] }) { clientMutationId } }`, purpose);
		else await client.retrying(() => client.send(purpose, ({ git }, at) => git.createRef({
			...at,
			ref: `refs/heads/${branch}`,
			sha: to
		})));
		return true;
	} catch (error) {
		if (!(error instanceof require_index.ApiFailure) || error.kind !== "final") throw error;
		const isRace = /already exists|expected|stale|merge queue/i.test(error.detail);
		const moved = await client.eventually(`the branch ${branch}`, isRace ? 3 : 1, async () => {
			const now = await readBranch(client, branch);
			return now === from ? void 0 : { now };
		});
		if (moved || isRace) return moved?.now === to;
		throw new require_index.Refusal(`${error.message} ${await remedyFor(client, branch, error)}`, { cause: error });
	}
}
async function remedyFor(client, branch, { status }) {
	if (status === 403 || status === 404) return "Give the job \"permissions: { contents: write }\".";
	const [top = ""] = branch.split("/");
	const [refs, rules] = await Promise.all([client.get(`git/matching-refs/heads/${require_index.urlPath(top)}`, require_index.reading("the branches")), client.read(require_index.reading("the rules"), ({ repos }, at) => repos.getBranchRules({
		...at,
		branch
	})).catch(() => [])]);
	const blocker = refs.map(({ ref }) => ref.slice(11)).find((other) => other !== branch && (require_index.isWithin(other, branch) || require_index.isWithin(branch, other)));
	if (blocker) return `Git cannot hold it beside the branch ${blocker}. Rename or delete that one.`;
	return `${rules.length > 0 ? `The rules ${require_index.distinct(rules.map(({ type }) => type)).join(", ")} cover` : "A branch protection rule probably covers"} this branch. Exclude ${top}/release/** there, or use a token that may bypass it.`;
}
// src/github/write/pull-requests.ts
const ALLOW = "Turn on \"Allow GitHub Actions to create and approve pull requests\" under Settings → Actions → General, in the organisation too. Or use the token of a GitHub App.";
const purposeTo = (action) => ({
	action,
	permission: "pull-requests: write",
	remedies: [[/not permitted to create/i, ALLOW]]
});
async function listReleasePulls(client, base) {
	return (await client.read(purposeTo("read the release pull request"), ({ pulls }, at) => pulls.list({
		...at,
		head: `${at.owner}:${releaseBranchOf(base)}`,
		base,
		state: "all",
		per_page: 10
	}))).map(({ number, html_url, body, state, merged_at, merge_commit_sha, head }) => ({
		number,
		url: html_url,
		body: body ?? "",
		isOpen: state === "open",
		mergeSha: merged_at && merge_commit_sha || void 0,
		headSha: head.sha
	})).sort((a, b) => b.number - a.number);
}
async function isQueued(client, { number }) {
	return (await client.query(`pullRequest(number: ${number}) { isInMergeQueue }`, purposeTo("read the release pull request")).catch(require_index.unless(400)))?.pullRequest?.isInMergeQueue === true;
}
async function createPullRequest(client, base, title, body) {
	const create = () => client.send(purposeTo("open the release pull request"), ({ pulls }, at) => pulls.create({
		...at,
		head: releaseBranchOf(base),
		base,
		title,
		body
	}));
	const created = await client.retrying(create).catch(require_index.unless(422, /already exists/i));
	if (created) return {
		number: created.number,
		url: created.html_url,
		body
	};
	const open = await client.eventually("the pull request", 7, async () => (await listReleasePulls(client, base)).find(({ isOpen }) => isOpen));
	if (!open) throw new require_index.Refusal("GitHub says that the release pull request exists, but does not show it. Run the job again.");
	return updatePullRequest(client, open, {
		title,
		body
	});
}
async function updatePullRequest(client, pull, change) {
	const isSame = (body) => body.replaceAll("\r\n", "\n").trim() === pull.body.replaceAll("\r\n", "\n").trim();
	if (change.body !== void 0 && isSame(change.body)) return pull;
	await client.retrying(() => client.send(purposeTo("update the release pull request"), ({ pulls }, at) => pulls.update({
		...at,
		pull_number: pull.number,
		...change
	})));
	return {
		...pull,
		body: change.body ?? pull.body
	};
}
// src/github/write/api-remote.ts
const MAX_TRIES = 5;
function apiRemote(client, base) {
	const branch = releaseBranchOf(base);
	const parentTrees = new Map();
	const treeIdOf = (sha) => require_index.remembered(parentTrees, sha, () => readTreeId(client, sha));
	const tip = require_index.once(() => readBranch(client, base));
	const look = async () => {
		const [state, pulls] = await Promise.all([readBranchState(client, base), listReleasePulls(client, base)]);
		const open = pulls.find(({ isOpen }) => isOpen);
		const { tip: own, baseTip } = state;
		const isMerged = pulls.some(({ mergeSha, headSha }) => mergeSha && headSha === own?.oid);
		const mayMove = !own || !baseTip || isMerged ? Promise.resolve(true) : isUntouched(client, own, baseTip);
		const queued = open ? isQueued(client, open) : Promise.resolve(false);
		for (const answer of [
			mayMove,
			queued,
			baseTip && treeIdOf(baseTip)
		]) if (answer) require_index.unawaited(answer);
		return {
			...state,
			pulls,
			open,
			mayMove,
			queued
		};
	};
	const firstLook = require_index.once(look);
	const propose = async (proposal, seen) => {
		const { parent, title, bodyWith } = proposal;
		const { open, tip: own } = seen;
		if (seen.baseTip !== parent) return {
			kind: "superseded",
			pullRequest: open
		};
		if (!await seen.mayMove) return {
			kind: "taken-over",
			pullRequest: open && await updatePullRequest(client, open, { body: proposal.stoppedBody(open.body) })
		};
		const describe = async (pull) => {
			const body = bodyWith(handNotesIn(pull?.body ?? ""));
			return {
				kind: "current",
				pullRequest: await (pull ? updatePullRequest(client, pull, {
					title,
					body
				}) : createPullRequest(client, base, title, body))
			};
		};
		const [wanted, current] = await Promise.all([treeAfter(client, proposal), own && require_index.apiFiles(client, own.oid).tree()]);
		if (current && differingPaths(current, wanted).length === 0 && (open || own?.parents.nodes[0]?.oid === parent)) return describe(open);
		if (await seen.queued) return {
			kind: "queued",
			pullRequest: open
		};
		const [sha, [baseTip, pulls]] = await createCommit(client, proposal, treeIdOf(parent), () => Promise.all([readBranch(client, base), open ? listReleasePulls(client, base) : []]));
		if (baseTip !== parent) return {
			kind: "superseded",
			pullRequest: open
		};
		if (!await moveBranch(client, seen.repositoryId, branch, own?.oid, sha)) return void 0;
		return describe(pulls.find(({ isOpen }) => isOpen));
	};
	return {
		async tip() {
			const sha = await tip();
			if (sha) require_index.unawaited(treeIdOf(sha));
			return sha;
		},
		async push(commit) {
			const [sha, now] = await createCommit(client, commit, treeIdOf(commit.parent), () => readBranch(client, base));
			const mayBeStale = now !== commit.parent && commit.parent !== await tip() && now === await tip();
			if ((now === commit.parent || mayBeStale) && await fastForward(client, base, sha)) return {
				sha,
				isOurs: true
			};
			return {
				sha: await client.eventually(`the new tip of ${base}`, 7, async () => {
					const latest = await readBranch(client, base);
					return latest === commit.parent ? void 0 : latest ?? "";
				}) ?? "",
				isOurs: false
			};
		},
		async pullRequests() {
			const { open, pulls } = await firstLook();
			const merged = pulls.find(({ mergeSha }) => mergeSha);
			return {
				open,
				merged: merged && {
					...merged,
					sha: merged.mergeSha ?? ""
				}
			};
		},
		async propose(proposal) {
			for (let tries = 0; tries < MAX_TRIES; tries++) {
				const result = await propose(proposal, await (tries === 0 ? firstLook() : look()));
				if (result) return result;
			}
			throw new require_index.Refusal(`Others keep moving the branch ${branch}. Run the job again.`);
		},
		async withdraw(head) {
			const { open, baseTip, mayMove, queued } = await firstLook();
			if (!open || baseTip !== head || !await mayMove || await queued) return open;
			if (await readBranch(client, base) !== head) return open;
			await updatePullRequest(client, open, { state: "closed" });
		}
	};
}
// src/action/checkout.ts
function checkedOutCommit(workspace) {
	const read = (name) => {
		try {
			return (0, node_fs.readFileSync)((0, node_path.join)(workspace, ".git", name), "utf8").trim();
		} catch {
			return;
		}
	};
	const head = read("HEAD");
	const ref = /^ref: (.+)/.exec(head ?? "")?.[1];
	if (!ref) return head || void 0;
	const packed = read("packed-refs")?.split(/\r?\n/).find((line) => line.endsWith(` ${ref}`));
	return read(ref) ?? packed?.split(" ")[0];
}
// src/action/github-host.ts
function githubHost(env, { context, event, session }, log) {
	const { client } = session;
	const { serverUrl, sha: eventSha, payload } = context;
	const workspace = env.GITHUB_WORKSPACE || process.cwd();
	const remotes = new Map();
	const { pullRequest, branch = "" } = event;
	const holds = (sha) => {
		const checkedOut = checkedOutCommit(workspace);
		const ownCommits = pullRequest === void 0 ? [sha] : [sha, payload.pull_request?.head?.sha];
		return checkedOut ? ownCommits.includes(checkedOut) : !env.RUNNER_ENVIRONMENT;
	};
	return {
		history: session.history,
		commitFiles: (sha) => require_index.apiFiles(client(), sha),
		publisher: () => apiPublisher(client(), session),
		remote: (base) => require_index.remembered(remotes, base, () => apiRemote(client(), base)),
		workspace,
		hasCheckout: (0, node_fs.existsSync)((0, node_path.join)(workspace, ".git")),
		workspaceHolds: env.RUNNER_ENVIRONMENT === "github-hosted" ? void 0 : holds,
		webUrl: `${serverUrl}/${env.GITHUB_REPOSITORY ?? ""}`,
		pullRequest: pullRequest === void 0 ? void 0 : () => readPullRequest(client(), pullRequest, eventSha, branch),
		log
	};
}
// src/action/log.ts
const MIN_TOKEN_LENGTH = 8;
function createLog(token) {
	const redact = (text) => token.length < MIN_TOKEN_LENGTH ? text : text.replaceAll(token, "***");
	const safe = (message) => require_index.escapeForLog(redact(message));
	return {
		redact,
		info: (message) => info(safe(message)),
		warning: (message) => warning(safe(message)),
		error: (message, place) => error(safe(message), place && {
			file: require_index.escapeForLog(place.file),
			startLine: place.line
		})
	};
}
// src/render/outputs.ts
const MAX_NOTES_BYTES = 12e4;
const STATUS_ORDER = [
	"created",
	"planned",
	"existing",
	"proposed",
	"superseded",
	"none"
];
function statusOf({ releases }) {
	return STATUS_ORDER.find((status) => releases.some((release) => release.status === status));
}
function outputsOf(outcome, webUrl, notesFileOf = () => "", maxNotesBytes = MAX_NOTES_BYTES) {
	const shaOf = ({ status, releaseSha = outcome.sha }) => status === "created" || status === "existing" ? releaseSha : "";
	const single = singleRelease(outcome);
	const version = single?.tag?.version;
	const overall = statusOf(outcome);
	return {
		status: overall ?? "",
		released: overall === "created",
		version: String(version ?? ""),
		tag: single?.tag?.name ?? "",
		major: String(version?.major ?? ""),
		minor: String(version?.minor ?? ""),
		patch: String(version?.patch ?? ""),
		prerelease: (version && require_index.stageOf(version)) ?? "",
		bump: single?.bump ?? "",
		"previous-version": String(single?.base?.version ?? ""),
		"previous-tag": single?.base?.name ?? "",
		"snapshot-version": single ? snapshotOf(single, outcome.sha) : "",
		sha: outcome.sha,
		"release-sha": require_index.distinct(outcome.releases.map(shaOf)).filter(Boolean).at(-1) ?? "",
		"pull-request": String(outcome.pullRequest?.number ?? ""),
		"pull-request-url": outcome.pullRequest?.url ?? "",
		notes: renderAllNotes(describedBy(outcome), webUrl, maxNotesBytes),
		"release-url": single?.url ?? "",
		releases: outcome.releases.flatMap((release) => {
			const { releasable, status, tag, bump, base, url = "" } = release;
			if (!tag || status === "proposed") return [];
			return {
				package: releasable.name,
				path: releasable.path || ".",
				status,
				version: String(tag.version),
				tag: tag.name,
				bump,
				previousVersion: String(base?.version ?? ""),
				previousTag: base?.name ?? "",
				releaseSha: shaOf(release),
				releaseUrl: url,
				notesFile: notesFileOf(release)
			};
		}),
		checks: outcome.checks.map(({ kind, subject, range, found, verdict, message }) => ({
			kind,
			subject,
			range,
			found,
			passed: verdict !== "failed",
			message
		})),
		result: outcome.result
	};
}
function snapshotOf({ status, tag, target, base, releasable, changes }, sha) {
	if (tag && (status === "created" || status === "existing")) return String(tag.version);
	const { major = 0, minor = 0, patch = 0 } = base?.version ?? {};
	return `${target ?? (base ? `${major}.${minor}.${patch + 1}` : releasable.initialVersion)}-dev.${changes.read}.g${require_index.short(sha)}`;
}
function describedBy({ releases }) {
	const settled = releases.filter(({ tag, status }) => tag && status !== "proposed");
	return settled.length > 0 ? settled : releases;
}
// src/action/report.ts
const MAX_WINDOWS_VARIABLE = 32e3;
async function report(outcome, webUrl, env, log) {
	const folder = require_index.once(() => (0, node_fs.mkdtempSync)((0, node_path.join)(env.RUNNER_TEMP || (0, node_os.tmpdir)(), "tagwright-")));
	const write = (name, notes) => {
		if (notes !== "") (0, node_fs.writeFileSync)((0, node_path.join)(folder(), name), `${notes}\n`);
		return notes && (0, node_path.join)(folder(), name);
	};
	const notesFile = write("notes.md", renderAllNotes(describedBy(outcome), webUrl));
	const notesFileOf = (release) => release.releasable.name === "" ? notesFile : write(`notes-${outcome.releases.indexOf(release)}.md`, renderNotes(release, webUrl));
	const outputs = {
		...outputsOf(outcome, webUrl, notesFileOf, env.RUNNER_OS === "Windows" ? MAX_WINDOWS_VARIABLE : void 0),
		"notes-file": notesFile
	};
	for (const [name, value] of Object.entries(outputs)) setOutput(name, value);
	const single = singleRelease(outcome);
	if (single) log.info(baseLine(single));
	for (const release of outcome.releases) log.info(headline(release, outcome));
	for (const line of publishedLines(outcome)) log.info(line);
	if (outcome.result !== "") log.info(outcome.result);
	for (const warning of warningsOf(outcome)) log.warning(warning);
	const { refusal } = outcome;
	const told = new Set([refusal?.message]);
	for (const { verdict, message, place } of outcome.checks) {
		if (verdict !== "failed") log.info(message);
		else if (!told.has(message)) log.error(message, place);
		told.add(message);
	}
	if (refusal) log.error(refusal.message, refusal instanceof require_index.FileFault ? refusal.place : void 0);
	if (env.GITHUB_STEP_SUMMARY) await summary.addRaw(log.redact(renderSummary(outcome, webUrl))).write();
}
// src/action/main.ts
var main_exports = require_index.__exportAll({
	logOf: () => logOf,
	main: () => main
});
const logOf = (env) => createLog(env.INPUT_TOKEN?.trim() ?? "");
async function main(env, { warnings, opening, failure }) {
	const log = logOf(env);
	const host = opening && githubHost(env, opening, log.info);
	let outcome = {
		...NOTHING,
		warnings
	};
	try {
		if (!opening || !host) throw failure;
		const { settings, event, session } = opening;
		if (settings.mode === "release" && !settings.dryRun && !event.planOnlyReason) session.client().warmUp();
		outcome = await runPipeline(settings, host, {
			...event,
			warnings
		});
		if (settings.comment && !settings.dryRun && !settings.query) await comment(env, opening, host, outcome, log);
	} catch (error) {
		outcome = {
			...outcome,
			refusal: error instanceof require_index.Refusal ? error : unexpected(error)
		};
	} finally {
		opening?.session.close();
	}
	if (hasFailed(outcome)) process.exitCode = 1;
	await report(outcome, host?.webUrl, env, log).catch((error) => {
		log.error(`Could not write the outputs or the job summary: ${require_index.messageOf(error)}`);
		process.exitCode = 1;
	});
}
async function comment(env, { context: { runId, payload }, event, session }, { webUrl }, outcome, log) {
	if (event.pullRequest === void 0) return;
	const text = renderComment(outcome, webUrl, MAX_COMMENT_BYTES, runId ? `${webUrl}/actions/runs/${runId}` : void 0);
	try {
		await upsertComment(session.client(), event.pullRequest, log.redact(text));
	} catch (error) {
		if (!(error instanceof require_index.Refusal)) throw error;
		const isFork = payload.pull_request?.head?.repo?.full_name !== env.GITHUB_REPOSITORY;
		const isDenied = error instanceof require_index.ApiFailure && error.kind === "final" && error.status === 403;
		log.warning(`${error.message} ${isFork && isDenied ? "A pull request from a fork cannot be given that right. " : ""}The preview is in the job summary.`);
	}
}
function unexpected(cause) {
	if (isDebug() && cause instanceof Error) debug(cause.stack ?? "");
	return new require_index.Refusal(`Tagwright failed unexpectedly: ${require_index.messageOf(cause)}. Re-run with debug logging, and report the result.`, { cause });
}
exports.DEFAULT_TEMPLATE = DEFAULT_TEMPLATE;
exports.Questions = Questions;
exports.RELEASING_TYPES = RELEASING_TYPES;
exports.aliasesOf = aliasesOf;
exports.bareTitle = bareTitle;
exports.changeOf = changeOf;
exports.checkSiblings = checkSiblings;
exports.code = code;
exports.counterexample = counterexample;
exports.countsEntries = countsEntries;
exports.dependenciesFirst = dependenciesFirst;
exports.describeReason = describeReason;
exports.describeRunWarning = describeRunWarning;
exports.describeWarning = describeWarning;
exports.exec = exec;
exports.failed = failed;
exports.findingOf = findingOf;
exports.gatherFacts = gatherFacts;
exports.handNotesBlock = handNotesBlock;
exports.handNotesIn = handNotesIn;
exports.hasFailed = hasFailed;
exports.hasFooter = hasFooter;
exports.highestFirst = highestFirst;
exports.homeOf = homeOf;
exports.isAbove = isAbove;
exports.isInMajorFolder = isInMajorFolder;
exports.isPromotion = isPromotion;
exports.logOf = logOf;
exports.loneCommit = loneCommit;
exports.main = main;
Object.defineProperty(exports, "main_exports", {
	enumerable: true,
	get: function() {
		return main_exports;
	}
});
exports.meaningOf = meaningOf;
exports.meantHeader = meantHeader;
exports.mismatch = mismatch;
exports.nextPrerelease = nextPrerelease;
exports.ownerOf = ownerOf;
exports.packageFinder = packageFinder;
exports.packageOf = packageOf;
exports.packagePrefix = packagePrefix;
exports.passed = passed;
exports.plain = plain;
exports.planFrom = planFrom;
exports.planRelease = planRelease;
exports.prefixCandidates = prefixCandidates;
exports.publishAll = publishAll;
exports.readChange = readChange;
exports.readHeader = readHeader;
exports.readOwnership = readOwnership;
exports.refused = refused;
exports.releaseBranchOf = releaseBranchOf;
exports.renderAllNotes = renderAllNotes;
exports.scopesOf = scopesOf;
exports.sectionsOf = sectionsOf;
exports.siblingLinks = siblingLinks;
exports.skipped = skipped;
exports.stepOf = stepOf;
exports.tableRows = tableRows;
exports.takenRefusal = takenRefusal;
exports.trailerIn = trailerIn;
exports.truncateTo = truncateTo;
exports.unreadLines = unreadLines;
exports.unscoped = unscoped;
