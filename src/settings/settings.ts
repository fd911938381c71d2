import { type Requirement, readRequirement } from '../checks/requirement-line.ts';
import { readToolLine, type ToolRequirement } from '../checks/tools/tool-line.ts';
import type { VersionFileLine } from '../edits/versioned-files.ts';
import type { BranchRule } from '../plan/channel.ts';
import type { ReleasePolicy } from '../plan/policy.ts';
import type { Publication } from '../plan/publication.ts';
import type { Addressed, LayoutPolicy } from '../plan/repository-layout.ts';
import type { PackageLine } from '../project/discover.ts';
import { type Query, readQuery } from '../query/query.ts';
import { SemVerError } from '../semver/errors.ts';
import { listLines } from '../support/list-syntax.ts';
import { expected, Refusal, UsageError } from '../support/refusal.ts';
import { count, quote } from '../support/text.ts';
import { conflicts } from './conflicts.ts';
import { DEFAULTS, type InputName, type Inputs } from './inputs.ts';
import * as values from './values.ts';

export interface Settings
  extends ReleasePolicy,
    LayoutPolicy,
    Pick<Publication, 'annotated' | 'floating' | 'githubRelease'> {
  readonly token: string;
  readonly mode: 'release' | 'check' | 'query';
  readonly dryRun: boolean;
  readonly ref: string | undefined;
  readonly branches: readonly BranchRule[] | undefined;
  readonly prerelease: string | undefined;
  readonly packages: readonly PackageLine[] | undefined;
  readonly tools: readonly (ToolRequirement | 'auto')[];
  readonly requires: readonly Requirement[];
  readonly versionFiles: readonly Addressed<VersionFileLine>[];
  /** In each package's folder. Undefined for `none`. */
  readonly changelog: string | undefined;
  readonly assets: readonly Addressed<string>[];
  readonly prTitle: boolean;
  readonly comment: boolean;
  readonly query: Query | undefined;
}

/** No reader then meets a text long enough for its worst case to matter. */
const MAX_LINE_LENGTH = 5000;
const MAX_FAULTS = 50;

/** Reads every setting, and reports all faults together. */
export function readSettings(inputs: Inputs): Settings {
  const faults: string[] = [];
  const textOf = (name: InputName) => inputs[name]?.trim() || DEFAULTS[name];
  const attempt = <T>(place: string, text: string, read: (text: string) => T): T[] => {
    try {
      if (text.length > MAX_LINE_LENGTH && place !== 'query')
        expected(`at most ${count(MAX_LINE_LENGTH, 'character')}`);
      return [read(text)];
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof SemVerError)) throw error;
      faults.push(`${place}: ${quote(text)}: ${error.message}.`);
      return [];
    }
  };
  const optional = <T>(name: InputName, read: (text: string) => T) =>
    textOf(name) === '' ? undefined : attempt(name, textOf(name), read)[0];
  // After a fault the default stands in, only so that the other settings can still be read.
  const one = <T>(name: InputName, read: (text: string) => T) => optional(name, read) ?? read(DEFAULTS[name]);
  const list = <T>(name: InputName, read: (text: string) => T) => {
    const hasLines = name !== 'tag-prefix' || textOf(name).includes('\n');
    return listLines(inputs[name] ?? '').flatMap(({ text, line }) =>
      attempt(hasLines ? `${name}, line ${line}` : name, text, read),
    );
  };
  const unlessEmpty = <T>(items: T[]) => (items.length > 0 ? items : undefined);
  const strategy = one('strategy', values.oneOf('tag', 'commit', 'pull-request'));
  const dependents = one('dependents', values.oneOf('auto', 'none', 'outside', 'always'));
  const packageLines = listLines(textOf('packages'));
  const readPackageLine = (line: string) =>
    // One word alone is more often a mistyped "auto", or a "true", than a folder.
    packageLines.length === 1 && /^(?!auto$)[\w-]+$/i.test(line)
      ? expected(`auto, NAME = PATH, or ./${line} for that one folder`)
      : values.readPackageLine(line);

  const settings: Settings = {
    token: textOf('token'),
    mode: one('mode', values.oneOf('release', 'check', 'query')),
    dryRun: one('dry-run', values.readBoolean),
    ref: optional('ref', values.readRef),
    tagPrefix: list('tag-prefix', values.addressed(values.readTagPrefix)),
    branches: unlessEmpty(list('branches', values.readBranchRule)),
    prerelease: optional('prerelease', values.readStage),
    prereleaseStart: one('prerelease-start', values.readCounter),
    bump: one('bump', values.oneOf('auto', 'patch', 'minor', 'major', 'promote')),
    minBump: list('min-bump', values.addressed(values.readLevel)),
    releaseAs: optional('release-as', values.readVersion),
    rules: new Map(list('rules', values.readRule)),
    sections: new Map(list('sections', values.readSection)),
    squashBodies: one('squash-bodies', values.oneOf('true', 'false', 'all')),
    initialVersion: one('initial-version', values.readStableVersion),
    zeroMajor: one('zero-major', values.oneOf('cap', 'shift', 'graduate')),
    buildMetadata: optional('build-metadata', values.readBuildMetadata) ?? [],
    paths: list('paths', values.readPathLine),
    packages: unlessEmpty(list('packages', readPackageLine)),
    strategy,
    dependents: dependents === 'auto' ? (strategy === 'tag' ? 'none' : 'outside') : dependents,
    versionFiles: list('version-files', values.readVersionFileLine),
    changelog: optional('changelog', values.readChangelogPath),
    versionGroups: list('version-groups', values.readGroup),
    annotated: one('annotated', values.readBoolean),
    floating: [...new Set(list('floating-tags', values.readFloatingKinds).flat())],
    githubRelease: RELEASE_KINDS[one('github-release', values.oneOf('true', 'false', 'draft'))],
    assets: list('assets', values.readAssetLine),
    tools: list('tools', readToolLine),
    requires: list('requires', readRequirement),
    prTitle: one('pr-title', values.readBoolean),
    comment: one('comment', values.readBoolean),
    query: optional('query', readQuery),
  };
  faults.push(...conflicts(settings, textOf));
  if (faults.length === 0) return settings;
  throw new UsageError(
    faults.length === 1
      ? faults.join()
      : [`${faults.length} settings cannot be used:`, ...faults.slice(0, MAX_FAULTS)].join('\n- '),
  );
}

const RELEASE_KINDS = { true: 'published', false: 'none', draft: 'draft' } as const;
