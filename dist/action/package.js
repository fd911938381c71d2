import { n as distinct, r as groupBy } from "./collections.js";
import { d as fileNameOf, g as parentOf, t as parentsFirst } from "./graph.js";
// src/project/naming.ts
function unscoped(packageName) {
	return packageName.replace(/^@[^/]*\//, "");
}
function isInMajorFolder({ path, manifests }) {
	return manifests.some(({ majorInName = 1 }) => majorInName > 1 && fileNameOf(path) === `v${majorInName}`);
}
function packagePrefix(template, owner) {
	const { name, shortName } = owner;
	const path = isInMajorFolder(owner) ? parentOf(owner.path) : owner.path;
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
		named(fileNameOf(owner.path)),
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
	return [...groupBy([...candidates, ...bare], ({ prefix }) => prefix).values()].flatMap(([first]) => first ?? []);
}
function aliasesOf({ name, shortName, path, manifests }) {
	return distinct([
		name,
		shortName,
		path,
		...manifests.map((manifest) => manifest.name),
		fileNameOf(path)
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
	const byAlias = groupBy(claims.toSorted((a, b) => a.rank - b.rank), ({ alias }) => alias);
	return (name) => {
		const [first, second] = byAlias.get(name) ?? [];
		return first?.rank === second?.rank ? void 0 : first?.owner;
	};
}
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
export { DEFAULT_TEMPLATE as a, packageFinder as c, unscoped as d, siblingLinks as i, packagePrefix as l, homeOf as n, aliasesOf as o, packageOf as r, isInMajorFolder as s, dependenciesFirst as t, prefixCandidates as u };
