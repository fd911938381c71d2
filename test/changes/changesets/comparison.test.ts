/** Holds our versions to those of changesets 3, release after release, on generated workspaces. */

import { assembleReleasePlan } from '@changesets/assemble-release-plan';
import { parseChangesetFile } from '@changesets/parse';
import { rsort } from 'semver';
import { expect, it } from 'vitest';
import { json } from '../../harness/fixtures/projects.ts';
import { type Random, seeded } from '../../harness/random.ts';
import { commit } from '../../harness/repo.ts';
import { FULL } from '../../harness/shared.ts';
import { changeset, type Files, member, preMode, run } from './fixtures.ts';

type Arguments = Parameters<typeof assembleReleasePlan>;

const NAMES = [...'abcdef'];
const KINDS = ['dependencies', 'dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];
const RANGES = ['^V', '^V', '~V', 'V', '>=V', 'workspace:*', 'workspace:^', 'workspace:~', 'workspace:^V'];

function generate(random: Random) {
  const versions = new Map(
    NAMES.map((name) => [name, `${random.below(3)}.${random.below(3)}.${1 + random.below(2)}`]),
  );
  const files: Files = { 'package.json': json({ private: true, workspaces: ['p/*'] }) };
  const kinds = NAMES.map(() => random.pick(['fixed', 'linked', 'linked', '', '', '']));
  // When a group lifts a sibling, changesets reads these two from the group's version, and we from the sibling's.
  const rangesOn = (sibling: string) =>
    RANGES.filter((range) => !kinds[NAMES.indexOf(sibling)] || !/^workspace:[~^]$/.test(range));
  for (const [index, name] of NAMES.entries()) {
    const tables: Record<string, Record<string, string>> = {};
    for (const sibling of NAMES.slice(0, index).filter(() => random.chance(0.35))) {
      const kind = random.pick(KINDS);
      tables[kind] = {
        ...tables[kind],
        [sibling]: random.pick(rangesOn(sibling)).replace('V', versions.get(sibling) as string),
      };
    }
    Object.assign(files, member(name, versions.get(name) as string, tables));
  }
  const [fixed = [], linked = []] = ['fixed', 'linked'].map((kind) =>
    [NAMES.filter((_, index) => kinds[index] === kind)].filter(({ length }) => length > 1),
  );
  return {
    files,
    fixed,
    linked,
    isAlways: random.chance(0.2),
    tags: [...versions].map((pair) => pair.join('@')),
  };
}

const manifestsIn = (files: Files) =>
  NAMES.map((name) => JSON.parse(String(files[`p/${name}/package.json`])));
const tagsIn = (files: Files) => manifestsIn(files).map(({ name, version }) => `${name}@${version}`);

/** `used` are the changesets that a prerelease has had, which changesets 3 would have moved into `pre/`. */
function theirTags(
  files: Files,
  used: ReadonlySet<string>,
  { fixed, linked, isAlways }: ReturnType<typeof generate>,
) {
  const changesets = Object.entries(files)
    .filter(([path, text]) => text && /^\.changeset\/.*\.md$/.test(path))
    .map(([path, text]) => ({
      id: (used.has(path) ? 'pre/' : '') + path,
      ...parseChangesetFile(String(text)),
    }));
  const packages = manifestsIn(files).map((packageJson) => ({
    packageJson,
    dir: `/r/p/${packageJson.name}`,
  }));
  const config = {
    fixed,
    linked,
    ignore: [],
    privatePackages: { version: false, tag: false },
    ___experimentalUnsafeOptions_WILL_CHANGE_IN_PATCH: {
      updateInternalDependents: isAlways ? 'always' : 'out-of-range',
    },
  };
  const { releases } = assembleReleasePlan(
    changesets,
    {
      packages,
      rootPackage: { dir: '/r', packageJson: { name: 'root', version: '0.0.0' } },
      rootDir: '/r',
      tool: { type: 'pnpm' },
    } as Arguments[1],
    config as unknown as Arguments[2],
    JSON.parse(String(files['.changeset/pre.json'] ?? null)) ?? undefined,
  );
  // At the exit, changesets gives a patch to each linked package that had no prerelease and has no change. We mean not to.
  const isIdle = ({ name, oldVersion }: (typeof releases)[number]) =>
    linked.flat().includes(name) &&
    oldVersion === packages.find(({ packageJson }) => packageJson.name === name)?.packageJson.version &&
    !oldVersion?.includes('-') &&
    releases.some((other) => linked.flat().includes(other.name) && other.oldVersion?.includes('-'));
  const made = releases.filter((release) => release.type !== 'none' && !isIdle(release));
  // It also leaves the link out for one whose prerelease came only from a dependency. We mean to keep it.
  const isLinked = ({ name }: { name: string }) => linked.flat().includes(name);
  const isExit = String(files['.changeset/pre.json']).includes('exit');
  const [shared] = rsort(made.filter(isLinked).map(({ newVersion }) => String(newVersion)));
  return made
    .map((release) => {
      const isRelinked = isExit && isLinked(release) && release.changesets.length === 0;
      return `${release.name}@${isRelinked ? shared : release.newVersion}`;
    })
    .sort();
}

const STABLE = [undefined, undefined, undefined];
const PRE_MODE = ['pre', undefined, undefined, 'exit', undefined];

it.each(Array.from({ length: FULL ? 200 : 20 }, (_, seed) => seed))('seed %i', async (seed) => {
  const random = seeded(seed);
  const project = generate(random);
  const { files, fixed, linked, isAlways } = project;
  const inputs = {
    strategy: 'commit',
    packages: 'auto',
    dependents: isAlways ? 'always' : 'auto',
    'version-groups': [
      ...fixed.map((names) => names.join()),
      ...linked.map((names) => `linked: ${names}`),
    ].join('\n'),
  };
  const commits = [commit(`A (${project.tags}) start`, { ...files })];
  const land = (line: string, changed: Files) =>
    commits.push(commit(line, changed)) && Object.assign(files, changed);
  const used = new Set<string>();
  for (const [round, mode] of (seed % 2 ? PRE_MODE : STABLE).entries()) {
    if (mode) land(`M${round} ${mode}`, preMode(mode));
    for (let index = random.below(3); index >= 0; index--) {
      const named = [random.pick(NAMES), ...NAMES.filter(() => random.chance(0.1))];
      const levels = named.map((name) => [name, random.pick(['patch', 'patch', 'minor', 'major', 'none'])]);
      land(`C${round}_${index} work`, changeset(`c${round}-${index}`, Object.fromEntries(levels)));
    }
    const { edited, error } = await run(commits, inputs);
    const ours = tagsIn({ ...files, ...edited }).filter((tag) => !tagsIn(files).includes(tag));
    expect(error ?? ours, `round ${round}`).toEqual(theirTags(files, used, project));
    if (ours.length === 0) continue;
    for (const path of Object.keys(files)) used.add(path);
    land(`R${round} (${ours}) chore(release): all`, edited);
  }
});
