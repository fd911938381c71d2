/** The stages "read" and "plan". */

import { declarationsOf } from '../edits/declarations.ts';
import { withFollowers } from '../edits/manifest-choice.ts';
import { readEditable, startSurvey } from '../edits/reading.ts';
import type { EditableProject } from '../edits/versioned-files.ts';
import type { History } from '../history/history.ts';
import { isStable, versionTags } from '../history/version-tags.ts';
import { withChangesets } from '../plan/changesets/request.ts';
import { changesetWarnings } from '../plan/changesets/warnings.ts';
import { channelOf } from '../plan/channel.ts';
import { gatherRunFacts, type Sources } from '../plan/gather.ts';
import { withMajorWarning } from '../plan/packages/major-in-name.ts';
import { mapPlans, planRun, type RunPlan } from '../plan/planner.ts';
import { editsFiles, type Layout } from '../plan/policy.ts';
import { previewMerge } from '../plan/preview.ts';
import { readLayout } from '../plan/read-layout.ts';
import type { PlanOnlyReason, RunWarning } from '../plan/reasons.ts';
import { repositoryScheme } from '../plan/repository-layout.ts';
import { isPromotion, type PlanRequest } from '../plan/request.ts';
import { projectFilesOf } from '../project/project-files.ts';
import { releaseMonth } from '../settings/calendar.ts';
import type { Settings } from '../settings/settings.ts';
import { tagStartOf } from '../settings/tag-start.ts';
import { STRATEGIES } from '../strategies/index.ts';
import type { Writer } from '../strategies/strategy.ts';
import type { CommitFiles } from '../support/files.ts';
import { unawaited } from '../support/once.ts';
import { Refusal } from '../support/refusal.ts';
import type { Host, Trigger } from './host.ts';
import { pullsFor } from './pull-requests.ts';
import type { Subject } from './subject.ts';

/** A plan for one commit, with what it was made from. */
export interface Planned {
  readonly history: History;
  readonly layout: Layout;
  readonly request: PlanRequest;
  readonly plan: RunPlan;
  /** The files that a release would edit. Undefined if they were not read. */
  readonly project: EditableProject | undefined;
  readonly releasePulls?: Sources['releasePulls'];
}

export interface FirstPlan extends Planned {
  /** The commit planned for. On a pull request, that is its head. */
  readonly sha: string;
  readonly warnings: readonly RunWarning[];
  /** Why the event, the branch or the settings allow no writing, if so. */
  readonly planOnlyReason: PlanOnlyReason | undefined;
  readonly writer: Writer | undefined;
}

export interface PlanSources extends Omit<Sources, 'declarations'> {
  /** The head's files. Present if they say which version is approved. */
  readonly files: CommitFiles | undefined;
  /** They will be edited, so lock files are read too. */
  readonly willEdit?: boolean;
}

/** Reads and plans one commit. Every front and every replay plans through this. */
export async function planCommit(
  { files, willEdit = false, ...sources }: PlanSources,
  settings: Settings,
  layout: Layout,
  asked: PlanRequest,
): Promise<Planned> {
  const { history } = sources;
  const reading = files && readProject(history, files, layout, { ...settings, willEdit });
  const declarations = reading?.then((project) => declarationsOf(project, (sha) => history.filesAt(sha)));
  if (declarations) unawaited(declarations);
  const request = await withChangesets(asked, history, layout);
  const facts = await gatherRunFacts({ ...sources, declarations }, layout, request);
  const project = await reading;
  return {
    history,
    layout,
    request,
    plan: await mapPlans(planRun(facts), (plan) =>
      withMajorWarning(plan, () => projectFilesOf(history.filesAt(request.head))),
    ),
    project: project && withFollowers(project, (name) => facts.files?.declarations.get(name)?.followers),
    releasePulls: sources.releasePulls,
  };
}

export async function readProject(
  history: History,
  files: CommitFiles,
  layout: Layout,
  settings: Settings & { readonly willEdit: boolean },
): Promise<EditableProject> {
  const scheme = repositoryScheme(settings);
  const tags = settings.packages ? [] : versionTags(await history.tagNames(scheme.prefixes), scheme);
  const released = tags.map(({ version }) => version);
  return readEditable(projectFilesOf(files), layout, { ...settings, released }, settings.willEdit);
}

