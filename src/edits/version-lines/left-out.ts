/** The files of a release commit whose versions are not ours to follow. */

import { isLockFile } from '../../project/ecosystems/locks/index.ts';
import { fileNameOf } from '../../support/paths.ts';
import type { EditableProject } from '../versioned-files.ts';

const CHANGELOG =
  /^(?:change[-_]?log|changes|history|news|release[-_]?notes)(?:\.(?:md|mdx|markdown|rst|txt|adoc))?$/i;
const TOOL_STATE =
  /(?:^|\/)(?:\.changeset\/|[^/]*release-please[^/]*\.json$|\.release-plan\.json$|\.bumpversion\.\w+$|\.?cz\.\w+$|tbump\.toml$)/;
/** Reading one through the API would cost another request. */
const BINARY = /\.(?:png|jpe?g|gif|ico|webp|pdf|zip|gz|tgz|jar|wasm|woff2?|ttf|exe|dll|so)$/i;

export const isChangelog = (path: string) => CHANGELOG.test(fileNameOf(path));
export const isToolState = (path: string) => TOOL_STATE.test(path);

export function leftOutOf(project: EditableProject): (path: string) => boolean {
  const changelogs = new Set([...project.versioned.values()].map(({ changelog }) => changelog?.path));
  return (path) =>
    project.isLeftAlone(path) ||
    changelogs.has(path) ||
    isChangelog(path) ||
    isLockFile(path) ||
    isToolState(path) ||
    BINARY.test(path);
}
