import { listAt, noEqual, type Reader } from './hints.ts';

export const lerna: Reader = (config, hints) => {
  if (config.get(['version']) === 'independent')
    hints.settings.push(['packages', 'auto'], ['dependents', 'always']);
  else hints.settings.push(['packages', '']);
  hints.settings.push(['rules', '* = patch']);
  const tables = [[], ['command', 'version'], ['command', 'publish']];
  const ignored = tables.flatMap((table) => listAt(config, [...table, 'ignoreChanges']));
  if (ignored.length > 0) hints.settings.push(['paths', ignored.map((glob) => `!${glob}`).join('\n')]);
  noEqual(config, hints, tables, 'forcePublish signGitTag');
};
