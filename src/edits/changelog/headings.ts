import { readPythonVersion } from '../../project/python-versions.ts';
import { tryVersion, type Version } from '../../semver/versions/version.ts';
import { type Block, titleOf } from './blocks.ts';

/** What a heading says of the text below it. One with no version is a plain `Unreleased`. */
export interface Opening {
  readonly version: Version | undefined;
  /** The version as the heading spells it. */
  readonly spelling: string;
  readonly isUnreleased: boolean;
}

/** Only markup, a tag's prefix or the word "Version" may stand before it. "Upgrading to 2.0.0" is no entry. */
const LEAD = /^(?:<[^>]{0,100}>|[^\p{L}\d<]){0,12}(?:(?:version|release) +\[?|[\w@./-]{1,100}[-@/])?v?/u
  .source;
const VERSION = new RegExp(
  `${LEAD}(\\d+\\.\\d+\\.\\d+(?:(?:a|b|rc|\\.dev)\\d+|-[\\da-z][\\w.-]*)?)(?![\\w.]*\\d)`,
  'iu',
);
/** Not `2.3.x`, and not a numbered chapter such as "2.3 Usage". */
const SHORT_VERSION = new RegExp(`${LEAD}(\\d+\\.\\d+)(?![\\w.]|-\\w| +\\p{L})`, 'iu');
const WORKING_SUFFIX = /(?:-(?:snapshot|wip|dev)|\.dev0)$/i;
/** What people write in place of a date. */
export const NO_DATE_YET =
  /\b(?:un-?released|not (?:yet )?released(?: yet)?|upcoming|in (?:development|progress)|tb[ad]|(?:\d{4}|y{4}|x{4})-(?:\d\d|mm|xx)-(?:dd|xx))\b/i;
const UNRELEASED =
  /^[^\p{L}\d]*(?:(?:version|changes in) )?(?:un-?released\b|not (?:yet )?released\b|(?:upcoming|v?next|pending|in development)(?: (?:release|version|changes))?[^\p{L}\d]*$|(?:main|master|head|development|current)\W+unreleased\b)/iu;
/** Other names for it: the branch, R's "widget (development version)", or a version that is still open. */
const IN_DEVELOPMENT =
  /^\W*(?:main|master|head|trunk)(?: branch)?\W*$|^(?:\S+ )?\(?development version\)?$|^\W*v?(?:\d+|x)\.(?:\d+|x)\.x\W+(?:tb[ad]|un-?released)\W*$/i;

export function openingOf(block: Block): Opening | undefined {
  if (block.level === 0 || block.level > 4) return undefined;
  const title = titleOf(block)
    .slice(0, 300)
    .replaceAll(/(?<=\])\([^()\s]*\)/g, '');
  const full = VERSION.exec(title)?.[1];
  const spelling = full ?? SHORT_VERSION.exec(title)?.[1] ?? '';
  const written = full ? full.replace(WORKING_SUFFIX, '') : `${spelling}.0`;
  const version = spelling ? (tryVersion(written, 'strict') ?? readPythonVersion(written)) : undefined;
  if (version)
    return { version, spelling, isUnreleased: NO_DATE_YET.test(title) || WORKING_SUFFIX.test(spelling) };
  return UNRELEASED.test(title) || IN_DEVELOPMENT.test(title)
    ? { version: undefined, spelling: '', isUnreleased: true }
    : undefined;
}

/** Some projects put "Unreleased" on a line of its own below the version. */
export const saysUnreleased = (block: Block | undefined) =>
  block?.type === 'text' && /^[*_(]*unreleased[*_).]*\s*$/i.test(block.text);

const RELEASE_LINE =
  /^(?:#+ \S+ |\S+ (?=.*\n[=~-]{3})|[=*_[ ]{0,9}(?:version |release )?)v?\d+\.\d+\.\d+(?:[^\p{L}\n]*(?:\n|$)|\W+(?:\p{L}+\.? )?\d.*\d{4})/iu;

/** A line that names a release but is not read as an entry's heading, such as `**1.2.0**` or `# widget 1.2.0`. */
export const startsOlderEntry = ({ type, level, text }: Block) =>
  (type === 'text' || level > 0) && RELEASE_LINE.test(text.slice(0, 300));
