import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { readSettings } from '../../src/settings/settings.ts';
import { openPullRequest } from '../harness/fixtures/payloads.ts';
import { npmWorkspace, touching } from '../harness/fixtures/projects.ts';
import { commit } from '../harness/repo.ts';
import { ACTION, type ActionOptions, runAction, runProcess } from '../harness/runner.ts';
import { hosted } from '../harness/scenario.ts';
import { PROJECT } from '../harness/shared.ts';
import { tempFolder } from '../harness/temp.ts';

const read = (path: string) => readFileSync(join(PROJECT, path), 'utf8');
const filesIn = (folder: string) => readdirSync(join(PROJECT, folder)).map((name) => `${folder}/${name}`);
const PAGES = ['README.md', ...filesIn('docs').filter((name) => name.endsWith('.md'))];

function blocks(language: string) {
  const pattern = new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms');
  return PAGES.flatMap((page) =>
    [...read(page).matchAll(pattern)].map(([, content = ''], at) => ({
      name: `${page} #${at + 1}`,
      content,
    })),
  );
}

/** A snippet of inputs or of top-level keys, set in the smallest workflow that holds it. */
function asWorkflow(content: string): string {
  const snippet = parse(content);
  if (snippet.jobs) return content;
  const isInputs = Object.keys(snippet).every((key) => key in ACTION.inputs);
  const steps = [{ uses: 'OWNER/tagwright@v1', with: isInputs ? snippet : {} }];
  return JSON.stringify({
    on: 'push',
    ...(isInputs ? {} : snippet),
    jobs: { job: { 'runs-on': 'ubuntu-latest', steps } },
  });
}

/** An empty input takes its default. */
const withoutExpressions = (value: unknown) => (/\$\{\{/.test(String(value)) ? '' : String(value));

const workflows = [
  ...filesIn('.github/workflows').map((name) => ({ name, content: read(name) })),
  ...blocks('yaml').map(({ name, content }) => ({ name, content: asWorkflow(content) })),
];

describe("GitHub's own parser accepts", () => {
  const errorsOf = ({ context }: ReturnType<typeof parseWorkflow>) =>
    context.errors.getErrors().map(({ message }) => message);

  it('action.yml', () => {
    expect(
      errorsOf(
        parseAction({ name: 'action.yml', content: read('action.yml') }, new NoOperationTraceWriter()),
      ),
    ).toEqual([]);
  });

  it.each(workflows)('$name, and its settings and outputs exist', ({ content }) => {
    expect(errorsOf(parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter()))).toEqual(
      [],
    );
    const jobs: Record<string, { steps: Step[] }> = parse(content).jobs;
    const ownSteps = Object.values(jobs).flatMap(({ steps }) =>
      steps.filter(({ uses }) => /tagwright|^\.\/$/.test(uses ?? '')),
    );
    for (const step of ownSteps) {
      const inputs = Object.entries(step.with ?? {}).map(([name, value]) => [
        name,
        withoutExpressions(value),
      ]);
      expect(Object.keys(ACTION.inputs)).toEqual(expect.arrayContaining(inputs.map(([name]) => name)));
      expect(() => readSettings(Object.fromEntries(inputs))).not.toThrow();
    }
    expect(Object.keys(ACTION.outputs)).toEqual(
      expect.arrayContaining(
        [...content.matchAll(/steps\.(\w+)\.outputs\.([\w-]+)/g)].flatMap(([, id, name]) =>
          ownSteps.some((step) => step.id === id) ? name : [],
        ),
      ),
    );
  });
});

type Step = { id?: string; uses?: string; with?: Record<string, unknown> };

const recipeSteps = blocks('yaml').flatMap(({ name, content }) => {
  const { on, jobs = {} } = parse(content) as {
    on?: object | string;
    jobs?: Record<string, { steps: Step[] }>;
  };
  const steps = Object.values(jobs).flatMap((job) =>
    job.steps.filter(({ uses }) => uses?.includes('tagwright')),
  );
  return steps.map((step) => ({ name, step, isForPulls: on instanceof Object && 'pull_request' in on }));
});

it.concurrent.each(recipeSteps)(
  'the recipe $name works as pasted, in a plain repository',
  async ({ step, isForPulls }) => {
    const given = Object.entries(step.with ?? {}).filter(([name]) => name !== 'token');
    const inputs = Object.fromEntries(given.map(([name, value]) => [name, withoutExpressions(value)]));
    const files = inputs.packages ? npmWorkspace({ a: {} }) : { 'README.md': '' };
    const github = await hosted(
      [commit('A (v1.0.0) feat: a', files), touching('B fix: b', 'p/a'), 'P feat: p'],
      { branches: { main: 'B' } },
    );
    const event: ActionOptions = isForPulls ? openPullRequest(github, 'P', { title: 'feat: p' }) : {};
    const run = await runAction(github, {
      ...event,
      inputs,
      workspace: inputs['after-edit'] ? github.repo.clone().folder : tempFolder({ 'dist/app.zip': 'zip' }),
      // The plain repository has nothing to build.
      env: { ...event.env, PATH: `${tempFolder({ npm: '#!/bin/sh' })}:${process.env.PATH}` },
    });
    expect([run.code, run.errors], run.log).toEqual([0, []]);
  },
);

it.each(blocks('js'))('the example $name gives what it says', async ({ content }) => {
  const asserting = content.replaceAll(
    /^(.*); \/\/ => (.*)$/gm,
    'deepStrictEqual(JSON.parse(JSON.stringify($1)), $2);',
  );
  expect(asserting).toContain('deepStrictEqual');
  const source = `import { deepStrictEqual } from 'node:assert';\n${asserting}`;
  const result = await runProcess(process.execPath, ['--input-type=module', '--eval', source], PROJECT, {
    PATH: process.env.PATH,
  });
  expect(result).toMatchObject({ code: 0, stderr: '' });
});

it('links within the manual lead somewhere', () => {
  const anchorsOf = (path: string) =>
    [...read(path).matchAll(/^#+ (.*)$/gm)].map(([, title = '']) =>
      title.toLowerCase().replaceAll('`', '').replaceAll(' ', '-'),
    );
  const broken = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https:)([^)#]+)(?:#([^)]+))?\)/g)].flatMap(
      ([link, file = '', anchor]) => {
        const target = join(dirname(page), file);
        return existsSync(join(PROJECT, target)) && (!anchor || anchorsOf(target).includes(anchor))
          ? []
          : `${page}: ${link}`;
      },
    ),
  );
  expect(broken).toEqual([]);
});
