import type { RunWarning, Warning } from '../../plan/reasons.ts';

export type WarningKind = (Warning | RunWarning)['kind'];
export type WarningOf<Kind extends WarningKind> = (Warning | RunWarning) & { readonly kind: Kind };

/** The words for each kind of warning. */
export type Wording = { readonly [Kind in WarningKind]: (warning: WarningOf<Kind>) => string };
