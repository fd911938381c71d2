import { i as repositoryLayout } from "./ref-names.js";
import { K as Refusal, U as quote } from "./encoding.js";
// src/run/workspace.ts
async function readWorkspace(settings, history, filesOf) {
	const [workspace, warnings] = await Promise.all([settings.packages ? Promise.all([import("./packages2.js"), filesOf()]).then(([{ readPackages }, files]) => readPackages(settings, history, files)) : {
		layout: repositoryLayout(settings),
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
	const faults = unmatched.filter(({ excludes }) => !excludes).map(({ text }) => `paths: ${quote(text)} matches no file in this commit. Correct or remove it.`);
	if (faults.length > 0) throw new Refusal(faults.join("\n"));
	return unmatched.map(({ text }) => ({
		kind: "idle-exclusion",
		text
	}));
}
export { readWorkspace as t };
