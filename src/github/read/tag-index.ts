import type { TagCommits } from '../../history/history.ts';
import { isPresent } from '../../support/collections.ts';
import type { Peeler } from './peeling.ts';
import type { TagListing } from './tag-listing.ts';

/** The listed tags, and the commits that they lead to. */
export class TagIndex {
  readonly #listing: TagListing;
  readonly #peeler: Peeler;

  constructor(listing: TagListing, peeler: Peeler) {
    this.#listing = listing;
    this.#peeler = peeler;
  }

  get names(): string[] {
    return [...this.#listing.keys()];
  }

  /** What the tag's ref points at. For an annotated tag, that is the tag object. */
  objectOf(tag: string): string | undefined {
    return this.#listing.get(tag)?.sha;
  }

  /** Null if the tag leads to no commit, and undefined if it has not been peeled yet. */
  commitOf(tag: string): string | null | undefined {
    const target = this.#listing.get(tag);
    return target ? this.#peeler.commitOf(target) : null;
  }

  /** Those of the tags that are known to be on one of the commits. Few will be, so no name is looked up before that. */
  on(shas: ReadonlySet<string>, tags: readonly string[]): TagCommits {
    const found = new Map<string, string>();
    if (tags.length === 0) return found;
    this.#listing.forEach((target, name) => {
      const sha = this.#peeler.commitOf(target);
      if (sha && shas.has(sha)) found.set(name, sha);
    });
    return new Map(tags.filter((tag) => found.has(tag)).map((tag) => [tag, found.get(tag) as string]));
  }

  async locate(tags: readonly string[]): Promise<TagCommits> {
    await this.#peeler.peel(tags.map((tag) => this.#listing.get(tag)).filter(isPresent));
    const commits = new Map<string, string>();
    for (const tag of tags) {
      const sha = this.commitOf(tag);
      if (sha) commits.set(tag, sha);
    }
    return commits;
  }
}
