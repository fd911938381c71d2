import { describe, expect, it } from 'vitest';
import { classify } from '../../src/changes/commits/classify.ts';
import { readChange } from '../../src/changes/commits/message.ts';
import { highestLevel, type Level, levelOf } from '../../src/changes/levels.ts';

const FENCE = '```';

describe('the level of one message', () => {
  it.each<[string, Level]>([
    ['feat: x', 'minor'],
    ['Feature(api): x', 'minor'],
    ['FIX:x', 'patch'],
    ['  perf(a,b): x\r\n\r\nbody', 'patch'],
    ['\n\nfix: after blank lines', 'patch'],
    ['✨ feat: x', 'minor'],
    ['🧑‍💻 feat: x', 'minor'],
    [':bug: fix: x', 'patch'],
    ['feat(deps (dev)): x', 'minor'],
    ['fix: x\n\n-notes-\n--- Summary ---', 'patch'],
    ['[SHOP-12] feat: x', 'minor'],
    ['SHOP-12: feat: x', 'minor'],
    ['shop-12 fix(cart): x', 'patch'],
    ['(SHOP-1, SHOP-2) - ✨ feat: x', 'minor'],
    ['[SHOP-1][AB#7] | feat!: x', 'major'],
    ['#12 fix: x', 'patch'],
    ['SHOP-12: feature work', 'none'],
    ['feat（导出）：x', 'minor'],
    ['feat (api) : x', 'minor'],
    ['feat!(api): x', 'major'],
    ['BREAKING CHANGE: x', 'major'],
    ['Breaking change: x', 'none'],
    ['Merged PR 41: [SHOP-1] fix: x', 'patch'],
    ['Merged in topic (pull request #4)\n\nfeat: x', 'minor'],
    ['Pull request #4: feat: x\n\nMerge in A/b from topic to main', 'minor'],
    ["Merge pull request 'feat: x' (#4) from topic into main", 'minor'],
    ["Merge branch 'a' into 'main'\n\nfeat: x\n\nSee merge request a/b!4", 'minor'],
    ['fix: x\n\n<!--\n```\nBREAKING CHANGE: hint -->\nok', 'patch'],
    ['fix: x\n\n<!-- a --> <!-- b\n--> \nBREAKING CHANGE: y', 'major'],
    ['fix: x\n\nEscape `<!--` and <!-- too.\n\nBREAKING CHANGE: y', 'major'],
    [
      'Squashed commit of the following:\n\ncommit 1234567\nAuthor: T\n\n    fix: x\n\n    BREAKING CHANGE: y',
      'major',
    ],
    ['docs: x', 'none'],
    ['', 'none'],
    ['feat x', 'none'],
    ['feat:', 'none'],
    ['update\n\nfeat: only in the body', 'none'],
    ['Revert "feat: x (#1)" (#2)', 'patch'],
    ['revert: x', 'patch'],
    ['Revert "Revert "feat: x""', 'minor'],
    ['Reapply "feat!: x"', 'major'],
    ['Merge pull request #3 from a/b\n\nfeat: x', 'minor'],
    ["Merge branch 'b'\n\nfeat: x", 'none'],
    ['chore(api)!: x', 'major'],
    ['fix: x\r\n\r\nBREAKING CHANGE: y', 'major'],
    ['fix: x\nBREAKING-CHANGE: y', 'major'],
    ['fix: x\n\n--- Summary ---\n- BREAKING CHANGES: y', 'major'],
    ['tidy up\n\n* BREAKING CHANGE:\ny', 'major'],
    ['fix: x\n\nbreaking change: y', 'patch'],
    ['fix: x\n\nno BREAKING CHANGE: y', 'patch'],
    ['fix: x\n\n> BREAKING CHANGE: y', 'patch'],
    [`fix: x\n\n${FENCE}\nBREAKING CHANGE: y\n${FENCE}`, 'patch'],
    [`fix: x\n\n~~~~md\n~~~\nBREAKING CHANGE: y\n~~~~`, 'patch'],
    [`fix: x\n\n${FENCE}js\ncode\n${FENCE}\nBREAKING CHANGE: y`, 'major'],
    [`fix: x\n\n${FENCE}inline${FENCE}\nBREAKING CHANGE: y`, 'major'],
    ['fix: x\n\n<details>\n<details></details>\nBREAKING CHANGE: y\n</details>', 'patch'],
    ['fix: x\n\n<details open>\nBREAKING CHANGE: cut off by the bot', 'patch'],
    [`fix: x\n\n<details>\n${FENCE}\n</details>\n\nBREAKING CHANGE: y`, 'major'],
    ['fix: x\n\nMend how <details> is shown.\n\nBREAKING CHANGE: y', 'major'],
  ])('%j is %s', (message, level) => {
    expect(levelOf(readChange(message), new Map())).toBe(level);
  });

  it.each<[string, Level]>([
    ['docs: x', 'patch'],
    ['docs(API): x', 'minor'],
    ['docs(site, api): x', 'minor'],
    ['fix(ci): x', 'none'],
    ['fix(ci)!: x', 'major'],
    ['feat: x', 'minor'],
    ['chore: x', 'none'],
    ['anything', 'patch'],
  ])('with rules, %j is %s', (message, level) => {
    const rules = new Map<string, Level>(
      Object.entries({ '*': 'patch', 'docs(api)': 'minor', 'fix(ci)': 'none', chore: 'none' } as const),
    );
    expect(levelOf(readChange(message), rules)).toBe(level);
  });

  it.each([' ', '`', '(', '<details>\n', 'BREAKING CHANGE: a\n', '* feat: a\n', '✨', '"', 'a-', '* '])(
    'reads megabytes of %j',
    (piece) => {
      const bulk = piece.repeat(2 ** 20 / piece.length);
      expect(readChange(`feat: ${bulk}x\n\nBREAKING CHANGE: y\n${bulk}`).header?.type).toBe(
        piece === ' ' ? undefined : 'feat',
      );
    },
  );
});

