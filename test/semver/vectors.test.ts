import { isDeepStrictEqual } from 'node:util';
import { describe, expect, it } from 'vitest';
import * as semver from '../../src/semver/index.ts';
import { lacksShared, sharedRows } from '../harness/shared.ts';

const { Interval, Range, SemVerError, Version, VersionMap, VersionReq } = semver;
const THROWS = 'throws';

function outcome(call: () => unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(call()));
  } catch (error) {
    if (error instanceof SemVerError) return THROWS;
    throw error;
  }
}

/** Runs every undisputed row that `select` keeps, and lists those that disagree. */
function disagreements<Row>(
  file: string,
  judge: (row: Row) => [actual: () => unknown, expected: unknown],
  select: (row: Row) => boolean = () => true,
) {
  const rows = sharedRows<Row & { disputed?: boolean }>(`vectors/${file}.jsonl`).filter(
    (row) => !row.disputed && select(row),
  );
  expect(rows.length).toBeGreaterThan(10);
  return rows.flatMap((row) => {
    const [call, expected] = judge(row);
    const actual = outcome(call);
    return isDeepStrictEqual(actual, expected) ? [] : [JSON.stringify({ actual, row })];
  });
}

const hasInexactNumber = (text: string) => (text.match(/\d+/g) ?? []).some((n) => !Number.isSafeInteger(+n));
const camelCase = (name: string) => name.replace(/_(\w)/g, (_, letter: string) => letter.toUpperCase());
const call = (owner: object, name: string, ...args: unknown[]) => Reflect.get(owner, name).apply(owner, args);

interface NpmRow extends semver.RangeOptions {
  range: string;
  version: string;
  expected: boolean;
  normalized: string | null;
}
interface CargoRow {
  req: string;
  version: string;
  expected: boolean;
  display: string | null;
  error: string | null;
}
interface CallRow {
  fn: string;
  args: [string, string];
  expected?: unknown;
  throws?: string;
}
interface ExampleRow {
  system: string;
  op: string;
  input: Record<
    'version' | 'value' | 'self' | 'library' | 'text' | 'range' | 'req' | 'a' | 'b' | 'stdout',
    string
  > & {
    entries: [string, string][];
    thenRemove?: string | string[];
    versions: string[];
  };
  expected: unknown;
  getExactAfter?: string | null;
}

const orThrows = (expected: unknown) =>
  expected instanceof Object && 'error' in expected ? THROWS : expected;
const examples = (system: string, judge: (row: ExampleRow) => [() => unknown, unknown]) =>
  disagreements<ExampleRow>('documented-examples', judge, (row) => row.system === system);

