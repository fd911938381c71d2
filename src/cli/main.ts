import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { Git } from '../git/git.ts';
import { readWebUrl } from '../git/head.ts';
import type { RunWarning } from '../plan/reasons.ts';
import { hasFailed } from '../render/outcome.ts';
import { hasChecks } from '../run/checking.ts';
import { runPipeline } from '../run/pipeline.ts';
import type { Inputs } from '../settings/inputs.ts';
import { readSettings } from '../settings/settings.ts';
import { Refusal, UsageError } from '../support/refusal.ts';
import { type Invocation, readArguments } from './arguments.ts';
import { readBuild } from './ci-systems.ts';
import { cloneHost, cloneTrigger } from './clone-host.ts';
import { type Command, helpFor } from './help.ts';
import { answer, printOutcome, remark } from './print.ts';

const DONE = 0;
const REFUSED = 1;
const BAD_USAGE = 2;

/** Gives the exit code. */
export async function main(argv: readonly string[]): Promise<number> {
  try {
    const invocation = readArguments(argv);
    if (invocation === 'version') answer(ownVersion());
    else if ('help' in invocation) answer(helpFor(invocation.help));
    else if (!(await execute(invocation))) return REFUSED;
    return DONE;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    remark(`error: ${error.message}${error instanceof UsageError ? '\nSee "tagwright --help".' : ''}`);
    return error instanceof UsageError ? BAD_USAGE : REFUSED;
  }
}

/** Read when asked for, from beside `dist`, so that a release commit need not rebuild the bundle. */
function ownVersion(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
}

/** Gives whether all went well. */
async function execute(invocation: Invocation): Promise<boolean> {
  const { command, inputs, json } = invocation;
  // To edit files is to release by a commit, whatever the workflow's strategy.
  const edits = command === 'prepare' && readSettings(inputs).strategy === 'tag';
  const settings = readSettings(edits ? { ...inputs, strategy: 'commit' } : inputs);
  if (command === 'lint') return (await import('./lint.ts')).runLint(invocation, settings);
  if (command === 'check' && settings.prTitle) {
    throw new UsageError(
      '--pr-title needs a pull request, which a clone does not have. Use "tagwright lint --title TEXT".',
    );
  }
  if (command === 'check' && !hasChecks(settings)) {
    throw new UsageError('check has nothing to check. Give --tools or --requires, such as --tools auto.');
  }
  const git = new Git(process.cwd());
  const build = readBuild(process.env);
  const showsNotes =
    command === 'notes' || command === 'prepare' || (json && (command === 'next' || command === 'tag'));
  const webUrl = showsNotes ? await readWebUrl(git) : undefined;
  const host = cloneHost(git, { webUrl, hints: { named: invocation.branch, detached: build }, log: remark });
  const trigger = {
    ...cloneTrigger(settings, command === 'tag'),
    tag: invocation.branch || command === 'prepare' ? undefined : build?.tag,
    warnings: [...invocation.warnings, ...pathWarnings(inputs, host.workspace)],
  };
  const ownCommands: Partial<Record<Command, () => Promise<void>>> = {
    audit: async () => (await import('./audit.ts')).runAudit(git, host, settings, json),
    init: async () => (await import('./init.ts')).runInit(git, host, invocation),
    prepare: async () => (await import('./prepare.ts')).runPrepare(settings, host, trigger, invocation),
  };
  const own = ownCommands[command];
  if (own) return own().then(() => true);
  const outcome = await runPipeline(settings, host, trigger);
  printOutcome(outcome, { ...invocation, dryRun: settings.dryRun, webUrl });
  return !hasFailed(outcome);
}

/** From inside a folder, `.` reads as that folder to a person, and as the whole repository here. */
function pathWarnings({ paths = '' }: Inputs, top: string): RunWarning[] {
  const folder = relative(top, process.cwd()).replaceAll(sep, '/');
  return folder !== '' && /^\.\/?(?:\*.*)?$/m.test(paths) ? [{ kind: 'path-from-top', text: folder }] : [];
}
