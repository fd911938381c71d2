/** The strategies `commit` and `pull-request`: finish what the files declare, then propose what is due. */

import { handNotesIn, releaseBranchOf, trailerIn } from '../../edits/release-commit.ts';
import type { Remote } from '../../edits/remote.ts';
import type { VersionTag } from '../../history/version-tags.ts';
import type { Plan } from '../../plan/plan.ts';
import type { PlanOnlyReason, RunWarning } from '../../plan/reasons.ts';
import { takenRefusal } from '../../plan/version/refusals.ts';
import { hasFailed, type Outcome, type Release } from '../../render/outcome.ts';
import { releaseMessage, renderDiff, renderProposal, stoppedBody } from '../../render/proposal.ts';
import type { Version } from '../../semver/versions/version.ts';
import { refused } from '../outcome.ts';
import { findProject, projectFilesOf } from '../packages.ts';
import { publishAll, type Run } from '../publishing.ts';
import type { Planning } from '../run-context.ts';
import { type Draft, draftEdits, staleLockWarnings, withEdits } from './editing.ts';
import { type FilePlans, planThroughFiles, shownPlans } from './planning.ts';

/** It has all that was done so far, also when a later step is refused. */
export class FileRelease {
  readonly #run: Run;
  readonly #planning: Planning;
  readonly #remote: Remote | undefined;
  #outcome: Outcome;

  constructor(run: Run, planning: Planning, outcome: Outcome) {
    this.#run = run;
    this.#planning = planning;
    this.#remote = planning.branch === undefined ? undefined : run.host.remote?.(planning.branch);
    this.#outcome = outcome;
  }

