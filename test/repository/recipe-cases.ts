/** What each workflow in the manual releases, and the project that it is tried on. */

import { parse } from 'yaml';
import { openPullRequest } from '../harness/fixtures/payloads.ts';
import { json, npmWorkspace, touching } from '../harness/fixtures/projects.ts';
import { RELEASE_BRANCH, tagsOf } from '../harness/fixtures/releasing.ts';
import { commit } from '../harness/repo.ts';
import { type ActionOptions, runAction } from '../harness/runner.ts';
import { hosted } from '../harness/scenario.ts';
import { openPulls, tipOf } from '../harness/stand-in/people.ts';
import type { StandIn } from '../harness/stand-in/server.ts';
import { tempFolder } from '../harness/temp.ts';

/** How it differs from a package at v1.0.0 that has had one fix since, merged as #5. */
interface Project {
  files?: Record<string, string>;
  tag?: string;
  fix?: { tag?: string; files?: Record<string, string>; labels?: string[] };
  branch?: string;
  /** The values of the expressions in the step's inputs. Any other is empty. */
  expressions?: Record<string, string>;
}

/** Everything that the run wrote or said. What is empty is left out. */
interface Result {
  status?: string;
  result?: string;
  tags?: string[];
  releases?: string[];
  assets?: string[];
  pulls?: string[];
  /** The files that the release commit changes. */
  edited?: string[];
  comments?: string[];
  problems?: string[];
}

interface RecipeCase {
  project?: Project;
  result: Result;
}

const EDITED = ['CHANGELOG.md', 'package.json'];
const TAGGED = { status: 'created', tags: ['v1.0.1'] };
const RELEASED = { ...TAGGED, releases: ['v1.0.1'] };
const PROPOSED = { status: 'proposed', pulls: ['chore(release): 1.0.1'], edited: EDITED };
const BETA = { status: 'created', tags: ['v1.0.1-beta.0'] };
const WORKSPACE = npmWorkspace({ a: {} });

/** By heading in docs/recipes.md, and by page elsewhere. There is one case for each workflow there. */
export const RECIPE_CASES: Record<string, RecipeCase[]> = {
  'Release and publish': [{ result: { ...RELEASED, tags: ['v1', 'v1.0.1'] } }],
  'Publish to npm': [{ result: PROPOSED }],
  'Publish to crates.io': [
    {
      project: { files: { 'Cargo.toml': '[package]\nname = "a"\nversion = "1.0.0"\n' } },
      result: { ...PROPOSED, edited: ['CHANGELOG.md', 'Cargo.toml'] },
    },
  ],
  'Release by hand': [
    {
      project: { expressions: { 'inputs.bump': 'minor' } },
      result: { status: 'created', tags: ['v1.1.0'], releases: ['v1.1.0'] },
    },
  ],
  'Release on a schedule': [{ result: RELEASED }],
  'Release after the tests pass, with files': [{ result: { ...RELEASED, assets: ['app.zip'] } }],
  'Commit a build with each release': [
    { result: { ...PROPOSED, edited: ['CHANGELOG.md', 'built.js', 'package.json'] } },
  ],
  'A Docker image for every commit': [{ result: TAGGED }],
  'Let an API checker raise the bump': [
    {
      project: { expressions: { 'steps.api.outputs.level': 'major' } },
      result: { status: 'created', tags: ['v2.0.0'], edited: EDITED },
    },
  ],
  'Prerelease branches and maintenance lines': [
    { project: { branch: 'beta' }, result: BETA },
    { project: { branch: 'next' }, result: BETA },
  ],
  'Release from changesets': [
    {
      project: {
        files: WORKSPACE,
        tag: 'a@1.0.0',
        fix: { files: { '.changeset/b.md': '---\na: minor\n---\n\nAdd b.\n' } },
      },
      result: {
        status: 'proposed',
        pulls: ['chore(release): a 1.1.0'],
        edited: ['.changeset/b.md', 'p/a/CHANGELOG.md', 'p/a/package.json'],
      },
    },
  ],
  'Labels and a draft': [
    {
      project: { fix: { labels: ['enhancement'] } },
      result: { status: 'proposed', releases: ['v1.1.0 (draft)'] },
    },
  ],
  'Calendar versions': [{ result: { ...PROPOSED, pulls: ['chore(release): 2026.7.0'] } }],
  'Promote or bump by hand': [
    {
      project: { fix: { tag: 'v1.0.1-beta.3' }, expressions: { 'inputs.bump': 'promote' } },
      result: { status: 'created', tags: ['v1.0.1-rc.0'] },
    },
  ],
  'Check pull requests': [{ result: { status: 'planned', comments: ['1.1.0'] } }],
  'A monorepo, with a job for each release': [
    { project: { files: WORKSPACE, tag: 'a-v1.0.0' }, result: { status: 'created', tags: ['a-v1.0.1'] } },
  ],
  'Ask about versions': [{ project: { tag: 'v1.3.0' }, result: { result: '1.3.0' } }],
  'README.md': [{ result: RELEASED }],
  'docs/getting-started.md': [{ result: PROPOSED }],
  'docs/drafts.md': [{ result: { status: 'proposed', releases: ['v1.0.1 (draft)'] } }],
  'docs/labels.md': [
    {
      project: { fix: { labels: ['changelog: Added'] } },
      result: { status: 'created', tags: ['v1.1.0'], releases: ['v1.1.0'] },
    },
    { result: TAGGED },
  ],
  'docs/releasing.md': [{ result: PROPOSED }],
};

