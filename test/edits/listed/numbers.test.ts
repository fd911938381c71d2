import { expect, it } from 'vitest';
import { numberFor, type Part } from '../../../src/edits/listed/numbers.ts';
import { wholeOf } from '../../../src/project/formats/field.ts';
import { sourceOf, versionOf } from '../fixtures.ts';

const PREVIOUS = ['12.34.56-rc.1', '11.0.0'].map(versionOf);

it.each<[string, Part, string]>([
  ['in the previous version', 'major', '7 ⟦12⟧.34.56'],
  ['in the previous version', 'minor', 'a = 34, 12.⟦34⟧.56'],
  ['in the previous version', 'patch', '7 12.34.⟦56⟧'],
  ['in its first two numbers', 'minor', '7 12.⟦34⟧'],
  ['in an earlier version', 'minor', '7 11.⟦0⟧.0'],
  ['not in a version that only starts alike', 'minor', '⟦7⟧ 12.3'],
  ['not in a longer version', 'minor', '⟦7⟧ 9.12.34 x.12.34'],
  ['the previous number, assigned', 'major', '7 a=⟦12⟧'],
  ['the previous number, assigned', 'major', '7 a: "⟦12⟧"'],
  ['the previous number, assigned', 'major', "a = 7, b = '⟦11⟧'"],
  ['the previous number after @', 'major', '7 a@⟦12⟧'],
  ['the previous number after v', 'major', '7 a/V⟦12⟧'],
  ['not after a name that ends in v', 'major', '⟦7⟧ dev12 3v12'],
  ['else the first number', 'major', 'a ⟦789⟧ 12'],
  ['else the first number', 'major', 'dev3 2x a_v⟦78⟧ 9'],
  ['else the first number', 'major', 'utf-8 -⟦7⟧ 9'],
  ['with a type', 'major', '⟦7⟧u32 9'],
  ['with a type', 'major', '⟦7⟧_i64 9'],
  ['with a type', 'major', '⟦7⟧ULL 9'],
  ['with a type', 'major', '⟦7⟧L 9'],
  ['else the last previous number in a name', 'major', 'a12 b⟦12⟧ c7'],
  ['none in other names', 'major', 'int32_t s3'],
])('%s: the %s of %s', (_, part, marked) => {
  const line = wholeOf(sourceOf('a', marked.replaceAll(/[⟦⟧]/g, '')));
  const span = marked.includes('⟦')
    ? { start: marked.indexOf('⟦'), end: marked.indexOf('⟧') - 1 }
    : undefined;
  expect(numberFor(part, line, PREVIOUS)?.span()).toEqual(span);
});
