import type { Entry } from '../commits/classify.ts';
import { short } from '../commits/commit.ts';
import type { Doubt } from '../commits/doubts.ts';
import type { VersionTag } from '../history/version-tags.ts';
import { ownerOf } from '../plan/facts/foreign-tags.ts';
import { packagePrefix, type Releasable } from '../plan/policy.ts';
import type { RunWarning, Warning } from '../plan/reasons.ts';
import { quote } from '../support/text.ts';
import { describeEntry, describeReason } from './reasons.ts';

export function describeWarning(warning: Warning): string {
  switch (warning.kind) {
    case 'other-prefix':
      return otherPrefix(warning.tag, warning.releasable);
    case 'ignored-footer': {
      const { entry, why } = warning;
      const cause =
        typeof why === 'string'
          ? {
              malformed: 'it must be a version, such as 2.0.0',
              overridden: 'the bump setting replaces what commits say',
            }[why]
          : `it is not above ${why.notAbove}`;
      return `The footer ${quote(`Release-As: ${entry.change.releaseAs}`)} of ${short(entry.commit.sha)} is ignored: ${cause}.`;
    }
    case 'uncounted-entries': {
      const { entries } = warning;
      const isConventional = entries.some(({ change }) => change.header);
      return (
        `${describeEntry(entries[0] as Entry)} lists Conventional Commits ${isConventional ? 'of a higher level than its title' : 'under a title that is not one'}` +
        `${andOthers(entries.length - 1)}. They are not counted; set squash-bodies: ${isConventional ? 'all' : 'true'} to count them.`
      );
    }
    case 'doubt':
      return describeDoubt(warning.entry, warning.doubt, andOthers(warning.others));
    case 'below-needed':
      return `${warning.version} is asked for by name, but ${describeReason(warning.needed.reason)} would need ${warning.needed.version}. Name that version, or take the change out.`;
    case 'step-back':
      return `${warning.version} is a step back: ${warning.higher} exists, and sorts above it. Use a later stage, or set release-as.`;
    case 'higher-release':
      return `${warning.higher} is higher than ${warning.version}, but this branch does not contain it. Merge that tag into this branch, or set release-as once to go on above it.`;
    case 'taken':
      return `${warning.version} is taken already, by the tag ${warning.tag}. Merge that tag into this branch to see the version that follows.`;
    case 'squash-drops-breaking':
      return `${describeEntry(warning.entry)} is breaking, but a squash would drop that. Put "!" before the colon of the pull request's title.`;
    case 'merge-methods-differ': {
      const results = warning.results.map(
        ({ method, version }) => `${method} gives ${version ?? 'no release'}`,
      );
      return `The version depends on how this is merged: ${results.join(', ')}. Make the title and the commits agree.`;
    }
  }
}

function otherPrefix({ name, prefix }: VersionTag, releasable: Releasable): string {
  const lead = `Versions exist under another prefix, such as ${name}. To continue from them, set tag-prefix:`;
  if (releasable.name === '') return `${lead} ${prefix || 'none'}`;
  const owner = ownerOf(prefix);
  const template = `{name}${prefix.slice(owner.length)}`;
  const fitsName = packagePrefix(template, releasable.name) === prefix;
  const renaming = fitsName ? '' : `, and list the package as "${owner} = ${releasable.path || '.'}"`;
  return `${lead} "${template}"${renaming}`;
}

const andOthers = (amount: number) => (amount > 0 ? `, as do ${amount} more` : '');

function describeDoubt(entry: Entry, doubt: Doubt, others: string): string {
  const commit = describeEntry(entry);
  const type = entry.change.header?.type;
  switch (doubt.kind) {
    case 'title': {
      const meant = `${doubt.header.type}${doubt.header.breaking ? '!' : ''}`;
      const rule =
        type && doubt.header.subject === entry.change.header?.subject ? `add ${type} to rules, or ` : '';
      return `${commit} looks like a ${meant} but does not read as one${others}. A title starts with "${meant}: ". To count it, ${rule}set min-bump for this release.`;
    }
    case 'near-breaking':
      return `${commit} has the line ${quote(doubt.line)}, which is not the footer "BREAKING CHANGE: …"${others}. If it does break something, set min-bump: major for this release.`;
    case 'denied-breaking':
      return `${commit} counts as breaking, although its BREAKING CHANGE footer says ${quote(entry.change.breakingText)}${others}. Leave the footer out where nothing breaks, and set bump for this release.`;
  }
}

export function describeRunWarning(warning: RunWarning): string {
  switch (warning.kind) {
    case 'detached-head':
      return 'HEAD is detached, so the branch is unknown and this is the plan for a stable release. Give --branch NAME.';
    case 'nothing-to-check':
      return 'mode: check has nothing to check. Set tools, requires, pr-title or comment.';
    case 'underscored-input':
      return `${quote(warning.given)} is read as ${warning.meant}. Write it with hyphens.`;
    case 'unknown-input':
      return `There is no input ${quote(warning.given)}, so it is ignored. The nearest is ${warning.nearest}.`;
    case 'idle-exclusion':
      return `paths: ${quote(warning.text)} matches no file in this commit, so it excludes nothing. Correct or remove it.`;
    case 'path-from-top':
      return `paths start at the top of the repository, and not in this folder. For this folder, give --paths ${quote(warning.text)}.`;
    case 'kept-tag':
      return `The tag ${warning.tag} may be a release of its own, so it was not moved. Delete it to let it float.`;
  }
}
