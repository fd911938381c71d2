import type { CommitRange, History } from '../../history/history.ts';
import { Questions } from '../../history/questions.ts';
import {
  isStable,
  type PlacedTag,
  stageOf,
  tagsAbove,
  tagsBelow,
  type VersionTag,
  versionTagsOf,
} from '../../history/version-tags.ts';
import { STAGES } from '../../semver/versions/stages.ts';
import { distinct } from '../../support/collections.ts';
import { isInSeries } from '../channel.ts';
import type { Layout } from '../policy.ts';
import { askedStage, isPromotion, type PlanRequest } from '../request.ts';
import { type BaseTags, findBaseTags } from './base-tags.ts';
import { type Facts, hasStrandedReleases, isDecided, type Ranges } from './facts.ts';
import { continuations, groupByPrefix, highestFirst, linesLike, ownerOf } from './foreign-tags.ts';
import { judgeRanges } from './read-changes.ts';
import { findLiveTags } from './tag-forms.ts';
import { baseAfterShipping, unstranded } from './unmerged.ts';

/** A first release reads this many commits, and more only while they decide nothing. */
const FIRST_RELEASE_DEPTHS = [500, 2000, 10_000, Number.POSITIVE_INFINITY];

/** Reads history for all releasables at once. Each step is one batch, however many there are. */
export async function gatherFacts(history: History, layout: Layout, request: PlanRequest): Promise<Facts[]> {
  const ask = new Questions(history, request.head);
  const names = await history.tagNames(layout.releasables.flatMap(({ prefixes }) => prefixes));
  const others: string[] = [];
  const tagsOf = versionTagsOf(names, layout.releasables, others);
  const borrowed = new Set<string>();
  for (const [{ borrowedTag }, tags] of tagsOf) {
    if (!borrowedTag || tags.length > 0) continue;
    tags.push(borrowedTag);
    borrowed.add(borrowedTag.name);
  }
  const unread = groupByPrefix(others.filter((name) => !borrowed.has(name)));
  const lines = await Promise.all(
    [...tagsOf].map(async ([releasable, tags]) => ({
      releasable,
      tags,
      live: await findLiveTags(ask, releasable, tags, request.head),
    })),
  );
  let bases = (await Promise.all(lines.map((line) => findBaseTags(ask, line, request, names)))).map((own) =>
    unstranded(own, request),
  );

  const depths = FIRST_RELEASE_DEPTHS.filter((depth) => depth <= history.rangeLimit);
  for (;;) {
    const [ranged, whole] = await Promise.all([
      Promise.all(bases.map(async (own) => ({ own, range: await ask.rangeSince(own.base) }))),
      bases.every(({ base }) => base) ? undefined : ask.newest(depths[0] as number),
    ]);
    const ranges = await Promise.all(
      ranged.map(({ own, range }) => readRanges(ask, own, (range ?? whole) as CommitRange, unread, request)),
    );
    const facts = await judgeRanges(history, ranges, layout, request);

    const moved = await Promise.all(
      facts.map(async (own) => ({ ...own, base: await baseAfterShipping(ask, own, request) })),
    );
    const isUndecided = facts.some(
      (own) => !own.base && !hasStrandedReleases(own) && !isDecided(own, request.policy),
    );
    if (moved.some(({ base }, at) => base !== bases[at]?.base)) bases = moved;
    else if (isUndecided && depths.length > 1) depths.shift();
    else return facts;
  }
}

async function readRanges(
  ask: Questions,
  own: BaseTags,
  range: CommitRange,
  unread: readonly VersionTag[][],
  request: PlanRequest,
): Promise<Ranges> {
  const { releasable, tags, base, existing, higherTags } = own;
  const inRange = (candidates: readonly VersionTag[]) =>
    ask.tagsOn(candidates.length > 0 ? range.commits.map(({ sha }) => sha) : [], candidates);
  // With no base the range is the whole history, of which only the newest part was read.
  const beyondRange = (candidates: readonly VersionTag[]) =>
    ask.firstReachable(base || range.complete ? [] : candidates);

  const above = existing ? [] : tagsAbove(tags, base);
  const isFirst = !tags.some(isStable);
  const alike = linesLike(releasable, unread, isFirst);
  const [rangeTags, older, [continued]] = await Promise.all([
    inRange(above),
    beyondRange(above.filter((tag) => !isStable(tag))),
    inRange(base && !existing ? continuations(alike, base) : []),
  ]);
  const latestPrerelease = older ?? rangeTags.find((tag) => !isStable(tag));
  const stage = stageToRelease(existing, latestPrerelease, request);
  const isOfStage = ({ version }: VersionTag) => stageOf(version) === stage;
  const ofStage = stage === undefined ? [] : tagsBelow(tags, existing).filter(isOfStage);
  const [[recentOfStage], olderOfStage] = await Promise.all([inRange(ofStage), beyondRange(ofStage)]);
  const previousOfStage = olderOfStage ?? recentOfStage;

  const rivals = existing
    ? []
    : higherTags.filter((tag) => isOfStage(tag) && isInSeries(tag.version, request.channel.series));
  const [stageRange, later] = await Promise.all([
    ask.rangeSince(previousOfStage),
    ask.containingHead(rivals),
  ]);
  const foreign = isFirst ? highestFirst(alike.flatMap(([top]) => top ?? []))[0] : continued;
  return {
    ...own,
    stage,
    rangeTags,
    latestPrerelease,
    supersededBy: later.at(-1),
    foreign,
    foreignOwners: distinct(alike.map(([top]) => ownerOf(top?.prefix ?? ''))).length,
    range,
    previousOfStage,
    stageRange,
  };
}

function stageToRelease(
  existing: PlacedTag | undefined,
  latest: PlacedTag | undefined,
  request: PlanRequest,
) {
  if (existing) return stageOf(existing.version);
  if (!isPromotion(request.policy)) return askedStage(request);
  const position = latest ? STAGES.indexOf(stageOf(latest.version) ?? '') : -1;
  return position < 0 ? undefined : STAGES[position + 1];
}
