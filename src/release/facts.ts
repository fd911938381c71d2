import { changeOf, classify, type Entry } from '../commits/classify.ts';
import { STAGES } from '../semver/stages.ts';
import {
  type Anchors,
  askedStage,
  findAnchors,
  firstReachable,
  isPromotion,
  place,
  type Request,
} from './anchors.ts';
import { isInLine } from './channel.ts';
import { newestFirst } from './commit-graph.ts';
import type { Commit, CommitRange, History } from './history.ts';
import { type Layout, type Ownership, readOwnership } from './ownership.ts';
import type { ReleasePolicy, Unit } from './policy.ts';
import {
  isStable,
  namesOf,
  type PlacedTag,
  stageOf,
  tagsAbove,
  tagsBelow,
  type VersionTag,
} from './version-tags.ts';

/** The commits after a tag that count for one unit, newest first. */
export interface Changes {
  readonly since: PlacedTag | undefined;
  readonly entries: readonly Entry[];
  /** The entries whose `Release-As` footer is meant for the unit. */
  readonly footers: readonly Entry[];
  /** How many commits were read, whether they count or not. */
  readonly read: number;
  readonly complete: boolean;
}

/** All that the planner needs to know of one unit. */
export interface Facts extends Anchors {
  /** The stage to release. Undefined is stable. */
  readonly stage: string | undefined;
  /** The highest prerelease in the range that lies above the base. */
  readonly leading: PlacedTag | undefined;
  /** A later release that contains the head. */
  readonly superseder: PlacedTag | undefined;
  readonly changes: Changes;
  /** The changes since the highest tag of this stage in the range, if there is one. */
  readonly stageChanges: Changes | undefined;
}

interface Ranged extends Anchors {
  readonly range: CommitRange;
}

/** A first release reads this many commits, and more only while they decide nothing. */
const FIRST_RELEASE_DEPTHS = [500, 2000, 10_000, Number.POSITIVE_INFINITY];

/** Reads history for all units at once. Each step is one batch, however many units there are. */
export async function gatherFacts(history: History, layout: Layout, request: Request): Promise<Facts[]> {
  const anchors = await findAnchors(history, layout.units, request);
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
    if (facts.every((unit) => unit.base || hasStrandedReleases(unit) || isDecided(unit, request.policy))) {
      break;
    }
  }
  return facts;
}

/** Stable tags exist, but the head reaches none of them. */
export function hasStrandedReleases({ base, ahead }: Anchors): boolean {
  return !base && ahead.some(isStable);
}

/** Whether enough was read to plan. */
export function isDecided(
  { base, existing, superseder, leading, changes }: Facts,
  policy: ReleasePolicy,
): boolean {
  if (changes.complete || existing || superseder || policy.releaseAs) return true;
  // A revert may yet be cancelled by a commit that was not read.
  const hasLevel = changes.entries.some(({ level, change }) => level !== 'none' && !change.reverts);
  return !base && (hasLevel || leading !== undefined || policy.bump !== 'auto' || changes.footers.length > 0);
}

async function readChanges(
  history: History,
  units: readonly Ranged[],
  layout: Layout,
  request: Request,
): Promise<Facts[]> {
  const leading = await highestInRange(history, units, ({ tags, base, existing }) =>
    existing ? [] : tagsAbove(tags, base).filter((tag) => !isStable(tag)),
  );
  const stages = units.map(({ existing }, at) => stageToRelease(existing, leading[at], request));
  const ofStage = <Tag extends VersionTag>(tags: readonly Tag[], at: number) =>
    tags.filter(({ version }) => stageOf(version) === stages[at]);
  const previous = await highestInRange(history, units, ({ tags, existing }, at) =>
    stages[at] === undefined ? [] : ofStage(tagsBelow(tags, existing), at),
  );
  const rivals = units.map(({ ahead, existing }, at) =>
    existing ? [] : ofStage(ahead, at).filter(({ version }) => isInLine(version, request.channel.line)),
  );
  const [sinceStages, later] = await Promise.all([
    rangesSince(history, previous, request.head),
    history.descendants(rivals.flatMap(namesOf)),
  ]);
  const ranges = [...units.map(({ range }) => range), ...sinceStages];
  const ownership = await readOwnership(history, distinctCommits(ranges), layout);

  return units.map(({ range, ...anchors }, at) => {
    const judge = (commits: CommitRange, since: PlacedTag | undefined) => ({
      since,
      ...judged(commits, anchors.unit, ownership, request.policy),
    });
    const sinceStage = sinceStages[at];
    return {
      ...anchors,
      stage: stages[at],
      leading: leading[at],
      superseder: rivals[at]?.findLast(({ name }) => later.has(name)),
      changes: judge(range, anchors.base),
      stageChanges: sinceStage && judge(sinceStage, previous[at]),
    };
  });
}

function stageToRelease(existing: PlacedTag | undefined, leading: PlacedTag | undefined, request: Request) {
  if (existing) return stageOf(existing.version);
  if (!isPromotion(request.policy)) return askedStage(request);
  const position = leading ? STAGES.indexOf(stageOf(leading.version) ?? '') : -1;
  return position < 0 ? undefined : STAGES[position + 1];
}

function judged({ commits, complete }: CommitRange, unit: Unit, ownership: Ownership, policy: ReleasePolicy) {
  const hasFooter = (commit: Commit) =>
    changeOf(commit).releaseAs !== undefined && ownership.addresses(unit, commit);
  const counted = commits.filter((commit) => ownership.touches(unit, commit) || hasFooter(commit));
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

/** For each unit, the first of its candidates that lies in its range. */
async function highestInRange(
  history: History,
  units: readonly Ranged[],
  candidatesOf: (unit: Ranged, at: number) => readonly VersionTag[],
): Promise<(PlacedTag | undefined)[]> {
  const candidates = units.map(candidatesOf);
  const asking = units.filter(({ base }, at) => base && candidates[at]?.length);
  const [commits, reachable] = await Promise.all([
    history.tagsOn(
      new Set(distinctCommits(asking.map(({ range }) => range)).map(({ sha }) => sha)),
      candidates.flatMap((tags, at) => (units[at]?.base ? namesOf(tags) : [])),
    ),
    // With no base the range is the whole history, of which only the newest part was read.
    firstReachable(
      history,
      candidates.map((tags, at) => (units[at]?.base ? [] : tags)),
    ),
  ]);
  return units.map(({ base, range }, at) => {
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
