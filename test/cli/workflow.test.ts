// biome-ignore-all lint/suspicious/noTemplateCurlyInString: expressions of workflows
import { expect, it } from 'vitest';
import { stepSettings } from '../../src/adopt/workflows/step-settings.ts';
import { parseWorkflow } from '../../src/adopt/workflows/workflow.ts';
import { decodeFile } from '../../src/project/formats/encoding.ts';
import { buildRepo, commit } from '../harness/repo.ts';
import { runAction, runCli } from '../harness/runner.ts';
import { StandIn } from '../harness/stand-in/server.ts';

const workflowOf = (...steps: string[]) =>
  `on: push\njobs:\n  release:\n    steps:\n${steps.map((step) => `      - ${step}\n`).join('')}`;
const ours = (inputs: string, id = 'a') => `{id: ${id}, uses: Acme/Tagwright@v1, with: ${inputs}}`;
const read = (steps: string[], id?: string) =>
  stepSettings(parseWorkflow(decodeFile('w.yml', Buffer.from(workflowOf(...steps)))), {
    command: 'next',
    id,
    isLocalCopy: ({ uses }) => uses === './',
  });

it.each<[string, string[], object, string?]>([
  [
    'numbers and booleans',
    [ours('{Build-Metadata: 1.10, annotated: True, prerelease: ~}')],
    { 'build-metadata': '1.1', annotated: 'true' },
  ],
  [
    'inputs of the action alone',
    [ours('{token: "${{ secrets.A }}", github-release: true, assets: a.zip, comment: true}')],
    {},
  ],
  ['anchors', ['{uses: other/action@v1, with: &shared {bump: minor}}', ours('*shared')], { bump: 'minor' }],
  ['a local copy', ['{uses: ./, with: {bump: minor}}'], { bump: 'minor' }],
  [
    'a quoted value with lines that GitHub lets pass',
    ["uses: a/tagwright@v1\n        with:\n          paths: 'a\n\n          b'"],
    { paths: 'a\nb' },
  ],
  [
    'the step that releases',
    [ours('{mode: check}'), ours('{dry-run: true}'), ours('{bump: major}')],
    { bump: 'major' },
  ],
  ['the step with an id', [ours('{bump: minor}'), ours('{bump: major}', 'b')], { bump: 'major' }, 'b'],
])('reads %s', (_, steps, inputs, id) => {
  expect(read(steps, id).inputs).toEqual(inputs);
});

it.each<[string[], string]>([
  [['run: make'], 'w.yml has no step that uses Tagwright.'],
  [
    [ours('{bump: minor}'), ours('{}', 'b')],
    'different settings: a, b. Choose one by its id or its job, as in w.yml#a.',
  ],
  [[ours('{rules: [a]}')], 'rules is a list or a map'],
])('refuses %j', (steps, message) => {
  expect(() => read(steps)).toThrow(message);
});

it("gives the action's answer, lets a flag win, and hints without one", async () => {
  const inputs = { rules: 'docs = minor', 'tag-prefix': 'app-', 'github-release': true };
  const file = '.github/workflows/release.yml';
  const text = workflowOf(ours(JSON.stringify({ ...inputs, bump: '${{ inputs.bump }}' })));
  const repo = buildRepo(['A (app-1.0.0) feat: a', commit('B docs: b', { [file]: text })]);
  const { folder } = repo.clone();
  const [action, same, overridden, plain] = await Promise.all([
    runAction(await StandIn.start(repo), { inputs: { ...inputs, 'dry-run': true } }),
    runCli(folder, 'next', '--workflow', file, '--json'),
    runCli(folder, 'next', '--workflow', 'release.yml', '--rules', 'docs = patch'),
    runCli(folder, 'next'),
  ]);
  expect([action.outputs.tag, JSON.parse(same.stdout).tag, overridden.stdout]).toEqual([
    'app-1.1.0',
    'app-1.1.0',
    '1.0.1\n',
  ]);
  expect(same.stderr).toContain('bump holds an expression');
  expect(plain.stderr).toContain(`add --workflow ${file}.`);
});
