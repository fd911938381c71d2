import { INPUT_NAMES, type Inputs } from '../../settings/inputs.ts';
import { readSettings } from '../../settings/settings.ts';
import { UsageError } from '../../support/refusal.ts';
import { quote } from '../../support/text.ts';
import type { Reading, SettingName } from './reading.ts';

/** Other settings are valid only beside these. */
const FIRST: readonly SettingName[] = ['packages', 'strategy', 'github-release'];

/** The settings that Tagwright takes. Each line that it would refuse becomes a warning. */
export function acceptedInputs(reading: Reading): Inputs {
  let inputs: Inputs = {};
  for (const name of new Set([...FIRST, ...reading.settings.keys()])) {
    const lines = reading.settings.get(name);
    if (!lines) continue;
    const faultOf = (texts: readonly string[]) =>
      INPUT_NAMES.some((known) => known === name)
        ? refusalOf({ ...inputs, [name]: texts.join('\n') })
        : 'there is no such setting.';
    const kept = faultOf(lines)
      ? lines.filter((line) => {
          const fault = faultOf([line]);
          if (fault) reading.warn(`${quote(line)} is left out of ${name}: ${fault.replace(/^.*?": /, '')}`);
          return !fault;
        })
      : lines;
    if (kept.length > 0 && !faultOf(kept)) inputs = { ...inputs, [name]: kept.join('\n') };
  }
  return inputs;
}

function refusalOf(inputs: Inputs): string | undefined {
  try {
    readSettings(inputs);
    return undefined;
  } catch (error) {
    if (error instanceof UsageError) return error.message;
    throw error;
  }
}
