import { c as highestLevel } from "./graph.js";
import { t as AUTO_PREFIXES } from "./version-tags.js";
import { i as isPresent } from "./collections.js";
// src/plan/repository-layout.ts
function forAll(lines) {
	return lines.filter((line) => line.package === void 0).map(({ value }) => value);
}
function repositoryLine({ tagPrefix }) {
	const prefixes = forAll(tagPrefix).filter(isPresent);
	return prefixes.length > 0 ? { prefixes } : {
		prefixes: AUTO_PREFIXES,
		isAuto: true
	};
}
function repositoryLayout(policy) {
	const { initialVersion, minBump, paths } = policy;
	return {
		releasables: [{
			name: "",
			path: "",
			...repositoryLine(policy),
			initialVersion,
			minBump: highestLevel(forAll(minBump))
		}],
		packages: [],
		paths: forAll(paths),
		groups: []
	};
}
export { repositoryLayout as n, repositoryLine as r, forAll as t };
