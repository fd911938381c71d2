import type { Git } from '../git/git.ts';
import { readPastReleases } from '../git/past-releases.ts';
import { type Audit, auditReleases } from '../run/audit.ts';
import type { Host } from '../run/host.ts';
import { readWorkspace } from '../run/releasables.ts';
import type { Settings } from '../run/settings/settings.ts';
import { count, escapeForLog } from '../support/text.ts';
import { answer } from './print.ts';

const CLEAR_LINE = '\r\u001b[K';
const RELEASES_PER_UPDATE = 50;

export async function runAudit(git: Git, host: Host, settings: Settings, json: boolean): Promise<void> {
  const showProgress = (text: string) => process.stderr.isTTY && process.stderr.write(CLEAR_LINE + text);
  try {
    showProgress('Reading history…');
    const history = host.history({ ref: settings.ref }, '');
    const { sha } = await history.head();
    const { layout } = await readWorkspace(settings, async () => host.commitFiles(sha));
    const { past, tagLists } = await readPastReleases(git, history, layout.releasables);
    const audit = await auditReleases(past, layout, tagLists, settings, (done, total) => {
      if (done % RELEASES_PER_UPDATE === 1) showProgress(`Replaying release ${done} of ${total}…`);
    });
    showProgress('');
    answer(json ? JSON.stringify(audit, undefined, 2) : escapeForLog(describe(audit)));
  } finally {
    showProgress('');
  }
}

function describe({ total, agreed, differences }: Audit): string {
  if (total === 0) {
    return 'There are no version tags to replay. If yours have a prefix, give it as --tag-prefix.';
  }
  // Rounded down, so that 100% means all.
  const share = Math.floor((agreed / total) * 1000) / 10;
  return [
    ...differences.map(({ tag, planned, reason }) => `${tag} would be ${planned || 'no release'}: ${reason}`),
    ...(differences.length > 0 ? [''] : []),
    `Tagwright agrees with ${agreed} of ${count(total, 'release')} (${share}%).`,
  ].join('\n');
}