  async run(planned: FilePlans, planOnlyReason: PlanOnlyReason | undefined): Promise<Outcome> {
    try {
      await (planOnlyReason ? this.#preview(planned, planOnlyReason) : this.#release(planned));
      return this.#outcome;
    } catch (error) {
      return refused({ ...this.#outcome, planOnlyReason: planOnlyReason ?? { kind: 'failed-run' } }, error);
    }
  }

  async #preview(planned: FilePlans, planOnlyReason: PlanOnlyReason): Promise<void> {
    this.#update({ planOnlyReason });
    const draft = this.#run.context.willEdit ? await this.#draft(planned, '') : undefined;
    if (await this.#passesChecks(shownPlans(planned), draft))
      this.#update({ diff: draft && renderDiff(draft.edits.files) });
  }

  async #release(first: FilePlans): Promise<void> {
    const planned = await this.#finish(first);
    if (!planned) return;
    if (this.#remote)
      return this.#run.settings.strategy === 'commit'
        ? this.#commit(this.#remote, planned)
        : this.#propose(this.#remote, planned);
    if (await this.#passesChecks(this.#outcome.releases))
      this.#update({ planOnlyReason: { kind: 'needs-commit' } });
  }

  /** Tags what is declared, and completes what is tagged. It gives the plans from the tags as they then stand. */
  async #finish(planned: FilePlans): Promise<FilePlans | undefined> {
    const { head } = planned.request;
    const existing = planned.plans
      .filter(({ status }) => status === 'existing')
      .map((plan) => ({ ...plan, releaseSha: head }));
    const releases = [...planned.finishing, ...existing];
    if (releases.length === 0) return planned;
    const { merged } =
      (this.#run.settings.strategy === 'pull-request' && (await this.#remote?.pullRequests())) || {};
    const isItsMerge = ({ releaseSha }: Release) =>
      releaseSha === merged?.sha ||
      planned.plans.some(({ changes }) => changes.entries.some(({ commit }) => commit.sha === merged?.sha));
    const noted = releases.map((release) => ({
      ...release,
      handNotes: merged && isItsMerge(release) ? handNotesIn(merged.body) : undefined,
    }));
    if (!(await this.#passesChecks(noted)) || !(await this.#publish(noted))) return undefined;
    return planned.finishing.length > 0 ? this.#planAt(head) : planned;
  }

  async #commit(remote: Remote, planned: FilePlans): Promise<void> {
    const { head } = planned.request;
    const draft = await this.#draft(planned, '');
    if (!(await this.#passesChecks(draft.plans, draft))) return;
    const isDue = draft.bumps.length > 0;
    if (!isDue && !planned.plans.some(({ status }) => status === 'superseded')) return;
    const { files } = draft.edits;
    // With no file to change, the head itself says all that there is to say.
    if (isDue && files.length === 0) return void (await this.#publish(draft.plans));
    const tip = await remote.tip();
    const mayPush = isDue && (tip === head || head !== this.#planning.request.head);
    const pushed = mayPush
      ? await remote.push({ parent: head, files, ...releaseMessage(draft.bumps) })
      : { sha: tip, isOurs: false };
    if (!pushed.sha || !pushed.isOurs) return this.#resume(remote, planned, draft, pushed.sha);

    const isPublished = await this.#publish(draft.plans.map((plan) => ({ ...plan, releaseSha: pushed.sha })));
    const mayWantSnapshot = draft.plans.some(
      ({ releasable }) =>
        planned.project.versioned.get(releasable.name)?.manifests[0]?.ecosystem.hasSnapshots,
    );
    if (isPublished && mayWantSnapshot) await this.#commit(remote, await this.#planAt(pushed.sha));
  }

  /** An earlier attempt, or a run beside this one, may have made the release commit already. */
  async #resume(
    remote: Remote,
    { history, request: { head } }: FilePlans,
    draft: Draft,
    tip: string | undefined,
  ): Promise<void> {
    const [later] = tip ? await history.ranges([head], tip) : [];
    const ours = later?.commits.find(
      ({ parents, message }) => parents.length === 1 && parents[0] === head && trailerIn(message),
    );
    if (!ours) return this.#supersede(draft.plans);
    const next = await this.#finish(await this.#planAt(ours.sha));
    if (next && ours.sha === tip) await this.#commit(remote, next);
  }

  async #propose(remote: Remote, planned: FilePlans): Promise<void> {
    const { head } = planned.request;
    const { open } = await remote.pullRequests();
    const draft = await this.#draft(planned, handNotesIn(open?.body ?? ''));
    if (!(await this.#passesChecks(draft.plans, draft))) return;
    if (draft.edits.files.length === 0) {
      this.#show(
        draft.plans.map((plan) => ({ ...plan, warnings: [...plan.warnings, { kind: 'nothing-to-edit' }] })),
      );
      return this.#update({ pullRequest: await remote.withdraw(head) });
    }
    const { kind, pullRequest } = await remote.propose({
      parent: head,
      files: draft.edits.files,
      ...releaseMessage(draft.bumps),
      bodyWith: (handNotes) => renderProposal(draft.plans, draft.edits, handNotes, this.#run.host.webUrl),
      stoppedBody,
    });
    this.#update({ pullRequest });
    if (kind === 'superseded') return this.#supersede(draft.plans);
    if (kind !== 'current') this.#warn([{ kind, branch: releaseBranchOf(this.#planning.branch ?? '') }]);
    this.#show(draft.plans.map((plan) => ({ ...plan, status: 'proposed' })));
  }

  async #draft(planned: FilePlans, handNotes: string): Promise<Draft> {
    const draft = await draftEdits(planned, {
      webUrl: this.#run.host.webUrl,
      handNotes,
      files: planned.history.filesAt(planned.request.head),
    });
    this.#warn(staleLockWarnings(draft.edits));
    return draft;
  }

  #planAt(sha: string): Promise<FilePlans> {
    const { context } = this.#run;
    const { layout, request } = this.#planning;
    // What this run was asked for by hand has been done with its first release.
    const policy = { ...request.policy, releaseAs: undefined, bump: 'auto' as const };
    return planThroughFiles(context.fileSource, context.fileSource.historyAt(sha), layout, {
      ...request,
      head: sha,
      policy,
      isRerun: true,
    });
  }

  async #passesChecks(plans: readonly Plan[], draft?: Draft): Promise<boolean> {
    const { settings, context, runChecks } = this.#run;
    const { layout, request } = this.#planning;
    if (plans.length === 0 && this.#outcome.checks.length > 0) return true;
    const edited =
      draft?.edits.files.length && settings.requires.length > 0
        ? withEdits(this.#run.host.commitFiles(request.head), draft.edits)
        : undefined;
    const history = edited && settings.packages ? await context.history() : undefined;
    const { packages } =
      edited && history ? await findProject(settings, projectFilesOf(edited), history.tagNames([])) : layout;
    this.#update({ checks: await runChecks({ plans, packages, edited: draft?.edits.files }) });
    if (hasFailed(this.#outcome)) this.#update({ planOnlyReason: { kind: 'failed-check' } });
    return !hasFailed(this.#outcome);
  }

  async #publish(releases: readonly Release[]): Promise<boolean> {
    const done = await publishAll(this.#run, { ...this.#outcome, releases }, async (taken) => {
      // The version is fixed by the files, so there is nothing to plan again.
      const { tag, releaseSha = this.#outcome.sha } = taken[0] as Release;
      const history = this.#run.context.fileSource.historyAt(releaseSha);
      await history.tagNames([]);
      if ((await history.locate([tag?.name ?? ''])).get(tag?.name ?? '') !== releaseSha)
        throw takenRefusal(tag?.version as Version, tag as VersionTag);
      return taken.map((release, at) => (at === 0 ? { ...release, status: 'existing' } : release));
    });
    this.#show(done.releases);
    this.#update({ refusal: done.refusal, planOnlyReason: done.planOnlyReason });
    return !done.refusal;
  }

  #supersede(plans: readonly Plan[]): void {
    this.#show(
      plans.map((plan) => ({
        ...plan,
        status: 'superseded',
        tag: undefined,
        bump: 'none',
        reason: { kind: 'branch-moved' },
      })),
    );
  }

  /** What was finished stays in view, whatever is proposed after it. */
  #show(changed: readonly Release[]): void {
    const isMade = ({ status }: Release) => status === 'created' || status === 'existing';
    const releases = this.#outcome.releases.map((old) => {
      const fresh = changed.find(({ releasable }) => releasable.name === old.releasable.name);
      return !fresh || (isMade(old) && !isMade(fresh)) ? old : fresh;
    });
    this.#update({ releases });
  }

  #warn(warnings: readonly RunWarning[]): void {
    this.#update({ warnings: [...this.#outcome.warnings, ...warnings] });
  }

  #update(change: Partial<Outcome>): void {
    this.#outcome = { ...this.#outcome, ...change };
  }
}
