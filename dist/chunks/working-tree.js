import { chmodSync, existsSync, lstatSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { t as diskFiles } from "./disk-files.js";
import { I as once, K as Refusal, M as distinct, X as messageOf, y as lineage } from "./encoding.js";
import { t as Git } from "./git.js";
// src/git/working-tree.ts
function workingTree(top) {
	const statOf = (path) => lstatSync(join(top, path), { throwIfNoEntry: false });
	return {
		...diskFiles(top),
		list: once(async () => distinct(await new Git(top).fields([
			"ls-files",
			"-z",
			"--cached",
			"--others",
			"--exclude-standard"
		]))),
		linksAmong: async (paths) => paths.filter((path) => lineage(path).some((part) => part !== "" && statOf(part)?.isSymbolicLink()))
	};
}
function writeEdits(top, edits) {
	const steps = edits.map((edit) => ({
		...edit,
		file: join(top, edit.path),
		draft: join(top, `${edit.path}.tagwright-${process.pid}`)
	}));
	const moved = [];
	let current = "";
	try {
		for (const { path, file, draft, bytes, before } of steps) {
			current = path;
			mkdirSync(dirname(file), { recursive: true });
			writeFileSync(draft, bytes, { flag: "wx" });
			if (before) chmodSync(draft, statSync(file).mode);
		}
		for (const step of steps) {
			current = step.path;
			renameSync(step.draft, step.file);
			moved.push(step);
		}
	} catch (cause) {
		for (const { draft } of steps.filter(({ draft }) => existsSync(draft))) rmSync(draft);
		for (const { file, before } of moved) if (before) writeFileSync(file, before.encode(before.text));
		else rmSync(file);
		throw new Refusal(`${current} cannot be written: ${messageOf(cause)}. No file was changed.`, { cause });
	}
}
export { writeEdits as n, workingTree as t };
