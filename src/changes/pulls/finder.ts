import { isPresent } from '../../support/collections.ts';
import { Refusal } from '../../support/refusal.ts';
import { type Commit, short } from '../commit.ts';
import { changeOf } from '../commits/classify.ts';
import { isOwnReleaseTitle } from '../commits/release-title.ts';
import {
  type Answers,
  confirmedPull,
  isRecent,
  isUnrecordedMerge,
  matchPulls,
  type Previewed,
} from './matching.ts';
import type { Pull, PullReader } from './pull.ts';
import { rememberingAnswers } from './remembering.ts';

const WAITS_MS = [500, 2000, 10_000, 20_000];
/** A direct push looks like a rebase that GitHub has not yet linked, so that gets fewer waits. */
const WAITS_FOR_UNNAMED = 3;

export interface FoundPulls extends Pick<Answers, 'numbered'> {
  readonly bySha: ReadonlyMap<string, Pull>;
}

export interface PullQuestion {
  /** Newest first. */
  readonly commits: readonly Commit[];
  readonly head: string;
  /** More pull requests to read. */
  readonly numbers?: readonly number[];
}

/** Finds the pull requests of commits. `now` is in seconds. */
export function pullFinder(reader: PullReader, now: number, previewed?: Previewed) {
  const readNumbered = rememberingAnswers((numbers: readonly number[]) => reader.numbered(numbers));
  const readHolding = rememberingAnswers((shas: readonly string[]) => reader.holding(shas));
  const numberOf = (commit: Commit) => changeOf(commit).pullRequest;
  const shasOf = (commits: readonly Commit[]) => commits.flatMap(({ sha, pending }) => (pending ? [] : sha));
  const waitedFor = new Set<string>();

  async function ask({ commits, numbers = [] }: PullQuestion): Promise<Answers> {
    const [numbered] = await Promise.all([
      readNumbered([...commits.map(numberOf), previewed?.number, ...numbers].filter(isPresent)),
      readHolding(shasOf(commits.filter((commit) => numberOf(commit) === undefined))),
    ]);
    const unconfirmed = commits.filter((commit) => !confirmedPull(commit, { now, numbered }));
    return { now, numbered, holding: await readHolding(shasOf(unconfirmed)) };
  }

  return async (question: PullQuestion): Promise<FoundPulls> => {
    for (let waits = 0; ; waits++) {
      const answers = await ask(question);
      const bySha = matchPulls(question.commits, answers, previewed);
      // Our release commits count for nothing, whatever their labels.
      const unmatched = question.commits.filter(
        (commit) => !bySha.has(commit.sha) && !commit.pending && !isOwnReleaseTitle(changeOf(commit)),
      );
      const unrecorded = unmatched.filter((commit) => isUnrecordedMerge(commit, answers) !== 'no');
      const mayBeRebased =
        waits < WAITS_FOR_UNNAMED && !waitedFor.has(question.head)
          ? unmatched.filter((commit) => isRecent(commit, now))
          : [];
      const isHeadAmong = mayBeRebased.some(({ sha }) => sha === question.head);
      const awaited = [...unrecorded, ...(isHeadAmong ? mayBeRebased : [])];
      const [first] = awaited;
      if (!first) {
        waitedFor.add(question.head);
        return { bySha, numbered: answers.numbered };
      }
      const wait = WAITS_MS[waits];
      if (wait === undefined) throw unrecordedRefusal(first, answers);
      await reader.pause(wait, `for GitHub to show the pull request of ${short(first.sha)}`);
      await Promise.all([
        readNumbered(unrecorded.map(numberOf).filter(isPresent), { again: true }),
        readHolding(shasOf(awaited), { again: true }),
      ]);
    }
  };
}

function unrecordedRefusal(commit: Commit, answers: Answers): Refusal {
  const number = changeOf(commit).pullRequest;
  const ifUnrelated =
    isUnrecordedMerge(commit, answers) === 'maybe'
      ? " If the commit only mentions it, or the number is another repository's, wait until the commit is an hour old."
      : '';
  return new Refusal(
    `Commit ${short(commit.sha)} names pull request #${number}, but GitHub does not show that as merged. Run the job again. If it was merged by hand, close it first.${ifUnrelated}`,
  );
}
