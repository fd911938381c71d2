/** Plans where files say what is approved: first what they declare, and then what is due. */

import { type Commit, short } from '../../changes/commit.ts';
import { readChangelog } from '../../edits/changelog/reading.ts';
import { releaseBranchOf } from '../../edits/release-commit.ts';
import { declarationOf, type EditableProject, type VersionedFiles } from '../../edits/versioned-files.ts';
import type { History } from '../../history/history.ts';
import { stageOf, versionTags } from '../../history/version-tags.ts';
import { isInSeries } from '../../plan/channel.ts';
import type { Facts } from '../../plan/facts/facts.ts';
import { gatherFacts } from '../../plan/facts/gather.ts';
import { shippedBy } from '../../plan/packages/shipped.ts';
import { type Plan, planRelease } from '../../plan/plan.ts';
import { planFrom } from '../../plan/plan-all.ts';
import { type Layout, mapReleasables, type Releasable } from '../../plan/policy.ts';
import type { Warning } from '../../plan/reasons.ts';
import { repositoryScheme } from '../../plan/repository-layout.ts';
import { isPromotion, type PlanRequest } from '../../plan/request.ts';
import { isAbove } from '../../plan/version/target.ts';
import type { Release } from '../../render/outcome.ts';
import type { Version } from '../../semver/versions/version.ts';
import { DEFAULTS } from '../../settings/inputs.ts';
import type { Settings } from '../../settings/settings.ts';
import { distinct, groupBy, isPresent } from '../../support/collections.ts';
import type { CommitFiles } from '../../support/files.ts';
import { projectFilesOf } from '../packages.ts';
import { findDeclaringCommits, type Pending, pendingOf } from './declaring.ts';
import { readEditable } from './reading.ts';

export interface FilePlans {
  readonly history: History;
  readonly request: PlanRequest;
  readonly project: EditableProject;
  /** Versions that the files declare, each with the commit that is to get its tag. */
  readonly finishing: readonly Release[];
  /** From the tags as they stand. */
  readonly plans: readonly Plan[];
  /** By name, declared versions that will never be tagged. */
  readonly outgrown: ReadonlyMap<string, Version>;
}

export interface FileSource {
  readonly settings: Settings;
  historyAt(sha: string): History;
  /** The files will be edited, so lock files are read too. */
  readonly willEdit: boolean;
}

export async function readProjectAt(
  { settings, willEdit }: FileSource,
  history: History,
  files: CommitFiles,
  layout: Layout,
): Promise<EditableProject> {
  const line = repositoryScheme(settings);
  const released = settings.packages
    ? []
    : versionTags(await history.tagNames(line.prefixes), line).map(({ version }) => version);
  return readEditable(projectFilesOf(files), layout, { ...settings, released }, willEdit);
}

export async function planThroughFiles(
  source: FileSource,
  history: History,
  given: Layout,
  request: PlanRequest,
): Promise<FilePlans> {
  const reading = readProjectAt(source, history, history.filesAt(request.head), given);
  // Packages have their declared versions already, so their history is read meanwhile.
  const declaring = async () => (given.packages.length > 0 ? given : withDeclared(given, await reading));
  const [project, { layout, facts }] = await Promise.all([
    reading,
    declaring().then(async (own) => ({ layout: own, facts: await gatherFacts(history, own, request) })),
  ]);
  const filesOf = ({ releasable }: Facts) => project.versioned.get(releasable.name) as VersionedFiles;
  const pending = facts.flatMap((own) => pendingOf(own, filesOf(own)) ?? []);
  const commits =
    pending.length > 0
      ? await findDeclaringCommits(history, request.head, pending)
      : new Map<Pending, Commit>();

  const finishing: Release[] = [];
  const held = new Map<string, Warning & { kind: 'outgrown' }>();
  const byCommit = groupBy(
    [...commits].filter(([one, commit]) => mayFinish(one, commit, request)),
    ([, { sha }]) => sha,
  );
  for (const [sha, own] of byCommit) {
    const at = {
      ...request,
      head: sha,
      policy: {
        ...request.policy,
        releaseAs: undefined,
        bump: isPromotion(request.policy) ? ('auto' as const) : request.policy.bump,
      },
    };
    const factsThen = sha === request.head ? facts : await gatherFacts(source.historyAt(sha), layout, at);
    const verdict = await judgeDeclared(
      new Map(own.map(([{ facts, version }]) => [facts.releasable.name, version])),
      factsThen,
      layout,
      at,
    );
    finishing.push(
      ...verdict.approved.map((plan) => ({
        ...plan,
        releaseSha: sha,
        warnings: [...plan.warnings, ...slippedIn(plan, project)],
      })),
    );
    for (const [name, warning] of verdict.held) held.set(name, warning);
  }

  // A version that was raised by hand, or has been outgrown, is the least that the next release can be.
  const floored = mapReleasables(layout, (releasable) => {
    const { manifest } = declarationOf(project.versioned.get(releasable.name) as VersionedFiles);
    const hasBase = facts.some((own) => own.releasable === releasable && own.base);
    const { needed, declared } = held.get(releasable.name) ?? {};
    return {
      ...releasable,
      floor: needed ?? declared?.release ?? (hasBase && !manifest?.isPrerelease ? manifest : undefined),
    };
  });
  const plans = await planFrom(
    facts.map((own, at) => ({ ...own, releasable: floored.releasables[at] as Releasable })),
    floored,
    request,
  );
  return {
    history,
    request,
    project,
    finishing: finishing.sort(
      (a, b) => layout.releasables.indexOf(a.releasable) - layout.releasables.indexOf(b.releasable),
    ),
    plans: plans.map((plan) => ({
      ...plan,
      warnings: [...plan.warnings, ...[held.get(plan.releasable.name)].filter(isPresent)],
    })),
    outgrown: new Map([...held].map(([name, { declared }]) => [name, declared])),
  };
}

