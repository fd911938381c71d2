import { setTimeout as sleep } from 'node:timers/promises';
import type { Repo } from '../../test/harness/repo.ts';
import { type ActionOptions, runAction } from '../../test/harness/runner.ts';
import type { Reply } from '../../test/harness/stand-in/route.ts';
import { StandIn } from '../../test/harness/stand-in/server.ts';

// On Linux, maxRSS starts at the parent's size, so the kernel's own mark is read there.
const REPORT_MEMORY = `data:text/javascript,${encodeURIComponent(`process.on('exit', () => {
  const status = process.platform === 'linux' && process.getBuiltinModule('fs').readFileSync('/proc/self/status', 'utf8');
  console.log('peak', status ? status.match(/VmHWM:\\s*(\\d+)/)[1] : process.resourceUsage().maxRSS);
})`)}`;

export async function peakMegabytes(github: StandIn, options: ActionOptions): Promise<number> {
  const { code, log } = await runAction(github, { ...options, nodeOptions: ['--import', REPORT_MEMORY] });
  if (code !== 0) throw new Error(log);
  return Math.round(Number(/^peak (\d+)/m.exec(log)?.[1]) / 1024);
}

export interface Rig {
  /** One dry run of the built action. */
  run(): Promise<unknown>;
  trips: number;
  requests: number;
  megabytes: number;
  answer: string;
}

/** A stand-in that answers from memory after `delayMs`, so that its own work is not timed. */
export async function rig(repo: Repo, options: ActionOptions, delayMs: number): Promise<Rig> {
  const github = await StandIn.start(repo);
  const replies = new Map<string, Reply>();
  const fromMemory: StandIn['intercept'] = async ({ url, requestBody }, proceed) => {
    const key = url + JSON.stringify(requestBody);
    if (!replies.has(key)) {
      const reply = await proceed();
      replies.set(key, { ...reply, body: Buffer.from(JSON.stringify(reply.body)) });
    }
    if (delayMs > 0) await sleep(delayMs);
    return replies.get(key) as Reply;
  };
  const dryRun = {
    ...options,
    env: { GITHUB_SHA: repo.sha(options.head ?? 'main') },
    inputs: { 'dry-run': true, ...options.inputs },
  };
  const run = async () => {
    github.exchanges = [];
    const result = await runAction(github, dryRun);
    if (result.code !== 0) throw new Error(result.log);
    return result;
  };

  github.intercept = fromMemory;
  await run();
  const trips = github.countRoundTrips(1000);
  const { outputs } = await run();
  const requests = github.exchanges.length;
  github.intercept = fromMemory;
  return {
    run,
    trips: trips.count,
    requests,
    megabytes: await peakMegabytes(github, dryRun),
    answer: outputs.version ?? '',
  };
}
