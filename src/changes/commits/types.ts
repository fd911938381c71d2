/** Words that people put where a type belongs, by the type that they mean. */
const MEANINGS: readonly [type: string, words: RegExp][] = [
  [
    'feat',
    /^(?:feat(?:ure)?s?|feta|faet|feet|fet|fea|featt|new|add(?:s|ed)?|implement(?:s|ed)?|support|allow|introduce)$/,
  ],
  [
    'fix',
    /^(?:fix(?:es|ed|ing|x)?|fxi|ifx|(?:bug|hot)-?fix|bug|correct|repair|resolves?|prevent|handle|stop)$/,
  ],
  ['perf', /^(?:perf|pref|performance|optimi[sz]e|speed)$/],
  ['docs', /^(?:docs?|document(?:ation)?|readme)$/],
  ['test', /^tests?$/],
  ['refactor', /^(?:refactor(?:ed|ing)?|rename|move|simplify)$/],
  ['build', /^(?:build|bump|upgrade)$/],
  ['ci', /^ci$/],
  ['style', /^(?:style|format|lint)$/],
  ['chore', /^chores?$/],
];

export const RELEASING_TYPES: readonly string[] = ['feat', 'feature', 'fix', 'perf'];

/** Types so usual that a line which starts with one is an entry, and no prose. */
export const COMMON_TYPES: readonly string[] = [
  ...RELEASING_TYPES,
  ...'build chore ci deps docs refactor revert style test'.split(' '),
];

export function meaningOf(word: string): string | undefined {
  return MEANINGS.find(([, words]) => words.test(word.toLowerCase()))?.[0];
}
