import { readChange } from '../commits/change.ts';
import { type Commit, short, withoutMerges } from '../commits/commit.ts';
import { readHeader, undecorated } from '../commits/header.ts';
import type { Rules } from '../commits/levels.ts';
import { loneCommit, type PullRequest, titleOf } from '../history/merge-result.ts';
import { quote } from '../support/text.ts';
import { type CheckResult, type Finding, failed, passed, skipped } from './result.ts';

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
const RELEASING_TYPES = ['feat', 'feature', 'fix', 'perf'];
const COMMON = { kind: 'pr-title', range: 'type(scope): subject' } as const;

export const NO_PULL_REQUEST: CheckResult = {
  ...COMMON,
  subject: 'title',
  ...skipped('there is no open pull request'),
};

/** Checks the title that would land on the base branch. `commits` are the pull request's own. */
export function checkTitle(
  pullRequest: PullRequest,
  commits: readonly Commit[],
  rules: Rules,
): CheckResult[] {
  const { methods, title } = pullRequest;
  const ofCommit = (commit: Commit, method: string): CheckResult => ({
    ...COMMON,
    subject: `commit ${short(commit.sha)}`,
    ...judge(
      titleOf(commit),
      `A ${method} would land the title of commit ${short(commit.sha)}, and`,
      'Reword the commit',
      rules,
      title,
    ),
  });
  const lone = methods.includes('squash') ? loneCommit(pullRequest, commits) : undefined;
  if (lone) return [ofCommit(lone, 'squash')];
  if (methods.every((method) => method === 'rebase')) {
    return withoutMerges(commits).map((commit) => ofCommit(commit, 'rebase'));
  }
  return [{ ...COMMON, subject: 'title', ...judge(title, 'The title', 'Edit it', rules) }];
}

function judge(title: string, label: string, remedy: string, rules: Rules, alternative = ''): Finding {
  const fault = faultOf(title, rules);
  if (!fault) return passed(`${label} ${quote(title)} is a Conventional Commit`, title);
  const suggestion = faultOf(alternative, rules) ? suggestTitle(title) : alternative;
  return failed(`${label} ${quote(title)} ${fault}. ${remedy}, for example to ${quote(suggestion)}`, title);
}

function faultOf(title: string, rules: Rules): string | undefined {
  const type = readChange(title).header?.type;
  if (!type) return 'is not a Conventional Commit';
  const meant = meaningOf(type);
  const isRuled = [...rules.keys()].some((key) => key.split('(')[0] === type);
  // Any type is allowed, but one that only looks like a releasing type would silently release nothing.
  const misleads = meant && RELEASING_TYPES.includes(meant) && !RELEASING_TYPES.includes(type) && !isRuled;
  return misleads ? `has the type ${type}, which releases nothing` : undefined;
}

function meaningOf(word: string): string | undefined {
  return MEANINGS.find(([, words]) => words.test(word.toLowerCase()))?.[0];
}

export function suggestTitle(title: string): string {
  const text = undecorated(title);
  const header = readHeader(text);
  const [lead = '', word = '', early = '', scope = '', late = '', separator = ''] =
    /^\[?([a-z-]*[a-z])\]?(!?) ?(\([^()]*\))?(!?)( ?[:;/]| ?- )? */i.exec(text) ?? [];
  const type = meaningOf(word);
  const isLabel =
    header || separator || scope || lead.startsWith('[') || word.toLowerCase().startsWith(type ?? ' ');
  const subject = (type && isLabel ? text.slice(lead.length) : text).replace(/^[A-Z](?![A-Z])/, (letter) =>
    letter.toLowerCase(),
  );
  const marks = type && isLabel ? `${scope}${early || late}` : '';
  return `${type ?? 'chore'}${marks}: ${subject || 'say what changed'}`;
}
