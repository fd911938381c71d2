import { CommitParser } from 'conventional-commits-parser';
import { describe, expect, it } from 'vitest';
import { type Footers, readFooters } from '../../src/changes/commits/footers.ts';

describe("what the library's parser reads for us", () => {
  it.each<[string, Partial<Footers>]>([
    ['Release-As: 1.0.0\nrelease-as: 2.0.0\nSee #4', { releaseAs: '2.0.0', closes: [] }],
    ['    Release-As: 1.0.0', { releaseAs: undefined }],
    ['This reverts commits abcdef1 and 1234567.', { revertedCommits: ['abcdef1', '1234567'] }],
    ['Reverts acme/widget#12', { revertedPullRequest: 12, closes: [] }],
    [
      'Fixes #3\nCloses: acme/other#4',
      {
        closes: [
          { repository: undefined, number: 3 },
          { repository: 'acme/other', number: 4 },
        ],
      },
    ],
  ])('%j', (body, footers) => {
    expect(readFooters(body.split('\n'))).toMatchObject(footers);
  });
});

// If one of these fails after an upgrade, our own code for it can go.
describe('where it is wrong, so that we keep our own code', () => {
  const parse = (body: string) => new CommitParser().parse(`fix: x\n\n${body}`);

  it('takes a footer inside a code fence for breaking', () => {
    expect(parse('```\nBREAKING CHANGE: y\n```').notes).toHaveLength(1);
  });

  it('ends the breaking text at any line that looks like a footer', () => {
    expect(parse('BREAKING CHANGE: y\nBefore: a\nAfter: b').notes[0]?.text).toBe('y');
  });

  it('takes addresses and code for mentions, and gives no positions', () => {
    expect(parse('Mail a@b.test about `@types/node`.').mentions).toEqual(['b', 'types']);
  });
});
