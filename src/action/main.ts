import * as core from '@actions/core';
import { ApiFailure } from '../github/http/failure.ts';
import { MAX_COMMENT_BYTES, upsertComment } from '../github/write/comment.ts';
import { hasFailed, NOTHING, type Outcome } from '../outcome/outcome.ts';
import { renderComment } from '../render/summary.ts';
import type { Host } from '../run/host.ts';
import { runPipeline } from '../run/pipeline.ts';
import { messageOf, Refusal } from '../support/refusal.ts';
import { githubHost } from './github-host.ts';
import { createLog, type Log } from './log.ts';
import type { Opening, Start } from './opening.ts';
import { report } from './report.ts';

export const logOf = (env: NodeJS.ProcessEnv) => createLog(env.INPUT_TOKEN?.trim() ?? '');

export async function main(env: NodeJS.ProcessEnv, { warnings, opening, failure }: Start): Promise<void> {
  const log = logOf(env);
  const host = opening && githubHost(env, opening, log.info);
  let outcome: Outcome = { ...NOTHING, warnings };
  try {
    if (!opening || !host) throw failure;
    const { settings, event, session } = opening;
    if (settings.mode === 'release' && !settings.dryRun && !event.planOnlyReason) session.client().warmUp();
    outcome = await runPipeline(settings, host, { ...event, warnings });
    if (settings.comment && !settings.dryRun && !settings.query)
      await comment(env, opening, host, outcome, log);
  } catch (error) {
    outcome = { ...outcome, refusal: error instanceof Refusal ? error : unexpected(error) };
  } finally {
    opening?.session.close();
  }
  if (hasFailed(outcome)) process.exitCode = 1;
  await report(outcome, host?.webUrl, env, log).catch((error) => {
    log.error(`Could not write the outputs or the job summary: ${messageOf(error)}`);
    process.exitCode = 1;
  });
}

/** A fork's token may not comment, which must not fail its pull request. */
async function comment(
  env: NodeJS.ProcessEnv,
  { context: { runId, payload }, event, session }: Opening,
  { webUrl }: Host,
  outcome: Outcome,
  log: Log,
): Promise<void> {
  if (event.pullRequest === undefined) return;
  const text = renderComment(
    outcome,
    webUrl,
    MAX_COMMENT_BYTES,
    runId ? `${webUrl}/actions/runs/${runId}` : undefined,
  );
  try {
    await upsertComment(session.client(), event.pullRequest, log.redact(text));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const isFork = payload.pull_request?.head?.repo?.full_name !== env.GITHUB_REPOSITORY;
    const isDenied = error instanceof ApiFailure && error.kind === 'final' && error.status === 403;
    log.warning(
      `${error.message} ${isFork && isDenied ? 'A pull request from a fork cannot be given that right. ' : ''}The preview is in the job summary.`,
    );
  }
}

function unexpected(cause: unknown): Refusal {
  if (core.isDebug() && cause instanceof Error) core.debug(cause.stack ?? '');
  return new Refusal(
    `Tagwright failed unexpectedly: ${messageOf(cause)}. Re-run with debug logging, and report the result.`,
    { cause },
  );
}
