import type { Level } from '../commits/levels.ts';
import { isStable, type PlacedTag, stageOf, type VersionTag } from '../history/version-tags.ts';
import { MAX_VERSION_LENGTH } from '../semver/versions/scanner.ts';
import { STAGES } from '../semver/versions/stages.ts';
import { assemble, Version } from '../semver/versions/version.ts';
import { Refusal } from '../support/refusal.ts';
import { quote } from '../support/text.ts';
import { isInLine, lineName } from './channel.ts';
import { type Changes, type Facts, hasStrandedReleases, isDecided } from './facts.ts';
import type { Releasable } from './policy.ts';
import { isPrereleaseDue, nextPrerelease } from './prerelease.ts';
import type { Reason, Warning } from './reasons.ts';
import { isPromotion, type PlanRequest } from './request.ts';
import { findTarget } from './target.ts';

export type Status = 'created' | 'planned' | 'existing' | 'superseded' | 'none';

export interface Plan {
  readonly releasable: Releasable;
  /** Only publishing turns `planned` into `created`. */
  readonly status: Status;
  /** The head's release. Undefined for `none` and `superseded`. */
  readonly tag: VersionTag | undefined;
  readonly bump: Level;
  readonly base: PlacedTag | undefined;
  readonly reason: Reason;
  readonly changes: Changes;
  /** What the notes cover. */
  readonly notesChanges: Changes;
  readonly warnings: readonly Warning[];
}

type Decision = Pick<Plan, 'status' | 'reason'> & Partial<Pick<Plan, 'tag' | 'warnings'>>;

/** Applies the rules of "The next version" to one releasable. It throws a Refusal where it would have to guess. */
export function planRelease(facts: Facts, request: PlanRequest): Plan {
  const {
    status,
    reason,
    tag,
    warnings = [],
  } = namingPackage(facts.releasable, () => decide(facts, request));
  const { releasable, base, changes, stageChanges, foreign } = facts;
  return {
    releasable,
    status,
    tag,
    bump: tag ? levelBetween(base?.version ?? new Version(0, 0, 0), tag.version) : 'none',
    base,
    reason,
    changes,
    notesChanges: stageChanges ?? changes,
    warnings: foreign ? [{ kind: 'other-prefix', tag: foreign, releasable }, ...warnings] : warnings,
  };
}

function namingPackage({ name }: Releasable, decideFor: () => Decision): Decision {
  try {
    return decideFor();
  } catch (cause) {
    throw name !== '' && cause instanceof Refusal
      ? new Refusal(`${name}: ${cause.message}`, { cause })
      : cause;
  }
}

function levelBetween(base: Version, next: Version): Level {
  return (['major', 'minor', 'patch'] as const).find((part) => base[part] !== next[part]) ?? 'none';
}

function decide(facts: Facts, request: PlanRequest): Decision {
  const { existing, supersededBy, latestPrerelease, stage, releasable, base } = facts;
  const { policy } = request;
  if (existing) return { status: 'existing', tag: existing, reason: { kind: 'already-tagged' } };
  if (supersededBy) return { status: 'superseded', reason: { kind: 'superseded', by: supersededBy.name } };
  if (policy.releaseAs) {
    if (base && policy.releaseAs.compare(base.version) <= 0) {
      throw new Refusal(
        `release-as: ${policy.releaseAs} is not above the base ${base.name}. Choose a higher version.`,
      );
    }
    return {
      status: 'planned',
      tag: newTag(policy.releaseAs, facts, request),
      reason: { kind: 'release-as' },
    };
  }
  refuseGuesswork(facts, request);
  if (isPromotion(policy)) {
    if (!latestPrerelease && releasable.name !== '')
      return { status: 'none', reason: { kind: 'nothing-to-promote' } };
    requirePromotable(facts);
  }

  const target = findTarget(facts, policy);
  if (!target.version) return { status: 'none', reason: target.reason, warnings: target.warnings };
  if (stage !== undefined && !isPrereleaseDue(facts, target.version, policy)) {
    const reason = { kind: 'no-level', since: facts.stageChanges?.since?.name } as const;
    return { status: 'none', reason, warnings: target.warnings };
  }
  const next = stage === undefined ? undefined : nextPrerelease(facts, target.version, stage, policy);
  return {
    status: 'planned',
    tag: newTag(next?.version ?? target.version, facts, request),
    reason:
      isPromotion(policy) && latestPrerelease
        ? { kind: 'promotion', tag: latestPrerelease.name }
        : target.reason,
    warnings: [...target.warnings, ...(next?.warnings ?? [])],
  };
}

function refuseGuesswork(facts: Facts, { head, policy }: PlanRequest): void {
  const { higherTags, base, stageChanges } = facts;
  if (hasStrandedReleases(facts)) {
    throw new Refusal(
      `Stable tags exist, up to ${higherTags.find(isStable)?.name}, but none is an ancestor of ${head}. ` +
        'The history may have been rewritten, or the tags made on other branches. ' +
        'Set release-as to the version that this commit should have; later runs continue from it.',
    );
  }
  if (!isDecided(facts, policy) || stageChanges?.complete === false) {
    throw new Refusal(
      `The range ${base ? `since ${base.name}` : 'of the first release'} has more than 10,000 commits, ` +
        'which is more than the API gives, and a plan from part of it could be wrong. ' +
        'Set release-as for this one release; "tagwright next" in a full clone tells the version.',
    );
  }
}

function requirePromotable({ latestPrerelease, base }: Facts): void {
  if (!latestPrerelease) {
    throw new Refusal(
      `bump: promote found no prerelease${base ? ` after ${base.name}` : ''} among the ancestors of this commit. ` +
        'Run it on the branch that has the prerelease, or use bump: auto.',
    );
  }
  if (!STAGES.includes(stageOf(latestPrerelease.version) ?? '')) {
    throw new Refusal(
      `bump: promote cannot move ${latestPrerelease.name} on: it knows only the stages ${STAGES.join(', ')}. ` +
        'Set prerelease to the next stage, or release-as to the version.',
    );
  }
}

function newTag(
  planned: Version,
  { releasable, base, latestPrerelease, higherTags }: Facts,
  { channel, policy }: PlanRequest,
): VersionTag {
  if (channel.line && !isInLine(planned, channel.line)) {
    throw new Refusal(
      `The next version is ${planned}, which is outside this branch's line ${lineName(channel.line)}. ` +
        'Revert the commit that does not fit, or set bump or release-as to stay within the line.',
    );
  }
  const taken = higherTags.find(({ version }) => version.compare(planned) === 0);
  if (taken) {
    throw new Refusal(
      `The next version is ${planned}, but the tag ${quote(taken.name)} already gives it to commit ${taken.sha}. ` +
        'Merge that commit into this branch, or set release-as to an unused version.',
    );
  }
  const build = planned.build.length > 0 ? planned.build : policy.buildMetadata;
  const version = assemble(planned.major, planned.minor, planned.patch, planned.prerelease, build);
  const prefix = (base ?? latestPrerelease)?.prefix ?? releasable.prefixes[0] ?? '';
  if (String(version).length > MAX_VERSION_LENGTH) {
    throw new Refusal(
      `${quote(String(version))} is over ${MAX_VERSION_LENGTH} characters. Shorten build-metadata.`,
    );
  }
  return { name: `${prefix}${version}`, prefix, version };
}
