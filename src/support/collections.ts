import { remembered } from './once.ts';

/** `Map.groupBy`, which Node 20 lacks. */
export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) remembered(groups, keyOf(item), () => []).push(item);
  return groups;
}

export const distinct = <Item>(items: Iterable<Item>): Item[] => [...new Set(items)];

export const isPresent = <Item>(item: Item | null | undefined): item is Item =>
  item !== undefined && item !== null;

export function chunks<T>(items: readonly T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

/** Splits a list at each item for which `openingOf` gives something. */
export function splitAt<Item, Opening>(
  items: readonly Item[],
  openingOf: (item: Item) => Opening | undefined,
) {
  const lead: Item[] = [];
  const parts: { opening: Opening; lines: Item[] }[] = [];
  for (const item of items) {
    const opening = openingOf(item);
    if (opening === undefined) (parts.at(-1)?.lines ?? lead).push(item);
    else parts.push({ opening, lines: [] });
  }
  return { lead, parts };
}
