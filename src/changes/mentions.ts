import { short } from './commit.ts';

/** Tells whether a text, such as a changelog entry, names a commit or its pull request. `webUrl` is the repository's page. */
export function mentionsIn(
  text: string,
  webUrl?: string,
): (sha: string, pullRequest: number | undefined) => boolean {
  const repository = webUrl?.split('/').slice(-2).join('/').toLowerCase();
  const isOurs = (name: string) => repository === undefined || name.toLowerCase() === repository;
  const shown = text
    .replaceAll(/<!--[\s\S]*?-->/g, '')
    // The label of a link to another repository says nothing about this one.
    .replaceAll(
      /(?:\[[^[\]\n]*\]\()?https?:\/\/[^\s/]+\/([\w.-]+\/[\w.-]+)\/pull\/(\d+)/g,
      (_, name, number) => (isOurs(name) ? ` #${number} ` : ' '),
    );
  const numbers = new Set(shown.match(/(?<=(?<![\w&])#|\b(?:GH-|PR ?#?)|:(?:pr|pull|gh):`#?)\d+\b/gi));
  const shas = new Set(shown.match(/\b[\da-f]{7,64}\b/g)?.map(short));
  return (sha, pullRequest) => numbers.has(String(pullRequest)) || shas.has(short(sha));
}
