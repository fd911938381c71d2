import type { Commit } from '../changes/commit.ts';
import { newestFirst } from '../history/commit-graph.ts';
import type { PullRequest } from '../history/merge-result.ts';
import { channelOf } from '../plan/channel.ts';
import type { Plan } from '../plan/plan.ts';
import { planAll } from '../plan/plan-all.ts';
import { previewMerge } from '../plan/preview.ts';
import type { PlanOnlyReason } from '../plan/reasons.ts';
import type { PlanRequest } from '../plan/request.ts';
import type { Settings } from '../settings/settings.ts';
import { tagStartOf } from '../settings/tag-start.ts';
import { once, unawaited } from '../support/once.ts';
import { Refusal } from '../support/refusal.ts';
import type { FilePlans, FileSource } from './files/planning.ts';
import type { Host, Trigger } from './host.ts';
import { readWorkspace, type Workspace } from './workspace.ts';

export interface Planning extends Workspace {
  readonly request: PlanRequest;
  /** The commit planned for. On a pull request, that is its head. */
  readonly sha: string;
  readonly plans: readonly Plan[];
  readonly branch: string | undefined;
  /** Present under the strategies that edit files. */
  readonly throughFiles: FilePlans | undefined;
  /** Why the event or the branch allows no writing, if so. */
  readonly planOnlyReason: PlanOnlyReason | undefined;
}

/** The commit or pull request that a run is about. Each part is read when first needed, and once. */
export class RunContext {
  readonly #settings: Settings;
  readonly #host: Host;
  readonly #trigger: Trigger;
  readonly #willPlan: boolean;

  constructor(settings: Settings, host: Host, trigger: Trigger, willPlan: boolean) {
    this.#settings = settings;
    this.#host = host;
    this.#trigger = trigger;
    this.#willPlan = willPlan;
  }

  readonly #pullRequest = once(async () => this.#host.pullRequest?.());

  readonly history = once(async () => {
    const pullRequest = await this.#pullRequest();
    const revision = pullRequest ? { ref: `refs/heads/${pullRequest.baseBranch}` } : this.#trigger.revision;
    return this.#host.history(revision, this.#willPlan ? tagStartOf(this.#settings) : undefined);
  });

  /** The open pull request with its own commits, newest first. */
  readonly proposal = once(async (): Promise<{ pullRequest: PullRequest; commits: Commit[] } | undefined> => {
    const pullRequest = await this.#pullRequest();
    if (!pullRequest) return undefined;
    const history = await this.history();
    const [range] = await history.ranges([(await history.head()).sha], pullRequest.headSha);
    if (range?.complete) return { pullRequest, commits: newestFirst(range.commits) };
    throw new Refusal(
      'The pull request has more than 10,000 commits, which is more than the API gives. Split it.',
    );
  });

  /** The commit whose files the run is about. */
  readonly filesSha = once(async () => {
    const { revision } = this.#trigger;
    const known = (await this.#pullRequest())?.filesSha ?? ('sha' in revision ? revision.sha : undefined);
    return known ?? (await (await this.history()).head()).sha;
  });

  readonly files = once(async () => this.#host.commitFiles(await this.filesSha()));

  async plan(): Promise<Planning> {
    const history = await this.history();
    const usesFiles = this.#settings.strategy !== 'tag' && !this.#trigger.tag;
    if (usesFiles) this.#startOnFiles();
    const workspaceRead = readWorkspace(this.#settings, history, this.files);
    // An unknown commit or a bad token is told best by the head, so that is awaited first.
    unawaited(workspaceRead);
    const [head, proposal] = await Promise.all([history.head(), this.proposal()]);
    const workspace = await workspaceRead;
    const { branch, planOnlyReason, isRerun, tag } = this.#trigger;
    const channel = channelOf(head.branch ?? branch, head.defaultBranch, this.#settings);
    const request = { head: head.sha, channel, policy: this.#settings, isRerun, eventTag: tag };
    const proposed = head.isProposed ? ({ kind: 'ci-pull-request' } as const) : undefined;
    const isDetached =
      channel.planOnlyReason?.kind === 'no-branch' &&
      this.#trigger.isInClone &&
      !tag &&
      !this.#settings.releaseAs;
    const warnings = [...workspace.warnings, ...(isDetached ? [{ kind: 'detached-head' } as const] : [])];
    const filePlanning = usesFiles && !proposal ? await import('./files/planning.ts') : undefined;
    const throughFiles = await filePlanning?.planThroughFiles(
      this.fileSource,
      history,
      workspace.layout,
      request,
    );
    const plans =
      (throughFiles && filePlanning?.shownPlans(throughFiles)) ??
      (proposal
        ? await previewMerge(history, workspace.layout, request, proposal)
        : await planAll(history, workspace.layout, request));
    const sha = proposal?.pullRequest.headSha ?? head.sha;
    return {
      ...workspace,
      warnings,
      request,
      sha,
      plans,
      throughFiles,
      branch: head.branch ?? branch,
      planOnlyReason: planOnlyReason ?? proposed ?? channel.planOnlyReason,
    };
  }

  /** Only the action edits as it releases. In a clone, that is the job of `prepare`. */
  get willEdit(): boolean {
    return this.#host.remote !== undefined;
  }

  get fileSource(): FileSource {
    const settings = this.#settings;
    return {
      settings,
      willEdit: this.willEdit,
      historyAt: (sha) => this.#host.history({ sha }, tagStartOf(settings)),
    };
  }

  /** Sends the first requests about files and branches beside those about history. Failures show when they are awaited. */
  #startOnFiles(): void {
    const { branch, planOnlyReason, revision } = this.#trigger;
    const { strategy, dryRun } = this.#settings;
    const remote =
      branch && 'sha' in revision && !planOnlyReason && !dryRun ? this.#host.remote?.(branch) : undefined;
    const surveying = Promise.all([import('./files/reading.ts'), this.files()]).then(
      ([{ startSurvey }, files]) => startSurvey(files),
    );
    for (const request of [surveying, strategy === 'commit' ? remote?.tip() : remote?.pullRequests()])
      if (request) unawaited<unknown>(request);
  }

  /** Plans again for the same commit, after another run has taken a version. */
  replan(planning: Planning): Promise<Plan[]> {
    const { request } = planning;
    // The other run may have promoted this very commit, which must not be promoted once more.
    return planAll(this.#host.history({ sha: request.head }, tagStartOf(this.#settings)), planning.layout, {
      ...request,
      isRerun: true,
    });
  }
}
