import { fileNameOf } from '../../../support/paths.ts';
import { fieldsIn, partOf, wholeOf } from '../../formats/field.ts';
import { gemSpelling } from '../ruby.ts';
import type { LockEditor } from './lock-format.ts';

export const editGemfileLock: LockEditor = (lock, { versions }) =>
  versions.flatMap(({ manifest, from, to }) => {
    const gem = `${fileNameOf(manifest.path).replace(/\.gemspec$/, '')} (${gemSpelling(from)})`;
    return fieldsIn(wholeOf(lock), /^ {2}(?: {2})?(\S+ \(\S+\))\r?$/m)
      .filter(({ text }) => text === gem)
      .map((line) => ({ field: partOf(line, gem.indexOf('(') + 1, gem.length - 1), text: to }));
  });
