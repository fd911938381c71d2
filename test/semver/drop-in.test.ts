import { inspect } from 'node:util';
import theirs from 'semver';
import { expect, it } from 'vitest';
import ours, {
  Interval,
  minVersion,
  parseRange,
  SemVerError,
  simplifyRange,
  Version,
  VersionMap,
  VersionReq,
} from '../../src/semver/index.ts';

const VERSIONS = ['1.2.3', 'v1.2.4+b.1', '2.0.0-rc.1', '2.0.0-rc.10', '0.0.1', '=1.2.3', '01.2.3beta', 'x'];
const RANGES = ['^1.2', '>=1.0.0 <2 || 0.x', '~2.0.0-rc.1', '1.2.3 - 2', '*', '>=01.2.3', 'garbage'];
const COMPARATORS = ['>=1.2.3', '<1.2.4', '= 1.2.3', '', '>2.0.0-rc.1', '>=01.2.3', '^1'];
const LOOSE = [undefined, true, { loose: true }];
const LISTS = [VERSIONS.slice(0, 5)];
const IDENTIFIERS = ['1', '10', 2, 'a', 'b'];

/** The values that each argument takes, for every name that node-semver exports. */
const ARGUMENTS: Record<string, unknown[][]> = {
  'parse valid clean major minor patch prerelease coerce SemVer': [VERSIONS, LOOSE],
  'compare rcompare compareBuild gt gte lt lte eq neq': [VERSIONS, VERSIONS, LOOSE],
  'compareLoose diff': [VERSIONS, VERSIONS],
  'compareIdentifiers rcompareIdentifiers': [IDENTIFIERS, IDENTIFIERS],
  cmp: [VERSIONS, ['<', '==', '!==', '?'], VERSIONS, LOOSE],
  inc: [VERSIONS, [...theirs.RELEASE_TYPES, 'release', '?'], LOOSE, [undefined, 'rc']],
  truncate: [VERSIONS, [...theirs.RELEASE_TYPES, '?'], LOOSE],
  'sort rsort': [LISTS, LOOSE],
  'validRange toComparators minVersion Range': [RANGES, LOOSE],
  satisfies: [VERSIONS, RANGES, LOOSE],
  'gtr ltr': [['0.0.0', '1.2.3', '3.0.0'], RANGES.slice(0, 4), LOOSE],
  outside: [['0.0.0', '1.2.3', '3.0.0'], RANGES.slice(0, 4), ['<', '>'], LOOSE],
  'maxSatisfying minSatisfying': [LISTS, RANGES, LOOSE],
  simplifyRange: [[['1.2.3', '1.2.4', '3.0.0']], ['^1.2', '1.2.3 || 1.2.4'], LOOSE],
  'intersects subset': [['^1.2', '1.2.3 - 2', '0.x', 'garbage'], ['^1.2', '1.2.3 - 2', '0.x'], LOOSE],
  Comparator: [COMPARATORS, LOOSE],
};
const BY_NAME = Object.entries(ARGUMENTS).flatMap(([names, lists]) =>
  names.split(' ').map((name) => [name, lists] as const),
);
const CONSTANTS = ['RELEASE_TYPES', 'SEMVER_SPEC_VERSION'];

const product = ([first, ...rest]: unknown[][]): unknown[][] =>
  first ? first.flatMap((value) => product(rest).map((others) => [value, ...others])) : [[]];

function attempt(work: () => unknown): unknown {
  try {
    return work();
  } catch {
    return 'throws';
  }
}

function call(library: object, name: string, args: unknown[]): unknown {
  const own = Reflect.get(library, name);
  return /^[A-Z]/.test(name) ? Reflect.construct(own, structuredClone(args)) : own(...structuredClone(args));
}

it('covers every name of node-semver but its inner patterns', () => {
  expect([...BY_NAME.map(([name]) => name), ...CONSTANTS, 're', 'src', 'tokens'].sort()).toEqual(
    Object.keys(theirs).sort(),
  );
  for (const name of CONSTANTS) expect(Reflect.get(ours, name)).toEqual(Reflect.get(theirs, name));
});

it.each(BY_NAME)('%s answers as in node-semver', (name, lists) => {
  const plain = (value: unknown) =>
    value instanceof Object && !Array.isArray(value)
      ? (Reflect.get(value, name === 'Comparator' ? 'value' : 'version') ?? String(value))
      : value;
  for (const args of product(lists)) {
    const [own, other] = [ours, theirs].map((library) => attempt(() => plain(call(library, name, args))));
    expect(own, JSON.stringify(args)).toEqual(other);
  }
});

it.each<[string, unknown[], string, string]>([
  [
    'SemVer',
    VERSIONS,
    'raw major minor patch prerelease build version loose includePrerelease',
    'compare compareMain comparePre compareBuild format',
  ],
  ['Range', RANGES, 'raw range loose includePrerelease', 'test format'],
  ['Comparator', COMPARATORS, 'operator value', 'test'],
])("%s has node-semver's fields and methods", (name, texts, fields, methods) => {
  for (const [text, options, version] of product([texts, LOOSE, VERSIONS.slice(0, 5)])) {
    const [own, other] = [ours, theirs].map((library) =>
      attempt(() => {
        const made = call(library, name, [text, options]) as Record<string, (version: unknown) => unknown>;
        return [
          fields.split(' ').map((field) => made[field]),
          methods.split(' ').map((method) => made[method]?.(version)),
        ];
      }),
    );
    expect(own, JSON.stringify([text, options, version])).toEqual(other);
  }
});

it('takes its classes wherever it takes text', () => {
  const version = new ours.SemVer('1.2.3+b').inc('preminor', 'rc');
  expect([version.version, version.raw, version.prerelease]).toEqual([
    '1.3.0-rc.0',
    '1.3.0-rc.0+b',
    ['rc', 0],
  ]);
  expect(ours.satisfies(version, new ours.Range('^1', { includePrerelease: true }))).toBe(true);
  expect(ours.gt(new theirs.SemVer('2.0.0'), version)).toBe(true);
  expect(new ours.Range('^1').intersects(new ours.Range('1.5 - 3'))).toBe(true);
  expect(new ours.Comparator('<1.0.0').intersects(new ours.Comparator('>=1.0.0'))).toBe(false);
  expect(Version.compare('1.0.0', '2.0.0')).toBe(-1);
});

it.each<[string, () => unknown]>([
  ['a text for a set', () => parseRange('^1').union('^2' as never)],
  ['a number for a Range', () => new ours.Range(1 as never)],
  ['a bad range to simplify', () => simplifyRange(['1.0.0'], 'garbage')],
])('throws its own error on %s', (_, work) => {
  expect(work).toThrow(SemVerError);
});

it('is not changed by a change to what it gave', () => {
  Object.assign(minVersion('^7.7.7') as Version, { major: 9 });
  expect(String(minVersion('^7.7.7'))).toBe('7.7.7');
});

it('compares, serialises and logs its objects', () => {
  expect([
    VersionReq.parse('1.2').equals(VersionReq.parse('^1.2')),
    Interval.parse('[1,2)').equals(Interval.parse('[1,2]')),
  ]).toEqual([true, false]);
  expect(JSON.stringify([VersionReq.parse('1.2'), Interval.parse('[1,2)')])).toBe(
    '["^1.2","[1.0.0, 2.0.0)"]',
  );
  expect(inspect(new VersionMap([['1.0.0', 'a']]))).toBe("VersionMap(1) { '1.0.0' => 'a' }");
});
