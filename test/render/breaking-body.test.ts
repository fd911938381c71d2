import { expect, it } from 'vitest';
import { readChange } from '../../src/changes/commits/message.ts';

const FENCE = '```';

it.each([
  ['Gone.\n\nUse b.', 'Gone.\n\nUse b.'],
  ['A.\n\nB.\n\nC.\n\nD.', 'A.\n\nB.\n\nC.'],
  [`${'a'.repeat(501)}\n\nB.`, 'a'.repeat(501)],
  [`Now:\n\n${FENCE}\n# a\n\nb\n${FENCE}\n\n- c\n\n## Tests`, `Now:\n\n${FENCE}\n# a\n\nb\n${FENCE}\n\n- c`],
  ['<!-- Say why -->\n## Summary\n\nGone.\n\n## Tests\n\nRan them.', 'Gone.'],
  ['Summary\n-------\nGone.\n\nTests\n-----\nRan them.', 'Gone.'],
  ['**What**\nGone.\n\n**Tests:**\nRan them.', 'Gone.'],
  ['## Checklist\n\n- [x] Tests\n\n## Why\n\nGone.\n- [ ] Docs', 'Gone.'],
  ['Gone.\n\nTest Plan: ran them', 'Gone.'],
  ['Gone.\n\n<details>\nLog\n</details>', 'Gone.'],
  ['## Checklist\n\n- [x] Tests', ''],
])('with no footer, the body %j shows as %j', (body, shown) => {
  expect(readChange(`feat!: x\n\n${body}`).breakingText).toBe(shown);
});

it.each([
  [`${FENCE}\ncode\n\nBREAKING CHANGE: y`, true],
  [`${FENCE}\`\ncode\n${FENCE}\n\nBREAKING CHANGE: y`, true],
  ['Cause\n~~~~~\n\nBREAKING CHANGE: y\n\nEffect\n~~~~~~\n', true],
  ['As in\n~~~\nBREAKING CHANGE: y\n~~~~', false],
])('a footer in %j counts: %s', (body, breaking) => {
  expect(readChange(`fix: x\n\n${body}`).breaking).toBe(breaking);
});
