/** The kinds of setting: how the text of one becomes its value. */

import { oneOf } from './values.ts';

/** A setting's text. `value` and `lines` record what their parser refuses as a fault, and skip it. */
export interface Source {
  readonly text: string;
  readonly default: string;
  value<Value>(parse: (text: string) => Value): Value | undefined;
  lines<Item>(parse: LineParser<Item>): readonly Item[];
}

type LineParser<Item> = (line: string, lineCount: number) => Item;

export interface Kind<Value> {
  /** Whether it holds several lines, so that its flag can be repeated. */
  readonly repeats?: boolean;
  readonly choices?: readonly string[];
  /** Its type in the library's `PlanOptions`, as source text. */
  readonly optionType: string;
  read(source: Source): Value;
}

export function converted<From, To>(kind: Kind<From>, convert: (value: From) => To): Kind<To> {
  return { ...kind, read: (source) => convert(kind.read(source)) };
}

/** It is never parsed, since a fault would quote it. */
export const secret: Kind<string> = { optionType: 'string', read: ({ text }) => text };

export function optional<Value>(parse: (text: string) => Value): Kind<Value | undefined> {
  return { optionType: 'string', read: (source) => source.value(parse) };
}

/** Needs a default. That also stands in after a fault, so that conflicts can still be looked for. */
export function required<Value>(parse: (text: string) => Value, optionType = 'string'): Kind<Value> {
  return { optionType, read: (source) => source.value(parse) ?? parse(source.default) };
}

export function choice<const Choice extends string>(...choices: Choice[]): Kind<Choice> {
  const union = choices.map((word) => `'${word}'`).join(' | ');
  return { ...required(oneOf(...choices), union.replace("'true' | 'false'", 'boolean')), choices };
}

export const boolean = converted(choice('true', 'false'), (word) => word === 'true');

export function lines<Item>(parse: LineParser<Item>): Kind<readonly Item[]> {
  return { repeats: true, optionType: 'Lines', read: (source) => source.lines(parse) };
}

/** Undefined when there are no lines. */
export const optionalLines = <Item>(parse: LineParser<Item>) =>
  converted(lines(parse), (items) => (items.length > 0 ? items : undefined));

/** Of two lines with one key, the later wins. */
export const keyedLines = <Value>(parse: LineParser<[string, Value]>) =>
  converted(lines(parse), (entries): ReadonlyMap<string, Value> => new Map(entries));
