/** Keeps a changelog's links to comparisons current. */

import { entryUrl, type NewEntry, tagInUrl } from './style.ts';

/** The link of `Unreleased`, in its heading or in a definition, then compares from the new tag. */
export function withUnreleasedLink(text: string, { tag }: NewEntry): string {
  const link =
    /^((?:\[unreleased\]: |#+ \[unreleased\]\(|\.\. _`?unreleased`?: )\S*\/compare\/)\S*?(?=\.{2,3}[^.\s])/im;
  return text.replace(link, (_, lead) => lead + tagInUrl(tag));
}

/** The new version gets a definition as the others have. `replaced` is the version that its entry had before. */
export function withDefinition(
  footer: string,
  entry: NewEntry,
  replaced: string | undefined,
  lineEnd: string,
) {
  const { version } = entry.version;
  return footer.replace(
    /^\[(v?)(\d+\.\d[^\]]*)\]: (\S+)(.*)/m,
    (line, prefix, defined, url: string, title) => {
      const label = `[${prefix}${version}]: `;
      const generated = entryUrl(entry, url.replace('/releases/tag/', '/compare/')) ?? url;
      if (defined !== replaced && defined !== version) return label + generated + lineEnd + line;
      // A link to anywhere else was chosen by a person.
      return label + (/\/compare\/|\/releases\/tag\//.test(url) ? generated : url) + title;
    },
  );
}
