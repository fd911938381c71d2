import { AUTO_PREFIXES } from '../history/version-tags.ts';
import type { Layout } from '../plan/ownership.ts';
import { packagePrefix, type Releasable } from '../plan/policy.ts';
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
}

export function repositoryPrefixes({ tagPrefix }: Settings): readonly string[] {
  return tagPrefix === undefined ? AUTO_PREFIXES : [tagPrefix];
}

/** What all version tags start with, known before the packages are. */
export function tagStartOf({ tagPrefix }: Settings): string {
  return tagPrefix?.split('{name}')[0] ?? '';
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
  if (files) await requireMatches(settings, files);
  const releasables = listed
    ? packageReleasables(packages, settings)
    : [{ name: '', path: '', prefixes: repositoryPrefixes(settings), initialVersion }];
  const unreleased = packages.filter(({ isPrivate }) => isPrivate).map(({ path }) => path);
  return { layout: { releasables, unreleased, paths }, packages };
}

/** A mistyped path would otherwise release nothing, for good and in silence. */
async function requireMatches({ paths }: Settings, files: CommitFiles): Promise<void> {
  const includes = paths.filter(({ excludes }) => !excludes);
  const present = includes.length > 0 ? await files.list() : [];
  const unmatched = includes.filter(({ covers }) => !present.some((path) => covers(path)));
  if (unmatched.length === 0) return;
  throw new Refusal(
    unmatched
      .map(({ text }) => `paths: ${quote(text)} matches no file in this commit. Correct or remove it.`)
      .join('\n'),
  );
}

function packageReleasables(
  packages: readonly Package[],
  { tagPrefix = '{name}-v', initialVersion, releaseAs }: Settings,
): Releasable[] {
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
