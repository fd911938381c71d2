import type { RequirementContext } from '../checks/requirements.ts';
import { type CheckResult, findingOf } from '../checks/result.ts';
import type { FileEdit } from '../edits/versioned-files.ts';
import type { Settings } from '../settings/settings.ts';
import { batched } from '../support/batching.ts';
import type { Files } from '../support/files.ts';
import type { Host } from './host.ts';
import type { RunContext } from './run-context.ts';

export type RunChecks = (
  planned: Pick<RequirementContext, 'plans' | 'packages'> & { edited?: readonly FileEdit[] | undefined },
) => Promise<CheckResult[]>;

/** Starts the checks that need no plan. The runChecks adds the others, and may be asked again for a new plan. */
export function startChecks(settings: Settings, host: Host, context: RunContext): RunChecks {
  const { tools, requires, prTitle, rules, token } = settings;
  if (!hasChecks(settings)) return async () => [];

  const started = import('../checks/index.ts').then((checks) => {
    const onHand = workspaceFiles(host, checks.diskFiles(host.workspace), context);
    const files = new checks.ProjectFiles(onHand);
    const environment = { folder: host.workspace, variables: checks.toolVariables(process.env, token) };
    const checkTitle = async (): Promise<CheckResult[]> => {
      const proposal = await context.proposal();
      return proposal
        ? checks.checkTitle(proposal.pullRequest, proposal.commits, rules)
        : [checks.NO_PULL_REQUEST];
    };
    const titleResults = prTitle
      ? checkTitle().catch((error) => [{ ...checks.NO_PULL_REQUEST, ...findingOf(error) }])
      : [];
    return { checks, onHand, files, toolResults: checks.checkTools(tools, files, environment), titleResults };
  });

  return async ({ plans, packages, edited = [] }) => {
    const { checks, onHand, toolResults, titleResults, ...unedited } = await started;
    const bytes = new Map(edited.map((edit) => [edit.path, edit.bytes]));
    const read: Files['read'] = (paths) =>
      Promise.all(paths.map(async (path) => bytes.get(path) ?? (await onHand.read([path]))[0]));
    const files = edited.length > 0 ? new checks.ProjectFiles({ read }) : unedited.files;
    const requirementResults = requires.map((requirement) =>
      checks.checkRequirement(requirement, { files, plans, packages }),
    );
    return (await Promise.all([toolResults, ...requirementResults, titleResults])).flat();
  };
}

/** The workspace if it holds a checkout, else the commit. A checkout without `.git` is known by its files. */
function workspaceFiles(host: Host, disk: Files, context: RunContext): Files {
  let isCheckout = host.hasCheckout;
  // Together, so that one file which is there speaks for those which are not.
  const readOne = batched(async (paths: string[]) => {
    if (host.workspaceHolds && !host.workspaceHolds(await context.filesSha()))
      return (await context.files()).read(paths);
    const contents = await disk.read(paths);
    isCheckout ||= contents.some((content) => content !== undefined);
    return isCheckout ? contents : (await context.files()).read(paths);
  });
  return { read: (paths) => Promise.all(paths.map(readOne)) };
}

export const hasChecks = ({ tools, requires, prTitle }: Settings) =>
  tools.length > 0 || requires.length > 0 || prTitle;
