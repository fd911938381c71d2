import { type Document, textAt } from '../../project/formats/document.ts';
import { dig, isTable, type Keys } from '../../project/formats/format.ts';

import { isOn, listAt, type ToolHints } from './hints.ts';

export function semanticRelease(config: Document, hints: ToolHints, top: Keys = []): void {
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
