import type { Entry } from '../commits/classify.ts';
import { short } from '../commits/commit.ts';
import { highestLevel, type Level, levelOf } from '../commits/levels.ts';
import { raise } from '../semver/versions/increments.ts';
import { tryVersion, type Version } from '../semver/versions/version.ts';
import { quote } from '../support/text.ts';
import type { Facts } from './facts.ts';
import type { ReleasePolicy } from './policy.ts';

/** The stable version that the commits lead to. */
export interface Target {
  readonly version: Version | undefined;
  /** It completes "because of …". */
  readonly cause: string;
  /** The commits that decided it, if any did. */
  readonly deciding: readonly Entry[];
  readonly warnings: readonly string[];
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
    return { version, cause: `the Release-As footer of ${describe(entry)}`, deciding: [entry], warnings };
  }
  const bumped = bumpedBase(facts, policy);
  const { latestPrerelease, base } = facts;
  if (
    latestPrerelease &&
    (!base || !bumped.version || latestPrerelease.version.release.compare(bumped.version) > 0)
  ) {
    return {
      version: latestPrerelease.version.release,
      cause: `the prerelease ${latestPrerelease.name}`,
      deciding: [],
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
  if (level === 'none') return { version: undefined, cause: 'no commit has a level', deciding: [] };

  const version = base ? raise(base.version, level) : releasable.initialVersion;
  if (forced) return { version, cause: `the setting bump: ${forced}`, deciding: [] };
  const deciding = changes.entries.filter((entry) => entry.level === found);
  const others = deciding.length > 1 ? ` and ${deciding.length - 1} more` : '';
  const lowered = level === found ? '' : `, which zero-major: ${policy.zeroMajor} makes ${level} below 1.0.0`;
  return { version, cause: `${describe(deciding[0] as Entry)}${others}${lowered}`, deciding };
}

function readFooters(facts: Facts, policy: ReleasePolicy) {
  const { base, changes } = facts;
  const warnings: string[] = [];
  for (const entry of changes.footers) {
    const text = entry.change.releaseAs ?? '';
    const version = tryVersion(text, 'npm');
    const ignored = `The footer ${quote(`Release-As: ${text}`)} of ${short(entry.commit.sha)} is ignored`;
    if (!version || version.isPrerelease) warnings.push(`${ignored}: it must be X.Y.Z.`);
    else if (base && version.compare(base.version) <= 0)
      warnings.push(`${ignored}: it is not above ${base.name}.`);
    else if (forcedLevel(facts, policy))
      warnings.push(`${ignored}: the bump setting replaces what commits say.`);
    else return { chosen: { version: version.release, entry }, warnings };
  }
  return { chosen: undefined, warnings };
}

function squashWarnings({ changes }: Facts, { squashBodies, rules }: ReleasePolicy): string[] {
  if (squashBodies) return [];
  const hiding = changes.entries.filter(
    ({ change, excluded }) => !excluded && change.squashed.some((part) => levelOf(part, rules) !== 'none'),
  );
  const [first] = hiding;
  if (!first) return [];
  const others = hiding.length > 1 ? `, as do ${hiding.length - 1} more` : '';
  return [
    `${describe(first)} lists Conventional Commits under a title that is not one${others}. ` +
      'They are not counted; set squash-bodies: true to count them.',
  ];
}

function describe({ commit, change }: Entry): string {
  return commit.pending ? quote(change.title) : `${quote(change.title)} (${short(commit.sha)})`;
}
