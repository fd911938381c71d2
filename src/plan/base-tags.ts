import type { History, TagCommits } from '../history/history.ts';
import {
  isStable,
  namesOf,
  type PlacedTag,
  stageOf,
  tagsAbove,
  tagsBelow,
  type VersionTag,
  versionTagsOf,
} from '../history/version-tags.ts';
import type { Channel } from './channel.ts';
import { foreignTagFinder } from './foreign-tags.ts';
import type { Releasable, ReleasePolicy } from './policy.ts';

/** What is asked of the planner. */
export interface PlanRequest {
  readonly head: string;
  readonly channel: Channel;
  readonly policy: ReleasePolicy;
  /** An earlier attempt may have tagged the head already. */
  readonly isRerun: boolean;
}

/** The tags that a releasable's plan hangs on. */
export interface BaseTags {
  readonly releasable: Releasable;
  /** Highest first. */
  readonly tags: readonly VersionTag[];
  /** The tags above the base that this run could collide with, highest first. */
  readonly higherTags: readonly PlacedTag[];
  /** The release that the head has already. */
  readonly existing: PlacedTag | undefined;
  readonly base: PlacedTag | undefined;
  /** A version under another prefix, if the releasable has no stable tag of its own. */
  readonly foreign: VersionTag | undefined;
}

export const isPromotion = ({ bump, releaseAs }: ReleasePolicy) => bump === 'promote' && !releaseAs;

/** The stage that the run asks for, unless it promotes. Undefined is stable. */
export function askedStage({ policy, channel }: PlanRequest): string | undefined {
  return policy.releaseAs ? stageOf(policy.releaseAs) : channel.stage;
}

export function place(tags: readonly VersionTag[], commits: TagCommits): PlacedTag[] {
  return tags.flatMap((tag) => {
    const sha = commits.get(tag.name);
    return sha === undefined ? [] : [{ ...tag, sha }];
  });
}

/** For each list, its first tag that the head reaches. */
export async function firstReachable(
  history: History,
  lists: readonly (readonly VersionTag[])[],
): Promise<(PlacedTag | undefined)[]> {
  const names = await history.firstAncestors(lists.map(namesOf));
  const commits = await history.locate(names.filter((name) => name !== undefined));
  return lists.map(
    (tags, at) =>
      place(
        tags.filter(({ name }) => name === names[at]),
        commits,
      )[0],
  );
}

export async function findBaseTags(
  history: History,
  releasables: readonly Releasable[],
  request: PlanRequest,
): Promise<BaseTags[]> {
  const names = await history.tagNames(releasables.flatMap(({ prefixes }) => prefixes));
  const tagLists = versionTagsOf(
    names,
    releasables.map(({ prefixes }) => prefixes),
  );
  const stage = askedStage(request);
  const promotes = isPromotion(request.policy);
  const relevant = tagLists.map((tags) =>
    tags.filter((tag) => promotes || isStable(tag) || stageOf(tag.version) === stage),
  );

  const tops = await firstReachable(
    history,
    tagLists.map((tags) => tags.filter(isStable)),
  );
  const higher = relevant.map((tags, at) => tagsAbove(tags, tops[at]));
  const [located, onHead] = await Promise.all([
    history.locate(higher.flatMap(namesOf)),
    history.tagsOn(new Set([request.head]), relevant.flatMap(namesOf)),
  ]);
  const commits = new Map([...located, ...onHead]);
  const existing = relevant.map((tags) =>
    existingAmong(
      place(tags, commits).filter(({ sha }) => sha === request.head),
      request,
    ),
  );
  // An existing release keeps the base that it was made from.
  const earlier = await firstReachable(
    history,
    tagLists.map((tags, at) => (existing[at] ? tagsBelow(tags, existing[at]).filter(isStable) : [])),
  );

  const foreignTagOf = foreignTagFinder(names, releasables);
  return releasables.map((releasable, at) => {
    const tags = tagLists[at] ?? [];
    return {
      releasable,
      tags,
      higherTags: place(higher[at] ?? [], commits),
      existing: existing[at],
      base: existing[at] ? earlier[at] : tops[at],
      foreign: tags.some(isStable) ? undefined : foreignTagOf(releasable),
    };
  });
}

function existingAmong(onHead: readonly PlacedTag[], request: PlanRequest): PlacedTag | undefined {
  const { policy, isRerun } = request;
  const { releaseAs } = policy;
  if (releaseAs) return onHead.find(({ version }) => version.compare(releaseAs) === 0);
  if (isPromotion(policy)) return onHead.find(isStable) ?? (isRerun ? onHead[0] : undefined);
  return onHead.find(({ version }) => stageOf(version) === askedStage(request)) ?? onHead.find(isStable);
}
