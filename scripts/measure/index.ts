/**
 * `npm run measure -- [--only tags|files] [--sample COUNT] [--settings FOLDER] [--misses] CLONE…`
 * holds Tagwright to the real releases of these clones.
 */

import { basename, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { removeTempFolders } from '../../test/harness/temp.ts';
import { printFileScores, scoreFiles } from './files.ts';
import { sampleOf } from './sample.ts';
import { printTagScores, scoreTags } from './tags.ts';

const { values, positionals } = parseArgs({
  options: {
    only: { type: 'string' },
    sample: { type: 'string', default: '20' },
    settings: { type: 'string' },
    misses: { type: 'boolean' },
  },
  allowPositionals: true,
});
if (![undefined, 'tags', 'files'].includes(values.only)) throw new Error('--only takes tags or files.');
if (!/^[1-9]\d*$/.test(values.sample)) throw new Error('--sample takes a number of releases.');

try {
  const tags = new Map<string, Awaited<ReturnType<typeof scoreTags>>>();
  const files = new Map<string, Awaited<ReturnType<typeof scoreFiles>>>();
  for (const folder of positionals.map((path) => resolve(path))) {
    const sample = await sampleOf(folder, values);
    if (values.only !== 'files') tags.set(basename(folder), await scoreTags(sample));
    if (values.only !== 'tags') files.set(basename(folder), await scoreFiles(sample));
  }
  if (tags.size > 0) printTagScores(tags);
  if (files.size > 0) printFileScores(files);
} finally {
  removeTempFolders();
}
