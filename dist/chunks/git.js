import { spawn } from "node:child_process";
import { resolve } from "node:path";
import { K as Refusal } from "./encoding.js";
// src/git/git.ts
var Git = class {
	#folder;
	constructor(folder) {
		this.#folder = folder;
	}
	resolve(path) {
		return resolve(this.#folder, path);
	}
	run(args, inputLines = []) {
		return new Promise((settle, reject) => {
			const child = spawn("git", args, {
				cwd: this.#folder,
				env: {
					...process.env,
					GIT_FLUSH: "0",
					LC_ALL: "C"
				}
			});
			const stdout = [];
			const stderr = [];
			child.stdout.on("data", (chunk) => stdout.push(chunk));
			child.stderr.on("data", (chunk) => stderr.push(chunk));
			child.on("error", (cause) => reject(new Refusal(`Could not run git: ${cause.message}. Install it, or add it to PATH.`, { cause })));
			child.on("close", (code) => settle({
				code,
				stdout: Buffer.concat(stdout),
				stderr: Buffer.concat(stderr).toString().trim()
			}));
			child.stdin.on("error", () => {});
			child.stdin.end(inputLines.map((line) => `${line}\n`).join(""));
		});
	}
	async bytes(args, inputLines) {
		const result = await this.run(args, inputLines);
		if (result.code !== 0) throw gitFailure(args, result);
		return result.stdout;
	}
	async lines(args, inputLines) {
		return splitLines(await this.bytes(args, inputLines));
	}
	async fields(args) {
		return (await this.bytes(args)).toString().split("\0").filter(Boolean);
	}
	async optionalLines(args) {
		const result = await this.run(args);
		if (result.code !== 0 && result.code !== 1) throw gitFailure(args, result);
		return splitLines(result.stdout);
	}
};
function splitLines(output) {
	return output.toString().split("\n").filter(Boolean);
}
function gitFailure(args, { stderr }) {
	if (/not a git repository/i.test(stderr)) return new Refusal("This folder is not in a git repository. Run tagwright inside a clone.");
	return new Refusal(`git ${args[0]} failed: ${stderr || "it gave no reason"}`);
}
export { Git as t };
