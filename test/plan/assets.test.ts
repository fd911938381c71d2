import { expect, it } from 'vitest';
import { faultsOfAssets, storedName } from '../../src/plan/assets.ts';

it.each([
  ['app_1.0+x@y-z.zip', 'app_1.0+x@y-z.zip'],
  ['LICENSE', 'LICENSE'],
  ['café  (1).zip', 'cafe.1.zip'],
  ['.env', 'default.env'],
  ['(notes)', 'default.notes'],
])('GitHub keeps %s as %s', (given, stored) => {
  expect(storedName(given)).toBe(stored);
});

it.each([
  [1000, 0],
  [1001, 1],
])('%i files have %i faults', (length, faults) => {
  expect(
    faultsOfAssets(Array.from({ length }, (_, at) => ({ path: `${at}`, name: `${at}`, size: 1 }))),
  ).toHaveLength(faults);
});
