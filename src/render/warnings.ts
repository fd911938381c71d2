import type { Entry } from '../commits/classify.ts';
import { short } from '../commits/commit.ts';
import type { VersionTag } from '../history/version-tags.ts';
import { ownerOf } from '../plan/foreign-tags.ts';
import { packagePrefix, type Releasable } from '../plan/policy.ts';
import type { Warning } from '../plan/reasons.ts';
import { quote } from '../support/text.ts';
import { describeEntry } from './reasons.ts';

export function describeWarning(warning: Warning): string {
  switch (warning.kind) {
    case 'other-prefix':
      return otherPrefix(warning.tag, warning.releasable);
    case 'ignored-footer': {
      const { entry, why } = warning;
      const cause =
        typeof why === 'string'
          ? { malformed: 'it must be X.Y.Z', overridden: 'the bump setting replaces what commits say' }[why]
          : `it is not above ${why.notAbove}`;
      return `The footer ${quote(`Release-As: ${entry.change.releaseAs}`)} of ${short(entry.commit.sha)} is ignored: ${cause}.`;
    }
    case 'uncounted-entries': {
      const { entries } = warning;
      const others = entries.length > 1 ? `, as do ${entries.length - 1} more` : '';
      return (
        `${describeEntry(entries[0] as Entry)} lists Conventional Commits under a title that is not one${others}. ` +
        'They are not counted; set squash-bodies: true to count them.'
      );
    }
    case 'shipped-elsewhere':
      return `${warning.target} has shipped elsewhere, so this prerelease moves on to ${warning.movedTo}.`;
    case 'step-back':
      return `${warning.version} is a step back: ${warning.higher} exists, and sorts above it.`;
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
