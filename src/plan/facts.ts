import { changeOf, classify, type Entry } from '../commits/classify.ts';
import type { Commit } from '../commits/commit.ts';
import type { CommitRange, History } from '../history/history.ts';
import { Questions } from '../history/questions.ts';
import {
  isStable,
  type PlacedTag,
  stageOf,
  tagsAbove,
  tagsBelow,
  type VersionTag,
  versionTagsOf,
} from '../history/version-tags.ts';
import { STAGES } from '../semver/versions/stages.ts';
import { type BaseTags, findBaseTags } from './base-tags.ts';
import { isInLine } from './channel.ts';
import { foreignTagFinder } from './foreign-tags.ts';
import { type Layout, type Ownership, readOwnership } from './ownership.ts';
import type { Releasable, ReleasePolicy } from './policy.ts';
import { askedStage, isPromotion, type PlanRequest } from './request.ts';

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
  /** A version under another prefix, if there is no stable tag of its own. */
  readonly foreign: VersionTag | undefined;
  readonly changes: Changes;
  /** The changes since the highest tag of this stage in the range, if there is one. */
  readonly stageChanges: Changes | undefined;
}

/** A first release reads this many commits, and more only while they decide nothing. */
const FIRST_RELEASE_DEPTHS = [500, 2000, 10_000, Number.POSITIVE_INFINITY];

/** What history says of one releasable, before its commits are judged. */
interface Ranges extends Omit<Facts, 'changes' | 'stageChanges'> {
  readonly range: CommitRange;
  readonly previousOfStage: PlacedTag | undefined;
  readonly stageRange: CommitRange | undefined;
}

/** Reads history for all releasables at once. Each step is one batch, however many there are. */
export async function gatherFacts(history: History, layout: Layout, request: PlanRequest): Promise<Facts[]> {
  const { releasables } = layout;
  const ask = new Questions(history, request.head);
  const names = await history.tagNames(releasables.flatMap(({ prefixes }) => prefixes));
  const tagsOf = versionTagsOf(names, releasables);
  const foreignTagOf = foreignTagFinder(names, releasables);
  const bases = await Promise.all(
    [...tagsOf].map(async ([releasable, tags]) => {
      const baseTags = await findBaseTags(ask, releasable, tags, request);
      const foreign = tags.some(isStable) ? undefined : foreignTagOf(releasable);
      return { ...baseTags, foreign, sinceBase: await ask.rangeSince(baseTags.base) };
    }),
  );
  let facts: Facts[] = [];
  for (const depth of FIRST_RELEASE_DEPTHS.filter((depth) => depth <= history.rangeLimit)) {
    const whole = bases.every(({ base }) => base) ? undefined : await ask.newest(depth);
    const ranges = await Promise.all(
      bases.map(({ sinceBase, ...own }) =>
        readRanges(ask, own, (sinceBase ?? whole) as CommitRange, request),
      ),
    );
    const commits = distinctCommits(ranges.flatMap(({ range, stageRange }) => [range, stageRange]));
    const ownership = await readOwnership(history, commits, layout);
    facts = ranges.map(({ range, previousOfStage, stageRange, ...own }) => ({
      ...own,
      changes: { since: own.base, ...judged(range, own.releasable, ownership, request.policy) },
      stageChanges: stageRange && {
        since: previousOfStage,
        ...judged(stageRange, own.releasable, ownership, request.policy),
      },
    }));
    if (facts.every((own) => own.base || hasStrandedReleases(own) || isDecided(own, request.policy))) break;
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

async function readRanges(
  ask: Questions,
  own: BaseTags & Pick<Facts, 'foreign'>,
  range: CommitRange,
  request: PlanRequest,
): Promise<Ranges> {
  const { tags, base, existing, higherTags } = own;
  const highestInRange = async (candidates: readonly VersionTag[]) => {
    const [[inRange], reachable] = await Promise.all([
      ask.tagsOn(
        base && candidates.length > 0 ? range.commits.map(({ sha }) => sha) : [],
        base ? candidates : [],
      ),
      // With no base the range is the whole history, of which only the newest part was read.
      ask.firstReachable(base ? [] : candidates),
    ]);
    return inRange ?? reachable;
  };
  const latestPrerelease = await highestInRange(
    existing ? [] : tagsAbove(tags, base).filter((tag) => !isStable(tag)),
  );
  const stage = stageToRelease(existing, latestPrerelease, request);
  const isOfStage = ({ version }: VersionTag) => stageOf(version) === stage;
  const previousOfStage = await highestInRange(
    stage === undefined ? [] : tagsBelow(tags, existing).filter(isOfStage),
  );
  const rivals = existing
    ? []
    : higherTags.filter((tag) => isOfStage(tag) && isInLine(tag.version, request.channel.line));
  const [stageRange, later] = await Promise.all([
    ask.rangeSince(previousOfStage),
    ask.containingHead(rivals),
  ]);
  return { ...own, stage, latestPrerelease, supersededBy: later.at(-1), range, previousOfStage, stageRange };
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

function distinctCommits(ranges: readonly (CommitRange | undefined)[]): Commit[] {
  const bySha = new Map<string, Commit>();
  for (const range of new Set(ranges)) {
    for (const commit of range?.commits ?? []) bySha.set(commit.sha, commit);
  }
  return [...bySha.values()];
}
