import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { FileEdit } from '../edits/versioned-files.ts';
import { workingTree, writeEdits } from '../git/working-tree.ts';
import type { Outcome } from '../render/outcome.ts';
import { outputsOf } from '../render/outputs.ts';
import { renderDiff } from '../render/proposal.ts';
import { draftEdits, staleLockWarnings } from '../run/files/editing.ts';
import { readProjectAt } from '../run/files/planning.ts';
import type { Host, Trigger } from '../run/host.ts';
import { NOTHING } from '../run/outcome.ts';
import { RunContext } from '../run/run-context.ts';
import { readWorkspace } from '../run/workspace.ts';
import type { Settings } from '../settings/settings.ts';
import { Refusal } from '../support/refusal.ts';
import type { Invocation } from './arguments.ts';
import { answer, printRemarks } from './print.ts';

/** Makes the release's edits in the working tree. It plans for the head, and edits the files as they are on disk. */
async function prepare(
  settings: Settings,
  host: Host,
  trigger: Trigger,
): Promise<{ outcome: Outcome; files: readonly FileEdit[] }> {
  const context = new RunContext(settings, host, trigger, true);
  const { layout, request, sha, warnings, plans, throughFiles } = await context.plan();
  if (!existsSync(join(host.workspace, '.git')) || !throughFiles)
    throw new Refusal('prepare needs a working tree. Run it in a clone that is not bare.');
  const files = workingTree(host.workspace);
  const { history } = throughFiles;
  const onDisk = (await readWorkspace(settings, history, async () => files)).layout;
  const project = await readProjectAt({ ...context.fileSource, willEdit: true }, history, files, onDisk);
  const [gone] = layout.releasables.filter(({ name }) => !project.versioned.has(name));
  if (gone)
    throw new Refusal(`The working tree no longer has the package ${gone.name}. Commit that change first.`);

  const { edits } = await draftEdits(
    { ...throughFiles, project },
    { webUrl: host.webUrl, handNotes: '', files },
  );
  if (!settings.dryRun) writeEdits(host.workspace, edits.files);
  const allWarnings = [...(trigger.warnings ?? []), ...warnings, ...staleLockWarnings(edits)];
  const outcome = {
    ...NOTHING,
    sha,
    releases: plans,
    packages: layout.packages,
    warnings: allWarnings,
    branchPlanOnlyReason: request.channel.planOnlyReason,
  };
  return { outcome, files: edits.files };
}

export async function runPrepare(
  settings: Settings,
  host: Host,
  trigger: Trigger,
  invocation: Invocation,
): Promise<void> {
  const { outcome, files } = await prepare(settings, host, trigger);
  printRemarks(outcome, invocation);
  const paths = files.map(({ path }) => path);
  if (invocation.json)
    answer(JSON.stringify({ ...outputsOf(outcome, host.webUrl), files: paths }, undefined, 2));
  else answer(settings.dryRun ? renderDiff(files) : paths.join('\n'));
}
