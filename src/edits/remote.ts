import type { FileEdit } from './versioned-files.ts';

/** A commit to make on top of `parent`. */
export interface NewCommit {
  readonly parent: string;
  readonly files: readonly FileEdit[];
  readonly message: string;
}

export interface Proposal extends NewCommit {
  readonly title: string;
  bodyWith(handNotes: string): string;
  /** The old body, with a word on why the branch is left alone. */
  stoppedBody(body: string): string;
}

export interface ReleasePullRequest {
  readonly number: number;
  readonly url: string;
  readonly body: string;
}

export interface ProposalResult {
  /** `superseded` if the base has moved on. The last two leave the branch as it is. */
  readonly kind: 'current' | 'superseded' | 'queued' | 'taken-over';
  readonly pullRequest: ReleasePullRequest | undefined;
}

/** Writes to one branch of the hosted repository. */
export interface Remote {
  /** As it was when first asked. */
  tip(): Promise<string | undefined>;
  /** Moves the branch to the new commit, and never by force. If others were first, it gives their tip instead. */
  push(commit: NewCommit): Promise<{ readonly sha: string; readonly isOurs: boolean }>;
  /** The branch's release pull requests: the open one, and the newest that was merged. */
  pullRequests(): Promise<{
    readonly open: ReleasePullRequest | undefined;
    readonly merged: (ReleasePullRequest & { readonly sha: string }) | undefined;
  }>;
  propose(proposal: Proposal): Promise<ProposalResult>;
  /** Closes the open pull request, since nothing is due at `head`. It gives it back if it must stay open. */
  withdraw(head: string): Promise<ReleasePullRequest | undefined>;
}
