import { short } from '../commits/commit.ts';
import { stageOf } from '../history/version-tags.ts';
import type { Status } from '../plan/plan.ts';
import { renderAllNotes } from './notes.ts';
import { type Outcome, type Release, singleRelease } from './outcome.ts';

/** Linux starts no process with a variable of 128 KiB. This leaves room for its name and some text around it. */
const MAX_NOTES_BYTES = 120_000;
const STATUS_ORDER: readonly Status[] = ['created', 'proposed', 'planned', 'existing', 'superseded', 'none'];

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
    'snapshot-version': single ? snapshotOf(single, outcome.sha) : '',
    sha: outcome.sha,
    notes: renderAllNotes(outcome.releases, webUrl, MAX_NOTES_BYTES),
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

/** A version of its own for any commit, which sorts below the release that it leads to. */
function snapshotOf({ status, tag, target, base, releasable, changes }: Release, sha: string): string {
  if (tag && (status === 'created' || status === 'existing')) return String(tag.version);
  const { major = 0, minor = 0, patch = 0 } = base?.version ?? {};
  return `${target ?? (base ? `${major}.${minor}.${patch + 1}` : releasable.initialVersion)}-dev.${changes.read}.g${short(sha)}`;
}
