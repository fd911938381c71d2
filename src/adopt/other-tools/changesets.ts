import { listAt, noEqual, type Reader } from './hints.ts';

export const changesets: Reader = (config, hints) => {
  hints.settings.push(['packages', 'auto'], ['dependents', 'outside']);
  for (const group of listAt(config, ['fixed']))
    hints.settings.push(['version-groups', [group].flat().join(' ')]);
  hints.unmatched.push(`${config.path}: changeset files, since levels come from commits`);
  noEqual(config, hints, [[]], 'linked ignore');
};
