import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { a as reads, c as scoreLine, i as Replayer, l as readPastReleases, n as differenceOf, o as differenceLine, r as verdictsOf, t as withProgress, u as PastReleases } from "./progress.js";
import { r as readShallow } from "./trees.js";
import { t as workingTree } from "./working-tree.js";
import { l as RELEASING_TYPES, t as dayOf } from "./commit.js";
import { B as count, K as Refusal, L as remembered, M as distinct, N as groupBy, P as isPresent, V as escapeForLog, X as messageOf, Z as unlessFileFault, b as normalizePath, g as fileNameOf, h as deepestHolder, i as dig, k as isHigher, l as aliasesOf, m as unscoped, o as isTable, q as UsageError, v as joinPath, x as parentOf } from "./encoding.js";
import { _ as textAt, g as keysAt, h as itemsAt } from "./python-versions.js";
import { i as require_dist, n as isStructured, r as parseDocument } from "./project-files.js";
import { a as manifestsIn, c as isAside, o as spellerOf, u as firstField } from "./ecosystems.js";
import { t as changeOf } from "./classify.js";
import { t as applyReplacements } from "./apply.js";
import { o as editListedFile, t as readEditable } from "./reading.js";
import { t as stepOf } from "./history.js";
import { a as namesOf, m as versionTags, t as AUTO_PREFIXES } from "./version-tags.js";
import { n as INPUT_NAMES, t as DEFAULTS } from "./inputs.js";
import { i as ownerOf } from "./foreign-tags.js";
import { i as prefixesToTry, n as packageLayout, r as prefixesInUse } from "./layout.js";
import { i as repositoryLayout } from "./ref-names.js";
import { a as isAbove, t as levelBetween } from "./plan.js";
import { r as packageOf } from "./package.js";
import { n as projectFilesOf, t as findProject } from "./packages.js";
import { t as listLines } from "./list-syntax.js";
import { t as readSettings } from "./settings.js";
import { i as remark, t as answer } from "./print.js";
// src/project/other-tools.ts
const listAt = (config, keys) => itemsAt(config, keys).map((item) => config.get(item));
const isOn = (value) => String(value) === "true";
function noEqual(config, hints, above, keys) {
	for (const key of keys.split(" ")) if (above.some((table) => ![
		"undefined",
		"false",
		"",
		"null"
	].includes(String(config.get([...table, key]))))) hints.unmatched.push(`${config.path}: ${key}`);
}
const releasePlease = (config, hints) => {
	const paths = keysAt(config, ["packages"]);
	const tables = [[], ...paths.map((path) => ["packages", path])];
	const anyHas = (key) => tables.some((table) => isOn(config.get([...table, key])));
	hints.settings.push(["zero-major", anyHas("bump-patch-for-minor-pre-major") ? "shift" : anyHas("bump-minor-pre-major") ? "cap" : "graduate"]);
	const sections = tables.flatMap((table) => listAt(config, [...table, "changelog-sections"])).filter((section) => !isOn(dig(section, ["hidden"])));
	const types = distinct(sections.map((section) => String(dig(section, ["type"])))).filter((type) => ![...RELEASING_TYPES, "revert"].includes(type));
	hints.settings.push(...types.map((type) => ["rules", `${type} = patch`]), ["squash-bodies", "all"]);
	for (const plugin of listAt(config, ["plugins"])) {
		const type = String(dig(plugin, ["type"]) ?? plugin);
		const components = dig(plugin, ["components"]);
		if (type.endsWith("-workspace")) hints.settings.push(["dependents", "always"]);
		else if (Array.isArray(components)) hints.settings.push(["version-groups", components.join(" ")]);
		else hints.unmatched.push(`${config.path}: the plugin ${type}`);
	}
	for (const path of paths) {
		const name = firstField(config, [[
			"packages",
			path,
			"component"
		], [
			"packages",
			path,
			"package-name"
		]])?.text;
		hints.components.push({
			path: normalizePath(path) ?? "",
			name
		});
	}
	noEqual(config, hints, tables, "separate-pull-requests pull-request-title-pattern draft-pull-request signoff extra-label changelog-type");
};
function semanticRelease(config, hints, top = []) {
	const format = textAt(config, [...top, "tagFormat"]);
	const [, prefix] = /^([^$]*)\$\{version\}$/.exec(format ?? "") ?? [];
	if (prefix !== void 0) hints.settings.push(["tag-prefix", prefix || "none"]);
	else if (format) hints.unmatched.push(`${config.path}: a tagFormat with text after the version`);
	hints.settings.push(["initial-version", "1.0.0"]);
	const branches = listAt(config, [...top, "branches"]).map((branch) => {
		const [name, stage] = [String(dig(branch, ["name"]) ?? branch), dig(branch, ["prerelease"])];
		if (dig(branch, ["channel"]) !== void 0) hints.unmatched.push(`${config.path}: distribution channels`);
		return stage && String(stage) !== "false" ? `${name} = ${isOn(stage) || String(stage).includes("$") ? "{branch}" : stage}` : name;
	});
	if (branches.length > 0) hints.settings.push(["branches", branches.join("\n")]);
	if (branches.some((line) => line.includes("="))) hints.settings.push(["prerelease-start", "1"]);
	const plugins = listAt(config, [...top, "plugins"]).map((plugin) => [plugin].flat());
	const rules = [
		config.get([...top, "releaseRules"]),
		config.get([
			...top,
			"analyzeCommits",
			"releaseRules"
		]),
		...plugins.map(([, options]) => dig(options, ["releaseRules"]))
	];
	for (const rule of rules.flat().filter(isTable)) {
		const { type, scope, release, ...more } = rule;
		const level = String(release).replace(/^(?:false|null)$/, "none");
		if (type && Object.keys(more).length === 0) hints.settings.push(["rules", `${type}${scope ? `(${scope})` : ""} = ${level}`]);
		else if (!more.breaking && !more.revert) hints.unmatched.push(`${config.path}: the rule ${JSON.stringify(rule)}`);
	}
	for (const [name] of plugins) if (!/^@semantic-release\/(?:commit-analyzer|release-notes-generator|github|changelog|git)$/.test(String(name))) hints.unmatched.push(`${config.path}: the plugin ${name}`);
}
const changesets = (config, hints) => {
	hints.settings.push(["packages", "auto"], ["dependents", "outside"]);
	for (const group of listAt(config, ["fixed"])) hints.settings.push(["version-groups", [group].flat().join(" ")]);
	hints.unmatched.push(`${config.path}: changeset files, since levels come from commits`);
	noEqual(config, hints, [[]], "linked ignore");
};
const lerna = (config, hints) => {
	if (config.get(["version"]) === "independent") hints.settings.push(["packages", "auto"], ["dependents", "always"]);
	else hints.settings.push(["packages", ""]);
	hints.settings.push(["rules", "* = patch"]);
	const tables = [
		[],
		["command", "version"],
		["command", "publish"]
	];
	const ignored = tables.flatMap((table) => listAt(config, [...table, "ignoreChanges"]));
	if (ignored.length > 0) hints.settings.push(["paths", ignored.map((glob) => `!${glob}`).join("\n")]);
	noEqual(config, hints, tables, "forcePublish signGitTag");
};
const READERS = [
	[/^(?:[^/]+\/){0,2}\.?release-please-config\.json$/, releasePlease],
	[/^(?:\.config\/|\.)releaserc(?:\.json|\.ya?ml)?$/, semanticRelease],
	[/^package\.json$/, (config, hints) => isTable(config.get(["release"])) && semanticRelease(config, hints, ["release"])],
	[/^\.changeset\/config\.json$/, changesets],
	[/^lerna\.json$/, lerna]
];
async function readToolHints(files) {
	const hints = {
		settings: [],
		components: [],
		unmatched: []
	};
	for (const path of await files.list()) {
		if (/^(?:\.releaserc|release\.config)\.[cm]?[jt]s$/.test(path)) hints.unmatched.push(`${path}: it is code, which is not run`);
		const read = READERS.find(([name]) => name.test(path))?.[1];
		const source = read && !isAside(parentOf(path).replace(/^\./, "")) ? await files.source(path) : void 0;
		try {
			if (source) read?.({
				...parseDocument(isStructured(path) ? source : {
					...source,
					path: `${path}.yaml`
				}),
				path
			}, hints);
		} catch (error) {
			unlessFileFault(error);
			hints.unmatched.push(`${path}: it does not parse`);
		}
	}
	return {
		...hints,
		unmatched: distinct(hints.unmatched)
	};
}
// src/render/workflow.ts
var import_dist = require_dist();
function renderWorkflow(inputs, branches) {
	const step = {
		uses: "OWNER/tagwright@v1",
		...Object.keys(inputs).length > 0 && { with: inputs }
	};
	const workflow = {
		name: "Release",
		on: { push: { branches } },
		permissions: {
			contents: "write",
			...inputs.strategy === "pull-request" && { "pull-requests": "write" }
		},
		concurrency: "release-${{ github.ref }}",
		jobs: { release: {
			"runs-on": "ubuntu-latest",
			steps: [step]
		} }
	};
	return (0, import_dist.stringify)(workflow, { lineWidth: 0 });
}
// src/run/init/habits.ts
const MAX_FILES = 200;
const CHANGELOG = /^(?:changelog|changes|history|news|releases?|release[-_]notes)(?:\.md)?$/i;
async function findHabits(sample, past, evidence) {
	const { layout, history, files, onDisk } = evidence;
	const made = sample.filter(({ sha, plannedAt }) => sha !== plannedAt).flatMap((release) => {
		const commit = past.commit(release.sha);
		return commit ? {
			release,
			commit
		} : [];
	});
	if (!layout || made.length === 0 || made.length * 2 < sample.length) return {};
	const changed = await history.changedPaths(made.map(({ commit }) => stepOf(commit)), {
		roots: [""],
		looksInside: () => true
	});
	if (changed.flat().length === 0) return {};
	const strategy = made.filter(({ commit }) => changeOf(commit).pullRequest !== void 0 || commit.parents.length > 1).length * 2 >= made.length ? "pull-request" : "commit";
	const folders = new Set(layout.releasables.map(({ path }) => path));
	const ownPath = (path) => path.slice((deepestHolder(path, folders)?.length || -1) + 1);
	const changelogs = changed.flat().filter((path) => CHANGELOG.test(fileNameOf(path)) && deepestHolder(path, folders) !== void 0).map(ownPath);
	const [changelog = "none"] = [...groupBy(changelogs, (path) => path)].sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
	const settings = {
		versionFiles: [],
		changelog: void 0,
		released: made.flatMap(({ release }) => release.tags.map(({ version }) => version)).reverse()
	};
	const project = await readEditable(files, layout, settings, true).catch(unlessFileFault);
	const managed = new Set([...project?.versioned.values() ?? []].flatMap(({ manifests, repeats }) => [...manifests.flatMap(({ versionFields }) => versionFields), ...repeats.map(({ field }) => field)].map(({ source }) => source.path)));
	for (const { path } of project?.packages.flatMap(({ manifests }) => manifests) ?? []) managed.add(path);
	const present = new Set(await files.list());
	const recent = distinct(changed.slice(-8).flat()).filter((path) => present.has(path) && !managed.has(path) && !spellerOf(path)?.locks?.[fileNameOf(path)] && !CHANGELOG.test(fileNameOf(path)));
	const listed = await Promise.all(recent.slice(0, MAX_FILES).map((path) => lineFor(path, made.filter((_, at) => changed[at]?.includes(path)).map(({ release }) => release), evidence, folders)));
	const links = changelog === "none" ? [] : await onDisk.linksAmong?.([...folders].map((folder) => joinPath(folder, changelog))) ?? [];
	const versionFiles = [...listed.filter(isPresent).sort(), ...links.map((path) => `!${path}`)].join("\n");
	return {
		strategy,
		...versionFiles && { "version-files": versionFiles },
		...changelog !== DEFAULTS.changelog && { changelog }
	};
}
async function lineFor(path, releases, { layout, filesAt, tagNames }, folders) {
	const folder = deepestHolder(path, folders);
	const owner = layout?.releasables.find((releasable) => releasable.path === folder);
	if (!owner || /release-please/.test(path)) return void 0;
	const reproduces = async ({ sha, plannedAt, tags, time }) => {
		const tag = tags.find((one) => reads(owner, one));
		const [source, after] = await Promise.all([filesAt(plannedAt).source(path), filesAt(sha).source(path)]);
		if (!tag || !source || !after) return false;
		const older = versionTags(tagNames, owner).filter(({ version }) => version.compare(tag.version) < 0);
		const change = {
			version: tag.version,
			previous: older.slice(0, 2).map(({ version }) => version),
			date: dayOf(time)
		};
		return applyReplacements(editListedFile({
			source,
			key: void 0,
			isOptional: true
		}, change, false))[0]?.text === after.text;
	};
	return (await Promise.all(releases.slice(-2).map((release) => reproduces(release).catch((error) => error instanceof Refusal ? false : Promise.reject(error))))).every(Boolean) ? path : void 0;
}
// src/run/init/trials.ts
var Trials = class {
	sample;
	#replayer;
	#published;
	#onTrial;
	#replays = new Map();
	constructor(past, onTrial) {
		this.sample = past.releases.filter(({ stage }) => stage === void 0).slice(-20);
		this.#replayer = new Replayer(past);
		this.#published = new Set(past.releases.flatMap(({ tags }) => namesOf(tags)));
		this.#onTrial = onTrial;
	}
	async run(inputs, releases = this.sample) {
		const settings = validSettings(inputs);
		if (!settings) return void 0;
		this.#onTrial();
		const replay = (release) => remembered(this.#replays, release.sha + JSON.stringify(inputs), () => this.#replayer.replay(release, settings));
		const replays = await Promise.all(releases.map(replay));
		const verdicts = replays.flatMap(verdictsOf);
		const isHit = ({ agrees, plan, tag }) => agrees && plan?.tag?.prefix === tag.prefix;
		const made = new Set(verdicts.map(({ plan }) => plan));
		const extras = replays.flatMap(({ plans }) => plans.filter((plan) => plan.status === "planned" && !made.has(plan) && !this.#published.has(plan.tag?.name ?? "")));
		return {
			inputs,
			verdicts,
			hits: verdicts.filter(isHit),
			misses: verdicts.filter((verdict) => !isHit(verdict)),
			extras: new Map(extras.map((plan) => [plan.tag?.name ?? "", plan]))
		};
	}
};
function validSettings(inputs) {
	try {
		return readSettings(inputs);
	} catch (error) {
		if (error instanceof UsageError) return void 0;
		throw error;
	}
}
const sizeOf = (inputs) => Object.values(inputs).flatMap((text) => listLines(text)).length;
function withSetting(inputs, name, text) {
	const isList = [
		"rules",
		"packages",
		"paths",
		"version-groups",
		"version-files"
	].includes(name);
	return {
		...inputs,
		[name]: isList && inputs[name] ? distinct([...inputs[name].split("\n"), text]).join("\n") : text
	};
}
// src/run/init/layouts.ts
async function layoutToday(inputs, { files, tagNames }) {
	const settings = validSettings(inputs);
	try {
		if (!settings?.packages) return settings && repositoryLayout(settings);
		return packageLayout((await findProject(settings, files, Promise.resolve(tagNames))).packages, settings, tagNames);
	} catch (error) {
		if (error instanceof Refusal) return void 0;
		throw error;
	}
}
async function candidateLayouts(tags, present) {
	const prefixes = distinct(tags.map(({ prefix }) => prefix).reverse());
	const lineOf = (list) => ({ "tag-prefix": list.map((prefix) => prefix || "none").join("\n") });
	const isOneLine = tags.every((tag, at) => at === 0 || isAbove(tag.version, tags[at - 1]?.version));
	const single = prefixes.every((prefix) => AUTO_PREFIXES.includes(prefix)) ? [] : [lineOf(prefixes.slice(0, 1)), ...isOneLine ? [lineOf(prefixes)] : []];
	if (prefixes.every((prefix) => ownerOf(prefix) === "")) return [{}];
	const auto = { packages: "auto" };
	return [
		{},
		...single,
		auto,
		await withUnreadPrefixes(auto, tags, present),
		await withUnreadPrefixes({}, tags, present)
	];
}
async function withUnreadPrefixes(inputs, tags, present) {
	const layout = inputs.packages ? await layoutToday(inputs, present) : void 0;
	const folders = [...await present.files.folders()].sort((a, b) => a.split("/").length - b.split("/").length);
	const unread = tags.filter((tag) => !layout?.releasables.some((line) => reads(line, tag)));
	const listed = [];
	const prefixLines = [];
	const packageLines = [];
	for (const [prefix, own] of groupBy(unread, ({ prefix }) => prefix)) {
		const owner = ownerOf(prefix);
		const path = present.hints.components.find(({ name }) => name !== void 0 && unscoped(name) === unscoped(owner))?.path ?? layout?.packages.find((known) => aliasesOf(known).includes(owner))?.path ?? await folderThatDeclared(own, layout?.packages ?? [], present) ?? folders.find((folder) => folder === owner || owner !== "" && fileNameOf(folder) === unscoped(owner) && !isAside(folder));
		if (path === void 0 || !folders.includes(path)) continue;
		const known = layout?.releasables.find((releasable) => releasable.path === path)?.package;
		const found = known ?? packageOf(path, await manifestsIn(present.files, path).catch((error) => unlessFileFault(error) ?? []));
		if (found.name === "") packageLines.push(`${owner || "root"} = .`);
		else if (!known) listed.push(path);
		if (found.name !== "" && !prefixesToTry(found, []).includes(prefix)) prefixLines.unshift(`${found.name} = ${prefix || "none"}`);
	}
	const packages = [
		inputs.packages,
		...asGlobs(distinct(listed), folders, present.hints),
		...packageLines
	].filter(Boolean).join("\n");
	return {
		...packages && { packages },
		...prefixLines.length > 0 && { "tag-prefix": prefixLines.join("\n") }
	};
}
async function folderThatDeclared(tags, packages, present) {
	const declared = async ({ manifests: [manifest] }, { sha, version }) => {
		return (await manifest?.ecosystem.readManifest(present.filesAt(sha), manifest.path).catch(unlessFileFault))?.version?.compare(version) === 0;
	};
	const fits = await Promise.all(packages.map(async (owner) => (await Promise.all(tags.map((tag) => declared(owner, tag)))).every(Boolean)));
	const [only, second] = packages.filter((_, at) => fits[at]);
	return second ? void 0 : only?.path;
}
function asGlobs(paths, folders, { components }) {
	const released = new Set([...paths, ...components.map(({ path }) => path)]);
	return [...groupBy(paths, parentOf)].flatMap(([parent, own]) => {
		const siblings = folders.filter((folder) => folder !== "" && parentOf(folder) === parent);
		return parent !== "" && siblings.length > 1 && (own.length > 1 || siblings.every((folder) => released.has(folder))) ? `${parent}/*` : own.map((path) => path.includes("/") ? path : `./${path}`);
	});
}
const supportOf = (verdicts) => new Set(verdicts.map(({ tag }) => tag.sha)).size;
function candidatesFor(trial, { settings }) {
	const planned = trial.misses.filter(({ plan }) => plan);
	const when = (holds, name, ...texts) => planned.some(({ plan }) => plan && holds(plan)) ? texts.map((text) => [name, text]) : [];
	const found = [
		...when(({ base }) => base?.version.major === 0, "zero-major", "shift", "graduate"),
		...when(({ releasable }) => releasable.package !== void 0, "dependents", "outside", "always"),
		...when(({ changes }) => changes.entries.some(({ change }) => change.squash), "squash-bodies", "true", "all"),
		...groupsIn(trial).map((text) => ["version-groups", text]),
		...rulesFor(planned).map((text) => ["rules", text])
	];
	const isTried = (name) => [
		"zero-major",
		"dependents",
		"squash-bodies",
		"version-groups",
		"rules",
		"paths"
	].includes(name);
	const hinted = settings.flatMap(([name, text]) => isTried(name) && name !== "rules" ? {
		name,
		text,
		isHinted: true
	} : []);
	const isHinted = (name, text) => settings.some((hint) => hint[0] === name && hint[1] === text);
	const all = [...found.map(([name, text]) => ({
		name,
		text,
		isHinted: isHinted(name, text)
	})), ...hinted];
	return [...new Map(all.map((candidate) => [`${candidate.name} ${candidate.text}`, candidate])).values()];
}
function rulesFor(misses) {
	const proposals = misses.flatMap((verdict) => {
		const { plan, tag } = verdict;
		if (!plan?.base || !isAbove(tag.version, plan.base.version)) return [];
		const needed = levelBetween(plan.base.version, tag.version);
		const isTooLow = isHigher(needed, plan.bump);
		const keys = plan.changes.entries.filter(({ level, excluded, change }) => !excluded && !change.breaking && (isTooLow || isHigher(level, needed))).flatMap(({ change: { header } }) => header ? [header.type, ...header.scope ? [`${header.type}(${header.scope.toLowerCase()})`] : []] : []);
		const all = isTooLow && needed === "patch" ? [...keys, "*"] : keys;
		return needed === "major" ? [] : distinct(all).map((key) => ({
			text: `${key} = ${needed}`,
			verdict
		}));
	});
	return [...groupBy(proposals, ({ text }) => text)].filter(([, own]) => supportOf(own.map(({ verdict }) => verdict)) >= 2).map(([text]) => text);
}
function groupsIn({ verdicts }) {
	const byPackage = groupBy(verdicts.filter(({ releasable }) => releasable?.package), ({ releasable }) => releasable?.name ?? "");
	return [...groupBy(byPackage, ([, own]) => own.map(({ tag }) => `${tag.sha} ${tag.version}`).join()).values()].filter((members) => members.length > 1 && supportOf(members[0]?.[1] ?? []) >= 2).map((members) => members.map(([name]) => name).sort().join(" "));
}
function improves(next, current, { name, isHinted }) {
	const had = new Set(current.hits.map(({ tag }) => tag));
	const gain = next.hits.length - current.hits.length;
	const support = supportOf(next.hits.filter(({ tag }) => !had.has(tag)));
	const isSparing = next.extras.size - current.extras.size <= gain * MAX_EXTRAS_FOR_A_HIT;
	return gain > 0 && isSparing && support >= (isHinted && name !== "rules" ? 1 : 2);
}
const MAX_EXTRAS_FOR_A_HIT = 3;
// src/run/init/search.ts
async function findSettings(trials, present) {
	const { hints } = present;
	const tags = trials.sample.flatMap(({ tags }) => tags);
	const best = tags.length > 0 ? await search(trials, await bestLayout(trials, tags, present), present) : void 0;
	const inputs = best?.inputs ?? await settingsFromHints(present);
	const untried = hints.settings.filter(([name]) => name === "branches" || name === "prerelease-start");
	const trusted = {
		...inputs,
		...Object.fromEntries(untried)
	};
	return {
		inputs: validSettings(trusted) ? trusted : inputs,
		agreed: best?.hits.length ?? 0,
		total: tags.length,
		differences: best?.misses.map(differenceOf) ?? [],
		extras: [...best?.extras.keys() ?? []],
		unmatched: hints.unmatched
	};
}
const byMerit = (a, b) => b.hits.length - a.hits.length || a.extras.size - b.extras.size || sizeOf(a.inputs) - sizeOf(b.inputs);
async function bestLayout(trials, tags, present) {
	const results = [];
	for (const inputs of await candidateLayouts(tags, present)) {
		const trial = await layoutToday(inputs, present) && await trials.run(inputs);
		if (trial) results.push(trial);
	}
	const readBy = ({ verdicts }) => verdicts.filter(({ plan }) => plan).length;
	return results.sort((a, b) => readBy(b) - readBy(a) || b.hits.length - a.hits.length || sizeOf(a.inputs) - sizeOf(b.inputs))[0];
}
async function search(trials, start, present) {
	let current = start;
	const steps = [];
	for (;;) {
		const missed = distinct(current.misses.map(({ replay }) => replay.release));
		const known = new Set(current.hits.map(({ tag }) => tag));
		const options = [];
		for (const candidate of candidatesFor(current, present.hints)) {
			const inputs = withSetting(current.inputs, candidate.name, candidate.text);
			const trial = (await trials.run(inputs, missed))?.hits.some(({ tag }) => !known.has(tag)) && await layoutToday(inputs, present) ? await trials.run(inputs) : void 0;
			if (trial && improves(trial, current, candidate)) options.push({
				trial,
				candidate
			});
		}
		const [next] = options.sort((a, b) => byMerit(a.trial, b.trial) || Number(b.candidate.isHinted) - Number(a.candidate.isHinted));
		if (!next) break;
		steps.push(next.candidate);
		current = next.trial;
	}
	for (const step of steps.slice(0, -1)) {
		const rest = steps.filter((other) => other !== step);
		const trial = await trials.run(rest.reduce((inputs, { name, text }) => withSetting(inputs, name, text), start.inputs));
		if (!trial || byMerit(trial, current) > 0) continue;
		steps.splice(steps.indexOf(step), 1);
		current = trial;
	}
	return withoutUnreleased(trials, current, present);
}
async function withoutUnreleased(trials, current, present) {
	const inUse = prefixesInUse(present.tagNames);
	const today = (await layoutToday(current.inputs, present))?.releasables ?? [];
	const passedOver = distinct(current.verdicts.map(({ replay }) => replay)).flatMap(({ plans }) => plans.filter(({ tag }) => tag).map(({ releasable }) => releasable.path));
	const configured = new Set(present.hints.components.map(({ path }) => path));
	const never = today.filter(({ path, prefixes, package: owner }) => owner && !configured.has(path) && !prefixes.some((prefix) => inUse.has(prefix)) && passedOver.filter((other) => other === path).length >= 2);
	const inputs = never.reduce((kept, { path }) => withSetting(kept, "packages", `!${path || "."}`), current.inputs);
	const trial = never.length > 0 && await layoutToday(inputs, present) ? await trials.run(inputs) : void 0;
	return trial && trial.hits.length >= current.hits.length ? trial : current;
}
async function settingsFromHints(present) {
	const { settings, components } = present.hints;
	const auto = await layoutToday({ packages: "auto" }, present);
	const prefixes = [...prefixesInUse(present.tagNames)];
	const isOneLine = settings.some(([name, text]) => name === "packages" && text === "") || components.length === 1 || prefixes.length > 0 && prefixes.every((prefix) => ownerOf(prefix) === "");
	const listed = components.length > 1 ? components.map(({ path, name }) => name && path === "" ? `${name} = .` : `./${path}`).join("\n") : "";
	const packages = !isOneLine && (listed || (auto?.releasables.length ?? 0) > 1 && "auto") || "";
	let inputs = packages && await layoutToday({ packages }, present) ? { packages } : {};
	for (const [name, text] of settings) {
		const input = INPUT_NAMES.find((known) => known === name && known !== "packages" && text !== DEFAULTS[known]);
		const next = input && withSetting(inputs, input, text);
		if (next && await layoutToday(next, present)) inputs = next;
	}
	return inputs;
}
// src/cli/init.ts
const WORKFLOW = ".github/workflows/release.yml";
async function runInit(git, host, { json, write, inputs: given }) {
	const history = host.history({ ref: given.ref }, "");
	const [head, shallow, tagNames] = await Promise.all([
		history.head(),
		readShallow(git),
		history.tagNames([])
	]);
	if (shallow.size > 0) remark("warning: This clone is shallow, so no release is replayed. Run \"git fetch --unshallow --tags\", and then init again.");
	const findings = await withProgress(async (show) => {
		const files = projectFilesOf(host.commitFiles(head.sha));
		const past = shallow.size > 0 ? new PastReleases([], [], history) : await readPastReleases(git, history);
		const filesAt = (sha) => projectFilesOf(host.commitFiles(sha));
		let tried = 0;
		const trials = new Trials(past, () => show(`Trying settings… (${++tried})`));
		const present = {
			files,
			tagNames,
			hints: await readToolHints(files),
			filesAt
		};
		const found = await findSettings(trials, present);
		const habits = await findHabits(trials.sample, past, {
			...present,
			layout: await layoutToday(found.inputs, present),
			history,
			onDisk: workingTree(host.workspace)
		});
		return {
			...found,
			inputs: {
				...found.inputs,
				...habits
			}
		};
	});
	const { inputs } = findings;
	const listed = readSettings(inputs).branches?.map(({ glob }) => /[^\w./*-]/.test(glob) ? "**" : glob);
	const workflow = renderWorkflow(inputs, distinct(listed ?? [head.defaultBranch ?? head.branch ?? "main"]));
	if (write) save(join(host.workspace, WORKFLOW), workflow);
	answer(json ? JSON.stringify(findings, void 0, 2) : `${workflow}\n${escapeForLog(report(findings).join("\n")).replaceAll(/^/gm, "# ")}`);
}
function report(findings) {
	const { total, differences, extras, unmatched } = findings;
	return [
		total > 0 ? scoreLine(findings) : "There are no releases to try these settings on.",
		...differences.map(differenceLine),
		...extras.length > 0 ? [`It would also have made ${count(extras.length, "tag")} that the project never did, such as ${extras.at(-1)}.`] : [],
		...unmatched.map((what) => `No equal here: ${what}`)
	];
}
function save(file, workflow) {
	try {
		mkdirSync(dirname(file), { recursive: true });
		writeFileSync(file, workflow, { flag: "wx" });
	} catch (cause) {
		const problem = existsSync(file) ? "exists, and is never overwritten" : `cannot be written: ${messageOf(cause)}`;
		throw new Refusal(`${WORKFLOW} ${problem}. Run init without --write, and save its output under another name.`, { cause });
	}
	remark(`Saved ${WORKFLOW}. Put the action's owner in place of OWNER.`);
}
export { runInit };
