import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The commit that a workspace has checked out. It reads git's files, since a runner need not have git. */
export function checkedOutCommit(workspace: string): string | undefined {
  const read = (name: string) => {
    try {
      return readFileSync(join(workspace, '.git', name), 'utf8').trim();
    } catch {
      return undefined;
    }
  };
  const head = read('HEAD');
  const ref = /^ref: (.+)/.exec(head ?? '')?.[1];
  if (!ref) return head || undefined;
  const packed = read('packed-refs')
    ?.split(/\r?\n/)
    .find((line) => line.endsWith(` ${ref}`));
  return read(ref) ?? packed?.split(' ')[0];
}
