/** Turns plans into the edits of one commit. */

import { type Commit, dayOf } from '../../changes/commit.ts';
import { type Bump, type Edits, planEdits } from '../../edits/plan-edits.ts';
import { declarationOf, isSnapshot, type VersionedFiles } from '../../edits/versioned-files.ts';
import { namesOf, type VersionTag, versionTags } from '../../history/version-tags.ts';
import type { Plan } from '../../plan/plan.ts';
import type { RunWarning } from '../../plan/reasons.ts';
import { sectionsOf } from '../../render/notes.ts';
import { raise } from '../../semver/versions/increments.ts';
import { Version } from '../../semver/versions/version.ts';
import { distinct, isPresent } from '../../support/collections.ts';
import type { CommitFiles } from '../../support/files.ts';
import { Refusal } from '../../support/refusal.ts';
import { versionedAt } from './declaring.ts';
import type { FilePlans } from './planning.ts';

export interface Draft {
  /** The releases that the edits declare. Empty for a snapshot. */
  readonly plans: readonly Plan[];
  readonly bumps: readonly Bump[];
  readonly edits: Edits;
}

interface Drafting {
  readonly webUrl: string | undefined;
  readonly handNotes: string;
  /** Where the edits will be written, to be asked about links. */
  readonly files: CommitFiles;
}

/** How many of the newest releases show whether a project uses snapshots, and how far back they are looked for. */
const SNAPSHOT_MEMORY = 3;
const NEWEST_COMMITS = 100;

/** The edits for all that is due, or if nothing is, for the snapshots that follow a release. */
export async function draftEdits(planned: FilePlans, { webUrl, handNotes, files }: Drafting): Promise<Draft> {
  const { history, project, finishing, outgrown } = planned;
  const isDue = ({ status, releasable }: Plan) =>
    status === 'planned' && !finishing.some((other) => other.releasable.name === releasable.name);
  const plans = planned.plans.filter(isDue).map((plan) => ({ ...plan, handNotes }));
  const { commits } = await history.newest(NEWEST_COMMITS, true);
  // Not the clock's, or the same commit would give another result tomorrow.
  const date = dayOf(commits.find(({ sha }) => sha === planned.request.head)?.time ?? 0);

  const bumpOf = (plan: Plan): Bump => {
    const { releasable, base, notesChanges } = plan;
    const { name: tag, version } = plan.tag as VersionTag;
    const { manifest, heading } = declarationOf(project.versioned.get(releasable.name) as VersionedFiles);
    const previous = [manifest, heading, notesChanges.since?.version, base?.version].filter(isPresent);
    const entry = {
      version,
      tag,
      previousTag: notesChanges.since?.name,
      date,
      webUrl,
      handNotes,
      sections: sectionsOf(plan, webUrl),
    };
    return { name: releasable.name, version, previous, date, entry, untagged: outgrown.get(releasable.name) };
  };
  const bumps =
    plans.length > 0 || finishing.length > 0
      ? plans.map(bumpOf)
      : await snapshotBumps(planned, commits, date);

  const refuseLinks = async (paths: readonly string[]) => {
    const [link] = (await files.linksAmong?.(distinct(paths))) ?? [];
    if (link)
      throw new Refusal(
        `${link} is a symbolic link, or lies behind one, so it is not edited. List the real file in version-files, or leave it alone as !${link}.`,
      );
  };
  // A link reads as the name of its target, which must not be mistaken for a broken file.
  const own = bumps.map(({ name }) => project.versioned.get(name) as VersionedFiles);
  await refuseLinks(own.flatMap(({ listed }) => listed.map(({ source }) => source.path)));
  const edits = planEdits(project, bumps);
  await refuseLinks(edits.files.map(({ path }) => path));
  return { plans, bumps, edits };
}

/** A project that said `-SNAPSHOT` before one of its last releases says so again after this one. */
async function snapshotBumps(
  { history, project, plans }: FilePlans,
  commits: readonly Commit[],
  date: string,
): Promise<Bump[]> {
  const bumpOf = async ({ releasable }: Plan): Promise<Bump[]> => {
    const files = project.versioned.get(releasable.name) as VersionedFiles;
    const [{ ecosystem, version } = { ecosystem: undefined, version: undefined }] = files.manifests;
    if (!ecosystem?.hasSnapshots || !version || isSnapshot(version)) return [];
    const tags = versionTags(await history.tagNames(releasable.prefixes), releasable).filter(
      (tag) => tag.version.compare(version) <= 0,
    );
    if (tags[0]?.version.compare(version) !== 0) return [];
    const tagged = new Set((await history.locate(namesOf(tags.slice(0, SNAPSHOT_MEMORY)))).values());
    const parents = commits.flatMap(({ sha, parents }) => (tagged.has(sha) ? parents.slice(0, 1) : []));
    const earlier = await Promise.all(
      parents.map((sha) => versionedAt(history, sha, { ...files, changelog: undefined })),
    );
    if (!earlier.some(({ manifests }) => isSnapshot(manifests[0]?.version))) return [];
    const { major, minor, patch } = version.isPrerelease ? version : raise(version, 'patch');
    return [
      {
        name: releasable.name,
        version: new Version(major, minor, patch, { prerelease: ['SNAPSHOT'] }),
        previous: [version],
        date,
        entry: undefined,
      },
    ];
  };
  return (await Promise.all(plans.map(bumpOf))).flat();
}

export const staleLockWarnings = ({ staleLocks }: Edits): RunWarning[] =>
  staleLocks.map((lock) => ({ kind: 'stale-lock', ...lock }));

/** The files as they will be, so that checks judge the release and not what came before it. */
export function withEdits(files: CommitFiles, { files: edits }: Edits): CommitFiles {
  const edited = new Map(edits.map(({ path, bytes }) => [path, bytes]));
  return {
    list: async () => distinct([...(await files.list()), ...edited.keys()]),
    read: (paths, limit) =>
      Promise.all(paths.map(async (path) => edited.get(path) ?? (await files.read([path], limit))[0])),
  };
}
