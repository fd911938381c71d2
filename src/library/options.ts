import { INPUT_NAMES, type Inputs } from '../settings/inputs.ts';
import { nearestOf } from '../support/nearest.ts';
import { UsageError } from '../support/refusal.ts';
import { quote } from '../support/text.ts';

/** Inputs that say what to write or where, which a plan has no use for. */
const NOT_FOR_PLANS: readonly string[] = [
  'token',
  'mode',
  'query',
  'github-release',
  'assets',
  'comment',
  'pr-title',
];

/** Names may also be spelled as the action spells them. */
export function inputsOf(given: object): Inputs {
  const known = INPUT_NAMES.filter((name) => !NOT_FOR_PLANS.includes(name));
  const entries = Object.entries(given).map(([key, value]) => {
    const name = key.replaceAll(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`);
    if (!known.some((other) => other === name)) {
      const nearest = nearestOf(name, known)?.replaceAll(/-(.)/g, (_, letter) => letter.toUpperCase());
      throw new UsageError(`There is no setting ${quote(key)}. The nearest is ${nearest}.`);
    }
    const lines: unknown[] = [value ?? ''].flat();
    if (lines.some((line) => line instanceof Object))
      throw new UsageError(`${key}: expected text, a list of texts, a number or a boolean.`);
    return [name, lines.join('\n')];
  });
  return Object.fromEntries(entries);
}
