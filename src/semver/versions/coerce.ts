import { MAX_VERSION_LENGTH } from './scanner.ts';
import {
  grammarOf,
  type OrLoose,
  tryVersion,
  Version,
  type VersionLike,
  type VersionOptions,
} from './version.ts';

const NUMBER = String.raw`\d{1,16}(?!\d)`;
const IDENTIFIER = String.raw`(?:\d*[a-zA-Z-][\da-zA-Z-]*|(?:0|[1-9]\d*)(?!\d))`;
const NUMBERS = String.raw`^(${NUMBER})(?:\.(${NUMBER}))?(?:\.(${NUMBER}))?`;
const SUFFIXES = String.raw`((?:-${IDENTIFIER}(?:\.${IDENTIFIER})*)?(?:\+[\da-zA-Z-]+(?:\.[\da-zA-Z-]+)*)?)`;
const BARE = new RegExp(NUMBERS);
const SUFFIXED = new RegExp(NUMBERS + SUFFIXES);

/** The first version that can be made out in a text, or with `rtl` the last. Missing parts are 0. */
export function coerce(
  text: VersionLike | number | null | undefined,
  options?: OrLoose<VersionOptions & { rtl?: boolean }>,
): Version | null {
  if (text instanceof Version) return text;
  if (typeof text !== 'string' && typeof text !== 'number') return tryVersion(text, 'npm');
  const source = String(text);
  const pattern = options?.includePrerelease ? SUFFIXED : BARE;
  let found: RegExpExecArray | undefined;
  let foundEnd = -1;
  for (const { index } of source.matchAll(/\d+/g)) {
    // Each try sees only as much as a version can fill, which keeps the search linear.
    const match = pattern.exec(source.slice(index, index + MAX_VERSION_LENGTH + 1));
    if (!match || index + match[0].length === foundEnd) continue;
    found = match;
    foundEnd = index + match[0].length;
    if (!options?.rtl || foundEnd >= source.length - 1) break;
  }
  if (!found) return null;
  const [, major, minor = '0', patch = '0', suffixes = ''] = found;
  return tryVersion(`${major}.${minor}.${patch}${suffixes}`, grammarOf(options));
}
