import { expect, it } from 'vitest';
import { faultsOfAssets, storedName } from '../../src/plan/assets.ts';

it.each([
  ['app_1.0+x@y-z.zip', 'app_1.0+x@y-z.zip'],
  ['LICENSE', 'LICENSE'],
  ['café  (1).zip', 'cafe.1.zip'],
  ['résumé.pdf', 'resume.pdf'],
  ['.env', 'default.env'],
  ['.env.local', 'default.env.local'],
  ['(notes)', 'default.notes'],
])('GitHub keeps %s as %s', (fileName, stored) => {
  expect(storedName(fileName)).toBe(stored);
});

const asset = (name: string, size = 1) => ({ path: `out/${name}`, name, size });
const many = (length: number) => Array.from({ length }, (_, index) => asset(`${index}`));

it.each([
  ['1,000 files', many(1000), undefined],
  ['1,001 files', many(1001), '1,001 files match, and a release holds 1,000. Pack them into an archive.'],
  [
    'an empty file',
    [asset('a', 0)],
    'out/a is empty, and GitHub takes no empty file. Check the step that makes it.',
  ],
  ['just under 2 GiB', [asset('a', 2 ** 31 - 1)], undefined],
  [
    '2 GiB',
    [asset('a', 2 ** 31)],
    'out/a has 2,147,483,648 bytes, and GitHub takes only files under 2 GiB. Split it.',
  ],
  [
    'names that differ in case',
    [asset('a'), asset('A')],
    'out/a and out/A would share the name a on GitHub. Rename one.',
  ],
])('the faults of %s', (_, assets, fault) => {
  expect(faultsOfAssets(assets)).toEqual(fault ? [`assets: ${fault}`] : []);
});
