import { expect, it } from 'vitest';
import { batched, pooled } from '../../src/support/batching.ts';

it('questions of one turn are answered together, and later ones apart', async () => {
  const batches: number[][] = [];
  const double = batched(async (numbers: number[]) => {
    batches.push(numbers);
    return numbers.map((number) => number * 2);
  });
  expect([await Promise.all([1, 2, 3].map(double)), await double(4)]).toEqual([[2, 4, 6], 8]);
  expect(batches).toEqual([[1, 2, 3], [4]]);
});

it('pooled lists lose their repeats, and share one answer', async () => {
  const ask = pooled(async (names: string[]) => names.join());
  expect(await Promise.all([ask(['a', 'b']), ask(['b', 'c'])])).toEqual(['a,b,c', 'a,b,c']);
});
