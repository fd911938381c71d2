/** `--workflow`: finds the file on disk, and puts its settings under the flags. */

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { tableOf, textOf } from '../adopt/workflows/data.ts';
import { ourSteps, stepSettings } from '../adopt/workflows/step-settings.ts';
import {
  isWorkflowName,
  localActionFiles,
  parseWorkflow,
  parseYaml,
  type Step,
  WORKFLOW_FOLDER,
} from '../adopt/workflows/workflow.ts';
import { decodeFile, type SourceFile } from '../project/formats/encoding.ts';
import type { Command } from '../settings/table.ts';
import { messageOf, Refusal, UsageError } from '../support/refusal.ts';
import { quote } from '../support/text.ts';
import type { Invocation } from './arguments.ts';
import { remark } from './print.ts';

const HINTED: readonly Command[] = ['next', 'notes', 'tag', 'prepare', 'audit'];

export function withWorkflow(invocation: Invocation): Invocation {
  const { command, workflow, inputs: flags } = invocation;
  if (workflow === undefined) {
    if (HINTED.includes(command) && Object.keys(flags).length === 0) hint(topFolder());
    return invocation;
  }
  const top = topFolder();
  const [, path = workflow, id] = /^(.*\.ya?ml)#(.+)$/.exec(workflow) ?? [];
  const file = [resolve(path), resolve(top, path), resolve(top, WORKFLOW_FOLDER, path)].find(existsSync);
  if (!path || !file)
    throw new UsageError(
      `--workflow: ${quote(path)}: there is no such file, also not in ${WORKFLOW_FOLDER}. Give the workflow's path or file name.`,
    );
  const choice = { command, id, isLocalCopy: (step: Step) => isLocalCopy(step, top) };
  const { inputs, expressions, warnings } = stepSettings(parseWorkflow(readSource(file, path)), choice);
  for (const name of expressions.filter((input) => !Object.hasOwn(flags, input)))
    remark(
      `warning: ${path}: ${name} holds an expression, which only GitHub can evaluate, so it is left at its default. Set it with --${name}.`,
    );
  return { ...invocation, inputs: { ...inputs, ...flags }, warnings: [...warnings, ...invocation.warnings] };
}

function hint(top: string): void {
  const names = unlessUnreadable(() => readdirSync(join(top, WORKFLOW_FOLDER))) ?? [];
  const paths = names
    .filter(isWorkflowName)
    .sort()
    .map((name) => `${WORKFLOW_FOLDER}/${name}`);
  const using = paths.filter((path) =>
    unlessUnreadable(() => {
      const source = readSource(join(top, path), path);
      // Most workflows need not be parsed.
      const mayUse = /tagwright|uses:\s*["']?\.\/?["']?\s/i.test(source.text);
      return mayUse && ourSteps(parseWorkflow(source), (step) => isLocalCopy(step, top)).length > 0;
    }),
  );
  if (using.length > 0)
    remark(
      `hint: This run uses the default settings. For those of your workflow, add ${using.map((path) => `--workflow ${path}`).join(' or ')}.`,
    );
}

function isLocalCopy(step: Step, top: string): boolean {
  const nameIn = (path: string) =>
    unlessUnreadable(() => textOf(tableOf(parseYaml(readSource(join(top, path), path))).name));
  const files = localActionFiles(step);
  // An earlier step may check Tagwright out, and then its folder is not here.
  return files.some(
    (path) => /^tagwright\b/i.test(nameIn(path) ?? '') || /(?:^|[/.])tagwright\/[^/]+$/i.test(path),
  );
}

function readSource(file: string, path: string): SourceFile {
  try {
    return decodeFile(path, readFileSync(file));
  } catch (cause) {
    if (cause instanceof Refusal) throw cause;
    throw new UsageError(`--workflow: ${quote(path)} cannot be read: ${messageOf(cause)}.`, { cause });
  }
}

/** A file that nobody asked for must not fail the run. */
function unlessUnreadable<Value>(read: () => Value): Value | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal || (error instanceof Error && 'errno' in error)) return undefined;
    throw error;
  }
}

function topFolder(): string {
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    if (existsSync(join(folder, '.git'))) return folder;
    if (folder === dirname(folder)) return process.cwd();
  }
}
