/** A table for each system that the core covers. Unlike the recorded vectors, these run everywhere. */
import { describe, expect, it } from 'vitest';
import * as semver from '../../src/semver/index.ts';

const { Interval, Range, Version, VersionMap, VersionReq } = semver;

function table(rows: [call: () => unknown, expected: unknown][]): void {
  it.each(rows)('%s', (call, expected) => {
    expect(JSON.parse(JSON.stringify(call()))).toEqual(expected);
  });
}

/** Rows of a range, the versions that it admits, and those that it does not. */
function matching(dialect: semver.Dialect, rows: [range: string, inside: string, outside: string][]): void {
  it.each(rows)('%s admits %s, and not %s', (range, inside, outside) => {
    const versions = `${inside} ${outside}`.split(' ');
    expect(versions.filter((version) => semver.satisfies(version, range, { dialect })).join(' ')).toBe(
      inside,
    );
  });
}

describe('semver-plus', () => {
  matching('npm', [
    ['^0.4.2', '0.4.2 0.4.9', '0.4.1 0.5.0 0.4.3-rc.0'],
    ['~3.1 || 5.x', '3.1.7 5.9.9', '3.2.0 4.0.0 6.0.0'],
    ['2.1 - 4', '2.1.0 4.9.9', '2.0.9 5.0.0'],
    ['>=7.0.0-beta.2', '7.0.0-beta.10 7.3.0', '7.0.0-beta.1 7.0.1-rc.0'],
  ]);
  table([
    [() => semver.nextVersion('4.2.9'), '4.2.10'],
    [() => semver.nextVersion('4.2.9', 'premajor'), '5.0.0-alpha.0'],
    [() => semver.nextVersion('5.0.0-alpha.6', 'pretype'), '5.0.0-beta.0'],
    [() => semver.nextVersion('5.0.0-beta.1', 'gold'), '5.0.0'],
    [() => semver.minVersion('>4.2.9'), '4.2.10'],
    [() => semver.upperBound('~4.2'), '<4.3.0-0'],
    [() => semver.xSort(['5.x', '4.2.9', '4.x']), ['4.2.9', '4.x', '5.x']],
    [() => semver.validVersionOrRange('4.x', { disallowRanges: true }), null],
  ]);
});

describe('bare-semver', () => {
  matching('plain', [
    ['>=3 <4', '3.0.0 4.0.0-rc.1', '3.0.0-rc.1 4.0.0'],
    ['3.1 || >5', '3.1.0 5.0.1', '3.1.1 5.0.0'],
  ]);
  table([
    [() => String(Range.parse('>3 <=4.1 || 6')), '>3.0.0 <=4.1.0 || =6.0.0'],
    [
      () => ({ ...Version.parse('6.0.2-x.7+b') }),
      { major: 6, minor: 0, patch: 2, prerelease: ['x', '7'], build: ['b'] },
    ],
    [() => Version.compare(Version.parse('6.0.0-9'), Version.parse('6.0.0-a')), -1],
  ]);
});

describe("Cargo's requirements", () => {
  matching('cargo', [
    ['3.4', '3.4.0 3.9.0', '3.3.9 4.0.0 3.5.0-rc.1'],
    ['0.0.7', '0.0.7', '0.0.8'],
    ['~3.4.1, <3.4.6', '3.4.1 3.4.5', '3.4.6 3.5.0'],
    ['>3.4', '3.5.0', '3.4.9'],
    ['=3.0.0-rc.1', '3.0.0-rc.1', '3.0.0 3.0.0-rc.2'],
    ['3.*', '3.0.0 3.8.1', '4.0.0'],
  ]);
  table([
    [() => String(VersionReq.parse(' 3.4 ,< 5')), '^3.4, <5'],
    [
      () => ['3 || 4', '*, 3', '03'].map((text) => semver.validRange(text, { dialect: 'cargo' })),
      [null, null, null],
    ],
  ]);
});

describe("dia-semver's intervals", () => {
  matching('interval', [
    ['[3.1, 4)', '3.1.0 4.0.0-rc.1', '3.0.9 4.0.0'],
    ['(3, 4]', '3.0.1 4.0.0', '3.0.0 4.0.1'],
    ['[ , 3]', '0.0.0 3.0.0', '3.0.1'],
  ]);
  table([
    [() => Interval.parse('(3, 3]').isEmpty(), true],
    [() => String(Interval.from('3.1.4')), '[3.1.4, 3.1.4]'],
  ]);
});

describe('VersionMap', () => {
  const map = () =>
    new VersionMap(['0.0.4', '0.3.1', '0.3.5', '7.0.0', '7.2.0', '8.0.0-rc.1'].map((key) => [key, key]));
  table([
    [
      () => ['7.1.0', '0.3.0', '0.0.5', '8.0.0', '8.0.0-rc.1'].map((key) => map().get(key)),
      ['7.2.0', '0.3.5', null, null, '8.0.0-rc.1'],
    ],
    [
      () => [map().tryInsert('7.0.0', ''), map().insert('7.0.0', ''), map().remove('9.0.0')],
      [false, '7.0.0', null],
    ],
    [() => [map().getOrLatest(), map().getExact('7.1.0')], ['8.0.0-rc.1', null]],
  ]);
});

describe("abi_stable's VersionNumber", () => {
  it.each([
    ['3.2.0', '3.5.0', true, true],
    ['3.5.0', '3.2.0', false, true],
    ['3.2.9', '3.2.0', true, true],
    ['0.6.4', '0.6.3', false, true],
    ['0.6.0', '0.7.0', false, false],
    ['3.0.0', '4.0.0', false, false],
  ])('a user of %s and a library at %s', (user, library, strictly, loosely) => {
    expect([semver.isCompatible(user, library), semver.isLooselyCompatible(user, library)]).toEqual([
      strictly,
      loosely,
    ]);
  });
  table([[() => semver.parseVersionNumber('03.2.1-rc.1'), '3.2.1']]);
});

describe("the Rust Cookbook's recipes", () => {
  table([
    [() => [Version.parse('8.1.0-pre').isPrerelease, Version.parse('8.1.0+pre').isPrerelease], [true, false]],
    [() => semver.maxSatisfying(['8.0.3', 'x', '8.4.0', '9.0.0'], '8', { dialect: 'cargo' }), '8.4.0'],
    [() => VersionReq.parse('>6.1').matches(semver.coerce('tool version 6.12.0\n') ?? ''), true],
    [() => semver.inc('8.1.7', 'minor'), '8.2.0'],
  ]);
});
