/** Loose access to parsed configuration, where any value may be missing or of another type. */

import { isTable } from '../../project/formats/format.ts';
import { isPresent } from '../../support/collections.ts';

export type Table = Readonly<Record<string, unknown>>;

export const tableOf = (value: unknown): Table => (isTable(value) && !Array.isArray(value) ? value : {});
export const textOf = (value: unknown) => (isPresent(value) && !isTable(value) ? String(value) : undefined);
/** One value stands for a list of one. */
export const listOf = (value: unknown): unknown[] => [value].flat().filter(isPresent);
export const textsOf = (value: unknown) => listOf(value).flatMap((item) => textOf(item) || []);
export const tablesOf = (value: unknown) => listOf(value).filter(isTable).map(tableOf);
export const isOn = (value: unknown) => /^true$/i.test(textOf(value) ?? '');
export const isOff = (value: unknown) => /^false$/i.test(textOf(value) ?? '');
export const isSet = (value: unknown) =>
  isTable(value) ? Object.keys(value).length > 0 : Boolean(textOf(value)) && !isOff(value);
