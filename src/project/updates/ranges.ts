import type { Version } from '../../semver/versions/version.ts';
import { FileFault } from '../../support/refusal.ts';
import { quote } from '../../support/text.ts';
import { placeOfField, type Replacement } from '../formats/field.ts';
import type { SiblingLink } from '../package.ts';

interface SiblingRelease {
  readonly version: Version;
  /** The versions that the sibling had before, other than its manifest's. */
  readonly previous: readonly Version[];
  /** Leave a range alone as long as it admits the version. */
  readonly onlyIfNeeded: boolean;
}

/** The new range on a sibling that gets a new version, or undefined if the range stays. */
export function updateRange(
  { dependency: { range: field, kind }, ecosystem, sibling }: SiblingLink,
  { version, previous, onlyIfNeeded }: SiblingRelease,
): Replacement | undefined {
  const set = field && /\d/.test(field.text) ? ecosystem.readRange(field.text) : undefined;
  if (!field || !set) return undefined;
  if (set.has(version)) {
    if (onlyIfNeeded || kind === 'peer' || (kind === 'development' && ecosystem.keepsDevelopmentRanges))
      return undefined;
  } else if (![sibling.version, ...previous].some((old) => old && set.has(old))) {
    // It excluded the sibling before this release too, so it is pinned on purpose.
    return undefined;
  }
  const text = ecosystem.raiseRange?.(field.text, version);
  if (text === undefined)
    throw new FileFault(
      placeOfField(field),
      `wants ${sibling.name} ${quote(field.text)}, which cannot be raised to ${version}. Write a simpler range.`,
    );
  // A peer range that admits the coming release keeps all that it admits, and the prerelease is added.
  const isWidened =
    kind === 'peer' &&
    version.isPrerelease &&
    set.has(version.release) &&
    !text.startsWith(`${field.text} |`);
  if (isWidened) return { field, text: `${field.text} || ${text}` };
  return text === field.text ? undefined : { field, text };
}
