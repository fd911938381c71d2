import fc from 'fast-check';
import oracle from 'semver';
import { describe, expect, it } from 'vitest';
import * as semver from '../../src/semver/index.ts';
import { FULL } from '../harness/shared.ts';

const check = <T extends unknown[]>(property: fc.IProperty<T>, numRuns = 2000) =>
  fc.assert(property, { seed: 20261220, numRuns: FULL ? numRuns : Math.ceil(numRuns / 3) });

const small = fc.nat(2);
const suffix = fc.constantFrom('', '', '', '-0', '-a', '-a.0', '-a.1', '-b');
const version = fc.tuple(small, small, small, suffix).map(([x, y, z, pre]) => `${x}.${y}.${z}${pre}`);
const built = fc
  .tuple(version, fc.constantFrom('', '', '+1', '+b.02', '+b.10'))
  .map((parts) => parts.join(''));
const short = fc.array(small, { minLength: 1, maxLength: 2 }).map((parts) => parts.join('.'));
const partial = fc.oneof(
  version,
  short,
  short.map((text) => `${text}.x`),
);
const joined = (item: fc.Arbitrary<string>, glue: string, maxLength: number) =>
  fc.array(item, { minLength: 1, maxLength }).map((items) => items.join(glue));
const prefixed = (signs: string[], item: fc.Arbitrary<string>) =>
  fc.tuple(fc.constantFrom(...signs), item).map((parts) => parts.join(''));

const SIGNS = ['=', '<', '<=', '>', '>='];
const npmTerm = prefixed(
  [...SIGNS, '', '^', '~', '~>', '>= ', '^ ', 'v', '=v'],
  fc.oneof(partial, built, fc.constant('*')),
);
const hyphenated = fc.tuple(partial, partial).map((ends) => ends.join(' - '));
const ranges = {
  npm: joined(fc.oneof(joined(npmTerm, ' ', 3), hyphenated), ' || ', 3),
  cargo: joined(prefixed([...SIGNS, '', '^', '~'], partial), ', ', 3),
  plain: joined(joined(prefixed(SIGNS, fc.oneof(version, short)), ' ', 2), ' || ', 2),
  interval: fc
    .tuple(fc.constantFrom('[', '('), version, fc.oneof(version, short), fc.constantFrom(']', ')'))
    .map(([open, from, to, close]) => `${open}${from}, ${to}${close}`),
};
const dialects = Object.keys(ranges) as (keyof typeof ranges)[];
const anyRange = fc.oneof(...dialects.map((dialect) => ranges[dialect].map((text) => `${dialect}:${text}`)));
const flags = fc.record({ loose: fc.boolean(), includePrerelease: fc.boolean() });
const AUTO = { dialect: 'auto' } as const;

/** It holds a version on each side of every bound that the generators can write. */
const universe = semver.sort(
  [0, 1, 2, 3].flatMap((x) =>
    [0, 1, 2, 3].flatMap((y) =>
      [0, 1, 2, 3].flatMap((z) =>
        ['', '-0', '-0.0', '-a', '-a.0', '-a.0.0', '-a.1', '-a.1.0', '-b', '-b.0'].map((pre) =>
          semver.Version.parse(`${x}.${y}.${z}${pre}`),
        ),
      ),
    ),
  ),
);
const members = (range: semver.RangeLike) => universe.filter((item) => semver.satisfies(item, range, AUTO));

describe('agreement with node-semver', () => {
  it('on ranges', () => {
    check(
      fc.property(ranges.npm, fc.array(built, { minLength: 8 }), flags, (range, versions, options) => {
        expect(semver.validRange(range, options)).toBe(oracle.validRange(range, options));
        expect(versions.map((item) => semver.satisfies(item, range, options))).toEqual(
          versions.map((item) => oracle.satisfies(item, range, options)),
        );
        const compat = { ...options, compat: true };
        expect(semver.maxSatisfying(versions, range, compat)).toBe(
          oracle.maxSatisfying(versions, range, options),
        );
        expect(semver.minSatisfying(versions, range, options)).toBe(
          oracle.minSatisfying(versions, range, options),
        );
      }),
    );
  });

  it('on order and differences', () => {
    check(
      fc.property(built, built, (a, b) => {
        for (const name of ['compare', 'rcompare', 'compareBuild', 'compareLoose', 'diff'] as const) {
          expect(Reflect.get(semver, name)(a, b)).toBe(oracle[name](a, b));
        }
        for (const sign of ['<', '<=', '>', '>=', '=', '!=', '===', '!=='] as const) {
          expect(semver.cmp(a, sign, b)).toBe(oracle.cmp(a, sign, b));
        }
      }),
    );
  });

  it('on sorting, with numbers of any size', () => {
    const part = fc.oneof(
      small,
      fc.constantFrom(510, 511, 512, 1023, 1024, 4094, 4095, 20261220, 2 ** 53 - 1),
    );
    const wide = fc.tuple(part, part, part, suffix).map(([x, y, z, pre]) => `${x}.${y}.${z}${pre}`);
    check(
      fc.property(fc.array(fc.oneof(wide, built), { maxLength: 300, size: 'max' }), (versions) => {
        expect(semver.sort(versions)).toEqual(oracle.sort([...versions]));
        expect(semver.rsort(versions)).toEqual(oracle.rsort([...versions]));
      }),
      100,
    );
  });

  it('on increments', () => {
    const increment = fc.constantFrom(...oracle.RELEASE_TYPES, 'release' as const);
    const base = fc.constantFrom(undefined, false as const, '0' as const, '1' as const);
    check(
      fc.property(
        built,
        increment,
        fc.constantFrom(undefined, 'a', 'b', 'a.b', 'no good'),
        base,
        (item, step, name, first) => {
          expect(semver.inc(item, step, {}, name, first)).toBe(oracle.inc(item, step, {}, name, first));
        },
      ),
    );
  });

  it('on reading untidy versions', () => {
    const untidy = fc.tuple(
      fc.constantFrom('', ' ', 'v', '=', '= v', '0'),
      built,
      fc.constantFrom('', ' ', 'rc', '!'),
    );
    check(
      fc.property(untidy, flags, (parts, options) => {
        const text = parts.join('');
        expect(semver.valid(text, options)).toBe(oracle.valid(text, options));
        expect(semver.clean(text, options)).toBe(oracle.clean(text, options));
        expect(semver.prerelease(text, options)).toEqual(oracle.prerelease(text, options));
      }),
    );
  });

  it('on coercion', () => {
    const prose = joined(fc.oneof(partial, built, fc.constantFrom('v', 'up to', '1.2.3.4', '/')), ' ', 3);
    check(
      fc.property(prose, flags, fc.boolean(), (text, options, rtl) => {
        expect(semver.coerce(text, { ...options, rtl })?.version).toBe(
          oracle.coerce(text, { ...options, rtl })?.version,
        );
      }),
    );
  });
});

