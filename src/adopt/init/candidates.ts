/** Settings that might mend what a trial missed. None names a commit or a version. */

import { isHigher } from '../../changes/levels.ts';
import { levelBetween, type Plan } from '../../plan/plan.ts';
import { isAbove } from '../../plan/version/target.ts';
import type { InputName } from '../../settings/inputs.ts';
import { distinct, groupBy } from '../../support/collections.ts';
import type { ToolHints } from '../other-tools/hints.ts';
import type { Verdict } from '../replay/compare.ts';
import type { Trial } from './trials.ts';

export interface Candidate {
  readonly name: InputName;
  readonly text: string;
  /** Another tool's configuration says so too. */
  readonly isHinted: boolean;
}

/** A setting that fewer release commits support would only fit noise. */
export const MIN_SUPPORT = 2;

const supportOf = (verdicts: readonly Verdict[]) => new Set(verdicts.map(({ tag }) => tag.sha)).size;

export function candidatesFor(trial: Trial, { settings }: ToolHints): Candidate[] {
  const planned = trial.misses.filter(({ plan }) => plan);
  const when = (holds: (plan: Plan) => boolean, name: InputName, ...texts: string[]) =>
    planned.some(({ plan }) => plan && holds(plan)) ? texts.map((text) => [name, text] as const) : [];
  const found = [
    ...when(({ base }) => base?.version.major === 0, 'zero-major', 'shift', 'graduate'),
    ...when(({ releasable }) => releasable.package !== undefined, 'dependents', 'outside', 'always'),
    ...when(
      ({ changes }) => changes.entries.some(({ change }) => change.squash),
      'squash-bodies',
      'true',
      'all',
    ),
    ...groupsIn(trial).map((text) => ['version-groups', text] as const),
    ...rulesFor(planned).map((text) => ['rules', text] as const),
  ];
  const isTried = (name: string): name is InputName =>
    ['zero-major', 'dependents', 'squash-bodies', 'version-groups', 'rules', 'paths'].includes(name);
  const hinted = settings.flatMap(([name, text]) =>
    isTried(name) && name !== 'rules' ? { name, text, isHinted: true } : [],
  );
  const isHinted = (name: string, text: string) =>
    settings.some((hint) => hint[0] === name && hint[1] === text);
  const all = [...found.map(([name, text]) => ({ name, text, isHinted: isHinted(name, text) })), ...hinted];
  return [...new Map(all.map((candidate) => [`${candidate.name} ${candidate.text}`, candidate])).values()];
}

/** Rules by which the commits of a missed release would have given its level. */
function rulesFor(misses: readonly Verdict[]): string[] {
  const proposals = misses.flatMap((verdict) => {
    const { plan, tag } = verdict;
    if (!plan?.base || !isAbove(tag.version, plan.base.version)) return [];
    const needed = levelBetween(plan.base.version, tag.version);
    const isTooLow = isHigher(needed, plan.bump);
    const entries = plan.changes.entries.filter(
      ({ level, excluded, change }) => !excluded && !change.breaking && (isTooLow || isHigher(level, needed)),
    );
    const keys = entries.flatMap(({ change: { header } }) =>
      header ? [header.type, ...(header.scope ? [`${header.type}(${header.scope.toLowerCase()})`] : [])] : [],
    );
    const all = isTooLow && needed === 'patch' ? [...keys, '*'] : keys;
    return needed === 'major' ? [] : distinct(all).map((key) => ({ text: `${key} = ${needed}`, verdict }));
  });
  return [...groupBy(proposals, ({ text }) => text)]
    .filter(([, group]) => supportOf(group.map(({ verdict }) => verdict)) >= MIN_SUPPORT)
    .map(([text]) => text);
}

/** Packages that were only ever released together, at one version. */
function groupsIn({ verdicts }: Trial): string[] {
  const byPackage = groupBy(
    verdicts.filter(({ releasable }) => releasable?.package),
    ({ releasable }) => releasable?.name ?? '',
  );
  const together = groupBy(byPackage, ([, group]) =>
    group.map(({ tag }) => `${tag.sha} ${tag.version}`).join(),
  );
  return [...together.values()]
    .filter((members) => members.length > 1 && supportOf(members[0]?.[1] ?? []) >= MIN_SUPPORT)
    .map((members) =>
      members
        .map(([name]) => name)
        .sort()
        .join(' '),
    );
}

/** Whether `next` is worth its one more setting. */
export function improves(next: Trial, current: Trial, { name, isHinted }: Candidate): boolean {
  const had = new Set(current.hits.map(({ tag }) => tag));
  const gain = next.hits.length - current.hits.length;
  const support = supportOf(next.hits.filter(({ tag }) => !had.has(tag)));
  // Releasing everything would reproduce much, and be no answer.
  const isSparing = next.extras.size - current.extras.size <= gain * MAX_EXTRAS_FOR_A_HIT;
  return gain > 0 && isSparing && support >= (isHinted && name !== 'rules' ? 1 : MIN_SUPPORT);
}

const MAX_EXTRAS_FOR_A_HIT = 3;
