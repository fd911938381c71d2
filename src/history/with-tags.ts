import type { History, TagCommits } from './history.ts';

/** The history as it will be once these tags exist. Each is on the head or on an ancestor of it. */
export function withTags(history: History, added: TagCommits): History {
  const existing = (names: readonly string[]) => names.filter((name) => !added.has(name));
  const addedAmong = (names: readonly string[]) => [...added].filter(([name]) => names.includes(name));
  return {
    rangeLimit: history.rangeLimit,
    head: () => history.head(),
    tagNames: async (prefixes) => [...(await history.tagNames(prefixes)), ...added.keys()],
    locate: async (names) => new Map([...(await history.locate(existing(names))), ...addedAmong(names)]),
    tagsOn: async (shas, names) =>
      new Map([
        ...(await history.tagsOn(shas, existing(names))),
        ...addedAmong(names).filter(([, sha]) => shas.has(sha)),
      ]),
    async firstAncestors(lists) {
      const found = await history.firstAncestors(lists.map(existing));
      return lists.map((names, index) => names.find((name) => name === found[index] || added.has(name)));
    },
    descendants: (names) => history.descendants(existing(names)),
    ancestorsAmong: (shas) => history.ancestorsAmong(shas),
    ranges: (bases, head) => history.ranges(bases, head),
    newest: (count, mayBeCut) => history.newest(count, mayBeCut),
    changedPaths: (steps, scope) => history.changedPaths(steps, scope),
    hasFolders: (places) => history.hasFolders(places),
    filesAt: (sha) => history.filesAt(sha),
  };
}
