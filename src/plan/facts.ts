import { changeOf, classify, type Entry } from '../commits/classify.ts';
import type { Commit } from '../commits/commit.ts';
import { newestFirst } from '../history/commit-graph.ts';
import type { CommitRange, History } from '../history/history.ts';
import {
  isStable,
  namesOf,
  type PlacedTag,
  stageOf,
  tagsAbove,
  tagsBelow,
  type VersionTag,
} from '../history/version-tags.ts';
import { STAGES } from '../semver/versions/stages.ts';
import {
  askedStage,
  type BaseTags,
  findBaseTags,
  firstReachable,
  isPromotion,
  type PlanRequest,
  place,
} from './base-tags.ts';
import { isInLine } from './channel.ts';
import { type Layout, type Ownership, readOwnership } from './ownership.ts';
import type { Releasable, ReleasePolicy } from './policy.ts';

/** The commits after a tag that count for one releasable, newest first. */
export interface Changes {
  readonly since: PlacedTag | undefined;
  readonly entries: readonly Entry[];
  /** The entries whose `Release-As` footer is meant for the releasable. */
  readonly footers: readonly Entry[];
  /** How many commits were read, whether they count or not. */
  readonly read: number;
  readonly complete: boolean;
}

/** All that the planner needs to know of one releasable. */
export interface Facts extends BaseTags {
  /** The stage to release. Undefined is stable. */
  readonly stage: string | undefined;
  /** The highest prerelease in the range that lies above the base. */
  readonly latestPrerelease: PlacedTag | undefined;
  /** A later release that contains the head. */
  readonly supersededBy: PlacedTag | undefined;
  readonly changes: Changes;
  /** The changes since the highest tag of this stage in the range, if there is one. */
  readonly stageChanges: Changes | undefined;
}

interface Ranged extends BaseTags {
  readonly range: CommitRange;
}

/** A first release reads this many commits, and more only while they decide nothing. */
const FIRST_RELEASE_DEPTHS = [500, 2000, 10_000, Number.POSITIVE_INFINITY];

/** Reads history for all releasables at once. Each step is one batch, however many releasables there are. */
export async function gatherFacts(history: History, layout: Layout, request: PlanRequest): Promise<Facts[]> {
  const anchors = await findBaseTags(history, layout.releasables, request);
  const sinceBases = await rangesSince(
    history,
    anchors.map(({ base }) => base),
    request.head,
  );
  let facts: Facts[] = [];
  for (const depth of FIRST_RELEASE_DEPTHS.filter((depth) => depth <= history.rangeLimit)) {
    const whole = anchors.every(({ base }) => base) ? undefined : ordered(await history.newest(depth));
    const ranged = anchors.map((anchor, at) => ({
      ...anchor,
      range: (sinceBases[at] ?? whole) as CommitRange,
    }));
    facts = await readChanges(history, ranged, layout, request);
    if (
      facts.every(
        (releasable) =>
          releasable.base || hasStrandedReleases(releasable) || isDecided(releasable, request.policy),
      )
    ) {
      break;
    }
  }
  return facts;
}

/** Stable tags exist, but the head reaches none of them. */
export function hasStrandedReleases({ base, higherTags }: BaseTags): boolean {
  return !base && higherTags.some(isStable);
}

/** Whether enough was read to plan. */
export function isDecided(
  { base, existing, supersededBy, latestPrerelease, changes }: Facts,
  policy: ReleasePolicy,
): boolean {
  if (changes.complete || existing || supersededBy || policy.releaseAs) return true;
  // A revert may yet be cancelled by a commit that was not read.
  const hasLevel = changes.entries.some(({ level, change }) => level !== 'none' && !change.reverts);
  return (
    !base &&
    (hasLevel || latestPrerelease !== undefined || policy.bump !== 'auto' || changes.footers.length > 0)
  );
}