describe.skipIf(lacksShared('vectors'))('answers recorded from other libraries', () => {
  it('npm ranges match the same versions', () => {
    expect(
      disagreements<NpmRow>('npm-ranges', (row) => [
        () => semver.satisfies(row.version, row.range, row),
        row.expected,
      ]),
    ).toEqual([]);
  });

  it('npm ranges have the same normal form', () => {
    expect(
      disagreements<NpmRow>('npm-range-validity', (row) => [
        () => semver.validRange(row.range, row),
        row.normalized,
      ]),
    ).toEqual([]);
  });

  it('Cargo requirements match the same versions', () => {
    expect(
      disagreements<CargoRow>(
        'cargo-reqs',
        (row) => [() => VersionReq.parse(row.req).matches(row.version), row.expected],
        (row) => !hasInexactNumber(`${row.req} ${row.version}`),
      ),
    ).toEqual([]);
  });

  it('Cargo requirements print the same, and fail with the same kind of error', () => {
    const kinds = Object.entries({
      unexpectedAfterWildcard: 'after wildcard',
      unexpectedEnd: 'end of input',
      unexpectedChar: 'unexpected character',
      leadingZero: 'leading zero',
      overflow: 'exceeds',
      emptySegment: 'empty identifier',
      expectedComma: 'expected comma',
      wildcardNotAlone: 'only comparator',
    });
    const displayOrKind = (text: string) => {
      try {
        return String(VersionReq.parse(text));
      } catch (error) {
        return (error as semver.SemVerError).kind;
      }
    };
    expect(
      disagreements<CargoRow>(
        'cargo-req-validity',
        (row) => [
          () => displayOrKind(row.req),
          row.display ?? kinds.find(([, words]) => row.error?.includes(words))?.[0],
        ],
        (row) => row.display === null || !hasInexactNumber(row.req),
      ),
    ).toEqual([]);
  });

  it('semver-plus', () => {
    expect(
      disagreements<CallRow>('semver-plus', (row) => [
        () => call(semver, row.fn, ...row.args),
        row.throws ? THROWS : row.expected,
      ]),
    ).toEqual([]);
  });

  it('bare-semver', () => {
    const calls = {
      satisfies: (version: string, range: string) => semver.satisfies(version, range, { dialect: 'plain' }),
      'Version.compare': (a: string, b: string) => Version.compare(Version.parse(a), Version.parse(b)),
      'Version.parse': (text: string) => ({ ...Version.parse(text), string: String(Version.parse(text)) }),
      'Range.parse.toString': (text: string) => String(Range.parse(text)),
    };
    expect(
      disagreements<CallRow>(
        'bare-semver',
        (row) => [() => call(calls, row.fn, ...row.args), row.throws ? THROWS : row.expected],
        (row) => !hasInexactNumber(row.args.join(' ')),
      ),
    ).toEqual([]);
  });

  it('VersionMap', () => {
    expect(
      examples('version-map', ({ op, input, expected, getExactAfter }) => [
        () => {
          const map = new VersionMap(input.entries);
          for (const version of [input.thenRemove ?? []].flat()) map.remove(version);
          const result = call(map, camelCase(op), input.version, input.value);
          return getExactAfter === undefined ? result : [result, map.getExact(input.version)];
        },
        getExactAfter === undefined ? expected : [expected, getExactAfter],
      ]),
    ).toEqual([]);
  });

  it('abi_stable', () => {
    const numbers = ({ major, minor, patch }: semver.Version) => ({ major, minor, patch });
    expect(
      examples('abi-stable', ({ op, input, expected }) => [
        () =>
          op === 'new'
            ? numbers(semver.parseVersionNumber(input.text))
            : call(semver, camelCase(op), input.self, input.library),
        orThrows(expected),
      ]),
    ).toEqual([]);
  });

  it('intervals', () => {
    expect(
      examples('interval', ({ op, input, expected }) => [
        () =>
          op === 'is_valid'
            ? semver.validRange(input.range, { dialect: 'interval' }) !== null
            : call(Interval.parse(input.range), camelCase(op), input.version),
        expected,
      ]),
    ).toEqual([]);
  });

  it("the cookbook's recipes", () => {
    const recipes: Record<string, (input: ExampleRow['input']) => unknown> = {
      parse: ({ text }) => {
        const { prerelease, build, ...numbers } = Version.parse(text);
        return {
          ...numbers,
          pre: prerelease.join('.'),
          build: build.join('.'),
          display: String(Version.parse(text)),
        };
      },
      is_prerelease: ({ version }) => Version.parse(version).isPrerelease,
      find_max_matching_version: ({ versions, req }) =>
        semver.maxSatisfying(versions, req, { dialect: 'cargo' }),
      cmp_precedence: ({ a, b }) => semver.compare(a, b),
      check_command_output: ({ stdout, req }) => {
        const version = semver.coerce(stdout) as semver.Version;
        return { version, matches: VersionReq.parse(req).matches(version) };
      },
    };
    expect(
      examples('cookbook', ({ op, input, expected }) => [() => call(recipes, op, input), orThrows(expected)]),
    ).toEqual([]);
  });
});
