import { fileNameOf, isWithin } from '../../../support/paths.ts';
import type { SourceFile } from '../../formats/encoding.ts';
import { type Field, fieldsIn } from '../../formats/field.ts';
import { gemSpelling } from '../ruby.ts';
import { entriesOf, foldersIn } from './entries.ts';
import type { LockFormat, VersionChange } from './lock-format.ts';

const SPEC = /^ {4}(\S+ \(\S+)\)/m;
/** A gem from a path is listed with no checksum. */
const WITHOUT_CHECKSUM = /^ {2}(\S+ \(\S+)\)\r?$/m;

const sectionsOf = (source: SourceFile, title: string) =>
  entriesOf(source, /[A-Z]/).filter(({ text }) => text.startsWith(title));
const nameOf = ({ text }: Field) => text.slice(0, text.indexOf(' '));

/** The `NAME (VERSION` of a changed gem, where the lock takes it from its folder or one above. */
function specsOf(source: SourceFile, change: VersionChange): Field[] {
  const { folder, manifest, from } = change;
  const name = manifest.name || fileNameOf(manifest.path).replace(/\.gemspec$/, '');
  return sectionsOf(source, 'PATH').flatMap((section) => {
    const [remote = ''] = foldersIn(section, /^ {2}remote: (.*)/m);
    if (!isWithin(folder, remote) || folder.slice(remote.length).split('/').includes('..')) return [];
    const specs = fieldsIn(section, SPEC);
    // A gemspec need not be named after its gem.
    const isOnlyGem = (spec: Field) =>
      specs.length === 1 && remote === folder && spec.text.endsWith(`(${gemSpelling(from)}`);
    return specs.filter((spec) => nameOf(spec) === name || isOnlyGem(spec));
  });
}

export const gemfileLock: LockFormat = {
  name: /^Gemfile.*\.lock$|\.gemfile\.lock$|^gems\.locked$/,
  ecosystems: ['ruby'],
  manifests: /^Gemfile(?!.*\.lock$)|\.gemfile$|^gems\.rb$/,
  command: 'bundle lock',

  edit: ({ source }, { versions }) =>
    versions.flatMap((change) => {
      const specs = specsOf(source, change);
      const repeats = sectionsOf(source, 'CHECKSUMS')
        .flatMap((section) => fieldsIn(section, WITHOUT_CHECKSUM))
        .filter(({ text }) => specs.some((spec) => spec.text === text));
      // A platform may follow the version, as in 1.0.0-java.
      return [...specs, ...repeats]
        .flatMap((spec) => fieldsIn(spec, /\(([^-]+)/))
        .map((field) => ({ field, text: gemSpelling(change.to) }));
    }),

  // An exact pin comes from Ruby code, which may or may not follow the version.
  isLeftStale: ({ source }, { versions }) =>
    versions.some((change) =>
      specsOf(source, change).some((spec) => source.text.includes(` ${spec.text.replace('(', '(= ')})`)),
    ),
};
