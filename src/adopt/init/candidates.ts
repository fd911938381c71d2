/** Settings that might mend what a trial missed. None names a commit or a version. */

import type { Plan } from '../../plan/plan.ts';
import type { InputName } from '../../settings/inputs.ts';
import { distinct, groupBy } from '../../support/collections.ts';
import type { Verdict } from '../replay/compare.ts';
import type { DatedTag } from '../replay/past-releases.ts';
import { reads } from '../replay/replay.ts';
import type { Trial } from './trials.ts';

export type Candidate = readonly [name: InputName, text: string];

/** What fewer releases show may be chance. */
export const MIN_SUPPORT = 2;

/** A feature or a fix that was held back was only waiting. */
const ALWAYS_RELEASED = ['feat', 'feature', 'fix'];

export const supportOf = (verdicts: readonly Verdict[]) => new Set(verdicts.map(({ tag }) => tag.sha)).size;

/** `tags` are all the stable ones of the project. Of candidates that mend as much, the earlier is taken. */
export function candidatesFor(trial: Trial, tags: readonly DatedTag[]): Candidate[] {
  const plans = [...trial.misses.flatMap(({ plan }) => plan ?? []), ...trial.extras.values()];
  const when = (holds: (plan: Plan) => boolean, name: InputName, ...texts: string[]) =>
    plans.filter(holds).length >= MIN_SUPPORT ? texts.map((text): Candidate => [name, text]) : [];
  const isStillBelowOne = ({ releasable }: Plan) =>
    !tags.some((tag) => tag.version.major > 0 && reads(releasable, tag));
  const hasSquash = ({ changes }: Plan) => changes.entries.some(({ change }) => change.squash);
  return [
    ...when(isStillBelowOne, 'zero-major', 'shift'),
    ...groupsIn(trial, tags).map((text): Candidate => ['version-groups', text]),
    ...when(({ releasable }) => releasable.package !== undefined, 'dependents', 'none', 'outside', 'always'),
    ...rulesFor(trial).map((text): Candidate => ['rules', text]),
    ...when(hasSquash, 'squash-bodies', 'true', 'all'),
  ];
}

/** A type that was released though it has no level, or held back though it has one. */
function rulesFor({ misses, extras }: Trial): string[] {
  const keysOf = ({ changes }: Plan, hasLevel: boolean) =>
    changes.entries
      .filter(
        ({ level, excluded, change }) => !excluded && !change.breaking && (level !== 'none') === hasLevel,
      )
      .flatMap(({ change: { header } }) =>
        header ? [header.type, ...(header.scope === 'deps' ? [`${header.type}(deps)`] : [])] : [],
      );
  const ofMiss = ({ plan, tag }: Verdict) => {
    if (!plan) return [];
    if (plan.status === 'none') return [...keysOf(plan, false), '*'].map((key) => `${key} = patch`);
    // Below 1.0.0, that is a matter for zero-major.
    return plan.bump === 'minor' && tag.version.patch > 0 && tag.version.major > 0
      ? keysOf(plan, true).map((key) => `${key} = patch`)
      : [];
  };
  const proposals = [
    ...misses.map(ofMiss),
    ...[...extras.values()].map((plan) =>
      keysOf(plan, true)
        .filter((key) => !ALWAYS_RELEASED.includes(key))
        .map((key) => `${key} = none`),
    ),
  ].flatMap((rules) => distinct(rules));
  return [...groupBy(proposals, (rule) => rule)]
    .filter(([, { length }]) => length >= MIN_SUPPORT)
    .map(([rule]) => rule)
    .sort((a, b) => Number(a.startsWith('*')) - Number(b.startsWith('*')));
}

/** Packages that have had the same releases ever since the youngest of them began. */
function groupsIn({ verdicts }: Trial, tags: readonly DatedTag[]): string[] {
  const packages = new Map(
    verdicts.flatMap(({ releasable }) =>
      releasable?.package ? [[releasable.name, releasable] as const] : [],
    ),
  );
  const members = [...packages].map(([name, releasable]) => ({
    name,
    releases: tags.filter((tag) => reads(releasable, tag)).map(({ sha, version }) => `${sha} ${version}`),
  }));
  return [...groupBy(members, ({ releases }) => releases.at(-1)).values()].flatMap((alike) => {
    const [oldest] = alike.toSorted((a, b) => b.releases.length - a.releases.length);
    const neverParted = alike.filter(
      ({ releases }) =>
        releases.length >= MIN_SUPPORT && releases.join() === oldest?.releases.slice(-releases.length).join(),
    );
    const names = neverParted.map(({ name }) => name).sort();
    return names.length > 1 ? names.join(' ') : [];
  });
}
