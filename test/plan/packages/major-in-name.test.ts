import { expect, it } from 'vitest';
import { splitTag } from '../../../src/history/version-tags.ts';
import { majorWarnings, withMajorWarning } from '../../../src/plan/packages/major-in-name.ts';
import type { Plan } from '../../../src/plan/plan.ts';
import { projectFilesOf } from '../../../src/project/project-files.ts';
import { memoryFiles } from '../../harness/memory.ts';

const planOf = (base: string, tag: string, rest = {}) =>
  ({
    status: 'planned',
    base: splitTag(base),
    tag: splitTag(tag),
    releasable: {},
    warnings: [],
    ...rest,
  }) as unknown as Plan;
const warning = (major: number, file = 'go.mod') => [{ kind: 'major-not-in-name', major, file }];
const V1 = 'module x.test/a';
const V2 = 'module x.test/a/v2';

it.each<[string, Plan, Record<string, string>, object[]]>([
  ['2.0.0 needs /v2', planOf('v1.0.0', 'v2.0.0'), { 'go.mod': V1 }, warning(2)],
  ['3.0.0 needs /v3', planOf('v2.0.0', 'v3.0.0'), { 'go.mod': V2 }, warning(3)],
  ['a first release needs it too', planOf('', 'v2.0.0'), { 'go.mod': V1 }, warning(2)],
  ['the path has it', planOf('v1.0.0', 'v2.0.0'), { 'go.mod': V2 }, []],
  ["the major's folder has it", planOf('v1.0.0', 'v2.0.0'), { 'go.mod': V1, 'v2/go.mod': V2 }, []],
  ['1.0.0 needs none', planOf('v0.1.0', 'v1.0.0'), { 'go.mod': V2 }, []],
  ['only a new major warns', planOf('v2.0.0', 'v2.1.0'), { 'go.mod': V1 }, []],
  ['not one that is tagged', planOf('v1.0.0', 'v2.0.0', { status: 'existing' }), { 'go.mod': V1 }, []],
  ['no module, no warning', planOf('v1.0.0', 'v2.0.0'), {}, []],
  [
    'the prefix names the folder',
    planOf('', 'p/a/v2.0.0'),
    { 'go.mod': V2, 'p/a/go.mod': V1 },
    warning(2, 'p/a/go.mod'),
  ],
  ['Go reads no other prefix', planOf('', 'a-v2.0.0'), { 'go.mod': V1 }, []],
  ['nor one that only starts with v', planOf('', 'version-2.0.0'), { 'go.mod': V1 }, []],
  [
    'a package is checked with its own manifests',
    planOf('', 'v2.0.0', { releasable: { package: {} } }),
    { 'go.mod': V1 },
    [],
  ],
])('%s', async (_, plan, texts, warnings) => {
  expect((await withMajorWarning(plan, () => projectFilesOf(memoryFiles(texts)))).warnings).toEqual(warnings);
});

it('names the module among other manifests', () => {
  const manifests = [{ path: 'package.json' }, { path: 'go.mod', majorInName: 1 }];
  expect(majorWarnings(planOf('v1.0.0', 'v2.0.0'), manifests)).toEqual(warning(2));
});

it('reads no file unless a new major is planned', async () => {
  const plan = planOf('v2.0.0', 'v2.1.0');
  expect(await withMajorWarning(plan, () => expect.unreachable())).toBe(plan);
});
