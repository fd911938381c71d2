/**
 * `node scripts/measure/labels.ts --rules LINES [--sample COUNT] [--zero-major RULE] CLONE` plans a clone's
 * newest releases again on the stand-in. Each pull request that CHANGELOG.md links has its heading there as a label.
 */

import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { readChange } from '../../src/changes/commits/message.ts';
import { tryVersion } from '../../src/semver/versions/version.ts';
import { Repo } from '../../test/harness/repo.ts';
import { runAction } from '../../test/harness/runner.ts';
import { closeStandIns, StandIn } from '../../test/harness/stand-in/server.ts';
import { removeTempFolders, tempFolder } from '../../test/harness/temp.ts';
import { printTable } from '../bench/measure.ts';

const { values, positionals } = parseArgs({
  options: {
    rules: { type: 'string', multiple: true, default: [] },
    sample: { type: 'string', default: '20' },
    'zero-major': { type: 'string' },
  },
  allowPositionals: true,
});
const [clone] = positionals;
if (!clone || values.rules.length === 0)
  throw new Error("Give a clone, and rules such as --rules 'label:Bug Fix = patch'.");
if (!/^[1-9]\d*$/.test(values.sample)) throw new Error('--sample takes a number of releases.');

/** By the pull request's number, its headings less their emoji. */
function labelsIn(changelog: string): Map<number, string[]> {
  const labels = new Map<number, string[]>();
  let heading = '';
  for (const line of changelog.split('\n')) {
    if (line.startsWith('#')) heading = line.replaceAll(/:\w+:|[^\w ]/g, '').trim();
    const number = Number(/\/pull\/(\d+)/.exec(line)?.[1]);
    if (number) labels.set(number, [...(labels.get(number) ?? []), heading]);
  }
  return labels;
}

/** Oldest first. Text after the numbers, such as a package's name, is dropped. */
function releasesOf(repo: Repo) {
  const named = repo.lines([
    'for-each-ref',
    '--merged',
    'HEAD',
    '--format=%(refname:short) %(*objectname) %(objectname)',
    'refs/tags',
  ]);
  return named
    .flatMap((line) => {
      const [name = '', sha = ''] = line.split(/ +/);
      const version = tryVersion(/^v?(\d+\.\d+\.\d+)(?:-\D+)?$/.exec(name)?.[1], 'npm');
      return version ? [{ version, sha }] : [];
    })
    .sort((a, b) => a.version.compare(b.version));
}

try {
  const repo = new Repo(tempFolder());
  repo.git(['clone', '--quiet', '--bare', '--shared', resolve(clone), '.']);
  const releases = releasesOf(repo);
  const labels = labelsIn(repo.git(['show', 'HEAD:CHANGELOG.md']));
  const log = repo.git(['log', '--format=%H %B%x00', 'HEAD']).split('\0');
  const github = await StandIn.start(repo);
  for (const [, sha = '', message = ''] of log.map((text) => /(\w+) (.*)/s.exec(text) ?? [])) {
    const { pullRequest, title } = readChange(message);
    if (pullRequest === undefined || github.pulls.has(pullRequest)) continue;
    github.pulls.set(pullRequest, {
      title,
      headRefOid: sha,
      mergeSha: sha,
      isClosed: true,
      labels: labels.get(pullRequest) ?? [],
    });
  }
  for (const [ref] of github.store.refs('refs/tags/')) github.store.deleteRef(ref);

  const rows = [];
  const firstSampled = Math.max(1, releases.length - Number(values.sample));
  for (const [index, { version, sha }] of releases.entries()) {
    if (index >= firstSampled) {
      const inputs = { rules: values.rules.join('\n'), 'zero-major': values['zero-major'], 'dry-run': true };
      const { outputs, errors } = await runAction(github, { inputs, env: { GITHUB_SHA: sha } });
      rows.push([String(version), errors[0] ?? (outputs.version || 'nothing')]);
    }
    github.store.setRef(`refs/tags/v${version}`, sha);
  }
  const misses = rows.filter(([released, planned]) => released !== planned);
  printTable(
    `${rows.length - misses.length} of ${rows.length} releases were reproduced.`,
    ['Released', 'Planned'],
    misses,
  );
} finally {
  await closeStandIns();
  removeTempFolders();
}
