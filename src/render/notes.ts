import type { Entry } from '../commits/classify.ts';
import { withoutPullRequest } from '../commits/merge-titles.ts';
import type { Plan } from '../plan/plan.ts';
import { distinct, groupBy } from '../support/collections.ts';
import { count } from '../support/text.ts';
import { commitLink, historyUrl, issueLink, pullRequestLink } from './links.ts';
import { code, link, plain, truncateTo } from './markdown.ts';
import { indented, safeMarkdown } from './prose.ts';

const BREAKING = 'Breaking changes';
const OTHER = 'Other changes';
const HEADINGS = new Map([
  ['feat', 'Features'],
  ['feature', 'Features'],
  ['fix', 'Fixes'],
  ['perf', 'Performance'],
  ['revert', 'Reverts'],
]);

/** So that one huge footer cannot crowd out every other entry. */
const MAX_BREAKING_TEXT = 10_000;
const MAX_ISSUES = 20;

export interface Section {
  readonly heading: string;
  readonly entries: readonly Entry[];
}

/** What the notes list: breaking changes, then the headings of `sections`, then the usual ones. */
export function sectionsOf({ notesChanges, sections }: Plan): Section[] {
  const headingOf = ({ change, level, excluded }: Entry) => {
    const type = change.header?.type ?? '';
    if (excluded) return undefined;
    if (change.breaking) return BREAKING;
    if (sections.has(type)) return sections.get(type);
    return level === 'none' ? undefined : (HEADINGS.get(type) ?? OTHER);
  };
  const listed = groupBy(notesChanges.entries, headingOf);
  return distinct([BREAKING, ...sections.values(), ...HEADINGS.values(), OTHER]).flatMap((heading) => {
    const entries = listed.get(heading);
    return heading && entries ? { heading, entries } : [];
  });
}

/** The release's notes in Markdown, cut at an entry if they would pass `maxBytes`. */
export function renderNotes(
  plan: Plan,
  webUrl: string | undefined,
  maxBytes = Number.POSITIVE_INFINITY,
): string {
  const { tag, notesChanges } = plan;
  if (!tag) return '';
  const blocks = sectionsOf(plan).flatMap(({ heading, entries }) =>
    entries.map(
      (entry, at) =>
        `${at === 0 ? `\n### ${plain(heading)}\n\n` : ''}- ${indented(itemOf(entry, webUrl), 2)}\n`,
    ),
  );
  const span = notesChanges.since ? `${notesChanges.since.name}...${tag.name}` : tag.name;
  const allChanges = link(code(span), historyUrl(notesChanges.since?.name, tag.name, webUrl));
  const unread =
    notesChanges.read > 0
      ? `These notes were cut after the newest ${count(notesChanges.read, 'commit')}.`
      : 'These notes were cut: the range has too many commits to list.';
  const ending = (leftOut: number) =>
    [
      ...(leftOut > 0 ? [`…and ${count(leftOut, 'more change')}, cut to fit.`] : []),
      ...(notesChanges.complete ? [] : [unread]),
      `**All changes:** ${allChanges}`,
    ]
      .map((line) => `\n${line}\n`)
      .join('');
  return truncateTo(blocks, maxBytes, ending).trim();
}

/** One entry, without its bullet. */
export function itemOf({ commit, change }: Entry, webUrl: string | undefined): string {
  const { header, title, pullRequest, breakingText, closes } = change;
  const scope = header?.scope ? `**${plain(header.scope)}:** ` : '';
  const subject = plain(withoutPullRequest(header?.subject ?? title));
  const issues = distinct(closes.slice(0, MAX_ISSUES).map((issue) => issueLink(issue, webUrl)));
  const links = [
    ...(pullRequest === undefined ? [] : [pullRequestLink(pullRequest, webUrl)]),
    ...(commit.pending && pullRequest !== undefined ? [] : [commitLink(commit, webUrl)]),
    // Not "fixes": in a pull request's body, that would close the issue again.
    ...(issues.length > 0 ? [`for ${issues.join(', ')}`] : []),
  ];
  const details = [
    breakingText && safeMarkdown(breakingText.slice(0, MAX_BREAKING_TEXT)),
    breakingText.length > MAX_BREAKING_TEXT ? '…cut here. The commit has the rest.' : '',
  ];
  return [`${scope}${subject} (${links.join(', ')})`, ...details].filter(Boolean).join('\n\n');
}
