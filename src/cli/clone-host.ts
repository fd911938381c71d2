import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cloneHistory } from '../git/clone-history.ts';
import { clonePublisher } from '../git/clone-publisher.ts';
import type { Git } from '../git/git.ts';
import { commitFiles } from '../git/objects.ts';
import type { Host } from '../run/host.ts';

export function cloneHost(git: Git, webUrl: string | undefined, log: Host['log']): Host {
  return {
    history: (revision) => cloneHistory(git, 'sha' in revision ? revision.sha : revision.ref),
    commitFiles: (sha) => commitFiles(git, sha),
    publisher: () => clonePublisher(git),
    workspace: topOfClone(process.cwd()) ?? process.cwd(),
    hasCheckout: true,
    webUrl,
    log,
  };
}

/** Paths start at the top of the clone, as they do in the action. */
function topOfClone(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : topOfClone(dirname(folder));
}
