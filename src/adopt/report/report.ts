/** What `init` prints. All but the workflow is comments, so that the whole is a valid file. */

import { count, escapeForLog, someOf } from '../../support/text.ts';
import type { Advice } from '../init/advice.ts';
import { hasLabelRules } from '../init/inputs.ts';
import { differenceOf } from '../replay/compare.ts';
import { differenceLine } from '../replay/report.ts';
import { verdictOf } from './verdict.ts';
import { asksForBump, renderWorkflow } from './workflow.ts';

const WIDTH = 100;
const MAX_DIFFERENCES = 8;
const MAX_NAMES = 6;

export function findingsOf({ inputs, trial, trigger, setup, hazards }: Advice) {
  return {
    inputs,
    agreed: trial?.hits.length ?? 0,
    total: trial?.verdicts.length ?? 0,
    differences: trial?.misses.map(differenceOf) ?? [],
    extras: [...(trial?.extras.keys() ?? [])],
    unmatched: setup.warnings,
    trigger,
    warnings: [...hazards, ...setup.warnings],
  };
}

/** `file` is where the workflow belongs. */
export function renderAdvice(advice: Advice, file: string, isSaved: boolean): string {
  const { differences, extras } = findingsOf(advice);
  const unshown = differences.length - MAX_DIFFERENCES;
  const section = (heading: string, items: readonly string[]) =>
    items.length > 0 ? [asComments([heading, ...items.map((item) => `- ${item}`)])] : [];
  return [
    asComments([...verdictOf(advice), paceOf(advice)]),
    renderWorkflow(advice).trimEnd(),
    ...section('What the first run will do', firstRunOf(advice)),
    ...section('Watch out', advice.hazards),
    ...section('Not carried over', advice.setup.warnings),
    ...section('What to do next', nextSteps(advice, file, isSaved)),
    ...section('Where it differs from your releases', [
      ...differences.slice(-MAX_DIFFERENCES).map(differenceLine),
      ...(unshown > 0 ? [`${count(unshown, 'older difference')}, which "tagwright init --json" lists`] : []),
      ...(extras.length > 0 ? [`Tags that you never made: ${someOf(extras, MAX_NAMES)}`] : []),
    ]),
  ].join('\n\n');
}

function paceOf({ trigger, inputs, branches: { main } }: Advice): string {
  if (trigger === 'manual')
    return `This workflow releases only when you start it, in the Actions tab, on ${main}.`;
  if (inputs.strategy === 'pull-request')
    return `This workflow keeps a pull request with the next release open against ${main}. Merging it makes the release.`;
  if (inputs.strategy === 'draft')
    return `This workflow keeps a draft of the next GitHub Release of ${main}. Publishing it makes the release.`;
  return `This workflow releases on every push to ${main} that brings something to release.`;
}

function firstRunOf({
  firstRun: { releases, edits = [], refusal },
  inputs,
  trial,
  trigger,
}: Advice): string[] {
  if (refusal) return ['It will stop with the error below, and write nothing.'];
  const due = releases.filter(({ status }) => status === 'planned');
  const tagsOf = (plans: typeof due) =>
    someOf(
      plans.map(({ tag, base }) => `${tag?.name}${base ? ` (after ${base.version})` : ''}`),
      MAX_NAMES,
    );
  const [declared, fresh] = [
    due.filter(({ releaseSha }) => releaseSha),
    due.filter(({ releaseSha }) => !releaseSha),
  ];
  const edited = edits.filter(({ bytes }) => bytes).map(({ path }) => path);
  const verbs: Record<string, string> = {
    'pull-request': 'open a pull request for',
    commit: 'push a release commit, and tag',
    draft: 'draft',
  };
  const verb = verbs[inputs.strategy ?? ''] ?? 'tag';
  const extras = [
    inputs['github-release'] &&
      (inputs['github-release'] === 'draft' ? 'a draft of a GitHub Release' : 'a GitHub Release'),
    inputs.assets && 'its assets',
    inputs['floating-tags'] && 'floating tags such as v1, which move to it',
  ].filter(Boolean);
  const idle = `It will release nothing, since nothing is due${asksForBump({ inputs, trigger }) ? ', unless you choose a level' : ''}.`;
  return [
    declared.length > 0 &&
      `It will tag ${tagsOf(declared)} at once, since the files have that version already.`,
    trial && fresh.length > 0 && `It will ${verb} ${tagsOf(fresh)}.`,
    trial && due.length === 0 && idle,
    !trial &&
      `It will ${verb} the version that the labels of the pull requests since the last release ask for, if any.`,
    edited.length > 0 && `That edits ${someOf(edited, MAX_NAMES)}.`,
    edits.length > edited.length && `It deletes ${count(edits.length - edited.length, 'changeset')}.`,
    extras.length > 0 && `Each release also gets ${extras.join(', and ')}.`,
  ].filter((sentence) => typeof sentence === 'string');
}

function nextSteps({ inputs, hazards, sample, trigger }: Advice, file: string, isSaved: boolean): string[] {
  const releasesAtOnce = trigger === 'push' && [undefined, 'commit'].includes(inputs.strategy);
  const preview = `tagwright next --workflow ${file}${inputs['commit-overrides'] ? ' --commit-overrides=false' : ''}`;
  const mayHaveReleases = !inputs['github-release'] && inputs.strategy !== 'draft' && sample.all.length > 0;
  return [
    isSaved
      ? `The workflow is in ${file}.`
      : `Save the workflow as ${file}, or run "tagwright init --write".`,
    "Put the action's owner in place of OWNER.",
    mayHaveReleases &&
      'A clone does not show GitHub Releases. If you publish them, add "github-release: true".',
    inputs.packages &&
      !/^auto$|\*/m.test(inputs.packages) &&
      'When you add a package later, give it a line in "packages".',
    releasesAtOnce &&
      'The workflow does not wait for your tests. To make it wait, move its job into the workflow that runs them, with "needs".',
    hazards.length > 0 && 'Go through "Watch out" above.',
    'Commit it. With "dry-run: true" under "with", a run shows its plan and writes nothing.',
    !hasLabelRules(inputs) && `"${preview}" shows the next version.`,
  ].filter((sentence) => typeof sentence === 'string');
}

/** Long sentences are wrapped, and those of a list are indented. */
function asComments(paragraphs: readonly string[]): string {
  const wrap = new RegExp(`\\S.{0,${WIDTH - 5}}(?=\\s|$)|\\S+`, 'g');
  return paragraphs
    .flatMap((text, place) => {
      const safe = escapeForLog(text).replaceAll(/[\ufeff\ufffe\uffff]/g, '');
      // The first line is the verdict, which stays whole.
      const lines = place === 0 ? safe.split('\n') : (safe.match(wrap) ?? []);
      return lines.map((line, index) => `# ${index > 0 && text.startsWith('- ') ? '  ' : ''}${line}`);
    })
    .join('\n');
}
