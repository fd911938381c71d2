import { readFile } from 'node:fs/promises';
import { Refusal } from '../support/refusal.ts';
import type { Git } from './git.ts';

export const shallowRefusal = (effect = 'the part that it lacks could change the version') =>
  new Refusal(
    `This clone is shallow, and ${effect}. ` +
      'Run "git fetch --unshallow --tags" first, or check out with fetch-depth: 0.',
    { topic: 'the-clone-is-shallow' },
  );

/** The commits at which a shallow clone ends. */
export async function readShallow(git: Git): Promise<Set<string>> {
  const [isShallow, path = ''] = await git.lines([
    'rev-parse',
    '--is-shallow-repository',
    '--git-path',
    'shallow',
  ]);
  if (isShallow !== 'true') return new Set();
  const listed = (await readFile(git.resolve(path), 'utf8')).split('\n').filter(Boolean);
  // A clone as deep as its history lists the true root here, which hides nothing.
  const headers = await Promise.all(listed.map((sha) => git.lines(['cat-file', 'commit', sha])));
  return new Set(listed.filter((_, index) => headers[index]?.[1]?.startsWith('parent ')));
}
