import { isPresent } from '../../support/collections.ts';
import type { Header } from '../change.ts';
import { bareTitle, readHeader } from './header.ts';
import { COMMON_TYPES, meaningOf, RELEASING_TYPES } from './types.ts';

const TYPE = '(feat|feature|fix|perf)';
/** A header behind a few other words, as in `WIP: feat: x` or `[backport] fix: x`. */
const BEHIND_LABEL =
  /^(?:\[[^\]]{0,60}\] ?|[^\s"'\x60]{0,30}[\s:>*\]-] ?){1,2}?(\b[a-z]+(?:\([^()]*\))?!?: .+)/is;
/** A type that is marked as one, but not by a colon: `feat(api) x`, `[feat] x`, `feat/x`, `fix - x`. */
const WITHOUT_COLON = new RegExp(
  String.raw`^(?:\[${TYPE}\]|${TYPE}(?:\([^()]*\)|\[[^\]]*\]|[!;/]| - | [A-Z]+-\d+:)|(feat) )`,
  'i',
);

/** The header that a title seems to mean, if that is not how it reads. */
export function meantHeader(title: string, header: Header | undefined): Header | undefined {
  if (header && COMMON_TYPES.includes(header.type)) return undefined;
  const text = bareTitle(title);
  const hidden = readHeader(BEHIND_LABEL.exec(text)?.[1] ?? '');
  // Git's own "fixup!" and "squash!" repeat a title that counts elsewhere.
  if (hidden && COMMON_TYPES.includes(hidden.type))
    return /^(?:fixup|squash|amend)!/.test(text) ? undefined : hidden;
  if (header) {
    const type = meaningOf(header.type);
    return type && RELEASING_TYPES.includes(type) ? { ...header, type } : undefined;
  }
  const [label, ...types] = WITHOUT_COLON.exec(text) ?? [];
  const type = types.find(isPresent)?.toLowerCase();
  if (!label || !type) return undefined;
  return {
    type,
    scope: undefined,
    breaking: label.endsWith('!') || text[label.length] === '!',
    subject: text,
  };
}
