import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cloneHistory } from '../git/clone-history.ts';
import { clonePublisher } from '../git/clone-publisher.ts';
import type { Git } from '../git/git.ts';
import type { BranchHints } from '../git/head.ts';
import { readShallow, shallowRefusal } from '../git/shallow.ts';
import { commitFiles } from '../git/trees.ts';
import type { Host, Trigger } from '../run/host.ts';
import type { Settings } from '../settings/settings.ts';

interface CloneOptions {
  readonly webUrl: string | undefined;
  readonly hints: BranchHints;
  readonly log: Host['log'];
}

export function cloneHost(git: Git, { webUrl, hints, log }: CloneOptions): Host {
  const folder = git.resolve('.');
  return {
    history: (revision) => cloneHistory(git, 'sha' in revision ? revision.sha : revision.ref, hints),
    commitFiles: (sha) => commitFiles(git, sha),
    publisher: () => clonePublisher(git),
    async requireAllTags() {
      if ((await readShallow(git)).size > 0) throw shallowRefusal('it may lack tags');
    },
    workspace: topOfClone(folder) ?? folder,
    hasCheckout: true,
    webUrl,
    log,
  };
}

export function cloneTrigger({ ref }: Settings, writes: boolean): Trigger {
  const planOnlyReason = writes ? undefined : ({ kind: 'reading-command' } as const);
  return { revision: { ref }, branch: undefined, planOnlyReason, isRerun: false, isInClone: true };
}

/** Paths start at the top of the clone, as they do in the action. */
function topOfClone(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : topOfClone(dirname(folder));
}
