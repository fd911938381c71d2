import { type Doubt, type Entry, hasFooter } from '../../changes/change.ts';
import { short } from '../../changes/commit.ts';
import { quote, someOf } from '../../support/text.ts';
import { describeEntry, describeReason } from '../reasons.ts';
import type { Wording } from './wording.ts';

/** About commits and changesets that may not count as their author meant. */
export const CHANGE_WARNINGS = {
  'reaches-no-package': (warning) =>
    hasFooter(warning.entry)
      ? `The Release-As footer of ${describeEntry(warning.entry)} reaches no package, so it is ignored. Name the package as the commit's scope, as in "chore(NAME): …".`
      : `${describeEntry(warning.entry)} changed no package's files, so it releases nothing. To count those files for a package, add a line PACKAGE = PATH to paths.`,
  'ignored-footer': (warning) => {
    const { entry, why } = warning;
    const cause =
      typeof why === 'string'
        ? {
            malformed: 'it must be a version, such as 2.0.0',
            overridden: 'the bump setting replaces what commits say',
          }[why]
        : 'notAbove' in why
          ? `it is not above ${why.notAbove}`
          : `it stands under an entry of a squash (a commit listed in a squash merge's message), and goes beyond ${why.beyond}. If it is meant, set release-as, or repeat it in a commit of its own`;
    return `The footer ${quote(`Release-As: ${entry.change.releaseAs}`)} of ${short(entry.commit.sha)} is ignored: ${cause}.`;
  },
  'uncounted-entries': (warning) => {
    const { entries } = warning;
    const isConventional = entries.some(({ change }) => change.header);
    return (
      `${describeEntry(entries[0] as Entry)} lists Conventional Commits ${isConventional ? 'of a higher level than its title' : 'under a title that is not one'}` +
      `${andOthers(entries.length - 1)}. They are not counted; set squash-bodies: ${isConventional ? 'all' : 'true'} to count them.`
    );
  },
  doubt: (warning) => describeDoubt(warning.entry, warning.doubt, andOthers(warning.others)),
  'below-needed': (warning) =>
    `${warning.version} is asked for by name, but ${describeReason(warning.needed.reason)} would need ${warning.needed.version}. Name that version instead, or revert the change.`,
  'squash-drops-breaking': (warning) =>
    `${describeEntry(warning.entry)} is breaking, but a squash would drop that. Put "!" before the colon of the pull request's title.`,
  'merge-methods-differ': (warning) => {
    const results = warning.results.map(
      ({ method, version }) => `${method} gives ${version ?? 'no release'}`,
    );
    return `The version depends on how this is merged: ${results.join(', ')}. Make the title and the commits agree.`;
  },
  'unread-changesets': (warning) =>
    `Changesets are not read, since the setting changes is commits: ${someOf(warning.paths, 3)}. To release them, add the line changesets to changes. Otherwise delete them.`,
  'uncommitted-changesets': (warning) =>
    `Changesets that are not committed do not count: ${someOf(warning.paths, 3)}. Commit them first.`,
} satisfies Partial<Wording>;

const andOthers = (amount: number) => (amount > 0 ? `, as do ${amount} more` : '');

function describeDoubt(entry: Entry, doubt: Doubt, others: string): string {
  const commit = describeEntry(entry);
  const type = entry.change.header?.type;
  switch (doubt.kind) {
    case 'title': {
      const meant = `${doubt.header.type}${doubt.header.breaking ? '!' : ''}`;
      const rule =
        type && doubt.header.subject === entry.change.header?.subject ? `add ${type} to rules, or ` : '';
      return `${commit} looks like a ${meant} but does not read as one${others}. A title must start with "${meant}: ". To count it, ${rule}set min-bump for this release.`;
    }
    case 'near-breaking':
      return `${commit} has the line ${quote(doubt.line)}, which is not the footer "BREAKING CHANGE: …"${others}. If it does break something, set min-bump: major for this release.`;
    case 'denied-breaking':
      return `${commit} counts as breaking, although its BREAKING CHANGE footer says ${quote(entry.change.breakingText)}${others}. Leave the footer out where nothing breaks, and set bump for this release.`;
  }
}