describe('reverts within one range', () => {
  const shaOf = (at: number) => String(at + 1).repeat(40);
  const undoes = (at: number) => `This reverts commit ${shaOf(at)}.`;
  const levelOfRange = (...messages: string[]) => {
    const commits = messages.map((message, at) => ({
      sha: shaOf(at),
      parents: [shaOf(at - 1)],
      message,
      time: at,
    }));
    return highestLevel(
      classify(commits.reverse(), { rules: new Map(), squashBodies: 'false' }).map(({ level }) => level),
    );
  };

  it.each<[string, string[], Level]>([
    ['by SHA', ['feat: a', `revert: take it back\n\n${undoes(0)}`], 'none'],
    ['by short SHA', ['feat: a', 'revert: take it back\n\nRefs: 1111111'], 'none'],
    ['by SHA before title', ['feat: a', 'feat!: a', `Revert "feat: a"\n\n${undoes(1)}`], 'minor'],
    ['by number', ['feat: a (#4)', 'Revert "an older title" (#5)\n\nReverts o/r#4'], 'none'],
    ['by title', ['feat: a', 'Revert "feat: a"'], 'none'],
    ['by title, after a rebase', ['feat: a', `Revert "feat: a"\n\n${undoes(8)}`], 'none'],
    ['not the same title from another pull request', ['feat: a (#7)', 'Revert "feat: a (#1)" (#8)'], 'minor'],
    ['not a later commit', ['Revert "feat: a"', 'feat: a'], 'minor'],
    ['one of two equal titles', ['feat: a', 'feat: a', 'Revert "feat: a"'], 'minor'],
    ['several targets', ['feat: a', 'feat!: b', `Revert "two"\n\n${undoes(0)}\n${undoes(1)}`], 'none'],
    [
      'a target that was released still ships',
      ['feat: a', `Revert "two"\n\n${undoes(0)}\n${undoes(8)}`],
      'patch',
    ],
    ['a title with a level of its own', ['feat: a', `fix: revert a\n\n${undoes(0)}`], 'patch'],
    ['a revert of a revert', ['feat: a', 'Revert "feat: a"', 'Revert "Revert "feat: a""'], 'minor'],
    ['a reapply', ['feat!: a', 'Revert "feat!: a"', 'Reapply "feat!: a"'], 'major'],
    [
      'three deep',
      ['feat: a', 'Revert "feat: a"', 'Reapply "feat: a"', 'Revert "Reapply "feat: a""'],
      'none',
    ],
    ['a released commit, reverted and restored', ['Revert "feat: a"', 'Reapply "feat: a"'], 'none'],
    ['a skipped revert', ['feat: a', 'Revert "feat: a"\n\n[skip release]'], 'minor'],
  ])('%s', (_, messages, level) => {
    expect(levelOfRange(...messages)).toBe(level);
  });
});

describe('other readings', () => {
  it.each<[string, string[]]>([
    ['WIP: feat: x', ['title']],
    ['[backport 1.x] fix: x', ['title']],
    ['feat(api) add x', ['title']],
    ['feet: x', ['title']],
    ['fixup! feat: x', []],
    ['Fix the leak', []],
    ['docs: feat: is the type for features', []],
    ['fix: x\n\n**BREAKING CHANGE**: y', ['near-breaking']],
    ['fix: x\n\nBreaking change: y', ['near-breaking']],
    ['fix: x\n\n## ⚠️ Breaking changes\n\nThe flag is gone.', ['near-breaking']],
    ['fix: x\n\nBREAKING_CHANGE y', ['near-breaking']],
    ['fix: x\n\n## Breaking changes\n\nNone.\n\n## Tests\n\nYes', []],
    ['fix: x\n\n## Breaking changes\n\n## Tests', []],
    ['fix: x\n\n- [ ] Breaking change: see above', []],
    ['fix: x\n\nThis is no\nbreaking change for users.', []],
    ['fix: x\n\nBREAKING CHANGE: N/A', ['denied-breaking']],
    ['fix: x\n\nBREAKING CHANGE: None of the old flags work.', []],
  ])('%j has %j', (message, kinds) => {
    expect(readChange(message).doubts.map(({ kind }) => kind)).toEqual(kinds);
  });
});
