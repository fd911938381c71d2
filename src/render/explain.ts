import type { Entry } from '../commits/classify.ts';
import { short } from '../commits/commit.ts';
import { count } from '../support/text.ts';
import type { Outcome, Release } from './outcome.ts';
import { describePlanOnly, describeReason } from './reasons.ts';

/** One sentence on what happened to a release, and why. */
export function headline({ status, tag, bump, reason, releasable }: Release, outcome: Outcome): string {
  const { isPreview, planOnlyReason } = outcome;
  const cause = describeReason(reason);
  const lead = releasable.name === '' ? '' : `${releasable.name}: `;
  if (!tag) return `${lead}${isPreview ? 'Merging this releases nothing' : 'Nothing to release'}: ${cause}.`;
  if (status === 'existing') return `${lead}This commit is already released as ${tag.name}.`;
  const what = `${isPreview ? tag.version : tag.name} (${bump}), because of ${cause}.`;
  if (isPreview) return `${lead}${previewLead(outcome)} ${what}`;
  return status === 'created'
    ? `${lead}Released ${what}`
    : `${lead}Planned ${what}${planOnlyReason ? ` Nothing is written: ${describePlanOnly(planOnlyReason)}.` : ''}`;
}

/** What a preview opens with, before the version. */
export function previewLead({ branchPlanOnlyReason }: Outcome): string {
  return branchPlanOnlyReason
    ? `Merging this releases nothing yet: ${describePlanOnly(branchPlanOnlyReason)}. On a release branch, it would release`
    : 'Merging this releases';
}

export function baseLine({ base, changes }: Release): string {
  const commits = count(changes.read, 'commit');
  if (!base) {
    return `There is no base: this is the first release, from ${changes.complete ? '' : 'the newest '}${commits}.`;
  }
  return `The base is ${base.name} (${short(base.sha)}), ${changes.complete ? commits : 'too many commits to read'} back.`;
}

/** The entries of a release, grouped by what they did. Empty groups are left out. */
export function groupedEntries({ changes, reason }: Release): [heading: string, entries: Entry[]][] {
  const deciding =
    reason.kind === 'commits' ? reason.entries : reason.kind === 'footer' ? [reason.entry] : [];
  const decided = new Set(deciding);
  const others = changes.entries.filter((entry) => !decided.has(entry));
  const groups: [string, Entry[]][] = [
    ['Decided the bump', [...deciding]],
    [deciding.length > 0 ? 'Also counted' : 'Counted', others.filter(({ level }) => level !== 'none')],
    ['Ignored', others.filter(({ level }) => level === 'none')],
  ];
  return groups.filter(([, entries]) => entries.length > 0);
}
