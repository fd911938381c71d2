import { a as hasFooter, r as countsEntries, t as changeOf } from "./classify.js";
import { p as scopesOf } from "./commit.js";
import { A as levelOf, L as remembered, M as distinct, N as groupBy, P as isPresent, _ as isWithin, d as packageFinder, g as fileNameOf, x as parentOf, y as lineage } from "./encoding.js";
import { t as readOwnership } from "./ownership.js";
import { n as shippedBy, t as readEntryChanges } from "./shipped.js";
// src/plan/packages/moves.ts
async function findFormerFolders(history, bases, head) {
	const places = bases.flatMap(({ releasable, base }) => base && releasable.path !== "" && base.sha !== head ? {
		releasable,
		sha: base.sha,
		path: releasable.path
	} : []);
	const present = await history.hasFolders(places);
	const listings = new Map();
	const listAt = (sha) => remembered(listings, sha, () => history.filesAt(sha).list());
	const moves = await Promise.all(places.filter((_, at) => !present[at]).map(async ({ releasable, sha, path }) => {
		const [then, now] = await Promise.all([listAt(sha), listAt(head)]);
		const former = formerFolderOf(path, then, now);
		return former === void 0 ? [] : [[releasable, former]];
	}));
	return new Map(moves.flat());
}
function formerFolderOf(folder, then, now) {
	const remaining = new Set(distinct(now.map(parentOf)).flatMap(lineage));
	const own = new Set(now.filter((path) => isWithin(path, folder)).map((path) => path.slice(folder.length + 1)));
	const scores = new Map();
	for (const path of then) for (let gone = parentOf(path); !remaining.has(gone); gone = parentOf(gone)) {
		if (!own.has(path.slice(gone.length + 1))) continue;
		scores.set(gone, (scores.get(gone) ?? (fileNameOf(gone) === fileNameOf(folder) ? own.size : 0)) + 1);
	}
	return [...scores].sort(([, a], [, b]) => b - a)[0]?.[0];
}
// src/plan/packages/sharing.ts
async function readSharing(history, { commits, ranges, head }, layout, policy) {
	const { releasables, packages } = layout;
	const shippedOf = shippedBy(packages);
	const mayCount = (commit) => {
		const change = changeOf(commit);
		const parts = [change, ...countsEntries(change, policy) && change.squash?.entries || []];
		return change.releaseAs !== void 0 || parts.some((part) => levelOf(part, policy.rules) !== "none");
	};
	const counting = commits.filter(mayCount);
	const [inPlace, formerFolders, changesEntry] = await Promise.all([
		readOwnership(history, commits, layout),
		findFormerFolders(history, ranges, head),
		readEntryChanges(history, counting, releasables.flatMap((releasable) => shippedOf(releasable.package).entries))
	]);
	const { touches, touchesAny } = formerFolders.size > 0 ? await readOwnership(history, commits, layout, formerFolders) : inPlace;
	const find = packageFinder(packages);
	const byPackage = new Map(releasables.map((releasable) => [releasable.package, releasable]));
	const namedBy = ({ header }) => scopesOf(header).flatMap((scope) => byPackage.get(find(scope) ?? find(scope.toLowerCase())) ?? []);
	const addresses = (releasable, commit) => {
		const named = namedBy(changeOf(commit));
		return named.length > 0 ? named.includes(releasable) : touches(releasable, commit);
	};
	const isFooterFor = (releasable, commit) => changeOf(commit).releaseAs !== void 0 && addresses(releasable, commit);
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
		const { own = [], others = [] } = Object.fromEntries(groupBy(range, (commit) => countsFor(releasable, commit) ? "own" : "others"));
		const isMeant = (commit) => namedBy(changeOf(commit)).includes(releasable);
		const isStray = (commit) => unreached.has(commit.sha) && (sinceAnyRelease.has(commit.sha) || isMeant(commit));
		const outside = entriesOf(others.filter((commit) => isCounting.has(commit.sha) && (isStray(commit) || viaOf(commit))));
		const entries = entriesOf(own).filter((entry) => !isForAnother(releasable, entry));
		const hasLevel = ({ level }) => level !== "none";
		return {
			entries,
			footers: entries.filter((entry) => hasFooter(entry) && isFooterFor(releasable, entry.commit)),
			indirect: outside.filter(hasLevel).flatMap((entry) => [viaOf(entry.commit)].filter(isPresent).map((via) => ({
				entry,
				via
			}))),
			strays: outside.filter((entry) => (hasLevel(entry) || hasFooter(entry)) && !viaOf(entry.commit)).map((entry) => ({
				entry,
				isMeant: isMeant(entry.commit),
				isSetAside: touchesAny(entry.commit)
			}))
		};
	} };
}
export { readSharing };
