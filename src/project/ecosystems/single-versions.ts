/** Ecosystems of which only a folder's own version is known: no workspace, and no siblings. */

import { isPresent } from '../../support/collections.ts';
import { fileNameOf, isWithin, joinPath, parentOf } from '../../support/paths.ts';
import type { Ecosystem } from '../ecosystem.ts';
import { itemsAt } from '../formats/document.ts';
import { type Field, fieldAt, fieldsIn, partOf, wholeOf } from '../formats/field.ts';
import { firstField } from '../manifest-keys.ts';
import type { ProjectFiles } from '../project-files.ts';
import { rangeReader, readWrittenVersion } from '../written-versions.ts';
import { mavenSpelling } from './maven.ts';

/** `find` gives the fields that hold the version, if the file has any. */
function singleVersion(
  name: string,
  manifests: Ecosystem['manifests'],
  find: (files: ProjectFiles, path: string) => Promise<Field[]>,
  own: Partial<Ecosystem> = {},
): Ecosystem {
  return {
    name,
    manifests,
    discovery: 'never',
    readRange: rangeReader('auto'),
    async readManifest(files, path) {
      const versionFields = await find(files, path);
      const text = versionFields
        .map((field) => field.text)
        .filter(Boolean)
        .join('-');
      const version = own.readVersion ? own.readVersion(text) : readWrittenVersion(text);
      return version ? { name: '', version, versionFields, isPrivate: false, dependencies: [] } : undefined;
    },
    ...own,
  };
}

async function firstMatch(files: ProjectFiles, path: string, pattern: RegExp): Promise<Field[]> {
  const source = await files.source(path);
  return fieldsIn(source && wholeOf(source), pattern).slice(0, 1);
}

const versionKey = async (files: ProjectFiles, path: string) =>
  [fieldAt(await files.parsed(path), ['version'])].filter(isPresent);

export const lerna = singleVersion('lerna', ['lerna.json'], versionKey);
export const deno = singleVersion('deno', ['deno.json', 'deno.jsonc'], versionKey);
export const jsr = singleVersion('jsr', ['jsr.json', 'jsr.jsonc'], versionKey);

export const composer = singleVersion('composer', ['composer.json'], versionKey, {
  spell: (version) =>
    /^(?:alpha|beta|rc|a|b)\d*$/i.test(version.prerelease[0] ?? 'rc') ? String(version) : undefined,
  hashedLocks: [{ name: 'composer.lock', command: 'composer update --lock', brokenBy: 'version' }],
});

export const gradle = singleVersion(
  'gradle',
  ['gradle.properties', 'build.gradle.kts', 'build.gradle'],
  (files, path) =>
    firstMatch(
      files,
      path,
      path.endsWith('.properties')
        ? /^[ \t]{0,40}(?:version|VERSION_NAME)[ \t]*[=:][ \t]*(\d\S*)/m
        : /^[ \t]{0,40}version[ \t=]+["'](\d[^"'$\s]*)["']/m,
    ),
  {
    spell: mavenSpelling,
    hasSnapshots: true,
    readVersion: (text) => readWrittenVersion(text.replace(/^(\d+\.\d+)-/, '$1.0-')),
  },
);

export const elixir = singleVersion('elixir', ['mix.exs'], (files, path) =>
  firstMatch(files, path, /^[^#\n]{0,80}?(?:@version|\bversion:) {1,9}"(\d[^"\s]*)"/m),
);

export const dotnet = singleVersion(
  'dotnet',
  ['Directory.Build.props', /\.(?:cs|fs|vb)proj$/],
  async (files, path) => {
    const project = await files.parsed(path);
    const [version, prefix, suffix] = ['Version', 'VersionPrefix', 'VersionSuffix'].map((name) =>
      firstField(
        project,
        itemsAt(project, ['Project', 'PropertyGroup']).map((group) => [...group, name]),
      ),
    );
    if (version && /^\d/.test(version.text)) return [version];
    return prefix ? [prefix, ...(suffix && !suffix.text.includes('$') ? [suffix] : [])] : [];
  },
  {
    spell(version, field) {
      const { manifest, keys = [] } = field?.within ?? {};
      if (keys.at(-1) === 'VersionSuffix') return version.prerelease.join('.');
      if (keys.at(-1) !== 'VersionPrefix') return String(version);
      // Without a suffix that can be written to, a prefix holds only releases.
      const hasSuffix = /<VersionSuffix>[^<$]*<\//.test(manifest?.source.text ?? '');
      return version.isPrerelease && !hasSuffix ? undefined : version.release.version;
    },
  },
);

export const ruby = singleVersion(
  'ruby',
  [/\.gemspec$/],
  async (files, path) => {
    const own = await firstMatch(files, path, /\.version\s{0,40}=\s{0,40}["'](\d[^"'\s]*)["']/);
    const library = joinPath(parentOf(path), 'lib');
    const [file] = (await files.list())
      .filter((one) => isWithin(one, library) && fileNameOf(one) === 'version.rb')
      .sort((a, b) => a.length - b.length);
    return own.length > 0 || !file
      ? own
      : firstMatch(files, file, /\bVERSION\s{0,40}=\s{0,40}["'](\d[^"'\s]*)["']/);
  },
  {
    sources: /\.rb$/,
    // RubyGems itself turns each hyphen into ".pre.".
    spell: (version) => version.version.replaceAll('-', '.pre.'),
    readVersion: (text) => readWrittenVersion(text.replace(/^(\d+\.\d+\.\d+)\.(?:pre\.)?(?=[a-z])/i, '$1-')),
    locks: {
      'Gemfile.lock': (lock, { versions }) =>
        versions.flatMap(({ manifest, from, to }) => {
          const gem = `${fileNameOf(manifest.path).replace(/\.gemspec$/, '')} (${from.replaceAll('-', '.pre.')})`;
          const lines = fieldsIn(wholeOf(lock), /^ {2}(?: {2})?(\S+ \(\S+\))\r?$/m).filter(
            ({ text }) => text === gem,
          );
          return lines.map((line) => ({
            field: partOf(line, gem.indexOf('(') + 1, gem.length - 1),
            text: to,
          }));
        }),
    },
  },
);