describe('set laws, against brute force and across dialects', () => {
  it('union, intersection, difference, subset and intersects', () => {
    check(
      fc.property(anyRange, anyRange, (a, b) => {
        const [inA, inB] = [new Set(members(a)), new Set(members(b))];
        const where = (keep: (item: semver.Version) => boolean) => universe.filter(keep).join();
        const onlyA = where((item) => inA.has(item) && !inB.has(item));
        const inBoth = where((item) => inA.has(item) && inB.has(item));
        expect(members(semver.union(a, b, AUTO)).join()).toBe(
          where((item) => inA.has(item) || inB.has(item)),
        );
        expect(members(semver.intersection(a, b, AUTO)).join()).toBe(inBoth);
        expect(members(semver.difference(a, b, AUTO)).join()).toBe(onlyA);
        expect(semver.intersects(a, b, AUTO)).toBe(inBoth !== '');
        expect(semver.subset(a, b, AUTO)).toBe(onlyA === '');
        const proof = semver.counterexample(a, b, AUTO);
        expect(proof === null ? onlyA === '' : onlyA.split(',').includes(String(proof))).toBe(true);
      }),
      600,
    );
  });

  it('minVersion, upperBound, gtr, ltr and mismatch', () => {
    check(
      fc.property(anyRange, version, (range, probe) => {
        const inside = members(range);
        expect(semver.minVersion(range, AUTO)?.toString()).toBe(inside[0]?.toString());
        expect(semver.gtr(probe, range, AUTO)).toBe(inside.every((item) => item.compare(probe) < 0));
        expect(semver.ltr(probe, range, AUTO)).toBe(inside.every((item) => item.compare(probe) > 0));

        const why = semver.mismatch(probe, range, AUTO);
        expect(why === null).toBe(semver.satisfies(probe, range, AUTO));
        if (why?.bound) expect(semver.satisfies(probe, why.bound, { dialect: 'plain' })).toBe(false);

        const ceiling = semver.upperBound(range, AUTO) as string;
        const cap = ceiling === '*' ? '>=0.0.0-0' : ceiling.replace(/^\d/, '<=$&');
        expect(semver.subset(range, `plain:${cap}`, AUTO)).toBe(true);
        if (inside.some((item) => !item.isPrerelease)) {
          const topRelease = (list: semver.Version[]) => list.findLast((item) => !item.isPrerelease);
          const top = inside.at(-1) as semver.Version;
          if (!top.isPrerelease) expect(topRelease(members(`plain:${cap}`))).toBe(top);
        }
      }),
      1000,
    );
  });
});

describe('printing and parsing', () => {
  it('round-trips versions', () => {
    check(fc.property(built, (text) => String(semver.Version.parse(text)) === text));
  });

  it.each(dialects)('round-trips %s ranges', (dialect) => {
    check(
      fc.property(ranges[dialect], (text) => {
        const printed = semver.validRange(text, { dialect }) as string;
        expect(semver.validRange(printed, { dialect })).toBe(printed);
        expect(semver.parseRange(printed, { dialect }).equals(semver.parseRange(text, { dialect }))).toBe(
          true,
        );
      }),
      500,
    );
  });

  it('round-trips any set', () => {
    check(
      fc.property(anyRange, anyRange, (a, b) => {
        const set = semver.difference(a, b, AUTO);
        expect(semver.parseRange(String(set), AUTO).equals(set)).toBe(true);
      }),
    );
  });

  it('throws nothing but SemVerError on arbitrary text', () => {
    const piece = fc.constantFrom(
      ...'0129.-+xX*v=<>~^|, \t[]()aé',
      '||',
      '1.2.3',
      '9007199254740991',
      'cargo:',
    );
    const text = fc.oneof(fc.string({ unit: 'binary' }), joined(piece, '', 14));
    const calls = [semver.parseRange, semver.validRange, semver.minVersion, semver.upperBound, semver.coerce];
    const strayErrors: unknown[] = [];
    check(
      fc.property(text, fc.constantFrom(...dialects, 'auto' as const), flags, (input, dialect, options) => {
        for (const call of [
          ...calls,
          semver.Version.parse,
          () => semver.nextVersion(input),
          () => semver.xSort([input]),
        ]) {
          try {
            Reflect.apply(call, undefined, [input, { ...options, dialect }]);
          } catch (error) {
            if (!(error instanceof semver.SemVerError)) strayErrors.push({ input, dialect, error });
          }
        }
      }),
      5000,
    );
    expect(strayErrors).toEqual([]);
  });
});
