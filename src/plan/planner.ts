/** The one planner: facts in, plan out. */

import type { Version } from '../semver/versions/version.ts';
import { remembered } from '../support/once.ts';
import { factsForWaiting } from './changesets/waiting.ts';
import type { Facts } from './facts/facts.ts';
import { approve, changelogWarnings, requireApprovable } from './files/approval.ts';
import type { Declaration } from './files/declaration.ts';
import { withDeclarationWarnings } from './files/declaration-warnings.ts';
import { manifestPrereleaseWarnings, withManifestPrerelease } from './files/manifest-prerelease.ts';
import type { MergedPull } from './files/release-pulls.ts';
import { type Snapshot, snapshotAfter } from './files/snapshots.ts';
import type { FileFacts, RunFacts } from './gather.ts';
import { planPackages } from './packages/solve.ts';
import { type Plan, requireAllowed } from './plan.ts';
import { editsFiles, mapReleasables, type Releasable } from './policy.ts';
import type { PassedOver, StaleVersion } from './reasons.ts';
import { type PlanRequest, withoutOverrides } from './request.ts';
import { DEFAULT_INITIAL_VERSION } from './version/next-version.ts';
import { isAbove } from './version/target.ts';

export interface RunPlan {
  /** One for each releasable: the release to finish if there is one, else what is due. */
  readonly releases: readonly Plan[];
  /** Releases to tag now, or to complete if they have their tag. */
  readonly toFinish: readonly Plan[];
  /** Releases that are due once those are finished, and that need a release commit or a person first. */
  readonly toPropose: readonly Plan[];
  /** What the manifests move on to, if no release is due. */
  readonly snapshots: readonly Snapshot[];
}

/** It throws a Refusal where it would have to guess. */
export function planRun(gathered: RunFacts): RunPlan {
  const { facts, layout, request, files } = gathered;
  const withoutFiles = request.policy.strategy === 'draft' ? drafting : taggingHead;
  const plan = files ? planWithFiles(gathered, files) : withoutFiles(planPackages(facts, layout, request));
  for (const release of new Set([...plan.releases, ...plan.toPropose]))
    requireAllowed(release, request.channel);
  if (files && request.policy.strategy === 'pull-request' && !request.channel.planOnlyReason)
    requireApprovable(plan.toPropose, facts, files.declarations, layout, request);
  return plan;
}

/** The run's plan with each release replaced, in every list that has it. */
export async function mapPlans(plan: RunPlan, change: (release: Plan) => Promise<Plan>): Promise<RunPlan> {
  const changed = new Map<Plan, Promise<Plan>>();
  const mapped = (list: readonly Plan[]) =>
    Promise.all(list.map((release) => remembered(changed, release, () => change(release))));
  const [releases, toFinish, toPropose] = await Promise.all([
    mapped(plan.releases),
    mapped(plan.toFinish),
    mapped(plan.toPropose),
  ]);
  return { ...plan, releases, toFinish, toPropose };
}

const taggingHead = (releases: readonly Plan[]): RunPlan => ({
  releases,
  toFinish: releases.filter(({ tag }) => tag),
  toPropose: [],
  snapshots: [],
});

const drafting = (releases: readonly Plan[]): RunPlan => ({
  releases,
  toFinish: releases.filter(({ status }) => status === 'existing'),
  toPropose: releases.filter(({ status }) => status === 'planned'),
  snapshots: [],
});

