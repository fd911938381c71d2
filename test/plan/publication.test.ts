import { expect, it } from 'vitest';
import { namesOf, type VersionTag, versionTags } from '../../src/history/version-tags.ts';
import { floatingTagsOf, mayBeRelease, type Publication, stableTagsIn } from '../../src/plan/publication.ts';

const tagOf = (name: string) => versionTags([name], { prefixes: ['v'], isAuto: true })[0] as VersionTag;
const MAJOR = { name: 'v2', series: { major: 2, minor: undefined } };
const MINOR = { name: 'v2.4', series: { major: 2, minor: 4 } };

it.each([
  ['v2.4.1', ['major', 'minor'], [MAJOR, MINOR]],
  ['v2.4.1', ['minor'], [MINOR]],
  ['v2.4.1-rc.0', ['major', 'minor'], []],
])('%s with the floating tags %j moves %j', (name, floating, moved) => {
  expect(floatingTagsOf({ tag: tagOf(name), floating } as unknown as Publication)).toEqual(moved);
});

it.each([
  [undefined, 'v3.4.0 v2.5 v2.4.1 v2.3.0'],
  [MAJOR.series, 'v2.4.1 v2.3.0'],
  [MINOR.series, 'v2.4.1'],
])('the stable tags of the series %j are %s', (series, expected) => {
  const tags = 'v3.4.0 v2.5 v2.4.2-rc.0 v2.4.1 v2.3.0'.split(' ').map(tagOf);
  expect(namesOf(stableTagsIn(tags, series)).join(' ')).toBe(expected);
});

it.each([
  ['v2.4 on a commit with no other tag', MINOR, 'X', ['v2.4.1', 'v2.4.2'], 'v2.4.2', true],
  ['v2.4 beside the v2.4.0 that is being released', MINOR, 'X', ['v2.4.0'], 'v2.4.0', true],
  ['v2.4 on the commit of a full version', MINOR, 'v2.4.1', ['v2.4.1', 'v2.4.2'], 'v2.4.2', false],
  ['v2.4 beside an earlier v2.4.0', MINOR, 'X', ['v2.4.0', 'v2.4.2'], 'v2.4.2', false],
  ['v2.4 that does not exist', MINOR, undefined, [], 'v2.4.2', false],
  ['v2', MAJOR, 'X', [], 'v2.4.2', false],
])('whether a floating tag may be a release: %s', (_, floating, current, names, released, expected) => {
  const placed = names.map((name) => ({ ...tagOf(name), sha: name }));
  expect(mayBeRelease(floating, current, placed, tagOf(released))).toBe(expected);
});
