/** What a repository's workflows say about its releases. */

import type { FloatingKind } from '../../plan/publication.ts';

/** The events that start a workflow, with those of the workflows that call it. */
export interface Triggers {
  readonly events: readonly string[];
  /** The globs of the branches whose pushes start it: `**` for all, and empty for none. */
  readonly branches: readonly string[];
  /** The same for pushed tags. */
  readonly tags: readonly string[];
}

/** A step that runs a release tool. */
export interface ToolRun {
  readonly tool: string;
  readonly file: string;
  readonly triggers: Triggers;
  /** The step's `with`. */
  readonly inputs: Readonly<Record<string, string>>;
  /** The command that runs the tool, if no action does. */
  readonly command: string | undefined;
}

/** A workflow that a tag or a release made with the default token will not start. */
export interface WaitingWorkflow {
  readonly file: string;
  readonly event: 'tag' | 'release';
}

/** A step that makes a GitHub Release, or adds files to one. */
export interface ReleaseStep {
  readonly file: string;
  readonly state: 'published' | 'draft';
  /** Globs as the step has them. An earlier step has to build these files. */
  readonly assets: readonly string[];
}

export interface WorkflowFacts {
  readonly runs: readonly ToolRun[];
  readonly releaseSteps: readonly ReleaseStep[];
  readonly floatingTags: readonly { readonly file: string; readonly kind: FloatingKind }[];
  readonly waiting: readonly WaitingWorkflow[];
  /** There are workflows, and no step that follows a push or a merge looks as if it could make a tag. */
  readonly leaveTagsToPeople: boolean;
  /** The workflows that release with Tagwright already. */
  readonly usingTagwright: readonly string[];
}
