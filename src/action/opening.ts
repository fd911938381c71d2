/** All that comes before the first request. It loads as little as it can. */

import type { RunWarning } from '../plan/reasons.ts';
import type { Host } from '../run/host.ts';
import { readInputNames } from '../settings/inputs.ts';
import { readSettings, type Settings } from '../settings/settings.ts';
import { tagStartOf } from '../settings/tag-start.ts';
import { type EventContext, readContext } from './context.ts';
import { type ActionEvent, readEvent } from './event.ts';
import { createSession, type Session } from './session.ts';

export interface Opening {
  readonly settings: Settings;
  readonly context: EventContext;
  readonly event: ActionEvent;
  readonly session: Session;
}

/** `opening` is absent if `failure` stopped the run before it. */
export interface Start {
  readonly warnings: readonly RunWarning[];
  readonly opening?: Opening;
  readonly failure?: unknown;
  /** Settles once the first requests are out. Until then, loading code would hold them up. */
  readonly sent?: Promise<unknown> | undefined;
}

export function start(env: NodeJS.ProcessEnv, log: Host['log']): Start {
  let warnings: Start['warnings'] = [];
  try {
    const named = readInputNames(givenInputs(env));
    warnings = named.warnings;
    const settings = readSettings(named.inputs);
    const context = readContext(env);
    const event = readEvent(context, env.GITHUB_REPOSITORY ?? '', settings.ref);
    const session = createSession(env, settings.token, log);
    const willPlan = settings.mode === 'release' && event.pullRequest === undefined;
    const sent = willPlan ? session.openEarly(event.revision, tagStartOf(settings)) : undefined;
    return { warnings, opening: { settings, context, event, session }, sent };
  } catch (failure) {
    return { warnings, failure };
  }
}

/** The runner passes on every input, declared or not. */
function givenInputs(env: NodeJS.ProcessEnv): Record<string, string> {
  const variables = Object.entries(env).filter(([name]) => name.startsWith('INPUT_'));
  return Object.fromEntries(
    variables.map(([name, value = '']) => [name.slice('INPUT_'.length).toLowerCase(), value]),
  );
}
