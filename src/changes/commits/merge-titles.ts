/** A message, with the title that counts taken out of any words that a host put around it. */
export interface Titled {
  readonly title: string;
  readonly lines: readonly string[];
  readonly isMergeTitle: boolean;
  readonly pullRequest: number | undefined;
}

/** Azure, Bitbucket Server and Gitea keep the title in the first line. */
const TITLE_INSIDE =
  /^(?:Merged PR \d+: |Pull request #\d+: )(.+)|^Merge pull request '(.+)' \(#\d+\) from /s;
/** GitHub puts it first in the body, as Bitbucket Cloud does. */
const TITLE_BELOW = /^Merge pull request #(\d{1,10})\b/;

export const isBitbucketMerge = (message: string) => /^\s*Merged in \S+ \(pull request #\d+\)/.test(message);

export function readTitle(message: string): Titled {
  const [first = '', ...lines] = message.trimStart().split(/\r\n?|\n/);
  const opening = first.slice(0, MAX_TITLE_LENGTH).trim();
  const [, azure, gitea] = TITLE_INSIDE.exec(opening) ?? [];
  const inside = azure ?? gitea;
  if (inside) return { title: inside, lines, isMergeTitle: true, pullRequest: undefined };

  const [below, number] = TITLE_BELOW.exec(opening) ?? [];
  const isGitLab =
    opening.startsWith("Merge branch '") && lines.some((line) => line.startsWith('See merge request '));
  const firstIndex = lines.findIndex((line) => line.trim() !== '');
  // Bitbucket may list the squashed commits with no title above them.
  const isList = isBitbucketMerge(opening) && lines[firstIndex]?.startsWith('* ');
  const titleIndex = (below || isGitLab || isBitbucketMerge(opening)) && !isList ? firstIndex : -1;
  return {
    title: lines[titleIndex]?.trim().slice(0, MAX_TITLE_LENGTH) ?? opening,
    lines: lines.slice(titleIndex + 1),
    isMergeTitle: titleIndex >= 0,
    pullRequest: number ? Number(number) : undefined,
  };
}

export const MAX_TITLE_LENGTH = 1000;

const PULL_REQUEST_SUFFIX = /\s?\(#(\d{1,10})\)$/;

export function withoutPullRequest(title: string): string {
  return title.replace(PULL_REQUEST_SUFFIX, '');
}

export function pullRequestOf(title: string): number | undefined {
  const number = PULL_REQUEST_SUFFIX.exec(title)?.[1];
  return number ? Number(number) : undefined;
}
