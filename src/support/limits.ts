import { Refusal } from './refusal.ts';
import { count } from './text.ts';

const MAX_TAGS = 100_000;

export interface SizeLimit {
  readonly megabytes: number;
  readonly kind: string;
  readonly remedy: string;
}

const MANIFEST_LIMIT: SizeLimit = {
  megabytes: 5,
  kind: 'a manifest',
  remedy: 'Read the value in an earlier step and check it as "VERSION RANGE", or move it to a smaller file.',
};

/** For lock files and changelogs. GitHub takes no larger file through its API. */
export const EDIT_LIMIT: SizeLimit = {
  megabytes: 40,
  kind: 'a file to edit',
  remedy: 'Leave it alone with a line !FILE in version-files.',
};

/** Of the lock files elsewhere whose manifests lead to a package, this many are read. A large one costs a request. */
export const MAX_LINKED_LOCKS = 100;

export function limitTags(amount: number): void {
  if (amount <= MAX_TAGS) return;
  throw new Refusal(
    `The repository has more than ${count(MAX_TAGS, 'tag')} to read. ` +
      'Set tag-prefix to the literal prefix of your versions, so that only those are read, or delete unused tags.',
  );
}

export function sizeRefusal(
  path: string,
  bytes: number,
  { megabytes, kind, remedy } = MANIFEST_LIMIT,
): Refusal | undefined {
  if (bytes <= megabytes * 1024 * 1024) return undefined;
  return new Refusal(
    `${path} has ${count(bytes, 'byte')}, over the limit of ${megabytes} MB for ${kind}. ${remedy}`,
  );
}
