import { RELEASING_TYPES } from '../../changes/commits/types.ts';
import { keysAt } from '../../project/formats/document.ts';
import { dig } from '../../project/formats/format.ts';
import { firstField } from '../../project/manifest-keys.ts';
import { distinct } from '../../support/collections.ts';
import { normalizePath } from '../../support/paths.ts';

import { isOn, listAt, noEqual, type Reader } from './hints.ts';

export const releasePlease: Reader = (config, hints) => {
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
