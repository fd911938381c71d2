import type { TagCommits } from '../../history/history.ts';
import { namesOf, placeTags, tagsAbove, versionTags } from '../../history/version-tags.ts';
import type { Line } from '../../plan/channel.ts';
import {
  floatingTagsOf,
  mayBeRelease,
  type Publication,
  type Publisher,
  stableTagsIn,
} from '../../plan/publication.ts';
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

  /** The line's tags as they are now. They may be more than the plan saw. */
  const readTags = async ({ line }: Publication) => {
    const { prefixes } = line;
    const start = prefixes.length === 1 ? (prefixes[0] as string) : '';
    const refs = (await listWhole(client, start)) ?? (await listInParts(client, prefixes, start));
    const index = new TagIndex(new Map([...addToListing(new Map(), refs), ...known]), peeler);
    return { index, tags: versionTags(index.names, line) };
  };
  const readHigher = async (publication: Publication, line?: Line): Promise<TagCommits> => {
    const { index, tags } = await readTags(publication);
    return index.locate(namesOf(tagsAbove(stableTagsIn(tags, line), publication.tag)));
  };

  return {
    async createTag(publication) {
      const { isOurs, target } = await createVersionTag(client, publication);
      known.set(publication.tag.name, target);
      return isOurs;
    },

    async complete(publication) {
      const higherNames = async () => [...(await readHigher(publication)).keys()];
      const url =
        publication.githubRelease === 'none'
          ? undefined
          : await ensureRelease(client, publication, publication.isNew, higherNames);
      const done = { url, floating: [] as string[], kept: [] as string[] };
      for (const floating of floatingTagsOf(publication)) {
        const { name, line } = floating;
        const { index, tags } = await readTags(publication);
        const inLine = stableTagsIn(tags, line);
        const commits = await index.locate([name, ...namesOf(inLine)]);
        if (mayBeRelease(floating, commits.get(name), placeTags(inLine, commits), publication.tag)) {
          done.kept.push(name);
          continue;
        }
        await moveFloatingTag(client, name, async () => {
          const [highest = publication.sha] = (await readHigher(publication, line)).values();
          return highest;
        });
        if (tagsAbove(inLine, publication.tag).length === 0) done.floating.push(name);
      }
      return done;
    },
  };
}
