import { isStable, stageOf, tagsAbove } from '../history/version-tags.ts';
import { raise } from '../semver/versions/increments.ts';
import { isNumeric } from '../semver/versions/order.ts';
import { prereleaseOf, STAGES } from '../semver/versions/stages.ts';
import type { Version } from '../semver/versions/version.ts';
import type { Facts } from './facts.ts';
import type { ReleasePolicy } from './policy.ts';
import type { Warning } from './reasons.ts';
import { forcedLevel } from './target.ts';

/** Whether anything has happened since the last prerelease of this stage. */
export function isPrereleaseDue(facts: Facts, target: Version, policy: ReleasePolicy): boolean {
  const { stageChanges } = facts;
  if (!stageChanges?.since || policy.bump === 'promote') return true;
  if (forcedLevel({ ...facts, changes: stageChanges }, policy)) return true;
  const retargeted =
    stageChanges.footers.length > 0 && stageChanges.since.version.release.compare(target) !== 0;
  return retargeted || stageChanges.entries.some(({ level }) => level !== 'none');
}

export function nextPrerelease(
  { higherTags, tags, base }: Facts,
  wanted: Version,
  stage: string,
  policy: ReleasePolicy,
): { version: Version; warnings: Warning[] } {
  const shipped = new Set(higherTags.filter(isStable).map(({ version }) => version.version));
  let target = wanted;
  while (shipped.has(target.version)) target = raise(target, 'patch');

  const ofTarget = ({ version }: { version: Version }) => version.release.compare(target) === 0;
  const last = higherTags
    .filter((tag) => ofTarget(tag) && stageOf(tag.version) === stage)
    .map(({ version }) => version.prerelease[1] ?? '')
    .find(isNumeric);
  const version = prereleaseOf(target, stage, last === undefined ? policy.prereleaseStart : Number(last) + 1);

  const laterStages = STAGES.includes(stage) ? STAGES.slice(STAGES.indexOf(stage) + 1) : [];
  const further = tagsAbove(tags, base).find(
    (tag) => ofTarget(tag) && laterStages.includes(stageOf(tag.version) ?? ''),
  );
  const warnings: Warning[] = [];
  if (target !== wanted) warnings.push({ kind: 'shipped-elsewhere', target: wanted, movedTo: target });
  if (further) warnings.push({ kind: 'step-back', version, higher: further.name });
  return { version, warnings };
}
