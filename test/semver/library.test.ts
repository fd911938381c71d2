import { describe, expect, it } from 'vitest';
import * as semver from '../../src/semver/index.ts';

const { Comparator, constants, Interval, Range, SemVerError, Version, VersionMap, VersionReq } = semver;

function errorOf(call: () => unknown): unknown {
  try {
    return call();
  } catch (error) {
    return error;
  }
}

it('exports exactly the names that are promised', () => {
  const promised = `Comparator Interval Range SemVerError Version VersionMap VersionReq VersionSet clean cmp coerce compare
    compareBuild compareLoose constants counterexample diff difference eq errors gt gte gtr inc intersection intersects
    isCompatible isLooselyCompatible lt lte ltr major maxSatisfying minSatisfying minVersion minor mismatch neq nextVersion
    outside parse parseRange parseVersionNumber patch prerelease rcompare rsort satisfies simplifyRange sort subset union
    upperBound valid validRange validVersionOrRange xSort
    RELEASE_TYPES SEMVER_SPEC_VERSION SemVer compareIdentifiers default rcompareIdentifiers toComparators truncate`;
  expect(Object.keys(semver).sort()).toEqual(promised.split(/\s+/).sort());
});

describe('bad input', () => {
  it.each<[() => unknown, object]>([
    [
      () => Version.parse('1.2.x'),
      {
        code: 'INVALID_VERSION',
        position: 4,
        message: 'Invalid version "1.2.x": expected a number at position 4',
      },
    ],
    [() => Version.parse(`1.0.0-${'a'.repeat(251)}`), { kind: 'tooLong' }],
    [() => Version.parse('9007199254740992.0.0'), { kind: 'overflow', position: 0 }],
    [() => Version.parse('1.0.0-9007199254740993'), { kind: 'overflow', position: 6 }],
    [() => semver.parseRange('>=1 <2 || ^x1'), { code: 'INVALID_RANGE', position: 12 }],
    [() => semver.parseRange('1 '.repeat(2049)), { kind: 'tooLong' }],
    [() => semver.parseRange('\u2003'.repeat(1400)), { kind: 'tooLong' }],
    [() => semver.parseRange('1.0.0 || 99999999999999999.0.0', { loose: true }), { kind: 'overflow' }],
    [() => VersionReq.parse('>=1.0 <2.0'), { kind: 'expectedComma', position: 6 }],
    [() => Interval.parse('[1, )'), { expected: '"]" where there is no bound' }],
    [() => new Version(1, -1, 0), { code: 'INVALID_ARGUMENT' }],
    [() => new Version(1, 0, 0, { prerelease: ['a b'] }), { code: 'INVALID_VERSION' }],
    [() => semver.nextVersion('9007199254740991.0.0', 'major'), { code: 'INVALID_ARGUMENT' }],
    [() => semver.satisfies('1.0.0', '1', { dialect: 'maven' as never }), { code: 'INVALID_ARGUMENT' }],
  ])('%s', (call, fields) => {
    expect(errorOf(call)).toBeInstanceOf(SemVerError);
    expect(errorOf(call)).toMatchObject(fields);
  });
});

describe('where the originals contradict their documentation', () => {
  it.each<[() => unknown, unknown]>([
    [() => semver.nextVersion('v1.2.3'), '1.2.4'],
    [() => semver.nextVersion('1.2.3-rc1', 'gold'), '1.2.3'],
    [() => semver.nextVersion('1.2.3-alpha.1.2', 'beta'), '1.2.3-beta.0'],
    [() => errorOf(() => semver.nextVersion('1.2.3-rc', 'beta')) instanceof SemVerError, true],
    [
      () => ['<1.0.0', '>=1', '^2 || ^1', '1.0.0 || 2.0.0'].map((range) => semver.upperBound(range)),
      ['<1.0.0-0', '*', '<3.0.0-0', '2.0.0'],
    ],
    [() => semver.maxSatisfying(['1.0.0-alpha.0', '1.0.0', 'nope'], '<1.0.0'), '1.0.0-alpha.0'],
    [() => semver.maxSatisfying(['1.0.0'], '*', { throwIfInvalid: true }), '1.0.0'],
    [() => semver.validVersionOrRange('1.x.x', { onlyXRange: true }), '>=1.0.0 <2.0.0-0'],
    [
      () => semver.xSort(['3.0.0', '2.x', '1.0.0-beta.*', '1.0.0-beta.3']),
      ['1.0.0-beta.3', '1.0.0-beta.*', '2.x', '3.0.0'],
    ],
    [() => String(Range.parse('>=1.0.0 =1.2.3')), '>=1.0.0 =1.2.3'],
    [() => String(VersionReq.parse('>=\t1.2+meta')), '>=1.2'],
    [() => errorOf(() => semver.parseVersionNumber('1.2')) instanceof SemVerError, true],
  ])('%s', (call, expected) => {
    expect(call()).toEqual(expected);
  });
});

it('builds ranges from parts', () => {
  const range = new Range([
    [new Comparator(constants.GTE, new Version(1, 0, 0)), new Comparator(constants.LT, '2.0.0')],
  ]);
  expect([String(range), range.test('2.0.0-rc.1'), range.comparators[0]?.[1]?.test('2.0.0')]).toEqual([
    '>=1.0.0 <2.0.0',
    true,
    false,
  ]);
  expect(String(new VersionReq(VersionReq.parse('^1, <1.5').comparators.slice(1)))).toBe('<1.5');
  expect([VersionReq.STAR.matches('0.0.0'), VersionReq.STAR.matches('1.0.0-rc.1')]).toEqual([true, false]);
  expect(String(new Interval(null, { version: '1.0.0', inclusive: false }))).toBe('[, 1.0.0)');
  expect(semver.subset(Interval.from('1.2.0'), range)).toBe(true);
});

it('simplifies a range only if the same versions are picked', () => {
  const versions = ['1.0.0', '1.1.0', '1.2.0', '2.0.0', '3.0.0'];
  expect(semver.simplifyRange(versions, '1.0.0 || 1.1.0 || 1.2.0 || 3.0.0')).toBe('<=1.2.0 || >=3.0.0');
  expect(semver.simplifyRange(versions, '1.1.0 || 1.2.0 || 2.0.0')).toBe('1.1.0 - 2.0.0');
  expect(semver.simplifyRange(['1.0.0-rc.1', '1.0.0'], '1.0.0-rc.1 || 1.0.0')).toBe('1.0.0-rc.1 || 1.0.0');
});

it('a VersionMap iterates in order, and its clone is its own', () => {
  const map = new VersionMap([
    ['1.2.0', 'b'],
    ['1.0.0', 'a'],
  ]);
  const clone = map.clone();
  clone.remove('1.2.0');
  expect([...map].map(([version]) => String(version))).toEqual(['1.0.0', '1.2.0']);
  expect([map.get('1.0.0'), clone.get('1.1.0'), clone.size]).toEqual(['b', 'a', 1]);
});
