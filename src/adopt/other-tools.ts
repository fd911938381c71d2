/** What the configuration of other release tools says, in Tagwright's terms. It is read as data, and never run. */

import { RELEASING_TYPES } from '../changes/commits/types.ts';
import { type Document, itemsAt, keysAt, textAt } from '../project/formats/document.ts';
import { dig, isTable, type Keys } from '../project/formats/format.ts';
import { isStructured, parseDocument } from '../project/formats/parse.ts';
import { firstField } from '../project/manifest-keys.ts';
import { isAuxiliaryFolder } from '../project/member-globs.ts';
import type { ProjectFiles } from '../project/project-files.ts';
import { distinct } from '../support/collections.ts';
import { normalizePath, parentOf } from '../support/paths.ts';
import { unlessFileFault } from '../support/refusal.ts';

export interface ToolHints {
  /** Settings to try, as an input's name and its lines. */
  readonly settings: (readonly [name: string, text: string])[];
  /** The folders that are released, and the prefix of each one's tags where that is stated. */
  readonly components: { readonly path: string; readonly name: string | undefined }[];
  /** What has no equal here, each as "FILE: WHAT". */
  readonly unmatched: string[];
}

type Reader = (config: Document, hints: ToolHints) => void;

const listAt = (config: Document, keys: Keys): unknown[] =>
  itemsAt(config, keys).map((item) => config.get(item));
const isOn = (value: unknown) => String(value) === 'true';

function noEqual(config: Document, hints: ToolHints, above: readonly Keys[], keys: string): void {
  for (const key of keys.split(' ')) {
    const isSet = above.some(
      (table) => !['undefined', 'false', '', 'null'].includes(String(config.get([...table, key]))),
    );
    if (isSet) hints.unmatched.push(`${config.path}: ${key}`);
  }
}

const releasePlease: Reader = (config, hints) => {
  const paths = keysAt(config, ['packages']);
  const tables = [[], ...paths.map((path) => ['packages', path])];
  const anyHas = (key: string) => tables.some((table) => isOn(config.get([...table, key])));
  hints.settings.push([
    'zero-major',
    anyHas('bump-patch-for-minor-pre-major') ? 'shift' : anyHas('bump-minor-pre-major') ? 'cap' : 'graduate',
  ]);
  const sections = tables
    .flatMap((table) => listAt(config, [...table, 'changelog-sections']))
    .filter((section) => !isOn(dig(section, ['hidden'])));
  const types = distinct(sections.map((section) => String(dig(section, ['type'])))).filter(
    (type) => ![...RELEASING_TYPES, 'revert'].includes(type),
  );
  hints.settings.push(...types.map((type) => ['rules', `${type} = patch`] as const), [
    'squash-bodies',
    'all',
  ]);
  for (const plugin of listAt(config, ['plugins'])) {
    const type = String(dig(plugin, ['type']) ?? plugin);
    const components = dig(plugin, ['components']);
    if (type.endsWith('-workspace')) hints.settings.push(['dependents', 'always']);
    else if (Array.isArray(components)) hints.settings.push(['version-groups', components.join(' ')]);
    else hints.unmatched.push(`${config.path}: the plugin ${type}`);
  }
  for (const path of paths) {
    const name = firstField(config, [
      ['packages', path, 'component'],
      ['packages', path, 'package-name'],
    ])?.text;
    hints.components.push({ path: normalizePath(path) ?? '', name });
  }
  noEqual(
    config,
    hints,
    tables,
    'separate-pull-requests pull-request-title-pattern draft-pull-request signoff extra-label changelog-type',
  );
};

