import { settingsOfConfig } from '../../plan/changesets/config.ts';
import { workspaceOf } from '../../plan/changesets/names.ts';
import type { Document } from '../../project/formats/document.ts';
import type { ProjectFiles } from '../../project/project-files.ts';
import { unlessFileFault } from '../../support/refusal.ts';
import type { ToolHints } from './hints.ts';

export async function changesets(config: Document, hints: ToolHints, files: ProjectFiles): Promise<void> {
  const workspace = (await workspaceOf(files).catch(unlessFileFault)) ?? [];
  const ofPackages = settingsOfConfig(
    config,
    workspace.filter(({ isPrivate }) => !isPrivate),
  );
  const stated = [
    ['changes', 'changesets'],
    ...ofPackages.map(({ name, text }) => [name, text] as const),
  ] as const;
  hints.stated.push(...stated);
  hints.settings.push(...stated);
  if (config.get(['changelog']) === false) hints.settings.push(['changelog', 'none']);
}
