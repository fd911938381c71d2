import { ownerOf } from '../../plan/facts/foreign-tags.ts';
import { prefixesInUse } from '../../plan/packages/tag-schemes.ts';
import { DEFAULTS, INPUT_NAMES, type Inputs } from '../../settings/inputs.ts';
import { distinct } from '../../support/collections.ts';
import { differenceOf } from '../replay/compare.ts';
import type { DatedTag } from '../replay/past-releases.ts';
import type { Audit } from '../replay/report.ts';
import { inferCalendar } from './calendar.ts';
import { type Candidate, candidatesFor, improves, MIN_SUPPORT } from './candidates.ts';
import { candidateLayouts, type HeadState, layoutToday } from './layouts.ts';
import { sizeOf, type Trial, type Trials, validSettings, withSetting } from './trials.ts';

export interface Findings extends Audit {
  readonly inputs: Inputs;
  /** Tags that these settings would have made beside the real ones, and that were never made. */
  readonly extras: readonly string[];
  /** What other tools' configuration holds that has no equal here. */
  readonly unmatched: readonly string[];
}

/** Finds the fewest settings that reproduce the most of the newest releases. */
export async function findSettings(trials: Trials, head: HeadState): Promise<Findings> {
  const { hints } = head;
  const tags = trials.sample.flatMap(({ tags }) => tags);
  const best = tags.length > 0 ? await search(trials, await bestLayout(trials, tags, head), head) : undefined;
  const inputs = best?.inputs ?? (await settingsFromHints(head));
  // No stable release can show these, so they are taken on trust.
  const untried = hints.settings.filter(([name]) => name === 'branches' || name === 'prerelease-start');
  const trusted = { ...inputs, ...Object.fromEntries(untried) };
  return {
    inputs: validSettings(trusted) ? trusted : inputs,
    agreed: best?.hits.length ?? 0,
    total: tags.length,
    differences: best?.misses.map(differenceOf) ?? [],
    extras: [...(best?.extras.keys() ?? [])],
    unmatched: hints.unmatched,
  };
}

const byMerit = (a: Trial, b: Trial) =>
  b.hits.length - a.hits.length || a.extras.size - b.extras.size || sizeOf(a.inputs) - sizeOf(b.inputs);

/** No rule can mend a tag that is not read, so the layout that reads the most comes first. */
async function bestLayout(trials: Trials, tags: readonly DatedTag[], head: HeadState): Promise<Trial> {
  const results: Trial[] = [];
  const calendar = inferCalendar(tags);
  for (const layout of await candidateLayouts(tags, head)) {
    const inputs = calendar ? { ...layout, calendar } : layout;
    const trial = (await layoutToday(inputs, head)) && (await trials.run(inputs));
    if (trial) results.push(trial);
  }
  const readBy = ({ verdicts }: Trial) => verdicts.filter(({ plan }) => plan).length;
  return results.sort(
    (a, b) => readBy(b) - readBy(a) || b.hits.length - a.hits.length || sizeOf(a.inputs) - sizeOf(b.inputs),
  )[0] as Trial;
}

async function search(trials: Trials, start: Trial, head: HeadState): Promise<Trial> {
  let current = start;
  const steps: Candidate[] = [];
  for (;;) {
    const missed = distinct(current.misses.map(({ replay }) => replay.release));
    const known = new Set(current.hits.map(({ tag }) => tag));
    const options: { trial: Trial; candidate: Candidate }[] = [];
    for (const candidate of candidatesFor(current, head.hints)) {
      const inputs = withSetting(current.inputs, candidate.name, candidate.text);
      // Most candidates mend nothing, which the missed releases alone show.
      const mends = (await trials.run(inputs, missed))?.hits.some(({ tag }) => !known.has(tag));
      const trial = mends && (await layoutToday(inputs, head)) ? await trials.run(inputs) : undefined;
      if (trial && improves(trial, current, candidate)) options.push({ trial, candidate });
    }
    const [next] = options.sort(
      (a, b) => byMerit(a.trial, b.trial) || Number(b.candidate.isHinted) - Number(a.candidate.isHinted),
    );
    if (!next) break;
    steps.push(next.candidate);
    current = next.trial;
  }
  // A later setting may have made an earlier one needless.
  for (const step of steps.slice(0, -1)) {
    const rest = steps.filter((other) => other !== step);
    const trial = await trials.run(
      rest.reduce((inputs, { name, text }) => withSetting(inputs, name, text), start.inputs),
    );
    if (!trial || byMerit(trial, current) > 0) continue;
    steps.splice(steps.indexOf(step), 1);
    current = trial;
  }
  return withoutUnreleased(trials, current, head);
}

/** Leaves out packages that have had something to release at several releases, and never got a tag. */
async function withoutUnreleased(trials: Trials, current: Trial, head: HeadState): Promise<Trial> {
  const inUse = prefixesInUse(head.tagNames);
  const today = (await layoutToday(current.inputs, head))?.releasables ?? [];
  const passedOver = distinct(current.verdicts.map(({ replay }) => replay)).flatMap(({ plans }) =>
    plans.filter(({ tag }) => tag).map(({ releasable }) => releasable.path),
  );
  const configured = new Set(head.hints.components.map(({ path }) => path));
  const never = today.filter(
    ({ path, prefixes, package: owner }) =>
      owner &&
      !configured.has(path) &&
      !prefixes.some((prefix) => inUse.has(prefix)) &&
      passedOver.filter((other) => other === path).length >= MIN_SUPPORT,
  );
  const inputs = never.reduce(
    (kept, { path }) => withSetting(kept, 'packages', `!${path || '.'}`),
    current.inputs,
  );
  const trial = never.length > 0 && (await layoutToday(inputs, head)) ? await trials.run(inputs) : undefined;
  return trial && trial.hits.length >= current.hits.length ? trial : current;
}

/** With nothing to try against, other tools' settings and the shape of the repository decide. */
async function settingsFromHints(head: HeadState): Promise<Inputs> {
  const { settings, components } = head.hints;
  const auto = await layoutToday({ packages: 'auto' }, head);
  const prefixes = [...prefixesInUse(head.tagNames)];
  const isOneLine =
    settings.some(([name, text]) => name === 'packages' && text === '') ||
    components.length === 1 ||
    (prefixes.length > 0 && prefixes.every((prefix) => ownerOf(prefix) === ''));
  const listed =
    components.length > 1
      ? components.map(({ path, name }) => (name && path === '' ? `${name} = .` : `./${path}`)).join('\n')
      : '';
  const packages = (!isOneLine && (listed || ((auto?.releasables.length ?? 0) > 1 && 'auto'))) || '';
  let inputs: Inputs = packages && (await layoutToday({ packages }, head)) ? { packages } : {};
  for (const [name, text] of settings) {
    const input = INPUT_NAMES.find(
      (known) => known === name && known !== 'packages' && text !== DEFAULTS[known],
    );
    const next = input && withSetting(inputs, input, text);
    if (next && (await layoutToday(next, head))) inputs = next;
  }
  return inputs;
}
