import type { Reading } from '../reading.ts';

/** The level of a pull request with no label. These tools ignore its title, which would make `feat` minor here. */
export function addUnlabelledLevel(level: string, reading: Reading): void {
  reading.add('rules', [...(level === 'minor' ? [] : [`feat = ${level}`]), `* = ${level}`]);
  if (level === 'none') reading.add('rules', ['fix = none', 'perf = none']);
  else if (level !== 'patch')
    reading.warn(
      `a pull request with no label is ${level}, but a patch if its title starts with "fix:" or "perf:". Add lines for those to rules to change that.`,
    );
}
