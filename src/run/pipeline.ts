import { needsPlan } from '../checks/requirement-line.ts';
import { namesOf, versionTags } from '../history/version-tags.ts';
import type { PlanOnlyReason } from '../plan/reasons.ts';
import { hasFailed, type Outcome } from '../render/outcome.ts';
import { startChecks } from './checking.ts';
import type { Host, Trigger } from './host.ts';
import { NOTHING, refused } from './outcome.ts';
import { publishAll } from './publishing.ts';
import { answerQuery, type Query, usesTags } from './query.ts';
import { repositoryPrefixes, tagStartOf } from './releasables.ts';
import { type Planning, RunContext } from './run-context.ts';
import type { Settings } from './settings/settings.ts';

/** Read history → plan → check → publish. A refusal comes back in the outcome, with all that was done before it. */
export async function runPipeline(settings: Settings, host: Host, trigger: Trigger): Promise<Outcome> {
  if (settings.query) {
    return answer(settings.query, settings, host, trigger).then(
      (result) => ({ ...NOTHING, result }),
      (error) => refused(NOTHING, error),
    );
  }
  const isPreview = host.pullRequest !== undefined;
  const willPlan =
    settings.mode === 'release' || settings.requires.some(needsPlan) || (settings.comment && isPreview);
  const context = new RunContext(settings, host, trigger, willPlan);
  const runChecks = startChecks(settings, host, context);

  let planning: Planning | undefined;
  let outcome: Outcome = { ...NOTHING, isPreview };
  try {
    planning = willPlan ? await context.plan() : undefined;
  } catch (error) {
    outcome = refused(outcome, error);
  }
  outcome = { ...outcome, checks: await runChecks(planning ?? { plans: [], packages: [] }) };
  if (!planning) return outcome;

  const { sha, plans, packages, request, branchPlanOnlyReason } = planning;
  outcome = { ...outcome, sha, releases: plans, packages, branchPlanOnlyReason };
  const planOnlyReason: PlanOnlyReason | undefined =
    request.channel.planOnlyReason ?? settingsReason(settings, outcome);
  return planOnlyReason
    ? { ...outcome, planOnlyReason }
    : publishAll({ settings, host, context, runChecks }, planning, outcome);
}

function settingsReason({ mode, dryRun }: Settings, outcome: Outcome): PlanOnlyReason | undefined {
  if (hasFailed(outcome)) return { kind: 'failed-check' };
  if (mode === 'check') return { kind: 'check-mode' };
  return dryRun ? { kind: 'dry-run' } : undefined;
}

async function answer(query: Query, settings: Settings, host: Host, { revision }: Trigger): Promise<string> {
  if (!usesTags(query)) return answerQuery(query, []);
  const history = host.history(revision, tagStartOf(settings));
  const prefixes = repositoryPrefixes(settings);
  const tags = versionTags(await history.tagNames(prefixes), prefixes).reverse();
  const commits = await history.locate(namesOf(tags));
  return answerQuery(query, [
    ...new Set(tags.filter(({ name }) => commits.has(name)).map(({ version }) => String(version))),
  ]);
}
