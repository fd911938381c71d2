import picomatch from 'picomatch';
import { STAGES } from '../semver/versions/stages.ts';
import type { Version } from '../semver/versions/version.ts';
import type { PlanOnlyReason } from './reasons.ts';

export interface BranchRule {
  readonly glob: string;
  readonly stage: string | undefined;
}

/** The versions that a maintenance branch may release: `1.x` or `1.2.x`. */
export interface Line {
  readonly major: number;
  readonly minor: number | undefined;
}

/** What a branch releases. */
export interface Channel {
  /** Undefined for stable versions. */
  readonly stage: string | undefined;
  readonly line: Line | undefined;
  /** Why the run may only plan, if so. */
  readonly planOnlyReason: PlanOnlyReason | undefined;
}

interface BranchPolicy {
  readonly branches: readonly BranchRule[] | undefined;
  readonly prerelease: string | undefined;
}

export function channelOf(
  branch: string | undefined,
  defaultBranch: string | undefined,
  policy: BranchPolicy,
): Channel {
  const { branches, prerelease } = policy;
  if (branch === undefined) {
    return {
      stage: prerelease,
      line: undefined,
      planOnlyReason: prerelease ? undefined : { kind: 'no-branch' },
    };
  }
  const rule = branches
    ? branches.find(
        ({ glob }) => glob === branch || picomatch.isMatch(branch, glob, { dot: true, nonegate: true }),
      )
    : defaultRule(branch, defaultBranch);
  const [, major, minor] = /(?:^|\/)v?(\d+)(?:\.(\d+))?\.x$/.exec(branch) ?? [];
  const releases = rule !== undefined || prerelease !== undefined;
  return {
    stage: prerelease ?? rule?.stage,
    line: rule && major ? { major: Number(major), minor: minor ? Number(minor) : undefined } : undefined,
    planOnlyReason: releases ? undefined : { kind: 'not-a-release-branch', branch },
  };
}

function defaultRule(
  branch: string,
  defaultBranch: string | undefined,
): Pick<BranchRule, 'stage'> | undefined {
  if (branch === defaultBranch || /^(?:release\/)?\d+(?:\.\d+)?\.x$/.test(branch)) {
    return { stage: undefined };
  }
  return STAGES.includes(branch) ? { stage: branch } : undefined;
}

export function isInLine({ major, minor }: Version, line: Line | undefined): boolean {
  return !line || (major === line.major && (line.minor === undefined || minor === line.minor));
}

export function lineName({ major, minor }: Line): string {
  return minor === undefined ? `${major}.x` : `${major}.${minor}.x`;
}
