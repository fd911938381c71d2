import { distinct, groupBy } from '../../support/collections.ts';
import type { Entry } from '../change.ts';
import type { FoundPulls } from './finder.ts';
import type { Pull, PullReader } from './pull.ts';
import { rememberingAnswers } from './remembering.ts';

/** Undefined for a bot or a deleted account. */
const personOf = (pull: Pull | undefined) => (pull?.author?.isBot ? undefined : pull?.author?.login);

/** Gives the function that finds those pull requests which are their author's first, by number. */
export function newcomerFinder(reader: PullReader) {
  const hasMerged = rememberingAnswers(
    (authors: Parameters<PullReader['hasMerged']>[0]) => reader.hasMerged(authors),
    ({ login, before }) => `${login} ${before}`,
  );
  // One that is not yet merged comes last.
  const dateOf = ({ merge }: Pull) => merge?.date ?? 'later';
  return async (pulls: Iterable<Pull>): Promise<Set<number>> => {
    const oldestFirst = [...pulls].sort((a, b) => dateOf(a).localeCompare(dateOf(b)) || a.number - b.number);
    const earliest = [...groupBy(oldestFirst, personOf)].flatMap(([login, [pull]]) =>
      login && pull ? [{ login, before: pull.merge?.date, number: pull.number }] : [],
    );
    const answers = await hasMerged(earliest);
    return new Set(earliest.filter((author) => !answers.get(author)).map(({ number }) => number));
  };
}

/** The entry with its pull request's author, or with those whom its changeset names. */
export function credited(entry: Entry, found: FoundPulls, firsts: ReadonlySet<number>): Entry {
  const pull = pullOf(entry, found);
  const author = personOf(pull);
  const named = entry.changeset?.credits.authors ?? [];
  const logins = named.length > 0 ? named.filter((login) => !login.endsWith('[bot]')) : [author ?? []].flat();
  const isFirst = (login: string) =>
    login.toLowerCase() === author?.toLowerCase() && firsts.has(pull?.number ?? 0);
  const pullRequest = pull?.number ?? entry.change.pullRequest;
  return {
    ...entry,
    change: { ...entry.change, pullRequest },
    credits: distinct(logins).map((login) => ({ login, isFirst: isFirst(login) })),
  };
}

/** A changeset's lines `pr:` and `commit:` say that the change came from elsewhere than the file did. */
function pullOf({ commit, changeset }: Entry, { numbered, bySha }: FoundPulls): Pull | undefined {
  const { pullRequest, commit: start } = changeset?.credits ?? {};
  if (pullRequest !== undefined) return numbered.get(pullRequest);
  if (start !== undefined) return [...bySha].find(([sha]) => sha.startsWith(start.toLowerCase()))?.[1];
  // A changeset whose commit is unknown has the head in its place.
  return changeset && !changeset.addedBy && commit.message === '' ? undefined : bySha.get(commit.sha);
}
