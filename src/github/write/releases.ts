import type { Publication } from '../../plan/publication.ts';
import { Refusal } from '../../support/refusal.ts';
import { type Client, LAG_TRIES, PAGE_SIZE } from '../http/client.ts';
import { reading, unless, writing } from '../http/failure.ts';

interface Release {
  readonly id: number;
  readonly tag_name: string;
  readonly draft: boolean;
  readonly prerelease: boolean;
  readonly html_url: string;
}

/** GitHub's limit is 125,000 characters, and no character takes less than a byte. */
const MAX_BODY_BYTES = 125_000;
const MAX_LATEST_ROUNDS = 10;

/**
 * Makes the GitHub Release unless the tag has one, which is then left as it is.
 * `readHigher` gives the stable tags above this one as they are now, highest first.
 */
export async function ensureRelease(
  client: Client,
  publication: Publication,
  isNew: boolean,
  readHigher: () => Promise<string[]>,
): Promise<string> {
  const { tag, githubRelease } = publication;
  const mayBeLatest = githubRelease === 'published' && !tag.version.isPrerelease;
  const existing = isNew
    ? (await readPage(client, 1, tag.name)).matching[0]
    : await findRelease(client, tag.name);
  if (existing) {
    const latest =
      mayBeLatest &&
      (await client
        .read(reading('the latest release'), ({ repos }, at) => repos.getLatestRelease(at))
        .catch(unless(404)));
    if (latest && latest.id === existing.id) await yieldLatest(client, readHigher);
    return existing.html_url;
  }
  const isLatest = mayBeLatest && (await readHigher()).length === 0;
  const release = await createRelease(client, publication, isLatest);
  if (isLatest) await yieldLatest(client, readHigher);
  return (release.draft ? await oldestDraft(client, release, publication) : release).html_url;
}

async function createRelease(
  client: Client,
  { tag, sha, githubRelease, notes }: Publication,
  isLatest: boolean,
): Promise<Release> {
  const draft = githubRelease === 'draft';
  const body = {
    tag_name: tag.name,
    // If the server does not see the new tag yet, it makes one, and by default at the branch's tip.
    target_commitish: sha,
    name: tag.name,
    body: notes(MAX_BODY_BYTES),
    draft,
    prerelease: tag.version.isPrerelease,
    ...(draft ? {} : { make_latest: `${isLatest}` as const }),
  };
  const look = async () =>
    draft ? (await readPage(client, 1, tag.name)).matching[0] : releaseOf(client, tag.name);
  const release = await client.retrying(async (isInDoubt) => {
    // GitHub refuses a second release of a tag, but not a second draft, so a draft is looked for longer.
    const earlier = isInDoubt ? await client.eventually('the release', draft ? 4 : 1, look) : undefined;
    return (
      earlier ??
      (await client
        .send(writing(`create the release ${tag.name}`), ({ repos }, at) =>
          repos.createRelease({ ...at, ...body }),
        )
        .catch(unless(422, /already_exists/))) ??
      client.eventually('the release', LAG_TRIES, () => releaseOf(client, tag.name))
    );
  });
  if (release) return release;
  throw new Refusal(
    `GitHub says that the release ${tag.name} exists, but does not show it. Run the job again.`,
  );
}

/** Two runs can each make a draft. The older one stays, and the run that made the other deletes it. */
async function oldestDraft(client: Client, draft: Release, { tag }: Publication): Promise<Release> {
  const older = (await readPage(client, 1, tag.name)).matching.find(({ id }) => id < draft.id);
  if (!older) return draft;
  const purpose = writing(`delete a second draft of ${tag.name}`);
  await client.retrying(() =>
    client
      .send(purpose, ({ repos }, at) => repos.deleteRelease({ ...at, release_id: draft.id }))
      .catch(unless(404)),
  );
  return older;
}

/** A higher version may have been released meanwhile. If so, Latest goes back to it. */
async function yieldLatest(client: Client, readHigher: () => Promise<string[]>): Promise<void> {
  let handedTo: string | undefined;
  for (let round = 0; round < MAX_LATEST_ROUNDS; round++) {
    const higher = (await readHigher()).slice(0, MAX_LATEST_ROUNDS);
    const releases = await Promise.all(higher.map((name) => releaseOf(client, name)));
    const top = releases.find((release) => release && !release.prerelease);
    if (!top || top.tag_name === handedTo) return;
    const purpose = writing(`mark ${top.tag_name} as the latest release`);
    await client.retrying(() =>
      client.send(purpose, ({ repos }, at) =>
        repos.updateRelease({ ...at, release_id: top.id, make_latest: 'true' }),
      ),
    );
    handedTo = top.tag_name;
  }
}

function releaseOf(client: Client, tag: string): Promise<Release | undefined> {
  return client
    .read(reading(`the release ${tag}`), ({ repos }, at) => repos.getReleaseByTag({ ...at, tag }))
    .catch(unless(404));
}

/** Drafts cannot be asked for by tag, so the listing is searched for them. */
async function findRelease(client: Client, tag: string): Promise<Release | undefined> {
  let found = await releaseOf(client, tag);
  for (let page = 1, isLast = false; !found && !isLast; page++) {
    const listed = await readPage(client, page, tag);
    [found] = listed.matching;
    isLast = listed.isLast;
  }
  return found;
}

/** The releases of this tag on one page of the listing, oldest first. */
async function readPage(client: Client, page: number, tag: string) {
  const releases = await client.read(reading('the releases'), ({ repos }, at) =>
    repos.listReleases({ ...at, per_page: PAGE_SIZE, page }),
  );
  const matching = releases.filter((release) => release.tag_name === tag).sort((a, b) => a.id - b.id);
  return { matching, isLast: releases.length < PAGE_SIZE };
}
