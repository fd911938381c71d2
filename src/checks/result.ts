import { Refusal } from '../release/refusal.ts';

export interface Place {
  readonly file: string;
  readonly line: number | undefined;
}

export interface CheckResult {
  readonly kind: 'tool' | 'requirement' | 'workspace' | 'pr-title';
  readonly subject: string;
  readonly range: string;
  readonly found: string;
  readonly verdict: 'passed' | 'failed' | 'skipped';
  readonly message: string;
  readonly place?: Place | undefined;
}

export type Finding = Pick<CheckResult, 'found' | 'verdict' | 'message' | 'place'>;

export const passed = (message: string, found = ''): Finding => ({ verdict: 'passed', message, found });
export const failed = (message: string, found = ''): Finding => ({ verdict: 'failed', message, found });
export const skipped = (why: string): Finding => ({
  verdict: 'skipped',
  message: `Skipped: ${why}`,
  found: '',
});

export function describePlace({ file, line }: Place): string {
  return line === undefined ? file : `${file}:${line}`;
}

/** A fault in a file. It fails the checks that need the file, or the run if the plan needs it. */
export class FileFault extends Refusal {
  readonly place: Place;

  constructor(place: Place, problem: string) {
    super(`${describePlace(place)} ${problem}`);
    this.place = place;
  }
}

/** One check's refusal becomes its failure, so that the other checks still run. */
export function findingOf(error: unknown): Finding {
  if (!(error instanceof Refusal)) throw error;
  return { ...failed(error.message), place: error instanceof FileFault ? error.place : undefined };
}