function semanticRelease(config: Document, hints: ToolHints, top: Keys = []): void {
  const format = textAt(config, [...top, 'tagFormat']);
  const [, prefix] = /^([^$]*)\$\{version\}$/.exec(format ?? '') ?? [];
  if (prefix !== undefined) hints.settings.push(['tag-prefix', prefix || 'none']);
  else if (format) hints.unmatched.push(`${config.path}: a tagFormat with text after the version`);
  hints.settings.push(['initial-version', '1.0.0']);
  const branches = listAt(config, [...top, 'branches']).map((branch) => {
    const [name, stage] = [String(dig(branch, ['name']) ?? branch), dig(branch, ['prerelease'])];
    if (dig(branch, ['channel']) !== undefined) hints.unmatched.push(`${config.path}: distribution channels`);
    return stage && String(stage) !== 'false'
      ? `${name} = ${isOn(stage) || String(stage).includes('$') ? '{branch}' : stage}`
      : name;
  });
  if (branches.length > 0) hints.settings.push(['branches', branches.join('\n')]);
  if (branches.some((line) => line.includes('='))) hints.settings.push(['prerelease-start', '1']);
  const plugins = listAt(config, [...top, 'plugins']).map((plugin) => [plugin].flat());
  const rules = [
    config.get([...top, 'releaseRules']),
    config.get([...top, 'analyzeCommits', 'releaseRules']),
    ...plugins.map(([, options]) => dig(options, ['releaseRules'])),
  ];
  for (const rule of rules.flat().filter(isTable)) {
    const { type, scope, release, ...more } = rule;
    const level = String(release).replace(/^(?:false|null)$/, 'none');
    if (type && Object.keys(more).length === 0)
      hints.settings.push(['rules', `${type}${scope ? `(${scope})` : ''} = ${level}`]);
    else if (!more.breaking && !more.revert)
      hints.unmatched.push(`${config.path}: the rule ${JSON.stringify(rule)}`);
  }
  for (const [name] of plugins) {
    if (
      !/^@semantic-release\/(?:commit-analyzer|release-notes-generator|github|changelog|git)$/.test(
        String(name),
      )
    )
      hints.unmatched.push(`${config.path}: the plugin ${name}`);
  }
}

const changesets: Reader = (config, hints) => {
  hints.settings.push(['packages', 'auto'], ['dependents', 'outside']);
  for (const group of listAt(config, ['fixed']))
    hints.settings.push(['version-groups', [group].flat().join(' ')]);
  hints.unmatched.push(`${config.path}: changeset files, since levels come from commits`);
  noEqual(config, hints, [[]], 'linked ignore');
};

const lerna: Reader = (config, hints) => {
  if (config.get(['version']) === 'independent')
    hints.settings.push(['packages', 'auto'], ['dependents', 'always']);
  else hints.settings.push(['packages', '']);
  hints.settings.push(['rules', '* = patch']);
  const tables = [[], ['command', 'version'], ['command', 'publish']];
  const ignored = tables.flatMap((table) => listAt(config, [...table, 'ignoreChanges']));
  if (ignored.length > 0) hints.settings.push(['paths', ignored.map((glob) => `!${glob}`).join('\n')]);
  noEqual(config, hints, tables, 'forcePublish signGitTag');
};

const READERS: readonly [path: RegExp, read: Reader][] = [
  [/^(?:[^/]+\/){0,2}\.?release-please-config\.json$/, releasePlease],
  [/^(?:\.config\/|\.)releaserc(?:\.json|\.ya?ml)?$/, semanticRelease],
  [
    /^package\.json$/,
    (config, hints) => isTable(config.get(['release'])) && semanticRelease(config, hints, ['release']),
  ],
  [/^\.changeset\/config\.json$/, changesets],
  [/^lerna\.json$/, lerna],
];

export async function readToolHints(files: ProjectFiles): Promise<ToolHints> {
  const hints: ToolHints = { settings: [], components: [], unmatched: [] };
  for (const path of await files.list()) {
    if (/^(?:\.releaserc|release\.config)\.[cm]?[jt]s$/.test(path))
      hints.unmatched.push(`${path}: it is code, which is not run`);
    const read = READERS.find(([name]) => name.test(path))?.[1];
    const source =
      read && !isAuxiliaryFolder(parentOf(path).replace(/^\./, '')) ? await files.source(path) : undefined;
    try {
      // YAML also reads JSON, and a file with no ending may be either.
      if (source)
        read?.(
          { ...parseDocument(isStructured(path) ? source : { ...source, path: `${path}.yaml` }), path },
          hints,
        );
    } catch (error) {
      unlessFileFault(error);
      hints.unmatched.push(`${path}: it does not parse`);
    }
  }
  return { ...hints, unmatched: distinct(hints.unmatched) };
}
