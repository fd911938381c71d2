import { setImmediate } from 'node:timers/promises';
import { distinct } from './collections.ts';

/** Collects the questions that are asked in one turn of the event loop, and has them answered together. */
export function batched<Question, Answer>(
  answerAll: (questions: Question[]) => Promise<readonly Answer[]>,
): (question: Question) => Promise<Answer> {
  let batch: { questions: Question[]; answers: Promise<readonly Answer[]> } | undefined;
  return async (question) => {
    if (!batch) {
      const questions: Question[] = [];
      const answers = setImmediate().then(() => {
        batch = undefined;
        return answerAll(questions);
      });
      batch = { questions, answers };
    }
    const index = batch.questions.push(question) - 1;
    return (await batch.answers)[index] as Answer;
  };
}

/** For questions that are lists: all are joined into one, whose answer each asker gets. */
export function pooled<Item, Answer>(
  answer: (items: Item[]) => Promise<Answer>,
): (items: readonly Item[]) => Promise<Answer> {
  return batched(async (lists: (readonly Item[])[]) => {
    const shared = await answer(distinct(lists.flat()));
    return lists.map(() => shared);
  });
}