/** Plans for what started the run: a commit, or the merge of a pull request. */
export async function planSubject(
  settings: Settings,
  host: Host,
  trigger: Trigger,
  subject: Subject,
): Promise<FirstPlan> {
  const { revision, tag } = trigger;
  const date = releaseMonth(host.clock, settings.calendar);
  const history = await subject.history();
  const readsFiles = (editsFiles(settings) || host.workingTree !== undefined) && !tag;
  const knownReason = trigger.planOnlyReason ?? settingsReason(settings);

  // These leave beside the first requests about history. A failure shows when its answer is awaited.
  const layoutRead = readLayout(settings, history, subject.files);
  unawaited(layoutRead);
  if (readsFiles) unawaited(subject.files().then(startSurvey));
  if ('sha' in revision && !knownReason) writerFor(trigger.branch, settings, host)?.prefetch?.();

  // An unknown commit or a bad token is told best by the head, so that is awaited first.
  const [head, proposal] = await Promise.all([history.head(), subject.proposal()]);
  const { layout, warnings } = await layoutRead;
  const branch = head.branch ?? trigger.branch;
  const channel = channelOf(branch, head.defaultBranch, settings);
  const isRerun = trigger.isRerun && !(await mayHavePromotedLater(head.sha, branch, settings, host));
  const { wrapSource, warnings: ofPulls } = pullsFor(settings, host, proposal);
  const request = { head: head.sha, wrapSource, channel, policy: settings, date, isRerun, eventTag: tag };
  const planOnlyReason =
    trigger.planOnlyReason ??
    (head.isProposed ? { kind: 'ci-pull-request' } : (channel.planOnlyReason ?? knownReason));
  const writer = planOnlyReason ? undefined : writerFor(branch, settings, host);
  const sources = {
    ...sourcesOf(history, settings, host),
    releasePulls:
      proposal || tag || channel.planOnlyReason
        ? undefined
        : releasePullsOf(writer ?? writerFor(branch, settings, host), !writer),
    files: readsFiles ? (proposal ? await subject.files() : history.filesAt(head.sha)) : undefined,
  };

  const places = { history, files: subject.files, onDisk: host.workingTree?.files };
  const ofChangesets = unawaited(changesetWarnings(places, layout, settings));
  const planned = proposal
    ? await planMerge({ ...sources, willEdit: false }, settings, layout, request, proposal)
    : await planCommit(sources, settings, layout, request);
  const needsProof =
    trigger.mayBeUnmerged && !planOnlyReason && head.branch === undefined && mayTagStable(planned);
  const unmerged = needsProof ? await unmergedReason(planned, branch, host) : undefined;
  const isDetached =
    channel.planOnlyReason?.kind === 'no-branch' && trigger.isInClone && !tag && !settings.releaseAs;
  return {
    ...planned,
    sha: proposal?.pullRequest.headSha ?? head.sha,
    warnings: [
      ...warnings,
      ...(await ofChangesets),
      ...ofPulls,
      ...(isDetached ? [{ kind: 'detached-head' } as const] : []),
    ],
    planOnlyReason: planOnlyReason ?? unmerged,
    writer: unmerged ? undefined : writer,
  };
}

/**
 * `commit` promotes in a commit after the head, so a tag on the head is not what an earlier attempt made.
 * Once the branch has moved, a re-run can only find that commit, and cannot promote a second time.
 */
async function mayHavePromotedLater(
  head: string,
  branch: string | undefined,
  settings: Settings,
  host: Host,
): Promise<boolean> {
  const makesCommit = settings.strategy === 'commit' && settings.changelog !== undefined;
  if (!makesCommit || !isPromotion(settings) || branch === undefined) return false;
  const tip = await host.remote?.(branch).tip();
  return tip !== undefined && tip !== head;
}

const mayTagStable = ({ request, plan }: Planned) =>
  request.channel.stage === undefined ||
  [...plan.releases, ...plan.toPropose].some(({ tag }) => tag && isStable(tag));

async function unmergedReason(
  { history, request: { head } }: Planned,
  branch: string | undefined,
  host: Host,
): Promise<PlanOnlyReason | undefined> {
  if (branch === undefined) return { kind: 'no-branch' };
  const tip = await host.remote?.(branch).tip();
  if (tip === head) return undefined;
  const [ahead] = tip ? await history.ranges([tip], head) : [];
  return ahead?.complete && ahead.commits.length === 0 ? undefined : { kind: 'not-on-branch', branch };
}

async function planMerge(
  sources: PlanSources,
  settings: Settings,
  layout: Layout,
  request: PlanRequest,
  proposal: NonNullable<Awaited<ReturnType<Subject['proposal']>>>,
): Promise<Planned> {
  const { history } = sources;
  const releases = await previewMerge(history, request, proposal, async (future, futureHead) => {
    const merged = { ...request, head: futureHead.sha };
    return (await planCommit({ ...sources, history: future, futureHead }, settings, layout, merged)).plan
      .releases;
  });
  const plan = { releases, toFinish: [], toPropose: [], snapshots: [] };
  return { history, layout, request, plan, project: undefined };
}

/** Reads everything afresh and plans for `request.head`, after a write by this run or by another. */
export async function planAgain(
  settings: Settings,
  host: Host,
  { layout: known, request: earlier, project, releasePulls }: Planned,
  request: PlanRequest,
): Promise<Planned> {
  const history = host.history({ sha: request.head }, tagStartOf(settings));
  const sources = {
    ...sourcesOf(history, settings, host),
    releasePulls,
    files: project && history.filesAt(request.head),
  };
  // Packages hold their manifests, which a release commit has changed.
  const { layout } =
    request.head === earlier.head
      ? { layout: known }
      : await readLayout(settings, history, async () => history.filesAt(request.head));
  // Another run may have promoted this very commit, which must not be promoted once more.
  return planCommit(sources, settings, layout, { ...request, isRerun: true });
}

function sourcesOf(history: History, settings: Settings, host: Host): Omit<PlanSources, 'files'> {
  return {
    history,
    historyAt: (sha) => host.history({ sha }, tagStartOf(settings)),
    willEdit: host.remote !== undefined,
  };
}

/** A run that only plans reads them too, so as to name the same commit, but its token may lack the permission. */
function releasePullsOf(writer: Writer | undefined, onlyPlans: boolean): Sources['releasePulls'] {
  const pulls = writer?.releasePulls?.().catch((error) => {
    if (onlyPlans && error instanceof Refusal) return undefined;
    throw error;
  });
  return pulls && unawaited(pulls);
}

function writerFor(branch: string | undefined, { strategy }: Settings, host: Host): Writer | undefined {
  if (branch === undefined || !host.remote) return undefined;
  return STRATEGIES[strategy].writerFor?.({ branch, remote: host.remote(branch), webUrl: host.webUrl });
}

export function settingsReason({ mode, dryRun }: Settings): PlanOnlyReason | undefined {
  if (mode === 'check') return { kind: 'check-mode' };
  return dryRun ? { kind: 'dry-run' } : undefined;
}
