/** A prerelease in the manifest that no tag records, as when a project has only published to a registry. */

import { rankOf, stageOf } from '../../history/version-tags.ts';
import type { Version } from '../../semver/versions/version.ts';
import type { Facts } from '../facts/facts.ts';
import type { Plan } from '../plan.ts';
import type { Releasable } from '../policy.ts';
import type { Warning } from '../reasons.ts';
import { isAbove } from '../version/target.ts';
import type { Declaration } from './declaration.ts';

const ranked = (version: Version) => rankOf({ version });

function prereleaseIn({ manifest, written, working }: Declaration, base: Facts['base']): Version | undefined {
  // After a stable release, a manifest that did not follow the tags has a warning of its own.
  const version = manifest ?? (base || working ? undefined : written);
  const isPlaceholder = version?.release.version === '0.0.0';
  return version?.isPrerelease && !isPlaceholder && isAbove(version, base?.version) ? version : undefined;
}

/** A release of the same stage goes on from it, as it would from a tag. */
export function withManifestPrerelease(
  releasable: Releasable,
  declaration: Declaration,
  { base, tags, stage }: Facts,
): Releasable {
  const version = prereleaseIn(declaration, base);
  if (!version || tags.some((tag) => rankOf(tag).compare(ranked(version)) === 0)) return releasable;
  const raisesFloor = base && stageOf(version) === stage && isAbove(version.release, releasable.floor);
  return { ...releasable, untaggedPrerelease: version, ...(raisesFloor && { floor: version.release }) };
}

/** Warns where a release lowers the manifest's prerelease, or makes an untagged one stable unasked. */
export function manifestPrereleaseWarnings(plan: Plan, declaration: Declaration): Warning[] {
  const { base, status, tag, reason, releasable, warnings } = plan;
  const version = prereleaseIn(declaration, base);
  if (!version || !tag || status !== 'planned') return [];
  const planned = tag.version;
  if (isAbove(ranked(version), ranked(planned)))
    return warnings.some(({ kind }) => kind === 'step-back')
      ? []
      : [{ kind: 'prerelease-lowered', version, planned }];
  const isNamed = ['release-as', 'footer', 'branch-name'].includes(reason.kind);
  return releasable.untaggedPrerelease && !planned.isPrerelease && !isNamed
    ? [{ kind: 'prerelease-made-stable', version, planned }]
    : [];
}
