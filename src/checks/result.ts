import { FileFault, type Place, Refusal } from '../support/refusal.ts';

export interface CheckResult {
  readonly kind: 'tool' | 'requirement' | 'workspace' | 'pr-title';
  readonly subject: string;
  readonly range: string;
  readonly found: string;
  readonly verdict: 'passed' | 'failed' | 'skipped';
  readonly message: string;
  readonly place?: Place | undefined;
  /** It was skipped for a reason that its author would not expect. */
  readonly needsWarning?: boolean;
}

export type Finding = Pick<CheckResult, 'found' | 'verdict' | 'message' | 'place'>;

export const passed = (message: string, found = ''): Finding => ({ verdict: 'passed', message, found });
export const failed = (message: string, found = ''): Finding => ({ verdict: 'failed', message, found });
export const skipped = (why: string): Finding => ({
  verdict: 'skipped',
  message: `Skipped: ${why}`,
  found: '',
});

/** One check's refusal becomes its failure, so that the other checks still run. */
export function findingOf(error: unknown): Finding {
  if (!(error instanceof Refusal)) throw error;
  return { ...failed(error.message), place: error instanceof FileFault ? error.place : undefined };
}
