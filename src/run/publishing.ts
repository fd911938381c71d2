import type { Plan } from '../plan/plan.ts';
import type { Publisher } from '../plan/publication.ts';
import { renderNotes } from '../render/notes.ts';
import { failedChecks, type Outcome, type Release } from '../render/outcome.ts';
import { Refusal } from '../support/refusal.ts';
import type { RunChecks } from './checking.ts';
import type { Host } from './host.ts';
import { refused } from './outcome.ts';
import type { Planning, RunContext } from './run-context.ts';
import type { Settings } from './settings/settings.ts';

/** Each conflict means that another run got through, so this bounds only a crowd or a faulty server. */
const MAX_CONFLICTS = 25;

interface Run {
  readonly settings: Settings;
  readonly host: Host;
  readonly context: RunContext;
  readonly runChecks: RunChecks;
}

/** Publishes each release in order. If another run takes a version, it plans and checks again. */
export async function publishAll(
  run: Run,
  planning: Planning,
  planned: Outcome,
  isWanted: (plan: Plan) => boolean = () => true,
): Promise<Outcome> {
  const { settings, host, context, runChecks } = run;
  const releases: Release[] = [...planned.releases];
  let { checks } = planned;
  try {
    const publisher = host.publisher();
    for (let at = 0, conflicts = 0; at < releases.length; ) {
      const plan = releases[at] as Plan;
      const record = (release: Release) => releases.splice(at, 1, release);
      if (!isWanted(plan) || (await publishOne(run, publisher, plan, planning.sha, record))) {
        at++;
        conflicts = 0;
        continue;
      }
      if (++conflicts > MAX_CONFLICTS) {
        throw new Refusal(
          `Other runs keep taking the next version, last ${plan.tag?.name}. Run the job again.`,
        );
      }
      host.log(`Another run has taken ${plan.tag?.name}. Planning again.`);
      const fresh = await context.replan(planning);
      // A new plan never promotes from the head, so the promotions that are still to come keep theirs.
      const renewed = fresh.slice(at, settings.bump === 'promote' ? at + 1 : undefined);
      releases.splice(at, renewed.length, ...renewed);
      checks = await runChecks({ plans: releases, packages: planning.layout.packages });
      if (failedChecks({ checks }).length > 0) {
        return { ...planned, releases, checks, planOnlyReason: { kind: 'failed-check' } };
      }
    }
    return { ...planned, releases, checks };
  } catch (error) {
    return refused({ ...planned, releases, checks, planOnlyReason: { kind: 'failed-run' } }, error);
  }
}

/** False if another run took the version. `record` hears of each step that is done. */
async function publishOne(
  { settings, host }: Run,
  publisher: Publisher,
  plan: Plan,
  sha: string,
  record: (release: Release) => void,
): Promise<boolean> {
  const { tag, releasable } = plan;
  if (!tag) return true;
  const { annotated, floating, githubRelease } = settings;
  const notes = (maxBytes: number) => renderNotes(plan, host.webUrl, maxBytes);
  const publication = { tag, sha, line: releasable, annotated, floating, githubRelease, notes };
  const isNew = plan.status === 'planned';
  if (isNew && !(await publisher.createTag(publication))) return false;
  const tagged: Release = { ...plan, status: isNew ? 'created' : plan.status };
  record(tagged);
  record({ ...tagged, ...(await publisher.complete(publication, isNew)) });
  return true;
}
