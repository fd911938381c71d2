/** The cases of test/edits/cases: small projects, a command, and what must hold afterwards. */

import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { parse } from 'yaml';
import type { CommitSpec } from './repo.ts';
import { PROJECT } from './shared.ts';

type Pieces = Record<string, string[]>;

interface Expectation {
  /** What `next` plans with the same flags, before the command. */
  tags?: string[];
  /** By path, exact pieces of text that the file holds afterwards, lacks, or holds in this order. */
  has?: Pieces;
  lacks?: Pieces;
  order?: Pieces;
  unchanged?: string[];
  absent?: string[];
  /** Words in the output, in any case, and words that it lacks. */
  says?: string[];
  omits?: string[];
  /** Words in the output of a command that fails and changes no file. */
  refuses?: string[];
  /** `git apply` takes the printed diff. */
  applies?: boolean;
  /** Other expectations, each as good as the whole of this one. */
  or?: Expectation | Expectation[];
}

export interface EditCase {
  name: string;
  /** The first commit, which gets `tags`. */
  files: Record<string, string>;
  tags?: string[];
  commits?: (string | Omit<CommitSpec, 'id'>)[];
  /** The CLI's arguments. `prepare`, unless given. */
  run?: string[];
  expect: Expectation;
}

export interface EditResult {
  readonly tags: readonly string[];
  readonly failed: boolean;
  readonly output: string;
  readonly changed: readonly string[];
  readonly applies: boolean;
  read(path: string): string | undefined;
}

export const EDIT_CASES: EditCase[] = globSync(join(PROJECT, 'test/edits/cases/*.yaml'))
  .sort()
  .flatMap((path) => parse(readFileSync(path, 'utf8')));

export const commitsOf = ({ files, tags, commits = [] }: EditCase): CommitSpec[] =>
  [{ message: 'chore: start', files, tags }, ...commits].map((spec, index) => ({
    id: `C${index}`,
    ...(typeof spec === 'string' ? { message: spec } : spec),
  }));

export function expectEdits({ or = [], ...first }: Expectation, result: EditResult): void {
  const [faults, ...others] = [first, or].flat().map((expectation) => faultsOf(expectation, result));
  expect(others.some(({ length }) => length === 0) ? [] : faults, result.output).toEqual([]);
}

function faultsOf(
  expected: Expectation,
  { tags, failed, output, changed, applies, read }: EditResult,
): string[] {
  const {
    has = {},
    lacks = {},
    order = {},
    unchanged = [],
    absent = [],
    says = [],
    omits = [],
    refuses,
  } = expected;
  const pieces = (byPath: Pieces, isWrong: (text: string, piece: string) => boolean, fault: string) =>
    Object.entries(byPath).flatMap(([path, list]) =>
      list
        .filter((piece) => isWrong(read(path) ?? '', piece))
        .map((piece) => `${path} ${fault} ${piece}:\n${read(path)}`),
    );
  const isSaid = (word: string) => output.toLowerCase().includes(word.toLowerCase());
  const isOrdered = ([path, list]: [string, string[]]) =>
    list
      .map((piece) => read(path)?.indexOf(piece) ?? -1)
      .every((offset, index, all) => offset > (all[index - 1] ?? -1));
  return [
    ...(failed === (refuses !== undefined) ? [] : [failed ? 'it failed' : 'it did not refuse']),
    ...(expected.tags && String(expected.tags.toSorted()) !== String(tags.toSorted())
      ? [`it planned [${tags}]`]
      : []),
    ...pieces(has, (text, piece) => !text.includes(piece), 'lacks'),
    ...pieces(lacks, (text, piece) => text.includes(piece), 'has'),
    ...Object.entries(order).flatMap((entry) => (isOrdered(entry) ? [] : `out of order:\n${read(entry[0])}`)),
    ...changed
      .filter((path) => refuses || unchanged.includes(path))
      .map((path) => `${path} changed:\n${read(path)}`),
    ...absent.filter((path) => read(path) !== undefined).map((path) => `${path} exists`),
    ...[...says, ...(refuses ?? [])].filter((word) => !isSaid(word)).map((word) => `it did not say ${word}`),
    ...omits.filter(isSaid).map((word) => `it said ${word}`),
    ...(expected.applies && !applies ? ['the diff does not apply'] : []),
  ];
}
