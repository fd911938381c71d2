import { argumentError } from '../errors.ts';
import { type Part, raise } from './increments.ts';
import { isNumeric } from './order.ts';
import { requireVersion, Version, type VersionLike } from './version.ts';

/** The stages of a prerelease, in order. The release follows the last. */
export const STAGES: readonly string[] = ['alpha', 'beta', 'rc'];

export type Step = Part | `pre${Part}` | 'prerelease' | 'pretype' | 'alpha' | 'beta' | 'rc' | 'gold';

const RELEASE_STEPS = ['major', 'minor', 'patch', 'premajor', 'preminor', 'prepatch'];
const PRERELEASE_STEPS = ['prerelease', 'pretype', ...STAGES, 'gold'];

export function prereleaseOf({ major, minor, patch }: Version, stage: string, counter: number): Version {
  return new Version(major, minor, patch, { prerelease: [stage, counter] });
}

/**
 * The next version along alpha → beta → rc → release. The step is `patch` for a release and
 * `prerelease` for a prerelease unless given. A step that would not lead upward throws.
 */
export function nextVersion(current: VersionLike, step?: Step): string {
  const version = requireVersion(current, 'npm');
  const allowed = version.isPrerelease ? PRERELEASE_STEPS : RELEASE_STEPS;
  const chosen = step ?? (version.isPrerelease ? 'prerelease' : 'patch');
  if (!allowed.includes(chosen)) {
    throw argumentError('increment', chosen, `one of ${allowed.join(', ')} for ${version}`);
  }
  if (!version.isPrerelease) {
    const raised = raise(version, chosen.replace(/^pre/, '') as Part);
    return String(chosen.startsWith('pre') ? prereleaseOf(raised, 'alpha', 0) : raised);
  }
  if (chosen === 'prerelease') return String(countedOn(version));
  // A change of stage keeps the "v" and the build metadata, as semver-plus does.
  const lead = String(current).trim().startsWith('v') ? 'v' : '';
  const build = version.build.length > 0 ? `+${version.build.join('.')}` : '';
  return lead + movedTo(version, chosen === 'pretype' ? followingStage(version) : chosen) + build;
}

function countedOn(version: Version): Version {
  const { major, minor, patch, prerelease } = version;
  const name = prerelease.slice(0, -1);
  const counter = prerelease.at(-1) ?? '';
  if (name.length > 1 || name.some(isNumeric) || !isNumeric(counter)) {
    throw argumentError('version', String(version), 'a prerelease such as "beta.1"');
  }
  return new Version(major, minor, patch, { prerelease: [...name, Number(counter) + 1] });
}

function followingStage(version: Version): string {
  const [stage = '', counter = '', ...more] = version.prerelease;
  if (!STAGES.includes(stage) || !isNumeric(counter) || more.length > 0) {
    throw argumentError('version', String(version), 'a prerelease alpha.N, beta.N or rc.N');
  }
  return STAGES[STAGES.indexOf(stage) + 1] ?? 'gold';
}

function movedTo(version: Version, stage: string): Version {
  if (stage === 'gold') return version.release;
  const moved = prereleaseOf(version, stage, 0);
  const isStaged = STAGES.some((known) => version.prerelease[0]?.startsWith(known));
  if (isStaged && moved.compare(version) > 0) return moved;
  throw argumentError('increment', stage, `a stage after that of ${version}, along alpha, beta, rc, gold`);
}
