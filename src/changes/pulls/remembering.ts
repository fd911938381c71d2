import { distinct } from '../../support/collections.ts';

/** Asks each question once in a run, however often the run plans. `again` drops what is known of them first. */
export function rememberingAnswers<Question, Answer>(
  ask: (questions: readonly Question[]) => Promise<readonly Answer[]>,
  keyOf: (question: Question) => unknown = (question) => question,
): (questions: readonly Question[], options?: { again: boolean }) => Promise<Map<Question, Answer>> {
  const known = new Map<unknown, { batch: Promise<readonly Answer[]>; index: number }>();
  return async (questions, { again } = { again: false }) => {
    const fresh = distinct(questions).filter((question) => again || !known.has(keyOf(question)));
    if (fresh.length > 0) {
      const batch = ask(fresh);
      for (const [index, question] of fresh.entries()) known.set(keyOf(question), { batch, index });
    }
    const answers = new Map<Question, Answer>();
    for (const question of questions) {
      const place = known.get(keyOf(question));
      if (place) answers.set(question, (await place.batch)[place.index] as Answer);
    }
    return answers;
  };
}
