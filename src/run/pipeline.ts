import { needsPlan } from '../checks/requirement-line.ts';
import { namesOf, versionTags } from '../history/version-tags.ts';
import type { PlanOnlyReason } from '../plan/reasons.ts';
import { repositoryScheme } from '../plan/repository-layout.ts';
import { answerQuery } from '../query/answer.ts';
import { type Query, usesTags } from '../query/query.ts';
import { hasFailed, type Outcome } from '../render/outcome.ts';
import type { Settings } from '../settings/settings.ts';
import { tagStartOf } from '../settings/tag-start.ts';
import { hasChecks, startChecks } from './checking.ts';
import type { Host, Trigger } from './host.ts';
import { NOTHING, refused } from './outcome.ts';
import { publishAll, publishTags } from './publishing.ts';
import { type Planning, RunContext } from './run-context.ts';

/** Read history → plan → check → publish. A refusal comes back in the outcome, with all that was done before it. */
export async function runPipeline(settings: Settings, host: Host, trigger: Trigger): Promise<Outcome> {
  const isIdle = settings.mode === 'check' && !hasChecks(settings) && !settings.comment;
  const start = {
    ...NOTHING,
    warnings: [...(trigger.warnings ?? []), ...(isIdle ? [{ kind: 'nothing-to-check' } as const] : [])],
  };
  if (settings.query) {
    return answer(settings.query, settings, host, trigger).then(
      (result) => ({ ...start, result }),
      (error) => refused(start, error),
    );
  }
  const isPreview = host.pullRequest !== undefined;
  const willPlan =
    settings.mode === 'release' || settings.requires.some(needsPlan) || (settings.comment && isPreview);
  const context = new RunContext(settings, host, trigger, willPlan);
  const runChecks = startChecks(settings, host, context);

  let planning: Planning | undefined;
  let outcome: Outcome = { ...start, isPreview };
  try {
    planning = willPlan ? await context.plan() : undefined;
  } catch (error) {
    outcome = refused(outcome, error);
  }
  if (!planning) return { ...outcome, checks: await runChecks({ plans: [], packages: [] }) };

  const { sha, plans, layout, request, warnings, throughFiles } = planning;
  const { packages } = layout;
  const branchPlanOnlyReason = request.channel.planOnlyReason;
  outcome = {
    ...outcome,
    sha,
    releases: plans,
    packages,
    branchPlanOnlyReason,
    warnings: [...start.warnings, ...warnings],
  };
  const run = { settings, host, context, runChecks };
  if (throughFiles) {
    const { FileRelease } = await import('./files/releasing.ts');
    return new FileRelease(run, planning, outcome).run(
      throughFiles,
      planning.planOnlyReason ?? settingsReason(settings, outcome),
    );
  }

  outcome = { ...outcome, checks: await runChecks({ plans, packages }) };
  const ownReason = settingsReason(settings, outcome);
  const planOnlyReason = planning.planOnlyReason ?? ownReason;
  if (!planOnlyReason) return publishTags(run, planning, outcome);
  // A version tag that someone pushed gets what any other release gets.
  const pushed = plans.filter(
    ({ status, tag }) =>
      trigger.isTagPush && !ownReason && status === 'existing' && tag?.name === trigger.tag,
  );
  if (pushed.length === 0) return { ...outcome, planOnlyReason };
  const done = await publishAll(run, { ...outcome, planOnlyReason, releases: pushed }, async () => undefined);
  return { ...done, releases: plans.map((plan) => (plan === pushed[0] && done.releases[0]) || plan) };
}

function settingsReason({ mode, dryRun }: Settings, outcome: Outcome): PlanOnlyReason | undefined {
  if (hasFailed(outcome)) return { kind: 'failed-check' };
  if (mode === 'check') return { kind: 'check-mode' };
  return dryRun ? { kind: 'dry-run' } : undefined;
}

async function answer(query: Query, settings: Settings, host: Host, { revision }: Trigger): Promise<string> {
  if (!usesTags(query)) return answerQuery(query, []);
  const history = host.history(revision, tagStartOf(settings));
  const line = repositoryScheme(settings);
  const [names] = await Promise.all([history.tagNames(line.prefixes), host.requireAllTags?.()]);
  const tags = versionTags(names, line).reverse();
  const commits = await history.locate(namesOf(tags));
  return answerQuery(query, [
    ...new Set(tags.filter(({ name }) => commits.has(name)).map(({ version }) => String(version))),
  ]);
}
