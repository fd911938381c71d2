import { changesets } from './changeset-config.ts';
import { commitizen } from './commits/commitizen.ts';
import { gitOps } from './commits/git-ops.ts';
import { gitVersion } from './commits/gitversion.ts';
import { lerna } from './commits/lerna.ts';
import { melos } from './commits/melos.ts';
import { pythonSemanticRelease } from './commits/python-semantic-release.ts';
import { releasePlease } from './commits/release-please.ts';
import { releasePlz } from './commits/release-plz.ts';
import { semanticRelease } from './commits/semantic-release.ts';
import { standardVersion } from './commits/standard-version.ts';
import { auto } from './labels/auto.ts';
import { releaseDrafter } from './labels/release-drafter.ts';
import { tagpr } from './labels/tagpr.ts';
import type { Tool } from './tool.ts';

/** Of two in use, the earlier makes the releases. The later ones often only run tasks, lint titles or draft notes. */
export const TOOLS: readonly Tool[] = [
  releasePlease,
  releasePlz,
  changesets,
  semanticRelease,
  pythonSemanticRelease,
  tagpr,
  auto,
  standardVersion,
  gitOps,
  lerna,
  melos,
  commitizen,
  releaseDrafter,
  gitVersion,
];
