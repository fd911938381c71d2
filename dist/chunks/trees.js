import { I as once, K as Refusal, L as remembered } from "./encoding.js";
import { l as batched } from "./plan-all.js";
import { n as sizeRefusal } from "./limits.js";
import { readFile } from "node:fs/promises";
// src/git/objects.ts
async function readTags(git) {
	const tags = new Map();
	for (const line of await git.optionalLines([
		"show-ref",
		"--tags",
		"--dereference"
	])) {
		const space = line.indexOf(" ");
		tags.set(line.slice(space + 11, line.endsWith("^{}") ? -3 : void 0), line.slice(0, space));
	}
	return tags;
}
async function readParents(git, revisions, count = -1) {
	return (await git.lines([
		"rev-list",
		"--parents",
		`--max-count=${count}`,
		"--stdin"
	], revisions)).map((line) => {
		const [sha = "", ...parents] = line.split(" ");
		return {
			sha,
			parents
		};
	});
}
async function readCommits(git, shas, walk) {
	if (shas.length === 0) return [];
	const pieces = (await git.bytes([
		"rev-list",
		walk,
		"--encoding=UTF-8",
		"--format=%x00%ct %P%n%B",
		"--stdin"
	], shas)).toString().split("\0");
	return pieces.slice(1).map((piece, at) => {
		const before = pieces[at];
		const firstLineEnd = piece.indexOf("\n");
		const [time, ...parents] = piece.slice(0, firstLineEnd).trimEnd().split(" ");
		const end = at + 2 < pieces.length ? piece.lastIndexOf("commit ") : void 0;
		return {
			sha: before.slice(before.lastIndexOf("commit ") + 7).trim(),
			parents,
			time: Number(time),
			message: piece.slice(firstLineEnd + 1, end).trimEnd()
		};
	});
}
async function readChangedPaths(git, steps) {
	const changed = [];
	const options = [
		"-r",
		"-z",
		"--raw",
		"--root",
		"--always",
		"--no-renames",
		"--no-relative",
		"--ignore-submodules=none"
	];
	const input = steps.map(({ before, after }) => before ? `${after} ${before}` : after);
	const fields = (await git.bytes([
		"diff-tree",
		"--stdin",
		...options
	], input)).toString().split("\0");
	for (let at = 0; at < fields.length - 1; at++) if (fields[at]?.startsWith(":")) changed.at(-1)?.push(fields[++at]);
	else changed.push([]);
	return changed;
}
// src/git/shallow.ts
const shallowRefusal = (effect = "the part that it lacks could change the version") => new Refusal(`This clone is shallow, and ${effect}. Run "git fetch --unshallow --tags" first, or check out with fetch-depth: 0.`);
async function readShallow(git) {
	const [isShallow, path = ""] = await git.lines([
		"rev-parse",
		"--is-shallow-repository",
		"--git-path",
		"shallow"
	]);
	if (isShallow !== "true") return new Set();
	const listed = (await readFile(git.resolve(path), "utf8")).split("\n").filter(Boolean);
	const headers = await Promise.all(listed.map((sha) => git.lines([
		"cat-file",
		"commit",
		sha
	])));
	return new Set(listed.filter((_, at) => headers[at]?.[1]?.startsWith("parent ")));
}
// src/git/trees.ts
const readers = new WeakMap();
function readObject(git, name) {
	const readAll = async (names) => {
		const output = await git.bytes(["cat-file", "--batch"], names);
		let offset = 0;
		return names.map(() => {
			const start = output.indexOf("\n", offset) + 1;
			const [, type, size] = /^[\da-f]+ (\w+) (\d+)\n$/.exec(output.toString("utf8", offset, start)) ?? [];
			offset = size === void 0 ? start : start + Number(size) + 1;
			return type ? {
				type,
				bytes: output.subarray(start, start + Number(size))
			} : void 0;
		});
	};
	return name.includes("\n") ? void 0 : remembered(readers, git, () => batched(readAll))(name);
}
const opened = new WeakMap();
const MAX_OPEN = 100;
function commitFiles(git, sha) {
	const known = remembered(opened, git, () => new Map());
	if (known.size > MAX_OPEN) known.clear();
	return remembered(known, sha, () => openFiles(git, sha));
}
function openFiles(git, sha) {
	const read = async (path, limit) => {
		const object = await readObject(git, `${sha}:${path}`);
		return object?.type === "blob" ? sizeRefusal(path, object.bytes.length, limit) ?? object.bytes : void 0;
	};
	return {
		list: once(() => git.fields([
			"ls-tree",
			"-r",
			"-z",
			"--name-only",
			"--full-tree",
			sha
		])),
		read: (paths, limit) => Promise.all(paths.map((path) => read(path, limit)))
	};
}
function cloneTrees(git) {
	const hasFolder = async ({ sha, path }) => (await readObject(git, `${sha}:${path}`))?.type === "tree";
	return {
		changedPaths: (steps) => readChangedPaths(git, steps),
		hasFolders: (places) => Promise.all(places.map(hasFolder)),
		filesAt: (sha) => commitFiles(git, sha)
	};
}
export { readCommits as a, shallowRefusal as i, commitFiles as n, readParents as o, readShallow as r, readTags as s, cloneTrees as t };
