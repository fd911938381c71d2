import { statSync } from 'node:fs';
import { readBuild } from '../cli/ci-systems.ts';
import { cloneHost, cloneTrigger } from '../cli/clone-host.ts';
import { Git } from '../git/git.ts';
import { readWebUrl } from '../git/head.ts';
import { failedChecks, warningsOf } from '../render/outcome.ts';
import { outputsOf } from '../render/outputs.ts';
import { runPipeline } from '../run/pipeline.ts';
import { INPUT_NAMES, type Inputs } from '../settings/inputs.ts';
import { readSettings } from '../settings/settings.ts';
import { nearestOf } from '../support/nearest.ts';
import { Refusal, UsageError } from '../support/refusal.ts';
import { quote } from '../support/text.ts';
import { type PlanOptions, type PlanResult, TagwrightError } from './types.ts';

export {
  type CheckOutcome,
  type PlannedRelease,
  type PlanOptions,
  type PlanResult,
  TagwrightError,
} from './types.ts';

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

/** The next release of a clone. It writes and prints nothing, and rejects with a `TagwrightError`. */
export async function plan(options: PlanOptions = {}): Promise<PlanResult> {
  try {
    const { cwd = process.cwd(), branch, onWarning, ...given } = options ?? {};
    const settings = readSettings(inputsOf(given));
    if (typeof cwd !== 'string' || !statSync(cwd, { throwIfNoEntry: false })?.isDirectory())
      throw new UsageError(`cwd: ${quote(String(cwd))} is no folder. Give one inside the clone.`);
    const git = new Git(cwd);
    const [build, webUrl] = [readBuild(process.env), await readWebUrl(git)];
    const host = cloneHost(git, { webUrl, hints: { named: branch, detached: build }, log: () => {} });
    const outcome = await runPipeline(settings, host, {
      ...cloneTrigger(settings, false),
      tag: branch ? undefined : build?.tag,
    });
    for (const warning of warningsOf(outcome)) onWarning?.(warning);
    if (outcome.refusal) throw outcome.refusal;
    const result = outputsOf(outcome, webUrl);
    const failures = failedChecks(outcome).map(({ message }) => message);
    if (failures.length > 0) throw new TagwrightError('CHECK_FAILED', failures.join('\n'), result);
    return result;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new TagwrightError(error instanceof UsageError ? 'INVALID_SETTINGS' : 'REFUSED', error.message);
  }
}

/** Names may also be spelled as the action spells them. */
function inputsOf(given: object): Inputs {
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