/** Commits that a release has, and that the entry which we wrote for it has not. Older entries are never touched. */
function slippedIn({ releasable, changes }: Plan, { versioned }: EditableProject): Warning[] {
  const { path = '', source } = versioned.get(releasable.name)?.changelog ?? {};
  const [top] = readChangelog(source?.text ?? '').entries;
  const text = source?.text.slice(top?.start, top?.end) ?? '';
  const all = distinct(
    changes.entries
      .filter(({ level, excluded }) => level !== 'none' && !excluded)
      .map(({ commit }) => short(commit.sha)),
  );
  const shas = all.filter((sha) => !text.includes(sha));
  return shas.length > 0 && shas.length < all.length ? [{ kind: 'not-in-changelog', path, shas }] : [];
}

/** The whole repository takes its first version from its manifest, as a package does. */
function withDeclared(layout: Layout, project: EditableProject): Layout {
  return mapReleasables(layout, (releasable) => {
    const written = project.versioned.get(releasable.name)?.manifests[0]?.version;
    const { initialVersion } = releasable;
    const isHigher =
      isAbove(written?.release, initialVersion) ||
      (String(initialVersion) === DEFAULTS['initial-version'] && written?.release.version !== '0.0.0');
    return {
      ...releasable,
      declared: written,
      initialVersion: written && isHigher ? written.release : initialVersion,
    };
  });
}

/** A stable version that a merge has brought onto a prerelease branch is the other branch's to tag. */
function mayFinish({ version }: Pending, { parents, message }: Commit, { channel }: PlanRequest): boolean {
  const isBroughtIn =
    parents.length > 1 && !message.includes(releaseBranchOf('')) && !message.includes('chore(release): ');
  return isInSeries(version, channel.series) && !(isBroughtIn && stageOf(version) !== channel.stage);
}

/** Plans again at the commit that declared these versions. Commits that slipped in may need higher ones. */
async function judgeDeclared(
  declared: ReadonlyMap<string, Version>,
  facts: readonly Facts[],
  layout: Layout,
  request: PlanRequest,
) {
  const asking = {
    ...request,
    channel: { ...request.channel, series: undefined, planOnlyReason: { kind: 'dry-run' } as const },
  };
  const own = (await planFrom(facts, layout, asking)).flatMap((plan, at) => {
    const version = declared.get(plan.releasable.name);
    return version ? { plan, version, facts: facts[at] as Facts } : [];
  });
  const held = new Map<string, Warning & { kind: 'outgrown' }>();
  const shippedOf = shippedBy(layout.packages);
  // Dependencies come first, so one pass carries a hold on to all that would name an untagged version.
  for (const { plan, version } of own) {
    const { name, package: owner } = plan.releasable;
    const isOutgrown = plan.base && isAbove(plan.target, version.release);
    const waits = owner && shippedOf(owner).links.some(({ sibling }) => held.has(sibling.name));
    if (isOutgrown || waits)
      held.set(name, { kind: 'outgrown', declared: version, needed: isOutgrown ? plan.target : undefined });
  }
  const approved = own
    .filter(({ plan }) => !held.has(plan.releasable.name))
    .map(({ plan, version, facts }) => {
      const { package: owner } = plan.releasable;
      const siblings =
        owner && request.policy.dependents !== 'none'
          ? distinct(shippedOf(owner).links.map(({ sibling }) => sibling.name))
          : [];
      const updates = siblings.flatMap((name) =>
        [declared.get(name)]
          .filter(isPresent)
          .map((next) => ({ name, version: next, left: undefined, isCause: false })),
      );
      const exact = { version, reason: { kind: 'declared' } as const };
      return { ...planRelease({ ...facts, existing: undefined }, request, { exact }), updates };
    });
  return { approved, held };
}

/** What a run reports before it writes: the versions to finish, and for the others what is due. */
export function shownPlans({ finishing, plans }: FilePlans): Release[] {
  return plans.map(
    (plan) => finishing.find(({ releasable }) => releasable.name === plan.releasable.name) ?? plan,
  );
}
