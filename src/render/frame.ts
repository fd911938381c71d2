import type { Plan } from '../plan/plan.ts';
import { filledIn } from '../settings/placeholders.ts';

/** `notes-header` or `notes-footer` for one release. */
export const fillPlaceholders = (text: string | undefined, { tag, base, releasable }: Plan): string =>
  filledIn(text ?? '', {
    version: String(tag?.version ?? ''),
    tag: tag?.name ?? '',
    'previous-tag': base?.name ?? '',
    name: releasable.name,
  });

/** For a pull request, where a mention or "fixes #1" in those texts would take effect. */
export const unframed = (plan: Plan): Plan => ({ ...plan, notesHeader: undefined, notesFooter: undefined });
