import { needsPlan } from '../checks/requirement-line.ts';
import { namesOf, versionTags } from '../release/version-tags.ts';
import { startChecks } from './checking.ts';
import type { Host, Trigger } from './host.ts';
import { repositoryPrefixes, tagStartOf } from './layout.ts';
import { hasFailed, NOTHING, type Outcome, refused } from './outcome.ts';
import { publishAll } from './publishing.ts';
import { answerQuery, type Query, usesTags } from './query.ts';
import type { Settings } from './settings.ts';
import { type Planning, Subject } from './subject.ts';

/** Read history → plan → check → publish. A refusal comes back in the outcome, with all that was done before it. */
export async function runPipeline(settings: Settings, host: Host, trigger: Trigger): Promise<Outcome> {
  if (settings.query) {
    return answer(settings.query, settings, host, trigger).then(
      (result) => ({ ...NOTHING, result }),
      (error) => refused(NOTHING, error),
    );
  }
  const isPreview = host.pullRequest !== undefined;
  const willPlan =
    settings.mode === 'release' || settings.requires.some(needsPlan) || (settings.comment && isPreview);
  const subject = new Subject(settings, host, trigger, willPlan);
  const judge = startChecks(settings, host, subject);

  let planning: Planning | undefined;
  let outcome: Outcome = { ...NOTHING, isPreview };
  try {
    planning = willPlan ? await subject.plan() : undefined;
  } catch (error) {
    outcome = refused(outcome, error);
  }
  outcome = { ...outcome, checks: await judge(planning ?? { plans: [], members: [] }) };
  if (!planning) return outcome;

  const { sha, plans, members, request, branchHold } = planning;
  outcome = { ...outcome, sha, releases: plans, members, branchHold };
  const hold = request.channel.hold ?? ownHold(settings, outcome);
  return hold ? { ...outcome, hold } : publishAll({ settings, host, subject, judge }, planning, outcome);
}

function ownHold({ mode, dryRun }: Settings, outcome: Outcome): string | undefined {
  if (hasFailed(outcome)) return 'a check failed';
  if (mode === 'check') return 'the mode is check';
  return dryRun ? 'this is a dry run' : undefined;
}

async function answer(query: Query, settings: Settings, host: Host, { revision }: Trigger): Promise<string> {
  if (!usesTags(query)) return answerQuery(query, []);
  const history = host.history(revision, tagStartOf(settings));
  const prefixes = repositoryPrefixes(settings);
  const tags = versionTags(await history.tagNames(prefixes), prefixes).reverse();
  const commits = await history.locate(namesOf(tags));
  return answerQuery(query, [
    ...new Set(tags.filter(({ name }) => commits.has(name)).map(({ version }) => String(version))),
  ]);
}
