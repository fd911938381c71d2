/** Small projects of each ecosystem, and what is planned for them. */

import { joinPath } from '../../src/support/paths.ts';
import { runInMemory } from './memory.ts';
import { type CommitSpec, commit } from './repo.ts';
import type { ActionOptions } from './runner.ts';

export type FileTexts = Record<string, string>;

export const json = (value: object) => `${JSON.stringify(value, null, 2)}\n`;

/** An npm workspace with a package in `p/NAME` for each entry. */
export function npmWorkspace(packages: Record<string, object>): FileTexts {
  const manifests = Object.entries(packages).map(([name, fields]) => [
    `p/${name}/package.json`,
    json({ name, version: '1.0.0', ...fields }),
  ]);
  return { 'package.json': json({ private: true, workspaces: ['p/*'] }), ...Object.fromEntries(manifests) };
}

export const crate = (name: string, rest = 'version = "1.0.0"') => `[package]\nname = "${name}"\n${rest}\n`;
export const pyproject = (name: string, rest = '') =>
  `[project]\nname = "${name}"\nversion = "1.0.0"\n${rest}\n`;
export const chart = (name: string, rest = '') =>
  `name: ${name}\nversion: 1.0.0\nappVersion: 1.0.0\n${rest}\n`;
export const pubspec = (name: string, rest = '') => `name: ${name}\nversion: 1.0.0\n${rest}\n`;

export function pom(name: string, rest: string): string {
  return `<project xmlns="http://maven.apache.org/POM/4.0.0">\n<modelVersion>4.0.0</modelVersion>\n<artifactId>${name}</artifactId>\n${rest}\n</project>\n`;
}

export const coordinates = (name: string, version: string) =>
  `<groupId>test.acme</groupId><artifactId>${name}</artifactId><version>${version}</version>`;

export function mavenProject(version: string): FileTexts {
  const parent = `<parent>${coordinates('top', version)}</parent>`;
  return {
    'pom.xml': pom(
      'top',
      `<groupId>test.acme</groupId><version>${version}</version><packaging>pom</packaging>\n<modules><module>a</module><module>b</module></modules>`,
    ),
    'a/pom.xml': pom('a', parent),
    'b/pom.xml': pom(
      'b',
      `${parent}\n<dependencies><dependency>${coordinates('a', version)}</dependency></dependencies>`,
    ),
  };
}

/** A commit that changes one file in each of these folders. */
export const touching = (line: string, ...folders: string[]) =>
  commit(line, Object.fromEntries(folders.map((folder) => [joinPath(folder, 'x'), line])));

export async function planPackagesOf(
  commits: readonly (CommitSpec | string)[],
  inputs: ActionOptions['inputs'] = {},
  branch = 'main',
) {
  const run = await runInMemory({ commits: [...commits], branch, inputs: { packages: 'auto', ...inputs } });
  return {
    ...run,
    tags: run.outputs.releases.map(({ tag }) => tag).join(' '),
    error: run.outcome.refusal?.message,
  };
}

/** The files that the release commit changes, when `message` follows the release with these tags. */
export async function releaseEdits(
  files: Record<string, string | Buffer>,
  {
    tags = 'v1.0.0',
    message = 'feat: add it',
    folder = '',
    branch = 'main',
    ...inputs
  }: Record<string, string> = {},
) {
  const commits = [commit(`A ${tags && `(${tags}) `}chore: start`, files), touching(`B ${message}`, folder)];
  const { pushed, outcome, warnings } = await runInMemory({
    commits,
    branch,
    inputs: { strategy: 'commit', changelog: 'none', ...inputs },
  });
  const bytes = Object.fromEntries(pushed?.files.map(({ path, bytes }) => [path, Buffer.from(bytes)]) ?? []);
  const texts = Object.fromEntries(
    Object.entries(bytes).map(([path, content]) => [path, content.toString()]),
  );
  return { bytes, texts, warnings, error: outcome.refusal?.message };
}
