/** What people wrote outlasts every later run before the tag. */

import { expect, it } from 'vitest';
import { runInMemory, shaOf } from '../../harness/memory.ts';
import { type CommitSpec, commit } from '../../harness/repo.ts';

const OLD = '## 1.0.0\n\n- Start.\n';
const BY_HAND = '- Sorting is here (#12).\n- Undoes the old order (abcdef0)\n';
const START = commit('A (v1.0.0) chore: start', { 'CHANGELOG.md': `## Unreleased\n\n${BY_HAND}\n${OLD}` });
const DUE = [START, 'B feat: add sorting (#12)', 'C fix: sort in place'];

async function run(commits: (string | CommitSpec)[]) {
  const { pushed, warnings } = await runInMemory({ commits, inputs: { strategy: 'commit' } });
  const text = pushed?.files[0]?.text ?? '';
  return { text, warnings, unlinked: text.replaceAll(/ \(\[[\da-f]{7}\].*/g, '') };
}

const released = async () => commit('R chore: release', { 'CHANGELOG.md': (await run(DUE)).text });

it('a proposal that is made again has the same text, and the new commits', async () => {
  const entry = `## Unreleased\n\n## 1.1.0\n\n${BY_HAND}- sort in place\n`;
  expect((await run(DUE)).unlinked).toBe(`${entry}\n${OLD}`);
  expect((await run([...DUE, 'D perf: sort less'])).unlinked).toBe(`${entry}- sort less\n\n${OLD}`);
});

it('a stale entry is renamed with its text, and less the commits that were reverted', async () => {
  const revert = { id: 'E', message: `Revert "fix: sort in place"\n\nThis reverts commit ${shaOf('C')}.` };
  const { unlinked } = await run([...DUE, 'D feat!: drop the old sorter', revert, await released()]);
  expect(unlinked).toBe(`## Unreleased\n\n## 2.0.0\n\n${BY_HAND}- drop the old sorter\n\n${OLD}`);
});

it('a commit whose pull request the entry names earns no warning', async () => {
  expect((await run([...DUE, await released()])).warnings).toEqual([]);
});
