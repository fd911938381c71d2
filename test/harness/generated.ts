/** Large histories for tests of request counts, and for benchmarks. */

import { seeded } from './random.ts';
import { type CommitSpec, chain } from './repo.ts';

/** Releases 1.0.0 and up, `spacing` commits apart. The last commit is the last release. */
export function releaseHistory(releases: number, spacing = 1): CommitSpec[] {
  return chain('r', releases * spacing, (at) => {
    const release = Math.floor(at / spacing);
    const tag = `v${1 + Math.floor(release / 1000)}.${Math.floor(release / 10) % 100}.${release % 10}`;
    return {
      message: `fix(deps): update dependency ${at} (#${at})`,
      tags: at % spacing === spacing - 1 ? [tag] : [],
    };
  });
}

export const fixes = (count: number, name = 'f') =>
  chain(name, count, (at) => ({ message: `fix: number ${at}` }));

/** An npm workspace in which every package is released in rounds, and some then change again. */
export function monorepo(packages: number, tags: number, unreleased: number): CommitSpec[] {
  const random = seeded(packages);
  const names = Array.from({ length: packages }, (_, at) => `p${at}`);
  const manifests = names.map((name, at) => [
    `packages/${name}/package.json`,
    JSON.stringify({
      name: `@acme/${name}`,
      version: '1.0.0',
      dependencies: at > 0 ? { [`@acme/p${at >> 1}`]: '^1.0.0' } : {},
    }),
  ]);
  const perCommit = Math.ceil(packages / 50);
  const change = (name: string, at: number) => ({ [`packages/${name}/src/index.js`]: `// ${at}` });
  return [
    {
      id: 'root',
      message: 'chore: start',
      files: { 'package.json': '{"workspaces":["packages/*"]}', ...Object.fromEntries(manifests) },
    },
    ...chain('r', tags / perCommit, (at) => {
      const released = Array.from(
        { length: perCommit },
        (_, offset) => names[(at * perCommit + offset) % packages] as string,
      );
      const version = `1.0.${Math.floor((at * perCommit) / packages)}`;
      return {
        message: `fix: ${at}`,
        files: change(released[0] as string, at),
        tags: released.map((name) => `${name}-v${version}`),
      };
    }),
    ...chain('u', unreleased, (at) => ({
      message: `${random.pick(['fix', 'feat', 'chore'])}: ${at}`,
      files: change(random.pick(names), -at - 1),
    })),
  ];
}
