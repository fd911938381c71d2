import type { TagCommits } from '../../history/history.ts';
import { namesOf, tagsAbove, versionTags } from '../../history/version-tags.ts';
import type { Line } from '../../plan/channel.ts';
import { floatingTagsOf, type Publication, type Publisher, stableTagsIn } from '../../plan/publication.ts';
import type { Client } from '../http/client.ts';
import { Peeler } from '../read/peeling.ts';
import { TagIndex } from '../read/tag-index.ts';
import { addToListing, listInParts, listWhole, type TagListing } from '../read/tag-listing.ts';
import { moveFloatingTag } from './floating-tags.ts';
import { ensureRelease } from './releases.ts';
import { createVersionTag } from './tag-writer.ts';

/** Each step compares what should exist with what does, so a run can stop anywhere and be run again. */
export function apiPublisher(client: Client, known: TagListing): Publisher {
  const peeler = new Peeler(client);

  /** The stable tags above this release, highest first. They may be more than the plan saw. */
  const readHigher = async ({ prefixes, tag }: Publication, line?: Line): Promise<TagCommits> => {
    const start = prefixes.length === 1 ? (prefixes[0] as string) : '';
    const refs = (await listWhole(client, start)) ?? (await listInParts(client, prefixes, start));
    const index = new TagIndex(new Map([...addToListing(new Map(), refs), ...known]), peeler);
    return index.locate(namesOf(tagsAbove(stableTagsIn(versionTags(index.names, prefixes), line), tag)));
  };

  return {
    async createTag(publication) {
      const { isOurs, target } = await createVersionTag(client, publication);
      known.set(publication.tag.name, target);
      return isOurs;
    },

    async complete(publication, isNew) {
      const higherNames = async () => [...(await readHigher(publication)).keys()];
      const url =
        publication.githubRelease === 'none'
          ? undefined
          : await ensureRelease(client, publication, isNew, higherNames);
      for (const { name, line } of floatingTagsOf(publication)) {
        await moveFloatingTag(client, name, async () => {
          const [highest = publication.sha] = (await readHigher(publication, line)).values();
          return highest;
        });
      }
      return url;
    },
  };
}
