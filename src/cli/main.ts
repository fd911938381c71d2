import manifest from '../../package.json' with { type: 'json' };
import { Git } from '../git/git.ts';
import { readWebUrl } from '../git/head.ts';
import type { PlanOnlyReason } from '../plan/reasons.ts';
import { hasFailed } from '../render/outcome.ts';
import { runPipeline } from '../run/pipeline.ts';
import { readSettings } from '../run/settings/settings.ts';
import { Refusal, UsageError } from '../support/refusal.ts';
import { type Invocation, readArguments } from './arguments.ts';
import { runAudit } from './audit.ts';
import { cloneHost } from './clone-host.ts';
import { HELP } from './help.ts';
import { answer, printOutcome, remark } from './print.ts';

const DONE = 0;
const REFUSED = 1;
const BAD_USAGE = 2;

/** Gives the exit code. */
export async function main(argv: readonly string[]): Promise<number> {
  try {
    return await execute(readArguments(argv));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    remark(`error: ${error.message}${error instanceof UsageError ? '\nSee "tagwright --help".' : ''}`);
    return error instanceof UsageError ? BAD_USAGE : REFUSED;
  }
}

async function execute(invocation: Invocation): Promise<number> {
  const { command, inputs, json } = invocation;
  if (command === 'help' || command === 'version') {
    answer(command === 'help' ? HELP.trimEnd() : manifest.version);
    return DONE;
  }
  const settings = readSettings(inputs);
  if (command === 'check' && settings.tools.length + settings.requires.length === 0 && !settings.prTitle) {
    throw new UsageError('check has nothing to check. Give --tools or --requires, such as --tools auto.');
  }
  const git = new Git(process.cwd());
  const showsNotes = command === 'notes' || (json && (command === 'next' || command === 'tag'));
  const host = cloneHost(git, showsNotes ? await readWebUrl(git) : undefined, remark);
  if (command === 'audit') {
    await runAudit(git, host, settings, json);
    return DONE;
  }
  const planOnlyReason: PlanOnlyReason | undefined =
    command === 'tag' ? undefined : { kind: 'reading-command' };
  const outcome = await runPipeline(settings, host, {
    revision: { ref: settings.ref },
    branch: undefined,
    planOnlyReason,
    isRerun: false,
  });
  printOutcome(outcome, { ...invocation, dryRun: settings.dryRun, webUrl: host.webUrl });
  return hasFailed(outcome) ? REFUSED : DONE;
}
