/** Carries over GitHub Releases, their assets, and floating tags. */

import { isTwoPart } from '../../history/version-tags.ts';
import type { FloatingKind } from '../../plan/publication.ts';
import type { Inputs } from '../../settings/inputs.ts';
import { distinct } from '../../support/collections.ts';
import type { DatedTag } from '../replay/past-releases.ts';
import { validSettings } from './inputs.ts';
import type { Repository } from './repository.ts';

/** `tags` are those of the newest releases. */
export async function withPublishing(
  inputs: Inputs,
  tags: readonly DatedTag[],
  { setup: { workflows }, tagNames, files }: Repository,
): Promise<Inputs> {
  const { releaseSteps, floatingTags, waiting } = workflows;
  const isAction = (await files.pathsIn('')).some((path) => /^action\.ya?ml$/.test(path));
  // The Marketplace lists an action by its GitHub Releases.
  const hasReleases = releaseSteps.length > 0 || isAction || waiting.some(({ event }) => event === 'release');
  const isDraft = releaseSteps.length > 0 && releaseSteps.every(({ state }) => state === 'draft');
  const names = new Set(tagNames);
  const hasTwoPartReleases = tags.some(isTwoPart);
  const seen = tags.flatMap(({ prefix, version: { major, minor } }): FloatingKind[] => [
    ...(names.has(`${prefix}${major}`) ? (['major'] as const) : []),
    ...(names.has(`${prefix}${major}.${minor}`) && !hasTwoPartReleases ? (['minor'] as const) : []),
  ]);
  const floating = distinct([...floatingTags.map(({ kind }) => kind), ...seen]).sort();
  const assets = distinct(releaseSteps.flatMap((step) => step.assets)).filter((glob) => !glob.includes('$'));
  const additions: Inputs[] = [
    hasReleases && inputs.strategy !== 'draft' ? { 'github-release': isDraft ? 'draft' : 'true' } : {},
    { 'floating-tags': floating.join('\n') },
    { assets: assets.join('\n') },
  ];
  let result = inputs;
  for (const addition of additions) {
    const next = { ...addition, ...result };
    if (validSettings(next)) result = next;
  }
  return result;
}
