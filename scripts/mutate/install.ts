import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';

/**
 * Installs Stryker on first use, so that `npm ci` need not, and gives its folder. That is below the project's
 * node_modules, where Stryker finds our vitest, and worktrees that link to node_modules share it.
 */
export function installStryker(root: string): string {
  const lock = readFileSync(join(import.meta.dirname, 'package-lock.json'));
  const hash = createHash('sha256').update(lock).digest('hex').slice(0, 12);
  const folder = join(realpathSync(join(root, 'node_modules')), '.cache', `stryker-${hash}`);
  if (existsSync(folder)) return folder;

  const staging = `${folder}-${process.pid}`;
  try {
    for (const name of ['package.json', 'package-lock.json', '.npmrc'])
      cpSync(join(import.meta.dirname, name), join(staging, name));
    execFileSync('npm', ['ci', '--prefix', staging], { stdio: 'inherit' });
    // Another run may have finished the same install meanwhile.
    if (!existsSync(folder)) renameSync(staging, folder);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
  return folder;
}
