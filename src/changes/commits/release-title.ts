import type { Change } from '../change.ts';
import { bareTitle } from './header.ts';

const HOUSEKEEPING = ['chore', 'build', 'ci', 'meta'];
const WORDS =
  /^(?:\[[\w -]+\] )?(?:(?:prepare |cut )(?:for |the |next )?)?(?:released?\b|publish\b|version packages|(?:bump|update) (?:the |package )?versions?\b|(?:bump (?:to )?|version |prepare )?\S*?v?\d+\.\d+\.\d+\S*(?: \[.*| \(#\d+\))?$)/i;

/** Whether a title is one that release tools and people give to a release commit. */
export function isReleaseTitle({ title, header }: Pick<Change, 'title' | 'header'>): boolean {
  if (!header) return WORDS.test(bareTitle(title));
  if (header.type === 'release' || (header.type === 'bump' && /^version\b/.test(header.subject))) return true;
  return HOUSEKEEPING.includes(header.type) && (header.scope === 'release' || WORDS.test(header.subject));
}

/** Whether it is titled as our release commits are, or reverts one. Neither is a reason to release. */
export function isOwnReleaseTitle({ title, reverts, breaking, releaseAs }: Change): boolean {
  return (reverts?.title || title).startsWith('chore(release): ') && !breaking && releaseAs === undefined;
}
