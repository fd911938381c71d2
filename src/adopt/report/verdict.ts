/** The first lines of `init`: whether these settings would have made the project's own releases. */

import { groupBy } from '../../support/collections.ts';
import { count } from '../../support/text.ts';
import type { Advice } from '../init/advice.ts';
import { scoreOf, type Trial } from '../init/trials.ts';
import type { Verdict } from '../replay/compare.ts';
import { asksForBump } from './workflow.ts';

const GOOD_SCORE = 0.8;

export function verdictOf(advice: Advice): string[] {
  const [score, ...details] = scoreLines(advice);
  const failure = advice.firstRun.refusal ? ' As it stands, the first run would fail: see "Watch out".' : '';
  return [`${score}${failure}`, ...details];
}

function scoreLines(advice: Advice): string[] {
  const { trial, sample } = advice;
  if (!trial)
    return [
      'No score: the labels of pull requests decide your versions, and a clone does not have them. Try the workflow with "dry-run: true" first.',
    ];
  const { hits, verdicts, extras } = trial;
  if (verdicts.length === 0) return ['No score: there are too few releases to try these settings on.'];
  // Rounded down, so that 100% means all.
  const percent = `${Math.floor(scoreOf(trial) * 100)}%`;
  const surplus =
    extras.size > 0 ? `, and would have made ${count(extras.size, 'tag')} that you never did` : '';
  const agreement = `Tagwright agrees with ${hits.length} of ${count(verdicts.length, 'release')}${surplus}`;
  const method =
    sample.fitted === sample.scored
      ? 'You have few releases, so the settings were chosen from the same ones. The score may be too high.'
      : `These are the tags of your newest ${sample.scored.length} release commits. The rules were chosen from older ones.`;
  if (scoreOf(trial) >= GOOD_SCORE) return [`${agreement} (${percent}).`, method];
  return [`Poor fit: the score is only ${percent}. ${agreement}.`, ...causesOf(trial, advice), method];
}

function causesOf({ misses, extras }: Trial, advice: Advice): string[] {
  const source = advice.inputs.changes === 'changesets' ? 'changesets' : 'commits';
  const remedy = asksForBump(advice)
    ? 'Choose the level when you start the workflow.'
    : 'A "Release-As: X.Y.Z" footer in a commit sets a version by hand.';
  const causeOf = ({ plan, replay, tag }: Verdict) => {
    if (replay.refusal) return 'Tagwright would have stopped with an error. The details are at the end.';
    if (!plan) return 'these settings have no package or tag prefix that fits.';
    if (!plan.tag)
      return `nothing in the ${source} asked for a release.${source === 'commits' ? ' Tagwright goes by titles such as "fix: …" and "feat: …".' : ''}`;
    if (!plan.base) return "a package's first release would have had another version.";
    if (plan.tag.version.compare(tag.version) === 0)
      return 'the version is right, but the tag has another form.';
    const direction = plan.tag.version.compare(tag.version) < 0 ? 'higher' : 'lower';
    return `your version was ${direction} than the ${source} ask for. ${remedy}`;
  };
  const causes = [...groupBy(misses, causeOf)].map(([cause, { length }]) => ({ cause, length }));
  const surplus = {
    cause: 'a package had changes that you held back. Tagwright releases all packages that are due together.',
    length: extras.size,
  };
  return [...causes, surplus]
    .filter(({ length }) => length > 0)
    .sort((a, b) => b.length - a.length)
    .map(({ cause, length }) => `- For ${count(length, 'tag')}, ${cause}`);
}
