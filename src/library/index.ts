import { statSync } from 'node:fs';
import { openClone } from '../cli/clone-host.ts';
import { Git } from '../git/git.ts';
import { failedChecks } from '../outcome/outcome.ts';
import { outputsOf } from '../render/outputs.ts';
import { warningsOf } from '../render/warnings.ts';
import { runPipeline } from '../run/pipeline.ts';
import { readSettings } from '../settings/settings.ts';
import { Refusal, UsageError } from '../support/refusal.ts';
import { quote } from '../support/text.ts';
import { inputsOf } from './options.ts';
import { type PlanOptions, type PlanResult, TagwrightError } from './types.ts';

export {
  type CheckOutcome,
  type PlannedRelease,
  type PlanOptions,
  type PlanResult,
  TagwrightError,
} from './types.ts';

/** The next release of a clone. It writes and prints nothing, and rejects with a `TagwrightError`. */
export async function plan(options: PlanOptions = {}): Promise<PlanResult> {
  try {
    const { cwd = process.cwd(), branch, onWarning, ...settingOptions } = options ?? {};
    const settings = readSettings(inputsOf(settingOptions));
    if (typeof cwd !== 'string' || !statSync(cwd, { throwIfNoEntry: false })?.isDirectory())
      throw new UsageError(`cwd: ${quote(String(cwd))} is no folder. Give one inside the clone.`);
    const clone = { settings, branch, needsLinks: true, log: () => {} };
    const { host, trigger } = await openClone(new Git(cwd), clone);
    const outcome = await runPipeline(settings, host, trigger);
    for (const warning of warningsOf(outcome)) onWarning?.(warning);
    if (outcome.refusal) throw outcome.refusal;
    const result = outputsOf(outcome, host.webUrl);
    const failures = failedChecks(outcome).map(({ message }) => message);
    if (failures.length > 0) throw new TagwrightError('CHECK_FAILED', failures.join('\n'), result);
    return result;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new TagwrightError(error instanceof UsageError ? 'INVALID_SETTINGS' : 'REFUSED', error.message);
  }
}
