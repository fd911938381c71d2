import { resolve } from 'node:path';
import { sort, valid } from 'tagwright/semver';
import { fixes, releaseHistory } from '../../test/harness/fixtures/generated.ts';
import { buildRepo, commit, GIT_ENV, Repo } from '../../test/harness/repo.ts';
import { runCli, runProcess } from '../../test/harness/runner.ts';
import { tempFolder } from '../../test/harness/temp.ts';
import { rig } from './action-runs.ts';
import { printTable, race, ratio } from './measure.ts';

const DELAY_MS = 100;
const ROUNDS = 15;

/** A copy of the repository as it was just before its highest stable release. */
function beforeLastRelease(path: string | undefined): Repo {
  const repo = path ? new Repo(tempFolder()) : buildRepo(releaseHistory(12_000, 2));
  if (path) repo.git(['clone', '--quiet', '--bare', resolve(path), '.']);
  const last = sort(repo.tags().filter((tag) => valid(tag) && !tag.includes('-'))).at(-1);
  if (!last) throw new Error(`${path} has no stable version tag to plan again.`);
  repo.git(['update-ref', 'refs/heads/main', repo.sha(last)]);
  repo.git(['symbolic-ref', 'HEAD', 'refs/heads/main']);
  repo.git(['tag', '--delete', last]);
  repo.git(['pack-refs', '--all']);
  return repo;
}

export async function benchHistory(path: string | undefined): Promise<void> {
  const repo = beforeLastRelease(path);
  const maintained = [...releaseHistory(1200), commit('B<r199 fix: backport'), ...fixes(150)];
  const rigs = {
    [`${path ? 'The given' : 'A generated'} history, ${repo.tags().length} tags`]: await rig(
      repo,
      {},
      DELAY_MS,
    ),
    'A maintenance branch under 1,000 higher tags': await rig(
      buildRepo(maintained),
      { branch: '1.19.x' },
      DELAY_MS,
    ),
    'A range of 5,000 commits': await rig(buildRepo([...releaseHistory(1), ...fixes(5000)]), {}, DELAY_MS),
  };
  const emptyNode = () => runProcess(process.execPath, ['-e', ''], repo.folder, {});
  const [empty = 0, ...times] = await race([emptyNode, ...Object.values(rigs).map(({ run }) => run)], ROUNDS);
  printTable(
    `The action, at ${DELAY_MS} ms a request. The floor is an empty Node process plus one request.`,
    ['History', 'Answer', 'Round trips', 'Requests', 'Times the floor', 'Peak MB'],
    Object.entries(rigs).map(([name, { answer, trips, requests, megabytes }], at) => [
      name,
      answer,
      trips,
      requests,
      ratio(times[at], empty + DELAY_MS),
      megabytes,
    ]),
  );

  const merged = () =>
    runProcess('git', ['for-each-ref', '--merged', 'HEAD', 'refs/tags'], repo.folder, GIT_ENV);
  const [git, next] = await race([merged, () => runCli(repo.folder, 'next')], ROUNDS);
  const [audit = 0] = await race([() => runCli(repo.folder, 'audit')], 1);
  printTable(
    'The CLI on the first history',
    ['Command', 'Times git for-each-ref --merged HEAD refs/tags', 'Seconds'],
    [
      ['next', ratio(next, git), ((next ?? 0) / 1000).toFixed(2)],
      ['audit', ratio(audit, git), (audit / 1000).toFixed(1)],
    ],
  );
}
