/** What lies where in `.changeset`. */

export const CHANGESET_FOLDER = '.changeset';
export const PRE_FILE = `${CHANGESET_FOLDER}/pre.json`;
export const CONFIG_FILE = `${CHANGESET_FOLDER}/config.json`;

const CHANGESET_PATH = /^\.changeset\/(?:pre\/)?([^./][^/]*)\.md$/;
const OTHER_MARKDOWN = /^(?:[Rr][Ee][Aa][Dd][Mm][Ee]|AGENTS|CLAUDE|GEMINI)$/;

/** A changeset's name, which stays the same when a prerelease moves it into `pre/`. Undefined for any other file. */
export function changesetIdOf(path: string): string | undefined {
  const id = CHANGESET_PATH.exec(path)?.[1];
  return id === undefined || OTHER_MARKDOWN.test(id) ? undefined : id;
}

export const isChangeset = (path: string) => changesetIdOf(path) !== undefined;

/** A prerelease of changesets 3 moves its files into the second. */
export const FOLDERS = [CHANGESET_FOLDER, `${CHANGESET_FOLDER}/pre`];

export const placesOf = (id: string) => FOLDERS.map((folder) => `${folder}/${id}.md`);
