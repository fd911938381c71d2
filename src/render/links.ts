import type { Reference } from '../changes/change.ts';
import { type Commit, short } from '../changes/commit.ts';
import { urlPath } from '../support/paths.ts';
import { inlineText, link } from './markdown.ts';

/** `webUrl` is the repository's page. Without it there are no links. */
export function commitLink(
  { sha, pending }: Pick<Commit, 'sha' | 'pending'>,
  webUrl: string | undefined,
): string {
  return pending ? 'this pull request' : link(short(sha), webUrl && `${webUrl}/commit/${sha}`);
}

export function pullRequestLink(number: number, webUrl: string | undefined): string {
  return link(`#${number}`, webUrl && `${webUrl}/pull/${number}`);
}

export function historyUrl(
  from: string | undefined,
  to: string,
  webUrl: string | undefined,
): string | undefined {
  if (!webUrl) return undefined;
  return from ? `${webUrl}/compare/${urlPath(from)}...${urlPath(to)}` : `${webUrl}/commits/${urlPath(to)}`;
}

export function issueLink({ repository, number }: Reference, webUrl: string | undefined): string {
  const home = repository ? webUrl?.replace(/[^/]+\/[^/]+$/, () => urlPath(repository)) : webUrl;
  return link(`${inlineText(repository ?? '')}#${number}`, home && `${home}/issues/${number}`);
}
