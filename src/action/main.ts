import * as core from '@actions/core';
import { MAX_COMMENT_BYTES } from '../github/write/comment.ts';
import { hasFailed, type Outcome } from '../render/outcome.ts';
import { renderComment } from '../render/summary.ts';
import { NOTHING } from '../run/outcome.ts';
import { runPipeline } from '../run/pipeline.ts';
import { readInputNames } from '../run/settings/inputs.ts';
import { readSettings } from '../run/settings/settings.ts';
import { messageOf, Refusal } from '../support/refusal.ts';
import { readContext } from './context.ts';
import { readEvent } from './event.ts';
import { type GitHubHost, githubHost } from './github-host.ts';
import { createLog, type Log } from './log.ts';
import { report } from './report.ts';

export async function main(env: NodeJS.ProcessEnv): Promise<void> {
  const given = givenInputs(env);
  const log = createLog(given.token?.trim() ?? '');
  let host: GitHubHost | undefined;
  let outcome: Outcome = NOTHING;
  try {
    const { inputs, warnings } = readInputNames(given);
    outcome = { ...outcome, warnings };
    const settings = readSettings(inputs);
    const context = await readContext(env);
    const event = readEvent(context, env.GITHUB_REPOSITORY ?? '', settings.ref);
    host = githubHost(env, context, settings.token, event, log.info);
    outcome = await runPipeline(settings, host, { ...event, warnings });
    if (settings.comment && !settings.dryRun && !settings.query && event.pullRequest !== undefined) {
      await comment(host, event.pullRequest, outcome, log);
    }
  } catch (error) {
    outcome = { ...outcome, refusal: error instanceof Refusal ? error : unexpected(error) };
  } finally {
    host?.close();
  }
  if (hasFailed(outcome)) process.exitCode = 1;
  await report(outcome, host?.webUrl, env, log).catch((error) => {
    log.error(`Could not write the outputs or the job summary: ${messageOf(error)}`);
    process.exitCode = 1;
  });
}

/** A fork's token may not comment, which must not fail its pull request. */
async function comment(host: GitHubHost, pullRequest: number, outcome: Outcome, log: Log): Promise<void> {
  try {
    await host.comment(
      pullRequest,
      log.redact(renderComment(outcome, host.webUrl, MAX_COMMENT_BYTES, host.runUrl)),
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    log.warning(
      `${error.message} A pull request from a fork cannot be given that right. The preview is in the job summary.`,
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

/** The runner passes on every input, declared or not. */
function givenInputs(env: NodeJS.ProcessEnv): Record<string, string> {
  const variables = Object.entries(env).filter(([name]) => name.startsWith('INPUT_'));
  return Object.fromEntries(
    variables.map(([name, value = '']) => [name.slice('INPUT_'.length).toLowerCase(), value]),
  );
}
