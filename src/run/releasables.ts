import { highestLevel } from '../commits/levels.ts';
import { AUTO_PREFIXES, type TagLine } from '../history/version-tags.ts';
import type { Layout } from '../plan/facts/ownership.ts';
import { packagePrefix, type Releasable } from '../plan/policy.ts';
import type { RunWarning } from '../plan/reasons.ts';
import type { Package } from '../project/package.ts';
import type { CommitFiles } from '../support/files.ts';
import { isRefName } from '../support/ref-names.ts';
import { Refusal } from '../support/refusal.ts';
import { quote } from '../support/text.ts';
import type { Settings } from './settings/settings.ts';

export interface Workspace {
  readonly layout: Layout;
  /** Empty without `packages`. */
  readonly packages: readonly Package[];
  readonly warnings: readonly RunWarning[];
}

/** The prefixes that `tag-prefix` gives to all. Empty for `auto`. */
const generalPrefixes = ({ tagPrefix }: Settings) =>
  tagPrefix.flatMap((line) => (line.package === undefined ? (line.value ?? []) : []));

export function repositoryLine(settings: Settings): TagLine {
  const prefixes = generalPrefixes(settings);
  return prefixes.length > 0 ? { prefixes } : { prefixes: AUTO_PREFIXES, isAuto: true };
}

/** What all version tags start with, known before the packages are. */
export function tagStartOf(settings: Settings): string {
  const starts =
    generalPrefixes(settings).length > 0
      ? settings.tagPrefix.map(({ value = '' }) => value.split('{')[0] ?? '')
      : [''];
  const [first = ''] = starts;
  const end = [...first].findIndex((_, at) => starts.some((start) => start[at] !== first[at]));
  return end < 0 ? first : first.slice(0, end);
}

/** The releasables to plan for. Without `packages`, that is one: the repository. */
export async function readWorkspace(
  settings: Settings,
  filesOf: () => Promise<CommitFiles>,
): Promise<Workspace> {
  const { packages: listed, paths, initialVersion } = settings;
  const files = listed || paths.length > 0 ? await filesOf() : undefined;
  const packages =
    files && listed ? await (await import('../project/discover.ts')).discoverPackages(files, listed) : [];
  const warnings = files ? await checkPaths(settings, files) : [];
  const releasables = listed
    ? packageReleasables(packages, settings)
    : [
        {
          name: '',
          path: '',
          ...repositoryLine(settings),
          initialVersion,
          minBump: highestLevel(settings.minBump.map(({ value }) => value)),
        },
      ];
  const unreleased = packages.filter(({ isPrivate }) => isPrivate).map(({ path }) => path);
  return { layout: { releasables, unreleased, paths }, packages, warnings };
}

/** A mistyped path would otherwise release nothing, for good and in silence. */
async function checkPaths({ paths }: Settings, files: CommitFiles): Promise<RunWarning[]> {
  const present = paths.length > 0 ? await files.list() : [];
  const unmatched = paths.filter(({ covers }) => !present.some((path) => covers(path)));
  const faults = unmatched
    .filter(({ excludes }) => !excludes)
    .map(({ text }) => `paths: ${quote(text)} matches no file in this commit. Correct or remove it.`);
  if (faults.length > 0) throw new Refusal(faults.join('\n'));
  return unmatched.map(({ text }) => ({ kind: 'idle-exclusion', text }));
}

function packageReleasables(packages: readonly Package[], settings: Settings): Releasable[] {
  const { initialVersion, releaseAs } = settings;
  const [tagPrefix = '{name}-v'] = generalPrefixes(settings);
  const owners = new Map<string, Package>();
  const released = packages.filter(({ isPrivate }) => !isPrivate);
  if (releaseAs && released.length > 1) {
    throw new Refusal(
      `release-as: "${releaseAs}" would give that version to all ${released.length} packages. ` +
        'For this run, list only one in packages, or use a Release-As footer.',
    );
  }
  return released.map((member) => {
    const { name, path, version } = member;
    const prefix = packagePrefix(tagPrefix, name);
    const other = owners.get(prefix);
    if (other) {
      throw new Refusal(
        `The packages ${other.name} (${other.path}) and ${name} (${path}) would share the tag prefix ${quote(prefix)}. ` +
          sharedPrefixRemedy(other.name === name, tagPrefix),
      );
    }
    if (!isRefName(`${prefix}1.0.0`)) {
      throw new Refusal(
        `The package ${quote(name)} (${path}) gives no valid tag prefix. Give it another name in packages.`,
      );
    }
    owners.set(prefix, member);
    // Projects that let tags carry the version keep 0.0.0 in the manifest as a placeholder.
    const declared = version && version.release.version !== '0.0.0' ? version.release : undefined;
    return { name, path, prefixes: [prefix], initialVersion: declared ?? initialVersion };
  });
}

function sharedPrefixRemedy(shareName: boolean, tagPrefix: string): string {
  if (shareName) return 'List them in packages as NAME = PATH, each with a name of its own.';
  return tagPrefix.includes('{name}')
    ? 'Set tag-prefix: "{name}@", which keeps the scope, or give them other names in packages.'
    : 'Put {name} in tag-prefix, as in "{name}-v".';
}
