import { type DraftMark, markedBody } from '../edits/drafts.ts';
import type { Plan } from '../plan/plan.ts';
import { fillPlaceholders } from './frame.ts';
import { renderNotes } from './notes.ts';

/** GitHub's limit is 125,000 characters, and no character takes less than a byte. */
const MAX_BODY_BYTES = 125_000;

/** Only our own list is cut to fit, never what a person wrote. */
export function renderDraft(
  plan: Plan,
  mark: DraftMark,
  handNotes: string,
  webUrl: string | undefined,
): string {
  const header = fillPlaceholders(plan.notesHeader, plan);
  const bodyWith = (notes: string) => markedBody(mark, header, handNotes, notes);
  const room = MAX_BODY_BYTES - Buffer.byteLength(bodyWith(''));
  return bodyWith(renderNotes({ ...plan, notesHeader: undefined, mentions: true }, webUrl, room));
}
