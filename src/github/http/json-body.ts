import { StringDecoder } from 'node:string_decoder';

export type BodyReader = (body: AsyncIterable<Uint8Array>) => Promise<unknown>;

export const readJson: BodyReader = async (body) => {
  const chunks: Uint8Array[] = [];
  for await (const chunk of body) chunks.push(chunk);
  return JSON.parse(Buffer.concat(chunks).toString());
};

/**
 * Reads a JSON array piece by piece as it arrives, and hands each item to `use`, so that none need be kept.
 * `firstKey` opens each item and no object inside one. If it is never seen, the array is read whole.
 */
export function readArray<Item>(firstKey: string, use: (item: Item) => void): BodyReader {
  // Inside a string the quotes would be escaped, so this can only stand between two items.
  const boundary = `},{"${firstKey}":`;
  return async (body) => {
    const decoder = new StringDecoder();
    const take = (array: string) => {
      for (const item of JSON.parse(array) as Item[]) use(item);
    };
    let pending = '';
    for await (const chunk of body) {
      const text = decoder.write(chunk);
      const end = text.lastIndexOf(boundary);
      if (end >= 0) take(`${pending}${text.slice(0, end)}}]`);
      pending = end >= 0 ? `[${text.slice(end + '},'.length)}` : pending + text;
    }
    take(pending + decoder.end());
  };
}
