import type { Asset } from '../plan/assets.ts';
import type { Publication } from '../plan/publication.ts';
import { renderNotes } from '../render/notes.ts';
import { failedChecks, type Outcome, type Release } from '../render/outcome.ts';
import type { Settings } from '../settings/settings.ts';
import { isPresent } from '../support/collections.ts';
import { Refusal } from '../support/refusal.ts';
import type { RunChecks } from './checking.ts';
import type { Host } from './host.ts';
import { refused } from './outcome.ts';
import type { Planning, RunContext } from './run-context.ts';

/** Each conflict means that another run got through, so this bounds only a crowd or a faulty server. */
const MAX_CONFLICTS = 25;

export interface Run {
  readonly settings: Settings;
  readonly host: Host;
  readonly context: RunContext;
  readonly runChecks: RunChecks;
}

/** Gives the releases that are left anew, once another run has taken the first one's name. Undefined stops the run. */
export type Replan = (left: readonly Release[]) => Promise<readonly Release[] | undefined>;

/** Publishes each release in order. A refusal comes back in the outcome, with all that was done before it. */
export async function publishAll(
  { settings, host }: Run,
  planned: Outcome,
  replan: Replan,
): Promise<Outcome> {
  const releases: Release[] = [...planned.releases];
  const { annotated, floating, githubRelease } = settings;
  let assets = new Map<string, Asset[]>();
  const publicationOf = (release: Release): Publication | undefined => {
    const { tag, releasable, status, releaseSha = planned.sha } = release;
    const notes = (maxBytes: number) => renderNotes(release, host.webUrl, maxBytes);
    return (
      tag && {
        tag,
        sha: releaseSha,
        isNew: status === 'planned',
        scheme: releasable,
        annotated,
        floating,
        githubRelease,
        assets: assets.get(releasable.name) ?? [],
        notes,
      }
    );
  };
  try {
    if (settings.assets.length > 0)
      assets = await (await import('./assets.ts')).findAssets(settings.assets, planned, host.workspace);
    const publisher = host.publisher();
    publisher.expect?.(releases.map(publicationOf).filter(isPresent));
    for (let at = 0, conflicts = 0; at < releases.length; ) {
      const release = releases[at] as Release;
      const publication = publicationOf(release);
      if (publication?.isNew && !(await publisher.createTag(publication))) {
        if (++conflicts > MAX_CONFLICTS)
          throw new Refusal(
            `Other runs keep taking the next version, last ${publication.tag.name}. Run the job again.`,
          );
        host.log(`Another run has taken ${publication.tag.name}. Planning again.`);
        const renewed = await replan(releases.slice(at));
        if (!renewed) return { ...planned, releases, planOnlyReason: { kind: 'failed-check' } };
        releases.splice(at, renewed.length, ...renewed);
        continue;
      }
      if (publication) {
        const tagged: Release = { ...release, status: publication.isNew ? 'created' : release.status };
        releases[at] = tagged;
        releases[at] = { ...tagged, ...(await publisher.complete(publication)) };
      }
      [at, conflicts] = [at + 1, 0];
    }
    await publisher.settle?.();
    return { ...planned, releases };
  } catch (error) {
    return refused({ ...planned, releases, planOnlyReason: { kind: 'failed-run' } }, error);
  }
}

/** The strategy `tag`. If another run takes a version, it plans and checks again. */
export async function publishTags(run: Run, planning: Planning, planned: Outcome): Promise<Outcome> {
  let { checks, releases: checked } = planned;
  const outcome = await publishAll(run, planned, async (left) => {
    const at = planned.releases.length - left.length;
    // A new plan never promotes from the head, so the promotions that are still to come keep theirs.
    const renewed = (await run.context.replan(planning)).slice(
      at,
      run.settings.bump === 'promote' ? at + 1 : undefined,
    );
    checked = checked.toSpliced(at, renewed.length, ...renewed);
    checks = await run.runChecks({ plans: checked, packages: planning.layout.packages });
    return failedChecks({ checks }).length > 0 ? undefined : renewed;
  });
  const isStopped = failedChecks({ checks }).length > 0;
  return {
    ...outcome,
    checks,
    releases: outcome.releases.map(
      (release, at) => (isStopped && release.status === 'planned' && checked[at]) || release,
    ),
  };
}
