import type { Place } from '../../support/refusal.ts';
import type { SourceFile } from './encoding.ts';
import { isTable, type Keys, type Span } from './format.ts';

/** A parsed file, which knows where each of its values stands. */
export interface Document {
  readonly path: string;
  readonly source: SourceFile;
  /** The part of the file that was parsed. Only lock files are parsed in parts. */
  readonly region: Span;
  get(keys: Keys): unknown;
  spanOf(keys: Keys): Span | undefined;
  placeOf(keys: Keys): Place;
}

/** A value's address. */
export interface Located {
  readonly manifest: Document;
  readonly keys: Keys;
}

export function textAt(document: Document | undefined, keys: Keys): string | undefined {
  const value = document?.get(keys);
  return typeof value === 'string' ? value : undefined;
}

export function keysAt(document: Document | undefined, keys: Keys): string[] {
  const value = document?.get(keys);
  return isTable(value) ? Object.keys(value) : [];
}

/** The keys of each item. XML cannot tell one item from a list of one. */
export function itemsAt(document: Document | undefined, keys: Keys): Keys[] {
  const value = document?.get(keys);
  if (Array.isArray(value)) return value.map((_, index) => [...keys, String(index)]);
  return value === undefined ? [] : [keys];
}
