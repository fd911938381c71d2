import type { ProjectFiles } from '../../project/project-files.ts';
import { readToolHints } from './index.ts';
import type { Setup } from './setup.ts';

export async function readSetup(files: ProjectFiles): Promise<Setup> {
  const { unmatched } = await readToolHints(files);
  return {
    tools: [],
    inputs: {},
    packages: [],
    levelsFrom: undefined,
    pace: undefined,
    branches: [],
    warnings: unmatched,
    workflows: { runs: [], releaseSteps: [], floatingTags: [], waiting: [] },
  };
}
