/** The settings of Tagwright's own step in a workflow. */

import type { RunWarning } from '../../plan/reasons.ts';
import { isTable } from '../../project/formats/format.ts';
import { DEFAULTS, type Inputs, readInputNames } from '../../settings/inputs.ts';
import { type Command, SETTING_LIST } from '../../settings/table.ts';
import { UsageError } from '../../support/refusal.ts';
import { isOn, textOf } from './data.ts';
import { actionOf, hasExpression, type Step, type Workflow } from './workflow.ts';

export interface StepSettings {
  readonly inputs: Inputs;
  /** The inputs that only GitHub can evaluate. They are missing from `inputs`. */
  readonly expressions: readonly string[];
  readonly warnings: readonly RunWarning[];
}

export interface StepChoice {
  readonly command: Command;
  /** A job's or a step's id. */
  readonly id: string | undefined;
  /** Whether a step such as `uses: ./` leads to Tagwright. */
  isLocalCopy(step: Step): boolean;
}

/** A clone cannot follow these, and must say so, since they change the version or the notes. */
const NEED_PULL_REQUESTS: readonly string[] = ['commit-overrides', 'credits'];
const ACTION_ONLY: readonly string[] = SETTING_LIST.filter(
  ({ name, cli }) => typeof cli === 'string' && !NEED_PULL_REQUESTS.includes(name),
).map(({ name }) => name);

export const modeOf = ({ inputs }: Step) => textOf(inputs.mode)?.trim().toLowerCase() || 'release';

export function ourSteps({ steps }: Workflow, isLocalCopy: StepChoice['isLocalCopy']): Step[] {
  return steps.filter((step) => /^[^.:][^:]*\/tagwright$/.test(actionOf(step)) || isLocalCopy(step));
}

export function stepSettings(workflow: Workflow, { command, id, isLocalCopy }: StepChoice): StepSettings {
  const { file } = workflow;
  const all = ourSteps(workflow, isLocalCopy);
  const preferences = [
    (step: Step) => modeOf(step) === (command === 'check' ? 'check' : 'release'),
    (step: Step) => modeOf(step) !== 'query',
    ({ inputs }: Step) => !isOn(inputs['dry-run']),
  ];
  const steps = preferences.reduce(
    (kept, isPreferred) => (kept.some(isPreferred) ? kept.filter(isPreferred) : kept),
    all.filter((step) => id === undefined || step.id === id || step.job === id),
  );
  const [first, ...others] = steps.map((step) => settingsOf(step, file));
  if (!first)
    throw new UsageError(
      `--workflow: ${file} has no step that uses Tagwright${id === undefined ? '' : ` in a job or with the id ${id}`}. Name the workflow that releases.`,
    );
  const keyOf = ({ inputs }: StepSettings) => JSON.stringify(Object.entries(inputs).sort());
  if (others.every((other) => keyOf(other) === keyOf(first))) return first;
  throw new UsageError(
    `--workflow: ${file} has ${steps.length} steps that use Tagwright with different settings: ${steps.map((step) => step.id ?? step.job).join(', ')}. Choose one by its id or its job, as in ${file}#${steps[0]?.id ?? steps[0]?.job}.`,
  );
}

function settingsOf(step: Step, file: string): StepSettings {
  const texts = Object.entries(step.inputs).map(([name, value]) => {
    if (isTable(value))
      throw new UsageError(
        `--workflow: ${file}: ${name} is a list or a map, and GitHub takes only text. Write "${name}: |" and then one value a line.`,
      );
    return [name, textOf(value) ?? ''] as const;
  });
  const { inputs, warnings } = readInputNames(Object.fromEntries(texts));
  const usable = Object.entries(inputs).filter(([name]) => !ACTION_ONLY.includes(name));
  const defaults: Readonly<Record<string, string>> = DEFAULTS;
  return {
    inputs: Object.fromEntries(
      usable.filter(([name, text]) => !hasExpression(text) && text !== defaults[name]),
    ),
    expressions: usable.filter(([, text]) => hasExpression(text)).map(([name]) => name),
    warnings,
  };
}
