import { FileFault } from '../../support/refusal.ts';
import { quote } from '../../support/text.ts';
import { highestLevel, type Level } from '../levels.ts';
import type { Changeset } from './parse.ts';

/** What a name in a changeset stands for. The name of the whole repository is empty. */
export type Named =
  | { readonly kind: 'released'; readonly name: string }
  | { readonly kind: 'private' | 'left-out' }
  | { readonly kind: 'unknown'; readonly nearest: string };

export type NameLookup = (name: string) => Promise<Named>;

export interface Resolved {
  /** By the name of what is released. The level `none` is left out. */
  readonly levels: ReadonlyMap<string, Level>;
  /** It names only packages that are not released here, so it is never deleted. */
  readonly isKept: boolean;
  /** Why it cannot be released as it is, if so. */
  readonly fault: FileFault | undefined;
}

export async function resolveNames(
  file: string,
  { releases }: Changeset,
  lookUp: NameLookup,
): Promise<Resolved> {
  const all = await Promise.all(
    releases.map(async (release) => ({ ...release, named: await lookUp(release.name) })),
  );
  const levels = new Map<string, Level>();
  for (const { named, level } of all) {
    if (named.kind === 'released' && level !== 'none')
      levels.set(named.name, highestLevel([level, levels.get(named.name) ?? 'none']));
  }
  const released = all.find(({ named }) => named.kind === 'released');
  const faults = all.flatMap(({ name, named, level, line }) => {
    const fault = (problem: string) => new FileFault({ file, line }, `names ${quote(name)}, ${problem}`);
    if (named.kind === 'unknown')
      return fault(`but no package has that name. The nearest is ${named.nearest}. Correct the name.`);
    // Deleted, it would be lost to one package. Kept, it would release the other twice.
    if (named.kind === 'left-out' && level !== 'none' && released)
      return fault(
        `which the packages setting leaves out, beside ${quote(released.name)}. Split the file in two, or release both.`,
      );
    return [];
  });
  return { levels, isKept: all.length > 0 && !released, fault: faults[0] };
}
