import type { FolderAt } from '../../history/history.ts';
import { batched } from '../../support/batching.ts';
import type { CommitFiles } from '../../support/files.ts';
import { sizeRefusal } from '../../support/limits.ts';
import { once, remembered } from '../../support/once.ts';
import { joinPath } from '../../support/paths.ts';
import { Refusal } from '../../support/refusal.ts';
import { type Client, literal } from '../http/client.ts';
import { reading } from '../http/failure.ts';

interface Blob {
  readonly oid?: string;
  readonly byteSize: number;
  readonly text: string | null;
}

const BATCH_SIZE = 100;

const readers = new WeakMap<Client, (expression: string) => Promise<Blob | null>>();

/** Files that are asked for together, of any commits, go into one query. */
function readBlob(client: Client, expression: string): Promise<Blob | null> {
  const field = (one: string) => `object(expression: ${literal(one)}) { ... on Blob { oid byteSize text } }`;
  const readAll = (expressions: string[]) =>
    client.queryEach<string, Blob>(expressions, BATCH_SIZE, field, reading('files'));
  return remembered(readers, client, () => batched(readAll))(expression);
}

export async function apiHasFolders(client: Client, places: readonly FolderAt[]): Promise<boolean[]> {
  const field = ({ sha, path }: FolderAt) =>
    `object(expression: ${literal(`${sha}:${path}`)}) { __typename }`;
  const found = await client.queryEach<FolderAt, { __typename: string }>(
    places,
    BATCH_SIZE,
    field,
    reading('folders'),
  );
  return found.map((object) => object?.__typename === 'Tree');
}

export function apiFiles(client: Client, sha: string): CommitFiles {
  const bytesOf = async (path: string, blob: Blob | null | undefined) => {
    if (!blob?.oid) return undefined;
    const { oid } = blob;
    const tooLarge = sizeRefusal(path, blob.byteSize);
    if (tooLarge) return tooLarge;
    const bytes = blob.text === null ? undefined : Buffer.from(blob.text);
    // GraphQL's text is cut or converted for large files and for UTF-16. REST gives the bytes.
    if (bytes?.length === blob.byteSize) return bytes;
    const { content } = await client.read(reading(path), ({ git }, at) =>
      git.getBlob({ ...at, file_sha: oid }),
    );
    return Buffer.from(content, 'base64');
  };

  const filesIn = async (tree: string, folder: string): Promise<string[]> => {
    const read = (recursive?: '1') =>
      client.read(reading('the list of files'), ({ git }, at) =>
        git.getTree({ ...at, tree_sha: tree, recursive }),
      );
    const whole = await read('1');
    const listing = whole.truncated ? await read() : whole;
    if (listing.truncated) {
      throw new Refusal(`The folder "${folder}" has too many entries for the API to list.`);
    }
    const lists = listing.tree.map(({ path, type, sha }) => {
      if (type !== 'tree') return [joinPath(folder, path)];
      return whole.truncated ? filesIn(sha, joinPath(folder, path)) : [];
    });
    return (await Promise.all(lists)).flat();
  };

  let listed: ReadonlySet<string> | undefined;
  return {
    list: once(async () => {
      listed = new Set(await filesIn(sha, ''));
      return [...listed];
    }),
    read: (paths) =>
      Promise.all(
        paths.map(async (path) =>
          listed?.has(path) === false ? undefined : bytesOf(path, await readBlob(client, `${sha}:${path}`)),
        ),
      ),
  };
}
