import { highestLevel, type Level, levelOf } from '../commits/levels.ts';
import { raise } from '../semver/versions/increments.ts';
import { tryVersion, type Version } from '../semver/versions/version.ts';
import type { Facts } from './facts.ts';
import type { ReleasePolicy } from './policy.ts';
import type { Reason, Warning } from './reasons.ts';

/** The stable version that the commits lead to. */
export interface Target {
  readonly version: Version | undefined;
  readonly reason: Reason;
  readonly warnings: readonly Warning[];
}

const BELOW_ONE: Record<ReleasePolicy['zeroMajor'], Partial<Record<Level, Level>>> = {
  cap: { major: 'minor' },
  shift: { major: 'minor', minor: 'patch' },
  graduate: {},
};

export function findTarget(facts: Facts, policy: ReleasePolicy): Target {
  const footer = readFooters(facts, policy);
  const warnings = [...footer.warnings, ...squashWarnings(facts, policy)];
  if (footer.chosen) {
    const { version, entry } = footer.chosen;
    return { version, reason: { kind: 'footer', entry }, warnings };
  }
  const bumped = bumpedBase(facts, policy);
  const { latestPrerelease, base } = facts;
  if (
    latestPrerelease &&
    (!base || !bumped.version || latestPrerelease.version.release.compare(bumped.version) > 0)
  ) {
    return {
      version: latestPrerelease.version.release,
      reason: { kind: 'prerelease', tag: latestPrerelease.name },
      warnings,
    };
  }
  return { ...bumped, warnings };
}

/** The level that the `bump` setting forces. Among packages, it reaches only those that changed. */
export function forcedLevel({ releasable, changes }: Facts, { bump }: ReleasePolicy): Level | undefined {
  if (bump === 'auto' || bump === 'promote') return undefined;
  return releasable.name === '' || changes.entries.length > 0 ? bump : undefined;
}

function bumpedBase(facts: Facts, policy: ReleasePolicy): Omit<Target, 'warnings'> {
  const { base, releasable, changes } = facts;
  const forced = forcedLevel(facts, policy);
  const found = highestLevel(changes.entries.map(({ level }) => level));
  const level = forced ?? (base?.version.major === 0 ? (BELOW_ONE[policy.zeroMajor][found] ?? found) : found);
  if (level === 'none') return { version: undefined, reason: { kind: 'no-level' } };

  const version = base ? raise(base.version, level) : releasable.initialVersion;
  if (forced) return { version, reason: { kind: 'bump', level: forced } };
  const entries = changes.entries.filter((entry) => entry.level === found);
  const lowered = level === found ? undefined : { rule: policy.zeroMajor, to: level };
  return { version, reason: { kind: 'commits', entries, lowered } };
}

function readFooters(facts: Facts, policy: ReleasePolicy) {
  const { base, changes } = facts;
  const warnings: Warning[] = [];
  for (const entry of changes.footers) {
    const text = entry.change.releaseAs ?? '';
    const version = tryVersion(text, 'npm');
    const ignored = { kind: 'ignored-footer', entry } as const;
    if (!version || version.isPrerelease) warnings.push({ ...ignored, why: 'malformed' });
    else if (base && version.compare(base.version) <= 0)
      warnings.push({ ...ignored, why: { notAbove: base.name } });
    else if (forcedLevel(facts, policy)) warnings.push({ ...ignored, why: 'overridden' });
    else return { chosen: { version: version.release, entry }, warnings };
  }
  return { chosen: undefined, warnings };
}

function squashWarnings({ changes }: Facts, { squashBodies, rules }: ReleasePolicy): Warning[] {
  if (squashBodies) return [];
  const hiding = changes.entries.filter(
    ({ change, excluded }) => !excluded && change.squashed.some((part) => levelOf(part, rules) !== 'none'),
  );
  return hiding.length > 0 ? [{ kind: 'uncounted-entries', entries: hiding }] : [];
}
