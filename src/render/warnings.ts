import { type Doubt, type Entry, hasFooter } from '../changes/change.ts';
import { CONFIG_FILE } from '../changes/changesets/folder.ts';
import { short } from '../changes/commit.ts';
import type { VersionTag } from '../history/version-tags.ts';
import type { Outcome } from '../outcome/outcome.ts';
import type { Releasable } from '../plan/policy.ts';
import type { RunWarning, Warning } from '../plan/reasons.ts';
import { packagePrefix, prefixCandidates } from '../project/naming.ts';
import { distinct } from '../support/collections.ts';
import { describePlace } from '../support/refusal.ts';
import { count, quote, someOf } from '../support/text.ts';
import { pullWarnings } from './pulls/cautions.ts';
import { describeEntry, describeReason } from './reasons.ts';
import { describeStaleLock } from './stale-locks.ts';

export function describeWarning(warning: Warning): string {
  switch (warning.kind) {
    case 'other-prefix':
      return otherPrefix(warning.tag, warning.releasable);
    case 'several-prefixes':
      return `Versions exist under several prefixes, such as ${warning.tag}. To continue each of them, set packages: auto, or let "tagwright init" find the settings.`;
    case 'renamed': {
      const {
        tag,
        releasable: { name, prefixes },
      } = warning;
      return `It has no tags, but seems to have been renamed since ${tag.name}. To continue from there, add the lines "${name} = ${prefixes[0]}" and "${name} = ${tag.prefix}" to tag-prefix.`;
    }
    case 'declared-base':
      return `${warning.tag} is not in this branch's history, but it is the base, since the manifest declares its version. Tag releases on the branch itself.`;
    case 'borrowed-base':
      return `It has no tags of its own, so it starts from ${warning.tag}, the version that it declares. To keep one version and one tag for all, leave packages out. For one version under each package's tags, use version-groups.`;
    case 'unreadable-tag':
      return `The tag ${warning.tag} looks like a newer release, but a semantic version has three numbers and no leading zeros. It is ignored, and the plan starts from ${warning.base ?? 'the first commit'}. To go on from it, give its commit a tag of that form too. For versions by date, also set calendar.`;
    case 'calendar-unset':
      return `${warning.tag} looks like a calendar version, but the next one is planned as a semantic version. To go by the date, which gives ${warning.version}, add the line "calendar: ${warning.format}". "tagwright init" checks the format against the tags' dates.`;
    case 'ahead-of-calendar':
      return `${warning.tag} is above the year ${warning.year}, and a version never falls, so this one does not hold the date. Check the format in calendar and the date, or start again under a new tag-prefix.`;
    case 'major-not-in-name':
      return `Go cannot use a v${warning.major} tag unless the module's path ends in /v${warning.major}. Change it in ${warning.file} and in the imports first.`;
    case 'reaches-no-package':
      return hasFooter(warning.entry)
        ? `The Release-As footer of ${describeEntry(warning.entry)} reaches no package. Name the package as the commit's scope.`
        : `${describeEntry(warning.entry)} changed no package's files, so it releases nothing. To count those files for a package, add a line PACKAGE = PATH to paths.`;
    case 'ignored-footer': {
      const { entry, why } = warning;
      const cause =
        typeof why === 'string'
          ? {
              malformed: 'it must be a version, such as 2.0.0',
              overridden: 'the bump setting replaces what commits say',
            }[why]
          : 'notAbove' in why
            ? `it is not above ${why.notAbove}`
            : `it stands under an entry of a squash, and goes beyond ${why.beyond}. If it is meant, set release-as, or repeat it in a commit of its own`;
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
    case 'unknown-version': {
      const { why, path, text } = warning;
      const [fault, remedy] =
        why === 'unreadable'
          ? [`has the version ${quote(text)}, which is not a semantic version`, 'Write it as X.Y.Z']
          : [
              `gives its version as ${quote(text)}, which leads to no version that can be read`,
              'List the file that holds it in version-files',
            ];
      return `${path} ${fault}, so it is not raised. ${remedy}, or add the line !${path} to version-files to leave it alone.`;
    }
    case 'working-version-above':
      return `${warning.path} is at ${warning.version}, but the commits lead only to ${warning.planned}, which replaces it. To release ${warning.version.release}, set release-as: ${warning.version.release}.`;
    case 'ignored-version':
      return `${warning.path} says ${warning.version}, which does not count: at ${warning.tag}, it did not hold that tag's version. To release it, set release-as: ${warning.version.version}. If it is not this project's version, add the line !${warning.path} to version-files.`;
    case 'differs-from-tag':
      return `The files decide this version. With strategy tag, "next" and "tag" ignore them and give ${warning.version ?? 'no release'}. Give those commands --strategy commit.`;
    case 'stale-version':
      return `${warning.declared} is not tagged: ${warning.needed ? `commits that came in before it need ${warning.needed}` : 'it depends on a sibling that is not tagged either'}. The next release commit takes over its changelog entry.${warning.needed ? ` To tag it all the same, set release-as: ${warning.declared}.` : ''}`;
    case 'replaced-version':
      return `${warning.declared} is not tagged: release-as replaces it with ${warning.by}, which takes over its changelog entry.`;
    case 'other-stage':
      return `The files declare ${warning.declared}, which is not tagged here: this branch releases ${warning.stage ?? 'stable'} versions. Release it from a branch of its own stage, or set release-as: ${warning.declared}.`;
    case 'other-series':
      return `The files declare ${warning.declared}, which is not tagged here: this branch releases only ${warning.series}. Release it from another branch, or correct the files.`;
    case 'not-in-changelog':
      return `${warning.path} lacks ${warning.shas.join(', ')}, which came in before the release commit was merged. The release notes are whole. To prevent this, require branches to be up to date.`;
    case 'nothing-to-edit':
      return 'No file would show that this release is approved, so it is not proposed. Turn changelog on, or release it once with strategy: tag.';
    case 'late-notes':
      return `The notes in #${warning.number} were edited after its merge, and that edit does not count. To change the notes, edit the GitHub Release.`;
    case 'taken':
      return `${warning.version} is taken already, by the tag ${warning.tag.name}. Merge that tag into this branch to see the version that follows.`;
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
  if (!releasable.package) return `${lead} ${prefix || 'none'}`;
  const owner = releasable.package;
  const template = prefixCandidates(owner).find((candidate) => candidate.prefix === prefix)?.template ?? '';
  return `${lead} "${packagePrefix(template, owner) === prefix ? template : `${releasable.name} = ${prefix}`}"`;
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

function describeStaleLines(warning: Extract<RunWarning, { kind: 'stale-lines' }>): string {
  const { path, lines, version, sha, listing } = warning;
  const others = lines.length > 1 ? ` (and ${count(lines.length - 1, 'more line')})` : '';
  const remedy = listing
    ? `mark the line with "tagwright-version" and add ${quote(listing)}`
    : 'add the line "auto"';
  return `${path}:${lines[0]}${others} still holds ${version}, and the last release commit, ${short(sha)}, updated the version there. To edit it, ${remedy} to version-files. To leave it alone, add ${quote(`!${path}`)}.`;
}

export function describeRunWarning(warning: RunWarning): string {
  switch (warning.kind) {
    case 'detached-head':
      return 'HEAD is detached, so the branch is unknown and this is the plan for a stable release. Give --branch NAME.';
    case 'nothing-to-check':
      return 'mode: check has nothing to check. Set tools, requires, pr-title or comment.';
    case 'notes-without-pulls':
      return 'A clone has no pull requests, so the notes lack the credits and label sections that the action gives them. The version is the same.';
    case 'underscored-input':
      return `${quote(warning.given)} is read as ${warning.meant}. Write it with hyphens.`;
    case 'unknown-input':
      return `There is no input ${quote(warning.given)}, so it is ignored. The nearest is ${warning.nearest}.`;
    case 'idle-exclusion':
      return `paths: ${quote(warning.text)} matches no file in this commit, so it excludes nothing. Correct or remove it.`;
    case 'path-from-top':
      return `paths start at the top of the repository, and not in this folder. For this folder, give --paths ${quote(warning.text)}.`;
    case 'omitted-top':
      return `${warning.name}, in the top folder, has tags but is no member of the workspace, so it is not released. Add the line ./ to packages, or !./ to leave it out.`;
    case 'idle-glob':
      return `${describePlace(warning.place)} lists ${quote(warning.text)}, which matches no package. Correct it, unless that is still to come.`;
    case 'idle-after-edit':
      return 'after-edit does nothing here, since this strategy writes no release commit. Use strategy: commit or pull-request, or run the commands in a step of their own.';
    case 'stale-lines':
      return describeStaleLines(warning);
    case 'stale-date':
      return `${warning.path}:${warning.line} still holds the date ${warning.date}, and the last release commit, ${short(warning.sha)}, updated it with the version. To edit it, ${warning.isSure ? 'add the line "auto" to version-files' : 'set a command in after-edit'}. To leave the file alone, add ${quote(`!${warning.path}`)} to version-files.`;
    case 'stale-file':
      return `${warning.path}:${warning.line} still holds ${warning.version}, the last release's version. To edit it, add ${quote(warning.listing)} to version-files. To leave it alone, add ${quote(`!${warning.path}`)}.`;
    case 'second-changelog':
      return `${warning.created} is a new file, although there is ${warning.path}. To keep only that one, set changelog: ${warning.setting}. To have both, add ${quote(`!${warning.path}`)} to version-files.`;
    case 'unread-release-commit':
      return `version-files: auto edits nothing from the last release commit, ${short(warning.sha)}, which is too large or cannot be read. List the files in version-files, or fetch the whole history if the clone is shallow.`;
    case 'unread-changesets':
      return `Changesets are not read, since changes is commits: ${someOf(warning.paths, 3)}. To release them, add the line changesets to changes. Otherwise delete them.`;
    case 'uncommitted-changesets':
      return `Changesets that are not committed do not count: ${someOf(warning.paths, 3)}. Commit them first.`;
    case 'changesets-config':
      return `${CONFIG_FILE} sets ${warning.key}, but a run follows only its own settings. To do the same, ${warning.name === 'dependents' ? `set dependents: ${warning.text}` : `add the line ${JSON.stringify(warning.text)} to ${warning.name}`}.`;
    case 'unread-changesets-config':
      return `The settings cannot be compared with those of changesets: ${warning.fault}`;
    case 'stale-lock':
      return describeStaleLock(warning);
    case 'prerelease-dependency':
      return `${warning.dependent} is stable, but comes to depend on ${warning.sibling} ${warning.version}, a prerelease. Release it as a prerelease too, or first release ${warning.sibling} as stable.`;
    case 'queued':
      return `The release pull request is in the merge queue, so ${warning.branch} was left as it is.`;
    case 'taken-over':
      return `A person has committed to ${warning.branch}, so it is no longer updated. Merge it, or delete the branch to start afresh.`;
    case 'foreign-branch':
      return `Nothing is proposed: the branch ${warning.branch} has no open pull request, and holds commits that Tagwright did not make. Its tip is ${short(warning.sha)}, ${quote(warning.title)}. Rename or delete the branch, and run the job again.`;
    case 'foreign-pull-request':
      return `Nothing is proposed: ${quote(warning.author)} has opened #${warning.number} from ${warning.branch}, and is neither a bot nor this token's user. Close #${warning.number}, and run the job again.`;
    case 'edited-draft':
      return `The draft ${quote(warning.tag)} was edited outside its block for notes, so it keeps its text, tag and commit. Publish it, undo the edit, or delete it to start afresh: ${warning.url}`;
    case 'retagged-draft':
      return `The draft keeps the tag ${quote(warning.tag)}, which a person gave it and which is not the planned one. Check it before you publish: ${warning.url}`;
    case 'second-draft':
      return `A second draft, ${quote(warning.tag)}, holds a person's work, so it stays and is not updated. Move that to the other draft, and delete this one: ${warning.url}`;
    case 'stuck-draft':
      return `The draft ${quote(warning.tag)} stays at its old commit: the workflow files have changed since, so this token may not update it, and a new draft would lack its attached files. Remove those and run again, or use a token with the permission "workflows": ${warning.url}`;
    case 'idle-draft':
      return `Nothing is due, but the draft ${quote(warning.tag)} holds a person's work, so it stays for the next release. Do not publish it as it is: ${warning.url}`;
    case 'kept-asset':
      return `The release ${warning.tag} has another file called ${warning.name}, which stays. To replace it, delete it there and run again.`;
    case 'kept-tag':
      return `The tag ${warning.tag} may be a release of its own, so it was not moved. Delete it to let it float.`;
  }
}

export function warningsOf({ releases, warnings, checks }: Outcome): string[] {
  const ofReleases = releases.flatMap(
    ({ releasable, warnings: planWarnings, tag, kept = [], unlike = [] }) => [
      // That one is about the commit, and every package has it alike.
      ...planWarnings.map((warning) =>
        warning.kind === 'reaches-no-package'
          ? describeWarning(warning)
          : labelled(releasable, describeWarning(warning)),
      ),
      ...unlike.map((name) => describeRunWarning({ kind: 'kept-asset', tag: tag?.name ?? '', name })),
      ...kept.map((tag) => describeRunWarning({ kind: 'kept-tag', tag })),
    ],
  );
  const ofChecks = checks.filter(({ needsWarning }) => needsWarning).map(({ message }) => `${message}.`);
  return distinct([
    ...warnings.map(describeRunWarning),
    ...ofReleases,
    ...releases.flatMap(pullWarnings),
    ...ofChecks,
  ]);
}

export function labelled({ name }: Releasable, text: string): string {
  return name === '' ? text : `${name}: ${text}`;
}
