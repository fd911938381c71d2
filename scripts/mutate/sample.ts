/** Stryker cannot sample, but it does not test the mutants that a checker rejects. */

import { createHash } from 'node:crypto';
import { relative } from 'node:path';

interface Mutant {
  id: string;
  fileName: string;
  location: unknown;
  replacement: string;
}

function rankOf({ fileName, location, replacement }: Mutant): number {
  const key = [process.env.MUTATE_SEED, relative('.', fileName), location, replacement];
  return createHash('sha256').update(JSON.stringify(key)).digest().readUIntBE(0, 6);
}

const checker = {
  init: async () => {},
  // One group, so that `check` chooses among all mutants.
  group: async (mutants: Mutant[]) => [mutants.map(({ id }) => id)],
  check: async (mutants: Mutant[]) =>
    Object.fromEntries(
      mutants
        .map((mutant) => ({ id: mutant.id, rank: rankOf(mutant) }))
        .sort((a, b) => a.rank - b.rank)
        .map(({ id }, index) => [
          id,
          index < Number(process.env.MUTATE_SAMPLE)
            ? { status: 'passed' }
            : { status: 'compileError', reason: 'Not in the sample' },
        ]),
    ),
};

export const strykerPlugins = [{ kind: 'Checker', name: 'sample', factory: () => checker }];
