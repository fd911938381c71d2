import { describe, expect, it } from 'vitest';
import { answerQuery } from '../../src/query/answer.ts';
import { FUNCTIONS, readQuery } from '../../src/query/query.ts';
import * as library from '../../src/semver/index.ts';
import { runAction, runCli } from '../harness/runner.ts';
import { expectRefusal, hosted } from '../harness/scenario.ts';
import { tempFolder } from '../harness/temp.ts';

it('offers every function of the library', () => {
  const functions = Object.entries(library).filter(
    ([name, value]) => typeof value === 'function' && /^[a-z]/.test(name) && name !== 'errors',
  );
  expect([...FUNCTIONS.keys()].sort()).toEqual(functions.map(([name]) => name).sort());
});

it.each([
  ['satisfies 1.4.0 "[1.2, 2)"', 'true'],
  ["satisfies 1.9.0 '>=1.2, <1.8'", 'false'],
  ['satisfies 1.4.0 cargo:1.2', 'true'],
  ['satisfies 1.4.0-rc.1 ^1 includePrerelease=true', 'true'],
  ['coerce "1.2 to 1.3" \'{"rtl": true}\'', '1.3.0'],
  ['sort 2.0.0 1.0.0 1.10.0', '["1.0.0","1.10.0","2.0.0"]'],
  ['maxSatisfying \'["1.0.0", "1.2.0"]\' 1.1.0 ~1.1', '1.1.0'],
  ['maxSatisfying 1.0.0 ^2', ''],
  ['minVersion 1.0.0-alpha.x', '1.0.0-alpha.0'],
  ['inc 1.0.0 preminor beta 1', '1.1.0-beta.1'],
  ['nextVersion 1.0.0-rc.1 pretype', '1.0.0'],
  ['difference ^1 "[1.5, 2)"', '>=1.0.0 <1.5.0'],
  ['counterexample "^17 || ^18" ^18', '17.0.0'],
  ['intersects ^1', 'true'],
  ['cmp 1.0.0 "<" 2.0.0', 'true'],
  ['mismatch 2.0.0 ^1', '{"reason":"above","bound":"<2.0.0","message":"2.0.0 is not <2.0.0"}'],
])('%s', (text, answer) => {
  expect(answerQuery(readQuery(text), [])).toBe(answer);
});

describe.concurrent('through the fronts', () => {
  const repository = () =>
    hosted(['A (v1.2.0,latest) feat: a', 'B (1.10.0) feat: b', 'C (v2.0.0) feat!: c', 'D fix: d']);

  it('calls the API only for @tags', async () => {
    const github = await repository();
    const ask = async (query: string, token?: string) =>
      (await runAction(github, { inputs: { mode: 'query', query, token } })).outputs;
    expect(await ask('major 3.1.4', '')).toMatchObject({ result: '3', status: '', released: 'false' });
    expect(github.exchanges).toEqual([]);
    expect((await ask('maxSatisfying @tags ^1.2')).result).toBe('1.10.0');
    expect(github.writes).toEqual([]);
  });

  it('refuses a bad range instead of answering false', async () => {
    const github = await repository();
    const run = await runAction(github, { inputs: { mode: 'query', query: 'satisfies 1.0.0 ^one' } });
    expectRefusal(github, run, ['"^one"', 'expected a number at position 1']);
  });

  it('needs a clone only for @tags', async () => {
    const { repo } = await repository();
    expect((await runCli(tempFolder(), 'query', 'satisfies', '1.4.0', '[1.2, 2)')).stdout).toBe('true\n');
    expect((await runCli(repo.folder, 'query', 'rsort @tags')).stdout).toBe('["2.0.0","1.10.0","1.2.0"]\n');
    expect(await runCli(repo.folder, 'query', 'satisfies', '1.4.0')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('satisfies VERSION RANGE'),
    });
  });
});
