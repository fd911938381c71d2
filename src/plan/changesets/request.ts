import { changesetSource } from '../../changes/changesets/changeset-source.ts';
import { PRE_FILE } from '../../changes/changesets/folder.ts';
import { stageIn } from '../../changes/changesets/pre-mode.ts';
import { commitSource } from '../../changes/commits/commit-source.ts';
import type { History } from '../../history/history.ts';
import { projectFilesOf } from '../../project/project-files.ts';
import { editsFiles, type Layout } from '../policy.ts';
import type { PlanRequest } from '../request.ts';
import { nameLookup } from './names.ts';
import { raisesVersionIn } from './raised.ts';

/** The request with changesets as its source, if the settings ask for them, and with the stage of pre.json. */
export async function withChangesets(
  request: PlanRequest,
  history: History,
  layout: Layout,
): Promise<PlanRequest> {
  const { policy, channel, head } = request;
  if (!policy.changes.includes('changesets')) return request;
  const files = projectFilesOf(history.filesAt(head));
  // The list of files is needed next, so it is asked for now.
  const [pre] = await Promise.all([files.source(PRE_FILE), files.list()]);
  const stage = pre && stageIn(pre.text);
  return {
    ...request,
    source: changesetSource(
      {
        deletesFiles: editsFiles(policy),
        lookUp: nameLookup(layout, files),
        raisesVersion: raisesVersionIn(history, layout, files),
      },
      policy.changes.includes('commits') ? commitSource(policy, editsFiles(policy)) : undefined,
    ),
    channel: stage && !policy.prerelease ? { ...channel, stage } : channel,
    preMode: pre && (stage ? 'pre' : 'exit'),
  };
}
