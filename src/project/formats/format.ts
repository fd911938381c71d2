import { FileFault, type Place } from '../../support/refusal.ts';

export type Keys = readonly string[];

/** Where a value stands in a file's text, in UTF-16 units. A string's span lies inside its quotes. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Parsed {
  readonly data: unknown;
  spanOf(keys: Keys): Span | undefined;
}

/** Reads one kind of file, or throws a FileFault. */
export type Format = (path: string, text: string) => Parsed;

export function syntaxFault(place: Place, format: string, cause: string): FileFault {
  return new FileFault(place, `is not valid ${format}: ${cause}. Mend the file.`);
}

export function insideQuotes(text: string, start: number, end: number): Span {
  const width = /^(?:"""|\x27{3}|["'])?/.exec(text.slice(start, Math.min(start + 3, end)))?.[0].length ?? 0;
  return { start: start + width, end: end - width };
}

export function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

export function dig(data: unknown, keys: Keys): unknown {
  return keys.reduce(
    (value, key) => (isTable(value) && Object.hasOwn(value, key) ? value[key] : undefined),
    data,
  );
}

/** Limits nesting, so that code which walks a document can recurse safely. */
export const MAX_DEPTH = 200;

export const depthFault = (path: string) =>
  new FileFault(
    { file: path, line: undefined },
    `is nested more deeply than the limit of ${MAX_DEPTH} levels. Flatten it, or move the value to a smaller file.`,
  );
