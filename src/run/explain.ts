import type { Entry } from '../commits/classify.ts';
import { short } from '../commits/commit.ts';
import { count } from '../release/refusal.ts';
import type { Outcome, Release } from './outcome.ts';

/** One sentence on what happened to a release, and why. */
export function headline({ status, tag, bump, cause, unit }: Release, outcome: Outcome): string {
  const { isPreview, hold } = outcome;
  const lead = unit.name === '' ? '' : `${unit.name}: `;
  if (!tag) return `${lead}${isPreview ? 'Merging this releases nothing' : 'Nothing to release'}: ${cause}.`;
  if (status === 'existing') return `${lead}This commit is already released as ${tag.name}.`;
  const what = `${isPreview ? tag.version : tag.name} (${bump}), because of ${cause}.`;
  if (isPreview) return `${lead}${previewLead(outcome)} ${what}`;
  return status === 'created'
    ? `${lead}Released ${what}`
    : `${lead}Planned ${what}${hold ? ` Nothing is written: ${hold}.` : ''}`;
}

/** What a preview opens with, before the version. */
export function previewLead({ branchHold }: Outcome): string {
  return branchHold
    ? `Merging this releases nothing yet: ${branchHold}. On a release branch, it would release`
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
export function groupedEntries({ changes, deciding }: Release): [heading: string, entries: Entry[]][] {
  const decided = new Set(deciding);
  const others = changes.entries.filter((entry) => !decided.has(entry));
  const groups: [string, Entry[]][] = [
    ['Decided the bump', [...deciding]],
    [deciding.length > 0 ? 'Also counted' : 'Counted', others.filter(({ ignored }) => !ignored)],
    ['Ignored', others.filter(({ ignored }) => ignored)],
  ];
  return groups.filter(([, entries]) => entries.length > 0);
}

/** Text that a terminal or the runner would take for a command is defused. */
export function inert(text: string): string {
  return text
    .replaceAll(/[^\P{Cc}\n]|[\u2028\u2029]/gu, ' ')
    .replaceAll('##[', '## [')
    .replaceAll(/^([^\S\n]*):(?=:)/gm, '$1: ');
}
