import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { buildRepo, type CommitSpec, type RepoOptions, specsOf } from './repo.ts';
import { type ActionOptions, type ActionResult, runAction, runCli } from './runner.ts';
import { StandIn } from './stand-in/server.ts';

export function hosted(commits: readonly (string | CommitSpec)[], options?: RepoOptions): Promise<StandIn> {
  return StandIn.start(buildRepo(commits, options));
}

export interface Scenario {
  name: string;
  commits: (string | CommitSpec)[];
  /** The last commit, unless given. */
  head?: string;
  branch?: string;
  /** Where main is, if the head is on another branch. The first commit, unless given. */
  main?: string;
  inputs?: ActionOptions['inputs'];
  /** What the clock says, in memory. */
  date?: string;
  expect?: Record<string, string>;
  /** A regular expression for an output. */
  matches?: Record<string, string>;
  /** Words that the error must hold. */
  fails?: string[];
  /** Words that the one warning must hold. */
  warns?: string[];
}

export function flagsOf(inputs: ActionOptions['inputs'] = {}): string[] {
  return Object.entries(inputs).flatMap(([name, value]) => (value === undefined ? [] : `--${name}=${value}`));
}

/** One error that holds these words, no stack trace, and nothing written. */
export function expectRefusal(github: StandIn, run: ActionResult, words: readonly string[]): void {
  expect(run.errors, run.log).toHaveLength(1);
  for (const word of words) expect(run.errors[0]).toContain(word);
  expect(run.code).toBe(1);
  expect(run.log).not.toMatch(/^\s+at /m);
  expect(github.writes.filter(({ reply }) => reply && reply.status < 300)).toEqual([]);
}

/** Runs a scenario through the CLI and the action, and holds both to the same answer. */
export async function play(scenario: Scenario): Promise<void> {
  const { commits, branch = 'main', inputs, fails } = scenario;
  const ids = specsOf(commits).map(({ id }) => id);
  const { head = ids.at(-1) as string, main = branch === 'main' ? head : (ids[0] as string) } = scenario;
  const github = await hosted(commits, { branches: { [branch]: head, main } });
  const { repo } = github;
  writeFileSync(join(repo.folder, 'HEAD'), `ref: refs/heads/${branch}\n`);

  const cli = await runCli(repo.folder, 'next', '--json', `--ref=${repo.sha(head)}`, ...flagsOf(inputs));
  const run = await runAction(github, { branch, head, inputs });
  if (fails) {
    expectRefusal(github, run, fails);
    expect([1, 2]).toContain(cli.code);
    expect(cli.stderr).toContain(`error: ${run.errors[0]}\n`);
    return;
  }
  expect(run.code, run.log).toBe(0);
  expectAnswer(scenario, run.outputs, run.warnings);

  const { status, tag = '', version, bump } = run.outputs;
  expect(github.writes.length > 0).toBe(status === 'created');
  if (status === 'created') expect(repo.sha(`refs/tags/${tag}`)).toBe(repo.sha(head));
  expect(cli.stderr.match(/(?<=^warning: ).*/gm) ?? []).toEqual(run.warnings);
  const cliStatus = status === 'created' ? 'planned' : status;
  expect(JSON.parse(cli.stdout)).toMatchObject({
    status: cliStatus,
    tag,
    version,
    bump,
    'previous-tag': run.outputs['previous-tag'],
  });
}

export function expectAnswer(
  scenario: Scenario,
  outputs: Record<string, unknown>,
  warnings: readonly string[],
): void {
  expect(outputs).toMatchObject(scenario.expect ?? {});
  for (const [name, pattern] of Object.entries(scenario.matches ?? {}))
    expect(outputs[name]).toMatch(new RegExp(pattern));
  expect(warnings, warnings.join('\n')).toHaveLength(scenario.warns ? 1 : 0);
  for (const word of scenario.warns ?? []) expect(warnings[0]).toContain(word);
}