function planWithFiles(gathered: RunFacts, files: FileFacts): RunPlan {
  const { layout, request } = gathered;
  const declarationOf = ({ name }: Releasable) => files.declarations.get(name) as Declaration;
  const approvals = files.releaseCommits.map((commit) =>
    approve(commit, files.declarations, layout, request),
  );
  const stale = new Map(approvals.flatMap((approval) => [...approval.stale]));
  const approved = new Map(
    approvals.flatMap((approval) => approval.approved.map((plan) => [plan.releasable.name, plan])),
  );

  const isFinishing = approved.size > 0;
  const facts = gathered.facts.map((now, index) =>
    isFinishing && !stale.has(now.releasable.name) ? (files.afterTagging[index] as Facts) : now,
  );
  const factsOf = new Map(facts.map((found) => [found.releasable.name, found]));
  const untaggedOf = ({ name }: Releasable) => stale.get(name) ?? files.passedOver.get(name);
  const floored = mapReleasables(layout, (releasable) => {
    const found = factsOf.get(releasable.name) as Facts;
    const declaration = declarationOf(releasable);
    const raised = withFloor(releasable, declaration, found.base?.version, stale.get(releasable.name));
    return untaggedOf(releasable) ? raised : withManifestPrerelease(raised, declaration, found);
  });
  // `prepare` reads the files under any strategy.
  const byTags = !editsFiles(request.policy) && !isFinishing ? planPackages(facts, layout, request) : [];
  const planDue = (all: readonly Facts[], asked: PlanRequest) =>
    planPackages(
      all.map((entry, index) => ({ ...entry, releasable: floored.releasables[index] as Releasable })),
      floored,
      asked,
    ).map((plan, index) =>
      asProposal(
        withDeclarationWarnings(withDifference(plan, byTags[index]), declarationOf(plan.releasable)),
        declarationOf(plan.releasable),
        untaggedOf(plan.releasable),
        files.releasePulls?.open?.notes,
      ),
    );
  const atHead = planDue(facts, isFinishing ? withoutOverrides(request) : request);
  const waiting = factsForWaiting(facts, request);
  const due = waiting ? planDue(waiting, withoutOverrides(request)) : atHead;

  const releases = atHead.map((plan, index) => {
    const release = approved.get(plan.releasable.name);
    if (!release)
      return plan.status === 'existing'
        ? withMergedNotes({ ...plan, releaseSha: request.head }, files)
        : (due[index] as Plan);
    const warnings = [...release.warnings, ...changelogWarnings(release, declarationOf(release.releasable))];
    return withMergedNotes({ ...release, warnings }, files, gathered.facts);
  });
  const toPropose = due.filter(({ status }) => status === 'planned');
  const awaiting = toPropose.length > 0 ? [] : [...files.awaitingSnapshot];
  return {
    releases,
    toFinish: releases.filter(
      ({ status, releasable }) => status === 'existing' || approved.has(releasable.name),
    ),
    toPropose,
    snapshots: awaiting.map(([name, released]) => snapshotAfter(name, released)),
  };
}

/** Never plan below the manifest's version, or below a pending version that has gone stale. */
function withFloor(
  releasable: Releasable,
  { written, floor }: Declaration,
  base: Version | undefined,
  stale: StaleVersion | undefined,
): Releasable {
  return {
    ...releasable,
    floor: stale ? (stale.needed ?? stale.declared.release) : base && floor,
    initialVersion: firstVersion(releasable, written?.release),
  };
}

/** The whole repository takes its first version from its manifest, as a package does. */
function firstVersion({ initialVersion, package: owner }: Releasable, written: Version | undefined): Version {
  if (owner || !written || written.version === '0.0.0') return initialVersion;
  const isDefault = String(initialVersion) === DEFAULT_INITIAL_VERSION;
  return isDefault || isAbove(written, initialVersion) ? written : initialVersion;
}

function withDifference(plan: Plan, byTags: Plan | undefined): Plan {
  if (!byTags || byTags.tag?.name === plan.tag?.name) return plan;
  return {
    ...plan,
    warnings: [...plan.warnings, { kind: 'differs-from-tag', version: byTags.tag?.version }],
  };
}

function asProposal(
  plan: Plan,
  declaration: Declaration,
  untagged: StaleVersion | PassedOver | undefined,
  handNotes: string | undefined,
): Plan {
  const isReplaced = untagged?.kind === 'stale-version' || untagged?.kind === 'replaced-version';
  return {
    ...plan,
    handNotes: plan.status === 'planned' ? handNotes : undefined,
    replaces: isReplaced ? untagged.declared : undefined,
    warnings: [...plan.warnings, ...(untagged ? [untagged] : manifestPrereleaseWarnings(plan, declaration))],
  };
}

/** The notes of the merged release pull request belong to the release that holds its merge. */
function withMergedNotes(plan: Plan, { releasePulls }: FileFacts, facts: readonly Facts[] = []): Plan {
  const isInRelease = ({ sha }: MergedPull) =>
    [plan, ...facts].some(({ changes }) => changes.entries.some(({ commit }) => commit.sha === sha));
  const merged = releasePulls?.merged ?? [];
  const pull = merged.find(({ sha }) => sha === plan.releaseSha) ?? merged.slice(0, 1).find(isInRelease);
  const late =
    pull?.hasLateNotes && plan.status === 'planned'
      ? [{ kind: 'late-notes', number: pull.number } as const]
      : [];
  return { ...plan, handNotes: pull?.notes, warnings: [...plan.warnings, ...late] };
}
