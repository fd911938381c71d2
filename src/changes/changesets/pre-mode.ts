import { FileFault } from '../../support/refusal.ts';
import { quote } from '../../support/text.ts';
import { PRE_FILE } from './folder.ts';

/** The stage that pre.json sets. Undefined once its mode is `exit`. */
export function stageIn(text: string): string | undefined {
  const fault = (problem: string) =>
    new FileFault(
      { file: PRE_FILE, line: undefined },
      `${problem}. Write { "mode": "pre", "tag": "beta" } for prereleases, or delete the file.`,
    );
  let state: { mode?: unknown; tag?: unknown } | null;
  try {
    state = JSON.parse(text);
  } catch {
    throw fault('is not valid JSON');
  }
  const { mode, tag } = state ?? {};
  const shown = (key: string, value: unknown) =>
    typeof value === 'string' ? `the ${key} ${quote(value)}` : `no ${key}`;
  if (mode === 'exit') return undefined;
  if (mode !== 'pre') throw fault(`has ${shown('mode', mode)}, and needs "pre" or "exit"`);
  // A stage of digits alone would be read as a counter.
  if (typeof tag === 'string' && /^(?!\d+$)[\da-z-]{1,100}$/i.test(tag)) return tag;
  throw fault(`has ${shown('tag', tag)}, and needs one of letters, digits and hyphens`);
}
