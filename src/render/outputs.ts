import { stageOf } from '../history/version-tags.ts';
import type { Status } from '../plan/plan.ts';
import { renderNotes } from './notes.ts';
import { type Outcome, singleRelease } from './outcome.ts';

/** Linux starts no process with a variable of 128 KiB. This leaves room for its name and some text around it. */
const MAX_NOTES_BYTES = 120_000;
const STATUS_ORDER: readonly Status[] = ['created', 'planned', 'existing', 'superseded', 'none'];

function statusOf({ releases }: Outcome): Status | undefined {
  return STATUS_ORDER.find((status) => releases.some((release) => release.status === status));
}

/** Every output but `notes-file`, which needs a file. */
export function outputsOf(outcome: Outcome, webUrl: string | undefined) {
  const single = singleRelease(outcome);
  const version = single?.tag?.version;
  const overall = statusOf(outcome);
  return {
    status: overall ?? '',
    released: overall === 'created',
    version: String(version ?? ''),
    tag: single?.tag?.name ?? '',
    major: String(version?.major ?? ''),
    minor: String(version?.minor ?? ''),
    patch: String(version?.patch ?? ''),
    prerelease: (version && stageOf(version)) ?? '',
    bump: single?.bump ?? '',
    'previous-version': String(single?.base?.version ?? ''),
    'previous-tag': single?.base?.name ?? '',
    sha: outcome.sha,
    notes: single ? renderNotes(single, webUrl, MAX_NOTES_BYTES) : '',
    'release-url': single?.url ?? '',
    releases: outcome.releases.flatMap(({ releasable, status, tag, bump, base }) =>
      tag
        ? {
            package: releasable.name,
            path: releasable.path || '.',
            status,
            version: String(tag.version),
            tag: tag.name,
            bump,
            previousVersion: String(base?.version ?? ''),
            previousTag: base?.name ?? '',
          }
        : [],
    ),
    checks: outcome.checks.map(({ kind, subject, range, found, verdict, message }) => ({
      kind,
      subject,
      range,
      found,
      passed: verdict !== 'failed',
      message,
    })),
    result: outcome.result,
  };
}
