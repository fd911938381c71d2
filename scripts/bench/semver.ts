import { execFileSync } from 'node:child_process';
import * as vlt from '@vltpkg/semver';
import nodeSemver from 'semver';
import * as tagwright from 'tagwright/semver';
import * as verkit from 'verkit';
import { seeded } from '../../test/harness/random.ts';
import { median, printTable, race, ratio } from './measure.ts';

const COUNT = 100_000;
/** Enough for the library that allocates least to touch all of the young heap once. */
const WARM_UP_PARSES = 40;
const random = seeded(1);

function anyVersion(): string {
  const major = random.chance(0.02) ? 2015 + random.below(12) : random.below(random.pick([3, 10, 40]));
  const numbers = `${major}.${random.below(random.pick([5, 30]))}.${random.below(random.pick([4, 20, 200]))}`;
  const stage = random.pick(['alpha', 'beta', 'rc', 'next', 'canary']);
  const prerelease = random.chance(0.2) ? `-${stage}.${random.below(30)}` : '';
  return numbers + prerelease + (random.chance(0.05) ? `+build.${random.below(1000)}` : '');
}

function anyRange(): string {
  const bound = () => anyVersion().replace(/\+.*/, '');
  return random.pick([
    () => `^${bound()}`,
    () => `^${bound()}`,
    () => `~${bound()}`,
    () => `>=${bound()} <${random.below(50)}.0.0`,
    () => `^${bound()} || ^${bound()}`,
    () => `${random.below(40)}.${random.below(30)}.x`,
    () => `${bound()} - ${bound()}`,
  ])();
}

/** Through JSON, so that the texts are flat, as texts read from a file or a response are. */
const generate = (length: number, make: () => string): string[] =>
  JSON.parse(JSON.stringify(Array.from({ length }, make)));
const versions = generate(COUNT, anyVersion);
const rangeLists = {
  '10 ranges': generate(10, anyRange),
  '20,000 ranges': generate(20_000, anyRange),
};

interface Library<V, R> {
  parse(text: string): V;
  parseRange(text: string): R;
  sort(list: (V | string)[]): unknown;
  satisfies(version: V | string, range: R | string): boolean;
}

function workloads<V, R>(library: Library<V, R>): Record<string, () => unknown> {
  const parsed = versions.map((text) => library.parse(text));
  const countMatches = (items: (V | string)[], ranges: (R | string)[]) => () => {
    let count = 0;
    for (let at = 0; at < COUNT; at++) {
      if (library.satisfies(items[at] as V, ranges[at % ranges.length] as R)) count++;
    }
    return count;
  };
  const matching = Object.entries(rangeLists).flatMap(([name, ranges]) => [
    [`satisfies, strings, ${name}`, countMatches(versions, ranges)],
    [
      `satisfies, parsed, ${name}`,
      countMatches(
        parsed,
        ranges.map((text) => library.parseRange(text)),
      ),
    ],
  ]);
  return {
    parse: () => versions.every((text) => library.parse(text)),
    'parse, keeping every result': () => versions.map((text) => library.parse(text)),
    'sort, strings': () => library.sort([...versions]),
    'sort, parsed': () => library.sort([...parsed]),
    ...Object.fromEntries(matching),
  };
}

const LIBRARIES = {
  tagwright: () => workloads({ ...tagwright, parse: tagwright.parse as (text: string) => tagwright.Version }),
  semver: () =>
    workloads({
      parse: nodeSemver.parse as (text: string) => nodeSemver.SemVer,
      parseRange: (text) => new nodeSemver.Range(text),
      sort: nodeSemver.sort,
      // Its `satisfies` takes a parsed range too, but `test` is its fastest way.
      satisfies: (version, range) =>
        typeof range === 'string' ? nodeSemver.satisfies(version, range) : range.test(version),
    }),
  verkit: () => workloads<verkit.SemVer, verkit.SemVerRange>(verkit),
  '@vltpkg/semver': () =>
    workloads({
      ...vlt,
      parse: vlt.parse as (text: string) => vlt.Version,
      parseRange: vlt.parseRange as (text: string) => vlt.Range,
    }),
};

/** Each library gets a process of its own, so that none pays for another's garbage or call sites. */
export function benchSemver(): void {
  const names = Object.keys(LIBRARIES);
  const measure = (name: string): Record<string, number> =>
    JSON.parse(execFileSync(process.execPath, [import.meta.filename, name], { encoding: 'utf8' }));
  const passes = [1, 2, 3].map(() => names.map(measure));
  const rows = Object.keys(passes[0]?.[0] ?? {}).map((work) => {
    const [own, ...others] = names.map((_, at) => median(passes.map((pass) => pass[at]?.[work] as number)));
    return [work, ...others.map((time) => ratio(time, own))];
  });
  printTable('Times as fast as each library, on 100,000 versions', ['Work', ...names.slice(1)], rows);
}

if (import.meta.main) {
  const times: Record<string, number | undefined> = {};
  const tasks = Object.entries(LIBRARIES[process.argv[2] as keyof typeof LIBRARIES]());
  // Otherwise the first workload pays for growing the heap.
  for (const [, task] of tasks) task();
  for (let round = 0; round < WARM_UP_PARSES; round++) tasks[0]?.[1]();
  for (const [work, task] of tasks) [times[work]] = await race([task], 7);
  console.log(JSON.stringify(times));
}
