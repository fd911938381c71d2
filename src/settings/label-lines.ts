import { labelKey } from '../changes/pulls/labels.ts';
import { unquoted } from '../support/list-syntax.ts';
import { expected } from '../support/refusal.ts';

const QUOTED = /^label\s*:\s*("[^"]*"|'[^']*')\s*=(.*)$/i;
/** A name may hold "=". A level never does, and before a heading the sign that has spaces around it counts. */
const SPLITS = {
  LEVEL: [QUOTED, /^label\s*:(.*)=(.*)$/i],
  HEADING: [QUOTED, /^label\s*:(.*?)\s=\s(.*)$/i, /^label\s*:(.*)=(.*)$/i],
};

/** The key and the value of a line `label:NAME = VALUE`. Undefined for a line of another kind. */
export function splitLabelLine(
  line: string,
  valueName: keyof typeof SPLITS,
): [key: string, value: string] | undefined {
  if (!/^label\s*:/i.test(line)) return undefined;
  const [, written = '', value = ''] = SPLITS[valueName].map((split) => split.exec(line)).find(Boolean) ?? [];
  const name = unquoted(written.trim()).trim();
  if (name === '' || value.trim() === '')
    expected(
      `label:NAME = ${valueName}. A name with "#" after a space needs quotes, as in label:"priority #1"`,
    );
  return [labelKey(name), value.trim()];
}
