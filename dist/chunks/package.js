import { N as groupBy, g as fileNameOf, m as unscoped, w as parentsFirst } from "./encoding.js";
// src/project/package.ts
function packageOf(path, manifests, listedName) {
	const named = manifests.find(({ name }) => name !== "");
	const name = listedName ?? named?.name ?? fileNameOf(path);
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
	const links = groupBy(siblingLinks(packages), ({ dependent }) => dependent);
	const needs = (withDevelopment) => (dependent) => links.get(dependent)?.filter(({ dependency }) => withDevelopment || dependency.kind !== "development").map(({ sibling }) => sibling);
	return parentsFirst(parentsFirst(packages, needs(true)), needs(false));
}
export { siblingLinks as i, homeOf as n, packageOf as r, dependenciesFirst as t };
