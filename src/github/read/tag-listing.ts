import { limitTags } from '../../support/limits.ts';
import { urlPath } from '../../support/paths.ts';
import type { Client } from '../http/client.ts';
import { isOverload, reading, unless } from '../http/failure.ts';
import { readArray } from '../http/json-body.ts';

/** What a tag's ref points at. For an annotated tag, that is the tag object. */
export interface RefTarget {
  readonly type: string;
  readonly sha: string;
}

export interface RestRef {
  readonly ref: string;
  readonly object: RefTarget;
}

export type TagListing = Map<string, RefTarget>;

/** Most of a listing is addresses. Dropped as they arrive, they never burden the collector. */
const readRefs = readArray('ref', ({ ref, object: { type, sha } }: RestRef) => ({
  ref,
  object: { type, sha },
}));

const TAGS = 'refs/tags/';
const DIGITS = [...'0123456789'];
const AFTER_PATCH = [...'.+-abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'];
/** Without a bound, an outage would look like a listing that needs ever smaller parts. */
const MAX_SPLITS = 30;

/** All tags that start with `start`, in one request. Undefined if that is too much for the server. */
export async function listWhole(
  client: Client,
  start: string,
  hasFallback = true,
): Promise<RestRef[] | undefined> {
  try {
    return await client.get<RestRef[]>(
      `git/matching-refs/tags/${urlPath(start)}`,
      {
        ...reading('the tags'),
        hasFallback,
      },
      readRefs,
    );
  } catch (error) {
    if (hasFallback && isOverload(error)) return undefined;
    throw error;
  }
}

/** The version tags of these prefixes, or of any if none is given, for when listing all that start with `failed` has timed out. */
export async function listInParts(
  client: Client,
  prefixes: readonly string[],
  failed: string,
): Promise<RestRef[]> {
  let splits = 0;
  let listed = 0;
  const part = async (prefix: string, versionStart: string): Promise<RestRef[]> => {
    const start = prefix + versionStart;
    const refs = start === failed ? undefined : await listWhole(client, start, splits < MAX_SPLITS);
    listed += refs?.length ?? 0;
    limitTags(listed);
    if (refs) return refs;
    splits++;
    const isWholeVersion = (prefixes.length > 0 ? /^\d+\.\d+\.\d/ : /\d\.\d/).test(versionStart);
    const afterDigits = isWholeVersion ? AFTER_PATCH : /\d$/.test(versionStart) ? ['.'] : [];
    const next = [...DIGITS, ...(prefixes.length > 0 ? afterDigits : [...AFTER_PATCH, ...'@/_'])];
    const [own, ...parts] = await Promise.all([
      isWholeVersion ? readRef(client, start) : undefined,
      ...next.map((char) => part(prefix, versionStart + char)),
    ]);
    return [...(own ? [own] : []), ...parts.flat()];
  };
  return (
    await Promise.all((prefixes.length > 0 ? prefixes : [failed]).map((prefix) => part(prefix, '')))
  ).flat();
}

export function readRef(client: Client, tag: string): Promise<RestRef | undefined> {
  return client
    .read(reading(`the tag ${tag}`), ({ git }, at) => git.getRef({ ...at, ref: `tags/${tag}` }))
    .catch(unless(404));
}

export function addToListing(listing: TagListing, refs: readonly RestRef[]): TagListing {
  limitTags(refs.length);
  for (const { ref, object } of refs) if (ref.startsWith(TAGS)) listing.set(ref.slice(TAGS.length), object);
  return listing;
}
