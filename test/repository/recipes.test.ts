/** The recipes' own conditions, evaluated as GitHub does on the outputs of real runs. */

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { beforeAll, expect, it } from 'vitest';
import { parse } from 'yaml';
import { projectWithFeature, runWith } from '../harness/fixtures/releasing.ts';
import { PROJECT } from '../harness/shared.ts';
import { push, tipOf } from '../harness/stand-in/people.ts';

interface Job {
  if?: string;
  outputs?: Record<string, string>;
  strategy?: { matrix: { release: string } };
  steps: { if?: string }[];
}

interface Attempt {
  outputs: Record<string, string>;
  number: number;
}

const manual = readFileSync(join(PROJECT, 'docs/recipes.md'), 'utf8');
const recipes = manual.split(/^## /m).flatMap((section) => {
  const jobs: Record<string, Job | undefined> =
    parse(/^```yaml\n(.*?)^```/ms.exec(section)?.[1] ?? '')?.jobs ?? {};
  const { release, publish } = jobs;
  return release && publish ? { name: section.split('\n')[0], release, publish } : [];
});

function evaluate(expression: string, contexts: object): string {
  const { tokens } = new Lexer(expression.replace(/^\$\{\{|\}\}$/g, '')).lex();
  const tree = new Parser(tokens, Object.keys(contexts), []).parse();
  return new Evaluator(tree, JSON.parse(JSON.stringify(contexts), data.reviver)).evaluate().coerceString();
}

/** How many times the publishing job runs all its steps. */
function timesPublished(
  { release, publish }: (typeof recipes)[number],
  { outputs, number }: Attempt,
): number {
  const jobOutputs = Object.entries(release.outputs ?? {}).map(([name, expression]) => [
    name,
    evaluate(expression, { steps: { release: { outputs } } }),
  ]);
  const contexts = {
    needs: { release: { outputs: Object.fromEntries(jobOutputs) } },
    github: { run_attempt: String(number) },
  };
  const entries: unknown[] = publish.strategy
    ? JSON.parse(evaluate(`toJSON(${publish.strategy.matrix.release.slice(3, -2)})`, contexts))
    : [{}];
  return entries.filter((entry) =>
    [publish, ...publish.steps].every(
      (part) => evaluate(part.if ?? 'true', { ...contexts, matrix: { release: entry } }) === 'true',
    ),
  ).length;
}

const attempts = new Map<string, Attempt>();

beforeAll(async () => {
  const github = await projectWithFeature();
  const run = async (name: string, GITHUB_SHA: string, number: number) => {
    const env = { GITHUB_SHA, GITHUB_RUN_ATTEMPT: String(number) };
    const { outputs, errors } = await runWith('commit')(github, { env });
    expect(errors).toEqual([]);
    attempts.set(name, { outputs, number });
    return outputs;
  };
  const pushed = tipOf(github);
  attempts.set('re-run of the failed job', { outputs: await run('first run', pushed, 1), number: 2 });
  await run("run that an App's release commit starts", tipOf(github), 1);
  await run('re-run of all jobs', pushed, 2);
  await run('re-run with nothing to release', push(github, 'docs: more', { more: '' }), 2);
});

it('four recipes publish', () => {
  expect(recipes).toHaveLength(4);
});

it.each(recipes)('"$name" publishes once, and again only on a re-run', (recipe) => {
  expect(
    Object.fromEntries([...attempts].map(([name, attempt]) => [name, timesPublished(recipe, attempt)])),
  ).toEqual({
    'first run': 1,
    "run that an App's release commit starts": 0,
    're-run of the failed job': 1,
    're-run of all jobs': 1,
    're-run with nothing to release': 0,
  });
});
