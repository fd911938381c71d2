/** What the configuration of other release tools says, in Tagwright's terms. It is read as data, and never run. */

import { isTable } from '../../project/formats/format.ts';
import { isStructured, parseDocument } from '../../project/formats/parse.ts';
import { isAuxiliaryFolder } from '../../project/member-globs.ts';
import type { ProjectFiles } from '../../project/project-files.ts';
import { distinct } from '../../support/collections.ts';
import { parentOf } from '../../support/paths.ts';
import { unlessFileFault } from '../../support/refusal.ts';

import { changesets } from './changesets.ts';
import type { Reader, ToolHints } from './hints.ts';
import { lerna } from './lerna.ts';
import { releasePlease } from './release-please.ts';
import { semanticRelease } from './semantic-release.ts';

const READERS: readonly [path: RegExp, read: Reader][] = [
  [/^(?:[^/]+\/){0,2}\.?release-please-config\.json$/, releasePlease],
  [/^(?:\.config\/|\.)releaserc(?:\.json|\.ya?ml)?$/, (config, hints) => semanticRelease(config, hints)],
  [
    /^package\.json$/,
    (config, hints) => isTable(config.get(['release'])) && semanticRelease(config, hints, ['release']),
  ],
  [/^\.changeset\/config\.json$/, changesets],
  [/^lerna\.json$/, lerna],
];

export async function readToolHints(files: ProjectFiles): Promise<ToolHints> {
  const hints: ToolHints = { settings: [], stated: [], components: [], unmatched: [] };
  for (const path of await files.list()) {
    if (/^(?:\.releaserc|release\.config)\.[cm]?[jt]s$/.test(path))
      hints.unmatched.push(`${path}: it is code, which is not run`);
    const read = READERS.find(([name]) => name.test(path))?.[1];
    const source =
      read && !isAuxiliaryFolder(parentOf(path).replace(/^\./, '')) ? await files.source(path) : undefined;
    try {
      // YAML also reads JSON, and a file with no ending may be either.
      if (source)
        await read?.(
          { ...parseDocument(isStructured(path) ? source : { ...source, path: `${path}.yaml` }), path },
          hints,
          files,
        );
    } catch (error) {
      unlessFileFault(error);
      hints.unmatched.push(`${path}: it does not parse`);
    }
  }
  return { ...hints, unmatched: distinct(hints.unmatched) };
}
