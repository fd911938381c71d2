import { json } from '../../harness/fixtures/projects.ts';
import { runInMemory } from '../../harness/memory.ts';
import { type CommitSpec, commit } from '../../harness/repo.ts';

export type Files = NonNullable<CommitSpec['files']>;
export type Commits = readonly (string | CommitSpec)[];

export const changesetText = (levels: Record<string, string>, summary: string) =>
  `---\n${Object.entries(levels)
    .map(([name, level]) => `"${name}": ${level}\n`)
    .join('')}---\n\n${summary}\n`;

/** The file `.changeset/ID.md`, whose summary is "Do ID" unless one is given. */
export const changeset = (id: string, levels: Record<string, string>, summary = `Do ${id}`): Files => ({
  [`.changeset/${id}.md`]: changesetText(levels, summary),
});

export const deleted = (...ids: string[]): Files =>
  Object.fromEntries(ids.map((id) => [`.changeset/${id}.md`, null]));

export const preMode = (mode: string, tag = 'next'): Files => ({
  '.changeset/pre.json': json({ mode, tag }),
});

export const manifest = (version: string): Files => ({ 'package.json': json({ name: 'a', version }) });

export const member = (name: string, version: string, more: object = {}): Files => ({
  [`p/${name}/package.json`]: json({ name, version, ...more }),
});

export const single = (version = '1.0.0', files: Files = {}) =>
  commit(`A (v${version}) start`, {
    ...manifest(version),
    '.changeset/README.md': '# Changesets\n',
    ...files,
  });

/** b depends on a. c is ahead of both, and docs is private. */
export const workspace = (files: Files = {}) =>
  commit('A (a@1.0.0,b@1.0.0,c@1.4.0) start', {
    'package.json': json({ private: true, workspaces: ['p/*'] }),
    ...member('a', '1.0.0'),
    ...member('b', '1.0.0', { dependencies: { a: '^1.0.0' } }),
    ...member('c', '1.4.0'),
    ...member('docs', '0.0.1', { private: true }),
    ...files,
  });

export async function run(commits: Commits, inputs: Record<string, string> = {}, head?: string) {
  const result = await runInMemory({
    commits: [...commits],
    inputs: { changes: 'changesets', ...inputs },
    head,
  });
  const files = result.pushed?.files ?? [];
  return {
    ...result,
    error: result.outcome.refusal?.message,
    tags: result.outcome.releases.flatMap(({ tag }) => tag?.name ?? []).join(' '),
    /** The title of the release commit that was pushed. */
    proposed: result.pushed?.message.split('\n')[0]?.replace('chore(release): ', ''),
    deletions: files
      .filter(({ bytes }) => !bytes)
      .map(({ path }) => path.replace('.changeset/', ''))
      .sort(),
    edited: Object.fromEntries(files.map(({ path, text, bytes }) => [path, bytes ? text : null])),
  };
}
