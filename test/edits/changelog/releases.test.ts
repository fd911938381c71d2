import { expect, it } from 'vitest';
import { releaseEdits } from '../../harness/fixtures/projects.ts';
import { after, before } from '../../harness/fixtures/samples.ts';
import { shaOf } from '../../harness/memory.ts';

const HOME = 'https://github.test/acme/widget';
const LINK = `([${shaOf('B').slice(0, 7)}](${HOME}/commit/${shaOf('B')}))`;

it.each([
  [
    'a new file',
    `⟦→# Changelog\n\n## [1.1.0](${HOME}/compare/v1.0.0...v1.1.0) (2023-11-14)\n\n### Features\n\n- add it ${LINK}\n⟧`,
  ],
  [
    'release-please',
    `# Changelog\n\n⟦→## [1.1.0](${HOME}/compare/v1.0.0...v1.1.0) (2023-11-14)\n\n\n### Features\n\n* add it ${LINK}\n\n⟧## [1.0.0](${HOME}/compare/v0.9.0...v1.0.0) (2020-01-01)\n\n\n### Bug Fixes\n\n* old\n`,
  ],
  [
    'Keep a Changelog',
    `# Log\n\n## [Unreleased]\n\n⟦→## [1.1.0] - 2023-11-14\n\n⟧- soon\n\n⟦→### Added\n\n- add it ${LINK}\n\n⟧## [1.0.0] - 2020-01-01\n\n### Fixed\n\n- old\n\n[Unreleased]: ${HOME}/compare/⟦v1.0.0→v1.1.0⟧...HEAD\n⟦→[1.1.0]: ${HOME}/compare/v1.0.0...v1.1.0\n⟧[1.0.0]: ${HOME}/releases/tag/v1.0.0\n`,
  ],
  [
    'changesets',
    `# a\n\n⟦→## 1.1.0\n\n### Minor Changes\n\n- add it ${LINK}\n\n⟧## 1.0.0\n\n### Patch Changes\n\n- old\n`,
  ],
  ['a bare list', `⟦→## v1.1.0\n\n* add it ${LINK}\n\n⟧## v1.0.0\n\n* old\n`],
  ['underlined headings', `⟦→1.1.0\n-----\n\n- add it ${LINK}\n\n⟧1.0.0\n-----\n\n- old\n`],
  ['CRLF', `⟦→## 1.1.0\r\n\r\n- add it ${LINK}\r\n\r\n⟧## 1.0.0\r\n\r\n- old\r\n`],
  [
    'headings that are no entries',
    `# Upgrading to 9.0.0\n\n\`\`\`\n## 8.0.0\n\`\`\`\n\n⟦→## 1.1.0\n\n- add it ${LINK}\n\n⟧## 1.0.0\n\n- old\n`,
  ],
])('writes in the style of %s', async (_, text) => {
  const { texts } = await releaseEdits(before(text) ? { 'CHANGELOG.md': before(text) } : {}, {
    changelog: '',
  });
  expect(texts['CHANGELOG.md']).toBe(after(text));
});
