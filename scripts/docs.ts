/** Rewrites the generated parts of the manual and the code. `--check` only fails if they are stale. */

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { table } from '../src/render/markdown.ts';
import { openPullRequest } from '../test/harness/fixtures/payloads.ts';
import { commit } from '../test/harness/repo.ts';
import { ACTION, runAction } from '../test/harness/runner.ts';
import { hosted } from '../test/harness/scenario.ts';
import { PROJECT } from '../test/harness/shared.ts';
import { closeStandIns } from '../test/harness/stand-in/server.ts';
import { removeTempFolders } from '../test/harness/temp.ts';
import { SETTINGS_PARTS, withParts } from './from-settings.ts';
import { pictureOf } from './picture.ts';

const PAGES = ['README.md', 'docs/action.md', 'docs/cli.md', 'action.yml', 'src/library/types.ts'];

const PICTURE = 'docs/summary.svg';

/** The links lead to the test repository, so only their labels are kept. */
function asSample(markdown: string): string {
  const lines = markdown
    .replaceAll(/\[([^\]]*)\]\(https:[^)]*\)/g, '$1')
    .replace(/^<!--.*\n/, '')
    .trim()
    .split('\n');
  return lines.map((line) => `> ${line}`.trimEnd()).join('\n');
}

async function samples() {
  const manifest = (react: string) => ({
    'package.json': JSON.stringify({ dependencies: { react } }, null, 2),
  });
  const github = await hosted(
    [
      commit('A (v1.4.0) feat: start', manifest('^18.2.0')),
      'B docs: explain exports (#4)',
      'C fix(csv): keep leading zeros (#5)',
      'D feat(cli): add `--json` (#6)',
      commit('P feat: support React 17', manifest('^17 || ^18')),
    ],
    { branches: { main: 'D' } },
  );
  const requires = 'next compatible\npackage.json#dependencies.react ^18';
  const { summary, outputs } = await runAction(github, { inputs: { requires } });
  const inputs = { mode: 'check', requires, 'pr-title': true, comment: true };
  await runAction(github, { ...openPullRequest(github, 'P', { title: 'feat: support React 17' }), inputs });
  const titles = github.repo.lines(['log', '--reverse', '--format=%s', 'v1.4.0..main']);
  await closeStandIns();
  removeTempFolders();
  const example = `\`\`\`text\n${titles.join('\n')}\n\`\`\`\n\ngive the version ${outputs.version}, the tag \`${outputs.tag}\` and these notes:\n\n${asSample(outputs.notes ?? '')}`;
  return { example, picture: pictureOf(summary), comment: asSample(github.comments[0]?.body ?? '') };
}

const parts: Record<string, string> = {
  ...SETTINGS_PARTS,
  outputs: table(
    ['Output', 'Meaning'],
    Object.entries(ACTION.outputs).map(([name, { description }]) => [`\`${name}\``, description]),
  ),
  ...(await samples()),
};

for (const page of [...PAGES, PICTURE]) {
  const current = readFileSync(join(PROJECT, page), 'utf8');
  const fresh = page === PICTURE ? (parts.picture as string) : withParts(current, parts);
  if (!process.argv.includes('--check')) {
    writeFileSync(join(PROJECT, page), fresh);
  } else if (fresh !== current) {
    console.error(`${page} is stale. Run "npm run docs" and commit the result.`);
    process.exitCode = 1;
  }
}
