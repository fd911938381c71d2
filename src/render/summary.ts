import type { CheckResult } from '../checks/result.ts';
import { siblingRanges } from '../checks/workspace.ts';
import type { Entry } from '../commits/classify.ts';
import { count } from '../support/text.ts';
import { baseLine, groupedEntries, headline, previewLead } from './explain.ts';
import { commitLink, historyUrl } from './links.ts';
import { code, link, plain, table, truncateTo } from './markdown.ts';
import { renderNotes } from './notes.ts';
import { type Outcome, type Release, singleRelease, warningsOf } from './outcome.ts';
import { describeLevel } from './reasons.ts';

/** The runner drops a summary of over 1 MiB. */
const MAX_SUMMARY_BYTES = 1_000_000;
const MARKS: Record<CheckResult['verdict'], string> = {
  passed: '✅ passed',
  failed: '❌ failed',
  skipped: '➖ skipped',
};

/** The job summary: what happened, and why. */
export function renderSummary(outcome: Outcome, webUrl: string | undefined): string {
  const reasons = outcome.releases
    .filter(({ releasable, tag, changes }) => releasable.name === '' || tag || changes.entries.length > 0)
    .flatMap((release) => reasonsFor(release, outcome, webUrl));
  const answer = outcome.result === '' ? [] : [`\nThe answer is ${code(outcome.result)}.\n`];
  const commits = historyUrl(singleRelease(outcome)?.base?.name, outcome.sha, webUrl);
  return assembled(
    [...overview(outcome), ...answer, ...reasons],
    MAX_SUMMARY_BYTES,
    link('commits', commits),
  );
}

/** The pull request's comment: the preview, the checks and the notes to come. */
export function renderComment(
  outcome: Outcome,
  webUrl: string | undefined,
  maxBytes: number,
  runUrl: string | undefined,
): string {
  const single = singleRelease(outcome);
  const notes = single?.tag ? renderNotes(single, webUrl, maxBytes / 2) : '';
  const details = notes && `\n<details><summary>Release notes</summary>\n\n${notes}\n\n</details>\n`;
  return assembled([...overview(outcome), details], maxBytes, link('job summary', runUrl));
}

function assembled(blocks: readonly string[], maxBytes: number, rest: string): string {
  return truncateTo(blocks, maxBytes, (leftOut) =>
    leftOut > 0 ? `\n…and ${count(leftOut, 'more line')}, cut to fit. See the ${rest}.\n` : '',
  );
}

/** A table as one block a row, so that it can be cut between rows. */
function rows(header: readonly string[], cells: readonly (readonly string[])[]): string[] {
  if (cells.length === 0) return [];
  const [top, rule, ...lines] = table(header, cells).split('\n');
  return lines.map((line, at) => (at === 0 ? `\n${top}\n${rule}\n${line}\n` : `${line}\n`));
}

function overview(outcome: Outcome): string[] {
  const { refusal, checks } = outcome;
  const single = singleRelease(outcome);
  const failedFirst = checks.toSorted(
    (a, b) => Number(b.verdict === 'failed') - Number(a.verdict === 'failed'),
  );
  return [
    '### Tagwright\n',
    ...(refusal?.message.split('\n') ?? []).map((line) => `\n❌ ${plain(line.replace(/^- /, ''))}\n`),
    ...(single ? [`\n${plain(headline(single, outcome))}\n`] : packageTable(outcome)),
    ...warningsOf(outcome).map((warning) => `\n⚠️ ${plain(warning)}\n`),
    ...rows(
      ['Check', 'Subject', 'Details'],
      failedFirst.map(({ verdict, subject, message }) => [MARKS[verdict], plain(subject), plain(message)]),
    ),
  ];
}

function packageTable(outcome: Outcome): string[] {
  const { releases, packages, isPreview } = outcome;
  if (releases.length === 0) return [];
  const leftOut = new Map<string, string[]>();
  for (const { sibling, dependent, range, admits } of siblingRanges(packages, releases)) {
    if (admits === false) {
      leftOut.set(sibling, [
        ...(leftOut.get(sibling) ?? []),
        `${code(dependent)} (${code(range?.text ?? '')})`,
      ]);
    }
  }
  const releasing = releases.filter(({ tag }) => tag);
  const cells = [...releasing, ...releases.filter(({ tag }) => !tag)].map(
    ({ releasable, status, base, tag, bump }) => [
      code(releasable.name),
      status,
      String(base?.version ?? ''),
      String(tag?.version ?? ''),
      bump,
      leftOut.get(releasable.name)?.join(', ') ?? '',
    ],
  );
  const share = `${releasing.length} of ${count(releases.length, 'package')}`;
  return [
    `\n${isPreview ? plain(previewLead(outcome)) : 'This commit has a release for'} ${share}.\n`,
    ...rows(['Package', 'Status', 'From', 'To', 'Bump', 'Leaves out of range'], cells),
  ];
}

function reasonsFor(release: Release, outcome: Outcome, webUrl: string | undefined): string[] {
  const row = (entry: Entry) => [
    commitLink(entry.commit, webUrl),
    plain(entry.change.title),
    plain(describeLevel(entry)),
  ];
  const heading =
    release.releasable.name === ''
      ? ''
      : `\n#### ${code(release.releasable.name)}\n\n${plain(headline(release, outcome))}\n`;
  return [
    `${heading}\n${plain(baseLine(release))}\n`,
    ...groupedEntries(release).flatMap(([title, entries]) => [
      `\n**${title}**\n`,
      ...rows(['Commit', 'Title', title === 'Ignored' ? 'Why' : 'Level'], entries.map(row)),
    ]),
  ];
}
