import { dig } from '../../project/formats/format.ts';
import { matcherOf } from '../../support/globs.ts';
import { isOff, listOf, tableOf, textOf, textsOf } from '../workflows/data.ts';
import { workspaceMembers } from './lines.ts';
import { ADVICE } from './reading.ts';
import type { Tool } from './tool.ts';

const EXPERIMENTAL = '___experimentalUnsafeOptions_WILL_CHANGE_IN_PATCH';

export const changesets: Tool = {
  name: 'changesets',
  action: /^changesets\/action(?:\/version)?$/,
  command: /\bchangeset (?:version|publish|tag)\b/,
  places: [[/^(?:[^/]+\/)?\.changeset\/config\.json$/]],
  levelsFrom: 'changesets',
  pace: 'pull-request',
  async read(config, reading, { path, runs, files }) {
    if (/^[^/]+\/\.changeset\//.test(path))
      reading.warn('only the .changeset folder at the top of the repository is read. Move this one there.');
    reading.set('changes', 'changesets');
    reading.set('strategy', 'pull-request');
    reading.branches = textsOf(config.baseBranch).map((branch) => branch.replace(/^origin\//, ''));
    const members = (await workspaceMembers(files)).filter(({ manifests }) =>
      manifests.some((manifest) => manifest.path.endsWith('package.json')),
    );
    const isWorkspace =
      (await files.list()).includes('pnpm-workspace.yaml') ||
      (await files.parsed('package.json'))?.get(['workspaces']) !== undefined;
    if (isWorkspace && members.length > 0) {
      const ignored = namesMatching(
        config.ignore,
        members.map(({ name }) => name),
      );
      const tagsPrivate = dig(config, ['privatePackages', 'tag']) === true;
      const released = members.filter(
        ({ name, isPrivate, version }) => !ignored.includes(name) && (!isPrivate || (tagsPrivate && version)),
      );
      reading.add('packages', [
        'auto',
        ...released.filter(({ isPrivate }) => isPrivate).map((member) => `./${member.path}`),
        ...members
          .filter(({ name, isPrivate }) => !isPrivate && ignored.includes(name))
          .map((member) => `!${member.path}`),
      ]);
      reading.setPrefix('{name}@');
      reading.set(
        'dependents',
        tableOf(config[EXPERIMENTAL]).updateInternalDependents === 'always' ? 'always' : 'outside',
      );
      for (const [key, start] of [
        ['fixed', ''],
        ['linked', 'linked: '],
      ] as const) {
        const groups = listOf(config[key]).map((group) =>
          namesMatching(
            group,
            released.map(({ name }) => name),
          ),
        );
        reading.add(
          'version-groups',
          groups.filter(({ length }) => length > 1).map((names) => start + names.join(' ')),
        );
      }
    } else reading.set('packages', '');
    const generator = textOf(listOf(config.changelog)[0]) ?? '';
    if (isOff(generator)) reading.set('changelog', 'none');
    else if (/github/.test(generator)) reading.set('credits', 'true');
    else if (!/^(?:@changesets\/|$)/.test(generator))
      reading.warn(`the changelog module ${generator} has no equal. ${ADVICE.notes}`);

    const steps = runs.filter(({ command }) => command === undefined).map(({ inputs }) => inputs);
    const publishing = steps.filter((inputs) => inputs.publish || inputs['publish-script']);
    if (publishing.some((inputs) => !isOff(inputs.creategithubreleases ?? inputs['create-github-releases'])))
      reading.set('github-release', 'true');
    reading.warn(`changeset publish is not run. ${ADVICE.publish}`);
    if (
      steps.some(
        (inputs) => !/^(?:.*\bchangeset version)?$/.test(inputs.version ?? inputs['version-script'] ?? ''),
      )
    )
      reading.warn(
        "the action's own command for versions is not run. Put what it does beside changeset version in after-edit.",
      );
  },
};

/** Names and globs in order, where `!` takes names out again. */
function namesMatching(globs: unknown, names: readonly string[]): string[] {
  const tests = textsOf(globs).map((glob) => ({
    includes: !glob.startsWith('!'),
    matches: matcherOf(glob.replace(/^!/, '')),
  }));
  return names.filter((name) => tests.findLast(({ matches }) => matches(name))?.includes);
}
