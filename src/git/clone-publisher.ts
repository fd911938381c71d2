import { namesOf, versionTags } from '../history/version-tags.ts';
import { floatingTagsOf, type Publisher, stableTagsIn } from '../plan/publication.ts';
import { cloneHistory } from './clone-history.ts';
import type { Git } from './git.ts';

/** Writes tags in the clone. Pushing them is left to the user. */
export function clonePublisher(git: Git): Publisher {
  return {
    async createTag({ tag, sha, annotated }) {
      // With tag.gpgSign set, a plain `git tag` would turn annotated and open an editor.
      const kind = annotated ? ['--annotate', `--message=${tag.name}`] : ['--no-sign'];
      await git.bytes(['tag', ...kind, '--end-of-options', tag.name, sha]);
      return true;
    },

    async complete(publication) {
      const floating = floatingTagsOf(publication);
      if (floating.length === 0) return undefined;
      const history = cloneHistory(git, publication.sha);
      const tags = versionTags(await history.tagNames(publication.prefixes), publication.prefixes);
      for (const { name, line } of floating) {
        const [highest = publication.sha] = (
          await history.locate(namesOf(stableTagsIn(tags, line)))
        ).values();
        await git.bytes(['update-ref', `refs/tags/${name}`, highest]);
      }
      return undefined;
    },
  };
}
