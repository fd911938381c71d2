import { floatingTagsOf, type Publication, type Publisher, stableTagsIn } from '../release/publisher.ts';
import { namesOf, tagsAbove, versionTags } from '../release/version-tags.ts';
import type { Client } from './client.ts';
import { moveFloatingTag } from './floating-tags.ts';
import { Peeler } from './peeling.ts';
import { ensureRelease } from './releases.ts';
import { TagIndex } from './tag-index.ts';
import { addToListing, listInParts, listWhole, type TagListing } from './tag-listing.ts';
import { createVersionTag } from './tag-writer.ts';

/** Each step compares what should exist with what does, so a run can stop anywhere and be run again. */
export function apiPublisher(client: Client, known: TagListing): Publisher {
  const peeler = new Peeler(client);

  /** The unit's version tags as they are now, which may be more than the plan saw. */
  const readTags = async ({ prefixes, tag, sha }: Publication) => {
    const start = prefixes.length === 1 ? (prefixes[0] as string) : '';
    const listed = addToListing(
      new Map(),
      (await listWhole(client, start)) ?? (await listInParts(client, prefixes, start)),
    );
    const index = new TagIndex(new Map([...listed, ...known, [tag.name, { type: 'commit', sha }]]), peeler);
    return {
      index,
      tags: versionTags(index.names, prefixes).filter(({ name }) => index.commitOf(name) !== null),
    };
  };

  return {
    async createTag(publication) {
      const { isOurs, target } = await createVersionTag(client, publication);
      known.set(publication.tag.name, target);
      return isOurs;
    },

    async complete(publication, isNew) {
      const readHigher = async () => {
        const { index, tags } = await readTags(publication);
        const higher = namesOf(tagsAbove(stableTagsIn(tags, undefined), publication.tag));
        return [...(await index.locate(higher)).keys()];
      };
      const url =
        publication.githubRelease === 'none'
          ? undefined
          : await ensureRelease(client, publication, isNew, readHigher);
      for (const { name, line } of floatingTagsOf(publication)) {
        await moveFloatingTag(client, name, async () => {
          const { index, tags } = await readTags(publication);
          const [highest] = (
            await index.locate(namesOf(tagsAbove(stableTagsIn(tags, line), publication.tag)))
          ).values();
          return highest ?? publication.sha;
        });
      }
      return url;
    },
  };
}
