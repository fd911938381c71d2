import { fileNameOf, isWithin, joinPath, parentOf } from '../../support/paths.ts';
import type { LockEditor } from '../ecosystem.ts';
import { fieldsIn, partOf, wholeOf } from '../formats/field.ts';
import { readWrittenVersion } from '../written-versions.ts';
import { firstMatch, versionOnly } from './common/version-only.ts';

/** RubyGems itself turns each hyphen into ".pre.". */
const gemSpelling = (text: string) => text.replaceAll('-', '.pre.');

const editGemfileLock: LockEditor = (lock, { versions }) =>
  versions.flatMap(({ manifest, from, to }) => {
    const gem = `${fileNameOf(manifest.path).replace(/\.gemspec$/, '')} (${gemSpelling(from)})`;
    return fieldsIn(wholeOf(lock), /^ {2}(?: {2})?(\S+ \(\S+\))\r?$/m)
      .filter(({ text }) => text === gem)
      .map((line) => ({ field: partOf(line, gem.indexOf('(') + 1, gem.length - 1), text: to }));
  });

export const ruby = versionOnly({
  name: 'ruby',
  manifests: [/\.gemspec$/],

  async findVersion(files, path) {
    const inGemspec = await firstMatch(files, path, /\.version\s{0,40}=\s{0,40}["'](\d[^"'\s]*)["']/);
    const library = joinPath(parentOf(path), 'lib');
    const [versionFile] = (await files.list())
      .filter((file) => isWithin(file, library) && fileNameOf(file) === 'version.rb')
      .sort((a, b) => a.length - b.length);
    return inGemspec.length > 0 || !versionFile
      ? inGemspec
      : firstMatch(files, versionFile, /\bVERSION\s{0,40}=\s{0,40}["'](\d[^"'\s]*)["']/);
  },

  sources: /\.rb$/,
  spell: ({ version }) => gemSpelling(version),
  readVersion: (text) => readWrittenVersion(text.replace(/^(\d+\.\d+\.\d+)\.(?:pre\.)?(?=[a-z])/i, '$1-')),
  locks: { 'Gemfile.lock': editGemfileLock },
});
