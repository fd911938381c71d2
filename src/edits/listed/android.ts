/** Android's stores take an update only if its `versionCode` is higher. */

import { type Field, fieldsIn, partOf, type Replacement, wholeOf } from '../../project/formats/field.ts';

const BEFORE_NAME = /(?<![a-z])(?:app)?version_?name[\s"'=:(]+v?$/i;
/** A plain number, and no part of a sum. */
const CODE =
  /^(?![ \t]*(?:\/\/|#)).*?(?<![a-z])(?:app)?version_?code[ \t"'=:(]+(\d(?:[\d_]*\d)?)(?![\w.]|[ \t]*[-+*])/im;

const startOf = (field: Field) => field.span()?.start ?? 0;

export const isVersionName = (field: Field) =>
  BEFORE_NAME.test(field.source.text.slice(Math.max(0, startOf(field) - 80), startOf(field)));

/** Adds one to the `versionCode` nearest to each `versionName` that changes, within the same braces. */
export function withVersionCodes(replacements: readonly Replacement[]): Replacement[] {
  const names = replacements.filter(({ field, text }) => field.text !== text && isVersionName(field));
  const codes = names.flatMap(({ field: name }) => {
    const distanceTo = (code: Field) => Math.abs(startOf(code) - startOf(name));
    const isBeside = (code: Field) => {
      const start = Math.min(startOf(code), startOf(name));
      const between = partOf(wholeOf(name.source), start, start + distanceTo(code)).text;
      return !/[{}]/.test(between.replaceAll(/\{[^{}]*\}/g, ''));
    };
    return fieldsIn(wholeOf(name.source), CODE)
      .filter(isBeside)
      .sort((a, b) => distanceTo(a) - distanceTo(b))
      .slice(0, 1);
  });
  return [
    ...replacements,
    ...codes
      .filter((code) => !replacements.some(({ field }) => startOf(field) === startOf(code)))
      .map((field) => ({ field, text: String(BigInt(field.text.replaceAll('_', '')) + 1n) })),
  ];
}
