import { expect, it } from 'vitest';
import { readRequirement } from '../../src/checks/requirement-line.ts';
import { checkRequirement } from '../../src/checks/requirements.ts';
import type { CheckResult } from '../../src/checks/result.ts';
import { readDeclaredTools } from '../../src/checks/tools/declared-tools.ts';
import { readToolLine, type ToolRequirement } from '../../src/checks/tools/tool-line.ts';
import { ProjectFiles } from '../../src/project/project-files.ts';
import { pom } from '../harness/fixtures/projects.ts';
import { memoryFiles } from '../harness/memory.ts';

const PYTHON = '[project]\nname = "a"\n';

async function pinned(files: Record<string, string>) {
  return readDeclaredTools(new ProjectFiles(memoryFiles(files)));
}

it.each([
  ['package.json', '{"volta": {"node": "20.1.0", "extends": "../x"}}', 'node', '20.1.0', '20.1.1'],
  [
    'package.json',
    '{"devEngines": {"runtime": {"name": "node", "version": ">=20"}}}',
    'node',
    '22.0.0',
    '18.0.0',
  ],
  [
    'package.json',
    '{"devEngines": {"packageManager": [{"name": "pnpm", "version": "9"}, {"name": "pnpm", "version": "10"}]}}',
    'pnpm',
    '10.1.0',
    '8.0.0',
  ],
  ['mise.toml', '[tools]\nnode = "20"', 'node', '20.3.0', '21.0.0'],
  [
    '.mise.toml',
    '[tools]\n"core:python" = ["3.11", { version = "prefix:3.12" }]',
    'python',
    '3.12.1',
    '3.10.0',
  ],
  ['global.json', '{"sdk": {"version": "8.0.101"}}', 'dotnet', '8.0.150', '8.0.200'],
  [
    'global.json',
    '{"sdk": {"version": "8.0.101", "rollForward": "latestFeature"}} // note',
    'dotnet',
    '8.0.404',
    '9.0.100',
  ],
  ['global.json', '{"sdk": {"version": "8.0.101", "rollForward": "major"}}', 'dotnet', '9.0.100', '8.0.100'],
  ['pyproject.toml', '[tool.poetry.dependencies]\npython = "^3.9"', 'python', '3.12.0', '3.8.0'],
  [
    'pyproject.toml',
    '[tool.poetry.dependencies]\npython = "~2.7 || >=3.6,!=3.7.*,<4"',
    'python',
    '3.8.0',
    '3.7.2',
  ],
  ['pyproject.toml', `${PYTHON}requires-python = "~=3.9"`, 'python', '3.11.0', '3.8.0'],
  [
    'pom.xml',
    pom('a', '<properties><maven.compiler.release>17</maven.compiler.release></properties>'),
    'java',
    '21.0.0',
    '11.0.0',
  ],
  [
    'pom.xml',
    pom('a', `<properties><j>1.8</j><maven.compiler.target>\${j}</maven.compiler.target></properties>`),
    'java',
    '8.0.0',
    '7.0.0',
  ],
  ['go.mod', 'module a\ntoolchain go1.22.3\n', 'go', '1.23.0', '1.22.2'],
  ['.nvmrc', 'lts/iron', 'node', '20.9.0', '22.0.0'],
  ['.python-version', '3.13t', 'python', '3.13.1', '3.12.0'],
  ['.python-version', '3.14-dev', 'python', '3.14.0-alpha.1', '3.13.0'],
  ['.python-version', '3.12\npypy3.10-7.3.12\nminiconda3-latest', 'python', '3.10.4', '3.11.0'],
  ['.tool-versions', 'java graalvm-22.3.0+java17', 'java', '17.0.5', '22.3.0'],
])('%s with %j wants %s %s, and not %s', async (path, text, tool, good, bad) => {
  const [only, ...others] = (await pinned({ [path]: text })) as ToolRequirement[];
  expect([only?.tool, only?.constraint.set.has(good), only?.constraint.set.has(bad), others]).toEqual([
    tool,
    true,
    false,
    [],
  ]);
});

it.each([
  ['.nvmrc', 'lts/unobtainium', true],
  ['.tool-versions', 'ruby jruby-9.4', true],
  ['.nvmrc', 'lts/*', undefined],
  [
    'package.json',
    '{"devEngines": {"runtime": {"name": "node", "version": "20", "onFail": "warn"}}}',
    undefined,
  ],
])('%s with %j is skipped, with a warning: %s', async (path, text, needsWarning) => {
  const [only] = (await pinned({ [path]: text })) as CheckResult[];
  expect([only?.verdict, only?.needsWarning]).toEqual(['skipped', needsWarning]);
});

it.each([
  ['node@20', 'node', '20.1.0', '21.0.0'],
  ['node: >=18', 'node', '20.0.0', '17.0.0'],
  ['python ~=3.9', 'python', '3.11.0', '3.8.0'],
  ['python!=3.10.*', 'python', '3.11.0', '3.10.2'],
  ['C:\\bin\\node.exe 20', 'C:\\bin\\node.exe', '20.0.0', '18.0.0'],
])('reads the line %s', (line, tool, good, bad) => {
  const { constraint, ...read } = readToolLine(line) as ToolRequirement;
  expect([read.tool, constraint.set.has(good), constraint.set.has(bad)]).toEqual([tool, true, false]);
});

const FILES = {
  'pyproject.toml': `${PYTHON}version = "1.0.post1"\ndependencies = ["opencv-python>=4.8.0.76", "old<1!2", "pinned==2.0.post1"]\n[tool.poetry.dependencies]\nrequests = "~=2.28"\n`,
  'a.json': '{"range": "[1,2)"}',
};

it.each([
  ['pyproject.toml#tool.poetry.dependencies.requests <2.29', 'failed'],
  ['pyproject.toml#tool.poetry.dependencies.requests ^2', 'passed'],
  ['pyproject.toml#project.dependencies.opencv-python >=4.8', 'passed'],
  ['pyproject.toml#project.dependencies.opencv-python >=4.8.0.70', 'passed'],
  ['pyproject.toml#project.dependencies.opencv-python >=4.8.0.77', 'failed'],
  ['pyproject.toml#project.dependencies.opencv-python ^4', 'failed'],
  ['pyproject.toml#project.dependencies.old <9999', 'failed'],
  ['pyproject.toml#project.dependencies.pinned ~=2.0', 'passed'],
  ['pyproject.toml#project.dependencies.pinned <=2.0.0', 'failed'],
  ['pyproject.toml >=1.0.post1', 'passed'],
  ['pyproject.toml >=1.0.post2', 'failed'],
  ['1.0.dev1 >=1.0a1', 'failed'],
  ['4.8.0.76 ^4.8', 'passed'],
  ['a.json#range [1,2)', 'passed'],
  ['next<3', 'skipped'],
])('%s is %s', async (line, verdict) => {
  const context = { files: new ProjectFiles(memoryFiles(FILES)), plans: [], packages: [] };
  expect(await checkRequirement(readRequirement(line), context)).toMatchObject([{ verdict }]);
});
