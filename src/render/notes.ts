import type { Paragraph } from '../commits/body.ts';
import { withoutPullRequest } from '../commits/change.ts';
import type { Entry } from '../commits/classify.ts';
import type { Plan } from '../plan/plan.ts';
import { count } from '../support/text.ts';
import { commitLink, historyUrl, pullRequestLink } from './links.ts';
import { code, codeBlock, link, plain, truncateTo } from './markdown.ts';

const BREAKING = 'Breaking changes';
const OTHER = 'Other changes';
const HEADINGS = new Map([
  ['feat', 'Features'],
  ['feature', 'Features'],
  ['fix', 'Fixes'],
  ['perf', 'Performance'],
  ['revert', 'Reverts'],
]);
const SECTIONS = [BREAKING, ...new Set(HEADINGS.values()), OTHER];

/** So that one huge footer cannot crowd out every other entry. */
const MAX_BREAKING_TEXT = 10_000;

/** The release's notes in Markdown, cut at an entry if they would pass `maxBytes`. */
export function renderNotes(
  { tag, notesChanges }: Plan,
  webUrl: string | undefined,
  maxBytes = Number.POSITIVE_INFINITY,
): string {
  if (!tag) return '';
  const listed = notesChanges.entries.filter(({ level }) => level !== 'none');
  const blocks = SECTIONS.flatMap((section) =>
    listed
      .filter((entry) => sectionOf(entry) === section)
      .map((entry, at) => `${at === 0 ? `\n### ${section}\n\n` : ''}${item(entry, webUrl)}\n`),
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

function sectionOf({ change }: Entry): string {
  return change.breaking ? BREAKING : (HEADINGS.get(change.header?.type ?? '') ?? OTHER);
}

function item({ commit, change }: Entry, webUrl: string | undefined): string {
  const { header, title, pullRequest, breakingNotes } = change;
  const scope = header?.scope ? `**${plain(header.scope)}:** ` : '';
  const subject = plain(withoutPullRequest(header?.subject ?? title));
  const links = [
    ...(pullRequest === undefined ? [] : [pullRequestLink(pullRequest, webUrl)]),
    ...(commit.pending && pullRequest !== undefined ? [] : [commitLink(commit, webUrl)]),
  ];
  const details = shortened(breakingNotes).map(({ isCode, text }) =>
    isCode ? codeBlock(text) : prose(text),
  );
  const indented = details.map((block) => `\n\n${block.replaceAll(/^/gm, '  ')}`);
  return `- ${scope}${subject} (${links.join(', ')})${indented.join('')}`;
}

/** Wrapped lines are joined, and a list stays a list. */
function prose(text: string): string {
  const [lead = '', ...items] = text.split(/(?:^|\n) *[-*] /);
  return [plain(lead), ...items.map((entry) => `- ${plain(entry)}`)].filter(Boolean).join('\n');
}

function shortened(paragraphs: readonly Paragraph[]): Paragraph[] {
  let room = MAX_BREAKING_TEXT;
  return paragraphs.flatMap(({ isCode, text }) => {
    const allowed = room;
    room -= text.length;
    if (allowed <= 0) return [];
    return [{ isCode, text: room < 0 ? `${text.slice(0, allowed)}…` : text }];
  });
}
