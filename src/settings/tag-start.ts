import { forAll } from '../plan/repository-layout.ts';
import { isPresent } from '../support/collections.ts';
import { commonStart } from '../support/text.ts';
import type { Settings } from './settings.ts';

/** What all version tags start with, known before the packages are. */
export function tagStartOf(settings: Settings): string {
  const starts = forAll(settings.tagPrefix).some(isPresent)
    ? settings.tagPrefix.map(({ value = '' }) => value.split('{')[0] ?? '')
    : [''];
  return commonStart(starts);
}
