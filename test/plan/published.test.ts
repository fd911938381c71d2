import { describe, expect, it } from 'vitest';
import { importHistory, tagSwitch } from '../harness/fixtures/histories.ts';
import { runAction, runCli } from '../harness/runner.ts';
import { flagsOf } from '../harness/scenario.ts';
import { FULL, lacksShared, sharedRows } from '../harness/shared.ts';
import { StandIn } from '../harness/stand-in/server.ts';

interface Case {
  head: string;
  expected: string;
  previousTag: string;
  otherTags: string[];
  tagPrefix: string;
  prerelease?: string;
  path?: string;
}

const PROJECTS = ['semantic-release', 'octokit-core', 'nock', 'release-please', 'conventional-changelog'];
const SAMPLE_EVERY = 100;

describe.skipIf(lacksShared('histories'))('published releases, through both readers', () => {
  it.concurrent.each(FULL ? PROJECTS : PROJECTS.slice(1, 3))(
    '%s',
    { timeout: 1_800_000 },
    async (project) => {
      const repo = importHistory(project);
      const github = await StandIn.start(repo);
      const keepTags = tagSwitch(repo);
      const cases = sharedRows<Case>(`histories/${project}.cases.jsonl`).filter(
        (_, at) => FULL || at % SAMPLE_EVERY === 0,
      );
      const wrong = [];
      for (const { head, expected, otherTags, tagPrefix, prerelease, path } of cases) {
        const earlier = new Set(repo.lines(['rev-list', head]).slice(1));
        keepTags((tag, commit) => earlier.has(commit) || otherTags.includes(tag));
        github.store.reloadRefs();
        github.exchanges = [];
        const inputs = {
          prerelease,
          'tag-prefix': tagPrefix || 'none',
          paths: path,
          'prerelease-start': 1,
          'dry-run': true,
        };
        const [api, clone] = await Promise.all([
          runAction(github, { head, inputs }),
          runCli(repo.folder, 'next', `--ref=${head}`, ...flagsOf(inputs)),
        ]);
        const found = [api.outputs.version, clone.stdout.trim()];
        if (found.some((version) => version !== expected))
          wrong.push({ head, expected, found, log: api.log });
      }
      expect(cases.length).toBeGreaterThan(0);
      expect(wrong).toEqual([]);
    },
  );
});
