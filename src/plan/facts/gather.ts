import { changeOf, classify, doubtfulRevertTargets } from '../../commits/classify.ts';
import type { Commit } from '../../commits/commit.ts';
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
import { isInLine } from '../channel.ts';
import type { Releasable } from '../policy.ts';
import { askedStage, isPromotion, type PlanRequest } from '../request.ts';
import { type BaseTags, findBaseTags } from './base-tags.ts';
import { type Changes, type Facts, hasStrandedReleases, isDecided } from './facts.ts';
import { continuations, highestFirst, linesLike, unreadLines } from './foreign-tags.ts';
import { type Layout, readOwnership } from './ownership.ts';
import { findLiveTags } from './tag-forms.ts';
import { baseAfterShipping, unstranded } from './unmerged.ts';

/** What history says of one releasable, before its commits are judged. */
interface Ranges extends Omit<Facts, 'changes' | 'stageChanges'> {
  readonly range: CommitRange;
  readonly previousOfStage: PlacedTag | undefined;
  readonly stageRange: CommitRange | undefined;
}

/** A first release reads this many commits, and more only while they decide nothing. */
const FIRST_RELEASE_DEPTHS = [500, 2000, 10_000, Number.POSITIVE_INFINITY];

/** Reads history for all releasables at once. Each step is one batch, however many there are. */
export async function gatherFacts(history: History, layout: Layout, request: PlanRequest): Promise<Facts[]> {
  const ask = new Questions(history, request.head);
  const names = await history.tagNames(layout.releasables.flatMap(({ prefixes }) => prefixes));
  const tagsOf = versionTagsOf(names, layout.releasables);
  const unread = unreadLines(names, tagsOf.values());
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
    : higherTags.filter((tag) => isOfStage(tag) && isInLine(tag.version, request.channel.line));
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

async function judgeRanges(
  history: History,
  ranges: readonly Ranges[],
  layout: Layout,
  { policy }: PlanRequest,
): Promise<Facts[]> {
  const lists = distinct(ranges.flatMap(({ range, stageRange }) => [range, stageRange ?? range])).map(
    ({ commits }) => commits,
  );
  const doubtful = distinct(lists.flatMap(doubtfulRevertTargets));
  const [ownership, ancestors] = await Promise.all([
    readOwnership(history, [...new Map(lists.flat().map((commit) => [commit.sha, commit])).values()], layout),
    doubtful.length > 0 ? history.ancestorsAmong(doubtful) : new Set<string>(),
  ]);
  const judge = (
    releasable: Releasable,
    since: PlacedTag | undefined,
    { commits, complete }: CommitRange,
  ): Changes => {
    const hasFooter = (commit: Commit) =>
      changeOf(commit).releaseAs !== undefined && ownership.addresses(releasable, commit);
    const counted = commits.filter((commit) => ownership.touches(releasable, commit) || hasFooter(commit));
    const entries = classify(counted, policy, { range: commits, ancestors });
    const footers = entries.filter(
      ({ commit, change, excluded }) => !excluded && change.releaseAs !== undefined && hasFooter(commit),
    );
    return { since, entries, footers, read: commits.length, complete };
  };
  return ranges.map(({ range, previousOfStage, stageRange, ...own }) => ({
    ...own,
    changes: judge(own.releasable, own.base, range),
    stageChanges: stageRange && judge(own.releasable, previousOfStage, stageRange),
  }));
}
