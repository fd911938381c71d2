import { type ActionOptions, runAction } from './runner.ts';
import { hosted } from './scenario.ts';
import { tempFolder } from './temp.ts';

export interface Check {
  kind: string;
  subject: string;
  range: string;
  found: string;
  passed: boolean;
  message: string;
}

export const checksOf = ({ outputs }: { outputs: Record<string, string> }): Check[] =>
  JSON.parse(outputs.checks ?? '');

/** A run that would release 1.1.0, in a checkout that holds these files. Its `bin` leads PATH. */
export async function runChecks(
  inputs: ActionOptions['inputs'],
  files: Record<string, string | Buffer> = {},
  env = {},
) {
  const github = await hosted(['A (v1.0.0) feat: a', 'B feat: b']);
  const workspace = tempFolder({ '.git/HEAD': '', ...files });
  const run = await runAction(github, {
    inputs,
    workspace,
    env: { PATH: `${workspace}/bin:${process.env.PATH}`, ...env },
  });
  return { ...run, github, workspace, checks: checksOf(run) };
}
