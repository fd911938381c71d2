import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { layoutToday } from '../adopt/init/layouts.ts';
import { findReleaseFiles } from '../adopt/init/release-files.ts';
import { type Findings, findSettings } from '../adopt/init/search.ts';
import { Trials } from '../adopt/init/trials.ts';
import { renderWorkflow } from '../adopt/init/workflow.ts';
import { readToolHints } from '../adopt/other-tools/index.ts';
import { PastReleases } from '../adopt/replay/past-releases.ts';
import { readPastReleases } from '../adopt/replay/read-releases.ts';
import { differenceLine, scoreLine } from '../adopt/replay/report.ts';
import type { Git } from '../git/git.ts';
import { readShallow } from '../git/shallow.ts';
import { workingTree } from '../git/working-tree.ts';
import { projectFilesOf } from '../project/project-files.ts';
import type { Host } from '../run/host.ts';
import { readSettings } from '../settings/settings.ts';
import { distinct } from '../support/collections.ts';
import { messageOf, Refusal } from '../support/refusal.ts';
import { count, escapeForLog } from '../support/text.ts';
import type { Invocation } from './arguments.ts';
import { answer, remark } from './print.ts';
import { withProgress } from './progress.ts';

const WORKFLOW = '.github/workflows/release.yml';

export async function runInit(
  git: Git,
  host: Host,
  { json, write, inputs: flags }: Invocation,
): Promise<void> {
  const history = host.history({ ref: flags.ref }, '');
  const [head, shallow, tagNames] = await Promise.all([
    history.head(),
    readShallow(git),
    history.tagNames([]),
  ]);
  if (shallow.size > 0)
    remark(
      'warning: This clone is shallow, so no release is replayed. Run "git fetch --unshallow --tags", and then init again.',
    );
  const findings = await withProgress(async (show) => {
    const files = projectFilesOf(host.commitFiles(head.sha));
    const past = shallow.size > 0 ? new PastReleases([], [], history) : await readPastReleases(git, history);
    const filesAt = (sha: string) => projectFilesOf(host.commitFiles(sha));
    let tried = 0;
    const trials = new Trials(past, () => show(`Trying settings… (${++tried})`));
    const headState = { files, tagNames, hints: await readToolHints(files), filesAt };
    const found = await findSettings(trials, headState);
    const releaseFiles = await findReleaseFiles(trials.sample, past, {
      ...headState,
      layout: await layoutToday(found.inputs, headState),
      history,
      onDisk: workingTree(host.workspace),
    });
    return { ...found, inputs: { ...found.inputs, ...releaseFiles } };
  });
  const { inputs } = findings;
  // A workflow's filter knows fewer wildcards than the setting does.
  const listed = readSettings(inputs).branches?.map(({ glob }) => (/[^\w./*-]/.test(glob) ? '**' : glob));
  const workflow = renderWorkflow(inputs, distinct(listed ?? [head.defaultBranch ?? head.branch ?? 'main']));
  if (write) save(join(host.workspace, WORKFLOW), workflow);
  answer(
    json
      ? JSON.stringify(findings, undefined, 2)
      : `${workflow}\n${escapeForLog(report(findings).join('\n')).replaceAll(/^/gm, '# ')}`,
  );
}

/** It follows the workflow as comments, so that the whole output is a valid file. */
function report(findings: Findings): string[] {
  const { total, differences, extras, unmatched } = findings;
  return [
    total > 0 ? scoreLine(findings) : 'There are no releases to try these settings on.',
    ...differences.map(differenceLine),
    ...(extras.length > 0
      ? [
          `It would also have made ${count(extras.length, 'tag')} that the project never did, such as ${extras.at(-1)}.`,
        ]
      : []),
    ...unmatched.map((what) => `No equal here: ${what}`),
  ];
}

function save(file: string, workflow: string): void {
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, workflow, { flag: 'wx' });
  } catch (cause) {
    const problem = existsSync(file)
      ? 'exists, and is never overwritten'
      : `cannot be written: ${messageOf(cause)}`;
    throw new Refusal(
      `${WORKFLOW} ${problem}. Run init without --write, and save its output under another name.`,
      { cause },
    );
  }
  remark(`Saved ${WORKFLOW}. Put the action's owner in place of OWNER.`);
}
