import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { plain } from '../../src/render/markdown.ts';
import { chain } from '../harness/repo.ts';
import { runAction, runCli } from '../harness/runner.ts';
import { hosted } from '../harness/scenario.ts';

const WEB = 'https://github.test/acme/widget';

it.each([
  ['use `<T>` for **all**', 'use `<T>` for \\*\\*all\\*\\*'],
  ['``a ` b`` and ` alone <b>', '``a ` b`` and \\` alone &lt;b&gt;'],
  ['\\`<b>`', '\\\\`<b>`'],
  ['see https://x.test/`<b>`', 'see https://x.test/ `<b>`'],
  ['snake_case and _under_', 'snake_case and \\_under\\_'],
  ['# not a heading\n- nor a list', '\\# not a heading - nor a list'],
  ['&#64;user and @org/team', '&amp;#64;user and `@org/team`'],
])('%j stays text', (text, markdown) => {
  expect(plain(text)).toBe(markdown);
});

describe.concurrent('notes', () => {
  it('list each change once, under its heading', async () => {
    const github = await hosted([
      'A (v1.0.0) feat: a',
      'B (v1.1.0-rc.0) feat(cli): add `--json` (#4)',
      'C perf: cache',
      'M<B,C Merge pull request #5 from o/c\n\nperf: cache',
      'D feat: gone again',
      'E Revert "feat: gone again"',
      'F Revert "feat: a"',
      'G docs: guide',
      'H chore: tidy',
      'I fix(api)!: strict\n\nBREAKING CHANGE: Pass\nan object.\n\n```js\nrun({})\n```\nSigned-off-by: Test',
      'J fix: leak',
    ]);
    const link = (id: string) => `[${github.repo.sha(id).slice(0, 7)}](${WEB}/commit/${github.repo.sha(id)})`;
    const { outputs } = await runAction(github, { inputs: { rules: 'docs = patch' } });
    expect(outputs.notes).toBe(
      [
        '### Breaking changes',
        `- **api:** strict (${link('I')})`,
        '  Pass an object.',
        '  ```js\n  run({})\n  ```',
        '### Features',
        `- **cli:** add \`--json\` ([#4](${WEB}/pull/4), ${link('B')})`,
        '### Fixes',
        `- leak (${link('J')})`,
        '### Performance',
        `- cache (${link('C')})`,
        '### Reverts',
        `- feat: a (${link('F')})`,
        '### Other changes',
        `- guide (${link('G')})`,
        `**All changes:** [\`v1.0.0...v2.0.0\`](${WEB}/compare/v1.0.0...v2.0.0)`,
      ].join('\n\n'),
    );
    github.repo.git(['remote', 'add', 'origin', 'https://user:secret@github.test/acme/widget.git']);
    expect((await runCli(github.repo.folder, 'notes', '--rules=docs=patch')).stdout).toBe(
      `${outputs.notes}\n`,
    );
  });

  it('of a prerelease start at the previous tag of its stage', async () => {
    const commits = [
      'A (v1.0.0) feat: a',
      'B (v1.1.0-beta.0) feat: old',
      'C (v1.1.0-alpha.0) fix: between',
      'D fix: new',
    ];
    const github = await hosted(commits, { branches: { beta: 'D' } });
    const { notes } = (await runAction(github, { branch: 'beta' })).outputs;
    expect(notes).toMatch(/new.*between.*v1\.1\.0-beta\.0\.\.\.v1\.1\.0-beta\.1/s);
    expect(notes).not.toContain('old');
    expect((await runAction(github, { branch: 'beta' })).outputs).toMatchObject({
      status: 'existing',
      notes,
    });
  });

  it('are cut at an entry for each destination, but not in the file', async () => {
    const github = await hosted([
      'A (v1.0.0) feat: a',
      ...chain('f', 1500, (at) => ({ message: `fix: ${'ü'.repeat(400)} ${at}` })),
    ]);
    const { outputs, summary } = await runAction(github, { inputs: { 'github-release': true } });
    for (const text of [outputs.notes ?? '', github.releases[0]?.body ?? '']) {
      expect(Buffer.byteLength(text)).toBeLessThanOrEqual(125_000);
      expect(text).toMatch(
        /\)\)\n\n…and [\d,]+ more changes, cut to fit\.\n\n\*\*All changes:\*\* .*compare/,
      );
    }
    expect(readFileSync(outputs['notes-file'] ?? '', 'utf8').match(/^- /gm)).toHaveLength(1500);
    expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
    expect(summary).toContain('cut to fit');
  });
});
