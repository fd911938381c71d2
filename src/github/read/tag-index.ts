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

  /** Null if the tag leads to no commit, and undefined if it has not been peeled yet. */
  commitOf(tag: string): string | null | undefined {
    const target = this.#listing.get(tag);
    return target ? this.#peeler.commitOf(target) : null;
  }

  /** As far as they are known, with no request. */
  known(tags: readonly string[], isWanted: (sha: string) => boolean): TagCommits {
    const commits = new Map<string, string>();
    for (const tag of tags) {
      const sha = this.commitOf(tag);
      if (sha && isWanted(sha)) commits.set(tag, sha);
    }
    return commits;
  }

  async locate(tags: readonly string[]): Promise<TagCommits> {
    await this.#peeler.peel(tags.map((tag) => this.#listing.get(tag)).filter(isPresent));
    return this.known(tags, () => true);
  }
}
