import { readFile, realpath, stat } from "node:fs/promises";
import { isAbsolute, join, relative, sep } from "node:path";
import { n as sizeRefusal } from "./limits.js";
import { K as Refusal, X as messageOf } from "./encoding.js";
// src/project/disk-files.ts
function diskFiles(root) {
	const readOne = async (path, limit) => {
		try {
			const [realRoot, real] = await Promise.all([realpath(root), realpath(join(root, path))]);
			const inside = relative(realRoot, real);
			if (inside.split(sep)[0] === ".." || isAbsolute(inside)) return new Refusal(`${path} is a link that leaves the workspace. Point it at a file inside.`);
			const stats = await stat(real);
			return stats.isFile() ? sizeRefusal(path, stats.size, limit) ?? await readFile(real) : void 0;
		} catch (error) {
			const { code } = error;
			return code === "ENOENT" || code === "ENOTDIR" ? void 0 : new Refusal(`${path} cannot be read: ${messageOf(error)}`);
		}
	};
	return { read: (paths, limit) => Promise.all(paths.map((path) => readOne(path, limit))) };
}
export { diskFiles as t };
