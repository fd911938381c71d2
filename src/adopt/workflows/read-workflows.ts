import type { ProjectFiles } from '../../project/project-files.ts';
import { isPresent } from '../../support/collections.ts';
import { Refusal } from '../../support/refusal.ts';
import {
  isWorkflowName,
  localActionFiles,
  parseWorkflow,
  type Step,
  WORKFLOW_FOLDER,
  type Workflow,
} from './workflow.ts';

/** Every workflow, with the steps of the composite actions that it takes from this repository. */
export async function readWorkflows(
  files: ProjectFiles,
): Promise<{ workflows: Workflow[]; faults: string[] }> {
  const faults = new Set<string>();
  const read = async (path: string) => {
    try {
      const source = await files.source(path);
      return source && parseWorkflow(source);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      faults.add(error.message);
      return undefined;
    }
  };
  const present = new Set(await files.list());
  const withInnerSteps = async (step: Step) => {
    const path = localActionFiles(step).find((file) => present.has(file));
    return [step, ...((path && (await read(path))?.steps) || [])];
  };
  const paths = (await files.pathsIn(WORKFLOW_FOLDER)).filter(isWorkflowName).sort();
  const workflows = await Promise.all(
    (await Promise.all(paths.map(read))).filter(isPresent).map(async (workflow) => ({
      ...workflow,
      steps: (await Promise.all(workflow.steps.map(withInnerSteps))).flat(),
    })),
  );
  return { workflows, faults: [...faults].sort() };
}
