/** Which number on a line a marker for the major, the minor or the patch means. */

import { type Field, fieldsIn } from '../../project/formats/field.ts';
import type { Version } from '../../semver/versions/version.ts';

const PARTS = ['major', 'minor', 'patch'] as const;
export type Part = (typeof PARTS)[number];

export const isPart = (scope: string): scope is Part => PARTS.some((part) => part === scope);

/** Not the digits of a name or a type, such as `s3`, `utf-8` or `int32_t`. A suffix such as `u8` may follow. */
const NUMBER = /(?:(?<!\w|[a-z]-)|(?<=(?<![a-z\d])v))(\d+)(?=(?:_?[ui]\d+|u?l{0,2})(?!\w))/i;
const ASSIGNED = /(?:[=:@][\s"']*|(?<![a-z\d])v)(\d+)(?!\d)/i;
const DOTTED = /(?<![\d.])(\d+(?:\.\d+)+)/;

export function numberFor(part: Part, line: Field, previous: readonly Version[]): Field | undefined {
  const isPrevious = ({ text }: Field) => previous.some((version) => String(version[part]) === text);
  const inVersion = fieldsIn(line, DOTTED)
    .filter(({ text }) => previous.some(({ release }) => `${release.version}.`.startsWith(`${text}.`)))
    .map((version) => fieldsIn(version, /(\d+)/)[PARTS.indexOf(part)]);
  return (
    inVersion[0] ??
    fieldsIn(line, ASSIGNED).find(isPrevious) ??
    fieldsIn(line, NUMBER)[0] ??
    fieldsIn(line, /(\d+)/).findLast(isPrevious)
  );
}