async function readChanges(
  history: History,
  releasables: readonly Ranged[],
  layout: Layout,
  request: PlanRequest,
): Promise<Facts[]> {
  const latestPrerelease = await highestInRange(history, releasables, ({ tags, base, existing }) =>
    existing ? [] : tagsAbove(tags, base).filter((tag) => !isStable(tag)),
  );
  const stages = releasables.map(({ existing }, at) =>
    stageToRelease(existing, latestPrerelease[at], request),
  );
  const ofStage = <Tag extends VersionTag>(tags: readonly Tag[], at: number) =>
    tags.filter(({ version }) => stageOf(version) === stages[at]);
  const previous = await highestInRange(history, releasables, ({ tags, existing }, at) =>
    stages[at] === undefined ? [] : ofStage(tagsBelow(tags, existing), at),
  );
  const rivals = releasables.map(({ higherTags, existing }, at) =>
    existing ? [] : ofStage(higherTags, at).filter(({ version }) => isInLine(version, request.channel.line)),
  );
  const [sinceStages, later] = await Promise.all([
    rangesSince(history, previous, request.head),
    history.descendants(rivals.flatMap(namesOf)),
  ]);
  const ranges = [...releasables.map(({ range }) => range), ...sinceStages];
  const ownership = await readOwnership(history, distinctCommits(ranges), layout);

  return releasables.map(({ range, ...anchors }, at) => {
    const judge = (commits: CommitRange, since: PlacedTag | undefined) => ({
      since,
      ...judged(commits, anchors.releasable, ownership, request.policy),
    });
    const sinceStage = sinceStages[at];
    return {
      ...anchors,
      stage: stages[at],
      latestPrerelease: latestPrerelease[at],
      supersededBy: rivals[at]?.findLast(({ name }) => later.has(name)),
      changes: judge(range, anchors.base),
      stageChanges: sinceStage && judge(sinceStage, previous[at]),
    };
  });
}

function stageToRelease(
  existing: PlacedTag | undefined,
  latestPrerelease: PlacedTag | undefined,
  request: PlanRequest,
) {
  if (existing) return stageOf(existing.version);
  if (!isPromotion(request.policy)) return askedStage(request);
  const position = latestPrerelease ? STAGES.indexOf(stageOf(latestPrerelease.version) ?? '') : -1;
  return position < 0 ? undefined : STAGES[position + 1];
}

function judged(
  { commits, complete }: CommitRange,
  releasable: Releasable,
  ownership: Ownership,
  policy: ReleasePolicy,
) {
  const hasFooter = (commit: Commit) =>
    changeOf(commit).releaseAs !== undefined && ownership.addresses(releasable, commit);
  const counted = commits.filter((commit) => ownership.touches(releasable, commit) || hasFooter(commit));
  const entries = classify(counted, policy, commits);
  return {
    entries,
    footers: entries.filter(
      ({ commit, change, excluded }) => !excluded && change.releaseAs !== undefined && hasFooter(commit),
    ),
    read: commits.length,
    complete,
  };
}

/** For each releasable, the first of its candidates that lies in its range. */
async function highestInRange(
  history: History,
  releasables: readonly Ranged[],
  candidatesOf: (releasable: Ranged, at: number) => readonly VersionTag[],
): Promise<(PlacedTag | undefined)[]> {
  const candidates = releasables.map(candidatesOf);
  const asking = releasables.filter(({ base }, at) => base && candidates[at]?.length);
  const [commits, reachable] = await Promise.all([
    history.tagsOn(
      new Set(distinctCommits(asking.map(({ range }) => range)).map(({ sha }) => sha)),
      candidates.flatMap((tags, at) => (releasables[at]?.base ? namesOf(tags) : [])),
    ),
    // With no base the range is the whole history, of which only the newest part was read.
    firstReachable(
      history,
      candidates.map((tags, at) => (releasables[at]?.base ? [] : tags)),
    ),
  ]);
  return releasables.map(({ base, range }, at) => {
    if (!base) return reachable[at];
    const placed = place(candidates[at] ?? [], commits);
    const shas = new Set(placed.length > 0 ? range.commits.map(({ sha }) => sha) : []);
    return placed.find(({ sha }) => shas.has(sha));
  });
}

async function rangesSince(history: History, tags: readonly (PlacedTag | undefined)[], head: string) {
  const bases = [...new Set(tags.flatMap((tag) => tag?.sha ?? []))];
  const ranges = bases.length > 0 ? await history.ranges(bases, head) : [];
  const byBase = new Map(ranges.map((range, at) => [bases[at], ordered(range)]));
  return tags.map((tag) => byBase.get(tag?.sha));
}

function ordered({ commits, complete }: CommitRange): CommitRange {
  return { commits: newestFirst(commits), complete };
}

function distinctCommits(ranges: readonly (CommitRange | undefined)[]): Commit[] {
  const bySha = new Map<string, Commit>();
  for (const range of new Set(ranges)) {
    for (const commit of range?.commits ?? []) bySha.set(commit.sha, commit);
  }
  return [...bySha.values()];
}
