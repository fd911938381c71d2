import { Refusal } from './refusal.ts';
import { count } from './text.ts';

const MAX_TAGS = 100_000;
const MAX_FILE_BYTES = 5 * 1024 * 1024;

export function limitTags(amount: number): void {
  if (amount <= MAX_TAGS) return;
  throw new Refusal(
    `The repository has more than ${count(MAX_TAGS, 'tag')} to read. ` +
      'Set tag-prefix to the literal prefix of your versions, so that only those are read, or delete unused tags.',
  );
}

export function sizeRefusal(path: string, bytes: number): Refusal | undefined {
  if (bytes <= MAX_FILE_BYTES) return undefined;
  return new Refusal(
    `${path} has ${count(bytes, 'byte')}, over the limit of 5 MB for a manifest. ` +
      'Read the value in an earlier step and check it as "VERSION RANGE", or move it to a smaller file.',
  );
}
