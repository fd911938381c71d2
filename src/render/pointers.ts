import type { Outcome } from '../outcome/outcome.ts';
import type { Topic } from '../support/topics.ts';

const PAGE = 'docs/troubleshooting.md';
const LEVELS =
  'A level is the bump that a change asks for: patch, minor or major. The rules setting says which types of commit have one.';

/** A place in the manual that says more about how a run ended. */
export interface Pointer {
  /** The words before the link. */
  readonly lead: string;
  readonly topic: Topic;
}

export function pointerOf({ refusal, releases }: Outcome): Pointer | undefined {
  if (refusal) return refusal.topic && { lead: 'See', topic: refusal.topic };
  const lacksLevel = releases.length > 0 && releases.every(({ reason }) => reason.kind === 'no-level');
  return lacksLevel ? { lead: `${LEVELS} See`, topic: 'nothing-was-released' } : undefined;
}

/** `filesUrl` is where Tagwright's own files can be read. Without it, this is a path among them. */
export function addressOf(topic: Topic, filesUrl?: string): string {
  return `${filesUrl ? `${filesUrl}/` : ''}${PAGE}#${topic}`;
}
