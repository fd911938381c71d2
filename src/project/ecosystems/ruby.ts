import { fileNameOf, isWithin, joinPath, parentOf } from '../../support/paths.ts';
import { readWrittenVersion } from '../written-versions.ts';
import { firstMatch, versionOnly } from './common/version-only.ts';

/** RubyGems itself turns each hyphen into ".pre.". */
export const gemSpelling = (text: string) => text.replaceAll('-', '.pre.');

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
});
