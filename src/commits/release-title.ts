import type { Change } from './change.ts';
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

export const isOwnReleaseTitle = ({ header, breaking, releaseAs }: Change) =>
  header?.type === 'chore' && header.scope === 'release' && !breaking && releaseAs === undefined;
