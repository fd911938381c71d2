import { expect, it } from 'vitest';
import { readChange } from '../../src/changes/commits/message.ts';
import { INPUT_NAMES, type InputName } from '../../src/settings/inputs.ts';
import { readSettings } from '../../src/settings/settings.ts';
import { messageOf, UsageError } from '../../src/support/refusal.ts';
import { type Random, seeded } from '../harness/random.ts';
import { FULL } from '../harness/shared.ts';

/**
 * Each text repeats a few seeded pieces up to a size at which a reader that is not linear would take
 * hours, and so pass the runner's time limit. Nothing here is timed.
 */
const repeated = (random: Random, pieces: readonly string[], size: number) => {
  const unit = Array.from({ length: 1 + random.below(4) }, () => random.pick(pieces)).join('');
  return random.pick(pieces) + unit.repeat(size / unit.length) + random.pick(pieces);
};
const SEEDS = Array.from({ length: FULL ? 600 : 25 }, (_, seed) => seed);
const MARKS = [...' \n\t()[]{}<>`*_-#!:：,"\'\\/.=|@a1✨'];

it('a message is read in linear time, and never throws', () => {
  const pieces = [
    ...MARKS,
    ...'feat|fix: |SHOP-1|[A-1]|<!--|-->|<details>|```|BREAKING CHANGE|breaking |Revert "|fixes #1|\n* fix: |Release-As: |commit 1234567|-by: |https://'.split(
      '|',
    ),
  ];
  for (const seed of SEEDS) {
    const random = seeded(seed);
    const change = readChange(
      `${repeated(random, pieces, 2000)}${random.pick(['', '\n\n'])}${repeated(random, pieces, 400_000)}`,
    );
    expect(change.title.length).toBeLessThanOrEqual(1000);
  }
});

it('a setting is read in linear time, or refused by name', () => {
  const pieces = [...MARKS, ...'auto|main| = |{name}|{branch}|**/|1.2.3|>=| via |next '.split('|')];
  for (const seed of SEEDS) {
    const random = seeded(seed);
    const name = INPUT_NAMES[seed % INPUT_NAMES.length] as InputName;
    for (const size of [900, 400_000]) {
      try {
        expect(readSettings({ [name]: repeated(random, pieces, size) })).toHaveProperty('mode');
      } catch (error) {
        expect(error, `seed ${seed}`).toBeInstanceOf(UsageError);
        expect(messageOf(error)).toContain(name);
      }
    }
  }
});
