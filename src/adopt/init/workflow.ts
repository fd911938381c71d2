import { stringify } from 'yaml';

/** A whole workflow that releases with these inputs. `branches` are the globs that start it. */
export function renderWorkflow(
  inputs: Readonly<Record<string, string>>,
  branches: readonly string[],
): string {
  const step = { uses: 'OWNER/tagwright@v1', ...(Object.keys(inputs).length > 0 && { with: inputs }) };
  const workflow = {
    name: 'Release',
    on: { push: { branches } },
    permissions: {
      contents: 'write',
      ...(inputs.strategy === 'pull-request' && { 'pull-requests': 'write' }),
    },
    // biome-ignore lint/suspicious/noTemplateCurlyInString: an expression of the workflow
    concurrency: 'release-${{ github.ref }}',
    jobs: { release: { 'runs-on': 'ubuntu-latest', steps: [step] } },
  };
  return stringify(workflow, { lineWidth: 0 });
}