interface Workflow {
  on: string | Record<string, unknown>;
  jobs: Record<string, { steps: { uses?: string; with?: Record<string, unknown> }[] }>;
}

async function host({ files, tag = 'v1.0.0', fix = {}, branch = 'main' }: Project): Promise<StandIn> {
  const github = await hosted(
    [
      commit(`A (${tag}) feat: a`, files ?? { 'package.json': json({ name: 'a', version: '1.0.0' }) }),
      commit(`B ${fix.tag ? `(${fix.tag}) ` : ''}fix: b (#5)`, fix.files ?? { 'p/a/b': '' }),
      touching('P feat: p', 'p/a'),
    ],
    { branches: { main: 'A', [branch]: 'B' } },
  );
  const sha = github.repo.sha('B');
  const merged = { baseRefName: branch, headRefOid: sha, mergeSha: sha, isClosed: true };
  github.pulls.set(5, { ...merged, title: 'fix: b', author: 'contributor', labels: fix.labels });
  return github;
}

function inputsOf({ jobs }: Workflow, { expressions = {} }: Project): Record<string, string> {
  const steps = Object.values(jobs).flatMap((job) => job.steps);
  const { token: _, ...inputs } = steps.find(({ uses }) => uses?.includes('tagwright'))?.with ?? {};
  return Object.fromEntries(
    Object.entries(inputs).map(([name, value]) => [
      name,
      String(value).replaceAll(/\$\{\{ (.*?) \}\}/g, (_, expression) => expressions[expression] ?? ''),
    ]),
  );
}

/** Runs Tagwright's step on the first event that the workflow names. */
export async function runRecipe(content: string, project: Project = {}): Promise<Result> {
  const workflow: Workflow = parse(content);
  const github = await host(project);
  const [event] = typeof workflow.on === 'string' ? [workflow.on] : Object.keys(workflow.on);
  const options: ActionOptions =
    event === 'pull_request' ? openPullRequest(github, 'P', { title: 'feat: p' }) : { event };
  const inputs = inputsOf(workflow, project);
  const [tagsBefore, pullsBefore] = [tagsOf(github), openPulls(github)];
  const { outputs, errors, warnings, code } = await runAction(github, {
    ...options,
    branch: project.branch,
    inputs,
    workspace: inputs['after-edit'] ? github.repo.clone().folder : tempFolder({ 'dist/app.zip': 'zip' }),
    env: {
      ...options.env,
      SOURCE_DATE_EPOCH: String(Date.UTC(2026, 6, 15) / 1000),
      PATH: `${tempFolder({ npm: '#!/bin/sh\necho built > built.js' })}:${process.env.PATH}`,
    },
  });
  const releaseCommit = tipOf(github, RELEASE_BRANCH) ?? tipOf(github, project.branch);
  const result: Result = {
    status: outputs.status,
    result: outputs.result,
    tags: tagsOf(github).filter((tag) => !tagsBefore.includes(tag)),
    releases: github.releases.map(({ tag_name, draft }) => (draft ? `${tag_name} (draft)` : tag_name)),
    assets: github.assets.map(({ name }) => name),
    pulls: openPulls(github).flatMap((pull) => (pullsBefore.includes(pull) ? [] : pull.title)),
    edited: github.repo.lines(['diff', '--name-only', github.repo.sha('B'), releaseCommit]),
    comments: github.comments.map(({ body }) => /releases (\S+)/.exec(body)?.[1] ?? body),
    problems: [...errors, ...warnings, ...(code === 0 ? [] : [`exit code ${code}`])],
  };
  return Object.fromEntries(Object.entries(result).filter(([, value]) => value?.length));
}
