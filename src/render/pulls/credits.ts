import type { Entry } from '../../changes/change.ts';
import { distinct } from '../../support/collections.ts';
import { pullRequestLink } from '../links.ts';
import { inlineText, link } from '../markdown.ts';

/** A mention notifies, and a link does not. */
function person(login: string, webUrl: string | undefined, mentions: boolean): string {
  if (!/^[a-z\d][\w-]*$/i.test(login)) return inlineText(login);
  if (mentions) return `@${login}`;
  return webUrl
    ? link(`@${inlineText(login)}`, webUrl.replace(/[^/]+\/[^/]+$/, login))
    : inlineText(`@${login}`);
}

/** Empty if the entry credits nobody. */
export const authorsOf = ({ credits = [] }: Entry, webUrl: string | undefined, mentions = false) =>
  credits.map(({ login }) => person(login, webUrl, mentions)).join(', ');

/** What follows an entry's subject. */
export function byline(entry: Entry, webUrl: string | undefined, mentions: boolean): string {
  const authors = authorsOf(entry, webUrl, mentions);
  return authors && ` by ${authors}`;
}

/** One item for each author whose first pull request is among the entries, oldest first. */
export function newcomerItems(
  entries: readonly Entry[],
  webUrl: string | undefined,
  mentions: boolean,
): string[] {
  const items = entries.flatMap(({ credits = [], change: { pullRequest }, excluded }) =>
    pullRequest === undefined || excluded
      ? []
      : credits
          .filter(({ isFirst }) => isFirst)
          .map(
            ({ login }) => `${person(login, webUrl, mentions)} in ${pullRequestLink(pullRequest, webUrl)}`,
          ),
  );
  return distinct(items).reverse();
}
