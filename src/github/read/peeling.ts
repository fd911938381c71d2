import { Refusal } from '../../support/refusal.ts';
import { type Client, LAG_TRIES, literal } from '../http/client.ts';
import { reading } from '../http/failure.ts';
import type { RefTarget } from './tag-listing.ts';

export interface GitObject {
  readonly __typename: string;
  readonly oid: string;
  readonly committedDate?: string;
  readonly target?: GitObject;
}

const OBJECT = '__typename oid ... on Commit { committedDate }';
/** An object, and what it leads to through two tag objects. */
export const PEELED = `${OBJECT} ... on Tag { target { ${OBJECT} ... on Tag { target { ${OBJECT} } } } }`;

const BATCH_SIZE = 250;

export function innermost(object: GitObject): GitObject {
  return object.target ? innermost(object.target) : object;
}

/** Finds the commits behind tag objects, and asks about each only once. */
export class Peeler {
  readonly #client: Client;
  /** Null for a tag of a tree or blob. */
  readonly #commits = new Map<string, string | null>();

  constructor(client: Client) {
    this.#client = client;
  }

  /** Null if the target leads to no commit, and undefined if that is not known yet. */
  commitOf({ type, sha }: RefTarget): string | null | undefined {
    if (type === 'tag') return this.#commits.get(sha);
    return type === 'commit' ? sha : null;
  }

  learn(object: GitObject): void {
    const { __typename, oid } = innermost(object);
    if (__typename !== 'Tag') this.#commits.set(object.oid, __typename === 'Commit' ? oid : null);
  }

  async peel(targets: readonly RefTarget[]): Promise<void> {
    const unknown = [
      ...new Set(targets.filter((target) => this.commitOf(target) === undefined).map(({ sha }) => sha)),
    ];
    if (unknown.length === 0) return;
    const objects = await this.#client.eventually('a new tag', LAG_TRIES, async () => {
      const field = (sha: string) => `object(oid: ${literal(sha)}) { ${PEELED} }`;
      const found = await this.#client.queryEach<string, GitObject>(
        unknown,
        BATCH_SIZE,
        field,
        reading('annotated tags'),
      );
      return found.every((object) => object !== null) ? found : undefined;
    });
    if (!objects) throw new Refusal('GitHub lists a tag whose object it does not show. Run the job again.');

    for (const object of objects) this.learn(object);
    const nested = objects.filter(({ oid }) => !this.#commits.has(oid));
    await this.peel(nested.map((object) => ({ type: 'tag', sha: innermost(object).oid })));
    for (const object of nested) {
      this.#commits.set(object.oid, this.#commits.get(innermost(object).oid) ?? null);
    }
  }
}
