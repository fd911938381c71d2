"use strict";
const require_main = require("./main.js");
const require_index = require("./index.js");
const require_shipped = require("./shipped.js");
// src/plan/packages/moves.ts
async function findFormerFolders(history, bases, head) {
	const places = bases.flatMap(({ releasable, base }) => base && releasable.path !== "" && base.sha !== head ? {
		releasable,
		sha: base.sha,
		path: releasable.path
	} : []);
	const present = await history.hasFolders(places);
	const listings = new Map();
	const listAt = (sha) => require_index.remembered(listings, sha, () => history.filesAt(sha).list());
	const moves = await Promise.all(places.filter((_, at) => !present[at]).map(async ({ releasable, sha, path }) => {
		const [then, now] = await Promise.all([listAt(sha), listAt(head)]);
		const former = formerFolderOf(path, then, now);
		return former === void 0 ? [] : [[releasable, former]];
	}));
	return new Map(moves.flat());
}
function formerFolderOf(folder, then, now) {
	const remaining = new Set(require_index.distinct(now.map(require_index.parentOf)).flatMap(require_index.lineage));
	const own = new Set(now.filter((path) => require_index.isWithin(path, folder)).map((path) => path.slice(folder.length + 1)));
	const scores = new Map();
	for (const path of then) for (let gone = require_index.parentOf(path); !remaining.has(gone); gone = require_index.parentOf(gone)) {
		if (!own.has(path.slice(gone.length + 1))) continue;
		scores.set(gone, (scores.get(gone) ?? (require_index.fileNameOf(gone) === require_index.fileNameOf(folder) ? own.size : 0)) + 1);
	}
	return [...scores].sort(([, a], [, b]) => b - a)[0]?.[0];
}
// src/plan/packages/sharing.ts
async function readSharing(history, { commits, ranges, head }, layout, policy) {
	const { releasables, packages } = layout;
	const shippedOf = require_shipped.shippedBy(packages);
	const mayCount = (commit) => {
		const change = require_main.changeOf(commit);
		const parts = [change, ...require_main.countsEntries(change, policy) && change.squash?.entries || []];
		return change.releaseAs !== void 0 || parts.some((part) => require_index.levelOf(part, policy.rules) !== "none");
	};
	const counting = commits.filter(mayCount);
	const [inPlace, formerFolders, changesEntry] = await Promise.all([
		require_main.readOwnership(history, commits, layout),
		findFormerFolders(history, ranges, head),
		require_shipped.readEntryChanges(history, counting, releasables.flatMap((releasable) => shippedOf(releasable.package).entries))
	]);
	const { touches, touchesAny } = formerFolders.size > 0 ? await require_main.readOwnership(history, commits, layout, formerFolders) : inPlace;
	const find = require_main.packageFinder(packages);
	const byPackage = new Map(releasables.map((releasable) => [releasable.package, releasable]));
	const namedBy = ({ header }) => require_main.scopesOf(header).flatMap((scope) => byPackage.get(find(scope) ?? find(scope.toLowerCase())) ?? []);
	const addresses = (releasable, commit) => {
		const named = namedBy(require_main.changeOf(commit));
		return named.length > 0 ? named.includes(releasable) : touches(releasable, commit);
	};
	const isFooterFor = (releasable, commit) => require_main.changeOf(commit).releaseAs !== void 0 && addresses(releasable, commit);
	const countsFor = (releasable, commit) => touches(releasable, commit) || isFooterFor(releasable, commit);
	const isForAnother = (releasable, { commit, change, isSquashed }) => {
		const named = isSquashed ? namedBy(change).filter((other) => touches(other, commit)) : [];
		return named.length > 0 && !named.includes(releasable);
	};
	const unreached = new Set(counting.filter((commit) => !releasables.some((releasable) => countsFor(releasable, commit))).map(({ sha }) => sha));
	const isCounting = new Set(counting.map(({ sha }) => sha));
	const lengths = ranges.filter(({ base }) => base).map(({ range }) => range.commits);
	const sinceAnyRelease = new Set((lengths.sort((a, b) => a.length - b.length)[0] ?? commits).map(({ sha }) => sha));
	return { shareOf(releasable, range, entriesOf) {
		const { privateSiblings, entries: shared } = shippedOf(releasable.package);
		const viaOf = (commit) => privateSiblings.find((sibling) => touches(sibling, commit))?.name ?? shared.find((entry) => changesEntry(commit, entry))?.keys.at(-1);
		const { own = [], others = [] } = Object.fromEntries(require_index.groupBy(range, (commit) => countsFor(releasable, commit) ? "own" : "others"));
		const isMeant = (commit) => namedBy(require_main.changeOf(commit)).includes(releasable);
		const isStray = (commit) => unreached.has(commit.sha) && (sinceAnyRelease.has(commit.sha) || isMeant(commit));
		const outside = entriesOf(others.filter((commit) => isCounting.has(commit.sha) && (isStray(commit) || viaOf(commit))));
		const entries = entriesOf(own).filter((entry) => !isForAnother(releasable, entry));
		const hasLevel = ({ level }) => level !== "none";
		return {
			entries,
			footers: entries.filter((entry) => require_main.hasFooter(entry) && isFooterFor(releasable, entry.commit)),
			indirect: outside.filter(hasLevel).flatMap((entry) => [viaOf(entry.commit)].filter(require_index.isPresent).map((via) => ({
				entry,
				via
			}))),
			strays: outside.filter((entry) => (hasLevel(entry) || require_main.hasFooter(entry)) && !viaOf(entry.commit)).map((entry) => ({
				entry,
				isMeant: isMeant(entry.commit),
				isSetAside: touchesAny(entry.commit)
			}))
		};
	} };
}
exports.readSharing = readSharing;
