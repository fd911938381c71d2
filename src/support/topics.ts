/** The headings of docs/troubleshooting.md that a run can point to, as their anchors. */
export const TOPICS = [
  'nothing-was-released',
  'permission-denied',
  'the-pull-request-was-not-opened',
  'the-branch-is-protected',
  'the-tag-was-refused',
  'the-version-is-taken',
  'no-tag-is-an-ancestor',
  'the-clone-is-shallow',
  'the-run-stopped-halfway',
] as const;

export type Topic = (typeof TOPICS)[number];
