import type { Document } from '../../formats/document.ts';
import { itemsAt, keysAt } from '../../formats/document.ts';
import { type Field, fieldAt, partOf } from '../../formats/field.ts';
import { parsedLock } from './entries.ts';
import type { LockFormat, RangeChange } from './lock-format.ts';

/** A range as Deno writes it, or undefined for a form that it may shorten in another way. */
function shortened(range: string): string | undefined {
  const [, short] =
    /^\^([1-9]\d*)\.0\.0$/.exec(range) ?? /^(?:~|\^(?=0\.[1-9]))(\d+\.\d+)\.0$/.exec(range) ?? [];
  return short ?? /^(?:\^(?!0))?\d+\.\d+\.\d+$/.exec(range)?.[0];
}

/** The ranges in a member's entries such as `jsr:@acme/a@1`. */
function recordedRanges(lock: Document, { folder, dependency }: RangeChange): Field[] {
  const member = folder === '' ? ['workspace'] : ['workspace', 'members', folder];
  return [member, [...member, 'packageJson']]
    .flatMap((keys) => itemsAt(lock, [...keys, 'dependencies']))
    .flatMap((keys) => {
      const field = fieldAt(lock, keys);
      const [start = '', name] = /^(?:jsr|npm):(@?[^@]+)@/.exec(field?.text ?? '') ?? [];
      return field && name === dependency.id ? partOf(field, start.length) : [];
    });
}

const newRange = ({ to }: RangeChange) => shortened(to.replace(/^(?:jsr|npm):@?[^@]+@/, ''));

export const denoLock: LockFormat = {
  name: /^deno\.lock$/,
  ecosystems: ['deno', 'jsr', 'npm'],
  manifests: /^(?:deno\.jsonc?|package\.json)$/,
  command: 'deno install',

  edit({ source }, { ranges }) {
    const lock = parsedLock(source);
    return ranges.flatMap((change) => {
      const text = newRange(change);
      return text ? recordedRanges(lock, change).map((field) => ({ field, text })) : [];
    });
  },

  isLeftStale({ source }, { versions, ranges }) {
    const lock = parsedLock(source);
    const links = keysAt(lock, ['workspace', 'links']).map((link) => link.replace(/^\w+:/, ''));
    return (
      ranges.some((change) => !newRange(change) && recordedRanges(lock, change).length > 0) ||
      versions.some(({ manifest, from }) => links.includes(`${manifest.name}@${from}`))
    );
  },

  fromRegistry(source) {
    const lock = parsedLock(source);
    const specifiers = [...keysAt(lock, ['specifiers']), ...keysAt(lock, ['packages', 'specifiers'])];
    const fetched = new Set(specifiers.map((specifier) => /:(@?[^@]+)/.exec(specifier)?.[1]));
    return ({ dependency }) => fetched.has(dependency.id);
  },
};
